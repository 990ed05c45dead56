import { show } from "../../internal/check.js";

/** The name and message of anything that can be thrown. */
export function summarize(thrown: unknown): { name: string; message: string } {
  const { name, message } = Object(thrown) as Partial<Error>;
  return {
    name: typeof name === "string" ? name : "Error",
    message:
      typeof message === "string" ? message : typeof thrown === "string" ? thrown : show(thrown),
  };
}
