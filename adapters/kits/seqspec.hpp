// The C++ kit: binds a library's algorithms to seqspec. It needs C++17 and nlohmann-json.
//
//   seqspec::Adapter adapter("my-lib", "1.0");
//   adapter.bind(seqspec::sort, [](auto range, auto... less) {
//     my::sort(range.begin(), range.end(), less...);
//   });
//   return adapter.serve();
//
// Include it in one source file only, as it replaces the global operator new. Other source files
// include seqspec/bindings.hpp.
#pragma once

#include "seqspec/adapter.hpp"
#include "seqspec/allocation.hpp"
