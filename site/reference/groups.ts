/** The reference's categories in reading order: each layer of lib/, and the folders in it. */
const layers: Record<string, { label: string; folders: Record<string, string> }> = {
  compose: {
    label: "Composition",
    folders: {
      pipes: "Pipes",
      functions: "Functions",
      operators: "Operators",
      pipeline: "Fluent pipelines",
      jit: "Compiled pipes",
      trace: "Trace",
    },
  },
  data: {
    label: "Data",
    folders: {
      array: "Arrays",
      object: "Objects",
      string: "Strings",
      number: "Numbers",
      guard: "Guards",
    },
  },
  outcome: {
    label: "Outcomes",
    folders: { result: "Result", errors: "Errors", option: "Option", validation: "Validation" },
  },
  async: {
    label: "Async",
    folders: { task: "Task", stream: "Stream", workflow: "Workflow", middleware: "Middleware" },
  },
  adapters: {
    label: "Adapters",
    folders: {
      express: "Express",
      web: "Web servers",
      worker: "Worker threads",
      dbos: "DBOS",
      redis: "Redis",
    },
  },
  tools: { label: "Tools", folders: { plugin: "Bundler plugin", eslint: "ESLint" } },
};

export interface Category {
  readonly layer: string;
  readonly label: string;
  readonly rank: number;
}

/** The folder of lib/, such as `data/array`, under which a source file is listed. */
export function folderOf(file: string): string {
  const folder = file.split("/").slice(1, 3).join("/");
  return folder.startsWith("internal") ? "compose/pipes" : folder;
}

/** A folder that the table leaves out comes last in its layer, under its own name. */
export function categoryOf(folder: string): Category {
  const [layer = "", name = ""] = folder.split("/");
  const { label, folders } = layers[layer] ?? { label: layer, folders: {} };
  const place = Object.keys(folders).indexOf(name);
  return {
    layer: label,
    label: folders[name] ?? name,
    rank: Object.keys(layers).indexOf(layer) * 100 + (place < 0 ? 99 : place),
  };
}
