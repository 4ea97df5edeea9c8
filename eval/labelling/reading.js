// A site's own words for a reader who has seen no finding, and the contradictions that the reader writes down.
import { sortBy } from "../../src/collections.ts";
import { entitiesIn } from "../../src/surfaces/json-ld.ts";
import { clip } from "../../src/wording.ts";
import { readSite } from "../corpus/layout.js";
import { digitsOf } from "../measure/matching.js";

/** What a reader takes in at one sitting. On a larger site, each file gets a share. */
const MOST_BYTES = 85_000;
const STATES = /[\p{Nd}@]|\b(?:three|four|five|six|seven|eight|nine|ten|eleven|twelve)\b/iu;
const NOT_STATEMENTS = /^(?:@id|url|image|logo|item|position|sameAs|width|height|date(?:Modified|Published)|l\w+tude)$/;
const SUMMARY = /^(?:llms\.txt|index\.html)$|pric|about|faq|contact/;

function* rowsOf(doc) {
  for (const { text, line, role, label, column, cards, headings } of (doc.html ?? doc.markdown)?.passages ?? []) {
    const sentences = text.replace(/https?:\/\/\S+/g, "").split(/(?<=[.!?])\s+(?=\p{Lu})|(?<=。)/u);
    const stating = sentences.filter((sentence) => STATES.test(sentence)).join(" ");
    if (role === "code" || !stating || (/^\d\d?\.?$/.test(text) && !label)) continue;
    const heading = clip(cards?.[0]?.title ?? headings.at(-1) ?? "", 40);
    yield { line, heading, text: clip([label, column, stating].filter(Boolean).join(" | "), 420) };
  }
  for (const entity of entitiesIn(doc.html?.jsonLd ?? (doc.jsonLd ? [doc.jsonLd] : []))) {
    const name = (entity.literals.get("name") ?? entity.parent?.literals.get("name"))?.[0].value ?? "";
    const heading = clip(`JSON-LD ${entity.types.join()} ${name}`, 70);
    for (const [property, spots] of entity.literals)
      for (const { value, line } of NOT_STATEMENTS.test(property) ? [] : spots)
        if (STATES.test(value) && !value.startsWith("http"))
          yield { line, heading, text: clip(`${property}: ${value}`, 420) };
  }
}

const sizeOf = ({ heading, text }) => Buffer.byteLength(heading + text) + 12;

/** Each distinct statement once, in the first file that has it. */
async function statementsOf(entry) {
  const { pages, markdown, data } = await readSite(entry);
  const rank = ({ file }) => file.split("/").length - (SUMMARY.test(file) ? 2 : 0) + (file.includes("blog") ? 2 : 0);
  const seen = new Set();
  const files = sortBy([...pages, ...markdown, ...data], rank, ({ file }) => file).map((doc) =>
    [...rowsOf(doc)].flatMap((row) => {
      const key = row.text.length < 30 ? `${row.heading} ${row.text}` : row.text;
      return !seen.has(key) && seen.add(key) ? { ...row, file: doc.file } : [];
    }),
  );
  let left = MOST_BYTES;
  return files.flatMap((rows) => {
    const floor = left - Math.min(left, Math.max(left / 5, 2500));
    return rows.filter((row) => left - sizeOf(row) >= floor && (left -= sizeOf(row)) >= 0);
  });
}

export const reading = {
  labels: "contradictions",
  keyOf: ({ site }) => site,
  async sheet(entry) {
    const rows = await statementsOf(entry);
    const lines = rows.map(({ file, heading, text }, index) => {
      const before = rows[index - 1];
      const under = heading && (heading !== before?.heading || file !== before.file) ? `{${heading}} ` : "";
      return `${file === before?.file ? "" : `## ${file}\n`}${index}) ${under}${text}`;
    });
    return { text: lines.join("\n"), places: rows.map(({ file, line }) => ({ file, line })) };
  },
  /** Only an amount's digits are kept: a phone number or an address is known by its line. */
  label: (site, places, answers) => ({
    site,
    contradictions: answers.map(({ kind, sure, sides }) => ({
      kind,
      sure,
      sides: sides.map((side) =>
        side.map(({ row, value }) => ({
          ...places[row],
          digits: kind === "contact" ? undefined : digitsOf(value) || undefined,
        })),
      ),
    })),
  }),
};
