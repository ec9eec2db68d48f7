// The supply of checked iterators and counting elements.
#pragma once

#include <tuple>

#include "predicate.hpp"
#include "range.hpp"
#include "rows.hpp"
#include "supply.hpp"

namespace seqspec::detail {

enum class Manner { plain, sentinel, mixed_range, mixed_value };

// The iterator tags among a binding's options, or else the standard's.
template <class... Options>
struct TagsAmong {
  using type = IteratorTags<input, output, forward, bidirectional, random_access>;
};
template <class First, class... Options>
struct TagsAmong<First, Options...> : TagsAmong<Options...> {};
template <class... Tags, class... Options>
struct TagsAmong<IteratorTags<Tags...>, Options...> {
  using type = IteratorTags<Tags...>;
};

template <int Row, Manner Way, class Tags>
struct Checked;

template <int Row, Manner Way, class Input, class Output, class... Stronger>
struct Checked<Row, Way, IteratorTags<Input, Output, Stronger...>> {
  Stage& stage;

  template <std::size_t At, class Held = Element>
  using IteratorAt =
      Iterator<CategoryAt<level_in(Row, At)>, Held,
               std::tuple_element_t<level_in(Row, At), std::tuple<Input, Stronger...>>>;

  template <std::size_t At, argument::Access How, class Own, class Extra>
  auto get(argument::Range<At, How, Own, Extra>) const {
    using argument::Access;
    Extent& extent = stage.extent(At);
    if constexpr (std::is_same_v<Own, output> && level_in(Row, At) != any_jump) {
      return Range<WriteOnlyIterator<Output>>(extent);
    } else if constexpr (How == Access::shrink) {
      return Container<IteratorAt<At>>(extent);
    } else if constexpr (How == Access::indexes) {
      return Range<IteratorAt<At, Index>>(extent);
    } else if constexpr (Way == Manner::mixed_range && At == 1) {
      return Range<IteratorAt<At, const OtherElement>>(extent);
    } else if constexpr (Way == Manner::sentinel && How != Access::write) {
      return Range<IteratorAt<At>, Sentinel<IteratorAt<At>>>(extent);
    } else {
      return Range<IteratorAt<At>>(extent);
    }
  }

  auto get(argument::Value) const {
    if constexpr (Way == Manner::mixed_value) {
      return OtherElement(&stage.value(Role::main));
    } else {
      return stage.value(Role::main);
    }
  }
  Element get(argument::SecondValue) const { return stage.value(Role::second); }
  std::ptrdiff_t get(argument::Count) const { return stage.call.count; }
  const char* get(argument::CString) const { return stage.c_string(); }
  const std::string& get(argument::ReturnName) const { return stage.call.returns; }

  IteratorAt<0> get(argument::Middle) const {
    Extent& extent = stage.extent(0);
    return {&extent, extent.start + stage.call.middle};
  }

  template <argument::Kind Which>
  auto get(argument::Function<Which>) const {
    if constexpr (Way == Manner::mixed_range) {
      return MixedEquality(stage);
    } else if constexpr (Way == Manner::mixed_value) {
      return MixedRelation(stage);
    } else {
      return function<Which>(Role::main);
    }
  }

  template <argument::Kind Which>
  auto get(argument::Second<Which>) const {
    return function<Which>(Role::second);
  }

 private:
  template <argument::Kind Which>
  auto function(Role role) const {
    using argument::Kind;
    if constexpr (Which == Kind::equals || Which == Kind::less) return Relation(stage, role);
    if constexpr (Which == Kind::test) return Test(stage, role);
    if constexpr (Which == Kind::operation) return Operation(stage, role);
    if constexpr (Which == Kind::transform) return Transform(stage, role);
    if constexpr (Which == Kind::generator) return Generator(stage, role);
    if constexpr (Which == Kind::visit) return Visitor(stage, role);
    if constexpr (Which == Kind::random) return Random(stage, role);
  }
};

}  // namespace seqspec::detail
