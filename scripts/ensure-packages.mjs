// Installs the packages, unless exactly those of the lock file are there already.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.mjs";

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), "utf8"));

function isInstalled([folder, { version, optional }]) {
  // Optional packages hold native code for other systems.
  if (folder === "" || optional) return true;
  return (
    existsSync(join(ROOT, folder, "package.json")) &&
    readJson(folder, "package.json").version === version
  );
}

if (!Object.entries(readJson("package-lock.json").packages).every(isInstalled)) {
  // No package needs its install script, and ours would only build a second time.
  run("npm", "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
}
