import { fold } from "../facts/text/fold.ts";
import { isLegalPage } from "../facts/text/topics.ts";
import { CHANGELOG } from "../facts/kinds/versions.ts";

export interface Content {
  markdown: string;
  /** What could not be converted, in words for a warning. */
  lost: string[];
}

/** One page, as the generated files need it. */
export interface Entry {
  url: string;
  /** The file that it is read from. */
  file: string;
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
  content: () => Content;
  /** It belongs to the docs of a version that is not out yet. */
  isUnreleased?: boolean;
}

export interface Outline {
  siteUrl: string;
  title: string;
  summary: string;
  entries: Entry[];
  /** The files of demos and templates, which are not entries. */
  strays: string[];
}

const RELEASES = new RegExp(`(?:^|/)${CHANGELOG}s?(?:[-_](?:\\w{2}|[\\d-]+))?(?:/|$)`);
const ARCHIVED =
  /(?:^|\/)(?:archived?|archives|deprecated|legacy|old|v?\d+\.[\dx]+(?:\.\d+)?|tags?|blog\/authors|page\/\d+)(?:\/|$)/;

/** `optional` pages are listed last and left out of the full text. `archived` ones are in neither. */
export function kindOf({ route, isUnreleased }: Entry): "main" | "optional" | "archived" {
  const path = fold(route);
  return isUnreleased || ARCHIVED.test(path)
    ? "archived"
    : isLegalPage(route) || RELEASES.test(path)
      ? "optional"
      : "main";
}
