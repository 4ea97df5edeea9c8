import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Repo } from "../site/repo.ts";
import { decodePath } from "../site/routes.ts";
import type { Doc, Site } from "../site/site.ts";

/** A file that the reviewer is given, as it was before the reviewer ran. */
export interface Material {
  text: string;
  /** Set for a served file. */
  doc?: Doc;
}

/** Agents read these as their own settings, and dotfiles hold hooks and secrets. */
const NOT_FOR_AGENTS =
  /(?:^|\/)(?:\.(?!well-known\/|vitepress\/)|(?:agents?|claude|gemini|codex)(?:\.\w+)?\.md$|opencode\.jsonc?$|node_modules\/)|\.(?:pem|key|p12|lock)$|-lock\.\w+$/i;
const BINARY = /\.(?:png|jpe?g|gif|webp|avif|ico|svg|woff2?|ttf|otf|mp[34]|webm|pdf|zip|gz|wasm)$/i;
const LARGEST_FILE = 1_000_000;
const MOST_SOURCE = 100_000_000;

function servedName(site: Site, { url, file, kind }: Doc): string {
  const name =
    file ??
    decodePath(url.slice(url.startsWith(site.url) ? site.url.length : site.addresses.site.origin.length + 1)).replace(
      /\?.*/,
      "",
    );
  return kind !== "page" || /\.html?$/i.test(name) ? name : name.replace(/(?<=^|\/)$/, "index").concat(".html");
}

/** By their path in the reviewer's folder. */
export async function materialsOf(site: Site, repo: Repo | undefined): Promise<Map<string, Material>> {
  const materials = new Map<string, Material>();
  const robots = site.lookup("/robots.txt");
  for (const doc of [
    ...site.pages,
    ...site.markdown,
    ...site.data,
    ...site.sitemaps,
    ...(robots.state === "found" ? [robots.doc] : []),
  ]) {
    const name = servedName(site, doc);
    if (doc.text !== undefined && !NOT_FOR_AGENTS.test(name) && !name.includes("\\"))
      materials.set(`site/${name}`, { text: doc.text, doc });
  }
  let room = MOST_SOURCE;
  for (const file of repo && !repo.remote ? await repo.files() : []) {
    const text = NOT_FOR_AGENTS.test(file) || BINARY.test(file) ? undefined : await repo?.read(file);
    if (text !== undefined && text.length <= LARGEST_FILE && (room -= text.length) > 0)
      materials.set(`source/${file}`, { text });
  }
  return materials;
}

export function writeFolder(folder: string, files: Iterable<[string, string]>): void {
  for (const [name, text] of files) {
    try {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      writeFileSync(path.join(folder, name), text);
    } catch {
      // A URL's path may be no file name here, or clash with a folder. The review goes on without it.
    }
  }
}
