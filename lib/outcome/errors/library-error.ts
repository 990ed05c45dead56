import { TaggedError, type TaggedErrorClass } from "./tagged-error.js";

/**
 * {@link TaggedError} for Millrace's own error classes. A program can hold two copies of Millrace,
 * such as the ES build and the CommonJS build. With this base class, `instanceof` also recognises an
 * error that the other copy made. It does not match a user's class that has the same tag.
 */
/* @__NO_SIDE_EFFECTS__ */
export function LibraryError<Tag extends string>(tag: Tag): TaggedErrorClass<Tag> {
  const Base = TaggedError(tag);
  const mark = Symbol.for(`millrace.${tag}`);
  Object.defineProperty(Base.prototype, mark, { value: true });
  return Object.defineProperty(Base, Symbol.hasInstance, {
    value(this: { prototype: object }, value: object): boolean {
      // A user's subclass inherits this method, and must match only its own instances.
      return Object.getPrototypeOf(this) === Base
        ? mark in Object(value)
        : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}
