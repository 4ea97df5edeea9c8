import { clip } from "../../wording.ts";
import { at, defineRule } from "../rule.ts";
import { entriesOf, indexOf } from "./entries.ts";

const LONGEST = 100;
const FALLBACK =
  /^(?:undefined|null|None|NaN|\[object Object\]|[Uu]ntitled(?: [Pp]age)?|<no (?:title|value)>|No (?:[Tt]itle|[Dd]escription)(?: available| provided)?\.?|TODO)$/;

export const descriptions = defineRule({
  id: "llms/descriptions",
  severity: "P2",
  summary: "Each entry in llms.txt has a short description",
  guide: {
    why: 'An assistant chooses which link to open from its description, and reads all of them to do so. A generator\'s fallback, such as "undefined", is reported too.',
    before: "- [Limits](/limits.md)",
    after: "- [Limits](/limits.md): Rate limits and quotas for each plan",
    how: "Most generators take it from the page's `description` front matter.",
  },
  *check({ site }) {
    const file = indexOf(site);
    for (const { title, description, line, text, href } of file ? entriesOf(file) : []) {
      if (file && (FALLBACK.test(title) || FALLBACK.test(description))) {
        yield {
          faults: [href.replace(/^https?:\/\/[^/]*/, "")],
          message: "An entry in llms.txt has a generator's fallback in place of its title or description",
          fix: "Give the page a title and a description in its front matter.",
          evidence: [at(file, { line, quote: clip(text) })],
        };
        continue;
      }
      if (!file || (description && description.length <= LONGEST)) continue;
      yield {
        faults: [href.replace(/^https?:\/\/[^/]*/, "")],
        message: description
          ? `An entry in llms.txt has a description over ${LONGEST} characters`
          : "An entry in llms.txt has no description",
        fix: "Say in a few words what the page answers.",
        evidence: [at(file, { line, quote: clip(text) })],
      };
    }
  },
});
