/** What the page calls the keys of a scenario. A key takes the label of its longest listed start. */
const LABELS: Readonly<Record<string, string | undefined>> = {
  "problem.wind": "Wind",
  "problem.wind[0]": "Wind along x",
  "problem.wind[1]": "Wind along y",
  "problem.wind.velocity": "Arriving wind",
  "problem.initial": "Initial value",
  "problem.exact": "Exact solution",
  "problem.beta": "Price of effort β",
  "problem.strokes": "Painting",
  "problem.surface": "Free surface",
  "mesh.size": "Cell size",
  "mesh.cells": "Cells",
};

/** `problem.wind[0]` is "Wind along x", `boundary[2].value` "boundary", `problem.source` "source". */
export function keyLabel(key: string): string {
  const starts = Object.keys(LABELS).filter((start) => key.startsWith(start));
  const listed = LABELS[starts.sort((a, b) => b.length - a.length)[0]];
  if (listed) return listed;
  const [first, second] = key.split(/[.[]/);
  if (first === "parameters" && second) return `Slider ${second}`;
  return first === "problem" && second ? second : first;
}
