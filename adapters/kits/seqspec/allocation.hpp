// Replaces operator new, so that a scenario can deny an algorithm its temporary buffer. A program
// with its own can define SEQSPEC_KEEP_OPERATOR_NEW, and cannot then claim seqspec::low_memory.
#pragma once

#ifndef SEQSPEC_KEEP_OPERATOR_NEW

#include <cstdlib>
#include <new>

#include "memory.hpp"

// Out of line, so that a compiler neither elides a refusal nor pairs new with free.
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
  return seqspec::detail::memory_refused ? nullptr : std::malloc(size == 0 ? 1 : size);
}

[[gnu::noinline]] void* operator new(std::size_t size) {
  if (void* memory = operator new(size, std::nothrow)) return memory;
  throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

#endif
