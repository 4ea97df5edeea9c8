/** Whether an entry of `ignore:` is about a finding, be it about all of its places or some. */
export function names(
  entry: { fingerprint?: unknown; rule?: unknown },
  finding: { fingerprint: string; rule: string },
): boolean {
  return (
    (entry.fingerprint ?? finding.fingerprint) === finding.fingerprint && (entry.rule ?? finding.rule) === finding.rule
  );
}
