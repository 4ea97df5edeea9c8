import { escapeRegExp } from "../facts/text/fold.ts";
import type { AuditOptions } from "./options.ts";

/** Shorter values, such as "1" or "en", are settings and not secrets. */
const SHORTEST_SECRET = 6;

/** A server that needs no key may be given any word for one. */
const SHORTEST_KEY = 16;

/** What no output may show: the headers' values, and the judge's key. */
export function credentialsOf({ headers, judge }: Pick<AuditOptions, "headers" | "judge">): Record<string, string> {
  return { ...headers, ...(judge?.key && judge.key.length >= SHORTEST_KEY && { ":key": judge.key }) };
}

/** A header's value, and the token in it after a word such as "Bearer" or a cookie's name. */
export function secretsOf(headers: Record<string, string>): string[] {
  const values = Object.values(headers).flatMap((value) => [
    value,
    ...[...value.matchAll(/(?:^\w+ |=)([^\s;]+)/g)].map(([, token = ""]) => token),
  ]);
  return [...new Set(values.flatMap((value) => [value, encodeURIComponent(value)]))].filter(
    ({ length }) => length >= SHORTEST_SECRET,
  );
}

/** A site may repeat a request's headers in a page. This takes them out of every string in plain data. */
export function redact<T>(data: T, headers: Record<string, string>): T {
  const secrets = secretsOf(headers);
  if (secrets.length === 0) return data;
  // A quote may be cut in the middle of one.
  const pattern = new RegExp(
    secrets.map((secret) => `${escapeRegExp(secret)}|${escapeRegExp(secret.slice(0, SHORTEST_SECRET))}\\S*…`).join("|"),
    "g",
  );
  return JSON.parse(JSON.stringify(data), (_, value: unknown) =>
    typeof value === "string" ? value.replace(pattern, "***") : value,
  ) as T;
}
