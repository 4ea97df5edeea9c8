import { ruleCases } from "../../support/rule-cases.js";

const bare = { "llms.txt": "# Harbour\n\n- [Home](./)" };

ruleCases("llms/full", {
  fires: [
    ["absent", { ...bare, "llms-full.txt": null }, { is: "P2 There is no llms-full.txt" }],
    ["not linked", bare, { is: "P2 does not link" }],
  ],
  quiet: [
    ["linked", {}],
    ["no llms.txt either", { "llms.txt": null, "llms-full.txt": null }],
  ],
});
