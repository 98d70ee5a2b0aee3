import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

const SUB_PATH = "/course/peclet/";

/** An asset's name changes with its content, so the browser may keep it, and its compiled code. */
function keepAssets(response, path) {
  if (path.startsWith("/assets/"))
    response.setHeader("Cache-Control", "max-age=31536000, immutable");
}

/** Serves a built site under a sub-path, as a course page's host would, and nothing outside it. */
export async function serveUnderSubPath(folder) {
  const files = sirv(folder, { dev: true, setHeaders: keepAssets });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    return files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { address: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, close };
}

export default async function serveSite() {
  if (process.env.PECLET_URL) return undefined;
  const { address, close } = await serveUnderSubPath("dist/site");
  process.env.PECLET_URL = address;
  return close;
}
