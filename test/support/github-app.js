import { createHash } from "node:crypto";

const NOT_FOUND = [404, { message: "Not Found" }];

export const shaOf = (ref) => createHash("sha1").update(ref).digest("hex");

const rateLimit = () => ({
  "x-ratelimit-remaining": "4321",
  "x-ratelimit-reset": String(Math.round(Date.now() / 1000) + 3000),
});

/** Installations, permissions, and the git objects and refs that the Action writes. */
export function appRoutes(github) {
  const put = (object) => {
    const sha = createHash("sha1").update(JSON.stringify(object)).digest("hex");
    github.objects[sha] = { sha, ...object };
    return [201, github.objects[sha]];
  };
  const refOf = (name) => [200, { ref: name, object: { sha: github.refs[name] } }];
  return {
    "GET /app/installations": () => [
      200,
      github.installed.length > 0 ? [{ id: 1, repository_selection: github.selection ?? "all" }] : [],
    ],
    "POST /app/installations/:id/access_tokens": () => [
      201,
      { token: github.token, expires_at: "2999-01-01T00:00:00Z", permissions: {}, repository_selection: "all" },
    ],
    "GET /installation/repositories": () => [
      200,
      { total_count: github.installed.length, repositories: github.installed },
    ],
    "GET ": ({ repo }) =>
      github.gone.includes(repo)
        ? NOT_FOUND
        : [
            200,
            {
              default_branch: "main",
              archived: github.archived.includes(repo),
              html_url: `https://git.example/harbour/${repo}`,
            },
            rateLimit(),
          ],
    "GET /releases": () => [200, (github.releases ?? []).toReversed()],
    "GET /commits/:ref": ({ ref }) =>
      github.commits[ref] ? [200, { sha: shaOf(ref) }] : [422, { message: `No commit found for SHA: ${ref}` }],
    "GET /collaborators/:login/permission": ({ login }) => [200, { permission: login === "owner" ? "write" : "read" }],
    "POST /git/blobs": ({ body }) => put(body),
    "POST /git/trees": ({ body }) => put(body),
    "POST /git/commits": ({ body }) => put({ ...body, tree: { sha: body.tree } }),
    "GET /git/blobs/:sha": ({ sha }) => [200, github.objects[sha]],
    "GET /git/ref/*": ({ rest }) => (github.refs[`refs/${rest}`] ? refOf(`refs/${rest}`) : NOT_FOUND),
    "POST /git/refs": ({ body: { ref, sha } }) => {
      if (github.refs[ref]) return [422, { message: "Reference already exists" }];
      github.refs[ref] = sha;
      return refOf(ref);
    },
    "PATCH /git/refs/*": ({ rest, body: { sha } }) => {
      const ref = `refs/${rest}`;
      if (!github.objects[sha].parents.includes(github.refs[ref]))
        return [422, { message: "Update is not a fast forward" }];
      github.refs[ref] = sha;
      return refOf(ref);
    },
  };
}
