import { ruleCases } from "../../support/rule-cases.js";
import { llms } from "../../support/site.js";

ruleCases("llms/descriptions", {
  fires: [
    ["a fallback", { "llms.txt": llms("- [Fares](./): undefined") }, { is: "P2 fallback" }],

    ["none", { "llms.txt": llms("- [Home](./)") }, { is: "P2 no description", at: ["llms.txt:5"] }],
    ["a long one", { "llms.txt": llms(`- [Home](./): ${"a".repeat(101)}`) }, { is: "P2 over 100" }],
  ],
  quiet: [
    [
      "exactly 100 characters, and an item that is no entry",
      { "llms.txt": llms(`- [Home](./): ${"a".repeat(100)}\n- A plain note`) },
    ],
  ],
});
