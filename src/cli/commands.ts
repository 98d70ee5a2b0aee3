import { parseArgs } from "node:util";
import { InputError } from "../core/input-error.ts";
import { withWarnings } from "../scenario/advice.ts";
import { checkChoices, checkFormulas, checkScenario } from "../catalog/catalog.ts";
import { exampleIds } from "../examples/table.ts";
import { createLink } from "../catalog/link.ts";
import { solve } from "../solve.ts";
import {
  baseOf,
  type Command,
  DEFAULT_PORT,
  EXIT_NOT_CONVERGED,
  sayWarnings,
  textOf,
} from "./command.ts";
import { exportCommand } from "./export-command.ts";
import { lessonCommand } from "./lesson-command.ts";
import { describeSummary } from "./report.ts";
import { serve } from "./serve.ts";
import { siteCommand } from "./site-command.ts";
import { SolveMeter } from "./solve-meter.ts";
import { readSource } from "./source.ts";
import { sweepCommand } from "./sweep-command.ts";
import { watchWork } from "./watch-work.ts";

const serveCommand: Command = {
  usage: [["[--port N]", "serve the playground on this machine"]],
  flags: { port: { type: "string" } },
  takesSource: false,
  async run(flags) {
    const port = textOf(flags.port);
    const address = await (port === undefined
      ? serve(DEFAULT_PORT, true)
      : serve(readPort(port), false));
    console.log(`Peclet is running at ${address}`);
    return 0;
  },
};

const solveCommand: Command = {
  usage: [
    ["solve SOURCE [--json]", "solve a scenario and print its summary"],
    ["solve SOURCE --check", "add how it changes with half the cell size, and half the step"],
  ],
  flags: { json: { type: "boolean" }, check: { type: "boolean" } },
  takesSource: true,
  async run({ json, check }, { scenario, warnings = [] }) {
    const isChecked = check === true;
    const result = await watchWork(new SolveMeter(scenario, isChecked), (onProgress) =>
      solve(scenario, { check: isChecked, onProgress }),
    );
    const summary = withWarnings(result.summary, warnings);
    console.log(json ? JSON.stringify(summary, null, 2) : describeSummary(scenario, summary));
    return summary.solver.converged ? 0 : EXIT_NOT_CONVERGED;
  },
};

const linkCommand: Command = {
  usage: [["link SOURCE [--base URL]", "print the link that shares a scenario"]],
  flags: { base: { type: "string" } },
  takesSource: true,
  run(flags, source) {
    const { scenario, view } = source;
    // Better to hear of a slip now than from whoever opens the link.
    checkScenario(scenario);
    checkChoices(scenario);
    checkFormulas(scenario);
    sayWarnings(source);
    console.log(createLink(scenario, view, baseOf(flags)));
    return 0;
  },
};

const examplesCommand: Command = {
  usage: [["examples", "list the examples"]],
  flags: {},
  takesSource: false,
  run() {
    console.log(exampleIds().join("\n"));
    return 0;
  },
};

const COMMANDS = new Map<string | undefined, Command>([
  [undefined, serveCommand],
  ["solve", solveCommand],
  ["sweep", sweepCommand],
  ["export", exportCommand],
  ["link", linkCommand],
  ["lesson", lessonCommand],
  ["site", siteCommand],
  ["examples", examplesCommand],
]);

function usage(): string {
  const lines = [...COMMANDS.values()].flatMap((command) => command.usage);
  const width = Math.max(...lines.map(([call]) => call.length));
  return [
    "Usage:",
    ...lines.map(([call, effect]) => `  peclet ${call.padEnd(width)}  ${effect}`),
    "",
    "SOURCE is a scenario file, a link, example:ID, or - for standard input.",
    "With --mesh FILE.msh, a Gmsh mesh replaces the source's domain and mesh.",
    "Exit status: 0 solved, 1 not converged, 2 input refused.",
  ].join("\n");
}

function usageError(reason: string): InputError {
  return new InputError("", `${reason}; see peclet --help`);
}

function parseCommandLine(args: string[]) {
  const flagsOfAll = [...COMMANDS.values()].flatMap(({ flags }) => Object.entries(flags));
  const options = {
    ...Object.fromEntries(flagsOfAll),
    mesh: { type: "string" },
    help: { type: "boolean", short: "h" },
  } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usageError(error instanceof Error ? error.message.split(/\.\s/)[0] : String(error));
  }
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InputError("--port", `“${text}” is not a port; give a whole number up to 65535`);
}

/** Runs a command line, and returns its exit status. Throws an InputError for what it refuses. */
export async function runCommand(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseCommandLine(args);
  if (flags.help) {
    console.log(usage());
    return 0;
  }
  const [name, ...sources] = positionals;
  const command = COMMANDS.get(name);
  if (!command) throw usageError(`there is no command “${name.slice(0, 60)}”`);
  const isKnown = (flag: string): boolean =>
    flag in command.flags || (flag === "mesh" && command.takesSource);
  const stray = Object.keys(flags).find((flag) => !isKnown(flag));
  if (stray) throw usageError(`--${stray} does not go with ${name ?? "serving"}`);
  if (command.takesSource) {
    if (sources.length !== 1) throw usageError(`${name} takes one SOURCE`);
    return command.run(flags, await readSource(sources[0], textOf(flags.mesh)));
  }
  const { takesFiles } = command;
  if (takesFiles !== "any" && sources.length !== (takesFiles ? 1 : 0)) {
    throw usageError(`${name} takes ${takesFiles ? "one FILE" : "no arguments"}`);
  }
  return command.run(flags, sources);
}
