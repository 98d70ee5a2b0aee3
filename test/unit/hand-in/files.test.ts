import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readLink } from "../../../src/catalog/link.ts";
import {
  ANSWER_LIMITS,
  readAnswerFile,
  scoreOf,
  writeAnswerFile,
} from "../../../src/lessons/hand-in/answer-file.ts";
import { readClassFiles } from "../../../src/lessons/hand-in/class-files.ts";
import { classCsv, classTables } from "../../../src/lessons/hand-in/class-table.ts";
import { looksLikeAnswers } from "../../../src/lessons/hand-in/format.ts";
import { LESSON_LIMITS } from "../../../src/lessons/lesson.ts";
import { corrected, sheetOf } from "./homework.ts";

const sheet = sheetOf("Étudiante 学生 طالب");
const text = writeAnswerFile(sheet);
const fileOf = (name, contents) => new File([contents], name);
const changed = (changes) => JSON.stringify({ ...sheet, ...changes });
const withQuestion = (changes) => changed({ questions: [{ ...sheet.questions[0], ...changes }] });
const tablesOf = (...files) =>
  classTables(files.map((file, index) => ({ fileName: `${index}.json`, file })));

test("a file of version 1 opens whole, and its links open", () => {
  const bytes = readFileSync("test/fixtures/version-1/hand-in/student-a.answers.json");
  const file = readAnswerFile(bytes);
  expect(file).toEqual(JSON.parse(bytes.toString()));
  expect(scoreOf(file.questions)).toEqual({ right: 2, of: 3 });
  const diffusivities = file.questions.map(
    ({ link }) => readLink(link).scenario.parameters.eps.value,
  );
  expect(diffusivities.slice(0, 3)).toEqual([0.05, 0.025, 0.01]);
});

test.each([
  ["UTF-8", Buffer.from(text)],
  ["a byte-order mark and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16, high byte first", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
  ["a key of a later release", Buffer.from(changed({ remark: "new" }))],
])("a file with %s is recognized and read", (_, bytes) => {
  expect(looksLikeAnswers("renamed.txt", bytes.subarray(0, 512))).toBe(true);
  expect(readAnswerFile(bytes)).toEqual(sheet);
});

test("the longest file that can be written is within the limit, in UTF-16 too", () => {
  const question = {
    ...sheet.questions[0],
    title: "学".repeat(LESSON_LIMITS.lineLength),
    text: "\\".repeat(LESSON_LIMITS.textLength),
    answer: "\n".repeat(ANSWER_LIMITS.answerLength),
    link: "#s=".padEnd(ANSWER_LIMITS.linkLength, "A"),
  };
  const longest = { ...sheet, questions: Array(LESSON_LIMITS.steps).fill(question) };
  expect(readAnswerFile(Buffer.from(writeAnswerFile(longest), "utf16le"))).toEqual(longest);
});

test.each([
  ["", /empty/],
  [text.slice(0, 300), /cut short/],
  ["%PDF-1.7", /PDF/],
  ['{ "version": 1, "problem": {} }', /not a file of answers/],
  ["null", /not a file of answers/],
  [new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0xff]), /neither UTF-8 nor UTF-16/],
  [changed({ version: 2 }), /version 2.*newer Peclet/],
  [changed({ student: undefined }), /^student: this is missing/],
  [changed({ savedAt: "yesterday" }), /^savedAt/],
  [withQuestion({ verdict: "A+" }), /^questions\[0\]\.verdict/],
  [withQuestion({ link: "https://example.org/#s=A" }), /^questions\[0\]\.link/],
  [withQuestion({ link: "javascript:void(0)" }), /^questions\[0\]\.link/],
  [" ".repeat(ANSWER_LIMITS.bytes + 1), /larger than 4,000,000 bytes/],
])("bad file %# is named with its cause, and the next is read", async (contents, reason) => {
  expect(await readClassFiles([fileOf("bad.json", contents), fileOf("good.json", text)])).toEqual([
    { fileName: "bad.json", reason: expect.stringMatching(reason) },
    { fileName: "good.json", file: sheet },
  ]);
});

test("an archive gives its files, without clutter, and unpacks nothing oversized", async () => {
  const archive = zipSync({
    "week 1/学生/a.answers.json": strToU8(text),
    "week 1/notes.txt": strToU8("Sorry, late"),
    "week 1/huge.json": new Uint8Array(ANSWER_LIMITS.bytes + 1),
    "__MACOSX/._a.answers.json": new Uint8Array(9),
    "week 1/.DS_Store": new Uint8Array(9),
  });
  const files = [fileOf("class.zip", archive), fileOf("cut.zip", archive.subarray(0, 200))];
  expect(await readClassFiles(files)).toEqual([
    { fileName: "week 1/学生/a.answers.json", file: sheet },
    { fileName: "week 1/notes.txt", reason: expect.stringMatching(/not a file of answers/) },
    { fileName: "week 1/huge.json", reason: expect.stringMatching(/larger than/) },
    { fileName: "cut.zip", reason: expect.stringMatching(/cannot be unpacked/) },
  ]);
});

test("files past the limit are named, and not read", async () => {
  const files = Array.from({ length: ANSWER_LIMITS.files + 5 }, (_, i) =>
    fileOf(`${i}.json`, text),
  );
  const read = await readClassFiles(files);
  expect(read.filter(({ file }) => file)).toHaveLength(ANSWER_LIMITS.files);
  expect(read.at(-1).fileName).toBe("2000.json and all after it");
});

test("a repeated or earlier file is left out, and two students of one name both stay", () => {
  const later = sheetOf("Student A", { id: "one", savedAt: "2026-03-02T10:00:00Z", choice: 0 });
  const { tables, leftOut } = tablesOf(
    sheetOf("Student A", { id: "one" }),
    later,
    later,
    sheetOf("student  a", { id: "two" }),
    // Another student at the same computer.
    sheetOf("Student B", { id: "one" }),
  );
  expect(tables[0].rows.map(({ fileName, hasNamesake }) => [fileName, hasNamesake]).sort()).toEqual(
    [
      ["1.json", true],
      ["3.json", true],
      ["4.json", false],
    ],
  );
  expect(leftOut).toEqual([
    { fileName: "2.json", reason: "it repeats 1.json" },
    { fileName: "0.json", reason: "the same student saved 1.json later" },
  ]);
});

test("each lesson has a table, and a corrected edition is marked within it", () => {
  const { tables } = tablesOf(
    sheetOf("D", { lesson: corrected("id: layers-homework", "id: week-2") }),
    sheetOf("C", { lesson: corrected("## Work it out", "## Calculate") }),
    sheetOf("B", { lesson: corrected("eps: 0.01 ", "eps: 0.02 ") }),
    sheetOf("A"),
  );
  expect(tables.map(({ rows }) => rows.map(({ file }) => file.student.name))).toEqual([
    ["A", "B", "C"],
    ["D"],
  ]);
  const [{ rows }] = tables;
  expect(rows.map(({ isOtherEdition }) => isOtherEdition)).toEqual([false, true, false]);
  expect(rows.map(({ cells }) => cells.filter(Boolean).length)).toEqual([4, 4, 4]);
});

test("in the CSV a number is a number, and no text is a formula", () => {
  const typed = { typed: "−0,5", text: '@SUM(A1)\n"quoted", and more' };
  const [table] = tablesOf(sheetOf("=1+1", typed)).tables;
  const [row] = Papa.parse(classCsv(table), { header: true }).data;
  expect(row).toMatchObject({
    Student: "'=1+1",
    Right: "2",
    "Out of": "3",
    "1. Less diffusion": "Zigzag from node to node",
    "3. Work it out": "-0.5",
    "3. Work it out: verdict": "wrong",
    "4. In your own words": `'${typed.text}`,
  });
});
