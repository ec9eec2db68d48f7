// The fixed part of the kit, which seqspec's build compiles once, as a source file, and links with
// every adapter. A build of your own does not need it.
#include "server.hpp"

// NOLINTBEGIN(misc-definitions-in-headers, bugprone-reserved-identifier)
seqspec::detail::Registry* seqspec::detail::new_hosted_server() { return new Server; }

#if defined(SEQSPEC_HAS_STACKS) && defined(__linux__)
#include <dlfcn.h>

// Every throw starts here, while the stack is still whole. It is weak so that it gives way to a
// run-time library that is linked statically.
extern "C" [[gnu::weak]] void* __cxa_allocate_exception(std::size_t size) noexcept {
  using Allocate = void* (*)(std::size_t);
  static const auto next = reinterpret_cast<Allocate>(dlsym(RTLD_NEXT, "__cxa_allocate_exception"));
  if (!std::exchange(seqspec::detail::is_own_throw, false)) seqspec::detail::last_throw.capture();
  return next(size);
}
#endif
// NOLINTEND(misc-definitions-in-headers, bugprone-reserved-identifier)
