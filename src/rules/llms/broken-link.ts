import { topicsOf } from "../../facts/text/topics.ts";
import { isLlmsFile } from "../../site/documents.ts";
import { deadAddress, deadLinkDrafts } from "../dead-links.ts";
import { offersOf } from "../offers.ts";
import { defineRule } from "../rule.ts";

export const brokenLink = defineRule({
  id: "llms/broken-link",
  severity: "P1",
  summary: "Links to the site from llms files and twins work",
  guide: {
    why: "These files are generated from source paths, not from the built routes, and nobody clicks through them. An assistant does.",
    quiet: "Links in code, and links to other hosts.",
    before: "- [Setup](https://example.com/docs/02-setup)",
    after: "- [Setup](https://example.com/docs/setup/)",
    how: "Give the generator the site's address, base path and route rules, and have it make relative links absolute.",
  },
  check({ site }) {
    const files = site.markdown.filter(
      (file) => isLlmsFile(file.url) || topicsOf(site).pageOf(file) || offersOf(site).has(file),
    );
    const dead = files.flatMap((doc) => {
      const page = topicsOf(site).pageOf(doc);
      return doc.markdown.links.flatMap(({ href, line, title }) => {
        // A bare URL may be an API endpoint or a pattern that the text only talks about.
        const isMention = title === undefined && /[{}<>*…]|\/:|\.\.\.|\/(?:api|v\d+|mcp|graphql)(?:[/?]|$)/.test(href);
        const url = isMention ? undefined : deadAddress(site, href, doc.url);
        // A twin stands in for its page, so a reader may take a relative link from either address.
        const worksFromPage = url && page && !href.startsWith("/") && site.lookup(href, page.url).state === "found";
        return url && !worksFromPage ? { doc, href, line, url } : [];
      });
    });
    return deadLinkDrafts(site, dead, "Links in llms files or twins");
  },
});
