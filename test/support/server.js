import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { onTestFinished } from "vitest";
import { startGitHub } from "./github.js";

const TYPES = {
  ".html": "text/html",
  ".txt": "text/plain; charset=utf-8",
  ".md": "text/markdown; charset=utf-8",
  ".xml": "application/xml",
  ".json": "application/json",
  ".png": "image/png",
};

/** A loopback server that stops with the test. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

export async function fakeGitHub(state) {
  const github = await startGitHub(state);
  onTestFinished(github.close);
  return github;
}

/** Serves `files` as a static host. `intercept` answers a request itself by returning a truthy value. */
export async function serve(files, { base = "/", intercept, headers = {} } = {}) {
  const host = { files, requests: [] };
  const { origin, server } = await listen((request, response) => {
    host.requests.push({ url: request.url, headers: request.headers });
    if (intercept?.(request, response)) return;
    const { pathname } = new URL(request.url, "http://host");
    const name = pathname.startsWith(base) ? decodeURIComponent(pathname.slice(base.length)) : "\0";
    const file = [name, `${name}index.html`, `${name}.html`].find((candidate) => host.files[candidate] ?? false);
    const empty = host.files[name] === "" ? name : undefined;
    const found = file ?? empty;
    if (found)
      response
        .writeHead(200, { "content-type": TYPES[path.extname(found)] ?? "application/octet-stream", ...headers })
        .end(host.files[found]);
    else if (host.files[`${name}/index.html`]) response.writeHead(301, { location: `${pathname}/` }).end();
    else response.writeHead(404, { "content-type": "text/html" }).end(host.files["404.html"] ?? "Not found");
  });
  return Object.assign(host, { origin, server, url: origin + base });
}

/** An `intercept` that gives one path a fixed answer. */
export const answer =
  (url, status, headers = {}, body = "") =>
  (request, response) =>
    request.url === url && response.writeHead(status, headers).end(body);

export function filesIn(root) {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => path.join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [path.relative(root, file).replaceAll(path.sep, "/"), readFileSync(file)]),
  );
}
