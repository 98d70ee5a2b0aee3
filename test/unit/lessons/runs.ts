import { drive } from "../../../src/core/drive.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { locatorOf } from "../../../src/fem/locator.ts";
import { vary } from "../../../src/lessons/setups.ts";
import { withMethod } from "../../../src/catalog/catalog.ts";
import { readScenario } from "../../../src/catalog/read.ts";
import { solveSteps } from "../../../src/solve-steps.ts";
import { publicEvent } from "../../../src/solve.ts";

const solutions = new Map();

async function solveAndWatch(scenario, iterates) {
  const snapshots = [];
  const settings = { cache: new StageCache(), shouldReport: true, iterates };
  const solved = await drive(solveSteps(readScenario(scenario), settings), {
    onProgress: (event) => "moment" in event && snapshots.push(publicEvent(event)),
  });
  return { ...solved, snapshots };
}

/** Solves one method of a setup, as the page does. `pane` counts the compared methods from 0. */
export async function runOf(setup, pane = 0) {
  const { view } = setup;
  const scenario = pane === 0 ? setup.scenario : withMethod(setup.scenario, view.compare[pane - 1]);
  const iterates = view.slowMotion ? "every" : undefined;
  const key = JSON.stringify([scenario, iterates]);
  if (!solutions.has(key)) solutions.set(key, solveAndWatch(scenario, iterates));
  const solved = await solutions.get(key);
  const { space } = solved.context.meshed;
  const { fields } = solved.frame;
  const u = fields.u ?? fields.state;
  const paneCount = view.mode === "compare" ? 1 + view.compare.length : 1;
  return {
    ...solved,
    scenario,
    view,
    space,
    fields,
    cellData: solved.inside?.cells,
    u,
    at: (x, y = 0, field = u) => locatorOf(space).valueAt(field, locatorOf(space).locate([x, y])),
    varied: (changes) => runOf(vary({ scenario, view }, changes)),
    panes: () => Promise.all(Array.from({ length: paneCount }, (_, i) => runOf(setup, i))),
  };
}

export function isClose(a, b, tolerance = 1e-9) {
  return Math.abs(a - b) <= tolerance;
}

export function areClose(a, b, tolerance = 1e-9) {
  return a.length === b.length && a.every((value, i) => isClose(value, b[i], tolerance));
}

export function isIncreasing(values) {
  return values.every((value, i) => i === 0 || value > values[i - 1]);
}

/** The check of a formula. It is pinned to the TeX, so that neither can change without the other. */
export function formula(tex, holds) {
  return { tex: `$${tex}$`, holds };
}
