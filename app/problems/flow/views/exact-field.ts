import { unlessRefused } from "../../../../src/core/input-error.ts";
import { readFlowEquation } from "../../../../src/flow/equation.ts";
import type { QuantityName } from "../../../views/plot.ts";
import type { FlowPlot } from "./flow-plot.ts";

type PlaneField = (x: number, y: number) => number;

/** A pressure is known only up to a constant, so the exact one is given the computed one's mean. */
function leveled(pressure: PlaneField, { space, values }: FlowPlot): PlaneField {
  const excess = values.reduce(
    (sum, value, node) =>
      sum + value - pressure(space.coordinates[0][node], space.coordinates[1][node]),
    0,
  );
  return (x, y) => pressure(x, y) + excess / values.length;
}

function readExactField(plot: FlowPlot): PlaneField | undefined {
  const { picture, flow, time } = plot;
  const { velocity, pressure } = readFlowEquation(picture.scenario).exact ?? {};
  if (!velocity) return undefined;
  const [u, v, w] = velocity;
  if (flow.quantity === "speed") {
    return (x, y) => Math.hypot(...velocity.map((component) => component.at(x, y, time)));
  }
  if (flow.quantity === "pressure") {
    return pressure && leveled((x, y) => pressure.at(x, y, time), plot);
  }
  const components: Partial<Record<QuantityName, typeof u>> = { vx: u, vy: v, vz: w };
  const component = components[flow.quantity];
  return component && ((x, y) => component.at(x, y, time));
}

/** The exact values of the plot's field, if the scenario gives them. NaN where there is none. */
export function exactFieldOf(plot: FlowPlot): PlaneField | undefined {
  const field = unlessRefused(() => readExactField(plot));
  return field && ((x, y) => unlessRefused(() => field(x, y)) ?? NaN);
}
