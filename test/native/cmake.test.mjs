import { describe, it } from "node:test";
import { expect } from "chai";
import { Project, ROOT } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

const ADAPTER = `#include <algorithm>
#include <seqspec.hpp>
void flip(seqspec::RandomAccessIterator first, seqspec::RandomAccessIterator last);
int main() {
  seqspec::Adapter adapter("mine");
  adapter.bind(seqspec::reverse, [](auto r) { flip(r.begin(), r.end()); },
               seqspec::weakest<seqspec::random_access>);
  adapter.bind(seqspec::find, [](auto r, auto x) { return std::find(r.begin(), r.end(), x); });
  return adapter.serve();
}`;

const flip = (shortest) => `#include <seqspec/iterator.hpp>
void flip(seqspec::RandomAccessIterator first, seqspec::RandomAccessIterator last) {
  for (; last - first >= ${shortest}; ++first) std::swap(*first, *--last);
}`;

const project = (finding) =>
  new Project({
    "adapter.cpp": ADAPTER,
    "flip.cpp": flip(3),
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.19)
project(mine CXX)
enable_testing()
${finding}
add_executable(checks adapter.cpp flip.cpp)
target_link_libraries(checks PRIVATE seqspec::kit)
seqspec_discover_tests(checks ARGS --depth quick --jobs 1)`,
  });

describe("the CMake package", needs("cmake"), () => {
  it("gives CTest a test for each algorithm, which fails with the finding", async () => {
    const mine = project("find_package(seqspec 0.2 REQUIRED PATHS node_modules)").link();
    const red = await mine.shell(`cmake -B build && cmake --build build
      ctest --test-dir build --output-on-failure`);
    expect(red.stdout, red.stderr).to.match(/checks\.find \.+ +Passed/);
    expect(red.stdout).to.match(/checks\.reverse \.+\*+Failed[^]*reverse\.reversed/);
    expect(red.code).not.to.equal(0);

    mine.write("flip.cpp", flip(2));
    const green = await mine.shell("cmake --build build && ctest --test-dir build -R reverse");
    expect(green.code, green.stdout).to.equal(0);
  });

  it("comes through FetchContent, and fails while the program is not built", async () => {
    const mine = project(`include(FetchContent)
FetchContent_Declare(seqspec SOURCE_DIR "${ROOT}")
FetchContent_MakeAvailable(seqspec)`);
    const ended = await mine.shell(`cmake -B build && cmake --build build --target flip.o
      ctest --test-dir build --output-on-failure`);
    expect(ended.stdout, ended.stderr).to.match(/checks \.+\*+Failed[^]*build\/checks/);
  });
});
