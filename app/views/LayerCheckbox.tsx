import { Checkbox } from "../controls/choices.tsx";
import { editView, useView } from "../store/document.ts";

const LABELS = {
  showMesh: "Mesh",
  showContours: "Contour lines",
  showStreamlines: "Streamlines",
  showBounds: "Tint beyond the bounds",
};

interface LayerCheckboxProps {
  readonly name: keyof typeof LABELS;
  readonly label?: string;
}

/** Switches one layer of the picture on and off. */
export function LayerCheckbox({ name, label = LABELS[name] }: LayerCheckboxProps) {
  return (
    <Checkbox
      label={label}
      isChecked={useView(name)}
      onChange={(isChecked) => editView({ [name]: isChecked })}
    />
  );
}
