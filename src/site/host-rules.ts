/** A path pattern with `:name` and `*`, as hosts' config files write them. */
export type Pattern = (path: string) => Record<string, string> | undefined;

export interface Redirect {
  from: Pattern;
  to: string;
  /** 200 rewrites. */
  status: number;
  /** It applies even where a file exists. */
  force: boolean;
}

export interface HeaderRule {
  path: Pattern;
  headers: [name: string, value: string][];
}

/** How a static host was told to serve a directory. */
export interface HostRules {
  redirects: Redirect[];
  headers: HeaderRule[];
}

export function readHostRules(read: (file: string) => string | undefined): HostRules {
  return { redirects: parseRedirects(read("_redirects") ?? ""), headers: parseHeaders(read("_headers") ?? "") };
}

export function fill(template: string, values: Record<string, string>): string {
  return template.replace(/:([a-z]\w*)/gi, (whole, name: string) => values[name] ?? whole);
}

function pattern(source: string): Pattern {
  const names: string[] = [];
  const body = source.replace(/\/$/, "").replace(/\/\*$|\*|:[a-z]\w*|[^\w/]/gi, (part) => {
    if (part.length === 1 && part !== "*") return part < "\x80" ? `\\${part}` : part;
    names.push(part.startsWith(":") ? part.slice(1) : "splat");
    return part === "/*" ? "(?:/(.*))?" : part === "*" ? "(.*)" : "([^/]+)";
  });
  const expression = new RegExp(`^${body}/?$`);
  return (path) => {
    const match = expression.exec(path);
    return match ? Object.fromEntries(names.map((name, index) => [name, match[index + 1] ?? ""])) : undefined;
  };
}

function statements(text: string): string[] {
  return text.split("\n").filter((line) => !/^\s*(?:#|$)/.test(line));
}

function parseRedirects(text: string): Redirect[] {
  return statements(text).flatMap((line) => {
    const [from = "", to = "", status = "301", condition] = line.replace(/\s#.*/, "").trim().split(/\s+/);
    // A rule for one host, query, country or role does not apply to a crawler's plain request.
    if (!from.startsWith("/") || !/^(?:\/|https?:)/.test(to) || !/^\d{3}!?$/.test(status) || condition) return [];
    return { from: pattern(from), to, status: Number.parseInt(status, 10), force: status.endsWith("!") };
  });
}

function parseHeaders(text: string): HeaderRule[] {
  const rules: HeaderRule[] = [];
  for (const line of statements(text).map((raw) => raw.trim())) {
    const [, name, value] = /^([\w-]+)\s*:\s*(.*)/.exec(line) ?? [];
    if (/^(?:\/|https?:\/\/)/.test(line)) rules.push({ path: pattern(line), headers: [] });
    else if (name && value) rules.at(-1)?.headers.push([name.toLowerCase(), value]);
  }
  return rules;
}
