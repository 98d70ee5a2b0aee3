import type { Command } from "./command.ts";

export const exportCommand: Command = { usage: [], flags: {}, takesSource: true, run: () => 0 };
