import { formatNumber, formatPoint } from "../../core/format.ts";
import { CellValues } from "../../fem/cell-values.ts";
import { facetMidpoint } from "../../fem/facet-values.ts";
import { geometryOf } from "../../fem/space.ts";
import { slopeAlong } from "../../formula/slope.ts";
import { isOnAxis } from "../../mesh/axis.ts";
import { edgeNormal } from "../../mesh/boundary-edges.ts";
import { boxSize, domainBox, type Point } from "../../mesh/domain.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import { spreadCells } from "../../mesh/spread-cells.ts";
import { DIFFERENCE_STEP } from "../coefficient-tables.ts";
import type { Equation } from "../equation.ts";
import type { ProblemData } from "../problem-data.ts";
import { warnOfSeams } from "../seam-warnings.ts";

/** What counts as more than rounding, as a share of the wind's own size. */
const NOTICEABLE = 1e-3;
const MAX_SAMPLED_CELLS = 400;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * Warns of a wind that has divergence, that enters where nothing says what it carries, or that
 * jumps, or carries a jump, across periodic sides.
 */
export function warnOfWind(problem: ProblemData, topSpeed: number): void {
  const { cache, wind, warnings } = problem;
  const key = `${wind.key} ${topSpeed}`;
  const divergence = cache.get("divergence", key, () => divergenceWarning(problem, topSpeed));
  if (divergence) warnings.set("divergence", divergence);
  const inflow = inflowWarning(problem, topSpeed);
  if (inflow) warnings.set("inflow", inflow);
  warnOfSeams(problem, topSpeed);
}

/** A computed wind has none, and neither has a uniform one, unless it blows away from an axis. */
export function hasNoDivergence({ wind, stream }: Equation, mesh: Mesh): boolean {
  if (wind.some(({ constant }) => constant === undefined)) return false;
  return !mesh.isAxisymmetric || stream !== undefined || wind[0].constant === 0;
}

function divergenceWarning({ wind, equation, meshed }: ProblemData, topSpeed: number) {
  if (hasNoDivergence(equation, meshed.space.mesh)) return undefined;
  // w(u)·∇u is itself the divergence of a flux, as u²/2 is in Burgers' equation.
  if (equation.wind.some(({ dependsOnSolution }) => dependsOnSolution)) return undefined;
  const windX = (x: number, y: number): number => wind.at(x, y)?.[0] ?? NaN;
  const windY = (x: number, y: number): number => wind.at(x, y)?.[1] ?? NaN;
  const { cellCount, dimension, isAxisymmetric } = meshed.space.mesh;
  const floor = topSpeed / boxSize(domainBox(meshed.domain));
  const cell = new CellValues(geometryOf(meshed.space), []);
  let worst = { divergence: 0, x: 0, y: 0 };
  for (const index of spreadCells(cellCount, MAX_SAMPLED_CELLS, GOLDEN_RATIO)) {
    cell.moveTo(index);
    // Not the center: a symmetric wind could vanish there in every cell of a coarse mesh.
    const x = cell.coordinates[0][cell.center] + cell.nodeOffset[0][1] / 10;
    const y = cell.coordinates[1][cell.center] + cell.nodeOffset[1][1] / 10;
    const step = DIFFERENCE_STEP * cell.diameter();
    const alongX = slopeAlong(windX, x, y, step, 0);
    const alongY = dimension === 1 ? 0 : slopeAlong(windY, x, y, 0, step);
    // In a body of revolution, ∇·w = ∂wₓ/∂x + wₓ/x + ∂w_y/∂y.
    const divergence = alongX + alongY + (isAxisymmetric ? windX(x, y) / x : 0);
    const threshold = NOTICEABLE * (Math.abs(alongX) + Math.abs(alongY) + floor);
    if (Math.abs(divergence) > Math.max(threshold, Math.abs(worst.divergence))) {
      worst = { divergence, x, y };
    }
  }
  if (worst.divergence === 0) return undefined;
  const place = formatPoint(Number(worst.x.toPrecision(3)), Number(worst.y.toPrecision(3)));
  return (
    `The wind has divergence${isAxisymmetric ? " in the body of revolution" : ""}: ∇·w = ${formatNumber(worst.divergence, 3)} near ${place}. ` +
    "The equation w·∇u then does not conserve the total of u."
  );
}

/** The sides through which the wind enters with no value, and no Robin α above `share` · |w·n|. */
export function unguardedInlets(problem: ProblemData, topSpeed: number, share = 0): Set<string> {
  const { space, sides } = problem.meshed;
  const names = new Set<string>();
  for (let facet = 0; facet < space.mesh.boundary.count; facet++) {
    const rule = problem.boundary.ruleOf(facet);
    if (rule?.kind === "value" || isOnAxis(space.mesh, facet)) continue;
    const inflow = -outwardWind(problem, facet);
    if (inflow <= NOTICEABLE * topSpeed) continue;
    if (rule?.alpha && rule.alpha.at(...facetMidpoint(space, facet)) > share * inflow) continue;
    names.add(`“${sides[space.mesh.boundary.side[facet]].name}”`);
  }
  return names;
}

/** A Robin condition says what enters too: Danckwerts' inlet has α = |w·n|. */
function inflowWarning(problem: ProblemData, topSpeed: number): string | undefined {
  const names = unguardedInlets(problem, topSpeed);
  if (names.size === 0) return undefined;
  const listed = [...names].slice(0, 4).join(", ") + (names.size > 4 ? " and others" : "");
  return (
    `The wind enters through ${listed}, where no value is given. ` +
    "Nothing says what it carries in; set a value there."
  );
}

/** w·n in the middle of a boundary facet. */
export function outwardWind({ meshed, wind }: ProblemData, facet: number): number {
  const { mesh } = meshed.space;
  const velocity: Point = wind.at(...facetMidpoint(meshed.space, facet)) ?? [0, 0];
  if (mesh.dimension === 1) return mesh.boundary.vertices[facet] === 0 ? -velocity[0] : velocity[0];
  const [normalX, normalY] = edgeNormal(mesh, facet);
  const flux =
    wind.streamFunction?.flowThrough(facet) ?? velocity[0] * normalX + velocity[1] * normalY;
  return flux / Math.hypot(normalX, normalY);
}
