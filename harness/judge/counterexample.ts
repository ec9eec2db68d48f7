import type { Algorithm } from "../../spec/algorithm";
import { isOverall } from "../../spec/clause";
import { resultKind } from "../../spec/validity";
import { elementsOf, isVirtual, weightOf, type Call, type Value } from "../../spec/call";
import { valuesAfter } from "../../spec/clauses/arrangement";
import { endedNormally } from "../../spec/observation";
import type { RealRange } from "../../spec/real_range";
import { plural, showList, showResult, showValue, writeList } from "../../spec/show";
import { CLAUSE_TAG } from "../plan/assign";
import type { Plan } from "../plan/plan";
import { PREDICATE_NOUNS } from "../../spec/predicates";
import { ROLE_PHRASES } from "../plan/roles";
import { ranOutOfTime } from "./call_counts";
import type { Counterexample } from "./job";
import { severityOfFault, type Fault } from "./tally";
import { conditionsOf } from "./ways";

const LONGEST_SCENARIO = 8000;
const HEAVIEST_CALL_KEPT = 5000;

type ListWriter = (values: readonly Value[]) => string;

function rangeSteps(call: Call, list: ListWriter): string[] {
  if (call.adversary !== undefined)
    return [`ranges of ${call.buffers[0].length} elements whose values an adversary chooses`];
  if (call.cString === "null") return ["a null C string"];
  if (call.cString) return [`the C string ${JSON.stringify(elementsOf(call).join(""))}`];
  const inBufferOrder = call.ranges.toSorted((a, b) => a.buffer - b.buffer);
  return inBufferOrder.map(({ name, buffer, start, end }, index) => {
    const [role, values] = [ROLE_PHRASES[name], call.buffers[buffer]];
    if (isVirtual(values))
      return `a virtual sorted range of ${plural(values.length, "element")} in runs of ${values.run}`;
    if (inBufferOrder[index - 1]?.buffer === buffer)
      return `${role} [${start}, ${end}) of the same buffer`;
    const isWhole = start === 0 && end === values.length;
    return `${role} ${isWhole ? "" : `[${start}, ${end}) of `}${list(values)}`;
  });
}

function categorySteps({ ranges }: Call): string[] {
  const weak = ranges.filter(({ category }) => category !== "random-access");
  const areAlike =
    weak.length === ranges.length && weak.every(({ category }) => category === weak[0].category);
  if (areAlike) return [`${weak[0].category} iterators`];
  return weak.map(({ category, name }) => `${category} iterators for ${ROLE_PHRASES[name]}`);
}

/** The `Given` steps that state a call. */
function givenSteps(call: Call, list: ListWriter): string[] {
  const optional = [
    call.value !== undefined && `the value ${showValue(call.value)}`,
    call.secondValue !== undefined && `the second value ${showValue(call.secondValue)}`,
    call.secondPredicate && `the second function "${call.secondPredicate}"`,
    call.seed !== undefined && `the seed ${call.seed}`,
    call.middle !== undefined && `middle at position ${call.middle}`,
    call.count !== undefined && `the count ${call.count}`,
    call.returns && `the range return "${call.returns}"`,
    call.memory && (call.memory === "none" ? "no spare memory" : "spare memory"),
    call.mixed &&
      (call.value === undefined
        ? "ranges of two different types"
        : "a value of another type than the elements"),
    call.projection && "a projection",
    call.sentinel && "ends that are sentinels",
    call.disorder && `the bad order "${call.disorder}"`,
    call.throwOn && `a predicate that throws on call ${call.throwOn}`,
    call.nested && "a predicate that calls the algorithm itself",
    call.between && "a repeat of the call after others",
  ];
  return [
    ...rangeSteps(call, list),
    ...optional.filter((step) => typeof step === "string"),
    ...categorySteps(call),
  ];
}

function predicatePhrase({ predicates }: Algorithm, { predicate }: Call): string | undefined {
  return predicates && predicate && `the ${PREDICATE_NOUNS[predicates.kind]} "${predicate}"`;
}

function scenarioOf(
  algorithm: Algorithm,
  plan: Plan,
  { call, cause, expectation }: Fault,
): string | undefined {
  if (isOverall(cause)) return undefined;
  const form = algorithm.predicates
    ? ` with ${predicatePhrase(algorithm, call) ?? "no predicate"}`
    : "";
  const text = [
    `Feature: ${algorithm.name}`,
    ...(cause ? [`  ${CLAUSE_TAG}${cause.id}`] : []),
    "  Example: counterexample",
    ...givenSteps(call, writeList).map(
      (step, index) => `    ${index === 0 ? "Given" : "And"} ${step}`,
    ),
    `    When ${algorithm.name} is called${form}`,
    `    Then ${expectation === undefined ? `${cause ? "the" : "every"} rule holds` : plan.expectations[expectation].step}`,
  ].join("\n");
  return text.length <= LONGEST_SCENARIO ? text : undefined;
}

function outcomeOf(algorithm: Algorithm, { call, seen, breach }: Fault): string | undefined {
  if (!endedNormally(seen)) return undefined;
  const result = showResult(seen.result, resultKind(algorithm, call));
  const parts = seen.result === undefined || breach.actual === result ? [] : [`returned ${result}`];
  const shown = algorithm.ranges.findLastIndex(({ indexes }) => !indexes);
  const { name, writable } = call.ranges[shown];
  const left = writable && valuesAfter(call, seen, shown);
  if (left) parts.push(`left ${showList(left)} in ${name}`);
  return parts.length === 0
    ? seen.note
    : `it ${parts.join(" and ")}${seen.note ? `; ${seen.note}` : ""}`;
}

/** What tells one way of failing from another. */
export function wayOf(
  algorithm: Algorithm,
  fault: Fault,
): Pick<Counterexample, "cause" | "severity" | "conditions" | "size"> {
  const conditions = conditionsOf(algorithm, fault.call);
  return {
    cause: fault.cause?.id,
    severity: severityOfFault(fault),
    conditions: conditions.length > 0 ? conditions : undefined,
    size: fault.call.buffers.reduce((size, buffer) => size + buffer.length, 0),
  };
}

/** A fault in words, for someone who has never opened seqspec. */
export function counterexampleOf(
  algorithm: Algorithm,
  plan: Plan,
  fault: Fault,
  real?: RealRange,
): Counterexample {
  const { call, breach } = fault;
  const facts = [
    ...givenSteps(call, showList),
    predicatePhrase(algorithm, call),
    real && `as ${real.name}`,
  ];
  const input = facts.filter(Boolean).join(", ");
  return {
    ...wayOf(algorithm, fault),
    input: call.recipe && / more\]/.test(input) ? `${input} (from ${call.recipe})` : input,
    expected: breach.expected,
    actual: breach.actual,
    outcome: outcomeOf(algorithm, fault),
    stopped: ranOutOfTime(fault.seen) || undefined,
    scenario: scenarioOf(algorithm, plan, fault),
    call: weightOf(call) <= HEAVIEST_CALL_KEPT ? call : undefined,
  };
}
