/** A function's accepted attempts as overloads, and as its line in the summary. */
import type { OverloadOptions } from "../../../adapters/api";
import { hasDefaultForm, onlyReads } from "../../../spec/algorithm";
import { algorithmNamed } from "../../../spec/index";
import { conventionFor } from "../../call/conventions/table";
import type { BoundFunction } from "../binder";
import type { Overload } from "./dialect";
import type { Habits } from "./habits";
import type { Attempt } from "./search";
import { shownShape } from "./shapes";
import type { LibraryFunction } from "./survey";

/** The predicate form comes first. */
export type Forms = readonly (readonly [Attempt, Habits])[];

/** Both forms are one overload, unless their options differ in more than what only one form feels. */
function areAlike(withFunction: OverloadOptions, plain: OverloadOptions): boolean {
  const shared = ({ needs = [], ...options }: OverloadOptions): string =>
    JSON.stringify({
      ...options,
      operators: undefined,
      needs: needs.filter((need) => need !== "equivalence"),
    });
  return shared(withFunction) === shared(plain);
}

export function overloadsOf(subject: LibraryFunction, forms: Forms): Overload[] {
  const { algorithm } = forms[0][0].meaning;
  const { predicates } = algorithmNamed(algorithm);
  const label = subject.name;
  if (forms.length === 2 && areAlike(forms[0][1].options, forms[1][1].options)) {
    const branches = [
      { shape: forms[0][0].shape, when: predicates?.kind },
      { shape: forms[1][0].shape },
    ];
    return [{ function: subject, algorithm, branches, options: { label, ...forms[0][1].options } }];
  }
  const hasTwoForms = predicates && hasDefaultForm(algorithmNamed(algorithm));
  return forms.map(([{ shape, form }, { options }], at) => ({
    function: subject,
    algorithm,
    branches: [{ shape }],
    options: {
      label: at < forms.length - 1 ? `${label}+${predicates?.kind}` : label,
      ...(hasTwoForms && { forms: [form] }),
      ...options,
    },
  }));
}

export function describe(subject: LibraryFunction, forms: Forms): BoundFunction {
  const algorithm = algorithmNamed(forms[0][0].meaning.algorithm);
  const shapes = new Set(forms.map(([{ shape }]) => shownShape(shape)).reverse());
  const results = forms.map(
    ([
      { shape },
      {
        options: { gives },
      },
    ]) => {
      if (shape.container?.gives === "contents" || gives === "pair") return "";
      if (gives && gives !== "nothing" && gives !== "shortened")
        return `, returns ${conventionFor(gives).words}`;
      return onlyReads(algorithm) || !shape.options.plain ? "" : ", in place";
    },
  );
  const real = forms.some(([{ shape }]) => shape.options.realOnly) ? ["it needs a real array"] : [];
  return {
    name: subject.name,
    algorithm: algorithm.name,
    label: subject.name,
    how: [...shapes].join(" or ") + results[0],
    notes: [...new Set([...real, ...forms.flatMap(([, { notes }]) => notes)])],
  };
}
