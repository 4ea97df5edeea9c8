import { c as sortBy, i as groupBy, o as memoize, r as derived } from "./collections.js";
import { i as UserError, n as ProtectedError, r as UnreachableError, t as NotLiveError } from "./errors.js";
import { C as isLocalAddress, E as isTwinOrigin, T as baseOf, a as PROBE, d as leadsInRepo, f as leadsOf, l as languageLeads, o as ROOT_LEADS, s as SITEMAP_NAMES, t as pathMatcher, u as leadsInDirectory, w as Addresses, x as isDeployAddress } from "./globs.js";
import { $ as CRAWLERS, dt as ownAddressesOf, it as challengeOf, lt as isReadable, mt as textLengthOf, nt as DocumentReader, ot as hasTextExtension, pt as stubOf, rt as canonicalOf, st as isChallenge, ut as linkBaseOf } from "./versions.js";
import { t as LIMITS } from "./limits.js";
import { a as pathOf, c as twinAddresses, i as looksLikePage, s as routeOf } from "./routes.js";
import { t as pLimit } from "./p-limit.js";
import { r as redirectOf, t as isOk } from "./host.js";
// src/site/catalogue.ts
const ERROR_PAGE = /\/(?:40[34]|50[0x]|_?not-found|_error)$/;
const OWNERSHIP_PROOF = /\/(?:google[\da-f]{16}|yandex_[\da-f]+|baidu_verify_[\w-]+|naver[\da-f]{32,}|pinterest-[\da-f]+)$/;
const wordsOf = derived((page) => {
	const words = page.html.passages.map(({ text }) => text).join("\n");
	const path = pathOf(page.url);
	return words ? path.length > 1 ? words.replaceAll(path, "") : words : page.digest;
});
function catalogue(visits, addresses, probe) {
	const siteUrl = addresses.site.href;
	const arrive = (start) => {
		let hop = start;
		let hops = 0;
		for (; hop?.state === "redirect" && hop.to && hops < LIMITS.redirects; hops++) hop = visits.get(hop.to)?.hop;
		return {
			hop,
			hops
		};
	};
	const pageOf = (hop) => hop && "doc" in hop && hop.doc.kind === "page" ? hop.doc : void 0;
	const unknown = arrive(probe).hop;
	const fallback = unknown?.state === "found" ? pageOf(unknown) : void 0;
	const missingStatus = unknown?.state === "failed" && unknown.status === 403 && !unknown.challenge ? 403 : void 0;
	const ownRoutes = new Set([
		siteUrl,
		pageOf(arrive(visits.get(siteUrl)?.hop).hop)?.url,
		fallback?.url
	].flatMap((url) => url ? routeOf(url) : []));
	const isFallback = (doc, askedAs) => fallback !== void 0 && doc.kind === "page" && !ownRoutes.has(routeOf(askedAs)) && doc.file === fallback.file && doc.html.passages.length === fallback.html.passages.length && (doc.digest === fallback.digest || wordsOf(doc) === wordsOf(fallback));
	const chosen = chooseAddresses([...visits.values()].flatMap(({ url, hop }) => hop?.state === "found" && !isFallback(hop.doc, url) ? hop.doc : []), addresses);
	const lookupAt = memoize((url) => {
		const { hop, hops } = arrive(visits.get(url)?.hop);
		if (!hop) return hops < LIMITS.redirects ? { state: "unknown" } : TOO_MANY_REDIRECTS;
		if (hop.state === "redirect") return hop.to ? TOO_MANY_REDIRECTS : {
			state: "unknown",
			leadsTo: hop.leadsTo
		};
		if (hop.state === "missing") return {
			state: "missing",
			status: hop.status,
			fallback: false
		};
		if (hop.state === "failed") return hop.status && hop.status === missingStatus ? {
			state: "missing",
			status: 403,
			fallback: false
		} : hop;
		if (!isFallback(hop.doc, url)) return {
			state: "found",
			doc: chosen.get(hop.doc) ?? hop.doc,
			redirected: hops > 0
		};
		return fallback !== void 0 && fallback.html.hasScripts && textLengthOf(fallback.html) < 200 && looksLikePage(url) ? { state: "unknown" } : {
			state: "missing",
			status: 200,
			fallback: true
		};
	});
	const docs = sortBy(new Set(chosen.values()), (doc) => doc.url);
	const inside = docs.filter((doc) => addresses.isInside(doc.url));
	const pages = inside.filter((doc) => doc.kind === "page").filter((page) => !hasTextExtension(page.url) && !stubOf(page)).filter(({ url }) => ![ERROR_PAGE, OWNERSHIP_PROOF].some((name) => name.test(routeOf(url))));
	const home = lookupAt(siteUrl);
	const unchecked = [...visits.values()].flatMap(({ url, guess }) => {
		const result = lookupAt(url);
		return result.state === "failed" && !guess ? [{
			url,
			reason: result.reason
		}] : [];
	});
	return {
		home: home.state === "found" ? pages.find((page) => page === home.doc) : void 0,
		pages,
		markdown: inside.filter((doc) => doc.kind === "markdown"),
		data: inside.filter((doc) => doc.kind === "data"),
		sitemaps: docs.filter((doc) => doc.kind === "sitemap"),
		notFound: unknown && "doc" in unknown ? {
			status: unknown.state === "missing" ? unknown.status : 200,
			page: pageOf(unknown)
		} : void 0,
		unchecked,
		lookup(href, from = siteUrl) {
			const url = addresses.resolve(href, from);
			return url ? lookupAt(url) : { state: "unknown" };
		}
	};
}
const TOO_MANY_REDIRECTS = {
	state: "failed",
	reason: `is over the limit of ${LIMITS.redirects} redirects`
};
function chooseAddresses(docs, addresses) {
	const chosen = /* @__PURE__ */ new Map();
	const isCanonical = (doc) => {
		const canonical = doc.kind === "page" && canonicalOf(doc);
		return canonical && addresses.resolve(canonical.value, linkBaseOf(doc)) === doc.url;
	};
	for (const alike of groupBy(docs, (doc) => doc.file ?? routeOf(doc.url)).values()) {
		const contentOf = (doc) => alike.length > 1 && doc.kind === "page" ? wordsOf(doc) : doc.digest;
		for (const copies of groupBy(alike, contentOf).values()) {
			const own = copies.find(isCanonical) ?? copies.find(({ url }) => !url.includes("?")) ?? copies[0];
			for (const copy of copies) chosen.set(copy, own);
		}
	}
	return chosen;
}
// src/site/crawl.ts
const FILES_PER_PAGE = 10;
const MOST_COPIES = 4;
var Crawl = class {
	visits = /* @__PURE__ */ new Map();
	cuts = /* @__PURE__ */ new Set();
	#fetcher;
	#options;
	#limit;
	#routes = /* @__PURE__ */ new Set();
	#copies = /* @__PURE__ */ new Map();
	#deadline = Date.now() + LIMITS.minutes * 6e4;
	#waiting = [];
	#asked = 0;
	#done = 0;
	#sitemaps = 0;
	constructor(fetcher, options) {
		this.#fetcher = fetcher;
		this.#options = options;
		this.#limit = pLimit(options.concurrency);
	}
	get done() {
		return this.#done;
	}
	async follow(leads) {
		for (const lead of leads) this.#add(lead, this.#fetcher.addresses.site.href);
		for (let round = this.#nextRound(); round.length > 0; round = this.#nextRound()) {
			await this.#limit.map(round, async (visit) => {
				if (Date.now() > this.#deadline) this.cuts.add(`the time limit of ${LIMITS.minutes} minutes`);
				else visit.hop = await this.#fetcher.fetch(visit.url, visit);
				this.#done++;
				this.#options.onProgress?.(this.#done, this.visits.size);
			});
			for (const visit of round) this.#learn(visit);
		}
	}
	#learn({ url, hop, expected, guess, redirects, source }) {
		if (hop?.state === "redirect" && hop.to) {
			if (redirects < LIMITS.redirects) this.#add({
				href: hop.to,
				expected,
				guess
			}, url, source, redirects + 1);
		} else if (hop?.state === "found") {
			if (hop.doc.kind === "page" && looksLikePage(url)) this.#routes.add(this.#pageKey(url));
			const text = hop.doc.file ?? hop.doc.digest;
			this.#copies.set(text, this.#copiesOf(text) + 1);
			if (this.#copiesOf(text) > MOST_COPIES && this.#copiesOf(source) > 1) return;
			const base = linkBaseOf(hop.doc);
			for (const lead of leadsOf(hop.doc)) this.#add(lead, base, text);
		}
	}
	#copiesOf(text) {
		return this.#copies.get(text) ?? 0;
	}
	#add({ href, expected, guess = false }, from, source = "", redirects = 0) {
		if (href.startsWith("#")) return;
		const { addresses } = this.#fetcher;
		const url = addresses.resolve(href, from);
		if (!url) return;
		const known = this.visits.get(url);
		if (known) {
			known.links++;
			known.guess &&= guess;
			known.expected ??= expected;
		} else if (addresses.toTarget(url) && !this.#options.excludes(url)) {
			const visit = {
				url,
				expected,
				guess,
				links: 1,
				redirects,
				source
			};
			this.visits.set(url, visit);
			this.#waiting.push(visit);
			if (!addresses.isInside(url)) this.#add({
				href: `.${url.slice(addresses.site.origin.length)}`,
				guess: true
			}, addresses.site.href);
		}
	}
	#pageKey(url) {
		return url.includes("?") ? url : routeOf(url);
	}
	#nextRound() {
		const { maxPages } = this.#options;
		const waiting = sortBy(this.#waiting, (visit) => Number(visit.guess), (visit) => -visit.links, (visit) => visit.url);
		const round = [];
		let room = maxPages - this.#routes.size;
		this.#waiting = [];
		for (const visit of waiting) if (looksLikePage(visit.url) && !visit.expected && !this.#routes.has(this.#pageKey(visit.url)) && room-- <= 0) this.#waiting.push(visit);
		else if (visit.expected === "sitemap" && ++this.#sitemaps > LIMITS.sitemaps) this.cuts.add(`the limit of ${LIMITS.sitemaps} sitemaps`);
		else if (++this.#asked > maxPages * FILES_PER_PAGE + 1e3) this.cuts.add("the limit on requests, which max-pages sets");
		else round.push(visit);
		if (round.length === 0 && this.#waiting.some(({ guess }) => !guess)) this.cuts.add(`max-pages (${maxPages})`);
		return round;
	}
};
// src/site/fetcher.ts
var Fetcher = class {
	addresses;
	#host;
	#reader;
	#answered;
	constructor(host, addresses, reader, answered) {
		this.addresses = addresses;
		this.#host = host;
		this.#reader = reader;
		this.#answered = answered;
	}
	async fetch(url, { expected, userAgent }) {
		const { addresses } = this;
		const at = addresses.toTarget(url);
		if (!at) return {
			state: "failed",
			reason: "is outside the target"
		};
		const ours = addresses.isInside(url) || expected === "sitemap" || url.endsWith("/robots.txt");
		const ask = {
			userAgent,
			wants: (type) => ours && isReadable(url, type, expected)
		};
		const answer = !userAgent && this.#answered.get(at.href) || await this.#host.ask(at, ask);
		if ("failure" in answer) return {
			state: "failed",
			reason: answer.failure
		};
		const { status } = answer;
		const location = redirectOf(answer, at);
		if (location) return {
			state: "redirect",
			to: addresses.resolve(location.href, url),
			leadsTo: location.href
		};
		const doc = this.#reader.tryRead(url, answer, expected);
		if ("failure" in doc) return {
			state: "failed",
			reason: doc.failure
		};
		if (isChallenge(answer, doc)) return {
			state: "failed",
			reason: challengeOf(answer, doc),
			status,
			challenge: true
		};
		if (status === 404 || status === 410) return {
			state: "missing",
			status,
			doc
		};
		if (!isOk(answer)) return {
			state: "failed",
			reason: `answered ${status}`,
			status
		};
		const href = doc.kind === "page" ? stubOf(doc)?.href : void 0;
		const to = href && addresses.resolve(href, linkBaseOf(doc));
		return href && to !== url ? {
			state: "redirect",
			to,
			leadsTo: href
		} : {
			state: "found",
			doc
		};
	}
};
// src/site/protection.ts
const LOGIN = /log-?in|sign-?in|\bsso\b|\bo?auth\b|captcha|challenge|cloudflareaccess/i;
const SEND = "with the headers input or --header";
const CURES = [
	[/vercel/i, `Vercel's previews are private by default. In the project's Settings, under Deployment Protection, add a Protection Bypass for Automation. Keep its value as a repository secret, and send it as "x-vercel-protection-bypass: SECRET" ${SEND}.`],
	[/cloudflareaccess|pages\.dev|workers\.dev|cf-access/i, `Give Cloudflare Access a Service Auth policy, and send its token as CF-Access-Client-Id and CF-Access-Client-Secret ${SEND}.`],
	[/netlify/i, `New Netlify teams' previews are private by default, and Netlify's login has no bypass. Make previews public in the project's visibility setting, or audit the built directory. For a Basic-Auth rule, send "Authorization: Basic …" ${SEND}.`],
	[/readthedocs/i, "Make pull request previews public in Read the Docs, or audit the built directory."]
];
function protectionCure(url, { headers }) {
	const signs = [
		url.host,
		headers.location,
		headers.server,
		...Object.keys(headers)
	].join(" ");
	return CURES.find(([sign]) => sign.test(signs))?.[1] ?? `Send what lets a request through ${SEND}.`;
}
// src/site/imitate.ts
function imitateCrawlers(fetcher, urls, concurrency) {
	const asks = urls.flatMap((url) => CRAWLERS.filter(({ userAgent }) => userAgent).map((crawler) => ({
		crawler,
		url
	})));
	return pLimit(concurrency).map(asks, async ({ crawler, url }) => ({
		crawler,
		url,
		...await outcomeOf(fetcher, url, crawler.userAgent ?? "")
	}));
}
async function outcomeOf(fetcher, url, userAgent, hops = 0) {
	const hop = await fetcher.fetch(url, { userAgent });
	switch (hop.state) {
		case "found": return {
			outcome: "admitted",
			detail: "answered 200"
		};
		case "missing": return {
			outcome: "refused",
			detail: `answered ${hop.status}`
		};
		case "failed": return {
			outcome: hop.challenge || [
				401,
				402,
				403
			].includes(hop.status ?? 0) ? "refused" : "unknown",
			detail: hop.reason
		};
		case "redirect": {
			const detail = `redirected to ${(hop.to ? pathOf(hop.to) : hop.leadsTo).replace(/\?.*/, "")}`;
			if (LOGIN.test(detail)) return {
				outcome: "refused",
				detail
			};
			return hop.to && hops < LIMITS.redirects ? outcomeOf(fetcher, hop.to, userAgent, hops + 1) : {
				outcome: "unknown",
				detail
			};
		}
	}
}
// src/site/locate.ts
var Locator = class {
	answers = /* @__PURE__ */ new Map();
	#host;
	#reader;
	constructor(host, reader) {
		this.#host = host;
		this.#reader = reader;
	}
	async locate(start, given) {
		const { target, home } = await this.#findHome(start, given);
		if (!this.#host.paths) {
			const gate = home.reply && await this.#isGate(home, target) && `the preview is protected (every path leads to a login form). ${protectionCure(home.url, home.reply)}`;
			const problem = gate || home.problem;
			const Failure = gate || home.protected ? ProtectedError : home.passing ? NotLiveError : UnreachableError;
			if (problem) throw new Failure(`Could not audit ${start.href}: ${problem}`);
		}
		const canonical = home.doc?.kind === "page" ? absolute(canonicalOf(home.doc)?.value) : void 0;
		const aliases = canonical && isDeployAddress(canonical) ? [await this.#baseUnder(canonical, target)] : [];
		if (given) return {
			target,
			site: given,
			urlFrom: "given",
			aliases
		};
		const clues = [
			["canonical", async () => canonical && this.#baseUnder(canonical, target)],
			["sitemap", () => this.#fromSitemap(target)],
			["CNAME", () => this.#fromCname(target)]
		];
		let temporary;
		for (const [urlFrom, clue] of clues) {
			const site = await clue();
			if (!site) continue;
			if (!isDeployAddress(site) && !isLocalAddress(site)) return {
				target,
				site,
				urlFrom,
				aliases
			};
			temporary ??= {
				target,
				site,
				urlFrom,
				aliases
			};
		}
		return temporary ?? {
			target,
			site: target,
			urlFrom: this.#host.paths ? "unknown" : "target",
			aliases
		};
	}
	async #findHome(start, given) {
		const base = given && isTwinOrigin(start, given) && !isDeployAddress(start) ? new URL(given.pathname, start) : baseOf(start);
		const home = await this.#walk(base);
		const target = new URL(base.pathname, home.url);
		if (!given || base.pathname.endsWith(given.pathname)) return {
			target,
			home
		};
		const nested = new URL(`.${given.pathname}`, target);
		if (home.doc && !home.url.href.startsWith(nested.href) && !await this.#isFallback(home.doc, target)) return {
			target,
			home
		};
		const inner = await this.#walk(nested);
		return inner.doc && !await this.#isFallback(inner.doc, target) ? {
			target: nested,
			home: inner
		} : {
			target,
			home
		};
	}
	async #baseUnder(own, target) {
		const whole = baseOf(own);
		if (whole.pathname === target.pathname) return whole;
		for (const { index } of own.pathname.slice(0, -1).matchAll(/\//g)) {
			const { doc } = await this.#walk(new URL(`.${own.pathname.slice(index)}`, target));
			if (!doc || await this.#isFallback(doc, target)) continue;
			const canonical = doc.kind === "page" ? absolute(canonicalOf(doc)?.value) : void 0;
			if (!canonical || canonical.pathname === own.pathname) return new URL(own.pathname.slice(0, index + 1), own);
		}
		return whole;
	}
	async #fromSitemap(target) {
		for (const name of SITEMAP_NAMES) {
			const { doc } = await this.#walk(new URL(name, target), "sitemap");
			const shortest = absolute((doc?.kind === "sitemap" ? doc.sitemap.entries.map(({ loc }) => loc.value) : []).sort((a, b) => a.length - b.length)[0]);
			if (shortest) return this.#baseUnder(shortest, target);
		}
	}
	async #fromCname(target) {
		if (!this.#host.paths?.includes("/CNAME")) return void 0;
		const { doc } = await this.#walk(new URL("CNAME", target));
		return /^[\w.-]+$/.test(doc?.opening ?? "") ? absolute(`https://${doc?.opening}`) : void 0;
	}
	async #isFallback(doc, target) {
		return (await this.#walk(new URL(PROBE, target))).doc?.digest === doc.digest;
	}
	async #isGate({ url, doc }, target) {
		if (doc?.kind !== "page" || !(url.href !== target.href && LOGIN.test(url.pathname) || doc.html.asksForPassword && textLengthOf(doc.html) < 400)) return false;
		const other = await this.#walk(new URL(PROBE, target));
		return other.doc?.kind === "page" && other.doc.html.titles[0]?.value === doc.html.titles[0]?.value;
	}
	async #walk(start, expected) {
		let url = start;
		for (let hops = 0; hops <= LIMITS.redirects; hops++) {
			const answer = this.answers.get(url.href) ?? await this.#host.ask(url);
			this.answers.set(url.href, answer);
			if ("failure" in answer) return {
				url,
				passing: true,
				problem: `it ${answer.failure}. Check the address, and that the site is up.`
			};
			const doc = this.#reader.tryRead(url.href, answer, expected);
			if ("failure" in doc) return {
				url,
				problem: `it ${doc.failure}.`
			};
			const refresh = isOk(answer) && doc.kind === "page" ? stubOf(doc)?.href : void 0;
			const next = redirectOf(answer, url) ?? (refresh ? URL.parse(refresh, url.href) : void 0);
			if (isChallenge(answer, doc)) return {
				url,
				problem: `it ${challengeOf(answer, doc)}. Let this audit through the firewall.`
			};
			if (next && isTwinOrigin(next, url) && (next.protocol === url.protocol || next.protocol === "https:")) url = next;
			else return isOk(answer) ? {
				url,
				doc,
				reply: answer
			} : {
				url,
				...refusalOf(url, answer, next ?? void 0)
			};
		}
		return {
			url,
			problem: `it redirects more than ${LIMITS.redirects} times. Mend the redirect loop at the host.`
		};
	}
};
function refusalOf(url, reply, next) {
	const { status } = reply;
	const how = next ? `redirects to ${next.origin}` : `answered ${status}`;
	if (next && !LOGIN.test(next.href)) return { problem: `it ${how}. If the site has moved, audit that address. If the preview is protected: ${protectionCure(url, reply)}` };
	if (next || status === 401 || status === 403) return {
		protected: true,
		problem: `the preview is protected (it ${how}). ${protectionCure(url, reply)}`
	};
	return {
		passing: true,
		problem: `it ${how}. ${status >= 429 ? "Try again when the site is up." : "Give the address of the home page, with its base path."}`
	};
}
function absolute(href) {
	return /^https?:\/\//i.test(href ?? "") && URL.parse(href ?? "") || void 0;
}
// src/site/load.ts
const DIRECTORY = new URL("https://site.invalid/");
const TWIN_PROBES = 4;
function isUrl(target) {
	return /^[a-z][a-z\d+.-]+:\/\//i.test(target);
}
async function loadSite(target, options) {
	const { host, start } = isUrl(target) ? await openUrl(target, options) : {
		host: await (await import("./directory-host.js")).directoryHost(target, options.repo, options.siteUrl),
		start: DIRECTORY
	};
	try {
		const site = await read(host, start, options);
		if (site.pages.length + site.markdown.length > 0) return site.kind === "url" ? site : {
			...site,
			target
		};
		const cause = site.unchecked[0] ? `${site.unchecked[0].url} ${site.unchecked[0].reason}` : "it has no HTML page and no llms.txt";
		throw new UserError(`Nothing to audit in ${host.paths ? target : site.target}: ${cause}. Give the built site's folder or address.`);
	} finally {
		await host.close();
	}
}
async function openUrl(target, options) {
	const url = URL.parse(target);
	if (!url || !/^https?:$/.test(url.protocol)) throw new UserError(`${target} is not an http or https URL. Write it like https://example.com/.`);
	const login = url.username && Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
	const headers = {
		...login && { authorization: `Basic ${login}` },
		...options.headers
	};
	const { httpHost } = await import("./http-host.js");
	return {
		host: httpHost({
			...options,
			headers
		}),
		start: new URL(url.origin + url.pathname)
	};
}
async function read(host, start, options) {
	const reader = new DocumentReader(options);
	const locator = new Locator(host, reader);
	const location = await locator.locate(start, options.siteUrl ? baseOf(new URL(options.siteUrl)) : void 0);
	const { site, target } = location;
	const isAway = !isTwinOrigin(target, site) || target.pathname !== site.pathname || isDeployAddress(target);
	const environment = options.environment ?? (!host.paths && isAway ? "preview" : "production");
	const addresses = new Addresses(site, target, environment === "preview" ? location.aliases : []);
	const fetcher = new Fetcher(host, addresses, reader, locator.answers);
	const crawl = new Crawl(fetcher, {
		...options,
		excludes: pathMatcher(options.exclude, site.href)
	});
	const named = options.extraPaths.map((path) => ({
		href: path.startsWith(site.pathname) ? path : `./${path.replace(/^\//, "")}`,
		guess: true
	}));
	const [probe] = await Promise.all([fetcher.fetch(site.href + PROBE, {}), crawl.follow([...ROOT_LEADS, ...named])]);
	const catalogueAfter = memoize((_fetched) => catalogue(crawl.visits, addresses, probe));
	const contents = () => catalogueAfter(crawl.done);
	if (probe.state === "redirect" && probe.to) await crawl.follow([{
		href: probe.to,
		guess: true
	}]);
	if (probe.state === "missing" && probe.doc.kind === "page") await crawl.follow(ownAddressesOf(probe.doc).map(({ value }) => ({
		href: value,
		guess: true
	})));
	if (host.paths) {
		const inTarget = host.paths.filter((path) => path.startsWith(target.pathname));
		const alreadyRead = new Set([...crawl.visits.values()].flatMap(({ hop }) => hop?.state === "found" ? `./${hop.doc.file}` : []));
		await crawl.follow(leadsInDirectory(inTarget.map((path) => path.slice(target.pathname.length - 1))).filter(({ href }) => !alreadyRead.has(href)));
	} else {
		await crawl.follow([...languageLeads(contents().home), ...leadsInRepo(await options.repo?.files() ?? [])]);
		await crawl.follow((await options.alsoRead?.() ?? []).map((href) => ({
			href,
			guess: true
		})));
		await followTwins(crawl, contents, site.href);
	}
	const found = contents();
	const readable = ["./", "llms.txt"].flatMap((href) => {
		const result = found.lookup(href);
		return result.state === "found" && !host.paths ? result.doc.url : [];
	});
	const cuts = [...crawl.cuts].map((limit) => ({
		url: site.href,
		reason: `was not read to the end: the crawl stopped at ${limit}`
	}));
	return {
		...found,
		kind: host.paths ? "directory" : "url",
		target: target.href,
		url: site.href,
		urlFrom: location.urlFrom,
		environment,
		addresses,
		deployment: options.contentOnly ? void 0 : await host.deployment?.(),
		complete: cuts.length === 0,
		imitations: await imitateCrawlers(fetcher, readable, options.concurrency),
		unchecked: [
			...cuts,
			...(host.problems ?? []).map((reason) => ({
				url: site.href,
				reason
			})),
			...found.unchecked
		]
	};
}
async function followTwins(crawl, contents, siteUrl) {
	const guesses = (hrefs) => crawl.follow(hrefs.map((href) => ({
		href,
		guess: true
	})));
	const candidates = contents().pages.map(({ url }) => twinAddresses(url, siteUrl));
	const step = Math.ceil(candidates.length / TWIN_PROBES);
	await guesses(candidates.filter((_, index) => index % step === 0).flat());
	const { lookup } = contents();
	const isTwin = (href) => {
		const result = href ? lookup(href) : void 0;
		return result?.state === "found" && result.doc.kind === "markdown";
	};
	const used = (form) => candidates.some((forms) => isTwin(forms[form]));
	const forms = [
		0,
		1,
		2,
		3
	].filter(used);
	await guesses(candidates.filter((own) => !own.some(isTwin)).flatMap((own) => own.filter((_, form) => forms.includes(form))));
}
export { loadSite as n, isUrl as t };
