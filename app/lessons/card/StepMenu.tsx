import { ClipboardCheck, DoorOpen, Ellipsis, NotebookPen, RotateCcw, Shapes } from "lucide-react";
import { Menu } from "../../controls/Menu.tsx";
import { openDialog } from "../../store/session.ts";
import { editCopy, useIsPreview } from "../../store/writing.ts";
import { hasWorkBeforeLesson, leaveLesson } from "../../work/before-lesson.ts";
import type { OpenLesson } from "../library.ts";
import { keepPlaying, openStep } from "../navigation.ts";

interface StepMenuProps {
  readonly open: OpenLesson;
  readonly index: number;
  readonly isEmbed: boolean;
}

/** What is seldom needed. */
export function StepMenu({ open, index, isEmbed }: StepMenuProps) {
  const isPreview = useIsPreview();
  return (
    <Menu icon={Ellipsis} label="More for this lesson" closesOnClick>
      <button type="button" className="quiet" onClick={() => openStep(open, index)}>
        <RotateCcw aria-hidden /> Start this step again
      </button>
      <button type="button" className="quiet" onClick={() => openDialog("report")}>
        <ClipboardCheck aria-hidden /> Your answers
      </button>
      {!isEmbed && (
        <button type="button" className="quiet" onClick={keepPlaying}>
          <Shapes aria-hidden /> Keep playing with this picture
        </button>
      )}
      {!isEmbed && !isPreview && (
        <button type="button" className="quiet" onClick={() => editCopy(open.lesson, index)}>
          <NotebookPen aria-hidden /> Edit a copy
        </button>
      )}
      {!isEmbed && hasWorkBeforeLesson() && (
        <button type="button" className="quiet" onClick={() => void leaveLesson()}>
          <DoorOpen aria-hidden /> Back to your own work
        </button>
      )}
    </Menu>
  );
}
