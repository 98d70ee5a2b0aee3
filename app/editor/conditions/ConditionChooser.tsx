import { X } from "lucide-react";
import type { Range } from "../../../src/mesh/domain.ts";
import type { Side } from "../../../src/mesh/sides.ts";
import { type Choice, IconButton, Segmented } from "../../controls/choices.tsx";
import { capitalized } from "../../controls/formula-check.ts";
import { SideFlux } from "../../findings/answers/SideFlux.tsx";
import { shortSideLabel } from "../../findings/named-sides.ts";
import { useScenario } from "../../store/document.ts";
import { useUi } from "../../views/ui-of.ts";
import { applyEditInPlace } from "../commit.ts";
import { select, type SideSelection, targetOf } from "../editor-store.ts";
import { movePart } from "../edits/conditions.ts";
import { middleOf } from "../edits/geometry.ts";
import { isAxis } from "../edits/revolve.ts";
import { stretchAt } from "../edits/stretches.ts";
import { RangeFields } from "../panels/RangeFields.tsx";

const SCOPES: readonly Choice<SideSelection["scope"]>[] = [
  { value: "side", label: "Side" },
  { value: "shape", label: "Whole shape" },
  { value: "part", label: "Part" },
];

const CIRCLE_SCOPES: typeof SCOPES = [
  { value: "side", label: "Whole circle" },
  { value: "part", label: "Part" },
];

function scopesFor({ kind, shape }: Side): typeof SCOPES {
  if (kind === "circle") return CIRCLE_SCOPES;
  if (kind === "segment") return SCOPES;
  return SCOPES.with(1, {
    value: "shape",
    label: shape === undefined ? "All sides" : "Whole group",
  });
}

interface ConditionChooserProps {
  readonly side: Side;
  readonly selection: SideSelection;
  readonly onClose: () => void;
}

/** The contents of the popover beside a clicked side. */
export function ConditionChooser({ side, selection, onClose }: ConditionChooserProps) {
  const scenario = useScenario();
  const { scope, part } = selection;
  const target = targetOf(scenario.domain, selection);
  const { rule } = stretchAt(scenario, side, scope === "part" ? middleOf(part) : selection.at);
  const { boundary, editor } = useUi();
  const { SideChooser } = side.isInner && editor.regions ? editor.regions : boundary;
  const isOnAxis = isAxis(scenario.domain, side);
  // What passes a line that holds no value is no part of the balance, and is not measured.
  const hasFlux = !isOnAxis && !(side.isInner && rule === undefined);
  const hasConditions = !isOnAxis && (boundary.takesConditions?.(scenario, side) ?? true);
  const changePart = (newPart: Range, gesture: string): void => {
    applyEditInPlace((before) => movePart(before, target, newPart), gesture);
    select({ ...selection, part: newPart });
  };

  return (
    <>
      <header className="row">
        <h3 className="grow clipped">
          {target.on === "all"
            ? "All sides"
            : capitalized(shortSideLabel(target.on, scenario.domain))}
        </h3>
        <IconButton icon={X} label="Close" shortcut="Escape" onClick={onClose} />
      </header>
      {isOnAxis ? (
        <p className="hint">This is the axis. It lies inside the body, and needs no condition.</p>
      ) : (
        <SideChooser
          scenario={scenario}
          side={side}
          target={target}
          rule={rule}
          onClose={onClose}
        />
      )}
      {scenario.domain.kind !== "interval" && hasConditions && (
        <div className="scope stack">
          <Segmented
            label="Applies to"
            value={scope}
            choices={scopesFor(side)}
            onChange={(chosen) => select({ ...selection, scope: chosen })}
          />
          {scope === "part" && <RangeFields of="part" range={part} onChange={changePart} />}
        </div>
      )}
      {hasFlux && <SideFlux on={target.on} isPart={scope === "part"} />}
    </>
  );
}
