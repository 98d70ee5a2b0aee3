import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { workerChunkPlugin } from "./scripts/worker-chunk-plugin.mjs";

const STRIP_TYPES = new URL("./scripts/strip-types.mjs", import.meta.url).href;
const LIBRARY = fileURLToPath(new URL("./src/", import.meta.url)).replaceAll("\\", "/");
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

/** Vitest can replace or reload only the modules that it has loaded itself. */
const mockingTests = isolatedTests.filter((file) =>
  /\bvi\.(mock|resetModules)\(/.test(readFileSync(file, "utf8")),
);

/**
 * Leaves the library to Node's own loader. Vitest's turns each use of an imported name into a call
 * of a getter, which makes a numerical loop several times slower.
 */
const server = { deps: { external: [new RegExp(`^${LIBRARY.replace(/\W/g, "\\$&")}`)] } };

export default defineConfig({
  plugins: [workerChunkPlugin()],
  test: {
    testTimeout: 120_000,
    // Closing a browser, or removing a folder, can take longer than the default of 10 s.
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Solvers make many short-lived objects. With more room for those, fewer collections are needed.
    execArgv: ["--max-semi-space-size=64", "--enable-source-maps", "--import", STRIP_TYPES],
    // Files share a process, so the library is loaded and optimized once and not for each of them.
    projects: [
      {
        extends: true,
        test: { name: "shared", include: [TESTS], exclude: isolatedTests, isolate: false, server },
      },
      {
        extends: true,
        test: { name: "isolated", include: isolatedTests, exclude: mockingTests, server },
      },
      { extends: true, test: { name: "mocking", include: mockingTests } },
      {
        extends: true,
        test: { name: "slow", include: ["test/slow/**/*.test.ts"], testTimeout: 900_000, server },
      },
    ],
  },
});
