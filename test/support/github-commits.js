const NOT_FOUND = [404, { message: "Not Found" }];

/** What GitHub knows of commits. `commits` holds each one's files by its SHA or branch, or by `repo@branch`. */
export function commitRoutes(github) {
  const on = (sha) => (item) => item.sha === sha;
  return {
    "GET /deployments": ({ query }) => [
      200,
      github.deployments.filter(on(query.sha)).map(({ id, sha, environment }) => ({ id, sha, environment })),
    ],
    "GET /deployments/:id/statuses": ({ id }) => [
      200,
      github.deployments.find((deployment) => deployment.id === Number(id)).statuses.toReversed(),
    ],
    "GET /commits/:sha/status": ({ sha }) => [200, { statuses: github.statuses.filter(on(sha)) }],
    "GET /commits/:sha/pulls": ({ sha }) => [
      200,
      github.pulls.filter(on(sha)).map(({ number }) => ({ number, state: "open", head: { sha } })),
    ],
    "GET /pulls/:number/files": ({ number }) => [
      200,
      github.pulls.find((pull) => pull.number === Number(number))?.files ?? [],
    ],
    "GET /pulls/:number/comments": () => [200, (github.reviews ?? []).flatMap(({ comments }) => comments)],
    "POST /pulls/:number/reviews": ({ body }) => [200, { id: (github.reviews ??= []).push(body) }],
    "GET /git/commits/:sha": ({ sha }) => [
      200,
      github.objects[sha] ?? { sha, committer: { date: "2026-06-01T12:00:00Z" } },
    ],
    "GET /git/trees/:ref": ({ ref }) =>
      github.objects[ref]
        ? [200, github.objects[ref]]
        : github.commits[ref]
          ? [200, { truncated: false, tree: Object.keys(github.commits[ref]).map((path) => ({ path, type: "blob" })) }]
          : NOT_FOUND,
    "GET /contents/*": ({ repo, rest, query }) => {
      const text = (github.commits[`${repo}@${query.ref}`] ?? github.commits[query.ref])?.[rest];
      return text === undefined
        ? NOT_FOUND
        : [200, { type: "file", size: text.length, encoding: "base64", content: Buffer.from(text).toString("base64") }];
    },
    "GET /tags": () => [200, github.tags.map((name) => ({ name }))],
  };
}
