import { temporal } from "zundo";
import { create, useStore } from "zustand";
import { withMethod } from "../../src/catalog/catalog.ts";
import { keepingSetUps } from "../../src/catalog/set-aside.ts";
import { shortJson } from "../../src/core/short-json.ts";
import { OPENING } from "../../src/examples/opening.ts";
import type { MethodSpec, Scenario } from "../../src/scenario/scenario.ts";
import type { SharedState, View } from "../../src/scenario/view.ts";
import { markedView, posesOtherProblem } from "./outdated.ts";

const MAX_UNDO_STEPS = 200;

/** A state of a document in the browser's storage. */
export interface Revision {
  readonly id: string;
  readonly number: number;
}

export interface DocumentState extends SharedState {
  /** What it is saved under. Each opening has its own, so that two tabs never write one entry. */
  readonly id: string;
  /** The saved work that it was opened from. */
  readonly origin?: Revision;
  /** Whether it is work of the user's own, and not an example, link or lesson that is only looked at. */
  readonly isOwn: boolean;
  /** Whether the caption was written here. Its author need not be told that the problem has changed. */
  readonly isCaptionOwn: boolean;
  /** Counts the documents opened. Undoing past an opening also brings back the view. */
  readonly opening: number;
  /** Counts the changes that can be undone. */
  readonly step: number;
  /** Set if the last change went on with a gesture, and so made no undo step of its own. */
  readonly continuesStep?: boolean;
  /** The keys of the view that the last step changed with the scenario. Undoing it restores them. */
  readonly tiedKeys: readonly (keyof View)[];
}

/** The parts of the view that are made, and not only switched on and off. */
const UNDOABLE_KEYS: readonly (keyof View)[] = [
  "slice",
  "pins",
  "ghost",
  "presentedControls",
  "exactGivenFor",
];

/** `crypto.randomUUID` is missing over plain HTTP. */
export function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

let openings = 0;
let steps = 0;

/** What a link holds, and whose it is. Edits are undoable; the camera is not. */
export const useDocument = create<DocumentState>()(
  temporal(
    (): DocumentState => ({
      scenario: OPENING.scenario,
      view: OPENING.view,
      id: newId(),
      isOwn: false,
      isCaptionOwn: false,
      opening: openings,
      step: steps,
      tiedKeys: [],
    }),
    { equality: (a, b) => a.step === b.step, limit: MAX_UNDO_STEPS },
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
  useDocument.setState({ ...change, tiedKeys, step: ++steps, continuesStep: continues });
  history.resume();
  currentGesture = gesture;
}

/** Every edit is work, except that a lesson's own sliders and methods are there to be tried. */
function isWork(before: SharedState, { scenario, view }: SharedState): boolean {
  const hasOtherWords =
    scenario.title !== before.scenario.title || view.caption !== before.view.caption;
  const paintingOf = ({ problem }: Scenario) => problem.kind === "control" && problem.strokes;
  return (
    !view.lesson ||
    hasOtherWords ||
    paintingOf(scenario) !== paintingOf(before.scenario) ||
    posesOtherProblem(before.scenario, scenario)
  );
}

function recordEdit({ scenario, view }: SharedState, gesture?: string): void {
  const before = useDocument.getState();
  // A switch to another kind of problem brings that one's own marks, scale and charts.
  const isSwitch = scenario.problem.kind !== before.scenario.problem.kind;
  const marked = isSwitch
    ? { ...view, range: undefined, chart: undefined, restsAt: undefined }
    : markedView(before, { scenario, view });
  const isCaptionOwn = before.isCaptionOwn && !isSwitch;
  const after = {
    scenario,
    view: isCaptionOwn ? { ...marked, isCaptionStale: undefined } : marked,
  };
  record({ ...after, isOwn: before.isOwn || isWork(before, after), isCaptionOwn }, gesture);
}

export function endGesture(): void {
  currentGesture = undefined;
}

/** For a field that loses the focus, which happens just after the press that starts another gesture. */
export function endOwnGesture(gesture: string): void {
  if (gesture === currentGesture) endGesture();
}

/** Takes back a gesture that is under way, and leaves nothing to redo. */
export function cancelGesture(gesture: string): void {
  if (gesture !== currentGesture) return;
  undo();
  useDocument.temporal.setState({ futureStates: [] });
}

/** `view` is for what must change in the same step, such as a slice that no longer fits. */
export function editScenario(
  change: (scenario: Scenario) => Scenario,
  gesture?: string,
  view?: Partial<View>,
): void {
  const before = useDocument.getState();
  const scenario = keepingSetUps(before.scenario, change(before.scenario));
  if (shortJson(scenario) === shortJson(before.scenario)) return;
  recordEdit({ scenario, view: view ? { ...before.view, ...view } : before.view }, gesture);
}

export function editView(change: Partial<Omit<View, "compare" | "caption">>): void {
  const { scenario, view: before, isOwn } = useDocument.getState();
  const view = { ...before, ...change };
  const keys = Object.keys(change) as (keyof View)[];
  const made = keys.find((key) => UNDOABLE_KEYS.includes(key) && view[key] !== before[key]);
  if (!made) useDocument.setState({ view });
  // The slice is dragged, so its successive moves are one step. It is also only a way of looking.
  else if (made === "slice") record({ scenario, view }, made);
  else record({ scenario, view, isOwn: isOwn || !view.lesson });
}

/** The same words as before vouch for a caption that was stale. */
export function editCaption(caption: string, gesture?: string): void {
  const { scenario, view } = useDocument.getState();
  const captioned = { ...view, caption, isCaptionStale: undefined };
  record({ scenario, view: captioned, isOwn: true, isCaptionOwn: true }, gesture);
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
  recordEdit(
    { scenario: withMethod(before.scenario, method), view: { ...before.view, compare, moment } },
    gesture,
  );
}

/** Whose a document is. Without these it is new, and becomes the user's own at its first edit. */
export type Ownership = Partial<Pick<DocumentState, "id" | "origin" | "isOwn">>;

export function openDocument({ scenario, view }: SharedState, ownership: Ownership = {}): void {
  const before = useDocument.getState();
  const { id = newId(), origin, isOwn = false } = ownership;
  // A presentation goes on through the examples and lesson steps that it opens.
  const isPresenting = view.isPresenting || before.view.isPresenting;
  const opened = { id, origin, isOwn, isCaptionOwn: false, opening: ++openings };
  record({ scenario, view: { ...view, isPresenting }, ...opened });
  if (view.lesson && before.view.lesson?.step !== view.lesson.step) forgetLessonSteps();
}

/** Goes on with a document that was left in this tab. */
export function reopenDocument(left: DocumentState): void {
  const { id, origin, isOwn } = left;
  openDocument(left, { id, origin, isOwn });
}

/** Makes an example, a link or a lesson's step the user's own as it is. */
export function keepAsOwn(): void {
  useDocument.setState({ isOwn: true });
}

/** The steps of a lesson have their own Back button. Undo leads to what was there before it. */
function forgetLessonSteps(): void {
  const { pastStates } = useDocument.temporal.getState();
  const last = pastStates.findLastIndex(({ view, isOwn }) => isOwn || !view?.lesson);
  useDocument.temporal.setState({ pastStates: pastStates.slice(0, last + 1) });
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
  useDocument.setState({ view });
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
