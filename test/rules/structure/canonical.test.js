import { ruleCases } from "../../support/rule-cases.js";
import { page, SITE } from "../../support/site.js";

const link = (href) => `<link rel="canonical" href="${href}">`;
const headed = (head) => ({ "a.html": page("", { head }) });
const og = (path) => `<meta property="og:url" content="${SITE}${path}">`;

ruleCases("structure/canonical", {
  fires: [
    ["two", headed(link("/a") + link("/")), { is: "P1 two different" }],
    ["dead", headed(link("/gone")), { is: "P1 does not exist", at: ["a.html:7"] }],
    ["after a stray element", headed(`<div></div>${link("/a")}`), { is: "P1 after the end of <head>" }],
    [
      "all at the root",
      { "a.html": page("", { title: "A", canonical: "/" }), "b.html": page("", { title: "B", canonical: "/" }) },
      { is: "P1 name the home page" },
    ],
    ["another og:url", headed(link("/a") + og("")), { is: "P1 og:url" }],
    ["missing", headed(""), { is: "P2 no canonical" }],
  ],
  quiet: [
    ["relative", headed(link("a"))],
    ["cross-domain", headed(link("https://other.example/a") + og("a"))],
    ["og:url in another spelling", headed(link("/a") + og("a.html"))],
    ["after a tracking pixel in noscript", headed(`<noscript><img src="https://x.example/p"></noscript>${link("/a")}`)],
    [
      "not live in production yet",
      { ...headed(link(`${SITE}a`)), "index.html": page('<a href="/a">A</a>', { canonical: "/" }) },
      { host: {}, environment: "preview" },
    ],
    [
      "a template that was left in the folder",
      { "post.html": page("", { title: "{{ title }}", head: link("{{ url }}") }) },
    ],
  ],
});
