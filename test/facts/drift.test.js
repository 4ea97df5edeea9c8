import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { unpack } from "../../src/audit/script.ts";
import { serialiseSnapshot } from "../../src/audit/snapshot.ts";
import { parseSnapshot } from "../../src/audit/snapshot-schema.ts";
import { answer, serve } from "../support/server.js";
import { audit, engine, home, jsonLd, llms, SITE, site, sitemap, summary } from "../support/site.js";

const books = (onHome, inFile) =>
  site({
    "index.html": home(`<p>Author of ${onHome} books</p>`),
    "llms.txt": llms("[Me](ai/me.md)"),
    "ai/me.md": `Author of ${inFile} books`,
  });
const snapshotOf = async (target, baseline) =>
  parseSnapshot(serialiseSnapshot((await engine(target, { baseline })).snapshot()), "saved");

test("facts in two languages are tied by a name and a counter or unit", async () => {
  const files = site({
    "index.html": home("<p>Kindle 14冊・Qiita 80,000+ PV</p>", { lang: "ja" }),
    "ai/founder.md": "# Founder\n\n- Kindle author of 4 books\n- 39,000+ PV on Qiita",
  });
  const { findings } = await audit(files);
  expect(findings.map(({ severity, evidence }) => [severity, ...evidence.map(({ value }) => value)])).toEqual([
    ["P1", "14", "4"],
    ["P1", "80,000+", "39,000+"],
  ]);
});

test("an @id outranks the contact rule for the same fact", async () => {
  const shop = (telephone) => jsonLd({ "@type": "Store", "@id": `${SITE}#shop`, name: "Harbour", telephone });
  const files = site({
    "index.html": home(`${shop("020 7946 0001")}<footer>Tel: 020 7946 0001</footer>`),
    ".well-known/schema.json": shop("020 7946 0958").replace(/<[^>]+>/g, ""),
  });
  expect(summary(await audit(files))).toEqual(["P0 coherence/entity"]);
});

test("a declaration outranks the plain finding and history", async () => {
  expect(
    summary(await audit(books(14, 4), { baseline: books(4, 4), config: "facts: [{ name: books, value: 14 }]" })),
  ).toEqual(["P0 coherence/declared-fact"]);
});

describe("against a baseline", () => {
  test("drift replaces the plain finding, and marks the stale side", async () => {
    const report = await audit(books(14, 4), { baseline: books(4, 4) });
    expect(summary(report)).toEqual(["P0 coherence/stale-value"]);
    expect(report.findings[0].evidence).toMatchObject([
      { file: "ai/me.md", stale: true },
      { file: "index.html", stale: false },
    ]);
    expect(report.changes).toMatchObject([{ subject: "books", from: "4", to: "14", everywhere: false }]);
  });

  test("with stale-value off, the plain finding is back", async () => {
    expect(
      summary(await audit(books(14, 4), { baseline: books(4, 4), config: "rules: { coherence/stale-value: off }" })),
    ).toEqual(["P1 coherence/number"]);
  });

  test("a value that changed everywhere is a change", async () => {
    const { findings, changes } = await audit(books(14, 14), { baseline: books(4, 4) });
    expect({ findings, changes }).toMatchObject({
      findings: [],
      changes: [{ from: "4", to: "14", everywhere: true, where: [{}, {}] }],
    });
  });

  test("an inherited finding does not fail, and a mended one is credited", async () => {
    expect(await audit(books(14, 4), { baseline: books(14, 4), failOn: "P2" })).toMatchObject({
      conclusion: "success",
      findings: [{ status: "existing" }],
    });
    expect(await audit(books(14, 14), { baseline: books(14, 4) })).toMatchObject({
      findings: [],
      fixed: [{ rule: "coherence/number" }],
    });
  });

  test("a known contradiction whose right side moves on is still inherited", async () => {
    expect((await audit(books(15, 4), { baseline: books(14, 4) })).findings).toMatchObject([{ status: "existing" }]);
  });

  test("a new fault under an old cause is new", async () => {
    const dead = (...paths) => site({ "sitemap.xml": sitemap("/", ...paths) });
    expect((await audit(dead("/b"), { baseline: dead("/a") })).findings).toMatchObject([{ status: "new" }]);
    expect((await audit(dead("/a"), { baseline: dead("/a", "/b") })).findings).toMatchObject([{ status: "existing" }]);
  });

  test("an unreachable baseline is told, and the audit goes on", async () => {
    const { url, server } = await serve({});
    server.close();
    expect(await audit(books(14, 4), { baseline: url })).toMatchObject({
      baseline: null,
      findings: [{ status: "new" }],
      unchecked: [{ reason: expect.stringContaining("without its baseline") }],
    });
  });
});

describe("snapshots", () => {
  test("a stale value stays stale through later audits and an outage, until it is fixed", async () => {
    const drifted = await snapshotOf(books(14, 4), await snapshotOf(books(4, 4)));
    expect(await audit(books(14, 4), { baseline: drifted })).toMatchObject({
      changes: [],
      findings: [{ rule: "coherence/stale-value", status: "existing" }],
    });

    const { url } = await serve(books(14, 4), { intercept: answer("/ai/me.md", 500) });
    expect(await audit(url, { baseline: drifted })).toMatchObject({ changes: [], fixed: [], findings: [] });
    const afterOutage = await snapshotOf(url, drifted);
    expect((await audit(books(15, 4), { baseline: afterOutage })).findings).toMatchObject([
      { rule: "coherence/stale-value", status: "existing", message: expect.stringContaining("from 4 to 15") },
    ]);
    expect(await audit(books(14, 14), { baseline: afterOutage })).toMatchObject({
      findings: [],
      fixed: [{ rule: "coherence/stale-value" }],
    });
  });

  test("a stale value stays stale when its file is renamed", async () => {
    const drifted = await snapshotOf(books(14, 4), await snapshotOf(books(4, 4)));
    const renamed = { ...books(14, 4), "llms.txt": llms(), "ai/me.md": null, "ai/mio.md": "Author of 4 books" };
    expect(await audit(renamed, { baseline: drifted })).toMatchObject({
      findings: [{ rule: "coherence/stale-value", status: "existing" }],
      fixed: [],
    });
  });

  test("the same site gives the same bytes", async () => {
    const [first, second] = [await engine(books(14, 4)), await engine(books(14, 4))].map(({ snapshot }) =>
      serialiseSnapshot(snapshot()),
    );
    expect(second).toBe(first);
  });

  test("a secret that a page repeats is not in the packed text, and a damaged text is told", async () => {
    const { snapshot } = await engine(site({ "index.html": home("<p>Key: swordfish</p>") }), {
      headers: { "x-key": "swordfish" },
    });
    expect([...unpack(snapshot().text).get("/")].join()).toContain("Key: ***");
    expect(() => parseSnapshot(serialiseSnapshot({ ...snapshot(), text: "abcd" }), "saved")).toThrow(
      /damaged snapshot \(at text\)/,
    );
  });

  test("a version 1 snapshot still shows drift", async () => {
    const baseline = parseSnapshot(readFileSync(new URL("snapshot-v1.json", import.meta.url), "utf8"), "v1");
    expect(summary(await audit(books(14, 4), { baseline }))).toEqual(["P0 coherence/stale-value"]);
  });
});
