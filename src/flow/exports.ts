import { InputError } from "../core/input-error.ts";
import { type Frame, mainValues, type NamedValues, namedValues } from "../problem/frame.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { vorticityOf } from "./derived.ts";
import { PLANE_LEVELS } from "./levels.ts";

/** A flow may run for long, so a format that it cannot fill is refused before it starts. */
export function refuseMissingHistory(scenario: FlowScenario, format: string): void {
  const { time, method, problem } = scenario;
  const isOneSystem = method.kind === "stokes" && !time && !problem.depth;
  if (format === "changes") {
    const remedy = time ? "export its series" : "export its residuals";
    throw new InputError("method", `a flow is stepped, and has no nonlinear iterates; ${remedy}`);
  }
  if (format === "residuals" && time) {
    throw new InputError("time", "a flow in time has no residual to bring down; export its series");
  }
  if (format === "residuals" && isOneSystem) {
    const reason = "steady Stokes flow is solved at once, so there are no residuals";
    throw new InputError("method", `${reason}; choose the fractional step`);
  }
  if (format === "series" && !time) {
    throw new InputError(
      "time",
      "a steady flow has no series; add a time, or export its residuals",
    );
  }
}

/** ∂f/∂z by central differences between the levels, and by one-sided ones at the two ends. */
function slopeAlongZ({ space, levels = PLANE_LEVELS }: Frame, nodal: Float64Array): Float64Array {
  const { nodeCount } = space;
  return nodal.map((_, node) => {
    const level = Math.floor(node / nodeCount);
    const [below, above] = [Math.max(0, level - 1), Math.min(levels.length - 1, level + 1)];
    const valueOn = (other: number): number => nodal[node + (other - level) * nodeCount];
    return (valueOn(above) - valueOn(below)) / (levels[above] - levels[below]);
  });
}

/** ∇ × u. In the plane it has only the component along z. */
function vorticityFields(frame: Frame): NamedValues[] {
  const { vx, vy, vz } = frame.fields;
  const { mesh } = frame.space;
  const aboutZ = vorticityOf(mesh, { vx, vy });
  if (!vz) return [{ name: "vorticity", values: aboutZ }];
  // The plane curl of (0, w) is ∂w/∂x, and that of (w, 0) is −∂w/∂y.
  const zero = new Float64Array(vz.length);
  const wAlongX = vorticityOf(mesh, { vx: zero, vy: vz });
  const wAgainstY = vorticityOf(mesh, { vx: vz, vy: zero });
  const aboutX = slopeAlongZ(frame, vy).map((slope, node) => -wAgainstY[node] - slope);
  const aboutY = slopeAlongZ(frame, vx).map((slope, node) => slope - wAlongX[node]);
  return [aboutX, aboutY, aboutZ].map((values, axis) => ({
    name: `vorticity-${"xyz"[axis]}`,
    values,
    vector: "vorticity",
  }));
}

/** What a flow has solved for, then its speed and its vorticity. */
export function writtenFlowFields(frame: Frame): NamedValues[] {
  const solved = namedValues(frame.fields).map((field) =>
    frame.vector?.includes(field.name) ? { ...field, vector: "velocity" } : field,
  );
  const speed = { name: "speed", values: mainValues(frame) };
  return [...solved, speed, ...vorticityFields(frame)];
}
