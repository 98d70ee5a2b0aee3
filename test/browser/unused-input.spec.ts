import { readFileSync } from "node:fs";
import { createLink, readGmsh, readScenario } from "../../src/index.ts";
import { button, expect, readout, solved, test } from "./page.ts";

const FAULTS = "test/fixtures/faults";
const fault = (name) => JSON.parse(readFileSync(`${FAULTS}/${name}.json`, "utf8"));

async function open(page, scenario) {
  await page.goto(createLink(readScenario(scenario)));
  await solved(page);
}

test("a hidden rule is named, and a button brings it into force", async ({ page }) => {
  await open(page, fault("rule-shadowed"));
  const warning = page.getByRole("note").filter({ hasText: "comes first and hides it" });
  await expect(warning).toBeVisible();
  await button(page, "Move it first").click();
  await expect(warning).toBeHidden();
  await expect.poll(() => readout(page, "Maximum")).toBe(1);
});

test("surfaces that are not joined are named with their place", async ({ page }) => {
  const geometry = readGmsh(readFileSync(`${FAULTS}/touching-unmatched.msh`));
  await open(page, { ...fault("touching-unmatched"), ...geometry });
  await expect(page.getByRole("note")).toContainText("touch at (1, 0.5)");
});

test("on a phone, a thin layer is announced, marked and refined", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const layer = fault("thin-layer-missed");
  await open(page, {
    ...layer,
    domain: { kind: "interval", x: [0, 1] },
    mesh: { kind: "grid", cells: [32] },
    problem: { ...layer.problem, wind: [0] },
    probes: [],
  });
  await page.locator(".brief-warnings > summary").click();
  await expect(button(page, "Show where")).toBeInViewport();
  await button(page, "Show where").click();
  await expect(page.getByRole("img", { name: /^Fault at \(0\.(495|505),/ })).toBeInViewport();
  await button(page, "Refine there").click();
  await expect(page.getByRole("status")).toContainText("201 unknowns");
  await expect(page.getByRole("note")).toBeHidden();
});
