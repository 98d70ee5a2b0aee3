import { formatNumber } from "../core/format.ts";
import { findExample } from "../examples/table.ts";
import { withParameterValue } from "../scenario/parameters.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { GHIA, GHIA_MISPRINT, SCHAEFER_TUREK, STATIONS } from "./flow-figures.ts";
import type { Cell, Paper, PublishedTable, Quantity } from "./table.ts";

const FLOW_MAP = { mode: "map", showMesh: false } as const;

const CAVITY_RUNS = [
  { reynolds: 100, cells: 32, tolerance: 0.012 },
  { reynolds: 400, cells: 32, tolerance: 0.03 },
  { reynolds: 1000, cells: 48, tolerance: 0.04 },
];

/** All the cells of one Reynolds number share a solve, with a probe at each station. */
const CAVITIES = CAVITY_RUNS.map(({ reynolds, cells }): Scenario => ({
  ...withParameterValue(findExample("cavity").scenario, "Re", reynolds),
  mesh: { kind: "grid", cells: [cells, cells] },
  probes: [...STATIONS.y.map((y) => [0.5, y]), ...STATIONS.x.map((x) => [x, 0.5])],
}));

function probe(field: string, index: number): Quantity {
  return {
    read: ({ fields, solver }) => (solver.converged ? fields[field].probes[index] : undefined),
    format: (value) => value.toFixed(4),
    shownAs: "the velocity at the probe",
  };
}

function centerLineTable(number: string, component: "u" | "v"): PublishedTable {
  const [along, across] = component === "u" ? (["y", "x"] as const) : (["x", "y"] as const);
  const firstProbe = component === "u" ? 0 : STATIONS.y.length;
  const cellAt = (station: number, run: number): Cell => {
    const value = GHIA[component][CAVITY_RUNS[run].reynolds][station];
    return {
      published: value.toFixed(5),
      scenario: CAVITIES[run],
      quantity: probe(`v${across}`, firstProbe + station),
      shown: {
        view: {
          ...FLOW_MAP,
          flowField: `v${across}`,
          flowMarks: "streamlines",
          showContours: false,
        },
        probes: [CAVITIES[run].probes[firstProbe + station]],
      },
      tolerance: { absolute: CAVITY_RUNS[run].tolerance },
      ...(value === GHIA_MISPRINT && {
        note: "A misprint: the value lies far off the curve through its neighbors.",
      }),
    };
  };
  return {
    number,
    caption: `The velocity ${component} on the center line ${across} = ½ of the lid-driven cavity.`,
    conventions:
      "They used 129 × 129 points. Here linear elements on a far coarser grid count as close within 0.012, 0.03 and 0.04 of the lid’s speed.",
    rowHeadings: [along],
    columns: CAVITY_RUNS.map(({ reynolds, cells }) => ({
      label: `Re ${reynolds}, ${cells} × ${cells}`,
    })),
    blocks: [
      {
        rows: STATIONS[along].map((place, station) => ({
          labels: [place.toFixed(4)],
          cells: CAVITY_RUNS.map((_, run) => cellAt(station, run)),
        })),
      },
    ],
  };
}

export const CAVITY_PAPER: Paper = {
  topic: "Cavity flow",
  citation: GHIA.credit,
  tables: [centerLineTable("I", "u"), centerLineTable("II", "v")],
};

function reading(shownAs: string, read: Quantity["read"]): Quantity {
  return { read, format: (value) => formatNumber(value, 4), shownAs };
}

function cylinderTable(
  facts: Pick<PublishedTable, "number" | "caption" | "conventions">,
  id: string,
  columns: Readonly<Record<string, Omit<Cell, "scenario">>>,
): PublishedTable {
  const { scenario } = findExample(id);
  const cells = Object.values(columns).map((cell) => ({
    ...cell,
    scenario,
    shown: { view: FLOW_MAP },
  }));
  return {
    ...facts,
    rowHeadings: ["Re"],
    columns: Object.keys(columns).map((label) => ({ label })),
    blocks: [{ rows: [{ labels: [String(scenario.parameters.Re.value)], cells }] }],
  };
}

const { steady, shedding } = SCHAEFER_TUREK;
const middleOf = ([from, to]: readonly [number, number]): string => ((from + to) / 2).toFixed(3);

export const CYLINDER_PAPER: Paper = {
  topic: "Flow past a cylinder",
  citation: SCHAEFER_TUREK.credit,
  tables: [
    cylinderTable(
      {
        number: "2D-1",
        caption: "Steady flow past a cylinder in a channel, with the values of Nabh (1998).",
        conventions:
          "Close is within 2.5% for the drag, 0.02 for the lift and 3% for the drop of pressure across the cylinder. The lift is a five-hundredth of the drag, and this mesh gives only its sign and order.",
      },
      "cylinder",
      {
        Drag: {
          published: String(steady.drag),
          quantity: reading("the drag coefficient", ({ flow }) => flow?.drag),
          tolerance: { relative: 0.025 },
        },
        Lift: {
          published: String(steady.lift),
          quantity: reading("the lift coefficient", ({ flow }) => flow?.lift),
          tolerance: { absolute: 0.02 },
        },
        Δp: {
          published: String(steady.pressureDrop),
          quantity: reading(
            "the difference of the pressures at the two probes",
            ({ fields: { pressure } }) => pressure.probes[0] - pressure.probes[1],
          ),
          tolerance: { relative: 0.03 },
        },
      },
    ),
    cylinderTable(
      {
        number: "2D-2",
        caption: "The vortex street: the middles of the published intervals.",
        conventions:
          "Linear elements on some 4,000 nodes cannot reach the intervals. Close is within 4% for the drag, 15% for the lift and 6% for the Strouhal number.",
      },
      "vortex-street",
      {
        "Peak drag": {
          published: middleOf(shedding.peakDrag),
          quantity: reading("the peak drag", ({ flow }) => flow?.peakDrag),
          tolerance: { relative: 0.04 },
        },
        "Peak lift": {
          published: middleOf(shedding.peakLift),
          quantity: reading("the peak lift", ({ flow }) => flow?.peakLift),
          tolerance: { relative: 0.15 },
        },
        Strouhal: {
          published: middleOf(shedding.strouhal),
          quantity: reading("the Strouhal number", ({ flow }) => flow?.strouhal),
          tolerance: { relative: 0.06 },
        },
      },
    ),
  ],
};
