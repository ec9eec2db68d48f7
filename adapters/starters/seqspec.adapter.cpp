// A seqspec adapter. seqspec/algorithms.hpp lists every algorithm and its arguments.
#include "seqspec.hpp"

#include <algorithm>

// A stand-in for your library: include your own headers in its place.
namespace my_lib = std;

int main() {
  seqspec::Adapter adapter("my-lib", "0.1.0");

  adapter.bind(seqspec::stable_partition, [](auto range, auto test) {
    return my_lib::stable_partition(range.begin(), range.end(), test);
  });

  // The pack `less` is empty in the default form, and holds the order in the predicate form.
  adapter.bind(seqspec::equal_range, [](auto range, auto value, auto... less) {
    return my_lib::equal_range(range.begin(), range.end(), value, less...);
  });

  return adapter.serve();
}
