import { unique } from "../../collections.ts";
import type { Site } from "../../site/site.ts";
import type { Conflict } from "../claim.ts";
import { wordsOf } from "../text/fold.ts";
import { ownNamesOf } from "../text/names.ts";
import { LLMS_TOPIC } from "../text/topics.ts";
import { ownProseOf } from "./listings.ts";
import { RUNTIME } from "./runtimes.ts";
import { holds, saidAt } from "./sentences.ts";
import {
  changelogsOf,
  compareVersions,
  releasesIn,
  sameVersion,
  VERSION_SUBJECT,
  versionsIn,
  versionsOf,
} from "./versions.ts";

const HISTORY = /\b(?:since|from|until|before|after|in|added|new|as of|requires?|needs?)\W+$/;
const SHORTEST_PART = 4;

/**
 * llms.txt's only version, when it is behind the changelog but is not plainly the product's. What ties it is that
 * the changelog lists it, or that it follows a part of the site's name.
 */
export function looseVersionConflictsOf(site: Site): Conflict[] {
  const { claims: firm, conflicts } = versionsOf(site);
  const releases = conflicts.length > 0 ? [] : changelogsOf(site).flatMap((doc) => releasesIn(site, doc));
  const [newest] = releases.toSorted((a, b) => compareVersions(b.value, a.value));
  if (!newest) return [];
  const isKin = (word: string) =>
    word.length >= SHORTEST_PART && ownNamesOf(site).some((name) => name.includes(word) || word.includes(name));
  const claims = ownProseOf(site)
    .filter(
      ({ topic, doc, passage }) =>
        topic.id === LLMS_TOPIC &&
        doc.url.endsWith("/llms.txt") &&
        !passage.link &&
        !firm.some((own) => own.doc === doc),
    )
    .flatMap((text) =>
      versionsIn(text).filter(({ start, end, value }) => {
        const said = saidAt(text, text.folded, start, end);
        if (!said || !/^v|\..*\./.test(text.folded.slice(start, end)) || /^(?:\+| or | and )/.test(said.after))
          return false;
        const lead = said.before.slice(-32);
        if (HISTORY.test(lead) || holds(lead, RUNTIME) || /\w[-/]\w+\W*$/.test(lead)) return false;
        return (
          releases.some((release) => release.value === value && /\..*\./.test(value)) ||
          wordsOf(lead).slice(-2).some(isKin)
        );
      }),
    );
  const [value, ...others] = unique(claims.map((claim) => claim.value));
  if (!value || others.length > 0 || sameVersion(value, newest.value) || compareVersions(value, newest.value) > 0)
    return [];
  const why = "it is the only version that llms.txt ties to the site, and the changelog has a newer one";
  return [
    { kind: "version", subject: VERSION_SUBJECT, key: "loose version", why, weak: true, claims: [...claims, newest] },
  ];
}
