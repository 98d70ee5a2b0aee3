import type { Reading } from "../parse.ts";
import { groupingNotes } from "./grouping.ts";
import { equationNotes, habitNotes } from "./habits.ts";
import type { Note } from "./note.ts";

/** Enough to show that a habit is misread. */
const MAX_NOTES = 3;

/** How a formula was read, wherever that could come as a surprise. Most formulas have no note. */
export function notesOn(reading: Reading, isCondition: boolean): Note[] {
  const notes = [
    ...(isCondition ? [] : equationNotes(reading)),
    ...habitNotes(reading),
    ...groupingNotes(reading.tree, reading),
  ];
  return [...new Map(notes.map((note) => [note.message, note])).values()].slice(0, MAX_NOTES);
}
