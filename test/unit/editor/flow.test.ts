import { describe, expect, test } from "vitest";
import { movePart } from "../../../app/editor/edits/conditions.ts";
import { convertDomain, newDrawing } from "../../../app/editor/edits/convert.ts";
import { WHOLE } from "../../../app/editor/edits/ranges.ts";
import { addShape, deleteShape, moveShape, renameShape } from "../../../app/editor/edits/shapes.ts";
import { insertVertex, moveVertex } from "../../../app/editor/edits/vertices.ts";
import { editedOn } from "../../../app/editor/edits/water-layer.ts";
import { strokesOf } from "../../../app/editor/strokes.ts";
import { controlFrom } from "../../../app/problems/flow/setup/edits/first-control.ts";
import { calmed, transportFromFlow } from "../../../app/problems/flow/setup/edits/flow-as-wind.ts";
import * as edits from "../../../app/problems/flow/setup/edits/flow-edits.ts";
import { flowFromScalar } from "../../../app/problems/flow/setup/edits/flow-from-scalar.ts";
import { flowWithin } from "../../../app/problems/flow/setup/edits/follow-domain.ts";
import { withMotion } from "../../../app/problems/flow/setup/edits/moving-parts.ts";
import { bitsOf } from "../../../app/problems/flow/setup/edits/outline-bits.ts";
import { resumedFlow, resumedScalar } from "../../../app/problems/flow/setup/edits/resume.ts";
import { reynoldsControl } from "../../../app/problems/flow/setup/edits/reynolds.ts";
import { roughScales } from "../../../app/problems/flow/setup/edits/rough-scales.ts";
import {
  setFlowCondition,
  setSurface,
  withOutlet,
} from "../../../app/problems/flow/setup/edits/side-conditions.ts";
import { driveOf, frameOf, velocityOf } from "../../../app/problems/flow/setup/edits/side-drive.ts";
import { asEulerian, asLagrangian } from "../../../app/problems/flow/setup/edits/water.ts";
import { withProblem } from "../../../app/store/edit-problem.ts";
import { checkScenario } from "../../../src/catalog/catalog.ts";
import { StageCache } from "../../../src/core/stage-cache.ts";
import { drive } from "../../../src/core/drive.ts";
import { prepareFlow } from "../../../src/flow/prepare.ts";
import { isFlow } from "../../../src/scenario/flow-spec.ts";
import { readCoefficient } from "../../../src/formula/coefficient.ts";
import { solve } from "../../../src/index.ts";
import { EXAMPLES, exampleScenario } from "../../../src/examples/table.ts";
import { readScenario } from "../../../src/catalog/read.ts";
import { edited } from "./support.ts";

const DISK = { name: "disk", kind: "circle", center: [0.5, 0.5], radius: 0.1 };
const cavity = exampleScenario("cavity");
const cylinder = exampleScenario("cylinder");

/** Meshes the flow as read from its file, and makes every check that comes before the first step. */
function prepared(flow) {
  const scenario = readScenario(JSON.parse(JSON.stringify(flow)));
  checkScenario(scenario);
  return drive(prepareFlow(scenario, new StageCache()));
}

/** A moment shows as well as a whole run that a flow in time can start. */
async function firstMoment(flow) {
  const end = flow.time.end / 1000;
  return (await solve({ ...flow, time: { end, step: end / 4 } })).summary;
}

function looksOf(scenario) {
  return Object.fromEntries(strokesOf(scenario).map(({ side, look }) => [side.name, look]));
}

function driveOn(flow, side) {
  const rule = flow.boundary.find(({ on }) => [on].flat().includes(side));
  return driveOf(frameOf(bitsOf(flow.domain, rule)), rule.value);
}

describe("switching to a flow", () => {
  test.each(EXAMPLES.filter(({ scenario }) => !isFlow(scenario)))(
    "$id gives one that is driven, at a calm Reynolds number",
    async ({ scenario }) => {
      const flow = flowFromScalar(scenario);
      const { scales, equation } = await prepared(flow);
      expect(scales.drivenSpeed).toBeGreaterThan(0.9);
      const { speed, length } = scales.reynoldsBy;
      const reynolds = (speed * length) / equation.material.viscosity;
      expect(reynolds / reynoldsControl(flow).value).toBeCloseTo(1, 1);
      if (scenario.problem.wind.kind !== "flow") expect(reynolds).toBeLessThan(105);
    },
  );

  test("a wind that passes through gives an inflow and an outflow, and a closed one a lid", () => {
    const glazing = exampleScenario("double-glazing");
    const upward = { ...glazing, problem: { ...glazing.problem, wind: [0.2, 1] } };
    expect(flowFromScalar(glazing).boundary).toEqual([
      { on: "top", kind: "velocity", value: [1, 0] },
    ]);
    expect(flowFromScalar(upward).boundary).toMatchObject([
      { on: "bottom", kind: "velocity", part: [0.125, 0.375] },
      { on: "top", kind: "outflow", part: [0.625, 0.875] },
    ]);
  });

  test("each piece of a domain gets an inflow and an outflow of its own", async () => {
    const glazing = exampleScenario("double-glazing");
    const flow = flowFromScalar({
      ...glazing,
      domain: { kind: "shapes", shapes: [DISK, { ...DISK, name: "other", center: [1, 0.5] }] },
      mesh: { kind: "unstructured", shape: "triangle", size: 0.05 },
      problem: { ...glazing.problem, wind: [1, 0] },
    });
    const outlets = flow.boundary.filter(({ kind }) => kind === "outflow").map(({ on }) => on);
    expect(new Set(outlets)).toEqual(new Set(["disk", "other"]));
    expect((await prepared(flow)).mesh.parts.count).toBe(2);
  });

  test("switching back restores the problem, on the domain as it has been edited", () => {
    const room = exampleScenario("room");
    const became = flowFromScalar(room);
    expect(resumedScalar(room, became)).toBe(room);
    const changes = [
      (before) => insertVertex(before, { shape: 0, vertex: 0 }, [0.5, -0.25]),
      (before) => renameShape(before, 1, "oven"),
    ];
    const resumed = resumedScalar(room, changes.reduce(edited, became));
    expect(looksOf(resumed)).toEqual(looksOf(changes.reduce(edited, room)));
    expect(resumed.problem).toEqual(room.problem);
  });
});

describe("conditions", () => {
  test("each drive is recognized from its formulas, on a slanted side and on a circle", () => {
    const slanted = edited(cylinder, (before) =>
      moveVertex(before, { shape: 0, vertex: 3 }, [-0.2, 0.5]),
    );
    const kindsOn = {
      "channel.3": ["uniform", "parabolic", "moving"],
      cylinder: ["uniform", "moving"],
    };
    for (const [on, kinds] of Object.entries(kindsOn)) {
      const frame = frameOf(bitsOf(slanted.domain, { on, part: [0.2, 0.9] }));
      for (const kind of kinds) {
        expect(driveOf(frame, velocityOf(frame, { kind, speed: -2.5 }))).toEqual({
          kind,
          speed: -2.5,
        });
      }
      expect(driveOf(frame, ["x y", 1])).toBeUndefined();
    }
  });

  test("a parabolic inflow keeps its mean speed when its side is moved and tilted", async () => {
    const moved = edited(cylinder, (before) =>
      moveVertex(before, { shape: 0, vertex: 3 }, [-0.2, 0.7]),
    );
    expect(driveOn(moved, "channel.3")).toEqual({ kind: "parabolic", speed: 0.2 });
    expect((await prepared(moved)).scales.speed).toBeCloseTo(0.2, 4);
    const elsewhere = edited(cylinder, (before) => moveShape(before, 1, [0.1, 0]));
    expect(elsewhere.boundary).toEqual(cylinder.boundary);
  });

  test("a parabolic inflow follows the ends of its part", () => {
    const vented = flowFromScalar(exampleScenario("skew-wind"));
    const { on, part } = vented.boundary[0];
    const wider = edited(vented, (before) => movePart(before, { on, part }, [0.1, 0.9]));
    expect(wider.boundary[0].part).toEqual([0.1, 0.9]);
    expect(driveOn(wider, on)).toEqual({ kind: "parabolic", speed: 1 });
  });

  test("a circle that turns is no inlet, and leaves the Reynolds number as it is", async () => {
    const target = { on: "cylinder", part: WHOLE };
    const value = velocityOf(frameOf(bitsOf(cylinder.domain, target)), {
      kind: "moving",
      speed: 1,
    });
    const turning = setFlowCondition(cylinder, target, { kind: "velocity", value });
    expect(looksOf(turning).cylinder).toBe("moving");
    expect((await prepared(turning)).scales.speed).toBeCloseTo(0.2, 9);
  });

  test("a lid of another speed leaves its corners to the walls", () => {
    const faster = setFlowCondition(
      cavity,
      { on: "top", part: WHOLE },
      { kind: "velocity", value: [2, 0] },
    );
    expect(faster.boundary).toEqual([cavity.boundary[0], { ...cavity.boundary[1], value: [2, 0] }]);
  });

  test("an inflow into a closed box opens the side downstream", async () => {
    const blown = setFlowCondition(
      cavity,
      { on: "left", part: [0.25, 0.5] },
      { kind: "velocity", value: [1, 0] },
    );
    await expect(prepared(blown)).rejects.toThrow(/net inflow/);
    expect(looksOf(withOutlet(blown)).right).toBe("outflow");
    expect((await prepared(withOutlet(blown))).scales.speed).toBeCloseTo(1, 9);
  });

  test("a new obstacle is a wall under a rule on all sides, in a wind too", async () => {
    const kovasznay = exampleScenario("kovasznay");
    for (const scenario of [kovasznay, transportFromFlow(kovasznay)]) {
      const flow = flowWithin(edited(scenario, (before) => addShape(before, DISK)));
      expect(looksOf(flow).hole).toBe("wall");
      expect((await prepared(flow)).obstacle.length).toBeGreaterThan(0);
    }
  });

  test("forces, surface and bodies follow renames, splits and deletions", () => {
    const hydrofoil = exampleScenario("hydrofoil");
    const before = withProblem(hydrofoil, {
      forcesOn: "foil",
      bodies: [{ shape: "foil", kind: "driven", spin: 1 }],
    });
    const renamed = edited(before, (old) => renameShape(old, 1, "wing"));
    expect(renamed.problem).toMatchObject({ forcesOn: "wing", bodies: [{ shape: "wing" }] });
    const split = edited(renamed, (old) => insertVertex(old, { shape: 0, vertex: 2 }, [0, 0]));
    expect(split.problem.surface.on).toEqual(["channel.2", "channel.3"]);
    const { problem } = edited(split, (old) => deleteShape(old, 1));
    expect([problem.forcesOn, problem.bodies]).toEqual([undefined, undefined]);
  });

  test("a wind's rules and mesh follow a rename", () => {
    const { wind } = edited(transportFromFlow(cylinder), (old) =>
      renameShape(old, 1, "rod"),
    ).problem;
    expect(wind.boundary[0].on).toContain("rod");
    expect(wind.mesh.grading[0].on).toBe("rod");
  });

  test.each([
    "cavity",
    "cavity-3d",
    "cylinder",
    "backward-step",
    "chimney",
    "sloshing",
    "settling-cylinder",
  ])("%s converts to the other kind of domain", async (id) => {
    const scenario = exampleScenario(id);
    const kind = scenario.domain.kind === "shapes" ? "rectangle" : "shapes";
    const converted = edited(scenario, (before) => convertDomain(before, kind));
    expect(converted.domain.kind).toBe(kind);
    expect((await prepared(flowWithin(converted))).mesh.space.nodeCount).toBeGreaterThan(0);
  });

  test("the first shape on a blank sheet gets a stream", async () => {
    const drawn = edited(edited(cavity, newDrawing), (blank) => addShape(blank, DISK));
    expect(new Set(strokesOf(drawn).map(({ look }) => look))).toEqual(
      new Set(["inflow", "outflow", "wall"]),
    );
    expect((await prepared(drawn)).scales.speed).toBeCloseTo(1, 1);
  });
});

describe("edits bring along what the solver needs", () => {
  const coarse = { ...cavity, mesh: { kind: "grid", cells: [8, 8] } };
  const withDisk = edited(coarse, (before) => addShape(before, DISK));

  test("a dye makes the run timed, and a steady run has none", async () => {
    const dyed = edits.withDye(coarse);
    expect((await firstMoment(dyed)).fields.dye.max).toBeGreaterThan(0.9);
    expect(edits.steady(dyed)).toEqual(coarse);
  });

  test("a depth gives the probes a z, and takes it away again", async () => {
    const deep = edits.withFirstDepth(coarse);
    expect(deep.probes).toEqual([[0.5, 0.5, 0.5]]);
    expect((await prepared(deep)).mesh.levels.length).toBe(deep.problem.depth.layers + 1);
    expect(edits.withDepth(deep, undefined)).toEqual(coarse);
  });

  test("Stokes flow gets a viscosity, and loses the eddy viscosity", async () => {
    const inviscid = withProblem(edits.inTime(coarse), { viscosity: 0, smagorinsky: 0.1 });
    const { material } = (await prepared(edits.withFlowMethod(inviscid, { kind: "stokes" })))
      .equation;
    expect(material).toMatchObject({ viscosity: 0.01, smagorinsky: 0 });
  });

  test.each(["driven", "free"])(
    "a %s body starts from a steady flow with a depth",
    async (motion) => {
      const deep = edits.withDepth(withDisk, { z: [0, 1], layers: 2 });
      const moving = withMotion(deep, deep.domain.shapes[1], motion);
      expect(moving.problem.bodies).toMatchObject([{ shape: "hole", kind: motion }]);
      expect((await firstMoment(moving)).solver.outcome).toBe("converged");
    },
  );

  test("a lid becomes a free surface that sloshes, and a wall again", async () => {
    const open = setSurface(coarse, "top");
    expect((await firstMoment(open)).fields.vy.max).toBeGreaterThan(0);
    const closed = setFlowCondition(open, { on: "top", part: WHOLE }, { kind: "slip" });
    expect(closed.problem).toEqual(coarse.problem);
  });

  test("particles get water, gravity and a time, and the water is drawn like a domain", async () => {
    const tank = { ...asLagrangian(withDisk), mesh: { ...withDisk.mesh, size: 0.05 } };
    const drop = { ...DISK, center: [0.8, 0.8] };
    const drawn = editedOn("water", tank, (seen) => addShape(seen, drop));
    expect(drawn.domain).toBe(tank.domain);
    expect(drawn.problem.water.shapes).toEqual([...tank.problem.water.shapes, drop]);
    const { volume } = (await firstMoment(drawn)).series;
    expect(volume[0]).toBeCloseTo(0.3 * 0.6 + Math.PI * 0.01, 2);
    expect((await prepared(asEulerian(drawn))).scales.drivenSpeed).toBe(1);
  });
});

describe("a flow as a wind", () => {
  test.each(["cavity", "cylinder", "backward-step"])(
    "%s has the solver's U and L without a mesh",
    async (id) => {
      const flow = exampleScenario(id);
      const { scales } = await prepared(flow);
      expect(roughScales(flow).speed).toBeCloseTo(scales.speed, 6);
      expect(roughScales(flow).length / scales.length).toBeCloseTo(1, 1);
    },
  );

  test("a wake that sheds is calmed, and its obstacle is warm in a cold stream", () => {
    const transport = transportFromFlow(calmed(exampleScenario("vortex-street")));
    expect(transport.parameters.Re.value).toBe(30);
    expect(looksOf(transport)).toMatchObject({
      cylinder: "hot",
      "channel.3": "cold",
      "channel.1": "insulated",
    });
  });

  test("a first control problem wants a warm spot in the fluid, clear of the obstacle", () => {
    const { problem } = readScenario(controlFrom(transportFromFlow(cylinder)));
    const target = readCoefficient("", problem.target, new Map());
    expect(target.at(1.1, 0.205)).toBeCloseTo(1, 9);
    expect(target.at(0.25, 0.2)).toBeCloseTo(0, 9);
  });

  test("editing the flow and coming back keeps the transport, and changes its wind", () => {
    const chimney = exampleScenario("chimney");
    const became = flowFromScalar(chimney);
    const thicker = withProblem(became, { viscosity: 0.05 });
    const back = resumedScalar(chimney, thicker);
    const { wind } = back.problem;
    expect(wind).toMatchObject({ ...chimney.problem.wind, viscosity: 0.05 });
    expect(back).toEqual({ ...chimney, problem: { ...chimney.problem, wind } });
    expect(resumedFlow(thicker, back)).toEqual(thicker);
  });
});
