import { isDeepEqual } from "../../../src/core/deep-equal.ts";
import { figureNumber } from "../../charts/ticks.ts";
import { LinkButton } from "../../controls/choices.tsx";
import { useDocument } from "../../store/document.ts";
import { isStale } from "../../store/results.ts";
import { pointSourcePlaces } from "../../views/inner-marks.ts";
import {
  liesInside,
  MAX_SHOWN_PROBES,
  probeValues,
  removeProbe,
} from "../../views/marks/probes.ts";
import { fieldNumber } from "../../views/measures.ts";
import type { Pane, Plot } from "../../views/plot.ts";
import type { PanesProps } from "../../views/problem-ui.ts";
import { ReadoutList } from "../Readouts.tsx";
import { AnswerTable } from "./AnswerTable.tsx";
import { drawnRuns } from "./runs.ts";

function probeText(probe: readonly number[]): string {
  const place = probe.map((part) => figureNumber(part)).join(", ");
  return probe.length === 1 ? `x = ${place}` : `(${place})`;
}

/** The plot's field at each probe, at the moment on show. */
export function ProbeReadout({ plot }: { readonly plot: Plot }) {
  const probes = useDocument(({ scenario }) => scenario.probes).slice(0, MAX_SHOWN_PROBES);
  if (probes.length === 0) return null;
  const readouts = probeValues(plot, probes).map((value, i) => {
    const whyNone = liesInside(plot.picture, probes[i]) ? "no fluid" : "outside";
    return {
      name: `${plot.symbol} at ${probeText(probes[i])}`,
      help: `Probe ${i + 1}`,
      value: Number.isNaN(value) ? whyNone : fieldNumber(value, plot.flow?.nodal ?? plot.values),
    };
  });
  return <ReadoutList readouts={readouts} />;
}

/** Graphs that share their axes have no room for each one's value, so these stand in a table. */
export function ProbeTable({ panes }: PanesProps) {
  const probes = useDocument(({ scenario }) => scenario.probes).slice(0, MAX_SHOWN_PROBES);
  const runs = drawnRuns(panes);
  if (probes.length === 0) return null;
  const columns = runs.map(({ plot }) =>
    probeValues({ ...plot, values: plot.solution }, probes).map((value) =>
      fieldNumber(value, plot.solution),
    ),
  );
  const rows = probes.map((probe, i) => ({
    label: `${runs[0].plot.symbol} at ${probeText(probe)}`,
    values: columns.map((column) => column[i]),
  }));
  return <AnswerTable title="Probes" runs={runs} rows={rows} />;
}

function ProbeOnSource({ plot }: { readonly plot: Plot }) {
  const probes = useDocument(({ scenario }) => scenario.probes).slice(0, MAX_SHOWN_PROBES);
  const sources = plot.space.mesh.dimension === 1 ? [] : pointSourcePlaces(plot.picture.scenario);
  const index = probes.findIndex((probe) => sources.some((at) => isDeepEqual(at, probe)));
  if (index < 0) return null;
  return (
    <p className="caution" role="note">
      Probe {index + 1} lies on a point source, where u is infinite, so its reading grows as the
      mesh is refined. Move it aside.
    </p>
  );
}

/** Says which probe lies outside the domain. It is kept, since the domain may yet grow to hold it. */
export function StrayProbe({ pane: { plot, run } }: { readonly pane: Pane }) {
  const probes = useDocument(({ scenario }) => scenario.probes).slice(0, MAX_SHOWN_PROBES);
  if (!plot || isStale(run)) return null;
  const index = probes.findIndex((probe) => !liesInside(plot.picture, probe));
  if (index < 0) return <ProbeOnSource plot={plot} />;
  return (
    <p className="caution" role="note">
      Probe {index + 1}, at {probeText(probes[index])}, lies outside the domain, so it reads
      nothing. Change its place under Probes, or{" "}
      <LinkButton onClick={() => removeProbe(index)}>remove it</LinkButton>.
    </p>
  );
}
