import { Plus } from "lucide-react";
import { useState } from "react";
import { roundToDigits } from "../../../src/core/format.ts";
import type { Point } from "../../../src/mesh/domain.ts";
import { figureNumber } from "../../charts/ticks.ts";
import { useScenario } from "../../store/document.ts";
import { applyEdit } from "../commit.ts";
import { brief } from "../conditions/condition-text.ts";
import { drawingBox, middleOf } from "../edits/geometry.ts";
import { addSource, deleteSource, sourcesOf } from "../edits/point-sources.ts";
import { EntryList } from "./EntryList.tsx";
import { SourceFields } from "./SourceFields.tsx";

/** The point sources, with number fields. */
export function SourceList() {
  const scenario = useScenario();
  const sources = sourcesOf(scenario);
  const [open, setOpen] = useState<number>();
  const entries = sources.map(({ at, strength }, index) => ({
    name: `point source ${index + 1}`,
    title: (
      <>
        <span className="clipped">Source of {brief(strength)}</span>
        <span className="hint clipped">at {at.map((part) => figureNumber(part)).join(", ")}</span>
      </>
    ),
    fields: <SourceFields index={index} />,
  }));
  const add = (): void => {
    const { x, y } = drawingBox(scenario.domain);
    const middle: Point = [roundToDigits(middleOf(x), 6), roundToDigits(middleOf(y), 6)];
    if (applyEdit((before) => addSource(before, middle))) setOpen(sources.length);
  };
  return (
    <>
      {sources.length > 0 && (
        <EntryList
          label="Point sources"
          scenarioKey="problem.pointSources"
          entries={entries}
          open={open}
          onOpen={setOpen}
          onDelete={(index) => applyEdit((before) => deleteSource(before, index))}
        />
      )}
      <button type="button" onClick={add}>
        <Plus aria-hidden />
        Add a point source
      </button>
    </>
  );
}
