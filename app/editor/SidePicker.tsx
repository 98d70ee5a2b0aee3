import { ChevronDown } from "lucide-react";
import { useId, useState } from "react";
import type { Domain } from "../../src/mesh/domain.ts";
import { domainSides, namesOfSide } from "../../src/mesh/sides.ts";
import { sideNameList, type SideNames } from "../../src/scenario/scenario.ts";
import { Checkbox } from "../controls/choices.tsx";
import { listedSideLabel } from "../findings/named-sides.ts";
import { useDocument } from "../store/document.ts";
import { useEditor } from "./editor-store.ts";
import { asSideNames, describeSides } from "./edits/side-names.ts";
import "./panels.css";

interface SidePickerProps {
  readonly label: string;
  readonly value: SideNames;
  readonly onChange: (on: SideNames) => void;
}

/** `all`, then each shape followed by its sides. */
function namesIn(domain: Domain): string[] {
  return ["all", ...domainSides(domain).flatMap(namesOfSide)];
}

function toggled(chosen: readonly string[], name: string, isChosen: boolean): string[] {
  if (!isChosen) return chosen.filter((other) => other !== name);
  return name === "all" ? [name] : [...chosen.filter((other) => other !== "all"), name];
}

const highlight = (name?: string): void => useEditor.setState({ highlighted: name });

/** Chooses one or more sides. The one under the pointer lights up in the drawing. */
export function SidePicker({ label, value, onChange }: SidePickerProps) {
  const id = useId();
  const [isOpen, setIsOpen] = useState(false);
  const domain = useDocument(({ scenario }) => scenario.domain);
  const chosen = sideNameList(value);
  const labelOf = (name: string): string => listedSideLabel(name, domain);
  const choose = (name: string, isChosen: boolean): void => {
    const names = toggled(chosen, name, isChosen);
    if (names.length > 0) onChange(asSideNames(names));
  };
  // A chosen name that the domain lacks is listed too, so that it can be taken out.
  const names = isOpen ? [...new Set([...namesIn(domain), ...chosen])] : [];

  return (
    <div className="field side-picker">
      <label htmlFor={id}>{label}</label>
      <button id={id} type="button" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        <span className="grow clipped">{describeSides(chosen.map(labelOf))}</span>
        <ChevronDown aria-hidden />
      </button>
      {isOpen && (
        <div
          className="side-choices"
          role="group"
          aria-label={`${label}: choose at least one`}
          onPointerLeave={() => highlight()}
          onBlur={() => highlight()}
        >
          {names.map((name) => (
            <div key={name} onPointerEnter={() => highlight(name)} onFocus={() => highlight(name)}>
              <Checkbox
                label={labelOf(name)}
                isChecked={chosen.includes(name)}
                onChange={(isChosen) => choose(name, isChosen)}
              />
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
