import { fittingSolver, methodOf, solversFor } from "../../../../src/catalog/catalog.ts";
import { objectionOfSolver } from "../../../../src/catalog/objections.ts";
import type { SolverEntry } from "../../../../src/scenario/choices.ts";
import type { OptionValue, Scenario, SolverSpec } from "../../../../src/scenario/scenario.ts";
import { isSpectral } from "../../../../src/scenario/spectral-spec.ts";
import { whyNoIterates } from "../../../../src/transport/solvers/table.ts";
import { Checkbox, Segmented } from "../../../controls/choices.tsx";
import {
  editScenario,
  editView,
  useDocument,
  useScenario,
  useView,
} from "../../../store/document.ts";
import { useSession } from "../../../store/session.ts";
import { writtenOptions } from "../solver-label.ts";
import { ObjectionLine } from "../../../panels/FeatureObjection.tsx";
import { OptionField } from "../../../panels/OptionField.tsx";

/** The options are those of the solver's entry in the table, which the schema is made from too. */
function setSolver(
  kind: string,
  options: Readonly<Record<string, OptionValue>>,
  gesture?: string,
): void {
  editScenario(
    (scenario) => ({ ...scenario, solver: { ...options, kind } as SolverSpec }),
    gesture,
  );
}

function setSlowMotion(slowMotion: boolean): void {
  editView({ slowMotion, moment: slowMotion ? 0 : undefined });
  const wantsMotion = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  useSession.setState({ isPlaying: slowMotion && wantsMotion });
}

function SlowMotionSwitch({ scenario }: { readonly scenario: Scenario }) {
  const slowMotion = useView("slowMotion");
  if (isSpectral(scenario.method)) return null;
  const objection = whyNoIterates(scenario, methodOf(scenario.method).family === "Nonlinear");
  if (objection) return <p className="hint">No slow motion. {objection}</p>;
  return (
    <Checkbox
      label="Slow motion: play every iterate"
      isChecked={slowMotion}
      onChange={setSlowMotion}
    />
  );
}

/** The solver that is in use, with its entry in the table and the options that are written out. */
function useSolver() {
  const scenario = useScenario();
  const solver = fittingSolver(scenario);
  const solvers = solversFor(scenario);
  const entryOf = (kind: string): SolverEntry =>
    solvers.find((entry) => entry.kind === kind) ?? solvers[0];
  return { solvers, entryOf, facts: entryOf(solver.kind), chosen: writtenOptions(solver) };
}

export function SolverChoice() {
  const { solvers, entryOf, facts, chosen } = useSolver();
  const choose = (kind: string): void => {
    const { options } = entryOf(kind);
    if (kind === "direct" && useDocument.getState().view.slowMotion) setSlowMotion(false);
    setSolver(kind, Object.fromEntries(Object.entries(chosen).filter(([name]) => name in options)));
  };
  return (
    <Segmented
      label="Solver"
      value={facts.kind}
      choices={solvers.map(({ kind, label }) => ({ value: kind, label }))}
      onChange={choose}
    />
  );
}

export function SolverOption({ name }: { readonly name: string }) {
  const { facts, chosen } = useSolver();
  return (
    <OptionField
      option={facts.options[name]}
      value={chosen[name]}
      onChange={(value, gesture) => setSolver(facts.kind, { ...chosen, [name]: value }, gesture)}
    />
  );
}

/** Why the chosen solver does not take the problem, and why any of the others would not. */
function SolverObjections({ scenario }: { readonly scenario: Scenario }) {
  const own = objectionOfSolver(scenario);
  const ofOthers = solversFor(scenario)
    .filter(({ kind }) => kind !== scenario.solver.kind)
    .flatMap(({ kind }) => objectionOfSolver({ ...scenario, solver: { kind } })?.why ?? [])
    .filter((why) => why !== own?.why);
  return (
    <>
      <ObjectionLine objection={own} />
      {[...new Set(ofOthers)].map((why) => (
        <p key={why} className="hint">
          {why}.
        </p>
      ))}
    </>
  );
}

export function SolverPanel() {
  const scenario = useScenario();
  const { mesh } = scenario;
  const { facts, chosen } = useSolver();
  const usesMultigrid =
    (chosen.preconditioner ?? facts.options.preconditioner?.default) === "multigrid";
  return (
    <>
      <SolverChoice />
      <p className="hint">{facts.description}</p>
      <SolverObjections scenario={scenario} />
      {facts.kind !== "direct" && <SlowMotionSwitch scenario={scenario} />}
      {Object.keys(facts.options).map((name) => (
        <SolverOption key={name} name={name} />
      ))}
      {usesMultigrid && mesh.kind === "unstructured" && !mesh.refinements && (
        <button
          type="button"
          className="link"
          onClick={() => editScenario((old) => ({ ...old, mesh: { ...mesh, refinements: 2 } }))}
        >
          Multigrid now meshes each level anew. Build the mesh by nested refinement instead
        </button>
      )}
    </>
  );
}
