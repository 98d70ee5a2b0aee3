import { solve } from "../../dist/lib/index.js";
import { answer } from "./tasks.mjs";

function liveMegabytes() {
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

const METERS = {
  cpuMilliseconds() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
  liveMegabytes,
  /** The live memory when a run in time has come to each of the given shares of its way. */
  async memoryOnTheWay({ scenario, shares }) {
    const sizes = [];
    const onProgress = ({ stage, fraction }) => {
      if (stage !== "step" || !(fraction >= shares[sizes.length])) return;
      // The second collection waits for the array buffers that the first has let go.
      globalThis.gc();
      globalThis.gc();
      sizes.push(liveMegabytes());
    };
    await solve(scenario, { onProgress });
    return sizes;
  },
};

process.on("message", (message) => answer(message, (reply) => process.send(reply), METERS));
