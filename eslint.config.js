import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Shared code asks `kindOf` or `uiOf` for what it needs. Only these may ask which kind it is. */
const MAY_ASK_FOR_KIND = [
  "src/{catalog,transport,control,spectral,flow}/**",
  "app/problems/**",
  "src/scenario/flow-spec.ts",
  "src/scenario/nonlinear.ts",
  "src/scenario/spectral-spec.ts",
  "src/problem/mesh-size.ts",
  "src/problem/peclet.ts",
  "src/problem/subgrid/refine-there.ts",
  "src/convergence/check-convergence.ts",
  "app/shell/kinds.ts",
  "app/store/document.ts",
  "app/store/outdated.ts",
];

const ASKING_FOR_KIND = [
  "MemberExpression[property.name='kind'][object.name='problem']",
  "MemberExpression[property.name='kind'][object.property.name='problem']",
  "Property[key.name='problem'] > ObjectPattern > Property[key.name='kind']",
  "BinaryExpression[operator='in'][right.name='problem']",
  "BinaryExpression[operator='in'][right.property.name='problem']",
  "MemberExpression[property.name='flowScales']",
  "ImportSpecifier[imported.name=/^(is(Flow|FlowRule|Scalar|Spectral)|flowWindOf)$/]",
];

export default defineConfig(
  { ignores: ["dist", "test-results"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-nested-ternary": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["{app,src,workers}/**"],
    ignores: MAY_ASK_FOR_KIND,
    rules: {
      "no-restricted-syntax": [
        "error",
        ...ASKING_FOR_KIND.map((selector) => ({
          selector,
          message: "Make this a member of ProblemKind or of ProblemUi.",
        })),
      ],
    },
  },
  { files: ["app/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["app/**"],
    ignores: ["app/controls/lazy-part.tsx"],
    rules: {
      "no-restricted-imports": [
        "error",
        { name: "react", importNames: ["lazy"], message: "Use lazyPart, which tries again." },
      ],
    },
  },
);
