// Turns a call, known at run time, into the right instance of a generic function.
#pragma once

#include <type_traits>
#include <utility>

#include "checked.hpp"
#include "registry.hpp"

namespace seqspec::detail {

// What one argument adds to the rows of rows.hpp, and to the number of projections.
template <class Argument, class... Options>
struct Share {
  static constexpr int lowest = 0, write_only = 0, present = 0, projections = 0;
};
template <std::size_t At, argument::Access How, class Own, class Extra, class... Options>
struct Share<argument::Range<At, How, Own, Extra>, Options...> {
  using Lowest = LowestOf<argument::Range<At, How, Own, Extra>, Options...>;
  static constexpr int lowest = digit_of(Lowest::level, At);
  static constexpr int write_only = digit_of(Lowest::is_write_only, At);
  static constexpr int present = digit_of(any_jump, At);
  static constexpr int projections = !Lowest::is_write_only;
};

template <class Signature, class Called, class... Options>
class Binding;

template <int Number, Returns Kind, unsigned Traits, class... Always, class Optional, class Called,
          class... Options>
class Binding<Algorithm<Number, Kind, Traits, argument::Always<Always...>, Optional>, Called,
              Options...>
    final : public Runner {
 public:
  Binding(Run function, const Called& called) : Runner(function), function_(called) {}

  Result dispatch(Stage& stage) const {
    const std::size_t number = row_for(stage.call, lowest, write_only);
    if constexpr (has_option<Sentinels, Options...> && (Traits & trait::sentinels) != 0) {
      // The two extremes, and for a row between them the stronger, keep the instances few.
      if (stage.call.sentinel && row_numbered(number, lowest, write_only) == row<0>)
        return by_form<row<0>, Manner::sentinel>(function_, stage);
      if (stage.call.sentinel) return by_form<row<any_jump>, Manner::sentinel>(function_, stage);
    }
    if constexpr (has_option<MixedTypes, Options...>) {
      static_assert((Traits & (trait::mixed_range | trait::mixed_value)) != 0,
                    "seqspec::mixed_types is an option of equal and of the searches for a value");
      constexpr Manner way =
          (Traits & trait::mixed_value) != 0 ? Manner::mixed_value : Manner::mixed_range;
      if (stage.call.mixed) return instances<way>(every_row)[number](function_, stage);
    }
    return instances<Manner::plain>(every_row)[number](function_, stage);
  }

 private:
  using Table = Algorithm<Number, Kind, Traits, argument::Always<Always...>, Optional>;
  using Instance = Result (*)(const Called&, Stage&);

  // A range that the algorithm does not have stays at one level, so that its rows coincide.
  static constexpr int lowest = (Share<Always, Options...>::lowest + ...) + all_random_access -
                                (Share<Always, Options...>::present + ...);
  static constexpr int write_only = (Share<Always, Options...>::write_only + ...);
  static constexpr auto every_row = std::make_index_sequence<row_count>{};
  static constexpr int allowed(int row) {
    const bool revisits = (Traits & trait::revisits_target) != 0 && level_in(row, 0) == single_pass;
    return revisits ? row | digit_of(any_jump, 1) : row;
  }
  template <std::size_t At>
  static constexpr int row = allowed(row_numbered(At, lowest, write_only));

  template <Manner Way, std::size_t... At>
  static const Instance* instances(std::index_sequence<At...>) {
    static constexpr Instance all[] = {by_form<row<At>, Way>...};
    return all;
  }

  template <int Row, Manner Way>
  static Result by_form(const Called& function, Stage& stage) {
    using Offered = Forms<Table, Options...>;
    constexpr bool is_mixed = Way == Manner::mixed_range || Way == Manner::mixed_value;
    if constexpr (Offered::with_predicate && Offered::with_default && !is_mixed) {
      if (!stage.call.function) return invoke<Row, Way, false>(function, stage);
    }
    constexpr bool is_whole =
        Offered::with_predicate || std::is_same_v<Optional, argument::Optional<>>;
    constexpr bool projects = has_option<Projections, Options...> && is_whole && !is_mixed &&
                              (Traits & trait::projections) != 0;
    const Projection project(stage);
    if constexpr (!projects) {
      return invoke<Row, Way, is_whole>(function, stage);
    } else if constexpr ((Share<Always>::projections + ...) == 1) {
      return invoke<Row, Way, true>(function, stage, project);
    } else {
      return invoke<Row, Way, true>(function, stage, project, project);
    }
  }

  template <int Row, Manner Way, bool WithFunctions, class... More>
  static Result invoke(const Called& function, Stage& stage, More... more) {
    const Checked<Row, Way, typename TagsAmong<Options...>::type> supply{stage};
    if constexpr (Kind == Returns::nothing) {
      static_cast<void>(call_with<WithFunctions>(Table(""), function, supply, more...));
      return {};
    } else {
      return call_with<WithFunctions>(Table(""), function, supply, more...);
    }
  }

  Called function_;
};

// Every error in a binding passes through here, where the compiler names its `Id`.
template <class Id, class Bound>
Result run_binding(const Runner& runner, Stage& stage) {
  return static_cast<const Bound&>(runner).dispatch(stage);
}

template <class Id, class Table, class... Options, class Called>
const Runner* new_runner(const Called& function) {
  using Bound = Binding<Table, Called, Options...>;
  return new Bound(run_binding<Id, Bound>, function);
}

}  // namespace seqspec::detail
