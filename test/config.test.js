import path from "node:path";
import { describe, expect, test } from "vitest";
import { NO_CONFIG, readConfig } from "../src/audit/config.ts";
import { parseConfig } from "../src/audit/config-parse.ts";
import { audit, folder, home, llms, page, site, sitemap, summary } from "./support/site.js";

test.for([
  ["exclude: []\nsite_url: x", ':2: unknown key "site_url". Did you mean "site-url"?'],
  [
    "rules:\n  coherence/numbers: off",
    ':2: unknown key "coherence/numbers" under rules. Did you mean "coherence/number"?',
  ],
  ["crawlers:\n  search: allow\n  user: alow", ':3: crawlers.user cannot be "alow". Did you mean "allow"?'],
  ["facts:\n  - name: a\n    vaule: 1", ':3: unknown key "vaule" under facts. Did you mean "value"?'],
  ["facts:\n  - name: a", ":2: facts needs either value or from"],
  ["facts: [{ name: a, from: { file: a, pattern: '(' } }]", "not a valid regular expression"],
  ["ignore:\n  - rule: llms/mising", 'Did you mean "llms/missing"?'],
  ["site-url: example.com", ":1: site-url must be a full URL"],
  ["exclude:\n  - *.html", ":2: YAML reads *.html as an alias"],
  ["a: [", "not valid YAML"],
  ["- a", "the file must be keys and values"],
])("%j is refused with its line", ([text, message]) => {
  expect(() => parseConfig(text)).toThrow(message);
});

test("numbers stay as they are written, and an empty key says nothing", () => {
  const config = parseConfig(
    "exclude:\nignore: [{ fingerprint: 001234567890 }, { fingerprint: 1234567e8901 }]\nfacts: [{ name: v, value: 1.10 }]",
  );
  expect(config).toMatchObject({
    exclude: [],
    ignore: [{ fingerprint: "001234567890" }, { fingerprint: "1234567e8901" }],
    facts: [{ value: "1.10" }],
  });
});

test("no config means the same as an empty one", () => {
  expect(NO_CONFIG).toStrictEqual(parseConfig(""));
});

describe("a config as people save it", () => {
  const text = "retired:\n  - Café 4冊\n";
  const read = (bytes) => readConfig(path.join(folder({ "c.yml": bytes }), "c.yml"), ".");
  test.for([
    ["a byte-order mark", `\ufeff${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 big-endian", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("%s", async ([, bytes]) => {
    expect((await read(bytes)).retired).toEqual(["Café 4冊"]);
  });

  test("an undeclared code page is named as the cause", async () => {
    await expect(read(Buffer.from("# café\nretired: [Café]", "latin1"))).rejects.toThrow(":2: this line is not UTF-8");
  });
});

describe("rules and ignores", () => {
  const stale = site({ "index.html": home("<p>Author of 14 books</p>"), "llms.txt": llms("Author of 4 books") });

  test("a rule can be raised or turned off", async () => {
    expect(summary(await audit(stale, { config: "rules: { coherence/number: P0 }" }))).toEqual(["P0 coherence/number"]);
    expect(summary(await audit(stale, { config: "rules: { coherence/number: off }" }))).toEqual([]);
  });

  test("ignores are counted, and unused ones named", async () => {
    const [{ fingerprint }] = (await audit(stale)).findings;
    const report = await audit(stale, {
      config: `ignore:\n  - fingerprint: "${fingerprint}"\n  - { rule: llms/missing, reason: Old }`,
    });
    expect(report).toMatchObject({
      findings: [],
      ignored: { count: 1, unused: [{ rule: "llms/missing", reason: "Old" }] },
    });
  });

  test("a path takes its places out, and a contradiction with one side left goes", async () => {
    const config = "ignore: [{ rule: coherence/number, path: /llms.txt }]";
    expect(summary(await audit(stale, { config }))).toEqual([]);
    const [{ evidence }] = (await audit({ ...stale, "ai/me.md": "Author of 4 books" }, { config })).findings;
    expect(evidence.map(({ file }) => file)).toEqual(["index.html", "ai/me.md"]);
  });

  test("a path glob leaves the other pages' finding", async () => {
    const hidden = page("", { head: '<meta name="robots" content="noindex">' });
    const files = site({ "a.html": hidden, "old/b.html": hidden, "sitemap.xml": sitemap("/", "/a", "/old/b") });
    const { findings } = await audit(files, { config: 'ignore: [{ path: "/old/**" }]' });
    expect(findings.find(({ rule }) => rule === "discovery/noindex").evidence.map(({ file }) => file)).toEqual([
      "a.html",
    ]);
  });
});

test.for([
  ["{ file: ../secret.txt, pattern: '(\\d+)' }", "not a file in the repository"],
  ["{ file: a.txt, pattern: 'b(\\d+)' }", "finds nothing in a.txt"],
  ["{ file: a.txt, pattern: '(a+)+$' }", "took over a second"],
])("from: %s is refused", async ([from, message]) => {
  const root = folder({ "secret.txt": "7", "repo/a.txt": `${"a".repeat(60)}!` });
  await expect(
    audit(site(), { repo: path.join(root, "repo"), config: `facts: [{ name: n, from: ${from} }]` }),
  ).rejects.toThrow(message);
});
