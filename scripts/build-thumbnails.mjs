// Renders the gallery's thumbnails, unless all that they are made from is as it was the last time.
import "./strip-types.mjs";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.mjs";

const SOURCES = ["src", "app/gallery", "app/styles", "app/views", "scripts/thumbnails"];

const generated = (name) => join(ROOT, "app/gallery", `thumbnails${name}`);
const sheets = {
  light: generated("-light.generated.webp"),
  dark: generated("-dark.generated.webp"),
};
const digestFile = generated(".generated.txt");

function digestOfSources() {
  const hash = createHash("sha256");
  for (const folder of SOURCES) {
    const names = readdirSync(join(ROOT, folder), { recursive: true }).sort();
    for (const name of names.filter((each) => /\.(ts|mjs|css)$/.test(each)))
      hash.update(name).update(readFileSync(join(ROOT, folder, name)));
  }
  return hash.digest("hex");
}

const digest = digestOfSources();
const isCurrent =
  [digestFile, ...Object.values(sheets)].every(existsSync) &&
  readFileSync(digestFile, "utf8") === digest;
if (!isCurrent) {
  const { renderSheets } = await import("./thumbnails/render.mjs");
  await renderSheets(join(ROOT, "app/styles/theme.css"), sheets);
  writeFileSync(digestFile, digest);
}
