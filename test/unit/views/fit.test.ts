import { expect, test } from "vitest";
import { legibleTicks } from "../../../app/charts/ticks.ts";
import { layOutFigure, MAP_INSET } from "../../../app/views/pane-layout.ts";
import { createPlane, insetWindow } from "../../../app/views/plane/plane.ts";
import { sliceLineIn } from "../../../app/views/slice-line.ts";
import { floorOf } from "../../../app/views/surface/model.ts";
import { createProjection, solidShapeOf } from "../../../app/views/surface/projection.ts";
import { EXAMPLES } from "../../../src/examples/table.ts";
import { domainBox } from "../../../src/mesh/domain.ts";
import { dimensionOf } from "../../../src/scenario/scenario.ts";
import { FIRST_VIEW } from "../../../src/scenario/view.ts";
import { seededRandom } from "../linalg/systems.ts";

const REM = 16;
const FIGURES = [
  [1140, 600],
  [850, 740],
  [390, 290],
  [500, 230],
  [700, 170],
].map(([width, height]) => ({ width, height }));

/** Boxes from 20:1 to 1:20, from a micrometre to a thousand kilometres, and off the origin. */
function seededCases(count) {
  const random = seededRandom(7);
  const between = (low, high) => low + (high - low) * random();
  return Array.from({ length: count }, () => {
    const width = 10 ** between(-6, 6);
    const height = width * 20 ** between(-1, 1);
    const start = width * between(-5, 5);
    return {
      box: { x: [start, start + width], y: [-start, height - start] },
      size: { width: between(120, 1100), height: between(100, 700) },
      orbit: { ...FIRST_VIEW.orbit, azimuth: between(-180, 180), elevation: between(0, 90) },
    };
  });
}

const frameOf = ({ width, height }) => ({ left: 0, top: 0, right: width, bottom: height });

/** The shares of the pane's width and height that the points span. They must be centered in it. */
function sharesOf(points, size) {
  return [
    ["left", size.width],
    ["top", size.height],
  ].map(([side, length]) => {
    const places = points.map((point) => point[side]);
    expect(Math.min(...places) + Math.max(...places)).toBeCloseTo(length, 3);
    return (Math.max(...places) - Math.min(...places)) / length;
  });
}

function boxShares(box, size, orbit) {
  const floor = floorOf(box);
  const { toScreen } = createProjection(size, frameOf(size), orbit, floor);
  const corners = box.x.flatMap((x) =>
    box.y.flatMap((y) => [0, 1].map((level) => [floor.toModelX(x), floor.toModelY(y), level])),
  );
  return sharesOf(corners.map(toScreen), size);
}

test("a surface's box touches its frame and stays within it, however it is turned", () => {
  for (const { box, size, orbit } of seededCases(300))
    expect(Math.max(...boxShares(box, size, orbit))).toBeCloseTo(1, 6);
});

test("in the first view a surface grows to fill a taller pane both ways", () => {
  for (const { box } of seededCases(50)) {
    const { aspect, tallestAspect } = solidShapeOf(floorOf(box));
    const size = { width: 500, height: 1000 / (aspect + tallestAspect) };
    expect(Math.min(...boxShares(box, size, FIRST_VIEW.orbit))).toBeCloseTo(1, 6);
  }
});

test("a map reaches to within its inset of the frame", () => {
  for (const { box, size } of seededCases(100)) {
    const { toScreen } = createPlane(size, frameOf(size), insetWindow(frameOf(size), box, 8));
    const [across, down] = sharesOf(
      [0, 1].map((end) => toScreen([box.x[end], box.y[end]])),
      size,
    );
    expect(Math.min((1 - across) * size.width, (1 - down) * size.height)).toBeCloseTo(16, 3);
  }
});

const mapShape = (aspect) => ({ kind: "map", aspect, labelMargin: 36 });
const layOut = (size, paneCount, shape, barCount = 1) =>
  layOutFigure(size, { paneCount, barCount, shape, headingLength: paneCount > 1 ? 8 : 0 }, REM);

test.each([
  ["three channels are stacked", FIGURES[0], 3, 10, 1],
  ["and on a phone too", FIGURES[2], 3, 10, 1],
  ["three chimneys stand in a row", FIGURES[1], 3, 0.2, 3],
  ["four squares make a square", FIGURES[1], 4, 1, 2],
  ["or a row, in a low embed", FIGURES[4], 4, 1, 4],
  ["five squares take two rows", FIGURES[2], 5, 1, 3],
])("%s", (_, size, count, aspect, columns) => {
  expect(layOut(size, count, mapShape(aspect)).columns).toBe(columns);
});

test("the last of three panes is centered, and the bars of five fields fill the sixth place", () => {
  const [first, second, third] = layOut(
    FIGURES[1],
    3,
    solidShapeOf(floorOf({ x: [0, 1], y: [0, 1] })),
  ).panes;
  expect(Math.abs(third.place.left - (first.place.left + second.place.left) / 2)).toBeLessThan(1);
  const { panes, bars } = layOut(FIGURES[2], 5, mapShape(1), 3);
  expect(bars.place).toMatchObject({ left: panes[2].place.left, top: panes[4].place.top });
});

const overlap = (a, b) =>
  Math.min(
    Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left),
    Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top),
  );

test.each(FIGURES)(
  "in $width × $height, maps are apart, of one size, and nearly as large as can be",
  (size) => {
    for (const { box } of seededCases(40)) {
      const aspect = (box.x[1] - box.x[0]) / (box.y[1] - box.y[0]);
      for (const count of [1, 2, 3, 4, 5]) {
        const { panes, bars, picture } = layOut(size, count, mapShape(aspect));
        const places = [...panes.map(({ place }) => place), bars.place];
        places.forEach((place, i) => {
          expect(overlap(place, { left: 0, top: 0, ...size })).toBeGreaterThan(0);
          expect(
            Math.min(place.left, size.width - place.left - place.width),
          ).toBeGreaterThanOrEqual(-1);
          expect(
            Math.min(place.top, size.height - place.top - place.height),
          ).toBeGreaterThanOrEqual(-1);
          for (const other of places.slice(0, i))
            expect(overlap(place, other)).toBeLessThanOrEqual(1);
        });
        const widths = panes.map(
          ({ place, margins }) => place.width - margins.left - margins.right,
        );
        expect(new Set(widths).size).toBe(1);
        // The best of all grids, with a heading and an inset but no axes and no color bar.
        const rim = 2 * MAP_INSET * REM;
        const ideals = Array.from({ length: count }, (_, i) => {
          const height = size.height / Math.ceil(count / (i + 1)) - rim - (count > 1 ? 20 : 0);
          return Math.min(size.width / (i + 1) - rim, aspect * height);
        });
        expect(picture.width / Math.max(...ideals)).toBeGreaterThan(0.65);
      }
    }
  },
);

test("the labels of an axis never touch, however short it is", () => {
  for (const { box, size } of seededCases(200)) {
    const length = size.height / 5;
    const ticks = legibleTicks(box.x, length, length / 50, () => 18);
    const step = ticks.length > 1 ? ticks[1].value - ticks[0].value : Infinity;
    expect((length * step) / (box.x[1] - box.x[0])).toBeGreaterThanOrEqual(18);
    if (length > 60) expect(ticks.length).toBeGreaterThan(1);
  }
});

test("on every example's surface, x and the slice run from left to right, as in the charts", () => {
  const surfaces = EXAMPLES.filter(
    ({ scenario, view }) =>
      dimensionOf(scenario) === 2 && (scenario.problem.kind !== "flow" || view.mode === "surface"),
  );
  const backward = surfaces.filter(({ scenario, view }) => {
    const box = domainBox(scenario.domain);
    const { from, to } = sliceLineIn(box, view.slice);
    const { right } = createProjection(FIGURES[0], frameOf(FIGURES[0]), view.orbit, floorOf(box));
    return right[0] <= 0 || right[0] * (to[0] - from[0]) + right[1] * (to[1] - from[1]) <= 0;
  });
  expect(backward.map(({ id }) => id)).toEqual([]);
});
