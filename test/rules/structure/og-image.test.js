import { ruleCases } from "../../support/rule-cases.js";
import { home, SITE } from "../../support/site.js";

const image = (content) => ({
  "index.html": home("", { head: `<meta property="og:image" content="${content}">` }),
  "og.png": "",
});

ruleCases("structure/og-image", {
  fires: [
    ["dead", image(`${SITE}gone.png`), { is: "P1 does not exist" }],
    ["relative", image("/og.png"), { is: "P1 relative" }],
    ["a page", image(SITE), { is: "P1 text/html" }],
  ],
  quiet: [
    ["present, with a query", image(`${SITE}og.png?v=2`)],
    ["over HTTP", image(`${SITE}og.png`), { host: {} }],
    ["on another host", image("https://cdn.example/gone.png")],
  ],
});
