// The element types, and the way from a value of a call to each and back.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#if __cplusplus >= 202002L
#include <compare>
#endif

#include "kinds.hpp"
#include "stage.hpp"

namespace seqspec::real {

// The kit's own elements compare by converting to a Key.
inline bool operator==(const Key& x, const Key& y) {
  return x.number == y.number && x.text == y.text;
}
inline bool operator<(const Key& x, const Key& y) { return x.number < y.number || x.text < y.text; }
inline bool operator!=(const Key& x, const Key& y) { return !(x == y); }
inline bool operator>(const Key& x, const Key& y) { return y < x; }
inline bool operator<=(const Key& x, const Key& y) { return !(y < x); }
inline bool operator>=(const Key& x, const Key& y) { return !(x < y); }
#if __cplusplus >= 202002L
inline std::weak_ordering operator<=>(const Key& x, const Key& y) { return (y < x) <=> (x < y); }
#endif

// It knows whether it is alive, and loses its value when it is moved from.
class Tracked {
 public:
  Tracked() : Tracked(nullptr) {}
  explicit Tracked(const detail::Value* value) : value_(value) {
    if (stage != nullptr) stage->construct(this);
  }
  Tracked(const Tracked& other) : Tracked(other.value_for("copied")) {}
  Tracked(Tracked&& other) noexcept : Tracked(other.take()) {}
  ~Tracked() {
    if (stage != nullptr) stage->destroy(this);
  }

  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment)
  Tracked& operator=(const Tracked& other) { return assign(other.value_for("copied")); }
  Tracked& operator=(Tracked&& other) noexcept { return assign(other.take()); }

  operator Key() const {
    const detail::Value* value = value_for("compared");
    if (value != nullptr) return {value->number, value->text};
    stage->refuse("compared an element after it had been moved from (a use after move)");
    return {};
  }

  // For the kit.
  bool kit_has_value() const { return value_for("left in a range") != nullptr; }

 private:
  const detail::Value* value_for(const char* use) const {
    return stage->check_alive(this, use) ? value_ : nullptr;
  }
  const detail::Value* take() {
    return stage->check_alive(this, "moved from") ? std::exchange(value_, nullptr) : nullptr;
  }
  Tracked& assign(const detail::Value* value) {
    if (stage->check_alive(this, "assigned to")) value_ = value;
    return *this;
  }

  const detail::Value* value_;
};

// It has no default constructor either.
struct MoveOnly : Tracked {
  explicit MoveOnly(const detail::Value* value) : Tracked(value) {}
  MoveOnly(MoveOnly&&) = default;
  MoveOnly& operator=(MoveOnly&&) = default;
};

// Trivially copyable, with no default constructor. Equal ones differ in their bytes.
struct Record {
  Record(std::int32_t given_key, std::int32_t given_noise) : key(given_key), noise(given_noise) {}
  operator Key() const { return {static_cast<double>(key), {}}; }

  std::int32_t key;
  std::int32_t noise;
};

template <Type Which>
using ElementOf =
    std::tuple_element_t<static_cast<std::size_t>(Which),
                         std::tuple<std::int8_t, std::uint8_t, std::int16_t, std::uint16_t,
                                    std::int32_t, std::uint32_t, std::int64_t, std::uint64_t, float,
                                    double, bool, std::string, Tracked, MoveOnly, Record>>;

// JSON stops at 2^53, so the numbers beyond ±2^52 stand for those at the ends of a 64-bit type, in
// the same order. Arithmetic gets them as they are.
template <class T>
struct Stretch {
  static constexpr bool applies = std::is_integral_v<T> && sizeof(T) == 8;
  static constexpr std::int64_t from = std::int64_t{1} << 52;
  static constexpr std::int64_t most = 2 * from - 1;

  static T out(T x) {
    if (x > from) return x + (std::numeric_limits<T>::max() - most);
    if constexpr (std::is_signed_v<T>) return x < -from ? x + (INT64_MIN + most) : x;
    return x;
  }
  static T back(T x) {
    if (x >= out(from + 1)) return x - (std::numeric_limits<T>::max() - most);
    if constexpr (std::is_signed_v<T>) return x <= out(-from - 1) ? x - (INT64_MIN + most) : x;
    return x;
  }
};

template <class T>
T make(const detail::Value& given, Index place) {
  static const detail::Value nan{std::numeric_limits<double>::quiet_NaN(), {}};
  constexpr bool has_nan = std::is_floating_point_v<T> || std::is_base_of_v<Tracked, T>;
  const bool is_nan = has_nan && given.number == 0 && stage->call.disorder == "nan";
  const detail::Value& value = is_nan ? nan : given;
  if constexpr (std::is_base_of_v<Tracked, T>) {
    return T(&value);
  } else if constexpr (std::is_same_v<T, Record>) {
    return {static_cast<std::int32_t>(value.number), static_cast<std::int32_t>(place)};
  } else if constexpr (std::is_same_v<T, std::string>) {
    return value.text;
  } else if constexpr (Stretch<T>::applies) {
    const auto number = static_cast<T>(value.number);
    return stage->is_numeric ? number : Stretch<T>::out(number);
  } else {
    return static_cast<T>(value.number);
  }
}

template <class T, std::enable_if_t<std::is_arithmetic_v<T>, int> = 0>
Key key_of(T x) {
  if constexpr (Stretch<T>::applies) x = stage->is_numeric ? x : Stretch<T>::back(x);
  return {static_cast<double>(x), {}};
}
inline Key key_of(bool x) { return {x ? 1.0 : 0.0, {}}; }
inline Key key_of(const std::string& x) { return {0, x}; }
inline Key key_of(const Key& x) { return x; }

}  // namespace seqspec::real
