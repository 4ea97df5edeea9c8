import { describe, expect, test } from "vitest";
import { serve } from "./server.js";
import { audit, site } from "./site.js";

async function findingsOf(id, changes, { host, ...options }, besides) {
  const target = host ? (await serve(site(changes), host)).url : site(changes);
  const report = await audit(target, host ? { environment: "production", ...options } : options);
  expect(report.unchecked.filter(({ reason }) => reason.includes("which failed"))).toEqual([]);
  return report.findings.filter(({ rule, message }) => rule === id && !(besides && message.includes(besides)));
}

/**
 * Each case is [name, changes to a clean site, options]. With `host`, the site is served on loopback.
 * A case that fires gives exactly one finding, and its `is` is the priority and a part of its text.
 * Its `at` lists the finding's places. A doubtful case is no fault, but may be taken for one and given as advice.
 */
export function ruleCases(id, { fires, quiet, doubtful = [], besides }) {
  describe(`${id}`, () => {
    test.for(fires)("fires: %s", async ([, changes, { is, at, ...options }]) => {
      const findings = await findingsOf(id, changes, options, besides);
      expect(findings.map(({ severity }) => severity)).toEqual([is.slice(0, 2)]);
      expect(`${findings[0].message}. ${findings[0].why} ${findings[0].fix}`).toContain(is.slice(3));
      const places = findings[0].evidence.map(
        ({ file, url, line }) => `${file ?? new URL(url).pathname}${line ? `:${line}` : ""}`,
      );
      expect(places.toSorted()).toEqual((at ?? places).toSorted());
    });
    test.for(doubtful)("at most advice: %s", async ([, changes, options = {}]) => {
      const findings = await findingsOf(id, changes, options, besides);
      expect(findings.filter(({ severity }) => severity !== "P2")).toEqual([]);
    });
    test.for(quiet)("quiet: %s", async ([, changes, options = {}]) => {
      expect(await findingsOf(id, changes, options, besides)).toEqual([]);
    });
  });
}
