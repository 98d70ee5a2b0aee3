import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { findPicture, onWhiteAtOnce } from "../../export/figures.ts";
import { createContext, paintSheet } from "../../export/paint.ts";
import { sheetOf } from "../../export/sheet.ts";
import { trimmed } from "../../export/trim.ts";
import { densityOf } from "../../store/print.ts";
import { isStale, shownPicture, useResults } from "../../store/results.ts";

interface Figure {
  /** A picture in a `data:` address, and the link of what it shows. */
  readonly address: string;
  readonly link: string | undefined;
}

interface Stores extends DBSchema {
  figures: { key: string; value: Figure };
}

/** The figures of this visit, which also serve where the browser stores none. */
const taken = new Map<string, Promise<Figure | undefined>>();
const takenLinks = new Map<string, string | undefined>();

async function withFigures<Result>(
  work: (figures: IDBPDatabase<Stores>) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    // Apart from the database of saved work, which a tab of an older release may hold open.
    const figures = await openDB<Stores>("peclet-figures", 1, {
      upgrade: (empty) => empty.createObjectStore("figures"),
    });
    return await work(figures).finally(() => figures.close());
  } catch {
    // The report makes do with the figure's link.
    return undefined;
  }
}

/** All that it needs of the page is read before this returns. */
async function copyOfPicture(picture: Element): Promise<string> {
  const sheet = sheetOf(picture, { heading: "", showsSlice: false });
  const { width, height } = sheet.box;
  // That of the canvases on the screen, which are copied as they are.
  const density = densityOf({});
  const context = createContext(density * width, density * height);
  await paintSheet(context, sheet, density, { isAboutToChange: true });
  return trimmed(context, density).toDataURL();
}

/** Copies the picture on show for the report, unless it is of an earlier state or is kept already. */
export function keepFigure(key: string, link: string | undefined): void {
  // A chart that shares the figure, or is all of it, may be what the question is about.
  const picture = document.querySelector(".stage-view:has(.main-svg)") ?? findPicture();
  const isCurrent = useResults.getState().runs.every((run) => shownPicture(run) && !isStale(run));
  if (!picture || !isCurrent || (takenLinks.has(key) && takenLinks.get(key) === link)) return;
  // A report is made for paper.
  const figure = onWhiteAtOnce(() => copyOfPicture(picture)).then(
    (address) => ({ address, link }),
    () => undefined,
  );
  taken.set(key, figure);
  takenLinks.set(key, link);
  void figure.then((copy) => copy && withFigures((figures) => figures.put("figures", copy, key)));
}

/** The picture that was kept with this link, if there is one. */
export async function readFigure(key: string, link?: string): Promise<string | undefined> {
  const ofThisVisit = await taken.get(key);
  if (ofThisVisit && ofThisVisit.link === link) return ofThisVisit.address;
  const stored = await withFigures((figures) => figures.get("figures", key));
  return stored?.link === link ? stored?.address : undefined;
}

export async function forgetFigures(folder: string): Promise<void> {
  taken.clear();
  takenLinks.clear();
  await withFigures((figures) =>
    figures.delete("figures", IDBKeyRange.bound(folder, `${folder}\uffff`)),
  );
}
