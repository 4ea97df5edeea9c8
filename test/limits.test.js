import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { withTimeLimit } from "./support/patience.js";
import { cli } from "./support/processes.js";
import { answer, listen, serve } from "./support/server.js";
import { audit, folder, home, llms, page, SITE, site, sitemap } from "./support/site.js";

const HTML = { "content-type": "text/html" };
const SMALL_HEAP = { env: { NODE_OPTIONS: "--max-old-space-size=512" } };
/** Its contradiction shows that the audit went on. */
const stale = (changes) =>
  site({
    "index.html": home('<p>Author of 14 books</p><a href="/odd">Odd</a>'),
    "llms.txt": llms("Author of 4 books"),
    ...changes,
  });

async function auditOf(files, intercept, flags = []) {
  const host = await serve(files, { intercept });
  const { stdout, stderr } = await cli(
    ["audit", host.url, "--site-url", SITE, "--format", "json", ...flags],
    SMALL_HEAP,
  );
  expect(stderr).toBe("");
  const report = JSON.parse(stdout);
  expect(report.findings.map(({ rule }) => rule)).toContain("coherence/number");
  return { ...report, requests: host.requests.map(({ url }) => url) };
}

function flood(response) {
  const chunk = Buffer.alloc(1 << 20, "a");
  const write = () => response.write(chunk) && write();
  response.writeHead(200, HTML).on("drain", write);
  write();
}

function drip(response) {
  const timer = setInterval(() => response.write("a"), 100);
  response.writeHead(200, HTML).on("close", () => clearInterval(timer));
}

const sending = (body, headers) => (response) => response.writeHead(200, { ...HTML, ...headers }).end(body());
const huge = () => Buffer.alloc(70 << 20);

async function expectUnchecked(respond, reason, flags) {
  const intercept = ({ url }, response) => url === "/odd" && (respond(response), true);
  const { unchecked, findings } = await auditOf(stale(), intercept, flags);
  expect(unchecked).toEqual([{ url: `${SITE}odd`, reason: expect.stringContaining(reason) }]);
  expect(findings.map(({ rule }) => rule)).not.toContain("structure/broken-link");
}

test.for([
  ["never ends", flood, "size limit"],
  [
    "is reset in mid-body",
    (response) => response.writeHead(200, HTML).write("<p>Half", () => response.socket.resetAndDestroy()),
    "dropped the connection",
  ],
  ["redirects to itself", (response) => response.writeHead(302, { location: "/odd" }).end(), "limit of 10 redirects"],
  ["is a gzip bomb", sending(() => gzipSync(huge()), { "content-encoding": "gzip" }), "size limit"],
  [
    "is a Brotli bomb",
    sending(() => brotliCompressSync(huge(), { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } }), {
      "content-encoding": "br",
    }),
    "size limit",
  ],
  ["is very deep HTML", sending(() => page("<div>".repeat(500_000))), "nesting limit"],
  [
    "has very deep JSON",
    sending(() => page(`<script type="application/ld+json">${'{"a":['.repeat(200_000)}</script>`)),
    "nesting limit",
  ],
  ["is a megabyte line of numbers", sending(() => page(`<p>${"12 books, ".repeat(100_000)}</p>`)), "claims in a block"],
])("a response that %s is unchecked, and the audit goes on", ([, respond, reason]) => expectUnchecked(respond, reason));

test.for([
  ["drips for ever", drip],
  ["never starts", () => undefined],
])("a response that %s is unchecked, and the audit goes on", ([, respond]) =>
  withTimeLimit(0.5, (seconds) => expectUnchecked(respond, "timed out", ["--timeout", `${seconds}`])),
);

test("an endless calendar is cut, after the llms files and the most-linked pages", async () => {
  const calendar = ({ url }, response) => {
    const month = /^\/odd(?:\?month=(\d+))?$/.exec(url);
    const links = month && [1, 2].map((step) => `<a href="/odd?month=${Number(month[1] ?? 0) * 2 + step}">Next</a>`);
    return month && response.writeHead(200, HTML).end(page(`${links.join("")}<a href="/wanted">Wanted</a>`));
  };
  const { complete, unchecked, requests } = await auditOf(stale({ "wanted.html": page() }), calendar, [
    "--max-pages",
    "20",
  ]);
  expect(complete).toBe(false);
  expect(unchecked[0].reason).toContain("max-pages (20)");
  expect(requests).toEqual(expect.arrayContaining(["/llms-full.txt", "/wanted"]));
});

test("a catch-all page with relative links does not lead the crawl ever deeper", async () => {
  const shell = page('<a href="docs/a">A</a><a href="guide/b">B</a>');
  const catchAll = ({ url }, response) => /^\/(?:odd|docs|guide)/.test(url) && response.writeHead(200, HTML).end(shell);
  const { complete, requests } = await auditOf(stale(), catchAll, ["--max-pages", "200"]);
  expect(complete).toBe(true);
  expect(requests.length).toBeLessThan(80);
});

test("many equal pages that the site links to are each followed", async () => {
  const versions = [1, 2, 3, 4, 5, 6].map((number) => `v${number}/`);
  const files = Object.fromEntries(versions.map((name) => [`${name}index.html`, page('<a href="guide">Guide</a>')]));
  const { requests } = await auditOf(stale({ ...files, "sitemap.xml": sitemap(...versions) }));
  expect(requests.filter((url) => url.endsWith("/guide"))).toHaveLength(6);
});

const indexOf = (...names) =>
  `<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${names.map((name) => `<sitemap><loc>${SITE}${name}</loc></sitemap>`).join("")}</sitemapindex>`;

test("a sitemap index that names itself is read once", async () => {
  const { requests } = await auditOf(stale({ "sitemap.xml": indexOf("sitemap.xml", "a.xml"), "a.xml": sitemap("./") }));
  expect(requests.filter((url) => url === "/sitemap.xml")).toHaveLength(1);
});

test("sitemaps that multiply are cut", async () => {
  const multiply = ({ url }, response) =>
    url.startsWith("/map") &&
    response.writeHead(200).end(indexOf(...["a", "b"].map((step) => url.slice(1).replace(".xml", `${step}.xml`))));
  const { complete, unchecked } = await auditOf(stale({ "sitemap.xml": indexOf("map.xml") }), multiply);
  expect(complete).toBe(false);
  expect(unchecked[0].reason).toContain("500 sitemaps");
});

test("XML entities are neither expanded nor fetched", async () => {
  const secret = path.join(folder({ "secret.txt": "the-secret" }), "secret.txt");
  const laughs = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");
  const doctype = `<!DOCTYPE urlset [<!ENTITY e0 "ha">${laughs}<!ENTITY file SYSTEM "file://${secret}">]>`;
  const xml = sitemap(`<loc>${SITE}&file;</loc>`, `<loc>${SITE}&e9;</loc>`).replace("<urlset", `${doctype}<urlset`);
  expect(JSON.stringify(await auditOf(stale({ "sitemap.xml": xml })))).not.toMatch(/the-secret|hahaha/);
});

test("a crawl stops at the time limit, with what it has", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const slow = ({ url }) => {
    if (url === "/odd") vi.advanceTimersByTime(21 * 60_000);
  };
  const { url } = await serve(stale({ "odd.html": page('<a href="/late">Late</a>') }), { intercept: slow });
  const { complete, unchecked, findings } = await audit(url);
  expect(complete).toBe(false);
  expect(unchecked[0].reason).toContain("time limit of 20 minutes");
  expect(JSON.stringify(findings)).toContain("Books: 14");
  expect(JSON.stringify(findings)).not.toContain("/late");
});

test("a directory and from: stay inside their folders", async () => {
  const outer = folder({ "secret.html": page("<p>Author of 999 books</p>"), "secret.json": '{"books":999}' });
  const root = folder(
    stale({
      "odd.html": page(
        '<a href="/../secret.html">a</a><a href="/%2e%2e%2fsecret.html">b</a><a href="/up/secret.html">c</a>',
      ),
    }),
    path.join(outer, "site"),
  );
  symlinkSync(outer, path.join(root, "up"));
  expect(JSON.stringify(await audit(root))).not.toContain("999");
  for (const file of ["../secret.json", "up/secret.json"])
    await expect(
      audit(root, { repo: root, config: `facts: [{ name: books, from: { file: "${file}", pattern: '(\\d+)' } }]` }),
    ).rejects.toThrow(file);
});

test("an audit that read nothing cannot pass", async () => {
  const empty = path.join(folder(), "empty");
  mkdirSync(empty);
  const { origin } = await listen((request, response) =>
    answer(request.url, 200, HTML, "<div>".repeat(2000))(request, response),
  );
  for (const target of [empty, origin]) expect((await cli(["audit", target, "--fail-on", "never"])).code).toBe(2);
});
