import { answer } from "./tasks.mjs";

onmessage = ({ data }) => answer(data, (reply) => postMessage(reply));
