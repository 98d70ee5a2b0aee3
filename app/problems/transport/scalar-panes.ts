import { kindOf } from "../../../src/catalog/kinds.ts";
import { dimensionOf, type Scenario } from "../../../src/scenario/scenario.ts";
import type { Picture } from "../../store/results.ts";
import { difference, type Field, fieldAt, namedField, plotOf } from "../../views/field.ts";
import {
  differenceRanges,
  errorRanges,
  type PlotRanges,
  rangeOf,
  sharedRanges,
  union,
} from "../../views/plot-ranges.ts";
import type { PaneDraft, PaneSettings } from "../../views/plot.ts";
import type { ResultUi } from "../../views/problem-ui.ts";

/** Differences below this share of the solution's range are drawn as none. */
const NEGLIGIBLE_DIFFERENCE = 1e-9;

/** For the target alone. Beside the state it shares that scale, and so its symbol. */
const TARGET_SYMBOL = "û";

const isPresent = <Value>(value: Value | undefined): value is Value => value !== undefined;

function fieldOf(picture: Picture, name: string, moment: number | undefined): Field | undefined {
  return name === "u" || name === "state" ? fieldAt(picture, moment) : namedField(picture, name);
}

/** A control and its adjoint are about zero, and have signs. */
function rangesFor(symbol: string, fields: readonly Field[], settings: PaneSettings): PlotRanges {
  const ranges = sharedRanges(fields, settings);
  if (symbol === "u" || symbol === TARGET_SYMBOL) return ranges;
  const lists = settings.range
    ? [Float64Array.from(settings.range)]
    : fields.map(({ values }) => values);
  const { min, max } = union(lists.map(rangeOf));
  const leastReach = min === 0 && max === 0 ? 1 : 0;
  return { ...ranges, scale: differenceRanges(lists, leastReach).scale };
}

/** Several fields of one method. */
function fieldPanes(
  picture: Picture,
  names: readonly string[],
  ghost: Field | undefined,
  settings: PaneSettings,
): PaneDraft[] {
  const fields = names.map((name) => fieldOf(picture, name, settings.moment));
  const infos = kindOf(picture.scenario).fields;
  const rangesOfSymbol = new Map<string, PlotRanges>();
  return names.map((name, index) => {
    const { label, symbol } = infos[name];
    const field = fields[index];
    if (!field) return { label };
    const kin = fields.filter((_, i) => infos[names[i]].symbol === symbol).filter(isPresent);
    // The ghost and the view's range are of the first field.
    const ranges =
      rangesOfSymbol.get(symbol) ??
      (index === 0
        ? rangesFor(symbol, [...kin, ghost].filter(isPresent), settings)
        : rangesFor(symbol, kin, { ...settings, range: undefined }));
    rangesOfSymbol.set(symbol, ranges);
    const ghostPlot = index === 0 && ghost ? plotOf(ghost, symbol, ranges) : undefined;
    return { label, plot: plotOf(field, symbol, ranges), ghostPlot };
  });
}

/** Whether it is the main field of a finished solve in slow motion. */
function hasSolverIterates({ picture: { summary, snapshots } }: Field): boolean {
  return summary !== undefined && snapshots[0]?.kind === "solver-iterate";
}

/** One field of each method: as it is, as the error of an iterate, or less the first method's. */
function methodPanes(
  fields: readonly (Field | undefined)[],
  labels: readonly string[],
  symbol: string,
  ghost: Field | undefined,
  settings: PaneSettings,
): PaneDraft[] {
  const present = fields.filter(isPresent);
  const panesOf = (
    shown: readonly (Field | undefined)[],
    earlier: Field | undefined,
    name: string,
    ranges: PlotRanges,
  ): PaneDraft[] =>
    shown.map((field, i) => ({
      label: labels[i],
      plot: field && plotOf(field, name, ranges),
      ghostPlot: i === 0 && earlier ? plotOf(earlier, name, ranges) : undefined,
    }));
  if (present.length === 0) return labels.map((label) => ({ label }));
  if (settings.iterateAs === "error" && present.every(hasSolverIterates)) {
    const errorOf = (field?: Field) => field && difference(field, fieldAt(field.picture));
    const iterated = ghost && hasSolverIterates(ghost) ? ghost : undefined;
    const pictures = [...present, iterated].filter(isPresent).map(({ picture }) => picture);
    return panesOf(fields.map(errorOf), errorOf(iterated), "error", errorRanges(pictures));
  }
  const [base, ...others] = fields;
  if (!settings.difference || !base || others.length === 0) {
    return panesOf(
      fields,
      ghost,
      symbol,
      rangesFor(symbol, [...present, ghost].filter(isPresent), settings),
    );
  }
  const baseRanges = rangesFor(symbol, [base, ghost].filter(isPresent), settings);
  const differences = others.map((field) => field && difference(field, base));
  const floor = NEGLIGIBLE_DIFFERENCE * (baseRanges.scale.max - baseRanges.scale.min);
  const ranges = differenceRanges(
    differences.filter(isPresent).map(({ values }) => values),
    floor,
  );
  return [
    ...panesOf([base], ghost, symbol, baseRanges),
    ...differences.map((field, i) => ({
      label: `${labels[i + 1]} − ${labels[0]}`,
      plot: field && plotOf(field, `Δ${symbol}`, ranges),
    })),
  ];
}

/** Builds the panes of the fields that `namesFor` picks: several of one method, or one of each. */
export function scalarPanes(
  namesFor: (settings: PaneSettings) => string[],
): ResultUi<Scenario>["panes"] {
  return (first, pictures, labels, settings) => {
    const { earlier } = settings;
    const names = namesFor(settings);
    const ghost = earlier && fieldOf(earlier.picture, names[0], earlier.moment);
    if (names.length > 1) return fieldPanes(first, names, ghost, settings);

    // A picture that lags behind a change of dimension or of problem cannot stand beside the first.
    const fits = ({ scenario }: Picture): boolean =>
      dimensionOf(scenario) === dimensionOf(first.scenario) &&
      scenario.problem.kind === first.scenario.problem.kind;
    const fields = pictures.map((picture) =>
      picture && fits(picture) ? fieldOf(picture, names[0], settings.moment) : undefined,
    );
    const symbol =
      names[0] === "target" ? TARGET_SYMBOL : kindOf(first.scenario).fields[names[0]].symbol;
    return methodPanes(fields, labels, symbol, ghost, settings);
  };
}
