// @ts-check
// A seqspec adapter. `npx seqspec list` shows every algorithm and its arguments.

// Stand-ins for your library: import your own functions in their place.

/** @type {<T>(items: T[], equals?: (x: T, y: T) => boolean) => boolean} */
function isPalindrome(items, equals = (x, y) => x === y) {
  for (let front = 0, back = items.length - 1; front < back; front++, back--) {
    if (!equals(items[front], items[back])) return false;
  }
  return true;
}

/** @type {import("seqspec").Adapter} */
export default {
  name: "my-lib",
  version: "0.1.0",
  algorithms: {
    // `equals` is absent in the default form, where elements are plain numbers or strings.
    is_palindrome: ({ range, equals }) => isPalindrome(range.items, equals),

    // Not found is the end of the range, so -1 needs converting.
    find_if_backward: ({ range, test }) => {
      const index = range.items.findLastIndex(test);
      return index === -1 ? range.items.length : index;
    },
  },
};
