import { type Panes, readoutText } from "../../src/lessons/evaluate.ts";
import type { Step } from "../../src/lessons/lesson.ts";
import type { Readout } from "../../src/lessons/prose-tree.ts";
import { Prose, ProseLine, ShowReadout } from "../lessons/Prose.tsx";
import { asSaved } from "./step-faults.ts";

/** Words with none of this are their own preview. */
const MARKUP = /[$*_`{[\]<>#\\&~]|^ *(?:[-+]|\d+[.)])\s|\S\n\S/m;

interface WordsPreviewProps {
  /** The label of their field. */
  readonly of: string;
  readonly text: string;
  readonly isLine?: boolean;
  readonly step: Step;
  readonly panes: Panes;
}

/** As the student's card will show them. */
export function WordsPreview({ of, text, isLine, step, panes }: WordsPreviewProps) {
  if (!MARKUP.test(text)) return null;
  const Words = isLine ? ProseLine : Prose;
  const showReadout = (readout: Readout) => (
    <span className="lesson-readout">{readoutText(readout, step, panes)}</span>
  );
  return (
    <div className="author-preview" role="group" aria-label={`Preview of “${of}”`}>
      <ShowReadout value={showReadout}>
        <Words text={asSaved(text)} />
      </ShowReadout>
    </div>
  );
}
