// Turns a call, known at run time, into the right instance of a generic function.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <tuple>

#include "algorithms.hpp"
#include "options.hpp"
#include "result.hpp"

namespace seqspec::detail {

template <class Signature, class Function, class... Options>
class Binding;

template <class Own, class Predicate, Returns Kind, class... Arguments, class Function,
          class... Options>
class Binding<Algorithm<Own, Predicate, Kind, Arguments...>, Function, Options...> {
 public:
  explicit Binding(Function function, Options... options)
      : function_(std::move(function)), options_(std::move(options)...) {}

  Result operator()(Session& session) const {
    if (session.call.contains("cString"))
      return by_option([&](const auto& option) { return with_c_string(session, option); });
    if (session.call.contains("returns"))
      return by_option([&](const auto& option) { return with_range_return(session, option); });
    return by_category(session, function_);
  }

 private:
  using Lowest = typename WeakestOf<Own, Options...>::type;
  static constexpr std::size_t range_count =
      (std::size_t{std::is_same_v<Arguments, argument::Range>} + ...);
  static constexpr bool has_target = has_option<argument::Target, Arguments...>;

  template <class Attempt>
  Result by_option(Attempt attempt) const {
    std::optional<Result> result;
    std::apply([&](const auto&... option) { ((result = result ? result : attempt(option)), ...); },
               options_);
    return result.value();
  }

  template <class Other>
  static std::optional<Result> with_c_string(Session&, const Other&) {
    return std::nullopt;
  }

  template <class Given>
  static std::optional<Result> with_c_string(Session& session, const CStrings<Given>& option) {
    std::string text;
    for (const Value& character : session.buffers[0].values) text += character.text;
    return by_form(session, option.function,
                   session.call["cString"] == "null" ? nullptr : text.c_str());
  }

  template <class Other>
  static std::optional<Result> with_range_return(Session&, const Other&) {
    return std::nullopt;
  }

  template <class Given>
  static std::optional<Result> with_range_return(Session& session,
                                                 const RangeReturns<Given>& option) {
    const auto& name = session.call["returns"].template get_ref<const std::string&>();
    return by_category(session,
                       [&](auto range, auto test) { return option.function(range, test, name); });
  }

  // Where two ranges differ in category, the weaker gets the weakest allowed. That keeps the number
  // of instances, and so the time to compile, within reason.
  template <class Called>
  static Result by_category(Session& session, const Called& function) {
    const std::string& first = session.extents[0].category;
    const std::string& second = session.extents[range_count - 1].category;
    if constexpr (range_count == 2) {
      if (first != second && first == "random-access")
        return by_target<random_access, Lowest>(session, function);
      if (first != second && second == "random-access")
        return by_target<Lowest, random_access>(session, function);
    }
    if (first == second && first == "random-access")
      return by_target<random_access, random_access>(session, function);
    if constexpr (std::is_base_of_v<Lowest, bidirectional>) {
      if (first == second && first == "bidirectional")
        return by_target<bidirectional, bidirectional>(session, function);
    }
    if constexpr (std::is_base_of_v<Lowest, forward>) {
      if (first == second && first == "forward")
        return by_target<forward, forward>(session, function);
    }
    return by_target<Lowest, Lowest>(session, function);
  }

  template <class First, class Second, class Called>
  static Result by_target(Session& session, const Called& function) {
    const auto indexes = std::index_sequence_for<Arguments...>{};
    if constexpr (has_target && !has_option<NoWriteOnlyTarget, Options...>) {
      if (session.extents.back().category != "random-access") {
        return with_arguments<First, Second, OutputIterator>(session, function, indexes);
      }
    }
    return with_arguments<First, Second, RandomAccessIterator>(session, function, indexes);
  }

  template <class First, class Second, class Out, class Called, std::size_t... At>
  static Result with_arguments(Session& session, const Called& function,
                               std::index_sequence<At...>) {
    return by_form(
        session, function,
        make<Arguments, Iterator<std::conditional_t<At == 1 && range_count == 2, Second, First>>,
             Out>(session, At)...);
  }

  template <class Argument, class It, class Out>
  static auto make(Session& session, std::size_t at) {
    if constexpr (std::is_same_v<Argument, argument::Range>) {
      return Range<It>(session.extents[at]);
    } else if constexpr (std::is_same_v<Argument, argument::Target>) {
      return Range<Out>(session.extents[at]);
    } else if constexpr (std::is_same_v<Argument, argument::Value>) {
      return session.value;
    } else if constexpr (std::is_same_v<Argument, argument::Middle>) {
      return It(session.extents.data(),
                session.extents[0].start + session.call.at("middle").get<Index>());
    } else {
      return session.call.at("count").get<std::ptrdiff_t>();
    }
  }

  template <class Called, class... Given>
  static Result by_form(Session& session, const Called& function, Given... given) {
    if constexpr (std::is_void_v<Predicate> || has_option<DefaultFormOnly, Options...>) {
      return invoke(session, function, given...);
    } else if constexpr (std::is_same_v<Predicate, Test> ||
                         has_option<PredicateFormOnly, Options...>) {
      return invoke(session, function, given..., Predicate(session));
    } else {
      if (!session.call.contains("predicate")) return invoke(session, function, given...);
      return invoke(session, function, given..., Predicate(session));
    }
  }

  template <class Called, class... Given>
  static Result invoke(Session& session, const Called& function, Given... given) {
    const MemoryRule rule(session.lacks_memory);
    if constexpr (Kind == Returns::nothing) {
      function(given...);
      return {};
    } else {
      return function(given...);
    }
  }

  Function function_;
  std::tuple<Options...> options_;
};

}  // namespace seqspec::detail
