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

function outcomes(call: string, values: unknown[][]): string {
  const { outputText } = ts.transpileModule(dataFirst(call, "data"), {});
  const run = new Function("R", "data", "n", "few", `return ${outputText}`);
  const { random } = Math;
  Math.random = seeded(1);
  const tries = /^(sample|shuffle|sort)/.test(call) ? 20 : 2;
  const seen = values.flatMap((data) =>
    ours.times(tries, (i: number) => asType(run(ours, data, 1 + (i % 3), 1 + (i % 2)))),
  );
  Math.random = random;
  return [...new Set(seen)].join(" | ");
}

const HEAD = [
  'import * as R from "millrace";',
  "declare const n: number, few: 1 | 2;",
  ...Object.keys(shapes).map((type, index) => `declare const data${index}: ${type};`),
];

const cases = calls.flatMap((call) =>
  Object.entries(shapes).map(([shape, values], index) => ({
    call,
    shape,
    values,
    data: `data${index}`,
  })),
);

let compiled: ReturnType<typeof compile>;

function compile() {
  const lines = cases.map(
    ({ call, values, data }, id) =>
      `export const first${id} = ${dataFirst(call, data)}, last${id} = R.pipe(${data}, R.${call});` +
      `export declare const seen${id}: ${outcomes(call, values)};`,
  );
  const { checker, inspect } = compileWithBoth({ "shapes.ts": [...HEAD, ...lines].join("\n") });
  return {
    checker,
    millrace: inspect("shapes.ts", "millrace"),
    remeda: inspect("shapes.ts", "remeda"),
  };
}

function faultsOf(id: number): string[] {
  const { checker, millrace, remeda } = compiled;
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
    compiled = compile();
  }, 300_000);

  it.each([...new Set(calls.map(nameOf))])("%s", (name) => {
    const faults = cases.flatMap(({ call, shape }, id) =>
      nameOf(call) === name ? faultsOf(id).map((fault) => `${call} of ${shape}: ${fault}`) : [],
    );
    expect([...new Set(faults)]).toEqual([]);
  });
});
