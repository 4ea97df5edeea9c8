import { memoize } from "../collections.ts";

/** The same site: `www` or apex, `http` or `https`. */
export function isTwinOrigin(a: URL, b: URL): boolean {
  return a.host.replace(/^www\./, "") === b.host.replace(/^www\./, "");
}

/** The folder that a URL names, or that holds the file that it names. */
export function baseOf(url: URL): URL {
  const path = url.pathname.replace(/\/[^/]+\.(?:html?|txt|md|xml|php)$/i, "/");
  return new URL(url.origin + path.replace(/\/?$/, "/"));
}

/**
 * Translates between a site's public addresses and the target that serves it now.
 * Everything outside this class speaks of public addresses, each in one spelling and without a fragment.
 */
export class Addresses {
  readonly site: URL;
  readonly target: URL;
  /** The target, and other names that its build gave itself. */
  readonly #mirrors: URL[];
  readonly #origin: string;
  readonly #fromRoot = memoize((href: string) => this.#resolve(href, this.site.href));

  constructor(site: URL, target: URL, aliases: URL[] = []) {
    this.site = site;
    this.target = target;
    this.#origin = site.origin;
    this.#mirrors = [target, ...aliases].filter((mirror) => mirror.href !== site.href);
  }

  /** Where `href` leads from the document at `from`, or undefined when that is not on the site's host. */
  resolve(href: string, from: string): string | undefined {
    const standsAlone = (href[0] === "/" || /^https?:\/\//.test(href)) && from.startsWith(this.#origin);
    return standsAlone ? this.#fromRoot(href) : this.#resolve(href, from);
  }

  /** Where the target serves a public address, if it does. */
  toTarget(url: string): URL | undefined {
    if (url.startsWith(this.site.href)) return new URL(this.target.href + url.slice(this.site.href.length));
    const sharesLayout = this.target.pathname === this.site.pathname;
    if (sharesLayout) return new URL(this.target.origin + url.slice(this.site.origin.length));
    return undefined;
  }

  isInside(url: string): boolean {
    return url.startsWith(this.site.href) || `${url}/` === this.site.href;
  }

  #resolve(href: string, from: string): string | undefined {
    const url = URL.parse(href, from);
    if (!url || !url.protocol.startsWith("http")) return undefined;
    const path = this.#pathOnSite(url, /^\/(?!\/)/.test(href));
    if (path === undefined) return undefined;
    const query = url.search.replace(/(?<=[?&])(?:utm_\w+|ref|gclid|fbclid)=[^&]*&?/g, "").replace(/[?&]$/, "");
    const address = this.#origin + (path.includes("%") ? path.replace(/%[\da-f]{2}/gi, oneSpelling) : path) + query;
    // Without a layout to ask, the base path without its slash can only mean the home page.
    return `${address}/` === this.site.href && !this.toTarget(address) ? this.site.href : address;
  }

  #pathOnSite(url: URL, rootRelative: boolean): string | undefined {
    const onSite = isTwinOrigin(url, this.site);
    for (const { origin, pathname: base } of this.#mirrors) {
      // A build made for a preview's own path puts that path in its links.
      const builtForMirror = onSite && rootRelative && !this.site.pathname.startsWith(base);
      if ((url.origin === origin || builtForMirror) && url.pathname.startsWith(base)) {
        return this.site.pathname + url.pathname.slice(base.length);
      }
      if (url.origin === origin && base === this.site.pathname) return url.pathname;
    }
    return onSite ? url.pathname : undefined;
  }
}

function oneSpelling(escape: string): string {
  const character = String.fromCharCode(Number.parseInt(escape.slice(1), 16));
  return /[\w.~-]/.test(character) ? character : escape.toUpperCase();
}
