import { ArrowDown, ArrowUp, Copy, GripVertical, Trash2, TriangleAlert } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, useEffect, useMemo, useRef, useState } from "react";
import { LESSON_LIMITS, type Step } from "../../src/lessons/lesson.ts";
import { IconButton } from "../controls/choices.tsx";
import { titleOfStep } from "./draft.ts";
import { deleteStep, duplicateStep, moveStep, selectStep } from "./step-actions.ts";
import { hasFault } from "./step-faults.ts";
import { useCheckTex } from "./use-check-tex.ts";

const KEY_SHIFTS: Readonly<Record<string, number | undefined>> = { ArrowUp: -1, ArrowDown: 1 };

function FaultMark({ step }: { readonly step: Step }) {
  const checkTex = useCheckTex();
  const isFaulty = useMemo(() => hasFault(step, checkTex), [step, checkTex]);
  return (
    isFaulty && <TriangleAlert className="author-fault-mark" role="img" aria-label="Unfinished" />
  );
}

interface StepListProps {
  readonly steps: readonly Step[];
  readonly index: number;
}

function StepButtons({ steps, index }: StepListProps) {
  return (
    <>
      <IconButton
        icon={ArrowUp}
        label="Move up"
        disabled={index === 0}
        onClick={() => moveStep(index, index - 1)}
      />
      <IconButton
        icon={ArrowDown}
        label="Move down"
        disabled={index === steps.length - 1}
        onClick={() => moveStep(index, index + 1)}
      />
      <IconButton
        icon={Copy}
        label="Duplicate the step"
        disabled={steps.length >= LESSON_LIMITS.steps}
        onClick={() => duplicateStep(steps[index], index)}
      />
      <IconButton icon={Trash2} label="Delete the step" onClick={() => deleteStep(index)} />
    </>
  );
}

export function StepList({ steps, index }: StepListProps) {
  const list = useRef<HTMLOListElement>(null);
  const [drag, setDrag] = useState<{ readonly from: number; readonly to: number }>();
  /** The label of the button that was pressed last. It keeps the focus as its step moves. */
  const pressed = useRef<string>(undefined);
  const inView = drag?.to ?? index;
  useEffect(() => {
    const row = list.current?.children[inView];
    row?.scrollIntoView({ block: "nearest" });
    const buttons = [...(row?.querySelectorAll<HTMLElement>("button:enabled") ?? [])];
    const same = buttons.find(({ title }) => title === pressed.current);
    if (pressed.current) (same ?? buttons.at(0))?.focus();
    pressed.current = undefined;
  }, [inView, steps.length]);

  const follow = ({ clientY }: PointerEvent): void => {
    const rows = [...(list.current?.children ?? [])];
    const to = rows.findLastIndex((row) => row.getBoundingClientRect().top <= clientY);
    if (drag) setDrag({ ...drag, to: Math.max(to, 0) });
  };
  const gripOf = (from: number) => ({
    onPointerDown({ currentTarget, pointerId }: PointerEvent): void {
      currentTarget.setPointerCapture(pointerId);
      setDrag({ from, to: from });
    },
    onPointerMove: follow,
    onPointerUp: () => drag && moveStep(drag.from, drag.to),
    onLostPointerCapture: () => setDrag(undefined),
    onKeyDown(event: KeyboardEvent<HTMLElement>): void {
      const shift = KEY_SHIFTS[event.key];
      if (!shift || !(from + shift in steps)) return;
      event.preventDefault();
      moveStep(from, from + shift);
      list.current?.children[from + shift].querySelector("button")?.focus();
    },
  });

  const dropSide = (row: number): string | undefined => {
    if (drag?.to !== row || drag.from === row) return undefined;
    return drag.from < row ? "below" : "above";
  };
  return (
    <ol
      ref={list}
      className="author-steps"
      aria-label="Steps"
      onClick={({ target }) =>
        (pressed.current = (target as Element).closest<HTMLElement>(
          ".author-step-buttons button",
        )?.title)
      }
    >
      {steps.map((step, row) => (
        <li
          key={row}
          data-is-open={row === index}
          data-is-dragged={row === drag?.from}
          data-drop={dropSide(row)}
        >
          <IconButton
            icon={GripVertical}
            className="icon author-grip"
            label={`Move step ${row + 1}`}
            shortcut="drag, or ↑ and ↓"
            {...gripOf(row)}
          />
          <button
            type="button"
            className="quiet author-step-name"
            aria-current={row === index}
            onClick={() => selectStep(row)}
          >
            <span className="hint">{row + 1}</span> <bdi>{titleOfStep(step, row)}</bdi>
            <FaultMark step={step} />
          </button>
          {row === index && (
            <span className="author-step-buttons">
              <StepButtons steps={steps} index={index} />
            </span>
          )}
        </li>
      ))}
    </ol>
  );
}
