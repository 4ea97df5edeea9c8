import { createHash } from "node:crypto";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { codeOf, UserError } from "../errors.ts";

const LONGEST_SOCKET_PATH = 100;

/** The lock is a listening socket. It dies with its process, so unlike a file of a process id it is never stale. */
export async function lockFolder(folder: string): Promise<() => void> {
  const name = `llmo-${createHash("sha256").update(path.resolve(folder)).digest("hex").slice(0, 16)}`;
  const inside = path.resolve(folder, "lock");
  const address =
    process.platform === "win32"
      ? `\\\\.\\pipe\\${name}`
      : Buffer.byteLength(inside) <= LONGEST_SOCKET_PATH
        ? inside
        : path.join(tmpdir(), name);
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), "listening");
  } catch (error) {
    if (codeOf(error) !== "EADDRINUSE") throw error;
    const probe = connect(address);
    const isHeld = await once(probe, "connect").then(
      () => true,
      () => false,
    );
    probe.destroy();
    if (isHeld)
      throw new UserError(`Another llmo app is using ${folder}. Stop it, or set DATABASE_URL to run several.`);
    rmSync(address, { force: true });
    await once(server.listen(address), "listening");
  }
  return () => server.close();
}
