// Options that say where a library documents something other than the standard does.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "entry.hpp"

namespace seqspec {

// Which of equal extremes min_element or max_element returns.
enum class Ties { first, last };
inline constexpr Ties ties_first = Ties::first;
inline constexpr Ties ties_last = Ties::last;

struct Need {
  const char* name;
};
inline constexpr Need non_empty{"non-empty"};
inline constexpr Need middle_inside{"middle-inside"};
inline constexpr Need reflexive{"reflexive"};
inline constexpr Need equivalence{"equivalence"};

struct Needs {
  std::vector<Need> all;
};
// Its preconditions beyond the standard's. Calls that break one are never made.
template <class... More>
Needs needs(Need need, More... more) {
  return {{need, more...}};
}

// It owns its texts, so they may be put together at run time.
struct Difference {
  std::string clause;
  std::string why;
};
// It does not make the promise of this clause. Give the option once for each such clause.
inline Difference differs(std::string clause, std::string why) {
  return {std::move(clause), std::move(why)};
}

namespace detail {

inline void announce(Entry& entry, Ties ties) {
  entry.text("ties", ties == Ties::first ? "first" : "last");
}
inline void announce(Entry& entry, const Needs& needs) {
  for (const Need& need : needs.all) entry.append("needs", need.name);
}
inline void announce(Entry& entry, const Difference& difference) {
  entry.member("differs", difference.clause, difference.why);
}

}  // namespace detail
}  // namespace seqspec
