// Which tracked objects are alive.
#pragma once

#include <string>
#include <unordered_set>

#include "../memory.hpp"
#include "../stack.hpp"
#include "stage.hpp"

namespace seqspec::real {

class Lifetimes : public Stage {
 public:
  using Stage::Stage;

  // The first, or nothing.
  std::string violation;
  // Where that happened, or else where the call was stopped.
  detail::Stack stack;

  void construct(const void* object) final {
    const detail::MemoryRule allowed(false);
    alive_.insert(object);
    ++undestroyed_;
  }

  void destroy(const void* object) final {
    if (check_alive(object, "destroyed")) --undestroyed_;
    alive_.erase(object);
  }

  bool check_alive(const void* object, const char* use) final {
    if (alive_.count(object) > 0) return true;
    record(use, " an object outside its lifetime (never constructed, or already destroyed)");
    return false;
  }

  // Once the ranges and the result are gone.
  void check_for_leaks() {
    if (undestroyed_ > 0) record("leaked", " an object: it was constructed and never destroyed");
  }

 protected:
  ~Lifetimes() = default;

  void record(const char* verb, const char* rest) {
    const detail::MemoryRule allowed(false);
    if (!violation.empty()) return;
    violation = std::string("it ") + verb + rest;
    stack.capture();
  }

 private:
  std::unordered_set<const void*> alive_;
  Index undestroyed_ = 0;
};

}  // namespace seqspec::real
