// One call in progress. This half answers for the functions that the library is given.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "arena.hpp"
#include "orders.hpp"

namespace seqspec::detail {

struct PredicateError : std::exception {
  const char* what() const noexcept override {
    return "the predicate throws, as the scenario asks";
  }
};

class Session final : public Arena {
 public:
  bool has_thrown = false;
  std::optional<Adversary> adversary;
  // Makes the nested call, if there is one.
  std::function<void()> nest;

  Session(const Call& given, bool is_numeric) : Arena(given, is_numeric), chance_(given.seed) {
    if (call.adversary) adversary.emplace(call.buffers[0].length, *call.adversary);
    if (call.c_string.empty()) return;
    for (const Value& character : call.buffers[0].values) text_ += character.text;
  }

  bool is_over_budget() const { return recorder.fuel < 0; }

  const char* c_string() override { return call.c_string == "null" ? nullptr : text_.c_str(); }

  bool holds(Role role, const Element& x, const Element* y) override {
    if (!enter(role, &x, y)) return false;
    if (y == nullptr) return recipe(role).holds(*x.kit_value());
    if (adversary) adversary->meet(x.kit_id(), y->kit_id());
    return relates(recipe(role), x, *y);
  }

  bool equal(const Element& x, const Element& y) override {
    const bool answer = Arena::equal(x, y);
    if (!call.function && call.throw_on > 0) before_answer();
    return answer;
  }

  bool holds(char x, char y) override {
    before_answer();
    return call.function->holds({0, std::string(1, x)}, {0, std::string(1, y)});
  }

  int compare(const Element& x, const Element& y) override {
    ++recorder.three_way;
    if (holds(Role::main, x, &y)) return -1;
    return x.kit_value() != nullptr && y.kit_value() != nullptr && relates(*call.function, y, x);
  }

  Element apply(Role role, const Element* x, const Element* y) override {
    if (!enter(role, x, y)) return {};
    const double first = x == nullptr ? static_cast<double>(turn_) : x->kit_value()->number;
    return computed(recipe(role).apply(first, y == nullptr ? 0 : y->kit_value()->number));
  }

  std::uint32_t draw() override {
    enter(Role::main, nullptr, nullptr);
    return chance_.next();
  }

  const Element& project(const Element& x) override {
    if (!call.projection) return x;
    recorder.spend();
    ++recorder.projections;
    // The predicate will complain of an element that was moved from.
    if (x.kit_value() == nullptr) return x;
    if (x.kit_id() < 0 || x.kit_value()->is_key)
      refuse("it gave the projection the value, or a projection, which is no element");
    const MemoryRule allowed(false);
    const Value key{x.kit_value()->number, x.kit_value()->text, true};
    return keys_.try_emplace(x.kit_id(), key, x.kit_id()).first->second.element;
  }

 private:
  const Recipe& recipe(Role role) const {
    return role == Role::main ? *call.function : *call.second;
  }

  // Counts a call of one of the functions, and says whether its arguments can be read.
  bool enter(Role role, const Element* x, const Element* y) {
    if (role == Role::second) return use(recorder.second_calls, x, y);
    if (!use(recorder.comparisons, x, y)) return false;
    before_answer();
    return true;
  }

  void before_answer() {
    if (nest) nest();
    if (++turn_ != call.throw_on) return;
    has_thrown = true;
    throw_own<PredicateError>();
  }

  bool relates(const Recipe& relation, const Element& x, const Element& y) {
    if (adversary)
      return relation.holds(adversary->value_of(x.kit_id()), adversary->value_of(y.kit_id()));
    if (call.disorder.empty()) return relation.holds(*x.kit_value(), *y.kit_value());
    return is_less_in_disorder(call.disorder, x.kit_value()->number, y.kit_value()->number, turn_);
  }

  Index turn_ = 0;
  Chance chance_;
  std::string text_;
  std::map<Index, Cell> keys_;
};

}  // namespace seqspec::detail
