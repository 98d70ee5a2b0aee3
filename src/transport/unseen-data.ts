import type { Steps } from "../core/steps.ts";
import { spanOf } from "../core/vectors.ts";
import { piecesBetween } from "../formula/breaks.ts";
import type { Coefficient } from "../formula/coefficient.ts";
import { Timeline } from "../formula/timeline.ts";
import { type Box, domainBox } from "../mesh/domain.ts";
import { idleRuleWarning } from "../problem/rule-placement.ts";
import type { Advice } from "../scenario/advice.ts";
import { varyingParts } from "../problem/subgrid/by-region.ts";
import { escapesNodes } from "../problem/subgrid/conserving-values.ts";
import { Edge } from "../problem/subgrid/facet-pieces.ts";
import { boundedField } from "../problem/subgrid/field.ts";
import type { Cells } from "../problem/subgrid/piece.ts";
import { adviseRefining } from "../problem/subgrid/refine-there.ts";
import {
  type Spot,
  type Unresolved,
  unresolvedCoefficient,
  unresolvedResistance,
} from "../problem/subgrid/unresolved.ts";
import { hiddenLineRuleWarning } from "./line-rules.ts";
import type { ProblemData } from "./problem-data.ts";

/**
 * The share of a coefficient's integral that may be in doubt. A jump in the wind is blurred over one
 * cell like all that the wind carries, so it matters only if the jet itself is that narrow.
 */
const NOTABLE_DOUBT = { diffusivity: 3e-3, absorption: 3e-3, source: 3e-3, wind: 0.1 };
/** Smaller cells never get a slanted jump onto their edges, so zones need only come this close. */
const DOUBT_ONCE_REFINED = 0.02;
/** A value rule may hold on this share more or less of the boundary than it names. */
const NOTABLE_MISFIT = 0.3;

const MAX_PIECES_LOOKED_AT = 8;

/** Warns of rules that cover nothing, and of data that no quadrature can make up for. */
export function* warnOfUnseenData(
  problem: ProblemData,
  cells: Cells = problem.meshed.space.mesh,
): Steps<void> {
  const idle = idleRuleWarning(problem.boundary.idleRules);
  if (idle) problem.warnings.set("idle", idle);
  const hidden = hiddenLineRuleWarning(problem.boundary.hiddenOnLines);
  if (hidden) problem.warnings.set("hidden on lines", hidden);
  const { diffusivity, anisotropy, wind, absorption, source } = problem.equation;
  const ofDiffusion =
    (yield* coefficientWarning(problem, cells, diffusivity, "diffusivity")) ??
    (anisotropy && (yield* coefficientWarning(problem, cells, anisotropy.yy, "diffusivity")));
  const ofWind =
    (yield* coefficientWarning(problem, cells, wind[0], "wind")) ??
    (yield* coefficientWarning(problem, cells, wind[1], "wind"));
  const found = [
    ofDiffusion,
    ofWind,
    yield* coefficientWarning(problem, cells, absorption, "absorption"),
    // One that holds u is only sampled, where any other is integrated finely.
    source.dependsOnSolution
      ? yield* coefficientWarning(problem, cells, source, "source")
      : undefined,
    narrowRuleWarning(problem),
    unseenValueWarning(problem),
  ];
  for (const advice of found) if (advice) problem.warnings.set(advice.warning, advice);
}

function* coefficientWarning(
  { scenario, meshed, cache }: ProblemData,
  cells: Cells,
  formula: Coefficient,
  name: keyof typeof NOTABLE_DOUBT,
): Steps<Advice | undefined> {
  if (formula.constant !== undefined) return undefined;
  const end = formula.dependsOnTime ? scenario.time?.end : undefined;
  const times =
    end === undefined ? () => [0] : () => momentsOf(formula, domainBox(meshed.domain), end);
  const key = `${meshed.key} ${formula.signature} ${end}`;
  const findings = yield* cache.getInSteps(`unresolved ${formula.key}`, key, function* () {
    const all: (Unresolved | undefined)[] = [];
    for (const time of times()) {
      for (const part of varyingParts(cells, formula)) {
        all.push(yield* unresolvedCoefficient(part.cells, part.formula, time));
        if (name === "diffusivity")
          all.push(yield* unresolvedResistance(part.cells, part.formula, time));
      }
    }
    return all.filter((found) => found !== undefined).sort((a, b) => b.doubt - a.doubt);
  });
  const hasZones = scenario.mesh.kind === "unstructured" && scenario.mesh.zones?.length;
  const notable = findings.filter(
    ({ doubt }) => doubt > Math.max(NOTABLE_DOUBT[name], hasZones ? DOUBT_ONCE_REFINED : 0),
  );
  if (notable.length === 0) return undefined;
  const spots = notable.flatMap((found) => found.spots);
  const fault =
    spots[0].jumps.length > 0 ? "jumps inside cells" : "changes too sharply inside cells";
  return adviseRefining(
    scenario,
    spots,
    (place) =>
      `The ${name} ${fault} near ${place}. The mesh blurs or misses that, so the result may be far off. Refine the mesh there.`,
  );
}

/** A few times in the run at which to look at a coefficient: in its pieces, but at no simple fraction. */
function momentsOf(formula: Coefficient, box: Box, end: number): number[] {
  const { marks } = new Timeline([formula], box, end);
  const stride = Math.ceil((marks.length - 1) / MAX_PIECES_LOOKED_AT);
  const inPieces = marks
    .slice(1)
    .map((mark, piece) => marks[piece] + Math.SQRT1_2 * (mark - marks[piece]));
  return [0, ...inPieces.filter((_, piece) => piece % stride === 0), end];
}

/** A value is given on whole edges, so a patch that is about one edge wide gets the wrong width. */
function narrowRuleWarning({ scenario, meshed, boundary }: ProblemData): Advice | undefined {
  const { mesh } = meshed.space;
  for (const [index, { kind }] of boundary.rules.entries()) {
    if (kind !== "value" || boundary.sharedFacets.size === 0) continue;
    let [named, given] = [0, 0];
    const spots: Spot[] = [];
    boundary.facetRule.forEach((rule, facet) => {
      const own = boundary.sharedFacets.get(facet)?.filter((stretch) => stretch.rule === index);
      if (rule !== index && !own?.length) return;
      const edge = new Edge(mesh, facet);
      if (rule === index) given += edge.length;
      named += edge.length * (own?.reduce((sum, { from, to }) => sum + to - from, 0) ?? 1);
      if (!own) return;
      const ends = own.flatMap(({ from, to }) => [from, to]);
      spots.push({
        box: edge.box(),
        point: edge.at(ends[0]),
        jumps: ends.map((end) => ({ point: edge.at(end), axis: edge.axis })),
      });
    });
    if (spots.length === 0 || Math.abs(given - named) <= NOTABLE_MISFIT * named) continue;
    // A rule that earlier ones hide has a warning of its own.
    if (given === 0 && !boundary.narrowRules.includes(index)) continue;
    const effect =
      given === 0
        ? "it has no effect"
        : `it covers ${Math.round((100 * given) / named)}% of its true length`;
    return adviseRefining(
      scenario,
      spots,
      (place) =>
        `boundary[${index}] gives a value on a stretch near ${place} that is too narrow for the mesh's edges, so ${effect}. Refine the mesh there.`,
    );
  }
  return undefined;
}

/** Given values are read at the nodes alone. */
function unseenValueWarning({ scenario, meshed, boundary }: ProblemData): Advice | undefined {
  const { mesh, facetNodes, nodesPerFacet } = meshed.space;
  const [x, y] = meshed.space.coordinates;
  if (mesh.dimension === 1) return undefined;
  for (const [index, { kind, value }] of boundary.rules.entries()) {
    if (kind !== "value" || value.constant !== undefined) continue;
    const field = boundedField(value, scenario.time?.end);
    const facets = [...boundary.facetRule.keys()].filter(
      (facet) => boundary.facetRule[facet] === index,
    );
    const atNodes = facets.map((facet) =>
      Array.from(facetNodes.subarray(facet * nodesPerFacet, (facet + 1) * nodesPerFacet), (node) =>
        field.at(x[node], y[node]),
      ),
    );
    const range = spanOf(atNodes.flat());
    const spots = facets.flatMap((facet, i) => {
      const edge = new Edge(mesh, facet);
      const bound = field.over(edge.box());
      if (!escapesNodes([bound.min, bound.max], atNodes[i], range)) return [];
      const breaks = edge.breaksOf(field);
      const middles = piecesBetween(0, 1, breaks).map(([from, to]) => edge.at((from + to) / 2));
      const point = middles.find((middle) =>
        escapesNodes([field.at(...middle)], atNodes[i], range),
      );
      return point && breaks.length > 0 ? [{ box: edge.box(), point, jumps: [] }] : [];
    });
    if (spots.length === 0) continue;
    return adviseRefining(
      scenario,
      spots,
      (place) =>
        `${value.key} has a feature near ${place} that lies between the nodes, so the mesh cannot see it. Refine the mesh there.`,
    );
  }
  return undefined;
}
