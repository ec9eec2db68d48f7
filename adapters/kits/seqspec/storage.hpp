// The buffers of a call, and the ranges in them.
#pragma once

#include <algorithm>
#include <functional>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "recorder.hpp"
#include "stage.hpp"

namespace seqspec::detail {

// An element that owns its value. Built in place, so that making it counts as no move.
struct Cell {
  Cell(Value given, Index id) : value(std::move(given)), element(&value, id) {}

  Value value;
  Element element;
};

struct Buffer {
  Index first_id;
  // Above 0, the buffer is virtual, and its elements are made as they are asked for.
  Index run;
  std::vector<Element> elements;
  // Stand in for the elements once the buffer is used as a range of indexes.
  std::vector<Index> numbers;
  std::map<Index, Cell> made;
  std::map<const Element*, OtherElement> others;

  Buffer(const Call::Buffer& given, Index id, bool has_nan) : first_id(id), run(given.run) {
    static const Value nan{std::numeric_limits<double>::quiet_NaN(), {}};
    elements.reserve(given.values.size());
    for (const Value& value : given.values)
      elements.emplace_back(has_nan && value.number == 0 ? &nan : &value, id++);
  }

  Element& at(Index index) {
    if (run == 0) return elements[static_cast<std::size_t>(index)];
    const Index number = index / run;
    const Value value{static_cast<double>(number), {}};
    return made.try_emplace(index, value, first_id + index).first->second.element;
  }

  Index& number_at(Index index) {
    const MemoryRule allowed(false);
    for (std::size_t at = numbers.size(); at < elements.size(); ++at)
      numbers.push_back(static_cast<Index>(elements[at].kit_value()->number));
    return numbers[static_cast<std::size_t>(index)];
  }

  // The index of the element, or -1 if it lives elsewhere.
  Index index_of(const Element& element) const {
    const std::less<const Element*> before;
    const Element* first = elements.data();
    return before(&element, first) || !before(&element, first + elements.size()) ? -1
                                                                                 : &element - first;
  }

  bool is_untouched() const {
    Index id = first_id;
    for (const Element& element : elements) {
      if (element.kit_value() == nullptr || element.kit_id() != id++) return false;
    }
    return true;
  }
};

// Checks and counts what is done through the iterators of one range.
class CheckedExtent final : public Extent {
 public:
  const Call::Range& range;
  // In a single-pass range, the iterators before this index are spent.
  Index frontier;

  CheckedExtent(const Call::Range& given, Buffer& storage, Recorder& recorder)
      : range(given),
        frontier(given.start),
        storage_(storage),
        recorder_(recorder),
        is_target_(given.name == "target" || given.name == "rejects" ||
                   given.category == "output") {
    buffer = &storage;
    start = given.start;
    end = given.end;
  }

  bool contains(Index index) const { return start <= index && index < end; }

  std::string place(Index index) const {
    return range.name + "[" + std::to_string(index - start) + "]";
  }

  Element& element(Index index) override {
    static Element nowhere(nullptr, 0);
    return reaches(index) ? storage_.at(index) : nowhere;
  }

  const OtherElement& other_element(Index index) override {
    const Element* found = &element(index);
    return storage_.others.try_emplace(found, found).first->second;
  }

  Index& number(Index index) override {
    static Index nowhere = 0;
    return reaches(index) ? storage_.number_at(index) : nowhere;
  }

  Index moved_to(Index index) override {
    recorder_.spend();
    ++recorder_.steps;
    if (index < start || index > end) stray_to(index);
    return index;
  }

  Index stepped_from(Index index) override {
    check_unspent(index);
    return frontier = moved_to(index + 1);
  }

  void check_unspent(Index index) override {
    if (index >= frontier) return;
    recorder_.violate("category", [&] {
      return "it used a spent iterator (a copy of it had moved on) on " + range.name +
             ", which is single-pass";
    });
  }

  // The elements behind the gap move up, which counts as the library's work.
  void erase(Index from, Index to) override {
    if (from < start) return outside("erased from ", from);
    if (from > to || to > end) return outside("erased up to ", to);
    if (from == to) return;
    const auto first = storage_.elements.begin();
    end = std::move(first + to, first + end, first + from) - first;
  }

 private:
  // A target is dereferenced to be written, which is no read.
  bool reaches(Index index) {
    recorder_.spend();
    if (!contains(index)) outside("dereferenced ", index);
    if (!is_target_) {
      ++recorder_.reads;
      recorder_.read.add(storage_.first_id + index);
    }
    return contains(index);
  }

  std::string out_of_bounds(const char* verb, Index index) const {
    return "it " + (verb + place(index)) + ", out of the bounds [0, " +
           std::to_string(end - start) + ")";
  }

  void outside(const char* verb, Index index) const {
    recorder_.violate("bounds", [&] { return out_of_bounds(verb, index); });
  }

  // The call goes on, so that its result is judged. To step an input iterator is to read, though.
  [[gnu::cold]] void stray_to(Index index) const {
    const char* const verb = "moved an iterator to ";
    if (range.category == "input") return outside(verb, index);
    if (!recorder_.stray.empty()) return;
    const MemoryRule allowed(false);
    recorder_.stray = out_of_bounds(verb, index);
    recorder_.stray_stack.capture();
  }

  Buffer& storage_;
  Recorder& recorder_;
  bool is_target_;
};

}  // namespace seqspec::detail
