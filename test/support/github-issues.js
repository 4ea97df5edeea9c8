const BOT = { login: "github-actions[bot]", type: "Bot" };

function refusal({ title, body, assignees = [] }) {
  const problem =
    body?.length > 65_536
      ? "body is over 65,536 characters"
      : title?.length > 256
        ? "title is too long"
        : assignees.includes("departed") && "assignee is not valid";
  return problem && [422, { message: problem }];
}

export function issueRoutes(github) {
  const issuesOf = (repo) => github.issues.filter((issue) => issue.repo === repo);
  const issueOf = ({ repo, number }) => issuesOf(repo).find((issue) => issue.number === Number(number));
  return {
    "GET /issues": ({ repo, query: { state = "open", labels, per_page } }) => {
      const matching = issuesOf(repo).filter(
        (issue) =>
          [issue.state, "all"].includes(state) && (!labels || issue.labels.some(({ name }) => name === labels)),
      );
      return [200, matching.toReversed().slice(0, Number(per_page ?? 30))];
    },
    "POST /issues": ({ repo, body }) => {
      if (github.issuesOff) return [410, { message: "Issues are disabled for this repo" }];
      const issue = {
        ...body,
        repo,
        number: issuesOf(repo).length + 1,
        state: "open",
        user: BOT,
        labels: body.labels.map((name) => ({ name })),
      };
      return refusal(body) || [201, github.issues[github.issues.push(issue) - 1]];
    },
    "GET /issues/:number": (request) => (issueOf(request) ? [200, issueOf(request)] : [404, { message: "Not Found" }]),
    "PATCH /issues/:number": (request) =>
      refusal(request.body) || [200, Object.assign(issueOf(request), { state_reason: null }, request.body)],
    "GET /issues/:number/comments": ({ number }) => [
      200,
      github.comments.filter(({ issue = 7 }) => issue === Number(number)),
    ],
    "POST /issues/:number/comments": ({ number, body }) => {
      const comment = { id: github.comments.length + 1, issue: Number(number), user: BOT, body: body.body };
      return refusal(body) || [201, github.comments[github.comments.push(comment) - 1]];
    },
    "PATCH /issues/comments/:id": ({ id, body }) =>
      refusal(body) || [
        200,
        Object.assign(
          github.comments.find((comment) => comment.id === Number(id)),
          body,
        ),
      ],
  };
}
