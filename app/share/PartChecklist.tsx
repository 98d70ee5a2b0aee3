import type { PartId, PartKind } from "../../src/catalog/part-names.ts";
import type { Part } from "../../src/catalog/parts.ts";
import { Checkbox } from "../controls/choices.tsx";

const HEADINGS: Readonly<Record<PartKind, string>> = {
  control: "Controls",
  number: "Numbers",
  chart: "Charts",
};

interface PartChecklistProps {
  readonly offered: readonly Part[];
  readonly shown: readonly string[];
  readonly onToggle: (id: PartId, isChecked: boolean) => void;
}

export function PartChecklist({ offered, shown, onToggle }: PartChecklistProps) {
  return Object.entries(HEADINGS).map(([kind, heading]) => (
    <section key={kind} aria-label={heading}>
      <h2>{heading}</h2>
      {offered
        .filter((part) => part.kind === kind)
        .map(({ id, label }) => (
          <Checkbox
            key={id}
            label={label}
            isChecked={shown.includes(id)}
            onChange={(isChecked) => onToggle(id, isChecked)}
          />
        ))}
    </section>
  ));
}
