// Says on standard error where the process was when it crashed, or when seqspec found it hung.
#pragma once

#include "stack.hpp"

#ifdef SEQSPEC_HAS_STACKS
#include <signal.h>

#include <cstring>
#include <initializer_list>
#endif

namespace seqspec::detail {

#ifdef SEQSPEC_HAS_STACKS
inline void say_last_words(int signal) {
  const auto put = [](const char* piece) {
    [[maybe_unused]] const auto written = ::write(STDERR_FILENO, piece, std::strlen(piece));
  };
  Stack stack;
  stack.capture();
  put("\nseqspec-location {\"stack\":");
  stack.write(put);
  put("}\n");
  // Its handling is the default again.
  raise(signal);
}

// Gives the name of the signal that asks a hung process. A sanitizer's handlers stay.
inline const char* arrange_last_words() {
  // An overflow leaves no room on the usual stack.
  static char room[1 << 16];
  stack_t spare{};
  if (sigaltstack(nullptr, &spare) == 0 && (spare.ss_flags & SS_DISABLE) != 0) {
    spare = {};
    spare.ss_sp = room;
    spare.ss_size = sizeof room;
    sigaltstack(&spare, nullptr);
  }
  for (const int signal : {SIGSEGV, SIGBUS, SIGILL, SIGTRAP, SIGFPE, SIGABRT, SIGUSR2}) {
    struct sigaction action {};
    if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_handler = say_last_words;
    action.sa_flags = static_cast<int>(SA_ONSTACK | SA_RESETHAND | SA_NODEFER);
    sigaction(signal, &action, nullptr);
  }
  return "SIGUSR2";
}
#else
inline const char* arrange_last_words() { return nullptr; }
#endif

}  // namespace seqspec::detail
