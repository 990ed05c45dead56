import type { Pair } from "../pairs/types.js";

export const otherRunners: Pair[] = [
  {
    label: "One object that steps write to",
    theirs: "const context = { id };\ncontext.price = await load(context.id);\ncontext",
    ours: 'const job = Workflow.create<{ id: number }>("job").step("price", (context) => load(context.id));\njob.run({ id }).then((report) => report.context)',
    inputs: { id: ["10", "0"] },
    note: "Each output joins the context under its step's name. The `merge` option spreads an object into it.",
  },
  {
    label: "A list of steps built at run time",
    theirs: "let value = id;\nfor (const step of steps) value = await step(value);\nvalue",
    ours: "pipeAllAsync(id, steps)",
    inputs: { steps: ["[load, (x) => x + 1]", "[]"] },
  },
  {
    label: "Steps that wrap a `next`, as in Koa",
    theirs: "koaCompose(layers)({})",
    ours: "Middleware.compose(layers)({})",
    inputs: {
      layers: ["[async (c, next) => { await next(); started.push(1); }, () => started.push(2)]"],
    },
    types: { layers: "Middleware<object>[]" },
    watch: ["started"],
  },
];
