import { Info, Plus, SlidersHorizontal, X } from "lucide-react";
import { type ReactNode, useContext, useState } from "react";
import { methodOf, methodsOffered, optionsFor } from "../../src/catalog/catalog.ts";
import { methodLabel } from "../../src/catalog/method-label.ts";
import { objectionOfMethod } from "../../src/catalog/objections.ts";
import type { MethodSpec, Scenario } from "../../src/scenario/scenario.ts";
import { MAX_COMPARED_METHODS } from "../../src/scenario/view.ts";
import { IconButton } from "../controls/choices.tsx";
import { editMethods, useScenario, useView } from "../store/document.ts";
import { useFrame, useIsInLesson } from "../store/frame.ts";
import { seriesOfMethods, seriesVariable } from "../views/series.ts";
import { uiOf, useUi } from "../views/ui-of.ts";
import { ObjectionLine } from "./FeatureObjection.tsx";
import { MethodEditing } from "./method-editing.ts";
import { MethodDescription, MethodSettings, MethodSwitches } from "./MethodDetails.tsx";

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
  const offered = [...new Set([...methodsOffered(scenario), methodOf(spec)])];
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
            .map((method) => {
              const objection = objectionOfMethod(method, scenario);
              return (
                <option key={method.kind} value={method.kind} title={objection?.why}>
                  {method.kind === spec.kind ? labelOf(spec) : method.label}
                  {objection && ` (not with ${objection.feature.label})`}
                </option>
              );
            })}
        </optgroup>
      ))}
    </select>
  );
}

interface MethodPanelProps {
  /** Stands beside the heading. */
  readonly choice?: ReactNode;
}

function MethodNote({ methods }: { readonly methods: readonly MethodSpec[] }) {
  const scenario = useScenario();
  const note = useUi().setup.methods.note?.(methods, scenario);
  return note && <p className="hint">{note}</p>;
}

function OneMethod({ choice }: MethodPanelProps) {
  const { method } = useScenario();
  const [isExplained, setIsExplained] = useState(false);
  return (
    <section className="stack methods">
      <div className="row">
        <h2 className="grow">Method</h2>
        {choice}
      </div>
      <div className="row method-row">
        <MethodSelect index={0} spec={method} />
        <IconButton
          icon={Info}
          label="About the method"
          aria-pressed={isExplained}
          onClick={() => setIsExplained(!isExplained)}
        />
      </div>
      {isExplained && <MethodDescription spec={method} />}
      <MethodSettings index={0} spec={method} />
      <MethodNote methods={[method]} />
    </section>
  );
}

function ComparedMethods({ isBrief }: { readonly isBrief: boolean }) {
  const scenario = useScenario();
  const methods = [scenario.method, ...useView("compare")];
  const colors = seriesOfMethods(methods).map(seriesVariable);
  const [opened, setOpened] = useState<number>();
  const { next } = useUi().setup.methods;
  const remove = (index: number): void => {
    setOpened(undefined);
    editMethods((all) => all.toSpliced(index, 1));
  };
  return (
    <section className="stack methods">
      <div className="row">
        <h2 className="grow">Methods</h2>
        {!isBrief && methods.length < MAX_COMPARED_METHODS && (
          <button
            type="button"
            className="link"
            onClick={() => editMethods((all) => [...all, next(all, scenario)])}
          >
            <Plus aria-hidden /> Add a method
          </button>
        )}
      </div>
      {methods.map((spec, index) => (
        <div key={index} className="stack tight">
          <div className="row method-row">
            <span className="swatch" style={{ background: colors[index] }} />
            <MethodSelect index={index} spec={spec} />
            {!isBrief && (
              <IconButton
                icon={SlidersHorizontal}
                label={`About method ${index + 1}, and its options`}
                aria-pressed={opened === index}
                onClick={() => setOpened(opened === index ? undefined : index)}
              />
            )}
          </div>
          {opened !== index && (
            <ObjectionLine objection={objectionOfMethod(methodOf(spec), scenario)} />
          )}
          {!isBrief && opened !== index && <MethodSwitches index={index} spec={spec} />}
          {opened === index && (
            <div className="card stack">
              <MethodDescription spec={spec} />
              <MethodSettings index={index} spec={spec} />
              {methods.length > 1 && (
                <button type="button" className="link" onClick={() => remove(index)}>
                  <X aria-hidden /> Remove method {index + 1}
                </button>
              )}
            </div>
          )}
        </div>
      ))}
      {!isBrief && <MethodNote methods={methods} />}
    </section>
  );
}

/** A lesson's step and an embed get the bare list, and name any option that they need. */
export function MethodPanel({ choice }: MethodPanelProps) {
  const { method } = useScenario();
  const isInLesson = useIsInLesson();
  const isBrief = useFrame() === "embed" || isInLesson;
  if (useView("mode") === "compare") return <ComparedMethods isBrief={isBrief} />;
  if (!isBrief) return <OneMethod choice={choice} />;
  return (
    <div className="row">
      <strong aria-hidden>Method</strong>
      <MethodSelect index={0} spec={method} />
    </div>
  );
}
