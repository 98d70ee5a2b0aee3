import { risingTimes } from "../../../../src/flow/diagnostics.ts";
import { areClose } from "../runs.ts";

const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function trianglesOf({ cellVertices, cellCount }) {
  return Array.from({ length: cellCount }, (_, cell) => [
    ...cellVertices.subarray(3 * cell, 3 * cell + 3),
  ]);
}

/** Below the cavity's lid: how much the pressure's means on triangles differ, and its spread in each. */
function pressureOnTriangles({ space, fields: { pressure } }) {
  const lower = trianglesOf(space.mesh).filter((nodes) => space.coordinates[1][nodes[0]] < 0.85);
  const values = lower.map((nodes) => nodes.map((node) => pressure[node]));
  const level = meanOf(values.map(meanOf));
  return {
    size: meanOf(values.map((corners) => Math.abs(meanOf(corners) - level))),
    spread: meanOf(values.map((corners) => Math.max(...corners) - Math.min(...corners))),
  };
}

/** How far vx swings from node to node on the line that leads to the block. */
function zigzagUpstream({ at, fields }) {
  const line = [3, 3.5, 4, 4.5, 5, 5.5].map((x) => at(x, 2.5, fields.vx));
  return Math.abs(
    meanOf(line.slice(1, -1).map((v, i) => (-1) ** i * (line[i] - 2 * v + line[i + 2]))),
  );
}

const meshesOf = ({ snapshots, space }) => snapshots.map(({ scene }) => scene?.mesh ?? space.mesh);

/** How many frames have other triangles than the frame before. */
function changesOfMesh(run) {
  const cells = meshesOf(run).map(({ cellVertices }) => cellVertices.join());
  return cells.filter((listed, i) => i > 0 && listed !== cells[i - 1]).length;
}

export const FLOW_CHECKS = {
  middleVelocity: ({ summary }) => summary.fields.vx.probes[0],
  isCheckered: (run) => pressureOnTriangles(run).spread > 5 * pressureOnTriangles(run).size,
  hasNoCellMeans: (run) => pressureOnTriangles(run).size < 0.15 * pressureOnTriangles(run).spread,
  isSmooth: (run) => pressureOnTriangles(run).spread < pressureOnTriangles(run).size / 2,
  hasDoubledPeak: (run, start) =>
    Math.round(run.summary.fields.pressure.min / start.summary.fields.pressure.min) === 2,
  async keepsLinearPressure(run) {
    const problem = { ...run.scenario.problem, force: [0, -1] };
    const { fields, space } = await run.varied({ problem, boundary: [], cells: [6, 6] });
    return areClose(
      fields.pressure,
      space.coordinates[1].map((y) => 0.5 - y),
    );
  },
  hasQuarterError: (run, start) =>
    Math.abs(run.summary.error.l2 / start.summary.error.l2 - 0.25) < 0.05,
  wigglesUpstream: (run, start) => zigzagUpstream(run) > Math.max(0.05, 5 * zigzagUpstream(start)),

  hasFixedMesh: ({ snapshots }) => snapshots.every(({ scene }) => !scene?.mesh),
  sloshingPeriod({ summary: { series } }) {
    const [first, second] = risingTimes(series.time, series.elevation, 0);
    return second - first;
  },
  linearPeriod({ scenario: { parameters, domain } }) {
    const k = Math.PI / domain.x[1];
    return (2 * Math.PI) / Math.sqrt(parameters.g.value * k * Math.tanh(k * domain.y[1]));
  },
  bodyDensity: ({ scenario }) => scenario.parameters.density.value,
  followsBodyNotFluid(run) {
    const [first, last] = [meshesOf(run)[0], meshesOf(run).at(-1)];
    const height = run.summary.series.y.at(-1);
    const beside = [...last.coordinates[0].keys()].filter(
      (node) =>
        Math.abs(last.coordinates[1][node] - height) < 0.5 &&
        Math.abs(Math.abs(last.coordinates[0][node] - 2) - 1.3) < 0.4,
    );
    return (
      beside.length > 0 &&
      beside.every(
        (node) => run.fields.vy[node] > 0 && last.coordinates[1][node] < first.coordinates[1][node],
      )
    );
  },
  keepsItsCells: (run) => changesOfMesh(run) === 0,
  isRemeshed: (run) => changesOfMesh(run) > 0,
  isRemeshedOften: (run) => changesOfMesh(run) > run.snapshots.length / 2,
  losesWater: ({ summary }) => summary.flow.volumeDrift < -0.03,
  keepsWater: ({ summary }) => Math.abs(summary.flow.volumeDrift) < 0.02,
};
