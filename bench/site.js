// A generated documentation site: a theme, sidebars, a Markdown twin of each page, and the root files.

const ICON = `<svg aria-hidden="true" class="icon" width="16" height="16" viewBox="0 0 24 24"><path d="${"m4 6 8 8 8-8h-4v2z".repeat(26)}"/></svg>`;
const THEME = `<script>document.documentElement.dataset.theme = localStorage.getItem("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");</script>`;
const SECTION_SIZE = 50;

/** Two builds of one site. Every page of the preview has another host, asset hash and build id, and a few have an edit. */
export const BUILDS = {
  production: { hash: "3f9a1c7e", id: "kP2xQ7mW4nR8", edited: [] },
  preview: { hash: "b82d60f4", id: "Zt5vL1cH9yB3", edited: [2, 5, 7] },
};

/** The same seed gives the same site. */
export function randomFrom(seed) {
  let state = seed + 1;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export const routeOf = (index) => `docs/s${Math.floor(index / SECTION_SIZE)}/p${index}`;

export const highlighted = (code) =>
  `<pre class="shiki"><code>${code.map((line) => `<span class="line">${line.map((token) => `<span style="color:#79b8ff">${token}</span>`).join("")}</span>`).join("\n")}</code></pre>`;

export const fenced = (code) => `\`\`\`js\n${code.map((line) => line.join("")).join("\n")}\n\`\`\``;

function layout({ siteUrl, shape, build }, route, title, head, sidebar, body) {
  const base = new URL(siteUrl).pathname;
  const data = {
    "@context": "https://schema.org",
    "@type": "WebSite",
    "@id": `${siteUrl}#site`,
    name: "Bench",
    dateModified: "2026-01-05",
  };
  const items = sidebar.map(
    (index) =>
      `<li class="sidebar-item"><a class="sidebar-link" href="${base}${routeOf(index)}/"${route === `${routeOf(index)}/` ? ' aria-current="page"' : ""}><span>${shape.titleOf(index)}</span></a></li>`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>${title} | Bench</title>
<meta name="description" content="How the ${title} works."><meta property="og:title" content="${title}">
<link rel="canonical" href="${siteUrl}${route}"><link rel="stylesheet" href="${base}assets/site.${build.hash}.css">${head}${THEME}
<script type="application/ld+json">${JSON.stringify(data)}</script></head>
<body><header><a href="${base}">Bench</a>${["Search", "Theme", "Menu"].map((name) => `<button type="button" class="toolbar-button" aria-label="${name}">${ICON}</button>`).join("")}</header>
<nav><ul>${items.join("\n")}</ul></nav>
<main><h1>${title}</h1>
${body}</main>
<footer><p>Trusted by 1,200 teams in 40 countries.</p><p>© Bench — all rights reserved</p></footer>
<script src="${base}assets/main.${build.hash}.js"></script><script type="application/json">{"buildId":"${build.id}"}</script></body></html>
`;
}

/** Raises the first number in a page's prose. */
const withEdit = (text) => text.replace(/(?<=[a-z] )\d+(?= [a-zA-Z])/, (number) => Number(number) + 7);

/** Files by their path on the host. `shape` gives each page's title, sidebar size and blocks. */
export function siteOf(shape, count, siteUrl, build = BUILDS.production) {
  const { titleOf } = shape;
  const base = new URL(siteUrl).pathname;
  const all = Array.from({ length: count - 1 }, (_, index) => index);
  const firsts = all.filter((index) => index % SECTION_SIZE === 0);
  const page = (...parts) => layout({ siteUrl, shape, build }, ...parts);
  const files = new Map();
  for (const index of all) {
    const blocks = shape.blocksOf(index, all.length, siteUrl);
    const [html, markdown] = [
      blocks.map((own) => own.html).join("\n"),
      blocks.map((own) => own.markdown).join("\n\n"),
    ].map(build.edited.includes(index) ? withEdit : String);
    const start = index - (index % SECTION_SIZE);
    const sidebar = [...firsts.slice(0, 20), ...all.slice(start, start + shape.siblings)];
    const twin = `<link rel="alternate" type="text/markdown" href="${base}${routeOf(index)}.md">`;
    files.set(`${base}${routeOf(index)}/`, page(`${routeOf(index)}/`, titleOf(index), twin, sidebar, html));
    files.set(`${base}${routeOf(index)}.md`, `# ${titleOf(index)}\n\n${markdown}\n`);
  }
  files.set(base, page("", "Bench", "", firsts, "<p>Trusted by 1,200 teams.</p>"));
  files.set(`${base}assets/site.${build.hash}.css`, "body { margin: 0 }\n");
  files.set(`${base}assets/main.${build.hash}.js`, "export {};\n");
  files.set(
    `${base}llms.txt`,
    `# Bench\n\n> Trusted by 1,200 teams.\n\n## Docs\n\n${firsts.map((index) => `- [${titleOf(index)}](${siteUrl}${routeOf(index)}.md): A guide`).join("\n")}\n`,
  );
  files.set(`${base}robots.txt`, `User-agent: *\nAllow: /\nSitemap: ${siteUrl}sitemap.xml\n`);
  const locs = ["", ...all.map((index) => `${routeOf(index)}/`)].map(
    (route) => `<url><loc>${siteUrl}${route}</loc></url>`,
  );
  files.set(
    `${base}sitemap.xml`,
    `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${locs.join("\n")}\n</urlset>\n`,
  );
  return new Map([...files].map(([name, text]) => [name, Buffer.from(text)]));
}

export function serveFiles(files) {
  const types = {
    md: "text/markdown",
    txt: "text/plain",
    xml: "application/xml",
    css: "text/css",
    js: "text/javascript",
  };
  return ({ url }, response) => {
    const type = types[url.split(".").at(-1)] ?? "text/html";
    response.writeHead(files.has(url) ? 200 : 404, { "content-type": `${type}; charset=utf-8` }).end(files.get(url));
  };
}
