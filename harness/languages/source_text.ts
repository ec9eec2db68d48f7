/** A call and its right answer as source text, to paste into a test. */
import type { Algorithm } from "../../spec/algorithm";
import { hasStrings, isNegativeZero, isVirtual, valueAt } from "../../spec/call";
import type { Call, CallBuffer, RangeRef, Value } from "../../spec/call";
import { algorithmNamed } from "../../spec/index";
import { predicateNamed } from "../../spec/predicates";
import { canHold, limitsOf, type RealRange } from "../../spec/real_range";
import { tabulate } from "../../spec/sequences";
import { resultKind } from "../../spec/validity";
import { expectedOf } from "./expected";
import { Formulas } from "./formulas";
import { languageNamed } from "./locate";
import type { Expression, Literal, Syntax, ValueType } from "./syntax";
import { tagged, type Tagged } from "./tagging";

const LONGEST_VIRTUAL = 4096;
/** In a range of 64-bit integers, the numbers beyond this stand for the ends of the type. */
const STRETCHED_FROM = 2 ** 52;
const SIZE: ValueType = { kind: "size" };
const LONG: ValueType = { kind: "integer", bits: 64, isSigned: true };
const INT: ValueType = { ...LONG, bits: 32 };
/** These would be a keyword, or hide a name that a test is likely to need. */
const RENAMED: Record<string, string | undefined> = {
  range: "items",
  test: "predicate",
  result: "expected",
};

export interface Declaration {
  /** The argument's name in the signature; `result`; or for a range in a larger buffer, its bounds. */
  readonly role: string;
  /** The variable. */
  readonly name: string;
  /** Its value, as an expression. In C++, and for an array in Java, a list needs `statement`. */
  readonly value: string;
  readonly statement: string;
}

export interface SourceText {
  readonly inputs: readonly Declaration[];
  /** Under the roles of the result and of the ranges that are written. */
  readonly expected: readonly Declaration[];
  /** What a test must know besides, as sentences. */
  readonly remarks: readonly string[];
}

const valuesOf = (buffer: CallBuffer): readonly Value[] =>
  isVirtual(buffer) ? tabulate(buffer.length, (at) => valueAt(buffer, at)) : buffer;

/** Every value that must fit the type of the elements. */
function valuesIn(call: Call): Value[] {
  const operands = [call.predicate, call.secondPredicate].map((name) =>
    name === undefined ? undefined : predicateNamed(name).recipe.operand,
  );
  const scalars = [call.value, call.secondValue, ...operands].filter((x) => x !== undefined);
  return [...call.buffers.flatMap(valuesOf), ...scalars];
}

function typeOfReal(real: RealRange): ValueType | undefined {
  if (real.elements === "string") return { kind: "string" };
  if (real.elements === "any") return undefined;
  if (real.elements !== "integer")
    return { kind: "float", bits: real.elements === "float32" ? 32 : 64 };
  const [min, max] = limitsOf(real);
  const bits = max === Number.MAX_SAFE_INTEGER ? 64 : Math.log2(max - min + 1);
  return [8, 16, 32, 64].includes(bits) ? { kind: "integer", bits, isSigned: min < 0 } : undefined;
}

function plainType(algorithm: Algorithm, call: Call, values: readonly Value[]): ValueType {
  if (hasStrings(call)) return { kind: "string" };
  if (!values.every((x) => Number.isSafeInteger(x) && !isNegativeZero(x)))
    return { kind: "float", bits: 64 };
  return algorithm.numeric || values.some((x) => Math.abs(x as number) >= 2 ** 31) ? LONG : INT;
}

class Writer {
  private readonly algorithm: Algorithm;
  private readonly type: ValueType;
  private readonly formulas: Formulas;
  /** The kind of real range, if the text can use its type. */
  private readonly real: RealRange | undefined;

  constructor(
    private readonly syntax: Syntax,
    private readonly call: Call,
    real: RealRange | undefined,
    private readonly tags?: Tagged,
  ) {
    this.algorithm = algorithmNamed(call.algorithm);
    const values = valuesIn(call);
    const own = real && typeOfReal(real);
    // Arithmetic needs more room than its elements do.
    const isNarrow = this.algorithm.numeric && own !== undefined;
    const isUsable = real && !isNarrow && values.every((value) => canHold(real, value));
    this.real = isUsable ? real : undefined;
    this.type = (isUsable && own) || plainType(this.algorithm, call, values);
    const isNatural = this.type.kind === "integer" && values.every((x) => (x as number) >= 0);
    this.formulas = new Formulas(syntax, this.type, isNatural);
  }

  write(): SourceText {
    const { call, algorithm } = this;
    const right = this.tags?.expected ?? expectedOf(call);
    const arranged = call.ranges.flatMap((range, at) => {
      const values = right?.after[at];
      const name = `expected_${RENAMED[range.name] ?? range.name}`;
      return values ? this.declared(range.name, this.list(values), false, name) : [];
    });
    const isCut = (range: RangeRef, at: number): boolean =>
      !algorithm.ranges[at].shrinks &&
      (right?.after[at]?.length ?? Infinity) < range.end - range.start;
    const remarks = [
      this.tags && `Each element is a key times ${this.tags.scale}, plus its place at the start.`,
      call.throwOn && `The predicate throws on its call number ${call.throwOn}.`,
      call.disorder === "fickle" && "The order answers at random.",
      call.disorder === "nan" && !call.predicate && "Each 0 stands for NaN.",
      algorithm.predicates?.kind === "generator" &&
        "The generator is given the number of its call.",
      right?.isUnique === false && "Other orders than the expected one are right too.",
      call.ranges.some(isCut) && "What follows the expected values is unspecified.",
    ];
    return {
      inputs: [...this.ranges(), ...this.scalars(), ...this.functions()],
      expected: [...this.result(right?.result), ...arranged],
      remarks: remarks.filter((remark) => typeof remark === "string"),
    };
  }

  private ranges(): Declaration[] {
    const { buffers, ranges } = this.call;
    return ranges.flatMap((range, at) => {
      const { name, buffer, start, end } = range;
      const values = valuesOf(buffers[buffer]);
      const sharers = ranges.filter((other) => other.buffer === buffer);
      const list = this.algorithm.ranges[at].indexes
        ? this.syntax.list(values, SIZE)
        : this.list(values);
      const isChanged = sharers.some(({ writable }) => writable);
      const whole = this.declared(sharers.length > 1 ? "buffer" : name, list, isChanged);
      if (sharers.length === 1 && end - start === values.length) return whole;
      const prefix = ranges.length > 1 ? `${name}_` : "";
      return [
        ...(range === sharers[0] ? [whole] : []),
        this.declared(`${prefix}first`, this.syntax.value(start, SIZE)),
        this.declared(`${prefix}last`, this.syntax.value(end, SIZE)),
      ];
    });
  }

  private scalars(): Declaration[] {
    const { scalars, names } = this.algorithm;
    return scalars.flatMap((scalar) => {
      const value = this.call[scalar];
      if (value === undefined) return [];
      if (scalar === "value" || scalar === "secondValue")
        return this.declared(names?.[scalar] ?? scalar, this.element(value));
      const type = (value as number) >= 2 ** 31 ? LONG : SIZE;
      return this.declared(scalar, this.syntax.value(value, type));
    });
  }

  private functions(): Declaration[] {
    const { predicate, secondPredicate, disorder } = this.call;
    const { predicates, second } = this.algorithm;
    return [
      [predicates?.kind, predicate],
      [second?.name, secondPredicate],
    ].flatMap(([role, name]) => {
      if (role === undefined || name === undefined) return [];
      const formula = disorder
        ? this.formulas.ofDisorder(disorder)
        : this.formulas.of(this.tags?.recipe ?? predicateNamed(name).recipe);
      return formula ? this.declared(role, formula) : [];
    });
  }

  private result(result: Value | boolean | readonly Value[] | undefined): Declaration[] {
    if (result === undefined) return [];
    const kind = resultKind(this.algorithm, this.call);
    if (typeof result === "boolean")
      return [this.declared("result", this.syntax.value(result, { kind: "boolean" }))];
    if (typeof result === "object") {
      const pair = kind === "values" ? this.list(result) : this.syntax.list(result, SIZE);
      return [this.declared("result", pair)];
    }
    if (kind === "value") return [this.declared("result", this.element(result))];
    const isLong = (result as number) >= 2 ** 31;
    const type = kind === "sign" ? INT : isLong ? LONG : SIZE;
    return [this.declared("result", this.syntax.value(result, type))];
  }

  private literal(value: Value): Literal {
    const { real, type } = this;
    const isStretched = typeof value === "number" && Math.abs(value) > STRETCHED_FROM;
    if (real?.elements !== "integer" || type.kind !== "integer" || !isStretched) return value;
    const gap = 2n ** (type.isSigned ? 63n : 64n) - 2n ** 53n;
    return BigInt(value) + (value < 0 ? -gap : gap);
  }

  private element(value: Value): Expression {
    return this.syntax.value(this.literal(value), this.type);
  }

  private list(values: readonly Value[]): Expression {
    const literals = values.map((value) => this.literal(value));
    return this.syntax.list(literals, this.type, this.real?.name);
  }

  private declared(
    role: string,
    expression: Expression,
    isChanged = false,
    words = RENAMED[role] ?? role,
  ): Declaration {
    const name = this.syntax.name(words);
    const statement = this.syntax.declare(name, expression, isChanged);
    return { role, name, value: expression.text, statement };
  }
}

/**
 * Nothing for a call whose elements cannot be written out: a huge range, or an adversary's. If the
 * clause that it breaks is about ties, equal elements are written so that they can be told apart.
 */
export function sourceTextOf(
  language: string,
  call: Call,
  real?: RealRange,
  clause?: string,
): SourceText | undefined {
  const isHuge = call.buffers.some((each) => isVirtual(each) && each.length > LONGEST_VIRTUAL);
  if (isHuge || call.adversary !== undefined || call.cString) return undefined;
  const { syntax } = languageNamed(language);
  const tags = real ? undefined : tagged(algorithmNamed(call.algorithm), call, clause);
  return new Writer(syntax, tags?.call ?? call, real, tags).write();
}

/** The same as lines, ready to paste. */
export function snippetOf(...given: Parameters<typeof sourceTextOf>): string[] {
  const { inputs = [], expected = [], remarks = [] } = sourceTextOf(...given) ?? {};
  const { comment } = languageNamed(given[0]).syntax;
  return [
    ...[...inputs, ...expected].map(({ statement }) => statement),
    ...remarks.map((remark) => `${comment} ${remark}`),
  ];
}
