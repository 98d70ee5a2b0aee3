// Records the summaries of the named examples anew, and says what has changed. This is for a new
// example, or a result that was corrected on purpose: `npm run record -- ID...`.
import { existsSync, writeFileSync } from "node:fs";
import * as peclet from "../dist/lib/index.js";
import { differences, readRecord, recordFile, recordOf } from "../test/support/example-records.mjs";

const ids = process.argv.slice(2);
if (ids.length === 0 || !ids.every((id) => peclet.exampleIds().includes(id))) {
  console.error(`Name the examples to record, from: ${peclet.exampleIds().join(", ")}.`);
  process.exit(2);
}

for (const id of ids) {
  const record = await recordOf(peclet, id);
  const changes = existsSync(recordFile(id)) ? differences(record, readRecord(id)) : ["it is new"];
  if (changes.length === 0) {
    console.log(`${id} agrees with its record, which is kept.`);
    continue;
  }
  writeFileSync(recordFile(id), `${JSON.stringify(record, null, 2)}\n`);
  console.log([`${id} is recorded:`, ...changes].join("\n  "));
}
