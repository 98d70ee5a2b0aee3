// Writes the JSON Schemas from the built library, whose readers they thus always match.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { toJSONSchema } from "zod/mini";
import { scenarioSchema } from "../dist/lib/catalog/schema.js";
import { answerFileSchema } from "../dist/lib/lessons/hand-in/answer-file.js";
import { ROOT } from "./run.mjs";

function writeSchema(name, title, reader) {
  const { $schema, ...rules } = toJSONSchema(reader, { io: "input" });
  const text = JSON.stringify({ $schema, title, ...rules }, null, 2);
  writeFileSync(join(ROOT, "public", `${name}.schema.json`), `${text}\n`);
}

writeSchema("scenario", "Peclet scenario, version 1", scenarioSchema);
writeSchema("answers", "Peclet answers, version 1", answerFileSchema);
