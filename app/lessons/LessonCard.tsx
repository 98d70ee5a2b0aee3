import "./lessons.css";
import "./card/card.css";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { InputError } from "../../src/core/input-error.ts";
import { IconButton } from "../controls/choices.tsx";
import { useView } from "../store/document.ts";
import { openDialog } from "../store/session.ts";
import { StepCard } from "./card/StepCard.tsx";
import { type OpenLesson, useLesson } from "./library.ts";
import { keepPlaying, openStep } from "./navigation.ts";

function MissingStep({ open }: { readonly open: OpenLesson | InputError }) {
  const isRefused = open instanceof InputError;
  return (
    <section className="lesson is-missing" aria-label="Lesson">
      <div className="row">
        <p className="grow">
          {isRefused
            ? `This lesson cannot be opened: ${open.key === "lesson" ? open.reason : open.message}.`
            : `“${open.lesson.title}” has no such step.`}{" "}
          The link’s picture is shown without it.
        </p>
        <IconButton icon={X} label="Leave the lesson" onClick={keepPlaying} />
      </div>
      <button type="button" onClick={() => (isRefused ? openDialog("lessons") : openStep(open, 0))}>
        {isRefused ? "See the lessons" : "Start the lesson"}
      </button>
    </section>
  );
}

/** The words of the step that is being followed. Its children are the step's controls and numbers. */
export default function LessonCard({ children }: { readonly children?: ReactNode }) {
  const place = useView("lesson");
  const open = useLesson(place);
  if (!place || !open) return null;
  if (open instanceof InputError || place.step >= open.lesson.steps.length)
    return <MissingStep open={open} />;
  return (
    <StepCard open={open} index={place.step}>
      {children}
    </StepCard>
  );
}
