import type { Lesson } from "../../src/lessons/lesson.ts";
import { Select } from "../controls/choices.tsx";
import { editLesson } from "./draft-store.ts";
import { LineField } from "./LineField.tsx";

const USUAL_MINUTES = [5, 10, 15, 20, 30, 45, 60, 90];

/** What the list of lessons says of this one. */
export function AboutFields({ lesson: { about, minutes } }: { readonly lesson: Lesson }) {
  const durations = [...new Set([minutes ?? [], USUAL_MINUTES].flat())].sort((a, b) => a - b);
  const choices = [
    { value: "", label: "Not said" },
    ...durations.map((each) => ({ value: String(each), label: `${each} minutes` })),
  ];
  return (
    <details className="author-about">
      <summary className="hint">About the lesson</summary>
      <div className="stack tight">
        <LineField
          label="What the lesson is about"
          placeholder="One sentence that gives no answer away"
          value={about}
          onChange={(typed) => editLesson({ about: typed }, "about")}
        />
        <Select
          label="It takes about"
          value={String(minutes ?? "")}
          choices={choices}
          onChange={(chosen) => editLesson({ minutes: chosen ? Number(chosen) : undefined })}
        />
      </div>
    </details>
  );
}
