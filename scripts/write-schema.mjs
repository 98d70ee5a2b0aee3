// Writes the scenario's JSON Schema from the built library, whose reader it thus always matches.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { toJSONSchema } from "zod/mini";
import { scenarioSchema } from "../dist/lib/catalog/schema.js";
import { ROOT } from "./run.mjs";

const { $schema, ...rules } = toJSONSchema(scenarioSchema, { io: "input" });
const schema = { $schema, title: "Peclet scenario, version 1", ...rules };
writeFileSync(join(ROOT, "public", "scenario.schema.json"), `${JSON.stringify(schema, null, 2)}\n`);
