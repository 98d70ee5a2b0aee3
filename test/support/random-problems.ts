import fc from "fast-check";
import { scenarioWith, UNIT_SQUARE, valueOn } from "./solving.ts";

/** Hundredths, so that a counterexample is easy to read and to type. */
export function hundredths(min, max) {
  return fc.integer({ min: Math.round(100 * min), max: Math.round(100 * max) }).map((n) => n / 100);
}

/** A polygon that is star-shaped about the origin, with or without a round hole. */
const starDomain = fc
  .record({
    radii: fc.array(hundredths(0.6, 1.2), { minLength: 5, maxLength: 9 }),
    hole: fc.option(hundredths(0.1, 0.3), { freq: 2 }),
  })
  .map(({ radii, hole }) => {
    const points = radii.map((radius, i) => {
      const angle = (2 * Math.PI * i) / radii.length;
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });
    const cut = { name: "hole", kind: "circle", center: [0.05, 0], radius: hole, subtract: true };
    const shapes = [{ name: "star", kind: "polygon", points }, ...(hole ? [cut] : [])];
    return { kind: "shapes", shapes };
  });

const meshedDomain = fc.oneof(
  fc.record({
    domain: starDomain,
    mesh: fc.record({
      kind: fc.constant("unstructured"),
      size: hundredths(0.1, 0.25),
      shape: fc.constantFrom("triangle", "quad"),
    }),
  }),
  fc.record({
    domain: fc.constant(UNIT_SQUARE),
    mesh: fc.record({
      kind: fc.constant("grid"),
      cells: fc.tuple(fc.integer({ min: 3, max: 24 }), fc.integer({ min: 3, max: 24 })),
      shape: fc.constantFrom("quad", "triangle-sw-ne", "triangle-nw-se"),
    }),
  }),
);

/** Uniform, rotating, cellular, and converging on a point. */
const wind = fc.tuple(hundredths(-1, 1), hundredths(-1, 1), fc.nat(3)).map(([a, b, kind]) => {
  const winds = [
    [a, b],
    [`${a} - y`, `x - ${b}`],
    [`sin(3x + ${a}) cos(3y)`, `-cos(3x + ${a}) sin(3y)`],
    [`${a} - x`, `${b} - y`],
  ];
  return winds[kind];
});

/** Problems with no source and boundary values of 0 and 1, so that u lies between those. */
export const boundedProblem = fc
  .record({
    meshed: meshedDomain,
    wind,
    diffusivity: fc.constantFrom(1, 0.03, 1e-3, 1e-6),
    absorption: fc.constantFrom(0, 0, 1, 100),
    slope: hundredths(-2, 2),
  })
  .map(({ meshed, slope, ...problem }) =>
    scenarioWith({
      ...meshed,
      problem,
      boundary: [valueOn("all", 1, `y - 0.2 > ${slope} (x - 0.2)`), valueOn("all", 0)],
    }),
  );
