import path from "node:path";
import { groupBy } from "../collections.ts";
import { UserError } from "../errors.ts";
import { isoDay } from "../facts/kinds/calendar.ts";
import { listFiles, readBounded } from "../site/folder.ts";
import { pathMatcher } from "../site/globs.ts";
import { encodePath } from "../site/routes.ts";
import { decode } from "../surfaces/decode.ts";
import { splitFrontMatter } from "../surfaces/front-matter.ts";
import { parseMarkdown } from "../surfaces/markdown.ts";
import { outsideCode } from "./code-spans.ts";
import type { Entry, Outline } from "./outline.ts";
import { plainMarkdown } from "./source/plain-markdown.ts";
import { settingsIn } from "./source/settings.ts";
import { GAP } from "./source/source.ts";
import { stampOf } from "./stamp.ts";

const MARKDOWN = /\.(?:mdx?|markdown)$/i;
const UNORDERED = Number.MAX_SAFE_INTEGER;

/** The route that documentation frameworks give a file. */
function routeOfFile(file: string): string {
  return file.replace(MARKDOWN, "").replace(/(?:^|\/)(?:_?index|readme)$/i, "");
}

export function outlineOfMarkdown(root: string, siteUrl: string, exclude: string[]): Outline {
  const excludes = pathMatcher(exclude, siteUrl);
  const files = listFiles(root, (name) => name === "node_modules" || /^[._](?!index\.)/.test(name)).filter((file) =>
    MARKDOWN.test(file),
  );
  const sources = files.flatMap((file) => {
    const { text } = decode(readBounded(path.join(root, file)));
    const { fields, body } = splitFrontMatter(text);
    const field = (name: string) => fields.get(name.toLowerCase())?.value;
    const slug = field("slug");
    const route = slug
      ? path.posix.join(slug.startsWith("/") ? "" : path.posix.dirname(file), slug).replace(/^[./]+|\/$/g, "")
      : routeOfFile(file);
    const url = new URL(`./${encodePath(route)}`, siteUrl).href;
    const isHidden =
      ["draft", "unlisted", "noindex", "headless"].some((name) => /^(?:true|yes)$/i.test(field(name) ?? "")) ||
      /(?:^|\/)drafts?\//.test(file);
    return isHidden || stampOf(text) !== undefined || excludes(url) || excludes(siteUrl + file)
      ? []
      : { file, route, url, body, field };
  });
  if (sources.length === 0) throw new UserError(`${root} has no Markdown pages. Give the folder that holds the docs.`);
  const urls = new Map(sources.map(({ file, url }) => [file, url]));
  const setting = settingsIn(root);
  // Hugo's ref also finds a page from the top of the folder, or by a name that only one file has.
  const named = groupBy(sources, ({ file }) => path.posix.basename(file));
  const urlOfFile = (local: string, target: string) =>
    urls.get(local) ?? urls.get(target) ?? (named.get(target)?.length === 1 ? named.get(target)?.[0].url : undefined);

  const entries = sources.map(({ file, route, url, body, field }): Entry => {
    const lost = new Set<string>();
    const plain = (text: string) => plainMarkdown(root, file, text, { lost, field, setting });
    const prose = plain(body);
    const stated = (name: string) => (field(name)?.includes("{{") ? plain(field(name) ?? "") : field(name));
    const isWhole = (text: string | undefined) => text && !text.includes(GAP);
    const { title, passages } = parseMarkdown(prose);
    // A label that stands alone, as a tab's does, describes nothing.
    const paragraphs = passages
      .filter(({ role, text }) => role === "text" && !prose.includes(`**${text}**\n`))
      .map(({ text }) => text);
    const order = Number.parseFloat(field("sidebar_position") ?? field("order") ?? "");
    const addressOf = (href: string) => {
      const [target = "", fragment] = href.split("#");
      if (/^[a-z][\w+.-]*:|^\/\//i.test(href)) return href;
      if (href.includes(GAP)) return undefined;
      const local = path.posix.join(target.startsWith("/") ? "." : path.posix.dirname(file), target);
      // A link to a draft leads nowhere.
      const address = !target
        ? url
        : MARKDOWN.test(target)
          ? urlOfFile(local, target)
          : URL.parse(local, siteUrl)?.href;
      return address && address + (fragment ? `#${fragment}` : "");
    };
    return {
      url,
      file,
      twin: siteUrl + encodePath(file),
      route,
      title:
        [stated("title"), title].find(isWhole) ??
        (path.posix.basename(route) || setting("title") || new URL(siteUrl).hostname),
      description: [stated("description"), ...paragraphs].find(isWhole) ?? "",
      language: undefined,
      rank: route === "" ? -Infinity : Number.isNaN(order) ? UNORDERED : order,
      modified: isoDay(field("last_update") ?? field("updated") ?? ""),
      content: () => ({
        lost: [...lost],
        markdown: outsideCode(prose.replace(/^# .*\n*/, ""), (text) =>
          text
            .replace(/^# /gm, "## ")
            .replace(
              /!?\[([^\]]*)\]\(([^)\s]+)/g,
              (link, _label, href: string) => link.slice(0, -href.length) + (addressOf(href) ?? ""),
            )
            .replace(/!?\[([^\]]*)\]\(\)/g, "$1"),
        )
          .replace(new RegExp(`^ *${GAP}$\\n*`, "gm"), "")
          .replaceAll(GAP, "…")
          .trim(),
      }),
    };
  });
  const home = entries.find(({ route }) => route === "");
  return {
    siteUrl,
    title: home?.title || new URL(siteUrl).hostname,
    summary: home?.description ?? "",
    entries,
    strays: [],
  };
}
