import { drive } from "../../src/core/drive.ts";
import type { Steps } from "../../src/core/steps.ts";
import { whyNoMatrix } from "../../src/io/linear-system.ts";
import { matrixPieces, rightSidePieces } from "../../src/io/matrix-market.ts";
import type { Pieces } from "../../src/io/pieces.ts";
import { vtuPieces } from "../../src/io/vtu.ts";
import { probeSeriesOf } from "../../src/probing.ts";
import type { BlockSystem } from "../../src/problem/study.ts";
import { scenarioText } from "../../src/scenario/scenario-text.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { capitalized } from "../controls/formula-check.ts";
import type { Picture, Run } from "../store/results.ts";
import { frameAt } from "../views/field.ts";
import { liesInside } from "../views/marks/probes.ts";
import { framesOf } from "../views/moments.ts";
import type { Pane } from "../views/plot.ts";
import { uiOf } from "../views/ui-of.ts";
import { fetchSystem } from "./fetch-system.ts";
import { fileStem } from "./file-name.ts";
import { sharedSpaces, type ShownMethod, shownMethods, shownSlice } from "./shown-data.ts";
import type { Offer, OfferRow } from "./use-saving.ts";
import * as tables from "../../src/io/tables.ts";

const CHARACTERS_PER_BLOB = 200_000;

/** The text moves into blobs as it comes, since encoding it all at the end would hold up the page. */
function* gather(pieces: Pieces, type: string): Steps<Blob, object> {
  const blobs: Blob[] = [];
  let waiting = "";
  for (const piece of pieces) {
    waiting += piece;
    if (waiting.length >= CHARACTERS_PER_BLOB) {
      blobs.push(new Blob([waiting]));
      waiting = "";
    }
    yield {};
  }
  return new Blob([...blobs, waiting], { type });
}

function textOffer(
  label: string,
  ending: string,
  type: string,
  write: (signal: AbortSignal) => Pieces | Promise<Pieces>,
): Offer {
  return {
    label,
    ending,
    make: async ({ signal }) => drive(gather(await write(signal), type), { signal }),
  };
}

function csvOffer(name: string, tableOf: () => tables.Table): Offer {
  return textOffer("CSV", `${name}.csv`, "text/csv", () => tables.csvPieces(tableOf()));
}

function fieldRows(methods: readonly ShownMethod[], panes: readonly Pane[], { view }: SharedState) {
  if (!panes.some(({ plot }) => plot)) return [];
  const groups = sharedSpaces(methods, panes, view.moment);
  const rows = groups.map((group): OfferRow => {
    const whose = group.labels.join(", ");
    const suffix = groups.length > 1 ? `-${fileStem(whose)}` : "";
    return {
      subject: groups.length > 1 ? `Fields of ${whose}` : "Fields",
      hint: "The value at each node. ParaView opens the VTU.",
      offers: [
        textOffer("VTU", `${suffix}.vtu`, "application/octet-stream", () => vtuPieces(group)),
        csvOffer(suffix, () => tables.fieldTable(group)),
      ],
    };
  });
  const isLine = groups[0]?.space.mesh.dimension === 1;
  const slice: OfferRow = {
    subject: isLine ? "Evenly spaced samples" : "Slice from A to B",
    hint: groups[0]?.levels && "At the z of the map.",
    offers: [csvOffer("-slice", () => shownSlice(groups, panes, view.slice))],
  };
  return [...rows, slice];
}

type TableOf = (method: ShownMethod, state: SharedState) => tables.Table | undefined;

/** A flow has its readings also if its run was stopped, and so has no summary. */
function readingsAgainst(clock: "time" | "step", { history }: Picture): tables.Table | undefined {
  return history?.[clock] && tables.seriesTable({ series: history });
}

const HISTORIES: Readonly<Record<string, TableOf>> = {
  "Surface elevation": ({ picture }, { view }) =>
    picture.frame.movingParts && tables.elevationTable(frameAt(picture, view.moment).movingParts),
  Residuals: ({ run, picture }) =>
    readingsAgainst("step", picture) ?? tables.residualTable(run.residuals?.events ?? []),
  "Nonlinear changes": ({ picture: { summary } }) => summary && tables.changeTable(summary),
  "Series in time": ({ picture }) =>
    picture.summary ? tables.seriesTable(picture.summary) : readingsAgainst("time", picture),
  "Probes over time"({ picture }, { scenario }) {
    const probes = scenario.probes.filter((probe) => liesInside(picture, probe));
    if (!picture.scenario.time || probes.length === 0) return undefined;
    return tables.probeTable(probes, probeSeriesOf(probes, framesOf(picture)));
  },
  "Fluxes and balance": ({ picture: { summary } }) => summary && tables.fluxTable(summary),
};

function historyRows(methods: readonly ShownMethod[], state: SharedState): OfferRow[] {
  return Object.entries(HISTORIES).flatMap(([subject, tableOf]) => {
    const parts = methods.flatMap((method) => {
      const table = tableOf(method, state);
      return table ? [{ method: method.label, table }] : [];
    });
    if (parts.length === 0) return [];
    const whole = () => (methods.length > 1 ? tables.stackedTable(parts) : parts[0].table);
    return [{ subject, offers: [csvOffer(`-${fileStem(subject)}`, whole)] }];
  });
}

function seriesRows({ label, picture }: ShownMethod, { scenario }: SharedState, isAlone: boolean) {
  if (!picture.scenario.time) return [];
  const suffix = isAlone ? "" : `-${fileStem(label)}`;
  const make: Offer["make"] = async (watch) =>
    (await import("./series-zip.ts")).seriesZip(picture, fileStem(scenario.title) + suffix, watch);
  const row: OfferRow = {
    subject: isAlone ? "Every frame" : `Every frame of ${label}`,
    hint: `${framesOf(picture).length} VTU files. Unpack them, and open the .pvd in ParaView.`,
    offers: [{ label: "ZIP", ending: `${suffix}-frames.zip`, make }],
  };
  return [row];
}

function systemRow({ label, picture: { scenario, summary } }: ShownMethod, isAlone: boolean) {
  const noun = uiOf(scenario).results.systemName ?? "System";
  const subject = isAlone ? noun : `${noun} of ${label}`;
  const objection = whyNoMatrix(scenario);
  if (objection) return { subject, hint: `${capitalized(objection)}.`, offers: [] };
  const prefix = isAlone ? "" : `-${fileStem(label)}`;
  const offer = (name: string, ending: string, write: (system: BlockSystem) => Pieces): Offer =>
    textOffer(name, `${prefix}${ending}.mtx`, "application/octet-stream", async (signal) =>
      write(await fetchSystem(scenario, signal)),
    );
  let hint = "In Matrix Market form";
  if (summary?.nonlinear) hint += ", at the last iteration";
  if (scenario.time) hint += ", at the last time step";
  return {
    subject,
    hint: `${hint}.`,
    offers: [
      offer("Matrix", "-matrix", matrixPieces),
      offer("Right side", "-rhs", rightSidePieces),
    ],
  };
}

/** The numbers behind what is shown. */
export function dataRows(
  state: SharedState,
  runs: readonly Run[],
  panes: readonly Pane[],
): OfferRow[] {
  const methods = shownMethods(runs);

  const withSystem = uiOf(state.scenario).results.systemName ? methods : [];
  return [
    ...fieldRows(methods, panes, state),
    ...methods.flatMap((method) => seriesRows(method, state, methods.length === 1)),
    ...historyRows(methods, state),
    ...withSystem.map((method) => systemRow(method, methods.length === 1)),
  ];
}

export function scenarioRow({ scenario }: SharedState): OfferRow {
  return {
    subject: "Scenario",
    hint: "Open it here again, or solve it on the command line.",
    offers: [textOffer("JSON", ".json", "application/json", () => [scenarioText(scenario)])],
  };
}
