import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";

// These tests run the built command, so `npm run build` must come first.
let server;
let address;

beforeAll(async () => {
  server = spawn(process.execPath, ["dist/lib/cli/main.js", "--port", "0"]);
  const [line] = await once(server.stdout, "data");
  address = new URL(/http:\S+/.exec(line)[0]);
});
afterAll(() => server.kill());

/** Sends the lines as they are, which `fetch` would refuse to do. */
function answerTo(...lines) {
  const socket = connect(address.port, address.hostname);
  socket.write([...lines, `Host: ${address.host}`, "Connection: close", "", ""].join("\r\n"));
  return text(socket);
}

test.each([
  "bytes=5-2",
  "bytes=-5",
  "bytes=0-0",
  "bytes=a-b",
  "bytes=0-1,3-4",
  "bytes=1-1e99",
  "x",
])("the range %s gets the whole file", async (range) => {
  const answer = await answerTo("GET /icon.svg HTTP/1.1", `Range: ${range}`);
  expect(answer).toMatch(/^HTTP\/1.1 200 /);
  expect(answer).toContain(readFileSync("public/icon.svg", "utf8"));
});

test.each([
  ["a broken escape", "GET /%E0%A4%A HTTP/1.1"],
  ["a zero byte", "GET /icon.svg%00 HTTP/1.1"],
  ["a file taken for a folder", "GET /icon.svg/more HTTP/1.1"],
  ["a path above the site", "GET /../lib/index.js HTTP/1.1"],
  ["a very long name", `GET /${"a".repeat(5000)} HTTP/1.1`],
  ["no path", "OPTIONS * HTTP/1.1"],
  ["no HTTP", "good morning"],
])("a request with %s is refused, and the server goes on", async (_name, line) => {
  expect(await answerTo(line)).toMatch(/^HTTP\/1.1 40[04] /);
  const page = await fetch(address);
  expect(await page.text()).toContain("<title>Peclet</title>");
});
