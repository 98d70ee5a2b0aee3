import { InputError } from "../../src/core/input-error.ts";
import { shortJson } from "../../src/core/short-json.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { plainWords } from "../findings/plain-words.ts";
import { editScenario, editView, endGesture, useDocument } from "../store/document.ts";
import { showNotice } from "../store/session.ts";
import { useEditor } from "./editor-store.ts";
import { editedWhole } from "./edits/follow-set-ups.ts";
import { normalizeScenario, normalizedView } from "./edits/normalize.ts";
import { editedOn, seenOn } from "./edits/water-layer.ts";

export type Edit = (scenario: Scenario) => Scenario;

/** The scenario as the tools see it. */
export function currentScenario(): Scenario {
  return seenOn(useEditor.getState().layer, useDocument.getState().scenario);
}

function onLayer(edit: Edit): Edit {
  return (scenario) => editedOn(useEditor.getState().layer, scenario, edit);
}

function normalizedEdit(before: SharedState, edit: Edit): SharedState {
  const scenario = normalizeScenario(before.scenario, edit(before.scenario));
  return { scenario, view: { ...before.view, ...normalizedView(before, scenario) } };
}

function commit(base: SharedState, edit: Edit, gesture?: string, keepsWindow = false): boolean {
  try {
    const { scenario } = editedWhole(base, (state) => normalizedEdit(state, edit));
    const { window, ...rest } = normalizedView(base, scenario);
    showNotice(undefined);
    editScenario(() => scenario, gesture, keepsWindow ? rest : { ...rest, window });
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(`${plainWords(error.reason, base.scenario)}.`);
    return false;
  }
}

/** Makes an edit, or says why not. Returns whether it was made. */
export function applyEdit(edit: Edit, gesture?: string): boolean {
  return commit(useDocument.getState(), edit, gesture);
}

/** An edit of the shapes that are being drawn, be they the domain's or the water's. */
export function applyShapeEdit(edit: Edit, gesture?: string): boolean {
  return applyEdit(onLayer(edit), gesture);
}

/** An edit made in the picture itself, where the window must not jump. */
export function applyEditInPlace(edit: Edit, gesture?: string): boolean {
  return commit(useDocument.getState(), onLayer(edit), gesture, true);
}

/**
 * A series of edits that is one undo step. Each starts from the scenario as it was when the drag
 * began, so that what one position drops, such as a probe, comes back at the next.
 */
export class DragEdit {
  private readonly base = useDocument.getState();
  private readonly history = useDocument.temporal.getState();

  constructor() {
    endGesture();
    useEditor.setState({ isDragging: true });
  }

  apply(edit: Edit): boolean {
    return commit(this.base, onLayer(edit), "drag", true);
  }

  finish(): void {
    const isUnchanged =
      shortJson(useDocument.getState().scenario) === shortJson(this.base.scenario);
    if (isUnchanged) this.restoreHistory();
    endGesture();
    useEditor.setState({ isDragging: false });
  }

  /** Leaves no trace, neither in the scenario nor in what can be undone and redone. */
  cancel(): void {
    const { scenario, view } = this.base;
    editScenario(() => scenario, "drag");
    editView({ slice: view.slice, stencilAt: view.stencilAt });
    this.finish();
  }

  private restoreHistory(): void {
    const { pastStates, futureStates } = this.history;
    const { isOwn, tiedKeys, view } = this.base;
    editView({ isCaptionStale: view.isCaptionStale });
    useDocument.setState({ isOwn, tiedKeys });
    useDocument.temporal.setState({ pastStates, futureStates });
  }
}
