export const DIFFUSIVITY = 1 / 200;

const value = (on, given) => ({ on, kind: "value", value: given });

/** Double glazing with SUPG on [−1, 1]², on a grid of cells × cells squares. */
export function glazing(cells, { shape = "triangle-sw-ne", ...changes } = {}) {
  return {
    version: 1,
    parameters: { eps: { value: DIFFUSIVITY, min: 1e-6, max: 1 } },
    domain: { kind: "rectangle", x: [-1, 1], y: [-1, 1] },
    mesh: { kind: "grid", cells: [cells, cells], shape },
    problem: { kind: "transport", diffusivity: "eps", wind: ["2y(1-x^2)", "-2x(1-y^2)"] },
    boundary: [value("right", 1), value("all", 0)],
    method: { kind: "supg" },
    ...changes,
  };
}

/**
 * The same on a drawn square, and then with a heater and an insulating block. Their sides lie on the
 * grid's lines, so both have the same cells.
 */
export function glazingWithRegions(cells) {
  const square = (name, from, to) => {
    const points = [
      [from, from],
      [to, from],
      [to, to],
      [from, to],
    ];
    return { name, kind: "polygon", points };
  };
  const box = square("box", -1, 1);
  const boundary = [value("box.1", 1), value("all", 0)];
  const plain = glazing(cells, { domain: { kind: "shapes", shapes: [box] }, boundary });
  const drawn = [square("heater", -0.75, -0.25), square("block", 0, 0.5)];
  const shapes = [box, ...drawn.map((shape) => ({ ...shape, region: true }))];
  const regions = {
    heater: { diffusivity: "10 eps", source: 1 },
    block: { diffusivity: "eps / 100" },
  };
  const problem = { ...plain.problem, regions };
  return [plain, { ...plain, domain: { kind: "shapes", shapes }, problem }];
}

/** The same wind around a hot round hole, on about as many nodes as the 256 × 256 grid has. */
export function glazingWithHole() {
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  const shapes = [
    { name: "box", kind: "polygon", points: corners },
    { name: "hole", kind: "circle", center: [0, 0], radius: 0.25, subtract: true },
  ];
  return glazing(0, {
    domain: { kind: "shapes", shapes },
    mesh: { kind: "unstructured", size: 0.00822, shape: "triangle" },
    boundary: [value("hole", 1), value("all", 0)],
  });
}

/** The scenario after its slider for ε has moved this many steps of 1%. */
export function afterSliderSteps(scenario, steps) {
  const eps = { ...scenario.parameters.eps, value: DIFFUSIVITY * 1.01 ** steps };
  return { ...scenario, parameters: { eps } };
}
