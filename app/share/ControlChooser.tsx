import { Checkbox } from "../controls/choices.tsx";
import { editView, useScenario, useView } from "../store/document.ts";
import { FIRST_PRESENTED } from "../store/presented.ts";
import { uiOf } from "../views/ui-of.ts";

/** Chooses what stays beside the picture in a presentation. */
export function ControlChooser() {
  const scenario = useScenario();
  const offered = uiOf(scenario).setup.presentables(scenario);
  const shown = useView("presentedControls") ?? FIRST_PRESENTED;
  const toggle = (toggled: string, isChecked: boolean): void => {
    const kept = offered.filter(({ id }) => (id === toggled ? isChecked : shown.includes(id)));
    editView({ presentedControls: kept.map(({ id }) => id) });
  };
  return offered.map(({ id, label }) => (
    <Checkbox
      key={id}
      label={label}
      isChecked={shown.includes(id)}
      onChange={(isChecked) => toggle(id, isChecked)}
    />
  ));
}
