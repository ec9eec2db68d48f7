import type { Algorithm, Input, Workshop } from "../../spec/algorithm";
import type { Value } from "../../spec/call";
import type { Filling } from "./assemble";
import type { Below } from "./random";
import type { Variant } from "./variants";

/** A sequence, from which an algorithm derives its inputs. */
export interface Sample {
  readonly values: readonly Value[];
  /** How many of the derived inputs to use: the first, and beyond that some at random. */
  readonly inputs: number;
  /** Just the first of them, where a single one would be chosen at random. */
  readonly isFirst?: boolean;
  /** The values that count as near one, if not the next numbers. */
  readonly neighbours?: Workshop["neighbours"];
  readonly focus?: number;
  /** A near miss to set it against. */
  readonly twin?: readonly Value[];
  /** An input that is ready, in place of those derived. */
  readonly input?: Input;
  /** It is too dear for two forms, and gets just the first or just another. */
  readonly form?: "first" | "other";
  readonly padded?: Variant["padded"];
  readonly filling?: Filling;
  /** How it was made, in words. */
  readonly recipe?: string;
}

/** A long sample gets one call, so what cuts its input must cut it well inside. */
export function focusFor({ trials }: Algorithm, length: number, below: Below): number | undefined {
  return trials.splits && length > 400 ? (length >> 2) + below(length >> 1) : undefined;
}
