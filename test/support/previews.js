import { action, HEAD } from "./processes.js";
import { fakeGitHub, serve } from "./server.js";
import { commit, page } from "./site.js";

export const OLD = "c".repeat(40);
export const deployed = (environment, ...statuses) => ({ id: 1, sha: HEAD, environment, statuses });
export const live = (url) => ({ state: "success", environment_url: url });
export const status = (context, target_url, more) => ({ sha: HEAD, context, state: "success", target_url, ...more });
export const check = (name, summary, more) => ({
  id: 90,
  head_sha: HEAD,
  name,
  conclusion: "success",
  output: { summary },
  annotations: [],
  ...more,
});
export const comment = (login, body, updated_at = "2026-06-01T12:05:00Z") => ({
  id: 50,
  user: { login, type: login.endsWith("]") ? "Bot" : "User" },
  body,
  updated_at,
});
export const vercelComment = (previewUrl, login = "vercel[bot]") =>
  comment(
    login,
    `[vc]: #c2ln:${btoa(JSON.stringify({ projects: [{ name: "site", previewUrl }] }))}\nThe latest updates`,
  );
export const cloudflareTable = (url) =>
  `<table><tr><td><strong>Branch Preview URL:</strong></td><td><a href='${url}branch'>b</a></td></tr><tr><td><strong>Preview URL:</strong></td><td>\n<a href='${url}'>a</a></td></tr></table>`;
export const ours = (github) => github.checkRuns.filter(({ name }) => name === "llmo");

/** A checkout and our step, with only site-url. Production and the preview are both on loopback. */
export async function run(stateOf, { inputs, host, ...options } = {}) {
  const production = await serve({ "index.html": page() });
  const base = host?.base ?? "/";
  const preview = await serve({ "index.html": page() }, host);
  const github = await fakeGitHub(stateOf(preview.origin + base));
  const payload = options.payload?.(preview.url);
  const result = await action(
    github,
    { "site-url": production.url, "wait-timeout": "20", ...inputs },
    { cwd: commit({ "a.txt": "" }), ...options, payload },
  );
  return { ...result, github, preview, production };
}
