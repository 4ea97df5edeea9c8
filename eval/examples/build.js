// Builders for the invented example sites, which all live at https://harbour.example/.
const SITE = "https://harbour.example/";
const block = (text) => (text.startsWith("<") ? text : `<p>${text}</p>`);
const row = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;

export function page(title, body, { lang = "en", description, head = "", alternates = {} } = {}) {
  const meta = description ? `<meta name="description" content="${description}">` : "";
  const links = Object.entries(alternates).map(
    ([tag, to]) => `<link rel="alternate" hreflang="${tag}" href="${SITE}${to}">`,
  );
  return `<!doctype html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<title>${title}</title>
${[meta, ...links, head].filter(Boolean).join("\n")}
</head>
<body>
<h1>${title}</h1>
${[body].flat().map(block).join("\n")}
</body>
</html>
`;
}

export const twin = (title, ...blocks) => `# ${title}\n\n${blocks.join("\n\n")}\n`;

export const llms = (title, ...blocks) => twin(title, ...blocks, `## Links\n\n- [${title}](${SITE})`);

export const cards = (...items) =>
  `<div>\n${items.map(([name, ...lines]) => `<div><h3>${name}</h3>${lines.map(block).join("")}</div>`).join("\n")}\n</div>`;

export const table = (header, ...rows) =>
  `<table>\n${[row("th", header), ...rows.map((cells) => row("td", cells))].join("\n")}\n</table>`;

export const tile = (value, caption) => `<div><div>${value}</div><div>${caption}</div></div>`;

export const jsonLd = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ "@context": "https://schema.org", ...data })}</script>`;
