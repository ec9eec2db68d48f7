import { describe, it } from "node:test";
import { expect } from "chai";
import { libraryFrame } from "../../dist/harness/call/protocol/symbolizer.js";
import { bindingsIn } from "../../dist/harness/languages/cpp/binding_text.js";
import { prerequisitesIn } from "../../dist/harness/languages/cpp/dependencies.js";
import { sortFlags } from "../../dist/harness/languages/cpp/flags.js";

describe("the C++ build", () => {
  it("sorts a user's flags by the step that takes them", () => {
    const words = "-O2 -include a.c b.cpp -L lib -lm x.a -MD -MF d -x c c.inc -I old.o".split(" ");
    expect(sortFlags(words, "/p")).to.eql({
      general: ["-O2", "-include", "a.c", "-I", "old.o"],
      linking: ["-L", "lib", "-lm", "x.a"],
      sources: [
        { path: "/p/b.cpp", flags: [] },
        { path: "/p/c.inc", flags: ["-x", "c"] },
      ],
    });
  });

  it("reads the odd names in a dependency file", () =>
    expect(prerequisitesIn("object: a\\ b.h \\\r\n C:\\c\\#1.h $$d.h\r\n")).to.eql([
      "a b.h",
      "C:\\c#1.h",
      "$d.h",
    ]));

  it("finds the function of each binding, past comments, literals and template arguments", () => {
    const functions = ["[]<class A, class B>(A a, B) { return f(a, \"),\", ')'); }", "ON(g, h)"];
    const text = `// bind(seqspec::fill, x)\r\na.bind(seqspec::sort, ${functions[0]}, robust);\r
      bind(\r\n  ::seqspec::find, /* , */ ${functions[1]});`;
    expect(
      bindingsIn(text).map(({ algorithm, line, start, end }) => [
        algorithm,
        line,
        text.slice(start, end),
      ]),
    ).to.eql([
      ["sort", 2, functions[0]],
      ["find", 4, functions[1]],
    ]);
  });
});

describe("the line of a fault in C++", () => {
  const [KIT, CALL] = ["/k/seqspec/iterator.hpp", "/k/seqspec/supply.hpp"];
  const STANDARD = "/usr/include/c++/12/bits/stl_algo.h";
  const among = (...files) => libraryFrame(files.map((file) => ({ file, line: 1 })))?.file;

  it("is the library's, where that calls the standard library", () =>
    expect(among(KIT, STANDARD, "lib.h", "a.cpp", CALL, "a.cpp")).to.equal("lib.h"));

  it("is the standard library's, where the binding calls that", () =>
    expect(among(KIT, STANDARD, "a.cpp", CALL, "a.cpp")).to.equal(STANDARD));

  it("is never that of main", () => expect(among(KIT, CALL, "a.cpp")).to.equal(undefined));
});
