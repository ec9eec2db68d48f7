// Calls a binding with the arguments that the table names, whatever their types.
#pragma once

#include <type_traits>

#include "call.hpp"
#include "options.hpp"
#include "signature.hpp"

namespace seqspec::detail {

// A supply has a member `get` for each tag of signature.hpp. `more` follow its arguments.
template <bool WithFunctions, int Number, Returns Kind, unsigned Traits, class... Always,
          class... Optional, class Called, class Supply, class... More>
decltype(auto) call_with(const Algorithm<Number, Kind, Traits, argument::Always<Always...>,
                                         argument::Optional<Optional...>>&,
                         const Called& function, Supply& supply, More... more) {
  if constexpr (WithFunctions) {
    return function(supply.get(Always{})..., supply.get(Optional{})..., more...);
  } else {
    return function(supply.get(Always{})..., more...);
  }
}

// The values of `WithFunctions` that a binding must compile with.
template <class Signature, class... Options>
struct Forms;
template <int Number, Returns Kind, unsigned Traits, class Always, class... Optional,
          class... Options>
struct Forms<Algorithm<Number, Kind, Traits, Always, argument::Optional<Optional...>>, Options...> {
  static constexpr bool with_predicate =
      sizeof...(Optional) > 0 && !has_option<DefaultFormOnly, Options...>;
  static constexpr bool with_default =
      !with_predicate || !has_option<PredicateFormOnly, Options...>;
};

template <class Category>
inline constexpr int level_of = std::is_same_v<Category, random_access>   ? any_jump
                                : std::is_same_v<Category, bidirectional> ? both_ways
                                : std::is_same_v<Category, forward>       ? multi_pass
                                                                          : single_pass;

template <int At>
using CategoryAt =
    std::conditional_t<At == any_jump, random_access,
                       std::conditional_t<At == both_ways, bidirectional,
                                          std::conditional_t<At == multi_pass, forward, input>>>;

// Counted from 1, so that a sum finds it among the options.
template <class Option>
inline constexpr int level_asked = 0;
template <class Category>
inline constexpr int level_asked<Weakest<Category>> = level_of<Category> + 1;

// The weakest category that a binding takes for one of its ranges.
template <class Range, class... Options>
struct LowestOf;
template <std::size_t At, argument::Access How, class Own, class Extra, class... Options>
struct LowestOf<argument::Range<At, How, Own, Extra>, Options...> {
  static constexpr bool is_copied = has_option<OnCopy, Options...>;
  static constexpr int asked = is_copied ? any_jump : (level_asked<Options> + ... + 0) - 1;
  static constexpr bool is_write_only = std::is_same_v<Own, output>;
  static constexpr int level =
      is_write_only
          ? (is_copied || has_option<NoWriteOnlyTarget, Options...> ? any_jump : single_pass)
      : asked < 0 ? level_of<Own>
                  : (asked > level_of<Extra> ? asked : level_of<Extra>);
  using type = std::conditional_t<is_write_only && level != any_jump, output, CategoryAt<level>>;
};

}  // namespace seqspec::detail
