import type { Predicates, Role } from "./algorithm";
import type { Category } from "./call";

export function reads(name: string, weakest: Category): Role {
  return { name, access: "read", weakest };
}

export function rearranges(weakest: Category): Role {
  return { name: "range", access: "rearrange", weakest };
}

export function target(weakest: Category): Role {
  return { name: "target", access: "write", weakest };
}

export const ANY_RELATION: Predicates = {
  kind: "equals",
  names: ["equal", "same parity", "at most", "differs", "always", "never"],
};

export const EQUIVALENCES: Predicates = {
  kind: "equals",
  names: ["equal", "same parity", "same tens", "always"],
  equivalence: true,
};

export const ORDERS: Predicates = {
  kind: "less",
  names: ["ascending", "descending", "by parity", "by tens", "all tied"],
};

export const TESTS: Predicates = {
  kind: "test",
  names: ["is odd", "is even", "is below 2", "is anything", "is nothing"],
};
