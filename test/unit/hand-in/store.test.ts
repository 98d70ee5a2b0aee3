import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { answersTo, corrected, HOMEWORK, keptFor, SOURCE } from "./homework.ts";

/** As in a browser, its own keys are those of its items. */
class FakeStorage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    Reflect.deleteProperty(this, key);
  }
}

let localStorage;
beforeEach(() => {
  localStorage = new FakeStorage();
  vi.stubGlobal("window", { localStorage });
});
afterEach(() => vi.unstubAllGlobals());

/** A new tab, or the same after a reload. */
function openTab() {
  vi.resetModules();
  return import("../../../app/lessons/progress/store.ts");
}

const open = { lesson: HOMEWORK, source: SOURCE };
const answers = answersTo(HOMEWORK);
const keptIn = (tab, lesson = open) => tab.answersTo(lesson).map(({ kept }) => kept);

test("two tabs add to each other's answers, and a reload has them all", async () => {
  const tabs = [await openTab(), await openTab()];
  const { studentId } = tabs[0].noteProgress(open, { isFinished: true });
  tabs[1].noteProgress(open, { step: 2 });
  answers.forEach((answer, index) => tabs[index % 2].writeAnswer(open, index, answer));

  const reloaded = await openTab();
  expect(keptIn(reloaded)).toEqual(answers);
  expect(reloaded.progressOf(open)).toEqual({ studentId, step: 2, isFinished: true });
  expect(reloaded.unlistedLessons()).toEqual([{ id: "layers-homework", source: SOURCE }]);
});

test("a copy with a listed lesson's ID has its own answers, and is erased alone", async () => {
  const tab = await openTab();
  const listed = { lesson: HOMEWORK };
  tab.writeAnswer(listed, 0, answers[0]);
  tab.writeAnswer(open, 1, answers[1]);
  tab.setStudentName("学生");
  expect(keptIn(tab)).toEqual([undefined, answers[1], undefined, undefined]);
  tab.forgetProgress(open);
  expect(keptIn(tab).filter(Boolean)).toEqual([]);
  expect(tab.studentName()).toBe("");
  expect(keptIn(tab, listed)[0]).toEqual(answers[0]);
});

test("an answer that is rewritten after a correction leaves no older copy", async () => {
  const tab = await openTab();
  tab.writeAnswer(open, 3, answers[3]);
  const later = { ...open, lesson: corrected("the ripples", "these ripples") };
  tab.writeAnswer(later, 3, keptFor(later.lesson.steps[3], { kind: "text", text: "New" }, "New"));
  expect(Object.keys(localStorage)).toHaveLength(1);
  expect(keptIn(tab)[3].said).toBe("New");
});

test("storage that fills up loses nothing while the page is open, and says so", async () => {
  const tab = await openTab();
  tab.writeAnswer(open, 0, answers[0]);
  const full = vi.spyOn(FakeStorage.prototype, "setItem").mockImplementation(() => {
    throw new Error("QuotaExceededError");
  });
  tab.writeAnswer(open, 1, answers[1]);
  expect(keptIn(tab).slice(0, 2)).toEqual(answers.slice(0, 2));
  expect(tab.hasUnstoredAnswers(open)).toBe(true);
  full.mockRestore();
  tab.writeAnswer(open, 1, answers[1]);
  expect(tab.hasUnstoredAnswers(open)).toBe(false);
});

test("a browser without storage keeps the answers in the page", async () => {
  vi.stubGlobal("window", {});
  const tab = await openTab();
  answers.forEach((answer, index) => tab.writeAnswer(open, index, answer));
  expect(keptIn(tab)).toEqual(answers);
  expect(tab.noteProgress(open).studentId).toBe(tab.noteProgress(open).studentId);
  tab.forgetProgress(open);
  expect(keptIn(tab).filter(Boolean)).toEqual([]);
});

test.each(["{", "null", "[]", '{"answer":7}'])(
  "%s in the storage counts as nothing",
  async (junk) => {
    const tab = await openTab();
    tab.writeAnswer(open, 0, answers[0]);
    tab.noteProgress(open);
    for (const key of Object.keys(localStorage)) localStorage[key] = junk;
    expect(keptIn(tab).filter(Boolean)).toEqual([]);
    expect(tab.progressOf(open)).toBeUndefined();
    expect(tab.unlistedLessons()).toEqual([]);
  },
);
