import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { audit, home, llms, page, site, summary } from "../support/site.js";

const cards = (...plans) =>
  `<div>${plans.map(([name, ...lines]) => `<div><h3>${name}</h3>${lines.map((line) => `<p>${line}</p>`).join("")}</div>`).join("")}</div>`;
const changed = (before, after, others = {}, options = {}) =>
  audit(site({ ...others, "index.html": home(after, options) }), {
    baseline: site({ ...others, "index.html": home(before, options) }),
  });
const told = ({ changes }) => changes.map(({ subject, from, to }) => `${subject}: ${from} to ${to}`);

describe("a change", () => {
  test.for([
    [
      "in a card",
      cards(["Solo", "2 seats"], ["Team", "20 seats"]),
      cards(["Solo", "2 seats"], ["Team", "25 seats"]),
      ["Team: seats: 20 to 25"],
    ],
    [
      "where plans take each other's prices",
      cards(["Solo", "$9"], ["Team", "$19"]),
      cards(["Solo", "$19"], ["Team", "$29"]),
      ["the price of Solo: $9 to $19", "the price of Team: $19 to $29"],
    ],
    [
      "of currency",
      cards(["Solo", "€9"], ["Team", "Ask"]),
      cards(["Solo", "$11"], ["Team", "Ask"]),
      ["the price of Solo: €9 to $11"],
    ],
    [
      "in a language without data",
      '<p lang="fi">Meillä on 18 myymälää Suomessa.</p>',
      '<p lang="fi">Meillä on 21 myymälää Suomessa.</p>',
      ["myymälää: 18 to 21"],
    ],
    [
      "of a date",
      "<p>The summer regatta starts from the north quay on 14 June 2027.</p>",
      "<p>The summer regatta starts from the north quay on 21 June 2027.</p>",
      ["the date: 14 June 2027 to 21 June 2027"],
    ],
    ["is none in a list's numbering", "<p>3. Raise the sail.</p>", "<p>4. Raise the sail.</p>", []],
    [
      "under a heading that changed too",
      "<h2>Window tinting</h2><p>500+ five-star reviews</p>",
      "<h2>The best in town</h2><p>221+ five-star reviews</p>",
      ["five-star reviews: 500+ to 221+"],
    ],
    [
      "to a value that its line had for something else",
      "<p>It has 3309-byte public keys and 3293-byte signatures.</p>",
      "<p>It has 1952-byte public keys and 3309-byte signatures.</p>",
      [expect.stringMatching(/keys.*3309.* to 1952/), expect.stringMatching(/signatures.*3293.* to 3309/)],
    ],
    ["is none when a list gains an item", "<p>Sizes: 10, 20, 30</p>", "<p>Sizes: 5, 10, 20, 30</p>", []],
    ["is none in another notation", "<p>We have 10,000 members.</p>", "<p>We have 10K members.</p>", []],
    [
      "is none when lines swap places",
      "<p>Deck: 12 seats</p><p>Cabin: 8 seats</p>",
      "<p>Cabin: 8 seats</p><p>Deck: 12 seats</p>",
      [],
    ],
    [
      "is none when another sentence comes",
      "<p>The crew has 12 boats to look after.</p>",
      "<p>Parking is free for up to 3 cars.</p>",
      [],
    ],
    [
      "is none when another item comes",
      cards(["Dinghy", "$40"], ["Sloop", "$90"]),
      cards(["Kayak", "$25"], ["Sloop", "$90"]),
      [],
    ],
  ])("%s", async ([, before, after, expected]) => {
    expect(told(await changed(before, after))).toEqual(expected);
  });
});

test("a place that may be stale is listed as remaining, and the change is not everywhere", async () => {
  const report = await changed("<p>We run 37 trips.</p>", "<p>We run 45 trips.</p>", {
    "help.html": page("<pre>harbour list   # prints all 37 trips <b>|</b></pre>"),
  });
  expect(report.changes).toMatchObject([{ everywhere: false, remaining: [{ file: "help.html", value: "37" }] }]);
  const isRaised = report.findings.some(({ rule }) => rule === "coherence/stale-value");
  expect(renderMarkdown(report).includes("1 change may have left places behind")).toBe(!isRaised);
});

test.for([
  [
    "a postcode",
    "Find us in Essendon, VIC 3040",
    "Find us in Essendon, VIC 3043",
    "Post goes to Essendon, VIC 3040",
    "3040",
  ],
  ["an hour", "The gate shuts at 6pm on weekdays", "The gate shuts at 4pm on weekdays", "Gate: until 6pm", "6pm"],
  ["an end of a range", "A survey costs $700 to $1000.", "A survey costs $750 to $1000.", "Surveys from 700 up", "700"],
  ["a price that became 0", "150€ deposit on each boat", "0€ deposit on each boat", "The deposit is 150€.", "150€"],
  ["a format's number", "Charts are saved as Tide v2.", "Charts are saved as Tide v3.", "Exports Tide v2 files", "v2"],
])("what %s leaves behind is shown", async ([, before, after, left, value]) => {
  const { changes } = await changed(`<p>${before}</p>`, `<p>${after}</p>`, { "llms.txt": llms(left) });
  expect(changes).toMatchObject([{ everywhere: false, remaining: [{ file: "llms.txt", value }] }]);
});

test("a rare value that is left anywhere but in a changelog is shown", async () => {
  const left = async (file) =>
    (await changed("<p>We run 37 trips.</p>", "<p>We run 45 trips.</p>", { [file]: page("<p>Bus stops: 37</p>") }))
      .changes;
  expect(await left("travel.html")).toMatchObject([{ everywhere: false, remaining: [{ file: "travel.html" }] }]);
  expect(await left("changelog.html")).toMatchObject([{ everywhere: true }]);
});

test("two files at one route are compared without a failure", async () => {
  const others = { "fares.html": page("<p>Old</p>"), "fares/index.html": page("<p>Day: $4</p><p>Week: $9</p>") };
  const { changes } = await audit(site({ ...others, "fares/index.html": page("<p>Day: $4</p><p>Week: $11</p>") }), {
    baseline: site(others),
  });
  expect(changes).toMatchObject([{ from: "$9", to: "$11" }]);
});

test("mending one stale place of thirteen does not make the audit pass", async () => {
  const priced = (onHome, mended) =>
    site({
      "index.html": home(`<p>The season ticket costs $${onHome}.</p>`),
      ...Object.fromEntries(
        Array.from({ length: 13 }, (_, at) => [
          `routes/${"abcdefghijklm"[at]}.html`,
          page(`<p>Or get the season ticket for $${at < mended ? onHome : 399}.</p>`),
        ]),
      ),
    });
  for (const mended of [0, 1, 12]) {
    const { findings, conclusion } = await audit(priced(449, mended), { baseline: priced(399, 0) });
    const drifts = findings.filter(({ rule }) => rule.startsWith("coherence/"));
    expect({ conclusion, stale: drifts.map(({ evidence }) => evidence.filter(({ stale }) => stale).length) }).toEqual({
      conclusion: "failure",
      stale: [13 - mended],
    });
  }
});

test("a dead link whose domain alone was renamed is inherited", async () => {
  const linking = (host) => site({ "llms.txt": llms(`[Fares](https://${host}/fares/)`) });
  const report = await audit(linking("harbour.example"), { baseline: linking("quay.example") });
  expect(report.findings).toMatchObject([{ rule: "llms/broken-link", status: "existing" }]);
});

test("a new dead link is not excused by another site's link with its path", async () => {
  const report = await changed('<a href="https://bank.example/fares">Bank fees</a>', '<a href="/fares">Our fares</a>');
  expect(report.findings).toMatchObject([{ rule: "structure/broken-link", status: "new" }]);
});

test("every price of a long list that changed is a change", async () => {
  const list = (from) =>
    Array.from({ length: 210 }, (_, at) => `<p>Berth ${at + 1} on the long quay costs $${from + at} a month.</p>`).join(
      "",
    );
  expect((await changed(list(1001), list(3001))).changes).toHaveLength(210);
});

test("adding, removing and reordering unrelated pages makes no untouched finding new or fixed", async () => {
  const others = fc.array(
    fc.tuple(fc.constantFrom("guest rooms", "sailing courses", "moorings"), fc.integer({ min: 40, max: 90 })),
    { maxLength: 8 },
  );
  const siteWith = (counts, side) =>
    site({
      "index.html": home(
        "<p>We run 14 sailing courses.</p><p>The inn has 9 guest rooms.</p><p>There are 31 moorings.</p>",
      ),
      "llms.txt": llms("Choose from 12 courses.\n\nRooms: 7\n\nThe bay has 24 deep moorings."),
      ...Object.fromEntries(
        counts.map(([noun, value], at) => [`clubs/${side}${at}.html`, page(`<p>This club has ${value} ${noun}.</p>`)]),
      ),
    });
  const isUntouched = ({ rule, message }) =>
    rule.startsWith("coherence/") && !message.includes("/clubs/") && !/ has \d+ values/.test(message);
  expect(summary(await audit(siteWith([], "")))).toContainEqual(expect.stringContaining("coherence/number"));
  await fc.assert(
    fc.asyncProperty(others, others, async (before, after) => {
      const { findings, fixed } = await audit(siteWith(after, "b"), { baseline: siteWith(before, "a") });
      expect([...findings.filter(({ status }) => status === "new"), ...fixed].filter(isUntouched)).toEqual([]);
    }),
    { seed: 20_261_221, numRuns: 40 },
  );
});

test("a contradiction that is ignored stays so when one of its places catches up", async () => {
  const [old, now] = ["020 7946 0001", "020 7946 0958"];
  const state = (onHome) =>
    site({
      "index.html": home(`<p>Tel: ${onHome}</p>`),
      "ai/about.md": `# About\n\nTel: ${old}`,
      "llms.txt": llms(`Tel: ${now}`),
    });
  const [{ fingerprint }] = (await audit(state(old))).findings;
  const after = (config) => audit(state(now), { baseline: state(old), config });
  expect(summary(await after())).toEqual(["P1 coherence/stale-value"]);
  expect(summary(await after(`ignore: [{ fingerprint: "${fingerprint}", reason: Two lines }]`))).toEqual([]);
});
