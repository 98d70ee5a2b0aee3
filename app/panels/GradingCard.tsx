import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { SideNames } from "../../src/scenario/scenario.ts";
import { IconButton } from "../controls/choices.tsx";
import { SidePicker } from "../editor/SidePicker.tsx";

interface GradingCardProps {
  readonly on: SideNames;
  readonly onPick: (on: SideNames) => void;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}

export function GradingCard({ on, onPick, onRemove, children }: GradingCardProps) {
  return (
    <div className="card stack tight">
      <div className="row">
        <div className="grow">
          <SidePicker label="Finer toward" value={on} onChange={onPick} />
        </div>
        <IconButton icon={X} label="Remove this grading" onClick={onRemove} />
      </div>
      <div className="columns">{children}</div>
    </div>
  );
}
