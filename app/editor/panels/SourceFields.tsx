import { dimensionOf, probePoint } from "../../../src/scenario/scenario.ts";
import { FormulaField } from "../../controls/FormulaField.tsx";
import { capitalized } from "../../controls/formula-check.ts";
import { NumberField } from "../../controls/NumberField.tsx";
import { useScenario } from "../../store/document.ts";
import { useRefusal } from "../../store/results.ts";
import { applyEdit } from "../commit.ts";
import { changeSource, sourcesOf } from "../edits/point-sources.ts";

const AXES = ["x", "y"];

/** The place and the strength of one point source. */
export function SourceFields({ index }: { readonly index: number }) {
  const scenario = useScenario();
  const refusal = useRefusal();
  const source = sourcesOf(scenario)[index];
  const at = probePoint(source.at).slice(0, dimensionOf(scenario));
  const key = `problem.pointSources[${index}]`;
  const change = (changed: Partial<typeof source>, gesture: string): boolean =>
    applyEdit((before) => changeSource(before, index, changed), gesture);
  return (
    <>
      <FormulaField
        label="Strength"
        scenarioKey={`${key}.strength`}
        value={source.strength}
        onChange={(strength, gesture) => change({ strength }, gesture)}
      />
      <div className="columns">
        {at.map((coordinate, axis) => (
          <NumberField
            key={axis}
            label={AXES[axis]}
            name={`Source at ${AXES[axis]}`}
            value={coordinate}
            onChange={(to, gesture) => change({ at: at.with(axis, to) }, gesture)}
          />
        ))}
      </div>
      {refusal?.key === `${key}.at` && <p className="fault">{capitalized(refusal.reason)}.</p>}
    </>
  );
}
