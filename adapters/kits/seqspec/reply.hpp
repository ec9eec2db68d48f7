// Writes the fields of a reply, each followed by a comma. By hand, as building a document takes far
// longer.
#pragma once

#include <charconv>
#include <cmath>
#include <string>

#include "result.hpp"
#include "session.hpp"
#include "wire.hpp"

namespace seqspec::detail {

inline std::string quoted(const std::string& text) { return text_of(text); }

inline std::string field(const char* name, const std::string& json) {
  return std::string("\"") + name + "\":" + json + ",";
}

inline std::string whole(Index number) { return std::to_string(number); }

template <class Items, class Write>
std::string list_of(const Items& items, Write write) {
  std::string json = "[";
  for (const auto& item : items) json.append(json.size() > 1 ? "," : "").append(write(item));
  return json + "]";
}

inline std::string json_of(const Value* value, bool is_text) {
  if (value == nullptr) return "null";
  if (is_text) return quoted(value->text);
  const double number = value->number;
  const bool is_whole = std::abs(number) < 1e18 && number == std::floor(number) && number != 0;
  return is_whole ? whole(static_cast<Index>(number)) : text_of(number);
}

inline std::string json_of(const Result::Item& item, const CheckedExtent& extent, bool is_text) {
  using Kind = decltype(item.kind);
  if (item.kind == Kind::boolean) return item.number != 0 ? "true" : "false";
  if (item.kind == Kind::element) return json_of(item.value, is_text);
  if (item.kind == Kind::number) return whole(item.number);
  if (item.buffer == extent.buffer) return whole(item.number - extent.start);
  return quoted("an iterator that is not of " + extent.range.name);
}

inline std::string result_fields(const Signature& signature, const Result& result,
                                 const Session& session) {
  if (result.kit_size() == 0) return "";
  std::string items;
  std::string ids;
  for (std::size_t at = 0; at < result.kit_size(); ++at) {
    Result::Item item = result.kit_item(at);
    if (signature.returns == Returns::sign) item.number = (item.number > 0) - (item.number < 0);
    const CheckedExtent& extent = session.extents[signature.result_ranges[at]];
    items.append(at > 0 ? "," : "").append(json_of(item, extent, session.call.has_strings));
    if (item.value != nullptr) ids.append(ids.empty() ? "" : ",").append(whole(item.number));
  }
  const bool has_ids = !ids.empty() && (signature.traits & trait::numeric) == 0;
  return field("result", result.kit_size() == 1 ? items : "[" + items + "]") +
         (has_ids ? field("resultOrigins", "[" + ids + "]") : "");
}

inline std::string count_fields(const Session& session) {
  const Recorder& recorder = session.recorder;
  std::string counts =
      field("comparisons", whole(recorder.comparisons)) + field("reads", whole(recorder.reads)) +
      field("writes", whole(recorder.writes)) + field("steps", whole(recorder.steps));
  if (recorder.three_way > 0) counts += field("threeWay", whole(recorder.three_way));
  if (session.call.second || recorder.second_calls > 0)
    counts += field("secondCalls", whole(recorder.second_calls));
  if (session.call.projection) counts += field("projections", whole(recorder.projections));
  std::string json = field("counts", "{" + counts + R"("moves":)" + whole(recorder.moves) + "}");
  if (recorder.compared.limit > 0) json += field("compared", list_of(recorder.compared.ids, whole));
  if (recorder.read.limit > 0) json += field("read", list_of(recorder.read.ids, whole));
  if (recorder.written.limit > 0) json += field("written", list_of(recorder.written.ids, whole));
  return json;
}

inline std::string origins_of(const Buffer& buffer) {
  if (buffer.is_untouched()) return "null";
  // These lists are most of what the kit writes.
  std::string json;
  for (const Element& element : buffer.elements) {
    char item[24] = ",null";
    const char* end = item + 5;
    if (element.kit_value() != nullptr)
      end = std::to_chars(item + 1, std::end(item), element.kit_id()).ptr;
    json.append(item, static_cast<std::size_t>(end - item));
  }
  json[0] = '[';
  return json + "]";
}

// What the buffers hold afterwards. The values follow from the origins, unless they were computed.
inline std::string buffer_fields(const Signature& signature, const Session& session) {
  const bool is_numeric = (signature.traits & trait::numeric) != 0;
  std::string json = is_numeric ? "" : field("origins", list_of(session.buffers, origins_of));
  if (is_numeric || !session.buffers.back().numbers.empty()) {
    json += field("after", list_of(session.buffers, [&](const Buffer& buffer) -> std::string {
                    if (!buffer.numbers.empty()) return list_of(buffer.numbers, whole);
                    if (buffer.is_untouched()) return "null";
                    return list_of(buffer.elements, [&](const Element& element) {
                      return json_of(element.kit_value(), session.call.has_strings);
                    });
                  }));
  }
  return json;
}

inline std::string range_fields(const Session& session) {
  bool has_single_pass = false;
  const std::string consumed = list_of(session.extents, [&](const CheckedExtent& extent) {
    has_single_pass |= extent.range.category == "input";
    return extent.range.category == "input" ? whole(extent.frontier - extent.start) : "null";
  });
  const CheckedExtent& first = session.extents[0];
  return field("length", whole(first.end - first.start)) +
         (has_single_pass ? field("consumed", consumed) : "");
}

}  // namespace seqspec::detail
