// Audits each parser's worst inputs at two sizes. Linear work takes four times as long on four times the text.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "./measure.js";

const { audit } = await import(pathToFileURL(path.join(DIST, "index.js")).href);

const SIZES = [250_000, 1_000_000];
const script = (json) => `<script type="application/ld+json">${json}</script>`;

/** A file, the text that is repeated in it, and what wraps that. `N` stands for a number that changes. */
const INPUTS = {
  "one line of numbers": ["a.html", "N books, "],
  "one long number": ["a.html", "1,"],
  "one run of digits": ["a.html", "1"],
  "one word": ["a.html", "a", (text) => `1 ${text} @`],
  "white space": ["a.html", " \u00a0", (text) => `1${text}x`],
  "paragraphs of one fact": ["a.html", "<p>We have N books.</p>"],
  "table rows": ["a.html", "<tr><td>Plan N<td>$N", (text) => `<table>${text}`],
  "inline elements": ["a.html", "<code>N</code>x\n"],
  "stray end tags": ["a.html", "</b>", (text) => "<div>".repeat(900) + text],
  "open comments": ["a.html", "<!--"],
  "JSON-LD entities": ["a.html", '{"@type":"Offer","name":"N","price":N},', (text) => script(`[${text}{}]`)],
  "JSON-LD white space": ["a.html", " ", (text) => script(`{${text}}x`)],
  "JSON-LD references": ["a.html", "&#N;", (text) => script(`{"@type":"WebSite","name":"${text}"}`)],
  "the site's name": ["index.html", " ", (text) => script(`{"@type":"WebSite","name":"a${text}b"}`)],
  "Markdown brackets": ["a.md", "[a]("],
  "Markdown emphasis": ["a.md", "*a _b "],
  "Markdown HTML": ["a.md", "<pre <!--\n", (text) => `<div>\n${text}`],
  "Markdown addresses": ["a.md", "http://a."],
  "llms.txt blank lines": ["llms.txt", " \n", (text) => `# A\n${text}x`],
  "robots.txt wildcards": ["robots.txt", "Disallow: /*a*a*a*a*N$\n", (text) => `User-agent: *\n${text}`],
  "sitemap entries": [
    "sitemap.xml",
    "<url><loc>https://other.example/N</loc></url>",
    (text) => `<urlset>${text}</urlset>`,
  ],
};

async function millisecondsFor([file, piece, wrap = (text) => text], size) {
  const target = mkdtempSync(path.join(tmpdir(), "llmo-growth-"));
  const pieces = Array.from({ length: size / piece.length }, (_, index) => piece.replaceAll("N", 100_000 + index));
  writeFileSync(path.join(target, "index.html"), "<h1>Home</h1><p>We have 14 books.</p>");
  writeFileSync(path.join(target, file), wrap(pieces.join("")));
  const started = performance.now();
  await audit({ target, siteUrl: "https://bench.example/", repo: target });
  const taken = performance.now() - started;
  rmSync(target, { recursive: true });
  return taken;
}

console.log(`\nWorst inputs: milliseconds at ${SIZES.join(" and ")} characters, and their ratio`);
for (const [name, input] of Object.entries(INPUTS)) {
  await millisecondsFor(input, 20_000);
  const [small, large] = [await millisecondsFor(input, SIZES[0]), await millisecondsFor(input, SIZES[1])];
  console.log(
    `  ${name.padEnd(24)}${small.toFixed(0).padStart(6)}${large.toFixed(0).padStart(7)}${(large / small).toFixed(1).padStart(6)}`,
  );
}
