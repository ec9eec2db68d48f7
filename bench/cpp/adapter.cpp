// Twenty bindings, in words that every release of the kit understands.
#include <seqspec.hpp>

#include "library.hpp"

#define ON_RANGE(f) [](auto r, auto... rest) { return f(r.begin(), r.end(), rest...); }
#define ON_TWO(f) \
  [](auto a, auto b, auto... rest) { return f(a.begin(), a.end(), b.begin(), b.end(), rest...); }
#define AROUND_MIDDLE(f) \
  [](auto r, auto middle, auto... rest) { return f(r.begin(), middle, r.end(), rest...); }
#define INTO(f) \
  [](auto r, auto out, auto... rest) { return f(r.begin(), r.end(), out.begin(), rest...); }
#define TWO_INTO(f)                                                         \
  [](auto a, auto b, auto out, auto... rest) {                              \
    return f(a.begin(), a.end(), b.begin(), b.end(), out.begin(), rest...); \
  }

int main() {
  seqspec::Adapter adapter("twenty");
  adapter.bind(seqspec::adjacent_find, ON_RANGE(library::adjacent_find));
  adapter.bind(seqspec::copy_if, INTO(library::copy_if));
  adapter.bind(seqspec::count_if, ON_RANGE(library::count_if));
  adapter.bind(seqspec::equal, ON_TWO(library::equal));
  adapter.bind(seqspec::equal_range, ON_RANGE(library::equal_range));
  adapter.bind(seqspec::find, ON_RANGE(library::find));
  adapter.bind(seqspec::inplace_merge, AROUND_MIDDLE(library::inplace_merge));
  adapter.bind(seqspec::is_permutation, ON_TWO(library::is_permutation));
  adapter.bind(seqspec::lower_bound, ON_RANGE(library::lower_bound));
  adapter.bind(seqspec::merge, TWO_INTO(library::merge));
  adapter.bind(seqspec::minmax_element, ON_RANGE(library::minmax_element));
  adapter.bind(seqspec::nth_element, AROUND_MIDDLE(library::nth_element));
  adapter.bind(seqspec::partial_sort, AROUND_MIDDLE(library::partial_sort));
  adapter.bind(seqspec::reverse, ON_RANGE(library::reverse));
  adapter.bind(seqspec::rotate, AROUND_MIDDLE(library::rotate));
  adapter.bind(seqspec::search, ON_TWO(library::search));
  adapter.bind(seqspec::set_union, TWO_INTO(library::set_union));
  adapter.bind(seqspec::sort, ON_RANGE(library::sort));
  adapter.bind(seqspec::stable_partition, ON_RANGE(library::stable_partition));
  adapter.bind(seqspec::unique, ON_RANGE(library::unique));
  return adapter.serve();
}
