// Apache's redirects and rewrites, as far as they depend on the path alone.
import type { HostRules, Redirect } from "./host-rules.ts";
import type { Pattern } from "./path-pattern.ts";

const EVERY_PATH = /^\^?\/?\(?(?:\.[*+]?)?\)?\$?$/;
/** A repeated group that repeats inside can take for ever to match. */
const NESTED_REPEAT = /\([^()]*[+*][^()]*\)[+*{]/;
const SCOPE = /^<(\/?)(?:if|else|elseif|files|filesmatch|limit\w*)\b(?!\w)/i;

/** Undefined for a pattern that JavaScript cannot run, or not safely. */
function expression(source: string, anyCase: boolean, form = (path: string) => path): Pattern | undefined {
  if (NESTED_REPEAT.test(source)) return undefined;
  try {
    const compiled = new RegExp(source.replace("(?i)", ""), anyCase || source.includes("(?i)") ? "i" : "");
    return (path) => {
      const match = compiled.exec(form(path));
      return match ? Object.fromEntries(match.map((group, at) => [at, group ?? ""])) : undefined;
    };
  } catch {
    return undefined;
  }
}

type Found = (Omit<Redirect, "from" | "force"> & { from: Pattern | undefined }) | undefined;

function redirectOf(directive: string, words: string[]): Found {
  const [from = "", to] = words.filter((word) => !/^(?:\d{3}|permanent|temp|seeother|gone)$/i.test(word));
  if (!to || from === "/") return undefined;
  if (directive === "redirectmatch") return { from: expression(from, false), to, status: 301 };
  const prefix = `^${from.replace(/[^\w/]/g, "\\$&")}(${from.endsWith("/") ? ".*" : "/.*|"})$`;
  return { from: expression(prefix, false), to: `${to}$1`, status: 301 };
}

function rewriteOf([from = "", to = "-", flags = ""]: string[], conditions: string[]): Found {
  const status = Number(/\bR(?:=(\d+))?\b/i.exec(flags)?.[1] ?? (/\bR\b/i.test(flags) ? 301 : 200));
  const isPlain = conditions.every(
    (condition) => status === 200 && /_FILENAME|DOCUMENT_ROOT|_URI\}? !/.test(condition),
  );
  const isWholeSite = from !== "^$" && EVERY_PATH.test(from);
  if (!isPlain || status >= 400 || to === "-" || from.startsWith("!") || to.includes("%{")) return undefined;
  if (isWholeSite && to.startsWith("http")) return undefined;
  const isApplication = isWholeSite && /^\/?index\.\w+/.test(to);
  return {
    from: isApplication ? undefined : expression(from, /\bNC\b/i.test(flags), (path) => path.slice(1)),
    to: to.replace(/^(?!\/|https?:)/, "/"),
    status,
    beforeSlash: true,
  };
}

/** A rule with a condition on anything but the path is left out. One that cannot be run may take any path. */
export function parseHtaccess(text: string): Partial<HostRules> {
  const rules = { redirects: [] as Redirect[], catchesAll: false };
  let conditions: string[] = [];
  let depth = 0;
  for (const line of text.split("\n").map((own) => own.trim())) {
    const scope = SCOPE.exec(line);
    if (scope) depth += scope[1] ? -1 : 1;
    if (depth > 0) continue;
    const [name = "", ...words] = (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"|"$/g, ""));
    const directive = name.toLowerCase();
    let found: Found;
    if (directive === "rewritecond") conditions.push(words.join(" "));
    else if (directive === "fallbackresource") rules.catchesAll = true;
    else if (/^redirect(?:match|permanent|temp)?$/.test(directive)) found = redirectOf(directive, words);
    else if (directive === "rewriterule") [found, conditions] = [rewriteOf(words, conditions), []];
    if (found?.from) rules.redirects.push({ ...found, from: found.from, force: false });
    else if (found) rules.catchesAll = true;
  }
  return rules;
}
