import type { Framework } from "../init/project.ts";

/** The markup that puts the JSON-LD and a modified date into a framework's `<head>`. */
export function headSnippet(schema: object, framework: Framework | undefined): string {
  const json = JSON.stringify(schema, null, 2).replaceAll("<", "\\u003c");
  const date = '<meta property="article:modified_time" content="YYYY-MM-DD" />';
  const forms: Record<string, string> = {
    next: `<script type="application/ld+json" dangerouslySetInnerHTML={{ __html: JSON.stringify(${json}) }} />`,
    astro: `<script type="application/ld+json" is:inline set:html={JSON.stringify(${json})} />`,
  };
  const script = forms[framework?.sign ?? ""] ?? `<script type="application/ld+json">\n${json}\n</script>`;
  const where = framework ? `the <head>, through ${framework.head}` : "the home page's <head>";
  return `Crawlers read JSON-LD only in pages. Put this in ${where}, with the day on which the content last changed:\n\n${script}\n${date}`;
}
