// The format, lint, type and import checks. Each uses about one core, so they run side by side.
import { runTogether } from "./run.mjs";

await runTogether(
  ["npx", "prettier", "--check", "--log-level", "warn", "."],
  ["npx", "eslint", "."],
  ["npx", "tsc"],
  ["npx", "depcruise", "app", "workers", "src"],
);
