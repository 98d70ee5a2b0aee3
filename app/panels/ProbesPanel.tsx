import { Plus, X } from "lucide-react";
import { roundToDigits } from "../../src/core/format.ts";
import { dimensionOf, type Scenario } from "../../src/scenario/scenario.ts";
import { IconButton } from "../controls/choices.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { editScenario, useScenario } from "../store/document.ts";
import { type Picture, usePicture } from "../store/results.ts";
import { middleNode } from "../views/inspect/nearest-node.ts";
import { figureNumber } from "../views/ticks.ts";

/** A scenario may hold thousands, for scripts. */
const MOST_LISTED = 20;

function setProbes(probes: Scenario["probes"], gesture?: string): void {
  editScenario((scenario) => ({ ...scenario, probes }), gesture);
}

function newProbe({ backdrop: { space }, scenario }: Picture): number[] {
  const node = middleNode(space);
  return [space.x[node], space.y[node]]
    .slice(0, dimensionOf(scenario))
    .map((part) => roundToDigits(part, 9));
}

export default function ProbesPanel() {
  const { probes } = useScenario();
  const picture = usePicture();
  const valueOf = (index: number): number => {
    const isSolved = picture?.scenario.probes[index]?.join() === probes[index].join();
    return (
      (isSolved ? Object.values(picture.summary?.fields ?? {})[0]?.probes[index] : undefined) ?? NaN
    );
  };
  return (
    <>
      <p className="hint">
        Points at which the solution is read off, here and in the command line’s summary.
      </p>
      {probes.slice(0, MOST_LISTED).map((probe, index) => (
        <div key={index} className="row">
          {probe.map((part, axis) => (
            <NumberField
              key={axis}
              label={`Probe ${index + 1}, ${"xy"[axis]}`}
              isLabelHidden
              value={part}
              onChange={(value, gesture) =>
                setProbes(probes.with(index, probe.with(axis, value)), gesture)
              }
            />
          ))}
          <strong className="probe-value">{figureNumber(valueOf(index), 5)}</strong>
          <IconButton
            icon={X}
            label={`Remove probe ${index + 1}`}
            onClick={() => setProbes(probes.toSpliced(index, 1))}
          />
        </div>
      ))}
      {probes.length > MOST_LISTED && (
        <p className="hint">And {probes.length - MOST_LISTED} more.</p>
      )}
      <button
        type="button"
        disabled={!picture || probes.length >= MOST_LISTED}
        onClick={() => picture && setProbes([...probes, newProbe(picture)])}
      >
        <Plus aria-hidden /> Add a probe
      </button>
    </>
  );
}
