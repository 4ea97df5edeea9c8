import path from "node:path";
import { pathToFileURL } from "node:url";
import { load } from "cheerio/slim";
import MarkdownIt from "markdown-it";
import { afterAll, describe, expect, test } from "vitest";
import { render } from "../src/report/formats.ts";
import { startChromium } from "./support/chromium.js";
import { audit, folder, home, llms, site } from "./support/site.js";

const HOSTILE = [
  "@ann #12 GH-3 org/repo#4 deadbeef1",
  "[a](//x.example) ![b](c) www.x.example https://x.example/",
  "<img src=x onerror=alert(1)></details><script>",
  "a | b \\| c \\\\| d",
  "` `` **e** :tada: $x$",
  "\n::error::x\n# h",
];

async function reportOf(text) {
  const report = await audit(
    site({
      "index.html": home("<p>Author of 14 books. Open 300 days.</p>"),
      "llms.txt": llms("Author of 4 books. Open 300 days."),
      "robots.txt": null,
    }),
    { repo: { "public/llms.txt": llms("Author of 4 books. Open 300 days.") } },
  );
  if (text === undefined) return report;
  Object.assign(report.findings[0], { message: text, fix: text, why: text, fact: text });
  Object.assign(report.findings[0].evidence[0], { quote: text, value: text, file: text });
  report.unchecked.push({ url: `https://harbour.example/${text}`, reason: text });
  return report;
}

describe("a site's text stays text", () => {
  test.for(HOSTILE)("in Markdown: %j", async (text) => {
    const $ = load(new MarkdownIt({ html: true, linkify: true }).render(render(await reportOf(text), "markdown")));
    expect($("a, img, script, h1").length).toBe(0);
    expect($("table").first().find("tr").eq(1).find("td").length).toBe(4);
    expect(
      $("td")
        .eq(3)
        .text()
        .replace(/[\u2060`\s]/g, ""),
    ).toBe(text.replace(/[`\s]/g, ""));
    // GitHub looks for these in the rendered text, outside code.
    $("code").remove();
    expect($.text()).not.toMatch(/@\w|#\d|GH-\d|:tada:|deadbeef|www\./);
  });

  test.for(HOSTILE)("in a log: %j", async (text) => {
    expect(render(await reportOf(text), "text")).not.toMatch(/^\s*::/m);
  });
});

test("SARIF has stable fingerprints, the source line first, and the other side as related", async () => {
  const report = await reportOf();
  const {
    version,
    runs: [{ tool, results }],
  } = JSON.parse(render(report, "sarif"));
  expect(version).toBe("2.1.0");
  expect(results[0]).toMatchObject({
    ruleId: "coherence/number",
    level: "warning",
    partialFingerprints: { "llmo/v1": report.findings[0].fingerprint },
    locations: [{ physicalLocation: { artifactLocation: { uri: "public/llms.txt" }, region: { startLine: 5 } } }],
    relatedLocations: [{ id: 1, physicalLocation: { artifactLocation: { uri: "index.html" } } }],
  });
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
    report.findings.map(({ rule }) => rule),
  );
});

const browser = await startChromium();
afterAll(() => browser?.close());

describe.skipIf(!browser)("the HTML report in Chromium", () => {
  async function open(report, options) {
    const tab = await browser.newPage(options);
    const problems = [];
    tab
      .on("console", (message) => problems.push(message.text()))
      .on("dialog", () => problems.push("dialog"))
      .on("pageerror", (error) => problems.push(error.message));
    await tab.goto(pathToFileURL(path.join(folder({ "r.html": render(report, "html") }), "r.html")).href);
    return { tab, problems };
  }

  test("shows disagreements apart from agreed facts, in light and dark", async () => {
    const colours = [];
    for (const colorScheme of ["light", "dark"]) {
      const { tab } = await open(await reportOf(), { colorScheme });
      const rows = tab.getByRole("region", { name: "Facts by surface" }).locator("tbody tr");
      expect(await rows.first().locator("td").allTextContents()).toEqual(["14", "4"]);
      colours.push(
        await rows.first().evaluate((row) => getComputedStyle(row).backgroundColor),
        await tab.locator("body").evaluate((body) => getComputedStyle(body).backgroundColor),
      );
    }
    expect(new Set(colours).size).toBe(4);
  });

  test("leads with the verdict and the findings, and gives the score last", async () => {
    const { tab } = await open(await reportOf());
    const headings = await tab.locator("h1, h2").allTextContents();
    expect(headings.join("|")).toMatch(/^Passed with[^|]*\|Findings\|Facts by surface\|Discovery score: \d+/);
  });

  test("is filtered by keyboard", async () => {
    const { tab, problems } = await open(await reportOf());
    const shown = () => tab.locator("article:visible .level").allTextContents();
    expect(await shown()).toEqual(["P1", "P2"]);
    await tab.getByLabel("P0").focus();
    await tab.keyboard.press("Tab");
    await tab.keyboard.press("Space");
    expect(await shown()).toEqual(["P2"]);
    await tab.getByRole("searchbox").fill("no such words");
    expect({ shown: await shown(), count: await tab.locator("output").textContent(), problems }).toEqual({
      shown: [],
      count: "0 of 2 shown",
      problems: [],
    });
  });

  test("fits a phone, and runs none of a site's text", async () => {
    const text = HOSTILE.join("") + "x".repeat(200);
    const { tab, problems } = await open(await reportOf(text), { viewport: { width: 360, height: 700 } });
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect({
      images: await tab.locator("img").count(),
      scripts: await tab.locator("script").count(),
      problems,
    }).toEqual({ images: 0, scripts: 1, problems: [] });
    expect(await tab.locator("article h3").first().textContent()).toContain("<img src=x onerror=alert(1)>");
  });
});
