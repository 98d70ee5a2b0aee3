import { Paintbrush } from "lucide-react";
import type { Painted } from "../../../../src/scenario/painting.ts";
import type { TransportSpec } from "../../../../src/scenario/scenario.ts";
import { startPainting } from "./paint-choice.ts";

const NOUNS = { source: "source", initial: "start" };

interface PaintButtonProps {
  readonly over: keyof Painted;
  readonly problem: TransportSpec;
}

/** Leads from a formula to the brush, and says if there is paint over it. */
export function PaintButton({ over, problem }: PaintButtonProps) {
  const count = problem.painted?.[over]?.length ?? 0;
  return (
    <button type="button" onClick={() => startPainting(over)}>
      <Paintbrush aria-hidden />
      Paint the {NOUNS[over]}
      {count > 0 && <span className="hint">{count === 1 ? "1 stroke" : `${count} strokes`}</span>}
    </button>
  );
}
