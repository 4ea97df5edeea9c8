import { ruleCases } from "../../support/rule-cases.js";
import { home, page, SITE } from "../../support/site.js";

const linking = (...hrefs) => ({
  "index.html": home(hrefs.map((href) => `<a href="${href}">A</a>`).join("")),
  "faq/index.html": page('<h2 id="été">A</h2><a name="old"></a>'),
});
const footer = page('<footer><a href="/gone">A</a></footer>');

ruleCases("structure/broken-link", {
  fires: [
    [
      "one footer on many pages",
      { "a.html": footer, "b.html": footer },
      { is: "P1 /gone, which does not exist", at: ["a.html:11", "b.html:11"] },
    ],
    ["a typo", linking("/faqs/"), { is: "P1 Did you mean /faq/?" }],
    ["behind a catch-all", { ...linking("/gone"), _redirects: "/* /index.html 200" }, { is: "P1 /gone" }],
    ["a lost base path", linking("/faq/"), { siteUrl: `${SITE}help/`, is: "P1 leave out the base path" }],
    ["a fragment", linking("/faq#nope"), { is: "P2 fragment" }],
  ],
  quiet: [
    [
      "fragments that exist or are not ids",
      linking("/faq/#%C3%A9t%C3%A9", "faq/#old", "#", "#top", "#/route", "/faq/#:~:text=a"),
    ],
    [
      "other schemes and the host's own paths",
      linking("mailto:a@harbour.example", "javascript:void(0)", "/cdn-cgi/l/email-protection"),
    ],
    ["a connection hint", { "index.html": home("", { head: '<link rel="preconnect" href="/gone">' }) }],
    ["a base element", { "x/y.html": page('<a href="faq/">A</a>', { head: '<base href="/">' }), ...linking() }],
    [
      "a server that refuses HEAD",
      linking("/faq/"),
      { host: { intercept: (request, response) => request.method !== "GET" && response.writeHead(404).end() } },
    ],
    ["an excluded path", linking("/app/login"), { config: 'exclude: ["/app/**"]' }],
  ],
});
