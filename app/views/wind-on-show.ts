import { unlessRefused } from "../../src/core/input-error.ts";
import { SolutionSlot } from "../../src/formula/solution.ts";
import type { Streamline } from "../../src/problem/solution.ts";
import { keysWithSolution } from "../../src/scenario/nonlinear.ts";
import type { TransportScenario } from "../../src/scenario/scenario.ts";
import { type Equation, readEquation } from "../../src/transport/equation.ts";
import { NodalField } from "../../src/transport/nonlinear/nodal-field.ts";
import { streamlinesWithin } from "../../src/transport/wind/streamlines.ts";
import type { Plot } from "./plot.ts";

/** A transport problem's formulas, which read the solution on show as u. */
export function equationOnShow({ picture, space, solution }: Plot): Equation {
  const slot = new SolutionSlot();
  slot.set(new NodalField(space, solution));
  return readEquation(picture.scenario as TransportScenario, slot);
}

const traced = new WeakMap<Float64Array, readonly Streamline[]>();

/** The solver traces a wind once. One that depends on u is traced here, for each frame or iterate. */
export function streamlinesOnShow(plot: Plot): readonly Streamline[] {
  const { picture, space, solution, time } = plot;
  const { scenario, meshContext } = picture;
  const known = traced.get(solution);
  if (known) return known;
  if (!keysWithSolution(scenario).some((key) => key.startsWith("problem.wind")))
    return meshContext.streamlines;
  const [windX, windY] = equationOnShow(plot).wind;
  const lines = streamlinesWithin(scenario.domain, space, (x, y) =>
    unlessRefused(() => [windX.at(x, y, time), windY.at(x, y, time)]),
  );
  traced.set(solution, lines);
  return lines;
}
