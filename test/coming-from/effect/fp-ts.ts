import type { Pair } from "../pairs/types.js";

export const fpEithers: Pair[] = [
  { theirs: "E.right(2)", ours: "Result.ok(2)" },
  { theirs: 'E.left("gone")', ours: 'Result.err("gone")' },
  { theirs: "pipe(r, E.chain(check))", ours: "pipe(r, Result.flatMap(check))" },
  { theirs: "pipe(r, E.mapLeft(f))", ours: "pipe(r, Result.mapError(f))" },
  {
    theirs: "pipe(r, E.bimap(String, f))",
    ours: "pipe(r, Result.mapBoth({ ok: f, err: String }))",
  },
  { theirs: "pipe(r, E.fold(String, f))", ours: "pipe(r, Result.match({ ok: f, err: String }))" },
  {
    theirs: "E.tryCatch(() => JSON.parse(text), String)",
    ours: "Result.try(() => JSON.parse(text), String)",
  },
  {
    theirs: 'pipe(E.Do, E.bind("a", () => r))',
    ours: "Result.gen(function* (bind) { return Result.ok({ a: yield* bind(r) }); })",
  },
  { theirs: "E.sequenceArray(list)", ours: "Result.all(list)" },
  { theirs: "pipe(ids, E.traverseArray(check))", ours: "pipe(ids, Result.traverse(check))" },
  {
    theirs: "A.sequence(E.getApplicativeValidation(A.getSemigroup()))(list.map(E.mapLeft(A.of)))",
    ours: "Validation.all(list.map((each) => Validation.fromResult(each)))",
  },
];

export const taskEithers: Pair[] = [
  { theirs: "TE.right(2)", ours: "Task.ok(2)" },
  { theirs: 'TE.left("gone")', ours: 'Task.err("gone")' },
  { theirs: "TE.tryCatch(() => load(id), String)", ours: "Task.try(() => load(id), String)" },
  {
    theirs: "TE.taskify(loadBack)(id)",
    ours: "Task.fromCallback((done) => loadBack(id, done), (error) => error)",
  },
  {
    theirs: "pipe(loadTE(id), TE.chain(loadTE))",
    ours: "pipe(loadTask(id), Task.flatMap(loadTask))",
  },
  {
    theirs: "pipe(loadTE(id), TE.orElse(() => loadTE(5)))",
    ours: "pipe(loadTask(id), Task.recover(() => loadTask(5)))",
  },
  {
    theirs: "TE.sequenceArray(ids.map(loadTE))",
    ours: "Task.all(ids.map(loadTask))",
    differences: [
      {
        note: "fp-ts gives the first error in the list. Millrace gives the first in time.",
        on: { ids: "[-30, -10]" },
        fix: "pipe(Task.allSettled(ids.map(loadTask)), Task.flatMap((all) => Result.all(all)))",
      },
    ],
  },
  {
    theirs: "TE.bracket(TE.right(id), loadTE, () => TE.fromIO(() => void finished.push(0)))",
    ours: "Task.withResource(Task.ok(id), loadTask, () => finished.push(0))",
    watch: ["result", "finished"],
  },
];
