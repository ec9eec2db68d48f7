// Takes apart whatever a library returns for two positions or two values.
#pragma once

#include <tuple>
#include <type_traits>
#include <utility>

namespace seqspec::detail {

template <class Returned, class = void>
inline constexpr bool has_first_and_second = false;
template <class Returned>
inline constexpr bool
    has_first_and_second<Returned, std::void_t<decltype(std::declval<const Returned&>().first),
                                               decltype(std::declval<const Returned&>().second)>> =
        true;

template <class Returned, class = void>
inline constexpr bool is_tuple_like = false;
template <class Returned>
inline constexpr bool
    is_tuple_like<Returned, std::void_t<decltype(std::tuple_size<Returned>::value)>> = true;

template <class Returned, class = void>
inline constexpr bool has_end = false;
template <class Returned>
inline constexpr bool
    has_end<Returned, std::void_t<decltype(std::declval<const Returned&>().end())>> = true;

// Calls `take` with the two halves of a pair, a range, a tuple or a struct of two members.
template <class Returned, class Take>
void with_halves(const Returned& returned, Take take) {
  if constexpr (has_first_and_second<Returned>) {
    take(returned.first, returned.second);
  } else if constexpr (has_end<Returned> && !is_tuple_like<Returned>) {
    take(returned.begin(), returned.end());
  } else {
    const auto& [first, second] = returned;
    take(first, second);
  }
}

}  // namespace seqspec::detail
