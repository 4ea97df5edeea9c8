import { decodePath } from "./routes.ts";

/** Matches a path, and gives what its placeholders stood for. */
export type Pattern = (path: string) => Record<string, string> | undefined;

/** Netlify's `:name` and `*`, and Vercel's `:name*` and regular groups. */
export function pattern(source: string, groups = false): Pattern {
  const GROUP = groups ? "\\((?:\\\\.|[^()\\\\]|\\((?:\\\\.|[^()\\\\])*\\))*\\)" : "(?!)";
  const token = new RegExp(`(/?)(?::([a-z]\\w*)(${GROUP})?([*+?])?|(${GROUP})|(\\*))|[^\\w/]`, "gi");
  let position = 0;
  const body = decodePath(source)
    .replace(/(?<=.)\/$/, "")
    .replace(token, (part, slash = "", name?: string, own?: string, repeat?: string, group?: string, star?: string) => {
      if (!name && !group && !star) return part < "\x80" ? `\\${part}` : part;
      const inner = own ?? group ?? (star || repeat === "*" || repeat === "+" ? ".*" : "[^/]+");
      const capture = `${slash}(?<_${name ?? (star && !position++ ? "splat" : star ? position : ++position)}>${inner})`;
      return star || repeat === "*" || repeat === "?" ? `(?:${capture})?` : capture;
    });
  const expression = new RegExp(`^${body}/?$`);
  return (path) => {
    const match = expression.exec(path);
    return match
      ? Object.fromEntries(Object.entries(match.groups ?? {}).map(([name, value]) => [name.slice(1), value ?? ""]))
      : undefined;
  };
}

/** As Cloudflare matches: `/a`, `/a/` and `/a/*` are three different things. */
export function exactPattern(source: string): Pattern {
  const loose = pattern(source);
  const depth = source.split("/").length;
  const fits = (path: string) =>
    source.endsWith("*") ? path.split("/").length >= depth : path.endsWith("/") === source.endsWith("/");
  return (path) => (fits(path) ? loose(path) : undefined);
}
