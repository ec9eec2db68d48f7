import { amended, elementsOf, lengthOf, type Call, type Value } from "../../../spec/call";
import { algorithmNamed, findClause } from "../../../spec/index";
import { predicateNamed } from "../../../spec/predicates";
import { clipped } from "../../../support/errors";
import { oneLine } from "../../../support/text";
import { sourceTextOf } from "../../languages/source_text";
import type { Regression } from "../binder";
import type { Overload, Spelling } from "../trials/dialect";
import { ITERATORS } from "../trials/iterator_shapes";
import { TestBody } from "./test_body";

/** Each range in a buffer of its own, with nothing round it. */
function unpadded(call: Call): Call {
  return amended(call, {
    buffers: call.ranges.map((_, at) => elementsOf(call, at)),
    ranges: call.ranges.map((range, at) => ({
      ...range,
      buffer: at,
      start: 0,
      end: lengthOf(call, at),
    })),
  });
}

/** The same call on the keys of its order, which then needs no function but `<` or `>`. */
function onKeys(call: Call, isReversed: boolean): Call {
  const { sortKey } = predicateNamed(call.predicate as string);
  const keyOf = (value: Value): Value =>
    isReversed ? 0 - (sortKey(value) as number) : sortKey(value);
  const buffers = call.buffers.map((buffer) => (buffer as readonly Value[]).map(keyOf));
  return amended(call, { buffers, predicate: isReversed ? "descending" : "ascending" });
}

export interface Test {
  readonly overload: Overload;
  readonly lines: readonly string[];
  /** For its file, in lower case with underscores. */
  readonly stem: string;
}

/** Nothing for a fault that takes more than one call to show, or an element or a range of seqspec's. */
export function testFor(
  spelling: Omit<Spelling, "argument">,
  overloads: readonly Overload[],
  regression: Regression,
): Test | undefined {
  const { algorithm, label = "", clause } = regression;
  let { call } = regression;
  const overload = overloads.find(
    (each) =>
      each.algorithm === algorithm && each.options.label === label.replace(/:(Array|list)$/, ""),
  );
  const { name = "", cost, overall, scope } = findClause(clause) ?? {};
  const needsMore =
    cost ?? overall ?? scope ?? call.throwOn ?? call.nested ?? call.between ?? call.disorder;
  if (!overload || needsMore || !sourceTextOf(spelling.language, call)) return undefined;
  const { shape } =
    overload.branches[call.predicate === undefined ? overload.branches.length - 1 : 0];
  const kind = call.predicate && algorithmNamed(algorithm).predicates?.kind;
  if (shape.sequence === ITERATORS || ["visit", "generator", "random"].includes(kind ?? ""))
    return undefined;
  if (!shape.options.countsFrom) call = unpadded(call);
  const { operators } = shape.options;
  if (operators && kind) call = onKeys(call, operators === "greater");
  const hasRecords =
    ["less", "test", "equals"].includes(kind ?? "") && ["stable", "bounds"].includes(name);
  const lines = new TestBody(spelling, overload, shape, call, regression, hasRecords).lines();
  const words = `${overload.function.name} ${name}`.replace(/([a-z\d])([A-Z])/g, "$1 $2");
  return {
    overload,
    lines,
    stem: words
      .toLowerCase()
      .replace(/[^a-z\d]+/g, "_")
      .replace(/^_/, ""),
  };
}

/** What a test says of itself, as lines without their comment marks. */
export function headingOf({ clause, rule, expected, actual }: Regression): string[] {
  return [`${clause}: ${rule}.`, `Expected: ${expected}`, `Found by seqspec: ${actual}`].map(
    (line) => oneLine(clipped(line, 160)),
  );
}
