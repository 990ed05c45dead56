import { fail } from "../../internal/check.js";
import type { NonEmptyArray } from "../../internal/types.js";
import { refusePromise } from "../core/calls.js";
import { err, ok } from "../result/result.js";
import type { Issue, Validation } from "./validation.js";

type Verdict<T> =
  | { readonly value: T; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/**
 * The part of the [Standard Schema](https://standardschema.dev) interface that Millrace uses.
 * Schemas of Zod, Valibot and ArkType have it.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const email: Validation.Schema<string> = z.email();
 * ```
 */
export interface Schema<T> {
  readonly "~standard": {
    readonly version: 1;
    readonly validate: (value: unknown) => Verdict<T> | Promise<Verdict<T>>;
  };
}

function checkSchema(name: string, schema: Schema<unknown> | undefined): void {
  const standard = schema?.["~standard"];
  if (standard?.version !== 1 || typeof standard.validate !== "function") {
    fail(name, "schema", "a Standard Schema of version 1", schema);
  }
}

/**
 * A path up to its first part that is no property key. Valibot gives `null` for an item of a Set,
 * and the key of a Map can be any value. The path then ends at that Set or Map.
 */
function leadingKeys(path: readonly (PropertyKey | { readonly key: unknown })[]): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (const part of path) {
    const key = typeof part === "object" ? part?.key : part;
    if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") break;
    keys.push(key);
  }
  return keys;
}

function toValidation<T>(verdict: Verdict<T>): Validation<T, Issue> {
  if (!verdict.issues) return ok(verdict.value);
  // Only the path and the message: a library's own issues can hold the input, passwords included.
  const issues: Issue[] = verdict.issues.map(({ path = [], message }) => ({
    path: leadingKeys(path),
    message,
  }));
  if (issues.length === 0) issues.push({ path: [], message: "Invalid input" });
  return err(issues as NonEmptyArray<Issue>);
}

/**
 * Makes a validation step from any Standard Schema, such as one from Zod, Valibot or ArkType. The
 * step returns the schema's output, or each of its issues as `{ path, message }`.
 *
 * A path holds only property keys. If an entry of a Set or a Map has no such key, the path ends at
 * that Set or Map.
 *
 * @throws TypeError from the step, if the schema turns out to be async. Use
 * {@link Validation.fromSchemaAsync} for that.
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const parseLine = Validation.fromSchema(z.object({ count: z.number().min(1, "too few") }));
 * parseLine({ count: 2 }); // => { ok: true, value: { count: 2 } }
 * parseLine({ count: 0 }); // => { ok: false, error: [{ path: ["count"], message: "too few" }] }
 * ```
 */
export function fromSchema<T>(schema: Schema<T>): (input: unknown) => Validation<T, Issue> {
  checkSchema("Validation.fromSchema", schema);
  return (input) => {
    const verdict = schema["~standard"].validate(input);
    refusePromise(
      "Validation.fromSchema",
      "the schema's answer",
      verdict,
      "Validation.fromSchemaAsync",
    );
    return toValidation(verdict as Verdict<T>);
  };
}

/**
 * Makes a validation step from a Standard Schema that may be async. It works like
 * {@link Validation.fromSchema}, but the step always returns a promise.
 *
 * @example
 * ```ts
 * import { z } from "zod";
 *
 * const isFree = async (name: string) => name !== "ada";
 * const parseName = Validation.fromSchemaAsync(z.string().refine(isFree, "taken"));
 * await parseName("ada"); // => { ok: false, error: [{ path: [], message: "taken" }] }
 * ```
 */
export function fromSchemaAsync<T>(
  schema: Schema<T>,
): (input: unknown) => Promise<Validation<T, Issue>> {
  checkSchema("Validation.fromSchemaAsync", schema);
  return async (input) => toValidation(await schema["~standard"].validate(input));
}
