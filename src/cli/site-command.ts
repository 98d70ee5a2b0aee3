import { InputError } from "../core/input-error.ts";
import { type Command, EXIT_REFUSED, textOf } from "./command.ts";

export const siteCommand: Command = {
  usage: [["site --out DIR [LESSON…]", "write the site for a static host, with your own lessons"]],
  flags: { out: { type: "string" } },
  takesSource: false,
  takesFiles: "any",
  async run(flags, files) {
    const folder = textOf(flags.out);
    if (!folder) throw new InputError("--out", "it is missing; name the folder to write");
    // The readers of Markdown, YAML and TeX would slow the start of every other command.
    const { writeSite } = await import("./site.ts");
    const lessons = await writeSite(folder, files);
    if (!lessons) return EXIT_REFUSED;
    console.log(`The site is in ${folder}. Copy that folder to any static host.`);
    for (const { id } of lessons) console.log(`Add #lesson=${id}/1 to its address for ${id}.`);
    return 0;
  },
};
