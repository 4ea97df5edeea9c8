import { llmsOf } from "../offers.ts";
import { at, defineRule } from "../rule.ts";

export const LARGEST_INDEX = 50_000;

export const size = defineRule({
  id: "llms/size",
  severity: "P2",
  summary: "llms.txt is small enough to be read whole",
  guide: {
    why: "Tools cut a long file short, and the links at its end are never seen.",
    quiet: "llms-full.txt.",
    before: "llms.txt: 180 kB",
    after: "llms.txt: 12 kB\ndocs/llms.txt: 40 kB",
    how: "Keep the main pages. Move the text to llms-full.txt, and whole sections to nested indexes.",
  },
  *check({ site }) {
    const file = llmsOf(site);
    if (!file || file.size <= LARGEST_INDEX) return;
    yield {
      cause: "large",
      message: `llms.txt is ${Math.ceil(file.size / 1000)} kB, over the 50 kB that tools read whole`,
      fix: "Keep it to an index, and move the rest to llms-full.txt or nested indexes.",
      evidence: [at(file, { line: 1, quote: file.opening })],
    };
  },
});
