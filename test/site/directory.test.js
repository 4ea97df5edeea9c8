import { symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { directoryHost } from "../../src/site/directory-host.ts";
import { checkout } from "../../src/site/repo.ts";
import { audit, folder, home, page, site, summary } from "../support/site.js";

const FILES = { "index.html": "", "a.html": "", "d/index.html": "", "404.html": "" };

async function answers(config, paths, root = folder({ ...FILES, ...config }), repo) {
  const host = await directoryHost(root, repo);
  const replies = await Promise.all(paths.map((route) => host.ask(new URL(route, "https://site.invalid"))));
  return replies.map(({ status, headers, file }) => `${status} ${headers.location ?? file}`);
}

const vercel = (config) => ({ "vercel.json": JSON.stringify(config) });

test.for([
  ["plain files", {}, { "/a": "200 a.html", "/a/": "301 /a", "/d": "301 /d/", "/A": "404 404.html" }],
  [
    "_redirects",
    {
      _redirects:
        "# old\r\n/old/* /d/:splat\r\n/u/:name /a?u=:name 302\r\n/a /d/ 301\r\n/d/ /a 301!\r\n/fr /a 302 Language=fr",
    },
    { "/old/x/y": "301 /d/x/y", "/u/ann": "302 /a?u=ann", "/a": "200 a.html", "/d/": "301 /a", "/fr": "404 404.html" },
  ],
  [
    "netlify.toml, after _redirects",
    {
      _redirects: "/x /a",
      "netlify.toml":
        '[[redirects]]\nfrom = "/x"\nto = "/d/"\n[[redirects]]\nfrom = "/app/*"\nto = "/a.html"\nstatus = 200',
    },
    { "/x": "301 /a", "/app/y": "200 a.html", "/app": "200 a.html" },
  ],
  [
    "cleanUrls",
    vercel({ cleanUrls: true }),
    { "/a.html": "301 /a", "/d/index.html": "301 /d/", "/d": "200 d/index.html" },
  ],
  ["trailingSlash: true", vercel({ trailingSlash: true }), { "/a": "301 /a/", "/a/": "200 a.html" }],
  [
    "trailingSlash: false",
    vercel({ trailingSlash: false }),
    { "/d/": "301 /d", "/d": "200 d/index.html", "/": "200 index.html" },
  ],
  [
    "Vercel's patterns",
    vercel({
      redirects: [
        { source: "/old/:path*", destination: "/d/:path*" },
        { source: "/(.*)", has: [{ type: "host" }], destination: "/never" },
      ],
      rewrites: [
        { source: "/v/(.*)", destination: "/$1.html" },
        { source: "/((?!api/).*)", destination: "/index.html" },
      ],
    }),
    { "/old/x/y": "308 /d/x/y", "/v/a": "200 a.html", "/any": "200 index.html", "/api/x": "404 404.html" },
  ],
])("%s", async ([, config, expected]) => {
  expect(await answers(config, Object.keys(expected))).toEqual(Object.values(expected));
});

test("the host's config is found above the build folder", async () => {
  const root = folder({ ...vercel({ cleanUrls: true }), "dist/a.html": "" });
  expect(await answers({}, ["/a.html"], path.join(root, "dist"), checkout(root))).toEqual(["301 /a"]);
});

test.for([
  ["_headers", "/*\n  X-Robots-Tag: noindex"],
  ["netlify.toml", '[[headers]]\nfor = "/*"\n[headers.values]\nX-Robots-Tag = "noindex"'],
  [
    "vercel.json",
    JSON.stringify({ headers: [{ source: "/(.*)", headers: [{ key: "X-Robots-Tag", value: "noindex" }] }] }),
  ],
])("headers from %s are judged", async ([name, text]) => {
  expect(summary(await audit(site({ [name]: text })))).toEqual(["P0 discovery/noindex"]);
});

describe("what is not a page", () => {
  test("a config that cannot be read is named, and the audit goes on", async () => {
    expect(await audit(site({ "vercel.json": "{" }))).toMatchObject({
      pages: 1,
      unchecked: [{ reason: expect.stringContaining("without vercel.json") }],
    });
  });

  test("redirect stubs, even as the home page", async () => {
    const stubs = {
      "index.html": '<meta http-equiv="Refresh" content="0; URL=\'en/\'">',
      "js.html": '<script>location.replace("/en/")</script>',
    };
    expect(await audit(site({ ...stubs, "en/index.html": home("", { canonical: "/en/" }) }))).toMatchObject({
      pages: 1,
      findings: [],
    });
  });

  test("what a symbolic link leads to outside the folder", async () => {
    const root = folder(site());
    symlinkSync(folder({ "secret.html": page() }), path.join(root, "out"));
    symlinkSync(root, path.join(root, "loop"));
    expect((await audit(root)).pages).toBe(1);
    expect(await answers({}, ["/..%2f..%2fetc/passwd", "/out/secret.html"], root)).toEqual([
      "404 undefined",
      "404 undefined",
    ]);
  });
});

test("a catch-all is one cause: what it answers counts as missing, and is not judged as served", async () => {
  const report = await audit({ "index.html": home(), _redirects: "/* /index.html 200" });
  expect(summary(report)).toEqual([
    "P1 discovery/sitemap",
    "P1 llms/missing",
    "P2 discovery/robots-txt",
    "P2 structure/not-found-page",
  ]);
});
