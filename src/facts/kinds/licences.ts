import { groupBy } from "../../collections.ts";
import { decodePath } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import { literal } from "../../surfaces/json-ld.ts";
import type { Claim, Conflict } from "../claim.ts";
import { fold } from "../text/fold.ts";
import type { Text } from "../text/texts.ts";
import { contradicted, valuesByPlace } from "./disputes.ts";
import { licencesIn, type Named, sameLicence } from "./licence-names.ts";
import { typedClaim } from "./listings.ts";
import { ownSoftwareOf } from "./products.ts";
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

const SUBJECT = "the licence";
const HINT = /MIT|GPL|BSD|ISC|[EMS]U?PL|BU?SL|CC[ -]BY|CC0|WTFPL|Apache|[Ll]icen[sc]e/;
const LICENCE = phrasesOf("licence");
const FILLER = phrasesOf("licence", "licensing", "version", "orLater");
const OTHERS = phrasesOf("others");
const OPEN = /open.?source|开源|開源|オープンソース/;
const BOILERPLATE = /(?:©|\(c\)|copyright).*?(?:[,—–]| -|$)|https?:\S*|\bgnu\b/g;

/** "MIT" is also a university and a German word, and "Apache" a server. */
function isLicence({ passage }: Text, folded: string, { start, end, id }: Named): boolean {
  if (id === "MIT" && !passage.text.startsWith("MIT", start) && !/^.licen/.test(folded.slice(end))) return false;
  if (!/^(?:MIT|Apache|BSD|ISC|MPL|EPL|FSL)$/.test(id)) return true;
  const around = `${fold(passage.label ?? passage.headings.at(-1) ?? "")} ${folded.slice(Math.max(0, start - 30), end + 20)}`;
  return holds(around, LICENCE()) || OPEN.test(around) || /under (?:the )?$/.test(folded.slice(0, start));
}

/** The sentence is about the site's product by name, or names nothing else where the site describes itself. */
function isOwn(site: Site, { text, before, after }: Said): boolean {
  const name = ownNameOf(site);
  const isBare = (words: string) => saysOnly(words, text, BOILERPLATE, name, FILLER());
  const [rest = ""] = after.split(/[,;:—–()]| - | and /);
  // "MIT (SDKs)" is the licence of what the bracket names.
  if (holds(/^[^,;(]{0,10}\(([^)]*)/.exec(after)?.[1] ?? "", OTHERS())) return false;
  // In "an MIT-licensed tide chart", the words that follow say what the product is.
  const isEpithet = /\ban? (?:[\w-]+,? ){0,2}$/.test(before) && /^.licensed/.test(rest) && !holds(rest, OTHERS());
  if (!(isEpithet || isBare(rest)) || /\bnot\b|n't/.test(before)) return false;
  const predicate = before.trimStart().search(name) === 0 ? before.replace(name, "").trimStart() : undefined;
  if (predicate !== undefined && isBare(predicate)) return true;
  if (text.standing !== "self" && !/^\/licen[sc]e$/.test(text.topic.id)) return false;
  if (predicate?.startsWith("is a") && !holds(predicate, OTHERS()))
    return isBare(predicate.split(" ").slice(-4).join(" "));
  return isBare(before) && captionsOf(text).every((caption) => isBare(caption) || isGeneral(site, caption));
}

/** A heading that is about the whole product. */
function isGeneral(site: Site, caption: string): boolean {
  const folded = fold(caption);
  return (
    !holds(folded, OTHERS()) &&
    (holds(folded, LICENCE()) ||
      OPEN.test(folded) ||
      /^\W*(?:\w+ )?(?:facts|about|overview|summary|details|features|pricing|links|faq|info\w*)\W*$/.test(folded) ||
      (/\?$|^(?:what|why|about) /.test(folded) && holds(folded, ownNameOf(site))))
  );
}

function typedLicences(site: Site): Claim[] {
  const typed = ownSoftwareOf(site).flatMap(({ doc, entity }) => {
    const works = (entity.children.get("license") ?? []).flatMap(
      (work) => literal(work, "name") ?? literal(work, "url") ?? [],
    );
    return [...(entity.literals.get("license") ?? []), ...works].flatMap((spot) =>
      // A link to a repository's licence file says nothing, whatever the repository is called.
      /\/(?:blob|tree|raw)\//.test(spot.value)
        ? []
        : licencesIn(fold(spot.value)).map(({ id, start, end }) => ({
            ...typedClaim("attribute", SUBJECT, doc, { ...spot, value: spot.value.slice(start, end) }, id),
            slot: "data",
          })),
    );
  });
  const { home } = site;
  const badges = (home?.html.images ?? []).flatMap(({ href, line }) => {
    const written = /\/badge\/licen[sc]e-(.+)-\w+/i.exec(decodePath(href))?.[1]?.replace(/--|_/g, "-") ?? "";
    return licencesIn(fold(written)).flatMap(({ id }) =>
      home
        ? { ...typedClaim("attribute", SUBJECT, home, { value: written, line, quote: href }, id), slot: "text" }
        : [],
    );
  });
  return [...typed, ...badges];
}

/** Licences for content are not compared with those for code, since a project often has one of each. */
export function licenceConflictsOf(site: Site): Conflict[] {
  const typed = typedLicences(site);
  const together = valuesByPlace(typed);
  const stated = currentTextsOf(site, HINT).flatMap((text) => {
    const folded = fold(text.passage.text);
    const all = licencesIn(folded);
    const isList = all.some(({ id }) => !sameLicence(id, all[0]?.id ?? id));
    if (isList && (text.standing === "self" || holds(folded, ownNameOf(site)))) together.push(all.map(({ id }) => id));
    return all.flatMap((named) => {
      const said = isLicence(text, folded, named) && saidAt(text, folded, named.start, named.end);
      return said && isOwn(site, said) ? { claim: claimOf(said, SUBJECT, named.id), passage: text.passage } : [];
    });
  });
  // Several licences in like places of one document are those of several things.
  for (const alike of groupBy(stated, ({ claim, passage }) => `${claim.doc.url} ${passage.shape}`).values())
    together.push(alike.map(({ claim }) => claim.value));
  const classes = groupBy([...stated.map(({ claim }) => claim), ...typed], ({ value }) =>
    value.startsWith("CC") ? "content licence" : "licence",
  );
  return [...classes].flatMap(([key, all]): Conflict | [] => {
    const claims = contradicted(all, sameLicence, together);
    const why = "each is given as the licence of the site's own product";
    return claims.length > 0 ? { kind: "attribute", subject: SUBJECT, key, why, weak: false, claims } : [];
  });
}
