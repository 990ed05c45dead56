import { fail } from "../../internal/check.js";
import { setOwn } from "../../internal/set-own.js";
import { summarize } from "./summarize.js";

/** An instance of a class made with `TaggedError(tag)`. */
export interface TaggedError<Tag extends string = string> extends Error {
  readonly _tag: Tag;
  /** The tag, the message and the fields, with a cause reduced to `{ name, message }`. */
  toJSON(): { _tag: Tag; message: string; [field: string]: unknown };
}

type Reserved = { [Key in "name" | "stack" | "_tag" | "toJSON"]?: never };

type Init<Fields> = Fields & { readonly message?: string; readonly cause?: unknown };

/**
 * What {@link TaggedError} returns: a class to extend, with its fields as the type argument.
 *
 * @example
 * ```ts
 * const Base: TaggedErrorClass<"SoldOut"> = TaggedError("SoldOut");
 * class SoldOut extends Base<{ sku: string }> {}
 * ```
 */
export interface TaggedErrorClass<Tag extends string> {
  new <Fields extends object & Reserved = Record<never, never>>(
    ...init: Record<never, never> extends Fields ? [fields?: Init<Fields>] : [fields: Init<Fields>]
  ): TaggedError<Tag> & Readonly<Fields>;
  readonly prototype: TaggedError<Tag>;
}

function computesMessage(prototype: object): boolean {
  for (let link = prototype; link !== Error.prototype && link; link = Object.getPrototypeOf(link)) {
    if (Object.hasOwn(link, "message")) return true;
  }
  return false;
}

/**
 * Makes a base class for your own error, with a `_tag` and typed fields. {@link matchError} uses
 * the tag to tell errors apart. The constructor takes the fields, an optional `message` and an
 * optional `cause`. The default message is the tag. A subclass can compute another default message
 * with `get message()`.
 *
 * `JSON.stringify` keeps the tag, the message and the fields, and reduces a cause to
 * `{ name, message }`. `structuredClone` and `postMessage` keep only the message, the stack and the
 * cause. {@link serialize} keeps everything.
 *
 * @param tag - Also the error's `name`.
 * @throws TypeError from the constructor, if a field is called `name`, `stack`, `_tag` or `toJSON`.
 * @example
 * ```ts
 * class NotFound extends TaggedError("NotFound")<{ id: string }> {}
 *
 * const error = new NotFound({ id: "7", message: "No order 7" });
 * error.id; // => "7"
 * error.toJSON(); // => { _tag: "NotFound", message: "No order 7", id: "7" }
 * ```
 */
/* @__NO_SIDE_EFFECTS__ */
export function TaggedError<Tag extends string>(tag: Tag): TaggedErrorClass<Tag> {
  if (typeof tag !== "string") fail("TaggedError", "tag", "a string", tag);
  class Tagged extends Error {
    readonly _tag = tag;

    constructor(fields: Record<string, unknown> = {}) {
      if (typeof fields !== "object" || !fields) fail(tag, "fields", "an object", fields);
      // Error takes `cause`, if there is one, from its second argument.
      super((fields.message as string | undefined) ?? tag, fields);
      // The default message would hide the getter of a subclass.
      if (fields.message === undefined && computesMessage(new.target.prototype)) {
        Reflect.deleteProperty(this, "message");
      }
      for (const key of Object.keys(fields)) {
        if (/^(name|stack|_tag|toJSON)$/.test(key)) {
          fail(tag, "a field's name", "other than name, stack, _tag and toJSON", key);
        }
        if (key !== "message" && key !== "cause") setOwn(this, key, fields[key]);
      }
    }

    toJSON(): object {
      const cause = this.cause !== undefined && { cause: summarize(this.cause) };
      return { ...this, message: this.message, ...cause };
    }
  }
  // On the prototype, where the first line of a stack finds the name and `deserialize` the tag.
  Object.assign(Tagged.prototype, { name: tag, _tag: tag });
  return Tagged as unknown as TaggedErrorClass<Tag>;
}
