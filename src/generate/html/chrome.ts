import type { Conversion } from "./conversion.ts";

export const SPOKEN_ONLY = ".sr-only, .visually-hidden, .screen-reader-text";

const CHROME = [
  "nav, [role=navigation], [role=search], [role=contentinfo], [role=tooltip], [role=menu], .dropdown-menu, footer",
  "form, input, select, textarea, button:not(:has(h2, h3, h4)):not([aria-expanded]):not([aria-controls])",
  "button[aria-haspopup], button.dropdown-toggle, pre button, [data-markdown-ignore]:not(td, th)",
  `[aria-hidden=true], [data-pagefind-ignore], ${SPOKEN_ONLY}, .skip-link, .headerlink, .header-anchor, .hash-link`,
].join(", ");

/** Takes out what surrounds the content, and what is there to be pressed. */
export function removeChrome({ main }: Conversion): void {
  if (!main.is("article, main, [role=main]"))
    main.find("aside, header:not(:has(h1, h2)), > header:not(:has(h1))").remove();
  // A callout that is named for screen readers hides its visible title from them.
  main.find("aside[aria-label] > p[aria-hidden], [role=note][aria-label] > p[aria-hidden]").removeAttr("aria-hidden");
  main.find(CHROME).remove();
}

const EMBEDS = {
  "an embedded frame": "iframe, object, embed",
  "a video or sound": "video, audio",
  "a drawing": "figure > svg, figure canvas, svg:has(text)",
};

export function removeEmbeds({ main, lost }: Conversion): void {
  for (const [what, selector] of Object.entries(EMBEDS)) if (main.find(selector).remove().length > 0) lost.add(what);
  main.find("svg, canvas").remove();
}
