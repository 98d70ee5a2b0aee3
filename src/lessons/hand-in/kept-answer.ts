import * as z from "zod/mini";
import { digestOf, shortJson } from "../../core/short-json.ts";
import { grade } from "../grade.ts";
import type { Lesson, Question, Step } from "../lesson.ts";
import { figureLink, type Verdict } from "./answer-file.ts";

/** What tells one question from another when a lesson has been corrected. */
const identitySchema = z.object({
  title: z.string(),
  /** Digests of the step's words, and of all that decides what there is to answer. */
  words: z.string(),
  task: z.string(),
});

export const keptAnswerSchema = z.extend(identitySchema, {
  answer: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("choice"), choice: z.int() }),
    z.object({ kind: z.literal("goal"), isMet: z.boolean() }),
    z.object({ kind: z.literal("number"), typed: z.string(), expected: z.number() }),
    z.object({ kind: z.literal("text"), text: z.string() }),
  ]),
  /** The answer in plain words. */
  said: z.string(),
  tries: z.int(),
  /** Set if the student asked to be shown the answer. */
  wasShown: z.optional(z.boolean()),
  answeredAt: z.iso.datetime(),
  /** What the readouts in the question said then, and the figure's link. */
  readouts: z.record(z.string(), z.string()),
  link: z.optional(figureLink),
});

export type Identity = z.infer<typeof identitySchema>;
/** An answer as the browser keeps it. */
export type KeptAnswer = z.infer<typeof keptAnswerSchema>;

export function shortDigest(value: unknown): string {
  const [, ...hashes] = digestOf(shortJson(value)).split(" ");
  return hashes.map((hash) => (Number(hash) >>> 0).toString(36)).join("-");
}

/** It leaves out which choice is right, and a number's tolerance: those only mark an answer anew. */
function taskOf({ question, setup, outcome, define }: Step): unknown {
  if (!question || question.kind === "text") return question;
  const scenarios = [setup, outcome?.setup ?? setup].map(({ scenario }) => ({
    ...scenario,
    title: "",
  }));
  if (question.kind === "choice") return [question.choices.map(({ text }) => text), scenarios];
  return [question.kind === "number" ? question.formula : question, define, scenarios];
}

const identities = new WeakMap<Step, Identity>();

export function identityOf(step: Step): Identity {
  const identity = identities.get(step) ?? {
    title: step.title,
    words: shortDigest(step.text),
    task: shortDigest(taskOf(step)),
  };
  identities.set(step, identity);
  return identity;
}

export function answerKey({ title, words, task }: Identity): string {
  return shortDigest([title, words, task]);
}

export interface Match {
  /** The answer that counts. */
  readonly kept?: KeptAnswer;
  /** Without one, an answer to the question as it was before its task changed. */
  readonly outdated?: KeptAnswer;
}

/**
 * For each step, its answer among those kept. An answer stays with its question when steps are
 * reordered, and when the title or the words are corrected, but not both at once.
 */
export function matchAnswers({ steps }: Lesson, answers: readonly KeptAnswer[]): Match[] {
  const asked = steps.map((step) => step.question && identityOf(step));
  const keys = asked.map((identity) => identity && answerKey(identity));
  const byKey = new Map(answers.map((answer) => [answerKey(answer), answer]));
  const spare = answers
    .filter((answer) => !keys.includes(answerKey(answer)))
    .sort((a, b) => b.answeredAt.localeCompare(a.answeredAt));
  return asked.map((identity, index) => {
    if (!identity) return {};
    const exact = byKey.get(answerKey(identity));
    if (exact) return { kept: exact };
    const alike = spare.filter(
      ({ title, words, answer }) =>
        answer.kind === steps[index].question?.kind &&
        (title === identity.title || words === identity.words),
    );
    const kept = alike.find(({ task }) => task === identity.task);
    if (kept) spare.splice(spare.indexOf(kept), 1);
    return kept ? { kept } : { outdated: alike.at(0) };
  });
}

export function verdictOf(question: Question, kept: KeptAnswer | undefined): Verdict {
  return kept?.wasShown ? "shown" : grade(question, kept?.answer);
}

/** Whether a later answer no longer replaces this one, because the student has seen what is right. */
export function isSettled(question: Question, kept: KeptAnswer | undefined): boolean {
  if (!kept || question.kind === "text") return false;
  return question.kind !== "number" || verdictOf(question, kept) !== "wrong";
}
