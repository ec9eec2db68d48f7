// What the parts of the ready C++ adapters share.
#pragma once

#include <seqspec/bindings.hpp>

// The kinds of real range that each binding gets, unless SEQSPEC_KINDS names others. All 41 would
// make a first run several times as long.
#ifdef SEQSPEC_KINDS
constexpr seqspec::kinds::Set real_kinds = SEQSPEC_KINDS;
#else
constexpr seqspec::kinds::Set real_kinds =
    seqspec::kinds::few |
    seqspec::kinds::named("tracked-vector", "move-only-pointer", "int64-short-difference");
#endif

// A bind that gives every binding these options too.
template <class... Shared>
auto binder(seqspec::Bindings& adapter, Shared... shared) {
  return [&adapter, shared...](auto algorithm, auto function, auto... options) {
    adapter.bind(algorithm, function, shared..., options..., seqspec::real_ranges_of<real_kinds>);
  };
}

// A function template cannot be passed as an argument, so each way to call one is a macro.

// For those that take iterators.
#define ON_RANGE(f) [](auto r, auto... rest) { return f(r.begin(), r.end(), rest...); }
#define ON_TWO(f) \
  [](auto a, auto b, auto... rest) { return f(a.begin(), a.end(), b.begin(), b.end(), rest...); }
#define AROUND_MIDDLE(f) \
  [](auto r, auto middle, auto... rest) { return f(r.begin(), middle, r.end(), rest...); }
#define FROM_START(f) [](auto r, auto... rest) { return f(r.begin(), rest...); }
#define INTO(f) \
  [](auto r, auto out, auto... rest) { return f(r.begin(), r.end(), out.begin(), rest...); }
#define BACK_INTO(f) [](auto r, auto out) { return f(r.begin(), r.end(), out.end()); }
#define COUNTED_INTO(f) \
  [](auto r, auto out, auto count) { return f(r.begin(), count, out.begin()); }
#define OF_THREE(f) \
  [](auto r, auto... rest) { return f(r.begin()[0], r.begin()[1], r.begin()[2], rest...); }
#define TWO_INTO(f)                                                         \
  [](auto a, auto b, auto out, auto... rest) {                              \
    return f(a.begin(), a.end(), b.begin(), b.end(), out.begin(), rest...); \
  }

// For those that take whole ranges. `pick` finds the answer in what they return.
#define WHOLE(f) [](auto... all) { return f(all...); }
#define PICKING(pick, f) [](auto... all) { return pick(f(all...)); }
#define WHOLE_INTO(pick, f) \
  [](auto r, auto out, auto... rest) { return pick(f(r, out.begin(), rest...)); }
#define WHOLE_TWO_INTO(pick, f) \
  [](auto a, auto b, auto out, auto... rest) { return pick(f(a, b, out.begin(), rest...)); }

template <class Returned>
Returned itself(const Returned& returned) {
  return returned;
}
