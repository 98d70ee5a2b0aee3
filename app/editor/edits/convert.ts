import { roundToDigits } from "../../../src/core/format.ts";
import { InputError } from "../../../src/core/input-error.ts";
import { clamp } from "../../../src/core/vectors.ts";
import { type FlowSpec, isFlowRule } from "../../../src/scenario/flow-spec.ts";
import type { Formula } from "../../../src/formula/coefficient.ts";
import type { ParameterValues } from "../../../src/formula/compile.ts";
import { namesUsed, withValueFor } from "../../../src/formula/rewrite.ts";
import type { Domain } from "../../../src/mesh/domain.ts";
import { domainSides, pointOnSide } from "../../../src/mesh/sides.ts";
import {
  type BoundaryCondition,
  type BoundaryRule,
  isScalar,
  type MeshSpec,
  parameterValues,
  type ScalarSpec,
  type Scenario,
  windFormulas,
  type WindSpec,
} from "../../../src/scenario/scenario.ts";
import { isSpectral } from "../../../src/scenario/spectral-spec.ts";
import { keptFlowing } from "../../problems/flow/setup/edits/follow-domain.ts";
import { conditionOfRule, hotAndCold, INSULATED, isSameCondition } from "./conditions.ts";
import { BLANK_BOX, drawingBox, middleOf, outlineOf } from "./geometry.ts";
import { tidySum } from "./rounding.ts";
import { asDrawing, meshSizeFor } from "./shapes.ts";
import { coincidentLinks, unchangedLinks, withLinkedDomain } from "./side-links.ts";
import { stretchAt } from "./stretches.ts";
import { tracedDrawing } from "./trace-mesh.ts";
import { uniformWind, withPlaneWind } from "./wind.ts";

const INTERVAL_CELLS = 40;
/** An interval's cells are squared when it becomes a rectangle, so they are held to this many. */
const MAX_CELLS_ACROSS = 128;

function usesY(formula: Formula, parameters: ParameterValues): boolean {
  return namesUsed(formula, parameters).has("y");
}

/** A steady problem needs a value somewhere, so the left end turns cold and the right one hot. */
function anchored(scenario: Scenario, before: Scenario): Scenario {
  if (scenario.time || scenario.boundary.some(({ kind }) => kind !== "flux")) return scenario;
  const { hot, cold } = hotAndCold(before);
  const boundary: BoundaryRule[] = [
    { on: "left", kind: "value", value: cold },
    { on: "right", kind: "value", value: hot },
  ];
  return { ...scenario, boundary };
}

/** The conditions where the outline lies farthest to the left and to the right. */
function endConditions(scenario: Scenario): BoundaryCondition[] {
  const sides = domainSides(scenario.domain);
  const places = outlineOf(scenario.domain)
    .pieces.map(({ side, from, to }) => ({ side: sides[side], at: (from + to) / 2 }))
    .sort((a, b) => pointOnSide(a.side, a.at)[0] - pointOnSide(b.side, b.at)[0]);
  return [places.at(0), places.at(-1)].map((place) =>
    conditionOfRule(scenario, place && stretchAt(scenario, place.side, place.at).rule),
  );
}

/** The x component, unless it is zero or varies with y. */
function windAlongInterval(wind: WindSpec, parameters: ParameterValues): Formula {
  const usable = windFormulas(wind).filter((component) => !usesY(component, parameters));
  return usable.find((component) => component !== 0) ?? (usable.length === 2 ? 0 : 1);
}

function flatProblem(
  problem: ScalarSpec,
  flatten: (formula: Formula) => Formula,
  parameters: ParameterValues,
): ScalarSpec {
  const shared = {
    diffusivity: flatten(problem.diffusivity),
    wind: [windAlongInterval(problem.wind, parameters)],
  };
  if (problem.kind === "control")
    return { kind: "control", ...shared, beta: problem.beta, target: flatten(problem.target) };
  const { exact, initial } = problem;
  return {
    kind: "transport",
    ...shared,
    absorption: flatten(problem.absorption),
    source: flatten(problem.source),
    // A cut through a solution that varies with y does not solve the problem on that line.
    ...(exact !== undefined && !usesY(exact, parameters) && { exact }),
    ...(initial !== undefined && { initial: flatten(initial) }),
  };
}

function toInterval(scenario: Scenario): Scenario {
  if (!isScalar(scenario)) throw new InputError("", "a flow needs two dimensions");
  const box = drawingBox(scenario.domain);
  const parameters = parameterValues(scenario);
  const height = roundToDigits(middleOf(box.y), 12);
  const flatten = (formula: Formula) => withValueFor(formula, "y", height, parameters);
  const boundary = endConditions(scenario).flatMap((condition, end): BoundaryRule[] => {
    if (isFlowRule(condition) || isSameCondition(condition, INSULATED)) return [];
    const rule = { on: ["left", "right"][end], ...condition, value: flatten(condition.value) };
    return [rule.kind === "robin" ? { ...rule, alpha: flatten(rule.alpha) } : rule];
  });
  const cells = scenario.mesh.kind === "grid" ? scenario.mesh.cells[0] : INTERVAL_CELLS;
  const flat: Scenario = {
    ...scenario,
    domain: { kind: "interval", x: box.x },
    mesh: { kind: "grid", cells: [cells] },
    problem: flatProblem(scenario.problem, flatten, parameters),
    boundary,
    probes: scenario.probes.map(([x]) => [x]),
  };
  return anchored(flat, scenario);
}

/** A square with an insulated top and bottom, which has the interval's solution at every height. */
function intervalToRectangle(scenario: Scenario): Scenario {
  const { x } = drawingBox(scenario.domain);
  const height = tidySum(x[1], -x[0]);
  const domain: Domain = { kind: "rectangle", x, y: [0, height] };
  const ends = unchangedLinks(domainSides(scenario.domain));
  const wanted = scenario.mesh.kind === "grid" ? scenario.mesh.cells[0] : INTERVAL_CELLS;
  const cells = clamp(wanted, 1, MAX_CELLS_ACROSS);
  const mesh: MeshSpec = { kind: "grid", cells: [cells, cells], shape: "quad" };
  return {
    ...withLinkedDomain(scenario, domain, ends, new Map()),
    mesh,
    problem: withPlaneWind(scenario.problem),
    probes: scenario.probes.map(([probeX]) => [probeX, height / 2]),
  };
}

/** The box around the drawing. Conditions stay where the outline ran along that box. */
function drawingToRectangle(scenario: Scenario): Scenario {
  const domain: Domain = { kind: "rectangle", ...drawingBox(scenario.domain) };
  const links = coincidentLinks(scenario.domain, domainSides(domain));
  const boxed = keptFlowing(scenario, withLinkedDomain(scenario, domain, links));
  return isScalar(boxed) ? anchored(boxed, scenario) : boxed;
}

/** The kinds of domain that need no file. */
export type DrawnKind = Exclude<Domain["kind"], "imported">;

export function convertDomain(scenario: Scenario, kind: DrawnKind): Scenario {
  const { domain } = scenario;
  const present = domain.kind;
  if (kind === present) return scenario;
  if (kind === "interval") return toInterval(scenario);
  if (domain.kind === "imported") return convertDomain(tracedDrawing(scenario, domain), kind);
  if (present === "shapes") return drawingToRectangle(scenario);
  const rectangle = present === "interval" ? intervalToRectangle(scenario) : scenario;
  return kind === "shapes" ? asDrawing(rectangle) : rectangle;
}

function blankScalar(problem: ScalarSpec, wind: WindSpec): ScalarSpec {
  const blank = { ...problem, wind };
  if (blank.kind === "transport") delete blank.exact;
  else delete blank.strokes;
  return blank;
}

/** The same fluid, without what belonged to the old domain. */
function blankFlow(problem: FlowSpec): FlowSpec {
  const { kind, viscosity, density, smagorinsky, water, gravity } = problem;
  const fluid = { kind, viscosity, density, ...(smagorinsky !== undefined && { smagorinsky }) };
  return water ? { ...fluid, gravity, water: { shapes: [] } } : fluid;
}

/** An empty sheet with the same equation, and a potential flow from the left at the same speed. */
export function newDrawing(scenario: Scenario): Scenario {
  const { problem } = scenario;
  const speed = Math.hypot(...(uniformWind(scenario) ?? [1, 0]));
  const velocity = [roundToDigits(speed, 3), 0] as const;
  // Spectral elements take no computed wind.
  const wind = isSpectral(scenario.method) ? velocity : ({ kind: "potential", velocity } as const);
  return {
    ...scenario,
    title: "My drawing",
    domain: { kind: "shapes", shapes: [] },
    mesh: { kind: "unstructured", size: meshSizeFor(BLANK_BOX), shape: "triangle" },
    problem: problem.kind === "flow" ? blankFlow(problem) : blankScalar(problem, wind),
    boundary: [],
    probes: [],
  };
}
