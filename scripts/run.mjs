import { spawn, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

// On Windows, npm and npx are batch files, which only a shell can start.
const shell = process.platform === "win32";

/** Runs a command in the project's root, and ends this process too if it fails. */
export function run(command, ...args) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", shell });
  if (status === 0) return;
  console.error(`Failed: ${command} ${args.join(" ")}${error ? ` (${error.message})` : ""}`);
  process.exit(status ?? 1);
}

/** Resolves to whether the command succeeded. Its output comes in one piece, when it has ended. */
function succeeds([command, ...args]) {
  const child = spawn(command, args, { cwd: ROOT, stdio: ["ignore", "pipe", "pipe"], shell });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (part) => output.push(part));
  child.on("error", (error) => output.push(Buffer.from(`${error.message}\n`)));
  return new Promise((resolve) => {
    child.on("close", (status) => {
      process.stdout.write(Buffer.concat(output), () => resolve(status === 0));
    });
  });
}

/** Runs commands side by side to their ends, and resolves to whether all of them succeeded. */
export async function runTogether(...commands) {
  const results = await Promise.all(commands.map(succeeds));
  const failed = commands.filter((_, index) => !results[index]);
  for (const command of failed) console.error(`Failed: ${command.join(" ")}`);
  return failed.length === 0;
}

/** Resolves to whether the command succeeded. Its output shows as it comes. */
export function start(command, ...args) {
  const child = spawn(command, args, { cwd: ROOT, stdio: "inherit", shell });
  child.on("error", (error) => console.error(error.message));
  return new Promise((resolve) => child.on("close", (status) => resolve(status === 0)));
}
