import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformWithOxc } from "vite";

/** Node's hook for reading a module. A `.ts` file loses its types, and nothing else. */
export async function load(url, context, nextLoad) {
  if (!url.startsWith("file:") || !url.endsWith(".ts")) return nextLoad(url, context);
  const path = fileURLToPath(url);
  const { code, map } = await transformWithOxc(readFileSync(path, "utf8"), path);
  const mapAddress = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
  const source = `${code}\n//# sourceMappingURL=${mapAddress}`;
  return { format: "module", source, shortCircuit: true };
}
