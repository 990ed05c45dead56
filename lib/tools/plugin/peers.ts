import { createRequire } from "node:module";
import { checkPeer } from "../../adapters/peers.js";

interface Peers {
  unplugin: typeof import("unplugin");
  "magic-string": typeof import("magic-string");
  "oxc-parser": typeof import("oxc-parser");
}

const INSTALL = "npm install --save-dev unplugin magic-string oxc-parser";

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
    const { code } = cause as { code?: unknown };
    if (code === "ERR_REQUIRE_ESM") {
      throw new Error("millrace/plugin needs Node 20.19, or Node 22.12 or later", { cause });
    }
    if (code !== "MODULE_NOT_FOUND") throw cause;
    throw new Error(`millrace/plugin needs three packages. Install them with: ${INSTALL}`, {
      cause,
    });
  }
}
