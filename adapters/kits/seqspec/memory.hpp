// Whether an algorithm can have a temporary buffer.
#pragma once

#include <new>
#include <utility>

namespace seqspec::detail {

// While this is set, operator new fails.
inline bool memory_refused = false;

// Sets memory_refused for a scope.
class MemoryRule {
 public:
  explicit MemoryRule(bool refused) : before_(std::exchange(memory_refused, refused)) {}
  ~MemoryRule() { memory_refused = before_; }
  MemoryRule(const MemoryRule&) = delete;
  MemoryRule& operator=(const MemoryRule&) = delete;

 private:
  bool before_;
};

// It is not so where the program keeps an operator new of its own.
inline bool can_refuse_memory() {
  const MemoryRule refused(true);
  void* const memory = ::operator new(1, std::nothrow);
  const bool is_refused = memory == nullptr;
  ::operator delete(memory);
  return is_refused;
}

}  // namespace seqspec::detail
