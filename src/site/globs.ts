import picomatch from "picomatch";
import { pathOf, routeOf } from "./routes.ts";

/** Tests addresses against path globs, which may be written with or without the base path, `.html` or a final slash. */
export function pathMatcher(globs: readonly string[], siteUrl: string): (url: string) => boolean {
  if (globs.length === 0) return () => false;
  const rooted = globs.map((glob) => (/^https?:\/\//.test(glob) ? pathOf(glob) : glob.replace(/^(?![/*])/, "/")));
  const matches = picomatch(
    rooted.map((glob) => glob.replace(/^\*(?!\*)/, "**/*")),
    { dot: true },
  );
  const base = pathOf(siteUrl);
  return (url) => {
    const route = routeOf(url);
    const spellings = route === "/" ? [route] : [pathOf(url), route, `${route}/`];
    return spellings.some((path) => matches(path) || (path.startsWith(base) && matches(path.slice(base.length - 1))));
  };
}
