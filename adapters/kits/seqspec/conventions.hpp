// Translations for a function that takes a std::vector or a pointer, or that returns an index:
//
//   adapter.bind(seqspec::sort, [](auto range, auto... less) {
//     auto items = seqspec::vector_of(range);
//     my::merge_sort(items, less...);
//     seqspec::copy_back(items, range);
//   }, seqspec::on_copy);
#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace seqspec {

namespace detail {

// A result that cannot be put in the terms of the algorithm.
[[noreturn]] inline void refuse_result(const std::string& what) {
  throw std::runtime_error("nothing, but " + what);
}

// The kit's own element is opened, so that the library is not charged with a comparison.
template <class X>
auto is_same_value(const X& x, const X& y, int) -> decltype(x.kit_value(), true) {
  return x.kit_value() != nullptr && *x.kit_value() == *y.kit_value();
}
template <class X, class Y>
bool is_same_value(const X& x, const Y& y, long) {
  return x == static_cast<X>(y);
}

template <class Function>
struct FunctionPointer {
  static inline const Function* current = nullptr;
  Function function;

  template <class Returned, class... Arguments>
  using Pointer = Returned (*)(Arguments...);
  template <class Returned, class... Arguments>
  operator Pointer<Returned, Arguments...>() const {
    current = &function;
    return [](Arguments... arguments) -> Returned { return (*current)(arguments...); };
  }
};

}  // namespace detail

// A copy of the range, with no spare capacity. Its elements are converted to T, if that is given.
template <class T = void, class Range>
auto vector_of(const Range& range) {
  using Own = std::decay_t<decltype(*range.begin())>;
  std::vector<std::conditional_t<std::is_void_v<T>, Own, T>> items;
  items.reserve(static_cast<std::size_t>(range.end() - range.begin()));
  for (const auto& element : range) items.emplace_back(element);
  return items;
}

template <class Range>
std::string string_of(const Range& range) {
  return std::string(range.begin(), range.end());
}

// As data(), but never null, which C functions need not take.
template <class T>
T* data_of(std::vector<T>& items) {
  static std::vector<T> none = [] {
    std::vector<T> room;
    room.reserve(1);
    return room;
  }();
  return items.empty() ? none.data() + 1 : items.data();
}

template <class Items>
int length_of(const Items& items) {
  return static_cast<int>(items.end() - items.begin());
}

// Copies the items to the start of the range, and returns the end of the copy.
template <class Items, class Range>
auto copy_to_front(const Items& items, const Range& range) {
  auto place = range.begin();
  for (const auto& item : items) {
    if (place == range.end()) detail::refuse_result("it gave more elements than it was given");
    *place = item;
    ++place;
  }
  return place;
}

// The same, for items that must fill the range.
template <class Items, class Range>
void copy_back(const Items& items, const Range& range) {
  if (copy_to_front(items, range) != range.end())
    detail::refuse_result("it gave fewer elements than it was given");
}

// For a range that the library should only have read: whatever it changed in the copy is written.
template <class Items, class Range>
void copy_changes(const Items& items, const Range& range) {
  if (length_of(items) != length_of(range)) detail::refuse_result("it resized its input");
  auto place = range.begin();
  for (const auto& item : items) {
    if (!detail::is_same_value(item, *place, 0)) *place = item;
    ++place;
  }
}

// The position for an index or a negative number, a pointer or null, an optional index, or an
// iterator. Where it says "not found", the position is the length.
template <class Items, class Found>
std::ptrdiff_t position_in(const Items& items, const Found& found) {
  const std::ptrdiff_t length = items.end() - items.begin();
  if constexpr (std::is_integral_v<Found>) {
    const auto index = static_cast<std::make_signed_t<Found>>(found);
    if (index >= length)
      detail::refuse_result("it returned the index " + std::to_string(index) + ", past the last");
    return index < 0 ? length : index;
  } else if constexpr (std::is_pointer_v<Found>) {
    return found == nullptr || length == 0 ? length : found - &*items.begin();
  } else {
    return found - items.begin();
  }
}
template <class Items, class Index>
std::ptrdiff_t position_in(const Items& items, const std::optional<Index>& found) {
  return found ? position_in(items, *found) : items.end() - items.begin();
}

// Whether a search has found the value, given the position that it returned. Without a predicate,
// the value must really be there.
template <class Items, class Value, class... Predicate>
bool found_at(const Items& items, std::ptrdiff_t position, const Value& value,
              const Predicate&...) {
  const std::ptrdiff_t length = items.end() - items.begin();
  if (position == length) return false;
  bool is_there = position >= 0 && position < length;
  if constexpr (sizeof...(Predicate) == 0)
    is_there = is_there && detail::is_same_value(items.begin()[position], value, 0);
  if (!is_there) {
    detail::refuse_result("it returned the index " + std::to_string(position) +
                          ", where the value is not");
  }
  return true;
}

// An order as a function that gives -1, 0 or 1.
template <class Less>
auto three_way_of(Less less) {
  return [less](const auto& x, const auto& y) { return less.compare(x, y); };
}

// The same as qsort calls it, with the addresses of two elements of type T.
template <class T, class Less>
auto by_address(Less less) {
  return [less](const void* x, const void* y) {
    return less.compare(*static_cast<const T*>(x), *static_cast<const T*>(y));
  };
}

// Converts to whichever pointer to a function is asked for. That is good until the end of the
// expression, and not for nested calls.
template <class Function>
detail::FunctionPointer<Function> function_pointer(Function function) {
  return {std::move(function)};
}

}  // namespace seqspec
