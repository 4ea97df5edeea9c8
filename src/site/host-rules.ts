import * as z from "zod";
import { messageOf } from "../errors.ts";
import { cloudflareOf, parseCloudflareHeaders, parseCloudflareRedirects, parseWrangler } from "./cloudflare.ts";
import { parseHtaccess } from "./htaccess.ts";
import { parseHeaders, parseNetlify, parseRedirects } from "./netlify.ts";
import { type Pattern, pattern } from "./path-pattern.ts";
import { parseFirebase, parseServe } from "./server-configs.ts";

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
  /** In order. A null value removes what earlier rules set. */
  headers: { path: Pattern; headers: [name: string, value: string | null][] }[];
  /** `/a.html` redirects to `/a`. */
  cleanUrls: boolean;
  /** Which form of a page's address is served while the other redirects. `as-built` follows the files. */
  slash: "as-built" | "always" | "never" | "either";
  /** Any unknown path may be answered, by an application or by a rule that cannot be followed. Once the files are read, `catchAll` names the one that says so. */
  catchesAll?: boolean;
  catchAll?: string;
  /** The home page answers every missing path. */
  fallsBackToHome?: boolean;
  /** The files that were followed. */
  files: string[];
  /** Files that could not be followed. */
  problems: string[];
}

/** The directory whose rules are read. */
export interface Served {
  /** Its own name. */
  folder: string;
  has(route: string): boolean;
  /** Its public address, when that was given. */
  site: URL | undefined;
  /** A file in it, or a host's config above it. */
  read(file: string): Promise<string | undefined>;
}

type Readers = Record<string, (text: string, served: Served) => Partial<HostRules>>;

const WRANGLER: Readers = {
  "wrangler.toml": parseWrangler,
  "wrangler.json": parseWrangler,
  "wrangler.jsonc": parseWrangler,
};

const ANY_HOST: Readers = {
  ".htaccess": (text) => parseHtaccess(text),
  "serve.json": (text) => parseServe(text, pattern),
  "firebase.json": (text, { folder }) => parseFirebase(text, folder, pattern),
  ...WRANGLER,
  _redirects: (text, { site }) => ({ redirects: parseRedirects(text, site) }),
  _headers: (text) => ({ headers: parseHeaders(text, (source) => (source.startsWith("/") ? source : undefined)) }),
  "netlify.toml": (text, { site }) => parseNetlify(text, site),
  "vercel.json": parseVercel,
};

const CLOUDFLARE: Readers = {
  ...WRANGLER,
  _redirects: parseCloudflareRedirects,
  _headers: (text, { site }) => parseCloudflareHeaders(text, site),
};

export async function readHostRules(served: Served): Promise<HostRules> {
  const cloudflare = await cloudflareOf(served);
  const rules: HostRules = {
    redirects: [],
    headers: [],
    cleanUrls: false,
    slash: "as-built",
    files: [],
    problems: [],
    ...cloudflare,
  };
  for (const [file, parse] of Object.entries(cloudflare ? CLOUDFLARE : ANY_HOST)) {
    try {
      const text = await served.read(file);
      if (text === undefined) continue;
      const { redirects = [], headers = [], problems = [], catchesAll, ...settings } = parse(text, served);
      rules.files.push(file);
      rules.problems.push(...problems);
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
