import { ANSWER_LIMITS } from "../../../src/lessons/hand-in/answer-file.ts";
import type { QuestionProps } from "./question.ts";

/** Each keystroke is kept, so there is nothing to press. */
export function TextAnswer({ answering: { shown, give } }: QuestionProps) {
  const text = shown?.said ?? "";
  return (
    <div className="stack tight" aria-live="off">
      <textarea
        aria-label="Your answer"
        placeholder="Your answer"
        dir="auto"
        rows={4}
        maxLength={ANSWER_LIMITS.answerLength}
        value={text}
        onChange={({ target: { value } }) =>
          give({ answer: { kind: "text", text: value }, said: value })
        }
      />
      {text.length >= ANSWER_LIMITS.answerLength && (
        <p className="fault" role="alert">
          An answer holds at most {ANSWER_LIMITS.answerLength} characters.
        </p>
      )}
    </div>
  );
}
