// Bounds-checked, counting iterators. Each has the operations of its category, and no others.
#pragma once

#include <iterator>
#include <type_traits>
#include <utility>

#include "container_members.hpp"
#include "stage.hpp"

namespace seqspec {

namespace detail {

// A place in a range.
class Place {
 public:
  Place() = default;
  Place(Extent* extent, Index index) : extent_(extent), index_(index) {}

  const void* kit_buffer() const { return extent_ == nullptr ? nullptr : extent_->buffer; }
  Index kit_index() const { return index_; }

 protected:
  void step_once() { index_ = extent_->stepped_from(index_); }

  void check_unspent() const {
    if (extent_ != nullptr) extent_->check_unspent(index_);
  }

  Extent* extent_ = nullptr;
  Index index_ = 0;
  // What `it++` returns may still be dereferenced, even in a single pass.
  bool may_lag_ = false;
};

}  // namespace detail

// `Tag` is what the library calls the category.
template <class Category, class Held = Element, class Tag = Category>
class Iterator : public detail::Place {
 public:
  using iterator_category = Tag;
  using value_type = std::remove_const_t<Held>;
  using difference_type = std::ptrdiff_t;
  using pointer = Held*;
  using reference = Held&;
  using kit_category = Category;
  using Place::Place;

  Held& operator*() const {
    if constexpr (std::is_same_v<Category, input>) {
      if (!may_lag_) extent_->check_unspent(index_);
    }
    if constexpr (std::is_same_v<Held, Element>) {
      return extent_->element(index_);
    } else if constexpr (std::is_same_v<Held, detail::Index>) {
      return extent_->number(index_);
    } else {
      return extent_->other_element(index_);
    }
  }
  Held* operator->() const { return &**this; }

  Iterator& operator++() {
    if constexpr (std::is_same_v<Category, input>) {
      step_once();
      return *this;
    } else {
      return move_by(1);
    }
  }
  Iterator operator++(int) {
    Iterator before = *this;
    before.may_lag_ = true;
    ++*this;
    return before;
  }

  [[gnu::noinline]] friend bool operator==(const Iterator& x, const Iterator& y) {
    if constexpr (std::is_same_v<Category, input>) {
      x.check_unspent();
      y.check_unspent();
    }
    return x.index_ == y.index_ && x.kit_buffer() == y.kit_buffer();
  }
  friend bool operator!=(const Iterator& x, const Iterator& y) { return !(x == y); }

  template <class C = Category, detail::IfAtLeast<C, bidirectional> = 0>
  Iterator& operator--() {
    return move_by(-1);
  }
  template <class C = Category, detail::IfAtLeast<C, bidirectional> = 0>
  Iterator operator--(int) {
    return std::exchange(*this, Iterator(*this).move_by(-1));
  }

  template <class C = Category, detail::IfAtLeast<C, random_access> = 0>
  Iterator& operator+=(difference_type steps) {
    return move_by(steps);
  }
  template <class C = Category, detail::IfAtLeast<C, random_access> = 0>
  Iterator& operator-=(difference_type steps) {
    return move_by(-steps);
  }
  template <class C = Category, detail::IfAtLeast<C, random_access> = 0>
  Held& operator[](difference_type steps) const {
    return *Iterator(extent_, index_ + steps);
  }

 private:
  Iterator& move_by(difference_type steps) {
    index_ = extent_->moved_to(index_ + steps);
    return *this;
  }
};

using RandomAccessIterator = Iterator<random_access>;

template <class Held, class Tag>
Iterator<random_access, Held, Tag> operator+(Iterator<random_access, Held, Tag> it,
                                             std::ptrdiff_t steps) {
  return it += steps;
}
template <class Held, class Tag>
Iterator<random_access, Held, Tag> operator+(std::ptrdiff_t steps,
                                             Iterator<random_access, Held, Tag> it) {
  return it += steps;
}
template <class Held, class Tag>
Iterator<random_access, Held, Tag> operator-(Iterator<random_access, Held, Tag> it,
                                             std::ptrdiff_t steps) {
  return it -= steps;
}
template <class Held, class Tag>
std::ptrdiff_t operator-(const Iterator<random_access, Held, Tag>& x,
                         const Iterator<random_access, Held, Tag>& y) {
  return x.kit_index() - y.kit_index();
}
template <class Held, class Tag>
bool operator<(const Iterator<random_access, Held, Tag>& x,
               const Iterator<random_access, Held, Tag>& y) {
  return x - y < 0;
}
template <class Held, class Tag>
bool operator>(const Iterator<random_access, Held, Tag>& x,
               const Iterator<random_access, Held, Tag>& y) {
  return y < x;
}
template <class Held, class Tag>
bool operator<=(const Iterator<random_access, Held, Tag>& x,
                const Iterator<random_access, Held, Tag>& y) {
  return !(y < x);
}
template <class Held, class Tag>
bool operator>=(const Iterator<random_access, Held, Tag>& x,
                const Iterator<random_access, Held, Tag>& y) {
  return !(x < y);
}

// Write-only and single-pass.
template <class Tag>
class WriteOnlyIterator : public detail::Place {
 public:
  using iterator_category = Tag;
  using value_type = void;
  using difference_type = std::ptrdiff_t;
  using pointer = void;
  using reference = void;
  using kit_category = output;
  using Place::Place;

  class Slot {
   public:
    explicit Slot(Element& place) : place_(&place) {}
    void operator=(const Element& element) const { *place_ = element; }
    void operator=(Element&& element) const { *place_ = std::move(element); }

   private:
    Element* place_;
  };

  Slot operator*() const {
    if (!may_lag_) extent_->check_unspent(index_);
    return Slot(extent_->element(index_));
  }
  WriteOnlyIterator& operator++() {
    step_once();
    return *this;
  }
  WriteOnlyIterator operator++(int) {
    WriteOnlyIterator before = *this;
    before.may_lag_ = true;
    step_once();
    return before;
  }
};

using OutputIterator = WriteOnlyIterator<output>;

}  // namespace seqspec
