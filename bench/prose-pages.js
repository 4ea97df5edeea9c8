// Guides: twelve sections of varied prose with a number in every fifth sentence, and little repeated text.
import { fenced, highlighted, randomFrom, routeOf } from "./site.js";

const SECTIONS = 12;
const SENTENCES = 8;
const SYLLABLES = "ba cor den fil gra hul jen kol lum mar nov pel quin ros tav ul ven wex yar zen".split(" ");
const VERBS = `reads stores checks sends merges retries limits signs routes expires rotates streams builds drops keeps
  loads marks opens parses renders skips sorts tracks wraps`.split(/\s+/);
const OPENINGS = ["", "", "By default, ", "In most setups, ", "After that, ", "If you need it, ", "As a rule, "];
const JOINTS = ["before", "unless", "so that", "while", "whenever", "and then", "because"];

/** One of 8,000 made-up words. */
const wordAt = (rank) => [1, 20, 400].map((place) => SYLLABLES[Math.floor(rank / place) % 20]).join("");
const capital = (text) => text[0].toUpperCase() + text.slice(1);
const titleOf = (index) => `${capital(wordAt(index % 8000))} ${wordAt(Math.floor(index / 50))} guide`;

function blocksOf(index, count, siteUrl) {
  const random = randomFrom(index);
  const among = (items) => items[random(items.length)];
  // As in real prose, a few words are common and most are rare.
  const word = () => wordAt(Math.floor(8000 ** (random(10_000) / 10_000)));
  const thing = () => `${among(["the", "each", "a", "your", "this"])} ${random(2) ? `${word()} ` : ""}${word()}`;
  const figure = () =>
    among([
      `up to ${2 + random(500)} ${word()}s`,
      `${2 + random(60)} ${word()} ${word()}s`,
      `${thing()} for ${2 + random(90)} ${among(["seconds", "minutes", "days"])}`,
      `${2 + random(900)} MB of ${word()}`,
    ]);
  let written = 0;
  const sentence = () =>
    capital(
      `${among(OPENINGS)}${thing()} ${among(VERBS)} ${++written % 5 ? thing() : figure()} ${among(JOINTS)} it ${among(VERBS)} ${thing()}.`,
    );
  const paragraph = () => Array.from({ length: SENTENCES / 2 }, sentence).join(" ");
  return Array.from({ length: SECTIONS }, (_, part) => {
    const [heading, first, second, other] = [capital(`${word()} ${word()}`), paragraph(), paragraph(), random(count)];
    const code = Array.from({ length: part % 2 ? 0 : 3 }, () => [`const ${word()} = `, word(), `(${random(100)});`]);
    const html = [
      `<h2 id="part-${part}">${heading}</h2>`,
      `<p>${first}</p>\n<p>${second} See <a href="${new URL(siteUrl).pathname}${routeOf(other)}/">${titleOf(other)}</a>.</p>`,
      code.length > 0 ? highlighted(code) : "",
    ];
    const markdown = [
      `## ${heading}`,
      `${first}\n\n${second} See [${titleOf(other)}](${siteUrl}${routeOf(other)}.md).`,
      code.length > 0 ? fenced(code) : "",
    ];
    return { html: html.join("\n"), markdown: markdown.join("\n\n") };
  });
}

export const prose = { titleOf, blocksOf, siblings: 60 };
