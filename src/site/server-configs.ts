// The configs of Firebase and `serve`, as far as a plain request can follow them.
import { parse as parseJsonc } from "jsonc-parser";
import * as z from "zod";
import type { HostRules, Redirect } from "./host-rules.ts";
import type { Pattern } from "./path-pattern.ts";

/** Where a rewrite to a program leads, as far as a directory can tell: off the site. */
export const SERVER_FUNCTION = "https://function.invalid/";

const EVERY_PATH = /^\/?(?:\*\*?(?:\/\*\*?)?|:\w+\*)$/;

const rule = z.object({
  source: z.string().optional(),
  destination: z.string().optional(),
  type: z.number().default(301),
});
const hosting = z.object({
  public: z.string().optional(),
  redirects: z.array(rule).default([]),
  rewrites: z.array(rule).default([]),
});

/** Of several sites in one file, the one that is served from a folder of this name. */
export function parseFirebase(text: string, folder: string, pattern: (source: string) => Pattern): Partial<HostRules> {
  const sites = [
    z.object({ hosting: z.union([z.array(hosting), hosting]).default([]) }).parse(parseJsonc(text)).hosting,
  ].flat();
  const own = sites.length > 1 ? sites.find((site) => site.public?.split("/").findLast(Boolean) === folder) : sites[0];
  return own ? rulesOf(own, pattern) : {};
}

export function parseServe(text: string, pattern: (source: string) => Pattern): Partial<HostRules> {
  return rulesOf(hosting.parse(parseJsonc(text)), pattern);
}

function rulesOf(
  { redirects, rewrites }: z.infer<typeof hosting>,
  pattern: (source: string) => Pattern,
): Partial<HostRules> {
  const all = [...redirects, ...rewrites.map((own) => ({ ...own, type: 200 }))].map(({ source = "", ...own }) => ({
    ...own,
    source: source.replace(/\{,\/\*\*\}$/, "/**"),
  }));
  // A regular expression or an extended glob may take any path.
  const followed = all.filter(({ source }) => source && !EVERY_PATH.test(source) && !/[{(!]/.test(source));
  return {
    redirects: followed.map(
      ({ source, destination = SERVER_FUNCTION, type }): Redirect => ({
        from: pattern(source.replace(/^\/?/, "/").replace(/\*\*(?:\/\*)?/g, "*")),
        to: destination,
        status: type,
        force: type !== 200,
      }),
    ),
    catchesAll: followed.length < all.length,
  };
}
