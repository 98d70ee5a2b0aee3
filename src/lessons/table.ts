import { ABSORPTION } from "./course/absorption.ts";
import { CONTROL } from "./course/control.ts";
import { CROSSWIND } from "./course/crosswind.ts";
import { DESCRIPTIONS } from "./course/descriptions.ts";
import { EQUAL_ORDER } from "./course/equal-order.ts";
import { GALERKIN } from "./course/galerkin.ts";
import { H_AGAINST_P } from "./course/h-against-p.ts";
import { RESIDUALS } from "./course/residuals.ts";
import { SOLVERS } from "./course/solvers.ts";
import { TIME } from "./course/time.ts";
import { UPWINDING } from "./course/upwinding.ts";
import type { Lesson } from "./course/lesson.ts";

/** In the order of a course. */
export const LESSONS: readonly Lesson[] = [
  GALERKIN,
  UPWINDING,
  RESIDUALS,
  CROSSWIND,
  ABSORPTION,
  TIME,
  SOLVERS,
  CONTROL,
  H_AGAINST_P,
  EQUAL_ORDER,
  DESCRIPTIONS,
];

export function findLesson(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id);
}
