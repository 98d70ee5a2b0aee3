import { useLayoutEffect, useRef } from "react";
import { LONGEST_CAPTION } from "../../src/scenario/view.ts";
import { useSize } from "../controls/use-size.ts";
import { useFrame } from "../store/frame.ts";
import { onUndoKey } from "../store/undo-keys.ts";
import {
  editCaption,
  editScenario,
  endOwnGesture,
  useDocument,
  useView,
} from "../store/document.ts";

function StaleCaptionNote({ caption }: { readonly caption: string }) {
  return (
    <p className="hint stale-caption-note">
      Written before the problem was changed.{" "}
      <button
        type="button"
        className="link"
        aria-label="Remove the caption"
        onClick={() => editCaption("")}
      >
        Remove
      </button>{" "}
      <button
        type="button"
        className="link"
        aria-label="Keep the caption"
        onClick={() => editCaption(caption)}
      >
        Keep
      </button>
    </p>
  );
}

function CaptionField({ isStale }: { readonly isStale: boolean }) {
  const caption = useView("caption");
  const field = useRef<HTMLTextAreaElement>(null);
  const [frame, { width }] = useSize();
  useLayoutEffect(() => {
    // It is as tall as its text, which also depends on the font once that has loaded.
    const fit = (): void => {
      if (!field.current) return;
      field.current.style.height = "0";
      field.current.style.height = `${field.current.scrollHeight + 2}px`;
    };
    fit();
    void document.fonts.ready.then(fit);
  }, [caption, width]);
  return (
    <div ref={frame}>
      <textarea
        ref={field}
        className="caption hint"
        data-stale={isStale}
        aria-label="Caption"
        placeholder="Add a caption"
        spellCheck={false}
        maxLength={LONGEST_CAPTION}
        value={caption}
        onChange={({ target }) => editCaption(target.value, "caption")}
        onBlur={() => endOwnGesture("caption")}
        onKeyDown={onUndoKey}
      />
      {isStale && <StaleCaptionNote caption={caption} />}
    </div>
  );
}

/** The title and the caption. They are edited in place, but only in the playground. */
export function Heading() {
  const title = useDocument(({ scenario }) => scenario.title);
  const caption = useView("caption");
  const isStale = useView("isCaptionStale") === true && caption !== "";
  if (useFrame() !== "playground") {
    return (
      <div className="stack tight">
        {title && <h2 className="presented-title">{title}</h2>}
        {caption && (
          <p className="caption hint" data-stale={isStale}>
            {caption}
          </p>
        )}
        {isStale && <p className="hint">Written before the problem was changed.</p>}
      </div>
    );
  }
  return (
    <div>
      <input
        type="text"
        className="title"
        aria-label="Title"
        placeholder="Untitled"
        maxLength={200}
        value={title}
        onChange={({ target }) => editScenario((old) => ({ ...old, title: target.value }), "title")}
        onBlur={() => endOwnGesture("title")}
        onKeyDown={onUndoKey}
      />
      <CaptionField isStale={isStale} />
    </div>
  );
}
