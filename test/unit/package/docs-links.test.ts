import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const { files } = JSON.parse(readFileSync("package.json", "utf8"));
/** npm packs these whatever the list says. */
const PACKED = [...files, "README.md", "LICENSE", "package.json"];
const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);

function proseOf(page) {
  return readFileSync(page, "utf8").replaceAll(/^```[^]*?^```/gm, "");
}

/** The anchors that GitHub gives to the headings. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function leadsIntoPackage(page, link) {
  const [path, anchor] = link.split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  const isPacked = PACKED.some((entry) => `${target}/`.startsWith(`${entry}/`));
  return isPacked && existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

test("every link in the docs leads to a file, and a heading, that the package has", () => {
  const links = PAGES.flatMap((page) => {
    const prose = proseOf(page).replaceAll(/`[^`\n]*`/g, "");
    return [...prose.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => [page, link]);
  });
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(([page, link]) => !leadsIntoPackage(page, link))).toEqual([]);
});
