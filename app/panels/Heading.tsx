import { useLayoutEffect, useRef } from "react";
import { LONGEST_CAPTION } from "../../src/scenario/view.ts";
import { useSize } from "../controls/use-size.ts";
import { editScenario, editView, endOwnGesture, useDocument, useView } from "../store/document.ts";

function CaptionField() {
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
        aria-label="Caption"
        placeholder="Add a caption"
        spellCheck={false}
        maxLength={LONGEST_CAPTION}
        value={caption}
        onChange={({ target }) => editView({ caption: target.value })}
      />
    </div>
  );
}

/** The title and the caption. They are edited in place, except in a presentation. */
export function Heading() {
  const title = useDocument(({ scenario }) => scenario.title);
  const caption = useView("caption");
  if (useView("isPresenting")) {
    return (
      <div className="stack tight">
        {title && <h2 className="presented-title">{title}</h2>}
        {caption && <p className="caption hint">{caption}</p>}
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
      />
      <CaptionField />
    </div>
  );
}
