import { UserError } from "../../errors.ts";
import { type GitHub, type RepoRef, statusOf } from "../client.ts";
import { unlessMissing } from "../repo.ts";
import { KEPT, type StateStore } from "./state.ts";

/** Artifacts expire within a quarter, and a branch would set off preview builds. */
const REF = "llmo/snapshots";
const STATE = "state.json";

/** Keeps the state, and each release's snapshot, as commits under a git ref. */
export function refStore(github: GitHub, repo: RepoRef): StateStore {
  const { git } = github.rest;
  let parent: string | undefined;
  let files: { path: string; sha: string }[] = [];
  const blob = async (path: string, text: string) => ({
    path,
    sha: (await git.createBlob({ ...repo, content: Buffer.from(text).toString("base64"), encoding: "base64" })).data
      .sha,
  });
  return {
    howToDelete: `run \`git push origin :refs/${REF}\``,
    async load() {
      parent = (await unlessMissing(git.getRef({ ...repo, ref: REF })))?.data.object.sha;
      if (!parent) return undefined;
      const { tree } = (await git.getCommit({ ...repo, commit_sha: parent })).data;
      files = (await git.getTree({ ...repo, tree_sha: tree.sha })).data.tree.flatMap(({ path, sha }) =>
        path && sha ? { path, sha } : [],
      );
      const state = files.find(({ path }) => path === STATE);
      return (
        state && Buffer.from((await git.getBlob({ ...repo, file_sha: state.sha })).data.content, "base64").toString()
      );
    },
    async save(state, release) {
      // The time in a name puts the files in order.
      const name = `release-${new Date().toISOString().replace(/\D/g, "")}-${release?.tag.replace(/[^\w.-]/g, "_")}.json`;
      const releases = [
        ...files.filter(({ path }) => path !== STATE),
        ...(release ? [await blob(name, release.snapshot)] : []),
      ].slice(-KEPT);
      const entries = [...releases, await blob(STATE, state)].map((file) => ({
        ...file,
        mode: "100644" as const,
        type: "blob" as const,
      }));
      const tree = (await git.createTree({ ...repo, tree: entries })).data.sha;
      const { sha } = (
        await git.createCommit({
          ...repo,
          tree,
          parents: parent ? [parent] : [],
          message: `Audit${release ? ` of ${release.tag}` : ""}`,
        })
      ).data;
      try {
        await (parent
          ? git.updateRef({ ...repo, ref: REF, sha })
          : git.createRef({ ...repo, ref: `refs/${REF}`, sha }));
      } catch (error) {
        if (statusOf(error) !== 422) throw error;
        // A retry of a write that had landed is refused too.
        if ((await git.getRef({ ...repo, ref: REF })).data.object.sha === sha) return;
        throw new UserError(`Another run moved refs/${REF} first. Give the workflow a concurrency group.`);
      }
    },
  };
}
