/** Lies beside index.html, and holds `{ "lessons": [...] }`: the site's own lessons, in their order. */
export const SITE_LESSONS_FILE = "lessons.json";

export interface SiteLesson {
  readonly id: string;
  /** The lesson's Markdown. */
  readonly text: string;
}
