// The algorithms, each with the arguments that its binding gets, in order. The predicate comes
// last.
#pragma once

#include "iterator.hpp"
#include "predicate.hpp"

namespace seqspec {

namespace argument {
struct Range {};
struct Target {};  // A range whose iterators may be write-only.
struct Value {};
struct Middle {};  // An iterator into the range.
struct Count {};
}  // namespace argument

enum class Returns { nothing, own, in_last_range, in_each_range };

// `Predicate` is Test, Relation or void.
template <class Weakest, class Predicate, Returns Kind, class... Arguments>
struct Algorithm {
  const char* name;
};

namespace detail {
namespace a = argument;
template <class Weakest, class Predicate, class... Scalars>
using OnOne = Algorithm<Weakest, Predicate, Returns::own, a::Range, Scalars...>;
template <class Weakest, Returns Kind = Returns::own>
using OnTwo = Algorithm<Weakest, Relation, Kind, a::Range, a::Range>;
template <class Weakest, class... Scalars>
using Ordering = Algorithm<Weakest, Relation, Returns::nothing, a::Range, Scalars...>;
template <class Weakest, class Predicate, class... Ranges>
using Copying = Algorithm<Weakest, Predicate, Returns::in_last_range, a::Range, Ranges...>;
using Bisection = OnOne<forward, Relation, a::Value>;
}  // namespace detail

inline constexpr detail::Bisection equal_range{"equal_range"};
inline constexpr detail::Bisection lower_bound{"lower_bound"};
inline constexpr detail::Bisection upper_bound{"upper_bound"};
inline constexpr detail::Bisection binary_search{"binary_search"};
inline constexpr detail::OnOne<bidirectional, void, argument::Value> find_backward{"find_backward"};
inline constexpr detail::OnOne<bidirectional, void, argument::Value> find_not_backward{
    "find_not_backward"};
inline constexpr detail::OnOne<bidirectional, Test> find_if_backward{"find_if_backward"};
inline constexpr detail::OnOne<bidirectional, Test> find_if_not_backward{"find_if_not_backward"};
inline constexpr detail::OnTwo<forward> search{"search"};
inline constexpr detail::OnOne<forward, Relation, argument::Count, argument::Value> search_n{
    "search_n"};
inline constexpr detail::OnTwo<input, Returns::in_each_range> mismatch{"mismatch"};

inline constexpr detail::OnTwo<input> equal{"equal"};
inline constexpr detail::OnTwo<input> equal_prefix{"equal_prefix"};
inline constexpr detail::OnOne<bidirectional, Relation> is_palindrome{"is_palindrome"};
inline constexpr detail::OnTwo<forward> is_permutation{"is_permutation"};
inline constexpr detail::OnOne<forward, Relation> is_sorted_until{"is_sorted_until"};
inline constexpr detail::OnOne<random_access, Relation> is_heap_until{"is_heap_until"};
inline constexpr detail::OnOne<forward, Relation> min_element{"min_element"};
inline constexpr detail::OnOne<forward, Relation> max_element{"max_element"};
inline constexpr detail::OnOne<forward, Relation> minmax_element{"minmax_element"};

inline constexpr detail::OnOne<forward, Test> partition{"partition"};
inline constexpr detail::OnOne<bidirectional, Test> stable_partition{"stable_partition"};
inline constexpr detail::Ordering<random_access, argument::Middle> nth_element{"nth_element"};
inline constexpr detail::Ordering<random_access, argument::Middle> partial_sort{"partial_sort"};
inline constexpr detail::Ordering<random_access> sort{"sort"};
inline constexpr detail::Ordering<random_access> stable_sort{"stable_sort"};
inline constexpr detail::Copying<input, Relation, argument::Range, argument::Target> merge{"merge"};
inline constexpr detail::Ordering<bidirectional, argument::Middle> inplace_merge{"inplace_merge"};

inline constexpr detail::Copying<bidirectional, void, argument::Range> copy_backward{
    "copy_backward"};
inline constexpr detail::OnOne<forward, void, argument::Middle> rotate{"rotate"};
inline constexpr detail::OnOne<forward, Relation> unique{"unique"};
inline constexpr detail::Copying<input, Relation, argument::Target> unique_copy{"unique_copy"};
inline constexpr detail::OnOne<forward, Test> remove_if{"remove_if"};
inline constexpr detail::OnOne<forward, void, argument::Count> shift_left{"shift_left"};
inline constexpr detail::OnOne<forward, void, argument::Count> shift_right{"shift_right"};

}  // namespace seqspec
