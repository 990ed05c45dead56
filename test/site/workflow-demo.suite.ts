import { describe, expect, it } from "vitest";
import { scrollsSideways, seriousFindings } from "./accessibility.js";
import { describeInBrowsers, open } from "./setup.js";

const GUIDE = "/guides/workflows/";
const STEPPER_GUIDE = "/guides/watching-workflows/";

describe("the workflow guides", () => {
  it("draws its own examples without JavaScript, beside their Mermaid text", async () => {
    const page = await open(GUIDE, { javaScriptEnabled: false });
    const drawing = (name: string) =>
      page.locator(".workflow-drawing", { hasText: `(["${name}"])` });
    const shipping = drawing("shipping");
    expect(await shipping.locator(".fork .is-branch").allInnerTexts()).toEqual(["post", "courier"]);
    expect(await shipping.locator(".box", { hasText: "rounds" }).innerText()).toContain(
      "at most 5 rounds",
    );
    expect(await shipping.locator("pre").textContent()).toMatch(/^flowchart TD\n/);
    expect(await drawing("profile").locator(".recovered").innerText()).toMatch(/recovered, \d/);
  });

  it("draws the stepper's workflow without JavaScript", async () => {
    const page = await open(STEPPER_GUIDE, { javaScriptEnabled: false });
    const checkout = page.locator(".workflow-drawing", { hasText: '(["checkout"])' });
    expect(await checkout.locator(".is-box.unreached b").allInnerTexts()).toEqual([
      "hold",
      "price",
      "price",
      "payment",
      "order",
    ]);
  });

  it.each([GUIDE, STEPPER_GUIDE])("%s fits a phone, with no serious axe finding", async (path) => {
    const page = await open(path, { colorScheme: "dark", viewport: { width: 375, height: 740 } });
    expect(await seriousFindings(page)).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
  });
});

describeInBrowsers("the guide to the stepper", () => {
  it("has a stepper that goes on, goes back, fails and starts over", async () => {
    const page = await open(STEPPER_GUIDE);
    const stepper = page.locator(".workflow-stepper");
    const press = async (name: string, status: string) => {
      await stepper.getByRole("button", { name }).and(page.locator(":enabled")).press("Enter");
      await stepper.getByRole("status").getByText(status, { exact: true }).waitFor();
    };
    const context = async () => JSON.parse(await stepper.locator(".view pre").last().innerText());

    await press("Next", "Next is “quotes”.");
    await press("Next", "Next is “payment”.");
    await press("Next", "Next is “order”.");
    expect(await context()).toMatchObject({ hold: "hold-1", payment: 1700 });
    await press("Back", "Refunded 1700 cents. Next is “payment”.");
    expect(await context()).not.toHaveProperty("payment");
    await press("Next", "Next is “order”.");
    await press("Fail", "Refunded 1700 cents. Released hold-1. The run ended as “failed”.");
    const undone = stepper.locator(".box", { hasText: "undone" }).locator("b");
    expect(await undone.allInnerTexts()).toEqual(["hold", "payment"]);
    const line = await undone.first().evaluate((name) => getComputedStyle(name).textDecorationLine);
    expect(line).toBe("line-through");
    expect(await stepper.locator("pre").first().textContent()).toContain("classDef failed");
    expect(await stepper.getByRole("button", { name: "Next" }).isDisabled()).toBe(true);
    await press("Start over", "Next is “hold”.");
    expect(await context()).toEqual({ cents: 1200 });
  });
});
