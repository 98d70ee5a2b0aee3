import { parseArgs } from "node:util";
import { InputError } from "../core/input-error.ts";
import { checkChoices } from "../scenario/catalog.ts";
import { checkFormulas } from "../scenario/check-formulas.ts";
import { checkScenario } from "../scenario/check.ts";
import { exampleIds } from "../scenario/examples/table.ts";
import { createLink } from "../scenario/link.ts";
import { solve } from "../solve.ts";
import { describeSummary } from "./report.ts";
import { serve } from "./serve.ts";
import { readSource } from "./source.ts";

const DEFAULT_PORT = 4317;
const EXIT_NOT_CONVERGED = 1;

const USAGE = `Usage:
  peclet [--port N]                serve the playground on this machine
  peclet solve SOURCE [--json]     solve a scenario and print its summary
  peclet link SOURCE [--base URL]  print the link that shares a scenario
  peclet examples                  list the examples

SOURCE is a scenario file, a link, example:ID, or - for standard input.
Exit status: 0 solved, 1 not converged, 2 input refused.`;

const FLAGS = {
  port: { type: "string" },
  json: { type: "boolean" },
  base: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

type Flags = ReturnType<typeof parseCommandLine>["values"];

interface Command {
  readonly flags: readonly string[];
  readonly takesSource: boolean;
  /** Returns the exit status. */
  readonly run: (flags: Flags, source: string) => Promise<number> | number;
}

async function runServe({ port }: Flags): Promise<number> {
  const address = await (port === undefined
    ? serve(DEFAULT_PORT, true)
    : serve(readPort(port), false));
  console.log(`Peclet is running at ${address}`);
  return 0;
}

async function runSolve({ json }: Flags, source: string): Promise<number> {
  const { scenario } = await readSource(source);
  const { summary } = await solve(scenario);
  console.log(json ? JSON.stringify(summary, null, 2) : describeSummary(scenario, summary));
  return summary.solver.converged ? 0 : EXIT_NOT_CONVERGED;
}

async function runLink({ base }: Flags, source: string): Promise<number> {
  const { scenario, view } = await readSource(source);
  // Better to hear of a slip now than from whoever opens the link.
  checkScenario(scenario);
  checkChoices(scenario);
  checkFormulas(scenario);
  console.log(createLink(scenario, view, base ?? `http://127.0.0.1:${DEFAULT_PORT}/`));
  return 0;
}

function runExamples(): number {
  console.log(exampleIds().join("\n"));
  return 0;
}

const COMMANDS = new Map<string | undefined, Command>([
  [undefined, { flags: ["port"], takesSource: false, run: runServe }],
  ["solve", { flags: ["json"], takesSource: true, run: runSolve }],
  ["link", { flags: ["base"], takesSource: true, run: runLink }],
  ["examples", { flags: [], takesSource: false, run: runExamples }],
]);

function usageError(reason: string): InputError {
  return new InputError("", `${reason}; see peclet --help`);
}

function parseCommandLine(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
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
    console.log(USAGE);
    return 0;
  }
  const [name, ...sources] = positionals;
  const command = COMMANDS.get(name);
  if (!command) throw usageError(`there is no command “${name.slice(0, 60)}”`);
  const stray = Object.keys(flags).find((flag) => !command.flags.includes(flag));
  if (stray) throw usageError(`--${stray} does not go with ${name ?? "serving"}`);
  if (sources.length !== (command.takesSource ? 1 : 0)) {
    throw usageError(`${name} takes ${command.takesSource ? "one SOURCE" : "no arguments"}`);
  }
  return command.run(flags, sources[0]);
}
