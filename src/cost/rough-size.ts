import { LIMITS } from "../core/limits.ts";
import { InputError } from "../core/input-error.ts";
import { FLOW_LIMITS, type FlowScenario, isFlow } from "../scenario/flow-spec.ts";
import { DEFAULT_FLOW_COURANT } from "../flow/time-steps.ts";
import { type Formula, readCoefficient } from "../formula/coefficient.ts";
import { boxSize, domainBox } from "../mesh/domain.ts";
import { parameterValues, type Scenario, windFormulas } from "../scenario/scenario.ts";
import { meshSize, roughNodeCount } from "../sweep/mesh-size.ts";
import { factorsEachStep, type WorkSize } from "./seconds.ts";

// The size of a solve, from the scenario alone: a large mesh takes seconds to build.

const SAMPLES_EACH_WAY = 7;
/** However slow a problem is, an automatic step makes about this many. */
const MIN_AUTOMATIC_STEPS = 200;
const TRANSPORT_COURANT = 0.5;

/** The greatest size of any of the formulas over the domain's box, at the start and halfway. */
function greatestValue(scenario: Scenario, formulas: readonly Formula[]): number {
  const { x, y } = domainBox(scenario.domain);
  const shares = Array.from({ length: SAMPLES_EACH_WAY }, (_, i) => (i + 0.5) / SAMPLES_EACH_WAY);
  const xs = shares.map((share) => x[0] + share * (x[1] - x[0]));
  const ys = shares.map((share) => y[0] + share * (y[1] - y[0]));
  const times = [0, (scenario.time?.end ?? 0) / 2];
  let greatest = 0;
  for (const formula of formulas) {
    try {
      const { at } = readCoefficient("", formula, parameterValues(scenario));
      const values = times.flatMap((t) => xs.flatMap((x) => ys.map((y) => Math.abs(at(x, y, t)))));
      greatest = Math.max(greatest, ...values);
    } catch (error) {
      // A formula need not have a value in the parts of the box that are outside the domain.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return greatest;
}

function smallestCell(scenario: Scenario): number {
  const { mesh } = scenario;
  const graded = mesh.kind === "unstructured" ? (mesh.grading ?? []) : [];
  return Math.min(meshSize(scenario), ...graded.map(({ size }) => size));
}

/** 1/Δt = 4ν/a² + |v|/a, as in `StableSteps`, with a triangle's altitude a = h/√2. */
function flowRate(scenario: FlowScenario): number {
  const { viscosity, density, gravity = 0, initial = [] } = scenario.problem;
  const given = scenario.boundary.flatMap((rule) => (rule.kind === "velocity" ? rule.value : []));
  const falling = greatestValue(scenario, [gravity]) * boxSize(domainBox(scenario.domain));
  const speed = greatestValue(scenario, [...given, ...initial]) || Math.sqrt(falling);
  const nu = greatestValue(scenario, [viscosity]) / greatestValue(scenario, [density]);
  const altitude = smallestCell(scenario) / Math.SQRT2;
  return (4 * nu) / altitude ** 2 + speed / altitude;
}

function roughStepCount(scenario: Scenario): number {
  const { time, problem } = scenario;
  if (!time) return 0;
  if (time.step !== undefined) return Math.ceil(time.end / time.step);
  const rate =
    problem.kind === "flow"
      ? flowRate(scenario as FlowScenario)
      : greatestValue(scenario, windFormulas(problem.wind)) / smallestCell(scenario);
  const courant = time.courant ?? (isFlow(scenario) ? DEFAULT_FLOW_COURANT : TRANSPORT_COURANT);
  return Math.max(MIN_AUTOMATIC_STEPS, Math.ceil((time.end * rate) / courant));
}

/** Whether work of this size is within the limits. What is not is refused at once. */
export function isAllowedSize(scenario: Scenario, { nodes, steps }: WorkSize): boolean {
  const { planeNodes, solidNodes } = FLOW_LIMITS;
  const flowLimit = isFlow(scenario) && (scenario.problem.depth ? solidNodes : planeNodes);
  return nodes <= (flowLimit || LIMITS.nodes) && steps <= LIMITS.timeSteps;
}

/** Undefined for a scenario whose formulas will be refused. */
export function roughWorkSize(scenario: Scenario): WorkSize | undefined {
  try {
    const nodes = roughNodeCount(scenario);
    return { nodes, steps: roughStepCount(scenario), factorsEachStep: factorsEachStep(scenario) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
