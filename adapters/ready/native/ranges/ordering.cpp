#include "ranges.hpp"

#ifdef HAS_RANGES
const seqspec::Part part([](seqspec::Bindings& adapter) {
  const auto bind = on_ranges(adapter);
  bind(seqspec::partition, PICKING(start_of, lib::partition));
  with_own_cost(bind, "predicate_calls", "it promises no count, and with no buffer tests again")(
      seqspec::stable_partition, PICKING(start_of, lib::stable_partition), seqspec::low_memory);
  bind(seqspec::nth_element, WHOLE(lib::nth_element));
  bind(seqspec::partial_sort, WHOLE(lib::partial_sort));
  bind(seqspec::sort, WHOLE(lib::sort));
  bind(seqspec::stable_sort, WHOLE(lib::stable_sort), seqspec::low_memory);
  bind(seqspec::merge, WHOLE_TWO_INTO(answer_in, lib::merge));
  with_own_cost(bind, "buffered_comparisons", "it takes a buffer for trivial types alone")(
      seqspec::inplace_merge, WHOLE(lib::inplace_merge), seqspec::low_memory);
});
#endif
