import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { readLessonLink } from "../../src/lessons/link.ts";
import { readLesson } from "../../src/lessons/read.ts";
import { checkOf, editorOf, inEditor, savedBy } from "./authoring-page.ts";
import { cutCircle, drawPolygon, L_SHAPE, setSide, startNewDrawing } from "./drawing.ts";
import { cardOf, inCard } from "./lesson-page.ts";
import { button, expect, field, methodList, readout, slider, SLOW, solved, test } from "./page.ts";

async function movePecletTo(page, share) {
  const { width, height } = await slider(page, "Péclet number").boundingBox();
  await slider(page, "Péclet number").click({ position: { x: share * width, y: height / 2 } });
  await solved(page);
}

async function drawRoom(page) {
  await startNewDrawing(page);
  await drawPolygon(page, L_SHAPE);
  await cutCircle(page, [1, 1], 0.4);
  await setSide(page, [0, 2.2], "Hot");
  await setSide(page, [4, 0.4], "Cold");
  await button(page, "Wind").click();
  await button(page, "Potential flow").click();
  await button(page, "Map").click();
  await movePecletTo(page, 0.6);
}

async function write(page, name, words) {
  await field(page, name).click();
  await page.keyboard.insertText(words);
}

test(
  "a homework is made by pointing, answered from its link, and passes the command",
  SLOW,
  async ({ page, browser }, testInfo) => {
    test.slow();
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto("./");
    await solved(page);
    await drawRoom(page);
    const overshoot = await readout(page, "Overshoot");
    expect(overshoot).toBeGreaterThan(10);

    // Keys write only the lesson's title and the two choices.
    await button(page, "Lessons").click();
    await button(page, "Write a lesson").click();
    await write(page, "Title of the lesson", "A room with a pillar");

    await inEditor(page, "Add as a step").click();
    await inEditor(page, "Number").click();

    await inEditor(page, "Add as a step").click();
    await inEditor(page, "Goal").click();

    await inEditor(page, "Add as a step").click();
    await inEditor(page, "Choice").click();
    await write(page, "Choice A", "SUPG rings more");
    await write(page, "Choice B", "SUPG rings less");
    await page.getByRole("checkbox", { name: "Choice B is right" }).check();
    await methodList(page).selectOption("supg");
    await inEditor(page, "Then…").click();
    await solved(page);

    await inEditor(page, "Add as a step").click();
    await inEditor(page, "Text").click();
    await editorOf(page).getByText("Beside the picture").click();
    await editorOf(page).getByRole("checkbox", { name: "Method", exact: true }).check();

    await inEditor(page, "Share the lesson").click();
    const dialog = page.getByRole("dialog", { name: "Share the lesson" });
    await expect(checkOf(dialog)).toContainText("Every step solves", { timeout: 90_000 });
    const link = await field(dialog, "Link").inputValue();
    await button(dialog, "QR code").click();
    await expect(dialog.getByRole("img", { name: "QR code of the link" })).toBeVisible();
    await button(dialog, "Embed").click();
    expect(await field(dialog, "Snippet").inputValue()).toContain(`${link}&amp;embed`);
    await button(dialog, "Save").click();
    const text = await savedBy(page, () => button(dialog, "Save the file").click());
    await page.close();

    expect(readLesson(text)).toEqual(readLessonLink(link).lesson);
    const file = testInfo.outputPath("room.md");
    writeFileSync(file, text);
    const printed = execFileSync(process.execPath, ["dist/lib/cli/main.js", "lesson", file]);
    expect(readLessonLink(String(printed).trim()).lesson).toEqual(readLesson(text));

    const profile = await browser.newContext({ viewport: { width: 1280, height: 720 } });
    const student = await profile.newPage();
    await student.goto(link);
    const card = cardOf(student);
    await expect(card).toContainText("Find the overshoot");
    await field(card, "Your answer").fill(`${overshoot}%`);
    await inCard(student, "Check").click();
    await expect(card).toContainText("Right.");
    await inCard(student, "Next").click();

    await expect(card).toContainText("Not there yet");
    await movePecletTo(student, 0.1);
    await expect(inCard(student, "Show me")).toBeHidden();
    await expect(card).toContainText("Reached.");
    await inCard(student, "Next").click();

    await inCard(student, "SUPG rings less").click();
    await expect(card).toContainText("Right: SUPG rings less");
    await expect(student.getByRole("figure")).toContainText("Before");
    await inCard(student, "Next").click();

    await expect(methodList(student)).toHaveValue("supg");
    await field(card, "Your answer").fill("It adds diffusion along the wind.");
    await inCard(student, "Finish").click();
    const report = student.getByRole("dialog", { name: "Your answers" });
    await expect(report).toContainText("It adds diffusion along the wind.");
    await expect(report).not.toContainText("Not answered");
    await profile.close();
  },
);
