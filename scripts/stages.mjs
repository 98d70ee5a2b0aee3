// Times the stages of a test run.
const reports = [];

/** Resolves to whether the stage passed. One that fails sets the exit status. */
export async function stage(name, work) {
  const startTime = performance.now();
  const hasPassed = await work();
  const seconds = Math.round((performance.now() - startTime) / 1000);
  reports.push(`${name}: ${hasPassed ? "" : "FAILED after "}${seconds} s`);
  console.log(reports.at(-1));
  if (!hasPassed) process.exitCode = 1;
  return hasPassed;
}

export function reportStages() {
  console.log(`\n${reports.join(" · ")}\nIn all: ${Math.round(process.uptime())} s`);
}
