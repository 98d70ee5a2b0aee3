import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { setProblemKind } from "../../../app/shell/kinds.ts";
import { applyEdit } from "../../../app/editor/commit.ts";
import { convertDomain } from "../../../app/editor/edits/convert.ts";
import { normalizeScenario } from "../../../app/editor/edits/normalize.ts";
import { renameShape } from "../../../app/editor/edits/shapes.ts";
import { deleteVertex, insertVertex } from "../../../app/editor/edits/vertices.ts";
import { switchFromFlow, switchToFlow } from "../../../app/problems/flow/setup/switch-kind.ts";
import { editProblem } from "../../../app/store/edit-problem.ts";
import {
  editMethods,
  editScenario,
  openDocument,
  useDocument,
} from "../../../app/store/document.ts";
import { createLink, readLink, solve } from "../../../src/index.ts";
import { COURSE } from "../lessons/course.ts";
import { stepDocument } from "../../../src/lessons/lesson.ts";
import { EXAMPLES, findExample } from "../../../src/examples/table.ts";
import { readScenarioOrLink } from "../../../src/catalog/file.ts";
import { withSetUps } from "../../../src/catalog/set-aside.ts";

const present = () => withSetUps(useDocument.getState().scenario, []);

function switchTo(kind) {
  if (kind === present().problem.kind) return;
  if (kind === "flow") switchToFlow();
  else if (present().problem.kind === "flow") switchFromFlow(kind);
  else setProblemKind(kind);
}

function reload() {
  const { scenario, view } = useDocument.getState();
  openDocument(readLink(createLink(scenario, view)));
}

test.each(EXAMPLES.map(({ id }) => id))(
  "%s comes back from a tour of the other kinds, with a reload in each",
  (id) => {
    const example = findExample(id);
    const home = example.scenario.problem.kind;
    openDocument(example);
    for (const kind of ["transport", "control", "flow"].filter((other) => other !== home)) {
      switchTo(kind);
      expect(present().problem.kind).toBe(kind);
      reload();
    }
    switchTo(home);
    expect(present()).toEqual(example.scenario);
    const { caption, compare, mode } = example.view;
    expect(useDocument.getState().view).toMatchObject({ caption, compare, mode });
    expect(useDocument.getState().view.isCaptionStale).toBeUndefined();
    expect(useDocument.getState().view.exactGivenFor).toBeUndefined();
  },
);

test("rules that are set aside end up as if the drawing had been edited under them", () => {
  const edits = [
    (before) => insertVertex(before, { shape: 0, vertex: 1 }, [3.2, 0.2]),
    (before) => deleteVertex(before, { shape: 0, vertex: 1 }),
    (before) => renameShape(before, 1, "oven"),
  ];
  const room = findExample("room");
  openDocument(room);
  switchTo("flow");
  for (const edit of edits) {
    expect(applyEdit(edit)).toBe(true);
    reload();
  }
  switchTo("transport");
  const direct = edits.reduce(
    (before, edit) => normalizeScenario(before, edit(before)),
    room.scenario,
  );
  expect(present()).toEqual(direct);
});

test("a flow waits while the domain is an interval", () => {
  openDocument(findExample("double-glazing"));
  switchTo("flow");
  editMethods(() => [{ kind: "stokes" }]);
  const flow = present();
  switchTo("transport");
  applyEdit((before) => convertDomain(before, "interval"));
  reload();
  switchTo("flow");
  expect(present()).toMatchObject({ method: { kind: "stokes" }, problem: flow.problem });
  switchTo("transport");
  expect(present().domain.kind).toBe("interval");
});

test("an imported mesh is held once, and a solve passes the other set-ups by", async () => {
  const file = readFileSync("test/fixtures/version-1/imported-mesh.json", "utf8");
  const opened = readScenarioOrLink(file);
  openDocument(opened);
  switchTo("flow");
  switchTo("control");
  reload();
  switchTo("transport");
  const { scenario } = useDocument.getState();
  expect(JSON.stringify(scenario).match(/"nodes"|"sides"/g)).toHaveLength(2);
  const [whole, alone] = [await solve(scenario), await solve(opened.scenario)];
  expect(whole.summary.fields).toEqual(alone.summary.fields);
});

test("a wind that is changed under Control outdates transport's caption and exact solution", () => {
  openDocument(findExample("outflow-layer"));
  switchTo("control");
  editProblem({ wind: [1, 0] });
  switchTo("transport");
  expect(useDocument.getState().view).toMatchObject({
    isCaptionStale: true,
    exactGivenFor: expect.any(String),
  });
});

test("doing what a lesson asks for is not saved as work, but changing its problem is", () => {
  const saved = COURSE.flatMap((lesson) =>
    lesson.steps.flatMap((step, index) => {
      if (!step.outcome || step.question?.kind === "choice") return [];
      openDocument(stepDocument(lesson, index));
      editScenario(() => step.outcome.setup.scenario);
      return useDocument.getState().isOwn ? [step.title] : [];
    }),
  );
  expect(saved).toEqual([]);
  openDocument(stepDocument(COURSE[0], 0));
  editProblem({ source: "x" });
  expect(useDocument.getState().isOwn).toBe(true);
});
