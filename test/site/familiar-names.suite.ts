import { describe, expect, it } from "vitest";
import { BASE, open } from "./setup.js";

describe("a search for another library's name", () => {
  it.each([
    ["_.get", "lodash", "prop"],
    ["_.set", "lodash", "setPath"],
    ["_.merge", "lodash", "mergeDeep"],
    ["_.throttle", "lodash", "funnel"],
    ["uniqBy", "lodash", "uniqueBy"],
    ["cloneDeep", "lodash", "clone"],
    ["R.assocPath", "ramda", "setPath"],
    ["andThen", "neverthrow", "Result.flatMap"],
    ["safeTry", "neverthrow", "Result.gen"],
    ["catchTag", "effect", "Task.recover"],
    ["pMap", "p-packages", "Task.all"],
    ["p-limit", "p-packages", "Task.limit"],
    ["pLimit", "p-packages", "Task.limit"],
    ["PQueue", "p-packages", "Task.queue"],
    ["bulkhead", "p-packages", "Task.limit"],
    ["waterfall", "step-runners", "pipeAsync"],
  ])("leads from %s to its row on the %s page, and names %s", async (name, library, ours) => {
    const page = await open("/");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("textbox", { name: "Search" }).fill(name);
    const match = page.getByRole("navigation", { name: "Exact matches" }).getByRole("link").first();
    expect(await match.innerText()).toContain(`${name} → ${ours} (`);
    await match.click();
    await page.waitForURL(`**/coming-from/${library}/#*`);

    const row = page.locator("tr:target");
    expect(await row.innerText()).toContain(name);
    await expect.poll(async () => (await row.boundingBox())!.y).toBeLessThan(900);
    const href = `${BASE}/reference/${ours.replace(".", "/")}/`;
    expect(await row.locator(`a[href="${href}"]`).count()).toBeGreaterThan(0);
  });
});
