import { formatNumber } from "../../../src/core/format.ts";
import { domainSides } from "../../../src/mesh/sides.ts";
import { balanceTerms } from "../../../src/problem/balance-terms.ts";
import { fluxThrough, type SideFluxes } from "../../../src/problem/fluxes.ts";
import type { Scenario } from "../../../src/scenario/scenario.ts";
import { figureNumber } from "../../charts/ticks.ts";
import { useDocument, useView } from "../../store/document.ts";
import {
  fluxesOf,
  groupedFluxes,
  roundingOfFlux,
  toldFluxes,
} from "../../views/marks/flux-groups.ts";
import type { PanesProps } from "../../views/problem-ui.ts";
import { type AnswerRow, AnswerTable } from "./AnswerTable.tsx";
import { fluxPhrase, placeCalled } from "./flux-words.ts";
import { type DrawnRun, drawnRuns } from "./runs.ts";

const PENDING = "…";

/** The first run's direction gives the words, so another that disagrees has a negative number. */
function sideRows(scenario: Scenario, ofRuns: readonly (SideFluxes | undefined)[]): AnswerRow[] {
  const [first] = ofRuns;
  if (!first) return [];
  const sides = domainSides(scenario.domain);
  const { told, rest } = toldFluxes(scenario.domain, first);
  const row = (names: readonly string[], place: string) => {
    const sumIn = (fluxes: SideFluxes): number =>
      names.reduce((sum, name) => sum + fluxThrough(name, sides, fluxes), 0);
    const sign = sumIn(first) < 0 ? -1 : 1;
    const values = ofRuns.map((fluxes) => (fluxes ? figureNumber(sign * sumIn(fluxes)) : PENDING));
    return { label: fluxPhrase(sign, place), values, sign };
  };
  const single = told.map(({ name }) => name);
  const asked = (scenario.fluxes ?? []).filter((name) => name !== "all" && !single.includes(name));
  const smaller = [-1, 1]
    .map((sign) => rest.filter(({ flux }) => sign * flux > 0).map(({ name }) => name))
    .filter((names) => names.length > 0);
  return [
    ...[...single, ...asked].map((name) => row([name], placeCalled(name, scenario))),
    ...smaller.map((names) =>
      row(names, names.length > 1 ? `${names.length} more sides` : placeCalled(names[0], scenario)),
    ),
  ].sort((a, b) => a.sign - b.sign);
}

function balanceRows(runs: readonly DrawnRun[]): AnswerRow[] {
  const balances = runs.map(({ plot }) => plot.picture.summary?.balance);
  const terms = runs.map(({ plot }, i) => {
    const least = roundingOfFlux(plot) * (plot.picture.summary?.time?.reached ?? 1);
    return balances[i] && balanceTerms(balances[i]).filter(({ amount }) => amount > least);
  });
  const all = terms.flatMap((ofRun) => ofRun ?? []);
  const gainsFirst = all.toSorted((a, b) => Number(b.isGain) - Number(a.isGain));
  const rows = [...new Set(gainsFirst.map(({ label }) => label))].map((label) => ({
    label,
    values: terms.map((ofRun) =>
      ofRun ? figureNumber(ofRun.find((term) => term.label === label)?.amount ?? 0) : PENDING,
    ),
  }));
  const left = balances.map((balance) =>
    balance ? formatNumber(Math.abs(balance.imbalance), 1).replace("-", "−") : PENDING,
  );
  return [...rows, { label: "Left over", values: left }];
}

/** What crosses each side at the moment on show, and the balance that this is part of. */
export function FluxReadout({ panes }: PanesProps) {
  const isAsked = useDocument(({ scenario }) => scenario.fluxes !== undefined);
  const moment = useView("moment");
  const runs = drawnRuns(panes);
  if (!isAsked || runs.length === 0) return null;
  const { picture, time, flow } = runs[0].plot;
  const { scenario } = picture;
  const fluxes = runs.map(({ plot }) => fluxesOf(plot, moment));
  const balance = picture.summary?.balance;
  const rows = sideRows(scenario, fluxes);
  const crossed = fluxes[0] && Object.values(toldFluxes(scenario.domain, fluxes[0])).flat().length;
  const hasIdleSides = fluxes[0] && crossed !== groupedFluxes(scenario.domain, fluxes[0]).length;
  const noun = flow ? "Volume fluxes" : "Fluxes";
  const isOverRun = balance?.storage !== undefined;
  return (
    <section className="stack tight" aria-label="Fluxes and balance">
      <AnswerTable
        title={scenario.time ? `${noun} at t = ${figureNumber(time, 3)}` : noun}
        runs={runs}
        rows={rows}
      />
      {hasIdleSides && (
        <p className="hint">Nothing crosses {crossed ? "the other sides" : "any side"}.</p>
      )}
      {balance && (
        <AnswerTable
          title={
            isOverRun ? "Balance of the whole run" : `Balance${scenario.time ? " at the end" : ""}`
          }
          runs={runs}
          rows={balanceRows(runs)}
        />
      )}
      {balance && flow && (
        <p className="hint">A flow’s volume balances only as well as the mesh resolves it.</p>
      )}
    </section>
  );
}
