import { parse as parseToml } from "smol-toml";
import * as z from "zod";
import { messageOf } from "../errors.ts";
import { parseHtaccess } from "./htaccess.ts";
import { decodePath } from "./routes.ts";
import { parseFirebase, parseServe, parseWrangler } from "./server-configs.ts";

/** Matches a path, and gives what its placeholders stood for. */
export type Pattern = (path: string) => Record<string, string> | undefined;

export interface Redirect {
  from: Pattern;
  to: string;
  /** 200 rewrites. */
  status: number;
  /** It applies even where a file exists. */
  force: boolean;
  /** It applies before a final slash is added or dropped. */
  beforeSlash?: boolean;
}

/** How a static host was told to serve a directory. */
export interface HostRules {
  redirects: Redirect[];
  headers: { path: Pattern; headers: [name: string, value: string][] }[];
  /** `/a.html` redirects to `/a`. */
  cleanUrls: boolean;
  /** Which form of a page's address is served while the other redirects. `as-built` follows the files. */
  slash: "as-built" | "always" | "never" | "either";
  /** Any unknown path may be answered, by an application or by a rule that cannot be followed. Once the files are read, `catchAll` names the one that says so. */
  catchesAll?: boolean;
  catchAll?: string;
  /** The files that were followed. */
  files: string[];
  /** Files that could not be followed. */
  problems: string[];
}

const READERS: Record<string, (text: string, folder: string) => Partial<HostRules>> = {
  ".htaccess": parseHtaccess,
  "serve.json": (text) => parseServe(text, pattern),
  "firebase.json": (text, folder) => parseFirebase(text, folder, pattern),
  "wrangler.toml": parseWrangler,
  "wrangler.json": parseWrangler,
  "wrangler.jsonc": parseWrangler,
  _redirects: (text) => ({ redirects: parseRedirects(text) }),
  _headers: (text) => ({ headers: parseHeaders(text) }),
  "netlify.toml": parseNetlify,
  "vercel.json": parseVercel,
};

export async function readHostRules(
  folder: string,
  read: (file: string) => Promise<string | undefined>,
): Promise<HostRules> {
  const rules: HostRules = { redirects: [], headers: [], cleanUrls: false, slash: "as-built", files: [], problems: [] };
  for (const [file, parse] of Object.entries(READERS)) {
    try {
      const text = await read(file);
      if (text === undefined) continue;
      const { redirects = [], headers = [], catchesAll, ...settings } = parse(text, folder);
      rules.files.push(file);
      if (catchesAll) rules.catchAll = file;
      Object.assign(rules, settings, {
        redirects: [...rules.redirects, ...redirects],
        headers: [...rules.headers, ...headers],
      });
    } catch (error) {
      const cause =
        error instanceof z.ZodError
          ? `${error.issues[0]?.path.join(".")} has the wrong form`
          : messageOf(error).split("\n")[0];
      rules.problems.push(`was served without ${file}, which could not be read: ${cause}`);
    }
  }
  return rules;
}

export function fill(template: string, values: Record<string, string>): string {
  return template.replace(
    /:([a-z]\w*)[*+?]?|\$(\d)/gi,
    (whole, name?: string, position?: string) => values[name ?? position ?? ""] ?? whole,
  );
}

/** Netlify's `:name` and `*`, and Vercel's `:name*` and regular groups. */
function pattern(source: string, groups = false): Pattern {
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

function statements(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
}

// A rule for one host, query, country or role does not apply to a crawler's plain request, so those are left out.

function parseRedirects(text: string): Redirect[] {
  return statements(text).flatMap((line) => {
    const [from = "", to = "", status = "301", condition] = line.replace(/\s#.*/, "").split(/\s+/);
    if (!from.startsWith("/") || !/^(?:\/|https?:)/.test(to) || !/^\d{3}!?$/.test(status) || condition) return [];
    return { from: pattern(from), to, status: Number.parseInt(status, 10), force: status.endsWith("!") };
  });
}

function parseHeaders(text: string): HostRules["headers"] {
  const rules: HostRules["headers"] = [];
  for (const line of statements(text)) {
    const [, name, value] = /^([\w-]+)\s*:\s*(.*)/.exec(line) ?? [];
    if (/^(?:\/|https?:\/\/)/.test(line))
      rules.push({ path: line.startsWith("/") ? pattern(line) : () => undefined, headers: [] });
    else if (name && value) rules.at(-1)?.headers.push([name.toLowerCase(), value]);
  }
  return rules;
}

function parseNetlify(text: string): Partial<HostRules> {
  const redirect = z.object({
    from: z.string(),
    to: z.string(),
    status: z.number().default(301),
    force: z.boolean().default(false),
    conditions: z.unknown().optional(),
    query: z.unknown().optional(),
  });
  const config = z
    .object({
      redirects: z.array(redirect).default([]),
      headers: z
        .array(z.object({ for: z.string(), values: z.record(z.string(), z.unknown()).default({}) }))
        .default([]),
      build: z
        .object({
          processing: z.object({ html: z.object({ pretty_urls: z.boolean().optional() }).optional() }).optional(),
        })
        .optional(),
    })
    .parse(parseToml(text));
  return {
    redirects: config.redirects
      .filter(({ from, conditions, query }) => from.startsWith("/") && !conditions && !query)
      .map((rule) => ({ ...rule, from: pattern(rule.from) })),
    headers: config.headers.map((rule) => ({
      path: pattern(rule.for),
      headers: Object.entries(rule.values).map(([name, value]) => [name.toLowerCase(), String(value)]),
    })),
    ...(config.build?.processing?.html?.pretty_urls === false && { slash: "either" }),
  };
}

function parseVercel(text: string): Partial<HostRules> {
  const rule = z.object({ source: z.string(), has: z.unknown().optional() });
  const listOf = <T extends { has?: unknown }>(item: z.ZodType<T>) =>
    z
      .array(item)
      .default([])
      .transform((rules) => rules.filter(({ has }) => !has));
  const config = z
    .object({
      cleanUrls: z.boolean().default(false),
      trailingSlash: z.boolean().optional(),
      redirects: listOf(rule.extend({ destination: z.string() })),
      rewrites: listOf(rule.extend({ destination: z.string() })),
      headers: listOf(rule.extend({ headers: z.array(z.object({ key: z.string(), value: z.string() })) })),
    })
    .parse(JSON.parse(text));
  const redirect =
    (status: number) =>
    ({ source, destination }: { source: string; destination: string }) => ({
      from: pattern(source, true),
      to: destination,
      status,
      force: status !== 200,
    });
  return {
    cleanUrls: config.cleanUrls,
    slash: config.trailingSlash === undefined ? "either" : config.trailingSlash ? "always" : "never",
    redirects: [...config.redirects.map(redirect(308)), ...config.rewrites.map(redirect(200))],
    headers: config.headers.map(({ source, headers }) => ({
      path: pattern(source, true),
      headers: headers.map(({ key, value }) => [key.toLowerCase(), value]),
    })),
  };
}
