import { ruleCases } from "../../support/rule-cases.js";
import { home, llms, page } from "../../support/site.js";

const config = "facts: [{ name: books, match: [books, 冊], value: 14 }]";
const says = (text, lang) => ({ "index.html": home(`<p>${text}</p>`, { lang }) });
const from = (source, repo) => ({ config: `facts:\n  - { name: readers, from: ${source} }`, repo });

ruleCases("coherence/declared-fact", {
  fires: [
    [
      "the same old value everywhere",
      { ...says("Author of 4 books"), "llms.txt": llms("4 books") },
      { config, is: "P0 declared as 14, but is 4", at: ["index.html:11", "llms.txt:5"] },
    ],
    ["a further word", says("Author of 12 printed books"), { config, is: "P1 but is 12" }],
    [
      "a page with its own subject",
      { "sets/winter.html": page("<p>It holds 5 books.</p>") },
      { config, is: "P1 but is 5" },
    ],
    [
      "a further word that the right value has too",
      { ...says("Author of 12 printed books"), "llms.txt": llms("14 printed books") },
      { config, is: "P0 but is 12" },
    ],
    ["a plan's share", says("The free plan includes 5 books."), { config, is: "P1 but is 5" }],
    [
      "a lesser number after the total",
      says("She wrote 14 books. Start with 3 books today."),
      { config, is: "P1 but is 3" },
    ],
    ["a counter", says("Kindle 4冊", "ja"), { config, is: "P0 but is 4" }],
    [
      "a pattern",
      says("Read by 900 readers"),
      {
        ...from("{ file: src/p.ts, pattern: 'readers: (\\d+)' }", {
          "src/p.ts": "export default {\n  readers: 2019,\n};",
        }),
        is: "P0 declared as 2019",
        at: ["index.html:11", "src/p.ts:2"],
      },
    ],
    [
      "a path",
      says("Read by 900 readers"),
      {
        ...from("{ file: d.json, path: stats.readers }", { "d.json": '{\n\t"stats": { "readers": 1200 }\n}' }),
        is: "P0 declared as 1200",
      },
    ],
  ],
  quiet: [
    ["the right value", says("Author of fourteen books"), { config }],
    ["the parts of the total", says("She wrote 14 books: 5 guide books + 9 picture books."), { config }],
    ["a bound that holds", says("Author of 10+ books"), { config }],
    [
      "a subset, the past and another noun",
      says("Her first 3 books. In 2020 she had 4 books. She runs 2 book clubs."),
      { config },
    ],
  ],
});
