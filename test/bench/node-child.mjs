import { answer } from "./tasks.mjs";

const METERS = {
  cpuMilliseconds() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
  liveMegabytes() {
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / 1e6;
  },
};

process.on("message", (message) => answer(message, (reply) => process.send(reply), METERS));
