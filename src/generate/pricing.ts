import { uniqueBy } from "../collections.ts";
import { fold } from "../facts/text/fold.ts";
import { catalogKindOf } from "../facts/languages/language.ts";
import { type NumberClaim, numberClaimsOf } from "../facts/read/number-claims.ts";
import { currencyOf } from "../facts/read/typed-numbers.ts";
import { isMoney } from "../facts/read/units.ts";
import type { Site } from "../site/site.ts";
import { twinOf } from "./llms-files.ts";
import type { Outline } from "./outline.ts";

/** The pricing page, else the site's offers, else the home page's pricing section. Undefined when none has a price. */
export function pricingFile(site: Site, { entries, title }: Outline): string | undefined {
  const prices = numberClaimsOf(site).filter(
    ({ reading, doc, standing }) => isMoney(reading.dimension) && doc.kind === "page" && standing !== "past",
  );
  const shown = prices.filter(({ text }) => !text.entity && text.passage.zone === "main");
  const own = entries.filter(({ language }) => !language);
  const page = own.find(
    ({ route, url }) =>
      catalogKindOf(fold(route.split("/").at(-1) ?? "").replace(/^prices$/, "pricing")) === "plans" &&
      shown.some(({ doc }) => doc.url === url),
  );
  if (page) return twinOf(page);

  const offers = prices.filter(
    ({ text, doc }) =>
      text.entity && text.passage.role === "cell" && text.passage.headings[0] && own.some(({ url }) => url === doc.url),
  );
  if (offers.length > 0)
    return `# ${title} pricing\n\n${uniqueBy(offers, offerText)
      .map((offer) => `- ${offerText(offer)} ([source](${offer.doc.url}))`)
      .join("\n")}\n`;

  const home = own.find(({ route }) => route === "");
  const section = home
    ?.content()
    .markdown.split(/^(?=## )/m)
    .find((part) => catalogKindOf(fold(/^## (.*)/.exec(part)?.[1] ?? "")) === "plans");
  const hasPrice = shown.some(({ doc, written }) => doc === site.home && section?.includes(written));
  return home && section && hasPrice ? `# ${title} pricing\n\nSource: ${home.url}\n\n${section.trim()}\n` : undefined;
}

function offerText({ text: { passage, entity }, written, reading }: NumberClaim): string {
  return `${passage.headings[0]}: ${reading.amount.bound === "min" ? "from " : ""}${written} ${currencyOf(entity)}${reading.per && ` per ${reading.per}`}`;
}
