import type { AnsweredQuestion } from "../../../src/lessons/hand-in/answer-file.ts";
import { VERDICT_LOOKS } from "../VerdictMark.tsx";

export const FOR_PRACTICE =
  "This is for practice, and not for examinations: a lesson’s link contains its answers, and a file of answers can be edited.";

export function verdictText({ kind, verdict, tries }: AnsweredQuestion): string {
  if (verdict === "shown") return "Asked to see the answer";
  const label = kind === "goal" && verdict === "right" ? "Reached" : VERDICT_LOOKS[verdict].label;
  return tries > 1 ? `${label}, after ${tries} tries` : label;
}

export function timeText(isoTime: string): string {
  return new Date(isoTime).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

/** A figure's link, on this site. */
export function addressOf(link: string): string {
  return location.href.split("#")[0] + link;
}
