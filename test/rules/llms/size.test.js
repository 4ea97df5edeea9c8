import { ruleCases } from "../../support/rule-cases.js";
import { llms } from "../../support/site.js";

const LONG = "word ".repeat(10_100);

ruleCases("llms/size", {
  fires: [["over 50 kB", { "llms.txt": llms(LONG) }, { is: "P2 51 kB" }]],
  quiet: [["llms-full.txt", { "llms-full.txt": LONG }]],
});
