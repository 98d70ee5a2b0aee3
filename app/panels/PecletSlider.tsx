import { Slider } from "../controls/Slider.tsx";
import { Tex } from "../controls/Tex.tsx";
import { editScenario, useScenario, useView } from "../store/document.ts";
import { shownPicture, useResults } from "../store/results.ts";
import { setFold } from "../store/session.ts";
import { figureNumber } from "../views/ticks.ts";
import { pecletControl } from "./peclet-control.ts";

/** Sets the global Péclet number, and shows the cell number that follows from it. */
export function PecletSlider() {
  const scenario = useScenario();
  const picture = useResults(({ runs }) => runs[0].picture ?? shownPicture(runs[0]));
  const control = picture && pecletControl(scenario, picture);
  if (picture?.backdrop.topSpeed === 0) {
    return (
      <p className="hint">
        There is no wind, so the Péclet number is 0.{" "}
        <button type="button" className="link" onClick={() => setFold("Wind", true)}>
          Choose a wind
        </button>
      </p>
    );
  }
  const cellNumber = picture?.summary ? (picture.summary.peclet.cell ?? Infinity) : NaN;
  return (
    <fieldset className="peclet stack tight" disabled={!control}>
      <Slider
        label={
          <>
            <strong>Péclet</strong>{" "}
            <Tex tex={String.raw`\mathrm{Pe}=|\mathbf w|\,L/k`} fallback="Pe = |w| L/k" />
          </>
        }
        name="Péclet number"
        value={control?.value ?? NaN}
        digits={3}
        from={1}
        to={1e6}
        isLog
        rules={{ min: 1e-30, max: 1e30 }}
        onChange={(peclet, gesture) =>
          control && editScenario(() => control.withValue(peclet), gesture)
        }
      />
      <p className="slider-head">
        <span>
          Cell{" "}
          <Tex tex={String.raw`\mathrm{Pe}_h=|\mathbf w|\,\ell/2k`} fallback="Peₕ = |w| ℓ/2k" />
        </span>
        <strong
          className={cellNumber > 1 ? "cell-number is-high" : "cell-number"}
          data-testid="cell-peclet"
        >
          {figureNumber(cellNumber, 3)}
        </strong>
      </p>
    </fieldset>
  );
}

export function PecletLegend() {
  // A lesson asks the student to predict this.
  const isInLesson = useView("lesson") !== undefined;
  const isCalm = useResults(({ runs }) => runs[0].picture?.backdrop.topSpeed === 0);
  if (isCalm) return null;
  return (
    <p className="hint">
      Largest values. <var>L</var> is the domain’s size, ℓ a cell’s length along the wind.{" "}
      {!isInLesson && (
        <>
          Galerkin can ring once Pe<sub>h</sub> passes 1.
        </>
      )}
    </p>
  );
}
