import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { InputError } from "../core/input-error.ts";

const LOOPBACK = "127.0.0.1";
const ANY_FREE_PORT = 0;

/** The build puts this file in dist/lib/cli, and the site in dist/site. */
const SITE = fileURLToPath(new URL("../../site/", import.meta.url));

/** Serves the built playground to this machine alone, and returns its address. */
export async function serve(port: number, mayUseAnotherPort: boolean): Promise<string> {
  if (!existsSync(SITE)) throw new InputError("", "the playground is not built; run npm run build");
  // In `dev` mode files are looked up at each request, so a rebuild needs no restart.
  const server = createServer(sirv(SITE, { dev: true, etag: true }));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    if (mayUseAnotherPort) return serve(ANY_FREE_PORT, false);
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw new InputError(
      "--port",
      `port ${port} is ${isTaken ? "in use" : "not allowed"}; choose another`,
    );
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
