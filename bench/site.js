// A generated documentation site: sidebars, code blocks, tables, prose with numbers, and a Markdown twin of each page.

const WORDS =
  `request cache queue worker schema token region policy stream batch index cursor header payload session replica
  backup metric plugin route bucket channel filter handler record snapshot tenant webhook client cluster`.split(/\s+/);
const VERBS = "reads stores checks sends merges retries limits signs routes expires rotates streams".split(" ");
const SECTION_SIZE = 50;
const PARTS = 8;
const ICON = `<svg aria-hidden="true" class="icon" width="16" height="16" viewBox="0 0 24 24"><path d="${"m4 6 8 8 8-8h-4v2z".repeat(26)}"/></svg>`;
const THEME = `<script>document.documentElement.dataset.theme = localStorage.getItem("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");</script>`;

/** The same seed gives the same site. */
function randomFrom(seed) {
  let state = seed + 1;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const titleOf = (index) =>
  `${WORDS[index % WORDS.length]} ${WORDS[Math.floor(index / WORDS.length) % WORDS.length]} guide ${index.toString(36)}`;
const routeOf = (index) => `docs/s${Math.floor(index / SECTION_SIZE)}/p${index}`;

/** Each block of a page, as HTML and as Markdown. */
function blocksOf(index, count, base) {
  const random = randomFrom(index);
  const word = () => WORDS[random(WORDS.length)];
  const clause = () =>
    `the ${word()} ${word()} ${VERBS[random(VERBS.length)]} each ${word()} before the ${word()} is ready`;
  const figure = () =>
    [`keeps up to ${2 + random(500)} ${word()}s`, `waits ${2 + random(90)} seconds`, `needs ${2 + random(900)} MB`][
      random(3)
    ];
  return Array.from({ length: PARTS }, (_, part) => {
    const heading = `${word()} and ${word()} setup`;
    const other = random(count);
    const [first, second] = [
      `When ${clause()}, ${clause()}. A ${word()} ${word()} ${figure()}.`,
      `Note that ${clause()}, and ${clause()}.`,
    ];
    const code = Array.from({ length: 5 }, () => [
      "const ",
      word(),
      " = await ",
      `${word()}.${word()}`,
      `(${random(100)});`,
    ]);
    const rows = part % 3 === 0 ? Array.from({ length: 3 }, () => [word(), clause()]) : [];
    const html = [
      `<h2 id="part-${part}">${heading}<a class="anchor" href="#part-${part}" aria-hidden="true">#</a></h2>`,
      `<p>${first}</p>\n<p>${second} See <a href="${base}${routeOf(other)}/">${titleOf(other)}</a> and <code>${word()}</code>.</p>`,
      `<pre class="shiki"><code>${code.map((line) => `<span class="line">${line.map((token) => `<span style="color:#79b8ff">${token}</span>`).join("")}</span>`).join("\n")}</code></pre>`,
      rows.length > 0
        ? `<table><tr><th>Option</th><th>Meaning</th></tr>${rows.map(([name, text]) => `<tr><td><code>${name}</code></td><td>${text}</td></tr>`).join("")}</table>`
        : "",
    ];
    const markdown = [
      `## ${heading}`,
      `${first}\n\n${second} See [${titleOf(other)}](${base}${routeOf(other)}.md).`,
      `\`\`\`js\n${code.map((line) => line.join("")).join("\n")}\n\`\`\``,
      rows.length > 0
        ? `| Option | Meaning |\n|---|---|\n${rows.map(([name, text]) => `| \`${name}\` | ${text} |`).join("\n")}`
        : "",
    ];
    return { html: html.join("\n"), markdown: markdown.join("\n\n") };
  });
}

function layout(siteUrl, route, title, head, sidebar, body) {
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
      `<li class="sidebar-item"><a class="sidebar-link" href="${base}${routeOf(index)}/"${route === `${routeOf(index)}/` ? ' aria-current="page"' : ""}><span>${titleOf(index)}</span></a></li>`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>${title} | Bench</title>
<meta name="description" content="How the ${title} works."><meta property="og:title" content="${title}">
<link rel="canonical" href="${siteUrl}${route}">${head}${THEME}
<script type="application/ld+json">${JSON.stringify(data)}</script></head>
<body><header><a href="${base}">Bench</a>${["Search", "Theme", "Menu"].map((name) => `<button type="button" class="toolbar-button" aria-label="${name}">${ICON}</button>`).join("")}</header>
<nav><ul>${items.join("\n")}</ul></nav>
<main><h1>${title}</h1>
${body}</main>
<footer><p>Trusted by 1,200 teams in 40 countries.</p><p>© Bench — all rights reserved</p></footer></body></html>
`;
}

/** Files by their path on the host. */
export function docsSite(count, siteUrl) {
  const base = new URL(siteUrl).pathname;
  const all = Array.from({ length: count - 1 }, (_, index) => index);
  const firsts = all.filter((index) => index % SECTION_SIZE === 0);
  const files = new Map();
  for (const index of all) {
    const blocks = blocksOf(index, all.length, base);
    const start = index - (index % SECTION_SIZE);
    const sidebar = [...firsts.slice(0, 20), ...all.slice(start, start + SECTION_SIZE)];
    const twin = `<link rel="alternate" type="text/markdown" href="${base}${routeOf(index)}.md">`;
    files.set(
      `${base}${routeOf(index)}/`,
      layout(siteUrl, `${routeOf(index)}/`, titleOf(index), twin, sidebar, blocks.map(({ html }) => html).join("\n")),
    );
    files.set(
      `${base}${routeOf(index)}.md`,
      `# ${titleOf(index)}\n\n${blocks.map(({ markdown }) => markdown).join("\n\n")}\n`,
    );
  }
  files.set(base, layout(siteUrl, "", "Bench", "", firsts, "<p>Trusted by 1,200 teams.</p>"));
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
  const types = { md: "text/markdown", txt: "text/plain", xml: "application/xml" };
  return ({ url }, response) => {
    const type = types[url.split(".").at(-1)] ?? "text/html";
    response.writeHead(files.has(url) ? 200 : 404, { "content-type": `${type}; charset=utf-8` }).end(files.get(url));
  };
}
