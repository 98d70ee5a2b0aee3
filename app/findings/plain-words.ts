import { listed } from "../../src/core/listed.ts";
import { domainSides } from "../../src/mesh/sides.ts";
import type { Scenario } from "../../src/scenario/scenario.ts";
import { capitalized } from "../controls/formula-check.ts";
import { sideLabel, sidesNamedIn } from "./named-sides.ts";

// The library's messages name things by their keys in a file. The page names them as they are seen.

/** A key takes the label of its longest listed start. */
const LABELS: Readonly<Record<string, string | undefined>> = {
  "domain.axisymmetric": "axisymmetry",
  "domain.periodic": "periodic sides",
  "problem.wind": "wind",
  "problem.wind[0]": "wind along x",
  "problem.wind[1]": "wind along y",
  "problem.wind.velocity": "arriving wind",
  "problem.wind.mesh": "wind’s own mesh",
  "problem.initial": "initial value",
  "problem.exact": "exact solution",
  "problem.beta": "price of effort β",
  "problem.pointSources": "point sources",
  "problem.strokes": "painting",
  "problem.painted": "painting",
  "problem.controlIn": "where the control acts",
  "problem.observeIn": "where the misfit counts",
  "problem.surface": "free surface",
  "problem.dye.inflow": "dye at the inflow",
  "mesh.size": "cell size",
  "mesh.cells": "cells",
  "mesh.shape": "cell shape",
  "time.courant": "Courant number",
  "time.step": "time step",
  "time.end": "end time",
};

/** What one entry of a list is called. The page counts them from 1. */
const ENTRIES: Readonly<Record<string, string>> = {
  boundary: "boundary rule",
  grading: "grading",
  bodies: "body",
  probes: "probe",
  pointSources: "point source",
};

const ENTRY_KEY = new RegExp(String.raw`(${Object.keys(ENTRIES).join("|")})\[(\d+)\]`);
const KEY_IN_TEXT =
  /(?:The (?:rule|grading) )?(?<![\w“"./])((?:problem|mesh|time|boundary)(?:\.[a-zA-Z]+|\[\d+\])+)/g;
/** One quoted name or several, with a count of any that were left out. */
const NAMES_IN_TEXT = /(?:the side )?“[^”]+”(?:(?:, | and )“[^”]+”)*( and (?:others|\d+ more))?/g;

function entryLabel(key: string): string | undefined {
  const [, list, index] = ENTRY_KEY.exec(key) ?? [];
  if (!list) return undefined;
  const owner = key.startsWith("problem.wind") ? "the wind’s " : "";
  return `${owner}${ENTRIES[list]} ${Number(index) + 1}`;
}

/** `problem.wind[0]` is "wind along x", `boundary[2].value` "boundary rule 3". */
export function keyLabel(key: string): string {
  const starts = Object.keys(LABELS).filter((start) => key.startsWith(start));
  const label = entryLabel(key) ?? LABELS[starts.sort((a, b) => b.length - a.length)[0]];
  if (label) return label;
  const [first, second] = key.split(/[.[]/);
  if (first === "parameters" && second) return `parameter ${second}`;
  return first === "problem" && second ? second : first;
}

/** More sides than two of one drawn shape are too many to tell apart in words. The drawing marks them. */
function withPlainSides(text: string, isCutShort: boolean, scenario: Scenario): string {
  const { domain } = scenario;
  const names = [...text.matchAll(/“([^”]+)”/g)].map(([, name]) => name);
  const sides = sidesNamedIn(text, scenario);
  if (sides.length === 0 || domain.kind === "imported") return text;
  const shapes = [...new Set(sides.flatMap(({ shape }) => shape ?? []))];
  if (names.length > 2 && shapes.length > 0 && sides.length === names.length)
    return `several sides of ${listed(shapes.map((shape) => `“${shape}”`))}`;
  const labels = names.map((name) => {
    const side = domainSides(domain).find((each) => each.name === name);
    return side ? sideLabel(side, domain) : `“${name}”`;
  });
  return listed(isCutShort ? [...labels, "others"] : labels);
}

/** A message of the library, for the page. */
export function plainWords(message: string, scenario: Scenario): string {
  const plain = message
    .replaceAll(NAMES_IN_TEXT, (text, rest) => withPlainSides(text, rest !== undefined, scenario))
    .replaceAll(KEY_IN_TEXT, (_, key: string) => entryLabel(key) ?? `the ${keyLabel(key)}`);
  // A Greek letter is a symbol, and keeps its case.
  return /^[a-z]/.test(plain) ? capitalized(plain) : plain;
}
