import type { Binder } from "./binder";
import { cppBinder } from "./cpp";
import { javascriptBinder } from "./javascript";
import { pythonBinder } from "./python";

export const BINDERS: readonly Binder[] = [javascriptBinder, pythonBinder, cppBinder];
