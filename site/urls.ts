/** Where the site is published, such as `https://example.github.io`, if that is known. */
export const origin: string | undefined = process.env.SITE_ORIGIN || undefined;

/** The sub-path that the site is served under, such as `/millrace`, or nothing. */
export const base: string = `/${process.env.SITE_BASE ?? ""}/`.replace(/\/+/g, "/").slice(0, -1);

/** The address of the repository, if that is known. GitHub Actions knows it. */
export const repository: string | undefined =
  process.env.SITE_REPOSITORY ||
  (process.env.GITHUB_REPOSITORY &&
    `${process.env.GITHUB_SERVER_URL}/${process.env.GITHUB_REPOSITORY}`) ||
  undefined;

/** Where `npm start` serves the site. A written page uses it for the site's own address. */
const LOCAL_ORIGIN = "http://localhost:4321";

/** Stands for an address that the build does not know. In a browser, a script fills it in. */
const UNKNOWN_ORIGIN = "https://ADDRESS-OF-THIS-SITE";

/** Puts the published address into the text of a written page that installs from the site. */
export function withOwnAddress(text: string): string {
  return text.replaceAll(LOCAL_ORIGIN + DOWNLOADS, (origin ?? UNKNOWN_ORIGIN) + base + DOWNLOADS);
}

/** Puts the base in front of a root path, and leaves any other link alone. */
export function withBase(link: string): string {
  return /^\/(?!\/)/.test(link) ? base + link : link;
}

/** The root path of the reference page for a name such as `Result.map`. */
export function pathOf(name: string): string {
  return `/reference/${name.replaceAll(".", "/")}/`;
}

/** The root path of a page's Markdown copy. */
export function markdownPath(path: string): string {
  return path === "/" ? "/index.md" : path.replace(/\/$/, ".md");
}

/** The root path of the copy of a file in lib/. */
export function sourcePath(file: string): string {
  return `/source/${file}.txt`;
}

/** The folder that holds the package's tarball. */
export const DOWNLOADS = "/download/";

/** The folder that holds the types of the names in each example. */
export const EXAMPLE_TYPES = "/example-types/";

/** The folder that holds the benchmark worker, the cases and their libraries. */
export const BENCH_ASSETS = "/bench-assets/";

/** The folder that holds the playground's editor, workers and types. */
export const PLAYGROUND_ASSETS = "/playground-assets/";

/** The folder that holds the script of the workflow guide's stepper. */
export const STEPPER_ASSETS = "/stepper-assets/";
