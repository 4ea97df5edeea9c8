import { derived, memoize, uniqueBy } from "../../collections.ts";
import { looksLikePage, routeOf } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import type { Entity } from "../../surfaces/json-ld.ts";
import { type Conflict, cite, type Survey } from "../claim.ts";
import { addressesOf } from "../text/entities.ts";
import { fold, plain } from "../text/fold.ts";
import { linkClaims, linkMismatches } from "./contact-links.ts";
import { areFarApart, bareEmail, EMAIL, PHONE, phoneDigits, sameAddress, sameEmail, samePhone } from "./identity.ts";
import { inAnyLanguage, type Language, WORD_START } from "../languages/language.ts";
import {
  asProse,
  disputed,
  hasDetail,
  type Listed,
  listingsOf,
  ownEntitiesOf,
  type Prose,
  SUBJECTS,
  settingOf,
  typedClaim,
} from "./listings.ts";
import { languageOfText, textsOf } from "../text/texts.ts";
import { isLegalPage } from "../text/topics.ts";

const PLACEHOLDER = /^(?:you|your|name|user|email|someone|john|jane|test|example)\b/;
const GENERAL_MAILBOX = new RegExp(`^${inAnyLanguage("mailboxes")}@`);
const PHONE_LABEL = new RegExp(
  `(?:^|[^\\p{L} ]|(?<!\\p{L})\\p{L}{1,4} )\\s*${inAnyLanguage("phone")}(?: (?:at|on|number))?[^\\p{L}]{0,4}$`,
  "u",
);
const PHONE_WORD = new RegExp(inAnyLanguage("phone"));
const OTHER_LABEL = /\p{L}\.?\)?\s?:\s?$|(?:fax|whatsapp|mobile?|cell)\W*$/u;

const STREET = new RegExp(`${inAnyLanguage("street").replaceAll(WORD_START, "")}|[都道府県]`);

const HINT = new RegExp(`@|\\d(?:[ ()./-]{0,3}\\d){6}|${STREET.source}`);

const WHY = "each is given as the site's own, and no place lists them together";

/** Every phone number, email address and postal address that the site gives, whoever's it is. */
const detailsOf = derived((site: Site) => {
  const mayGiveOne = memoize((text: string) => HINT.test(fold(text)));
  const prose = textsOf(site, (passage) => hasDetail(passage) && mayGiveOne(passage.text))
    .filter(({ standing }) => standing !== "past")
    .map(asProse);
  const typed = (kind: "phone" | "email", property: string, normal: (value: string) => string) =>
    ownEntitiesOf(site).flatMap(({ doc, entity }) =>
      withContactPoints(entity)
        .flatMap((own) => own.literals.get(property) ?? [])
        .map((spot) => typedClaim(kind, SUBJECTS[kind], doc, spot, normal(spot.value))),
    );
  const links = linkClaims(site);
  const linked = new Set(links.map(({ value }) => value.slice(-7)));
  const phones = [
    ...typed("phone", "telephone", phoneDigits),
    ...prose.flatMap((text) => phonesIn(text, linked)),
    ...links.filter(({ kind }) => kind === "phone"),
  ];
  const emails = [
    ...typed("email", "email", bareEmail),
    ...prose.flatMap(emailsIn),
    ...links.filter(({ kind }) => kind === "email"),
  ];
  const addresses = [
    ...ownEntitiesOf(site).flatMap(({ doc, entity }) =>
      addressesOf(entity)
        .filter(({ value }) => /\d/.test(value))
        .map((spot) => typedClaim("address", SUBJECTS.address, doc, spot, plain(spot.value))),
    ),
    ...prose.flatMap(addressesIn),
  ];
  return { phones, emails, addresses };
});

/** Whether some text shows two phone numbers or email addresses side by side, so that both are in use. */
export function areListedTogether(site: Site, kind: "phones" | "emails", a: string, b: string): boolean {
  const same = kind === "phones" ? samePhone : sameEmail;
  return listingsOf(detailsOf(site)[kind].filter(({ part }) => part !== "data")).some((listing) =>
    [a, b].every((value) => listing.some(({ written }) => same(written, value))),
  );
}

/** The site's own phone numbers, email addresses and postal addresses. */
export const contactsOf = derived((site: Site): Survey => {
  const { phones, emails, addresses } = detailsOf(site);
  const mismatches = linkMismatches(site);
  const told = (claims: Listed[]) =>
    claims.filter(
      (claim) =>
        !mismatches.some((conflict) =>
          conflict.claims.some(({ value, quote }) => value === claim.value && quote === claim.quote),
        ),
    );
  const disputes = [
    phoneDispute(told(phones.filter(({ value }) => value.length >= 6))),
    emailDispute(told(emails)),
    disputed(addresses, (a, b) => sameAddress(a.written, b.written)),
  ];
  const conflicts = disputes.flatMap(([first, ...rest]): Conflict[] =>
    first
      ? [
          {
            kind: first.kind,
            subject: first.subject,
            key: first.kind,
            why: WHY,
            weak: !isSureDispute([first, ...rest]),
            claims: [first, ...rest],
          },
        ]
      : [],
  );
  return {
    claims: [...phones, ...emails, ...addresses].filter(({ own }) => own),
    conflicts: [...conflicts, ...mismatches],
  };
});

/** A legal page names the operator and the host, and a detail with nothing in common may be a second office's. */
function isSureDispute(claims: Listed[]): boolean {
  const isLegal = ({ doc, part }: Listed) => part === "body" && isLegalPage(routeOf(doc.url));
  const values = uniqueBy(
    claims.filter((claim) => claim.kind === "phone" || !isLegal(claim)),
    ({ value }) => value,
  );
  const areKin = (a: Listed, b: Listed) =>
    a.kind === "email"
      ? a.value.split("@").some((part) => b.value.split("@").includes(part))
      : a.kind === "phone" || !areFarApart(a.written, b.written);
  return values.some((a) => values.some((b) => a !== b && areKin(a, b)));
}

/** Among several lines, one is also stale when only llms.txt or JSON-LD has it, and that place lacks one that pages show. */
function phoneDispute(phones: Listed[]): Listed[] {
  const same = (a: Listed, b: Listed) => samePhone(a.value, b.value) || samePhone(a.written, b.written);
  const whole = disputed(phones, same);
  if (whole.length > 0) return whole;
  const isShown = (claim: Listed) => claim.part !== "data" && looksLikePage(claim.doc.url);
  const shown = uniqueBy(phones.filter(isShown), ({ value, own }) => `${value} ${own}`);
  return listingsOf(phones.filter((claim) => !isShown(claim))).flatMap((listing) => {
    const unseen = listing.filter((claim) => claim.own && !shown.some((other) => same(claim, other)));
    const lacking = shown.filter((other) => other.own && !listing.some((claim) => same(claim, other)));
    return unseen.length > 0 && lacking.length === 1 ? [...unseen, ...lacking] : [];
  });
}

/** Two places may agree on a department's mailbox and still give different general ones. */
function emailDispute(emails: Listed[]): Listed[] {
  const among = (some: Listed[]) => disputed(some, (a, b) => a.value === b.value, areOneMailbox);
  const whole = among(emails);
  return whole.length > 0 ? whole : among(emails.filter(({ value }) => GENERAL_MAILBOX.test(value)));
}

function withContactPoints(entity: Entity): Entity[] {
  return [entity, ...(entity.children.get("contactPoint") ?? [])];
}

/** sales@ and privacy@ are two mailboxes. One name at two domains, or info@ and hello@, are meant as one. */
function areOneMailbox(a: Listed, b: Listed): boolean {
  return (
    a.value.split("@")[0] === b.value.split("@")[0] || (GENERAL_MAILBOX.test(a.value) && GENERAL_MAILBOX.test(b.value))
  );
}

function textClaim(kind: keyof typeof SUBJECTS, text: Prose, start: number, end: number, value: string): Listed {
  const setting = settingOf(text);
  return {
    kind,
    doc: text.doc,
    ...cite(text.passage, start, end),
    value,
    subject: SUBJECTS[kind],
    slot: `${kind} ${setting.part}`,
    ...setting,
  };
}

function phonesIn(text: Prose, linked: Set<string>): Listed[] {
  const { folded, passage } = text;
  return [...folded.matchAll(PHONE)].flatMap(({ 0: written, index }) => {
    const lead = folded.slice(Math.max(0, index - 30), index).trim()
      ? folded.slice(Math.max(0, index - 30), index)
      : fold(`${passage.label ?? ""}${passage.label ? ":" : ""}`);
    const digits = phoneDigits(written);
    const isPhone = written.startsWith("+") || linked.has(digits.slice(-7));
    const isMain = (PHONE_WORD.test(lead) && PHONE_LABEL.test(lead)) || (isPhone && !OTHER_LABEL.test(lead));
    if (/^\d{4}-\d\d-\d\d$/.test(written) || (!isMain && !isPhone)) return [];
    const claim = textClaim("phone", text, index, index + written.length, digits);
    // A fax or a department's line is no rival to the main number.
    return { ...claim, own: claim.own && isMain };
  });
}

function emailsIn(text: Prose): Listed[] {
  const found = text.folded.includes("@") ? [...text.folded.matchAll(EMAIL)] : [];
  return found
    .filter(([email]) => !PLACEHOLDER.test(email))
    .map(({ 0: email, index }) => textClaim("email", text, index, index + email.length, email));
}

const streetPatternOf = derived((language: Language): RegExp => {
  const street = language.source("street");
  const name = "[\\p{L}'.-]+";
  const house = "\\d{1,4}(?: ?[a-z]\\b)?";
  const forms: Record<string, string> = {
    en: `(?<![\\w.,$-])\\d{1,5}[a-z]? (?:${name} ){1,3}${street}`,
    de: `(?:${name}er )?[\\p{L}-]*${street.replaceAll(WORD_START, "")} ?${house}`,
    fr: `(?<![\\w.,-])${house},? ${street} (?:${name} ){0,3}${name}`,
    ja: "(?:〒 ?\\d{3}-\\d{4}\\s?)?[\\u3400-\\u9fff]{2,3}[都道府県][\\u3041-\\u9fff]{2,16}\\d+(?:(?:丁目|番地?|-)\\d+){1,2}",
    zh: `[\\u3400-\\u9fff]{2,18}${street}[\\u3400-\\u9fff\\d]{0,8}?\\d+ ?[号號]`,
  };
  const form = forms[language.data.code] ?? `${street} ?(?:${name} ){0,4}${name},? (?:n[.oº°]{0,2} ?|д\\. ?)?${house}`;
  return new RegExp(`${form}(?![\\d%])(?:,?\\s(?:[\\p{L} ,]{0,30} )?\\d{5}(?!\\d))?`, "gu");
});

function addressesIn(text: Prose): Listed[] {
  const { folded, passage } = text;
  if ((text.standing !== "self" && folded.length > 160) || !STREET.test(folded)) return [];
  const language = languageOfText(text);
  return [...folded.matchAll(streetPatternOf(language))].flatMap(({ 0: match, index }) => {
    const written = passage.text.slice(index, index + match.length);
    // "3 ways to drive" is no address: a street's name has capitals.
    const capitals = written.match(/(?<!\p{L})\p{Lu}/gu)?.length ?? 0;
    if (
      language.data.head !== "counter" &&
      (capitals < (language.code === "en" ? 2 : 1) || (language.code === "en" && / \p{Ll}{2}/u.test(written)))
    )
      return [];
    const claim = textClaim("address", text, index, index + match.length, plain(match));
    // In running text it may be a meeting point or a customer's.
    const isGiven =
      claim.part === "footer" ||
      language.has("address", `${folded.slice(0, index)} ${fold(passage.label ?? passage.headings.at(-1) ?? "")}`) ||
      index < 40;
    return { ...claim, own: claim.own && isGiven };
  });
}
