import { describe, it } from "node:test";
import { expect } from "chai";
import { blamed } from "../../dist/harness/languages/cpp/real_build.js";
import { Project, ROOT } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

/** By clause and label: what the counterexample says. */
const FAULTS = {
  "sort.sorted@unsigned:int8-pointer": /\[-1, 0\], as int8-pointer/,
  "sort.sorted@rounded:uint64-pointer": /9007199254740991 before 9007199254740990/,
  "sort.sorted@prefix:string-pointer": /common-prefix/,
  "sort.completes@difference:int32-pointer": /UndefinedBehaviorSanitizer.*overflow.*wrong\.cpp:\d+/,
  "stable_sort.stable@bits:float-pointer": /\[0, -0\], as float-pointer/,
  "find.result@narrowed:int8-pointer-wide-value": /the value -?\d{3}/,
  "find.result@aligned:uint8-pointer": /position -\d/,
  "count.bounds@overread:int16-pointer": /AddressSanitizer.*a read of size 2/,
  "equal.result@bytes:no-default-pointer": /false/,
  "count_if.result@summed:uint8-vector-int-predicate": /256/,
  "max_element.result@stateless:int32-vector": /"descending"/,
  "copy.bounds@memmove:uint8-deque": /AddressSanitizer found heap-buffer-overflow/,
  "copy.bounds@memmove:double-list": /AddressSanitizer found heap-buffer-overflow/,
  "copy.bounds@memmove:uint8-reverse-to-pointer": /AddressSanitizer/,
  "copy.copied@memmove:int32-to-float": /e-45/,
  "reverse.reversed@held:bool-vector": /\[1, 1\]|\[0, 0\]/,
  "reverse.reversed@held:zip": /as zip/,
  "min_element.result@bits:int64-short-difference": /as int64-short-difference/,
  "stable_sort.bounds@unconstructed:tracked-vector": /assigned to an object outside its lifetime/,
  "stable_sort.bounds@destroyed:tracked-vector": /copied an object outside its lifetime/,
  "stable_sort.bounds@twice:tracked-vector": /destroyed an object outside its lifetime/,
  "stable_sort.bounds@moved:tracked-vector": /a use after move/,
  "stable_sort.bounds@leak:tracked-vector": /leaked an object/,
  "reverse.completes@held:move-only-list": /it compiles.*error: .*MoveOnly/,
  "shift_left.completes@spare:no-default-pointer": /it compiles.*error: .*Record/,
  "rotate.completes@reversals:int64-forward-list": /it compiles.*error: /,
  "copy.completes@memmove:int32-move-to-pointer": /it compiles.*error: .*rvalue/,
  "is_sorted.completes@ptrdiff:tracked-long-difference": /it compiles.*error: .*min/,
  "all_of.completes@least:string-vector-object-predicate": /it compiles.*error: .*min/,
};

/** The same bindings, on kinds that they get right. */
const SOUND = [
  "copy.copied@memmove:uint8-pointer",
  "reverse.reversed@held:double-list",
  "all_of.result@least:string-pointer",
];

const idOf = (name) => name.replace("@", "/real-ranges@");

describe("real ranges in C++", needs("cpp"), () => {
  const project = new Project();
  const run = (names) =>
    project.run(
      [
        ...["--adapter", `${ROOT}/test/fixtures/real/wrong.cpp`, "--depth", "standard"],
        ...names.flatMap((name) => ["--only", idOf(name)]),
      ],
      { CXXFLAGS: "-O0" },
    );
  let ended;
  async function resultOf(name) {
    ended ??= run([...Object.keys(FAULTS), ...SOUND]);
    const { report, stderr } = await ended;
    expect(report, stderr).to.be.an("object");
    return report.results.find(({ id }) => id === idOf(name));
  }

  for (const [name, said] of Object.entries(FAULTS)) {
    it(`catch ${name}`, async () => {
      const { status, counterexample, repeat } = await resultOf(name);
      expect(status).to.equal("failed");
      const { input, expected, actual } = counterexample;
      expect(`${input} ${expected} ${actual}`).to.match(said);
      expect(repeat).to.include(idOf(name));
    });
  }

  for (const name of SOUND) {
    it(`pass ${name}`, async () => expect(await resultOf(name)).to.include({ status: "passed" }));
  }

  it("compile nothing again for a part of the run, not even what failed", async () => {
    const name = "reverse.completes@held:move-only-list";
    await resultOf(name);
    const { code, stderr } = await run([name]);
    expect(code).to.equal(1);
    expect(stderr).not.to.include("Compiling");
  });
});

describe("a compiler's errors", () => {
  it("are traced to their trials where the notes follow them, as with clang", () => {
    const stderr = [
      "/src/lib.hpp:3:5: error: first",
      "trial.hpp:9:1: note: in instantiation of member function 'Trial<TrialId<7>>::run' requested here",
      "/src/lib.hpp:4:5: error: second",
      "trial.hpp:9:1: note: in instantiation of member function 'Trial<TrialId<7>>::run' requested here",
      "/src/lib.hpp:8:5: error: third",
      "trial.hpp:9:1: note: in instantiation of member function 'Trial<TrialId<9>>::run' requested here",
    ].join("\n");
    expect(Object.fromEntries(blamed(stderr))).to.deep.equal({
      7: "lib.hpp:3:5: error: first",
      9: "lib.hpp:8:5: error: third",
    });
  });
});

describe("the adapter libc++-22", () => {
  it("says how to unpack its library", async () => {
    const project = new Project();
    const env = { SEQSPEC_CACHE_DIR: project.path("cache") };
    const { code, stderr } = await project.run(["--adapter", "libc++-22"], env);
    expect(code).to.equal(2);
    expect(stderr).to.match(/sh .*unpack_libcxx\.sh.* .*cache\/libc\+\+-22/);
  });
});
