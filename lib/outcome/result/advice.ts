// What the compiler says when a callback returns something that would be wrapped or dropped unseen.

export type MapAsyncAdvice = {
  result: "for a callback that returns a Result, use Result.flatMapAsync";
  task: "for a callback that returns a Task, use Task.from and then Task.flatMap";
};

export type MapAdvice = {
  result: "for a callback that returns a Result, use Result.flatMap";
  task: "for a callback that returns a Task, use Task.from and then Task.flatMap";
  promise: "for an async callback, use Result.mapAsync";
};

export type MapErrorAsyncAdvice = {
  result: "for a callback that returns a Result, use Result.recoverAsync";
  task: "for a callback that returns a Task, use Task.from and then Task.recover";
};

export type MapErrorAdvice = {
  result: "for a callback that returns a Result, use Result.recover";
  task: "for a callback that returns a Task, use Task.from and then Task.recover";
  promise: "for an async callback, use Result.mapErrorAsync";
};

export type TryPromiseAdvice = {
  result: "for a callback that returns a Result, use Task.from, or Result.flatMapAsync after this call";
  task: "for a callback that returns a Task, use Task.from";
};

export type TryAdvice = {
  result: "for a callback that returns a Result, use Result.flatMap after this call";
  task: "for a callback that returns a Task, use Task.from";
  promise: "for an async callback, use Result.tryPromise or Result.fromThrowableAsync";
};

export type TapAdvice = {
  task: "for a callback that returns a Task, use Result.tapAsync";
  promise: "for an async callback, use Result.tapAsync";
};

export type TapErrorAdvice = {
  task: "for a callback that returns a Task, use Result.tapErrorAsync";
  promise: "for an async callback, use Result.tapErrorAsync";
};

export type EffectAdvice = {
  function: "this function would be run as a Task: put the callback's body in braces";
};
