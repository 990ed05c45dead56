import { END, type Read, WAIT } from "./read.js";

/** Reads a source and keeps only its newest item, for steps that drop the others. */
export class Newest {
  /** `WAIT` if there is none. */
  item: unknown = WAIT;
  /** Set once the source is over: ends or throws as it did. */
  ending: Read | undefined;
  readonly #read: Read;

  constructor(read: Read) {
    this.#read = read;
  }

  /** Reads once, and tells whether that gave an item. */
  advance(): boolean {
    if (this.ending) return false;
    try {
      const item = this.#read();
      if (item === END) this.ending = () => END;
      if (item === END || item === WAIT) return false;
      this.item = item;
      return true;
    } catch (error) {
      this.ending = () => {
        throw error;
      };
      return false;
    }
  }

  /** Reads all that is ready, and tells whether that gave an item. */
  catchUp(): boolean {
    let found = false;
    while (this.advance()) found = true;
    return found;
  }

  /** Gives up the item. Without one it does as the source did: waits, ends or throws. */
  take(): unknown {
    const { item } = this;
    this.item = WAIT;
    return item === WAIT && this.ending ? this.ending() : item;
  }
}
