import { setTimeout } from "node:timers/promises";
import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from "node:zlib";
import { t as require_undici } from "./undici.js";
import { b as codeOf, i as mediaType, n as TOO_LARGE, s as count, t as LIMITS, x as messageOf } from "./limits.js";
// src/site/http-host.ts
var import_undici = require_undici();
const TRIES = 3;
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
	UND_ERR_SOCKET: "dropped the connection",
	UND_ERR_RES_CONTENT_LENGTH_MISMATCH: "dropped the connection",
	UND_ERR_CONNECT_TIMEOUT: "timed out",
	EAI_AGAIN: "has a host name that could not be looked up"
};
function httpHost({ headers, concurrency, timeout }) {
	const dispatcher = new import_undici.EnvHttpProxyAgent({
		connections: concurrency,
		connectTimeout: timeout * 1e3
	});
	let quietUntil = 0;
	async function attempt(url, { userAgent, wants }) {
		const response = await (0, import_undici.request)(url, {
			dispatcher,
			signal: AbortSignal.timeout(timeout * 1e3),
			headers: {
				"user-agent": "Mozilla/5.0 (compatible; llmo)",
				accept: "text/html, */*;q=0.8",
				"accept-encoding": "gzip, br, deflate",
				"x-vercel-skip-toolbar": "1",
				...headers,
				...userAgent && { "user-agent": userAgent }
			}
		});
		const fields = Object.entries(response.headers).map(([name, value]) => [name, [value].flat().join("\n")]);
		const reply = {
			status: response.statusCode,
			headers: Object.fromEntries(fields)
		};
		if (!wants || wants(mediaType(reply))) return readBody(reply, response.body);
		await response.body.dump().catch(() => void 0);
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
					const reason = error instanceof Error && error.name === "TimeoutError" ? "timed out" : REASONS[codeOf(error) ?? ""];
					if (!reason) return { failure: lastingReason(error) };
					if (tries === TRIES) return { failure: `${reason} after ${count(tries, "try", "tries")}` };
				}
				await setTimeout(backoff);
			}
		},
		close: () => dispatcher.destroy()
	};
}
async function readBody(reply, stream) {
	const chunks = [];
	let size = 0;
	for await (const chunk of stream) {
		size += chunk.length;
		if (size > LIMITS.size) return { failure: TOO_LARGE };
		chunks.push(chunk);
	}
	const encoding = reply.headers["content-encoding"]?.trim().toLowerCase();
	try {
		return {
			...reply,
			body: decompress(Buffer.concat(chunks), encoding)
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
	if (code.startsWith("ERR_SSL")) return `did not speak TLS (${code})`;
	return `could not be fetched (${messageOf(error)})`;
}
export { httpHost };
