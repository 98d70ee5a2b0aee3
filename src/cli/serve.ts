import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { InputError } from "../core/input-error.ts";

const LOOPBACK = "127.0.0.1";
const ANY_FREE_PORT = 0;
const BAD_REQUEST = 400;

/** The build puts this file in dist/lib/cli, and the site in dist/site. */
export function builtSite(): string {
  const site = fileURLToPath(new URL("../../site/", import.meta.url));
  if (existsSync(site)) return site;
  throw new InputError("", "the playground is not built; run npm run build");
}

/** Answers every request, however malformed. */
function siteListener(): RequestListener {
  // In `dev` mode files are looked up at each request, so a rebuild needs no restart.
  const sendFile = sirv(builtSite(), { dev: true, etag: true });
  return (request, response) => {
    // sirv misreads some ranges and throws on others. A server may ignore them (RFC 9110, 14.2).
    delete request.headers.range;
    // A sandboxed frame counts as another origin, and could not load the scripts without this.
    response.setHeader("Access-Control-Allow-Origin", "*");
    try {
      sendFile(request, response);
    } catch {
      response.writeHead(BAD_REQUEST).end();
    }
  };
}

/** Serves the built playground to this machine alone, and returns its address. */
export async function serve(port: number, mayUseAnotherPort: boolean): Promise<string> {
  const server = createServer(siteListener());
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
