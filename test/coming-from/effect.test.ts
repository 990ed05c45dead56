import {
  Chunk,
  Data,
  Effect,
  Either,
  flow as effectFlow,
  pipe as effectPipe,
  Option,
  Stream,
} from "effect";
import * as E from "fp-ts/lib/Either.js";
import { flow, pipe } from "fp-ts/lib/function.js";
import * as A from "fp-ts/lib/ReadonlyArray.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import { Result } from "millrace";
import { effects, eithers } from "./effect/effect.js";
import { fpEithers, taskEithers } from "./effect/fp-ts.js";
import { describePage } from "./pairs/page.js";
import { service } from "./pairs/service.js";

/** Reads an Either of both libraries as a Result. */
function read(value: unknown): unknown {
  const either = value as E.Either<unknown, unknown> | undefined;
  if (either?._tag === "Right") return Result.ok(either.right);
  return either?._tag === "Left" ? Result.err(either.left) : value;
}

/** Runs an Effect or a Task that a row gives, so that the rows need not. */
function runAndRead(value: unknown): unknown {
  if (Effect.isEffect(value) && !Either.isEither(value)) {
    const work = value as Effect.Effect<unknown, unknown>;
    return Effect.runPromise(Effect.either(work)).then(read);
  }
  return typeof value === "function" ? Promise.resolve(value()).then(read) : read(value);
}

type Load = (id: number, signal?: AbortSignal) => Promise<number>;
const same = (error: unknown) => error;

const fpTs = {
  library: "fp-ts",
  theirs: { A, E, TE, flow, pipe, ok: E.right, err: E.left },
};

describePage("effect", {
  library: "Effect",
  theirs: {
    Chunk,
    Data,
    Effect,
    Either,
    Option,
    Stream,
    flow: effectFlow,
    pipe: effectPipe,
    ok: Either.right,
    err: Either.left,
  },
  ours: { ok: Result.ok, err: Result.err },
  scope: () => {
    const state = service();
    const load: Load = state.load;
    return Object.assign(state, {
      loadEffect: (id: number) =>
        Effect.tryPromise({ try: (signal) => load(id, signal), catch: same }),
      loadTE: (id: number) => TE.tryCatch(() => load(id), same),
      loadBack: (id: number, done: (error: unknown, value?: number) => void) =>
        void load(id).then((value) => done(null, value), done),
    });
  },
  declarations: `const { ok, err } = Result;
    declare function loadBack(id: number, done: (error: unknown, value?: number) => void): void;`,
  types: {
    r: "Result<number, string>",
    list: "Result<number, string>[]",
    f: "(x: unknown) => unknown[]",
    check: "(x: number | string) => Result<number, string>",
  },
  read: runAndRead,
  inputs: {
    r: ["ok(2)", 'err("gone")', "ok(-1)", "ok(undefined)"],
    list: ["[ok(1), ok(2)]", '[ok(1), err("a"), err("b")]', "[]"],
    f: ["(x) => [x]"],
    check: ['(x) => (x > 0 ? ok(x * 2) : err("low"))'],
    text: ['"[1]"', '"[1"'],
    id: ["10", "-10"],
    ids: ["[30, 10]", "[]", "[30, -10]"],
  },
  tables: {
    either: { pairs: eithers },
    effect: { pairs: effects },
    "fp-either": { ...fpTs, pairs: fpEithers },
    "fp-task-either": { ...fpTs, pairs: taskEithers },
  },
});
