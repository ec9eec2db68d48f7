// The adapter thrust: Thrust's sequential back end, on arrays in the memory of the host.
#define THRUST_DEVICE_SYSTEM THRUST_DEVICE_SYSTEM_CPP

#include <thrust/binary_search.h>
#include <thrust/copy.h>
#include <thrust/extrema.h>
#include <thrust/merge.h>
#include <thrust/partition.h>
#include <thrust/remove.h>
#include <thrust/scan.h>
#include <thrust/set_operations.h>
#include <thrust/sort.h>
#include <thrust/unique.h>
#include <thrust/version.h>

#include <seqspec.hpp>
#include <string>

#include "binder.hpp"

#ifndef SEQSPEC_KINDS
#define SEQSPEC_KINDS 0
#endif

namespace {

namespace kinds = seqspec::kinds;

// Thrust is written for plain values in arrays.
template <kinds::Set Always>
constexpr auto on = seqspec::real_only<Always | (SEQSPEC_KINDS & kinds::numbers & kinds::pointers)>;
constexpr auto doubles = kinds::named("double-pointer");

void bind_sorts(seqspec::Adapter& adapter) {
  constexpr auto keys = on<doubles | kinds::named("int8-pointer", "int32-vector")>;
  adapter.bind(seqspec::sort, ON_RANGE(thrust::sort), keys);
  adapter.bind(seqspec::stable_sort, ON_RANGE(thrust::stable_sort), keys);
}

void bind_others(seqspec::Adapter& adapter) {
  const auto bind = [&](auto algorithm, auto function, auto... options) {
    adapter.bind(algorithm, function, options..., on<doubles>);
  };
  const auto one_more = seqspec::differs(
      "comparisons", "it promises no count, and compares the first element with itself");
  bind(seqspec::lower_bound, ON_RANGE(thrust::lower_bound));
  bind(seqspec::upper_bound, ON_RANGE(thrust::upper_bound));
  bind(seqspec::binary_search, ON_RANGE(thrust::binary_search));
  bind(seqspec::min_element, ON_RANGE(thrust::min_element), one_more);
  bind(seqspec::max_element, ON_RANGE(thrust::max_element), one_more);
  bind(seqspec::is_sorted_until, ON_RANGE(thrust::is_sorted_until));
  bind(seqspec::partition, ON_RANGE(thrust::partition));
  bind(seqspec::stable_partition, ON_RANGE(thrust::stable_partition),
       seqspec::differs("predicate_calls", "it promises no count, and tests each element twice"));
  bind(seqspec::merge, TWO_INTO(thrust::merge));
  bind(seqspec::set_union, TWO_INTO(thrust::set_union));
  bind(seqspec::set_intersection, TWO_INTO(thrust::set_intersection));
  bind(seqspec::remove_if, ON_RANGE(thrust::remove_if));
  bind(seqspec::unique, ON_RANGE(thrust::unique));
  bind(seqspec::copy_if, INTO(thrust::copy_if));
  bind(seqspec::inclusive_scan, INTO(thrust::inclusive_scan));
}

}  // namespace

int main() {
  seqspec::Adapter adapter("thrust", std::to_string(THRUST_MAJOR_VERSION) + "." +
                                         std::to_string(THRUST_MINOR_VERSION) + "." +
                                         std::to_string(THRUST_SUBMINOR_VERSION));
  bind_sorts(adapter);
  bind_others(adapter);
  return adapter.serve();
}
