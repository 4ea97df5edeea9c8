import { type Assessment, assess } from "./assess.ts";
import type { AuditOptions } from "./options.ts";
import { credentialsOf, redact } from "./redact.ts";

/** The assessment with the judge's verdicts, when one was asked for. */
export async function withJudge(first: Assessment, options: AuditOptions): Promise<Assessment> {
  const { judge } = options;
  if (!judge) return first;
  const { hear } = await import("../judge/judge.ts");
  const { site, declared, baseline, context, drafted } = first;
  const hearing = await hear(
    {
      context,
      findings: drafted,
      baseline: baseline && {
        past: baseline.past,
        remembered: baseline.snapshot.judge,
        judged: baseline.snapshot.findings.filter(({ judged }) => judged),
      },
      hide: (data) => redact(data, credentialsOf(options)),
    },
    judge,
  );
  return assess({ site, declared, baseline, history: hearing.history, hearing }, options);
}
