import { isLlmsFile } from "../site/documents.ts";
import { extensionOf } from "../site/routes.ts";
import type { Claim } from "./claim.ts";
import { isNumber } from "./read/number-claims.ts";

export const SURFACES = [
  "Pages",
  "Meta tags",
  "JSON-LD",
  "llms.txt",
  "llms-full.txt",
  "Markdown",
  "Repository",
] as const;
export type Surface = (typeof SURFACES)[number];

export function surfaceOf(claim: Claim): Surface {
  const { url } = claim.doc;
  if (!url.startsWith("http")) return "Repository";
  if (isLlmsFile(url)) return url.includes("full") ? "llms-full.txt" : "llms.txt";
  if (/^(?:md|txt)/.test(extensionOf(url))) return "Markdown";
  if (!isNumber(claim)) return claim.slot.includes("data") ? "JSON-LD" : claim.slot === "meta" ? "Meta tags" : "Pages";
  return claim.text.entity ? "JSON-LD" : claim.text.passage.shape === 0 ? "Meta tags" : "Pages";
}
