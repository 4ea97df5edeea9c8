import { clip } from "../wording.ts";
import type { Relation } from "./html.ts";

/** The entries of an HTTP `Link` header (RFC 8288). They have no line, so theirs is 0. */
export function parseLinkHeader(header: string): Relation[] {
  return [...header.matchAll(/<([^<>]*)>([^<]*)/g)].map(([entry, value = "", rest = ""]) => {
    const parameter = (name: string) => {
      const [, quoted, bare] = new RegExp(`;\\s*${name}\\s*=\\s*(?:"([^"]*)"|([^;,\\s]*))`, "i").exec(rest) ?? [];
      return quoted ?? bare;
    };
    return {
      value,
      line: 0,
      quote: clip(`Link: ${entry.replace(/,\s*$/, "")}`),
      rel: parameter("rel")?.toLowerCase().split(" ") ?? [],
      hreflang: parameter("hreflang"),
      type: parameter("type")?.toLowerCase(),
      inHead: true,
    };
  });
}
