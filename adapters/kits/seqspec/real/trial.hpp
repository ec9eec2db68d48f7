// One binding on one kind.
#pragma once

#include <utility>

#include "../pair.hpp"
#include "suitability.hpp"
#include "supply.hpp"

namespace seqspec::real {

// The time for which the library runs.
struct Turn {
  Turn(bool is_watched, bool is_counted) { stage->enter(is_watched, is_counted); }
  ~Turn() { stage->leave(); }
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
};

template <class Id, std::size_t Which, class Table, class Called, class Offered>
class Trial;

template <class Id, std::size_t Which, int Number, Returns Result, unsigned Traits, class... Always,
          class Optional, class Called, class Offered>
class Trial<Id, Which, Algorithm<Number, Result, Traits, argument::Always<Always...>, Optional>,
            Called, Offered>
    final : public Runner {
 public:
  using Table = Algorithm<Number, Result, Traits, argument::Always<Always...>, Optional>;

  Trial(const Table& algorithm, const Called& function)
      : algorithm_(algorithm), function_(function) {}

  void run() const override {
    Given supply;
    (supply.load(Always{}), ...);
    const auto& function = stage->call.function;
    if constexpr (takes_greater) {
      Descending<Given> descending{supply};
      if (function && function->name == "descending")
        return invoke<true>(supply, descending, false);
    }
    if constexpr (Offered::with_predicate && Offered::with_default) {
      if (!function) return invoke<false>(supply, supply, false);
    }
    invoke<Offered::with_predicate>(supply, supply, function.has_value());
  }

 private:
  using Given = Supply<Which, (Traits & trait::numeric) != 0>;

  // A three-way comparison is made from a member of the kit's own order.
  static constexpr bool takes_greater = Given::kind.twist == Twist::greater &&
                                        Offered::with_predicate && Result != Returns::sign &&
                                        demands_of(Table("")).has_order;

  template <bool WithFunctions, class Arguments>
  void invoke(Given& supply, Arguments& arguments, bool is_counted) const {
    const Turn turn(Given::is_watched, is_counted);
    if constexpr (Result == Returns::nothing) {
      static_cast<void>(detail::call_with<WithFunctions>(algorithm_, function_, arguments));
    } else {
      give(supply, detail::call_with<WithFunctions>(algorithm_, function_, arguments));
    }
  }

  template <class Returned>
  void give(Given& supply, const Returned& result) const {
    const std::size_t* ranges = algorithm_.result_ranges;
    stage->leave();
    if constexpr (Result == Returns::boolean) {
      stage->give_truth(static_cast<bool>(result));
    } else if constexpr (Result == Returns::sign) {
      stage->give_number(result < 0 ? -1 : result > 0 ? 1 : 0);
    } else if constexpr (Result == Returns::value) {
      stage->give_element(key_of(result));
    } else if constexpr (Result == Returns::values) {
      detail::with_halves(result, [](const auto& first, const auto& second) {
        stage->give_element(key_of(first));
        stage->give_element(key_of(second));
      });
    } else if constexpr (Result != Returns::positions || std::is_integral_v<Returned>) {
      supply.give_position(ranges[0], result);
    } else {
      detail::with_halves(result, [&](const auto& first, const auto& second) {
        supply.give_position(ranges[0], first);
        supply.give_position(ranges[1], second);
      });
    }
  }

  Table algorithm_;
  Called function_;
};

}  // namespace seqspec::real
