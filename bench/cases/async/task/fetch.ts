import { Result, Task } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Task.fetch",
  sizes: [100],
  unit: "none",
  input: (size) => `data:application/json,${JSON.stringify(numbers(size))}`,
  millrace: async (url) => Result.unwrap(await Task.fetch(url, (response) => response.json())()),
  native: async (url) => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  },
  note: "A data: URL, so no network time hides the overhead. Task.fetch also links a signal, and reads the body through a second stream to tell a broken connection from a bug.",
});
