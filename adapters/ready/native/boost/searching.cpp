#include <boost/algorithm/cxx14/mismatch.hpp>
#include <boost/algorithm/find_backward.hpp>
#include <boost/algorithm/searching/knuth_morris_pratt.hpp>
#include <boost/range/algorithm/binary_search.hpp>
#include <boost/range/algorithm/equal_range.hpp>
#include <boost/range/algorithm/lower_bound.hpp>
#include <boost/range/algorithm/mismatch.hpp>
#include <boost/range/algorithm/search.hpp>
#include <boost/range/algorithm/search_n.hpp>
#include <boost/range/algorithm/upper_bound.hpp>

#include "range_returns.hpp"

const seqspec::Part part([](seqspec::Bindings& adapter) {
  const auto bind = on_ranges(adapter);
  const auto bind_iterators = on_iterators(adapter);
  on_either_constness(adapter, [](auto bind, auto view) {
    bind(seqspec::equal_range,
         [=](auto r, auto... rest) { return boost::equal_range(view(r), rest...); });
  });
  bind(seqspec::lower_bound, WHOLE(boost::lower_bound), RETURNS_OF_TWO(boost::lower_bound));
  bind(seqspec::upper_bound, WHOLE(boost::upper_bound), RETURNS_OF_TWO(boost::upper_bound));
  bind(seqspec::search, WHOLE(boost::search), RETURNS_OF_TWO(boost::search));
  bind(seqspec::binary_search, WHOLE(boost::binary_search));
  bind(seqspec::search_n, WHOLE(boost::search_n),
       seqspec::differs("comparisons", "it is documented to be quadratic at worst"),
       seqspec::range_returns([](auto r, auto count, auto value, const auto& name, auto... equals) {
         return by_name(r, name, [&](auto kind) {
           return boost::search_n<kind.value>(r, count, value, equals...);
         });
       }));
  bind(seqspec::mismatch, WHOLE(boost::mismatch), seqspec::second_not_shorter);
  bind_iterators(seqspec::mismatch, ON_TWO(algo::mismatch));
  bind_iterators(seqspec::find_backward, ON_RANGE(algo::find_backward));
  bind_iterators(seqspec::find_not_backward, ON_RANGE(algo::find_not_backward));
  bind_iterators(seqspec::find_if_backward, ON_RANGE(algo::find_if_backward));
  bind_iterators(seqspec::find_if_not_backward, ON_RANGE(algo::find_if_not_backward));
  bind(seqspec::find_backward, WHOLE(algo::find_backward));
  bind(seqspec::find_not_backward, WHOLE(algo::find_not_backward));
  bind(seqspec::find_if_backward, WHOLE(algo::find_if_backward));
  bind(seqspec::find_if_not_backward, WHOLE(algo::find_if_not_backward));
  binder(adapter, seqspec::label("knuth_morris_pratt"))(
      seqspec::search,
      [](auto a, auto b) {
        return algo::knuth_morris_pratt_search(a.begin(), a.end(), b.begin(), b.end()).first;
      },
      seqspec::default_form_only, seqspec::weakest<seqspec::random_access>,
      seqspec::differs("comparisons",
                       "it first compares the pattern with itself, to make its table"));
});
