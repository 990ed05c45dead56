import { againstFastest, plainCode, type Rivals } from "../harness/report/lines.js";
import type { CaseResult, Ratio } from "../harness/result.js";
import { median } from "../harness/statistics.js";

/** The folder of `cases/` that each area holds. A case belongs to the first that matches. */
const AREAS: readonly (readonly [label: string, folder: string])[] = [
  ["Pipes and function helpers", "compose/"],
  ["Data functions", "data/"],
  ["Result, Option and other outcomes", "outcome/"],
  ["Tasks", "async/task/"],
  ["Streams", "async/stream/"],
  ["Workflows and middleware", "async/"],
  ["Adapters and tools", ""],
];

export interface Summary {
  readonly label: string;
  /** One for each case, in ascending order. */
  readonly ratios: readonly (Ratio & { readonly id: string })[];
  readonly median: number;
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  readonly inconclusive: number;
}

/** A case counts once, by the middle one of its sizes' ratios. Of two, the worse for Millrace. */
export function typicalRatio(result: CaseResult, rivals: Rivals, form?: string): Ratio | undefined {
  const ratios = result.sizes
    .flatMap(
      (row) => againstFastest((form ? row.forms?.[form] : row.ratios) ?? {}, rivals)?.[1] ?? [],
    )
    .sort((a, b) => a.value - b.value);
  return ratios[ratios.length >> 1];
}

/** Gives no summary if no case has such a rival. */
function summarise(
  label: string,
  results: readonly CaseResult[],
  rivals: Rivals,
  form?: string,
): Summary[] {
  const ratios = results
    .flatMap((result) => {
      const ratio = typicalRatio(result, rivals, form);
      return ratio ? [{ ...ratio, id: result.id }] : [];
    })
    .sort((a, b) => a.value - b.value);
  if (ratios.length === 0) return [];
  const count = (wanted: Ratio["verdict"]): number =>
    ratios.filter(({ verdict }) => verdict === wanted).length;
  return [
    {
      label,
      ratios,
      median: median(ratios.map(({ value }) => value)),
      wins: count("faster"),
      ties: count("no clear difference"),
      losses: count("slower"),
      inconclusive: count("inconclusive"),
    },
  ];
}

/** One summary for each area, and a last one for all cases. */
export function byArea(results: readonly CaseResult[], rivals: Rivals): Summary[] {
  const areaOf = ({ id }: CaseResult) => AREAS.find(([, folder]) => id.startsWith(folder));
  return [
    ...AREAS.flatMap((area) => {
      const own = results.filter((result) => areaOf(result) === area);
      return summarise(area[0], own, rivals);
    }),
    ...summarise("All cases", results, rivals),
  ];
}

const isData = ({ id }: CaseResult): boolean => id.startsWith("data/");

/** The data functions against each rival that readers ask about. */
export function dataFunctions(results: readonly CaseResult[]): Summary[] {
  const data = results.filter(isData);
  return [
    ...summarise("Against Remeda", data, (name) => name === "remeda"),
    ...summarise("Against es-toolkit", data, (name) => name === "es-toolkit"),
    ...dataInPipes(results),
  ];
}

export function dataInPipes(results: readonly CaseResult[]): Summary[] {
  return summarise("In a pipe, against plain code", results.filter(isData), plainCode, "pipe");
}
