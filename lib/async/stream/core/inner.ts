import { isThenable } from "../../../internal/thenable.js";
import { checkSource } from "./arguments.js";
import { CallContext, Signals } from "./context.js";
import { watch } from "./early-errors.js";
import { open, openForeign } from "./open.js";
import { type Call, END, type Read, WAIT } from "./read.js";
import { Scope } from "./scope.js";

/** What all the inner sources of one step share. */
export interface Outer {
  readonly name: string;
  readonly scope: Scope;
  readonly call: Call;
  wake(inner: Inner): void;
  /** The callback's output could not be opened. */
  refuse(inner: Inner, error: unknown): void;
}

const arrayValues = /* @__PURE__ */ (() => Array.prototype[Symbol.iterator])();

/** Whether reading it by index gives what `open` would. */
function isPlainArray(value: unknown): value is readonly unknown[] {
  return (
    Array.isArray(value) &&
    value[Symbol.iterator] === arrayValues &&
    !(Symbol.asyncIterator in value)
  );
}

/**
 * One call, and the source that it returned. An array of plain values has nothing to close or to
 * wait for, so it is read in place, and the scope is made only when something needs it.
 */
export class Inner {
  readonly #outer: Outer;
  readonly #signals = new Signals(this);
  readonly #context: CallContext;
  #scope: Scope | undefined;
  #read: Read | undefined;
  #array: readonly unknown[] | undefined;
  #position = 0;
  /** An array is in memory already, so a graceful stop counts all of it as read. */
  #whole = false;

  constructor(outer: Outer, index: number) {
    this.#outer = outer;
    this.#context = new CallContext(index, this.#signals);
  }

  get scope(): Scope {
    this.#scope ??= new Scope(() => this.#outer.wake(this), this.#outer.scope);
    return this.#scope;
  }

  get failure(): Scope["failure"] {
    return this.#scope?.failure;
  }

  get isBusy(): boolean {
    return Boolean(this.#scope?.busy);
  }

  begin(item: unknown): void {
    const { call } = this.#outer;
    const output = call(item, this.#context);
    if (isThenable(output)) this.scope.wait(output, (source) => this.#open(source));
    else this.#open(output);
  }

  /** A `Read`. It lets go of everything before it gives `END`. */
  read(): unknown {
    const item = this.#array ? this.#readArray(this.#array) : this.#read ? this.#read() : WAIT;
    const scope = this.#scope;
    // A stopped source may wait for something that only its signal can end. Calls finish first.
    if (item === WAIT && scope?.stuck && scope.busy === scope.cleanups) this.#signals.close();
    if (item !== END) return item;
    if (this.#whole || !this.scope.stopped) CallContext.release(this.#context);
    this.#scope?.close();
    return END;
  }

  #open(output: unknown): void {
    try {
      const source = checkSource(this.#outer.name, "the callback's output", output);
      this.#whole = Array.isArray(source);
      if (isPlainArray(source)) this.#array = source;
      else if (this.#whole) this.#read = openForeign(this.#outer.name, this.scope, source, true);
      else this.#read = open(this.scope, source);
    } catch (error) {
      this.#outer.refuse(this, error);
    }
  }

  #readArray(array: readonly unknown[]): unknown {
    if ((this.#scope ?? this.#outer.scope).closed) return WAIT;
    if (this.#position >= array.length) return END;
    const item = array[this.#position];
    if (!isThenable(item)) {
      this.#position++;
      return watch(item);
    }
    // From its first promise on, it is read like any other source.
    this.#array = undefined;
    this.#read = openForeign(this.#outer.name, this.scope, array, true);
    for (let given = 0; given < this.#position; given++) this.#read();
    return this.#read();
  }
}
