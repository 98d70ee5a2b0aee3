import { expect, test } from "vitest";
import { solve } from "../../../src/index.ts";
import { findExample } from "../../../src/examples/table.ts";
import { createLink } from "../../../src/catalog/link.ts";
import { openFirefox } from "./firefox.ts";
import { eventually, load, openTab, saveScreenshot, siteThatRuns } from "./tab.ts";
import { openWebKit } from "./webkit.ts";

/** Engines round functions such as exp and tanh differently in the last digit. */
const ROUNDING = 1e-10;

/** Runs in the page before the app. It notes errors, and what the workers are asked and answer. */
function watchPage() {
  const seen = { errors: [], jobs: [], releases: 0 };
  window.seen = seen;
  addEventListener("error", ({ message }) => seen.errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => seen.errors.push(String(reason)));
  addEventListener("pointerup", () => seen.releases++);
  window.Worker = class extends Worker {
    postMessage(call, transfers) {
      if (call.path?.[0] === "run") {
        const { scenario, study } = call.argumentList[0].value;
        const job = { scenario, study, answers: [] };
        seen.jobs.push(job);
        this.addEventListener("message", ({ data }) => {
          if (data.id === call.id) job.answers.push(data.value.outcome?.summary ?? null);
        });
      }
      super.postMessage(call, transfers);
    }
  };
}

/** Whether the page says that it has solved, and has the answer to the last thing that it asked. */
function isSettled() {
  const status = document.querySelector("[role=status]")?.textContent ?? "";
  const answers = window.seen.jobs.findLast(({ study }) => !study)?.answers;
  return status.startsWith("Solved ·") && Boolean(answers?.[0]);
}

const hasElement = (selector) => document.querySelector(selector) !== null;
/** As text, since the drivers differ in how they pass on numbers and gaps. */
const seenText = () => JSON.stringify(window.seen);

/** From the slider's thumb to near its left end. */
function dragPath() {
  const slider = document.querySelector('input[aria-label="Péclet number"]');
  const { left, top, width, height } = slider.getBoundingClientRect();
  const start = (slider.value - slider.min) / (slider.max - slider.min);
  return [0, 0.2, 0.4, 0.6, 0.8].map((share) => ({
    x: Math.round(left + width * start * (1 - share)),
    y: Math.round(top + height / 2),
  }));
}

/** Waits for the page's answer, compares it with Node's, and returns the numbers that were set. */
async function expectSolvedAsInNode(tab) {
  await eventually(tab, isSettled).toBe(true);
  const { errors, jobs } = JSON.parse(await tab.evaluate(seenText));
  expect(errors).toEqual([]);
  expect(jobs.filter(({ answers }) => answers.length > 1)).toEqual([]);
  const { scenario, answers } = jobs.findLast(({ study }) => !study);
  const { summary } = await solve(scenario);
  expect(answers[0].nodes).toBe(summary.nodes);
  for (const [name, { min, max }] of Object.entries(summary.fields)) {
    const inPage = answers[0].fields[name];
    expect(Math.abs(inPage.min - min), `min ${name}`).toBeLessThan(ROUNDING * (max - min));
    expect(Math.abs(inPage.max - max), `max ${name}`).toBeLessThan(ROUNDING * (max - min));
  }
  return { title: scenario.title, parameters: scenario.parameters };
}

/** As a link that is pasted into the open page. */
async function openCavity(tab, cells) {
  const { scenario, view } = findExample("cavity");
  const title = `Cavity of ${cells} cells`;
  const link = createLink(
    { ...scenario, title, mesh: { kind: "grid", cells: [cells, cells] } },
    view,
    "",
  );
  await tab.evaluate((hash) => void (location.hash = hash), link);
  await eventually(tab, () => document.title).toContain(title);
}

test.each([
  ["Firefox", openFirefox],
  ["WebKit", openWebKit],
])("in %s the page opens, follows a drag, solves a flow and reloads", async (name, open) => {
  const { host, tab } = await openTab(open);
  host.pages["/watched"] = siteThatRuns(watchPage);

  await load(tab, host.at("watched"));
  const opened = await expectSolvedAsInNode(tab);
  await eventually(tab, hasElement, ".surface-stage canvas").toBe(true);
  await eventually(tab, hasElement, ".js-plotly-plot .xtitle").toBe(true);
  await saveScreenshot(tab, `${name}-opening`);

  await tab.drag(await tab.evaluate(dragPath));
  await eventually(tab, () => window.seen.releases).toBe(1);
  const dragged = await expectSolvedAsInNode(tab);
  expect(dragged).not.toEqual(opened);
  await load(tab);
  expect(await expectSolvedAsInNode(tab)).toEqual(dragged);

  // The first flow makes the worker load more code. A worker that this upsets shows it at the second.
  await openCavity(tab, 8);
  await expectSolvedAsInNode(tab);
  await openCavity(tab, 16);
  const flow = await expectSolvedAsInNode(tab);
  expect(flow.title).toBe("Cavity of 16 cells");
  await eventually(tab, hasElement, ".js-plotly-plot .xtitle").toBe(true);
  await saveScreenshot(tab, `${name}-flow`);
  await load(tab);
  expect(await expectSolvedAsInNode(tab)).toEqual(flow);
});
