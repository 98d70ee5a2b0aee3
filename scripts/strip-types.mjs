// `node --import ./scripts/strip-types.mjs` loads TypeScript, which Node 20 cannot do by itself.
import { register } from "node:module";

register("./strip-types-hooks.mjs", import.meta.url);
