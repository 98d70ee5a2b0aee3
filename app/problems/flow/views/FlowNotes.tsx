import "./flow-views.css";
import { flowOptions } from "../../../../src/flow/methods.ts";
import { figureNumber } from "../../../charts/ticks.ts";
import { Track } from "../../../controls/Track.tsx";
import { editView, useView } from "../../../store/document.ts";
import { useIsShown } from "../../../store/presented.ts";
import { useSession } from "../../../store/session.ts";
import { startFromRest } from "../../../store/solving.ts";
import { useIsSurface } from "../../../views/modes.ts";
import type { Pane } from "../../../views/plot.ts";
import { CutSliders } from "../../../views/volume/CutSliders.tsx";
import { cutsIn, volumeOf } from "../../../views/volume/volume.ts";
import { type FlowPlot, isLagrangian, runsOf } from "./flow-plot.ts";
import { driftText } from "./readings.ts";

interface NoteProps {
  readonly plot: FlowPlot;
}

function VolumeDrift({ plot }: NoteProps) {
  const { volumeControl } = flowOptions(plot.picture.scenario.method);
  return (
    <p className="flow-note row" title="The water that moving and remeshing have gained or lost">
      Volume drift <strong data-testid="Volume drift">{driftText(plot)}</strong> with volume control{" "}
      {volumeControl}
    </p>
  );
}

/** Moves the plane that is shown through a flow with a depth, from level to level. */
function DepthSlider({ plot: { box, flow } }: NoteProps) {
  const { levels, z } = flow;
  const layers = levels.length - 1;
  const [x, y] = cutsIn(volumeOf(box, [levels[0], levels[layers]]), useView("cuts"));
  return (
    <label className="flow-note row">
      <span>The plane at</span>
      <Track
        aria-label="z of the plane"
        aria-valuetext={figureNumber(z, 3)}
        max={layers}
        value={Math.round((layers * (z - levels[0])) / (levels[layers] - levels[0]))}
        onChange={(level) => editView({ cuts: [x, y, levels[level]] })}
      />
      <strong className="player-moment">z = {figureNumber(z, 3)}</strong>
    </label>
  );
}

function Offer({ text, action, onClick }: { text: string; action: string; onClick: () => void }) {
  return (
    <p className="flow-note row wrap" role="note">
      {text}
      <button type="button" onClick={onClick}>
        {action}
      </button>
    </p>
  );
}

/** What must be known to read a flow's picture. It stays when a presentation hides the findings. */
export function FlowNotes({ panes }: { readonly panes: readonly Pane[] }) {
  const hasWebGl = useSession((session) => session.hasWebGl);
  const Cuts = useIsSurface() && hasWebGl ? CutSliders : DepthSlider;
  const plots = runsOf(panes).map(({ plot }) => plot);
  const mayChooseField = useIsShown()("field");
  const hidesCheckerboard =
    mayChooseField &&
    plots.some(({ picture }) => picture.scenario.method.pressureStabilization === "off") &&
    !panes.some(({ plot }) => plot?.flow?.quantity === "pressure");
  return (
    <div className="stack tight">
      {plots[0]?.flow.levels.length > 1 && mayChooseField && <Cuts plot={plots[0]} />}
      {plots.filter(isLagrangian).map((plot, index) => (
        <VolumeDrift key={index} plot={plot} />
      ))}
      {hidesCheckerboard && (
        <Offer
          text="Without its stabilization, it is the pressure that goes wrong."
          action="Show the pressure"
          onClick={() => editView({ flowField: "pressure" })}
        />
      )}
      {plots.some(({ picture }) => picture.isContinued && picture.scenario.time) && (
        <Offer
          text="This run went on from the flow before it. Its link starts from rest."
          action="Start from rest"
          onClick={startFromRest}
        />
      )}
    </div>
  );
}
