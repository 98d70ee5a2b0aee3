/** Four lines, so that the first step's heading is on line 5. */
export const HEAD = "---\npeclet: 1\ntitle: A test\n---\n";

/** A step whose settings start two lines below its heading. */
export const step = (settings, words = "", title = "A step") =>
  `## ${title}\n\`\`\`yaml\n${settings}\n\`\`\`\n${words}\n`;

export const outcome = (settings, words = "") =>
  step(settings, words).replace("## A step", "### Then");

/** Galerkin on 20 cells at a cell Péclet number of 5. More settings start on line 8. */
export const onLine = (settings, words = "") =>
  HEAD + step(`example: layer-1d\n${settings}`, words);
