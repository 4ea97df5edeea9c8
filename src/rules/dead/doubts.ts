// Why an address that a directory lacks may still be there once the site is deployed.
import { derived, groupBy, memoize } from "../../collections.ts";
import { escapeRegExp } from "../../facts/text/fold.ts";
import type { Deployment, Supplier } from "../../site/deployment.ts";
import { looksLikePage, pathOf, routeIn } from "../../site/routes.ts";
import type { Site } from "../../site/site.ts";
import type { Context } from "../rule.ts";
import { isPartOfSite } from "./addresses.ts";

const DOWNLOAD = /\.(?:apk|appimage|deb|dmg|exe|ipa|msi|pkg|rpm|tar\.gz|tgz|vsix|whl|xpi)$/i;
/** A line that writes a link, or only asks for the address. */
const MENTIONS = /href|src=|<loc>|https?:\/\/|curl |^\s*(?:#|\/\/|\*)/;

const indexOf = derived(({ served, files, suppliers }: Deployment) => ({
  folders: new Set(served.flatMap((file) => [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index)))),
  byName: groupBy(files, (file) => file.slice(file.lastIndexOf("/") + 1)),
  suppliers: suppliers.map((supplier) => ({
    ...supplier,
    text: supplier.text
      .split("\n")
      .filter((line) => !MENTIONS.test(line))
      .join("\n"),
  })),
}));

/** The supplier whose text has a pattern. */
const namingOf = derived((deployment: Deployment) =>
  memoize((query: string): Supplier | undefined => {
    const [role = "", source = ""] = query.split("\t");
    const pattern = new RegExp(source, "m");
    return indexOf(deployment).suppliers.find((supplier) => supplier.role === role && pattern.test(supplier.text));
  }),
);

const END = "(?![\\w.-])";

const fileNaming = (deployment: Deployment, role: Supplier["role"], source: string) =>
  namingOf(deployment)(`${role}\t${source}`)?.file;

const has = (deployment: Deployment, file: string) =>
  indexOf(deployment)
    .byName.get(file.slice(file.lastIndexOf("/") + 1))
    ?.includes(file);

function fromRepo(deployment: Deployment, path: string): string | undefined {
  return fromSupplier(deployment, path) ?? fromSource(deployment, path) ?? fromCopy(deployment, path);
}

/** A server, a deploy step or an ignore file that names the first part of the path that the folder lacks. */
function fromSupplier(deployment: Deployment, path: string): string | undefined {
  const { folders } = indexOf(deployment);
  const parts = path.split("/").filter(Boolean);
  const depth = parts.findIndex((_, at) => !folders.has(`/${parts.slice(0, at + 1).join("/")}`));
  const lacked = escapeRegExp(parts.at(depth) ?? "");
  const above = escapeRegExp(parts.slice(0, depth).join("/"));
  const naming = (role: Supplier["role"], source: string) => fileNaming(deployment, role, source);

  const server =
    naming("server", `(?<![\\w.>-])/${above && `${above}/`}${lacked}${END}`) ??
    (above && naming("server", `(?<![\\w.>-])/${above}\\\\?/(?:[*:{<(]|["'\`]\\))|(?:mount|use)\\(["']/${above}["']`));
  if (server) return `${server} may answer`;
  const step = naming("deploy", `[/"']${lacked}${END}`);
  if (step) return `${step} may add`;
  const ending = /\.\w+$/.exec(path)?.[0];
  const ignore = naming("ignore", `^(?:.*/)?(?:${lacked}/?\\*?${ending ? `|\\*\\${ending}` : ""})$`);
  return ignore && `${ignore} names`;
}

/** A file that the host renders or runs. */
function fromSource(deployment: Deployment, path: string): string | undefined {
  if (path === "/sitemap.xml" && fileNaming(deployment, "jekyll", "jekyll-sitemap")) return "Jekyll adds";
  const stem = path.replace(/(?:\/index)?\.html$|\/$/, "");
  const sources = [".php", "/index.php", ".md", "/index.md"].map((type) => deployment.folder + (stem + type).slice(1));
  const functions = [".js", ".ts", "/index.js", "/index.ts"].map((type) => `functions${stem}${type}`);
  const isRendered = (file: string) => !file.endsWith(".md") || fileNaming(deployment, "jekyll", ".");
  const source =
    sources.find((file) => has(deployment, file) && isRendered(file)) ??
    [...functions, ...functions.map((file) => deployment.folder + file)].find((file) => has(deployment, file)) ??
    routedOf(deployment).find(({ prefix }) => path.startsWith(prefix))?.file;
  return source && `${source} may answer`;
}

/** A file of that name elsewhere in the repository. */
function fromCopy(deployment: Deployment, path: string): string | undefined {
  const { folder } = deployment;
  const isCopied = (file: string) => {
    const holder = escapeRegExp(file.includes("/") ? file.slice(0, file.lastIndexOf("/")) : file);
    return (
      (file === `${folder}public${path}` && has(deployment, `${folder}package.json`)) ||
      file === folder + path.slice(1) ||
      fileNaming(deployment, "deploy", `\\b(?:cp|rsync|COPY)\\b.*[ /"']${holder}${END}`)
    );
  };
  const copy = indexOf(deployment)
    .byName.get(path.split("/").findLast(Boolean) ?? "")
    ?.find((file) => `/${file}`.endsWith(path) && path !== "/index.html" && isCopied(file));
  return copy && `a deploy may copy ${copy} to`;
}

/** Cloudflare's functions with a parameter in their name, each with the paths that it takes. */
const routedOf = derived(({ files }: Deployment) =>
  files.flatMap((file) => {
    const prefix = /(?:^|\/)functions(\/(?:[^[]*\/)?)\[/.exec(file)?.[1];
    return prefix ? { file, prefix } : [];
  }),
);

function fromDirectory(site: Site, deployment: Deployment, url: string): string | undefined {
  if (!site.addresses.isInside(url)) return undefined;
  const path = pathOf(url)
    .replace(/\?.*/, "")
    .slice(pathOf(site.url).length - 1);
  const [, top = ""] = /^(\/[^/.]+)(?:\/|$)/.exec(path) ?? [];
  const isUserSite = /^https?:\/\/[^/]+\.git(?:hub|lab)\.io\/$/.test(site.url);
  if (isUserSite && top && !indexOf(deployment).folders.has(top)) return "another repository's site may serve";
  if (path === "/sitemap.xml" && isPartOfSite(site)) return "the site above this folder may have";
  if (path === "/sitemap.xml" && deployment.files.some((file) => /^\.readthedocs\.ya?ml$/.test(file)))
    return "Read the Docs adds";
  if (DOWNLOAD.test(path)) return "a release may add";
  if (deployment.catchAll && looksLikePage(url)) return `${deployment.catchAll} may rewrite`;
  return fromRepo(deployment, path);
}

/**
 * What may supply an address, to be followed by "it": "server.js may answer". There is no doubt about a page that the same folder had in the
 * baseline. A crawled baseline shows nothing, since it has all that a server adds.
 */
export function doubtOf({ site, former }: Pick<Context, "site" | "former">, url: string): string | undefined {
  if (!site.deployment || (former?.kind !== "url" && former?.routes.has(routeIn(site, url)))) return undefined;
  return fromDirectory(site, site.deployment, url);
}
