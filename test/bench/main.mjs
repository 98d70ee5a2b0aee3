// Runs the sections that the arguments name, or all of them, and prints a Markdown table.
// docs/performance.md describes the method.
import { once } from "node:events";
import { createServer } from "node:http";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import sirv from "sirv";
import { chromiumLaunchOptions } from "../../scripts/chromium.mjs";
import { control, controlTables } from "./control.mjs";
import { large, limit, memory, nonlinear } from "./endurance.mjs";
import { flow, flowMemory, flowTables } from "./flow.mjs";
import { moving } from "./moving.mjs";
import { benchPage } from "./page.mjs";
import { particles } from "./particles.mjs";
import { spectral, spectralPreconditioners, spectralTables } from "./spectral.mjs";
import { freefem, multigrid, regions, slider, unstructured } from "./speed.mjs";

const SITE = fileURLToPath(new URL("../../dist/site", import.meta.url));

async function page({ report }) {
  const browser = await chromium.launch(chromiumLaunchOptions());
  const server = createServer(sirv(SITE));
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    await benchPage({ browser, url: `http://127.0.0.1:${server.address().port}/`, report });
  } finally {
    await browser.close();
    server.close();
  }
}

const SECTIONS = {
  freefem,
  unstructured,
  slider,
  regions,
  multigrid,
  large,
  limit,
  memory,
  nonlinear,
  control,
  controlTables,
  spectral,
  spectralPreconditioners,
  spectralTables,
  flow,
  flowTables,
  flowMemory,
  moving,
  particles,
  page,
};

function markdownTable(rows) {
  const heading = ["Measure", "Measured", "Target"];
  const widths = heading.map((title, i) =>
    Math.max(title.length, ...rows.map((row) => row[i].length)),
  );
  const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  return [heading, rule, ...rows].map(line).join("\n");
}

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !Object.hasOwn(SECTIONS, name));
if (unknown.length > 0) {
  console.error(
    `No section is named ${unknown[0]}. Choose from ${Object.keys(SECTIONS).join(", ")}.`,
  );
  process.exit(2);
}

const rows = [];
function report(measure, value, target = "") {
  console.error(`  ${measure}: ${value}`);
  rows.push([measure, value, target].map(String));
}

for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) {
  console.error(name);
  try {
    await SECTIONS[name]({ report });
  } catch (error) {
    console.error(error);
    report(name, "failed");
    process.exitCode = 1;
  }
}
console.log(`\n${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.versions.node}\n`);
console.log(markdownTable(rows));
