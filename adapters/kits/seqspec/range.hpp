// The ranges that a binding is given.
#pragma once

#include "iterator.hpp"

namespace seqspec {

// An end that can only be compared with.
template <class It>
class Sentinel {
 public:
  Sentinel() = default;
  Sentinel(detail::Extent* extent, detail::Index index) : end_(extent, index) {}

  friend bool operator==(const It& it, const Sentinel& sentinel) { return it == sentinel.end_; }
  friend bool operator==(const Sentinel& sentinel, const It& it) { return it == sentinel.end_; }
  friend bool operator!=(const It& it, const Sentinel& sentinel) { return it != sentinel.end_; }
  friend bool operator!=(const Sentinel& sentinel, const It& it) { return it != sentinel.end_; }

 private:
  It end_;
};

// Up to a sentinel, the length is not known and there is no way back.
template <class It, class End = It>
class Range : public detail::ContainerMembers<
                  Range<It, End>, It,
                  std::conditional_t<std::is_same_v<It, End>, typename It::kit_category, input>> {
 public:
  explicit Range(detail::Extent& extent) : extent_(&extent) {}

  It begin() const { return It(extent_, extent_->start); }
  End end() const { return End(extent_, extent_->end); }
  std::size_t kit_size() const { return static_cast<std::size_t>(extent_->end - extent_->start); }

 protected:
  detail::Extent* extent_;
};

// A range that can shrink, as a std::vector can. Its copies shrink with it.
template <class It>
class Container : public Range<It> {
 public:
  using Range<It>::Range;

  std::size_t size() const { return this->kit_size(); }

  It erase(It first, It last) const {
    this->extent_->erase(first.kit_index(), last.kit_index());
    return first;
  }
  It erase(It place) const { return erase(place, It(this->extent_, place.kit_index() + 1)); }
};

}  // namespace seqspec
