import { Plus, SlidersHorizontal, X } from "lucide-react";
import { type ReactNode, useContext, useState } from "react";
import { methodOf, methodsFor, optionsFor } from "../../src/catalog/catalog.ts";
import { methodLabel } from "../../src/catalog/method-label.ts";
import type { MethodSpec, Scenario } from "../../src/scenario/scenario.ts";
import { MAX_COMPARED_METHODS } from "../../src/scenario/view.ts";
import { IconButton, Segmented } from "../controls/choices.tsx";
import { editMethods, useScenario, useView } from "../store/document.ts";
import { uiOf, useUi } from "../views/ui-of.ts";
import { MethodEditing } from "./method-editing.ts";
import { MethodDetails, MethodSwitches } from "./MethodDetails.tsx";

/** Another method, with those options that both have and that the user has set. */
function switched(spec: MethodSpec, kind: string, scenario: Scenario): MethodSpec {
  const ui = uiOf({ ...scenario, method: { kind } });
  const firstOptions = ui.setup.methods.firstOptions?.(scenario);
  if (firstOptions) return { kind, ...firstOptions };
  const options = optionsFor(methodOf({ kind }), ui.kind);
  const before = optionsFor(methodOf(spec), ui.kind);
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
  const { method } = scenario;
  const offer = useUi().setup.methods;
  const hasChoice = methodsFor(scenario).some(({ kind }) => kind !== method.kind);
  const note = offer.note?.([method], scenario);
  return (
    <section className="stack">
      <div className="row">
        <h2 className="grow">Method</h2>
        {choice}
        {offer.quickChoices && (
          <Segmented
            label="Quick choice"
            value={method.kind}
            choices={offer.quickChoices}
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
  const offer = useUi().setup.methods;
  const note = offer.note?.(methods, scenario);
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
        <button
          type="button"
          onClick={() => editMethods((all) => [...all, offer.next(all, scenario)])}
        >
          <Plus aria-hidden /> Add a method
        </button>
      )}
      {note && <p className="hint">{note}</p>}
    </section>
  );
}

export function MethodPanel({ choice }: MethodPanelProps) {
  return useView("mode") === "compare" ? <ComparedMethods /> : <OneMethod choice={choice} />;
}
