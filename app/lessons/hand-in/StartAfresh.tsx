import { useState } from "react";
import type { OpenLesson } from "../library.ts";
import { openStep } from "../navigation.ts";
import { forgetFigures } from "../progress/figures.ts";
import { folderOf, forgetProgress } from "../progress/store.ts";

/** For another go, or for the next student at a shared computer. It asks first. */
export function StartAfresh({ open }: { readonly open: OpenLesson }) {
  const [isAsking, setAsking] = useState(false);
  const erase = (): void => {
    forgetProgress(open);
    void forgetFigures(folderOf(open));
    openStep(open, 0);
  };
  return (
    <div className="row wrap">
      <button type="button" className="link" onClick={() => setAsking(!isAsking)}>
        {isAsking ? "Keep my answers" : "Start this lesson afresh"}
      </button>
      {isAsking && (
        <button type="button" onClick={erase}>
          Erase my name and these answers
        </button>
      )}
    </div>
  );
}
