import type { Binder } from "./binder";
import { cppBinder } from "./cpp";

export const BINDERS: readonly Binder[] = [cppBinder];
