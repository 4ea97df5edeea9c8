export function decodePath(path: string): string {
  try {
    return path.includes("%") ? decodeURIComponent(path) : path;
  } catch {
    return path;
  }
}

export function encodePath(file: string): string {
  return file.replace(/[%?#\\]/g, encodeURIComponent);
}

/** The path and query of an absolute URL, for people to read. */
export function pathOf(url: string): string {
  if (url.startsWith("repo:") || url.startsWith("git:")) return url.replace("repo:", "").replace("git:", "tag ");
  const start = url.indexOf("/", url.indexOf("//") + 2);
  return start === -1 ? "/" : decodePath(url.slice(start));
}

export function extensionOf(url: string): string {
  return /\.([a-z][a-z\d]*)$/i.exec(pathOf(url).split("?")[0] ?? "")?.[1]?.toLowerCase() ?? "";
}

export function looksLikePage(url: string): boolean {
  return /^(?:x?html?|php|aspx?|jsp|)$/.test(extensionOf(url));
}

/** What `/a`, `/a/`, `/a.html` and `/a/index.html` share: `/a`. It is the same on every host. */
export function routeOf(url: string): string {
  const path = pathOf(url).split("?")[0] ?? "";
  return path.replace(/(?:\/index)?\.html?$|\/index$|\/$/i, "") || "/";
}

/** The route of the page that a Markdown file would be the twin of. */
export function twinRouteOf(url: string): string {
  return routeOf(url.replace(/\.(?:mdx?|markdown)(?:\.txt)?$/i, ""));
}

/** The addresses at which a page's undeclared twin may stand, in one order for every page. */
export function twinAddresses(pageUrl: string, siteUrl: string): string[] {
  const stem = pageUrl.replace(/\?.*/, "").replace(/(?:\/index)?\.html?$|\/$/i, "");
  const folder = [`${stem}/index.md`, `${stem}/index.html.md`];
  return `${stem}/` === siteUrl ? [...folder, ...folder] : [`${stem}.md`, `${stem}.html.md`, ...folder];
}

/** A route without the site's base path. */
export function withoutBase(site: { url: string }, route: string): string {
  return route.slice(routeOf(site.url).replace(/\/$/, "").length) || "/";
}

export function routeIn(site: { url: string }, url: string): string {
  return withoutBase(site, routeOf(url));
}
