import { editView, useDocument } from "./document.ts";
import { useResults } from "./results.ts";

/** A run is shown as it is solved, and then goes back to the view's `restsAt`, if it has one. */
export function followRestFrame(): void {
  useResults.subscribe(({ runs }, before) => {
    const { restsAt, moment } = useDocument.getState().view;
    const isSolving = runs.some(({ status }) => status === "solving");
    const wasSolving = before.runs.some(({ status }) => status === "solving");
    if (restsAt === undefined || isSolving === wasSolving) return;
    const { status, picture } = runs[0];
    const isWhole =
      status === "solved" && restsAt < (picture?.scenario.time?.end ?? 0) && !picture?.isContinued;
    if (isSolving && moment === restsAt) editView({ moment: undefined });
    else if (!isSolving && isWhole && moment === undefined) editView({ moment: restsAt });
  });
}
