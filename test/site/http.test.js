import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { withTimeLimit } from "../support/patience.js";
import { answer, serve } from "../support/server.js";
import { audit, home, llms, page, SITE, site, sitemap, summary } from "../support/site.js";

const TEXT = { "content-type": "text/plain" };
const many = (count) => {
  const names = Array.from({ length: count }, (_, index) => `p${index}`);
  return site({
    ...Object.fromEntries(names.map((name) => [`${name}.html`, page("", { canonical: name })])),
    "sitemap.xml": sitemap("./", ...names),
  });
};
const ordinary = (host) =>
  host.requests.filter(({ headers }) => headers["user-agent"].includes("llmo")).map(({ url }) => url);

describe("fetching", () => {
  test("a clean site has no findings and full marks", async () => {
    const report = await audit((await serve(site())).url);
    expect(report).toMatchObject({ findings: [], unchecked: [], environment: "preview", score: { total: 100 } });
  });

  test.for([
    ["gzip", gzipSync],
    ["br", brotliCompressSync],
    ["deflate", deflateSync],
  ])("reads %s", async ([encoding, compress]) => {
    const host = await serve(site(), {
      intercept: answer("/llms.txt", 200, { ...TEXT, "content-encoding": encoding }, compress(llms())),
    });
    expect((await audit(host.url)).score.total).toBe(100);
  });

  test("asks for each address once, over no more connections than allowed", async () => {
    const host = await serve(many(30));
    let connections = 0;
    host.server.on("connection", () => connections++);
    expect((await audit(host.url, { concurrency: 3 })).pages).toBe(31);
    expect(ordinary(host)).toEqual([...new Set(ordinary(host))]);
    expect(connections).toBeLessThanOrEqual(3);
  });

  test("waits as long as Retry-After says", async () => {
    let refusedAt;
    const intercept = (request, response) => {
      if (request.url !== "/llms.txt") return false;
      refusedAt ??= Date.now();
      return Date.now() - refusedAt < 950 && response.writeHead(429, { "retry-after": "1" }).end();
    };
    const host = await serve(site(), { intercept });
    expect((await audit(host.url)).unchecked).toEqual([]);
    expect(ordinary(host).filter((url) => url === "/llms.txt")).toHaveLength(2);
  });

  test("a time-out is retried", () =>
    withTimeLimit(0.5, async (timeout) => {
      let asked = 0;
      const host = await serve(site(), { intercept: ({ url }) => url === "/llms.txt" && asked++ === 0 });
      expect(await audit(host.url, { timeout })).toMatchObject({ findings: [], unchecked: [] });
    }));

  test("a file that always times out is unchecked, never a fault", () =>
    withTimeLimit(0.3, async (timeout) => {
      const report = await audit((await serve(site(), { intercept: ({ url }) => url === "/llms.txt" })).url, {
        timeout,
      });
      expect(report).toMatchObject({
        findings: [],
        unchecked: [{ url: `${SITE}llms.txt`, reason: "timed out after 3 tries" }],
      });
      expect(report.score.checkpoints.find(({ id }) => id === "llms-txt").points).toBeNull();
    }));

  test("never leaves the target's origin", async () => {
    const other = await serve(site());
    const files = site({ "index.html": home(`<a href="${other.url}">Them</a><a href="/out">Out</a>`) });
    const host = await serve(files, { intercept: answer("/out", 302, { location: other.url }) });
    expect(summary(await audit(host.url, { headers: { "x-bypass": "s3cret" } }))).toEqual([]);
    expect(other.requests).toEqual([]);
    expect(host.requests.every(({ headers }) => headers["x-bypass"] === "s3cret")).toBe(true);
  });

  test("credentials in the URL are sent, and never shown", async () => {
    const host = await serve(site());
    const report = await audit(host.url.replace("//", "//ann:s3cret@"));
    expect(host.requests[0].headers.authorization).toBe(`Basic ${btoa("ann:s3cret")}`);
    expect(JSON.stringify(report)).not.toContain("s3cret");
  });

  test("a page that redirects is one page", async () => {
    const files = site({
      "index.html": home(
        '<a href="/contact">a</a><a href="/contact/">b</a><a href="/contact/index.html?utm_source=x">c</a>',
      ),
      "contact/index.html": page(),
    });
    expect(
      (await audit((await serve(files, { intercept: answer("/contact", 308, { location: "/contact/" }) })).url)).pages,
    ).toBe(2);
  });

  test("max-pages cuts the crawl, and says so", async () => {
    const report = await audit((await serve(many(30))).url, { maxPages: 5 });
    expect(report).toMatchObject({
      pages: 5,
      complete: false,
      findings: [],
      unchecked: [{ reason: expect.stringContaining("max-pages (5)") }],
    });
  });

  test("excluded paths are not asked for", async () => {
    const host = await serve(many(3));
    expect(await audit(host.url, { config: 'exclude: ["/p1", "p2/**"]' })).toMatchObject({ pages: 2, findings: [] });
    expect(ordinary(host)).not.toContain("/p1");
  });
});

describe("what nothing links to", () => {
  const stale = { "index.html": home("<p>Author of 14 books</p>"), "ai/founder.md": "Author of 4 books" };

  test.for(["public/ai/founder.md", "src/pages/ai/founder.md.ts", "app/(site)/ai/founder.md/route.ts"])(
    "is found through %s",
    async (file) => {
      const { url } = await serve(site(stale));
      expect(summary(await audit(url))).toEqual([]);
      expect(summary(await audit(url, { repo: { [file]: "x" } }))).toEqual(["P1 coherence/number"]);
    },
  );

  test("a language's own llms files are found beside its home page", async () => {
    const head = '<link rel="alternate" hreflang="fr" href="/fr/">';
    const { url } = await serve(
      site({
        "index.html": home("", { head }),
        "fr/index.html": page("", { lang: "fr" }),
        "fr/llms-full.txt": "[A](/gone)",
      }),
    );
    expect(summary(await audit(url))).toContain("P1 llms/broken-link");
  });

  test("twins are tried for every page once a probe finds one", async () => {
    const files = {
      ...many(12),
      ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`p${index}.md`, "# A"])),
    };
    const [withTwins, without] = [await serve(files), await serve(many(12))];
    await Promise.all([audit(withTwins.url), audit(without.url)]);
    expect(ordinary(withTwins).filter((url) => /^\/p\d+\.md$/.test(url))).toHaveLength(12);
    expect(ordinary(without).filter((url) => /^\/p\d+\.md$/.test(url)).length).toBeLessThan(5);
  });
});

describe("the site's address", () => {
  const under = (base) =>
    site({
      "index.html": home(`<a href="${base}a/">A</a>`, { canonical: "/help/" }),
      "a/index.html": page("", { canonical: "/help/a/" }),
      "robots.txt": null,
      "sitemap.xml": sitemap("/help/", "/help/a/"),
    });

  test.for([
    ["at the same base path", "/help/", "/help/", "/help/"],
    ["given without its slash", "/help/", "/help", "/help/"],
    ["given without the base path", "/help/", "/", "/help/"],
    ["served from the root", "/", "/", "/help/"],
    ["built for a preview's own path", "/pr-preview/pr-7/", "/pr-preview/pr-7/", "/pr-preview/pr-7/"],
  ])("a base path, %s", async ([, base, start, links]) => {
    const report = await audit((await serve(under(links), { base })).origin + start, { siteUrl: `${SITE}help/` });
    expect(report.pages).toBe(2);
    expect(summary(report).filter((line) => !line.startsWith("P2"))).toEqual([]);
  });

  test.for([
    ["canonical", under("/help/"), `${SITE}help/`],
    [
      "canonical",
      site({ "index.html": home("", { canonical: "/en/" }), "en/index.html": home("", { canonical: "/en/" }) }),
      SITE,
    ],
    ["sitemap", { ...under("/help/"), "index.html": page() }, `${SITE}help/`],
    ["sitemap", site({ "index.html": home("", { canonical: "https://deploy-preview-7--x.netlify.app/" }) }), SITE],
    ["CNAME", { "index.html": page(), CNAME: "harbour.example\n" }, SITE],
  ])("is inferred from the %s", async ([siteUrlFrom, files, siteUrl]) => {
    expect(await audit(files, { siteUrl: undefined })).toMatchObject({ siteUrl, siteUrlFrom });
  });

  test("a URL that is the site itself is production", async () => {
    const { url } = await serve({ "index.html": page() });
    expect(await audit(url, { siteUrl: undefined })).toMatchObject({
      siteUrl: url,
      siteUrlFrom: "target",
      environment: "production",
    });
  });

  test("fingerprints are the same for a directory and for any host", async () => {
    const files = site({
      "index.html": home("<p>Author of 14 books</p>"),
      "llms.txt": llms("Author of 4 books"),
      "sitemap.xml": sitemap("/", "/gone"),
    });
    const moved = { ...files, "llms.txt": llms("\n\nAuthor of 4 books") };
    const [directory, served] = [await audit(files), await audit((await serve(moved)).url)].map(({ findings }) =>
      findings.map(({ fingerprint }) => fingerprint),
    );
    expect(served).toEqual(directory);
    expect(served).toHaveLength(2);
  });
});
