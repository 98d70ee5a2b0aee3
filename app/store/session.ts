import { create } from "zustand";

/** What belongs to this visit alone: it is neither shared nor undone. */
interface Session {
  /** The key of the field being edited, whose term lights up in the equation. */
  readonly focusedKey?: string;
  /** A refusal that is not the solver's, such as a damaged link. */
  readonly notice?: string;
  readonly dialog?:
    | "examples"
    | "lessons"
    | "report"
    | "class"
    | "published"
    | "export"
    | "share"
    | "share-lesson"
    | "help"
    | "shortcuts";
  /** The folds of the side panel that are open. */
  readonly openFolds: readonly string[];
  readonly isPlaying: boolean;
  /** How many parts of the picture are still being loaded. */
  readonly loadingViews: number;
  /** Typesetting and charts are loaded only once this is set, so that they do not delay it. */
  readonly hasFirstPicture: boolean;
  readonly hasWebGl: boolean;
  /** Set by `&embed` in the address: only the figure and its control are shown. */
  readonly isEmbedded: boolean;
  /** Set while the frame is scrolled out of view. Nothing is solved or played then. */
  readonly isResting: boolean;
  /** Set when a newer version of the site is stored: reloads into it. */
  readonly takeUpdate?: () => void;
}

export const useSession = create<Session>()(() => ({
  openFolds: [],
  isPlaying: false,
  loadingViews: 0,
  hasFirstPicture: false,
  hasWebGl: true,
  isEmbedded: false,
  isResting: false,
}));

/** Whether this page stands in an iframe of another. */
export const isFramed = globalThis.self !== globalThis.top;

export function setFold(name: string, isOpen: boolean): void {
  useSession.setState(({ openFolds }) => {
    const others = openFolds.filter((fold) => fold !== name);
    return { openFolds: isOpen ? [...others, name] : others };
  });
}

export function showNotice(notice: string | undefined): void {
  useSession.setState({ notice });
}

/** Resolves once the first picture is on the screen. */
export function afterFirstPicture(): Promise<void> {
  return new Promise((resolve) => {
    if (useSession.getState().hasFirstPicture) resolve();
    const unsubscribe = useSession.subscribe(({ hasFirstPicture }) => {
      if (!hasFirstPicture) return;
      unsubscribe();
      resolve();
    });
  });
}

export function openDialog(dialog: Session["dialog"]): void {
  useSession.setState({ dialog });
}

export function closeDialog(): void {
  useSession.setState({ dialog: undefined });
}
