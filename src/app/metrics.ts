import type { Backlog } from "./queue.ts";

/** `problem` is the repository's to cure, such as a bad config. `error` is GitHub's, the database's or the app's own. */
const OUTCOMES = ["clean", "findings", "unreachable", "problem", "error"] as const;
export type Outcome = (typeof OUTCOMES)[number];

const BUCKETS = [1, 5, 15, 60, 300, 600, Infinity];

type Sample = [suffix: string, value: number];

function family(name: string, type: string, help: string, samples: Sample[]): string {
  const lines = samples.map(([suffix, value]) => `llmo_${name}${suffix} ${value}\n`);
  return `# HELP llmo_${name} ${help}\n# TYPE llmo_${name} ${type}\n${lines.join("")}`;
}

/** What one process has seen, in Prometheus's text format. No label names a repository, so the series stay few. */
export class Metrics {
  readonly #audits = new Map<Outcome, number>(OUTCOMES.map((outcome) => [outcome, 0]));
  readonly #buckets = BUCKETS.map((most) => ({ most, total: 0 }));
  #seconds = 0;
  readonly #limits = new Map<number, { left: number; until: number }>();

  audited(outcome: Outcome, seconds: number): void {
    this.#audits.set(outcome, (this.#audits.get(outcome) ?? 0) + 1);
    for (const bucket of this.#buckets) if (seconds <= bucket.most) bucket.total++;
    this.#seconds += seconds;
  }

  /** Takes the headers of any of GitHub's answers. */
  answered(installation: number, headers: Record<string, unknown> = {}): void {
    const left = Number(headers["x-ratelimit-remaining"]);
    const until = Number(headers["x-ratelimit-reset"]) * 1000 || Date.now() + 3_600_000;
    if (Number.isFinite(left)) this.#limits.set(installation, { left, until });
  }

  /** `backlog` is undefined when the database does not answer. */
  render(backlog: Backlog | undefined): string {
    // A reading from before the limit was lifted would raise an alarm for good.
    for (const [installation, { until }] of this.#limits) if (until < Date.now()) this.#limits.delete(installation);
    const gauge = (name: string, help: string, value: number | undefined) =>
      family(name, "gauge", help, value === undefined ? [] : [["", value]]);
    return [
      gauge("database_up", "Whether the database answers.", backlog ? 1 : 0),
      gauge("queue_depth", "Jobs that are ready and wait for a worker.", backlog?.ready),
      gauge("queue_deferred", "Jobs that wait for a later time.", backlog?.deferred),
      gauge("queue_running", "Jobs that a worker has.", backlog?.running),
      gauge("queue_oldest_age_seconds", "How long the oldest ready job has waited.", backlog?.seconds),
      family(
        "audits_total",
        "counter",
        "Audits, by result.",
        [...this.#audits].map(([outcome, total]) => [`{result="${outcome}"}`, total]),
      ),
      family("audit_duration_seconds", "histogram", "The time of an audit and its issues.", [
        ...this.#buckets.map(
          ({ most, total }): Sample => [`_bucket{le="${most === Infinity ? "+Inf" : most}"}`, total],
        ),
        ["_sum", this.#seconds],
        ["_count", this.#buckets.at(-1)?.total ?? 0],
      ]),
      family(
        "github_rate_limit_remaining",
        "gauge",
        "Requests left this hour, as GitHub last said.",
        [...this.#limits].map(([installation, { left }]) => [`{installation="${installation}"}`, left]),
      ),
    ].join("");
  }
}
