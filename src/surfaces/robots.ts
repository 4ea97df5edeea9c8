import { clip } from "../wording.ts";
import type { Spot } from "./position.ts";

export interface RobotsRule extends Spot {
  allow: boolean;
}

export interface RobotsGroup {
  /** Product tokens in lower case, or `*`. */
  agents: Spot[];
  rules: RobotsRule[];
}

export interface Robots {
  groups: RobotsGroup[];
  sitemaps: Spot[];
  /** Lines that no crawler acts on; the value is the field's name as written. */
  unknown: Spot[];
}

/** Reads robots.txt as RFC 9309 says. */
export function parseRobots(text: string): Robots {
  const robots: Robots = { groups: [], sitemaps: [], unknown: [] };
  let group: RobotsGroup | undefined;
  // What is left of a byte-order mark that was cut short or read in another code page.
  const lines = text.replace(/^(?:\ufeff|\ufffd|ï»?¿?)/, "").split(/\r\n?|\n/);
  for (const [index, raw] of lines.entries()) {
    const statement = (raw.split("#", 1)[0] ?? "").trimEnd().replace(/^[ \t]+/, "");
    if (!statement) continue;
    const colon = statement.indexOf(":");
    const field = (colon === -1 ? statement : statement.slice(0, colon)).trimEnd();
    const spot = { value: statement.slice(colon + 1).trim(), line: index + 1, quote: clip(statement) };
    const name = colon === -1 ? "" : field.toLowerCase();
    if (name === "user-agent") {
      if (!group || group.rules.length > 0) robots.groups.push((group = { agents: [], rules: [] }));
      group.agents.push({ ...spot, value: tokenOf(spot.value) });
    } else if (name === "allow" || name === "disallow") {
      group?.rules.push({ ...spot, value: normalise(encodeWide(spot.value)), allow: name === "allow" });
    } else if (name === "sitemap") robots.sitemaps.push(spot);
    else robots.unknown.push({ ...spot, value: field });
  }
  return robots;
}

/** The groups that name a crawler. `*` applies only when there are none. */
export function groupsNaming(robots: Robots, agent: string): RobotsGroup[] {
  const token = tokenOf(agent);
  return robots.groups.filter((group) => group.agents.some(({ value }) => value === token));
}

/** The rule that bars `agent` from a percent-encoded path and query, if one does. */
export function barringRule(robots: Robots, agent: string, path: string): RobotsRule | undefined {
  if (path === "/robots.txt") return undefined;
  const named = groupsNaming(robots, agent);
  const subject = normalise(path);
  let best: RobotsRule | undefined;
  for (const group of named.length > 0 ? named : groupsNaming(robots, "*")) {
    for (const rule of group.rules) {
      const gain = rule.value.length - (best?.value.length ?? 0);
      if (rule.value && (gain > 0 || (gain === 0 && rule.allow)) && matchesPattern(rule.value, subject)) best = rule;
    }
  }
  return best?.allow ? undefined : best;
}

function tokenOf(agent: string): string {
  // Digits are outside the RFC's grammar, but real tokens such as MJ12bot have them.
  return /^(?:\*(?=\s|$)|[\w-]*)/.exec(agent)?.[0].toLowerCase() ?? "";
}

function encodeWide(pattern: string): string {
  return pattern.replace(/[^!-~]+/g, (wide) => Buffer.from(wide).toString("hex").replace(/../g, "%$&"));
}

function normalise(path: string): string {
  return path.replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase()).replaceAll("%7E", "~");
}

/** Takes each literal part at its first place, so that no pattern can make it backtrack. */
export function matchesPattern(pattern: string, path: string): boolean {
  const anchored = pattern.endsWith("$");
  const [head = "", ...parts] = (anchored ? pattern.slice(0, -1) : pattern).split("*");
  if (!path.startsWith(head)) return false;
  const tail = anchored ? parts.pop() : undefined;
  let at = head.length;
  for (const part of parts) {
    const found = path.indexOf(part, at);
    if (found === -1) return false;
    at = found + part.length;
  }
  if (!anchored) return true;
  return tail === undefined ? at === path.length : path.length - tail.length >= at && path.endsWith(tail);
}
