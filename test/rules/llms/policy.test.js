import { expect, test } from "vitest";
import { ruleCases } from "../../support/rule-cases.js";
import { audit, home, jsonLd, page, SITE, site } from "../../support/site.js";

const policy = (text, others) => ({
  "about.html": page(),
  "events/fair.html": page(jsonLd({ "@type": "Event", startDate: "2020-05-01" })),
  ...others,
  "llms.txt": `# Policy\nversion: 1.0\n\n${text}`,
});
const NOTE = "key-value policy";

ruleCases("llms/policy", {
  // Every policy gets the note, so the cases look past it.
  besides: NOTE,
  fires: [
    ["a dead sitemap", policy(`[sitemaps]\nurl: ${SITE}gone.xml`), { is: "P1 does not exist", at: ["llms.txt:5"] }],
    ["a glob with no page", policy("[priority]\npage:   /shop/*   80"), { is: "P1 matches no page" }],
    [
      "prioritised and excluded",
      policy(`[priority]\npage: ${SITE}about 90\n[RAG]\nexclude: /about*`),
      { is: "P1 both prioritises and excludes", at: ["llms.txt:5", "llms.txt:7"] },
    ],
    [
      "an include that robots.txt forbids",
      policy("[rag]\ninclude: /events/*", { "robots.txt": "User-agent: *\nDisallow: /events/" }),
      { is: "P1 robots.txt forbids" },
    ],
    ["a past event", policy("[validity]\npath: /events/* type = dated"), { is: "P2 event that is over" }],
  ],
  quiet: [
    [
      "a sound policy",
      policy(
        `[sitemaps]\nurl: ${SITE}sitemap.xml\n[priority]\npage: /* 10 # all\n[rag]\ninclude: /*\nexclude: /events/*\n[validity]\npath: /events/* type=dated`,
      ),
    ],
    ["a Markdown index", {}],
  ],
});

const counts = {
  "index.html": home("<p>We run 14 sailing courses.</p>"),
  "about.html": page("<p>We run 12 sailing courses.</p>"),
};
const findingsOf = async (text) => (await audit(site(policy(text, counts)))).findings;

test("a policy gets one note, and no Markdown advice", async () => {
  expect((await findingsOf("[index]\nallow: /")).filter(({ rule }) => rule.startsWith("llms/"))).toMatchObject([
    { severity: "P2", message: expect.stringContaining(NOTE) },
  ]);
});

test("its priorities say which side is right", async () => {
  const [finding] = await findingsOf("[priority]\npage: /* 10\npage: /about 90");
  expect(finding).toMatchObject({
    fix: expect.stringContaining("Write 12"),
    evidence: [
      { value: "14", stale: true },
      { value: "12", stale: false },
    ],
  });
});

test("its excluded pages state no current facts", async () => {
  expect((await findingsOf("[rag]\nexclude: /about")).map(({ rule }) => rule)).not.toContain("coherence/number");
});
