import { useIsShown } from "../store/presented.ts";
import { useResults } from "../store/results.ts";

function showWarnings(): void {
  document.querySelector(".findings .caution")?.scrollIntoView({ block: "center" });
}

/** On a small screen the warnings lie far below the picture. This says so, and leads there. */
export function WarningLink() {
  const showsFindings = useIsShown()("findings");
  const count = useResults(
    ({ runs }) => new Set(runs.flatMap(({ picture }) => picture?.summary?.warnings ?? [])).size,
  );
  if (count === 0 || !showsFindings) return null;
  return (
    <button type="button" className="warning-link" onClick={showWarnings}>
      {count === 1 ? "1 warning" : `${count} warnings`}
    </button>
  );
}
