import { SECOND_PASS } from "../rules/rule.ts";
import type { Site } from "../site/site.ts";
import type { AuditOptions } from "./options.ts";
import { credentialsOf, secretsOf } from "./redact.ts";
import type { Report } from "./report.ts";
import { addSourceLines } from "./source/lines.ts";

export type Review = NonNullable<Awaited<ReturnType<typeof reviewOf>>>;

/** The second pass, when one was asked for. */
export async function reviewOf(
  site: Site,
  { findings, changes }: Pick<Report, "findings" | "changes">,
  { review, repo, config, pullRequest, ...options }: AuditOptions,
) {
  if (!review || config.rules[SECOND_PASS] === "off") return undefined;
  const { secondPass } = await import("../review/second-pass.ts");
  const secrets = [...review.secrets, ...secretsOf(credentialsOf(options))];
  const result = await secondPass(site, repo, { findings, changes }, { ...review, secrets });
  if (repo) await addSourceLines(result.findings, site, repo, pullRequest?.files ?? []);
  return result;
}
