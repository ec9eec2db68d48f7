import type { Binder } from "./binder";

export const BINDERS: readonly Binder[] = [];
