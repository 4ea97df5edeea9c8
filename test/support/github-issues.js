export const BOT = { login: "github-actions[bot]", type: "Bot" };

const tooLong = ({ body }) => body?.length > 65_536 && [422, { message: "body is over 65,536 characters" }];

export function issueRoutes(github) {
  return {
    "GET /issues/:number/comments": ({ number }) => [
      200,
      github.comments.filter(({ issue = 7 }) => issue === Number(number)),
    ],
    "POST /issues/:number/comments": ({ number, body }) => {
      const comment = { id: github.comments.length + 1, issue: Number(number), user: BOT, body: body.body };
      return tooLong(body) || [201, github.comments[github.comments.push(comment) - 1]];
    },
    "PATCH /issues/comments/:id": ({ id, body }) =>
      tooLong(body) || [
        200,
        Object.assign(
          github.comments.find((comment) => comment.id === Number(id)),
          body,
        ),
      ],
  };
}
