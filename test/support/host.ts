import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/**
 * A host of the built site, which a test may change while it runs: `headers` go with every answer,
 * paths that match `failing` get a 503, `pages` holds more HTML by path, and `serve` answers the rest.
 */
export async function startHost() {
  const host = { headers: {}, failing: undefined, pages: {}, serve: filesIn("dist/site") };
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(host.headers)) response.setHeader(name, value);
    if (host.failing?.test(request.url)) return response.writeHead(503).end();
    const page = host.pages[request.url];
    if (page) return response.writeHead(200, { "Content-Type": "text/html" }).end(page);
    return host.serve(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${server.address().port}/`;
  return Object.assign(host, {
    address,
    /** The whole address of a relative link. */
    at: (link) => new URL(link, address).href,
    close() {
      server.close();
      server.closeAllConnections();
    },
  });
}

export function filesIn(folder) {
  return sirv(folder, { dev: true });
}

/** A course page that shows each address in a frame with these attributes. */
export function coursePage(addresses, attributes = "") {
  const frames = addresses.map(
    (address) => `<iframe ${attributes} width="1100" height="640" src="${address}"></iframe>`,
  );
  return `<!doctype html><title>Course</title>${frames.join("")}`;
}
