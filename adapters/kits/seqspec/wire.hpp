// From JSON to a call, and from the fields of the handshake to JSON.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>

#include "call.hpp"
#include "entry.hpp"

namespace seqspec::detail {

// Bytes that are not UTF-8 are replaced, where dump() alone would throw.
inline std::string text_of(const nlohmann::json& json) {
  return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

inline void write_entry(const Entry& entry, nlohmann::json& object) {
  for (const auto& [kind, key, member, value] : entry.fields) {
    if (kind == Entry::Kind::text) object[key] = value;
    if (kind == Entry::Kind::json) object[key] = nlohmann::json::parse(value);
    if (kind == Entry::Kind::item) object[key].push_back(value);
    if (kind == Entry::Kind::member) object[key][member] = value;
  }
}

inline Value read_value(const nlohmann::json& json) {
  return json.is_string() ? Value{0, json.get<std::string>()} : Value{json.get<double>(), {}};
}

inline std::string read_text(const nlohmann::json& json, const char* key) {
  return json.value(key, std::string());
}

inline Index read_count(const nlohmann::json& json, const char* key) {
  return json.value(key, Index{0});
}

inline Recipe read_recipe(const nlohmann::json& json) {
  const std::string relation = read_text(json, "relation");
  const bool always = relation == "always";
  return {read_text(json, "name"),
          always || relation == "<" || relation == "<=" || relation == "!=",
          always || relation == "==" || relation == "<=",
          always || relation == ">" || relation == "!=",
          json.value("divisor", 0.0),
          json.value("modulus", 0.0),
          {json.value("operand", 0.0), {}}};
}

inline Call::Buffer read_buffer(const nlohmann::json& json) {
  if (json.is_object()) return {{}, read_count(json, "length"), read_count(json, "run")};
  Call::Buffer buffer{{}, static_cast<Index>(json.size())};
  buffer.values.reserve(json.size());
  for (const auto& each : json) buffer.values.push_back(read_value(each));
  return buffer;
}

inline Call::Range read_range(const nlohmann::json& json) {
  const std::string category = read_text(json, "category");
  const Level level = category == "random-access"   ? any_jump
                      : category == "bidirectional" ? both_ways
                      : category == "forward"       ? multi_pass
                                                    : single_pass;
  return {read_text(json, "name"),
          category,
          level,
          static_cast<std::size_t>(read_count(json, "buffer")),
          read_count(json, "start"),
          read_count(json, "end"),
          json.value("writable", false)};
}

// `taken` are buffers that were read already, and are no longer in the JSON.
inline Call read_call(const nlohmann::json& json, std::vector<Call::Buffer> taken = {}) {
  Call call;
  call.buffers = std::move(taken);
  for (const auto& buffer : json.at("buffers")) {
    call.buffers.push_back(read_buffer(buffer));
    call.buffers.back().has_strings = buffer.is_array() && !buffer.empty() && buffer[0].is_string();
    call.has_strings |= call.buffers.back().has_strings;
  }
  for (const auto& range : json.at("ranges")) call.ranges.push_back(read_range(range));
  if (json.contains("value")) call.value = read_value(json["value"]);
  if (json.contains("secondValue")) call.second_value = read_value(json["secondValue"]);
  if (json.contains("predicate")) call.function = read_recipe(json["predicate"]);
  if (json.contains("secondPredicate")) call.second = read_recipe(json["secondPredicate"]);
  if (json.contains("adversary")) call.adversary = read_count(json, "adversary");
  if (json.contains("nested")) call.nested.push_back(read_call(json["nested"]));
  if (json.contains("trace")) {
    call.most_compared = static_cast<std::size_t>(read_count(json["trace"], "compared"));
    call.most_read = static_cast<std::size_t>(read_count(json["trace"], "read"));
    call.most_written = static_cast<std::size_t>(read_count(json["trace"], "written"));
  }
  call.middle = read_count(json, "middle");
  call.count = read_count(json, "count");
  call.seed = read_count(json, "seed");
  call.budget = read_count(json, "budget");
  call.throw_on = read_count(json, "throwOn");
  call.returns = read_text(json, "returns");
  call.c_string = read_text(json, "cString");
  call.disorder = read_text(json, "disorder");
  call.lacks_memory = read_text(json, "memory") == "none";
  call.mixed = json.value("mixed", false);
  call.projection = json.value("projection", false);
  call.sentinel = json.value("sentinel", false);
  return call;
}

}  // namespace seqspec::detail
