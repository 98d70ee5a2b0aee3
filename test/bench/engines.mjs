// An engine is a fresh process that runs the tasks of tasks.mjs, and meters for its time and memory.
import { fork } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { build } from "vite";
import { chromiumLaunchOptions } from "../../scripts/chromium.mjs";
import { fileURLToPath } from "node:url";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Matches replies with requests. */
class Channel {
  #pending = new Map();
  #nextId = 0;

  constructor(send) {
    this.send = send;
  }

  run = (task, input, onStage) =>
    new Promise((resolve, reject) => {
      const id = this.#nextId++;
      this.#pending.set(id, { resolve, reject, onStage });
      Promise.resolve(this.send({ id, task, input })).catch(reject);
    });

  receive = ({ id, stage, result, error }) => {
    const { resolve, reject, onStage } = this.#pending.get(id);
    if (stage) return onStage?.(stage);
    this.#pending.delete(id);
    return error ? reject(new Error(error)) : resolve(result);
  };

  fail(reason) {
    for (const { reject } of this.#pending.values()) reject(new Error(reason));
  }
}

export function startNode() {
  const child = fork(beside("node-child.mjs"), { execArgv: ["--expose-gc"] });
  const channel = new Channel((message) => child.send(message));
  child.on("message", channel.receive);
  child.on("exit", () => channel.fail("The Node process ended."));
  return {
    run: channel.run,
    cpuMilliseconds: () => channel.run("cpuMilliseconds"),
    liveMegabytes: () => channel.run("liveMegabytes"),
    close: () => child.kill(),
  };
}

let workerScript;

async function bundleWorker() {
  const lib = { entry: beside("worker.mjs"), formats: ["iife"], name: "bench" };
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    build: { lib, write: false },
  });
  return output[0].code;
}

/** A worker of an empty page. The meters read the page's process, which does nothing else. */
export async function startChromium() {
  workerScript ??= await bundleWorker();
  const browser = await chromium.launch(chromiumLaunchOptions("--js-flags=--expose-gc"));
  const page = await browser.newPage();
  const channel = new Channel((message) =>
    page.evaluate((data) => globalThis.worker.postMessage(data), message),
  );
  page.on("crash", () => channel.fail("The page crashed."));
  await page.exposeFunction("receive", channel.receive);
  await page.exposeFunction("fail", (reason) => channel.fail(reason));
  await page.evaluate((script) => {
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    worker.onmessage = ({ data }) => globalThis.receive(data);
    worker.onerror = ({ message }) => globalThis.fail(message);
    globalThis.worker = worker;
  }, workerScript);
  await channel.run("stop");

  const session = await browser.newBrowserCDPSession();
  const id = await findRenderer(page, session);
  return {
    run: channel.run,
    cpuMilliseconds: async () => 1000 * (await cpuSecondsOfRenderers(session)).get(id),
    liveMegabytes: () => liveMegabytesOfWorker(session),
    peakMegabytes: () => peakMegabytes(id),
    close: () => browser.close(),
  };
}

async function cpuSecondsOfRenderers(session) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer");
  return new Map(renderers.map(({ id, cpuTime }) => [id, cpuTime]));
}

/** The browser has renderers of its own. The page's is the one that works when the page does. */
async function findRenderer(page, session) {
  for (let attempt = 0; attempt < 20; attempt++) {
    const before = await cpuSecondsOfRenderers(session);
    await page.evaluate(() => {
      const end = performance.now() + 300;
      while (performance.now() < end);
    });
    const after = await cpuSecondsOfRenderers(session);
    const busy = [...after.keys()].filter((id) => after.get(id) - (before.get(id) ?? 0) > 0.015);
    if (busy.length === 1) return busy[0];
  }
  throw new Error("The page's process could not be told from the browser's others.");
}

/** Playwright has no session for a worker, so the question goes through the browser's. */
async function liveMegabytesOfWorker(session) {
  const { targetInfos } = await session.send("Target.getTargets", { filter: [{ type: "worker" }] });
  const [{ targetId }] = targetInfos;
  const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
  const reply = new Promise((resolve) => {
    session.on("Target.receivedMessageFromTarget", (received) => {
      const { id, result } = JSON.parse(received.message);
      if (received.sessionId === sessionId && id === 1) resolve(result);
    });
  });
  const message = JSON.stringify({ id: 1, method: "Runtime.getHeapUsage" });
  await session.send("Target.sendMessageToTarget", { sessionId, message });
  const result = await reply;
  await session.send("Target.detachFromTarget", { sessionId });
  return (result.usedSize + result.embedderHeapUsedSize + result.backingStorageSize) / 1e6;
}

/** Resident memory, less the browser's own program files. Only Linux tells; elsewhere it is NaN. */
function peakMegabytes(processId) {
  const path = `/proc/${processId}/status`;
  const status = existsSync(path) ? readFileSync(path, "utf8") : "";
  const read = (field) =>
    (1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1])) / 1e6;
  return read("VmHWM") - read("RssFile");
}

export const ENGINES = { Node: startNode, "Chromium worker": startChromium };

export async function using(start, work) {
  const engine = await start();
  try {
    return await work(engine);
  } finally {
    await engine.close();
  }
}
