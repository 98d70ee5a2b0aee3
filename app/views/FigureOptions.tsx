import { isTooLargeToLink } from "../../src/catalog/link.ts";
import { methodLabel } from "../../src/catalog/method-label.ts";
import { CHART_LABELS } from "../../src/catalog/part-names.ts";
import { chartsFor } from "../../src/catalog/parts.ts";
import { withSetUps } from "../../src/catalog/set-aside.ts";
import { FIGURE_CHARTS, MAX_GHOST_LABEL } from "../../src/scenario/view.ts";
import { figureNumber } from "../charts/ticks.ts";
import { Checkbox, Select } from "../controls/choices.tsx";
import { editView, useDocument, useScenario, useView } from "../store/document.ts";
import type { Plot } from "./plot.ts";
import { usePanes } from "./use-panes.ts";

/** It keeps the state that is on show, which may be older than the one being edited. */
function keepAsGhost({ picture, time }: Plot, moment: number | undefined): void {
  const scenario = { ...withSetUps(picture.scenario, []), sweep: undefined };
  const when = scenario.time && moment !== undefined ? `t = ${figureNumber(time, 3)}` : "Before";
  const label = `${when}: ${methodLabel(scenario.method)}`.slice(0, MAX_GHOST_LABEL);
  editView({ ghost: { label, scenario, moment } });
}

function ChartSelect() {
  const scenario = useScenario();
  const view = useDocument((state) => state.view);
  const offered = chartsFor({ scenario, view });
  const choices = FIGURE_CHARTS.flatMap((value) => {
    const label = offered.find(({ id }) => id === `chart:${value}`)?.label;
    return label || value === view.chart ? [{ value, label: label ?? CHART_LABELS[value] }] : [];
  });
  if (choices.length === 0) return null;
  return (
    <Select
      label="Chart in the figure"
      value={view.chart ?? "none"}
      choices={[{ value: "none", label: "None" } as const, ...choices]}
      onChange={(chart) => editView({ chart: chart === "none" ? undefined : chart })}
    />
  );
}

/** The entries of the Display menu that set one state against another. */
export function FigureOptions() {
  const [{ plot }] = usePanes();
  const ghost = useView("ghost");
  const range = useView("range");
  const moment = useView("moment");
  if (!plot) return null;
  const { min, max } = plot.heights;
  return (
    <>
      {(ghost || !isTooLargeToLink(plot.picture.scenario)) && (
        <Checkbox
          label="Keep this state as a ghost"
          isChecked={ghost !== undefined}
          onChange={(isOn) => (isOn ? keepAsGhost(plot, moment) : editView({ ghost: undefined }))}
        />
      )}
      <Checkbox
        label="Hold the scale"
        isChecked={range !== undefined}
        onChange={(isOn) => editView({ range: isOn ? [min, max] : undefined })}
      />
      <ChartSelect />
    </>
  );
}
