// Runs a program that was written for the first release against the package as npm would ship it.
// `npm run build` must come first.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const SETUP_TIMEOUT = 120_000;

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const folder = mkdtempSync(join(tmpdir(), "peclet-"));
const project = join(folder, "project");

function outputOf(cwd, command, ...args) {
  const shell = process.platform === "win32" && command === "npm";
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, shell, encoding: "utf8" });
  expect(status, `${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** npm would run `prepare`, which deletes the build that other tests use. So it packs a copy. */
function pack() {
  const copy = join(folder, "copy");
  for (const entry of manifest.files) cpSync(entry, join(copy, entry), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename }] = JSON.parse(outputOf(copy, "npm", "pack", "--json", "--offline"));
  return join(copy, filename);
}

/** With only the packages that a user would get, and without the network. */
function install(archive) {
  const home = join(project, "node_modules/peclet");
  mkdirSync(home, { recursive: true });
  outputOf(home, "tar", "-xzf", archive, "--strip-components=1");
  for (const name of [...Object.keys(manifest.dependencies), "@types/node"]) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve("node_modules", name), link, "junction");
  }
}

beforeAll(() => {
  cpSync("test/fixtures/version-1/program", project, { recursive: true });
  install(pack());
  outputOf(project, process.execPath, resolve("node_modules/typescript/bin/tsc"));
}, SETUP_TIMEOUT);

afterAll(() => rmSync(folder, { recursive: true }));

test("every export of the first release keeps its types and its behavior", () => {
  expect(outputOf(project, process.execPath, "library.js")).toMatch(/serves this program/);
});

test("every command and flag of the first release keeps its behavior", () => {
  expect(outputOf(project, process.execPath, "commands.js")).toMatch(/serves this program/);
});
