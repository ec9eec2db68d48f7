import type { OverloadOptions } from "../../adapters/api";

/** An option with a value, before it is put into the words of a kit. */
export interface Setting {
  readonly option: keyof OverloadOptions;
  readonly value: boolean | number | string | readonly string[] | Readonly<Record<string, string>>;
}
