// `millrace bench`. Nothing that needs tinybench or esbuild is loaded until both are known to be there.
import { installedVersion } from "../engines/process.js";
import { exitCodeOf, OPTIONS_HELP, parseOptions } from "./options.js";

const HELP = `Usage: millrace bench [FILE or FOLDER…] [options]

Times your functions against each other. With no name it runs every *.bench.ts file
in this folder and below it. Such a file exports a case:

  export default {
    sizes: [100, 10_000],
    input: (size) => makeRows(size),
    contenders: { before: oldTotal, after: newTotal },
    fresh: true, // only if a contender changes its input
  };

${OPTIONS_HELP}`;

/** The packages that the harness needs: the versions that work, and the one to install. */
const NEEDS = [
  { name: "tinybench", works: /^6\./, install: "tinybench@6" },
  { name: "esbuild", works: /^(?!0\.1?\d\.)/, install: "esbuild@latest" },
];

/** Runs the command in a project's folder, and gives its exit code. */
export async function bench(args: string[], folder: string): Promise<number> {
  const missing = NEEDS.filter(({ name, works }) => {
    const version = installedVersion(name);
    return version === undefined || !works.test(version);
  });
  if (missing.length > 0 && !args.includes("--help") && !args.includes("-h")) {
    const packages = missing.map(({ install }) => install).join(" ");
    console.error(`millrace bench needs packages that you must install first:\n`);
    console.error(`  npm install --save-dev ${packages}`);
    return 2;
  }
  return exitCodeOf("millrace bench --help", async () => {
    const options = parseOptions(args);
    if (options.help) {
      console.log(HELP);
      return [];
    }
    return (await import("./own-files.js")).runOwnFiles(options, folder);
  });
}
