import { dirname, relative, resolve, sep } from "node:path";
import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** A file may import from its own folder, and from those before it. See docs/architecture.md. */
const FOLDERS = [
  "spec",
  "reference",
  "support",
  "support/process",
  "adapters",
  "adapters/ready",
  "harness/plan",
  "harness/plan/features",
  "harness/generate",
  "harness/generate/smaller",
  "harness/call",
  "harness/call/protocol",
  "harness/languages",
  "harness/judge",
  "harness/coverage",
  "harness/report",
  "harness/report/baseline",
  "harness/report/formats",
  "harness/report/site",
  "harness/library",
  "harness/run/pool",
  "harness/run",
  "harness/cli",
  "harness",
  "steps",
  "tools",
];
/** The reference is judged by the specification, so it must not lean on it. */
const SELF_CONTAINED = ["reference"];

function folderOf(file) {
  const folder = relative(import.meta.dirname, dirname(file)).replaceAll(sep, "/");
  return FOLDERS.includes(folder) || folder === "" ? folder : folderOf(dirname(file));
}

const oneWay = {
  meta: { messages: { back: "{{from}} may not import {{to}}. See docs/architecture.md." } },
  create(context) {
    const from = folderOf(context.filename);
    const check = ({ source }) => {
      if (!source?.value?.startsWith(".")) return;
      const to = folderOf(resolve(dirname(context.filename), source.value));
      const isAllowed = SELF_CONTAINED.includes(from)
        ? to === from
        : FOLDERS.indexOf(to) <= FOLDERS.indexOf(from);
      if (!isAllowed) context.report({ node: source, messageId: "back", data: { from, to } });
    };
    const importers = [
      "ImportDeclaration",
      "ImportExpression",
      "ExportNamedDeclaration",
      "ExportAllDeclaration",
    ];
    return Object.fromEntries(importers.map((type) => [type, check]));
  },
};

export default typescript.config(
  { ignores: ["dist", "coverage", "reports", ".stryker-tmp", "test/fixtures/released"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["harness/report/site/assets/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strict],
    plugins: { seqspec: { rules: { "one-way": oneWay } } },
    rules: {
      "seqspec/one-way": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
);
