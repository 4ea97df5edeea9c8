import { derived, groupBy, unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Claim, Conflict } from "../claim.ts";
import { type NumberClaim, numberClaimsOf } from "../read/number-claims.ts";
import { type Subject, subjectAfter, subjectOfLabel } from "../read/subject.ts";
import { isMoney } from "../read/units.ts";
import { surfaceOf } from "../surface.ts";
import { fold } from "../text/fold.ts";
import { ownNamesOf } from "../text/names.ts";
import { languageOfText, ownTextsOf, type Text } from "../text/texts.ts";
import { isPriceLabel, ownersOf, PLAN } from "./plan-names.ts";
import { claimOf, holds, namePattern, phrasesOf, type Said, saidAt, saysOnly } from "./sentences.ts";

/** A plan's price, or its limit on one noun. */
interface Term {
  plan: string;
  /** Equal for the same noun with the same modifiers. */
  about: string;
  name: string;
  /** "Free" and a price of nothing are one value, as "unlimited" is. */
  isOpen: boolean;
  inWords: boolean;
  claim: Claim;
}

const REACH = 200;
const PRICE = "price";
const WORDS = phrasesOf("unlimited", "gratis");
const UNLIMITED = phrasesOf("unlimited");
const COSTS = phrasesOf("costs");
const PRICE_WORD = /price|cost/g;
const CONDITION = /\b(?:trial|upgrad\w*|unlock\w*|add-?on|not|if|included|then)\b/;

const aboutOf = ({ head, modifiers }: Subject) => `${head} ${modifiers.join()}`;
/** One sentence may go through the plans in turn: "Solo $6 (5 seats), Team $20 (…)". */
const lastPartOf = (before: string) =>
  before.split(/[.;|] |[。\n]|\), (?:and )?(?=\w+ (?:at |for )?[($€£])/).at(-1) ?? "";
const firstClauseOf = (after: string) => after.split(/[,;.()—–]| - /)[0] ?? "";
const leadOf = ({ text, reading: { start } }: NumberClaim) =>
  lastPartOf(fold(text.passage.text.slice(Math.max(0, start - REACH), start)));

/** Whether the words before a price, and its row, say only that it is this plan's. */
function isPlainPrice(text: Text, before: string, plan: string): boolean {
  const name = new RegExp(namePattern([plan]), "g");
  const isBare = (words: string) => isPriceLabel(words) || saysOnly(words, text, name, PLAN(), COSTS(), PRICE_WORD);
  const { label, column } = text.passage;
  return [before, label ?? "", column ?? ""].every(isBare);
}

/** The plan that a value belongs to, unless its sentence names another too. */
function planOf(plans: Set<string>, text: Text, before: string, after: string): string | undefined {
  const plan = ownersOf(text, before).find((name) => plans.has(name));
  const words = ` ${before} ${after} `.replace(/[^\p{L}\d]+/gu, " ");
  const isShared = [...plans].some((other) => !plan?.includes(other) && words.includes(` ${other} `));
  return isShared || CONDITION.test(words) ? undefined : plan;
}

function wordTerm(plans: Set<string>, said: Said): Term | undefined {
  const { text, start, end, after } = said;
  const { passage } = text;
  const before = lastPartOf(said.before);
  const rest = firstClauseOf(after);
  const plan = planOf(plans, text, before, rest);
  if (!plan) return undefined;
  const term = (about: string, name: string, value: string): Term => {
    const claim: Claim = { ...claimOf(said, name, value), kind: "number" };
    return { plan, about, name, isOpen: true, inWords: true, claim };
  };
  if (!holds(fold(passage.text.slice(start, end)), UNLIMITED())) {
    // A bare "Free" may be the heading of another plan.
    const isPrice =
      passage.role !== "heading" &&
      !/[\p{L}\d]/u.test(rest) &&
      !CONDITION.test(after) &&
      isPlainPrice(text, before, plan);
    return isPrice && !/\d|\bstart/.test(before) ? term(PRICE, PRICE, "free") : undefined;
  }
  const language = languageOfText(text);
  const read = (isMass: boolean) => subjectAfter(passage.text.slice(end, end + after.length), after, language, isMass);
  const following = [read(false), read(true)].find(({ head }) => head);
  const label = /([^,;:]+): ?$/.exec(before)?.[1] ?? (before.trim() ? before.split(/[,;:]/).at(-1) : passage.label);
  const labelled = label && !rest.trim() ? subjectOfLabel(label, language) : undefined;
  const subject = following ?? labelled;
  return subject?.head ? term(aboutOf(subject), subject.name, "unlimited") : undefined;
}

function numberTerm(plans: Set<string>, claim: NumberClaim): Term | undefined {
  const { text, reading } = claim;
  const { amount, dimension, subject, partial, language, sentence } = reading;
  const before = leadOf(claim);
  const plan = planOf(
    plans,
    text,
    before,
    firstClauseOf(fold(text.passage.text.slice(reading.end, reading.end + REACH))),
  );
  if (!plan || partial) return undefined;
  if (isMoney(dimension)) {
    const isPrice = !subject.head && !language.has("priceTerms", sentence) && isPlainPrice(text, before, plan);
    const isOpen = amount.value === 0;
    return isPrice ? { plan, about: PRICE, name: PRICE, isOpen, inWords: false, claim } : undefined;
  }
  const isLimit = subject.head && dimension !== "%" && ["exact", "max"].includes(amount.bound);
  return isLimit
    ? { plan, about: aboutOf(subject), name: subject.name, isOpen: false, inWords: false, claim }
    : undefined;
}

/** A plan is whatever has a price of its own where the site describes itself. */
function plansAmong(site: Site, numbers: NumberClaim[]): Set<string> {
  const priced = numbers.flatMap((claim) => {
    const before = leadOf(claim);
    const [name] = isMoney(claim.reading.dimension) ? ownersOf(claim.text, before) : [];
    return name && isPlainPrice(claim.text, before, name) ? name : [];
  });
  return new Set(priced.filter((name) => !ownNamesOf(site).includes(name)));
}

/** "Free" against a price and "unlimited" against a limit, for one named plan and one noun. */
export const planConflictsOf = derived((site: Site): Conflict[] => {
  const numbers = numberClaimsOf(site).filter(({ text, reading }) => text.standing === "self" && !reading.aside);
  const plans = plansAmong(site, numbers);
  if (plans.size === 0) return [];
  const said = ownTextsOf(site).flatMap((text) => {
    const folded = text.passage.role === "code" || text.passage.zone !== "main" ? "" : fold(text.passage.text);
    return [...folded.matchAll(WORDS())].flatMap(
      ({ 0: written, index }) => saidAt(text, folded, index, index + written.length) ?? [],
    );
  });
  // A plan called "Free" has no price to be known by.
  if (said.some(({ text, before, after }) => text.passage.role === "heading" && `${before}${after}`.trim() === ""))
    plans.add("free");
  const words = said.flatMap((each) => wordTerm(plans, each) ?? []);
  if (words.length === 0) return [];
  const terms = [...words, ...numbers.flatMap((claim) => numberTerm(plans, claim) ?? [])];
  return [...groupBy(terms, ({ plan, about }) => `${plan} ${about}`)].flatMap(([key, same]): Conflict | [] => {
    // A document that gives both has a condition in mind, or two plans of one name.
    const places = groupBy(same, ({ claim }) => `${claim.doc.url} ${surfaceOf(claim)}`);
    const isMixed = [...places.values()].some((own) => unique(own.map(({ isOpen }) => isOpen)).length > 1);
    if (isMixed || !same.some(({ inWords }) => inWords) || same.every(({ isOpen }) => isOpen)) return [];
    const [{ plan, name }] = same;
    return {
      kind: "number",
      subject: `${name} of the plan "${plan}"`,
      key: `plan ${key.trim()}`,
      why: "they are given for the same plan and the same thing",
      weak: false,
      claims: same.filter(({ inWords, isOpen }) => inWords || !isOpen).map(({ claim }) => claim),
    };
  });
});
