// Compiles kernels/ to WebAssembly, and writes the bytes as a TypeScript module, so that Node and
// a worker load them alike, with no fetch.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.mjs";

const SOURCES = join(ROOT, "kernels");
const OUTPUT = join(ROOT, "src/linalg/multifrontal/kernel-bytes.generated.ts");
const OPTIONS = ["-O3", "--enable", "simd", "--runtime", "stub", "--importMemory", "--noAssert"];

/** Changes with the sources, the compiler and this script. */
function fingerprint() {
  const sources = readdirSync(SOURCES).sort();
  const inputs = [
    ...sources.map((name) => join(SOURCES, name)),
    join(ROOT, "node_modules/assemblyscript/package.json"),
    join(ROOT, "scripts/build-kernels.mjs"),
  ];
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(readFileSync(input));
  return hash.digest("hex").slice(0, 16);
}

async function compile() {
  const { main } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await main(
    ["index.ts", "--baseDir", SOURCES, "--outFile", "kernels.wasm", ...OPTIONS],
    { writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`, { cause: error });
  return binary;
}

const heading = `// Written by scripts/build-kernels.mjs from kernels/ (${fingerprint()}). Do not edit.\n`;
if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, "utf8").startsWith(heading)) {
  const bytes = (await compile()).join(",");
  writeFileSync(OUTPUT, `${heading}export const KERNEL_BYTES = new Uint8Array([${bytes}]);\n`);
}
