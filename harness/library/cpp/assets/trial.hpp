// Makes a few small calls of each candidate binding, on plain arrays. Each candidate runs in a
// process of its own, since a wrong guess at a convention may well crash or loop.
#pragma once

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <seqspec/container_members.hpp>
#include <seqspec/conventions.hpp>
#include <seqspec/pair.hpp>

namespace seqspec::trial {

struct Call {
  std::size_t candidate = 0;
  std::vector<std::vector<long>> ranges;
  long value = 0;
  long second_value = 0;
  long middle = 0;
  long count = 0;
  // An order compares the quotients by this.
  long divisor = 1;
};

// A string holds its number as one character, which keeps the order.
template <class T>
T element_of(long number) {
  if constexpr (std::is_same_v<T, std::string>) {
    return std::string(1, static_cast<char>(number + 20));
  } else {
    return static_cast<T>(number);
  }
}
inline long number_of(const std::string& text) { return text.empty() ? -20 : text[0] - 20; }
template <class T>
long number_of(const T& element) {
  return static_cast<long>(element);
}

template <class T>
class Range : public detail::ContainerMembers<Range<T>, T*, random_access> {
 public:
  explicit Range(std::vector<T>& items) : items_(&items) {}

  T* begin() const { return data_of(*items_); }
  T* end() const { return begin() + items_->size(); }
  std::size_t kit_size() const { return items_->size(); }
  T* erase(T* first, T* last) const {
    items_->erase(items_->begin() + (first - begin()), items_->begin() + (last - begin()));
    return first;
  }
  T* erase(T* place) const { return erase(place, place + 1); }

 private:
  std::vector<T>* items_;
};

struct Less {
  long divisor;
  template <class X, class Y>
  bool operator()(const X& x, const Y& y) const {
    return number_of(x) / divisor < number_of(y) / divisor;
  }
  template <class X, class Y>
  int compare(const X& x, const Y& y) const {
    return (*this)(y, x) - (*this)(x, y);
  }
};

struct Equals {
  template <class X, class Y>
  bool operator()(const X& x, const Y& y) const {
    return number_of(x) == number_of(y);
  }
};

struct IsOdd {
  template <class X>
  bool operator()(const X& x) const {
    return number_of(x) % 2 != 0;
  }
};

struct Plus {
  template <class X, class Y>
  X operator()(const X& x, const Y& y) const {
    return element_of<X>(number_of(x) + number_of(y));
  }
};

struct Random {
  using result_type = std::uint32_t;
  std::uint64_t state = 1;

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return UINT32_MAX; }
  result_type operator()() {
    state = state * 6364136223846793005U + 1442695040888963407U;
    return static_cast<result_type>(state >> 32);
  }
  std::ptrdiff_t operator()(std::ptrdiff_t limit) { return (*this)() % limit; }
};

// The arguments of one call. It gives the result and the ranges afterwards as JSON.
template <class T>
class Arguments {
 public:
  explicit Arguments(const Call& call) {
    for (const auto& numbers : call.ranges) {
      buffers_.emplace_back().reserve(numbers.size());
      for (const long number : numbers) buffers_.back().push_back(element_of<T>(number));
    }
  }

  Range<T> range(std::size_t at) { return Range<T>(buffers_[at]); }

  template <class Returned>
  std::string one(const Returned& returned, std::size_t at = 0) {
    if constexpr (std::is_pointer_v<Returned>) {
      return std::to_string(returned - range(at).begin());
    } else {
      return std::to_string(number_of(returned));
    }
  }

  template <class Returned>
  std::string sign(const Returned& returned) {
    return std::to_string((returned > 0) - (returned < 0));
  }

  template <class Returned>
  std::string two(const Returned& returned, std::size_t at = 0, std::size_t second_at = 0) {
    std::string json;
    detail::with_halves(returned, [&](const auto& first, const auto& second) {
      json = one(first, at) + "," + one(second, second_at);
    });
    return json;
  }

  std::string reply(const std::string& result) const {
    std::string json = "[[" + result + "]";
    for (const auto& buffer : buffers_) {
      json += ",[";
      for (const T& element : buffer)
        json += (json.back() == '[' ? "" : ",") + std::to_string(number_of(element));
      json += "]";
    }
    return json + "]";
  }

 private:
  std::vector<std::vector<T>> buffers_;
};

using Candidate = std::string (*)(const Call&);

inline std::vector<Call> calls_in(const char* path) {
  std::vector<Call> calls;
  std::ifstream file(path);
  for (std::size_t which = 0, ranges = 0; file >> which >> ranges;) {
    Call& call = calls.emplace_back();
    call.candidate = which;
    file >> call.value >> call.second_value >> call.middle >> call.count >> call.divisor;
    for (std::size_t length = 0; call.ranges.size() < ranges && file >> length;) {
      for (long& number : call.ranges.emplace_back(length)) file >> number;
    }
  }
  return calls;
}

// The limit is on processor time, so that a busy machine changes nothing; the alarm ends a wait.
inline std::string reply_to(const Call& call, Candidate candidate, long milliseconds) {
  itimerval limit{};
  limit.it_value.tv_sec = milliseconds / 1000;
  limit.it_value.tv_usec = static_cast<int>(milliseconds % 1000 * 1000);
  setitimer(ITIMER_PROF, &limit, nullptr);
  alarm(static_cast<unsigned>(milliseconds / 25 + 2));
  try {
    return candidate(call);
  } catch (const std::exception& error) {
    std::string what = error.what();
    std::replace(what.begin(), what.end(), '\n', ' ');
    return "it threw " + what;
  }
}

// Prints a line for each call in the file: JSON, or words on how it ended.
inline int serve(const std::vector<Candidate>& candidates, const char* path, long milliseconds) {
  const int replies = dup(STDOUT_FILENO);
  const int nowhere = open("/dev/null", O_WRONLY);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) dup2(nowhere, stream);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  const std::vector<Call> calls = calls_in(path);
  std::vector<int> hangs(candidates.size());
  auto& next = *static_cast<std::size_t*>(mmap(nullptr, sizeof(std::size_t), PROT_READ | PROT_WRITE,
                                               MAP_SHARED | MAP_ANONYMOUS, -1, 0));
  const auto answer = [&](const std::string& reply) {
    // The mark tells a reply from what the library prints as it starts.
    dprintf(replies, "seqspec-trial:%s\n", reply.c_str());
    ++next;
  };
  while (next < calls.size()) {
    const std::size_t which = calls[next].candidate;
    const auto is_its_turn = [&] { return next < calls.size() && calls[next].candidate == which; };
    const pid_t child = fork();
    if (child == 0) {
      while (is_its_turn())
        answer(hangs[which] < 2 ? reply_to(calls[next], candidates[which], milliseconds)
                                : "skipped");
      _exit(0);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0) return 1;
    const bool has_hung =
        WIFSIGNALED(status) && (WTERMSIG(status) == SIGPROF || WTERMSIG(status) == SIGALRM);
    hangs[which] += has_hung ? 1 : 0;
    if (is_its_turn()) answer(has_hung ? "it hung" : "it crashed");
  }
  return 0;
}

}  // namespace seqspec::trial
