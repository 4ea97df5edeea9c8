import { ruleCases } from "../../support/rule-cases.js";
import { jsonLd, page, site } from "../../support/site.js";

const WRITES =
  'const data = { "@context": "https://schema.org", "@type": "FAQPage" };\n<script slot="head" type="application/ld+json" set:html={data} />';
const bare = { "faq/index.html": page() };
const whole = { "faq/index.html": page(jsonLd({ "@type": "FAQPage" })) };
const repo = { "src/pages/faq.astro": WRITES };

ruleCases("structure/jsonld-not-emitted", {
  fires: [
    [
      "a dead head slot",
      bare,
      { repo, is: "P1 src/pages/faq.astro writes FAQPage", at: ["src/pages/faq.astro:1", "faq/index.html:4"] },
    ],
    ["a Next.js dynamic route", bare, { repo: { "app/(site)/[slug]/page.tsx": WRITES }, is: "P1 FAQPage" }],
    [
      "a layout",
      bare,
      {
        repo: { "src/layouts/Faq.astro": WRITES, "src/pages/faq.astro": 'import Faq from "../layouts/Faq.astro";' },
        is: "P1 src/layouts/Faq.astro",
      },
    ],
    ["lost since the baseline", bare, { repo, baseline: site(whole), is: "P0 had in the baseline" }],
    [
      "against expect",
      bare,
      { repo, config: 'expect: [{ path: "/*/", types: [FAQPage] }]', is: "P0 which the config expects" },
    ],
  ],
  quiet: [
    ["emitted", whole, { repo }],
    [
      "tests, docs and unused files",
      bare,
      {
        repo: {
          "test/pages/faq.astro": WRITES,
          "docs/faq.md": WRITES,
          "src/components/Faq.astro": WRITES,
          "src/layouts/Old.astro": WRITES,
        },
      },
    ],
    ["a comment", bare, { repo: { "src/pages/faq.astro": `<!-- ${WRITES} -->` } }],
    [
      "a condition",
      bare,
      { repo: { "src/pages/faq.astro": WRITES.replace("<script", "{items.length > 0 && <script") } },
    ],
    [
      "another site in the repository",
      bare,
      { repo: { "shop/src/pages/faq.astro": WRITES, "docs/src/pages/index.astro": "" } },
    ],
    ["removed from the source too", bare, { repo: { "src/pages/faq.astro": "" }, baseline: site(whole) }],
    [
      "an incomplete crawl",
      { ...bare, "index.html": page('<a href="/faq/">a</a>'), "z.html": page() },
      { repo, maxPages: 2 },
    ],
  ],
});
