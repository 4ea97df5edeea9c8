import { ruleCases } from "../../support/rule-cases.js";
import { llms } from "../../support/site.js";

const text = (content) => ({ "llms.txt": content });

ruleCases("llms/format", {
  fires: [
    ["no H1 first", text("Welcome\n\n# Harbour"), { is: "P1 does not begin with an H1", at: ["llms.txt:1"] }],
    ["empty", text(""), { is: "P1 is empty" }],
    ["no summary", text("# Harbour\n\n- [Home](./)"), { is: "P2 no summary" }],
    ["no links", text("# Harbour\n\n> Boats."), { is: "P2 no links" }],
    ["a malformed item", text(llms("- [Home] (./)")), { is: "P2 not a Markdown link", at: ["llms.txt:5"] }],
    ["Optional in the middle", text(llms("## Optional")), { is: "P2 not the last" }],
  ],
  quiet: [
    ["a byte-order mark, stars and relative links", text("\ufeff# Shop\n\n> Boats.\n\n## Docs\n\n* [Home](./)")],
    ["two links to bundles", text("# Shop\n\n> Boats.\n\n## Sets\n\n- [Short](small.txt)\n- [Long](llms-full.txt)")],
    ["front matter and a comment", text(`---\ntitle: x\n---\n<!-- generated -->\n${llms()}`)],
    ["the policy dialect", text("version: 1\n[index]\nallow: /")],
  ],
});
