import { isoDay } from "../../facts/kinds/calendar.ts";
import { barring, covers, isExcluded } from "../../site/policy.ts";
import { pathOf } from "../../site/routes.ts";
import type { Page } from "../../site/site.ts";
import { entitiesIn, literal } from "../../surfaces/json-ld.ts";
import type { Spot } from "../../surfaces/position.ts";
import { previewBan } from "../access.ts";
import { llmsOf } from "../offers.ts";
import { at, defineRule } from "../rule.ts";

export const policy = defineRule({
  id: "llms/policy",
  severity: "P1",
  summary: "A key-value llms.txt agrees with the site and with itself",
  guide: {
    why: "Some agencies ship llms.txt as a policy, with `[sitemaps]`, `[priority]`, `[rag]` and `[validity]` sections. llmo uses its priorities to tell which side of a contradiction is right, and takes no facts from the pages that it excludes.",
    quiet: "Its form, since the rules for a Markdown llms.txt do not apply to it.",
    before: "[priority]\npage: /pricing/ 90\n[rag]\nexclude: /pricing/*",
    after: "[priority]\npage: /pricing/ 90\n[rag]\nexclude: /archive/*",
    how: "Generate the file in the build, from the same routes as the sitemap.",
  },
  *check({ site, now }) {
    const file = llmsOf(site);
    if (!file?.policy) return;
    const { sitemaps, priorities, includes, excludes, validity } = file.policy;
    const onLine = (spot: Spot) => ({ faults: [spot.value], evidence: [at(file, spot)] });
    const docs = [...site.pages, ...site.markdown];
    const covered = ({ value }: Spot) => docs.filter(({ url }) => covers(site, value, url));
    yield {
      severity: "P2",
      message: "llms.txt is a key-value policy, which tools that expect Markdown will not understand",
      fix: "If coding assistants should read it, publish a Markdown index as llms.txt and move the policy to another file.",
      evidence: [at(file, { line: 1, quote: file.opening })],
    };

    for (const line of [...sitemaps, ...priorities, ...includes, ...validity, ...excludes]) {
      const isGlob = line.value.includes("*");
      if (!isGlob && site.lookup(line.value, file.url).state === "missing" && covered(line).length === 0) {
        yield {
          ...onLine(line),
          message: "llms.txt names an address that does not exist",
          fix: "Correct or remove the line.",
        };
      } else if (
        isGlob &&
        site.complete &&
        site.addresses.resolve(line.value, file.url) &&
        covered(line).length === 0
      ) {
        // What is excluded is often linked from nowhere, so a crawl cannot know that it is absent.
        if (site.kind === "url" && excludes.includes(line)) continue;
        yield { ...onLine(line), message: "A glob in llms.txt matches no page", fix: "Correct or remove the line." };
      }
    }
    for (const line of priorities) {
      const pages = covered(line);
      const exclusion = excludes.find(
        ({ value }) => pages.length > 0 && pages.every(({ url }) => covers(site, value, url)),
      );
      if (exclusion)
        yield {
          faults: [line.value],
          message: "llms.txt both prioritises and excludes a page",
          fix: "Keep one of the two lines.",
          evidence: [at(file, line), at(file, exclusion)],
        };
    }
    for (const line of previewBan(site) ? [] : includes) {
      const barred = covered(line).find(({ url }) => !isExcluded(site, url) && barring(site, "*", url));
      if (barred)
        yield {
          ...onLine(line),
          cause: "forbidden",
          message: `llms.txt includes ${pathOf(barred.url)}, which robots.txt forbids`,
          fix: "Exclude it here, or allow it there.",
        };
    }
    for (const page of site.pages) {
      const line = validity.find(({ dated, value }) => dated && covers(site, value, page.url));
      const isIncluded =
        line &&
        !isExcluded(site, page.url) &&
        (includes.length === 0 || includes.some(({ value }) => covers(site, value, page.url)));
      const end = isIncluded && lastDay(page);
      if (!end || (isoDay(end.value) ?? "9") >= now.toISOString().slice(0, 10)) continue;
      yield {
        faults: [pathOf(page.url)],
        severity: "P2",
        message: "llms.txt still includes an event that is over",
        fix: "Exclude it under [rag].",
        evidence: [at(page, end), at(file, line)],
      };
    }
  },
});

/** When a dated page's subject ends: by its Event, else by its `<time>` elements, else by a date in its path. */
function lastDay({ html, url }: Page): Spot | undefined {
  const events = entitiesIn(html.jsonLd).flatMap(
    (entity) => literal(entity, "endDate") ?? literal(entity, "startDate") ?? [],
  );
  const inPath = /(20\d\d)[-/]?([01]\d)[-/]?([0-3]\d)/.exec(pathOf(url))?.slice(1).join("-");
  const dates = [events, html.times, inPath ? [{ value: inPath, line: 0, quote: pathOf(url) }] : []].find(
    ({ length }) => length > 0,
  );
  return dates?.toSorted((a, b) => (a.value < b.value ? 1 : -1))[0];
}
