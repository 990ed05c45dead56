import { createHash, createSecretKey } from "node:crypto";
import { BlockList } from "node:net";
import { runInNewContext } from "node:vm";

/** Makes a new value each time. Different numbers give different content. */
export type Make = (n: number) => object;

/** The language's own values, as source, so that another realm can make them too. */
const LANGUAGE = [
  "({ n })",
  "[n]",
  "new Date(n)",
  "new RegExp(String(n), 'g')",
  "new Map([['n', { n }]])",
  "new Set([n])",
  "new RangeError(String(n))",
  "Object.assign(new Error('failed'), { code: n })",
  "new Error('failed', { cause: n })",
  "new AggregateError([new Error(String(n))], 'failed')",
  "Object(n)",
  "Object(String(n))",
  "Object(BigInt(n))",
  "new Uint8Array([n])",
  "new Float64Array([n])",
  "new BigInt64Array([BigInt(n)])",
  "new Uint8Array([n]).buffer",
  "new DataView(new Uint8Array([n]).buffer)",
];

export const language = LANGUAGE.map((source): [string, Make, Make] => [
  source,
  new Function("n", `return ${source}`) as Make,
  runInNewContext(`(n) => ${source}`),
]);

function form(n: number) {
  const data = new FormData();
  data.append("n", `${n}`);
  return data;
}

/** The platform's values whose content can be read. */
export const readable: [string, Make][] = [
  ["Buffer", (n) => Buffer.from([n])],
  ["URL", (n) => new URL(`https://example.com/${n}`)],
  ["URLSearchParams", (n) => new URLSearchParams({ n: `${n}` })],
  ["Headers", (n) => new Headers({ n: `${n}` })],
  ["FormData", form],
  ["DOMException", (n) => new DOMException(`${n}`, "AbortError")],
  ["SharedArrayBuffer", (n) => new Uint8Array(new SharedArrayBuffer(1)).fill(n).buffer],
];

const { Temporal } = globalThis as { Temporal?: { Duration: new (years: number) => object } };
if (Temporal) readable.push(["Temporal.Duration", (n) => new Temporal.Duration(n)]);

class Money {
  readonly currency = "EUR";
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

/** Values with state that their keys do not show. */
export const opaque: [string, Make][] = [
  ["File", (n) => new File([`${n}`], "a.txt")],
  ["Blob", (n) => new Blob([`${n}`])],
  ["Request", (n) => new Request(`https://example.com/${n}`)],
  ["Response", (n) => new Response(`${n}`)],
  ["AbortController", () => new AbortController()],
  ["AbortSignal", (n) => AbortSignal.abort(n)],
  ["Event", (n) => new Event(`${n}`)],
  ["EventTarget", () => new EventTarget()],
  ["ReadableStream", () => new ReadableStream()],
  ["TextDecoder", (n) => new TextDecoder(n === 1 ? "utf-8" : "utf-16le")],
  ["Intl.Collator", (n) => new Intl.Collator("en", { numeric: n === 1 })],
  ["Intl.NumberFormat", (n) => new Intl.NumberFormat("en", { minimumIntegerDigits: n })],
  ["Promise", (n) => Promise.resolve(n)],
  ["a foreign Promise", runInNewContext("(n) => Promise.resolve(n)")],
  ["WeakMap", (n) => new WeakMap([[globalThis, n]])],
  ["WeakRef", (n) => new WeakRef({ n })],
  ["an iterator", (n) => [n].values()],
  ["a generator", runInNewContext("(function* (n) { yield n; })")],
  ["KeyObject", (n) => createSecretKey(Buffer.from([n]))],
  ["Hash", (n) => createHash("sha256").update(`${n}`)],
  ["BlockList", () => new BlockList()],
  ["private fields", (n) => new Money(n)],
  ["inherited private fields", (n) => new (class extends Money {})(n)],
];
