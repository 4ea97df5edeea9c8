import { expect, test } from "vitest";
import { parseHtml } from "../../src/surfaces/html.ts";
import { parseJsonLd } from "../../src/surfaces/json-ld.ts";
import { parseMarkdown } from "../../src/surfaces/markdown.ts";
import { lineAt } from "../../src/surfaces/passage.ts";

function lineOf({ passages }, word) {
  const passage = passages.find(({ text }) => text.includes(word));
  return lineAt(passage, passage.text.indexOf(word));
}

test("HTML text keeps its line through entities, tags and comments", () => {
  const html = parseHtml("<p>\n  one &amp;\n  <b\n class=x>two</b><!--\n-->\n three</p>");
  expect(html.passages.map(({ text }) => text)).toEqual(["one & two three"]);
  expect(["one", "two", "three"].map((word) => lineOf(html, word))).toEqual([2, 4, 6]);
});

test("an encoded line break is no line of the source", () => {
  expect(lineOf(parseHtml("<p>one&#10;&#10;and <b>two</b></p>"), "two")).toBe(1);
  expect(lineOf(parseMarkdown("one&#10;&#10;and **two**"), "two")).toBe(1);
});

test("Markdown text keeps its line through front matter, quotes and tables", () => {
  const markdown = parseMarkdown("---\ntitle: one\n---\n> two\n> three\n\n| a |\n|---|\n| four |\n\n```\nfive\n```");
  expect(["one", "two", "three", "four", "five"].map((word) => lineOf(markdown, word))).toEqual([2, 4, 5, 9, 12]);
});

test("one walker sees arrays, @graph and nesting", () => {
  const { entities } = parseJsonLd(
    '[{"@graph":[\n{"@type":["schema:A","B"],\n"x":[[{"@type":"C"}]]}]},\n{"@type":"https://schema.org/D"}]',
    10,
  );
  expect(entities.map(({ types, line, property }) => [types.join(), line, property])).toEqual([
    ["A,B", 11, undefined],
    ["C", 12, "x"],
    ["D", 13, undefined],
  ]);
});
