import { type RefObject, useLayoutEffect, useState } from "react";
import type { AnySubject, PaneDrawer, Stage } from "./stage.ts";

/** Keeps a pane's scene on the stage, where its element lies. Without a subject, nothing is shown. */
export function useSceneOnStage<Shown extends AnySubject>(
  stage: Stage,
  element: RefObject<Element | null>,
  createScene: () => PaneDrawer<Shown>,
  subject: Shown | undefined,
): void {
  const [scene] = useState(createScene);
  // The stage draws again only if something has changed.
  useLayoutEffect(() => {
    if (element.current && subject) stage.show(scene, element.current, subject);
  });
  useLayoutEffect(() => () => stage.hide(scene), [stage, scene]);
}
