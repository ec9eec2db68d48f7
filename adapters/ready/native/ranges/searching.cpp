#include "ranges.hpp"

#ifdef HAS_RANGES
const seqspec::Part part([](seqspec::Bindings& adapter) {
  const auto bind = on_ranges(adapter);
  const auto galloping =
      with_own_cost(bind, "halving", "it gallops on purpose where the size is not known");
  galloping(seqspec::equal_range, WHOLE(lib::equal_range));
  galloping(seqspec::lower_bound, WHOLE(lib::lower_bound));
  galloping(seqspec::upper_bound, WHOLE(lib::upper_bound));
  galloping(seqspec::binary_search, WHOLE(lib::binary_search));
  bind(seqspec::search, PICKING(start_of, lib::search));
  bind(seqspec::search_n, PICKING(start_of, lib::search_n));
  bind(seqspec::mismatch, [](auto... all) {
    const auto found = lib::mismatch(all...);
    return std::pair(found.in1, found.in2);
  });
});
#endif
