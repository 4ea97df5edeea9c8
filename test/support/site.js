import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import path from "node:path";
import { inject } from "vitest";
import { runAudit } from "../../src/audit/audit.ts";
import { parseConfig } from "../../src/audit/config-parse.ts";
import { checkout } from "../../src/site/repo.ts";

export const SITE = "https://harbour.example/";

/** Writes files into a new folder, or into `root`. A null content leaves the file out. */
export function folder(files = {}, root = mkdtempSync(path.join(inject("scratch"), "f-"))) {
  for (const [name, content] of Object.entries(files)) {
    if (content === null) continue;
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), content);
  }
  return root;
}

export function git(root, ...args) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@harbour.example", "-c", "commit.gpgsign=false"];
  return execFileSync("git", [...identity, ...args], { cwd: root, encoding: "utf8", stdio: "pipe" }).trim();
}

/** Commits files to a new repository, or to `root`. */
export function commit(files, root) {
  const repo = folder(files, root);
  if (!root) git(repo, "init", "-b", "main");
  git(repo, "add", "-A");
  git(repo, "commit", "--allow-empty", "-m", "Change");
  return repo;
}

export const jsonLd = (data) =>
  `<script type="application/ld+json">${JSON.stringify({ "@context": "https://schema.org", ...data })}</script>`;

export function page(body = "", { head = "", lang = "en", title = "Harbour", h1 = title, canonical } = {}) {
  return `<!doctype html>
<html lang="${lang}">
<head>
<title>${title}</title>
<meta name="description" content="A small business by the sea.">
${canonical ? `<link rel="canonical" href="${new URL(canonical, SITE).href}">` : ""}
${head}
</head>
<body>
${h1 ? `<h1>${h1}</h1>` : ""}
${body}
</body>
</html>
`;
}

export const sitemap = (...entries) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${entries.map((entry) => `<url>${entry.startsWith("<") ? entry : `<loc>${new URL(entry, SITE).href}</loc>`}</url>`).join("\n")}
</urlset>
`;

const WEBSITE = jsonLd({ "@type": "WebSite", "@id": `${SITE}#site`, name: "Harbour", dateModified: "2026-01-05" });

export const home = (body = "", { head = "", ...options } = {}) =>
  page(body, { canonical: "./", head: WEBSITE + head, ...options });

export const llms = (text = "") =>
  `# Harbour\n\n> A small business by the sea.\n\n${text}\n\n## Pages\n\n- [Home](./): Start here\n- [Everything](llms-full.txt): The whole text\n`;

/** A site with no findings at all, and `changes` made to it. */
export const site = (changes = {}) => ({
  "index.html": home(),
  "llms.txt": llms(),
  "llms-full.txt": "# Harbour\n\nA small business by the sea.\n",
  "robots.txt": `User-agent: *\nAllow: /\n\nSitemap: ${SITE}sitemap.xml\n`,
  "sitemap.xml": sitemap("./"),
  ...changes,
});

/** Runs the engine on a URL, a folder, or files. `config` is YAML, and `repo` and `baseline` may be files too. */
export async function engine(target, { config = "", repo, baseline, ...options } = {}) {
  const placed = (value) => (value && typeof value === "object" && !value.llmoSnapshot ? folder(value) : value);
  return runAudit({
    siteUrl: SITE,
    ...options,
    target: placed(target),
    baseline: placed(baseline),
    repo: repo && checkout(placed(repo)),
    config: parseConfig(config),
  });
}

export const audit = async (target, options) => (await engine(target, options)).report;

export const summary = ({ findings }) => findings.map(({ severity, rule }) => `${severity} ${rule}`);
