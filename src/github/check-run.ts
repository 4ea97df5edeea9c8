import { randomUUID } from "node:crypto";
import type { Report } from "../audit/report.ts";
import { verdictOf } from "../report/digest.ts";
import { renderMarkdown, type Setting } from "../report/markdown.ts";
import { count } from "../wording.ts";
import { type Annotation, annotationsOf } from "./annotations.ts";
import type { GitHub, RepoRef } from "./client.ts";
import { NO_BLIND_RETRY, writeOnce } from "./write-once.ts";

export interface CheckRun {
  conclusion: Report["conclusion"];
  title: string;
  /** Without the title, which GitHub shows above it. */
  summary: string;
  annotations: Annotation[];
}

/** Under the 65,535 bytes of a check run, with room for a marker when it is also a comment. */
const SUMMARY_BYTES = 65_000;
const PER_REQUEST = 50;
const MOST_ANNOTATIONS = 500;

export function checkRunOf(
  report: Report,
  { changed, ...setting }: Setting & { changed?: string[] | undefined },
): CheckRun {
  const annotations = annotationsOf(report.findings, changed);
  const left = annotations.length - MOST_ANNOTATIONS;
  const note = left > 0 ? `\n${count(left, "less urgent annotation")} did not fit.\n` : "";
  return {
    conclusion: report.conclusion,
    title: verdictOf(report),
    summary: renderMarkdown(report, SUMMARY_BYTES - note.length, { ...setting, untitled: true }) + note,
    annotations: annotations.slice(0, MOST_ANNOTATIONS),
  };
}

/** The run is created already completed, so that no crash can leave it in progress. Returns its address. */
export async function postCheckRun(
  github: GitHub,
  repo: RepoRef,
  sha: string,
  name: string,
  run: CheckRun,
): Promise<string | null> {
  const { checks } = github.rest;
  const { title, summary, conclusion, annotations } = run;
  const outputFrom = (start: number) => ({
    title,
    summary,
    annotations: annotations.slice(start, start + PER_REQUEST),
  });
  const external_id = randomUUID();
  const created = await writeOnce<{ id: number | bigint; html_url: string | null }>(
    async () => {
      const fields = { ...repo, name, head_sha: sha, external_id, status: "completed", conclusion } as const;
      return (await checks.create({ ...fields, output: outputFrom(0), request: NO_BLIND_RETRY })).data;
    },
    async () => {
      const { data } = await checks.listForRef({ ...repo, ref: sha, check_name: name, filter: "all", per_page: 100 });
      return data.check_runs.find((listed) => listed.external_id === external_id);
    },
  );
  const own = { ...repo, check_run_id: Number(created.id) };
  for (let start = PER_REQUEST; start < annotations.length; start += PER_REQUEST) {
    // Each update appends, so the count tells whether one landed.
    await writeOnce<unknown>(
      () => checks.update({ ...own, output: outputFrom(start), request: NO_BLIND_RETRY }),
      async () => (await checks.get(own)).data.output.annotations_count > start || undefined,
    );
  }
  return created.html_url;
}
