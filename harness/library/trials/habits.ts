/** What a bound function steadily does otherwise than the standard, where its name allows that. */
import type { Gives, OverloadOptions } from "../../../adapters/api";
import type { Algorithm } from "../../../spec/algorithm";
import { amended, elementsOf, type Call } from "../../../spec/call";
import { algorithmNamed } from "../../../spec/index";
import { tabulate } from "../../../spec/sequences";
import { refusal } from "../../../spec/validity";
import { RESULT_CONVENTIONS } from "../../call/conventions/table";
import { outcomeOf, type Outcome } from "./fit";
import { callOf, edgeCalls, hasEmptyInput, withValues } from "./inputs";
import { ITERATORS } from "./iterator_shapes";
import type { Attempt, Search } from "./search";
import { WITH_PATTERN } from "./terms";

/** Strings for the ten digits, in the order of `<`. */
const TEXTS = [
  // That is the order of no locale, of no length, and of no numbers that they spell.
  ["", "10", "9", "B", "Z", "a", "ab", "b", "z", "é"],
  [..."abcdefghij"],
  // Code in C may take these for one string.
  tabulate(10, (digit) => `a${"\0".repeat(digit)}`),
];
const PROBES = 6;
/** An error that the library raises itself. One that the language raises shows a fault. */
const REFUSAL = /^it (threw|raised) ((Range|Value|Type|Assertion)?Error|Exception)\b/;
const ACCIDENT = new RegExp(
  [
    "overflowed|Invalid (typed )?array length|Cannot (read|set|destructure|convert)|is not (a function|iterable)",
    "Reduce of empty|arg is an empty|argument is empty|of empty (sequence|iterable)|to unpack|empty range|math domain",
    "indices must be|cannot be interpreted|not supported between|unsupported operand|can't multiply|NoneType",
  ].join("|"),
);
/** Those whose names say nothing of which equal element is taken, or comes first. */
const OPEN_ON_TIES = /^(?!stable_)/;
const BARE_SORT = /(^|\.)(stable_?)?(to_?)?sort(ed)?(_?(array|list|items))?$/i;
const NO_ANSWER_IF_EMPTY = /^(min|max|minmax)_element$/;
const STRONGER: Readonly<Record<string, string | undefined>> = {
  sort: "stable_sort",
  partition: "stable_partition",
};

const PARTITIONED = [
  [2, 0, 3, 4, 9, 6],
  [3, 1, 8, 5],
  [4, 9, 5, 7],
  [3, 2, 1, 0, 4],
  [1, 0],
];

const isRefused = ({ miss = "" }: Outcome): boolean => REFUSAL.test(miss) && !ACCIDENT.test(miss);

/** The options that declare a function's habits, and the same in words. */
export class Habits {
  options: OverloadOptions;
  readonly notes: string[] = [];
  private readonly algorithm: Algorithm;

  private constructor(
    private readonly search: Search,
    private readonly attempt: Attempt,
  ) {
    this.algorithm = algorithmNamed(attempt.meaning.algorithm);
    this.options = { ...attempt.shape.options, gives: attempt.fit.gives };
  }

  static async of(search: Search, attempt: Attempt, hasTwoForms: boolean): Promise<Habits> {
    const habits = new Habits(search, attempt);
    // A port of the C++ library takes on the standard's promises with its names.
    if (attempt.shape.sequence === ITERATORS) return habits;
    habits.readName();
    habits.readTies();
    await habits.tryEdges();
    await habits.tryUnsorted();
    await habits.tryValues(hasTwoForms);
    await habits.tryStronger();
    return habits;
  }

  private declare(options: OverloadOptions, note?: string): void {
    const { needs = [], differs } = this.options;
    this.options = {
      ...this.options,
      ...options,
      ...(options.needs && { needs: [...new Set([...needs, ...options.needs])] }),
      ...(options.differs && { differs: { ...differs, ...options.differs } }),
    };
    if (note) this.notes.push(note);
  }

  private async outcomes(calls: readonly Call[], options = this.options): Promise<Outcome[]> {
    const valid = calls.filter((call) => !refusal(algorithmNamed(call.algorithm), call));
    const seen = await this.search.observe({ ...this.attempt.shape, options }, valid);
    return valid.map((call, at) => outcomeOf(call, seen[at], options));
  }

  private readName(): void {
    const { algorithm } = this;
    const { meaning, form, fit } = this.attempt;
    const { anyCost, options = {} } = meaning;
    const bounds = algorithm.clauses.filter(({ name, cost }) => cost || name === "growth");
    if (anyCost)
      this.declare({ differs: Object.fromEntries(bounds.map(({ name }) => [name, anyCost])) });
    this.declare(
      options,
      options.longest ? `tried on up to ${options.longest} elements` : undefined,
    );
    if (algorithm.name === "nth_element" && fit.gives !== "the element")
      this.declare({ needs: ["middle-inside"] });
    if (
      form === "predicate" &&
      algorithm.predicates?.kind === "equals" &&
      !algorithm.predicates.equivalence
    )
      this.declare({ needs: ["equivalence"] });
    // Plain numbers show the order of a sample too seldom for a few trials to settle it.
    if (algorithm.name === "sample")
      this.declare({ differs: { stable: "its name promises no order" } });
  }

  private readTies(): void {
    const { name, tied } = this.algorithm;
    const { fitting } = this.attempt.fit;
    const departs = (clause: string): boolean =>
      fitting.some(({ departures }) => departures.includes(clause));
    if (departs("unchanged") && /^(merge|set_)/.test(name))
      this.declare({ differs: { unchanged: "it uses up its inputs" } }, "it uses up its inputs");
    const clause = ["ties", "stable"].find(departs);
    if (!clause || !OPEN_ON_TIES.test(name) || name === "sample") return;
    if (
      tied &&
      fitting.every(({ call, seen }) => String(seen.result) === String(tied(call, "last")))
    )
      return this.declare({ ties: "last" }, "the last of equal elements wins");
    const why = "it breaks ties in another way than the standard";
    this.declare({ differs: { [clause]: why } }, why);
  }

  private async tryEdges(): Promise<void> {
    const { name } = this.algorithm;
    const calls = edgeCalls(
      this.algorithm,
      this.attempt.form,
      this.options.countsFrom !== undefined,
    );
    const misses = (await this.outcomes(calls)).filter(({ miss }) => miss !== undefined);
    if (misses.some((each) => !hasEmptyInput(each.call) && isRefused(each)))
      this.declare({ needs: ["count-inside"] }, "it refuses a count beyond the length");
    const onEmpty = misses.filter(({ call }) => hasEmptyInput(call));
    if (onEmpty.length === 0) return;
    if (NO_ANSWER_IF_EMPTY.test(name) && this.options.gives === undefined) {
      const { value } =
        (await this.search.observe(this.attempt.shape, [onEmpty[0].call]))[0].returned ?? {};
      const [gives] =
        Object.entries(RESULT_CONVENTIONS).find(
          ([, { none }]) => none !== undefined && none === value,
        ) ?? [];
      if (gives) return this.declare({ gives: gives as Gives });
    }
    const isOpen = ({ call }: Outcome): boolean =>
      NO_ANSWER_IF_EMPTY.test(name) ||
      // Whether an empty pattern is found, and how an inclusive bound says "none", vary.
      (WITH_PATTERN.test(name) && !name.endsWith("_with") && elementsOf(call, 1).length === 0) ||
      this.attempt.shape.sequence === "inclusive";
    if (onEmpty.some(isRefused)) this.declare({ needs: ["non-empty"] }, "it refuses empty input");
    else if (onEmpty.some(isOpen))
      this.declare({ needs: ["non-empty"] }, "it has its own answer to empty input");
  }

  /** The standard lets a search take a range that is only partitioned by the value. No name does. */
  private async tryUnsorted(): Promise<void> {
    const { algorithm } = this;
    const { form, meaning, fit } = this.attempt;
    if (!algorithm.clauses.some(({ name }) => name === "partitioned")) return;
    const predicate = form === "predicate" ? "ascending" : undefined;
    const calls = PARTITIONED.map((values) =>
      callOf(algorithm, { ranges: [values], value: 4 }, predicate),
    );
    const misses = (await this.outcomes(calls)).filter(({ miss }) => miss);
    // Where it also fails on sorted ranges, only a refusal shows a habit.
    if (meaning.numbers || misses.some((each) => fit.share === 1 || isRefused(each)))
      this.declare({ needs: ["sorted"] });
  }

  private async tryValues(hasTwoForms: boolean): Promise<void> {
    const { algorithm } = this;
    const { meaning, fit, form } = this.attempt;
    if (algorithm.numeric || this.options.within) return;
    const isPlain = ({ predicate }: Call): boolean =>
      [undefined, "ascending", "equal"].includes(predicate);
    const fitted = fit.fitting
      .map(({ call }) => call)
      .filter(isPlain)
      .slice(0, PROBES);
    const missesOn = async (change: (digit: number) => number | string): Promise<Outcome[]> =>
      (await this.outcomes(fitted.map((call) => withValues(call, change)))).filter(
        ({ miss }) => miss,
      );
    if (meaning.numbers) {
      const [least, most] = meaning.numbers;
      const takesNegatives = (await missesOn((digit) => digit - 5)).length === 0;
      const fractions = (await missesOn((digit) => digit / 4)).length === 0;
      const within = [takesNegatives ? -most : least, most] as const;
      const kind = fractions ? "numbers" : "whole numbers";
      const options = { strings: false, within, ...(fractions ? {} : { fractions }) };
      return this.declare(options, `tried on ${kind} from ${within[0]} to ${most}`);
    }
    if (form === "default" && fitted.length > 0) await this.tryNumbers(fitted[0]);
    // Only a function that can be given another order has a default one, or one that is just `sort`.
    const hasDefault = hasTwoForms || BARE_SORT.test(this.search.subject.name);
    if (form === "default" && hasDefault && (await this.ordersAsText(fitted))) {
      const options = { within: [0, 9], fractions: false } as const;
      return this.declare(options, "by default it orders numbers as text");
    }
    const onTexts = TEXTS.flatMap((texts, at) =>
      fitted
        .slice(0, at === 0 ? PROBES : PROBES / 2)
        .map((call) => withValues(call, (digit) => texts[digit])),
    );
    if ((await this.outcomes(onTexts)).some(({ miss }) => miss))
      this.declare({ strings: false }, "strings are left out: it does not take them as `<` does");
  }

  /** To refuse some numbers is a habit. To get them wrong is not. */
  private async tryNumbers(call: Call): Promise<void> {
    const calls = [
      withValues(call, (digit) => digit - 10),
      withValues(call, (digit) => digit + 0.5),
    ];
    const [negatives, fractions] = await this.outcomes(calls);
    if (isRefused(negatives))
      this.declare({ within: [0, Number.MAX_SAFE_INTEGER] }, "it refuses negative numbers");
    if (isRefused(fractions)) this.declare({ fractions: false }, "it refuses fractions");
  }

  /** Whether it sorts as JavaScript's own `sort` does without a comparator. */
  private async ordersAsText(fitted: readonly Call[]): Promise<boolean> {
    if (!this.algorithm.name.endsWith("sort")) return false;
    const outcomes = await this.outcomes(
      fitted.map((call) => withValues(call, (digit) => digit + 5)),
    );
    const asText = ({ call, seen }: Outcome): boolean =>
      String(seen.after?.[0]) === String(elementsOf(call).toSorted());
    return outcomes.some(({ miss }) => miss) && outcomes.every(asText);
  }

  private async tryStronger(): Promise<void> {
    const stronger = STRONGER[this.algorithm.name];
    const { form, fit, meaning } = this.attempt;
    if (!stronger || fit.share < 1 || meaning.numbers) return;
    const predicate = stronger === "stable_sort" ? "by parity" : "is odd";
    const calls = [3, 7, 12, 25, 64].map((length) => {
      const values = tabulate(length, (at) => (at * at * at + 7 * at + (at >> 1) + 1) % 10);
      return amended(callOf(this.algorithm, { ranges: [values] }, predicate), {
        algorithm: stronger,
      });
    });
    // With no comparator to give it, the elements carry the order themselves.
    const options =
      form === "default" ? { ...this.options, operators: "less" as const } : this.options;
    if (options.realOnly) return;
    const outcomes = await this.outcomes(calls, options);
    if (outcomes.every(({ miss, departures }) => !miss && !departures.includes("stable")))
      this.notes.push(
        `seen to be stable (--function ${this.search.subject.name}=${stronger} holds it to that)`,
      );
  }
}
