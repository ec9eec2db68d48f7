// What a binding returns: a bool, a position (an iterator or a number), or a pair or range of them.
#pragma once

#include <array>
#include <string>
#include <type_traits>
#include <utility>

#include "iterator.hpp"

namespace seqspec {

class Result {
 public:
  Result() = default;
  Result(bool answer) : kind_(Kind::boolean), answer_(answer) {}
  Result(const detail::Place& place) : kind_(Kind::position), positions_{position(place)} {}

  template <class Number, std::enable_if_t<std::is_integral_v<Number>, int> = 0>
  Result(Number number) : kind_(Kind::position), positions_{position(number)} {}

  template <class First, class Second>
  Result(const std::pair<First, Second>& pair)
      : kind_(Kind::positions), positions_{position(pair.first), position(pair.second)} {}

  template <class AnyRange, class = decltype(std::declval<const AnyRange&>().end())>
  Result(const AnyRange& range) : Result(std::pair(range.begin(), range.end())) {}

  // As JSON, with each position counted in the range that it belongs to.
  std::string json(const detail::Extent& first, const detail::Extent& second) const {
    if (kind_ == Kind::boolean) return answer_ ? "true" : "false";
    if (kind_ == Kind::position) return positions_[0].json(first);
    if (kind_ == Kind::positions)
      return "[" + positions_[0].json(first) + "," + positions_[1].json(second) + "]";
    return "";
  }

 private:
  enum class Kind { nothing, boolean, position, positions };

  struct Position {
    bool is_iterator;
    const detail::Buffer* buffer;
    detail::Index index;

    std::string json(const detail::Extent& extent) const {
      if (!is_iterator) return std::to_string(index);
      if (buffer == extent.buffer) return std::to_string(index - extent.start);
      return "\"an iterator that is not of " + extent.name + "\"";
    }
  };

  static Position position(const detail::Place& place) {
    return {true, place.kit_buffer(), place.kit_index()};
  }
  static Position position(detail::Index number) { return {false, nullptr, number}; }

  Kind kind_ = Kind::nothing;
  bool answer_ = false;
  std::array<Position, 2> positions_{};
};

}  // namespace seqspec
