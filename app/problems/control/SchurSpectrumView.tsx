import { Chart } from "../../charts/Chart.tsx";
import { StudyChart } from "../../charts/StudyChart.tsx";
import { useResults } from "../../store/results.ts";
import { useStudy } from "../../store/studies.ts";
import { useTheme } from "../../store/theme.ts";
import { figureNumber } from "../../charts/ticks.ts";

/** The eigenvalues of the preconditioned Schur complement, against the bounds ½ and 1. */
export function SchurSpectrumView() {
  const scenario = useResults(({ runs }) => runs[0].picture?.scenario);
  const study = useStudy(
    "schurSpectrum",
    scenario?.problem.kind === "control" ? scenario : undefined,
  );
  const { accent } = useTheme();
  return (
    <StudyChart study={study}>
      {({ eigenvalues, bounds, note, isBoundProved }) => {
        const [least, greatest] = [eigenvalues[0], eigenvalues[eigenvalues.length - 1]];
        const isNearBounds = least > 0.3 && greatest < 1.2;
        const claim = isBoundProved
          ? "They stay between ½ and 1 for every β and every mesh, which is why the iteration count holds."
          : "The bounds ½ and 1 are not proved for this case.";
        return (
          <Chart
            title="Spectrum of the preconditioned Schur complement"
            curves={[
              {
                name: "Eigenvalues",
                x: eigenvalues.map((_, i) => i + 1),
                y: eigenvalues,
                color: accent,
                style: "points",
              },
            ]}
            x={{ title: "in ascending order" }}
            y={
              isNearBounds
                ? { title: "eigenvalue", range: [0.28, 1.22] }
                : { title: "eigenvalue", isLog: true }
            }
            yMarks={bounds}
            caption={`From ${figureNumber(least)} to ${figureNumber(greatest)}. ${claim} ${note}`}
          />
        );
      }}
    </StudyChart>
  );
}
