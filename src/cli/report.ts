import { methodOf } from "../catalog/catalog.ts";
import { kindOf } from "../catalog/kinds.ts";
import {
  describeFinerForces,
  formatChange,
  HALVED_NAMES,
  halvedIn,
} from "../convergence/wording.ts";
import { formatCount, formatNumber } from "../core/format.ts";
import { balanceTerms } from "../problem/balance-terms.ts";
import type { NewtonSummary } from "../problem/newton-summary.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { Summary } from "../problem/summary.ts";

const DIGITS = 7;
const MAX_RESIDUALS = 7;

function checkRows(scenario: Scenario, { check, fields }: Summary): string[][] {
  if (!check) return [];
  const field = kindOf(scenario).report?.mainUnknown ?? Object.keys(fields)[0];
  const findings = halvedIn(scenario).map((halved) => {
    const change = check[halved];
    const finding =
      typeof change === "number"
        ? ` changes ${field} by ${formatChange(change)}`
        : `: not known, because ${check.whyNot?.[halved]}`;
    return HALVED_NAMES[halved] + finding;
  });
  return [findings, describeFinerForces(check) ?? []].flat().map((text) => ["Check", text]);
}

function fluxRows({ fluxes = {}, balance }: Summary): string[][] {
  const number = (value: number): string => formatNumber(value, DIGITS);
  const rows = Object.entries(fluxes).map(([name, flux]) => [
    `Flux ${name}`,
    `${number(flux)}${flux === 0 ? "" : `, ${flux > 0 ? "leaving" : "entering"}`}`,
  ]);
  if (!balance) return rows;
  const heading = balance.storage === undefined ? "Balance" : "Balance of the run";
  const terms = balanceTerms(balance).map(({ label, amount }) => `${label}: ${number(amount)}`);
  const lines = [...terms, `Left over: ${formatNumber(balance.imbalance, 2)}`];
  return [...rows, ...lines.map((line, i) => [i === 0 ? heading : "", line])];
}

function describeNewton({ iterations, residuals, pseudoSteps, mostInStep }: NewtonSummary): string {
  const count = `${formatCount(iterations)} ${iterations === 1 ? "iteration" : "iterations"}`;
  if (!residuals) return `${count}, at most ${mostInStep} in a step`;
  const detour = pseudoSteps ? `, with ${formatCount(pseudoSteps)} steps in pseudo-time` : "";
  const shown = residuals.slice(-MAX_RESIDUALS).map((residual) => formatNumber(residual, 2));
  const earlier = residuals.length > MAX_RESIDUALS ? "…, " : "";
  return `${count}${detour}; residuals ${earlier}${shown.join(", ")}`;
}

/** The summary for a reader. Programs should use `--json`. */
export function describeSummary(scenario: Scenario, summary: Summary): string {
  const { fields, error, solver, time, milliseconds } = summary;
  const { report } = kindOf(scenario);
  const number = (value: number): string => formatNumber(value, DIGITS);
  const total = milliseconds.mesh + milliseconds.assemble + milliseconds.solve;
  const [outcome, detail] = report?.ending?.(scenario, summary) ?? [
    solver.converged ? "Solved" : "Not converged",
    `residual ${formatNumber(solver.residual, 2)}`,
  ];
  const body = scenario.domain.axisymmetric ? ", axisymmetric" : "";
  const rows = [
    ["Method", methodOf(scenario.method).label],
    ["Mesh", `${formatCount(summary.nodes)} nodes, ${formatCount(summary.cells)} cells${body}`],
    ...(time ? [["Time", `${number(time.reached)}, after ${formatCount(time.steps)} steps`]] : []),
    ...Object.entries(fields).flatMap(([name, { min, max, l2, probes }]) => [
      [name, `from ${number(min)} to ${number(max)}, L2 norm ${number(l2)}`],
      ...probes.map((value, i) => [`${name}(${scenario.probes[i].join(", ")})`, number(value)]),
    ]),
    ...(report?.rows(summary) ?? []),
    ...fluxRows(summary),
    ...(error
      ? [
          [
            report?.errorLabel ?? "Error",
            `L2 ${number(error.l2)}, at the nodes ${number(error.max)}`,
          ],
        ]
      : []),
    ...(error?.pressure === undefined ? [] : [["Pressure error", `L2 ${number(error.pressure)}`]]),
    ...(summary.newton ? [["Newton", describeNewton(summary.newton)]] : []),
    [outcome, `${detail}, ${formatNumber(total, 3)} ms`],
    ...checkRows(scenario, summary),
    ...summary.warnings.map((warning) => ["Warning", warning]),
  ];
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  const lines = [scenario.title, ...rows.map(([label, value]) => label.padEnd(width) + value)];
  return lines
    .filter((line) => line !== "")
    .map((line) => line.replace(/\p{Cc}/gu, " "))
    .join("\n");
}
