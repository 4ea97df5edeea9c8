import { routeOf } from "../../site/routes.ts";
import { publishedOf } from "../published.ts";
import { at, defineRule } from "../rule.ts";

export const jsonldInvalid = defineRule({
  id: "structure/jsonld-invalid",
  severity: "P0",
  summary: "Every JSON-LD block parses",
  guide: {
    why: "A crawler drops a block that does not parse, with all that it says. A block with no `@context` or `@type` is P1, and an empty one P2.",
    quiet: "Arrays, `@graph`, lists of types, and references by `@id`.",
    before: "{ &quot;@type&quot;: &quot;Organization&quot; }",
    after: '{ "@context": "https://schema.org", "@type": "Organization" }',
    how: "Write `JSON.stringify(data)` unescaped: `set:html` in Astro, `dangerouslySetInnerHTML` in React, `safeJS` in Hugo.",
  },
  *check({ site }) {
    for (const doc of [...publishedOf(site), ...site.data]) {
      for (const { error, hasContext, entities, line } of doc.kind === "page" ? doc.html.jsonLd : [doc.jsonLd]) {
        const faults = [routeOf(doc.url)];
        const untyped = entities.find(({ parent, types, id }) => !parent && types.length === 0 && !id);
        const quote = `JSON-LD ${entities[0]?.types.join(", ") ?? ""}`.trim();
        if (error) {
          yield {
            faults,
            // An empty block says nothing false, and is usually waiting for a script.
            severity: error.quote ? "P0" : "P2",
            message: `A JSON-LD block does not parse: ${error.value}`,
            fix: "Build it with a JSON serialiser, and insert it unescaped.",
            evidence: [at(doc, { ...error, value: undefined })],
          };
        } else if (!hasContext && entities.length > 0) {
          yield {
            faults,
            severity: "P1",
            message: "A JSON-LD block has no @context",
            fix: 'Add "@context": "https://schema.org".',
            evidence: [at(doc, { line, quote })],
          };
        } else if (untyped) {
          yield {
            faults,
            severity: "P1",
            message: "A JSON-LD block has no @type",
            fix: "Say what kind of thing it describes.",
            evidence: [at(doc, { line: untyped.line, quote })],
          };
        }
      }
    }
  },
});
