import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { listen } from "../support/server.js";
import { audit, home, llms, page, site, sitemap, summary } from "../support/site.js";

const SEED = { seed: 20_261_220 };
const grouped = (mark) => (value) => String(value).replace(/\B(?=(?:\d{3})+$)/g, mark);
const digitsFrom = (zero) => (value) =>
  String(value).replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
const NOTATIONS = [
  String,
  ...[",", ".", " ", "\u00a0", "\u202f", "'", "’"].map(grouped),
  digitsFrom(0xff10),
  digitsFrom(0x660),
  (value) => `${value / 1000}K`,
  (value) => `${value / 1000} thousand`,
  (value) => `${value / 10_000}万`,
];
const SENTENCES = [
  (n) => `We have planted ${n} young trees along the coast.`,
  (n) => `Members: ${n}`,
  (n) => `The full survey of the harbour costs $${n} per year.`,
];
const saying = (sentence, a, b) => site({ "index.html": home(`<p>${sentence(a)}</p>`), "llms.txt": llms(sentence(b)) });

test("another notation never makes a finding, and another value always does", async () => {
  const notation = fc.constantFrom(...NOTATIONS);
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 210, max: 9990 }),
      notation,
      notation,
      fc.constantFrom(...SENTENCES),
      async (hundreds, a, b, sentence) => {
        const value = hundreds * 100;
        expect(summary(await audit(saying(sentence, a(value), b(value))))).toEqual([]);
        expect(summary(await audit(saying(sentence, a(value), b(value * 2))))).toEqual(["P1 coherence/number"]);
      },
    ),
    { ...SEED, numRuns: 120 },
  );
});

test("the order in which pages are listed and arrive never changes the report", async () => {
  const counts = { about: 14, faq: 12, tour: 14, pricing: 9, "de/about": 13 };
  const names = Object.keys(counts);
  let files;
  let order;
  const { origin } = await listen((request, response) => {
    const name = request.url.slice(1) || "index.html";
    const type = name.endsWith(".txt") ? "text/plain" : name.endsWith(".xml") ? "application/xml" : "text/html";
    void sleep((order.indexOf(name) + 1) * 2).then(() =>
      response.writeHead(files[name] ? 200 : 404, { "content-type": type }).end(files[name]),
    );
  });
  const reportFor = (shuffled) => {
    order = shuffled;
    const pages = names.map((name) => [
      name,
      page(`<p>We run ${counts[name]} sailing courses.</p><footer>Tel: 020 7946 00${counts[name] + 10}</footer>`, {
        canonical: name,
      }),
    ]);
    files = site({
      ...Object.fromEntries(pages),
      "index.html": home(shuffled.map((name) => `<a href="/${name}">Go</a>`).join("")),
      "sitemap.xml": sitemap("/", ...shuffled),
    });
    return audit(origin);
  };
  const expected = await reportFor(names);
  expect(summary(expected)).toEqual(expect.arrayContaining(["P1 coherence/number", "P1 coherence/contact"]));
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(names, { minLength: names.length }), async (shuffled) => {
      expect(await reportFor(shuffled)).toEqual(expected);
    }),
    { ...SEED, numRuns: 12 },
  );
});
