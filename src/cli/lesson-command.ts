import { baseOf, type Command, EXIT_REFUSED } from "./command.ts";
import { readLessonFile } from "./source.ts";

export const lessonCommand: Command = {
  usage: [
    ["lesson FILE [--base URL]", "solve a lesson's steps, test its claims, and print its link"],
  ],
  flags: { base: { type: "string" } },
  takesSource: false,
  takesFiles: "one",
  async run(flags, [path]) {
    // The readers of Markdown, YAML and TeX would slow the start of every other command.
    const { checkLessonFile } = await import("./lesson-file.ts");
    const { lessonLink } = await import("../lessons/link.ts");
    const lesson = await checkLessonFile(path, await readLessonFile(path));
    if (!lesson) return EXIT_REFUSED;
    console.log(lessonLink(lesson, 0, baseOf(flags)));
    return 0;
  },
};
