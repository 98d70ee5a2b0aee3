import { meshSize, roughNodeCount, withMeshSize } from "../problem/mesh-size.ts";
import { MAX_FIRST_NODES, type SweepRules } from "../problem/sweeps.ts";
import type { MethodSpec, Scenario, TransportScenario } from "../scenario/scenario.ts";
import { elementDegree, isSpectral, SPECTRAL, whyNotSpectral } from "../scenario/spectral-spec.ts";
import { supg } from "./methods/supg.ts";

/** The reference is four times as fine if that takes no more nodes than this, and else twice. */
const COMFORTABLE_NODES = 70_000;
export const MAX_REFERENCE_NODES = 300_000;
const EXTRA_DEGREES = 4;

/** A stabilized method of the scenarios' highest degree, on a mesh finer than any of theirs. */
export function scalarReference(
  finest: Scenario,
  scenarios: readonly Scenario[],
  stabilizedMethod: string,
): Scenario | undefined {
  const degree = Math.max(...scenarios.map(({ method }) => elementDegree(method)));
  const spectral = scenarios.filter(({ method }) => isSpectral(method));
  const raised = Math.min(degree + EXTRA_DEGREES, SPECTRAL.options.degree.range?.max ?? degree);

  const stabilized = { kind: stabilizedMethod, ...(degree > 1 && { degree: 2 }) };
  const method = spectral.length > 0 ? { kind: SPECTRAL.kind, degree: raised } : stabilized;
  const finer = (factor: number): Scenario =>
    withMeshSize({ ...finest, method }, meshSize(finest) / factor);

  const isOneMesh = scenarios.every((scenario) => meshSize(scenario) === meshSize(finest));
  const raisingSuffices = spectral.length > 0 && raised > degree && isOneMesh;
  const factor = roughNodeCount(finer(4)) <= COMFORTABLE_NODES ? 4 : 2;
  const reference = finer(raisingSuffices ? 1 : factor);
  return roughNodeCount(reference) <= MAX_REFERENCE_NODES ? reference : undefined;
}

/** Alone and solved directly, a stabilized method is set against Galerkin's, and that against a stabilized one. */
export function scalarRivals(
  { method, solver }: Scenario,
  compared: readonly MethodSpec[],
  stabilizedMethod: string,
): readonly MethodSpec[] {
  if (compared.length > 0 || solver.kind !== "direct") return compared;
  return [{ kind: method.kind === "galerkin" ? stabilizedMethod : "galerkin" }];
}

export const TRANSPORT_SWEEPS: SweepRules<TransportScenario> = {
  measures: {
    overshoot: {
      label: "Over- or undershoot (%)",
      whyMissing: "Where the solution has no known bounds, there is no value.",
      whyNotElsewhere: "only a transport problem has bounds to pass",
      read({ bounds }) {
        const shares = [bounds?.overshoot, bounds?.undershoot].filter(
          (share) => typeof share === "number",
        );
        return shares.length > 0 ? 100 * Math.max(...shares) : undefined;
      },
    },
  },
  variables: {
    degree: {
      firstRange(scenario, { methods }) {
        if (!methods.some(isSpectral)) return { from: 1, to: 2, count: 2 };
        const isAffordable = (degree: number): boolean =>
          roughNodeCount({ ...scenario, method: { kind: "spectral", degree } }) <= MAX_FIRST_NODES;
        const to = [20, 16, 12, 8].find(isAffordable) ?? 6;
        return { from: 2, to, count: to / 2 };
      },
    },
  },
  excludes: (scenario, method) => isSpectral(method) && whyNotSpectral(scenario) !== undefined,
  firstQuestion({ problem, solver, time }) {
    if (solver.kind !== "direct") return ["peclet", "iterations"];
    if (time) return ["size", "error"];
    // A source takes away a bound, and with it the overshoot.
    return ["peclet", problem.source === 0 ? "overshoot" : "error"];
  },
  rivals: (scenario, compared) => scalarRivals(scenario, compared, supg.kind),
  reference: (finest, scenarios) => scalarReference(finest, scenarios, supg.kind),
};
