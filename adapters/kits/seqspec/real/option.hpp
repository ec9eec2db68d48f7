// The options that run a binding on real ranges.
//
// In a build of your own, every kind is compiled into the one program. seqspec's build defines
// SEQSPEC_REAL_APART, which only announces them, and then compiles the source again for each batch
// in SEQSPEC_REAL_TRIALS, leaving out SEQSPEC_REAL_BROKEN.
#pragma once

#include <initializer_list>
#include <string>
#include <utility>

#include "../selection.hpp"
#include "entry.hpp"
#include "stage.hpp"
#if defined(SEQSPEC_REAL_TRIALS) || !defined(SEQSPEC_REAL_APART)
#include "trial.hpp"
#endif

namespace seqspec {
namespace real {

inline constexpr std::uint64_t kind_limit = 64;

// A compiler's errors name this type, which tells the harness what did not compile.
template <std::uint64_t Id>
struct TrialId {};

template <class Id, std::size_t Which, class Table, class Called, class Offered>
class Trial;

// The kinds whose numbers, counted from `first`, are in the list.
constexpr kinds::Set kinds_among(std::uint64_t first, std::initializer_list<std::uint64_t> list) {
  kinds::Set set = 0;
  for (const std::uint64_t each : list)
    set |= each - first < kind_limit ? kinds::Set{1} << (each - first) : 0;
  return set;
}

constexpr std::size_t lowest_of(kinds::Set set) { return __builtin_ctzll(set); }

template <kinds::Set Asked, bool IsOnly, class Table, class Function, class... Options>
class Extender {
 public:
  template <class Bindings>
  static void add_all(Bindings& bindings, const Table& algorithm, const Function& function,
                      const detail::Entry& stated) {
    static_assert(!IsOnly || allowed != 0, "seqspec::real_only has no kind for this algorithm");
    const Runner* runners[kind_count] = {};
    make_runners<compiled>(runners, algorithm, function);
    for (std::size_t at = 0; at < kind_count; ++at) {
      if ((wanted >> at & 1) == 0) continue;
      const bool is_sole = IsOnly && at == lowest_of(allowed);
      detail::Entry entry = entry_for(stated, kind_table[at], demands, is_sole);
#ifdef SEQSPEC_REAL_APART
      entry.member("real", "source", __BASE_FILE__);
      entry.member("real", "trial", std::to_string(first_trial + at));
      entry.member("real", "id", std::to_string(first_id + at));
#endif
      bindings.add_real(algorithm, entry, runners[at]);
    }
  }

 private:
  static constexpr Demands demands = demands_of<Options...>(Table(""));
  static constexpr kinds::Set allowed = Asked & kinds_for(demands);
  static constexpr std::uint64_t first_trial = number_of(Table("")) * kind_limit;
  static constexpr std::uint64_t first_id = detail::id_of<Table, Function, Options...> * kind_limit;

#if defined(SEQSPEC_REAL_TRIALS)
  static constexpr kinds::Set wanted = allowed & kinds_among(first_trial, {SEQSPEC_REAL_TRIALS});
  static constexpr kinds::Set compiled = wanted & ~kinds_among(first_id, {SEQSPEC_REAL_BROKEN});
#elif defined(SEQSPEC_REAL_APART)
  static constexpr kinds::Set wanted = allowed;
  static constexpr kinds::Set compiled = 0;
#else
  static constexpr kinds::Set wanted = allowed;
  static constexpr kinds::Set compiled = allowed;
#endif

  template <kinds::Set Left>
  static void make_runners(const Runner** runners, const Table& algorithm,
                           const Function& function) {
    if constexpr (Left != 0) {
      constexpr std::size_t at = lowest_of(Left);
      runners[at] =
          new Trial<TrialId<first_id + at>, at, Table, Function, detail::Forms<Table, Options...>>(
              algorithm, function);
      make_runners<(Left & (Left - 1))>(runners, algorithm, function);
    }
  }
};

template <kinds::Set Asked, bool IsOnly>
struct Option : std::conditional_t<IsOnly, detail::Replacement, detail::Extension> {
  template <class Bindings, class Table, class Function, class... Options>
  void extend(Bindings& bindings, const Table& algorithm, const Function& function,
              const detail::Entry& stated, const Options&...) const {
    Extender<Asked, IsOnly, Table, Function, Options...>::add_all(bindings, algorithm, function,
                                                                  stated);
  }
};

}  // namespace real

// The binding also gets those of these kinds that its algorithm allows.
template <kinds::Set Kinds>
inline constexpr real::Option<Kinds, false> real_ranges_of{};
inline constexpr auto real_ranges = real_ranges_of<kinds::all>;
// It gets those alone, and is never compiled for the kit's checked iterators.
template <kinds::Set Kinds>
inline constexpr real::Option<Kinds, true> real_only{};

// An order, or none, as the comparison that qsort takes for the elements behind this pointer.
template <class T, class... Order>
auto c_comparison(const T*, Order...) -> int (*)(const void*, const void*);

}  // namespace seqspec
