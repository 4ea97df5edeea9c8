// src/generate/snippet.ts
function headSnippet(schema, framework) {
	const json = JSON.stringify(schema, null, 2).replaceAll("<", "\\u003c");
	const date = "<meta property=\"article:modified_time\" content=\"YYYY-MM-DD\" />";
	const script = {
		next: `<script type="application/ld+json" dangerouslySetInnerHTML={{ __html: JSON.stringify(${json}) }} />`,
		astro: `<script type="application/ld+json" is:inline set:html={JSON.stringify(${json})} />`
	}[framework?.sign ?? ""] ?? `<script type="application/ld+json">\n${json}\n<\/script>`;
	return `Crawlers read JSON-LD only in pages. Put this in ${framework ? `the <head>, through ${framework.head}` : "the home page's <head>"}, with the day on which the content last changed:\n\n${script}\n${date}`;
}
export { headSnippet };
