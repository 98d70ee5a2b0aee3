// Builds the library into dist/lib and the static site into dist/site.
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, runTogether } from "./run.mjs";

// Whatever the shell says, the site must get React's small production build.
process.env.NODE_ENV = "production";
rmSync(join(ROOT, "dist"), { recursive: true, force: true });
run("node", "scripts/build-kernels.mjs");
const isBuilt = await runTogether(
  ["npx", "tsc", "--project", "tsconfig.lib.json"],
  ["node", "scripts/build-thumbnails.mjs"],
);
if (!isBuilt) process.exit(1);
chmodSync(join(ROOT, "dist/lib/cli/main.js"), 0o755);
run("node", "scripts/write-schema.mjs");
run("npx", "vite", "build", "--logLevel", "warn");
