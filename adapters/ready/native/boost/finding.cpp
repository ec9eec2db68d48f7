#include <boost/algorithm/cxx11/find_if_not.hpp>
#include <boost/algorithm/cxx11/partition_point.hpp>
#include <boost/algorithm/find_not.hpp>
#include <boost/algorithm/is_partitioned_until.hpp>
#include <boost/range/algorithm/adjacent_find.hpp>
#include <boost/range/algorithm/find.hpp>
#include <boost/range/algorithm/find_end.hpp>
#include <boost/range/algorithm/find_first_of.hpp>
#include <boost/range/algorithm/find_if.hpp>

#include "range_returns.hpp"

const seqspec::Part part([](seqspec::Bindings& adapter) {
  const auto bind = on_ranges(adapter);
  bind(seqspec::find, WHOLE(boost::find), RETURNS_OF_TWO(boost::find));
  bind(seqspec::find_if, WHOLE(boost::find_if), RETURNS_OF_TWO(boost::find_if));
  bind(seqspec::find_end, WHOLE(boost::find_end), RETURNS_OF_TWO(boost::find_end),
       seqspec::differs("fitting_comparisons", "it is documented to make up to N1 N2"));
  bind(seqspec::find_first_of, WHOLE(boost::find_first_of), RETURNS_OF_TWO(boost::find_first_of));
  bind(seqspec::adjacent_find, WHOLE(boost::adjacent_find), RETURNS_OF_ONE(boost::adjacent_find));
  bind(seqspec::find_if_not, WHOLE(algo::find_if_not));
  bind(seqspec::find_not, WHOLE(algo::find_not));
  bind(seqspec::partition_point, WHOLE(algo::partition_point));
  bind(seqspec::is_partitioned_until, WHOLE(algo::is_partitioned_until));
});
