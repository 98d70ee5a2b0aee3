import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

// These tests read the built site, so `npm run build` must come first.
const read = (file) => readFileSync(`dist/site/${file}`, "utf8");

function licenses() {
  const sections = read("licenses.txt")
    .split(/^## (?=.* - \d)/m)
    .slice(1);
  return new Map(sections.map((section) => [section.split(" - ")[0], section]));
}

/** The packages that the page's source names, without those of the command line. */
function importedPackages() {
  const sources = ["app", "workers", "src"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /\.tsx?$/.test(file) && !file.startsWith(join("src", "cli")));
  const packageImport = /^import (?!type)[^;]*?"((?:@[\w-]+\/)?\w[\w.-]*)[^"]*";$/gm;
  return sources.flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(packageImport)].map(([, name]) => name),
  );
}

test("every entry of licenses.txt has the terms of its license", () => {
  const terms =
    /Permission (is|to use)|Redistribution|TERMS AND CONDITIONS|License Grants|public domain/;
  const bare = [...licenses()].filter(([, text]) => !terms.test(text)).map(([name]) => name);
  expect(bare).toEqual([]);
});

test("licenses.txt covers the page's packages, the service worker's and the fonts", () => {
  const ofServiceWorker = [...read("sw.js").matchAll(/workbox:(\w+):/g)].map(
    ([, name]) => `workbox-${name}`,
  );
  expect(ofServiceWorker).toContain("workbox-core");
  expect(importedPackages()).toContain("zustand");
  const listed = licenses();
  expect([...importedPackages(), ...ofServiceWorker].filter((name) => !listed.has(name))).toEqual(
    [],
  );
  expect(listed.get("KaTeX fonts")).toMatch(/Design Science[^]*SIL OPEN FONT LICENSE/);
  expect(listed.get("mediabunny")).toMatch(/source .* is at https:\/\/github.com\/\w+\/mediabunny/);
});

test("no script imports the worker's entry, which WebKit would then run twice", () => {
  const scripts = readdirSync("dist/site/assets").filter((name) => name.endsWith(".js"));
  const importsEntry = /(from|import)\s*["'`]\.\/solver\.worker-/;
  expect(scripts.filter((name) => name.startsWith("solver.worker-"))).toHaveLength(1);
  expect(scripts.filter((name) => importsEntry.test(read(`assets/${name}`)))).toEqual([]);
});
