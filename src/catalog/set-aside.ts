import { isDeepEqual } from "../core/deep-equal.ts";
import type { Domain } from "../mesh/domain.ts";
import type { ImportedSpec, MeshSpec, ProblemSpec, Scenario } from "../scenario/scenario.ts";
import type { SharedState, View } from "../scenario/view.ts";

// A document solves one kind of problem, and keeps the set-ups of the other two beside it.

/** The keys of the view that belong to one kind of problem. */
export type OwnView = Pick<
  View,
  | "mode"
  | "caption"
  | "isCaptionStale"
  | "exactGivenFor"
  | "compare"
  | "moment"
  | "colorMap"
  | "showMesh"
>;

export interface SetUp extends Omit<Scenario, "version" | "title" | "domain" | "mesh"> {
  /** Without it, the document's. */
  readonly domain?: Domain;
  /** The nodes and cells of an imported mesh are the document's. */
  readonly mesh: Exclude<MeshSpec, ImportedSpec> | Pick<ImportedSpec, "kind" | "refinements">;
  readonly view: OwnView;
}

export interface WholeScenario extends Scenario {
  /** The latest first. A solve passes them by. */
  readonly setAside?: readonly SetUp[];
}

export function ownViewOf(view: OwnView): OwnView {
  const { mode, caption, isCaptionStale, exactGivenFor, compare, moment, colorMap, showMesh } =
    view;
  return { mode, caption, isCaptionStale, exactGivenFor, compare, moment, colorMap, showMesh };
}

export function withSetUps(scenario: WholeScenario, setUps: readonly SetUp[] = []): WholeScenario {
  const { setAside, ...present } = scenario;
  if (setUps.length === 0) return setAside ? present : scenario;
  const onOwnDomain = ({ domain, ...setUp }: SetUp): SetUp =>
    !domain || isDeepEqual(domain, scenario.domain) ? setUp : { ...setUp, domain };
  return { ...present, setAside: setUps.map(onOwnDomain) };
}

export function setUpsOf({ setAside = [] }: Partial<WholeScenario>): readonly SetUp[] {
  return setAside;
}

/** The names of the kinds that a document has set up, the present one first. */
export function kindsIn(scenario: Partial<WholeScenario>): (string | undefined)[] {
  return [scenario, ...setUpsOf(scenario)].map(({ problem }) => problem?.kind);
}

export function asSetUp(scenario: Scenario, view: OwnView): SetUp {
  const { parameters, domain, mesh, problem, boundary, time, method, solver, probes, sweep } =
    scenario;
  return {
    parameters,
    domain,
    mesh: mesh.kind === "imported" ? { kind: mesh.kind, refinements: mesh.refinements } : mesh,
    problem,
    boundary,
    time,
    method,
    solver,
    probes,
    ...(scenario.fluxes && { fluxes: scenario.fluxes }),
    sweep,
    view: ownViewOf(view),
  };
}

/** A set-up of the document as a scenario of its own. */
export function unpacked(setUp: SetUp, { scenario, view }: SharedState): SharedState {
  const { view: ownView, mesh: ownMesh, domain = scenario.domain, ...keys } = setUp;
  const { version, title } = scenario;
  let mesh = ownMesh.kind === "imported" ? scenario.mesh : ownMesh;
  if (mesh.kind === "imported" && ownMesh.kind === "imported")
    mesh = { ...mesh, refinements: ownMesh.refinements };
  return {
    scenario: { ...keys, version, title, domain, mesh },
    view: { ...view, ...ownViewOf(ownView) },
  };
}

/** The set-ups, each with the domain that it is written for. */
function anchoredSetUps(scenario: Scenario): SetUp[] {
  return setUpsOf(scenario).map((setUp) => ({ ...setUp, domain: setUp.domain ?? scenario.domain }));
}

/** `next` takes the place of the present problem, which is set aside. */
export function switchedTo(next: Scenario, { scenario, view }: SharedState): WholeScenario {
  // A flow is plane, so a body of revolution that is left for one keeps its own domain.
  const isShared = scenario.domain.axisymmetric === next.domain.axisymmetric;
  const left = asSetUp(scenario, view);
  const setUps = [
    isShared ? left : { ...left, domain: scenario.domain },
    ...anchoredSetUps(scenario),
  ];
  const kindOf = ({ problem }: SetUp): ProblemSpec["kind"] => problem.kind;
  return withSetUps(
    next,
    setUps.filter((setUp) => kindOf(setUp) !== next.problem.kind),
  );
}

/** An edit that does not see to the set-ups leaves them as they were, on the domain that they had. */
export function keepingSetUps(before: WholeScenario, after: WholeScenario): WholeScenario {
  const isSeenTo = after.setAside !== undefined && after.setAside !== before.setAside;
  const isUnmoved = after.setAside === before.setAside && after.domain === before.domain;
  return isSeenTo || isUnmoved ? after : withSetUps(after, anchoredSetUps(before));
}
