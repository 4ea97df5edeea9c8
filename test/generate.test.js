import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { cli } from "./support/processes.js";
import { filesIn } from "./support/server.js";
import { audit, folder, home, jsonLd, page, SITE } from "./support/site.js";

const PROSE =
  "This page explains how the thing works, in enough words that a reader would take it for a real paragraph.";
const own = (route, title, body = `<p>${PROSE}</p>`, options = {}) =>
  page(`<nav><a href="/docs/setup/">Menu</a></nav><main>${body}</main><footer>Footer text</footer>`, {
    title: `${title} | Harbour`,
    h1: title,
    canonical: route,
    ...options,
  });
const PAGES = {
  "index.html": home(
    `<main><p>We have published 14 books. <a href="docs/setup/">Set up</a> or <a href="/llms.txt">index</a></p></main>`,
  ),
  "docs/about/index.html": own("/docs/about/", "About", `<p>${PROSE}</p>`, {
    head: '<meta property="article:modified_time" content="2026-03-04">',
  }),
  "docs/setup/index.html": own(
    "/docs/setup/",
    "Setup",
    `<p>${PROSE} Then <a href="../about/">read on</a>, but not <a href="/gone">this</a> or ${SITE}lost.</p><pre><code class="language-sh">npm i &lt;name&gt;</code></pre>`,
  ),
  "docs/login/index.html": own("/docs/login/", "How to log in"),
  "privacy.html": own("/privacy.html", "Privacy", "<p>Legal wording.</p>"),
  "changelog.html": own("/changelog.html", "Changelog", "<p>Old news.</p>"),
  "archive/one.html": own("/archive/one.html", "Archived", "<p>Dusty wording.</p>"),
  "login.html": own("/login.html", "Log in", '<form><input type="password"></form>'),
  "hidden.html": own("/hidden.html", "Hidden", undefined, { head: '<meta name="robots" content="noindex">' }),
  "drafts/next.html": own("/drafts/next.html", "Draft"),
};
const generate = (root, ...flags) => cli(["generate", root, "--site-url", SITE, ...flags]);
const read = (root, name) => readFileSync(path.join(root, name), "utf8");

describe("a built site", () => {
  test("gets files that pass the audit, and that a second run leaves alone", async () => {
    const root = folder(PAGES);
    const { code, stdout } = await generate(root, "--twins");
    expect(code).toBe(0);
    expect(stdout).toContain(`"@id": "${SITE}#site"`);
    const serious = (await audit(root)).findings.filter(({ severity }) => severity !== "P2");
    expect(serious.filter(({ rule }) => rule !== "structure/broken-link")).toEqual([]);

    const written = filesIn(root);
    expect((await generate(root, "--twins", "--update")).stdout).not.toMatch(/WROTE|UPDATED/);
    expect(filesIn(root)).toEqual(written);
  });

  test("lists pages by section, most-linked first, with legal pages and changelogs last", async () => {
    const root = folder(PAGES);
    await generate(root);
    const index = read(root, "llms.txt");
    expect(index).toMatch(/^# Harbour\n\n> A small business by the sea\./);
    expect([...index.matchAll(/^(?:## |- \[)([^\]\n]+)/gm)].map(([, name]) => name).join()).toBe(
      "Pages,Harbour,Docs,Setup,About,How to log in,Files,Full text,Optional,Changelog,Privacy",
    );
    expect(Math.max(...[...index.matchAll(/\): (.*)/g)].map(([, text]) => text.length))).toBeLessThanOrEqual(100);
  });

  test("has only main content in the full text, with absolute links and no dead ones", async () => {
    const root = folder(PAGES);
    await generate(root);
    const full = read(root, "llms-full.txt");
    expect(full).toContain(`# Setup\n\nSource: ${SITE}docs/setup/`);
    expect(full).toContain(`[read on](${SITE}docs/about/), but not this or \`${SITE}lost\`.`);
    expect(full).toContain("```sh\nnpm i <name>\n```");
    expect(full).not.toMatch(/Menu|Footer text|Legal wording|Old news|Dusty wording/);
  });

  test("has a sitemap of indexable pages, dated only where a page says", async () => {
    const root = folder({
      ...PAGES,
      "copy.html": own("/docs/about/", "About"),
      "internal/a.html": own("/internal/a.html", "Internal"),
    });
    await generate(root, "--config", path.join(folder({ "llmo.yml": "exclude: [/internal/**]" }), "llmo.yml"));
    const sitemap = read(root, "sitemap.xml");
    expect(sitemap).toContain(`<loc>${SITE}docs/about/</loc><lastmod>2026-03-04</lastmod>`);
    expect(sitemap).toContain(`<loc>${SITE}docs/login/</loc></url>`);
    expect(sitemap).not.toMatch(/copy|hidden|login\.html|drafts|internal/);
  });

  test("repeats the disallows of * in a named group, and blocks what the config says", async () => {
    const root = folder({ ...PAGES, ".github/llmo.yml": "crawlers: { training: block }" });
    await generate(root, "--block-seo");
    const groupOf = (agent) =>
      read(root, "robots.txt")
        .split("\n\n")
        .find((group) => group.includes(`User-agent: ${agent}\n`));
    for (const agent of ["*", "OAI-SearchBot"]) expect(groupOf(agent)).toMatch(/Disallow: \/login\.html\$\nAllow: \/$/);
    for (const agent of ["GPTBot", "AhrefsBot"]) expect(groupOf(agent)).toMatch(/Disallow: \/$/);
  });

  test("gets a twin at the address that its page declares", async () => {
    const head = '<link rel="alternate" type="text/markdown" href="index.md">';
    const root = folder({ "index.html": home(), "a/index.html": own("/a/", "A", undefined, { head }) });
    await generate(root, "--twins");
    expect(
      Object.keys(filesIn(root))
        .filter((name) => name.endsWith(".md"))
        .toSorted(),
    ).toEqual(["a/index.md", "index.md"]);
  });

  test("names a page by the part of its title that is its own", async () => {
    const pages = ["Alpha", "Beta", "Gamma"].map((name) => [`${name}.html`, own(`/${name}.html`, `Docs · ${name}`)]);
    const root = folder({ "index.html": home(), ...Object.fromEntries(pages) });
    await generate(root);
    expect(read(root, "llms.txt")).toMatch(/\[Alpha\].*\n- \[Beta\].*\n- \[Gamma\]/);
  });

  test("keeps llms.txt under 50 kB however many pages there are", async () => {
    const pages = Array.from({ length: 500 }, (_, n) => [
      `d/p${n}.html`,
      own(`/d/p${n}.html`, `A long title for page ${n}`),
    ]);
    const root = folder({ "index.html": home(), ...Object.fromEntries(pages) });
    await generate(root);
    expect(Buffer.byteLength(read(root, "llms.txt"))).toSatisfy((size) => size > 45_000 && size < 50_000);
  });
});

describe("which pages are listed, and how", () => {
  const indexOf = async (files, ...flags) => {
    const root = folder({ "index.html": home(), ...files });
    return { ...(await generate(root, ...flags)), index: read(root, "llms.txt") };
  };
  const at = (route, title, text) => ({ [`${route}/index.html`]: own(`/${route}/`, title, `<p>${PROSE} ${text}</p>`) });

  test("pages that share a title are told apart, and a copy is listed once", async () => {
    const { index } = await indexOf({
      ...at("oar/care", "Care", "Oil."),
      ...at("sail/care", "Care", "Dry."),
      ...at("sail/care2", "Care", "Dry."),
    });
    expect(index.match(/\[Care.*?\]/g)).toEqual(["[Care (oar)]", "[Care (sail)]"]);
  });

  test("a title keeps its own dash, and loses what the layout adds to every heading", async () => {
    const dated = (route) => [
      `${route}.html`,
      own(`/${route}.html`, "Care", `<p>${route}</p>`, { h1: "Care <p>Updated today</p>" }),
    ];
    const { index } = await indexOf({
      ...Object.fromEntries(["oar", "sail", "hull"].map(dated)),
      ...at("k", "Knots - Basics", ""),
    });
    expect(index).toContain("[Care (oar)]");
    expect(index).toContain("[Knots - Basics]");
  });

  test("unreleased docs give way to the released ones, but a folder that is only called next stays", async () => {
    const { index, stdout } = await indexOf({
      ...at("docs/moor", "Moor", "Now."),
      ...at("docs/next/moor", "Moor", "Later."),
      ...at("frameworks/next/routes", "Routes", ""),
    });
    expect(index).toMatch(/docs\/moor[^]*frameworks\/next/);
    expect(index).not.toContain("docs/next");
    expect(stdout).toContain("Left out 1 page of unreleased docs: docs/next/moor/index.html");
  });

  test("demos and templates are left out unless the site leads to them", async () => {
    const { index, stdout } = await indexOf({
      "index.html": home('<a href="/demos/tour.html">Tour</a>'),
      "demos/tour.html": page("<p>A tour.</p>", { title: "Tour" }),
      "demos/letter.html": page("<p>A letter.</p>", { title: "Letter" }),
      "card.html": page("<p>{{Name}}</p>", { title: "Card" }),
      "syntax.html": page("<p>Write <code>{{Name}}</code></p>", { title: "Syntax" }),
    });
    expect(index).toMatch(/Tour[^]*Syntax|Syntax[^]*Tour/);
    expect(index).not.toMatch(/Letter|Card/);
    expect(stdout).toContain("card.html and demos/letter.html");
  });

  test.for([
    [
      "Tired of circling the bay at night? Book a berth online and have it held until you arrive, in any weather at all.",
      "Book a berth",
    ],
    [
      "Storms sank forty boats along this coast last year. Our berths lie behind a stone wall that has never been breached.",
      "Our berths",
    ],
    [
      "Berths for boats of up to twenty metres, with water and power. The berths are let by the night, week or season.",
      "Berths for",
    ],
  ])("a long description starts where it speaks of the page: %s", async ([description, start]) => {
    const html = own("/b.html", "Berths").replace("A small business by the sea.", description);
    expect((await indexOf({ "b.html": html })).index).toContain(`b.html): ${start}`);
  });

  test("a warning names what was not converted, and where", async () => {
    const { code, stderr } = await indexOf({ "map.html": own("/map.html", "Map", '<iframe src="/m"></iframe>') });
    expect([code, stderr.trim()]).toEqual([0, "Warning: could not convert an embedded frame, in map.html."]);
    expect((await indexOf(PAGES)).stderr).toBe("");
  });
});

describe("whose file it is", () => {
  test.for(["llms-full.txt", "index.md"])("an edited %s passes --check only until the site changes", async (name) => {
    const root = folder(PAGES);
    const check = () => generate(root, "--twins", "--check");
    await generate(root, "--twins");
    for (const file of [name, "robots.txt", "sitemap.xml"])
      appendFileSync(path.join(root, file), "\n".repeat(300) + (file.endsWith("xml") ? "<!-- Ours -->" : "# Ours"));
    expect(await check()).toMatchObject({ code: 0, stdout: expect.stringContaining(`${name} (edited, and current)`) });

    const edited = read(root, name);
    folder({ "index.html": PAGES["index.html"].replace("14", "15") }, root);
    await generate(root, "--twins", "--update");
    expect(read(root, name)).toBe(edited);
    const { code, stdout } = await check();
    expect(code).toBe(1);
    expect(stdout.match(/STALE +\S+ \(edited/g)).toEqual([`STALE   ${name} (edited`]);

    folder({ [name]: edited.replace(/(?<=generate v1 )\w+/, /hash to (\w+)/.exec(stdout)[1]) }, root);
    expect((await check()).code).toBe(0);
  });

  test("an edited twin of a page that is gone fails --check, and is not removed", async () => {
    const root = folder(PAGES);
    await generate(root, "--twins");
    appendFileSync(path.join(root, "privacy.md"), "Ours");
    rmSync(path.join(root, "privacy.html"));
    await generate(root, "--twins", "--update");
    expect((await generate(root, "--twins", "--check")).stdout).toMatch(/STALE +privacy\.md \(edited/);
  });

  test("a stamp that a file only shows as a sample does not make it llmo's", async () => {
    const root = folder({ ...PAGES, "llms.txt": "# Ours\n\n```\n<!-- llmo generate v1 0123456789ab -->\n```\n" });
    expect((await generate(root)).stdout).toContain("llms.txt (not written by llmo)");
  });

  test("a file that llmo did not write, or that was edited, is never overwritten", async () => {
    const root = folder({ ...PAGES, "robots.txt": "User-agent: *\nAllow: /\n" });
    await generate(root);
    appendFileSync(path.join(root, "llms.txt"), "\nOur own line.\n");
    const before = filesIn(root);
    expect((await generate(root, "--update")).stdout).toMatch(/KEPT +llms\.txt[^]*KEPT +robots\.txt/);
    for (const name of ["llms.txt", "robots.txt"]) expect(filesIn(root)[name]).toEqual(before[name]);
  });

  test("a checkout with Windows line ends does not make a file someone else's", async () => {
    const root = folder(PAGES);
    await generate(root);
    folder(
      { "llms-full.txt": read(root, "llms-full.txt").replaceAll("\n", "\r\n"), "index.html": home("<p>News</p>") },
      root,
    );
    expect((await generate(root, "--update")).stdout).toContain("UPDATED llms-full.txt");
  });

  test("--check writes nothing and fails until --update has refreshed everything", async () => {
    const root = folder(PAGES);
    expect(await generate(root, "--check")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/MISS +llms\.txt/),
    });
    expect(Object.keys(filesIn(root))).toHaveLength(Object.keys(PAGES).length);

    await generate(root, "--twins");
    folder({ "index.html": PAGES["index.html"].replace("14", "15") }, root);
    rmSync(path.join(root, "privacy.html"));
    await generate(root, "--twins");
    expect(await generate(root, "--twins", "--check")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/STALE +llms-full\.txt/),
    });

    expect((await generate(root, "--twins", "--update")).stdout).toContain("REMOVED privacy.md");
    expect(read(root, "llms-full.txt")).toContain("15 books");
    expect((await generate(root, "--twins", "--check")).code).toBe(0);
  });

  test("nothing is written through a symbolic link", async () => {
    const [root, outside] = [folder(PAGES), folder()];
    symlinkSync(outside, path.join(root, ".well-known"));
    symlinkSync(path.join(outside, "llms.txt"), path.join(root, "llms.txt"));
    expect(await generate(root)).toMatchObject({ code: 2, stderr: expect.stringContaining("leads out of") });
    expect(readdirSync(outside)).toEqual([]);
  });
});

describe("--paid", () => {
  test.for([
    [
      "a pricing page",
      { "pricing.html": own("/pricing.html", "Pricing", "<h2>Pro</h2><p>$29 per month</p>") },
      "$29 per month",
    ],
    [
      "offers",
      {
        "index.html": home(
          jsonLd({
            "@type": "Product",
            name: "Atlas",
            offers: { "@type": "Offer", price: "18", priceCurrency: "EUR" },
          }),
        ),
      },
      "Atlas: 18 EUR",
    ],
  ])("takes prices from %s", async ([, files, price]) => {
    const root = folder({ ...PAGES, ...files });
    await generate(root, "--paid");
    expect(read(root, "pricing.md")).toContain(price);
    expect(read(root, "llms.txt")).toContain(`${SITE}pricing.md`);
  });

  test("invents none", async () => {
    const root = folder(PAGES);
    expect((await generate(root, "--paid")).stdout).toContain("No prices were found");
    expect(existsSync(path.join(root, "pricing.md"))).toBe(false);
  });
});

describe("a project", () => {
  test.for([
    ["astro", "dist", "set:html"],
    ["vite", "dist", '<script type="application/ld+json">'],
    ["next", "out", "dangerouslySetInnerHTML"],
  ])("with %s gets files in its static folder and its build", async ([name, output, snippet]) => {
    const root = folder({
      "package.json": JSON.stringify({ dependencies: { [name]: "*" } }),
      [`${output}/index.html`]: home(),
    });
    expect((await generate(root)).stdout).toContain(snippet);
    expect(read(root, "public/llms.txt")).toBe(read(root, `${output}/llms.txt`));
  });

  test("that is not built is told to build", async () => {
    const root = folder({ "package.json": '{"dependencies":{"astro":"*"}}' });
    expect(await generate(root)).toMatchObject({ code: 2, stderr: expect.stringContaining("Build it first") });
  });
});

test("--from-markdown follows front matter", async () => {
  const root = folder({
    "index.md": "---\ntitle: Harbour\ndescription: The manual.\n---\nWelcome.",
    "guide/a.md":
      "---\ntitle: Later\norder: 2\n---\nSee [first](b.md#top) and [soon](c.md).\n\n```md\n[kept](b.md)\n```",
    "guide/b.md": "\uFEFF---\r\ntitle: First\r\nsidebar_position: 1\r\ndescription: Start here\r\n---\r\nText.",
    "guide/c.md": "---\ntitle: Unfinished\ndraft: true\n---\nSecret.",
  });
  await generate(root, "--from-markdown");
  expect(read(root, "llms.txt")).toContain(
    `## Guide\n\n- [First](${SITE}guide/b): Start here\n- [Later](${SITE}guide/a)`,
  );
  expect(read(root, "llms-full.txt")).toContain(`See [first](${SITE}guide/b#top) and soon.\n\n\`\`\`md\n[kept](b.md)`);
  expect(read(root, "llms.txt") + read(root, "llms-full.txt")).not.toMatch(/Unfinished|Secret/);
});

test("findings that it can cure name the command", async () => {
  const { findings } = await audit({ "index.html": home() });
  const cured = findings.filter(({ fix }) => fix.includes("llmo generate")).map(({ rule }) => rule);
  expect(cured).toEqual(expect.arrayContaining(["llms/missing", "discovery/sitemap", "discovery/robots-txt"]));
});
