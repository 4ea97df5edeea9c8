import path from "node:path";
import { describe, expect, test } from "vitest";
import { serve } from "./support/server.js";
import { audit, folder, home, jsonLd, llms, page, SITE, site, sitemap, summary } from "./support/site.js";

const linking = (href, others) => site({ "index.html": home(`<a href="${href}">A</a>`), ...others });
const alarms = ({ findings }) => summary({ findings: findings.filter(({ severity }) => severity !== "P2") });

/** Audits the folder `web` of a repository. */
function inRepo(files, others, options) {
  const repo = folder({
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`web/${name}`, text])),
    ...others,
  });
  return audit(path.join(repo, "web"), { repo, ...options });
}
const workflow = (step) => ({ ".github/workflows/pages.yml": `jobs:\n  deploy:\n    steps:\n      - run: ${step}` });
const SERVER = { "server.js": 'app.get("/app", open);' };

describe("what a directory cannot show", () => {
  test.for([
    ["a server's route", "/app", SERVER, "server.js may answer it"],
    ["a route with a parameter", "/boats/7", { "main.py": '@app.get("/boats/{id}")' }, "main.py may answer it"],
    ["nginx", "/app/", { "site.conf": "location /app/ { proxy_pass $up; }" }, "site.conf may answer it"],
    ["a function", "/feed.xml", { "functions/feed.xml.js": "" }, "functions/feed.xml.js may answer it"],
    ["a function for a folder", "/go/x", { "functions/go/[id].ts": "" }, "functions/go/[id].ts may answer it"],
    ["PHP", "/book", { "web/book.php": "" }, "web/book.php may answer it"],
    ["Jekyll", "/faq.html", { "web/faq.md": "# A", "web/_config.yml": "title: A" }, "web/faq.md may answer it"],
    ["a section added at deploy", "/docs/a", workflow("mkdocs build -d web/docs"), "pages.yml may add it"],
    ["a file copied at deploy", "/art/a.png", { ...workflow("cp -r src/art web"), "src/art/a.png": "" }, "pages.yml"],
    [
      "a script of the build",
      "/fonts.css",
      { "package.json": '{ "scripts": { "build": "node tools/get.js" } }', "tools/get.js": 'save("fonts.css")' },
      "tools/get.js may add it",
    ],
    ["a download", "/Harbour.dmg", {}, "a release may add it"],
    [
      "serve.json",
      "/a/b",
      { "serve.json": '{"rewrites":[{"source":"**","destination":"/index.html"}]}' },
      "serve.json",
    ],
    [
      "a worker's assets",
      "/a",
      { "wrangler.toml": '[assets]\nnot_found_handling = "single-page-application"' },
      "wrangler",
    ],
    ["a front controller", "/a", { "web/.htaccess": "RewriteRule . /index.php [L]" }, ".htaccess may rewrite it"],
    [
      "a pattern that could take for ever",
      `/${"a-".repeat(30)}.html`,
      { "web/.htaccess": "RewriteRule ^([a-z-]+/?)+$ a.php" },
      ".htaccess",
    ],
  ])("%s is told once, as unchecked", async ([, href, others, told]) => {
    const report = await inRepo(linking(href, { "llms.txt": llms(`[A](${SITE}${href.slice(1)})`) }), others);
    expect(alarms(report)).toEqual([]);
    expect(report.unchecked).toMatchObject([{ reason: expect.stringContaining(told) }]);
  });

  test.for([
    ["a path that the server does not name", "/pricng", SERVER],
    ["a path that a server only links to", "/gone", { "server.js": 'send(`<a href="/gone">`)' }],
    ["a path in a script that no build runs", "/gone", { "tools/build.js": 'save("/gone")' }],
    ["a path in a test", "/gone", { "test/server.js": 'get("/gone")' }],
    [
      "a redirect for another scheme",
      "/gone",
      { "web/.htaccess": "RewriteCond %{HTTPS} off\nRewriteRule (.*) https://a.example/$1 [R]" },
    ],
    ["a rule in a block with a condition", "/gone", { "web/.htaccess": '<If "a">\nRewriteRule ^gone / [R]\n</If>' }],
    ["a rule that answers 404", "/gone", { "web/.htaccess": "RewriteRule ^gone /index.html [R=404,L]" }],
    [
      "a rewrite of another Firebase site",
      "/gone",
      { "firebase.json": '{"hosting":[{"public":"app","rewrites":[{"source":"**"}]},{"public":"web"}]}' },
    ],
    ["a rewrite to no file", "/gone", { "web/.htaccess": "RewriteRule ^([^.]+)$ $1.html [L]" }],
  ])("%s is dead", async ([, href, others]) => {
    expect(alarms(await inRepo(linking(href), others))).toEqual(["P1 structure/broken-link"]);
  });

  test.for([
    ["web/.htaccess", "RewriteEngine On\nRewriteCond %{REQUEST_FILENAME} !-f\nRewriteRule ^old/(\\w+)$ $1.html [L]"],
    ["web/.htaccess", "Redirect 301 /old/fares /fares.html"],
    ["firebase.json", '{"hosting":{"redirects":[{"source":"/old/:page","destination":"/:page.html"}]}}'],
    ["web/.htaccess", "<IfModule a>\nRedirectPermanent /old/ /\n</IfModule>"],
    ["web/.htaccess", "RedirectMatch 301 (?i)^/OLD/(.*) /$1"],
    ["firebase.json", '// A\n{"hosting":{"redirects":[{"source":"/old{,/**}","destination":"/"}]}}'],
    ["serve.json", '{"rewrites":[{"source":"old/**","destination":"/fares.html"}]}'],
  ])("%s is followed: %s", async ([file, text]) => {
    const report = await inRepo(linking("/old/fares", { "fares.html": page() }), { [file]: text });
    expect({ alarms: alarms(report), unchecked: report.unchecked }).toEqual({ alarms: [], unchecked: [] });
  });

  test("a page that the folder had in the baseline is dead, whatever a server names", async () => {
    const baseline = linking("/app", { "app.html": page() });
    expect(alarms(await inRepo(linking("/app"), SERVER, { baseline }))).toEqual(["P1 structure/broken-link"]);
  });

  test("a page that a crawled baseline had may be the server's", async () => {
    const { url } = await serve(linking("/app", { "app.html": page() }));
    expect(alarms(await inRepo(linking("/app"), SERVER, { baseline: url }))).toEqual([]);
  });

  test("on OWNER.github.io, a folder that the site lacks may be another repository's", async () => {
    const on = async (href) =>
      (await audit(linking(href, { "docs/a.html": page() }), { siteUrl: "https://harbour.github.io/" })).findings.some(
        ({ rule }) => rule === "structure/broken-link",
      );
    expect([await on("/charts/"), await on("/docs/b")]).toEqual([false, true]);
  });

  test("a sitemap that Jekyll writes is not missing", async () => {
    const report = await inRepo(site({ "sitemap.xml": null }), { "web/_config.yml": "plugins: [jekyll-sitemap]" });
    expect({ alarms: alarms(report), ...report }).toMatchObject({
      alarms: [],
      unchecked: [{ url: `${SITE}sitemap.xml` }],
    });
  });

  test("another language outside the base path is not dead", async () => {
    const head = `<link rel="alternate" hreflang="en" href="${SITE}guide/">`;
    const files = {
      "index.html": page(),
      "guide/index.html": page('<a href="/guide/">English</a>', { lang: "fr", head }),
    };
    const { findings } = await audit(files, { siteUrl: `${SITE}fr/` });
    expect(findings.filter(({ rule }) => /broken-link|hreflang/.test(rule))).toEqual([]);
  });
});

describe("one dead address", () => {
  const listed = { "llms.txt": llms("[A](/gone)"), "sitemap.xml": sitemap("/", "/gone") };
  const everywhere = linking("/gone", { ...listed, "a.html": page("", { canonical: "/gone" }) });

  test("is one finding with every place", async () => {
    const report = await audit(everywhere);
    expect(alarms(report)).toEqual(["P1 structure/broken-link"]);
    expect(report.findings[0].evidence.map(({ file }) => String(file)).toSorted()).toEqual([
      "a.html",
      "index.html",
      "llms.txt",
      "sitemap.xml",
    ]);
  });

  test.for(["rules: { structure/broken-link: off }", "ignore: [{ rule: structure/broken-link }]"])(
    "is told by the next rule under %s",
    async (config) => {
      expect(alarms(await audit(everywhere, { config }))).toEqual(["P1 llms/broken-link"]);
    },
  );

  test("is inherited when another rule tells of it now", async () => {
    const { findings } = await audit(site(listed), { baseline: linking("/gone", listed) });
    expect(findings).toMatchObject([{ rule: "llms/broken-link", status: "existing" }]);
  });

  test("is new, and not fixed, when a page now links to it too", async () => {
    const report = await audit(linking("/gone", listed), { baseline: site(listed) });
    expect(report).toMatchObject({ findings: [{ rule: "structure/broken-link", status: "new" }], fixed: [] });
    expect(report.findings[0].evidence.map(({ inherited }) => inherited)).toEqual([undefined, true, true]);
  });

  test("is fixed when it is no longer named", async () => {
    expect((await audit(site(), { baseline: site(listed) })).fixed).toMatchObject([{ rule: "llms/broken-link" }]);
  });
});

describe("a page that nothing offers", () => {
  const dead = (more = "") => page(`<img src="/gone.png">${more}`);
  test.for([
    ["mock-hero.html", dead()],
    ["templates/post.html", dead()],
    ["door.html", dead('<input type="password">')],
    ["admin/index.html", dead()],
    ["offer.html", page('<img src="/gone.png">', { head: '<meta name="robots" content="noindex">' })],
  ])("%s gives only advice, until it is offered", async ([file, text]) => {
    const found = async (others) =>
      summary(await audit(site({ [file]: text, ...others }))).filter((it) => it.endsWith("/broken-link"));
    expect(await found({})).toEqual(["P2 structure/broken-link"]);
    expect(await found({ "llms.txt": llms(`[A](/${file})`) })).toEqual(["P1 structure/broken-link"]);
  });

  test("gives only advice when the site's links lead to most others", async () => {
    const names = ["a", "b", "c"];
    const files = site({
      "index.html": home(names.map((name) => `<a href="/${name}">A</a>`).join("")),
      ...Object.fromEntries(names.map((name) => [`${name}.html`, page()])),
      "spring.html": dead(),
    });
    expect(summary(await audit(files))).toContain("P2 structure/broken-link");
  });

  test("gives only advice for an entity that differs there alone", async () => {
    const firm = (telephone) => jsonLd({ "@type": "Organization", "@id": `${SITE}#firm`, name: "Harbour", telephone });
    const on = async (file) =>
      summary(
        await audit(site({ "index.html": home(firm("+44 20 7946 0001")), [file]: page(firm("+44 20 7946 0958")) })),
      );
    expect(await on("demo.html")).toContain("P2 coherence/entity");
    expect(await on("contact.html")).toContain("P0 coherence/entity");
  });

  test.for(["blog/customer-success.html", "docs/account.html"])("%s is for readers", async (file) => {
    expect(alarms(await audit(linking(`/${file}`, { [file]: dead() })))).toEqual(["P1 structure/broken-link"]);
  });

  test("adds nothing to a finding on the site's own pages", async () => {
    const { findings } = await audit(linking("/lost", { "mock-hero.html": dead() }));
    expect(findings[0]).toMatchObject({ message: "Links lead to /lost, which does not exist", items: ["/lost"] });
  });
});

test.for([
  ["an image with a fallback", { "index.html": home('<img src="/crew.jpg" onerror="this.remove()">') }],
  ["a pattern in llms.txt", { "llms.txt": llms(`Each post is at ${SITE}blog/SLUG/`) }],
  ["WordPress's endpoints", { "index.html": home("", { head: '<link rel="EditURI" href="/xmlrpc.php">' }) }],
  [
    "a feed named index.html",
    { "feed/index.html": '<?xml version="1.0"?><rss><title>A</title><title>B</title></rss>' },
  ],
])("%s is no fault", async ([, files]) => {
  expect(summary(await audit(site(files)))).toEqual([]);
});

test("a slash after a .html page's name is advice, unless a host's config is there", async () => {
  const files = linking("/why/", { "why.html": page() });
  expect(summary(await audit(files))).toContain("P2 structure/broken-link");
  expect(summary(await audit({ ...files, _redirects: "" }))).not.toContain("P2 structure/broken-link");
});
