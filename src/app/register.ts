import { randomUUID } from "node:crypto";
import { appendFileSync, readFileSync } from "node:fs";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { isIP } from "node:net";
import { ProbotOctokit } from "probot";
import { parse } from "yaml";
import { messageOf } from "../errors.ts";
import { isPublicAddress } from "../site/public-only.ts";
import { listen } from "./listen.ts";
import { addressOf } from "./settings.ts";

const CALLBACK = "/probot/setup";

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** GitHub refuses a manifest whose webhook it cannot reach. Enterprise Server may well reach a private network. */
function isReachable(address: string, isEnterprise: boolean): boolean {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) return false;
  const host = url.hostname.replace(/^\[|\]$|\.$/g, "");
  if (/(?:^|\.)localhost$|^127\.[\d.]+$|^0\.0\.0\.0$|^::1?$/.test(host)) return false;
  return isEnterprise || (isIP(host) ? isPublicAddress(host) : /\.(?!local$|internal$|lan$)[^.]+$/.test(host));
}

/** The address at which the browser has this page, through any proxy. */
function originOf({ headers }: IncomingMessage): string {
  const first = (name: string) =>
    String(headers[name] ?? "")
      .split(",")[0]
      ?.trim();
  return `${first("x-forwarded-proto") || "http"}://${first("x-forwarded-host") || first("host")}`;
}

function show(response: ServerResponse, status: number, html: string): void {
  response
    .writeHead(status, { "content-type": "text/html; charset=utf-8" })
    .end(`<!doctype html><html lang="en"><title>Register llmo</title><h1>Register llmo</h1>${html}</html>`);
}

/** Serves the page that registers a GitHub App from app.yml, and writes its credentials to .env. */
export async function serveRegistration(env: NodeJS.ProcessEnv): Promise<Server> {
  const github = `${env.GHE_PROTOCOL || "https"}://${env.GHE_HOST || "github.com"}`;
  const manifest: object = parse(readFileSync("app.yml", "utf8"));
  // GitHub hands this back, so that no other page can plant its own app's credentials here.
  const state = randomUUID();

  function offer(origin: string): string {
    const hook = env.WEBHOOK_PROXY_URL || `${origin}${env.WEBHOOK_PATH || "/api/github/webhooks"}`;
    if (!isReachable(hook, Boolean(env.GHE_HOST)))
      return `<p>GitHub cannot send webhooks to <code>${escapeHtml(hook)}</code>, and would refuse to register the app.</p>
<p>First set <code>WEBHOOK_PROXY_URL</code> to a public address that leads here, such as <code>https://llmo.example.com/api/github/webhooks</code> or a tunnel's, and start llmo again.</p>`;
    const whole = { ...manifest, hook_attributes: { url: hook }, redirect_url: `${origin}${CALLBACK}` };
    const owner = env.GH_ORG ? `/organizations/${encodeURIComponent(env.GH_ORG)}` : "";
    return `<p>Webhooks will go to <code>${escapeHtml(hook)}</code>. The app will belong to ${env.GH_ORG ? escapeHtml(env.GH_ORG) : "your own account: for an organisation's, set <code>GH_ORG</code> first"}.</p>
<form method="post" action="${escapeHtml(`${github}${owner}/settings/apps/new?state=${state}`)}">
<input type="hidden" name="manifest" value="${escapeHtml(JSON.stringify(whole))}"><button>Register the GitHub App</button></form>`;
  }

  async function finish(code: string): Promise<string> {
    const client = new ProbotOctokit(env.GHE_HOST ? { baseUrl: `${github}/api/v3` } : {});
    const { id, pem, webhook_secret, html_url } = (await client.rest.apps.createFromManifest({ code })).data;
    appendFileSync(".env", `\nAPP_ID=${id}\nPRIVATE_KEY="${pem}"\nWEBHOOK_SECRET="${webhook_secret}"\n`, {
      mode: 0o600,
    });
    return `<p>The app is registered, and its credentials are in <code>.env</code>. Start llmo again, and then <a href="${escapeHtml(html_url)}/installations/new">install the app</a>.</p>`;
  }

  const address = addressOf(env);
  const { server, port } = await listen(address, "PORT", (request, response) => {
    const url = URL.parse(request.url ?? "", "http://localhost");
    const code = url?.searchParams.get("state") === state ? url.searchParams.get("code") : null;
    if (url?.pathname === "/" || url?.pathname === "/probot") show(response, 200, offer(originOf(request)));
    else if (url?.pathname !== CALLBACK) show(response, 404, "<p>There is no such page.</p>");
    else if (!code) show(response, 400, '<p>This registration did not begin here. <a href="/">Begin again</a>.</p>');
    else
      finish(code).then(
        (html) => show(response, 200, html),
        (error: unknown) => show(response, 502, `<p>The registration failed: ${escapeHtml(messageOf(error))}</p>`),
      );
  });
  process.stderr.write(`llmo has no credentials yet. Register it at http://${address.host}:${port}/\n`);
  return server;
}
