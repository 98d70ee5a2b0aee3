import { existsSync } from "node:fs";
import { cp, mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../core/input-error.ts";
import { COURSE_INDEX, lessonPath, readCourseIds } from "../lessons/course.ts";
import { checkLessonFile } from "./lesson-file.ts";
import { builtSite } from "./serve.ts";
import { readLessonFile } from "./source.ts";
import { say } from "./terminal.ts";

interface OwnLesson {
  readonly id: string;
  readonly path: string;
  readonly bytes: Uint8Array;
}

const WRITE_FAULTS: ReadonlyMap<string, string> = new Map([
  ["EEXIST", "this is a file; name a folder"],
  ["ENOTDIR", "a file stands where a folder should; name a folder"],
  ["EACCES", "this folder may not be written; check its permissions"],
  ["ERR_FS_CP_EINVAL", "this is Peclet's own folder; name another"],
]);

/** Another site's front page must not be lost. An earlier Peclet site is brought up to date. */
async function checkIsFree(folder: string): Promise<void> {
  const page = join(folder, "index.html");
  if (!existsSync(page) || (await readFile(page, "utf8")).includes("<title>Peclet</title>")) return;
  throw new InputError("--out", "this folder has an index.html of its own; name a new folder");
}

/** Undefined if any has a fault. All of them are checked, so that one run names every fault. */
async function checkedLessons(paths: readonly string[]): Promise<OwnLesson[] | undefined> {
  const lessons: OwnLesson[] = [];
  for (const path of paths) {
    const bytes = await readLessonFile(path);
    const id = (await checkLessonFile(path, bytes))?.id;
    const twin = lessons.find((lesson) => lesson.id === id);
    if (twin) throw new InputError(path, `its id “${id}” is that of ${twin.path}; change one`);
    if (id !== undefined) lessons.push({ id, path, bytes });
  }
  return lessons.length === paths.length ? lessons : undefined;
}

function idsListedIn(site: string): Promise<string[]> {
  return readCourseIds((path) => readFile(join(site, path)));
}

async function copySite(site: string, folder: string, lessons: readonly OwnLesson[]) {
  const shipped = await idsListedIn(site);
  // A new folder has no list.
  const earlier = await idsListedIn(folder).catch((): string[] => []);
  await mkdir(folder, { recursive: true });
  await cp(site, folder, { recursive: true });
  for (const { id, path, bytes } of lessons) {
    if (shipped.includes(id)) say(`${path} takes the place of the lesson “${id}”`);
    await writeFile(join(folder, lessonPath(id)), bytes);
  }
  const ids = new Set([...lessons.map(({ id }) => id), ...shipped]);
  for (const id of earlier.filter((each) => !ids.has(each)))
    say(`links to the lesson “${id}” no longer open; to keep it, name its file too`);
  await writeFile(join(folder, COURSE_INDEX), `${JSON.stringify([...ids], null, 2)}\n`);
}

/** Writes the playground with these lessons listed first, or nothing at all if one has a fault. */
export async function writeSite(
  folder: string,
  lessonPaths: readonly string[],
): Promise<OwnLesson[] | undefined> {
  const site = builtSite();
  try {
    await checkIsFree(folder);
    const lessons = await checkedLessons(lessonPaths);
    if (lessons) await copySite(site, folder, lessons);
    return lessons;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError("--out", WRITE_FAULTS.get(code) ?? `it cannot be written (${code})`);
  }
}
