// The root entry under the `node` export condition. It is the same library, but a hot pass runs as
// a generated loop. Other builds never load this file, so they hold no `new Function`.
import { findLoopsWith } from "./compose/engine/passes.js";
import { pipe as shortPipe } from "./compose/engine/short-pipe.js";
import { hotLoop } from "./compose/jit/hot.js";
import * as pipes from "./compose/pipes/index.js";

export * from "./index.js";

findLoopsWith(hotLoop);

// The package declares no side effects, so a bundler keeps this file only for a name declared in it.
export const compose = pipes.compose;
export const composeAsync = pipes.composeAsync;
export const flow = pipes.flow;
export const flowAsync = pipes.flowAsync;
export const pipe = shortPipe as typeof pipes.pipe;
export const pipeAsync = pipes.pipeAsync;
export const piped = pipes.piped;
