import { readFileSync } from "node:fs";
import { documentAt } from "../../app/lessons/navigation.ts";
import { createLink } from "../../src/catalog/link.ts";
import { EXAMPLES } from "../../src/examples/table.ts";
import { readLesson } from "../../src/lessons/read.ts";
import { measure } from "./measure.ts";
import { button, expect, field, slider, SLOW, solved, test } from "./page.ts";

// The figure's least share of the window, and the most controls in view. See docs/architecture.md.
const OPENING = { width: 1440, height: 900, share: 0.5, controls: 35 };
const LESSON_FRAMES = {
  "": [
    { width: 1280, height: 720, share: 0.45, controls: 20 },
    { width: 390, height: 844, share: 0.33, controls: 15 },
  ],
  "&embed": [{ width: 700, height: 450, share: 0.35, controls: 12 }],
  // Last, since a presentation goes on through the addresses that follow.
  "&present": [
    { width: 1280, height: 720, share: 0.5, controls: 15 },
    { width: 1024, height: 768, share: 0.5, controls: 15 },
  ],
};
const EMBEDS = [
  { width: 700, height: 450, share: 0.6, controls: 8 },
  { width: 500, height: 400, share: 0.55, controls: 8 },
];

const LESSONS = JSON.parse(readFileSync("public/lessons/index.json", "utf8")).map((id) =>
  readLesson(readFileSync(`public/lessons/${id}.md`)),
);

async function expectRoom(page, name, { width, height, share, controls }) {
  await page.setViewportSize({ width, height });
  const faults = async () => {
    const found = await measure(page);
    return [
      found.figures !== 1 && `${found.figures} figures`,
      found.share < share && `the figure has ${found.share.toFixed(3)}`,
      found.barsInFigure > 0 && "a table or a field is in the figure",
      found.controls.length > controls && `${found.controls.length} controls: ${found.controls}`,
      found.hiddenControls.length > 0 && `out of view: ${found.hiddenControls}`,
      found.overflow > 0 && "the page scrolls",
    ].filter(Boolean);
  };
  await expect.configure({ soft: true }).poll(faults, `${name}, ${width} × ${height}`).toEqual([]);
}

/** A flow may run for long, and has all its controls from its first frame on. */
async function pictured(page, { problem }) {
  if (problem.kind !== "flow") return solved(page);
  await expect(page.getByRole("figure").locator("canvas").first()).toBeVisible();
  await expect(page.locator('[data-veiled="true"]')).toHaveCount(0);
}

test("the opening page has its figure, its set-up in view, and an invitation to draw", async ({
  page,
}) => {
  await page.setViewportSize(OPENING);
  await page.goto("./");
  await solved(page);
  await expect(page.getByTestId("Half the cell size")).toHaveText(/\d/);
  await expectRoom(page, "The opening page", OPENING);
  for (const name of ["Domain", "Wind", "Boundary", "Add a method", "Help"])
    await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("slider")).toHaveCount(1);

  await button(page, "Draw your own domain").click();
  await expect(page.getByText("Click the corners of a room")).toBeVisible();
  await button(page, "Help").click();
  await page.getByRole("link", { name: "editor" }).first().click();
  await expect(page.getByRole("dialog").getByRole("heading", { level: 1 })).toHaveText(
    /draw|edit/i,
  );
});

for (const lesson of LESSONS) {
  const { id, steps } = lesson;
  test(`every step of ${id} leaves the figure its room in every frame`, SLOW, async ({ page }) => {
    test.slow();
    const card = page.getByRole("region", { name: "Lesson", exact: true });
    for (const [flag, frames] of Object.entries(LESSON_FRAMES)) {
      for (const [index, step] of steps.entries()) {
        const name = `${id}/${index + 1}${flag}`;
        await page.goto(`./#lesson=${name}`);
        await expect(card).toContainText(step.title);
        await pictured(page, step.setup.scenario);
        for (const frame of frames) await expectRoom(page, name, frame);
        if (!step.outcome) continue;

        const asked = await card.textContent();
        const { scenario, view } = documentAt({ lesson }, index, true);
        await page.goto(createLink(scenario, view, "./") + flag);
        await expect(card).not.toHaveText(asked);
        await pictured(page, scenario);
        for (const frame of frames) await expectRoom(page, `${name}, answered`, frame);
      }
    }
  });
}

test("every example fits an embed, with a slider that can be moved", SLOW, async ({ page }) => {
  test.setTimeout(600_000);
  for (const { id, scenario } of EXAMPLES) {
    await page.goto(`./#example=${id}&embed`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(scenario.title);
    await pictured(page, scenario);
    await expect(page.locator(".dials").getByRole("slider"), id).toBeEnabled();
    for (const frame of EMBEDS) await expectRoom(page, id, frame);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a swipe up from a slider leaves it, and a swipe along it moves it", async ({ page }) => {
    await page.goto("./#example=absorption-fast-1d");
    await solved(page);
    // Typesetting and the check of the result come late, and shift what is below them.
    await expect(page.locator(".katex").first()).toBeVisible();
    await expect(page.getByTestId("Half the cell size")).toContainText("%");
    const device = await page.context().newCDPSession(page);
    async function swipe(name, across, down) {
      // This waits until it stands still.
      await slider(page, name).scrollIntoViewIfNeeded();
      const { x, y, width, height } = await slider(page, name).boundingBox();
      const touch = (type, share) => {
        const at = { x: x + 0.1 * width + share * across, y: y + height / 2 + share * down };
        const touchPoints = type === "touchEnd" ? [] : [at];
        return device.send("Input.dispatchTouchEvent", { type, touchPoints });
      };
      await touch("touchStart", 0);
      for (const share of [0.25, 0.5, 0.75, 1]) await touch("touchMove", share);
      // A finger that lifts on the move flings the list, which would carry the slider off.
      await page.waitForTimeout(200);
      await touch("touchEnd", 1);
    }
    // One stands under the figure, and the other in the list that scrolls.
    for (const name of ["s", "Péclet number"]) {
      const number = field(page, `${name}, as a number`);
      const before = await number.inputValue();
      await swipe(name, 3, -60);
      await expect(number).toHaveValue(before);
      await swipe(name, 40, 2);
      await expect(number).not.toHaveValue(before);
    }

    await page.getByTestId("Half the cell size").scrollIntoViewIfNeeded();
    await expect(page.getByRole("figure")).toBeInViewport({ ratio: 1 });
    await expect(slider(page, "s")).toBeInViewport();
  });
});
