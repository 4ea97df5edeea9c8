import { groupBy, unique } from "../../collections.ts";
import type { Page, Site } from "../../site/site.ts";
import { type Entity, entitiesIn, literal } from "../../surfaces/json-ld.ts";
import type { Claim, Conflict } from "../claim.ts";
import { fold, plain } from "../text/fold.ts";
import { nameParts } from "../text/names.ts";
import { type Text, textsIn } from "../text/texts.ts";
import { titleOf, topicsOf } from "../text/topics.ts";
import { typedClaim } from "./listings.ts";
import { captionsOf, claimOf, holds, namePattern, phrasesOf, saidAt, saysOnly } from "./sentences.ts";

const IN = "in stock";
const OUT = "sold out";
/** A pre-order or a back order may be worded either way. */
const STATES: Record<string, string> = {
  InStock: IN,
  LimitedAvailability: IN,
  OnlineOnly: IN,
  OutOfStock: OUT,
  SoldOut: OUT,
  Discontinued: OUT,
};
const SOLD_OUT = phrasesOf("soldOut");
const STATE = phrasesOf("soldOut", "inStock");
const FILLER = phrasesOf("stock");
const BUY = phrasesOf("buy");
const LONGEST = 160;

/** The one product that a page is about. */
function productOf(page: Page): { name: string; offers: Entity[] } | undefined {
  const entities = entitiesIn(page.html.jsonLd);
  if (entities.some(({ types }) => types.includes("ProductGroup"))) return undefined;
  const products = entities.filter(
    ({ children, property }) => children.has("offers") && !/^(?:is[A-Z]|item)/.test(property ?? ""),
  );
  const [name, ...others] = unique(products.map((product) => literal(product, "name")?.value ?? ""));
  const title = plain(titleOf(page) ?? "");
  const short = plain(nameParts(name ?? "")[0] ?? "");
  if (!name || others.length > 0 || !title || !(title.includes(short) || plain(name).includes(title))) return undefined;
  return { name, offers: products.flatMap(({ children }) => children.get("offers") ?? []) };
}

function statesIn(text: Text, subject: string, name: RegExp): Claim[] {
  const folded = fold(text.passage.text);
  const isBare = (words: string) => saysOnly(words, text, name, FILLER());
  return [...folded.matchAll(STATE())].flatMap(({ 0: written, index }) => {
    const said = saidAt(text, folded, index, index + written.length);
    if (!said || /\b(?:not|no|if|when)\b/.test(said.before)) return [];
    const isOwn =
      isBare(said.before) && isBare(said.after.split(/[,;—–]| - /)[0] ?? "") && captionsOf(text).every(isBare);
    return isOwn ? claimOf(said, subject, holds(written, SOLD_OUT()) ? OUT : IN) : [];
  });
}

/** A product's page, or its twin, against its Offer. */
export function stockConflictsOf(site: Site): Conflict[] {
  const topics = topicsOf(site);
  const twins = groupBy(site.markdown, (file) => topics.pageOf(file));
  return site.pages.flatMap((page): Conflict | [] => {
    const product = productOf(page);
    const spots = product?.offers.flatMap((offer) => literal(offer, "availability") ?? []) ?? [];
    const [offered, ...variants] = unique(spots.map(({ value }) => STATES[value.replace(/.*[/:]/, "")]));
    if (!product || !offered || variants.length > 0 || spots.length < product.offers.length) return [];
    const subject = `the stock of ${product.name}`;
    const name = new RegExp(namePattern([plain(product.name), plain(titleOf(page) ?? "")]), "g");
    const shown = [page, ...(twins.get(page) ?? [])].flatMap((doc) => {
      const texts = textsIn(
        site,
        doc,
        ({ zone, role, text }, { entity }) => !entity && zone === "main" && role !== "code" && text.length < LONGEST,
      ).filter(({ standing }) => standing !== "past");
      const claims = texts.flatMap((text) => statesIn(text, subject, name));
      // Shop themes ship every state and show one by script, so a page with both says neither.
      const isOnSale = offered === IN && texts.some(({ passage }) => holds(fold(passage.text), BUY()));
      return isOnSale || claims.some(({ value }) => value === offered) ? [] : claims;
    });
    if (shown.length === 0) return [];
    const typed = spots.map((spot) =>
      typedClaim("attribute", subject, page, { ...spot, value: spot.value.replace(/.*[/:]/, "") }, offered),
    );
    const why = "the page is about one product, and the Offer is that product's";
    const key = `stock ${topics.ofPage(page).id}`;
    return { kind: "attribute", subject, key, why, weak: false, claims: [...shown, ...typed] };
  });
}
