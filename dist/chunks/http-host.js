import { setTimeout } from "node:timers/promises";
import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from "node:zlib";
import { a as codeOf, i as UserError, o as messageOf } from "./errors.js";
import { n as count } from "./wording.js";
import { n as mediaType } from "./host.js";
import { r as TOO_LARGE, t as LIMITS } from "./limits.js";
import { t as Connections } from "./connections.js";
// src/site/http-host.ts
const TRIES = 3;
const WORTH_DRAINING = 131072;
const PASSING_STATUS = /* @__PURE__ */ new Set([
	408,
	429,
	500,
	502,
	503,
	504
]);
const REASONS = {
	ECONNREFUSED: "refused the connection",
	ECONNRESET: "dropped the connection",
	EPIPE: "dropped the connection",
	ETIMEDOUT: "timed out",
	EAI_AGAIN: "has a host name that could not be looked up"
};
function httpHost({ headers, concurrency, timeout, publicOnly }) {
	const connections = new Connections(concurrency, publicOnly ?? false);
	let quietUntil = 0;
	async function attempt(url, { userAgent, wants }) {
		const sent = {
			"user-agent": "Mozilla/5.0 (compatible; llmo)",
			accept: "text/html, */*;q=0.8",
			"accept-encoding": "gzip, br, deflate",
			"x-vercel-skip-toolbar": "1",
			...headers,
			...userAgent && { "user-agent": userAgent }
		};
		const response = await connections.send(url, sent, timeout);
		const reply = {
			status: response.statusCode ?? 0,
			headers: {}
		};
		for (const [name, values] of Object.entries(response.headersDistinct)) reply.headers[name] = values?.join("\n");
		if (!wants || wants(mediaType(reply))) return withBody(reply, await bytesOf(response, LIMITS.size));
		await bytesOf(response, WORTH_DRAINING).catch(() => void 0);
		return reply;
	}
	return {
		async ask(url, ask = {}) {
			for (let tries = 1;; tries++) {
				while (quietUntil > Date.now()) await setTimeout(quietUntil - Date.now());
				const backoff = 100 * 3 ** (tries - 1);
				try {
					const answer = await attempt(url, ask);
					if ("failure" in answer || !PASSING_STATUS.has(answer.status) || tries === TRIES) return answer;
					const wait = retryAfter(answer) ?? (answer.status === 429 ? backoff * 10 : 0);
					if (wait > LIMITS.retryAfter * 1e3 || answer.headers["x-vercel-mitigated"]) return answer;
					quietUntil = Math.max(quietUntil, Date.now() + wait);
				} catch (error) {
					if (error instanceof UserError) throw error;
					const reason = REASONS[codeOf(error) ?? ""];
					if (!reason) return { failure: lastingReason(error) };
					if (tries === TRIES) return { failure: `${reason} after ${count(tries, "try", "tries")}` };
				}
				await setTimeout(backoff);
			}
		},
		close: async () => connections.close()
	};
}
function bytesOf(response, most) {
	const chunks = [];
	let size = 0;
	return new Promise((resolve, reject) => {
		response.on("error", reject).on("end", () => resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)));
		response.on("data", (chunk) => {
			chunks.push(chunk);
			if ((size += chunk.length) <= most) return;
			resolve(void 0);
			response.destroy();
		});
	});
}
function withBody(reply, bytes) {
	if (!bytes) return { failure: TOO_LARGE };
	const encoding = reply.headers["content-encoding"]?.trim().toLowerCase();
	try {
		return {
			...reply,
			body: decompress(bytes, encoding)
		};
	} catch (error) {
		return { failure: codeOf(error) === "ERR_BUFFER_TOO_LARGE" ? TOO_LARGE : `has a broken ${encoding} encoding` };
	}
}
function decompress(bytes, encoding) {
	const options = { maxOutputLength: LIMITS.size };
	if (bytes.length === 0) return bytes;
	if (encoding === "gzip" || encoding === "x-gzip") return gunzipSync(bytes, options);
	if (encoding === "br") return brotliDecompressSync(bytes, options);
	if (encoding === "deflate") return ((bytes[0] ?? 0) % 16 === 8 ? inflateSync : inflateRawSync)(bytes, options);
	return bytes;
}
function retryAfter({ headers }) {
	const value = headers["retry-after"]?.trim() ?? "";
	const wait = /^\d+$/.test(value) ? Number(value) * 1e3 : Date.parse(value) - Date.now();
	return Number.isNaN(wait) ? void 0 : wait;
}
function lastingReason(error) {
	const code = codeOf(error) ?? "";
	if (code === "ENOTFOUND") return "has a host name that does not exist";
	if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code)) return `has a certificate that is not trusted (${code})`;
	if (code.startsWith("ERR_SSL") || code === "EPROTO") return `did not speak TLS (${code})`;
	return `could not be fetched (${messageOf(error)})`;
}
export { httpHost };
