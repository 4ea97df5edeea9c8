import { ruleCases } from "../../support/rule-cases.js";
import { home, jsonLd, page } from "../../support/site.js";

const block = (text) => ({ "index.html": home(`<script type="application/ld+json">${text}</script>`) });
const CONTEXT = '"@context": "https://schema.org"';

const TEMPLATE = { "parts/post.html": page('<script type="application/ld+json">{{DATA}}</script>') };

ruleCases("structure/jsonld-invalid", {
  fires: [
    ["HTML-escaped", block("{&quot;@type&quot;:&quot;Thing&quot;}"), { is: "P0 HTML-escaped" }],
    [
      "a trailing comma",
      block(`{\n${CONTEXT},\n"@type": "Thing",\n}`),
      { is: "P0 trailing comma", at: ["index.html:14"] },
    ],
    ["a missing comma", block(`{${CONTEXT}\n"@type": "Thing"}`), { is: "P0 a comma is missing" }],
    ["an unescaped quote", block('{"name": "The "Gull" inn"}'), { is: "P0 unescaped quote" }],
    ["a raw line break", block('{"name": "The\nGull"}'), { is: "P0 raw line break" }],
    ["a template", block('{"name": {{ title }}}'), { is: "P0 template expression" }],
    ["a standalone file", { "org.jsonld": "{" }, { is: "P0 ends before" }],
    ["no @context", block('{"@type": "Thing"}'), { is: "P1 no @context" }],
    ["no @type", block(`{${CONTEXT}, "name": "x"}`), { is: "P1 no @type" }],
    ["empty", block(""), { is: "P2 it is empty" }],
    [
      "a template that a page links to",
      { ...TEMPLATE, "index.html": home('<a href="/parts/post">Post</a>') },
      { is: "P0 never filled in" },
    ],
  ],
  quiet: [
    ["an array with a list of types", block(`[{${CONTEXT}, "@type": ["A", "B"]}]`)],
    [
      "@graph with a reference",
      { "index.html": home(jsonLd({ "@graph": [{ "@type": "A", b: { "@id": "#b" } }, { "@id": "#b" }] })) },
    ],
    ["a CDATA wrapper", block(`//<![CDATA[\n{${CONTEXT}, "@type": "A"}\n//]]>`)],
    ["a JSON Schema", { "schema.json": '{"$schema": "x", "properties": {"@context": {"type": "string"}}}' }],
    ["a template that nothing links to", TEMPLATE],
  ],
});
