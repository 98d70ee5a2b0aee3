import { X } from "lucide-react";
import { type ReactNode, Suspense, useLayoutEffect, useRef } from "react";
import { IconButton } from "../controls/choices.tsx";
import { lazyPart } from "../controls/lazy-part.tsx";
import { closeDialog, useSession } from "../store/session.ts";
import { Guard } from "../controls/Guard.tsx";

const LessonList = lazyPart(() => import("../lessons/LessonList.tsx"));
const Drafts = lazyPart(() => import("../authoring/Drafts.tsx"));

function Lessons() {
  return (
    <LessonList>
      <Drafts />
    </LessonList>
  );
}

const DIALOGS = {
  examples: { title: "Examples", Contents: lazyPart(() => import("../gallery/Gallery.tsx")) },
  lessons: { title: "Lessons", Contents: Lessons },
  report: {
    title: "Your answers",
    Contents: lazyPart(() => import("../lessons/hand-in/HandIn.tsx")),
  },
  class: {
    title: "A class’s answers",
    Contents: lazyPart(() => import("../lessons/hand-in/ClassAnswers.tsx")),
  },
  published: {
    title: "Published results",
    Contents: lazyPart(() => import("../published/Published.tsx")),
  },
  export: { title: "Export", Contents: lazyPart(() => import("../export/Export.tsx")) },
  share: { title: "Share", Contents: lazyPart(() => import("../share/Share.tsx")) },
  "share-lesson": {
    title: "Share the lesson",
    Contents: lazyPart(() => import("../authoring/ShareLesson.tsx")),
  },
  help: { title: "Help", Contents: lazyPart(() => import("./Help.tsx")) },
  shortcuts: { title: "Shortcuts", Contents: lazyPart(() => import("./Shortcuts.tsx")) },
};

function Dialog({
  name,
  title,
  children,
}: {
  readonly name: string;
  readonly title: string;
  readonly children: ReactNode;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  // Before the browser takes another key, which must find the dialog open.
  useLayoutEffect(() => dialog.current?.showModal(), []);
  // The element's own `close` gives the focus back, but its event comes in a later task. By then a
  // key may have asked for another dialog, so the session is told at once.
  const close = (): void => {
    dialog.current?.close();
    closeDialog();
  };
  return (
    <dialog
      ref={dialog}
      className={`dialog-${name}`}
      aria-label={title}
      // Escape. A file picker that is dismissed sends the same event, from its input.
      onCancel={({ target }) => target === dialog.current && close()}
      // Some browsers skip `cancel` if the user has not touched the page since the last one.
      onClose={() => useSession.getState().dialog === name && closeDialog()}
      // A click on the backdrop has the dialog itself as its target.
      onClick={({ target }) => target === dialog.current && close()}
    >
      <div className="dialog-body stack">
        <header className="row">
          <h2 className="grow">{title}</h2>
          <IconButton icon={X} label="Close" onClick={close} />
        </header>
        {children}
      </div>
    </dialog>
  );
}

export function Dialogs() {
  const name = useSession((session) => session.dialog);
  if (!name) return null;
  const { title, Contents } = DIALOGS[name];
  return (
    <Suspense>
      <Dialog key={name} name={name} title={title}>
        <Guard>
          <Contents />
        </Guard>
      </Dialog>
    </Suspense>
  );
}
