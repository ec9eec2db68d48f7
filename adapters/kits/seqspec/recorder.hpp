// What one call does to its arguments.
#pragma once

#include <csetjmp>
#include <exception>
#include <string>
#include <vector>

#include "memory.hpp"
#include "stack.hpp"
#include "value.hpp"

// The plain setjmp of macOS and the BSDs makes a system call, to save the mask of signals.
#ifdef _WIN32
#define SEQSPEC_MARK(place) setjmp(place)
#define SEQSPEC_JUMP(place) std::longjmp(place, 1)
#else
#define SEQSPEC_MARK(place) _setjmp(place)
#define SEQSPEC_JUMP(place) _longjmp(place, 1)
#endif

namespace seqspec::detail {

// Unwinds a call that has done wrong. It is no std::exception, so that few handlers catch it.
struct Stop {};

struct Trace {
  std::size_t limit = 0;
  std::vector<Index> ids;

  void add(Index id) {
    if (ids.size() >= limit) return;
    const MemoryRule allowed(false);
    ids.push_back(id);
  }
};

struct Recorder {
  Index budget = 0;
  Index fuel = 0;
  Index comparisons = 0;
  Index three_way = 0;
  Index second_calls = 0;
  Index projections = 0;
  Index reads = 0;
  Index writes = 0;
  Index steps = 0;
  // Copies and moves of elements to places outside the buffers.
  Index moves = 0;
  Trace compared;
  Trace read;
  Trace written;
  // The first violation; its kind is null while there is none.
  const char* violation_kind = nullptr;
  std::string violation;
  std::string note;
  // Where the first violation happened, or else where the fuel ran out.
  Stack stack;
  // The first iterator that was moved out of its range, which does not stop the call.
  std::string stray;
  Stack stray_stack;
  std::jmp_buf way_out;

  // A second exception during unwinding would end the process.
  static void stop() {
    if (std::uncaught_exceptions() == 0) throw_own<Stop>();
  }

  void spend() {
    if (--fuel >= 0 && violation_kind == nullptr) return;
    if (stack.empty()) stack.capture();
    stop();
  }

  // For a move, which is noexcept: the next step or comparison stops the call. One that spends a
  // second budget on moves alone can only be left by a jump, which leaks what it has allocated.
  void spend_quietly() noexcept {
    if (--fuel >= -budget || std::uncaught_exceptions() > 0) return;
    if (stack.empty()) stack.capture();
    SEQSPEC_JUMP(way_out);
  }

  void count_move() noexcept {
    ++moves;
    spend_quietly();
  }

  template <class Describe>
  void record(const char* kind, Describe describe) {
    if (violation_kind != nullptr) return;
    const MemoryRule allowed(false);
    violation_kind = kind;
    violation = describe();
    stack.capture();
  }

  template <class Describe>
  void violate(const char* kind, Describe describe) {
    record(kind, describe);
    stop();
  }
};

}  // namespace seqspec::detail
