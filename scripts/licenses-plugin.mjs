import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.mjs";

/** Vite's list of the packages in the page's bundle. It does not reach the site. */
const BUNDLED = "bundled-packages.json";
/** The service worker is built apart, from these. */
const WORKBOX = ["workbox-core", "workbox-precaching", "workbox-routing", "workbox-strategies"];
/** Hosts seldom name a text file's encoding, and browsers then guess it. */
const BYTE_ORDER_MARK = "\uFEFF";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const manifestOf = (name) => JSON.parse(read("node_modules", name, "package.json"));
const textFrom = (text, start) => text.slice(text.indexOf(start));

function installedPackage(name, licenseFile = "LICENSE") {
  const { version, license } = manifestOf(name);
  return { name, version, identifier: license, text: read("node_modules", name, licenseFile) };
}

/** Vite puts a few helpers into the bundle. The rest of its file is about its own dependencies. */
function viteHelpers() {
  const vite = installedPackage("vite", "LICENSE.md");
  const [ownText] = textFrom(vite.text, "MIT License").split("\n# ");
  return { ...vite, text: ownText };
}

/** KaTeX's package is under the MIT license, but its font files name these holders and the OFL. */
function katexFonts() {
  const notice = [
    "Copyright (c) 2009-2010, Design Science, Inc. (www.mathjax.org)",
    "Copyright (c) 2014-2018 Khan Academy (www.khanacademy.org),",
    "with each font's name, such as KaTeX_Main, as a Reserved Font Name.",
  ].join("\n");
  const inter = installedPackage("@fontsource-variable/inter");
  const text = `${notice}\n\n${textFrom(inter.text, "This Font Software is licensed")}`;
  return { name: "KaTeX fonts", version: manifestOf("katex").version, identifier: "OFL-1.1", text };
}

/** For a package that names its license and its author, but ships no license file. */
function missingText({ name, identifier }) {
  const { author } = manifestOf(name);
  if (identifier !== "MIT" || !author) throw new Error(`${name} has no license text`);
  const terms = textFrom(read("LICENSE"), "Permission is hereby granted");
  return `Copyright (c) ${author.name ?? author}\n\n${terms}`;
}

/** The Mozilla Public License asks that those who get the program be told where its source is. */
function sourceNote({ name, version, identifier }) {
  if (identifier !== "MPL-2.0") return [];
  const { repository } = manifestOf(name);
  const address = (repository.url ?? repository).replace(/^git\+|\.git$/g, "");
  return [`It is used unchanged. The source of version ${version} is at ${address}`];
}

function sectionOf(entry) {
  const { name, version, identifier, text = missingText(entry) } = entry;
  return [`## ${name} - ${version} (${identifier})`, ...sourceNote(entry), text.trim()];
}

/** Writes licenses.txt, with the license of Peclet and of everything else in the site. */
export function licensesPlugin() {
  return {
    name: "licenses",
    apply: "build",
    config: () => ({ build: { license: { fileName: BUNDLED } } }),
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const entries = [
          ...JSON.parse(bundle[BUNDLED].source),
          ...WORKBOX.map((name) => installedPackage(name)),
          viteHelpers(),
          katexFonts(),
        ].sort((a, b) => a.name.localeCompare(b.name, "en"));
        Reflect.deleteProperty(bundle, BUNDLED);
        const paragraphs = [
          "# Peclet",
          read("LICENSE").trim(),
          "# The work of others that this site contains",
          ...entries.flatMap(sectionOf),
        ];
        const source = `${BYTE_ORDER_MARK}${paragraphs.join("\n\n")}\n`;
        this.emitFile({ type: "asset", fileName: "licenses.txt", source });
      },
    },
  };
}
