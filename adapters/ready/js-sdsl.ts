import type * as Sdsl from "js-sdsl";
import { defineAdapter, type OverloadOptions, type Range, type Signatures } from "../api";
import { projectLibrary } from "./project_library";
import { DEFAULT_FORM, PREDICATE_FORM } from "./translation";

type Container = Sdsl.SequentialContainer<unknown>;

const { library: sdsl, version } = projectLibrary<typeof Sdsl>("js-sdsl");

/** Small, so that short inputs cross from one bucket to the next. */
const BUCKET_SIZE = 8;

const CONTAINERS: Record<string, (items: unknown[]) => Container> = {
  Vector: (items) => new sdsl.Vector(items),
  Deque: (items) => new sdsl.Deque(items, BUCKET_SIZE),
  LinkList: (items) => new sdsl.LinkList(items),
};

/** A container has its own copy of the elements, on which nothing is counted. */
const ON_A_COPY = { unobserved: ["reads", "writes"] } satisfies OverloadOptions;

/** A method that each container has, as one overload for each. */
function method<Arguments extends { range: Range<unknown> }, Result>(
  run: (container: Container, args: Arguments) => Result,
  options?: OverloadOptions,
): (OverloadOptions & { run: (args: Arguments) => Result })[] {
  return Object.entries(CONTAINERS).map(([label, make]) => ({
    label,
    ...ON_A_COPY,
    ...options,
    run: (args) => run(make(args.range.items), args),
  }));
}

function positionOf(container: Container, found: Sdsl.ContainerIterator<unknown>): number {
  let position = 0;
  for (const at = container.begin(); !at.equals(found); at.next()) position++;
  return position;
}

function copyBack(container: Container, { items }: Range<unknown>): number {
  [...container].forEach((element, at) => (items[at] = element));
  return container.size();
}

type Given<Name extends keyof Signatures<unknown>> = Signatures<unknown>[Name][0];

export default defineAdapter({
  name: "js-sdsl",
  version,
  algorithms: {
    find: method((container, { value }: Given<"find">) =>
      positionOf(container, container.find(value)),
    ),
    reverse: method((container, { range }: Given<"reverse">) =>
      copyBack(container.reverse(), range),
    ),
    // With no comparator it orders numbers as text, as the built-in sort does.
    sort: method(
      (container, { range, less }: Given<"sort">) => copyBack(container.sort(less?.compare), range),
      PREDICATE_FORM,
    ),
    unique: method((container, { range }: Given<"unique">) => {
      container.unique();
      return copyBack(container, range);
    }, DEFAULT_FORM),
    erase: method((container, { range, value }: Given<"erase">) => {
      const erased = container.size() - container.eraseElementByValue(value);
      range.truncate(copyBack(container, range));
      return erased;
    }),
    merge: {
      ...DEFAULT_FORM,
      ...ON_A_COPY,
      run: ({ a, b, target }) => {
        const list = new sdsl.LinkList(a.items);
        list.merge(new sdsl.LinkList(b.items));
        return copyBack(list, target);
      },
    },
    // Its comparator puts first what is to be on top. With false it works in the array itself.
    make_heap: ({ range, less }) =>
      new sdsl.PriorityQueue(range.items, less && ((x, y) => less.compare(y, x)), false),
  },
});
