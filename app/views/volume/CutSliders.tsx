import "./volume.css";
import { CUT_AXES } from "../../../src/scenario/view.ts";
import { Checkbox } from "../../controls/choices.tsx";
import { NumberField } from "../../controls/NumberField.tsx";
import { Track } from "../../controls/Track.tsx";
import { editView, useView } from "../../store/document.ts";
import type { Plot } from "../plot.ts";
import { cutDecade, moveCut, useVolume } from "./use-volume.ts";
import { AXES, cutsIn } from "./volume.ts";

/** For each slice: whether it is shown, and where it lies. */
export function CutSliders({ plot }: { readonly plot: Plot }) {
  const volume = useVolume(plot);
  const cuts = cutsIn(volume, useView("cuts"));
  const hidden = useView("hiddenCuts") ?? [];
  const setShown = (name: (typeof CUT_AXES)[number], isShown: boolean): void => {
    const names = CUT_AXES.filter((other) => (other === name ? !isShown : hidden.includes(other)));
    editView({ hiddenCuts: names.length > 0 ? names : undefined });
  };
  return (
    <div className="cut-sliders" role="group" aria-label="Slices">
      {AXES.map((axis) => {
        const name = CUT_AXES[axis];
        const [min, max] = volume.ranges[axis];
        const move = (to: number): void => {
          moveCut(volume, axis, to);
          // Whoever moves a slice wants to see it.
          setShown(name, true);
        };
        return (
          <div key={name} className="row">
            <Checkbox
              label={
                <>
                  <span className="visually-hidden">Show the slice across </span>
                  <var>{name}</var>
                </>
              }
              isChecked={!hidden.includes(name)}
              onChange={(isShown) => setShown(name, isShown)}
            />
            <Track
              aria-label={`Slice at ${name}`}
              min={min}
              max={max}
              step={10 ** cutDecade(volume, axis)}
              value={cuts[axis]}
              onChange={move}
            />
            <NumberField
              label={`Slice at ${name}, as a number`}
              isLabelHidden
              value={cuts[axis]}
              min={min}
              max={max}
              onChange={move}
            />
          </div>
        );
      })}
    </div>
  );
}
