// All that a source file needs to bind algorithms. An adapter can be split over several:
//
//   static const seqspec::Part part([](seqspec::Bindings& adapter) { adapter.bind(...); });
//
// The Adapter in main gets every Part that is linked with it.
#pragma once

#include <string>
#include <type_traits>

#include "algorithms.hpp"
#include "binding.hpp"
#include "real/option.hpp"
#include "registry.hpp"
#include "selection.hpp"

namespace seqspec {

namespace detail {

// The signatures of the functions that the options c_strings and range_returns hold.
template <class Signature>
struct Variants;
template <int Number, Returns Kind, unsigned Traits, class... Always, class Optional>
struct Variants<Algorithm<Number, Kind, Traits, argument::Always<Always...>, Optional>> {
  using OnCString =
      Algorithm<Number, Kind, trait::none, argument::Always<argument::CString>, Optional>;
  using RangeReturn = Algorithm<Number, Returns::positions, trait::none,
                                argument::Always<Always..., argument::ReturnName>, Optional>;
};

template <class Option>
inline constexpr bool is_c_strings = false;
template <class Function>
inline constexpr bool is_c_strings<CStrings<Function>> = true;
template <class Option>
inline constexpr bool is_range_returns = false;
template <class Function>
inline constexpr bool is_range_returns<RangeReturns<Function>> = true;

// An option as the variants see it: they have no calls of mixed types.
template <class Option>
using Unmixed = std::conditional_t<std::is_same_v<Option, MixedTypes>, void, Option>;

}  // namespace detail

class Bindings {
 public:
  // Further fields of the handshake.
  detail::Entry greeting;

  // The function gets the algorithm's arguments in the order of algorithms.hpp.
  template <class Table, class Function, class... Options>
  void bind(Table algorithm, Function function, Options... options) {
    detail::Entry entry;
    (detail::announce(entry, options), ...);
    constexpr bool is_checked = !(std::is_base_of_v<detail::Replacement, Options> || ...);
    if constexpr (detail::is_broken<Table, Function, Options...>()) {
      greeting.member("uncompiled", algorithm.name + ("@" + entry.label()),
                      std::to_string(detail::id_of<Table, Function, Options...>));
      add(algorithm, entry, {});
    } else {
      if constexpr (is_checked && detail::is_selected(Table(""))) {
        using Id = detail::BindingId<detail::id_of<Table, Function, Options...>>;
        detail::Runners runners{detail::new_runner<Id, Table, Options...>(function)};
        (add_variant<Id, Table, Options, detail::Unmixed<Options>...>(runners, options), ...);
        add(algorithm, entry, runners);
      } else if constexpr (is_checked) {
        add(algorithm, entry, {});
      }
      (extend(options, algorithm, function, entry, options...), ...);
    }
  }

  virtual void add(detail::Overload overload) = 0;
  // It takes over the runner.
  virtual void add_real(const Signature& signature, const detail::Entry& entry,
                        const real::Runner* runner) = 0;

 protected:
  ~Bindings() = default;

 private:
  virtual void add(const Signature& signature, const detail::Entry& entry,
                   const detail::Runners& runners) = 0;

  template <class Id, class Table, class Option, class... Options>
  static void add_variant(detail::Runners& runners, const Option& option) {
    using Variants = detail::Variants<Table>;
    if constexpr (detail::is_c_strings<Option>) {
      runners.c_string =
          detail::new_runner<Id, typename Variants::OnCString, Options...>(option.function);
    } else if constexpr (detail::is_range_returns<Option>) {
      runners.range_return =
          detail::new_runner<Id, typename Variants::RangeReturn, Options...>(option.function);
    }
  }

  template <class Option, class... Given>
  void extend(const Option& option, const Given&... given) {
    if constexpr (std::is_base_of_v<detail::Extension, Option>) option.extend(*this, given...);
  }
};

// The bindings of one source file.
class Part {
 public:
  using Bind = void (*)(Bindings&);

  explicit Part(Bind bind) : bind_(bind) { *std::exchange(end_, &next_) = this; }

  static void bind_all(Bindings& bindings) {
    for (const Part* part = first_; part != nullptr; part = part->next_) part->bind_(bindings);
  }

 private:
  static inline const Part* first_ = nullptr;
  static inline const Part** end_ = &first_;
  Bind bind_;
  mutable const Part* next_ = nullptr;
};

}  // namespace seqspec
