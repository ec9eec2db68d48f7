// One call, as the protocol states it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "recipe.hpp"
#include "value.hpp"

namespace seqspec::detail {

// Iterator categories as numbers. Output iterators are at the level of input iterators.
enum Level { single_pass, multi_pass, both_ways, any_jump };

struct Call {
  struct Buffer {
    std::vector<Value> values;
    Index length = 0;
    // Above 0, the buffer is virtual: it has no values, and its element at i is i / run.
    Index run = 0;
    bool has_strings = false;
  };

  struct Range {
    std::string name;
    std::string category;
    Level level = any_jump;
    std::size_t buffer = 0;
    Index start = 0;
    Index end = 0;
    bool writable = false;
  };

  std::vector<Buffer> buffers;
  std::vector<Range> ranges;
  Value value;
  Value second_value;
  Index middle = 0;
  Index count = 0;
  std::optional<Recipe> function;
  std::optional<Recipe> second;
  Index seed = 0;
  Index budget = 0;
  Index throw_on = 0;
  // The most ids that each trace may hold.
  std::size_t most_compared = 0;
  std::size_t most_read = 0;
  std::size_t most_written = 0;
  std::optional<Index> adversary;
  // Each of these three is empty in a call that does not have it.
  std::string returns;
  std::string c_string;
  std::string disorder;
  // A Value cannot tell 0 from the empty string, but the values of one call are all of one kind.
  bool has_strings = false;
  bool lacks_memory = false;
  bool mixed = false;
  bool projection = false;
  bool sentinel = false;
  // At most one.
  std::vector<Call> nested;
};

}  // namespace seqspec::detail
