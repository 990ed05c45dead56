// Fails if a headline has no current record, or if a large loss has no note. It measures nothing,
// so it can run in CI.
import { labelOf, readCatalog } from "../catalog.js";
import { fingerprintsOf } from "../fingerprint.js";
import type { Engine } from "../harness/names.js";
import { LARGE_LOSS, largeLoss } from "../losses.js";
import { readRecord, recordedEngines, runsOn, whyOutdated } from "../records.js";

const catalog = readCatalog();
const headlines = catalog.filter(({ headline }) => headline);
const fingerprints = await fingerprintsOf(headlines);
const engines = new Set<Engine>(["node", ...recordedEngines()]);

for (const engine of engines) {
  const problems = headlines
    .filter((entry) => runsOn(engine, entry))
    .flatMap((entry) => {
      const record = readRecord(engine, entry.id);
      const why = record
        ? whyOutdated(record, entry, fingerprints.get(entry.id)!)
        : "it has no record";
      return why ? [{ entry, why }] : [];
    });
  for (const { entry, why } of problems) {
    console.error(`Outdated on ${engine}, ${labelOf(entry)}: ${why}.`);
  }
  if (problems.length === 0) console.log(`The headlines are current on ${engine}.`);
  else {
    const ids = problems.map(({ entry }) => entry.id).join(" ");
    console.error(`On a quiet machine: npm run bench -- --stale --runtime ${engine} ${ids}\n`);
    process.exitCode = 1;
  }
}

const unexplained = catalog.filter(
  ({ id, note }) =>
    !note &&
    [...engines].some((engine) => {
      const record = readRecord(engine, id);
      return record && largeLoss(record);
    }),
);
if (unexplained.length > 0) {
  const ids = unexplained.map(({ id }) => id).join(", ");
  console.error(`These lose by more than ${LARGE_LOSS} times, and need a note: ${ids}`);
  process.exitCode = 1;
}
