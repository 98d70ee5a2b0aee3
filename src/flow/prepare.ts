import { formatCount } from "../core/format.ts";
import { InputError } from "../core/input-error.ts";
import type { StageCache } from "../core/stage-cache.ts";
import { onDemand, type Steps } from "../core/steps.ts";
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
import { checkScales } from "./check-scales.ts";
import { checkFlow } from "./check.ts";
import { DataPace } from "./data-pace.ts";
import { type FlowEquation, readFlowEquation } from "./equation.ts";
import { createFlowMesh, type FlowMesh } from "./flow-mesh.ts";
import type { FluidParts, Terms } from "./fluid.ts";
import { flowOptions } from "./methods.ts";
import { narrowInletAdvice } from "./narrow-inlets.ts";
import type { ParticleSetup } from "./particles/setup.ts";
import { flowScales, obstacleVertices } from "./scales.ts";
import { FLOW_LIMITS, type FlowScenario } from "../scenario/flow-spec.ts";
import { openSurface } from "./surface/open-surface.ts";

export const loadParticles = onDemand(() => import("./particles/run-particles.ts"));

/**
 * Switched off, τ keeps this share. With none at all the equations on a grid have no unique
 * solution, and nothing would say how strong a checkerboard to draw.
 */
const RESIDUE_OF_TAU = 1e-3;

/** A scenario that is meshed and checked, and waits to be solved. */
export interface PreparedFlow extends FluidParts {
  readonly scenario: FlowScenario;
  /** The domain with its mesh of triangles. */
  readonly meshed: MeshedDomain;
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

function nodeLimit({ problem }: FlowScenario): number {
  return problem.depth ? FLOW_LIMITS.solidNodes : FLOW_LIMITS.planeNodes;
}

function refuseLargeMesh(scenario: FlowScenario, vertexCount: number): void {
  const { depth } = scenario.problem;
  const count = vertexCount * ((depth?.layers ?? 0) + 1);
  const limit = nodeLimit(scenario);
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
  const asked = yield* meshDomain(scenario, 1, cache, nodeLimit(scenario));
  refuseLargeMesh(scenario, asked.space.nodeCount);
  const { depth } = scenario.problem;
  const key = `${asked.key} in triangles`;
  return yield* cache.getInSteps("flow mesh", `${key} ${JSON.stringify(depth)}`, function* () {
    const plane = splitQuads(asked.space.mesh);
    return { meshed: numberMesh(asked, plane, 1, key), mesh: yield* createFlowMesh(plane, depth) };
  });
}

export function* prepareFlow(scenario: FlowScenario, cache: StageCache): Steps<PreparedFlow> {
  const { problem, time } = scenario;
  const stopwatch = new Stopwatch();
  const equation = readFlowEquation(scenario);
  const isLagrangian = scenario.method.kind === "lagrangian";
  const particles = isLagrangian ? (yield* loadParticles()).setUpParticles(scenario) : undefined;
  checkMovingParts(scenario, equation);
  checkFlow(scenario, equation);
  const { meshed, mesh } = yield* stopwatch.timeSteps("mesh", meshFlow(scenario, cache));
  const { facetRule, idleRules } = placeRules(meshed, equation.rules);
  const placed = { rules: equation.rules, facetRule };
  const moving = placeMovingParts(scenario, equation, meshed, facetRule);
  const opened = openSurface({ scenario, meshed, equation, facetRule });
  const openRules = { rules: opened.equation.rules, facetRule: opened.facetRule };
  const dataPace = new DataPace(scenario, equation, domainBox(scenario.domain));
  refuseNetInflow(mesh, openRules, dataPace.moments);
  const obstacle = obstacleVertices(mesh.space.mesh, meshed.sides, problem.forcesOn);
  const scales = flowScales(
    mesh,
    equation,
    placed,
    obstacle,
    meshed.sides,
    { times: dataPace.moments, end: time?.end },
    moving.scales,
  );
  checkScales(scenario, equation, scales);
  const meshedFlow = { scenario, meshed, mesh, equation, facetRule, scales, dataPace };
  return {
    ...meshedFlow,
    terms: termsOf(scenario, equation, scales),
    ends: problem.depth?.ends,
    obstacle,
    particles,
    stopwatch,
    warnings: [
      ...importNotes(scenario),
      idleRuleWarning(idleRules) ?? [],
      moving.warnings,
      dataPace.warnings,
      particles ? [] : narrowInletAdvice(meshedFlow),
    ].flat(),
  };
}
