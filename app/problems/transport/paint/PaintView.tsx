import type { Painted, Stroke } from "../../../../src/scenario/painting.ts";
import { Segmented } from "../../../controls/choices.tsx";
import { editView, useDocument, useScenario } from "../../../store/document.ts";
import { editProblem } from "../../../store/edit-problem.ts";
import { Easel } from "../../../views/paint/Easel.tsx";
import type { Medium } from "../../../views/paint/medium.ts";
import { type StrokeList, strokeMedium } from "../../../views/paint/strokes.ts";
import { useDye } from "../../../views/paint/use-dye.tsx";
import { pathThrough, type Plane } from "../../../views/plane/plane.ts";
import type { Plot } from "../../../views/plot.ts";
import type { PanesProps } from "../../../views/problem-ui.ts";
import { heatingSource, typicalLevel } from "../regions/scales.ts";
import { type PaintChoice, startPainting, usePaintChoice } from "./paint-choice.ts";

const CHOICES = [
  { value: "source", label: "Source" },
  { value: "initial", label: "Start" },
  { value: "dye", label: "Dye" },
] as const;

/** A stroke is drawn out to where it covers half. */
const HALF_COVERED = 0.75;

function presentPaint(): Painted {
  const { problem } = useDocument.getState().scenario;
  return (problem.kind === "transport" && problem.painted) || {};
}

function strokesOver(name: keyof Painted): StrokeList {
  return {
    read: () => presentPaint()[name] ?? [],
    write(strokes, gesture) {
      const lists = Object.entries({ ...presentPaint(), [name]: strokes }).filter(([, has]) => has);
      if (name === "initial") editView({ moment: 0 });
      editProblem({ painted: lists.length > 0 ? Object.fromEntries(lists) : undefined }, gesture);
    },
  };
}

/** The picture is of u, so the strokes of the source are laid over it. */
function StrokeMarks({ plane, strokes }: { plane: Plane; strokes: readonly Stroke[] }) {
  return (
    <g className="painted-strokes">
      {strokes.map(({ points, radius }, index) => (
        <path
          key={index}
          d={pathThrough([points[0], ...points].map(plane.toScreen))}
          strokeWidth={2 * HALF_COVERED * radius * plane.pixelsPerUnit}
        />
      ))}
    </g>
  );
}

function TransportEasel({ panes, plot }: PanesProps & { readonly plot: Plot }) {
  const scenario = useScenario();
  const choice = usePaintChoice((state) => (scenario.time ? state.choice : "source"));
  const level = typicalLevel(plot.picture);
  const source = strokesOver("source");
  const media: Record<PaintChoice, Medium> = {
    source: {
      ...strokeMedium(source, "to paint the source f.", (radius) =>
        heatingSource(plot.picture, radius),
      ),
      marks: (plane) => <StrokeMarks plane={plane} strokes={source.read()} />,
    },
    initial: strokeMedium(strokesOver("initial"), "to paint u at the start.", () => level),
    dye: useDye(plot, level),
  };
  return (
    <Easel panes={panes} plot={plot} medium={media[choice]} brushName={choice}>
      {scenario.time && (
        <Segmented
          label="What is painted"
          value={choice}
          choices={CHOICES}
          onChange={startPainting}
        />
      )}
    </Easel>
  );
}

/** The solution under a brush that paints its source or its start, or dabs dye into it. */
export default function PaintView({ panes }: PanesProps) {
  const [{ plot }] = panes;
  const isTransport = plot?.picture.scenario.problem.kind === "transport";
  return isTransport && <TransportEasel panes={panes} plot={plot} />;
}
