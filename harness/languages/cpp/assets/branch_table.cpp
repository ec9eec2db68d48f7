// Linked into an adapter for a guided search. It notes each block that runs, and each constant that
// is compared with, in a file that branch_table.ts reads after every call.
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace {

constexpr std::uint32_t kSlots = 1U << 13;
constexpr std::uint32_t kMostProbes = 16;
constexpr std::uint32_t kMostCases = 6;

struct Slot {
  std::uint32_t address;
  std::uint32_t count;
  double constant;
};

struct Table {
  std::uint64_t is_on;
  char program[1016];
  Slot slots[kSlots];
};

Table* open_table() noexcept {
  const char* path = std::getenv("SEQSPEC_BRANCHES");
  const int file = path == nullptr ? -1 : open(path, O_RDWR | O_CLOEXEC);
  if (file < 0) return nullptr;
  void* memory = mmap(nullptr, sizeof(Table), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  close(file);
  return memory == MAP_FAILED ? nullptr : static_cast<Table*>(memory);
}

Table* const table = open_table();

void note(const void* caller, double constant) {
  if (table->program[0] == '\0' &&
      readlink("/proc/self/exe", table->program, sizeof table->program - 1) < 0)
    return;
  const auto address = static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(caller));
  for (std::uint32_t probe = 0; probe < kMostProbes; probe++) {
    Slot& slot = table->slots[((address * 2654435761U >> 19) + probe) % kSlots];
    if (slot.address == 0) slot = {address, 0, constant};
    if (slot.address != address || (slot.constant != constant && !std::isnan(constant))) continue;
    slot.count++;
    return;
  }
}

}  // namespace

#define SEQSPEC_HOOK(name, parameters, constant)                                              \
  extern "C" void __sanitizer_cov_trace_##name parameters {                                   \
    if (table != nullptr && table->is_on != 0) note(__builtin_return_address(0), (constant)); \
  }
#define SEQSPEC_IGNORE(name, type) \
  extern "C" void __sanitizer_cov_trace_##name(type, type) {}

SEQSPEC_HOOK(pc, (), NAN)
SEQSPEC_HOOK(const_cmp1, (std::int8_t constant, std::int8_t), constant)
SEQSPEC_HOOK(const_cmp2, (std::int16_t constant, std::int16_t), constant)
SEQSPEC_HOOK(const_cmp4, (std::int32_t constant, std::int32_t), constant)
SEQSPEC_HOOK(const_cmp8, (std::int64_t constant, std::int64_t), static_cast<double>(constant))
SEQSPEC_IGNORE(cmp1, std::uint8_t)
SEQSPEC_IGNORE(cmp2, std::uint16_t)
SEQSPEC_IGNORE(cmp4, std::uint32_t)
SEQSPEC_IGNORE(cmp8, std::uint64_t)
SEQSPEC_IGNORE(cmpf, float)
SEQSPEC_IGNORE(cmpd, double)

// The cases follow their number and their width.
// NOLINTNEXTLINE(bugprone-reserved-identifier): the compiler chooses the name.
extern "C" void __sanitizer_cov_trace_switch(std::uint64_t, const std::uint64_t* cases) {
  if (table == nullptr || table->is_on == 0) return;
  for (std::uint64_t at = 0; at < cases[0] && at < kMostCases; at++)
    note(__builtin_return_address(0), static_cast<double>(cases[2 + at]));
}
