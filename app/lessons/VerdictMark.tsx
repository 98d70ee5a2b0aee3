import { Check, Eye, type LucideIcon, Minus, PenLine, X } from "lucide-react";
import type { Verdict } from "../../src/lessons/hand-in/answer-file.ts";

export const VERDICT_LOOKS: Readonly<Record<Verdict, { icon: LucideIcon; label: string }>> = {
  right: { icon: Check, label: "Right" },
  wrong: { icon: X, label: "Wrong" },
  shown: { icon: Eye, label: "Shown" },
  answered: { icon: PenLine, label: "Answered" },
  unanswered: { icon: Minus, label: "Not answered" },
};

/** A verdict's sign, in its color. Where no words go with it, it is labeled. */
export function VerdictMark({
  verdict,
  isLabeled = false,
}: {
  readonly verdict: Verdict;
  readonly isLabeled?: boolean;
}) {
  const { icon: Icon, label } = VERDICT_LOOKS[verdict];
  const naming = isLabeled ? { role: "img", "aria-label": label } : { "aria-hidden": true };
  return <Icon className="verdict-mark" data-verdict={verdict} {...naming} />;
}
