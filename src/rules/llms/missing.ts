import { LLMS_NEAR_MISSES } from "../../site/leads.ts";
import { pathOf } from "../../site/routes.ts";
import { found } from "../../site/site.ts";
import { doubtedFile } from "../dead/drafts.ts";
import { howMissing } from "../offers.ts";
import { at, defineRule } from "../rule.ts";

export const missing = defineRule({
  id: "llms/missing",
  severity: "P1",
  summary: "The site has an llms.txt at its root",
  guide: {
    why: "llms.txt is a short index of a site for language models. It is read mostly by coding assistants, and no file guarantees a citation.",
    quiet: "A site under a base path that has the file there, such as /docs/llms.txt.",
    before: "/static/llms.txt",
    after: "/llms.txt",
    how: "Put it in the static folder, or use a plugin: `starlight-llms-txt`, `vitepress-plugin-llms`, `docusaurus-plugin-llms`.",
  },
  *check(context) {
    const { site } = context;
    const url = `${site.url}llms.txt`;
    const result = site.lookup(url);
    if (result.state !== "missing") return;
    const [near] = LLMS_NEAR_MISSES.flatMap((href) => found(site.lookup(href), "markdown") ?? []);
    yield doubtedFile(context, url) ?? {
      cause: "missing",
      message: near ? `There is no ${pathOf(url)}, only ${pathOf(near.url)}` : `There is no ${pathOf(url)}`,
      fix: near
        ? `Serve that file at ${pathOf(url)}.`
        : "Run `llmo generate` on the built site, or write one: an H1, a summary, and links to the main pages.",
      evidence: [...(near ? [at(near, { line: 1, quote: near.opening })] : []), { url, quote: howMissing(result) }],
    };
  },
});
