import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { codeOf, UserError } from "../errors.ts";

/** `variable` is the setting that gave the port. */
export async function listen(
  { port, host }: { port: number; host: string },
  variable: string,
  handler: RequestListener,
): Promise<{ server: Server; port: number }> {
  const server = createServer(handler);
  await once(server.listen(port, host), "listening").catch((error: unknown) => {
    throw codeOf(error) === "EADDRINUSE" ? new UserError(`Port ${port} is in use. Set ${variable} to another.`) : error;
  });
  return { server, port: (server.address() as AddressInfo).port };
}
