// Lines in and out. Replies to short calls leave in groups, since a write costs more than the call.
#pragma once

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#include <array>
#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <string>

namespace seqspec::detail {

class Channel {
 public:
  // Says false at the end of the input.
  bool receive(std::string& line) {
    std::size_t end = pending_.find('\n', next_);
    if (end == std::string::npos || end - next_ > longest_quick_call || held_ >= most_held) flush();
    while (end == std::string::npos) {
      pending_.erase(0, next_);
      next_ = 0;
      const std::size_t searched = pending_.size();
      if (!fill()) return false;
      end = pending_.find('\n', searched);
    }
    line.assign(pending_, next_, end - next_);
    next_ = end + 1;
    return true;
  }

  // Through stdio, so that what a library prints keeps its place among the replies.
  void send(const std::string& line) {
    std::fwrite(line.data(), 1, line.size(), stdout);
    std::fputc('\n', stdout);
    ++held_;
  }

 private:
  static constexpr std::size_t longest_quick_call = 1000;
  static constexpr int most_held = 32;

  void flush() {
    std::fflush(stdout);
    held_ = 0;
  }

  bool fill() {
    std::ptrdiff_t count = 0;
    do count = ::read(0, chunk_.data(), static_cast<unsigned>(chunk_.size()));
    while (count < 0 && errno == EINTR);
    if (count > 0) pending_.append(chunk_.data(), static_cast<std::size_t>(count));
    return count > 0;
  }

  std::array<char, 65536> chunk_{};
  std::string pending_;
  std::size_t next_ = 0;
  int held_ = 0;
};

}  // namespace seqspec::detail
