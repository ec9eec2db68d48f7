// One call on a real range, and its reply.
#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "../observation.hpp"
#include "lifetimes.hpp"

namespace seqspec::real {

class Session final : public Lifetimes {
 public:
  bool has_thrown = false;

  Session(const detail::Call& given, bool numeric)
      : Lifetimes(given, numeric), chance_(given.seed), after_(given.buffers.size()) {
    stage = this;
  }
  ~Session() { stage = nullptr; }

  bool holds(bool is_second, const Key& x, const Key* y) override {
    const detail::Recipe& recipe = count(is_second);
    return y == nullptr ? recipe.holds({x.number, {}}) : relates(recipe, x, *y);
  }

  int compare(const Key& x, const Key& y) override {
    ++three_way_;
    return holds(false, x, &y) ? -1 : relates(*call.function, y, x);
  }

  double apply(bool is_second, const Key* x, const Key* y) override {
    const detail::Recipe& recipe = count(is_second);
    return recipe.apply(x == nullptr ? static_cast<double>(calls_) : x->number,
                        y == nullptr ? 0 : y->number);
  }

  std::uint32_t draw() override {
    count(false);
    return chance_.next();
  }

  void refuse(const char* what) override {
    record(what, "");
    detail::Recorder::stop();
  }

  void enter(bool is_watched, bool is_counted) override {
    is_watched_ = is_watched;
    is_counted_ = is_counted;
    detail::memory_refused = call.lacks_memory;
  }
  void leave() noexcept override { detail::memory_refused = false; }

  void give_truth(bool answer) override { result_.emplace_back(answer ? "true" : "false"); }
  void give_number(Index number) override { result_.push_back(detail::whole(number)); }
  void give_element(const Key& key) override { result_.push_back(json_of(key, call.has_strings)); }
  void give_stray(std::size_t range) override {
    result_.push_back(detail::quoted("an iterator that is not of " + call.ranges[range].name));
  }
  void keep(std::size_t buffer, const Key* key) override {
    After& after = after_[buffer];
    const std::vector<detail::Value>& before = call.buffers[buffer].values;
    const std::size_t at = after.length++;
    if (after.json.empty()) {
      const detail::Value& was = before[at];
      if (key != nullptr && key->text == was.text && key->number == was.number &&
          std::signbit(key->number) == std::signbit(was.number))
        return;
      write_unchanged(buffer, at);
    }
    append(after, key == nullptr ? "null" : json_of(*key, call.buffers[buffer].has_strings));
  }

  bool is_over_budget() const { return calls_ + second_calls_ > call.budget; }

  std::string result_field() const {
    if (result_.empty()) return "";
    const bool is_pair = result_.size() == 2;
    return detail::field("result",
                         is_pair ? "[" + result_[0] + "," + result_[1] + "]" : result_[0]);
  }

  // All that is known of the call, however it ended. No comma follows.
  std::string other_fields() {
    using detail::field, detail::whole;
    std::string json = field("length", whole(static_cast<Index>(after_[0].length)));
    if (is_counted_) {
      json +=
          field("counts", "{" + (call.second ? field("secondCalls", whole(second_calls_)) : "") +
                              (three_way_ > 0 ? field("threeWay", whole(three_way_)) : "") +
                              R"("comparisons":)" + whole(calls_) + "}");
    }
    if (!violation.empty()) {
      json +=
          field("violations", R"([{"kind":"bounds","message":)" + detail::quoted(violation) + "}]");
    } else if (is_watched_) {
      json += field("violations", "[]");
    }
    // What was erased is gone.
    for (std::size_t at = 0; at < after_.size(); ++at) {
      while (after_[at].length < call.buffers[at].values.size()) keep(at, nullptr);
    }
    return json + R"("after":)" + detail::list_of(after_, [](const After& after) {
             return after.json.empty() ? "null" : after.json + "]";
           });
  }

 private:
  // A buffer is written out only once an element of it is found changed.
  struct After {
    std::size_t length = 0;
    std::string json;
  };

  static void append(After& after, const std::string& item) {
    after.json.append(after.json.empty() ? "[" : ",").append(item);
  }

  void write_unchanged(std::size_t buffer, std::size_t length) {
    const detail::Call::Buffer& given = call.buffers[buffer];
    for (std::size_t at = 0; at < length; ++at)
      append(after_[buffer], detail::json_of(&given.values[at], given.has_strings));
  }

  // Under that bad order, NaN stands where the call has 0.
  double number_of(const Key& key) const {
    return std::isnan(key.number) && call.disorder == "nan" ? 0 : key.number;
  }

  bool relates(const detail::Recipe& recipe, const Key& x, const Key& y) const {
    if (!call.disorder.empty())
      return detail::is_less_in_disorder(call.disorder, number_of(x), number_of(y), calls_);
    if (x.text.empty() && y.text.empty()) return recipe.holds({x.number, {}}, {y.number, {}});
    return recipe.holds({static_cast<double>(x.text.compare(y.text)), {}}, {});
  }

  // Arithmetic on doubles may give -0, which is no other whole number than 0.
  std::string json_of(const Key& key, bool is_text) const {
    const detail::Value value{is_numeric ? key.number + 0.0 : number_of(key),
                              std::string(key.text)};
    return detail::json_of(&value, is_text);
  }

  const detail::Recipe& count(bool is_second) {
    ++(is_second ? second_calls_ : calls_);
    if (is_over_budget() && stack.empty()) stack.capture();
    if (is_over_budget() || !violation.empty()) detail::Recorder::stop();
    if (is_second) return *call.second;
    has_thrown |= calls_ == call.throw_on;
    if (calls_ == call.throw_on) detail::throw_own<detail::PredicateError>();
    return *call.function;
  }

  detail::Chance chance_;
  Index calls_ = 0;
  Index second_calls_ = 0;
  Index three_way_ = 0;
  bool is_watched_ = false;
  bool is_counted_ = false;
  std::vector<std::string> result_;
  std::vector<After> after_;
};

// The fields of an observation, without the braces around them.
inline std::string observe(const Signature& signature, const Runner& runner,
                           const detail::Call& call) {
  Session session(call, (signature.traits & trait::numeric) != 0);
  const auto attempt = [&] {
    runner.run();
    return session.result_field();
  };
  const std::string ending = detail::ending_of(attempt, session, session.stack);
  // What a library leaks when the kit stops it is not the library's fault.
  if (!session.is_over_budget()) session.check_for_leaks();
  return ending + detail::stack_field(session.stack) + session.other_fields();
}

}  // namespace seqspec::real
