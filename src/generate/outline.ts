import { fold } from "../facts/text/fold.ts";
import { isLegalPage } from "../facts/text/topics.ts";
import { CHANGELOG } from "../facts/kinds/versions.ts";
import { clip, squash } from "../wording.ts";

/** One page, as the generated files need it. */
export interface Entry {
  url: string;
  /** Where its Markdown copy belongs. */
  twin: string;
  /** Its path under the site, without a language folder, `.html` or a final slash. The home page's is "". */
  route: string;
  title: string;
  description: string;
  /** Set for a page that is not in the site's first language. */
  language: string | undefined;
  /** Lower comes first. */
  rank: number;
  modified: string | undefined;
  /** Its main content as Markdown, without its title. */
  body: () => string;
}

export interface Outline {
  siteUrl: string;
  title: string;
  summary: string;
  entries: Entry[];
}

const RELEASES = new RegExp(`(?:^|/)${CHANGELOG}s?(?:[-_](?:\\w{2}|[\\d-]+))?(?:/|$)`);
const ARCHIVED = /(?:^|\/)(?:archived?|archives|deprecated|legacy|old|v?\d+\.[\dx]+(?:\.\d+)?|tags?|page\/\d+)(?:\/|$)/;

/** `optional` pages are listed last and left out of the full text. `archived` ones are in neither. */
export function kindOf({ route }: Entry): "main" | "optional" | "archived" {
  const path = fold(route);
  return ARCHIVED.test(path) ? "archived" : isLegalPage(route) || RELEASES.test(path) ? "optional" : "main";
}

const LONGEST_DESCRIPTION = 100;

/** Cut at the end of a sentence or clause where one is near, and never between a number and what it counts. */
export function shorten(text: string): string {
  const whole = squash(text);
  if (whole.length <= LONGEST_DESCRIPTION) return whole;
  const start = whole.slice(0, LONGEST_DESCRIPTION);
  const sentence = /^.{30,}(?:(?<!\b(?:e\.g|i\.e|vs|\p{Lu}))[.!?](?= )|[。！？])/u.exec(start)?.[0];
  const clause = /^.{45,}(?= [—–-] |[;:] | \()/.exec(start)?.[0];
  const words = /^.{45,}(?= )/
    .exec(start.slice(0, -1))?.[0]
    .replace(/(?:[,;:—–-]*(?: [—–-])? (?:\S*\d\S*|\p{Ll}{1,3}|with|from|that))*[\s,;:—–-]*$/u, "");
  return sentence ?? clause ?? (words ? `${words}…` : clip(whole, LONGEST_DESCRIPTION));
}
