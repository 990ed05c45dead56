import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { seeded } from "../../../bench/inputs.js";
import { ours } from "../../support/oracle.js";
import { compileWithBoth } from "./compile.js";
import { calls, shapes } from "./shapes.js";

// Each call is compiled on each shape of array, and run on the shape's values. What comes out is
// written as a type, so that the compiler can say whether a library's type tells the truth.

const nameOf = (call: string) => call.slice(0, call.indexOf("("));
const dataFirst = (call: string, data: string) => `R.${call.replace("(", `(${data}, `)}`;

function asType(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(asType).join()}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  return `{${Object.entries(value).map(([key, item]) => `"${key}": ${asType(item)}`)}}`;
}

/** Returns what runs a call on some values, and writes all that came out as one type. */
function outcomesOf(call: string) {
  const { outputText } = ts.transpileModule(dataFirst(call, "data"), {});
  const run = new Function("R", "data", "n", "few", `return ${outputText}`);
  const tries = /^(sample|shuffle|sort)/.test(call) ? 20 : 2;
  return (values: unknown[][]): string => {
    const { random } = Math;
    Math.random = seeded(1);
    const seen = values.flatMap((data) =>
      ours.times(tries, (i: number) => asType(run(ours, data, 1 + (i % 3), 1 + (i % 2)))),
    );
    Math.random = random;
    return [...new Set(seen)].join(" | ");
  };
}

const HEAD = [
  'import * as R from "millrace";',
  "declare const n: number, few: 1 | 2;",
  ...Object.keys(shapes).map((type, id) => `declare const data${id}: ${type};`),
];

// A module for each call, since the compiler's time grows with the square of a module's length.
const fileOf = (call: string) => `call-${calls.indexOf(call)}.ts`;

function moduleOf(call: string): string {
  const outcomes = outcomesOf(call);
  const lines = Object.values(shapes).map(
    (values, id) =>
      `export const first${id} = ${dataFirst(call, `data${id}`)}, last${id} = R.pipe(data${id}, R.${call});` +
      `export declare const seen${id}: ${outcomes(values)};`,
  );
  return [...HEAD, ...lines].join("\n");
}

let compiled: ReturnType<typeof compileWithBoth>;
type Inspected = ReturnType<typeof compiled.inspect>;

function faultsOf(id: number, millrace: Inspected, remeda: Inspected): string[] {
  const { checker } = compiled;
  const show = (type: ts.Type) =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias);
  const onLine = ({ line }: { line: number }) => line === HEAD.length + id + 1;
  const refusal = millrace.errors.find(onLine);
  const theyRefuse = remeda.errors.some(onLine);
  if (refusal) return theyRefuse ? [] : [refusal.text];
  const seen = millrace.typeOf(`seen${id}`);
  return [`first${id}`, `last${id}`].flatMap((name) => {
    const [type, wanted] = [millrace.typeOf(name), remeda.typeOf(name)];
    if (type.flags & ~wanted.flags & ts.TypeFlags.Any) return "any";
    if (!checker.isTypeAssignableTo(seen, type)) return `${show(type)} does not hold ${show(seen)}`;
    const binding = !theyRefuse && checker.isTypeAssignableTo(seen, wanted);
    return binding && !checker.isTypeAssignableTo(type, wanted)
      ? `${show(type)} is wider than ${show(wanted)}`
      : [];
  });
}

describe("the type holds every result, and is as narrow as Remeda's wherever that does too", () => {
  beforeAll(() => {
    compiled = compileWithBoth(
      Object.fromEntries(calls.map((call) => [fileOf(call), moduleOf(call)])),
    );
  }, 300_000);

  it.each([...new Set(calls.map(nameOf))])("%s", { timeout: 300_000 }, (name) => {
    const faults = calls
      .filter((call) => nameOf(call) === name)
      .flatMap((call) => {
        const millrace = compiled.inspect(fileOf(call), "millrace");
        const remeda = compiled.inspect(fileOf(call), "remeda");
        return Object.keys(shapes).flatMap((shape, id) =>
          faultsOf(id, millrace, remeda).map((fault) => `${call} of ${shape}: ${fault}`),
        );
      });
    expect([...new Set(faults)]).toEqual([]);
  });
});
