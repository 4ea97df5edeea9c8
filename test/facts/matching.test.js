import { expect, test } from "vitest";
import { DEFAULTS } from "../../src/audit/options.ts";
import { clustered } from "../../src/facts/cluster/facts.ts";
import { pairOf } from "../../src/facts/pair/candidates.ts";
import { statementsOf } from "../../src/facts/pair/statements.ts";
import { numberClaimsOf } from "../../src/facts/read/number-claims.ts";
import { THRESHOLDS } from "../../src/facts/score/scores.ts";
import { loadSite } from "../../src/site/load.ts";
import { audit, folder, home, llms, page, SITE, site } from "../support/site.js";

const load = (files) =>
  loadSite(folder(site(files)), { ...DEFAULTS, siteUrl: SITE, headers: {}, exclude: [], extraPaths: [] });

test.for([
  ["<b>360 boats</b><span>Dinghies, yachts, ferries</span>", ["360 boats"]],
  ["From €45 a night, or 3-6 weeks ahead", ["45 money €", "1814400-3628800 time"]],
  ["Tickets cost 3800 XOF", ["3800 money XOF"]],
  ["Sizes 12 / 16 / 24 px", []],
  ["5 min read", []],
  ["(2) Pack the bag", []],
])("%s is read as %j", async ([html, expected]) => {
  const claims = numberClaimsOf(await load({ "index.html": home(`<p>${String(html)}</p>`) }));
  expect(claims.map(({ value, subject, reading }) => (reading.dimension ? value : `${value} ${subject}`))).toEqual(
    expected,
  );
});

test("a finding has the model's confidence, its reasons, and every place that states the fact", async () => {
  const report = await audit(
    site({
      "index.html": home("<p>We have published 14 books about the coast.</p><footer>14 books</footer>"),
      "about.html": page("<p>A small press with 4 books in print.</p><p>Our office has 4 desks.</p>", {
        canonical: "about.html",
      }),
      "llms.txt": llms("We have published 4 books about the coast."),
    }),
  );
  const findings = report.findings.filter(({ rule }) => rule === "coherence/number");
  expect(findings).toMatchObject([{ severity: "P1", fact: "books", why: expect.stringMatching(/worded alike|same/) }]);
  expect(findings[0].confidence).toBeGreaterThanOrEqual(THRESHOLDS.P1);
  expect(findings[0].evidence.map(({ quote }) => quote).sort()).toEqual([
    "14 books",
    "A small press with 4 books in print.",
    "We have published 14 books about the coast.",
    "We have published 4 books about the coast.",
  ]);
});

test("one link cannot chain two facts", async () => {
  const loaded = await load({
    "index.html": home("<p>We run 14 sailing courses.</p><p>The inn has 30 guest rooms.</p>"),
    "llms.txt": llms("We run 12 sailing courses.\n\nThe inn has 28 guest rooms."),
  });
  const link = (a, b, probability) => ({
    ...pairOf(loaded, ...[a, b].map((value) => statementsOf(loaded).withValue(value)[0])),
    probability,
  });
  const facts = clustered(loaded, [link("14", "12", 0.99), link("14", "30", 0.6), link("30", "28", 0.5)]);
  expect(facts.map(({ statements }) => [...statements].map(({ claims }) => claims[0].value))).toEqual([
    ["14", "12"],
    ["30", "28"],
  ]);
});
