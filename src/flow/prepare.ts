import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import type { Steps } from "../core/steps.ts";
import { Stopwatch } from "../core/stopwatch.ts";
import { domainBox } from "../mesh/domain.ts";
import { splitQuads } from "../mesh/split-quads.ts";
import type { FlowScales } from "../problem/reynolds-scales.ts";
import type { Warning } from "../scenario/advice.ts";
import { roughVertexCount } from "../scenario/coarsen.ts";
import { importNotes } from "../scenario/imported.ts";
import { meshDomain, type MeshedDomain, numberMesh } from "../problem/mesh-stage.ts";
import { idleRuleWarning, placeRules } from "../problem/rule-placement.ts";
import { checkMovingParts, movesMesh, placeMovingParts } from "./ale/moving-parts.ts";
import { refuseNetInflow } from "./boundary-flux.ts";
import { checkFlow, checkScales } from "./check.ts";
import { maxFlowNodes } from "./cost.ts";
import { DataPace } from "./data-pace.ts";
import { type FlowEquation, readFlowEquation } from "./equation.ts";
import { createFlowMesh, type FlowMesh } from "./flow-mesh.ts";
import type { Terms } from "./fluid.ts";
import { flowOptions } from "./methods.ts";
import { narrowInletAdvice } from "./narrow-inlets.ts";
import { type ParticleSetup, setUpParticles } from "./particles/setup.ts";
import { flowScales, obstacleVertices } from "./scales.ts";
import type { FlowScenario } from "../scenario/flow-spec.ts";
import { openSurface } from "./surface/open-surface.ts";
import type { PlacedRules } from "./walls.ts";

/**
 * Switched off, τ keeps this share. With none at all the equations on a grid have no unique
 * solution, and nothing would say how strong a checkerboard to draw.
 */
const RESIDUE_OF_TAU = 1e-3;

/** A scenario that is meshed and checked, and waits to be solved. */
export interface PreparedFlow extends PlacedRules {
  readonly scenario: FlowScenario;
  /** The domain with its mesh of triangles. */
  readonly meshed: MeshedDomain;
  readonly mesh: FlowMesh;
  readonly equation: FlowEquation;
  readonly terms: Terms;
  readonly dataPace: DataPace;
  readonly scales: FlowScales;
  /** The vertices whose forces make the drag and the lift. */
  readonly obstacle: readonly number[];
  /** For the Lagrangian method, whose tank is what `meshed` holds. */
  readonly particles?: ParticleSetup;
  readonly stopwatch: Stopwatch;
  readonly warnings: readonly Warning[];
}

function termsOf(scenario: FlowScenario, { material }: FlowEquation, scales: FlowScales): Terms {
  const { method, problem } = scenario;
  const { pressureStabilization, convectiveStabilization } = flowOptions(method);
  return {
    hasConvection: method.kind !== "stokes",
    stabilizesConvection: convectiveStabilization === "on",
    pressureStabilization: pressureStabilization === "on" ? 1 : RESIDUE_OF_TAU,
    resistsBackflow: scales.hasInlet,
    duration: scenario.time?.end,
    capsIntrinsicTime:
      material.viscosity === 0 || problem.surface !== undefined || movesMesh(scenario),
  };
}

function refuseLargeMesh(scenario: FlowScenario, vertexCount: number): void {
  const { depth } = scenario.problem;
  const count = vertexCount * ((depth?.layers ?? 0) + 1);
  const limit = maxFlowNodes(scenario);
  if (count <= limit) return;
  const counts = `about ${formatCount(count)} nodes, and the limit for a flow${depth ? " with a depth" : ""} is ${formatCount(limit)}`;
  throw new InputError("mesh", `this mesh would have ${counts}; make it coarser`);
}

function* meshFlow(
  scenario: FlowScenario,
  cache: StageCache,
): Steps<{ meshed: MeshedDomain; mesh: FlowMesh }> {
  // The estimate is of the domain's box, which a thin shape fills only in part.
  const isExact = scenario.domain.kind !== "shapes";
  if (isExact) refuseLargeMesh(scenario, roughVertexCount(scenario));
  const asked = yield* meshDomain(scenario, 1, cache, {
    maxNodes: maxFlowNodes(scenario),
    ignoresRegions: true,
  });
  refuseLargeMesh(scenario, asked.space.nodeCount);
  const { depth } = scenario.problem;
  const key = `${asked.key} in triangles`;
  return yield* cache.getInSteps("flow mesh", `${key} ${JSON.stringify(depth)}`, function* () {
    const plane = splitQuads(asked.space.mesh);
    return { meshed: numberMesh(asked, plane, 1, key), mesh: yield* createFlowMesh(plane, depth) };
  });
}

export function* prepareFlow(scenario: FlowScenario, cache: StageCache): Steps<PreparedFlow> {
  const stopwatch = new Stopwatch();
  const equation = readFlowEquation(scenario);
  const isLagrangian = scenario.method.kind === "lagrangian";
  const particles = isLagrangian ? setUpParticles(scenario) : undefined;
  checkMovingParts(scenario, equation);
  checkFlow(scenario, equation);
  const { meshed, mesh } = yield* stopwatch.timeSteps("mesh", meshFlow(scenario, cache));
  const { facetRule, idleRules } = placeRules(meshed, equation.rules);
  const placed = { scenario, meshed, mesh, equation, rules: equation.rules, facetRule };
  const moving = placeMovingParts(scenario, equation, meshed, facetRule);
  const dataPace = new DataPace(scenario, equation, domainBox(scenario.domain));
  refuseNetInflow(mesh, openSurface(placed), dataPace.moments);
  const obstacle = obstacleVertices(meshed, scenario.problem.forcesOn);
  const scales = flowScales({ ...placed, obstacle, dataPace }, moving.scales);
  checkScales(scenario, equation, scales);
  const terms = termsOf(scenario, equation, scales);
  const idle = idleRuleWarning(idleRules) ?? [];
  const warnings = [importNotes(scenario), idle, moving.warnings, dataPace.warnings].flat();
  const prepared = { ...placed, dataPace, obstacle, scales, terms, particles, stopwatch, warnings };
  if (!particles) warnings.push(...narrowInletAdvice(prepared));
  return prepared;
}
