import { vorticityOf } from "./derived.ts";
import { PLANE_LEVELS } from "./levels.ts";
import { type Frame, mainValues, type NamedValues, namedValues } from "../problem/frame.ts";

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
