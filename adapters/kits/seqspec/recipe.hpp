// Evaluates a predicate from its description in a call.
#pragma once

#include <cmath>
#include <nlohmann/json.hpp>
#include <string>

#include "element.hpp"

namespace seqspec::detail {

class Recipe {
 public:
  Recipe() = default;
  explicit Recipe(const nlohmann::json& recipe)
      : divisor_(recipe.value("divisor", 0.0)),
        modulus_(recipe.value("modulus", 0.0)),
        operand_{recipe.value("operand", 0.0), {}} {
    const auto& relation = recipe.at("relation").get_ref<const std::string&>();
    const bool always = relation == "always";
    if_less_ = always || relation == "<" || relation == "<=" || relation == "!=";
    if_equal_ = always || relation == "==" || relation == "<=";
    if_greater_ = always || relation == ">" || relation == "!=";
  }

  bool holds(const Value& x) const { return relate(key(x), operand_); }

  bool holds(const Value& x, const Value& y) const {
    return divisor_ == 0 && modulus_ == 0 ? relate(x, y) : relate(key(x), key(y));
  }

 private:
  Value key(const Value& x) const {
    double number = divisor_ == 0 ? x.number : std::floor(x.number / divisor_);
    if (modulus_ != 0) number -= std::floor(number / modulus_) * modulus_;
    return {number, {}};
  }

  bool relate(const Value& x, const Value& y) const {
    return x == y ? if_equal_ : x < y ? if_less_ : if_greater_;
  }

  double divisor_ = 0;
  double modulus_ = 0;
  Value operand_;
  bool if_less_ = false;
  bool if_equal_ = false;
  bool if_greater_ = false;
};

}  // namespace seqspec::detail
