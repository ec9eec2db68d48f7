// What a range has beside begin() and end(): the members of the standard container with such
// iterators, which is a std::forward_list, a std::list or a std::deque.
#pragma once

#include <cstddef>
#include <iterator>
#include <stdexcept>
#include <type_traits>

#include "signature.hpp"

namespace seqspec::detail {

template <class Category, class Needed>
using IfAtLeast = std::enable_if_t<std::is_base_of_v<Needed, Category>, int>;

// `Range` derives from this, and has begin(), end() and kit_size().
template <class Range, class It, class Category>
class ContainerMembers {
 public:
  using iterator = It;
  using const_iterator = It;
  using reverse_iterator = std::reverse_iterator<It>;
  using const_reverse_iterator = reverse_iterator;
  using value_type = typename std::iterator_traits<It>::value_type;
  using reference = typename std::iterator_traits<It>::reference;
  using const_reference =
      std::conditional_t<std::is_lvalue_reference_v<reference>,
                         std::add_lvalue_reference_t<const value_type>, reference>;
  using difference_type = typename std::iterator_traits<It>::difference_type;
  using size_type = std::size_t;

  It cbegin() const { return range().begin(); }
  auto cend() const { return range().end(); }

  template <class C = Category, IfAtLeast<C, forward> = 0>
  bool empty() const {
    return range().begin() == range().end();
  }
  template <class C = Category, IfAtLeast<C, forward> = 0>
  reference front() const {
    return *range().begin();
  }

  template <class C = Category, IfAtLeast<C, bidirectional> = 0>
  size_type size() const {
    return range().kit_size();
  }
  template <class C = Category, IfAtLeast<C, bidirectional> = 0>
  reference back() const {
    It last = range().end();
    return *--last;
  }
  template <class C = Category, IfAtLeast<C, bidirectional> = 0>
  reverse_iterator rbegin() const {
    return reverse_iterator(range().end());
  }
  template <class C = Category, IfAtLeast<C, bidirectional> = 0>
  reverse_iterator rend() const {
    return reverse_iterator(range().begin());
  }
  template <class C = Category, IfAtLeast<C, bidirectional> = 0>
  reverse_iterator crbegin() const {
    return rbegin();
  }
  template <class C = Category, IfAtLeast<C, bidirectional> = 0>
  reverse_iterator crend() const {
    return rend();
  }

  template <class C = Category, IfAtLeast<C, random_access> = 0>
  reference operator[](size_type index) const {
    return range().begin()[static_cast<difference_type>(index)];
  }
  template <class C = Category, IfAtLeast<C, random_access> = 0>
  reference at(size_type index) const {
    if (index >= size()) throw std::out_of_range("at() was given an index beyond the range");
    return (*this)[index];
  }

 private:
  const Range& range() const { return static_cast<const Range&>(*this); }
};

}  // namespace seqspec::detail
