import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const LAYERS = ["spec", "reference", "adapters", "harness", "steps"];
const MAY_IMPORT = {
  spec: [],
  reference: [],
  adapters: ["spec", "reference"],
  harness: ["spec", "adapters"],
};

const layerRules = Object.entries(MAY_IMPORT).map(([layer, allowed]) => {
  const forbidden = LAYERS.filter((other) => other !== layer && !allowed.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
    message: "See the layers in docs/architecture.md.",
  };
  return {
    files: [`${layer}/**/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] },
  };
});

export default typescript.config(
  { ignores: ["dist", "coverage", "reports", ".stryker-tmp"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strict],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  ...layerRules,
);
