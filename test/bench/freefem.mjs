import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DIFFUSIVITY } from "./problems.mjs";
import { median } from "./timing.mjs";

const SCRIPT = fileURLToPath(new URL("glazing.edp", import.meta.url));
const WARM_ROUNDS = 5;
/** Idle threads of a parallel BLAS spin, which would count against FreeFEM. */
const ONE_THREAD = { OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };

/** FreeFEM's CPU milliseconds and its solution, or undefined if it is not installed. */
export function runFreeFem(cells) {
  const folder = mkdtempSync(join(tmpdir(), "peclet-bench-"));
  try {
    const output = join(folder, "u.txt");
    const args = ["-v", 0, SCRIPT, cells, 1 + WARM_ROUNDS, DIFFUSIVITY, output].map(String);
    const options = { encoding: "utf8", env: { ...process.env, ...ONE_THREAD } };
    const { error, status, stdout, stderr } = spawnSync("FreeFem++-nw", args, options);
    if (error?.code === "ENOENT") return undefined;
    if (status !== 0) throw new Error(`FreeFEM failed:\n${stdout}${stderr}`, { cause: error });

    const rounds = [...stdout.matchAll(/^seconds (.*)$/gm)].map(([, numbers]) => {
      const [mesh, assemble, solve] = numbers.split(" ").map((seconds) => 1000 * Number(seconds));
      return { all: mesh + assemble + solve, afterMesh: assemble + solve };
    });
    const [first, ...warm] = rounds;
    return {
      cold: first.all,
      warm: median(warm.map(({ all }) => all)),
      slider: median(warm.map(({ afterMesh }) => afterMesh)),
      field: readFileSync(output, "utf8").trim().split("\n").map(Number),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
