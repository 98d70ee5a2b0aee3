export { methodLabel } from "../../src/scenario/method-label.ts";
