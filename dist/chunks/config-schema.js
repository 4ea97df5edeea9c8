import { t as __commonJSMin } from "./rolldown-runtime.js";
import { i as nearest, n as count, r as listOf$1, t as clip } from "./wording.js";
import { c as unique, i as groupBy, l as uniqueBy, o as memoize, r as derived, s as sortBy, t as append } from "./collections.js";
import { $ as numberClaimsOf, $t as isOrganization, A as robotsOf, At as isLlmsFile, B as howMissing, C as standsForItself, Ct as priorityOf, D as previewBan, E as isIndexable, F as isLocalAddress, G as modifiedDates, Gt as WORD_START, H as offeredPages, J as daysBetween, Jt as detectLanguage, K as publishedDates, Kt as anyOf, Lt as barringRule, M as policyFor, Mt as linkBaseOf, N as isDeployAddress, Nt as ownAddressesOf, O as previewNoindex, P as isHostingAddress, Pt as relationsOf, Q as nounKey, Qt as addressesOf, R as isTwinOrigin, Rt as groupsNaming, S as pagesPointingHome, St as policyOf, T as isAllowed, Tt as canonicalOf, U as offersOf, V as llmsOf, Vt as metasNamed, W as sitemapEntriesOf, X as NumberClaim, Xt as inAnyLanguage, Y as isoDay, Yt as entries, Zt as languageOf, _ as languageOfPage, _t as sameEmail, a as deadLinkDrafts, an as literal, at as periodIn, b as publishedOf, bt as covers, ct as isRoundingOf, d as isDocumentRelation, dt as textsOf, en as localityOf, et as subjectKey, ft as withoutTags, g as isShell, gt as sameAddress, ht as plain, i as deadAddress, in as isArticle, it as isMoney, j as CRAWLERS, k as restrictionsOf, lt as ratio, mt as phoneDigits, nn as child, nt as readPassage, ot as cite, pt as topicsOf, q as datesIn, qt as catalogKindOf, r as size, rn as entitiesIn, rt as quantitiesIn, s as LLMS_NEAR_MISSES, st as agree, t as pathMatcher, tn as mentionsOf, u as SITEMAP_NAMES, ut as languageOfText, v as onPage, vt as sameName, w as barring, x as differsBySlash, xt as isExcluded, y as primaryLanguage, yt as samePhone, z as found } from "./globs.js";
import { D as routeIn, E as pathOf, G as escapeRegExp, I as lonePassage, J as tokensOf, K as fold, L as muteAt, O as routeOf, S as decodePath, T as looksLikePage, U as CJK, Y as wordsOf, _ as SECOND_PASS, b as defineRule, g as toJSONSchema, k as twinAddresses, l as strictObject, m as url, n as array, q as hasCjk, r as boolean, s as preprocess, t as _enum, u as string, w as extensionOf, x as inRepo, y as at } from "./schemas.js";
import { createHash } from "node:crypto";
import { createRequire as __createRequire } from "node:module";
function __require() {
	const require = __createRequire(import.meta.url);
	__require = () => require;
	return require;
}
// src/facts/catalogs.ts
const MOST_MEMBERS = 40;
const MOST_CATALOGS = 30;
const catalogDifferencesOf = derived((site) => {
	const texts = textsOf(site).filter(({ entity, passage }) => !entity && passage.role !== "code");
	const found = [...writtenCatalogs(texts), ...typedCatalogs(site, texts)].filter(({ members }) => members.length >= 2 && members.length <= MOST_MEMBERS);
	const catalogs = uniqueBy(found, ({ typed, doc, members }) => `${typed} ${doc.kind} ${members.map(({ value }) => value).join()}`).slice(0, MOST_CATALOGS);
	if (catalogs.length < 2) return [];
	const byDoc = groupBy(texts, ({ doc }) => doc);
	const wordsOf = memoize((doc) => fold(byDoc.get(doc)?.map(({ passage }) => passage.text).join(" ") ?? ""));
	return catalogs.flatMap((own) => catalogs.flatMap((other) => {
		if (own.typed === other.typed && own.doc.kind === other.doc.kind || own.language !== other.language) return [];
		const stemsOf = (name) => tokensOf(fold(name)).filter((token) => !own.language.stop.has(token)).map((token) => own.language.stem(token));
		const matches = (a, b) => {
			const [fewer = [], more = []] = sortBy([stemsOf(a.value), stemsOf(b.value)], ({ length }) => length);
			return fewer.length > 0 && fewer.filter((stem) => more.includes(stem)).length >= fewer.length * .75;
		};
		const unmatched = own.members.filter((member) => !other.members.some((candidate) => matches(member, candidate)));
		const shared = own.members.length - unmatched.length;
		if (shared < 2 || shared < Math.max(own.members.length, other.members.length) * .65) return [];
		const isIn = (words, member) => stemsOf(member.value).filter((stem) => words.includes(stem)).length > stemsOf(member.value).length / 2;
		const otherWords = other.typed ? fold(other.members.map(({ value }) => value).join(" ")) : wordsOf(other.doc);
		const extra = unmatched.filter((member) => !isIn(otherWords, member));
		const gone = (own.typed || own.doc.kind !== "page") && extra.some((member) => !site.pages.some((page) => isIn(wordsOf(page), member)));
		return extra.length > 0 ? [{
			own,
			other,
			extra,
			gone
		}] : [];
	}));
});
function writtenCatalogs(texts) {
	const kindOf = memoize((heading) => heading.length < 40 ? catalogKindOf(fold(heading)) : void 0);
	const listed = texts.filter(({ passage, standing, topic }) => passage.zone === "main" && standing !== "past" && (standing === "self" || kindOf(topic.id.slice(1))) && kindOf(passage.headings.at(-1) ?? ""));
	return [...groupBy(listed, ({ doc, passage }) => `${doc.url} ${passage.headings.join()}`).values()].flatMap((section) => {
		const [{ doc, passage: first, language }] = section;
		const ofRole = (role) => section.filter(({ passage }) => passage.role === role && !passage.label && !passage.muted?.some(({ why }) => why === "ignored"));
		const candidates = [
			"heading",
			"item",
			"cell"
		].map(ofRole).find(({ length }) => length >= 2) ?? [];
		const members = candidates.filter(({ passage }) => passage.shape === candidates[0]?.passage.shape).map(({ passage: { text, line } }) => ({
			value: text.split(/\s[-–—]\s|[:：(（\n]|\s[$€£¥]?\d/)[0]?.trim() ?? "",
			line,
			quote: clip(text, 100)
		}));
		return members.every(({ value }) => value !== "" && value.length <= 60) ? {
			doc,
			kind: kindOf(first.headings.at(-1) ?? "") ?? "",
			typed: false,
			language,
			members
		} : [];
	});
}
function typedCatalogs(site, texts) {
	const selves = new Map(texts.filter(({ topic }) => topic.standing === "self").map(({ doc, language }) => [doc, language]));
	const nameOf = (offer) => [
		offer,
		child(offer, "itemOffered"),
		child(offer, "item")
	].flatMap((entity) => (entity && literal(entity, "name")) ?? [])[0];
	return mentionsOf(site).flatMap(({ doc, entity }) => {
		const language = selves.get(doc);
		const offers = entity.children.get(entity.types.includes("OfferCatalog") ? "itemListElement" : "makesOffer") ?? entity.children.get("offers") ?? [];
		return language ? {
			doc,
			kind: entity.children.has("offers") ? "plans" : "services",
			typed: true,
			language,
			members: offers.flatMap((offer) => nameOf(offer) ?? [])
		} : [];
	});
}
// src/rules/coherence/catalog.ts
const nameOf$1 = ({ doc, typed }) => `${typed ? "the JSON-LD of " : ""}${pathOf(doc.url)}`;
const catalog = defineRule({
	id: "coherence/catalog",
	severity: "P1",
	summary: "Full lists of services, products or plans have the same members",
	guide: {
		why: "An assistant goes on offering a service that was dropped, and never hears of a new one. A list that only lacks members may be a selection, so that is P2, except for plans.",
		quiet: "Members that are worded differently, and lists that have little in common.",
		before: "page:     Audits, Training, Hosting\nllms.txt: Audits, Training, Print design",
		after: "page:     Audits, Training, Hosting\nllms.txt: Audits, Training, Hosting",
		how: "Build each list from one collection or data file."
	},
	*check({ site }) {
		for (const [kind, same] of groupBy(catalogDifferencesOf(site), ({ own, other }) => (own.typed ? other : own).kind)) {
			const { own, other, extra } = same.find(({ gone }) => gone) ?? same[0];
			yield {
				cause: kind,
				faults: unique(same.flatMap((difference) => difference.extra.map(({ value }) => value))),
				severity: kind === "plans" || same.some(({ gone }) => gone) ? "P1" : "P2",
				message: `The ${kind} in ${nameOf$1(own)} include ${listOf$1(extra.map(({ value }) => `"${value}"`))}, which ${nameOf$1(other)} leaves out`,
				fix: "Bring the lists into line.",
				evidence: same.flatMap((difference) => [...difference.extra.map((member) => at(difference.own.doc, member)), at(difference.other.doc, {
					line: difference.other.members[0]?.line,
					quote: clip(difference.other.members.map(({ value }) => value).join(", "))
				})])
			};
		}
	}
});
// src/facts/memory.ts
function isNumber(claim) {
	return claim instanceof NumberClaim;
}
const remember = derived((claim) => {
	const noun = isNumber(claim) && claim.reading.subject.head ? nounKey(claim) : "";
	const scope = isNumber(claim) ? claim.apart?.names[0] ?? (claim.reading.left.length === 0 && !noun ? claim.scope[0] : "") : "";
	return {
		slot: createHash("sha1").update(`${claim.kind} ${claim.slot} ${scope}`).digest("base64url").slice(0, 8),
		noun,
		value: claim.value,
		written: claim.written,
		was: []
	};
});
// src/facts/names.ts
const ownNamesOf = derived((site) => {
	const llms = site.markdown.find(({ url }) => url === `${site.url}llms.txt`);
	const html = site.home?.html;
	const entities = entitiesIn(html?.jsonLd ?? []).filter((entity) => !entity.parent);
	const names = [
		llms?.markdown.headings[0]?.value,
		html && metasNamed(html, "og:site_name")[0]?.value,
		...entities.filter((entity) => isOrganization(entity) || entity.types.some((type) => /^(?:WebSite|Person|.*Application)$/.test(type))).map((entity) => literal(entity, "name")?.value),
		site.addresses.site.hostname.replace(/^www\./, "").split(".")[0],
		html?.titles[0]?.value
	];
	return [...new Set(names.map((name) => plain(name?.split(/\s[-–—|·]\s|[:|｜]/)[0] ?? "")))].filter((name) => name.length > 1 && name.split(" ").length <= 5);
});
function namesSite(site, text) {
	const words = ` ${plain(text)} `;
	return ownNamesOf(site).some((name) => words.includes(name >= "々" ? name : ` ${name} `));
}
const properNounsOf = derived((site) => {
	const claims = numberClaimsOf(site);
	const proper = new Set(claims.flatMap(({ apart }) => apart?.names.filter((name) => !name.includes(" ")) ?? []));
	const titles = new Set(proper);
	const common = /* @__PURE__ */ new Set();
	const sentences = new Map(claims.map(({ text, reading }) => [text.passage.text, reading.language]));
	for (const [text, language] of sentences) {
		const pattern = language.data.head === "capital" ? /\p{L}+\p{Lu}[\p{L}\d]*/gu : /(?<=(?<!\p{L})\p{Ll}+,? |[\u3041-\u9fff] ?)\p{Lu}[\p{Lu}\p{Ll}\d]+|(?<!\p{L})\p{L}+\p{Lu}[\p{L}\d]*/gu;
		for (const word of text.match(pattern) ?? []) proper.add(fold(word));
		for (const word of text.match(/(?<= )\p{Ll}+(?=[ ,])/gu) ?? []) common.add(fold(word));
	}
	const own = new Set(ownNamesOf(site).flatMap(wordsOf));
	return new Set([...proper].filter((word) => !own.has(word) && (titles.has(word) || !common.has(word))));
});
// src/facts/listings.ts
const proseOf = derived((site) => {
	const foldedOf = memoize(fold);
	return textsOf(site).flatMap((text) => {
		const { text: words, role, muted } = text.passage;
		if (role === "code" || !/[\d@０-９]/.test(words)) return [];
		const folded = muted ? blanked(fold(words), muted) : foldedOf(words);
		const { doc, passage, topic, standing, language, usual, entity } = text;
		return {
			doc,
			passage,
			topic,
			standing,
			language,
			usual,
			entity,
			folded
		};
	});
});
function blanked(text, ranges) {
	return [...ranges.map(({ start, end }, index) => text.slice(ranges[index - 1]?.end ?? 0, start) + " ".repeat(end - start)), text.slice(ranges.at(-1)?.end ?? 0)].join("");
}
function settingOf({ passage, standing, entity }) {
	return {
		part: entity ? "data" : passage.zone === "footer" ? "footer" : "body",
		own: standing === "self"
	};
}
const ownEntitiesOf = derived((site) => mentionsOf(site).filter(({ doc, entity }) => {
	if (!isOrganization(entity) || doc.kind === "page" && topicsOf(site).ofPage(doc).standing !== "self") return false;
	const url = literal(entity, "url")?.value;
	const isSite = namesSite(site, literal(entity, "name")?.value ?? "");
	return entity.parent ? isSite && /^(?:publisher|provider|mainEntity|about)$/.test(entity.property ?? "") : isSite || !url || site.addresses.resolve(url, doc.url) !== void 0;
}));
function typedClaim(kind, subject, doc, { value, line, quote }, normal = value) {
	return {
		kind,
		doc,
		line,
		quote,
		written: value,
		value: normal,
		subject,
		slot: `${kind} data`,
		part: "data",
		own: true
	};
}
function listingsOf(claims) {
	return [...groupBy(claims, ({ doc, part }) => `${doc.url} ${part}`).values()];
}
const MOST_VALUES = 200;
function disputed(claims, same, comparable = (_a, _b) => true) {
	const variants = uniqueBy(claims.filter(({ own }) => own), ({ value }) => value);
	if (variants.length < 2 || variants.length > MOST_VALUES) return [];
	const matches = new Map(uniqueBy(claims, ({ value }) => value).map((claim) => [claim.value, variants.filter((variant) => same(variant, claim)).map(({ value }) => value)]));
	const valuesOf = (listing) => unique(listing.flatMap(({ value }) => matches.get(value) ?? []));
	const together = uniqueBy(listingsOf(claims).map(valuesOf), (values) => values.join());
	const own = listingsOf(claims.filter((claim) => claim.own));
	const kinds = [...groupBy(own, (listing) => `${listing[0].part === "data"} ${valuesOf(listing).join()}`).values()];
	const clash = (a, b) => !(a[0].part === "data" && b[0].part === "data") && a.some((left) => b.some((right) => comparable(left, right))) && !together.some((values) => a.some(({ value }) => values.includes(value)) && b.some(({ value }) => values.includes(value)));
	const found = kinds.filter(([a]) => kinds.some(([b]) => a !== b && clash(a, b))).flat(2);
	return found.filter((claim) => found.some((other) => !same(claim, other) && comparable(claim, other))).map((claim) => ({
		...claim,
		value: matches.get(claim.value)?.[0] ?? claim.value
	}));
}
// src/facts/contacts.ts
const PHONE = /(?<![\w.,/-])(?:\+ ?|\()?\d(?:[ ()./-]{0,3}\d){6,14}(?![\w-])/g;
const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,}/g;
const PLACEHOLDER = /^(?:you|your|name|user|email|someone|john|jane|test|example)\b/;
const GENERAL_MAILBOX = new RegExp(`^${inAnyLanguage("mailboxes")}@`);
const PHONE_LABEL = new RegExp(`(?:^|[^\\p{L} ]|(?<!\\p{L})\\p{L}{1,4} )\\s*${inAnyLanguage("phone")}(?: (?:at|on|number))?[^\\p{L}]{0,4}$`, "u");
const PHONE_WORD = new RegExp(inAnyLanguage("phone"));
const OTHER_LABEL = /\p{L}\.?\)?\s?:\s?$|(?:fax|whatsapp|mobile?|cell)\W*$/u;
const STREET = new RegExp(`${inAnyLanguage("street").replaceAll(WORD_START, "")}|[都道府県]`);
const SUBJECTS = {
	phone: "the phone number",
	email: "the email address",
	address: "the address"
};
const WHY = "each is given as the site's own, and no place lists them together";
const contactsOf = derived((site) => {
	const prose = proseOf(site).filter(({ standing }) => standing !== "past");
	const typed = (kind, property, normal) => ownEntitiesOf(site).flatMap(({ doc, entity }) => withContactPoints(entity).flatMap((own) => own.literals.get(property) ?? []).map((spot) => typedClaim(kind, SUBJECTS[kind], doc, spot, normal(spot.value))));
	const links = linkClaims(site);
	const linked = new Set(links.map(({ value }) => value.slice(-7)));
	const phones = [
		...typed("phone", "telephone", phoneDigits),
		...prose.flatMap((text) => phonesIn(text, linked)),
		...links.filter(({ kind }) => kind === "phone")
	];
	const emails = [
		...typed("email", "email", bareEmail),
		...prose.flatMap(emailsIn),
		...links.filter(({ kind }) => kind === "email")
	];
	const addresses = [...ownEntitiesOf(site).flatMap(({ doc, entity }) => addressesOf(entity).filter(({ value }) => /\d/.test(value)).map((spot) => typedClaim("address", SUBJECTS.address, doc, spot, plain(spot.value)))), ...prose.flatMap(addressesIn$1)];
	const mismatches = linkMismatches(site);
	const told = (claims) => claims.filter((claim) => !mismatches.some((conflict) => conflict.claims.some(({ value, quote }) => value === claim.value && quote === claim.quote)));
	const conflicts = [
		phoneDispute(told(phones.filter(({ value }) => value.length >= 6))),
		disputed(told(emails), (a, b) => a.value === b.value, areOneMailbox),
		disputed(addresses, (a, b) => sameAddress(a.written, b.written))
	].flatMap(([first, ...rest]) => first ? [{
		kind: first.kind,
		subject: first.subject,
		key: first.kind,
		why: WHY,
		weak: false,
		claims: [first, ...rest]
	}] : []);
	return {
		claims: [
			...phones,
			...emails,
			...addresses
		].filter(({ own }) => own),
		conflicts: [...conflicts, ...mismatches]
	};
});
function phoneDispute(phones) {
	const same = (a, b) => samePhone(a.value, b.value);
	const whole = disputed(phones, same);
	if (whole.length > 0) return whole;
	const isShown = (claim) => claim.part !== "data" && looksLikePage(claim.doc.url);
	const shown = uniqueBy(phones.filter(isShown), ({ value, own }) => `${value} ${own}`);
	return listingsOf(phones.filter((claim) => !isShown(claim))).flatMap((listing) => {
		const unseen = listing.filter((claim) => claim.own && !shown.some((other) => same(claim, other)));
		const lacking = shown.filter((other) => other.own && !listing.some((claim) => same(claim, other)));
		return unseen.length > 0 && lacking.length === 1 ? [...unseen, ...lacking] : [];
	});
}
function withContactPoints(entity) {
	return [entity, ...entity.children.get("contactPoint") ?? []];
}
function bareEmail(written) {
	return decodePath(written).toLowerCase().replace(/^mailto:|\?.*/gs, "").trim();
}
function areOneMailbox(a, b) {
	return a.value.split("@")[0] === b.value.split("@")[0] || GENERAL_MAILBOX.test(a.value) && GENERAL_MAILBOX.test(b.value);
}
function textClaim(kind, text, start, end, value) {
	const setting = settingOf(text);
	return {
		kind,
		doc: text.doc,
		...cite(text.passage, start, end),
		value,
		subject: SUBJECTS[kind],
		slot: `${kind} ${setting.part}`,
		...setting
	};
}
function phonesIn(text, linked) {
	const { folded, passage } = text;
	return [...folded.matchAll(PHONE)].flatMap(({ 0: written, index }) => {
		const lead = folded.slice(Math.max(0, index - 30), index).trim() ? folded.slice(Math.max(0, index - 30), index) : fold(`${passage.label ?? ""}${passage.label ? ":" : ""}`);
		const digits = phoneDigits(written);
		const isPhone = written.startsWith("+") || linked.has(digits.slice(-7));
		const isMain = PHONE_WORD.test(lead) && PHONE_LABEL.test(lead) || isPhone && !OTHER_LABEL.test(lead);
		if (/^\d{4}-\d\d-\d\d$/.test(written) || !isMain && !isPhone) return [];
		const claim = textClaim("phone", text, index, index + written.length, digits);
		return {
			...claim,
			own: claim.own && isMain
		};
	});
}
function emailsIn(text) {
	return (text.folded.includes("@") ? [...text.folded.matchAll(EMAIL)] : []).filter(([email]) => !PLACEHOLDER.test(email)).map(({ 0: email, index }) => textClaim("email", text, index, index + email.length, email));
}
const streetPatternOf = derived((language) => {
	const street = language.source("street");
	const name = "[\\p{L}'.-]+";
	const house = "\\d{1,4}(?: ?[a-z]\\b)?";
	const form = {
		en: `(?<![\\w.,$-])\\d{1,5}[a-z]? (?:${name} ){1,3}${street}`,
		de: `(?:${name}er )?[\\p{L}-]*${street.replaceAll("(?<![a-z\\u0430-\\u044f])", "")} ?${house}`,
		fr: `(?<![\\w.,-])${house},? ${street} (?:${name} ){0,3}${name}`,
		ja: "(?:〒 ?\\d{3}-\\d{4}\\s?)?[\\u3400-\\u9fff]{2,3}[都道府県][\\u3041-\\u9fff]{2,16}\\d+(?:(?:丁目|番地?|-)\\d+){1,2}",
		zh: `[\\u3400-\\u9fff]{2,18}${street}[\\u3400-\\u9fff\\d]{0,8}?\\d+ ?[号號]`
	}[language.data.code] ?? `${street} ?(?:${name} ){0,4}${name},? (?:n[.oº°]{0,2} ?|д\\. ?)?${house}`;
	return new RegExp(`${form}(?![\\d%])(?:,?\\s(?:[\\p{L} ,]{0,30} )?\\d{5}(?!\\d))?`, "gu");
});
function addressesIn$1(text) {
	const { folded, passage } = text;
	if (text.standing !== "self" && folded.length > 160 || !STREET.test(folded)) return [];
	const language = languageOfText(text);
	return [...folded.matchAll(streetPatternOf(language))].flatMap(({ 0: match, index }) => {
		const written = passage.text.slice(index, index + match.length);
		const capitals = written.match(/(?<!\p{L})\p{Lu}/gu)?.length ?? 0;
		if (language.data.head !== "counter" && (capitals < (language.code === "en" ? 2 : 1) || language.code === "en" && / \p{Ll}{2}/u.test(written))) return [];
		const claim = textClaim("address", text, index, index + match.length, plain(match));
		const isGiven = claim.part === "footer" || language.has("address", `${folded.slice(0, index)} ${fold(passage.label ?? passage.headings.at(-1) ?? "")}`) || index < 40;
		return {
			...claim,
			own: claim.own && isGiven
		};
	});
}
function readLink(href) {
	const kind = /^tel:/i.test(href) ? "phone" : "email";
	return {
		kind,
		target: decodePath(href).replace(/^\w+:|\?.*/gs, ""),
		normal: kind === "phone" ? phoneDigits : bareEmail
	};
}
function linkClaims(site) {
	return site.pages.flatMap((page) => page.html.contacts.flatMap(({ value: href, line, quote, zone, text }) => {
		const { kind, target: written, normal } = readLink(href);
		const value = normal(written);
		if (kind === "phone" ? value.length < 6 : !value.includes("@")) return [];
		const part = zone === "footer" ? "footer" : "body";
		const own = (zone === "footer" || topicsOf(site).ofPage(page).standing === "self") && !/@|\d{3}/.test(text);
		return [{
			kind,
			doc: page,
			line,
			quote,
			written,
			value,
			subject: SUBJECTS[kind],
			slot: `${kind} link`,
			part,
			own
		}];
	}));
}
function linkMismatches(site) {
	return site.pages.flatMap((page) => page.html.contacts.flatMap(({ value: href, line, quote, text }) => {
		const { kind, target, normal } = readLink(href);
		const shown = [...fold(text).matchAll(kind === "phone" ? PHONE : EMAIL)].map(([found]) => found);
		const [first] = shown;
		if (!first || !/\d{4}|@/.test(target.replace(/\W(?=\d)/g, "")) || shown.some((value) => (kind === "phone" ? samePhone : sameEmail)(value, target))) return [];
		const claim = {
			kind,
			doc: page,
			line,
			subject: SUBJECTS[kind],
			slot: `${kind} link`
		};
		const claims = [{
			...claim,
			quote: text,
			written: first,
			value: normal(first)
		}, {
			...claim,
			quote,
			written: target,
			value: normal(target)
		}];
		return [{
			kind,
			subject: SUBJECTS[kind],
			key: `link to ${normal(target)}`,
			why: "a link shows one and leads to the other",
			weak: false,
			claims
		}];
	}));
}
// src/facts/dates.ts
const FOUNDED = inAnyLanguage("founded");
const YEAR = "(?<!\\d)(?:1[6-9]|20)\\d\\d(?!\\d)";
const FOUNDING = new RegExp(`${FOUNDED}[^\\d.;。]{0,28}?(${YEAR})|(${YEAR})(?:年[\\d月日]{0,6}[にの]?| (?:[a-z]+ ){0,3}|\\s)${FOUNDED}`, "d");
const PUBLISHED = new RegExp(`${inAnyLanguage("published")}[^\\d]{0,8}$`);
const datesOf = derived((site) => {
	const founding = foundingClaims(site);
	const conflicts = [];
	const add = (claims, key, why) => {
		if (claims[0]) conflicts.push({
			kind: "date",
			subject: claims[0].subject,
			key,
			why,
			weak: false,
			claims
		});
	};
	add(disputed(founding, (a, b) => a.value === b.value), "founded", "each says when the site's own organisation was founded");
	const published = publicationClaims(site);
	for (const [key, days] of published) add(apart(days), `published ${key}`, "each says when the same page was published");
	const events = eventClaims(site);
	for (const [key, days] of events) add(apart(days), `event ${key}`, "each gives the date of the event of that name");
	return {
		claims: [...founding, ...[...events.values()].flat()].filter(({ own }) => own),
		conflicts
	};
});
function sameDay(a, b) {
	return a.readings.some((left) => b.readings.some((right) => daysBetween(left, right) <= (a.timed || b.timed ? 1 : 0)));
}
function apart(days) {
	const sources = [...groupBy(days, ({ doc, slot }) => `${doc.url} ${slot}`).values()].slice(0, 40);
	return sources.some((a) => sources.some((b) => !a.some((left) => b.some((right) => sameDay(left, right))))) ? days : [];
}
function typedDay(subject, doc, spot, slot) {
	const day = spot && isoDay(spot.value);
	return spot && day ? [{
		...typedClaim("date", subject, doc, spot, day),
		slot,
		readings: [day],
		timed: spot.value.length > 10
	}] : [];
}
function writtenDays(subject, text, slot) {
	return datesIn(text.folded, languageOfText(text)).map(({ start, end, readings }) => ({
		kind: "date",
		doc: text.doc,
		...cite(text.passage, start, end),
		value: readings[0] ?? "",
		subject,
		slot,
		part: "body",
		own: true,
		readings,
		timed: false,
		lead: `${fold(text.passage.label ?? "")} ${text.folded.slice(0, start)}`
	}));
}
function foundingClaims(site) {
	const subject = "the founding year";
	const typed = ownEntitiesOf(site).flatMap(({ doc, entity }) => (entity.literals.get("foundingDate") ?? []).map((spot) => typedClaim("date", subject, doc, spot, spot.value.slice(0, 4))));
	const written = proseOf(site).flatMap((text) => {
		const { passage } = text;
		const label = text.standing === "self" && passage.text.length < 20 && passage.label ? `${fold(passage.label)} ` : "";
		const match = text.standing === "self" ? FOUNDING.exec(label + text.folded) : null;
		const [start = -1, end = 0] = (match?.indices?.[1] ?? match?.indices?.[2] ?? []).map((offset) => offset - label.length);
		if (start < 0) return [];
		const sentence = passage.text.slice(0, start).split(/[.!?。]\s?/).at(-1) ?? "";
		const speaksOfOther = /\s\p{Lu}/u.test(sentence.replace(/\b(?:in|im) .*/, "")) && !namesSite(site, sentence) && !languageOfText(text).has("we", fold(sentence));
		const setting = settingOf(text);
		return [{
			kind: "date",
			doc: text.doc,
			...cite(passage, start, end),
			value: text.folded.slice(start, end),
			subject,
			slot: "founded",
			part: text.entity ? "body" : setting.part,
			own: !speaksOfOther
		}];
	});
	return [...typed, ...written];
}
function publicationClaims(site) {
	const topics = topicsOf(site);
	const subject = "the publication date";
	const days = site.pages.flatMap((page) => {
		const articles = entitiesIn(page.html.jsonLd).filter((entity) => !entity.parent && isArticle(entity));
		return [...articles.length === 1 ? articles.flatMap((article) => typedDay(subject, page, literal(article, "datePublished"), "data")) : [], ...typedDay(subject, page, metasNamed(page.html, "article:published_time")[0], "meta")].map((day) => ({
			page,
			day
		}));
	});
	const dated = new Set(days.map(({ page }) => page));
	for (const file of site.markdown) {
		const page = topics.pageOf(file);
		const field = [
			"date",
			"published",
			"pubdate",
			"datepublished"
		].flatMap((key) => file.markdown.frontMatter.get(key) ?? [])[0];
		if (page) days.push(...typedDay(subject, file, field, "front matter").map((day) => ({
			page,
			day
		})));
	}
	for (const text of proseOf(site)) {
		const page = text.doc.kind === "markdown" ? topics.pageOf(text.doc) : text.doc;
		if (page?.kind !== "page" || !dated.has(page) || text.entity || text.passage.text.length > 120 || text.passage.dated || text.passage.link) continue;
		days.push(...writtenDays(subject, text, "text").filter(({ lead }) => PUBLISHED.test(lead) && lead.length < 60).map((day) => ({
			page,
			day
		})));
	}
	return new Map([...groupBy(days, ({ page }) => page)].map(([page, own]) => [`${topics.ofPage(page).id} ${page.html.lang?.value ?? ""}`, own.map(({ day }) => day)]));
}
function eventClaims(site) {
	const events = mentionsOf(site).filter(({ entity }) => entity.types.some((type) => /Event$|^Festival$/.test(type)) && entity.literals.has("startDate") && entity.literals.has("name"));
	const byName = [...groupBy(events, ({ entity }) => plain(literal(entity, "name")?.value ?? ""))].slice(0, 200);
	const dated = byName.length > 0 ? proseOf(site).filter(({ entity, folded, standing }) => !entity && standing !== "past" && /\d{4}/.test(folded)) : [];
	const wordsIn = derived(({ passage }) => [plain(passage.text), plain(passage.label ?? passage.cards?.[0]?.title ?? passage.headings.at(-1) ?? "")]);
	return new Map(byName.flatMap(([name, mentions]) => {
		const subject = `the date of ${literal(mentions[0].entity, "name")?.value}`;
		const typed = mentions.flatMap(({ doc, entity }) => ["startDate", "endDate"].flatMap((property) => typedDay(subject, doc, literal(entity, property), `event ${name} data`)));
		const starts = unique(mentions.map(({ entity }) => literal(entity, "startDate")?.value.slice(0, 10)));
		if (starts.length > 1 && (starts.length > 2 || unique(mentions.map(({ doc }) => doc)).length < mentions.length || mentions.every(({ doc }) => doc.kind === "page" && topicsOf(site).ofPage(doc).standing !== "self")) || name.length < 6) return [];
		const near = dated.filter((text) => wordsIn(text)[0].includes(name) || wordsIn(text)[1] === name && text.folded.length < 60).flatMap((text) => writtenDays(subject, text, `event ${name}`).filter(({ lead }) => (plain(lead).split(name).at(-1) ?? "").length <= 24));
		return [[name, [...typed.map((day) => ({
			...day,
			timed: day.written.endsWith("Z")
		})), ...near]]];
	}));
}
// src/facts/schedule.ts
const TIME = "(\\d{1,2})(?:(?:[:.h]|[時时点點])(\\d\\d)分?|[時时点點](半)?)?\\s?([ap]\\.?m\\b\\.?|uhr\\b|h\\b|hs\\b|horas\\b)?";
const WEEK = [
	0,
	1,
	2,
	3,
	4,
	5,
	6
];
const patternOf$1 = derived((language) => {
	const names = entries(language.data.days).map((spellings) => spellings.split("/"));
	const day = `${language.data.code === "ja" ? "(?<![\\d祝休業平毎本])" : ""}${anyOf(names.flat())}`;
	const to = `\\.?\\s?(?:[-–—~〜]|${language.source("to")})\\s?`;
	const source = [
		...[
			"everyDay",
			"weekdays",
			"weekend",
			"closed"
		].map((list) => `(?<${list}>${language.source(list)})`),
		`(?<first>${day})(?:${to}(?<last>${day}))?`,
		`(?<![\\d.,:/+-])(?<span>${TIME}${to}${TIME})(?![\\d%€$]|[.,/-]\\d)`
	].join("|");
	return {
		names,
		token: new RegExp(source, "g"),
		time: new RegExp(TIME, "g")
	};
});
function clock(hours, minutes) {
	return (hours * 60 + minutes + (minutes === 59 ? 1 : 0)) % 720;
}
function dayRange(first, last) {
	return WEEK.slice(0, (last - first + 7) % 7 + 1).map((offset) => (first + offset) % 7);
}
function schedulesIn(folded, language) {
	const { names, token, time } = patternOf$1(language);
	const dayOf = (name) => names.findIndex((spellings) => spellings.includes(name ?? ""));
	const schedules = [];
	let open;
	const finish = () => {
		if (open && (open.spans.length > 0 || open.closed && open.days.length > 0)) schedules.push(open);
		open = void 0;
	};
	for (const { 0: written, index, groups = {} } of folded.matchAll(token)) {
		const { everyDay, weekdays, weekend, closed, first, last, span } = groups;
		const days = everyDay ? WEEK : weekdays ? dayRange(0, 4) : weekend ? [5, 6] : first ? dayRange(dayOf(first), dayOf(last ?? first)) : void 0;
		const times = [...(span ?? "").matchAll(time)];
		if (span && !areTimes(times, folded.slice(index + written.length), open?.days.length ? "dated" : "bare", language)) continue;
		const isDone = open && (open.spans.length > 0 || open.closed) && open.days.length > 0;
		if (open && (index - open.end > 24 || (days ?? closed) && isDone || closed && open.spans.length > 0)) finish();
		open ??= {
			days: [],
			spans: [],
			start: index,
			end: index,
			closed: false
		};
		open.end = index + written.trimEnd().length;
		if (days) open.days.push(...days);
		else if (closed) open.closed = true;
		else open.spans.push(times.map(([, hours, minutes, half]) => clock(Number(hours), half ? 30 : Number(minutes ?? 0))));
	}
	finish();
	return schedules;
}
function areTimes(times, after, setting, language) {
	if (times.length !== 2 || times.some(([, hours, minutes]) => Number(hours) > 29 || Number(minutes ?? 0) > 59)) return false;
	if (times.some(([written, , minutes, , suffix]) => minutes ?? (/^[apu]/.test(suffix ?? "") || /[時时点點]/.test(written)))) return true;
	const next = /^\s?(\p{L}+)/u.exec(after)?.[1];
	return !(next !== void 0 && !language.stop.has(next) && !language.has("closed", next) && !entries(language.data.days).some((day) => day.split("/").includes(next))) && (setting === "dated" || Number(times[1]?.[1]) - Number(times[0]?.[1]) >= 4);
}
// src/facts/hours.ts
const SUBJECT = "the opening hours";
const DAY_CODES = [
	"mo",
	"tu",
	"we",
	"th",
	"fr",
	"sa",
	"su"
];
const MOST_LISTINGS$1 = 60;
const valueOf = (spans) => spans.map((span) => span.join("-")).join() || "closed";
const hoursOf = derived((site) => {
	const typed = ownEntitiesOf(site).flatMap(({ doc, entity }) => typedSchedules(entity).map(({ spot, days, spans }) => ({
		...typedClaim("hours", SUBJECT, doc, spot, valueOf(spans)),
		slot: `hours data ${days.join()}`,
		days,
		spans
	})));
	const texts = textsOf(site).filter(({ standing, passage }) => standing === "self" && passage.role !== "code" && passage.text.length < 400);
	const claims = [...typed, ...texts.flatMap((text, index) => hoursIn(text, texts[index - 1]))];
	const signature = (listing) => listing.map(({ days, value }) => `${days.join()} ${value}`).join();
	const kinds = [...groupBy(listingsOf(claims), signature).values()].slice(0, MOST_LISTINGS$1);
	const disputed = kinds.flatMap((same) => {
		const positions = unique(kinds.flatMap(([other]) => differing(same[0], other))).map((claim) => same[0].indexOf(claim));
		return same.flatMap((listing) => listing.filter((_, position) => positions.includes(position)));
	});
	return {
		claims,
		conflicts: disputed.length > 0 ? [{
			kind: "hours",
			subject: SUBJECT,
			key: "hours",
			why: "each gives the site's own hours for the same day",
			weak: false,
			claims: disputed
		}] : []
	};
});
function differing(own, other) {
	const on = (listing, day) => listing.filter(({ days }) => days.includes(day));
	const undated = (listing) => listing.every(({ days }) => days.length === 0);
	if (undated(own) || undated(other)) {
		const fits = WEEK.some((day) => overlap(undated(own) ? own : on(own, day), undated(other) ? other : on(other, day)));
		const hasData = own[0]?.part === "data" || other[0]?.part === "data" || undated(own) && undated(other);
		return fits || !hasData || [own, other].some((listing) => listing.every(({ spans }) => spans.length === 0)) ? [] : own.filter(({ spans }) => spans.length > 0);
	}
	return WEEK.flatMap((day) => on(other, day).length > 0 && !overlap(on(own, day), on(other, day)) ? on(own, day) : []);
}
function overlap(a, b) {
	const forms = (day) => {
		const spans = day.flatMap((hours) => hours.spans);
		return [
			...day.map(({ value }) => value),
			valueOf(spans),
			`${spans[0]?.[0]}-${spans.at(-1)?.[1]}`
		];
	};
	return a.length > 0 && b.length > 0 && forms(a).some((form) => !form.startsWith("undefined") && form !== "" && forms(b).includes(form));
}
function hoursIn(text, previous) {
	const { passage, doc } = text;
	const whole = fold(passage.text);
	const isTimed = /\d\D{0,8}[-–—~〜]\D?\d|\d\D{0,6} \p{L}[\p{L} ]{0,8} \d|\d[:.h時时点點]\D{0,4}\d/u.test(whole);
	if (passage.muted?.some(({ why }) => why === "ignored") || !isTimed && !text.language.has("closed", whole)) return [];
	const neighbour = previous?.doc === doc && previous.passage.text.length < 30 && !/\d/.test(previous.passage.text) ? previous.passage.text : "";
	const caption = fold(passage.label ?? neighbour);
	const language = detectLanguage(`${caption} ${whole}`, text.language, text.usual);
	const [own = ""] = whole.split(new RegExp(language.source("otherHours")), 1);
	const setting = `${fold(passage.headings.at(-1) ?? "")} ${caption} ${own} ${fold(passage.column ?? "")}`;
	if (language.has("otherHours", setting) || /^\s?\)/.test(whole.slice(own.length).replace(/^\p{L}+/u, ""))) return [];
	const isOpening = language.has("open", setting);
	const prefix = schedulesIn(own, language)[0]?.days.length ? "" : `${caption} `;
	return schedulesIn(prefix + own, language).flatMap(({ days, spans, start, end }) => {
		if (end <= prefix.length || !isOpening && (days.length === 0 || passage.zone !== "footer" && own.length > 60)) return [];
		const cited = cite(passage, Math.max(0, start - prefix.length), end - prefix.length);
		const { part, own: isOwn } = settingOf(text);
		return [{
			kind: "hours",
			doc,
			...cited,
			value: valueOf(spans),
			subject: SUBJECT,
			slot: `hours ${part} ${days.join()}`,
			part: text.entity ? "body" : part,
			own: isOwn,
			days,
			spans
		}];
	});
}
function typedSchedules(entity) {
	const dayOf = (name) => DAY_CODES.indexOf(name.replace(/^.*\//, "").slice(0, 2).toLowerCase());
	const spansIn = (text) => [...text.matchAll(/(\d\d?):(\d\d)(?::\d\d)?\S*?\s?[-–]\s?(\d\d?):(\d\d)/g)].map(([, a, b, c, d]) => [clock(Number(a), Number(b)), clock(Number(c), Number(d))]);
	const short = (entity.literals.get("openingHours") ?? []).flatMap((spot) => [...spot.value.matchAll(/([A-Za-z][A-Za-z, -]*)(\d[\d:, –-]*)/g)].map(([, names = "", times = ""]) => {
		return {
			spot,
			days: [...names.matchAll(/([A-Za-z]+)(?:\s?-\s?([A-Za-z]+))?/g)].map(([, first = "", last = first]) => [dayOf(first), dayOf(last)]).flatMap(([first, last]) => first < 0 || last < 0 ? [] : dayRange(first, last)),
			spans: spansIn(times)
		};
	}));
	const long = (entity.children.get("openingHoursSpecification") ?? []).flatMap((specification) => {
		const [opens, closes] = [literal(specification, "opens"), literal(specification, "closes")];
		const names = specification.literals.get("dayOfWeek")?.map(({ value }) => value.replace(/^.*\//, "")) ?? [];
		if (!opens || !closes || specification.literals.has("validFrom")) return [];
		const value = `${opens.value}-${closes.value}`;
		return {
			spot: {
				value,
				line: opens.line,
				quote: clip(`${names.map((name) => name.slice(0, 3)).join(", ")}: ${opens.quote}, ${closes.quote}`)
			},
			days: names.map(dayOf).filter((day) => day >= 0),
			spans: opens.value === closes.value ? [] : spansIn(value)
		};
	});
	return [...short.filter(({ spans }) => spans.length > 0), ...long].filter(({ days }) => days.length > 0);
}
// src/facts/candidates.ts
const MOST_ALIKE = 80;
function keysOf(claim) {
	const { dimension, subject, left, right } = claim.reading;
	const worded = [
		`${left.slice(0, 3).join()}<`,
		`${left[0]}_${right[0]}`,
		`>${right.slice(0, 3).join()}`
	].filter((_, side) => side === 0 ? left.length > 1 : side === 2 ? right.length > 1 : left.length * right.length > 0);
	return [...subject.head ? [subjectKey(claim), nounKey(claim)] : [], ...worded.map((words) => `${dimension}|${words}`)];
}
var CandidateIndex = class {
	#all = /* @__PURE__ */ new Map();
	constructor(claims) {
		for (const claim of claims) for (const key of keysOf(claim)) append(this.#all, key, claim);
	}
	*pairs() {
		for (const alike of this.#all.values()) {
			if (alike.every(({ value }) => value === alike[0].value)) continue;
			const selves = alike.filter(({ standing }) => standing === "self");
			const others = alike.filter(({ standing }) => standing === "page");
			for (const group of [selves, ...groupBy(alike, ({ topic }) => topic.id).values()]) {
				if (group.length > MOST_ALIKE) continue;
				for (const [index, a] of group.entries()) {
					const partners = group === selves ? [...group.slice(index + 1), ...others] : group.slice(index + 1);
					for (const b of partners) if (a.value !== b.value) yield [a, b];
				}
			}
		}
	}
	equals(claim) {
		return unique(keysOf(claim).flatMap((key) => this.#all.get(key)?.filter((other) => other !== claim && other.value === claim.value) ?? []));
	}
};
// src/facts/scopes.ts
const MANY = 3;
var Scopes = class {
	#site;
	#proper;
	#onPages;
	#amongSiblings;
	#inSummaries;
	constructor(site) {
		const claims = numberClaimsOf(site);
		const onPages = claims.filter(({ standing }) => standing === "page");
		this.#site = site;
		this.#proper = properNounsOf(site);
		this.#onPages = new Map([...countValues(onPages, templateKey), ...countValues(onPages, ({ slot }) => slot)]);
		this.#amongSiblings = countValues(claims.filter(({ apart }) => apart), subjectKey);
		this.#inSummaries = countValues(claims.filter(({ standing, reading }) => standing === "self" && !reading.partial), nounKey);
	}
	isScoped = derived(({ apart, reading: { owner, subject, language }, text: { passage } }) => {
		if (passage.column && namesSite(this.#site, passage.column)) return false;
		if (apart || passage.column) return true;
		if (!owner || namesSite(this.#site, owner)) return false;
		const words = plain(owner).split(" ");
		return (passage.role === "cell" || words.some((word) => this.#proper.has(word))) && !words.some((word) => language.noun(word) === subject.head);
	});
	names = derived(({ reading }) => unique(reading.names.filter((name) => this.#proper.has(name))));
	shared(own, other) {
		const lead = ` ${plain(other.reading.lead)} `;
		const mentions = (name) => other.scope.slice(0, 3).includes(name) || lead.includes(` ${name} `);
		const isCell = own.text.passage.column !== void 0 && own.reading.owner !== void 0;
		const [name] = own.apart?.names ?? own.scope;
		return name && mentions(name) && (!isCell || own.scope.slice(0, 2).every(mentions)) ? name : void 0;
	}
	variesByPage(claim) {
		return (this.#onPages.get(templateKey(claim)) ?? 0) >= MANY;
	}
	wordingVariesByPage({ slot }) {
		return (this.#onPages.get(slot) ?? 0) >= MANY;
	}
	isProperty(claim) {
		return (this.#amongSiblings.get(subjectKey(claim)) ?? 0) >= MANY && claim.reading.subject.modifiers.length === 0;
	}
	isCrowded(claim) {
		return (this.#inSummaries.get(nounKey(claim)) ?? 0) >= MANY;
	}
};
const scopesOf = derived((site) => new Scopes(site));
function templateKey(claim) {
	return `${subjectKey(claim)}|${claim.text.passage.shape}`;
}
function countValues(claims, keyOf) {
	return new Map([...groupBy(claims, keyOf)].map(([key, same]) => [key, unique(same.map(({ value }) => value)).length]));
}
// src/facts/wording.ts
const ENOUGH = 3;
const OVERLAP = .8;
const NEAR = 5;
function likeness(a, b) {
	const weigh = (tokens) => tokens.reduce((sum, token) => sum + (token === "#" || a.language.stop.has(token) ? .25 : token >= "々" ? .6 : 1), 0);
	const left = commonStart(a.left, b.left);
	const right = commonStart(a.right, b.right);
	const weight = weigh([...left, ...right]) + (a.dimension ? 1 : 0);
	const isWhole = (run, x, y) => run.length === x.length && run.length === y.length;
	if (isWhole(left, a.left, b.left) && isWhole(right, a.right, b.right)) return {
		alignment: "same",
		weight
	};
	if ((swapsOneWord(a, a.left, b.left, left.length) || swapsOneWord(a, a.right, b.right, right.length)) && weight > 2) return {
		alignment: "parallel",
		weight
	};
	const near = [[...a.left.slice(0, NEAR), ...a.right.slice(0, NEAR)], [...b.left.slice(0, NEAR), ...b.right.slice(0, NEAR)]];
	const shared = weigh(near[0].filter((token) => near[1].includes(token)));
	const overlap = 2 * shared / (weigh(near[0]) + weigh(near[1]));
	return {
		alignment: shared >= ENOUGH && overlap >= OVERLAP || weight >= 4 && right.length > 0 ? "aligned" : "none",
		weight: Math.max(weight, shared)
	};
}
function commonStart(a, b) {
	const differs = a.findIndex((token, index) => token !== b[index]);
	return differs === -1 ? a : a.slice(0, differs);
}
function swapsOneWord({ language }, a, b, at) {
	const isContent = (token) => token !== void 0 && token !== "#" && !language.stop.has(token);
	const isSameWord = language.stem(a[at] ?? "") === language.stem(b[at] ?? "");
	return isContent(a[at]) && isContent(b[at]) && !isSameWord && a.slice(at + 1).join() === b.slice(at + 1).join();
}
function compareSets(a, b) {
	const shared = a.filter((word) => b.includes(word)).length;
	if (shared === a.length && shared === b.length) return "same";
	return shared === Math.min(a.length, b.length) ? "within" : "apart";
}
function leadsDiverge(a, b) {
	const content = ({ left, language }) => unique(left.filter((token) => token !== "#" && !language.stop.has(token)).map((token) => language.stem(token)));
	return a.language === b.language && compareSets(content(a), content(b)) === "apart";
}
// src/facts/matcher.ts
const strong = (why) => ({
	weak: false,
	why
});
const weak = (why) => ({
	weak: true,
	why
});
const SAME_WORDS = "the words around them are the same";
const SAME_SUBJECT = "they count the same thing where the site describes itself";
const CLOSE = 1.5;
const PLAUSIBLE = 5;
var Matcher = class {
	#scopes;
	constructor(site) {
		this.#scopes = scopesOf(site);
	}
	match(a, b) {
		const pair = this.#pair(a, b);
		if (!pair) return void 0;
		if (a.standing === "past" || b.standing === "past") return isCopy(pair) ? strong("one is a copy of the other's sentence") : void 0;
		const scopes = this.#scopes;
		if (scopes.isScoped(a) || scopes.isScoped(b)) return this.#withinScope(pair);
		if (pair.selves === 0 && !pair.copies) return void 0;
		if (pair.x.owner && pair.y.owner && a.scope[0] !== b.scope[0] && pair.words.weight < 4) return void 0;
		const isTotal = pair.gap <= 1.1 && pair.x.amount.value >= 200 && !pair.x.dimension;
		if ((scopes.isProperty(a) || scopes.isProperty(b)) && !isTotal) {
			const isRepeated = pair.words.alignment === "same" && pair.words.weight >= (pair.copies && a.topic.standing === "page" ? 1.5 : 4);
			const isQuoted = pair.words.alignment === "aligned" && pair.copies && pair.words.weight >= 4;
			return (isRepeated || isQuoted) && !scopes.wordingVariesByPage(a) ? strong(SAME_WORDS) : void 0;
		}
		return this.#byWording(pair) ?? this.#bySubject(pair);
	}
	restates(known, other) {
		const [x, y] = [known.reading, other.reading];
		const scopes = this.#scopes;
		if (other.standing === "past" || y.partial || x.per !== y.per || !x.subject.head || x.subject.head !== y.subject.head) return false;
		if (scopes.isScoped(known) || scopes.isProperty(known)) return false;
		if (x.amount.value < 10 && (scopes.isScoped(other) || other.standing !== "self")) return false;
		return x.language !== y.language || compareSets(x.subject.modifiers, y.subject.modifiers) !== "apart";
	}
	mayShare(a, b) {
		if (!areComparable$1(a, b) || b.reading.partial) return false;
		const isTemplate = a.standing === "page" && b.standing === "page" && a.topic.id !== b.topic.id;
		if (a.text.passage.shape === b.text.passage.shape && (a.doc === b.doc ? Boolean(a.apart ?? b.apart) : isTemplate)) return false;
		return !(isMoney(a.reading.dimension) || Boolean(a.apart && b.apart) || this.#scopes.isProperty(a)) || Boolean(this.#scopes.shared(a, b) ?? this.#scopes.shared(b, a));
	}
	#pair(a, b) {
		const [x, y] = [a.reading, b.reading];
		if (!areComparable$1(a, b)) return void 0;
		const areSameWords = x.language !== y.language && x.right.length > 0 && x.right.slice(0, 3).join() === y.right.slice(0, 3).join();
		if (x.subject.head && y.subject.head && x.subject.head !== y.subject.head && !areSameWords) return void 0;
		const nouns = areSameWords ? "same" : x.subject.head && y.subject.head ? compareSets(x.subject.modifiers, y.subject.modifiers) : void 0;
		const [ours, theirs] = [this.#scopes.names(a), this.#scopes.names(b)];
		if (nouns === "apart" || ours.length > 0 && theirs.length > 0 && !ours.some((name) => theirs.includes(name))) return void 0;
		if (x.labelled && y.labelled && nouns !== "same") return void 0;
		if (isField(a) && isField(b) && a.scope[0] !== b.scope[0]) return void 0;
		const words = likeness(x, y);
		const selves = Number(a.standing === "self") + Number(b.standing === "self");
		if (words.alignment === "parallel" && !(nouns === "same" && selves === 2 && x.left.length <= 2)) return void 0;
		const copies = a.topic.id === b.topic.id && (a.doc !== b.doc || a.text.passage.shape <= 0 || b.text.passage.shape <= 0);
		return {
			a,
			b,
			x,
			y,
			nouns,
			words,
			gap: ratio(x.amount, y.amount),
			selves,
			copies
		};
	}
	#byWording({ a, b, x, y, nouns, words, gap, selves, copies }) {
		const isWhole = words.alignment === "same" && words.weight >= (copies ? 1.5 : 3);
		if (!isWhole && words.alignment !== "aligned") return void 0;
		if (!nouns && !x.dimension && words.weight < 4 || isMoney(x.dimension) && !isWhole && (x.runsOn || y.runsOn)) return void 0;
		if (!copies && selves < 2 && (this.#scopes.wordingVariesByPage(a) || this.#scopes.wordingVariesByPage(b))) return void 0;
		return (x.dimension === "time" || Math.max(x.amount.value, y.amount.value) <= 10) && !isWhole && leadsDiverge(x, y) || gap > PLAUSIBLE * (isWhole ? 2 : 1) ? weak(SAME_WORDS) : strong(SAME_WORDS);
	}
	#bySubject(pair) {
		const { a, b, x, y, nouns, gap, selves, copies } = pair;
		if (!nouns || !x.language.known || !y.language.known || x.partial || y.partial || x.per !== y.per || isMoney(x.dimension)) return void 0;
		const isHome = selves === 2 || copies;
		if (x.language !== y.language && isHome && !x.labelled && !y.labelled && x.names.some((name) => y.names.includes(name))) return strong("they count the same thing beside the same name, in two languages");
		const isSmall = !x.dimension && (Math.max(x.amount.value, y.amount.value) < 4 || Math.min(x.amount.value, y.amount.value) < 2);
		const isRounded = gap > 1 && isRoundingOf(x.amount, y.amount) && (x.amount.bound !== "exact" || y.amount.bound !== "exact");
		if (isSmall || isRounded) return void 0;
		if (isField(a) || isField(b)) return isHome && nouns === "same" ? strong("the text states what a JSON-LD field does") : void 0;
		if (x.labelled && y.labelled && nouns === "same" && isHome && x.language === y.language) return strong("they have the same label");
		const modifiers = Math.min(x.subject.modifiers.length, y.subject.modifiers.length);
		const varies = this.#scopes.variesByPage(a) || this.#scopes.variesByPage(b);
		if (nouns !== "same" || modifiers === 0) return this.#byNoun(pair, modifiers, varies);
		if (isBenchmark(x) && gap > CLOSE) return weak(SAME_SUBJECT);
		if (isHome) return gap <= PLAUSIBLE || modifiers > 1 ? strong(SAME_SUBJECT) : weak(SAME_SUBJECT);
		if (varies && gap > CLOSE) return void 0;
		return (gap <= CLOSE || modifiers > 1 || x.dimension ? strong : weak)("they count the same thing in the same words");
	}
	#byNoun({ a, b, x, y, nouns, gap, selves }, modifiers, varies) {
		const same = nouns === "same";
		if (x.dimension && modifiers === 0 && !same || x.spelled || y.spelled) return void 0;
		if (selves < 2 || [a, b].some(({ doc }) => doc.url.includes("-full."))) {
			const least = Math.min(x.amount.value, y.amount.value);
			if (gap > 1.2 || least < 20 || varies || x.dimension) return void 0;
			return (modifiers > 0 || same && (least >= 200 || selves === 2) ? strong : weak)("they count the same thing and are close");
		}
		if (isBenchmark(x)) return gap <= CLOSE ? weak(SAME_SUBJECT) : void 0;
		if (gap <= CLOSE && (same || modifiers > 0 || gap <= 1.1)) return strong(SAME_SUBJECT);
		if (this.#scopes.isCrowded(a) || gap > PLAUSIBLE) return void 0;
		const inOneBody = a.doc === b.doc && [a, b].every(({ text: { passage } }) => passage.zone === "main" && passage.shape > 0);
		const isBuried = [x, y].every(({ left, right }) => left.length + right.length > 12);
		return same && !inOneBody && !isBuried ? strong(SAME_SUBJECT) : weak(SAME_SUBJECT);
	}
	#withinScope(pair) {
		const { a, b, x, y, nouns, selves, copies } = pair;
		const scopes = this.#scopes;
		if (!copies && selves < 2 || x.per !== y.per || x.partial !== y.partial) return void 0;
		if (a.doc === b.doc && a.text.passage.shape === b.text.passage.shape) return void 0;
		if (isCopy({
			...pair,
			copies: true
		})) return strong(SAME_WORDS);
		if (nouns !== "same" || isMoney(x.dimension) || !x.language.known || leadsDiverge(x, y)) return void 0;
		const names = [scopes.isScoped(a) ? scopes.shared(a, b) : "", scopes.isScoped(b) ? scopes.shared(b, a) : ""];
		return names.includes(void 0) ? void 0 : strong(`both are about "${names.find(Boolean)}"`);
	}
};
const matcherOf = derived((site) => new Matcher(site));
function areComparable$1({ reading: x, text: a }, { reading: y, text: b }) {
	const bounds = [x.amount.bound, y.amount.bound];
	const areOpposite = bounds.includes("min") && bounds.includes("max");
	return x.dimension === y.dimension && a.passage !== b.passage && !(x.per && y.per && x.per !== y.per) && !areOpposite;
}
function isBenchmark({ dimension }) {
	return dimension === "%" || dimension === "times";
}
function isField({ text }) {
	return text.entity !== void 0 && text.passage.role === "cell";
}
function isCopy({ a, b, words, copies }) {
	const isUnique = a.apart?.byWording !== false && b.apart?.byWording !== false;
	return copies && a.doc !== b.doc && words.alignment === "same" && words.weight >= 3 && a.slot === b.slot && a.scope[0] === b.scope[0] && isUnique;
}
// src/facts/prices.ts
const LONGEST_NAME = 8;
const MOST_LISTINGS = 40;
const GENERIC = /\b(?:the|plan|tier|package|price|prices|pricing|cost|tarif|paket|preis|prix|precio|preco|prezzo|plano|piano)\b|プラン|コース|料金|方案|套餐/g;
function nameOf(text) {
	const name = plain(text?.replace(/[$€£¥₽]\s?[\d.,]+.*|[\d.,]+\s?[€円元₽].*/, "") ?? "").replace(GENERIC, "").replace(/\s+/g, " ").trim();
	return /\p{L}{2}/u.test(name) && !text?.includes("?") && name.split(" ").length <= LONGEST_NAME ? name : void 0;
}
function isRegular({ reading: { language, lead, sentence, amount, subject, unreal }, text }) {
	const around = `${sentence.length < 80 ? sentence : lead} ${fold(text.passage.column ?? "")}`;
	return !unreal && amount.bound !== "max" && !language.has("priceTerms", around) && subject.modifiers.length < 2;
}
function ownName({ reading: { owner, lead, sentence, language }, text: { passage } }) {
	const row = nameOf(owner);
	const column = nameOf(passage.column);
	if (row ?? column) return [row, column].filter(Boolean).join(" / ");
	if (passage.role === "heading" && nameOf(lead)) return nameOf(lead);
	const standsAlone = lead.trim().length <= 16 && sentence.length <= 60;
	if (wordsOf(lead).some((word) => !language.stop.has(word) && !language.has("costs", word) && !periodIn(word, language) && nameOf(word))) return standsAlone && sentence.length - lead.length < 24 ? nameOf(lead) : void 0;
	const [card] = passage.cards ?? [];
	const heading = passage.headings.at(-1);
	return standsAlone ? nameOf(card && card.title !== passage.text ? card.title : heading) : void 0;
}
const pricedItemsOf = derived((site) => {
	const prices = numberClaimsOf(site).filter((claim) => isMoney(claim.reading.dimension) && claim.standing !== "past" && isRegular(claim));
	const items = /* @__PURE__ */ new Map();
	for (const claim of prices) {
		const name = ownName(claim);
		if (name) items.set(claim, name);
	}
	const known = new Set(items.values());
	for (const claim of prices.filter((price) => !items.has(price) && !price.reading.runsOn)) {
		const words = (nameOf(plain(claim.reading.lead.split(/[,;]/).at(-1) ?? "").split(" ").slice(-8).join(" ")) ?? "").split(" ");
		const { language } = claim.reading;
		const ends = words.map((_, at) => at + 1).filter((end) => words.slice(end).every((word) => language.stop.has(word) || language.has("costs", word)));
		const name = words.flatMap((_, start) => ends.map((end) => words.slice(start, end).join(" "))).find((span) => known.has(span) && !namesSite(site, span));
		if (name && (name.includes(" ") || claim.reading.names.includes(name))) items.set(claim, name);
	}
	return items;
});
const sourceOf = derived(({ doc, text, topic }) => `${doc.url} ${text.entity ? "data" : "text"} ${topic.id}`);
function* priceLinks(site) {
	const items = pricedItemsOf(site);
	const namesIn = new Map([...groupBy(items, ([claim]) => sourceOf(claim))].map(([source, own]) => [source, new Set(own.map(([, name]) => name))]));
	for (const claims of groupBy(items.keys(), (claim) => `${claim.reading.dimension} ${items.get(claim)}`).values()) {
		const listings = [...groupBy(claims, sourceOf).values()].filter((listing) => unique(listing.map(({ value }) => value)).length <= 2);
		const name = items.get(claims[0]) ?? "";
		const pages = claims.filter(({ standing }) => standing === "page");
		const isGeneric = unique(pages.map(({ topic }) => topic.id)).length > 1 && unique(pages.map(({ value }) => value)).length > 1;
		const isProperty = unique(claims.map(({ value }) => value)).length > 3;
		const subject = listings.length > 1 ? `the price of ${written(name, claims.slice(0, MOST_LISTINGS))}` : "";
		for (const [index, a] of listings.slice(0, MOST_LISTINGS).entries()) for (const b of listings.slice(index + 1, MOST_LISTINGS)) {
			const selves = Number(a[0].standing === "self") + Number(b[0].standing === "self");
			const sameTopic = isProperty ? a[0].text.topic.id === b[0].text.topic.id : a[0].topic.id === b[0].topic.id;
			if (!sameTopic && (selves === 0 || isGeneric || isProperty)) continue;
			const theirs = namesIn.get(sourceOf(b[0]));
			const shared = [...namesIn.get(sourceOf(a[0])) ?? []].filter((other) => theirs?.has(other)).length;
			yield* linksBetween(a, b, {
				weak: !sameTopic && selves < 2 && shared < 2 && !name.includes(" "),
				why: "both name the same item",
				subject
			});
		}
	}
	yield* teaserLinks(site);
}
function written(name, claims) {
	const names = claims.flatMap(({ reading, text: { passage } }) => [
		[reading.owner, passage.column].filter(Boolean).join(" / "),
		passage.cards?.[0]?.title,
		passage.headings.at(-1)
	]);
	return sortBy(names.filter((text) => text?.split(" / ").map(nameOf).join(" / ") === name), ({ length }) => length, (text) => text)[0] ?? name;
}
function* teaserLinks(site) {
	const prices = numberClaimsOf(site).filter((claim) => isMoney(claim.reading.dimension) && claim.topic.standing === "page");
	for (const same of groupBy(prices, ({ topic, reading }) => `${topic.id} ${reading.dimension}`).values()) {
		const own = same.filter(({ text, topic }) => text.topic.id === topic.id && text.passage.zone !== "footer");
		const [main] = own.filter(isRegular);
		if (!main || unique(own.map(({ value }) => value)).length > 2) continue;
		const teasers = groupBy(same.filter(({ text, topic, standing }) => text.topic.id !== topic.id && standing !== "past"), sourceOf);
		if (unique([...teasers.values()].flat().map(({ value }) => value)).length > 2) continue;
		for (const teaser of teasers.values()) {
			if (teaser.length > 1 || !isRegular(teaser[0])) continue;
			const subject = `the price of ${main.topic.title ?? main.topic.id}`;
			yield* linksBetween(teaser, [main, ...own], {
				weak: false,
				why: "one links to the page that gives the other",
				subject
			});
		}
	}
}
function* linksBetween(a, b, match) {
	const pairs = a.flatMap((left) => b.filter((right) => areComparable(left, right)).map((right) => [left, right]));
	const equal = pairs.filter(([left, right]) => agree(left.reading.amount, right.reading.amount));
	for (const [left, right] of equal.length > 0 ? equal : pairs) yield {
		a: left,
		b: right,
		...match
	};
}
function areComparable({ reading: a }, { reading: b }) {
	if (a.per && b.per) return a.per === b.per;
	return ratio(a.amount, b.amount) < 4;
}
// src/facts/translations.ts
function* translationLinks(site) {
	const claims = numberClaimsOf(site).filter(({ doc, text }) => "html" in doc && !text.entity && text.passage.role !== "code");
	const pages = [...groupBy(claims, ({ doc }) => doc).values()];
	for (const [first, ...others] of groupBy(pages, ([claim]) => claim.text.topic.id).values()) for (const other of others.filter(([claim]) => languageTag(claim.text.doc) !== languageTag(first[0].text.doc))) {
		const [left, right] = [positionsOf(first), positionsOf(other)];
		for (const [position, here] of left) {
			const there = right.get(position);
			if (there?.length !== here.length) continue;
			const [a, ...moreA] = here.filter((claim) => !there.some(({ reading }) => agree(reading.amount, claim.reading.amount)));
			const [b, ...moreB] = there.filter((claim) => !here.some(({ reading }) => agree(reading.amount, claim.reading.amount)));
			if (!a || !b || moreA.length + moreB.length > 0 || !areCounterparts(a, b)) continue;
			if (!(other.some(({ value }) => value === a.value) && first.some(({ value }) => value === b.value))) yield {
				a,
				b,
				weak: false,
				parallel: true,
				why: "they stand in the same place of a page and its translation"
			};
		}
	}
}
function languageTag(doc) {
	return doc.kind === "page" ? doc.html.lang?.value.toLowerCase().split("-")[0] : void 0;
}
function positionsOf(claims) {
	const { doc } = claims[0].text;
	const byShape = groupBy(doc.kind === "page" ? doc.html.passages : [], ({ shape, role }) => `${shape} ${role}`);
	const positions = new Map([...byShape].flatMap(([shape, same]) => same.map((passage, rank) => [passage, `${shape} ${rank}/${same.length}`])));
	return groupBy(claims, ({ text }) => positions.get(text.passage) ?? "");
}
function areCounterparts(a, b) {
	const digits = ({ text }) => fold(text.passage.text).replace(/\D/g, "");
	const isWritten = !a.reading.spelled && !b.reading.spelled && digits(a) !== digits(b);
	const isKnown = a.reading.language.known && b.reading.language.known || a.reading.dimension !== "time";
	const saysWhat = a.reading.dimension !== "" || a.reading.right.length * b.reading.right.length > 0;
	const isNumbering = [a, b].some(({ text, reading }) => reading.start === 0 && /^\s?[^\p{L}\s+]/u.test(text.passage.text.slice(reading.end)));
	const isArticle = [a, b].some(({ value }) => value === "1");
	return saysWhat && !isArticle && a.reading.amount.bound === b.reading.amount.bound && !isNumbering && ratio(a.reading.amount, b.reading.amount) <= 10 && a.reading.dimension === b.reading.dimension && a.reading.amount.factor === b.reading.amount.factor && isWritten && isKnown && a.standing !== "past" && b.standing !== "past";
}
// src/facts/links.ts
function repeatsOf(claims) {
	const byReading = groupBy(claims, ({ reading }) => reading).values();
	const settingOf = ({ standing, topic, text, apart, doc, scope }) => [
		standing,
		text.passage.zone === "main" || standing !== "self" ? `${topic.id} ${doc.url} ${text.passage.shape}` : "",
		apart && scope
	].join();
	return new Map([...byReading].flatMap((same) => [...groupBy(same, settingOf).values()].map((places) => [places[0], places])));
}
const disagree = ({ a, b }) => !agree(a.reading.amount, b.reading.amount);
const numberConflictsOf = derived((site) => {
	const repeats = repeatsOf(numberClaimsOf(site));
	const index = new CandidateIndex([...repeats.keys()]);
	const matcher = matcherOf(site);
	const links = [...priceLinks(site), ...translationLinks(site)];
	const seen = /* @__PURE__ */ new Map();
	const stated = new Set([...repeats.keys()].map(({ doc, slot, value }) => `${doc.url} ${slot} ${value}`));
	const alsoStates = ({ doc }, other) => doc !== other.doc && stated.has(`${doc.url} ${other.slot} ${other.value}`);
	for (const [a, b] of index.pairs()) {
		const partners = seen.get(a) ?? /* @__PURE__ */ new Set();
		if (partners.has(b) || agree(a.reading.amount, b.reading.amount)) continue;
		seen.set(a, partners.add(b));
		const match = a.slot === b.slot && (alsoStates(a, b) || alsoStates(b, a)) ? void 0 : matcher.match(a, b);
		if (match) links.push({
			a,
			b,
			...match
		});
	}
	const agreeing = /* @__PURE__ */ new Map();
	for (const { a, b } of links.filter((link) => !disagree(link))) {
		append(agreeing, a, b);
		append(agreeing, b, a);
	}
	const restatements = (claim) => [...agreeing.get(claim) ?? [], ...index.equals(claim).filter((other) => matcher.match(claim, other))];
	const facts = new Facts();
	const conflicts = links.filter(disagree);
	for (const link of conflicts.filter(({ weak }) => !weak)) facts.join(link, restatements);
	const sure = new Set(facts.claims());
	for (const link of conflicts.filter(({ weak, a, b }) => weak && !sure.has(a) && !sure.has(b))) facts.join(link, (claim) => restatements(claim).filter((other) => !sure.has(other)));
	facts.mergeSynonyms();
	const placed = new Set(facts.claims());
	return facts.all().map(({ claims, links: own }) => {
		for (const known of uniqueBy(claims, ({ reading }) => reading)) for (const other of index.equals(known).filter((claim) => !placed.has(claim) && matcher.restates(known, claim))) {
			placed.add(other);
			claims.add(other);
		}
		const [best = own[0]] = sortBy(own, ({ subject }) => Number(!subject), ({ why }) => why);
		const linked = unique(own.flatMap(({ a, b }) => [a, b]));
		const subject = best.subject ?? commonest(linked.map((claim) => claim.subject)) ?? `"${clip(best.a.quote.replace(best.a.written, "N"), 50)}"`;
		const noun = commonest(linked.map((claim) => claim.reading.subject.head ? nounKey(claim) : ""));
		const modifiers = linked[0]?.reading.subject.modifiers.filter((word) => linked.every(({ reading }) => reading.subject.modifiers.includes(word)));
		return {
			kind: "number",
			subject,
			key: best.subject ?? (noun ? `${noun}|${modifiers?.join()}` : best.a.slot),
			why: best.why,
			weak: best.weak,
			claims: unique([...claims].flatMap((claim) => repeats.get(claim) ?? claim))
		};
	});
});
function commonest(words) {
	const groups = groupBy(words.filter(Boolean), (word) => word.toLowerCase());
	return sortBy(groups, ([, same]) => -same.length, ([word]) => word.length, ([word]) => word)[0]?.[1].toSorted().at(-1);
}
const MOST_SYNONYMS = 200;
function areSynonyms(first, other, facts) {
	const values = [first.a, first.b].map(({ reading }) => reading.amount.value);
	if (!first.subject && values.every((value) => value > 100 && value % 10 !== 0) || first.parallel || other.parallel) return true;
	const [ours = [], theirs = []] = [first, other].map(({ a }) => [...facts.get(a)?.claims ?? []]);
	const topics = new Set(ours.map(({ text }) => text.topic.id));
	const areTranslated = first.a.reading.language !== other.a.reading.language;
	const areDistinctive = !first.subject && !other.subject && (Math.max(...values) >= 10 || nounKey(first.a) === nounKey(other.a));
	return (areTranslated || areDistinctive) && theirs.some(({ text }) => topics.has(text.topic.id));
}
var Facts = class {
	#of = /* @__PURE__ */ new Map();
	#joined = /* @__PURE__ */ new Set();
	join(link, restatements) {
		const members = [link.a, link.b].flatMap((claim) => this.#joined.has(claim) ? [claim] : [claim, ...restatements(claim)]);
		this.#joined.add(link.a).add(link.b);
		this.#merge([{
			claims: new Set(members),
			links: [link]
		}, ...members.flatMap((claim) => this.#of.get(claim) ?? [])]);
	}
	mergeSynonyms() {
		const links = this.all().flatMap((fact) => fact.links);
		for (const same of groupBy(links, ({ a, b, weak }) => `${weak} ${[a.value, b.value].sort().join()}`).values()) {
			const [first, ...others] = uniqueBy(same, ({ a }) => this.#of.get(a)).slice(0, MOST_SYNONYMS);
			const factOf = ({ a }) => this.#of.get(a) ?? [];
			const [fact, ...synonyms] = first ? [first, ...others.filter((other) => areSynonyms(first, other, this.#of))].flatMap(factOf) : [];
			if (fact) this.#merge([fact, ...synonyms]);
		}
	}
	#merge(facts) {
		const [largest = facts[0], ...others] = sortBy(unique(facts), ({ claims }) => -claims.size);
		for (const other of others) for (const link of other.links) largest.links.push(link);
		for (const claim of facts.flatMap((fact) => fact === largest && this.#of.get(fact.links[0].a) === fact ? [] : [...fact.claims])) {
			largest.claims.add(claim);
			this.#of.set(claim, largest);
		}
	}
	claims() {
		return this.#of.keys();
	}
	all() {
		return unique(this.#of.values());
	}
};
// src/facts/versions.ts
const VERSION_SUBJECT = "the current version";
const VERSION = /(?<![\w.-])v?(\d{1,4}\.\d{1,4}(?:\.\d{1,4})?(?:-(?:alpha|beta|rc|next|pre|dev)[.\d]*\d)?)(?![\w%+]|\.[\dx])/gi;
const WORD = inAnyLanguage("version");
const CURRENT = inAnyLanguage("current");
const LABEL = new RegExp(`(?:^|[.,;|·•(\\n] ?)[^\\w"]{0,3}(?:(?:the )?${CURRENT} ?(?:${CURRENT} )?${WORD}|${WORD}(?: ${CURRENT})?|latest)(?: is|は)?[\\s:(=–—-]{0,3}$`);
const CHANGELOG = /\/(?:change-?log|changes|release-?notes|releases|whats-new)(?:[-_.][a-z]{2})?(?:\.md)?$/i;
const BADGE = /\/badge\/(?:version|release|latest)-v?(\d+\.\d+(?:\.\d+)?)-/i;
function sameVersion(a, b) {
	return `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`);
}
function versionsDiffer(claims) {
	const values = unique(claims.map(({ value }) => value));
	return values.some((a) => values.some((b) => !sameVersion(a, b)));
}
function compareVersions(a, b) {
	const parts = (version) => [...[
		0,
		1,
		2
	].map((at) => Number.parseInt(version.split(/[.-]/)[at] ?? "0", 10) || 0), Number(!version.includes("-"))];
	return parts(a).map((part, at) => part - (parts(b)[at] ?? 0)).find(Boolean) ?? 0;
}
function versionsIn(text) {
	const { passage, doc } = text;
	return [...(passage.muted?.every(({ why }) => why === "code") ? fold(passage.text) : text.folded).matchAll(VERSION)].map(({ 0: written, 1: value = "", index: start }) => {
		const end = start + written.length;
		return {
			kind: "version",
			doc,
			...cite(passage, end - value.length, end),
			value,
			subject: VERSION_SUBJECT,
			slot: "version listed",
			start,
			end
		};
	});
}
function newestIn(site, doc) {
	const own = proseByDoc(site).get(doc.url)?.filter(({ entity, passage, folded }) => !entity && passage.zone === "main" && !/unreleased|upcoming|planned/.test(folded)) ?? [];
	const leading = (texts) => texts.flatMap((text) => versionsIn(text).slice(0, 1).filter(({ start, end, value }) => start < 30 && /^v|\..*\./.test(text.folded.slice(start, end)) || text.passage.role === "heading" && start < 12 && !/^\d\.\d$/.test(value)));
	const headings = leading(own.filter(({ passage }) => passage.role === "heading"));
	return (headings.length > 0 ? headings : leading(own)).sort((a, b) => compareVersions(b.value, a.value))[0];
}
const proseByDoc = derived((site) => groupBy(proseOf(site), ({ doc }) => doc.url));
function formOf({ folded, passage, doc }, { start, end }, ownName) {
	const before = fold(passage.text.slice(Math.max(0, start - 48), start));
	if (ownName.test(before)) {
		const isMarked = folded[start] === "v" || /\..*\./.test(folded.slice(start, end));
		const standsOut = folded.length < 80 || passage.zone === "footer" || start < 30;
		const tellsHistory = /^\W{0,2}(?:or|and|adds?|added|introduc|was|-|→)/.test(folded.slice(end));
		return isMarked && standsOut && !tellsHistory ? "named" : void 0;
	}
	if (LABEL.test(start < 3 && passage.label ? fold(passage.label) : before)) return (doc.kind === "page" || passage.headings.length <= 2) && !passage.column ? "labelled" : void 0;
	const isAlone = folded[start] === "v" && folded.length - (end - start) <= 3 && !passage.label;
	return doc.kind === "page" && isAlone && (passage.zone !== "main" || passage.headings.length <= 1) ? "badge" : void 0;
}
const versionsOf = derived((site) => {
	const names = ownNamesOf(site);
	const ownName = new RegExp(`${anyOf(names).replaceAll(" ", "\\W?")}\\W{0,3}(?:${WORD}\\W{0,2})?$`);
	const stated = proseOf(site).filter(({ standing, passage, folded }) => standing === "self" && (!passage.cards || folded.length < 80)).flatMap((text) => versionsIn(text).flatMap((claim) => {
		const form = formOf(text, claim, ownName);
		return form ? {
			...claim,
			slot: `version ${form} ${text.passage.zone}`
		} : [];
	}));
	const applications = mentionsOf(site).filter(({ entity }) => entity.literals.has("softwareVersion"));
	const isOne = unique(applications.map(({ entity }) => plain(literal(entity, "name")?.value ?? ""))).length === 1;
	const typed = applications.flatMap(({ doc, entity }) => {
		const spot = literal(entity, "softwareVersion");
		const value = spot && [...spot.value.matchAll(VERSION)][0]?.[1];
		const isOwn = isOne && doc === site.home || names.includes(plain(literal(entity, "name")?.value ?? ""));
		return spot && value && isOwn ? typedClaim("version", VERSION_SUBJECT, doc, spot, value) : [];
	});
	const badges = (site.home?.html.images ?? []).flatMap(({ href, line }) => {
		const value = BADGE.exec(decodePath(href))?.[1];
		return value && site.home ? {
			...typedClaim("version", VERSION_SUBJECT, site.home, {
				value,
				line,
				quote: href
			}),
			slot: "version badge"
		} : [];
	});
	const changelogs = [...site.pages, ...site.markdown].filter(({ url }) => !isLlmsFile(url) && new RegExp(`^${escapeRegExp(routeOf(site.url).replace(/\/$/, ""))}(?:/[a-z-]{2,5})?(?:/docs)?${CHANGELOG.source}`, "i").test(routeOf(url)));
	const lone = [...groupBy(stated, ({ doc, slot }) => `${doc.url} ${slot}`).values()].filter((same) => same.every(({ value }) => sameVersion(value, same[0].value))).flat();
	const claims = sortBy([
		...lone,
		...typed,
		...badges,
		...changelogs.flatMap((doc) => newestIn(site, doc) ?? [])
	], ({ doc }) => doc.url);
	return {
		claims,
		conflicts: versionsDiffer(claims) ? [{
			kind: "version",
			subject: VERSION_SUBJECT,
			key: "version",
			why: "each is given as the site's current version",
			weak: false,
			claims
		}] : []
	};
});
// src/facts/survey.ts
const surveyOf = derived((site) => {
	const surveys = [
		{
			claims: numberClaimsOf(site).filter(({ standing }) => standing !== "past"),
			conflicts: withOwnKeys(numberConflictsOf(site))
		},
		contactsOf(site),
		hoursOf(site),
		datesOf(site),
		versionsOf(site)
	];
	const conflicts = groupBy(surveys.flatMap((survey) => survey.conflicts), ({ kind, key }) => `${kind} ${key}`);
	return {
		claims: surveys.flatMap(({ claims }) => claims),
		conflicts: [...conflicts.values()].map((same) => ({
			...same[0],
			claims: same.flatMap(({ claims }) => claims)
		}))
	};
});
function withOwnKeys(conflicts) {
	return [...groupBy(conflicts, ({ key }) => key).values()].flatMap((same) => same.length === 1 ? same : same.map((conflict) => ({
		...conflict,
		key: `${conflict.key} ${sortBy(new Set(conflict.claims.map(({ value }) => value)), (value) => value).join()}`
	})));
}
// src/facts/grid.ts
const SURFACES = [
	"Pages",
	"Meta tags",
	"JSON-LD",
	"llms.txt",
	"llms-full.txt",
	"Markdown",
	"Repository"
];
const MOST_FACTS = 40;
function surfaceOf(claim) {
	const { url } = claim.doc;
	if (!url.startsWith("http")) return "Repository";
	if (isLlmsFile(url)) return url.includes("full") ? "llms-full.txt" : "llms.txt";
	if (/^(?:md|txt)/.test(extensionOf(url))) return "Markdown";
	if (!isNumber(claim)) return claim.slot.includes("data") ? "JSON-LD" : claim.slot === "meta" ? "Meta tags" : "Pages";
	return claim.text.entity ? "JSON-LD" : claim.text.passage.shape === 0 ? "Meta tags" : "Pages";
}
function agreedFacts(site) {
	const { claims, conflicts } = surveyOf(site);
	const nameOf = (claim) => isNumber(claim) ? nounKey(claim) : claim.subject;
	const disputed = new Set(conflicts.flatMap((conflict) => conflict.claims).map(nameOf));
	const own = claims.filter((claim) => !disputed.has(nameOf(claim)) && (!isNumber(claim) || claim.standing === "self" && claim.reading.subject.head && !claim.apart));
	const facts = [...groupBy(own, (claim) => `${nameOf(claim)} ${claim.value}`).values()].map((same) => ({
		subject: same[0].subject,
		value: same[0].written,
		surfaces: unique(same.map(surfaceOf))
	}));
	const shared = uniqueBy(facts.filter(({ surfaces }) => surfaces.length > 1), ({ subject, value }) => `${subject} ${value}`);
	return sortBy(shared, ({ surfaces }) => -surfaces.length, ({ subject }) => subject).slice(0, MOST_FACTS);
}
// src/rules/conflicts.ts
function evidenceOf(claim) {
	const { doc, line, quote, written } = claim;
	return {
		...doc.url.startsWith("repo:") ? inRepo({
			path: pathOf(doc.url),
			line,
			quote
		}, written) : at(doc, {
			line,
			quote,
			value: written
		}),
		surface: surfaceOf(claim)
	};
}
function sidesOf(claims) {
	const rank = ({ doc: { url } }) => url.split("/").length * 3 + (url.endsWith("/") ? 0 : url.endsWith("/llms.txt") ? 1 : 2);
	return [...groupBy(sortBy(claims, rank, ({ doc }) => doc.url, ({ line }) => line, ({ quote }) => quote), ({ value }) => value).values()];
}
function placesOf(claims) {
	return listOf$1(unique(claims.map(({ doc }) => pathOf(doc.url))), 2);
}
function draftOf(site, { subject, key, why, weak, claims }, fix) {
	const sides = sidesOf(claims);
	const right = trusted(site, claims);
	const places = unique(sides.map(placesOf));
	const values = sides.map((side) => clip(side[0]?.written ?? "", 60) + (places.length > 1 ? ` in ${placesOf(side)}` : ""));
	const last = places.length > 1 ? values.at(-1) : `also ${values.at(-1)}, in ${places.join()}`;
	const told = values.length > 3 ? ` has ${values.length} values: ${listOf$1(sides.map((side) => clip(side[0]?.written ?? "", 30)), 5)}` : `: ${values.slice(0, -1).join("; ")}, but ${last}`;
	return {
		cause: key,
		faults: unique(claims.map(({ value }) => value)),
		severity: weak ? "P2" : "P1",
		message: capital(clip(subject, 80)) + told,
		fact: subject,
		why: whyOf({
			why,
			weak
		}),
		fix: right ? `Write ${right.written}, since llms.txt gives ${pathOf(right.doc.url)} the higher priority.` : fix,
		evidence: sides.flat().map((claim) => ({
			...evidenceOf(claim),
			stale: right && claim.value !== right.value
		}))
	};
}
function trusted(site, claims) {
	if (!policyOf(site)) return void 0;
	const rank = ({ doc }) => priorityOf(site, doc.url);
	const [best, ...rest] = sortBy(claims, (claim) => -rank(claim));
	return best && rest.every((claim) => claim.value === best.value || rank(claim) < rank(best)) ? best : void 0;
}
function whyOf({ why, weak }) {
	return `${weak ? "They may be" : "Taken for"} one fact because ${why}.`;
}
function capital(text) {
	return /^\p{Ll}+\b/u.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}
// src/facts/declared.ts
function amountOf(value) {
	const text = /^[\d.,_ ]+$/.test(value) ? `${value.replaceAll("_", "")}+` : value;
	const [quantity] = quantitiesIn(text, fold(text), languageOf("en"));
	if (/^0+$/.test(value)) return {
		amount: {
			bound: "exact",
			value: 0,
			step: 1,
			factor: 1
		},
		dimension: ""
	};
	return quantity && {
		amount: text === value ? quantity.amount : {
			...quantity.amount,
			bound: "exact"
		},
		dimension: quantity.dimension
	};
}
function isVersion(value) {
	return /^v\d+\.\d|^\d+\.\d{1,2}\.\d/.test(value);
}
function statementsOf(site, fact) {
	const { claims } = surveyOf(site);
	const version = isVersion(fact.value) ? [...fact.value.matchAll(VERSION)][0]?.[1] : void 0;
	const declared = amountOf(fact.value);
	const about = version ? claims.filter(({ kind }) => kind === "version") : claims.filter(isNumber).filter((claim) => fact.match.some((phrase) => isAbout(claim, fold(phrase))) && [claim.reading.dimension, ""].includes(declared?.dimension ?? ""));
	const holds = (claim) => {
		if (!isNumber(claim) || !declared) return sameVersion(claim.value, version ?? "");
		const { amount, dimension } = claim.reading;
		const factor = dimension && !declared.dimension ? amount.factor : 1;
		const truth = {
			...declared.amount,
			value: declared.amount.value * factor,
			factor: declared.amount.factor * factor,
			step: declared.amount.step * factor
		};
		return agree(amount, truth) || amount.bound === "about" && isRoundingOf(amount, truth);
	};
	const isWhole = (claim) => !isNumber(claim) || !claim.reading.partial && (!claim.apart || fact.match.some((phrase) => claim.scope.some((name) => fold(phrase).includes(name))) || claim.apart.names.length === 0);
	return {
		right: about.filter(holds),
		wrong: about.filter((claim) => !holds(claim) && isWhole(claim))
	};
}
function isAbout({ reading: { subject, language, right, left, labelled, dimension }, scope }, phrase) {
	if (hasCjk(phrase)) return fold(subject.name).includes(phrase) || right.slice(0, 2).join("").startsWith(phrase);
	const stems = wordsOf(phrase).filter((word) => !language.stop.has(word)).map((word) => language.stem(word));
	const named = wordsOf(fold(subject.name)).map((word) => language.stem(word));
	if (stems.length === 0) return false;
	if (stems.every((stem) => named.includes(stem))) return labelled || stems.some((stem) => language.noun(stem) === subject.head || stem === subject.head);
	if (subject.head) return stems.includes(subject.head) && stems.every((stem) => [
		...named,
		...left,
		...scope
	].some((word) => language.stem(word) === stem));
	const near = dimension ? [...left.slice(0, 4), ...scope.slice(0, 2).flatMap(wordsOf)] : right.slice(0, stems.length);
	return stems.every((stem) => near.some((word) => language.stem(word) === stem));
}
// src/facts/faq.ts
const LONGEST_ANSWER = 8;
const MOST_ANSWERS = 12;
const faqDifferencesOf = derived((site) => {
	const texts = textsOf(site).filter(({ entity }) => !entity);
	const languages = new Map(texts.map(({ doc, language }) => [doc, language]));
	const typed = mentionsOf(site).flatMap(({ doc, entity }) => {
		const question = entity.types.includes("Question") && literal(entity, "name")?.value;
		const accepted = child(entity, "acceptedAnswer");
		const spot = accepted && literal(accepted, "text");
		const language = languages.get(doc);
		if (!question || !spot || !language || doc.kind !== "page") return [];
		const passage = lonePassage(withoutTags(spot.value), spot.line, "text");
		return [{
			question,
			doc,
			topic: topicsOf(site).ofPage(doc),
			passages: [passage],
			language,
			typed: true
		}];
	});
	const asked = new Set(typed.map(({ question }) => keyOf(question)));
	const isQuestion = ({ passage: { text, role, zone } }) => text.length < 200 && zone === "main" && role !== "title" && (/[?？]\W{0,3}$/.test(text) || asked.size > 0 && role === "heading" && asked.has(keyOf(text)));
	const written = texts.flatMap((text, index) => {
		if (!isQuestion(text) || text.passage.link) return [];
		const following = texts.slice(index + 1, index + 1 + LONGEST_ANSWER);
		const end = following.findIndex((next) => next.doc !== text.doc || next.passage.role === "heading" || next.passage.zone !== "main" || isQuestion(next));
		const [first, ...rest] = following.slice(0, end === -1 ? void 0 : end).map(({ passage }) => passage).filter(({ text: words }) => /\p{L}/u.test(words));
		const isIgnored = [
			text.passage,
			first,
			...rest
		].some((passage) => passage?.muted?.some(({ why }) => why === "ignored"));
		return first && !isIgnored ? [{
			question: text.passage.text,
			doc: text.doc,
			topic: text.topic,
			passages: [first, ...rest],
			language: text.language,
			typed: false
		}] : [];
	});
	return [...groupBy([...typed, ...written], ({ question, topic }) => `${topic.standing === "self" ? "" : topic.id} ${keyOf(question)}`).values()].flatMap((all) => {
		const answers = all.slice(0, MOST_ANSWERS);
		if (unique(answers.map(({ doc, typed: isTyped }) => `${doc.url} ${isTyped}`)).length < answers.length) return [];
		return answers.flatMap((a, index) => answers.slice(index + 1).flatMap((b) => differenceOf(a, b) ?? []));
	});
});
function keyOf(question) {
	return plain(question.replace(/^\W*(?:Q\d*|\d+)[.:：)]\s*/u, ""));
}
const textOf = derived(({ passages }) => fold(passages.map(({ text }) => text).join(" ")));
function differenceOf(a, b) {
	const [left, right] = [textOf(a), textOf(b)];
	const areCopies = a.doc === b.doc || a.doc.kind !== b.doc.kind;
	if (left === right || !areCopies) return void 0;
	const language = detectLanguage(left, a.language);
	if (language !== detectLanguage(right, b.language)) return void 0;
	const answers = [a, b];
	const [yes, other] = [left, right].map((text) => stanceOf(text, language));
	if (yes && other && yes !== other) return {
		answers,
		how: "one says yes and the other no",
		weak: false
	};
	const [ours = [], theirs = []] = answers.map(({ passages }) => passages.flatMap((passage) => passage.role === "code" ? [] : readPassage(passage, language) ?? []));
	const lacking = (own, others) => own.filter((reading) => !others.some(({ amount }) => agree(amount, reading.amount)));
	for (const x of lacking(ours, theirs)) {
		const y = lacking(theirs, ours).find((reading) => isCounterpart(x, reading, ours.length === 1 && theirs.length === 1));
		if (y) return {
			answers,
			readings: [x, y],
			how: "their numbers differ",
			weak: false
		};
	}
	const [first = [], second = []] = answers.map(({ passages }) => unique(tokensOf(fold(passages[0].text)).filter((token) => !language.stop.has(token))).map((token) => language.stem(token)));
	const shared = first.filter((token) => second.includes(token)).length;
	const negations = answers.map(({ passages }) => language.has("not", fold(passages[0].text)));
	if (negations[0] !== negations[1] && shared >= 2 && first.length + second.length - 2 * shared <= 1 && language.known) return {
		answers,
		how: "one denies what the other says",
		weak: false
	};
	return Math.min(first.length, second.length) >= 4 && first.filter((token) => right.includes(token)).length < first.length * .15 && second.filter((token) => left.includes(token)).length < second.length * .15 && (a.typed || b.typed) ? {
		answers,
		how: "they have almost no words in common",
		weak: true
	} : void 0;
}
function stanceOf(folded, language) {
	const opening = folded.replace(/^\W*(?:a[.:]\s*)?/, "");
	return ["yes", "no"].find((word) => {
		const said = language.starting(word, opening);
		return said !== "" && /^\s?(?:[,.!、。—–-]|$)/.test(opening.slice(said.length));
	});
}
function isCounterpart(a, b, alone) {
	if (a.dimension !== b.dimension || ratio(a.amount, b.amount) > 10 || a.per !== b.per || a.partial !== b.partial) return false;
	const sameNoun = a.subject.head !== "" && a.subject.head === b.subject.head;
	const sameWords = a.left.length > 0 && a.left.slice(0, 2).join() === b.left.slice(0, 2).join();
	return a.dimension ? alone && !(a.dimension === "time" && leadsDiverge(a, b) && a.left.length + b.left.length > 12) || sameNoun || sameWords : sameNoun && (!a.spelled || !b.spelled || sameWords);
}
// src/rules/coherence/entity.ts
const FIELDS$1 = {
	name: (a, b, translated) => translated || sameName(a, b),
	url: (a, b, translated) => translated || placeOf$1(a) === placeOf$1(b) || !/^https?:/.test(a) || !/^https?:/.test(b),
	address: sameAddress,
	telephone: samePhone,
	email: sameEmail,
	foundingDate: (a, b) => a.slice(0, 10).startsWith(b.slice(0, 10)) || b.startsWith(a.slice(0, 10))
};
const MOST_VARIANTS = 40;
const entity = defineRule({
	id: "coherence/entity",
	severity: "P0",
	summary: "JSON-LD gives each entity one name, address and contact",
	guide: {
		why: "Blocks with one `@id` describe one thing, so a crawler merges them and keeps either value. It is P1 when two `url`s are both pages of the site, or when there is no `@id` and the name shows that they are one organisation.",
		quiet: "Translations, blocks that only leave a field out, and branches.",
		before: "{ \"@id\": \"/#org\", \"telephone\": \"+44 20 7946 0001\" }\n{ \"@id\": \"/#org\", \"telephone\": \"+44 20 7946 0958\" }",
		after: "{ \"@id\": \"/#org\", \"telephone\": \"+44 20 7946 0958\" }\n{ \"@id\": \"/#org\" }",
		how: "Describe the entity once, in the layout or a data file, and refer to it elsewhere by `@id` alone."
	},
	check: ({ site }) => entityConflictsOf(site)
});
const entityConflictsOf = derived((site) => [...entityConflicts(site)]);
function* entityConflicts(site) {
	const mentions = mentionsOf(site).filter(({ entity: { property } }) => property !== "item");
	const told = /* @__PURE__ */ new Set();
	const byId = [...groupBy(mentions, ({ id }) => id)].flatMap(([id, same]) => id ? [{
		id,
		same
	}] : []);
	const byName = [...groupBy(mentions.filter(isEvident), ({ entity: own }) => plain(literal(own, "name")?.value ?? "")).values()];
	for (const { id, same } of [...byId, ...byName.map((named) => ({
		id: void 0,
		same: named
	}))]) {
		if (same.length < 2) continue;
		for (const [field, isSame] of Object.entries(FIELDS$1)) {
			if (!id && (field === "name" || field === "url")) continue;
			const sides = conflictIn(site, same, field, isSame, id !== void 0);
			const followsPage = field === "url" && sides.every(({ doc, spots }) => spots.every(({ value }) => [doc.url, site.url].map(placeOf$1).includes(placeOf$1(value))));
			const staysOnSite = field === "url" && sides.every(({ spots }) => spots.every(({ value }) => site.addresses.resolve(value, site.url)));
			const places = sides.flatMap(({ doc, spots }) => spots.map((spot) => ({
				...at(doc, spot),
				surface: "JSON-LD"
			})));
			const keys = places.map(({ url, line, value }) => `${url} ${line} ${value}`);
			if (places.length === 0 || keys.some((key) => told.has(key))) continue;
			for (const key of keys) told.add(key);
			const values = unique(sides.map(({ spots }) => spots.map(({ value }) => value).join(" / ")));
			const subject = id ? id.startsWith(site.url) ? pathOf(id) : id : literal(same[0].entity, "name")?.value ?? "";
			yield {
				cause: `${subject} ${field}`,
				faults: values,
				severity: followsPage ? "P2" : id && !staysOnSite ? "P0" : "P1",
				message: `JSON-LD gives ${id ? `the entity ${subject}` : subject} more than one ${field}: ${listOf$1(values.map((value) => `"${clip(value, 60)}"`))}`,
				fact: `${field} of ${subject}`,
				why: `Taken for one entity because they share ${id ? "an @id" : "a name"}.`,
				fix: id ? `Keep one ${field}, or give different things different @ids.` : `Keep one ${field}. If these are branches, give each its own @id and url.`,
				evidence: places
			};
		}
	}
}
function isEvident({ entity: own }) {
	const isPart = own.children.has("parentOrganization") || own.children.has("branchOf");
	const role = own.property ?? "publisher";
	return isOrganization(own) && own.literals.has("name") && !isPart && /^(?:publisher|provider|author|mainEntity|about|worksFor|seller)$/.test(role);
}
function conflictIn(site, mentions, field, isSame, sharesId) {
	const statements = mentions.map((mention) => ({
		...mention,
		spots: field === "address" ? addressesOf(mention.entity) : mention.entity.literals.get(field) ?? []
	})).filter((statement) => statement.spots.length > 0 && (field !== "name" || !isCitation(statement)));
	const variantOf = ({ spots, language, id, entity: own }) => [
		language,
		id,
		own.types,
		...spots.map(({ value }) => value)
	].join("\n");
	const variants = sortBy(uniqueBy(statements, variantOf), variantOf).slice(0, MOST_VARIANTS);
	const otherNames = mentions.flatMap(({ entity: own }) => ["alternateName", "legalName"].flatMap((name) => own.literals.get(name) ?? []));
	const isAlias = ({ spots }) => field === "name" && otherNames.some(({ value }) => spots.some((spot) => plain(spot.value) === plain(value)));
	const differ = (a, b) => {
		const translated = a.language !== b.language && (Boolean(a.language && b.language) || unique(variants.map(({ language }) => language)).length > 2);
		return !a.spots.some((left) => b.spots.some((right) => isSame(left.value, right.value, translated))) && !isAlias(a) && !isAlias(b) && (sharesId || !areBranches(site, a, b));
	};
	const conflicting = new Set(variants.filter((a) => variants.some((b) => differ(a, b))).map(variantOf));
	return statements.filter((statement) => conflicting.has(variantOf(statement)));
}
function isCitation({ entity: own }) {
	return own.parent !== void 0 && !isOrganization(own) && !own.types.includes("Person");
}
function areBranches(site, a, b) {
	const urls = [a, b].map(({ entity: own }) => placeOf$1(literal(own, "url")?.value ?? site.url));
	const hasOwnId = ({ id, entity: own }) => id !== void 0 && !own.id?.startsWith("#");
	if (urls[0] !== urls[1] || hasOwnId(a) && hasOwnId(b) && a.id !== b.id) return true;
	const isLocal = ({ entity: own }) => !own.types.some((type) => /Organization$|^(?:Corporation|NGO)$/.test(type));
	if (!isLocal(a) && !isLocal(b)) return false;
	const towns = [a, b].map(({ entity: own }) => plain(localityOf(own) ?? ""));
	return a.doc === b.doc && isLocal(a) && isLocal(b) || towns.every(Boolean) && towns[0] !== towns[1];
}
function placeOf$1(url) {
	return (URL.parse(url)?.host.replace(/^www\./, "") ?? "") + routeOf(url.replace(/#.*/, ""));
}
// src/rules/declared-versions.ts
const base = {
	kind: "version",
	subject: VERSION_SUBJECT,
	slot: "declared"
};
const declaredVersionsOf = derived(({ site, declared: { version }, pullRequest }) => {
	const claims = [];
	const unchecked = [];
	for (const { path, line, quote, value } of version?.files ?? []) claims.push({
		...base,
		doc: {
			url: `repo:${path}`,
			file: void 0
		},
		line,
		quote,
		written: value,
		value
	});
	for (const path of version?.pages ?? []) {
		const result = [`.${path.replace(/^\/?/, "/")}`, path].map((href) => site.lookup(href)).find(({ state }) => state === "found");
		const doc = result?.state === "found" ? result.doc : void 0;
		const claim = doc && (versionsOf(site).claims.find((own) => own.doc === doc && !own.slot.includes("footer")) ?? newestIn(site, doc));
		if (claim) claims.push(claim);
		else unchecked.push({
			url: new URL(path, site.url).href,
			reason: `is in version.pages, but ${doc ? "states no version" : "could not be read"}`
		});
	}
	const tagged = [...(version?.tag ?? "").replace(/^.*[@/]|^\D+-(?=v?\d)/, "").matchAll(VERSION)][0]?.[1];
	const isBump = (pullRequest !== void 0 || site.environment === "preview") && claims.some(({ value }) => compareVersions(value, tagged ?? "") > 0);
	if (tagged && !isBump) claims.push({
		...base,
		doc: {
			url: `git:${version?.tag}`,
			file: void 0
		},
		line: 0,
		quote: version?.tag ?? "",
		written: tagged,
		value: tagged
	});
	return {
		claims: uniqueBy([...claims, ...versionsOf(site).claims], ({ doc, line, value }) => `${doc.url} ${line} ${value}`),
		differ: versionsDiffer(claims),
		unchecked
	};
});
// src/rules/precedence.ts
const isOn = ({ settings }, name) => settings.rules[`coherence/${name}`] !== "off";
const declaredStatementsOf = derived((context) => context.declared.facts.map((fact) => ({
	fact,
	...statementsOf(context.site, fact)
})));
function hasKey(context, { kind, claims }) {
	if ((isOn(context, "declared-fact") ? declaredStatementsOf(context) : []).some(({ wrong }) => wrong.some((claim) => claims.includes(claim)))) return true;
	if (kind === "version") return declaredVersionsOf(context).differ;
	if (kind === "number" || kind === "hours" || !isOn(context, "entity")) return false;
	const places = entityConflictsOf(context.site).flatMap(({ evidence }) => evidence);
	return claims.some(({ doc, line, written }) => places.some((place) => place.url === doc.url && place.line === line && place.value === written));
}
function ownDrifts(context) {
	return context.history?.drifts.filter((drift) => !hasKey(context, drift)) ?? [];
}
function holds({ doc, passages }, claim) {
	return claim.doc === doc && passages.some(({ line, breaks }) => claim.line >= line && claim.line <= (breaks?.at(-1)?.line ?? line));
}
function isInAnswers(context, { claims }) {
	const own = faqDifferencesOf(context.site).filter(({ readings }) => readings).filter(({ answers }) => answers.some((answer) => claims.some((claim) => holds(answer, claim))));
	const answers = unique(own.flatMap((difference) => difference.answers));
	return claims.every((claim) => answers.some((answer) => holds(answer, claim)));
}
const isDrift = (context, conflict) => isOn(context, "stale-value") && Boolean(context.history?.replaced.has(conflict));
function ownConflicts(context, kinds) {
	return surveyOf(context.site).conflicts.filter(({ kind }) => kinds.includes(kind)).filter((conflict) => !hasKey(context, conflict) && !isDrift(context, conflict)).filter((conflict) => conflict.kind !== "number" || !isOn(context, "faq") || !isInAnswers(context, conflict));
}
function ownFaqDifferences(context) {
	const told = [...[...ownConflicts(context, ["number"]).filter(({ weak }) => !weak), ...ownDrifts(context)].flatMap(({ claims }) => claims), ...declaredStatementsOf(context).flatMap(({ wrong }) => wrong)];
	return faqDifferencesOf(context.site).filter(({ answers, readings }) => !readings || !answers.some((answer, side) => told.some((claim) => holds(answer, claim) && readings[side]?.written === claim.written)));
}
// src/rules/coherence/contact.ts
const contact = defineRule({
	id: "coherence/contact",
	severity: "P1",
	summary: "The site gives one address, phone, email and set of opening hours",
	guide: {
		why: "People act on these without visiting the site: they ring the old number, or arrive after closing.",
		quiet: "Other notations, branches and extra lines that some place lists together, departments' mailboxes, and holiday or kitchen hours.",
		before: "footer:  Mon–Fri 9:00–18:00\nJSON-LD: \"openingHours\": \"Mo-Fr 09:00-17:00\"",
		after: "footer:  Mon–Fri 9:00–18:00\nJSON-LD: \"openingHours\": \"Mo-Fr 09:00-18:00\"",
		how: "Keep contact details in one data file, and build the footer, the JSON-LD and llms.txt from it."
	},
	check: (context) => ownConflicts(context, [
		"phone",
		"email",
		"address",
		"hours"
	]).map((conflict) => draftOf(context.site, conflict, "Correct the outdated one. If both are right, list them together and say what each is for."))
});
// src/rules/coherence/date.ts
const date = defineRule({
	id: "coherence/date",
	severity: "P1",
	summary: "A founding, publication or event date is the same everywhere",
	guide: {
		why: "Text, JSON-LD, meta tags and twins often take a date from different places. A modified date that differs from the sitemap's `lastmod` is P2.",
		quiet: "A day's difference that a time zone explains, and events that recur.",
		before: "about:   Founded in 2014\nJSON-LD: \"foundingDate\": \"2016\"",
		after: "about:   Founded in 2014\nJSON-LD: \"foundingDate\": \"2014\"",
		how: "Take every form of a date from the same front matter or data field."
	},
	*check(context) {
		const { site } = context;
		const conflicts = ownConflicts(context, ["date"]);
		const published = conflicts.filter(({ key }) => key.startsWith("published"));
		for (const conflict of conflicts) {
			const draft = draftOf(context.site, conflict, "Decide which date is right, and write it in every place.");
			yield published.length > 2 && published.includes(conflict) ? {
				...draft,
				cause: "published",
				faults: [conflict.key],
				message: `${draft.message}. ${published.length - 1} more pages differ in the same way`
			} : draft;
		}
		for (const { file, loc, lastmod } of sitemapEntriesOf(site)) {
			const page = lastmod && found(site.lookup(loc.value, file.url), "page");
			const listed = lastmod && isoDay(lastmod.value);
			const [first, ...others] = page ? modifiedDates(page) : [];
			if (!page || !listed || !first || ![first, ...others].every(({ value }) => daysBetween(isoDay(value) ?? "", listed) > 1)) continue;
			yield {
				faults: [routeOf(page.url)],
				severity: "P2",
				message: "A page's modified date is not its lastmod in the sitemap",
				fix: "Take both from the date on which the content last changed.",
				evidence: [at(page, first), at(file, lastmod)]
			};
		}
	}
});
// src/rules/coherence/declared-fact.ts
const declaredFact = defineRule({
	id: "coherence/declared-fact",
	severity: "P0",
	summary: "Every surface agrees with the facts in the config",
	guide: {
		why: "`facts:` names one source of truth, so a number is caught even when every page has the same old value.",
		quiet: "Bounds that hold, subsets, the past, and examples.",
		before: "config:   { name: books, match: [books], value: 14 }\nllms.txt: Author of 4 books",
		after: "config:   { name: books, match: [books], value: 14 }\nllms.txt: Author of 14 books",
		how: "Correct the text. If it counts something else, make `match` more exact or mark the text with `data-llmo-ignore`."
	},
	*check(context) {
		for (const { fact, right, wrong } of declaredStatementsOf(context)) {
			if (right.length + wrong.length === 0) yield { unchecked: {
				url: context.site.url,
				reason: `states the declared fact "${fact.name}" nowhere: check its match words`
			} };
			if (wrong.length === 0) continue;
			const sides = sidesOf(wrong);
			yield {
				cause: fact.name,
				fact: fact.name,
				faults: unique(wrong.map(({ value }) => value)),
				message: `${fact.name} is declared as ${fact.value}, but is ${listOf$1(sides.map((side) => `${side[0]?.written} in ${placesOf(side)}`))}`,
				fix: `Write ${fact.value}, or correct the declaration.`,
				evidence: [...sides.flat().map((claim) => ({
					...evidenceOf(claim),
					stale: true
				})), ...fact.origin ? [{
					...inRepo(fact.origin, fact.value),
					surface: "Repository",
					stale: false
				}] : []]
			};
		}
	}
});
// src/rules/coherence/faq.ts
const faq = defineRule({
	id: "coherence/faq",
	severity: "P1",
	summary: "A question has the same answer on the page, in FAQPage and in Markdown",
	guide: {
		why: "FAQPage is written once and then forgotten, yet it is the form that assistants quote most readily. Answers differ in substance when their numbers differ, or one affirms what the other denies. Answers with almost no words in common are P2.",
		quiet: "Rewording, and an answer that is only shorter.",
		before: "page:    Can I bring a dog? Yes, on a lead.\nFAQPage: \"text\": \"No, dogs are not allowed.\"",
		after: "page:    Can I bring a dog? Yes, on a lead.\nFAQPage: \"text\": \"Yes, on a lead.\"",
		how: "Render the page and its FAQPage from one list of questions."
	},
	check: (context) => ownFaqDifferences(context).map(({ answers, readings, how, weak }) => ({
		cause: keyOf(answers[0].question),
		severity: weak ? "P2" : "P1",
		message: `"${clip(answers[0].question, 90)}" has two answers, and ${how}`,
		fix: "Decide which answer is right, and give it in every place.",
		evidence: answers.map((answer, side) => placeOf(answer, readings?.[side]))
	}))
});
function placeOf({ doc, passages }, reading) {
	const passage = reading && passages.find(({ text }) => text.slice(reading.start, reading.end) === reading.written);
	if (!passage) return at(doc, {
		line: passages[0].line,
		quote: clip(passages[0].text),
		value: clip(passages[0].text, 60)
	});
	const { line, quote, written } = cite(passage, reading.start, reading.end);
	return at(doc, {
		line,
		quote,
		value: written
	});
}
// src/rules/coherence/host.ts
const FOR_DEVELOPERS = /\/(?:README|CONTRIBUTING|CHANGELOG|AGENTS|CLAUDE)\.md$/;
const host = defineRule({
	id: "coherence/host",
	severity: "P1",
	summary: "Every surface uses the site's one address",
	guide: {
		why: "Assistants repeat the address that they read. A mix of `www` and apex, or `http`, splits the site in two, and a preview or localhost address sends readers nowhere.",
		quiet: "A preview that names itself, and links to localhost in documentation.",
		before: "<link rel=\"canonical\" href=\"http://localhost:3000/pricing/\">",
		after: "<link rel=\"canonical\" href=\"https://example.com/pricing/\">",
		how: "Set the address once and build every URL from it: `site` in Astro, `metadataBase` in Next.js, `url` in Docusaurus."
	},
	*check({ site }) {
		const own = site.addresses.site;
		const parse = memoize((origin) => URL.parse(origin));
		const robots = robotsOf(site);
		const markdown = site.markdown.filter((file) => !FOR_DEVELOPERS.test(file.url) || offersOf(site).has(file));
		for (const doc of [
			...site.pages,
			...markdown,
			...site.data,
			...site.sitemaps,
			...robots ? [robots] : []
		]) for (const [spots, claim] of addressesIn(doc, site)) for (const spot of spots) {
			const url = spot.value.startsWith("http") && parse(/^https?:\/\/[^/?#]*/.exec(spot.value)?.[0] ?? "");
			if (!url || url.origin === own.origin) continue;
			const evidence = [at(doc, {
				...spot,
				value: url.origin
			})];
			if (isTwinOrigin(url, own)) {
				if (url.host === own.host && url.protocol === "https:") continue;
				yield {
					message: `${url.origin} is used where the site's address is ${own.origin}`,
					fix: `Write ${own.origin} everywhere.`,
					evidence
				};
			} else if (site.environment === "production" && isTemporary(url, claim) && !isLocalAddress(own)) yield {
				hosting: true,
				cause: isLocalAddress(url) ? "localhost" : "preview host",
				message: `The site gives ${url.origin} as its own address, not ${own.origin}`,
				fix: "Set the site's address in the production build.",
				evidence
			};
		}
	}
});
function isTemporary(url, claim) {
	if (claim === "link") return false;
	return isLocalAddress(url) || (claim === "own" ? isHostingAddress(url) : isDeployAddress(url));
}
function addressesIn(doc, site) {
	const asSpots = (links) => links.filter(({ href }) => href.startsWith("http")).map(({ href, line }) => ({
		value: href,
		line,
		quote: href
	}));
	switch (doc.kind) {
		case "page": {
			const names = ({ rel, hreflang }) => rel.includes("canonical") || hreflang;
			return [
				[[...relationsOf(doc).filter(names), ...metasNamed(doc.html, "og:url")], "own"],
				[metasNamed(doc.html, "og:image", "twitter:image", "twitter:url"), "likely"],
				[[
					...asSpots(doc.html.anchors),
					...asSpots(doc.html.images),
					...relationsOf(doc).filter((relation) => !names(relation) && relation.rel.includes("alternate"))
				], "link"],
				...addressesInJsonLd(doc.html.jsonLd)
			];
		}
		case "markdown": {
			const links = asSpots(doc.markdown.links);
			return [[doc === llmsOf(site) && !doc.markdown.links.some(({ href }) => site.addresses.resolve(href, doc.url)) ? asSpots(doc.markdown.links.filter(({ title }) => title)) : [], "likely"], [links, "link"]];
		}
		case "data": return addressesInJsonLd([doc.jsonLd]);
		case "sitemap": return [[doc.sitemap.entries.flatMap(({ loc, alternates }) => [loc, ...alternates]), "own"]];
		case "robots": return [[doc.robots.sitemaps, "own"]];
		default: return [];
	}
}
function addressesInJsonLd(blocks) {
	return blocks.flatMap(({ entities }) => entities.flatMap(({ literals, types }) => [...literals].flatMap(([property, spots]) => {
		if (property === "sameAs") return [];
		return [[spots, /^(?:url|@id|item)$/.test(property) && types.some((type) => /^(?:WebSite|WebPage|Organization|ListItem)$/.test(type)) ? "likely" : "link"]];
	})));
}
// src/rules/coherence/number.ts
const number = defineRule({
	id: "coherence/number",
	severity: "P1",
	summary: "A count, price, limit, size or rating has one value",
	guide: {
		why: "An assistant quotes whichever value it read, and goes on doing so for months. It is P2 when the evidence that two numbers are one fact is weaker.",
		quiet: "Other notations, bounds that hold, subsets, sibling plans and products, other people's numbers, the past, and examples.",
		before: "index.html: Author of 14 books\nllms.txt:   Author of 4 books",
		after: "index.html: Author of 14 books\nllms.txt:   Author of 14 books",
		how: "Keep the value in one data file and build every surface from it. If the numbers are about different things, say so in their wording, or ignore the finding by its fingerprint."
	},
	check: (context) => ownConflicts(context, ["number"]).map((conflict) => draftOf(context.site, conflict, "Decide which value is right, and write it in every place."))
});
// src/rules/coherence/retired-text.ts
const IN_WORD = `(?![${CJK}])[\\p{L}\\d]`;
function patternOf(retired) {
	const phrase = fold(retired.trim());
	const before = new RegExp(`^${IN_WORD}`, "u").test(phrase) ? `(?<!${IN_WORD}${/^\d/.test(phrase) ? "|\\d[.,]" : ""})` : "";
	const after = new RegExp(`${IN_WORD}$`, "u").test(phrase) ? `(?!${IN_WORD}${/\d$/.test(phrase) ? "|[.,]\\d" : ""})` : "";
	return new RegExp(before + escapeRegExp(phrase).replace(/\s+/g, "\\s+") + after, "gu");
}
const retiredText = defineRule({
	id: "coherence/retired-text",
	severity: "P0",
	summary: "Text in the config's retired list is no longer served",
	guide: {
		why: "An old product name, slogan or claim lingers in the places that nobody reads. Whole tokens are matched, in any letter case.",
		quiet: "Text under an ignore marker, and longer words or numbers that contain it.",
		before: "config:   retired: [\"Acme Cloud\"]\nllms.txt: Try Acme Cloud",
		after: "config:   retired: [\"Acme Cloud\"]\nllms.txt: Try Acme Platform",
		how: "Replace the text. Where history must keep it, as in a changelog, add an ignore for that path."
	},
	*check({ site, settings }) {
		if (settings.retired.length === 0) return;
		const fields = mentionsOf(site).flatMap(({ doc, entity }) => [...entity.literals.values()].flat().map(({ value, line }) => ({
			doc,
			passage: lonePassage(value, line, "text")
		})));
		const texts = [...textsOf(site).filter(({ entity }) => !entity), ...fields].map((text) => ({
			...text,
			folded: fold(text.passage.text)
		}));
		for (const retired of settings.retired) {
			const pattern = patternOf(retired);
			for (const { doc, passage, folded } of texts) for (const { 0: found, index } of folded.matchAll(pattern)) {
				if (muteAt(passage, index, index + 1) === "ignored") continue;
				const { line, quote, written } = cite(passage, index, index + found.length);
				yield {
					message: `The retired text "${retired}" is still served`,
					fix: "Replace or remove it.",
					faults: [],
					evidence: [at(doc, {
						line,
						quote,
						value: written
					})]
				};
			}
		}
	}
});
// src/rules/coherence/stale-value.ts
const NOT_ADDED = "This pull request's own lines do not add the new value, so the branch may be behind, or the value fetched at build time.";
function adds({ added }, { written, value }) {
	const bare = (text) => fold(text).replace(/(?<=\d)[,_ ](?=\d{3}\b)/g, "");
	const forms = unique([
		bare(written),
		/\d(?:.*\d)?/.exec(bare(written))?.[0],
		/^[\d.]+(?= |$)/.exec(value)?.[0]
	].flatMap((form) => form ?? []));
	const pattern = new RegExp(`(?<![a-z\\d]|\\d[.,])(?:${forms.map(escapeRegExp).join("|")})(?!\\d|[.,]\\d|px|r?em)`);
	return added.some((line) => pattern.test(bare(line)));
}
const staleValue = defineRule({
	id: "coherence/stale-value",
	severity: "P0",
	summary: "A value that changed has changed everywhere",
	guide: {
		why: "Against a baseline, llmo sees which places moved and which did not, so it can say which side is stale. It replaces the plain finding for that fact, and is P1 when the evidence is weaker, or when a pull request did not itself add the new value.",
		quiet: "A value that changed everywhere, a page that could not be fetched, and numbers that only happened to be equal.",
		before: "index.html:    14 books (was 4)\nai/founder.md: 4 books",
		after: "index.html:    14 books\nai/founder.md: 14 books",
		how: "Update the stale places, then keep the value in one data file so that it cannot happen again."
	},
	check: (context) => ownDrifts(context).map(({ subject, key, kind, why, weak, claims, moves, stale }) => {
		const [{ claim, from }] = moves;
		const moved = sidesOf(moves.map((move) => move.claim)).flat();
		const left = sidesOf(stale).flat();
		const verb = unique(left.map(({ doc }) => doc.url)).length > 1 ? "say" : "says";
		const isElsewhere = context.pullRequest !== void 0 && !adds(context.pullRequest, claim);
		return {
			cause: `${kind} ${key}`,
			faults: unique(stale.map(({ value }) => value)),
			severity: weak || isElsewhere ? "P1" : "P0",
			fact: subject,
			message: `${subject} went from ${from.written} to ${claim.written} on ${placesOf(moved)}, but ${placesOf(left)} still ${verb} ${left[0]?.written}`,
			why: whyOf({
				why,
				weak
			}) + (isElsewhere ? ` ${NOT_ADDED}` : ""),
			fix: `Change ${left[0]?.written} to ${claim.written} in ${placesOf(left)}.`,
			evidence: [...left.map((place) => ({
				...evidenceOf(place),
				stale: true
			})), ...sidesOf(claims.filter((place) => !stale.includes(place))).flat().map((place) => ({
				...evidenceOf(place),
				stale: false,
				was: moves.find((move) => move.claim.doc === place.doc && move.claim.slot === place.slot)?.from.written
			}))]
		};
	})
});
// src/rules/coherence/trailing-slash.ts
const trailingSlash = defineRule({
	id: "coherence/trailing-slash",
	severity: "P2",
	summary: "Addresses end as the site serves them, with or without a slash",
	guide: {
		why: "Each address in the other form costs a redirect, and crawlers see two addresses for one page.",
		quiet: "A host that serves both forms.",
		before: "<a href=\"/pricing\">  (redirects to /pricing/)",
		after: "<a href=\"/pricing/\">",
		how: "Set `trailingSlash` in the framework (Astro, Next.js, Docusaurus) to match the host, and in `vercel.json` if you use Vercel."
	},
	*check({ site }) {
		function* judge(doc, href, spot) {
			const result = href.startsWith("#") ? void 0 : site.lookup(href, linkBaseOf(doc));
			if (result?.state !== "found" || !result.redirected || !differsBySlash(site.addresses.resolve(href, linkBaseOf(doc)) ?? "", result.doc.url)) return;
			const [has, fix] = result.doc.url.endsWith("/") ? ["lack the final slash that the site uses", "Add the slash."] : ["have a final slash that the site does not use", "Remove the slash."];
			yield {
				faults: [routeOf(result.doc.url)],
				message: `Addresses ${has}, and each costs a redirect`,
				fix,
				evidence: [at(doc, {
					quote: href,
					value: href,
					...spot
				})]
			};
		}
		for (const page of site.pages) {
			for (const relation of relationsOf(page)) if (relation.hreflang || relation.rel.includes("canonical")) yield* judge(page, relation.value, relation);
			for (const { href, line } of page.html.anchors) yield* judge(page, href, { line });
		}
		for (const { file, loc } of sitemapEntriesOf(site)) yield* judge(file, loc.value, loc);
	}
});
// src/rules/coherence/version.ts
const FIX = "Bring every place to the current version.";
const version = defineRule({
	id: "coherence/version",
	severity: "P1",
	summary: "Every surface names the same current version",
	guide: {
		why: "An assistant that reads an old version gives install commands and features to match. Badges, footers, `softwareVersion`, llms files and each language's changelog are compared. It is P0 among the places in `version:`, the latest git tag included.",
		quiet: "Other software's versions, older changelog entries, and a pull request that raises the version before it is tagged.",
		before: "llms.txt:   Version: 1.1.0\nindex.html: \"softwareVersion\": \"1.2.0\"",
		after: "llms.txt:   Version: 1.2.0\nindex.html: \"softwareVersion\": \"1.2.0\"",
		how: "Import the version from package.json wherever it is shown, and list the remaining places under `version:`."
	},
	*check(context) {
		const { claims, differ, unchecked } = declaredVersionsOf(context);
		for (const place of unchecked) yield { unchecked: place };
		if (differ) yield {
			...draftOf(context.site, {
				kind: "version",
				subject: VERSION_SUBJECT,
				key: "version",
				why: "`version:` names these places",
				weak: false,
				claims
			}, FIX),
			severity: "P0"
		};
		for (const conflict of ownConflicts(context, ["version"])) yield draftOf(context.site, conflict, FIX);
	}
});
// src/rules/discovery/bot-blocked.ts
const botBlocked = defineRule({
	id: "discovery/bot-blocked",
	severity: "P1",
	summary: "AI crawlers get the same answer as any other visitor",
	guide: {
		why: "A firewall or bot filter can turn crawlers away although robots.txt invites them. llmo only imitates their User-Agent, so a firewall that checks addresses may still admit the real ones.",
		quiet: "Directory targets, tokens that never fetch, and crawlers that robots.txt or `crawlers:` blocks on purpose.",
		before: "GET /  (User-Agent: OAI-SearchBot)  403",
		after: "GET /  (User-Agent: OAI-SearchBot)  200",
		how: "On Cloudflare, allow them in AI Crawl Control. On Vercel, set the AI Bots ruleset to log. Elsewhere, look for User-Agent rules in the server's config."
	},
	*check({ site, settings }) {
		const wanted = site.imitations.filter(({ crawler, url }) => settings.crawlers[crawler.purpose] !== "block" && (site.environment === "preview" || !barring(site, crawler.agent, url)));
		for (const { url, detail, outcome } of wanted) if (outcome === "unknown") yield { unchecked: {
			url,
			reason: `${detail} when asked as an AI crawler`
		} };
		const refused = wanted.filter(({ outcome }) => outcome === "refused");
		const agents = unique(refused.map(({ crawler }) => crawler.agent));
		if (agents.length === 0) return;
		yield {
			cause: "refused",
			hosting: true,
			faults: agents,
			message: `The site turns away requests that name ${listOf$1(agents)}. This was an imitation: a firewall may admit the real crawler`,
			fix: "Check the firewall's bot rules, and allow the crawlers that you want. Set `crawlers:` to block if this is meant.",
			evidence: refused.map(({ crawler, url, detail }) => ({
				url,
				quote: `as ${crawler.agent}: ${detail}`,
				value: crawler.agent
			}))
		};
	}
});
// src/rules/discovery/crawler-disallowed.ts
const namesOf = (crawlers) => unique(crawlers.map(({ agent }) => agent));
const crawlerDisallowed = defineRule({
	id: "discovery/crawler-disallowed",
	severity: "P1",
	summary: "robots.txt lets search and user crawlers read what the site offers",
	guide: {
		why: "Assistants cite what their search and user crawlers can fetch. It is P0 when all of them are barred from the home page, or when robots.txt goes against `crawlers:`.",
		quiet: "Opting out of training, unless `crawlers:` says allow, and a preview that blocks everything.",
		before: "User-agent: GPTBot\nUser-agent: OAI-SearchBot\nDisallow: /",
		after: "User-agent: GPTBot\nDisallow: /",
		how: "Edit the cited line. Cloudflare's managed robots.txt adds lines at the edge: change those in its dashboard."
	},
	*check({ site, settings }) {
		const file = robotsOf(site);
		const ban = previewBan(site);
		if (file && ban) yield { unchecked: {
			url: file.url,
			reason: "blocks the whole preview, as previews often do, so that block was not judged"
		} };
		const unblocked = CRAWLERS.filter(({ agent, purpose, scored }) => scored && settings.crawlers[purpose] === "block" && isAllowed(site, agent));
		if (unblocked.length > 0) yield {
			cause: "not blocked",
			faults: namesOf(unblocked),
			severity: "P0",
			message: `robots.txt allows ${listOf$1(namesOf(unblocked))}, which the config says to block`,
			fix: "Add a group for each with `Disallow: /`, or change `crawlers:`.",
			evidence: [file ? at(file, {
				line: 1,
				quote: file.opening
			}) : {
				url: new URL("/robots.txt", site.url).href,
				quote: ""
			}]
		};
		if (!file) return;
		const policyOf = (crawler) => policyFor(settings.crawlers, crawler);
		const wanted = CRAWLERS.filter((crawler) => policyOf(crawler) === "allow");
		const barsAll = wanted.every(({ agent }) => barring(site, agent));
		const bars = barsOf(site, file.robots, wanted).filter(({ rule }) => !ban || rule !== ban && !barsAll);
		for (const [pattern, same] of groupBy(bars, ({ rule }) => rule.value)) {
			const crawlers = unique(same.flatMap((bar) => bar.crawlers));
			const paths = unique(same.map(({ url }) => pathOf(url)));
			const barsHome = same.some(({ url }) => url === site.url);
			const againstConfig = crawlers.some(({ purpose }) => settings.crawlers[purpose] === "allow");
			const who = crawlers.length === wanted.length ? "every AI search and user crawler" : listOf$1(namesOf(crawlers));
			yield {
				cause: pattern,
				faults: [...namesOf(crawlers), ...barsHome ? [] : paths],
				severity: againstConfig || barsHome && barsAll ? "P0" : "P1",
				message: `robots.txt bars ${who} from ${barsHome ? "the home page" : `${listOf$1(paths)}, which llms.txt or the sitemap offers`}`,
				fix: barsHome ? "Remove the line, or set `crawlers:` to block if this is meant." : "Narrow the rule, or stop listing those pages.",
				evidence: uniqueBy(same, ({ rule }) => rule).map(({ rule }) => at(file, rule))
			};
		}
	}
});
function barsOf(site, robots, wanted) {
	const urls = unique([site.url, ...[...offersOf(site).keys()].map(({ url }) => url)]);
	return [...groupBy(wanted, ({ agent }) => groupsNaming(robots, agent).map(({ agents }) => agents[0]?.line).join()).values()].flatMap((crawlers) => urls.flatMap((url) => {
		const rule = barring(site, crawlers[0].agent, url);
		return rule ? [{
			rule,
			url,
			crawlers
		}] : [];
	}));
}
// src/rules/discovery/empty-without-js.ts
const emptyWithoutJs = defineRule({
	id: "discovery/empty-without-js",
	severity: "P1",
	summary: "Offered pages have their text in the HTML",
	guide: {
		why: "Most AI crawlers do not run JavaScript. To them, a page that is drawn in the browser is blank.",
		quiet: "Pages that neither llms.txt nor the sitemap offers.",
		before: "<body><div id=\"root\"></div><script src=\"/app.js\"><\/script></body>",
		after: "<body><div id=\"root\"><h1>Pricing</h1>…</div><script src=\"/app.js\"><\/script></body>",
		how: "Prerender the routes at build time: a static export in Next.js, `nuxt generate`, or a prerender plugin for Vite."
	},
	*check({ site }) {
		for (const [page] of offeredPages(site)) {
			if (!isShell(page)) continue;
			yield {
				faults: [routeOf(page.url)],
				message: "A page is empty without JavaScript, which most AI crawlers do not run",
				fix: "Render its content on the server or at build time.",
				evidence: [at(page, {
					...page.html.emptyMount ?? {
						line: 1,
						quote: page.opening
					},
					value: void 0
				})]
			};
		}
	}
});
// src/rules/discovery/freshness.ts
const TIME_ZONES = 1296e5;
const freshness = defineRule({
	id: "discovery/freshness",
	severity: "P2",
	summary: "The home page and articles say when they last changed",
	guide: {
		why: "When two sources disagree, a date is how an assistant can tell which is current.",
		before: "{ \"@type\": \"BlogPosting\", \"datePublished\": \"2026-01-12\" }",
		after: "{ \"@type\": \"BlogPosting\", \"datePublished\": \"2026-01-12\", \"dateModified\": \"2026-03-02\" }",
		how: "Set `dateModified` in JSON-LD, or `article:modified_time`, from front matter or the last commit. The time of the build says nothing."
	},
	*check({ site, now }) {
		const fix = "Add dateModified to its JSON-LD, or an article:modified_time meta tag.";
		for (const page of site.pages) {
			const { html } = page;
			const modified = modifiedDates(page);
			const published = publishedDates(page);
			for (const date of [...modified, ...published]) if (/^\d{4}-/.test(date.value) && Date.parse(date.value) > now.getTime() + TIME_ZONES) yield {
				message: "A page is dated in the future",
				fix: "Use the date on which it was published or changed.",
				evidence: [at(page, date)]
			};
			if (modified.length > 0) continue;
			const article = entitiesIn(html.jsonLd).some((entity) => !entity.parent && isArticle(entity)) || metasNamed(html, "article:published_time").length > 0;
			const evidence = [at(page, {
				...published[0] ?? html.titles[0],
				value: void 0
			})];
			if (page === site.home) yield {
				message: "The home page has no modified date",
				fix,
				evidence
			};
			else if (article && standsForItself(site, page)) yield {
				message: "An article has no modified date",
				fix,
				evidence
			};
		}
	}
});
// src/rules/discovery/noindex.ts
const OFFERED = {
	home: {
		severity: "P0",
		message: "The home page is marked noindex"
	},
	"llms.txt": {
		severity: "P0",
		message: "A page that llms.txt offers is marked noindex"
	},
	sitemap: {
		severity: "P1",
		message: "A page that the sitemap lists is marked noindex"
	}
};
const noindex = defineRule({
	id: "discovery/noindex",
	severity: "P0",
	summary: "Pages that the site offers may be indexed",
	guide: {
		why: "`noindex` takes a page out of the search indexes that assistants answer from. It is P1 for a page that only the sitemap lists. `nofollow`, `nosnippet`, `noai` and `noimageai` are P2.",
		quiet: "Error pages, redirect stubs, unlisted pages, and a preview that is noindex as a whole.",
		before: "<meta name=\"robots\" content=\"noindex\">",
		after: "<meta name=\"robots\" content=\"index\">",
		how: "Look in the layout and in the host's headers (`_headers`, `vercel.json`). If the page should stay hidden, take it out of llms.txt and the sitemap."
	},
	*check({ site }) {
		if (previewNoindex(site).length > 0) yield { unchecked: {
			url: site.url,
			reason: "is noindex as a whole preview, as previews often are, so that was not judged"
		} };
		const pages = offeredPages(site);
		const homeMarks = site.home ? restrictionsOf(site, site.home).filter((mark) => mark.noindex) : [];
		for (const [page, offer] of pages) for (const mark of restrictionsOf(site, page)) if (mark.noindex) {
			const cause = homeMarks.some(({ quote }) => quote === mark.quote) ? "home" : offer;
			yield {
				...OFFERED[cause],
				faults: cause === "home" ? [] : [routeOf(page.url)],
				fix: cause === "home" ? "Remove noindex. If this is a preview, pass --env preview." : "Remove noindex, or stop listing the page.",
				evidence: [at(page, mark)]
			};
		} else if (mark.limits.length > 0 && isIndexable(site, page)) yield {
			severity: "P2",
			message: `${listOf$1(mark.limits)} limits how assistants may use a page that the site offers`,
			fix: "Remove it, unless it is meant.",
			evidence: [at(page, mark)]
		};
	}
});
// src/rules/discovery/robots-group-override.ts
const robotsGroupOverride = defineRule({
	id: "discovery/robots-group-override",
	severity: "P2",
	summary: "Named groups in robots.txt keep the disallows of *",
	guide: {
		why: "A crawler that has a group of its own ignores the `*` group, so a friendly `Allow: /` also opens the paths that `*` closes.",
		quiet: "`*` disallows everything, and the named groups are the exceptions.",
		before: "User-agent: *\nDisallow: /admin/\n\nUser-agent: GPTBot\nAllow: /",
		after: "User-agent: *\nUser-agent: GPTBot\nDisallow: /admin/",
		how: "Repeat the disallows in each named group, or list the names in the `*` group."
	},
	*check({ site }) {
		const file = robotsOf(site);
		if (!file || barringRule(file.robots, "*", "/")) return;
		const { robots } = file;
		const closed = groupsNaming(robots, "*").flatMap(({ rules }) => rules.filter(({ allow, value }) => !allow && value));
		const overrides = robots.groups.filter(({ rules }) => rules.some(({ allow, value }) => allow ? value === "/" : !value)).flatMap(({ agents }) => agents.filter(({ value }) => value !== "*")).map((agent) => ({
			agent,
			opened: closed.filter(({ value }) => !barringRule(robots, agent.value, value.replace(/\$$/, "")))
		})).filter(({ opened }) => opened.length > 0);
		if (overrides.length === 0) return;
		const opened = unique(overrides.flatMap((override) => override.opened));
		const names = unique(overrides.map(({ agent }) => agent.quote.replace(/^[^:]*:\s*/, "")));
		yield {
			cause: "override",
			message: `${listOf$1(names)} may read ${listOf$1(opened.map(({ value }) => value))}: a named group drops the disallows of *`,
			fix: "Repeat those Disallow lines in each named group.",
			evidence: [...overrides.map(({ agent }) => at(file, {
				...agent,
				value: void 0
			})), ...opened.map((rule) => at(file, rule))]
		};
	}
});
// src/rules/discovery/robots-txt.ts
const FIELDS = [
	"User-agent",
	"Allow",
	"Disallow",
	"Sitemap"
];
const robotsTxt = defineRule({
	id: "discovery/robots-txt",
	severity: "P1",
	summary: "robots.txt is served as crawlers expect it",
	guide: {
		why: "Crawlers skip lines that they do not know, and a server error on robots.txt forbids the whole site (P0). A missing file allows everything (P2). Only the file at the host's root counts.",
		quiet: "Unknown fields such as `Content-Signal:`, and an empty file.",
		before: "User-agent: *\nDissallow: /drafts/\nSitemap: /sitemap.xml",
		after: "User-agent: *\nDisallow: /drafts/\nSitemap: https://example.com/sitemap.xml",
		how: "Put robots.txt in the static folder: `public/` for Astro, Next.js and Vite, `static/` for Docusaurus and Hugo."
	},
	*check({ site }) {
		const url = new URL("/robots.txt", site.url).href;
		const result = site.lookup(url);
		const nested = site.url === new URL("/", url).href ? void 0 : found(site.lookup("robots.txt"), "robots");
		if (nested && result.state !== "found") yield {
			severity: "P2",
			message: "robots.txt is under the base path, where no crawler looks for it",
			fix: `Serve these rules from ${url}.`,
			evidence: [at(nested, {
				line: 1,
				quote: nested.opening
			})]
		};
		if (result.state === "unknown") yield { unchecked: {
			url,
			reason: "is outside the target, so crawler rules were not judged"
		} };
		else if (result.state === "failed" && (result.status ?? 0) >= 500 && !result.challenge) yield {
			severity: "P0",
			message: "robots.txt answers with a server error, which tells crawlers to keep off the whole site",
			fix: "Make it answer 200, or 404 if there are no rules.",
			evidence: [{
				url,
				quote: result.reason
			}]
		};
		else if (result.state === "missing" && !nested) yield {
			severity: "P2",
			message: "There is no robots.txt, so every crawler is allowed and none is told of the sitemap",
			fix: "Add one with a `Sitemap:` line, or run `llmo generate` on the built site.",
			evidence: [{
				url,
				quote: howMissing(result)
			}]
		};
		else if (result.state === "found") {
			const { doc } = result;
			if (doc.kind !== "robots" || doc.type !== "text/plain") yield {
				cause: "type",
				message: doc.kind === "page" ? "robots.txt is an HTML page" : `robots.txt is served as ${doc.type || "no type"}`,
				fix: "Serve it as a plain file with the type text/plain.",
				evidence: [at(doc, {
					line: 1,
					quote: doc.opening
				})]
			};
			if (doc.kind === "robots") yield* badLines(doc, site.url);
		}
	}
});
function* badLines(file, siteUrl) {
	for (const line of file.robots.sitemaps.filter(({ value }) => !/^https?:\/\/[^/]/i.test(value))) yield {
		message: "A Sitemap: line in robots.txt is not a full URL",
		fix: `Write it as ${URL.parse(line.value || "sitemap.xml", siteUrl)?.href ?? "a full URL"}.`,
		evidence: [at(file, line)]
	};
	for (const line of file.robots.unknown) {
		const written = /^[\w -]+:(?!\/\/)/.test(line.quote) ? line.value : line.value.split(/\s/)[0] ?? "";
		const meant = nearest(written, FIELDS, written.length > 6 ? 2 : 1);
		if (!meant) continue;
		yield {
			message: `robots.txt says "${written}" where "${meant}:" seems meant, so crawlers may skip the line`,
			fix: `Write "${meant}:".`,
			evidence: [at(file, line)]
		};
	}
}
// src/rules/discovery/sitemap-entry.ts
const sitemapEntry = defineRule({
	id: "discovery/sitemap-entry",
	severity: "P1",
	summary: "The sitemap lists live, canonical pages",
	guide: {
		why: "Crawlers trust a sitemap less once its entries are dead, redirect or name another canonical. An indexable page that it leaves out is P2.",
		quiet: "A difference of only the final slash, which `coherence/trailing-slash` reports.",
		before: "<loc>https://example.com/old-pricing/</loc>",
		after: "<loc>https://example.com/pricing/</loc>",
		how: "Generate the sitemap in the build, from the same routes as the pages."
	},
	*check({ site }) {
		const entries = sitemapEntriesOf(site);
		for (const { file, loc } of entries) {
			const result = site.lookup(loc.value, file.url);
			const address = site.addresses.resolve(loc.value, file.url) ?? "";
			const place = {
				faults: [pathOf(address)],
				evidence: [at(file, loc)]
			};
			if (result.state === "missing") yield {
				...place,
				cause: "dead",
				message: `The sitemap lists an address that ${howMissing(result)}`,
				fix: "Remove the entry, or restore the page."
			};
			const page = found(result, "page");
			if (!page || result.state !== "found" || differsBySlash(address, page.url)) continue;
			if (result.redirected && address !== site.url) {
				yield {
					...place,
					message: "The sitemap lists an address that redirects",
					fix: "List the address that it redirects to."
				};
				continue;
			}
			const canonical = otherCanonical(site, page, address);
			if (canonical && !result.redirected) yield {
				...place,
				message: "The sitemap lists an address whose page names another as canonical",
				fix: "List the canonical address, or correct the page's canonical.",
				evidence: [at(file, loc), at(page, canonical)]
			};
		}
		const isWhole = site.complete && site.sitemaps.every(({ sitemap }) => !sitemap.error && sitemap.entries.every(({ loc }) => sitemap.format !== "sitemapindex" || site.lookup(loc.value).state === "found"));
		if (entries.length === 0 || !isWhole) return;
		const hrefs = entries.flatMap(({ loc, alternates }) => [loc, ...alternates].map(({ value }) => value));
		const listed = new Set(hrefs.map((href) => routeOf(found(site.lookup(href), "page")?.url ?? href)));
		const left = site.pages.filter((page) => !listed.has(routeOf(page.url)) && standsForItself(site, page));
		if (left.length === 0) return;
		yield {
			cause: "left out",
			faults: left.map(({ url }) => routeOf(url)),
			severity: "P2",
			message: "The sitemap leaves out indexable pages",
			fix: "Add them to the sitemap, or mark them noindex.",
			evidence: left.map((page) => at(page, {
				...page.html.titles[0],
				value: void 0
			}))
		};
	}
});
function otherCanonical(site, page, address) {
	const canonical = canonicalOf(page);
	const url = canonical && URL.parse(canonical.value, linkBaseOf(page));
	if (!url || !isIndexable(site, page) || pagesPointingHome(site).has(page)) return void 0;
	const own = site.addresses.resolve(url.href, page.url);
	if (!own) return isHostingAddress(url) || isLocalAddress(url) ? void 0 : canonical;
	return own !== address && !differsBySlash(own, address) && site.lookup(own).state === "found" ? canonical : void 0;
}
// src/rules/discovery/sitemap.ts
const MOST_ENTRIES = 5e4;
const MOST_BYTES = 52428800;
const DATETIME = /^\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01])(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?)?)?$/;
const sitemap = defineRule({
	id: "discovery/sitemap",
	severity: "P1",
	summary: "The site has a valid sitemap",
	guide: {
		why: "Search crawlers find new and changed pages through the sitemap. They refuse one that is malformed or has over 50,000 entries or 50 MiB.",
		quiet: "Gzip, extensions, feeds and text sitemaps.",
		before: "<lastmod>03/04/2026</lastmod>",
		after: "<lastmod>2026-04-03</lastmod>",
		how: "Astro: add `@astrojs/sitemap`. Next.js: add `app/sitemap.ts`. VitePress: set `sitemap.hostname`. Then name it in robots.txt."
	},
	*check({ site }) {
		const robots = robotsOf(site);
		const named = [...robots?.robots.sitemaps.map((loc) => ({
			file: robots,
			loc
		})) ?? [], ...site.sitemaps.flatMap((file) => file.sitemap.format === "sitemapindex" ? file.sitemap.entries.map(({ loc }) => ({
			file,
			loc
		})) : [])].map((place) => ({
			...place,
			result: site.lookup(place.loc.value, place.file.url)
		}));
		for (const { file, loc, result } of named) {
			const isPage = result.state === "found" && result.doc.kind === "page";
			if (result.state !== "missing" && !isPage) continue;
			yield {
				cause: `dead in ${pathOf(file.url)}`,
				faults: [pathOf(loc.value)],
				message: `${pathOf(file.url)} names a sitemap that ${result.state === "missing" ? howMissing(result) : "is an HTML page"}`,
				fix: "Name the sitemap that the build writes.",
				evidence: [at(file, loc)]
			};
		}
		for (const file of site.sitemaps) yield* faultsOf(file);
		const usual = SITEMAP_NAMES.map((name) => site.lookup(name));
		if (site.sitemaps.length > 0 || named.length > 0 || usual[0]?.state === "failed") return;
		if (previewBan(site)) {
			yield { unchecked: {
				url: `${site.url}sitemap.xml`,
				reason: "is absent from a preview that blocks all crawlers, so it was not judged"
			} };
			return;
		}
		const page = usual.find((result) => result.state === "found");
		yield {
			cause: "none",
			message: page ? `${pathOf(page.doc.url)} is an HTML page, not a sitemap` : "The site has no sitemap",
			fix: "Have the build write sitemap.xml, or run `llmo generate` on the built site.",
			evidence: [page ? at(page.doc, {
				line: 1,
				quote: page.doc.opening
			}) : {
				url: `${site.url}sitemap.xml`,
				quote: ""
			}]
		};
	}
});
function* faultsOf(file) {
	const { entries, error } = file.sitemap;
	const path = pathOf(file.url);
	if (error) yield {
		cause: `invalid ${path}`,
		message: `${path} is not a valid sitemap: ${error.value}`,
		fix: "Write well-formed XML with a <urlset> root, and escape & as &amp;.",
		evidence: [at(file, {
			...error,
			value: void 0
		})]
	};
	if (entries.length > MOST_ENTRIES || file.size > MOST_BYTES) yield {
		cause: `large ${path}`,
		message: `${path} is over the protocol's limits, with ${count(entries.length, "entry", "entries")} in ${count(file.size, "byte")}`,
		fix: "Split it into files of at most 50,000 entries and 50 MiB, under a sitemap index.",
		evidence: [at(file, {
			line: 1,
			quote: file.opening
		})]
	};
	for (const { loc, lastmod } of entries) {
		if (!/^https?:\/\//i.test(loc.value)) yield {
			message: "A sitemap's <loc> is not a full URL",
			fix: "Start each one with the site's address.",
			evidence: [at(file, loc)]
		};
		if (lastmod && !DATETIME.test(lastmod.value)) yield {
			message: "A sitemap's <lastmod> is not a W3C date",
			fix: "Write it as YYYY-MM-DD, or leave it out.",
			evidence: [at(file, lastmod)]
		};
	}
}
// src/rules/llms/broken-link.ts
const brokenLink$1 = defineRule({
	id: "llms/broken-link",
	severity: "P1",
	summary: "Links to the site from llms files and twins work",
	guide: {
		why: "These files are generated from source paths, not from the built routes, and nobody clicks through them. An assistant does.",
		quiet: "Links in code, and links to other hosts.",
		before: "- [Setup](https://example.com/docs/02-setup)",
		after: "- [Setup](https://example.com/docs/setup/)",
		how: "Give the generator the site's address, base path and route rules, and have it make relative links absolute."
	},
	check({ site }) {
		const dead = site.markdown.filter((file) => isLlmsFile(file.url) || topicsOf(site).pageOf(file) || offersOf(site).has(file)).flatMap((doc) => {
			const page = topicsOf(site).pageOf(doc);
			return doc.markdown.links.flatMap(({ href, line, title }) => {
				const url = title === void 0 && /[{}<>*…]|\/:|\.\.\.|\/(?:api|v\d+|mcp|graphql)(?:[/?]|$)/.test(href) ? void 0 : deadAddress(site, href, doc.url);
				const worksFromPage = url && page && !href.startsWith("/") && site.lookup(href, page.url).state === "found";
				return url && !worksFromPage ? {
					doc,
					href,
					line,
					url
				} : [];
			});
		});
		return deadLinkDrafts(site, dead, "Links in llms files or twins");
	}
});
// src/rules/llms/entries.ts
function indexOf(site) {
	const file = llmsOf(site);
	return file?.policy ? void 0 : file;
}
function entriesOf({ markdown }) {
	return markdown.blocks.flatMap(({ kind, text, line, links: [link] }) => {
		if (kind !== "item" || !link?.title || !text.startsWith(link.title.trim())) return [];
		return {
			href: link.href,
			line,
			text,
			description: text.slice(link.title.trim().length).replace(/^[\s:：–—-]+/, "")
		};
	});
}
// src/rules/llms/coverage.ts
const FEW_ENTRIES = 5;
const LARGER_SITE = 10;
const MAIN_PART = 5;
const coverage = defineRule({
	id: "llms/coverage",
	severity: "P2",
	summary: "llms.txt reaches each main part of the site",
	guide: {
		why: "A coding assistant that starts from llms.txt does not find what it leaves out: a whole section, a language, or with `paid: true`, the prices.",
		quiet: "Single pages, translations of listed pages, and an index that links to bundles. It is a selection, not a sitemap.",
		before: "## Docs\n- [Start](/docs/start.md)",
		after: "## Docs\n- [Start](/docs/start.md)\n\n## API\n- [Reference](/api/index.md)",
		how: "Add an entry, or a nested llms.txt, for each section and language."
	},
	*check({ site, settings }) {
		if (settings.paid && site.lookup("pricing.md").state === "missing") yield {
			message: "The product is paid for, and there is no /pricing.md",
			fix: "Run `llmo generate --paid` on the built site.",
			evidence: [{
				url: `${site.url}pricing.md`,
				quote: ""
			}]
		};
		const file = indexOf(site);
		if (!file || file.markdown.links.length === 0 || !site.complete) return;
		const topics = topicsOf(site);
		const offered = [...offersOf(site)].flatMap(([doc, offer]) => offer === "sitemap" ? [] : doc);
		const listed = offered.flatMap((doc) => doc.kind === "page" ? doc : doc.kind === "markdown" ? topics.pageOf(doc) ?? [] : []);
		const leadsOn = offered.some((doc) => doc !== file && doc.kind === "markdown" && doc.url.endsWith(".txt"));
		const pages = site.pages.filter((page) => standsForItself(site, page) && topics.ofPage(page).standing !== "past");
		const originals = uniqueBy(pages, (page) => topics.ofPage(page).id);
		const evidence = [at(file, {
			line: 1,
			quote: file.opening
		})];
		if (!leadsOn && file.markdown.links.length < FEW_ENTRIES && originals.length >= LARGER_SITE) {
			yield {
				cause: "few",
				message: `llms.txt has ${count(file.markdown.links.length, "link")} for a site of ${originals.length} pages`,
				fix: "List the main pages.",
				evidence
			};
			return;
		}
		const sectionOf = (page) => topics.ofPage(page).id.split("/")[1];
		const sections = [...groupBy(originals, sectionOf)].filter(([name, same]) => same.length >= MAIN_PART && !listed.some((page) => sectionOf(page) === name));
		const hasOwnIndex = (language) => site.markdown.some(({ url }) => isLlmsFile(url) && new RegExp(`[/_.-]${language.replace(/\W/g, "")}[/_.-]`).test(pathOf(url)));
		const languages = [...groupBy(pages, languageOfPage)].filter(([code, same]) => code && same.length >= MAIN_PART && !listed.some((page) => languageOfPage(page) === code) && !hasOwnIndex(code));
		const absent = leadsOn && listed.length <= 1 ? [] : [...sections.map(([name]) => `/${name}/`), ...languages.map(([code]) => `the ${code} pages`)];
		if (absent.length > 0) yield {
			cause: "absent",
			faults: absent,
			message: `llms.txt has no entry for ${listOf$1(absent)}`,
			fix: "Add one for each, if assistants should read it.",
			evidence
		};
	}
});
// src/rules/llms/descriptions.ts
const LONGEST = 100;
const descriptions = defineRule({
	id: "llms/descriptions",
	severity: "P2",
	summary: "Each entry in llms.txt has a short description",
	guide: {
		why: "An assistant chooses which link to open from its description, and reads all of them to do so.",
		before: "- [Limits](/limits.md)",
		after: "- [Limits](/limits.md): Rate limits and quotas for each plan",
		how: "Most generators take it from the page's `description` front matter."
	},
	*check({ site }) {
		const file = indexOf(site);
		for (const { description, line, text, href } of file ? entriesOf(file) : []) {
			if (!file || description && description.length <= LONGEST) continue;
			yield {
				faults: [href.replace(/^https?:\/\/[^/]*/, "")],
				message: description ? `An entry in llms.txt has a description over ${LONGEST} characters` : "An entry in llms.txt has no description",
				fix: "Say in a few words what the page answers.",
				evidence: [at(file, {
					line,
					quote: clip(text)
				})]
			};
		}
	}
});
// src/rules/llms/format.ts
const format = defineRule({
	id: "llms/format",
	severity: "P1",
	summary: "llms.txt has the form that its readers parse",
	guide: {
		why: "Parsers take the first H1 as the site's name, the blockquote as its summary and list items as links. Only the H1 is required; the rest is P2.",
		quiet: "`*` bullets, relative links, links to bundles, and nested indexes.",
		before: "Acme\n\n- Docs https://example.com/docs/",
		after: "# Acme\n\n> Invoices for small firms.\n\n## Docs\n\n- [Start](https://example.com/docs/): The first invoice",
		how: "Follow the form at llmstxt.org."
	},
	*check({ site }) {
		const file = indexOf(site);
		if (!file) return;
		const { blocks, links } = file.markdown;
		const [first] = blocks;
		const place = (block = first) => [at(file, {
			line: block?.line ?? 1,
			quote: clip(block?.text ?? "")
		})];
		if (first?.kind !== "heading" || first.level !== 1) {
			yield {
				cause: "h1",
				message: first ? "llms.txt does not begin with an H1" : "llms.txt is empty",
				fix: "Make \"# \" and the site's name its first line.",
				evidence: place()
			};
			return;
		}
		const sections = blocks.filter(({ kind, level }) => kind === "heading" && level === 2);
		const advice = { severity: "P2" };
		if (!blocks.some(({ kind, line }) => kind === "quote" && line < (sections[0]?.line ?? 1e400))) yield {
			...advice,
			message: "llms.txt has no summary",
			fix: "Add a line that starts with \"> \" under the H1.",
			evidence: place()
		};
		if (links.length === 0) yield {
			...advice,
			message: "llms.txt has no links",
			fix: "List the main pages under an H2.",
			evidence: place()
		};
		for (const item of blocks.filter(({ kind }) => kind === "item")) if (item.links.length > 0 && item.links.every(({ title }) => title === void 0) && /https?:\/\/\S+$|^https?:/.test(item.text) || /^\[[^\]]*\]\s*\(/.test(item.text)) yield {
			...advice,
			message: "An entry in llms.txt is not a Markdown link",
			fix: "Write it as - [Name](URL): description.",
			evidence: place(item)
		};
		const optional = sections.slice(0, -1).find(({ text }) => text.toLowerCase() === "optional");
		if (optional) yield {
			...advice,
			message: "The Optional section of llms.txt is not the last",
			fix: "Move it to the end, since readers may stop there.",
			evidence: place(optional)
		};
	}
});
// src/rules/llms/full.ts
const full = defineRule({
	id: "llms/full",
	severity: "P2",
	summary: "llms-full.txt exists, and llms.txt links to it",
	guide: {
		why: "By convention, llms-full.txt holds a site's text in one file, which people hand to a coding assistant. No standard asks for it.",
		before: "## Docs\n- [Start](/start.md)",
		after: "## Docs\n- [Start](/start.md)\n- [Full text](/llms-full.txt): Every page in one file",
		how: "The usual llms.txt plugins write it. Add the link yourself if yours does not."
	},
	*check({ site }) {
		const index = indexOf(site);
		if (!index) return;
		const result = site.lookup("llms-full.txt");
		const evidence = [at(index, {
			line: 1,
			quote: index.opening
		})];
		if (index.markdown.links.some(({ href }) => href.includes("llms-full.txt"))) return;
		if (result.state === "missing") yield {
			message: "There is no llms-full.txt",
			fix: "Run `llmo generate` on the built site, and link to the file from llms.txt.",
			evidence
		};
		else if (found(result, "markdown")) yield {
			message: "llms.txt does not link to llms-full.txt",
			fix: "Add an entry for it.",
			evidence
		};
	}
});
// src/rules/llms/markdown-twin.ts
const markdownTwin = defineRule({
	id: "llms/markdown-twin",
	severity: "P1",
	summary: "A page's declared Markdown twin exists",
	guide: {
		why: "An agent that sees `rel=alternate` for Markdown fetches that instead of the page.",
		quiet: "Pages that declare no twin, and a twin at the page's own address, which is chosen by `Accept`.",
		before: "<link rel=\"alternate\" type=\"text/markdown\" href=\"/learn/index.md\">",
		after: "<link rel=\"alternate\" type=\"text/markdown\" href=\"/learn.md\">",
		how: "Build the link with the function that names the twin, and leave it off pages that have none."
	},
	*check({ site }) {
		for (const page of site.pages) for (const twin of relationsOf(page).filter(({ rel, type }) => rel.includes("alternate") && type?.startsWith("text/markdown"))) {
			const html = found(site.lookup(twin.value, linkBaseOf(page)), "page");
			if (deadAddress(site, twin.value, linkBaseOf(page))) {
				const [real] = twinAddresses(page.url, site.url).flatMap((href) => found(site.lookup(href), "markdown") ?? []);
				yield {
					...onPage(page, twin),
					message: "A page declares a Markdown twin that does not exist",
					fix: real ? `Point it at the twin that exists, such as ${pathOf(real.url)}.` : "Publish the twin, as `llmo generate --twins` does, or remove the link."
				};
			} else if (html && (html !== page || twin.value.endsWith(".md"))) yield {
				...onPage(page, twin),
				message: "A page's declared Markdown twin is an HTML page",
				fix: "Serve Markdown at that address."
			};
		}
	}
});
// src/rules/llms/missing.ts
const missing = defineRule({
	id: "llms/missing",
	severity: "P1",
	summary: "The site has an llms.txt at its root",
	guide: {
		why: "llms.txt is a short index of a site for language models. It is read mostly by coding assistants, and no file guarantees a citation.",
		quiet: "It is under the site's base path.",
		before: "/static/llms.txt",
		after: "/llms.txt",
		how: "Put it in the static folder, or use a plugin: `starlight-llms-txt`, `vitepress-plugin-llms`, `docusaurus-plugin-llms`."
	},
	*check({ site }) {
		const url = `${site.url}llms.txt`;
		const result = site.lookup(url);
		if (result.state !== "missing") return;
		const [near] = LLMS_NEAR_MISSES.flatMap((href) => found(site.lookup(href), "markdown") ?? []);
		yield {
			cause: "missing",
			message: near ? `There is no ${pathOf(url)}, only ${pathOf(near.url)}` : `There is no ${pathOf(url)}`,
			fix: near ? `Serve that file at ${pathOf(url)}.` : "Run `llmo generate` on the built site, or write one: an H1, a summary, and links to the main pages.",
			evidence: [...near ? [at(near, {
				line: 1,
				quote: near.opening
			})] : [], {
				url,
				quote: howMissing(result)
			}]
		};
	}
});
// src/rules/llms/policy.ts
const policy$1 = defineRule({
	id: "llms/policy",
	severity: "P1",
	summary: "A key-value llms.txt agrees with the site and with itself",
	guide: {
		why: "Some agencies ship llms.txt as a policy, with `[sitemaps]`, `[priority]`, `[rag]` and `[validity]` sections. Its priorities say which side of a contradiction is right, and its excluded pages state no current facts.",
		quiet: "The Markdown format rules do not apply to it.",
		before: "[priority]\npage: /pricing/ 90\n[rag]\nexclude: /pricing/*",
		after: "[priority]\npage: /pricing/ 90\n[rag]\nexclude: /archive/*",
		how: "Generate the file in the build, from the same routes as the sitemap."
	},
	*check({ site, now }) {
		const file = llmsOf(site);
		if (!file?.policy) return;
		const { sitemaps, priorities, includes, excludes, validity } = file.policy;
		const onLine = (spot) => ({
			faults: [spot.value],
			evidence: [at(file, spot)]
		});
		const docs = [...site.pages, ...site.markdown];
		const covered = ({ value }) => docs.filter(({ url }) => covers(site, value, url));
		yield {
			severity: "P2",
			message: "llms.txt is a key-value policy, which tools that expect Markdown will not understand",
			fix: "If coding assistants should read it, publish a Markdown index as llms.txt and move the policy to another file.",
			evidence: [at(file, {
				line: 1,
				quote: file.opening
			})]
		};
		for (const line of [
			...sitemaps,
			...priorities,
			...includes,
			...validity,
			...excludes
		]) {
			const isGlob = line.value.includes("*");
			if (!isGlob && site.lookup(line.value, file.url).state === "missing" && covered(line).length === 0) yield {
				...onLine(line),
				message: "llms.txt names an address that does not exist",
				fix: "Correct or remove the line."
			};
			else if (isGlob && site.complete && site.addresses.resolve(line.value, file.url) && covered(line).length === 0) {
				if (site.kind === "url" && excludes.includes(line)) continue;
				yield {
					...onLine(line),
					message: "A glob in llms.txt matches no page",
					fix: "Correct or remove the line."
				};
			}
		}
		for (const line of priorities) {
			const pages = covered(line);
			const exclusion = excludes.find(({ value }) => pages.length > 0 && pages.every(({ url }) => covers(site, value, url)));
			if (exclusion) yield {
				faults: [line.value],
				message: "llms.txt both prioritises and excludes a page",
				fix: "Keep one of the two lines.",
				evidence: [at(file, line), at(file, exclusion)]
			};
		}
		for (const line of previewBan(site) ? [] : includes) {
			const barred = covered(line).find(({ url }) => !isExcluded(site, url) && barring(site, "*", url));
			if (barred) yield {
				...onLine(line),
				cause: "forbidden",
				message: `llms.txt includes ${pathOf(barred.url)}, which robots.txt forbids`,
				fix: "Exclude it here, or allow it there."
			};
		}
		for (const page of site.pages) {
			const line = validity.find(({ dated, value }) => dated && covers(site, value, page.url));
			const end = line && !isExcluded(site, page.url) && (includes.length === 0 || includes.some(({ value }) => covers(site, value, page.url))) && lastDay(page);
			if (!end || (isoDay(end.value) ?? "9") >= now.toISOString().slice(0, 10)) continue;
			yield {
				faults: [pathOf(page.url)],
				severity: "P2",
				message: "llms.txt still includes an event that is over",
				fix: "Exclude it under [rag].",
				evidence: [at(page, end), at(file, line)]
			};
		}
	}
});
function lastDay({ html, url }) {
	const events = entitiesIn(html.jsonLd).flatMap((entity) => literal(entity, "endDate") ?? literal(entity, "startDate") ?? []);
	const inPath = /(20\d\d)[-/]?([01]\d)[-/]?([0-3]\d)/.exec(pathOf(url))?.slice(1).join("-");
	return [
		events,
		html.times,
		inPath ? [{
			value: inPath,
			line: 0,
			quote: pathOf(url)
		}] : []
	].find(({ length }) => length > 0)?.toSorted((a, b) => a.value < b.value ? 1 : -1)[0];
}
// src/rules/llms/served-wrong.ts
const servedWrong = defineRule({
	id: "llms/served-wrong",
	severity: "P1",
	summary: "llms files are served as UTF-8 text",
	guide: {
		why: "A tool that asks for llms.txt and gets an HTML page, a download or a bot check has nothing to read. Another encoding, or non-ASCII text with no charset, is P2.",
		before: "Content-Type: text/html",
		after: "Content-Type: text/plain; charset=utf-8",
		how: "Serve it from the static folder, outside any layout or catch-all rewrite. Set the type in `_headers` on Netlify and Cloudflare, or under `headers` in `vercel.json`."
	},
	*check({ site }) {
		for (const url of [`${site.url}llms.txt`, `${site.url}llms-full.txt`]) {
			const result = site.lookup(url);
			const path = pathOf(url);
			if (result.state === "failed" && result.challenge) yield {
				cause: "challenge",
				hosting: true,
				message: `${path} ${result.reason}`,
				fix: "Exempt llms files from the bot check.",
				evidence: [{
					url,
					quote: result.reason
				}]
			};
			if (result.state !== "found") continue;
			const { doc } = result;
			const place = {
				faults: [path],
				evidence: [at(doc, {
					line: 1,
					quote: doc.opening
				})]
			};
			if (doc.kind !== "markdown") yield {
				...place,
				cause: "html",
				message: `${path} is an HTML page`,
				fix: "Serve the Markdown itself, with no layout around it."
			};
			else if (!/^text\/(?:plain|(?:x-)?markdown)$/.test(doc.type)) yield {
				...place,
				cause: "type",
				message: `${path} is served as ${doc.type || "no type"}`,
				fix: "Serve it as text/plain or text/markdown."
			};
			else if (doc.guessed || doc.encoding !== "utf-8" && (!doc.ascii || doc.encoding.startsWith("utf-16"))) {
				const how = doc.guessed ? `is not UTF-8 and declares no encoding, so it was read as ${doc.encoding}` : `is ${doc.encoding}, not UTF-8`;
				yield {
					...place,
					cause: "encoding",
					severity: "P2",
					message: `${path} ${how}`,
					fix: "Save it as UTF-8."
				};
			} else if (!doc.ascii && !doc.charset && site.kind === "url") yield {
				...place,
				cause: "charset",
				hosting: true,
				severity: "P2",
				message: `${path} has non-ASCII text and no charset, so some readers garble it`,
				fix: "Add charset=utf-8 to its Content-Type."
			};
		}
	}
});
// src/rules/structure/broken-link.ts
const brokenLink = defineRule({
	id: "structure/broken-link",
	severity: "P1",
	summary: "Internal links work",
	guide: {
		why: "A crawler finds pages by their links, and an assistant repeats the links that it read. A dead fragment is P2.",
		quiet: "Connection hints, other hosts, and paths that the host itself answers, such as /cdn-cgi/.",
		before: "<a href=\"/docs/instal/\">",
		after: "<a href=\"/docs/install/\">",
		how: "Correct the link, or add a redirect for a page that has moved."
	},
	*check({ site }) {
		const dead = [];
		for (const page of publishedOf(site)) {
			const from = linkBaseOf(page);
			const resources = relationsOf(page).filter((link) => isDocumentRelation(link) && !link.hreflang && !link.rel.includes("canonical") && !link.type?.startsWith("text/markdown"));
			for (const { href, line } of [
				...page.html.anchors,
				...page.html.images,
				...resources.map(({ value, line: own }) => ({
					href: value,
					line: own
				}))
			]) {
				const url = deadAddress(site, href, from, href.startsWith("http"));
				if (url) dead.push({
					doc: page,
					href,
					line,
					url
				});
			}
			for (const { href, line } of page.html.anchors) {
				const fault = deadFragment(site, page, href);
				if (fault) yield {
					faults: [fault],
					severity: "P2",
					message: "A link's fragment names nothing on its page",
					fix: "Correct it, or give the target that id.",
					evidence: [at(page, {
						line,
						quote: href,
						value: href
					})]
				};
			}
		}
		yield* deadLinkDrafts(site, dead, "Links");
	}
});
function deadFragment(site, page, href) {
	const fragment = href.includes("#") ? href.slice(href.indexOf("#") + 1) : "";
	if (!fragment || /^(?:top$|!)|[/=]/i.test(fragment)) return void 0;
	const target = href.startsWith("#") ? page : found(site.lookup(href, linkBaseOf(page)), "page");
	if (!target || target.html.emptyMount || target.html.ids.has(fragment) || target.html.ids.has(decodePath(fragment))) return void 0;
	return `#${fragment}${target === page ? "" : ` on ${routeOf(target.url)}`}`;
}
// src/rules/structure/canonical.ts
const canonical = defineRule({
	id: "structure/canonical",
	severity: "P1",
	summary: "Each page has one canonical that leads to it",
	guide: {
		why: "The canonical is the address that gets indexed and cited. A wrong one hides the page. A missing one is P2.",
		quiet: "Relative and cross-domain canonicals, and noindex pages.",
		before: "<!-- on /pricing/ --> <link rel=\"canonical\" href=\"https://example.com/\">",
		after: "<!-- on /pricing/ --> <link rel=\"canonical\" href=\"https://example.com/pricing/\">",
		how: "Build it and `og:url` from the page's own path. In Next.js, a canonical in the root layout is inherited by every page: set `alternates.canonical` on each."
	},
	*check({ site }) {
		for (const page of publishedOf(site).filter((own) => isIndexable(site, own))) {
			const from = linkBaseOf(page);
			const all = relationsOf(page).filter(({ rel }) => rel.includes("canonical"));
			const [first] = all;
			const destination = ({ value }) => {
				const result = site.lookup(value, from);
				const url = result.state === "found" ? result.doc.url : site.addresses.resolve(value, from);
				return url && routeOf(url);
			};
			const [og] = metasNamed(page.html, "og:url");
			if (!first) yield {
				...onPage(page),
				severity: "P2",
				message: "A page has no canonical",
				fix: "Add <link rel=\"canonical\"> with its full address."
			};
			else if (unique(all.map((link) => destination(link) ?? link.value)).length > 1) yield {
				...onPage(page, ...all),
				message: "A page has two different canonicals",
				fix: "Keep one. The layout and the page probably each write their own."
			};
			else if (!all.some(({ inHead }) => inHead)) yield {
				...onPage(page, first),
				message: "A canonical stands after the end of <head>, where it is ignored",
				fix: "Move it into <head>, before any element that belongs in the body."
			};
			else if (deadAddress(site, first.value, from)) yield {
				...onPage(page, first),
				message: "A canonical leads to an address that does not exist",
				fix: "Give the address at which the page is served."
			};
			else if (pagesPointingHome(site).has(page)) yield {
				...onPage(page, first),
				message: "Different pages name the home page as their canonical",
				fix: "Build each canonical from the page's own path."
			};
			else if (og?.value && destination(og) && destination(first) && destination(og) !== destination(first) && destination(first) === routeOf(page.url)) yield {
				...onPage(page, first, og),
				message: "A page's og:url is not its canonical",
				fix: "Build both from the page's own path."
			};
		}
	}
});
// src/rules/structure/diacritics.ts
const LONGEST_WITHOUT = {
	de: 800,
	es: 500,
	fr: 300,
	it: 2e3,
	pt: 300,
	ca: 500,
	cs: 200,
	da: 400,
	fi: 300,
	hu: 200,
	no: 400,
	pl: 200,
	ro: 200,
	sk: 200,
	sv: 300,
	tr: 200,
	vi: 200
};
const SHORTEST_PROSE = 40;
const FEWEST_WORDS$1 = 3;
const diacritics = defineRule({
	id: "structure/diacritics",
	severity: "P2",
	summary: "Prose keeps the accents that its language needs",
	guide: {
		why: "Accents get lost when a translation passes through a tool that writes ASCII. The text then reads as careless, and some words change their meaning.",
		quiet: "Short text, code and names.",
		before: "Mas informacion sobre los dias de atencion",
		after: "Más información sobre los días de atención",
		how: "Restore the accents in the translation files, and keep them in UTF-8."
	},
	*check({ site }) {
		const texts = textsOf(site).filter(({ passage: { role, text }, language, entity }) => language.code in LONGEST_WITHOUT && role !== "code" && !entity && text.length >= SHORTEST_PROSE);
		for (const [doc, all] of groupBy(texts, (text) => text.doc)) {
			const [{ language }] = all;
			const prose = all.filter(({ passage }) => !passage.muted);
			const lost = new Set(entries(language.known ? language.data.unaccented : ""));
			const bareWords = ({ passage }) => (passage.text.match(/(?<=^| )\p{Ll}+(?=[ ,.;:!?]|$)/gu) ?? []).filter((word) => lost.has(word));
			const unaccented = prose.filter(({ passage }) => !/[^\P{L}\p{ASCII}]/u.test(passage.text));
			const plain = unaccented.filter(isWrittenIn);
			const length = plain.reduce((sum, { passage }) => sum + passage.text.length, 0);
			const hasNone = unaccented.length === prose.length && length >= (LONGEST_WITHOUT[language.code] ?? 1e400);
			const [shown = plain[0]] = plain.filter((text) => bareWords(text).length > 0);
			if (!shown || !hasNone && unique(plain.flatMap(bareWords)).length < FEWEST_WORDS$1) continue;
			yield {
				cause: "accents",
				faults: [routeOf(doc.url)],
				message: "Prose has lost the accents that its language needs",
				fix: "Restore them in the source text.",
				evidence: [at(doc, {
					line: shown.passage.line,
					quote: clip(shown.passage.text),
					value: language.code
				})]
			};
		}
	}
});
function isWrittenIn(text) {
	const { language, passage } = text;
	const words = wordsOf(fold(passage.text));
	const hasGrammar = !language.known || words.filter((word) => language.stop.has(word)).length >= words.length * .15;
	return languageOfText(text) === language && hasGrammar;
}
// src/rules/structure/duplicate-meta.ts
const SINGLE = [
	"description",
	"og:type",
	"og:url",
	"og:title",
	"og:description",
	"og:locale"
];
const duplicateMeta = defineRule({
	id: "structure/duplicate-meta",
	severity: "P1",
	summary: "A tag that takes one value appears once",
	guide: {
		why: "When the layout and the page each write a tag, some readers take the first and others the last. Equal values are P2.",
		quiet: "Several `og:image` tags, and `<title>` in SVG.",
		before: "<meta property=\"og:type\" content=\"website\">\n<meta property=\"og:type\" content=\"article\">",
		after: "<meta property=\"og:type\" content=\"article\">",
		how: "Pass the value to the layout, and let only the layout write the tag."
	},
	*check({ site }) {
		for (const page of publishedOf(site)) {
			const doubled = [{
				name: "title",
				spots: page.html.titles
			}, ...SINGLE.map((name) => ({
				name,
				spots: metasNamed(page.html, name)
			}))].filter(({ spots }) => spots.length > 1);
			const differing = doubled.filter(({ spots }) => unique(spots.map(({ value }) => value)).length > 1);
			const told = differing.length > 0 ? differing : doubled;
			if (told.length === 0) continue;
			const names = listOf$1(told.map(({ name }) => name));
			yield {
				...onPage(page, ...told.flatMap(({ spots }) => spots)),
				cause: differing.length > 0 ? "different" : "equal",
				severity: differing.length > 0 ? "P1" : "P2",
				message: differing.length > 0 ? `A page has two values for ${names}` : `A page repeats ${names}`,
				fix: "Write each once. The layout and the page probably both do."
			};
		}
	}
});
// src/rules/structure/hreflang.ts
const isLanguageTag = memoize((tag) => {
	const [, language, region] = /^([a-z]{2,3})(?:-[a-z]{4})?(?:-([a-z]{2}|\d{3}))?$/i.exec(tag) ?? [];
	const isKnown = (type, code) => new Intl.DisplayNames("en", {
		type,
		fallback: "none"
	}).of(code) !== void 0;
	return language !== void 0 && isKnown("language", language) && (!region || isKnown("region", region.toUpperCase()) && !/^(?:uk|eu)$/i.test(region));
});
const hreflang = defineRule({
	id: "structure/hreflang",
	severity: "P1",
	summary: "hreflang links lead to the right translation, and back",
	guide: {
		why: "Search engines ignore an hreflang link whose target is dead, in another language or does not link back, and then show the wrong language.",
		quiet: "`x-default`, and targets on other hosts.",
		before: "<link rel=\"alternate\" hreflang=\"jp\" href=\"/ja/not-translated/\">",
		after: "<link rel=\"alternate\" hreflang=\"ja\" href=\"/ja/pricing/\">",
		how: "List only the translations that exist, and the same list on each of them and in the sitemap."
	},
	*check({ site }) {
		const declared = alternatesOf(site);
		for (const [page, links] of declared) {
			if (!standsForItself(site, page)) continue;
			for (const link of links) {
				const { doc, target, hreflang: code, value } = link;
				const place = {
					faults: [`${routeOf(page.url)} ${code}`],
					evidence: [at(doc, link)]
				};
				const isDefault = code.toLowerCase() === "x-default";
				const back = target && declared.get(target);
				const listed = links.find((other) => other.doc !== doc && other.hreflang.toLowerCase() === code.toLowerCase() && other.target && other.target !== target);
				if (!isDefault && !isLanguageTag(code)) yield {
					...place,
					faults: [code],
					cause: "code",
					message: `hreflang="${code}" is not a language code`,
					fix: "Use a language, and a country after a hyphen if needed: ja, en-GB."
				};
				else if (deadAddress(site, value, linkBaseOf(doc))) yield {
					...place,
					message: "An hreflang link leads to a page that does not exist",
					fix: "List only the translations that exist."
				};
				else if (!target || isDefault || target === page) continue;
				else if (listed) yield {
					...place,
					message: "A page and the sitemap give different addresses for one translation",
					fix: "Build both from the same list.",
					evidence: [at(doc, link), at(listed.doc, listed)]
				};
				else if (![void 0, primaryLanguage(code)].includes(languageOfPage(target))) {
					if (back?.some((own) => own.target === target && own.hreflang === code)) continue;
					yield {
						...place,
						message: "An hreflang link leads to a page in another language",
						fix: "Point it at the translation, or correct the target's lang.",
						evidence: [at(doc, link), at(target, target.html.lang)]
					};
				} else if (standsForItself(site, target) && !back?.some((own) => own.target === page || !own.target)) yield {
					...place,
					message: "An hreflang link's target does not link back",
					fix: "Give each translation the same list of hreflang links."
				};
			}
		}
	}
});
function alternatesOf(site) {
	const declared = /* @__PURE__ */ new Map();
	const add = (page, doc, link) => append(declared, page, {
		...link,
		doc,
		target: found(site.lookup(link.value, linkBaseOf(doc)), "page")
	});
	for (const page of site.pages) for (const { hreflang: code, ...link } of relationsOf(page)) if (code && link.rel.includes("alternate") && !link.type) add(page, page, {
		...link,
		hreflang: code
	});
	for (const { file, loc, alternates } of sitemapEntriesOf(site)) {
		const page = alternates.length > 0 && found(site.lookup(loc.value, file.url), "page");
		if (page) for (const link of alternates) add(page, file, link);
	}
	return declared;
}
// src/rules/structure/invalid-nesting.ts
const invalidNesting = defineRule({
	id: "structure/invalid-nesting",
	severity: "P2",
	summary: "Markup is nested as parsers keep it",
	guide: {
		why: "Parsers rearrange such markup, so a link loses its row and the tags after a stray element fall out of `<head>`.",
		quiet: "Optional end tags.",
		before: "<table><a href=\"/pro\"><tr><td>Pro</td></tr></a></table>",
		after: "<table><tr><td><a href=\"/pro\">Pro</a></td></tr></table>",
		how: "Put links inside cells. To make a whole card or row clickable, stretch one link over it with CSS."
	},
	*check({ site }) {
		for (const page of publishedOf(site)) for (const spot of page.html.misnested) yield {
			...onPage(page, spot),
			cause: spot.value.replace(/^<[^>]*>/, ""),
			message: spot.value,
			fix: "Move the element to where it is allowed."
		};
	}
});
// src/rules/structure/jsonld-invalid.ts
const jsonldInvalid = defineRule({
	id: "structure/jsonld-invalid",
	severity: "P0",
	summary: "Every JSON-LD block parses",
	guide: {
		why: "A crawler drops a block that does not parse, with all that it says. A block with no `@context` or `@type` is P1, and an empty one P2.",
		quiet: "Arrays, `@graph`, lists of types, and references by `@id`.",
		before: "{ &quot;@type&quot;: &quot;Organization&quot; }",
		after: "{ \"@context\": \"https://schema.org\", \"@type\": \"Organization\" }",
		how: "Write `JSON.stringify(data)` unescaped: `set:html` in Astro, `dangerouslySetInnerHTML` in React, `safeJS` in Hugo."
	},
	*check({ site }) {
		for (const doc of [...publishedOf(site), ...site.data]) for (const { error, hasContext, entities, line } of doc.kind === "page" ? doc.html.jsonLd : [doc.jsonLd]) {
			const faults = [routeOf(doc.url)];
			const untyped = entities.find(({ parent, types, id }) => !parent && types.length === 0 && !id);
			const quote = `JSON-LD ${entities[0]?.types.join(", ") ?? ""}`.trim();
			if (error) yield {
				faults,
				severity: error.quote ? "P0" : "P2",
				message: `A JSON-LD block does not parse: ${error.value}`,
				fix: "Build it with a JSON serialiser, and insert it unescaped.",
				evidence: [at(doc, {
					...error,
					value: void 0
				})]
			};
			else if (!hasContext && entities.length > 0) yield {
				faults,
				severity: "P1",
				message: "A JSON-LD block has no @context",
				fix: "Add \"@context\": \"https://schema.org\".",
				evidence: [at(doc, {
					line,
					quote
				})]
			};
			else if (untyped) yield {
				faults,
				severity: "P1",
				message: "A JSON-LD block has no @type",
				fix: "Say what kind of thing it describes.",
				evidence: [at(doc, {
					line: untyped.line,
					quote
				})]
			};
		}
	}
});
// src/rules/structure/jsonld-missing.ts
function isSiteWide(entity) {
	return isOrganization(entity) || entity.types.includes("WebSite");
}
const jsonldMissing = defineRule({
	id: "structure/jsonld-missing",
	severity: "P2",
	summary: "The home page says in JSON-LD whose site it is",
	guide: {
		why: "JSON-LD in the page is how a crawler learns who is behind a site. An `@id` lets it, and llmo, see that two blocks describe one thing.",
		before: "{ \"@type\": \"Organization\", \"name\": \"Acme\" }",
		after: "{ \"@type\": \"Organization\", \"@id\": \"https://example.com/#org\", \"name\": \"Acme\" }",
		how: "Put an Organization or Person and a WebSite in the layout's `<head>`. Crawlers do not look for /.well-known/schema.json."
	},
	*check({ site }) {
		const { home } = site;
		if (!home || home.html.jsonLd.some(({ error }) => error?.quote)) return;
		const entities = entitiesIn(home.html.jsonLd);
		const standalone = found(site.lookup(".well-known/schema.json"), "data");
		const carried = new Set(site.pages.flatMap(({ html }) => entitiesIn(html.jsonLd)).flatMap(({ types }) => types));
		const types = standalone?.jsonLd.entities.flatMap((entity) => entity.parent ? [] : entity.types) ?? [];
		if (standalone && types.length > 0 && !types.some((type) => carried.has(type))) yield {
			message: "No page carries what /.well-known/schema.json says, and crawlers do not look there",
			fix: "Put the same JSON-LD in the home page's <head>.",
			evidence: [at(standalone, {
				line: 1,
				quote: standalone.opening
			})]
		};
		else if (!entities.some((entity) => isSiteWide(entity) || entity.types.some((type) => /^(?:Person|Product|Service|SoftwareSourceCode|.*Application)$/.test(type)))) yield {
			...onPage(home),
			message: "The home page's JSON-LD names no Organization, WebSite, Person or product",
			fix: "Add one with an @id. `llmo generate` prints the markup."
		};
		for (const entity of entities.filter((own) => !own.parent && !own.id && isSiteWide(own))) yield {
			message: "A site-wide entity has no @id",
			fix: `Give it one, such as ${site.url}#organization.`,
			evidence: [at(home, {
				...literal(entity, "@type"),
				value: void 0
			})]
		};
	}
});
// src/rules/structure/jsonld-not-emitted.ts
const typesOf = derived(({ html }) => new Set(entitiesIn(html.jsonLd).flatMap(({ types }) => types)));
const isReadable = ({ html }) => !html.jsonLd.some(({ error }) => error?.quote);
const jsonldNotEmitted = defineRule({
	id: "structure/jsonld-not-emitted",
	severity: "P1",
	summary: "JSON-LD that the source writes reaches the page",
	guide: {
		why: "A page can hand its JSON-LD to a slot that the layout never renders, and nothing fails. It is P0 against `expect:`, and when a page lost a type that it had in the baseline while its source still writes it.",
		quiet: "Tests, documentation, components, conditional blocks, and a crawl that a limit cut.",
		before: "<!-- page -->   <script slot=\"head\" type=\"application/ld+json\" … />\n<!-- layout --> <head><title>…</title></head>",
		after: "<!-- layout --> <head><title>…</title><slot name=\"head\" /></head>",
		how: "In Astro, give every layout in the chain the named slot. In Next.js, use a plain `<script>`: `next/script` and the app router's `<Head>` leave it out of the HTML."
	},
	*check({ site, settings, declared, formerTypes }) {
		const expected = /* @__PURE__ */ new Set();
		for (const { path, types } of settings.expect) {
			const covers = pathMatcher([path], site.url);
			const matching = site.pages.filter(({ url }) => covers(url));
			if (matching.length === 0) yield { unchecked: {
				url: site.url,
				reason: `has no page at ${path}, which expect names`
			} };
			for (const page of matching.filter(isReadable)) for (const type of types.filter((name) => !typesOf(page).has(name))) {
				expected.add(`${page.url} ${type}`);
				yield {
					...onPage(page),
					cause: `expect ${path} ${type}`,
					severity: "P0",
					message: `A page at ${path} has no ${type}, which the config expects`,
					fix: "Check that the layout renders the page's JSON-LD."
				};
			}
		}
		for (const written of site.complete ? declared.jsonLd : []) {
			const { type, path, by } = written;
			const own = ownPages(written, site.pages, (page) => routeIn(site, page.url));
			const lacking = own.filter((page) => isReadable(page) && !typesOf(page).has(type) && !expected.has(`${page.url} ${type}`) && !showsIt(page, type));
			const lost = lacking.filter((page) => formerTypes[routeIn(site, page.url)]?.includes(type));
			const chooses = by === "layout" && declared.jsonLd.some((other) => other.path === path && own.some((page) => typesOf(page).has(other.type)));
			const isDead = lacking.length === own.length && !written.conditional && !chooses;
			for (const page of isDead ? lacking : written.conditional ? [] : lost) {
				const { faults, evidence } = onPage(page);
				yield {
					cause: lost.length > 0 ? "lost" : "dead",
					faults: faults?.map((route) => `${route} ${type}`),
					severity: lost.length > 0 ? "P0" : "P1",
					message: `${path} writes ${type} JSON-LD that the built page ${lost.length > 0 ? "had in the baseline and now lacks" : "lacks"}`,
					fix: "Check that the layout renders the slot or head that it is handed to.",
					evidence: [inRepo(written, type), ...evidence]
				};
			}
		}
	}
});
function ownPages({ routes, proof }, pages, routeOf) {
	const own = pages.filter((page) => routes.some((pattern) => pattern.test(routeOf(page))));
	return proof === void 0 || own.some(({ html }) => html.passages.some(({ text }) => text.length >= 12 && proof.includes(text))) ? own : [];
}
function showsIt({ html }, type) {
	return html.passages.some(({ text }) => text.includes("@type") && text.includes(type));
}
// src/rules/structure/jsonld-over-injection.ts
const FEWEST_PAGES = 3;
function isPageSpecific(entity) {
	return !entity.parent && (isArticle(entity) || entity.types.some((type) => /^(?:FAQPage|Product|HowTo|Recipe|JobPosting|Event)$/.test(type)));
}
function contentOf(entity) {
	const names = [entity, ...entity.children.get("mainEntity") ?? []].map((own) => (literal(own, "headline") ?? literal(own, "name"))?.value);
	return names.some(Boolean) ? `${entity.types.join()} ${names.join()}` : "";
}
const jsonldOverInjection = defineRule({
	id: "structure/jsonld-over-injection",
	severity: "P2",
	summary: "JSON-LD about one page is not on every page",
	guide: {
		why: "An FAQ, article or product in the layout claims that every page is about it, and search engines distrust markup for content that a page does not show.",
		quiet: "Organization, WebSite and Person.",
		before: "layout:   Organization, FAQPage",
		after: "layout:   Organization\nfaq page: FAQPage",
		how: "Move the block from the layout to the page that shows its content."
	},
	*check({ site }) {
		const pages = publishedOf(site);
		const mentions = pages.flatMap((page) => entitiesIn(page.html.jsonLd).filter(isPageSpecific).map((entity) => ({
			page,
			entity
		})));
		for (const [content, same] of groupBy(mentions, ({ entity }) => contentOf(entity))) {
			const carriers = unique(same.map(({ page }) => page));
			if (!content || carriers.length <= pages.length / 2 || unique(carriers.map((page) => topicsOf(site).ofPage(page).id)).length < FEWEST_PAGES) continue;
			const type = same[0].entity.types.join(", ");
			yield {
				cause: type,
				message: `The same ${type} is on ${carriers.length} of ${pages.length} pages`,
				fix: "Emit it only on the page that shows it.",
				evidence: same.map(({ page, entity }) => at(page, literal(entity, "@type")))
			};
		}
	}
});
// src/rules/structure/locale.ts
const locale = defineRule({
	id: "structure/locale",
	severity: "P1",
	summary: "A page's language tags agree",
	guide: {
		why: "A layout often fixes `og:locale` or `lang` to the first language, so every translation claims to be in it.",
		quiet: "Differences of region, and a WebSite's `inLanguage`.",
		before: "<html lang=\"ja\"> <meta property=\"og:locale\" content=\"en_US\">",
		after: "<html lang=\"ja\"> <meta property=\"og:locale\" content=\"ja_JP\">",
		how: "Set `lang`, `og:locale` and `inLanguage` from the page's one locale."
	},
	*check({ site }) {
		for (const page of publishedOf(site)) {
			const { lang, jsonLd } = page.html;
			const own = relationsOf(page).flatMap((link) => link.hreflang && link.hreflang !== "x-default" && found(site.lookup(link.value, linkBaseOf(page)), "page") === page ? {
				...link,
				value: link.hreflang
			} : []);
			const described = entitiesIn(jsonLd).filter((entity) => !entity.parent && (isArticle(entity) || entity.types.some((type) => type.endsWith("Page"))));
			const [first, ...others] = [
				["lang", lang ? [lang] : []],
				["own hreflang", own],
				["og:locale", metasNamed(page.html, "og:locale")],
				["inLanguage", described.flatMap(({ literals }) => literals.get("inLanguage") ?? [])]
			].map(([name, spots]) => ({
				name,
				spots: spots.filter(({ value }) => /^[a-z]{2,3}(?:[-_]|$)/i.test(value))
			})).filter(({ spots }) => spots.length > 0);
			const languages = first?.spots.map(({ value }) => primaryLanguage(value)) ?? [];
			const odd = others.find(({ spots }) => !spots.some(({ value }) => languages.includes(primaryLanguage(value))));
			if (!first || !odd) continue;
			const isFirstWrong = odd.name === "own hreflang" || odd.spots.some(({ value }) => page.url.includes(`/${primaryLanguage(value)}/`));
			yield {
				...onPage(page, ...odd.spots, ...first.spots),
				cause: isFirstWrong ? first.name : odd.name,
				message: `A page's ${odd.name} is ${odd.spots[0]?.value}, but its ${first.name} is ${first.spots[0]?.value}`,
				fix: "Set both from the page's own language."
			};
		}
	}
});
// src/rules/structure/not-found-page.ts
const notFoundPage = defineRule({
	id: "structure/not-found-page",
	severity: "P2",
	summary: "Unknown paths answer 404, with a page that claims no other address",
	guide: {
		why: "When every path answers 200, a crawler cannot tell a page from a typo, and gets HTML when it asks for llms.txt. llmo counts such answers as missing.",
		before: "<!-- 404.html --> <link rel=\"canonical\" href=\"https://example.com/\">",
		after: "<!-- 404.html --> <meta name=\"robots\" content=\"noindex\">",
		how: "Add a 404.html, without which Cloudflare Pages serves the home page for everything. Narrow a catch-all rewrite to the application's own routes."
	},
	*check({ site }) {
		const { status, page } = site.notFound ?? {};
		if (status === 200) yield {
			message: "Unknown paths answer 200, not 404",
			fix: "Add a 404 page, and remove or narrow the catch-all rewrite.",
			evidence: [{
				url: page?.url ?? site.url,
				quote: page?.html.titles[0]?.quote ?? ""
			}]
		};
		else if (page) {
			const claimed = ownAddressesOf(page).filter(({ value }) => {
				const result = site.lookup(value);
				if (result.state === "unknown" || routeOf(value) === routeOf(page.url)) return false;
				return result.state === "missing" || result.state === "found" && (result.redirected || result.doc.digest !== page.digest);
			});
			const evidence = claimed.map((spot) => at({
				url: `${site.url}404.html`,
				file: page.file
			}, spot));
			if (claimed.length > 0) yield {
				message: "The 404 page gives an address of its own at which it is not served",
				fix: "Leave the canonical and og:url off it.",
				evidence
			};
		}
	}
});
// src/rules/structure/og-image.ts
const ogImage = defineRule({
	id: "structure/og-image",
	severity: "P1",
	summary: "The site's share images exist",
	guide: {
		why: "Nobody sees `og:image` on the site itself, so it stays dead while every shared or cited link shows no picture.",
		quiet: "Images on other hosts.",
		before: "<meta property=\"og:image\" content=\"/og.png\">",
		after: "<meta property=\"og:image\" content=\"https://example.com/og.png\">",
		how: "Put the file in the static folder, and build its full URL from the site's address (`metadataBase` in Next.js)."
	},
	*check({ site }) {
		for (const page of publishedOf(site)) for (const meta of metasNamed(page.html, "og:image", "twitter:image").filter(({ value }) => value)) {
			const result = site.lookup(meta.value, linkBaseOf(page));
			const dead = deadAddress(site, meta.value, linkBaseOf(page));
			const place = {
				faults: [pathOf(site.addresses.resolve(meta.value, page.url) ?? meta.value)],
				evidence: [at(page, meta)]
			};
			if (dead) yield {
				...place,
				message: "A share image does not exist",
				fix: "Add the file, or correct its address."
			};
			else if (!/^(?:https?:)?\/\//i.test(meta.value)) yield {
				...place,
				message: "A share image's address is relative, which other sites cannot follow",
				fix: "Give its full URL."
			};
			else if (result.state === "found" && /^text\/|json/.test(result.doc.type)) yield {
				...place,
				cause: "type",
				message: `A share image is ${result.doc.type}, not an image`,
				fix: "Point it at a PNG or JPEG."
			};
		}
	}
});
// src/rules/structure/page-basics.ts
const pageBasics = defineRule({
	id: "structure/page-basics",
	severity: "P2",
	summary: "Each page has a title, a description, a language and ordered headings",
	guide: {
		why: "Crawlers name a page by its title and description, and cut it into passages at its headings.",
		quiet: "Noindex pages, duplicates, and headings in footers and navigation.",
		before: "<html><h1>Pricing</h1><h4>Team</h4>",
		after: "<html lang=\"en\"><title>Pricing</title><h1>Pricing</h1><h2>Team</h2>",
		how: "Have the layout write these from front matter. Choose a heading by its level, and size it with CSS."
	},
	*check({ site }) {
		for (const page of publishedOf(site).filter((own) => standsForItself(site, own))) {
			const { html } = page;
			const needs = [
				[
					"title",
					html.titles.some(({ value }) => value),
					"Add a <title>."
				],
				[
					"description",
					metasNamed(html, "description").some(({ value }) => value),
					"Add <meta name=\"description\">."
				],
				[
					"lang",
					html.lang !== void 0,
					"Add lang to <html>."
				],
				[
					"H1",
					isShell(page) || html.headings.some(({ level }) => level === 1),
					"Make its main heading an <h1>."
				]
			];
			for (const [name, has, fix] of needs) if (!has) yield {
				...onPage(page),
				message: `A page has no ${name}`,
				fix
			};
			const headings = html.headings.filter(({ zone, level }) => zone === "main" || level === 1);
			const skip = headings.find(({ level }, index) => level > (headings[index - 1]?.level ?? level) + 1);
			if (skip) yield {
				...onPage(page, skip),
				message: "A page skips a heading level",
				fix: "Go down one level at a time."
			};
		}
	}
});
// src/rules/structure/translation-gap.ts
const MOSTLY = .5;
const FEWEST_WORDS = 5;
const translationGap = defineRule({
	id: "structure/translation-gap",
	severity: "P2",
	summary: "Each language has every page, header and footer",
	guide: {
		why: "An assistant that answers in one language reads that language's pages, and misses what they lack.",
		quiet: "Posts and changelogs, languages with only a few pages, and fallback pages that are wholly untranslated.",
		before: "/pricing/  /ja/pricing/\n/security/",
		after: "/pricing/  /ja/pricing/\n/security/ /ja/security/",
		how: "Translate the page, and take the header's and footer's text from the locale's strings."
	},
	*check({ site }) {
		const topics = topicsOf(site);
		const pages = publishedOf(site).filter((page) => languageOfPage(page) && standsForItself(site, page) && topics.ofPage(page).standing !== "past");
		const families = [...groupBy(pages, (page) => topics.ofPage(page).id).values()];
		const translated = families.filter((family) => new Set(family.map(languageOfPage)).size > 1);
		const has = (family, code) => family.some((page) => languageOfPage(page) === code);
		const languages = [...groupBy(pages, languageOfPage).keys()].filter((code) => translated.filter((family) => has(family, code)).length >= families.length * MOSTLY);
		for (const family of site.complete && languages.length > 1 ? families : []) {
			const absent = languages.filter((code) => !has(family, code));
			if (absent.length > 0) yield {
				...onPage(family[0]),
				cause: "missing",
				message: `A page is missing in ${listOf$1(absent.map(String))}`,
				fix: "Translate it, unless it is meant for one audience."
			};
		}
		for (const family of translated) {
			const [original, ...others] = sortBy(family, (page) => Number(languageOfPage(page) !== (site.home && languageOfPage(site.home))), ({ url }) => url.length);
			for (const page of others.filter((other) => original && languageOfPage(other) !== languageOfPage(original))) {
				const left = original && leftOver(page, original);
				if (left) yield {
					...onPage(page, {
						value: left.zone,
						line: left.line,
						quote: clip(left.text)
					}),
					message: "A translated page's header or footer was left in another language",
					fix: "Take its text from the locale's strings."
				};
			}
		}
	}
});
function leftOver(page, original) {
	const prose = ({ html }, zones) => html.passages.filter(({ zone, role, text }) => zones.includes(zone) && role !== "code" && /\p{Ll}{3}|\p{Lo}{2}/u.test(text));
	const copied = (zones) => {
		const theirs = new Set(prose(original, zones).map(({ text }) => text));
		const own = prose(page, zones);
		const same = own.filter(({ text }) => theirs.has(text));
		return {
			same,
			share: same.length / own.length
		};
	};
	if (!(copied(["main"]).share < .5)) return void 0;
	const frames = [copied(["footer"]), copied(["header", "nav"])].filter(({ same, share }) => {
		const words = same.flatMap(({ text }) => /©|copyright/i.test(text) ? [] : text.match(/\p{L}+/gu) ?? []);
		return share >= .9 && words.length >= FEWEST_WORDS;
	});
	return sortBy(frames[0]?.same ?? [], ({ text }) => -text.length)[0];
}
// src/rules/index.ts
const RULES = [
	staleValue,
	declaredFact,
	retiredText,
	entity,
	number,
	version,
	contact,
	date,
	faq,
	catalog,
	host,
	trailingSlash,
	botBlocked,
	robotsTxt,
	crawlerDisallowed,
	robotsGroupOverride,
	sitemap,
	sitemapEntry,
	noindex,
	freshness,
	emptyWithoutJs,
	missing,
	servedWrong,
	format,
	brokenLink$1,
	markdownTwin,
	policy$1,
	descriptions,
	size,
	coverage,
	full,
	jsonldInvalid,
	jsonldNotEmitted,
	jsonldMissing,
	jsonldOverInjection,
	canonical,
	hreflang,
	locale,
	translationGap,
	diacritics,
	ogImage,
	duplicateMeta,
	notFoundPage,
	invalidNesting,
	brokenLink,
	pageBasics
];
// node_modules/yaml/dist/nodes/identity.js
var require_identity = /* @__PURE__ */ __commonJSMin(((exports) => {
	const ALIAS = Symbol.for("yaml.alias");
	const DOC = Symbol.for("yaml.document");
	const MAP = Symbol.for("yaml.map");
	const PAIR = Symbol.for("yaml.pair");
	const SCALAR = Symbol.for("yaml.scalar");
	const SEQ = Symbol.for("yaml.seq");
	const NODE_TYPE = Symbol.for("yaml.node.type");
	const isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
	const isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
	const isMap = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
	const isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
	const isScalar = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
	const isSeq = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
	function isCollection(node) {
		if (node && typeof node === "object") switch (node[NODE_TYPE]) {
			case MAP:
			case SEQ: return true;
		}
		return false;
	}
	function isNode(node) {
		if (node && typeof node === "object") switch (node[NODE_TYPE]) {
			case ALIAS:
			case MAP:
			case SCALAR:
			case SEQ: return true;
		}
		return false;
	}
	const hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;
	exports.ALIAS = ALIAS;
	exports.DOC = DOC;
	exports.MAP = MAP;
	exports.NODE_TYPE = NODE_TYPE;
	exports.PAIR = PAIR;
	exports.SCALAR = SCALAR;
	exports.SEQ = SEQ;
	exports.hasAnchor = hasAnchor;
	exports.isAlias = isAlias;
	exports.isCollection = isCollection;
	exports.isDocument = isDocument;
	exports.isMap = isMap;
	exports.isNode = isNode;
	exports.isPair = isPair;
	exports.isScalar = isScalar;
	exports.isSeq = isSeq;
}));
// node_modules/yaml/dist/visit.js
var require_visit = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	const BREAK = Symbol("break visit");
	const SKIP = Symbol("skip children");
	const REMOVE = Symbol("remove node");
	function visit(node, visitor) {
		const visitor_ = initVisitor(visitor);
		if (identity.isDocument(node)) {
			if (visit_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE) node.contents = null;
		} else visit_(null, node, visitor_, Object.freeze([]));
	}
	visit.BREAK = BREAK;
	visit.SKIP = SKIP;
	visit.REMOVE = REMOVE;
	function visit_(key, node, visitor, path) {
		const ctrl = callVisitor(key, node, visitor, path);
		if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
			replaceNode(key, path, ctrl);
			return visit_(key, ctrl, visitor, path);
		}
		if (typeof ctrl !== "symbol") {
			if (identity.isCollection(node)) {
				path = Object.freeze(path.concat(node));
				for (let i = 0; i < node.items.length; ++i) {
					const ci = visit_(i, node.items[i], visitor, path);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						node.items.splice(i, 1);
						i -= 1;
					}
				}
			} else if (identity.isPair(node)) {
				path = Object.freeze(path.concat(node));
				const ck = visit_("key", node.key, visitor, path);
				if (ck === BREAK) return BREAK;
				else if (ck === REMOVE) node.key = null;
				const cv = visit_("value", node.value, visitor, path);
				if (cv === BREAK) return BREAK;
				else if (cv === REMOVE) node.value = null;
			}
		}
		return ctrl;
	}
	async function visitAsync(node, visitor) {
		const visitor_ = initVisitor(visitor);
		if (identity.isDocument(node)) {
			if (await visitAsync_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE) node.contents = null;
		} else await visitAsync_(null, node, visitor_, Object.freeze([]));
	}
	visitAsync.BREAK = BREAK;
	visitAsync.SKIP = SKIP;
	visitAsync.REMOVE = REMOVE;
	async function visitAsync_(key, node, visitor, path) {
		const ctrl = await callVisitor(key, node, visitor, path);
		if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
			replaceNode(key, path, ctrl);
			return visitAsync_(key, ctrl, visitor, path);
		}
		if (typeof ctrl !== "symbol") {
			if (identity.isCollection(node)) {
				path = Object.freeze(path.concat(node));
				for (let i = 0; i < node.items.length; ++i) {
					const ci = await visitAsync_(i, node.items[i], visitor, path);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						node.items.splice(i, 1);
						i -= 1;
					}
				}
			} else if (identity.isPair(node)) {
				path = Object.freeze(path.concat(node));
				const ck = await visitAsync_("key", node.key, visitor, path);
				if (ck === BREAK) return BREAK;
				else if (ck === REMOVE) node.key = null;
				const cv = await visitAsync_("value", node.value, visitor, path);
				if (cv === BREAK) return BREAK;
				else if (cv === REMOVE) node.value = null;
			}
		}
		return ctrl;
	}
	function initVisitor(visitor) {
		if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) return Object.assign({
			Alias: visitor.Node,
			Map: visitor.Node,
			Scalar: visitor.Node,
			Seq: visitor.Node
		}, visitor.Value && {
			Map: visitor.Value,
			Scalar: visitor.Value,
			Seq: visitor.Value
		}, visitor.Collection && {
			Map: visitor.Collection,
			Seq: visitor.Collection
		}, visitor);
		return visitor;
	}
	function callVisitor(key, node, visitor, path) {
		if (typeof visitor === "function") return visitor(key, node, path);
		if (identity.isMap(node)) return visitor.Map?.(key, node, path);
		if (identity.isSeq(node)) return visitor.Seq?.(key, node, path);
		if (identity.isPair(node)) return visitor.Pair?.(key, node, path);
		if (identity.isScalar(node)) return visitor.Scalar?.(key, node, path);
		if (identity.isAlias(node)) return visitor.Alias?.(key, node, path);
	}
	function replaceNode(key, path, node) {
		const parent = path[path.length - 1];
		if (identity.isCollection(parent)) parent.items[key] = node;
		else if (identity.isPair(parent)) {
			if (key === "key") parent.key = node;
			else parent.value = node;
		} else if (identity.isDocument(parent)) parent.contents = node;
		else {
			const pt = identity.isAlias(parent) ? "alias" : "scalar";
			throw new Error(`Cannot replace node with ${pt} parent`);
		}
	}
	exports.visit = visit;
	exports.visitAsync = visitAsync;
}));
// node_modules/yaml/dist/doc/directives.js
var require_directives = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var visit = require_visit();
	const escapeChars = {
		"!": "%21",
		",": "%2C",
		"[": "%5B",
		"]": "%5D",
		"{": "%7B",
		"}": "%7D"
	};
	const escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
	var Directives = class Directives {
		constructor(yaml, tags) {
			this.docStart = null;
			this.docEnd = false;
			this.yaml = Object.assign({}, Directives.defaultYaml, yaml);
			this.tags = Object.assign({}, Directives.defaultTags, tags);
		}
		clone() {
			const copy = new Directives(this.yaml, this.tags);
			copy.docStart = this.docStart;
			return copy;
		}
		atDocument() {
			const res = new Directives(this.yaml, this.tags);
			switch (this.yaml.version) {
				case "1.1":
					this.atNextDocument = true;
					break;
				case "1.2":
					this.atNextDocument = false;
					this.yaml = {
						explicit: Directives.defaultYaml.explicit,
						version: "1.2"
					};
					this.tags = Object.assign({}, Directives.defaultTags);
			}
			return res;
		}
		add(line, onError) {
			if (this.atNextDocument) {
				this.yaml = {
					explicit: Directives.defaultYaml.explicit,
					version: "1.1"
				};
				this.tags = Object.assign({}, Directives.defaultTags);
				this.atNextDocument = false;
			}
			const parts = line.trim().split(/[ \t]+/);
			const name = parts.shift();
			switch (name) {
				case "%TAG": {
					if (parts.length !== 2) {
						onError(0, "%TAG directive should contain exactly two parts");
						if (parts.length < 2) return false;
					}
					const [handle, prefix] = parts;
					this.tags[handle] = prefix;
					return true;
				}
				case "%YAML": {
					this.yaml.explicit = true;
					if (parts.length !== 1) {
						onError(0, "%YAML directive should contain exactly one part");
						return false;
					}
					const [version] = parts;
					if (version === "1.1" || version === "1.2") {
						this.yaml.version = version;
						return true;
					} else {
						const isValid = /^\d+\.\d+$/.test(version);
						onError(6, `Unsupported YAML version ${version}`, isValid);
						return false;
					}
				}
				default:
					onError(0, `Unknown directive ${name}`, true);
					return false;
			}
		}
		tagName(source, onError) {
			if (source === "!") return "!";
			if (source[0] !== "!") {
				onError(`Not a valid tag: ${source}`);
				return null;
			}
			if (source[1] === "<") {
				const verbatim = source.slice(2, -1);
				if (verbatim === "!" || verbatim === "!!") {
					onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
					return null;
				}
				if (source[source.length - 1] !== ">") onError("Verbatim tags must end with a >");
				return verbatim;
			}
			const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
			if (!suffix) onError(`The ${source} tag has no suffix`);
			const prefix = this.tags[handle];
			if (prefix) try {
				return prefix + decodeURIComponent(suffix);
			} catch (error) {
				onError(String(error));
				return null;
			}
			if (handle === "!") return source;
			onError(`Could not resolve tag: ${source}`);
			return null;
		}
		tagString(tag) {
			for (const [handle, prefix] of Object.entries(this.tags)) if (tag.startsWith(prefix)) return handle + escapeTagName(tag.substring(prefix.length));
			return tag[0] === "!" ? tag : `!<${tag}>`;
		}
		toString(doc) {
			const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
			const tagEntries = Object.entries(this.tags);
			let tagNames;
			if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
				const tags = {};
				visit.visit(doc.contents, (_key, node) => {
					if (identity.isNode(node) && node.tag) tags[node.tag] = true;
				});
				tagNames = Object.keys(tags);
			} else tagNames = [];
			for (const [handle, prefix] of tagEntries) {
				if (handle === "!!" && prefix === "tag:yaml.org,2002:") continue;
				if (!doc || tagNames.some((tn) => tn.startsWith(prefix))) lines.push(`%TAG ${handle} ${prefix}`);
			}
			return lines.join("\n");
		}
	};
	Directives.defaultYaml = {
		explicit: false,
		version: "1.2"
	};
	Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
	exports.Directives = Directives;
}));
// node_modules/yaml/dist/doc/anchors.js
var require_anchors = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var visit = require_visit();
	function anchorIsValid(anchor) {
		if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
			const msg = `Anchor must not contain whitespace or control characters: ${JSON.stringify(anchor)}`;
			throw new Error(msg);
		}
		return true;
	}
	function anchorNames(root) {
		const anchors = /* @__PURE__ */ new Set();
		visit.visit(root, { Value(_key, node) {
			if (node.anchor) anchors.add(node.anchor);
		} });
		return anchors;
	}
	function findNewAnchor(prefix, exclude) {
		for (let i = 1;; ++i) {
			const name = `${prefix}${i}`;
			if (!exclude.has(name)) return name;
		}
	}
	function createNodeAnchors(doc, prefix) {
		const aliasObjects = [];
		const sourceObjects = /* @__PURE__ */ new Map();
		let prevAnchors = null;
		return {
			onAnchor: (source) => {
				aliasObjects.push(source);
				prevAnchors ?? (prevAnchors = anchorNames(doc));
				const anchor = findNewAnchor(prefix, prevAnchors);
				prevAnchors.add(anchor);
				return anchor;
			},
			setAnchors: () => {
				for (const source of aliasObjects) {
					const ref = sourceObjects.get(source);
					if (typeof ref === "object" && ref.anchor && (identity.isScalar(ref.node) || identity.isCollection(ref.node))) ref.node.anchor = ref.anchor;
					else {
						const error = /* @__PURE__ */ new Error("Failed to resolve repeated object (this should not happen)");
						error.source = source;
						throw error;
					}
				}
			},
			sourceObjects
		};
	}
	exports.anchorIsValid = anchorIsValid;
	exports.anchorNames = anchorNames;
	exports.createNodeAnchors = createNodeAnchors;
	exports.findNewAnchor = findNewAnchor;
}));
// node_modules/yaml/dist/doc/applyReviver.js
var require_applyReviver = /* @__PURE__ */ __commonJSMin(((exports) => {
	function applyReviver(reviver, obj, key, val) {
		if (val && typeof val === "object") {
			if (Array.isArray(val)) for (let i = 0, len = val.length; i < len; ++i) {
				const v0 = val[i];
				const v1 = applyReviver(reviver, val, String(i), v0);
				if (v1 === void 0) delete val[i];
				else if (v1 !== v0) val[i] = v1;
			}
			else if (val instanceof Map) for (const k of Array.from(val.keys())) {
				const v0 = val.get(k);
				const v1 = applyReviver(reviver, val, k, v0);
				if (v1 === void 0) val.delete(k);
				else if (v1 !== v0) val.set(k, v1);
			}
			else if (val instanceof Set) for (const v0 of Array.from(val)) {
				const v1 = applyReviver(reviver, val, v0, v0);
				if (v1 === void 0) val.delete(v0);
				else if (v1 !== v0) {
					val.delete(v0);
					val.add(v1);
				}
			}
			else for (const [k, v0] of Object.entries(val)) {
				const v1 = applyReviver(reviver, val, k, v0);
				if (v1 === void 0) delete val[k];
				else if (v1 !== v0) val[k] = v1;
			}
		}
		return reviver.call(obj, key, val);
	}
	exports.applyReviver = applyReviver;
}));
// node_modules/yaml/dist/nodes/toJS.js
var require_toJS = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	function toJS(value, arg, ctx) {
		if (Array.isArray(value)) return value.map((v, i) => toJS(v, String(i), ctx));
		if (value && typeof value.toJSON === "function") {
			if (!ctx || !identity.hasAnchor(value)) return value.toJSON(arg, ctx);
			const data = {
				aliasCount: 0,
				count: 1,
				res: void 0
			};
			ctx.anchors.set(value, data);
			ctx.onCreate = (res) => {
				data.res = res;
				delete ctx.onCreate;
			};
			const res = value.toJSON(arg, ctx);
			if (ctx.onCreate) ctx.onCreate(res);
			return res;
		}
		if (typeof value === "bigint" && !ctx?.keep) return Number(value);
		return value;
	}
	exports.toJS = toJS;
}));
// node_modules/yaml/dist/nodes/Node.js
var require_Node = /* @__PURE__ */ __commonJSMin(((exports) => {
	var applyReviver = require_applyReviver();
	var identity = require_identity();
	var toJS = require_toJS();
	var NodeBase = class {
		constructor(type) {
			Object.defineProperty(this, identity.NODE_TYPE, { value: type });
		}
		clone() {
			const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
			if (!identity.isDocument(doc)) throw new TypeError("A document argument is required");
			const ctx = {
				anchors: /* @__PURE__ */ new Map(),
				doc,
				keep: true,
				mapAsMap: mapAsMap === true,
				mapKeyWarned: false,
				maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
			};
			const res = toJS.toJS(this, "", ctx);
			if (typeof onAnchor === "function") for (const { count, res } of ctx.anchors.values()) onAnchor(res, count);
			return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
		}
	};
	exports.NodeBase = NodeBase;
}));
// node_modules/yaml/dist/nodes/Alias.js
var require_Alias = /* @__PURE__ */ __commonJSMin(((exports) => {
	var anchors = require_anchors();
	var visit = require_visit();
	var identity = require_identity();
	var Node = require_Node();
	var toJS = require_toJS();
	var Alias = class extends Node.NodeBase {
		constructor(source) {
			super(identity.ALIAS);
			this.source = source;
			Object.defineProperty(this, "tag", { set() {
				throw new Error("Alias nodes cannot have tags");
			} });
		}
		resolve(doc, ctx) {
			if (ctx?.maxAliasCount === 0) throw new ReferenceError("Alias resolution is disabled");
			let nodes;
			if (ctx?.aliasResolveCache) nodes = ctx.aliasResolveCache;
			else {
				nodes = [];
				visit.visit(doc, { Node: (_key, node) => {
					if (identity.isAlias(node) || identity.hasAnchor(node)) nodes.push(node);
				} });
				if (ctx) ctx.aliasResolveCache = nodes;
			}
			let found = void 0;
			for (const node of nodes) {
				if (node === this) break;
				if (node.anchor === this.source) found = node;
			}
			if (found && ctx) {
				const { anchors, doc, maxAliasCount } = ctx;
				let data = anchors.get(found);
				if (!data) {
					toJS.toJS(found, null, ctx);
					data = anchors.get(found);
				}
				/* istanbul ignore if */
				if (data?.res === void 0) throw new ReferenceError("This should not happen: Alias anchor was not resolved?");
				if (maxAliasCount >= 0) {
					data.count += 1;
					if (data.aliasCount === 0) data.aliasCount = getAliasCount(doc, found, anchors);
					if (data.count * data.aliasCount > maxAliasCount) throw new ReferenceError("Excessive alias count indicates a resource exhaustion attack");
				}
			}
			return found;
		}
		toJSON(_arg, ctx) {
			if (!ctx) return { source: this.source };
			const source = this.resolve(ctx.doc, ctx);
			if (!source) {
				const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
				throw new ReferenceError(msg);
			}
			return ctx.anchors.get(source).res;
		}
		toString(ctx, _onComment, _onChompKeep) {
			const src = `*${this.source}`;
			if (ctx) {
				anchors.anchorIsValid(this.source);
				if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
					const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
					throw new Error(msg);
				}
				if (ctx.implicitKey) return `${src} `;
			}
			return src;
		}
	};
	function getAliasCount(doc, node, anchors) {
		if (identity.isAlias(node)) {
			const source = node.resolve(doc);
			const anchor = anchors && source && anchors.get(source);
			return anchor ? anchor.count * anchor.aliasCount : 0;
		} else if (identity.isCollection(node)) {
			let count = 0;
			for (const item of node.items) {
				const c = getAliasCount(doc, item, anchors);
				if (c > count) count = c;
			}
			return count;
		} else if (identity.isPair(node)) {
			const kc = getAliasCount(doc, node.key, anchors);
			const vc = getAliasCount(doc, node.value, anchors);
			return Math.max(kc, vc);
		}
		return 1;
	}
	exports.Alias = Alias;
}));
// node_modules/yaml/dist/nodes/Scalar.js
var require_Scalar = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var Node = require_Node();
	var toJS = require_toJS();
	const isScalarValue = (value) => !value || typeof value !== "function" && typeof value !== "object";
	var Scalar = class extends Node.NodeBase {
		constructor(value) {
			super(identity.SCALAR);
			this.value = value;
		}
		toJSON(arg, ctx) {
			return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
		}
		toString() {
			return String(this.value);
		}
	};
	Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
	Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
	Scalar.PLAIN = "PLAIN";
	Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
	Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
	exports.Scalar = Scalar;
	exports.isScalarValue = isScalarValue;
}));
// node_modules/yaml/dist/doc/createNode.js
var require_createNode = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Alias = require_Alias();
	var identity = require_identity();
	var Scalar = require_Scalar();
	const defaultTagPrefix = "tag:yaml.org,2002:";
	function findTagObject(value, tagName, tags) {
		if (tagName) {
			const match = tags.filter((t) => t.tag === tagName);
			const tagObj = match.find((t) => !t.format) ?? match[0];
			if (!tagObj) throw new Error(`Tag ${tagName} not found`);
			return tagObj;
		}
		return tags.find((t) => t.identify?.(value) && !t.format);
	}
	function createNode(value, tagName, ctx) {
		if (identity.isDocument(value)) value = value.contents;
		if (identity.isNode(value)) return value;
		if (identity.isPair(value)) {
			const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
			map.items.push(value);
			return map;
		}
		if (value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt !== "undefined" && value instanceof BigInt) value = value.valueOf();
		const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
		let ref = void 0;
		if (aliasDuplicateObjects && value && typeof value === "object") {
			ref = sourceObjects.get(value);
			if (ref) {
				ref.anchor ?? (ref.anchor = onAnchor(value));
				return new Alias.Alias(ref.anchor);
			} else {
				ref = {
					anchor: null,
					node: null
				};
				sourceObjects.set(value, ref);
			}
		}
		if (tagName?.startsWith("!!")) tagName = defaultTagPrefix + tagName.slice(2);
		let tagObj = findTagObject(value, tagName, schema.tags);
		if (!tagObj) {
			if (value && typeof value.toJSON === "function") value = value.toJSON();
			if (!value || typeof value !== "object") {
				const node = new Scalar.Scalar(value);
				if (ref) ref.node = node;
				return node;
			}
			tagObj = value instanceof Map ? schema[identity.MAP] : Symbol.iterator in Object(value) ? schema[identity.SEQ] : schema[identity.MAP];
		}
		if (onTagObj) {
			onTagObj(tagObj);
			delete ctx.onTagObj;
		}
		const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar.Scalar(value);
		if (tagName) node.tag = tagName;
		else if (!tagObj.default) node.tag = tagObj.tag;
		if (ref) ref.node = node;
		return node;
	}
	exports.createNode = createNode;
}));
// node_modules/yaml/dist/nodes/Collection.js
var require_Collection = /* @__PURE__ */ __commonJSMin(((exports) => {
	var createNode = require_createNode();
	var identity = require_identity();
	var Node = require_Node();
	function collectionFromPath(schema, path, value) {
		let v = value;
		for (let i = path.length - 1; i >= 0; --i) {
			const k = path[i];
			if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
				const a = [];
				a[k] = v;
				v = a;
			} else v = /* @__PURE__ */ new Map([[k, v]]);
		}
		return createNode.createNode(v, void 0, {
			aliasDuplicateObjects: false,
			keepUndefined: false,
			onAnchor: () => {
				throw new Error("This should not happen, please report a bug.");
			},
			schema,
			sourceObjects: /* @__PURE__ */ new Map()
		});
	}
	const isEmptyPath = (path) => path == null || typeof path === "object" && !!path[Symbol.iterator]().next().done;
	var Collection = class extends Node.NodeBase {
		constructor(type, schema) {
			super(type);
			Object.defineProperty(this, "schema", {
				value: schema,
				configurable: true,
				enumerable: false,
				writable: true
			});
		}
		clone(schema) {
			const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
			if (schema) copy.schema = schema;
			copy.items = copy.items.map((it) => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		addIn(path, value) {
			if (isEmptyPath(path)) this.add(value);
			else {
				const [key, ...rest] = path;
				const node = this.get(key, true);
				if (identity.isCollection(node)) node.addIn(rest, value);
				else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
				else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
			}
		}
		deleteIn(path) {
			const [key, ...rest] = path;
			if (rest.length === 0) return this.delete(key);
			const node = this.get(key, true);
			if (identity.isCollection(node)) return node.deleteIn(rest);
			else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
		}
		getIn(path, keepScalar) {
			const [key, ...rest] = path;
			const node = this.get(key, true);
			if (rest.length === 0) return !keepScalar && identity.isScalar(node) ? node.value : node;
			else return identity.isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
		}
		hasAllNullValues(allowScalar) {
			return this.items.every((node) => {
				if (!identity.isPair(node)) return false;
				const n = node.value;
				return n == null || allowScalar && identity.isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
			});
		}
		hasIn(path) {
			const [key, ...rest] = path;
			if (rest.length === 0) return this.has(key);
			const node = this.get(key, true);
			return identity.isCollection(node) ? node.hasIn(rest) : false;
		}
		setIn(path, value) {
			const [key, ...rest] = path;
			if (rest.length === 0) this.set(key, value);
			else {
				const node = this.get(key, true);
				if (identity.isCollection(node)) node.setIn(rest, value);
				else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
				else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
			}
		}
	};
	exports.Collection = Collection;
	exports.collectionFromPath = collectionFromPath;
	exports.isEmptyPath = isEmptyPath;
}));
// node_modules/yaml/dist/stringify/stringifyComment.js
var require_stringifyComment = /* @__PURE__ */ __commonJSMin(((exports) => {
	const stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
	function indentComment(comment, indent) {
		if (/^\n+$/.test(comment)) return comment.substring(1);
		return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
	}
	const lineComment = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
	exports.indentComment = indentComment;
	exports.lineComment = lineComment;
	exports.stringifyComment = stringifyComment;
}));
// node_modules/yaml/dist/stringify/foldFlowLines.js
var require_foldFlowLines = /* @__PURE__ */ __commonJSMin(((exports) => {
	const FOLD_FLOW = "flow";
	const FOLD_BLOCK = "block";
	const FOLD_QUOTED = "quoted";
	function foldFlowLines(text, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
		if (!lineWidth || lineWidth < 0) return text;
		if (lineWidth < minContentWidth) minContentWidth = 0;
		const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
		if (text.length <= endStep) return text;
		const folds = [];
		const escapedFolds = {};
		let end = lineWidth - indent.length;
		if (typeof indentAtStart === "number") {
			if (indentAtStart > lineWidth - Math.max(2, minContentWidth)) folds.push(0);
			else end = lineWidth - indentAtStart;
		}
		let split = void 0;
		let prev = void 0;
		let overflow = false;
		let i = -1;
		let escStart = -1;
		let escEnd = -1;
		if (mode === FOLD_BLOCK) {
			i = consumeMoreIndentedLines(text, i, indent.length);
			if (i !== -1) end = i + endStep;
		}
		for (let ch; ch = text[i += 1];) {
			if (mode === FOLD_QUOTED && ch === "\\") {
				escStart = i;
				switch (text[i + 1]) {
					case "x":
						i += 3;
						break;
					case "u":
						i += 5;
						break;
					case "U":
						i += 9;
						break;
					default: i += 1;
				}
				escEnd = i;
			}
			if (ch === "\n") {
				if (mode === FOLD_BLOCK) i = consumeMoreIndentedLines(text, i, indent.length);
				end = i + indent.length + endStep;
				split = void 0;
			} else {
				if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
					const next = text[i + 1];
					if (next && next !== " " && next !== "\n" && next !== "	") split = i;
				}
				if (i >= end) {
					if (split) {
						folds.push(split);
						end = split + endStep;
						split = void 0;
					} else if (mode === FOLD_QUOTED) {
						while (prev === " " || prev === "	") {
							prev = ch;
							ch = text[i += 1];
							overflow = true;
						}
						const j = i > escEnd + 1 ? i - 2 : escStart - 1;
						if (escapedFolds[j]) return text;
						folds.push(j);
						escapedFolds[j] = true;
						end = j + endStep;
						split = void 0;
					} else overflow = true;
				}
			}
			prev = ch;
		}
		if (overflow && onOverflow) onOverflow();
		if (folds.length === 0) return text;
		if (onFold) onFold();
		let res = text.slice(0, folds[0]);
		for (let i = 0; i < folds.length; ++i) {
			const fold = folds[i];
			const end = folds[i + 1] || text.length;
			if (fold === 0) res = `\n${indent}${text.slice(0, end)}`;
			else {
				if (mode === FOLD_QUOTED && escapedFolds[fold]) res += `${text[fold]}\\`;
				res += `\n${indent}${text.slice(fold + 1, end)}`;
			}
		}
		return res;
	}
	function consumeMoreIndentedLines(text, i, indent) {
		let end = i;
		let start = i + 1;
		let ch = text[start];
		while (ch === " " || ch === "	") if (i < start + indent) ch = text[++i];
		else {
			do
				ch = text[++i];
			while (ch && ch !== "\n");
			end = i;
			start = i + 1;
			ch = text[start];
		}
		return end;
	}
	exports.FOLD_BLOCK = FOLD_BLOCK;
	exports.FOLD_FLOW = FOLD_FLOW;
	exports.FOLD_QUOTED = FOLD_QUOTED;
	exports.foldFlowLines = foldFlowLines;
}));
// node_modules/yaml/dist/stringify/stringifyString.js
var require_stringifyString = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var foldFlowLines = require_foldFlowLines();
	const getFoldOptions = (ctx, isBlock) => ({
		indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
		lineWidth: ctx.options.lineWidth,
		minContentWidth: ctx.options.minContentWidth
	});
	const containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
	function lineLengthOverLimit(str, lineWidth, indentLength) {
		if (!lineWidth || lineWidth < 0) return false;
		const limit = lineWidth - indentLength;
		const strLen = str.length;
		if (strLen <= limit) return false;
		for (let i = 0, start = 0; i < strLen; ++i) if (str[i] === "\n") {
			if (i - start > limit) return true;
			start = i + 1;
			if (strLen - start <= limit) return false;
		}
		return true;
	}
	function doubleQuotedString(value, ctx) {
		const json = JSON.stringify(value);
		if (ctx.options.doubleQuotedAsJSON) return json;
		const { implicitKey } = ctx;
		const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
		const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
		let str = "";
		let start = 0;
		for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
			if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n") {
				str += json.slice(start, i) + "\\ ";
				i += 1;
				start = i;
				ch = "\\";
			}
			if (ch === "\\") switch (json[i + 1]) {
				case "u":
					{
						str += json.slice(start, i);
						const code = json.substr(i + 2, 4);
						switch (code) {
							case "0000":
								str += "\\0";
								break;
							case "0007":
								str += "\\a";
								break;
							case "000b":
								str += "\\v";
								break;
							case "001b":
								str += "\\e";
								break;
							case "0085":
								str += "\\N";
								break;
							case "00a0":
								str += "\\_";
								break;
							case "2028":
								str += "\\L";
								break;
							case "2029":
								str += "\\P";
								break;
							default: if (code.substr(0, 2) === "00") str += "\\x" + code.substr(2);
							else str += json.substr(i, 6);
						}
						i += 5;
						start = i + 1;
					}
					break;
				case "n":
					if (implicitKey || json[i + 2] === "\"" || json.length < minMultiLineLength) i += 1;
					else {
						str += json.slice(start, i) + "\n\n";
						while (json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== "\"") {
							str += "\n";
							i += 2;
						}
						str += indent;
						if (json[i + 2] === " ") str += "\\";
						i += 1;
						start = i + 1;
					}
					break;
				default: i += 1;
			}
		}
		str = start ? str + json.slice(start) : json;
		return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
	}
	function singleQuotedString(value, ctx) {
		if (ctx.options.singleQuote === false || ctx.implicitKey && value.includes("\n") || /[ \t]\n|\n[ \t]/.test(value)) return doubleQuotedString(value, ctx);
		const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
		const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&\n${indent}`) + "'";
		return ctx.implicitKey ? res : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
	}
	function quotedString(value, ctx) {
		const { singleQuote } = ctx.options;
		let qs;
		if (singleQuote === false) qs = doubleQuotedString;
		else {
			const hasDouble = value.includes("\"");
			const hasSingle = value.includes("'");
			if (hasDouble && !hasSingle) qs = singleQuotedString;
			else if (hasSingle && !hasDouble) qs = doubleQuotedString;
			else qs = singleQuote ? singleQuotedString : doubleQuotedString;
		}
		return qs(value, ctx);
	}
	let blockEndNewlines;
	try {
		blockEndNewlines = /* @__PURE__ */ new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
	} catch {
		blockEndNewlines = /\n+(?!\n|$)/g;
	}
	function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
		const { blockQuote, commentString, lineWidth } = ctx.options;
		if (!blockQuote || /\n[\t ]+$/.test(value)) return quotedString(value, ctx);
		const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : "");
		const literal = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.Scalar.BLOCK_FOLDED ? false : type === Scalar.Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value, lineWidth, indent.length);
		if (!value) return literal ? "|\n" : ">\n";
		let chomp;
		let endStart;
		for (endStart = value.length; endStart > 0; --endStart) {
			const ch = value[endStart - 1];
			if (ch !== "\n" && ch !== "	" && ch !== " ") break;
		}
		let end = value.substring(endStart);
		const endNlPos = end.indexOf("\n");
		if (endNlPos === -1) chomp = "-";
		else if (value === end || endNlPos !== end.length - 1) {
			chomp = "+";
			if (onChompKeep) onChompKeep();
		} else chomp = "";
		if (end) {
			value = value.slice(0, -end.length);
			if (end[end.length - 1] === "\n") end = end.slice(0, -1);
			end = end.replace(blockEndNewlines, `$&${indent}`);
		}
		let startWithSpace = false;
		let startEnd;
		let startNlPos = -1;
		for (startEnd = 0; startEnd < value.length; ++startEnd) {
			const ch = value[startEnd];
			if (ch === " ") startWithSpace = true;
			else if (ch === "\n") startNlPos = startEnd;
			else break;
		}
		let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
		if (start) {
			value = value.substring(start.length);
			start = start.replace(/\n+/g, `$&${indent}`);
		}
		let header = (startWithSpace ? indent ? "2" : "1" : "") + chomp;
		if (comment) {
			header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
			if (onComment) onComment();
		}
		if (!literal) {
			const foldedValue = value.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
			let literalFallback = false;
			const foldOptions = getFoldOptions(ctx, true);
			if (blockQuote !== "folded" && type !== Scalar.Scalar.BLOCK_FOLDED) foldOptions.onOverflow = () => {
				literalFallback = true;
			};
			const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
			if (!literalFallback) return `>${header}\n${indent}${body}`;
		}
		value = value.replace(/\n+/g, `$&${indent}`);
		return `|${header}\n${indent}${start}${value}${end}`;
	}
	function plainString(item, ctx, onComment, onChompKeep) {
		const { type, value } = item;
		const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
		if (implicitKey && value.includes("\n") || inFlow && /[[\]{},]/.test(value)) return quotedString(value, ctx);
		if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) return implicitKey || inFlow || !value.includes("\n") ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
		if (!implicitKey && !inFlow && type !== Scalar.Scalar.PLAIN && value.includes("\n")) return blockString(item, ctx, onComment, onChompKeep);
		if (containsDocumentMarker(value)) {
			if (indent === "") {
				ctx.forceBlockIndent = true;
				return blockString(item, ctx, onComment, onChompKeep);
			} else if (implicitKey && indent === indentStep) return quotedString(value, ctx);
		}
		const str = value.replace(/\n+/g, `$&\n${indent}`);
		if (actualString) {
			const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
			const { compat, tags } = ctx.doc.schema;
			if (tags.some(test) || compat?.some(test)) return quotedString(value, ctx);
		}
		return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
	}
	function stringifyString(item, ctx, onComment, onChompKeep) {
		const { implicitKey, inFlow } = ctx;
		const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
		let { type } = item;
		if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
			if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value)) type = Scalar.Scalar.QUOTE_DOUBLE;
		}
		const _stringify = (_type) => {
			switch (_type) {
				case Scalar.Scalar.BLOCK_FOLDED:
				case Scalar.Scalar.BLOCK_LITERAL: return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
				case Scalar.Scalar.QUOTE_DOUBLE: return doubleQuotedString(ss.value, ctx);
				case Scalar.Scalar.QUOTE_SINGLE: return singleQuotedString(ss.value, ctx);
				case Scalar.Scalar.PLAIN: return plainString(ss, ctx, onComment, onChompKeep);
				default: return null;
			}
		};
		let res = _stringify(type);
		if (res === null) {
			const { defaultKeyType, defaultStringType } = ctx.options;
			const t = implicitKey && defaultKeyType || defaultStringType;
			res = _stringify(t);
			if (res === null) throw new Error(`Unsupported default string type ${t}`);
		}
		return res;
	}
	exports.stringifyString = stringifyString;
}));
// node_modules/yaml/dist/stringify/stringify.js
var require_stringify = /* @__PURE__ */ __commonJSMin(((exports) => {
	var anchors = require_anchors();
	var identity = require_identity();
	var stringifyComment = require_stringifyComment();
	var stringifyString = require_stringifyString();
	function createStringifyContext(doc, options) {
		const opt = Object.assign({
			blockQuote: true,
			commentString: stringifyComment.stringifyComment,
			defaultKeyType: null,
			defaultStringType: "PLAIN",
			directives: null,
			doubleQuotedAsJSON: false,
			doubleQuotedMinMultiLineLength: 40,
			falseStr: "false",
			flowCollectionPadding: true,
			indentSeq: true,
			lineWidth: 80,
			minContentWidth: 20,
			nullStr: "null",
			simpleKeys: false,
			singleQuote: null,
			trailingComma: false,
			trueStr: "true",
			verifyAliasOrder: true
		}, doc.schema.toStringOptions, options);
		let inFlow;
		switch (opt.collectionStyle) {
			case "block":
				inFlow = false;
				break;
			case "flow":
				inFlow = true;
				break;
			default: inFlow = null;
		}
		return {
			anchors: /* @__PURE__ */ new Set(),
			doc,
			flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
			indent: "",
			indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
			inFlow,
			options: opt
		};
	}
	function getTagObject(tags, item) {
		if (item.tag) {
			const match = tags.filter((t) => t.tag === item.tag);
			if (match.length > 0) return match.find((t) => t.format === item.format) ?? match[0];
		}
		let tagObj = void 0;
		let obj;
		if (identity.isScalar(item)) {
			obj = item.value;
			let match = tags.filter((t) => t.identify?.(obj));
			if (match.length > 1) {
				const testMatch = match.filter((t) => t.test);
				if (testMatch.length > 0) match = testMatch;
			}
			tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
		} else {
			obj = item;
			tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
		}
		if (!tagObj) {
			const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
			throw new Error(`Tag not resolved for ${name} value`);
		}
		return tagObj;
	}
	function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
		if (!doc.directives) return "";
		const props = [];
		const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
		if (anchor && anchors.anchorIsValid(anchor)) {
			anchors$1.add(anchor);
			props.push(`&${anchor}`);
		}
		const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
		if (tag) props.push(doc.directives.tagString(tag));
		return props.join(" ");
	}
	function stringify(item, ctx, onComment, onChompKeep) {
		if (identity.isPair(item)) return item.toString(ctx, onComment, onChompKeep);
		if (identity.isAlias(item)) {
			if (ctx.doc.directives) return item.toString(ctx);
			if (ctx.resolvedAliases?.has(item)) throw new TypeError(`Cannot stringify circular structure without alias nodes`);
			else {
				if (ctx.resolvedAliases) ctx.resolvedAliases.add(item);
				else ctx.resolvedAliases = /* @__PURE__ */ new Set([item]);
				item = item.resolve(ctx.doc);
			}
		}
		let tagObj = void 0;
		const node = identity.isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
		tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
		const props = stringifyProps(node, tagObj, ctx);
		if (props.length > 0) ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
		const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : identity.isScalar(node) ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
		if (!props) return str;
		return identity.isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}\n${ctx.indent}${str}`;
	}
	exports.createStringifyContext = createStringifyContext;
	exports.stringify = stringify;
}));
// node_modules/yaml/dist/stringify/stringifyPair.js
var require_stringifyPair = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
		const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
		let keyComment = identity.isNode(key) && key.comment || null;
		if (simpleKeys) {
			if (keyComment) throw new Error("With simple keys, key nodes cannot have comments");
			if (identity.isCollection(key) || !identity.isNode(key) && typeof key === "object") throw new Error("With simple keys, collection cannot be used as a key value");
		}
		let explicitKey = !simpleKeys && (!key || keyComment && value == null && !ctx.inFlow || identity.isCollection(key) || (identity.isScalar(key) ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL : typeof key === "object"));
		ctx = Object.assign({}, ctx, {
			allNullValues: false,
			implicitKey: !explicitKey && (simpleKeys || !allNullValues),
			indent: indent + indentStep
		});
		let keyCommentDone = false;
		let chompKeep = false;
		let str = stringify.stringify(key, ctx, () => keyCommentDone = true, () => chompKeep = true);
		if (!explicitKey && !ctx.inFlow && str.length > 1024) {
			if (simpleKeys) throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
			explicitKey = true;
		}
		if (ctx.inFlow) {
			if (allNullValues || value == null) {
				if (keyCommentDone && onComment) onComment();
				return str === "" ? "?" : explicitKey ? `? ${str}` : str;
			}
		} else if (allNullValues && !simpleKeys || value == null && explicitKey) {
			str = `? ${str}`;
			if (keyComment && !keyCommentDone) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
			else if (chompKeep && onChompKeep) onChompKeep();
			return str;
		}
		if (keyCommentDone) keyComment = null;
		if (explicitKey) {
			if (keyComment) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
			str = `? ${str}\n${indent}:`;
		} else {
			str = `${str}:`;
			if (keyComment) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
		}
		let vsb, vcb, valueComment;
		if (identity.isNode(value)) {
			vsb = !!value.spaceBefore;
			vcb = value.commentBefore;
			valueComment = value.comment;
		} else {
			vsb = false;
			vcb = null;
			valueComment = null;
			if (value && typeof value === "object") value = doc.createNode(value);
		}
		ctx.implicitKey = false;
		if (!explicitKey && !keyComment && identity.isScalar(value)) ctx.indentAtStart = str.length + 1;
		chompKeep = false;
		if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && identity.isSeq(value) && !value.flow && !value.tag && !value.anchor) ctx.indent = ctx.indent.substring(2);
		let valueCommentDone = false;
		const valueStr = stringify.stringify(value, ctx, () => valueCommentDone = true, () => chompKeep = true);
		let ws = " ";
		if (keyComment || vsb || vcb) {
			ws = vsb ? "\n" : "";
			if (vcb) {
				const cs = commentString(vcb);
				ws += `\n${stringifyComment.indentComment(cs, ctx.indent)}`;
			}
			if (valueStr === "" && !ctx.inFlow) {
				if (ws === "\n" && valueComment) ws = "\n\n";
			} else ws += `\n${ctx.indent}`;
		} else if (!explicitKey && identity.isCollection(value)) {
			const vs0 = valueStr[0];
			const nl0 = valueStr.indexOf("\n");
			const hasNewline = nl0 !== -1;
			const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
			if (hasNewline || !flow) {
				let hasPropsLine = false;
				if (hasNewline && (vs0 === "&" || vs0 === "!")) {
					let sp0 = valueStr.indexOf(" ");
					if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") sp0 = valueStr.indexOf(" ", sp0 + 1);
					if (sp0 === -1 || nl0 < sp0) hasPropsLine = true;
				}
				if (!hasPropsLine) ws = `\n${ctx.indent}`;
			}
		} else if (valueStr === "" || valueStr[0] === "\n") ws = "";
		str += ws + valueStr;
		if (ctx.inFlow) {
			if (valueCommentDone && onComment) onComment();
		} else if (valueComment && !valueCommentDone) str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
		else if (chompKeep && onChompKeep) onChompKeep();
		return str;
	}
	exports.stringifyPair = stringifyPair;
}));
// node_modules/yaml/dist/log.js
var require_log = /* @__PURE__ */ __commonJSMin(((exports) => {
	var node_process = (/* @__PURE__ */ __require())("process");
	function debug(logLevel, ...messages) {
		if (logLevel === "debug") console.log(...messages);
	}
	function warn(logLevel, warning) {
		if (logLevel === "debug" || logLevel === "warn") {
			if (typeof node_process.emitWarning === "function") node_process.emitWarning(warning);
			else console.warn(warning);
		}
	}
	exports.debug = debug;
	exports.warn = warn;
}));
// node_modules/yaml/dist/schema/yaml-1.1/merge.js
var require_merge = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	const MERGE_KEY = "<<";
	const merge = {
		identify: (value) => value === MERGE_KEY || typeof value === "symbol" && value.description === MERGE_KEY,
		default: "key",
		tag: "tag:yaml.org,2002:merge",
		test: /^<<$/,
		resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), { addToJSMap: addMergeToJSMap }),
		stringify: () => MERGE_KEY
	};
	const isMergeKey = (ctx, key) => (merge.identify(key) || identity.isScalar(key) && (!key.type || key.type === Scalar.Scalar.PLAIN) && merge.identify(key.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge.tag && tag.default);
	function addMergeToJSMap(ctx, map, value) {
		const source = resolveAliasValue(ctx, value);
		if (identity.isSeq(source)) for (const it of source.items) mergeValue(ctx, map, it);
		else if (Array.isArray(source)) for (const it of source) mergeValue(ctx, map, it);
		else mergeValue(ctx, map, source);
	}
	function mergeValue(ctx, map, value) {
		const source = resolveAliasValue(ctx, value);
		if (!identity.isMap(source)) throw new Error("Merge sources must be maps or map aliases");
		const srcMap = source.toJSON(null, ctx, Map);
		for (const [key, value] of srcMap) if (map instanceof Map) {
			if (!map.has(key)) map.set(key, value);
		} else if (map instanceof Set) map.add(key);
		else if (!Object.prototype.hasOwnProperty.call(map, key)) Object.defineProperty(map, key, {
			value,
			writable: true,
			enumerable: true,
			configurable: true
		});
		return map;
	}
	function resolveAliasValue(ctx, value) {
		return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
	}
	exports.addMergeToJSMap = addMergeToJSMap;
	exports.isMergeKey = isMergeKey;
	exports.merge = merge;
}));
// node_modules/yaml/dist/nodes/addPairToJSMap.js
var require_addPairToJSMap = /* @__PURE__ */ __commonJSMin(((exports) => {
	var log = require_log();
	var merge = require_merge();
	var stringify = require_stringify();
	var identity = require_identity();
	var toJS = require_toJS();
	function addPairToJSMap(ctx, map, { key, value }) {
		if (identity.isNode(key) && key.addToJSMap) key.addToJSMap(ctx, map, value);
		else if (merge.isMergeKey(ctx, key)) merge.addMergeToJSMap(ctx, map, value);
		else {
			const jsKey = toJS.toJS(key, "", ctx);
			if (map instanceof Map) map.set(jsKey, toJS.toJS(value, jsKey, ctx));
			else if (map instanceof Set) map.add(jsKey);
			else {
				const stringKey = stringifyKey(key, jsKey, ctx);
				const jsValue = toJS.toJS(value, stringKey, ctx);
				if (stringKey in map) Object.defineProperty(map, stringKey, {
					value: jsValue,
					writable: true,
					enumerable: true,
					configurable: true
				});
				else map[stringKey] = jsValue;
			}
		}
		return map;
	}
	function stringifyKey(key, jsKey, ctx) {
		if (jsKey === null) return "";
		if (typeof jsKey !== "object") return String(jsKey);
		if (identity.isNode(key) && ctx?.doc) {
			const strCtx = stringify.createStringifyContext(ctx.doc, {});
			strCtx.anchors = /* @__PURE__ */ new Set();
			for (const node of ctx.anchors.keys()) strCtx.anchors.add(node.anchor);
			strCtx.inFlow = true;
			strCtx.inStringifyKey = true;
			const strKey = key.toString(strCtx);
			if (!ctx.mapKeyWarned) {
				let jsonStr = JSON.stringify(strKey);
				if (jsonStr.length > 40) jsonStr = jsonStr.substring(0, 36) + "...\"";
				log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
				ctx.mapKeyWarned = true;
			}
			return strKey;
		}
		return JSON.stringify(jsKey);
	}
	exports.addPairToJSMap = addPairToJSMap;
}));
// node_modules/yaml/dist/nodes/Pair.js
var require_Pair = /* @__PURE__ */ __commonJSMin(((exports) => {
	var createNode = require_createNode();
	var stringifyPair = require_stringifyPair();
	var addPairToJSMap = require_addPairToJSMap();
	var identity = require_identity();
	function createPair(key, value, ctx) {
		return new Pair(createNode.createNode(key, void 0, ctx), createNode.createNode(value, void 0, ctx));
	}
	var Pair = class Pair {
		constructor(key, value = null) {
			Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
			this.key = key;
			this.value = value;
		}
		clone(schema) {
			let { key, value } = this;
			if (identity.isNode(key)) key = key.clone(schema);
			if (identity.isNode(value)) value = value.clone(schema);
			return new Pair(key, value);
		}
		toJSON(_, ctx) {
			const pair = ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
			return addPairToJSMap.addPairToJSMap(ctx, pair, this);
		}
		toString(ctx, onComment, onChompKeep) {
			return ctx?.doc ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
		}
	};
	exports.Pair = Pair;
	exports.createPair = createPair;
}));
// node_modules/yaml/dist/stringify/stringifyCollection.js
var require_stringifyCollection = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyCollection(collection, ctx, options) {
		return (ctx.inFlow ?? collection.flow ? stringifyFlowCollection : stringifyBlockCollection)(collection, ctx, options);
	}
	function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
		const { indent, options: { commentString } } = ctx;
		const itemCtx = Object.assign({}, ctx, {
			indent: itemIndent,
			type: null
		});
		let chompKeep = false;
		const lines = [];
		for (let i = 0; i < items.length; ++i) {
			const item = items[i];
			let comment = null;
			if (identity.isNode(item)) {
				if (!chompKeep && item.spaceBefore) lines.push("");
				addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
				if (item.comment) comment = item.comment;
			} else if (identity.isPair(item)) {
				const ik = identity.isNode(item.key) ? item.key : null;
				if (ik) {
					if (!chompKeep && ik.spaceBefore) lines.push("");
					addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
				}
			}
			chompKeep = false;
			let str = stringify.stringify(item, itemCtx, () => comment = null, () => chompKeep = true);
			if (comment) str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
			if (chompKeep && comment) chompKeep = false;
			lines.push(blockItemPrefix + str);
		}
		let str;
		if (lines.length === 0) str = flowChars.start + flowChars.end;
		else {
			str = lines[0];
			for (let i = 1; i < lines.length; ++i) {
				const line = lines[i];
				str += line ? `\n${indent}${line}` : "\n";
			}
		}
		if (comment) {
			str += "\n" + stringifyComment.indentComment(commentString(comment), indent);
			if (onComment) onComment();
		} else if (chompKeep && onChompKeep) onChompKeep();
		return str;
	}
	function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
		const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
		itemIndent += indentStep;
		const itemCtx = Object.assign({}, ctx, {
			indent: itemIndent,
			inFlow: true,
			type: null
		});
		let reqNewline = false;
		let linesAtValue = 0;
		const lines = [];
		for (let i = 0; i < items.length; ++i) {
			const item = items[i];
			let comment = null;
			if (identity.isNode(item)) {
				if (item.spaceBefore) lines.push("");
				addCommentBefore(ctx, lines, item.commentBefore, false);
				if (item.comment) comment = item.comment;
			} else if (identity.isPair(item)) {
				const ik = identity.isNode(item.key) ? item.key : null;
				if (ik) {
					if (ik.spaceBefore) lines.push("");
					addCommentBefore(ctx, lines, ik.commentBefore, false);
					if (ik.comment) reqNewline = true;
				}
				const iv = identity.isNode(item.value) ? item.value : null;
				if (iv) {
					if (iv.comment) comment = iv.comment;
					if (iv.commentBefore) reqNewline = true;
				} else if (item.value == null && ik?.comment) comment = ik.comment;
			}
			if (comment) reqNewline = true;
			let str = stringify.stringify(item, itemCtx, () => comment = null);
			reqNewline || (reqNewline = lines.length > linesAtValue || str.includes("\n"));
			if (i < items.length - 1) str += ",";
			else if (ctx.options.trailingComma) {
				if (ctx.options.lineWidth > 0) reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
				if (reqNewline) str += ",";
			}
			if (comment) str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
			lines.push(str);
			linesAtValue = lines.length;
		}
		const { start, end } = flowChars;
		if (lines.length === 0) return start + end;
		else {
			if (!reqNewline) {
				const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
				reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
			}
			if (reqNewline) {
				let str = start;
				for (const line of lines) str += line ? `\n${indentStep}${indent}${line}` : "\n";
				return `${str}\n${indent}${end}`;
			} else return `${start}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
		}
	}
	function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
		if (comment && chompKeep) comment = comment.replace(/^\n+/, "");
		if (comment) {
			const ic = stringifyComment.indentComment(commentString(comment), indent);
			lines.push(ic.trimStart());
		}
	}
	exports.stringifyCollection = stringifyCollection;
}));
// node_modules/yaml/dist/nodes/YAMLMap.js
var require_YAMLMap = /* @__PURE__ */ __commonJSMin(((exports) => {
	var stringifyCollection = require_stringifyCollection();
	var addPairToJSMap = require_addPairToJSMap();
	var Collection = require_Collection();
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	function findPair(items, key) {
		const k = identity.isScalar(key) ? key.value : key;
		for (const it of items) if (identity.isPair(it)) {
			if (it.key === key || it.key === k) return it;
			if (identity.isScalar(it.key) && it.key.value === k) return it;
		}
	}
	var YAMLMap = class extends Collection.Collection {
		static get tagName() {
			return "tag:yaml.org,2002:map";
		}
		constructor(schema) {
			super(identity.MAP, schema);
			this.items = [];
		}
		static from(schema, obj, ctx) {
			const { keepUndefined, replacer } = ctx;
			const map = new this(schema);
			const add = (key, value) => {
				if (typeof replacer === "function") value = replacer.call(obj, key, value);
				else if (Array.isArray(replacer) && !replacer.includes(key)) return;
				if (value !== void 0 || keepUndefined) map.items.push(Pair.createPair(key, value, ctx));
			};
			if (obj instanceof Map) for (const [key, value] of obj) add(key, value);
			else if (obj && typeof obj === "object") for (const key of Object.keys(obj)) add(key, obj[key]);
			if (typeof schema.sortMapEntries === "function") map.items.sort(schema.sortMapEntries);
			return map;
		}
		add(pair, overwrite) {
			let _pair;
			if (identity.isPair(pair)) _pair = pair;
			else if (!pair || typeof pair !== "object" || !("key" in pair)) _pair = new Pair.Pair(pair, pair?.value);
			else _pair = new Pair.Pair(pair.key, pair.value);
			const prev = findPair(this.items, _pair.key);
			const sortEntries = this.schema?.sortMapEntries;
			if (prev) {
				if (!overwrite) throw new Error(`Key ${_pair.key} already set`);
				if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value)) prev.value.value = _pair.value;
				else prev.value = _pair.value;
			} else if (sortEntries) {
				const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
				if (i === -1) this.items.push(_pair);
				else this.items.splice(i, 0, _pair);
			} else this.items.push(_pair);
		}
		delete(key) {
			const it = findPair(this.items, key);
			if (!it) return false;
			return this.items.splice(this.items.indexOf(it), 1).length > 0;
		}
		get(key, keepScalar) {
			const node = findPair(this.items, key)?.value;
			return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? void 0;
		}
		has(key) {
			return !!findPair(this.items, key);
		}
		set(key, value) {
			this.add(new Pair.Pair(key, value), true);
		}
		toJSON(_, ctx, Type) {
			const map = Type ? new Type() : ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
			if (ctx?.onCreate) ctx.onCreate(map);
			for (const item of this.items) addPairToJSMap.addPairToJSMap(ctx, map, item);
			return map;
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			for (const item of this.items) if (!identity.isPair(item)) throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
			if (!ctx.allNullValues && this.hasAllNullValues(false)) ctx = Object.assign({}, ctx, { allNullValues: true });
			return stringifyCollection.stringifyCollection(this, ctx, {
				blockItemPrefix: "",
				flowChars: {
					start: "{",
					end: "}"
				},
				itemIndent: ctx.indent || "",
				onChompKeep,
				onComment
			});
		}
	};
	exports.YAMLMap = YAMLMap;
	exports.findPair = findPair;
}));
// node_modules/yaml/dist/schema/common/map.js
var require_map = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var YAMLMap = require_YAMLMap();
	exports.map = {
		collection: "map",
		default: true,
		nodeClass: YAMLMap.YAMLMap,
		tag: "tag:yaml.org,2002:map",
		resolve(map, onError) {
			if (!identity.isMap(map)) onError("Expected a mapping for this tag");
			return map;
		},
		createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
	};
}));
// node_modules/yaml/dist/nodes/YAMLSeq.js
var require_YAMLSeq = /* @__PURE__ */ __commonJSMin(((exports) => {
	var createNode = require_createNode();
	var stringifyCollection = require_stringifyCollection();
	var Collection = require_Collection();
	var identity = require_identity();
	var Scalar = require_Scalar();
	var toJS = require_toJS();
	var YAMLSeq = class extends Collection.Collection {
		static get tagName() {
			return "tag:yaml.org,2002:seq";
		}
		constructor(schema) {
			super(identity.SEQ, schema);
			this.items = [];
		}
		add(value) {
			this.items.push(value);
		}
		delete(key) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") return false;
			return this.items.splice(idx, 1).length > 0;
		}
		get(key, keepScalar) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") return void 0;
			const it = this.items[idx];
			return !keepScalar && identity.isScalar(it) ? it.value : it;
		}
		has(key) {
			const idx = asItemIndex(key);
			return typeof idx === "number" && idx < this.items.length;
		}
		set(key, value) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") throw new Error(`Expected a valid index, not ${key}.`);
			const prev = this.items[idx];
			if (identity.isScalar(prev) && Scalar.isScalarValue(value)) prev.value = value;
			else this.items[idx] = value;
		}
		toJSON(_, ctx) {
			const seq = [];
			if (ctx?.onCreate) ctx.onCreate(seq);
			let i = 0;
			for (const item of this.items) seq.push(toJS.toJS(item, String(i++), ctx));
			return seq;
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			return stringifyCollection.stringifyCollection(this, ctx, {
				blockItemPrefix: "- ",
				flowChars: {
					start: "[",
					end: "]"
				},
				itemIndent: (ctx.indent || "") + "  ",
				onChompKeep,
				onComment
			});
		}
		static from(schema, obj, ctx) {
			const { replacer } = ctx;
			const seq = new this(schema);
			if (obj && Symbol.iterator in Object(obj)) {
				let i = 0;
				for (let it of obj) {
					if (typeof replacer === "function") {
						const key = obj instanceof Set ? it : String(i++);
						it = replacer.call(obj, key, it);
					}
					seq.items.push(createNode.createNode(it, void 0, ctx));
				}
			}
			return seq;
		}
	};
	function asItemIndex(key) {
		let idx = identity.isScalar(key) ? key.value : key;
		if (idx && typeof idx === "string") idx = Number(idx);
		return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
	}
	exports.YAMLSeq = YAMLSeq;
}));
// node_modules/yaml/dist/schema/common/seq.js
var require_seq = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var YAMLSeq = require_YAMLSeq();
	exports.seq = {
		collection: "seq",
		default: true,
		nodeClass: YAMLSeq.YAMLSeq,
		tag: "tag:yaml.org,2002:seq",
		resolve(seq, onError) {
			if (!identity.isSeq(seq)) onError("Expected a sequence for this tag");
			return seq;
		},
		createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
	};
}));
// node_modules/yaml/dist/schema/common/string.js
var require_string = /* @__PURE__ */ __commonJSMin(((exports) => {
	var stringifyString = require_stringifyString();
	exports.string = {
		identify: (value) => typeof value === "string",
		default: true,
		tag: "tag:yaml.org,2002:str",
		resolve: (str) => str,
		stringify(item, ctx, onComment, onChompKeep) {
			ctx = Object.assign({ actualString: true }, ctx);
			return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
		}
	};
}));
// node_modules/yaml/dist/schema/common/null.js
var require_null = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	const nullTag = {
		identify: (value) => value == null,
		createNode: () => new Scalar.Scalar(null),
		default: true,
		tag: "tag:yaml.org,2002:null",
		test: /^(?:~|[Nn]ull|NULL)?$/,
		resolve: () => new Scalar.Scalar(null),
		stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
	};
	exports.nullTag = nullTag;
}));
// node_modules/yaml/dist/schema/core/bool.js
var require_bool$1 = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	const boolTag = {
		identify: (value) => typeof value === "boolean",
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
		resolve: (str) => new Scalar.Scalar(str[0] === "t" || str[0] === "T"),
		stringify({ source, value }, ctx) {
			if (source && boolTag.test.test(source)) {
				if (value === (source[0] === "t" || source[0] === "T")) return source;
			}
			return value ? ctx.options.trueStr : ctx.options.falseStr;
		}
	};
	exports.boolTag = boolTag;
}));
// node_modules/yaml/dist/stringify/stringifyNumber.js
var require_stringifyNumber = /* @__PURE__ */ __commonJSMin(((exports) => {
	function stringifyNumber({ format, minFractionDigits, tag, value }) {
		if (typeof value === "bigint") return String(value);
		const num = typeof value === "number" ? value : Number(value);
		if (!isFinite(num)) return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
		let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
		if (!format && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
			let i = n.indexOf(".");
			if (i < 0) {
				i = n.length;
				n += ".";
			}
			let d = minFractionDigits - (n.length - i - 1);
			while (d-- > 0) n += "0";
		}
		return n;
	}
	exports.stringifyNumber = stringifyNumber;
}));
// node_modules/yaml/dist/schema/core/float.js
var require_float$1 = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var stringifyNumber = require_stringifyNumber();
	const floatNaN = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
		resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
		stringify: stringifyNumber.stringifyNumber
	};
	const floatExp = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "EXP",
		test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
		resolve: (str) => parseFloat(str),
		stringify(node) {
			const num = Number(node.value);
			return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
		}
	};
	exports.float = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
		resolve(str) {
			const node = new Scalar.Scalar(parseFloat(str));
			const dot = str.indexOf(".");
			if (dot !== -1 && str[str.length - 1] === "0") node.minFractionDigits = str.length - dot - 1;
			return node;
		},
		stringify: stringifyNumber.stringifyNumber
	};
	exports.floatExp = floatExp;
	exports.floatNaN = floatNaN;
}));
// node_modules/yaml/dist/schema/core/int.js
var require_int$1 = /* @__PURE__ */ __commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	const intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
	const intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
	function intStringify(node, radix, prefix) {
		const { value } = node;
		if (intIdentify(value) && value >= 0) return prefix + value.toString(radix);
		return stringifyNumber.stringifyNumber(node);
	}
	const intOct = {
		identify: (value) => intIdentify(value) && value >= 0,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "OCT",
		test: /^0o[0-7]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
		stringify: (node) => intStringify(node, 8, "0o")
	};
	const int = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		test: /^[-+]?[0-9]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
		stringify: stringifyNumber.stringifyNumber
	};
	const intHex = {
		identify: (value) => intIdentify(value) && value >= 0,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "HEX",
		test: /^0x[0-9a-fA-F]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
		stringify: (node) => intStringify(node, 16, "0x")
	};
	exports.int = int;
	exports.intHex = intHex;
	exports.intOct = intOct;
}));
// node_modules/yaml/dist/schema/core/schema.js
var require_schema$2 = /* @__PURE__ */ __commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var bool = require_bool$1();
	var float = require_float$1();
	var int = require_int$1();
	exports.schema = [
		map.map,
		seq.seq,
		string.string,
		_null.nullTag,
		bool.boolTag,
		int.intOct,
		int.int,
		int.intHex,
		float.floatNaN,
		float.floatExp,
		float.float
	];
}));
// node_modules/yaml/dist/schema/json/schema.js
var require_schema$1 = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var map = require_map();
	var seq = require_seq();
	function intIdentify(value) {
		return typeof value === "bigint" || Number.isInteger(value);
	}
	const stringifyJSON = ({ value }) => JSON.stringify(value);
	const jsonScalars = [
		{
			identify: (value) => typeof value === "string",
			default: true,
			tag: "tag:yaml.org,2002:str",
			resolve: (str) => str,
			stringify: stringifyJSON
		},
		{
			identify: (value) => value == null,
			createNode: () => new Scalar.Scalar(null),
			default: true,
			tag: "tag:yaml.org,2002:null",
			test: /^null$/,
			resolve: () => null,
			stringify: stringifyJSON
		},
		{
			identify: (value) => typeof value === "boolean",
			default: true,
			tag: "tag:yaml.org,2002:bool",
			test: /^true$|^false$/,
			resolve: (str) => str === "true",
			stringify: stringifyJSON
		},
		{
			identify: intIdentify,
			default: true,
			tag: "tag:yaml.org,2002:int",
			test: /^-?(?:0|[1-9][0-9]*)$/,
			resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
			stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
		},
		{
			identify: (value) => typeof value === "number",
			default: true,
			tag: "tag:yaml.org,2002:float",
			test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
			resolve: (str) => parseFloat(str),
			stringify: stringifyJSON
		}
	];
	exports.schema = [map.map, seq.seq].concat(jsonScalars, {
		default: true,
		tag: "",
		test: /^/,
		resolve(str, onError) {
			onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
			return str;
		}
	});
}));
// node_modules/yaml/dist/schema/yaml-1.1/binary.js
var require_binary = /* @__PURE__ */ __commonJSMin(((exports) => {
	var node_buffer = (/* @__PURE__ */ __require())("buffer");
	var Scalar = require_Scalar();
	var stringifyString = require_stringifyString();
	exports.binary = {
		identify: (value) => value instanceof Uint8Array,
		default: false,
		tag: "tag:yaml.org,2002:binary",
		resolve(src, onError) {
			if (typeof node_buffer.Buffer === "function") return node_buffer.Buffer.from(src, "base64");
			else if (typeof atob === "function") {
				const str = atob(src.replace(/[\n\r]/g, ""));
				const buffer = new Uint8Array(str.length);
				for (let i = 0; i < str.length; ++i) buffer[i] = str.charCodeAt(i);
				return buffer;
			} else {
				onError("This environment does not support reading binary tags; either Buffer or atob is required");
				return src;
			}
		},
		stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
			if (!value) return "";
			const buf = value;
			let str;
			if (typeof node_buffer.Buffer === "function") str = buf instanceof node_buffer.Buffer ? buf.toString("base64") : node_buffer.Buffer.from(buf.buffer).toString("base64");
			else if (typeof btoa === "function") {
				let s = "";
				for (let i = 0; i < buf.length; ++i) s += String.fromCharCode(buf[i]);
				str = btoa(s);
			} else throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
			type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
			if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
				const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
				const n = Math.ceil(str.length / lineWidth);
				const lines = new Array(n);
				for (let i = 0, o = 0; i < n; ++i, o += lineWidth) lines[i] = str.substr(o, lineWidth);
				str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? "\n" : " ");
			}
			return stringifyString.stringifyString({
				comment,
				type,
				value: str
			}, ctx, onComment, onChompKeep);
		}
	};
}));
// node_modules/yaml/dist/schema/yaml-1.1/pairs.js
var require_pairs = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	var YAMLSeq = require_YAMLSeq();
	function resolvePairs(seq, onError) {
		if (identity.isSeq(seq)) for (let i = 0; i < seq.items.length; ++i) {
			let item = seq.items[i];
			if (identity.isPair(item)) continue;
			else if (identity.isMap(item)) {
				if (item.items.length > 1) onError("Each pair must have its own sequence indicator");
				const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
				if (item.commentBefore) pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}\n${pair.key.commentBefore}` : item.commentBefore;
				if (item.comment) {
					const cn = pair.value ?? pair.key;
					cn.comment = cn.comment ? `${item.comment}\n${cn.comment}` : item.comment;
				}
				item = pair;
			}
			seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
		}
		else onError("Expected a sequence for this tag");
		return seq;
	}
	function createPairs(schema, iterable, ctx) {
		const { replacer } = ctx;
		const pairs = new YAMLSeq.YAMLSeq(schema);
		pairs.tag = "tag:yaml.org,2002:pairs";
		let i = 0;
		if (iterable && Symbol.iterator in Object(iterable)) for (let it of iterable) {
			if (typeof replacer === "function") it = replacer.call(iterable, String(i++), it);
			let key, value;
			if (Array.isArray(it)) {
				if (it.length === 2) {
					key = it[0];
					value = it[1];
				} else throw new TypeError(`Expected [key, value] tuple: ${it}`);
			} else if (it && it instanceof Object) {
				const keys = Object.keys(it);
				if (keys.length === 1) {
					key = keys[0];
					value = it[key];
				} else throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
			} else key = it;
			pairs.items.push(Pair.createPair(key, value, ctx));
		}
		return pairs;
	}
	const pairs = {
		collection: "seq",
		default: false,
		tag: "tag:yaml.org,2002:pairs",
		resolve: resolvePairs,
		createNode: createPairs
	};
	exports.createPairs = createPairs;
	exports.pairs = pairs;
	exports.resolvePairs = resolvePairs;
}));
// node_modules/yaml/dist/schema/yaml-1.1/omap.js
var require_omap = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var toJS = require_toJS();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var pairs = require_pairs();
	var YAMLOMap = class YAMLOMap extends YAMLSeq.YAMLSeq {
		constructor() {
			super();
			this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
			this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
			this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
			this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
			this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
			this.tag = YAMLOMap.tag;
		}
		toJSON(_, ctx) {
			if (!ctx) return super.toJSON(_);
			const map = /* @__PURE__ */ new Map();
			if (ctx?.onCreate) ctx.onCreate(map);
			for (const pair of this.items) {
				let key, value;
				if (identity.isPair(pair)) {
					key = toJS.toJS(pair.key, "", ctx);
					value = toJS.toJS(pair.value, key, ctx);
				} else key = toJS.toJS(pair, "", ctx);
				if (map.has(key)) throw new Error("Ordered maps must not include duplicate keys");
				map.set(key, value);
			}
			return map;
		}
		static from(schema, iterable, ctx) {
			const pairs$1 = pairs.createPairs(schema, iterable, ctx);
			const omap = new this();
			omap.items = pairs$1.items;
			return omap;
		}
	};
	YAMLOMap.tag = "tag:yaml.org,2002:omap";
	const omap = {
		collection: "seq",
		identify: (value) => value instanceof Map,
		nodeClass: YAMLOMap,
		default: false,
		tag: "tag:yaml.org,2002:omap",
		resolve(seq, onError) {
			const pairs$1 = pairs.resolvePairs(seq, onError);
			const seenKeys = [];
			for (const { key } of pairs$1.items) if (identity.isScalar(key)) {
				if (seenKeys.includes(key.value)) onError(`Ordered maps must not include duplicate keys: ${key.value}`);
				else seenKeys.push(key.value);
			}
			return Object.assign(new YAMLOMap(), pairs$1);
		},
		createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
	};
	exports.YAMLOMap = YAMLOMap;
	exports.omap = omap;
}));
// node_modules/yaml/dist/schema/yaml-1.1/bool.js
var require_bool = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	function boolStringify({ value, source }, ctx) {
		if (source && (value ? trueTag : falseTag).test.test(source)) return source;
		return value ? ctx.options.trueStr : ctx.options.falseStr;
	}
	const trueTag = {
		identify: (value) => value === true,
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
		resolve: () => new Scalar.Scalar(true),
		stringify: boolStringify
	};
	const falseTag = {
		identify: (value) => value === false,
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
		resolve: () => new Scalar.Scalar(false),
		stringify: boolStringify
	};
	exports.falseTag = falseTag;
	exports.trueTag = trueTag;
}));
// node_modules/yaml/dist/schema/yaml-1.1/float.js
var require_float = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var stringifyNumber = require_stringifyNumber();
	const floatNaN = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
		resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
		stringify: stringifyNumber.stringifyNumber
	};
	const floatExp = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "EXP",
		test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
		resolve: (str) => parseFloat(str.replace(/_/g, "")),
		stringify(node) {
			const num = Number(node.value);
			return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
		}
	};
	exports.float = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
		resolve(str) {
			const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, "")));
			const dot = str.indexOf(".");
			if (dot !== -1) {
				const f = str.substring(dot + 1).replace(/_/g, "");
				if (f[f.length - 1] === "0") node.minFractionDigits = f.length;
			}
			return node;
		},
		stringify: stringifyNumber.stringifyNumber
	};
	exports.floatExp = floatExp;
	exports.floatNaN = floatNaN;
}));
// node_modules/yaml/dist/schema/yaml-1.1/int.js
var require_int = /* @__PURE__ */ __commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	const intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
	function intResolve(str, offset, radix, { intAsBigInt }) {
		const sign = str[0];
		if (sign === "-" || sign === "+") offset += 1;
		str = str.substring(offset).replace(/_/g, "");
		if (intAsBigInt) {
			switch (radix) {
				case 2:
					str = `0b${str}`;
					break;
				case 8:
					str = `0o${str}`;
					break;
				case 16: str = `0x${str}`;
			}
			const n = BigInt(str);
			return sign === "-" ? BigInt(-1) * n : n;
		}
		const n = parseInt(str, radix);
		return sign === "-" ? -1 * n : n;
	}
	function intStringify(node, radix, prefix) {
		const { value } = node;
		if (intIdentify(value)) {
			const str = value.toString(radix);
			return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
		}
		return stringifyNumber.stringifyNumber(node);
	}
	const intBin = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "BIN",
		test: /^[-+]?0b[0-1_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
		stringify: (node) => intStringify(node, 2, "0b")
	};
	const intOct = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "OCT",
		test: /^[-+]?0[0-7_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
		stringify: (node) => intStringify(node, 8, "0")
	};
	const int = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		test: /^[-+]?[0-9][0-9_]*$/,
		resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
		stringify: stringifyNumber.stringifyNumber
	};
	const intHex = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "HEX",
		test: /^[-+]?0x[0-9a-fA-F_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
		stringify: (node) => intStringify(node, 16, "0x")
	};
	exports.int = int;
	exports.intBin = intBin;
	exports.intHex = intHex;
	exports.intOct = intOct;
}));
// node_modules/yaml/dist/schema/yaml-1.1/set.js
var require_set = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var YAMLSet = class YAMLSet extends YAMLMap.YAMLMap {
		constructor(schema) {
			super(schema);
			this.tag = YAMLSet.tag;
		}
		add(key) {
			let pair;
			if (identity.isPair(key)) pair = key;
			else if (key && typeof key === "object" && "key" in key && "value" in key && key.value === null) pair = new Pair.Pair(key.key, null);
			else pair = new Pair.Pair(key, null);
			if (!YAMLMap.findPair(this.items, pair.key)) this.items.push(pair);
		}
		get(key, keepPair) {
			const pair = YAMLMap.findPair(this.items, key);
			return !keepPair && identity.isPair(pair) ? identity.isScalar(pair.key) ? pair.key.value : pair.key : pair;
		}
		set(key, value) {
			if (typeof value !== "boolean") throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
			const prev = YAMLMap.findPair(this.items, key);
			if (prev && !value) this.items.splice(this.items.indexOf(prev), 1);
			else if (!prev && value) this.items.push(new Pair.Pair(key));
		}
		toJSON(_, ctx) {
			return super.toJSON(_, ctx, Set);
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			if (this.hasAllNullValues(true)) return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
			else throw new Error("Set items must all have null values");
		}
		static from(schema, iterable, ctx) {
			const { replacer } = ctx;
			const set = new this(schema);
			if (iterable && Symbol.iterator in Object(iterable)) for (let value of iterable) {
				if (typeof replacer === "function") value = replacer.call(iterable, value, value);
				set.items.push(Pair.createPair(value, null, ctx));
			}
			return set;
		}
	};
	YAMLSet.tag = "tag:yaml.org,2002:set";
	const set = {
		collection: "map",
		identify: (value) => value instanceof Set,
		nodeClass: YAMLSet,
		default: false,
		tag: "tag:yaml.org,2002:set",
		createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
		resolve(map, onError) {
			if (identity.isMap(map)) {
				if (map.hasAllNullValues(true)) return Object.assign(new YAMLSet(), map);
				else onError("Set items must all have null values");
			} else onError("Expected a mapping for this tag");
			return map;
		}
	};
	exports.YAMLSet = YAMLSet;
	exports.set = set;
}));
// node_modules/yaml/dist/schema/yaml-1.1/timestamp.js
var require_timestamp = /* @__PURE__ */ __commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	function parseSexagesimal(str, asBigInt) {
		const sign = str[0];
		const parts = sign === "-" || sign === "+" ? str.substring(1) : str;
		const num = (n) => asBigInt ? BigInt(n) : Number(n);
		const res = parts.replace(/_/g, "").split(":").reduce((res, p) => res * num(60) + num(p), num(0));
		return sign === "-" ? num(-1) * res : res;
	}
	function stringifySexagesimal(node) {
		let { value } = node;
		let num = (n) => n;
		if (typeof value === "bigint") num = (n) => BigInt(n);
		else if (isNaN(value) || !isFinite(value)) return stringifyNumber.stringifyNumber(node);
		let sign = "";
		if (value < 0) {
			sign = "-";
			value *= num(-1);
		}
		const _60 = num(60);
		const parts = [value % _60];
		if (value < 60) parts.unshift(0);
		else {
			value = (value - parts[0]) / _60;
			parts.unshift(value % _60);
			if (value >= 60) {
				value = (value - parts[0]) / _60;
				parts.unshift(value);
			}
		}
		return sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
	}
	const intTime = {
		identify: (value) => typeof value === "bigint" || Number.isInteger(value),
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "TIME",
		test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
		resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
		stringify: stringifySexagesimal
	};
	const floatTime = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "TIME",
		test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
		resolve: (str) => parseSexagesimal(str, false),
		stringify: stringifySexagesimal
	};
	const timestamp = {
		identify: (value) => value instanceof Date,
		default: true,
		tag: "tag:yaml.org,2002:timestamp",
		test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
		resolve(str) {
			const match = str.match(timestamp.test);
			if (!match) throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
			const [, year, month, day, hour, minute, second] = match.map(Number);
			const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
			let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
			const tz = match[8];
			if (tz && tz !== "Z") {
				let d = parseSexagesimal(tz, false);
				if (Math.abs(d) < 30) d *= 60;
				date -= 6e4 * d;
			}
			return new Date(date);
		},
		stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
	};
	exports.floatTime = floatTime;
	exports.intTime = intTime;
	exports.timestamp = timestamp;
}));
// node_modules/yaml/dist/schema/yaml-1.1/schema.js
var require_schema = /* @__PURE__ */ __commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var binary = require_binary();
	var bool = require_bool();
	var float = require_float();
	var int = require_int();
	var merge = require_merge();
	var omap = require_omap();
	var pairs = require_pairs();
	var set = require_set();
	var timestamp = require_timestamp();
	exports.schema = [
		map.map,
		seq.seq,
		string.string,
		_null.nullTag,
		bool.trueTag,
		bool.falseTag,
		int.intBin,
		int.intOct,
		int.int,
		int.intHex,
		float.floatNaN,
		float.floatExp,
		float.float,
		binary.binary,
		merge.merge,
		omap.omap,
		pairs.pairs,
		set.set,
		timestamp.intTime,
		timestamp.floatTime,
		timestamp.timestamp
	];
}));
// node_modules/yaml/dist/schema/tags.js
var require_tags = /* @__PURE__ */ __commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var bool = require_bool$1();
	var float = require_float$1();
	var int = require_int$1();
	var schema = require_schema$2();
	var schema$1 = require_schema$1();
	var binary = require_binary();
	var merge = require_merge();
	var omap = require_omap();
	var pairs = require_pairs();
	var schema$2 = require_schema();
	var set = require_set();
	var timestamp = require_timestamp();
	const schemas = /* @__PURE__ */ new Map([
		["core", schema.schema],
		["failsafe", [
			map.map,
			seq.seq,
			string.string
		]],
		["json", schema$1.schema],
		["yaml11", schema$2.schema],
		["yaml-1.1", schema$2.schema]
	]);
	const tagsByName = {
		binary: binary.binary,
		bool: bool.boolTag,
		float: float.float,
		floatExp: float.floatExp,
		floatNaN: float.floatNaN,
		floatTime: timestamp.floatTime,
		int: int.int,
		intHex: int.intHex,
		intOct: int.intOct,
		intTime: timestamp.intTime,
		map: map.map,
		merge: merge.merge,
		null: _null.nullTag,
		omap: omap.omap,
		pairs: pairs.pairs,
		seq: seq.seq,
		set: set.set,
		timestamp: timestamp.timestamp
	};
	function getTags(customTags, schemaName, addMergeTag) {
		const schemaTags = schemas.get(schemaName);
		if (schemaTags && !customTags) return addMergeTag && !schemaTags.includes(merge.merge) ? schemaTags.concat(merge.merge) : schemaTags.slice();
		let tags = schemaTags;
		if (!tags) {
			if (Array.isArray(customTags)) tags = [];
			else {
				const keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
				throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
			}
		}
		if (Array.isArray(customTags)) for (const tag of customTags) tags = tags.concat(tag);
		else if (typeof customTags === "function") tags = customTags(tags.slice());
		if (addMergeTag) tags = tags.concat(merge.merge);
		return tags.reduce((tags, tag) => {
			const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
			if (!tagObj) {
				const tagName = JSON.stringify(tag);
				const keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
				throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
			}
			if (!tags.includes(tagObj)) tags.push(tagObj);
			return tags;
		}, []);
	}
	exports.coreKnownTags = {
		"tag:yaml.org,2002:binary": binary.binary,
		"tag:yaml.org,2002:merge": merge.merge,
		"tag:yaml.org,2002:omap": omap.omap,
		"tag:yaml.org,2002:pairs": pairs.pairs,
		"tag:yaml.org,2002:set": set.set,
		"tag:yaml.org,2002:timestamp": timestamp.timestamp
	};
	exports.getTags = getTags;
}));
// node_modules/yaml/dist/schema/Schema.js
var require_Schema = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var map = require_map();
	var seq = require_seq();
	var string = require_string();
	var tags = require_tags();
	const sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
	exports.Schema = class Schema {
		constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
			this.compat = Array.isArray(compat) ? tags.getTags(compat, "compat") : compat ? tags.getTags(null, compat) : null;
			this.name = typeof schema === "string" && schema || "core";
			this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
			this.tags = tags.getTags(customTags, this.name, merge);
			this.toStringOptions = toStringDefaults ?? null;
			Object.defineProperty(this, identity.MAP, { value: map.map });
			Object.defineProperty(this, identity.SCALAR, { value: string.string });
			Object.defineProperty(this, identity.SEQ, { value: seq.seq });
			this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
		}
		clone() {
			const copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
			copy.tags = this.tags.slice();
			return copy;
		}
	};
}));
// node_modules/yaml/dist/stringify/stringifyDocument.js
var require_stringifyDocument = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyDocument(doc, options) {
		const lines = [];
		let hasDirectives = options.directives === true;
		if (options.directives !== false && doc.directives) {
			const dir = doc.directives.toString(doc);
			if (dir) {
				lines.push(dir);
				hasDirectives = true;
			} else if (doc.directives.docStart) hasDirectives = true;
		}
		if (hasDirectives) lines.push("---");
		const ctx = stringify.createStringifyContext(doc, options);
		const { commentString } = ctx.options;
		if (doc.commentBefore) {
			if (lines.length !== 1) lines.unshift("");
			const cs = commentString(doc.commentBefore);
			lines.unshift(stringifyComment.indentComment(cs, ""));
		}
		let chompKeep = false;
		let contentComment = null;
		if (doc.contents) {
			if (identity.isNode(doc.contents)) {
				if (doc.contents.spaceBefore && hasDirectives) lines.push("");
				if (doc.contents.commentBefore) {
					const cs = commentString(doc.contents.commentBefore);
					lines.push(stringifyComment.indentComment(cs, ""));
				}
				ctx.forceBlockIndent = !!doc.comment;
				contentComment = doc.contents.comment;
			}
			const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
			let body = stringify.stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
			if (contentComment) body += stringifyComment.lineComment(body, "", commentString(contentComment));
			if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") lines[lines.length - 1] = `--- ${body}`;
			else lines.push(body);
		} else lines.push(stringify.stringify(doc.contents, ctx));
		if (doc.directives?.docEnd) {
			if (doc.comment) {
				const cs = commentString(doc.comment);
				if (cs.includes("\n")) {
					lines.push("...");
					lines.push(stringifyComment.indentComment(cs, ""));
				} else lines.push(`... ${cs}`);
			} else lines.push("...");
		} else {
			let dc = doc.comment;
			if (dc && chompKeep) dc = dc.replace(/^\n+/, "");
			if (dc) {
				if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "") lines.push("");
				lines.push(stringifyComment.indentComment(commentString(dc), ""));
			}
		}
		return lines.join("\n") + "\n";
	}
	exports.stringifyDocument = stringifyDocument;
}));
// node_modules/yaml/dist/doc/Document.js
var require_Document = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Alias = require_Alias();
	var Collection = require_Collection();
	var identity = require_identity();
	var Pair = require_Pair();
	var toJS = require_toJS();
	var Schema = require_Schema();
	var stringifyDocument = require_stringifyDocument();
	var anchors = require_anchors();
	var applyReviver = require_applyReviver();
	var createNode = require_createNode();
	var directives = require_directives();
	function assertCollection(contents) {
		if (identity.isCollection(contents)) return true;
		throw new Error("Expected a YAML collection as document contents");
	}
	exports.Document = class Document {
		constructor(value, replacer, options) {
			this.commentBefore = null;
			this.comment = null;
			this.errors = [];
			this.warnings = [];
			Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
			let _replacer = null;
			if (typeof replacer === "function" || Array.isArray(replacer)) _replacer = replacer;
			else if (options === void 0 && replacer) {
				options = replacer;
				replacer = void 0;
			}
			const opt = Object.assign({
				intAsBigInt: false,
				keepSourceTokens: false,
				logLevel: "warn",
				prettyErrors: true,
				strict: true,
				stringKeys: false,
				uniqueKeys: true,
				version: "1.2"
			}, options);
			this.options = opt;
			let { version } = opt;
			if (options?._directives) {
				this.directives = options._directives.atDocument();
				if (this.directives.yaml.explicit) version = this.directives.yaml.version;
			} else this.directives = new directives.Directives({ version });
			this.setSchema(version, options);
			this.contents = value === void 0 ? null : this.createNode(value, _replacer, options);
		}
		clone() {
			const copy = Object.create(Document.prototype, { [identity.NODE_TYPE]: { value: identity.DOC } });
			copy.commentBefore = this.commentBefore;
			copy.comment = this.comment;
			copy.errors = this.errors.slice();
			copy.warnings = this.warnings.slice();
			copy.options = Object.assign({}, this.options);
			if (this.directives) copy.directives = this.directives.clone();
			copy.schema = this.schema.clone();
			copy.contents = identity.isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		add(value) {
			if (assertCollection(this.contents)) this.contents.add(value);
		}
		addIn(path, value) {
			if (assertCollection(this.contents)) this.contents.addIn(path, value);
		}
		createAlias(node, name) {
			if (!node.anchor) {
				const prev = anchors.anchorNames(this);
				node.anchor = !name || prev.has(name) ? anchors.findNewAnchor(name || "a", prev) : name;
			}
			return new Alias.Alias(node.anchor);
		}
		createNode(value, replacer, options) {
			let _replacer = void 0;
			if (typeof replacer === "function") {
				value = replacer.call({ "": value }, "", value);
				_replacer = replacer;
			} else if (Array.isArray(replacer)) {
				const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
				const asStr = replacer.filter(keyToStr).map(String);
				if (asStr.length > 0) replacer = replacer.concat(asStr);
				_replacer = replacer;
			} else if (options === void 0 && replacer) {
				options = replacer;
				replacer = void 0;
			}
			const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
			const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, anchorPrefix || "a");
			const ctx = {
				aliasDuplicateObjects: aliasDuplicateObjects ?? true,
				keepUndefined: keepUndefined ?? false,
				onAnchor,
				onTagObj,
				replacer: _replacer,
				schema: this.schema,
				sourceObjects
			};
			const node = createNode.createNode(value, tag, ctx);
			if (flow && identity.isCollection(node)) node.flow = true;
			setAnchors();
			return node;
		}
		createPair(key, value, options = {}) {
			const k = this.createNode(key, null, options);
			const v = this.createNode(value, null, options);
			return new Pair.Pair(k, v);
		}
		delete(key) {
			return assertCollection(this.contents) ? this.contents.delete(key) : false;
		}
		deleteIn(path) {
			if (Collection.isEmptyPath(path)) {
				if (this.contents == null) return false;
				this.contents = null;
				return true;
			}
			return assertCollection(this.contents) ? this.contents.deleteIn(path) : false;
		}
		get(key, keepScalar) {
			return identity.isCollection(this.contents) ? this.contents.get(key, keepScalar) : void 0;
		}
		getIn(path, keepScalar) {
			if (Collection.isEmptyPath(path)) return !keepScalar && identity.isScalar(this.contents) ? this.contents.value : this.contents;
			return identity.isCollection(this.contents) ? this.contents.getIn(path, keepScalar) : void 0;
		}
		has(key) {
			return identity.isCollection(this.contents) ? this.contents.has(key) : false;
		}
		hasIn(path) {
			if (Collection.isEmptyPath(path)) return this.contents !== void 0;
			return identity.isCollection(this.contents) ? this.contents.hasIn(path) : false;
		}
		set(key, value) {
			if (this.contents == null) this.contents = Collection.collectionFromPath(this.schema, [key], value);
			else if (assertCollection(this.contents)) this.contents.set(key, value);
		}
		setIn(path, value) {
			if (Collection.isEmptyPath(path)) this.contents = value;
			else if (this.contents == null) this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value);
			else if (assertCollection(this.contents)) this.contents.setIn(path, value);
		}
		setSchema(version, options = {}) {
			if (typeof version === "number") version = String(version);
			let opt;
			switch (version) {
				case "1.1":
					if (this.directives) this.directives.yaml.version = "1.1";
					else this.directives = new directives.Directives({ version: "1.1" });
					opt = {
						resolveKnownTags: false,
						schema: "yaml-1.1"
					};
					break;
				case "1.2":
				case "next":
					if (this.directives) this.directives.yaml.version = version;
					else this.directives = new directives.Directives({ version });
					opt = {
						resolveKnownTags: true,
						schema: "core"
					};
					break;
				case null:
					if (this.directives) delete this.directives;
					opt = null;
					break;
				default: {
					const sv = JSON.stringify(version);
					throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
				}
			}
			if (options.schema instanceof Object) this.schema = options.schema;
			else if (opt) this.schema = new Schema.Schema(Object.assign(opt, options));
			else throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
		}
		toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
			const ctx = {
				anchors: /* @__PURE__ */ new Map(),
				doc: this,
				keep: !json,
				mapAsMap: mapAsMap === true,
				mapKeyWarned: false,
				maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
			};
			const res = toJS.toJS(this.contents, jsonArg ?? "", ctx);
			if (typeof onAnchor === "function") for (const { count, res } of ctx.anchors.values()) onAnchor(res, count);
			return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
		}
		toJSON(jsonArg, onAnchor) {
			return this.toJS({
				json: true,
				jsonArg,
				mapAsMap: false,
				onAnchor
			});
		}
		toString(options = {}) {
			if (this.errors.length > 0) throw new Error("Document with errors cannot be stringified");
			if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
				const s = JSON.stringify(options.indent);
				throw new Error(`"indent" option must be a positive integer, not ${s}`);
			}
			return stringifyDocument.stringifyDocument(this, options);
		}
	};
}));
// node_modules/yaml/dist/errors.js
var require_errors = /* @__PURE__ */ __commonJSMin(((exports) => {
	var YAMLError = class extends Error {
		constructor(name, pos, code, message) {
			super();
			this.name = name;
			this.code = code;
			this.message = message;
			this.pos = pos;
		}
	};
	var YAMLParseError = class extends YAMLError {
		constructor(pos, code, message) {
			super("YAMLParseError", pos, code, message);
		}
	};
	var YAMLWarning = class extends YAMLError {
		constructor(pos, code, message) {
			super("YAMLWarning", pos, code, message);
		}
	};
	const prettifyError = (src, lc) => (error) => {
		if (error.pos[0] === -1) return;
		error.linePos = error.pos.map((pos) => lc.linePos(pos));
		const { line, col } = error.linePos[0];
		error.message += ` at line ${line}, column ${col}`;
		let ci = col - 1;
		let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
		if (ci >= 60 && lineStr.length > 80) {
			const trimStart = Math.min(ci - 39, lineStr.length - 79);
			lineStr = "…" + lineStr.substring(trimStart);
			ci -= trimStart - 1;
		}
		if (lineStr.length > 80) lineStr = lineStr.substring(0, 79) + "…";
		if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
			let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
			if (prev.length > 80) prev = prev.substring(0, 79) + "…\n";
			lineStr = prev + lineStr;
		}
		if (/[^ ]/.test(lineStr)) {
			let count = 1;
			const end = error.linePos[1];
			if (end?.line === line && end.col > col) count = Math.max(1, Math.min(end.col - col, 80 - ci));
			const pointer = " ".repeat(ci) + "^".repeat(count);
			error.message += `:\n\n${lineStr}\n${pointer}\n`;
		}
	};
	exports.YAMLError = YAMLError;
	exports.YAMLParseError = YAMLParseError;
	exports.YAMLWarning = YAMLWarning;
	exports.prettifyError = prettifyError;
}));
// node_modules/yaml/dist/compose/resolve-props.js
var require_resolve_props = /* @__PURE__ */ __commonJSMin(((exports) => {
	function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
		let spaceBefore = false;
		let atNewline = startOnNewline;
		let hasSpace = startOnNewline;
		let comment = "";
		let commentSep = "";
		let hasNewline = false;
		let reqSpace = false;
		let tab = null;
		let anchor = null;
		let tag = null;
		let newlineAfterProp = null;
		let comma = null;
		let found = null;
		let start = null;
		for (const token of tokens) {
			if (reqSpace) {
				if (token.type !== "space" && token.type !== "newline" && token.type !== "comma") onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
				reqSpace = false;
			}
			if (tab) {
				if (atNewline && token.type !== "comment" && token.type !== "newline") onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
				tab = null;
			}
			switch (token.type) {
				case "space":
					if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	")) tab = token;
					hasSpace = true;
					break;
				case "comment": {
					if (!hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
					const cb = token.source.substring(1) || " ";
					if (!comment) comment = cb;
					else comment += commentSep + cb;
					commentSep = "";
					atNewline = false;
					break;
				}
				case "newline":
					if (atNewline) {
						if (comment) comment += token.source;
						else if (!found || indicator !== "seq-item-ind") spaceBefore = true;
					} else commentSep += token.source;
					atNewline = true;
					hasNewline = true;
					if (anchor || tag) newlineAfterProp = token;
					hasSpace = true;
					break;
				case "anchor":
					if (anchor) onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
					if (token.source.endsWith(":")) onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
					anchor = token;
					start ?? (start = token.offset);
					atNewline = false;
					hasSpace = false;
					reqSpace = true;
					break;
				case "tag":
					if (tag) onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
					tag = token;
					start ?? (start = token.offset);
					atNewline = false;
					hasSpace = false;
					reqSpace = true;
					break;
				case indicator:
					if (anchor || tag) onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
					if (found) onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
					found = token;
					atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
					hasSpace = false;
					break;
				case "comma": if (flow) {
					if (comma) onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
					comma = token;
					atNewline = false;
					hasSpace = false;
					break;
				}
				default:
					onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
					atNewline = false;
					hasSpace = false;
			}
		}
		const last = tokens[tokens.length - 1];
		const end = last ? last.offset + last.source.length : offset;
		if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
		if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq")) onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
		return {
			comma,
			found,
			spaceBefore,
			comment,
			hasNewline,
			anchor,
			tag,
			newlineAfterProp,
			end,
			start: start ?? end
		};
	}
	exports.resolveProps = resolveProps;
}));
// node_modules/yaml/dist/compose/util-contains-newline.js
var require_util_contains_newline = /* @__PURE__ */ __commonJSMin(((exports) => {
	function containsNewline(key) {
		if (!key) return null;
		switch (key.type) {
			case "alias":
			case "scalar":
			case "double-quoted-scalar":
			case "single-quoted-scalar":
				if (key.source.includes("\n")) return true;
				if (key.end) {
					for (const st of key.end) if (st.type === "newline") return true;
				}
				return false;
			case "flow-collection":
				for (const it of key.items) {
					for (const st of it.start) if (st.type === "newline") return true;
					if (it.sep) {
						for (const st of it.sep) if (st.type === "newline") return true;
					}
					if (containsNewline(it.key) || containsNewline(it.value)) return true;
				}
				return false;
			default: return true;
		}
	}
	exports.containsNewline = containsNewline;
}));
// node_modules/yaml/dist/compose/util-flow-indent-check.js
var require_util_flow_indent_check = /* @__PURE__ */ __commonJSMin(((exports) => {
	var utilContainsNewline = require_util_contains_newline();
	function flowIndentCheck(indent, fc, onError) {
		if (fc?.type === "flow-collection") {
			const end = fc.end[0];
			if (end.indent === indent && (end.source === "]" || end.source === "}") && utilContainsNewline.containsNewline(fc)) onError(end, "BAD_INDENT", "Flow end indicator should be more indented than parent", true);
		}
	}
	exports.flowIndentCheck = flowIndentCheck;
}));
// node_modules/yaml/dist/compose/util-map-includes.js
var require_util_map_includes = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	function mapIncludes(ctx, items, search) {
		const { uniqueKeys } = ctx.options;
		if (uniqueKeys === false) return false;
		const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || identity.isScalar(a) && identity.isScalar(b) && a.value === b.value;
		return items.some((pair) => isEqual(pair.key, search));
	}
	exports.mapIncludes = mapIncludes;
}));
// node_modules/yaml/dist/compose/resolve-block-map.js
var require_resolve_block_map = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var resolveProps = require_resolve_props();
	var utilContainsNewline = require_util_contains_newline();
	var utilFlowIndentCheck = require_util_flow_indent_check();
	var utilMapIncludes = require_util_map_includes();
	const startColMsg = "All mapping items must start at the same column";
	function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
		const map = new ((tag?.nodeClass) ?? YAMLMap.YAMLMap)(ctx.schema);
		if (ctx.atRoot) ctx.atRoot = false;
		let offset = bm.offset;
		let commentEnd = null;
		for (const collItem of bm.items) {
			const { start, key, sep, value } = collItem;
			const keyProps = resolveProps.resolveProps(start, {
				indicator: "explicit-key-ind",
				next: key ?? sep?.[0],
				offset,
				onError,
				parentIndent: bm.indent,
				startOnNewline: true
			});
			const implicitKey = !keyProps.found;
			if (implicitKey) {
				if (key) {
					if (key.type === "block-seq") onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
					else if ("indent" in key && key.indent !== bm.indent) onError(offset, "BAD_INDENT", startColMsg);
				}
				if (!keyProps.anchor && !keyProps.tag && !sep) {
					commentEnd = keyProps.end;
					if (keyProps.comment) {
						if (map.comment) map.comment += "\n" + keyProps.comment;
						else map.comment = keyProps.comment;
					}
					continue;
				}
				if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) onError(key ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
			} else if (keyProps.found?.indent !== bm.indent) onError(offset, "BAD_INDENT", startColMsg);
			ctx.atKey = true;
			const keyStart = keyProps.end;
			const keyNode = key ? composeNode(ctx, key, keyProps, onError) : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
			if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
			ctx.atKey = false;
			if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode)) onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
			const valueProps = resolveProps.resolveProps(sep ?? [], {
				indicator: "map-value-ind",
				next: value,
				offset: keyNode.range[2],
				onError,
				parentIndent: bm.indent,
				startOnNewline: !key || key.type === "block-scalar"
			});
			offset = valueProps.end;
			if (valueProps.found) {
				if (implicitKey) {
					if (value?.type === "block-map" && !valueProps.hasNewline) onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
					if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024) onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
				}
				const valueNode = value ? composeNode(ctx, value, valueProps, onError) : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
				if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
				offset = valueNode.range[2];
				const pair = new Pair.Pair(keyNode, valueNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				map.items.push(pair);
			} else {
				if (implicitKey) onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
				if (valueProps.comment) {
					if (keyNode.comment) keyNode.comment += "\n" + valueProps.comment;
					else keyNode.comment = valueProps.comment;
				}
				const pair = new Pair.Pair(keyNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				map.items.push(pair);
			}
		}
		if (commentEnd && commentEnd < offset) onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
		map.range = [
			bm.offset,
			offset,
			commentEnd ?? offset
		];
		return map;
	}
	exports.resolveBlockMap = resolveBlockMap;
}));
// node_modules/yaml/dist/compose/resolve-block-seq.js
var require_resolve_block_seq = /* @__PURE__ */ __commonJSMin(((exports) => {
	var YAMLSeq = require_YAMLSeq();
	var resolveProps = require_resolve_props();
	var utilFlowIndentCheck = require_util_flow_indent_check();
	function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
		const seq = new ((tag?.nodeClass) ?? YAMLSeq.YAMLSeq)(ctx.schema);
		if (ctx.atRoot) ctx.atRoot = false;
		if (ctx.atKey) ctx.atKey = false;
		let offset = bs.offset;
		let commentEnd = null;
		for (const { start, value } of bs.items) {
			const props = resolveProps.resolveProps(start, {
				indicator: "seq-item-ind",
				next: value,
				offset,
				onError,
				parentIndent: bs.indent,
				startOnNewline: true
			});
			if (!props.found) {
				if (props.anchor || props.tag || value) {
					if (value?.type === "block-seq") onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
					else onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
				} else {
					commentEnd = props.end;
					if (props.comment) seq.comment = props.comment;
					continue;
				}
			}
			const node = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
			if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
			offset = node.range[2];
			seq.items.push(node);
		}
		seq.range = [
			bs.offset,
			offset,
			commentEnd ?? offset
		];
		return seq;
	}
	exports.resolveBlockSeq = resolveBlockSeq;
}));
// node_modules/yaml/dist/compose/resolve-end.js
var require_resolve_end = /* @__PURE__ */ __commonJSMin(((exports) => {
	function resolveEnd(end, offset, reqSpace, onError) {
		let comment = "";
		if (end) {
			let hasSpace = false;
			let sep = "";
			for (const token of end) {
				const { source, type } = token;
				switch (type) {
					case "space":
						hasSpace = true;
						break;
					case "comment": {
						if (reqSpace && !hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
						const cb = source.substring(1) || " ";
						if (!comment) comment = cb;
						else comment += sep + cb;
						sep = "";
						break;
					}
					case "newline":
						if (comment) sep += source;
						hasSpace = true;
						break;
					default: onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
				}
				offset += source.length;
			}
		}
		return {
			comment,
			offset
		};
	}
	exports.resolveEnd = resolveEnd;
}));
// node_modules/yaml/dist/compose/resolve-flow-collection.js
var require_resolve_flow_collection = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var resolveEnd = require_resolve_end();
	var resolveProps = require_resolve_props();
	var utilContainsNewline = require_util_contains_newline();
	var utilMapIncludes = require_util_map_includes();
	const blockMsg = "Block collections are not allowed within flow collections";
	const isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
	function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
		const isMap = fc.start.source === "{";
		const fcName = isMap ? "flow map" : "flow sequence";
		const coll = new ((tag?.nodeClass) ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq))(ctx.schema);
		coll.flow = true;
		const atRoot = ctx.atRoot;
		if (atRoot) ctx.atRoot = false;
		if (ctx.atKey) ctx.atKey = false;
		let offset = fc.offset + fc.start.source.length;
		for (let i = 0; i < fc.items.length; ++i) {
			const collItem = fc.items[i];
			const { start, key, sep, value } = collItem;
			const props = resolveProps.resolveProps(start, {
				flow: fcName,
				indicator: "explicit-key-ind",
				next: key ?? sep?.[0],
				offset,
				onError,
				parentIndent: fc.indent,
				startOnNewline: false
			});
			if (!props.found) {
				if (!props.anchor && !props.tag && !sep && !value) {
					if (i === 0 && props.comma) onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
					else if (i < fc.items.length - 1) onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
					if (props.comment) {
						if (coll.comment) coll.comment += "\n" + props.comment;
						else coll.comment = props.comment;
					}
					offset = props.end;
					continue;
				}
				if (!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key)) onError(key, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
			}
			if (i === 0) {
				if (props.comma) onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
			} else {
				if (!props.comma) onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
				if (props.comment) {
					let prevItemComment = "";
					loop: for (const st of start) switch (st.type) {
						case "comma":
						case "space": break;
						case "comment":
							prevItemComment = st.source.substring(1);
							break loop;
						default: break loop;
					}
					if (prevItemComment) {
						let prev = coll.items[coll.items.length - 1];
						if (identity.isPair(prev)) prev = prev.value ?? prev.key;
						if (prev.comment) prev.comment += "\n" + prevItemComment;
						else prev.comment = prevItemComment;
						props.comment = props.comment.substring(prevItemComment.length + 1);
					}
				}
			}
			if (!isMap && !sep && !props.found) {
				const valueNode = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, sep, null, props, onError);
				coll.items.push(valueNode);
				offset = valueNode.range[2];
				if (isBlock(value)) onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
			} else {
				ctx.atKey = true;
				const keyStart = props.end;
				const keyNode = key ? composeNode(ctx, key, props, onError) : composeEmptyNode(ctx, keyStart, start, null, props, onError);
				if (isBlock(key)) onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
				ctx.atKey = false;
				const valueProps = resolveProps.resolveProps(sep ?? [], {
					flow: fcName,
					indicator: "map-value-ind",
					next: value,
					offset: keyNode.range[2],
					onError,
					parentIndent: fc.indent,
					startOnNewline: false
				});
				if (valueProps.found) {
					if (!isMap && !props.found && ctx.options.strict) {
						if (sep) for (const st of sep) {
							if (st === valueProps.found) break;
							if (st.type === "newline") {
								onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
								break;
							}
						}
						if (props.start < valueProps.found.offset - 1024) onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
					}
				} else if (value) {
					if ("source" in value && value.source?.[0] === ":") onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`);
					else onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
				}
				const valueNode = value ? composeNode(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError) : null;
				if (valueNode) {
					if (isBlock(value)) onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
				} else if (valueProps.comment) {
					if (keyNode.comment) keyNode.comment += "\n" + valueProps.comment;
					else keyNode.comment = valueProps.comment;
				}
				const pair = new Pair.Pair(keyNode, valueNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				if (isMap) {
					const map = coll;
					if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode)) onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
					map.items.push(pair);
				} else {
					const map = new YAMLMap.YAMLMap(ctx.schema);
					map.flow = true;
					map.items.push(pair);
					const endRange = (valueNode ?? keyNode).range;
					map.range = [
						keyNode.range[0],
						endRange[1],
						endRange[2]
					];
					coll.items.push(map);
				}
				offset = valueNode ? valueNode.range[2] : valueProps.end;
			}
		}
		const expectedEnd = isMap ? "}" : "]";
		const [ce, ...ee] = fc.end;
		let cePos = offset;
		if (ce?.source === expectedEnd) cePos = ce.offset + ce.source.length;
		else {
			const name = fcName[0].toUpperCase() + fcName.substring(1);
			const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
			onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
			if (ce && ce.source.length !== 1) ee.unshift(ce);
		}
		if (ee.length > 0) {
			const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
			if (end.comment) {
				if (coll.comment) coll.comment += "\n" + end.comment;
				else coll.comment = end.comment;
			}
			coll.range = [
				fc.offset,
				cePos,
				end.offset
			];
		} else coll.range = [
			fc.offset,
			cePos,
			cePos
		];
		return coll;
	}
	exports.resolveFlowCollection = resolveFlowCollection;
}));
// node_modules/yaml/dist/compose/compose-collection.js
var require_compose_collection = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var resolveBlockMap = require_resolve_block_map();
	var resolveBlockSeq = require_resolve_block_seq();
	var resolveFlowCollection = require_resolve_flow_collection();
	function resolveCollection(CN, ctx, token, onError, tagName, tag) {
		const coll = token.type === "block-map" ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag) : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
		const Coll = coll.constructor;
		if (tagName === "!" || tagName === Coll.tagName) {
			coll.tag = Coll.tagName;
			return coll;
		}
		if (tagName) coll.tag = tagName;
		return coll;
	}
	function composeCollection(CN, ctx, token, props, onError) {
		const tagToken = props.tag;
		const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
		if (token.type === "block-seq") {
			const { anchor, newlineAfterProp: nl } = props;
			const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
			if (lastProp && (!nl || nl.offset < lastProp.offset)) onError(lastProp, "MISSING_CHAR", "Missing newline after block sequence props");
		}
		const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
		if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.YAMLSeq.tagName && expType === "seq") return resolveCollection(CN, ctx, token, onError, tagName);
		let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
		if (!tag) {
			const kt = ctx.schema.knownTags[tagName];
			if (kt?.collection === expType) {
				ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
				tag = kt;
			} else {
				if (kt) onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
				else onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
				return resolveCollection(CN, ctx, token, onError, tagName);
			}
		}
		const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
		const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
		const node = identity.isNode(res) ? res : new Scalar.Scalar(res);
		node.range = coll.range;
		node.tag = tagName;
		if (tag?.format) node.format = tag.format;
		return node;
	}
	exports.composeCollection = composeCollection;
}));
// node_modules/yaml/dist/compose/resolve-block-scalar.js
var require_resolve_block_scalar = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	function resolveBlockScalar(ctx, scalar, onError) {
		const start = scalar.offset;
		const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
		if (!header) return {
			value: "",
			type: null,
			comment: "",
			range: [
				start,
				start,
				start
			]
		};
		const type = header.mode === ">" ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
		const lines = scalar.source ? splitLines(scalar.source) : [];
		let chompStart = lines.length;
		for (let i = lines.length - 1; i >= 0; --i) {
			const content = lines[i][1];
			if (content === "" || content === "\r") chompStart = i;
			else break;
		}
		if (chompStart === 0) {
			const value = header.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "";
			let end = start + header.length;
			if (scalar.source) end += scalar.source.length;
			return {
				value,
				type,
				comment: header.comment,
				range: [
					start,
					end,
					end
				]
			};
		}
		let trimIndent = scalar.indent + header.indent;
		let offset = scalar.offset + header.length;
		let contentStart = 0;
		for (let i = 0; i < chompStart; ++i) {
			const [indent, content] = lines[i];
			if (content === "" || content === "\r") {
				if (header.indent === 0 && indent.length > trimIndent) trimIndent = indent.length;
			} else {
				if (indent.length < trimIndent) onError(offset + indent.length, "MISSING_CHAR", "Block scalars with more-indented leading empty lines must use an explicit indentation indicator");
				if (header.indent === 0) trimIndent = indent.length;
				contentStart = i;
				if (trimIndent === 0 && !ctx.atRoot) onError(offset, "BAD_INDENT", "Block scalar values in collections must be indented");
				break;
			}
			offset += indent.length + content.length + 1;
		}
		for (let i = lines.length - 1; i >= chompStart; --i) if (lines[i][0].length > trimIndent) chompStart = i + 1;
		let value = "";
		let sep = "";
		let prevMoreIndented = false;
		for (let i = 0; i < contentStart; ++i) value += lines[i][0].slice(trimIndent) + "\n";
		for (let i = contentStart; i < chompStart; ++i) {
			let [indent, content] = lines[i];
			offset += indent.length + content.length + 1;
			const crlf = content[content.length - 1] === "\r";
			if (crlf) content = content.slice(0, -1);
			/* istanbul ignore if already caught in lexer */
			if (content && indent.length < trimIndent) {
				const message = `Block scalar lines must not be less indented than their ${header.indent ? "explicit indentation indicator" : "first line"}`;
				onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
				indent = "";
			}
			if (type === Scalar.Scalar.BLOCK_LITERAL) {
				value += sep + indent.slice(trimIndent) + content;
				sep = "\n";
			} else if (indent.length > trimIndent || content[0] === "	") {
				if (sep === " ") sep = "\n";
				else if (!prevMoreIndented && sep === "\n") sep = "\n\n";
				value += sep + indent.slice(trimIndent) + content;
				sep = "\n";
				prevMoreIndented = true;
			} else if (content === "") {
				if (sep === "\n") value += "\n";
				else sep = "\n";
			} else {
				value += sep + content;
				sep = " ";
				prevMoreIndented = false;
			}
		}
		switch (header.chomp) {
			case "-": break;
			case "+":
				for (let i = chompStart; i < lines.length; ++i) value += "\n" + lines[i][0].slice(trimIndent);
				if (value[value.length - 1] !== "\n") value += "\n";
				break;
			default: value += "\n";
		}
		const end = start + header.length + scalar.source.length;
		return {
			value,
			type,
			comment: header.comment,
			range: [
				start,
				end,
				end
			]
		};
	}
	function parseBlockScalarHeader({ offset, props }, strict, onError) {
		/* istanbul ignore if should not happen */
		if (props[0].type !== "block-scalar-header") {
			onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
			return null;
		}
		const { source } = props[0];
		const mode = source[0];
		let indent = 0;
		let chomp = "";
		let error = -1;
		for (let i = 1; i < source.length; ++i) {
			const ch = source[i];
			if (!chomp && (ch === "-" || ch === "+")) chomp = ch;
			else {
				const n = Number(ch);
				if (!indent && n) indent = n;
				else if (error === -1) error = offset + i;
			}
		}
		if (error !== -1) onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
		let hasSpace = false;
		let comment = "";
		let length = source.length;
		for (let i = 1; i < props.length; ++i) {
			const token = props[i];
			switch (token.type) {
				case "space": hasSpace = true;
				case "newline":
					length += token.source.length;
					break;
				case "comment":
					if (strict && !hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
					length += token.source.length;
					comment = token.source.substring(1);
					break;
				case "error":
					onError(token, "UNEXPECTED_TOKEN", token.message);
					length += token.source.length;
					break;
				/* istanbul ignore next should not happen */
				default: {
					onError(token, "UNEXPECTED_TOKEN", `Unexpected token in block scalar header: ${token.type}`);
					const ts = token.source;
					if (ts && typeof ts === "string") length += ts.length;
				}
			}
		}
		return {
			mode,
			indent,
			chomp,
			comment,
			length
		};
	}
	function splitLines(source) {
		const split = source.split(/\n( *)/);
		const first = split[0];
		const m = first.match(/^( *)/);
		const lines = [m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first]];
		for (let i = 1; i < split.length; i += 2) lines.push([split[i], split[i + 1]]);
		return lines;
	}
	exports.resolveBlockScalar = resolveBlockScalar;
}));
// node_modules/yaml/dist/compose/resolve-flow-scalar.js
var require_resolve_flow_scalar = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var resolveEnd = require_resolve_end();
	function resolveFlowScalar(scalar, strict, onError) {
		const { offset, type, source, end } = scalar;
		let _type;
		let value;
		const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
		switch (type) {
			case "scalar":
				_type = Scalar.Scalar.PLAIN;
				value = plainValue(source, _onError);
				break;
			case "single-quoted-scalar":
				_type = Scalar.Scalar.QUOTE_SINGLE;
				value = singleQuotedValue(source, _onError);
				break;
			case "double-quoted-scalar":
				_type = Scalar.Scalar.QUOTE_DOUBLE;
				value = doubleQuotedValue(source, _onError);
				break;
			/* istanbul ignore next should not happen */
			default:
				onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
				return {
					value: "",
					type: null,
					comment: "",
					range: [
						offset,
						offset + source.length,
						offset + source.length
					]
				};
		}
		const valueEnd = offset + source.length;
		const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
		return {
			value,
			type: _type,
			comment: re.comment,
			range: [
				offset,
				valueEnd,
				re.offset
			]
		};
	}
	function plainValue(source, onError) {
		let badChar = "";
		switch (source[0]) {
			/* istanbul ignore next should not happen */
			case "	":
				badChar = "a tab character";
				break;
			case ",":
				badChar = "flow indicator character ,";
				break;
			case "%":
				badChar = "directive indicator character %";
				break;
			case "|":
			case ">":
				badChar = `block scalar indicator ${source[0]}`;
				break;
			case "@":
			case "`": badChar = `reserved character ${source[0]}`;
		}
		if (badChar) onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
		return unfoldLines(source);
	}
	function singleQuotedValue(source, onError) {
		if (source[source.length - 1] !== "'" || source.length === 1) onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
		return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
	}
	function unfoldLines(source) {
		const line = /(.*?)\r?\n/sy;
		let match = line.exec(source);
		if (!match) return source;
		let trimEnd, trimBoth;
		try {
			trimEnd = /* @__PURE__ */ new RegExp("(?<![ 	])[ 	]+$");
			trimBoth = /* @__PURE__ */ new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
		} catch {
			trimEnd = /[ \t]+$/;
			trimBoth = /^[ \t]+|[ \t]+$/g;
		}
		let res = match[1].replace(trimEnd, "");
		let sep = " ";
		let pos = line.lastIndex;
		while (match = line.exec(source)) {
			const lm = match[1].replace(trimBoth, "");
			if (lm === "") {
				if (sep === "\n") res += sep;
				else sep = "\n";
			} else {
				res += sep + lm;
				sep = " ";
			}
			pos = line.lastIndex;
		}
		const last = /[ \t]*(.*)/sy;
		last.lastIndex = pos;
		match = last.exec(source);
		return res + sep + (match?.[1] ?? "");
	}
	function doubleQuotedValue(source, onError) {
		let res = "";
		for (let i = 1; i < source.length - 1; ++i) {
			const ch = source[i];
			if (ch === "\r" && source[i + 1] === "\n") continue;
			if (ch === "\n") {
				const { fold, offset } = foldNewline(source, i);
				res += fold;
				i = offset;
			} else if (ch === "\\") {
				let next = source[++i];
				const cc = escapeCodes[next];
				if (cc) res += cc;
				else if (next === "\n") {
					next = source[i + 1];
					while (next === " " || next === "	") next = source[++i + 1];
				} else if (next === "\r" && source[i + 1] === "\n") {
					next = source[++i + 1];
					while (next === " " || next === "	") next = source[++i + 1];
				} else if (next === "x" || next === "u" || next === "U") {
					const length = next === "x" ? 2 : next === "u" ? 4 : 8;
					res += parseCharCode(source, i + 1, length, onError);
					i += length;
				} else {
					const raw = source.substr(i - 1, 2);
					onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
					res += raw;
				}
			} else if (ch === " " || ch === "	") {
				const wsStart = i;
				let next = source[i + 1];
				while (next === " " || next === "	") next = source[++i + 1];
				if (next !== "\n" && !(next === "\r" && source[i + 2] === "\n")) res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
			} else res += ch;
		}
		if (source[source.length - 1] !== "\"" || source.length === 1) onError(source.length, "MISSING_CHAR", "Missing closing \"quote");
		return res;
	}
	function foldNewline(source, offset) {
		let fold = "";
		let ch = source[offset + 1];
		while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
			if (ch === "\r" && source[offset + 2] !== "\n") break;
			if (ch === "\n") fold += "\n";
			offset += 1;
			ch = source[offset + 1];
		}
		if (!fold) fold = " ";
		return {
			fold,
			offset
		};
	}
	const escapeCodes = {
		"0": "\0",
		a: "\x07",
		b: "\b",
		e: "\x1B",
		f: "\f",
		n: "\n",
		r: "\r",
		t: "	",
		v: "\v",
		N: "",
		_: "\xA0",
		L: "\u2028",
		P: "\u2029",
		" ": " ",
		"\"": "\"",
		"/": "/",
		"\\": "\\",
		"	": "	"
	};
	function parseCharCode(source, offset, length, onError) {
		const cc = source.substr(offset, length);
		const code = cc.length === length && /^[0-9a-fA-F]+$/.test(cc) ? parseInt(cc, 16) : NaN;
		try {
			return String.fromCodePoint(code);
		} catch {
			const raw = source.substr(offset - 2, length + 2);
			onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
			return raw;
		}
	}
	exports.resolveFlowScalar = resolveFlowScalar;
}));
// node_modules/yaml/dist/compose/compose-scalar.js
var require_compose_scalar = /* @__PURE__ */ __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var resolveBlockScalar = require_resolve_block_scalar();
	var resolveFlowScalar = require_resolve_flow_scalar();
	function composeScalar(ctx, token, tagToken, onError) {
		const { value, type, comment, range } = token.type === "block-scalar" ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError) : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
		const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
		let tag;
		if (ctx.options.stringKeys && ctx.atKey) tag = ctx.schema[identity.SCALAR];
		else if (tagName) tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
		else if (token.type === "scalar") tag = findScalarTagByTest(ctx, value, token, onError);
		else tag = ctx.schema[identity.SCALAR];
		let scalar;
		try {
			const res = tag.resolve(value, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
			scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
		} catch (error) {
			const msg = error instanceof Error ? error.message : String(error);
			onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
			scalar = new Scalar.Scalar(value);
		}
		scalar.range = range;
		scalar.source = value;
		if (type) scalar.type = type;
		if (tagName) scalar.tag = tagName;
		if (tag.format) scalar.format = tag.format;
		if (comment) scalar.comment = comment;
		return scalar;
	}
	function findScalarTagByName(schema, value, tagName, tagToken, onError) {
		if (tagName === "!") return schema[identity.SCALAR];
		const matchWithTest = [];
		for (const tag of schema.tags) if (!tag.collection && tag.tag === tagName) {
			if (tag.default && tag.test) matchWithTest.push(tag);
			else return tag;
		}
		for (const tag of matchWithTest) if (tag.test?.test(value)) return tag;
		const kt = schema.knownTags[tagName];
		if (kt && !kt.collection) {
			schema.tags.push(Object.assign({}, kt, {
				default: false,
				test: void 0
			}));
			return kt;
		}
		onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
		return schema[identity.SCALAR];
	}
	function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
		const tag = schema.tags.find((tag) => (tag.default === true || atKey && tag.default === "key") && tag.test?.test(value)) || schema[identity.SCALAR];
		if (schema.compat) {
			const compat = schema.compat.find((tag) => tag.default && tag.test?.test(value)) ?? schema[identity.SCALAR];
			if (tag.tag !== compat.tag) onError(token, "TAG_RESOLVE_FAILED", `Value may be parsed as either ${directives.tagString(tag.tag)} or ${directives.tagString(compat.tag)}`, true);
		}
		return tag;
	}
	exports.composeScalar = composeScalar;
}));
// node_modules/yaml/dist/compose/util-empty-scalar-position.js
var require_util_empty_scalar_position = /* @__PURE__ */ __commonJSMin(((exports) => {
	function emptyScalarPosition(offset, before, pos) {
		if (before) {
			pos ?? (pos = before.length);
			for (let i = pos - 1; i >= 0; --i) {
				let st = before[i];
				switch (st.type) {
					case "space":
					case "comment":
					case "newline":
						offset -= st.source.length;
						continue;
				}
				st = before[++i];
				while (st?.type === "space") {
					offset += st.source.length;
					st = before[++i];
				}
				break;
			}
		}
		return offset;
	}
	exports.emptyScalarPosition = emptyScalarPosition;
}));
// node_modules/yaml/dist/compose/compose-node.js
var require_compose_node = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Alias = require_Alias();
	var identity = require_identity();
	var composeCollection = require_compose_collection();
	var composeScalar = require_compose_scalar();
	var resolveEnd = require_resolve_end();
	var utilEmptyScalarPosition = require_util_empty_scalar_position();
	const CN = {
		composeNode,
		composeEmptyNode
	};
	function composeNode(ctx, token, props, onError) {
		const atKey = ctx.atKey;
		const { spaceBefore, comment, anchor, tag } = props;
		let node;
		let isSrcToken = true;
		switch (token.type) {
			case "alias":
				node = composeAlias(ctx, token, onError);
				if (anchor || tag) onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
				break;
			case "scalar":
			case "single-quoted-scalar":
			case "double-quoted-scalar":
			case "block-scalar":
				node = composeScalar.composeScalar(ctx, token, tag, onError);
				if (anchor) node.anchor = anchor.source.substring(1);
				break;
			case "block-map":
			case "block-seq":
			case "flow-collection":
				try {
					node = composeCollection.composeCollection(CN, ctx, token, props, onError);
					if (anchor) node.anchor = anchor.source.substring(1);
				} catch (error) {
					onError(token, "RESOURCE_EXHAUSTION", error instanceof Error ? error.message : String(error));
				}
				break;
			default:
				onError(token, "UNEXPECTED_TOKEN", token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`);
				isSrcToken = false;
		}
		node ?? (node = composeEmptyNode(ctx, token.offset, void 0, null, props, onError));
		if (anchor && node.anchor === "") onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
		if (atKey && ctx.options.stringKeys && (!identity.isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) onError(tag ?? token, "NON_STRING_KEY", "With stringKeys, all keys must be strings");
		if (spaceBefore) node.spaceBefore = true;
		if (comment) {
			if (token.type === "scalar" && token.source === "") node.comment = comment;
			else node.commentBefore = comment;
		}
		if (ctx.options.keepSourceTokens && isSrcToken) node.srcToken = token;
		return node;
	}
	function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
		const token = {
			type: "scalar",
			offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
			indent: -1,
			source: ""
		};
		const node = composeScalar.composeScalar(ctx, token, tag, onError);
		if (anchor) {
			node.anchor = anchor.source.substring(1);
			if (node.anchor === "") onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
		}
		if (spaceBefore) node.spaceBefore = true;
		if (comment) {
			node.comment = comment;
			node.range[2] = end;
		}
		return node;
	}
	function composeAlias({ options }, { offset, source, end }, onError) {
		const alias = new Alias.Alias(source.substring(1));
		if (alias.source === "") onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
		if (alias.source.endsWith(":")) onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
		const valueEnd = offset + source.length;
		const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
		alias.range = [
			offset,
			valueEnd,
			re.offset
		];
		if (re.comment) alias.comment = re.comment;
		return alias;
	}
	exports.composeEmptyNode = composeEmptyNode;
	exports.composeNode = composeNode;
}));
// node_modules/yaml/dist/compose/compose-doc.js
var require_compose_doc = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Document = require_Document();
	var composeNode = require_compose_node();
	var resolveEnd = require_resolve_end();
	var resolveProps = require_resolve_props();
	function composeDoc(options, directives, { offset, start, value, end }, onError) {
		const opts = Object.assign({ _directives: directives }, options);
		const doc = new Document.Document(void 0, opts);
		const ctx = {
			atKey: false,
			atRoot: true,
			directives: doc.directives,
			options: doc.options,
			schema: doc.schema
		};
		const props = resolveProps.resolveProps(start, {
			indicator: "doc-start",
			next: value ?? end?.[0],
			offset,
			onError,
			parentIndent: 0,
			startOnNewline: true
		});
		if (props.found) {
			doc.directives.docStart = true;
			if (value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline) onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
		}
		doc.contents = value ? composeNode.composeNode(ctx, value, props, onError) : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
		const contentEnd = doc.contents.range[2];
		const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
		if (re.comment) doc.comment = re.comment;
		doc.range = [
			offset,
			contentEnd,
			re.offset
		];
		return doc;
	}
	exports.composeDoc = composeDoc;
}));
// node_modules/yaml/dist/compose/composer.js
var require_composer = /* @__PURE__ */ __commonJSMin(((exports) => {
	var node_process = (/* @__PURE__ */ __require())("process");
	var directives = require_directives();
	var Document = require_Document();
	var errors = require_errors();
	var identity = require_identity();
	var composeDoc = require_compose_doc();
	var resolveEnd = require_resolve_end();
	function getErrorPos(src) {
		if (typeof src === "number") return [src, src + 1];
		if (Array.isArray(src)) return src.length === 2 ? src : [src[0], src[1]];
		const { offset, source } = src;
		return [offset, offset + (typeof source === "string" ? source.length : 1)];
	}
	function parsePrelude(prelude) {
		let comment = "";
		let atComment = false;
		let afterEmptyLine = false;
		for (let i = 0; i < prelude.length; ++i) {
			const source = prelude[i];
			switch (source[0]) {
				case "#":
					comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " ");
					atComment = true;
					afterEmptyLine = false;
					break;
				case "%":
					if (prelude[i + 1]?.[0] !== "#") i += 1;
					atComment = false;
					break;
				default:
					if (!atComment) afterEmptyLine = true;
					atComment = false;
			}
		}
		return {
			comment,
			afterEmptyLine
		};
	}
	var Composer = class {
		constructor(options = {}) {
			this.doc = null;
			this.atDirectives = false;
			this.prelude = [];
			this.errors = [];
			this.warnings = [];
			this.onError = (source, code, message, warning) => {
				const pos = getErrorPos(source);
				if (warning) this.warnings.push(new errors.YAMLWarning(pos, code, message));
				else this.errors.push(new errors.YAMLParseError(pos, code, message));
			};
			this.directives = new directives.Directives({ version: options.version || "1.2" });
			this.options = options;
		}
		decorate(doc, afterDoc) {
			const { comment, afterEmptyLine } = parsePrelude(this.prelude);
			if (comment) {
				const dc = doc.contents;
				if (afterDoc) doc.comment = doc.comment ? `${doc.comment}\n${comment}` : comment;
				else if (afterEmptyLine || doc.directives.docStart || !dc) doc.commentBefore = comment;
				else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
					let it = dc.items[0];
					if (identity.isPair(it)) it = it.key;
					const cb = it.commentBefore;
					it.commentBefore = cb ? `${comment}\n${cb}` : comment;
				} else {
					const cb = dc.commentBefore;
					dc.commentBefore = cb ? `${comment}\n${cb}` : comment;
				}
			}
			if (afterDoc) {
				for (let i = 0; i < this.errors.length; ++i) doc.errors.push(this.errors[i]);
				for (let i = 0; i < this.warnings.length; ++i) doc.warnings.push(this.warnings[i]);
			} else {
				doc.errors = this.errors;
				doc.warnings = this.warnings;
			}
			this.prelude = [];
			this.errors = [];
			this.warnings = [];
		}
		streamInfo() {
			return {
				comment: parsePrelude(this.prelude).comment,
				directives: this.directives,
				errors: this.errors,
				warnings: this.warnings
			};
		}
		*compose(tokens, forceDoc = false, endOffset = -1) {
			for (const token of tokens) yield* this.next(token);
			yield* this.end(forceDoc, endOffset);
		}
		*next(token) {
			if (node_process.env.LOG_STREAM) console.dir(token, { depth: null });
			switch (token.type) {
				case "directive":
					this.directives.add(token.source, (offset, message, warning) => {
						const pos = getErrorPos(token);
						pos[0] += offset;
						this.onError(pos, "BAD_DIRECTIVE", message, warning);
					});
					this.prelude.push(token.source);
					this.atDirectives = true;
					break;
				case "document": {
					const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
					if (this.atDirectives && !doc.directives.docStart) this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
					this.decorate(doc, false);
					if (this.doc) yield this.doc;
					this.doc = doc;
					this.atDirectives = false;
					break;
				}
				case "byte-order-mark":
				case "space": break;
				case "comment":
				case "newline":
					this.prelude.push(token.source);
					break;
				case "error": {
					const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
					const error = new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
					if (this.atDirectives || !this.doc) this.errors.push(error);
					else this.doc.errors.push(error);
					break;
				}
				case "doc-end": {
					if (!this.doc) {
						this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", "Unexpected doc-end without preceding document"));
						break;
					}
					this.doc.directives.docEnd = true;
					const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
					this.decorate(this.doc, true);
					if (end.comment) {
						const dc = this.doc.comment;
						this.doc.comment = dc ? `${dc}\n${end.comment}` : end.comment;
					}
					this.doc.range[2] = end.offset;
					break;
				}
				default: this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
			}
		}
		*end(forceDoc = false, endOffset = -1) {
			if (this.doc) {
				this.decorate(this.doc, true);
				yield this.doc;
				this.doc = null;
			} else if (forceDoc) {
				const opts = Object.assign({ _directives: this.directives }, this.options);
				const doc = new Document.Document(void 0, opts);
				if (this.atDirectives) this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
				doc.range = [
					0,
					endOffset,
					endOffset
				];
				this.decorate(doc, false);
				yield doc;
			}
		}
	};
	exports.Composer = Composer;
}));
// node_modules/yaml/dist/parse/cst-scalar.js
var require_cst_scalar = /* @__PURE__ */ __commonJSMin(((exports) => {
	var resolveBlockScalar = require_resolve_block_scalar();
	var resolveFlowScalar = require_resolve_flow_scalar();
	var errors = require_errors();
	var stringifyString = require_stringifyString();
	function resolveAsScalar(token, strict = true, onError) {
		if (token) {
			const _onError = (pos, code, message) => {
				const offset = typeof pos === "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
				if (onError) onError(offset, code, message);
				else throw new errors.YAMLParseError([offset, offset + 1], code, message);
			};
			switch (token.type) {
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
				case "block-scalar": return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
			}
		}
		return null;
	}
	function createScalarToken(value, context) {
		const { implicitKey = false, indent, inFlow = false, offset = -1, type = "PLAIN" } = context;
		const source = stringifyString.stringifyString({
			type,
			value
		}, {
			implicitKey,
			indent: indent > 0 ? " ".repeat(indent) : "",
			inFlow,
			options: {
				blockQuote: true,
				lineWidth: -1
			}
		});
		const end = context.end ?? [{
			type: "newline",
			offset: -1,
			indent,
			source: "\n"
		}];
		switch (source[0]) {
			case "|":
			case ">": {
				const he = source.indexOf("\n");
				const head = source.substring(0, he);
				const body = source.substring(he + 1) + "\n";
				const props = [{
					type: "block-scalar-header",
					offset,
					indent,
					source: head
				}];
				if (!addEndtoBlockProps(props, end)) props.push({
					type: "newline",
					offset: -1,
					indent,
					source: "\n"
				});
				return {
					type: "block-scalar",
					offset,
					indent,
					props,
					source: body
				};
			}
			case "\"": return {
				type: "double-quoted-scalar",
				offset,
				indent,
				source,
				end
			};
			case "'": return {
				type: "single-quoted-scalar",
				offset,
				indent,
				source,
				end
			};
			default: return {
				type: "scalar",
				offset,
				indent,
				source,
				end
			};
		}
	}
	function setScalarValue(token, value, context = {}) {
		let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
		let indent = "indent" in token ? token.indent : null;
		if (afterKey && typeof indent === "number") indent += 2;
		if (!type) switch (token.type) {
			case "single-quoted-scalar":
				type = "QUOTE_SINGLE";
				break;
			case "double-quoted-scalar":
				type = "QUOTE_DOUBLE";
				break;
			case "block-scalar": {
				const header = token.props[0];
				if (header.type !== "block-scalar-header") throw new Error("Invalid block scalar header");
				type = header.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
				break;
			}
			default: type = "PLAIN";
		}
		const source = stringifyString.stringifyString({
			type,
			value
		}, {
			implicitKey: implicitKey || indent === null,
			indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
			inFlow,
			options: {
				blockQuote: true,
				lineWidth: -1
			}
		});
		switch (source[0]) {
			case "|":
			case ">":
				setBlockScalarValue(token, source);
				break;
			case "\"":
				setFlowScalarValue(token, source, "double-quoted-scalar");
				break;
			case "'":
				setFlowScalarValue(token, source, "single-quoted-scalar");
				break;
			default: setFlowScalarValue(token, source, "scalar");
		}
	}
	function setBlockScalarValue(token, source) {
		const he = source.indexOf("\n");
		const head = source.substring(0, he);
		const body = source.substring(he + 1) + "\n";
		if (token.type === "block-scalar") {
			const header = token.props[0];
			if (header.type !== "block-scalar-header") throw new Error("Invalid block scalar header");
			header.source = head;
			token.source = body;
		} else {
			const { offset } = token;
			const indent = "indent" in token ? token.indent : -1;
			const props = [{
				type: "block-scalar-header",
				offset,
				indent,
				source: head
			}];
			if (!addEndtoBlockProps(props, "end" in token ? token.end : void 0)) props.push({
				type: "newline",
				offset: -1,
				indent,
				source: "\n"
			});
			for (const key of Object.keys(token)) if (key !== "type" && key !== "offset") delete token[key];
			Object.assign(token, {
				type: "block-scalar",
				indent,
				props,
				source: body
			});
		}
	}
	function addEndtoBlockProps(props, end) {
		if (end) for (const st of end) switch (st.type) {
			case "space":
			case "comment":
				props.push(st);
				break;
			case "newline":
				props.push(st);
				return true;
		}
		return false;
	}
	function setFlowScalarValue(token, source, type) {
		switch (token.type) {
			case "scalar":
			case "double-quoted-scalar":
			case "single-quoted-scalar":
				token.type = type;
				token.source = source;
				break;
			case "block-scalar": {
				const end = token.props.slice(1);
				let oa = source.length;
				if (token.props[0].type === "block-scalar-header") oa -= token.props[0].source.length;
				for (const tok of end) tok.offset += oa;
				delete token.props;
				Object.assign(token, {
					type,
					source,
					end
				});
				break;
			}
			case "block-map":
			case "block-seq": {
				const nl = {
					type: "newline",
					offset: token.offset + source.length,
					indent: token.indent,
					source: "\n"
				};
				delete token.items;
				Object.assign(token, {
					type,
					source,
					end: [nl]
				});
				break;
			}
			default: {
				const indent = "indent" in token ? token.indent : -1;
				const end = "end" in token && Array.isArray(token.end) ? token.end.filter((st) => st.type === "space" || st.type === "comment" || st.type === "newline") : [];
				for (const key of Object.keys(token)) if (key !== "type" && key !== "offset") delete token[key];
				Object.assign(token, {
					type,
					indent,
					source,
					end
				});
			}
		}
	}
	exports.createScalarToken = createScalarToken;
	exports.resolveAsScalar = resolveAsScalar;
	exports.setScalarValue = setScalarValue;
}));
// node_modules/yaml/dist/parse/cst-stringify.js
var require_cst_stringify = /* @__PURE__ */ __commonJSMin(((exports) => {
	const stringify = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
	function stringifyToken(token) {
		switch (token.type) {
			case "block-scalar": {
				let res = "";
				for (const tok of token.props) res += stringifyToken(tok);
				return res + token.source;
			}
			case "block-map":
			case "block-seq": {
				let res = "";
				for (const item of token.items) res += stringifyItem(item);
				return res;
			}
			case "flow-collection": {
				let res = token.start.source;
				for (const item of token.items) res += stringifyItem(item);
				for (const st of token.end) res += st.source;
				return res;
			}
			case "document": {
				let res = stringifyItem(token);
				if (token.end) for (const st of token.end) res += st.source;
				return res;
			}
			default: {
				let res = token.source;
				if ("end" in token && token.end) for (const st of token.end) res += st.source;
				return res;
			}
		}
	}
	function stringifyItem({ start, key, sep, value }) {
		let res = "";
		for (const st of start) res += st.source;
		if (key) res += stringifyToken(key);
		if (sep) for (const st of sep) res += st.source;
		if (value) res += stringifyToken(value);
		return res;
	}
	exports.stringify = stringify;
}));
// node_modules/yaml/dist/parse/cst-visit.js
var require_cst_visit = /* @__PURE__ */ __commonJSMin(((exports) => {
	const BREAK = Symbol("break visit");
	const SKIP = Symbol("skip children");
	const REMOVE = Symbol("remove item");
	function visit(cst, visitor) {
		if ("type" in cst && cst.type === "document") cst = {
			start: cst.start,
			value: cst.value
		};
		_visit(Object.freeze([]), cst, visitor);
	}
	visit.BREAK = BREAK;
	visit.SKIP = SKIP;
	visit.REMOVE = REMOVE;
	visit.itemAtPath = (cst, path) => {
		let item = cst;
		for (const [field, index] of path) {
			const tok = item?.[field];
			if (tok && "items" in tok) item = tok.items[index];
			else return void 0;
		}
		return item;
	};
	visit.parentCollection = (cst, path) => {
		const parent = visit.itemAtPath(cst, path.slice(0, -1));
		const field = path[path.length - 1][0];
		const coll = parent?.[field];
		if (coll && "items" in coll) return coll;
		throw new Error("Parent collection not found");
	};
	function _visit(path, item, visitor) {
		let ctrl = visitor(item, path);
		if (typeof ctrl === "symbol") return ctrl;
		for (const field of ["key", "value"]) {
			const token = item[field];
			if (token && "items" in token) {
				for (let i = 0; i < token.items.length; ++i) {
					const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						token.items.splice(i, 1);
						i -= 1;
					}
				}
				if (typeof ctrl === "function" && field === "key") ctrl = ctrl(item, path);
			}
		}
		return typeof ctrl === "function" ? ctrl(item, path) : ctrl;
	}
	exports.visit = visit;
}));
// node_modules/yaml/dist/parse/cst.js
var require_cst = /* @__PURE__ */ __commonJSMin(((exports) => {
	var cstScalar = require_cst_scalar();
	var cstStringify = require_cst_stringify();
	var cstVisit = require_cst_visit();
	const BOM = "﻿";
	const DOCUMENT = "";
	const FLOW_END = "";
	const SCALAR = "";
	const isCollection = (token) => !!token && "items" in token;
	const isScalar = (token) => !!token && (token.type === "scalar" || token.type === "single-quoted-scalar" || token.type === "double-quoted-scalar" || token.type === "block-scalar");
	/* istanbul ignore next */
	function prettyToken(token) {
		switch (token) {
			case BOM: return "<BOM>";
			case DOCUMENT: return "<DOC>";
			case FLOW_END: return "<FLOW_END>";
			case SCALAR: return "<SCALAR>";
			default: return JSON.stringify(token);
		}
	}
	function tokenType(source) {
		switch (source) {
			case BOM: return "byte-order-mark";
			case DOCUMENT: return "doc-mode";
			case FLOW_END: return "flow-error-end";
			case SCALAR: return "scalar";
			case "---": return "doc-start";
			case "...": return "doc-end";
			case "":
			case "\n":
			case "\r\n": return "newline";
			case "-": return "seq-item-ind";
			case "?": return "explicit-key-ind";
			case ":": return "map-value-ind";
			case "{": return "flow-map-start";
			case "}": return "flow-map-end";
			case "[": return "flow-seq-start";
			case "]": return "flow-seq-end";
			case ",": return "comma";
		}
		switch (source[0]) {
			case " ":
			case "	": return "space";
			case "#": return "comment";
			case "%": return "directive-line";
			case "*": return "alias";
			case "&": return "anchor";
			case "!": return "tag";
			case "'": return "single-quoted-scalar";
			case "\"": return "double-quoted-scalar";
			case "|":
			case ">": return "block-scalar-header";
		}
		return null;
	}
	exports.createScalarToken = cstScalar.createScalarToken;
	exports.resolveAsScalar = cstScalar.resolveAsScalar;
	exports.setScalarValue = cstScalar.setScalarValue;
	exports.stringify = cstStringify.stringify;
	exports.visit = cstVisit.visit;
	exports.BOM = BOM;
	exports.DOCUMENT = DOCUMENT;
	exports.FLOW_END = FLOW_END;
	exports.SCALAR = SCALAR;
	exports.isCollection = isCollection;
	exports.isScalar = isScalar;
	exports.prettyToken = prettyToken;
	exports.tokenType = tokenType;
}));
// node_modules/yaml/dist/parse/lexer.js
var require_lexer = /* @__PURE__ */ __commonJSMin(((exports) => {
	var cst = require_cst();
	function isEmpty(ch) {
		switch (ch) {
			case void 0:
			case " ":
			case "\n":
			case "\r":
			case "	": return true;
			default: return false;
		}
	}
	const hexDigits = /* @__PURE__ */ new Set("0123456789ABCDEFabcdef");
	const tagChars = /* @__PURE__ */ new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
	const flowIndicatorChars = /* @__PURE__ */ new Set(",[]{}");
	const invalidAnchorChars = /* @__PURE__ */ new Set(" ,[]{}\n\r	");
	const isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
	var Lexer = class {
		constructor() {
			this.atEnd = false;
			this.blockScalarIndent = -1;
			this.blockScalarKeep = false;
			this.buffer = "";
			this.flowKey = false;
			this.flowLevel = 0;
			this.indentNext = 0;
			this.indentValue = 0;
			this.lineEndPos = null;
			this.next = null;
			this.pos = 0;
		}
		*lex(source, incomplete = false) {
			if (source) {
				if (typeof source !== "string") throw TypeError("source is not a string");
				this.buffer = this.buffer ? this.buffer + source : source;
				this.lineEndPos = null;
			}
			this.atEnd = !incomplete;
			let next = this.next ?? "stream";
			while (next && (incomplete || this.hasChars(1))) next = yield* this.parseNext(next);
		}
		atLineEnd() {
			let i = this.pos;
			let ch = this.buffer[i];
			while (ch === " " || ch === "	") ch = this.buffer[++i];
			if (!ch || ch === "#" || ch === "\n") return true;
			if (ch === "\r") return this.buffer[i + 1] === "\n";
			return false;
		}
		charAt(n) {
			return this.buffer[this.pos + n];
		}
		continueScalar(offset) {
			let ch = this.buffer[offset];
			if (this.indentNext > 0) {
				let indent = 0;
				while (ch === " ") ch = this.buffer[++indent + offset];
				if (ch === "\r") {
					const next = this.buffer[indent + offset + 1];
					if (next === "\n" || !next && !this.atEnd) return offset + indent + 1;
				}
				return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
			}
			if (ch === "-" || ch === ".") {
				const dt = this.buffer.substr(offset, 3);
				if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3])) return -1;
			}
			return offset;
		}
		getLine() {
			let end = this.lineEndPos;
			if (typeof end !== "number" || end !== -1 && end < this.pos) {
				end = this.buffer.indexOf("\n", this.pos);
				this.lineEndPos = end;
			}
			if (end === -1) return this.atEnd ? this.buffer.substring(this.pos) : null;
			if (this.buffer[end - 1] === "\r") end -= 1;
			return this.buffer.substring(this.pos, end);
		}
		hasChars(n) {
			return this.pos + n <= this.buffer.length;
		}
		setNext(state) {
			this.buffer = this.buffer.substring(this.pos);
			this.pos = 0;
			this.lineEndPos = null;
			this.next = state;
			return null;
		}
		peek(n) {
			return this.buffer.substr(this.pos, n);
		}
		*parseNext(next) {
			switch (next) {
				case "stream": return yield* this.parseStream();
				case "line-start": return yield* this.parseLineStart();
				case "block-start": return yield* this.parseBlockStart();
				case "doc": return yield* this.parseDocument();
				case "flow": return yield* this.parseFlowCollection();
				case "quoted-scalar": return yield* this.parseQuotedScalar();
				case "block-scalar": return yield* this.parseBlockScalar();
				case "plain-scalar": return yield* this.parsePlainScalar();
			}
		}
		*parseStream() {
			let line = this.getLine();
			if (line === null) return this.setNext("stream");
			if (line[0] === cst.BOM) {
				yield* this.pushCount(1);
				line = line.substring(1);
			}
			if (line[0] === "%") {
				let dirEnd = line.length;
				let cs = line.indexOf("#");
				while (cs !== -1) {
					const ch = line[cs - 1];
					if (ch === " " || ch === "	") {
						dirEnd = cs - 1;
						break;
					} else cs = line.indexOf("#", cs + 1);
				}
				while (true) {
					const ch = line[dirEnd - 1];
					if (ch === " " || ch === "	") dirEnd -= 1;
					else break;
				}
				const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
				yield* this.pushCount(line.length - n);
				this.pushNewline();
				return "stream";
			}
			if (this.atLineEnd()) {
				const sp = yield* this.pushSpaces(true);
				yield* this.pushCount(line.length - sp);
				yield* this.pushNewline();
				return "stream";
			}
			yield cst.DOCUMENT;
			return yield* this.parseLineStart();
		}
		*parseLineStart() {
			const ch = this.charAt(0);
			if (!ch && !this.atEnd) return this.setNext("line-start");
			if (ch === "-" || ch === ".") {
				if (!this.atEnd && !this.hasChars(4)) return this.setNext("line-start");
				const s = this.peek(3);
				if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
					yield* this.pushCount(3);
					this.indentValue = 0;
					this.indentNext = 0;
					return s === "---" ? "doc" : "stream";
				}
			}
			this.indentValue = yield* this.pushSpaces(false);
			if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1))) this.indentNext = this.indentValue;
			return yield* this.parseBlockStart();
		}
		*parseBlockStart() {
			const [ch0, ch1] = this.peek(2);
			if (!ch1 && !this.atEnd) return this.setNext("block-start");
			if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
				const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
				this.indentNext = this.indentValue + 1;
				this.indentValue += n;
				return "block-start";
			}
			return "doc";
		}
		*parseDocument() {
			yield* this.pushSpaces(true);
			const line = this.getLine();
			if (line === null) return this.setNext("doc");
			let n = yield* this.pushIndicators();
			switch (line[n]) {
				case "#": yield* this.pushCount(line.length - n);
				case void 0:
					yield* this.pushNewline();
					return yield* this.parseLineStart();
				case "{":
				case "[":
					yield* this.pushCount(1);
					this.flowKey = false;
					this.flowLevel = 1;
					return "flow";
				case "}":
				case "]":
					yield* this.pushCount(1);
					return "doc";
				case "*":
					yield* this.pushUntil(isNotAnchorChar);
					return "doc";
				case "\"":
				case "'": return yield* this.parseQuotedScalar();
				case "|":
				case ">":
					n += yield* this.parseBlockScalarHeader();
					n += yield* this.pushSpaces(true);
					yield* this.pushCount(line.length - n);
					yield* this.pushNewline();
					return yield* this.parseBlockScalar();
				default: return yield* this.parsePlainScalar();
			}
		}
		*parseFlowCollection() {
			let nl, sp;
			let indent = -1;
			do {
				nl = yield* this.pushNewline();
				if (nl > 0) {
					sp = yield* this.pushSpaces(false);
					this.indentValue = indent = sp;
				} else sp = 0;
				sp += yield* this.pushSpaces(true);
			} while (nl + sp > 0);
			const line = this.getLine();
			if (line === null) return this.setNext("flow");
			if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
				if (!(indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}"))) {
					this.flowLevel = 0;
					yield cst.FLOW_END;
					return yield* this.parseLineStart();
				}
			}
			let n = 0;
			while (line[n] === ",") {
				n += yield* this.pushCount(1);
				n += yield* this.pushSpaces(true);
				this.flowKey = false;
			}
			n += yield* this.pushIndicators();
			switch (line[n]) {
				case void 0: return "flow";
				case "#":
					yield* this.pushCount(line.length - n);
					return "flow";
				case "{":
				case "[":
					yield* this.pushCount(1);
					this.flowKey = false;
					this.flowLevel += 1;
					return "flow";
				case "}":
				case "]":
					yield* this.pushCount(1);
					this.flowKey = true;
					this.flowLevel -= 1;
					return this.flowLevel ? "flow" : "doc";
				case "*":
					yield* this.pushUntil(isNotAnchorChar);
					return "flow";
				case "\"":
				case "'":
					this.flowKey = true;
					return yield* this.parseQuotedScalar();
				case ":": {
					const next = this.charAt(1);
					if (this.flowKey || isEmpty(next) || next === ",") {
						this.flowKey = false;
						yield* this.pushCount(1);
						yield* this.pushSpaces(true);
						return "flow";
					}
				}
				default:
					this.flowKey = false;
					return yield* this.parsePlainScalar();
			}
		}
		*parseQuotedScalar() {
			const quote = this.charAt(0);
			let end = this.buffer.indexOf(quote, this.pos + 1);
			if (quote === "'") while (end !== -1 && this.buffer[end + 1] === "'") end = this.buffer.indexOf("'", end + 2);
			else while (end !== -1) {
				let n = 0;
				while (this.buffer[end - 1 - n] === "\\") n += 1;
				if (n % 2 === 0) break;
				end = this.buffer.indexOf("\"", end + 1);
			}
			const qb = this.buffer.substring(0, end);
			let nl = qb.indexOf("\n", this.pos);
			if (nl !== -1) {
				while (nl !== -1) {
					const cs = this.continueScalar(nl + 1);
					if (cs === -1) break;
					nl = qb.indexOf("\n", cs);
				}
				if (nl !== -1) end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
			}
			if (end === -1) {
				if (!this.atEnd) return this.setNext("quoted-scalar");
				end = this.buffer.length;
			}
			yield* this.pushToIndex(end + 1, false);
			return this.flowLevel ? "flow" : "doc";
		}
		*parseBlockScalarHeader() {
			this.blockScalarIndent = -1;
			this.blockScalarKeep = false;
			let i = this.pos;
			while (true) {
				const ch = this.buffer[++i];
				if (ch === "+") this.blockScalarKeep = true;
				else if (ch > "0" && ch <= "9") this.blockScalarIndent = Number(ch) - 1;
				else if (ch !== "-") break;
			}
			return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
		}
		*parseBlockScalar() {
			let nl = this.pos - 1;
			let indent = 0;
			let ch;
			loop: for (let i = this.pos; ch = this.buffer[i]; ++i) switch (ch) {
				case " ":
					indent += 1;
					break;
				case "\n":
					nl = i;
					indent = 0;
					break;
				case "\r": {
					const next = this.buffer[i + 1];
					if (!next && !this.atEnd) return this.setNext("block-scalar");
					if (next === "\n") break;
				}
				default: break loop;
			}
			if (!ch && !this.atEnd) return this.setNext("block-scalar");
			if (indent >= this.indentNext) {
				if (this.blockScalarIndent === -1) this.indentNext = indent;
				else this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
				do {
					const cs = this.continueScalar(nl + 1);
					if (cs === -1) break;
					nl = this.buffer.indexOf("\n", cs);
				} while (nl !== -1);
				if (nl === -1) {
					if (!this.atEnd) return this.setNext("block-scalar");
					nl = this.buffer.length;
				}
			}
			let i = nl + 1;
			ch = this.buffer[i];
			while (ch === " ") ch = this.buffer[++i];
			if (ch === "	") {
				while (ch === "	" || ch === " " || ch === "\r" || ch === "\n") ch = this.buffer[++i];
				nl = i - 1;
			} else if (!this.blockScalarKeep) do {
				let i = nl - 1;
				let ch = this.buffer[i];
				if (ch === "\r") ch = this.buffer[--i];
				const lastChar = i;
				while (ch === " ") ch = this.buffer[--i];
				if (ch === "\n" && i >= this.pos && i + 1 + indent > lastChar) nl = i;
				else break;
			} while (true);
			yield cst.SCALAR;
			yield* this.pushToIndex(nl + 1, true);
			return yield* this.parseLineStart();
		}
		*parsePlainScalar() {
			const inFlow = this.flowLevel > 0;
			let end = this.pos - 1;
			let i = this.pos - 1;
			let ch;
			while (ch = this.buffer[++i]) if (ch === ":") {
				const next = this.buffer[i + 1];
				if (isEmpty(next) || inFlow && flowIndicatorChars.has(next)) break;
				end = i;
			} else if (isEmpty(ch)) {
				let next = this.buffer[i + 1];
				if (ch === "\r") {
					if (next === "\n") {
						i += 1;
						ch = "\n";
						next = this.buffer[i + 1];
					} else end = i;
				}
				if (next === "#" || inFlow && flowIndicatorChars.has(next)) break;
				if (ch === "\n") {
					const cs = this.continueScalar(i + 1);
					if (cs === -1) break;
					i = Math.max(i, cs - 2);
				}
			} else {
				if (inFlow && flowIndicatorChars.has(ch)) break;
				end = i;
			}
			if (!ch && !this.atEnd) return this.setNext("plain-scalar");
			yield cst.SCALAR;
			yield* this.pushToIndex(end + 1, true);
			return inFlow ? "flow" : "doc";
		}
		*pushCount(n) {
			if (n > 0) {
				yield this.buffer.substr(this.pos, n);
				this.pos += n;
				return n;
			}
			return 0;
		}
		*pushToIndex(i, allowEmpty) {
			const s = this.buffer.slice(this.pos, i);
			if (s) {
				yield s;
				this.pos += s.length;
				return s.length;
			} else if (allowEmpty) yield "";
			return 0;
		}
		*pushIndicators() {
			let n = 0;
			loop: while (true) {
				switch (this.charAt(0)) {
					case "!":
						n += yield* this.pushTag();
						n += yield* this.pushSpaces(true);
						continue loop;
					case "&":
						n += yield* this.pushUntil(isNotAnchorChar);
						n += yield* this.pushSpaces(true);
						continue loop;
					case "-":
					case "?":
					case ":": {
						const inFlow = this.flowLevel > 0;
						const ch1 = this.charAt(1);
						if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
							if (!inFlow) this.indentNext = this.indentValue + 1;
							else if (this.flowKey) this.flowKey = false;
							n += yield* this.pushCount(1);
							n += yield* this.pushSpaces(true);
							continue loop;
						}
					}
				}
				break loop;
			}
			return n;
		}
		*pushTag() {
			if (this.charAt(1) === "<") {
				let i = this.pos + 2;
				let ch = this.buffer[i];
				while (!isEmpty(ch) && ch !== ">") ch = this.buffer[++i];
				return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
			} else {
				let i = this.pos + 1;
				let ch = this.buffer[i];
				while (ch) if (tagChars.has(ch)) ch = this.buffer[++i];
				else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) ch = this.buffer[i += 3];
				else break;
				return yield* this.pushToIndex(i, false);
			}
		}
		*pushNewline() {
			const ch = this.buffer[this.pos];
			if (ch === "\n") return yield* this.pushCount(1);
			else if (ch === "\r" && this.charAt(1) === "\n") return yield* this.pushCount(2);
			else return 0;
		}
		*pushSpaces(allowTabs) {
			let i = this.pos - 1;
			let ch;
			do
				ch = this.buffer[++i];
			while (ch === " " || allowTabs && ch === "	");
			const n = i - this.pos;
			if (n > 0) {
				yield this.buffer.substr(this.pos, n);
				this.pos = i;
			}
			return n;
		}
		*pushUntil(test) {
			let i = this.pos;
			let ch = this.buffer[i];
			while (!test(ch)) ch = this.buffer[++i];
			return yield* this.pushToIndex(i, false);
		}
	};
	exports.Lexer = Lexer;
}));
// node_modules/yaml/dist/parse/line-counter.js
var require_line_counter = /* @__PURE__ */ __commonJSMin(((exports) => {
	var LineCounter = class {
		constructor() {
			this.lineStarts = [];
			this.addNewLine = (offset) => this.lineStarts.push(offset);
			this.linePos = (offset) => {
				let low = 0;
				let high = this.lineStarts.length;
				while (low < high) {
					const mid = low + high >> 1;
					if (this.lineStarts[mid] < offset) low = mid + 1;
					else high = mid;
				}
				if (this.lineStarts[low] === offset) return {
					line: low + 1,
					col: 1
				};
				if (low === 0) return {
					line: 0,
					col: offset
				};
				const start = this.lineStarts[low - 1];
				return {
					line: low,
					col: offset - start + 1
				};
			};
		}
	};
	exports.LineCounter = LineCounter;
}));
// node_modules/yaml/dist/parse/parser.js
var require_parser = /* @__PURE__ */ __commonJSMin(((exports) => {
	var node_process = (/* @__PURE__ */ __require())("process");
	var cst = require_cst();
	var lexer = require_lexer();
	function includesToken(list, type) {
		for (let i = 0; i < list.length; ++i) if (list[i].type === type) return true;
		return false;
	}
	function findNonEmptyIndex(list) {
		for (let i = 0; i < list.length; ++i) switch (list[i].type) {
			case "space":
			case "comment":
			case "newline": break;
			default: return i;
		}
		return -1;
	}
	function isFlowToken(token) {
		switch (token?.type) {
			case "alias":
			case "scalar":
			case "single-quoted-scalar":
			case "double-quoted-scalar":
			case "flow-collection": return true;
			default: return false;
		}
	}
	function getPrevProps(parent) {
		switch (parent.type) {
			case "document": return parent.start;
			case "block-map": {
				const it = parent.items[parent.items.length - 1];
				return it.sep ?? it.start;
			}
			case "block-seq": return parent.items[parent.items.length - 1].start;
			/* istanbul ignore next should not happen */
			default: return [];
		}
	}
	function getFirstKeyStartProps(prev) {
		if (prev.length === 0) return [];
		let i = prev.length;
		loop: while (--i >= 0) switch (prev[i].type) {
			case "doc-start":
			case "explicit-key-ind":
			case "map-value-ind":
			case "seq-item-ind":
			case "newline": break loop;
		}
		while (prev[++i]?.type === "space");
		return prev.splice(i, prev.length);
	}
	function arrayPushArray(target, source) {
		if (source.length < 1e5) Array.prototype.push.apply(target, source);
		else for (let i = 0; i < source.length; ++i) target.push(source[i]);
	}
	function fixFlowSeqItems(fc) {
		if (fc.start.type === "flow-seq-start") {
			for (const it of fc.items) if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
				if (it.key) it.value = it.key;
				delete it.key;
				if (isFlowToken(it.value)) {
					if (it.value.end) arrayPushArray(it.value.end, it.sep);
					else it.value.end = it.sep;
				} else arrayPushArray(it.start, it.sep);
				delete it.sep;
			}
		}
	}
	var Parser = class {
		constructor(onNewLine) {
			this.atNewLine = true;
			this.atScalar = false;
			this.indent = 0;
			this.offset = 0;
			this.onKeyLine = false;
			this.stack = [];
			this.source = "";
			this.type = "";
			this.lexer = new lexer.Lexer();
			this.onNewLine = onNewLine;
		}
		*parse(source, incomplete = false) {
			if (this.onNewLine && this.offset === 0) this.onNewLine(0);
			for (const lexeme of this.lexer.lex(source, incomplete)) yield* this.next(lexeme);
			if (!incomplete) yield* this.end();
		}
		*next(source) {
			this.source = source;
			if (node_process.env.LOG_TOKENS) console.log("|", cst.prettyToken(source));
			if (this.atScalar) {
				this.atScalar = false;
				yield* this.step();
				this.offset += source.length;
				return;
			}
			const type = cst.tokenType(source);
			if (!type) {
				const message = `Not a YAML token: ${source}`;
				yield* this.pop({
					type: "error",
					offset: this.offset,
					message,
					source
				});
				this.offset += source.length;
			} else if (type === "scalar") {
				this.atNewLine = false;
				this.atScalar = true;
				this.type = "scalar";
			} else {
				this.type = type;
				yield* this.step();
				switch (type) {
					case "newline":
						this.atNewLine = true;
						this.indent = 0;
						if (this.onNewLine) this.onNewLine(this.offset + source.length);
						break;
					case "space":
						if (this.atNewLine && source[0] === " ") this.indent += source.length;
						break;
					case "explicit-key-ind":
					case "map-value-ind":
					case "seq-item-ind":
						if (this.atNewLine) this.indent += source.length;
						break;
					case "doc-mode":
					case "flow-error-end": return;
					default: this.atNewLine = false;
				}
				this.offset += source.length;
			}
		}
		*end() {
			while (this.stack.length > 0) yield* this.pop();
		}
		get sourceToken() {
			return {
				type: this.type,
				offset: this.offset,
				indent: this.indent,
				source: this.source
			};
		}
		*step() {
			const top = this.peek(1);
			if (this.type === "doc-end" && top?.type !== "doc-end") {
				while (this.stack.length > 0) yield* this.pop();
				this.stack.push({
					type: "doc-end",
					offset: this.offset,
					source: this.source
				});
				return;
			}
			if (!top) return yield* this.stream();
			switch (top.type) {
				case "document": return yield* this.document(top);
				case "alias":
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return yield* this.scalar(top);
				case "block-scalar": return yield* this.blockScalar(top);
				case "block-map": return yield* this.blockMap(top);
				case "block-seq": return yield* this.blockSequence(top);
				case "flow-collection": return yield* this.flowCollection(top);
				case "doc-end": return yield* this.documentEnd(top);
			}
			/* istanbul ignore next should not happen */
			yield* this.pop();
		}
		peek(n) {
			return this.stack[this.stack.length - n];
		}
		*pop(error) {
			const token = error ?? this.stack.pop();
			/* istanbul ignore if should not happen */
			if (!token) yield {
				type: "error",
				offset: this.offset,
				source: "",
				message: "Tried to pop an empty stack"
			};
			else if (this.stack.length === 0) yield token;
			else {
				const top = this.peek(1);
				if (token.type === "block-scalar") token.indent = "indent" in top ? top.indent : 0;
				else if (token.type === "flow-collection" && top.type === "document") token.indent = 0;
				if (token.type === "flow-collection") fixFlowSeqItems(token);
				switch (top.type) {
					case "document":
						top.value = token;
						break;
					case "block-scalar":
						top.props.push(token);
						break;
					case "block-map": {
						const it = top.items[top.items.length - 1];
						if (it.value) {
							top.items.push({
								start: [],
								key: token,
								sep: []
							});
							this.onKeyLine = true;
							return;
						} else if (it.sep) it.value = token;
						else {
							Object.assign(it, {
								key: token,
								sep: []
							});
							this.onKeyLine = !it.explicitKey;
							return;
						}
						break;
					}
					case "block-seq": {
						const it = top.items[top.items.length - 1];
						if (it.value) top.items.push({
							start: [],
							value: token
						});
						else it.value = token;
						break;
					}
					case "flow-collection": {
						const it = top.items[top.items.length - 1];
						if (!it || it.value) top.items.push({
							start: [],
							key: token,
							sep: []
						});
						else if (it.sep) it.value = token;
						else Object.assign(it, {
							key: token,
							sep: []
						});
						return;
					}
					/* istanbul ignore next should not happen */
					default:
						yield* this.pop();
						yield* this.pop(token);
				}
				if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
					const last = token.items[token.items.length - 1];
					if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent))) {
						if (top.type === "document") top.end = last.start;
						else top.items.push({ start: last.start });
						token.items.splice(-1, 1);
					}
				}
			}
		}
		*stream() {
			switch (this.type) {
				case "directive-line":
					yield {
						type: "directive",
						offset: this.offset,
						source: this.source
					};
					return;
				case "byte-order-mark":
				case "space":
				case "comment":
				case "newline":
					yield this.sourceToken;
					return;
				case "doc-mode":
				case "doc-start": {
					const doc = {
						type: "document",
						offset: this.offset,
						start: []
					};
					if (this.type === "doc-start") doc.start.push(this.sourceToken);
					this.stack.push(doc);
					return;
				}
			}
			yield {
				type: "error",
				offset: this.offset,
				message: `Unexpected ${this.type} token in YAML stream`,
				source: this.source
			};
		}
		*document(doc) {
			if (doc.value) return yield* this.lineEnd(doc);
			switch (this.type) {
				case "doc-start":
					if (findNonEmptyIndex(doc.start) !== -1) {
						yield* this.pop();
						yield* this.step();
					} else doc.start.push(this.sourceToken);
					return;
				case "anchor":
				case "tag":
				case "space":
				case "comment":
				case "newline":
					doc.start.push(this.sourceToken);
					return;
			}
			const bv = this.startBlockValue(doc);
			if (bv) this.stack.push(bv);
			else yield {
				type: "error",
				offset: this.offset,
				message: `Unexpected ${this.type} token in YAML document`,
				source: this.source
			};
		}
		*scalar(scalar) {
			if (this.type === "map-value-ind") {
				const start = getFirstKeyStartProps(getPrevProps(this.peek(2)));
				let sep;
				if (scalar.end) {
					sep = scalar.end;
					sep.push(this.sourceToken);
					delete scalar.end;
				} else sep = [this.sourceToken];
				const map = {
					type: "block-map",
					offset: scalar.offset,
					indent: scalar.indent,
					items: [{
						start,
						key: scalar,
						sep
					}]
				};
				this.onKeyLine = true;
				this.stack[this.stack.length - 1] = map;
			} else yield* this.lineEnd(scalar);
		}
		*blockScalar(scalar) {
			switch (this.type) {
				case "space":
				case "comment":
				case "newline":
					scalar.props.push(this.sourceToken);
					return;
				case "scalar":
					scalar.source = this.source;
					this.atNewLine = true;
					this.indent = 0;
					if (this.onNewLine) {
						let nl = this.source.indexOf("\n") + 1;
						while (nl !== 0) {
							this.onNewLine(this.offset + nl);
							nl = this.source.indexOf("\n", nl) + 1;
						}
					}
					yield* this.pop();
					break;
				/* istanbul ignore next should not happen */
				default:
					yield* this.pop();
					yield* this.step();
			}
		}
		*blockMap(map) {
			const it = map.items[map.items.length - 1];
			switch (this.type) {
				case "newline":
					this.onKeyLine = false;
					if (it.value) {
						const end = "end" in it.value ? it.value.end : void 0;
						if ((Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment") end?.push(this.sourceToken);
						else map.items.push({ start: [this.sourceToken] });
					} else if (it.sep) it.sep.push(this.sourceToken);
					else it.start.push(this.sourceToken);
					return;
				case "space":
				case "comment":
					if (it.value) map.items.push({ start: [this.sourceToken] });
					else if (it.sep) it.sep.push(this.sourceToken);
					else {
						if (this.atIndentedComment(it.start, map.indent)) {
							const end = map.items[map.items.length - 2]?.value?.end;
							if (Array.isArray(end)) {
								arrayPushArray(end, it.start);
								end.push(this.sourceToken);
								map.items.pop();
								return;
							}
						}
						it.start.push(this.sourceToken);
					}
					return;
			}
			if (this.indent >= map.indent) {
				const atMapIndent = !this.onKeyLine && this.indent === map.indent;
				const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
				let start = [];
				if (atNextItem && it.sep && !it.value) {
					const nl = [];
					for (let i = 0; i < it.sep.length; ++i) {
						const st = it.sep[i];
						switch (st.type) {
							case "newline":
								nl.push(i);
								break;
							case "space": break;
							case "comment":
								if (st.indent > map.indent) nl.length = 0;
								break;
							default: nl.length = 0;
						}
					}
					if (nl.length >= 2) start = it.sep.splice(nl[1]);
				}
				switch (this.type) {
					case "anchor":
					case "tag":
						if (atNextItem || it.value) {
							start.push(this.sourceToken);
							map.items.push({ start });
							this.onKeyLine = true;
						} else if (it.sep) it.sep.push(this.sourceToken);
						else it.start.push(this.sourceToken);
						return;
					case "explicit-key-ind":
						if (!it.sep && !it.explicitKey) {
							it.start.push(this.sourceToken);
							it.explicitKey = true;
						} else if (atNextItem || it.value) {
							start.push(this.sourceToken);
							map.items.push({
								start,
								explicitKey: true
							});
						} else this.stack.push({
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start: [this.sourceToken],
								explicitKey: true
							}]
						});
						this.onKeyLine = true;
						return;
					case "map-value-ind":
						if (it.explicitKey) {
							if (!it.sep) {
								if (includesToken(it.start, "newline")) Object.assign(it, {
									key: null,
									sep: [this.sourceToken]
								});
								else {
									const start = getFirstKeyStartProps(it.start);
									this.stack.push({
										type: "block-map",
										offset: this.offset,
										indent: this.indent,
										items: [{
											start,
											key: null,
											sep: [this.sourceToken]
										}]
									});
								}
							} else if (it.value) map.items.push({
								start: [],
								key: null,
								sep: [this.sourceToken]
							});
							else if (includesToken(it.sep, "map-value-ind")) this.stack.push({
								type: "block-map",
								offset: this.offset,
								indent: this.indent,
								items: [{
									start,
									key: null,
									sep: [this.sourceToken]
								}]
							});
							else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
								const start = getFirstKeyStartProps(it.start);
								const key = it.key;
								const sep = it.sep;
								sep.push(this.sourceToken);
								delete it.key;
								delete it.sep;
								this.stack.push({
									type: "block-map",
									offset: this.offset,
									indent: this.indent,
									items: [{
										start,
										key,
										sep
									}]
								});
							} else if (start.length > 0) it.sep = it.sep.concat(start, this.sourceToken);
							else it.sep.push(this.sourceToken);
						} else if (!it.sep) Object.assign(it, {
							key: null,
							sep: [this.sourceToken]
						});
						else if (it.value || atNextItem) map.items.push({
							start,
							key: null,
							sep: [this.sourceToken]
						});
						else if (includesToken(it.sep, "map-value-ind")) this.stack.push({
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start: [],
								key: null,
								sep: [this.sourceToken]
							}]
						});
						else it.sep.push(this.sourceToken);
						this.onKeyLine = true;
						return;
					case "alias":
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": {
						const fs = this.flowScalar(this.type);
						if (atNextItem || it.value) {
							map.items.push({
								start,
								key: fs,
								sep: []
							});
							this.onKeyLine = true;
						} else if (it.sep) this.stack.push(fs);
						else {
							Object.assign(it, {
								key: fs,
								sep: []
							});
							this.onKeyLine = true;
						}
						return;
					}
					default: {
						const bv = this.startBlockValue(map);
						if (bv) {
							if (bv.type === "block-seq") {
								if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
									yield* this.pop({
										type: "error",
										offset: this.offset,
										message: "Unexpected block-seq-ind on same line with key",
										source: this.source
									});
									return;
								}
							} else if (atMapIndent) map.items.push({ start });
							this.stack.push(bv);
							return;
						}
					}
				}
			}
			yield* this.pop();
			yield* this.step();
		}
		*blockSequence(seq) {
			const it = seq.items[seq.items.length - 1];
			switch (this.type) {
				case "newline":
					if (it.value) {
						const end = "end" in it.value ? it.value.end : void 0;
						if ((Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment") end?.push(this.sourceToken);
						else seq.items.push({ start: [this.sourceToken] });
					} else it.start.push(this.sourceToken);
					return;
				case "space":
				case "comment":
					if (it.value) seq.items.push({ start: [this.sourceToken] });
					else {
						if (this.atIndentedComment(it.start, seq.indent)) {
							const end = seq.items[seq.items.length - 2]?.value?.end;
							if (Array.isArray(end)) {
								arrayPushArray(end, it.start);
								end.push(this.sourceToken);
								seq.items.pop();
								return;
							}
						}
						it.start.push(this.sourceToken);
					}
					return;
				case "anchor":
				case "tag":
					if (it.value || this.indent <= seq.indent) break;
					it.start.push(this.sourceToken);
					return;
				case "seq-item-ind":
					if (this.indent !== seq.indent) break;
					if (it.value || includesToken(it.start, "seq-item-ind")) seq.items.push({ start: [this.sourceToken] });
					else it.start.push(this.sourceToken);
					return;
			}
			if (this.indent > seq.indent) {
				const bv = this.startBlockValue(seq);
				if (bv) {
					this.stack.push(bv);
					return;
				}
			}
			yield* this.pop();
			yield* this.step();
		}
		*flowCollection(fc) {
			const it = fc.items[fc.items.length - 1];
			if (this.type === "flow-error-end") {
				let top;
				do {
					yield* this.pop();
					top = this.peek(1);
				} while (top?.type === "flow-collection");
			} else if (fc.end.length === 0) {
				switch (this.type) {
					case "comma":
					case "explicit-key-ind":
						if (!it || it.sep) fc.items.push({ start: [this.sourceToken] });
						else it.start.push(this.sourceToken);
						return;
					case "map-value-ind":
						if (!it || it.value) fc.items.push({
							start: [],
							key: null,
							sep: [this.sourceToken]
						});
						else if (it.sep) it.sep.push(this.sourceToken);
						else Object.assign(it, {
							key: null,
							sep: [this.sourceToken]
						});
						return;
					case "space":
					case "comment":
					case "newline":
					case "anchor":
					case "tag":
						if (!it || it.value) fc.items.push({ start: [this.sourceToken] });
						else if (it.sep) it.sep.push(this.sourceToken);
						else it.start.push(this.sourceToken);
						return;
					case "alias":
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": {
						const fs = this.flowScalar(this.type);
						if (!it || it.value) fc.items.push({
							start: [],
							key: fs,
							sep: []
						});
						else if (it.sep) this.stack.push(fs);
						else Object.assign(it, {
							key: fs,
							sep: []
						});
						return;
					}
					case "flow-map-end":
					case "flow-seq-end":
						fc.end.push(this.sourceToken);
						return;
				}
				const bv = this.startBlockValue(fc);
				/* istanbul ignore else should not happen */
				if (bv) this.stack.push(bv);
				else {
					yield* this.pop();
					yield* this.step();
				}
			} else {
				const parent = this.peek(2);
				if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
					yield* this.pop();
					yield* this.step();
				} else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
					const start = getFirstKeyStartProps(getPrevProps(parent));
					fixFlowSeqItems(fc);
					const sep = fc.end.splice(1, fc.end.length);
					sep.push(this.sourceToken);
					const map = {
						type: "block-map",
						offset: fc.offset,
						indent: fc.indent,
						items: [{
							start,
							key: fc,
							sep
						}]
					};
					this.onKeyLine = true;
					this.stack[this.stack.length - 1] = map;
				} else yield* this.lineEnd(fc);
			}
		}
		flowScalar(type) {
			if (this.onNewLine) {
				let nl = this.source.indexOf("\n") + 1;
				while (nl !== 0) {
					this.onNewLine(this.offset + nl);
					nl = this.source.indexOf("\n", nl) + 1;
				}
			}
			return {
				type,
				offset: this.offset,
				indent: this.indent,
				source: this.source
			};
		}
		startBlockValue(parent) {
			switch (this.type) {
				case "alias":
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return this.flowScalar(this.type);
				case "block-scalar-header": return {
					type: "block-scalar",
					offset: this.offset,
					indent: this.indent,
					props: [this.sourceToken],
					source: ""
				};
				case "flow-map-start":
				case "flow-seq-start": return {
					type: "flow-collection",
					offset: this.offset,
					indent: this.indent,
					start: this.sourceToken,
					items: [],
					end: []
				};
				case "seq-item-ind": return {
					type: "block-seq",
					offset: this.offset,
					indent: this.indent,
					items: [{ start: [this.sourceToken] }]
				};
				case "explicit-key-ind": {
					this.onKeyLine = true;
					const start = getFirstKeyStartProps(getPrevProps(parent));
					start.push(this.sourceToken);
					return {
						type: "block-map",
						offset: this.offset,
						indent: this.indent,
						items: [{
							start,
							explicitKey: true
						}]
					};
				}
				case "map-value-ind": {
					this.onKeyLine = true;
					const start = getFirstKeyStartProps(getPrevProps(parent));
					return {
						type: "block-map",
						offset: this.offset,
						indent: this.indent,
						items: [{
							start,
							key: null,
							sep: [this.sourceToken]
						}]
					};
				}
			}
			return null;
		}
		atIndentedComment(start, indent) {
			if (this.type !== "comment") return false;
			if (this.indent <= indent) return false;
			return start.every((st) => st.type === "newline" || st.type === "space");
		}
		*documentEnd(docEnd) {
			if (this.type !== "doc-mode") {
				if (docEnd.end) docEnd.end.push(this.sourceToken);
				else docEnd.end = [this.sourceToken];
				if (this.type === "newline") yield* this.pop();
			}
		}
		*lineEnd(token) {
			switch (this.type) {
				case "comma":
				case "doc-start":
				case "doc-end":
				case "flow-seq-end":
				case "flow-map-end":
				case "map-value-ind":
					yield* this.pop();
					yield* this.step();
					break;
				case "newline": this.onKeyLine = false;
				default:
					if (token.end) token.end.push(this.sourceToken);
					else token.end = [this.sourceToken];
					if (this.type === "newline") yield* this.pop();
			}
		}
	};
	exports.Parser = Parser;
}));
// node_modules/yaml/dist/public-api.js
var require_public_api = /* @__PURE__ */ __commonJSMin(((exports) => {
	var composer = require_composer();
	var Document = require_Document();
	var errors = require_errors();
	var log = require_log();
	var identity = require_identity();
	var lineCounter = require_line_counter();
	var parser = require_parser();
	function parseOptions(options) {
		const prettyErrors = options.prettyErrors !== false;
		return {
			lineCounter: options.lineCounter || prettyErrors && new lineCounter.LineCounter() || null,
			prettyErrors
		};
	}
	function parseAllDocuments(source, options = {}) {
		const { lineCounter, prettyErrors } = parseOptions(options);
		const parser$1 = new parser.Parser(lineCounter?.addNewLine);
		const composer$1 = new composer.Composer(options);
		const docs = Array.from(composer$1.compose(parser$1.parse(source)));
		if (prettyErrors && lineCounter) for (const doc of docs) {
			doc.errors.forEach(errors.prettifyError(source, lineCounter));
			doc.warnings.forEach(errors.prettifyError(source, lineCounter));
		}
		if (docs.length > 0) return docs;
		return Object.assign([], { empty: true }, composer$1.streamInfo());
	}
	function parseDocument(source, options = {}) {
		const { lineCounter, prettyErrors } = parseOptions(options);
		const parser$1 = new parser.Parser(lineCounter?.addNewLine);
		const composer$1 = new composer.Composer(options);
		let doc = null;
		for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) if (!doc) doc = _doc;
		else if (doc.options.logLevel !== "silent") {
			doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
			break;
		}
		if (prettyErrors && lineCounter) {
			doc.errors.forEach(errors.prettifyError(source, lineCounter));
			doc.warnings.forEach(errors.prettifyError(source, lineCounter));
		}
		return doc;
	}
	function parse(src, reviver, options) {
		let _reviver = void 0;
		if (typeof reviver === "function") _reviver = reviver;
		else if (options === void 0 && reviver && typeof reviver === "object") options = reviver;
		const doc = parseDocument(src, options);
		if (!doc) return null;
		doc.warnings.forEach((warning) => log.warn(doc.options.logLevel, warning));
		if (doc.errors.length > 0) {
			if (doc.options.logLevel !== "silent") throw doc.errors[0];
			else doc.errors = [];
		}
		return doc.toJS(Object.assign({ reviver: _reviver }, options));
	}
	function stringify(value, replacer, options) {
		let _replacer = null;
		if (typeof replacer === "function" || Array.isArray(replacer)) _replacer = replacer;
		else if (options === void 0 && replacer) options = replacer;
		if (typeof options === "string") options = options.length;
		if (typeof options === "number") {
			const indent = Math.round(options);
			options = indent < 1 ? void 0 : indent > 8 ? { indent: 8 } : { indent };
		}
		if (value === void 0) {
			const { keepUndefined } = options ?? replacer ?? {};
			if (!keepUndefined) return void 0;
		}
		if (identity.isDocument(value) && !_replacer) return value.toString(options);
		return new Document.Document(value, _replacer, options).toString(options);
	}
	exports.parse = parse;
	exports.parseAllDocuments = parseAllDocuments;
	exports.parseDocument = parseDocument;
	exports.stringify = stringify;
}));
// node_modules/yaml/dist/index.js
var require_dist$1 = /* @__PURE__ */ __commonJSMin(((exports) => {
	var composer = require_composer();
	var Document = require_Document();
	var Schema = require_Schema();
	var errors = require_errors();
	var Alias = require_Alias();
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	require_cst();
	var lexer = require_lexer();
	var lineCounter = require_line_counter();
	var parser = require_parser();
	var publicApi = require_public_api();
	var visit = require_visit();
	exports.Composer = composer.Composer;
	exports.Document = Document.Document;
	exports.Schema = Schema.Schema;
	exports.YAMLError = errors.YAMLError;
	exports.YAMLParseError = errors.YAMLParseError;
	exports.YAMLWarning = errors.YAMLWarning;
	exports.Alias = Alias.Alias;
	exports.isAlias = identity.isAlias;
	exports.isCollection = identity.isCollection;
	exports.isDocument = identity.isDocument;
	exports.isMap = identity.isMap;
	exports.isNode = identity.isNode;
	exports.isPair = identity.isPair;
	exports.isScalar = identity.isScalar;
	exports.isSeq = identity.isSeq;
	exports.Pair = Pair.Pair;
	exports.Scalar = Scalar.Scalar;
	exports.YAMLMap = YAMLMap.YAMLMap;
	exports.YAMLSeq = YAMLSeq.YAMLSeq;
	exports.Lexer = lexer.Lexer;
	exports.LineCounter = lineCounter.LineCounter;
	exports.Parser = parser.Parser;
	exports.parse = publicApi.parse;
	exports.parseAllDocuments = publicApi.parseAllDocuments;
	exports.parseDocument = publicApi.parseDocument;
	exports.stringify = publicApi.stringify;
	exports.visit = visit.visit;
	exports.visitAsync = visit.visitAsync;
}));
// node_modules/cron-parser/dist/fields/types.js
var require_types = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
}));
// node_modules/cron-parser/dist/fields/CronField.js
var require_CronField = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronField = void 0;
	exports.CronField = class CronField {
		#hasLastChar = false;
		#hasQuestionMarkChar = false;
		#wildcard = false;
		#values = [];
		options = { rawValue: "" };
		/* istanbul ignore next */ static get min() {
			/* istanbul ignore next */
			throw new Error("min must be overridden");
		}
		/* istanbul ignore next */ static get max() {
			/* istanbul ignore next */
			throw new Error("max must be overridden");
		}
		/* istanbul ignore next */ static get chars() {
			/* istanbul ignore next - this is overridden */
			return Object.freeze([]);
		}
		static isValidChar(value) {
			return this.chars.includes(value);
		}
		static get validChars() {
			return /^(?:[?,*\dH/-]|H\(\d+-\d+\))+$/;
		}
		static get constraints() {
			return {
				min: this.min,
				max: this.max,
				chars: this.chars,
				validChars: this.validChars
			};
		}
		constructor(values, options = { rawValue: "" }) {
			if (!Array.isArray(values)) throw new Error(`${this.constructor.name} Validation error, values is not an array`);
			if (!(values.length > 0)) throw new Error(`${this.constructor.name} Validation error, values contains no values`);
			/* istanbul ignore next */
			this.options = {
				...options,
				rawValue: options.rawValue ?? ""
			};
			this.#values = [...values].sort(CronField.sorter);
			this.#wildcard = this.options.wildcard !== void 0 ? this.options.wildcard : this.#isWildcardValue();
			this.#hasLastChar = this.options.rawValue.includes("L") || values.includes("L");
			this.#hasQuestionMarkChar = this.options.rawValue.includes("?") || values.includes("?");
		}
		get min() {
			return this.constructor.min;
		}
		get max() {
			return this.constructor.max;
		}
		get chars() {
			return this.constructor.chars;
		}
		get hasLastChar() {
			return this.#hasLastChar;
		}
		get hasQuestionMarkChar() {
			return this.#hasQuestionMarkChar;
		}
		get isWildcard() {
			return this.#wildcard;
		}
		get values() {
			return this.#values;
		}
		static sorter(a, b) {
			const aIsNumber = typeof a === "number";
			const bIsNumber = typeof b === "number";
			if (aIsNumber && bIsNumber) return a - b;
			if (!aIsNumber && !bIsNumber) return a.localeCompare(b);
			return aIsNumber ? /* istanbul ignore next - A will always be a number until L-2 is supported */ -1 : 1;
		}
		static findNearestValueInList(values, currentValue, reverse) {
			if (reverse) {
				for (let i = values.length - 1; i >= 0; i--) if (values[i] < currentValue) return values[i];
				return null;
			}
			for (let i = 0; i < values.length; i++) if (values[i] > currentValue) return values[i];
			return null;
		}
		findNearestValue(currentValue, reverse) {
			return this.constructor.findNearestValueInList(this.values, currentValue, reverse);
		}
		serialize() {
			return {
				wildcard: this.#wildcard,
				values: this.#values
			};
		}
		validate() {
			let badValue;
			const charsString = this.chars.length > 0 ? ` or chars ${this.chars.join("")}` : "";
			const field = this.constructor;
			const rangeTest = (value) => {
				badValue = value;
				return typeof value === "number" ? value >= this.min && value <= this.max : field.isValidChar(value);
			};
			if (!this.#values.every(rangeTest)) throw new Error(`${this.constructor.name} Validation error, got value ${badValue} expected range ${this.min}-${this.max}${charsString}`);
			const duplicate = this.#values.find((value, index) => this.#values.indexOf(value) !== index);
			if (duplicate !== void 0) throw new Error(`${this.constructor.name} Validation error, duplicate values found: ${duplicate}`);
		}
		#isWildcardValue() {
			if (this.options.rawValue.length > 0) return ["*", "?"].includes(this.options.rawValue);
			return Array.from({ length: this.max - this.min + 1 }, (_, i) => i + this.min).every((value) => this.#values.includes(value));
		}
	};
}));
// node_modules/luxon/build/node/luxon.js
var require_luxon = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	var LuxonError = class extends Error {};
	var InvalidDateTimeError = class extends LuxonError {
		constructor(reason) {
			super(`Invalid DateTime: ${reason.toMessage()}`);
		}
	};
	var InvalidIntervalError = class extends LuxonError {
		constructor(reason) {
			super(`Invalid Interval: ${reason.toMessage()}`);
		}
	};
	var InvalidDurationError = class extends LuxonError {
		constructor(reason) {
			super(`Invalid Duration: ${reason.toMessage()}`);
		}
	};
	var ConflictingSpecificationError = class extends LuxonError {};
	var InvalidUnitError = class extends LuxonError {
		constructor(unit) {
			super(`Invalid unit ${unit}`);
		}
	};
	var InvalidArgumentError = class extends LuxonError {};
	var ZoneIsAbstractError = class extends LuxonError {
		constructor() {
			super("Zone is an abstract class");
		}
	};
	const n = "numeric";
	const s = "short";
	const l = "long";
	const DATE_SHORT = {
		year: n,
		month: n,
		day: n
	};
	const DATE_MED = {
		year: n,
		month: s,
		day: n
	};
	const DATE_MED_WITH_WEEKDAY = {
		year: n,
		month: s,
		day: n,
		weekday: s
	};
	const DATE_FULL = {
		year: n,
		month: l,
		day: n
	};
	const DATE_HUGE = {
		year: n,
		month: l,
		day: n,
		weekday: l
	};
	const TIME_SIMPLE = {
		hour: n,
		minute: n
	};
	const TIME_WITH_SECONDS = {
		hour: n,
		minute: n,
		second: n
	};
	const TIME_WITH_SHORT_OFFSET = {
		hour: n,
		minute: n,
		second: n,
		timeZoneName: s
	};
	const TIME_WITH_LONG_OFFSET = {
		hour: n,
		minute: n,
		second: n,
		timeZoneName: l
	};
	const TIME_24_SIMPLE = {
		hour: n,
		minute: n,
		hourCycle: "h23"
	};
	const TIME_24_WITH_SECONDS = {
		hour: n,
		minute: n,
		second: n,
		hourCycle: "h23"
	};
	const TIME_24_WITH_SHORT_OFFSET = {
		hour: n,
		minute: n,
		second: n,
		hourCycle: "h23",
		timeZoneName: s
	};
	const TIME_24_WITH_LONG_OFFSET = {
		hour: n,
		minute: n,
		second: n,
		hourCycle: "h23",
		timeZoneName: l
	};
	const DATETIME_SHORT = {
		year: n,
		month: n,
		day: n,
		hour: n,
		minute: n
	};
	const DATETIME_SHORT_WITH_SECONDS = {
		year: n,
		month: n,
		day: n,
		hour: n,
		minute: n,
		second: n
	};
	const DATETIME_MED = {
		year: n,
		month: s,
		day: n,
		hour: n,
		minute: n
	};
	const DATETIME_MED_WITH_SECONDS = {
		year: n,
		month: s,
		day: n,
		hour: n,
		minute: n,
		second: n
	};
	const DATETIME_MED_WITH_WEEKDAY = {
		year: n,
		month: s,
		day: n,
		weekday: s,
		hour: n,
		minute: n
	};
	const DATETIME_FULL = {
		year: n,
		month: l,
		day: n,
		hour: n,
		minute: n,
		timeZoneName: s
	};
	const DATETIME_FULL_WITH_SECONDS = {
		year: n,
		month: l,
		day: n,
		hour: n,
		minute: n,
		second: n,
		timeZoneName: s
	};
	const DATETIME_HUGE = {
		year: n,
		month: l,
		day: n,
		weekday: l,
		hour: n,
		minute: n,
		timeZoneName: l
	};
	const DATETIME_HUGE_WITH_SECONDS = {
		year: n,
		month: l,
		day: n,
		weekday: l,
		hour: n,
		minute: n,
		second: n,
		timeZoneName: l
	};
	var Zone = class {
		get type() {
			throw new ZoneIsAbstractError();
		}
		get name() {
			throw new ZoneIsAbstractError();
		}
		get ianaName() {
			return this.name;
		}
		get isUniversal() {
			throw new ZoneIsAbstractError();
		}
		offsetName(ts, opts) {
			throw new ZoneIsAbstractError();
		}
		formatOffset(ts, format) {
			throw new ZoneIsAbstractError();
		}
		offset(ts) {
			throw new ZoneIsAbstractError();
		}
		equals(otherZone) {
			throw new ZoneIsAbstractError();
		}
		get isValid() {
			throw new ZoneIsAbstractError();
		}
	};
	let singleton$1 = null;
	var SystemZone = class SystemZone extends Zone {
		static get instance() {
			if (singleton$1 === null) singleton$1 = new SystemZone();
			return singleton$1;
		}
		get type() {
			return "system";
		}
		get name() {
			return new Intl.DateTimeFormat().resolvedOptions().timeZone;
		}
		get isUniversal() {
			return false;
		}
		offsetName(ts, { format, locale }) {
			return parseZoneInfo(ts, format, locale);
		}
		formatOffset(ts, format) {
			return formatOffset(this.offset(ts), format);
		}
		offset(ts) {
			return -new Date(ts).getTimezoneOffset();
		}
		equals(otherZone) {
			return otherZone.type === "system";
		}
		get isValid() {
			return true;
		}
	};
	const dtfCache = /* @__PURE__ */ new Map();
	function makeDTF(zoneName) {
		let dtf = dtfCache.get(zoneName);
		if (dtf === void 0) {
			dtf = new Intl.DateTimeFormat("en-US", {
				hour12: false,
				timeZone: zoneName,
				year: "numeric",
				month: "2-digit",
				day: "2-digit",
				hour: "2-digit",
				minute: "2-digit",
				second: "2-digit",
				era: "short"
			});
			dtfCache.set(zoneName, dtf);
		}
		return dtf;
	}
	const typeToPos = {
		year: 0,
		month: 1,
		day: 2,
		era: 3,
		hour: 4,
		minute: 5,
		second: 6
	};
	function hackyOffset(dtf, date) {
		const formatted = dtf.format(date).replace(/\u200E/g, ""), [, fMonth, fDay, fYear, fadOrBc, fHour, fMinute, fSecond] = /(\d+)\/(\d+)\/(\d+) (AD|BC),? (\d+):(\d+):(\d+)/.exec(formatted);
		return [
			fYear,
			fMonth,
			fDay,
			fadOrBc,
			fHour,
			fMinute,
			fSecond
		];
	}
	function partsOffset(dtf, date) {
		const formatted = dtf.formatToParts(date);
		const filled = [];
		for (let i = 0; i < formatted.length; i++) {
			const { type, value } = formatted[i];
			const pos = typeToPos[type];
			if (type === "era") filled[pos] = value;
			else if (!isUndefined(pos)) filled[pos] = parseInt(value, 10);
		}
		return filled;
	}
	const ianaZoneCache = /* @__PURE__ */ new Map();
	var IANAZone = class IANAZone extends Zone {
		static create(name) {
			let zone = ianaZoneCache.get(name);
			if (zone === void 0) ianaZoneCache.set(name, zone = new IANAZone(name));
			return zone;
		}
		static resetCache() {
			ianaZoneCache.clear();
			dtfCache.clear();
		}
		static isValidSpecifier(s) {
			return this.isValidZone(s);
		}
		static isValidZone(zone) {
			if (!zone) return false;
			try {
				new Intl.DateTimeFormat("en-US", { timeZone: zone }).format();
				return true;
			} catch (e) {
				return false;
			}
		}
		constructor(name) {
			super();
			this.zoneName = name;
			this.valid = IANAZone.isValidZone(name);
		}
		get type() {
			return "iana";
		}
		get name() {
			return this.zoneName;
		}
		get isUniversal() {
			return false;
		}
		offsetName(ts, { format, locale }) {
			return parseZoneInfo(ts, format, locale, this.name);
		}
		formatOffset(ts, format) {
			return formatOffset(this.offset(ts), format);
		}
		offset(ts) {
			if (!this.valid) return NaN;
			const date = new Date(ts);
			if (isNaN(date)) return NaN;
			const dtf = makeDTF(this.name);
			let [year, month, day, adOrBc, hour, minute, second] = dtf.formatToParts ? partsOffset(dtf, date) : hackyOffset(dtf, date);
			if (adOrBc === "BC") year = -Math.abs(year) + 1;
			const asUTC = objToLocalTS({
				year,
				month,
				day,
				hour: hour === 24 ? 0 : hour,
				minute,
				second,
				millisecond: 0
			});
			let asTS = +date;
			const over = asTS % 1e3;
			asTS -= over >= 0 ? over : 1e3 + over;
			return (asUTC - asTS) / 6e4;
		}
		equals(otherZone) {
			return otherZone.type === "iana" && otherZone.name === this.name;
		}
		get isValid() {
			return this.valid;
		}
	};
	let intlLFCache = {};
	function getCachedLF(locString, opts = {}) {
		const key = JSON.stringify([locString, opts]);
		let dtf = intlLFCache[key];
		if (!dtf) {
			dtf = new Intl.ListFormat(locString, opts);
			intlLFCache[key] = dtf;
		}
		return dtf;
	}
	const intlDTCache = /* @__PURE__ */ new Map();
	function getCachedDTF(locString, opts = {}) {
		const key = JSON.stringify([locString, opts]);
		let dtf = intlDTCache.get(key);
		if (dtf === void 0) {
			dtf = new Intl.DateTimeFormat(locString, opts);
			intlDTCache.set(key, dtf);
		}
		return dtf;
	}
	const intlNumCache = /* @__PURE__ */ new Map();
	function getCachedINF(locString, opts = {}) {
		const key = JSON.stringify([locString, opts]);
		let inf = intlNumCache.get(key);
		if (inf === void 0) {
			inf = new Intl.NumberFormat(locString, opts);
			intlNumCache.set(key, inf);
		}
		return inf;
	}
	const intlRelCache = /* @__PURE__ */ new Map();
	function getCachedRTF(locString, opts = {}) {
		const { base, ...cacheKeyOpts } = opts;
		const key = JSON.stringify([locString, cacheKeyOpts]);
		let inf = intlRelCache.get(key);
		if (inf === void 0) {
			inf = new Intl.RelativeTimeFormat(locString, opts);
			intlRelCache.set(key, inf);
		}
		return inf;
	}
	let sysLocaleCache = null;
	function systemLocale() {
		if (sysLocaleCache) return sysLocaleCache;
		else {
			sysLocaleCache = new Intl.DateTimeFormat().resolvedOptions().locale;
			return sysLocaleCache;
		}
	}
	const intlResolvedOptionsCache = /* @__PURE__ */ new Map();
	function getCachedIntResolvedOptions(locString) {
		let opts = intlResolvedOptionsCache.get(locString);
		if (opts === void 0) {
			opts = new Intl.DateTimeFormat(locString).resolvedOptions();
			intlResolvedOptionsCache.set(locString, opts);
		}
		return opts;
	}
	const weekInfoCache = /* @__PURE__ */ new Map();
	function getCachedWeekInfo(locString) {
		let data = weekInfoCache.get(locString);
		if (!data) {
			const locale = new Intl.Locale(locString);
			data = "getWeekInfo" in locale ? locale.getWeekInfo() : locale.weekInfo;
			if (!("minimalDays" in data)) data = {
				...fallbackWeekSettings,
				...data
			};
			weekInfoCache.set(locString, data);
		}
		return data;
	}
	function parseLocaleString(localeStr) {
		const xIndex = localeStr.indexOf("-x-");
		if (xIndex !== -1) localeStr = localeStr.substring(0, xIndex);
		const uIndex = localeStr.indexOf("-u-");
		if (uIndex === -1) return [localeStr];
		else {
			let options;
			let selectedStr;
			try {
				options = getCachedDTF(localeStr).resolvedOptions();
				selectedStr = localeStr;
			} catch (e) {
				const smaller = localeStr.substring(0, uIndex);
				options = getCachedDTF(smaller).resolvedOptions();
				selectedStr = smaller;
			}
			const { numberingSystem, calendar } = options;
			return [
				selectedStr,
				numberingSystem,
				calendar
			];
		}
	}
	function intlConfigString(localeStr, numberingSystem, outputCalendar) {
		if (outputCalendar || numberingSystem) {
			if (!localeStr.includes("-u-")) localeStr += "-u";
			if (outputCalendar) localeStr += `-ca-${outputCalendar}`;
			if (numberingSystem) localeStr += `-nu-${numberingSystem}`;
			return localeStr;
		} else return localeStr;
	}
	function mapMonths(f) {
		const ms = [];
		for (let i = 1; i <= 12; i++) {
			const dt = DateTime.utc(2009, i, 1);
			ms.push(f(dt));
		}
		return ms;
	}
	function mapWeekdays(f) {
		const ms = [];
		for (let i = 1; i <= 7; i++) {
			const dt = DateTime.utc(2016, 11, 13 + i);
			ms.push(f(dt));
		}
		return ms;
	}
	function listStuff(loc, length, englishFn, intlFn) {
		const mode = loc.listingMode();
		if (mode === "error") return null;
		else if (mode === "en") return englishFn(length);
		else return intlFn(length);
	}
	function supportsFastNumbers(loc) {
		if (loc.numberingSystem && loc.numberingSystem !== "latn") return false;
		else return loc.numberingSystem === "latn" || !loc.locale || loc.locale.startsWith("en") || getCachedIntResolvedOptions(loc.locale).numberingSystem === "latn";
	}
	var PolyNumberFormatter = class {
		constructor(intl, forceSimple, opts) {
			this.padTo = opts.padTo || 0;
			this.floor = opts.floor || false;
			const { padTo, floor, ...otherOpts } = opts;
			if (!forceSimple || Object.keys(otherOpts).length > 0) {
				const intlOpts = {
					useGrouping: false,
					...opts
				};
				if (opts.padTo > 0) intlOpts.minimumIntegerDigits = opts.padTo;
				this.inf = getCachedINF(intl, intlOpts);
			}
		}
		format(i) {
			if (this.inf) {
				const fixed = this.floor ? Math.floor(i) : i;
				return this.inf.format(fixed);
			} else return padStart(this.floor ? Math.floor(i) : roundTo(i, 3), this.padTo);
		}
	};
	var PolyDateFormatter = class {
		constructor(dt, intl, opts) {
			this.opts = opts;
			this.originalZone = void 0;
			let z = void 0;
			if (this.opts.timeZone) this.dt = dt;
			else if (dt.zone.type === "fixed") {
				const gmtOffset = -1 * (dt.offset / 60);
				const offsetZ = gmtOffset >= 0 ? `Etc/GMT+${gmtOffset}` : `Etc/GMT${gmtOffset}`;
				if (dt.offset !== 0 && IANAZone.create(offsetZ).valid) {
					z = offsetZ;
					this.dt = dt;
				} else {
					z = "UTC";
					this.dt = dt.offset === 0 ? dt : dt.setZone("UTC").plus({ minutes: dt.offset });
					this.originalZone = dt.zone;
				}
			} else if (dt.zone.type === "system") this.dt = dt;
			else if (dt.zone.type === "iana") {
				this.dt = dt;
				z = dt.zone.name;
			} else {
				z = "UTC";
				this.dt = dt.setZone("UTC").plus({ minutes: dt.offset });
				this.originalZone = dt.zone;
			}
			const intlOpts = { ...this.opts };
			intlOpts.timeZone = intlOpts.timeZone || z;
			this.dtf = getCachedDTF(intl, intlOpts);
		}
		format() {
			if (this.originalZone) return this.formatToParts().map(({ value }) => value).join("");
			return this.dtf.format(this.dt.toJSDate());
		}
		formatToParts() {
			const parts = this.dtf.formatToParts(this.dt.toJSDate());
			if (this.originalZone) return parts.map((part) => {
				if (part.type === "timeZoneName") {
					const offsetName = this.originalZone.offsetName(this.dt.ts, {
						locale: this.dt.locale,
						format: this.opts.timeZoneName
					});
					return {
						...part,
						value: offsetName
					};
				} else return part;
			});
			return parts;
		}
		resolvedOptions() {
			return this.dtf.resolvedOptions();
		}
	};
	var PolyRelFormatter = class {
		constructor(intl, isEnglish, opts) {
			this.opts = {
				style: "long",
				...opts
			};
			if (!isEnglish && hasRelative()) this.rtf = getCachedRTF(intl, opts);
		}
		format(count, unit) {
			if (this.rtf) return this.rtf.format(count, unit);
			else return formatRelativeTime(unit, count, this.opts.numeric, this.opts.style !== "long");
		}
		formatToParts(count, unit) {
			if (this.rtf) return this.rtf.formatToParts(count, unit);
			else return [];
		}
	};
	const fallbackWeekSettings = {
		firstDay: 1,
		minimalDays: 4,
		weekend: [6, 7]
	};
	var Locale = class Locale {
		static fromOpts(opts) {
			return Locale.create(opts.locale, opts.numberingSystem, opts.outputCalendar, opts.weekSettings, opts.defaultToEN);
		}
		static create(locale, numberingSystem, outputCalendar, weekSettings, defaultToEN = false) {
			const specifiedLocale = locale || Settings.defaultLocale;
			const localeR = specifiedLocale || (defaultToEN ? "en-US" : systemLocale());
			const numberingSystemR = numberingSystem || Settings.defaultNumberingSystem;
			const outputCalendarR = outputCalendar || Settings.defaultOutputCalendar;
			const weekSettingsR = validateWeekSettings(weekSettings) || Settings.defaultWeekSettings;
			return new Locale(localeR, numberingSystemR, outputCalendarR, weekSettingsR, specifiedLocale);
		}
		static resetCache() {
			sysLocaleCache = null;
			intlDTCache.clear();
			intlNumCache.clear();
			intlRelCache.clear();
			intlResolvedOptionsCache.clear();
			weekInfoCache.clear();
		}
		static fromObject({ locale, numberingSystem, outputCalendar, weekSettings } = {}) {
			return Locale.create(locale, numberingSystem, outputCalendar, weekSettings);
		}
		constructor(locale, numbering, outputCalendar, weekSettings, specifiedLocale) {
			const [parsedLocale, parsedNumberingSystem, parsedOutputCalendar] = parseLocaleString(locale);
			this.locale = parsedLocale;
			this.numberingSystem = numbering || parsedNumberingSystem || null;
			this.outputCalendar = outputCalendar || parsedOutputCalendar || null;
			this.weekSettings = weekSettings;
			this.intl = intlConfigString(this.locale, this.numberingSystem, this.outputCalendar);
			this.weekdaysCache = {
				format: {},
				standalone: {}
			};
			this.monthsCache = {
				format: {},
				standalone: {}
			};
			this.meridiemCache = null;
			this.eraCache = {};
			this.specifiedLocale = specifiedLocale;
			this.fastNumbersCached = null;
		}
		get fastNumbers() {
			if (this.fastNumbersCached == null) this.fastNumbersCached = supportsFastNumbers(this);
			return this.fastNumbersCached;
		}
		listingMode() {
			const isActuallyEn = this.isEnglish();
			const hasNoWeirdness = (this.numberingSystem === null || this.numberingSystem === "latn") && (this.outputCalendar === null || this.outputCalendar === "gregory");
			return isActuallyEn && hasNoWeirdness ? "en" : "intl";
		}
		clone(alts) {
			if (!alts || Object.getOwnPropertyNames(alts).length === 0) return this;
			else return Locale.create(alts.locale || this.specifiedLocale, alts.numberingSystem || this.numberingSystem, alts.outputCalendar || this.outputCalendar, validateWeekSettings(alts.weekSettings) || this.weekSettings, alts.defaultToEN || false);
		}
		redefaultToEN(alts = {}) {
			return this.clone({
				...alts,
				defaultToEN: true
			});
		}
		redefaultToSystem(alts = {}) {
			return this.clone({
				...alts,
				defaultToEN: false
			});
		}
		months(length, format = false) {
			return listStuff(this, length, months, () => {
				const monthSpecialCase = this.intl === "ja" || this.intl.startsWith("ja-");
				format &= !monthSpecialCase;
				const intl = format ? {
					month: length,
					day: "numeric"
				} : { month: length }, formatStr = format ? "format" : "standalone";
				if (!this.monthsCache[formatStr][length]) {
					const mapper = !monthSpecialCase ? (dt) => this.extract(dt, intl, "month") : (dt) => this.dtFormatter(dt, intl).format();
					this.monthsCache[formatStr][length] = mapMonths(mapper);
				}
				return this.monthsCache[formatStr][length];
			});
		}
		weekdays(length, format = false) {
			return listStuff(this, length, weekdays, () => {
				const intl = format ? {
					weekday: length,
					year: "numeric",
					month: "long",
					day: "numeric"
				} : { weekday: length }, formatStr = format ? "format" : "standalone";
				if (!this.weekdaysCache[formatStr][length]) this.weekdaysCache[formatStr][length] = mapWeekdays((dt) => this.extract(dt, intl, "weekday"));
				return this.weekdaysCache[formatStr][length];
			});
		}
		meridiems() {
			return listStuff(this, void 0, () => meridiems, () => {
				if (!this.meridiemCache) {
					const intl = {
						hour: "numeric",
						hourCycle: "h12"
					};
					this.meridiemCache = [DateTime.utc(2016, 11, 13, 9), DateTime.utc(2016, 11, 13, 19)].map((dt) => this.extract(dt, intl, "dayperiod"));
				}
				return this.meridiemCache;
			});
		}
		eras(length) {
			return listStuff(this, length, eras, () => {
				const intl = { era: length };
				if (!this.eraCache[length]) this.eraCache[length] = [DateTime.utc(-40, 1, 1), DateTime.utc(2017, 1, 1)].map((dt) => this.extract(dt, intl, "era"));
				return this.eraCache[length];
			});
		}
		extract(dt, intlOpts, field) {
			const matching = this.dtFormatter(dt, intlOpts).formatToParts().find((m) => m.type.toLowerCase() === field);
			return matching ? matching.value : null;
		}
		numberFormatter(opts = {}) {
			return new PolyNumberFormatter(this.intl, opts.forceSimple || this.fastNumbers, opts);
		}
		dtFormatter(dt, intlOpts = {}) {
			return new PolyDateFormatter(dt, this.intl, intlOpts);
		}
		relFormatter(opts = {}) {
			return new PolyRelFormatter(this.intl, this.isEnglish(), opts);
		}
		listFormatter(opts = {}) {
			return getCachedLF(this.intl, opts);
		}
		isEnglish() {
			return this.locale === "en" || this.locale.toLowerCase() === "en-us" || getCachedIntResolvedOptions(this.intl).locale.startsWith("en-us");
		}
		getWeekSettings() {
			if (this.weekSettings) return this.weekSettings;
			else if (!hasLocaleWeekInfo()) return fallbackWeekSettings;
			else return getCachedWeekInfo(this.locale);
		}
		getStartOfWeek() {
			return this.getWeekSettings().firstDay;
		}
		getMinDaysInFirstWeek() {
			return this.getWeekSettings().minimalDays;
		}
		getWeekendDays() {
			return this.getWeekSettings().weekend;
		}
		equals(other) {
			return this.locale === other.locale && this.numberingSystem === other.numberingSystem && this.outputCalendar === other.outputCalendar;
		}
		toString() {
			return `Locale(${this.locale}, ${this.numberingSystem}, ${this.outputCalendar})`;
		}
	};
	let singleton = null;
	var FixedOffsetZone = class FixedOffsetZone extends Zone {
		static get utcInstance() {
			if (singleton === null) singleton = new FixedOffsetZone(0);
			return singleton;
		}
		static instance(offset) {
			return offset === 0 ? FixedOffsetZone.utcInstance : new FixedOffsetZone(offset);
		}
		static parseSpecifier(s) {
			if (s) {
				const r = s.match(/^utc(?:([+-]\d{1,2})(?::(\d{2}))?)?$/i);
				if (r) return new FixedOffsetZone(signedOffset(r[1], r[2]));
			}
			return null;
		}
		constructor(offset) {
			super();
			this.fixed = offset;
		}
		get type() {
			return "fixed";
		}
		get name() {
			return this.fixed === 0 ? "UTC" : `UTC${formatOffset(this.fixed, "narrow")}`;
		}
		get ianaName() {
			if (this.fixed === 0) return "Etc/UTC";
			else return `Etc/GMT${formatOffset(-this.fixed, "narrow")}`;
		}
		offsetName() {
			return this.name;
		}
		formatOffset(ts, format) {
			return formatOffset(this.fixed, format);
		}
		get isUniversal() {
			return true;
		}
		offset() {
			return this.fixed;
		}
		equals(otherZone) {
			return otherZone.type === "fixed" && otherZone.fixed === this.fixed;
		}
		get isValid() {
			return true;
		}
	};
	var InvalidZone = class extends Zone {
		constructor(zoneName) {
			super();
			this.zoneName = zoneName;
		}
		get type() {
			return "invalid";
		}
		get name() {
			return this.zoneName;
		}
		get isUniversal() {
			return false;
		}
		offsetName() {
			return null;
		}
		formatOffset() {
			return "";
		}
		offset() {
			return NaN;
		}
		equals() {
			return false;
		}
		get isValid() {
			return false;
		}
	};
	function normalizeZone(input, defaultZone) {
		if (isUndefined(input) || input === null) return defaultZone;
		else if (input instanceof Zone) return input;
		else if (isString(input)) {
			const lowered = input.toLowerCase();
			if (lowered === "default") return defaultZone;
			else if (lowered === "local" || lowered === "system") return SystemZone.instance;
			else if (lowered === "utc" || lowered === "gmt") return FixedOffsetZone.utcInstance;
			else return FixedOffsetZone.parseSpecifier(lowered) || IANAZone.create(input);
		} else if (isNumber(input)) return FixedOffsetZone.instance(input);
		else if (typeof input === "object" && "offset" in input && typeof input.offset === "function") return input;
		else return new InvalidZone(input);
	}
	const numberingSystems = {
		arab: "[٠-٩]",
		arabext: "[۰-۹]",
		bali: "[᭐-᭙]",
		beng: "[০-৯]",
		deva: "[०-९]",
		fullwide: "[０-９]",
		gujr: "[૦-૯]",
		hanidec: "[〇|一|二|三|四|五|六|七|八|九]",
		khmr: "[០-៩]",
		knda: "[೦-೯]",
		laoo: "[໐-໙]",
		limb: "[᥆-᥏]",
		mlym: "[൦-൯]",
		mong: "[᠐-᠙]",
		mymr: "[၀-၉]",
		orya: "[୦-୯]",
		tamldec: "[௦-௯]",
		telu: "[౦-౯]",
		thai: "[๐-๙]",
		tibt: "[༠-༩]",
		latn: "\\d"
	};
	const numberingSystemsUTF16 = {
		arab: [1632, 1641],
		arabext: [1776, 1785],
		bali: [6992, 7001],
		beng: [2534, 2543],
		deva: [2406, 2415],
		fullwide: [65296, 65303],
		gujr: [2790, 2799],
		khmr: [6112, 6121],
		knda: [3302, 3311],
		laoo: [3792, 3801],
		limb: [6470, 6479],
		mlym: [3430, 3439],
		mong: [6160, 6169],
		mymr: [4160, 4169],
		orya: [2918, 2927],
		tamldec: [3046, 3055],
		telu: [3174, 3183],
		thai: [3664, 3673],
		tibt: [3872, 3881]
	};
	const hanidecChars = numberingSystems.hanidec.replace(/[\[|\]]/g, "").split("");
	function parseDigits(str) {
		let value = parseInt(str, 10);
		if (isNaN(value)) {
			value = "";
			for (let i = 0; i < str.length; i++) {
				const code = str.charCodeAt(i);
				if (str[i].search(numberingSystems.hanidec) !== -1) value += hanidecChars.indexOf(str[i]);
				else for (const key in numberingSystemsUTF16) {
					const [min, max] = numberingSystemsUTF16[key];
					if (code >= min && code <= max) value += code - min;
				}
			}
			return parseInt(value, 10);
		} else return value;
	}
	const digitRegexCache = /* @__PURE__ */ new Map();
	function resetDigitRegexCache() {
		digitRegexCache.clear();
	}
	function digitRegex({ numberingSystem }, append = "") {
		const ns = numberingSystem || "latn";
		let appendCache = digitRegexCache.get(ns);
		if (appendCache === void 0) {
			appendCache = /* @__PURE__ */ new Map();
			digitRegexCache.set(ns, appendCache);
		}
		let regex = appendCache.get(append);
		if (regex === void 0) {
			regex = new RegExp(`${numberingSystems[ns]}${append}`);
			appendCache.set(append, regex);
		}
		return regex;
	}
	let now = () => Date.now();
	let defaultZone = "system";
	let defaultLocale = null;
	let defaultNumberingSystem = null;
	let defaultOutputCalendar = null;
	let twoDigitCutoffYear = 60;
	let throwOnInvalid;
	let defaultWeekSettings = null;
	var Settings = class {
		static get now() {
			return now;
		}
		static set now(n) {
			now = n;
		}
		static set defaultZone(zone) {
			defaultZone = zone;
		}
		static get defaultZone() {
			return normalizeZone(defaultZone, SystemZone.instance);
		}
		static get defaultLocale() {
			return defaultLocale;
		}
		static set defaultLocale(locale) {
			defaultLocale = locale;
		}
		static get defaultNumberingSystem() {
			return defaultNumberingSystem;
		}
		static set defaultNumberingSystem(numberingSystem) {
			defaultNumberingSystem = numberingSystem;
		}
		static get defaultOutputCalendar() {
			return defaultOutputCalendar;
		}
		static set defaultOutputCalendar(outputCalendar) {
			defaultOutputCalendar = outputCalendar;
		}
		static get defaultWeekSettings() {
			return defaultWeekSettings;
		}
		static set defaultWeekSettings(weekSettings) {
			defaultWeekSettings = validateWeekSettings(weekSettings);
		}
		static get twoDigitCutoffYear() {
			return twoDigitCutoffYear;
		}
		static set twoDigitCutoffYear(cutoffYear) {
			twoDigitCutoffYear = cutoffYear % 100;
		}
		static get throwOnInvalid() {
			return throwOnInvalid;
		}
		static set throwOnInvalid(t) {
			throwOnInvalid = t;
		}
		static resetCaches() {
			Locale.resetCache();
			IANAZone.resetCache();
			DateTime.resetCache();
			resetDigitRegexCache();
		}
	};
	var Invalid = class {
		constructor(reason, explanation) {
			this.reason = reason;
			this.explanation = explanation;
		}
		toMessage() {
			if (this.explanation) return `${this.reason}: ${this.explanation}`;
			else return this.reason;
		}
	};
	const nonLeapLadder = [
		0,
		31,
		59,
		90,
		120,
		151,
		181,
		212,
		243,
		273,
		304,
		334
	];
	const leapLadder = [
		0,
		31,
		60,
		91,
		121,
		152,
		182,
		213,
		244,
		274,
		305,
		335
	];
	function unitOutOfRange(unit, value) {
		return new Invalid("unit out of range", `you specified ${value} (of type ${typeof value}) as a ${unit}, which is invalid`);
	}
	function dayOfWeek(year, month, day) {
		const d = new Date(Date.UTC(year, month - 1, day));
		if (year < 100 && year >= 0) d.setUTCFullYear(d.getUTCFullYear() - 1900);
		const js = d.getUTCDay();
		return js === 0 ? 7 : js;
	}
	function computeOrdinal(year, month, day) {
		return day + (isLeapYear(year) ? leapLadder : nonLeapLadder)[month - 1];
	}
	function uncomputeOrdinal(year, ordinal) {
		const table = isLeapYear(year) ? leapLadder : nonLeapLadder, month0 = table.findIndex((i) => i < ordinal), day = ordinal - table[month0];
		return {
			month: month0 + 1,
			day
		};
	}
	function isoWeekdayToLocal(isoWeekday, startOfWeek) {
		return (isoWeekday - startOfWeek + 7) % 7 + 1;
	}
	function gregorianToWeek(gregObj, minDaysInFirstWeek = 4, startOfWeek = 1) {
		const { year, month, day } = gregObj, ordinal = computeOrdinal(year, month, day), weekday = isoWeekdayToLocal(dayOfWeek(year, month, day), startOfWeek);
		let weekNumber = Math.floor((ordinal - weekday + 14 - minDaysInFirstWeek) / 7), weekYear;
		if (weekNumber < 1) {
			weekYear = year - 1;
			weekNumber = weeksInWeekYear(weekYear, minDaysInFirstWeek, startOfWeek);
		} else if (weekNumber > weeksInWeekYear(year, minDaysInFirstWeek, startOfWeek)) {
			weekYear = year + 1;
			weekNumber = 1;
		} else weekYear = year;
		return {
			weekYear,
			weekNumber,
			weekday,
			...timeObject(gregObj)
		};
	}
	function weekToGregorian(weekData, minDaysInFirstWeek = 4, startOfWeek = 1) {
		const { weekYear, weekNumber, weekday } = weekData, weekdayOfJan4 = isoWeekdayToLocal(dayOfWeek(weekYear, 1, minDaysInFirstWeek), startOfWeek), yearInDays = daysInYear(weekYear);
		let ordinal = weekNumber * 7 + weekday - weekdayOfJan4 - 7 + minDaysInFirstWeek, year;
		if (ordinal < 1) {
			year = weekYear - 1;
			ordinal += daysInYear(year);
		} else if (ordinal > yearInDays) {
			year = weekYear + 1;
			ordinal -= daysInYear(weekYear);
		} else year = weekYear;
		const { month, day } = uncomputeOrdinal(year, ordinal);
		return {
			year,
			month,
			day,
			...timeObject(weekData)
		};
	}
	function gregorianToOrdinal(gregData) {
		const { year, month, day } = gregData;
		return {
			year,
			ordinal: computeOrdinal(year, month, day),
			...timeObject(gregData)
		};
	}
	function ordinalToGregorian(ordinalData) {
		const { year, ordinal } = ordinalData;
		const { month, day } = uncomputeOrdinal(year, ordinal);
		return {
			year,
			month,
			day,
			...timeObject(ordinalData)
		};
	}
	function usesLocalWeekValues(obj, loc) {
		if (!isUndefined(obj.localWeekday) || !isUndefined(obj.localWeekNumber) || !isUndefined(obj.localWeekYear)) {
			if (!isUndefined(obj.weekday) || !isUndefined(obj.weekNumber) || !isUndefined(obj.weekYear)) throw new ConflictingSpecificationError("Cannot mix locale-based week fields with ISO-based week fields");
			if (!isUndefined(obj.localWeekday)) obj.weekday = obj.localWeekday;
			if (!isUndefined(obj.localWeekNumber)) obj.weekNumber = obj.localWeekNumber;
			if (!isUndefined(obj.localWeekYear)) obj.weekYear = obj.localWeekYear;
			delete obj.localWeekday;
			delete obj.localWeekNumber;
			delete obj.localWeekYear;
			return {
				minDaysInFirstWeek: loc.getMinDaysInFirstWeek(),
				startOfWeek: loc.getStartOfWeek()
			};
		} else return {
			minDaysInFirstWeek: 4,
			startOfWeek: 1
		};
	}
	function hasInvalidWeekData(obj, minDaysInFirstWeek = 4, startOfWeek = 1) {
		const validYear = isInteger(obj.weekYear), validWeek = integerBetween(obj.weekNumber, 1, weeksInWeekYear(obj.weekYear, minDaysInFirstWeek, startOfWeek)), validWeekday = integerBetween(obj.weekday, 1, 7);
		if (!validYear) return unitOutOfRange("weekYear", obj.weekYear);
		else if (!validWeek) return unitOutOfRange("week", obj.weekNumber);
		else if (!validWeekday) return unitOutOfRange("weekday", obj.weekday);
		else return false;
	}
	function hasInvalidOrdinalData(obj) {
		const validYear = isInteger(obj.year), validOrdinal = integerBetween(obj.ordinal, 1, daysInYear(obj.year));
		if (!validYear) return unitOutOfRange("year", obj.year);
		else if (!validOrdinal) return unitOutOfRange("ordinal", obj.ordinal);
		else return false;
	}
	function hasInvalidGregorianData(obj) {
		const validYear = isInteger(obj.year), validMonth = integerBetween(obj.month, 1, 12), validDay = integerBetween(obj.day, 1, daysInMonth(obj.year, obj.month));
		if (!validYear) return unitOutOfRange("year", obj.year);
		else if (!validMonth) return unitOutOfRange("month", obj.month);
		else if (!validDay) return unitOutOfRange("day", obj.day);
		else return false;
	}
	function hasInvalidTimeData(obj) {
		const { hour, minute, second, millisecond } = obj;
		const validHour = integerBetween(hour, 0, 23) || hour === 24 && minute === 0 && second === 0 && millisecond === 0, validMinute = integerBetween(minute, 0, 59), validSecond = integerBetween(second, 0, 59), validMillisecond = integerBetween(millisecond, 0, 999);
		if (!validHour) return unitOutOfRange("hour", hour);
		else if (!validMinute) return unitOutOfRange("minute", minute);
		else if (!validSecond) return unitOutOfRange("second", second);
		else if (!validMillisecond) return unitOutOfRange("millisecond", millisecond);
		else return false;
	}
	function isUndefined(o) {
		return typeof o === "undefined";
	}
	function isNumber(o) {
		return typeof o === "number";
	}
	function isInteger(o) {
		return typeof o === "number" && o % 1 === 0;
	}
	function isString(o) {
		return typeof o === "string";
	}
	function isDate(o) {
		return Object.prototype.toString.call(o) === "[object Date]";
	}
	function hasRelative() {
		try {
			return typeof Intl !== "undefined" && !!Intl.RelativeTimeFormat;
		} catch (e) {
			return false;
		}
	}
	function hasLocaleWeekInfo() {
		try {
			return typeof Intl !== "undefined" && !!Intl.Locale && ("weekInfo" in Intl.Locale.prototype || "getWeekInfo" in Intl.Locale.prototype);
		} catch (e) {
			return false;
		}
	}
	function maybeArray(thing) {
		return Array.isArray(thing) ? thing : [thing];
	}
	function bestBy(arr, by, compare) {
		if (arr.length === 0) return;
		return arr.reduce((best, next) => {
			const pair = [by(next), next];
			if (!best) return pair;
			else if (compare(best[0], pair[0]) === best[0]) return best;
			else return pair;
		}, null)[1];
	}
	function pick(obj, keys) {
		return keys.reduce((a, k) => {
			a[k] = obj[k];
			return a;
		}, {});
	}
	function hasOwnProperty(obj, prop) {
		return Object.prototype.hasOwnProperty.call(obj, prop);
	}
	function validateWeekSettings(settings) {
		if (settings == null) return null;
		else if (typeof settings !== "object") throw new InvalidArgumentError("Week settings must be an object");
		else {
			if (!integerBetween(settings.firstDay, 1, 7) || !integerBetween(settings.minimalDays, 1, 7) || !Array.isArray(settings.weekend) || settings.weekend.some((v) => !integerBetween(v, 1, 7))) throw new InvalidArgumentError("Invalid week settings");
			return {
				firstDay: settings.firstDay,
				minimalDays: settings.minimalDays,
				weekend: Array.from(settings.weekend)
			};
		}
	}
	function integerBetween(thing, bottom, top) {
		return isInteger(thing) && thing >= bottom && thing <= top;
	}
	function floorMod(x, n) {
		return x - n * Math.floor(x / n);
	}
	function padStart(input, n = 2) {
		const isNeg = input < 0;
		let padded;
		if (isNeg) padded = "-" + ("" + -input).padStart(n, "0");
		else padded = ("" + input).padStart(n, "0");
		return padded;
	}
	function parseInteger(string) {
		if (isUndefined(string) || string === null || string === "") return;
		else return parseInt(string, 10);
	}
	function parseFloating(string) {
		if (isUndefined(string) || string === null || string === "") return;
		else return parseFloat(string);
	}
	function parseMillis(fraction) {
		if (isUndefined(fraction) || fraction === null || fraction === "") return;
		else {
			const f = parseFloat("0." + fraction) * 1e3;
			return Math.floor(f);
		}
	}
	function roundTo(number, digits, rounding = "round") {
		const factor = 10 ** digits;
		switch (rounding) {
			case "expand": return number > 0 ? Math.ceil(number * factor) / factor : Math.floor(number * factor) / factor;
			case "trunc": return Math.trunc(number * factor) / factor;
			case "round": return Math.round(number * factor) / factor;
			case "floor": return Math.floor(number * factor) / factor;
			case "ceil": return Math.ceil(number * factor) / factor;
			default: throw new RangeError(`Value rounding ${rounding} is out of range`);
		}
	}
	function isLeapYear(year) {
		return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
	}
	function daysInYear(year) {
		return isLeapYear(year) ? 366 : 365;
	}
	function daysInMonth(year, month) {
		const modMonth = floorMod(month - 1, 12) + 1, modYear = year + (month - modMonth) / 12;
		if (modMonth === 2) return isLeapYear(modYear) ? 29 : 28;
		else return [
			31,
			null,
			31,
			30,
			31,
			30,
			31,
			31,
			30,
			31,
			30,
			31
		][modMonth - 1];
	}
	function objToLocalTS(obj) {
		let d = Date.UTC(obj.year, obj.month - 1, obj.day, obj.hour, obj.minute, obj.second, obj.millisecond);
		if (obj.year < 100 && obj.year >= 0) {
			d = new Date(d);
			d.setUTCFullYear(obj.year, obj.month - 1, obj.day);
		}
		return +d;
	}
	function firstWeekOffset(year, minDaysInFirstWeek, startOfWeek) {
		return -isoWeekdayToLocal(dayOfWeek(year, 1, minDaysInFirstWeek), startOfWeek) + minDaysInFirstWeek - 1;
	}
	function weeksInWeekYear(weekYear, minDaysInFirstWeek = 4, startOfWeek = 1) {
		const weekOffset = firstWeekOffset(weekYear, minDaysInFirstWeek, startOfWeek);
		const weekOffsetNext = firstWeekOffset(weekYear + 1, minDaysInFirstWeek, startOfWeek);
		return (daysInYear(weekYear) - weekOffset + weekOffsetNext) / 7;
	}
	function untruncateYear(year) {
		if (year > 99) return year;
		else return year > Settings.twoDigitCutoffYear ? 1900 + year : 2e3 + year;
	}
	function parseZoneInfo(ts, offsetFormat, locale, timeZone = null) {
		const date = new Date(ts), intlOpts = {
			hourCycle: "h23",
			year: "numeric",
			month: "2-digit",
			day: "2-digit",
			hour: "2-digit",
			minute: "2-digit"
		};
		if (timeZone) intlOpts.timeZone = timeZone;
		const modified = {
			timeZoneName: offsetFormat,
			...intlOpts
		};
		const parsed = new Intl.DateTimeFormat(locale, modified).formatToParts(date).find((m) => m.type.toLowerCase() === "timezonename");
		return parsed ? parsed.value : null;
	}
	function signedOffset(offHourStr, offMinuteStr) {
		let offHour = parseInt(offHourStr, 10);
		if (Number.isNaN(offHour)) offHour = 0;
		const offMin = parseInt(offMinuteStr, 10) || 0, offMinSigned = offHour < 0 || Object.is(offHour, -0) ? -offMin : offMin;
		return offHour * 60 + offMinSigned;
	}
	function asNumber(value) {
		const numericValue = Number(value);
		if (typeof value === "boolean" || value === "" || !Number.isFinite(numericValue)) throw new InvalidArgumentError(`Invalid unit value ${value}`);
		return numericValue;
	}
	function normalizeObject(obj, normalizer) {
		const normalized = {};
		for (const u in obj) if (hasOwnProperty(obj, u)) {
			const v = obj[u];
			if (v === void 0 || v === null) continue;
			normalized[normalizer(u)] = asNumber(v);
		}
		return normalized;
	}
	function formatOffset(offset, format) {
		const hours = Math.trunc(Math.abs(offset / 60)), minutes = Math.trunc(Math.abs(offset % 60)), sign = offset >= 0 ? "+" : "-";
		switch (format) {
			case "short": return `${sign}${padStart(hours, 2)}:${padStart(minutes, 2)}`;
			case "narrow": return `${sign}${hours}${minutes > 0 ? `:${minutes}` : ""}`;
			case "techie": return `${sign}${padStart(hours, 2)}${padStart(minutes, 2)}`;
			default: throw new RangeError(`Value format ${format} is out of range for property format`);
		}
	}
	function timeObject(obj) {
		return pick(obj, [
			"hour",
			"minute",
			"second",
			"millisecond"
		]);
	}
	const monthsLong = [
		"January",
		"February",
		"March",
		"April",
		"May",
		"June",
		"July",
		"August",
		"September",
		"October",
		"November",
		"December"
	];
	const monthsShort = [
		"Jan",
		"Feb",
		"Mar",
		"Apr",
		"May",
		"Jun",
		"Jul",
		"Aug",
		"Sep",
		"Oct",
		"Nov",
		"Dec"
	];
	const monthsNarrow = [
		"J",
		"F",
		"M",
		"A",
		"M",
		"J",
		"J",
		"A",
		"S",
		"O",
		"N",
		"D"
	];
	function months(length) {
		switch (length) {
			case "narrow": return [...monthsNarrow];
			case "short": return [...monthsShort];
			case "long": return [...monthsLong];
			case "numeric": return [
				"1",
				"2",
				"3",
				"4",
				"5",
				"6",
				"7",
				"8",
				"9",
				"10",
				"11",
				"12"
			];
			case "2-digit": return [
				"01",
				"02",
				"03",
				"04",
				"05",
				"06",
				"07",
				"08",
				"09",
				"10",
				"11",
				"12"
			];
			default: return null;
		}
	}
	const weekdaysLong = [
		"Monday",
		"Tuesday",
		"Wednesday",
		"Thursday",
		"Friday",
		"Saturday",
		"Sunday"
	];
	const weekdaysShort = [
		"Mon",
		"Tue",
		"Wed",
		"Thu",
		"Fri",
		"Sat",
		"Sun"
	];
	const weekdaysNarrow = [
		"M",
		"T",
		"W",
		"T",
		"F",
		"S",
		"S"
	];
	function weekdays(length) {
		switch (length) {
			case "narrow": return [...weekdaysNarrow];
			case "short": return [...weekdaysShort];
			case "long": return [...weekdaysLong];
			case "numeric": return [
				"1",
				"2",
				"3",
				"4",
				"5",
				"6",
				"7"
			];
			default: return null;
		}
	}
	const meridiems = ["AM", "PM"];
	const erasLong = ["Before Christ", "Anno Domini"];
	const erasShort = ["BC", "AD"];
	const erasNarrow = ["B", "A"];
	function eras(length) {
		switch (length) {
			case "narrow": return [...erasNarrow];
			case "short": return [...erasShort];
			case "long": return [...erasLong];
			default: return null;
		}
	}
	function meridiemForDateTime(dt) {
		return meridiems[dt.hour < 12 ? 0 : 1];
	}
	function weekdayForDateTime(dt, length) {
		return weekdays(length)[dt.weekday - 1];
	}
	function monthForDateTime(dt, length) {
		return months(length)[dt.month - 1];
	}
	function eraForDateTime(dt, length) {
		return eras(length)[dt.year < 0 ? 0 : 1];
	}
	function formatRelativeTime(unit, count, numeric = "always", narrow = false) {
		const units = {
			years: ["year", "yr."],
			quarters: ["quarter", "qtr."],
			months: ["month", "mo."],
			weeks: ["week", "wk."],
			days: [
				"day",
				"day",
				"days"
			],
			hours: ["hour", "hr."],
			minutes: ["minute", "min."],
			seconds: ["second", "sec."]
		};
		const lastable = [
			"hours",
			"minutes",
			"seconds"
		].indexOf(unit) === -1;
		if (numeric === "auto" && lastable) {
			const isDay = unit === "days";
			switch (count) {
				case 1: return isDay ? "tomorrow" : `next ${units[unit][0]}`;
				case -1: return isDay ? "yesterday" : `last ${units[unit][0]}`;
				case 0: return isDay ? "today" : `this ${units[unit][0]}`;
			}
		}
		const isInPast = Object.is(count, -0) || count < 0, fmtValue = Math.abs(count), singular = fmtValue === 1, lilUnits = units[unit], fmtUnit = narrow ? singular ? lilUnits[1] : lilUnits[2] || lilUnits[1] : singular ? units[unit][0] : unit;
		return isInPast ? `${fmtValue} ${fmtUnit} ago` : `in ${fmtValue} ${fmtUnit}`;
	}
	function stringifyTokens(splits, tokenToString) {
		let s = "";
		for (const token of splits) if (token.literal) s += token.val;
		else s += tokenToString(token.val);
		return s;
	}
	const macroTokenToFormatOpts = {
		D: DATE_SHORT,
		DD: DATE_MED,
		DDD: DATE_FULL,
		DDDD: DATE_HUGE,
		t: TIME_SIMPLE,
		tt: TIME_WITH_SECONDS,
		ttt: TIME_WITH_SHORT_OFFSET,
		tttt: TIME_WITH_LONG_OFFSET,
		T: TIME_24_SIMPLE,
		TT: TIME_24_WITH_SECONDS,
		TTT: TIME_24_WITH_SHORT_OFFSET,
		TTTT: TIME_24_WITH_LONG_OFFSET,
		f: DATETIME_SHORT,
		ff: DATETIME_MED,
		fff: DATETIME_FULL,
		ffff: DATETIME_HUGE,
		F: DATETIME_SHORT_WITH_SECONDS,
		FF: DATETIME_MED_WITH_SECONDS,
		FFF: DATETIME_FULL_WITH_SECONDS,
		FFFF: DATETIME_HUGE_WITH_SECONDS
	};
	var Formatter = class Formatter {
		static create(locale, opts = {}) {
			return new Formatter(locale, opts);
		}
		static parseFormat(fmt) {
			let current = null, currentFull = "", bracketed = false;
			const splits = [];
			for (let i = 0; i < fmt.length; i++) {
				const c = fmt.charAt(i);
				if (c === "'") {
					if (currentFull.length > 0 || bracketed) splits.push({
						literal: bracketed || /^\s+$/.test(currentFull),
						val: currentFull === "" ? "'" : currentFull
					});
					current = null;
					currentFull = "";
					bracketed = !bracketed;
				} else if (bracketed) currentFull += c;
				else if (c === current) currentFull += c;
				else {
					if (currentFull.length > 0) splits.push({
						literal: /^\s+$/.test(currentFull),
						val: currentFull
					});
					currentFull = c;
					current = c;
				}
			}
			if (currentFull.length > 0) splits.push({
				literal: bracketed || /^\s+$/.test(currentFull),
				val: currentFull
			});
			return splits;
		}
		static macroTokenToFormatOpts(token) {
			return macroTokenToFormatOpts[token];
		}
		constructor(locale, formatOpts) {
			this.opts = formatOpts;
			this.loc = locale;
			this.systemLoc = null;
		}
		formatWithSystemDefault(dt, opts) {
			if (this.systemLoc === null) this.systemLoc = this.loc.redefaultToSystem();
			return this.systemLoc.dtFormatter(dt, {
				...this.opts,
				...opts
			}).format();
		}
		dtFormatter(dt, opts = {}) {
			return this.loc.dtFormatter(dt, {
				...this.opts,
				...opts
			});
		}
		formatDateTime(dt, opts) {
			return this.dtFormatter(dt, opts).format();
		}
		formatDateTimeParts(dt, opts) {
			return this.dtFormatter(dt, opts).formatToParts();
		}
		formatInterval(interval, opts) {
			return this.dtFormatter(interval.start, opts).dtf.formatRange(interval.start.toJSDate(), interval.end.toJSDate());
		}
		resolvedOptions(dt, opts) {
			return this.dtFormatter(dt, opts).resolvedOptions();
		}
		num(n, p = 0, signDisplay = void 0) {
			if (this.opts.forceSimple) return padStart(n, p);
			const opts = { ...this.opts };
			if (p > 0) opts.padTo = p;
			if (signDisplay) opts.signDisplay = signDisplay;
			return this.loc.numberFormatter(opts).format(n);
		}
		formatDateTimeFromString(dt, fmt) {
			const knownEnglish = this.loc.listingMode() === "en", useDateTimeFormatter = this.loc.outputCalendar && this.loc.outputCalendar !== "gregory", string = (opts, extract) => this.loc.extract(dt, opts, extract), formatOffset = (opts) => {
				if (dt.isOffsetFixed && dt.offset === 0 && opts.allowZ) return "Z";
				return dt.isValid ? dt.zone.formatOffset(dt.ts, opts.format) : "";
			}, meridiem = () => knownEnglish ? meridiemForDateTime(dt) : string({
				hour: "numeric",
				hourCycle: "h12"
			}, "dayperiod"), month = (length, standalone) => knownEnglish ? monthForDateTime(dt, length) : string(standalone ? { month: length } : {
				month: length,
				day: "numeric"
			}, "month"), weekday = (length, standalone) => knownEnglish ? weekdayForDateTime(dt, length) : string(standalone ? { weekday: length } : {
				weekday: length,
				month: "long",
				day: "numeric"
			}, "weekday"), maybeMacro = (token) => {
				const formatOpts = Formatter.macroTokenToFormatOpts(token);
				if (formatOpts) return this.formatWithSystemDefault(dt, formatOpts);
				else return token;
			}, era = (length) => knownEnglish ? eraForDateTime(dt, length) : string({ era: length }, "era"), tokenToString = (token) => {
				switch (token) {
					case "S": return this.num(dt.millisecond);
					case "u":
					case "SSS": return this.num(dt.millisecond, 3);
					case "s": return this.num(dt.second);
					case "ss": return this.num(dt.second, 2);
					case "uu": return this.num(Math.floor(dt.millisecond / 10), 2);
					case "uuu": return this.num(Math.floor(dt.millisecond / 100));
					case "m": return this.num(dt.minute);
					case "mm": return this.num(dt.minute, 2);
					case "h": return this.num(dt.hour % 12 === 0 ? 12 : dt.hour % 12);
					case "hh": return this.num(dt.hour % 12 === 0 ? 12 : dt.hour % 12, 2);
					case "H": return this.num(dt.hour);
					case "HH": return this.num(dt.hour, 2);
					case "Z": return formatOffset({
						format: "narrow",
						allowZ: this.opts.allowZ
					});
					case "ZZ": return formatOffset({
						format: "short",
						allowZ: this.opts.allowZ
					});
					case "ZZZ": return formatOffset({
						format: "techie",
						allowZ: this.opts.allowZ
					});
					case "ZZZZ": return dt.zone.offsetName(dt.ts, {
						format: "short",
						locale: this.loc.locale
					});
					case "ZZZZZ": return dt.zone.offsetName(dt.ts, {
						format: "long",
						locale: this.loc.locale
					});
					case "z": return dt.zoneName;
					case "a": return meridiem();
					case "d": return useDateTimeFormatter ? string({ day: "numeric" }, "day") : this.num(dt.day);
					case "dd": return useDateTimeFormatter ? string({ day: "2-digit" }, "day") : this.num(dt.day, 2);
					case "c": return this.num(dt.weekday);
					case "ccc": return weekday("short", true);
					case "cccc": return weekday("long", true);
					case "ccccc": return weekday("narrow", true);
					case "E": return this.num(dt.weekday);
					case "EEE": return weekday("short", false);
					case "EEEE": return weekday("long", false);
					case "EEEEE": return weekday("narrow", false);
					case "L": return useDateTimeFormatter ? string({
						month: "numeric",
						day: "numeric"
					}, "month") : this.num(dt.month);
					case "LL": return useDateTimeFormatter ? string({
						month: "2-digit",
						day: "numeric"
					}, "month") : this.num(dt.month, 2);
					case "LLL": return month("short", true);
					case "LLLL": return month("long", true);
					case "LLLLL": return month("narrow", true);
					case "M": return useDateTimeFormatter ? string({ month: "numeric" }, "month") : this.num(dt.month);
					case "MM": return useDateTimeFormatter ? string({ month: "2-digit" }, "month") : this.num(dt.month, 2);
					case "MMM": return month("short", false);
					case "MMMM": return month("long", false);
					case "MMMMM": return month("narrow", false);
					case "y": return useDateTimeFormatter ? string({ year: "numeric" }, "year") : this.num(dt.year);
					case "yy": return useDateTimeFormatter ? string({ year: "2-digit" }, "year") : this.num(dt.year.toString().slice(-2), 2);
					case "yyyy": return useDateTimeFormatter ? string({ year: "numeric" }, "year") : this.num(dt.year, 4);
					case "yyyyyy": return useDateTimeFormatter ? string({ year: "numeric" }, "year") : this.num(dt.year, 6);
					case "G": return era("short");
					case "GG": return era("long");
					case "GGGGG": return era("narrow");
					case "kk": return this.num(dt.weekYear.toString().slice(-2), 2);
					case "kkkk": return this.num(dt.weekYear, 4);
					case "W": return this.num(dt.weekNumber);
					case "WW": return this.num(dt.weekNumber, 2);
					case "n": return this.num(dt.localWeekNumber);
					case "nn": return this.num(dt.localWeekNumber, 2);
					case "ii": return this.num(dt.localWeekYear.toString().slice(-2), 2);
					case "iiii": return this.num(dt.localWeekYear, 4);
					case "o": return this.num(dt.ordinal);
					case "ooo": return this.num(dt.ordinal, 3);
					case "q": return this.num(dt.quarter);
					case "qq": return this.num(dt.quarter, 2);
					case "X": return this.num(Math.floor(dt.ts / 1e3));
					case "x": return this.num(dt.ts);
					default: return maybeMacro(token);
				}
			};
			return stringifyTokens(Formatter.parseFormat(fmt), tokenToString);
		}
		formatDurationFromString(dur, fmt) {
			const invertLargest = this.opts.signMode === "negativeLargestOnly" ? -1 : 1;
			const tokenToField = (token) => {
				switch (token[0]) {
					case "S": return "milliseconds";
					case "s": return "seconds";
					case "m": return "minutes";
					case "h": return "hours";
					case "d": return "days";
					case "w": return "weeks";
					case "M": return "months";
					case "y": return "years";
					default: return null;
				}
			}, tokenToString = (lildur, info) => (token) => {
				const mapped = tokenToField(token);
				if (mapped) {
					const inversionFactor = info.isNegativeDuration && mapped !== info.largestUnit ? invertLargest : 1;
					let signDisplay;
					if (this.opts.signMode === "negativeLargestOnly" && mapped !== info.largestUnit) signDisplay = "never";
					else if (this.opts.signMode === "all") signDisplay = "always";
					else signDisplay = "auto";
					return this.num(lildur.get(mapped) * inversionFactor, token.length, signDisplay);
				} else return token;
			}, tokens = Formatter.parseFormat(fmt), realTokens = tokens.reduce((found, { literal, val }) => literal ? found : found.concat(val), []), collapsed = dur.shiftTo(...realTokens.map(tokenToField).filter((t) => t));
			return stringifyTokens(tokens, tokenToString(collapsed, {
				isNegativeDuration: collapsed < 0,
				largestUnit: Object.keys(collapsed.values)[0]
			}));
		}
	};
	const ianaRegex = /[A-Za-z_+-]{1,256}(?::?\/[A-Za-z0-9_+-]{1,256}(?:\/[A-Za-z0-9_+-]{1,256})?)?/;
	function combineRegexes(...regexes) {
		const full = regexes.reduce((f, r) => f + r.source, "");
		return RegExp(`^${full}$`);
	}
	function combineExtractors(...extractors) {
		return (m) => extractors.reduce(([mergedVals, mergedZone, cursor], ex) => {
			const [val, zone, next] = ex(m, cursor);
			return [
				{
					...mergedVals,
					...val
				},
				zone || mergedZone,
				next
			];
		}, [
			{},
			null,
			1
		]).slice(0, 2);
	}
	function parse(s, ...patterns) {
		if (s == null) return [null, null];
		for (const [regex, extractor] of patterns) {
			const m = regex.exec(s);
			if (m) return extractor(m);
		}
		return [null, null];
	}
	function simpleParse(...keys) {
		return (match, cursor) => {
			const ret = {};
			let i = 0;
			for (; i < keys.length; i++) ret[keys[i]] = parseInteger(match[cursor + i]);
			return [
				ret,
				null,
				cursor + i
			];
		};
	}
	const offsetRegex = /(?:([Zz])|([+-]\d\d)(?::?(\d\d))?)/;
	const isoExtendedZone = `(?:${offsetRegex.source}?(?:\\[(${ianaRegex.source})\\])?)?`;
	const isoTimeBaseRegex = /(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d{1,30}))?)?)?/;
	const isoTimeRegex = RegExp(`${isoTimeBaseRegex.source}${isoExtendedZone}`);
	const isoTimeExtensionRegex = RegExp(`(?:[Tt]${isoTimeRegex.source})?`);
	const isoYmdRegex = /([+-]\d{6}|\d{4})(?:-?(\d\d)(?:-?(\d\d))?)?/;
	const isoWeekRegex = /(\d{4})-?W(\d\d)(?:-?(\d))?/;
	const isoOrdinalRegex = /(\d{4})-?(\d{3})/;
	const extractISOWeekData = simpleParse("weekYear", "weekNumber", "weekDay");
	const extractISOOrdinalData = simpleParse("year", "ordinal");
	const sqlYmdRegex = /(\d{4})-(\d\d)-(\d\d)/;
	const sqlTimeRegex = RegExp(`${isoTimeBaseRegex.source} ?(?:${offsetRegex.source}|(${ianaRegex.source}))?`);
	const sqlTimeExtensionRegex = RegExp(`(?: ${sqlTimeRegex.source})?`);
	function int(match, pos, fallback) {
		const m = match[pos];
		return isUndefined(m) ? fallback : parseInteger(m);
	}
	function extractISOYmd(match, cursor) {
		return [
			{
				year: int(match, cursor),
				month: int(match, cursor + 1, 1),
				day: int(match, cursor + 2, 1)
			},
			null,
			cursor + 3
		];
	}
	function extractISOTime(match, cursor) {
		return [
			{
				hours: int(match, cursor, 0),
				minutes: int(match, cursor + 1, 0),
				seconds: int(match, cursor + 2, 0),
				milliseconds: parseMillis(match[cursor + 3])
			},
			null,
			cursor + 4
		];
	}
	function extractISOOffset(match, cursor) {
		const local = !match[cursor] && !match[cursor + 1], fullOffset = signedOffset(match[cursor + 1], match[cursor + 2]);
		return [
			{},
			local ? null : FixedOffsetZone.instance(fullOffset),
			cursor + 3
		];
	}
	function extractIANAZone(match, cursor) {
		return [
			{},
			match[cursor] ? IANAZone.create(match[cursor]) : null,
			cursor + 1
		];
	}
	const isoTimeOnly = RegExp(`^T?${isoTimeBaseRegex.source}$`);
	const isoDuration = /^-?P(?:(?:(-?\d{1,20}(?:\.\d{1,20})?)Y)?(?:(-?\d{1,20}(?:\.\d{1,20})?)M)?(?:(-?\d{1,20}(?:\.\d{1,20})?)W)?(?:(-?\d{1,20}(?:\.\d{1,20})?)D)?(?:T(?:(-?\d{1,20}(?:\.\d{1,20})?)H)?(?:(-?\d{1,20}(?:\.\d{1,20})?)M)?(?:(-?\d{1,20})(?:[.,](-?\d{1,20}))?S)?)?)$/;
	function extractISODuration(match) {
		const [s, yearStr, monthStr, weekStr, dayStr, hourStr, minuteStr, secondStr, millisecondsStr] = match;
		const hasNegativePrefix = s[0] === "-";
		const negativeSeconds = secondStr && secondStr[0] === "-";
		const maybeNegate = (num, force = false) => num !== void 0 && (force || num && hasNegativePrefix) ? -num : num;
		return [{
			years: maybeNegate(parseFloating(yearStr)),
			months: maybeNegate(parseFloating(monthStr)),
			weeks: maybeNegate(parseFloating(weekStr)),
			days: maybeNegate(parseFloating(dayStr)),
			hours: maybeNegate(parseFloating(hourStr)),
			minutes: maybeNegate(parseFloating(minuteStr)),
			seconds: maybeNegate(parseFloating(secondStr), secondStr === "-0"),
			milliseconds: maybeNegate(parseMillis(millisecondsStr), negativeSeconds)
		}];
	}
	const obsOffsets = {
		GMT: 0,
		EDT: -240,
		EST: -300,
		CDT: -300,
		CST: -360,
		MDT: -360,
		MST: -420,
		PDT: -420,
		PST: -480
	};
	function fromStrings(weekdayStr, yearStr, monthStr, dayStr, hourStr, minuteStr, secondStr) {
		const result = {
			year: yearStr.length === 2 ? untruncateYear(parseInteger(yearStr)) : parseInteger(yearStr),
			month: monthsShort.indexOf(monthStr) + 1,
			day: parseInteger(dayStr),
			hour: parseInteger(hourStr),
			minute: parseInteger(minuteStr)
		};
		if (secondStr) result.second = parseInteger(secondStr);
		if (weekdayStr) result.weekday = weekdayStr.length > 3 ? weekdaysLong.indexOf(weekdayStr) + 1 : weekdaysShort.indexOf(weekdayStr) + 1;
		return result;
	}
	const rfc2822 = /^(?:(Mon|Tue|Wed|Thu|Fri|Sat|Sun),\s)?(\d{1,2})\s(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\s(\d{2,4})\s(\d\d):(\d\d)(?::(\d\d))?\s(?:(UT|GMT|[ECMP][SD]T)|([Zz])|(?:([+-]\d\d)(\d\d)))$/;
	function extractRFC2822(match) {
		const [, weekdayStr, dayStr, monthStr, yearStr, hourStr, minuteStr, secondStr, obsOffset, milOffset, offHourStr, offMinuteStr] = match, result = fromStrings(weekdayStr, yearStr, monthStr, dayStr, hourStr, minuteStr, secondStr);
		let offset;
		if (obsOffset) offset = obsOffsets[obsOffset];
		else if (milOffset) offset = 0;
		else offset = signedOffset(offHourStr, offMinuteStr);
		return [result, new FixedOffsetZone(offset)];
	}
	function preprocessRFC2822(s) {
		return s.replace(/\([^()]*\)|[\n\t]/g, " ").replace(/(\s\s+)/g, " ").trim();
	}
	const rfc1123 = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun), (\d\d) (Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) (\d{4}) (\d\d):(\d\d):(\d\d) GMT$/;
	const rfc850 = /^(Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday), (\d\d)-(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)-(\d\d) (\d\d):(\d\d):(\d\d) GMT$/;
	const ascii = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun) (Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) ( \d|\d\d) (\d\d):(\d\d):(\d\d) (\d{4})$/;
	function extractRFC1123Or850(match) {
		const [, weekdayStr, dayStr, monthStr, yearStr, hourStr, minuteStr, secondStr] = match;
		return [fromStrings(weekdayStr, yearStr, monthStr, dayStr, hourStr, minuteStr, secondStr), FixedOffsetZone.utcInstance];
	}
	function extractASCII(match) {
		const [, weekdayStr, monthStr, dayStr, hourStr, minuteStr, secondStr, yearStr] = match;
		return [fromStrings(weekdayStr, yearStr, monthStr, dayStr, hourStr, minuteStr, secondStr), FixedOffsetZone.utcInstance];
	}
	const isoYmdWithTimeExtensionRegex = combineRegexes(isoYmdRegex, isoTimeExtensionRegex);
	const isoWeekWithTimeExtensionRegex = combineRegexes(isoWeekRegex, isoTimeExtensionRegex);
	const isoOrdinalWithTimeExtensionRegex = combineRegexes(isoOrdinalRegex, isoTimeExtensionRegex);
	const isoTimeCombinedRegex = combineRegexes(isoTimeRegex);
	const extractISOYmdTimeAndOffset = combineExtractors(extractISOYmd, extractISOTime, extractISOOffset, extractIANAZone);
	const extractISOWeekTimeAndOffset = combineExtractors(extractISOWeekData, extractISOTime, extractISOOffset, extractIANAZone);
	const extractISOOrdinalDateAndTime = combineExtractors(extractISOOrdinalData, extractISOTime, extractISOOffset, extractIANAZone);
	const extractISOTimeAndOffset = combineExtractors(extractISOTime, extractISOOffset, extractIANAZone);
	function parseISODate(s) {
		return parse(s, [isoYmdWithTimeExtensionRegex, extractISOYmdTimeAndOffset], [isoWeekWithTimeExtensionRegex, extractISOWeekTimeAndOffset], [isoOrdinalWithTimeExtensionRegex, extractISOOrdinalDateAndTime], [isoTimeCombinedRegex, extractISOTimeAndOffset]);
	}
	function parseRFC2822Date(s) {
		return parse(preprocessRFC2822(s), [rfc2822, extractRFC2822]);
	}
	function parseHTTPDate(s) {
		return parse(s, [rfc1123, extractRFC1123Or850], [rfc850, extractRFC1123Or850], [ascii, extractASCII]);
	}
	function parseISODuration(s) {
		return parse(s, [isoDuration, extractISODuration]);
	}
	const extractISOTimeOnly = combineExtractors(extractISOTime);
	function parseISOTimeOnly(s) {
		return parse(s, [isoTimeOnly, extractISOTimeOnly]);
	}
	const sqlYmdWithTimeExtensionRegex = combineRegexes(sqlYmdRegex, sqlTimeExtensionRegex);
	const sqlTimeCombinedRegex = combineRegexes(sqlTimeRegex);
	const extractISOTimeOffsetAndIANAZone = combineExtractors(extractISOTime, extractISOOffset, extractIANAZone);
	function parseSQL(s) {
		return parse(s, [sqlYmdWithTimeExtensionRegex, extractISOYmdTimeAndOffset], [sqlTimeCombinedRegex, extractISOTimeOffsetAndIANAZone]);
	}
	const INVALID$2 = "Invalid Duration";
	const lowOrderMatrix = {
		weeks: {
			days: 7,
			hours: 168,
			minutes: 10080,
			seconds: 604800,
			milliseconds: 6048e5
		},
		days: {
			hours: 24,
			minutes: 1440,
			seconds: 86400,
			milliseconds: 864e5
		},
		hours: {
			minutes: 60,
			seconds: 3600,
			milliseconds: 36e5
		},
		minutes: {
			seconds: 60,
			milliseconds: 6e4
		},
		seconds: { milliseconds: 1e3 }
	};
	const casualMatrix = {
		years: {
			quarters: 4,
			months: 12,
			weeks: 52,
			days: 365,
			hours: 8760,
			minutes: 525600,
			seconds: 31536e3,
			milliseconds: 31536e6
		},
		quarters: {
			months: 3,
			weeks: 13,
			days: 91,
			hours: 2184,
			minutes: 131040,
			seconds: 7862400,
			milliseconds: 78624e5
		},
		months: {
			weeks: 4,
			days: 30,
			hours: 720,
			minutes: 43200,
			seconds: 2592e3,
			milliseconds: 2592e6
		},
		...lowOrderMatrix
	};
	const daysInYearAccurate = 365.2425;
	const daysInMonthAccurate = 30.436875;
	const accurateMatrix = {
		years: {
			quarters: 4,
			months: 12,
			weeks: daysInYearAccurate / 7,
			days: daysInYearAccurate,
			hours: daysInYearAccurate * 24,
			minutes: daysInYearAccurate * 24 * 60,
			seconds: daysInYearAccurate * 24 * 60 * 60,
			milliseconds: daysInYearAccurate * 24 * 60 * 60 * 1e3
		},
		quarters: {
			months: 3,
			weeks: daysInYearAccurate / 28,
			days: daysInYearAccurate / 4,
			hours: daysInYearAccurate * 24 / 4,
			minutes: daysInYearAccurate * 24 * 60 / 4,
			seconds: daysInYearAccurate * 24 * 60 * 60 / 4,
			milliseconds: daysInYearAccurate * 24 * 60 * 60 * 1e3 / 4
		},
		months: {
			weeks: daysInMonthAccurate / 7,
			days: daysInMonthAccurate,
			hours: daysInMonthAccurate * 24,
			minutes: daysInMonthAccurate * 24 * 60,
			seconds: daysInMonthAccurate * 24 * 60 * 60,
			milliseconds: daysInMonthAccurate * 24 * 60 * 60 * 1e3
		},
		...lowOrderMatrix
	};
	const orderedUnits$1 = [
		"years",
		"quarters",
		"months",
		"weeks",
		"days",
		"hours",
		"minutes",
		"seconds",
		"milliseconds"
	];
	const reverseUnits = orderedUnits$1.slice(0).reverse();
	function clone$1(dur, alts, clear = false) {
		return new Duration({
			values: clear ? alts.values : {
				...dur.values,
				...alts.values || {}
			},
			loc: dur.loc.clone(alts.loc),
			conversionAccuracy: alts.conversionAccuracy || dur.conversionAccuracy,
			matrix: alts.matrix || dur.matrix
		});
	}
	function durationToMillis(matrix, vals) {
		var _vals$milliseconds;
		let sum = (_vals$milliseconds = vals.milliseconds) != null ? _vals$milliseconds : 0;
		for (const unit of reverseUnits.slice(1)) if (vals[unit]) sum += vals[unit] * matrix[unit]["milliseconds"];
		return sum;
	}
	function normalizeValues(matrix, vals) {
		const factor = durationToMillis(matrix, vals) < 0 ? -1 : 1;
		orderedUnits$1.reduceRight((previous, current) => {
			if (!isUndefined(vals[current])) {
				if (previous) {
					const previousVal = vals[previous] * factor;
					const conv = matrix[current][previous];
					const rollUp = Math.floor(previousVal / conv);
					vals[current] += rollUp * factor;
					vals[previous] -= rollUp * conv * factor;
				}
				return current;
			} else return previous;
		}, null);
		orderedUnits$1.reduce((previous, current) => {
			if (!isUndefined(vals[current])) {
				if (previous) {
					const fraction = vals[previous] % 1;
					vals[previous] -= fraction;
					vals[current] += fraction * matrix[previous][current];
				}
				return current;
			} else return previous;
		}, null);
	}
	function removeZeroes(vals) {
		const newVals = {};
		for (const [key, value] of Object.entries(vals)) if (value !== 0) newVals[key] = value;
		return newVals;
	}
	var Duration = class Duration {
		constructor(config) {
			const accurate = config.conversionAccuracy === "longterm" || false;
			let matrix = accurate ? accurateMatrix : casualMatrix;
			if (config.matrix) matrix = config.matrix;
			this.values = config.values;
			this.loc = config.loc || Locale.create();
			this.conversionAccuracy = accurate ? "longterm" : "casual";
			this.invalid = config.invalid || null;
			this.matrix = matrix;
			this.isLuxonDuration = true;
		}
		static fromMillis(count, opts) {
			return Duration.fromObject({ milliseconds: count }, opts);
		}
		static fromObject(obj, opts = {}) {
			if (obj == null || typeof obj !== "object") throw new InvalidArgumentError(`Duration.fromObject: argument expected to be an object, got ${obj === null ? "null" : typeof obj}`);
			return new Duration({
				values: normalizeObject(obj, Duration.normalizeUnit),
				loc: Locale.fromObject(opts),
				conversionAccuracy: opts.conversionAccuracy,
				matrix: opts.matrix
			});
		}
		static fromDurationLike(durationLike) {
			if (isNumber(durationLike)) return Duration.fromMillis(durationLike);
			else if (Duration.isDuration(durationLike)) return durationLike;
			else if (typeof durationLike === "object") return Duration.fromObject(durationLike);
			else throw new InvalidArgumentError(`Unknown duration argument ${durationLike} of type ${typeof durationLike}`);
		}
		static fromISO(text, opts) {
			const [parsed] = parseISODuration(text);
			if (parsed) return Duration.fromObject(parsed, opts);
			else return Duration.invalid("unparsable", `the input "${text}" can't be parsed as ISO 8601`);
		}
		static fromISOTime(text, opts) {
			const [parsed] = parseISOTimeOnly(text);
			if (parsed) return Duration.fromObject(parsed, opts);
			else return Duration.invalid("unparsable", `the input "${text}" can't be parsed as ISO 8601`);
		}
		static invalid(reason, explanation = null) {
			if (!reason) throw new InvalidArgumentError("need to specify a reason the Duration is invalid");
			const invalid = reason instanceof Invalid ? reason : new Invalid(reason, explanation);
			if (Settings.throwOnInvalid) throw new InvalidDurationError(invalid);
			else return new Duration({ invalid });
		}
		static normalizeUnit(unit) {
			const normalized = {
				year: "years",
				years: "years",
				quarter: "quarters",
				quarters: "quarters",
				month: "months",
				months: "months",
				week: "weeks",
				weeks: "weeks",
				day: "days",
				days: "days",
				hour: "hours",
				hours: "hours",
				minute: "minutes",
				minutes: "minutes",
				second: "seconds",
				seconds: "seconds",
				millisecond: "milliseconds",
				milliseconds: "milliseconds"
			}[unit ? unit.toLowerCase() : unit];
			if (!normalized) throw new InvalidUnitError(unit);
			return normalized;
		}
		static isDuration(o) {
			return o && o.isLuxonDuration || false;
		}
		get locale() {
			return this.isValid ? this.loc.locale : null;
		}
		get numberingSystem() {
			return this.isValid ? this.loc.numberingSystem : null;
		}
		toFormat(fmt, opts = {}) {
			const fmtOpts = {
				...opts,
				floor: opts.round !== false && opts.floor !== false
			};
			return this.isValid ? Formatter.create(this.loc, fmtOpts).formatDurationFromString(this, fmt) : INVALID$2;
		}
		toHuman(opts = {}) {
			if (!this.isValid) return INVALID$2;
			const showZeros = opts.showZeros !== false;
			const l = orderedUnits$1.map((unit) => {
				const val = this.values[unit];
				if (isUndefined(val) || val === 0 && !showZeros) return null;
				return this.loc.numberFormatter({
					style: "unit",
					unitDisplay: "long",
					...opts,
					unit: unit.slice(0, -1)
				}).format(val);
			}).filter((n) => n);
			return this.loc.listFormatter({
				type: "conjunction",
				style: opts.listStyle || "narrow",
				...opts
			}).format(l);
		}
		toObject() {
			if (!this.isValid) return {};
			return { ...this.values };
		}
		toISO() {
			if (!this.isValid) return null;
			let s = "P";
			if (this.years !== 0) s += this.years + "Y";
			if (this.months !== 0 || this.quarters !== 0) s += this.months + this.quarters * 3 + "M";
			if (this.weeks !== 0) s += this.weeks + "W";
			if (this.days !== 0) s += this.days + "D";
			if (this.hours !== 0 || this.minutes !== 0 || this.seconds !== 0 || this.milliseconds !== 0) s += "T";
			if (this.hours !== 0) s += this.hours + "H";
			if (this.minutes !== 0) s += this.minutes + "M";
			if (this.seconds !== 0 || this.milliseconds !== 0) s += roundTo(this.seconds + this.milliseconds / 1e3, 3) + "S";
			if (s === "P") s += "T0S";
			return s;
		}
		toISOTime(opts = {}) {
			if (!this.isValid) return null;
			const millis = this.toMillis();
			if (millis < 0 || millis >= 864e5) return null;
			opts = {
				suppressMilliseconds: false,
				suppressSeconds: false,
				includePrefix: false,
				format: "extended",
				...opts,
				includeOffset: false
			};
			return DateTime.fromMillis(millis, { zone: "UTC" }).toISOTime(opts);
		}
		toJSON() {
			return this.toISO();
		}
		toString() {
			return this.toISO();
		}
		[Symbol.for("nodejs.util.inspect.custom")]() {
			if (this.isValid) return `Duration { values: ${JSON.stringify(this.values)} }`;
			else return `Duration { Invalid, reason: ${this.invalidReason} }`;
		}
		toMillis() {
			if (!this.isValid) return NaN;
			return durationToMillis(this.matrix, this.values);
		}
		valueOf() {
			return this.toMillis();
		}
		plus(duration) {
			if (!this.isValid) return this;
			const dur = Duration.fromDurationLike(duration), result = {};
			for (const k of orderedUnits$1) if (hasOwnProperty(dur.values, k) || hasOwnProperty(this.values, k)) result[k] = dur.get(k) + this.get(k);
			return clone$1(this, { values: result }, true);
		}
		minus(duration) {
			if (!this.isValid) return this;
			const dur = Duration.fromDurationLike(duration);
			return this.plus(dur.negate());
		}
		mapUnits(fn) {
			if (!this.isValid) return this;
			const result = {};
			for (const k of Object.keys(this.values)) result[k] = asNumber(fn(this.values[k], k));
			return clone$1(this, { values: result }, true);
		}
		get(unit) {
			return this[Duration.normalizeUnit(unit)];
		}
		set(values) {
			if (!this.isValid) return this;
			const mixed = {
				...this.values,
				...normalizeObject(values, Duration.normalizeUnit)
			};
			return clone$1(this, { values: mixed });
		}
		reconfigure({ locale, numberingSystem, conversionAccuracy, matrix } = {}) {
			const opts = {
				loc: this.loc.clone({
					locale,
					numberingSystem
				}),
				matrix,
				conversionAccuracy
			};
			return clone$1(this, opts);
		}
		as(unit) {
			return this.isValid ? this.shiftTo(unit).get(unit) : NaN;
		}
		normalize() {
			if (!this.isValid) return this;
			const vals = this.toObject();
			normalizeValues(this.matrix, vals);
			return clone$1(this, { values: vals }, true);
		}
		rescale() {
			if (!this.isValid) return this;
			const vals = removeZeroes(this.normalize().shiftToAll().toObject());
			return clone$1(this, { values: vals }, true);
		}
		shiftTo(...units) {
			if (!this.isValid) return this;
			if (units.length === 0) return this;
			units = units.map((u) => Duration.normalizeUnit(u));
			const built = {}, accumulated = {}, vals = this.toObject();
			let lastUnit;
			for (const k of orderedUnits$1) if (units.indexOf(k) >= 0) {
				lastUnit = k;
				let own = 0;
				for (const ak in accumulated) {
					own += this.matrix[ak][k] * accumulated[ak];
					accumulated[ak] = 0;
				}
				if (isNumber(vals[k])) own += vals[k];
				const i = Math.trunc(own);
				built[k] = i;
				accumulated[k] = (own * 1e3 - i * 1e3) / 1e3;
			} else if (isNumber(vals[k])) accumulated[k] = vals[k];
			for (const key in accumulated) if (accumulated[key] !== 0) built[lastUnit] += key === lastUnit ? accumulated[key] : accumulated[key] / this.matrix[lastUnit][key];
			normalizeValues(this.matrix, built);
			return clone$1(this, { values: built }, true);
		}
		shiftToAll() {
			if (!this.isValid) return this;
			return this.shiftTo("years", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds");
		}
		negate() {
			if (!this.isValid) return this;
			const negated = {};
			for (const k of Object.keys(this.values)) negated[k] = this.values[k] === 0 ? 0 : -this.values[k];
			return clone$1(this, { values: negated }, true);
		}
		removeZeros() {
			if (!this.isValid) return this;
			const vals = removeZeroes(this.values);
			return clone$1(this, { values: vals }, true);
		}
		get years() {
			return this.isValid ? this.values.years || 0 : NaN;
		}
		get quarters() {
			return this.isValid ? this.values.quarters || 0 : NaN;
		}
		get months() {
			return this.isValid ? this.values.months || 0 : NaN;
		}
		get weeks() {
			return this.isValid ? this.values.weeks || 0 : NaN;
		}
		get days() {
			return this.isValid ? this.values.days || 0 : NaN;
		}
		get hours() {
			return this.isValid ? this.values.hours || 0 : NaN;
		}
		get minutes() {
			return this.isValid ? this.values.minutes || 0 : NaN;
		}
		get seconds() {
			return this.isValid ? this.values.seconds || 0 : NaN;
		}
		get milliseconds() {
			return this.isValid ? this.values.milliseconds || 0 : NaN;
		}
		get isValid() {
			return this.invalid === null;
		}
		get invalidReason() {
			return this.invalid ? this.invalid.reason : null;
		}
		get invalidExplanation() {
			return this.invalid ? this.invalid.explanation : null;
		}
		equals(other) {
			if (!this.isValid || !other.isValid) return false;
			if (!this.loc.equals(other.loc)) return false;
			function eq(v1, v2) {
				if (v1 === void 0 || v1 === 0) return v2 === void 0 || v2 === 0;
				return v1 === v2;
			}
			for (const u of orderedUnits$1) if (!eq(this.values[u], other.values[u])) return false;
			return true;
		}
	};
	const INVALID$1 = "Invalid Interval";
	function validateStartEnd(start, end) {
		if (!start || !start.isValid) return Interval.invalid("missing or invalid start");
		else if (!end || !end.isValid) return Interval.invalid("missing or invalid end");
		else if (end < start) return Interval.invalid("end before start", `The end of an interval must be after its start, but you had start=${start.toISO()} and end=${end.toISO()}`);
		else return null;
	}
	var Interval = class Interval {
		constructor(config) {
			this.s = config.start;
			this.e = config.end;
			this.invalid = config.invalid || null;
			this.isLuxonInterval = true;
		}
		static invalid(reason, explanation = null) {
			if (!reason) throw new InvalidArgumentError("need to specify a reason the Interval is invalid");
			const invalid = reason instanceof Invalid ? reason : new Invalid(reason, explanation);
			if (Settings.throwOnInvalid) throw new InvalidIntervalError(invalid);
			else return new Interval({ invalid });
		}
		static fromDateTimes(start, end) {
			const builtStart = friendlyDateTime(start), builtEnd = friendlyDateTime(end);
			const validateError = validateStartEnd(builtStart, builtEnd);
			if (validateError == null) return new Interval({
				start: builtStart,
				end: builtEnd
			});
			else return validateError;
		}
		static after(start, duration) {
			const dur = Duration.fromDurationLike(duration), dt = friendlyDateTime(start);
			return Interval.fromDateTimes(dt, dt.plus(dur));
		}
		static before(end, duration) {
			const dur = Duration.fromDurationLike(duration), dt = friendlyDateTime(end);
			return Interval.fromDateTimes(dt.minus(dur), dt);
		}
		static fromISO(text, opts) {
			const [s, e] = (text || "").split("/", 2);
			if (s && e) {
				let start, startIsValid;
				try {
					start = DateTime.fromISO(s, opts);
					startIsValid = start.isValid;
				} catch (e) {
					startIsValid = false;
				}
				let end, endIsValid;
				try {
					end = DateTime.fromISO(e, opts);
					endIsValid = end.isValid;
				} catch (e) {
					endIsValid = false;
				}
				if (startIsValid && endIsValid) return Interval.fromDateTimes(start, end);
				if (startIsValid) {
					const dur = Duration.fromISO(e, opts);
					if (dur.isValid) return Interval.after(start, dur);
				} else if (endIsValid) {
					const dur = Duration.fromISO(s, opts);
					if (dur.isValid) return Interval.before(end, dur);
				}
			}
			return Interval.invalid("unparsable", `the input "${text}" can't be parsed as ISO 8601`);
		}
		static isInterval(o) {
			return o && o.isLuxonInterval || false;
		}
		get start() {
			return this.isValid ? this.s : null;
		}
		get end() {
			return this.isValid ? this.e : null;
		}
		get lastDateTime() {
			return this.isValid ? this.e ? this.e.minus(1) : null : null;
		}
		get isValid() {
			return this.invalidReason === null;
		}
		get invalidReason() {
			return this.invalid ? this.invalid.reason : null;
		}
		get invalidExplanation() {
			return this.invalid ? this.invalid.explanation : null;
		}
		length(unit = "milliseconds") {
			return this.isValid ? this.toDuration(...[unit]).get(unit) : NaN;
		}
		count(unit = "milliseconds", opts) {
			if (!this.isValid) return NaN;
			const start = this.start.startOf(unit, opts);
			let end;
			if (opts != null && opts.useLocaleWeeks) end = this.end.reconfigure({ locale: start.locale });
			else end = this.end;
			end = end.startOf(unit, opts);
			return Math.floor(end.diff(start, unit).get(unit)) + (end.valueOf() !== this.end.valueOf());
		}
		hasSame(unit) {
			return this.isValid ? this.isEmpty() || this.e.minus(1).hasSame(this.s, unit) : false;
		}
		isEmpty() {
			return this.s.valueOf() === this.e.valueOf();
		}
		isAfter(dateTime) {
			if (!this.isValid) return false;
			return this.s > dateTime;
		}
		isBefore(dateTime) {
			if (!this.isValid) return false;
			return this.e <= dateTime;
		}
		contains(dateTime) {
			if (!this.isValid) return false;
			return this.s <= dateTime && this.e > dateTime;
		}
		set({ start, end } = {}) {
			if (!this.isValid) return this;
			return Interval.fromDateTimes(start || this.s, end || this.e);
		}
		splitAt(...dateTimes) {
			if (!this.isValid) return [];
			const sorted = dateTimes.map(friendlyDateTime).filter((d) => this.contains(d)).sort((a, b) => a.toMillis() - b.toMillis()), results = [];
			let { s } = this, i = 0;
			while (s < this.e) {
				const added = sorted[i] || this.e, next = +added > +this.e ? this.e : added;
				results.push(Interval.fromDateTimes(s, next));
				s = next;
				i += 1;
			}
			return results;
		}
		splitBy(duration) {
			const dur = Duration.fromDurationLike(duration);
			if (!this.isValid || !dur.isValid || dur.as("milliseconds") === 0) return [];
			let { s } = this, idx = 1, next;
			const results = [];
			while (s < this.e) {
				const added = this.start.plus(dur.mapUnits((x) => x * idx));
				next = +added > +this.e ? this.e : added;
				results.push(Interval.fromDateTimes(s, next));
				s = next;
				idx += 1;
			}
			return results;
		}
		divideEqually(numberOfParts) {
			if (!this.isValid) return [];
			return this.splitBy(this.length() / numberOfParts).slice(0, numberOfParts);
		}
		overlaps(other) {
			return this.e > other.s && this.s < other.e;
		}
		abutsStart(other) {
			if (!this.isValid) return false;
			return +this.e === +other.s;
		}
		abutsEnd(other) {
			if (!this.isValid) return false;
			return +other.e === +this.s;
		}
		engulfs(other) {
			if (!this.isValid) return false;
			return this.s <= other.s && this.e >= other.e;
		}
		equals(other) {
			if (!this.isValid || !other.isValid) return false;
			return this.s.equals(other.s) && this.e.equals(other.e);
		}
		intersection(other) {
			if (!this.isValid) return this;
			const s = this.s > other.s ? this.s : other.s, e = this.e < other.e ? this.e : other.e;
			if (s >= e) return null;
			else return Interval.fromDateTimes(s, e);
		}
		union(other) {
			if (!this.isValid) return this;
			const s = this.s < other.s ? this.s : other.s, e = this.e > other.e ? this.e : other.e;
			return Interval.fromDateTimes(s, e);
		}
		static merge(intervals) {
			const [found, final] = intervals.sort((a, b) => a.s - b.s).reduce(([sofar, current], item) => {
				if (!current) return [sofar, item];
				else if (current.overlaps(item) || current.abutsStart(item)) return [sofar, current.union(item)];
				else return [sofar.concat([current]), item];
			}, [[], null]);
			if (final) found.push(final);
			return found;
		}
		static xor(intervals) {
			let start = null, currentCount = 0;
			const results = [], ends = intervals.map((i) => [{
				time: i.s,
				type: "s"
			}, {
				time: i.e,
				type: "e"
			}]), arr = Array.prototype.concat(...ends).sort((a, b) => a.time - b.time);
			for (const i of arr) {
				currentCount += i.type === "s" ? 1 : -1;
				if (currentCount === 1) start = i.time;
				else {
					if (start && +start !== +i.time) results.push(Interval.fromDateTimes(start, i.time));
					start = null;
				}
			}
			return Interval.merge(results);
		}
		difference(...intervals) {
			return Interval.xor([this].concat(intervals)).map((i) => this.intersection(i)).filter((i) => i && !i.isEmpty());
		}
		toString() {
			if (!this.isValid) return INVALID$1;
			return `[${this.s.toISO()} – ${this.e.toISO()})`;
		}
		[Symbol.for("nodejs.util.inspect.custom")]() {
			if (this.isValid) return `Interval { start: ${this.s.toISO()}, end: ${this.e.toISO()} }`;
			else return `Interval { Invalid, reason: ${this.invalidReason} }`;
		}
		toLocaleString(formatOpts = DATE_SHORT, opts = {}) {
			return this.isValid ? Formatter.create(this.s.loc.clone(opts), formatOpts).formatInterval(this) : INVALID$1;
		}
		toISO(opts) {
			if (!this.isValid) return INVALID$1;
			return `${this.s.toISO(opts)}/${this.e.toISO(opts)}`;
		}
		toISODate() {
			if (!this.isValid) return INVALID$1;
			return `${this.s.toISODate()}/${this.e.toISODate()}`;
		}
		toISOTime(opts) {
			if (!this.isValid) return INVALID$1;
			return `${this.s.toISOTime(opts)}/${this.e.toISOTime(opts)}`;
		}
		toFormat(dateFormat, { separator = " – " } = {}) {
			if (!this.isValid) return INVALID$1;
			return `${this.s.toFormat(dateFormat)}${separator}${this.e.toFormat(dateFormat)}`;
		}
		toDuration(unit, opts) {
			if (!this.isValid) return Duration.invalid(this.invalidReason);
			return this.e.diff(this.s, unit, opts);
		}
		mapEndpoints(mapFn) {
			return Interval.fromDateTimes(mapFn(this.s), mapFn(this.e));
		}
	};
	var Info = class {
		static hasDST(zone = Settings.defaultZone) {
			const proto = DateTime.now().setZone(zone).set({ month: 12 });
			return !zone.isUniversal && proto.offset !== proto.set({ month: 6 }).offset;
		}
		static isValidIANAZone(zone) {
			return IANAZone.isValidZone(zone);
		}
		static normalizeZone(input) {
			return normalizeZone(input, Settings.defaultZone);
		}
		static getStartOfWeek({ locale = null, locObj = null } = {}) {
			return (locObj || Locale.create(locale)).getStartOfWeek();
		}
		static getMinimumDaysInFirstWeek({ locale = null, locObj = null } = {}) {
			return (locObj || Locale.create(locale)).getMinDaysInFirstWeek();
		}
		static getWeekendWeekdays({ locale = null, locObj = null } = {}) {
			return (locObj || Locale.create(locale)).getWeekendDays().slice();
		}
		static months(length = "long", { locale = null, numberingSystem = null, locObj = null, outputCalendar = "gregory" } = {}) {
			return (locObj || Locale.create(locale, numberingSystem, outputCalendar)).months(length);
		}
		static monthsFormat(length = "long", { locale = null, numberingSystem = null, locObj = null, outputCalendar = "gregory" } = {}) {
			return (locObj || Locale.create(locale, numberingSystem, outputCalendar)).months(length, true);
		}
		static weekdays(length = "long", { locale = null, numberingSystem = null, locObj = null } = {}) {
			return (locObj || Locale.create(locale, numberingSystem, null)).weekdays(length);
		}
		static weekdaysFormat(length = "long", { locale = null, numberingSystem = null, locObj = null } = {}) {
			return (locObj || Locale.create(locale, numberingSystem, null)).weekdays(length, true);
		}
		static meridiems({ locale = null } = {}) {
			return Locale.create(locale).meridiems();
		}
		static eras(length = "short", { locale = null } = {}) {
			return Locale.create(locale, null, "gregory").eras(length);
		}
		static features() {
			return {
				relative: hasRelative(),
				localeWeek: hasLocaleWeekInfo()
			};
		}
	};
	function dayDiff(earlier, later) {
		const utcDayStart = (dt) => dt.toUTC(0, { keepLocalTime: true }).startOf("day").valueOf(), ms = utcDayStart(later) - utcDayStart(earlier);
		return Math.floor(Duration.fromMillis(ms).as("days"));
	}
	function highOrderDiffs(cursor, later, units) {
		const differs = [
			["years", (a, b) => b.year - a.year],
			["quarters", (a, b) => b.quarter - a.quarter + (b.year - a.year) * 4],
			["months", (a, b) => b.month - a.month + (b.year - a.year) * 12],
			["weeks", (a, b) => {
				const days = dayDiff(a, b);
				return (days - days % 7) / 7;
			}],
			["days", dayDiff]
		];
		const results = {};
		const earlier = cursor;
		let lowestOrder, highWater;
		for (const [unit, differ] of differs) if (units.indexOf(unit) >= 0) {
			lowestOrder = unit;
			results[unit] = differ(cursor, later);
			highWater = earlier.plus(results);
			if (highWater > later) {
				results[unit]--;
				cursor = earlier.plus(results);
				if (cursor > later) {
					highWater = cursor;
					results[unit]--;
					cursor = earlier.plus(results);
				}
			} else cursor = highWater;
		}
		return [
			cursor,
			results,
			highWater,
			lowestOrder
		];
	}
	function diff(earlier, later, units, opts) {
		let [cursor, results, highWater, lowestOrder] = highOrderDiffs(earlier, later, units);
		const remainingMillis = later - cursor;
		const lowerOrderUnits = units.filter((u) => [
			"hours",
			"minutes",
			"seconds",
			"milliseconds"
		].indexOf(u) >= 0);
		if (lowerOrderUnits.length === 0) {
			if (highWater < later) highWater = cursor.plus({ [lowestOrder]: 1 });
			if (highWater !== cursor) results[lowestOrder] = (results[lowestOrder] || 0) + remainingMillis / (highWater - cursor);
		}
		const duration = Duration.fromObject(results, opts);
		if (lowerOrderUnits.length > 0) return Duration.fromMillis(remainingMillis, opts).shiftTo(...lowerOrderUnits).plus(duration);
		else return duration;
	}
	const MISSING_FTP = "missing Intl.DateTimeFormat.formatToParts support";
	function intUnit(regex, post = (i) => i) {
		return {
			regex,
			deser: ([s]) => post(parseDigits(s))
		};
	}
	const spaceOrNBSP = `[ ${String.fromCharCode(160)}]`;
	const spaceOrNBSPRegExp = new RegExp(spaceOrNBSP, "g");
	function fixListRegex(s) {
		return s.replace(/\./g, "\\.?").replace(spaceOrNBSPRegExp, spaceOrNBSP);
	}
	function stripInsensitivities(s) {
		return s.replace(/\./g, "").replace(spaceOrNBSPRegExp, " ").toLowerCase();
	}
	function oneOf(strings, startIndex) {
		if (strings === null) return null;
		else return {
			regex: RegExp(strings.map(fixListRegex).join("|")),
			deser: ([s]) => strings.findIndex((i) => stripInsensitivities(s) === stripInsensitivities(i)) + startIndex
		};
	}
	function offset(regex, groups) {
		return {
			regex,
			deser: ([, h, m]) => signedOffset(h, m),
			groups
		};
	}
	function simple(regex) {
		return {
			regex,
			deser: ([s]) => s
		};
	}
	function escapeToken(value) {
		return value.replace(/[\-\[\]{}()*+?.,\\\^$|#\s]/g, "\\$&");
	}
	function unitForToken(token, loc) {
		const one = digitRegex(loc), two = digitRegex(loc, "{2}"), three = digitRegex(loc, "{3}"), four = digitRegex(loc, "{4}"), six = digitRegex(loc, "{6}"), oneOrTwo = digitRegex(loc, "{1,2}"), oneToThree = digitRegex(loc, "{1,3}"), oneToSix = digitRegex(loc, "{1,6}"), oneToNine = digitRegex(loc, "{1,9}"), twoToFour = digitRegex(loc, "{2,4}"), fourToSix = digitRegex(loc, "{4,6}"), literal = (t) => ({
			regex: RegExp(escapeToken(t.val)),
			deser: ([s]) => s,
			literal: true
		}), unitate = (t) => {
			if (token.literal) return literal(t);
			switch (t.val) {
				case "G": return oneOf(loc.eras("short"), 0);
				case "GG": return oneOf(loc.eras("long"), 0);
				case "y": return intUnit(oneToSix);
				case "yy": return intUnit(twoToFour, untruncateYear);
				case "yyyy": return intUnit(four);
				case "yyyyy": return intUnit(fourToSix);
				case "yyyyyy": return intUnit(six);
				case "M": return intUnit(oneOrTwo);
				case "MM": return intUnit(two);
				case "MMM": return oneOf(loc.months("short", true), 1);
				case "MMMM": return oneOf(loc.months("long", true), 1);
				case "L": return intUnit(oneOrTwo);
				case "LL": return intUnit(two);
				case "LLL": return oneOf(loc.months("short", false), 1);
				case "LLLL": return oneOf(loc.months("long", false), 1);
				case "d": return intUnit(oneOrTwo);
				case "dd": return intUnit(two);
				case "o": return intUnit(oneToThree);
				case "ooo": return intUnit(three);
				case "HH": return intUnit(two);
				case "H": return intUnit(oneOrTwo);
				case "hh": return intUnit(two);
				case "h": return intUnit(oneOrTwo);
				case "mm": return intUnit(two);
				case "m": return intUnit(oneOrTwo);
				case "q": return intUnit(oneOrTwo);
				case "qq": return intUnit(two);
				case "s": return intUnit(oneOrTwo);
				case "ss": return intUnit(two);
				case "S": return intUnit(oneToThree);
				case "SSS": return intUnit(three);
				case "u": return simple(oneToNine);
				case "uu": return simple(oneOrTwo);
				case "uuu": return intUnit(one);
				case "a": return oneOf(loc.meridiems(), 0);
				case "kkkk": return intUnit(four);
				case "kk": return intUnit(twoToFour, untruncateYear);
				case "W": return intUnit(oneOrTwo);
				case "WW": return intUnit(two);
				case "E":
				case "c": return intUnit(one);
				case "EEE": return oneOf(loc.weekdays("short", false), 1);
				case "EEEE": return oneOf(loc.weekdays("long", false), 1);
				case "ccc": return oneOf(loc.weekdays("short", true), 1);
				case "cccc": return oneOf(loc.weekdays("long", true), 1);
				case "Z":
				case "ZZ": return offset(new RegExp(`([+-]${oneOrTwo.source})(?::(${two.source}))?`), 2);
				case "ZZZ": return offset(new RegExp(`([+-]${oneOrTwo.source})(${two.source})?`), 2);
				case "z": return simple(/[a-z_+-/]{1,256}?/i);
				case " ": return simple(/[^\S\n\r]/);
				default: return literal(t);
			}
		};
		const unit = unitate(token) || { invalidReason: MISSING_FTP };
		unit.token = token;
		return unit;
	}
	const partTypeStyleToTokenVal = {
		year: {
			"2-digit": "yy",
			numeric: "yyyyy"
		},
		month: {
			numeric: "M",
			"2-digit": "MM",
			short: "MMM",
			long: "MMMM"
		},
		day: {
			numeric: "d",
			"2-digit": "dd"
		},
		weekday: {
			short: "EEE",
			long: "EEEE"
		},
		dayperiod: "a",
		dayPeriod: "a",
		hour12: {
			numeric: "h",
			"2-digit": "hh"
		},
		hour24: {
			numeric: "H",
			"2-digit": "HH"
		},
		minute: {
			numeric: "m",
			"2-digit": "mm"
		},
		second: {
			numeric: "s",
			"2-digit": "ss"
		},
		timeZoneName: {
			long: "ZZZZZ",
			short: "ZZZ"
		}
	};
	function tokenForPart(part, formatOpts, resolvedOpts) {
		const { type, value } = part;
		if (type === "literal") {
			const isSpace = /^\s+$/.test(value);
			return {
				literal: !isSpace,
				val: isSpace ? " " : value
			};
		}
		const style = formatOpts[type];
		let actualType = type;
		if (type === "hour") {
			if (formatOpts.hour12 != null) actualType = formatOpts.hour12 ? "hour12" : "hour24";
			else if (formatOpts.hourCycle != null) {
				if (formatOpts.hourCycle === "h11" || formatOpts.hourCycle === "h12") actualType = "hour12";
				else actualType = "hour24";
			} else actualType = resolvedOpts.hour12 ? "hour12" : "hour24";
		}
		let val = partTypeStyleToTokenVal[actualType];
		if (typeof val === "object") val = val[style];
		if (val) return {
			literal: false,
			val
		};
	}
	function buildRegex(units) {
		return [`^${units.map((u) => u.regex).reduce((f, r) => `${f}(${r.source})`, "")}$`, units];
	}
	function match(input, regex, handlers) {
		const matches = input.match(regex);
		if (matches) {
			const all = {};
			let matchIndex = 1;
			for (const i in handlers) if (hasOwnProperty(handlers, i)) {
				const h = handlers[i], groups = h.groups ? h.groups + 1 : 1;
				if (!h.literal && h.token) all[h.token.val[0]] = h.deser(matches.slice(matchIndex, matchIndex + groups));
				matchIndex += groups;
			}
			return [matches, all];
		} else return [matches, {}];
	}
	function dateTimeFromMatches(matches) {
		const toField = (token) => {
			switch (token) {
				case "S": return "millisecond";
				case "s": return "second";
				case "m": return "minute";
				case "h":
				case "H": return "hour";
				case "d": return "day";
				case "o": return "ordinal";
				case "L":
				case "M": return "month";
				case "y": return "year";
				case "E":
				case "c": return "weekday";
				case "W": return "weekNumber";
				case "k": return "weekYear";
				case "q": return "quarter";
				default: return null;
			}
		};
		let zone = null;
		let specificOffset;
		if (!isUndefined(matches.z)) zone = IANAZone.create(matches.z);
		if (!isUndefined(matches.Z)) {
			if (!zone) zone = new FixedOffsetZone(matches.Z);
			specificOffset = matches.Z;
		}
		if (!isUndefined(matches.q)) matches.M = (matches.q - 1) * 3 + 1;
		if (!isUndefined(matches.h)) {
			if (matches.h < 12 && matches.a === 1) matches.h += 12;
			else if (matches.h === 12 && matches.a === 0) matches.h = 0;
		}
		if (matches.G === 0 && matches.y) matches.y = -matches.y;
		if (!isUndefined(matches.u)) matches.S = parseMillis(matches.u);
		return [
			Object.keys(matches).reduce((r, k) => {
				const f = toField(k);
				if (f) r[f] = matches[k];
				return r;
			}, {}),
			zone,
			specificOffset
		];
	}
	let dummyDateTimeCache = null;
	function getDummyDateTime() {
		if (!dummyDateTimeCache) dummyDateTimeCache = DateTime.fromMillis(0x16a2e5618e3);
		return dummyDateTimeCache;
	}
	function maybeExpandMacroToken(token, locale) {
		if (token.literal) return token;
		const tokens = formatOptsToTokens(Formatter.macroTokenToFormatOpts(token.val), locale);
		if (tokens == null || tokens.includes(void 0)) return token;
		return tokens;
	}
	function expandMacroTokens(tokens, locale) {
		return Array.prototype.concat(...tokens.map((t) => maybeExpandMacroToken(t, locale)));
	}
	var TokenParser = class {
		constructor(locale, format) {
			this.locale = locale;
			this.format = format;
			this.tokens = expandMacroTokens(Formatter.parseFormat(format), locale);
			this.units = this.tokens.map((t) => unitForToken(t, locale));
			this.disqualifyingUnit = this.units.find((t) => t.invalidReason);
			if (!this.disqualifyingUnit) {
				const [regexString, handlers] = buildRegex(this.units);
				this.regex = RegExp(regexString, "i");
				this.handlers = handlers;
			}
		}
		explainFromTokens(input) {
			if (!this.isValid) return {
				input,
				tokens: this.tokens,
				invalidReason: this.invalidReason
			};
			else {
				const [rawMatches, matches] = match(input, this.regex, this.handlers), [result, zone, specificOffset] = matches ? dateTimeFromMatches(matches) : [
					null,
					null,
					void 0
				];
				if (hasOwnProperty(matches, "a") && hasOwnProperty(matches, "H")) throw new ConflictingSpecificationError("Can't include meridiem when specifying 24-hour format");
				return {
					input,
					tokens: this.tokens,
					regex: this.regex,
					rawMatches,
					matches,
					result,
					zone,
					specificOffset
				};
			}
		}
		get isValid() {
			return !this.disqualifyingUnit;
		}
		get invalidReason() {
			return this.disqualifyingUnit ? this.disqualifyingUnit.invalidReason : null;
		}
	};
	function explainFromTokens(locale, input, format) {
		return new TokenParser(locale, format).explainFromTokens(input);
	}
	function parseFromTokens(locale, input, format) {
		const { result, zone, specificOffset, invalidReason } = explainFromTokens(locale, input, format);
		return [
			result,
			zone,
			specificOffset,
			invalidReason
		];
	}
	function formatOptsToTokens(formatOpts, locale) {
		if (!formatOpts) return null;
		const df = Formatter.create(locale, formatOpts).dtFormatter(getDummyDateTime());
		const parts = df.formatToParts();
		const resolvedOpts = df.resolvedOptions();
		return parts.map((p) => tokenForPart(p, formatOpts, resolvedOpts));
	}
	const INVALID = "Invalid DateTime";
	const MAX_DATE = 864e13;
	function unsupportedZone(zone) {
		return new Invalid("unsupported zone", `the zone "${zone.name}" is not supported`);
	}
	function possiblyCachedWeekData(dt) {
		if (dt.weekData === null) dt.weekData = gregorianToWeek(dt.c);
		return dt.weekData;
	}
	function possiblyCachedLocalWeekData(dt) {
		if (dt.localWeekData === null) dt.localWeekData = gregorianToWeek(dt.c, dt.loc.getMinDaysInFirstWeek(), dt.loc.getStartOfWeek());
		return dt.localWeekData;
	}
	function clone(inst, alts) {
		const current = {
			ts: inst.ts,
			zone: inst.zone,
			c: inst.c,
			o: inst.o,
			loc: inst.loc,
			invalid: inst.invalid
		};
		return new DateTime({
			...current,
			...alts,
			old: current
		});
	}
	function fixOffset(localTS, o, tz) {
		let utcGuess = localTS - o * 60 * 1e3;
		const o2 = tz.offset(utcGuess);
		if (o === o2) return [utcGuess, o];
		utcGuess -= (o2 - o) * 60 * 1e3;
		const o3 = tz.offset(utcGuess);
		if (o2 === o3) return [utcGuess, o2];
		return [localTS - Math.min(o2, o3) * 60 * 1e3, Math.max(o2, o3)];
	}
	function tsToObj(ts, offset) {
		ts += offset * 60 * 1e3;
		const d = new Date(ts);
		return {
			year: d.getUTCFullYear(),
			month: d.getUTCMonth() + 1,
			day: d.getUTCDate(),
			hour: d.getUTCHours(),
			minute: d.getUTCMinutes(),
			second: d.getUTCSeconds(),
			millisecond: d.getUTCMilliseconds()
		};
	}
	function objToTS(obj, offset, zone) {
		return fixOffset(objToLocalTS(obj), offset, zone);
	}
	function adjustTime(inst, dur) {
		const oPre = inst.o, year = inst.c.year + Math.trunc(dur.years), month = inst.c.month + Math.trunc(dur.months) + Math.trunc(dur.quarters) * 3, c = {
			...inst.c,
			year,
			month,
			day: Math.min(inst.c.day, daysInMonth(year, month)) + Math.trunc(dur.days) + Math.trunc(dur.weeks) * 7
		}, millisToAdd = Duration.fromObject({
			years: dur.years - Math.trunc(dur.years),
			quarters: dur.quarters - Math.trunc(dur.quarters),
			months: dur.months - Math.trunc(dur.months),
			weeks: dur.weeks - Math.trunc(dur.weeks),
			days: dur.days - Math.trunc(dur.days),
			hours: dur.hours,
			minutes: dur.minutes,
			seconds: dur.seconds,
			milliseconds: dur.milliseconds
		}).as("milliseconds");
		let [ts, o] = fixOffset(objToLocalTS(c), oPre, inst.zone);
		if (millisToAdd !== 0) {
			ts += millisToAdd;
			o = inst.zone.offset(ts);
		}
		return {
			ts,
			o
		};
	}
	function parseDataToDateTime(parsed, parsedZone, opts, format, text, specificOffset) {
		const { setZone, zone } = opts;
		if (parsed && Object.keys(parsed).length !== 0 || parsedZone) {
			const interpretationZone = parsedZone || zone, inst = DateTime.fromObject(parsed, {
				...opts,
				zone: interpretationZone,
				specificOffset
			});
			return setZone ? inst : inst.setZone(zone);
		} else return DateTime.invalid(new Invalid("unparsable", `the input "${text}" can't be parsed as ${format}`));
	}
	function toTechFormat(dt, format, allowZ = true) {
		return dt.isValid ? Formatter.create(Locale.create("en-US"), {
			allowZ,
			forceSimple: true
		}).formatDateTimeFromString(dt, format) : null;
	}
	function toISODate(o, extended, precision) {
		const longFormat = o.c.year > 9999 || o.c.year < 0;
		let c = "";
		if (longFormat && o.c.year >= 0) c += "+";
		c += padStart(o.c.year, longFormat ? 6 : 4);
		if (precision === "year") return c;
		if (extended) {
			c += "-";
			c += padStart(o.c.month);
			if (precision === "month") return c;
			c += "-";
		} else {
			c += padStart(o.c.month);
			if (precision === "month") return c;
		}
		c += padStart(o.c.day);
		return c;
	}
	function toISOTime(o, extended, suppressSeconds, suppressMilliseconds, includeOffset, extendedZone, precision) {
		let showSeconds = !suppressSeconds || o.c.millisecond !== 0 || o.c.second !== 0, c = "";
		switch (precision) {
			case "day":
			case "month":
			case "year": break;
			default:
				c += padStart(o.c.hour);
				if (precision === "hour") break;
				if (extended) {
					c += ":";
					c += padStart(o.c.minute);
					if (precision === "minute") break;
					if (showSeconds) {
						c += ":";
						c += padStart(o.c.second);
					}
				} else {
					c += padStart(o.c.minute);
					if (precision === "minute") break;
					if (showSeconds) c += padStart(o.c.second);
				}
				if (precision === "second") break;
				if (showSeconds && (!suppressMilliseconds || o.c.millisecond !== 0)) {
					c += ".";
					c += padStart(o.c.millisecond, 3);
				}
		}
		if (includeOffset) {
			if (o.isOffsetFixed && o.offset === 0 && !extendedZone) c += "Z";
			else if (o.o < 0) {
				c += "-";
				c += padStart(Math.trunc(-o.o / 60));
				c += ":";
				c += padStart(Math.trunc(-o.o % 60));
			} else {
				c += "+";
				c += padStart(Math.trunc(o.o / 60));
				c += ":";
				c += padStart(Math.trunc(o.o % 60));
			}
		}
		if (extendedZone) c += "[" + o.zone.ianaName + "]";
		return c;
	}
	const defaultUnitValues = {
		month: 1,
		day: 1,
		hour: 0,
		minute: 0,
		second: 0,
		millisecond: 0
	};
	const defaultWeekUnitValues = {
		weekNumber: 1,
		weekday: 1,
		hour: 0,
		minute: 0,
		second: 0,
		millisecond: 0
	};
	const defaultOrdinalUnitValues = {
		ordinal: 1,
		hour: 0,
		minute: 0,
		second: 0,
		millisecond: 0
	};
	const orderedUnits = [
		"year",
		"month",
		"day",
		"hour",
		"minute",
		"second",
		"millisecond"
	];
	const orderedWeekUnits = [
		"weekYear",
		"weekNumber",
		"weekday",
		"hour",
		"minute",
		"second",
		"millisecond"
	];
	const orderedOrdinalUnits = [
		"year",
		"ordinal",
		"hour",
		"minute",
		"second",
		"millisecond"
	];
	function normalizeUnit(unit) {
		const normalized = {
			year: "year",
			years: "year",
			month: "month",
			months: "month",
			day: "day",
			days: "day",
			hour: "hour",
			hours: "hour",
			minute: "minute",
			minutes: "minute",
			quarter: "quarter",
			quarters: "quarter",
			second: "second",
			seconds: "second",
			millisecond: "millisecond",
			milliseconds: "millisecond",
			weekday: "weekday",
			weekdays: "weekday",
			weeknumber: "weekNumber",
			weeksnumber: "weekNumber",
			weeknumbers: "weekNumber",
			weekyear: "weekYear",
			weekyears: "weekYear",
			ordinal: "ordinal"
		}[unit.toLowerCase()];
		if (!normalized) throw new InvalidUnitError(unit);
		return normalized;
	}
	function normalizeUnitWithLocalWeeks(unit) {
		switch (unit.toLowerCase()) {
			case "localweekday":
			case "localweekdays": return "localWeekday";
			case "localweeknumber":
			case "localweeknumbers": return "localWeekNumber";
			case "localweekyear":
			case "localweekyears": return "localWeekYear";
			default: return normalizeUnit(unit);
		}
	}
	function guessOffsetForZone(zone) {
		if (zoneOffsetTs === void 0) zoneOffsetTs = Settings.now();
		if (zone.type !== "iana") return zone.offset(zoneOffsetTs);
		const zoneName = zone.name;
		let offsetGuess = zoneOffsetGuessCache.get(zoneName);
		if (offsetGuess === void 0) {
			offsetGuess = zone.offset(zoneOffsetTs);
			zoneOffsetGuessCache.set(zoneName, offsetGuess);
		}
		return offsetGuess;
	}
	function quickDT(obj, opts) {
		const zone = normalizeZone(opts.zone, Settings.defaultZone);
		if (!zone.isValid) return DateTime.invalid(unsupportedZone(zone));
		const loc = Locale.fromObject(opts);
		let ts, o;
		if (!isUndefined(obj.year)) {
			for (const u of orderedUnits) if (isUndefined(obj[u])) obj[u] = defaultUnitValues[u];
			const invalid = hasInvalidGregorianData(obj) || hasInvalidTimeData(obj);
			if (invalid) return DateTime.invalid(invalid);
			const offsetProvis = guessOffsetForZone(zone);
			[ts, o] = objToTS(obj, offsetProvis, zone);
		} else ts = Settings.now();
		return new DateTime({
			ts,
			zone,
			loc,
			o
		});
	}
	function diffRelative(start, end, opts) {
		const round = isUndefined(opts.round) ? true : opts.round, rounding = isUndefined(opts.rounding) ? "trunc" : opts.rounding, format = (c, unit) => {
			c = roundTo(c, round || opts.calendary ? 0 : 2, opts.calendary ? "round" : rounding);
			return end.loc.clone(opts).relFormatter(opts).format(c, unit);
		}, differ = (unit) => {
			if (opts.calendary) {
				if (!end.hasSame(start, unit)) return end.startOf(unit).diff(start.startOf(unit), unit).get(unit);
				else return 0;
			} else return end.diff(start, unit).get(unit);
		};
		if (opts.unit) return format(differ(opts.unit), opts.unit);
		for (const unit of opts.units) {
			const count = differ(unit);
			if (Math.abs(count) >= 1) return format(count, unit);
		}
		return format(start > end ? -0 : 0, opts.units[opts.units.length - 1]);
	}
	function lastOpts(argList) {
		let opts = {}, args;
		if (argList.length > 0 && typeof argList[argList.length - 1] === "object") {
			opts = argList[argList.length - 1];
			args = Array.from(argList).slice(0, argList.length - 1);
		} else args = Array.from(argList);
		return [opts, args];
	}
	let zoneOffsetTs;
	const zoneOffsetGuessCache = /* @__PURE__ */ new Map();
	var DateTime = class DateTime {
		constructor(config) {
			const zone = config.zone || Settings.defaultZone;
			let invalid = config.invalid || (Number.isNaN(config.ts) ? new Invalid("invalid input") : null) || (!zone.isValid ? unsupportedZone(zone) : null);
			this.ts = isUndefined(config.ts) ? Settings.now() : config.ts;
			let c = null, o = null;
			if (!invalid) {
				if (config.old && config.old.ts === this.ts && config.old.zone.equals(zone)) [c, o] = [config.old.c, config.old.o];
				else {
					const ot = isNumber(config.o) && !config.old ? config.o : zone.offset(this.ts);
					c = tsToObj(this.ts, ot);
					invalid = Number.isNaN(c.year) ? new Invalid("invalid input") : null;
					c = invalid ? null : c;
					o = invalid ? null : ot;
				}
			}
			this._zone = zone;
			this.loc = config.loc || Locale.create();
			this.invalid = invalid;
			this.weekData = null;
			this.localWeekData = null;
			this.c = c;
			this.o = o;
			this.isLuxonDateTime = true;
		}
		static now() {
			return new DateTime({});
		}
		static local() {
			const [opts, args] = lastOpts(arguments), [year, month, day, hour, minute, second, millisecond] = args;
			return quickDT({
				year,
				month,
				day,
				hour,
				minute,
				second,
				millisecond
			}, opts);
		}
		static utc() {
			const [opts, args] = lastOpts(arguments), [year, month, day, hour, minute, second, millisecond] = args;
			opts.zone = FixedOffsetZone.utcInstance;
			return quickDT({
				year,
				month,
				day,
				hour,
				minute,
				second,
				millisecond
			}, opts);
		}
		static fromJSDate(date, options = {}) {
			const ts = isDate(date) ? date.valueOf() : NaN;
			if (Number.isNaN(ts)) return DateTime.invalid("invalid input");
			const zoneToUse = normalizeZone(options.zone, Settings.defaultZone);
			if (!zoneToUse.isValid) return DateTime.invalid(unsupportedZone(zoneToUse));
			return new DateTime({
				ts,
				zone: zoneToUse,
				loc: Locale.fromObject(options)
			});
		}
		static fromMillis(milliseconds, options = {}) {
			if (!isNumber(milliseconds)) throw new InvalidArgumentError(`fromMillis requires a numerical input, but received a ${typeof milliseconds} with value ${milliseconds}`);
			else if (milliseconds < -864e13 || milliseconds > MAX_DATE) return DateTime.invalid("Timestamp out of range");
			else return new DateTime({
				ts: milliseconds,
				zone: normalizeZone(options.zone, Settings.defaultZone),
				loc: Locale.fromObject(options)
			});
		}
		static fromSeconds(seconds, options = {}) {
			if (!isNumber(seconds)) throw new InvalidArgumentError("fromSeconds requires a numerical input");
			else return new DateTime({
				ts: seconds * 1e3,
				zone: normalizeZone(options.zone, Settings.defaultZone),
				loc: Locale.fromObject(options)
			});
		}
		static fromObject(obj, opts = {}) {
			obj = obj || {};
			const zoneToUse = normalizeZone(opts.zone, Settings.defaultZone);
			if (!zoneToUse.isValid) return DateTime.invalid(unsupportedZone(zoneToUse));
			const loc = Locale.fromObject(opts);
			const normalized = normalizeObject(obj, normalizeUnitWithLocalWeeks);
			const { minDaysInFirstWeek, startOfWeek } = usesLocalWeekValues(normalized, loc);
			const tsNow = Settings.now(), offsetProvis = !isUndefined(opts.specificOffset) ? opts.specificOffset : zoneToUse.offset(tsNow), containsOrdinal = !isUndefined(normalized.ordinal), containsGregorYear = !isUndefined(normalized.year), containsGregorMD = !isUndefined(normalized.month) || !isUndefined(normalized.day), containsGregor = containsGregorYear || containsGregorMD, definiteWeekDef = normalized.weekYear || normalized.weekNumber;
			if ((containsGregor || containsOrdinal) && definiteWeekDef) throw new ConflictingSpecificationError("Can't mix weekYear/weekNumber units with year/month/day or ordinals");
			if (containsGregorMD && containsOrdinal) throw new ConflictingSpecificationError("Can't mix ordinal dates with month/day");
			const useWeekData = definiteWeekDef || normalized.weekday && !containsGregor;
			let units, defaultValues, objNow = tsToObj(tsNow, offsetProvis);
			if (useWeekData) {
				units = orderedWeekUnits;
				defaultValues = defaultWeekUnitValues;
				objNow = gregorianToWeek(objNow, minDaysInFirstWeek, startOfWeek);
			} else if (containsOrdinal) {
				units = orderedOrdinalUnits;
				defaultValues = defaultOrdinalUnitValues;
				objNow = gregorianToOrdinal(objNow);
			} else {
				units = orderedUnits;
				defaultValues = defaultUnitValues;
			}
			let foundFirst = false;
			for (const u of units) if (!isUndefined(normalized[u])) foundFirst = true;
			else if (foundFirst) normalized[u] = defaultValues[u];
			else normalized[u] = objNow[u];
			const invalid = (useWeekData ? hasInvalidWeekData(normalized, minDaysInFirstWeek, startOfWeek) : containsOrdinal ? hasInvalidOrdinalData(normalized) : hasInvalidGregorianData(normalized)) || hasInvalidTimeData(normalized);
			if (invalid) return DateTime.invalid(invalid);
			const [tsFinal, offsetFinal] = objToTS(useWeekData ? weekToGregorian(normalized, minDaysInFirstWeek, startOfWeek) : containsOrdinal ? ordinalToGregorian(normalized) : normalized, offsetProvis, zoneToUse), inst = new DateTime({
				ts: tsFinal,
				zone: zoneToUse,
				o: offsetFinal,
				loc
			});
			if (normalized.weekday && containsGregor && obj.weekday !== inst.weekday) return DateTime.invalid("mismatched weekday", `you can't specify both a weekday of ${normalized.weekday} and a date of ${inst.toISO()}`);
			if (!inst.isValid) return DateTime.invalid(inst.invalid);
			return inst;
		}
		static fromISO(text, opts = {}) {
			const [vals, parsedZone] = parseISODate(text);
			return parseDataToDateTime(vals, parsedZone, opts, "ISO 8601", text);
		}
		static fromRFC2822(text, opts = {}) {
			const [vals, parsedZone] = parseRFC2822Date(text);
			return parseDataToDateTime(vals, parsedZone, opts, "RFC 2822", text);
		}
		static fromHTTP(text, opts = {}) {
			const [vals, parsedZone] = parseHTTPDate(text);
			return parseDataToDateTime(vals, parsedZone, opts, "HTTP", opts);
		}
		static fromFormat(text, fmt, opts = {}) {
			if (isUndefined(text) || isUndefined(fmt)) throw new InvalidArgumentError("fromFormat requires an input string and a format");
			const { locale = null, numberingSystem = null } = opts, [vals, parsedZone, specificOffset, invalid] = parseFromTokens(Locale.fromOpts({
				locale,
				numberingSystem,
				defaultToEN: true
			}), text, fmt);
			if (invalid) return DateTime.invalid(invalid);
			else return parseDataToDateTime(vals, parsedZone, opts, `format ${fmt}`, text, specificOffset);
		}
		static fromString(text, fmt, opts = {}) {
			return DateTime.fromFormat(text, fmt, opts);
		}
		static fromSQL(text, opts = {}) {
			const [vals, parsedZone] = parseSQL(text);
			return parseDataToDateTime(vals, parsedZone, opts, "SQL", text);
		}
		static invalid(reason, explanation = null) {
			if (!reason) throw new InvalidArgumentError("need to specify a reason the DateTime is invalid");
			const invalid = reason instanceof Invalid ? reason : new Invalid(reason, explanation);
			if (Settings.throwOnInvalid) throw new InvalidDateTimeError(invalid);
			else return new DateTime({ invalid });
		}
		static isDateTime(o) {
			return o && o.isLuxonDateTime || false;
		}
		static parseFormatForOpts(formatOpts, localeOpts = {}) {
			const tokenList = formatOptsToTokens(formatOpts, Locale.fromObject(localeOpts));
			return !tokenList ? null : tokenList.map((t) => t ? t.val : null).join("");
		}
		static expandFormat(fmt, localeOpts = {}) {
			return expandMacroTokens(Formatter.parseFormat(fmt), Locale.fromObject(localeOpts)).map((t) => t.val).join("");
		}
		static resetCache() {
			zoneOffsetTs = void 0;
			zoneOffsetGuessCache.clear();
		}
		get(unit) {
			return this[unit];
		}
		get isValid() {
			return this.invalid === null;
		}
		get invalidReason() {
			return this.invalid ? this.invalid.reason : null;
		}
		get invalidExplanation() {
			return this.invalid ? this.invalid.explanation : null;
		}
		get locale() {
			return this.isValid ? this.loc.locale : null;
		}
		get numberingSystem() {
			return this.isValid ? this.loc.numberingSystem : null;
		}
		get outputCalendar() {
			return this.isValid ? this.loc.outputCalendar : null;
		}
		get zone() {
			return this._zone;
		}
		get zoneName() {
			return this.isValid ? this.zone.name : null;
		}
		get year() {
			return this.isValid ? this.c.year : NaN;
		}
		get quarter() {
			return this.isValid ? Math.ceil(this.c.month / 3) : NaN;
		}
		get month() {
			return this.isValid ? this.c.month : NaN;
		}
		get day() {
			return this.isValid ? this.c.day : NaN;
		}
		get hour() {
			return this.isValid ? this.c.hour : NaN;
		}
		get minute() {
			return this.isValid ? this.c.minute : NaN;
		}
		get second() {
			return this.isValid ? this.c.second : NaN;
		}
		get millisecond() {
			return this.isValid ? this.c.millisecond : NaN;
		}
		get weekYear() {
			return this.isValid ? possiblyCachedWeekData(this).weekYear : NaN;
		}
		get weekNumber() {
			return this.isValid ? possiblyCachedWeekData(this).weekNumber : NaN;
		}
		get weekday() {
			return this.isValid ? possiblyCachedWeekData(this).weekday : NaN;
		}
		get isWeekend() {
			return this.isValid && this.loc.getWeekendDays().includes(this.weekday);
		}
		get localWeekday() {
			return this.isValid ? possiblyCachedLocalWeekData(this).weekday : NaN;
		}
		get localWeekNumber() {
			return this.isValid ? possiblyCachedLocalWeekData(this).weekNumber : NaN;
		}
		get localWeekYear() {
			return this.isValid ? possiblyCachedLocalWeekData(this).weekYear : NaN;
		}
		get ordinal() {
			return this.isValid ? gregorianToOrdinal(this.c).ordinal : NaN;
		}
		get monthShort() {
			return this.isValid ? Info.months("short", { locObj: this.loc })[this.month - 1] : null;
		}
		get monthLong() {
			return this.isValid ? Info.months("long", { locObj: this.loc })[this.month - 1] : null;
		}
		get weekdayShort() {
			return this.isValid ? Info.weekdays("short", { locObj: this.loc })[this.weekday - 1] : null;
		}
		get weekdayLong() {
			return this.isValid ? Info.weekdays("long", { locObj: this.loc })[this.weekday - 1] : null;
		}
		get offset() {
			return this.isValid ? +this.o : NaN;
		}
		get offsetNameShort() {
			if (this.isValid) return this.zone.offsetName(this.ts, {
				format: "short",
				locale: this.locale
			});
			else return null;
		}
		get offsetNameLong() {
			if (this.isValid) return this.zone.offsetName(this.ts, {
				format: "long",
				locale: this.locale
			});
			else return null;
		}
		get isOffsetFixed() {
			return this.isValid ? this.zone.isUniversal : null;
		}
		get isInDST() {
			if (this.isOffsetFixed) return false;
			else return this.offset > this.set({
				month: 1,
				day: 1
			}).offset || this.offset > this.set({ month: 5 }).offset;
		}
		getPossibleOffsets() {
			if (!this.isValid || this.isOffsetFixed) return [this];
			const dayMs = 864e5;
			const minuteMs = 6e4;
			const localTS = objToLocalTS(this.c);
			const oEarlier = this.zone.offset(localTS - dayMs);
			const oLater = this.zone.offset(localTS + dayMs);
			const o1 = this.zone.offset(localTS - oEarlier * minuteMs);
			const o2 = this.zone.offset(localTS - oLater * minuteMs);
			if (o1 === o2) return [this];
			const ts1 = localTS - o1 * minuteMs;
			const ts2 = localTS - o2 * minuteMs;
			const c1 = tsToObj(ts1, o1);
			const c2 = tsToObj(ts2, o2);
			if (c1.hour === c2.hour && c1.minute === c2.minute && c1.second === c2.second && c1.millisecond === c2.millisecond) return [clone(this, { ts: ts1 }), clone(this, { ts: ts2 })];
			return [this];
		}
		get isInLeapYear() {
			return isLeapYear(this.year);
		}
		get daysInMonth() {
			return daysInMonth(this.year, this.month);
		}
		get daysInYear() {
			return this.isValid ? daysInYear(this.year) : NaN;
		}
		get weeksInWeekYear() {
			return this.isValid ? weeksInWeekYear(this.weekYear) : NaN;
		}
		get weeksInLocalWeekYear() {
			return this.isValid ? weeksInWeekYear(this.localWeekYear, this.loc.getMinDaysInFirstWeek(), this.loc.getStartOfWeek()) : NaN;
		}
		resolvedLocaleOptions(opts = {}) {
			const { locale, numberingSystem, calendar } = Formatter.create(this.loc.clone(opts), opts).resolvedOptions(this);
			return {
				locale,
				numberingSystem,
				outputCalendar: calendar
			};
		}
		toUTC(offset = 0, opts = {}) {
			return this.setZone(FixedOffsetZone.instance(offset), opts);
		}
		toLocal() {
			return this.setZone(Settings.defaultZone);
		}
		setZone(zone, { keepLocalTime = false, keepCalendarTime = false } = {}) {
			zone = normalizeZone(zone, Settings.defaultZone);
			if (zone.equals(this.zone)) return this;
			else if (!zone.isValid) return DateTime.invalid(unsupportedZone(zone));
			else {
				let newTS = this.ts;
				if (keepLocalTime || keepCalendarTime) {
					const offsetGuess = zone.offset(this.ts);
					const asObj = this.toObject();
					[newTS] = objToTS(asObj, offsetGuess, zone);
				}
				return clone(this, {
					ts: newTS,
					zone
				});
			}
		}
		reconfigure({ locale, numberingSystem, outputCalendar } = {}) {
			const loc = this.loc.clone({
				locale,
				numberingSystem,
				outputCalendar
			});
			return clone(this, { loc });
		}
		setLocale(locale) {
			return this.reconfigure({ locale });
		}
		set(values) {
			if (!this.isValid) return this;
			const normalized = normalizeObject(values, normalizeUnitWithLocalWeeks);
			const { minDaysInFirstWeek, startOfWeek } = usesLocalWeekValues(normalized, this.loc);
			const settingWeekStuff = !isUndefined(normalized.weekYear) || !isUndefined(normalized.weekNumber) || !isUndefined(normalized.weekday), containsOrdinal = !isUndefined(normalized.ordinal), containsGregorYear = !isUndefined(normalized.year), containsGregorMD = !isUndefined(normalized.month) || !isUndefined(normalized.day), containsGregor = containsGregorYear || containsGregorMD, definiteWeekDef = normalized.weekYear || normalized.weekNumber;
			if ((containsGregor || containsOrdinal) && definiteWeekDef) throw new ConflictingSpecificationError("Can't mix weekYear/weekNumber units with year/month/day or ordinals");
			if (containsGregorMD && containsOrdinal) throw new ConflictingSpecificationError("Can't mix ordinal dates with month/day");
			let mixed;
			if (settingWeekStuff) mixed = weekToGregorian({
				...gregorianToWeek(this.c, minDaysInFirstWeek, startOfWeek),
				...normalized
			}, minDaysInFirstWeek, startOfWeek);
			else if (!isUndefined(normalized.ordinal)) mixed = ordinalToGregorian({
				...gregorianToOrdinal(this.c),
				...normalized
			});
			else {
				mixed = {
					...this.toObject(),
					...normalized
				};
				if (isUndefined(normalized.day)) mixed.day = Math.min(daysInMonth(mixed.year, mixed.month), mixed.day);
			}
			const [ts, o] = objToTS(mixed, this.o, this.zone);
			return clone(this, {
				ts,
				o
			});
		}
		plus(duration) {
			if (!this.isValid) return this;
			const dur = Duration.fromDurationLike(duration);
			return clone(this, adjustTime(this, dur));
		}
		minus(duration) {
			if (!this.isValid) return this;
			const dur = Duration.fromDurationLike(duration).negate();
			return clone(this, adjustTime(this, dur));
		}
		startOf(unit, { useLocaleWeeks = false } = {}) {
			if (!this.isValid) return this;
			const o = {}, normalizedUnit = Duration.normalizeUnit(unit);
			switch (normalizedUnit) {
				case "years": o.month = 1;
				case "quarters":
				case "months": o.day = 1;
				case "weeks":
				case "days": o.hour = 0;
				case "hours": o.minute = 0;
				case "minutes": o.second = 0;
				case "seconds": o.millisecond = 0;
			}
			if (normalizedUnit === "weeks") {
				if (useLocaleWeeks) {
					const startOfWeek = this.loc.getStartOfWeek();
					const { weekday } = this;
					if (weekday < startOfWeek) o.weekNumber = this.weekNumber - 1;
					o.weekday = startOfWeek;
				} else o.weekday = 1;
			}
			if (normalizedUnit === "quarters") o.month = (Math.ceil(this.month / 3) - 1) * 3 + 1;
			return this.set(o);
		}
		endOf(unit, opts) {
			return this.isValid ? this.plus({ [unit]: 1 }).startOf(unit, opts).minus(1) : this;
		}
		toFormat(fmt, opts = {}) {
			return this.isValid ? Formatter.create(this.loc.redefaultToEN(opts)).formatDateTimeFromString(this, fmt) : INVALID;
		}
		toLocaleString(formatOpts = DATE_SHORT, opts = {}) {
			return this.isValid ? Formatter.create(this.loc.clone(opts), formatOpts).formatDateTime(this) : INVALID;
		}
		toLocaleParts(opts = {}) {
			return this.isValid ? Formatter.create(this.loc.clone(opts), opts).formatDateTimeParts(this) : [];
		}
		toISO({ format = "extended", suppressSeconds = false, suppressMilliseconds = false, includeOffset = true, extendedZone = false, precision = "milliseconds" } = {}) {
			if (!this.isValid) return null;
			precision = normalizeUnit(precision);
			const ext = format === "extended";
			let c = toISODate(this, ext, precision);
			if (orderedUnits.indexOf(precision) >= 3) c += "T";
			c += toISOTime(this, ext, suppressSeconds, suppressMilliseconds, includeOffset, extendedZone, precision);
			return c;
		}
		toISODate({ format = "extended", precision = "day" } = {}) {
			if (!this.isValid) return null;
			return toISODate(this, format === "extended", normalizeUnit(precision));
		}
		toISOWeekDate() {
			return toTechFormat(this, "kkkk-'W'WW-c");
		}
		toISOTime({ suppressMilliseconds = false, suppressSeconds = false, includeOffset = true, includePrefix = false, extendedZone = false, format = "extended", precision = "milliseconds" } = {}) {
			if (!this.isValid) return null;
			precision = normalizeUnit(precision);
			return (includePrefix && orderedUnits.indexOf(precision) >= 3 ? "T" : "") + toISOTime(this, format === "extended", suppressSeconds, suppressMilliseconds, includeOffset, extendedZone, precision);
		}
		toRFC2822() {
			return toTechFormat(this, "EEE, dd LLL yyyy HH:mm:ss ZZZ", false);
		}
		toHTTP() {
			return toTechFormat(this.toUTC(), "EEE, dd LLL yyyy HH:mm:ss 'GMT'");
		}
		toSQLDate() {
			if (!this.isValid) return null;
			return toISODate(this, true);
		}
		toSQLTime({ includeOffset = true, includeZone = false, includeOffsetSpace = true } = {}) {
			let fmt = "HH:mm:ss.SSS";
			if (includeZone || includeOffset) {
				if (includeOffsetSpace) fmt += " ";
				if (includeZone) fmt += "z";
				else if (includeOffset) fmt += "ZZ";
			}
			return toTechFormat(this, fmt, true);
		}
		toSQL(opts = {}) {
			if (!this.isValid) return null;
			return `${this.toSQLDate()} ${this.toSQLTime(opts)}`;
		}
		toString() {
			return this.isValid ? this.toISO() : INVALID;
		}
		[Symbol.for("nodejs.util.inspect.custom")]() {
			if (this.isValid) return `DateTime { ts: ${this.toISO()}, zone: ${this.zone.name}, locale: ${this.locale} }`;
			else return `DateTime { Invalid, reason: ${this.invalidReason} }`;
		}
		valueOf() {
			return this.toMillis();
		}
		toMillis() {
			return this.isValid ? this.ts : NaN;
		}
		toSeconds() {
			return this.isValid ? this.ts / 1e3 : NaN;
		}
		toUnixInteger() {
			return this.isValid ? Math.floor(this.ts / 1e3) : NaN;
		}
		toJSON() {
			return this.toISO();
		}
		toBSON() {
			return this.toJSDate();
		}
		toObject(opts = {}) {
			if (!this.isValid) return {};
			const base = { ...this.c };
			if (opts.includeConfig) {
				base.outputCalendar = this.outputCalendar;
				base.numberingSystem = this.loc.numberingSystem;
				base.locale = this.loc.locale;
			}
			return base;
		}
		toJSDate() {
			return new Date(this.isValid ? this.ts : NaN);
		}
		diff(otherDateTime, unit = "milliseconds", opts = {}) {
			if (!this.isValid || !otherDateTime.isValid) return Duration.invalid("created by diffing an invalid DateTime");
			const durOpts = {
				locale: this.locale,
				numberingSystem: this.numberingSystem,
				...opts
			};
			const units = maybeArray(unit).map(Duration.normalizeUnit), otherIsLater = otherDateTime.valueOf() > this.valueOf(), diffed = diff(otherIsLater ? this : otherDateTime, otherIsLater ? otherDateTime : this, units, durOpts);
			return otherIsLater ? diffed.negate() : diffed;
		}
		diffNow(unit = "milliseconds", opts = {}) {
			return this.diff(DateTime.now(), unit, opts);
		}
		until(otherDateTime) {
			return this.isValid ? Interval.fromDateTimes(this, otherDateTime) : this;
		}
		hasSame(otherDateTime, unit, opts) {
			if (!this.isValid) return false;
			const inputMs = otherDateTime.valueOf();
			const adjustedToZone = this.setZone(otherDateTime.zone, { keepLocalTime: true });
			return adjustedToZone.startOf(unit, opts) <= inputMs && inputMs <= adjustedToZone.endOf(unit, opts);
		}
		equals(other) {
			return this.isValid && other.isValid && this.valueOf() === other.valueOf() && this.zone.equals(other.zone) && this.loc.equals(other.loc);
		}
		toRelative(options = {}) {
			if (!this.isValid) return null;
			const base = options.base || DateTime.fromObject({}, { zone: this.zone }), padding = options.padding ? this < base ? -options.padding : options.padding : 0;
			let units = [
				"years",
				"months",
				"days",
				"hours",
				"minutes",
				"seconds"
			];
			let unit = options.unit;
			if (Array.isArray(options.unit)) {
				units = options.unit;
				unit = void 0;
			}
			return diffRelative(base, this.plus(padding), {
				...options,
				numeric: "always",
				units,
				unit
			});
		}
		toRelativeCalendar(options = {}) {
			if (!this.isValid) return null;
			return diffRelative(options.base || DateTime.fromObject({}, { zone: this.zone }), this, {
				...options,
				numeric: "auto",
				units: [
					"years",
					"months",
					"days"
				],
				calendary: true
			});
		}
		static min(...dateTimes) {
			if (!dateTimes.every(DateTime.isDateTime)) throw new InvalidArgumentError("min requires all arguments be DateTimes");
			return bestBy(dateTimes, (i) => i.valueOf(), Math.min);
		}
		static max(...dateTimes) {
			if (!dateTimes.every(DateTime.isDateTime)) throw new InvalidArgumentError("max requires all arguments be DateTimes");
			return bestBy(dateTimes, (i) => i.valueOf(), Math.max);
		}
		static fromFormatExplain(text, fmt, options = {}) {
			const { locale = null, numberingSystem = null } = options;
			return explainFromTokens(Locale.fromOpts({
				locale,
				numberingSystem,
				defaultToEN: true
			}), text, fmt);
		}
		static fromStringExplain(text, fmt, options = {}) {
			return DateTime.fromFormatExplain(text, fmt, options);
		}
		static buildFormatParser(fmt, options = {}) {
			const { locale = null, numberingSystem = null } = options;
			return new TokenParser(Locale.fromOpts({
				locale,
				numberingSystem,
				defaultToEN: true
			}), fmt);
		}
		static fromFormatParser(text, formatParser, opts = {}) {
			if (isUndefined(text) || isUndefined(formatParser)) throw new InvalidArgumentError("fromFormatParser requires an input string and a format parser");
			const { locale = null, numberingSystem = null } = opts, localeToUse = Locale.fromOpts({
				locale,
				numberingSystem,
				defaultToEN: true
			});
			if (!localeToUse.equals(formatParser.locale)) throw new InvalidArgumentError(`fromFormatParser called with a locale of ${localeToUse}, but the format parser was created for ${formatParser.locale}`);
			const { result, zone, specificOffset, invalidReason } = formatParser.explainFromTokens(text);
			if (invalidReason) return DateTime.invalid(invalidReason);
			else return parseDataToDateTime(result, zone, opts, `format ${formatParser.format}`, text, specificOffset);
		}
		static get DATE_SHORT() {
			return DATE_SHORT;
		}
		static get DATE_MED() {
			return DATE_MED;
		}
		static get DATE_MED_WITH_WEEKDAY() {
			return DATE_MED_WITH_WEEKDAY;
		}
		static get DATE_FULL() {
			return DATE_FULL;
		}
		static get DATE_HUGE() {
			return DATE_HUGE;
		}
		static get TIME_SIMPLE() {
			return TIME_SIMPLE;
		}
		static get TIME_WITH_SECONDS() {
			return TIME_WITH_SECONDS;
		}
		static get TIME_WITH_SHORT_OFFSET() {
			return TIME_WITH_SHORT_OFFSET;
		}
		static get TIME_WITH_LONG_OFFSET() {
			return TIME_WITH_LONG_OFFSET;
		}
		static get TIME_24_SIMPLE() {
			return TIME_24_SIMPLE;
		}
		static get TIME_24_WITH_SECONDS() {
			return TIME_24_WITH_SECONDS;
		}
		static get TIME_24_WITH_SHORT_OFFSET() {
			return TIME_24_WITH_SHORT_OFFSET;
		}
		static get TIME_24_WITH_LONG_OFFSET() {
			return TIME_24_WITH_LONG_OFFSET;
		}
		static get DATETIME_SHORT() {
			return DATETIME_SHORT;
		}
		static get DATETIME_SHORT_WITH_SECONDS() {
			return DATETIME_SHORT_WITH_SECONDS;
		}
		static get DATETIME_MED() {
			return DATETIME_MED;
		}
		static get DATETIME_MED_WITH_SECONDS() {
			return DATETIME_MED_WITH_SECONDS;
		}
		static get DATETIME_MED_WITH_WEEKDAY() {
			return DATETIME_MED_WITH_WEEKDAY;
		}
		static get DATETIME_FULL() {
			return DATETIME_FULL;
		}
		static get DATETIME_FULL_WITH_SECONDS() {
			return DATETIME_FULL_WITH_SECONDS;
		}
		static get DATETIME_HUGE() {
			return DATETIME_HUGE;
		}
		static get DATETIME_HUGE_WITH_SECONDS() {
			return DATETIME_HUGE_WITH_SECONDS;
		}
	};
	function friendlyDateTime(dateTimeish) {
		if (DateTime.isDateTime(dateTimeish)) return dateTimeish;
		else if (dateTimeish && dateTimeish.valueOf && isNumber(dateTimeish.valueOf())) return DateTime.fromJSDate(dateTimeish);
		else if (dateTimeish && typeof dateTimeish === "object") return DateTime.fromObject(dateTimeish);
		else throw new InvalidArgumentError(`Unknown datetime argument: ${dateTimeish}, of type ${typeof dateTimeish}`);
	}
	const VERSION = "3.7.2";
	exports.DateTime = DateTime;
	exports.Duration = Duration;
	exports.FixedOffsetZone = FixedOffsetZone;
	exports.IANAZone = IANAZone;
	exports.Info = Info;
	exports.Interval = Interval;
	exports.InvalidZone = InvalidZone;
	exports.Settings = Settings;
	exports.SystemZone = SystemZone;
	exports.VERSION = VERSION;
	exports.Zone = Zone;
}));
// node_modules/cron-parser/dist/CronDate.js
var require_CronDate = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronDate = exports.DAYS_IN_MONTH = exports.DateMathOp = exports.TimeUnit = void 0;
	const luxon_1 = require_luxon();
	var TimeUnit;
	(function(TimeUnit) {
		TimeUnit["Second"] = "Second";
		TimeUnit["Minute"] = "Minute";
		TimeUnit["Hour"] = "Hour";
		TimeUnit["Day"] = "Day";
		TimeUnit["Month"] = "Month";
		TimeUnit["Year"] = "Year";
	})(TimeUnit || (exports.TimeUnit = TimeUnit = {}));
	var DateMathOp;
	(function(DateMathOp) {
		DateMathOp["Add"] = "Add";
		DateMathOp["Subtract"] = "Subtract";
	})(DateMathOp || (exports.DateMathOp = DateMathOp = {}));
	exports.DAYS_IN_MONTH = Object.freeze([
		31,
		29,
		31,
		30,
		31,
		30,
		31,
		31,
		30,
		31,
		30,
		31
	]);
	var CronDate = class CronDate {
		#date;
		#dstStart = null;
		#dstStartLandingHour = null;
		#dstEnd = null;
		constructor(timestamp, tz) {
			const dateOpts = { zone: tz };
			if (!timestamp && timestamp !== 0) this.#date = luxon_1.DateTime.local();
			else if (timestamp instanceof CronDate) {
				this.#date = timestamp.#date;
				this.#dstStart = timestamp.#dstStart;
				this.#dstStartLandingHour = timestamp.#dstStartLandingHour;
				this.#dstEnd = timestamp.#dstEnd;
			} else if (timestamp instanceof Date) this.#date = luxon_1.DateTime.fromJSDate(timestamp, dateOpts);
			else if (typeof timestamp === "number") this.#date = luxon_1.DateTime.fromMillis(timestamp, dateOpts);
			else {
				this.#date = luxon_1.DateTime.fromISO(timestamp, dateOpts);
				this.#date.isValid || (this.#date = luxon_1.DateTime.fromRFC2822(timestamp, dateOpts));
				this.#date.isValid || (this.#date = luxon_1.DateTime.fromSQL(timestamp, dateOpts));
				this.#date.isValid || (this.#date = luxon_1.DateTime.fromFormat(timestamp, "EEE, d MMM yyyy HH:mm:ss", dateOpts));
				this.#date.isValid || (this.#date = luxon_1.DateTime.fromHTTP(timestamp, dateOpts));
			}
			if (!this.#date.isValid) throw new Error(`CronDate: unhandled timestamp: ${timestamp}`);
			if (tz && tz !== this.#date.zoneName) this.#date = this.#date.setZone(tz);
		}
		static #isLeapYear(year) {
			return year % 4 === 0 && year % 100 !== 0 || year % 400 === 0;
		}
		get dstStart() {
			return this.#dstStart;
		}
		get dstStartLandingHour() {
			return this.#dstStartLandingHour;
		}
		clearDstStart() {
			this.#dstStart = null;
			this.#dstStartLandingHour = null;
		}
		get dstEnd() {
			return this.#dstEnd;
		}
		set dstEnd(value) {
			this.#dstEnd = value;
		}
		addYear() {
			this.#date = this.#date.plus({ years: 1 });
		}
		addMonth() {
			this.#date = this.#date.plus({ months: 1 }).startOf("month");
		}
		addDay() {
			this.#date = this.#date.plus({ days: 1 }).startOf("day");
		}
		addHour() {
			this.#date = this.#date.plus({ hours: 1 }).startOf("hour");
		}
		addMinute() {
			this.#date = this.#date.plus({ minutes: 1 }).startOf("minute");
		}
		addSecond() {
			this.#date = this.#date.plus({ seconds: 1 });
		}
		subtractYear() {
			this.#date = this.#date.minus({ years: 1 });
		}
		subtractMonth() {
			this.#date = this.#date.minus({ months: 1 }).endOf("month").startOf("second");
		}
		subtractDay() {
			this.#date = this.#date.minus({ days: 1 }).endOf("day").startOf("second");
		}
		subtractHour() {
			this.#date = this.#date.minus({ hours: 1 }).endOf("hour").startOf("second");
		}
		subtractMinute() {
			this.#date = this.#date.minus({ minutes: 1 }).endOf("minute").startOf("second");
		}
		subtractSecond() {
			this.#date = this.#date.minus({ seconds: 1 });
		}
		addUnit(unit) {
			switch (unit) {
				case TimeUnit.Year: return this.addYear();
				case TimeUnit.Month: return this.addMonth();
				case TimeUnit.Day: return this.addDay();
				case TimeUnit.Hour: return this.addHour();
				case TimeUnit.Minute: return this.addMinute();
				case TimeUnit.Second: return this.addSecond();
			}
		}
		subtractUnit(unit) {
			switch (unit) {
				case TimeUnit.Year: return this.subtractYear();
				case TimeUnit.Month: return this.subtractMonth();
				case TimeUnit.Day: return this.subtractDay();
				case TimeUnit.Hour: return this.subtractHour();
				case TimeUnit.Minute: return this.subtractMinute();
				case TimeUnit.Second: return this.subtractSecond();
			}
		}
		invokeDateOperation(verb, unit) {
			if (verb === DateMathOp.Add) {
				this.addUnit(unit);
				return;
			}
			if (verb === DateMathOp.Subtract) {
				this.subtractUnit(unit);
				return;
			}
			/* istanbul ignore next - this would only happen if an end user call the handleMathOp with an invalid verb */
			throw new Error(`Invalid verb: ${verb}`);
		}
		getDate() {
			return this.#date.day;
		}
		getFullYear() {
			return this.#date.year;
		}
		getDay() {
			const weekday = this.#date.weekday;
			return weekday === 7 ? 0 : weekday;
		}
		getMonth() {
			return this.#date.month - 1;
		}
		getHours() {
			return this.#date.hour;
		}
		getMinutes() {
			return this.#date.minute;
		}
		getSeconds() {
			return this.#date.second;
		}
		getMilliseconds() {
			return this.#date.millisecond;
		}
		getUTCOffset() {
			return this.#date.offset;
		}
		isDstTransitionDay() {
			const { zone } = this.#date;
			const start = this.#date.startOf("day").toMillis();
			return zone.offset(start - 1e3) !== this.#date.endOf("day").offset;
		}
		getRepeatedTimeShift() {
			const { zone, offset } = this.#date;
			const time = this.#date.toMillis();
			const shift = zone.offset(time - 864e5) - offset;
			if (shift <= 0 || zone.offset(time - shift * 6e4) !== offset + shift) return 0;
			return shift;
		}
		skipRepeatedTime() {
			const shift = this.getRepeatedTimeShift();
			if (shift === 0) return false;
			const { zone, offset } = this.#date;
			let earlier = Math.floor((this.#date.toMillis() - shift * 6e4) / 1e3);
			let later = Math.floor(this.#date.toMillis() / 1e3);
			while (later - earlier > 1) {
				const middle = Math.floor((earlier + later) / 2);
				if (zone.offset(middle * 1e3) === offset) later = middle;
				else earlier = middle;
			}
			this.#date = luxon_1.DateTime.fromMillis(earlier * 1e3, { zone });
			return true;
		}
		setStartOfDay() {
			this.#date = this.#date.startOf("day");
		}
		setEndOfDay() {
			this.#date = this.#date.endOf("day");
		}
		getTime() {
			return this.#date.valueOf();
		}
		getUTCDate() {
			return this.#getUTC().day;
		}
		getUTCFullYear() {
			return this.#getUTC().year;
		}
		getUTCDay() {
			const weekday = this.#getUTC().weekday;
			return weekday === 7 ? 0 : weekday;
		}
		getUTCMonth() {
			return this.#getUTC().month - 1;
		}
		getUTCHours() {
			return this.#getUTC().hour;
		}
		getUTCMinutes() {
			return this.#getUTC().minute;
		}
		getUTCSeconds() {
			return this.#getUTC().second;
		}
		toISOString() {
			return this.#date.toUTC().toISO();
		}
		toJSON() {
			return this.#date.toJSON();
		}
		#set(unit, value) {
			if (this.#date[unit] !== value) this.#date = this.#date.set({ [unit]: value });
		}
		setDate(d) {
			this.#set("day", d);
		}
		setFullYear(y) {
			this.#set("year", y);
		}
		setDay(d) {
			this.#set("weekday", d);
		}
		setMonth(m) {
			this.#set("month", m + 1);
		}
		setHours(h) {
			this.#set("hour", h);
		}
		setMinutes(m) {
			this.#set("minute", m);
		}
		setSeconds(s) {
			this.#set("second", s);
		}
		setMilliseconds(s) {
			this.#set("millisecond", s);
		}
		toString() {
			return this.toDate().toString();
		}
		toDate() {
			return this.#date.toJSDate();
		}
		isLastDayOfMonth() {
			const { day, month } = this.#date;
			if (month === 2) {
				const isLeap = CronDate.#isLeapYear(this.#date.year);
				return day === exports.DAYS_IN_MONTH[month - 1] - (isLeap ? 0 : 1);
			}
			return day === exports.DAYS_IN_MONTH[month - 1];
		}
		isLastWeekdayOfMonth() {
			const { day, month } = this.#date;
			let lastDay;
			if (month === 2) lastDay = exports.DAYS_IN_MONTH[month - 1] - (CronDate.#isLeapYear(this.#date.year) ? 0 : 1);
			else lastDay = exports.DAYS_IN_MONTH[month - 1];
			return day > lastDay - 7;
		}
		applyDateOperation(op, unit, hoursLength) {
			if (unit === TimeUnit.Month || unit === TimeUnit.Day) {
				this.invokeDateOperation(op, unit);
				this.clearDstStart();
				if (op === DateMathOp.Add && hoursLength !== 24 && this.getHours() > 0) {
					this.#dstStart = 0;
					this.#dstStartLandingHour = this.getHours();
				}
				return;
			}
			const previousHour = this.getHours();
			const previousOffset = this.getUTCOffset();
			this.invokeDateOperation(op, unit);
			const currentHour = this.getHours();
			const advance = (currentHour - previousHour + 24) % 24;
			if (op === DateMathOp.Add && this.getUTCOffset() > previousOffset && advance >= 2) {
				if (hoursLength !== 24) {
					this.#dstStart = (previousHour + 1) % 24;
					this.#dstStartLandingHour = currentHour;
				}
			} else if (advance === 0 && this.getMinutes() === 0 && this.getSeconds() === 0) {
				if (hoursLength !== 24) this.dstEnd = currentHour;
			}
		}
		#getUTC() {
			return this.#date.toUTC();
		}
	};
	exports.CronDate = CronDate;
	exports.default = CronDate;
}));
// node_modules/cron-parser/dist/fields/CronMonth.js
var require_CronMonth = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronMonth = void 0;
	const CronDate_1 = require_CronDate();
	const CronField_1 = require_CronField();
	const MIN_MONTH = 1;
	const MAX_MONTH = 12;
	const MONTH_CHARS = Object.freeze([]);
	var CronMonth = class extends CronField_1.CronField {
		static get min() {
			return MIN_MONTH;
		}
		static get max() {
			return MAX_MONTH;
		}
		static get chars() {
			return MONTH_CHARS;
		}
		static get daysInMonth() {
			return CronDate_1.DAYS_IN_MONTH;
		}
		constructor(values, options) {
			super(values, options);
			this.validate();
		}
		get values() {
			return super.values;
		}
	};
	exports.CronMonth = CronMonth;
}));
// node_modules/cron-parser/dist/fields/CronDayOfMonth.js
var require_CronDayOfMonth = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronDayOfMonth = void 0;
	const CronField_1 = require_CronField();
	const CronMonth_1 = require_CronMonth();
	const MIN_DAY = 1;
	const MAX_DAY = 31;
	const DAY_CHARS = Object.freeze(["L"]);
	exports.CronDayOfMonth = class CronDayOfMonth extends CronField_1.CronField {
		static fromMonth(month, values, options) {
			if (month.length !== 1) return new CronDayOfMonth(values, options);
			const daysInMonth = CronMonth_1.CronMonth.daysInMonth[month[0] - 1];
			const days = values.filter((value) => typeof value !== "number" || value <= daysInMonth);
			return new CronDayOfMonth(days.length > 0 ? days : values, options);
		}
		static hashMax(month) {
			return Math.max(...month.map((m) => m === 2 ? 28 : CronMonth_1.CronMonth.daysInMonth[m - 1]));
		}
		static get min() {
			return MIN_DAY;
		}
		static get max() {
			return MAX_DAY;
		}
		static get chars() {
			return DAY_CHARS;
		}
		static get validChars() {
			return /^(?:[?,*\dLH/-]|H\(\d+-\d+\))+$/;
		}
		constructor(values, options) {
			super(values, options);
			this.validate();
		}
		get values() {
			return super.values;
		}
	};
}));
// node_modules/cron-parser/dist/fields/CronDayOfWeek.js
var require_CronDayOfWeek = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronDayOfWeek = void 0;
	const CronField_1 = require_CronField();
	const MIN_DAY = 0;
	const MAX_DAY = 7;
	const DAY_CHARS = Object.freeze(["L"]);
	var CronDayOfWeek = class extends CronField_1.CronField {
		static get min() {
			return MIN_DAY;
		}
		static get max() {
			return MAX_DAY;
		}
		static get chars() {
			return DAY_CHARS;
		}
		static isValidChar(value) {
			return /^[0-7]?L$/.test(value);
		}
		static get validChars() {
			return /^(?:[?,*\dLH#/-]|H\(\d+-\d+\))+$/;
		}
		constructor(values, options) {
			super(values, options);
			this.validate();
			if (this.values.some((value) => value === "L")) throw new Error(`${this.constructor.name} Validation error, unexpected standalone L`);
		}
		get values() {
			return super.values;
		}
		get nthDay() {
			return this.options.nthDayOfWeek ?? 0;
		}
	};
	exports.CronDayOfWeek = CronDayOfWeek;
}));
// node_modules/cron-parser/dist/fields/CronHour.js
var require_CronHour = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronHour = void 0;
	const CronField_1 = require_CronField();
	const MIN_HOUR = 0;
	const MAX_HOUR = 23;
	const HOUR_CHARS = Object.freeze([]);
	var CronHour = class extends CronField_1.CronField {
		static get min() {
			return MIN_HOUR;
		}
		static get max() {
			return MAX_HOUR;
		}
		static get chars() {
			return HOUR_CHARS;
		}
		constructor(values, options) {
			super(values, options);
			this.validate();
		}
		get values() {
			return super.values;
		}
	};
	exports.CronHour = CronHour;
}));
// node_modules/cron-parser/dist/fields/CronMinute.js
var require_CronMinute = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronMinute = void 0;
	const CronField_1 = require_CronField();
	const MIN_MINUTE = 0;
	const MAX_MINUTE = 59;
	const MINUTE_CHARS = Object.freeze([]);
	var CronMinute = class extends CronField_1.CronField {
		static get min() {
			return MIN_MINUTE;
		}
		static get max() {
			return MAX_MINUTE;
		}
		static get chars() {
			return MINUTE_CHARS;
		}
		constructor(values, options) {
			super(values, options);
			this.validate();
		}
		get values() {
			return super.values;
		}
	};
	exports.CronMinute = CronMinute;
}));
// node_modules/cron-parser/dist/fields/CronSecond.js
var require_CronSecond = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronSecond = void 0;
	const CronField_1 = require_CronField();
	const MIN_SECOND = 0;
	const MAX_SECOND = 59;
	const SECOND_CHARS = Object.freeze([]);
	var CronSecond = class extends CronField_1.CronField {
		static get min() {
			return MIN_SECOND;
		}
		static get max() {
			return MAX_SECOND;
		}
		static get chars() {
			return SECOND_CHARS;
		}
		constructor(values, options) {
			super(values, options);
			this.validate();
		}
		get values() {
			return super.values;
		}
	};
	exports.CronSecond = CronSecond;
}));
// node_modules/cron-parser/dist/fields/index.js
var require_fields = /* @__PURE__ */ __commonJSMin(((exports, module, this$2) => {
	var __createBinding = this$2 && this$2.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __exportStar = this$2 && this$2.__exportStar || function(m, exports) {
		for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	__exportStar(require_types(), exports);
	__exportStar(require_CronDayOfMonth(), exports);
	__exportStar(require_CronDayOfWeek(), exports);
	__exportStar(require_CronField(), exports);
	__exportStar(require_CronHour(), exports);
	__exportStar(require_CronMinute(), exports);
	__exportStar(require_CronMonth(), exports);
	__exportStar(require_CronSecond(), exports);
}));
// node_modules/cron-parser/dist/CronFieldCollection.js
var require_CronFieldCollection = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronFieldCollection = void 0;
	const fields_1 = require_fields();
	exports.CronFieldCollection = class CronFieldCollection {
		#second;
		#minute;
		#hour;
		#dayOfMonth;
		#month;
		#dayOfWeek;
		static from(base, fields) {
			return new CronFieldCollection({
				second: this.resolveField(fields_1.CronSecond, base.second, fields.second),
				minute: this.resolveField(fields_1.CronMinute, base.minute, fields.minute),
				hour: this.resolveField(fields_1.CronHour, base.hour, fields.hour),
				dayOfMonth: this.resolveField(fields_1.CronDayOfMonth, base.dayOfMonth, fields.dayOfMonth),
				month: this.resolveField(fields_1.CronMonth, base.month, fields.month),
				dayOfWeek: this.resolveField(fields_1.CronDayOfWeek, base.dayOfWeek, fields.dayOfWeek)
			});
		}
		static resolveField(constructor, baseField, fieldValue) {
			if (!fieldValue) return baseField;
			if (fieldValue instanceof fields_1.CronField) return fieldValue;
			return new constructor(fieldValue);
		}
		constructor({ second, minute, hour, dayOfMonth, month, dayOfWeek }) {
			if (!second) throw new Error("Validation error, Field second is missing");
			if (!minute) throw new Error("Validation error, Field minute is missing");
			if (!hour) throw new Error("Validation error, Field hour is missing");
			if (!dayOfMonth) throw new Error("Validation error, Field dayOfMonth is missing");
			if (!month) throw new Error("Validation error, Field month is missing");
			if (!dayOfWeek) throw new Error("Validation error, Field dayOfWeek is missing");
			if (!dayOfMonth.hasLastChar && dayOfWeek.isWildcard) {
				const longestMonth = Math.max(...month.values.map((value) => fields_1.CronMonth.daysInMonth[value - 1]));
				if (!(parseInt(dayOfMonth.values[0], 10) <= longestMonth)) throw new Error("Invalid explicit day of month definition");
			}
			this.#second = second;
			this.#minute = minute;
			this.#hour = hour;
			this.#month = month;
			this.#dayOfWeek = dayOfWeek;
			this.#dayOfMonth = dayOfMonth;
		}
		get second() {
			return this.#second;
		}
		get minute() {
			return this.#minute;
		}
		get hour() {
			return this.#hour;
		}
		get dayOfMonth() {
			return this.#dayOfMonth;
		}
		get month() {
			return this.#month;
		}
		get dayOfWeek() {
			return this.#dayOfWeek;
		}
		static compactField(input) {
			if (input.length === 0) return [];
			const output = [];
			let current = void 0;
			input.forEach((item, i, arr) => {
				if (current === void 0) {
					current = {
						start: item,
						count: 1
					};
					return;
				}
				const prevItem = arr[i - 1] || current.start;
				const nextItem = arr[i + 1];
				if (item === "L" || item === "W") {
					output.push(current);
					output.push({
						start: item,
						count: 1
					});
					current = void 0;
					return;
				}
				if (current.step === void 0 && nextItem !== void 0) {
					const step = item - prevItem;
					if (step <= nextItem - item) {
						current = {
							...current,
							count: 2,
							end: item,
							step
						};
						return;
					}
					current.step = 1;
				}
				if (item - (current.end ?? 0) === current.step) {
					current.count++;
					current.end = item;
				} else {
					if (current.count === 1) output.push({
						start: current.start,
						count: 1
					});
					else if (current.count === 2) {
						output.push({
							start: current.start,
							count: 1
						});
						output.push({
							start: current.end ?? /* istanbul ignore next - see above */ prevItem,
							count: 1
						});
					} else output.push(current);
					current = {
						start: item,
						count: 1
					};
				}
			});
			if (current) output.push(current);
			return output;
		}
		static #handleSingleRange(field, range, max) {
			const step = range.step;
			if (!step) return null;
			if (step === 1 && range.start === field.min && range.end && range.end >= max) {
				if ((field instanceof fields_1.CronDayOfMonth || field instanceof fields_1.CronDayOfWeek) && !field.isWildcard) return null;
				return field.hasQuestionMarkChar ? "?" : "*";
			}
			if (step !== 1 && range.start === field.min && range.end && range.end >= max - step + 1) return `*/${step}`;
			return null;
		}
		static #handleMultipleRanges(range) {
			const step = range.step;
			if (step === 1) return `${range.start}-${range.end}`;
			const multiplier = range.start === 0 ? range.count - 1 : range.count;
			/* istanbul ignore if */
			if (!step) throw new Error("Unexpected range step");
			/* istanbul ignore if */
			if (!range.end) throw new Error("Unexpected range end");
			if (step * multiplier > range.end) {
				const mapFn = (_, index) => {
					/* istanbul ignore if */
					if (typeof range.start !== "number") throw new Error("Unexpected range start");
					return index % step === 0 ? range.start + index : null;
				};
				/* istanbul ignore if */
				if (typeof range.start !== "number") throw new Error("Unexpected range start");
				const seed = { length: range.end - range.start + 1 };
				return Array.from(seed, mapFn).filter((value) => value !== null).join(",");
			}
			return `${range.start}-${range.end}/${step}`;
		}
		stringifyField(field) {
			let max = field.max;
			let values = field.values;
			if (field instanceof fields_1.CronDayOfWeek) {
				max = 6;
				const dayOfWeek = this.#dayOfWeek.values;
				values = dayOfWeek[dayOfWeek.length - 1] === 7 ? dayOfWeek.slice(0, -1) : dayOfWeek;
			}
			if (field instanceof fields_1.CronDayOfMonth) max = this.#month.values.length === 1 ? fields_1.CronMonth.daysInMonth[this.#month.values[0] - 1] : field.max;
			const ranges = CronFieldCollection.compactField(values);
			if (ranges.length === 1) {
				const singleRangeResult = CronFieldCollection.#handleSingleRange(field, ranges[0], max);
				if (singleRangeResult) return singleRangeResult;
			}
			return ranges.map((range) => {
				const value = range.count === 1 ? range.start.toString() : CronFieldCollection.#handleMultipleRanges(range);
				if (field instanceof fields_1.CronDayOfWeek && field.nthDay > 0) return `${value}#${field.nthDay}`;
				return value;
			}).join(",");
		}
		stringify(includeSeconds = false) {
			const arr = [];
			if (includeSeconds) arr.push(this.stringifyField(this.#second));
			arr.push(this.stringifyField(this.#minute), this.stringifyField(this.#hour), this.stringifyField(this.#dayOfMonth), this.stringifyField(this.#month), this.stringifyField(this.#dayOfWeek));
			return arr.join(" ");
		}
		serialize() {
			return {
				second: this.#second.serialize(),
				minute: this.#minute.serialize(),
				hour: this.#hour.serialize(),
				dayOfMonth: this.#dayOfMonth.serialize(),
				month: this.#month.serialize(),
				dayOfWeek: this.#dayOfWeek.serialize()
			};
		}
	};
}));
// node_modules/cron-parser/dist/CronExpression.js
var require_CronExpression = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronExpression = exports.LOOPS_LIMIT_EXCEEDED_ERROR_MESSAGE = exports.TIME_SPAN_OUT_OF_BOUNDS_ERROR_MESSAGE = void 0;
	const CronDate_1 = require_CronDate();
	exports.TIME_SPAN_OUT_OF_BOUNDS_ERROR_MESSAGE = "Out of the time span range";
	exports.LOOPS_LIMIT_EXCEEDED_ERROR_MESSAGE = "Invalid expression, loop limit exceeded";
	const LOOP_LIMIT = 1e4;
	var CronExpression = class CronExpression {
		#options;
		#tz;
		#initialDate;
		#currentDate;
		#startDate;
		#endDate;
		#fields;
		#dstTransitionDayKey = null;
		#isDstTransitionDay = false;
		constructor(fields, options) {
			this.#options = options;
			this.#tz = options.tz;
			this.#startDate = options.startDate != null ? new CronDate_1.CronDate(options.startDate, this.#tz) : null;
			this.#endDate = options.endDate != null ? new CronDate_1.CronDate(options.endDate, this.#tz) : null;
			let currentDateValue = options.currentDate ?? options.startDate;
			if (currentDateValue != null) {
				const tempCurrentDate = new CronDate_1.CronDate(currentDateValue, this.#tz);
				if (this.#startDate && tempCurrentDate.getTime() < this.#startDate.getTime()) currentDateValue = this.#startDate;
				else if (this.#endDate && tempCurrentDate.getTime() > this.#endDate.getTime()) currentDateValue = this.#endDate;
			}
			this.#initialDate = new CronDate_1.CronDate(currentDateValue, this.#tz);
			this.#currentDate = this.#initialDate;
			this.#fields = fields;
		}
		get fields() {
			return this.#fields;
		}
		static fieldsToExpression(fields, options) {
			return new CronExpression(fields, options || {});
		}
		static #matchSchedule(value, sequence) {
			return sequence.some((element) => element === value);
		}
		#getMinOrMax(values, reverse) {
			return values[reverse ? values.length - 1 : 0];
		}
		#checkDstTransition(currentDate) {
			const key = `${currentDate.getFullYear()}-${currentDate.getMonth() + 1}-${currentDate.getDate()}`;
			if (this.#dstTransitionDayKey === key) return this.#isDstTransitionDay;
			this.#dstTransitionDayKey = key;
			this.#isDstTransitionDay = currentDate.isDstTransitionDay();
			return this.#isDstTransitionDay;
		}
		#moveToNextSecond(currentDate, dateMathVerb, reverse) {
			const seconds = this.#fields.second.values;
			const currentSecond = currentDate.getSeconds();
			const nextSecond = this.#fields.second.findNearestValue(currentSecond, reverse);
			if (nextSecond !== null) {
				currentDate.setSeconds(nextSecond);
				return;
			}
			currentDate.applyDateOperation(dateMathVerb, CronDate_1.TimeUnit.Minute, this.#fields.hour.values.length);
			currentDate.setSeconds(this.#getMinOrMax(seconds, reverse));
		}
		#moveToNextMinute(currentDate, dateMathVerb, reverse) {
			if (reverse && this.#checkDstTransition(currentDate)) {
				const target = new CronDate_1.CronDate(currentDate);
				this.#stepToNextMinute(target, dateMathVerb, reverse);
				if (target.getUTCOffset() > currentDate.getUTCOffset() && currentDate.skipRepeatedTime()) return;
			}
			this.#stepToNextMinute(currentDate, dateMathVerb, reverse);
		}
		#stepToNextMinute(currentDate, dateMathVerb, reverse) {
			const minutes = this.#fields.minute.values;
			const seconds = this.#fields.second.values;
			const currentMinute = currentDate.getMinutes();
			const nextMinute = this.#fields.minute.findNearestValue(currentMinute, reverse);
			if (nextMinute !== null) {
				currentDate.setMinutes(nextMinute);
				currentDate.setSeconds(this.#getMinOrMax(seconds, reverse));
				return;
			}
			currentDate.applyDateOperation(dateMathVerb, CronDate_1.TimeUnit.Hour, this.#fields.hour.values.length);
			currentDate.setMinutes(this.#getMinOrMax(minutes, reverse));
			currentDate.setSeconds(this.#getMinOrMax(seconds, reverse));
		}
		static #isLastWeekdayOfMonthMatch(expressions, currentDate) {
			if (!currentDate.isLastWeekdayOfMonth()) return false;
			const day = currentDate.getDay();
			return expressions.some((expression) => day === parseInt(expression.toString().charAt(0), 10) % 7);
		}
		static #isNthWeekdayOfMonthMatch(nthDay, currentDate) {
			return nthDay <= 0 || Math.ceil(currentDate.getDate() / 7) === nthDay;
		}
		next() {
			return this.#findSchedule();
		}
		prev() {
			return this.#findSchedule(true);
		}
		hasNext() {
			const current = this.#currentDate;
			try {
				this.#findSchedule();
				return true;
			} catch {
				return false;
			} finally {
				this.#currentDate = current;
			}
		}
		hasPrev() {
			const current = this.#currentDate;
			try {
				this.#findSchedule(true);
				return true;
			} catch {
				return false;
			} finally {
				this.#currentDate = current;
			}
		}
		take(limit) {
			const items = [];
			if (limit >= 0) for (let i = 0; i < limit; i++) try {
				items.push(this.next());
			} catch {
				return items;
			}
			else for (let i = 0; i > limit; i--) try {
				items.push(this.prev());
			} catch {
				return items;
			}
			return items;
		}
		reset(newDate) {
			this.#currentDate = newDate ? new CronDate_1.CronDate(newDate, this.#tz) : this.#initialDate;
		}
		stringify(includeSeconds = false) {
			return this.#fields.stringify(includeSeconds);
		}
		includesDate(date) {
			const { second, minute, hour, month } = this.#fields;
			const dt = new CronDate_1.CronDate(date, this.#tz);
			if (!second.values.includes(dt.getSeconds()) || !minute.values.includes(dt.getMinutes()) || !hour.values.includes(dt.getHours()) || !month.values.includes(dt.getMonth() + 1)) return false;
			if (!this.#matchDayOfMonth(dt)) return false;
			return hour.values.length === 24 || dt.getRepeatedTimeShift() === 0;
		}
		toString() {
			/* istanbul ignore next - should be impossible under normal use to trigger the or branch */
			return this.#options.expression || this.stringify(true);
		}
		#matchDayOfMonth(currentDate) {
			const isDayOfMonthWildcardMatch = this.#fields.dayOfMonth.isWildcard;
			const isRestrictedDayOfMonth = !isDayOfMonthWildcardMatch;
			const isDayOfWeekWildcardMatch = this.#fields.dayOfWeek.isWildcard;
			const isRestrictedDayOfWeek = !isDayOfWeekWildcardMatch;
			const matchedDOM = CronExpression.#matchSchedule(currentDate.getDate(), this.#fields.dayOfMonth.values) || this.#fields.dayOfMonth.hasLastChar && currentDate.isLastDayOfMonth();
			const nthDay = this.#fields.dayOfWeek.nthDay;
			const matchedDOW = CronExpression.#matchSchedule(currentDate.getDay(), this.#fields.dayOfWeek.values) && CronExpression.#isNthWeekdayOfMonthMatch(nthDay, currentDate) || this.#fields.dayOfWeek.hasLastChar && CronExpression.#isLastWeekdayOfMonthMatch(this.#fields.dayOfWeek.values, currentDate);
			if (isRestrictedDayOfMonth && isRestrictedDayOfWeek && (matchedDOM || matchedDOW)) return true;
			if (matchedDOM && !isRestrictedDayOfWeek) return true;
			if (isDayOfMonthWildcardMatch && !isDayOfWeekWildcardMatch && matchedDOW) return true;
			return false;
		}
		#matchHour(currentDate, dateMathVerb, reverse) {
			const hourValues = this.#fields.hour.values;
			const hours = hourValues;
			if (reverse && hours.length !== 24 && this.#checkDstTransition(currentDate) && currentDate.skipRepeatedTime()) return false;
			const currentHour = currentDate.getHours();
			const isMatch = CronExpression.#matchSchedule(currentHour, hourValues);
			const isDstEnd = currentDate.dstEnd === currentHour;
			if (currentDate.dstStart !== null && currentDate.dstStartLandingHour === currentHour) {
				for (let skipped = currentDate.dstStart; skipped !== currentHour; skipped = (skipped + 1) % 24) if (CronExpression.#matchSchedule(skipped, hourValues)) return true;
			}
			if (isDstEnd && !reverse) {
				currentDate.dstEnd = null;
				currentDate.applyDateOperation(CronDate_1.DateMathOp.Add, CronDate_1.TimeUnit.Hour, hours.length);
				return false;
			}
			if (isMatch) return true;
			currentDate.clearDstStart();
			const nextHour = this.#fields.hour.findNearestValue(currentHour, reverse);
			if (nextHour === null) {
				currentDate.applyDateOperation(dateMathVerb, CronDate_1.TimeUnit.Day, hours.length);
				return false;
			}
			if (this.#checkDstTransition(currentDate)) {
				const steps = reverse ? currentHour - nextHour : nextHour - currentHour;
				for (let i = 0; i < steps; i++) {
					currentDate.applyDateOperation(dateMathVerb, CronDate_1.TimeUnit.Hour, hours.length);
					if (!reverse && currentDate.getHours() >= nextHour) break;
					if (reverse && currentDate.getHours() <= nextHour) break;
				}
			} else currentDate.setHours(nextHour);
			currentDate.setMinutes(this.#getMinOrMax(this.#fields.minute.values, reverse));
			currentDate.setSeconds(this.#getMinOrMax(this.#fields.second.values, reverse));
			return false;
		}
		#validateTimeSpan(currentDate) {
			if (!this.#startDate && !this.#endDate) return;
			const currentTime = currentDate.getTime();
			if (this.#startDate && currentTime < this.#startDate.getTime()) throw new Error(exports.TIME_SPAN_OUT_OF_BOUNDS_ERROR_MESSAGE);
			if (this.#endDate && currentTime > this.#endDate.getTime()) throw new Error(exports.TIME_SPAN_OUT_OF_BOUNDS_ERROR_MESSAGE);
		}
		#findSchedule(reverse = false) {
			const dateMathVerb = reverse ? CronDate_1.DateMathOp.Subtract : CronDate_1.DateMathOp.Add;
			const currentDate = new CronDate_1.CronDate(this.#currentDate);
			const startTimestamp = currentDate.getTime();
			if (currentDate.getMilliseconds() > 0) {
				currentDate.setMilliseconds(0);
				if (!reverse) currentDate.applyDateOperation(CronDate_1.DateMathOp.Add, CronDate_1.TimeUnit.Second, this.#fields.hour.values.length);
			}
			let stepCount = 0;
			while (++stepCount < LOOP_LIMIT) {
				this.#validateTimeSpan(currentDate);
				if (!CronExpression.#matchSchedule(currentDate.getMonth() + 1, this.#fields.month.values)) {
					currentDate.applyDateOperation(dateMathVerb, CronDate_1.TimeUnit.Month, this.#fields.hour.values.length);
					continue;
				}
				if (!this.#matchDayOfMonth(currentDate)) {
					currentDate.applyDateOperation(dateMathVerb, CronDate_1.TimeUnit.Day, this.#fields.hour.values.length);
					continue;
				}
				if (!this.#matchHour(currentDate, dateMathVerb, reverse)) continue;
				if (!CronExpression.#matchSchedule(currentDate.getMinutes(), this.#fields.minute.values)) {
					this.#moveToNextMinute(currentDate, dateMathVerb, reverse);
					continue;
				}
				if (!CronExpression.#matchSchedule(currentDate.getSeconds(), this.#fields.second.values)) {
					this.#moveToNextSecond(currentDate, dateMathVerb, reverse);
					continue;
				}
				if (startTimestamp === currentDate.getTime()) {
					currentDate.applyDateOperation(dateMathVerb, CronDate_1.TimeUnit.Second, this.#fields.hour.values.length);
					continue;
				}
				break;
			}
			if (stepCount >= LOOP_LIMIT) throw new Error(exports.LOOPS_LIMIT_EXCEEDED_ERROR_MESSAGE);
			this.#currentDate = currentDate;
			return currentDate;
		}
		[Symbol.iterator]() {
			return { next: () => {
				try {
					return {
						value: this.#findSchedule(),
						done: false
					};
				} catch {
					return {
						value: void 0,
						done: true
					};
				}
			} };
		}
	};
	exports.CronExpression = CronExpression;
	exports.default = CronExpression;
}));
// node_modules/cron-parser/dist/utils/random.js
var require_random = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.seededRandom = seededRandom;
	function xfnv1a(str) {
		let h = 0x811c9dc5;
		for (let i = 0; i < str.length; i++) {
			h ^= str.charCodeAt(i);
			h = Math.imul(h, 16777619);
		}
		return () => h >>> 0;
	}
	function mulberry32(seed) {
		return () => {
			let t = seed += 0x6d2b79f5;
			t = Math.imul(t ^ t >>> 15, t | 1);
			t ^= t + Math.imul(t ^ t >>> 7, t | 61);
			return ((t ^ t >>> 14) >>> 0) / 4294967296;
		};
	}
	function seededRandom(str) {
		return mulberry32(str ? xfnv1a(str)() : Math.floor(Math.random() * 1e10));
	}
}));
// node_modules/cron-parser/dist/CronExpressionParser.js
var require_CronExpressionParser = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronExpressionParser = exports.DayOfWeek = exports.Months = exports.CronUnit = exports.PredefinedExpressions = void 0;
	const CronFieldCollection_1 = require_CronFieldCollection();
	const CronExpression_1 = require_CronExpression();
	const random_1 = require_random();
	const fields_1 = require_fields();
	var PredefinedExpressions;
	(function(PredefinedExpressions) {
		PredefinedExpressions["@yearly"] = "0 0 0 1 1 *";
		PredefinedExpressions["@annually"] = "0 0 0 1 1 *";
		PredefinedExpressions["@monthly"] = "0 0 0 1 * *";
		PredefinedExpressions["@weekly"] = "0 0 0 * * 0";
		PredefinedExpressions["@daily"] = "0 0 0 * * *";
		PredefinedExpressions["@hourly"] = "0 0 * * * *";
		PredefinedExpressions["@minutely"] = "0 * * * * *";
		PredefinedExpressions["@secondly"] = "* * * * * *";
		PredefinedExpressions["@weekdays"] = "0 0 0 * * 1-5";
		PredefinedExpressions["@weekends"] = "0 0 0 * * 0,6";
	})(PredefinedExpressions || (exports.PredefinedExpressions = PredefinedExpressions = {}));
	var CronUnit;
	(function(CronUnit) {
		CronUnit["Second"] = "Second";
		CronUnit["Minute"] = "Minute";
		CronUnit["Hour"] = "Hour";
		CronUnit["DayOfMonth"] = "DayOfMonth";
		CronUnit["Month"] = "Month";
		CronUnit["DayOfWeek"] = "DayOfWeek";
	})(CronUnit || (exports.CronUnit = CronUnit = {}));
	var Months;
	(function(Months) {
		Months[Months["jan"] = 1] = "jan";
		Months[Months["feb"] = 2] = "feb";
		Months[Months["mar"] = 3] = "mar";
		Months[Months["apr"] = 4] = "apr";
		Months[Months["may"] = 5] = "may";
		Months[Months["jun"] = 6] = "jun";
		Months[Months["jul"] = 7] = "jul";
		Months[Months["aug"] = 8] = "aug";
		Months[Months["sep"] = 9] = "sep";
		Months[Months["oct"] = 10] = "oct";
		Months[Months["nov"] = 11] = "nov";
		Months[Months["dec"] = 12] = "dec";
	})(Months || (exports.Months = Months = {}));
	var DayOfWeek;
	(function(DayOfWeek) {
		DayOfWeek[DayOfWeek["sun"] = 0] = "sun";
		DayOfWeek[DayOfWeek["mon"] = 1] = "mon";
		DayOfWeek[DayOfWeek["tue"] = 2] = "tue";
		DayOfWeek[DayOfWeek["wed"] = 3] = "wed";
		DayOfWeek[DayOfWeek["thu"] = 4] = "thu";
		DayOfWeek[DayOfWeek["fri"] = 5] = "fri";
		DayOfWeek[DayOfWeek["sat"] = 6] = "sat";
	})(DayOfWeek || (exports.DayOfWeek = DayOfWeek = {}));
	const MAX_FIELD_VALUES = 256;
	const MAX_EXPRESSION_LENGTH = 1024;
	exports.CronExpressionParser = class CronExpressionParser {
		static parse(expression, options = {}) {
			const { strict = false, hashSeed } = options;
			const rand = (0, random_1.seededRandom)(hashSeed);
			if (Object.hasOwn(PredefinedExpressions, expression)) expression = PredefinedExpressions[expression];
			const rawFields = CronExpressionParser.#getRawFields(expression, strict);
			const isWildcard = (value) => value === "*" || value === "?";
			if (strict && !isWildcard(rawFields.dayOfMonth) && !isWildcard(rawFields.dayOfWeek)) throw new Error("Cannot use both dayOfMonth and dayOfWeek together in strict mode!");
			const second = CronExpressionParser.#parseField(CronUnit.Second, rawFields.second, fields_1.CronSecond.constraints, rand, strict);
			const minute = CronExpressionParser.#parseField(CronUnit.Minute, rawFields.minute, fields_1.CronMinute.constraints, rand, strict);
			const hour = CronExpressionParser.#parseField(CronUnit.Hour, rawFields.hour, fields_1.CronHour.constraints, rand, strict);
			const month = CronExpressionParser.#parseField(CronUnit.Month, rawFields.month, fields_1.CronMonth.constraints, rand, strict);
			const dayOfMonth = CronExpressionParser.#parseField(CronUnit.DayOfMonth, rawFields.dayOfMonth, fields_1.CronDayOfMonth.constraints, rand, strict, fields_1.CronDayOfMonth.hashMax(month));
			const { dayOfWeek: _dayOfWeek, nthDayOfWeek } = CronExpressionParser.#parseNthDay(rawFields.dayOfWeek);
			const dayOfWeek = CronExpressionParser.#parseField(CronUnit.DayOfWeek, _dayOfWeek, fields_1.CronDayOfWeek.constraints, rand, strict);
			const fields = new CronFieldCollection_1.CronFieldCollection({
				second: new fields_1.CronSecond(second, { rawValue: rawFields.second }),
				minute: new fields_1.CronMinute(minute, { rawValue: rawFields.minute }),
				hour: new fields_1.CronHour(hour, { rawValue: rawFields.hour }),
				dayOfMonth: fields_1.CronDayOfMonth.fromMonth(month, dayOfMonth, { rawValue: rawFields.dayOfMonth }),
				month: new fields_1.CronMonth(month, { rawValue: rawFields.month }),
				dayOfWeek: new fields_1.CronDayOfWeek(dayOfWeek, {
					rawValue: rawFields.dayOfWeek,
					nthDayOfWeek
				})
			});
			return new CronExpression_1.CronExpression(fields, {
				...options,
				expression
			});
		}
		static #getRawFields(expression, strict) {
			if (strict && !expression.length) throw new Error("Invalid cron expression");
			expression = expression || "0 * * * * *";
			if (expression.length > MAX_EXPRESSION_LENGTH) throw new Error(`Invalid cron expression, too long, expected at most ${MAX_EXPRESSION_LENGTH} characters`);
			const atoms = expression.trim().split(/\s+/);
			if (strict && atoms.length < 6) throw new Error("Invalid cron expression, expected 6 fields");
			if (atoms.length > 6) throw new Error("Invalid cron expression, too many fields");
			const defaults = [
				"0",
				"*",
				"*",
				"*",
				"*",
				"*"
			];
			if (atoms.length < defaults.length) atoms.unshift(...defaults.slice(0, defaults.length - atoms.length));
			const [second, minute, hour, dayOfMonth, month, dayOfWeek] = atoms;
			return {
				second,
				minute,
				hour,
				dayOfMonth,
				month,
				dayOfWeek
			};
		}
		static #parseField(field, value, constraints, rand, strict, hashedMax) {
			if (field === CronUnit.Month || field === CronUnit.DayOfWeek) {
				const aliases = field === CronUnit.Month ? Months : DayOfWeek;
				value = value.replace(/[a-z]{3}/gi, (match, offset) => {
					match = match.toLowerCase();
					const replacer = aliases[match];
					if (replacer === void 0) throw new Error(`Validation error, cannot resolve alias "${match}"`);
					if (/[a-z\d/]/i.test(value.charAt(offset - 1)) || /^(?!L(?![a-z\d]))[a-z\d]/i.test(value.slice(offset + 3))) throw new Error(`Invalid alias, got value: ${value}`);
					return replacer.toString();
				});
			}
			if (!constraints.validChars.test(value)) throw new Error(`Invalid characters, got value: ${value}`);
			value = this.#parseWildcard(value, constraints);
			value = this.#parseHashed(value, constraints, rand, field, strict, hashedMax);
			return this.#parseSequence(field, value, constraints);
		}
		static #parseWildcard(value, constraints) {
			const parsed = value.replace(/(^|,)[*?](?=\/|,|$)/g, (_, separator) => `${separator}${constraints.min}-${constraints.max}`);
			if (/[*?]/.test(parsed)) throw new Error(`Invalid wildcard, got value: ${value}`);
			return parsed;
		}
		static #parseHashed(value, constraints, rand, field, strict, hashedMax) {
			const randomValue = rand();
			let count = 0;
			return value.replace(/H(?:\((\d+)-(\d+)\))?(?:\/(\d+))?/g, (_, min, max, step) => {
				if (min && max && step) {
					const minNum = parseInt(min, 10);
					const maxNum = parseInt(max, 10);
					const stepNum = parseInt(step, 10);
					if (stepNum <= 0) throw new Error(`Invalid step: ${stepNum}, must be positive`);
					const range = CronExpressionParser.#hashedRange(minNum, maxNum, constraints, field, strict);
					count += Math.ceil((range.max - range.min + 1) / stepNum);
					CronExpressionParser.#assertMaxFieldValues(field, count);
					return CronExpressionParser.#hashedStep(randomValue, range.min, range.max, stepNum, field, strict);
				} else if (min && max) {
					const minNum = parseInt(min, 10);
					const maxNum = parseInt(max, 10);
					const range = CronExpressionParser.#hashedRange(minNum, maxNum, constraints, field, strict);
					return String(CronExpressionParser.#hashedValue(randomValue, range.min, range.max));
				} else if (step) {
					const stepNum = parseInt(step, 10);
					if (stepNum <= 0) throw new Error(`Invalid step: ${stepNum}, must be positive`);
					count += Math.ceil((constraints.max - constraints.min + 1) / stepNum);
					CronExpressionParser.#assertMaxFieldValues(field, count);
					return CronExpressionParser.#hashedStep(randomValue, constraints.min, constraints.max, stepNum, field, strict);
				} else return String(CronExpressionParser.#hashedValue(randomValue, constraints.min, hashedMax ?? constraints.max));
			});
		}
		static #hashedValue(randomValue, min, max) {
			return Math.floor(randomValue * (max - min + 1)) + min;
		}
		static #fieldName(field) {
			return field.charAt(0).toLowerCase() + field.slice(1);
		}
		static #hashedRange(min, max, constraints, field, strict) {
			if (min > max) throw new Error(`Invalid range: ${min}-${max}, min > max`);
			if (strict && (min < constraints.min || max > constraints.max)) throw new Error(`Invalid range: ${min}-${max}, outside the ${constraints.min}-${constraints.max} range of the ${CronExpressionParser.#fieldName(field)} field`);
			const rangeMin = Math.max(min, constraints.min);
			const rangeMax = Math.min(max, constraints.max);
			if (rangeMin > rangeMax) throw new Error(`Invalid range: ${min}-${max}, no usable value in the ${CronExpressionParser.#fieldName(field)} field`);
			return {
				min: rangeMin,
				max: rangeMax
			};
		}
		static #hashedStep(randomValue, min, max, step, field, strict) {
			if (strict && step > max - min + 1) throw new Error(`Invalid step: ${step}, wider than the ${min}-${max} range of the ${CronExpressionParser.#fieldName(field)} field`);
			const offset = Math.floor(randomValue * step);
			const values = [];
			for (let i = Math.floor(min / step) * step + offset; i <= max; i += step) if (i >= min) values.push(i);
			if (values.length === 0) return String(CronExpressionParser.#hashedValue(randomValue, min, max));
			return values.join(",");
		}
		static #assertMaxFieldValues(field, count) {
			if (count > MAX_FIELD_VALUES) throw new Error(`Constraint error, too many values in ${field} field, expected at most ${MAX_FIELD_VALUES}`);
		}
		static #parseSequence(field, val, constraints) {
			const stack = [];
			function handleResult(result, constraints) {
				if (Array.isArray(result)) stack.push(...result);
				else if (CronExpressionParser.#isValidConstraintChar(constraints, result)) stack.push(result);
				else {
					const v = parseInt(result.toString(), 10);
					if (!(v >= constraints.min && v <= constraints.max)) throw new Error(`Constraint error, got value ${result} expected range ${constraints.min}-${constraints.max}`);
					stack.push(field === CronUnit.DayOfWeek ? v % 7 : result);
				}
			}
			const atoms = val.split(",");
			for (const atom of atoms) {
				CronExpressionParser.#assertMaxFieldValues(field, stack.length);
				if (!(atom.length > 0)) throw new Error("Invalid list value format");
				handleResult(CronExpressionParser.#parseRepeat(field, atom, constraints), constraints);
			}
			return stack;
		}
		static #parseRepeat(field, val, constraints) {
			const atoms = val.split("/");
			if (atoms.length > 2) throw new Error(`Invalid repeat: ${val}`);
			if (atoms.length === 2) {
				if (!atoms[0].includes("-")) atoms[0] = `${atoms[0]}-${constraints.max}`;
				return CronExpressionParser.#parseRange(field, atoms[0], +atoms[1], constraints);
			}
			return CronExpressionParser.#parseRange(field, val, 1, constraints);
		}
		static #validateRange(min, max, constraints) {
			if (!(!isNaN(min) && !isNaN(max) && min >= constraints.min && max <= constraints.max)) throw new Error(`Constraint error, got range ${min}-${max} expected range ${constraints.min}-${constraints.max}`);
			if (min > max) throw new Error(`Invalid range: ${min}-${max}, min(${min}) > max(${max})`);
		}
		static #validateRepeatInterval(repeatInterval) {
			if (!(!isNaN(repeatInterval) && repeatInterval > 0)) throw new Error(`Constraint error, cannot repeat at every ${repeatInterval} time.`);
		}
		static #createRange(field, min, max, repeatInterval) {
			const stack = [];
			if (field === CronUnit.DayOfWeek && max % 7 === 0 && (max - min) % repeatInterval === 0) stack.push(0);
			for (let index = min; index <= max; index += repeatInterval) if (stack.indexOf(index) === -1) stack.push(index);
			return stack;
		}
		static #parseRange(field, val, repeatInterval, constraints) {
			const atoms = val.split("-");
			if (atoms.length <= 1) return isNaN(+val) ? val : +val;
			if (atoms.length > 2) throw new Error(`Invalid range: ${val}`);
			const [min, max] = atoms.map((atom) => /^\d+$/.test(atom) ? +atom : NaN);
			this.#validateRange(min, max, constraints);
			this.#validateRepeatInterval(repeatInterval);
			return this.#createRange(field, min, max, repeatInterval);
		}
		static #parseNthDay(val) {
			const atoms = val.split("#");
			if (atoms.length <= 1) return { dayOfWeek: atoms[0] };
			const nthValue = +atoms[atoms.length - 1];
			const matches = val.match(/([,\-/L])/);
			if (matches !== null) throw new Error(`Constraint error, invalid dayOfWeek \`#\` and \`${matches?.[0]}\` special characters are incompatible`);
			if (!(atoms.length <= 2 && !isNaN(nthValue) && nthValue >= 1 && nthValue <= 5)) throw new Error("Constraint error, invalid dayOfWeek occurrence number (#)");
			return {
				dayOfWeek: atoms[0],
				nthDayOfWeek: nthValue
			};
		}
		static #isValidConstraintChar(constraints, value) {
			return constraints.chars.some((char) => value.toString().includes(char));
		}
	};
}));
// node_modules/cron-parser/dist/CronFileParser.js
var require_CronFileParser = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronFileParser = void 0;
	const CronExpressionParser_1 = require_CronExpressionParser();
	exports.CronFileParser = class CronFileParser {
		static async parseFile(filePath) {
			const { readFile } = (/* @__PURE__ */ __require())("fs/promises");
			const data = await readFile(filePath, "utf8");
			return CronFileParser.#parseContent(data);
		}
		static parseFileSync(filePath) {
			const { readFileSync } = (/* @__PURE__ */ __require())("fs");
			const data = readFileSync(filePath, "utf8");
			return CronFileParser.#parseContent(data);
		}
		static #parseContent(data) {
			const blocks = data.split("\n");
			const result = {
				variables: {},
				expressions: [],
				errors: {}
			};
			for (const block of blocks) {
				const entry = block.trim();
				if (entry.length === 0 || entry.startsWith("#")) continue;
				const variableMatch = entry.match(/^([^\s=]+)\s*=\s*(.*)$/);
				if (variableMatch) {
					const [, key, value] = variableMatch;
					Object.defineProperty(result.variables, key, {
						value: value.replace(/^(["'])(.*)\1$/, "$2"),
						enumerable: true,
						writable: true,
						configurable: true
					});
					continue;
				}
				try {
					const parsedEntry = CronFileParser.#parseEntry(entry);
					result.expressions.push(parsedEntry.interval);
				} catch (err) {
					Object.defineProperty(result.errors, entry, {
						value: err,
						enumerable: true,
						writable: true,
						configurable: true
					});
				}
			}
			return result;
		}
		static #parseEntry(entry) {
			const atoms = entry.split(/\s+/);
			const scheduleLength = atoms[0].startsWith("@") ? 1 : 5;
			return {
				interval: CronExpressionParser_1.CronExpressionParser.parse(atoms.slice(0, scheduleLength).join(" ")),
				command: atoms.slice(scheduleLength, atoms.length)
			};
		}
	};
}));
/* istanbul ignore file */
// src/audit/monitor-settings.ts
var import_dist = (/* @__PURE__ */ __commonJSMin(((exports, module, this$1) => {
	var __createBinding = this$1 && this$1.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __exportStar = this$1 && this$1.__exportStar || function(m, exports) {
		for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.CronFileParser = exports.CronExpressionParser = exports.CronExpression = exports.CronFieldCollection = exports.CronDate = void 0;
	const CronExpressionParser_1 = require_CronExpressionParser();
	var CronDate_1 = require_CronDate();
	Object.defineProperty(exports, "CronDate", {
		enumerable: true,
		get: function() {
			return CronDate_1.CronDate;
		}
	});
	var CronFieldCollection_1 = require_CronFieldCollection();
	Object.defineProperty(exports, "CronFieldCollection", {
		enumerable: true,
		get: function() {
			return CronFieldCollection_1.CronFieldCollection;
		}
	});
	var CronExpression_1 = require_CronExpression();
	Object.defineProperty(exports, "CronExpression", {
		enumerable: true,
		get: function() {
			return CronExpression_1.CronExpression;
		}
	});
	var CronExpressionParser_2 = require_CronExpressionParser();
	Object.defineProperty(exports, "CronExpressionParser", {
		enumerable: true,
		get: function() {
			return CronExpressionParser_2.CronExpressionParser;
		}
	});
	var CronFileParser_1 = require_CronFileParser();
	Object.defineProperty(exports, "CronFileParser", {
		enumerable: true,
		get: function() {
			return CronFileParser_1.CronFileParser;
		}
	});
	__exportStar(require_fields(), exports);
	exports.default = CronExpressionParser_1.CronExpressionParser;
})))();
const NAMED = {
	quarterly: "1 1,4,7,10 *",
	monthly: "1 * *",
	weekly: "* * 1"
};
const UNITS = {
	s: 1,
	m: 60,
	h: 3600,
	d: 86400
};
function nextRun(schedule, seed, after) {
	const minute = (Math.imul(seed, 0x9e3779b1) >>> 0) % 1440;
	const line = Object.hasOwn(NAMED, schedule) ? `${minute % 60} ${Math.floor(minute / 60)} ${NAMED[schedule]}` : schedule;
	return import_dist.CronExpressionParser.parse(line, {
		currentDate: after,
		tz: "UTC"
	}).next().toDate();
}
function secondsOf(duration) {
	return Number.parseFloat(duration) * UNITS[/[smhd]$/.exec(duration)?.[0] ?? "s"];
}
function isSchedule(schedule) {
	try {
		return (Object.hasOwn(NAMED, schedule) || schedule.split(/\s+/).length === 5) && nextRun(schedule, 0, /* @__PURE__ */ new Date()) !== void 0;
	} catch {
		return false;
	}
}
const names = array(string().trim().min(1));
const monitorSchema = strictObject({
	schedule: string().trim().refine(isSchedule, "must be quarterly, monthly, weekly or a cron line of five fields").default("quarterly"),
	"release-delay": string().regex(/^\d{1,5}(?:\.\d+)? ?[smhd]?$/, "must be a time such as 30s, 10m or 2h").optional(),
	report: _enum(["drift", "changes"]).default("drift"),
	labels: names.default(["llmo-drift"]),
	assignees: names.default([])
});
// src/audit/config-schema.ts
const RULE_IDS = [...RULES.map(({ id }) => id), SECOND_PASS];
const text = string().trim().min(1);
const listOf = (item) => preprocess((value) => Array.isArray(value) ? value : [value], array(item)).default([]);
const policy = _enum([
	"allow",
	"block",
	"any"
]).optional();
const ruleId = _enum(RULE_IDS);
const pattern = string().refine((value) => {
	try {
		return new RegExp(value);
	} catch {
		return false;
	}
}, "is not a valid regular expression");
const source = strictObject({
	file: text,
	pattern: pattern.optional(),
	path: text.optional()
}).refine((from) => from.pattern === void 0 !== (from.path === void 0), "needs either pattern or path");
const siteUrlSchema = url({
	protocol: /^https?$/,
	error: "must be a full URL, such as https://example.com"
});
const configSchema = strictObject({
	"site-url": siteUrlSchema.optional().describe("The site's public address, with its base path"),
	exclude: listOf(text).describe("Paths to leave out of the audit, as globs"),
	rules: strictObject(Object.fromEntries(ruleId.options.map((id) => [id, _enum([
		"off",
		"P0",
		"P1",
		"P2"
	]).optional()]))).default({}).describe("Turns a rule off, or sets its priority"),
	ignore: listOf(strictObject({
		fingerprint: string().toLowerCase().regex(/^[\da-f]{12}$/, "must be the 12 characters that the report shows").optional(),
		rule: ruleId.optional(),
		path: text.optional(),
		reason: text.optional()
	}).refine(({ fingerprint, rule, path }) => fingerprint ?? rule ?? path, "needs a fingerprint, a rule or a path")).describe("Findings to hide, by fingerprint, or by rule and path"),
	facts: listOf(strictObject({
		name: text,
		match: listOf(text),
		value: text.optional(),
		from: source.optional()
	}).refine(({ value, from }) => value === void 0 !== (from === void 0), "needs either value or from")).describe("One source of truth for each fact"),
	retired: listOf(text).describe("Text that must no longer be served"),
	version: strictObject({
		files: listOf(text),
		pages: listOf(text),
		tag: boolean().default(false)
	}).optional().describe("The places that must state the same current version"),
	expect: listOf(strictObject({
		path: text,
		types: listOf(text)
	})).describe("JSON-LD types that pages must carry"),
	paid: boolean().default(false).describe("The product is paid for, so /pricing.md is expected"),
	monitor: monitorSchema.prefault({}).describe("When production is audited, and how its issues are filed"),
	crawlers: strictObject({
		search: policy,
		user: policy,
		training: policy
	}).default({}).describe("What robots.txt must say to each kind of AI crawler")
});
function configJsonSchema() {
	return toJSONSchema(configSchema, {
		target: "draft-7",
		unrepresentable: "any",
		override({ jsonSchema: schema, path }) {
			const hasDefault = (key) => key === "monitor" || Object.hasOwn(Object(schema.properties?.[key]), "default");
			if (schema.required) schema.required = schema.required.filter((key) => !hasDefault(key));
			if ([
				"value",
				"fingerprint",
				"release-delay"
			].includes(String(path.at(-1)))) Object.assign(schema, { type: ["string", "number"] });
		}
	});
}
function filesNamedBy({ facts, version }) {
	return [...facts.flatMap(({ from }) => from?.file ?? []), ...version?.files ?? []].map(fromRoot);
}
function fromRoot(path) {
	return path.replace(/^\.?\//, "");
}
export { matcherOf as _, nextRun as a, RULES as c, evidenceOf as d, SURFACES as f, compareVersions as g, VERSION as h, fromRoot as i, amountOf as l, surveyOf as m, configSchema as n, secondsOf as o, agreedFacts as p, filesNamedBy as r, require_dist$1 as s, configJsonSchema as t, isVersion as u, isNumber as v, remember as y };
