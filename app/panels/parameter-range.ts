export { parameterRange } from "../../src/scenario/parameters.ts";
