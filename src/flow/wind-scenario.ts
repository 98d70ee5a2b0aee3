import { InputError } from "../core/input-error.ts";
import { SCENARIO_VERSION } from "../scenario/scenario.ts";
import type { FlowScenario, FlowWindSpec, WindHost } from "../scenario/flow-spec.ts";
import { FLOW_METHODS } from "./methods.ts";

/** The steady flow problem whose answer is the wind. */
export function scenarioOfWind(host: WindHost, wind: FlowWindSpec): FlowScenario {
  const { boundary, mesh, method = { kind: FLOW_METHODS[0].kind }, ...problem } = wind;
  return {
    version: SCENARIO_VERSION,
    title: "",
    parameters: host.parameters,
    domain: host.domain,
    mesh: host.mesh.kind === "imported" ? host.mesh : (mesh ?? host.mesh),
    problem,
    boundary,
    method,
    solver: { kind: "direct" },
    probes: [],
  };
}

/** The wind that is this flow's steady state. */
export function windOfScenario({ problem, boundary, method }: FlowScenario): FlowWindSpec {
  const { kind, viscosity, density, force, smagorinsky } = problem;
  return { kind, viscosity, density, force, smagorinsky, boundary, method };
}

/** A refusal of that flow problem, with its key as the host scenario has it. */
export function asWindRefusal(error: unknown): unknown {
  if (!(error instanceof InputError) || /^(domain|parameters)/.test(error.key)) return error;
  const key = `problem.wind.${error.key.replace(/^problem\.?/, "")}`.replace(/\.$/, "");
  return new InputError(key, error.reason, error.place);
}
