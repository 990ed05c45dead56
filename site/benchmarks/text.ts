// The recorded studies as Markdown, for the Benchmarks page and its copy.
import { libraryHash } from "../../bench/catalog/fingerprint.js";
import { describeMachine, describeOutdated } from "../../bench/harness/report/chart.js";
import { readStudies } from "../../bench/records/studies.js";
import { studies as all } from "../../bench/studies/index.js";
import { blocks, code, list, section, table } from "../markdown/write.js";
import { pathOf } from "../urls.js";
import { allCases } from "./cases.js";

const currentHash = libraryHash();

export function studies(): string {
  const records = readStudies();
  const sections = [...all].map(([name, study]) => {
    const record = records[name];
    if (!record) return undefined;
    const [head, ...rows] = study.rows(record);
    return blocks(
      `## ${study.title}`,
      table(head!, rows),
      `Recorded by ${code(`npm run bench -- ${name}`)} with ${describeMachine(record.machine)}.`,
      record.libraryHash !== currentHash && describeOutdated("Millrace has changed since"),
    );
  });
  const untimed = allCases()
    .filter(({ notMeasured }) => notMeasured)
    .map(({ utility, notMeasured }) => `[${code(utility)}](${pathOf(utility)}): ${notMeasured}`);
  return blocks(...sections, section("## Not measured", list(untimed)));
}
