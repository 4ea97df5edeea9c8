import { ruleCases } from "../../support/rule-cases.js";
import { page } from "../../support/site.js";

const naming = (canonical) => ({ "404.html": page("Not here", { canonical }) });

ruleCases("structure/not-found-page", {
  fires: [
    ["the home page's canonical", naming("/"), { is: "P2 not served", at: ["404.html:6"] }],
    ["a folder that does not exist", naming("/404/"), { host: {}, is: "P2 not served" }],
    ["a catch-all", { _redirects: "/* /index.html 200" }, { is: "P2 answer 200" }],
  ],
  quiet: [
    ["no canonical", naming()],
    ["its own file", naming("/404.html")],
    ["a rewrite with status 404", { ...naming(), _redirects: "/* /404.html 404" }],
  ],
});
