import { comparator, fill, lengthOf, not, reverse, split } from "../arrays.mjs";
import { countsOften, followedBy, returning, spoilt, wrong } from "./spoil.mjs";

const FORWARD_COPIES = `copy move copy_n copy_if remove_copy remove_copy_if replace_copy
  replace_copy_if reverse_copy rotate_copy partial_sort_copy`.split(/\s+/);
const PREFIX_COPIES = ["copy_while", "copy_until", "copy_if_while", "copy_if_until"];

const backOffset = ({ source, target }) => lengthOf(target) - lengthOf(source);
const clearsFirst = (clause, role = "target") =>
  spoilt(clause, "fills its target with copies before it starts", (args, right) => {
    if (lengthOf(args.source) > 0) args[role].items.fill(args.source.items[0]);
    return right(args);
  });

function drain({ first, last }) {
  const values = [];
  for (let at = first; !at.equals(last); at = at.next()) values.push(at.get());
  return values;
}

/** The test that ends the copy of a prefix. */
const STOPS = {
  copy_while: ({ test }) => not(test),
  copy_until: ({ test }) => test,
  copy_if_while: ({ proceed }) => not(proceed),
  copy_if_until: ({ stop }) => stop,
};

const prefixFaults = (name) => [
  followedBy(`${name}.copied`, "leaves its target backwards", ({ target }) =>
    target.items.reverse(),
  ),
  wrong(`${name}.rest_untouched`, "skips the element that should end the copy", (args) => {
    const values = [...args.source].filter(not(STOPS[name](args)));
    return [0, fill(args.target, name.includes("_if_") ? values.filter(args.test) : values)];
  }),
  spoilt(`${name}.positions`, "returns the end of the source", (args, right) => [
    args.source.last,
    right(args)[1],
  ]),
  spoilt(
    `${name}.single_pass`,
    "moves past the element that ends the copy",
    (args, right) => {
      const [stop, end] = right(args);
      return [stop.equals(args.source.last) ? stop : stop.next(), end];
    },
    { cursors: true },
  ),
];

export default [
  ...FORWARD_COPIES.map((name) =>
    returning(`${name}.position`, "returns the end of the target", ({ target }) => target.last),
  ),
  ...[...FORWARD_COPIES, ...PREFIX_COPIES, "move_backward", "partition_copy"].map((name) =>
    clearsFirst(`${name}.rest_untouched`),
  ),
  ...PREFIX_COPIES.flatMap(prefixFaults),
  ...["remove_copy", "replace_copy"].map(countsOften),

  ...["copy.copied", "move.moved"].flatMap((clause) => [
    wrong(clause, "copies to the end of the target", (args) =>
      fill(args.target, [...args.source], backOffset(args)),
    ),
    wrong(clause.replace(/\..*/, ".order"), "goes through a buffer, from the back", (args) => {
      const values = [...args.source];
      for (let at = values.length - 1; at >= 0; at--) args.target.items[at] = values[at];
      return values.length;
    }),
  ]),
  wrong("move_backward.moved", "overwrites an overlap from the front", (args) => {
    args.source.items.forEach((x, at) => (args.target.items[backOffset(args) + at] = x));
    return backOffset(args);
  }),
  wrong(
    "move_backward.order",
    "goes through a buffer, from the front",
    (args) => (fill(args.target, [...args.source], backOffset(args)), backOffset(args)),
  ),
  returning("move_backward.position", "returns the end", ({ target }) => target.last),

  spoilt("copy_n.copied", "stops one short", (args, right) =>
    right({ ...args, count: Math.max(args.count - 1, 0) }),
  ),
  spoilt(
    "copy_n.single_pass",
    "reads the whole source first",
    ({ source, target, count }) =>
      drain(source)
        .slice(0, count)
        .reduce((out, value) => (out.set(value), out.next()), target.first),
    { cursors: true },
  ),

  wrong("copy_if.copied", "copies from the back", ({ source, target, test }) =>
    fill(target, source.items.filter(test).reverse()),
  ),
  spoilt("remove_copy_if.copied", "keeps what it should remove", (args, right) =>
    right({ ...args, test: not(args.test) }),
  ),
  wrong(
    "remove_copy.copied",
    "leaves out the first occurrence alone",
    ({ source, target, value }) =>
      fill(
        target,
        source.items
          .filter((_, at) => at !== source.items.indexOf(value))
          .slice(0, lengthOf(target)),
      ),
  ),
  spoilt("replace_copy.copied", "confuses the value with the replacement", (args, right) =>
    right({ ...args, value: args.replacement, replacement: args.value }),
  ),
  spoilt("replace_copy_if.copied", "replaces the elements that fail", (args, right) =>
    right({ ...args, test: not(args.test) }),
  ),
  wrong("reverse_copy.copied", "fills the target from its end", (args) =>
    fill(args.target, args.source.items.toReversed(), backOffset(args)),
  ),
  spoilt("rotate_copy.copied", "rotates to the right", (args, right) =>
    right({ ...args, middle: lengthOf(args.source) - args.middle }),
  ),
  wrong("reverse_copy.assignments", "copies, and then reverses the copy", (args) => {
    const end = fill(args.target, [...args.source]);
    reverse(args.target.items, 0, end);
    return end;
  }),

  wrong("swap_ranges.swapped", "only copies", ({ a, b }) => fill(b, [...a])),
  returning("swap_ranges.position", "returns the end of the second range", ({ b }) => b.last),
  followedBy("swap_ranges.rest_untouched", "reverses what is left over", ({ a, b }) =>
    reverse(b.items, lengthOf(a), lengthOf(b)),
  ),

  ...["copied", "rejected"].map((clause, side) =>
    wrong(
      `partition_copy.${clause}`,
      "reverses that output",
      ({ source, target, rejects, test }) => {
        const groups = split(source, test);
        groups[side].reverse();
        return [fill(target, groups[0]), fill(rejects, groups[1])];
      },
    ),
  ),
  returning("partition_copy.positions", "returns the ends of the targets", (args) => [
    args.target.last,
    args.rejects.last,
  ]),
  clearsFirst("partition_copy.rejects_untouched", "rejects"),

  wrong(
    "partial_sort_copy.smallest",
    "sorts just the elements that fit",
    ({ source, target, less }) =>
      fill(target, source.items.slice(0, lengthOf(target)).sort(comparator(less))),
  ),
  followedBy("partial_sort_copy.selection", "repeats the first of two ties", (args) => {
    const { items } = args.target;
    const hasTwo = Math.min(items.length, lengthOf(args.source)) > 1;
    if (hasTwo && comparator(args.less)(items[0], items[1]) === 0) items[1] = items[0];
  }),
  wrong("partial_sort_copy.growth", "sorts the whole source", ({ source, target, less }) =>
    fill(target, [...source].sort(comparator(less)).slice(0, lengthOf(target))),
  ),
];
