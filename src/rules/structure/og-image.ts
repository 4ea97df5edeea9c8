import { linkBaseOf } from "../../site/documents.ts";
import { pathOf } from "../../site/routes.ts";
import { metasNamed } from "../../surfaces/html.ts";
import { deadAddress } from "../dead/addresses.ts";
import { deadDrafts } from "../dead/drafts.ts";
import { publishedOf } from "../published.ts";
import { at, defineRule } from "../rule.ts";

export const ogImage = defineRule({
  id: "structure/og-image",
  severity: "P1",
  summary: "The site's share images exist",
  guide: {
    why: "Nobody sees `og:image` on the site itself, so it stays dead while every shared or cited link shows no picture.",
    quiet: "Images on other hosts.",
    before: '<meta property="og:image" content="/og.png">',
    after: '<meta property="og:image" content="https://example.com/og.png">',
    how: "Put the file in the static folder, and build its full URL from the site's address (`metadataBase` in Next.js).",
  },
  *check(context) {
    const { site } = context;
    yield* deadDrafts(context, "structure/og-image", {
      fix: "Add the file, or correct its address.",
    });
    for (const page of publishedOf(site)) {
      for (const meta of metasNamed(page.html, "og:image", "twitter:image").filter(({ value }) => value)) {
        const result = site.lookup(meta.value, linkBaseOf(page));
        if (deadAddress(site, meta.value, linkBaseOf(page))) continue;
        const place = {
          faults: [pathOf(site.addresses.resolve(meta.value, page.url) ?? meta.value)],
          evidence: [at(page, meta)],
        };
        if (!/^(?:https?:)?\/\//i.test(meta.value))
          yield {
            ...place,
            message: "A share image's address is relative, which other sites cannot follow",
            fix: "Give its full URL.",
          };
        else if (result.state === "found" && /^text\/|json/.test(result.doc.type)) {
          yield {
            ...place,
            cause: "type",
            message: `A share image is ${result.doc.type}, not an image`,
            fix: "Point it at a PNG or JPEG.",
          };
        }
      }
    }
  },
});
