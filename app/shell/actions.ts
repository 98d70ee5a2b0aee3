import {
  BookOpen,
  Download,
  CircleHelp,
  Keyboard,
  LayoutGrid,
  type LucideIcon,
  NotebookPen,
  Presentation,
  Share2,
  SunMoon,
  Table2,
} from "lucide-react";
import { editView, useDocument } from "../store/document.ts";
import { openDialog } from "../store/session.ts";
import { toggleTheme } from "../store/theme.ts";
import { goOnWriting } from "../store/writing.ts";

export interface PageAction {
  readonly label: string;
  readonly icon: LucideIcon;
  /** A capital letter is typed with Shift. While the drawing has the focus, its own keys come first. */
  readonly key: string;
  readonly run: () => void;
}

export function togglePresenting(): void {
  editView({ isPresenting: !useDocument.getState().view.isPresenting });
}

/** The header's buttons, the keys and the list of shortcuts all read this table. */
export const PAGE_ACTIONS = {
  examples: { label: "Examples", icon: LayoutGrid, key: "E", run: () => openDialog("examples") },
  lessons: { label: "Lessons", icon: BookOpen, key: "L", run: () => openDialog("lessons") },
  write: { label: "Write a lesson", icon: NotebookPen, key: "W", run: goOnWriting },
  published: {
    label: "Published results",
    icon: Table2,
    key: "R",
    run: () => openDialog("published"),
  },
  present: { label: "Present", icon: Presentation, key: "P", run: togglePresenting },
  share: { label: "Share", icon: Share2, key: "S", run: () => openDialog("share") },
  export: { label: "Export", icon: Download, key: "X", run: () => openDialog("export") },
  theme: { label: "Light or dark", icon: SunMoon, key: "D", run: toggleTheme },
  help: { label: "Help", icon: CircleHelp, key: "H", run: () => openDialog("help") },
  shortcuts: { label: "Shortcuts", icon: Keyboard, key: "?", run: () => openDialog("shortcuts") },
} as const satisfies Record<string, PageAction>;

export function keyName({ key }: Pick<PageAction, "key">): string {
  return key === "?" ? key : `Shift+${key}`;
}
