import { Plus, X } from "lucide-react";
import { depthOf } from "../../src/catalog/kinds.ts";
import { roundToDigits } from "../../src/core/format.ts";
import { dimensionOf, type Scenario } from "../../src/scenario/scenario.ts";
import { figureNumber } from "../charts/ticks.ts";
import { IconButton } from "../controls/choices.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { editScenario, useScenario } from "../store/document.ts";
import { type Picture, usePicture } from "../store/results.ts";
import { useLooksStale } from "../store/staleness.ts";
import { middleNode } from "../views/nearest-node.ts";
import { useUi } from "../views/ui-of.ts";

/** A scenario may hold thousands, for scripts. */
const MAX_LISTED = 20;

function setProbes(probes: Scenario["probes"], gesture?: string): void {
  editScenario((scenario) => ({ ...scenario, probes }), gesture);
}

function newProbe({ meshContext: { space } }: Picture, scenario: Scenario): number[] {
  const node = middleNode(space);
  const depth = depthOf(scenario);
  const inPlane = [space.coordinates[0][node], space.coordinates[1][node]].slice(
    0,
    dimensionOf(scenario),
  );
  const point = depth ? [...inPlane, (depth.z[0] + depth.z[1]) / 2] : inPlane;
  return point.map((part) => roundToDigits(part, 9));
}

export function ProbesPanel() {
  const scenario = useScenario();
  const { probes } = scenario;
  const { probeSymbols } = useUi().setup;
  const picture = usePicture();
  const looksStale = useLooksStale();
  const fields = picture?.summary?.fields ?? {};
  const valueOf = (index: number, name = Object.keys(fields)[0]): string => {
    const isSolved = picture?.scenario.probes[index]?.join() === probes[index].join();
    return figureNumber(
      (isSolved ? fields[name]?.probes[index] : undefined) ?? NaN,
      probeSymbols ? 4 : 5,
    );
  };
  const namedValuesOf = (index: number): string =>
    Object.entries(probeSymbols ?? {})
      .filter(([name]) => name in fields)
      .map(([name, symbol]) => `${symbol}\u00a0=\u00a0${valueOf(index, name)}`)
      .join(", ");
  return (
    <>
      <p className="hint">
        Points at which the solution is read off, here and in the command line’s summary.
      </p>
      {probes.slice(0, MAX_LISTED).map((probe, index) => (
        <div key={index} className="stack tight">
          <div className="row">
            {probe.map((part, axis) => (
              <NumberField
                key={axis}
                label={`Probe ${index + 1}, ${"xyz"[axis]}`}
                isLabelHidden
                value={part}
                onChange={(value, gesture) =>
                  setProbes(probes.with(index, probe.with(axis, value)), gesture)
                }
              />
            ))}
            {!probeSymbols && (
              <strong className="probe-value" data-stale={looksStale}>
                {valueOf(index)}
              </strong>
            )}
            <IconButton
              icon={X}
              label={`Remove probe ${index + 1}`}
              onClick={() => setProbes(probes.toSpliced(index, 1))}
            />
          </div>
          {probeSymbols && (
            <p className="hint" data-stale={looksStale}>
              {namedValuesOf(index)}
            </p>
          )}
        </div>
      ))}
      {probes.length > MAX_LISTED && <p className="hint">And {probes.length - MAX_LISTED} more.</p>}
      <button
        type="button"
        disabled={!picture || probes.length >= MAX_LISTED}
        onClick={() => picture && setProbes([...probes, newProbe(picture, scenario)])}
      >
        <Plus aria-hidden /> Add a probe
      </button>
    </>
  );
}
