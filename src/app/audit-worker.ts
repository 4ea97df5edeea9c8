import { parentPort } from "node:worker_threads";
import { runAudit } from "../audit/audit.ts";
import { messageOf, UnreachableError, UserError } from "../errors.ts";
import type { Answer, Order } from "./auditor.ts";

async function answer({ repo, ...options }: Order): Promise<Answer> {
  try {
    const { report, snapshot } = await runAudit({
      ...options,
      environment: "production",
      repo: {
        remote: true,
        files: async () => repo.files,
        read: async (path) => repo.texts.get(path),
        locate: () => undefined,
        latestTag: async () => repo.tag,
      },
    });
    return { report, snapshot: snapshot() };
  } catch (error) {
    return {
      error: messageOf(error),
      kind: error instanceof UnreachableError ? "unreachable" : error instanceof UserError ? "user" : "fault",
    };
  }
}

parentPort?.on("message", (order: Order) => void answer(order).then((result) => parentPort?.postMessage(result)));
