// The calls in progress at a fault. seqspec turns their addresses into the library's file and line.
#pragma once

#include <cstdint>
#include <cstdio>
#include <string>

#if defined(__linux__) && __has_include(<link.h>) && __has_include(<unwind.h>) && !defined(__arm__)
#define SEQSPEC_HAS_STACKS
#include <link.h>
#include <unistd.h>
#include <unwind.h>
#endif

namespace seqspec::detail {

class Stack {
 public:
  bool empty() const { return size_ == 0; }
  void clear() { size_ = 0; }

  void capture() noexcept {
    size_ = 0;
#ifdef SEQSPEC_HAS_STACKS
    _Unwind_Backtrace(add_frame, this);
#endif
  }

  // Hands its JSON to `put` piece by piece, and allocates nothing, as a signal handler must not.
  template <class Put>
  void write(const Put& put) const {
    put("[");
    const char* previous = nullptr;
    for (int at = 0; at < size_; ++at) {
      const Frame frame = frame_at(addresses_[at]);
      if (frame.file == nullptr) continue;
      if (frame.file != previous) {
        put(previous == nullptr ? "" : ",");
        write_text(previous = frame.file, put);
      }
      char number[24];
      std::snprintf(number, sizeof number, ",%ju", static_cast<std::uintmax_t>(frame.address));
      put(number);
    }
    put("]");
  }

  std::string json() const {
    std::string text;
    write([&](const char* piece) { text += piece; });
    return text;
  }

 private:
  // An address as the program or shared library that has it counts.
  struct Frame {
    std::uintptr_t address;
    const char* file;
  };

  template <class Put>
  static void write_text(const char* text, const Put& put) {
    put("\"");
    for (; *text != 0; ++text) {
      const char escaped[] = {'\\', *text, 0};
      put(*text == '"' || *text == '\\' ? escaped : escaped + 1);
    }
    put("\"");
  }

  static Frame frame_at(std::uintptr_t address) {
    Frame frame{address, nullptr};
#ifdef SEQSPEC_HAS_STACKS
    dl_iterate_phdr(find_file, &frame);
#endif
    return frame;
  }

#ifdef SEQSPEC_HAS_STACKS
  static _Unwind_Reason_Code add_frame(_Unwind_Context* context, void* given) {
    Stack& stack = *static_cast<Stack*>(given);
    int is_interrupted = 0;
    const std::uintptr_t address = _Unwind_GetIPInfo(context, &is_interrupted);
    // A return address may already belong to the next line.
    stack.addresses_[stack.size_++] = is_interrupted != 0 ? address : address - 1;
    return stack.size_ < most_frames ? _URC_NO_REASON : _URC_END_OF_STACK;
  }

  static int find_file(dl_phdr_info* file, std::size_t, void* given) {
    Frame& frame = *static_cast<Frame*>(given);
    const std::uintptr_t address = frame.address - file->dlpi_addr;
    for (int at = 0; at < file->dlpi_phnum; ++at) {
      const auto& segment = file->dlpi_phdr[at];
      if (segment.p_type != PT_LOAD || address - segment.p_vaddr >= segment.p_memsz) continue;
      frame = {address, *file->dlpi_name != 0 ? file->dlpi_name : program()};
      return 1;
    }
    return 0;
  }

  static const char* program() {
    static char path[4096];
    return *path != 0 || readlink("/proc/self/exe", path, sizeof path - 1) > 0 ? path : nullptr;
  }
#endif

  static constexpr int most_frames = 32;
  std::uintptr_t addresses_[most_frames] = {};
  int size_ = 0;
};

// Where the library last threw. Only host.hpp can tell.
inline thread_local Stack last_throw;
inline thread_local bool is_own_throw = false;

// Throws for the kit, whose own exceptions are many and need no stack.
template <class Exception>
[[noreturn]] void throw_own() {
  is_own_throw = true;
  throw Exception{};
}

}  // namespace seqspec::detail
