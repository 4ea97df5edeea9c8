import { a as lazily, c as unique, i as groupBy, l as uniqueBy, o as memoize, r as derived, s as sortBy, t as append } from "./collections.js";
import { $ as covers, A as periodIn, At as catalogKindOf, B as textsIn, Bt as child, C as nounKey, D as readPassage, Dt as LETTER, F as languageAt, Ft as addressesOf, G as topicsOf, H as withoutTags, Ht as isArticle, I as languageOfDoc, It as isOrganization, J as sameAddress, K as phoneDigits, L as languageOfText, Lt as localityOf, M as agree, Mt as entries, N as isRoundingOf, Nt as inAnyLanguage, O as quantitiesIn, Ot as WORD_START, P as ratio, Pt as languageOf, Q as barring, R as ownTextsOf, Rt as mentionsOf, T as subjectKey, Ut as literal, V as textsOf, Vt as entitiesIn, W as isLegalPage, X as sameName, Y as sameEmail, Z as samePhone, _t as relationsOf, a as newestIn, at as CRAWLERS, bt as barringRule, c as versionsOf, ct as canonicalOf, d as hasDetail, et as isExcluded, f as listingsOf, g as typedClaim, gt as ownAddressesOf, h as settingOf, ht as linkBaseOf, i as compareVersions, it as found, j as cite, jt as detectLanguage, k as isMoney, kt as anyOf, l as asProse, m as ownProseOf, n as VERSION, nt as priorityOf, o as sameVersion, ot as policyFor, p as ownEntitiesOf, pt as isLlmsFile, q as plain, r as VERSION_SUBJECT, rt as robotsOf, s as versionsDiffer, tt as policyOf, u as disputed, v as namesSite, w as numberClaimsOf, wt as metasNamed, x as NumberClaim, xt as groupsNaming, y as properNounsOf, z as stretchesOf } from "./versions.js";
import { i as nearest, n as count, r as listOf, t as clip } from "./wording.js";
import { a as lonePassage, b as require__node_crypto, c as CJK, d as fold, f as hasCjk, m as wordsOf, o as muteAt, p as tokensOf, u as escapeRegExp } from "./passage.js";
import { a as pathOf, c as twinAddresses, i as looksLikePage, o as routeIn, r as extensionOf, s as routeOf, t as decodePath } from "./routes.js";
import { a as inRepo, i as defineRule, r as at } from "./rule.js";
import { A as isHostingAddress, B as modifiedDates, C as standsForItself, D as previewNoindex, E as previewBan, F as howMissing, H as datesIn, I as llmsOf, L as offeredPages, O as restrictionsOf, P as isTwinOrigin, R as offersOf, S as pagesPointingHome, T as isIndexable, U as daysBetween, V as publishedDates, W as isoDay, _ as languageOfPage, a as deadLinkDrafts, b as publishedOf, d as isDocumentRelation, g as isShell, i as deadAddress, j as isLocalAddress, k as isDeployAddress, r as size, s as LLMS_NEAR_MISSES, t as pathMatcher, u as SITEMAP_NAMES, v as onPage, w as isAllowed, x as differsBySlash, y as primaryLanguage, z as sitemapEntriesOf } from "./globs.js";
// src/facts/catalogs.ts
const MOST_MEMBERS = 40;
const MOST_CATALOGS = 30;
const isWritten = ({ role }, { entity }) => !entity && role !== "code";
const catalogDifferencesOf = derived((site) => {
	const found = [...writtenCatalogs(site), ...typedCatalogs(site)].filter(({ members }) => members.length >= 2 && members.length <= MOST_MEMBERS);
	const catalogs = uniqueBy(found, ({ typed, doc, members }) => `${typed} ${doc.kind} ${members.map(({ value }) => value).join()}`).slice(0, MOST_CATALOGS);
	if (catalogs.length < 2) return [];
	const wordsOf = memoize((doc) => fold(textsIn(site, doc, isWritten).map(({ passage }) => passage.text).join(" ")));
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
function writtenCatalogs(site) {
	const kindOf = memoize((heading) => heading.length < 40 ? catalogKindOf(fold(heading)) : void 0);
	const listed = textsOf(site, (passage, stretch) => passage.zone === "main" && isWritten(passage, stretch) && kindOf(passage.headings.at(-1) ?? "") !== void 0).filter(({ standing, topic }) => standing === "self" || standing === "page" && kindOf(topic.id.slice(1)));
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
function typedCatalogs(site) {
	const nameOf = (offer) => [
		offer,
		child(offer, "itemOffered"),
		child(offer, "item")
	].flatMap((entity) => (entity && literal(entity, "name")) ?? [])[0];
	return mentionsOf(site).flatMap(({ doc, entity }) => {
		const [body] = stretchesOf(site).get(doc) ?? [];
		const language = body?.topic.standing === "self" && body.language;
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
				severity: same.some((difference) => difference.gone || kind === "plans" && !difference.other.typed) ? "P1" : "P2",
				message: `The ${kind} in ${nameOf$1(own)} include ${listOf(extra.map(({ value }) => `"${value}"`))}, which ${nameOf$1(other)} leaves out`,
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
var import__node_crypto = require__node_crypto();
function isNumber(claim) {
	return claim instanceof NumberClaim;
}
const remember = derived((claim) => {
	const noun = isNumber(claim) && claim.reading.subject.head ? nounKey(claim) : "";
	const scope = isNumber(claim) ? claim.apart?.names[0] ?? (claim.reading.left.length === 0 && !noun ? claim.scope[0] : "") : "";
	return {
		slot: (0, import__node_crypto.createHash)("sha1").update(`${claim.kind} ${claim.slot} ${scope}`).digest("base64url").slice(0, 8),
		noun,
		value: claim.value,
		written: claim.written,
		was: []
	};
});
// src/facts/contacts.ts
const PHONE = /(?<![\w.,/-])(?:\+ ?|\()?\d(?:[ ()./-]{0,3}\d){6,14}(?![\w-])/g;
const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,}/g;
const PLACEHOLDER = /^(?:you|your|name|user|email|someone|john|jane|test|example)\b/;
const GENERAL_MAILBOX = new RegExp(`^${inAnyLanguage("mailboxes")}@`);
const PHONE_LABEL = new RegExp(`(?:^|[^\\p{L} ]|(?<!\\p{L})\\p{L}{1,4} )\\s*${inAnyLanguage("phone")}(?: (?:at|on|number))?[^\\p{L}]{0,4}$`, "u");
const PHONE_WORD = new RegExp(inAnyLanguage("phone"));
const OTHER_LABEL = /\p{L}\.?\)?\s?:\s?$|(?:fax|whatsapp|mobile?|cell)\W*$/u;
const STREET = new RegExp(`${inAnyLanguage("street").replaceAll(WORD_START, "")}|[都道府県]`);
const HINT = new RegExp(`@|\\d(?:[ ()./-]{0,3}\\d){6}|${STREET.source}`);
const SUBJECTS = {
	phone: "the phone number",
	email: "the email address",
	address: "the address"
};
const WHY = "each is given as the site's own, and no place lists them together";
const contactsOf = derived((site) => {
	const mayGiveOne = memoize((text) => HINT.test(fold(text)));
	const prose = textsOf(site, (passage) => hasDetail(passage) && mayGiveOne(passage.text)).filter(({ standing }) => standing !== "past").map(asProse);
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
	const written = ownProseOf(site).flatMap((text) => {
		const { passage } = text;
		const label = passage.text.length < 20 && passage.label ? `${fold(passage.label)} ` : "";
		const match = FOUNDING.exec(label + text.folded);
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
	for (const doc of [...site.pages, ...site.markdown]) {
		const page = doc.kind === "markdown" ? topics.pageOf(doc) : doc;
		if (!page || !dated.has(page)) continue;
		const bylines = textsIn(site, doc, (passage, { entity }) => !entity && passage.text.length <= 120 && !passage.dated && !passage.link && hasDetail(passage));
		for (const day of bylines.flatMap((text) => writtenDays(subject, asProse(text), "text"))) if (PUBLISHED.test(day.lead) && day.lead.length < 60) days.push({
			page,
			day
		});
	}
	return new Map([...groupBy(days, ({ page }) => page)].map(([page, own]) => [`${topics.ofPage(page).id} ${page.html.lang?.value ?? ""}`, own.map(({ day }) => day)]));
}
function eventClaims(site) {
	const events = mentionsOf(site).filter(({ entity }) => entity.types.some((type) => /Event$|^Festival$/.test(type)) && entity.literals.has("startDate") && entity.literals.has("name"));
	const byName = [...groupBy(events, ({ entity }) => plain(literal(entity, "name")?.value ?? ""))].slice(0, 200);
	const dated = byName.length > 0 ? textsOf(site, (passage, { entity }) => !entity && hasDetail(passage)).map(asProse).filter(({ folded, standing }) => standing !== "past" && /\d{4}/.test(folded)) : [];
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
		`(?<![${LETTER}]-)(?<first>${day})(?:${to}(?<last>${day}))?`,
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
	return !(next !== void 0 && !language.stop.has(next) && !language.has("closed", next) && (hasCjk(after.slice(0, 1)) || !entries(language.data.days).some((day) => day.split("/").includes(next)))) && (setting === "dated" || Number(times[1]?.[1]) - Number(times[0]?.[1]) >= 4);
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
	const texts = ownTextsOf(site).filter(({ passage }) => passage.role !== "code" && passage.text.length < 400);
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
	#byTemplate;
	#byWording;
	#amongSiblings;
	#inSummaries;
	constructor(site) {
		const claims = numberClaimsOf(site);
		const onPages = claims.filter(({ standing }) => standing === "page");
		this.#site = site;
		this.#byTemplate = countValues(onPages, templateKey);
		this.#byWording = countValues(onPages, ({ slot }) => slot);
		this.#amongSiblings = countValues(claims.filter(({ apart }) => apart), subjectKey);
		this.#inSummaries = countValues(claims.filter(({ standing, reading }) => standing === "self" && !reading.partial), nounKey);
	}
	isScoped = derived(({ apart, reading: { owner, subject, language }, text: { passage } }) => {
		if (passage.column && namesSite(this.#site, passage.column)) return false;
		if (apart || passage.column) return true;
		if (!owner || namesSite(this.#site, owner)) return false;
		const words = plain(owner).split(" ");
		return (passage.role === "cell" || words.some((word) => properNounsOf(this.#site).has(word))) && !words.some((word) => language.noun(word) === subject.head);
	});
	names = derived(({ reading }) => unique(reading.names.filter((name) => properNounsOf(this.#site).has(name))));
	shared(own, other) {
		const lead = ` ${plain(other.reading.lead)} `;
		const mentions = (name) => other.scope.slice(0, 3).includes(name) || lead.includes(` ${name} `);
		const isCell = own.text.passage.column !== void 0 && own.reading.owner !== void 0;
		const [name] = own.apart?.names ?? own.scope;
		return name && mentions(name) && (!isCell || own.scope.slice(0, 2).every(mentions)) ? name : void 0;
	}
	variesByPage(claim) {
		return this.#byTemplate(claim) >= MANY;
	}
	wordingVariesByPage(claim) {
		return this.#byWording(claim) >= MANY;
	}
	isProperty(claim) {
		return this.#amongSiblings(claim) >= MANY && claim.reading.subject.modifiers.length === 0;
	}
	isCrowded(claim) {
		return this.#inSummaries(claim) >= MANY;
	}
};
const scopesOf = derived((site) => new Scopes(site));
function templateKey(claim) {
	return `${subjectKey(claim)}|${claim.text.passage.shape}`;
}
function countValues(claims, keyOf) {
	const groups = lazily(() => groupBy(claims, keyOf));
	const count = memoize((key) => new Set(groups().get(key)?.map(({ value }) => value)).size);
	return (claim) => count(keyOf(claim));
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
		if (a.standing === "past" || b.standing === "past") return isCopy(pair) && [a, b].some(({ doc }) => doc.kind === "markdown") ? strong("one is a copy of the other's sentence") : void 0;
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
		const worded = this.#byWording(pair);
		if (worded) return worded;
		const match = this.#bySubject(pair);
		return match && pair.gap > CLOSE && !areTwoAccounts(pair) ? weak(match.why) : match;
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
		if (nouns === "within" && a.doc === b.doc && a.text.passage.shape === b.text.passage.shape && a.text.passage.cards) return void 0;
		if (standsBeside(x, y) || standsBeside(y, x)) return void 0;
		if (isField(a) && isField(b) && a.scope[0] !== b.scope[0]) return void 0;
		const words = likeness(x, y);
		if (x.subject.head === "step" && words.alignment !== "same") return void 0;
		if (x.subject.head === "reading" && x.dimension === "time") return void 0;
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
		if (!isWhole && (words.alignment !== "aligned" || x.partial || y.partial)) return void 0;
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
		return (gap <= CLOSE || gap <= PLAUSIBLE && (modifiers > 1 || x.dimension) ? strong : weak)("they count the same thing in the same words");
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
function standsBeside(own, other) {
	return own.nounKey === other.nounKey && (own.rivals?.includes(other.value) ?? false);
}
function areTwoAccounts({ a, b, selves, copies }) {
	if (a.doc !== b.doc) return selves === 2 || (copies || [a, b].some(({ topic }) => topic.id === "llms")) && a.doc.kind !== b.doc.kind;
	return isField(a) || isField(b) || selves === 2 && a.text.passage.zone !== b.text.passage.zone;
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
const GENERIC = /\b(?:the|from|plans?|tiers?|packages?|price|prices|pricing|cost|tarif|paket|preis|prix|precio|preco|prezzo|plano|piano)\b|プラン|コース|料金|方案|套餐/g;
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
			if (a[0].doc === b[0].doc && a[0].topic.id !== b[0].topic.id && a[0].text.passage.shape === b[0].text.passage.shape) continue;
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
	const [ours, theirs] = [a, b].map(({ text, reading }) => /^ ?([A-Z]{3,4})\b/.exec(text.passage.text.slice(reading.end))?.[1]);
	return (!ours || !theirs || ours === theirs) && saysWhat && !isArticle && a.reading.amount.bound === b.reading.amount.bound && !isNumbering && ratio(a.reading.amount, b.reading.amount) <= 10 && a.reading.dimension === b.reading.dimension && a.reading.amount.factor === b.reading.amount.factor && isWritten && isKnown && a.standing !== "past" && b.standing !== "past";
}
// src/facts/links.ts
function repeatsOf(claims) {
	const byReading = groupBy(claims, ({ reading }) => reading).values();
	const settingOf = (claim) => {
		const { standing, topic, text, apart, doc } = claim;
		return `${standing},${text.passage.zone === "main" || standing !== "self" ? `${topic.id} ${doc.url} ${text.passage.shape}` : ""},${apart ? claim.scope.join() : ""}`;
	};
	return new Map([...byReading].flatMap((same) => [...groupBy(same, settingOf).values()].map((places) => [places[0], places])));
}
const disagree = ({ a, b }) => !agree(a.reading.amount, b.reading.amount);
const numberConflictsOf = derived((site) => {
	const repeats = repeatsOf(numberClaimsOf(site));
	const index = new CandidateIndex([...repeats.keys()]);
	const matcher = matcherOf(site);
	const links = [...priceLinks(site), ...translationLinks(site)];
	const seen = /* @__PURE__ */ new Map();
	const byDoc = lazily(() => groupBy(repeats.keys(), ({ doc }) => doc));
	const statedIn = memoize((doc) => new Set(byDoc().get(doc)?.map(({ slot, value }) => `${slot} ${value}`)));
	const alsoStates = ({ doc }, other) => doc !== other.doc && statedIn(doc).has(`${other.slot} ${other.value}`);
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
	return listOf(unique(claims.map(({ doc }) => pathOf(doc.url))), 2);
}
function draftOf(site, { subject, key, why, weak, claims }, fix) {
	const sides = sidesOf(claims);
	const right = trusted(site, claims);
	const places = unique(sides.map(placesOf));
	const values = sides.map((side) => clip(side[0]?.written ?? "", 60) + (places.length > 1 ? ` in ${placesOf(side)}` : ""));
	const last = places.length > 1 ? values.at(-1) : `also ${values.at(-1)}, in ${places.join()}`;
	const told = values.length > 3 ? ` has ${values.length} values: ${listOf(sides.map((side) => clip(side[0]?.written ?? "", 30)), 5)}` : `: ${values.slice(0, -1).join("; ")}, but ${last}`;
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
	const typed = mentionsOf(site).flatMap(({ doc, entity }) => {
		const question = entity.types.includes("Question") && literal(entity, "name")?.value;
		const accepted = child(entity, "acceptedAnswer");
		const spot = accepted && literal(accepted, "text");
		const language = languageOfDoc(site, doc);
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
	const isQuestion = ({ text, role, zone }) => zone === "main" && text.length < 200 && role !== "title" && (/[?？]\W{0,3}$/.test(text) || asked.size > 0 && role === "heading" && asked.has(keyOf(text)));
	const texts = unique(textsOf(site, (passage, { entity }) => !entity && isQuestion(passage)).map(({ doc }) => doc)).flatMap((doc) => textsIn(site, doc, (_, { entity }) => !entity));
	const written = texts.flatMap((text, index) => {
		if (!isQuestion(text.passage) || text.passage.link) return [];
		const following = texts.slice(index + 1, index + 1 + LONGEST_ANSWER);
		const end = following.findIndex((next) => next.doc !== text.doc || next.passage.role === "heading" || next.passage.zone !== "main" || isQuestion(next.passage));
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
	const negations = answers.map(({ passages }) => language.has("not", fold(passages[0].text).replace(/\([^()]*\)/g, "")));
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
	return a.dimension ? alone && !(["time", "%"].includes(a.dimension) && leadsDiverge(a, b) && [a, b].flatMap(({ left, right }) => [...left, ...right]).length > 12) || sameNoun || sameWords : sameNoun && (!a.spelled || !b.spelled || sameWords);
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
				message: `JSON-LD gives ${id ? `the entity ${subject}` : subject} more than one ${field}: ${listOf(values.map((value) => `"${clip(value, 60)}"`))}`,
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
	return claim.doc === doc && passages.some(({ line, breaks }) => claim.line >= line && claim.line <= line + (breaks?.length ?? 0));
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
				message: `${fact.name} is declared as ${fact.value}, but is ${listOf(sides.map((side) => `${side[0]?.written} in ${placesOf(side)}`))}`,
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
		const texts = [...textsOf(site, (_, { entity }) => !entity), ...fields].map((text) => ({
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
	check({ site }) {
		const drafts = [];
		function judge(doc, href, spot) {
			const result = href.startsWith("#") ? void 0 : site.lookup(href, linkBaseOf(doc));
			if (result?.state !== "found" || !result.redirected || !differsBySlash(site.addresses.resolve(href, linkBaseOf(doc)) ?? "", result.doc.url)) return;
			const [has, fix] = result.doc.url.endsWith("/") ? ["lack the final slash that the site uses", "Add the slash."] : ["have a final slash that the site does not use", "Remove the slash."];
			drafts.push({
				faults: [routeOf(result.doc.url)],
				message: `Addresses ${has}, and each costs a redirect`,
				fix,
				evidence: [at(doc, {
					quote: href,
					value: href,
					...spot
				})]
			});
		}
		for (const page of site.pages) {
			for (const relation of relationsOf(page)) if (relation.hreflang || relation.rel.includes("canonical")) judge(page, relation.value, relation);
			for (const { href, line } of page.html.anchors) judge(page, href, { line });
		}
		for (const { file, loc } of sitemapEntriesOf(site)) judge(file, loc.value, loc);
		return drafts;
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
			message: `The site turns away requests that name ${listOf(agents)}. This was an imitation: a firewall may admit the real crawler`,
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
			message: `robots.txt allows ${listOf(namesOf(unblocked))}, which the config says to block`,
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
			const who = crawlers.length === wanted.length ? "every AI search and user crawler" : listOf(namesOf(crawlers));
			yield {
				cause: pattern,
				faults: [...namesOf(crawlers), ...barsHome ? [] : paths],
				severity: againstConfig || barsHome && barsAll ? "P0" : "P1",
				message: `robots.txt bars ${who} from ${barsHome ? "the home page" : `${listOf(paths)}, which llms.txt or the sitemap offers`}`,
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
		why: "`noindex` takes a page out of the search indexes that assistants answer from. It is P1 for a page that only the sitemap lists. For a page in llms.txt it is P2 where it looks meant: on a legal page or for one crawler only, unless the sitemap lists it too. `nofollow`, `nosnippet`, `noai` and `noimageai` are P2.",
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
				...!(cause === "llms.txt" && (!mark.forAll || isLegalPage(routeOf(page.url)))) ? OFFERED[cause] : sitemapPagesOf(site).has(page) ? OFFERED.sitemap : {
					...OFFERED[cause],
					severity: "P2"
				},
				faults: cause === "home" ? [] : [routeOf(page.url)],
				fix: cause === "home" ? "Remove noindex. If this is a preview, pass --env preview." : "Remove noindex, or stop listing the page.",
				evidence: [at(page, mark)]
			};
		} else if (mark.limits.length > 0 && isIndexable(site, page)) yield {
			severity: "P2",
			message: `${listOf(mark.limits)} limits how assistants may use a page that the site offers`,
			fix: "Remove it, unless it is meant.",
			evidence: [at(page, mark)]
		};
	}
});
const sitemapPagesOf = derived((site) => new Set(sitemapEntriesOf(site).map(({ file, loc }) => found(site.lookup(loc.value, file.url), "page"))));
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
			message: `${listOf(names)} may read ${listOf(opened.map(({ value }) => value))}: a named group drops the disallows of *`,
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
			message: `llms.txt has no entry for ${listOf(absent)}`,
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
const policy = defineRule({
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
		const texts = textsOf(site, (passage, stretch) => passage.text.length >= SHORTEST_PROSE && passage.role !== "code" && !stretch.entity && languageAt(passage, stretch).code in LONGEST_WITHOUT);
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
			const names = listOf(told.map(({ name }) => name));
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
			if (!skip) continue;
			const quote = clip(`<h${skip.level}>${skip.value}</h${skip.level}>`);
			yield {
				...onPage(page, {
					...skip,
					quote
				}),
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
				message: `A page is missing in ${listOf(absent.map(String))}`,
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
	policy,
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
export { SURFACES as a, matcherOf as c, evidenceOf as i, isNumber as l, amountOf as n, agreedFacts as o, isVersion as r, surveyOf as s, RULES as t, remember as u };
