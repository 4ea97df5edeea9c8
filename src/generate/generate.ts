import { existsSync, lstatSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { lazily, unique } from "../collections.ts";
import { UserError } from "../errors.ts";
import { topicsOf } from "../facts/text/topics.ts";
import type { Settings } from "../rules/rule.ts";
import { baseOf } from "../site/addresses.ts";
import { listFiles, readBounded, realPathInside } from "../site/folder.ts";
import { loadSite } from "../site/load.ts";
import type { Repo } from "../site/repo.ts";
import { decodePath } from "../site/routes.ts";
import type { Site } from "../site/site.ts";
import { decode } from "../surfaces/decode.ts";
import { count, listOf } from "../wording.ts";
import { type Folders, foldersOf } from "./folders.ts";
import { outlineOfMarkdown } from "./from-markdown.ts";
import { outlineOfSite } from "./from-site.ts";
import { fullEntriesOf, llmsFull, llmsIndex, twinOf } from "./llms-files.ts";
import { unreleasedIn } from "./namesakes.ts";
import { type Entry, kindOf, type Outline } from "./outline.ts";
import { pricingFile } from "./pricing.ts";
import { robotsFile, schemaOf, sitemapFile } from "./root-files.ts";
import { isOurs, stamped, stampOf } from "./stamp.ts";
import { warningsOf } from "./warnings.ts";

export interface GenerateOptions {
  directory: string;
  siteUrl: string | undefined;
  exclude: string[];
  crawlers: Settings["crawlers"];
  repo: Repo;
  fromMarkdown: boolean;
  twins: boolean;
  paid: boolean;
  blockSeo: boolean;
}

/**
 * `theirs`: the site has a file that llmo did not write. `left over`: one that llmo wrote for a page that is gone.
 * `edited`: llmo wrote it, a person changed it, and llmo would still write the same. `edited and stale`: it would not.
 */
export type State = "missing" | "current" | "stale" | "theirs" | "left over" | "edited" | "edited and stale";

export interface Planned {
  name: string;
  state: State;
  /** The hash that it would be stamped with now. A twin of a page that is gone has none. */
  hash: string | undefined;
  /** Writes or removes it, in each folder where it is not as it should be. */
  apply(): void;
}

export interface Plan {
  files: Planned[];
  notes: string[];
  warnings: string[];
  folders: Folders;
  schema: object | undefined;
}

/** A sitemap holds no more than this. */
const MOST_PAGES = 50_000;

export async function planFiles(options: GenerateOptions): Promise<Plan> {
  const folders = await foldersOf(options.directory, options.fromMarkdown);
  const siteUrl = options.siteUrl ?? folders.siteUrl;
  const load = {
    siteUrl,
    exclude: options.exclude,
    repo: options.repo,
    environment: "production",
    maxPages: MOST_PAGES,
    concurrency: 1,
    timeout: 1,
    headers: {},
  } as const;
  const site = options.fromMarkdown
    ? undefined
    : await loadSite(folders.read, { ...load, extraPaths: [], contentOnly: true });
  const url = site?.urlFrom === "unknown" ? undefined : (site?.url ?? (siteUrl && baseOf(new URL(siteUrl)).href));
  if (!url)
    throw new UserError("The site's address is not known, and these files need full URLs. Give it with --site-url.");
  const read = site
    ? outlineOfSite(site, folders.read, options)
    : outlineOfMarkdown(folders.read, url, options.exclude);
  if (read.entries.length === 0)
    throw new UserError(
      `${folders.read} has no page that may be indexed at ${url}. Generate from a production build, whose canonical links lead there.`,
    );
  // A page's text goes into both its twin and the full file.
  const unreleased = unreleasedIn(read.entries);
  const entries = read.entries.map((entry) => ({
    ...entry,
    content: lazily(entry.content),
    isUnreleased: unreleased.has(entry),
  }));
  const outline = { ...read, entries };

  const leftOut = (why: string, names: string[]) =>
    names.length > 0 ? [`Left out ${count(names.length, "page")} ${why}: ${listOf(names)}.`] : [];
  const notes = [
    ...leftOut("of demos or templates that nothing links to", read.strays),
    ...leftOut(
      "of unreleased docs",
      [...unreleased].map(({ file }) => file),
    ),
  ];
  const { contents, converted } = contentsOf(site, outline, options, folders, notes);
  const files = [...contents].map(([name, content]) => planOf(name, content, folders));
  const twins =
    options.twins && site
      ? unique(
          folders.write.flatMap((folder) =>
            existsSync(folder) ? listFiles(folder, (name) => name === "node_modules") : [],
          ),
        )
      : [];
  const leftOver = twins
    .filter((name) => name.endsWith(".md") && name !== "pricing.md" && !contents.has(name))
    .map((name) => planOf(name, undefined, folders));
  return {
    files: [...files, ...leftOver.filter(({ state }) => state !== "theirs")],
    notes,
    warnings: warningsOf(converted),
    folders,
    schema: site && schemaOf(site, outline),
  };
}

function contentsOf(
  site: Site | undefined,
  outline: Outline,
  options: GenerateOptions,
  folders: Folders,
  notes: string[],
): { contents: Map<string, string>; converted: Entry[] } {
  const { siteUrl } = outline;
  const nameOf = (url: string) => decodePath(url.slice(siteUrl.length));
  const stateOf = (name: string | undefined) => name && planOf(name, "", folders).state;
  const isTheirs = (name: string | undefined) => stateOf(name) === "theirs";
  const isKept = (name: string | undefined) => isTheirs(name) || stateOf(name) === "edited and stale";
  const contents = new Map<string, string>();

  const theirTwins = new Map(
    site?.markdown.flatMap((file) =>
      isTheirs(file.file) ? [[topicsOf(site).pageOf(file)?.url, file.url] as const] : [],
    ),
  );
  const twinned =
    options.twins && site
      ? outline.entries.filter((entry) => kindOf(entry) !== "archived" && !theirTwins.has(entry.url))
      : [];
  for (const entry of twinned) contents.set(nameOf(entry.twin), twinOf(entry));
  if (options.twins && !site) notes.push("The Markdown files are their own twins, so none was written.");

  const pricing = options.paid && site ? pricingFile(site, outline) : undefined;
  if (pricing) contents.set("pricing.md", pricing);
  else if (options.paid)
    notes.push(
      site
        ? "No prices were found on the site, so pricing.md was not written."
        : "pricing.md needs the built site, so it was not written.",
    );

  const extras: [string, string, string][] = [["llms-full.txt", "Full text", "The main pages in one file"]];
  if (pricing || isKept("pricing.md")) extras.push(["pricing.md", "Pricing", "Plans and prices"]);
  const addressOf = (entry: Entry) => (options.twins && site ? (theirTwins.get(entry.url) ?? entry.twin) : entry.url);
  const roots = new Map([
    ["llms.txt", llmsIndex(outline, { addressOf, extras })],
    ["llms-full.txt", llmsFull(outline)],
  ]);
  if (site) {
    const members = site.sitemaps.flatMap(({ sitemap }) =>
      sitemap.format === "sitemapindex" ? sitemap.entries.map(({ loc }) => loc.value) : [],
    );
    const theirSitemaps = site.sitemaps.filter(({ file, url }) => isTheirs(file) && !members.includes(url));
    roots.set(
      "robots.txt",
      robotsFile(
        site,
        options.crawlers,
        options.blockSeo,
        theirSitemaps.length > 0 ? theirSitemaps.map(({ url }) => url) : [`${siteUrl}sitemap.xml`],
      ),
    );
    if (theirSitemaps.length === 0 || isKept("sitemap.xml")) roots.set("sitemap.xml", sitemapFile(site, outline));
    else notes.push(`The site has ${theirSitemaps[0]?.file}, so sitemap.xml was not written.`);
    roots.set(".well-known/schema.json", `${JSON.stringify(schemaOf(site, outline), null, 2)}\n`);
    if (site.addresses.site.pathname !== "/" && !isKept("robots.txt"))
      notes.push(`Crawlers read robots.txt only at ${site.addresses.site.origin}/robots.txt, so copy its rules there.`);
  }
  return { contents: new Map([...roots, ...contents]), converted: unique([...fullEntriesOf(outline), ...twinned]) };
}

function textAt(folder: string, name: string): string | undefined {
  const file = path.join(folder, name);
  const found = lstatSync(file, { throwIfNoEntry: false });
  // What is not a plain file is never ours.
  return found && (found.isFile() ? decode(readBounded(file)).text : "");
}

function planOf(name: string, content: string | undefined, { read, write }: Folders): Planned {
  const wanted = content === undefined ? undefined : stamped(name, content);
  const texts = write.map((folder) => textAt(folder, name));
  // Next.js keeps what a route handler serves under this name.
  const all = [...texts, textAt(read, name), textAt(read, `${name}.body`)].filter((text) => text !== undefined);
  const hash = wanted && stampOf(wanted);
  const stateOf = (): State => {
    const stamps = all.filter((text) => !isOurs(text)).map(stampOf);
    if (stamps.includes(undefined)) return "theirs";
    if (stamps.length > 0) return stamps.every((stamp) => stamp === hash) ? "edited" : "edited and stale";
    if (wanted === undefined) return "left over";
    if (all.some((text) => text !== wanted)) return "stale";
    return texts.includes(undefined) ? "missing" : "current";
  };
  return {
    name,
    state: stateOf(),
    hash,
    apply() {
      for (const folder of write.filter((_, index) => texts[index] !== wanted)) {
        const file = inside(folder, name);
        if (wanted === undefined) rmSync(file);
        else writeFileSync(file, wanted);
      }
    },
  };
}

/** Makes the file's folders one at a time, and refuses any that leads out. */
function inside(root: string, name: string): string {
  mkdirSync(root, { recursive: true });
  const segments = name.split("/");
  for (let depth = 1; depth < segments.length; depth++) {
    const folder = segments.slice(0, depth).join("/");
    if (!segments.includes("..") && !lstatSync(path.join(root, folder), { throwIfNoEntry: false }))
      mkdirSync(path.join(root, folder));
    if (!realPathInside(root, folder))
      throw new UserError(
        `${path.join(root, folder)} leads out of ${root}, so ${name} was not written. Make it a plain folder.`,
      );
  }
  return path.join(root, name);
}
