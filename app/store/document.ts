import { temporal } from "zundo";
import { create, useStore } from "zustand";
import { shortJson } from "../../src/core/short-json.ts";
import { withMethod } from "../../src/scenario/catalog.ts";
import { OPENING } from "../../src/scenario/examples/opening.ts";
import type { SharedState } from "../../src/scenario/link.ts";
import type { MethodSpec, Scenario } from "../../src/scenario/scenario.ts";
import type { View, ViewMode } from "../../src/scenario/view.ts";
import { shownMode } from "./modes.ts";

const MOST_UNDO_STEPS = 200;

interface DocumentState extends SharedState {
  /** Counts the documents opened. Undoing past an opening also brings back the view. */
  readonly opening: number;
  /** The keys of the view that the last step changed with the scenario. Undoing it restores them. */
  readonly tiedKeys: readonly (keyof View)[];
}

function isSameWork(a: DocumentState, b: DocumentState): boolean {
  return a.scenario === b.scenario && a.view.compare === b.view.compare && a.opening === b.opening;
}

/** What a link holds. The scenario and the compared methods are undoable; the camera is not. */
export const useDocument = create<DocumentState>()(
  temporal(
    (): DocumentState => ({
      scenario: OPENING.scenario,
      view: OPENING.view,
      opening: 0,
      tiedKeys: [],
    }),
    {
      equality: isSameWork,
      limit: MOST_UNDO_STEPS,
    },
  ),
);

let currentGesture: string | undefined;

/** Successive edits of one gesture, such as a drag or the typing of a formula, are one undo step. */
function record(change: SharedState & Partial<DocumentState>, gesture?: string): void {
  const before = useDocument.getState();
  const history = useDocument.temporal.getState();
  const continues = gesture !== undefined && gesture === currentGesture;
  const keys = Object.keys({ ...before.view, ...change.view }) as (keyof View)[];
  const tiedKeys = keys.filter(
    (key) => change.view[key] !== before.view[key] || (continues && before.tiedKeys.includes(key)),
  );
  if (continues) history.pause();
  useDocument.setState({ ...change, tiedKeys });
  history.resume();
  currentGesture = gesture;
}

export function endGesture(): void {
  currentGesture = undefined;
}

/** For a field that loses the focus, which happens just after the press that starts another gesture. */
export function endOwnGesture(gesture: string): void {
  if (gesture === currentGesture) endGesture();
}

/** `view` is for what must change in the same step, such as a slice that no longer fits. */
export function editScenario(
  change: (scenario: Scenario) => Scenario,
  gesture?: string,
  view?: Partial<View>,
): void {
  const before = useDocument.getState();
  const scenario = change(before.scenario);
  if (shortJson(scenario) === shortJson(before.scenario)) return;
  record({ scenario, view: view ? { ...before.view, ...view } : before.view }, gesture);
}

export function editView(change: Partial<Omit<View, "compare">>): void {
  useDocument.setState(({ view }) => ({ view: { ...view, ...change } }));
}

/** The scenario's own method, then those that Compare sets beside it. */
export function methodsOf({ scenario, view }: SharedState): MethodSpec[] {
  return [scenario.method, ...view.compare];
}

export function editMethods(
  change: (methods: MethodSpec[]) => MethodSpec[],
  gesture?: string,
): void {
  const before = useDocument.getState();
  const [method, ...compare] = change(methodsOf(before));
  if (JSON.stringify([method, ...compare]) === JSON.stringify(methodsOf(before))) return;
  // A time means the same for any method, but the number of an iterate does not.
  const moment = before.scenario.time ? before.view.moment : undefined;
  record(
    { scenario: withMethod(before.scenario, method), view: { ...before.view, compare, moment } },
    gesture,
  );
}

export function openDocument({ scenario, view }: SharedState): void {
  const before = useDocument.getState();
  // A presentation goes on through the examples and lesson steps that it opens.
  const isPresenting = view.isPresenting || before.view.isPresenting;
  record({ scenario, view: { ...view, isPresenting }, opening: before.opening + 1 });
}

function travel(direction: "undo" | "redo"): void {
  const before = useDocument.getState();
  endGesture();
  useDocument.temporal.getState()[direction]();
  const after = useDocument.getState();
  if (after === before) return;
  if (after.opening !== before.opening) return;
  const { tiedKeys } = direction === "undo" ? before : after;
  const restored = Object.fromEntries(tiedKeys.map((key) => [key, after.view[key]]));
  setWithoutUndo({ ...before.view, ...restored });
}

/** Changes any part of the view, the compared methods too, and makes no undo step of it. */
export function setWithoutUndo(view: View): void {
  const history = useDocument.temporal.getState();
  history.pause();
  useDocument.setState({ view });
  history.resume();
}

export const undo = (): void => travel("undo");
export const redo = (): void => travel("redo");

export function useCanTravel(direction: "undo" | "redo"): boolean {
  const states = direction === "undo" ? "pastStates" : "futureStates";
  return useStore(useDocument.temporal, (history) => history[states].length > 0);
}

export function useScenario(): Scenario {
  return useDocument((state) => state.scenario);
}

export function useView<Key extends keyof View>(key: Key): View[Key] {
  return useDocument((state) => state.view[key]);
}

/** Whether the editor shows an empty drawing, which is an invitation rather than a fault. */
export function useIsBlankSheet(): boolean {
  return useDocument(
    ({ scenario: { domain }, view }) =>
      view.mode === "draw" && domain.kind === "shapes" && domain.shapes.length === 0,
  );
}

export function useMode(): ViewMode {
  return useDocument(shownMode);
}
