/** For a function of text and optional options: whether a call has nothing but the options. */
export function makesStep(count: number, first: unknown): boolean {
  if (count > 1 || typeof first === "string") return false;
  return (
    first === undefined || (typeof first === "object" && first !== null && !Array.isArray(first))
  );
}

/** Whether `index` falls between the two halves of a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return (
    index > 0 &&
    index < text.length &&
    text.charCodeAt(index) >= 0xdc00 &&
    text.codePointAt(index - 1)! > 0xffff
  );
}

/** `index`, or the start of the character that it would split. */
export function wholeIndex(text: string, index: number): number {
  return splitsPair(text, index) ? index - 1 : index;
}

function firstLength(text: string): number {
  return splitsPair(text, 1) ? 2 : 1;
}

export function upperFirst(text: string): string {
  const code = text.charCodeAt(0);
  if (code >= 97 && code <= 122) return String.fromCharCode(code - 32) + text.slice(1);
  const length = firstLength(text);
  return text.slice(0, length).toUpperCase() + text.slice(length);
}

export function lowerFirst(text: string): string {
  const code = text.charCodeAt(0);
  if (code >= 65 && code <= 90) return String.fromCharCode(code + 32) + text.slice(1);
  const length = firstLength(text);
  return text.slice(0, length).toLowerCase() + text.slice(length);
}
