import { Named } from "../../controls/Named.tsx";
import { useMode } from "../../views/modes.ts";
import type { Plot } from "../../views/plot.ts";
import type { PanesProps } from "../../views/problem-ui.ts";
import { FluxReadout } from "./FluxReadout.tsx";
import { ProbeReadout, ProbeTable, StrayProbe } from "./ProbeReadout.tsx";

interface AnswersProps extends PanesProps {
  /** The plot whose field the probes read, if not the first. */
  readonly probed?: Plot;
}

/** The numbers that were asked for: probes and fluxes. Compared maps show their own probes. */
export function Answers({ panes, probed = panes[0].plot }: AnswersProps) {
  const isComparing = useMode() === "compare";
  return (
    <>
      <Named id="number:probes">
        <StrayProbe pane={panes[0]} />
        {probed && !isComparing && <ProbeReadout plot={probed} />}
        {isComparing && probed?.space.mesh.dimension === 1 && <ProbeTable panes={panes} />}
      </Named>
      <Named id="chart:fluxes">
        <FluxReadout panes={panes} />
      </Named>
    </>
  );
}
