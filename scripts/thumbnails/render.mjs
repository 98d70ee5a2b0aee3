// Solves each example coarsely, and draws the gallery's sheet of thumbnails in each theme.
import { readFileSync, writeFileSync } from "node:fs";
import { createCanvas } from "@napi-rs/canvas";
import { placeOnSheet, SHEET_COLUMNS, THUMBNAIL_SIZE } from "../../app/gallery/thumbnail-sheet.ts";
import { EXAMPLES } from "../../src/examples/table.ts";
import { drawPreview } from "./draw-preview.ts";
import { solvePreview } from "./previews.ts";
import { sketchOf } from "./sketches.ts";

const WEBP_QUALITY = 85;
const { width, height } = THUMBNAIL_SIZE;

function colorsIn(css) {
  const read = (name) => new RegExp(`--${name}: (#\\w+);`).exec(css)[1];
  return { accent: read("accent"), muted: read("muted") };
}

export async function renderSheets(themeFile, sheetFiles) {
  const [light, dark] = readFileSync(themeFile, "utf8").split('[data-theme="dark"]').map(colorsIn);
  const rows = Math.ceil(EXAMPLES.length / SHEET_COLUMNS);
  const sheets = Object.entries({ light, dark }).map(([name, colors]) => ({
    file: sheetFiles[name],
    colors,
    canvas: createCanvas(SHEET_COLUMNS * width, rows * height),
  }));
  for (const [index, example] of EXAMPLES.entries()) {
    const sketch = sketchOf(example);
    const preview = await solvePreview(example, sketch);
    const { column, row } = placeOnSheet(index);
    for (const { colors, canvas } of sheets) {
      const thumbnail = createCanvas(width, height);
      drawPreview(thumbnail.getContext("2d"), preview, example.view, colors, sketch);
      canvas.getContext("2d").drawImage(thumbnail, column * width, row * height);
    }
  }
  for (const { file, canvas } of sheets)
    writeFileSync(file, await canvas.encode("webp", WEBP_QUALITY));
}
