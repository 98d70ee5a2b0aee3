import { describe, expect, test } from "vitest";
import { findExample } from "../../../src/examples/table.ts";
import { createLink } from "../../../src/catalog/link.ts";
import { coursePage } from "../../support/host.ts";
import { openFirefox } from "./firefox.ts";
import { eventually, load, openTab, siteThatRuns } from "./tab.ts";
import { openWebKit } from "./webkit.ts";

/** Runs in a frame, and answers the course page, which cannot look into a sandboxed one. */
function answerQuestions() {
  addEventListener("message", ({ ports }) => {
    const isSolved = document.querySelector("[role=status]")?.textContent.startsWith("Solved");
    ports[0]?.postMessage(isSolved ? document.title : "not solved");
  });
}

/** Runs in the course page. A frame that is still loading hears no question. */
function solvedTitles() {
  const ask = ({ contentWindow }) =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => resolve(data);
      contentWindow.postMessage("", "*", [port2]);
      setTimeout(resolve, 5000, "no answer");
    });
  return Promise.all([...document.querySelectorAll("iframe")].map(ask));
}

async function reloadFrames() {
  for (const frame of document.querySelectorAll("iframe")) {
    const loading = new Promise((resolve) => frame.addEventListener("load", resolve));
    frame.contentWindow.location.reload();
    await loading;
  }
}

function linkTo(id, title) {
  const { scenario, view } = findExample(id);
  return createLink({ ...scenario, title }, { ...view, mode: "map" }, "framed");
}

async function openCourse(open, links, attributes) {
  const { host, tab } = await openTab(open);
  host.headers["Access-Control-Allow-Origin"] = "*";
  host.pages["/framed"] = siteThatRuns(answerQuestions);
  host.pages["/course"] = coursePage(links, attributes);
  await load(tab, host.at("course"));
  return tab;
}

describe.each([
  ["Firefox", openFirefox],
  ["WebKit", openWebKit],
])("in %s", (_name, open) => {
  test("two frames of one origin keep their own scenarios through a reload", async () => {
    const links = [linkTo("layer-1d", "First"), linkTo("quadratic-1d", "Second")];
    const tab = await openCourse(open, links, 'style="height: 300px"');
    await eventually(tab, solvedTitles).toEqual(["First · Peclet", "Second · Peclet"]);

    await tab.evaluate(() => {
      for (const { contentDocument } of document.querySelectorAll("iframe")) {
        const title = contentDocument.querySelector('[aria-label="Title"]');
        title.focus();
        title.setSelectionRange(0, 0);
        contentDocument.execCommand("insertText", false, "My ");
      }
    });
    const edited = ["My First · Peclet", "My Second · Peclet"];
    await eventually(tab, solvedTitles).toEqual(edited);
    await tab.evaluate(reloadFrames);
    await eventually(tab, solvedTitles).toEqual(edited);

    // With the course page, a browser may start the frames afresh from their links.
    await load(tab);
    await eventually(tab, solvedTitles).toEqual([
      expect.stringContaining("First"),
      expect.stringContaining("Second"),
    ]);
  });

  test("a frame that may only run scripts solves", async () => {
    const links = [linkTo("control-room", "Sandboxed")];
    const tab = await openCourse(open, links, 'sandbox="allow-scripts"');
    await eventually(tab, solvedTitles).toEqual(["Sandboxed · Peclet"]);
  });
});
