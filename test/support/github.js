import { text } from "node:stream/consumers";
import { checkRoutes } from "./github-checks.js";
import { commitRoutes } from "./github-commits.js";
import { issueRoutes } from "./github-issues.js";
import { listen } from "./server.js";

/**
 * A stand-in for GitHub's REST API that refuses what GitHub refuses.
 * `faults` holds answers to give once each: { route, status, headers, after }. With `after`, the write takes effect first.
 */
export async function fakeGitHub(state = {}) {
  const github = {
    token: "ghs_standin",
    readOnly: false,
    faults: [],
    requests: [],
    refused: [],
    checkRuns: [],
    deployments: [],
    statuses: [],
    pulls: [],
    comments: [],
    commits: {},
    tags: [],
    denied: [],
    ...state,
  };
  const routes = Object.entries({ ...checkRoutes(github), ...commitRoutes(github), ...issueRoutes(github) }).map(
    ([route, handle]) => {
      const pattern = new RegExp(`^${route.replace(/:(\w+)/g, "(?<$1>[^/]+)").replace("*", "(?<rest>.+)")}$`);
      return { route, pattern, handle };
    },
  );

  function respond(request, body) {
    const url = new URL(request.url, github.url);
    const line = `${request.method} ${decodeURIComponent(url.pathname).replace(/^\/repos\/harbour\/site(?=\/)/, "")}`;
    const { route, pattern, handle } = routes.find((candidate) => candidate.pattern.test(line)) ?? {};
    github.requests.push(route ?? line);
    if (!request.headers.authorization?.endsWith(` ${github.token}`)) return [401, { message: "Bad credentials" }];
    if (!route) return [404, { message: "Not Found" }];
    github.onRequest?.(route);
    if ((github.readOnly && request.method !== "GET") || github.denied.includes(route))
      return [403, { message: "Resource not accessible by integration" }];
    const run = () =>
      handle({
        ...pattern.exec(line).groups,
        query: Object.fromEntries(url.searchParams),
        body: body && JSON.parse(body),
      });
    const index = github.faults.findIndex((fault) => fault.route === route);
    if (index === -1) return run();
    const [fault] = github.faults.splice(index, 1);
    if (fault.after) run();
    return [fault.status, { message: fault.message ?? "Server Error" }, fault.headers];
  }

  const { origin } = await listen((request, response) => {
    void text(request).then((body) => {
      const [status, data, headers] = respond(request, body);
      if (status === 422) github.refused.push(data.message);
      response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(data));
    });
  });
  return Object.assign(github, { url: origin });
}
