/** The statements of a regression test, in each language. `{name}` is filled in. */
import type { LanguageName } from "../trials/terms";

type Phrase = Readonly<Record<LanguageName, string>>;

export const PHRASES = {
  declare: { js: "const {name} = {value};", python: "{name} = {value}" },
  statement: { js: "{call};", python: "{call}" },
  equal: { js: "assert.deepEqual({actual}, {expected});", python: "assert {actual} == {expected}" },
  oneOf: {
    js: "assert.ok({expected}.includes({actual}), `it returned ${{actual}}`);",
    python: "assert {actual} in {expected}",
  },
  raises: {
    js: "assert.throws(() => {call});",
    python: "with TestCase().assertRaises(ValueError):\n    {call}",
  },
  list: { js: "[...{list}]", python: "list({list})" },
  lists: { js: "[...result].map((part) => [...part])", python: "[list(part) for part in result]" },
  joined: { js: "parts.flat()", python: "parts[0] + parts[1]" },
  part: { js: "{list}.slice({start}, {end})", python: "{list}[{start}:{end}]" },
  length: { js: "{list}.length", python: "len({list})" },
  first: { js: "[...result][0] ?? null", python: "next(iter(result), None)" },
  orNothing: { js: "result ?? null", python: "result" },
  nothing: { js: "null", python: "None" },
  sign: { js: "Math.sign(result)", python: "(result > 0) - (result < 0)" },
  pair: {
    js: "Symbol.iterator in result ? [...result] : Object.values(result)",
    python: "list(result)",
  },
  compare: {
    js: "(x, y) => (less(x, y) ? -1 : less(y, x) ? 1 : 0)",
    python: "lambda x, y: -1 if less(x, y) else 1 if less(y, x) else 0",
  },
  lambda: { js: "(x) => {body}", python: "lambda x: {body}" },
  records: {
    js: "{list}.map((key, at) => ({ key, place: {place}, valueOf: () => key }))",
    python: "[Item(key, place) for place, key in enumerate({list}, {first})]",
  },
  places: { js: "{list}.map((item) => item.place)", python: "[item.place for item in {list}]" },
  sameElements: {
    js: "assert.deepEqual(output.toSorted(), {list}.toSorted());",
    python: "assert sorted(output) == sorted({list})",
  },
  every: {
    js: "for (let at = {from}; at < {to}; at++) assert.ok({claim}, `${output}`);",
    python: "assert all({claim} for at in range({from}, {to})), output",
  },
  not: { js: "!{claim}", python: "not {claim}" },
  half: { js: "(at - 1) >> 1", python: "(at - 1) // 2" },
  inTime: {
    js: 'runInNewContext("call()", { call: () => {call} }, { timeout: 5000 })',
    python: "in_time(lambda: {call})",
  },
} satisfies Record<string, Phrase>;

export type Say = (name: keyof typeof PHRASES, values?: Record<string, string | number>) => string;

export function sayIn(language: LanguageName): Say {
  return (name, values = {}) =>
    PHRASES[name][language].replace(/\{(\w+)\}/g, (whole, key: string) =>
      String(values[key] ?? whole),
    );
}
