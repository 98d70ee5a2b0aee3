import { Suspense } from "react";
import type { PartId } from "../../src/catalog/part-names.ts";
import { Guard } from "../controls/Guard.tsx";
import { lazyPart } from "../controls/lazy-part.tsx";
import { NamedNumbers } from "../findings/NamedNumbers.tsx";
import { Heading } from "../panels/Heading.tsx";
import { useIsInLesson } from "../store/frame.ts";
import { useLooksStale } from "../store/staleness.ts";
import { drawnUi, useUi } from "../views/ui-of.ts";
import { usePanes } from "../views/use-panes.ts";
import { Controls } from "./Controls.tsx";

const LessonCard = lazyPart(() => import("../lessons/LessonCard.tsx"));

interface SideColumnProps {
  readonly controls: readonly PartId[];
}

/** The controls with their numbers, which stay in view together, and then the charts. */
function NamedParts({ controls }: SideColumnProps) {
  const panes = usePanes();
  const looksStale = useLooksStale();
  const posedUi = useUi();
  const { results } = drawnUi(panes) ?? posedUi;
  return (
    <Guard>
      <div className="named-controls stack">
        <Controls ids={controls} />
        <div className="named-numbers" data-stale={looksStale}>
          <NamedNumbers panes={panes} />
        </div>
      </div>
      <div className="named-charts stack" data-stale={looksStale}>
        <results.Findings panes={panes} />
      </div>
    </Guard>
  );
}

/** Beside the figure of a lesson, a presentation or an embed: its words, and the parts that it names. */
export function SideColumn({ controls }: SideColumnProps) {
  const parts = <NamedParts controls={controls} />;
  return useIsInLesson() ? (
    <div className="side">
      <Guard>
        <Suspense>
          <LessonCard>{parts}</LessonCard>
        </Suspense>
      </Guard>
    </div>
  ) : (
    <aside className="side is-captioned stack" aria-label="Set-up">
      <Heading />
      {parts}
    </aside>
  );
}
