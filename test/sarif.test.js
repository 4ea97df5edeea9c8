import { expect, test } from "vitest";
import { render } from "../src/report/formats.ts";
import { cli } from "./support/processes.js";
import { audit, folder, home, SITE, site } from "./support/site.js";

const BARRED = site({ "index.html": home("", { head: '<meta name="robots" content="noindex">' }) });

async function sarif(baseline) {
  const flags = ["--site-url", SITE, "--baseline", folder(baseline), "--format", "sarif"];
  const { code, stdout } = await cli(["audit", folder(BARRED), ...flags]);
  return { code, ...JSON.parse(stdout).runs[0] };
}

test("a new P0 is an error, with no line hash of ours", async () => {
  const { code, results } = await sarif(site());
  expect([code, results]).toMatchObject([1, [{ level: "error", baselineState: "new" }]]);
  expect(Object.keys(results[0].partialFingerprints)).toEqual(["llmo/v1"]);
});

test("an inherited P0 is a note that says what it is", async () => {
  const { code, results } = await sarif(BARRED);
  expect([code, results]).toMatchObject([0, [{ level: "note", baselineState: "unchanged" }]]);
  expect(results[0].message.text).toContain("The baseline has this P0 too.");
});

test("every rule has the three texts that code scanning needs, within its limit", async () => {
  const { rules } = (await sarif(BARRED)).tool.driver;
  expect(rules.map(({ id }) => id)).toContain("review/second-pass");
  for (const { shortDescription, fullDescription, help } of rules)
    for (const { text } of [shortDescription, fullDescription, help]) expect(text).toMatch(/^[^]{1,1024}$/);
});

test("a run that is too long keeps its new findings, each with a place", async () => {
  const report = await audit(BARRED);
  const [finding] = report.findings;
  const inherited = Array.from({ length: 25_000 }, () => ({ ...finding, status: "existing" }));
  const findings = [...inherited, { ...finding, evidence: [] }];
  const [{ results, invocations }] = JSON.parse(render({ ...report, findings }, "sarif")).runs;
  expect([results.length, results[0].level, results[0].locations.length]).toEqual([25_000, "error", 1]);
  expect(invocations[0].toolExecutionNotifications.at(-1).message.text).toBe("Left out 1 finding");
});
