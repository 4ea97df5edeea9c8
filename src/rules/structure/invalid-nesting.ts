import { onPage, publishedOf } from "../published.ts";
import { defineRule } from "../rule.ts";

export const invalidNesting = defineRule({
  id: "structure/invalid-nesting",
  severity: "P2",
  summary: "Markup is nested as parsers keep it",
  guide: {
    why: "Parsers rearrange such markup, so a link loses its row and the tags after a stray element fall out of `<head>`.",
    quiet: "Optional end tags.",
    before: '<table><a href="/pro"><tr><td>Pro</td></tr></a></table>',
    after: '<table><tr><td><a href="/pro">Pro</a></td></tr></table>',
    how: "Put links inside cells. To make a whole card or row clickable, stretch one link over it with CSS.",
  },
  *check({ site }) {
    for (const page of publishedOf(site)) {
      for (const spot of page.html.misnested) {
        yield {
          ...onPage(page, spot),
          cause: spot.value.replace(/^<[^>]*>/, ""),
          message: spot.value,
          fix: "Move the element to where it is allowed.",
        };
      }
    }
  },
});
