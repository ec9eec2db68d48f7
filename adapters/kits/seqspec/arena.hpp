// The half of a call that is about elements: where they lie, and what is done with them.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "storage.hpp"

namespace seqspec::detail {

class Arena : public Stage {
 public:
  Recorder recorder;
  std::vector<Buffer> buffers;
  std::vector<CheckedExtent> extents;

  Arena(const Call& given, bool is_numeric)
      : Stage(given),
        value_(&given.value, id_of_value),
        second_value_(&given.second_value, id_of_second_value) {
    recorder.fuel = recorder.budget = call.budget;
    recorder.compared.limit = is_numeric ? 0 : call.most_compared;
    // In a range that is both read and written, a dereference may be either.
    recorder.read.limit = call.ranges[0].writable ? 0 : call.most_read;
    recorder.written.limit = call.most_written;
    if (is_numeric) blank = &computed_.emplace_back();
    buffers.reserve(call.buffers.size());
    Index id = 0;
    for (const Call::Buffer& buffer : call.buffers) {
      buffers.emplace_back(buffer, id, call.disorder == "nan");
      id += buffer.length;
    }
    for (const Call::Range& range : call.ranges)
      extents.emplace_back(range, buffers.at(range.buffer), recorder);
    outer_ = std::exchange(watcher, this);
  }
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;

  Extent& extent(std::size_t at) final { return extents.at(at); }
  const Element& value(Role role) final { return role == Role::main ? value_ : second_value_; }

  // A value is no element of a range, and the kit itself passes it by value.
  void on_construct(const Element& made) noexcept final {
    if (made.kit_id() >= 0) recorder.count_move();
  }

  void on_assign(const Element& place, bool is_self_move) noexcept final {
    for (const Buffer& buffer : buffers) {
      const Index index = buffer.index_of(place);
      if (index >= 0) return on_write(buffer, index, is_self_move);
    }
    place.kit_id() >= 0 ? recorder.count_move() : recorder.spend_quietly();
  }

  bool equal(const Element& x, const Element& y) override {
    return use(recorder.comparisons, &x, &y) && *x.kit_value() == *y.kit_value();
  }

  bool less(const Element& x, const Element& y) final {
    return use(recorder.comparisons, &x, &y) && *x.kit_value() < *y.kit_value();
  }

  int order(const Element& x, const Element& y) final {
    ++recorder.three_way;
    if (less(x, y)) return -1;
    return x.kit_value() != nullptr && y.kit_value() != nullptr && *y.kit_value() < *x.kit_value();
  }

  // A product counts as the second function, which is what it is in inner_product.
  Element compute(char sign, const Element& x, const Element& y) final {
    if (!use(sign == '*' ? recorder.second_calls : recorder.comparisons, &x, &y)) return {};
    const double left = x.kit_value()->number;
    const double right = y.kit_value()->number;
    return computed(sign == '+' ? left + right : sign == '-' ? left - right : left * right);
  }

  Element successor(const Element& x) final {
    Index uncounted = 0;
    return use(uncounted, &x, nullptr) ? computed(x.kit_value()->number + 1) : Element();
  }

 protected:
  ~Arena() { watcher = outer_; }

  // Counts one use of the elements, of which either may be absent. Says whether they can be read.
  bool use(Index& counter, const Element* x, const Element* y) {
    recorder.spend();
    ++counter;
    for (const Element* each : {x, y}) {
      if (each == nullptr) continue;
      if (each->kit_value() == nullptr)
        return refuse("it compared an element after it had been moved from (a use after move)");
      if (call.projection && each->kit_id() >= 0 && !each->kit_value()->is_key)
        return refuse("it compared an element that was not projected");
      recorder.compared.add(each->kit_id());
    }
    return true;
  }

  bool refuse(const char* misdeed) {
    recorder.violate("bounds", [&] { return misdeed; });
    return false;
  }

  // Adding 0 turns -0 into 0, as whole numbers have only one.
  Element computed(double number) {
    const MemoryRule allowed(false);
    return {&computed_.emplace_back(Value{number + 0.0, {}}), id_of_computed};
  }

 private:
  // An assignment may be noexcept, so this only records; the next step stops the call.
  void on_write(const Buffer& buffer, Index index, bool is_self_move) {
    recorder.spend_quietly();
    ++recorder.writes;
    recorder.written.add(buffer.first_id + index);
    const CheckedExtent* owner = nullptr;
    for (const CheckedExtent& extent : extents) {
      const bool is_here = extent.buffer == &buffer && extent.contains(index);
      if (is_here && (owner == nullptr || extent.range.writable)) owner = &extent;
    }
    if (owner == nullptr) {
      recorder.record("bounds",
                      [] { return "it wrote through a pointer, out of the bounds of the range"; });
    } else if (!owner->range.writable) {
      recorder.record("write",
                      [&] { return "it wrote to " + owner->place(index) + ", which is an input"; });
    } else if (is_self_move) {
      const MemoryRule allowed(false);
      recorder.note = owner->place(index) + " was moved onto itself (a self-move)";
    }
  }

  Element value_;
  Element second_value_;
  std::deque<Value> computed_;
  Watcher* outer_ = nullptr;
};

}  // namespace seqspec::detail
