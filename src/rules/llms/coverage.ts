import { groupBy, uniqueBy } from "../../collections.ts";
import { topicsOf } from "../../facts/text/topics.ts";
import { isLlmsFile } from "../../site/documents.ts";
import { pathOf } from "../../site/routes.ts";
import { count, listOf } from "../../wording.ts";
import { standsForItself } from "../canonicals.ts";
import { offersOf } from "../offers.ts";
import { languageOfPage } from "../published.ts";
import { at, defineRule } from "../rule.ts";
import { indexOf } from "./entries.ts";

const FEW_ENTRIES = 5;
const LARGER_SITE = 10;
/** A language or section with fewer pages than this may be left out of a selection. */
const MAIN_PART = 5;

export const coverage = defineRule({
  id: "llms/coverage",
  severity: "P2",
  summary: "llms.txt reaches each main part of the site",
  guide: {
    why: "A coding assistant that starts from llms.txt does not find what it leaves out: a whole section, a language, or with `paid: true`, the prices.",
    quiet:
      "Single pages, translations of listed pages, and an index that links to bundles. It is a selection, not a sitemap.",
    before: "## Docs\n- [Start](/docs/start.md)",
    after: "## Docs\n- [Start](/docs/start.md)\n\n## API\n- [Reference](/api/index.md)",
    how: "Add an entry, or a nested llms.txt, for each section and language.",
  },
  *check({ site, settings }) {
    if (settings.paid && site.lookup("pricing.md").state === "missing") {
      yield {
        message: "The product is paid for, and there is no /pricing.md",
        fix: "Run `llmo generate --paid` on the built site.",
        evidence: [{ url: `${site.url}pricing.md`, quote: "" }],
      };
    }
    const file = indexOf(site);
    if (!file || file.markdown.links.length === 0 || !site.complete) return;
    const topics = topicsOf(site);
    const offered = [...offersOf(site)].flatMap(([doc, offer]) => (offer === "sitemap" ? [] : doc));
    const listed = offered.flatMap((doc) =>
      doc.kind === "page" ? doc : doc.kind === "markdown" ? (topics.pageOf(doc) ?? []) : [],
    );
    const leadsOn = offered.some((doc) => doc !== file && doc.kind === "markdown" && doc.url.endsWith(".txt"));
    const pages = site.pages.filter((page) => standsForItself(site, page) && topics.ofPage(page).standing !== "past");
    const originals = uniqueBy(pages, (page) => topics.ofPage(page).id);
    const evidence = [at(file, { line: 1, quote: file.opening })];

    if (!leadsOn && file.markdown.links.length < FEW_ENTRIES && originals.length >= LARGER_SITE) {
      yield {
        cause: "few",
        message: `llms.txt has ${count(file.markdown.links.length, "link")} for a site of ${originals.length} pages`,
        fix: "List the main pages.",
        evidence,
      };
      return;
    }
    const sectionOf = (page: (typeof pages)[number]) => topics.ofPage(page).id.split("/")[1];
    const sections = [...groupBy(originals, sectionOf)].filter(
      ([name, same]) => same.length >= MAIN_PART && !listed.some((page) => sectionOf(page) === name),
    );
    const hasOwnIndex = (language: string) =>
      site.markdown.some(
        ({ url }) => isLlmsFile(url) && new RegExp(`[/_.-]${language.replace(/\W/g, "")}[/_.-]`).test(pathOf(url)),
      );
    const languages = [...groupBy(pages, languageOfPage)].filter(
      ([code, same]) =>
        code && same.length >= MAIN_PART && !listed.some((page) => languageOfPage(page) === code) && !hasOwnIndex(code),
    );
    // An index that links only to bundles leaves the choice of pages to them.
    const absent =
      leadsOn && listed.length <= 1
        ? []
        : [...sections.map(([name]) => `/${name}/`), ...languages.map(([code]) => `the ${code} pages`)];
    if (absent.length > 0)
      yield {
        cause: "absent",
        faults: absent,
        message: `llms.txt has no entry for ${listOf(absent)}`,
        fix: "Add one for each, if assistants should read it.",
        evidence,
      };
  },
});
