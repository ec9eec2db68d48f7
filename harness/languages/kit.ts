import type { OverloadOptions } from "../../adapters/api";
import type { Setting } from "../call/setting";

/** What a kit supports: its column in the table of `kits.ts`. */
export interface Kit {
  /** As its handshake says. */
  readonly name: string;
  readonly title: string;
  /** The options that it cannot honour. */
  readonly lacks: readonly (keyof OverloadOptions)[];
  /** Those that it cannot honour in a binding that takes nothing but real ranges. */
  readonly lacksOnReal: readonly (keyof OverloadOptions)[];
  /** What its language says when a library cannot use an argument that the kit made. */
  readonly complaints?: {
    /** It wants a real container. */
    readonly range?: RegExp;
    /** It uses an operator on an element that only the predicate can open. */
    readonly element?: RegExp;
    /** It calls the function that the default form does not have. */
    readonly noFunction?: RegExp;
  };
  /** The option as a user writes it, unless the kit has no words for it. */
  readonly spell: (setting: Setting) => string | undefined;
}

/** For a kit whose options are methods: the arguments of each call that gives the setting. */
export function argumentLists({ value }: Setting): string[] {
  const quoted = (texts: readonly unknown[]): string =>
    texts.map((text) => JSON.stringify(text)).join(", ");
  if (Array.isArray(value)) return value.map((item) => quoted([item]));
  return typeof value === "object" ? Object.entries(value).map(quoted) : [quoted([value])];
}

/** A value as JSON, spaced as people write it. */
export function spacedJson(value: Setting["value"], padding = ""): string {
  if (Array.isArray(value)) return `[${value.map((item) => JSON.stringify(item)).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  const members = Object.entries(value).map((pair) =>
    pair.map((x) => JSON.stringify(x)).join(": "),
  );
  return `{${padding}${members.join(", ")}${padding}}`;
}
