import { once } from "node:events";
import { createServer } from "node:https";
import { connect } from "node:net";
import path from "node:path";
import { generate } from "selfsigned";
import { expect, onTestFinished, test } from "vitest";
import { cli } from "../support/processes.js";
import { listen, serve } from "../support/server.js";
import { folder, SITE, site } from "../support/site.js";

/** A clean site behind a certificate of its own making. */
async function secureSite() {
  const pems = await generate([{ name: "commonName", value: "localhost" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 2, value: "localhost" }] }],
  });
  const cert = path.join(folder({ "cert.pem": pems.cert }), "cert.pem");
  const [handler] = (await serve(site())).server.listeners("request");
  const server = createServer({ key: pems.private, cert: pems.cert }, handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const { port } = server.address();
  const audit = (env) => cli(["audit", `https://localhost:${port}/`, "--site-url", SITE, "--fail-on", "P2"], { env });
  return { port, cert, audit };
}

test("a site is read over TLS, once its certificate is trusted", async () => {
  const { audit, cert } = await secureSite();
  expect(await audit({})).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("certificate that is not trusted"),
  });
  expect((await audit({ NODE_EXTRA_CA_CERTS: cert })).code).toBe(0);
});

test("HTTPS_PROXY is tunnelled through, unless NO_PROXY names the host", async () => {
  const { audit, cert, port } = await secureSite();
  const proxy = await listen();
  const tunnels = [];
  proxy.server.on("connect", ({ url }, client) => {
    tunnels.push(url);
    const upstream = connect(port, "127.0.0.1", () => client.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const socket of [client, upstream]) socket.on("error", () => socket.destroy());
    client.pipe(upstream).pipe(client);
  });
  const env = { NODE_EXTRA_CA_CERTS: cert, HTTPS_PROXY: proxy.origin };
  expect([(await audit({ ...env, NO_PROXY: "localhost" })).code, tunnels]).toEqual([0, []]);
  expect([(await audit(env)).code, tunnels[0]]).toEqual([0, `localhost:${port}`]);
});
