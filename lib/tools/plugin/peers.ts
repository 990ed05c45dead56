import { createRequire } from "node:module";
import { checkPeer, loadFailure } from "../../adapters/peers.js";

interface Peers {
  unplugin: typeof import("unplugin");
  "magic-string": typeof import("magic-string");
  "oxc-parser": typeof import("oxc-parser");
}

const load = createRequire(import.meta.url);
const loaded: Partial<Peers> = {};

/** Loads an optional peer dependency on first use, so that the entry can be imported without it. */
export function peer<Name extends keyof Peers>(name: Name): Peers[Name] {
  if (loaded[name]) return loaded[name];
  checkPeer("millrace/plugin", name);
  try {
    loaded[name] = load(name);
    return loaded[name]!;
  } catch (cause) {
    if ((cause as { code?: unknown }).code === "ERR_REQUIRE_ESM") {
      throw new Error("millrace/plugin needs Node 20.19, or Node 22.12 or later", { cause });
    }
    throw loadFailure("millrace/plugin", name, cause);
  }
}
