import { CellNumber, DimensionlessSlider } from "../../../panels/DimensionlessSlider.tsx";
import { editScenario, useScenario } from "../../../store/document.ts";
import { useFrame } from "../../../store/frame.ts";
import { useResults } from "../../../store/results.ts";
import { setFold } from "../../../store/session.ts";
import { useSummaryLooksStale } from "../../../store/staleness.ts";
import { pecletControl } from "./peclet-control.ts";

/** Sets the global Péclet number by way of the diffusivity. */
export function PecletSlider() {
  const scenario = useScenario();
  const isPlayground = useFrame() === "playground";
  // Every method has the same numbers, and the first may have been refused.
  const run = useResults(({ runs }) => runs.find(({ picture }) => picture) ?? runs[0]);
  const picture = run.picture ?? run.live;
  const isOld = useSummaryLooksStale(run);
  const control = picture && pecletControl(scenario, picture);
  if (picture?.meshContext.topSpeed === 0) {
    return (
      <p className="hint">
        There is no wind, so the Péclet number is 0.{" "}
        {isPlayground && (
          <button type="button" className="link" onClick={() => setFold("Wind", true)}>
            Choose a wind
          </button>
        )}
      </p>
    );
  }
  // The Péclet number above it is always the new one, so an old cell number is not shown at all.
  const summary = isOld ? undefined : picture?.summary;
  const cellNumber = summary ? (summary.peclet.cell ?? Infinity) : NaN;
  return (
    <DimensionlessSlider
      name="Péclet"
      definition={{ tex: String.raw`\mathrm{Pe}=|\mathbf w|\,L/k`, fallback: "Pe = |w| L/k" }}
      cellDefinition={{
        tex: String.raw`\mathrm{Pe}_h=|\mathbf w|\,\ell/2k`,
        fallback: "Peₕ = |w| ℓ/2k",
      }}
      value={control?.value ?? NaN}
      from={1}
      to={1e6}
      onChange={(peclet, gesture) =>
        control && editScenario(() => control.withValue(peclet), gesture)
      }
    >
      <CellNumber id="cell-peclet" value={cellNumber} />
    </DimensionlessSlider>
  );
}
