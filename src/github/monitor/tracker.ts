import { sortBy, uniqueBy } from "../../collections.ts";
import { type GitHub, type RepoRef, statusOf } from "../client.ts";
import { NO_BLIND_RETRY, writeOnce } from "../write-once.ts";

export interface IssueText {
  title: string;
  body: string;
}

interface Issue {
  number: number;
  state: string;
  state_reason?: string | null;
  title: string;
  body?: string | null;
  user: { type?: string } | null;
  labels: (string | { name?: string })[];
  pull_request?: unknown;
}

export interface Filing {
  labels: string[];
  assignees: string[];
}

const MARKER = /<!-- llmo:issue:v1 (\S+) -->/;

export const DASHBOARD = "dashboard";
/** It is no finding, so it stays out of the findings' label and is nobody's task. */
const DASHBOARD_FILING = { labels: ["llmo-dashboard"], assignees: [] };

export function keyIn(body: string | null | undefined): string | undefined {
  return MARKER.exec(body ?? "")?.[1];
}

/** The repository's issues of ours, each found again by the key in its hidden marker. */
export class Tracker {
  readonly #github: GitHub;
  readonly #repo: RepoRef;
  readonly #filing: Filing;
  readonly #known: Record<string, number>;
  #issues = new Map<string, Issue>();

  private constructor(github: GitHub, repo: RepoRef, filing: Filing, known: Record<string, number>) {
    this.#github = github;
    this.#repo = repo;
    this.#filing = filing;
    this.#known = known;
  }

  static async open(github: GitHub, repo: RepoRef, filing: Filing, known: Record<string, number>): Promise<Tracker> {
    const tracker = new Tracker(github, repo, filing, known);
    await tracker.#refresh();
    return tracker;
  }

  get numbers(): Record<string, number> {
    return Object.fromEntries([...this.#issues].map(([key, { number }]) => [key, number]));
  }

  get openKeys(): string[] {
    return [...this.#issues].flatMap(([key, { state }]) => (state === "open" ? key : []));
  }

  /** Those that are open, but for the dashboard. */
  get findings(): Issue[] {
    return [...this.#issues].flatMap(([key, issue]) => (issue.state === "open" && key !== DASHBOARD ? issue : []));
  }

  has(key: string): boolean {
    return this.#issues.has(key);
  }

  get(key: string): Issue | undefined {
    return this.#issues.get(key);
  }

  /** Opens, updates or reopens it, unless a person has closed it as not planned. */
  async keep(key: string, { title, body: text }: IssueText): Promise<void> {
    const body = `<!-- llmo:issue:v1 ${key} -->\n${text}`;
    const issue = this.#issues.get(key);
    if (!issue) await this.#create(key, title, body, key === DASHBOARD ? DASHBOARD_FILING : this.#filing);
    else if (issue.state === "closed" && (issue.state_reason === "not_planned" || issue.state_reason === "duplicate"))
      return;
    else if (issue.state === "closed" || issue.title !== title || issue.body !== body)
      await this.#update(key, issue, { title, body, state: "open" });
  }

  /** The reason goes in the same write, so that a retry cannot say it twice. */
  async close(key: string, reason: string): Promise<void> {
    const issue = this.#issues.get(key);
    if (issue?.state !== "open") return;
    const body = issue.body?.replace(MARKER, (marker) => `${marker}\n> **${reason}**\n`);
    await this.#update(key, issue, { body, state: "closed", state_reason: "completed" });
  }

  async #update(
    key: string,
    { number }: Issue,
    fields: { title?: string; body?: string; state: "open" | "closed"; state_reason?: "completed" },
  ): Promise<void> {
    this.#issues.set(
      key,
      (await this.#github.rest.issues.update({ ...this.#repo, issue_number: number, ...fields })).data,
    );
  }

  async #create(key: string, title: string, body: string, { labels, assignees }: Filing): Promise<void> {
    const fields = { ...this.#repo, title, body, labels, assignees, request: NO_BLIND_RETRY };
    const landed = () => this.#refresh().then(() => this.#issues.get(key));
    try {
      this.#issues.set(
        key,
        await writeOnce<Issue>(async () => (await this.#github.rest.issues.create(fields)).data, landed),
      );
    } catch (error) {
      // An assignee who has left must not stop the issue.
      if (statusOf(error) !== 422 || assignees.length === 0) throw error;
      await this.#create(key, title, body, { labels, assignees: [] });
    }
  }

  /** Reads those with our labels, the newest of all in case a crash lost a number, and the rest by number. */
  async #refresh(): Promise<void> {
    const { issues } = this.#github.rest;
    const query = { ...this.#repo, state: "all", per_page: 100 } as const;
    const ours = [...this.#filing.labels.slice(0, 1), ...DASHBOARD_FILING.labels];
    const listed: Issue[] = (await issues.listForRepo(query)).data;
    for (const label of listed.length >= query.per_page ? ours : [])
      listed.push(...(await this.#github.paginate(issues.listForRepo, { ...query, labels: label })));
    const numbers = Object.values(this.#known);
    for (const issue_number of numbers.filter((number) => !listed.some((issue) => issue.number === number))) {
      const found = await issues
        .get({ ...this.#repo, issue_number })
        .catch((error: unknown) => ([404, 410].includes(statusOf(error) ?? 0) ? undefined : Promise.reject(error)));
      if (found) listed.push(found.data);
    }
    // Anyone can paste a marker, but only a bot or someone who may set labels is believed.
    const isOurs = ({ number, user, labels, pull_request }: Issue) =>
      !pull_request &&
      (user?.type === "Bot" ||
        numbers.includes(number) ||
        labels.some((own) => ours.includes(typeof own === "string" ? own : (own.name ?? ""))));
    const marked = sortBy(listed.filter(isOurs), ({ number }) => number).flatMap((issue): [string, Issue][] => {
      const key = keyIn(issue.body);
      return key ? [[key, issue]] : [];
    });
    this.#issues = new Map(uniqueBy(marked, ([key]) => key));
  }
}
