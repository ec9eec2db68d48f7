/** Chooses, among the conventions that compile, those by which a function is bound. */
import { WRAPPINGS } from "./arguments";
import { howOf, type Convention } from "./convention";
import type { Proposal } from "./proposals";
import { canBeTried, type Score } from "./trials";

type Group = readonly Convention[];

const MOST = 0.5;

const isSort = ({ algorithm }: Convention): boolean => /^(stable_)?sort$/.test(algorithm.name);

/**
 * The signature leaves no doubt what the function is for, so that it is bound however wrong it is.
 * Else a name such as `rotate` or `find` may mean something other than the algorithm.
 */
function isBeyondDoubt({ isNamed, isTold, meanings }: Proposal, group: Group): boolean {
  const [first] = group;
  const { passing, giving, meaning, algorithm } = first;
  if (meaning !== meanings[0]) return false;
  if (isNamed && (!canBeTried(algorithm) || (!passing.copies && !giving.output))) return true;
  const isPlainSort = isSort(first) && !meaning.numbers && meaning.share === undefined;
  const isOnlyWay = group.every((each) => each.passing === passing) && !passing.hasBounds;
  return isOnlyWay && !giving.isDropped && (isPlainSort || (isTold === true && group.length === 1));
}

/** The group with the other ways to hand over an order, if it is to be tried at all. */
export function entrantsOf(proposal: Proposal, group: Group): Convention[] {
  const [first] = group;
  const hasOrder = isSort(first) && first.forms.includes("predicate");
  if (isBeyondDoubt(proposal, group) && group.length === 1 && !hasOrder) return [];
  return group
    .filter(({ algorithm }) => canBeTried(algorithm))
    .flatMap((convention) => {
      const { wrapping, passing, forms, algorithm } = convention;
      const threeWay = WRAPPINGS.find(
        (each) => each.isThreeWay && each.isPointer === wrapping.isPointer,
      );
      const takesOrder =
        forms.includes("predicate") && passing.arguments.some(({ kind }) => kind === "less");
      return threeWay && takesOrder && algorithm.result !== "sign"
        ? [convention, { ...convention, wrapping: threeWay }]
        : convention;
    });
}

export interface Choice {
  readonly convention?: Convention;
  readonly isStable?: boolean;
  /** The nearest miss, if there is no convention. */
  readonly miss?: string;
}

/** A meaning that passes every trial comes first. Else the likeliest that passes most is at fault. */
export function choose(
  proposal: Proposal,
  group: Group,
  entrants: Group,
  scores: ReadonlyMap<Convention, Score>,
): Choice {
  const ranked = entrants
    .flatMap((convention) => {
      const score = scores.get(convention);
      return score ? { convention, ...score } : [];
    })
    .sort((x, y) => y.share - x.share);
  const fitting = ranked.filter(
    ({ share, convention }) => share > MOST && share >= (convention.meaning.share ?? 0),
  );
  const order = ({ convention }: (typeof ranked)[number]): number =>
    proposal.meanings.indexOf(convention.meaning);
  const best =
    fitting.find(({ share }) => share === 1) ??
    fitting.toSorted((x, y) => order(x) - order(y)).at(0);
  if (best) return { convention: best.convention, isStable: best.isStable };
  if (isBeyondDoubt(proposal, group)) return { convention: group[0] };
  const nearest = ranked.at(0);
  return {
    miss: nearest
      ? `with ${howOf(nearest.convention)}, ${nearest.miss}`
      : `no trial can tell that it is ${group[0].algorithm.name}; say so with --function`,
  };
}

/** One for each declaration. Bounds are left to the function's own helpers, where it has another. */
export function distinct(choices: readonly Choice[]): Choice[] {
  const chosen: Choice[] = [];
  const hasBounds = ({ convention }: Choice): number =>
    Number(convention?.passing.hasBounds ?? false);
  for (const choice of choices.toSorted((x, y) => hasBounds(x) - hasBounds(y))) {
    const taken = chosen.flatMap(({ convention }) => convention?.overloads ?? []);
    const isNew = choice.convention?.overloads.some((overload) => !taken.includes(overload));
    const isHelper = hasBounds(choice) && chosen.some((other) => !hasBounds(other));
    if (isNew && !isHelper) chosen.push(choice);
  }
  return chosen;
}
