import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { groupBy } from "../../src/collections.ts";
import { RULES } from "../../src/rules/index.ts";

const categoryOf = ({ id }) => id.split("/")[0];
const prose = (text) => text.replace(/`[^`]*`|</g, (part) => (part === "<" ? "&lt;" : part));

function entry({ id, severity, summary, guide }) {
  const lines = (sign, text) => text.replace(/^/gm, `${sign} `).replace(/ $/gm, "");
  const example = ["```diff", lines("-", guide.before), lines("+", guide.after), "```"].join("\n");
  const parts = [
    `## ${id}`,
    `**${severity}.** ${summary}. ${prose(guide.why)}`,
    guide.quiet && `**Stays quiet for:** ${prose(guide.quiet)}`,
    example,
    `**Fix:** ${prose(guide.how)}`,
  ];
  return parts.filter(Boolean).join("\n\n");
}

test.for(RULES)("$id has its entry, and cases that fire and stay quiet", ({ id, guide }) => {
  expect(Object.keys(guide).filter((key) => guide[key])).toEqual(
    expect.arrayContaining(["why", "before", "after", "how"]),
  );
  expect(readFileSync(`src/rules/${id}.ts`, "utf8")).toContain(`id: "${id}"`);
  expect(readFileSync(`test/rules/${id}.test.js`, "utf8")).toMatch(
    new RegExp(`ruleCases\\("${id}"[^]*fires: \\[\\s*\\[[^]*quiet: \\[\\s*(?:\\[|\\.\\.\\.)`),
  );
});

// `npm run generated` rewrites these pages.
test.for([...groupBy(RULES, categoryOf)])("docs/rules/%s.md is the rules' own text", async ([category, rules]) => {
  const text = [
    `# Rules: ${category}`,
    "<!-- Written from src/rules/ by `npm run generated`. -->",
    ...rules.map(entry),
  ].join("\n\n");
  await expect(`${text}\n`).toMatchFileSnapshot(`../../docs/rules/${category}.md`);
});
