import { shortJson } from "../core/short-json.ts";
import type { Solve } from "./evaluate.ts";

/** Enough for the states of a step and of those around it. */
const MAX_REMEMBERED = 24;

/** Remembers the latest runs of a solver that always looks inside the cells. */
export function remembering(solveOnce: Solve): Solve {
  const runs = new Map<string, ReturnType<Solve>>();
  return (request) => {
    const key = shortJson([request.scenario, request.iterates]);
    const run = runs.get(key) ?? solveOnce(request);
    runs.delete(key);
    runs.set(key, run);
    if (runs.size > MAX_REMEMBERED) runs.delete([...runs.keys()][0]);
    return run;
  };
}
