import { X } from "lucide-react";
import { methodLabel } from "../../src/catalog/method-label.ts";
import { IconButton } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import {
  editView,
  methodsOf,
  undo,
  useCanTravel,
  useDocument,
  useIsBlankSheet,
  useView,
} from "../store/document.ts";
import { useRefusal, useResults } from "../store/results.ts";
import { setFold, showNotice, useSession } from "../store/session.ts";
import { keyLabel } from "./key-label.ts";

/** Where each key of the scenario is edited. The first match wins. */
const FOLD_OF_KEY = [
  ["problem.wind", "Wind"],
  ["problem.initial", "Time"],
  ["problem", "Equation"],
  ["parameters", "Equation"],
  ["domain", "Domain"],
  ["mesh", "Mesh"],
  ["boundary", "Boundary"],
  ["time", "Time"],
  ["solver", "Solver"],
  ["probes", "Probes"],
] as const;

const FLOW_FOLD_OF_KEY = [
  ["problem.depth", "Depth"],
  ["problem.dye", "Dye"],
  ["problem.bodies", "Motion"],
  ["problem.surface", "Motion"],
  ["problem.gravity", "Motion"],
  ["problem.water", "Motion"],
  ["problem", "Fluid"],
  ["parameters", "Fluid"],
  ...FOLD_OF_KEY.filter(([, fold]) => fold !== "Solver"),
] as const;

async function drawWater(): Promise<void> {
  const module = await import("../problems/flow/setup/draw-water.ts").catch(() => undefined);
  if (module) module.drawWater();
  else showNotice("The code for drawing water did not load. Check the connection, and try again.");
}

/** The compared method that was refused, if the others were not. */
function useCulprit(): string | undefined {
  const runs = useResults((results) => results.runs);
  const index = runs.findIndex(({ refusal }) => refusal);
  const method = useDocument((state) => methodsOf(state)[index]);
  return method && runs.some(({ status }) => status === "solved") ? methodLabel(method) : undefined;
}

/** Says why input was refused, and leads to where it can be mended. */
export function Alert() {
  const notice = useSession((session) => session.notice);
  const openFolds = useSession((session) => session.openFolds);
  const refusal = useRefusal();
  const culprit = useCulprit();
  const canUndo = useCanTravel("undo");
  const mode = useView("mode");
  const isFlow = useDocument(({ scenario }) => scenario.problem.kind === "flow");
  const isBlankSheet = useIsBlankSheet();
  if (notice) {
    return (
      <div className="alert row">
        <p role="alert">{notice}</p>
        <IconButton icon={X} label="Dismiss" onClick={() => showNotice(undefined)} />
      </div>
    );
  }
  if (!refusal || isBlankSheet) return null;
  // Water is drawn, not typed: no fold holds it.
  const isOfWater = refusal.key === "problem.water";
  const fold = (isFlow ? FLOW_FOLD_OF_KEY : FOLD_OF_KEY).find(([prefix]) =>
    refusal.key.startsWith(prefix),
  )?.[1];
  return (
    <div className="alert row wrap">
      <p role="alert">
        {refusal.key && (
          <span className="alert-place">
            <strong>{capitalized(keyLabel(refusal.key))}</strong> <code>{refusal.key} </code>
          </span>
        )}
        {culprit && <strong>{culprit}: </strong>}
        {capitalized(refusal.reason).replace(/([^.?])$/, "$1.")}
      </p>
      {refusal.place.point && mode !== "draw" && (
        <button type="button" onClick={() => editView({ mode: "draw" })}>
          Show the place
        </button>
      )}
      {isOfWater && (
        <button type="button" onClick={() => void drawWater()}>
          Draw the water
        </button>
      )}
      {fold && !isOfWater && !openFolds.includes(fold) && (
        <button type="button" onClick={() => setFold(fold, true)}>
          Open {fold}
        </button>
      )}
      {canUndo && (
        <button type="button" onClick={undo}>
          Take it back
        </button>
      )}
    </div>
  );
}
