import { checkChoices, withMethod } from "../../src/catalog/catalog.ts";
import { readScenario } from "../../src/catalog/read.ts";
import { InputError } from "../../src/core/input-error.ts";
import { withParameterValue } from "../../src/scenario/parameters.ts";
import { parameterValues, type Scenario } from "../../src/scenario/scenario.ts";
import { useDocument } from "../store/document.ts";
import { type Run, useResults } from "../store/results.ts";
import { probedSummary } from "../views/marks/probes.ts";
import { useWakefulness } from "./resting.ts";

type Reply = (message: object) => void;

const SETTABLE = ["parameters", "method", "mesh", "probes"];

/** The IDs of the requests that the next result answers. */
let waiting: unknown[] = [];
/** Once the host has asked, it also hears of every solve that the reader sets off. */
let replyToHost: Reply | undefined;
let lastReported: readonly unknown[] = [];

function withParameters(scenario: Scenario, values: unknown): Scenario {
  if (typeof values !== "object" || values === null || Array.isArray(values))
    throw new InputError("parameters", 'give names and numbers, such as { "eps": 0.01 }');
  let changed = scenario;
  for (const [name, value] of Object.entries(values)) {
    const key = `parameters.${name.slice(0, 60)}`;
    if (!Object.hasOwn(scenario.parameters, name)) {
      const names = Object.keys(scenario.parameters).join(", ") || "none";
      throw new InputError(key, `there is no such parameter; this scenario has ${names}`);
    }
    // The value of an <input> is text, also where it holds a number.
    const number: unknown = typeof value === "string" && value.trim() ? Number(value) : value;
    if (typeof number !== "number" || !Number.isFinite(number))
      throw new InputError(key, "give a finite number");
    changed = withParameterValue(changed, name, number);
  }
  return changed;
}

/** The scenario that a `peclet:set` asks for. Throws an InputError. */
export function withChanges(scenario: Scenario, changes: Record<string, unknown>): Scenario {
  const stray = Object.keys(changes).find((key) => !SETTABLE.includes(key));
  if (stray) throw new InputError(stray.slice(0, 60), `unknown key; use ${SETTABLE.join(", ")}`);
  const { parameters = {}, ...replaced } = changes;
  const moved = withParameters(scenario, parameters);
  if (Object.keys(replaced).length === 0) return moved;
  const { method, mesh, probes } = readScenario({ ...moved, ...replaced });
  const changed = withMethod({ ...moved, mesh, probes }, method);
  checkChoices(changed);
  return changed;
}

function outcomeOf(runs: readonly Run[]): object {
  const failed = runs.find(({ status }) => status !== "solved");
  if (failed) {
    const { key = "", reason = "the solve was stopped" } = failed.refusal ?? {};
    return { type: "peclet:error", message: new InputError(key, reason).message };
  }
  const { scenario } = useDocument.getState();
  const parameters = Object.fromEntries(parameterValues(scenario));
  try {
    const [summary, ...compared] = runs.map(
      ({ picture }) => picture && probedSummary(picture, scenario.probes),
    );
    return { type: "peclet:result", parameters, summary, compared };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { type: "peclet:error", message: error.message };
  }
}

function reportIfSettled(): void {
  const { runs } = useResults.getState();
  if (!replyToHost || runs.some(({ status }) => status === "solving")) return;
  const endings = runs.map(({ picture, refusal }) => refusal ?? picture);
  const isNews = endings.some((ending, index) => ending !== lastReported[index]);
  const ids = waiting.length === 0 && isNews ? [undefined] : waiting;
  lastReported = endings;
  waiting = [];
  for (const id of ids) replyToHost({ ...outcomeOf(runs), id });
  useWakefulness.setState({ isHostWaiting: false });
}

useResults.subscribe(reportIfSettled);

/** Carries out one message of the host. Throws an InputError, and then nothing has changed. */
export function takeRequest(message: unknown, reply: Reply): void {
  const { type, id, ...changes } = Object(message) as Record<string, unknown>;
  if (type === "peclet:set") {
    // The host's changes are not the reader's work, so they are neither saved nor undone.
    useDocument.setState({ scenario: withChanges(useDocument.getState().scenario, changes) });
  } else if (type !== "peclet:get") {
    throw new InputError("type", "there is no such message; send peclet:set or peclet:get");
  }
  replyToHost = reply;
  waiting.push(id);
  useWakefulness.setState({ isHostWaiting: true });
  reportIfSettled();
}
