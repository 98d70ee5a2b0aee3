import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { draftOf, withSettledId } from "../../app/authoring/draft.ts";
import { fileOf } from "../../app/authoring/lesson-file.ts";
import { readLesson } from "../../src/lessons/read.ts";

const shipped = (id) => readLesson(readFileSync(`public/lessons/${id}.md`));

test("a copy of each lesson of the course is that lesson", () => {
  for (const id of JSON.parse(readFileSync("public/lessons/index.json", "utf8"))) {
    const stored = JSON.parse(JSON.stringify(draftOf(shipped(id))));
    expect(readLesson(fileOf(withSettledId(stored, "key1").lesson))).toEqual(shipped(id));
  }
});
