// How the handshake describes a kind.
#pragma once

#include <string>

#include "../entry.hpp"
#include "suitability.hpp"

namespace seqspec::real {

inline std::string values_of(const Kind& kind) {
  const auto integers = [](std::int64_t least, std::int64_t most) {
    return R"("integer","min":)" + std::to_string(least) + R"(,"max":)" + std::to_string(most);
  };
  const Type type = kind.first.type;
  if (type == Type::int32 && kind.rest.type == Type::float32) return integers(-(1 << 24), 1 << 24);
  if (type == Type::int64) return R"("integer")";
  if (type == Type::uint64) return R"("integer","min":0)";
  if (type <= Type::uint32) {
    const int at = static_cast<int>(type);
    const std::int64_t size = std::int64_t{1} << (8 << at / 2);
    return at % 2 == 0 ? integers(-size / 2, size / 2 - 1) : integers(0, size - 1);
  }
  if (type == Type::record) return integers(INT32_MIN, INT32_MAX);
  if (type == Type::boolean) return integers(0, 1);
  if (type == Type::float32) return R"("float32")";
  if (type == Type::float64) return R"("float64")";
  return type == Type::string ? R"("string")" : R"("any")";
}

inline std::string fields_of(const Kind& kind, const Demands& demands, bool is_sole) {
  const Holder holder = kind.first.holder;
  std::string json = R"({"elements":)" + values_of(kind);
  if (kind.twist == Twist::wide_value || demands.is_numeric) json += R"(,"wideValue":true)";
  if (kind.is_two_sided()) json += R"(,"apart":true)";
  if (demands.shrinks) json += R"(,"whole":true)";
  if (holder == Holder::short_difference || holder == Holder::narrow_vector)
    json += R"(,"longest":10000)";
  if (is_sole) json += R"(,"sole":true)";
  // The classic requirements on iterators rule out proxies, so a library need not take them.
  if (kind.first.type == Type::boolean || holder == Holder::zip) json += R"(,"optional":true)";
  return json + "}";
}

// The entry of the overload that a binding with this entry has for a kind.
inline detail::Entry entry_for(detail::Entry entry, const Kind& kind, const Demands& demands,
                               bool is_sole) {
  static constexpr const char* categories[] = {"input", "forward", "bidirectional",
                                               "random-access"};
  const std::string of = entry.label();
  entry.text("label", of + (of.empty() ? "" : ":") + std::string(kind.name));
  entry.text("weakest", categories[level_of(kind.first.holder)]);
  // These are judged on checked iterators. Without those, the harness refuses what it cannot judge.
  for (const char* claim :
       {"rangeReturns", "cString", "mixedTypes", "robust", "projections", "sentinels"}) {
    if (!is_sole) entry.json(claim, "false");
  }
  entry.json("real", fields_of(kind, demands, is_sole));
  entry.member("real", "name", kind.name);
  if (!of.empty()) entry.member("real", "of", of);
  return entry;
}

// The field realRanges of the handshake.
inline std::string offer() {
  std::string names;
  for (const Kind& kind : kind_table)
    names.append(names.empty() ? "\"" : "\",\"").append(kind.name);
  return R"({"option":"seqspec::real_ranges","kinds":[)" + names + "\"]}";
}

}  // namespace seqspec::real
