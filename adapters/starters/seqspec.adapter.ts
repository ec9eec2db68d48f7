// A seqspec adapter. `npx seqspec list` shows every algorithm and its arguments.
import type { Adapter } from "seqspec";

// Stand-ins for your library: import your own functions in their place.

function isPalindrome<T>(items: T[], equals = (x: T, y: T): boolean => x === y): boolean {
  for (let front = 0, back = items.length - 1; front < back; front++, back--) {
    if (!equals(items[front], items[back])) return false;
  }
  return true;
}

function findLastIndex<T>(items: T[], test: (element: T) => boolean): number {
  let index = items.length - 1;
  while (index >= 0 && !test(items[index])) index--;
  return index;
}

const adapter: Adapter = {
  name: "my-lib",
  version: "0.1.0",
  algorithms: {
    // `equals` is absent in the default form, where elements are plain numbers or strings.
    is_palindrome: ({ range, equals }) => isPalindrome(range.items, equals),

    // Not found is the end of the range, so -1 needs converting.
    find_if_backward: ({ range, test }) => {
      const index = findLastIndex(range.items, test);
      return index === -1 ? range.items.length : index;
    },
  },
};

export default adapter;
