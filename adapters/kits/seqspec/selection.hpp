// Which bindings are compiled. A build of your own has them all. seqspec's build names the
// algorithms of the run in SEQSPEC_ONLY, as ",find,sort,", and the ids of the bindings that do not
// compile in SEQSPEC_BROKEN. Those that are left out are still announced.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <type_traits>

#include "algorithms.hpp"

namespace seqspec::detail {

// Tells the bindings of one source file apart, by the names of their types.
template <class... Types>
constexpr std::uint64_t hash_of() {
  std::uint32_t hash = 2166136261;
  for (const char* at = __PRETTY_FUNCTION__; *at != 0; ++at)
    hash = (hash ^ static_cast<unsigned char>(*at)) * 16777619;
  return hash;
}

// A compiler may give two lambdas one name. So each list of types takes the first id that is free
// from its hash on, by defining a friend function. Only seqspec's own build needs that.
#ifdef SEQSPEC_REAL_APART
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wnon-template-friend"
#endif
template <std::uint64_t Id>
struct Vacancy {
  friend auto is_taken(Vacancy);
};
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

template <std::uint64_t Id, class Types, class = void>
struct FreeId {
  friend auto is_taken(Vacancy<Id>) { return true; }
  static constexpr std::uint64_t value = Id;
};
template <std::uint64_t Id, class Types>
struct FreeId<Id, Types, std::void_t<Types, decltype(is_taken(Vacancy<Id>{}))>>
    : FreeId<Id + 1, Types> {};
#else
template <std::uint64_t Id, class Types>
struct FreeId : std::integral_constant<std::uint64_t, Id> {};
#endif

// A compiler's errors name this type, which tells the harness what did not compile.
template <std::uint64_t Id>
struct BindingId {};

// What the harness writes in place of a function whose very text does not compile.
template <std::uint64_t Id>
struct Removed {};

template <class Table, class Function, class... Options>
inline constexpr std::uint64_t id_of =
    FreeId<hash_of<Table, Function, Options...>(), void (*)(Function*, Options*...)>::value;
template <class Table, std::uint64_t Id, class... Options>
inline constexpr std::uint64_t id_of<Table, Removed<Id>, Options...> = Id;

constexpr bool is_among(std::uint64_t id, std::initializer_list<std::uint64_t> ids) {
  for (const std::uint64_t each : ids) {
    if (each == id) return true;
  }
  return false;
}

template <class Table, class Function, class... Options>
constexpr bool is_broken() {
#ifdef SEQSPEC_BROKEN
  return is_among(id_of<Table, Function, Options...>, {SEQSPEC_BROKEN});
#else
  return false;
#endif
}

constexpr bool is_listed(const char* name, const char* list) {
  for (; *list != 0; ++list) {
    if (*list != ',') continue;
    int at = 0;
    while (name[at] != 0 && name[at] == list[at + 1]) ++at;
    if (name[at] == 0 && list[at + 1] == ',') return true;
  }
  return false;
}

template <int Number, Returns Kind, unsigned Traits, class Always, class Optional>
constexpr bool is_selected(const Algorithm<Number, Kind, Traits, Always, Optional>&) {
#if defined(SEQSPEC_REAL_TRIALS)
  return false;
#elif defined(SEQSPEC_ONLY)
  return is_listed(algorithm_names[Number], SEQSPEC_ONLY);
#else
  return true;
#endif
}

}  // namespace seqspec::detail
