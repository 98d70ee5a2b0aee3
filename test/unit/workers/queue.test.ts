import { expose } from "comlink";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { exampleScenario } from "../../../src/index.ts";
import { Lane } from "../../../workers/lane.ts";
import { Outbox } from "../../../workers/outbox.ts";
import { isAbort, Pool } from "../../../workers/pool.ts";

vi.hoisted(() => vi.stubGlobal("navigator", { hardwareConcurrency: 4 }));
const workers = vi.hoisted(() => []);
vi.mock("../../../workers/start-worker.ts", () => ({
  isSandboxed: false,
  startWorker: () => workers[workers.push(fakeWorker()) - 1].port,
}));

const NO_NEWS = { snapshots: [], residuals: [] };
const MINUTE = 60_000;

/** The two ends of a channel that delivers in a microtask, so that no test waits for real time. */
function channel() {
  const ends = [new EventTarget(), new EventTarget()];
  return ends.map((end, side) =>
    Object.assign(end, {
      start() {},
      postMessage: (data) =>
        queueMicrotask(() => ends[1 - side].dispatchEvent(new MessageEvent("message", { data }))),
    }),
  );
}

/** A worker whose jobs end when the test says so. One that `hangs` answers nothing any more. */
function fakeWorker() {
  const [port, inside] = channel();
  const worker = {
    port: Object.assign(port, { terminate: () => (worker.isTerminated = true) }),
    isTerminated: false,
    hangs: false,
    titles: [],
    async end(outcome = { kind: "studied", findings: worker.titles.at(-1) }) {
      worker.resolve({ update: NO_NEWS, outcome });
      await pass(0);
    },
    async report() {
      void worker.listener(worker.jobId, NO_NEWS);
      await pass(0);
    },
  };
  const never = new Promise(() => {});
  const endpoint = {
    listen: (listener) => void (worker.listener = listener),
    run(job) {
      worker.jobId = job.id;
      worker.titles.push(job.scenario.title);
      return new Promise((resolve) => (worker.resolve = resolve));
    },
    stop: () =>
      worker.hangs ? never : worker.resolve({ update: NO_NEWS, outcome: { kind: "stopped" } }),
    ping: () => (worker.hangs ? never : undefined),
  };
  expose(endpoint, inside);
  return worker;
}

const pass = (milliseconds) => vi.advanceTimersByTimeAsync(milliseconds);
const scenarioOf = (title) => ({ ...exampleScenario("outflow-layer"), title });

/** A lane, and the list of all that its listeners hear. */
function watchedLane() {
  const lane = new Lane();
  const heard = [];
  async function submit(title) {
    lane.submit(
      { scenario: scenarioOf(title) },
      {
        onUpdate: () => heard.push(`${title} goes on`),
        onEnd: (_, { kind, reason }, isLatest) =>
          heard.push(`${title} ${reason ?? kind}${isLatest ? "" : ", outdated"}`),
      },
    );
    await pass(0);
  }
  return { lane, heard, submit };
}

beforeEach(() => {
  workers.length = 0;
  vi.useFakeTimers();
  vi.stubGlobal("MessageChannel", function () {
    [this.port1, this.port2] = channel();
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("of the requests that come while a job runs, only the latest is run", async () => {
  const { heard, submit } = watchedLane();
  for (const title of ["a", "b", "c"]) await submit(title);
  await workers[0].end();
  await workers[0].end();
  expect(workers.map(({ titles }) => titles)).toEqual([["a", "c"]]);
  expect(heard).toEqual(["a studied, outdated", "c studied"]);
});

test("a long job gives way to a newer one, and keeps its worker", async () => {
  const { heard, submit } = watchedLane();
  await submit("a");
  await workers[0].report();
  await submit("b");
  await workers[0].report();
  await pass(1000);
  await workers[0].end();
  expect(workers).toHaveLength(1);
  expect(heard).toEqual(["a goes on", "b studied"]);
});

test("nothing more is heard of stopped work, and the idle worker is ended", async () => {
  const { lane, heard, submit } = watchedLane();
  await submit("a");
  await submit("b");
  lane.stop();
  await workers[0].report();
  expect(workers[0].isTerminated).toBe(false);
  await pass(MINUTE);
  expect(workers).toMatchObject([{ titles: ["a"], isTerminated: true }]);
  expect(heard).toEqual([]);
});

test("a worker that does not stop is replaced", async () => {
  const { heard, submit } = watchedLane();
  await submit("a");
  workers[0].hangs = true;
  await submit("b");
  await pass(1000);
  await workers[1].end();
  expect(workers[0].isTerminated).toBe(true);
  expect(heard).toEqual(["b studied"]);
});

test("a job may run for as long as it reports, and crashes once it falls silent", async () => {
  const { heard, submit } = watchedLane();
  await submit("a");
  for (let report = 0; report < 6; report++) {
    await workers[0].report();
    await pass(MINUTE / 6);
  }
  expect(workers[0].isTerminated).toBe(false);
  await pass(MINUTE);
  await submit("b");
  await workers[1].end();
  expect(heard.slice(-2)).toEqual(["a it stopped answering", "b studied"]);
});

test("an error in the worker ends its job, and the next job gets a new worker", async () => {
  const { heard, submit } = watchedLane();
  await submit("a");
  workers[0].port.dispatchEvent(Object.assign(new Event("error"), { message: "out of memory" }));
  await pass(0);
  await submit("b");
  await workers[1].end();
  expect(heard).toEqual(["a out of memory", "b studied"]);
});

test("a job is not blamed for a worker that died while idle", async () => {
  const { heard, submit } = watchedLane();
  await submit("a");
  await workers[0].end();
  workers[0].hangs = true;
  await submit("b");
  await pass(5000);
  await workers[1].end();
  expect(heard).toEqual(["a studied", "b studied"]);
});

test("a pool runs every request once, and answers each with its own result", async () => {
  const pool = new Pool();
  const titles = [..."abcdefghij"];
  const readings = Promise.all(titles.map((title) => pool.read(scenarioOf(title), false)));
  await pass(0);
  for (let turn = 0; turn < titles.length; turn++) await workers[turn % workers.length].end();
  expect(await readings).toEqual(titles);
  expect(workers.length).toBeGreaterThan(1);
  expect(workers.flatMap((worker) => worker.titles).sort()).toEqual(titles);
});

test("in a pool a crash refuses one scenario, and a stop aborts all the others", async () => {
  const pool = new Pool();
  const [first, ...others] = [..."abcdefghij"].map((title) =>
    pool.read(scenarioOf(title), false).catch(isAbort),
  );
  await pass(0);
  workers[0].port.dispatchEvent(Object.assign(new Event("error"), { message: "out of memory" }));
  expect(await first).toEqual({ refusal: "the worker failed (out of memory)" });
  pool.stop();
  expect(await Promise.all(others)).toEqual(others.map(() => true));
});

test("an outbox sends nothing for a short job, and each event of a long one once", async () => {
  const sent = [];
  const outbox = new Outbox((update) => sent.push(update));
  const events = [1, 2, 3].map((iteration) => ({ kind: "residual", iteration }));
  outbox.add(events[0]);
  expect(sent).toEqual([]);
  await pass(1000);
  outbox.add(events[1]);
  outbox.add(events[2]);
  const updates = [...sent, await outbox.close()];
  expect(updates.map(({ residuals }) => residuals)).toEqual([events.slice(0, 2), [events[2]]]);
});

test("an outbox closes only when its earlier updates have arrived", async () => {
  let deliver;
  const outbox = new Outbox(() => new Promise((resolve) => (deliver = resolve)));
  await pass(1000);
  outbox.add({ kind: "residual", iteration: 1 });
  const onClose = vi.fn();
  void outbox.close().then(onClose);
  await pass(MINUTE);
  expect(onClose).not.toHaveBeenCalled();
  deliver();
  await pass(0);
  expect(onClose).toHaveBeenCalledOnce();
});
