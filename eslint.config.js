import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { oldestBrowsersRule } from "./scripts/oldestBrowsersRule.js";

/** The README states these, and `build.target` in vite.config.ts holds the syntax to them. */
const oldestBrowsers = { chrome: "111", edge: "111", firefox: "115", safari: "16.4", safari_ios: "16.4" };

const core = "src/{event,legs,rules,report,work,solver,insight,formats,geo,print}/**";
const coreMessage = "The core knows nothing of React, Leaflet, Zustand or the DOM.";

const coreImports = {
  regex: "^(react|leaflet|zustand|comlink|node:)|/(jobs|storage|session|features|ui|cli)/",
  message: coreMessage,
};
const solverInternals = {
  regex: "(^|/)solver/(?!solver$)",
  message: "Use the solver through solver/solver.ts.",
};

export default defineConfig(
  { ignores: ["dist", ".bench", "test-results", "playwright-report", "**/node_modules"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["src/{features,session,ui}/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: {
      "no-restricted-imports": ["error", { patterns: [solverInternals] }],
      // That rule does not see `import()`.
      "no-restricted-syntax": [
        "error",
        {
          selector: `ImportExpression[source.value=/${solverInternals.regex.replaceAll("/", "\\x2f")}/]`,
          message: solverInternals.message,
        },
        {
          selector: "Program > ExpressionStatement > CallExpression[callee.property.name='subscribe']",
          message: "No store subscribes by being imported. Wire it in wireStores.ts.",
        },
      ],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/cli/**"],
    plugins: { "time-o": { rules: { "oldest-browsers": oldestBrowsersRule } } },
    rules: { "time-o/oldest-browsers": ["error", oldestBrowsers] },
  },
  {
    files: [core],
    rules: {
      // This replaces the setting above for these files, so it repeats its pattern.
      "no-restricted-imports": ["error", { patterns: [coreImports, solverInternals] }],
      "no-restricted-globals": [
        "error",
        ...["window", "document", "navigator", "localStorage", "indexedDB", "DOMParser", "fetch"].map(
          (name) => ({ name, message: coreMessage }),
        ),
      ],
    },
  },
);
