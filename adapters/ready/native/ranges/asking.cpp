#include "ranges.hpp"

#ifdef HAS_RANGES
const seqspec::Part part([](seqspec::Bindings& adapter) {
  const auto bind = on_ranges(adapter);
  bind(seqspec::all_of, WHOLE(lib::all_of));
  bind(seqspec::any_of, WHOLE(lib::any_of));
  bind(seqspec::none_of, WHOLE(lib::none_of));
  bind(seqspec::count, WHOLE(lib::count));
  bind(seqspec::count_if, WHOLE(lib::count_if));
  bind(seqspec::is_sorted, WHOLE(lib::is_sorted));
  with_own_cost(bind, "predicate_calls", "it promises no count, and tests one element twice")(
      seqspec::is_partitioned, WHOLE(lib::is_partitioned));
  bind(seqspec::is_heap, WHOLE(lib::is_heap));
  bind(seqspec::lexicographical_compare, WHOLE(lib::lexicographical_compare));
});
#endif
