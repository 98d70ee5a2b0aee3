import { readFileSync } from "node:fs";
import { FORMATS, regrouped, squareModel, writeGmsh } from "../support/gmsh.ts";
import {
  button,
  expect,
  expectNothingToUndo,
  openExample,
  readout,
  sharedState,
  SLOW,
  solved,
  statusOf,
  test,
} from "./page.ts";

const groupsFor = (group) => ({ 1: [1], 2: [2], 3: [1] })[group] ?? [];
const ROOM = writeGmsh(
  regrouped(squareModel({ n: 8 }), groupsFor, { 1: "walls", 2: "right" }),
  FORMATS[4],
);

/** Drags a file over the page, and lets it go. */
async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, base64]) => {
      const transfer = new DataTransfer();
      const contents = Uint8Array.fromBase64(base64);
      transfer.items.add(new File([contents], fileName));
      return transfer;
    },
    [name, Buffer.from(bytes).toString("base64")],
  );
  await page.dispatchEvent("h1", "dragenter", { dataTransfer });
  await expect(page.getByText("Drop to open")).toBeVisible();
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await expect(page.getByText("Drop to open")).toBeHidden();
}

async function clickInDrawing(page, x, y) {
  const drawing = page.getByRole("application");
  const origin = JSON.parse(await drawing.getAttribute("data-origin"));
  const scale = Number(await drawing.getAttribute("data-pixels-per-unit"));
  await drawing.click({ position: { x: origin.left + scale * x, y: origin.top - scale * y } });
}

test("a dropped mesh keeps the equation, takes conditions and travels in the link", async ({
  page,
}) => {
  await openExample(page, "double-glazing");
  await drop(page, "room.msh", ROOM);
  await expect(statusOf(page)).toHaveText(/^Solved.* 81 /);
  await expect(button(page, "Circle")).toBeDisabled();
  await clickInDrawing(page, 0.4, 1);
  await button(page, "Hot").click();
  const { scenario } = await sharedState(page);
  expect(scenario.domain).toMatchObject({ kind: "imported", name: "room.msh" });
  expect(scenario.boundary).toMatchObject([{ on: ["right", "walls"], value: 1 }, { on: "all" }]);

  await button(page, "Turn it into a drawing").click();
  await expect(button(page, "Circle")).toBeEnabled();
  await solved(page);
});

test("a refused file is explained, and loses nothing", SLOW, async ({ page }) => {
  await openExample(page, "double-glazing");
  const maximum = await readout(page, "Maximum");
  await drop(page, "cut.msh", ROOM.subarray(0, -100));
  await expect(page.getByRole("alert")).toHaveText(/cut\.msh.*byte .* in \$Elements.*truncated/);
  await drop(page, "notes.json", "{ version: }");
  await expect(page.getByRole("alert")).toHaveText(/notes\.json.*not valid JSON/);
  expect(await readout(page, "Maximum")).toBe(maximum);
  await expectNothingToUndo(page);
});

test("a large mesh is picked, shared as a file, and opened from that", SLOW, async ({ page }) => {
  await openExample(page, "double-glazing");
  await page.getByRole("button", { name: /^Domain/ }).click();
  const choosing = page.waitForEvent("filechooser");
  await button(page, "Import a Gmsh mesh").click();
  const buffer = writeGmsh(squareModel({ n: 85 }));
  await (await choosing).setFiles({ name: "fine.msh", mimeType: "text/plain", buffer });
  await expect(statusOf(page)).toHaveText(/^Solved.* 7,396 /);

  await button(page, "Share").click();
  await expect(page.getByText(/scenario is too large for a link/)).toBeVisible();
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: /as a file/ }).click();
  const saved = readFileSync(await (await downloading).path());
  await page.keyboard.press("Escape");
  await button(page, "Undo").click();
  await expect(statusOf(page)).not.toHaveText(/7,396/);
  await drop(page, "fine.json", saved);
  await expect(statusOf(page)).toHaveText(/^Solved.* 7,396 /);
});
