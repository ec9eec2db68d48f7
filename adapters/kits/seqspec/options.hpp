// What a binding can say of itself, after its function. Some options decide what is compiled.
#pragma once

#include <string>
#include <type_traits>
#include <utility>

#include "declarations.hpp"
#include "entry.hpp"
#include "signature.hpp"

namespace seqspec {

// An option that only goes into the handshake. Its texts must live until bind returns.
struct Claim {
  const char* name;
  const char* text;  // Null stands for true.
};

// Tells the overloads of one algorithm apart.
inline constexpr Claim label(const char* text) { return {"label", text}; }
// A label that is put together at run time, and so needs an owner.
struct Label {
  std::string text;
};
inline Label label(std::string text) { return {std::move(text)}; }
// It copes when operator new fails.
inline constexpr Claim low_memory{"lowMemory", nullptr};
inline constexpr Claim equal_lengths{"lengths", "equal"};
inline constexpr Claim second_not_shorter{"lengths", "second-not-shorter"};
// It survives an order that is inconsistent, meets NaN or throws.
inline constexpr Claim robust{"robust", nullptr};

// Takes back what the kit claims for every binding.
struct Denial {
  const char* name;
};
// It is noexcept, or is built without exceptions in mind.
inline constexpr Denial no_exceptions{"exceptions"};
inline constexpr Denial no_throwing_elements{"throwingElements"};
inline constexpr Denial no_strings{"strings"};
inline constexpr Denial no_signed_zeros{"signedZeros"};
inline constexpr Denial no_virtual_ranges{"huge"};
inline constexpr Denial no_nested_calls{"nested"};
inline constexpr Denial no_adversary{"adversary"};
inline constexpr struct NoFractions {
} no_fractions;

struct Unobserved {
  const char* what;
};
// The binding itself spoils the count of "comparisons", "reads" or "writes".
inline constexpr Unobserved unobserved(const char* what) { return {what}; }
// It returns no position: whichever the binding gives is ignored.
inline constexpr Unobserved no_result{"result"};

// The binding gives the library a copy of each range, as with conventions.hpp. So it needs random
// access, and the reads and writes that the kit sees are not the library's.
inline constexpr struct OnCopy {
} on_copy;

struct Longest {
  long long length;
};
// The most elements that a range can have.
inline constexpr Longest longest(long long length) { return {length}; }

struct Within {
  long long least;
  long long greatest;
};
// The numbers that it takes, as for a counting sort.
inline constexpr Within within(long long least, long long greatest) { return {least, greatest}; }

template <class Category>
struct Weakest {};
// The weakest category that it takes, where that is not the algorithm's own.
template <class Category>
inline constexpr Weakest<Category> weakest{};

template <class Input, class Output, class Forward, class Bidirectional, class RandomAccess>
struct IteratorTags {};
// The library's own names for the categories, which its iterators then carry.
template <class Input, class Output, class Forward, class Bidirectional, class RandomAccess>
inline constexpr IteratorTags<Input, Output, Forward, Bidirectional, RandomAccess> iterator_tags{};
// The same, where they have the standard's names in another namespace.
#define SEQSPEC_TAGS_OF(library)                                                               \
  ::seqspec::iterator_tags<library::input_iterator_tag, library::output_iterator_tag,          \
                           library::forward_iterator_tag, library::bidirectional_iterator_tag, \
                           library::random_access_iterator_tag>

inline constexpr struct DefaultFormOnly {
} default_form_only;
inline constexpr struct PredicateFormOnly {
} predicate_form_only;
// Its target must have random access.
inline constexpr struct NoWriteOnlyTarget {
} no_write_only_target;
// After the predicate, if any, it takes a projection for each range that it reads.
inline constexpr struct Projections {
} projections;
// The end of a range that it reads may be of another type than its start.
inline constexpr struct Sentinels {
} sentinels;
// With a predicate, its second range or its value may be of another type than the elements.
inline constexpr struct MixedTypes {
} mixed_types;

// function(const char* text, equals...) takes C strings.
template <class Function>
struct CStrings {
  Function function;
};
template <class Function>
CStrings<Function> c_strings(Function function) {
  return {std::move(function)};
}

// The function gives the range return of a name. It gets that std::string after the arguments that
// are always there: (range, test, name), or (range, value, name, less...).
template <class Function>
struct RangeReturns {
  Function function;
};
template <class Function>
RangeReturns<Function> range_returns(Function function) {
  return {std::move(function)};
}

namespace detail {

template <class Option, class... Options>
inline constexpr bool has_option = (std::is_same_v<Option, Options> || ...);

// The base of an option that adds overloads: bind calls its member
// extend(bindings, algorithm, function, entry, options...).
struct Extension {};
// The base of one whose overloads take the place of the one on checked iterators.
struct Replacement : Extension {};

inline const char* name_of(input) { return "input"; }
inline const char* name_of(forward) { return "forward"; }
inline const char* name_of(bidirectional) { return "bidirectional"; }
inline const char* name_of(random_access) { return "random-access"; }

inline void announce(Entry& entry, const Claim& claim) {
  claim.text == nullptr ? entry.json(claim.name, "true") : entry.text(claim.name, claim.text);
}
inline void announce(Entry& entry, Denial denial) { entry.json(denial.name, "false"); }
inline void announce(Entry& entry, NoFractions) {
  entry.json("fractions", "false");
  announce(entry, no_signed_zeros);
}
inline void announce(Entry& entry, const Label& label) { entry.text("label", label.text); }
inline void announce(Entry& entry, Unobserved hidden) { entry.append("unobserved", hidden.what); }
inline void announce(Entry& entry, MixedTypes) { entry.json("mixedTypes", "true"); }
inline void announce(Entry& entry, Projections) { entry.json("projections", "true"); }
inline void announce(Entry& entry, Sentinels) { entry.json("sentinels", "true"); }
inline void announce(Entry& entry, DefaultFormOnly) { entry.append("forms", "default"); }
inline void announce(Entry& entry, PredicateFormOnly) { entry.append("forms", "predicate"); }
inline void announce(Entry& entry, NoWriteOnlyTarget) { entry.json("writeOnly", "false"); }
inline void announce(Entry& entry, OnCopy) {
  entry.text("weakest", name_of(random_access{}));
  for (const char* claim : {"writeOnly", "huge", "overlaps", "mixedTypes"})
    entry.json(claim, "false");
  for (const char* counter : {"reads", "writes"}) announce(entry, unobserved(counter));
}
inline void announce(Entry& entry, Longest most) {
  entry.json("longest", std::to_string(most.length));
}
inline void announce(Entry& entry, Within numbers) {
  entry.json("within",
             "[" + std::to_string(numbers.least) + "," + std::to_string(numbers.greatest) + "]");
}
inline void announce(Entry&, const Extension&) {}
template <class Category>
void announce(Entry& entry, Weakest<Category>) {
  entry.text("weakest", name_of(Category{}));
}
template <class... Tags>
void announce(Entry&, IteratorTags<Tags...>) {}
template <class Function>
void announce(Entry& entry, const CStrings<Function>&) {
  entry.json("cString", "true");
}
template <class Function>
void announce(Entry& entry, const RangeReturns<Function>&) {
  entry.json("rangeReturns", "true");
}

}  // namespace detail
}  // namespace seqspec
