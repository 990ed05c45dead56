import { Result, Workflow } from "millrace";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { settled, wait } from "./support.js";

beforeEach(() => void vi.useFakeTimers());

const start = Workflow.create("shop");
const shop = start
  .exitIf("empty", () => false)
  .parallel("both", {
    left: (branch) => branch.step("a", () => wait(20), { undo: () => {} }),
    right: (branch) => branch.step("b", () => 1, { when: () => false }),
  })
  .loop("poll", (round) => round.try("c", (c) => (c.round < 2 ? Result.ok() : Result.err("no"))), {
    until: () => false,
    max: 5,
  })
  .step("d", () => 1);

const hostile = `"] --> x["<script>alert('&')</script> %% \`b\` $$x$$ direction LR\nend`;
const nasty = Workflow.create(hostile).parallel(hostile, {
  [hostile]: (branch) => branch.try(hostile, () => Result.err(hostile), { when: () => true }),
});

describe("toMermaid", () => {
  it("draws exits, branches, conditions and loops", () => {
    expect(shop.toMermaid()).toMatchInlineSnapshot(`
      "flowchart TD
        n0(["shop"])
        n1{"empty#63;"}
        n2{{"both<br/>in parallel"}}
        subgraph n3["left"]
          n4["a"]
        end
        subgraph n5["right"]
          n6{"b#63;"}
          n7["b"]
        end
        n8(("join"))
        n9{{"poll<br/>loop, at most 5 rounds"}}
        subgraph n10["poll"]
          n11["c"]
        end
        n12{"done#63;"}
        n13["d"]
        n14(["end"])
        n0 --> n1
        n1 -->|no| n2
        n2 --> n4
        n2 --> n6
        n6 -->|yes| n7
        n4 --> n8
        n7 --> n8
        n6 -->|no| n8
        n8 --> n9
        n9 --> n11
        n11 --> n12
        n12 -.->|no| n9
        n12 -->|yes| n13
        n13 --> n14
        n1 -->|exit| n14"
    `);
  });

  it("adds the status and time of a run's steps", async () => {
    const graph = shop.toMermaid(await settled(shop.run({})));
    for (const label of [
      '"a<br/>ok, 20 ms, undone"',
      '"b<br/>skipped"',
      '"c<br/>failed 1 of 2, 0.0 ms"',
      '"d<br/>not reached"',
    ]) {
      expect(graph).toContain(label);
    }
    expect(graph).toMatch(/class n\d+,n\d+ failed/);
    expect(graph).toMatch(/class n\d+ undone/);
  });

  it("draws a stepper's progress", async () => {
    const stepper = start
      .step("a", () => 1)
      .step("b", () => 1)
      .stepper({});
    await stepper.next();
    expect(stepper.workflow.toMermaid(stepper)).toMatch(/a<br\/>ok.*b<br\/>not reached/s);
  });

  it("keeps hostile names as text", () => {
    const labels = [...nasty.toMermaid().matchAll(/"(.*?)(?:<br\/>.*)?"/g)].map(
      ([, text]) => text!,
    );
    const decoded = labels.map((label) => {
      expect(label.replace(/#\d+;/g, "_")).toMatch(/^(?!.*direction )[\w ,.-]*$/);
      return label
        .replace(/#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)))
        .replaceAll("\u200b", "");
    });
    expect(decoded.filter((label) => label.startsWith(hostile.replace("\n", " ")))).toHaveLength(5);
  });
});

describe("toHtml", () => {
  it("shows branches, loops, statuses and times", async () => {
    const page = shop.toHtml(await settled(shop.run({})));
    expect(page).toMatch(/<ul class="fork">.*left.*right.*<\/ul>.*<div class="repeat">/s);
    expect(page).toContain(
      '<div class="box is-box undone"><b>a</b><small>ok, 20 ms, undone</small>',
    );
    expect(page).toContain("<td>no</td>");
    expect(shop.toHtml()).not.toContain("<table>");
  });

  it("keeps names and errors as text, asks for nothing and shows no value", async () => {
    const page = nasty.toHtml(await nasty.run({ password: "hunter2" }));
    expect(page).not.toMatch(/<script|<link|<img|src=|href=|url\(|@import|hunter2/);
    expect(page).toContain("&#34;] --&#62; x[&#34;&#60;script&#62;alert(&#39;&#38;&#39;)");
  });
});
