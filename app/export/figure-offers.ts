import type { SharedState } from "../../src/scenario/view.ts";
import { timelineOf } from "../findings/Player.tsx";
import { shownMode } from "../views/modes.ts";
import { indexAt } from "../views/field.ts";
import type { Pane } from "../views/plot.ts";
import { type Look, pngOf, printDensity, svgOf } from "./figures.ts";
import { fileStem } from "./file-name.ts";
import type { Offer, OfferRow } from "./use-saving.ts";

/** The picture, and its film if it has one. */
export function pictureRows(
  picture: Element | null,
  state: SharedState,
  panes: readonly Pane[],
  look: Look,
): OfferRow[] {
  if (!picture || shownMode(state) === "draw") {
    const hint = "Choose a view of the solution, such as Compare, to save its picture.";
    return [{ subject: "Picture", hint, offers: [] }];
  }
  const { scenario, view } = state;
  const timeline = timelineOf(panes);
  // The last iterate is simply the solution, but the last frame still has its time.
  const needsMoment = scenario.time !== undefined || view.moment !== undefined;
  const shown = needsMoment ? timeline.at(indexAt(timeline, view.moment)) : undefined;

  const offers: Offer[] = [
    { label: "PNG", ending: ".png", make: () => pngOf(picture, look, shown) },
  ];
  if (!picture.querySelector("canvas")) {
    const make = () => svgOf(picture, scenario.title, look, shown);
    offers.push({ label: "SVG", ending: ".svg", make });
  }
  const times = Math.round(printDensity(picture));
  const still = {
    subject: "Picture",
    hint: `Drawn anew for print, ${times} times as fine.`,
    offers,
  };
  if (timeline.length < 2) return [still];

  if (!("VideoEncoder" in window)) {
    const hint = "This browser cannot encode video here. Try Chrome, Edge or Firefox, over https.";
    return [still, { subject: "Animation", hint, offers: [] }];
  }
  const film: Offer = {
    label: "WebM",
    ending: ".webm",
    make: async (watch) => (await import("./film.ts")).webmOf(picture, look, timeline, watch),
  };
  const steady = timeline[0].frame.vector
    ? "The way to the steady state."
    : "From iterate to iterate.";
  const hint = timeline[0].kind === "frame" ? "The run in time." : steady;
  return [still, { subject: "Animation", hint, offers: [film] }];
}

export function chartRow(chart: Element, { scenario }: SharedState, look: Look): OfferRow {
  const name = chart.getAttribute("aria-label") ?? "Chart";
  const ending = `-${fileStem(name)}`;
  const svg = () => svgOf(chart, `${scenario.title}: ${name}`, look);
  const offers = [
    { label: "PNG", ending: `${ending}.png`, make: () => pngOf(chart, look) },
    { label: "SVG", ending: `${ending}.svg`, make: svg },
  ];
  return { subject: name, offers };
}
