import { SITE_LESSONS_FILE, type SiteLesson } from "../../src/lessons/site-file.ts";

/** The lessons that `peclet site` has put on this site. Rejects if they cannot be fetched. */
export async function siteLessons(): Promise<SiteLesson[]> {
  const response = await fetch(SITE_LESSONS_FILE, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${SITE_LESSONS_FILE} did not load`);
  const { lessons } = (await response.json()) as { lessons: SiteLesson[] };
  return lessons;
}
