#!/usr/bin/env node
import { InputError } from "../core/input-error.ts";
import { EXIT_REFUSED } from "./command.ts";
import { runCommand } from "./commands.ts";
import { say } from "./terminal.ts";

// A reader that stops early, such as `head`, is no fault of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = await runCommand(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  say(error.message);
  process.exitCode = EXIT_REFUSED;
}
