// Stand-ins for the kit's arguments, to ask a compiler whether a call compiles. They offer what the
// kit's types do and have no code. A compiler reports a broken instance of a template only once, so
// each probe has types of its own, told apart by N.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <seqspec/container_members.hpp>
#include <seqspec/conventions.hpp>
#include <seqspec/pair.hpp>
#if __cplusplus >= 202002L
#include <compare>
#endif

namespace seqspec::probe {

using detail::IfAtLeast;

template <int N>
struct Element {
  using difference_type = std::ptrdiff_t;

  Element();
  Element(const Element&) noexcept;
  Element(Element&&) noexcept;
  Element& operator=(const Element&);
  Element& operator=(Element&&) noexcept;

  friend bool operator==(const Element&, const Element&) { return true; }
  friend bool operator!=(const Element&, const Element&) { return true; }
  friend bool operator<(const Element&, const Element&) { return true; }
  friend bool operator>(const Element&, const Element&) { return true; }
  friend bool operator<=(const Element&, const Element&) { return true; }
  friend bool operator>=(const Element&, const Element&) { return true; }
#if __cplusplus >= 202002L
  friend std::weak_ordering operator<=>(const Element&, const Element&) { return 0 <=> 0; }
#endif
  friend Element operator+(const Element& x, const Element&) { return x; }
  friend Element operator-(const Element& x, const Element&) { return x; }
  friend Element operator*(const Element& x, const Element&) { return x; }
  Element& operator+=(const Element&);
  Element& operator-=(const Element&);
  Element& operator++();
  Element operator++(int);

  const int* kit_value() const;
};

template <int N>
struct OtherElement {};

struct Place {};

template <int N, class Category, class Held, class Tag>
struct Iterator : Place {
  using iterator_category = Tag;
  using value_type = std::remove_const_t<Held>;
  using difference_type = std::ptrdiff_t;
  using pointer = Held*;
  using reference = Held&;

  Iterator();
  Iterator(const Iterator&) = default;
  Iterator& operator=(const Iterator&) = default;
  Held& operator*() const;
  Held* operator->() const;
  Iterator& operator++();
  Iterator operator++(int);
  friend bool operator==(const Iterator&, const Iterator&) { return true; }
  friend bool operator!=(const Iterator&, const Iterator&) { return true; }

  template <class C = Category, IfAtLeast<C, bidirectional> = 0>
  Iterator& operator--();
  template <class C = Category, IfAtLeast<C, bidirectional> = 0>
  Iterator operator--(int);
  template <class C = Category, IfAtLeast<C, random_access> = 0>
  Iterator& operator+=(difference_type);
  template <class C = Category, IfAtLeast<C, random_access> = 0>
  Iterator& operator-=(difference_type);
  template <class C = Category, IfAtLeast<C, random_access> = 0>
  Held& operator[](difference_type) const;
};

template <int N, class Held, class Tag>
using Jumping = Iterator<N, random_access, Held, Tag>;
template <int N, class Held, class Tag>
Jumping<N, Held, Tag> operator+(Jumping<N, Held, Tag>, std::ptrdiff_t);
template <int N, class Held, class Tag>
Jumping<N, Held, Tag> operator+(std::ptrdiff_t, Jumping<N, Held, Tag>);
template <int N, class Held, class Tag>
Jumping<N, Held, Tag> operator-(Jumping<N, Held, Tag>, std::ptrdiff_t);
template <int N, class Held, class Tag>
std::ptrdiff_t operator-(const Jumping<N, Held, Tag>&, const Jumping<N, Held, Tag>&);
template <int N, class Held, class Tag>
bool operator<(const Jumping<N, Held, Tag>&, const Jumping<N, Held, Tag>&);
template <int N, class Held, class Tag>
bool operator>(const Jumping<N, Held, Tag>&, const Jumping<N, Held, Tag>&);
template <int N, class Held, class Tag>
bool operator<=(const Jumping<N, Held, Tag>&, const Jumping<N, Held, Tag>&);
template <int N, class Held, class Tag>
bool operator>=(const Jumping<N, Held, Tag>&, const Jumping<N, Held, Tag>&);

template <int N, class Tag>
struct WriteOnlyIterator : Place {
  using iterator_category = Tag;
  using value_type = void;
  using difference_type = std::ptrdiff_t;
  using pointer = void;
  using reference = void;

  struct Slot {
    // NOLINTBEGIN(misc-unconventional-assign-operator)
    void operator=(const Element<N>&) const;
    void operator=(Element<N>&&) const;
    // NOLINTEND(misc-unconventional-assign-operator)
  };
  Slot operator*() const;
  WriteOnlyIterator& operator++();
  WriteOnlyIterator operator++(int);
};

template <class It>
struct Sentinel {
  friend bool operator==(const It&, const Sentinel&) { return true; }
  friend bool operator==(const Sentinel&, const It&) { return true; }
  friend bool operator!=(const It&, const Sentinel&) { return true; }
  friend bool operator!=(const Sentinel&, const It&) { return true; }
};

struct Whole {};

// The kit's range is a view, so a function that copies it for a buffer must get a container.
template <class It, class Category, class End = It>
struct Range : Whole, detail::ContainerMembers<Range<It, Category, End>, It, Category> {
  Range();
  Range(const Range&) = delete;
  It begin() const;
  End end() const;
  std::size_t kit_size() const;
};

template <class It, class Category>
struct Container : Range<It, Category> {
  Container();
  std::size_t size() const;
  It erase(It, It) const;
  It erase(It) const;
};

// A function of these arguments. Like the kit's, it cannot be made from nothing.
template <int N, class Returned, class... Arguments>
struct Function {
  explicit Function(int);
  Returned operator()(const Arguments&...) const;
  int compare(const Arguments&...) const;
};

template <int N>
struct MixedRelation : Function<N, bool, Element<N>, OtherElement<N>> {
  explicit MixedRelation(int);
  using Function<N, bool, Element<N>, OtherElement<N>>::operator();
  bool operator()(const OtherElement<N>&, const Element<N>&) const;
};

template <int N>
struct Random {
  using result_type = std::uint32_t;
  explicit Random(int);
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }
  result_type operator()() const;
  std::ptrdiff_t operator()(std::ptrdiff_t) const;
};

template <class T>
T make();

// What a call returns, as the left operand of a comma: a call that returns nothing gives Nothing.
struct Nothing {};
template <class Returned>
Returned& operator,(Returned&& returned, Nothing) {
  return returned;
}

// Each of these can be called only with what its name says.
template <bool Holds>
using If = std::enable_if_t<Holds>;
void nothing(Nothing);
template <class T>
If<!std::is_same_v<T, Nothing>> something(const T&);
void whole_range(const Whole&);
template <class T>
If<std::is_same_v<T, bool>> truth(const T&);
template <class T>
If<std::is_integral_v<T> && !std::is_same_v<T, bool>> integer(const T&);
template <class T>
If<std::is_pointer_v<T>> pointer(const T&);
template <class T>
If<std::is_base_of_v<Place, T> || std::is_pointer_v<T>> iterator(const T&);
template <class T>
If<std::is_base_of_v<Place, T> || std::is_pointer_v<T> || std::is_integral_v<T>> position(const T&);
template <class T>
If<std::is_arithmetic_v<T> || std::is_same_v<T, std::string>> element(const T&);
template <int N>
void element(const Element<N>&);
template <class T>
void positions(const T& two) {
  detail::with_halves(two, [](const auto& x, const auto& y) { position(x), position(y); });
}

// It is never defined, so the compiler's complaint tells the harness its argument.
template <unsigned long long Facts>
struct Answer;

}  // namespace seqspec::probe
