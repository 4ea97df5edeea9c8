import { spawn } from "node:child_process";
import { createHmac, generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createInterface } from "node:readline";

const SECRET = "a webhook secret";
const { privateKey } = generateKeyPairSync("rsa", {
  modulusLength: 2048,
  privateKeyEncoding: { type: "pkcs1", format: "pem" },
});

/** Moves the process's clock, and not the database's. */
const shiftClock = (days) =>
  `data:text/javascript,const Real = Date, shift = ${days * 86_400_000};
  globalThis.Date = class extends Real {
    constructor(...given) { super(...(given.length ? given : [Real.now() + shift])); }
    static now() { return Real.now() + shift; }
    static [Symbol.hasInstance](value) { return value instanceof Real; }
  };`.replaceAll("\n", "");

export const repository = (name = "site", id = 100) => ({ id, full_name: `harbour/${name}`, default_branch: "main" });

/** The real app, talking to a stand-in GitHub. `ready` settles once it listens, and `exited` with its exit code. */
export function spawnApp(cli, github, env, { daysAhead, cwd, nodeFlags = [] } = {}) {
  const clock = daysAhead ? ["--import", shiftClock(daysAhead)] : [];
  const child = spawn(process.execPath, [...nodeFlags, ...clock, cli, "app"], {
    cwd,
    env: {
      APP_ID: "1",
      PRIVATE_KEY: privateKey,
      WEBHOOK_SECRET: SECRET,
      GHE_HOST: new URL(github.url).host,
      GHE_PROTOCOL: "http",
      HOST: "127.0.0.1",
      PORT: "0",
      LLMO_ALLOW_PRIVATE_HOSTS: "true",
      ...env,
    },
  });
  const app = { child, logs: [], stderr: "", exited: once(child, "close").then(([code]) => code) };
  child.stderr.on("data", (text) => (app.stderr += text));
  app.ready = new Promise((resolve) => {
    createInterface(child.stdout).on("line", (line) => {
      const entry = JSON.parse(line);
      app.logs.push(entry);
      if (entry.msg === "Listening") resolve(Object.assign(app, { url: `http://127.0.0.1:${entry.port}` }));
    });
    void app.exited.then(() => resolve(app));
  });
  app.audits = () => app.logs.filter(({ msg }) => msg === "Audited");
  app.stop = (signal = "SIGTERM") => {
    child.kill(signal);
    return app.exited;
  };
  app.deliver = async (
    event,
    payload,
    { id = randomUUID(), secret = SECRET, path: route = "/api/github/webhooks" } = {},
  ) => {
    const body = JSON.stringify({ installation: { id: 1 }, repository: repository(), ...payload });
    const signature = `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`;
    const headers = {
      "content-type": "application/json",
      "x-github-event": event,
      "x-github-delivery": id,
      "x-hub-signature-256": signature,
    };
    return (await fetch(app.url + route, { method: "POST", headers, body })).status;
  };
  return app;
}
