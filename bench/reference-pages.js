// Reference pages: a small vocabulary, much code, tables, and eight numbers a page in a few wordings.
import { fenced, highlighted, randomFrom, routeOf } from "./site.js";

const WORDS =
  `request cache queue worker schema token region policy stream batch index cursor header payload session replica
  backup metric plugin route bucket channel filter handler record snapshot tenant webhook client cluster`.split(/\s+/);
const VERBS = "reads stores checks sends merges retries limits signs routes expires rotates streams".split(" ");
const PARTS = 8;

const titleOf = (index) =>
  `${WORDS[index % WORDS.length]} ${WORDS[Math.floor(index / WORDS.length) % WORDS.length]} guide ${index.toString(36)}`;

/** Each block of a page, as HTML and as Markdown. */
function blocksOf(index, count, siteUrl) {
  const base = new URL(siteUrl).pathname;
  const random = randomFrom(index);
  const word = () => WORDS[random(WORDS.length)];
  const clause = () =>
    `the ${word()} ${word()} ${VERBS[random(VERBS.length)]} each ${word()} before the ${word()} is ready`;
  const figure = () =>
    [`keeps up to ${2 + random(500)} ${word()}s`, `waits ${2 + random(90)} seconds`, `needs ${2 + random(900)} MB`][
      random(3)
    ];
  return Array.from({ length: PARTS }, (_, part) => {
    const heading = `${word()} and ${word()} setup`;
    const other = random(count);
    const [first, second] = [
      `When ${clause()}, ${clause()}. A ${word()} ${word()} ${figure()}.`,
      `Note that ${clause()}, and ${clause()}.`,
    ];
    const code = Array.from({ length: 5 }, () => [
      "const ",
      word(),
      " = await ",
      `${word()}.${word()}`,
      `(${random(100)});`,
    ]);
    const rows = part % 3 === 0 ? Array.from({ length: 3 }, () => [word(), clause()]) : [];
    const html = [
      `<h2 id="part-${part}">${heading}<a class="anchor" href="#part-${part}" aria-hidden="true">#</a></h2>`,
      `<p>${first}</p>\n<p>${second} See <a href="${base}${routeOf(other)}/">${titleOf(other)}</a> and <code>${word()}</code>.</p>`,
      highlighted(code),
      rows.length > 0
        ? `<table><tr><th>Option</th><th>Meaning</th></tr>${rows.map(([name, text]) => `<tr><td><code>${name}</code></td><td>${text}</td></tr>`).join("")}</table>`
        : "",
    ];
    const markdown = [
      `## ${heading}`,
      `${first}\n\n${second} See [${titleOf(other)}](${base}${routeOf(other)}.md).`,
      fenced(code),
      rows.length > 0
        ? `| Option | Meaning |\n|---|---|\n${rows.map(([name, text]) => `| \`${name}\` | ${text} |`).join("\n")}`
        : "",
    ];
    return { html: html.join("\n"), markdown: markdown.join("\n\n") };
  });
}

export const reference = { titleOf, blocksOf, siblings: 50 };
