import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { readLink } from "../../src/catalog/link.ts";
import { readAnswerFile, writeAnswerFile } from "../../src/lessons/hand-in/answer-file.ts";
import { lessonLink } from "../../src/lessons/link.ts";
import { readLesson } from "../../src/lessons/read.ts";
import { sheetOf } from "../unit/hand-in/homework.ts";
import {
  cardOf,
  dropFiles,
  expectAccessible,
  fromCardMenu,
  HOMEWORK,
  homeworkLink,
  inCard,
} from "./lesson-page.ts";
import { button, expect, field, openExample, SLOW, solved, test } from "./page.ts";

async function downloadBy(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

async function enter(page, name, text) {
  await field(page, name).fill(text);
  await page.keyboard.press("Enter");
}

test("a student answers all four kinds, reloads, and hands in", SLOW, async ({ page }) => {
  const card = cardOf(page);
  await page.goto(homeworkLink());
  await expect(card).toContainText("from 20 to 200");
  await solved(page);
  await inCard(page, "Smear it over many cells").click();
  await expect(card).toContainText("Not quite: Smear it");
  await expect(card).toContainText("dips to −0.67");
  // The first choice counts.
  await fromCardMenu(page, "Start this step again");
  await expect(card).toContainText("Your report keeps that answer.");
  await inCard(page, "Zigzag from node to node").click();
  await inCard(page, "Next").click();

  await enter(page, "Péclet number, as a number", "100");
  await expect(card).toContainText("Not there yet. Cell Péclet number: 2.5");
  await enter(page, "Péclet number, as a number", "40");
  await expect(card).toContainText("They end at");
  await inCard(page, "Next").click();

  await enter(page, "Your answer", "five");
  await expect(card).toContainText("Write a number");
  await enter(page, "Your answer", "5");
  await expect(card).toContainText("Not 5.");
  await expectAccessible(page, ".lesson");
  await enter(page, "Your answer", "2,5");
  await expect(card).toContainText("Right. You wrote 2,5. The solver gives 2.5.");
  await inCard(page, "Next").click();

  await solved(page);
  const words = "=The stencil is <b>central</b>.\nIt looks downwind too.";
  await field(page, "Your answer").fill(words);
  await fromCardMenu(page, "Your answers");
  const report = page.getByRole("dialog", { name: "Your answers" });
  await expect(report.getByRole("img", { name: /^The figure when/ })).toHaveCount(4);
  await page.reload();
  await expect(field(page, "Your answer")).toHaveValue(words);
  await inCard(page, "Finish").click();

  await expect(report).toContainText("2 of 3 right");
  await expect(report).toContainText("for practice");
  await expect(report).toContainText("<b>central</b>");
  await expect(report.getByRole("img", { name: /^The figure when/ })).toHaveCount(4);
  await button(page, "Save the file").click();
  await expect(report.getByRole("alert")).toContainText("Write your name first");
  await page.keyboard.type("Student A");
  await expectAccessible(page, "dialog");
  const { name, bytes } = await downloadBy(page, "Save the file");
  expect(name).toBe("student-a-layers-homework.answers.json");
  const { questions, student } = readAnswerFile(bytes);
  expect(student.name).toBe("Student A");
  expect(questions).toMatchObject([
    {
      verdict: "wrong",
      answer: "Smear it over many cells",
      text: expect.stringContaining("20 to 200"),
    },
    { verdict: "right" },
    { verdict: "right", value: 2.5, tries: 2 },
    { verdict: "answered", answer: words },
  ]);
  expect(readLink(questions[1].link).scenario.parameters.eps.value).toBeCloseTo(1 / 40, 12);

  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("article", { name: "Report" })).toContainText(questions[1].link);
  await expect(card).toBeHidden();
  await page.emulateMedia({ media: "screen" });

  await button(page, "Keep playing with this picture").click();
  await button(page, "Lessons").click();
  await expect(page.getByRole("button", { name: /^Homework on layers.*Done/ })).toBeVisible();
});

test("with no storage, the answers can still be handed in", SLOW, async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, { value: undefined });
  });
  await page.goto(homeworkLink());
  await solved(page);
  await inCard(page, "Zigzag from node to node").click();
  await expect(cardOf(page)).toContainText("This browser is not keeping your answers.");
  await fromCardMenu(page, "Your answers");
  await expect(page.getByRole("img", { name: /^The figure when/ })).toBeVisible();
  await field(page, "Your name, to hand this in").fill("Student B");
  const { questions } = readAnswerFile((await downloadBy(page, "Save the file")).bytes);
  expect(questions.map(({ verdict }) => verdict).slice(0, 2)).toEqual(["right", "unanswered"]);
});

test("a lecturer drops a class's files, and gets a table and a CSV", SLOW, async ({ page }) => {
  const fileOf = (name, options?) => writeAnswerFile(sheetOf(name, options));
  const students = Array.from({ length: 300 }, (_, i) => [
    `${i}.json`,
    fileOf(`Student ${i}`, { choice: i % 3 }),
  ]);
  await openExample(page, "layer-1d");
  await dropFiles(page, {
    "notes.txt": "Sorry, late",
    ...Object.fromEntries(students),
    "again.json": students[0][1],
    "wide.json": Buffer.from(`\ufeff${fileOf("学生", { text: "<img src=x>" })}`, "utf16le"),
    "formula.json": fileOf("=1+1"),
  });
  const dialog = page.getByRole("dialog", { name: "A class’s answers" });
  const table = dialog.getByRole("table", { name: "Homework on layers" });
  await expect(table.locator("tbody tr")).toHaveCount(302);
  await expect(table.locator("thead")).toContainText("102 of 302 right");
  await expect(table.locator("tr", { hasText: "学生" })).toContainText(/3 of 3.*<img src=x>/);
  await expect(dialog).toContainText("notes.txt: it is not a file of answers");
  await expect(dialog).toContainText("again.json: it repeats 0.json");
  await expect(dialog).toContainText("for practice");
  const csv = (await downloadBy(page, "Save as CSV")).bytes.toString();
  expect(csv.trim().split("\r\n")).toHaveLength(303);
  expect(csv).toContain(`"'=1+1",formula.json`);

  await button(page, "Clear").click();
  const fixture = "test/fixtures/version-1/hand-in/student-a.answers.json";
  await dialog.locator("input[type=file]").setInputFiles(fixture);
  await expect(table.getByRole("row", { name: /^Student A 2 of 3/ })).toBeVisible();
  await expectAccessible(page, "dialog");
});

test("a dropped folder is read to any depth", SLOW, async ({ page, context }, testInfo) => {
  const folder = testInfo.outputPath("class");
  // A browser lists a folder a hundred entries at a time.
  for (let i = 0; i < 120; i++) {
    mkdirSync(`${folder}/${i}`, { recursive: true });
    writeFileSync(`${folder}/${i}/answers.json`, writeAnswerFile(sheetOf(`Student ${i}`)));
  }
  writeFileSync(`${folder}/.DS_Store`, "");
  writeFileSync(`${folder}/7/notes.txt`, "Sorry, late");
  await openExample(page, "layer-1d");
  const browser = await context.newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await browser.send("Input.dispatchDragEvent", { type, x: 600, y: 400, data });
  const dialog = page.getByRole("dialog", { name: "A class’s answers" });
  await expect(dialog.locator("tbody tr")).toHaveCount(120);
  await expect(dialog).toContainText(/1 file is left out.*class\/7\/notes.txt/);
});

test("in the dark theme, a figure and its chart are kept on white", SLOW, async ({ page }) => {
  const withChart = HOMEWORK.replace("ask: text", "ask: text\nview: {chart: slice}");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(lessonLink(readLesson(withChart), 3, "./"));
  await solved(page);
  await expect(page.locator(".figure-chart .scatterlayer .trace").first()).toBeAttached();
  await field(page, "Your answer").fill("Central");
  await inCard(page, "Finish").click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  const figure = page.getByRole("img", { name: /^The figure when/ });
  const { aspect, darkShare } = await figure.evaluate(async (image) => {
    await image.decode();
    const { naturalWidth: width, naturalHeight: height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    const reds = context.getImageData(0, 0, width, height).data.filter((_, i) => i % 4 === 0);
    return {
      aspect: width / height,
      darkShare: reds.filter((red) => red < 40).length / reds.length,
    };
  });
  // The surface alone is taller than it is wide.
  expect(aspect).toBeGreaterThan(1.1);
  expect(darkShare).toBeLessThan(0.1);
});
