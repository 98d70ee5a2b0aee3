// The published cases, for the tests and for the benchmark.
import { readFileSync } from "node:fs";

export const REFERENCE = JSON.parse(readFileSync(new URL("flow.json", import.meta.url), "utf8"));

const { cavity, cylinder } = REFERENCE;

export const CENTER_LINES = [...cavity.y.map((y) => [0.5, y]), ...cavity.x.map((x) => [x, 0.5])];

/** The largest difference from Ghia's tables, for a cavity with `CENTER_LINES` as its probes. */
export function distanceFromGhia({ fields }, reynolds) {
  const isKept = (_, i) =>
    !cavity.exclude.some(({ Re, x }) => Re === reynolds && x === cavity.x[i]);
  const alongU = cavity.u[reynolds].map((u, i) => fields.vx.probes[i] - u);
  const alongV = cavity.v[reynolds].map((v, i) => fields.vy.probes[cavity.y.length + i] - v);
  return Math.max(...[...alongU, ...alongV.filter(isKept)].map(Math.abs));
}

/** The nodes of the cube's two center lines, on a grid of `cells` each way. */
export function cubeProbes(cells) {
  const places = Array.from({ length: cells + 1 }, (_, i) => i / cells);
  return [...places.map((y) => [0.5, y, 0.5]), ...places.map((x) => [x, 0.5, 0.5])];
}

export function cubeExtremes({ fields }) {
  const half = fields.vx.probes.length / 2;
  const v = fields.vy.probes.slice(half);
  return {
    u_min: Math.min(...fields.vx.probes.slice(0, half)),
    v_min: Math.min(...v),
    v_max: Math.max(...v),
  };
}

/** How far the vortex street's figures lie from the middles of the published intervals, as shares. */
export function sheddingErrors({ flow }) {
  const errorOf = (value, [from, to]) => value / ((from + to) / 2) - 1;
  return {
    cd_max_rel: errorOf(flow.peakDrag, cylinder.shedding.cd_max),
    cl_max_rel: errorOf(flow.peakLift, cylinder.shedding.cl_max),
    St_rel: errorOf(flow.strouhal, cylinder.shedding.St),
  };
}
