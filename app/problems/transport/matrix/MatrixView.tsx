import "./matrix.css";
import { coarserSpec } from "../../../../src/scenario/coarsen.ts";
import { parameterValues } from "../../../../src/scenario/scenario.ts";
import { isSpectral } from "../../../../src/scenario/spectral-spec.ts";
import type { Eigenvalues } from "../../../../src/transport/solvers/spectrum.ts";
import { MAX_SPECTRUM_UNKNOWNS } from "../../../../src/transport/solvers/table.ts";
import { Chart } from "../../../charts/Chart.tsx";
import { LinkButton } from "../../../controls/choices.tsx";
import { capitalized } from "../../../controls/formula-check.ts";
import { editScenario } from "../../../store/document.ts";
import { useResults } from "../../../store/results.ts";
import { setFold } from "../../../store/session.ts";
import { useStudy } from "../../../store/studies.ts";
import { useTheme } from "../../../store/theme.ts";
import { usePendingPicture } from "../../../store/use-pending.ts";
import { rangeOf, union } from "../../../views/plot-ranges.ts";
import { solverLabel } from "../solver-label.ts";
import { Sparsity } from "./Sparsity.tsx";

/** The coarser mesh that is offered has about this many nodes, whose eigenvalues come quickly. */
const COMFORTABLE_NODES = 300;
/** Beyond this even the solve before the refusal would be a waste. */
const HOPELESS_NODES = 3 * MAX_SPECTRUM_UNKNOWNS;

interface EigenvalueChartProps {
  readonly title: string;
  readonly eigenvalues: Eigenvalues;
  readonly color: string;
  readonly caption: string;
}

/** The origin is always in view: what slows a Krylov solver is how near the eigenvalues come to it. */
function EigenvalueChart({
  title,
  eigenvalues: { real, imaginary },
  color,
  caption,
}: EigenvalueChartProps) {
  const { min, max } = union([rangeOf(real), { min: 0, max: 0 }]);
  const reach = 1.1 * Math.max(rangeOf(imaginary).max, 0.2 * (max - min));
  const margin = 0.06 * Math.max(max - min, reach);
  return (
    <Chart
      title={title}
      curves={[{ name: "Eigenvalues", x: real, y: imaginary, color, style: "points" }]}
      x={{ title: "real part", range: [min - margin, max + margin] }}
      y={{ title: "imaginary part", range: [-reach, reach] }}
      xMarks={[0]}
      yMarks={[0]}
      caption={caption}
    />
  );
}

/** The linear system of a small problem: its pattern, and its eigenvalues before and after preconditioning. */
export function MatrixView() {
  const picture = useResults(({ runs }) => runs[0].picture);
  const nodeCount = picture?.meshContext.space.nodeCount ?? 0;
  // The picture may still be of a scenario that has no such matrix.
  const isOwn =
    picture?.scenario.problem.kind === "transport" && !isSpectral(picture.scenario.method);
  const isHopeless = nodeCount > HOPELESS_NODES;
  const { findings, isRunning, objection } = useStudy(
    "matrix",
    isHopeless || !isOwn ? undefined : picture.scenario,
  );
  const theme = useTheme();
  usePendingPicture(isRunning);
  if (!picture) return null;

  if (isHopeless || objection || !findings) {
    const factor =
      (nodeCount / COMFORTABLE_NODES) ** (1 / picture.meshContext.space.mesh.dimension);
    const coarsen = (): void =>
      editScenario((scenario) => ({
        ...scenario,
        mesh: coarserSpec(scenario.mesh, factor, parameterValues(scenario)),
      }));
    const tooLarge = `Eigenvalues are computed for up to ${MAX_SPECTRUM_UNKNOWNS} free unknowns.`;
    const reason = isHopeless ? tooLarge : objection;
    return (
      <div className="stage-notice stack">
        <p>{reason ? capitalized(reason) : "Computing the eigenvalues…"}</p>
        {reason &&
          nodeCount > MAX_SPECTRUM_UNKNOWNS &&
          picture.scenario.mesh.kind !== "imported" && (
            <button type="button" className="primary" onClick={coarsen}>
              Coarsen the mesh
            </button>
          )}
      </div>
    );
  }
  return (
    <div
      className="matrix-view"
      aria-busy={isRunning}
      tabIndex={0}
      role="group"
      aria-label="The linear system"
    >
      <Sparsity matrix={findings.matrix} />
      <div className="stack">
        <EigenvalueChart
          title="Eigenvalues of the matrix"
          eigenvalues={findings.plain}
          color={theme.series[0]}
          caption="Convection spreads them up and down. Those near 0 slow an iteration."
        />
        {findings.preconditioned ? (
          <EigenvalueChart
            title="With the preconditioner"
            eigenvalues={findings.preconditioned}
            color={theme.accent}
            caption={`${isRunning ? "Computing…" : `${solverLabel(picture.scenario.solver)}.`} The tighter they gather around 1, the fewer the iterations.`}
          />
        ) : (
          <LinkButton onClick={() => setFold("Solver", true)}>
            Choose an iterative solver and a preconditioner, to see what it does to them
          </LinkButton>
        )}
      </div>
    </div>
  );
}
