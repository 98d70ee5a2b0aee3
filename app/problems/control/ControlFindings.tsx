import "./control.css";
import { Fragment } from "react";
import { SCHUR_APPROXIMATIONS } from "../../../src/control/solver-table.ts";
import type { CostParts } from "../../../src/problem/control-summary.ts";
import type { Summary } from "../../../src/problem/summary.ts";
import { Chart, type Curve } from "../../charts/Chart.tsx";
import { figureNumber } from "../../charts/ticks.ts";
import { capitalized } from "../../controls/formula-check.ts";
import { Named } from "../../controls/Named.tsx";
import { Answers } from "../../findings/answers/Answers.tsx";
import { CheckReadout } from "../../findings/CheckReadout.tsx";
import { useView } from "../../store/document.ts";
import type { Picture } from "../../store/results.ts";
import { useSession } from "../../store/session.ts";
import { useStudy } from "../../store/studies.ts";
import { useTheme } from "../../store/theme.ts";
import type { PanesProps } from "../../views/problem-ui.ts";
import { apartFromBeta } from "../switching/apart-from-beta.ts";
import { FindingCharts } from "../transport/findings/FindingCharts.tsx";
import { ActiveSetChart } from "./ActiveSetChart.tsx";
import { PatchKey } from "./PatchKey.tsx";
import { SideControlChart } from "./SideControlChart.tsx";

function CostSplit({ misfit, effort }: CostParts) {
  const cost = misfit + effort;
  const rows = [
    { name: "Misfit", formula: "½‖u − û‖²", value: misfit, color: "var(--series-1)" },
    { name: "Effort", formula: "½β‖f‖²", value: effort, color: "var(--series-3)" },
  ];
  return (
    <section className="stack tight" aria-label="Cost">
      <dl className="readouts">
        <div>
          <dt>Cost</dt>
          <dd data-testid="Cost">{figureNumber(cost)}</dd>
        </div>
        {rows.map(({ name, formula, value, color }) => (
          <div key={name}>
            <dt>
              <span className="swatch" style={{ background: color }} /> {name} {formula}
            </dt>
            <dd data-testid={name}>{figureNumber(value)}</dd>
          </div>
        ))}
      </dl>
      {cost > 0 && (
        <div className="cost-bar" aria-hidden>
          <span style={{ width: `${(100 * misfit) / cost}%` }} />
        </div>
      )}
    </section>
  );
}

function TradeOff({
  picture,
  beta,
  parts,
}: {
  readonly picture: Picture;
  readonly beta: number;
  readonly parts: CostParts;
}) {
  const {
    findings: points = [],
    objection,
    isRunning,
  } = useStudy("tradeOff", apartFromBeta(picture.scenario));
  const theme = useTheme();
  const curves: Curve[] = [
    {
      name: "β from 100 to 1e−10",
      x: points.map(({ controlNorm }) => controlNorm),
      y: points.map(({ distance }) => distance),
      color: theme.muted,
      // Until the study ends, the curve is partial, or that of the scenario before.
      style: isRunning ? "dotted" : "line and points",
    },
    {
      name: `β = ${figureNumber(beta, 3)}`,
      x: [Math.sqrt((2 * parts.effort) / beta)],
      y: [Math.sqrt(2 * parts.misfit)],
      color: theme.accent,
      style: "points",
    },
  ];
  return (
    <Chart
      title="The trade-off"
      curves={curves}
      x={{ title: "size of the control ‖f‖", isLog: true }}
      y={{ title: "distance ‖u − û‖", isLog: true }}
      caption={objection && capitalized(objection)}
    />
  );
}

/** Which solver and which Schur approximation were used, where that was not simply as asked. */
function solverNote({ solver: { reason, schur } }: Summary): string {
  const label = SCHUR_APPROXIMATIONS.find(({ kind }) => kind === schur?.kind)?.label;
  return [reason, schur && `Schur approximation: ${label}. ${schur.reason}`]
    .filter(Boolean)
    .join(" ");
}

function ControlReadouts({ picture }: { readonly picture: Picture }) {
  const { summary } = picture;
  if (!summary?.costParts || summary.beta === undefined) return null;
  return (
    <>
      <Named id="findings">
        <div className="stack tight">
          <CostSplit {...summary.costParts} />
          <PatchKey picture={picture} />
          <CheckReadout />
          <p className="hint">{solverNote(summary)}</p>
        </div>
        <SideControlChart picture={picture} />
        {summary.activeSet && <ActiveSetChart history={summary.activeSet.history} />}
      </Named>
      <Named id="chart:tradeOff">
        {summary.cost === 0 ? (
          <p className="hint">
            The target is met with no control. Choose Paint, and paint one that is not.
          </p>
        ) : (
          <TradeOff picture={picture} beta={summary.beta} parts={summary.costParts} />
        )}
      </Named>
    </>
  );
}

export function ControlFindings({ panes }: PanesProps) {
  const isComparing = useView("mode") === "compare";
  const hasFirstPicture = useSession((session) => session.hasFirstPicture);
  const { plot } = panes[0];
  // The curves of a study stay until the next ends, but not beside another document's.
  return (
    <Fragment key={plot?.picture.scenario.title}>
      {plot && !isComparing && hasFirstPicture && <ControlReadouts picture={plot.picture} />}
      <Answers panes={panes} />
      <FindingCharts panes={panes} />
    </Fragment>
  );
}
