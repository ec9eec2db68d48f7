// Reads buffers of whole numbers without the JSON library, which would spend longer on them than
// the algorithm does.
#pragma once

#include <algorithm>
#include <charconv>
#include <string>
#include <string_view>
#include <vector>

#include "call.hpp"

namespace seqspec::detail {

// Reads "[1,-2]" at `next`, and moves past it. It says false if anything else is there.
inline bool read_whole_numbers(const char*& next, const char* end, Call::Buffer& buffer) {
  if (next == end || *next++ != '[') return false;
  const char* const close = std::find(next, end, ']');
  if (close == end) return false;
  buffer.values.reserve(static_cast<std::size_t>(std::count(next, close, ',')) + 1);
  while (next < close) {
    Index number = 0;
    const auto [after, error] = std::from_chars(next, close, number);
    if (error != std::errc() || (after != close && *after != ',')) return false;
    buffer.values.emplace_back().number = static_cast<double>(number);
    next = after + 1;
  }
  next = close + 1;
  buffer.length = static_cast<Index>(buffer.values.size());
  return true;
}

// If the buffers of the request in this line hold only whole numbers, it cuts them out of the line.
inline std::vector<Call::Buffer> take_whole_numbers(std::string& line) {
  constexpr std::string_view key = R"("buffers":[)";
  const std::size_t found = line.find(key);
  if (found == std::string::npos || line.rfind('{', found) != 0) return {};
  const char* const first = line.c_str() + found + key.size();
  std::vector<Call::Buffer> buffers;
  for (const char* next = first;; ++next) {
    if (!read_whole_numbers(next, line.c_str() + line.size(), buffers.emplace_back())) return {};
    if (*next == ',') continue;
    line.erase(found + key.size(), static_cast<std::size_t>(next - first));
    return buffers;
  }
}

}  // namespace seqspec::detail
