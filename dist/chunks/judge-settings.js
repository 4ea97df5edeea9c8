import { homedir } from "node:os";
import path from "node:path";
import { i as UserError } from "./errors.js";
import { t as DEFAULTS } from "./options.js";
// src/audit/judge-settings.ts
function judgeSettingsOf(given, env) {
	const { names, judge, url, tokens = DEFAULTS.judgeTokens, seconds = DEFAULTS.judgeSeconds, cache } = given;
	if (judge === void 0 && url === void 0) return void 0;
	if (judge === void 0) throw new UserError(`${names[1]} needs a judge too, such as openai:MODEL.`);
	const urlName = names[1].replace(/^The/, "the");
	const [, vendor, model] = /^\s*(openai|anthropic):([!-~]{1,200})\s*$/.exec(judge) ?? [];
	if (vendor !== "openai" && vendor !== "anthropic" || !model) throw new UserError(`${names[0]} takes openai:MODEL or anthropic:MODEL. For a compatible server such as Ollama, give openai:MODEL and ${urlName}.`);
	const address = url === void 0 ? void 0 : URL.parse(url);
	if (address === null || address && !/^https?:$/.test(address.protocol)) throw new UserError(`${names[1]} takes a full URL, such as http://localhost:11434/v1.`);
	const keyName = `${vendor.toUpperCase()}_API_KEY`;
	if (address?.username || address?.password) throw new UserError(`${names[1]} may not hold a name or password. Put the key in ${keyName}.`);
	return {
		vendor,
		model,
		url: address?.href,
		key: env[keyName]?.trim() || void 0,
		tokens,
		seconds,
		cache
	};
}
function judgeCacheOf({ XDG_CACHE_HOME: given = "" }, audited) {
	return {
		folder: path.join(path.isAbsolute(given) ? given : path.join(homedir(), ".cache"), "llmo", "judge"),
		audited
	};
}
export { judgeSettingsOf as n, judgeCacheOf as t };
