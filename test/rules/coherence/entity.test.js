import { ruleCases } from "../../support/rule-cases.js";
import { home, jsonLd, page, SITE } from "../../support/site.js";

const org = (fields) => ({ "@type": "Organization", "@id": `${SITE}#org`, name: "Harbour", ...fields });
const at = (streetAddress, addressLocality = "Falmouth") => ({
  address: { "@type": "PostalAddress", streetAddress, addressLocality },
});
const both = (a, b, lang) => ({ "index.html": home(jsonLd(a)), "about.html": page(jsonLd(b), { lang }) });
const loose = (fields) => org({ "@id": undefined, ...fields });
const shop = (fields) => loose({ "@type": "Bakery", ...fields });
const [quay, hill] = [at("1 Quay Street"), at("40 Hill Road")];
const person = (fields) => ({ "@type": "Person", "@id": `${SITE}#ada`, name: "Ada Quay", ...fields });
const service = (name) => ({ "@type": "Service", "@id": `${SITE}#service`, name });
const twoLines = (entity) => ({
  ...both(entity({ telephone: "+44 20 7946 0001" }), entity({ telephone: "+44 20 7946 0958" })),
  "contact.html": page("<p>Orders: +44 20 7946 0001</p><p>Drivers: +44 20 7946 0958</p>"),
});

ruleCases("coherence/entity", {
  fires: [
    [
      "one street in a town with two names",
      Object.fromEntries(
        [
          ["index.html", "Wien"],
          ["about.html", "Vienna"],
        ].map(([file, addressLocality]) => [
          file,
          page(
            jsonLd({
              "@type": "Hotel",
              "@id": "/#inn",
              name: "Harbour",
              address: { streetAddress: "Ufergasse 7", addressLocality },
            }),
          ),
        ]),
      ),
      { is: "P1 more than one address" },
    ],
    [
      "the layout's block first",
      { "index.html": home(jsonLd(org(quay)) + jsonLd(org(hill))) },
      { is: "P0 more than one address" },
    ],
    [
      "the page's block first",
      { "index.html": home(jsonLd(org(hill)) + jsonLd(org(quay))) },
      { is: "P0 more than one address" },
    ],
    [
      "inside @graph",
      both({ "@graph": [org({ telephone: "+44 20 7946 0001" })] }, org({ telephone: "020 7946 0958" })),
      { is: "P0 telephone", at: ["about.html:11", "index.html:11"] },
    ],
    [
      "a standalone file",
      {
        "index.html": home(jsonLd(org({ foundingDate: "2014" }))),
        ".well-known/schema.json": JSON.stringify(org({ foundingDate: "2016" })),
      },
      { is: "P0 foundingDate" },
    ],
    [
      "an unlinked .jsonld file",
      { "index.html": home(jsonLd(org())), "data/org.jsonld": JSON.stringify(org({ name: "Lighthouse" })) },
      { is: "P0 name" },
    ],
    [
      "no @id, on two pages",
      both(loose({ email: "a@harbour.example" }), loose({ email: "b@harbour.example" })),
      { is: "P1 Harbour more than one email" },
    ],
    ["no @id, on one page", { "index.html": home(jsonLd(loose(quay)) + jsonLd(loose(hill))) }, { is: "P1 address" }],
    ["two domains", both(org({ url: SITE }), org({ url: "https://lighthouse.example/" })), { is: "P0 url" }],
    ["two inner pages", both(org({ url: `${SITE}crew/` }), org({ url: `${SITE}yard/` })), { is: "P2 url" }],
    [
      "a person's profile elsewhere",
      both(person({ url: SITE }), person({ url: "https://profiles.example/ada" })),
      { is: "P2 url" },
    ],
    [
      "names with a word in common",
      both(org({ name: "Harbour Bakery" }), org({ name: "Harbour Cafe" })),
      { is: "P1 name" },
    ],
    ["a reworded title", both(service("Hull cleaning afloat"), service("Hull and keel care")), { is: "P2 name" }],
    ["two services with one @id", both(service("Hull cleaning"), service("Sail repair")), { is: "P1 name" }],
    ["one @id with two lines that are listed together", twoLines(org), { is: "P2 telephone" }],
    [
      "two names for the street at one postcode",
      both(org({ address: "1 Quay Street, Dover 19901" }), org({ address: "1 Route Nine, Kent 19901" })),
      { is: "P1 address" },
    ],
  ],
  quiet: [
    ["a url that follows the page", both(org({ url: SITE }), org({ url: `${SITE}about.html` }))],
    ["the home page and a page about the entity", both(person({ url: `${SITE}crew/` }), person({ url: SITE }))],
    [
      "a shorter title in another order",
      both(service("Winter storage for wooden boats"), service("Wooden boats storage")),
    ],
    ["initials", both(org({ name: "Harbour Boat Works" }), org({ name: "HBW" }))],
    ["two lines that are listed together", twoLines(loose)],
    ["a number in letters", both(org({ telephone: "+1-800-HARBOUR" }), org({ telephone: "(800) 427-2687" }))],
    [
      "two numbers in one field",
      both(org({ telephone: "020 7946 0001, 020 7946 0958" }), org({ telephone: "020 7946 0001" })),
    ],
    ["a founding date in words", both(org({ foundingDate: "May 2014" }), org({ foundingDate: "2014-05-01" }))],
    ["a subset of fields", both(org({ ...quay, foundingDate: "2014-05-01" }), org({ foundingDate: "2014" }))],
    [
      "other notations",
      both(
        org({ ...quay, telephone: "+44 (0)20 7946 0001", url: SITE }),
        org({
          address: "1 Quay St., Falmouth, TR11 3HH",
          telephone: "02079460001",
          url: SITE.slice(0, -1),
          name: "Harbour Ltd",
        }),
      ),
    ],
    ["a translation", both(org(quay), org({ name: "Hafen", url: `${SITE}de/`, ...at("Kaistraße 1") }), "de")],
    ["branches on one page", { "index.html": home(jsonLd({ "@graph": [shop(quay), shop(hill)] })) }],
    ["branches in two towns", both(shop(quay), shop(at("40 Hill Road", "Truro")))],
    [
      "a breadcrumb's label",
      both(
        { "@type": "WebPage", "@id": SITE, name: "Fresh bread" },
        { "@type": "BreadcrumbList", itemListElement: [{ "@type": "ListItem", item: { "@id": SITE, name: "Home" } }] },
      ),
    ],
  ],
});
