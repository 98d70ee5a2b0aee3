import type { Command } from "./command.ts";

export const sweepCommand: Command = { usage: [], flags: {}, takesSource: true, run: () => 0 };
