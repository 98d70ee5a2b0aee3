import type { ReactNode } from "react";
import { figureNumber } from "../charts/ticks.ts";
import { Slider } from "../controls/Slider.tsx";
import { Tex } from "../controls/Tex.tsx";

interface Definition {
  readonly tex: string;
  readonly fallback: string;
}

interface DimensionlessSliderProps {
  /** Péclet or Reynolds. */
  readonly name: string;
  readonly definition: Definition;
  readonly cellDefinition: Definition;
  /** The slider is disabled unless this is positive. */
  readonly value: number;
  readonly from: number;
  readonly to: number;
  readonly onChange: (value: number, gesture: string) => void;
  /** A `CellNumber`. */
  readonly children: ReactNode;
}

/** Sets the ratio of convection to diffusion, and shows the cell number that follows from it. */
export function DimensionlessSlider(props: DimensionlessSliderProps) {
  const { name, definition, cellDefinition, children, ...track } = props;
  return (
    <fieldset className="peclet" disabled={!(track.value > 0)}>
      <Slider
        label={
          <>
            <strong>{name}</strong> <Tex {...definition} />
          </>
        }
        name={`${name} number`}
        digits={3}
        isLog
        rules={{ min: 1e-30, max: 1e30 }}
        {...track}
      />
      <p className="cell-line">
        <span>
          Cell <Tex {...cellDefinition} />
        </span>
        {children}
      </p>
    </fieldset>
  );
}

export function CellNumber({ id, value }: { readonly id: string; readonly value: number }) {
  return (
    <strong className={value > 1 ? "cell-number is-high" : "cell-number"} data-testid={id}>
      {figureNumber(value, 3)}
    </strong>
  );
}
