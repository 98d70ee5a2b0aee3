import { useDocument } from "./document.ts";

export interface Presentable {
  /** As it is written in a link. */
  readonly id: string;
  readonly label: string;
}

export const sliderId = (parameter: string): string => `parameter:${parameter}`;
export const foldId = (title: string): string => `fold:${title}`;

/** What a presentation shows until the presenter chooses. Part of the link format. */
export const FIRST_PRESENTED: readonly string[] = ["equation", "beta", "peclet", "step", "method"];

/** Tells whether a part is on the page. Outside a presentation, all are. */
export function useIsShown(): (id: string) => boolean {
  const shown = useDocument(({ view }) =>
    view.isPresenting ? (view.presentedControls ?? FIRST_PRESENTED) : undefined,
  );
  return (id) => shown?.includes(id) ?? true;
}
