import { ruleCases } from "../../support/rule-cases.js";
import { jsonLd, page } from "../../support/site.js";

const QUESTION = "Can I bring a dog?";
const faq = (shown, typed) => ({
  "visit.html": page(`<details><summary>${QUESTION}</summary><p>${shown}</p></details>`, {
    head: typed
      ? jsonLd({
          "@type": "FAQPage",
          mainEntity: [{ "@type": "Question", name: QUESTION, acceptedAnswer: { "@type": "Answer", text: typed } }],
        })
      : "",
  }),
});

const asking = (body) =>
  page(body, {
    head: jsonLd({
      "@type": "FAQPage",
      mainEntity: [
        { "@type": "Question", name: QUESTION, acceptedAnswer: { "@type": "Answer", text: "Pets stay on a lead." } },
      ],
    }),
  });

ruleCases("coherence/faq", {
  fires: [
    [
      "questions that two pages do not show",
      { "visit.html": asking("<p>Open daily.</p>"), "stay.html": asking("<p>Six rooms.</p>") },
      { is: "P2 1 question", at: ["stay.html:7", "visit.html:7"] },
    ],
    [
      "yes and no",
      faq("Yes, on a lead.", "No, sorry."),
      { is: "P1 one says yes", at: ["visit.html:11", "visit.html:7"] },
    ],
    ["a number", faq("There is a fee of £10 a night.", "There is a fee of £5 a night."), { is: "P1 numbers differ" }],
    ["a denial", faq("Dogs are allowed in the rooms.", "Dogs are not allowed in the rooms."), { is: "P1 denies" }],
    [
      "the Markdown copy",
      { ...faq("Yes, on a lead."), "visit.md": `# Visit\n\n## ${QUESTION}\n\nNo. Assistance dogs only.` },
      { is: "P1 one says yes" },
    ],
    [
      "nothing in common",
      faq("Ask reception before booking any garden room.", "Pets travel free aboard every ferry crossing."),
      { is: "P2 almost no words" },
    ],
  ],
  quiet: [
    ["a reworded question", { "visit.html": asking("<h2>Are dogs welcome?</h2>") }],
    ["an answer under another heading", { "visit.html": asking("<h2>Animals</h2><p>Keep pets on a lead.</p>") }],
    ["a page that a script draws", { "visit.html": asking('<div id="root"></div><script src="/app.js"></script>') }],
    ["a section that a script fills", { "visit.html": asking('<h2>FAQ</h2><script src="/faq.js"></script>') }],
    [
      "a denial in other words",
      faq("There is no charge for dogs in rooms.", "There is not a charge for dogs in rooms."),
    ],
    ["a contrast", faq("Dogs are welcome in the garden rooms, not upstairs.", "Dogs are welcome in the garden rooms.")],
    [
      "a comparison turned round",
      faq(
        "Dogs pay a fee, and a dog's fees are not as high as a guest's.",
        "Dogs pay a fee, and a dog's fees are lower than a guest's.",
      ),
    ],
    ["rewording", faq("Yes, dogs on a lead are welcome.", "Yes. We welcome dogs that are kept on a lead.")],
    ["a shorter answer", faq("Yes, up to 2 dogs for £10 a night.", "<p>Yes, for £10 a night.</p>")],
    [
      "a denial in an aside",
      faq("Dogs (not cats) are welcome in the garden rooms.", "Dogs are welcome in the garden rooms."),
    ],
    [
      "shares of different things",
      faq(
        "In August the kennel prices usually rise by 50% for most guests.",
        "In spring the kennel prices are cheaper by 30% than in August.",
      ),
    ],
    [
      "an answer that is escaped for HTML",
      faq("Dogs aren't allowed in the garden rooms.", "Dogs aren&#39;t allowed in the garden rooms."),
    ],
  ],
});
