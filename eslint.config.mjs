// ESLint 9 is the newest that runs on Debian 12's Node.
import js from "@eslint/js";
import globals from "globals";

// These are older than the linter. Add no script to this list.
const unlinted = [
  "authoring/static/authoring/completion.js",
  "authoring/static/authoring/forms.js",
  "authoring/static/authoring/graph.js",
  "authoring/static/authoring/saving.js",
  "authoring/static/authoring/source.js",
  "grading/static/grading/draft.js",
  "grading/static/grading/queue.js",
  "grading/static/grading/sheet.js",
  "grading/static/grading/uploads.js",
  "lti/static/lti/lti.js",
  "nachweis/static/nachweis/site.js",
];

export default [
  { ignores: [".venv/", "data/", "dist/", ...unlinted] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, htmx: "readonly" } },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      // The content security policy refuses these in the browser.
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
    },
  },
  {
    // Pages load plain scripts. A name that two share takes an `exported` comment in one and a `global` in the other.
    files: ["**/*.js"],
    languageOptions: { sourceType: "script" },
    rules: { strict: ["error", "global"] },
  },
];
