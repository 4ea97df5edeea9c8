import { deadLinkDrafts, slashDrafts } from "../dead/drafts.ts";
import { filesForAssistants } from "../dead/mentions.ts";
import { defineRule } from "../rule.ts";

export const brokenLink = defineRule({
  id: "llms/broken-link",
  severity: "P1",
  summary: "Links to the site from llms files and twins work",
  guide: {
    why: "These files are generated from source paths, not from the built routes, and nobody clicks through them. An assistant does. Links that are relative to the page that llms-full.txt copied them from are P2.",
    quiet: "Links in code, links to other hosts, and an address that `structure/broken-link` tells of.",
    before: "- [Setup](https://example.com/docs/02-setup)",
    after: "- [Setup](https://example.com/docs/setup/)",
    how: "Give the generator the site's address, base path and route rules, and have it make relative links absolute.",
  },
  check: (context) => [
    ...deadLinkDrafts(context, "llms/broken-link", "Links in llms files or twins"),
    ...filesForAssistants(context.site).flatMap((doc) => slashDrafts(context.site, doc, doc.url, doc.markdown.links)),
  ],
});
