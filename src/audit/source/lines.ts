import { groupBy, sortBy } from "../../collections.ts";
import { SECOND_PASS } from "../../rules/rule.ts";
import { digestOf } from "../../site/documents.ts";
import type { Repo } from "../../site/repo.ts";
import { pathOf } from "../../site/routes.ts";
import type { Doc, Site } from "../../site/site.ts";
import type { Evidence, Finding } from "../report.ts";
import { isWritten, SourceIndex } from "./index-of-repo.ts";
import { Tracer } from "./trace.ts";

/** A finding's first places show where it is written. The rest come from the same template. */
const MOST_TRACED = 200;
/** Each file of a remote repository costs a request. */
const MOST_REMOTE_FILES = 20;

/** Gives each place the line in the repository that a person would edit. `changed` files win ties. */
export async function addSourceLines(findings: Finding[], site: Site, repo: Repo, changed: string[]): Promise<void> {
  const places = findings.flatMap(({ evidence }) =>
    evidence.filter(({ line, source }) => line && !source).slice(0, MOST_TRACED),
  );
  if (places.length === 0) return;
  const byName = groupBy((await repo.files()).filter(isWritten), (file) => file.split("/").at(-1));
  // A reviewer's quote has no value in it, and is sought whole.
  const quoted = new Set(findings.flatMap(({ rule, evidence }) => (rule === SECOND_PASS ? evidence : [])));
  const built: Evidence[] = [];
  for (const [url, evidence] of [...groupBy(places, (place) => place.url)].slice(
    0,
    repo.remote ? MOST_REMOTE_FILES : undefined,
  )) {
    const result = site.lookup(url);
    const path = result.state === "found" && (await verbatimSource(result.doc, site, byName, repo));
    for (const place of evidence) {
      if (path) place.source = { path, line: place.line ?? 1 };
      else if (place.value ?? quoted.has(place)) built.push(place);
    }
  }
  if (built.length === 0 || repo.remote) return;
  const tracer = new Tracer(site, await SourceIndex.of(repo), changed);
  for (const place of built) place.source = tracer.trace(quoted.has(place) ? { ...place, value: place.quote } : place);
}

async function verbatimSource(doc: Doc, site: Site, byName: Map<string | undefined, string[]>, repo: Repo) {
  const served = doc.file ?? pathOf(doc.url).slice(pathOf(site.url).length).replace(/\?.*/, "");
  const names =
    served === "" || served.endsWith("/")
      ? [`${served}index.html`]
      : [served, `${served}.html`, `${served}/index.html`];
  const candidates = names.flatMap(
    (name) => byName.get(name.split("/").at(-1))?.filter((file) => `/${file}`.endsWith(`/${name}`)) ?? [],
  );
  for (const file of sortBy(
    candidates,
    (name) => Number(!/(?:^|\/)(?:public|static)\//.test(name)),
    (name) => Number(name !== `${site.deployment?.folder}${served}`),
    (name) => name.length,
  ).slice(0, 5)) {
    if (digestOf((await repo.read(file)) ?? "") === doc.digest) return file;
  }
  return undefined;
}
