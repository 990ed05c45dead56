// Fails if a headline has no current record on Node, or if a large loss has no note. It measures
// nothing, so it can run in CI.
import { labelOf, readCatalog } from "../catalog/catalog.js";
import { fingerprintsOf } from "../catalog/fingerprint.js";
import { LARGE_LOSS, largeLoss } from "../records/losses.js";
import { readRecords, recordedEngines, whyOutdated } from "../records/records.js";

const catalog = readCatalog();
const headlines = catalog.filter(({ headline }) => headline);
const fingerprints = await fingerprintsOf(headlines);
const onNode = readRecords("node");

const problems = headlines.flatMap((entry) => {
  const record = onNode.get(entry.id);
  const why = record ? whyOutdated(record, fingerprints.get(entry.id)!) : "it has no record";
  return why ? [`Outdated on Node, ${labelOf(entry)}: ${why}.`] : [];
});
if (problems.length > 0) problems.push("On a quiet machine: npm run bench -- --record");

const everywhere = recordedEngines().flatMap((engine) => [...readRecords(engine).values()]);
const losing = new Set(everywhere.filter(largeLoss).map(({ id }) => id));
const unexplained = catalog.filter(({ id, note }) => !note && losing.has(id)).map(({ id }) => id);
if (unexplained.length > 0) {
  problems.push(
    `These lose by more than ${LARGE_LOSS} times, and need a note: ${unexplained.join(", ")}`,
  );
}

if (problems.length === 0) console.log("The headlines are current on Node.");
else {
  console.error(problems.join("\n"));
  process.exitCode = 1;
}
