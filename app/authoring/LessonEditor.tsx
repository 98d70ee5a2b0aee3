import "../lessons/lessons.css";
import "./authoring.css";
import { type KeyboardEvent, useEffect, useLayoutEffect, useRef, useState } from "react";
import { kindOf } from "../../src/catalog/kinds.ts";
import { useDocument } from "../store/document.ts";
import { lookInside } from "../store/solving.ts";
import { directionFor } from "../store/undo-keys.ts";
import { useWriting } from "../store/writing.ts";
import { AboutFields } from "./AboutFields.tsx";
import { stopCheck } from "./check.ts";
import { draftOf } from "./draft.ts";
import { catchUp, openDraft, travel, useDraft } from "./draft-store.ts";
import { EditorFoot } from "./EditorFoot.tsx";
import { EditorHead } from "./EditorHead.tsx";
import { addStep, showPicture } from "./step-actions.ts";
import { StepForm } from "./StepForm.tsx";
import { StepList } from "./StepList.tsx";
import { TextEditor } from "./TextEditor.tsx";

function begin(key: string): void {
  if (useDraft.getState().key === key) return catchUp();
  const { original } = useWriting.getState();
  stopCheck();
  openDraft(key, original && { draft: draftOf(original.lesson), index: original.index });
  if (original) showPicture(original.lesson.steps[original.index].setup);
}

/** The keys undo whatever has the focus: here the lesson, and anywhere else the picture. */
function onKeyDown(event: KeyboardEvent): void {
  const direction = directionFor(event);
  if (!direction) return;
  event.preventDefault();
  travel(direction);
}

function Invitation() {
  return (
    <ol className="author-invitation">
      <li>Set up a picture, as you always do.</li>
      <li>
        Press <strong>Add as a step</strong>, and type what to look at or ask a question.
      </li>
      <li>Change the picture, and add the next step.</li>
      <li>Share the lesson as a link or a file.</li>
    </ol>
  );
}

function Form() {
  const lesson = useDraft(({ draft }) => draft.lesson);
  const index = useDraft((state) => state.index);
  const { steps } = lesson;
  const body = useRef<HTMLDivElement>(null);
  const [additions, setAdditions] = useState(0);
  useEffect(() => {
    if (additions > 0) body.current?.querySelector<HTMLElement>(".author-step-title")?.focus();
  }, [additions]);
  useEffect(() => void body.current?.scrollTo(0, 0), [index]);
  const add = (): void => {
    addStep();
    setAdditions(additions + 1);
  };
  return (
    <>
      {steps.length > 0 && <StepList steps={steps} index={index} />}
      <div ref={body} className="author-body stack">
        {steps.length === 0 ? (
          <Invitation />
        ) : (
          <StepForm key={`${index} of ${steps.length}`} step={steps[index]} index={index} />
        )}
        <AboutFields lesson={lesson} />
      </div>
      <EditorFoot lesson={lesson} onAdd={add} />
    </>
  );
}

function Panel() {
  const panel = useRef<HTMLElement>(null);
  const text = useDraft(({ draft }) => draft.text);
  const isFolded = useDraft((state) => state.isFolded);
  const past = useDraft((state) => state.past);
  // A button that removes itself must not hand the next Ctrl+Z to the picture.
  useEffect(() => {
    if (document.activeElement?.matches("body, :disabled")) panel.current?.focus();
  }, [past]);
  return (
    <aside
      ref={panel}
      className="side-panel author"
      aria-label="Lesson editor"
      tabIndex={-1}
      data-is-folded={isFolded && text === undefined}
      onKeyDown={onKeyDown}
    >
      <EditorHead />
      {text === undefined ? <Form /> : <TextEditor text={text} />}
    </aside>
  );
}

/** Stands beside the ordinary playground, whose picture becomes a step. */
export default function LessonEditor({ draftKey }: { readonly draftKey: string }) {
  useLayoutEffect(() => begin(draftKey), [draftKey]);
  useEffect(() => {
    addEventListener("storage", catchUp);
    return () => removeEventListener("storage", catchUp);
  }, []);
  // So that α, τ and the like can be read out and asked for. A live run would start again.
  const looksInside = useDocument(({ scenario }) => !kindOf(scenario).isLive);
  useEffect(() => {
    lookInside(looksInside);
    return () => lookInside(false);
  }, [looksInside]);
  return useDraft(({ key }) => key === draftKey) && <Panel />;
}
