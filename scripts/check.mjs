// The format, lint, type and import checks. Each uses about one core, so they run side by side.
// With --spare-time they use only the time that other programs leave.
import { constants, setPriority } from "node:os";
import { runTogether } from "./run.mjs";

if (process.argv.includes("--spare-time")) setPriority(constants.priority.PRIORITY_LOW);

// These tools make many short-lived objects. With more room for those, fewer collections are needed.
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --max-semi-space-size=64`;

const hasPassed = await runTogether(
  ["npx", "prettier", "--check", "--log-level", "warn", "."],
  ["npx", "eslint", "."],
  ["npx", "tsc"],
  ["npx", "depcruise", "app", "workers", "src"],
);
if (!hasPassed) process.exitCode = 1;
