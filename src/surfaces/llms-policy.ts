import { clip } from "../wording.ts";
import type { Spot } from "./position.ts";

/** The key-value llms.txt that some agencies ship. Each value is a URL, a path or a glob. */
export interface Policy {
  sitemaps: Spot[];
  /** Higher is trusted first. */
  priorities: (Spot & { rank: number })[];
  includes: Spot[];
  excludes: Spot[];
  validity: (Spot & { dated: boolean })[];
}

const SECTION = /^\[\s*(index|sitemaps|priority|rag|validity|notes)\s*\]$/i;

export function parsePolicy(text: string): Policy | undefined {
  const policy: Policy = { sitemaps: [], priorities: [], includes: [], excludes: [], validity: [] };
  let section: string | undefined;
  let hasRules = false;
  for (const [index, raw] of text.split("\n").entries()) {
    const statement = raw.replace(/(?:^|\s)#.*/, "").trim();
    section = SECTION.exec(statement)?.[1]?.toLowerCase() ?? section;
    const [, key = "", value = "", rest = ""] = /^(\w+)\s*[:=]\s*(\S+)(.*)$/.exec(statement) ?? [];
    if (!section || !key) continue;
    const spot = { value, line: index + 1, quote: clip(statement) };
    hasRules = true;
    switch (`${section} ${key.toLowerCase()}`) {
      case "sitemaps url":
        policy.sitemaps.push(spot);
        break;
      case "priority page":
        policy.priorities.push({ ...spot, rank: Number(/\d+(?:\.\d+)?/.exec(rest)?.[0] ?? 0) });
        break;
      case "rag include":
        policy.includes.push(spot);
        break;
      case "rag exclude":
        policy.excludes.push(spot);
        break;
      case "validity path":
        policy.validity.push({ ...spot, dated: /type\s*[=:]\s*dated/i.test(rest) });
    }
  }
  // A Markdown index may show such a file in a code block.
  return hasRules && !/^```/m.test(text) ? policy : undefined;
}
