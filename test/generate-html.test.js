import { describe, expect, test } from "vitest";
import { mainContent } from "../src/generate/html/main-content.ts";

const convert = (html, lang = "en") =>
  mainContent(`<html lang="${lang}"><body><main><h1>T</h1>${html}</main></body></html>`, (href) =>
    href.startsWith("/") ? `https://harbour.example${href}` : undefined,
  );
const markdownOf = (...input) => convert(...input).markdown;
const fenced = (code, language = "") => `\`\`\`${language}\n${code}\n\`\`\``;
const lines = (wrap, between = "") =>
  ["moor()", "", "", "  sail()"].map((text, at) => wrap(text, at + 1)).join(between);
const CODE = "moor()\n\n\n  sail()";

describe("code", () => {
  test.for([
    ["no markup", `<pre>\n${CODE}\n</pre>`],
    ["a gutter in a table", `<table><tr><td><pre>1\n2\n3\n4</pre></td><td><pre>${CODE}</pre></td></tr></table>`],
    [
      "a row for each line",
      `<table>${lines((text, n) => `<tr><td class="blob-num">${n}</td><td>${text}</td></tr>`)}</table>`,
    ],
    [
      "a table inside",
      `<pre><code><table><tr><td class="gutter"><pre>1\n2</pre></td><td><pre>${CODE}\n</pre></td></tr></table></code></pre>`,
    ],
    ["numbers in spans", `<pre>${lines((text, n) => `<span class="linenos"> ${n}</span>${text}`, "\n")}</pre>`],
    [
      "lines that hold their ends",
      `<pre>${lines((text, n) => `<span class="line"><span class="ln">${n}</span>${text}\n</span>`)}</pre>`,
    ],
    ["lines with ends between", `<pre>${lines((text) => `<span class="line">${text}</span>`, "\n")}</pre>`],
    ["lines with breaks", `<pre>${lines((text) => `<span class="token-line">${text || "\n"}<br></span>`)}</pre>`],
    [
      "lines as blocks",
      `<pre>${lines((text, n) => `<div class="ec-line"><div class="gutter">${n}</div><div class="code">${text || "\n"}</div></div>`)}</pre>`,
    ],
    ["a drawn terminal", `<div class="terminal">\n  ${lines((text) => `<div>${text}</div>`, "\n  ")}\n</div>`],
    [
      "hover text",
      `<pre><span class="line"><div class="twoslash-hover"><div class="twoslash-popup-container"><pre>function moor</pre></div>moor</div>()</span>\n\n\n  sail()</pre>`,
    ],
    ["a callout and a button", `<pre><button>Copy</button>${CODE} <i class="conum"></i><b>(1)</b></pre>`],
  ])("with %s is only its text", ([, html]) => expect(markdownOf(html)).toBe(fenced(CODE)));

  test("keeps its own numbers and its language", () => {
    expect(
      markdownOf(
        '<div class="language-js"><span class="lang">js</span><pre class="line-numbers"><span class="number">42</span></pre></div>',
      ),
    ).toBe(fenced("42", "js"));
    expect(
      markdownOf("<table><tr><td>1</td><td><pre>moor()</pre></td></tr><tr><td>2</td><td>b</td></tr></table>"),
    ).toMatch(/\| 1 +\| `moor\(\)`/);
  });

  test("marks the lines that a change removes", () => {
    expect(markdownOf('<pre><span class="line diff remove">a</span>\n<span class="line diff add">b</span></pre>')).toBe(
      fenced("-a\n+b", "diff"),
    );
  });
});

describe("tabs", () => {
  const radio = (name) => `<input type="radio" id="${name}"><label for="${name}">${name}</label>`;
  const [oars, wind] = ["<div><p>Oars</p></div>", "<div><p>Wind</p></div>"];
  test.for([
    [
      "roles",
      '<ul role="tablist"><li role="tab">Row</li><li role="tab">Sail</li></ul><div role="tabpanel">Oars</div><div role="tabpanel" aria-hidden="true">Wind</div>',
    ],
    [
      "ids",
      '<div role="tablist"><a role="tab" href="#s">Sail</a><a role="tab" aria-controls="r">Row</a></div><div role="tabpanel" id="r">Oars</div><div role="tabpanel" id="s">Wind</div>',
    ],
    ["a label before each panel", `<div class="sd-tab-set">${radio("Row")}${oars}${radio("Sail")}${wind}</div>`],
    [
      "a bar of labels",
      `<div class="tabbed-set"><input type="radio"><input type="radio"><div><label>Row</label><label>Sail</label></div><div>${oars}${wind}</div></div>`,
    ],
    [
      "a code group",
      `<div class="vp-code-group"><div class="tabs">${radio("Row")}${radio("Sail")}</div><div>${oars}${wind}</div></div>`,
    ],
    [
      "data attributes",
      '<div><button data-tab="r">Row</button><button data-tab="s">Sail</button></div><div id="tab-r">Oars</div><div id="tab-s">Wind</div>',
    ],
  ])("with %s have each label above its panel", ([, html]) => {
    expect(convert(html)).toEqual({ markdown: "**Row**\n\nOars\n\n**Sail**\n\nWind", lost: [] });
  });

  test("a switch is not a set of tabs", () => {
    expect(markdownOf(`<div>${radio("Monthly")}${radio("Yearly")}</div><div>${oars}${wind}</div>`)).not.toContain("**");
  });

  test("one that the page does not hold is reported", () => {
    expect(
      convert(
        '<div role="tablist"><b role="tab">Row</b><b role="tab" aria-selected="true">Sail</b></div><div role="tabpanel">Wind</div>',
      ),
    ).toEqual({
      markdown: "**Sail**\n\nWind",
      lost: ["a tab that is filled in by JavaScript"],
    });
  });
});

describe("tables", () => {
  const table = (cell) => `<table><tr><th>What</th><th>Plan</th></tr><tr><td>Berth</td><td>${cell}</td></tr></table>`;
  test.for([
    ['<svg aria-label="Extra"></svg>', "Extra"],
    ["<svg><title>Soon</title></svg>", "Soon"],
    ['<svg aria-hidden="true"></svg><span class="sr-only">Not offered</span>', "Not offered"],
    ['<i class="fa fa-check"></i>', "Yes"],
    ['<svg class="lucide lucide-circle-x"></svg>', "No"],
    ['<span aria-hidden="true">✓</span>', "✓"],
    ['<svg class="check"></svg> Two boats', "Two boats"],
    ['<i class="fa fa-check"></i>', "✓", "de"],
  ])("a cell of %s reads %s", ([cell, text, lang]) => {
    expect(markdownOf(table(cell), lang)).toMatch(new RegExp(`\\| Berth \\| ${text} +\\|`));
  });

  test("an icon that says nothing is reported, and an empty cell is not", () => {
    expect(convert(table('<svg class="overflow-x"></svg>')).lost).toEqual(["an icon without a label in a table"]);
    expect(convert(table("<span></span>")).lost).toEqual([]);
  });

  test("end tags that a minifier left out are understood", () => {
    expect(markdownOf("<table><thead><tr><th>Boat<th>Mast<tbody><tr><td>Yawl<td>Main</table>")).toContain(
      "| Boat | Mast |\n| --- | --- |\n| Yawl | Main |",
    );
  });

  test("a cell that spans rows is in each", () => {
    expect(
      markdownOf(
        '<table><tr><th>A</th><th>B</th></tr><tr><td rowspan="2">Boat</td><td>Oar</td></tr><tr><td>Mast</td></tr></table>',
      ),
    ).toMatch(/\| Boat \| Mast \|/);
  });
});

test("a heading or a link that holds blocks stays whole", () => {
  expect(markdownOf('<h2><div id="a"></div>Tides</h2><a href="/map"><div><div></div>Map</div></a>')).toBe(
    "## Tides\n\n[Map](https://harbour.example/map)",
  );
});

test("what a list crosses out stays crossed out", () => {
  expect(markdownOf('<ul><li><i class="fa-check"></i>Water</li><li><i class="fa-xmark"></i>Power</li></ul>')).toMatch(
    /- +Water\n- +✗ Power/,
  );
});

test("what is marked to be ignored is left out, with no warning", () => {
  expect(convert("<p>Kept</p><div data-markdown-ignore>Gone<iframe></iframe></div>")).toEqual({
    markdown: "Kept",
    lost: [],
  });
});
