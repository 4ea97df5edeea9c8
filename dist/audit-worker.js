import { parentPort } from "node:worker_threads";
import { t as runAudit } from "./chunks/audit.js";
import { i as UserError, o as messageOf, r as UnreachableError } from "./chunks/errors.js";
// src/app/audit-worker.ts
async function answer({ repo, ...options }) {
	try {
		const { report, snapshot } = await runAudit({
			...options,
			environment: "production",
			repo: {
				remote: true,
				files: async () => repo.files,
				read: async (path) => repo.texts.get(path),
				locate: () => void 0,
				latestTag: async () => repo.tag
			}
		});
		return {
			report,
			snapshot: snapshot()
		};
	} catch (error) {
		return {
			error: messageOf(error),
			kind: error instanceof UnreachableError ? "unreachable" : error instanceof UserError ? "user" : "fault"
		};
	}
}
parentPort?.on("message", (order) => void answer(order).then((result) => parentPort?.postMessage(result)));
export {};
