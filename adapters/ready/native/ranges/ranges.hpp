// The algorithms of std::ranges or, with WITH_RANGE_V3, those of range-v3. `lib` names the one.
#pragma once

#include <version>

#if defined(WITH_RANGE_V3) || defined(__cpp_lib_ranges)
#define HAS_RANGES

#include <utility>

#include "../binder.hpp"

#ifdef WITH_RANGE_V3
#include <range/v3/algorithm.hpp>
namespace lib = ranges;

auto labelled(seqspec::Bindings& adapter, auto... options) { return binder(adapter, options...); }

// range-v3 documents no costs, while std::ranges has those of the standard.
auto with_own_cost(auto bind, const char* clause, const char* why) {
  return [=](auto... all) { bind(all..., seqspec::differs(clause, why)); };
}
#else
#include <algorithm>
namespace lib = std::ranges;

auto labelled(seqspec::Bindings& adapter, auto... options) {
  return binder(adapter, seqspec::label("ranges"), options...);
}

auto with_own_cost(auto bind, const char*, const char*) { return bind; }
#endif

inline auto on_ranges(seqspec::Bindings& adapter) {
  return labelled(adapter, seqspec::projections, seqspec::sentinels);
}

// Where one library returns a range or a struct, the other may return just the answer.
auto start_of(const auto& returned) {
  if constexpr (requires { returned.begin(); }) {
    return returned.begin();
  } else {
    return returned;
  }
}

auto answer_in(const auto& returned) {
  if constexpr (requires { returned.out; }) {
    return returned.out;
  } else if constexpr (requires { returned.found; }) {
    return returned.found;
  } else if constexpr (requires { returned.fun; }) {
    return returned.in;
  } else {
    return returned;
  }
}

auto both_extremes(const auto& returned) { return std::pair(returned.min, returned.max); }
#endif
