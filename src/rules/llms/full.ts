import { found } from "../../site/site.ts";
import { at, defineRule } from "../rule.ts";
import { indexOf } from "./entries.ts";

export const full = defineRule({
  id: "llms/full",
  severity: "P2",
  summary: "llms-full.txt exists, and llms.txt links to it",
  guide: {
    why: "By convention, llms-full.txt holds a site's text in one file, which people hand to a coding assistant. No standard asks for it.",
    before: "## Docs\n- [Start](/start.md)",
    after: "## Docs\n- [Start](/start.md)\n- [Full text](/llms-full.txt): Every page in one file",
    how: "The usual llms.txt plugins write it. Add the link yourself if yours does not.",
  },
  *check({ site }) {
    const index = indexOf(site);
    if (!index) return;
    const result = site.lookup("llms-full.txt");
    const evidence = [at(index, { line: 1, quote: index.opening })];
    // A link to a missing file is `llms/broken-link`'s to report.
    if (index.markdown.links.some(({ href }) => href.includes("llms-full.txt"))) return;
    if (result.state === "missing")
      yield {
        message: "There is no llms-full.txt",
        fix: "Run `llmo generate` on the built site, and link to the file from llms.txt.",
        evidence,
      };
    else if (found(result, "markdown"))
      yield { message: "llms.txt does not link to llms-full.txt", fix: "Add an entry for it.", evidence };
  },
});
