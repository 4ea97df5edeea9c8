import { ruleCases } from "../../support/rule-cases.js";
import { llms, page, SITE } from "../../support/site.js";

const HELP = { siteUrl: `${SITE}help/` };
const billing = { "billing/index.html": page(), "billing.md": "# Billing" };

ruleCases("llms/broken-link", {
  fires: [
    [
      "a source path",
      { "llms.txt": llms("[Setup](/docs/02-setup)"), "docs/setup/index.html": page() },
      { is: "P1 Did you mean /docs/setup/?", at: ["llms.txt:5"] },
    ],
    [
      "a lost base path",
      { ...billing, "llms.txt": llms("[Billing](/billing.md)") },
      { ...HELP, is: "P1 leave out the base path /help/" },
    ],
    [
      "a lost base path, over HTTP",
      { ...billing, "llms.txt": llms("[Billing](/billing.md)") },
      { ...HELP, host: { base: "/help/" }, is: "P1 leave out the base path" },
    ],
    [
      "a doubled base path",
      { ...billing, "llms.txt": llms("[Billing](/help/help/billing.md)") },
      { ...HELP, is: "P1 repeat the base path" },
    ],
    [
      "a slash before .md",
      { ...billing, "billing.md": "[Self](/help/billing/.md)" },
      { ...HELP, is: "P1 end in /.md", at: ["billing.md:1"] },
    ],
    [
      "hundreds of page-relative links",
      { "llms-full.txt": Array.from({ length: 300 }, (_, index) => `[Plan](../../plans/${index}/)`).join("\n\n") },
      { is: "P2 relative to the page" },
    ],
  ],
  quiet: [
    ["links in code", { "llms.txt": llms(`\`[a](/gone)\`\n\n\`\`\`\n${SITE}gone\n\`\`\``) }],
    [
      "another host, and the site around a base path",
      { "llms.txt": llms("[A](https://other.example/x) [B](/) [C](/shop)") },
      HELP,
    ],
    [
      "an endpoint that is only mentioned",
      { "llms.txt": llms(`POST to ${SITE}v1/orders, or open ${SITE}boats/{id}.`) },
    ],
    ["a bare URL that ends a sentence", { "llms.txt": llms(`(See ${SITE}llms-full.txt).`) }],
    ["a Markdown file that is neither listed nor a twin", { "NOTES.md": "[a](src/index.ts)" }],
  ],
});
