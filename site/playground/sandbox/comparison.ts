import * as millrace from "millrace";
import { useLikeAnApplication } from "../../../bench/catalog/application.js";
import type { Case, Contender } from "../../../bench/harness/case.js";
import type { Refusal } from "../../../bench/harness/measure/agreement.js";
import { type Reply, type Request, responder } from "../../../bench/harness/measure/contender.js";
import { firstDifference } from "./difference.js";
import type { Compared, Job, Line } from "./messages.js";
import { describeValue } from "./print.js";
import { onUncaught, type Script } from "./script.js";

/** Answers the harness about the two functions that the code exports. */
export function serveComparison(script: Script, port: MessagePort, job: Job): void {
  const mayDiffer = job.kind === "compare anyway";
  const compared: Compared = { hasInput: false };
  const results: unknown[] = [];
  let names: string[] = [];
  /** The function that this worker times. The worker that checks both has none. */
  let timed: string | undefined;

  // The harness keeps only the text of an error, so the text must hold the line.
  const explain = (error: unknown): never => {
    throw script.explain(error);
  };
  const checked = ({ input, contenders, comparable, ...rest }: Case): Case => ({
    ...rest,
    input(size) {
      try {
        return input(size);
      } catch (error) {
        return explain(error);
      }
    },
    contenders: millrace.mapValues(
      contenders,
      (call) => (data: unknown) =>
        (async () => call(data))().then(
          (result) => (mayDiffer ? (result ?? null) : result),
          explain,
        ),
    ),
    comparable(result, data) {
      results.push(result);
      return mayDiffer || (comparable ? comparable(result, data) : result);
    },
  });
  const respond = responder(async () => {
    const exported = await script.load().catch(explain);
    const own = { ...caseOf(exported), fresh: job.fresh };
    compared.hasInput = exported.input !== undefined;
    names = Object.keys(own.contenders);
    return timed ? own : checked(own);
  });

  const inReadersTerms = (message: string, reason?: Refusal["reason"]): string => {
    if (timed) return `${timed} throws when it is called again: ${message}`;
    compared.changesInput = reason === "changes";
    if (reason === "no result") compared.results = [];
    if (reason === "disagrees") compared.results = sideBySide(names, results.slice(-2));
    const sized = compared.hasInput ? message : message.replace(/ at size \d+/, "");
    if (reason === undefined || reason === "throws") return `Nothing was timed: ${sized}`;
    return `Nothing was timed: ${sized.replace(" disagree", " return different results")}.`;
  };
  const reply = (answer: Reply) => port.postMessage({ ...answer, compared });

  // A line printed in a timed function would be printed millions of times.
  for (const method of Object.keys(console)) Reflect.set(console, method, () => {});
  onUncaught((prefix, error) => reply({ error: `${prefix} ${script.explain(error)}` }));
  port.onmessage = async ({ data: request }: MessageEvent<Request>) => {
    if (request.kind === "enter") {
      timed = request.contender;
      useLikeAnApplication(millrace);
    }
    const answer = await respond(request);
    reply("error" in answer ? { error: inReadersTerms(answer.error, answer.reason) } : answer);
  };
}

function caseOf(exported: Record<string, unknown>): Case {
  const { input = () => undefined, sizes = [1_000], comparable, ...others } = exported;
  const functions = Object.entries(others).filter(([, value]) => typeof value === "function");
  if (functions.length !== 2) {
    throw new Error(
      `Compare needs exactly two exported functions, and found ${functions.length}. ` +
        "Write “export” before each, or load the example of a comparison.",
    );
  }
  if (typeof input !== "function") {
    throw new Error("The export “input” must be a function from a size to the data.");
  }
  const isSize = (size: number) => Number.isInteger(size) && size >= 0;
  if (!Array.isArray(sizes) || sizes.length < 1 || sizes.length > 5 || !sizes.every(isSize)) {
    throw new Error("The export “sizes” must be an array of one to five whole numbers.");
  }
  const contenders = Object.fromEntries(functions) as Record<string, Contender<unknown>>;
  return {
    sizes,
    input: input as Case["input"],
    contenders,
    comparable: comparable as Case["comparable"],
  };
}

/** Both results, and the part where they first differ, which a long result would hide. */
function sideBySide(names: string[], results: unknown[]): Line[] {
  const { path, values } = firstDifference(results[0], results[1]);
  const lines = (pair: unknown[], where: string) =>
    pair.map((value, at): Line => {
      return { kind: "value", label: `${names[at]} returns${where}`, text: describeValue(value) };
    });
  return [...lines(results, ""), ...(path ? lines(values, `, at ${path}`) : [])];
}
