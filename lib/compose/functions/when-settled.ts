import { isFailure } from "../../internal/failure.js";
import { isThenable } from "../../internal/thenable.js";

/**
 * Tells whether what a function returned is a success: no `Err`, and no promise that rejects or
 * gives one. Of a promise it tells before any caller hears, so a caller can try again at once.
 *
 * @returns What callers get in place of `output`. For a plain promise that is a new one, so that a
 * rejection which no caller handles is still reported.
 */
export function whenSettled<Out>(output: Out, tell: (succeeded: boolean) => void): Out {
  if (!isThenable(output)) {
    tell(!isFailure(output));
    return output;
  }
  const isPlain = output.constructor === Promise && Object.keys(output).length === 0;
  const told = output.then(
    (value) => {
      tell(!isFailure(value));
      return value;
    },
    (reason) => {
      tell(false);
      if (isPlain) throw reason;
    },
  );
  return isPlain ? (told as Out) : output;
}
