import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { boundImportsPlugin } from "./scripts/bound-imports-plugin.mjs";
import { workerChunkPlugin } from "./scripts/worker-chunk-plugin.mjs";

const TESTS = "test/{unit,reference}/**/*.test.ts";

/**
 * A file that mocks or stubs needs a process of its own. So do the tests of the LU, which would
 * find in it the storage that an earlier file has released.
 */
function needsIsolation(file: string): boolean {
  return file.startsWith("test/unit/linalg/") || /\bvi\./.test(readFileSync(file, "utf8"));
}

const isolatedTests = readdirSync("test", { recursive: true, encoding: "utf8" })
  .map((file) => `test/${file.replaceAll("\\", "/")}`)
  .filter(
    (file) => file.endsWith(".test.ts") && !file.startsWith("test/slow/") && needsIsolation(file),
  );

export default defineConfig({
  plugins: [workerChunkPlugin(), boundImportsPlugin()],
  test: {
    testTimeout: 120_000,
    maxWorkers: 2,
    // Solvers make many short-lived objects. With more room for those, fewer collections are needed.
    execArgv: ["--max-semi-space-size=64"],
    // Files share a process, so the library is loaded and optimized once and not for each of them.
    projects: [
      {
        extends: true,
        test: { name: "shared", include: [TESTS], exclude: isolatedTests, isolate: false },
      },
      { extends: true, test: { name: "isolated", include: isolatedTests } },
      {
        extends: true,
        test: { name: "slow", include: ["test/slow/**/*.test.ts"], testTimeout: 900_000 },
      },
    ],
  },
});
