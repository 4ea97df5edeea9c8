import { expect, test } from "vitest";
import { answer, serve } from "./support/server.js";
import { audit, home, jsonLd, llms, page, SITE, site, sitemap } from "./support/site.js";

// A site with a fault on each surface, saved in the ways that people and tools save files.
const CLEAN = site({
  "index.html": home(
    `<p>Our café has 14 garden tables.</p>\n<a href="/menü/">Menu</a>\n<a href="/gone">Old</a>\n<footer>Tel: 020 7946 0958</footer>\n${jsonLd({ "@type": "Store", "@id": "#café", name: "Harbour", telephone: "020 7946 0001" })}`,
  ),
  "menü/index.html": page("", { canonical: "/menü/" }),
  "index.md": "# Harbour\n\nOur café has 12 garden tables.",
  "llms.txt": llms("Our café has 12 garden tables."),
  "robots.txt": `User-agent: PerplexityBot\nDisallow: /\n\nSitemap: ${SITE}sitemap.xml\n`,
  "sitemap.xml": sitemap("/", "/menü/", "/lost"),
});

const each = (change, names = /./) =>
  Object.fromEntries(Object.entries(CLEAN).map(([name, text]) => [name, names.test(name) ? change(text) : text]));
const HTML = /\.html$/;
// Advice about the encoding itself is the one difference that is meant.
const essence = ({ findings, pages, score }) => ({
  pages,
  score: score.total,
  findings: findings
    .filter(({ rule }) => rule !== "llms/served-wrong")
    .map(({ rule, fingerprint, evidence }) => [rule, fingerprint, evidence.length]),
});

test.for([
  ["a byte-order mark", each((text) => `\ufeff${text}`)],
  ["CRLF", each((text) => text.replaceAll("\n", "\r\n"))],
  ["CR", each((text) => text.replaceAll("\n", "\r"))],
  ["UTF-16", each((text) => Buffer.from(`\ufeff${text}`, "utf16le"))],
  ["UTF-16 big-endian, with no mark", each((text) => Buffer.from(text, "utf16le").swap16())],
  [
    "Windows-1252 by meta",
    each((text) => Buffer.from(text.replace("<head>", '<head><meta charset="windows-1252">'), "latin1"), HTML),
  ],
  [
    "upper-case tags",
    each(
      (text) => text.replace(/<\/?\w+| (?:href|rel|name|content|lang|type)(?==)/g, (tag) => tag.toUpperCase()),
      HTML,
    ),
  ],
  ["upper-case fields", each((text) => text.replace(/^[\w-]+:/gm, (field) => field.toUpperCase()), /robots/)],
  [
    "minified and unquoted",
    each((text) => text.replace(/="([^\s">]+)"/g, "=$1").replace(/\n|<\/(?:head|body|html)>/g, ""), HTML),
  ],
  [
    "entities and escapes",
    each((text) => text.replace("café has 14 ", "caf&eacute; has &#49;4&nbsp;").replace("#café", "#caf\\u00e9"), HTML),
  ],
  ["decomposed accents", each((text) => text.replace("café", "cafe\u0301"))],
  ["front matter", each((text) => `---\nlayout: none\n---\n${text}`, /\.md$|llms\.txt/)],
  ["percent-encoded paths", each((text) => text.replaceAll("/menü/", "/men%c3%bc/"))],
  [
    "a file name as macOS stores it",
    { ...CLEAN, "menü/index.html": null, "menu\u0308/index.html": CLEAN["menü/index.html"] },
  ],
])("%s gives the same result", async ([, files]) => {
  const expected = essence(await audit(CLEAN));
  expect(expected.findings).toHaveLength(5);
  expect(essence(await audit(files))).toEqual(expected);
});

test.for([
  ["by header", "text/html; charset=Shift_JIS", ""],
  ["by meta", "text/html", '<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">'],
])("Shift_JIS %s is read", async ([, type, meta]) => {
  const fourteenBooks = Buffer.from("825082538dfb", "hex");
  const body = Buffer.concat([Buffer.from(`<html lang=ja>${meta}<p>Kindle `), fourteenBooks]);
  const { url } = await serve(site({ "llms.txt": llms("Kindle 4冊") }), {
    intercept: answer("/", 200, { "content-type": type }, body),
  });
  expect((await audit(url)).findings[0].evidence.map(({ quote }) => quote)).toEqual(["Kindle １４冊", "Kindle 4冊"]);
});

test("Windows-1252 keeps its euro sign and dashes", async () => {
  const html = Buffer.from(
    '<meta charset="iso-8859-1"><p>A day\x92s mooring in the inner harbour costs \x8030 \x96 always.</p>',
    "latin1",
  );
  const { findings } = await audit(
    site({ "index.html": html, "llms.txt": llms("A day’s mooring in the inner harbour costs €25 – always.") }),
  );
  expect(findings[0].evidence.map(({ value }) => value)).toEqual(["€30", "€25"]);
});
