import { Stream } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Stream.fetch",
  sizes: [100],
  unit: "none",
  input: (size) => `data:application/json,${JSON.stringify(numbers(size))}`,
  millrace: (url) => Stream.reduce(Stream.fetch(url), (bytes, chunk) => bytes + chunk.length, 0),
  native: async (url) => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const reader = response.body!.getReader();
    let bytes = 0;
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      bytes += step.value.length;
    }
    return bytes;
  },
  note: "A data: URL, so no network time hides the overhead. Stream.fetch also passes a signal, with which it closes the connection.",
});
