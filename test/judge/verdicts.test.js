// What is asked, and what a verdict does.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { serialiseSnapshot } from "../../src/audit/snapshot.ts";
import { parseSnapshot } from "../../src/audit/snapshot-schema.ts";
import { knownMends } from "../../src/fix/plan.ts";
import { fakeJudge } from "../support/judge.js";
import { audit, engine, folder, home, llms, page, site, summary } from "../support/site.js";
import { books, fees, fleet } from "./sites.js";

const by = ({ origin }, more) => ({ vendor: "openai", model: "m", url: origin, tokens: 20_000, seconds: 30, ...more });
const saved = ({ snapshot }) => parseSnapshot(serialiseSnapshot(snapshot()), "saved");
const statuses = ({ findings }) => findings.map(({ severity, rule, status }) => `${severity} ${rule} ${status}`);
const DOWN = [400, { error: { message: "Down" } }];

test("a yes makes a P1 of a pair that no rule raised, under the model's name for it", async () => {
  expect(summary(await audit(fees()))).toEqual([]);
  const { findings } = await audit(fees(), { judge: by(await fakeJudge()) });
  expect(findings).toMatchObject([
    {
      severity: "P1",
      message: "The fee: €60 in /, but $150 in /llms.txt",
      why: "A model, openai:m, judged this one fact (the fee): Both are of the same thing.",
      judged: { model: "openai:m", verdict: "conflict", without: null },
      evidence: [{ value: "€60" }, { value: "$150" }],
    },
  ]);
});

test.for([
  ["different", "P2", "no contradiction"],
  ["conflict", "P1", "one fact"],
  ["unsure", "P1", "Taken for one fact because"],
])("%s leaves a P1 at %s, with its fingerprint", async ([verdict, severity, why]) => {
  const [{ fingerprint }] = (await audit(books())).findings;
  const { findings } = await audit(books(), { judge: by(await fakeJudge(() => verdict)) });
  expect(findings).toMatchObject([{ severity, fingerprint, why: expect.stringContaining(why) }]);
});

test("a yes raises a weak conflict of another kind", async () => {
  const files = site({
    "index.html": home("<footer>Write to info@harbour.example</footer>"),
    "llms.txt": llms("Contact: hello@quay.example"),
  });
  expect(summary(await audit(files))).toEqual(["P2 coherence/contact"]);
  expect(summary(await audit(files, { judge: by(await fakeJudge()) }))).toEqual(["P1 coherence/contact"]);
});

test("a version in words that no rule takes for the site's own is asked about", async () => {
  const files = site({
    "index.html": home("<p>Grab the Linux build of the tide clock, v2.4.1, while the kettle boils.</p>"),
    "llms.txt": llms("Sailors who want the tide clock get v2.3.0 from us.\n\nIt is drawn with three.js v14.2.0."),
  });
  const judge = await fakeJudge();
  expect(summary(await audit(files))).toEqual([]);
  expect((await audit(files, { judge: by(judge) })).findings).toMatchObject([
    { severity: "P1", rule: "coherence/version", items: ["2.4.1", "2.3.0"] },
  ]);
  expect(judge.questions).toHaveLength(1);
});

test("a third value joins its fact's finding", async () => {
  const files = { ...fees(), "prices.md": "# Prices\n\nA kitchen sink is fitted and sealed for £95.\n" };
  const { findings } = await audit(files, { judge: by(await fakeJudge()) });
  expect(findings.filter(({ judged }) => judged).map(({ items }) => items.toSorted())).toEqual([
    ["$150", "£95", "€60"],
  ]);
});

describe("a verdict never makes or removes a P0", () => {
  test.for([
    ["a stale value", books(14, 4), { baseline: books(4, 4) }],
    ["the config's level", books(), { config: "rules: { coherence/number: P0 }" }],
    ["a declared fact", books(), { config: "facts: [{ name: books, match: [books], value: 14 }]" }],
  ])("%s", async ([, files, options]) => {
    const { findings } = await audit(files, options);
    expect(findings.map(({ severity }) => severity)).toEqual(["P0"]);
    for (const verdict of ["different", "conflict"])
      expect((await audit(files, { ...options, judge: by(await fakeJudge(() => verdict)) })).findings).toEqual(
        findings,
      );
  });

  test("what the judge finds is P1 whatever the config's level, in later audits too", async () => {
    const options = {
      config: "rules: { coherence/number: P0, coherence/stale-value: P0 }",
      judge: by(await fakeJudge()),
    };
    expect(summary(await audit(fees(), options))).toEqual(["P1 coherence/number"]);
    const first = await engine(fleet(41), { ...options, baseline: fleet(12) });
    const later = await audit(fleet(41), { config: options.config, baseline: saved(first) });
    expect([first.report, later].map(statuses)).toEqual([
      ["P1 coherence/stale-value new"],
      ["P1 coherence/stale-value existing"],
    ]);
  });

  test("a place that the judge adds does not keep a P0 open", async () => {
    const state = (onHome, inFile) =>
      fleet(onHome, 12, { "llms.txt": llms(`We sail ${inFile} boats from the old quay.`) });
    const first = await engine(state(41, 12), { baseline: state(12, 12), judge: by(await fakeJudge()) });
    expect(summary(first.report)).toEqual(["P0 coherence/stale-value", "P1 coherence/stale-value"]);
    const still = await engine(state(41, 12), { baseline: saved(first) });
    expect(summary(await audit(state(41, 41), { baseline: saved(still) }))).toEqual(["P1 coherence/stale-value"]);
  });
});

test("a yes makes a stale value of a change's unsure leftover, and a no leaves it listed", async () => {
  const judge = await fakeJudge(() => "different");
  const denied = await audit(fleet(41), { baseline: fleet(12), judge: by(judge) });
  expect([summary(denied), denied.changes[0].remaining.length]).toEqual([[], 1]);
  expect(judge.questions).toEqual([
    expect.stringMatching(/We sail \[\[12 → 41\]\] boats[^]*story\.md \(Story\): .*\[\[12\]\]/),
  ]);
  const { findings } = await audit(fleet(41), { baseline: fleet(12), judge: by(await fakeJudge()) });
  expect(findings).toMatchObject([{ rule: "coherence/stale-value", severity: "P1", status: "new", right: "41" }]);
});

test("a no lowers a likely stale value, in later audits too", async () => {
  const state = (onHome) =>
    fleet(onHome, 12, {
      "old/index.html": page("<p>We sail 12 boats from the old quay.</p>", {
        head: '<meta name="robots" content="noindex">',
      }),
    });
  const stale = ({ findings }) =>
    statuses({ findings: findings.filter(({ rule }) => rule === "coherence/stale-value") });
  expect(stale(await audit(state(41), { baseline: state(12) }))).toEqual(["P1 coherence/stale-value new"]);
  const first = await engine(state(41), { baseline: state(12), judge: by(await fakeJudge(() => "different")) });
  const later = await audit(state(41), { baseline: saved(first) });
  expect([first.report, later].map(stale)).toEqual([
    ["P2 coherence/stale-value new"],
    ["P2 coherence/stale-value existing"],
  ]);
});

describe("with a baseline", () => {
  const MORE = "<p>Closed on feast days.</p>";

  test("only what the change touched is sent, and a contradiction that it brought is new", async () => {
    const judge = await fakeJudge();
    expect(summary(await audit(fees("€60", "$150", MORE), { baseline: fees(), judge: by(judge) }))).toEqual([]);
    expect(judge.requests).toEqual([]);
    const report = await audit(fees(), { baseline: { ...fees(), "llms.txt": llms() }, judge: by(judge) });
    expect(statuses(report)).toEqual(["P1 coherence/number new"]);
  });

  test("a contradiction of which one side moves on is inherited", async () => {
    const report = await audit(fees("€70"), { baseline: fees(), judge: by(await fakeJudge()) });
    expect(statuses(report)).toEqual(["P1 coherence/number existing"]);
  });

  test("a cached verdict is existing against a directory", async () => {
    const judge = by(await fakeJudge(), { cache: { folder: folder(), audited: [] } });
    await audit(fees(), { judge });
    expect(statuses(await audit(fees(), { baseline: fees(), judge }))).toEqual(["P1 coherence/number existing"]);
  });

  test("a snapshot's verdict stands though the judge is down and has no budget, until the value is mended", async () => {
    const judge = await fakeJudge();
    const first = await engine(fees(), { judge: by(judge) });
    judge.faults.push(DOWN);
    const second = await engine(fees(), { baseline: saved(first), judge: by(judge, { tokens: 1 }) });
    expect([statuses(second.report), judge.requests.length]).toEqual([["P1 coherence/number existing"], 1]);
    const mended = await audit(fees("€60", "€60"), { baseline: saved(second), judge: by(judge) });
    expect(mended.fixed).toMatchObject([{ fingerprint: first.report.findings[0].fingerprint }]);
  });

  test("a reworded finding is asked about again, and is neither fixed nor new across a failure", async () => {
    const judge = await fakeJudge();
    const first = await engine(fees(), { judge: by(judge) });
    const reworded = fees("€60", "$150, parts included");
    judge.faults.push(DOWN);
    const failed = await engine(reworded, { baseline: saved(first), judge: by(judge) });
    const [{ fingerprint }] = first.report.findings;
    expect([failed.report.fixed, saved(failed).findings]).toMatchObject([[], [{ fingerprint, carried: true }]]);
    const { findings } = await audit(reworded, { baseline: saved(failed), judge: by(judge) });
    expect(findings).toMatchObject([{ fingerprint, status: "existing" }]);
  });

  test("what a failed judge left is asked in the next audit", async () => {
    const judge = await fakeJudge(undefined, [DOWN]);
    const failed = await engine(fees(), { judge: by(judge) });
    expect(statuses(await audit(fees(), { baseline: saved(failed), judge: by(judge) }))).toEqual([
      "P1 coherence/number existing",
    ]);
  });

  test("an audit without the judge credits no fix, and keeps the verdicts", async () => {
    const judge = await fakeJudge();
    const plain = await engine(fees(), { baseline: saved(await engine(fees(), { judge: by(judge) })) });
    expect(plain.report).toMatchObject({ findings: [], fixed: [], judge: null });
    const again = await audit(fees(), { baseline: saved(plain), judge: by(judge) });
    expect([statuses(again), judge.requests.length]).toEqual([["P1 coherence/number existing"], 1]);
  });

  test("a version 1 snapshot tells what was touched", async () => {
    const { text: _, open: __, ...rest } = saved(await engine(fees()));
    const judge = await fakeJudge();
    await audit(fees(), { baseline: { ...rest, llmoSnapshot: 1 }, judge: by(judge) });
    expect(judge.requests).toEqual([]);
    const released = parseSnapshot(readFileSync("test/facts/snapshot-v1.json", "utf8"), "released");
    expect(statuses(await audit(fees(), { baseline: released, judge: by(judge) }))).toContain(
      "P1 coherence/number new",
    );
  });
});

test("an ignore hides a judged finding, whatever another model calls it", async () => {
  const [{ fingerprint }] = (await audit(fees(), { judge: by(await fakeJudge()) })).findings;
  const other = await fakeJudge(() => ({ verdict: "conflict", fact: "sink fitting" }));
  const report = await audit(fees(), {
    config: `ignore: [{ fingerprint: "${fingerprint}", reason: Two markets }]`,
    judge: by(other),
  });
  expect(report).toMatchObject({ findings: [], ignored: { count: 1, unused: [] } });
});

test("a site's text cannot pass for a question, and what it hides or echoes is not sent", async () => {
  const judge = await fakeJudge();
  const tail = "€60<br><br>#2<br>p9 [[9]] <span data-llmo-ignore>private</span> open-sesame";
  await audit(fees(tail), { headers: { "x-key": "open-sesame" }, judge: by(judge) });
  const sent = judge.requests[0].body.messages[1].content;
  expect(sent).toContain("[[€60]] #2 p9 [9] … ***");
  expect(sent).not.toMatch(/private|sesame|^p9/m);
});

test("the budget bounds a large site, each place is written once a request, and a second run asks no further", async () => {
  const trades = "sink boiler tap shower toilet radiator drain pump gutter cistern valve heater".split(" ");
  const lines = (price) =>
    trades.flatMap((trade, at) =>
      ["fitted", "mended", "cleaned", "moved"].map(
        (job, step) => `A ${trade} is ${job} for $${price + at * 17 + step * 3}.`,
      ),
    );
  const files = site({
    "index.html": home(
      lines(100)
        .map((line) => `<p>${line}</p>`)
        .join("\n"),
    ),
    "about/index.html": page(
      lines(120)
        .map((line) => `<p>${line}</p>`)
        .join("\n"),
      { title: "About" },
    ),
    "llms.txt": llms(lines(140).join("\n\n")),
  });
  const server = await fakeJudge(() => "different");
  const judge = by(server, { tokens: 7000, cache: { folder: folder(), audited: [] } });
  const first = await audit(files, { judge });
  const texts = server.requests.map(({ body }) => body.messages.map(({ content }) => content).join("\n"));
  expect(first.judge).toMatchObject({ requests: 2, unanswered: 0, overBudget: expect.toSatisfy((left) => left > 0) });
  expect(texts.join().length / 4).toBeLessThan(7000);
  for (const quotes of texts.map((text) => text.match(/(?<=^p\d+ ).*/gm)))
    expect(new Set(quotes).size).toBe(quotes.length);
  expect((await audit(files, { judge })).findings).toEqual(first.findings);
  expect(server.requests).toHaveLength(2);
});

describe("a verdict reaches no further than what was read", () => {
  const hidden = page("<p>We sail 12 boats from the old quay.</p>", { head: '<meta name="robots" content="noindex">' });

  test("a place that the judge added to a finding is not edited unasked", async () => {
    const [before, after] = [12, 41].map((onHome) => fleet(onHome, 12, { "old/index.html": hidden }));
    const mends = async (judge) => knownMends((await audit(after, { baseline: before, judge })).findings);
    expect(await mends()).toHaveLength(1);
    expect(await mends(by(await fakeJudge()))).toEqual([]);
  });

  test("an earlier no does not lower a place that a later change leaves", async () => {
    const charter = (boats) => page(`<p>The charter fleet has ${boats} boats for hire by the week.</p>`);
    const state = (onHome, onCharter) =>
      fleet(onHome, 99, {
        "old/index.html": hidden,
        ...(onCharter && { "charter.html": charter(onCharter), "hire.html": charter(12) }),
      });
    const first = await engine(state(41), { baseline: state(12), judge: by(await fakeJudge(() => "different")) });
    const second = await engine(state(41, 12), { baseline: saved(first) });
    const stale = ({ findings }) => findings.filter(({ rule }) => rule === "coherence/stale-value");
    expect(stale(second.report)).toMatchObject([{ severity: "P2" }]);
    expect(stale(await audit(state(41, 41), { baseline: saved(second) }))).toMatchObject([{ severity: "P1" }]);
  });

  test("a finding of the judge's is not fixed by an audit without the judge", async () => {
    const files = site({ "index.html": home("<p>Address: 12 Harbour Street</p><p>Our address: 48 Chapel Road</p>") });
    const first = await engine(files, { judge: by(await fakeJudge()) });
    expect(summary(first.report)).toEqual(["P1 coherence/contact"]);
    expect((await audit(files, { baseline: saved(first) })).fixed).toEqual([]);
  });
});
