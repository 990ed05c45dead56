const STREAMING = { stream: true };

/** Longest first, since the mark of UTF-32LE begins with that of UTF-16LE. */
const MARKS: readonly (readonly [encoding: string, ...bytes: number[]])[] = [
  ["utf-32le", 0xff, 0xfe, 0, 0],
  ["utf-32be", 0, 0, 0xfe, 0xff],
  ["utf-8", 0xef, 0xbb, 0xbf],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
];

/** Turns chunks of bytes into text, in the encoding that their byte order mark names. */
export class Decoder {
  /** What is wrong with the bytes that follow the text given so far. Nothing more is decoded. */
  problem: string | undefined;
  /** The first bytes, for as long as they could be the start of a mark. */
  #head = new Uint8Array();
  #main: TextDecoder | undefined;
  /** One chunk behind `#main`, so that it can go through a bad chunk again, byte by byte. */
  #shadow: TextDecoder | undefined;

  constructor(
    readonly encoding: string | undefined,
    readonly fatal: boolean,
  ) {}

  /** The text that `chunk` completes. No chunk means that the bytes have ended. */
  decode(chunk?: Uint8Array): string {
    if (this.#main) return this.#decode(chunk);
    const head = new Uint8Array(this.#head.length + (chunk?.length ?? 0));
    head.set(this.#head);
    if (chunk) head.set(chunk, this.#head.length);
    this.#head = head;

    const moreMayCome = chunk !== undefined;
    const mark = MARKS.find(([, ...bytes]) =>
      bytes.every((byte, i) => (i < head.length ? head[i] === byte : moreMayCome)),
    );
    if (mark && head.length < mark.length - 1) return "";
    const encoding = mark?.[0] ?? this.encoding ?? "utf-8";
    if (encoding.startsWith("utf-32")) this.problem = "is UTF-32: save the text as UTF-8";
    else if (!mark && !this.encoding && looksWide(head)) {
      this.problem = 'looks like UTF-16 with no byte order mark: set encoding, such as "utf-16le"';
    }
    if (this.problem) return "";

    // The mark stays in the text, which may have come with one in any case.
    const options = { fatal: this.fatal, ignoreBOM: true };
    this.#main = new TextDecoder(encoding, options);
    if (this.fatal) this.#shadow = new TextDecoder(encoding, options);
    this.#head = new Uint8Array();
    const text = this.#decode(head);
    return chunk || this.problem ? text : text + this.#decode(undefined);
  }

  #decode(chunk: Uint8Array | undefined): string {
    try {
      const text = this.#main!.decode(chunk, chunk && STREAMING);
      if (chunk) this.#shadow?.decode(chunk, STREAMING);
      return text;
    } catch {
      const remedy = 'set encoding, such as "windows-1252", or onInvalid: "replace"';
      this.problem = `is not valid ${this.#main!.encoding}: ${remedy}`;
      return chunk ? this.#validStart(chunk) : "";
    }
  }

  #validStart(chunk: Uint8Array): string {
    let text = "";
    for (let i = 0; i < chunk.length; i++) {
      try {
        text += this.#shadow!.decode(chunk.subarray(i, i + 1), STREAMING);
      } catch {
        break;
      }
    }
    return text;
  }
}

/** Every other byte is zero, as in Latin text saved as UTF-16. That would pass for valid UTF-8. */
function looksWide([a, b, c, d]: Uint8Array): boolean {
  return Boolean((a && b === 0 && c && d === 0) || (a === 0 && b && c === 0 && d));
}
