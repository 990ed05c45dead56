// The page of the bench command: it measures each run that the command sends, and posts the outcome.
import type { Progress } from "../measure/measure.js";
import { type BrowserRun, measureInBrowser } from "./browser.js";

const runs = new EventSource("/runs");

const post = (path: string, value: object): Promise<Response> =>
  fetch(path, { method: "POST", body: JSON.stringify(value) });

runs.onmessage = async ({ data }: MessageEvent<string>): Promise<void> => {
  const onProgress = (progress: Progress): void => void post("/progress", progress);
  const outcome = await measureInBrowser({ ...(JSON.parse(data) as BrowserRun), onProgress }).then(
    (measurement) => ({ measurement }),
    (error: Error) => ({ error: error.message }),
  );
  await post("/outcome", outcome);
};

// The command has ended, and may have had no chance to close the browser.
runs.onerror = (): void => window.close();
