import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const core = "src/{event,legs,rules,report,work,solver,insight,formats,geo,print}/**";
const coreMessage = "The core knows nothing of React, Leaflet, Zustand or the DOM.";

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
  { files: ["src/ui/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: [core],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^(react|leaflet|zustand|comlink|node:)|/(ui|store|worker|cli)/",
              message: coreMessage,
            },
          ],
        },
      ],
      "no-restricted-globals": [
        "error",
        ...["window", "document", "navigator", "localStorage", "indexedDB", "DOMParser", "fetch"].map(
          (name) => ({ name, message: coreMessage }),
        ),
      ],
    },
  },
);
