import { hash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { appRoutes } from "./github-app.js";
import { checkRoutes } from "./github-checks.js";
import { commitRoutes } from "./github-commits.js";
import { issueRoutes } from "./github-issues.js";

const lists =
  "faults requests refused denied checkRuns deployments statuses pulls comments issues tags installed gone archived".split(
    " ",
  );

/**
 * A stand-in for GitHub's REST API that refuses what GitHub refuses.
 * `charged` counts the answers that a rate limit would.
 * `faults` holds answers to give once each: { route, status, headers, after }. With `after`, the write takes effect first.
 */
export async function startGitHub(state = {}) {
  const github = {
    token: "ghs_standin",
    charged: 0,
    commits: {},
    objects: {},
    refs: {},
    ...Object.fromEntries(lists.map((name) => [name, []])),
    ...state,
  };
  const all = { ...checkRoutes(github), ...commitRoutes(github), ...issueRoutes(github), ...appRoutes(github) };
  const routes = Object.entries(all).map(([route, handle]) => {
    const pattern = new RegExp(`^${route.replace(/:(\w+)/g, "(?<$1>[^/]+)").replace("*", "(?<rest>.+)")}$`);
    return { route, pattern, handle };
  });

  function respond(request, body) {
    const url = new URL(request.url, github.url);
    const [, repo, path] = /^(?:\/api\/v3)?(?:\/repos\/harbour\/([^/]+))?(.*)$/.exec(decodeURIComponent(url.pathname));
    const line = `${request.method} ${path}`;
    const { route, pattern, handle } = routes.find((candidate) => candidate.pattern.test(line)) ?? {};
    const expected = path.startsWith("/app/") ? /^bearer [\w-]+\.[\w-]+\.[\w-]+$/i : new RegExp(` ${github.token}$`);
    github.requests.push(route ?? line);
    if (!expected.test(request.headers.authorization)) return [401, { message: "Bad credentials" }];
    if (!route) return [404, { message: "Not Found" }];
    github.onRequest?.(route);
    if ((github.readOnly && request.method !== "GET") || github.denied.includes(route))
      return [403, { message: "Resource not accessible by integration" }];
    const run = () =>
      handle({
        ...pattern.exec(line).groups,
        repo,
        query: Object.fromEntries(url.searchParams),
        body: body && JSON.parse(body),
      });
    const index = github.faults.findIndex((fault) => fault.route === route);
    if (index === -1) return run();
    const [fault] = github.faults.splice(index, 1);
    if (fault.after) run();
    return [fault.status, { message: fault.message ?? "Server Error" }, fault.headers];
  }

  const server = createServer((request, response) => {
    const reply = (body) => {
      const [status, data, headers] = respond(request, body);
      if (status === 422) github.refused.push(data.message);
      const etag = `"${hash("sha1", JSON.stringify(data ?? null))}"`;
      if (status === 200 && request.headers["if-none-match"] === etag) return response.writeHead(304, { etag }).end();
      github.charged++;
      return response
        .writeHead(status, { "content-type": "application/json", etag, ...headers })
        .end(JSON.stringify(data));
    };
    text(request).then(reply, () => response.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return Object.assign(github, { url: `http://127.0.0.1:${server.address().port}`, close });
}
