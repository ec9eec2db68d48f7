#include "ranges.hpp"

#ifdef HAS_RANGES
const seqspec::Part part([](seqspec::Bindings& adapter) {
  const auto bind = on_ranges(adapter);
  bind(seqspec::find, WHOLE(lib::find));
  bind(seqspec::find_if, WHOLE(lib::find_if));
  bind(seqspec::find_if_not, WHOLE(lib::find_if_not));
  bind(seqspec::find_first_of, WHOLE(lib::find_first_of));
  bind(seqspec::adjacent_find, WHOLE(lib::adjacent_find));
  bind(seqspec::partition_point, WHOLE(lib::partition_point));
#ifdef WITH_RANGE_V3
  // It has no projection for the pattern.
  with_own_cost(labelled(adapter, seqspec::sentinels), "fitting_comparisons",
                "it promises no count, and tries places where the pattern has no room")(
      seqspec::find_end, PICKING(start_of, lib::find_end));
#else
  bind(seqspec::find_end, PICKING(start_of, lib::find_end));
#endif
#if defined(WITH_RANGE_V3) || defined(__cpp_lib_ranges_contains)
  bind(seqspec::contains, WHOLE(lib::contains));
#endif
#if !defined(WITH_RANGE_V3) && defined(__cpp_lib_ranges_contains)
  bind(seqspec::contains_subrange, WHOLE(lib::contains_subrange));
#endif
#if defined(WITH_RANGE_V3) || defined(__cpp_lib_ranges_starts_ends_with)
  bind(seqspec::starts_with, WHOLE(lib::starts_with));
  bind(seqspec::ends_with, WHOLE(lib::ends_with));
#endif
});
#endif
