import { type ReactNode, useContext } from "react";
import type { PartId } from "../../src/catalog/part-names.ts";
import { useView } from "../store/document.ts";
import { OnlyParts, useIsShown } from "../store/presented.ts";

/** A part that a lesson, a presentation or an embed shows only if it names it. */
export function Named({ id, children }: { readonly id: PartId; readonly children: ReactNode }) {
  const isShown = useIsShown()(id);
  const isAskedFor = useContext(OnlyParts) !== undefined;
  const isInFigure = id === `chart:${useView("chart")}`;
  return isShown && (isAskedFor || !isInFigure) && children;
}
