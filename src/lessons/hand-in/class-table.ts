import { type CsvRow, csvText } from "../../io/csv.ts";
import { type AnsweredQuestion, type AnswerFile, scoreOf } from "./answer-file.ts";

export interface HandedIn {
  readonly fileName: string;
  readonly file: AnswerFile;
}

export interface LeftOut {
  readonly fileName: string;
  readonly reason: string;
}

export interface StudentRow extends HandedIn {
  /** One for each column. It is missing where the student's edition of the lesson has no such question. */
  readonly cells: readonly (AnsweredQuestion | undefined)[];
  /** Whether another student has the same name. */
  readonly hasNamesake: boolean;
  /** Whether the questions differed from those that most of the class had. */
  readonly isOtherEdition: boolean;
}

/** The students of one lesson, by its questions. */
export interface ClassTable {
  readonly title: string;
  readonly columns: readonly AnsweredQuestion[];
  readonly rows: readonly StudentRow[];
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function nameKey({ file }: HandedIn): string {
  return file.student.name.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** Of the files that one student saved in one browser, the last counts. */
function latestOf(files: readonly HandedIn[], leftOut: LeftOut[]): HandedIn {
  const savedAt = ({ file }: HandedIn): number => Date.parse(file.savedAt);
  const [latest, ...others] = files.toSorted((a, b) => savedAt(b) - savedAt(a));
  for (const other of others) {
    const reason =
      savedAt(other) === savedAt(latest)
        ? `it repeats ${latest.fileName}`
        : `the same student saved ${latest.fileName} later`;
    leftOut.push({ fileName: other.fileName, reason });
  }
  return latest;
}

/** A question is known by its title and kind, since a corrected lesson may number its steps anew. */
function byColumn({ questions }: AnswerFile): Map<string, AnsweredQuestion> {
  const columns = new Map<string, AnsweredQuestion>();
  for (const question of questions) {
    let key = `${question.kind} ${question.title}`;
    while (columns.has(key)) key += "\n";
    columns.set(key, question);
  }
  return columns;
}

const alphabet = new Intl.Collator(undefined, { numeric: true });

function tableOf(students: readonly HandedIn[]): ClassTable {
  const editions = groupBy(students, ({ file }) => file.lesson.edition);
  editions.sort((a, b) => b.length - a.length);
  const { title, edition } = editions[0][0].file.lesson;
  const columns = new Map<string, AnsweredQuestion>();
  for (const { file } of editions.flat()) {
    for (const [key, question] of byColumn(file)) columns.set(key, columns.get(key) ?? question);
  }
  const rows = groupBy(students, nameKey).flatMap((namesakes) =>
    namesakes.map((student) => {
      const answers = byColumn(student.file);
      return {
        ...student,
        cells: [...columns.keys()].map((key) => answers.get(key)),
        hasNamesake: namesakes.length > 1,
        isOtherEdition: student.file.lesson.edition !== edition,
      };
    }),
  );
  rows.sort((a, b) => alphabet.compare(a.file.student.name, b.file.student.name));
  return { title, columns: [...columns.values()], rows };
}

/** One table for each lesson, the fullest first, and the files that a later one has replaced. */
export function classTables(files: readonly HandedIn[]): {
  tables: ClassTable[];
  leftOut: LeftOut[];
} {
  const leftOut: LeftOut[] = [];
  const tables = groupBy(files, ({ file }) => [file.lesson.id, file.lesson.title]).map((lesson) => {
    const students = groupBy(lesson, (each) => [each.file.student.id, nameKey(each)]);
    return tableOf(students.map((saved) => latestOf(saved, leftOut)));
  });
  return { tables: tables.sort((a, b) => b.rows.length - a.rows.length), leftOut };
}

export function columnTitle({ step, title }: AnsweredQuestion): string {
  return `${step}. ${title}`;
}

/** A row for each student. Each question has its answer, verdict and number of tries. */
export function classCsv({ columns, rows }: ClassTable): string {
  const heading = [
    ...["Student", "File", "Saved", "Finished", "Right", "Out of"],
    ...columns.map(columnTitle).flatMap((title) => [title, `${title}: verdict`, `${title}: tries`]),
  ];
  const lines = rows.map(({ fileName, file, cells }): CsvRow => {
    const { right, of } = scoreOf(file.questions);
    return [
      ...[file.student.name, fileName, file.savedAt, file.isFinished ? "yes" : "no", right, of],
      ...cells.flatMap((cell) =>
        cell ? [cell.value ?? cell.answer, cell.verdict, cell.tries] : ["", "not asked", ""],
      ),
    ];
  });
  return csvText([heading, ...lines]);
}
