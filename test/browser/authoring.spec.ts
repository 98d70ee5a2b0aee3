import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { lessonLink } from "../../src/lessons/link.ts";
import { readLesson } from "../../src/lessons/read.ts";
import {
  addStep,
  checkOf,
  editorOf,
  fromDraftMenu,
  inEditor,
  savedBy,
  startWith,
  stepNames,
} from "./authoring-page.ts";
import { axeOn } from "./axe.ts";
import { cardOf, dropFiles, fromCardMenu, HOMEWORK, inCard } from "./lesson-page.ts";
import { button, expect, field, fromMenu, linkTo, methodList, SLOW, solved, test } from "./page.ts";

const words = (page) => field(page, "Words");
const previewOf = (page) => page.getByRole("group", { name: "Preview of “Words”" });
const saved = async (page) =>
  readLesson(await savedBy(page, () => fromDraftMenu(page, "Save as a file")));

test(
  "steps are reordered by drag, key and button, duplicated and deleted",
  SLOW,
  async ({ page }) => {
    await startWith(page, "A", "B", "C");
    await inEditor(page, "Move step 3").dragTo(inEditor(page, "Move step 1"));
    await expect(stepNames(page)).toHaveText(["C", "A", "B"]);
    await inEditor(page, "Move step 1").press("ArrowDown");
    await page.keyboard.press("ArrowDown");
    await expect(stepNames(page)).toHaveText(["A", "B", "C"]);
    await inEditor(page, "Move up").press("Enter");
    await page.keyboard.press("Enter");
    await expect(stepNames(page)).toHaveText(["C", "A", "B"]);
    await inEditor(page, "Duplicate the step").click();
    await field(page, "Title of the step").fill("D");
    await expect(stepNames(page)).toHaveText(["C", "D", "A", "B"]);
    for (let i = 0; i < 4; i++) await inEditor(page, "Delete the step").click();
    await expect(stepNames(page)).toHaveCount(0);
    for (let i = 0; i < 4; i++) await page.keyboard.press("Control+z");
    await expect(stepNames(page)).toHaveText(["C", "D", "A", "B"]);
  },
);

test(
  "the lesson and the picture are undone apart, and a preview leaves no trace",
  SLOW,
  async ({ page }) => {
    await startWith(page, "A");
    await methodList(page).selectOption("supg");
    await addStep(page, "B");
    await page.keyboard.press("Control+z");
    await page.keyboard.press("Control+z");
    await expect(stepNames(page)).toHaveText(["A"]);
    await expect(methodList(page)).toHaveValue("supg");
    await page.keyboard.press("Control+Shift+z");
    await inEditor(page, "Text").click();

    await inEditor(page, "Preview").click();
    await field(cardOf(page), "Your answer").fill("A trial");
    await inCard(page, "Finish").click();
    await expect(stepNames(page)).toHaveText(["A", "Step 2"]);
    expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain("unlisted");
    await button(page, "Undo").click();
    await expect(methodList(page)).toHaveValue("galerkin");
    await expect(stepNames(page)).toHaveCount(2);

    await inEditor(page, "Preview").click();
    await expect(cardOf(page)).toBeVisible();
    await page.reload();
    await button(page, "Back to the editor").click();
    await expect(stepNames(page)).toHaveCount(2);
    await expect(methodList(page)).toHaveValue("galerkin");
  },
);

test(
  "opening a step shows its picture, but never in place of a new one",
  SLOW,
  async ({ page }) => {
    await startWith(page, "A");
    await methodList(page).selectOption("supg");
    await addStep(page, "B");
    await stepNames(page).first().click();
    await expect(methodList(page)).toHaveValue("galerkin");
    await methodList(page).selectOption("gls");
    await stepNames(page).last().click();
    await expect(methodList(page)).toHaveValue("gls");
    await inEditor(page, "Use the present picture").click();
    const { steps } = await saved(page);
    expect(steps.map(({ setup }) => setup.scenario.method.kind)).toEqual(["galerkin", "gls"]);
  },
);

test(
  "readouts and claims are inserted by pointing, and the check finds a false one",
  SLOW,
  async ({ page }) => {
    await startWith(page, "A");
    await words(page).fill("It dips at");
    await inEditor(page, "Insert a live number").click();
    await editorOf(page)
      .getByRole("button", { name: /^Cells of a grid/ })
      .click();
    await page.keyboard.type(" cells.");
    await expect(previewOf(page)).toHaveText("It dips at 20 cells.");
    await words(page).evaluate((area) => area.setSelectionRange(3, 8));
    await inEditor(page, "Mark a claim").click();
    await page.getByRole("combobox", { name: "Measure" }).selectOption("minimum");
    await page.getByRole("combobox", { name: "Comparison" }).selectOption("<");
    await field(page, "Value").fill("-0.01");
    await inEditor(page, "Mark it").click();
    await expect(words(page)).toHaveValue("It [dips]{minimum < -0.01} at {{cells}} cells.");
    await inEditor(page, "Check").click();
    await expect(checkOf(page)).toContainText("Every step solves");

    await methodList(page).selectOption("supg");
    await inEditor(page, "Use the present picture").click();
    await expect(checkOf(page)).toContainText("has changed since");
    await inEditor(page, "Check").click();
    await expect(checkOf(page)).toContainText(/Step 1.*“dips”: it does not hold/);
    await words(page).fill("Fine.\n$\\nonsense$ and {{overshot}}");
    await expect(words(page)).toHaveAccessibleDescription(
      /Line 2.*overshoot\?.*Line 2.*\\nonsense/,
    );
  },
);

test(
  "a goal takes its value from the picture, and any formula can be typed",
  SLOW,
  async ({ page }) => {
    const measure = page.getByRole("combobox", { name: "Measure" });
    await startWith(page, "A");
    await inEditor(page, "Choice").click();
    await field(page, "Choice A").fill("Kept");
    await inEditor(page, "Goal").click();
    await measure.selectOption("peclet");
    await page.getByRole("combobox", { name: "Comparison" }).selectOption("=");
    await field(page, "Péclet number, as a number").fill("40");
    await inEditor(page, "Use 40").click();
    await page.getByRole("combobox", { name: "Tolerance" }).selectOption("Right within 5%");
    await inEditor(page, "Choice").click();
    await expect(field(page, "Choice A")).toHaveValue("Kept");
    await inEditor(page, "Goal").click();
    await addStep(page, "B");
    await inEditor(page, "Number").click();
    await measure.selectOption("A formula…");
    await field(page, "Formula").fill("1 / cells");
    expect((await saved(page)).steps.map(({ question }) => question)).toEqual([
      { kind: "goal", condition: "peclet = 40", tolerance: { amount: 0.05, isRelative: true } },
      { kind: "number", formula: "1 / cells" },
    ]);
  },
);

test("hostile text stays text in the preview and in the card", SLOW, async ({ page, baseURL }) => {
  const hostile = [
    "<script>document.title = 'run'</script>",
    `<img src="${baseURL}picture.png" onerror="document.title = 'run'">`,
    "[press](javascript:document.title='run')",
  ];
  const images = `![a](${baseURL}picture.png) $\\includegraphics{${baseURL}picture.png}$`;
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await startWith(page, hostile[1]);
  await words(page).fill([...hostile, images].join("\n\n"));
  await expect(words(page)).toHaveAccessibleDescription(/HTML is shown.*a link must.*no images/i);
  const expectText = async (scope) => {
    for (const start of ["<script>document", "<img src=", "[press](javascript:"])
      await expect(scope).toContainText(start);
    await expect(scope.locator(".prose .katex")).toBeVisible();
    await expect(scope.locator("script, img, a[href^=javascript]")).toHaveCount(0);
  };
  await expectText(previewOf(page));
  await inEditor(page, "Preview").click();
  await expectText(cardOf(page));
  expect(requests.join()).not.toContain("picture.png");
  await expect(page).not.toHaveTitle("run");
});

test(
  "a draft survives faults, limits, a reload, a second tab and its deletion",
  SLOW,
  async ({ page, context }) => {
    const typed = `## No step\n---\n- [x] no choice\n\`\`\`yaml\n{{ $${"long ".repeat(1000)}  `;
    await startWith(page, "A");
    await words(page).fill(typed);
    await expect(words(page)).toHaveAccessibleDescription(/the most is 5,000/);
    await inEditor(page, "Share the lesson").click();
    await expect(page.getByRole("dialog")).toContainText("Step 1 has a text that is too long");
    await page.reload();
    await expect(words(page)).toHaveValue(typed);

    const other = await context.newPage();
    await other.goto(linkTo("layer-1d"));
    await button(other, "Lessons").click();
    await other.getByRole("button", { name: /^Untitled lesson/ }).click();
    await addStep(other, "B");
    await expect(stepNames(page)).toHaveText(["A", "B"]);
    await field(page, "Title of the lesson").fill("Ours");
    await expect(field(other, "Title of the lesson")).toHaveValue("Ours");
    await other.close();

    await button(page, "Lessons").click();
    await button(page, "Delete the draft “Ours”").click();
    await button(page, "Bring it back").click();
    await page.getByRole("button", { name: /^Ours/ }).click();
    await expect(words(page)).toHaveValue(typed);
    await expect(stepNames(page)).toHaveText(["A", "B"]);
  },
);

test("a full browser says so, and the draft can still be saved", SLOW, async ({ page }) => {
  await startWith(page, "A");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  await words(page).fill("Not kept");
  await expect(editorOf(page).getByRole("alert")).toContainText("not keeping the draft");
  await inEditor(page, "Close the editor").click();
  await button(page, "Lessons").click();
  await page.getByRole("button", { name: /^Untitled lesson/ }).click();
  const text = await savedBy(page, () => inEditor(page, "Save it as a file").click());
  expect(readLesson(text).steps[0].text).toBe("Not kept");
});

test(
  "a copy keeps what has no field, and its text is kept while it is faulty",
  SLOW,
  async ({ page }) => {
    const original = readLesson(readFileSync("public/lessons/galerkin.md"));
    await page.goto(linkTo("layer-1d"));
    await button(page, "Lessons").click();
    await button(page, "Edit a copy").first().click();
    await stepNames(page).nth(1).click();
    await field(page, "Title of the step").fill("Mine");
    const steps = original.steps.with(1, { ...original.steps[1], title: "Mine" });
    expect(await saved(page)).toEqual({ ...original, steps });

    await fromDraftMenu(page, "Edit as text");
    const area = field(page, "The lesson as text");
    const text = await area.inputValue();
    await area.fill(text.replace("peclet: 1", "peclet: 1\ncolor: red"));
    await page.reload();
    await expect(area).toHaveAccessibleDescription(/Line 3.*unknown key/);
    await expect(inEditor(page, "Back to the form")).toBeDisabled();
    await area.fill(text.replace(/Mine/g, "Ours"));
    await inEditor(page, "Back to the form").click();
    await expect(stepNames(page).nth(1)).toHaveText("Ours");

    await dropFiles(page, { "homework.md": HOMEWORK });
    await fromCardMenu(page, "Edit a copy");
    expect(await saved(page)).toEqual(readLesson(HOMEWORK));
  },
);

test("a lesson that is too large for a link is offered as a file", SLOW, async ({ page }) => {
  const noise = () => randomBytes(3600).toString("base64").replace(/[+/]/g, " ");
  const more = Array.from({ length: 40 }, () => `## Noise\n\n${noise()}\n\n### Then\n\n${noise()}`);
  const source = [HOMEWORK, ...more].join("\n\n");
  await page.goto(linkTo("layer-1d"));
  await solved(page);
  await dropFiles(page, { "large.md": source });
  await fromCardMenu(page, "Edit a copy");
  await inEditor(page, "Share the lesson").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("too large for a link");
  const text = await savedBy(page, () => button(page, "Save the file").click());
  expect(readLesson(text)).toEqual(readLesson(source));
});

test(
  "the editor is accessible in both themes, and on a phone makes way",
  SLOW,
  async ({ page }) => {
    const expectNoViolations = async (selector) =>
      expect((await axeOn(page).include(selector).analyze()).violations).toEqual([]);
    await startWith(page, "A", "B");
    await words(page).fill("$k$ and {{nothing}}");
    await inEditor(page, "Then…").click();
    await inEditor(page, "Mark a claim").first().click();
    await editorOf(page).getByText("Beside the picture").first().click();
    await inEditor(page, "Check").click();
    await expect(inEditor(page, "Hide the check")).toBeVisible();
    for (const kind of ["Choice", "Goal", "Number"]) {
      await inEditor(page, kind).click();
      await expectNoViolations(".author");
      await fromMenu(page, "Light or dark");
    }
    await inEditor(page, "Share the lesson").click();
    await expect(field(page, "Link")).toBeVisible();
    await expectNoViolations("dialog");
    await page.keyboard.press("Escape");
    await button(page, "Lessons").click();
    await expect(button(page, "Edit a copy").first()).toBeVisible();
    await expectNoViolations("dialog");
    await page.keyboard.press("Escape");

    await page.setViewportSize({ width: 390, height: 844 });
    await expectNoViolations(".author");
    await inEditor(page, "Picture").click();
    await methodList(page).selectOption("supg");
    await addStep(page, "C");
    await expect(inEditor(page, "Share the lesson")).toBeInViewport({ ratio: 1 });
    await inEditor(page, "Preview").click();
    await button(page, "Back to the editor").click();
    await expect(stepNames(page)).toHaveText(["A", "B", "C"]);
  },
);

test("after a preview, the lesson's own link keeps answers in that tab", SLOW, async ({ page }) => {
  await startWith(page, "A");
  await inEditor(page, "Text").click();
  const link = lessonLink(await saved(page), 0, "./");
  await inEditor(page, "Preview").click();
  await inCard(page, "Finish").click();
  await expect(editorOf(page)).toBeVisible();
  await page.goto(link);
  await field(page, "Your answer").fill("Kept");
  await inCard(page, "Finish").click();
  await expect(page.getByRole("dialog", { name: "Your answers" })).toContainText("Kept");
});
