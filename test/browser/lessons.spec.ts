import { readFileSync } from "node:fs";
import { createLink } from "../../src/catalog/link.ts";
import { stepDocument } from "../../src/lessons/lesson.ts";
import { lessonLink } from "../../src/lessons/link.ts";
import { readLesson } from "../../src/lessons/read.ts";
import {
  cardOf,
  dropFiles,
  expectAccessible,
  fromCardMenu,
  HOMEWORK,
  homeworkLink,
  inCard,
} from "./lesson-page.ts";
import {
  button,
  expect,
  field,
  linkTo,
  openExample,
  sharedLink,
  sharedState,
  slider,
  SLOW,
  solved,
  test,
} from "./page.ts";

const COURSE = JSON.parse(readFileSync("public/lessons/index.json", "utf8"));
const GALERKIN = readLesson(readFileSync("public/lessons/galerkin.md"));

const pecletField = (page) => field(page, "Péclet number, as a number");

test(
  "a lesson is followed from the list: predict, try by hand, and keep playing",
  SLOW,
  async ({ page }) => {
    await page.goto(linkTo("layer-1d"));
    await button(page, "Lessons").click();
    const list = page.getByRole("dialog", { name: "Lessons" });
    await expect(list.getByRole("listitem")).toHaveCount(COURSE.length);
    await list.getByRole("button", { name: /Why Galerkin oscillates/ }).click();

    await cardOf(page).focus();
    await page.keyboard.press("ArrowRight");
    await expect(cardOf(page)).toContainText("What will the computed solution do?");
    await inCard(page, "Smear it over many cells").click();
    await expect(cardOf(page)).toContainText(/Not quite.*It zigzags, and dips to −0.67/);
    await expect(cardOf(page)).toBeFocused();
    expect((await sharedState(page)).view.ghost.scenario).toEqual(GALERKIN.steps[1].setup.scenario);

    await inCard(page, "Next").click();
    await pecletField(page).fill("40");
    await page.keyboard.press("Enter");
    await expect(cardOf(page)).toContainText("The wiggles end");

    await fromCardMenu(page, "Keep playing with this picture");
    await expect(cardOf(page)).toBeHidden();
    await expect(pecletField(page)).toHaveValue("40");
    await button(page, "Lessons").click();
    await expect(list.getByRole("button", { name: /Go on from step 3/ })).toBeVisible();
  },
);

test("a released link opens its step, and Show me moves the control", async ({ page }) => {
  const { scenario, view } = stepDocument(GALERKIN, 4);
  await page.goto(createLink(scenario, view, "./"));
  await expect(field(page, "Cells, as a number")).toHaveValue("20");
  await inCard(page, "Show me").click();
  await expect(field(page, "Cells, as a number")).toHaveValue("100");

  await field(page, "Cells, as a number").fill("7");
  await page.keyboard.press("Enter");
  await inCard(page, "Restore the picture that these words describe").click();
  await expect(field(page, "Cells, as a number")).toHaveValue("100");

  // Such a link tells that it is at the outcome only by its scenario.
  const outcome = stepDocument(GALERKIN, 1, GALERKIN.steps[1].outcome.setup);
  await page.goto(createLink(outcome.scenario, outcome.view, "./"));
  await expect(cardOf(page)).toContainText("It zigzags");
});

test("on a phone the card fits, and has no serious axe finding", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("./#lesson=upwinding/4");
  await inCard(page, "They get worse").click();
  await solved(page);
  const { x, y, width, height } = await cardOf(page).boundingBox();
  expect(x + width).toBeLessThanOrEqual(390);
  expect(y + height).toBeLessThanOrEqual(844);
  await expectAccessible(page, ".lesson");
});

test("an unknown lesson or step leaves a way on", async ({ page }) => {
  await page.goto(linkTo("layer-1d", { view: { lesson: { id: "gone", step: 0 } } }));
  await expect(inCard(page, "See the lessons")).toBeVisible();
  await page.goto(linkTo("layer-1d", { view: { lesson: { id: "galerkin", step: 99 } } }));
  await inCard(page, "Start the lesson").click();
  await expect(cardOf(page)).toContainText("A wind against a wall");
});

test(
  "a dropped lesson plays, is shared, and gives the work back after a reload",
  SLOW,
  async ({ page, browser }) => {
    await openExample(page, "skew-wind");
    await field(page, "Title").fill("My work");
    const work = await sharedState(page);

    await dropFiles(page, { "bad.md": HOMEWORK.replace("ask: text", "ask: sums") });
    await expect(page.getByText(/^bad.md cannot be opened as a lesson: line \d+/)).toBeVisible();
    await expect(field(page, "Title")).toHaveValue("My work");

    const marked = HOMEWORK.replace("Drag **Péclet**", "Drag <b>Péclet</b>");
    await dropFiles(page, { "homework.md": Buffer.from(`\ufeff${marked}`, "utf16le") });
    await inCard(page, "Next").click();
    await expect(cardOf(page)).toContainText("Drag <b>Péclet</b>");

    const other = await browser.newPage();
    await other.goto(await sharedLink(page));
    await expect(cardOf(other)).toContainText(/2 of 4.*Find the threshold/);
    await other.close();

    await page.reload();
    await expect(cardOf(page)).toContainText("Find the threshold");
    await inCard(page, "Leave the lesson").click();
    await expect(cardOf(page)).toBeHidden();
    expect(await sharedState(page)).toEqual(work);
  },
);

test(
  "work comes back from a lesson that was opened by way of another page",
  SLOW,
  async ({ page }) => {
    await openExample(page, "skew-wind");
    await field(page, "Title").fill("My work");
    await page.goto("./lessons/index.json");
    await page.goto(homeworkLink());
    await inCard(page, "Leave the lesson").click();
    await expect(field(page, "Title")).toHaveValue("My work");
  },
);

test("a clicker reveals and then advances, wherever the focus is", SLOW, async ({ page }) => {
  const card = cardOf(page);
  await page.goto(homeworkLink());
  // The lecturer's own answer, from the evening before, must give nothing away.
  await inCard(page, "Smear it over many cells").click();
  await fromCardMenu(page, "Start this step again");
  await button(page, "Present").click();
  await page.keyboard.press("PageDown");
  await expect(card).toContainText("The answer: Zigzag from node to node");
  await expect(card).not.toContainText("Not quite");
  await page.keyboard.press("ArrowRight");
  await expect(card).toContainText("Drag Péclet");

  await slider(page, "Péclet number").focus();
  await page.keyboard.press("ArrowLeft");
  await expect(pecletField(page)).not.toHaveValue("200");
  await expect(card).toContainText("Drag Péclet");
  await page.keyboard.press("PageDown");
  await expect(card).toContainText("They end at");
  await expect(pecletField(page)).toHaveValue("40");

  await page.keyboard.press("PageUp");
  await expect(card).toContainText("Drag Péclet");
  await page.keyboard.press("PageUp");
  await expect(card).toContainText("It zigzags");
});

test(
  "an embed takes no focus, and a readout fades while it is out of date",
  SLOW,
  async ({ page }) => {
    const live = HOMEWORK.replace("With $w = 1$", "On {{nodes}} nodes, with $w = 1$");
    await page.goto(`${lessonLink(readLesson(live), 2, "./")}&embed`);
    const readout = cardOf(page).locator(".lesson-readout");
    await expect(readout).toHaveText("21");
    await expect(page.locator("body")).toBeFocused();

    await field(page, "Cells, as a number").fill("30");
    await page.keyboard.press("Enter");
    await expect(readout).toHaveText("31");
    await expect(readout).toHaveAttribute("data-stale", "false");
    // Too many to solve, so the last number stays.
    await field(page, "Cells, as a number").fill("5000000");
    await page.keyboard.press("Enter");
    await expect(readout).toHaveAttribute("data-stale", "true");
  },
);

test("an answer in one tab shows in another", SLOW, async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto(homeworkLink(3));
  await page.goto(homeworkLink(3));
  await field(page, "Your answer").fill("From the first tab");
  await expect(field(other, "Your answer")).toHaveValue("From the first tab");
});

test("a released link that has met its goal earns no mark", SLOW, async ({ page }) => {
  const linkAt = (setup?) => {
    const { scenario, view } = stepDocument(GALERKIN, 2, setup);
    return createLink(scenario, view, "./");
  };
  const report = page.getByRole("dialog", { name: "Your answers" });
  await page.goto(linkAt(GALERKIN.steps[2].outcome.setup));
  await expect.poll(async () => (await sharedState(page)).view.lesson.isRevealed).toBe(true);
  await fromCardMenu(page, "Your answers");
  await expect(report).toContainText(/0 of \d right/);
  await page.keyboard.press("Escape");

  await page.goto(linkAt());
  await expect(cardOf(page)).toContainText("Not there yet");
  await pecletField(page).fill("40");
  await page.keyboard.press("Enter");
  await expect(cardOf(page)).toContainText("Reached.");
  await fromCardMenu(page, "Your answers");
  await expect(report).toContainText(/1 of \d right/);
});

test("Show me finds a goal whose lesson gives no solution", SLOW, async ({ page }) => {
  const bare = HOMEWORK.replace(/### Then\s+```yaml\s+values: { eps: 0.025 }[^#]*/, "");
  await page.goto(lessonLink(readLesson(bare), 1, "./"));
  await inCard(page, "Show me").click();
  await expect(cardOf(page)).toContainText("The goal is met here.");
  // On 20 cells Pe_h = Pe / 40, and the goal allows 5%.
  expect(Math.abs(Number(await pecletField(page).inputValue()) - 40)).toBeLessThanOrEqual(2);
});

test("a link in the words leaves the lesson and the embed in place", SLOW, async ({ page }) => {
  const links = "[a pulse](#example=pulse) or [a lesson](#lesson=galerkin/2). Drag";
  const address = lessonLink(readLesson(HOMEWORK.replace("Drag", links)), 1, "./");
  const link = (name) => cardOf(page).getByRole("link", { name });
  await page.goto(address);
  await expect(link("a pulse")).toHaveAttribute("target", "_blank");
  await expect(link("a lesson")).not.toHaveAttribute("target");
  await page.goto(`${address}&embed`);
  await expect(link("a lesson")).toHaveAttribute("target", "_blank");
});
