import { deadLinkDrafts, slashDrafts } from "../dead/drafts.ts";
import { filesForAssistants } from "../dead/mentions.ts";
import { defineRule } from "../rule.ts";

export const brokenLink = defineRule({
  id: "llms/broken-link",
  severity: "P1",
  summary: "Links to the site from llms files and twins work",
  guide: {
    why: "These files are often generated from source paths, not from the built routes, and only assistants follow their links. It is P2 for a relative link that works on its page, but not in the copy in llms-full.txt.",
    quiet: "Links in code, links to other hosts, and an address that `structure/broken-link` reports.",
    before: "- [Setup](https://example.com/docs/02-setup)",
    after: "- [Setup](https://example.com/docs/setup/)",
    how: "Give the generator the site's address, base path and route rules, and have it make relative links absolute.",
  },
  check: (context) => [
    ...deadLinkDrafts(context, "llms/broken-link", "Links in llms files or twins"),
    ...filesForAssistants(context.site).flatMap((doc) => slashDrafts(context.site, doc, doc.url, doc.markdown.links)),
  ],
});
