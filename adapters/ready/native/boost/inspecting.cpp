#include <boost/algorithm/cxx11/is_permutation.hpp>
#include <boost/algorithm/cxx11/is_sorted.hpp>
#include <boost/algorithm/cxx14/equal.hpp>
#include <boost/algorithm/cxx14/is_permutation.hpp>
#include <boost/algorithm/is_palindrome.hpp>
#include <boost/algorithm/minmax_element.hpp>
#include <boost/range/algorithm/equal.hpp>
#include <boost/range/algorithm/max_element.hpp>
#include <boost/range/algorithm/min_element.hpp>

#include "range_returns.hpp"

const seqspec::Part part([](seqspec::Bindings& adapter) {
  const auto bind = on_ranges(adapter);
  const auto bind_iterators = on_iterators(adapter);
  bind(seqspec::equal, WHOLE(boost::equal), seqspec::mixed_types);
  bind(seqspec::min_element, WHOLE(boost::min_element), RETURNS_OF_ONE(boost::min_element));
  bind(seqspec::max_element, WHOLE(boost::max_element), RETURNS_OF_ONE(boost::max_element));
  bind_iterators(seqspec::is_palindrome, ON_RANGE(algo::is_palindrome));
  bind_iterators(seqspec::is_sorted_until, ON_RANGE(algo::is_sorted_until));
  bind(seqspec::is_palindrome, WHOLE(algo::is_palindrome),
       seqspec::c_strings(WHOLE(algo::is_palindrome)));
  bind_iterators(seqspec::equal, ON_TWO(algo::equal), seqspec::mixed_types);
  bind_iterators(seqspec::is_permutation, ON_TWO(algo::is_permutation),
                 seqspec::differs("length_shortcut", "it only says that it can return quickly"));
  bind_iterators(seqspec::minmax_element, ON_RANGE(boost::minmax_element),
                 seqspec::differs("ties", "it is documented to give the first largest"),
                 seqspec::differs("comparisons", "it is documented to make up to 3 N / 2 + 1"));
  binder(adapter, seqspec::label("first_min_last_max_element"))(
      seqspec::minmax_element, ON_RANGE(boost::first_min_last_max_element));
  const auto bind_last = binder(adapter, seqspec::label("last"), seqspec::ties_last);
  bind_last(seqspec::min_element, ON_RANGE(boost::last_min_element));
  bind_last(seqspec::max_element, ON_RANGE(boost::last_max_element));
});
