import { ruleCases } from "../../support/rule-cases.js";
import { home, llms, page, site } from "../../support/site.js";

/** The home page's text changes, and the other files stay as they were. */
const edit = (before, after, others, options) => [
  { ...others, "index.html": home(`<p>${after}</p>`) },
  { baseline: site({ ...others, "index.html": home(`<p>${before}</p>`) }), ...options },
];
const inLlms = (text) => ({ "llms.txt": llms(text) });

ruleCases("coherence/stale-value", {
  fires: [
    [
      "a half update",
      ...edit(
        "Author of 4 books",
        "Author of 14 books",
        { "ai/founder.md": "Author of 4 books", "llms-full.txt": "# Harbour\n\nAuthor of 4 books" },
        { is: "P0 books went from 4 to 14 on /, but /llms-full.txt and /ai/founder.md still say 4" },
      ),
    ],
    [
      "a place that catches up, and leaves another behind",
      ...edit(
        "Author of 4 books",
        "Author of 14 books",
        { ...inLlms("Author of 14 books"), "ai/founder.md": "Author of 4 books" },
        { is: "P1 books went from 4 to 14 on /, but /ai/founder.md still says 4" },
      ),
    ],
    [
      "a synonym, by a distinctive value",
      ...edit("Join 1,847 members", "Join 2,210 members", inLlms("A community of 1,847 sailors"), {
        is: "P0 they shared the value 1,847",
      }),
    ],
    [
      "a translation without language data",
      ...edit(
        "Join 1,847 members",
        "Join 2,210 members",
        { "pl/index.html": page("<div><p>Mamy 1847 członków</p></div>", { lang: "pl" }) },
        { is: "P0 /pl/ still says 1847" },
      ),
    ],
    [
      "a rewritten sentence",
      ...edit("We list 38 anchorages.", "Pick from 45 anchorages today.", inLlms("38 anchorages"), {
        is: "P0 from 38 to 45",
      }),
    ],
    [
      "a phone number",
      ...edit("Tel: 020 7946 0001", "Tel: 020 7946 0958", inLlms("Phone: +44 20 7946 0001"), {
        is: "P0 phone number went from",
      }),
    ],
    [
      "a version",
      ...edit("Version: 1.1.0", "Version: 1.2.0", inLlms("Version: 1.1.0"), { is: "P0 from 1.1.0 to 1.2.0" }),
    ],
    [
      "a pull request that adds the value",
      ...edit("Join 1,847 members", "Join 2,210 members", inLlms("Join 1,847 members"), {
        pullRequest: { files: [], added: ["  members: 2210,"] },
        is: "P0 to 2,210",
      }),
    ],
    [
      "a pull request that does not",
      ...edit("Author of 4 books", "Author of 14 books", inLlms("Author of 4 books"), {
        pullRequest: { files: [], added: ["font-size: 14px; id: 114"] },
        is: "P1 the branch may be behind",
      }),
    ],
    [
      "a change that the pull request did not write, in other words",
      ...edit("Join 1,847 members", "Join 2,210 members", inLlms("A community of 1,847 sailors"), {
        pullRequest: { files: [], added: [] },
        is: "P1 from 1,847 to 2,210",
      }),
    ],
    [
      "a floor",
      ...edit("We map 70+ coves.", "We map 90+ coves.", inLlms("70+ coves, by the pilot book"), {
        is: "P0 from 70+ to 90+",
      }),
    ],
    [
      "a price in an undated guide",
      ...edit(
        "The Skipper plan is $23.50.",
        "The Skipper plan is $27.50.",
        { "blog/a.html": page("<p>Charts come with Skipper ($23.50).</p>") },
        { is: "P0 /blog/a.html still says $23.50" },
      ),
    ],
    [
      "a hidden page",
      ...edit(
        "Join 1,847 members",
        "Join 2,210 members",
        { "thanks.html": page("<p>Join 1,847 members</p>", { head: '<meta name="robots" content="noindex">' }) },
        { is: "P1 /thanks.html still says" },
      ),
    ],
    [
      "a version in another page's menu",
      {
        "index.html": home("<nav>Harbour <small>2.4.1</small></nav>"),
        "docs/a.html": page("<nav>Harbour <small>2.4.0</small></nav>"),
      },
      {
        baseline: site({
          "index.html": home("<nav>Harbour <small>2.4.0</small></nav>"),
          "docs/a.html": page("<nav>Harbour <small>2.4.0</small></nav>"),
        }),
        is: "P1 from 2.4.0 to 2.4.1",
      },
    ],
  ],
  quiet: [
    [
      "a version in the changelog",
      ...edit("Harbour 2.4.0 is out", "Harbour 2.4.1 is out", {
        "changelog.html": page("<h2>2.4.1</h2><h2>2.4.0</h2>"),
      }),
    ],
    [
      "a date stamp",
      ...edit("Updated 2 May 2026", "Updated 9 May 2026", { "terms.html": page("<p>Updated 2 May 2026</p>") }),
    ],
    [
      "a change everywhere",
      { "index.html": home("<p>Author of 14 books</p>"), ...inLlms("Author of 14 books") },
      { baseline: site({ "index.html": home("<p>Author of 4 books</p>"), ...inLlms("Author of 4 books") }) },
    ],
    [
      "a small number shared by chance",
      ...edit("Author of 4 books", "Author of 14 books", inLlms("The office has 4 desks")),
    ],
    [
      "a round number shared by chance",
      ...edit("Join 500 members", "Join 600 members", inLlms("The hall has 500 seats")),
    ],
    ["a floor that still holds", ...edit("Join 1,847 members", "Join 2,210 members", inLlms("Over 1,847 members"))],
    [
      "an old post",
      ...edit("Join 1,847 members", "Join 2,210 members", {
        "blog/a.html": page("<p>4 May 2019</p><p>We have 1,847 members</p>"),
      }),
    ],
  ],
});
