import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { HOMEWORK } from "../../support/homework.ts";

// These tests run the built command, so `npm run build` must come first.
const MAIN = resolve("dist/lib/cli/main.js");

const cwd = mkdtempSync(join(tmpdir(), "peclet-"));
afterAll(() => rmSync(cwd, { recursive: true }));

const site = (...args) =>
  spawnSync(process.execPath, [MAIN, "site", ...args], { cwd, encoding: "utf8" });
const idsIn = (folder) =>
  JSON.parse(readFileSync(resolve(cwd, folder, "lessons/index.json"), "utf8"));
const SHIPPED = idsIn(resolve("public"));

writeFileSync(join(cwd, "week 1.md"), HOMEWORK);

test("a site lists the lecturer's lessons first, and a second run brings it up to date", () => {
  const { status, stdout } = site("--out", "new/course", "week 1.md");
  expect(status).toBe(0);
  expect(stdout).toContain("#lesson=fin/1");
  expect(idsIn("new/course")).toEqual(["fin", ...SHIPPED]);
  expect(readFileSync(join(cwd, "new/course/lessons/fin.md"), "utf8")).toBe(HOMEWORK);
  // Without it, GitHub Pages would turn the lessons into HTML.
  expect(existsSync(join(cwd, "new/course/.nojekyll"))).toBe(true);

  writeFileSync(join(cwd, "mine.md"), HOMEWORK.replace("id: fin", "id: galerkin"));
  const { stderr } = site("--out", "new/course", "mine.md");
  expect(stderr).toContain("takes the place");
  expect(stderr).toContain("links to the lesson “fin” no longer open");
  expect(idsIn("new/course")).toEqual(SHIPPED);
});

test("a false claim, or an id that is used twice, leaves nothing written", () => {
  writeFileSync(join(cwd, "wrong.md"), HOMEWORK.replace("0.648", "0.368"));
  const wrong = site("--out", "refused", "week 1.md", "wrong.md");
  expect([wrong.status, wrong.stderr]).toEqual([2, expect.stringContaining("wrong.md, line 19")]);
  const twice = site("--out", "refused", "week 1.md", "week 1.md");
  expect([twice.status, twice.stderr]).toEqual([2, expect.stringContaining("its id “fin”")]);
  writeFileSync(join(cwd, "old.md"), Buffer.from(`${HOMEWORK}Péclet`, "latin1"));
  expect(site("--out", "refused", "old.md").stderr).toMatch(/old.md: .*UTF-8/);
  expect(existsSync(join(cwd, "refused"))).toBe(false);
});

test("another site's folder, a file and no folder at all are refused", () => {
  mkdirSync(join(cwd, "home"));
  writeFileSync(join(cwd, "home/index.html"), "<title>My page</title>");
  expect(site("--out", "home").stderr).toContain("an index.html of its own");
  expect(readFileSync(join(cwd, "home/index.html"), "utf8")).toBe("<title>My page</title>");
  expect(site("--out", "week 1.md").stderr).toContain("this is a file");
  expect(site().stderr).toContain("--out: it is missing");
});
