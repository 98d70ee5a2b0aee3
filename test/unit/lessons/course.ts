import { readFileSync } from "node:fs";
import { readLesson } from "../../../src/lessons/read.ts";

export const COURSE_IDS = JSON.parse(readFileSync("public/lessons/index.json", "utf8"));

export const lessonText = (id) => readFileSync(`public/lessons/${id}.md`, "utf8");

/** The lessons that ship, in order. */
export const COURSE = COURSE_IDS.map((id) => readLesson(lessonText(id)));

export const findLesson = (id) => COURSE.find((lesson) => lesson.id === id);
