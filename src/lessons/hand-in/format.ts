import { encodingOf } from "../../core/text-encoding.ts";

/** The first value in a file of answers. */
export const ANSWER_FORMAT = "peclet-answers";
export const ANSWER_FILE_ENDING = ".answers.json";

/** Whether a file is one for `readAnswerFile`. Its first few hundred bytes are enough. */
export function looksLikeAnswers(name: string, start: Uint8Array): boolean {
  const text = new TextDecoder(encodingOf(start)).decode(start);
  // A browser that saves a file twice puts a number before the last dot.
  return /\.answers\b[^.]*\.json$/i.test(name) || text.includes(`"${ANSWER_FORMAT}"`);
}
