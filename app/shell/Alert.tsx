import { X } from "lucide-react";
import { methodLabel } from "../../src/catalog/method-label.ts";
import { IconButton } from "../controls/choices.tsx";
import { capitalized } from "../controls/formula-check.ts";
import { AxisRemedies } from "../editor/panels/AxisSwitch.tsx";
import { sidesNamedIn } from "../findings/named-sides.ts";
import { keyLabel, plainWords } from "../findings/plain-words.ts";
import { foldOfKey } from "../panels/Folds.tsx";
import {
  editView,
  methodsOf,
  undo,
  useCanTravel,
  useDocument,
  useIsBlankSheet,
  useScenario,
  useView,
} from "../store/document.ts";
import { useFrame } from "../store/frame.ts";
import { useRefusal, useResults } from "../store/results.ts";
import { setFold, showNotice, useSession } from "../store/session.ts";
import { useUi } from "../views/ui-of.ts";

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
  const scenario = useScenario();
  const { setup } = useUi();
  const isBlankSheet = useIsBlankSheet();
  const isPlayground = useFrame() === "playground";
  if (notice) {
    return (
      <div className="alert row">
        <p role="alert">{notice}</p>
        <IconButton icon={X} label="Dismiss" onClick={() => showNotice(undefined)} />
      </div>
    );
  }
  if (!refusal || isBlankSheet) return null;
  const remedy = setup.remedies?.[refusal.key];
  const crossesAxis = refusal.key === "domain.axisymmetric";
  const fold = foldOfKey(setup.folds(scenario), refusal.key);
  const hasPlace =
    refusal.place.point !== undefined ||
    sidesNamedIn(`${refusal.key} ${refusal.reason}`, scenario).length > 0;
  return (
    <div className="alert row wrap">
      <p role="alert">
        {refusal.key && (
          <strong className="alert-place">{capitalized(keyLabel(refusal.key))}: </strong>
        )}
        {culprit && <strong>{culprit}: </strong>}
        {plainWords(refusal.reason, scenario).replace(/([^.?])$/, "$1.")}
      </p>
      {isPlayground && hasPlace && mode !== "draw" && (
        <button type="button" onClick={() => editView({ mode: "draw" })}>
          Show where
        </button>
      )}
      {remedy && (
        <button type="button" onClick={remedy.run}>
          {remedy.label}
        </button>
      )}
      {crossesAxis && <AxisRemedies />}
      {isPlayground && fold && !remedy && !crossesAxis && !openFolds.includes(fold) && (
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
