// `_redirects`, `_headers` and `netlify.toml`, as Netlify reads them.
import { parse as parseToml } from "smol-toml";
import * as z from "zod";
import { count } from "../wording.ts";
import type { HostRules, Redirect } from "./host-rules.ts";
import { pattern } from "./path-pattern.ts";

export function statements(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"));
}

/** A rule's source may be a full URL, and then holds for that origin alone. */
function redirectsOf(rule: Omit<Redirect, "from"> & { from: string }, site: URL | undefined): Redirect[] {
  if (rule.from.startsWith("/")) return [{ ...rule, from: pattern(rule.from) }];
  const url = URL.parse(rule.from);
  // A rule for a whole host moves visitors between domains, and says nothing of the files.
  if (!url || /^\/\*?$/.test(url.pathname) || (site && url.origin !== site.origin)) return [];
  // While the site's host is unknown, the rule may save a missing address, and never hides a file.
  return [{ ...rule, from: pattern(url.pathname), force: rule.force && site !== undefined }];
}

// A rule for one query, country or role does not apply to a crawler's plain request, so those are left out.

export function parseRedirects(text: string, site: URL | undefined): Redirect[] {
  return statements(text).flatMap((line) => {
    const [from = "", to = "", status = "301", condition] = line.replace(/\s#.*/, "").split(/\s+/);
    if (!/^(?:\/|https?:)/.test(to) || !/^\d{3}!?$/.test(status) || condition) return [];
    return redirectsOf({ from, to, status: Number.parseInt(status, 10), force: status.endsWith("!") }, site);
  });
}

/** `pathIn` gives the path of a block's first line, or nothing when the block is for another host. */
export function parseHeaders(text: string, pathIn: (source: string) => string | undefined): HostRules["headers"] {
  const rules: HostRules["headers"] = [];
  for (const line of statements(text)) {
    const [, name, value] = /^([\w-]+)\s*:\s*(.*)/.exec(line) ?? [];
    const removed = /^!\s+([\w-]+)$/.exec(line)?.[1];
    if (/^(?:\/|https?:\/\/)/.test(line)) {
      const path = pathIn(line);
      rules.push({ path: path ? pattern(path) : () => undefined, headers: [] });
    } else if (removed) rules.at(-1)?.headers.unshift([removed.toLowerCase(), null]);
    else if (name && value) rules.at(-1)?.headers.push([name.toLowerCase(), value]);
  }
  return rules;
}

const table = z.record(z.string(), z.unknown());

const redirect = table
  .transform((rule): unknown => ({
    ...rule,
    from: rule.from ?? rule.origin,
    to: rule.to ?? rule.destination,
    query: rule.query ?? rule.params ?? rule.parameters,
  }))
  .pipe(
    z.object({
      from: z.string(),
      to: z.string(),
      status: z.preprocess(
        (status) => (typeof status === "string" ? Number.parseInt(status, 10) : status),
        z.int().default(301),
      ),
      force: z.unknown().optional(),
      conditions: table.optional(),
      query: table.optional(),
    }),
  );
const header = z.object({ for: z.string(), values: table.default({}) });

const config = z.object({
  // Netlify skips a rule that it cannot read, and follows the rest.
  redirects: z.array(redirect.nullable().catch(null)).default([]),
  headers: z.array(header.nullable().catch(null)).default([]),
  build: z
    .object({ processing: z.object({ html: z.object({ pretty_urls: z.boolean().optional() }).optional() }).optional() })
    .optional(),
});

export function parseNetlify(text: string, site: URL | undefined): Partial<HostRules> {
  const { redirects, headers, build } = config.parse(parseToml(text));
  const unread = [...redirects, ...headers].filter((rule) => !rule).length;
  return {
    redirects: redirects
      .filter((rule) => rule !== null)
      .filter(({ conditions, query }) => Object.keys({ ...conditions, ...query }).length === 0)
      .flatMap(({ from, to, status, force }) =>
        redirectsOf({ from, to, status, force: force === true || force === "true" }, site),
      ),
    headers: headers
      .filter((rule) => rule !== null)
      .map((rule) => ({
        path: pattern(rule.for),
        headers: Object.entries(rule.values).map(([name, value]) => [name.toLowerCase(), String(value)]),
      })),
    problems: unread > 0 ? [`was served without ${count(unread, "rule")} of netlify.toml that could not be read`] : [],
    ...(build?.processing?.html?.pretty_urls === false && { slash: "either" }),
  };
}
