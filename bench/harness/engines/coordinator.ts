// The page of the bench command: it measures each run that the command sends, and posts the outcome.
import { type BrowserRun, measureInBrowser } from "./browser.js";

const runs = new EventSource("/runs");

runs.onmessage = async ({ data }: MessageEvent<string>): Promise<void> => {
  const outcome = await measureInBrowser(JSON.parse(data) as BrowserRun).then(
    (measurement) => ({ measurement }),
    (error: Error) => ({ error: error.message }),
  );
  await fetch("/outcome", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(outcome),
  });
};

// The command has ended, and may have had no chance to close the browser.
runs.onerror = (): void => window.close();
