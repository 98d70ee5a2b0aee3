import { Named } from "../../../controls/Named.tsx";
import { Answers } from "../../../findings/answers/Answers.tsx";
import { Readouts } from "../../../findings/Readouts.tsx";
import { useView } from "../../../store/document.ts";
import type { PanesProps } from "../../../views/problem-ui.ts";
import { Stencil } from "../inspect/Stencil.tsx";
import { FindingCharts } from "./FindingCharts.tsx";

export function TransportFindings({ panes }: PanesProps) {
  const mode = useView("mode");
  const { plot } = panes[0];
  return (
    <>
      <Named id="chart:matrixRow">{plot && mode === "inspect" && <Stencil plot={plot} />}</Named>
      {plot && mode !== "compare" && <Readouts plot={plot} />}
      <Answers panes={panes} />
      <FindingCharts panes={panes} />
    </>
  );
}
