import { lazily, memoize } from "../collections.ts";
import { UserError } from "../errors.ts";
import { highestTag, type Repo } from "../site/repo.ts";
import { decode } from "../surfaces/decode.ts";
import { type GitHub, type RepoRef, statusOf } from "./client.ts";

const LARGEST_FILE = 5_000_000;

/** Undefined for what GitHub does not have. An empty repository answers 409. */
export async function unlessMissing<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (statusOf(error) === 404 || statusOf(error) === 409) return undefined;
    throw error;
  }
}

/** A repository at one commit, through GitHub's tree and contents. */
export function remoteRepo(github: GitHub, repo: RepoRef, ref: string): Repo {
  async function list(): Promise<string[]> {
    const tree = await unlessMissing(github.rest.git.getTree({ ...repo, tree_sha: ref, recursive: "1" }));
    return tree?.data.tree.flatMap(({ type, path }) => (type === "blob" && path ? path : [])).sort() ?? [];
  }
  return {
    remote: true,
    files: lazily(list),
    read: memoize(async (path) => {
      if (path.split("/").includes("..")) return undefined;
      const data = (await unlessMissing(github.rest.repos.getContent({ ...repo, path, ref })))?.data;
      if (typeof data === "string") return data as string;
      if (!data || Array.isArray(data) || data.type !== "file") return undefined;
      if (data.size > LARGEST_FILE)
        throw new UserError(`${path} is over 5 MB, which is too large to read through GitHub. Name a smaller file.`);
      // Past 1 MB, the content comes only as a blob.
      const { content } =
        data.content || data.size === 0 ? data : (await github.rest.git.getBlob({ ...repo, file_sha: data.sha })).data;
      return decode(Buffer.from(content, "base64"), { markup: /\.(?:html?|xml)$/i.test(path) }).text;
    }),
    locate: () => undefined,
    latestTag: async () =>
      highestTag(
        (await unlessMissing(github.rest.repos.listTags({ ...repo, per_page: 100 })))?.data.map(({ name }) => name) ??
          [],
      ),
  };
}
