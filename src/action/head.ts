import type { Report } from "../audit/report.ts";
import { memoize, sortBy } from "../collections.ts";
import { type Checkout, type Repo } from "../site/repo.ts";

/** Each file costs a request, and the token has 1,000 an hour. */
const MOST_FILES = 60;

/** The head commit's files, whichever commit is checked out. */
export class Head {
  readonly #local: Checkout;
  readonly #remote: Repo;
  readonly #sha: string;
  /** Undefined when neither git nor GitHub gave it. */
  readonly #read = memoize(
    async (path: string) =>
      (await this.#local.readAt(this.#sha, path)) ?? this.#remote.read(path).catch(() => undefined),
  );

  constructor(local: Checkout, remote: Repo, sha: string) {
    this.#local = local;
    this.#remote = remote;
    this.#sha = sha;
  }

  /** The checkout, with the head's version of these files. A preview is built from the head, and so is judged by it. */
  async overlay(paths: string[]): Promise<Repo> {
    const local = this.#local;
    if ((await local.commit()) === this.#sha) return local;
    const own = new Set(paths.slice(0, MOST_FILES));
    return {
      ...local,
      files: async () => [...new Set([...(await local.files()), ...own])].sort(),
      read: async (path) => (own.has(path) ? await this.#read(path) : undefined) ?? local.read(path),
    };
  }

  /** Annotations go on the head commit, so each line is found again there by its text, or dropped. */
  async placeLines({ findings }: Report, traced: Repo, eventSha: string): Promise<void> {
    const commit = await this.#local.commit();
    if (commit === this.#sha || traced.remote) return;
    const paths = new Set<string>();
    const linesOf = memoize(async (path: string) =>
      Promise.all([traced.read(path), this.#read(path)]).then((texts) => texts.map((text) => text?.split("\n"))),
    );
    for (const place of findings.flatMap(({ evidence }) => evidence)) {
      const { source } = place;
      if (!source) continue;
      const [ours, theirs] = paths.has(source.path) || paths.size < MOST_FILES ? await linesOf(source.path) : [];
      if (ours) paths.add(source.path);
      // Without the head's copy, the line stands unless the checkout is known to be another commit.
      const line = ours && theirs ? sameLine(ours, theirs, source.line) : commit === eventSha ? undefined : source.line;
      place.source = line ? { ...source, line } : undefined;
    }
  }
}

/** Of the lines with the same text, the one whose neighbours agree most. */
function sameLine(from: string[], to: string[], line: number): number | undefined {
  const at = line - 1;
  const same = to.flatMap((text, index) => (text === from[at] ? index : []));
  const agreement = (index: number) =>
    [-3, -2, -1, 1, 2, 3].filter((step) => to[index + step] === from[at + step]).length;
  const [best] = sortBy(
    same,
    (index) => -agreement(index),
    (index) => Math.abs(index - at),
  );
  return best === undefined ? undefined : best + 1;
}
