import { groupBy, sortBy } from "../collections.ts";
import { digestOf } from "../site/documents.ts";
import type { Repo } from "../site/repo.ts";
import { pathOf } from "../site/routes.ts";
import type { Doc, Site } from "../site/site.ts";
import type { Finding } from "./report.ts";

const BUILD_OUTPUT = /(?:^|\/)(?:dist|build|out|_site|\.next|\.output)\//;

/** Gives each place in a file that is served verbatim its line in the repository. */
export async function addSourceLines(findings: Finding[], site: Site, repo: Repo): Promise<void> {
  const places = groupBy(
    findings.flatMap(({ evidence }) => evidence).filter(({ line }) => line),
    ({ url }) => url,
  );
  if (places.size === 0) return;
  const byName = groupBy(
    (await repo.files()).filter((file) => !BUILD_OUTPUT.test(file)),
    (file) => file.split("/").at(-1),
  );
  for (const [url, evidence] of places) {
    const result = site.lookup(url);
    const path = result.state === "found" && (await verbatimSource(result.doc, site, byName, repo));
    if (path) for (const place of evidence) place.source = { path, line: place.line ?? 1 };
  }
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
    (name) => name.length,
  )) {
    if (digestOf((await repo.read(file)) ?? "") === doc.digest) return file;
  }
  return undefined;
}
