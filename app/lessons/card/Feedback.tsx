import type { ReactNode } from "react";
import type { Verdict } from "../../../src/lessons/hand-in/answer-file.ts";
import { VerdictMark } from "../VerdictMark.tsx";

/** What the card says to an answer. */
export function Feedback({
  verdict,
  children,
}: {
  readonly verdict: Verdict;
  readonly children: ReactNode;
}) {
  return (
    <p className="lesson-feedback" data-verdict={verdict}>
      <VerdictMark verdict={verdict} />
      <span>{children}</span>
    </p>
  );
}
