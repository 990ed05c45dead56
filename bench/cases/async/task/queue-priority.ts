import { Result, Task } from "millrace";
import PQueue from "p-queue";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.queue",
  title: "with five priorities",
  sizes: [100, 5_000],
  input: (size) => numbers(size),
  millrace: async (ids) => {
    const queue = Task.queue({ paused: true });
    const order: number[] = [];
    const jobs = ids.map((id) =>
      queue.add(async () => Result.ok(order.push(id)), { priority: id % 5 }),
    );
    queue.start();
    await Promise.all(jobs);
    return order;
  },
  native: async (ids) => {
    const levels: (() => Promise<void>)[][] = [[], [], [], [], []];
    const add = (job: () => Promise<number>, priority: number) =>
      new Promise((resolve, reject) => levels[priority]!.push(() => job().then(resolve, reject)));
    const order: number[] = [];
    const jobs = ids.map((id) => add(async () => order.push(id), id % 5));
    const next = () => levels.findLast((level) => level.length > 0)?.shift();
    for (let job = next(); job; job = next()) await job();
    await Promise.all(jobs);
    return order;
  },
  peers: {
    "p-queue": async (ids) => {
      const queue = new PQueue({ concurrency: 1, autoStart: false });
      const order: number[] = [];
      const jobs = ids.map((id) => queue.add(async () => order.push(id), { priority: id % 5 }));
      queue.start();
      await Promise.all(jobs);
      return order;
    },
  },
  note: "Only Millrace gives each job a signal of its own. Each waiting job also keeps its own promises, so that it can be aborted and starts in its caller's async context.",
});
