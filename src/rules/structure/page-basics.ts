import { metasNamed } from "../../surfaces/html.ts";
import { clip } from "../../wording.ts";
import { standsForItself } from "../canonicals.ts";
import { isShell, onPage, publishedOf } from "../published.ts";
import { defineRule } from "../rule.ts";

export const pageBasics = defineRule({
  id: "structure/page-basics",
  severity: "P2",
  summary: "Each page has a title, a description, a language and ordered headings",
  guide: {
    why: "Crawlers name a page by its title and description, and cut it into passages at its headings.",
    quiet: "Noindex pages, duplicates, and headings in footers and navigation.",
    before: "<html><h1>Pricing</h1><h4>Team</h4>",
    after: '<html lang="en"><title>Pricing</title><h1>Pricing</h1><h2>Team</h2>',
    how: "Have the layout write these from front matter. Choose a heading by its level, and size it with CSS.",
  },
  *check({ site }) {
    for (const page of publishedOf(site).filter((own) => standsForItself(site, own))) {
      const { html } = page;
      const needs: [string, boolean, string][] = [
        ["title", html.titles.some(({ value }) => value), "Add a <title>."],
        ["description", metasNamed(html, "description").some(({ value }) => value), 'Add <meta name="description">.'],
        ["lang", html.lang !== undefined, "Add lang to <html>."],
        ["H1", isShell(page) || html.headings.some(({ level }) => level === 1), "Make its main heading an <h1>."],
      ];
      for (const [name, has, fix] of needs) if (!has) yield { ...onPage(page), message: `A page has no ${name}`, fix };
      const headings = html.headings.filter(({ zone, level }) => zone === "main" || level === 1);
      const skip = headings.find(({ level }, index) => level > (headings[index - 1]?.level ?? level) + 1);
      if (!skip) continue;
      const quote = clip(`<h${skip.level}>${skip.value}</h${skip.level}>`);
      yield {
        ...onPage(page, { ...skip, quote }),
        message: "A page skips a heading level",
        fix: "Go down one level at a time.",
      };
    }
  },
});
