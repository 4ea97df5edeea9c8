import { describe, expect, test } from "vitest";
import { directoryHost } from "../../src/site/directory-host.ts";
import { cli } from "../support/processes.js";
import { commit, folder, home, SITE, site, summary } from "../support/site.js";

const FILES = { "index.html": "", "a.html": "", "d/index.html": "", "404.html": "" };
const PAGES = { "wrangler.toml": 'name = "harbour"\npages_build_output_dir = "./"' };
const workers = (assets) => ({ "wrangler.jsonc": JSON.stringify({ assets: { directory: ".", ...assets } }) });
const toml = (...rules) => ({ "netlify.toml": rules.map((rule) => `[[redirects]]\n${rule}`).join("\n") });
const MISSING = "404 404.html";

test.for([
  ["a status as a string", toml('from = "/x"\nto = "/a"\nstatus = "302"'), { "/x": "302 /a" }],
  [
    "a rule that cannot be read, among others",
    toml('from = "/y"', 'origin = "/x"\ndestination = "/a"\nconditions = {}'),
    { "/x": "301 /a", "/y": MISSING },
  ],
  [
    "full URLs",
    toml(
      `from = "${SITE}a"\nto = "/d/"\nforce = true`,
      'from = "https://old.example/x"\nto = "/a"',
      `from = "${SITE}*"\nto = "https://www.harbour.example/:splat"\nforce = true`,
    ),
    { "/a": "301 /d/", "/x": MISSING, "/": "200 index.html" },
    SITE,
  ],
  [
    "full URLs, with the site's host unknown",
    { _redirects: `${SITE}a /d/ 301!\n${SITE}x /a` },
    { "/a": "200 a.html", "/x": "301 /a" },
  ],
  [
    "Cloudflare: a redirect wins over a file, and matches exactly",
    { ...PAGES, _redirects: "/a /d/\n/x/ /d/ 301\n/y/* /d/:splat 308" },
    { "/a": "302 /d/", "/x/": "301 /d/", "/x": MISSING, "/y/z": "308 /d/z", "/y": MISSING },
  ],
  [
    "Cloudflare: the rules that it refuses",
    { ...PAGES, _redirects: "/* /index.html 200\n/a /d/ 301!\n/d/ /404.html 404" },
    { "/a": "200 a.html", "/d/": "200 d/index.html", "/x": MISSING },
  ],
  [
    "Cloudflare: past 100 dynamic rules",
    { ...PAGES, _redirects: Array.from({ length: 101 }, (_, n) => `/${n}/* /a`).join("\n") },
    { "/99/x": "302 /a", "/100/x": MISSING },
  ],
  ["Pages without a 404 page", { ...PAGES, "404.html": null }, { "/llms.txt": "200 index.html", "/a.html": "301 /a" }],
  ["Pages, known by its domain", { _redirects: "/a /d/" }, { "/a": "302 /d/" }, "https://harbour.pages.dev/"],
  [
    "Workers",
    { ...workers({ html_handling: "drop-trailing-slash" }), "404.html": null },
    { "/x": "404 undefined", "/d/": "301 /d" },
  ],
  ["a Worker beside the site", { "wrangler.toml": 'main = "api.js"', _redirects: "/a /d/" }, { "/a": "200 a.html" }],
  ["a Worker's other folder", { ...workers({ directory: "admin" }), _redirects: "/a /d/" }, { "/a": "200 a.html" }],
  ["two hosts' configs", { ...PAGES, "netlify.toml": "", _redirects: "/a /d/" }, { "/a": "200 a.html" }],
])("%s", async ([, config, expected, siteUrl]) => {
  const host = await directoryHost(folder({ ...FILES, ...config }), undefined, siteUrl);
  const replies = await Promise.all(Object.keys(expected).map((route) => host.ask(new URL(route, SITE))));
  expect(replies.map(({ status, headers, file }) => `${status} ${headers.location ?? file}`)).toEqual(
    Object.values(expected),
  );
});

describe("through the CLI", () => {
  const CLOUDFLARE = { "wrangler.toml": 'pages_build_output_dir = "./dist"' };
  async function audited(config, changes) {
    const cwd = commit({ ".gitignore": "dist", ...config });
    folder(site({ "404.html": "Gone", ...changes }), `${cwd}/dist`);
    return JSON.parse((await cli(["audit", "dist", "--site-url", SITE, "--format", "json"], { cwd })).stdout);
  }

  test("a link that netlify.toml redirects is alive, and a rule that was skipped is named", async () => {
    const linking = { "index.html": home('<a href="/old">Old</a>') };
    expect((await audited({}, linking)).findings).toMatchObject([{ rule: "structure/broken-link" }]);
    expect(await audited(toml(`from = "${SITE}old"\nto = "/"\nstatus = "301"`, 'to = "/"'), linking)).toMatchObject({
      findings: [],
      unchecked: [{ reason: expect.stringContaining("1 rule of netlify.toml") }],
    });
  });

  test.for([
    ["removed again", "/*\n  X-Robots-Tag: noindex\n/*\n  ! X-Robots-Tag", []],
    ["for previews only", "https://:project.pages.dev/*\n  X-Robots-Tag: noindex", []],
    ["for the site's own host", `${SITE}*\n  X-Robots-Tag: noindex`, ["P0 discovery/noindex"]],
  ])("Cloudflare's noindex header, %s", async ([, _headers, expected]) => {
    expect(summary(await audited(CLOUDFLARE, { _headers }))).toEqual(expected);
  });

  test("Pages without a 404 page has that one finding", async () => {
    expect(summary(await audited(CLOUDFLARE, { "404.html": null }))).toEqual(["P2 structure/not-found-page"]);
  });

  test("a redirect that hides llms.txt counts on Cloudflare alone", async () => {
    const hiding = { _redirects: "/llms.txt /gone" };
    expect(summary(await audited({}, hiding))).toEqual([]);
    expect(summary(await audited(CLOUDFLARE, hiding))).toContain("P1 llms/missing");
  });
});
