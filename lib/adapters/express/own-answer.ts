import type { EndpointResponse } from "./http.js";

type Method = (...args: unknown[]) => unknown;

/** Calls `before` with the arguments of each call of a method. It may change them. */
function intercept(response: object, name: string, before: (args: unknown[]) => void): void {
  const methods = response as Record<string, Method | undefined>;
  const method = methods[name];
  if (!method) return;
  methods[name] = function (this: unknown, ...args) {
    before(args);
    return method.apply(this, args);
  };
}

/**
 * Watches for steps that answer through `response` itself. A file, a template or a pipe writes its
 * first byte after the step has returned, and until then nothing on the response shows it.
 *
 * @returns Whether the response is the steps' own, given the value that they ended with.
 */
export function watchOwnAnswer(response: EndpointResponse): (value: unknown) => boolean {
  const pending = { writers: 0, templates: 0 };

  /** A call with a callback is over once it has called back. The step may then answer otherwise. */
  const begin = (kind: keyof typeof pending, args: unknown[]): void => {
    pending[kind]++;
    const callback = args.at(-1);
    if (typeof callback !== "function") return;
    args[args.length - 1] = (...outcome: unknown[]) => {
      pending[kind]--;
      return callback(...outcome);
    };
  };

  // `download` calls `sendFile`. Only Express 4 has `sendfile`.
  intercept(response, "sendFile", (args) => begin("writers", args));
  intercept(response, "sendfile", (args) => begin("writers", args));
  intercept(response, "render", (args) => {
    begin(typeof args.at(-1) === "function" ? "templates" : "writers", args);
  });
  intercept(response, "emit", ([event]) => {
    if (event === "pipe") pending.writers++;
    if (event === "unpipe") pending.writers--;
  });
  // `pipeline` from a generator, and `Writable.toWeb`, show themselves only by this listener.
  intercept(response, "on", ([event]) => {
    if (event === "drain") pending.writers++;
  });

  return (value) =>
    response.headersSent ||
    value === response ||
    pending.writers > 0 ||
    // A template that is rendered to a callback may be for something else, such as a mail.
    (pending.templates > 0 && value === undefined);
}
