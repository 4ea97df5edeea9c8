import { derived, uniqueBy } from "../collections.ts";
import type { Claim } from "../facts/claim.ts";
import {
  compareVersions,
  newestIn,
  VERSION,
  VERSION_SUBJECT,
  versionsDiffer,
  versionsOf,
} from "../facts/kinds/versions.ts";
import type { Unchecked } from "../site/site.ts";
import type { Context } from "./rule.ts";

const base = { kind: "version", subject: VERSION_SUBJECT, slot: "declared" } as const;

/** The version in each place that `version:` names. */
export const declaredVersionsOf = derived(({ site, declared: { version }, pullRequest }: Context) => {
  const claims: Claim[] = [];
  const unchecked: Unchecked[] = [];
  for (const { path, line, quote, value } of version?.files ?? [])
    claims.push({ ...base, doc: { url: `repo:${path}`, file: undefined }, line, quote, written: value, value });
  for (const path of version?.pages ?? []) {
    const result = [`.${path.replace(/^\/?/, "/")}`, path]
      .map((href) => site.lookup(href))
      .find(({ state }) => state === "found");
    const doc = result?.state === "found" ? result.doc : undefined;
    const claim =
      doc &&
      (versionsOf(site).claims.find((own) => own.doc === doc && !own.slot.includes("footer")) ?? newestIn(site, doc));
    if (claim) claims.push(claim);
    else
      unchecked.push({
        url: new URL(path, site.url).href,
        reason: `is in version.pages, but ${doc ? "states no version" : "could not be read"}`,
      });
  }
  const tagged = [...(version?.tag ?? "").replace(/^.*[@/]|^\D+-(?=v?\d)/, "").matchAll(VERSION)][0]?.[1];
  // A change may raise the version before it is tagged.
  const isBump =
    (pullRequest !== undefined || site.environment === "preview") &&
    claims.some(({ value }) => compareVersions(value, tagged ?? "") > 0);
  if (tagged && !isBump)
    claims.push({
      ...base,
      doc: { url: `git:${version?.tag}`, file: undefined },
      line: 0,
      quote: version?.tag ?? "",
      written: tagged,
      value: tagged,
    });

  const all = uniqueBy(
    [...claims, ...versionsOf(site).claims],
    ({ doc, line, value }) => `${doc.url} ${line} ${value}`,
  );
  return { claims: all, differ: versionsDiffer(claims), unchecked };
});
