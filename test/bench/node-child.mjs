import { answer } from "./tasks.mjs";

const METERS = {
  cpuMilliseconds() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
  megabytes() {
    const { heapUsed, external } = process.memoryUsage();
    return {
      now: (heapUsed + external) / 1e6,
      peak: (1024 * process.resourceUsage().maxRSS) / 1e6,
    };
  },
};

process.on("message", (message) => answer(message, (reply) => process.send(reply), METERS));
