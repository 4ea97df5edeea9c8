import { ruleCases } from "../../support/rule-cases.js";
import { llms, SITE } from "../../support/site.js";

ruleCases("llms/missing", {
  fires: [
    ["none", { "llms.txt": null }, { is: "P1 There is no /llms.txt" }],
    ["llm.txt", { "llms.txt": null, "llm.txt": llms() }, { is: "P1 only /llm.txt" }],
    [
      "in the static folder",
      { "llms.txt": null, "static/llms.txt": llms() },
      { host: {}, is: "P1 only /static/llms.txt" },
    ],
    [
      "a catch-all answers for it",
      { "llms.txt": null, _redirects: "/* /index.html 200" },
      { is: "P1 There is no /llms.txt" },
    ],
  ],
  quiet: [
    ["under the base path", {}, { siteUrl: `${SITE}help/`, host: { base: "/help/" } }],
    [
      "it cannot be fetched",
      {},
      { host: { intercept: (request) => request.url === "/llms.txt" && request.socket.destroy() } },
    ],
  ],
});
