// The configs of servers and of hosts other than Netlify and Vercel, as far as a plain request can follow them.
import { parse as parseJsonc } from "jsonc-parser";
import { parse as parseToml } from "smol-toml";
import * as z from "zod";
import type { HostRules, Pattern, Redirect } from "./host-rules.ts";

/** Where a rewrite to a program leads, as far as a directory can tell: off the site. */
export const SERVER_FUNCTION = "https://function.invalid/";

const EVERY_PATH = /^\/?(?:\*\*?(?:\/\*\*?)?|:\w+\*)$/;

/** `serve.json` and the `hosting` of `firebase.json` have one form. */
export function parseSuperstatic(config: unknown, pattern: (source: string) => Pattern): Partial<HostRules> {
  const rule = z.object({
    source: z.string().optional(),
    destination: z.string().optional(),
    type: z.number().default(301),
  });
  const { redirects, rewrites } = z
    .object({ redirects: z.array(rule).default([]), rewrites: z.array(rule).default([]) })
    .parse(config ?? {});
  const ruleOf = ({ source, destination = SERVER_FUNCTION }: z.infer<typeof rule>, status: number): Redirect[] =>
    source && !EVERY_PATH.test(source)
      ? [
          {
            from: pattern(source.replace(/^\/?/, "/").replace(/\*\*(?:\/\*)?/g, "*")),
            to: destination,
            status,
            force: status !== 200,
          },
        ]
      : [];
  return {
    redirects: [...redirects.flatMap((own) => ruleOf(own, own.type)), ...rewrites.flatMap((own) => ruleOf(own, 200))],
    catchesAll: rewrites.some(({ source = "" }) => EVERY_PATH.test(source)),
  };
}

export function parseWrangler(text: string): Partial<HostRules> {
  const { assets } = z
    .object({ assets: z.object({ not_found_handling: z.string().optional() }).optional() })
    .parse(/^\s*[{/]/.test(text) ? parseJsonc(text) : parseToml(text));
  return { catchesAll: assets?.not_found_handling === "single-page-application" };
}

function expression(source: string, flags = "", path = (own: string) => own): Pattern {
  const compiled = new RegExp(source, flags);
  return (own) => {
    const match = compiled.exec(path(own));
    return match ? Object.fromEntries(match.map((group, at) => [at, group ?? ""])) : undefined;
  };
}

/** A redirect with a condition is left out, and so is a rewrite with one on anything but the path. */
export function parseHtaccess(text: string): Partial<HostRules> {
  const rules = { redirects: [] as Redirect[], catchesAll: false };
  let conditions: string[] = [];
  for (const line of text.split("\n")) {
    const [name = "", ...words] = (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"|"$/g, ""));
    const directive = name.toLowerCase();
    if (directive === "rewritecond") conditions.push(words.join(" "));
    else if (directive === "fallbackresource") rules.catchesAll = true;
    else if (directive === "redirect" || directive === "redirectmatch") {
      const [from = "", to] = words.filter((word) => !/^(?:\d{3}|permanent|temp|gone)$/i.test(word));
      const source = directive === "redirect" ? `^${from.replace(/[^\w/]/g, "\\$&")}(/.*)?$` : from;
      if (to)
        rules.redirects.push({
          from: expression(source),
          to: directive === "redirect" ? `${to}$1` : to,
          status: 301,
          force: false,
        });
    } else if (directive === "rewriterule") {
      const [from = "", to = "-", flags = ""] = words;
      const status = /\bR\b/i.test(flags) ? 301 : 200;
      const isPlain = conditions.every(
        (condition) => status === 200 && /_FILENAME|DOCUMENT_ROOT|_URI\}? !/.test(condition),
      );
      conditions = [];
      if (!isPlain || to === "-" || from.startsWith("!") || to.includes("%{")) continue;
      if (/^\^?\(?(?:\.[*+]?)?\)?\$?$/.test(from) && from !== "^$" && /^\/?index\.\w+/.test(to))
        rules.catchesAll = true;
      else
        rules.redirects.push({
          from: expression(from, /\bNC\b/i.test(flags) ? "i" : "", (path) => path.slice(1)),
          to: to.replace(/^(?!\/|https?:)/, "/"),
          status,
          force: false,
          beforeSlash: true,
        });
    }
  }
  return rules;
}
