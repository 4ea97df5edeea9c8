import { ruleCases } from "../../support/rule-cases.js";
import { llms, page } from "../../support/site.js";

const card = (name, ...lines) => `<section><h2>${name}</h2>${lines.map((line) => `<p>${line}</p>`).join("")}</section>`;
const CARDS =
  card("Skiff", "$8 per month", "Up to 5 charts", "10 GB storage") + card("Fleet", "$30 per month", "Unlimited charts");
const TABLE = `<table><tr><th></th><th>Skiff</th><th>Fleet</th></tr><tr><td>Price</td><td>Free</td><td>$30</td></tr>
<tr><td>Charts</td><td>5</td><td>Unlimited</td></tr><tr><td>Setup</td><td>$9</td><td>Free</td></tr></table>`;
const plans = (listed, shown = CARDS) => ({
  "pricing.html": page(shown, { title: "Pricing" }),
  "llms.txt": llms(listed),
});

ruleCases("coherence/number", {
  fires: [
    ["unlimited in a list", plans("- Skiff: $8 per month, unlimited charts"), { is: "P1 same plan" }],
    ["unlimited in a sentence", plans("The Skiff plan includes unlimited storage."), { is: "P1 same plan" }],
    ["a limit on what is unlimited", plans("- Fleet ($30/month): 50 charts"), { is: "P1 same plan" }],
    ["unlimited in a table", plans("- Fleet: 50 charts", TABLE), { is: "P1 same plan" }],
    ["plans in turn", plans("Skiff $8 (5 charts), and Fleet at $30 (50 charts, no ads)"), { is: "P1 same plan" }],
    ["free in a list", plans("- Skiff: Free"), { is: "P1 Price of the plan" }],
    ["free in a sentence", plans("The Skiff plan is free."), { is: "P1 Price of the plan" }],
    ["free in a table", plans("- Skiff: $8 per month", TABLE), { is: "P1 Price of the plan" }],
    [
      "a plan called Free",
      plans("- Free: unlimited charts", card("Free", "3 charts") + card("Fleet", "$30 per month")),
      { is: "P1 same plan" },
    ],
  ],
  quiet: [
    ["a sibling plan", plans("- Fleet: unlimited charts")],
    ["another noun", plans("- Skiff: unlimited exports")],
    ["another kind of the noun", plans("- Skiff: unlimited public charts")],
    ["a free trial", plans("- Skiff: free trial")],
    ["a free start", plans("- Skiff: start free")],
    ["free for a while", plans("- Skiff: free for students")],
    ["free shipping", plans("- Skiff: free shipping")],
    ["a price of nothing", plans("- Skiff: $0", TABLE)],
    ["another row that is free", plans("- Fleet: $30", TABLE)],
    ["an upgrade", plans("- Skiff: upgrade for unlimited charts")],
  ],
});
