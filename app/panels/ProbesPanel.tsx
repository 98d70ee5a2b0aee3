import { Plus, X } from "lucide-react";
import { depthOf } from "../../src/catalog/kinds.ts";
import { roundToDigits } from "../../src/core/format.ts";
import { ProbeReader } from "../../src/probing.ts";
import { dimensionOf, type Scenario } from "../../src/scenario/scenario.ts";
import { figureNumber } from "../charts/ticks.ts";
import { IconButton, Switch } from "../controls/choices.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { showFluxes } from "../findings/answers/SideFlux.tsx";
import { useScenario, useView } from "../store/document.ts";
import { type Picture, usePicture } from "../store/results.ts";
import { useLooksStale } from "../store/staleness.ts";
import { frameAt } from "../views/field.ts";
import { editProbes, liesInside, MAX_SHOWN_PROBES, removeProbe } from "../views/marks/probes.ts";
import { middleNode } from "../views/nearest-node.ts";
import { useUi } from "../views/ui-of.ts";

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
  const moment = useView("moment");
  const frame = picture && frameAt(picture, moment);
  const fields = frame?.fields ?? {};
  const valueOf = (index: number, name = Object.keys(fields)[0]): string => {
    if (!picture || !frame) return figureNumber(NaN);
    if (!liesInside(picture, probes[index])) return "outside";
    const [value] = new ProbeReader([probes[index]]).read(frame, fields[name]);
    return figureNumber(value, probeSymbols ? 4 : 5);
  };
  const namedValuesOf = (index: number): string =>
    Object.entries(probeSymbols ?? {})
      .filter(([name]) => name in fields)
      .map(([name, symbol]) => `${symbol}\u00a0=\u00a0${valueOf(index, name)}`)
      .join(", ");
  return (
    <>
      <Switch
        label="Flux through each side"
        isChecked={scenario.fluxes !== undefined}
        onChange={showFluxes}
      />
      <p className="hint">
        A probe reads the solution at a point. Click the picture to place one, and drag it about.
      </p>
      {probes.slice(0, MAX_SHOWN_PROBES).map((probe, index) => (
        <div key={index} className="stack tight">
          <div className="row">
            {probe.map((part, axis) => (
              <NumberField
                key={axis}
                label={`Probe ${index + 1}, ${"xyz"[axis]}`}
                isLabelHidden
                value={part}
                onChange={(value, gesture) =>
                  editProbes((all) => all.with(index, probe.with(axis, value)), gesture)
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
              onClick={() => removeProbe(index)}
            />
          </div>
          {probeSymbols && (
            <p className="hint" data-stale={looksStale}>
              {namedValuesOf(index)}
            </p>
          )}
        </div>
      ))}
      {probes.length > MAX_SHOWN_PROBES && (
        <p className="hint">And {probes.length - MAX_SHOWN_PROBES} more.</p>
      )}
      <button
        type="button"
        disabled={!picture || probes.length >= MAX_SHOWN_PROBES}
        onClick={() => picture && editProbes((all) => [...all, newProbe(picture, scenario)])}
      >
        <Plus aria-hidden /> Add a probe
      </button>
    </>
  );
}
