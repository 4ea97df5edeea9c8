import { groupBy, uniqueBy } from "../../collections.ts";
import { isLlmsFile } from "../../site/documents.ts";
import type { Site } from "../../site/site.ts";
import type { Claim, Conflict } from "../claim.ts";
import { fold } from "../text/fold.ts";
import type { Text } from "../text/texts.ts";
import { LLMS_TOPIC } from "../text/topics.ts";
import { contradicted, valuesByPlace } from "./disputes.ts";
import { typedClaim } from "./listings.ts";
import { ownSoftwareOf } from "./products.ts";
import { RUNTIME, runtimesIn } from "./runtimes.ts";
import {
  captionsOf,
  claimOf,
  currentTextsOf,
  holds,
  ownNameOf,
  phrasesOf,
  type Said,
  saidAt,
  saysOnly,
} from "./sentences.ts";
import { compareVersions, sameVersion } from "./versions.ts";

interface Requirement {
  claim: Claim;
  text: Text;
  /** It is what the site's product needs, and not one of its features or parts. */
  own: boolean;
}

/** It starts from the digit, since most text has none. */
const HINT =
  /\d(?<=(?:node|python|java|jdk|jre|php|ruby|\bgo|rust|deno|bun|dart|perl|elixir|\.net|os|android|windows|ubuntu|debian)\D{0,24}\d)|^(?:>=|≥|v)? ?\d[\d.]* ?(?:\+|or )|^(?:>=|≥)/i;
const FIELDS = ["operatingSystem", "softwareRequirements", "runtimePlatform"];
const SETUP_PAGE =
  /^(?:\/(?:docs?|guides?|getting-started|get-started|start)){0,2}\/(?:install(?:ation)?|getting-started|get-started|quick-?start|downloads?|(?:system-)?requirements|prerequisites)$/;
const GENERAL =
  /(?:key|quick) (?:facts|start)|quickstart|get(?:ting)? started|before you (?:begin|start)|facts|about|overview|details|summary|faq|stack|tech\w*|spec\w*/g;
const REQUIRES = phrasesOf("requires");
const ADVISED = phrasesOf("advised");
const FILLER = phrasesOf("orLater", "requires", "running", "version", "download", "licensing");

const subjectOf = (runtime: string) => `the lowest version of ${runtime}`;

/** What an llms file says under the site's name is seldom a copy of the home page. */
function isPageText({ doc, topic, passage }: Text): boolean {
  return topic.title !== undefined && passage.zone === "main" && !(topic.id === "/" && isLlmsFile(doc.url));
}

function isOwn(site: Site, { text, before, after }: Said): boolean {
  const name = ownNameOf(site);
  const isBare = (words: string) => saysOnly(words, text, name, RUNTIME, GENERAL, FILLER());
  const [rest = ""] = after.split(/[,;—–、]| - | and | with /);
  const { link, headings, role } = text.passage;
  // "Tide charts for Python 3.9+", as the site's first words.
  const isTagline =
    ["/", LLMS_TOPIC].includes(text.topic.id) &&
    headings.length <= 1 &&
    !link &&
    role !== "item" &&
    before.endsWith(" for ");
  if (!(isTagline || isBare(before)) || !isBare(rest)) return false;
  if (holds(before, name) && holds(before, REQUIRES())) return true;
  return (text.standing === "self" || SETUP_PAGE.test(text.topic.id)) && captionsOf(text).every(isBare);
}

function requirementsIn(site: Site, text: Text): Requirement[] {
  const { passage } = text;
  const folded = fold(passage.text);
  // A table's row may name the runtime, and its cell only the version.
  const row = passage.label && /^[>≥v\d]/.test(folded) ? `${fold(passage.label)} ` : "";
  const captions = fold(captionsOf(text).join(" "));
  if (holds(captions, ADVISED())) return [];
  return runtimesIn(row + folded).flatMap(({ runtime, version, start, end, isFloor }) => {
    const said = end > row.length && saidAt(text, folded, Math.max(0, start - row.length), end - row.length);
    if (!said) return [];
    // "Node 20+ (22 recommended)" advises the other version.
    const clause = `${said.before.split(/[,;]/).at(-1)} ${said.after.split(/[,;]|\((?=[^)]*\d)/)[0]}`;
    const isOneOfMany = /^ ?(?:[,/–-]|or|and|to) ?(?:or )?v?\d/.test(said.after);
    const isLowest = isFloor || (holds(said.before.slice(-24), REQUIRES()) && !isOneOfMany);
    if (!isLowest || holds(clause, ADVISED())) return [];
    const own = isOwn(site, { ...said, after: said.after.replace(/\([^)]*\d[^)]*\)/, "") });
    return { claim: claimOf(said, subjectOf(runtime), version), text, own };
  });
}

function typedRequirements(site: Site): Claim[] {
  return ownSoftwareOf(site).flatMap(({ doc, entity }) => {
    const listed = FIELDS.flatMap((field) => entity.literals.get(field) ?? [])
      .filter(({ value }) => !holds(fold(value), ADVISED()))
      .flatMap((spot) => runtimesIn(fold(spot.value)).map((named) => ({ ...named, spot })))
      .sort((a, b) => compareVersions(a.version, b.version));
    return uniqueBy(listed, ({ runtime }) => runtime).map(({ runtime, version, spot, start, end }) => ({
      ...typedClaim("attribute", subjectOf(runtime), doc, { ...spot, value: spot.value.slice(start, end) }, version),
      slot: "data",
    }));
  });
}

/** The product's own needs are compared across the site. Any other is compared only with its page's copies. */
export function requirementConflictsOf(site: Site): Conflict[] {
  const stated = currentTextsOf(site, HINT).flatMap((text) => requirementsIn(site, text));
  const own = [...stated.filter((each) => each.own).map(({ claim }) => claim), ...typedRequirements(site)];
  const conflictOf = (all: Claim[], scope: string, why: string): Conflict[] => {
    const claims = contradicted(all, sameVersion, valuesByPlace(all));
    const subject = claims[0]?.subject;
    return subject ? [{ kind: "attribute", subject, key: `${subject}${scope}`, why, weak: false, claims }] : [];
  };
  const siteWide = [...groupBy(own, ({ subject }) => subject).values()].flatMap((claims) =>
    conflictOf(claims, "", "each is given as what the site's own product needs"),
  );
  const disputed = siteWide.flatMap(({ claims }) => claims);
  const told = new Set(disputed.map(({ doc, line }) => `${doc.url} ${line}`));
  const inPages = stated.filter(({ claim, text }) => claim.slot === "text" && isPageText(text));
  const inCopies = [...groupBy(inPages, ({ text, claim }) => `${text.topic.id} ${claim.subject}`).values()]
    .filter((same) => !same.some(({ claim }) => told.has(`${claim.doc.url} ${claim.line}`)))
    .flatMap((same) => {
      const claims = same.map(({ claim }) => claim);
      // With several values in one copy, it is not known which answers to which.
      if (valuesByPlace(claims).some(({ length }) => length > 1)) return [];
      const isSiteWide = claims.every((claim) =>
        disputed.some(({ subject, value }) => subject === claim.subject && sameVersion(value, claim.value)),
      );
      return conflictOf(
        claims,
        isSiteWide ? "" : ` ${same[0].text.topic.id}`,
        "they stand in copies or translations of one page",
      );
    });
  return [...siteWide, ...inCopies];
}
