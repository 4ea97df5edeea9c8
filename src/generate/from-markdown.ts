import path from "node:path";
import { UserError } from "../errors.ts";
import { isoDay } from "../facts/kinds/calendar.ts";
import { listFiles, readBounded } from "../site/folder.ts";
import { pathMatcher } from "../site/globs.ts";
import { encodePath } from "../site/routes.ts";
import { decode } from "../surfaces/decode.ts";
import { splitFrontMatter } from "../surfaces/front-matter.ts";
import { parseMarkdown } from "../surfaces/markdown.ts";
import type { Entry, Outline } from "./outline.ts";
import { hasStamp } from "./stamp.ts";

const MARKDOWN = /\.(?:mdx?|markdown)$/i;
const UNORDERED = Number.MAX_SAFE_INTEGER;

/** The route that documentation frameworks give a file. */
function routeOfFile(file: string): string {
  return file.replace(MARKDOWN, "").replace(/(?:^|\/)(?:index|readme)$/i, "");
}

export function outlineOfMarkdown(root: string, siteUrl: string, exclude: string[]): Outline {
  const excludes = pathMatcher(exclude, siteUrl);
  const files = listFiles(root, (name) => name === "node_modules" || /^[._](?!index\.)/.test(name)).filter((file) =>
    MARKDOWN.test(file),
  );
  const sources = files.flatMap((file) => {
    const { text } = decode(readBounded(path.join(root, file)));
    const { fields, body } = splitFrontMatter(text);
    const field = (name: string) => fields.get(name)?.value;
    const slug = field("slug");
    const route = slug
      ? path.posix.join(slug.startsWith("/") ? "" : path.posix.dirname(file), slug).replace(/^[./]+|\/$/g, "")
      : routeOfFile(file);
    const url = new URL(`./${encodePath(route)}`, siteUrl).href;
    const isHidden =
      ["draft", "unlisted", "noindex"].some((name) => /^(?:true|yes)$/i.test(field(name) ?? "")) ||
      /(?:^|\/)drafts?\//.test(file);
    return isHidden || hasStamp(text) || excludes(url) || excludes(siteUrl + file)
      ? []
      : { file, route, url, body, field };
  });
  if (sources.length === 0) throw new UserError(`${root} has no Markdown pages. Give the folder that holds the docs.`);
  const urls = new Map(sources.map(({ file, url }) => [file, url]));

  const entries = sources.map(({ file, route, url, body, field }): Entry => {
    const prose = withoutMdx(body);
    const { title, passages } = parseMarkdown(prose);
    const order = Number.parseFloat(field("sidebar_position") ?? field("order") ?? "");
    const addressOf = (href: string) => {
      const [target = "", fragment] = href.split("#");
      if (/^[a-z][\w+.-]*:|^\/\//i.test(href)) return href;
      const local = path.posix.join(target.startsWith("/") ? "." : path.posix.dirname(file), target);
      // A link to a draft leads nowhere.
      const address = !target ? url : MARKDOWN.test(target) ? urls.get(local) : URL.parse(local, siteUrl)?.href;
      return address && address + (fragment ? `#${fragment}` : "");
    };
    return {
      url,
      twin: siteUrl + encodePath(file),
      route,
      title: field("title") ?? title ?? path.posix.basename(route),
      description: field("description") ?? passages.find(({ role }) => role === "text")?.text ?? "",
      language: undefined,
      rank: route === "" ? -Infinity : Number.isNaN(order) ? UNORDERED : order,
      modified: isoDay(field("last_update") ?? field("updated") ?? ""),
      body: () =>
        outsideCode(prose.trim().replace(/^# .*\n*/, ""), (text) =>
          text
            .replace(/^# /gm, "## ")
            .replace(
              /!?\[([^\]]*)\]\(([^)\s]+)/g,
              (link, _label, href: string) => link.slice(0, -href.length) + (addressOf(href) ?? ""),
            )
            .replace(/!?\[([^\]]*)\]\(\)/g, "$1"),
        ).trim(),
    };
  });
  const home = entries.find(({ route }) => route === "");
  return { siteUrl, title: home?.title || new URL(siteUrl).hostname, summary: home?.description ?? "", entries };
}

function withoutMdx(body: string): string {
  return outsideCode(body, (text) => text.replace(/^import .* from ["'].*\n?/gm, ""));
}

function outsideCode(markdown: string, change: (text: string) => string): string {
  return markdown
    .split(/(^ *```[^]*?^ *```|^ *~~~[^]*?^ *~~~|`[^`\n]+`)/m)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join("");
}
