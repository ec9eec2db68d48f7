import { extname, join } from "node:path";
import { CODE_ROOT } from "../../../support/package_root";
import type { Context, Language } from "../language";
import { v8Meter } from "./coverage/meter";
import { javascriptKit } from "./options";
import { javascriptSyntax, typescriptSyntax } from "./syntax";

const READY = [
  "reference",
  "ecmascript",
  "tstl",
  "lodash",
  "es-toolkit",
  "d3-array",
  "typed-arrays",
  "remeda",
  "ramda",
  "underscore",
  "js-sdsl",
];

const open: Language["open"] = async (module, { cwd }) => ({ module, cwd });

export const javascript: Language = {
  name: "js",
  extension: /\.[cm]?js$/i,
  kit: javascriptKit,
  syntax: javascriptSyntax,
  starter: "seqspec.adapter.mjs",
  kitFiles: () => [],
  open,
  meter: v8Meter,
  ready: Object.fromEntries(
    READY.map((name) => [
      name,
      (context: Context) =>
        open(join(CODE_ROOT, "adapters", "ready", name + extname(__filename)), context),
    ]),
  ),
};

export const typescript: Language = {
  ...javascript,
  name: "ts",
  extension: /\.[cm]?ts$/i,
  syntax: typescriptSyntax,
  starter: "seqspec.adapter.ts",
  meter: undefined,
  ready: {},
};
