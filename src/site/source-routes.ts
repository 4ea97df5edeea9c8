/** What a source file is to a site whose framework routes by file name. */
export interface SourceRoute {
  /** The folder of its project. */
  root: string;
  /** Matches the routes that it makes, or for a layout, wraps. */
  routes: RegExp;
  layout: boolean;
}

const NOT_THE_SITE =
  /(?:^|\/)(?:node_modules|tests?|__\w+__|e2e|fixtures?|examples?|stories)\/|\.(?:test|spec|stories)\.\w+$/;

/** Next.js's app folder and SvelteKit, then the pages folder of Astro, Next.js and Nuxt. */
const CONVENTIONS = [
  /^(?<root>.*?)(?:src\/)?(?<![^/])(?:app|routes)\/(?<route>(?:.*\/)?)\+?(?<kind>page|layout)\.(?:[jt]sx?|mdx|svelte)$/,
  /^(?<root>.*?)(?:src\/)?(?<![^/])pages\/(?<route>(?:.*\/)?)(?:(?<kind>_app|_document)|index|(?<name>[^_/][^/]*?))\.(?:astro|[jt]sx|js|vue|mdx)$/,
];

export function isSiteSource(file: string): boolean {
  return !NOT_THE_SITE.test(file.replace(/(?<=^|\/)(?:app|routes|pages)\/.*\//, ""));
}

export function sourceRouteOf(file: string): SourceRoute | undefined {
  const groups = isSiteSource(file)
    ? CONVENTIONS.map((convention) => convention.exec(file)?.groups).find(Boolean)
    : undefined;
  if (!groups) return undefined;
  const { root = "", route = "", kind = "page", name = "" } = groups;
  const segments = `${route}${name}`.split("/").filter((segment) => segment && !/^\(.*\)$|^@/.test(segment));
  const source = segments.map((segment) => {
    if (/^\[+\.\.\./.test(segment)) return "(?:/.+)?";
    return segment.includes("[")
      ? "/[^/]+"
      : `/${segment.replace(/[^\w-]/g, (character) => (character < "\x80" ? `\\${character}` : character))}`;
  });
  const layout = kind !== "page";
  return { root, layout, routes: new RegExp(`^${source.join("")}${layout ? "(?:/.*)?" : "/?"}$`) };
}
