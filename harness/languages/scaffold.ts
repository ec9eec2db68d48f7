import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KITS } from "./language";

export interface NewFile {
  readonly path: string;
  readonly text: string;
  /** What `init` calls it, where it is one of many in a folder. */
  readonly folder?: string;
  /** It may be there already, for another adapter. */
  readonly isShared?: boolean;
}

/** What `init` writes into a project of a kind that it knows. */
export interface Scaffold {
  readonly adapter: NewFile;
  readonly others: readonly NewFile[];
  /** Lines to print afterwards. */
  readonly advice: readonly string[];
}

export const kitText = (...path: string[]): string => readFileSync(join(KITS, ...path), "utf8");
