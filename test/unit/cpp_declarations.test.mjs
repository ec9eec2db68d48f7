import { describe, it } from "node:test";
import { expect } from "chai";
import { declarationsIn } from "../../dist/harness/library/cpp/declarations.js";
import { overloadOf } from "../../dist/harness/library/cpp/parameters.js";
import { Tokens } from "../../dist/harness/library/cpp/tokens.js";

const read = (text) => declarationsIn(new Tokens(text));
const namesOf = (found) => found.map(({ scope, name }) => [...scope, name].join("::"));

describe("the functions of a preprocessed header", () => {
  const CASES = [
    ["namespace a::b { inline namespace v1 { namespace { void f(); } } }", ["a::b::f"]],
    [
      'namespace a __attribute__((visibility("default"))) { extern "C" { int f(void); } }',
      ["a::f"],
    ],
    ["class A { static void f(); public: static void g(); void h(); };", ["A::g"]],
    ["template <class T> struct A { static void f(); }; void A<int>::g() {} void h();", ["h"]],
    [
      "template <class T, bool = (1 > 2)> [[nodiscard]] std::pair<T, T> f(T) noexcept(g(1));",
      ["f"],
    ],
    [
      "template <class T> requires requires(T x) { x.g(); } auto f(T x) -> decltype(h(x)) {}",
      ["f"],
    ],
    ["bool operator<(A, B); void f() = delete; int x = g(1); void h() { void i(); }", ["h"]],
    ["auto s = R\"x( } void f(); )x\"; char c = '{'; auto g = [](int n) { return n; };", ["g"]],
  ];
  for (const [text, names] of CASES)
    it(text, () => expect(namesOf(read(text).functions)).to.eql(names));

  it("are told from those of system headers", () => {
    const { functions } = read('# 1 "/usr/x.h" 1 3\r\nvoid f();\r\n# 2 "my.h" 2\nvoid g();');
    expect(functions.map(({ origin }) => origin)).to.eql([
      { file: "/usr/x.h", isSystem: true },
      { file: "my.h", isSystem: false },
    ]);
  });
});

describe("a parameter of a C++ function", () => {
  const ALIASES = "typedef long unsigned int u64; using List = std::vector<u64>;";
  const CASES = {
    "const List& items": ["vector", "unsigned long", false],
    "std::vector<T>* items": ["vector pointer", undefined, true],
    "std::vector<std::string> items": ["vector", "std::string", false],
    "signed int items[]": ["pointer", "int", true],
    "const T* const items": ["pointer", undefined, false],
    "std::vector<int>::iterator first": ["vector iterator", "int", true],
    "T&& range": ["generic", undefined, true],
    "u64 length = 0": ["integer", undefined, false],
    "Node* head": ["other", undefined, false],
  };
  for (const [text, expected] of Object.entries(CASES)) {
    it(text, () => {
      const { functions, aliases } = read(`${ALIASES} template <class T> void f(${text});`);
      const [{ shape, element, isMutable }] = overloadOf(functions[0], aliases).parameters;
      expect([shape, element, isMutable]).to.eql(expected);
    });
  }
});
