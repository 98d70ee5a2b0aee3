import { useView } from "./document.ts";
import { useSession } from "./session.ts";

/** What stands around the figure. A presentation and an embed may hold a lesson too. */
export type PageFrame = "playground" | "lesson" | "present" | "embed";

export function useFrame(): PageFrame {
  const isEmbedded = useSession((session) => session.isEmbedded);
  const isPresenting = useView("isPresenting");
  const isInLesson = useIsInLesson();
  if (isEmbedded) return "embed";
  if (isPresenting) return "present";
  return isInLesson ? "lesson" : "playground";
}

export function useIsInLesson(): boolean {
  return useView("lesson") !== undefined;
}
