// One buffer of a call in a real container, and the ranges that a binding gets in it.
#pragma once

#include "../container_members.hpp"
#include "containers.hpp"

#if defined(__SANITIZE_ADDRESS__)
#define SEQSPEC_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SEQSPEC_SANITIZED
#endif
#endif
#ifdef SEQSPEC_SANITIZED
#include <sanitizer/asan_interface.h>
#endif

namespace seqspec::real {

template <class It>
class Range
    : public detail::ContainerMembers<Range<It>, It,
                                      typename std::iterator_traits<It>::iterator_category> {
 public:
  Range(It first, It last) : first_(first), last_(last) {}

  It begin() const { return first_; }
  It end() const { return last_; }
  std::size_t kit_size() const { return static_cast<std::size_t>(std::distance(first_, last_)); }

 private:
  It first_;
  It last_;
};

// A container that can shrink. Its copies shrink with it.
template <class Container>
class Handle : public detail::ContainerMembers<
                   Handle<Container>, typename Container::iterator,
                   typename std::iterator_traits<typename Container::iterator>::iterator_category> {
 public:
  using iterator = typename Container::iterator;

  explicit Handle(Container& items) : items_(&items) {}

  iterator begin() const { return items_->begin(); }
  iterator end() const { return items_->end(); }
  std::size_t size() const { return items_->size(); }
  std::size_t kit_size() const { return size(); }
  iterator erase(iterator first, iterator last) const { return items_->erase(first, last); }
  iterator erase(iterator place) const { return items_->erase(place); }
  // For a library that takes the standard container itself.
  Container& container() const { return *items_; }

 private:
  Container* items_;
};

template <class T, Holder How>
class Store {
 public:
  using Container = ContainerOf<T, How>;
  using It = decltype(begin_of<How>(std::declval<Container&>()));

#ifdef SEQSPEC_SANITIZED
  static constexpr bool is_fenced =
      std::is_same_v<Container, std::vector<T>> && !std::is_same_v<T, bool>;
#else
  static constexpr bool is_fenced = false;
#endif

  Container items;

  Store() = default;
  Store(const Store&) = delete;
  Store& operator=(const Store&) = delete;

  // It reports what it holds, also when an exception ends the call.
  ~Store() {
    if (!is_loaded_) return;
    fence(false);
    It it = at(0);
    for (Index left = size(); left > 0; --left, ++it) {
      bool has_value = true;
      if constexpr (std::is_base_of_v<Tracked, T>) has_value = (*it).kit_has_value();
      const Key key = has_value ? key_of(*it) : Key{};
      stage->keep(buffer_, has_value ? &key : nullptr);
    }
  }

  void load(std::size_t buffer) {
    if (std::exchange(is_loaded_, true)) return;
    buffer_ = buffer;
    first_ = length_ = stage->call.buffers[buffer].length;
    for (const detail::Call::Range& range : stage->call.ranges) {
      if (range.buffer != buffer) continue;
      first_ = range.start < first_ ? range.start : first_;
      last_ = range.end > last_ ? range.end : last_;
    }
    const Index seam = first_ + (length_ * 7 + 3) % (last_ - first_ + 1);
    fill<T, How>(items, stage->call.buffers[buffer].values.data(), length_, seam);
    fence(true);
  }

  It at(Index index) {
    using Difference = typename std::iterator_traits<It>::difference_type;
    return std::next(begin_of<How>(items), static_cast<Difference>(index));
  }

  // The index of the iterator in the buffer, or -1.
  template <class Given>
  Index index_of(const Given& given) {
    It it = at(0);
    for (Index index = 0, last = size();; ++index, ++it) {
      if (it == given) return index;
      if (index == last) return -1;
    }
  }

 private:
  Index size() const {
    if constexpr (How == Holder::forward_list) {
      return length_;
    } else {
      return static_cast<Index>(items.size());
    }
  }

  // Has the sanitizer watch the parts of the buffer that lie outside its ranges.
  void fence([[maybe_unused]] bool is_up) {
#ifdef SEQSPEC_SANITIZED
    if constexpr (is_fenced) {
      const auto mark = is_up ? __asan_poison_memory_region : __asan_unpoison_memory_region;
      const Index before = How == Holder::reverse ? length_ - last_ : first_;
      const Index after = before + last_ - first_;
      mark(items.data(), before * sizeof(T));
      mark(items.data() + after, (length_ - after) * sizeof(T));
    }
#endif
  }

  bool is_loaded_ = false;
  std::size_t buffer_ = 0;
  Index length_ = 0;
  Index first_ = 0;
  Index last_ = 0;
};

}  // namespace seqspec::real
