import { ruleCases } from "../../support/rule-cases.js";
import { page } from "../../support/site.js";

const without = (pattern) => ({ "a.html": page().replace(pattern, "") });

ruleCases("structure/page-basics", {
  fires: [
    ["no title", without(/<title>.*/), { is: "P2 no title" }],
    ["no description", without(/<meta name.*/), { is: "P2 no description" }],
    ["no lang", without(' lang="en"'), { is: "P2 no lang" }],
    ["no H1", without(/<h1>.*/), { is: "P2 no H1" }],
    ["a skipped level", { "a.html": page("<h3>Deep</h3>") }, { is: "P2 skips", at: ["a.html:11"] }],
  ],
  quiet: [
    ["a footer's headings", { "a.html": page("<footer><h5>Links</h5></footer>") }],
    [
      "partials, stubs and proofs of ownership",
      {
        "nav.html": "<ul></ul>",
        "old.html": '<title>Moved</title><meta http-equiv="refresh" content="0;url=/">',
        "google0123456789abcdef.html": "<title>x</title>",
      },
    ],
  ],
});
