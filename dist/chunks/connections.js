import { o as memoize } from "./collections.js";
// node_modules/proxy-from-env/index.js
var DEFAULT_PORTS = {
	ftp: 21,
	gopher: 70,
	http: 80,
	https: 443,
	ws: 80,
	wss: 443
};
function parseUrl(urlString) {
	try {
		return new URL(urlString);
	} catch {
		return null;
	}
}
function getProxyForUrl(url) {
	var parsedUrl = (typeof url === "string" ? parseUrl(url) : url) || {};
	var proto = parsedUrl.protocol;
	var hostname = parsedUrl.host;
	var port = parsedUrl.port;
	if (typeof hostname !== "string" || !hostname || typeof proto !== "string") return "";
	proto = proto.split(":", 1)[0];
	hostname = hostname.replace(/:\d*$/, "");
	port = parseInt(port) || DEFAULT_PORTS[proto] || 0;
	if (!shouldProxy(hostname, port)) return "";
	var proxy = getEnv(proto + "_proxy") || getEnv("all_proxy");
	if (proxy && proxy.indexOf("://") === -1) proxy = proto + "://" + proxy;
	return proxy;
}
function shouldProxy(hostname, port) {
	var NO_PROXY = getEnv("no_proxy").toLowerCase();
	if (!NO_PROXY) return true;
	if (NO_PROXY === "*") return false;
	return NO_PROXY.split(/[,\s]/).every(function(proxy) {
		if (!proxy) return true;
		var parsedProxy = proxy.match(/^(.+):(\d+)$/);
		var parsedProxyHostname = parsedProxy ? parsedProxy[1] : proxy;
		var parsedProxyPort = parsedProxy ? parseInt(parsedProxy[2]) : 0;
		if (parsedProxyPort && parsedProxyPort !== port) return true;
		if (!/^[.*]/.test(parsedProxyHostname)) return hostname !== parsedProxyHostname;
		if (parsedProxyHostname.charAt(0) === "*") parsedProxyHostname = parsedProxyHostname.slice(1);
		return !hostname.endsWith(parsedProxyHostname);
	});
}
function getEnv(key) {
	return process.env[key.toLowerCase()] || process.env[key.toUpperCase()] || "";
}
// src/site/connections.ts
var Connections = class {
	#agents = [];
	#most;
	#publicOnly;
	constructor(most, publicOnly) {
		this.#most = most;
		this.#publicOnly = publicOnly;
	}
	async send(url, headers, seconds, body) {
		const { client, agent } = await this.#routeTo(url.origin);
		return new Promise((resolve, reject) => {
			let response;
			const options = {
				method: body === void 0 ? "GET" : "POST",
				agent,
				headers,
				maxHeaderSize: 262144
			};
			const request = client.request(url, options, (answer) => resolve(response = answer)).end(body);
			const timer = setTimeout(() => {
				const error = Object.assign(/* @__PURE__ */ new Error("timed out"), { code: "ETIMEDOUT" });
				reject(error);
				(response ?? request).destroy(error);
			}, seconds * 1e3).unref();
			request.on("error", reject).on("close", () => clearTimeout(timer));
		});
	}
	close() {
		for (const agent of this.#agents) agent.destroy();
	}
	#routeTo = memoize(async (origin) => {
		const isSecure = origin.startsWith("https:");
		const client = isSecure ? process.getBuiltinModule("node:https") : process.getBuiltinModule("node:http");
		const guard = this.#publicOnly ? (await import("./public-only2.js")).publicOnly(new URL(origin).hostname) : void 0;
		const options = {
			keepAlive: true,
			maxSockets: this.#most,
			...guard
		};
		const proxy = guard ? "" : getProxyForUrl(origin);
		const agent = !proxy ? new client.Agent(options) : isSecure ? new (await (import("./dist3.js"))).HttpsProxyAgent(proxy, options) : new (await (import("./dist2.js"))).HttpProxyAgent(proxy, options);
		this.#agents.push(agent);
		return {
			client,
			agent
		};
	});
};
export { Connections as t };
