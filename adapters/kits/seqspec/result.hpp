// What a binding returns: a bool, a number, an iterator or an element, or a pair or range of them.
#pragma once

#include <type_traits>
#include <utility>

#include "iterator.hpp"
#include "pair.hpp"

namespace seqspec {

class Result {
  template <class Returned>
  static constexpr bool is_single = std::is_convertible_v<const Returned&, const detail::Place&> ||
                                    std::is_convertible_v<const Returned&, const Element&>;

 public:
  struct Item {
    enum class Kind { boolean, number, iterator, element } kind;
    // The truth value, the number, the index of the iterator or the id of the element.
    detail::Index number;
    const void* buffer;
    const detail::Value* value;
  };

  Result() = default;
  Result(bool answer) : size_(1), items_{{Item::Kind::boolean, answer, nullptr, nullptr}} {}
  Result(const detail::Place& place) : size_(1), items_{item(place)} {}
  Result(const Element& element) : size_(1), items_{item(element)} {}

  template <class Number, std::enable_if_t<std::is_integral_v<Number>, int> = 0>
  Result(Number number) : size_(1), items_{item(number)} {}

#if __cplusplus >= 202002L
  Result(std::weak_ordering order) : Result(order < 0 ? -1 : order > 0 ? 1 : 0) {}
  Result(std::strong_ordering order) : Result(std::weak_ordering(order)) {}
#endif

  template <class Two, std::enable_if_t<std::is_class_v<Two> && !is_single<Two>, int> = 0>
  Result(const Two& two) : size_(2) {
    detail::with_halves(two, [this](const auto& first, const auto& second) {
      items_[0] = item(first);
      items_[1] = item(second);
    });
  }

  std::size_t kit_size() const { return size_; }
  const Item& kit_item(std::size_t at) const { return items_[at]; }

 private:
  static Item item(detail::Index number) { return {Item::Kind::number, number, nullptr, nullptr}; }
  static Item item(const detail::Place& place) {
    return {Item::Kind::iterator, place.kit_index(), place.kit_buffer(), nullptr};
  }
  static Item item(const Element& element) {
    return {Item::Kind::element, element.kit_id(), nullptr, element.kit_value()};
  }

  std::size_t size_ = 0;
  Item items_[2] = {};
};

}  // namespace seqspec
