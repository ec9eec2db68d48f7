/** The body of a test that makes one call of a library and asserts what is right. */
import { onlyReads, type Algorithm } from "../../../spec/algorithm";
import { elementsOf, firstIdOf, isTarget, lengthOf } from "../../../spec/call";
import type { Call, Value } from "../../../spec/call";
import { algorithmNamed } from "../../../spec/index";
import { predicateNamed } from "../../../spec/predicates";
import { conventionFor, shortens } from "../../call/conventions/table";
import { expectedOf, type Expected } from "../../languages/expected";
import { languageNamed } from "../../languages/locate";
import { sourceTextOf } from "../../languages/source_text";
import type { Syntax, ValueType } from "../../languages/syntax";
import type { Regression } from "../binder";
import { callText, type Overload, type Spelling } from "../trials/dialect";
import type { Shape } from "../trials/shapes";
import { rightAnswers, type Answer } from "./answers";
import { placesOf, propertiesOf } from "./arrangements";
import { sayIn, type Say } from "./phrases";

const NUMBER: ValueType = { kind: "integer", bits: 64, isSigned: true };
const VARIABLES: Readonly<Record<string, string | undefined>> = {
  range: "items",
  source: "items",
  test: "predicate",
};
const HANG = /it hung|its budget|out of memory/;

export class TestBody {
  private readonly algorithm: Algorithm;
  private readonly syntax: Syntax;
  private readonly say: Say;
  private readonly right: Expected | undefined;
  private readonly used = new Set<string>();

  /** With `hasRecords` the elements know their places, as it takes to show which is which. */
  constructor(
    private readonly spelling: Omit<Spelling, "argument">,
    private readonly overload: Overload,
    private readonly shape: Shape,
    private readonly call: Call,
    private readonly regression: Regression,
    private readonly hasRecords: boolean,
  ) {
    this.algorithm = algorithmNamed(call.algorithm);
    this.syntax = languageNamed(spelling.language).syntax;
    this.say = sayIn(spelling.language);
    this.right = expectedOf(call);
  }

  lines(): string[] {
    const { say, call, overload } = this;
    const argument = (name: string, member?: string): string => this.argument(name, member);
    const bare = callText(overload.function, this.shape, { ...this.spelling, argument });
    const made = HANG.test(this.regression.actual) ? say("inTime", { call: bare }) : bare;
    if (
      overload.options.gives === "index or error" &&
      [lengthOf(call), false].includes(this.right?.result as number)
    )
      return [...this.declarations(), say("raises", { call: made })];
    const assertions = this.assertions();
    const isUsed = assertions.some((line) => /\bresult\b/.test(line));
    for (const name of ["less", "predicate"])
      if (assertions.some((line) => line.includes(`${name}(`))) this.used.add(name);
    const act = isUsed
      ? say("declare", { name: "result", value: made })
      : say("statement", { call: made });
    return [...this.declarations(), act, ...assertions];
  }

  private list(values: readonly Value[]): string {
    return this.syntax.list(values, NUMBER).text;
  }

  private records(list: string, first: number): string {
    return this.say("records", { list, first, place: first === 0 ? "at" : `${first} + at` });
  }

  private literal(answer: Answer): string {
    if (answer === null) return this.say("nothing");
    return typeof answer === "object" ? this.list(answer) : this.syntax.value(answer, NUMBER).text;
  }

  private argument(name: string, member?: string): string {
    const at = this.call.ranges.findIndex((range) => range.name === name);
    if (member === "length") return String(lengthOf(this.call, at));
    if (member === "start" || member === "end") return String(this.call.ranges[at][member]);
    const variable =
      at < 0 && member ? (member === "compare" ? member : "key") : (VARIABLES[name] ?? name);
    if (variable === "compare") this.used.add("less");
    this.used.add(variable);
    return variable;
  }

  private keyFormula(): string {
    const { relation, divisor, modulus } = predicateNamed(this.call.predicate as string).recipe;
    if (relation === "never" || relation === "always") return "0";
    const quotient = divisor ? this.syntax.floorDivide("x", String(divisor), NUMBER) : "x";
    const key = modulus ? this.syntax.modulo(quotient, String(modulus), NUMBER) : quotient;
    return relation === ">" ? `-${key}` : key;
  }

  private declarations(): string[] {
    const { call, say } = this;
    const ranges = call.ranges.flatMap(({ name, buffer }, at) => {
      const list = this.list(call.buffers[buffer] as readonly Value[]);
      const first = firstIdOf(call, at) - call.ranges[at].start;
      return isTarget(name)
        ? []
        : [[VARIABLES[name] ?? name, this.hasRecords ? this.records(list, first) : list]];
    });
    const opened = (formula: string): string =>
      this.hasRecords ? formula.replace(/(?<=(?:=>|:).*)\b[xy]\b/g, "$&.key") : formula;
    const others = (sourceTextOf(this.spelling.language, call)?.inputs ?? [])
      .filter(({ role }) => !call.ranges.some(({ name }) => name === role))
      .map(({ role, name, value }) => [
        name,
        role === "value" && this.hasRecords
          ? `${this.records(`[${value}]`, -1)}[0]`
          : /=>|^lambda/.test(value)
            ? opened(value)
            : value,
      ]);
    const less =
      this.hasRecords || others.some(([name]) => name === "less")
        ? []
        : [
            [
              "less",
              this.syntax.lambda({
                parameters: ["x", "y"],
                takes: NUMBER,
                gives: NUMBER,
                body: "x < y",
              }).text,
            ],
          ];
    const key = this.used.has("key")
      ? [["key", opened(say("lambda", { body: this.keyFormula() }))]]
      : [];
    return [...ranges, ...others, ...less, ["compare", say("compare")], ...key]
      .filter(([name]) => this.used.has(name))
      .map(([name, value]) => say("declare", { name, value }));
  }

  private assertions(): string[] {
    const { call, say, algorithm } = this;
    const { gives } = this.overload.options;
    const { clause } = this.regression;
    // What is no element makes the function that opens records throw.
    if (clause.endsWith(".bounds")) return [];
    const checks =
      onlyReads(algorithm) || gives === "the element" ? this.onAnswer() : this.onOutput();
    if (gives !== "fresh copy" && !clause.endsWith(".unchanged")) return checks;
    const inputs = call.ranges.filter(
      ({ name, writable }) => !isTarget(name) && (!writable || gives === "fresh copy"),
    );
    const kept = this.hasRecords
      ? []
      : inputs.map(({ name, buffer }) =>
          say("equal", {
            actual: VARIABLES[name] ?? name,
            expected: this.list(call.buffers[buffer] as Value[]),
          }),
        );
    return [...checks, ...kept];
  }

  private onAnswer(): string[] {
    const { say, algorithm } = this;
    const { options } = this.overload;
    if (algorithm.result === "ignored" && options.gives !== "the element") return [];
    const answers = rightAnswers(this.call, options, this.right?.result);
    const isPair = algorithm.result === "positions" || algorithm.result === "values";
    let actual = answers.includes(null) ? say("orNothing") : "result";
    if (isPair) actual = say("pair");
    if (algorithm.result === "sign")
      [actual, answers[0], answers.length] = [say("sign"), this.right?.result as number, 1];
    if (options.gives === "all indexes") actual = say("first");
    if (answers.length === 0) return [];
    if (answers.length === 1) return [say("equal", { actual, expected: this.literal(answers[0]) })];
    return [
      say("oneOf", {
        actual,
        expected: `[${answers.map((each) => this.literal(each)).join(", ")}]`,
      }),
    ];
  }

  /** The statements that put what the function made into `output`, and check its own result. */
  private output(length: number | undefined): string[] {
    const { say, call, algorithm } = this;
    const { gives, countsFrom } = this.overload.options;
    const [{ start, end }] = call.ranges;
    const output = (value: string): string => say("declare", { name: "output", value });
    const equal = (actual: string, expected: Answer): string =>
      say("equal", { actual, expected: this.literal(expected) });
    const result = this.right?.result;
    if (gives?.startsWith("two lists")) {
      const passing = `parts[${gives === "two lists" ? 0 : 1}]`;
      const count = Array.isArray(result) ? result[0] : result;
      return [
        say("declare", { name: "parts", value: say("lists") }),
        equal(say("length", { list: passing }), count),
        output(gives === "two lists" ? say("joined") : `parts[1] + parts[0]`),
      ];
    }
    if (conventionFor(gives).returnsOutput) return [output(say("list", { list: "result" }))];
    const isCut = gives === "shortened" || algorithm.ranges[0].shrinks;
    const stop = shortens(algorithm) ? start + (length ?? 0) : end;
    const isWhole = isCut || (start === 0 && stop === call.buffers[0].length);
    const returned = typeof result === "number" && countsFrom ? result + start : result;
    return [
      ...(gives === undefined && returned !== undefined ? [equal("result", returned)] : []),
      ...(gives === "removed elements"
        ? [equal(say("length", { list: "result" }), result as number)]
        : []),
      output(isWhole ? "items" : say("part", { list: "items", start, end: stop })),
    ];
  }

  private onOutput(): string[] {
    const { say, call, right } = this;
    const outputs = right?.after.filter((values) => values !== undefined) ?? [];
    const expected = outputs.length > 0 ? outputs.flat() : undefined;
    const made = this.output(expected?.length);
    if (this.hasRecords)
      return expected
        ? [
            ...made,
            say("equal", {
              actual: say("places", { list: "output" }),
              expected: this.list(placesOf(call, expected)),
            }),
          ]
        : [];
    if (expected && right?.isUnique && this.algorithm.family !== "chance")
      return [...made, say("equal", { actual: "output", expected: this.list(expected) })];
    const claims = propertiesOf(call, right?.result as number, say);
    if (!claims) return [];
    return [...made, say("sameElements", { list: this.list(elementsOf(call)) }), ...claims];
  }
}
