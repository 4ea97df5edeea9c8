import { once } from "node:events";
import { existsSync } from "node:fs";
import { createProbot, ProbotOctokit } from "probot";
import { messageOf, UserError } from "../errors.ts";
import { Auditor } from "./auditor.ts";
import { findInstallations, queueDue } from "./clock.ts";
import { openDatabase } from "./database.ts";
import { runJob, type Services } from "./jobs.ts";
import { listen } from "./listen.ts";
import { Metrics } from "./metrics.ts";
import { migrate } from "./migrations.ts";
import { Queue } from "./queue.ts";
import { serveRegistration } from "./register.ts";
import { Repos } from "./repos.ts";
import { hasCredentials, readSettings } from "./settings.ts";
import { listenToWebhooks } from "./webhooks.ts";

/** Runs the app until it is told to stop. `workerScript` is the bundle of audit-worker.ts. */
export async function startApp(workerScript: URL): Promise<void> {
  const { env } = process;
  if (existsSync(".env")) process.loadEnvFile();
  if (!hasCredentials(env) && existsSync("app.yml") && env.NODE_ENV !== "production") {
    await serveRegistration(env);
    await stopSignal();
    return;
  }
  const settings = readSettings(env);
  const stopped = stopSignal();
  const probot = await openProbot();
  const onError = (error: unknown) => probot.log.error({ error: messageOf(error) }, "A background task failed");
  const database = await openDatabase(settings, onError);
  const queue = new Queue(database, onError);
  const services = {
    settings,
    metrics: new Metrics(),
    probot,
    database,
    queue,
    repos: new Repos(database),
    auditor: new Auditor(workerScript, settings.budget),
  };
  try {
    await migrate(database);
    await queue.start();
    listenToWebhooks(services);
    const { server, port } = await serve(services);
    const metrics = await serveMetrics(services);
    await queue.work(
      settings.workers,
      (job, id) => runJob(services, job, id),
      (chore) => (chore === "due" ? queueDue : findInstallations)(services),
    );
    probot.log.info(
      { port, metricsPort: metrics?.port, storage: settings.databaseUrl ? "postgres" : "embedded" },
      "Listening",
    );
    queueDue(services)
      .then(() => findInstallations(services))
      .catch(onError);

    await stopped;
    probot.log.info("Stopping");
    await new Promise((closed) => server.close(closed));
  } finally {
    await queue.stop();
    // A job that outlived the stop still holds its connection, and is already back on the queue.
    await Promise.race([database.close(), once(AbortSignal.timeout(1000), "abort")]);
  }
}

function stopSignal(): Promise<unknown> {
  return Promise.race([once(process, "SIGTERM"), once(process, "SIGINT")]);
}

async function openProbot(): Promise<Services["probot"]> {
  try {
    // A rate limit says how long to wait, which its job does on the queue: a worker that slept would hold up others.
    const Octokit = ProbotOctokit.defaults((options: { throttle?: object }) => ({
      ...options,
      retry: { doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
      throttle: { ...options.throttle, onRateLimit: () => false, onSecondaryRateLimit: () => false },
    }));
    return await createProbot({
      env: { LOG_FORMAT: "json", LOG_LEVEL: "info", ...process.env },
      overrides: { Octokit },
    }).ready();
  } catch (error) {
    throw new UserError(`The app's credentials could not be read: ${messageOf(error)}`);
  }
}

async function serve({ probot, database, settings }: Services) {
  const webhooks = await probot.getNodeMiddleware();
  return listen(settings, "PORT", (request, response) => {
    // An app that Probot's own page registered has the root as its webhook's address.
    if (request.method === "POST" && request.url === "/") request.url = probot.webhookPath;
    const reply = (status: number, text: string) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify({ status: text }));
    const handled =
      request.url?.split("?")[0] === "/healthz"
        ? database.query("SELECT 1").then(
            () => reply(200, "ok"),
            () => reply(503, "the database does not answer"),
          )
        : Promise.resolve(webhooks(request, response)).then((isWebhook) => isWebhook || reply(404, "not found"));
    handled.catch(() => response.destroy());
  });
}

/** On a port of their own, since the webhooks' is open to the world. */
async function serveMetrics({ settings, queue, metrics }: Services) {
  if (!settings.metrics) return undefined;
  return listen(settings.metrics, "LLMO_METRICS_PORT", (request, response) => {
    if (request.url?.split("?")[0] !== "/metrics") return void response.writeHead(404).end();
    void queue
      .backlog()
      .catch(() => undefined)
      .then((backlog) =>
        response
          .writeHead(200, { "content-type": "text/plain; version=0.0.4; charset=utf-8" })
          .end(metrics.render(backlog)),
      );
  });
}
