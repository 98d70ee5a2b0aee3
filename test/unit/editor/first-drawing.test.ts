import "../../../app/shell/kinds.ts";
import { expect, test } from "vitest";
import { newDrawing } from "../../../app/editor/edits/convert.ts";
import { normalizedView, normalizeScenario } from "../../../app/editor/edits/normalize.ts";
import { addShape } from "../../../app/editor/edits/shapes.ts";
import { strokesOf } from "../../../app/editor/strokes.ts";
import { flowFromScalar } from "../../../app/problems/flow/setup/edits/flow-from-scalar.ts";
import { withSideRole } from "../../../app/problems/transport/edits/openings.ts";
import { exampleScenario, solve } from "../../../src/index.ts";
import { DEFAULT_VIEW } from "../../../src/scenario/view.ts";
import { box, cutCircle } from "../../support/meshes.ts";

const edited = (scenario, edit) => normalizeScenario(scenario, edit(scenario));
const polygon = (points) => ({ name: "room", kind: "polygon", points });
const whole = (on) => ({ on, part: [0, 1] });

function drawn(...shapes) {
  const blank = edited(
    { ...exampleScenario("double-glazing"), method: { kind: "supg" } },
    newDrawing,
  );
  return shapes.reduce((scenario, shape) => edited(scenario, (s) => addShape(s, shape)), blank);
}

const blob = Array.from({ length: 50 }, (_, i) => {
  const angle = (2 * Math.PI * i) / 50;
  const radius = 1 + 0.15 * Math.sin(3 * angle);
  return [2 + 1.5 * radius * Math.cos(angle), 1.5 + radius * Math.sin(angle)];
});

// prettier-ignore
const SHAPES = {
  box: [box("room", [0, 4], [0, 3]), "room.3", "room.1"],
  square: [box("room", [0, 3], [0, 3.2]), "room.3", "room.1"],
  chimney: [box("room", [0, 1], [0, 3]), "room.0", "room.2"],
  bend: [polygon([[0, 0], [4, 0], [4, 3], [3, 3], [3, 1], [0, 1]]), "room.5", "room.2"],
  "bend drawn clockwise": [polygon([[0, 0], [0, 3], [1, 3], [1, 1], [4, 1], [4, 0]]), "room.1", "room.4"],
  U: [polygon([[0, 0], [4, 0], [4, 3], [3, 3], [3, 1], [1, 1], [1, 3], [0, 3]]), "room.6", "room.2"],
  triangle: [polygon([[0, 0], [4, 0], [2, 3]]), "room.2", "room.1"],
  circle: [{ name: "room", kind: "circle", center: [2, 1.5], radius: 1 }],
  blob: [polygon(blob)],
};

test.each(Object.entries(SHAPES))(
  "a first %s carries a plume from end to end",
  async (_, [shape, inlet, outlet]) => {
    const scenario = drawn(shape);
    if (inlet) expect(scenario.problem.wind).toMatchObject({ inlets: [inlet], outlets: [outlet] });
    expect(strokesOf(scenario).map(({ look }) => look)).toEqual(
      expect.arrayContaining(["hot", "cold", "outflow"]),
    );
    const { summary, fields } = await solve(scenario);
    expect(summary.warnings).toEqual([]);
    const warm = fields.u.filter((u) => u > 0.3).length / fields.u.length;
    expect(warm).toBeGreaterThan(0.05);
    expect(warm).toBeLessThan(0.6);
  },
);

test("an outlet that a new shape covers moves to the new end, and a hole changes neither", () => {
  const scenario = drawn(
    box("room", [0, 2], [0, 1]),
    box("more", [1.5, 5], [-0.2, 1.2]),
    cutCircle("hole", [1, 0.5], 0.2),
  );
  expect(scenario.problem.wind.inlets).toEqual(["room.3"]);
  expect(scenario.problem.wind.outlets).toContain("more.1");
});

test("a side takes the role that is chosen for it, and a flow takes over the roles", async () => {
  const room = drawn(SHAPES.box[0]);
  const vented = withSideRole(room, { on: "room.2", part: [0.25, 0.5] }, "outlet");
  const turned = withSideRole(
    withSideRole(vented, whole("room.1"), "wall"),
    whole("room.0"),
    "inlet",
  );
  expect(turned.problem.wind).toMatchObject({
    inlets: ["room.0", "room.3"],
    outlets: [{ on: "room.2", part: [0.25, 0.5] }],
  });
  expect((await solve(turned)).summary.warnings).toEqual([]);
  const kinds = flowFromScalar(turned).boundary.map(({ on, kind }) => `${on} ${kind}`);
  expect(kinds).toEqual(["room.0 velocity", "room.3 velocity", "room.2 outflow"]);
});

test("a new shape over the inlet gets the plume, unless the user has chosen the ends", async () => {
  const pipe = box("pipe", [0, 1.6], [1, 2]);
  const scenario = drawn(SHAPES.circle[0], pipe);
  expect(scenario.problem.wind.inlets).toEqual(["pipe.3"]);
  const { summary } = await solve(scenario);
  expect(summary.warnings).toEqual([]);
  expect(summary.fields.u.max).toBeGreaterThanOrEqual(1);

  const chosen = withSideRole(drawn(SHAPES.box[0]), whole("room.0"), "inlet");
  const longer = edited(chosen, (s) => addShape(s, box("more", [1, 2], [2, 9])));
  expect(longer.problem.wind).toEqual(chosen.problem.wind);
});

test("the slice of a first shape crosses its plume", () => {
  const blank = { scenario: drawn(), view: DEFAULT_VIEW };
  expect(normalizedView(blank, drawn(SHAPES.box[0])).slice).toEqual({ from: [2, 0], to: [2, 3] });
  expect(normalizedView(blank, drawn(SHAPES.chimney[0])).slice).toBeUndefined();
});
