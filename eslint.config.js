import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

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
