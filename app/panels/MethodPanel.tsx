import { Plus, SlidersHorizontal, X } from "lucide-react";
import { type ReactNode, useContext, useState } from "react";
import { useShallow } from "zustand/shallow";
import { approachOption } from "../../src/scenario/control-spec.ts";
import { clamp } from "../../src/core/vectors.ts";
import { methodOf, methodsFor, optionsFor } from "../../src/catalog/catalog.ts";
import { methodLabel } from "../../src/catalog/method-label.ts";
import type { MethodSpec, Scenario } from "../../src/scenario/scenario.ts";
import { MAX_COMPARED_METHODS } from "../../src/scenario/view.ts";
import { isSpectral } from "../../src/scenario/spectral-spec.ts";
import { IconButton, LabeledSegments, Segmented } from "../controls/choices.tsx";
import {
  editMethods,
  editView,
  methodsOf,
  useDocument,
  useScenario,
  useView,
} from "../store/document.ts";
import { flowPartnerOf } from "./flow-partner.ts";
import { MethodEditing } from "./method-editing.ts";
import { MethodDetails, MethodSwitches } from "./MethodDetails.tsx";
import { coincidenceNote } from "./method-notes.ts";

const SUPG = { value: "supg", label: "SUPG" };
const QUICK_CHOICES = {
  transport: [{ value: "galerkin", label: "Galerkin" }, SUPG],
  control: [{ value: "lps", label: "LPS" }, SUPG],
};

/** What Compare adds first, where it applies and is not there yet. */
const WORTH_COMPARING = ["supg", "galerkin", "fic", "afc", "lps", "taylor-galerkin", "space-time"];

/** Spectral elements start with about this many nodes each way, so that they answer at once. */
const SPECTRAL_NODES_ACROSS = 100;

/** Another method, with those options that both have and that the user has set. */
function switched(spec: MethodSpec, kind: string, { problem, mesh }: Scenario): MethodSpec {
  if (isSpectral({ kind })) {
    const across = mesh.kind === "grid" ? Math.max(...mesh.cells) : 1;
    return { kind, degree: clamp(Math.floor(SPECTRAL_NODES_ACROSS / across), 2, 8) };
  }
  const options = optionsFor(methodOf({ kind }), problem.kind);
  const before = optionsFor(methodOf(spec), problem.kind);
  const shared = Object.entries(spec).filter(
    ([name]) => name !== "kind" && options[name] === before[name],
  );
  return { kind, ...Object.fromEntries(shared) };
}

function useSetKind(): (index: number, kind: string) => void {
  const edit = useContext(MethodEditing);
  const scenario = useScenario();
  return (index, kind) =>
    edit((methods) => methods.with(index, switched(methods[index], kind, scenario)));
}

function addMethod(scenario: Scenario): void {
  if (scenario.problem.kind === "flow") return editMethods((all) => [...all, flowPartnerOf(all)]);
  const applicable = methodsFor(scenario).map(({ kind }) => kind);
  return editMethods((methods) => {
    const isNew = (kind: string): boolean =>
      applicable.includes(kind) && methods.every((spec) => spec.kind !== kind);
    return [...methods, { kind: WORTH_COMPARING.find(isNew) ?? "supg" }];
  });
}

/** A flow's switches stand in plain sight, so its name need not repeat them. */
function labelOf(spec: MethodSpec): string {
  const { family, label } = methodOf(spec);
  return family === "Flow" ? label : methodLabel(spec);
}

function MethodSelect({ index, spec }: { readonly index: number; readonly spec: MethodSpec }) {
  const scenario = useScenario();
  const setKind = useSetKind();
  const offered = [...new Set([...methodsFor(scenario), methodOf(spec)])];
  const families = [...new Set(offered.map(({ family }) => family))];
  return (
    <select
      aria-label={index === 0 ? "Method" : `Method ${index + 1}`}
      value={spec.kind}
      onChange={({ target }) => setKind(index, target.value)}
    >
      {families.map((family) => (
        <optgroup key={family} label={family}>
          {offered
            .filter((method) => method.family === family)
            .map(({ kind, label }) => (
              <option key={kind} value={kind}>
                {kind === spec.kind ? labelOf(spec) : label}
              </option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}

interface MethodPanelProps {
  /** Stands beside the heading, in place of the quick choice. */
  readonly choice?: ReactNode;
}

function OneMethod({ choice }: MethodPanelProps) {
  const setKind = useSetKind();
  const scenario = useScenario();
  const { method, problem } = scenario;
  const hasChoice = methodsFor(scenario).some(({ kind }) => kind !== method.kind);
  const note = coincidenceNote([method], scenario);
  return (
    <section className="stack">
      <div className="row">
        <h2 className="grow">Method</h2>
        {choice}
        {problem.kind !== "flow" && (
          <Segmented
            label="Quick choice"
            value={method.kind}
            choices={QUICK_CHOICES[problem.kind]}
            onChange={(kind) => setKind(0, kind)}
          />
        )}
      </div>
      {hasChoice && <MethodSelect index={0} spec={method} />}
      <MethodDetails index={0} spec={method} />
      {note && <p className="hint">{note}</p>}
    </section>
  );
}

function ComparedMethods() {
  const scenario = useScenario();
  const methods = [scenario.method, ...useView("compare")];
  const [opened, setOpened] = useState<number>();
  const note = coincidenceNote(methods, scenario);
  return (
    <section className="stack compared-methods">
      <h2>Methods</h2>
      {methods.map((spec, index) => (
        <div key={index} className="stack">
          <div className="row method-row">
            <span className="swatch" style={{ background: `var(--series-${index + 1})` }} />
            <MethodSelect index={index} spec={spec} />
            <IconButton
              icon={SlidersHorizontal}
              label={`About method ${index + 1}, and its options`}
              aria-pressed={opened === index}
              onClick={() => setOpened(opened === index ? undefined : index)}
            />
            <IconButton
              icon={X}
              label={`Remove method ${index + 1}`}
              disabled={methods.length === 1}
              onClick={() => editMethods((all) => all.toSpliced(index, 1))}
            />
          </div>
          {opened !== index && <MethodSwitches index={index} spec={spec} />}
          {opened === index && (
            <div className="card stack">
              <MethodDetails index={index} spec={spec} />
            </div>
          )}
        </div>
      ))}
      {methods.length < MAX_COMPARED_METHODS && (
        <button type="button" onClick={() => addMethod(scenario)}>
          <Plus aria-hidden /> Add a method
        </button>
      )}
      {note && <p className="hint">{note}</p>}
    </section>
  );
}

/** Sets discretize-then-optimize beside optimize-then-discretize, for either stabilization. */
function BothApproaches() {
  const methods = useDocument(useShallow(methodsOf));
  const isComparing = useView("mode") === "compare";
  const [first, second] = methods;
  const isShown =
    isComparing &&
    methods.length === 2 &&
    first.kind === second.kind &&
    first.approach !== second.approach;
  const show = (kind: string): void => {
    editMethods(() => (approachOption.words ?? []).map((approach) => ({ kind, approach })));
    editView({ mode: "compare" });
  };
  return (
    <LabeledSegments
      label="Compare both approaches with"
      value={isShown ? first.kind : undefined}
      choices={QUICK_CHOICES.control}
      onChange={show}
    />
  );
}

export function MethodPanel({ choice }: MethodPanelProps) {
  const isControl = useDocument(({ scenario }) => scenario.problem.kind === "control");
  return (
    <>
      {useView("mode") === "compare" ? <ComparedMethods /> : <OneMethod choice={choice} />}
      {isControl && <BothApproaches />}
    </>
  );
}
