import { bounded, projecting, type Projection } from "../../../reference/index";
import { algorithmNamed } from "../../../spec/index";
import type { OverloadOptions, Range } from "../../api";
import type { Entries } from "./arguments";

type Arguments = Record<string, unknown>;
type Overload = OverloadOptions & { run: (args: Arguments) => unknown };

/** A single-pass range keeps its sentinel: the reference only ever compares with its end. */
function withEnd(range: Range<unknown>): Range<unknown> {
  const { first, last } = range;
  if (first.category === "input" || first.category === "output") return range;
  const scratch = (): unknown[] => range.scratch();
  return { first, last: bounded(first, last), scratch } as Range<unknown>;
}

function translated(name: string, given: Arguments): Arguments {
  const { ranges, predicates, names } = algorithmNamed(name);
  const args = { ...given };
  for (const { name, access } of given.sentinel ? ranges : [])
    if (access !== "write") args[name] = withEnd(given[name] as Range<unknown>);
  // clamp takes the projection itself, since it may apply it to its value only once.
  if (given.project && predicates && name !== "clamp") {
    const values = [given[names?.value ?? "value"], given[names?.secondValue ?? "secondValue"]];
    const apply = given[predicates.kind] as (...keys: unknown[]) => unknown;
    args[predicates.kind] = projecting(apply, given.project as Projection<unknown>, values);
  }
  return args;
}

/** The reference takes sentinels through `bounded`, and projections through `projecting`. */
export function withRangesForms(entries: Entries): Entries {
  const claiming = ([name, entry]: [string, unknown]): [string, Overload] => {
    const { run, ...options } = (typeof entry === "function" ? { run: entry } : entry) as Overload;
    return [
      name,
      {
        ...options,
        projections: true,
        sentinels: true,
        run: (args) => run(args.sentinel || args.project ? translated(name, args) : args),
      },
    ];
  };
  return Object.fromEntries(Object.entries(entries).map(claiming));
}
