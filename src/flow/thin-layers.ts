import { formatNumber, roundToDigits } from "../core/format.ts";
import { length } from "../core/vectors.ts";
import { edgeNormal, edgesOnSides } from "../mesh/boundary-edges.ts";
import type { Advice, Remedy } from "../scenario/advice.ts";
import { NO_RULE } from "../problem/rule-placement.ts";
import type { MeshSpec } from "../scenario/scenario.ts";
import type { PreparedFlow } from "./prepare.ts";
import type { FlowRule } from "../scenario/flow-spec.ts";
import type { SideLayer, WallLayers } from "./wall-layers.ts";

/** A layer is far too thin for cells that are this many times as high. */
const MAX_CELL_OVER_LAYER = 4;
/** It matters if the fluid slips past it at this share of the flow's top speed. */
const MIN_SLIP_SHARE = 0.25;
/** A wall that makes this share of the slip by its own sliding drives the flow by friction. */
const MAX_SLIDING_SHARE = 0.1;
/** A layer may separate once the fluid has passed along this share of L. A slip wall never does. */
const MAX_EXCURSION = 0.5;
/** Finer cells are offered only if the explicit steps can afford them. */
const MAX_REFINED = { wallEdges: 500, gridCells: 10_000 };
/** A fluid that travels less than this share of the domain is at rest, but for rounding. */
const MIN_TRAVEL = 1e-9;
const GROWTH = 0.3;

interface ThinLayer {
  readonly side: number;
  readonly sums: SideLayer;
  readonly thickness: number;
  readonly cellHeight: number;
  /** Whether the flow outside it is that along a slip wall. */
  readonly isPassive: boolean;
}

/** A layer grows to √(νT). T = ∫|s|/∫|∂s/∂t| is t after a sudden start, and 1/ω in a swing. */
function thinLayers({ equation, scales }: PreparedFlow, { sides }: WallLayers): ThinLayer[] {
  const nu = equation.material.viscosity / equation.material.density;
  return [...sides].flatMap(([side, sums]) => {
    const age = sums.slip / sums.variation;
    const thickness = Math.sqrt(nu * age);
    const cellHeight = sums.slipTimesHeight / sums.slip;
    if (!(cellHeight > MAX_CELL_OVER_LAYER * thickness)) return [];
    const drives = sums.sliding > MAX_SLIDING_SHARE * sums.slip;
    const maySeparate = nu > 0 && sums.peak * age > MAX_EXCURSION * scales.length;
    return [{ side, sums, thickness, cellHeight, isPassive: !drives && !maySeparate }];
  });
}

function edgesOn({ meshed }: PreparedFlow, layers: readonly ThinLayer[]): number[] {
  return edgesOnSides(meshed.space.mesh, (side) => layers.some((layer) => layer.side === side));
}

/** The rules that hold the fluid at rest there become slip rules, and edges with no rule get one. */
function slipRemedy(prepared: PreparedFlow, layers: readonly ThinLayer[]): Remedy | undefined {
  const { scenario, equation, facetRule, meshed } = prepared;
  const edges = edgesOn(prepared, layers);
  const holding = new Set(edges.map((edge) => facetRule[edge]));
  const boundary = scenario.boundary.map((rule, index): FlowRule => {
    const isAtRest = equation.rules[index].velocity.every(({ constant }) => constant === 0);
    if (rule.kind !== "velocity" || !isAtRest || !holding.has(index)) return rule;
    const { on, part, where } = rule;
    return { on, ...(part && { part }), ...(where && { where }), kind: "slip" };
  });
  const unruled = edges
    .filter((edge) => facetRule[edge] === NO_RULE)
    .map((edge) => meshed.sides[meshed.space.mesh.boundary.side[edge]].name);
  if (unruled.length > 0) boundary.push({ on: [...new Set(unruled)], kind: "slip" });
  const isChanged = boundary.some((rule, index) => rule !== scenario.boundary[index]);
  return isChanged ? { label: "Let the walls slip", changes: { boundary } } : undefined;
}

/** A mesh whose cells at these walls are about as high as the thinnest layer. */
function finerMesh(prepared: PreparedFlow, layers: readonly ThinLayer[]): MeshSpec | undefined {
  const { mesh } = prepared.scenario;
  const { space, sides } = prepared.meshed;
  const size = roundToDigits(Math.min(...layers.map(({ thickness }) => thickness)), 2);
  const normals = edgesOn(prepared, layers).map((edge) => edgeNormal(space.mesh, edge));
  if (mesh.kind === "unstructured") {
    const wallLength = normals.reduce((sum, normal) => sum + length(...normal), 0);
    if (!(wallLength / size <= MAX_REFINED.wallEdges)) return undefined;
    const on = layers.map(({ side }) => sides[side].name);
    return { ...mesh, grading: [...(mesh.grading ?? []), { on, size, growth: GROWTH }] };
  }
  if (mesh.kind !== "grid" || mesh.grading) return undefined;
  const factor = Math.ceil(Math.max(...layers.map(({ cellHeight }) => cellHeight)) / size);
  const cells = [0, 1].map((axis) => {
    const count = mesh.cells[axis] ?? mesh.cells[0];
    return normals.some((normal) => normal[axis] !== 0) ? factor * count : count;
  });
  return cells[0] * cells[1] <= MAX_REFINED.gridCells ? { ...mesh, cells } : undefined;
}

/** Warns if the fluid sticks to a wall whose cells are far higher than its boundary layer. */
export function thinLayerAdvice(prepared: PreparedFlow, watched: WallLayers): Advice[] {
  if (watched.travel < MIN_TRAVEL * prepared.scales.extent) return [];
  const thin = thinLayers(prepared, watched).sort((a, b) => b.sums.travel - a.sums.travel);
  const felt = thin.filter(({ sums }) => sums.travel > MIN_SLIP_SHARE * watched.travel);
  if (felt.length === 0) return [];
  const [{ side, thickness, cellHeight, sums }] = felt;
  const { name } = prepared.meshed.sides[side];
  const layer =
    thickness > 0
      ? `The boundary layer on “${name}” is only about ${formatNumber(thickness, 2)} thick, and the cells there are ${formatNumber(cellHeight, 2)} high`
      : `Without viscosity “${name}” has no boundary layer, but the fluid sticks to it`;
  const cause = `${layer}, so the wall holds back half a cell of fluid, which is far too much.`;
  const passive = thin.filter(({ isPassive }) => isPassive);
  const slip = felt.every(({ isPassive }) => isPassive) && slipRemedy(prepared, passive);
  if (slip) {
    const warning = `${cause} A slip wall is nearer the truth, though it has no friction.`;
    return [{ warning, point: sums.place, remedy: slip }];
  }
  const mesh = finerMesh(prepared, felt);
  const advice =
    thickness > 0 ? "Make the cells there as thin as the layer." : "Give the fluid a viscosity.";
  const remedy = mesh && { label: "Refine there", changes: { mesh } };
  return [{ warning: `${cause} ${advice}`, point: sums.place, ...(remedy && { remedy }) }];
}
