import { isVirtual, lengthOf, type Call, type Value } from "../../../spec/call";
import { sortedIndexes } from "../../../spec/sequences";

/** What is left of a permutation is made one again, with the same order. */
function renumbered(indexes: readonly Value[], start: number, end: number): Value[] {
  const result = [...indexes];
  const order = sortedIndexes(indexes.slice(start, end), (x, y) => x < y);
  order.forEach((at, rank) => (result[start + at] = rank));
  return result;
}

/** The call without the places `[from, to)` of one buffer. Bounds and middle move along. */
export function without(call: Call, buffer: number, from: number, to: number): Call {
  const moved = (index: number): number =>
    index <= from ? index : Math.max(from, index - (to - from));
  const values = call.buffers[buffer];
  const shorter = isVirtual(values)
    ? { ...values, length: values.length - (to - from) }
    : values.toSpliced(from, to - from);
  const { start, buffer: firstBuffer } = call.ranges[0];
  const movesMiddle = call.middle !== undefined && firstBuffer === buffer;
  return {
    ...call,
    buffers: call.buffers.with(buffer, shorter as Value[]),
    ranges: call.ranges.map((range) =>
      range.buffer === buffer
        ? { ...range, start: moved(range.start), end: moved(range.end) }
        : range,
    ),
    middle: movesMiddle ? moved(start + (call.middle as number)) - moved(start) : call.middle,
  };
}

/** Removes `size` elements from a range, if it has them. A negative position counts from its end. */
function cut(call: Call, range: number, position: number, size: number): Call {
  const { buffer, start, end } = call.ranges[range];
  const from = position < 0 ? end + position + 1 - size : start + position;
  if (from < start || from + size > end) return call;
  const rest = without(call, buffer, from, from + size);
  if (call.ranges[range].name !== "indexes") return rest;
  const indexes = renumbered(rest.buffers[buffer] as Value[], start, end - size);
  return { ...rest, buffers: rest.buffers.with(buffer, indexes) };
}

/** Cuts at one position in each range, and in all at once, since ranges often go in step. */
function* cutsAt(call: Call, position: number, size: number): Generator<Call> {
  const indexes = call.ranges.map((_, range) => range);
  if (indexes.length > 1)
    yield indexes.reduce((rest, range) => cut(rest, range, position, size), call);
  for (const range of indexes) yield cut(call, range, position, size);
}

function* halvings(call: Call): Generator<number> {
  const longest = Math.max(...call.ranges.map((_, range) => lengthOf(call, range)));
  for (let size = longest; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) yield size;
}

/** Drops what lies around the ranges: all of it, then a side at a time, then a place at a time. */
export function* withoutPadding(call: Call): Generator<Call> {
  const trimmed = (from: Call, buffer: number, before: number, after: number): Call => {
    const here = from.ranges.filter((range) => range.buffer === buffer);
    const { length } = from.buffers[buffer];
    const end = Math.max(length - after, ...here.map((range) => range.end));
    const start = Math.min(before, ...here.map((range) => range.start));
    return without(without(from, buffer, end, length), buffer, 0, start);
  };
  yield call.buffers.reduce(
    (rest: Call, _, buffer) => trimmed(rest, buffer, Infinity, Infinity),
    call,
  );
  for (const amount of [Infinity, 1]) {
    for (let buffer = 0; buffer < call.buffers.length; buffer++) {
      yield trimmed(call, buffer, amount, 0);
      yield trimmed(call, buffer, 0, amount);
    }
  }
}

/** A long input is not cut to less than this at once, or a fault of tiny inputs would hide its own. */
const SHORTEST_PART = 16;

/** Keeps 16, 32, 64… elements at either end. Short calls come first, as a long one is dear to try. */
export function* shortParts(call: Call): Generator<Call> {
  const [longest = 0] = halvings(call);
  for (let kept = SHORTEST_PART; 2 * kept < longest; kept *= 2) {
    for (const position of [-1, 0]) {
      const keep = (rest: Call, _: unknown, range: number): Call =>
        cut(rest, range, position, Math.max(lengthOf(rest, range) - kept, 0));
      yield call.ranges.reduce(keep, call);
    }
  }
}

/** Cuts at most `most` elements from either end, and from a long range at most half. */
export function* withoutEnds(call: Call, most = Infinity): Generator<Call> {
  const [longest = 0] = halvings(call);
  for (const size of halvings(call)) {
    if (size > most || (size === longest && size > SHORTEST_PART)) continue;
    yield* cutsAt(call, -1, size);
    yield* cutsAt(call, 0, size);
    yield cut(cut(call, 0, -1, size), 0, 0, size);
  }
}

/** Without the last element of the first range, and of each that is as long. */
export function withoutLast(call: Call): Call {
  const goesAlong = (range: number): boolean => lengthOf(call, range) === lengthOf(call);
  return call.ranges.reduce((rest, _, at) => (goesAlong(at) ? cut(rest, at, -1, 1) : rest), call);
}

/** Keeps one element in every `stride`, so that the input is shorter and has much the same shape. */
export function thinned(call: Call, stride: number): Call {
  const scaled = (position: number): number => Math.ceil(position / stride);
  return {
    ...call,
    buffers: call.buffers.map((buffer) =>
      isVirtual(buffer) ? buffer : buffer.filter((_, at) => at % stride === 0),
    ),
    ranges: call.ranges.map((range) => ({
      ...range,
      start: scaled(range.start),
      end: scaled(range.end),
    })),
    middle: call.middle && Math.floor(call.middle / stride),
    count: call.count && Math.floor(call.count / stride),
  };
}

const LONGEST_FOR_PAIRS = 12;

export function* withoutInnerParts(call: Call): Generator<Call> {
  const [longest = 0] = halvings(call);
  for (const size of halvings(call)) {
    for (let position = size; position + size < longest; position += size) {
      yield* cutsAt(call, position, size);
      // A palindrome stays one only if the mirror image goes too.
      yield cut(cut(call, 0, -1 - position, size), 0, position, size);
    }
  }
  if (longest > LONGEST_FOR_PAIRS) return;
  const last = Math.min(call.ranges.length - 1, 1);
  for (let first = 0; first < longest; first++) {
    for (let second = 0; second < longest; second++)
      yield cut(cut(call, 0, first, 1), last, second, 1);
  }
}
