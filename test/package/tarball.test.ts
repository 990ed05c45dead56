import { readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { rollup } from "rollup";
import { beforeAll, describe, expect, it } from "vitest";
import { root } from "../../tooling/repository.js";
import { describeAdapters } from "./adapters.js";
import { describeBenchIn } from "./bench.js";
import { describeBundlers } from "./bundlers.js";
import { describeCommonJs } from "./commonjs.js";
import { describeCompilers } from "./compilers.js";
import { copyRepository, projectWith, run, scratchFolder } from "./consumer.js";
import { itLintsIn } from "./eslint.js";
import { itRunsTheExamplesIn } from "./examples.js";
import { describeGeneratedCode } from "./generated-code.js";
import { describeInitIn } from "./init.js";
import { describeNext, NEXT } from "./next.js";
import { describeOldPeers } from "./old-peers.js";
import { itIsUsableIn } from "./usable.js";
import { describeWorkerd, WORKERD } from "./workerd.js";

const scratch = scratchFolder();
const project = join(scratch, "project");
let tarball: string;

beforeAll(() => {
  const source = join(scratch, "source");
  copyRepository(source);
  symlinkSync(join(root, "node_modules"), join(source, "node_modules"), "junction");
  run(source, "npm", "pack", "--pack-destination", scratch);
  tarball = join(scratch, readdirSync(scratch).find((name) => name.endsWith(".tgz"))!);
  projectWith(project, tarball);
}, 180_000);

describe("the tarball", () => {
  it("installs no other package", () => {
    expect(
      readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith(".")),
    ).toEqual(["millrace"]);
  });

  itIsUsableIn(project);
  itRunsTheExamplesIn(project);
  describeInitIn(project);
  itLintsIn(project);

  it("satisfies publint", () => {
    expect(run(root, "npx", "publint", "run", tarball, "--strict")).toContain("All good");
  });

  it("satisfies are-the-types-wrong", () => {
    expect(run(root, "npx", "attw", tarball, "--format", "ascii")).toContain("No problems found");
  });
});

describeCommonJs(project);
describeGeneratedCode(project);
describeCompilers(project, scratch);
describeAdapters(project, join(scratch, "with-engine"), () => tarball);
describeBundlers(project, join(scratch, "with-plugin"), () => tarball);

describeOldPeers(join(scratch, "with-old-peers"), () => tarball);
describeBenchIn(project);

// `PACKAGE_NODE` changes nothing for these: workerd is not Node, and Next.js needs a recent one.
describe.skipIf(process.env.PACKAGE_NODE)("millrace/web", () => {
  const hosted = join(scratch, "with-hosts");
  beforeAll(() => projectWith(hosted, tarball, ...WORKERD, ...NEXT));
  describeWorkerd(hosted);
  describeNext(hosted);
});

describe("a bundle", () => {
  const nameOf = (path: string) => path.replace(/^.*millrace\/dist\//, "");

  it("of pipe and map holds nothing else (esbuild)", async () => {
    const { metafile } = await build({
      stdin: { contents: 'export { map, pipe } from "millrace";', resolveDir: project },
      bundle: true,
      format: "esm",
      write: false,
      metafile: true,
    });
    const held = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([path]) => nameOf(path));
    expect(held.filter((path) => !/^(internal|compose\/engine)\//.test(path)).sort()).toEqual([
      "compose/pipes/pipe.js",
      "data/array/map.js",
    ]);
  });

  it("of one member of a namespace drops the others (Rollup)", async () => {
    const input = join(project, "member.js");
    writeFileSync(
      input,
      'import { Result } from "./node_modules/millrace/dist/index.js"; console.log(Result.ok(1));',
    );
    const { output } = await (
      await rollup({ input, onwarn: ({ message }) => expect.unreachable(message) })
    ).generate({});
    const held = Object.entries(output[0].modules).filter(
      ([path, { renderedLength }]) => renderedLength > 0 && path.includes("node_modules"),
    );
    expect(held.map(([path]) => nameOf(path))).toEqual(["outcome/result/result.js"]);
  });
});
