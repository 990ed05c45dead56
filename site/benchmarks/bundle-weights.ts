import { builtinModules } from "node:module";
import { type Imported, peerImports, type Weight, weigh } from "../../bench/catalog/weights.js";
import { formatBytes } from "../../bench/harness/report/format.js";
import { contenderName } from "../../bench/harness/report/names.js";
import { code } from "../markdown/write.js";
import { reference } from "../reference/model.js";
import { casesOf } from "./cases.js";

let weighing: Promise<Map<string, Weight[]>> | undefined;

/** A sentence of Markdown on what an export adds to a bundle. It is weighed as the site is built. */
export async function describeWeight(utility: string): Promise<string | undefined> {
  weighing ??= weighAll();
  const [ours, ...peers] = (await weighing).get(utility) ?? [];
  if (!ours) return undefined;
  const bytes = ({ minified, gzipped }: Weight) =>
    `${formatBytes(gzipped)} (${formatBytes(minified)} before gzip)`;
  const theirs = peers.map((peer) => {
    const names = peer.names
      .filter((name) => name !== "default")
      .map(code)
      .join(", ");
    return ` ${contenderName(peer.from)}${names && ` (${names})`} adds ${bytes(peer)}.`;
  });
  return (
    `Imported alone from ${code(ours.from)}, ${code(utility)} adds ${bytes(ours)} to a bundle ` +
    `that esbuild minifies.${theirs.join("")}`
  );
}

async function weighAll(): Promise<Map<string, Weight[]>> {
  const items = [...(await reference()).items.values()].filter(
    ({ name }) => casesOf(name).length > 0,
  );
  const ours = items.map(({ name, specifier, subpath }) => ({
    from: subpath ?? specifier,
    names: [name.split(".").at(-1)!],
  }));
  const peers = items.flatMap(({ name }) => {
    const byPackage = new Map<string, Imported>();
    for (const each of casesOf(name).flatMap(peerImports)) {
      const known = byPackage.get(each.from);
      if (!known || each.names.length < known.names.length) byPackage.set(each.from, each);
    }
    return [...byPackage.values()].map((imported) => ({ name, imported }));
  });
  const [ourWeights, peerWeights] = await Promise.all([
    weigh(ours, { packages: "external" }),
    weigh(
      peers.map(({ imported }) => imported),
      { external: ["node:*", ...builtinModules] },
    ),
  ]);
  return new Map(
    items.map(({ name }, at) => [
      name,
      [ourWeights[at]!, ...peerWeights.filter((_, peer) => peers[peer]!.name === name)],
    ]),
  );
}
