// The adapter boost. Its labels name the part of Boost, or for Boost.Algorithm the kind of
// overload.
#include <boost/algorithm/cxx11/is_permutation.hpp>
#include <boost/algorithm/cxx11/is_sorted.hpp>
#include <boost/algorithm/cxx14/equal.hpp>
#include <boost/algorithm/cxx14/is_permutation.hpp>
#include <boost/algorithm/cxx14/mismatch.hpp>
#include <boost/algorithm/find_backward.hpp>
#include <boost/algorithm/is_palindrome.hpp>
#include <boost/algorithm/minmax_element.hpp>
#include <boost/range/algorithm.hpp>
#include <boost/version.hpp>
#include <seqspec.hpp>
#include <string>
#include <utility>

namespace {

namespace algo = boost::algorithm;

constexpr auto iterators = seqspec::label("iterators");
constexpr auto whole_range = seqspec::label("range");

template <class Range>
seqspec::Result range_return(Range& r, seqspec::Test test, const std::string& name) {
  if (name == "found") return boost::stable_partition<boost::return_found>(r, test);
  if (name == "next") return boost::stable_partition<boost::return_next>(r, test);
  if (name == "prior") return boost::stable_partition<boost::return_prior>(r, test);
  if (name == "begin_found") return boost::stable_partition<boost::return_begin_found>(r, test);
  if (name == "begin_next") return boost::stable_partition<boost::return_begin_next>(r, test);
  if (name == "begin_prior") return boost::stable_partition<boost::return_begin_prior>(r, test);
  if (name == "found_end") return boost::stable_partition<boost::return_found_end>(r, test);
  if (name == "next_end") return boost::stable_partition<boost::return_next_end>(r, test);
  if (name == "prior_end") return boost::stable_partition<boost::return_prior_end>(r, test);
  return boost::stable_partition<boost::return_begin_end>(r, test);
}

// Boost.Range has each of these for a range and for a const one. `view` gives the one or the other.
template <class View>
void bind_either_constness(seqspec::Adapter& adapter, seqspec::Claim label, View view) {
  adapter.bind(
      seqspec::equal_range,
      [=](auto r, auto value, auto... less) { return boost::equal_range(view(r), value, less...); },
      label);
  adapter.bind(
      seqspec::partial_sort,
      [=](auto r, auto middle, auto... less) { boost::partial_sort(view(r), middle, less...); },
      label);
  adapter.bind(
      seqspec::stable_partition,
      [=](auto r, auto test) { return boost::stable_partition(view(r), test); }, label,
      seqspec::low_memory, seqspec::range_returns([=](auto r, auto test, const auto& name) {
        return range_return(view(r), test, name);
      }));
  adapter.bind(
      seqspec::unique,
      [=](auto r, auto... equals) {
        return boost::unique<boost::return_found>(view(r), equals...);
      },
      label);
}

void bind_range(seqspec::Adapter& adapter) {
  bind_either_constness(
      adapter, whole_range, [](auto& r) -> auto& { return r; });
  bind_either_constness(
      adapter, seqspec::label("const-range"), [](auto& r) -> const auto& { return r; });
  const auto bind = [&](auto algorithm, auto function, auto... options) {
    adapter.bind(algorithm, function, whole_range, options...);
  };

  bind(seqspec::lower_bound,
       [](auto r, auto value, auto... less) { return boost::lower_bound(r, value, less...); });
  bind(seqspec::upper_bound,
       [](auto r, auto value, auto... less) { return boost::upper_bound(r, value, less...); });
  bind(seqspec::binary_search,
       [](auto r, auto value, auto... less) { return boost::binary_search(r, value, less...); });
  bind(seqspec::search,
       [](auto a, auto b, auto... equals) { return boost::search(a, b, equals...); });
  bind(seqspec::search_n, [](auto r, auto count, auto value, auto... equals) {
    return boost::search_n(r, count, value, equals...);
  });
  bind(
      seqspec::mismatch,
      [](auto a, auto b, auto... equals) { return boost::mismatch(a, b, equals...); },
      seqspec::second_not_shorter);
  bind(seqspec::equal,
       [](auto a, auto b, auto... equals) { return boost::equal(a, b, equals...); });
  bind(seqspec::min_element, [](auto r, auto... less) { return boost::min_element(r, less...); });
  bind(seqspec::max_element, [](auto r, auto... less) { return boost::max_element(r, less...); });

  bind(seqspec::partition, [](auto r, auto test) { return boost::partition(r, test); });
  bind(seqspec::nth_element,
       [](auto r, auto middle, auto... less) { boost::nth_element(r, middle, less...); });
  bind(seqspec::sort, [](auto r, auto... less) { boost::sort(r, less...); });
  bind(
      seqspec::stable_sort, [](auto r, auto... less) { boost::stable_sort(r, less...); },
      seqspec::low_memory);
  bind(seqspec::merge, [](auto a, auto b, auto target, auto... less) {
    return boost::merge(a, b, target.begin(), less...);
  });
  bind(
      seqspec::inplace_merge,
      [](auto r, auto middle, auto... less) { boost::inplace_merge(r, middle, less...); },
      seqspec::low_memory);

  bind(
      seqspec::rotate, [](auto r, auto middle) { return boost::rotate(r, middle).begin(); },
      seqspec::no_result);
  bind(seqspec::copy_backward,
       [](auto source, auto target) { return boost::copy_backward(source, target.end()); });
  bind(seqspec::unique_copy, [](auto source, auto target, auto... equals) {
    return boost::unique_copy(source, target.begin(), equals...);
  });
  bind(seqspec::remove_if, [](auto r, auto test) { return boost::remove_if(r, test); });
}

void bind_algorithm(seqspec::Adapter& adapter) {
  const auto bind = [&](auto algorithm, auto function, auto... options) {
    adapter.bind(algorithm, function, iterators, options...);
  };
  const auto both = [&](auto algorithm, auto function) {
    bind(algorithm, [=](auto r, auto last) { return function(r.begin(), r.end(), last); });
    adapter.bind(
        algorithm, [=](auto r, auto last) { return function(r, last); }, whole_range);
  };
  both(seqspec::find_backward, [](auto&&... given) { return algo::find_backward(given...); });
  both(seqspec::find_not_backward,
       [](auto&&... given) { return algo::find_not_backward(given...); });
  both(seqspec::find_if_backward, [](auto&&... given) { return algo::find_if_backward(given...); });
  both(seqspec::find_if_not_backward,
       [](auto&&... given) { return algo::find_if_not_backward(given...); });

  bind(seqspec::is_palindrome,
       [](auto r, auto... equals) { return algo::is_palindrome(r.begin(), r.end(), equals...); });
  adapter.bind(
      seqspec::is_palindrome,
      [](auto r, auto... equals) { return algo::is_palindrome(r, equals...); }, whole_range,
      seqspec::c_strings(
          [](const char* text, auto... equals) { return algo::is_palindrome(text, equals...); }));

  bind(seqspec::equal, [](auto a, auto b, auto... equals) {
    return algo::equal(a.begin(), a.end(), b.begin(), b.end(), equals...);
  });
  // The page on equal describes this form, and it is the standard library's.
  bind(seqspec::equal_prefix, [](auto a, auto b, auto... equals) {
    return std::equal(a.begin(), a.end(), b.begin(), equals...);
  });
  bind(seqspec::mismatch, [](auto a, auto b, auto... equals) {
    return algo::mismatch(a.begin(), a.end(), b.begin(), b.end(), equals...);
  });
  bind(seqspec::is_permutation, [](auto a, auto b, auto... equals) {
    return algo::is_permutation(a.begin(), a.end(), b.begin(), b.end(), equals...);
  });
  bind(seqspec::is_sorted_until,
       [](auto r, auto... less) { return algo::is_sorted_until(r.begin(), r.end(), less...); });
  bind(seqspec::minmax_element, [](auto r, auto... less) {
    return boost::first_min_last_max_element(r.begin(), r.end(), less...);
  });
}

}  // namespace

int main() {
  const std::string version = std::to_string(BOOST_VERSION / 100000) + "." +
                              std::to_string(BOOST_VERSION / 100 % 1000) + "." +
                              std::to_string(BOOST_VERSION % 100);
  seqspec::Adapter adapter("boost", version);
  bind_range(adapter);
  bind_algorithm(adapter);
  return adapter.serve();
}
