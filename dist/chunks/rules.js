import { a as lazily, c as unique, i as groupBy, l as uniqueBy, o as memoize, r as derived, s as sortBy, t as append } from "./collections.js";
import { A as textsOf, B as policyOf, C as languageAt, Ct as mentionsOf, D as stretchesOf, Dt as isArticle, E as ownTextsOf, Et as entitiesIn, F as titleOf, G as policyFor, H as robotsOf, I as topicsOf, L as barring, M as LLMS_TOPIC, N as isLegalPage, Ot as literal, P as isRecordOfChanges, Q as isLlmsFile, R as covers, S as isAside, St as localityOf, T as languageOfText, Tt as child, U as found, V as priorityOf, W as CRAWLERS, _t as entries, a as newestIn, at as barringRule, bt as addressesOf, c as versionsOf, d as hasDetail, et as linkBaseOf, f as listingsOf, ft as LETTER, g as typedClaim, gt as detectLanguage, h as settingOf, ht as catalogKindOf, i as compareVersions, j as withoutTags, k as textsIn, l as asProse, lt as metasNamed, m as ownProseOf, mt as anyOf, n as VERSION, nt as relationsOf, o as sameVersion, ot as groupsNaming, p as ownEntitiesOf, pt as WORD_START, q as canonicalOf, r as VERSION_SUBJECT, s as versionsDiffer, tt as ownAddressesOf, u as disputed, v as namesSite, vt as inAnyLanguage, w as languageOfDoc, x as cite, xt as isOrganization, y as ownNamesOf, yt as languageOf, z as isExcluded } from "./versions.js";
import { i as nearest, n as count, r as listOf, t as clip } from "./wording.js";
import { a as lonePassage, c as require__node_crypto, d as escapeRegExp, f as fold, g as wordsOf$1, h as tokensOf, l as CJK, m as plain, o as muteAt, p as hasCjk } from "./passage.js";
import { a as pathOf, c as twinAddresses, i as looksLikePage, o as routeIn, r as extensionOf, s as routeOf, t as decodePath } from "./routes.js";
import { a as inRepo, i as defineRule, r as at } from "./rule.js";
import { $ as agree, A as isHostingAddress, B as modifiedDates, C as standsForItself, D as previewNoindex, E as previewBan, F as howMissing, H as datesIn, I as llmsOf, J as numberClaimsOf, K as isNumber, L as offeredPages, O as restrictionsOf, P as isTwinOrigin, Q as isMoney, R as offersOf, S as pagesPointingHome, T as isIndexable, U as daysBetween, V as publishedDates, W as isoDay, X as readPassage, Z as quantitiesIn, _ as languageOfPage, a as deadLinkDrafts, b as publishedOf, d as isDocumentRelation, et as isRoundingOf, g as isShell, i as deadAddress, j as isLocalAddress, k as isDeployAddress, nt as tellingDigits, q as nounKey, r as size, s as LLMS_NEAR_MISSES, t as pathMatcher, tt as ratio, u as SITEMAP_NAMES, v as onPage, w as isAllowed, x as differsBySlash, y as primaryLanguage, z as sitemapEntriesOf } from "./globs.js";
// src/facts/kinds/catalogs.ts
const MOST_MEMBERS = 40;
const MOST_CATALOGS = 30;
const isWritten = ({ role }, { entity }) => !entity && role !== "code";
const catalogDifferencesOf = derived((site) => {
	const found = [...writtenCatalogs(site), ...typedCatalogs(site)].filter(({ members }) => members.length >= 2 && members.length <= MOST_MEMBERS);
	const catalogs = uniqueBy(found, ({ typed, doc, members }) => `${typed} ${doc.kind} ${members.map(({ value }) => value).join()}`).slice(0, MOST_CATALOGS);
	if (catalogs.length < 2) return [];
	const wordsOf = memoize((doc) => fold(textsIn(site, doc, isWritten).map(({ passage }) => passage.text).join(" ")));
	const describedIn = memoize((doc) => fold(textsIn(site, doc, (_, { entity }) => Boolean(entity)).map(({ passage }) => passage.text).join(" ")));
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
		const isOffered = (member) => site.pages.some((page) => isIn(wordsOf(page), member) || !own.typed && isIn(describedIn(page), member));
		const gone = (own.typed || own.doc.kind !== "page") && !extra.every(isOffered);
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
// src/facts/surface.ts
const SURFACES = [
	"Pages",
	"Meta tags",
	"JSON-LD",
	"llms.txt",
	"llms-full.txt",
	"Markdown",
	"Repository"
];
function surfaceOf(claim) {
	const { url } = claim.doc;
	if (!url.startsWith("http")) return "Repository";
	if (isLlmsFile(url)) return url.includes("full") ? "llms-full.txt" : "llms.txt";
	if (/^(?:md|txt)/.test(extensionOf(url))) return "Markdown";
	if (!isNumber(claim)) return claim.slot.includes("data") ? "JSON-LD" : claim.slot === "meta" ? "Meta tags" : "Pages";
	return claim.text.entity ? "JSON-LD" : claim.text.passage.shape === 0 ? "Meta tags" : "Pages";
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
function placesOf$1(claims) {
	return listOf(unique(claims.map(({ doc }) => pathOf(doc.url))), 2);
}
function draftOf(site, conflict, fix) {
	const { subject, key, why, weak, confidence, claims } = conflict;
	const sides = sidesOf(claims);
	const right = trusted(site, claims);
	const places = unique(sides.map(placesOf$1));
	const values = sides.map((side) => clip(side[0]?.written ?? "", 60) + (places.length > 1 ? ` in ${placesOf$1(side)}` : ""));
	const last = places.length > 1 ? values.at(-1) : `also ${values.at(-1)}, in ${places.join()}`;
	const told = values.length > 3 ? ` has ${values.length} values: ${listOf(sides.map((side) => clip(side[0]?.written ?? "", 30)), 5)}` : `: ${values.slice(0, -1).join("; ")}, but ${last}`;
	return {
		cause: key,
		confidence,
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
// src/facts/describe/feature.ts
function howMany(test) {
	return ({ a, b, site }) => Number(Boolean(test(a.claim, site))) + Number(Boolean(test(b.claim, site)));
}
function least(measure) {
	return ({ a, b, site }) => Math.min(Number(measure(a, b, site)), Number(measure(b, a, site)));
}
function most(measure) {
	return ({ a, b, site }) => Math.max(Number(measure(a, b, site)), Number(measure(b, a, site)));
}
function sameOrOther(partOf) {
	return ({ a, b }) => {
		const [ours, theirs] = [partOf(a.claim), partOf(b.claim)];
		return ours && theirs ? ours === theirs ? 1 : -1 : 0;
	};
}
// src/facts/describe/age.ts
const OPENING_PASSAGES = 6;
const LONGEST_BYLINE = 80;
const DAYS_A_MONTH = 30;
function typedDays(doc) {
	if (doc.kind !== "page") return [];
	return [
		...entitiesIn(doc.html.jsonLd).filter(({ parent }) => !parent).flatMap((entity) => literal(entity, "dateModified") ?? literal(entity, "datePublished") ?? []),
		...metasNamed(doc.html, "article:published_time"),
		...doc.html.times.slice(0, 1)
	].flatMap(({ value }) => isoDay(value) ?? []);
}
const dayOf = derived((site) => derived((doc) => {
	const { passages = [] } = doc.kind === "page" ? doc.html : doc.kind === "markdown" ? doc.markdown : {};
	const shown = passages.filter(({ zone }) => zone === "main").slice(0, OPENING_PASSAGES).filter(({ text }) => text.length <= LONGEST_BYLINE).flatMap(({ text }) => datesIn(fold(text), languageOfDoc(site, doc) ?? languageOf("en")));
	const [, year, month = "12"] = /\/(20\d\d)(?:[/-](0\d|1[0-2]))?[/-]/.exec(doc.url) ?? [];
	return typedDays(doc).sort().at(-1) ?? shown[0]?.readings[0] ?? (year && `${year}-${month}-01`);
}));
const newestDayOf = derived((site) => site.pages.flatMap(typedDays).sort().at(-1) ?? "");
const pagesByTopicOf = derived((site) => groupBy(site.pages, (page) => topicsOf(site).ofPage(page).id));
function dayOfPost({ doc, text: { topic } }, site) {
	return topic.standing === "past" ? dayOf(site)(pagesByTopicOf(site).get(topic.id)?.[0] ?? doc) : void 0;
}
const ageFeatures = {
	inDatedPosts: { of: howMany(dayOfPost) },
	ageOfPost: { of: most(({ claim }, _, site) => {
		const day = dayOfPost(claim, site);
		return day && day < newestDayOf(site) ? Math.log2(1 + daysBetween(day, newestDayOf(site)) / DAYS_A_MONTH) || 0 : 0;
	}) }
};
// src/facts/pair/counterparts.ts
const MOST_COUNTERPARTS = 24;
const claimsByDocOf = derived((site) => groupBy(numberClaimsOf(site), ({ doc }) => doc));
const ranksOf = derived((claims) => new Map(claims.map((claim, at) => [claim, at])));
function flanksOf(site, claim, reach) {
	const claims = claimsByDocOf(site).get(claim.doc) ?? [];
	const at = ranksOf(claims).get(claim) ?? 0;
	const values = (from, to) => claims.slice(Math.max(0, from), to).map(({ value }) => value);
	return {
		before: values(at - reach, at).reverse(),
		after: values(at + 1, at + 1 + reach)
	};
}
function* betweenSameValues(site) {
	const groups = /* @__PURE__ */ new Map();
	for (const claims of claimsByDocOf(site).values()) for (const [at, claim] of claims.entries()) {
		const [before, after] = [claims[at - 1]?.value, claims[at + 1]?.value];
		const subject = claim.standing === "self" ? "" : claim.topic.id;
		if (before && after) append(groups, `${subject}|${before}|${claim.reading.dimension}|${after}`, claim);
	}
	for (const group of groups.values()) {
		if (group.length < 2 || group.length > MOST_COUNTERPARTS) continue;
		const kinds = uniqueBy(group, ({ value }) => value);
		for (const [at, a] of kinds.entries()) for (const b of kinds.slice(at + 1)) if (a.doc !== b.doc) yield [a, b];
	}
}
const translatedAsOf = derived((site) => {
	const counterparts = /* @__PURE__ */ new Map();
	const pages = [...claimsByDocOf(site).values()].filter(([{ doc }]) => doc.kind === "page");
	const unmatched = (own, others) => own.filter((claim) => claim.value !== "1" && !others.some(({ reading }) => agree(reading.amount, claim.reading.amount)));
	for (const [first, ...others] of groupBy(pages, ([claim]) => claim.text.topic.id).values()) for (const other of others.filter(([{ doc }]) => languageTag(doc) !== languageTag(first[0].doc))) {
		const theirs = positionsOf(other);
		for (const [position, here] of positionsOf(first)) {
			const there = position && theirs.get(position) || [];
			const [ours, strays] = [unmatched(here, there), unmatched(there, here)];
			if (ours.length > 2 || strays.length > 2) continue;
			for (const claim of ours) for (const stray of strays) append(counterparts, claim, stray);
		}
	}
	return counterparts;
});
function languageTag(doc) {
	return doc.kind === "page" ? doc.html.lang?.value.toLowerCase().split("-")[0] : void 0;
}
const positionsOf = derived((claims) => {
	const { doc } = claims[0];
	const byShape = groupBy(doc.kind === "page" ? doc.html.passages : [], ({ shape, role }) => `${shape} ${role}`);
	const positions = new Map([...byShape].flatMap(([shape, same]) => same.map((passage, rank) => [passage, `${shape} ${rank}/${same.length}`])));
	return groupBy(claims, ({ text }) => positions.get(text.source ?? text.passage));
});
// src/facts/pair/terms.ts
const CONCEPT = ":";
function stemOf(word, language) {
	return language.noun(word).slice(0, /^[\uac00-\ud7a3]/.test(word) ? 2 : 6);
}
const termsIn = derived((language) => {
	const concepts = new Map(Object.entries(language.data.concepts).flatMap(([concept, words]) => entries(words).map((word) => [stemOf(word, language), CONCEPT + concept])));
	return memoize((token) => {
		if (token === "#" || language.stop.has(token) || /^[a-z\u3041-\u309f]$/.test(token)) return [];
		const stem = stemOf(token, language);
		const concept = concepts.get(stem);
		return concept ? [stem, concept] : [stem];
	});
});
const isConcept = (term) => term.startsWith(CONCEPT);
function termsOfTokens(tokens, language) {
	return tokens.flatMap(termsIn(language));
}
function termsOfName(name, language) {
	if (!name) return [];
	const folded = fold(name.slice(0, 100));
	return [...termsOfTokens(tokensOf(folded), language), ...wordsOf$1(folded).filter((word) => word < ":")];
}
function ownTokens(tokens) {
	const end = tokens.indexOf("#");
	return end === -1 ? tokens : tokens.slice(0, end);
}
function headingOf({ text: { passage } }) {
	return passage.cards?.find(({ title }) => title !== passage.text)?.title ?? passage.headings.at(-1);
}
function pageTitleOf({ doc, text, topic }) {
	return doc.kind === "page" && topic === text.topic ? titleOf(doc) : topic.title;
}
function contextOf(claim, pageTitle) {
	const { left, right, subject, owner, per, dimension, language } = claim.reading;
	const weights = /* @__PURE__ */ new Map();
	const add = (terms, weight) => {
		for (const term of terms) weights.set(term, Math.max(weight, weights.get(term) ?? 0));
	};
	for (const side of [left, right]) {
		let weight = 1;
		for (const token of side) {
			add(termsIn(language)(token), weight);
			weight *= token === "#" ? .45 : .87;
		}
	}
	const isBare = weights.size < 3;
	add(termsOfTokens(tokensOf(fold(subject.name)), language), 1.3);
	add(termsOfName(owner, language), 1.1);
	add(termsOfName(claim.text.passage.column, language), 1);
	add(termsOfName(headingOf(claim), language), isBare ? .9 : .4);
	add(termsOfName(pageTitle, language), isBare ? .45 : .25);
	if (dimension) add([`#${dimension}`], .6);
	if (per) add([`/${per}`], .6);
	return weights;
}
// src/facts/pair/statements.ts
const STANDINGS = [
	"self",
	"page",
	"past"
];
const UNSEEN = 300;
var Statements = class {
	all;
	#of = /* @__PURE__ */ new Map();
	#byValue = lazily(() => groupBy(this.all, ({ claims }) => claims[0].value));
	#numbers = /* @__PURE__ */ new Map();
	#uses = [];
	#rarities;
	constructor(claims) {
		const settingOf = (claim) => claim.text.passage.zone === "main" ? `${claim.text.passage.column}\n${headingOf(claim)}` : "";
		this.all = [...groupBy(claims, ({ reading }) => reading).values()].flatMap((same) => same.length === 1 ? [same] : [...groupBy(same, settingOf).values()]).map((same, id) => this.#add(same, id));
		const total = this.all.length + UNSEEN;
		this.#rarities = this.#uses.map((uses) => Math.log(total / uses) / Math.log(total));
		for (const statement of this.all) {
			const scaled = statement.terms.map((term, at) => (statement.weights[at] ?? 0) * (this.#rarities[term] ?? 1));
			const length = Math.hypot(...scaled);
			statement.weights = scaled.map((weight) => weight / length);
		}
	}
	of(claim) {
		return this.#of.get(claim);
	}
	withValue(value) {
		return this.#byValue().get(value) ?? [];
	}
	rarity(term) {
		const number = this.#numbers.get(term);
		return number === void 0 ? 1 : this.#rarities[number] ?? 1;
	}
	#use(term) {
		const number = this.#numbers.get(term) ?? this.#uses.length;
		this.#numbers.set(term, number);
		this.#uses[number] = (this.#uses[number] ?? 0) + 1;
		return number;
	}
	#add(same, id) {
		const [first = same[0], ...rest] = sortBy(same, ({ standing }) => STANDINGS.indexOf(standing), ({ doc }) => Number(doc.kind !== "page"), ({ doc }) => doc.url.length);
		const topics = unique(same.map(({ topic }) => topic.id));
		const used = [...contextOf(first, topics.length === 1 && first.standing !== "self" ? pageTitleOf(first) : void 0)].map(([term, weight]) => [this.#use(term), weight]).sort((a, b) => a[0] - b[0]);
		const [terms, weights] = [used.map(([term]) => term), used.map(([, weight]) => weight)];
		const statement = {
			id,
			claims: [first, ...rest],
			topics,
			terms,
			weights
		};
		for (const claim of same) this.#of.set(claim, statement);
		return statement;
	}
};
const statementsOf$1 = derived((site) => new Statements(numberClaimsOf(site).filter(({ text }) => !text.hidden)));
function similarity(a, b) {
	let sum = 0;
	for (let i = 0, j = 0; i < a.terms.length && j < b.terms.length;) {
		const order = (a.terms[i] ?? 0) - (b.terms[j] ?? 0);
		if (order === 0) sum += (a.weights[i++] ?? 0) * (b.weights[j++] ?? 0);
		else if (order < 0) i++;
		else j++;
	}
	return sum;
}
const amountOf$1 = ({ claims }) => claims[0].reading.amount;
// src/facts/describe/overlap.ts
const LONGEST_PASSAGE = 600;
const ringsOf = derived((claim) => {
	const { left, right, owner, subject, sentence, language, start } = claim.reading;
	const { passage } = claim.text;
	const ofText = (text) => unique(termsOfTokens(tokensOf(text), language));
	const ofName = (name) => unique(termsOfName(name, language));
	const before = unique(termsOfTokens(ownTokens(left), language));
	const after = unique([...termsOfTokens(ownTokens(right), language), ...ofText(fold(subject.name))]);
	const label = unique([...ofName(owner), ...ofName(passage.column)]);
	const from = Math.max(0, start - LONGEST_PASSAGE / 2);
	const rings = {
		before,
		after,
		label,
		clause: unique([
			...before,
			...after,
			...label
		]),
		sentence: ofText(sentence),
		passage: ofText(fold(passage.text.slice(from, from + LONGEST_PASSAGE))),
		heading: ofName(headingOf(claim)),
		page: claim.topic.standing === "self" ? [] : ofName(pageTitleOf(claim) ?? claim.topic.id)
	};
	const numbers = ofName(sentence).filter((term) => term < ":");
	const near = /* @__PURE__ */ new Set([
		...rings.clause,
		...rings.sentence,
		...rings.heading,
		...numbers
	]);
	const outer = [...passage.headings, ...(passage.cards ?? []).map(({ title }) => title)].flatMap(ofName);
	return {
		...rings,
		near,
		all: /* @__PURE__ */ new Set([
			...near,
			...rings.passage,
			...rings.page,
			...outer
		])
	};
});
function weightOf$1(site, terms) {
	const statements = statementsOf$1(site);
	return terms.reduce((sum, term) => sum + statements.rarity(term), 0);
}
function coverage$1(site, terms, others) {
	return terms.length > 0 ? 1 - weightOf$1(site, lacking(terms, others)) / weightOf$1(site, terms) : .5;
}
function lacking(terms, others) {
	return terms.filter((term) => !others.has(term));
}
function overlap$1(site, ours, theirs) {
	const shared = ours.filter((term) => theirs.includes(term));
	return shared.length > 0 ? 2 * weightOf$1(site, shared) / (weightOf$1(site, ours) + weightOf$1(site, theirs)) : 0;
}
// src/facts/describe/pages.ts
const SAMPLE$1 = 150;
const addressOf = derived(({ topic, reading }) => topic.standing === "self" ? [] : unique(termsOfName(topic.id.replace(/.*\//, ""), reading.language)));
const isAnArticle = derived((doc) => doc.kind === "page" && (entitiesIn(doc.html.jsonLd).some((entity) => !entity.parent && isArticle(entity)) || metasNamed(doc.html, "og:type")[0]?.value === "article"));
const linkedFromHome = derived((site) => {
	const { home } = site;
	const linked = home?.html.anchors.flatMap(({ href }) => topicsOf(site).ofLink(href, linkBaseOf(home))?.id ?? []);
	return /* @__PURE__ */ new Set([
		"/",
		LLMS_TOPIC,
		...linked ?? []
	]);
});
const inSitemaps = derived((site) => new Set(site.sitemaps.flatMap(({ url, sitemap }) => sitemap.entries.flatMap(({ loc }) => topicsOf(site).ofLink(loc.value, url)?.id ?? []))));
function isUnlisted({ text: { topic } }, site) {
	return inSitemaps(site).size > 1 && !inSitemaps(site).has(topic.id) && !linkedFromHome(site).has(topic.id);
}
const valuesInOf = derived((site) => derived((doc) => new Set(claimsByDocOf(site).get(doc)?.slice(0, SAMPLE$1).map(({ value }) => value))));
function sharedValues({ site, a, b }) {
	const [ours, theirs] = [valuesInOf(site)(a.claim.doc), valuesInOf(site)(b.claim.doc)];
	let shared = 0;
	for (const value of ours) if (theirs.has(value)) shared++;
	return shared / Math.max(1, Math.min(ours.size, theirs.size));
}
const lengthOf = (doc) => doc.kind === "data" ? 1 : (doc.kind === "page" ? doc.html : doc.markdown).passages.length + 1;
const pageFeatures = {
	similarTitles: { of: ({ site, a, b }) => overlap$1(site, ringsOf(a.claim).page, ringsOf(b.claim).page) },
	similarAddresses: { of: ({ site, a, b }) => overlap$1(site, addressOf(a.claim), addressOf(b.claim)) },
	eachHasOwnAddressWords: { of: least((own, other, site) => own.claim.topic.id !== other.claim.topic.id && weightOf$1(site, lacking(addressOf(own.claim), ringsOf(other.claim).all))) },
	addressIsInSentence: { of: most(({ claim }, other, site) => {
		return weightOf$1(site, lacking(addressOf(claim).filter((term) => ringsOf(claim).near.has(term)), ringsOf(other.claim).all));
	}) },
	inArticles: { of: howMany(({ doc }) => isAnArticle(doc)) },
	inLooseMarkdown: { of: howMany(({ doc, text }, site) => doc.kind === "markdown" && text.standing !== "self" && !topicsOf(site).pageOf(doc) && !doc.url.endsWith(".txt")) },
	linkedFromHome: { of: howMany(({ topic }, site) => linkedFromHome(site).has(topic.id)) },
	unlisted: { of: howMany(isUnlisted) },
	documentsShareValues: { of: sharedValues },
	documentsAreAsLong: { of: least((own, other) => lengthOf(own.claim.doc) / lengthOf(other.claim.doc)) },
	mostValuesInDocument: { of: most(({ claim }, _, site) => valuesInOf(site)(claim.doc).size) }
};
// src/facts/describe/places.ts
const surfacesOf = derived(({ claims }) => new Set(claims.map(surfaceOf)));
const standOn = (surface) => ({ a, b }) => Number(surfacesOf(a.statement).has(surface)) + Number(surfacesOf(b.statement).has(surface));
const sameMarkup = ({ a, b }) => a.claim.doc.kind === b.claim.doc.kind && a.claim.text.passage.shape === b.claim.text.passage.shape;
const sameTopic = ({ a, b }) => a.claim.topic.id === b.claim.topic.id && a.claim.topic.id !== "llms";
const folderOf = ({ claim }) => claim.topic.id.replace(/[^/]*$/, "");
const placeFeatures = {
	describeSite: {
		because: "the site gives both where it describes itself",
		saidIf: (value) => value === 2,
		of: howMany(({ text, topic }) => (topic === text.topic ? text.standing : topic.standing) === "self")
	},
	inLlmsTxt: {
		because: "llms.txt sums up the site's pages",
		of: standOn("llms.txt")
	},
	inLlmsFull: { of: standOn("llms-full.txt") },
	inMarkdown: { of: standOn("Markdown") },
	inMetaTags: { of: standOn("Meta tags") },
	inJsonLd: { of: standOn("JSON-LD") },
	typedFields: {
		because: "a JSON-LD field gives one of them",
		of: howMany(({ text }) => text.entity && text.passage.role === "cell")
	},
	twoSurfaces: {
		because: "they are on different surfaces",
		of: ({ a, b }) => ![...surfacesOf(a.statement)].some((surface) => surfacesOf(b.statement).has(surface))
	},
	onHomePage: { of: howMany(({ topic }) => topic.id === "/") },
	outsideMain: { of: howMany(({ text }) => text.passage.zone !== "main") },
	inHeadings: { of: howMany(({ text }) => text.passage.role === "heading") },
	underDeepHeadings: { of: most(({ claim }) => claim.text.passage.headings.length) },
	onLegalPages: { of: howMany(({ topic }) => isLegalPage(topic.id)) },
	inPosts: { of: howMany(({ topic }) => topic.standing === "past") },
	inChangelogs: { of: howMany(({ topic }) => isRecordOfChanges(topic.id)) },
	inDatedBlocks: { of: howMany(({ text }) => text.passage.dated) },
	underAsides: { of: howMany(({ text }) => text.passage.headings.some(isAside)) },
	inQuotations: { of: howMany(({ text }) => text.passage.quoted) },
	inLinksToOtherPages: { of: howMany(({ text, topic }) => topic.id !== text.topic.id) },
	aboutOnePage: {
		because: "they are about the same page",
		of: sameTopic
	},
	copiesOfOnePage: {
		because: "they are two accounts of one page",
		of: (pair) => sameTopic(pair) && pair.a.claim.doc !== pair.b.claim.doc
	},
	sameDocument: { of: ({ a, b }) => a.claim.doc === b.claim.doc },
	likePlacesOfOneDocument: { of: (pair) => pair.a.claim.doc === pair.b.claim.doc && sameMarkup(pair) },
	likePlacesOfTwoPages: { of: (pair) => pair.a.claim.topic.id !== pair.b.claim.topic.id && sameMarkup(pair) },
	linesApart: { of: ({ a, b }) => a.claim.doc === b.claim.doc ? Math.log2(1 + Math.abs(a.claim.line - b.claim.line)) : 16 },
	pagesOfOneFolder: { of: (pair) => !sameTopic(pair) && folderOf(pair.a).length > 1 && folderOf(pair.a) === folderOf(pair.b) },
	deeperPage: { of: most(({ claim }) => claim.topic.id.split(/[/-]/).filter(Boolean).length) },
	shallowerPage: { of: least(({ claim }) => claim.topic.id.split(/[/-]/).filter(Boolean).length) },
	samePlaceInTranslation: {
		because: "they stand in the same place of a page and its translation",
		of: most((own, other, site) => translatedAsOf(site).get(own.claim)?.some(({ reading }) => reading === other.claim.reading) ?? false)
	},
	betweenSameValues: {
		because: "the numbers before and after them agree",
		of: ({ site, a, b }) => {
			const [ours, theirs] = [flanksOf(site, a.claim, 1), flanksOf(site, b.claim, 1)];
			return ["before", "after"].filter((side) => ours[side].some((value) => value === theirs[side][0])).length;
		}
	},
	amongSameValues: {
		because: "the numbers before and after them agree",
		saidIf: (value) => value >= 3,
		of: ({ site, a, b }) => {
			const [ours = [], theirs = []] = [a, b].map(({ claim }) => Object.values(flanksOf(site, claim, 3)).flat());
			return a.claim.doc === b.claim.doc ? 0 : new Set(ours.filter((value) => theirs.includes(value))).size;
		}
	}
};
// src/facts/describe/proper-nouns.ts
const INNER_CAPITAL = /\p{L}+\p{Lu}[\p{L}\d]*/gu;
const KEPT_CAPITAL = /\p{Lu}(?<=(?:(?<!\p{L})\p{Ll}+,? |[\u3041-\u9fff] ?).)[\p{Lu}\p{Ll}\d]+|(?<!\p{L})\p{L}+\p{Lu}[\p{L}\d]*/gu;
const properNounsOf = derived((site) => {
	const claims = numberClaimsOf(site);
	const proper = new Set(claims.flatMap(({ siblings }) => siblings?.names.filter((name) => !name.includes(" ")) ?? []));
	const titles = new Set(proper);
	const [capitalised, lower] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
	const sentences = new Map(claims.map(({ text, reading }) => [text.passage.text, reading.language]));
	for (const [text, { data }] of sentences) {
		for (const word of text.match(data.head === "capital" ? INNER_CAPITAL : KEPT_CAPITAL) ?? []) capitalised.add(word);
		for (const word of text.match(/(?<= )\p{Ll}+(?=[ ,])/gu) ?? []) lower.add(word);
	}
	for (const word of capitalised) proper.add(fold(word));
	const common = new Set([...lower].map(fold));
	const own = new Set(ownNamesOf(site).flatMap(wordsOf$1));
	return new Set([...proper].filter((word) => !own.has(word) && (titles.has(word) || !common.has(word))));
});
// src/facts/describe/scope.ts
const SAME_ITEM = "both name the same item";
const namesOf$1 = derived((site) => derived(({ reading: { names, owner = "", language } }) => unique([...names, ...plain(owner).split(" ")]).filter((name) => properNounsOf(site).has(name)).flatMap((name) => termsOfName(name, language))));
const markOf = derived(({ siblings, reading }) => termsOfName(siblings?.names[0], reading.language));
const speaksOfSite = derived((site) => derived(({ reading, text }) => namesSite(site, `${reading.sentence} ${reading.owner ?? ""} ${text.passage.column ?? ""}`)));
const scopeFeatures = {
	sameLabel: {
		because: "they have the same label",
		of: sameOrOther(({ reading }) => plain(reading.owner ?? (reading.labelled ? reading.subject.name : "")))
	},
	labelled: { of: howMany(({ reading }) => reading.labelled) },
	owned: { of: howMany(({ reading }) => reading.owner) },
	bothLabelsCovered: {
		because: SAME_ITEM,
		of: least((own, other, site) => coverage$1(site, ringsOf(own.claim).label, ringsOf(other.claim).all))
	},
	oneLabelCovered: {
		because: SAME_ITEM,
		of: most((own, other, site) => coverage$1(site, ringsOf(own.claim).label, ringsOf(other.claim).near))
	},
	sameColumn: { of: sameOrOther(({ text }) => text.passage.column) },
	inColumns: { of: howMany(({ text }) => text.passage.column) },
	inCards: { of: howMany(({ text }) => text.passage.cards) },
	similarHeading: {
		because: "they stand under the same heading or card",
		of: ({ site, a, b }) => overlap$1(site, ringsOf(a.claim).heading, ringsOf(b.claim).heading)
	},
	bothHeadingsCovered: {
		because: SAME_ITEM,
		of: least((own, other, site) => coverage$1(site, ringsOf(own.claim).heading, ringsOf(other.claim).all))
	},
	oneNamesTheOthersHeading: {
		because: "one names the heading or card of the other",
		of: most(({ claim }, other, site) => {
			const { heading } = ringsOf(claim);
			return heading.length > 0 && coverage$1(site, heading, new Set(ringsOf(other.claim).clause));
		})
	},
	shorterHeading: { of: least(({ claim }) => headingOf(claim)?.length ?? 0) },
	bothPagesCovered: {
		because: "they are about the same subject",
		of: least(({ claim }, other, site) => coverage$1(site, ringsOf(claim).page, ringsOf(other.claim).all))
	},
	oneNamesTheOthersPage: {
		because: "one names the page of the other",
		of: most(({ claim }, other, site) => {
			const { page } = ringsOf(claim);
			return page.length > 0 && coverage$1(site, page, ringsOf(other.claim).near);
		})
	},
	speaksOfOwnPage: { of: most(({ claim }, other, site) => {
		const { page, near } = ringsOf(claim);
		return weightOf$1(site, lacking(page.filter((term) => near.has(term)), ringsOf(other.claim).all));
	}) },
	sharedNames: {
		because: "they stand beside the same name",
		of: most((own, other, site) => namesOf$1(site)(own.claim).filter((name) => ringsOf(other.claim).near.has(name)).length)
	},
	eachHasOwnNames: { of: least((own, other, site) => lacking(namesOf$1(site)(own.claim), ringsOf(other.claim).near).length) },
	oneHasOwnNames: { of: most((own, other, site) => lacking(namesOf$1(site)(own.claim), ringsOf(other.claim).all).length) },
	namesTheSite: {
		because: "they speak of the site itself",
		saidIf: (sides) => sides === 2,
		of: howMany((claim, site) => speaksOfSite(site)(claim))
	},
	amongSiblings: { of: howMany(({ siblings }) => siblings) },
	siblingIsNamed: {
		because: SAME_ITEM,
		of: least(({ claim }, other, site) => claim.siblings && markOf(claim).length === 0 ? 0 : coverage$1(site, markOf(claim), ringsOf(other.claim).near))
	}
};
// src/facts/pair/neighbours.ts
const MOST_USES = 80;
const LEAST_SIMILARITY = .05;
var NeighbourIndex = class {
	#usesIn = memoize((_dimension) => /* @__PURE__ */ new Map());
	#sums;
	constructor(statements) {
		this.#sums = new Float64Array(statements.length);
		for (const statement of statements) {
			const uses = this.#usesIn(statement.claims[0].reading.dimension);
			statement.terms.forEach((term, at) => append(uses, term, {
				statement,
				weight: statement.weights[at] ?? 0
			}));
		}
	}
	search(own) {
		const byTerm = this.#usesIn(own.claims[0].reading.dimension);
		const sums = this.#sums;
		const met = [];
		own.terms.forEach((term, at) => {
			const uses = byTerm.get(term) ?? [];
			for (const { statement, weight } of uses.length > MOST_USES ? narrowed(uses)(own) : uses) {
				if (statement === own) continue;
				if (sums[statement.id] === 0) met.push(statement);
				sums[statement.id] = (sums[statement.id] ?? 0) + weight * (own.weights[at] ?? 0);
			}
		});
		const ranked = Float64Array.from(met.map(({ id }) => sums[id] ?? 0)).sort();
		const bar = Math.max(LEAST_SIMILARITY, ranked.at(-32) ?? 0);
		const nearest = met.filter(({ id }) => (sums[id] ?? 0) >= bar).slice(0, 64);
		for (const { id } of met) sums[id] = 0;
		return nearest.map((statement) => ({
			statement,
			similarity: similarity(own, statement)
		})).sort((a, b) => b.similarity - a.similarity);
	}
	tally({ claims }, term) {
		return tallyOf(this.#usesIn(claims[0].reading.dimension).get(term) ?? []);
	}
	around = derived((own) => this.search(own));
};
const tallyOf = derived((uses) => ({
	all: uses.length,
	byValue: groupBy(uses, ({ statement }) => statement.claims[0].value)
}));
const narrowed = derived((uses) => {
	const describesSite = ({ statement }) => statement.claims[0].standing === "self";
	const summaries = uses.filter(describesSite).slice(0, MOST_USES);
	const byTopic = lazily(() => groupBy(uses.filter((use) => !describesSite(use)), ({ statement }) => statement.topics[0]));
	return ({ topics }) => summaries.concat(byTopic().get(topics[0])?.slice(0, MOST_USES) ?? []);
});
const neighboursOf = derived((site) => new NeighbourIndex(statementsOf$1(site).all));
// src/facts/describe/site-counts.ts
const SAMPLE = 40;
const ALIKE$1 = .25;
function valuesBy(keyOf, counts = () => true) {
	const counterOf = derived((site) => {
		const groups = lazily(() => groupBy(numberClaimsOf(site).filter(counts), keyOf));
		return memoize((key) => unique(groups().get(key)?.map(({ value }) => value) ?? []).length);
	});
	return ({ claim }, _other, site) => counterOf(site)(keyOf(claim));
}
const nounOf = ({ reading }) => reading.nounKey;
const subjectOf = ({ reading }) => reading.subjectKey;
const valuesOfNoun = valuesBy(nounOf);
const valuesOfSubject = valuesBy(subjectOf);
const valuesInTemplate = valuesBy((claim) => `${subjectOf(claim)} ${claim.text.passage.shape}`);
const valuesInDocument = valuesBy((claim) => `${nounOf(claim)} ${claim.doc.url}`);
const valuesOfWording = valuesBy(({ reading }) => `${reading.dimension} ${reading.left[0]} ${reading.right[0]}`);
const backingOf = derived((site) => derived((own) => {
	const near = neighboursOf(site).around(own).map(({ statement }) => statement);
	const statements = unique([
		own,
		...near,
		...statementsOf$1(site).withValue(own.claims[0].value).slice(0, SAMPLE)
	]).filter((other) => other === own || other.claims[0].value === own.claims[0].value && similarity(own, other) >= ALIKE$1);
	const claims = statements.flatMap((statement) => statement.claims.slice(0, SAMPLE));
	return {
		statements,
		docs: new Set(claims.map(({ doc }) => doc)),
		topics: unique(claims.map(({ topic }) => topic.id)).length,
		inSummary: claims.some(({ standing }) => standing === "self"),
		onPage: claims.some(({ doc, text }) => doc.kind === "page" && !text.entity)
	};
}));
const claimsInOf = derived((site) => memoize((doc) => groupBy(claimsByDocOf(site).get(doc) ?? [], ({ value }) => value)));
function echoes({ claim }, other, site) {
	return (claimsInOf(site)(other.claim.doc).get(claim.value) ?? []).slice(0, SAMPLE).filter((echo) => echo !== claim);
}
function likenessOfEcho(own, other, site) {
	const statements = echoes(own, other, site).flatMap((claim) => statementsOf$1(site).of(claim) ?? []);
	return Math.max(0, ...statements.map((statement) => similarity(own.statement, statement)));
}
const rivalsOf = derived((site) => derived((own) => neighboursOf(site).around(own).filter(({ statement }) => !fits(statement, own))));
function fits(statement, other) {
	return statement.claims[0].value === other.claims[0].value || agree(amountOf$1(statement), amountOf$1(other));
}
const thirdsOf = derived(({ site, a, b }) => {
	const of = (own, other) => rivalsOf(site)(own.statement).filter(({ statement }) => !fits(statement, other.statement));
	return [{
		own: a.statement,
		thirds: of(a, b)
	}, {
		own: b.statement,
		thirds: of(b, a)
	}];
});
const thirdValues = (pair) => thirdsOf(pair).map(({ thirds }) => {
	const close = thirds.filter((near) => near.similarity >= pair.similarity * .8);
	return new Set(close.map(({ statement }) => statement.claims[0].value)).size;
});
const leads = (pair) => thirdsOf(pair).map(({ thirds }) => pair.similarity - (thirds[0]?.similarity ?? 0));
const weightOf = (neighbours) => neighbours.reduce((sum, near) => sum + near.similarity ** 2, 0);
const ONLY_MATCH = "no other number on the site fits as well";
const siteCountFeatures = {
	statementsOnSite: { of: ({ site }) => Math.log2(statementsOf$1(site).all.length) },
	valuesOfNoun: { of: least(valuesOfNoun) },
	valuesOfSubject: {
		because: "the site gives it no third value",
		saidIf: (value) => value <= 2,
		of: most(valuesOfSubject)
	},
	valuesInTemplate: { of: most(valuesInTemplate) },
	valuesOfWording: { of: most(valuesOfWording) },
	valuesInOneDocument: { of: most(valuesInDocument) },
	valuesInBothDocuments: { of: least(valuesInDocument) },
	thirdValuesOfOne: {
		because: ONLY_MATCH,
		saidIf: (value) => value <= .5,
		of: (pair) => Math.max(...thirdValues(pair))
	},
	thirdValuesOfBoth: {
		because: ONLY_MATCH,
		saidIf: (value) => value <= .5,
		of: (pair) => Math.min(...thirdValues(pair))
	},
	shareOfNeighbours: {
		because: ONLY_MATCH,
		saidIf: (value) => value >= .9,
		of: (pair) => Math.min(...thirdsOf(pair).map(({ own, thirds }) => 1 - weightOf(thirds) / (.01 + weightOf(neighboursOf(pair.site).around(own)))))
	},
	neighboursWithOthersValue: { of: most((own, other, site) => neighboursOf(site).around(own.statement).reduce((sum, near) => sum + (near.statement.claims[0].value === other.claim.value ? near.similarity : 0), 0)) },
	leadOfBoth: {
		because: ONLY_MATCH,
		of: (pair) => Math.min(...leads(pair))
	},
	leadOfOne: {
		because: ONLY_MATCH,
		of: (pair) => Math.max(...leads(pair))
	},
	oneIsEchoed: { of: most(likenessOfEcho) },
	bothAreEchoed: { of: least(likenessOfEcho) },
	echoedInLikePlace: { of: most((own, other, site) => echoes(own, other, site).some((echo) => nounOf(echo) === nounOf(other.claim) && echo.text.passage.shape === other.claim.text.passage.shape)) },
	echoedInSamePassage: { of: most((own, other, site) => echoes(own, other, site).some(({ text }) => text.passage === other.claim.text.passage)) },
	linesToEcho: { of: least((own, other, site) => Math.log2(1 + Math.min(4095, ...echoes(own, other, site).map(({ line }) => Math.abs(line - other.claim.line))))) },
	documentsWithBoth: {
		because: "no page states it with both values",
		saidIf: (share) => share === 0,
		of: most((own, other, site) => {
			const [ours, theirs] = [backingOf(site)(own.statement).docs, backingOf(site)(other.statement).docs];
			return [...ours].filter((doc) => theirs.has(doc)).length / ours.size;
		})
	},
	pagesBehindOne: {
		because: "the site repeats the fact",
		saidIf: (pages) => pages >= 3,
		of: most((own, _, site) => backingOf(site)(own.statement).topics)
	},
	pagesBehindBoth: { of: least((own, _, site) => backingOf(site)(own.statement).topics) },
	wordingsBehindOne: { of: most((own, _, site) => backingOf(site)(own.statement).statements.length) },
	bothBackedBySummaries: {
		because: "the site gives both where it describes itself",
		of: least((own, _, site) => backingOf(site)(own.statement).inSummary)
	},
	oneBackedBySummaries: { of: most((own, _, site) => backingOf(site)(own.statement).inSummary) },
	oneIsOnNoPage: { of: most((own, _, site) => !backingOf(site)(own.statement).onPage) },
	similarToBacking: {
		because: "other places word the two values alike",
		of: least((own, other, site) => Math.max(...backingOf(site)(other.statement).statements.map((each) => similarity(own.statement, each))))
	},
	fitsOwnValueBetter: { of: least((own, other, site) => {
		const same = backingOf(site)(own.statement).statements.filter((each) => each !== own.statement);
		return Math.max(0, ...same.map((each) => similarity(own.statement, each))) - similarity(own.statement, other.statement);
	}) },
	usesOfRarerValue: { of: least(({ claim }, _, site) => statementsOf$1(site).withValue(claim.value).length) }
};
// src/facts/describe/telling-words.ts
const wordsOf = derived(({ site, a, b }) => {
	const of = ({ statement, claim }, other) => statement.terms.map((term, at) => {
		const { all, byValue } = neighboursOf(site).tally(statement, term);
		return {
			weight: statement.weights[at] ?? 0,
			isShared: other.statement.terms.includes(term),
			own: byValue.get(claim.value)?.length ?? 0,
			other: byValue.get(other.claim.value)?.length ?? 0,
			all
		};
	});
	return [of(a, b), of(b, a)];
});
const sumOf = (words, of) => words.reduce((sum, word) => sum + word.weight ** 2 * of(word), 0);
const best = (words, of) => Math.max(0, ...words.map(of));
const keepsToBoth = ({ isShared, own, other, all }) => isShared ? (own + other) / (all + 1) : 0;
const keepsToOwn = ({ other, own, all }) => other === 0 ? (own - 1) / (all + 1) : 0;
const meetsOther = ({ other }) => Number(other > 0);
const bySide = (pick, measure) => (pair) => pick(...wordsOf(pair).map(measure));
const tellingWordFeatures = {
	aWordKeepsToBoth: {
		because: "the site uses their words only with these two values",
		saidIf: (value) => value >= .65,
		of: bySide(Math.max, (words) => best(words, keepsToBoth))
	},
	wordsKeepToBoth: { of: bySide(Math.min, (words) => sumOf(words, keepsToBoth)) },
	oneHasASiblingsWord: { of: bySide(Math.max, (words) => best(words, (word) => word.weight * keepsToOwn(word))) },
	eachHasASiblingsWord: { of: bySide(Math.min, (words) => best(words, (word) => word.weight * keepsToOwn(word))) },
	wordsOfBothMeetTheOtherValue: { of: bySide(Math.min, (words) => sumOf(words, meetsOther)) },
	wordsOfOneMeetTheOtherValue: { of: bySide(Math.max, (words) => sumOf(words, meetsOther)) },
	wordsGoWithManyValues: { of: bySide(Math.min, (words) => sumOf(words, ({ own, other, all }) => 1 - (own + other) / all)) }
};
// src/facts/describe/values.ts
const DAY = 86400;
const valueFeatures = {
	valuesAreClose: {
		because: "their values are close",
		saidIf: (share) => share >= .75,
		of: ({ a, b }) => 1 / ratio(a.claim.reading.amount, b.claim.reading.amount)
	},
	smallerValue: { of: least(({ claim: { reading } }) => Math.log10(reading.amount.value / reading.amount.factor)) },
	largerValue: { of: most(({ claim: { reading } }) => Math.log10(reading.amount.value / reading.amount.factor)) },
	tellingDigits: { of: least(({ claim }) => tellingDigits(claim.reading.amount)) },
	oneRoundsTheOther: { of: ({ a, b }) => isRoundingOf(a.claim.reading.amount, b.claim.reading.amount) },
	oneIsAMultiple: { of: ({ a, b }) => Number.isInteger(Number(ratio(a.claim.reading.amount, b.claim.reading.amount).toFixed(3))) },
	rangesMeet: { of: least(({ claim: { reading } }, other) => (reading.amount.high ?? 0) >= other.claim.reading.amount.value) },
	sameBound: { of: ({ a, b }) => a.claim.reading.amount.bound === b.claim.reading.amount.bound },
	floorAgainstCeiling: { of: most((own, other) => own.claim.reading.amount.bound === "min" && other.claim.reading.amount.bound === "max") },
	floors: { of: howMany(({ reading }) => reading.amount.bound === "min") },
	ceilings: { of: howMany(({ reading }) => reading.amount.bound === "max") },
	ranges: { of: howMany(({ reading }) => reading.amount.bound === "range") },
	estimates: { of: howMany(({ reading }) => reading.amount.bound === "about") },
	fractions: { of: howMany(({ reading }) => reading.amount.whole) },
	spelledOut: { of: howMany(({ reading }) => reading.spelled) },
	isCount: { of: ({ a }) => a.claim.reading.dimension === "" },
	isPrice: { of: ({ a }) => isMoney(a.claim.reading.dimension) },
	isDuration: { of: ({ a }) => a.claim.reading.dimension === "time" },
	isShare: { of: ({ a }) => ["%", "times"].includes(a.claim.reading.dimension) },
	isRating: {
		because: "both are ratings",
		of: ({ a }) => a.claim.reading.dimension.startsWith("rating")
	},
	lengthOfUnit: { of: least(({ claim: { reading } }) => reading.dimension === "time" && Math.log10(reading.amount.factor / DAY) + 10) },
	sameUnit: { of: ({ a, b }) => a.claim.reading.amount.factor === b.claim.reading.amount.factor },
	samePeriod: {
		because: "both are for the same period",
		of: sameOrOther(({ reading }) => reading.per)
	},
	oneHasNoPeriod: { of: ({ a, b }) => !a.claim.reading.per !== !b.claim.reading.per }
};
// src/facts/describe/wording.ts
const SAME_WORDS = "the words around them are the same";
const SIMILAR_WORDS = "they are worded alike";
const SAME_NOUN = "they count the same thing";
const FIRM_WIDE = [
	":reply",
	":experience",
	":trial",
	":refund",
	":warranty",
	":uptime",
	":project",
	"custom",
	"review"
];
const overlapOf = (ring) => ({ site, a, b }) => overlap$1(site, ringsOf(a.claim)[ring], ringsOf(b.claim)[ring]);
function sameRun({ a, b }, side) {
	const [ours, theirs] = [a.claim.reading[side], b.claim.reading[side]];
	const differs = ours.findIndex((token, at) => token !== theirs[at]);
	return differs === -1 ? ours.length : differs;
}
function swapsOneWord(pair, side) {
	const [x, y] = [pair.a.claim.reading, pair.b.claim.reading];
	const at = sameRun(pair, side);
	const isContent = ({ language, [side]: tokens }) => {
		const token = tokens[at];
		return token !== void 0 && token !== "#" && !language.stop.has(token);
	};
	const other = side === "left" ? "right" : "left";
	const restOf = (own) => [own[other][0], ...own[side].slice(at + 1, at + 4)].join();
	return isContent(x) && isContent(y) && restOf(x) === restOf(y);
}
const companionsOf = derived(({ reading: { sentence, written } }) => {
	const own = wordsOf$1(written);
	return wordsOf$1(sentence).filter((word) => word < ":" && !own.includes(word));
});
const modifiersOf = ({ reading }) => reading.subject.modifiers;
const conceptsOf = (claim) => ringsOf(claim).clause.filter(isConcept);
const wordingFeatures = {
	similarContext: {
		because: SIMILAR_WORDS,
		of: ({ similarity }) => similarity
	},
	similarClause: {
		because: SIMILAR_WORDS,
		of: overlapOf("clause")
	},
	similarBefore: { of: overlapOf("before") },
	similarAfter: {
		because: SIMILAR_WORDS,
		of: overlapOf("after")
	},
	similarSentence: {
		because: SIMILAR_WORDS,
		of: overlapOf("sentence")
	},
	similarPassage: {
		because: "their paragraphs are alike",
		of: overlapOf("passage")
	},
	sharedWords: {
		because: "they share telling words",
		of: ({ site, a, b }) => weightOf$1(site, ringsOf(a.claim).clause.filter((term) => ringsOf(b.claim).clause.includes(term)))
	},
	bothClausesCovered: {
		because: SIMILAR_WORDS,
		of: least((own, other, site) => coverage$1(site, ringsOf(own.claim).clause, ringsOf(other.claim).all))
	},
	oneClauseCovered: {
		because: SIMILAR_WORDS,
		of: most((own, other, site) => coverage$1(site, ringsOf(own.claim).clause, ringsOf(other.claim).near))
	},
	eachHasOwnWordsBefore: { of: least((own, other, site) => weightOf$1(site, lacking(ringsOf(own.claim).before, ringsOf(other.claim).all))) },
	oneHasOwnWordsBefore: { of: most((own, other, site) => weightOf$1(site, lacking(ringsOf(own.claim).before, ringsOf(other.claim).all))) },
	eachHasOwnWordsAfter: { of: least((own, other, site) => weightOf$1(site, lacking(ringsOf(own.claim).after.slice(0, 3), ringsOf(other.claim).all))) },
	sameRunBefore: {
		because: SAME_WORDS,
		saidIf: (run) => run >= 3,
		of: (pair) => sameRun(pair, "left")
	},
	sameRunAfter: {
		because: SAME_WORDS,
		saidIf: (run) => run >= 3,
		of: (pair) => sameRun(pair, "right")
	},
	sameSentence: {
		because: SAME_WORDS,
		of: ({ site, a, b }) => {
			const [x, y] = [a.claim.reading, b.claim.reading];
			return x.left.join() === y.left.join() && x.right.join() === y.right.join() && x.owner === y.owner ? weightOf$1(site, ringsOf(a.claim).clause) : 0;
		}
	},
	swapsOneWord: { of: (pair) => swapsOneWord(pair, "left") || swapsOneWord(pair, "right") },
	sameNoun: {
		because: SAME_NOUN,
		of: sameOrOther(({ reading }) => reading.subject.head)
	},
	nounsAreMentioned: {
		because: SAME_NOUN,
		saidIf: (sides) => sides === 2,
		of: ({ a, b }) => Number(ringsOf(b.claim).near.has(a.claim.reading.subject.head.slice(0, 6))) + Number(ringsOf(a.claim).near.has(b.claim.reading.subject.head.slice(0, 6)))
	},
	nounsWithAPartner: { of: howMany(({ reading }) => reading.subject.head.includes(" ")) },
	countsOfSteps: { of: howMany(({ reading }) => reading.subject.head === "step") },
	nouns: { of: howMany(({ reading }) => reading.subject.head) },
	sharedModifiers: { of: ({ a, b }) => modifiersOf(a.claim).filter((word) => modifiersOf(b.claim).includes(word)).length },
	oneHasOwnModifiers: { of: most((own, other) => lacking(modifiersOf(own.claim), new Set(modifiersOf(other.claim))).length) },
	eachHasOwnModifiers: { of: least((own, other) => lacking(modifiersOf(own.claim), new Set(modifiersOf(other.claim))).length) },
	sharedConcepts: {
		because: "they measure the same thing",
		of: least((own, other) => conceptsOf(own.claim).filter((term) => ringsOf(other.claim).near.has(term)).length)
	},
	eachHasOwnConcepts: { of: least((own, other) => lacking(conceptsOf(own.claim), ringsOf(other.claim).near).length) },
	oneHasOwnConcepts: { of: most((own, other) => lacking(conceptsOf(own.claim), ringsOf(other.claim).near).length) },
	aboutWholeFirm: {
		because: "they measure something that a firm has one of",
		of: ({ a, b }) => FIRM_WIDE.some((term) => [a, b].every(({ claim }) => ringsOf(claim).clause.includes(term)))
	},
	sharedCompanions: {
		because: "the other numbers in their sentences agree",
		of: least((own, other) => companionsOf(own.claim).filter((n) => companionsOf(other.claim).includes(n)).length)
	},
	eachHasOwnCompanions: { of: least((own, other) => lacking(companionsOf(own.claim), new Set(companionsOf(other.claim))).length) },
	mostCompanions: { of: most(({ claim }) => companionsOf(claim).length) },
	shorterClause: { of: least(({ claim }) => ringsOf(claim).clause.length) },
	longerSentence: { of: most(({ claim }) => ringsOf(claim).sentence.length) },
	twoLanguages: { of: ({ a, b }) => a.claim.reading.language !== b.claim.reading.language },
	languagesWithData: { of: howMany(({ reading }) => reading.language.known) },
	parts: { of: howMany(({ reading }) => reading.partial) },
	questions: { of: howMany(({ reading }) => reading.aside === "question") },
	examples: { of: howMany(({ reading }) => reading.aside === "example") },
	notNow: { of: howMany(({ reading }) => reading.aside === "not now") },
	withAYear: { of: howMany(({ reading }) => reading.aside === "dated") },
	specialPrices: { of: howMany(({ reading: { language, lead, sentence } }) => language.has("priceTerms", sentence.length < 80 ? sentence : lead)) },
	hedged: { of: howMany(({ reading }) => reading.language.has("hedges", reading.sentence)) },
	saysWe: { of: howMany(({ reading }) => reading.language.has("we", reading.sentence)) }
};
// src/facts/describe/features.ts
const FEATURES = {
	...valueFeatures,
	...wordingFeatures,
	...scopeFeatures,
	...placeFeatures,
	...pageFeatures,
	...ageFeatures,
	...siteCountFeatures,
	...tellingWordFeatures
};
const IN_ORDER = Object.values(FEATURES);
function describe(pair) {
	return IN_ORDER.map((feature) => Math.round(Number(feature.of(pair)) * 100) / 100);
}
// src/facts/pair/candidates.ts
const MOST_VALUES$1 = 5;
const MOST_WORDINGS$1 = 2;
const MOST_PAIRS = 4e3;
function candidatesOf(site) {
	const statements = statementsOf$1(site);
	const found = /* @__PURE__ */ new Map();
	const offer = (one, other, likeness) => {
		if (!one || !other || !areRivals(one, other)) return;
		const [a, b] = one.id < other.id ? [one, other] : [other, one];
		const key = a.id * statements.all.length + b.id;
		const promise = likeness * promiseOf(a.claims[0], b.claims[0]);
		if (promise > (found.get(key)?.promise ?? 0)) found.set(key, {
			a,
			b,
			promise
		});
	};
	for (const own of statements.all) {
		const rivals = neighboursOf(site).search(own).filter(({ statement }) => areRivals(own, statement));
		const byValue = [...groupBy(rivals, ({ statement }) => statement.claims[0].value).values()];
		for (const same of byValue.slice(0, MOST_VALUES$1)) for (const rival of same.slice(0, MOST_WORDINGS$1)) offer(own, rival.statement, rival.similarity);
	}
	for (const [a, b] of betweenSameValues(site)) offer(statements.of(a), statements.of(b), .4);
	for (const [claim, counterparts] of translatedAsOf(site)) for (const other of counterparts) offer(statements.of(claim), statements.of(other), .8);
	return [...found.values()].sort((x, y) => y.promise - x.promise).slice(0, MOST_PAIRS).map(({ a, b }) => pairOf(site, a, b));
}
function promiseOf(a, b) {
	const signs = [
		a.standing === "self",
		b.standing === "self",
		a.topic.id === b.topic.id,
		a.reading.subject.head !== "" && a.reading.nounKey === b.reading.nounKey
	];
	const areRowsOfOneList = a.doc === b.doc && a.text.passage.shape === b.text.passage.shape;
	return (.15 + 1 / ratio(a.reading.amount, b.reading.amount)) * 2 ** (signs.filter(Boolean).length - (areRowsOfOneList ? 2 : 0));
}
function areRivals(a, b) {
	const [[x], [y]] = [a.claims, b.claims];
	const inOneSentence = x.text.passage === y.text.passage && x.reading.sentence === y.reading.sentence;
	return x.reading.dimension === y.reading.dimension && !inOneSentence && !agree(amountOf$1(a), amountOf$1(b));
}
const byTopicOf = derived(({ claims }) => groupBy(claims, ({ topic }) => topic.id));
function pairOf(site, a, b) {
	const [fewer, more] = a.topics.length < b.topics.length ? [a, b] : [b, a];
	const isSummary = (statement) => statement.claims[0].standing === "self";
	const meeting = isSummary(a) && isSummary(b) ? void 0 : fewer.topics.find((id) => byTopicOf(more).has(id));
	const sideOf = (statement) => ({
		statement,
		claim: meeting && !isSummary(statement) && byTopicOf(statement).get(meeting)?.[0] || statement.claims[0]
	});
	return {
		site,
		a: sideOf(a),
		b: sideOf(b),
		similarity: similarity(a, b)
	};
}
// src/facts/score/trees.ts
const NODE = 4;
const [FEATURE, LIMIT, HIGH] = [
	1,
	2,
	3
];
var Forest = class {
	#bias;
	#roots = [];
	#nodes;
	constructor({ bias, trees }) {
		const written = trees.flatMap((tree) => tree.split(" "));
		const nodes = new Float64Array(written.length * NODE);
		const read = (at) => {
			const parts = (written[at / NODE] ?? "").split(",").map(Number);
			nodes.set(parts, at);
			return parts.length === 1 ? at + NODE : read(nodes[at + HIGH] = read(at + NODE));
		};
		for (let at = 0; at < nodes.length; at = read(at)) this.#roots.push(at);
		this.#bias = bias;
		this.#nodes = nodes;
	}
	oddsOf(values) {
		let odds = this.#bias;
		for (let at of this.#roots) {
			while (this.#nodes[at + HIGH] !== 0) at = this.#step(at, values);
			odds += this.#nodes[at] ?? 0;
		}
		return odds;
	}
	probabilityOf(values) {
		return 1 / (1 + Math.exp(-this.oddsOf(values)));
	}
	contributionsOf(values) {
		const nodes = this.#nodes;
		const added = values.map(() => 0);
		for (let at of this.#roots) while (nodes[at + HIGH] !== 0) {
			const [next, feature] = [this.#step(at, values), nodes[at + FEATURE] ?? 0];
			added[feature] = (added[feature] ?? 0) + (nodes[next] ?? 0) - (nodes[at] ?? 0);
			at = next;
		}
		return added;
	}
	#step(fork, values) {
		const nodes = this.#nodes;
		return (values[nodes[fork + FEATURE] ?? 0] ?? 0) <= (nodes[fork + LIMIT] ?? 0) ? fork + NODE : nodes[fork + HIGH] ?? 0;
	}
};
// src/facts/score/scores.ts
const MODEL = {
	features: [
		"valuesAreClose",
		"smallerValue",
		"largerValue",
		"tellingDigits",
		"oneRoundsTheOther",
		"oneIsAMultiple",
		"rangesMeet",
		"sameBound",
		"floorAgainstCeiling",
		"floors",
		"ceilings",
		"ranges",
		"estimates",
		"fractions",
		"spelledOut",
		"isCount",
		"isPrice",
		"isDuration",
		"isShare",
		"isRating",
		"lengthOfUnit",
		"sameUnit",
		"samePeriod",
		"oneHasNoPeriod",
		"similarContext",
		"similarClause",
		"similarBefore",
		"similarAfter",
		"similarSentence",
		"similarPassage",
		"sharedWords",
		"bothClausesCovered",
		"oneClauseCovered",
		"eachHasOwnWordsBefore",
		"oneHasOwnWordsBefore",
		"eachHasOwnWordsAfter",
		"sameRunBefore",
		"sameRunAfter",
		"sameSentence",
		"swapsOneWord",
		"sameNoun",
		"nounsAreMentioned",
		"nounsWithAPartner",
		"countsOfSteps",
		"nouns",
		"sharedModifiers",
		"oneHasOwnModifiers",
		"eachHasOwnModifiers",
		"sharedConcepts",
		"eachHasOwnConcepts",
		"oneHasOwnConcepts",
		"aboutWholeFirm",
		"sharedCompanions",
		"eachHasOwnCompanions",
		"mostCompanions",
		"shorterClause",
		"longerSentence",
		"twoLanguages",
		"languagesWithData",
		"parts",
		"questions",
		"examples",
		"notNow",
		"withAYear",
		"specialPrices",
		"hedged",
		"saysWe",
		"sameLabel",
		"labelled",
		"owned",
		"bothLabelsCovered",
		"oneLabelCovered",
		"sameColumn",
		"inColumns",
		"inCards",
		"similarHeading",
		"bothHeadingsCovered",
		"oneNamesTheOthersHeading",
		"shorterHeading",
		"bothPagesCovered",
		"oneNamesTheOthersPage",
		"speaksOfOwnPage",
		"sharedNames",
		"eachHasOwnNames",
		"oneHasOwnNames",
		"namesTheSite",
		"amongSiblings",
		"siblingIsNamed",
		"describeSite",
		"inLlmsTxt",
		"inLlmsFull",
		"inMarkdown",
		"inMetaTags",
		"inJsonLd",
		"typedFields",
		"twoSurfaces",
		"onHomePage",
		"outsideMain",
		"inHeadings",
		"underDeepHeadings",
		"onLegalPages",
		"inPosts",
		"inChangelogs",
		"inDatedBlocks",
		"underAsides",
		"inQuotations",
		"inLinksToOtherPages",
		"aboutOnePage",
		"copiesOfOnePage",
		"sameDocument",
		"likePlacesOfOneDocument",
		"likePlacesOfTwoPages",
		"linesApart",
		"pagesOfOneFolder",
		"deeperPage",
		"shallowerPage",
		"samePlaceInTranslation",
		"betweenSameValues",
		"amongSameValues",
		"similarTitles",
		"similarAddresses",
		"eachHasOwnAddressWords",
		"addressIsInSentence",
		"inArticles",
		"inLooseMarkdown",
		"linkedFromHome",
		"unlisted",
		"documentsShareValues",
		"documentsAreAsLong",
		"mostValuesInDocument",
		"inDatedPosts",
		"ageOfPost",
		"statementsOnSite",
		"valuesOfNoun",
		"valuesOfSubject",
		"valuesInTemplate",
		"valuesOfWording",
		"valuesInOneDocument",
		"valuesInBothDocuments",
		"thirdValuesOfOne",
		"thirdValuesOfBoth",
		"shareOfNeighbours",
		"neighboursWithOthersValue",
		"leadOfBoth",
		"leadOfOne",
		"oneIsEchoed",
		"bothAreEchoed",
		"echoedInLikePlace",
		"echoedInSamePassage",
		"linesToEcho",
		"documentsWithBoth",
		"pagesBehindOne",
		"pagesBehindBoth",
		"wordingsBehindOne",
		"bothBackedBySummaries",
		"oneBackedBySummaries",
		"oneIsOnNoPage",
		"similarToBacking",
		"fitsOwnValueBetter",
		"usesOfRarerValue",
		"aWordKeepsToBoth",
		"wordsKeepToBoth",
		"oneHasASiblingsWord",
		"eachHasASiblingsWord",
		"wordsOfBothMeetTheOtherValue",
		"wordsOfOneMeetTheOtherValue",
		"wordsGoWithManyValues"
	],
	thresholds: {
		"P1": .83,
		"P2": .38
	},
	bias: -.953,
	trees: [
		"-0.001,162,0 0.024,78,9 0.04,35,0 0.051,110,0 0.058,147,0 0.061,154,0 0.026,122,0.53 -0.014,77,0.33 -0.035,79,0.5 -0.048,10,0 -0.049 0.01 0.016,108,0 -0.03 0.072 0.071,151,1 0.092,134,12 0.109 -0.014 -0.002,88,0 -0.014 0.019 0.061,104,0 0.066,121,0 0.086,133,2 0.065 0.115 -0.024,3,2 -0.029 0.038 -0.039 0.092,31,0.47 0.049,31,0.37 0.017,64,0 0.027,74,0 0.033 -0.03 -0.043 0.08,30,0.81 0.114 0.046,25,0.47 -0.001 0.085 0.119,152,1 0.121,39,0 0.134,74,1 0.135 -0.012 -0.025,158,-0.86 0.022 -0.035 -0.002,149,0 -0.014 0.009,27,0.77 -0.007 0.017 -0.041,87,0 -0.046 -0.01,114,1 -0.018 0.002,136,3 -0.007 0.009 -0.052 -0.017,129,1 0.038,32,0 0.091 0.002,48,0 -0.014,166,0 -0.026,2,1.68 -0.032,101,0 -0.034 -0.004 -0.002,37,1 0.01,32,0.45 0.013 -0.001 -0.013 0.018,165,0.21 -0.015 0.036 0.033,158,-0.17 0.046 0.002,74,0 0.011,143,-0.8 -0.013 0.028 -0.011 -0.026,57,0 -0.036,118,1 -0.038,82,0 -0.045,37,0 -0.048,28,0 -0.051 -0.022,32,0.13 0.015 -0.033 -0.025,83,0 0.003,78,6 0.015 -0.015 -0.041 0.024,64,0 0.035,145,0 0.048,32,0.5 0.054 0.011 -0.019 -0.022 0.029,161,0.04 -0.002 0.037 0.053,89,0 0.076,7,0 -0.02 0.095 -0.006,143,-0.41 -0.016,0,0.05 -0.022 -0.001,141,0.02 -0.009 0.007 0.014,139,0 0.028 -0.011 -0.029,95,0 -0.037,144,0 -0.044,69,0 -0.048 -0.029,87,0.5 -0.03,4,0 -0.032,77,0.56 -0.036,123,0 -0.043 0,77,0.18 -0.009 0.011 -0.004,138,4 -0.013,157,0.5 0.003 -0.018 0.008 -0.003,37,0 0.007,161,0.06 -0.004 0.012 -0.012 0.005 -0.027,109,0 -0.011,107,0 -0.021,155,0 -0.034,11,0 -0.037,128,0.69 -0.016,15,0 0.007 -0.024 -0.043 -0.014,137,13 -0.021,69,0 -0.026 0 0.017 -0.001,37,0 -0.011,48,0 -0.02,50,0 -0.028 0.003 0.021,35,0 0.023 0.002 0.014,35,0 0.022,147,0 0.026 -0.005 -0.015 0.042,127,0.36 0.06 0.007,132,8.91 -0.011,128,0.54 0.001 -0.014 0.018,152,1 -0.005,69,0 0 -0.006 0.027 -0.047,3,4 -0.047 -0.001 0.003,157,0.84 -0.014,139,0 0.016,1,0.3 -0.013,134,2 -0.002 -0.015 0.024,5,0 0.031,143,0.26 -0.007,132,9.98 -0.015 0.008 0.047,33,0 0.054 0 -0.005,31,0.23 0.001 -0.007 -0.025,166,0.34 -0.041,11,0 -0.044 -0.001,143,-0.22 -0.011 0.009 -0.005,40,0 -0.018,6,0 -0.024 0.011,80,0.15 -0.001 0.014 0.019,159,1 0,3,1 -0.014 0.016 0.029 0.045,30,2.42 0.003,146,0 0.03,151,2 0.033,161,0.37 0 0.039 0.003 -0.026 0.079 -0.034,40,0 -0.044,132,9.13 -0.051,144,0.38 -0.052,6,0 -0.052 -0.018,101,0 -0.026 0.002,123,0 0.016 -0.013 -0.03,95,0 -0.038,17,0 -0.043 -0.004,158,-0.62 0.009 -0.011,150,0 0.002 -0.015 -0.006,51,0 -0.018,17,0 -0.028,156,0 -0.032 0.003 0.016 0.022,166,0 0.034 -0.009 -0.024,6,0 -0.03,142,3.11 -0.034,150,0 -0.027,91,0 -0.023,24,0.65 -0.025,160,0.67 -0.027,73,0 -0.03 -0.013 -0.01,55,3 0.006 -0.018 -0.003,75,0 -0.017,155,0 -0.02 0.001 0.01,37,1 0.021 -0.013 -0.035 -0.044 -0.01,146,0 -0.003,71,0.5 -0.011,79,0.04 0.006,157,0.79 -0.007,41,0 0.005 -0.013 0.027 -0.018,9,0 -0.022,18,0 -0.029 0.015 0.006,28,0.55 -0.001 0.009 0.016,128,0.32 -0.015 0.029 -0.029 0.008,144,-0.04 -0.006,24,0.51 -0.013,117,0 -0.016,142,1.36 -0.023 0.003,44,0 -0.009,129,33 -0.016 0.007 0.016 0.005 0.009,28,0.42 0.02,164,0.47 0.022 0.001 -0.006,1,1.18 0 -0.008 0.019,129,33 0,109,0 -0.008,93,0 -0.016,129,23 -0.022,1,1.85 -0.024 -0.002 0.003,158,-0.61 0 0.004 0.009 0.02 0.032,156,0 0.038,15,0 0.042 0 -0.003 -0.004,166,0.04 0.07,86,0 0.099,132,2.32 0.128 0.004,166,0 0.033,163,0 0.041 -0.006 -0.019,31,0.26 -0.025 -0.003,119,0 0.004,142,1.95 -0.006 0.012 -0.011 -0.04 -0.021,0,0.65 -0.036,85,0 -0.039,93,0 -0.041,71,0.5 -0.043 -0.018,77,0 -0.027,56,1 -0.002 -0.028 0.002,120,0 0.013,70,0.5 0.015 0 -0.012 -0.018,55,7 -0.023,94,0 -0.027,68,0 -0.03 0 0.007 0.004,28,0.15 -0.009 0.012,33,0 0.015 0 -0.011,17,0 -0.016,135,1 -0.004,2,2.6 -0.012,32,0.7 -0.018,81,0 -0.022 0 0.006 0.012 -0.021,46,0 -0.024 0 0.014 -0.003,135,3 0.011,88,0 -0.006,131,0 -0.013,114,2 0.003,137,2 0.012,28,0.19 -0.008 0.022 -0.018 -0.021,142,2.99 -0.025 -0.005,92,0 -0.012 0.011 0.012,142,1.58 -0.009,91,0 -0.016 0.008 0.022,131,2.08 0.028,81,0.2 0.036 0 -0.005 0.032,32,0.51 -0.005,1,0.78 -0.018,11,0 -0.021,129,44 -0.023 -0.001 -0.001 0.007,56,6 0.023 -0.005,134,2 0.007 -0.015 0.051,16,0 0.053,101,0 0.058,20,0 0.06 0 0.003,132,9.65 -0.009 0.012 -0.006 -0.033,115,4 -0.036,82,0 -0.042 -0.008,11,0 -0.021 0.013,71,0.5 -0.005 0.018 -0.011,77,0.16 -0.024 0.011,71,0.5 0.017 -0.005",
		"0,99,1 0.03,37,0 -0.001,139,0 0.052,24,0.76 0.031,132,3.46 0.045,16,0 0.055,15,0 0.097,71,0.5 0.1,39,0 0.108,134,2 0.112 -0.012 -0.002 -0.011 0.028,59,0 0.036,127,0 0.055,57,0 0.031 0.098 -0.003,28,0 -0.025 0.011 -0.034 0.003,24,0.32 -0.025,109,0 0,33,0 -0.011,0,0.11 -0.012 -0.001 0.011,32,0 -0.011 0.023 -0.035 0.022,162,0 0.035,142,0.41 -0.021 0.049,165,0.71 -0.003 0.066 -0.025 -0.03,40,0 -0.037,47,0 -0.038,18,0 -0.04 0.004 -0.004 0.002,137,1 0.01,32,0.64 -0.01 0.021 -0.008 0.092,114,2 0.101,159,1 0.107,121,0 0.11,62,0 0.112,78,9 0.115,54,0 0.117 0.005 -0.004 -0.01 -0.013 -0.012,150,0 0.009 -0.02 -0.009,154,0 -0.016,150,0 -0.003,0,0.77 0.007 -0.012 -0.018 0.012 -0.03,0,0.67 -0.043,24,0.37 -0.049,17,0 -0.051 -0.021,25,0 -0.03,73,0 -0.032,12,0 -0.035 0.002 -0.001 0.006,21,0 -0.021 0.028,151,1 0.04 -0.008 -0.023,16,0 -0.011,162,0 0.006,132,2.32 0.047,2,1.7 0.065,29,0 0.006 0.072 -0.005,0,0.09 -0.025 0.027 -0.025,122,0 -0.029,40,0 -0.034 0.012 -0.002,27,0 -0.013 0.014 -0.039 -0.04,89,0 -0.045 -0.013,32,0.63 -0.025 0.006,153,1 0.02,36,4 0.033 -0.011 -0.015 0.013,41,0 -0.005,150,0 0.021,16,0 0.039,108,0 0.011,20,0 -0.006,166,0.1 0.03 -0.029 0.048,159,1 0.05 0.004 0.083 -0.021,79,0.31 -0.033 -0.001,1,1.41 -0.025 0.022,25,0 -0.005 0.031 -0.035,94,0 -0.041,51,0 -0.045 0.01 0.022,140,0 0.034 -0.011 0.053,119,0 0.079,159,1 0.093,86,0 0.099 0.006 -0.007,150,0 0.007 -0.014 -0.027,93,0 -0.032 0.005 0.054,95,0 0.028,75,0.6 0.046,121,0 0.054,39,0 0.059,122,0 0.041,154,0 -0.045,153,1 -0.049 -0.007,2,2.56 -0.015 0.011 0.086,86,0 0.094,142,0.66 0.048 0.109 -0.022,147,0 -0.003 -0.027 0.077,104,0 0.081,130,0 0.095,59,0 0.1 -0.021 -0.04 -0.029 -0.036 -0.02,66,0 -0.033,122,2 -0.037,22,0 -0.04,161,0.14 -0.013,164,0.32 0.008 -0.02 -0.044 0.006 0.014 0.06 -0.045,153,2 -0.051,111,0 -0.052 -0.004 0.014,150,0 0.039 -0.019 0.076,28,0.92 0.059,84,0 0.066,31,0.23 -0.028,101,0 -0.032,27,0.47 -0.013,24,0.49 -0.023 0.011,3,1 0.025 -0.012 -0.038 0.013 0.074,61,0 0.078,39,0 0.087,62,0 0.092,86,0 0.1 -0.002 -0.035 -0.034,48,0 -0.043 0.032 -0.036 -0.016,83,0 0.011,34,0 0.057 -0.024,139,1 -0.026 -0.001 -0.038 0.103,102,0 0.106,135,3 0.108,63,0 0.11,103,0 0.113,105,0 0.114,159,1 0.115 0.004 -0.013 -0.021 -0.02 0.002,108,0 0.019,117,0 0.027 -0.006 -0.016 -0.025 -0.035,109,0 -0.03,76,0 -0.039,25,0.2 -0.048,4,0 -0.049 -0.016,161,0.05 -0.024,135,8 -0.027 -0.002 0.007,95,0 0.018 -0.01 -0.03,132,8.91 -0.042,82,0 -0.045,100,0 -0.045 -0.005,161,0.18 -0.015 0.009 -0.024,16,0 -0.033,45,0 -0.042 0.017 0.002,31,0.33 -0.015 0.015,55,2 0.019,151,1 0.027 -0.002 -0.001 -0.017,145,0 -0.01,27,0.39 -0.022,79,0.07 -0.028,22,0 -0.029 0.002 -0.009,0,0.88 -0.015,131,0 -0.018 0.002 0.012,3,1 -0.001 0.017 0.002,31,0.63 -0.011,0,0.63 -0.025,22,0 -0.027 0.002 0.004,122,0 0.016 -0.016 0.023,139,6 0.032,135,3 0.046 0 -0.017 -0.027,66,0 -0.029,45,0 -0.033,83,0 -0.033,51,0 -0.035 0 -0.002 0.003,138,1 0.01,84,0 0.016 -0.007 -0.007,88,0 -0.01 0.001 -0.001,40,0 -0.009,136,1 -0.012 0.002 0.01 -0.018,106,0 -0.024,129,41 -0.03,129,12 -0.039,22,0 -0.043,4,0 -0.044,88,1 -0.047 -0.012,30,0.75 -0.027 0.017 -0.008,11,0 -0.014 0.004 0.018,121,0 0.033,89,0 -0.009,96,0 0.004 -0.013 0.052 -0.015 -0.024,11,0 -0.03,87,0.5 -0.032,77,0.45 -0.035,48,0 -0.037 -0.014 -0.018,10,0 -0.02 0.005 0.006,144,0 -0.013,80,0.09 -0.02 0.006 0.021,128,0.96 0.031 -0.01 -0.007,6,0 -0.025 0.009,82,0 -0.001,121,0 0.015 -0.014 0.028,5,0 0.033 0.005 -0.004,108,0 0.005,87,0.16 -0.021,158,-0.63 0.002,6,0 -0.016 0.022 -0.025,132,10.24 -0.029,130,0 -0.033 -0.003 -0.011,56,11 -0.017 0.007 0.022,123,0 0,118,1 -0.006,74,0 -0.022 0.008 0.016,82,0 0.025 -0.009 0.042,158,0.15 0.047,32,0.4 -0.005 0.051 -0.01 -0.039 0.013,54,0 0.037,122,0 0.047,69,0 0.015,27,0 -0.022,162,0 0.01,2,1.93 -0.003 0.016 -0.033 0.043,154,0 0.046,87,0.22 -0.002 0.055 -0.003 0.084,44,0 0.091 -0.005 -0.023,93,0 -0.026 0 -0.02,145,0.18 -0.005,29,0.21 -0.013,129,9 0.01 -0.017,161,0.33 -0.025 0.017 0.012,133,4 -0.01 0.022,26,0 0.001 0.026 -0.033,24,0.59 -0.037 -0.007,166,0.54 -0.013 0.004 -0.045,6,0 -0.048 -0.012,95,0 -0.03,48,0 -0.032,117,0 -0.034 -0.003 -0.004,145,0.22 -0.008 0.002 0.028,26,0.29 0.002,135,9 -0.009,4,0 -0.011 0.002 0.011,31,0.5 0.019 -0.006 0.045",
		"0,127,0 0.038,40,0 -0.008,108,0 -0.018,143,0 -0.039,48,0 -0.044,57,0 -0.046,20,0 -0.048,161,0.31 -0.049,97,0 -0.049 -0.018,46,0 -0.026 0.008 -0.006 -0.024,28,0.2 -0.037,20,10 -0.039 -0.006,96,0 -0.011 0.003 0,134,3 0.016,128,0.75 -0.006 0.03 -0.021 -0.018,140,0 0.013,132,1.58 -0.017 0.036 -0.027,50,0 -0.034 -0.002,24,0.07 -0.019 0.018 0.001,88,0 -0.042 0.045,86,0 0.068,40,-1 -0.009 0.075 -0.022 0.038,121,0 0.055,48,0 0.022,27,0.37 0.03,159,1 0.038,133,1 0.061,41,0 0.073 -0.002 0.014,3,1 -0.014 0.031 -0.024 -0.009,22,0 -0.019 0.013,64,0 0.027 -0.011 0.086,159,1 0.088,15,0 0.091,61,0 0.096,39,0 0.105 -0.002 -0.014 0 -0.005 -0.042 0.096,139,2 0.102,95,0 0.106,166,0.13 0.11 0.004 0.001 -0.012 0.059,99,1 0.067,154,0 0.039,88,1 0.046,130,0 0.055,108,0 0.049,88,0 -0.032,66,0 -0.04,81,2 -0.043 0.023 0.055 0.07,139,0 0.05,136,1 0.005 0.069 0.097,139,3 0.099 -0.014 0.108 -0.048 -0.048 0.092,59,0 0.1,84,0 0.104,50,0 0.105,46,0 0.109,10,0 0.112 -0.031 0.008,153,1 -0.003,97,0 0.01 -0.025 0.036 0.038,36,0 0.057 -0.019 -0.003,144,0.43 0.042,32,0.42 -0.011 0.056 -0.029,129,1 -0.034 -0.005,30,1.76 0.01 -0.015 -0.041,38,0 -0.047 0.021 -0.037,71,0.5 -0.041,56,4 -0.048,137,1 -0.049 0.003 -0.007,30,1.81 -0.017,22,0 -0.025,50,0 -0.027 -0.003 0.013 0.02 0.02,133,3 0.024 0 -0.024,158,-0.27 -0.005,97,0 -0.016,95,0 -0.034,128,0.68 -0.015,143,-0.3 -0.032,11,1 -0.034,17,0 -0.035,132,9.62 -0.04 -0.013,18,0 -0.017 0.002 0.001 -0.005,54,1 0.005,67,-1 -0.002 0.008 -0.013 -0.008,128,0.64 -0.013,24,0.69 -0.021,22,0 -0.022,136,4 -0.027 0.003 0.002,140,1 0.011 -0.009 0.005,153,5 -0.006,147,0 0 -0.016 0.029,98,0 0.031 0 0.02,121,0.55 0.029,143,-0.18 -0.004 0.036,77,0.45 0.041 0 -0.011,115,2 0.005 -0.017 -0.041,111,0 -0.044,101,0 -0.047,151,3 -0.049,123,0 -0.051 -0.026,2,2.61 -0.03 -0.003 -0.022,127,0.75 -0.007,127,0.4 0.009 -0.016 -0.029 -0.023,11,0 -0.038,152,1 -0.041 -0.01,68,0 0.009 -0.021 0.007,133,13 -0.005,142,0.8 -0.018 0.007 0.019,114,6 0.027 -0.005 -0.02,18,0 -0.023,118,0 0.003,144,0.2 -0.029 0.032,128,0.8 0.062 -0.022 -0.037,88,0 -0.038,9,0 -0.041 0.003 -0.002 0.021,74,0 0.034 -0.01 0.027,157,0.83 0.011,96,0 -0.004,82,0 -0.014,145,0 0.004,157,0.64 -0.007,24,0.48 -0.019 0.014 0.034,91,0 0.039 -0.002 -0.03,101,0 -0.033 -0.01,26,0 -0.017 0.005 0.02,145,0 0.053,161,0.21 0.02,162,0 0.041 -0.006 0.069 -0.015,24,0.54 -0.026,33,0 -0.027 -0.002 0.005,160,0.29 0.026 -0.012 0.03,0,0.78 0.01,147,0 0.022,154,0 -0.023,9,0 -0.025 -0.001 0.041,162,0 0.06 -0.001 -0.036 0.061,147,0 0.066,39,0 0.073,123,0 0.077 -0.002 -0.015 -0.009 0.082,87,0 -0.009,29,0.19 -0.02 0.008,138,1 -0.012 0.021 0.095 0.054,29,0.47 0.013,59,0 0.025,27,0 -0.018,51,0 -0.023 0.008 0.038,129,2 0.051,46,0 0.057 0.001,132,1 -0.014 0.016 0.008,133,2 -0.002,141,0.93 -0.026 0.028 0.024,154,0 0 0.029 -0.03,80,0 -0.037 0.01 0.075,142,0.69 0.022,39,0 0.037,25,0.64 0.046 -0.002,40,-1 -0.015 0.014 -0.017 0.083,62,0 0.089,82,0 0.092,10,0 0.098,74,0 0.1,35,0 0.104 -0.014 0 -0.022 0.011,37,0 0.013 0 -0.024 -0.039,27,0 -0.046,6,0 -0.047,94,0 -0.048,87,0.5 -0.049,28,0.17 -0.051 -0.039,97,0 -0.041,23,0 -0.044 -0.009,153,1 0.029 -0.024 -0.003,134,1 0.035 -0.029 -0.021,82,0 -0.024 -0.001,139,4 -0.004 0.003 -0.018,35,0 -0.035,0,0.54 -0.045 -0.008,56,1 0.005,137,4 0.019,1,3.48 0.026 -0.005 -0.013,160,0.5 -0.014 -0.002 -0.018,24,0.4 -0.021 0 0.048,129,2 0.067 -0.015 -0.017,26,0.35 -0.025,134,55 -0.029,160,0.68 -0.032 -0.002 0.01 0.009,107,0 -0.009,121,0 0.008 -0.019 0.028 -0.026,41,1 -0.037,19,0 -0.038,129,79 -0.039,132,8.62 -0.05 -0.026,161,0.49 -0.028,82,2 -0.029,22,0 -0.031 -0.012 0.005 0.008,17,0 0.014 -0.006 -0.008,155,0 -0.021 0.017 0.016,56,1 -0.003 0.022 -0.017,142,2.54 -0.028,45,0 -0.035,93,0 -0.037 -0.015,132,12.13 -0.022,48,0 -0.028 0.007 0.015 0.004,120,0 0.018,5,0 0.029,74,0 -0.002,145,0.02 -0.004 0.002 0.037,126,0 0.044 -0.006 -0.008,132,10.9 -0.017 0.008 -0.016,65,0 -0.029 0.015 -0.002,127,0.36 0.018,79,0 -0.009,46,0 -0.014,45,0 -0.017 0.001 0.006,32,0.7 -0.002 0.01 0.032,91,0 0.038,113,0 0.044,166,0.37 0.008 0.05 -0.003 -0.005,1,0.7 -0.008 0.002 -0.01,0,0.3 -0.036,51,0 -0.037 -0.003 -0.002,121,0 0.011,150,0.6 0.038,147,0 0.047 -0.011 -0.024,88,0 -0.033 -0.002 -0.027,131,0 -0.032,51,0 -0.034 -0.001 0.005,0,0.67 -0.008 0.014",
		"0,27,0 -0.028,139,0 0.014,153,1 0.047,132,6.6 0.058,57,0 0.046,72,0 0.053,142,0.69 0.024,24,0.41 0.004,29,0.12 -0.032,18,0 -0.036 0.005 0.049,110,0 0.064 -0.02 0.054,142,0.62 0.063,119,0 0.068 0.011 0.022,29,0.65 0 0.038 0.088,39,0 0.091,61,0 0.097 -0.017 0 -0.033 0.096 -0.027,98,0 -0.028,1,2.1 -0.032,131,0 -0.035,93,0 -0.036 -0.003 -0.001,29,0.05 -0.01 0.009 0.001,166,0.09 -0.012 0.014 0.001 -0.023,51,0 -0.03,163,0 -0.022,166,0 0.011,28,0 -0.029 0.033,145,0.2 0.054 -0.01,17,0 -0.019 0.012 -0.031,94,0 -0.034,10,1 -0.035,87,0.5 -0.036,0,0.67 -0.041 -0.02 0.002 0.005 0.006,74,0 -0.008,157,0.69 -0.012 0.002 0.019 -0.042,162,0.16 -0.017,36,1 -0.023,165,0.87 -0.027,82,0 -0.03 0 0.002 0.008 -0.045 0.04,118,0 0.051,141,0.9 -0.003 0.058,141,0.97 -0.001 0.064 -0.009,150,0 0 -0.011 -0.039,116,0 -0.041,24,0.27 -0.048,28,0 -0.051 -0.041,57,0 -0.044,132,5.17 -0.028,129,3 -0.012,68,0 -0.019,16,0 -0.021 0.001 0.023 -0.041 -0.047 -0.008,162,0.03 0.024,157,0.09 -0.014 0.034,55,3 0.047 -0.01 -0.033 -0.028,20,0 -0.034,15,0 -0.023,153,1 0.008,108,0 -0.008,156,0 -0.026,71,0.5 -0.034 -0.01 0.027,29,0 0.043 -0.007 0.077 -0.038,134,12 -0.047 -0.027,131,0 -0.03,73,0 -0.034 -0.012 -0.009,93,0 -0.021 0.018 -0.046 0.013,129,9 0.051,119,0.11 0.07,127,0.2 0.084 -0.005,25,0 -0.012 0.005 -0.024 -0.011,38,0 -0.013,30,1.39 -0.022,28,0.6 -0.025,6,0 -0.033 0.006 -0.002,118,0 -0.008 0.006 0.02,135,4 -0.006 0.028 0.006,136,9 0.013 -0.006 0.057,12,0 0.075,96,0 0.079 0.003 -0.018 0.02,88,0 -0.021,89,0 -0.024,131,0 -0.027,80,0.27 -0.035,100,0 -0.037,77,0 -0.042,18,0 -0.043,51,0 -0.043,66,0 -0.045 0.004 -0.011,121,0.59 -0.021 0.008 -0.014,133,9 -0.018,45,0 -0.027 0.004 0.005 -0.022,121,0.6 -0.01,110,0 -0.003,133,2 -0.016 0.003 -0.033 -0.039 0.026,100,1 0.041,132,5.32 0.061,29,0.34 0.001 0.07 -0.006,78,10 0.013 -0.019 -0.02 -0.013,28,0.79 -0.024,9,0 -0.026,74,0 -0.035,93,0 -0.038 0,137,1 -0.009 0.008 -0.017,0,0.8 -0.025 0.004,54,0 0.014 -0.007 -0.002,24,0.6 -0.014,155,0 -0.02 0.005 0.018,2,2 0.022 0 0.012,156,0 -0.021,106,0 -0.028,17,0 -0.032,11,0 -0.037 0.007 0.008,121,0 0.015 -0.006 0.017,143,-0.14 -0.008 0.026 0.065,81,0 0.073,124,0 0.085 -0.016 -0.013 -0.003,157,0.69 -0.022,22,0 -0.025,6,0 -0.033,102,0 -0.035,155,0 -0.038 -0.004,81,0 0.007 -0.012 0.006 0.006,24,0.52 -0.016,143,-0.07 -0.018 0 0.031 0.002,78,28 0.014 -0.009,80,0.38 -0.014 0.004 0.027,111,0 0.036,122,0 0.041,110,0 0.051,124,0 0.054,24,0.72 -0.008 0.064 -0.002 -0.017 0.009,139,3 0.012,136,1 -0.003 0.017,151,1 -0.003 0.023 -0.004 -0.012,151,4 -0.019,36,1 -0.022 0.002 0.007 0.019,158,-0.96 0.084 -0.033,125,0 -0.039 -0.005,115,1 0.006 -0.013 0.038,129,5 0.056,110,0 0.062,134,2 0.05,142,0.62 -0.012,164,0.45 -0.024,114,1 -0.031,30,0.88 -0.032,164,0.42 -0.037 -0.017 0.011 -0.006,24,0.52 -0.013,142,0.47 -0.025 0.012 0.016,144,0.54 0.022 -0.001 0.018,132,2 0.029,69,0 0.033,130,0 0.039 -0.02 -0.017 -0.018,81,0 -0.022,33,0 -0.028 -0.002 0,31,0.38 0.001 -0.002 0.068,154,0 0.021,79,0 0.053,130,0 0.07,34,0 0.084 0.009 -0.043 -0.05 0.088,59,0 0.091,33,0 0.1,147,0 0.103 -0.032 0.043,157,0.77 0.066 -0.034 -0.017,38,0 -0.036 0.034 0.093,86,0 0.109,54,0 0.111,84,0 0.112 -0.01 -0.007,89,0 -0.018 0.011 -0.004,143,-0.32 -0.031 0.005,153,1 0.015,85,0 -0.015,154,0 -0.03 -0.002 0.072 -0.029 -0.049 -0.02,109,0 -0.009,27,0.62 -0.024,3,1 -0.03,26,0 -0.034,4,0 -0.035,35,0 -0.026,37,1 -0.029 0.002 -0.042 -0.002,77,0 -0.01 0.009 -0.006,128,0.35 0.011,7,0 -0.011 0.019,149,9.66 0.002 0.027 -0.017,157,0.49 -0.026 0.005,142,2.3 -0.012 0.015 -0.002,0,0.67 -0.027 0.023,134,18 0.033,137,5 0.037,136,3 0.044 -0.006 -0.005 -0.006,56,5 0.004 -0.012 0.011,145,0 0.031,87,0 -0.01,71,0.5 -0.019,144,0.18 -0.022,82,0 -0.028 0.004 0.004 0.016 0.042,37,1 0.02,164,0.64 -0.007,127,0.05 -0.021 0.002 0.052,122,0 0.057 0.002 0.063,22,0 0.067,132,7.52 0 0.07 0.004 -0.013,147,0 0.016,76,0 -0.015,136,4 -0.018,144,0.37 -0.023 0.004 0.004 0.037,5,0 0.045,132,9.17 0.004 0.05 0.004,56,5 -0.008 0.012 -0.039,161,0.04 -0.002 -0.04 -0.043,86,0 -0.012,29,0.29 -0.023 0.002,157,0.67 -0.009,145,0.59 -0.013,141,0.89 -0.016,143,-0.21 -0.001 -0.018 -0.001 0.004 0.015,99,1 0.021 -0.005 -0.05",
		"0,127,0 0.036,132,2.32 0.054,74,0 0.059,121,0 0.062,29,0.64 0.045,129,1 0.058,135,1 0.034,31,0.45 0.047,54,0 0.049,59,0 0.073 -0.04 -0.014 0.02,39,0 0.039,105,0 0.042 -0.016 -0.042 0.081,39,0 0.084,130,0 0.087,63,0 0.088 -0.011 -0.018 -0.002,142,0.39 -0.013 0.009,67,-1 -0.014 0.026 0.022,141,0.06 -0.03,28,0 -0.036 0,31,0.15 -0.006,31,0 -0.01 0.003 0.007 0.031,31,0.37 0.004,125,1 0.023,44,0 -0.005 0.037 -0.013,129,2 0.004 -0.036 0.059,62,0 0.064,96,0 0.013 0.071 -0.02 0.076,102,0 0.079,84,0 0.082,130,0 0.086,113,0 0.089,34,0 0.094 0.057 -0.02,154,0 -0.033 0.023 -0.042 -0.015,132,1 -0.034 0.014,140,0 0.034 -0.017 -0.042 -0.016,100,0 -0.031,66,0 -0.04 0.032 0.059 -0.024,77,0 -0.045,69,0 -0.048 -0.001,24,0.16 -0.019 0.022 0.069 -0.011,165,0.94 -0.024,41,0 -0.04,0,0.75 -0.048,6,0 -0.049 0.004 0.004,107,0 -0.028,20,0 -0.034,165,0.82 -0.038,152,1 -0.039 -0.002 0.009 0.021 0.069 0.003,155,0 -0.037,130,0 -0.04 0,139,0 0.006 -0.006 0.018,54,0 0.028,135,1 -0.006,136,1 -0.014,30,0.88 -0.023,158,-0.6 0.018 -0.033 0.018,128,0.42 -0.011 0.03 0.009,30,0.88 0.026 -0.008,122,0.38 -0.022 0.015 0.053,5,0 0.065,134,3 0.026,137,1 0.03 0 0.083 -0.013,56,2 0.006 -0.02,138,1 -0.024 0.002 -0.03 0.044,121,0 0.06,154,0 0.031,120,0 0.01,15,0 0.035,132,3.58 0.038 0.002 -0.001,100,0 -0.007,133,2 -0.02,30,1.76 -0.032 0.007 0.013,101,0 -0.006 0.03 0.024 0.065 0.081 -0.034 -0.023,143,0.12 -0.035,24,0.16 -0.048,0,0.88 -0.05 -0.022,93,0 -0.033,80,0.65 -0.036,130,0 -0.039 -0.005,155,0 -0.011 0.007 -0.002,54,0 0.006 -0.009 0.016,97,0 -0.013,11,0 -0.018 0.004 0.037 -0.029,150,0 -0.015,95,0 -0.023,87,0 -0.036,132,11.51 -0.04,24,0.58 -0.042,39,0 -0.043 0.004 -0.017,123,0 -0.026 0.01,129,42 0.014 -0.003 -0.006,74,1 -0.018,6,0 -0.019 -0.002 0.01,121,0.56 0.017,80,0.09 -0.002 0.023 -0.008 -0.016,32,0.57 -0.027,6,0 -0.032 0.011,129,10 -0.011 0.022 -0.006,36,0 -0.002,121,0.6 0.01,15,0 0.028 -0.011 -0.031 -0.021,108,0 -0.028,127,0.22 0.001 -0.033 0.017 0.002,3,1 -0.011,75,0 -0.016,89,0 -0.023,71,0.5 -0.026,143,0.1 -0.028 0.006 0.003,40,0 -0.013 0.025 0.007,71,0.5 -0.01,51,0 -0.019 0.022 0.036,151,1 0.049 -0.01 0.003,27,0 -0.015,143,0.05 -0.02,11,1 -0.022 -0.002 0.011 0.019,74,0 0.031 0.003,48,0 0.01 -0.011 0.027,143,-0.15 0.008,53,0 0.017,144,-0.3 -0.005,40,-1 -0.015 0.01 0.022,0,0.85 0.005 0.043 -0.022 0.046,0,0.31 -0.014,25,0.48 -0.018 0.003 0.059,113,0 0.065,122,0 0.071 0.001 -0.004 -0.038,0,0.49 -0.049,97,0 -0.049,6,0 -0.05 -0.001,69,0 0.01 -0.012 -0.019,37,0 -0.022,24,0.52 -0.026 0.001 -0.002,149,5.13 -0.015 0.013 -0.029,95,0 -0.037,51,0 -0.038,110,0 -0.032,37,0 -0.04 -0.014,132,2.32 0.044 -0.023 -0.049 -0.009,115,3 -0.017,154,0 -0.021,150,0.5 -0.001 -0.023 -0.001,56,1 -0.011 0.009 0.013 -0.009,109,0 -0.028,46,0 -0.031,65,0 -0.032,127,0.75 -0.02 -0.042 -0.002,146,0 0.009 -0.013 -0.014,162,0.14 -0.003,158,0.08 0.01 -0.015 -0.023 0.022,56,7 0.043,145,0 0.077 -0.011,37,0 -0.019 0.011 -0.005,158,-0.35 0.012,35,0 0.02 -0.012 -0.016,6,0 -0.026 0.013 0.01,87,0 -0.042,138,2 -0.047,65,0 -0.048 -0.011 -0.028,101,0 -0.038,4,0 -0.04,65,1 -0.041 -0.003 -0.005,145,0 0.007 -0.012 0.009,147,0 0.026,28,0.25 0.001 0.03 -0.02 0.027,29,0.56 0.009,115,0 0.024,154,0 -0.014,127,0.8 0.005,136,2 -0.007,79,0.32 0.006,37,0 -0.012 0.022 -0.022 0.02,136,6 0.026 0.001,86,0 -0.01 0.014 -0.033,133,2 -0.038 0.006 0.038,2,2.98 0.045,95,0 0.019,59,0 0.03,37,0 -0.012 0.061 -0.029 0.064,46,0 0.069,59,0 0.075 -0.015 -0.001,159,1 0.009 -0.009 -0.007,109,0 0.013,40,0 -0.006,137,2 -0.008 0.001 0.028 -0.024 -0.007,24,0.64 -0.026,6,0 -0.029,50,0 -0.033,57,0 -0.034 -0.002 -0.008,76,0.5 -0.025 0.023,77,0.48 -0.008 0.037 0.013,150,0 0.022,101,0 0 0.026 -0.006 0.016,16,0 0,95,0 -0.011,128,0.55 0.012,152,1 -0.005 0.023 -0.017,20,0 -0.021 -0.001 0.014,84,0 0.019,121,0 0.023 -0.002 -0.008,93,0 -0.01 0 0.054,160,0.83 0.06 -0.001 0.05,113,0 0.055,132,6.39 0.067,10,0 0.071,142,0.82 0.031,26,0 0.039,78,0 0.044 0.011 0.002,36,1 0.01 -0.01 0.086,62,0 0.091,152,1 0.094 -0.016 -0.022 -0.027 0.009,5,0 0.019,127,0.5 0.037,138,4 0.043,36,0 0.051 0.001 -0.009 0.001,117,0 -0.012,161,0.43 -0.017 0.002 0.018,29,0.77 -0.001 0.022 -0.015,125,0 0.005,115,3 -0.008,111,0 -0.009 0 0.015 -0.024 -0.017,101,0 -0.028 0.013,118,0 0.023 -0.004,37,1 -0.01 0.005",
		"-0.001,129,5 0.024,157,0.37 -0.027,140,0 0.003,29,0.16 -0.018,108,0 -0.034,93,0 -0.044,97,0 -0.045,18,0 -0.046 0.002 -0.005,77,0 0.003 -0.009 0.004,2,0.68 0.054 -0.034,158,-0.13 -0.037 -0.005,24,0.07 -0.009 0.004 0.069,118,0 0.079 -0.013 0.037,134,3 0.046,110,0 0.055,59,0 0.058,32,0.49 0.07,16,0 0.076,66,0 0.082 0.02 0.002,2,1.8 -0.015 0.018 -0.023,81,0 -0.027 0.003 -0.013 -0.028 -0.03 -0.042,100,0 -0.045,40,0 -0.046,51,0 -0.047,116,0 -0.048,82,0 -0.049 -0.02,157,0.35 -0.028 0.016 0.029,135,2 0.034 0.001 0.012,133,1 0.031 -0.016 0.007,35,0 0.023,158,-0.37 0.038 -0.014 -0.019 0.042,41,0 -0.015 0.058 0.042,74,0 0.048,73,0 0.052,158,-0.44 0.056,160,0.67 0.048,39,0 0.055,154,0 0.029,61,0 0.033,125,1 0.044 -0.049 -0.045 0.079,56,2 0.092 0.069,24,0.57 0.021 0.079 -0.042,0,0.1 0.001 -0.042 0.097,16,0 0.099,79,0.5 0.1 -0.012 0.007,25,0.39 -0.013 0.019,158,-0.94 0.024 0,161,0.43 0.003 -0.003 -0.002,27,0 -0.039,89,0 -0.044 -0.005,137,1 0.006,143,0.39 -0.01 0.015 -0.013 0.019,129,2 0.033,59,0 0.046,1,0.78 0,132,3 0.009 -0.013 0.054,160,0.5 0.074 0.025 -0.029 -0.025 -0.023,110,0 -0.001,150,0 0.023,70,0.45 -0.011,89,0 0.009,29,0 0.02,165,0.59 -0.001 0.024 -0.005,144,-0.03 -0.016 0.007 -0.032 0.062,141,0.29 0.002 0.068 -0.029,82,0 -0.04 0.013,153,1 0.022,23,0 0.002 0.025 -0.009 -0.046 -0.024,28,0.67 0.012,132,5.13 0.031,153,1 0.053,103,0 0.065,140,0 0.078 0.001,78,10 0.023,24,0.73 0.002 0.026 -0.02 -0.022 -0.034 -0.029 -0.048,64,0 -0.049 0.002 -0.03,27,0 -0.039,164,0.25 -0.046,6,0 -0.047 -0.019,140,0 -0.003,93,0 -0.013 0.01 -0.021,146,0 -0.023,140,6 -0.024 0 0.002 -0.031,145,0 -0.021,109,0 -0.012,156,0 -0.017,10,0 -0.019,6,0 -0.025,0,0.69 -0.031,2,0.7 -0.01 -0.033 -0.014,46,1 -0.017 0.012 0.014,127,0.57 0.025,87,0 0.005 0.037 -0.014,142,1.69 -0.018 0.001 0.025 0.01,120,0.1 0.017,142,0.36 -0.019 0.025,124,0 0.039,157,0.37 0.005 0.046 -0.016,158,-0.6 0 -0.019 -0.014,71,0.5 -0.018 0.002 -0.039,6,0 -0.041,93,0 -0.044,82,1 -0.046 0.002 0.013 -0.001,132,8.94 -0.007 0.005 -0.039,132,11.63 -0.042,67,0 -0.042,150,0.5 -0.029,87,0.5 -0.031,6,0 -0.034,0,0.67 -0.038 -0.017 0.003,132,9.75 -0.013 0.02 0.013 -0.046 -0.009,55,1 0.01 -0.018 -0.011,120,0 0.004,80,0.07 0.013,157,0.63 -0.008,114,1 0 -0.01 0.025 -0.009,151,20 -0.016 0.007 -0.018,20,0 -0.021,26,0 -0.026 0.003 0,24,0.65 0.01 -0.01 -0.021,132,10.56 -0.03,109,0 -0.023,150,0.5 -0.017,45,0 -0.024,161,0.19 -0.03,132,9.46 -0.037,154,0 -0.039,108,0 -0.04 -0.01 -0.017,47,0 -0.017 -0.002 -0.014,115,1 -0.004,71,0.5 -0.011 0.021 -0.026,80,0.39 -0.032 -0.003 -0.007,107,0 -0.011,71,0.5 -0.019,122,0 -0.009 -0.037 0.026,104,0 0.032 -0.01 0.03 0.016,111,0 0.027,149,5.46 -0.006,96,0 -0.015,0,0.74 -0.021 0.003 0.011 0.034,134,1 0.001,30,0.85 -0.012 0.013 0.041,113,0 0.047 -0.002 -0.023,155,0 -0.03,68,0 -0.032 -0.003 0.009 -0.039,14,1 -0.04,18,0 -0.042 -0.009,26,0.33 -0.014,37,2 -0.02 0.004 0.008 -0.009,76,0.31 -0.015 0.006 -0.045,132,9.57 -0.047 -0.017,112,7.03 -0.027,33,0 -0.029 -0.004,80,0 -0.01 0.005 0.002,84,0 0.013,40,0 -0.003 0.02 -0.015 0.004,122,0 0.011,95,0 0.001,131,0 -0.008,127,0.89 0.004,121,0 0.015,151,2 -0.006,144,0.1 -0.015 0.009 0.028,140,1 0.034 0.004 -0.012,77,0 -0.024 0.004,3,1 0.017 -0.015 -0.026,112,12.87 -0.031 -0.002,150,0.6 0.012 -0.014 0.022,156,0 0.03,24,0.58 0.003,141,0.37 -0.003,165,0.61 0.007 -0.009 0.007,55,3 0.013 -0.004 0.038,137,7 0.044,37,0 0.01 0.051 0.004,0,0.76 -0.003 0.008 -0.018 0.026,147,0 0.035,0,0.51 0,142,2.75 -0.011,78,12 -0.017 0.002,151,1 -0.011 0.012 0.012,115,2 0.018,24,0.56 0 0.022 -0.007 0.047,73,0 0.052 -0.004,125,0 0.006 -0.01 -0.016,117,0 -0.021 0.006 -0.017,81,0.39 0.001,15,0 0.011,6,0 -0.001,151,4 -0.012,115,1 0.006 -0.02 0.014,93,0 0.022 -0.005 0.022 -0.014 -0.026,96,0 -0.03,143,0.52 -0.031 -0.002 0.001,141,0.42 -0.005,129,44 -0.014 0.008 0.006",
		"0.001,25,0.26 -0.032,108,0 -0.036,143,0.21 -0.041,50,0 -0.045,129,19 -0.047 -0.037,102,0 -0.038,45,0 -0.039,83,0 -0.039 -0.01,80,0 -0.018 0.003,2,1.78 0.007 -0.004 -0.005,155,0 -0.011 0.004,150,0 0.008 -0.004 0.014,130,0 -0.01 0.029 -0.032,156,0 -0.041,135,14 -0.042,46,0 -0.046 -0.029,3,1 -0.036 0.007,76,0.18 0.019,154,0 -0.011 0.037 -0.017 0.003,133,26 -0.011,54,0 -0.016 0.004 0.013,80,0.24 -0.011 0.023,127,0.35 0.027 0.002 -0.01,57,0 -0.024,84,0 -0.015,141,0.47 -0.023,144,0.21 -0.028,1,1.38 -0.034 -0.007 0.021 0.007,80,0 0.02,132,3.7 0.034 -0.013 -0.021 -0.039 0.029,140,0 0.053,7,0 -0.013 0.064 -0.018,30,0 -0.027 0.007 0.021,3,1 -0.008,143,0.36 -0.031,48,0 -0.035,135,29 -0.035 -0.003 0.005 0.016,166,0 0.036,77,0.64 -0.004,55,1 -0.012 0.006,144,0.45 -0.004 0.013 0.058 -0.013,109,0 0.009,81,0 0.02 -0.011 -0.026 0.048,15,0 0.061,151,1 0.065,95,0 0.013,64,0 0.022,99,1 0.026,80,0 0.033 -0.005 0 -0.012 0.075,160,0.67 0.078 0.001 0,127,0.67 0.01 -0.01 -0.009,96,1 -0.016,66,0 -0.02 -0.001,157,0.37 -0.004 0.003 0.01 0.01,138,1 0.03,145,0 0.066,127,0 0.084,156,0 0.087,54,0 0.09 0.002 -0.01 -0.008,158,-0.36 0.012 -0.015,158,0 -0.017 -0.002,144,-0.13 0.007 -0.009 -0.039 -0.033,143,0 -0.036,144,0.03 -0.039 -0.007,77,0 -0.01 0.001,141,0.37 -0.001 0.002 -0.005,3,1 -0.016 0.013 0.018,86,0 0.036,155,0 -0.02,80,0 -0.041,66,0 -0.043,33,0 -0.045,63,0 -0.045 -0.007 -0.016,127,0 0.01 -0.023,9,0 -0.028,77,0 -0.032 -0.003,46,0 -0.004 0 0.007 0.01,125,0 0.036 -0.024 0.005,164,0.92 -0.016,6,0 -0.022,128,0.63 -0.006,136,1 -0.022,51,0 -0.025 0.003 0.006,9,0 -0.001,123,0 -0.018 0.011 0.023,2,1.18 0.001 0.026 -0.028,18,0 -0.03,2,2.38 -0.033,108,0 -0.036 0.007 -0.011,74,1 -0.018 0.004 -0.003,99,2 0.006,79,0.48 0.02 -0.013 -0.012 0.015,101,0 -0.009,99,2 -0.019 0.008,162,0.04 -0.001 0.011 0.034,122,0 0.037 0.002 0.043,161,0.39 0.002,129,15 -0.023,145,0 -0.025 0 0.02,1,0.6 -0.012 0.029,90,0 0.036,29,0.88 0.039 0.006 -0.01 0.062,122,0 0.074,128,0.8 0.083,159,1 0.087 0.002 -0.008,142,2.12 -0.015 0.005 -0.021 0.051,39,0 0.056,25,0.47 0.017,135,1 0,84,0 0.005,3,1 -0.006,37,0 -0.022,20,0 -0.031 0.015 0.007,137,1 -0.001 0.019 0.018,31,0.26 -0.016,153,1 -0.032 0.026 0.025,46,0 0.034 0 -0.032,126,0 -0.033,20,0 -0.035 0.002 -0.006,1,0.9 -0.011 0.004 0.05,46,0 0.055,99,1 0.064,133,2 0.038,29,0.46 0.048 0.006 0.084,26,0 0.09 -0.008 0.001,81,0 0.01,85,0 0 0.021 -0.011,153,4 -0.001 -0.013 -0.002,134,4 0.011,132,2.32 0.033 -0.017 -0.017 0.071,154,0 0.047,88,1 0.055,79,0 0.067,159,1 0.07,102,0 0.079 -0.046 0.012,153,3 -0.013 0.022 -0.002,162,0 -0.021,166,0.34 -0.034 0.019 0.026,129,8 -0.011 0.03 -0.045 0.084,74,0 0.088,42,0 0.09,64,0 0.09,152,1 0.091 0.006 -0.014 -0.036 0.008,150,0 0.04,46,0 0.047 0.004,77,0.16 -0.006 0.011 -0.009,162,0 0.013,24,0.54 0 0.014 -0.02,18,0 -0.022 0.004 -0.034,22,0 -0.038,82,0 -0.042,160,0.67 -0.045,93,0 -0.048,134,2 -0.05 0.001 0.026 0.012,159,1 0.027 -0.013 0.029 0.038 -0.029,150,0 -0.005,87,0 -0.018,161,0.18 -0.025,17,0 -0.028,30,1.28 -0.034,28,0 -0.015,89,0 -0.028 0.027 -0.038,108,0 -0.039 -0.003 -0.012,155,0 -0.019,77,0 -0.028 0.001,132,9.32 -0.015 0.012 0.002,84,0 0.01,128,0.33 -0.009 0.018 -0.013 0.002,121,0.28 0.015,81,0 0.02,86,1 0.025 0.001 -0.001,74,0 0.007 -0.008 -0.014,120,0 -0.018 0.002 -0.001,88,1 -0.012,6,0 -0.017,156,0 -0.008,118,0 0.008,30,1.34 -0.008 0.019 -0.024 -0.028 0.01,81,0 0.024 -0.012 0.016,158,-0.73 0.04,73,0 0.005 0.045 -0.008,85,0 -0.019,160,0.5 -0.031 0.01,54,0 0.013 -0.001 0.023 0.018,73,0 0,152,1 -0.006,164,0.37 -0.025,17,0 -0.028 0.002 0.003,121,1 0.01,121,0 0.026,96,0 0.031 0.004 -0.011,22,0 -0.016 0.006 -0.017,127,0.28 -0.021 0 0.022,115,2 0.028,54,0 0.031 0.003 -0.001,133,14 0.007 -0.008 0.041,121,0 0.053,54,0 0.057,70,0.28 0.001 0.059,64,0 0.069 -0.015 0.006,75,0 0.015 -0.009 -0.005,77,0.35 -0.016,161,0.09 -0.021 0.002 0.014 -0.042,93,0 -0.045,106,0 -0.046,6,0 -0.047,100,0 -0.047,66,0 -0.047,82,1 -0.048 -0.016,54,0 -0.02 -0.003 -0.015,80,0 -0.018 0.002 -0.01,129,32 -0.016 0.006 -0.02,130,0 -0.027,121,0 -0.028 -0.001 -0.001,141,0.23 0.008 -0.008,69,0 0.003 -0.012 -0.011,143,0.02 -0.027 0.012,87,0 -0.019 0.032 -0.011,135,21 -0.019,156,0 -0.027,69,1 -0.031 0.007 0.014,78,16 -0.007 0.023 0.014,143,-0.23 -0.008,44,0 0.001,153,2 0 0.001 -0.011 0.028",
		"0,129,1 0.047,59,0 0.05,121,0 0.059,99,1 0.064,105,0 0.065,142,0.97 0.054,102,0 0.057,61,0 0.059,144,0.16 0.073,153,1 0.075 -0.01 0.049,25,0.54 0.026 0.056 -0.034 -0.043 0.089 -0.028 -0.045 -0.031,121,0.88 -0.045 -0.017,101,0 -0.038,136,1 0.004 -0.039,100,0 -0.046 0.032 0.064,161,0.14 0.003 0.069 -0.03,48,0 -0.04,24,0.79 -0.043 -0.002 0.034 -0.016,28,0.34 -0.032,77,0.66 -0.037,135,1 -0.032,157,0.53 -0.036,29,0.21 -0.04,94,0 -0.043,25,0.1 -0.048 -0.034,95,0 -0.041,102,0 -0.041 -0.002 -0.023,1,1.6 -0.036 0.019 0.005,57,0 -0.027,23,0 -0.034 0.017 0.047,160,0.67 0.055 -0.005 -0.016,92,0 -0.021,23,0 -0.024,46,1 -0.029,0,0.5 -0.038 -0.011 0.006,74,0 0.021 -0.018 0.01,140,0 0.023,129,2 0.025 0.002 -0.01,34,0.95 -0.013 0.002 0.018,3,1 -0.01 0.037 0.003,110,0 0.016,0,0.67 -0.005,153,3 0.007,126,0 0.011,3,1 0.019 -0.014 -0.01 -0.016,92,0 -0.019,124,0 -0.024 0.007 0.005 0.035,126,0 0.041,88,0 0.005,80,0.12 -0.014 0.016 0.052,18,0 0.055 -0.001 -0.004,77,0 -0.011 0.007 -0.037 -0.039,24,0.22 -0.047 -0.033,110,0 -0.029,146,0 -0.026,56,4 -0.014,145,0.16 -0.005,64,0 -0.001 -0.032 -0.033,69,1 -0.037 0.005 -0.032,0,0.79 -0.035,100,0 -0.036 0.001 -0.021,6,0 -0.026 0.004 -0.042 -0.048 0.007,156,0 -0.008,0,0.43 -0.036,100,0 -0.037,40,0 -0.041 -0.016,127,0.26 -0.002,79,0.29 -0.012,46,0 -0.014 0.001 0.012 -0.019,117,0 -0.022 0 -0.004 0.008,0,0.71 -0.014,144,0.36 -0.02,66,0 -0.024,154,0 -0.027,160,0.79 -0.028 -0.003 -0.007,78,0 0.01 -0.014 0.009 0.009,133,2 -0.01,34,0 -0.015 0.004 0.023 0.023,15,0 0.043,144,0 0.002,120,0 -0.009,41,0 -0.018 0.008 0.018 0.058,158,-0.06 0.061,23,0 0.064 0.006 0.006 -0.006,109,0 0.01,140,2 0.017,41,1 -0.005 0.034 -0.01,46,0 -0.016 0.006 -0.031 0.041,24,0.55 -0.002,22,0 -0.017,31,0.29 -0.03,27,0 -0.032,93,0 -0.034 -0.005,134,4 0.003 -0.009 -0.003 0.008,67,-1 0.026 -0.006,69,0 0.02 -0.024 0.046 0.074,98,0 0.081,162,0 0.083 0.006 -0.015 0.009,27,0.64 -0.01,135,2 0.004,54,0 0.015,51,0 0.01,38,0 0.006,9,0 0,40,0 -0.024,41,0 -0.031 -0.006 0.019,140,0 0.009 0.054 0.051,3,1 0.011,99,2 0.013 0.001 0.063 0.047,134,2 0.05 0.003 0.05,40,0 0.063 -0.009,24,0.61 -0.016 0.009 -0.025,25,0.61 -0.029,0,0.67 -0.039 -0.001,107,0 -0.009,3,1 -0.018,82,0 -0.028 0.009 0.01,149,5.52 -0.005 0.015 0.013,145,0.6 0.023 -0.006,161,0.18 0 -0.007 -0.004,23,0 -0.018,115,0 0.003,132,2 0.007 -0.002,75,0 0.005 -0.008 -0.027,117,0 -0.028 -0.002 0.03 -0.026,140,0 -0.008,127,0.23 0.022,69,0 0.029,2,0.6 -0.003 0.035,24,0.6 0.04 0.004 -0.008 -0.014,20,0 -0.024,6,0 -0.027,31,0.38 -0.006,29,0.29 0.008 -0.013 -0.028,68,0 -0.03 0.007 -0.001,123,0 -0.018 0.018 0.013,0,0.6 -0.003,165,0.77 -0.01,139,0 -0.015 0.003 0.005,136,2 -0.008 0.014 0.024,35,0 0.027 0 -0.033,11,0 -0.041,67,0 -0.042,66,0 -0.044,100,0 -0.044,51,0 -0.045 -0.008 0.003 -0.012,25,0.43 0.006 -0.021 0.003,150,0 0.015 -0.012 -0.007,4,0 -0.013,47,0 -0.015,28,0.48 0.003,29,0.15 -0.012 0.009 -0.024,160,0.5 -0.026 -0.004 0.007 0.016,28,0.55 0.025,77,0 -0.001 0.03 -0.007,123,0 -0.011 0.003 0.025,87,0 -0.037,82,0 -0.043,133,28 -0.045,50,0 -0.046 -0.009,164,0.55 0,96,0 -0.003 0.003 -0.012 -0.015,76,0.5 -0.019 0,38,0 0.015 -0.013 0.006,147,0 0.023,53,0 0.03,74,1 0.039 -0.003,77,0 -0.006 0.002 -0.008 -0.023 0.041,129,2 0.066,102,0 0.068,80,0 0.069,39,0 0.074,103,0 0.076,59,0 0.078 -0.026 -0.02 -0.023 -0.003,24,0.97 -0.014,161,0.63 -0.017 0.001 0.015 -0.024 0.015,96,0 -0.001,95,0 -0.014,135,1 0.015,150,0 0.024,153,2 0 0.031 -0.006,78,21 -0.016 0.012 -0.022,151,4 -0.03,137,1 -0.038 -0.017 0.008,81,0 0.019 -0.013 0.025,150,0 0.037,163,0.01 0.041,5,0 0.048 -0.006 0.005,122,0 0.013 -0.005 0.002,109,0 -0.019,106,0 -0.021 0.001 0.025,133,2 -0.004 0.033 0.032,34,0 0.052,101,0 0.059,71,0.5 0.061,103,0 0.064 -0.01 0.009,145,0 0.017 -0.007 -0.008,133,2 -0.019,142,0.79 -0.023 0 0.012 0.005,22,0 -0.001,140,0 -0.012,153,1 -0.029 0.031 0.033,99,1 0.047 -0.001 0.041",
		"0,162,0 0.017,129,1 0.045,74,0 0.05,113,0 0.053,134,2 0.045,39,0 0.052,142,1.74 0.047,62,0 0.05,130,0 0.057,104,0 0.06 -0.035 -0.048 -0.04 0.081 -0.04,48,0 -0.044 0.009,44,0 -0.01 0.021 0.07,36,1 0.085 0.046,165,0.95 0.018,142,0.89 0.05,106,0 0.061,36,2 0.069 0.018 -0.02 -0.017,125,0 -0.032,155,0 -0.039 0.014 0.038 0.071,165,0.96 0.007,100,0 -0.008,166,0.31 -0.018 0.01 0.023 0.078 -0.019,88,0 -0.043 0.05 -0.046 0.001,161,0.16 -0.022,165,0.32 -0.033,140,0 0.005,139,0 0.024,16,0 0.038,154,0 -0.013,132,2.32 0.013 -0.026 0.06,31,0.47 0.068 -0.012 -0.019,23,0 -0.027 0.006 -0.02,1,1.74 -0.031,66,0 -0.033 -0.005 0.006,75,0 0.024 -0.019 -0.044 -0.014,27,0 -0.026,19,0 -0.028,107,0 -0.019,35,0 -0.025,73,0 -0.031,48,0 -0.033 -0.004 0.004,41,0 -0.014 0.022 0.004,161,0.08 -0.017,118,0 -0.024 0.001 0.02,114,1 0.034 -0.017 -0.036,84,0 -0.04,97,0 -0.041,6,0 -0.044 -0.002 -0.004,82,0 0.005 -0.011 -0.008,132,3.32 0.037 -0.032 0.039 0.002,78,0 0.047,119,0 0.06,86,0 0.066,25,0.38 0.015,40,0 -0.014 0.03 0.072 -0.012 -0.003,141,0.33 -0.02 0.016,166,0.46 -0.008 0.026 -0.012,66,0 -0.019,93,0 -0.023,77,0.15 -0.029,0,0.7 -0.035 -0.019 -0.008,157,0.56 -0.018 0.007 0.017,143,0.02 -0.002,76,0.43 -0.013 0.013 0.029,36,0 0.001 0.033 0.039,77,0.25 0.043,55,3 0.053 -0.009 0.001 0.018,87,0 -0.036,92,0 -0.038,85,0 -0.042,95,0 -0.046,6,0 -0.047,13,0 -0.048 0 -0.007,134,8 -0.013 0.006 -0.023,118,0 -0.033,52,0 -0.036,33,0 -0.039 -0.005 0.004 -0.001,148,0 0.027,159,1 0.047 -0.014 -0.026 -0.003,112,0 -0.035 0.039,107,0 0.05,40,0 0.003 0.053 -0.01 0.006,164,0.66 0.023 -0.014,86,1 0.004 -0.019 0.033,39,0 0.038,110,0 0.04,154,0 0.013,80,0.54 0,122,0 -0.02,94,0 -0.028 0.051 0.021,119,0 0.031 -0.029 0.053,134,24 0.06,149,6.77 0.009 0.07 -0.005,37,0 -0.01 0.008 0.059,59,0 0.067,46,0 0.072,43,0 0.074 -0.026 0.004,20,0 -0.011 0.041 -0.039,166,0.2 -0.046 0.022 -0.037 -0.022,57,0 -0.031,86,0 -0.033,9,0 -0.038,69,0 -0.045 -0.003,56,2 -0.027 0.036 0.02 0,95,0 -0.013 0.015 0.038 -0.029,45,0 -0.032,40,0 -0.039,11,0 -0.041,20,0 -0.043,87,0.5 -0.044,18,0 -0.046,4,0 -0.046 -0.023,9,0 -0.026 0.002 -0.02,140,0 0,156,0 -0.01,82,0 -0.02 0.013 0.026 -0.031,51,0 -0.033,9,0 -0.035 0.001 0.002 -0.003,114,2 -0.021 0.013,128,0.97 0.023,15,0 0.03,136,2 -0.001 0.037 -0.009 -0.013 -0.025,29,0.06 -0.039 -0.016,161,0.32 -0.022,48,0 -0.026,134,33 -0.031,156,0 -0.035 -0.001 0.013,12,0 -0.001 0.021 -0.004,29,0.41 -0.025,29,0.31 -0.028 0 0.026,140,1 0.031 0 0.025,144,0.31 -0.007 0.034,158,-0.06 0.038 0 -0.021,37,0 -0.025,157,0.24 -0.034,26,0 -0.039 -0.007,135,8 -0.013,151,1 0.002 -0.017 0.009 -0.019,6,0 -0.03 -0.003,75,0 -0.01,20,0 -0.017,88,0 -0.023 0.002 0.005,159,2 0.031 -0.022 0.006,113,0 0.016,81,0 0.022 -0.006 -0.019 0.002,131,0 -0.008,0,0.67 -0.02,12,0 -0.023 0.001 0.007,107,0 0.017,77,0 -0.003,111,0 0.006 -0.01 0.026,140,2 0.036 -0.008 -0.012 0.018,20,0 0.023 -0.005 -0.006,86,0 0.009,139,0 0.033,159,1 0.069,166,0.04 0.078,166,0 0.083 -0.005 -0.002,161,0.28 -0.009,133,2 -0.011 0.001 0.01 -0.012,1,0.9 -0.027,70,0.5 -0.027,153,16 -0.029,77,0.64 -0.031 0.004 -0.002 -0.003 0.011,164,0.51 -0.016,46,0 -0.019 0 0.025,113,0 0.033,24,0.84 0.035 0.001 -0.012 -0.012,161,0.29 -0.016,132,10.14 -0.025,3,1 -0.032,6,0 -0.034,38,0.95 -0.035 0.003 0.001,136,2 0.007 -0.006 0.005,1,1.52 -0.009,114,1 0.01 -0.019 0.016,135,3 0.025 -0.009 0.001,0,0.69 -0.016,51,0 -0.018,82,0 -0.025 0.011 0.003 0.015,18,0 0.019,58,0 -0.005 0.025 -0.007,56,7 -0.008 0 0.024,151,1 -0.001 0.026,150,0 0.033 -0.002 -0.037,87,0 -0.041 -0.018,87,0.5 -0.023,150,0 -0.002,99,2 0.006,26,0 -0.003 0.011 -0.008,141,0.58 -0.011 0.001 -0.031 0.011 0.008,155,0 -0.018,15,0 0,150,0 0.011,128,0.75 0.026,17,0 0.03,24,0.73 0.006 0.034 0 -0.007,101,0 -0.011,5,0 -0.022 0.013 0.003,118,0 0.008 -0.004 -0.021 -0.031,66,0 -0.035 0.008 0.029,149,5.17 -0.01,0,0.47 -0.022 0.005,96,0 -0.012,1,0.7 -0.001 -0.013 0.017,153,3 0.024 -0.001,135,1 -0.003 0.002 0.04,84,0 0.045,0,0.4 0.001,138,1 0.009,162,0.2 0.016,159,4 0.018,162,0.12 -0.002 0.023 0.001 -0.008 -0.012 0.054,110,0 0.058,81,1 0.062,55,4 0.068 0.022,74,1 0.027 0.002 0.012,3,1 -0.002 0.018 -0.012 -0.006,45,1 -0.011,101,0 -0.012 0 0.006",
		"0,27,0.34 -0.025,0,0.79 -0.032,157,0.52 -0.039,29,0.04 -0.045 -0.031,96,0 -0.041,6,0 -0.043,67,0 -0.043 -0.001 -0.013,26,0.13 -0.023 0.006,115,1 0.02 -0.008,133,10 0.003 -0.013 -0.016,51,0 -0.02,28,0.2 -0.041 -0.002,68,0 -0.007,132,2 0.032,153,1 0.039 -0.016 -0.029,17,0 -0.034 -0.009 0.028,132,3.7 0.049,73,0 0.058 -0.002 -0.015 0.029,20,6.84 -0.014,56,14 -0.02 0.007 0.055 -0.006,143,0.57 -0.026,127,0.23 -0.004,122,0 0.017,54,1 0.023,5,0 0.029,93,0 0.035,121,0.27 0.044 -0.01 -0.005,28,0 -0.011 0.004 -0.007,166,0.29 -0.009 0.001 -0.011 -0.027,137,1 -0.03,88,0 -0.038 0.013 0.003,20,0 -0.011 0.014 -0.031,93,0 -0.034,75,0 -0.025,51,0 -0.028,67,0 -0.03,150,0.13 -0.009 -0.037 0.004 0.013,32,0.67 -0.009 0.024 -0.04,6,0 -0.042,47,0 -0.042,7,0 -0.014 -0.044 -0.004 -0.01,71,0.64 -0.014 0.004 -0.015,29,0 0.009,23,0 -0.009,141,0.59 -0.013 0,0,0.4 -0.009 0.007 0.027 -0.025,50,0 -0.029 0.007 0.049,35,0 0.055,162,0 0.058,86,0 0.063,0,0.75 0.068,99,1 0.07 -0.006 0.008,129,1 -0.016 0.024 -0.002,3,1 -0.009 0.008 0.014,76,0 -0.01 0.026,164,0.69 -0.001 0.03 -0.016,0,0.25 -0.02 0 0.001,139,4 0.013,140,1 0.025,152,1 0.031,129,2 0.064 0.005,144,0.09 -0.019,51,0 -0.023,90,0 -0.025,27,0 -0.03 -0.002 -0.001,15,0 -0.004 0.003 0.02 0.023,56,4 0.049,132,6.78 0.068 -0.001,95,0 -0.014 0.02 -0.006,11,0 -0.015,41,1 -0.023 0.01 0.015,114,4 -0.003 0.026 -0.014,40,0 -0.02,150,0 0.005,153,4 0.008,164,0.32 -0.009 0.018 -0.002 -0.025 0.015,35,0 0.018 0 -0.023,17,0 -0.031,77,0 -0.038,108,0 -0.041 -0.011,34,0 -0.024 0.013 -0.011,11,0 -0.017,87,0 -0.001,30,0.72 -0.013 0.015 -0.023,130,0 -0.025 -0.002 0.008,28,0.17 -0.009 0.019 0.022,151,1 0.037,120,0 0.042 -0.001 -0.014 -0.027,11,1 -0.031,16,0 -0.035,160,0.07 -0.007,78,27 -0.012,79,0 -0.017 0.002 0.005 -0.037 -0.014,107,0 -0.003,69,0 -0.02 0.012,76,0 -0.006,132,9.49 -0.01 0.002 0.021,128,0.61 0.024 0 -0.024,71,0.5 -0.026 0.001 -0.005,52,0 -0.012,2,1.9 -0.022,117,0 -0.025,115,0 0 -0.027 0.002 0.012,3,1 0.022 -0.007 0.022 0.022,110,0 0.028,155,0 -0.014,95,0 -0.026,131,0 -0.03,36,1 -0.017,100,0 -0.02,142,2.87 -0.025,17,0 -0.027,115,2 -0.02 -0.035 -0.004,12,0 -0.012 0.011 0.004,77,0.33 -0.005,114,4 0.004 -0.017 0.016,145,0 0.021 -0.002 0.026,81,0 0.002 0.031 -0.044,65,0 -0.044,0,0.32 -0.004,81,0.88 -0.015 0.011 -0.045,4,0 -0.046,126,0 -0.047 -0.007 -0.003 -0.002 -0.003,76,0.81 -0.01,132,9.15 -0.032,125,1 -0.034 -0.002 0.006,165,0.86 -0.009,41,1 0.01,99,2 0.011 0.001 -0.019,135,1 0.001 -0.024 0.017,99,3 0.02,127,0.5 0.026 -0.001 -0.005 0.02,40,0 -0.013 0.032,107,0 -0.005 0.041,130,1 0.044 0.004 0.016,165,0.97 -0.019,131,0 -0.029,4,0 -0.031,22,0 -0.032,132,8.05 -0.041 -0.016,6,0 -0.022 0.012 0.001,114,3 -0.001 0.003 0.005 0.024,141,0.85 0.025,76,0 0.037 -0.002,158,-0.31 0.006 -0.009 0.002 0.045,156,0 0.008,147,0 0.017,158,-0.05 0.037,81,0 0.045,29,0.19 0.004 0.049 -0.001,142,4.51 -0.001 0 -0.009,149,3.7 -0.022 0.006,122,0 0.016 -0.011 -0.018,152,1 0 -0.022 0.067,137,2 0.073,127,0 0.076 0.011,0,0.75 -0.002 0.016 0.007,149,6.52 -0.015 0.025 0.04,59,0 0.044,28,0.62 0.026,129,1 0.055,39,0 0.06,25,0.37 0.032,56,3 0.043,130,0 0.049 -0.015 -0.008,165,0.59 0.012 -0.02 0.066,54,0 0.069,50,0 0.071 -0.018 -0.018 -0.027,70,0 -0.028 -0.002 0.013,132,3.7 0.025,149,0 -0.041 0.032,86,0 0.041,40,-1 -0.026 0.046 -0.008,77,0 -0.024 0.031 -0.003,24,0.59 -0.018,129,38 -0.025,94,0 -0.026 0.013 -0.003,164,0.37 -0.014 0.006 0.02,40,0 -0.011,26,0 -0.02 0.018 0.033,147,0 0.041 -0.014 0.055,130,0 0.059,62,0 0.061,10,0 0.063,84,0 0.066,42,0 0.067 -0.038 -0.014,15,0 0.018 -0.026 -0.032,134,2 -0.037 -0.005,140,0 0.01 -0.016 -0.038 -0.037,127,0 -0.047 0.016,31,0.59 -0.003 0.021 -0.041,36,0 -0.051 0.029 -0.048,63,0 -0.049 -0.006",
		"0,28,0.13 -0.03,0,0.6 -0.043,132,10.14 -0.044,94,0 -0.046 -0.016,24,0.47 -0.039 0.035,129,4 0.047 -0.007,132,7.07 -0.009 0 -0.014,95,0 -0.019,5,0 -0.024 -0.003,1,0.48 -0.019 0.014,162,0.02 -0.002,138,1 0.002 -0.004 0.02 0,161,0.05 0.015 -0.008,132,12.06 -0.016,117,0 -0.02 0.002 0.01 -0.008,156,0 -0.018,129,2 0.022,116,0 -0.002,153,1 0.022,160,0.5 -0.013,31,0 -0.023 0.006,86,0 0.015 -0.01 0.042,125,0 -0.012 0.053 -0.035 0.062 -0.024,161,0.1 -0.033,71,0.5 -0.036,9,0 -0.037,116,0 -0.038,164,0.22 -0.042 -0.025,117,0 -0.03 0.005 0.006,128,0.7 -0.005 0.012 -0.017,127,0.48 0,24,0.27 -0.011,158,-0.09 -0.014 0 0.015 -0.023,30,0 -0.026 -0.006,24,0.16 -0.012 0.005 -0.016,145,0 0,74,0 -0.012,15,0 0,81,0 0.004 -0.004 -0.016 0.008,41,0 -0.01,25,0.5 -0.015 0.003 0.027 -0.027,82,0 -0.032 -0.009,2,1.45 -0.02 0.006,56,6 0.023 -0.015 -0.007,162,0.04 0.003,87,0.48 -0.012,56,0 -0.036 0.015,1,0.7 -0.014 0.025,159,1 0.036 -0.007 0.014,146,0 0.021,136,3 0.03,35,0 0.044 -0.01 0.001,140,1 0.022 -0.021 -0.021,135,4 -0.022 -0.002 -0.028,24,0.71 -0.031 0.002,132,9.32 -0.005 0.007 0.022,161,0.09 -0.024,94,0 -0.033,63,0 -0.033 -0.004 0.016,144,-0.08 -0.007,161,0.01 0.005 -0.012 0.026,142,0.12 0.037 -0.01 0.062,159,1 0.074,153,1 0.079 0.002,142,1.46 -0.008 0.012 -0.013,16,0 -0.019 0.009 0.014,163,0 0.019,99,1 0.036,59,0 0.04,39,0 0.045,121,0 0.05,129,2 0.059,61,0 0.06,101,0 0.064,86,0 0.067 -0.013 0.025,130,0 0.045 -0.047 -0.042 0.011,25,0.53 -0.01,87,0 -0.042,85,0 -0.045 0.003 0.007,37,0 -0.009 0.023 0.033,62,0 0.037,119,0 0.045 -0.008 -0.026 -0.029,4,0 -0.031,66,0 -0.039,85,0 -0.04,22,0 -0.041 -0.002 -0.003 0.05 0.007 -0.032,144,0.99 -0.035,134,1 0.039 -0.041,12,0 -0.044,151,1 -0.046,140,0 -0.048 -0.018 -0.014,143,0 -0.026 0.01 0.027 0.028 -0.042,38,0 -0.047,133,2 -0.048,153,1 -0.049 -0.004 -0.007,78,12 0.009 -0.016 0.021 -0.023,142,0.85 -0.035,6,0 -0.038,89,0 -0.04 -0.021,71,0.5 -0.029,11,0 -0.031 -0.003 0.019 -0.004,134,35 -0.019,50,0 -0.025 0.006,99,2 -0.005 0.013 0.021,55,4 0.031 -0.003,122,0 -0.011 0.008 -0.016,132,7.7 -0.04,156,0 -0.042,100,0 -0.044,101,0 -0.045,129,35 -0.045 -0.006 -0.012,88,0 -0.018 0.008 -0.001,149,1.58 -0.013 0.011 -0.014,153,1 -0.026 0.005,5,0 0.02,118,2 0.004,137,2 0.016 -0.01 0.024 -0.017 -0.007,150,0 0.007,141,0.41 -0.004,80,0 -0.018,9,0 -0.023,154,0 -0.027 0.005 0.012,37,0 0.02 -0.006 0.007,140,3 0.019,146,0 0.022 -0.008 -0.015,127,0.67 -0.022 0.011 0.015,1,1.48 0.005,3,1 -0.001,15,0 0.01 -0.01 0.032,33,0 0.035 0 0.032,64,0 0.035,166,0.75 0.04 0 -0.006 -0.021,130,0 -0.028,86,0 -0.014,48,0 -0.021,4,0 -0.023 0.002 0.013,99,2 -0.003 0.024 -0.035,6,0 -0.037,48,0 -0.04 -0.007 -0.013,133,15 0.003 -0.019 0.001,37,0 -0.023,154,0 -0.026,20,0 -0.028 -0.003 0.007 0.022,148,0 0.027,91,0 0.033 -0.012 -0.008,164,0.74 -0.009 -0.001 -0.029,6,0 -0.033,151,3 -0.038,150,0 -0.027,121,0.35 -0.016,144,0.02 -0.023,17,0 -0.026 -0.003,133,5 0.008,142,0.68 0.001 0.009 -0.012 -0.005,9,0 -0.012,162,0.1 0.003,93,0 0.007 -0.005 -0.02,152,1 -0.024 0.001 0.017,156,0 0.001 0.02 -0.035 -0.045 -0.02,132,10.01 -0.027,132,9.75 -0.033 0.015,134,12 0.024,37,0 -0.007 0.036 -0.01 -0.004,140,2 0.004,0,0.5 -0.008,48,0 -0.011,56,8 -0.013 -0.002,129,21 -0.011 0.008 0.003 0.012,146,0 0.017,122,0 0.026,136,1 0.002 0.031 -0.008 -0.009 -0.02,24,0.69 -0.022 0.001 -0.002,29,0.52 0.004,101,0 -0.005,52,0 -0.009,41,0 -0.017,54,0 -0.021 0.003 0.002,86,0 -0.007,122,0 -0.011 0.003 0.014 0.011 0.017,16,0 0.026,128,0.81 0.03 0.004,1,0.78 0.008 -0.004 -0.006 -0.017,115,2 -0.003,56,2 -0.011 0.007 -0.02",
		"0,24,0.26 -0.036,108,0 -0.039,87,0 -0.047 -0.033,3,1 -0.04,97,0 -0.041,4,0 -0.042,132,9.15 -0.043 -0.022,1,1.48 -0.026,152,1 -0.029,93,0 -0.03 -0.005 -0.007,123,0 -0.001 -0.009 0.001,11,0 -0.005,158,-0.19 -0.012 0.005 0.009 -0.017,28,0.16 -0.021 0,115,0 0.007 -0.007 -0.005,34,0.89 -0.018 0.005,99,1 0.019,132,3.46 0.029,132,2 0.032 0.001 -0.01 -0.018 -0.019,57,0 -0.031,0,0.75 -0.036,111,0 -0.039,117,0 -0.04,40,-1 -0.044 -0.023,29,0.28 -0.028 0.013 -0.005,141,0.63 -0.013 0.009 0.002,143,-0.34 -0.017 0.019,166,0.03 0.029 -0.009 -0.008,76,0.15 0.009,122,0 0.018,152,1 0.022,78,20 0.031 -0.009 -0.006 -0.01,29,0.08 -0.018 0.006 -0.027,158,-0.23 -0.003,80,0 0.005 -0.009 -0.029 0.027,162,0 0.036,96,0 -0.025 0.055,89,0 0.065 0.008,143,0.05 -0.012 0.026 -0.02 0,142,0.13 0.049,125,0 0.057 -0.011 -0.022,162,0.06 0.01,127,0.13 0.05 -0.026 -0.039 0.011,154,0 -0.003,155,0 -0.019,24,0.95 -0.024,128,0.85 -0.015,75,0 -0.025,123,0 -0.033,108,0 -0.037,46,0 -0.04,18,0 -0.041 0.008 -0.017,16,0 -0.018 0.004 0.009,134,4 0.034,118,0 0.041 -0.002 -0.017 -0.012,153,11 -0.016,50,0 -0.019,142,3.99 -0.021 0.007 0.003,118,0 -0.009 0.015 0.013,5,0 0.02,35,0 0.025 -0.007 -0.011 0.005,149,8.01 -0.025,6,0 -0.028,117,0 -0.035 0.007,54,0 0.017 -0.009 0.008 0.023,160,0.43 -0.001,80,0.25 -0.021,115,1 -0.004 -0.024 0.017,77,0.14 0 0.026 0.041,81,0.46 0.052,111,0 0.058 0 -0.007,17,0 -0.012 0.005 -0.032,100,0 -0.034,93,0 -0.039,116,0 -0.039,66,0 -0.04,77,0.75 -0.042 -0.015 -0.009,127,0 0.023 -0.026 0.021 -0.005,156,0 -0.014,6,0 -0.028,56,16 -0.03 -0.006 0.012,142,0.89 -0.006 0.018 0.011,76,0.54 -0.023,99,1 -0.032 0.007 0.043,162,0.01 0.046 0.001 0.021,76,0 0.039,159,1 0.044 0 -0.016 0.016,127,0.5 0.043,127,0.43 0.046,121,0 0.058,111,0 0.067,107,0 -0.016 0.074 -0.02 -0.015,140,1 -0.022 0.009 -0.012 -0.021,133,2 0.005,95,0 -0.014 0.017,156,0 -0.011 0.031 -0.026,20,2.06 -0.032,131,0 -0.034,93,0 -0.039 0.014 -0.001,70,0.5 0.011 -0.011 0.016,37,0 0 0.018 0.016,81,0 -0.017,133,2 -0.038,77,0 -0.044,93,0 -0.046,131,0 -0.047,153,1 -0.051 -0.021 0.008 -0.005,93,1 -0.018 0.017 -0.013,129,65 -0.017,26,0 -0.021,117,0 -0.023,45,0 -0.024 -0.003 -0.003,119,0 0.003 -0.008 0.004,99,2 -0.007,107,0 -0.01 0.001 0.015 0.015 0.006,143,-0.4 -0.027,82,1 -0.028,87,0 -0.032 -0.009,115,0 -0.013 0.001,141,0.3 0.004 -0.004 -0.002 0.014,87,0 -0.017,29,0 0.005,77,0 -0.008 0.01,80,0 0.016 -0.002 -0.024,55,3 -0.031,36,0 -0.034 -0.004 -0.001,77,0 -0.012 0.01 0.028,146,0 0.031,143,-0.03 0.017,0,0.75 -0.001 0.038 0.043 -0.008,56,8 -0.02 0.012 0.035,102,0 0.04,157,0.53 0.013,25,0.32 -0.019,153,1 0.003,101,0 0.009,61,0 0.014 -0.01 -0.007,158,-0.47 0.015 -0.02 -0.028,65,0 -0.035 0.011,157,0.32 -0.01 0.021 0.026,30,0.76 0.052,128,0.54 -0.01,162,0.01 0.005 -0.018 0.062,86,0 0.067 -0.009 0.003,55,1 0.017,115,0 0.023 0.003 -0.003,85,0 -0.01 0.023 0.053,38,0 0.031,45,0 0.015,41,0 -0.014,0,0.67 -0.024 0.006 0.02,161,0.14 -0.009 0.025 0.049,36,0 0.052,130,0 0.058 -0.014 -0.011 0.066,104,0 0.067,130,0 0.081,79,0 0.082 0.012 -0.04,129,3 -0.043 0 -0.015 -0.05 0.029,84,0 0.035,145,0 0.042,74,0 0.048,110,0 0.056,33,0 0.063,46,0 0.067,64,0 0.07,25,0.52 0.048 0.074 -0.039 -0.004,28,0.76 -0.011,134,1 -0.026 0.032 0.025,138,1 0.033 -0.006 0.026,69,0 0.032,132,1 0.009,36,0 0.037 -0.038 0.043,31,0.23 -0.01 0.052 -0.023,12,0 -0.033 0.024 -0.046 -0.013,150,0 0.019,64,0 0.028,0,0.27 -0.012,27,0.65 -0.023 0.011,158,-0.63 0.016 -0.003 0.04,23,0 0.046,139,2 0.056 0.002 -0.002,35,0 -0.016 0.017 -0.018,32,0.48 -0.022 0.002 -0.033,110,0 -0.005,139,0 0.014 -0.014,69,0 -0.027 0.014,135,2 0.025 -0.008 -0.044 -0.004,166,0 0.048,99,1 0.055,86,0 0.068,35,0 0.07,152,1 0.073 -0.01 0.011,76,0.5 0.015 -0.001 -0.028 -0.021 -0.029,40,0 -0.038,101,0 -0.04,100,0 -0.04,10,0 -0.041 0 -0.004 0.006,80,0.03 -0.004 0.012 -0.012,132,9.15 -0.025,30,0.82 -0.003,158,-0.39 0.009,99,1 0.018 -0.008 -0.014 -0.029,149,6.11 -0.034,33,0 -0.037 0.004 -0.002,107,0 0.011 -0.01 0.007,0,0.67 -0.01,76,0.32 -0.018 0.002,119,0 0.008 -0.007 0.031,125,0 0 0.038 -0.033,44,1 -0.044 -0.017,23,0 -0.026,57,0 -0.03,51,0 -0.036,118,0 -0.04,9,0 -0.042 -0.009,25,0.35 -0.019 0.011 0,150,0 0.011 -0.01 -0.002,0,0.33 -0.024 0.023,37,0 0.028 -0.002 0.006,157,0.51 -0.013 0.019 0.017,40,-1 -0.018 0.045",
		"0,24,0.25 -0.037,143,-0.12 -0.042,4,0 -0.043,108,0 -0.044,25,0.19 -0.045,6,0 -0.046 -0.017,158,-0.22 -0.001 -0.019,87,0 -0.021 -0.003,164,0.14 -0.011 0.008 -0.032,63,0 -0.033 -0.001 -0.023,132,6.95 0.009,145,0 0.034,141,0.03 0.037 0.001 -0.024 -0.036 -0.008,116,0 -0.017,50,0 -0.025,40,0 -0.029 0.003 0.004,161,0.02 -0.01 0.013,163,0 0.019 -0.005 0.027 -0.02,162,0.01 0.009,56,4 0.035,16,0 0.05,129,3 0.067 -0.027 -0.03 -0.024,28,0.14 -0.034,57,0 -0.035,3,1 -0.037 -0.004,154,0 -0.008 0.004 -0.003 -0.004,132,1 0.027 -0.016,111,0 -0.018,141,0.43 0,24,0.17 0.004 -0.005 -0.023 0.002 -0.041 0.011,162,0 0.023,137,2 0.031,121,0 0.034,102,0 0.036,99,1 0.041,39,0 0.046,59,0 0.05,86,0 0.053,130,0 0.056 -0.045 -0.008,107,0 0.009 -0.038 -0.042,41,0 0.022 -0.048 -0.031,133,1 0.004,95,0 -0.03 0.049 -0.036,57,0 -0.042,12,0 -0.045 0.024 0.036 -0.012,0,0.75 -0.023,109,0 -0.012,82,0 -0.018,10,0 -0.021 0.02 0.014,27,0 -0.004 0.026 -0.037,166,0.79 -0.04,131,0 -0.042 0.005 0.008 0.01,80,0.56 -0.01,133,2 -0.027,152,1 -0.03 0 0.014,77,0 -0.008 0.035 0.049,150,0 0.054 0.006,32,0.58 -0.003 0.01 -0.047 -0.023,36,2 -0.011,132,2.58 0.009,143,-0.04 0.028,114,3 -0.002,26,0.48 0.016,100,0 -0.011 0.029 -0.019 0.05 -0.01,0,0.37 0.013 -0.017 -0.023,9,0 -0.028,67,-1 -0.003,145,0 0.004 -0.008 -0.03,93,0 -0.032,101,0 -0.036 -0.009 0.004 0.014,133,5 0.02 -0.002 -0.039,55,4 -0.043 -0.002,2,1.95 -0.01 0.01 -0.014,93,0 -0.017,95,0 -0.024,108,0 -0.031,127,0.69 -0.009,28,0 0.006,87,0.5 -0.004,139,4 -0.019 0.012 0.027 -0.016,6,0 -0.024,135,3 0.003 -0.033 0.018,142,0.52 -0.01 0.027 -0.04,87,0 -0.044,160,0.67 -0.045 -0.007,30,0.68 0.003 -0.011 -0.026,97,0 -0.033,133,47 -0.035 -0.01 0.016,157,0.43 -0.009 0.024 0.023,149,3.46 -0.021,41,0 -0.025 -0.001,73,0 0.007 -0.009 0.038,128,0.97 0.053,137,11 0.058 0,138,9 -0.009 0.009 -0.022 0.007,132,3.91 0.028,0,0.28 -0.031 0.046,159,1 0.053,127,0 0.021,23,0 0.027 -0.009 0.063 -0.015 -0.014,146,0 0.001,119,0 0.011,30,0 -0.012 0.019,124,0 0.025 -0.008 -0.012,99,2 -0.02 0.008 -0.031,118,0 -0.005,28,0.54 -0.01 0.006 -0.034 0.016,148,0 0.023,149,7.44 -0.011,101,0 -0.019,9,0 -0.025 0.009 0.007,27,0 -0.004 0.013 0.048,139,1 0.058 0.01,144,-0.17 -0.011 0.019,86,1 -0.005 0.029 -0.02 -0.016,45,0 -0.02,86,0 -0.008,160,0.75 -0.016,155,0 -0.029,9,0 -0.032,80,0.11 -0.04,3,2 -0.041 -0.003 -0.019,17,0 -0.024,69,1 -0.025 0.004 0.003,55,4 0.01 -0.008 0,95,0 -0.01,115,2 -0.003,15,0 -0.013 0.008 -0.012 0.016,132,10.24 -0.005 0.023 -0.004,160,0.71 -0.017,3,2 -0.021,142,2.17 -0.03,6,0 -0.032 0.006 -0.002,131,0 -0.005 0.01 0.021,27,0 -0.001 0.025,2,3.99 0.035 -0.005 0.036,143,0.13 -0.015,140,0 -0.02,77,0 -0.023 0.001 0.003 0.052,93,0 0.056,141,0.98 0.011 0.062 -0.002 0.014,158,-0.02 0.035,99,1 0.055,163,0 0.062,80,0 0.067,159,1 0.071 -0.009 -0.005,88,0 0.005 -0.011 -0.016 -0.001,118,0 -0.01,153,8 -0.015,134,12 -0.016 0 0.007,139,0 0.012 -0.004 0.01,24,0.4 -0.007,30,0.94 0.001 -0.01 0.016,122,0.3 0.024 -0.01 -0.028,106,0 -0.032,6,0 -0.034,38,0 -0.035 -0.002 0.005 0.004,34,0.66 0.012 -0.008 -0.031,6,0 -0.035,0,0.43 -0.044 -0.027,16,0 -0.032,162,0.02 -0.012,68,1 -0.016,151,3 -0.022 0.005 0.006,165,0.82 0.013 -0.006 -0.035,48,0 -0.037,20,6.84 -0.038 -0.006 -0.016,140,1 0 -0.025 -0.015,143,0.22 -0.02,77,0.39 -0.025,11,0 -0.029 0.007 -0.003,140,1 0.01 -0.014 0.012,26,0 0.025,150,0.2 0.036 -0.005 -0.01 0.003,123,0 -0.011,41,0 -0.019,134,93 -0.026 0.004,142,1.95 -0.009,134,152 -0.011 0.001 0.017 0.009,109,0 0.02,137,3 0.003 0.022 -0.011 0.016,0,0.5 -0.011,145,0 0,135,5 -0.007 0.006,163,0 0.017 -0.01 -0.017 0.024,54,0 0.035,81,0 0.04 0.007,162,0.03 0.012 -0.003 0.003,161,0.04 -0.009 0.009,158,-0.54 -0.006 0.015 0.012,88,0 -0.011,145,0 0.001,150,0 0.012,0,0.75 0.001,140,0 0.013,117,0 0.023,141,0.86 0.03 -0.004 -0.015 -0.011,26,0 -0.021 0.009,159,4 -0.005 0.016 0.022,67,0 0.026,48,0 0.034 -0.004,29,0.19 0.001 -0.006 -0.005 -0.028 -0.028 0.036,145,0 0.046,86,0 0.052,36,0 0.055,17,0 0.058 -0.006 0.002,142,1.22 -0.006 0.008 -0.011 0.011,146,0 0.022,165,0.79 0.003,147,0 0.011,88,1 0.015 -0.003 -0.01 0.028,28,0.76 0.033 0.001,166,0.34 0.004 -0.003 -0.02",
		"0,31,0.4 -0.023,149,7.23 -0.038,40,0 -0.042,87,0.5 -0.042,20,0 -0.044 -0.027,24,0.23 -0.033,36,0 -0.034,27,0 -0.036 -0.008,78,24 -0.013 0.005 -0.004 -0.014,0,0.08 -0.026 -0.003,7,0 -0.018 0.006,46,0 0.014,143,-0.14 -0.007 0.025 -0.013 -0.001,157,0.5 -0.009,71,0.5 0.001 -0.012 0.011 -0.017,56,3 0.013,87,0 -0.017 0.024,115,0 0.038,129,5 0.046 -0.009 -0.013 -0.024,6,0 -0.025,144,0.34 -0.028,4,0 -0.03,16,0 -0.03,29,0.27 -0.032 -0.007,95,0 -0.018 0.01 -0.003 0,0,0.91 0.015 -0.013 -0.001,96,0 -0.008,165,0.93 -0.012 0.003 0.007 0.007,160,0.35 -0.006 0.014 -0.016,0,0.87 -0.023,24,0.29 -0.036,57,0 -0.038,28,0 -0.044 -0.027,129,5 -0.009,115,0 0.011,3,1 -0.007,46,0 -0.023 0.022 0.033,32,0.47 0.04 -0.005 -0.035,50,1 -0.037 0 -0.037,10,1 -0.037 -0.001 -0.007,144,-0.04 -0.03,93,0 -0.035 0.003,31,0.09 -0.005 0.009 0.008,25,0.18 -0.017,35,0.88 -0.027 0.006,129,2 0.02 -0.013 0.032,27,0 0.045,81,0 0.05,132,2 0.054 0.001 0.004 -0.015 -0.004,54,0 0.004,14,0 0.006,84,0 0.01,141,0.54 0.025,0,0.3 -0.019,27,0.16 -0.03 0.005 0.036,109,0 0.044 0.001 0,160,0.78 -0.005,48,0 -0.011 0.035 0.032,1,0.3 -0.004 0.038 -0.026,55,1 -0.004,139,1 0.007,154,0 0.011 -0.003 -0.013 -0.029,11,0 -0.031,141,0.98 -0.032 -0.003 -0.001 -0.027 -0.025,23,0 -0.03,135,20 -0.031,73,0 -0.033,9,0 -0.035,102,0 -0.036 -0.004 -0.009,74,0 -0.018 0.004 -0.008,71,0.5 0.002,79,0 -0.009 0.011 -0.013 -0.004,87,0 0.003 -0.009 0.009,50,0 0.013,40,0 0,118,0 -0.014 0.017 0.022 -0.005 0.022,108,0 0.009,129,2 0.046,101,0 0.05,61,0 0.055,62,0 0.057,161,0.17 0.072 0.028,142,0.53 0.002 0.044 -0.01 -0.016 -0.006,34,2 0.002 -0.011 -0.017,25,0 -0.032,94,0 -0.034,117,0 -0.036 -0.005,134,10 -0.008 0.003 0.002 -0.01,153,1 -0.021,132,8.16 -0.027,51,0 -0.029 0.002 -0.006,96,0 -0.012,135,15 -0.017 0.004 0.012 -0.001,164,0.34 -0.012,29,0.23 -0.017,29,0.03 0.007 -0.025 0.008,99,2 -0.009 0.017 0.012,54,3 0.018,113,0 0.024 -0.01 -0.013 0.069 0.017,156,0 0.003,86,0 0.019,121,0 0.031,154,0 0.018,122,0 -0.019,166,0 -0.045,46,0 -0.047 0.003 -0.009,129,26 -0.022,132,8.83 -0.037,108,0 -0.039 0.005 0.004,132,9.79 -0.011 0.016 0.015,142,1.54 -0.012,109,0 -0.004 -0.019 0.027,54,0 0.04 -0.003 0.046,54,0 0.05,93,0 0.051,130,0 0.06,101,0 0.068 0.037 -0.037 -0.008 -0.016,15,0 0.011,101,0 0.016,0,0.67 0 0.018 -0.004 -0.029 0.046,110,0 0.051,146,0 0.055,42,0 0.056,39,0 0.063,152,1 0.067 0.002 -0.025,95,0 -0.03 0.005 -0.028 -0.016,109,0 -0.023,132,9.79 -0.026 -0.002 0.004,41,1 -0.005 0.01 -0.037 -0.025,100,0 -0.029,123,0 -0.037,101,0 -0.04,6,0 -0.041,126,0 -0.043,77,0 -0.045 -0.014 -0.001,134,4 0.011 -0.011 -0.008,111,0 0.004 -0.013 0.024,159,1 0.033 -0.007 -0.007,153,2 -0.024,73,0 -0.029,161,0.44 -0.032 -0.001 0.006 0.002,129,16 -0.028 0.017,14,0 0.021,54,2 0.026 -0.001 -0.012 0.043,81,0.56 -0.006 0.051 -0.028,130,0 -0.032,6,0 -0.034,9,0 -0.036,127,0 0.001,25,0.45 -0.023 0.024,135,2 0.031,125,0 0.003 0.032 -0.008 -0.038,92,0 -0.039,127,0.75 -0.024,132,8.37 -0.036 -0.018 -0.044,113,0 -0.045 -0.002 -0.006,22,0 -0.016,108,0 -0.023 0.014 0.015,147,0 0.027 -0.011 -0.006,92,0 -0.012,143,0.26 -0.018,68,0 -0.02,80,0.8 -0.023 0.004 0.002 0.01,150,0 0.02 -0.007 0.018 -0.003,80,0 -0.023,111,0 -0.028 0.003 0.01,115,2 0.028,128,0.88 0.035 0.002,157,0.54 0.007 -0.005 -0.009,76,0.7 -0.016,66,0 -0.024,22,0 -0.026 -0.001 0.013 0.012 -0.004,132,9.75 -0.035,85,0 -0.037 0 0.02,54,1 0.032,110,0 0.036 -0.01 -0.008,71,0.5 -0.018 0.008,44,1 0.018 -0.011 0.04,39,0 0.045,87,0 -0.026,157,0.51 -0.036 -0.015,71,0.5 -0.03,6,0 -0.035 0.014 0.019,95,0 -0.019 0.037,123,0 0.042 -0.003 0.052,104,0 0.055,62,0 0.056,154,0 0.033,115,0 -0.019,78,9 -0.032,137,1 -0.037 0.004 0.013,76,0.08 -0.006 0.02 0.041,113,0 0.046,54,0 0.049 -0.002 -0.031 0.067,46,0 0.07,43,0 0.07 -0.018 -0.006,29,0.64 -0.026,68,0 -0.032 0.008 0.03 -0.035 -0.039 -0.029,93,0 -0.035 0.03",
		"-0.001,162,0.03 0.012,88,0 -0.015,116,0 -0.019,81,0 -0.012,161,0.49 -0.019,0,0.72 -0.033,82,0 -0.035,128,0.82 -0.019,34,0 -0.007,143,0 -0.022 0.018 -0.027,50,0 -0.03 -0.003 -0.041 -0.018,37,0 -0.029,70,0.5 -0.03,114,6 -0.032 -0.003 -0.004,67,-1 0.004 -0.009 0.004,55,5 0.01,165,0.76 -0.011 0.017 -0.008,151,2 -0.013 0.004 -0.004,95,0 -0.012,127,0.58 0.019,108,0 -0.009,11,0 -0.017 0.012 0.05,86,1 0.056 0 -0.033,17,0 -0.035,77,0 -0.039 -0.021 -0.013,75,0 0.007 -0.023 0.02,143,-0.03 -0.011,143,-0.35 -0.024 0,40,0 -0.01 0.017 0.041,90,0 0.055,122,0 0.058 0 -0.015,41,0 -0.018 0 0.039,165,0.99 -0.021 0.05,156,0 0.001,134,25 0.01,115,2 -0.005,150,0 0.007 -0.012 0.021,135,2 0 0.026 -0.014,77,0 -0.015 -0.001 0.064 -0.032,101,0 -0.039,71,0.5 -0.042,81,0.26 0,1,1.8 -0.009,164,0.33 0.001 -0.012 0.012 -0.043,100,0 -0.045,68,0 -0.046 -0.01,37,0 -0.014 0.003 0.017,29,0.34 0.001 0.019 -0.007,115,1 0.019,137,2 0.022 0 -0.018,4,0 -0.02 -0.002 -0.001,161,0.21 -0.017,33,0 -0.005,30,0.7 -0.018 0.004,101,1 0.021,162,0.01 0.023 0.001 -0.013,132,9.15 -0.022 0.004 -0.032 0.033,132,8.09 0.047,115,2 0.06 -0.01 0,151,1 -0.008 0.007,26,0 -0.003 0.012 0.06,3,2 0.064 -0.003 0.022,40,-1 -0.027,0,0.28 -0.045 -0.003,150,0 0.014,82,0 -0.012,66,0 0.005,68,1 -0.002,35,0.88 -0.014,77,0.53 -0.02 0.009 0.02,29,0.17 -0.003 0.031 0.026 -0.036 0.064 -0.033,82,0 -0.036 0.004,27,0 -0.009 0.013 0.029,129,2 0.044,102,0 0.046,130,0 0.048,62,0 0.05,63,0 0.051,61,0 0.053,86,0 0.056 -0.006 -0.042 -0.04 -0.042 -0.046 -0.047 -0.006,110,0 0.001,30,1.08 -0.008,0,0.5 -0.031,108,0 -0.032,68,0 -0.037,66,0 -0.04 -0.012 0.002,24,0.56 -0.013 0.017 0.004 0.01,34,2 0.015,34,0 0.027,54,0 0.035 0 0.001,84,0 0.006 -0.027 -0.02,22,0 -0.028,81,0.42 -0.035 0.002 0.018 0.023,33,0 0.028,146,0 0.031,165,0.82 -0.001,166,0.12 -0.019 0.017 0.04,59,0 0.042 -0.014 -0.017,150,0.83 -0.001 -0.019 -0.004,36,0 0.011,128,0.8 0.018,11,0 0.024 -0.005 -0.002,3,1 0.008 -0.013 -0.022,151,1 -0.03 0.009 -0.045 -0.028,45,0 -0.031,31,0.26 -0.041,157,0.28 -0.043,6,0 -0.044 -0.013,20,0 -0.019,130,0 -0.023 0.002 0.002,165,0.33 -0.009 0.01,26,0 -0.003 0.014 -0.033,12,0 -0.034,28,0.18 -0.039 -0.019,66,0 -0.021,89,0 -0.025,153,18 -0.026,132,10.01 -0.03 -0.008 0.004 0.005,115,0 -0.011 0.016 0.004,29,0.28 -0.011 0.015 -0.008,95,0 -0.016,17,0 -0.019 0.001 0.008 -0.02,66,0 -0.025,6,0 -0.029,141,0.65 -0.036,94,0 -0.037,129,6 -0.045 -0.032,87,0 -0.041 -0.023,143,-0.11 -0.028 -0.012 -0.01,126,0 -0.017,162,0.1 0 -0.019 0.009 -0.016,156,0 -0.022,135,1 -0.002,1,0.78 -0.027,1,0.6 -0.033 -0.002 0.019,121,0.56 0.024 -0.012 -0.03,92,0 -0.032,18,0 -0.034 0.004 -0.008,77,0 -0.012 0.006 0.014,88,0 -0.011,164,0.54 -0.018 0.007,144,0.58 -0.001 0.009 0.024,126,0 0.03,28,0.15 -0.012 0.038 -0.014 0.01,133,5 0.023,31,0.62 0.029,84,0 0.035 -0.007 -0.007,125,0 -0.009 0.001 0.001,151,2 0.014,0,0.5 -0.016 0.023,114,2 -0.01 0.03,70,0.5 0.036 -0.006 -0.016,35,0 -0.019 0.003 0.027,132,7.47 0.046,74,0 0.054,34,0.64 -0.004,0,0.63 -0.01 0.006 0.059 -0.016 -0.009,151,8 -0.018,3,1 -0.021,51,0 -0.024 0.003 0.002 0.012,15,0 0.018,32,0.67 0.001 0.02 -0.004,118,1 0.004 -0.008 0.011,143,0.16 -0.007,150,0 0.007,3,1 -0.011,71,0.5 -0.016,6,0 -0.02,156,0 -0.024,4,0 -0.027,162,0.04 0 -0.029 -0.001 0.006 0.004,132,9.43 -0.009 0.014 0.01,164,0.58 -0.003 0.016 0.032,121,0 0.038,77,0.25 0.041 0.002 0.004,123,0 -0.005 0.01 -0.024 0.036,129,2 0.053,69,0 0.056 -0.002 0.011,145,0.31 0.019,35,0 0.025,134,2 0.027,5,0 0.03 0.003 0.004 -0.007 -0.011,29,0.17 0.004 -0.015",
		"0,137,2 0.011,32,0.24 -0.027,108,0 -0.033,19,0 -0.038,50,0 -0.044 -0.025,132,2.32 0,68,0 -0.015,158,-0.21 0.021,16,0 0.025 0 -0.022,97,0 -0.03,111,0 -0.039 0.009 0.024 0.051 -0.039 0.053 0.028,163,0 0.039,129,3 0.056 -0.021 -0.021 0.017,115,1 0.023,54,0 0.028,29,0.31 0,156,0 -0.013,133,2 -0.025,124,0 -0.026,97,0 -0.031,132,8.94 -0.036 -0.008 0.006,24,0.5 -0.004 0.022 0.007 0.012,138,1 0.022,34,1.26 0.032,136,2 0.041 0.007 0.003,80,0.05 -0.017 0.024 -0.018,158,-0.25 -0.022,28,0 -0.024 -0.004 0.002,0,0.41 -0.011 0.014 0.019,157,0.81 0.006,157,0.66 -0.001,59,0 0.006,3,2 0 0.034 -0.035 0.04,0,0.23 0.002 0.043,134,2 0.046 0.006 0.061 0.034,88,0 -0.018,80,0 -0.034,66,0 -0.039,129,5 -0.043,114,1 -0.047 -0.021 0.004,37,0 -0.01 0.013 0.037 0.03,150,0 0.046,138,1 0.05,16,0 0.055 -0.002 -0.006 -0.022,46,0 -0.024 0 0.04,133,2 0.032,160,0.67 0.019,48,0 0.01,25,0.54 -0.015 0.021 0.061,153,1 0.062 0 0.063,99,1 0.066,69,0 0.07 -0.002 -0.011,30,1.78 -0.019 0.007 0.061,69,0 0.067,16,0 0.068,84,0 0.069 0.003 0.005,27,0 0.02 -0.017 0.001,156,0 -0.018,142,0.6 0.002 -0.027 0.03,71,0.62 -0.001 0.044 -0.015,86,0 -0.009,157,0.51 -0.022,0,0.4 -0.037,73,0 -0.04 0.007 -0.005,122,0 0.002,156,0 -0.011,71,0.5 -0.015 0.014 0.021,134,1 0.029 0.003 -0.027 0.006,23,0 -0.001,118,0 -0.018,57,0 -0.023,74,0 -0.035 0.01 0.02,144,0.39 0.001 0.022 0.028,150,0.5 0.036,24,0.58 0.001 0.043 -0.009,45,0 -0.016 0.009 0.044,99,1 0.047 0 -0.039 -0.015,108,0 -0.022,0,0.67 -0.035,88,0 -0.039 0.031,24,0.36 -0.001 0.036 -0.005,113,0 0.008,129,1 0.05,0,0.75 0.003,95,0 -0.008 0.011 0.054 -0.011,137,1 -0.02,6,0 -0.025,9,0 -0.029 0.005 0.004,79,0 -0.009 0.013 0.002,91,0 0.012,81,0 0.019 -0.006 -0.022 -0.021,78,19 -0.025,66,0 -0.03,69,0 -0.034,91,1 -0.037 -0.01 0.008,164,0.51 -0.009 0.017 0.019 -0.007,101,0 -0.015 0.004,55,3 -0.011 0.016 0.027,40,-1 -0.027 0.042,145,0.55 0.055,44,1 0,140,0 0.004 -0.004 0.061,150,0 0.064 0.003 -0.014,118,0 0.004 -0.019 -0.027,157,0.31 -0.041,45,0 -0.041,4,0 -0.042 -0.012,150,0.5 0.002,24,0.22 -0.011,11,0 -0.017 0.005 0.018 -0.023 -0.002,0,0.8 -0.01 0.008 -0.019,150,0 0.003,0,0.63 -0.016,160,0.55 -0.025,81,0.95 -0.026,87,0 -0.036 -0.013,157,0.42 -0.025,55,4 -0.03 0.005 -0.005,38,0 -0.011,137,4 -0.018 -0.002 0.017,3,2 0.021 -0.001 -0.001,34,0.5 -0.012,162,0 -0.001 -0.013 0.012,28,0.17 -0.003 0.018 0.007,15,0 0.019,115,0 -0.005,161,0.27 0.003,0,0.02 -0.009 0.011 -0.011 0.026,122,0 0.038,81,0 0.043,12,0 0.046 0.007 0.001,17,0 0.006 -0.005 -0.01,115,3 -0.016 0.005 -0.019,136,2 -0.023 -0.002,101,0 0.007 -0.01 0.02,135,7 0.034,136,1 -0.007,25,0.43 0.004,133,3 -0.007 0.011,151,2 -0.004 0.017 -0.014,144,-0.04 0.001 -0.017 0.041,53,0 0.046,84,0 0.05,147,0 0.052,64,0 0.054 -0.001 -0.004 0.007,69,0 -0.012 0.023 -0.014 0.003,87,0 -0.009,6,0 -0.018,84,0 -0.023,82,1 -0.026,28,0 -0.005 -0.029 0.006 0.002,16,0 -0.013 0.018 0.009,82,0 -0.006,74,1 -0.018,55,5 -0.02 0.001 0.016 0.029 0.019,28,0.76 0.029,122,0 0.036,52,0 0.045,128,0.9 0.051 -0.002 -0.008 -0.001,95,0 0.004,54,0 0.014 -0.009 -0.007 -0.014,9,0 -0.018 0.003 -0.032,162,0 -0.026,92,0 -0.032,87,0 -0.04,94,0 -0.04,65,0 -0.043,6,0 -0.044 -0.011,138,13 -0.017 0.005 -0.006,6,0 -0.02,82,0 -0.023 0 0.017 -0.001 -0.014,97,0 -0.017,130,0 -0.026 0.013,45,0 0.022,72,0 0.031 -0.012 -0.011,131,0 -0.013 0 0.012,109,0 -0.011 0.023 0.013,112,7.23 0.029,149,0 -0.024 0.053,151,1 0.06 0 -0.018,157,0.61 -0.023 -0.002,146,0.17 -0.008 0.005 -0.036,11,0 -0.039,142,1.62 -0.044 -0.03,150,0.5 -0.016,124,0 -0.017,129,28 -0.024,93,0 -0.026 -0.003 -0.003,135,2 0.009 -0.01 0.002 -0.034,66,0 -0.035,65,0 -0.036,48,0 -0.039 -0.012 -0.009,142,2.1 -0.013 0 0.001 -0.02,134,68 -0.023,101,0 -0.031,151,1 -0.006,69,0 0.007 -0.014 -0.034 -0.005,75,0 -0.016,81,0 -0.02 0.002 0.008,161,0.07 -0.007,159,1 0.001 -0.01 0.018,26,0 0.001 0.021 -0.002,34,0 -0.016 0.01,2,1.48 0.018,165,0.81 0.002 0.021 -0.006",
		"0,24,0.29 -0.033,19,0 -0.035,160,0 0.026 -0.035,116,0 -0.037,150,0 -0.031,129,3 -0.013,28,0.08 -0.034,24,0.24 -0.037,35,0.88 -0.044 -0.004,70,0.26 0.017 -0.011 -0.002,16,0 -0.02 0.02,3,1 0.001 0.023 0.014,129,2 0.022,140,0 0.049,74,0 0.055 -0.011 -0.007,46,1 -0.017 0.029 -0.019,132,2.32 0,46,0 -0.014 0.015 -0.025 -0.037,129,25 -0.041 -0.026,6,0 -0.028,40,0 -0.031,12,0 -0.033 -0.003 -0.005,123,0 0.006 -0.016 0.004,41,0 0.015,157,0.19 -0.001 0.019 -0.012 -0.044 0.046,128,0.74 -0.013 0.055 0.044,44,1 -0.008 0.049 0.011,119,0 0.016,86,0 0.027,99,1 0.034,154,0 0.013,107,0 0.015,62,0 0.018,79,0 0.024,113,0 0.028,102,0 0.033 -0.048 -0.039,151,1 -0.04 0 -0.029,132,9.15 -0.041,92,0 -0.043 0.009 0.033,166,0.32 0.004 0.037 -0.042 -0.039,74,0 -0.041 -0.001 0.047,83,0 0.048,39,0 0.053,59,0 0.058,148,0 0.059,42,0 0.061 -0.048 -0.015,146,0.56 -0.001 -0.018 -0.036,157,0.95 -0.039,151,1 -0.043 0.015 0,36,0 -0.015 0.016 -0.026,29,0.73 -0.036,34,1 -0.041 0.024 0.021,165,0.89 -0.014,5,0 -0.016 -0.001 0.041 -0.035 -0.011,118,0 -0.019,77,0 -0.028,125,0 -0.039,152,1 -0.04,80,0 -0.041 -0.003 -0.005,132,9.65 0 -0.006 -0.016,129,37 -0.023,142,3.7 -0.031 0.018,28,0.24 0 0.021 -0.001,149,6.73 -0.021 0.011,136,1 -0.01 0.022 -0.001,145,0 0.007,162,0.08 0.018,161,0.13 -0.006,139,5 0.002 -0.013 0.032,33,0 0.034 0.004 -0.013,40,0 -0.022 0.004,121,0.52 0.009 -0.005 -0.015,10,0 -0.018,121,0 -0.021,35,0.5 -0.023 0.001 0.005 0.007 0.002,0,0.38 -0.023 0.01,24,0.6 -0.004,156,0 -0.011,150,0.5 -0.004,33,0 0.003 -0.018 -0.025,20,0 -0.027 0 0.021,114,2 0.028,1,0.78 -0.002 0.033 -0.004 0.029,162,0.08 0.034,67,0 0.039,104,0 0.043 -0.01 -0.002,36,0 0.002 -0.005 0,0,0.67 -0.008 0.008,150,0 0.016 -0.008 -0.024,29,0.67 -0.019,162,0.07 -0.01,77,0 -0.023,70,0.5 -0.028,17,0 -0.029,160,0.13 -0.003,40,0 -0.017 0.016 -0.031,133,50 -0.032 -0.006 0.001,153,2 -0.009,133,8 0.002 -0.013 0.012 0.011,150,0 0.041,121,0 0.046 0 -0.022,152,1 -0.025 0.002 0.006,64,0 0.011,160,0.57 -0.005,77,0.77 -0.019,80,0 -0.031 0.002 0.014,160,0.21 -0.016 0.025 0.034,160,0.67 0.052,148,0 0.055 -0.002 -0.011,154,0 0.013 -0.022 -0.025,15,0 -0.03 0.003 -0.034,93,0 -0.036,20,0 -0.039,131,0 -0.04 -0.006,96,0 -0.011 0.004 0.006,44,0 -0.005,5,0 0.005 -0.012 0.017 -0.013,145,0 0.011,44,0 0.023 -0.01 -0.026 -0.037,110,0 -0.018,71,0.5 -0.024,144,0.12 -0.033 -0.006,148,0 0.003,149,0 -0.011 0.009,26,0.39 0.016 -0.008 -0.015 -0.001,165,0.94 -0.022 0.026,16,0 0.032 -0.002 -0.044 -0.011,106,0 -0.017,95,0 -0.029,127,0.37 -0.015,81,0.43 -0.001,131,0 -0.014,137,5 -0.02,132,9.89 -0.03 0.006,164,0.63 0.014 -0.005 0,153,2 -0.011,119,0.12 0.003 -0.015 0.012,34,0 0.017 -0.004 0.019,158,-0.09 0.024,80,0 -0.001,5,0 -0.009 0.009 0.029 -0.007 -0.031,121,0 0.005,114,4 0.015 -0.011 -0.036,50,0 -0.037 -0.002 -0.033,110,0 -0.027,11,0 -0.031,134,68 -0.033,143,0.21 -0.036,127,0.47 -0.015 -0.038 -0.017,149,5.32 -0.031 0.001 -0.015,114,6 -0.021,20,0 -0.025 0.004 0.003,36,0 0.008 -0.006 -0.016,141,0.45 -0.003,6,0 -0.018 0.007,15,0 0.016 -0.009 -0.027 -0.044 0.008,118,0 0.023,132,6.98 0.047,157,0.84 0.008,76,0.5 -0.027 0.039 0.06 0.003,132,9.75 -0.026 0.017,35,0 0.023,145,0.83 0.033,3,1 0.037 0.01 0,160,0.45 0.009 -0.008 -0.011,34,0 0.008 -0.018 -0.024,150,0 -0.005,153,5 -0.015,93,0 -0.021 -0.002,75,0 0.005,25,0.52 0.008 -0.002 -0.008,133,11 0.002 -0.012 0.013,20,0 0.018,45,0 0.003 0.021 -0.004 -0.035 0.022,138,1 0.037,5,0 0.044,98,0 0.048,137,5 0.052,122,0 0.055,145,0 0.064,106,1 0.065 0.006 -0.005,133,2 -0.013 0.005 -0.003,165,0.9 -0.009 0.006 0.001,29,0.46 -0.014 0.017 -0.012 -0.011,69,0 -0.015,25,0.42 -0.018 0 0.005 -0.011,78,8 0.016,123,0 -0.005,161,0.15 -0.01 0.004 0.026 -0.021,38,0 -0.024,142,7.2 -0.026 0.002 0.001,141,0.19 -0.005 0.005",
		"-0.001,99,1 0.015,129,2 0.031,39,0 0.034,110,0 0.038,54,0 0.04,62,0 0.041,61,0 0.042,59,0 0.045,113,0 0.047,130,0 0.049 -0.044 -0.016,155,0 -0.039 0.038 -0.037,16,0 -0.043 0.022 -0.041 -0.04 -0.011,156,0 -0.037,38,0 -0.039 -0.005 0.004,0,0.63 -0.015,117,0 -0.023,133,1 -0.03,164,0.23 -0.033 0.003 -0.01,0,0.54 -0.021 0.017 0.029 0.026,132,1 -0.021 0.039,63,0 0.045,48,0 0.047 0.003 -0.01 -0.043 -0.031,9,0 -0.037,94,0 -0.042,133,3 -0.044,151,1 -0.046 -0.008,29,0.52 -0.018 0.009 0.009 0.029 0.036 -0.019,0,0.5 -0.035,40,0 -0.042,17,0 -0.044 -0.019,26,0 -0.026,100,0 -0.028,1,0.9 -0.032,56,12 -0.034 -0.005,29,0.09 0.003 -0.009 -0.008,21,0 -0.016 0.005,132,2.58 0.013 -0.007 0.004 0.001,127,0.75 -0.011,144,0.19 -0.015 0.004 0.014,145,0.29 0.019 -0.005 -0.016,78,0 0.005,145,0 0.013,28,0.37 -0.014,92,0 -0.021 0.005 0.024,121,0 0.03,25,0.48 -0.003 0.035 -0.011 -0.017 -0.024,87,0.11 -0.038,46,0 -0.04 0.003 -0.007,9,0 -0.011,88,1 -0.022,142,4.79 -0.023,67,0 -0.025 -0.001 0.001 0.004,27,0.64 -0.012,140,0 -0.014 0 0.016,156,0 0.024 0.001 0.008,95,0 -0.009,139,0 0.004 -0.014 0.02 -0.001,35,0 0.006,78,9 0.015,155,0 -0.012,95,0 -0.023,137,11 -0.027,77,0 -0.029,93,0 -0.03 -0.002 -0.001 0.003 0.001,86,0 0.015,118,0 0.025,136,2 0.005 0.029 -0.01 -0.022 0.021,133,2 0.007,161,0.44 -0.003,142,0.57 -0.029,16,0 -0.031 0.001 0.014,153,1 0.003 0.025 0.023,141,0.98 0.002,122,0 0.007 -0.012 0.038,166,0 0.043 -0.004 0.038,135,2 0.048,64,0 0.054,84,0 0.056 0.001 -0.016 0.013,145,0.39 0.02,151,1 0.029 -0.007 -0.011,142,3.33 -0.016 0.005 -0.017,95,0 -0.024,94,0 -0.03,108,0 -0.032,68,0 -0.036,64,0 -0.037 -0.003 -0.005,142,1 -0.018 0.01 0.005 0.015,147,0 0.025,119,0 0.032 -0.002 -0.012 0.008,87,0.18 -0.022 0.023,122,0 0.03,114,5 0.034,36,0 0.039 -0.003 -0.002 -0.008 -0.029,18,0 -0.03,17,0 -0.032,111,0 -0.033,23,0 -0.034,138,1 -0.038 -0.012,107,0 0.005 -0.016 -0.01,161,0.09 -0.02 0.011 -0.005,164,0.48 0.003,86,0 0.008 -0.004 -0.01 0.001,96,0 -0.004 0.005 0.004 -0.024,6,0 -0.027,87,0 -0.039,132,8.82 -0.043 -0.029,145,0 -0.02,160,0.2 -0.031 -0.01,71,0.5 -0.015,115,2 -0.006,26,0.36 -0.014,130,0 -0.019 0.005 0.018,137,10 0.028 -0.01 -0.026 0.008,41,0 0.018,23,0 0.027,143,-0.35 -0.005 0.034 -0.008 -0.014 -0.035,48,0 -0.037 -0.008,26,0.26 -0.017,33,0 -0.019 0.001 0.008,132,11.18 -0.003 0.014 -0.019,0,0.87 -0.023,86,0 -0.028,129,31 -0.033,153,5 -0.036,132,7.7 -0.041 -0.026,108,0 -0.028,45,0 -0.03 -0.004 -0.007,153,4 -0.014 0.013 -0.023,27,0.28 -0.036,36,0 -0.037,11,0 -0.039 -0.01 -0.008,163,0 0.004 -0.014 -0.003,150,0 0.01,152,1 -0.003 0.024 -0.019,56,6 -0.001 -0.024 -0.011,34,0.9 0.001,37,0 -0.012,132,12.2 -0.016,80,0 -0.021 -0.003 0.013 0.014,101,1 0.018,1,0.7 -0.012 0.03 -0.008,35,0 -0.011 0.002 -0.024,108,0 -0.026,22,0 -0.027,85,0 -0.031 0.002 0 0.003,161,0.05 -0.008 0.011 -0.01,106,0 -0.016,22,0 -0.02,150,0.43 -0.008,143,0.06 -0.016,34,0 0 -0.029 0.02,88,0 -0.004 0.037 -0.033,16,0 -0.038 -0.01,162,0.05 0.004 -0.022 0.021,145,0 0.033,78,8 0.037,64,0 0.048 -0.004 0.001 -0.007,153,4 -0.011 0,86,1 0.006 -0.006 0.018,145,0.95 0.024,161,0.13 -0.01,0,0.5 -0.018 0.002,151,3 -0.011 0.018 0.041,127,0.55 0.049 0,136,5 -0.008 0.009 -0.014 0.006,113,0 0.01,77,0.68 0.002,87,0.5 0.007,45,0 -0.003,108,0 -0.008,129,50 -0.018 0.016 0.017,75,0.16 -0.004 0.025 0.036,67,0 0.037,47,0 0.043 -0.006 0.003 -0.024 0.036,139,4 0.042,46,0 0.05 -0.001,134,1 -0.011 0.01 -0.004 -0.018,142,2.88 -0.025,144,0.43 -0.027 -0.001 0.006,3,1 -0.006 0.012 0.007,76,0.13 -0.007,101,0 -0.018,18,0 -0.021,141,0.19 0.001,33,0 0.011,77,0 -0.006 0.02 -0.012 -0.025,78,26 -0.029,76,0 -0.031 -0.001 0,65,0 -0.015 0.015 0.006,160,0.33 0.015 -0.008 0.011,30,0.77 -0.017,152,1 -0.021 0.005 0.027,129,19 -0.003 0.032,65,1 0.036 0.001 0.015,110,0 0.02,121,0 0.029,147,0 0.031,3,1 0.036,112,7.25 0.003,93,0 -0.008,32,0.73 -0.012 0.002 0.018 0.046,47,0 0.049,84,0 0.051 0.007 -0.003 -0.002,2,2.85 0.005,137,3 0.01 -0.003,26,0 -0.011 0.007 -0.01 0.003,145,0.74 0.017 -0.011,0,0.67 -0.013 -0.001 0,125,0 -0.008,44,0 -0.017 0.004,45,0 -0.007,133,4 0.004 -0.014 0.015 0.01,163,0 0.018,119,0.14 -0.003,127,0.37 -0.012 0.008 0.025 -0.005,26,0 0.008 -0.014 -0.025",
		"-0.001,40,0 -0.023,153,1 -0.01,161,0.05 -0.029,144,-0.05 -0.038,97,0 -0.04,24,0.47 -0.041 -0.005,56,1 0.011 -0.017 -0.004,141,0.01 -0.012 0.003,127,0.67 0.015 -0.01 -0.015,57,0 -0.03,68,0 -0.034 -0.005,34,0.89 -0.02 0.007,74,0 0.017,35,0.81 -0.004,144,0.08 -0.01 0.005 0.026,164,0.04 0.003 0.028 -0.013 0.028,127,0.5 0.035,0,0.4 -0.018 0.046,111,0 0.054 -0.011 -0.011,40,-1 -0.016 0.003 0.002,110,0 0.013,144,-0.19 -0.03,82,0 -0.039 0.01,77,0 -0.022 0.038 0.02,159,1 0.024,64,0 0.028,15,0 0.038,121,0 0.043,158,-0.49 0.057 0.015 -0.017,12,0 -0.024 0.012 -0.004,27,0 0.019,156,0 -0.02 0.044 -0.035,116,0 -0.043 0.022 -0.032,18,0 -0.037,46,0 -0.04 0.003 0.011 -0.023,87,0.5 -0.025,9,0 -0.027,140,3 -0.028 -0.002 -0.005,31,0.28 -0.011 0.006 0.006 -0.044 -0.031,153,2 -0.037,132,9.07 -0.041,18,0 -0.042,17,0 -0.044 -0.018,30,0 -0.031 -0.004,154,0 -0.025,6,0 -0.027 -0.002 0.027 -0.009,24,0.54 -0.024,23,0 -0.033 0.017 0.024,137,1 0.027 0.002 -0.015,156,0 -0.019,9,0 -0.021,12,0 -0.023,93,0 -0.028,134,332 -0.029,126,0 -0.031 0.002 0.003 0.002,164,0.34 -0.007,26,0.27 -0.015 0.009 0.009,33,0.17 0.014 -0.004 0,34,0 0.013,71,0.57 -0.001 0.018 -0.015 0.006,31,0.19 0.01 -0.003 0.001,124,1 0.011,96,0 0.02,57,0 0.027,151,1 0.031 0.005 -0.009 -0.014 -0.02 -0.026,24,0.39 -0.037,134,64 -0.038 -0.009,132,10.83 -0.018,144,0.02 -0.02 0 0.006 -0.014,150,0 0.003,144,0 -0.018,18,0 -0.022,0,0.67 -0.032 -0.008,163,0 -0.013,17,0 -0.017 0.009 0.003,153,8 0.01 -0.009 0.008,25,0.54 -0.014 0.023 0.016,14,0 0.019,5,0 0.028,121,0 0.037,163,0 0.041 0.01 0.003,77,0 -0.011 0.015 -0.004,1,0.78 0.002,77,0 0.011 -0.006 -0.008,9,0 -0.014 0.008 -0.011 -0.027,20,0 -0.031,15,0 -0.021,158,-0.22 -0.003,144,0.19 -0.021,38,0 -0.024 0.002 0.018,31,0.48 -0.011 0.029 -0.03 -0.039,64,0 -0.04 0 -0.001,25,0.35 -0.016,6,0 -0.021,123,0 -0.022 -0.002 0.003 0.011,40,-1 -0.008 0.016,148,0 0.021,79,0.5 0.025 0.004 -0.007 0.02,129,10 0.026,159,1 0.028,99,1 0.032,59,0 0.036,102,0 0.038,130,0 0.04,86,0 0.044,83,0 0.045,39,0 0.048 -0.028 -0.037 -0.021,107,0 -0.006,87,0 -0.017 0.04 -0.039 -0.045 -0.047 -0.042,136,1 -0.048 0.019 -0.036,82,0 -0.038,68,0 -0.04 -0.004,51,0 -0.01 0.005 0.018 -0.026,135,1 0.002,32,0.48 -0.022 0.019,142,1.31 -0.004,27,0.38 -0.005 0 0.024,91,0 0.028,96,0 0.031 0.001 -0.002 -0.035,52,0 -0.036,82,0 -0.039 -0.01,139,1 0.01,25,0.53 -0.001 0.013 -0.022 -0.004 -0.004,110,0 0,25,0.39 -0.015,33,0.84 -0.011,45,0 -0.015,51,0 -0.017,0,0.75 -0.028,61,0 -0.029,24,0.47 -0.034 -0.01 -0.002 0.009,121,0.38 0.016,143,-0.37 -0.014 0.027 -0.019 0.013,156,0 0.02 -0.005 0.008,0,0.5 -0.019 0.023,34,2.8 0.031,119,0 0.041,91,0 0.047 -0.001 -0.001,136,2 0.007 -0.007 -0.009 -0.028 0.009,3,1 -0.001,106,0 -0.004,0,0.48 -0.021,136,7 -0.024 0.007,158,-0.41 0.012 -0.003 0.003,115,0 0.02,139,1 0.03,17,0 0.032 -0.001 -0.001,152,1 -0.012 0.014 -0.003,121,0 0.006,117,0 -0.003 0.025 -0.011,128,0.85 -0.001 -0.02 0.026,108,0 -0.011,75,0 -0.015 0.002 0.044 0.028,140,1 0.046,147,0 0.051,10,0 0.053,84,0 0.057,53,0 0.059 0.008 -0.006 0.005 -0.007 0.002,113,0 0.009,139,4 0.019,151,1 -0.003,88,0 -0.01 0.007 0.027,134,7 0.029 0.001 -0.005,135,5 0.005,46,1 0.012 -0.01 -0.014,146,0 -0.02 0.005 -0.021 -0.04",
		"-0.001,99,1 0.014,110,0 0.019,54,0 0.024,129,4 0.029,39,0 0.032,129,2 0.036,155,0 0.001,122,0 0.02,75,0 0.005,111,0 0.033 -0.044 0.05,129,1 0.053 0.001 -0.029,101,0 -0.038,66,0 -0.043 0.021 0.034 0.042,102,0 0.044,29,0.47 0.022,0,0.29 -0.011 0.031 0.053,103,0 0.054 -0.032 -0.047 0.002,165,0.52 -0.032,76,0 -0.014,20,0 -0.02,33,0 -0.024 -0.001 0.011,31,0 -0.002 0.016 -0.041 0.018,32,0.71 -0.005,115,0 0.005,30,0.81 0.041 -0.018 -0.028 0.031,61,0 0.034,158,-0.2 0.036 -0.012 -0.015 -0.026,136,1 -0.002,94,0 -0.02,35,0.88 -0.027,81,0 -0.031,138,1 -0.033 -0.002 0.001,160,0.67 -0.011 0.013 0.021 0.043 -0.038,22,0 -0.041,71,0.5 -0.044 0.01 0.012 -0.015,158,-0.56 0.012,155,0 -0.015,164,0.96 -0.024,164,0.88 -0.026 -0.003 0.011,44,0 -0.006 0.021 0.021,34,0 0.029,165,0.8 -0.007 0.032,80,0 0.036,1,3.17 0.04 -0.009 -0.004 0.004,95,0 -0.012,142,0.82 -0.017,161,0.35 0.005 -0.025 0.007 0.018,127,0 0.004,66,0 -0.013 0.015 0.023 -0.025,132,9.46 -0.034,40,0 -0.038,108,0 -0.039 0,117,0 -0.007 0.007 -0.016,51,0 -0.02,46,0 -0.023,84,0 -0.024 -0.002 -0.003,144,0.19 0.006 -0.01 0.013 0.004,81,0 0.018,113,0 0.021,136,19 0.026,142,1.29 0.001 0.031 -0.009 -0.008 -0.019,17,0 -0.021,127,0.25 0 -0.023,139,0 0 -0.027 0.002 -0.022,23,0 -0.027,9,0 -0.032,71,0.5 -0.034,18,0 -0.037,4,0 -0.038 0.007,128,0.67 0.014 -0.005 0.007,145,0 0.018,52,0 0,26,0 0.009 -0.01 0.025 -0.014 -0.003,95,0 -0.014,158,-0.17 -0.016 -0.001 0.008,27,0 -0.008,114,1 -0.012 0.002 0.018,138,1 -0.001 0.024 0.006,77,0.25 -0.001,37,0 -0.02,0,0.05 -0.028 0.001,128,0.95 -0.01 0.011 0.03 0.019,68,0 0.002 0.023 0.002,40,0 -0.015,165,0.53 -0.001,140,0 0.021,165,0.25 0.03 0,27,0 0.008 -0.01 -0.019,91,0 -0.026 0.005 -0.024 0.042 -0.045 -0.024,0,0.75 -0.032,142,1.8 -0.037,71,0.5 -0.039,76,0 -0.041 -0.034,150,0.98 -0.026,158,-0.48 -0.01,88,0 -0.021,107,0 -0.024,50,0 -0.028 0.006 0.006 0.012,160,0.38 -0.005,135,3 0.001 -0.007 0.021 -0.03,73,0 -0.032,29,0.26 -0.035 -0.011,145,0.1 -0.015 0.006 -0.006,87,0.31 -0.013,136,3 -0.016 -0.001 0.006,157,0.31 -0.003 0.011 -0.041,51,0 -0.041 -0.003 -0.022,0,0.4 -0.034,134,34 -0.037 -0.011,113,0 -0.018 0.011 -0.012,138,3 -0.005,127,0.77 0.005,75,0 -0.008,125,1 -0.013,89,0 -0.021 0.01 0.008,153,2 0.012 -0.004 0.027,76,0.29 0.003 0.03,122,0 0.033 0.001 -0.019,145,0.02 -0.003,77,0 -0.017 0.01,75,0 0.014 -0.001 -0.027 -0.022,11,0 -0.027,91,0 -0.031 -0.002,101,0 0.007 -0.01 -0.003,109,0 0.004,129,34 0.009 -0.004 -0.007,129,25 0.001 -0.009 -0.016,145,0.89 -0.012,25,0.32 -0.024,0,0.43 -0.034 -0.014,6,0 -0.018,24,0.54 -0.025,46,1 -0.027,5,0 -0.031 -0.008 0.002 0.005,138,4 0.015,119,0 0.025 -0.005 -0.015 0.015,26,0 0 0.017 -0.006,123,0 -0.014,139,1 -0.005,53,0 -0.002,147,0 0.004,128,0.59 0.019 -0.007 -0.018,145,0.2 0 -0.021 -0.019 -0.025,93,0 -0.027,9,0 -0.031,106,0 -0.033 -0.001 0,77,0 0.013 -0.013 0,26,0 0.012 -0.012 0.005,108,0 -0.001,128,0.78 0.005,150,0 0.017,122,0.68 0.023 -0.015 -0.015,18,0 -0.019 0.005 -0.011,33,0 -0.015,85,0 -0.02 0.011 0.01 0.034 -0.036,133,68 -0.038 0.001 -0.006,157,0.27 -0.031,132,8.07 -0.036,24,0.23 -0.04 -0.005,106,0 -0.02 0.02 -0.022,145,0.03 -0.013,132,10.14 -0.02,3,1 -0.029,40,0 -0.032 -0.001 0.003,155,0 -0.011,158,-0.07 -0.013 0.001 0.015,80,0 0.021 -0.003 0.013,55,4 0.017 -0.003 -0.03 0.003,146,0 0.008,128,0.97 0.016,77,0.19 0.002,144,0.02 -0.014,151,1 -0.024,129,33 -0.033 -0.002,79,0.41 -0.014 0.017 -0.006,45,0 -0.018,154,0 -0.022 0.004 0.031,136,5 0.037 -0.004 0.017,108,0 0.01,137,1 -0.001,166,0 -0.025 0.009 0.018,111,0 0.022 -0.003 0.043 0.034,47,0 0.037,113,0 0.043,121,0.59 0.046,111,0 0.048 -0.001 -0.002,34,0.41 -0.009 0.006 -0.005,138,1 -0.012,11,1 -0.014 0 0.005,162,0 0.011 -0.003 -0.005,121,0 -0.007,157,0.62 0 -0.008 0 -0.015,78,4 0.011,162,0 0.023,88,0 0 0.029 -0.015 -0.018,78,20 -0.026,93,0 -0.031 0.012,71,0.5 -0.001 0.017 -0.007,6,0 -0.019,142,2.97 -0.022,52,0 -0.024 0.003 0.003 0.014,26,0.15 -0.007,37,0 0.004 -0.015 0.028 -0.027,12,0 -0.03,6,0 -0.033,92,0 -0.034 0 0.003,74,1 0.009,33,0 -0.001 0.012 -0.006 0.013",
		"0,27,0.82 -0.013,164,0.19 -0.032,139,0 0,99,1 0.026,127,0.86 0.046,132,3.7 0.051,135,1 0.053 0.009 -0.012 -0.011,153,1 -0.001,40,0 -0.011,161,0.04 0.012 -0.019,55,0 -0.024 0,57,0 -0.013 0.014 0.02 -0.022 -0.037 -0.036,0,0.83 -0.04,94,0 -0.041,25,0 -0.043 -0.033,57,0 -0.035,22,0 -0.036,9,0 -0.039 -0.017,136,3 -0.021 0.009 0.003,77,0 -0.011 0.015 -0.01,162,0.04 0.001,0,0.5 -0.011 0.012,32,0.24 -0.008 0.025 -0.02 -0.016,0,0.5 -0.025 0.006,138,1 -0.006 0.012 -0.009,57,0 -0.024,93,0 -0.027,29,0 -0.035,130,0 -0.037 -0.003 -0.015,137,2 0.013,145,0 0.022,56,14 0.03 -0.01 -0.013 -0.031 -0.002,77,0.61 -0.012,25,0.13 -0.019 0.005 0.014 0.04,135,3 0.049 -0.008 -0.005,40,0 -0.015,158,-0.33 -0.003,110,0 0.003,162,0 0.015,54,0 0.023,121,0 0.026,51,0 0.017,41,0 0.023 -0.012 0.057,78,9 0.059 0.005 -0.019,132,9.46 -0.028 0,142,0.88 0.012 -0.011 -0.014,77,0.22 -0.02,18,0 -0.023,138,1 -0.032 -0.008 0.005,119,0.2 0.017 -0.013 0.003,15,0 0.011,145,0 0.019 -0.008 -0.013 -0.018,20,0 -0.024,11,0 -0.028,136,6 -0.033,4,0 -0.034 0.002 -0.008,140,0 0.009 -0.015 -0.009,23,0 -0.015,11,1 -0.027 -0.004 0.017,143,-0.28 0.019 0.001 0.009,32,0.5 -0.007,89,0 -0.012 0.007 0.014,29,0.3 -0.004,12,0 -0.008 0.009 0.028,140,1 0.034 -0.005 -0.043 -0.028,26,0 -0.031,144,0 -0.036,0,0.92 -0.038 -0.016,145,0 -0.001,139,3 -0.011 0.006,132,11.43 0.013 -0.006 -0.023 -0.025,150,0.25 -0.005,15,0 0.008,106,0 -0.001,0,0.25 -0.031 0.016 0.036 -0.023,116,0 -0.032,48,0 -0.034 0 0.025 -0.038 -0.019,132,10.64 -0.026,57,0 -0.029,20,6.84 -0.034,153,1 -0.01,2,1.74 -0.014 0.005 -0.037,6,0 -0.041 0.002 0.005,115,0 0.016,80,0 0.025 -0.01 -0.007,48,0 -0.015 0.009 0.016,86,0 0.027 -0.01 0.005,165,0.97 0.015,27,0.19 0.002,81,0 0.016,158,0.01 0.02 -0.001 -0.013,139,5 -0.016 0.001 0.024,2,2 0.031,122,0 0.037 -0.002 -0.003 -0.01,88,0 -0.013,65,0 -0.02 0.009 0.004 0.013,159,1 0.022,138,1 0.027,166,0 0.019,151,1 0.001,46,0 0.011,59,0 0.022,130,0 0.029 -0.03 -0.04 -0.031 0.056,147,0 0.062 -0.019 0.036,74,0 0.043,129,3 0.05,128,0.5 0.009,78,5 0.012 -0.001 0.051,62,0 0.053 -0.011 0.001,75,0 0.012,1,1.51 -0.007 0.023 -0.014,123,0 -0.02 0.006 -0.002,142,0.69 -0.021 0.01,28,0.21 -0.015 0.024,37,1 0.029 0.003 0.003,114,0 0.017,76,0 0.003,3,1 -0.009,134,1 -0.019 -0.002,22,0 -0.006 0.01 0.013,129,2 0.024,59,0 0.035 -0.017 -0.015,142,0.68 -0.02 0.002 0.042 -0.027,81,0 -0.031,34,3 -0.032,92,0 -0.034 -0.001 0 -0.002,46,0 -0.017 0.017 -0.007,1,0.7 -0.023,6,0 -0.027,108,0 -0.03,104,0 -0.031 0.002,158,-0.3 0.005 -0.003 0.003,135,1 -0.004 0.008 0.005,160,0.4 0.01,120,0 0.016 -0.005 -0.003,155,0 -0.009 0.006 0.006,147,0 0.012,79,0.04 -0.001,164,0.42 -0.016,73,0 -0.018 0 0.007,24,0.65 0.016,135,3 0.02 -0.004 -0.01,137,1 -0.014 0.002 0.017,86,0 0.024,153,3 0.001,121,0 0.009 -0.014 0.032,157,0.44 0.006 0.039 -0.011,131,0 -0.018,92,0 -0.021 0.002 0.007,78,13 0.011 -0.002 -0.025 0.02,86,0 0.029,74,0 0.035,39,0 0.038,54,0 0.04,102,0 0.043,121,0 0.046,62,0 0.048,61,0 0.05,59,0 0.052 -0.02 -0.041 -0.04 -0.017,140,2 -0.024,26,0.75 0.008,95,0 0.017 -0.017 -0.035,101,0 -0.039 0.008 0.027,162,0 0.032 -0.003 -0.044 -0.01,93,0 -0.02,154,0 -0.033,152,1 -0.037,28,0.25 0.008 -0.042,117,0 -0.043 -0.001 -0.002,145,0 0.009,158,-0.13 -0.003 0.013 -0.012 0.025,45,0 0.029 -0.002 0.032 -0.039,57,0 -0.043 0.02 -0.013,88,0 -0.025,153,1 -0.04 -0.007,111,0 0.009,1,0.7 -0.018,161,0.09 0.003 -0.021,17,0 -0.023 -0.003 0.022,122,0 0.032,136,6 0.036,20,0 0.044 -0.009 -0.004 -0.005,120,0 0.006,80,0.12 -0.004 0.011 -0.014 -0.032 0.01,76,0 -0.01,74,1 -0.017,132,7.64 -0.034 0.012,123,0 0.018 -0.004,133,4 -0.01 0.005 0.007,3,1 -0.002,45,0 -0.018 0.018 0.014 0.036 -0.025,87,0 -0.033,110,0 -0.02,161,0.33 -0.015,30,0.81 -0.024,25,0.19 0.001 -0.025,127,0 -0.008,70,0.45 -0.023 0.016,85,0 -0.012 0.031 -0.033,25,0.34 -0.005,34,1.08 -0.01 0.003 -0.036 -0.003,82,0 -0.012,54,0 -0.024,37,1 -0.028 -0.007,70,0 0.004 -0.013 0.005,26,0.28 -0.006,145,0 0.004 -0.013 0.015,140,2 0.017 0 0.018,120,0 0.026 -0.002,24,0.79 -0.013 0.011 -0.03 -0.043 0.002,109,0 0.015,157,0.56 -0.016 0.023,30,1.43 0.033,146,0 0.047,111,0 0.052,162,0.03 0.055 0.006 -0.003 -0.017 0.001,88,0 -0.016,128,0.63 0 -0.02 0.026 -0.024,134,15 -0.03,6,0 -0.031 -0.003 0.003,2,2.15 -0.008 0.013",
		"0,41,1 -0.02,144,0.06 -0.032,116,0 -0.033,82,0 -0.036,17,0 -0.04 -0.015,28,0.11 -0.037,146,0 -0.039 -0.008,7,0 0.004 -0.013 -0.002,74,0 0.018,51,0 -0.008,3,1 -0.012,11,0 -0.02 0.005 0.008,139,1 0.013 -0.002 0.048 -0.021,9,0 -0.022,147,0 -0.024,95,0 -0.028 -0.005 -0.002,137,4 -0.014 0.012 0,28,0.28 -0.012 0.013 -0.018,22,0 -0.022,69,1 -0.026,11,0 -0.029,45,0 -0.03 0.006 -0.008,83,0 -0.01,55,2 -0.016,134,34 -0.004 -0.021 -0.003,157,0.27 -0.015 0.007 0.006 0.003,163,0 0.015,104,0 0.021,152,1 0.025,2,3 0.029 0.001 -0.004 -0.012 -0.023 0.018,156,0 0.003,34,0.3 0.015,127,0.3 -0.003 0.021 -0.011,71,0.5 -0.016 0.003 0.03 0.038,12,0 0.046,74,0 0.049 0.003 -0.012 -0.001,156,0 -0.01,48,0 -0.017,109,0 -0.008,120,0.78 -0.016,133,30 -0.023,100,0 -0.026,132,11.51 -0.027,71,0.5 -0.03 -0.007 0.006,122,0 0.013 -0.009 0.015,160,0.75 0.022,162,0.04 0.027 0.001 -0.01 0.014,146,0 0.02,15,0 0.028,122,0 0.037 -0.002 -0.009,3,1 -0.014 0.004 -0.018 0.018,150,0 0.045,17,0 0.048,162,0 0.055 -0.002,54,0 0.003 -0.007 -0.004 -0.032 -0.033,50,0 -0.037 -0.011,29,0.17 -0.027,166,0.33 -0.03 0.001 0.013,68,0 -0.005,145,0.07 0.003,120,0 0.007 -0.003 -0.01 0.029 0.01,110,0 0.019,129,2 0.043,67,0 0.047,134,2 0.049 0.001 -0.012 -0.001,96,0 -0.014,107,0 -0.018,12,0 -0.02,0,0.97 -0.024 0.01 0.005 0.004,142,2.29 -0.006 0.012,78,8 -0.005 0.019 0.019,144,0.33 -0.008,166,0.22 -0.018 0.007,135,1 -0.01 0.017 0.036,159,1 0.041 0.001 -0.034 0.021,162,0.01 0.032,145,0 0.036,19,0 0.03,64,0 0.034,0,0.5 0.014,158,-0.85 0.042 -0.002,141,0.58 -0.026 0.011 0.044,53,0 0.045,66,0 0.05 -0.007 -0.001 -0.025 0.054 -0.026 -0.013,48,0 -0.022,160,0.75 -0.027,4,0 -0.03,37,0 -0.032,18,0 -0.035 0.007 -0.002,145,0 0.006 -0.009 0.013 -0.001,17,0 -0.007,91,0 0,129,19 -0.007 0.008 -0.012 0.011 0.019,56,10 0.024,126,0 0.029,95,0 -0.007 0.038 -0.006 -0.004 0.017,29,0.19 -0.01,145,0 0,110,0 0.007,33,0 0.019,157,0.49 -0.012,45,0 -0.016,106,0 -0.019,65,0 -0.021,164,0.12 0.009 -0.025 0 0.008,141,0.56 0 0.01 0.016 0.037,120,0 0.044,111,0 0.046,163,0 0.049,54,2 0.052 -0.002 0.008,18,0 -0.004 0.017 -0.008 -0.001,141,0.82 -0.006,101,0 0.007,122,0 0.014 -0.009 -0.019 0.011 -0.028,3,2 -0.03,80,0.42 -0.034 0,151,2 -0.007 0.008 0.009 -0.038 -0.025,149,3.58 -0.035 -0.014,0,0.63 -0.026,66,0 -0.027,3,1 -0.03,126,0 -0.032 -0.005,136,1 -0.009 0.003 -0.003,30,0.98 0.005 -0.009 -0.003,119,0 0.004 -0.009 -0.001,95,0 -0.013,108,0 -0.015,69,0 -0.02,79,0 -0.003,135,1 0.006 -0.01 -0.022 0.004,112,8.12 -0.006 0.012 0.004 0.015,139,6 0.018,78,0 -0.001,45,0 -0.01,32,0.55 -0.014 0.002 0.012 0.027,33,0 0.032 -0.001 -0.005 0.022,86,0 0.027,59,0 0.03,121,0 0.034,39,0 0.037,102,0 0.039,54,0 0.041,130,0 0.044,60,0 0.045 -0.03 -0.038,79,0 -0.046 0.009 0.002,154,0 -0.022,153,2 -0.042 0.011 0.039,158,0.21 0.045 -0.008 -0.04,151,1 -0.045 0.009 -0.024,57,0 -0.032,56,4 -0.04 0.008,164,0.65 0.032 -0.014,143,0.77 0.007 -0.021 0.035 -0.018,24,0.85 -0.004,100,0 -0.011,111,0 -0.001,2,1.48 -0.015,75,0 -0.023 0.011 0.021,53,0 0.025 -0.005 -0.023 0.031,151,1 0.042 -0.01 -0.029,101,0 -0.038,118,3 -0.04,82,0 -0.041 -0.003 0.009 0.036 -0.04,166,0.25 -0.044,80,0 -0.045,151,1 -0.048 0.013 0 0.005,139,1 0.013,139,0 -0.001 0.016 -0.01 -0.025,109,0 -0.011,24,0.75 -0.021,85,0 -0.031,65,0 -0.034,106,0 -0.036,77,0 -0.039 -0.015,127,0.32 0.007 -0.022 -0.002,137,3 0.008 -0.01 0.001,66,0 -0.01,162,0.05 -0.002 -0.012 0.015 0.033,30,0.81 0.037 0.004 0.015,162,0 0.025,45,0 0.032,30,1.18 0.035 0.006 -0.005,149,1 -0.011 0.005 -0.008,123,0 -0.013 0.003,162,0.01 0.008 -0.004 -0.04",
		"0,86,0 0.012,129,2 0.027,40,-1 -0.015,144,-0.06 -0.042 0.002,150,0 0.023,42,0 0.034,0,0.56 -0.003,26,0.6 -0.012,158,-0.13 -0.019,34,1 -0.026 0.008 0.003,80,0 0.01 -0.009 0.025 0.052,128,0.57 -0.006 0.055 -0.038 -0.034,46,0 -0.038,39,0 -0.04 0.004 -0.01,97,0 -0.024 0.019 0.031,113,0 0.033,59,0 0.036,130,0 0.037,121,0 0.041,74,0 0.042,132,1 0.029,54,0 0.032 -0.038 0.05,104,0 0.051 -0.02 -0.036,77,0 -0.038,31,0.31 -0.005 -0.04 0.001 -0.02,26,0 0.027,28,0.11 -0.014 0.038,79,0.2 0.047 -0.01 -0.034,134,4 -0.037,101,0 -0.041 0.02 0.011 -0.044 -0.037,160,0.67 -0.04,16,0 -0.046 0.021 0.012 -0.031,79,0 -0.041 0.008,154,0 -0.015 0.027 -0.013,24,0.39 -0.032,45,0 -0.033,24,0.3 -0.036,94,0 -0.037,9,1 -0.037,28,0.13 -0.041 -0.027,83,0 -0.028,93,0 -0.03 -0.01 0.007 -0.013,139,3 -0.02 0.007,134,2 0.011 -0.002 -0.006,153,1 0.011 -0.016 -0.017,111,0 -0.019,142,1.69 -0.022,28,0.22 -0.029 -0.009,162,0 0.008,66,0 0.014 -0.009 -0.016,144,0.15 -0.019 -0.001 -0.01,145,0 -0.001,121,0 0.007,115,0 -0.008 0.017 -0.011 -0.014,69,0 -0.017 -0.001,76,0 0.005 -0.006 0.002,161,0.22 -0.007,127,0.5 -0.014 0.007 0.014 -0.008,162,0.08 0.007,159,1 -0.007 0.015,158,-0.29 0 0.018 -0.018 0,0,0.47 -0.019,29,0.36 -0.026,3,1 -0.029,161,0.07 0.002,165,0.83 -0.006 0.008 -0.032,143,0.63 -0.033,63,0 -0.033,59,0 -0.034 -0.005 -0.002 -0.006,35,0 0.004 -0.012 -0.003,34,0 0.009,30,0.66 0.017 -0.005,71,0.5 -0.007 0 -0.016 -0.009,97,0 -0.015,120,0 -0.008,54,0 0.002,77,0 0.006,66,0 -0.002 0.021 -0.011 -0.026,153,4 -0.03 0.001 -0.029 0.011,25,0.78 -0.009,144,0.45 -0.017 0.001,165,0.77 0.014 -0.009,142,0.75 -0.018 0.008 0.03 0.007,113,0 0.011,61,0 0.012,31,0.36 -0.008,59,0 -0.004,3,1 -0.014,153,11 -0.017 0.005 0.019,11,0 0.023 -0.01 -0.029 0.018,37,0 0.008,75,0 0.015,149,5.93 -0.013 0.026 -0.008,88,0 -0.018 0.009 0.023,33,0 0.029,12,1 0.031 -0.018 -0.005,137,2 -0.013 0.023 -0.032 -0.018,11,0 -0.025,59,0 -0.026,71,0.5 -0.029,0,0.84 -0.033 -0.01,135,1 0.012 -0.02 0,160,0.42 -0.012 0.012 0.001 0.004,111,0 0.02 -0.013,82,0 -0.017 0.003 -0.026,140,0 -0.014,162,0 -0.003,106,0 -0.015,110,0 -0.001,132,2.81 0.022,153,1 0.038,139,1 0.041,64,0 0.056,70,0.34 0.012 0.06 -0.015,158,-0.61 0 -0.018 -0.002 -0.028 -0.013,87,0 -0.027,6,0 -0.033 0.009,44,0 0.015,65,0 -0.002 0.021 -0.006 0.007,64,0 0.018,142,2.2 0.023,111,0 0.028 0 0,146,0 0.011 -0.014 -0.024 -0.042 0.048,133,1 -0.008 0.052,74,1 0.057,137,11 0.058 0.005 0.001,29,0 0.002 -0.001 -0.025,133,6 -0.036,33,1.42 -0.037,6,0 -0.038,132,9.44 -0.042 -0.015,142,5.47 -0.019,115,0 -0.003,114,2 0.001 -0.005 -0.02,126,0 -0.023 0.002 0.002,75,0.21 0.004 -0.001 0,132,11.31 -0.006 0.006 -0.004,77,0 -0.007 0.002 -0.008,122,0 -0.003,162,0.19 0.005,16,0 -0.007,129,35 -0.014,114,5 -0.016,132,8.87 -0.023 -0.003 0.002 0.006,41,0 0.018,127,0.37 -0.003 0.022 -0.016 0.024,5,0 0.028,48,0 0.036,22,0 0.04 0.004 -0.012 -0.006 -0.022,126,0 -0.024 0 -0.023,26,0.65 -0.028 0,11,0 0.004 -0.003 -0.031,30,0 -0.039,6,0 -0.04,133,13 -0.043 -0.026,50,0 -0.031,37,0 -0.034 0.008 0.004,150,0 0.02,158,-0.39 0.023 0.003 -0.016 -0.008,130,0 -0.016 0.011 -0.026,0,0.65 -0.033,87,0 -0.037,85,0 -0.039,14,0 -0.04 0,28,0.14 -0.014 0.012,0,0.4 0 0.015 -0.004,158,-0.49 0.024,150,0 0.031 -0.004 -0.021 -0.016,151,3 -0.022,156,0 -0.026,89,0 -0.027 -0.001 -0.002,133,4 -0.015 0.015,142,0.33 0.018 -0.001 0,37,0 -0.015,164,0.46 -0.02 -0.001,91,0 -0.005,48,0 0.001 -0.007 0.005 0.019,34,0.69 0.029 -0.006,132,10.88 -0.009 0.001 -0.016,77,0.29 -0.024,51,0 -0.025,95,0 -0.031,106,0 -0.032,131,0 -0.035 -0.013,29,0 0.005 -0.02 -0.001,150,0.83 0.004,80,0.57 -0.004 0.01 -0.006 -0.01,6,0 -0.019,92,0 -0.022,23,0 -0.026 0.007 -0.004,73,0 -0.012 0.014 0.015,138,2 0,139,2 0.008 -0.008 0.02,87,0 0.022 0.002 0.004,155,0 -0.016 0.018,118,1 0.001,37,0 -0.006 0.008 0.024 0.004,28,0 0.018,75,0.41 0.026,1,3.3 0.034,101,0 0.04,0,0.85 0.046 0.002 -0.001,11,0 -0.009 0.008 -0.006,132,11.27 -0.007 0 -0.013 -0.005,30,1.05 -0.013,82,1 -0.015,117,0 -0.016,134,62 -0.023 0.002 -0.001,37,0 0.007 -0.009 0.007 0.008,140,1 0.022 -0.006,24,0.55 -0.017 0.009,123,0 -0.002 0.014",
		"-0.001,143,0.27 -0.011,150,0 0.002,29,0.37 -0.011,116,0 -0.013,0,0.67 -0.027,30,0.69 -0.034,87,0.5 -0.035,15,0 -0.029,11,1 -0.031,165,0.89 -0.033 -0.009 0.008,77,0.2 0.02 -0.011 -0.039,9,1 -0.04,52,0 -0.04 0.001 -0.009,34,0.84 0.002 -0.012 0.007 -0.018,71,0.5 -0.024,25,0.86 -0.026,6,0 -0.028,9,1 -0.031 0.015 0.006,115,1 -0.004 0.012 0.009,138,1 0.016,159,1 0.021 -0.003 -0.007 0.003,95,0 -0.01,73,1 -0.022,40,0 -0.025 0.001 0.024,77,0 0.03 -0.004 0.018,50,0 0.026,55,3 0.034 -0.001 -0.004,35,1.43 -0.012 0.01 0.011,79,0.33 -0.004,157,0.32 -0.024,71,0.5 -0.026 0.004,133,3 -0.006 0.009 0.011,27,0.47 0.001,114,1 0.024,166,0.7 0.029 -0.002 -0.005,45,0 -0.009 0.016 0.021,34,2.37 0.025,155,0 0.009 0.036 -0.011,37,1 -0.017 0.004 0.029,64,0 0.033,160,0.46 0.002,27,0 -0.015,11,1 -0.02 0.006 0.021,25,0.15 -0.005 0.024 0.052,163,0 0.055,59,0 0.059 -0.016 0.006,85,0 -0.003 0.014 -0.025 0.046,54,0 0.054 -0.009 0.021,88,0 -0.02,144,0.04 -0.033,36,1 -0.013,113,0 -0.004,160,0.25 -0.015,114,3 -0.028 0.009,159,7 0.011 -0.002 0.005,0,0.74 -0.012,75,0 0.002 -0.021 0.024,162,0 0.03 -0.002 -0.029 -0.042,4,0 -0.044,101,0 -0.046,11,0 -0.047 -0.002 0.005,37,1 -0.015 0.022 0.004 0.009,121,0.61 0.022,113,0 0.032,111,0 0.045,69,0 0.047,41,0 0.006 0.051 0.007 -0.013,36,1 0.002,30,1.12 -0.005 0.009 -0.019 -0.01,111,0 0.004,2,1 -0.011 0.017 -0.016 -0.019,111,0 0.001,76,0.24 -0.011,77,0.1 -0.016 0.001 0.015 -0.029 0.044,31,0.5 0.03,86,0 0.04,23,0 0.043,40,-1 -0.022,99,1 -0.026,69,0 -0.029 -0.002 0.005 0.053,143,0.02 0.057 0.019,154,0 -0.007 0.033 -0.008,41,1 -0.022 0.017 -0.018 0.053,153,1 0.056,54,0 0.058 0.022,53,0 0.036,86,0 0.041 -0.001 -0.018 0.012,153,3 -0.006,25,0.5 -0.012 0.002,95,0 -0.004 0.008 0.019 -0.031,94,0 -0.032,110,0 -0.027,149,5.36 -0.036,164,0.59 -0.039 -0.028,132,9.98 -0.037,6,0 -0.038 -0.002 -0.009,51,0 -0.012,40,0 -0.021,150,0.5 0.005 -0.027 0.003,91,0 0.011 -0.014 0.013 -0.016,30,0.71 -0.032,52,1 -0.032,70,0.5 -0.033,37,0 -0.036,68,0 -0.038 -0.019 -0.015,80,0 -0.003 -0.022 0.002 0.001 0,96,0 -0.014,6,0 -0.021,0,0.72 -0.028,92,0 -0.032 0 -0.008,37,0 -0.02 0.013 0.018,15,0 0.03,163,0.01 0.031 0.003 -0.01,40,0 0.002 -0.013 0.022,40,0 -0.001,138,1 -0.018,35,0.88 -0.023 0.005 0.015,158,-0.13 0.021 -0.006 0.031,46,0 0.036,86,0 0.04 -0.011 -0.011 -0.045 -0.008,41,0 -0.022 0.03,166,0 0.037 -0.004 0.017,59,0 0.02,83,0 0.021,129,2 0.029,61,0 0.03,160,0.67 0.021,164,0.45 -0.006,144,0.52 -0.018,17,0 -0.023,164,0.35 -0.032 -0.015 0.018,81,0 0.021 -0.002 0.018,101,0 0.028,103,0 0.031 -0.011 -0.013,24,0.53 -0.015 0 0.028,33,0 0.031,130,0 0.034,102,0 0.037 -0.041 -0.038 -0.001,164,0.58 0.02,36,0 0.032 -0.019 -0.013,48,0 -0.016 0.003 0.053,110,0 0.055,134,2 0.055,86,0 0.059,163,0 0.06 -0.014 -0.028 -0.011 -0.021 -0.04 -0.002,164,0.81 -0.01,0,0.5 -0.024,133,15 -0.026,132,2.32 -0.006,17,0 -0.017,68,0 -0.019 0.001 0.017 -0.029,97,0 -0.032,134,10 -0.035 0.002 0,109,0 -0.01 0.008 0.009,115,2 0.014 -0.005 0.002,142,1.32 -0.006,142,0.95 -0.014,27,0.48 0.011,138,1 -0.005 0.02 -0.021,133,2 -0.022 0.001 0.032,119,0.42 0.037 0.001 0.015,162,0 0.031,87,0 -0.01 0.038 0,155,0 -0.015,65,0 -0.019 0.005 0.015,145,0.71 0.018 -0.003 0.009,110,0 0.016,106,0 0.011,149,0 -0.028 0.018,154,0 0.006,128,0.82 0.016 -0.004 0.038,80,0 0.044 -0.008 0.044 -0.032 -0.039 -0.033,136,1 -0.044,9,0 -0.045,151,1 -0.046 -0.001 -0.008,56,3 -0.011 0.002 0.017,145,0 0.028,132,2 0.035 -0.001 -0.014",
		"0,129,5 0.014,0,0.57 -0.004,164,0.39 -0.031,17,0 -0.037,68,0 -0.039,101,0 -0.04,40,0 -0.043 -0.018,135,1 -0.035 0.012,138,1 0.021,75,0 0.024 -0.002 -0.014 -0.013,111,0 -0.019,40,0 -0.024 0.004 0.003,166,0.01 -0.002 0.005 -0.013,141,0.14 -0.027,33,0.88 -0.03,27,0 -0.032 -0.001 0 0.008,55,2 0.018,27,0 0.026,154,0 0.002 0.029,29,0 -0.01 0.04 -0.009 -0.015 0.008,28,0.17 -0.031 0.03,134,4 0.04,29,0.21 -0.006,24,0.11 0.005 -0.013 0.05 -0.019 0.014,154,0 -0.003,81,0 -0.04,29,0 0.003,77,0 -0.012 0.014 -0.045 0.007,88,0 -0.039 0.029,102,0 0.035,122,0.88 -0.003,128,0.63 0.013,85,0 -0.022 0.038 -0.019,89,0 -0.024 -0.001 0.041 -0.032 0.025,86,1 0.037,86,0 0.041,39,0 0.046,146,0 0.047,46,0 0.052,64,0 0.054 -0.017 -0.012,158,-0.85 0.024 -0.025 -0.015 -0.016,160,0.67 -0.02,161,0.57 -0.025,161,0.26 0.014 -0.034 0.009 0.01 -0.016,85,0 -0.037 0.034 -0.039 0.026,84,0 0.028,130,0 0.03,59,0 0.032,154,0 0.014,122,0.88 -0.011,80,0 -0.037,37,0 -0.009,56,2 -0.024 0.004 -0.049,114,3 -0.05 -0.001 0.034,108,0 -0.005,94,0 -0.022 0.033 0.054,46,0 0.055 0.004 0.039,61,0 0.041,102,0 0.047,113,0 0.052 -0.029 -0.04 -0.027 0.046,42,0 0.048,39,0 0.052,64,0 0.053,46,0 0.055 0.023 -0.018,44,0 -0.028 0.012 -0.018,158,-0.39 -0.025,93,0 -0.03 0.017 0.02,57,0 0.001 0.023 -0.041 -0.033,133,2 -0.038,59,1 -0.044 0.016 0.01,87,0 -0.011 0.022 -0.043 -0.014,18,0 -0.022,82,0 -0.031 0.024,133,2 0.034 -0.01 0.029 -0.02,6,0 -0.023,27,0 -0.031,161,0.08 -0.037,166,0.65 -0.04 -0.022,97,0 -0.024,65,0 -0.026,22,0 -0.027 0.009 0.001,88,0 -0.01 0.013 0.009 -0.023,134,29 -0.027,150,0 -0.007,156,0 -0.018,136,5 -0.022,142,1.86 -0.026,33,0 -0.03 -0.009 -0.005,118,0 0.01 -0.017 0.003,17,0 -0.003,41,0 -0.008 0.005 0.008,141,0.71 0.01 0 0.017,145,0 0.024,86,1 0.005,30,0.8 -0.007 0.017 0.039 -0.011,151,2 -0.015 0.002 -0.039 -0.01,87,0 -0.02,9,0 -0.022,164,0.53 -0.004,114,6 -0.012,32,0.51 -0.014 -0.003 0.013 -0.027,114,6 -0.029 -0.003 0.001,127,0.64 0.003 -0.002 0.001,144,0.35 -0.004,76,0.57 0.004,111,0 -0.004,74,0 -0.015 0.005 0.023 -0.016 0.016,34,0 0.023 -0.003 -0.015,150,0.5 -0.006,135,3 0.002,14,0 0.007,0,0.67 -0.008,157,0.67 -0.017,9,1 -0.021,132,8.82 -0.029 -0.012 0.01,54,0 0.024 -0.015 0.015,113,0 0.023,128,0.92 0.029 -0.007 -0.023 0.022,136,1 0.001,29,0.11 -0.011,95,0 -0.017 0.003 0.01,121,0.36 0.019 -0.014 0.032,113,0 0.037,46,0 0.044 0.017 -0.007,77,0 0.003 -0.017 -0.025,35,0 -0.012,37,1 -0.018,1,0.6 -0.033 0.018,142,1.29 0.002 0.021 0.012 -0.034 -0.022,28,0 -0.001,54,0 0.006,75,0.59 0.013,133,6 -0.006,79,0.02 -0.009 0.002 0.021,3,2 0.027 -0.004 -0.009 -0.013 -0.025,107,0 -0.031,50,0 -0.033,22,0 -0.036,164,0.17 -0.007 -0.037 -0.014,27,0.24 0.007 -0.018 -0.013,132,8.81 -0.02 -0.003,133,27 -0.009 0.007 0.022,142,1.69 -0.004,139,2 0.01,75,0 0 0.012 -0.015 0.035 -0.029,132,9.67 -0.036 -0.009,74,0 -0.019,91,0 -0.005,166,0.6 -0.018,9,0 -0.023 0.005 0.012,107,0 -0.01,76,0.21 -0.012 0.001 0.022,22,0 0.03 -0.009 -0.033 0.002,92,0 -0.004,101,0 -0.012,159,4 0.004,136,1 0.017 -0.008 -0.021 0.015,143,-0.08 0,25,0.46 -0.004 0.004 0.02,157,0.87 0.003 0.022 0.022,138,1 0.001 0.024 0.005,127,0.53 0.015,165,0.47 -0.012,5,0 -0.001,81,0 0.004 -0.006 -0.015 0.02,121,0 0.036,3,2 0.04,23,0 0.042 -0.001 -0.009 0.001,131,0 -0.017,50,0 -0.019,155,0 -0.021,87,0 -0.005,77,0.35 -0.016 0.012 -0.026 0.004 0.001 0.021,111,0 0.026,58,0 -0.002 0.03 -0.002,159,1 0.002 -0.005 -0.005,165,0.59 -0.021,50,0 -0.024,133,46 -0.026 -0.001 0 0.002,93,0 -0.012,65,0 -0.017,0,0.75 -0.026 -0.002,101,0 -0.012,152,2 -0.014 0.002 0.016,145,0 -0.001 0.02 0.004,0,0.8 0.017,75,0 0.001 0.021 -0.012,130,0 -0.016 0.003 0.025,136,5 0.029,54,3 0.034 -0.003 -0.001,84,0 -0.004 0.004",
		"-0.001,24,0.16 -0.031,139,0 -0.001,57,0 -0.015,68,0 -0.026,20,8.62 -0.031,85,0 -0.032,49,0 -0.034 -0.001 -0.003,78,7 0.005 -0.008 0.004,31,0 0.011,161,0.03 0.015 0 -0.008 0.021,34,2 0.03 -0.006,156,0 -0.009 0.001 0.028,0,0.27 -0.016 0.04 -0.036,116,0 -0.038,28,0 -0.042 -0.028,46,0 -0.033,6,0 -0.035,100,0 -0.035 -0.005,87,0 0.002 -0.009 -0.002,1,0 0.009 -0.011 -0.019,99,1 0.03,78,29 0.035,162,0.2 0.043,145,0 0.049 -0.005 -0.008 -0.009 -0.038 0.031,127,0 0.036 0.002 0.004,132,3.32 0.02,39,0 0.023,110,0 0.026,142,0.95 0.017,121,0 0.02,59,0 0.023,130,0 0.026,0,0.5 0.009,20,0 0.003 0.053 0.033,61,0 0.035 -0.038 -0.044 -0.041,133,2 -0.044 0.008 -0.027,26,0 0.027,133,2 -0.015 0.041 -0.038 0.047,74,0 0.049,159,1 0.05,105,0 0.051,147,0 0.054,104,0 0.054 -0.012 -0.031 -0.028 -0.025 -0.027 -0.042 -0.028,93,0 -0.034,82,0 -0.037,101,0 -0.039,46,0 -0.041,90,0 -0.042,160,0.67 -0.043 -0.008,16,0 0.006 -0.014 -0.005 0.017 -0.004,69,0 -0.012,3,1 0 -0.016 0.012 0.025 0.04 -0.016,132,9.18 -0.029,109,0 -0.024,154,0 -0.028,51,0 -0.029,121,0.49 -0.025,6,0 -0.027,100,0 -0.028,9,0 -0.031 -0.006 0.002,142,0.48 0.01 -0.008 -0.002,58,0 0.016,129,23 0.02 0 -0.012,158,-0.35 0.001 -0.017 -0.037 -0.008,117,0 -0.016,159,9 -0.018,107,0 -0.021,96,0 -0.026 -0.003 0.002 0.003 0.018,31,0.65 0.002 0.02 -0.011,158,0 0.001,31,0.64 -0.011,25,0.24 -0.026,94,0 -0.027 -0.002 -0.001,165,0.97 -0.008,87,0.5 -0.012 0.02 0.017,5,0 0.022 -0.006 0.026,1,0 -0.01 0.03,127,0.83 0.036,84,0 0.042 -0.011 -0.009,134,2 0.001 -0.011 -0.035,126,0 -0.038 0.009 -0.039 -0.002,144,0.09 -0.01,6,0 -0.014,150,0 -0.005,121,0 0.004,32,0.57 -0.012,137,2 -0.001,132,9.41 -0.014 0.005 -0.019,16,0 -0.023 -0.004 0.012,140,2 0.022,25,0.5 0.006 0.03 -0.001,78,26 -0.008 0.012 -0.017,40,-1 0.002,115,1 0.011,35,0 -0.005 0.018 -0.006,153,3 0.001 -0.01 -0.02,45,0 -0.024,63,0 -0.024 0 -0.002,9,0 -0.007 0.01 -0.027,37,0 -0.033,56,16 -0.036,97,0 -0.036 -0.006,30,0 0.003 -0.01 -0.008,132,10.96 -0.021 0.012,75,0 -0.002 0.019 -0.015,0,0.75 -0.025 -0.001,73,0 0.006,41,1 -0.015 0.018 -0.02 0.007,142,0.99 -0.005,80,0 -0.019,160,0.38 -0.023 0.001 0.005,32,0.66 -0.008,84,0 -0.002,41,0 0.007 -0.011 -0.012 0.018,25,0.6 0.022 -0.001 0.013,146,0 0.018,136,5 0.027,1,0.7 0.007,46,0 0.014 -0.011 0.036,133,104 0.038 0.004 -0.004,151,2 0.008,120,0 0.016 -0.005 -0.013,82,0 -0.018 0.004 -0.008,153,2 0.004 -0.012,65,0 -0.016 0.002 0.007,134,1 -0.021,12,0 -0.024,3,1 -0.028 0,141,0.33 0.007 -0.006,28,0 -0.008 0 0.006 0.011,159,18 0.017,148,0 0.021,127,0.82 0.026,0,0.31 -0.003,0,0.05 -0.018 0.008 0.032,122,0.48 0.035 0.004 0.003,45,0 0.009,95,0 -0.005 0.024 -0.016,24,0.96 -0.023 0.01 -0.03 -0.006,136,1 -0.023 0.002,68,0 -0.004,132,11.74 -0.018,126,0 -0.023 0.012 0.014,158,0.07 0.018 -0.008 0.027",
		"0,129,4 0.015,129,2 0.023,110,0 0.026,39,0 0.028,99,1 0.031,62,0 0.032,130,0 0.034,59,0 0.036,121,0 0.039,43,0 0.04 -0.038 -0.016,162,0 -0.004 -0.034 -0.034,36,0 -0.042 0.026 -0.042 -0.043 -0.035,120,0 -0.04,85,0 -0.041 -0.006,95,0 -0.009 0.003 0.004,3,1 -0.016 0.022 -0.025,136,1 0.001,78,5 -0.015,158,-0.45 -0.018,142,0.45 -0.022 -0.003,164,0.52 -0.009 0.004 0,78,3 0.002 -0.003 0.018,33,0 0.036 -0.01,67,-1 -0.018 0.008 -0.038,133,2 -0.042,162,0 -0.043 -0.002 0.011 -0.041 -0.016,129,3 -0.008,41,0 -0.022,79,0 -0.032,96,0 -0.038 0.002,87,0 -0.009 0.008,144,0.01 -0.007,34,1.62 0 -0.009 0.019 -0.013,16,0 -0.028,141,0.84 -0.036,91,0 -0.038 0.001 0.006,97,0 -0.023 0.035 0.019,89,0 0.036,121,0 0.041 -0.008 -0.023 0.007,24,0.61 -0.012,151,3 -0.02,111,0 -0.025,30,1.44 -0.029,134,3 -0.035 0.001,32,0.43 -0.013 0.012 0.01 0.004,56,2 0.016,1,1.3 -0.001 0.02 -0.011 0.025 0.02,39,0 0.024,66,0 0.027,123,0 0.029,121,0 0.034,101,0 0.039 -0.004 -0.015 -0.006 0.011,166,0 -0.001,142,0.68 -0.013 0.005,164,0.76 0.012 -0.005 0.021,27,0.65 -0.003 0.026 -0.015 -0.026,165,0.68 -0.034,41,0 -0.038,71,0.5 -0.041 -0.016,118,0 -0.023 0.013 -0.016,122,0 -0.018,55,2 -0.002,56,2 0.008,142,0.53 0.012,166,0 -0.002 0.016 -0.005 -0.013,40,-1 0.005 -0.018 -0.03 -0.001,1,0.9 -0.004 0.002 -0.014,66,0 -0.019,82,0 -0.024,158,-0.87 0,38,0 -0.015,164,0.99 -0.017 0 0.017 -0.027,106,0 -0.029,97,0 -0.031,9,0 -0.034 0.002 0,32,0.64 -0.01 0.01 0,81,0 0.011 -0.011 0.009,27,0.67 -0.007,78,0 -0.012 0.001,73,0 -0.007,141,0.52 -0.009 0 0.01 0.025 0.016,156,0 0.002,151,1 -0.003,78,0 0.005 -0.01 0.008 0.021 -0.019,142,2.3 -0.024,164,0.15 -0.038,116,0 -0.038 0.002 -0.02,109,0 -0.015,71,0.5 -0.018,87,0 -0.028,17,0 -0.03,6,0 -0.034,136,16 -0.035,13,0 -0.035 -0.005 -0.011,73,0 -0.016 0.007 0.002,101,0 -0.009,118,0 0 -0.012 0.015,91,0 0.02 -0.005 -0.014,159,1 0.001,142,0.54 -0.018 0.017,6,0 -0.001 0.024 -0.019 -0.012,6,0 -0.014,3,1 -0.023,16,0 -0.025,132,11.32 -0.028 -0.007 -0.002,9,0 -0.012 0.014 0.006,113,0 0.01,156,0 0.001 0.031 -0.021 0.01,165,0.68 -0.007,138,1 0.003,135,1 -0.013 0.015 -0.019 0.024,121,0.85 0.028,150,0 0.031 -0.001 0.002,159,1 0.009 -0.007 -0.005,89,0 -0.01,158,-0.08 -0.003,157,0.45 -0.019,46,0 -0.023,153,2 -0.026 -0.004 -0.005,81,0 0.006 -0.014 0.005,80,0 -0.008,144,0.07 -0.018 0.012 0.017,150,0 0.022 -0.009 -0.027,6,0 -0.031 0.003,151,2 -0.009 0.013 0.018,162,0 0.043 -0.011,165,0.93 -0.016,11,0 -0.018,78,9 -0.022 0.001 -0.002 0.008 -0.03,95,0 -0.037,93,0 -0.037,97,0 -0.04 -0.002,56,3 0.005,28,0.47 -0.013,99,1 -0.017 0.004 0.018,84,0 0.026 -0.009 -0.011,157,0.53 -0.015 0.003 -0.012,37,0 -0.016,26,0 -0.017 -0.002 0.004 0,38,0 -0.007,162,0 0.011,15,0 0.016,149,2.32 -0.024 0.037,149,6.88 -0.009 0.044 -0.008,28,0.55 0.001 -0.01 -0.019,80,0.34 -0.027,156,0 -0.029 -0.005,87,0 -0.01 0.005 -0.002,25,0.18 -0.014 0.008,149,5.25 -0.009 0.017 0.034 -0.002,54,2 0.001,18,0 -0.002,145,0 0.016,122,0 0.024,128,0.97 0.03,113,0 0.033,162,0.02 0.047,158,0.05 0.048 0.006 0.021,88,0 0.03 0.007 -0.001,140,0 0.015,2,0.7 -0.009 0.024 -0.017 -0.014,51,0 -0.017,81,0 -0.019,54,1 -0.022 0.002 0.001 0.002 -0.015,130,0 -0.02,35,0 -0.023,9,0 -0.024,123,0 -0.03 0.002 -0.003,34,0 0.008 -0.011 0.002 0.004,48,0 -0.01 0.015 -0.016,9,0 -0.02,132,14.95 -0.021,66,0 -0.022,20,0 -0.026,19,0 -0.027 0.002 -0.001,0,0.25 -0.014 0.006 -0.003,33,0 -0.01,76,0.46 0 -0.013 0.011 0.026 0.006,157,0.36 -0.012 0.011,90,0 0.014,144,0.03 -0.005,55,2 -0.01 0.004 0.019,133,6 0.001 0.027 -0.006 0.027,51,0 0.033,149,0 -0.009 0.038,86,0 0.044 0.013,87,0 -0.004,138,2 -0.011 0.006 0.021,149,10.27 0 0.025 -0.008,78,36 -0.017 0.008 -0.023,40,0 -0.03,90,0 -0.033,63,0 -0.036 -0.003,118,0 -0.008 0.004 0.004 -0.007,79,0.24 -0.015,79,0.09 -0.02 0.003,145,0 0.01 -0.006 0.007,65,0 0.017 -0.01",
		"-0.001,158,-0.16 0.008,28,0.29 -0.012,16,0 -0.019,19,0 -0.022,27,0 -0.032,33,1 -0.035,12,0 -0.036,50,0 -0.037 -0.02,57,0 -0.025,136,2 -0.028 -0.005 0.008 -0.005,71,0.5 -0.011,107,0 0.001,2,1.48 -0.01 0.012 -0.016 0.006,120,0 0.015 -0.009 -0.009,137,1 0.015,20,0 0.019,158,-0.21 -0.004 0.025 -0.002 -0.022,18,0 -0.025 0.002 -0.011,166,0.03 0.006,86,0 0.02,161,0.3 0,1,1 -0.015,137,1 -0.017 0.001 0.013,33,0 0.02 -0.006 0.038 -0.026 -0.014,132,9.85 -0.02,3,1 -0.027,37,1 -0.03,32,0.77 -0.036 -0.01 -0.002,82,0 -0.008 0.014 -0.002,78,7 0.014,120,0 0.02 -0.012 -0.013,162,0 -0.019 -0.001 0.001,125,0 -0.016,115,2 0.006,91,1 0.02 -0.014 -0.024,12,0 -0.025 -0.002 0.013,84,0 0.018,161,0.11 0.031 -0.004 -0.007,145,0 -0.017 0.01 0.038,132,6.29 0.042 0,166,0.05 0.004 -0.004 0.003,106,0 -0.003,24,0.25 -0.027,141,0.05 0.005 -0.03,2,0.85 0.002 -0.033,4,0 -0.033 -0.002 0.003,0,0.43 -0.023,114,5 -0.026,135,1 -0.001,115,0 0.014 -0.011,77,0 -0.025 0.013 -0.032,132,9.54 -0.038 0.002,126,0 -0.008 0.014 0.011 0.017,95,0 0,132,10.14 -0.012,77,0.59 -0.024,159,3 -0.027 0.005 0.013,5,0 0.021 -0.012 0.017,142,0.64 -0.001,164,0.31 0.005 -0.006 0.021,121,0 0.032 -0.005 0.032,145,0 0.042,64,0 0.05,134,70 0.052 0.004 -0.021 -0.012,107,0 0.003 -0.016,2,2.4 -0.019 -0.001 0.037,121,0.6 0.045,1,2.6 0.051 -0.002,151,2 0.002 -0.004 -0.016 0.015,99,1 0.022,154,0 0.006,79,0 0.016,113,0 0.019,121,0 0.024,104,0 0.026,53,0 0.027,59,0 0.029 -0.023 -0.024 -0.036 -0.015,114,2 -0.031,51,0 -0.035,2,2.28 -0.037 -0.001 0.017 0.042 -0.039 -0.021,108,0 -0.039,77,0 -0.045,93,0 -0.047,162,0 -0.049,159,1 -0.051 -0.006 -0.008,95,0 -0.015 0.011 -0.004,151,2 -0.014 0.01 0.007,88,0 -0.013,129,19 -0.019 0.004,140,0 -0.001 0.006 0.029,29,0.46 0.035 0 0.043,36,1 -0.014 0.05 0.034,59,0 0.038,110,0 0.04,39,0 0.045,43,0 0.047,46,0 0.05,69,0 0.052 0.018 0.002,160,0.67 -0.01 0.035 -0.041 -0.024,48,0 -0.035,27,0 0.006,44,0 -0.016 0.02 -0.042,153,1 -0.043 0.001 0.024,40,0 -0.007,6,0 -0.019 0.015 0.04 -0.036 -0.033,136,1 -0.041,9,0 -0.043 0 0.023 -0.012,6,0 -0.018,123,0 -0.024,93,0 -0.027,29,0.8 -0.017,142,2.09 -0.021,37,1 -0.024,24,0.67 -0.028 -0.003 -0.004,137,2 0.007 -0.014 -0.003,137,1 0.014,135,1 0.023 -0.007 -0.01,157,0.76 -0.018 0.004 -0.036,20,0 -0.038 -0.002,117,0 -0.014 0.014,125,1 0.025 -0.009 0.012,80,0 -0.007,161,0.34 -0.011 0.004 0.026 0.001,18,0 -0.002,123,1 0.013,14,0 0.017,142,1.46 0.001,145,0 0.008 -0.01 0.026,134,8 0.031 0.003 -0.013 -0.014,152,1 -0.021,161,0.32 -0.025 0.002,137,2 -0.005 0.009 0.015,91,0 0.022 -0.007 0.027 0.017,74,1 0.027,24,0.6 0.005,128,0.46 -0.01,128,0.2 0.003 -0.014 0.013,157,0.41 -0.003,1,1.18 -0.013 0.009 0.02 0.041,46,0 0.043 0.001 -0.002,56,4 -0.015,139,0 0.001 -0.019 0.007,76,0.75 -0.004,50,0 -0.011,56,6 0.006 -0.015,152,1 -0.019 0.002 0.012 0.019 -0.025,162,0.11 -0.017,116,0 -0.019,143,-0.25 -0.032,28,0 -0.038,39,0 -0.039,67,0 -0.039,82,0 -0.041 -0.015,152,1 -0.017 -0.003,91,0 0.008 -0.012 -0.002 0.001 -0.02,154,0 -0.028,4,0 -0.032,45,0 -0.034 0.003,25,0.34 -0.009 0.012 0.007,134,27 -0.009 0.019 0.001,165,0.12 0.031 -0.014,150,0.5 0.001,84,0 0.008,3,1 -0.004 0.015 -0.011 -0.024 -0.007,149,6.11 -0.024,146,0 -0.007,142,3.38 -0.019,6,0 -0.024 0.008 0.013,24,0.61 -0.006,144,0.14 -0.009 0.002 0.02,128,0.35 -0.004 0.027 -0.034 0.004,112,10.53 -0.016,19,0 -0.02,28,0.58 -0.025,97,0 -0.031 0.017 0.006,74,0 -0.006 0.013 0.013 0.009,139,1 0.02,81,0 0.032,24,0.07 -0.002,154,0 -0.011 0.006 0.036,12,0 0.039 -0.004 -0.002,123,0 -0.01,143,0.03 -0.022 0.003 0.009,129,14 -0.008 0.016 -0.006,45,0 -0.015,152,2 -0.021,66,0 -0.025 0.013 0.006,121,0 0.014 -0.011 0.023,81,0 0.031 -0.002,95,0 -0.009 0.008 0.04,54,0 0.044 -0.004 -0.034,29,0.16 -0.038,129,38 -0.04 -0.012,127,0.63 0.003,25,0.2 -0.008,82,0 -0.017 0.013 0.014,135,1 0.023 -0.003,129,49 0.009 -0.011 -0.023 -0.025,129,8 -0.035 -0.018,151,4 -0.023,146,0 -0.015,145,0.07 -0.005,127,0.58 0.001,84,0 0.008,140,0 0.023 -0.007 -0.014 -0.012,80,0 0.001,96,0 0.008 -0.006 -0.018 -0.027 -0.032 -0.006,25,0.35 -0.018,84,0 -0.02 0.001 0.004,123,0 -0.006,75,0 -0.013,5,0 -0.017 0.001 0.008,26,0 -0.002 0.012 0.016,130,0 0.024,136,2 0.026 0.002 -0.004,24,0.46 0.003 -0.007",
		"-0.001,161,0.28 -0.012,41,1 -0.021,29,0.11 -0.028,162,0.12 -0.021,160,0.6 -0.027,31,0.16 -0.034,24,0.33 -0.036,158,-0.06 -0.039,108,0 -0.041,93,0 -0.042 -0.01 -0.002,0,0.73 -0.011 0.01 -0.009,99,1 0.007,116,0 -0.017 0.026 -0.022 -0.014,23,0 -0.023,137,18 -0.029,65,0 -0.031 -0.001 0.009,75,0 0.014 -0.004 0.018 -0.015,107,0 -0.009,161,0.02 -0.026,130,0 -0.029 -0.001 -0.003,54,0 0.006,162,0.02 0.013 -0.007 -0.017,121,0.19 -0.023 0 -0.022,92,0 -0.027,0,0.81 -0.033 -0.012,69,0 -0.022 0.01 0.014,35,0 -0.01 0.029 -0.004,57,0 -0.012,69,0 -0.026,161,0.14 -0.034,134,23 -0.036,111,0 -0.038 -0.001 -0.002,160,0.71 -0.012 0.01 -0.006,138,1 -0.019,50,0 -0.022 0.002 0.008,153,1 0.018 -0.012 0.005,106,0 -0.012,32,0.45 -0.028 0.002,50,0 -0.013 0.019 0.044 0.028,74,0 0.036,139,0 0.043 0.001,108,0 -0.011 0.011 -0.015 -0.04,37,0 -0.041,102,0 -0.041 -0.006,150,0 0.001 -0.008 -0.005,136,3 -0.017,154,0 -0.022 0.004 0.016 -0.011,17,0 -0.016,87,0 -0.027,77,0 -0.034 -0.01,118,0 -0.001,109,0 0.016,91,0 0.021,89,0 0.026 -0.006 -0.01 -0.021,18,0 -0.024,6,0 -0.03 0.006 0.002 -0.023 -0.009,142,0.14 0.024,164,0.04 -0.023 0.039,80,0 0.044 -0.009 -0.013,143,0.03 -0.02,116,0 -0.023,129,31 -0.028,23,0 -0.031 -0.011 -0.001,0,0.5 -0.018 0.008 0.027 0.005,150,0 0.018,95,0 0.003,76,0 -0.005 0.011 0.03,154,0 -0.001 0.039 -0.015,19,0 -0.024,138,3 -0.03 0.011 0.021 0.004,74,1 0.013,51,0 0.002,0,0.1 -0.028 0.01,50,0 0,6,0 -0.009,118,1 -0.015 0.015 0.019,35,0 0.029 -0.01 0.022,35,0 0.029,151,3 0.035 -0.005 -0.002,1,0.7 -0.01 0.007 0.04,132,6.94 0.047 0,161,0.16 0.005 -0.005 -0.017,25,0.37 -0.025,4,0 -0.027,9,0 -0.03 0.004 0.004 0.002,56,10 -0.004,128,0.79 0.005,159,3 -0.01 0.017 -0.009,24,0.62 -0.015 0.003,133,53 0.007 -0.004 0.014 0.006,162,0 0.015,134,1 -0.035,77,0 -0.046,46,1 -0.05 -0.003,128,0.77 -0.015 0.013 0.012,153,1 0.02 -0.004 0.021,29,0.37 -0.002,151,1 -0.008,75,0 -0.002,136,1 -0.019,139,0 -0.03 0.016,118,0 0.024 -0.011 0.024,86,0 0.035,118,0 0.038 0.001 -0.001,161,0.16 -0.012 0.01 -0.021,51,0 -0.023,81,0 -0.023,118,0 -0.026 0.005 -0.003 0 0.019,121,0.44 0.029,65,0 0.033,146,0 0.038,69,0 0.041 0.004 0.001,157,0.53 -0.007 0.007 -0.004 -0.017 0.034,139,3 0.038,110,0 0.04,134,2 -0.002,34,0 0.016,121,0 0.019 -0.002 -0.01,2,1.34 0.012 -0.027 0.048,87,0 -0.01,125,0 -0.002 -0.011 0.051,80,0 0.054 0.008 -0.021 -0.013,144,0 -0.024,101,0 -0.027 -0.003,131,0.3 -0.008 0.005 0.014,75,0.72 -0.008 0.024 -0.01,135,4 -0.005,31,0.34 -0.016,3,1 -0.023,82,0 -0.026,45,0 -0.03,51,0 -0.031,108,0 -0.031 -0.006 -0.002 0.001,132,8.99 -0.015 0.013,56,20 0.021 -0.008 0,71,0.5 -0.006,125,0 0.003 -0.009,56,20 -0.013 0.002 0.01 0.011,0,0.79 -0.002,33,0 0.006,54,0 0.02 -0.011 -0.012 0.02,121,0 0.03,150,0 0.038 0.001 -0.008,46,0 0 -0.01 0.005,121,0.84 0.008,150,0 0.019,29,0.14 0.001,121,0.55 0.005,118,0 0.018 -0.011 -0.012 0.025,14,0 0.028,115,2 0.034 -0.004 -0.004,160,0.5 0.008 -0.013 -0.01,115,0 0.008,2,2 0.014,80,0 0.022 -0.009 -0.008 -0.018,66,0 -0.019,0,0.8 -0.022 0 0.001 -0.018,143,0.23 -0.021 0.005 -0.029,106,0 -0.032,77,0.67 -0.033,73,0 -0.034,46,0 -0.036,66,0 -0.038 -0.006,2,1.95 0 -0.008 0 -0.005 -0.004,95,0 0.006 -0.011 0.006,129,28 0.008 -0.001 0.015,142,0.96 0.006,74,0 0.01,88,0 -0.032,32,0.66 0.01,161,0.38 -0.019 0.029 -0.038,80,0 -0.04,30,3.52 -0.044,4,0 -0.044 0.001 0.021 -0.016,106,0 -0.029 0.019 0.017,130,0 0.02,32,0.78 -0.005,34,0 -0.028,82,0 -0.032 0.012 0.002,26,0 0.008,36,0 0.014,165,0.7 0.005 0.023 -0.034 -0.02,34,1 -0.032,4,0 -0.032 -0.003 0.03 0.032,61,0 0.035,62,0 0.039,48,0 0.033,54,0 0.035 -0.004 0.054 -0.04 -0.036 -0.043 -0.026,76,0 -0.04 0.02,123,0 0.024,150,0 0.032,69,0 0.001,28,0.65 0.013 -0.012 0.04 -0.001,71,0.5 -0.011 0.011 -0.009 0.026,156,0 0.014,86,0 0.031,166,0 0.049,159,1 0.051 -0.014 0.006,111,0 0.013,27,0 -0.018,150,0 0.007,164,0.6 -0.002 0.011 -0.026,17,0 -0.028 -0.004 0.02,145,0 0.033,91,0 0.036,143,-0.06 -0.001 0.04 -0.005,125,0 -0.015 0.011 -0.006,159,120 -0.009,129,4 0.013 -0.012 0.013 -0.023,96,0 -0.027,68,0 -0.028 -0.004,37,0 -0.008 0.004 0.005 -0.027,15,0 -0.013,114,1 -0.031 0.009,11,0 0.017,18,0 0.021,145,0.46 0.031 -0.007,9,0 -0.013 0.008 -0.005 -0.016,142,1.48 0 -0.018 -0.037 0.045,159,1 0.049,62,0 0.05,150,0 0.052,54,0 0.053 -0.005,162,0 -0.011,75,0 0.004 -0.016 0.007 0.016,107,0 -0.021 0.035 -0.011 -0.002,91,0 0.015,147,0 0.027 -0.014 -0.021",
		"0,28,0.14 -0.021,144,0.29 -0.026,40,0 -0.03,132,8.87 -0.035,162,0 -0.025,75,0 -0.014,161,0.09 -0.029,108,0 -0.037,23,0 -0.039 -0.01,34,0 0.014 -0.022 0.023,166,0 0.03 0.001,116,0 -0.011 0.012 0.013,64,0 0.023,129,12 0.029,0,0.6 -0.025 0.052 -0.014 -0.025 -0.034,93,0 -0.035,4,0 -0.038 0.01,33,0 0.001,108,0 -0.01 0.012 0.012 0.007,57,0 0 0.01 -0.042 -0.011,107,0 -0.004,29,0.02 0.003,0,0.77 -0.007,22,0 -0.01,87,0.5 -0.019,82,1 -0.02 0.004 0.022,2,3.32 0.028 -0.005 0.019 0.016,11,0 0.02,15,0 0.027,121,0.66 0.033 -0.011 -0.002,54,0 -0.011 0.009 -0.004,134,47 -0.01 0.005 -0.017,82,0 -0.02,50,0 -0.023,16,0 -0.026 -0.001,143,-0.5 0.008 -0.009 -0.002,74,0 0.004 -0.006,144,-0.14 0 -0.007 -0.006,35,0 -0.012,152,1 -0.015 0.002 0.004,91,0 -0.002 0.008 -0.024,11,0 -0.03 -0.002,2,2.8 -0.011,29,0 -0.014,93,0 -0.017 0.002 0,5,0 -0.002 0.002 0.011,78,15 -0.007 0.018,1,3 0.021 0 -0.005,38,0 0.002,3,1 -0.015,79,0.39 -0.025,71,0.5 -0.029,0,0.94 -0.031 -0.002,27,0.41 0.003 -0.005 0.004,136,2 -0.01 0.014 0.001,119,0 0.014,71,0.5 -0.002,75,0 0.006,145,0 0.015 -0.006 -0.013 0.033 -0.015,95,0 -0.019 -0.001,108,0 -0.011 0.01 0.024,79,0.5 0.028,87,0 -0.005,99,1 0.003,157,0.49 -0.003 0.006 -0.012 0.037,101,0 0.04,114,3 0.047,33,0 0.05 -0.003 -0.007,34,0 0 -0.009 -0.003 -0.01,112,6.32 -0.001 -0.012 -0.025,128,0.62 0.004,136,3 0.014 -0.009 -0.03,151,2 -0.031 -0.001 0.009,156,0 -0.009,127,0.19 0.022,64,0 0.032,73,0 0.035,128,0.57 0.037 0 0 -0.017 -0.019,22,0 -0.021,150,0.5 0.007,153,5 -0.006,75,0.4 -0.013,137,2 -0.019 0.003 0.005,132,10.18 -0.003,128,0.67 0.001 -0.004 0.011 0.022,81,0 0.025 0 -0.033 0.015 0.033,143,0.57 -0.001,0,0.14 -0.027 0.015,162,0 0.02,119,0 0.028,9,0 0.03 0.002 -0.004,31,0.12 -0.011 0.006 -0.008 0.052 0.008,87,0 -0.028,6,0 -0.033,17,0 -0.035 -0.016,144,0.31 -0.021,66,0 -0.025,12,0 -0.027,115,4 -0.028,113,0 -0.03,82,0 -0.032 -0.005 -0.002 0.002 -0.005,0,0.55 -0.013 0.007 0.01,159,1 0.015 -0.004 0.012,152,1 0.018,30,0.82 -0.003 0.023 -0.003 0.004,143,-0.23 -0.008,52,0 -0.015,68,0 -0.019,33,0.51 -0.022 0 0.004 0.015 0.011,0,0.8 -0.004,107,0 0.006,77,0 -0.009,161,0.16 -0.013 0.003 0.014,41,0 0.001,121,0 0.01,134,60 0.001 0.011 -0.01 0.021 -0.015 0.021,28,0.22 -0.011 0.027,74,0 0.005,114,3 -0.01 0.016,112,8.53 -0.001 0.02 0.035,160,0.13 0.003 0.037 0.015,113,0 0.017,62,0 0.018,40,0 0.001,145,0 0.009,51,0 0.002,50,0 -0.005,144,0.03 -0.021,11,0 -0.025 0.005 0.005,42,0 0.01 -0.044 0.032,79,0 0.003,141,0.84 -0.011 0.018 0.041,56,9 0.048 -0.002 0.043,135,2 0.047,25,0.25 0.001 0.049,74,0 0.05 0.005 0,139,2 0.015,0,0.69 0.019 -0.001 -0.015 -0.021,6,0 -0.025,157,0.64 -0.031,63,0 -0.031,66,0 -0.032 -0.008 0.003 -0.007,17,0 -0.015,132,3.32 0.009 -0.019 0.015,161,0.32 -0.002 0.021 0.024,32,0.85 0.004,77,0.1 -0.002 0.007,33,0 -0.004 0.012 0.032 0.024,59,0 0.027,83,0 0.028,61,0 0.029,46,0 0.032,103,0 0.033 -0.037 -0.01,0,0.75 -0.023 0.013 -0.039,118,0 -0.04 -0.002 -0.035 -0.036,136,1 -0.043 0.017,161,0.19 -0.012 0.029 -0.04,153,4 -0.043 0.004 -0.027,88,0 -0.031,6,0 -0.035,71,0.63 -0.037 -0.008,7,0 0.013 -0.016,125,0 -0.02 0.003 -0.006,82,0 -0.013,34,2.85 -0.019,18,0 -0.021 0 0.006 0.007,1,1.48 0.014,69,0 -0.001 0.017 -0.006 0.028",
		"0,129,1 0.023,99,1 0.026,54,0 0.027,132,1 0.017,15,0 0.04,33,0 0.046,115,1 0.048,155,0 -0.008,17,0 0.007 -0.016 0.052 -0.004 0.009,56,3 -0.017,39,0 0.013 -0.027 0.035 0.011,164,0.53 -0.015,59,0 -0.008,107,0 -0.012,135,1 -0.018,154,0 -0.03 -0.008 0.004,102,0 0.009 -0.014 0.026 -0.034 0.021,102,0 0.026,114,2 0.031,39,0 0.037,61,0 0.04 -0.026 -0.025,25,0.78 -0.035 0.02 -0.02,81,1 -0.027,164,0.93 -0.029 -0.003 0.006,165,0.94 0.008 0.001 -0.04 0.035,121,0 0.042,102,0 0.043,130,0 0.043,78,9 0.044,81,1 0.049,70,0.5 0.049 -0.007 0.019,88,0 -0.027 0.044 0.006,114,1 -0.013,135,1 0.007 -0.021 0.018,81,0 0.028 -0.011 -0.016 -0.018 -0.019,38,0 0.013,36,0 0.028,35,0 0.037 -0.01 -0.018 -0.028,139,2 -0.031,5,0 -0.034 0.009 0.013 -0.033 -0.04 -0.009,110,0 -0.005,157,0.63 -0.016,24,0.49 -0.021,24,0.19 -0.033,87,0.26 -0.04 -0.027,3,1 -0.032,97,0 -0.033,154,0 -0.037 -0.023,75,0 -0.011 -0.03 -0.005,50,0 -0.013 0.007,29,0.08 -0.008 0.014 -0.013,144,0.03 -0.023,16,0 -0.026,134,1 -0.004 -0.033 0,24,0.08 -0.013 0.012 0.012,3,2 0.017,29,0 -0.009 0.032 -0.013 -0.014,162,0 -0.007,87,0 -0.021,29,0 -0.003,40,0 0.003,69,0 -0.022 0.022 -0.021 -0.029,85,0 -0.03,92,0 -0.032 -0.004 0,114,1 0.007 -0.008 0,166,0.05 -0.011,31,0 0.012,0,0.79 -0.013 0.034 -0.018,30,0.81 -0.001 -0.027 0.008,7,0 -0.026,119,0.1 -0.03 -0.003 0.014,78,5 0.03 -0.001 -0.02,6,0 -0.024,97,0 -0.025,129,15 -0.032 -0.019,86,0 -0.012 -0.025 -0.004,141,0.78 -0.017,55,3 -0.02 -0.002 0.016 0.011,32,0.43 -0.008,160,0.43 0.001,27,0.45 0.008 -0.009 -0.013,37,0 -0.016 0.002 0.017,1,2.9 0.022,35,0.35 0.027 -0.005 -0.012 0.002,137,1 -0.009,151,2 -0.016,97,0 -0.021,20,8.62 -0.024,91,0 -0.027,153,1 -0.03 -0.012 -0.001,164,0.44 -0.008 0.006 0.012 0.009,128,0.83 0.016,37,0 -0.005,143,0.27 0.002 -0.008 0.024 -0.007,156,0 0 -0.009 0.007,35,0 0.013,81,1.09 0.017,145,0.04 0.026,65,0 0.03 -0.003 -0.009,132,9.57 -0.014 0.001 -0.01 -0.015 0.007,146,0 0.011,154,0 0.004,77,0.13 -0.011,67,-1 0.007,132,9.57 -0.008 0.015 -0.014,100,0 -0.016 0.011 0.018,54,0 0.029,7,0 0.001 0.033 -0.001,142,1.38 0.009 -0.009 0.024,137,2 0.032,64,0 0.034,149,0 -0.01 0.036 -0.009 0,82,0 -0.012,36,0 -0.018 0.007 0.016,149,6.74 -0.002 0.021 -0.027,17,0 -0.029 0.001 0.015,132,2.32 0.034,59,0 0.036,42,0 0.038,104,0 0.038,103,0 0.039,61,0 0.041,65,0 0.041 -0.009 -0.02 -0.017 -0.014 -0.026 -0.02 0.004,148,0 0.007,95,0 -0.001,121,0 0.009,128,0.79 0.027,56,7 0.032,146,0 0.035 -0.003 0.003,159,3 -0.01 0.012 -0.008,138,2 0.002,15,0 0.021 -0.01 -0.023,69,0 -0.027 -0.005 -0.018,85,0 -0.02,128,0.92 -0.012,130,0 -0.018 0.002 -0.03 0.02 0.016,158,0.18 0.021,1,0.68 -0.003,91,0 0.003,136,2 0.015 -0.012 -0.016,99,2 -0.019 -0.002 0.027,61,0 0.028,147,0 0.032 -0.016 -0.014 -0.024,106,0 -0.029 0.009 -0.032 -0.043",
		"0,129,2 0.019,35,0 0.022,130,0 0.024,142,0.95 0.015,154,0 0.003,81,0.88 -0.025,77,0 -0.039,134,2 -0.045 -0.023,120,0 -0.028,85,0 -0.037 0.03 0.003,15,0 0.021 -0.017 0.041 0.015,36,0 0.031,160,0.5 0.045,27,0.62 0.02,65,0 0.026 -0.014 0.051 0.012,48,0 0.004,24,0.64 -0.008 0.022 0.038 0.004,157,0.71 0.036,102,0 0.043,129,1 0.045 0.002 -0.021 -0.005,157,0.85 0.018,34,0 0.032 -0.031 -0.014,95,0 -0.022 0.014 0.028,32,0.47 0.006,46,1 0.002,39,0 0.011,30,0.88 0.013,110,0 0.018 -0.022 -0.02 -0.036 0.038 0.035,42,0 0.037,33,0 0.042,25,0.47 0.008,59,0 0.015 -0.022 0.049 0.015,31,0.64 0.023,84,0 0.03 -0.017 -0.019,48,0 -0.029 0.014 -0.036 0.044,74,0 0.045,147,0 0.047,159,1 0.048,105,0 0.049,112,0 -0.02 0.05 -0.022 -0.021 -0.026 -0.022 -0.042 -0.003,19,0 -0.008,116,0 -0.013,82,0 -0.022,50,0 -0.03,160,0.67 -0.034,37,0 -0.038,78,9 -0.04,133,2 -0.041 0 -0.004,96,0 -0.014 0.011 -0.016,166,0 -0.025,29,0.37 0.011 -0.034 0.007,164,0.46 0.014 -0.009 0.003,142,1.07 -0.02 0.023 0.003,142,0.12 -0.017,2,1.48 0.012 -0.026,68,0 -0.027 -0.002 0.019,46,0 0.001,153,1 0.009,114,1 0.021 -0.01 -0.013 0.034 0.025,134,1 0.044 -0.009,31,0.33 -0.023 0.019 0.039 0.041 -0.017,162,0.12 -0.011,132,12.36 -0.013,0,0.8 -0.019,35,0 -0.016,144,0.02 -0.026,97,0 -0.029,87,0 -0.034,63,0 -0.035 -0.002,99,2 -0.012 0.01 -0.02,0,0.67 -0.025,87,0.5 -0.028 0.004 -0.004,162,0.01 0.003 -0.013 0.013,54,0 0.022,162,0 0.028,29,0.26 -0.006 0.035 -0.008 -0.011 -0.008,150,0 -0.001,157,0.95 -0.005,80,0.19 -0.01,165,0.77 -0.02 -0.001 0.01,111,0 0.017 -0.014 0.035,121,0 0.04 0.003,86,0 -0.011 0.017 -0.017,74,1 -0.01,110,0 -0.005,146,0 0.004 -0.028 -0.033 -0.032,132,8.36 -0.038 -0.017,20,0 -0.02 0.001 -0.03,77,0 -0.037 -0.014,145,0 -0.005,77,0.65 -0.015,85,0 -0.019,40,0 -0.024 0.002 0.011,25,0.23 -0.01 0.023 0.015,95,0 -0.003,96,0 0.005 -0.009 0.027 -0.028,134,75 -0.032 0.008 0.003,135,2 0.016,157,0.52 0,45,0 -0.006,121,0 0.001,112,4.86 -0.022 0.009,61,0 0.011 -0.009 -0.025 0.027,27,0.24 0.001 0.03 0.024,133,2 0.008,160,0.67 -0.001,94,0 -0.006,77,0 -0.012 0.013 0.021 0.024,86,0 0.029 -0.009 0.039,26,0 0.043,155,0 0.018,73,0 0.024 -0.009 0.05 0.013,159,4 0.018,115,1 0.025 -0.006 -0.006 -0.008,80,0.59 -0.014,140,3 -0.006,0,0.88 -0.015,108,0 -0.018,0,0.83 -0.004 -0.023 0.006 -0.001,140,0 0.012,129,24 -0.001 0.019 -0.009,82,1 -0.013 0.013 -0.027,77,0 -0.033 -0.012,129,67 -0.017 0.006 0.011,134,60 0.019,87,0 -0.001,141,0.46 0.005,123,0 -0.012 0.022 -0.011 0.031,115,2 0.04 0.006,3,1 0.015 -0.01 -0.007,115,4 0.014,132,10.47 -0.008 0.023 -0.018,74,0 -0.022 0 0.022,111,0 0.025,54,1 0.032,106,1 0.037,110,0 0.04,147,0 0.043,0,0.5 0.014,139,0 0.024 -0.002 0.046,22,0 0.049 -0.003 0.005,164,0.89 -0.003,119,0 0.008 -0.011 0.011 -0.013 -0.008,31,0.5 -0.014 0.006 -0.005,9,0 -0.012,63,0 -0.014,0,0.8 -0.023 0.001,141,0.31 0.013 -0.011,31,0.48 0.001 -0.013 0.003 0.015 -0.003,34,0 0.004,127,0.45 -0.008 0.011 -0.009 -0.03,150,0 -0.018,142,0.97 -0.033,39,0 -0.034,45,0 -0.034,152,1 -0.036,6,0 -0.036 -0.006 -0.01,139,7 -0.016,132,9.37 -0.022 0.008 0.009 -0.003 -0.001 -0.001,0,0.67 -0.012,132,8.93 -0.025,131,0 -0.027,93,1 -0.029 -0.001 0.003 -0.001,56,7 -0.015,138,2 -0.019,68,0 -0.022,9,0 -0.026 0.002 0 0.008 0.009,122,0 0.016,85,0 0.021,82,0 -0.002 0.041 -0.008 -0.009,122,0.5 0.002,56,10 0.006 -0.003 -0.014 0.015,127,0 -0.012 0.018,132,10.56 0.025,131,0.3 0.026,111,0 0.028,51,0 0.03 -0.002 0.001 0.001 0.001,1,1.99 -0.009,121,0 0.001,46,0 0.006 -0.006 -0.016 0.018 -0.038,6,0 -0.039 -0.008,128,0.95 0.005,87,0 -0.013 0.018 -0.016",
		"-0.001,25,0.31 -0.021,121,0.38 -0.018,116,0 -0.02,144,0.08 -0.029,132,9.75 -0.032,35,1.78 -0.034,19,0 -0.034,29,0.2 -0.037,26,0 -0.038 -0.02,4,0 -0.022 0.008 -0.021,40,0 -0.024,142,0.1 0.001 -0.028 0.004,0,0.7 -0.009 0.017 0.017 -0.008,129,4 0.015,129,2 0.032,96,0 -0.01 0.04 -0.02 -0.029 -0.005,138,2 0.005,124,0 0.01,15,0 0.025,27,0.34 0.03,107,0 0.037 0.001 -0.008 -0.006,133,2 -0.016,89,0 -0.02 0.004 0.004,160,0.39 -0.005 0.015 -0.011,30,0.58 -0.015 0,114,3 0.007 -0.008 -0.017,50,0 -0.02,77,0.66 -0.024,37,0 -0.029 0,1,1.3 -0.008 0.008 0.006,118,0 -0.001 0.009 0.002,27,0 0.014 -0.012 -0.002,16,0 -0.013,141,0.99 -0.023,6,0 -0.025,142,2.27 -0.028,57,0 -0.03,12,0 -0.031 -0.004 0.005,26,0 -0.007 0.018 -0.011,27,0.24 -0.017,27,0 -0.02 -0.001 0.004,163,0 0.012 -0.009 0.003,28,0.23 -0.011 0.014,157,0.41 0 0.017 0.007,50,0 -0.014,69,0 -0.017,48,0 -0.022,122,0 -0.025 0.003 0.013 0.011 0.025,31,0 0.042,129,2 0.049 -0.002,20,5.06 0.006 -0.009 -0.006,26,0 -0.014,33,0 0 -0.023 0.014 0.018,106,0 0.006,0,0.67 -0.013,142,0.33 -0.025,75,0 -0.031 0.004,0,0.43 0 0.005 -0.004,157,0.55 -0.024,24,0.48 -0.027 -0.002 0.024,151,1 0.032 -0.01 0.029,138,1 -0.008,67,0 -0.002,164,0.26 -0.008 0.007 -0.012 0.043,146,0 0.046,145,0 0.049 0.003 -0.001 0.046,162,0 0.048 0.006 0.039,134,3 0.047 -0.004,99,1 -0.013 0.009 -0.035,57,0 -0.036,77,0 -0.04 -0.026,6,0 -0.028,144,-0.36 -0.003,161,0.04 -0.009 0.006 -0.03 0,54,0 0.008,69,0 0.009,118,0 0 0.01 0.001 -0.01 -0.012,95,0 -0.015 0.002 0.009,150,0 0.016,125,0 0.002,155,0 -0.015,80,0 -0.036,55,2 0.005,66,0 -0.01,56,2 0.008,76,0 -0.003,1,1 -0.011 0.007 0.015 -0.021 0.028 -0.042,101,0 -0.045,128,0.36 -0.007,160,0.33 -0.013 0.005 -0.046,20,0 -0.047 -0.006 0.004,81,0.77 -0.012 0.023 0.01,121,0 0.036,107,0 0.006,137,3 -0.008,33,0 -0.013,127,0.25 0.004 -0.018 0.005 0.017,153,3 -0.002,37,0 -0.009 0.007 0.026 0.045,145,0 0.048 0.001 -0.017,131,0 -0.027,128,0.81 -0.011,76,0.46 -0.016 0.004,95,0 -0.008 0.015 -0.033 0.005,114,5 -0.013,36,0 -0.015 0 0.014,139,1 0.02,86,0 0.024 0.001 -0.004,79,0.16 0.005 -0.01 0.033,69,0 0.038,124,0 0.039,166,0 0.026,142,0.8 -0.008,55,1 0.005 -0.016,143,0.64 -0.022 0.002 0.036,30,3.59 0.037,130,0 0.041 -0.013 0.004 0.046 0.002 -0.007,45,0 -0.016,85,0 -0.023,2,1.13 0.003 -0.026,35,0 -0.029 -0.003 0.012 0.02 0.02,154,0 0.005,62,0 0.007,125,1 0.014,104,0 0.016,31,0.68 0.004,59,0 0.006,133,2 -0.007 0.017 -0.028 0.027,79,0 0.033,83,0 0.033 -0.009 0.003,71,0.5 -0.008 0.032 -0.037 -0.013,108,0 -0.019,142,0.88 -0.033,157,0.29 0.002,118,0 -0.009 0.011 -0.036,65,0 -0.038 0.001 -0.008,18,0 -0.011,157,0.76 -0.003 -0.02 0.009,121,0 0.024 -0.011 0.044 -0.038 0.035,46,0 0.038,84,0 0.04,31,0.76 0.031,69,0 0.035,39,0 0.041,43,0 0.042 -0.025 -0.034,117,0 -0.036 -0.001 0.002,139,0 -0.008,27,0 0.014 -0.014 0.012,0,0.11 -0.017 0.021 0.051,59,0 0.052,33,0.88 0.053 -0.004 0.01,3,1 0.015,115,0 -0.001 0.018 -0.003 -0.007,55,3 0.005,140,0 0.017,83,0 0.029,132,2 0.034 -0.004 -0.015 -0.015,127,0 -0.021 0.005 -0.027 0.003,30,0.88 -0.027,144,0.12 0.01,127,0.2 0.014 -0.002 -0.036 0.032,41,1 0.042 0.007,9,0 -0.001,144,0.55 0.01,162,0.1 -0.003 0.014 -0.01,165,0.78 -0.018 0.005 0.015 -0.008,137,2 0.003,86,0 0.013,134,1 -0.031,34,1.64 -0.034 -0.004,154,0 -0.012 0.006,20,0 -0.003 0.011 0.022,163,0 0.028,142,0.85 0.013,39,0 0.02,54,0 0.023,31,0.31 -0.008 0.03 -0.013,154,0 -0.015 -0.001 -0.025 0.036,148,0 0.039,139,0 0.044,62,0 0.045 -0.011 0.016,158,0.1 0.019 -0.004 -0.023 -0.025,123,0 -0.032,160,0.38 -0.006,26,0 0.005 -0.012 -0.034 0.001,34,1.49 -0.012,134,3 -0.016 0.001 0.019 -0.037,135,2 -0.04 0,34,0 -0.008,40,0 -0.01 0.001 0.009 -0.024,132,8.62 -0.035,66,0 -0.035 -0.005 -0.013,6,0 -0.019,9,1 -0.022,15,0 -0.01,115,1 -0.02,131,0 -0.023,52,0 -0.027 0.004 0.006 0.002,139,0 0.022,112,8.7 0.003 0.025 -0.011,132,9.2 0.007 -0.015 -0.029,52,0 -0.031 -0.004,69,0 -0.009,29,0.47 0 -0.011 0.005 0.016,153,8 0.024 -0.002,106,0 -0.009 0.007 0.009,93,0 -0.007,4,0 -0.014,77,0 -0.022,117,0 -0.023 -0.002 0.005,101,0 -0.005 0.011 0.011,158,-0.54 0.019 -0.005 0.028,55,2 0.001 0.032",
		"-0.001,40,0 -0.017,150,0 -0.006,157,0.24 -0.021,108,0 -0.025,99,1 -0.012,29,0.22 -0.023,29,0 -0.034,117,0 -0.035,97,0 -0.036,93,0 -0.037 -0.002 0 0.004 0.001,160,0.4 -0.018,140,2 -0.023 0.004 0.01,154,0 -0.014,119,0 -0.018 0.005 0.024,1,1 -0.001 0.029 0.02,141,0.66 0.004,66,0 0.012,78,9 0.019,132,2 0.027 -0.009 -0.011,55,2 0 -0.013 -0.017 0.039 -0.035,55,10 -0.035 -0.004 0.014,142,0.21 0.028,3,2 0.033,139,5 0.036,57,0 -0.008 0.041 -0.003 -0.01 -0.012,27,0 -0.013,77,0 -0.017 0.003 0 0.002,121,0.49 0.008,15,0 0.019,53,0 0.021,134,5 0.03,61,0 0.032,39,0 0.035,153,1 0.042 0.01 -0.018 -0.021 0.007,134,31 -0.004,99,2 -0.011,54,0 -0.003 -0.021 0.008,132,9.51 -0.017 0.027 0.014,159,6 0.019,34,0 0.027 0.006 -0.003,99,2 -0.013 0.008 -0.019,63,0 -0.026,93,0 -0.03 0 0.014 -0.019,116,0 -0.021,31,0.7 -0.025,82,0 -0.032,55,4 -0.035 -0.009,37,0 -0.019 0.016 -0.004,39,0 -0.012,3,2 -0.022 0.013 0.024 0.009,80,0 0.019,68,0 -0.006,79,0 -0.011 0.003 0.031 -0.006,118,0 0.009 -0.016 0.019 -0.024,121,0.56 0.003,74,1 -0.008,15,0 -0.01 0.001 0.013,17,0 -0.002 0.018 -0.027,80,0.3 -0.031,20,6.84 -0.033,85,0 -0.033 -0.002 -0.007,144,0.24 -0.015 0.011 -0.007,128,0.78 0.02,138,1 0.002,91,0 -0.005 0.008 0.026 -0.024,81,0 0.001 -0.026 -0.028,77,0 -0.033,110,0 -0.028,51,0 -0.031,162,0 -0.022,30,1.76 -0.024,49,0 -0.025,92,0 -0.028,39,0 -0.03 0.003 -0.002,50,0 -0.012 0.015 0.003 0.002,129,5 0.015 -0.011,149,8.15 -0.017 0.004 -0.035,0,0.48 -0.041 -0.027,48,0 -0.03,17,0 -0.034,131,0 -0.036 -0.006 0.001,154,0 -0.006 0.01 0,24,0.48 -0.013 0.01,155,0 -0.008 0.022 0.011,118,0 0.024,27,0 0.027,15,0 0.036 -0.011 0.001,30,1.38 -0.009 0.009 -0.02 -0.042 -0.017,6,0 -0.022,112,3.17 0.007,166,0 0.038,110,0 0.042 -0.009 -0.016,94,0 -0.025,23,0 -0.028,97,0 -0.032,11,0 -0.034 -0.001 0.016 0.004 0.024 -0.034 0.022,31,0.21 -0.008 0.028,53,0 0.031,25,0 -0.003 0.036,3,1 0.039 0 -0.004 0.013,59,0 0.015,121,0.52 0.018,154,0 0.003,109,0 0.006,104,0 0.009,108,0 0.005,105,0 0.007,100,0 0.004,130,0 0.007 -0.02 0.037,128,0.57 -0.009 0.042 -0.046 0.041,147,0 0.049,146,0 0.05,86,0 0.053 0.011 0.003 -0.002,106,0 -0.022 0.022,128,0.45 0.002 0.024 -0.035,142,1.27 -0.041 -0.007,102,0 0.002,163,0 0.012,108,0 0.018 -0.004 -0.012 -0.014 -0.027,112,5.93 -0.039 0.002,95,0 -0.014,149,6.61 -0.02 0,115,1 -0.006 0.006,137,4 0.015 -0.009 0.016,86,0 0.022,46,0 0.03 -0.004,77,0 -0.006 0.001 -0.006 0.032,86,0 0.039,46,0 0.043,55,2 0.048,33,0 0.052,123,0 0.052 0.003 0.017,69,0 0.029,2,3.08 0.031 -0.001 -0.017,12,0 -0.031 0.028 0.035,50,0 0.037,39,0 0.048,74,1 0.05 -0.013 -0.032,48,0 -0.039 0.018 -0.012,136,1 0.013,56,4 0.016 -0.001 -0.024,77,0 -0.028 0.004 -0.012,34,2.23 -0.016,144,0.35 0.009,0,0.6 -0.019 0.028,27,0.48 0.034 -0.003 -0.03,48,0 -0.033,56,3 -0.037 0.012 0.002 0.013,2,1.48 -0.007 0.021 -0.025,85,0 -0.031,71,0.5 -0.034,114,1 -0.036 -0.006,76,0.61 -0.011,145,0.24 0.001 -0.014 0.007 0.001,156,0 -0.018 0.022 0.01,38,1.62 0.019,96,1 0.039 -0.018 -0.014 -0.02,100,0 -0.026,114,3 -0.034,73,0 -0.035,18,0 -0.036,3,2 -0.038,155,0 -0.04 -0.007,158,-0.54 0.001 -0.009 -0.003,114,2 -0.01 0.006 -0.003 -0.001,157,0.57 -0.004 0.003 -0.011,127,0 0.035,153,1 0.04 0.004 -0.024,155,0 -0.029,61,0 -0.03 0 0.006,158,0 0.015,28,0.41 -0.006 0.024 -0.008 0.03,127,0.41 0.037,127,0 0.041 0.005 -0.009 -0.037,36,0 -0.042,77,0 -0.044 -0.01,119,0 -0.015 0.003 0.014,135,1 0.017 0",
		"-0.001,29,0.31 -0.016,157,0.47 -0.024,145,0 -0.019,150,0 -0.015,143,-0.36 -0.02,108,0 -0.025,118,0 -0.031,57,0 -0.033,97,0 -0.034,130,0 -0.036 -0.004 -0.002,87,0 -0.009 0.006 -0.009,82,0 -0.024,162,0 -0.027 0.002 0.017,158,-0.16 0.001 0.019 -0.006,157,0.26 -0.019,1,1 -0.03 -0.001,87,0.21 -0.013 0.01 0.015,2,2.81 0.022,56,14 0.026 -0.003 -0.008,96,0 -0.015 0.006 0.019,127,0 0.037 -0.017,116,0 -0.019 -0.002 -0.009,57,0 -0.015,81,0 -0.008,0,0.25 -0.031,152,1 -0.032,23,0 -0.035 0 -0.004 0.002,15,0 0.012,80,0 0.003 0.022 -0.009,129,18 -0.019 0.008 -0.023,28,0.33 -0.027,89,0 -0.03,97,0 -0.03 0.003 0.005,44,0 0.009 -0.001 0.007,79,0 -0.008 0.013,76,0.36 0 0.021 0.026,56,5 0.035,133,2 0.04,118,0 0.044 -0.005 -0.011 -0.005,76,0 -0.016 0.013 -0.032,94,0 -0.035,28,0.28 -0.036,95,0 -0.037,49,0 -0.039 0.005,115,0 0.014 -0.008 -0.007,158,-0.14 0.016 -0.02 -0.011,56,3 0.01 -0.018,27,0 0 -0.021 -0.006,119,0 0.011,0,0.25 -0.015 0.022,35,0 0.002,3,1 0.013 -0.01 0.026 -0.026 -0.033,0,0.67 -0.037 -0.023,132,8.31 -0.031,3,3 -0.032,27,0 -0.036 -0.009,91,0 -0.011,156,0 -0.016,166,0.46 -0.017 0 0.005 0.001 0 -0.014,12,0 -0.016,20,0 -0.018,6,0 -0.02,132,11.8 -0.022,13,0 -0.024 0.007 0.003 0.001,79,0.16 0.011 -0.006,88,0 -0.017 0.013 0.005 0.005,77,0 -0.005 0.011 0,110,0 0.005,94,0 0,1,0.7 -0.017,22,0 -0.019,11,0 -0.025,32,0.83 -0.031,17,0 -0.033 -0.005,99,2 -0.013 0.008 -0.016,141,0.84 -0.025,50,0 -0.026 0.002 0.015,127,0.8 0.02 -0.002 -0.001,68,0 -0.007,130,0 -0.009,129,21 0.002 -0.015 0.001,26,0 -0.016 0.016 0.018,133,3 0.003 0.021 0.01,40,0 0.019 -0.008 0.007,147,0 0.013,33,0 0.016,53,0 0.019,149,3.81 -0.009,129,54 -0.017 0.012 0.023,160,0.3 0.007 0.029 -0.016,40,0 -0.022,71,0.5 -0.025 -0.001 -0.002,45,0 -0.012 0.014 -0.015,32,0.5 -0.028,129,34 -0.03 -0.003 0.002,1,1.3 0.013,120,0.21 0.023 -0.009 -0.006,117,0 -0.013 0.012 -0.023,146,0 -0.009,149,3.46 -0.016,25,0.3 0.009 -0.023,5,0 -0.026 0.001 0.007,123,0 -0.002,44,0 0.003 -0.006 0.012 -0.03,104,0 -0.031,123,0 -0.034 -0.006,2,1.64 0.006 -0.013 -0.001 0.041,140,0 0.047,136,8 0.05 0.001 -0.009,3,1 -0.011 0 -0.04 0.011,110,0 0.014,99,1 0.019,121,0 0.022,160,0.67 0.018,133,2 0.008,28,0.73 -0.011,20,0 -0.014,59,0 -0.01,39,0 -0.004 -0.037 -0.041 0.027,2,1.54 0.033,40,0 0.039 -0.011 -0.005,51,0 -0.017 0.013 0.025,101,0 0.034,103,0 0.037,42,0 0.039 -0.038 -0.03 -0.038 0.037,153,1 0.039,86,0 0.042,111,0 0.049,113,0 0.049 -0.012 0.026,77,0 0.029 -0.022 -0.004,150,0 -0.011,24,0.44 -0.024 0 0.019 0.003,96,1 -0.002,88,0 -0.014,101,0 -0.019 0.008 0.01,147,0 0.02 -0.014 0.018 0.043,73,0 0.045,166,0 0.051,159,1 0.052 -0.009 -0.003,0,0.33 -0.025,160,0.75 -0.028 -0.005,76,0.45 -0.01 0.002 0.014,27,0 -0.01 0.02,22,0 0.029 -0.014 -0.021 -0.026,66,0 -0.034,101,0 -0.039 0.006,114,5 0.016 -0.01 0.037 -0.008,78,7 -0.023,100,0 -0.025,108,0 -0.029,93,0 -0.031,76,0 -0.036,107,0 -0.038 -0.001,86,0 0.007 -0.009 -0.013,137,1 -0.025,145,0 -0.026 -0.002 0.002,87,0.37 -0.017 0.017 0.003,145,0.42 0.008,166,0.36 -0.003 0.012 -0.006 0.016,55,2 -0.002 0.02,150,0.86 0.023 0.001 0.016 -0.001,146,0 0.004,108,0 0,128,0.82 0.006,153,1 -0.007,132,10.14 -0.012,166,0.07 0.006 -0.016 0.005,115,1 -0.007 0.014 0.01,87,0.47 -0.01,54,1 -0.013 0.003 0.019,53,0 0.022 -0.014 -0.008,123,0 -0.018,65,0 -0.021,126,0 -0.026 0.008 -0.001,26,0.63 -0.007 0.008 0.006,129,41 -0.003,29,0.56 0.011 -0.019 0.024 0.034,133,18 0.038 0.005,128,0.75 0.009 -0.003 -0.024,48,0 -0.029,140,4 -0.031 0.004 0.007,147,0 0.017 -0.009 -0.041",
		"-0.001,28,0.26 -0.018,144,-0.01 -0.028,31,0 -0.036,80,0 -0.039,20,0 -0.04 -0.013,132,4.32 0.007,56,5 0.021,95,0 0.002 0.024 -0.014 -0.023 -0.023,56,1 -0.002,157,0.26 -0.011 0.009 -0.024,104,0 -0.025,6,0 -0.027,93,0 -0.03,138,6 -0.033 0.003,123,0 -0.004 0.007 -0.004,86,0 0.004,50,0 0.006 -0.001 -0.01 0.007 -0.002 -0.021,129,42 -0.024,156,0 -0.028,48,1 -0.028,22,0 -0.03,151,4 -0.032 -0.011,20,0 -0.013,74,1 -0.02 0.006 0.006 0.007,141,0.19 0.019 -0.007,123,0 -0.001 -0.009 0.008 -0.01,88,0 -0.023 -0.002,0,0.43 -0.027,122,0 -0.029 -0.003 0.017,35,0 -0.004,164,0.34 -0.016,132,7.64 -0.019 -0.001 0.013,71,0.5 -0.004 0.02 0.031,161,0.03 -0.01 0.04 -0.009,150,0 0.002,68,0 -0.008,0,0.6 -0.017,35,0 -0.022 0.001,33,0 0.007 -0.005 0.002,93,0 -0.009,135,2 0.003,3,1 -0.01 0.014 -0.014,11,1 -0.018 0.005 0.024,25,0.23 0.028 0 0.019,91,0 0.024,129,55 -0.003 0.029,54,0 0.034 0.004,143,-0.43 -0.006 0.01 -0.006 -0.022,14,0 -0.024,56,18 -0.028 0.001,142,0.72 -0.009 0.008,2,1.78 0.011 -0.001 0.007 -0.01,94,0 -0.015,127,0 0.013,163,0.04 0.017,116,0 0.009,107,0 0.001,139,0 0.02,99,1 0.031 -0.025 -0.013,24,0.4 -0.022,28,0 -0.034 0.003 0.014,64,0 0.023 -0.014 0.04 0.044 -0.024 -0.024,45,0 -0.027,82,0 -0.029,31,0.32 -0.033,4,0 -0.034,97,0 -0.035,12,0 -0.036 -0.012 -0.002,115,0 0.011 -0.015 -0.004,150,0.5 -0.013 0.007,76,0 0.013 -0.004 -0.021,95,0 -0.029,129,26 -0.035,97,0 -0.036 0.003 -0.016,23,0 -0.017 0.002 0.003,158,-0.02 0.017,87,0 -0.011 0.031 -0.021 -0.016,37,0 -0.021,31,0.33 -0.029,156,0 -0.032 -0.007 -0.007,75,0.27 -0.013,134,135 -0.016 0.006 0.008,132,10.29 -0.001 0.011 0.004,31,0.33 -0.008,138,1 0.002 -0.011 0.011,15,0 0.019,142,2.11 -0.006 0.027 -0.007,24,0.65 0.001 -0.009 0.005,142,2.34 -0.004,128,0.84 0.007,139,1 -0.006,80,0 0.002,153,2 -0.01 0.012 -0.012 0.02,5,0 0.022 0.002 -0.015,133,2 0.001,112,10.23 -0.007 0.01 -0.021,54,0 -0.023 -0.001 0.018,46,0 0.025,128,0.94 0.027 0.001 -0.006 0.026,165,0.54 0.006,40,0 -0.02,75,0 -0.029 0.013 0.033 0.034,160,0.67 0.039,159,1 0.045,137,3 0.047 0.001 -0.012 0,0,0.33 -0.012 0.009,161,0.31 -0.006 0.02 0.009,154,0 -0.002,125,1 0.003,88,1 0.004,124,0 0.006,122,0.56 -0.006,0,0.8 -0.016,80,0.23 -0.026,159,1 -0.038,77,0 -0.045 0.014 -0.009,115,2 -0.001 -0.019 0.004,37,0 -0.007,155,0 -0.016 0.014 0.014,80,0.34 -0.007 0.02 0.014,80,0.28 -0.004,137,1 -0.025,132,6.61 -0.04 0.007 0.012,29,0.51 0.022 -0.013 0.029,147,0 0.035,67,0 0.036 0.001 -0.013,130,0 -0.018 0.004 0.015,121,0 0.023,101,0 0.036,34,0 0.045,73,0 0.047 -0.004 0.013,134,2 -0.01 0.028 0,134,2 -0.028,153,1 -0.035 0.03 0.045,118,0 0.048 -0.011 -0.021,85,0 -0.021,0,0.82 -0.032 0.017,26,0 0.028 -0.005 0.002 -0.025,123,0 -0.031,22,0 -0.032 -0.004 0.014,3,1 0.017,56,6 -0.004 0.022 -0.001 -0.04 -0.021,142,1.46 -0.03,29,0.33 -0.007,156,0 -0.01,11,0 -0.02,118,0 -0.029 0.005,129,24 -0.006,54,0 0.002 -0.009 0.013 0.01,25,0.43 0.018,26,0 0.002,77,0 0.005 -0.002 0.02 -0.006,138,2 -0.007 0.001 0.005,96,0 0.017,3,1 0.001 0.021 -0.013 -0.037,108,0 -0.038,80,0 -0.044,11,0 -0.045 -0.01,139,3 -0.014 0.002 -0.006,93,0 -0.014,164,0.23 0.007 -0.018,82,0 -0.022 0.001 0.013,81,0 0.017 0 0.001,144,0.05 -0.011 0.013 -0.004,135,1 0.019,47,0 0.021,150,0 0.034,144,-0.01 0 0.037,159,13 0.044 -0.001 -0.006,137,2 -0.012,31,0.71 -0.016 0.002 0.008 -0.006 -0.014,130,0 -0.018,157,0.93 -0.021,33,0 -0.025,135,4 -0.009,20,0 -0.015 0.008 -0.031 0.002,17,0 -0.01,74,0 0.001 -0.014 0.017 0.004,121,0.18 0.013,141,0.7 0 0.016 -0.011 0.011,157,0.66 -0.005,54,0 0.004 -0.01 0.02 0.022,86,1 0.028,74,0 0.031,32,0.64 0.018,39,0 0.025,16,0 0.027,65,0 0.029,43,0 0.031,73,0 0.032 -0.015 -0.031 -0.028 -0.019,143,0.01 -0.022 0.002 -0.021,82,0 -0.028,12,0 -0.035,160,0.67 -0.037 0.005 0.027 0.026 0.037,35,0 0.039,54,0 0.04,42,0 0.043,159,1 0.043,64,0 0.044 -0.015 0.003,78,0 -0.009 0.012 -0.044 0.005,40,-1 -0.023,109,0 -0.026 0.002 0.02,30,2.42 0.026,53,0 0.032 -0.005 -0.012 -0.016,31,0.65 0.005,82,0 -0.003 0.01 -0.025 -0.011,158,-0.68 0.021,162,0 0.026 -0.001 -0.017,142,2.47 -0.025,117,0 -0.027 0,115,0 0.007 -0.008 -0.002,119,0 0.005,33,0 0.01,148,0 0.017,55,1 -0.006 0.021 -0.013 -0.013 -0.015,141,0.87 -0.018 0.001 -0.03,82,0 -0.034,95,0 -0.039 -0.007,142,0.77 0.005,24,0.68 -0.011,139,2 0.002 -0.014 0.022 -0.016,80,0 -0.02 0.004 0.001,164,0.71 0.015,84,0 0.022 -0.008 -0.015,161,0.07 -0.001 -0.017",
		"0,87,0 -0.029,6,0 -0.032,109,0 -0.027,85,0 -0.03,4,0 -0.031,120,0 -0.033,100,0 -0.033,82,0 -0.037 -0.011,86,1 -0.022,142,3.88 -0.024 0.001 -0.001,143,-0.39 -0.014 0.01 -0.001,30,0 -0.009 0.007,50,0 -0.003 0.011 -0.021,166,0.19 -0.002,69,0 -0.02 0.021 -0.025,82,0 -0.028 -0.011,123,0 -0.023 0.005,93,0 -0.007 0.019 -0.006,29,0.09 0.011,150,0 0.018,155,0 0.021 0.001 -0.008 -0.02 0.002,44,1 -0.02,22,0 -0.025,9,0 -0.029 0.001 0.006,161,0.18 -0.009 0.017 0.027,118,0 0.037,161,0.07 -0.004 0.044 -0.011 -0.039 0.004,80,0.57 -0.003,149,3 -0.023 0.002,30,0.76 -0.016,151,1 -0.023 -0.002,55,3 0.005,145,0 0.008,34,0 0 0.011 -0.004 -0.012 0.012,134,83 0.001,135,8 0.014,134,4 -0.004 0.017,136,1 -0.004 0.023,31,0.35 -0.004 0.028 -0.011,54,0 -0.016,161,0.2 -0.019 0.003 0.006,125,0 -0.006 0.012 0.03 0.024,145,0 0.032 0.003,151,2 0.012,74,0 0 0.015 -0.01 0.007,40,-1 -0.022,110,0 -0.018,1,1.59 -0.025,108,0 -0.031,129,20 -0.037,71,0.5 -0.039,49,0 -0.04 0.003,15,0 0.012 -0.009 -0.013,39,0 -0.021,27,0.23 -0.023 -0.002 0.017 -0.013,41,1 -0.019,98,0 -0.022,136,2 -0.028,24,0.07 -0.002 -0.029 -0.002,30,0.54 0.006 -0.008 0.006,137,5 -0.009,115,0 -0.001 -0.01 0.02 0.011,15,0 0.02 -0.002,47,0 -0.012 0.012 0.012,123,0 0.026,145,0.27 0.035,106,0 0.037 0.004 -0.016 -0.022 -0.001,156,0 -0.01,150,0 0.005,134,1 -0.006,132,5.55 0.011,68,0 -0.008 0.021 -0.015,152,1 -0.018 0.003 0.013,0,0.65 -0.012,88,0 -0.015 0.001 0.024,45,0 0.026,165,0.28 -0.004 0.031 0 -0.026,48,0 -0.029,117,0 -0.03,157,0.13 -0.005,97,0 -0.01 0.004 -0.032,18,0 -0.036 0.002 -0.002 0.001,139,1 0.004 -0.003 0.01,25,0 -0.026,2,2 -0.001 -0.028 0.024,144,-0.24 -0.015 0.031,0,0.12 -0.022 0.042,159,1 0.045,136,1 0.048 0.009 0.003,119,0 0.013 -0.009 -0.039 0.013,154,0 -0.001,88,1 0.002,32,0.5 -0.013,77,0.66 -0.017,158,-0.35 -0.005,140,0 -0.017,75,0 -0.023,0,0.68 -0.011 -0.036 0.009,166,0.12 0.019 -0.007 0.017,164,0.41 0.029,54,0 0.038 -0.015 -0.018 -0.024,136,1 -0.03 -0.016,129,10 -0.026 -0.007,29,0.09 -0.012 0 0.023,71,0.5 0.027,44,0 0.04 -0.009,133,2 -0.016 0.003,145,0 0.009 -0.005 -0.003,74,0 -0.006 0.003 0.007,108,0 0.003,105,0 0.004,122,0 -0.007,77,0 -0.018,29,0.55 0.005 -0.035 0.009,95,0 0 0.022 0.013,88,0 -0.02,38,0 -0.011 -0.027 0.027,102,0 0.034 -0.044 -0.043 0.041,18,0 0.042,68,1 0.043,133,1 -0.008 0.045,145,0.61 0.05 -0.008 -0.001 -0.008 -0.046 0.029,64,0 0.032,46,0 0.035,129,2 0.041,33,0 0.048,83,0 0.049 -0.019 0.016,28,0.63 0.027,39,0 0.032,65,0 0.035 -0.021 -0.021 -0.005,56,3 -0.018 0.011,26,0 0.032 -0.013 0.014,0,0.5 -0.014,40,0 -0.025,160,0.81 -0.028 -0.003,30,0.65 -0.011 0.007 -0.002,115,0 0.006,165,0.81 -0.01 0.016 -0.02 0.028,152,1 0.034,34,0.54 0.046,17,0 0.047 0 0.02,36,0 0.028 -0.013 0.004,86,0 0.01,2,1.81 0.024 -0.012 -0.009,77,0.46 -0.015 0.008 0.002,50,0 -0.008,134,1 -0.024,40,0 0.031 -0.035,162,0 -0.04 -0.003,0,0.67 -0.012 0.007 0.021,71,0.5 0.026,80,0 0.029,24,0.19 -0.003 0.033 -0.001,159,6 0.007 -0.008 -0.013 0.033,163,0 0.041,15,0 0.048 -0.003 -0.01 -0.033,18,0 -0.038 0.01",
		"-0.001,158,-0.37 0.01,110,0 0.013,104,0 0.014,53,0 0.016,134,1 -0.021,41,1 0.002,48,0 -0.018,42,0 0.004,122,0 0.01,96,0 -0.009 0.023 -0.012 -0.041 0.029,99,1 0.037 -0.012 -0.035,30,0.88 -0.046,132,10.18 -0.049 0.004,31,0.43 -0.005 0.009 -0.005,3,1 -0.023,20,0 -0.027 0.003 0.019 0.018,154,0 0.004,155,0 -0.006,108,0 -0.014,123,0 -0.022,30,0.87 0.006 -0.031 0.005,111,0 0.01 -0.013 0.032,87,0 -0.016 0.041,145,0.99 0.042 -0.004 0.011,81,0.38 -0.02,159,1 -0.032,69,0 -0.04 0.016 0.012,114,3 0.001 0.028 0.026,65,0 0.027,102,0 0.032 -0.042 -0.02,101,0 -0.025 0.002 0.033,31,0.28 -0.01,114,1 -0.015,48,0 -0.018,111,0 -0.019 0.008 0.015 0.019 0.037,39,0 0.042,137,2 0.044,65,0 0.044 0.006 0.014,145,0 0.026 -0.011 -0.029,48,0 -0.04 0.014,33,0 0.029 -0.014 -0.024,131,0 -0.029,118,0 -0.032,22,0 -0.036 0.001,138,1 -0.009 0.01 -0.011,145,0.02 0,36,1 0.003,164,0.36 0.012 -0.007 -0.004 -0.018 0.005,80,0.19 -0.01 0.016,30,1.24 0 0.02 -0.035,128,0.15 0.004 -0.038 -0.041 -0.018,87,0 -0.032,0,0.33 -0.038 -0.027,82,1 -0.029,132,3 -0.017,78,4 -0.006,120,0 -0.028,156,0 -0.03 -0.003 0.036 -0.025,56,5 -0.027,118,0 -0.029 0.002 0 -0.031 0.007,157,0.41 -0.012 0.02,1,1.9 0.028 -0.009 -0.012,0,0.59 -0.027,28,0.12 -0.038,142,1.1 -0.04 -0.022,114,6 -0.023,27,0.21 -0.03,20,0 -0.033 -0.007,0,0 -0.011 0.002 -0.006,67,0 -0.012,82,0 -0.018,137,2 -0.022 -0.001 0.009 0.009 0.005 -0.016,141,0.99 -0.021,6,0 -0.023,37,0 -0.027 -0.011,55,2 0.005,81,0.42 0.014,99,2 0.017 0.003 -0.014 -0.017,77,0.34 -0.021,102,0 -0.023 0.006 0,120,0 0.01 -0.01 0.006,88,0 -0.009,149,6.92 -0.001 -0.011 0.022 0.016,74,0 0.026,136,1 0.03,27,0 0.035,145,0 0.042,88,1 0.003 0.05 -0.012 -0.006 -0.006 -0.017 0.005,88,0 -0.005,108,0 -0.014,31,0.34 -0.023,82,1 -0.023,132,9.45 -0.034 -0.003,134,57 -0.007,151,2 0.002 -0.016 0.016 0.001 -0.006,24,0.83 -0.009,18,0 -0.015,100,0 -0.016,29,0.36 -0.007 -0.025 0.012 0.015,28,0.1 -0.005 0.022,113,0 0.029 -0.004 0.008,135,2 0.025,109,0 0.028 0 -0.008,95,0 -0.018,40,0 -0.002 -0.02 0.009,153,3 -0.003 0.013 0.019,118,0 0.036,145,0 0.043 0.001,144,0.04 -0.007 0.007,80,0.75 0.012 -0.002 -0.006,101,0 -0.015,155,0 -0.019,20,0 -0.021,139,0 -0.002 -0.022 0 0.006 0.016 0.016,28,0.32 0.008,14,0 0.012,0,0.81 0,164,0.47 -0.007,50,0 -0.02,16,0 -0.022 -0.002 0.01,153,2 0.016 -0.012 0.024,31,0.26 -0.005 0.029 0.025,4,0 0.033,137,4 0.037,33,0 0.041 0.002 0.001,145,0 0.009 -0.007 -0.01,77,0 -0.017 0.005,41,0 0.006 0 -0.02,136,1 -0.023 -0.003,79,0.23 -0.013 0.01 0.029,145,0 0.04 0,154,0 0.016 -0.008,45,0 -0.015,4,0 -0.02 0.008 0.01",
		"-0.001,27,0 -0.015,129,3 0.002,143,0 -0.017,108,0 -0.025,162,0.17 -0.017,48,0 -0.023,91,0 -0.027,23,0 -0.031,78,0 0.007,164,0.09 0.023 -0.015 -0.034,144,0.08 -0.036 0.003 0.013,136,1 0.026,15,0 0.033 -0.001 -0.012 0.001,41,0 0.009,76,0 0.021,133,2 0.026 -0.004 -0.016 -0.015 0.016,155,0 -0.021 0.034 -0.039 0.04,134,4 0.044 -0.008 0.025,155,0 -0.002,76,0 -0.031 0.022,28,0 0.033,5,0 0.034 0.003 -0.012,94,0 -0.015 0.002 0.034,152,1 0.036,133,2 0.039,0,0.23 0.014,29,0 -0.021 0.026,162,0 0.029,78,5 0.035 0.006 -0.003 0.043,39,0 0.048,64,0 0.05 0.002,18,0 -0.007 0.012 0.007,15,0 -0.014,24,0.52 0.001 -0.02 0.03 -0.005,38,0 -0.014,77,0 -0.016 -0.001 0.01 -0.019 -0.024,134,30 -0.029,87,0.5 -0.031,31,0 -0.037,71,0.5 -0.038 -0.01,162,0 0.005,106,0 -0.004 0.01 -0.017 -0.026,132,9.49 -0.03,156,0 -0.034,153,1 -0.025,23,0 -0.027,95,0 -0.031 0.008 0.004,138,1 -0.012 0.019 -0.037 -0.011,29,0 0.004,1,1.08 -0.013,144,-0.17 0.006 -0.021 0.014,153,1 0.028 -0.015 -0.021 -0.006,120,0 0.001,82,0 -0.01,158,-0.51 0.008,157,0.61 -0.001 0.01 -0.015,12,0 -0.017 0.002 0.017,88,1 0.02,136,4 0.026 -0.006 -0.005 -0.017,145,0 -0.002,18,0 0.004,25,0.33 -0.005 0.011 -0.008 -0.023 0.02,160,0.23 -0.011 0.026,15,0 0.035 -0.011 -0.008,15,0 0.006,143,0.12 0.002,1,3.41 0.011,121,0 0.019,161,0.01 -0.009,99,2 -0.012 0 0.022,87,0 0.006,34,0.74 -0.006 0.02 0.037,117,0 0.04 0.003 -0.013,145,0 -0.017,50,0 -0.022,80,0.26 -0.025 -0.003 0.006 0.004 -0.021 0.017,28,0.71 0.004,9,0 -0.006,123,0 -0.014,3,1 -0.018 0.003 0.006,29,0.27 -0.004,164,0.74 0.003 -0.009 0.015 0.024 0.032 -0.027,63,0 -0.028,6,0 -0.03,97,0 -0.032,74,1 -0.034 -0.012,0,0.83 -0.019,123,0 -0.022 0 0.008 -0.005,77,0.33 -0.014 0.012 -0.002,2,1.3 -0.007,164,0.34 -0.012 0.004 0.007 0.002 0.007,110,0 0.009,99,1 0.017,39,0 0.019,157,0.97 0.017,102,0 0.018,130,0 0.021,27,0.64 0.004,135,1 -0.006,42,0 -0.003 -0.038 0.02,129,1 0.039 0.001 0.026,61,0 0.028,62,0 0.03 -0.038 -0.037 -0.038,81,0.87 0,121,0 0.005,24,0.6 -0.004 0.009 -0.007 -0.043 -0.043,79,0 -0.045 0.001 0.043,134,8 0.044,70,0.5 0.045 0.002 0.002 -0.026,12,0 -0.03,74,0 -0.032,57,0 -0.038,22,0 -0.042 0.011,137,1 0.014 0 0.024 0.005 0.026 -0.009,157,0.55 -0.018,132,8.87 -0.03,157,0.54 -0.031,0,0.8 -0.036 -0.009,47,0 -0.012,154,0 -0.013,143,-0.5 0.005 -0.018 0,31,0.19 0.004 -0.004 0.007 0.007,88,1 -0.004 0.013 -0.008,75,0.39 -0.01,82,0 -0.014,25,0.33 -0.02,162,0.06 -0.009,68,0 -0.012 0.003 -0.026,63,0 -0.027 0.001 -0.006,84,0 -0.008,45,0 -0.016 0.017 0.006,136,1 -0.003 0.011 0.003,160,0.31 -0.016,137,20 -0.02,73,0 -0.023 0 0.006 0.014,37,0 0,149,5.78 -0.008 0.009 0.022,67,-1 -0.003 0.025 0.01,101,0 0.017,137,4 0.021,150,0 0.028 -0.004 0.003,159,1 0.011 -0.006 -0.008,2,0.9 0.002 -0.011 -0.001,130,0 -0.006,71,0.5 -0.011,113,0 -0.008,151,10 -0.01,117,0 -0.015,80,0.57 -0.019 0.008 0.016,86,1 0.022 -0.01 0.011,2,1.18 -0.002,143,-0.05 -0.013 0.01 0.016,37,1 -0.004 0.026 -0.026,6,0 -0.028,150,0 -0.031 -0.007,138,1 -0.011 0.003 -0.001,76,0.22 0.005 -0.007 0.009,146,0 0.022,111,0 0.03,36,0 0.033,122,0 0.038 0.005 -0.005 -0.004,166,0.76 0.008,117,0 0.014 -0.006 -0.016 -0.025,150,0.33 0.003 -0.029 0.016,111,0 0.021,29,0.3 0.007,6,0 0,150,0 0.01,142,1.86 -0.012 0.02 -0.012,118,1 -0.014 0 0.018,3,1 0.019,142,1.35 -0.008 0.028 0.001 0.029,148,0 0.032,91,0 0.038,7,0 -0.002 0.041 -0.01,71,0.5 -0.013 0.002 -0.009 -0.016 -0.04,13,0 -0.041 0.001",
		"-0.001,40,0 -0.015,20,0 -0.018,158,-0.54 0.001,140,0 0.011,40,-1 -0.013,34,0 -0.03,111,0 -0.033,139,0 -0.038 -0.002,88,0 -0.009 0.006 0.004 0.015,18,0 -0.01,74,0 -0.013 0.001 0.028 0.016,162,0 0.024,87,0 -0.013,130,0 -0.019,95,0 -0.027 0,15,0 0.01 -0.013 0.012 0.033,53,0 0.036,121,0 0.038,39,0 0.042 -0.021 -0.008 -0.017 -0.018,6,0 -0.021,33,0.76 -0.023,132,12.53 -0.026,113,0 -0.027 -0.002 0.004 0.003 0.004,37,0 -0.009 0.013 -0.016,76,0.63 -0.005,1,0.85 -0.019,69,0 -0.024 0,150,0 0.008 -0.008 0.002,95,0 -0.007,131,0.05 -0.012,115,1 -0.02,119,0 -0.022 0 0.002,56,3 0.009 -0.007 0.01,128,0.63 -0.005 0.015 0.016,137,3 0.027,165,0.94 0.03 0 -0.005,129,21 -0.012 0.004,164,0.56 0.006 -0.001 -0.03,162,0 -0.034 -0.008,134,5 -0.016 0.004,11,0 -0.004,86,1 -0.01 0.006 0.009 -0.023,127,0.47 -0.015,108,0 -0.021,143,-0.3 -0.029,0,0.18 -0.04 -0.022,128,0.98 -0.024,0,0.89 -0.027,132,9.85 -0.031 -0.001 -0.003,96,0 -0.017 0.017 0,91,0 -0.016,46,0 -0.021 0.003 0.023 -0.011,0,0.68 -0.022,88,1 -0.028,37,0 -0.032,73,0 -0.035 -0.002 -0.005,11,0 -0.011 0.009 -0.003,115,0 0.006,129,2 0.023 -0.017 -0.025 0.006,121,0 0.015,144,0 -0.01,133,31 -0.016 0.006 0.022,144,0.04 -0.003 0.026 -0.011,82,0 -0.017,41,1 -0.02 0.005 0.006,37,0 -0.006 0.015 0.026,135,16 0.034,153,1 0.045 -0.003,28,0.12 -0.016 0.01,54,1 0.017,24,0.46 -0.001 0.021 -0.008 -0.018 -0.029,23,0 -0.031,116,0 -0.032,135,5 -0.035 -0.023,94,0 -0.025,27,0 -0.028 -0.012,63,0 -0.014 0.005 0.007,93,1 0.014,135,11 0.023 -0.007 -0.01 0.021 -0.008,160,0.5 0.005,153,1 0.026,140,2 0.034,0,0.5 0,139,1 0.013 -0.012 0.044,44,0 0.047 0.002 -0.011 -0.013,99,2 -0.022,101,0 -0.025 0.002 0.008,125,1 0.02 -0.012 -0.021,156,0 -0.029,97,0 -0.034 0.009 0.008,0,0.22 -0.011 0.018,88,1 -0.004 0.025 0,132,2 0.031,61,0 0.037,66,0 0.043,24,0.09 0.011,78,5 0.021 -0.01 0.046,2,1.95 0.048 0 0.01,39,0 0.027 -0.02 -0.019 -0.008,29,0 -0.028 -0.004,134,28 -0.013,150,0 -0.003,25,0.47 -0.013,12,0 -0.016,142,0.76 -0.024,68,0 -0.028 0 0,81,0.18 0.009 -0.011 0.01,86,0 0.014 -0.001 0.019,54,0 0.027,117,0 0.03,37,0 0.035 -0.007 -0.003 -0.013 -0.027,157,0.81 -0.03,97,0 -0.031,134,21 -0.034 0.005,155,0 -0.004 0.01 -0.001 0.006,112,2.32 0.011 -0.003 0.021,106,0 0.022,41,0 0.024,160,0.2 -0.007,26,0.23 -0.012 0.004 0.029,126,0 0.03,65,1 0.036 0.004 -0.001 0.003,80,0.1 -0.005,78,19 0.004 -0.009 0.009 -0.002 0.011,113,0 0.014,87,0 -0.029,6,0 -0.032 0.005,55,5 -0.003,81,0 -0.008,29,0.17 0.006 -0.015 0.006 0.013 0.018,102,0 0.019,88,1 0.013,155,0 -0.006,80,0.51 -0.019,132,9.32 -0.03,101,0 -0.035,158,-0.89 -0.045 -0.014 0.004,120,0.26 0.014 -0.015 0,133,28 -0.004,127,0.38 0.01 -0.014 0.025 0.027,34,0 0.036,82,0 0.042,162,0 0.046 0.002 0.001,132,11.44 -0.016 0.02 -0.002,130,0 -0.01,163,0.06 -0.014 0.007 0.012,120,0.73 -0.002 0.014 0.021,122,0 -0.001,159,1 -0.029,132,11.07 -0.033,77,0 -0.039 0 0.011,125,1 0 0.012 0.017,3,1 0.007,77,0 -0.002 0.014 0.037,97,0 0.04 -0.007 0.031,130,0 0.039,54,0 0.042,159,1 0.045 -0.011 -0.019,129,10 -0.032 0.004 -0.035,151,1 -0.042 0,152,2 -0.008 0.01 0.026,39,0 0.03,46,0 0.034,136,1 0.023,61,0 0.026,54,0 0.029 -0.002 -0.031 0.045,110,0 0.045,63,0 0.046 -0.011 -0.009 -0.022,151,1 -0.035,133,2 -0.041,78,16 -0.045 0.013 -0.001,38,0 0.008 -0.011 0.022,153,4 0.029,76,0 0.034 -0.001 -0.002 -0.022,136,1 -0.003,28,0.65 -0.023,137,1 -0.026 0.001 0.027 -0.03,161,0.45 -0.007,48,0 -0.02 0.017 -0.034 -0.039,119,0 -0.042,134,2 -0.044 0.003 0.002 -0.026,6,0 -0.031,88,0 -0.034,10,0 -0.035,131,0.74 -0.037 -0.005,122,0 -0.001,162,0.01 0.002 -0.003 -0.005,15,0 0.004 -0.01 -0.002 0.015 0.006,125,0 -0.005,24,0.57 -0.015 0.007,114,6 0.013,151,1 0 0.014 -0.006 0.017",
		"0,150,0 0.008,25,0.41 -0.007,59,0 -0.005,121,0 0.001,129,2 0.018,35,0.88 0.011,28,0 -0.012,108,0 -0.033,54,0 -0.036 0.004 0.033 0.019,154,0 0.006,133,2 -0.004,161,0.2 0.01 -0.016 0.024 0.025,44,1 0.038,54,0 0.04 0.001 0.013,128,0.67 -0.005 0.018 0.033,22,0 0.035,74,0 0.038,161,0.21 0.042 0,165,0.49 -0.004 0.004 -0.011 -0.009 -0.008,77,0 -0.016,158,-0.54 0.008,56,3 0.018 -0.004,65,0 0.009,76,0 -0.008 0.018 -0.018 -0.018,165,0.33 -0.03,94,0 -0.031 0.008 -0.008,54,0 -0.001,0,0.6 -0.019 0.015 -0.015,131,0 -0.018 0.007 0.003,64,0 0.006,0,0.75 -0.006,28,0.35 -0.01,16,0 -0.019 0.013 0.019,145,0.03 0.025 -0.004 0.027,46,0 0.033 0.002,0,0.89 -0.006 0.014 -0.02,32,0.3 0.006 -0.025 -0.025,45,0 -0.027,129,28 -0.031 -0.01,74,1 -0.017,125,0 -0.027 -0.002,71,0.5 -0.009,12,0 -0.014 0.008 0.011 0.006,137,4 -0.009 0.017,160,0.29 -0.009 0.028 -0.005,114,4 -0.002,128,0.52 0.008,142,1 0.011 -0.001 -0.01,76,0 -0.013 0 -0.007 -0.039,152,1 -0.04 -0.002 0.016,79,0.19 0.008,88,0 -0.018,26,0.56 0.002,66,0 -0.002,100,0 -0.004,0,0.33 -0.02,9,0 -0.023,45,0 -0.025 0 -0.001,1,1.6 -0.006 0.005 0,121,0.54 0.013,54,4 0.019 -0.017 -0.016,159,1 -0.001 -0.024 0.019 0.024,121,0.43 -0.004 0.029 -0.032,151,1 -0.04,130,0 -0.041,100,0 -0.044 0.024 -0.005,127,0.35 -0.017 0.014 0.001,143,0.03 -0.015,80,0 -0.026 0.007,151,3 -0.001,76,0 -0.008 0.006 0.01 0.017,68,0 0.021,128,0.68 0.029 0.004,130,0 -0.003 0.011 -0.006 0.023,130,0 0.028,54,0 0.031,74,0 0.033,39,0 0.036,102,0 0.044,61,0 0.046 -0.031 -0.043 -0.026 0,5,0 0.008,11,0 0.016,138,1 0.023 -0.004 -0.017 -0.014,153,4 -0.02 0.003 -0.011,76,0 -0.024,118,0 -0.033,35,0 -0.035 -0.001 0.007,135,2 0.009 -0.002 0.017,137,6 0.021 -0.004 -0.029,131,0.14 -0.034,81,0.42 0.009 -0.039 0.003,30,0.86 -0.003 0.006 0.023,42,0 0.024,62,0 0.025,121,0 0.028,103,0 0.029,27,0.64 0.014,83,0 0.016,59,0 0.02 -0.029 -0.02 0.035,43,0 0.036,39,0 0.04 -0.027 -0.029 -0.027 -0.016,101,0 -0.021,56,0 0.003 -0.022,72,0 -0.023,135,1 0 -0.026 0 -0.003,151,2 -0.012,81,0.33 0.001,137,11 -0.006 0.009 -0.019 0.011,135,5 0.017 -0.005 -0.031,159,1 -0.034 0.001 -0.037 -0.016,88,0 -0.025,77,0 -0.032,130,0 -0.034,132,8.66 -0.04,63,0 -0.041 -0.003 -0.023,83,0 -0.025,17,0 -0.029,106,0 -0.031,9,0 -0.033 0.001,161,0.11 -0.004 0.005 -0.006,151,4 -0.014 0.006,76,0 -0.005 0.012 0.003,133,35 -0.01,158,-0.35 0.001 -0.013 0.019 0.011,137,3 -0.007 0.02 -0.015,93,0 -0.022,54,0 -0.007,142,1.03 -0.018,56,6 -0.019 -0.002 0.006,140,2 0.012,137,2 -0.001 0.015,125,0 0.016 0.001 -0.008 -0.029 0.008,140,0 0.017,86,0 -0.001 0.022 -0.007,26,0 -0.011 0.004 -0.016,94,0 -0.02,0,0.63 -0.031,45,0 -0.032 -0.008,142,4.2 -0.012 0.001 -0.01,162,0 0.001,110,0 0.006,90,0 0.011,24,0.57 0,112,6.55 -0.011 0.011 0.019,125,1 0.025 -0.002 -0.015 -0.019 -0.017,131,0 -0.021,57,0 -0.023,18,0 -0.026 0.004,27,0 -0.009 0.013 0.009 -0.001,121,0 -0.008,18,0 -0.013,20,0 -0.018 0.006 0.007 0.012 0.023,137,2 0.032 -0.01 -0.009,32,0.67 -0.019,141,0.75 -0.029,78,6 -0.015,24,0.37 -0.032 0.005,151,1 0.016,0,0.5 -0.02 0.034,30,0.88 0.036,30,0.76 0.04 0.006 0.002 -0.021 -0.035,26,0 -0.037,94,0 -0.037,124,0 -0.038,91,0 -0.038,6,0 -0.039 -0.002 -0.002 -0.003 -0.002,31,0 -0.004 0.002 -0.007,88,1 0.012,77,0.4 -0.003 0.019 -0.018 -0.005,3,1 -0.018,48,0 -0.021,158,-0.5 -0.004,112,1 0.006,136,1 0.013,154,0 -0.012 0.025 -0.01 -0.012 -0.027,101,0 -0.028,1,1 -0.032 -0.011,159,3 -0.004 -0.016 0.002,122,0.24 -0.005 0.007 0.003,144,0.44 0.016 -0.01,143,0.59 0.003 -0.014 0.009,84,0 0.015,59,0 0.019,87,0 -0.02 0.025,163,0 0.027,26,0 0.029 -0.002 -0.008 -0.018 -0.024 0.002,110,0 0.011,86,0 0.02,137,2 0.023,62,0 0.025,134,1 -0.017,17,0 -0.025,156,0 -0.032 0.01 0.014,44,1 0.015 0.001 0.031,31,0.24 -0.009,78,9 -0.011 -0.001 0.034,54,0 0.037 -0.003 -0.02 -0.009,25,0.57 -0.016 0,109,0 -0.017 0.018 -0.021,147,0 -0.01,6,0 -0.015,149,6.6 -0.024 -0.001,78,6 0.014,92,0 -0.002 0.018 -0.013,159,3 -0.018 0.002 0.014 -0.026,17,0 -0.028,11,0 -0.03,85,0 -0.031,117,0 -0.034 -0.005 -0.001 0.002 0.001 -0.038",
		"-0.001,30,0.71 -0.017,144,0.36 -0.021,144,0 -0.028,132,7.81 -0.037,132,2 -0.02,75,0 0.002,46,0 -0.014,107,0 -0.025 0.015 0.024 -0.031 -0.039 -0.016,0,0.85 -0.021,160,0.37 -0.026,41,0 -0.03 -0.016,48,0 -0.018,6,0 -0.019,69,0 -0.022 -0.005 -0.001,28,0.21 -0.005 0.004 0.011 -0.011,134,24 -0.02,115,0 -0.002,164,0.11 -0.011 0.004,128,0.56 0.006 -0.001 -0.026,52,0 -0.027 -0.002 0.006,53,0 0.008,57,0 0.015,135,7 -0.007 0.027 -0.014 -0.007 -0.001,11,0 -0.007,141,0.2 0.012,87,0 -0.003,137,21 -0.009,128,0.68 0.002 -0.014 0.007,120,0 -0.004 0.012 0.023,3,2 0.03 -0.005 -0.021,51,0 -0.025,131,0 -0.027,22,0 -0.029 -0.001 -0.005,129,37 -0.012 0.007 0.011 0.012,28,0.05 -0.001,31,0.28 -0.013 0.012 0.016,3,2 0.021 -0.006 -0.009,0,0.71 -0.024,25,0.25 -0.028,97,0 -0.031,12,0 -0.032,9,1 -0.033,87,0.5 -0.034,11,1 -0.035 -0.005 0.002 -0.002,81,0 0.001,40,-1 -0.009 0.009 -0.004 -0.007,150,0.5 0.003,144,0.12 -0.001,161,0.04 -0.007 0.006 0.005 -0.013 0.01,29,0 -0.011 0.019,166,0 0.024 0 -0.006,3,1 -0.011,80,0 -0.019,20,0 -0.025,73,0 -0.026 -0.001 0.005,145,0 -0.008 0.012 0.001,130,0 -0.009,166,0.62 -0.015,141,0.51 0.001 -0.018 0.003,143,-0.08 0.011 -0.005 0.017,130,1 0.021 -0.002 0.013,26,0 0.019 -0.006 0.015,57,0 0.007,108,0 -0.001,144,0.04 -0.014,6,0 -0.018,139,4 -0.024,117,0 -0.025 -0.001 0.007 0.005,159,1 -0.004 0.01 0.005,88,0 -0.01,93,0 -0.013,73,0 -0.017 0.009 0.004,74,0 -0.005 0.009 0.018,54,2 0.023,141,0.24 -0.005 0.027 -0.012 0.033,149,5.29 0.003,41,0 0.006 -0.002 0.037,139,2 0.039 0.001 0.036,74,0 0.044 -0.011 0.018,16,0 -0.006,44,1 -0.016,17,0 -0.024 0.002,129,13 -0.014 0.015 0.008,135,1 -0.014 0.02,109,0 0.023,122,0 0.026 0.001 -0.001 0.032,152,1 0.037,121,0 0.038 -0.001 -0.011 0.006,54,0 0.009,59,0 0.011,154,0 0.001,108,0 -0.001,122,0 -0.017,142,1 -0.035,161,0.18 -0.012,12,0 -0.016,93,0 -0.022 0.016 0.016,1,3.35 0.026 -0.01 -0.045,77,0 -0.048,9,0 -0.049 -0.001 0.002,30,1.39 -0.011 0.012 0.008,101,0 0.003,78,8 -0.011,3,1 -0.017 0.007 0.008,129,21 -0.002 0.016 0.019,142,1.3 -0.006,139,0 0.007 -0.013 0.025,133,6 0.004 0.037 0.012,99,1 0.016,155,0 -0.024,100,0 -0.031,3,2 -0.032 -0.001 0.033 0.024,130,0 0.031,133,3 0.024 0.045 -0.041 -0.011,71,0.75 -0.018,88,0 -0.024,77,0 -0.031 -0.008 0.005,30,1.58 -0.004 0.014 0.013,120,0 0.022,50,0 0.028 -0.007 -0.012 0.029,145,0 0.045 -0.015,132,11.44 -0.021 0.009 0.022,110,0 0.027,158,-0.7 0.04,35,0 0.041,39,0 0.045,16,0 0.046,73,0 0.047 0.011 0.016,134,2 0.021 -0.002 -0.009,71,0.5 -0.023,48,0 -0.033 0.012 0.03 -0.015 0.015,129,2 0.026,141,0.41 0.043,78,5 0.045 0.005,115,0 -0.004 0.011 0.02,39,0 0.025,151,2 0.019 0.044 -0.016,3,2 -0.024 0.007 -0.005,0,0.5 -0.023,144,0.46 -0.03,1,0 0.008 -0.034 0.005,152,1 0.018 -0.018 0.008,2,0.9 -0.007,46,0 0.004 -0.019 0.013,33,1 0.017 -0.019 -0.039 -0.036,9,0 -0.037,11,0 -0.038,38,0 -0.041,136,1 -0.044,151,1 -0.045 -0.009 -0.006,27,0.36 -0.015 0.006,128,0.73 -0.006 0.013 0.009 -0.004 -0.001 -0.012,145,0 -0.006,95,0 -0.018,151,3 -0.024,82,0 -0.029,128,0.8 -0.012,142,1.21 -0.016,20,0 -0.02 0.007 0,74,1 -0.013 0.013,76,0.13 -0.004 0.019 -0.036,117,0 -0.038,160,0.67 -0.04 -0.002,37,0 0.003 -0.006 -0.008,141,0.75 -0.014,119,0 0.001 -0.017 0.007 0.001,1,1 -0.011,56,16 -0.001 -0.013 0.008,45,0 0.014,53,0 0.021,75,0 0 0.028 -0.005,25,0.54 0.002 -0.008 -0.011 0.003,37,0 -0.01,34,0 -0.021 0.005,125,0 -0.009 0.013,121,0 0.017 -0.003 0.013,153,10 0.003,36,1 0.008,122,0 0.015,1,1.18 0.021 -0.002 -0.009 -0.007 0.018 0.007,0,0.57 -0.019,118,0 -0.027,94,0 -0.028,137,3 -0.03,68,0 -0.031 -0.004 0.004 -0.002 0.012,7,0 -0.007,136,1 -0.009 0.002 0.018,163,0 0.022,93,0 0.027 -0.002 0 0.029,97,0 0.031,154,0 0.011,88,1 0.021,137,1 0.001,128,0.32 0.013 -0.007 0.029,121,0 0.036 0.003 -0.024 0.05,139,2 0.053 -0.002 -0.009 -0.021,93,0 -0.026 -0.001,41,1 0.01,15,0 0.019,88,0 0.024,31,0.4 0.001 0.027 0,2,1.9 0.005 -0.005 -0.009,123,0 -0.014 0.004 -0.013,69,0 -0.017,149,6.61 -0.024 0.006,159,3 0.012 -0.005 0.002,75,0 0.006 -0.004",
		"-0.001,110,0 0.002,121,0.6 0.005,99,1 0.013,38,0 0.007,59,0 0.01,0,0.73 0,31,0.18 -0.021,17,0 -0.028,140,0 -0.007,96,0 -0.03 0.005 -0.038,36,0 -0.038 -0.004 0.009,0,0.2 -0.013,46,0 -0.022 0.006 0.025,132,2 0.032 0.008 0.006,62,0 0.008,84,0 0.01,63,0 0.011 -0.029 -0.017,74,0 -0.019 0.002 -0.033 0.022,36,0 0.028,144,0.21 0.039,153,1 0.047,74,0 0.049 -0.006 0.006,27,0 -0.016 0.026 0.019,48,0 0.015,105,0 0.016 -0.023 0.043 -0.011,88,0 0.015,108,0 -0.013,77,0 -0.018 0 0.031,153,1 0.033 0.001 -0.023,82,0 -0.032,2,3.31 -0.037 0.006 0.024 -0.041,137,2 -0.043 0.003,30,0 0.005 -0.001 0.028,105,0 0.03,134,5 0.031,130,0 0.035,101,0 0.037,74,0 0.038,139,0 0.043 0.024 -0.007,103,0 0.016 -0.025 0.013,136,3 0,56,3 -0.009 0.02 0.035 -0.034 -0.019,144,0.18 -0.026 0.001,78,0 0.012 -0.009 -0.035 -0.008,150,0 -0.001,164,0.2 -0.024,16,0 -0.027,164,0.18 -0.03,102,0 -0.03,83,0 -0.031 -0.001 -0.004 -0.005,158,-0.28 0.004,78,16 0.007 -0.002 -0.01,133,1 0 -0.012 -0.008,71,0.5 -0.014,117,0 -0.019,80,0 -0.028 0.009,115,0 0.01 0.001 0.01 0.01,22,0 0,64,0 0.001 -0.002 0.014 0.006,81,0 0.012,0,0.34 -0.013,165,0.95 -0.019,26,0.66 -0.021,56,3 -0.007 -0.023 0.005 0.006,0,0.08 -0.014 0.017,114,2 0.021 0.002 0.018,106,0 0.012,87,0 -0.006,145,0 -0.001 -0.019 0.019,38,0 0.022 -0.005 0.041,117,0 0.049 -0.007,32,0.5 -0.017 0.009 -0.007,129,28 -0.014,36,0 -0.006,71,0.5 -0.013,56,17 -0.015 0.002 0.013,140,2 0.018 -0.002 -0.026 0.004,84,0 0.008,132,10.96 0.017,131,0 0.021 -0.005 -0.003,0,0.8 -0.013 0.01 -0.012,1,0.3 -0.001 -0.013,99,2 -0.017 0 -0.019,24,0.34 -0.033,63,0 -0.033,37,0 -0.035,158,-0.33 -0.002,134,57 -0.007,115,0 0.005 -0.012 0.006 -0.036,4,0 -0.037 -0.008,154,0 -0.013 0.004 -0.016,85,0 -0.02,88,1 -0.023 -0.003,31,0.25 -0.009 0.006 0.01 -0.004,135,2 0.002 -0.007 -0.012,132,9.67 -0.024,150,0.5 -0.002,40,0 -0.012,127,0.54 0.002,34,0.8 -0.002 0.005 -0.018,130,0 -0.019 -0.002 0.01,5,0 0.019,166,0.31 0.002 0.021 -0.012 -0.027,23,0 -0.029,158,-0.47 -0.016,6,0 -0.018 0.003 -0.035,6,0 -0.036 -0.004 -0.004,145,0 0.016,78,5 0.019 0 -0.019 0,90,0 0.005,0,0.67 -0.011,38,0 -0.015,6,0 -0.02 0.008 0.015,130,0 0.001 0.018 0.015,124,0 0.019,149,5.09 0.002 0.029 -0.015,155,0 -0.02 0.002 -0.028 -0.028,101,0 -0.034,142,2.92 -0.036,83,0 -0.036 -0.002 -0.01,128,0.76 0.002,158,-0.37 0.014,159,1 -0.002 0.018 -0.007,92,0 -0.014,86,0 -0.017 0 0.009 -0.018 -0.012,37,0 -0.028,75,0 -0.032,6,0 -0.035 -0.002,165,0.55 -0.008 0.005 -0.01,77,0.35 -0.018,130,1 -0.002 -0.02 0.01 0.007,115,2 0.026,29,0.19 -0.016 0.045,32,0.89 0.004 0.047 -0.009,26,0 -0.028 0.014,119,0.15 0.02,144,0.25 0.001,11,1 -0.008 0.009 0.026 -0.008 -0.041",
		"-0.001,110,0 0.002,162,0.04 0.008,87,0 -0.016,149,4 -0.031,149,3.32 -0.033,12,0 -0.034,97,0 -0.035,113,0 -0.035 -0.005 -0.001 -0.004 -0.005,149,3.7 0.006,153,2 0.012 -0.006 -0.013 -0.011,157,0.5 -0.019,106,0 -0.022,0,0.25 -0.035 -0.015,157,0.45 -0.019,117,0 -0.022,140,0 0.003 -0.026 0.009,78,7 0.014 -0.003 0.003,77,0 -0.006,1,1.65 0.004 -0.016 0.013,130,0 0.015 0.001 0.019,132,2.58 0.024 0 0.002,11,1 -0.005,71,0.5 -0.012,16,0 -0.022 0.009,88,0 -0.008,161,0.12 -0.011 0.001 0.018,153,1 0.022 -0.003 0.012,137,8 0.026,153,4 0.027 0.002 -0.012,134,48 0.005 -0.017 0.017,96,0 0.022,115,4 0.029,165,0.96 0.032 0.006,159,2 0.007 -0.001 -0.001,71,0.5 0.008 -0.01 -0.011 0.012,59,0 0.014,88,1 0.007,121,0.51 0.01,77,0.48 0.007,136,1 -0.008,135,1 -0.016,48,0 -0.021 0.015 0.004,99,1 0.01 -0.013 0.013,36,1 0.02,146,0 0.023 -0.009 0.002,102,0 0.006 -0.035 0.026,56,5 0.036,160,0.19 0.002,158,-0.15 -0.006 0.013 0.039,35,0 0.041 0.002 0.009,37,0 -0.004,6,0 -0.011 0.019 0.021,157,0.52 -0.01 0.027 -0.021,48,0 -0.014,9,0 -0.016,100,0 -0.023,66,0 -0.025 0.008 0.028 0.006,137,1 -0.001 0.007,29,0.24 -0.001 0.01 -0.029,20,0 -0.033,145,0 -0.035 -0.001 0.004,164,0.64 0.008 -0.003 0.023,38,0 0.016,64,0 0.018,93,0 0.015,65,0 0.017,36,0 0.022 -0.021 -0.036,143,0.49 -0.005 -0.041 0.039,53,0 0.041 -0.002 -0.035 0.044,70,0.5 0.045 0.009,142,1.96 0.016 -0.007 -0.034,153,1 -0.039,59,1 -0.042,136,1 -0.044 -0.001,144,0.06 -0.01 0.009 0.004,88,0 -0.009 0.012 0.001,135,2 0.01,127,0 0.019 -0.005,56,10 0.001 -0.007 -0.01 -0.015,139,0 0.005,129,4 0.025,16,0 0.032,163,0 0.039,99,1 0.044,2,3.36 0.044,147,0 0.047 -0.01 0.006 -0.013 -0.019 -0.024 -0.008,142,1.23 -0.02,4,0 -0.021,143,0.38 -0.024,136,3 -0.027,51,0 -0.028 -0.002 0.003,7,0 -0.004 0.007 0.002,142,1.09 -0.014 0.018 0 -0.002,149,8.71 -0.012,6,0 -0.014,20,0 -0.02,71,0.5 -0.024,129,64 -0.025 -0.003 0.005,150,0.5 0.01 -0.003 0.006,149,0 -0.012 0.013,78,18 0.019 -0.005 0.008,109,0 0.012 -0.002 0.011,79,0 -0.004,40,0 0.011,129,12 -0.008 0.018 -0.016 0.017,55,1 -0.012 0.023,137,1 0.033,159,7 0.037 0.004 0.003,48,0 0.011 -0.009 -0.023,132,10.14 -0.03,41,0 -0.035 -0.021,132,7.19 -0.036,12,0 -0.037 0 -0.014,1,0.7 -0.028,55,7 -0.033 0.009,165,0.44 -0.009 0.017,151,2 0 0.02 -0.004,132,9.43 -0.018,135,1 -0.004,40,-1 -0.02 0.008 -0.026,69,0 -0.028 -0.006 0.013,45,0 0.001,71,0.5 -0.004 0.009 0.03,137,2 0.032 0.004 0.001,77,0 -0.009,151,2 -0.019,142,2.99 -0.02,2,0.68 0.001,143,-0.25 -0.009 0.01 -0.023,4,0 -0.026,50,0 -0.028 0.001 0.003 0 0.001,122,0 0.007,22,0 -0.001,120,0 0.006,35,0 -0.003 0.019 -0.011,129,31 -0.016 0.005 0.024 -0.011,92,0 -0.013,46,0 -0.018 0.004 0.001 0.009,26,0 -0.001,87,0 -0.014,138,2 -0.001,7,0 0.008 -0.008 -0.019 0.006,166,0.63 -0.004,142,4.63 -0.008,2,1.48 -0.013 0.002 0.008,80,0 -0.001 0.01 0.019,163,0.03 0.023,23,0 0.025 0.002 -0.003 0.022,79,0 -0.004,27,0.03 0.007 -0.012 0.028,26,0.8 0.03,6,0 0.009,152,1 0.016 -0.005 0.035,136,4 0.039 0.002 0.002 -0.041,63,0 -0.041 -0.003",
		"-0.001,158,-0.62 0.013,39,0 0.015,110,0 0.018,88,0 -0.009,81,1 0.002,79,0 -0.023,12,0 -0.026,129,33 -0.029 -0.003,131,0 -0.008,153,4 -0.009 0 0.006 0.018 0.013,158,-0.97 0.035,95,0 -0.005,140,0 0.004,36,0 0.007 -0.003 -0.011 0.042 0.002,81,0 0.01,149,3.58 -0.017,139,3 -0.019 -0.001 0.018,143,-0.13 -0.001 0.022 -0.023,151,1 -0.031 0,101,1 -0.012 0.016 -0.034,151,1 -0.037,100,0 -0.042 0.022 0.005,129,1 0.013 -0.005 0.026,105,0 0.028,102,0 0.03,54,0 0.032,62,0 0.034,130,0 0.036,31,0.47 0.016 0.041 -0.033,153,1 -0.037 0.006 -0.035 0.002,63,0 0.015,0,0.63 -0.004,133,2 0.017 -0.024 0.033,80,0.24 0.035 -0.002 -0.034 -0.04 -0.041 -0.038 -0.028,31,0.72 -0.036,99,1 -0.039 -0.003,150,0 0.005 -0.008 -0.007,95,0 -0.023,142,1.21 -0.026 -0.003 0.015 -0.009,37,0 -0.015,149,4.39 -0.031,20,0 -0.033,41,1 -0.035,132,8.18 -0.039 -0.025,23,0 -0.027,9,0 -0.028,64,0 -0.029 -0.002 -0.005,133,31 -0.019 0.02 -0.001,135,10 -0.013 0.013 -0.013,144,0.18 -0.021,124,0 -0.023 0 0,47,0 0.005,146,0.68 0.011,159,1 0.021 -0.005,46,0 0.003 -0.01 -0.01 -0.01 -0.012,137,5 -0.018,6,0 -0.019,51,0 -0.023,129,21 -0.024 -0.003 0.008 -0.001 0.003,135,7 -0.008,21,0 -0.012 0.001,128,0.72 0.005 -0.004 0.013 -0.011,116,0 -0.013,143,-0.29 -0.023,157,0.11 -0.033,28,0.16 -0.037,104,0 -0.037 -0.003 0.002,76,0 0.007,46,0 -0.019 0.028 -0.01 -0.018,0,0.5 -0.032,18,0 -0.033,132,9.37 -0.036 -0.012,162,0 0.006 -0.016 -0.001 -0.004,157,0.29 -0.016,144,0.01 -0.02,41,0 -0.022 -0.007 0.004,153,1 0.012 -0.011 0.005,165,0.67 0.02,132,5.17 0.035 0.001 -0.012,29,0.16 -0.022 0.002 -0.005,95,0 -0.012,77,0.3 -0.018,97,0 -0.022,165,0.54 -0.028,24,0.26 -0.033 -0.016 -0.014,80,0 -0.023 -0.002 0.007,66,0 0.018,142,0.4 0.032 0 -0.015,1,0.7 0 -0.02 0.005,0,0.83 -0.002,15,0 0.008,21,0 -0.019 0.015 -0.017,85,0 -0.02 0.004 0.023,162,0.09 0.031 -0.01 0.004,0,0.06 -0.023,2,4.08 -0.031 0.009,23,0 -0.009 0.019 0.007,50,0 -0.001,71,0.5 -0.006,132,9.59 -0.012 0.011 0.024,141,0.26 -0.001 0.029 0.023,139,0 0.033,71,0.5 0.035 -0.002 -0.003,82,0 -0.012 0.011 0.037 0.001,109,0 0.005,88,0 -0.006,140,0 0.002,150,0 0.009,20,0 0.014,31,0.45 -0.001,81,0 0.02,55,5 0.024 -0.001 -0.018,123,0 -0.003 -0.02 0.022,0,0.67 0.004,2,2.3 -0.007 0.016 0.03,121,0.56 0.035 0.001 -0.009,133,3 0.002,33,0 0.008 -0.006 -0.015 -0.012,153,13 -0.02,126,1 -0.022 0.001 0.01,111,0 0.016,158,0.08 0.023 -0.007 -0.007 -0.011,127,0.5 -0.002,140,2 0.006,0,0.71 -0.004,22,0 -0.008,20,0 -0.01 0.002 0.008 0.013,86,0 0.022,46,0 0.026 -0.002 -0.009,158,-0.11 -0.01 0 -0.011,75,0.34 -0.016,161,0.14 -0.024,27,0.16 -0.002 -0.026 0.013,15,0 0.002 0.015 0.01,48,0 0.016,80,0.2 0.001 0.019 -0.005 -0.021,115,5 -0.025,6,0 -0.031,126,0 -0.034 -0.001 0.013,151,3 -0.002,78,21 -0.009 0.007 0.018 0.009,144,-0.02 -0.002 0.013 0.01,166,0.04 -0.002,59,0 0.004,154,0 -0.018,161,0.3 -0.023,160,0.67 -0.025,27,0.37 0.013 -0.03 0,127,0.5 0.007 -0.008 -0.005,160,0.67 -0.016,78,5 -0.02 -0.003 0.019 0.022,39,0 0.029,43,0 0.032,86,0 0.038 -0.019 -0.015 -0.022,67,-1 -0.025 -0.001 -0.035 0.018,162,0.09 0.025,87,0 -0.008,141,0.27 -0.024,140,3 -0.028 0,81,0 -0.007 0.007 0.005,158,-0.48 0.02,132,2.58 0.023 0.001 -0.01,93,0 -0.014 0.005 0.033,125,1 0.04,146,0 0.041,5,0 0.044 0.004 -0.009 0.012,154,0 -0.006,152,1 -0.012 0.006 0.023,161,0.26 0.027 0.003 -0.008,129,35 -0.016,71,0.5 -0.02,90,0 -0.022,53,0 -0.025 0.004 0.004 0.009 0.009,36,0 0.015,144,-0.12 -0.006 0.02,46,0 0.026 -0.006 -0.01 -0.016,69,1 -0.012,87,0 -0.026,17,0 -0.029,101,0 -0.03 -0.003 0.001 -0.004,133,2 -0.011,59,0 -0.004,153,1 -0.013,143,0.44 -0.022 -0.004,133,1 -0.016 0.003 0.008,159,1 0.021 -0.009,132,8.17 -0.012 -0.002 -0.024 0.008,86,0 0.019,159,5 0.022,162,0.1 0.027 -0.005 0.005,138,2 0.012,29,0.26 0.001 0.013 -0.007 -0.014,1,1.98 -0.014,130,0 -0.016 -0.002 -0.001 -0.029,80,0 -0.032 -0.007,164,0.43 -0.01 0.001",
		"0,110,0 0.002,86,0 0.008,121,0 0.012,154,0 0,38,0 -0.007,106,0 -0.009,141,0.57 0.001,135,1 -0.014,116,0 -0.016,32,0.37 -0.027 -0.009 0.019 0.014,129,1 0.036 0,45,0 -0.005 0.021 -0.016,88,1 -0.009,136,1 -0.014,15,0 0 -0.021 0.003,122,0.72 0.012 -0.019 -0.044 0.015,34,0.48 0.03,37,0 -0.005,34,0 0.001,139,0 0.005 -0.004 -0.009 0.039 -0.002,132,7.85 -0.019,123,0 -0.023 0.002 0.012,27,0 -0.009,144,-0.02 -0.011 -0.001 0.022,93,0 0.025 -0.002 0.015,122,0 -0.018,153,1 -0.03,107,0 -0.047 0.031 0.036 0.033,158,-0.45 0.034,104,0 0.036 -0.019 -0.005,30,1.14 0.002 -0.009 0.022,25,0.61 0.009,74,0 0.013,64,0 0.015,0,0.78 0.008,161,0.26 -0.001,40,-1 -0.015 0.012 0.02,59,0 0.026 -0.023 0.03,59,0 0.037,36,0 0.041 -0.006 -0.027 -0.03 -0.011,0,0.67 -0.023,118,0 -0.029,66,0 -0.031 -0.002,128,0.71 0.001 -0.004 -0.01,166,0.35 -0.018,12,0 -0.023 0.008 0.008,118,1 0.015 -0.005 0.011,161,0.09 -0.006,164,0.1 -0.013 0.001,9,0 -0.008 0.014 0.021,32,0.44 -0.008 0.028,145,0 0.034 0.007 0.036,119,0 0.037,10,0 0.038,35,0 0.039,39,0 0.041,99,1 0.042 0.009 -0.006,48,0 -0.028 0.022 -0.011,91,0 -0.023 0.012 -0.023 -0.017 -0.02,100,0 -0.022,26,0 -0.016,70,0.5 -0.018,31,0.31 -0.027,68,0 -0.03,51,0 -0.032 0 -0.006,161,0.13 -0.013,3,1 -0.017 0.003 0.011 -0.011,123,0 -0.019,0,0.95 -0.021,0,0.88 -0.025 0.004 0.001,32,0.79 -0.003 0.005 0.003,69,0 -0.004,9,0 -0.009 0.016 0.019,80,0.02 0.001 0.021 0.008,28,0 -0.01 0.017,166,0.76 0.022,80,0 0.002 0.024 -0.004 -0.028,132,11.74 -0.029,45,1 -0.03,101,0 -0.036,124,0 -0.037,18,0 -0.038 0.002 -0.007,29,0.27 0.003 -0.011 -0.002,127,0.2 0.015,37,0 -0.009 0.027 -0.013,95,0 -0.017 0.003 0.003 -0.005,134,2 0.01 -0.013,15,0 -0.018 0.005 0.018,162,0.21 0.024,129,1 0.038 -0.003,74,1 -0.01 0.008 -0.01 -0.012,77,0.49 -0.018,87,0 -0.025,28,0 -0.033,6,0 -0.034,160,0.07 -0.005,25,0 0.002 -0.008 -0.035,108,0 -0.037,52,0 -0.037 -0.003 -0.005,2,1.95 -0.013,149,6.07 -0.016 0.001 0.007,56,2 0.015 -0.008 0.001,69,0 -0.008 0.008,55,3 0.017 -0.008 -0.019,17,0 -0.023,11,0 -0.028,82,1 -0.029 -0.002,145,0 0.006,2,2 0.012 -0.005 -0.009,54,1 0.001 -0.012 -0.007,132,9.18 -0.024,140,3 -0.027 -0.004,82,0 -0.012 0.009 0.004,65,0 -0.006,131,0 -0.014 0.01 0.018,76,0.13 -0.001 0.027 -0.002,139,1 0.011,127,0.57 0.021,84,0 0.024,134,4 0.032 0.005 0 -0.004,26,0.24 -0.014,134,3 0.002 -0.018 0.01,0,0.5 -0.004 0.016 -0.014,135,12 -0.019,11,0 -0.025 -0.001,129,10 0.009 -0.007 0.005,163,0 0.014,80,0.23 0.001 0.016 -0.011 -0.001,144,0.05 -0.014,123,0 -0.02,98,0 -0.023,23,0 -0.024,6,0 -0.027 -0.003,162,0.01 -0.011 0.005 -0.003,25,0.26 -0.014 0.01 0.008 -0.005,82,0 -0.015,25,0.37 -0.025 0,55,3 0.016,136,5 0.03 -0.008 -0.015,142,2.41 -0.019 0.002 0.01,142,0.86 -0.009 0.018,150,0.75 0.026 -0.004,140,2 0.007 -0.011 0.016,146,0 0.021,127,0 -0.008,55,1 0.016 -0.02 0.026,122,0 0.031,46,0 0.035,114,6 0.038 0.007 0.002,164,0.42 -0.01 0.011 -0.003,88,0 -0.008,101,0 -0.013 0.002 0.007 -0.015,158,-0.19 0.002,1,0.7 0.007 -0.005 -0.021 0.009,87,0 -0.001,162,0 0.012,146,0 0.019,140,3 0.029,145,0 0.033,82,0 0.013,30,0.36 -0.01 0.021 0.044 0.001,159,1 -0.011 0.011,150,0.5 0.015 -0.002 -0.012,22,0 -0.02 0.01 -0.017 -0.014,11,1 -0.019,76,0.6 -0.021,37,0 -0.024 -0.004,0,0.54 -0.006 0,153,5 0.009 -0.009 -0.005,123,0 -0.009 0.003 0.004,73,0 -0.005,27,0.3 -0.008,56,8 0.002 -0.012 0.004 0.015 0.019,145,0 0.025,157,0.51 0,50,0 -0.013,118,0 -0.018 0.005 0.014,123,0 0.018,1,1.39 -0.004,0,0.73 -0.014 0.011 0.027 -0.005 0.041,160,0.67 0.042,123,1 0.045,70,0.5 0.048 0.007 -0.006 0.005 0.002,15,0 0.012,88,0 0.021 -0.002,152,1 -0.009,114,2 -0.015 0.006 0.01 -0.011,129,20 -0.02 0.004,141,0.45 0.013 -0.009 -0.041",
		"-0.001,154,0 -0.008,149,6.52 -0.023,162,0.09 -0.015,51,0 -0.017,69,0 -0.022,9,0 -0.024,24,0.95 -0.027,132,11.51 -0.029,59,0 -0.031,77,0 -0.037 -0.02 -0.009,158,-0.58 0.005 -0.014 -0.012,68,0 -0.015,106,0 -0.018 0.002 0.003,15,0 -0.008 0.012 0.008,153,2 -0.009 0.016,28,0 -0.009 0.025 0.001,5,0 0.01,9,1 -0.01,95,0 -0.013 0.001 0.022 -0.013 -0.001,129,18 -0.017,151,2 -0.019 -0.003,145,0.48 0.007 -0.01 0.007,87,0 -0.017,56,3 0.001,136,4 0.006 -0.005 -0.022 0.02,126,0 0.025,111,0 0.03 -0.005,56,4 0.004 -0.009 -0.007,132,10.22 -0.01 0.001 0.014,153,8 0.02,31,0.33 -0.005 0.025 -0.008 -0.033,102,0 -0.033 -0.007,143,-0.23 0.001 -0.009 -0.004,80,0.36 -0.007,88,1 -0.004,155,0 -0.02,100,0 -0.022,78,12 -0.029,116,0 -0.033,118,1 -0.034,80,0 -0.038 -0.016 -0.002,143,0.19 -0.009 0.011 0.032 -0.011,111,0 -0.006,0,0.88 -0.012,123,0 -0.023 -0.002 0.013,153,1 -0.008 0.021 -0.025,38,2.6 -0.026,80,0.24 -0.028 -0.006 0.001 0.019,121,0.79 -0.015 0.034 0.006,24,0.14 -0.028,100,0 -0.029 -0.003,137,1 0.001 -0.004 0.009,102,0 0.012,125,1 0.016,136,1 -0.001,130,0 0.004 -0.027 0.021,79,0 0.025 0.001 -0.009,132,8.36 -0.029,69,0 -0.032 0.001 0.007,95,0 -0.002 0.019 -0.037,69,0 -0.041 0.007 -0.045 0.009,144,0 -0.014,150,0 -0.008,130,0 -0.012,132,9.06 -0.027,66,0 -0.028 -0.002 0.003,20,0 -0.003,134,9 0.008,77,0 -0.002 0.013 -0.011,132,9.15 0.012 -0.018 0.016,137,1 0 0.019 0.009,134,15 -0.002,122,0 -0.005,107,0 -0.007 0.002 0.003 0.016 -0.024,6,0 -0.03 0.013 0.02,119,0.57 0.004,111,0 0.01,33,0 0.016,122,0 0.022,76,0 0.004,30,0 -0.01 0.011 0.028,51,0 0.03 -0.002 -0.007,6,0 -0.011,28,0.29 -0.017 0.002 0.005 -0.009,136,1 -0.014 0.001,15,0 0.007,155,0 -0.004 0.014 -0.007 -0.009,37,1 0.003,101,0 -0.004,17,0 -0.015,55,1 -0.001 -0.018 0.015 0.015 -0.022 0.029,109,0 0.039,134,260 0.041,5,0 0.044,111,0 0.046 -0.004,38,0 0 -0.005 -0.001,158,-0.38 0.005 -0.007 -0.01 0.005,110,0 0.015,164,0.7 -0.005,112,6.74 -0.014,50,0 -0.023 0.006 0.015 0.035 -0.023 0.008,86,0 0.018,40,0 -0.008,143,0.51 -0.015,15,0 0.008,29,0.19 -0.016,23,0 -0.021,57,0 -0.025,27,0 -0.03 -0.001,150,0 0.008 -0.009 0.008 0.004,30,0.44 0.014,76,0 0.02 -0.002 -0.013 0.023,78,9 0.037,133,2 0.045,39,0 0.048 -0.001 0,48,0 -0.009,31,0.45 -0.018 0.006 0.012 -0.024 -0.027,1,0.95 -0.038,133,2 -0.04 -0.006,133,8 -0.011 0.005 -0.019,29,0 -0.034,94,0 -0.038 0.013 -0.004,57,0 -0.015,9,0 -0.026,25,0.79 -0.03 0.009 0.003,0,0.05 -0.025 0.027 0.015,28,0.16 -0.011 0.02,150,0 0.025 -0.008 0.018,48,0 0,41,0 0.025,136,1 0.028 0.007,143,0.64 -0.011 0.017 -0.036,37,0 -0.003 -0.038 0.031,39,0 0.04 -0.013,36,0 -0.001 -0.015 0.03,59,0 0.034,83,0 0.035,39,0 0.038,80,0 0.039,46,0 0.044,11,0 0.044,50,0 0.046 0.015 0.003,127,0.2 0.003 0 -0.011,162,0 -0.022,140,0 -0.028 0.012 0.011,2,0.9 -0.013 0.018 0,136,2 0.01,152,2 -0.001,136,1 -0.007 0.006 0.015 -0.011,111,0 0.003 -0.016 -0.017,51,0 -0.024,48,0 -0.029 0.013 0.016 -0.028 -0.035,136,1 -0.04 0.015 -0.024,77,0 -0.029,87,0 -0.032,20,5.06 -0.034,126,0 -0.034,85,0 -0.037,82,0 -0.038,106,0 -0.038,92,0 -0.04 -0.009 -0.003 -0.013,56,2 -0.001 -0.014,28,0 0.003 -0.017 0.011,96,0 -0.008 0.018,27,0 -0.008 0.027 0.006 -0.008,135,2 -0.013,144,0.07 -0.018 0.004 0.002,95,0 -0.001 0.004 -0.009,99,2 -0.011,39,0 -0.014,150,0 -0.001,0,0.44 -0.013 0.008,41,0 -0.004 0.019 -0.021,96,0 -0.003,159,1 -0.008 0.005 -0.024 0.006 0.003,146,0 0.009,1,1.08 0.014 -0.003 -0.009 -0.009,129,7 0.004,118,0 -0.006,69,1 0.004,158,-0.35 0.011,166,0.11 -0.015 0.029 -0.01,140,0 -0.001,56,3 -0.01 0.009 -0.014 -0.022,0,0.76 -0.025 0.002 0.023,84,0 0.03,82,0 0.003 0.032 -0.01 -0.023,82,0 -0.027,9,0 -0.028,118,2 -0.03 -0.002 -0.003 -0.009,32,0.61 0.003,55,2 0.008 -0.003 -0.014",
		"0,25,0.49 -0.01,116,0 -0.011,29,0.29 -0.016,143,-0.11 -0.023,157,0.21 -0.033 -0.013,45,0 -0.014,22,0 -0.017,108,0 -0.02,9,1 -0.021,17,0 -0.023 -0.005 0.013,78,15 0.024 -0.007 0.006,162,0 0.025,118,0 0.03 -0.001 -0.016,46,0 -0.018 0 0.007,64,0 0.015,77,0.68 -0.004,81,0 -0.015 0.017 0.038 -0.018 0.003,132,7.91 -0.012 0.008,152,1 0.002,135,1 0.012,81,0 0.013 0 -0.01,142,1.11 -0.002 -0.012 0.013,142,1.5 -0.006 0.02 -0.005,77,0.32 -0.013,88,0 -0.022,77,0 -0.027,94,0 -0.029,68,0 -0.03,6,0 -0.033 0.005 -0.007,35,0 -0.014 0.005 -0.003,159,1 -0.018 0.016 -0.005,136,1 -0.013,133,4 -0.02 0.006,80,0.31 0.009 -0.003 0.006,141,0.7 0.015,77,0.21 0.018 0.001 -0.007,125,0 -0.011 0.002 -0.005,3,1 -0.014,29,0.11 -0.027,0,0.75 -0.029 -0.006,70,0.48 0.003 -0.009 -0.001,68,0 -0.004,30,0.88 -0.012 0.009 0.012,29,0.26 -0.004 0.019 0.012,35,0 -0.002,138,1 0.008,96,0 -0.006 0.015 -0.017,40,0 -0.023 0.005 0.024,156,0 -0.008,151,2 -0.015 0.007 0.034,27,0 0.038 0 0.011,144,0.27 0,40,0 -0.006,162,0 0.005,127,0.56 0.013,76,0 0 0.016 -0.004,24,0.57 -0.01 0.006 -0.014,69,0 -0.019,91,0 -0.022 0.001 0.002,15,0 0.01 -0.01 0.013,65,0 0.017,140,0 0.025,128,0.76 0.034 -0.007 -0.005,55,4 0.003 -0.01 -0.003 0.022,5,0 0.027,149,0 -0.016 0.033,70,0.5 0.035,122,0 0.036 0.004 -0.007 -0.008,95,0 -0.01 -0.001,157,0.65 -0.008 0.007 -0.002,59,0 0.002,110,0 0.004,149,2 -0.021,40,0 -0.036 0.01,73,0 0.017,88,0 -0.007 0.022,56,3 0.026 -0.003 -0.013 0.008,144,0.4 0.015,166,0.27 0.023,87,0.4 -0.012,129,16 -0.015 0.003 0.028,99,1 0.032 -0.005 0.003,27,0 -0.008,20,0 -0.015 0.011 0.011,29,0.49 0.015 -0.008 -0.003,134,1 -0.031,34,1 -0.039,142,0.62 -0.043 0.001 0.009,28,0.42 -0.006 0.017 0.004,62,0 0.006,43,0 0.01 -0.033 -0.025 -0.034 -0.037,92,0 -0.038 -0.006 0.036 0.01,86,1 0.014,155,0 -0.012,80,0.25 -0.026,153,2 -0.033,101,0 -0.037,66,0 -0.039,12,0 -0.041,120,0 -0.042,9,0 -0.043 -0.002 -0.01,1,1.28 0.002 -0.016 0,29,0.27 0.014 -0.013 0.019 -0.001,130,0 0.015,140,0 -0.014 0.03 -0.014,6,0 -0.02 0.004,25,0.57 -0.005 0.01 -0.008,2,6 -0.01,135,1 0.007,78,4 -0.011 0.014,78,13 -0.007,37,0 -0.009 0.001 0.021,109,0 0.025 -0.003 -0.018,149,7.29 0.003,158,-0.23 0.011,137,3 -0.005 0.021 -0.01,166,0.56 0.001 -0.013 -0.024,127,0.86 -0.027,18,0 -0.031 -0.001 0.005 0.016 0.013,113,0 0.018,108,0 0.001,132,9.46 -0.012,114,3 -0.015,136,2 -0.023 0.009 0.001,164,0.56 -0.008 0.009 0.007,86,0 0.015,90,0 0.019,151,3 0.008 0.027 -0.011 -0.009,150,0 0.01,71,0.5 -0.002 0.015 -0.02 0.037,16,0 0.037 0.003 -0.011,157,0.89 -0.001,75,0 0.009,99,1 -0.006 0.017 -0.008,55,4 -0.016 0.006 -0.019 0.022,39,0 0.025,134,1 -0.01,15,0 0.022,159,2 0.027,74,0 0.035 -0.01 -0.006 -0.027,166,0 -0.032,2,1.97 -0.04,81,0 -0.043 -0.006 -0.005,1,1.98 0.011 -0.014,46,0 -0.016 -0.002 -0.009,55,6 -0.016,151,2 -0.019 -0.001,162,0 0.006 -0.006 0.009 0.027,73,0 0.028,74,0 0.031,135,1 0.025,59,0 0.027,123,0 0.028 -0.012 -0.018,151,1 -0.024 0.01 0.036,104,0 0.037,102,0 0.04 -0.033 -0.025 0.005,132,11.54 -0.001,103,0 0.006,134,2 0.029 -0.004 -0.03 0.023,122,0 0.031,144,0.04 0.001 0.036 -0.006,159,5 0.004 -0.01 0,87,0 -0.02,77,0.59 -0.028 0.011 0.022,135,3 0.026 0.001,74,0 0.008 -0.007 -0.023,57,0 -0.03,134,2 -0.035,160,0.67 -0.039 0.008 0.004,133,1 -0.004 0.009,69,0 -0.004 0.015 0.023 -0.015,114,1 -0.028,109,0 -0.01,16,0 -0.018,77,0.39 -0.024 0.011 0.006,82,0 -0.011,144,0.1 -0.014 0.001 0.021,125,1 0.023 0.001 -0.035,34,0 -0.036,9,0 -0.037 -0.002 -0.009,32,0.92 -0.018 0.01 -0.001,146,0 0.006,132,9.2 -0.013,80,0.26 -0.016,20,0 -0.018,25,0.69 -0.004,56,1 -0.011 0.006 -0.02 0 -0.003,54,0 0.005,73,0 -0.001 0.009 -0.012 0.014,55,1 -0.012,87,0.45 -0.017 0.003 0.018,139,8 0.021,140,4 0.024,110,0 0.027,59,0 0.029 -0.002 -0.011 -0.01 -0.008,54,0 -0.012 0.002 -0.028",
		"-0.001,0,0.16 -0.03,28,0.76 -0.037 0.016,86,0 0.029,30,1.58 -0.002,96,1 -0.009,56,2 0.003 -0.014 0.01 0.036,128,0.26 0.002 0.037 -0.024 0.003,110,0 0.005,149,4 -0.018,86,0 -0.002,159,1 0.022,25,0.42 -0.005,41,1 -0.021 0.015,160,0.67 -0.009 0.024 0.033,54,0 0.035 -0.002 -0.017,40,0 -0.032,22,0 -0.034,11,0 -0.035 -0.006,158,-0.05 -0.009 0.002 0.002 0.001,164,0.65 -0.017,55,6 -0.02 0,99,2 0.005 -0.006 0.015,53,0 0.021,35,0 0.027,122,0 0.033 -0.003 -0.011 -0.012 -0.031,17,0 -0.034,153,6 -0.037 -0.021,94,0 -0.023 0.003 -0.001,25,0 -0.016 0.009,165,0.55 -0.009 0.014,40,0 0.019,118,1 0,5,0 -0.007 0.009 0.028 -0.005 0.009,129,2 0.017,155,0 -0.009,107,0 -0.034,122,2 -0.036,66,0 -0.04,86,0 -0.041 -0.003 0.012,121,0 -0.017 0.027 0.013 0.038 0.021,102,0 0.023,59,0 0.026,105,0 0.027,134,2 0.023,153,1 0.017 0.045 0.038,69,0 0.043 -0.005 -0.041 -0.031,59,1 -0.037,16,0 -0.04 0.006 0.017 -0.04 0,157,0.51 -0.01,129,59 -0.012,132,9.32 -0.018,108,0 -0.02,94,0 -0.021,77,0.55 -0.024 0.002 0.005,0,0.56 -0.015 0.017 0.01,144,-0.12 -0.013,0,0.75 -0.015 0 0.019,159,2 0.029 -0.008 0,145,0 0.004,76,0 -0.005,133,33 -0.009 0.011 0.013,115,1 0.024 0.001 -0.008,135,1 0.004,45,0 -0.004 0.015 -0.013,69,0 -0.017 -0.002 0.011,119,0 0.02,160,0.43 0.001,78,20 -0.008,152,1 0 -0.015 0.012,55,3 0.014 0 0.039,1,0.51 0.003 0.041 -0.005,69,0 -0.015,65,0 -0.018,163,0 -0.021 0 0.005 0.014,140,3 0.019 -0.003 0.009,113,0 0.012,36,0 0.017,121,0 0.02,62,0 0.021,59,0 0.024 -0.023 -0.022,54,0 -0.024 -0.002 0.004,135,1 0.017,136,1 -0.005 0.027 -0.002,133,17 0.005 -0.015 -0.001,122,0 0.005,154,0 -0.001,130,0 -0.014 0.028 0.015,55,2 0.026 -0.002 -0.017,30,1.76 -0.028,66,0 -0.03 -0.002 0.001,121,0 0.009 -0.012 -0.013,130,0 -0.024,126,0 -0.026,155,0 -0.028,70,0.5 -0.03 -0.006 -0.004,56,5 -0.013 0.011 -0.001,159,3 -0.01 0.009 0.008,11,0 -0.004,140,0 0.008,0,0.75 -0.009 0.019 -0.017 0.02 -0.04",
		"-0.001,132,4.7 0.007,70,0.31 -0.028,108,0 -0.031,117,0 -0.033,12,0 -0.036,80,0 -0.037 -0.004,155,0 -0.013 0.008 0.035 0.004,87,0 -0.013 0.019 0.027 0.011,132,2.81 0.016,153,1 0.013,130,0 0.015,102,0 0.016,110,0 0.018,105,0 0.019,62,0 0.02,155,0 -0.002 0.024 -0.036 -0.037 -0.034 -0.039 -0.039 0.03,140,0 0.036,139,0 0.04,86,1 0.042,147,0 0.044,166,0 0.045,84,0 0.046 0.009 -0.004,162,0 0.003 -0.007 -0.017 -0.013 -0.026 -0.03 -0.013,164,0.2 -0.033 -0.008,156,0 -0.015,106,0 -0.017,78,0 -0.002,158,-0.46 0.004,130,0 0.008,132,3 -0.012 0.018 -0.013 -0.017,29,0.37 -0.022 0.003 -0.024,66,0 -0.029 -0.001,79,0 0.011,25,0.41 0.001 0.012 -0.013 0.014 0.002,134,2 -0.01,68,1 -0.013,114,1 -0.017,151,1 -0.021,107,0 -0.023 0.006 0.011,25,0.48 -0.002 0.015 0.006,30,0.88 0.012,25,0.47 -0.002 0.016 -0.004,142,0.95 -0.013 0.009 0.017 0.019,151,1 0.025,44,0 0.009,118,0 -0.006,109,0 -0.013 0.01 0.023 0.032,5,0 0.033 0.003 -0.016 -0.012,150,0.2 -0.004,121,0.44 0.002,31,0.29 -0.013,157,0.16 -0.025,117,0 -0.027,114,5 -0.029 0.001,157,0.12 -0.004 0.006 -0.007,127,0.67 -0.012 0.005,128,0.83 -0.004 0.01 -0.006,122,0 0.001,151,1 -0.01,134,34 -0.012,132,9.58 -0.019 0.005,126,0 -0.006 0.019 0.002,0,0.81 -0.004,161,0.03 -0.01 0.004 0.008 0.009,3,1 0.001,98,0 0.003,75,0.24 -0.004 0.022 -0.011 0.024,166,0.18 -0.004 0.028,162,0.25 0.034 -0.008 -0.026 0.01,5,0 0.014,25,0.78 0.009,121,0 0.013,139,2 0.022,98,0 0.025,147,0 0.028 -0.015 -0.001,84,0 0.004 -0.008 -0.001,3,2 0.004,73,0 -0.004 0.019 -0.017,41,1 -0.021 0 -0.009,125,0 -0.016,121,0.41 -0.02,93,0 -0.022 -0.001 0.004 -0.001,2,1.92 -0.009,29,0.12 0.009 -0.016 0.011,142,1.85 0.001 0.014 0.028,6,0 0.031,136,3 0.042,91,0 0.046,24,0.44 0.006 0.047 0.001,136,1 -0.01 0.011 0.011,81,0.48 0.015,128,0.95 0.019 -0.008 -0.008,15,0 0.001 -0.01 -0.002,28,0.89 -0.008,78,11 -0.01 -0.001,158,-0.46 -0.003 0.002 0.007 -0.008,111,0 -0.004,123,0 -0.018,3,1 -0.022,2,1.78 -0.026,117,0 -0.027 -0.003 -0.002,38,0 -0.008 0.008 0.003,145,0 -0.004,141,0.48 0.002 -0.006 0.008 0.019,2,3 0.025,1,1.18 0.03,166,0.16 0 0.032 -0.002,136,3 -0.007 0.004 -0.01 -0.02,75,0.83 -0.024 0.002 -0.02,129,25 -0.026,30,0.88 -0.03,157,0.91 -0.031,45,0 -0.032,69,0 -0.034 -0.012,3,1 -0.02 0.009 -0.002 -0.003 -0.019,121,0.56 0.008,159,7 0.016,120,0.15 0.022 -0.007 -0.012 -0.026 -0.007,79,0.19 -0.012,140,1 -0.001,30,1.43 -0.016,127,0.57 -0.02 0.003,161,0.15 -0.003 0.007 0.015,41,0 0.03 -0.003,124,0 -0.006,128,0.54 0.004 -0.01 0.005 -0.023 0.01,125,0 -0.008,160,0.56 -0.016 0.008 0.022 -0.022,40,0 -0.027,25,0.31 -0.032,22,0 -0.033,39,0 -0.033,70,0.5 -0.033 -0.002 -0.004 -0.003,87,0.48 -0.015 0.012 -0.02,0,0.88 -0.025,150,0.57 -0.001,22,0 -0.007,162,0.1 0.008,129,25 -0.009,79,0.24 0 -0.011 0.019,129,52 0.026 -0.006 -0.019 0.016 -0.03,65,0 -0.032 -0.007,132,8.37 -0.016 0.003,75,0 -0.012 0.014,160,0.57 0.002 0.017 0.001,149,3.46 -0.023 0.014,11,0 -0.005,81,0 -0.012,41,0 -0.018 0.006,3,1 -0.01 0.017 0.012 0.031,28,0.58 0.038 -0.003 -0.011,164,0.61 -0.021,48,0 -0.023,9,0 -0.026,135,1 -0.015,164,0.56 -0.017,71,0.5 -0.018,80,0.27 -0.02 0 -0.001 0,165,0.8 0.003 -0.004 -0.03 -0.001,0,0.5 -0.015 0.011,120,0 0.001,162,0.06 0.006 -0.005 0.015 -0.005,51,0 -0.016 0.013,137,2 0.02 -0.005 -0.003,86,0 0.008,162,0.03 0.017,0,0.75 -0.002,93,0 -0.009,99,2 -0.014,151,6 -0.015 -0.001 0.003,137,1 0.011 -0.006 0.011 0.033,70,0.5 0.034,126,0 0.037 0.002 0.003 -0.007,18,0 -0.013,162,0.05 0.002,135,1 0.012 -0.009 -0.017,139,2 -0.02 0.002 0.015 -0.017,125,1 -0.004,106,0 -0.01,81,0.33 -0.014,33,0 -0.02 0.014 0.008 0.015 -0.026,20,0 -0.027 -0.004",
		"-0.001,145,0 0.004,164,0.36 -0.01,110,0 -0.007,108,0 -0.009,154,0 -0.016,136,1 -0.023,111,0 -0.026,37,0 -0.028 -0.011,54,0 0,163,0 -0.004 0.008 -0.022 -0.007,113,0 -0.001,55,4 -0.007,142,0.2 -0.015 0 0.012,50,0 -0.001 0.016 -0.017 -0.008,157,0.32 -0.023,127,0 -0.034 -0.014,144,0.03 -0.017,26,0 -0.02 0.002 0.006,30,0.82 -0.008 0.02 0.012,134,5 0.025,36,0 0.031,128,0.25 -0.005 0.034 -0.014 -0.002,75,0.13 -0.009,76,0 -0.016 0.003 0.011,78,10 -0.007 0.019 -0.001,59,0 0.002,0,0.08 -0.028,16,0 -0.035,51,0 -0.037 -0.002 0.011,26,0 -0.013 0.028 0.009,137,1 0.021,28,0 -0.008,35,0.88 -0.026 0.024 0.03,143,0.27 0.043 -0.003 -0.007,19,0 -0.013,22,0 -0.017 0.014 0.027 -0.031 0.026,151,1 0.031,135,2 0.036 0.01,135,3 0.024 -0.013 -0.007 -0.038 0.009,102,0 0.01,154,0 0.001,155,0 -0.01,108,0 -0.016,77,0 -0.026,87,0.5 -0.028,81,2.72 -0.029,129,12 -0.036 -0.014 0.012 0.005,129,36 -0.009,25,0 0.008 -0.017 0.017,139,0 0.021 0.003 0.003,48,0 0.009,71,0.5 0.002,81,0 0.012 -0.011 0.022,41,1 0.026 0.006 -0.012,82,0 -0.017,151,4 -0.021 0.004 0.002,11,0 -0.005 0.008 0.036,74,1 0.041,162,0 0.044 0.007,41,0 -0.006 0.014 0.003,136,11 0.014,157,0.58 0 0.017 -0.013 0.01,81,0.45 -0.01,142,1.38 -0.031,153,1 -0.04,77,0 -0.046,50,0 -0.047 0.002 0.012,82,0 -0.006 0.024 0.008,7,0 -0.008,79,0 -0.011 0.001 0.013,107,0 0.017 -0.008 0.026,64,0 0.027,124,0 0.029,162,0.07 0.036 0.009 -0.002,0,0.56 -0.004 0.001 -0.01 0.022,54,0 0.026,118,0 0.028,15,0 0.037,31,0.53 0.012 0.04 0.024,139,0 0.018 0.034 -0.013,128,0.71 -0.002,37,0 -0.009 0.006 -0.019 -0.02,76,0 -0.026,2,0.6 0.009 -0.033 0.001,151,4 -0.011 0.012 0.021,59,0 0.024,110,0 0.03,33,0 0.034,64,0 0.036,46,0 0.039,84,0 0.04 0.004 -0.01,136,1 -0.016 0.008 -0.02,44,0 -0.025 0.004 0.009,39,0 0.028,33,1 0.038,74,0 0.04 -0.005 -0.025,107,0 -0.029 0.002 -0.032 -0.037 -0.03,38,0 -0.037 0.014 -0.031,69,0 -0.037 0.014 -0.016,142,0.95 -0.03 -0.01,32,0.8 -0.014,132,9.89 -0.021,97,0 -0.023,87,0 -0.032,17,0 -0.035 -0.002,161,0.07 -0.011 0.007,118,0 0.009 -0.001 -0.014,156,0 -0.018,88,0 -0.026,4,0 -0.029 0.007 -0.008,74,0 0.008,5,0 0.015 -0.011 -0.016,73,0 -0.021 0.008 0.007,30,0 -0.008,96,0 -0.009 -0.001 0.015,81,0 0.017,76,0 0.022 -0.002 -0.001 0.005,132,2.32 0.02 -0.014 0,0,0.56 -0.013,50,0 -0.02,135,1 0,96,0 -0.007,137,1 -0.009 0 0.008 -0.025,11,1 -0.026 -0.002 0.012 0.007,1,0.3 -0.019 0.011,50,0 0.015,36,0 0.018,96,0 0.022,124,0 0.025 -0.006 -0.004,34,0 0.004 -0.008 -0.002,119,0 0.012 -0.011 -0.009,55,6 -0.014 0.004 -0.006,1,0.3 -0.019,6,0 -0.022,34,2.64 -0.024,18,0 -0.027,113,0 -0.028,51,0 -0.03,89,0 -0.031 -0.006 -0.002 -0.002,29,0.79 -0.004 0.002 0.007 0.003 0.006,28,0.42 -0.008 0.015 -0.002,132,3 0.022,147,0 0.033 -0.018 -0.007,0,0.79 -0.015,129,35 -0.02,132,12.43 -0.023,20,0 -0.025,45,0 -0.028 -0.002 -0.005,38,0 -0.011 0.01 0.006,1,1.65 0.01,2,0.9 -0.005 0.016 -0.005 -0.003,143,-0.23 -0.018 0.003,132,10.9 -0.009,77,0.57 -0.016 0.01 0.014,121,0 0.018 -0.007 0.006,132,9.19 -0.017,99,2 -0.02 -0.001,2,1.92 -0.004 0.002 0.016,91,0 0.023,161,0.12 0.031,121,0 0.036 -0.006 0.011,149,5.58 -0.001 0.021 -0.012",
		"-0.001,0,0.64 -0.011,161,0.08 -0.028,40,0 -0.03,151,3 -0.032,15,0 -0.025,97,0 -0.027,75,0 -0.029,166,0.58 -0.032,132,9.13 -0.034,92,0 -0.036 -0.007 -0.001,41,0 0.005 -0.009 -0.008,145,0 0.002,138,4 -0.008 0.013 -0.016 -0.016,87,0 -0.026 -0.004,6,0 -0.01,0,0.5 -0.016 0.007 0.017 0.006,29,0.05 -0.01 0.015,127,0.33 0.017 0.001 -0.037 -0.016,117,0 -0.02,152,4 -0.022,82,0 -0.024,28,0.2 -0.028 -0.001,145,0.18 0.005,31,0.19 0.013 -0.006 -0.008 -0.005,138,2 -0.012 0.009 -0.001,164,0.42 -0.009 0.009 0.008,0,0.33 -0.01 0.02 -0.012,31,0.28 -0.021,162,0.01 -0.005,33,0 0.004 -0.011 -0.024 -0.001,135,6 0.006,38,0 0.01,115,1 0.015,153,2 -0.003,157,0.44 -0.009 0.004 0.021,77,0 0.003,31,0.43 0 0.004 0.024 -0.005,137,1 0.005 -0.01 -0.01 -0.017 -0.004,129,1 0.014,35,0 0.016,61,0 0.017,154,0 0.004,79,0 0.008,166,0 0.017,101,0 0.028,121,0 0.034 -0.017 -0.007,151,1 -0.017 0.023 -0.007,38,0 0.014,26,0 0.029 -0.017 -0.015,101,0 -0.024 0.025 -0.03 0.03 -0.024 -0.013,35,0.88 0.002,160,0.67 -0.003 0.007 -0.018,68,0 -0.021 0.002 -0.012,162,0 -0.005,129,2 0.008,157,0.67 0,34,1.73 -0.011,26,0 -0.014,37,0 -0.026,67,0 -0.028 0.002 0,75,0 0.005 -0.019 0.013,9,0 -0.012 0.029 0.021,59,0 0.026,142,0.58 0.031 0.007,132,1 0.015 -0.003 -0.014 0.02,53,0 0.023,101,0 0.025,154,0 0.002,95,0 -0.011 0.016 0.032,86,0 0.036 -0.005 -0.001,0,0.28 0.004 -0.005 -0.018 -0.015,20,0 -0.018,12,0 -0.019,87,0 -0.029,23,0 -0.032,141,0.14 -0.006 -0.034 -0.001,166,0.21 -0.014 0.011 -0.012,1,1.39 -0.023,9,0 -0.025 0.004 0.005,101,0 0.01 -0.016 0.011,79,0.5 0.021,54,0 0.026 -0.003 -0.01 0.003,76,0 0.016,137,3 0.021,151,1 0.025,28,0.25 -0.009 0.034 -0.004 -0.005 -0.011,157,0.97 -0.018,82,0 -0.019 -0.002 0.013 -0.022,153,2 -0.032,100,0 -0.033,104,0 -0.034 -0.005 0.01 -0.016,143,0.64 -0.016,0,0.19 -0.028,126,0 -0.031,53,0 -0.031 -0.005,95,0 -0.01 0.004 -0.005,56,8 -0.01,54,0 -0.012 0.001 0.005 -0.011,132,10.24 -0.018,66,0 -0.021,166,0.78 -0.021 0 0.006,158,0.13 0.012 -0.008 0.003,76,0 -0.008,41,1 0.005 -0.019 0.011,55,2 -0.005 0.016 0.006 0.009,110,0 0.01,146,0 0.012,64,0 0.013,161,0.11 0.002,57,0 -0.002,27,0.36 -0.008,24,0.19 -0.022,111,0 -0.026,1,0.15 0 -0.027 0.009,137,1 0.016 -0.004 0,22,0 -0.003,88,0 -0.009 0.008 0.02,122,0 0.026 -0.005 0.01,38,0 0.014,22,0 0.017,164,0.68 0.011 0.03 -0.01,101,0 -0.013 0 -0.013,157,0.81 -0.018,139,3 0 -0.021 0.003 0.026,126,0 0.028,122,0 0.032,99,1 0.037 0.004,152,1 -0.006 0.016 -0.01 -0.008 0.016,59,0 0.018,39,0 0.02,104,0 0.021,121,0.25 0.025,166,0 0.019 0.03 -0.006,3,2 -0.01 0.023 -0.027,69,0 -0.029,107,0 -0.032 0.001 -0.001 -0.022,143,-0.04 0.02 -0.03,151,1 -0.033 0.004,164,0.48 0.008 -0.004 -0.027,38,0 -0.032,139,0 -0.035,134,2 -0.038 -0.001 0,92,0 -0.008,77,0 -0.009 -0.001 0.01 0.012 -0.023,16,0 0.007,152,1 -0.008,2,0.69 0.02 -0.021 0.026 -0.039 -0.016,48,0 -0.021,20,0 -0.023,86,0 -0.01,16,0 -0.015,157,0.56 -0.024 0,151,3 -0.007,129,22 -0.015 0.004 0.01 0.011 -0.029 0.001,77,0 -0.008 0.01 0.008,86,0 0.017,2,1.96 0.019 0 -0.009,162,0 -0.001 -0.011 -0.035",
		"-0.001,32,0.37 -0.019,57,0 -0.024,143,0.06 -0.028,29,0.15 -0.031,136,6 -0.032,82,0 -0.033,120,0 -0.036,117,0 -0.037,10,0 -0.037,160,0.13 -0.005 -0.038 -0.005,151,1 0.003 -0.009 -0.011,31,0 0,16,0 -0.011 0.015 -0.017 -0.019,80,0.5 -0.028 -0.004,0,0.67 -0.019 0.012,136,1 -0.01 0.02 -0.014,31,0.22 -0.023,28,0.14 -0.025 -0.001 0.005,151,1 0.014 -0.009 -0.006,16,0 -0.015 0.009 -0.013,20,0 -0.018,35,0.88 -0.026,126,0 -0.027,106,0 -0.028 -0.004 0 0.003,155,0 -0.018 0.016,150,0 0.021,79,0 -0.002 0.025,76,0.1 0.026 0.002 -0.003,112,1 0.004 -0.007 0.001,162,0 0.014,115,0 0.023,89,0 0.025,160,0.4 0.003 0.029 0.001 -0.007,29,0.37 0.001 -0.01 -0.016 -0.006,155,0 -0.03 0.004,159,1 0.011,55,3 0.017,59,0 0.024,16,0 0.029,15,0 0.04,129,2 0.044 0.004 0.004,25,0.28 0.013 -0.008 -0.013 -0.018 -0.021 -0.014,16,0 -0.018,66,0 -0.019 -0.001 0.005 0.014,7,0 -0.019,35,0 0.002 -0.023 0.021,132,7.6 0.029,0,0.4 -0.01,150,0 -0.013 0.003 0.034,74,0 0.037 -0.008 -0.011,141,0.11 0.007 -0.016,26,0 -0.02 0.003 0.003,54,0 0.007,61,0 0.008,110,0 0.01,113,0 0.012,139,3 0.014,59,0 0.015,62,0 0.016,39,0 0.019,154,0 0.011 0.026 -0.02,48,0 -0.031 0.014 -0.035,160,0.67 -0.038 0.005 -0.026,36,0 -0.033,48,0 -0.036,152,1 -0.039 0.003 0.007 0.01,129,13 0.019 -0.011 -0.009,79,0 -0.021,114,1 -0.006,16,0 -0.012,143,-0.2 -0.017 0.006 0.009 -0.024,67,0 -0.025,73,0 -0.028 -0.009 -0.001 -0.001,67,-1 0.01,28,0.47 0.019,96,0 0.028 -0.012 -0.008,139,4 0.005 -0.012 -0.005,106,0 -0.009,88,0 -0.016 0.002 0.013,139,7 0.015 -0.001 -0.019,130,0 -0.024,87,0.5 -0.027,65,0 -0.029,9,0 -0.029,68,0 -0.031 -0.006 -0.004,15,0 -0.008 0.003 -0.004,44,0 -0.007 0.002 0.011 0,71,0.53 -0.013,114,4 0.009 -0.018,138,1 -0.021 -0.004,133,38 -0.013 0.011 0.019,164,0.58 0.001 0.021 -0.038 -0.037,151,1 -0.041 -0.002,158,-0.38 0.003 -0.005 -0.013,117,0 -0.016,132,9.69 -0.024,0,0.58 -0.036,132,9.37 -0.037 -0.015,3,1 -0.022 0.004,153,7 0.012 -0.009 -0.01,82,0 -0.016,154,0 -0.025,106,0 -0.028,129,10 -0.038 -0.015,125,0 -0.022 -0.009 0.004,25,0 0.008 -0.002,162,0.05 0.004 -0.006 0.007,134,2 0.022,86,0 0.027,127,0.93 0.029 0.002 -0.008 -0.01,92,0 -0.018,2,2.26 -0.02 -0.001 0.012 0.009,119,0 0.016,146,0 0.022,166,0.65 0.028,36,0 0.032 -0.001 -0.009 -0.011 -0.007,82,1 -0.019 0.018 -0.002,128,0.92 0.003,54,2 0.009,145,0 0.016,88,0 0.024,136,1 0.003,166,0.47 -0.007 0.011 0.029,48,0 0.034 0.004 0.002,85,0 -0.007,129,43 0.009 -0.02 0.019 -0.005,45,0 -0.014,48,0 -0.018,34,0.52 -0.023 -0.002 0.003,99,2 0.006 -0.003 0.018,119,0.03 0.022 -0.001 -0.014,92,0 -0.016,143,-0.45 0.004,28,0.12 0.014 -0.01 -0.02,74,1 -0.023,86,1 -0.025 -0.004 0,78,21 0.005 -0.005 0.005 -0.012,0,0.55 -0.022 -0.006,119,0.11 0.01,162,0 -0.01 0.018,113,0 0.02 0 -0.012,98,0 -0.015,63,0 -0.019,155,0 -0.02 0 0.005,93,0 -0.002 0.009 0.006 0.005,88,0 -0.005,130,0 -0.012,128,0.93 -0.003,6,0 -0.008,151,6 -0.012,133,4 -0.016,138,1 -0.019 0.001 -0.003,129,25 -0.014 0.009 0.008 0.014 -0.019,6,0 -0.022,69,0 -0.023 -0.003 0.006 0.011,165,0.95 -0.006,93,0 -0.01 0.004 0.021,162,0 0.026 0.001,142,3.72 -0.009 0.01 0.02,146,0 0.025,137,5 0.03,92,0 0.032,50,0 0.034,114,3 0.038 -0.002 0.001 -0.001 0,115,0 -0.008 0.009 -0.011",
		"-0.001,86,0 0.005,155,0 -0.013,0,0.92 -0.018,80,0 -0.029,116,0 -0.032,51,0 -0.033,82,0 -0.035,129,19 -0.038,66,0 -0.04 0.01,115,1 0.001 0.012 -0.015,77,0 -0.023 0.006,135,1 0.011 -0.005 -0.005,95,0 -0.016 0.013 0.003,74,1 0.011,29,0.37 -0.009 0.022 -0.01 0.023 -0.007,122,0 -0.001,28,0.62 -0.007,165,0.94 -0.012,82,0 -0.015,11,0 -0.018,108,0 -0.026 0.006 0,135,1 -0.011 0.009 0.006,25,0.21 -0.01 0.014,34,1.53 0.016 0.002 0.004,156,0 -0.005,108,0 -0.013,18,0 -0.014 -0.001 0.01,31,0.23 -0.009 0.017 0.02,129,2 0.026 -0.002,138,1 0 -0.002 0.014,165,0.96 -0.005,6,0 -0.013,164,0.68 -0.002,125,0 -0.007 0.004 -0.016 0.012 0.02,144,0.02 -0.011,55,3 -0.012 -0.001 0.027,5,0 0.032 -0.011 -0.025,12,0 -0.026,146,0 -0.027,99,2 -0.03,69,0 -0.031,143,-0.27 -0.005 -0.033 -0.005 -0.008,141,0.81 -0.014 0.007 -0.003 -0.004,130,0 -0.011 0.007 0.016,99,1 0.031,139,4 0.035 -0.002,129,31 0.004 -0.006 0,3,1 -0.011,6,0 -0.016 -0.002,144,0.03 -0.009,101,0 -0.016 0.005 0.008,113,0 0 0.011 0.01,166,0.76 0.019,111,0 0.024 -0.009 -0.012 0.01,135,1 0.004,142,1.3 0.001,48,0 -0.003,38,1.22 -0.006,133,2 -0.008,93,0 -0.01,61,0 -0.009,57,0 -0.011 0.01 -0.036 0.018,74,0 0.023,57,0 0.007 0.034 -0.007,149,6.87 0.003 -0.012 0.013,162,0 0.029,55,2 0.037 -0.004,24,0.35 -0.013 0.006 -0.012,34,0 0.004,3,1 -0.007 0.012 -0.017,76,0 -0.02 -0.004 0.018,102,0 0.021,130,0 0.029,105,0 0.033 -0.02 -0.026 -0.02 0.031,39,0 0.035,56,10 0.037,133,2 0.039 0.005,37,0 -0.001 0.007 -0.006,158,-0.36 0.002 -0.01 -0.002,94,0 -0.018,138,1 -0.02 -0.002 0.02 0.017,132,2.32 0.041 0.006,0,0.59 -0.012,45,1 -0.013,48,0 -0.006,0,0.33 -0.017,126,0 -0.019 0.004 0.01,125,1 0.016 -0.001 -0.025 0.01 0.019,149,6.44 -0.001,37,1 -0.01,66,0 -0.014,69,0 -0.016 0.001 0.008 0.022 0.03,1,0.85 0.005,157,0.42 -0.009 0.011,127,0.33 -0.002 0.016 0.037,68,0 0.043 0.006,142,2.36 -0.008 0.015 0.021,40,0 -0.003,141,0.86 -0.015,48,0 -0.026,37,0 -0.028,118,1 -0.03,38,0 -0.032,10,0 -0.032 -0.002 0.003 -0.004,55,2 0.006,159,2 0.01 -0.003 -0.012 0.002,166,0.49 -0.012 0.015 0.013,160,0.27 -0.013 0.019,142,3.68 0.023,163,0 0.027 -0.005 -0.005 0.018,48,0 0.002,99,1 0.01,158,0.01 0.016,20,0 0.023,3,1 -0.006 0.034 -0.007 -0.009 -0.011,135,2 -0.002,54,0 0.005 -0.008 -0.012,159,2 0 -0.015 0.033 0.028,130,0 0.031,43,0 0.031,141,0.39 0.043,53,0 0.044 -0.009 0.024,102,0 0.029,29,0.33 -0.013,165,0.85 -0.019 -0.001 0.034,62,0 0.036 -0.016 -0.036 -0.018 -0.019,122,0.32 0.004,115,0 -0.012 0.017 -0.03 -0.014,165,0.45 -0.03 -0.01,149,2.81 -0.032,17,0 -0.034,131,0 -0.036 -0.01,71,0.5 -0.015,144,0.33 -0.017 0.001 0.002,162,0 0.01 -0.007 -0.007,136,2 -0.015,123,0 -0.017 -0.002 0.006,54,0 0.015,152,1 0.002 0.016 -0.01 -0.003,95,0 -0.009,6,0 -0.012,80,0 -0.019,151,2 -0.024,127,0.72 -0.003,141,0.25 -0.02,16,0 -0.023 -0.005 0.008,125,1 0.017 -0.014 -0.036,78,0 0.005 -0.037,65,0 -0.039 0.006 -0.003,87,0 -0.014,147,0 -0.016,99,2 -0.021 0.001 0.001 0.012,30,1.01 0.018,99,2 -0.006 0.03 -0.005,121,0 0.005 -0.012 -0.002,15,0 0.011,127,0.27 0.027,144,-0.18 -0.009 0.031,162,0 0.035 0.008 -0.002,155,0 -0.01,40,0 -0.015 0.01 0.016,46,0 0.02 -0.005 -0.024,52,0 -0.026,88,0 -0.029 -0.002,142,0.84 -0.009 0.006 0.004 0.008,101,0 -0.002,118,0 -0.012,20,0 -0.015,76,0.37 -0.003,77,0.58 -0.012 0.01 -0.021 0.002,34,0 -0.008 0.009 0.011,28,0.21 -0.004 0.015,77,0 -0.003,17,0 -0.007 0.004 0.023 0.018,152,1 0.02 -0.002 0.008,140,0 0.021,0,0.1 -0.008,87,0 -0.014 0.006 0.024,98,0 0.026,166,0.12 0.001,1,1.3 -0.012,55,2 -0.016 0.002 0.014,161,0.21 0.016 0.001 0.031,7,0 -0.001,159,4 0.008 -0.011 0.035,158,0.04 0.038 0.003 -0.007 -0.002,86,1 -0.017,68,0 -0.024,17,0 -0.027,6,0 -0.031,160,0.5 -0.034 -0.01 0.004,27,0 -0.006 0.01 0.002,96,0 0.01,2,1.18 0.016 -0.004 -0.01 0.01,89,0 -0.004,165,0.87 -0.01,164,0.47 -0.011 0 0.005,77,0 0 0.006 0.02 0.017,152,1 0.027,159,3 0.03,2,1.78 0.041,115,2 0.044 0.004 0.006,151,1 0.014 -0.01 -0.001,166,0.75 -0.008 0.008 -0.015,115,1 -0.017 -0.002,166,0.55 -0.005 0.003",
		"-0.001,99,1 0.006,158,-0.97 0.032,105,0 0.034,56,0 -0.001,118,0 -0.01 0.009 0.035,63,0 0.036,110,0 0.037 -0.011 -0.012 -0.02 0.003,129,2 0.011,39,0 0.013,42,0 0.015,31,0.33 0.003,30,0.81 0.011,29,0 -0.011,57,0 -0.03,111,0 -0.031 0 0.026,84,0 0.031 -0.009 0.025,54,0 0.036,71,0.5 0.038 -0.01 -0.007,31,0.19 0.01 -0.017 -0.009,144,0.41 0.005,0,0.77 -0.004,144,0.24 0.018 -0.018 0.019 -0.015,161,0.3 -0.021,164,0.38 -0.036 -0.006 0.005,63,0 0.01 -0.011 0.019,121,0 0.021,102,0 0.023,73,0 0.025,63,0 0.026 -0.029 -0.012,81,0 -0.027 0.004 -0.035 -0.01,81,0.88 -0.03 0.005,160,0.4 0.02,113,0 0.032 -0.013 -0.008,144,-0.03 0.014 -0.015 -0.043 -0.025,166,0 -0.031,93,0 -0.036,160,0.67 -0.039 0.009 0.017 0.005,71,0.5 -0.019 0.028 -0.013,0,0.71 -0.023,17,0 -0.026,23,0 -0.028,151,18 -0.029,165,0.86 -0.034,133,25 -0.035 -0.002 -0.016,88,1 -0.027,18,0 -0.027 -0.003 0.004,115,0 0.011 -0.02 0.005,132,9.75 -0.005 0.012 -0.005,109,0 -0.016,77,0 -0.026 0.003,145,0 0.013,160,0.63 -0.003 0.018 -0.011 0.012,84,0 0.023 -0.012 0,76,0.14 0.013,114,1 0.02,21,0 -0.005,55,2 -0.01 0.005 0.03,79,0 0.004 0.034 -0.001,29,0.28 -0.012,135,3 -0.013 0 0.011,142,1.8 0.012 0 -0.017,26,0 -0.02 0,107,0 0.007 -0.008 0.004,164,0.46 -0.009,93,0 -0.013,122,0 -0.018,53,0 -0.02,13,0 -0.022,78,0 -0.01 -0.025 0.005 0.004 0.006,44,0 -0.01 0.011,56,2 0.02 -0.003,33,0 -0.011 0.007 0.006,144,0.02 -0.013,139,3 0.001 -0.015 0.02 0.011,92,0 0.006,101,0 0.011,111,0 0.016,151,1 0.003,144,0.57 0.015 -0.013 0.032,87,0 0.002 0.036 -0.004,134,6 0.01,155,0 -0.009 0.018 -0.02 -0.017,114,3 -0.023 -0.001,130,0 0.013 -0.013 0.024,86,0 0.028,2,1.08 0.003,129,9 -0.006 0.007,54,0 0.015 -0.004 0.035 -0.004,158,-0.37 0.002 -0.007 -0.01,24,0.23 -0.03,6,0 -0.031 -0.004,133,11 -0.012,30,0.67 -0.016 0 0.009,161,0.01 -0.006 0.016 -0.005,110,0 -0.003,145,0.62 0,121,0.57 0.004,149,4.86 -0.012,70,0.5 -0.015,20,0 -0.018,0,0.8 -0.024,71,0.5 -0.028 -0.005 0,81,0.32 -0.009 0.019 0.005,134,5 -0.012 0.015,65,0 0.019 -0.003 0.017,70,0.8 -0.003 0.021,157,0.57 0.001 0.023 0.007,0,0.5 -0.009,142,1.12 -0.021,39,0 -0.023,164,0.42 -0.03 -0.01 0.017 0.001,132,8.91 -0.016,51,0 -0.02 0.009 0.007,152,1 0 0.014 0.014,82,0 0.009,90,0 0.011,38,0.11 0.014 -0.009 -0.01,142,1.98 -0.014 0.006 0.027,143,-0.44 0,29,0 0.016 -0.013 0.03,64,0 0.033 -0.006 -0.019,80,0 -0.025,137,6 -0.029,77,0 -0.033,52,0 -0.034 -0.002 -0.012,139,1 0.001,145,0 -0.006 0.01 -0.019,125,1 -0.022 0.001 -0.003,126,0 -0.016,163,0 -0.017 0 0.018 -0.01,31,0.71 -0.012,95,0 -0.017,18,0 -0.02,84,0 -0.024 0.002 0.001,1,0.9 0.01 -0.009 0.004,35,0 0.009,134,2 0.022 -0.007 -0.007 0,67,0 0.009,129,25 -0.005,15,0 -0.007 0.001 0.016,145,0 0.018 0.001 -0.014 -0.022,6,0 -0.027,142,4.78 -0.029,13,0 -0.03 0.008 -0.01,84,0 -0.013,38,0 -0.017 0.006 0.002 0.006,78,10 -0.013 0.014,15,0 0.021,136,4 0.024,162,0.09 0.031 -0.003 0.003,77,0.4 0.003 0 -0.009,75,0.22 -0.001 -0.009 -0.036",
		"-0.001,110,0 0.001,145,0 0.005,160,0.71 0.002,121,0 0.006,108,0 0.004,0,0.25 -0.018,144,0.21 -0.027,38,0 -0.031,71,0.5 -0.033,97,0 -0.034 -0.001 -0.006,40,0 -0.022 0.019 0.015 0.002,161,0.47 -0.014,46,0 -0.001,40,0 -0.01 0.015 -0.03,24,0.41 -0.004 -0.033 0.033 0.007,59,0 0.01,93,0 0.007,61,0 0.008,130,0 0.01 -0.019 -0.04 0.033,81,0 0.036,46,0 0.038 -0.002 0.01,162,0.09 -0.004 0.022 -0.038,9,0 -0.042 0.007,161,0.24 -0.005 0.013 0.031,140,1 0.039,163,0 0.041,20,0 0.042,74,1 0.044 0.003 0.002 -0.005 -0.001,27,0 -0.019 0.019 -0.017,81,0 -0.007,129,18 -0.021,2,2.3 -0.024,159,4 -0.029,50,0 -0.03 -0.001 -0.003,151,3 -0.011 0.007,137,1 0 0.008 -0.005,40,0 -0.012 0.007,132,7.85 -0.001 0.009 0.002,140,2 0.014,121,0.52 0.023,111,0 0.027,17,0 0.029 0 -0.002 -0.001,77,0 -0.01,95,0 -0.016 0.006 0.008,54,0 0.016 -0.008 -0.015,41,0 -0.024 0,71,0.5 -0.014,1,1.9 -0.019 0.003 0.016,82,0 0.018 0.001 -0.022,100,0 -0.025,122,0.39 -0.013,77,0.22 -0.017,80,0.23 -0.025,6,0 -0.028 0 0.002,119,0.3 0.009 -0.008 0,125,1 0.007,151,1 -0.005 0.012 -0.009,78,16 0 -0.011 -0.03,66,0 -0.032,18,0 -0.033,77,0.58 -0.033 -0.004 0,48,0 -0.001 0 0.006,56,2 0.011 -0.003 0.019 0.024,164,0.24 -0.012,75,0.17 -0.019,166,0 -0.001,0,0.36 -0.012 0.01,132,2.32 0.015 -0.004 -0.024,138,1 -0.026 -0.001 0.012 0.029,134,2 0.038,163,0 0.042,28,0.09 0.005,68,0 -0.004 0.01 0.043,94,0 0.044,117,0 0.045,14,0 0.045 0.003 0.003,74,0 0.008 -0.004 0.004 0.002,30,0.89 -0.015 0.011,122,0.43 0.017,17,0 0.019,119,0 0.004 0.022 0.002 -0.009 0,165,0.87 -0.011,129,8 -0.026 0.001,139,0 -0.01,78,27 -0.013 0.001 0.011,40,0 0.014,151,3 0.02 -0.005 0,25,0.4 0.002 -0.002 0.012,41,0 0.001,119,0 0.01,143,0.04 -0.006 0.016 -0.01 0.021,26,0 0.004,137,1 -0.006 0.01 0.025 -0.013,166,0.49 -0.018,24,0.64 -0.023,141,0.89 -0.027,26,0.44 -0.029 -0.008,33,0 -0.014 0.008 -0.008,129,4 0.004,153,2 -0.017,112,4 0.003 -0.02,87,0 -0.023 -0.004,133,1 -0.013 0.007 0.023,134,1 -0.006 0.027,5,0 0.029,166,0 0.03 0.003 0.001 -0.016,142,5.78 -0.022,156,0 -0.029 0.009,144,0.34 0.018 -0.009 0.012,1,1.4 0.017 -0.005 -0.001,151,2 -0.013,149,1 -0.019,147,0 0.006,166,0 0.015 -0.01 -0.029 -0.002,9,0 -0.004,31,0.64 -0.011,153,3 -0.015 0.002 0.004,40,0 -0.005 0.009,55,2 0.01 0.001 0.004,127,0.6 0.009 -0.004 0.01,146,0 0.017,15,0 0.03,143,0 -0.009 0.036 0.002,48,0 0.012,134,2 0.026 -0.015 -0.018 -0.011,41,1 -0.018 0.002,147,0 0.011 -0.009 -0.004,132,9.49 -0.02,9,0 -0.026,111,0 -0.031 0.01,99,2 -0.006,29,0.88 -0.009 0.001 0.021 0.014,9,1 -0.011 0.028 0.004,91,0 0.008,0,0.7 -0.008,27,0 -0.019,20,0 -0.024 0.005,26,0 -0.001 0.007 0,80,0 0.013,92,0 0.02,109,0 0.023 -0.001 -0.011 -0.01,41,1 0.004,24,0.68 -0.003 0.01 -0.015,108,0 -0.017 0.002 0.018,40,-1 -0.016,106,0 -0.019 0.002 0.024,121,0 0.027,137,158 0.03,53,0 0.032 0 -0.012 -0.001,131,0 -0.008,3,1 -0.011 0.001 0.009,16,0 -0.002 0.012 -0.018,74,0 -0.025 0.008,2,0.78 -0.004 0.012 -0.04",
		"0,145,0 0.004,95,0 -0.004,0,0.2 -0.026,48,0 -0.034,45,0 -0.035,18,0 -0.036,38,0 -0.037 -0.006,44,0 0.003 -0.011 -0.003 -0.003,28,0.49 -0.011 0.008 -0.002,22,0 -0.015,26,0 -0.023,127,0.22 -0.004,153,1 0.005 -0.01 -0.026 0.004,110,0 0.009,88,0 -0.003,5,0 -0.005 0.001 0.015,166,0 0.017 0.001 -0.009 0.029 0,110,0 0.003,59,0 0.004,84,0 0.006,62,0 0.007,121,0 0.011,36,1 0.016,144,-0.19 -0.007 0.018 -0.003,122,0 -0.018 0.016 -0.009,100,0 -0.013,128,0.86 -0.003 -0.024 0.029,24,0.25 -0.005 0.035 -0.032,123,0 -0.033 -0.002 -0.01,69,0 -0.019,93,0 -0.023,18,0 -0.025,151,6 -0.027 0.002 -0.001,132,6.95 -0.004 0.002 0.01,88,0 -0.003 0.016 0.003,120,0 -0.012,76,0 -0.019,80,0 -0.021 -0.002 0.006,123,0 0.01 -0.003 0.02,37,0 0.027,140,0 0.03 0.004 -0.005 -0.031,130,0 -0.034,48,0 -0.035 -0.002 -0.004,80,0.13 -0.009 0.004 -0.038 0.013,165,0.75 0.004,29,0.1 -0.014,127,0.5 -0.024,94,0 -0.026,22,0 -0.028,23,0 -0.031,134,1 -0.008,96,0 -0.019 0.008 -0.034 -0.007,139,1 -0.013,140,0 -0.019 0.005 0.003,160,0.4 -0.009 0.01 0.006 0.007,139,0 0.015 -0.007 0.01,76,0.14 -0.008,88,1 -0.021,124,0 -0.025 0.002 0.007,143,0.08 0.025,32,0.44 0.004,19,0 -0.004 0.009 0.029 -0.019 0.034,80,0.3 0.036 0.002 0.01,62,0 0.011,91,0 0.005,9,0 0.003,129,3 0.006,0,0.15 -0.016,158,-0.7 0.009 -0.021 0.009,160,0.67 0.004 0.034 -0.005,133,11 -0.013,66,0 -0.017 0.006 0.016,79,0.37 0.023 -0.003 0.022,140,1 0.027,141,0.15 -0.003 0.031,9,1 0.007 0.039 -0.007,139,2 -0.008 0 0.024,132,2.32 0.029,0,0 -0.008 0.03,139,0 0.017,97,0 0.02 -0.008 0.036 0.006,40,-1 -0.013,142,1 -0.016 0.001 0.014,40,0 -0.011 0.024 -0.023 0.021,154,0 0.008,107,0 -0.001,114,1 -0.019,118,0 -0.025,80,0 -0.028,73,0 -0.031,132,6.61 -0.034 0.004 0.01 0.015 0.014,54,0 -0.004,0,0.76 -0.008 0.003 0.021 0.01,140,3 0.013,63,0 0.014,84,0 0.017,68,0 0.019 0.002 -0.011,78,0 0.001 -0.014 -0.007 -0.013,24,0.72 -0.016 0.002 0.036,57,0 0.038,96,0 0.041 0.002,137,2 -0.015 0.018 -0.005 0.029,31,0.64 0.021,24,0.77 0.013,135,1 0.003,96,1 -0.002,75,0 0.01,97,0 0.017 -0.002 -0.016,157,0.69 -0.023 0.003 0.021 0.031,129,17 0.032,77,0 0.034 0.003 0.005,16,0 0.01 -0.005 0.035 0.037,83,0 0.04,10,0 0.041 -0.007 -0.019 -0.015,24,0.4 -0.026,134,14 -0.03,4,0 -0.032,48,0 -0.033,149,6.78 -0.035,45,0 -0.036 -0.003,123,0 0.005 -0.01 -0.012,47,0 -0.017,76,0 -0.021 -0.004,56,8 0.007 -0.01 0.008 -0.006,88,1 -0.011,129,20 -0.015 0.002 0.006 0,151,1 -0.009 0.007,158,-0.17 0.015 -0.005 -0.012,17,0 -0.02,71,0.73 -0.022,9,0 -0.024 -0.005,139,3 -0.014 0.009 -0.001,155,0 -0.012 0.011 0.014,3,1 0.021,139,4 0.027,5,0 -0.001,118,0 0.007 -0.008 0.035 -0.004 -0.011 -0.007,86,0 0.001,152,1 0.008,141,0.91 -0.007,5,0 0,3,1 -0.007,51,0 -0.013,76,0.33 -0.019 -0.004,41,1 -0.013 0.006 0.018 0.013,0,0.74 -0.005,127,0.38 0.007 -0.011 0.021 -0.022,131,0 -0.027 0.001,160,0.36 0.006 -0.005 0.028,115,0 0.033,78,11 0.037 -0.01 -0.001,145,0.78 0.006,128,0.96 -0.004,2,1.18 0.001 -0.006 0.013 -0.009 -0.01,45,1 -0.015,160,0.71 -0.005,117,0 -0.01,115,0 0,77,0 -0.009 0.01,142,2.92 0.014 -0.002 -0.015,131,0 -0.018,28,0 0 -0.02 0.004 0.011,132,9.79 -0.005 0.017 -0.027,85,0 -0.03 0.001 0.022 -0.014,146,0 -0.004,132,8.75 -0.031 0.009,162,0.06 0.018,56,3 0.029,11,0 0.034,159,1 0.005 0.036,133,3 -0.002 0.041 -0.002 0.007,87,0 -0.005,0,0.8 -0.014,65,0 -0.018 0.006 0.007,82,0 0.016 -0.008 0.021,128,0.4 -0.003 0.024 -0.009,143,0.22 -0.013,166,0.2 0.005 -0.015,121,0 -0.02,53,0 -0.022 0.003 0.003,55,3 0.015 -0.011 0.007,77,0.37 -0.007 0.016 -0.031,17,0 -0.033 -0.002,159,7 -0.008 0.005,135,5 -0.009 0.014",
		"-0.001,31,0.37 -0.011,87,0 -0.024,158,-0.36 -0.008,144,-0.11 0.008,29,0.03 0.023,118,0 0.001,125,0 0.006 -0.005 0.029 -0.013 -0.016,144,0 -0.025 -0.006,6,0 -0.011,85,0 -0.014,138,6 -0.017,153,4 -0.019,56,9 -0.021 -0.001 -0.001 0.004 0.003,56,3 0.012 -0.009 0.012 -0.028,140,0 -0.01,129,3 0.012,138,1 0.02,121,0 0.028 -0.008 -0.01 -0.019,20,0 -0.024 0,120,0 -0.009 0.012 -0.032 -0.007,121,0.5 -0.005,0,0.05 -0.034,26,0 -0.039 0.001,3,1 -0.013,20,6.84 -0.017 0.002 0.019 -0.001,59,0 0.002,0,0.8 -0.007,28,0.16 -0.02,23,0 -0.024,31,0 -0.032,71,0.5 -0.033 0.003 -0.014,68,0 -0.019 0.007 0.007,87,0.5 -0.002,0,0.55 -0.022 0.018 0.021 0.004,159,1 0.011,20,0 0.005,65,0 0.01 -0.046 0.037,88,0 -0.003 0.042 -0.014,20,0 -0.017,79,0.11 -0.022 -0.01 0,118,0 -0.014 0.014 0.023,74,1 0.027,61,0 0.029,65,0 0.032,124,0 0.034 -0.008 -0.011,119,0.29 -0.021 0.009 -0.021 -0.005,152,1 -0.009,3,1 -0.016,37,0 -0.018 -0.003 0.004,99,2 -0.006 0.012 0.009 -0.037,131,0 -0.038 -0.003 -0.025,2,3.46 -0.026,124,1 -0.027 -0.005,0,0.67 0.003 -0.01 -0.005,153,2 0.003 -0.011 0.006,87,0 -0.02,77,0 -0.027,100,0 -0.028,17,0 -0.029,106,0 -0.03,90,0 -0.031,85,0 -0.034,63,0 -0.035,65,0 -0.036 -0.007 0.007 0.004,120,0 0.015,158,-0.49 0.028 -0.013 -0.015 -0.009,11,0 -0.012,26,0.55 -0.016 0.005 0.004 0.003,37,0 -0.007 0.011 -0.008,121,0 -0.013,93,0 -0.015,159,4 -0.018 0.001 0.002 0.006,27,0.27 0.008 -0.001 0.011 -0.007,6,0 -0.015,20,0 -0.017,137,2 -0.001,133,2 -0.017 0.012,140,0 0.019 -0.007 -0.02,56,0 0.001,129,52 0.009,48,0 0.017 -0.006 -0.011 -0.022,164,0.47 -0.01,159,1 0,133,6 0.007 -0.008 -0.015 -0.025,65,0 -0.027 -0.001,99,2 -0.01 0.009 0,160,0.52 -0.011,137,2 -0.001 -0.012 0.012,141,0.66 -0.003 0.017 0.012,80,0 -0.01,0,0.93 -0.013 0.002 0.02,20,10 0.023,145,0.65 0.025,139,3 0.033,81,0 0.038 0.006,131,0 0.007 0 -0.001,129,30 0.008 -0.008 0 -0.005 0.011,121,0 0.014,102,0 0.015,62,0 0.017,39,0 0.019,110,0 0.02,54,0 0.024,42,0 0.025,130,0 0.027 -0.008 -0.043 -0.002,0,0.57 -0.017,51,0 -0.021 0.011 0.007,128,0.77 0.019 -0.005 -0.031 -0.022,56,4 -0.027,9,0 -0.031,57,0 -0.034,165,0.88 -0.036 0.002 0.012 0.016 0.011,81,0 0.018,36,0 0.025 -0.002,166,0 -0.009 0.007 -0.008 -0.035,118,0 -0.037 -0.003 -0.032,76,0 -0.037 0.008 -0.011,130,0 -0.016,26,0.32 -0.006,113,0 0.001,31,0.5 -0.008,160,0.5 -0.001,101,0 -0.007,118,0 -0.013 0.003 0.012 -0.013,86,0 -0.018 0.006 0.007,127,0.5 0.013,37,0 -0.001,165,0.77 0.011 -0.011 0.016,16,0 0.02 -0.005 -0.006,160,0.42 -0.016 0.007,1,0.3 -0.01 0.017 -0.022,87,0.5 -0.029 0.012 -0.025,101,0 -0.031,4,0 -0.033,137,4 -0.034 -0.003,2,0.7 0.006 -0.01 0.004 0.027 0.005,128,0.8 0.015,139,0 0.023 0.005,80,0.18 -0.008,121,0.48 0.007,0,0.75 0 0.009 -0.015 0.017,86,0 0.021,113,0 0.023 0.001 -0.001 -0.008,121,0.27 0.014 -0.015,74,1 -0.019,134,3 -0.002,77,0.03 0.004 -0.006 -0.023 0.002,137,1 -0.009 0.012",
		"-0.001,32,0.5 -0.011,0,0.3 -0.029,28,0.1 -0.038 -0.016,97,0 -0.02,132,3.17 -0.009,118,0 -0.012,153,1 -0.016,26,0.22 -0.022,158,-0.14 -0.023,9,0 -0.027 -0.001 -0.002 0.009,3,1 -0.006,161,0.2 -0.009 0.001 0.021 0.008,27,0.59 -0.001,139,0 0.011 -0.011 0.012 0.015 -0.028,84,1 -0.029 -0.001 0.004,37,0 -0.004,165,0.19 0.015 -0.018,136,1 -0.02 -0.001 0.012,76,0 0.016,144,0.42 0.001 0.018 -0.003 -0.005,99,1 0.002,86,0 0.007,32,0.45 0.02,166,0 0.035,37,0 0.039 0.016,55,2 0.028 -0.004,27,0.37 0.013 -0.015 0.006,29,0.08 -0.023,93,0 -0.027,0,0.85 -0.032 -0.003,95,0 0.007 -0.012 0.008 0.022,28,0.24 0.001,57,0 -0.009,135,1 -0.018 0.007 0.014 0.032,159,1 0.035,54,0 0.04 -0.001 -0.003,140,0 -0.006 0.002 -0.004,160,0.67 -0.008,32,0.46 0.03 -0.011,140,0 -0.017,57,0 -0.02,93,0 -0.023 0.008 0.024 0.017,30,0 -0.013 0.025,134,2 -0.004 0.031 0.025,118,0 0.03 -0.008 -0.017,94,0 -0.021,36,0 -0.026,91,0 -0.028,9,0 -0.028,18,0 -0.029,117,0 -0.033 0.005 -0.002 -0.004 0.002 0.009,109,0 0.018 -0.01 0,159,1 0.007,165,0.95 0,96,0 -0.011 0.011 0.011 -0.009,133,12 -0.012 0.002 -0.013,32,0.15 -0.024,79,0.5 -0.029,119,0 -0.03 -0.003,132,9.69 -0.011 0.008 -0.004,128,0.7 0.016,87,0 0.02 -0.004 -0.019 -0.01,16,0 -0.016,86,0 -0.007,28,0.31 -0.01,140,3 -0.013,154,0 -0.018,3,1 -0.023 0.005 0.008,25,0.13 -0.009 0.014 0.007,27,0 -0.012 0.017,119,0 0.024 -0.008 0.004,50,0 0.008,55,2 -0.005 0.014,37,0 -0.006 0.022 -0.008 -0.027,17,0 -0.031 -0.007,137,6 -0.014,117,0 -0.017 0.002 0.009,141,0.34 0.012 0 0.005,134,24 -0.002,165,0.45 -0.02,144,-0.22 0 -0.023,93,0 -0.025 -0.001 0.006,27,0 0.012,77,0.43 -0.005,132,7.12 -0.013 0.006 0.019,64,0 0.027 -0.014 -0.013,2,3.1 -0.016 0.002 0.019,128,0.76 0.033,96,0 0.038 0.001 0,52,0 0.008,26,0 0.012,23,0 0.001 0.019 -0.005 -0.013 0.005,87,0 -0.015,11,0 -0.022,20,0 -0.024,150,0 -0.012,166,0.67 -0.003,138,1 -0.018,0,0.56 -0.026,85,0 -0.033 0.011 -0.001,166,0.07 0.014 -0.009,85,0 -0.017 0.009 0.013,121,0.76 0.019,133,60 0.025,160,0.6 0.005 0.037 -0.007,153,2 -0.011 0.002 -0.012 -0.026 -0.031 0.002,30,1.34 -0.013,137,5 -0.017 -0.001,140,1 0.008 -0.01 0.018,139,0 0.023 0.001,166,0.27 0.005 -0.004 0.005,166,0.52 -0.01,17,0 -0.015,95,0 -0.021,163,0 -0.023 -0.003 0.001,30,1.33 -0.012 0.013 0.002,88,0 0.008,134,11 -0.008 0.016,141,0.5 0.021 -0.001 -0.008,78,20 0 -0.009 0.012,133,35 0.001,4,0 -0.004,142,1.2 -0.014 0.007,6,0 -0.012 0.017,125,1 0.024 -0.006 0.013,26,0 0 0.015 0.021,88,0 0.026,140,6 0.03,131,0 0.036 0.009,162,0 0.011 0.002,145,0 0.012 -0.011 -0.01 -0.009 0.009,155,0 -0.006,111,0 0.003,80,0 -0.023,132,2 -0.036 -0.014,9,0 -0.017,1,0.48 -0.006,107,0 0.003,121,0 0.014 -0.006 -0.015 -0.019,16,0 -0.021,142,2.09 -0.025 -0.006 -0.002,130,0 -0.009 0.009 0.011,128,0.93 -0.001 0.016 0.014,108,0 0.007,15,0 0.018,0,0.55 -0.006,151,2 -0.016,17,0 -0.003 -0.02 0.008,140,0 -0.004 0.014 0.025,68,0 0.03,20,0 0.033 0.008 0.005,121,0.18 0.015 -0.006 -0.01,115,2 0.001,144,0.25 -0.007,74,1 -0.013 0.008 0.014,0,0.33 -0.006 0.022 -0.019 0.03,162,0.17 0.033,85,0 0.034,5,0 0.036,163,0 0.038 0.002 0.006,149,5.13 -0.007 0.013 0.001 -0.008,150,0.5 -0.001 -0.009 -0.025,51,0 -0.028,133,4 -0.034,101,0 -0.038 0.004,144,-0.02 0.022 -0.014 -0.014,128,0.97 -0.022,20,6.84 -0.026,145,0 -0.028 -0.004,120,0 0.005 -0.011 0.009 0.008,80,0 0.016,134,5 0.025 -0.007 -0.006,29,0.38 0.006 -0.012 0.01,26,0 0.025 -0.013 0.015,59,0 0.017,38,0 0.011,154,0 0,61,0 0.003,133,2 -0.014,55,1 -0.025,153,1 -0.032 0.003 -0.006,56,3 -0.021 0.004 0.019,5,0 0.023,150,0 0.025 0 0.003,9,0 0.006 -0.009 -0.034,40,0 -0.002 -0.035 0.019,46,0 0.023,133,1 -0.016,41,1 -0.023,48,0 -0.034 0.003 0.014,68,0 -0.003 0.019 0.028,84,0 0.031,36,0 0.037 -0.005 -0.009,82,0 -0.019 0.01 -0.006,34,0 -0.014,134,2 -0.021,162,0.2 -0.024 0.003 0.008,156,0 -0.007 0.02 0.001,158,0.08 0.007,133,1 0.018 -0.009 -0.013 0.028,130,0 0.032,105,0 0.034,104,0 0.036,80,0 0.037,103,0 0.039 -0.025 0.006,80,0.27 0.018 -0.005 -0.025 -0.032 -0.028,132,2 -0.033 -0.004,79,0 -0.017 0.017 -0.029,136,1 -0.037 0.009,118,0 0.013 -0.003",
		"-0.002,162,0.05 0.003,59,0 0.005,99,1 0.01,130,0 0.011,86,0 0.014,62,0 0.015,39,0 0.018,102,0 0.019,61,0 0.021,42,0 0.022 -0.045 -0.038 -0.04 -0.022,82,0 -0.027,22,0 -0.031,153,1 -0.035 0.016 0.018 0.025 -0.035 -0.014,85,0 -0.022,140,0 -0.009,111,0 -0.018,143,0.04 0.001,64,0 0.014 -0.018 -0.027,51,0 -0.033 0.002 0.024,127,0 0.027 0.001 -0.028,71,0.5 -0.032,92,0 -0.036,82,0 -0.039 0.004 0.002,143,-0.48 -0.01 0.011 -0.001,95,0 -0.012 0.008,96,0 0.013 -0.003 0.021,138,1 0.036,25,0.25 -0.008 0.042 -0.015,70,0.45 -0.017 -0.001 -0.034,81,0 -0.003,134,10 -0.009 0.006 -0.039,74,0 -0.04 -0.002 -0.005,106,0 -0.009,71,0.68 -0.013,151,1 -0.022,117,0 -0.025,94,0 -0.026,13,0 -0.027,131,0 -0.029 -0.007 0.011 0.012 0.003,3,1 -0.003,134,27 -0.012,138,1 -0.001 -0.018 0.013,80,0.2 -0.002 0.019 0.013,138,1 -0.004,55,2 0.003 -0.007 0.02 -0.003,88,0 -0.01,129,30 -0.018,63,0 -0.02,1,3.05 -0.022 0 0.01 0.001,75,0 -0.014,15,0 -0.003 -0.019 0.018,54,0 0.023 0.004 0.005,53,0 0.008,149,6.66 -0.009,101,0 -0.012 0.008 0.016,159,1 0.002 0.021 -0.012,153,5 -0.016 0.001,128,0.59 -0.002 0.003 0.005,165,0.57 -0.015,135,11 -0.02,35,0 -0.025,137,4 -0.027 -0.003 0,74,0 -0.01 0.009 0.01 0.009,37,2 0.012,146,0 0.018,91,0 0.024,64,0 0.027 -0.014 -0.013,79,0 0.002 -0.019 -0.023 -0.011,160,0.5 -0.018 0.006,120,0 0.007 0 0.022,81,0 0.026,115,1 0.037,1,1 0.001,132,8.66 -0.009 0.009 0.042 0.013,27,0 -0.01,76,0.5 0.003,131,0 0.008,142,2.62 -0.001 0.012 -0.006 -0.018 0.026,11,0 0.028,136,3 0.006,145,0 0.01 -0.002 0.033 -0.002 -0.01 -0.032,38,0 -0.036,48,0 -0.037,133,5 -0.041 -0.003,158,-0.52 0.006 -0.008,138,4 -0.01 -0.001 0.001,15,0 0.009 -0.008 0.004,56,1 -0.01 0.014 -0.015,6,0 -0.018,142,2.13 -0.024,166,0.02 -0.008,69,0 0.001,159,1 0.016,139,0 0.027,118,0 0.029,166,0 0.031,86,0 0.035 -0.008 -0.005 -0.006 -0.023 -0.027 -0.029 -0.028,0,0.8 -0.032,133,28 -0.034 -0.009,55,0 0.009 -0.014,115,0 0.003,125,1 0.006 -0.002 -0.018,136,1 0.001,164,0.45 0.005 -0.004 -0.023 -0.006,150,0 0.006,164,0.18 -0.015,50,0 -0.017 0 0.014,121,0 0.023,87,0 0,32,0.52 -0.01 0.011 0.031,123,0 0.037 0.003 -0.006,164,0.56 -0.01 0.005 -0.02,88,1 -0.025,104,0 -0.027 0.001 0.004,136,1 0.012 -0.009 -0.003,145,0 0.012,121,0 0.02,73,0 0.022,124,0 0.024,87,0 -0.001,139,2 0.007 -0.007 0.026,153,8 0.033 0.01,24,0.41 -0.002 0.014 -0.006 -0.003,152,1 -0.006 0.002 -0.005,144,0.05 -0.014,135,1 0.004,74,1 -0.006 0.011 -0.02 0.004,84,0 0.01,54,0 0.017,76,0 0.023 0.001,121,0.5 0.007 -0.006 -0.009,24,0.62 -0.01 0 -0.01 -0.017,129,2 0.015 -0.02,149,5.64 -0.025,63,0 -0.026,4,0 -0.027,136,5 -0.029 -0.007,32,0.5 0.006 -0.013 -0.001 0.003 -0.007,166,0.23 0.004,17,0 -0.009,120,0 -0.013 0.005 0.018,132,8.87 0 0.022 -0.013,69,0 -0.018,76,0.5 -0.02,45,0 -0.023 0.001 0 0.003,101,0 0.012 -0.009 0.01,2,1.3 0.017,138,4 0.022,24,0.66 0.026,25,0.54 0.031,115,2 0.037,76,0 -0.001,30,1 -0.007 0.006 0.046,154,0 0.05 0.005 0.007,115,4 0.013,101,0 0.018,77,0 -0.004 0.025 -0.004 -0.004,93,0 -0.008 0.005 -0.01 -0.002,130,0 -0.005,164,0.78 0.002 -0.009 0.004 -0.009,16,0 -0.012 0.002 -0.003,161,0.09 0.01,122,0 0.015,129,30 -0.001,137,4 -0.004 0.002 0.02 -0.005 -0.013,99,2 -0.02 0.003,160,0.5 -0.008 0.012",
		"-0.001,110,0 0.001,25,0.51 -0.006,145,0 -0.001,0,0.78 -0.007,143,-0.23 -0.016,30,0.7 -0.024,138,1 -0.028,97,0 -0.03,163,0.02 -0.032 -0.007,123,0 -0.014 0.006 0.005,29,0.05 -0.01 0.015 -0.011,94,0 -0.015,87,0 -0.021,158,0.23 -0.023 0.003 0.001,158,-0.15 0.01 -0.01 0.016 -0.004,37,0 -0.01,138,1 -0.016,144,-0.04 -0.027,119,0 -0.029 -0.004 -0.001,132,3.17 0.009 -0.018 0.006,153,1 0.023,135,4 0.029 -0.008 -0.019 0.009,31,0.26 -0.011,28,0.3 -0.013 -0.002,78,11 0.007 -0.01 0.016,81,0 0.024 0,0,0.7 -0.005 0.01 -0.002,65,0 0.001,115,2 0.003,24,0.64 0,1,0.7 -0.012,27,0.3 -0.005 -0.02 0.004,132,2 0.011 -0.004 0.018,158,-0.67 0.026,48,0 0.029 -0.008 0,75,0 -0.011 0.009 -0.023,82,0 -0.026 -0.002,80,0.34 -0.012 0.01 -0.022,123,0 -0.033,82,0 -0.034,17,0 -0.041,87,0 -0.005 -0.044 -0.009,114,1 0 -0.011 -0.002 0,82,0 -0.009,56,7 0.005 -0.013,119,0.09 -0.015 -0.001 0.015 0.013,141,0.25 0.024,115,2 0.028,96,1 0.029,18,0 0.032,165,0.33 0.008,35,0 0.015 -0.001 0.039,114,6 0.041 -0.004 -0.007,114,2 -0.012 0.004 0.002 -0.006,26,0 -0.012,125,0 -0.017 0.004 0.006 0.008,122,0 0.013,166,0.04 0.004,19,0 -0.001,32,0.45 0.015,99,1 0.019 -0.007 -0.009,16,0 -0.018 0.025 0.025 0.022,121,0 0.029,144,0 0.008,27,0 -0.008 0.019 0.037,84,0 0.04 0.008 -0.007,129,31 -0.017 0.012,113,0 0.017 -0.004 -0.012,23,0 -0.014,29,0.02 0.002 -0.016,30,1.3 -0.019,56,3 -0.006 -0.023 0.002,28,0.27 0.01 -0.006 0.01 -0.018,164,0.53 -0.021,158,-0.21 -0.008,0,0.5 -0.02,33,0 -0.024,3,2 -0.026 0.001 -0.002,17,0 -0.013,133,1 -0.001 -0.014 0.011,149,4.58 -0.002 0.016 0.001,144,0.14 -0.01,9,0 -0.013,6,0 -0.017,12,0 -0.02 0.005 0.004,5,0 0.01 -0.007 0.008,56,8 0 0.009 0.017,35,0 0.023,149,0 -0.009 0.029 -0.009,99,1 0 -0.011 -0.028,28,0.18 -0.033 -0.015,11,0 -0.02,54,0 -0.007,71,0.5 -0.012,41,0 -0.015 -0.003 0.01 -0.028 0.003,11,1 -0.013 0.012,56,8 -0.008 0.022,5,0 0.001 0.026 -0.012,6,0 -0.013,1,0.48 -0.026 -0.009,9,0 -0.012,44,0 -0.025,123,0 -0.03 -0.005,90,0 0.001 -0.01 -0.003,149,0 -0.023,144,-0.06 0 -0.025 0.006,27,0.24 -0.004 0.012 0.006,127,0.63 0.019,2,3.08 0.024 -0.002 -0.009,149,6.36 -0.015 0.008 0.007,138,2 0.016,1,0 0.019 0.001 -0.005,136,2 0.007 -0.011 0.009,155,0 -0.007,123,0 -0.017,108,0 -0.025,145,0 -0.029,66,0 -0.031,4,0 -0.033,100,0 -0.034,80,0 -0.039 -0.015 0.015 0.003,79,0 0.015,141,0.37 0.019 -0.002 -0.011 0.004,144,0 0.012 -0.006 -0.001,20,0 -0.016,16,0 -0.017,117,0 -0.021,48,0 -0.026 0.006 -0.001,114,3 0.01 -0.012 0.001 0.031,125,0 0.037 -0.001 0.021,24,0.95 -0.009,133,3 0.01 -0.019 0.032,127,0 0.034 0.002 0.008,146,0 0.012,129,37 0.005,90,0 0.008,111,0 0.018,47,0 0.02,113,0 0.026 -0.003 -0.011 -0.017,145,0 -0.019,153,5 -0.024 0.005 0.001 -0.018 0.022,48,0 0.033,104,0 0.035,15,0 0.041,144,-0.04 0.005 0.045 0.01,76,0 -0.003 0.015 -0.003 -0.003,161,0.32 -0.009,86,1 -0.016 0.005,157,0.61 0.012 -0.004 0.015 -0.016,92,0 -0.019,48,0 -0.022 0 0.002 0.015,160,0.7 0.012,133,2 0.004,51,0 0,130,0 0.003,38,2.64 0,102,0 0.004,105,0 0.006 -0.036 -0.037 0.033 -0.038 0.026,105,0 0.028,114,2 0.03,157,0.61 -0.004,150,0 0.003 -0.009 0.032,33,0 0.034 0.005 -0.006 -0.009 0.025,86,0 0.033,139,3 0.036,53,0 0.037,5,0 0.04,115,2 0.041 -0.004 0.012,88,1 -0.001 0.022 -0.012,142,1.64 -0.017 0.001 -0.003,154,0 -0.01,55,3 -0.02,127,0.35 -0.023 -0.001 0.009,69,0 0.011 0 0.01,133,5 0 0.013 0,0,0.55 -0.013,129,4 -0.025 -0.003,79,0 0.013,164,0.54 -0.001 0.018 -0.013,87,0 -0.018 0.005 0.01,144,0.03 -0.005,95,0 -0.013 0.004,154,0 -0.001 0.007 0.023,71,0.5 0.003,166,0.31 0.013 -0.006 0.031 0.026,133,2 0.034,166,0.01 0.038,149,1 0.014,147,0 0.028 -0.018 0.041 0.01,145,0 0.022,5,0 0.024 -0.001 -0.007,44,1 0.003 -0.011,164,0.85 -0.015 0.001,135,1 0.009 -0.007 -0.011,2,1.74 0.003,140,0 0.01,3,1 0.014,24,0.68 0.001 0.015,129,23 0 0.018 -0.001,115,0 0.003 -0.004 -0.01,118,0 -0.013 0.001 -0.023,29,0.33 -0.001,0,0.61 -0.005 0.005 -0.03 -0.038",
		"-0.001,157,0.33 -0.015,29,0.23 -0.019,25,0 -0.024,0,0.89 -0.03,160,0.8 -0.031,17,0 -0.033,116,0 -0.034,37,0 -0.034,18,0 -0.035 -0.007,81,0 -0.017 0.009 0.004 0.001,3,2 0.008,78,4 0.011 -0.001 -0.008 -0.016,24,0.1 -0.026 -0.002,55,1 -0.012,0,0.33 -0.014 0 0.007,29,0 -0.006 0.013,149,6.46 -0.003 0.018 0.001,133,1 -0.015 0.016,76,0.2 0 0.02 0.015,160,0.63 -0.006,78,3 0.008,57,0 -0.008 0.016 -0.014,117,0 -0.018 0.003 0.029 -0.013,0,0.86 -0.02,156,0 -0.026,9,1 -0.027,102,0 -0.028,2,3.54 -0.029,57,0 -0.031 -0.007,54,0 -0.012 0.006 -0.007,114,2 0.003,41,0 0.009 -0.005 -0.013 0.004 0.005,92,0 -0.009,151,1 -0.01 0 0.018 -0.001,114,1 0.009,50,0 -0.008,163,0 -0.012,157,0.21 0,55,3 0.004 -0.004 -0.015 0.004 0.022,0,0.46 -0.003,35,0 0.005 -0.008 0.028 -0.013,25,0.33 -0.021,3,1 -0.023 -0.004,54,0 -0.004 0 0.013 0.016,87,0 -0.007,115,1 0.003,28,0.07 -0.009 0.011 -0.014 0.026,114,1 0.038,56,13 0.042,48,0 0.045 0.005 0 0.008,121,0 0.016,152,1 0.017,68,0 0.021,33,0 0.003 0.024 -0.004 0.001 -0.01,40,0 -0.012 0 0.001,143,-0.16 -0.012,11,0 -0.016,97,0 -0.019,118,0 -0.021,15,0 -0.009,164,0.07 0.005,2,1.64 0.008 -0.002 -0.014,70,0 0.004 -0.018,36,0 -0.02 0.001 -0.025,135,2 -0.028 -0.003,143,-0.48 -0.009 0.005 -0.005,35,0 -0.012,55,0 0.002 -0.015,132,9.32 -0.018 0.002 0.01,145,0 0.011 0.001 0.011,35,0 0.012 0 0.01,91,0 0.015,121,0 0.018,99,2 -0.003 0.024 0 -0.005 0.018,159,1 0.025,28,0.28 0.003,95,0 -0.012 0.015,115,0 0.001 0.017 0.03,40,-1 0.01,54,0 0.017 -0.009 0.034 -0.004,158,-0.18 0.009,136,2 0,150,0 0.004 -0.004 0.012 -0.013,27,0 -0.014 0 0.003,146,0 0.005,0,0.4 -0.008,28,0.6 -0.018,132,5.13 -0.011,85,0 -0.013,26,0 -0.016,144,0.62 -0.021,111,0 -0.024,114,1 -0.027 0.001 0.008,81,0 0.016 -0.006 0.008,25,0.62 0.016,61,0 0.022 -0.008 -0.011 0.006,132,2 0.025 -0.026 0.018 -0.024,87,0.5 -0.025,125,0 -0.011,138,6 -0.016,160,0.83 -0.018,9,0 -0.022 0.005 0.001 0.014 -0.029,65,1 -0.03 0.004,164,0.57 -0.003 0.008 0.003,27,0 -0.006 0.012 0.005,163,0 0.008,110,0 0.012,20,0 0.007,154,0 -0.005,125,1 0.001,54,0 0.006 -0.019 -0.023 0.018,134,1 -0.012 0.021,129,3 0.029 -0.011 0.033,33,0 0.037 -0.006 -0.028 -0.019,93,0 -0.02 -0.001 0.009,59,0 0.01,155,0 -0.004,80,0 -0.021,26,0 -0.003,120,0 0.009,144,0.21 0.015,136,9 0.021 -0.015 -0.006,166,0.05 -0.016 0.003 -0.019,119,0 0.006 -0.023,11,0 -0.026 -0.002 -0.032,117,0 -0.034,123,1 -0.038,66,0 -0.039 0.003 0.002,122,0 0.007 -0.005 0.001,151,1 -0.008 0.008,3,1 -0.002 0.013 0.008,33,0 0.011,111,0 0.015,108,0 0.009,149,5.83 -0.016 0.015 0.029,127,0.25 0.037 0.01 -0.014,65,0 -0.021,151,2 -0.026 -0.001 0.014,164,0.58 0.001 0.016 -0.015,99,2 -0.022,159,1 -0.005,144,0.12 -0.011 0.004 -0.026 0.001,131,0.49 0.007,109,0 0.011 -0.005 -0.009 0.016,110,0 0.017,62,0 0.018,102,0 0.019,42,0 0.02,103,0 0.021 -0.033 -0.042 -0.032,133,2 -0.035 0 -0.033 -0.03 -0.029,18,0 -0.031,9,0 -0.033,38,0 -0.036,92,0 -0.038,29,0.1 -0.003 -0.04,121,0.44 -0.041 -0.005 -0.005,134,2 -0.013 0.007 0.007 0.003 0.013 -0.023,87,0.24 -0.033,12,0 -0.034 -0.003 -0.014,138,1 -0.025,117,0 -0.027,106,0 -0.028 -0.003 -0.007,73,0 -0.008,29,0.24 -0.012 0.003 0 -0.004,133,5 -0.019,51,0 -0.023,131,0 -0.024 -0.001 0.003 0.01,118,0 0.017,5,0 0.022,114,1 -0.002 0.026,134,12 0.003,151,7 -0.006 0.011 0.029 -0.003,140,0 0.004 -0.007 -0.005,131,0 -0.009,93,0 -0.013 0.004 0.004",
		"0,28,0.36 -0.009,164,0.31 -0.016,166,0.05 -0.005,132,2.58 0.012,84,0 0.02,143,-0.09 0.003,0,0.32 -0.019 0.016,125,1 0.022,77,0 0.023 0.002 0,24,0.1 -0.013 0.012,28,0.16 0.001 0.014 0.027,69,0 0.032,15,0 0.038,34,1.76 0.006 0.044 0.012,30,0.81 0.025 -0.006,55,2 -0.019 0.01 -0.002,143,0.09 0.01 -0.01,24,0.17 0,50,0 -0.009 0.008 -0.013 -0.023,25,0 -0.027 0.001 -0.026,89,0 -0.029,57,0 -0.031,137,3 -0.033,40,0 -0.036 -0.002,132,7.67 -0.009 0.007 -0.009,137,5 -0.012 0.001 -0.004,141,0.05 0.006 -0.009,81,0 -0.012 0.001 -0.003,133,1 -0.014 0.011,82,0 0.015 -0.002 -0.022,24,0.27 -0.026,94,0 -0.027,132,8.06 -0.033,104,0 -0.033,4,0 -0.033,49,0 -0.034,0,0.88 -0.035 -0.008 -0.008,91,0 -0.014 0.008 -0.005,16,0 -0.009 0.004 -0.001 -0.014,160,0.63 -0.016,88,0 -0.025,68,0 -0.026 -0.006,120,0 0.004 -0.012 -0.002,161,0.02 -0.012,122,0 -0.015 0.001 0.008,122,0 0.015 -0.009 0.001,55,5 0.008,76,0 -0.007,77,0 -0.008 0 0.018 -0.009,133,7 -0.012 0.002 0.001,157,0.13 -0.007 0.008 -0.01,150,0.5 -0.006,79,0.26 -0.014,77,0 -0.021,1,0.3 -0.002 -0.023,55,3 -0.026 -0.005,143,-0.17 -0.008 0.002 -0.004,40,0 -0.011,114,3 -0.016,162,0 0.001 -0.019 0.002,132,9.62 0.007 -0.006 0.009,137,1 0.016 -0.003,132,9.19 -0.01 0.006 0.002,123,0 0.008,1,0.3 -0.012 0.012,120,0 0.003,143,-0.4 0.014 -0.01 0.024 -0.014,27,0 -0.019 0.002 -0.017,22,0 -0.021,57,0 -0.023,23,0 -0.024,6,0 -0.026 0.002 -0.003 0 0.015 -0.003,1,0.7 -0.018,15,0 -0.003,125,0 0.007,128,0.68 0.018 -0.006,138,2 -0.015 0.006,162,0 0 0.008 -0.007,96,0 -0.016,141,0.7 -0.006,6,0 -0.012,54,0 -0.016 -0.001,34,0.71 0.004 -0.006 0.007 -0.021,139,1 -0.023 -0.002 0.005,144,0.03 -0.015 0.016,95,0 0,40,0 -0.007,24,0.49 -0.009 0 0.008 0.022 -0.025,11,1 -0.028 0.004,46,0 0.008,160,0.38 -0.004,120,0 0.003 -0.009 0.017,121,0.5 0.019 0 -0.008 0.003,64,0 0.005,84,0 0.008,5,0 0.01,95,0 0.003,27,0.38 0.009,54,0 0.02,110,0 0.025 -0.017 -0.009,75,0 0.001 -0.016 -0.004,12,0 -0.007,151,3 -0.013 0.012 0.012,125,1 -0.004 0.021 0.019,18,0 0.02,145,0.39 0.026,87,0.21 0.006 0.03 -0.005,54,1 -0.011 0.007 -0.007,163,0 -0.009,29,0 0 -0.011 0.001 -0.005,109,0 0.002,2,3.38 0.008,56,4 0.021,149,2.32 -0.009 0.029 -0.005,18,0 -0.013 0.013 -0.014 -0.017 -0.015,133,8 -0.02,120,0 -0.023,77,0 -0.029 -0.007,121,0 -0.014,9,0 -0.017 0.003 0.009 -0.001,132,9.17 -0.01 0.006,157,0.57 -0.001 0.009 -0.001,55,2 -0.01,3,1 -0.001 -0.012 0.005,143,-0.23 0.013,82,0 -0.003 0.018 -0.005,6,0 -0.008,118,0 -0.012 0.003 0.005 -0.03 0.007,87,0 -0.017,123,1 -0.02,77,0 -0.026,52,0 -0.028,20,8.62 -0.03 0.003,33,0 -0.005 0.008 0.001,26,0 -0.012 0.011,37,0 0.017,144,0.04 -0.001 0.021 -0.004 -0.004,159,1 0.011,143,-0.25 -0.006,80,0.08 -0.009 0.002 0.016,69,0 0.023 -0.003,107,0 0.005 -0.008 -0.013,65,0 -0.018,56,11 -0.022 0.007 0.004,15,0 -0.003,157,0.7 -0.009 0.007 0.009 0.004,131,0 -0.006,99,2 -0.014,17,0 -0.017 0.001 0.006,136,4 0.013 -0.007 0.012,138,2 -0.004,27,0.64 0.007 -0.011 0.018,139,1 0.02 0.002 0.01,88,0 -0.005,131,0 -0.01,111,0 0,165,0.99 -0.01,129,38 -0.017,77,0 -0.025,119,0 -0.032,99,2 -0.035 -0.003 -0.005,24,0.39 0.013 -0.012 -0.002,34,0 0.007,76,0.14 0.014 -0.003 -0.009,48,0 0.001 -0.018 0.016,74,0 -0.009,80,0.21 -0.013 0.003 0.028,143,0.23 0.032 0.001 0.015,142,1 0.032 0.001,81,0 0.006,37,1 -0.006,152,3 -0.011 0.008 0.018,5,0 0.024 -0.006 -0.014,121,0 -0.001 -0.016 -0.022,122,0.88 -0.031,20,0 -0.034,161,0.64 -0.035,126,0 -0.036,96,0 -0.037 0.001 -0.005 0.005 -0.007,149,7.42 0.01 -0.013,77,0 -0.018 0.002,137,1 -0.009 0.011 0.006,113,0 0.016,160,0.4 0.028 0.002,81,1 0.015 -0.007,157,0.48 0.004 -0.01 -0.019 0.02,81,0 0.028 0,117,0 0.008,151,1 -0.013,164,0.68 -0.015 0 0.022,81,0.58 0.028 0,121,0.35 -0.006 0.005 -0.016 0.015,133,2 0.008,48,0 0.002,142,1.39 -0.003,46,0 0,39,0 0.004,102,0 0.007,103,0 0.008 -0.031 -0.036 -0.028,158,-0.62 -0.036 -0.015,12,0 -0.025 0.031 -0.035,50,0 -0.043,140,0 -0.045,160,0.67 -0.046 -0.004 -0.007,132,6.44 -0.008 -0.001 0.022 0.034,129,2 0.04 0.011,1,0.65 -0.01,111,0 -0.013 0.002 0.018,52,0 0.022,109,0 0.025 0 -0.006 0.034,74,0 0.036,80,0 0.037,61,0 0.039 -0.014 -0.002 -0.003,115,0 -0.009,158,-0.36 0.001,162,0 0.005 -0.004 -0.013 0.008 0.034,159,1 0.039,54,0 0.041,151,1 0.043,142,1 0.043 0.005 -0.007,166,0.21 -0.015 0.004,133,7 0.011 -0.005 -0.012,122,0 0.011 -0.023 0.017,122,0 0.022,163,0 0.026,146,0 0.028 0.003,27,0.66 -0.003 0.007 0.005,36,0 0.013,150,0 0.015 0,129,37 0.001 0 -0.012 -0.013",
		"-0.001,158,-0.13 0.003,110,0 0.005,0,0.63 -0.003,129,2 0.007,160,0.67 0.004,20,0 0.001,37,0 -0.011,46,0 -0.001,24,0.37 -0.019,33,0 -0.025 0.003 0.011,135,1 0.017 -0.002 -0.034,139,0 -0.037,164,0.33 -0.008 -0.04 -0.008,160,0.5 -0.016 0.008 0.007,133,3 0.001,88,0 -0.025 0.005,48,0 0.001 0.032 0.03 0.028 0.028,86,0 0.03,54,0 0.034,132,2.32 0.039 -0.009,143,0.18 -0.015 0.004 -0.014 -0.011 -0.014,17,0 -0.017,82,0 -0.02,143,-0.24 -0.028,111,0 -0.03,70,0.5 -0.031,38,0 -0.032 -0.002 0.001 -0.006,71,0.57 0,1,0.9 -0.01 0.01 -0.01 -0.015,73,0 -0.018,94,0 -0.02,69,0 -0.022 -0.004 0.01,56,2 -0.002 0.017 0.005,0,0.5 -0.003,56,4 0.009 -0.018 0.015,165,0.96 -0.002 0.02 -0.005,139,1 0.003,1,1.77 -0.007,2,1.7 0.004,153,7 -0.004 0.016 -0.018,140,0 -0.02 -0.002 0.021,160,0.45 -0.004 0.026,120,0 0.029 0.002 -0.013,35,0 -0.02,36,0 -0.022,70,0.5 -0.024 0.001 0.001 0.007,31,0.15 -0.007 0.012,73,0 -0.006 0.023 0.001,28,0.49 -0.008,134,16 -0.015,114,1 -0.005,81,0 -0.011,144,0.33 -0.017 0.007 0.011 -0.019,147,0 -0.02,6,0 -0.024 0.005 -0.001 0.008,166,0.38 0.015,0,0.14 -0.007 0.023,48,0 0.026 0 -0.007,160,0.45 0.002 -0.011 0.015,143,-0.09 -0.002,117,0 -0.009,88,0 -0.012 0.002 0.009 0.019,20,6.84 0.024 0.008,115,0 0.019,75,0 0.021 0.001 -0.008,136,3 0.001 -0.012 0.011,95,0 0.003,26,0 0.007,105,0 0.009,31,0.8 0.005,127,0.23 0.012,107,0 0.006,32,0.5 -0.007 0.017 0.033 -0.001,107,0 0.005,161,0.05 -0.014 0.011 -0.007,41,1 -0.015 0 0.021,136,13 0.024,124,0 0.025,103,0 0.027 -0.011 -0.008 -0.007,3,2 0.002,142,1.47 -0.008 0.011 -0.013 -0.029 -0.006,6,0 -0.01,66,0 -0.013,51,0 -0.016,125,0 -0.023,36,0 -0.002 -0.027 -0.005,27,0 -0.021 0.004 0.009,129,2 0.018 -0.006,114,1 0.002 -0.009 0.006,24,0.49 -0.01 0.01,56,3 0.015,2,1.2 -0.005 0.023 -0.005,82,0 0.009 -0.015 0.012,122,0 0.017,114,3 -0.005,20,0 -0.01 0.004,114,2 0.007 -0.003 0.025,38,0 0.028 -0.001 0.001,144,0.03 -0.014 0.013,76,0.56 0.02,28,0.58 0 0.023 -0.007 0.018,104,0 0.02,61,0 0.021,103,0 0.021,147,0 0.022,39,0 0.025,102,0 0.025 -0.015 -0.011,140,0 -0.021 0.022 -0.01,101,0 -0.017,152,1 -0.02 0.001 0.012 -0.016 -0.026 -0.027 -0.037 -0.014,162,0.13 -0.007,140,1 0.001,50,0 -0.003,146,0 0.004,0,0.56 -0.014,71,0.5 -0.017,131,0 -0.02,41,0 -0.023 -0.009,90,0 -0.012 0.006 0.001,15,0 0.006 -0.005 0.006,55,3 -0.008 0.015 0.016,111,0 0.019,122,0 0.025,5,0 0.027 -0.007 -0.006,56,19 -0.009,134,14 -0.017 0.009 0.005 -0.003,156,0 -0.013,41,0 -0.016 0 0.014 -0.025,40,0 -0.029,4,0 -0.031,48,0 -0.032 -0.003 -0.002 -0.009,76,0.32 -0.015 0.001,132,11.69 -0.01 0.013 0.016,0,0.02 -0.016 0.021,148,0 0.023,121,0 0.025,7,0 -0.004,141,0.94 -0.01 0.005 0.03,161,0.01 -0.005 0.034 -0.002 -0.008 -0.018,45,0 -0.022,26,0 -0.026,49,0 -0.028,166,0.71 -0.031,22,0 -0.032 -0.001,80,0 -0.007 0.006 -0.014,17,0 -0.017,156,0 -0.025,142,0.57 -0.004 -0.027 0.017 0.005,159,7 0 0.006 0.003,46,0 -0.006 0.009 -0.003,132,8.57 -0.017 0.005,36,2 0.011,11,0 0,143,-0.26 -0.008,36,0 -0.01 0.001 0.008,2,1.23 0.015 -0.005 0.019,65,0 0.027 -0.006 -0.012 0.008,135,3 0.017,155,0 -0.003,1,1.93 -0.01 0.006 0.025,5,0 0.028 -0.001 -0.01,34,0 -0.014 0.003 -0.024,6,0 -0.026,129,35 -0.029 -0.006,127,0.71 0.003,44,1 -0.01,86,1 -0.016 0.008 0.012,132,9.32 -0.003 0.017,77,0 0.002,150,0 0.006 -0.003 0.02 -0.015,69,0 -0.019 0.002 0.007,121,0 0.015,127,0.52 0.028 -0.003,137,6 -0.008 0.004,26,0 -0.007 0.012 -0.013",
		"-0.001,150,0 0.004,59,0 0.006,154,0 -0.001,107,0 -0.003,61,0 -0.002,122,0 -0.008,77,0 -0.018,133,2 -0.032,153,1 -0.043,130,0 -0.044 -0.001 -0.009,45,0 -0.013 0.012 -0.006,140,0 0.017,121,1 0.022 -0.009 -0.015,111,0 -0.007 -0.028 0.009,165,0.62 -0.003,17,0 -0.008,142,0.71 -0.021 0.008 0.013,28,0.08 -0.005 0.018 0.013,0,0.27 -0.01,86,0 -0.018 0.003 0.017,118,1 0.012 0.031 0.004,121,0 0.011,29,0.25 -0.011,66,0 -0.015,18,0 -0.019 0.016 0.011,74,0 0.014 -0.001 0.015,54,0 0.018,102,0 0.023 -0.037 -0.023,99,2 -0.025 0.002 -0.015,45,0 -0.018,134,232 -0.019,66,0 -0.024 0.019 0.009 0.001,101,0 -0.012,137,1 -0.014 0 0.018,77,0 0.023 -0.005 -0.034,128,0.33 -0.002 -0.036,93,0 -0.038 0 0.026,118,0 0.036,101,0 0.038,13,0 0.039,145,0 0.04,138,1 0.041 0.003 0.002 -0.003 0.007 -0.003,30,0.66 -0.012,29,0.13 -0.019 0.011 0.01,33,0 0.014 -0.004 0.018,30,0 -0.01,0,0.33 -0.029 0.008,135,1 0.024,151,1 0.029,24,0.19 0.033 0.007,165,0.27 0.01 -0.001 -0.002,15,0 0.007 -0.009 -0.014,142,0.58 -0.021,33,1.76 -0.022 -0.001 0.004,127,0 0.009 -0.004 0.022,43,0 0.023,39,0 0.027,64,0 0.029,65,0 0.03,46,0 0.035,129,1 0.041 0.026 0,133,1 0.03 -0.022 -0.017,93,0 -0.034,54,0 -0.036 -0.003 0.013,132,9.32 0.016 0 -0.024,41,0 -0.03 0.006 -0.017,151,1 -0.023,166,0 -0.033,142,0.85 -0.035 -0.003 0.009,36,1 0.018,141,0.64 0.023 -0.002 -0.01 0.017,0,0.34 0.002 0.018 -0.029 -0.033,18,0 -0.035 0.01 -0.012,40,0 -0.02,0,0.7 -0.027,143,0.01 -0.032,53,0 -0.034,87,0.5 -0.035,18,0 -0.035,65,0 -0.037 -0.013,114,4 -0.021 0.011 -0.009,118,0 -0.015 0.006 0.005,1,1.23 0.008 -0.002 -0.011,25,0.25 -0.02 0.004,95,0 -0.009 0.014,161,0.21 0.019 -0.001 -0.016,157,0.75 -0.02,50,0 -0.027,10,0 -0.028,124,0 -0.028,78,0 -0.006,74,0 0.005 -0.015 -0.032 -0.002 -0.002 0.003,78,6 0.013,153,1 0.028,119,0 0.03 0.002 -0.013 -0.011,1,1.46 -0.012 -0.002 -0.004,156,0 -0.013,97,0 -0.018,130,0 -0.021,93,0 -0.023,161,0.28 -0.004 -0.026 0.004 0.001 0.009 0.015,138,2 0.02 -0.002 -0.008,132,2.58 0.01,77,0.5 -0.007,156,0 -0.014,17,0 -0.018,18,0 -0.026 0.01 0.004 0.014 0.029 -0.011,131,0 -0.014,132,10.29 -0.02,6,0 -0.023,22,0 -0.025,23,0 -0.027,59,0 -0.029 0.004 0,29,0 0.013 -0.013 0.001,157,0.69 -0.006 0.008 0.002,114,3 -0.006,144,0 -0.014 0.006 0.01,166,0.53 -0.005 0.016 0.003,75,0.1 0.012,32,0.79 0.022,134,56 0.024 0.003 0,36,0 0.007,162,0 -0.003 0.012 -0.01 -0.008,15,0 0.004,56,4 -0.013 0.015,6,0 0.002 0.018 -0.017 0.002,132,10.14 -0.018 0.015,6,0 -0.002,93,0 -0.007,153,9 -0.012 0.003 0.006 0.022,76,0.34 0.004,114,4 0 0.005 0.025,75,0.79 0.03 -0.001 -0.001,135,1 0.009,46,0 0.015,33,0 0.022,103,0 0.023,34,1 0.026,16,0 0.026,59,0 0.029,79,0.5 0.03 0 -0.014 -0.001 0.005,65,0 0.011,66,0 0.014,143,-0.16 0 0.015 0,29,0.27 0.006 -0.006 -0.014 -0.012 -0.005,133,2 -0.011,48,0 -0.015,107,0 0.003 -0.017,99,1 -0.019,157,0.46 -0.002 -0.022 0.001 0.013 0.014,32,0.37 -0.009 0.022 -0.015,78,11 -0.023,81,0 -0.026,24,0.38 0,129,19 -0.004 0.004 -0.03,142,2.98 -0.033 -0.006 0.004 -0.001,55,6 -0.006,95,0 -0.015 0.007,0,0.83 -0.002,2,1.45 -0.005 0.003 0.013 0.013 -0.012,142,1.95 -0.018,89,0 -0.014,99,1 0,73,0 0.018,51,0 0.022,75,0 0.026 -0.001,134,5 0.002 -0.003 -0.003 -0.025 -0.021,98,0 -0.024,48,0 -0.029,160,0.5 -0.033 -0.006,75,0.15 0.001 -0.01 -0.006,99,2 -0.017,37,1 -0.02 0.002 0.015 0.01 -0.027 -0.004,152,1 0.009,134,2 0.024,78,11 0.026 -0.001 -0.005,143,0.02 -0.013,166,0.63 -0.017 0,26,0 0.005 -0.005 0.007,132,11.7 -0.005,164,0.9 -0.009 0.004 0.017 -0.014,131,0 -0.018,153,21 -0.023,28,0 0.001 -0.025 0.001,136,2 0.012 -0.01,2,0.9 -0.014 0.003 0.006,95,0 0.012,99,2 0.015 -0.001 -0.007",
		"0,110,0 0.002,145,0 0.006,62,0 0.007,0,0.63 -0.002,31,0.29 -0.017,88,0 -0.029,162,0.31 -0.031,142,1.99 -0.033,36,0 -0.034 -0.005,128,0.72 0.007 -0.012 -0.003,152,1 0,151,4 0.003 -0.003 -0.005 -0.003,123,0 -0.01 0.007 -0.01,144,-0.22 -0.029,17,0 -0.032,111,0 -0.033 -0.003 0.006 -0.005,16,0 0,0,0.03 -0.029 0.007,65,0 0.01 -0.02 -0.018,135,3 -0.023,30,0.81 -0.026 0.008 0.007,138,2 -0.004 0.013 0.005,159,3 0.007,157,0.6 -0.004,37,0 -0.009,77,0 -0.015,68,0 -0.019 0.002 0.006,22,0 -0.002 0.025 0.003,118,0 0.007,130,0 0.01 -0.016 -0.015,26,0 -0.017 -0.002 0.013,54,0 0.015,154,0 0.003,88,0 -0.009 0.008 0.027,33,0 0.033 0 -0.004,81,0 0.006,153,1 -0.001 0.015 -0.019 -0.009,138,1 -0.017,22,0 -0.019,126,0 -0.021,115,1 -0.01 -0.029 -0.002,91,0 0.008 -0.011 0.007 0.01,128,0.77 0.024,46,0 0.03,71,0.68 0.033 0.003 -0.006 -0.012,151,2 -0.018 0.001,16,0 0.008 -0.008 0.013,155,0 0.003,108,0 -0.005,71,0.5 -0.011,93,0 -0.016,132,9.44 -0.024,0,0.79 -0.034 -0.01 -0.002,118,0 0.008 -0.014 0.013,17,0 0.003,164,0.67 -0.01 0.018 0.027,153,3 0.033 0.006 0.015,138,4 0.021,126,0 0.024,71,0.54 -0.005 0.027 -0.001,72,0 0.006 -0.009 -0.004,112,8.01 0.013 -0.013,26,0 -0.019 0.002 0.034,137,3 0.039,20,0 0.04 0.004 -0.001,160,0.5 -0.011,137,13 -0.014 0.001 0.014 0.018,105,0 0.019,59,0 0.021,64,0 0.022,141,0.31 0.032,132,2.32 0.044 0.019 0.019,42,0 0.02 -0.032 -0.023,78,11 -0.03,69,0 -0.006 -0.034 0.012 -0.025,136,1 -0.034 0.012,154,0 -0.002 0.016 -0.034 -0.036,151,1 -0.038 -0.006,41,0 -0.012 0.005 -0.012,24,0.46 -0.022,6,0 -0.024,87,0.5 -0.024,29,0.19 -0.028,51,0 -0.029 -0.003,114,1 0.003 -0.006 -0.013,40,0 -0.022,30,0.9 -0.026,90,0 -0.027,130,0 -0.028 -0.003 -0.003 -0.008,165,0.59 0.005,141,0.6 -0.009 0.014 -0.016,107,0 -0.017 -0.002 0.011,47,0 0.014,147,0 0.024 -0.011 -0.004 0.009,16,0 -0.003 0.014 -0.001,149,4.7 -0.011,20,0 -0.016 0.005 0.01,119,0 -0.003,27,0 0.001 -0.005 0.015 -0.002,162,0 0.006,38,0.83 0.002,146,0 0.011,87,0 -0.01,133,25 -0.018,40,0 -0.003,28,0.5 -0.01 0.008 -0.024 0.01,11,0 0 0.012 0.019,35,0 0.021,26,0 0.026,18,0 0.028 -0.001 0,27,0 -0.009 0.008 -0.007 -0.014,20,0 -0.018,78,0 0.002,145,0.47 -0.008 0.007,96,0 0.008 0 -0.024,59,0 -0.026 0.002 0.006,31,0.72 0.009,150,0.89 0.01 0.001 -0.002 0.022,68,0 0.027,113,0 0.029,151,4 0.032 0.003,144,0.28 0.012 -0.008 -0.002 -0.002,141,0.52 -0.008 0.005 -0.009,143,0.02 -0.016,66,0 -0.017,20,0 -0.019,25,0.6 -0.012,69,1 -0.014,156,0 -0.016 0.002 0.003,27,0.25 0.009 -0.006 -0.024,16,0 -0.027,9,0 -0.028 -0.001 -0.003,125,1 0.004 -0.008 0.003,127,0.65 0.01 -0.006,65,0 -0.008 0.002 0,161,0.14 0.01 -0.009 -0.002,151,2 -0.012,146,0 -0.003,9,0 -0.008,45,0 -0.011,139,0 -0.013 -0.002 0.006,27,0.85 -0.004 0.012 0.01,55,1 0.015 -0.003 -0.023,149,5.04 -0.025 -0.002 0.007,55,4 0.015,50,0 0.017,146,0 0.021,11,0 0.024 -0.001 -0.003,31,0.61 0 -0.004 -0.003 -0.01,48,0 -0.017 0.006,114,3 0.012 -0.005 -0.038",
		"0,110,0 0.001,145,0 0.005,155,0 -0.006,80,0.67 -0.013,129,18 -0.026,108,0 -0.029,132,9.32 -0.031,166,0.06 -0.04 -0.026,100,0 -0.032,51,0 -0.033 -0.002 0.03 -0.014,38,1.03 -0.017,121,0.58 -0.008,120,0 -0.001 -0.013 -0.023 0.009,123,0 0.011 -0.001 0.016,55,2 0.003,152,1 0.009,140,1 0.014 -0.004 -0.008 0.02 0.003,122,0 0.006,151,2 0.001,11,0 -0.006,101,0 0.002,126,0 -0.01 0.025 -0.023,93,0 -0.027 0.003 0.012,34,2.72 0.015,111,0 0.02 -0.006 -0.011 0.017,123,0 -0.003,24,0.67 0.007,99,2 0.017 -0.007 -0.013,111,0 -0.015 0.001 0.025,48,0 0.028,121,0.65 0.036 -0.004 0,157,0.75 -0.006 0.006 -0.006,26,0.54 -0.011,9,0 -0.014,2,0.93 0,139,0 -0.012 0.008 -0.017,121,0 -0.002 -0.02 0.01 0.011,136,3 0.017,52,0 0.02,159,2 0.022 0 0 -0.009 0.021,46,0 0.024,111,0 0.028,164,0.47 0.013,127,0.45 0.025,127,0 0.032 -0.005,101,0 0.002 -0.008 -0.006,76,0.31 -0.019 0.01,135,2 0.015 -0.005 0.035,81,0 0.038,9,0 0.039 0.002 -0.001,74,1 0.006 -0.007 -0.011,142,0.71 0.001 -0.014 -0.004,27,0.31 -0.011,78,13 0.003,1,0.85 -0.002 0.005 -0.017 0.009,159,3 0.001 0.01 0.009,38,0 0.004,64,0 0.005,133,2 -0.001,36,0 0.004,153,1 -0.001,142,0.62 -0.008,15,0 0.032 -0.021 0.011,63,0 0.013 -0.024 0.019,28,0 -0.015,142,0.88 -0.027 0.008 0.027,41,1 0.003 0.04 -0.03,157,0.5 -0.008,26,0.47 -0.024,50,0 -0.026 -0.001 0.015,57,0 -0.008 0.026 -0.036,9,0 -0.042,77,0 -0.045 0.01 0.018 0.016,159,1 0.022,157,0.19 -0.014,87,0 -0.022 0.006,139,1 0.016 -0.006 0.025,11,0 0.027,54,0 0.032 0 0.005,89,0 0.011 -0.009 0.004,82,0 -0.001,106,0 -0.004,45,0 -0.009 0.013 0.019 0.02,164,0.4 -0.002,129,45 -0.01 0.009 0.026,131,0 0.029 -0.002 -0.028,133,5 -0.033,18,0 -0.038 0.016 0.007,160,0.31 -0.008 0.018 0.025,105,0 0.028,163,0 0.029,74,0 0.031,114,2 0.035,101,0 0.042 -0.035 0.004,132,1 -0.019,56,3 -0.023 0.005 0.018,165,0.92 -0.004 0.026 -0.003,36,0 0.007,160,0.31 -0.007,2,2.46 0.003 -0.011 0.014,132,9.85 0.016 0.001 -0.014,99,1 -0.02 0.005 -0.01 -0.034 -0.011,162,0.1 -0.004,87,0.5 -0.006,149,0 -0.029,18,0 -0.031 -0.002,119,0 -0.007 0.005 0,24,0.37 -0.014,4,0 -0.02,51,0 -0.021,50,0 -0.023,134,25 -0.026 -0.005 -0.007,134,5 -0.016 0.004 0.004 0.021,154,0 0,31,0.21 -0.009 0.008 0.029 0.004,139,0 0.014,141,0.97 0.007,122,0 0.012,35,0 0.015 -0.009 -0.013,123,1 -0.018 0.005 0.024,161,0.27 -0.004 0.028,152,1 0.033 -0.007 -0.003,117,0 -0.008,0,0.97 -0.01,4,0 -0.012 0.009 0.008,55,4 -0.001 0.015 0.015,1,1.4 -0.001,26,0.18 0.009 -0.017 0.03 0.023 -0.022,143,0.19 -0.026,150,0 -0.005,132,8.05 -0.02 0.003,151,2 -0.006,76,0.15 -0.01,86,0 0.002,136,1 -0.009 0.013 -0.016 0.004,5,0 -0.003 0.008 0.011,16,0 0.015,164,0.66 0.02,28,0.12 0 0.024 -0.006 -0.005 -0.031,102,0 -0.031 -0.001 -0.001,152,1 0.009,166,0.14 0.017,115,0 0.025,74,0 0.029 0.001,2,1.48 -0.002 0.003 -0.007,77,0 -0.013 0.006 -0.008,149,5.88 -0.012,147,0 -0.014 0 0.003 -0.018,144,0.3 0.002 -0.021 -0.038,52,0 -0.038 -0.004",
		"-0.001,110,0 0,25,0.53 -0.006,9,1 -0.008,0,0.28 -0.029,12,0 -0.031 -0.003,88,1 -0.017 0.021 -0.002,59,0 0,156,0 -0.004,149,0 -0.029 -0.002,140,0 0.006,142,0.51 -0.004,31,0 0.026 -0.018 0.011,32,0.43 -0.006 0.015 -0.008,29,0.31 -0.012,129,34 -0.018 0.001 0.004,99,1 0.016 -0.009 0.007,71,0.5 0.003,36,0 0.007,126,0 0.01,43,0 0.011 -0.02 -0.021,90,0 -0.024 0.008 -0.033,82,0 -0.039 0.005 0.032,70,0.5 0.034 0.003,44,1 0.008 -0.004 -0.032,108,0 -0.033 -0.001 0.027,87,0 -0.002,158,-0.29 0.012 -0.013 0.031,148,0 0.033,154,0 0.018,77,0 0.002,52,0 0.008,75,0 -0.005,143,-0.22 -0.011 0.003 0.017 -0.01 0.025 0.042,115,0 0.044 0.003 -0.008 0.008,146,0 0.009,88,0 -0.006,80,0.16 -0.019,36,0 -0.005,78,4 -0.019,77,0 -0.022 0 -0.001,137,7 0.005,124,0 0.009,119,0 0.018 -0.006 -0.014 -0.019 -0.027,129,34 -0.032,122,2 -0.034,3,2 -0.035,101,0 -0.038 0.006 0.001,56,3 0 0.001 0.015 0.009,132,9.46 -0.005 0.013,109,0 0.019,69,0 0.021 0.002 -0.009 0.011,0,0.33 -0.013,123,0 -0.02 0.004,115,3 -0.007 0.013 0.014,118,0 0.021,53,0 0.024,59,0 0.024,136,6 0.03 0.003 0 -0.007,74,0 -0.015 0.007 0.004,128,0.75 0.019,161,0.05 -0.001 0.021,150,0.67 0.025 -0.003 -0.01,129,34 -0.015,69,0 -0.021 0.01 0.008 0.015,101,0 0.019,62,0 0.02,105,0 0.022,25,0.9 0.012,61,0 0.014,39,0 0.019 -0.024 -0.033 0.031,77,0 0.032,104,0 0.034 -0.022 0.006,136,5 0.014 -0.009 -0.035 -0.031 -0.008,144,0.7 0.007,140,0 -0.006,66,1 0,151,1 -0.009,156,0 -0.01 -0.002 0.013,151,4 0.017 -0.003 -0.019 0.023,130,0 0.031 -0.006,0,0.5 -0.008 0,159,4 0.004 -0.004 -0.029,154,0 -0.034,151,1 -0.038 0.01 0.014 -0.019,164,0.98 -0.028,162,0 -0.002,132,10.68 -0.006 0.004 -0.031 -0.005,109,0 -0.02,101,1 -0.024 0.001,118,1 0.003 -0.002 0.02 -0.037",
		"-0.001,150,0 0.003,142,0.99 -0.001,130,0 0.001,0,0.17 -0.024,17,0 -0.029,22,0 -0.035,70,0.5 -0.036 0.005 0.017,79,0 0.023 -0.004 -0.005,86,0 0.004,34,3 0.012,162,0 0.019,157,0.29 0.002,49,0 -0.009 0.012 0.022 -0.007,76,0 -0.012 0.005 -0.014 -0.018,151,1 -0.019 -0.001 0.004,64,0 0.005,162,0 0.008,42,0 0.009,133,2 0.003,61,0 0.004,62,0 0.006 -0.034 -0.033 0.019,161,0.44 0.022,74,0 0.026 0.008 -0.011,96,0 -0.019 0.014 -0.038 -0.01,12,0 -0.012,144,0.02 -0.019,52,0 -0.02,135,3 -0.024 -0.01 0.006 -0.002,1,1 -0.014,37,0 -0.018 0.002 0.008,54,0 0.019 -0.012 0.01,114,1 0.019 -0.001,27,0.27 -0.013 0.013 -0.028,100,0 -0.032,9,0 -0.033,134,5 -0.035 -0.004 -0.001 0.005 -0.026,16,0 -0.035,92,0 -0.035,20,0 -0.039 -0.008,77,0 -0.018 0.007,162,0.01 0.014 -0.008 -0.001 0.006,28,0.05 0.021 -0.006,129,38 -0.016 0.009,44,0 0.014 -0.002 0.012,132,6.02 0.033,99,1 0.035,86,0 0.036 -0.008 -0.013 0.006,79,0.11 -0.002,134,8 -0.007,71,0.5 -0.01,28,0.46 -0.017,1,0.7 -0.026,18,0 -0.028 0 -0.007,128,0.89 -0.01,81,0 0 -0.017 0.006,0,0.73 0.001 0.006 0.003,48,0 0.012,1,1.72 0.001,126,0 -0.008 0.014 0.021,37,0 0 0.024 -0.009,29,0.72 -0.019 0.007,139,0 0.015 -0.007 0.009,130,0 0.013,30,0.62 -0.005 0.017,53,0 0.02 -0.002 -0.006 0.004,82,0 -0.003,23,0 -0.006,48,0 0.001,159,13 0.005,46,0 -0.001 0.018 -0.012,37,0 -0.016 0.002 -0.02 0.016,135,8 0.018 0.002 0.018,68,0 0.023 -0.01 0.012,91,0 0.014,113,0 0.016,135,1 0.027,132,7.79 -0.001,164,0.4 -0.011 0.01 0.03,139,5 0.032,1,1.15 0.014 0.041 -0.004,29,0.11 0.004 -0.008 0.01,54,0 0.014,141,0.39 0.025,27,0 0.032 0.008 0.006,38,0 -0.002 0.024 0.003,162,0.12 -0.003,163,0 -0.011 0.011 0.016,69,0 0.018 0 0,131,0 -0.011,120,0.42 0.001,121,0 0.014 -0.008,153,4 0 -0.012 -0.02 0.015,76,0.31 0.023,139,0 0.028 -0.002 -0.002,5,0 -0.008 0.006 -0.002,11,0 -0.007,121,0.27 0.004,28,0 -0.011 0.011,81,0 0.012,141,0.32 0 0.014 0.001 -0.017 0.008,34,0 -0.005 0.015 -0.011,110,0 -0.007,146,0.11 -0.003,149,6.02 -0.013,41,0 -0.025,26,0 -0.029,135,7 -0.035 -0.007,87,0 -0.015,145,0.8 -0.02 0.005 0.008,125,0 -0.01 0.017 -0.005,154,0 -0.011,93,0 -0.015 0.002,135,9 -0.008 0.009 0.006,48,0 -0.008 0.016 -0.003,40,-1 -0.027 0.003,86,0 0.015,54,0 0.025,134,2 0.035,5,0 0.037 0.003 -0.011,132,9.46 -0.023 0.007 -0.01,159,6 -0.017,69,0 -0.022 0.003 0.001,166,0.28 -0.009 0.007 -0.014,33,0.39 -0.018,130,0 -0.025,82,0 -0.027 -0.006 0.003,143,-0.1 -0.01 0.015 0.007,107,0 0.018 -0.008 0.003,24,0.54 -0.009,154,0 -0.018,130,0 -0.023,68,1 -0.024,11,0 -0.026,82,0 -0.031 0.001 -0.007,46,0 -0.012 0.006 0.002 0.003,163,0 0.01,84,0 0.015,138,1 -0.004 0.02 -0.005 -0.01,142,1.11 -0.012 0 0,94,0 -0.006,33,0 -0.011,95,0 -0.02,3,2 -0.022 -0.001 0.011,99,1 -0.003 0.017 0.005,59,0 0.009,107,0 -0.013 0.017 -0.012 0.019,5,0 0.022,44,0 0.004,77,0 -0.004 0.011 0.026 -0.004 0.014,15,0 0.027,163,0 0.033,107,0 -0.002,128,0.85 0.008,81,0 0.013 -0.005 -0.014 0.039 -0.014,86,0 -0.017 0 0.003,154,0 -0.025,151,3 -0.033,121,0.22 -0.034,95,0 -0.037 -0.004 -0.004 0.002,159,13 -0.008,3,1 -0.009 0 0.011,26,0 0.018 -0.005 0.02,10,0 0.022,84,0 0.024,119,0 0.026 -0.01 -0.009 -0.011 -0.026,9,0 -0.028,38,2.08 -0.029,136,17 -0.03,166,0.72 -0.032,37,2 -0.033 -0.005 -0.007,155,0 -0.012,132,11.76 -0.015 0 0.006 -0.005,99,1 0.008 -0.013 0.006 -0.005,35,0 -0.011,34,0.73 0.001,159,6 0.01 -0.009 -0.017 0.011 -0.038",
		"-0.001,154,0 -0.006,15,0 0.002,121,0 0.007,140,0 0.016,53,0 0.018,157,0.59 0.005,125,0 -0.011,22,0 -0.015,0,0.5 -0.029 0.004,161,0.06 -0.008 0.01 0.011,82,0 0 0.012 0.011,127,0.11 0.028,56,7 0.032,153,1 0.035 -0.004 -0.002,128,0.55 0.006 -0.01 -0.003,165,0.55 -0.013,86,0 -0.019 0 0.003,129,17 -0.01 0.01 0.029,10,0 0.03,91,0 0.032,88,1 0.034,54,2 0.035 -0.003 -0.016 0,37,1 -0.009,125,0 0.003 -0.014 0.011 0 -0.014,134,13 -0.02 0.006 -0.002,134,12 -0.01,145,0 -0.005,48,0 -0.013,0,0.85 -0.02,134,6 -0.027,123,0 -0.029 -0.006 0.005,11,1 -0.01 0.019 0.011,16,0 0.017,4,0 0.022 -0.004 -0.01 0.015,143,-0.19 -0.003,25,0.73 -0.013,3,1 -0.017 0.002 0.013 0.023,127,0.5 0.028,55,2 0.001 0.031 -0.005 -0.02,78,21 -0.024,27,0.39 -0.028 -0.003,92,0 -0.008,132,9.75 0.001 -0.009 0.005 -0.005,1,1.43 0.007,134,7 -0.009 0.018 -0.015 0.007,54,0 0.014,74,1 0.026,161,0.02 0,166,0.41 -0.008 0.006,87,0 -0.003 0.011 0.03,76,0 0.003,11,0 0.007 -0.005 0.037,107,0 0.045 0.011 -0.004,72,0 -0.007,33,0 -0.011,132,10.81 -0.02 0.011 0.008 0.011 -0.002,108,0 0.002,25,0.34 0.012,126,0 0.017,87,0 0 0.031 -0.011 -0.01,82,0 -0.017,85,0 -0.019 0.002 0.002,25,0.42 -0.009 0.007 -0.018 -0.012,71,0.84 -0.017,129,12 -0.029,100,0 -0.031,98,0 -0.032,132,9.51 -0.034 0,56,8 0.005 -0.005 0 0.001,40,0 -0.008 0.009 -0.007,141,0.77 -0.012,11,1 -0.016,153,7 -0.021,80,0.24 -0.028 -0.001,136,2 -0.014 0.011 0.005,151,8 -0.005,78,23 -0.009 0.005 0.014 0.002,123,0 -0.011 0.008,24,0.53 -0.003,44,0 -0.006 0.004 0.015,76,0.54 0.022 -0.009 0.009,136,1 -0.007,139,0 -0.008,153,2 0.001 -0.01 -0.001 0.016,11,0 0.021,99,2 -0.005,17,0 0.004 -0.01 0.032 -0.003 0.007,48,0 0.014,120,0 0.026,166,0.74 0.032,151,4 0.035 0 0.001,114,3 0.005 -0.004 -0.005,115,4 -0.009,115,2 0.003 -0.013,138,1 -0.015 0 0.003,144,0.11 -0.006 0.01 -0.009,67,0 0.005,27,0.74 -0.006,151,2 -0.009 0.002 0.013 -0.019 -0.011,133,2 -0.019,22,0 -0.019,79,0.36 -0.012,0,0.88 -0.015,102,0 -0.012,114,2 -0.005,101,0 -0.001,145,0 0.002 -0.019 -0.028 -0.022,129,68 -0.023,37,0 -0.029 -0.015 0.006 -0.034 0.003,114,2 0.012,102,0 0.017,89,0 0.021,26,0 0.028 0.002 -0.004 -0.014 -0.013,160,0.67 -0.018,68,1 -0.022,115,0 -0.006 -0.027 0.005 0.01 -0.031,116,0 -0.033,79,0.5 -0.042,129,6 -0.046 -0.013,45,0 -0.019 0.011 -0.01,144,0 -0.025,155,0 -0.026 -0.004 0.001,159,1 0.014,40,0 -0.007 0.022 -0.011,125,0 -0.016 0.002 0.021 0.018 -0.003,122,0 -0.009,40,0 -0.021,37,0 -0.024,106,0 -0.027,57,0 -0.029,41,0 -0.032 -0.011,5,0 -0.015 0.003 -0.004,129,12 -0.011 0.007,74,1 -0.006 0.014 0.001,160,0.29 0.009 -0.007,55,1 0.005 -0.013 -0.003,85,0 -0.012,128,0.73 0.003,26,0 -0.003,144,0.11 -0.011 0.007 0.007 -0.019 0.021 -0.002,106,0 -0.006,1,1.3 -0.017,75,0 -0.022,66,0 -0.024,55,8 -0.026 0.004 0.003 -0.003,137,1 0.017,27,0.93 -0.001 0.02 -0.016,82,0 -0.018 -0.002 0.009,129,15 -0.008,31,0.77 0.007,138,2 0.019 -0.012 -0.021 0.016,142,1.63 -0.01,93,0 -0.012 0.001 0.032,89,0 0.035 -0.002 0.02,142,2.61 -0.001,160,0.5 -0.008,156,0 0.004,128,0.52 -0.003 0.007 -0.016 0.01 0.032 0.008,153,1 0.021,132,3.32 0.026,48,0 0.031,133,3 0.005,166,0.32 0.01,86,0 0.017 0.001 -0.011,1,1.68 -0.012 -0.001 0.042 -0.011,101,0 -0.019 0.01 -0.017,69,0 -0.022 0.003 -0.019,123,0 -0.026 -0.006,30,0.43 0.008 -0.01,82,0 -0.014 0.005,1,0.85 -0.004 0.009 0.007,132,2.32 0.018,142,1.08 0.015,32,0.47 0.003,94,0 0.001,35,1 -0.003,35,0.88 -0.007,1,0.6 0.008,27,0 0.014,129,2 0.023 -0.008 -0.009 -0.01,111,0 -0.013,56,3 -0.006 -0.022 0.014,71,0 -0.009 0.021 0.014,144,-0.03 -0.01 0.018,41,0 0.036 -0.006,161,0.16 0.017 -0.017 0.025,9,0 0.03 -0.004 0.028 0.021,134,1 -0.013,44,1 0.024 -0.026,165,0.78 -0.006,161,0.23 0.015 -0.02 -0.032,75,0 -0.036 -0.006 0.025,35,0 0.028,84,0 0.03,59,0 0.033,16,0 0.036,23,0 0.036 0.006 0.007,77,0 -0.006 0.022 -0.019,136,1 -0.026 0.011 -0.003,166,0.01 -0.015 0.008,140,0 0.019 -0.011 -0.013,99,1 -0.017,91,0 -0.024 0.002,157,0.38 -0.009 0.011 0.008 0.037,73,0 0.041 -0.015 -0.01,30,0 -0.028,133,5 -0.031,18,0 -0.032 -0.002 -0.01,9,0 -0.015,143,-0.64 0.006 -0.019,142,3.48 -0.021 0 0.007 -0.005,110,0 -0.001,25,0.62 -0.006,40,0 -0.018,166,0.35 -0.024,108,0 -0.026,0,0.82 -0.029,12,0 -0.031 0.003 -0.002,143,0 -0.011 0.009 0.007 -0.002,129,26 0.014,146,0 0.021,149,5.58 -0.01 0.03 -0.011 -0.021,81,0 -0.022,151,5 -0.024 0.001 -0.001 0.009,59,0 0.013,163,0 0.017,91,0 0.013,86,0 0.018 -0.006 0.029 -0.009,163,0.02 0.002 -0.013 -0.02 0.007,145,0.4 0.017,152,1 0.023,84,0 0.027,42,0 0.03,59,0 0.032 -0.003 -0.016 -0.015 -0.009,136,2 0.002,158,-0.05 0.008 -0.006 -0.013,140,0 -0.002,5,0 -0.004 0.002 -0.016 -0.017,133,3 -0.024 -0.003,138,4 0.003,147,0 0.011,28,0.77 0.017 -0.004 -0.009 -0.012 -0.034",
		"-0.001,127,0 0.005,130,0 0.007,132,2.58 0.011,151,1 0.008,63,0 0.009,102,0 0.011,122,0 0.005,107,0 0.002,99,1 0.004,81,0 0.007 -0.033 -0.02,56,4 -0.029 0.005 0.036 0.022,25,0 -0.007,144,0 -0.018 0.008,129,2 0.012 -0.002 0.023,39,0 0.026,64,0 0.027 -0.014 -0.018,136,1 0.001 -0.021 -0.033 -0.033 0.037,129,1 0.039 -0.001 -0.011,56,2 0.004,162,0 0.012,143,-0.5 -0.003,27,0 -0.011 0.008 0.013,105,0 0.015,164,0.58 0.006,1,1.39 -0.014 0.019,24,0.57 0.024 0.002 0.022,102,0 0.029 -0.013 -0.009 -0.022 -0.018,107,0 -0.02,51,0 -0.022,6,0 -0.024,40,0 -0.031,38,0 -0.032,35,1.76 -0.033 -0.003 -0.001 -0.014,134,3 -0.02,166,0.46 -0.022 0.004 0.011,159,1 0.019 -0.009 0.018 0.006,162,0 0.009,2,1.87 0.016 -0.006 -0.003 0.013,99,1 0.014 0.001 -0.035,79,0 -0.039 -0.006,164,0.29 -0.01 0.002,153,1 -0.008 0.01 -0.006,24,0.18 -0.026,24,0.16 -0.028,116,0 -0.029,94,0 -0.03,142,1.06 -0.032 -0.01,27,0.17 -0.013,151,3 -0.018 0.003,79,0.25 -0.003 0.006 0.003 -0.008,50,0 -0.013 0.003,114,0 0 0.004 0.006,53,0 0.015 -0.008 -0.007,34,2.65 -0.013,80,0.18 -0.016,91,0 -0.019,163,0 -0.021 -0.002 0.001 0.002,24,0.17 0.008 -0.005 0.006,114,1 0.016 -0.006,28,0.12 -0.01 0.003 -0.003,110,0 -0.001,156,0 -0.003,149,6.07 -0.012,5,0 -0.008,132,2.32 0.017,153,2 -0.002,97,0 -0.011,34,1 -0.013 0.001 0.013 0.03 -0.012,132,11.44 -0.017,77,0 -0.023,151,2 -0.029 -0.014 -0.008,127,0.71 0.005 -0.018 0.005,138,1 -0.007,96,0 -0.011 0.007 0.011,74,0 0.018 0.001 -0.021,150,0 -0.004,34,0.24 0.008,144,0.07 -0.004 0.012,55,1 -0.002 0.016 -0.012,147,0 -0.013 -0.001 -0.025,33,0 -0.028,126,0 -0.03,143,0.74 -0.031 -0.002 0.003,146,0 0.008 -0.004 -0.004,125,0 -0.014 0.006,153,3 0.011 -0.003 0.001,0,0.4 -0.012,78,0 0.002,112,2.32 0.01,37,0 -0.004,48,0 -0.011 0.011 0.019,112,1.58 0.021 0.003 -0.007,143,-0.19 0.008,138,1 -0.006 0.016 -0.013,3,1 -0.02 0.008 -0.017,10,0 -0.019,0,0.31 -0.022,37,0 -0.026 -0.011 -0.007,73,0 -0.016 0.019 0.008,76,0 0.013 -0.004 0.004,33,0 0.007,59,0 0.009,24,0.48 -0.001,129,23 -0.009 0.005 0.012,154,0 0.007 0.025 -0.024,46,0 -0.026 -0.001 -0.008,81,0 -0.003,95,0 -0.01,136,3 -0.013 0.004 0.015,84,0 0.019 -0.006 -0.018,0,0.67 -0.004,151,6 -0.008 0.006 -0.023 0.011,91,1 0.017,30,1.42 0.009,99,2 0.015,122,0 0.018,149,3.32 -0.013,129,13 -0.019 0 0.022,66,0 0.025 -0.009 -0.01,76,0.41 -0.013,86,0 -0.014 -0.001 0.001 -0.011,55,3 -0.016,4,0 -0.019,88,0 -0.003 -0.024 0.005 0.002,133,23 0.008,41,0 0.022 -0.01 -0.009 0.032,148,0 0.033,14,0 0.035 -0.008 0 -0.029 -0.036,13,0 -0.037 0.002",
		"-0.001,132,2.32 0.01,151,1 0.008,59,0 0.009,61,0 0.01,154,0 0.002,54,0 0.005,102,0 0.007,130,0 0.011,88,1 0.014,125,1 0.017 -0.021 -0.034 -0.035 -0.035 -0.035 0.018,166,0 0.012,46,0 0.017,65,0 0.02,39,0 0.029,50,0 0.032 0.009 -0.023,112,2.32 0.001 -0.031 -0.032,24,0.67 -0.046 0.01 -0.016,50,0 -0.024,46,1 -0.03,20,0 -0.036 0.015 0.019 0.023 0.024,32,0.45 0.003,46,0 -0.014,26,0 -0.019,96,1 -0.021 0 0.012 0.028,150,0 0.032,129,2 0.034 0.001 -0.008 0.032,54,0 0.036,73,0 0.038,12,0 0.038 0.003 0,165,0.59 0.01 -0.008 0.009,37,0 -0.007,41,1 -0.021 0.013 0.024 -0.035 -0.028,136,1 -0.036 0.015 0.031,73,0 0.036,35,0 0.041,23,0 0.041 0.001 -0.007,142,0.49 -0.017 0.007,153,2 -0.003 0.012 -0.022 -0.008,157,0.34 -0.019,0,0.9 -0.023,164,0.07 -0.032,28,0.25 -0.034,104,0 -0.034 -0.002 -0.002,46,0 -0.011 0.009 -0.02,118,0 -0.022,9,0 -0.026,6,0 -0.028 0.006,82,0 -0.007,159,1 -0.009 0.001 0.018 0.006,132,6.6 -0.01 0.013,7,0 -0.004,93,0 -0.012 0.011 0.025 -0.014,128,0.63 -0.005,17,0 -0.009,0,0.5 -0.021,118,2 -0.023 0.002 0.003,3,1 -0.009,55,6 -0.013 0.006 0.016,74,1 0.021 -0.004 0.011,54,0 0.024 -0.009,30,0.61 -0.013 0.003 -0.023,85,0 -0.025 -0.002,160,0.64 -0.006 0.004 0.008,27,0.29 0,121,0 0.006,24,0.31 -0.001,117,0 -0.009,5,0 -0.012,122,0 -0.015,134,26 -0.018 0.003 0.004 0.006 0.02 0.018 -0.014 0.024,86,0 0.027 0.002 -0.004,149,6.58 -0.012,153,2 -0.021,20,0 -0.024,97,0 -0.025,6,0 -0.027,81,0.88 -0.029,106,0 -0.03,12,0 -0.031 0.003 -0.001 -0.002,3,1 -0.011 0.01 -0.002,32,0.74 -0.007,15,0 0.002 -0.01 0.004,166,0.6 -0.003 0.008 0.005 0.005,150,0 0.016 -0.008 -0.008,150,0 0.004,122,0.25 0.009,82,0 0,71,0.5 -0.005,51,0 -0.011,26,0 -0.018 0.008 0.014 0.012 0.024,144,0.2 0.026,36,0 0.028,87,0 -0.001 0.032 0 0.002 -0.014 -0.012,65,0 -0.014,164,0.97 -0.018,40,0 -0.024,145,0.08 0.004 -0.026,18,0 -0.028 0.001 -0.008,163,0 -0.001,38,0 0.003 -0.013 -0.022 -0.003,37,0 -0.011,48,0 -0.015,57,0 -0.018 0.004 0.005,139,0 -0.004 0.011 0.006,114,1 -0.017 0.017,22,0 0.022 -0.006 0.004,149,2.81 -0.011,80,0.3 -0.016 0.002,29,0.19 0.009 -0.006 0.014,143,-0.17 -0.005 0.02,155,0 0.001,77,0.32 0.009 -0.009 0.028 -0.001,108,0 -0.003,82,0 -0.006,0,0.63 -0.017,132,8.99 -0.022,32,0.74 -0.03,92,0 -0.031,2,0.48 -0.002 -0.032 -0.001,76,0 -0.003 0.001 -0.015,17,0 -0.017,95,0 -0.022 -0.002 0.002,151,1 0.009 -0.007 -0.007,73,1 -0.01,114,2 0.002,132,9.37 -0.018 0.009 -0.018,38,0 -0.019 0 0.013,134,4 0,28,0 0.008 -0.008 0.017,38,0 0.02 0.001 0.002,36,0 0.006,1,0.95 -0.005,15,0 0.007,81,0 0.014 -0.008 -0.012,92,0 -0.013 0 0.01,115,1 0.016,59,0 0.018 -0.017 -0.003,135,1 0.011 -0.007 -0.008,93,0 -0.015,154,0 -0.02,29,0.5 -0.004 -0.025 0.005,84,0 0.009 -0.008 0.016,122,0.39 0.023,122,0 0.029 -0.007 -0.006,78,34 0.001 -0.009 0.008,77,0 -0.008,22,0 -0.014,164,0.47 -0.022,130,0 -0.026 0.004 -0.007,163,0 -0.001,132,10.94 -0.011 0.014 -0.017 0.014,56,5 -0.002,67,0 0.011,125,0 0.015 -0.001 -0.015 0.024 0.018,61,0 0.019,145,0 0.022,157,0.92 0.023,20,0 0.026 -0.006 0 -0.003,69,0 0.004,78,23 -0.007 0.013 -0.009,153,2 0.002 -0.012 -0.01 0.023,144,0 -0.009,130,0 -0.013 0.004,26,0.27 0.007 -0.002 0.036,101,0 0.039 0.01,15,0 -0.003 0.014,80,0.48 0.002 0.015",
		"-0.001,110,0 0.001,0,0.33 -0.015,158,-0.23 -0.007,25,0.63 -0.015,0,0.24 -0.024,12,0 -0.026,26,0 -0.03,37,0 -0.033,147,0 -0.035,140,4 -0.035 -0.003 0.003 -0.011,137,1 0.01,143,-0.03 0.013 -0.002 -0.022 -0.009,96,0 -0.02 0.006,27,0.27 0.013,26,0.3 0.017 0.001 -0.009 0.012,56,9 0.018 -0.005 -0.002,132,3.91 0.006,166,0 0,97,0 0.01,39,0 0.013,164,0.4 -0.001 0.018 -0.008 -0.016,127,0 -0.018 -0.002 0.013,144,0 -0.002,15,0 -0.007 0.003,164,0.41 0.006 -0.002 0.018 -0.015,77,0.42 -0.017,65,0 -0.021,161,0.06 -0.002 -0.023,9,0 -0.024 -0.001 0.003,28,0.31 -0.002 0.005 -0.002,28,0.11 0.004,16,0 -0.01 0.016 -0.008 0.004,143,0.52 -0.008,129,5 0.003,133,3 -0.009,15,0 0.005,143,-0.06 0.013 -0.006,132,2 0 -0.007 -0.015,127,0.75 -0.018,68,0 -0.022 0.004 0.004 0.019,16,0 0.024 -0.007 -0.021,17,0 -0.024,77,0 -0.027,163,0 -0.029 -0.002 -0.007,99,1 -0.01 0,157,0.77 0.006 -0.006 0,164,0.58 -0.008 0.007 0.015,102,0 0.018,32,0.72 -0.015 0.023,119,0 0.024,66,0 0.03,24,0.67 0 0.032 0.002,30,0.88 -0.006 0.009 -0.003 -0.015 -0.027,166,0 -0.009,109,0 -0.016,46,1 -0.022 0.009 0.009,32,0 0.02 -0.01 -0.029,37,0 -0.031,17,0 -0.034,92,0 -0.035,58,0 0.001 -0.036,53,0 -0.037 -0.008,25,0 -0.009 -0.001 -0.01,109,0 -0.018 0.008 -0.017,97,0 -0.02,1,1 -0.023 -0.004,29,0.15 -0.013 0.01 0.006 -0.016,93,0 -0.022,107,0 -0.024 -0.003,54,0 0.004 -0.008 0.006,158,0 0.012 -0.004,5,0 -0.009 0.004 0.005,115,1 0.008,154,0 0.002,80,0.24 -0.002,125,1 0.003,166,0 -0.005,81,0 -0.039 0.003,102,0 0.009,101,0 0.02 -0.012 -0.034 0.01,161,0.44 0.013,100,0 0.009,77,0 0.002 0.02 0.036 -0.015,88,0 -0.027 0.009,99,1 0.012 -0.004 -0.018,123,0 -0.024,93,0 -0.028,166,0.05 -0.04 -0.014,144,0 -0.021 -0.004 0.001,161,0.04 0.012,15,0 0.016 -0.003 -0.007,23,0 -0.013 0.011 0.005,127,0.57 0.013,27,0 -0.009,99,2 -0.013 0.003 0.022,166,0.27 0.001 0.025 -0.01,157,0.4 0,25,0.17 -0.006 0.007 -0.013 0.021,150,0 0.027,46,0 0.032,53,0 0.035,59,0 0.037,23,0 0.038 0.003 -0.008 -0.003,32,0.57 0.008 -0.011 0.002,82,0 0.006,2,1 -0.013 0.014,162,0 0.021 0 -0.007,54,0 -0.012 0.005 0.002,143,0.31 -0.009,9,0 -0.011,126,0 -0.015,18,0 -0.018 0.006 0.006 0.005 0.019 0.015,147,0 0.017,59,0 0.02,40,0 0.005,37,0 0.01,129,2 0.027,133,2 0.029 0.003 -0.001,151,1 0.01 -0.019 -0.019,44,0 0.002,37,2 -0.006 0.015 -0.033,142,1.02 -0.036 -0.002 0.027,84,0 0.029,46,0 0.033,39,0 0.037 -0.023 -0.01,46,1 -0.023 0.025 -0.005,23,0 -0.014,82,0 -0.021 0.01 0.02 -0.029,9,0 -0.032,136,1 -0.035,153,1 -0.036 -0.003 0.005 0.004 -0.02,114,1 -0.026 0.001,73,0 -0.006,159,3 0.007 -0.013 0.01 -0.005,108,0 -0.009,131,0.09 -0.014,101,0 -0.016,129,19 -0.024,20,0 -0.026,69,0 -0.029,91,0 -0.033 -0.006 -0.007,78,22 -0.015 0.008 -0.01,2,0.78 0.004,1,0.3 -0.008 0.013 -0.016,50,0 -0.017 -0.001 -0.007,122,0 -0.003,143,-0.44 -0.019 0.001,153,5 -0.005 0.01 -0.017,119,0 -0.005,142,2 0.006 -0.014 -0.022,122,0.23 0.007 -0.027 -0.003,79,0 0.013,40,0 -0.013 0.03 -0.012,6,0 -0.019,11,0 -0.021,46,0 -0.026 -0.002 -0.002,27,0 -0.005 0.004 0.004,145,0 0.01,84,0 0.014 -0.006 -0.008 0.006,149,3.17 -0.019 0.01,30,0.64 -0.013,54,1 -0.019 0.001,69,0 -0.011 0.012 0.015,91,1 0.018,14,0 0.02,33,0.77 0.022 -0.002 -0.005 -0.014 0.013,146,0 0.021,139,0 0.036 0.009,0,0.63 -0.007,29,0.16 -0.012 0.003 0.013,34,0 -0.001,27,0 -0.016 0.015,137,3 0.016 0.001 0.021,98,0 0.023,159,2 0.005 0.028 0.001 -0.018,98,0 -0.02 0.001 -0.037,13,0 -0.037,131,0 -0.038 -0.003 0.001",
		"0,150,0 0.004,161,0.03 -0.012,121,0 -0.007,0,0.79 -0.015,46,0 -0.022,93,0 -0.026,143,-0.31 -0.03 -0.009,66,0 -0.014 0.007 0.002,20,0 -0.005,165,0.18 0.006 -0.01 0.01 -0.003,68,0 -0.017,17,0 -0.021,157,0.04 0.003 -0.023 0.003 0.02,99,2 0.024,149,8.02 0.001 0.027 -0.001 0.011,87,0 -0.006,71,0.5 -0.013,6,0 -0.018 0.003 0.009,157,0.41 0.015 -0.005 0.019,48,0 0.025,82,0 0.026 0.001 -0.009 -0.022,164,0.42 -0.025,41,1 -0.027,80,0.51 -0.03,4,0 -0.031 -0.002 0.004 -0.005,76,0 -0.011 0.005 -0.001,121,0.39 0.007 -0.008 0.005,87,0 -0.009,85,0 -0.012,6,0 -0.017,40,0 -0.009,2,1.89 -0.001,15,0 0.006,132,9.75 -0.004,165,0.51 -0.012 0.005 0.028,75,0 0.031 0.003 -0.016,165,0.41 0,138,1 -0.008 0.007 -0.019,36,0 -0.025 0.007 -0.021,107,0 -0.023,48,1 -0.025 0.002 0.003,32,0 0.01 -0.006 -0.034,127,0.75 -0.037 0.003 0.009,30,1 -0.008,29,0.18 0.006,34,0 -0.003 0.01 -0.017 0.017,77,0 -0.002,163,0 -0.008 0.006 0.022,152,1 0.025 0 0.017,137,6 0.028,166,0.39 0.031 0.005,123,0 -0.003 0.011 -0.012 0.007,154,0 0.001,88,1 0.004,155,0 -0.004,81,0.67 0.007,111,0 0.011,75,0 0.002,89,0 -0.002 0.021 0.02,145,0 0.022 0.001 -0.007,12,0 -0.015,16,0 -0.018 -0.002 0.021,120,0 0.033 -0.005 -0.02,26,0 0,140,2 -0.005,57,0 -0.01 0.014 0.012,18,0 0.004 0.016 -0.031,22,0 -0.033,108,0 -0.034 0.01 0.006,44,0 -0.004 0.01 0.009,105,0 0.011,130,0 0.014,103,0 0.016,39,0 0.018 -0.023 -0.03 -0.011,78,13 -0.029,79,0 -0.036 0.007 0.02,152,1 0.004 0.03 -0.034 -0.039 0.017,65,0 0.018,32,0.64 0.007,57,0 0.004,36,0 0.009,39,0 0.011,0,0.76 0.005 0.02 -0.012,160,0.67 -0.02 0.012 -0.029,160,0.6 0.002 -0.032,166,0 -0.036 -0.004 0.025,32,0.62 0.028,132,2 0.03,84,0 0.034 0.008 -0.001 -0.002 0.027,83,0 0.029,59,0 0.031,10,0 0.032,64,0 0.033 -0.01 -0.005,133,2 -0.013 0.009 -0.015,59,1 -0.021 0.009 -0.019 -0.027,128,0.65 0.008 -0.04 -0.01,93,0 -0.014,96,0 -0.022,134,25 -0.025,132,8.82 -0.034,6,0 -0.035,97,0 -0.035 -0.002 -0.002,137,4 -0.009 0.007 -0.009,109,0 -0.004,158,-0.02 0.012,1,0.48 -0.004,34,0 0.005,140,0 0.009 -0.006 -0.014 0.019,68,0 0.023,41,1 -0.008 0.032 -0.003,155,0 -0.007 0.004 -0.019,18,0 -0.022,48,0 -0.025 0.003,118,1 -0.003 0.007 0.003,165,0.95 -0.001 0.005 -0.017,74,0 -0.024,143,0.36 -0.027 0 -0.005,69,0 -0.012,78,4 0.002,114,2 0.01 -0.008 -0.017 0.008,77,0.11 0.001 0.009 -0.011,157,0.75 -0.004,140,2 0.003,161,0.19 0.009,163,0 0.014,50,0 0.017,98,0 0.018 0.003 -0.002 -0.007,24,0.33 0.001 -0.009 -0.011,69,0 -0.013 0.002 -0.012,132,12.18 -0.016,33,0 -0.017,145,0 -0.002,26,0 -0.008 0.007 -0.021 0.002 0.005 -0.019,16,0 -0.021,150,0.5 -0.004,78,9 -0.006 0.001 -0.023,159,2 -0.004,109,0 -0.009 0.005 -0.026 -0.004,0,0.86 -0.009 0.005 -0.004,141,0.9 -0.015,30,0.68 -0.027,31,0.74 -0.029,37,0 -0.031,91,0 -0.032 -0.001 -0.007,151,3 -0.001 -0.009 -0.003,40,-1 -0.007 0.002,159,2 -0.009 0.011 -0.005,45,0 -0.011,132,2.58 0.016,151,1 0.02,78,5 0.025 -0.009 -0.008 -0.024,56,9 -0.03,85,0 -0.032 0 0.003,139,1 0.007,54,1 0.008 0 -0.003 0.014,132,9.32 -0.003,159,2 0.004,97,0 -0.002 0.007 -0.009 0.024 0.006,147,0 0.008,61,0 0.01,151,2 0.004,142,0.69 -0.005,12,0 -0.01,17,0 -0.013 0.011 0.023 0.011,84,0 0.014,110,0 0.017 -0.013 -0.011 0.023,152,2 0.028,153,4 0.033 -0.009 -0.006,78,0 0 -0.008 -0.017 -0.018 0.009,162,0 0.021,158,-0.4 0.031,157,0.51 0.005,2,1.26 -0.002 0.008 0.033,149,3 0.006,144,0.12 0.013 -0.006 0.035 0.003,35,0 -0.005,77,0 -0.012,34,0 0.003,0,0.68 -0.012 0.015,135,1 0.02 -0.002 -0.02 0.007,138,1 -0.006,158,0.03 -0.008 0.001 0.013 0.019,56,2 0.022 -0.001 -0.006,11,0 -0.012,9,0 -0.016,118,2 -0.018,68,0 -0.021 0.009 0.006 0.007,146,0 -0.005,162,0.09 0.007 -0.012 0.015 0.008,53,0 0.013,76,0 -0.002,161,0.05 0.004 -0.007 0.017,11,1 -0.011 0.027,159,1 0.003 0.031 -0.01",
		"-0.001,110,0 0,0,0.29 -0.014,158,-0.49 0.005,53,0 0.008,129,2 0.017,29,0.68 0.003,46,0 0.013,81,0 0.015,90,0 0.016,39,0 0.02 -0.011 0 -0.003,136,1 0.002 -0.007 -0.03 0.026,30,0.88 0.004,132,1 -0.002,36,1 0.003 -0.005 0.007 0.028,102,0 0.031 -0.01 -0.009,143,0.44 -0.014,46,0 -0.018,122,0 -0.021,0,0.15 -0.03 -0.002,77,0 -0.01 0.012 0.002,25,0.64 -0.003 0.006 0.003,79,0 0.012 -0.006,136,1 -0.008 0.001 0.004,26,0 -0.004,162,0.04 -0.009,3,1 -0.015,30,1.12 -0.018 0 0.005 0.007 0.013 -0.022,31,0.5 -0.001 -0.026 -0.026,29,0.11 -0.036,39,0 -0.036,87,0.5 -0.037,52,0 -0.037 -0.002 -0.001 -0.001 -0.018,0,0.07 -0.027,33,0 -0.031 -0.012,3,1 -0.021 0.011,56,6 0.017 -0.004 -0.01,20,0 -0.017,9,0 -0.022,109,0 -0.024,135,1 -0.031 -0.012,125,1 -0.001 -0.021 -0.003,157,0.36 0.011 -0.012,164,0.38 -0.014 -0.001 0.006,36,0 -0.006,161,0.14 -0.016 0.008 0.02 0.013,96,0 -0.008,151,2 -0.011,54,0 -0.012 0 0.001 0.026,135,1 0.032 0 0.003,147,0 0.005,154,0 -0.001,77,0 -0.005,62,0 -0.004,108,0 -0.006,104,0 -0.005,31,0.37 -0.014,45,0 -0.016 0.005 -0.001,100,0 -0.003 0.022 -0.031,1,3.72 -0.034,71,0.5 -0.035 -0.003 0.001 0.02,138,1 0.026,73,0 0.029,12,0 0.032 -0.011 -0.008 -0.003,161,0.19 -0.008,41,0 -0.012 0.005 0.006,140,0 0.013 -0.005 -0.033,151,1 -0.035 -0.001 0.007,98,0 0.009,140,0 0.019,111,0 0.022,1,1.18 0.012,149,5.36 -0.007 0.017 0.029,146,0 0.03 -0.003 -0.003,113,0 0.007,2,1.95 0.013 -0.007 -0.016 0.002,11,0 -0.004,121,0.69 -0.001,138,2 -0.004 0.006 -0.021 0.012,136,8 0.017,44,0 0.028 0.006 -0.007,29,0.42 -0.012 0.007 -0.016,66,0 -0.018,138,5 -0.021,26,0.17 -0.025 0,114,4 0.009 -0.011 0.002,37,0 -0.008 0.012 0.004 0.015,142,0.78 0.006,114,1 0.002,42,0 0.005,36,0 0.009,153,1 0.013,65,0 0.015 -0.03 -0.019,139,0 0.003 -0.024 -0.024,56,2 0.012 -0.033,71,0.5 -0.038 0.006 -0.042 0.023,96,0 0.008,69,0 0.016,166,0.12 -0.009,51,0 -0.017 0.01 0.029 -0.017 0.031,91,0 -0.002 0.033,39,0 0.034 0.003 0.026,54,0 0.029,129,2 0.035,10,0 0.037,39,0 0.039,16,0 0.04 0.007 -0.003,36,0 0.016 -0.018 -0.015 0.013,99,2 0.019,1,3.7 0.022,120,0 0.025 -0.011 -0.012 -0.014,162,0.05 0.004,27,0.57 -0.002 0.009 -0.023 0.006,148,0 0.012,156,0 0.003,40,-1 -0.008 0.006,37,2 -0.001 0.017 0.023 -0.018 -0.016,123,1 -0.019,100,0 -0.02,132,8.31 -0.032,20,0 -0.033,152,2 -0.035 -0.002 0 -0.009,115,3 -0.004,146,0 0.007,122,0 0.012,87,0 -0.006 0.024 -0.012,115,1 -0.013 -0.001 -0.023,109,0 -0.027 0,159,15 0.006 -0.006 -0.019,131,0 -0.02,6,0 -0.021 -0.002 -0.002 0.007 0.001,162,0 0.013 -0.009,17,0 -0.011,112,7.71 0.001,142,1.69 -0.003 0.005 -0.016 0.001 -0.037",
		"-0.001,157,0.5 -0.009,87,0 -0.02,6,0 -0.024,137,24 -0.025,108,0 -0.027,71,0.5 -0.029 -0.006,28,0.19 0.002,16,0 -0.013 0.011,141,0.22 0.019,129,26 0.022 0.001 -0.005,1,1.38 -0.009 0.003 -0.014,122,0 -0.016 0 -0.003,16,0 -0.016,34,0.76 -0.018 -0.003,147,0 0.004 -0.009 0.016,129,8 0.02 -0.002 0.002,29,0 0.012,74,0 -0.008 0.02 -0.01 0.004,30,0.29 -0.011 0.008,93,0 -0.004,95,0 0.003,65,0 -0.01,134,24 -0.015 0.001,107,0 -0.003 0.004 0.017,54,0 -0.003 0.023 -0.015 0.022,27,0.21 0.024,0,0.75 0.001 0.028 0.002 -0.005,57,0 -0.007,37,0 -0.012,50,0 -0.015,20,0 -0.018,0,0.87 -0.023,22,0 -0.024,29,0.04 -0.032,147,0 -0.033 0.004 -0.018,69,0 -0.021 -0.003 0.014,64,0 0.022 -0.008 0.007,27,0 -0.009,69,0 -0.016 0.011,31,0.27 0.018 -0.004 0.019,134,1 0.001,54,0 -0.006 0.009 0.027,145,0.18 0.029 0.001 0.004,88,0 -0.015,136,2 -0.022 0.003,163,0 -0.004,153,2 -0.01 0.005 0.01 0.018,25,0.38 0.025,76,0 0.032,33,0 0.003 0.039 0.001,81,0 0.007 -0.007 -0.006,137,1 -0.015 0.007 -0.002,55,3 0.008,132,3 0.02,71,0.5 0.024,154,0 0.003,129,2 0.01 -0.006 0.029,41,0 0.03 0.003 -0.005,64,0 0.01 -0.014 -0.009,9,0 -0.017,80,0.16 -0.023,114,1 -0.026 -0.007 0.004,142,0.42 -0.004 0.007 0.017,0,0.51 -0.01 0.03 -0.019,138,1 -0.024,89,0 -0.027,4,0 -0.028 -0.001 0,41,0 -0.007 0.007 0.005,93,0 -0.008 0.016 0.003,141,0.46 0.016,74,0 0.028,120,0 0.033,119,0 0.036 -0.005 -0.012 -0.003,99,2 0.003,76,0 -0.01,79,0 -0.013 0,3,1 -0.007 0.008 0.014 -0.011,76,0 -0.015,114,1 0 -0.017 0.001,29,0.22 -0.004 0.006 -0.006,114,1 -0.013,162,0 -0.022,151,1 -0.028,99,1 -0.031 0.004 0.014 0.014,25,0.2 -0.004 0.019,134,2 0.026 -0.006 0.002,129,2 0.011,142,0.48 -0.004,166,0 -0.009,69,0 -0.011 0.003 0.008 0.021,2,1 0.001 0.023,30,0.81 0.027 0 -0.005,6,0 -0.01,142,1.14 -0.021 -0.002,0,0.67 -0.015 0.014 0.011,134,3 0.021 -0.005,121,0 0.005 -0.011 0.014,35,0 -0.001,44,1 0.011,74,1 0.021,77,0 0.023,25,0 0.007,79,0.29 -0.001,116,0 -0.009 0.008 0.01 0.031 0 -0.014 -0.016,144,-0.04 -0.02 0,27,0 -0.008 0.007 0.021,122,0 0.023,74,0 0.027,84,0 0.034,140,2 0.037 -0.006 -0.002,30,0 -0.012 0.007 -0.005,54,0 -0.007 0.002 -0.008 0.003,155,0 -0.007,77,0 -0.015,81,0.68 -0.006,128,0.92 0.005,53,0 0.008,121,0 0.016,88,0 0.02,150,0.33 0.028,0,0.5 0.004 0.031 -0.006,139,0 0.007 -0.014 -0.013 -0.002,128,0.78 0.003,54,0 -0.004,87,0.5 -0.01 0.013 0.011,48,0 0.016 -0.005 -0.011,143,0.17 -0.001,15,0 -0.009 0.008 -0.014 -0.014,160,0.6 -0.017 0.001 -0.019,74,1 -0.009,4,0 -0.012,15,0 -0.006,93,0 -0.016,118,0 -0.018 -0.001 0.01,162,0.03 0.016 -0.005 -0.016,95,0 -0.02,2,2.7 -0.021 -0.002 0,166,0.47 -0.009 0.007 0.012,11,0 -0.003 0.016 -0.03 -0.03,100,0 -0.033,130,0 -0.035,18,0 -0.037 0.008 -0.001,24,0.68 -0.008 0.007,40,0 -0.001 0.009 0.02 0.006,91,0 0.009,90,0 0.01,118,0 0.017,146,0 0.019,51,0 0.021,128,0.31 -0.002,55,2 0.008 -0.008 0.022,80,0.32 0.01 0.028 -0.003,2,1.93 0.007 -0.01 -0.004,78,0 0.007 -0.009,158,-0.53 0.001 -0.011,6,0 -0.014 0.001 -0.003,73,0 -0.008,11,0 -0.012,107,0 -0.015,71,0.5 -0.017 -0.002 0.001,40,0 -0.01 0.014 0.002,30,1.49 -0.003,128,0.65 0.006 -0.008 0.009,151,1 0.01 0.001 0.018 -0.017 -0.015,14,0 -0.018,123,0 -0.023 0.001,135,2 0.011 -0.009 0.002 0.008,134,1 -0.02,15,0 0.016,29,0.46 -0.008,122,0 -0.014 0.005 0.025,153,4 0.03 -0.004 -0.034,153,1 -0.041,31,0.67 -0.045 0.01 -0.005,156,0 -0.011,67,-1 0.001 -0.013,9,0 -0.017 0.003 0.008 0.01,102,0 0.011,86,0 0.015,104,0 0.016,38,0 0.009,26,0 0.016,64,0 0.017,154,0 -0.003 0.029 -0.018,54,0 -0.02 0 -0.014,160,0.67 -0.02,57,0 -0.024 0.017 0.01,141,0.98 -0.002 0.021 0.029,130,0 0.034,74,0 0.038,117,0 0.039 0.008 -0.012,129,8 -0.025 0.002 -0.028 -0.026 -0.005,77,0.58 -0.013,118,2 -0.016,161,0.29 -0.008,25,0.45 -0.019,55,4 -0.022 0.004 -0.001,55,1 -0.021 0.006 -0.026,9,0 -0.03 0.009 0.011,156,0 -0.001,133,3 -0.012 0.009,115,0 -0.009 0.019 0.02 0.021,137,7 0.028,69,1 0.032,145,0.45 0.034 0.002 -0.002,35,0 -0.006 0.004 -0.001,122,0 0.004,25,0 0.013 -0.007,78,12 -0.01 0.001 -0.009 -0.036",
		"-0.001,132,2.32 0.009,130,0 0.01,59,0 0.012,122,0 0.007,108,0 0.006,81,0 0.008,62,0 0.01,110,0 0.011,29,0.78 0.007,39,0 0.01 -0.022 0.024,104,0 0.026 -0.017 -0.028 -0.03 -0.032,155,0 -0.038 0.008 0.033 0.022,62,0 0.023,121,0 0.027,38,0 0.019,26,0 0.023,54,0 0.025,73,0 0.029 0.001 -0.016 -0.009,48,0 -0.019,132,1 -0.025 -0.002 0.015 0.034 -0.003,114,2 -0.018,133,3 -0.027 0.008,100,0 -0.01 0.019 0.019 -0.018 -0.027,134,2 -0.032 0.006 -0.035 -0.008,133,2 -0.015,25,0 -0.028,0,0.81 -0.033 -0.006,33,0 -0.012,41,0 -0.017,94,0 -0.018 -0.001 0.003,150,0 0.009 -0.006 0.009,137,1 0.018 -0.008 -0.011,12,0 -0.013,35,0 -0.01,166,0.35 -0.013,142,2.8 -0.015,142,1.61 -0.019,33,2.78 -0.019,6,0 -0.02 0.009 0 0.002,41,1 -0.013,99,1 0.005 -0.019 0.011,158,-0.33 0.02 -0.006 0.001,152,1 0.014,150,0 0.025,41,1 0.004 0.028 -0.008,114,1 0.002 -0.011 -0.014,163,0 -0.017 0 -0.002,41,1 -0.01,118,0 -0.001,0,0.86 -0.012,37,0 -0.017 0.003 0.02,40,-1 -0.005 0.027 -0.017,17,0 -0.023,124,0 -0.025 -0.001 0.007 0.007,120,0 0.013,1,0.85 0,129,27 -0.007 0.008 0.019,82,0 0.024 -0.003 -0.005,159,1 0.011 -0.014,115,5 -0.015 -0.001 -0.022,63,0 -0.023,6,0 -0.026,106,0 -0.028,151,3 -0.03,9,0 -0.033 -0.004 -0.011,139,1 -0.016 -0.001 0.002,162,0.06 0.007 -0.004 0.005,134,1 -0.011 0.013,120,0 -0.007 0.023,77,0 0.002 0.025 0.011 0.015,68,0 -0.003,138,1 -0.013,37,0 -0.017 0,81,0 -0.001 0.001 0.018 0.028 -0.004,121,0 -0.001,150,0 0.007,40,0 -0.001,69,0 -0.006,142,0.82 -0.016,101,0 -0.019,10,0 -0.021,117,0 -0.023 0.001 0.008 0,15,0 0.013,26,0 -0.001 0.016 -0.015 0.001,76,0 -0.009,66,0 -0.012,38,0.63 -0.016 0.009 0.008 0.006,6,0 -0.002,140,0 0.014 -0.016 0.03 0.008,165,0.38 -0.014,135,3 -0.019 0.004 0.012,111,0 0.015,80,0 -0.002,156,0 -0.016 0.017 0.032,87,0 0.009 0.039 -0.009 0.015,78,7 0.019,69,0 0.024,98,0 0.026,5,0 0.029,88,0 0.002 0.032 0.003,134,5 0.007 -0.005 -0.005 -0.006,82,0 -0.015 0.015 0.011,34,0.7 0.018,16,0 0.02,20,0 0.024,111,0 0.028 0.001 -0.004,88,0 0.009 -0.014 -0.012 0.003,142,0.77 -0.01,142,0.55 0.003,141,0.2 0.011 -0.01 -0.018,135,1 -0.003 -0.019 0.009,84,0 0.015,6,0 0.006 0.024 -0.009,119,0 -0.015 0.006 -0.011,93,0 -0.016,91,0 -0.013,87,0 -0.022,82,0 -0.027,85,0 -0.03 0.005,0,0.85 -0.01 0.017 0.002,26,0 -0.007,35,0.37 -0.012 0.009 0.016 -0.004,44,0 -0.016,97,0 -0.018,87,0.5 -0.021 0.002 0.003 0.002,24,0.54 -0.01,55,2 0 -0.015 0.008,74,0 -0.005 0.015 -0.027,14,0 -0.028 -0.001 0.005,149,4.46 -0.008,135,5 -0.016,46,0 -0.017,22,0 -0.019,75,0 -0.021 -0.002 -0.001 -0.001 0.004,138,8 0.011,156,0 0.013,107,0 -0.001 0.017 0 -0.011 0.013,51,0 0.016,157,0.51 -0.004,75,0.42 -0.008,165,0.75 -0.01 0 0.009 0.027,138,16 0.029,22,0 0.032 0 0.005,117,0 -0.001 0.008 -0.006,56,2 -0.008 0.001 -0.013,140,1 -0.005,129,5 -0.026 0,111,0 0.005,91,0 0.009,6,0 0.013,74,0 0,151,2 -0.011 0.009 0.017,65,1 0.019 -0.009 -0.005,135,9 -0.01,115,5 -0.013 0.003 0.004,129,32 -0.008 0.012 -0.011,73,0 -0.014,121,0.83 -0.016,36,0 -0.018 0 -0.002,131,0 -0.005 0.003 0.001 -0.011,65,0 -0.016,17,0 -0.018,93,0 -0.019,68,0 -0.021 0 -0.001 -0.003,48,0 -0.006,44,0 0 -0.008 0.004 0.007,28,0.29 -0.004 0.011,132,11.12 -0.001 0.016 -0.023,68,0 -0.025,18,0 -0.026,118,2 -0.028 -0.002,151,2 -0.011 0.007,158,-0.07 0.011 -0.002 -0.005,24,0.44 -0.01 0.003 -0.007,37,0 -0.01,144,-0.34 0.003 -0.013,159,1 0,76,0 -0.005 0.005 -0.016 0.001,162,0.01 0.009 -0.007",
		"-0.001,87,0.41 -0.017,150,0 -0.009,0,0.38 -0.024,85,0 -0.026,20,0 -0.03,71,0.5 -0.033,113,0 -0.035 0 -0.007,86,1 -0.014 0.003,159,1 0.005 -0.002 -0.008,96,0 -0.013,20,5.06 0.003 -0.017 0.002,11,0 -0.001,2,1.38 0.013 -0.012 0.004 0,162,0.13 0.006,31,0.39 -0.008 0.015 -0.009 -0.003,80,0.07 -0.009,143,-0.14 -0.014,82,0 -0.022,85,0 -0.027,133,18 -0.036 0,25,0.3 0.011,29,0.15 0.016 -0.005 -0.009,3,1 0.002 -0.013 0.01,134,5 0.018 -0.009 0.012,26,0 0.023 -0.01 0.004,85,0 -0.003,136,2 0.008,140,0 0.012,55,3 -0.002,78,14 -0.007 0.006 0.018 -0.005,139,1 0 -0.006 -0.015,78,19 -0.019,30,0 -0.001 -0.02 0.001,95,0 0.006 -0.005 0.022 0.004,139,4 0.013,16,0 0.003,6,0 -0.009,123,0 -0.015,0,0.55 0.001,127,0.2 0.01 -0.01 -0.02 0.004,81,0 0.008,82,0 -0.002 0.013 -0.005,162,0.05 -0.008 0.002 0.017,48,0 0.02,77,0 -0.003 0.024 0,133,34 -0.004 0.004 0.028,160,0.67 0.029 0.002 -0.012,29,0 0.004,118,0 -0.01 0.015 -0.018 -0.025,166,0.46 -0.03,17,0 -0.032,92,0 -0.034 -0.002,145,0.43 0.01,31,0.46 -0.002 0.014 -0.011,133,4 -0.013 0.001 -0.011,48,0 -0.016,1,0.3 0,137,4 -0.01 0.011 -0.02 0.006,80,0 0.009 -0.002 -0.016,6,0 -0.021,22,0 -0.023,97,0 -0.024,18,0 -0.025,121,0 -0.026,56,25 -0.027 -0.002 -0.006,81,0 0.002,40,0 -0.009 0.013 -0.011 -0.004,1,0.84 0.013 -0.015 0.005 -0.004,37,1 -0.012,141,0.41 -0.014 -0.001 0.009 -0.001,77,0.49 -0.009,117,0 -0.013,4,0 -0.017 0.003 0.004 0.014,31,0.64 0.016,112,6.44 -0.005 0.022 0.001 0.004,134,1 -0.009,142,0.36 0.013,159,1 0.02,153,1 0.025,27,0 0.031,132,5.58 0.036,120,0 0.037,164,0.04 0.004,166,0 0.015 -0.011 0.041,129,3 0.044 0.001 0.004 -0.005,28,0.07 -0.007 0.002 -0.008,56,4 -0.017 0.004,74,0 0 0.006 -0.008,142,0.11 0.007 -0.015 -0.02 -0.018,20,0 -0.021,94,0 -0.022,48,0 -0.025,54,0 -0.029,71,0.5 -0.033,68,0 -0.037,45,0 -0.043 -0.007 -0.009,117,0 -0.012 0.007 0.006,91,0 0.013,89,0 -0.003 0.02 -0.008 -0.011,156,0 -0.019,126,0 -0.022,161,0.02 0.003 -0.025 0.003 0.009,149,5.58 -0.013 0.02,114,2 0.025 -0.002 0,159,1 0.008,107,0 0.014,129,4 0.021 -0.008 -0.007 -0.01,101,0 -0.014 0.003 0.009 0.006,35,0 0.015,120,0 0.021,29,0.35 0 0.024 -0.004 -0.012 0.006,158,-0.98 0.029,105,0 0.032,72,0 0.034 -0.009 -0.016 0.004,39,0 0.006,154,0 0,166,0.04 -0.012,40,0 0.003,159,1 0.01,34,2 0.015,157,0.41 -0.001 0.023 -0.008,33,0 -0.015 0.003 -0.019 -0.016,151,1 -0.018,81,0 -0.04,77,0 -0.043 0.01 -0.006,125,0 -0.021 -0.001 0.017,129,1 0.024 -0.002,152,1 -0.006 0.004 0.006,0,0.68 -0.008,73,0 -0.011,133,1 -0.022 -0.009,100,0 -0.011 0.019 0.012,150,0.75 0.017,24,0.4 -0.003 0.023 -0.014 0.017,155,0 0.009,53,0 0.011,26,0 0.02 -0.003 -0.014,117,0 -0.014 -0.001 0.028,24,0.15 -0.001,161,0.01 -0.008 0.007 0.029,11,0 0.031 0.009 0.015,134,5 0.018,27,0 -0.004,48,0 -0.01,93,0 -0.017,143,0.18 -0.022 0.007 0.014,159,1 0.018 -0.008 0.022 0.025,43,0 0.027,59,0 0.032,65,0 0.035 -0.028 -0.031,153,1 -0.035 0.01 -0.029 -0.009,68,0 -0.013,87,0.5 -0.018,4,0 -0.021,0,0.77 -0.025 0.001 0.006 0.01,144,0.12 0.011 0.001 0.013,17,0 -0.003 0.021 -0.025,71,0.5 -0.033,80,0 -0.034,153,1 -0.037 0,162,0.04 0.01 -0.009 -0.005,128,0.52 0.004 -0.01 0.018,120,0 0.022 -0.003",
		"-0.001,24,0.4 -0.01,139,0 0,28,0.21 -0.013,3,1 -0.022,57,0 -0.025,117,0 -0.026 0 0,125,0 0.009 -0.01 0.003,57,0 -0.013,118,0 -0.018,77,0 -0.022 0.003 0.007 0.024 0.012,15,0 0.024,159,2 0.029,119,0 0.032,86,0 0.034,31,0.42 0.037,129,12 0.039,164,0.34 0.042 0.001 -0.002 0.005,99,1 -0.015 0.022 0.001 -0.009 -0.009 -0.005,0,0.4 -0.024 0.005,59,0 0.009,82,0 0.001,25,0.45 0.007,154,0 -0.002,78,4 0.006 -0.007 0.012,66,0 0.013 0.001 -0.011 0.02 -0.011 -0.013,28,0 -0.02,40,0 -0.022,9,1 -0.023,116,0 -0.026,164,0.15 -0.034 -0.014,69,0 -0.026,39,0 -0.028 0.003 -0.002,0,0.59 -0.024,123,0 -0.027 0.004 0.016,129,8 0.022 0 0.019,135,3 0.023 -0.003 0.011,75,0.35 0.016,119,0 0.018 0.001 -0.004 0.01,139,4 -0.004 0.016 -0.008,0,0.77 -0.015,0,0.14 -0.032 -0.009,152,1 -0.006,20,2.06 -0.011,9,0 -0.016,37,0 -0.02,31,0 -0.001 -0.022 0,56,3 0.013 -0.008 0.015,86,0 0.022,137,2 0.028 -0.008 -0.008 0.011,88,0 -0.006,14,0 -0.009,76,0.26 -0.012 0 0.005 0.021,159,2 0.027,73,0 0.029 0.003 -0.006 -0.02,6,0 -0.023,111,0 -0.026 0.002 0.003 0.007,53,0 0.01,64,0 0.013,1,0.7 -0.012,0,0.9 -0.02 0.002,128,0.54 0.008 -0.005,141,0.34 0.006 -0.011 0.019,26,0 0.025,77,0 0.034,74,1 0.039 -0.002 0.001,136,1 -0.013 0.011 0.002,161,0.07 -0.004,0,0.99 -0.009 0.005 0.008,36,0 0.011 -0.001 -0.014 -0.014,69,0 -0.019 0.005 0.003,95,0 -0.003,109,0 0.001,54,0 0.003,26,0 0.008,56,3 0.012,102,0 0.014,77,0 0.011,79,0 0.021,73,0 0.023 0.002 0.001,105,0 0.005 -0.025 0.02,111,0 0.024,162,0 0.033 0.007 -0.009,44,0 -0.012 0.001 -0.025 -0.001,79,0.13 0.006,123,1 0.009,35,0 0.013,31,0.23 -0.003 0.016 -0.011,132,2 0.005 -0.017 -0.013 -0.01,137,1 -0.019,114,5 -0.02,29,0.18 0 -0.024 -0.001 -0.001,75,0 -0.009,159,5 -0.013 0.003 0.009,84,0 0.015 -0.007 -0.004,6,0 -0.008,51,0 -0.011,96,0 -0.02,151,2 -0.026,101,0 -0.03 0 0.003,68,0 0.007 -0.008 0.004,122,0 -0.005,157,0.89 -0.012 0.008 0.008,38,0 -0.013 0.015 0.018,135,2 0.025 -0.005,137,3 -0.008 0.002 0.016,101,0 0.005,77,0 -0.01,133,6 0 -0.012 0.014,141,0.54 0.018,139,3 0.02 0.001 -0.001,137,1 -0.004 0.004 0.025,84,0 0.034 -0.011 -0.01,0,0.58 -0.02,6,0 -0.021,85,0 -0.023,50,0 -0.025 0,125,1 0.007 -0.008 0.001,30,1.04 -0.008 0.009 0.001 -0.003,81,0.51 0.003,99,2 -0.005,121,0 0.006,0,0.9 0.012,37,0 -0.003 0.019 -0.006,127,0.54 -0.009 0.002 -0.016,0,0.92 -0.024 0.006,36,0 0.008 -0.002 0.011,55,0 -0.008,137,11 0.002 -0.011 0.015,59,0 0.017,18,0 0.021 -0.005 -0.007 -0.016,114,3 -0.021,55,1 0 -0.024 -0.003,24,0.6 -0.01 0.004,111,0 0.012,164,0.71 0.017 -0.001 -0.009 -0.015,136,2 -0.01,76,0 -0.003,154,0 -0.025,18,0 -0.028,78,10 -0.032 -0.002,158,-0.5 0.005 -0.008 0.007 0.005,74,0 0.008,65,0 0.012,59,0 0.018,46,0 0.023 -0.013 -0.022 -0.02 -0.016 -0.021,117,0 -0.023,78,0 0.006 -0.026,6,0 -0.03 0.006,129,37 -0.003 0.009 0.004,149,6.25 -0.002 0.006 -0.025,78,0 0.006 -0.028,50,0 -0.029,65,0 -0.031,12,0 -0.032,34,0 -0.035 -0.011,77,0.16 -0.018 0.003 -0.004 -0.004,134,55 -0.01 0.005 0.001 0.009,38,0 0.006,154,0 -0.002,69,0 -0.005,96,0 -0.001,56,17 -0.004,77,0 -0.01,160,0.4 0.006,155,0 -0.011 0.017 -0.017,9,0 -0.019 0.006 0.005,153,1 0.023,99,1 0.025 0.001 -0.002,0,0.67 -0.013 0.006 0.018,164,0.4 -0.005 0.021,25,0.33 -0.001,56,19 0 -0.001 0.026,138,1 0.03 0.004 -0.016,133,2 -0.029,55,3 -0.031,74,0 -0.034 -0.007,164,0.71 -0.012 0.004 -0.002 0.008,125,1 -0.002,3,1 -0.01,77,0 -0.014 0.002 0.008 0.019 0.009,145,0 0.016,6,0 0.019,79,0.11 0.003,163,0 -0.005,153,1 0.003 -0.012 0.017 0.027 -0.004,158,-0.57 -0.006 0.002 -0.005,30,1.49 0.004,114,4 0.009,96,0 0.014,137,2 -0.003 0.018 -0.007 -0.007 -0.016 0.012,36,0 0.017,59,0 0.021,147,0 0.023,46,0 0.029,42,0 0.031,64,0 0.032 -0.017 -0.026 -0.008,18,0 -0.012,20,0 -0.02 0.016 0.011 -0.016,129,9 -0.022 -0.001,148,0 0.006,141,0.64 0.011 -0.003 -0.01 -0.03 -0.015,71,0.5 -0.027,153,5 -0.03,90,0 -0.033,96,1 -0.035 -0.001 0.001 0,36,1 0.005 -0.005 0.027 0.022,154,0 0.009,122,0 0.001,145,0 -0.005,142,1 -0.011,79,0.5 -0.033 0.024 0.01,158,-0.05 0.013 -0.001 0.016,125,1 0.02,132,10.32 0.001 0.022 -0.002 0.014,102,0 0.021,130,0 0.027,142,1.88 0.032 -0.013 -0.013 -0.017 0.034,163,0 0.035,86,0 0.037,153,4 0.038,117,0 0.038 0.004 0.001 0 -0.008",
		"-0.001,40,-1 -0.016,66,0 -0.011,150,0 -0.001,144,0.05 -0.008,116,0 -0.011,138,1 -0.014,132,9.32 -0.021,144,0.01 -0.022,166,0.02 0.004 -0.024,166,0.09 -0.005 -0.029 -0.003,3,1 -0.013 0.01 0.001,151,2 -0.011,45,0 -0.015,27,0 -0.017 -0.003 0.005 0.013,25,0.41 0.022 -0.004,127,0.32 0.005 -0.009 0.008,27,0 0.019,24,0.24 -0.001 0.022 -0.008,165,0.75 -0.009 0 0.015,127,0 0.02 -0.003 0.01,68,0 0.004,1,0.6 -0.017 0.011,84,0 0.013,161,0.29 0.02,162,0 0.024,54,0 0.029 -0.004 0.005,155,0 0.014 -0.006 -0.012,55,2 -0.019 0.004 -0.002,77,0 -0.01 0.008 0.018,133,1 0.023,163,0.01 0.026,114,1 0.035 0.003,71,0.5 -0.004,114,2 -0.008 0.003 0.01 -0.003 -0.002,125,1 0.004 -0.007 -0.03,93,0 -0.032 -0.009,156,0 -0.017 0.01 -0.038 0.001,62,0 0.002,88,0 -0.007,77,0 -0.013,131,0 -0.016,36,0 -0.009,150,0.5 -0.003,34,2.41 0.001,100,0 -0.002,163,0 0.003 -0.014 0.025 -0.026 -0.021,9,0 -0.024,52,0 -0.025,87,0.5 -0.026 0.003 -0.002,166,0.57 -0.007 0.005 0.004,41,0 -0.005,9,1 -0.007 0.002 0.011 -0.025,107,0 -0.031,101,0 -0.037,124,0 -0.037 -0.006,56,7 -0.01 0.002 0.019,38,1.3 -0.009 0.032 0.001,143,0.03 -0.017,160,0.43 -0.019 -0.001 0.015,95,0 -0.009 0.022,0,0.67 0.001 0.026 0.003,32,0.5 -0.013 0.009,36,1 0.001,2,2.7 -0.006,136,3 -0.011,140,0 -0.017 0.001 0.004,121,0 0.009 -0.005 0.011,160,0.29 0,82,0 -0.01 0.011 0.016,138,2 0.02 -0.001 0.023 0.002,144,0.08 -0.006,145,0.03 0,161,0.04 -0.008,9,0 -0.01,36,0 -0.014,122,0 -0.017 0 0.008 0.009 0.003,11,0 -0.008,71,0.5 -0.002,114,3 0.01 -0.015 -0.017,87,0.5 -0.018 -0.001 0.017,48,0 0.025,81,0 0.031 0.005 -0.012,26,0 -0.014 -0.001 -0.014,17,0 -0.018,57,0 -0.019,77,0.59 -0.023 -0.002,162,0 0.009 -0.009 -0.002 0.004,135,15 -0.009,147,0 -0.014 0.005 0.02 0.01,0,0.43 -0.011,134,4 -0.001,125,1 0.007,161,0.35 -0.008,118,0 -0.01 0 0.018 -0.011 -0.016 0.015,113,0 0.019,0,0.67 0.005,129,9 -0.012 0.01,154,0 0.013 -0.01 0.025,138,2 0.031,68,0 0.034 0.004 0.008,81,0 0.012 -0.011 -0.004,139,0 -0.011,125,0 -0.016 0.002,120,0.4 0.008 -0.005 0.006,74,0 0.009,0,0.78 -0.001 0.013 -0.002,93,0 -0.006 0.004 0.006,39,0 0.008,86,0 0.014,43,0 0.015,130,0 0.017,61,0 0.019,102,0 0.02,105,0 0.022 -0.035 -0.035 -0.035 -0.02,166,0 -0.036 0.004,9,0 -0.006,139,1 0.005 -0.015 0.019 -0.042 -0.011,87,0 -0.019,71,0.5 -0.022,82,0 -0.025,85,0 -0.029,139,7 -0.031 0.001 0.009,54,0 0.021 -0.011 0,54,0 0.014,93,0 0.017 0 -0.01,50,0 -0.015 0.007 -0.006,151,1 0.011,32,0.81 -0.001,77,0 -0.02 0.016 0.021,153,1 0.022 0.003 -0.022,26,0 -0.026 0.002,28,0.36 -0.001 0.003 0.008,64,0 0.015,163,0 0.017,84,0 0.021,57,0 0.023 -0.008 -0.012 0.001,143,-0.05 -0.009,132,9.69 -0.015 0.005 0.012 -0.022,5,0 -0.024 0 -0.024,57,0 -0.028,133,5 -0.031,71,0.5 -0.035 0.01,67,-1 -0.001 0.012 0.015 0.012 -0.032,121,0 -0.034 -0.003,37,0 -0.009 0.005",
		"-0.001,54,0 0.002,121,0 0.004,84,0 0.006,61,0 0.007,59,0 0.008,110,0 0.01,39,0 0.011,154,0 0.005,122,0 -0.002,76,0.11 -0.018 0.015 0.015,62,0 0.016 -0.019 0.018,40,-1 -0.019,50,0 -0.029 0.012 0.022,99,1 0.026 0.001 -0.009,36,0 0.007,127,0.83 0.003,40,-1 0.013 -0.003 0.014,29,0 0.001 0.015 -0.025,69,0 -0.032 0.016 -0.036 -0.024,151,1 -0.03,36,0 -0.035,123,0 -0.036 -0.002 0.008,66,0 -0.002 0.011 0.004,56,4 0.018 -0.011,59,1 -0.013 0 -0.037,123,0 -0.038 -0.002 -0.019,142,1.41 -0.026,106,0 -0.03,18,0 -0.032,17,0 -0.034,4,0 -0.035 0 0.001,145,0 -0.007 0.009 0.007 0.011,77,0 0.017 -0.006 -0.002,75,0 0.005,86,0 0.012,29,0.19 -0.005,26,0 -0.006 0 0.019,150,0 0.001,134,2 0.011 -0.01 0.024 -0.011,55,3 -0.013 -0.001 -0.013,82,0 -0.015,99,2 -0.016 -0.001 -0.001,120,0.23 0.001 -0.003 -0.01,121,0.5 0.007,76,0.18 0.017,117,0 0.02,3,1 0.024,45,0 0.029,1,0.6 0.006,134,2 -0.009 0.013,165,0.77 -0.002 0.018 0.036 -0.002,120,0 0.006 -0.009 0.006,163,0 0.01,164,0.43 -0.003 0.015 -0.006 -0.007 -0.003,134,8 0.009,34,0.35 0.014,55,1 -0.01 0.02,11,0 0.021,151,1 -0.004 0.027 0.001 -0.007 -0.013,24,0.62 -0.018,114,6 -0.021 0 -0.003,75,0.79 0.008,82,0 -0.005 0.016 -0.015 -0.018,6,0 -0.022,66,0 -0.026,38,3.51 -0.028,57,0 -0.029,126,0 -0.031,45,0 -0.033 -0.011,125,0 0.003 -0.022 -0.01,100,0 -0.013,155,0 -0.018 0.004 0.006 0,81,0.88 -0.003 0.003 0.016,132,2.32 0.023 -0.004 0.018,28,0.39 0.002,78,12 0.01 -0.007 0.021 0.007,129,12 -0.01 0.013,2,1.18 0.02,136,3 0.027 -0.006 0,130,0 -0.007,41,0 -0.001 -0.008 0.008 -0.009,118,0 -0.013,53,0 -0.01,77,0 -0.018,132,10.13 -0.023,117,0 -0.024,18,0 -0.027,36,0 -0.029,3,3 -0.031 0,56,5 -0.005 0.005 -0.008,82,0 -0.017,3,2 -0.019 -0.001 0.013 0.008,49,0 -0.005,80,0 -0.014 0.008 0.02 -0.002,129,9 0.007 -0.008 0.003,80,0.26 -0.013,133,3 0,150,0 0.005,137,1 0.014 -0.009 -0.008 -0.017,30,0.38 -0.001 -0.019 0.024 0.002,6,0 -0.001,163,0 0.004,1,1.65 -0.005,82,0 -0.015,139,12 -0.018,132,2.58 0.009 -0.023 0.008 0.013,121,0 0.016,161,0.05 -0.007 0.022 -0.004 0.016,120,0 0.029,30,0.36 -0.001 0.034 -0.005,115,5 -0.011 0.006,165,0.86 -0.003 0.01 -0.015 0.01,40,0 0.023 -0.014 -0.024,92,0 -0.026,56,15 -0.029,45,0 -0.031,69,0 -0.033 -0.006,151,2 0.003,25,0.4 0.006 -0.002 -0.013 -0.003,76,0 -0.008 0.005 -0.009,16,0 -0.011,69,0 -0.014,37,0 -0.016 -0.001,160,0.43 0.003 -0.005 0.002 0.003 -0.002,132,6.21 0.016 -0.015 -0.003,121,0 0.001,149,4.75 -0.016,142,2.34 -0.022,93,0 -0.026 0.004 -0.007,33,0 -0.01,63,0 -0.015,51,0 -0.017,71,0.5 -0.021,45,0 -0.023 -0.001 0.001,146,0 0.003 -0.002 0.003 0.009 0.008,163,0.02 0.001 0.009 0.01,81,0 0.018,115,1 0.024,78,17 0.031,65,0 0.033,68,0 0.036,64,0 0.039 -0.008 -0.002 -0.003 0.007,53,0 0.013,3,2 0.016,114,2 0.019 0.001 -0.005 -0.009,27,0 -0.011 0 -0.006,27,0.56 -0.013,131,0 -0.017 0.004 0.01 -0.008,37,0 -0.016,63,0 -0.019,41,1 -0.023 0.003 0.003 0.005,17,0 0.01,35,0.19 0.014,118,1 0.002,25,0.56 -0.007 0.011 0.019 -0.006 -0.01 -0.013,27,0.35 -0.022,46,1 -0.025,92,0 -0.027 0.002 0.003 -0.003,78,11 0.007,129,7 -0.008 0.011,91,0 0.016,99,2 0.004,111,0 0.01,27,0.77 -0.007 0.019 -0.009 0.023 -0.007 -0.011,115,2 0.003,45,0 0.008,152,1 0.014,162,0.04 0.001 0.016 -0.006 -0.007 -0.018,65,0 -0.02 -0.001",
		"-0.001,146,0 0,110,0 0.002,29,0.19 -0.005,122,0 -0.002,24,0.2 -0.016,57,0 -0.021,29,0.15 -0.023,118,0 -0.027,28,0.21 -0.027,9,0 -0.029 -0.002 -0.002 -0.009,142,1.85 -0.012,20,0 -0.015 0.002 0.009 0.002,24,0.11 -0.009 0.011 0.006,132,5.58 0.016 -0.007,136,1 0.004,134,13 0.006,0,0.5 -0.007 0.014 -0.001 -0.014 0.003,71,0.5 -0.001,162,0.06 0.005,160,0.43 -0.004,73,0 -0.009,152,1 -0.014 0.012 0.016,130,0 0.018 0 0.013,144,0.05 -0.008,87,0.18 -0.02 0.003 0.018,11,0 0.02 -0.008 -0.014,45,0 -0.015,129,16 -0.025 -0.008,25,0 0.008 -0.011 0,156,0 -0.005,2,1.49 0.002 -0.01 0.009 0.011,64,0 0.015,78,28 0.019,86,1 0.008,158,-0.46 0.019 -0.004 0.029,141,0.05 -0.008 0.032 -0.009,153,7 -0.013 0.004 -0.022 -0.019,45,0 -0.022,108,0 -0.023,131,0 -0.025,68,0 -0.027,20,0 -0.029,87,0.5 -0.031 0.003 -0.007,14,0 -0.011 0.003 -0.011,46,0 0.001,85,0 -0.008 0.01 -0.019 -0.004,132,8.15 -0.013 0.002,33,0 0.009,88,0 0.012 -0.003 -0.01 0.002 0.007,151,1 -0.008 0.013,149,6.25 -0.002 0.015 0.005,39,0 0.006,43,0 0.007,42,0 0.008,155,0 -0.005,107,0 -0.011,38,0 -0.002,34,0.91 0.004 -0.012 -0.026,117,0 -0.031 0 0.016,109,0 0.024,150,0 0.03 0.003 0.003,124,0 0.009 -0.017 0.012,65,0 0.013,154,0 0.003,136,1 -0.01 0.01 0.021,161,0.26 0.008 0.029 -0.015,137,2 -0.031,129,3 -0.046 -0.003 0.014,28,0.31 -0.003 0.019 -0.038 -0.04 -0.02,57,0 -0.027,71,0.5 -0.033,74,0 -0.038 0.011,31,0.7 0.017 -0.005 0.016,34,0.39 -0.002 0.021 0.024 -0.036 -0.019,132,9.2 -0.031,87,0.5 -0.033 0 -0.007,20,0 -0.014,22,0 -0.014,92,0 -0.019,38,0 -0.021,9,0 -0.021,119,0 -0.008,75,0 0.001,3,1 -0.007 0.012 -0.014 -0.026,48,0 -0.029 0.003 -0.004,144,0.04 -0.004 0 0.001,157,0.94 -0.004 0.004 0.007,34,0 0.014,0,0.68 -0.003 0.019 -0.005 -0.001,155,0 0.007 -0.008 0.019,134,6 -0.006 0.026,146,0.52 0.03,55,1 -0.002 0.037 -0.001",
		"-0.001,59,0 0,0,0.67 -0.008,40,-1 -0.024,17,0 -0.026,117,0 -0.028,91,0 -0.029,35,0.88 -0.032,99,2 -0.035,157,0.75 -0.036,114,5 -0.036 -0.003 -0.001 -0.01,45,0 -0.012,157,0.6 -0.016 0.004 0.001 -0.013,71,0.5 -0.016,31,0 -0.001,162,0 0.007 -0.011 -0.023 0.006 -0.014,55,6 -0.016,0,0.1 -0.023 -0.005,50,0 -0.01,41,1 -0.014 0.004 0.008 0.004 -0.007,57,0 -0.012,84,0 -0.017 0.004 0.007 -0.007,96,0 -0.017 0.009,41,0 -0.006 0.016,31,0.31 0.019 0.001 -0.005,99,1 0.002,17,0 -0.001,159,1 0.002,78,9 0.005,62,0 0.007,86,0 0.009,88,0 -0.014 0.013 -0.01,78,5 0.003 -0.017 -0.027 -0.023,68,0 -0.028,96,1 -0.032,46,0 -0.035 0.001 0.005 0.007,154,0 -0.005 0.013 -0.019,126,0 -0.021,66,0 -0.022,156,0 -0.024,82,0 -0.026 -0.005 -0.001,135,5 -0.011 0.012 0 0.001,78,8 -0.005,150,0.14 0.006 -0.012 0.007 0.017,153,4 0.021,39,0 0.023,29,0.14 -0.002,1,0.3 0.008 -0.009,139,1 -0.001 -0.01 0.027,138,1 0.031,54,0 0.036 -0.014 -0.001,129,2 0.006 -0.009 -0.011 -0.006,26,0 -0.012 0.004 -0.013,11,1 -0.016,31,0.2 -0.028,48,0 -0.03 0.009 -0.011,131,0 -0.013,118,0 -0.02,0,0.56 -0.024,77,0 -0.029 -0.014 -0.009,28,0 0.01 -0.017 -0.003,146,0 0.001,79,0.5 0.004 -0.013 -0.022,137,1 -0.003 -0.024 0.003,54,0 0.013,139,0 0.024 -0.004,152,1 -0.012 0.01 -0.009,12,0 -0.013,26,0 -0.016 -0.001 0.006 0.005,65,0 0,132,10.28 -0.012,80,0 -0.017,137,1 0 -0.019 -0.003,113,0 -0.006,87,0.42 -0.012 0.006 0.004 0.013,37,0 0.024 -0.003,76,0.55 -0.01,69,0 -0.013 0 0.009 0.011,1,1.08 0.02,48,0 0.024,79,0 -0.011 0.034,78,34 0.04 0.007 0.001,79,0.12 -0.005 0.006 -0.014 0.009,9,0 0.007,154,0 0.002,108,0 -0.001,129,17 -0.009,100,0 -0.012,121,0.44 -0.009,122,0 -0.022,78,14 -0.03 0.003 0.006,130,0 0.015 -0.032 -0.022,66,0 -0.025 0.008 0.019,89,0 0.027 -0.013 0.007,54,2 0.01,111,0 0.012,110,0 0.014,144,0.31 0.01 0.028 -0.018 -0.007,143,0.07 -0.012,127,0.53 -0.016 -0.001 0.005,44,0 0.011 -0.005 -0.007,117,0 -0.012,77,0 -0.018,25,0 0 -0.021 -0.001,155,0 -0.011 0.014 0.009,6,0 -0.003,136,1 0.007 -0.01 0.018 0.021,134,16 0.03,72,0 0.033,146,0 0.036,150,0 0.038 0.004,24,0.6 -0.007 0.012 0,25,0.35 -0.004 0.004 -0.01 -0.009,2,3.73 -0.012,82,0 -0.019,131,0.49 -0.021 -0.001 0.009 0.005 0.018,156,0 0.008,158,-0.63 0.018,39,0 0.023,64,0 0.027,71,0.5 0.03,73,0 0.031 0.002 -0.006 -0.019 -0.016 0.001,69,0 0.006,125,1 0.02,146,0 0.023,157,0.58 0.026 0.005 -0.006 -0.006,87,0 -0.015,137,5 -0.018 -0.002 -0.001,24,0.34 -0.015 0.006 -0.014,22,0 -0.016,157,0.48 -0.022,97,0 -0.023 -0.003 0.001,82,0 -0.01 0.012 -0.001,157,0.48 -0.009 0.007 0.025,83,0 0.026,43,0 0.028,64,0 0.03,33,0 0.035,6,0 0.035 0.002 0.006,157,0.77 0.009 -0.009 -0.017 -0.02 -0.014 0.026,86,0 0.031,73,0 0.034,25,0.06 0.003 0.035,100,0 0.036,0,0.75 0.005,41,1 -0.005 0.011 0.038 0.004 -0.007 0.009,156,0 0.012,128,0.88 0.024,80,0 0,158,-0.2 0.005 -0.005 0.029 -0.009,141,0.67 -0.015 0.003,28,0.09 -0.003 0.007 -0.005,74,0 -0.011 0.006 -0.026,137,15 -0.03,36,3 -0.031,136,4 -0.032,48,0 -0.035,6,0 -0.037 0.005 0.003,25,0.75 -0.004 0.008 -0.004,135,5 0.006 -0.012 0.002 0.013,145,0.37 -0.004 0.021",
		"0,40,0 -0.006,0,0.13 -0.029,51,0 -0.031,38,0 -0.033,26,0 -0.036 -0.012,3,1 -0.021 0.009,33,0.49 -0.008 0.021 0.009 0,96,0 -0.01 0.008,20,0 -0.004 0.013 -0.002,145,0 0.002,15,0 0.008,135,1 0.018,64,0 0.022,74,0 0.026,61,0 0.028,119,0 0.032,93,0 0.035 0.007 0.006,24,0.62 -0.008 0.02 -0.015 0.004,165,0.3 -0.006,3,1 -0.01 0.003 0.008,51,0 0.014,5,0 0.021 -0.007 -0.009 -0.019,46,0 -0.024 0.005 0.004,100,0 0.003,110,0 0.006,88,0 0,122,0 0.009,113,0 0.013 -0.013 -0.022,131,0.79 -0.026 0.001 0.012,64,0 0.018,82,0 0.01 0.032 -0.022,64,1 -0.027 0.008 -0.029 0.029 -0.013,1,1.4 -0.021,33,0 -0.026,129,15 -0.034,48,0 -0.037 -0.001,86,0 -0.01 0.009 -0.008,119,0 -0.012,26,0 -0.017,91,0 -0.02 0 0.01 0.002,132,9.62 -0.009,138,1 -0.001 -0.01 0.011,133,3 0 0.013 -0.007,116,0 -0.019,89,0 -0.022,129,35 -0.025,37,0 -0.026 0 0.002 0,142,0.14 0.005 -0.005 0.023 0.001,115,1 0.006,41,0 0.017,153,1 0.026,164,0.03 -0.007 0.031,165,0.45 0.035 -0.001 -0.009,79,0 0,128,0.4 -0.009 0.009 -0.011 -0.014,27,0.63 0.005,5,0 0.012,125,1 0.015 0.003 -0.011 -0.031 -0.013,77,0.11 -0.021 0.005,159,1 -0.003 0.009,115,3 0.013 -0.002 -0.011,17,0 -0.017,0,0.71 -0.025,9,0 -0.03,72,0 -0.031,37,0 -0.033,39,0 -0.033 -0.002 -0.012,52,0 -0.018,85,0 -0.021 0.003 0.011 0.001 0.001,16,0 -0.015,161,0.04 -0.001 -0.017 0.014,64,0 0.022,92,0 0.027,9,1 0.003 0.029 -0.003 -0.01 -0.007,6,0 -0.012,146,0 -0.005,132,8.75 -0.018,154,0 -0.022,33,0 -0.024 0.001 -0.004,137,2 0.005 -0.01 0.003,118,0 -0.003,53,0 -0.008 0.014 0.009,44,0 0.02 -0.007 -0.024,135,25 -0.027 0.001,137,38 0.009 -0.008 0.014,5,0 0.018,115,4 0.022,76,0 0 0.026 0 0.002,144,-0.1 -0.008 0.009,153,2 -0.004 0.014 0.017,54,2 0.02,20,10 0.024,159,4 0.034,55,1 0.003,136,3 -0.01 0.014 0.039,35,0 0.042 0.006,151,1 0.01 -0.003 0.001,125,0 0.011,93,0 0.013 0 -0.007,44,0 -0.009,164,0.59 -0.011 -0.001 0.001 0.002,80,0.46 0.007,1,0.3 -0.005 0.012,26,0 0.002 0.013 -0.008 -0.008,77,0 -0.01 0 0.004,46,0 0.006,154,0 -0.003,108,0 -0.005,100,0 -0.007,142,0.96 -0.013,133,2 -0.018,125,1 -0.012,130,0 -0.007,79,0 0.003 -0.036 -0.033 -0.038 -0.003,99,1 0.005,155,0 -0.021,55,2 0.006 -0.028 0.022,81,1 0.026 0 -0.02,143,-0.24 -0.004,119,0 -0.013 0.009 -0.024 0.002,121,0.46 0.005,45,0 0,143,0.05 -0.007,136,3 0.008 -0.022 0.007,30,1.28 -0.007 0.018 0.013,86,0 0.019,69,0 0.022 -0.003 -0.011,24,0.82 -0.013 -0.001 -0.01,143,0.37 -0.014,155,0 -0.021,37,2 -0.024 -0.003 0.01,164,0.53 -0.002 0.014 0.006,151,1 -0.006 0.012 0.016,99,1 0.019,134,2 -0.012,153,1 -0.021,56,2 0.003 -0.025,25,0.64 -0.029 0.001 0.013 0.038 -0.004,78,11 0.008 -0.012 0.027,35,0 0.03,86,1 0.033,127,0.68 0.036 0.002,29,0.36 0 0.003 -0.004 -0.006 0.019,86,0 0.024,39,0 0.029,34,1 0.035,119,0 0.036,82,0 0.037,64,0 0.038,99,1 0.039 0.016 -0.009 0.014,144,0.75 0.028 -0.01,166,0 -0.02 0.01 -0.015 0.007,36,0 0.013,65,0 0.02,43,0 0.022,163,0 0.024 -0.003 -0.015 -0.035 -0.029 -0.02,94,0 -0.026,151,1 -0.031,141,0.87 -0.001 -0.034 0.013 0.016 -0.018,65,0 -0.022,153,1 -0.01,160,0.5 -0.018,166,0.27 -0.022,144,0 -0.027 0.001 -0.002,141,0.42 -0.013 0.01 0.008,34,0 -0.01 0.017 -0.029 0.014 -0.009,133,3 -0.02,74,0 -0.03,78,7 -0.038,54,0 -0.039 0 -0.011,46,1 -0.016,77,0.22 -0.02,150,0 -0.024,2,2.09 -0.027 -0.003,158,-0.63 0.01 -0.012 0.002 0.005 0.006,141,0.89 -0.006 0.015 0.001,81,0 0.007,5,0 0.011,55,2 0.026 -0.006,55,3 0.002,115,0 0.003 0 -0.009,145,0 -0.012 0 -0.007,28,0.19 0 -0.009 -0.01,137,1 -0.013 0.002 0.006,144,-0.09 -0.004,35,0 0.004,162,0.05 0.008,159,2 0.014 -0.003,15,0 -0.005 0.002 -0.004 -0.017 0.011,67,-1 -0.006,165,0.86 0.005 -0.01,128,0.74 0.003 -0.015 0.016,1,1.82 0.005,54,0 0.012,2,1.84 0.016,68,0 0.02,5,0 0.023 -0.002 -0.003 -0.008 -0.006,0,0.75 -0.017 0.014 0.029,75,0 0.032 -0.001",
		"-0.001,87,0 -0.015,82,0 -0.02,17,0 -0.024,6,0 -0.026,0,0.75 -0.03,108,0 -0.031,111,0 -0.032,97,0 -0.033 -0.005 -0.01,76,0.11 -0.022 0.01,155,0 -0.002 0.013 -0.006,162,0 0.007,138,1 0.014 -0.006 -0.012,154,0 -0.014 0 -0.017,108,0 -0.02,12,0 -0.02,156,0 -0.025,92,0 -0.026,53,0 -0.027 -0.004 0 -0.001,80,0 0.009,0,0.91 0.018 -0.01 -0.014 0.001 0.002,36,0 0.01,80,0.88 -0.007,57,0 -0.009 0.001 0.02 -0.012 -0.002,144,-0.13 -0.018 0.007,50,0 0.013,165,0.49 -0.008 0.017,132,9.07 -0.009 0.022,33,0 0.026,76,0 0.005 0.03 0,25,0.4 -0.003 0.002 -0.015 0.001,66,0 -0.004,6,0 -0.012,129,17 -0.02,89,0 -0.024 0,166,0.04 0.011 -0.01 0,132,8.6 -0.012 0.008,48,0 0.013,54,1 0.019,145,0.01 0.021 0.002 -0.005 -0.006 0.011,96,0 0.019,131,0 0.02,123,0 0.026,34,0.74 0.003 0.029 -0.004 0.002 -0.011 0.015,79,0 -0.003 0.019 0.001,147,0 0.006,161,0.05 -0.016,65,0 -0.019,6,0 -0.023,126,0 -0.024 -0.003 0.001,16,0 0.002 -0.001 -0.001,55,4 -0.011 0.01 0.015,54,2 0.019,136,2 0.026,64,0 0.029,86,1 0.005,69,0 0.009 -0.006 0.036 -0.006 0.008,35,0 -0.002,131,0 -0.007,46,0 -0.01,161,0.08 0.008 -0.016 0.005 0.007,143,-0.17 -0.002 0.01 0.025 -0.005,84,0 -0.009,80,0 0 -0.011 0.005 -0.017,131,0 -0.017,26,0 -0.025 0.001,88,0 -0.012 0.013 -0.001 0.003,0,0.48 -0.009,129,1 0.009,56,3 -0.001,125,1 0.005,46,0 0.011 -0.017 -0.013,56,2 -0.018 0,46,0 0.008 -0.011 0.023,88,0 0.001,2,1.38 -0.01 0.011 0.025,1,2.26 0.027 0.003,28,0.88 0.009 -0.005 -0.015,38,0 -0.017,27,0 -0.024,36,0 -0.026,17,0 -0.031,157,0.82 -0.033 0.007,112,1 0.009 0 -0.006,21,0 -0.028 0.014,41,0 0.015,5,0 0.023 0.002 0.002,79,0 0.006 -0.004 -0.003,30,0.78 -0.016 0.008,36,1 0.013,96,0 0.001 0.015 -0.005 -0.01,22,0 -0.012,9,0 -0.016,3,2 -0.018,162,0 -0.009,135,1 -0.014 0.004 -0.024 0.001,28,0.37 0.006,24,0.51 0 0.007 -0.003,165,0.77 -0.006 0.001 0.003,26,0 -0.004,140,0 0.005,30,0.88 -0.006 0.014 -0.015,161,0.2 -0.016 -0.001 0.022 0.015,165,0.74 -0.002,154,0 -0.002 0 0.02,75,0 0.025 -0.002 0.006,150,0 0.012,128,0.84 0.019 -0.01 -0.007,142,0.98 0.008 -0.012,166,0 0.004 -0.016,132,11.13 -0.021,45,0 -0.023 -0.002 0.003 0.007,42,0 0.008,33,0 0.01,50,0 0.008,59,0 0.009,9,0 0.007,88,1 0.002,113,0 0.004,36,0 0.008 -0.003 -0.016,131,0 -0.027 0.01 0.018,134,1 -0.018,151,2 -0.024 0.009 0.022,25,0.45 0.006 0.027 0.027,86,1 0.031,113,0 0.032,147,0 0.032 0 0.002 -0.006,155,0 -0.016 0.008,31,0.84 0.01 -0.001 -0.026,41,0 0.005,136,2 -0.004 0.011 -0.032 0.024,64,0 0.03,81,0.73 0.033,163,0.1 0.034,149,1 -0.009 0.036 -0.008 0.006,151,2 0.011,3,1 -0.001,44,1 -0.009 0.006 0.018 -0.007 -0.021,88,0 0.005 -0.026 -0.001,144,0.35 0.009,127,0 0.019,69,0 0.022,99,1 0.028,36,0 0.03 -0.008 -0.011 -0.009 0.003,56,6 0.019,119,0.33 0.027,32,0.15 -0.006 0.032 -0.012 -0.002,17,0 -0.007,28,0.14 -0.019,28,0.12 -0.021 -0.001 0,121,0 0.008 -0.013 0.014,27,0 0.023,30,0.84 0.026 0.003 -0.003,54,0 -0.007 0.004 -0.014,68,0 -0.017,32,0.47 -0.03,56,3 -0.016,39,0 -0.001,165,0.63 -0.004 0.005 -0.03 -0.046 0.002,10,0 0.008,39,0 0.02,159,1 0.024 -0.002 -0.024 -0.02 0.017 -0.038",
		"-0.001,59,0 0,110,0 0.001,145,0 0.003,61,0 0.004,104,0 0.005,43,0 0.005,40,0 0,122,0 0.002,50,0 -0.001,0,0.5 -0.014 0.006 0.013,85,0 0.015 -0.013 -0.011,96,0 -0.017,158,-0.18 -0.008 -0.028 0.005,132,9.32 0.01 -0.011 0.009,105,0 0.011,154,0 0.003,85,0 0.001 0.028 0.021,28,0.87 0.015 0.036 -0.035 -0.036 -0.028,136,4 -0.032,35,0 -0.034 -0.003 -0.002,41,0 0.004 -0.006 -0.031,120,0 -0.035,29,0.03 -0.003 -0.036 0.001,133,8 0.005 -0.005 -0.008,31,0 -0.027,4,0 -0.029 0.004 -0.005,132,11.31 -0.009,11,1 -0.012,0,0.63 -0.019,69,0 -0.023,159,2 -0.014,66,1 -0.016 0.008 -0.028 -0.005,149,3.7 -0.02,76,0 -0.027 -0.003 0.014,122,0.24 0.019 -0.006 -0.004,86,0 0.004,88,1 -0.003,3,1 -0.01 0.01 0.018,163,0 0.022 -0.008 -0.014,136,2 -0.023,17,0 -0.028 0.011 -0.005,9,0 -0.014 0.023 0.014,76,0 -0.009,95,0 -0.017 0.008,166,0.38 0.009 0.001 0.024,96,0 0.029,53,0 0.033,15,0 0.039 0.001 -0.005 -0.007 0.008,87,0 -0.01,29,0.42 -0.018,163,0 -0.02 -0.004,33,0 -0.006 0.002 0.012 0.013,165,0.98 0.001,96,0 -0.007,151,6 -0.009,161,0.25 -0.011 0 0.001,34,0 -0.003 0.004 0.025 0.022,158,-0.14 0.03,81,0 0.033,55,6 0.037 0 -0.004 0.005,90,0 0.01,149,3.17 -0.005 0.016 -0.01 -0.036 -0.024,136,1 -0.033,155,0 -0.005,127,0.4 0.007 -0.012 -0.037 -0.004,162,0 0.007,74,1 0.015,99,1 0.024 -0.009 -0.012 -0.016,28,0.14 0.001,101,0 -0.001 0.002 -0.02",
		"-0.001,145,0 0.002,102,0 0.002,110,0 0.004,62,0 0.005,140,3 0.006,105,0 0.007,61,0 0.008,59,0 0.009,121,0 0.011,43,0 0.012 -0.036 -0.004,86,1 -0.006 0.011 -0.028,38,0 -0.032,9,0 -0.033 -0.002 0.011 -0.029,133,2 -0.034 -0.001,114,4 0.008,27,0 -0.008 0.017 -0.01 -0.034 -0.017,151,2 -0.021,73,0 -0.025,116,0 -0.026 -0.001 -0.007,81,0 -0.017,130,0 -0.018,16,0 -0.02 -0.002 -0.001 0.008,76,0 -0.003,29,0 0.005 -0.009 0.012,88,0 0.015 0 -0.008,41,0 -0.015,54,0 -0.019 -0.002,75,0 -0.01 0.006 -0.001,81,0 0.008,121,0.44 0.015,95,0 0.02 -0.004 -0.011 -0.013,18,0 -0.019 0.006 -0.031,151,1 -0.035 0,153,3 -0.007 0.006 -0.035 -0.023,151,1 -0.037 0.014,125,0 0.021,37,0 -0.003 0.026 -0.008 -0.01,37,0 -0.015,87,0 -0.024,132,8.05 -0.032,6,0 -0.034 0.002 -0.014,20,0 -0.019,97,0 -0.021,18,0 -0.023,69,1 -0.025 -0.002,24,0.54 -0.003 0.001 0.003,134,16 -0.008 0.013 0.006 0.006,25,0 -0.012 0.014,159,1 -0.005 0.019,26,0.13 0.001 0.021 -0.009,20,0 -0.013,135,4 -0.018,134,1 -0.027 -0.012,41,1 -0.022,52,0 -0.022,0,0.75 -0.027,53,0 -0.028 -0.002 -0.007,16,0 -0.011 0.006 -0.002 0.009,82,0 0.013,145,0.88 0.016,146,0 0.021 -0.006 -0.004 -0.006,165,0.9 0.003 -0.009 0.005,28,0 0.011,162,0.12 0.019,31,0 0.002,159,2 -0.009 0.01 0.022,128,0.88 0.029 0.001,46,0 -0.01 0.012 -0.007,160,0.67 -0.012 0.005 -0.004,114,4 0.005,122,0 0.01,133,1 -0.006 0.015,115,2 0.02 -0.002 -0.009 -0.016 0.004,6,0 -0.004,108,0 -0.007,9,1 -0.01,56,6 0.003,129,2 0.01 -0.003,143,0.09 -0.006 0.002 -0.017,134,16 -0.021 0,137,3 0.008 -0.009 0.009 0.009 0.022,112,6.46 -0.001 0.027 -0.002,87,0.37 -0.016,56,6 -0.025,149,6.23 -0.028,55,3 -0.03 -0.003,158,-0.44 0.006 -0.009 -0.004,136,6 -0.009 0.004 -0.003,117,0 -0.009,32,0.64 0.002,132,8.87 -0.009 0.009,55,6 0.015,33,0.44 -0.001,55,4 0.001 -0.002 0.021 -0.007 -0.015,28,0.42 -0.02 0.001,82,0 0.008 -0.009 0.012,153,6 0.015 -0.001 0.005,46,0 0.008,22,0 0.011,137,1 -0.007,31,0.43 -0.02 0.006,111,0 0.012,1,0.3 -0.005 0.017 -0.007,81,0 0 -0.009 0.016,157,0.92 0.011,146,0 0.015,106,0 0.017,26,0 0.019 0.006 -0.007,78,20 -0.009 0.001 -0.005,129,58 -0.01,99,1 0.007 -0.015 0.005,2,1.15 0.01 -0.004 0.027,28,0.6 -0.007 0.033 -0.016,40,0 -0.002,158,-0.44 0.003 -0.006 -0.021 -0.012,134,1 -0.02 0,99,2 -0.004,0,0.71 -0.011 0.006,29,0 0.008 0 0.004,149,5.36 -0.001 0.007",
		"-0.001,40,0 -0.007,162,0.12 -0.003,144,-0.02 -0.015,17,0 -0.018,73,0 -0.023,4,0 -0.025,164,0.36 -0.03,118,0 -0.034,117,0 -0.035 0.002 -0.011,2,2.35 -0.002,50,0 -0.008 0.009 -0.019 -0.013,75,0 -0.004,144,-0.15 -0.018,33,0 -0.021 0.001 0.009,138,1 -0.006 0.016 -0.023 -0.002,32,0.5 -0.011,11,0 -0.015 0.002 0.008,28,0.31 0 0.01 -0.006,65,0 -0.008,150,0 0,27,0 0.008,118,0 -0.007,136,2 -0.017 0.002 0.023,115,1 0.026 -0.001 -0.014 -0.019,23,0 -0.022,6,0 -0.024,92,0 -0.027 0.002 0 0.002 0.012 0.006,87,0 -0.007,50,0 -0.012 0.003,133,1 -0.007 0.01,125,1 -0.002 0.013 0.014,35,0 0.019,114,5 0.025 -0.009 -0.005,159,1 -0.011 0.005 0.003,110,0 0.005,148,0 0.006,64,0 0.009,14,0 0.01,41,0 0.013,85,0 0.014,132,2.81 0.025 0.005 -0.008 0,42,0 0.009,5,0 0.013 -0.008 -0.035 -0.015,44,0 0.008,125,0 -0.005 0.014 -0.023 -0.023,16,0 0.012,133,1 -0.005 0.017,161,0.25 0.019,138,1 0.024 0 0.002 -0.037 -0.022,81,0 -0.024,117,0 -0.025 -0.003 0.001 -0.028 -0.018,134,8 -0.026,6,0 -0.027,52,0 -0.028,144,0.06 -0.032 -0.018,68,0 -0.021,71,0.5 -0.024,159,1 -0.008,48,0 -0.013 0.004 -0.03 0.001,55,3 -0.005 0.006 0.001,145,0.13 0.006,139,0 0.011 -0.006 -0.008 0 0.001,56,11 0.008,29,0.33 -0.001 0.01 -0.009 -0.007,0,0.25 -0.02,68,0 -0.023,129,41 -0.025 -0.001 0.002 -0.002,144,0.15 -0.007,150,0 0,129,37 -0.004,140,3 0.004,15,0 0.012,113,0 0.017 -0.008 -0.011,88,0 -0.013 -0.001 -0.016 0.008,79,0.17 0.017 -0.004,142,1.26 -0.009 0.004 -0.016,57,0 -0.022,46,0 -0.026,56,17 -0.027 -0.003 0.002,54,0 -0.001 0.003 0.014 0.011,159,8 0.016,35,0 0.022,149,2.32 0 0.025,164,0.33 0 0.029 -0.01 -0.003,150,0 0.005,157,0.5 -0.002 0.008 -0.009 0.004,102,0 0.005,65,0 0.006,133,3 0.003,151,1 -0.002,46,0 0,61,0 0.002,130,0 0.004,154,0 -0.006,88,1 0 -0.036 0.015,33,0 0.024 -0.008 -0.032,166,0.44 -0.036 0.005,2,1 0.009 -0.003 -0.033 -0.027,46,1 -0.034,56,3 -0.043 -0.002,27,0.64 0.003,96,0 -0.011 0.015 -0.009 0.011,88,1 0,79,0 0.006 -0.006 0.015 0.017,86,0 0.023,129,6 0.037,166,0 0.04 0.003,81,0 0.009,152,1 0.014 -0.004 -0.006 0.009,145,0 0.017,134,2 0.024,133,2 0.028 0.004 -0.004,129,25 -0.014 0.01 -0.005,166,0.25 -0.014,48,0 -0.016 -0.002 0.003,0,0.71 -0.01 0.017 -0.026,17,0 -0.028 0.001 0.013,155,0 -0.001,108,0 -0.005,100,0 -0.008,136,6 -0.003,36,0 0.006,156,0 0.011 -0.015 -0.016,136,3 0 -0.022 -0.02,145,0 -0.028 0.005,48,0 -0.006 0.015 0.024 0.016,147,0 0.024,17,0 0.026 0 -0.002,17,0 -0.012,127,0.75 -0.001 -0.013 0.012 0.021,99,1 0.03,162,0 0.035,75,0 0.039,80,0 0.04 0.001 0.009,78,9 0.016,165,0.63 -0.005 0.021 -0.005,151,1 -0.011 0.006 0.001,165,0.98 -0.006,144,0 -0.012,79,0.36 -0.016 0.003 0.004,145,0.14 0.007 -0.002 0.009,129,22 -0.008 0.018 0.006,99,2 0.013,125,1 0.024,115,0 0.007,84,0 0.011 -0.008 0.032,73,0 0.035 0.005 -0.006,135,2 0.006,159,1 -0.012 0.013 -0.021 -0.006,34,0 0.008,3,1 -0.001,162,0.03 0.007 -0.008 0.014,46,0 0.002 0.017 -0.016,131,0 -0.019,115,1 -0.022 0.001 0.002 -0.012,153,1 -0.035,93,0 -0.039,123,0 -0.042 -0.002 0.001 -0.001,45,0 -0.008,81,0 0.001,140,0 0.011,143,0.27 -0.005,74,0 -0.012 0.006 0.022 -0.008,93,0 -0.015 0.005,136,2 0.006 0 -0.017,152,1 -0.02 -0.003,81,0.61 0.005 -0.008 0.011,151,4 0,115,2 -0.008,142,2.02 -0.009 -0.001 0.009,153,4 0.013 -0.003 0.018 -0.025,88,0 0.003,131,0 -0.007 0.016 -0.034",
		"-0.001,84,0 0,59,0 0.001,110,0 0.002,113,0 0.004,42,0 0.004,43,0 0.005,24,0.58 0,149,6.38 -0.014,107,0 -0.008,0,0.43 -0.02 -0.002 -0.023,149,5.7 -0.026 0.002 0.004,144,-0.17 -0.01,0,0.85 -0.016 0.01 0.006,65,0 0.008 -0.015 0.009,154,0 0.003,88,1 0.006,36,0 0.013 -0.002 -0.038 0.02,0,0.2 -0.005,24,0.82 -0.012 0.009 0.023,24,0.66 0.007 0.028 -0.037 -0.035 -0.016,82,0 -0.022,131,0 -0.026,154,0 -0.027,117,0 -0.03,155,0 -0.031 -0.002 -0.011,37,0 -0.015 -0.002,77,0 -0.009 0.007 -0.006,132,6.61 0.007 -0.013 -0.004,140,0 0.007,143,0.42 -0.002,33,0 -0.007,166,0.4 -0.008 -0.001 0.005 0.016 -0.015 0,22,0 -0.005,151,1 -0.019 0.006,41,0 -0.006,37,0 -0.014 0.007 0.013,151,2 0.018 0.001,75,0.28 -0.006 0.008 0.016 -0.034 -0.024,18,0 -0.027,152,2 -0.028,38,0 -0.03,108,0 -0.03,9,0 -0.034 0.008,15,0 0.013 -0.003 0 0.002 0.002 0.012 -0.014,83,0 -0.011,31,0.07 -0.023,4,0 -0.025,108,0 -0.028,126,0 -0.029 -0.001 0.002 0.006 -0.007,149,7.79 -0.018,151,8 -0.02,20,0 -0.022,26,0.14 -0.025,70,0.5 -0.026 -0.002 -0.006,128,0.5 -0.014 0.004,164,0.65 -0.004,125,0 -0.008 0.003 0.01 0,32,0.75 0.006 -0.006 0.004,78,13 -0.004 0.009 -0.001,132,9.43 -0.008,136,1 -0.001,134,1 0.013,77,0 0.016,2,1.48 -0.003 0.019 -0.002 -0.009,41,1 -0.015,128,0.42 0,127,0 -0.006 0.006 -0.019 0.002,57,0 -0.006,54,0 -0.015 0.007 0.012 -0.015,34,0 -0.001,27,0 0.008 -0.007,76,0 0.002 -0.01 -0.019,93,0 -0.021,143,0.02 -0.023 -0.002 0 0.007,131,0 0.011,77,0 -0.007,157,0.3 0.006 -0.01,132,11.8 -0.014,29,0.31 -0.017 0 0.004 0.023,12,0 0.024,158,-0.58 -0.001 0.027,129,41 0.032 0.003 0.001 -0.005,25,0.49 0.006,143,-0.03 0.008,115,1 -0.003 0.012 -0.001 -0.014 -0.023,63,0 -0.025,119,0 -0.03,17,0 -0.033 0.003 0,161,0.11 0.009,125,0 0.001 0.01 -0.01 0.006",
		"-0.001,110,0 0,61,0 0.001,147,0 0.002,0,0.14 -0.024,38,0 -0.028,26,0.24 -0.034,2,0.7 -0.005 -0.034 -0.005,35,0 0.001,26,0.26 0.022 -0.007,51,0 -0.016,69,0 -0.02 0.002 0.013 -0.013,5,0 -0.016 0 0.016,36,0 0.001,22,0 -0.006 0.008 0.019,139,0 0.021 0.002 0.004,43,0 0.005,62,0 0.006,59,0 0.007,113,0 0.008,103,0 0.009,102,0 0.009 -0.026 -0.026,139,3 -0.027 -0.002 -0.011,131,0 -0.021,88,0 -0.023 0.01 0.012,122,0.35 0.018 -0.004 -0.023,151,4 -0.026,9,0 -0.027,36,0 -0.032 0.003 -0.001 0.009,31,0.5 -0.001 0.012 -0.029,152,1 -0.03,153,2 -0.033 0.001 -0.002 -0.039 -0.018,158,-0.17 -0.009,149,1.58 -0.02,70,0.5 -0.022,46,0 -0.023,152,1 -0.025 0 -0.004 0.004 0.002,80,0 -0.01,33,0 -0.016,17,0 -0.019 0.003 0.009 0.01,87,0.4 -0.008,59,0 -0.011,88,0 -0.017 0.004,166,0.4 0.007 -0.002 0.006 0.027,54,0 0.031 0.001 -0.024,151,5 -0.029,14,0 -0.03,4,0 -0.031,65,0 -0.033 -0.005,158,-0.01 0.002 -0.008 -0.004,125,1 -0.009 0.004 -0.003,34,0 0.006 -0.009 0.001,2,1.15 -0.004,150,0.43 0.003 -0.008 0.005,0,0.48 -0.006 0.01 -0.029,1,0 0.008 -0.033,106,0 -0.036 0.004 -0.034,52,0 -0.036 0",
		"0,1,0.6 -0.011,26,0 -0.018,20,0 -0.022,22,0 -0.025,111,0 -0.026,136,4 -0.028,76,0 -0.033 -0.019,86,0 -0.01,40,0 -0.022,56,13 -0.027 -0.001 0.003,118,1 -0.004 0.015 -0.028 -0.01,78,23 -0.013,159,26 -0.017,96,0 -0.021 -0.001,160,0.2 -0.007 0.006 0.005 0.005 -0.008,132,6.34 0.006,3,1 -0.006,37,0 -0.011 0.004 0.016 -0.017,29,0.6 -0.023 0.006 0.019,93,0 0.023 -0.002 -0.001,159,6 0.002,133,1 -0.008,118,0 -0.012,165,0.7 -0.014,154,0 -0.016 -0.002,1,0.3 -0.004 0.002 -0.001,32,0.81 0 -0.002 0.004,11,0 -0.003 0.008 0.009,56,7 0.014,86,0 0.02 0.002,76,0 -0.013 0.013,119,0 0.017 -0.001 0,147,0 -0.009,75,0 -0.018 0.011 0.015 -0.012,115,3 -0.017 0.005 0.002,11,0 -0.006,18,0 -0.012,37,0 -0.003,20,6.84 -0.016,138,1 -0.023,144,0.56 -0.024,101,0 -0.026 -0.002 -0.001 0.002,123,0 -0.01 0.013,147,0 0.016 -0.001 0.016,21,0 -0.009 0.022,29,0.41 0.001 0.024,24,0.67 0.026 0.005,154,0 0 0.006 -0.021,79,0.77 -0.022,126,0 -0.024,136,1 0 -0.027 0 -0.003 0.019,166,0 0.022 -0.002 0.014,11,1 -0.014,46,0 -0.018 0.002 0.02,84,0 0.023,133,1 -0.002 0.024,91,0 0.027,135,12 0.032,35,0.75 0.033,24,0.79 0.038 0.005 0.002 -0.002,93,0 -0.006 0.004 -0.007 -0.002,115,1 -0.009 0.006 0.002,105,0 0.002,9,1 0,0,0.87 -0.003,70,0 -0.022,23,0 -0.025,120,0 -0.027,85,0 -0.029,12,0 -0.034,99,2 -0.036 -0.005 0.017,39,0 0.001 0.02 0.002 -0.004,25,0 0.007,3,1 0 0.008 -0.013 0.001,87,0 -0.013 0.015,2,1.15 0.021 -0.001 -0.002,110,0 -0.001,54,0 0.003,65,0 0.004,42,0 0.004,59,0 0.006 -0.024 -0.033 -0.017,141,0.9 -0.002,15,0 0.005 -0.017 -0.042 -0.012,99,2 -0.016,93,0 -0.021,86,1 -0.024 -0.003 0.001,141,0.31 -0.015 0.008 0,6,0 -0.003,71,0.5 -0.007 0.007 0.012,138,2 0.017 0.002 -0.033 0.01,111,0 0.012,124,0 0.013,149,1 -0.01,161,0.34 -0.014,40,0 -0.016 -0.002,86,0 0.007 -0.009 0.002,164,0.87 -0.003 0.005 0.014,80,0.25 0.009,39,0 0.012,143,0.21 0.017 0.005 -0.016,143,0.45 0.002 -0.021 0.025,54,0 0.031,147,0 0.033 0.006 0.011,48,0 0.015 -0.004 -0.011,114,1 0.001 -0.013 0,2,1.54 0.01,39,0 0.013,54,0 0.017,130,0 0.021,102,0 0.024 -0.008 -0.009 -0.012 -0.009 -0.009,125,0 -0.016,66,0 -0.02 0.001,27,0.73 -0.005 0.006 0.002,75,0 0.009,122,0 0.001,136,1 -0.006 0.007 0.013,142,0.78 0.014 0.001 -0.012 0.03,65,0 0.031,110,0 0.032,78,33 0.033,52,0 0.035,64,0 0.036,126,0 0.037 0.008,78,16 0.013 -0.004 -0.004 -0.003,56,1 -0.01 0.006 -0.002,88,0 -0.004 0.001 -0.009 0.003,79,0.15 -0.005 0.008 -0.036",
		"-0.001,0,0.81 -0.005,24,0.53 -0.011,31,0.28 -0.016,12,0 -0.017,17,0 -0.019,29,0.09 -0.026,11,0 -0.028,9,0 -0.029 -0.01,7,0 -0.023 0.012,16,0 -0.004 0.021 -0.007,82,0 -0.016,156,0 -0.018 -0.001 0.011 -0.009,7,0 -0.023 -0.005,57,0 -0.009,31,0.25 -0.013,27,0.18 -0.003 -0.019 0.005,153,4 0.01 -0.008 0.014,24,0.33 0.016,79,0 -0.008 0.025 -0.002 -0.006,142,0.38 -0.015,115,0 -0.005,21,0 -0.016 0.004,111,0 -0.006,118,0 -0.008 0.003 0.016 -0.023 0.003,165,0.4 -0.009,151,1 0.006 -0.015 0.009,152,1 0.015,76,0.08 0,86,0 -0.008 0.01 0.021,107,0 0.024 -0.001 -0.009,55,2 -0.001 -0.011 0.002,68,0 -0.011,69,0 -0.017 0.005 0.02,73,0 0.027 -0.007 -0.005,34,1.67 -0.008,0,0.28 -0.022,128,0.59 -0.007,40,0 -0.012,20,0 -0.017,123,0 -0.019 -0.001 0.004 0.005,139,3 0.009 -0.003 -0.027,134,25 -0.03,163,0 -0.032 -0.005,159,4 -0.012 0.006 0.003 -0.004,120,0 -0.001,33,0 0.003,82,0 -0.002,150,0 0.002,96,0 0.008 -0.007 -0.014,0,0.63 -0.023 0.002 0.017,87,0 -0.002,28,0 0.014 -0.014 0.024,136,4 0.028 -0.002 -0.015,142,0.64 -0.022 0,69,0 0.008,140,1 0.012 -0.004 -0.013 -0.019,85,0 -0.022,23,0 -0.024,33,0 -0.027,50,0 -0.028 -0.002 -0.004,75,0 0.004 -0.009 0.005 0.004 0.007,96,0 -0.004,156,0 -0.013,16,0 -0.016,161,0.17 -0.022 -0.001,140,0 -0.01,46,0 -0.012 0 0.014 0.001,27,0 -0.009 0.01 0.013,158,-0.31 0.017,0,0.4 0 0.021 -0.004 0.016,40,0 0.022,140,0 0.028,151,2 0.033 -0.004 -0.004 0.006,122,0 -0.003,2,1.15 -0.014 0.007,132,1 -0.005 0.012,74,0 0.014 0 0.015 -0.001,85,0 -0.002,9,0 -0.003,155,0 -0.013,29,0.51 -0.002,95,0 -0.008,128,0.74 0.009,14,0 0.012,80,0.07 -0.006 0.021 -0.007 -0.019,50,0 -0.021 0,41,0 -0.007 0.007 0.009,140,0 0.018,48,0 0.021,58,0 -0.003 0.025 -0.007 -0.009,161,0.21 -0.015,160,0.38 -0.017 0.001 0.004,99,1 0.008 -0.003 -0.022,58,0 0.014 -0.025,77,0 -0.031,79,0.57 -0.034,12,0 -0.036 -0.004 -0.007,158,-1 0.009 -0.013 0,11,0 -0.011,40,0 -0.017 0.001 0.017,6,0 0.002 0.018 0.002,28,0.78 -0.004,0,0.62 -0.01,87,0.5 -0.011,54,0 -0.007,131,0 -0.008 0.013 -0.022,31,0.74 -0.027 0.002 0.011,1,1.38 0 0.014 0.004,36,0 0.01,135,1 -0.001,160,0.67 -0.006 0.021 0.02,164,0.78 0.025 0 -0.022,136,2 -0.029 0.005,160,0.45 -0.002 0.009 0.011,105,0 0.014,74,0 0.019,101,0 0.026,86,0 0.029 -0.016 -0.009,133,2 -0.02 0.021 -0.014,82,0 -0.018,151,2 -0.022 -0.004 0.007 -0.025 0.011,77,0 0.018,146,0 0.019,78,26 0.021,7,0 0,115,0 -0.006,56,4 -0.011 0.004 0.007,78,10 0 0.009 0.026,44,0 0.007,55,1 -0.002 0.011 0.029 -0.003 0 -0.004,134,23 -0.013,0,0.67 -0.017,31,0.76 -0.022 0,29,0.53 0.005 -0.006 0.004,140,0 0.004 0 0.013 0.017,148,0 0.02,163,0.01 0.023,75,0 0.029,98,0 0.031 0.002 0.003,119,0 0.01,157,0.79 0.001 0.011 -0.005,121,0 -0.011 0.006 -0.003,77,0 0.002 -0.006 -0.009 0.008,61,0 0.009,102,0 0.01,73,0 0.011,62,0 0.012,105,0 0.013,141,0.31 0.022,64,0 0.023,137,3 0.03,134,1 -0.002 0.033 0.007,52,0 0.002 0.02 -0.011 0.009,53,0 0.01,91,0 0.008,39,0 0.011 -0.026 0.023,135,4 0.029 -0.011 -0.015,71,0.5 -0.02 0.006 -0.022 -0.02,153,1 -0.022 0.001 -0.006,123,0 -0.014,74,0 -0.023,16,0 -0.025 -0.003 0.004,3,2 0.011,29,0 0.017 -0.001,37,0 0.005 -0.007 -0.011 0.003,149,4.46 -0.009,135,4 -0.013 0.001,165,0.94 -0.01 0.011 0.008,4,0 0.013,162,0.09 0.018,135,21 0.024,77,0.46 0.026 0.001 -0.003,134,93 0.005 -0.008 -0.006 -0.004,115,3 -0.012 0.006 -0.018,158,-0.39 -0.024 0.003,145,0 0.008 -0.005 -0.024",
		"-0.001,87,0 -0.012,11,0 -0.016,30,1.64 -0.019,108,0 -0.021,84,1 -0.021,13,0 -0.022,100,0 -0.022,85,0 -0.025,118,0 -0.032,92,0 -0.035 0 -0.006,77,0.68 -0.01 0.01 0.001,129,2 0.022,110,0 0.032 -0.01 -0.017,37,0 -0.023 0 0.007,160,0.6 -0.009 0.017 0.005,78,10 -0.009 0.014 -0.004,162,0 0.01 -0.013 0.001,55,1 0.015,57,0 0.022,37,0 0.024,56,3 0.031 -0.005 0.001 -0.008 -0.013,123,1 -0.018 0.008 0.002,81,0 -0.007,17,0 -0.016,126,0 -0.021,93,0 -0.023 0.003 0.008 0.019,80,0 0.024 -0.001 0.022 -0.001,141,0.36 0.008,95,0 0.002,30,0.51 -0.014 0.01,119,0 -0.008,115,1 -0.011,41,0 0.001 -0.015 0.001 0.018,126,0 0.022,75,0 0.006,54,0 -0.006,99,2 0.003 -0.011 0.016 0.027 -0.008 0.017 -0.01,6,0 -0.022,16,0 -0.024 -0.004,2,2.6 0.006 -0.01 -0.001,26,0.5 -0.008,153,4 -0.012,151,1 -0.018 -0.001,71,0.5 -0.005,135,7 0.002 -0.009 0.006 0.001,119,0 0.009,134,24 -0.001 0.012 -0.008 0.011,34,0.81 -0.003,158,-0.66 0.007 -0.009,164,0.67 -0.011 -0.001 0.023 0.002,1,1 -0.004,38,0 -0.007,35,0 -0.002,11,0 -0.005,48,0 -0.008,56,3 -0.001,27,0 -0.015,164,0.12 0.001,2,1.11 0.009 -0.008 -0.018,114,0 -0.002 -0.021 0.003,153,1 -0.004,25,0.47 -0.01 0.003 0.021,71,0.5 0.026 -0.006 -0.014,20,10 -0.015,18,0 -0.016,133,4 -0.022 0.005 0,50,0 -0.012 0.013 0.007,125,0 -0.001 0.01,50,0 0 0.011 0.011,126,0 0.015,159,5 0.02,123,0 0.022,36,0 0.027 -0.002 0.001,157,0.58 0.004 -0.004 -0.003,0,0.5 -0.012 0.008,0,0.67 -0.005 0.016 -0.017 0.01,96,0 0.002,0,0.43 -0.014,88,0 -0.017,131,0 -0.018 -0.001 0 0.008,140,2 0.012,78,34 0.018,69,0 0.023 -0.004 -0.009,33,0 -0.012 0.002 -0.007,142,1.09 0.005,136,4 0 0.006 -0.014 0.024,158,0.14 0.025,34,0 0.004 0.028,21,0 0.001 0.03 0 -0.02,19,0 -0.021,114,6 -0.022,116,0 -0.024,132,9.79 -0.027,12,0 -0.028,16,0 -0.03 0 0.003,30,0 0.01 -0.008 -0.008,109,0 -0.011,11,1 -0.019 0.008 0.007 0.013 -0.003,150,0 -0.009 0.006 0.013 0.01,155,0 -0.007,81,0 0.009,117,0 -0.005,80,0 -0.014 0.007,144,0.27 -0.001 0.009 0.022,26,0 0.024 0.003 -0.025 0.017,130,0 0.022,99,1 0.025,2,1.94 0.027,103,0 0.029,102,0 0.032,105,0 0.035 -0.01 -0.011 -0.009 -0.003 -0.001,24,0.83 -0.008 0.006,133,2 -0.007 0.014 -0.018 0.005,59,0 0.006,83,0 0.007,104,0 0.008,64,0 0.009,154,0 0.004,88,1 0.006,113,0 0.008,102,0 0.009 -0.017 -0.014,82,0 -0.022 0.009 -0.036 0.016,38,1.22 0.013,36,0 0.015,129,2 0.022 0.005 -0.003,34,0 0.018 -0.026 0.034 -0.02,41,0 -0.029,151,2 -0.033 0.003 0.004,118,0 0.01,138,1 0.012,99,1 0.015 0 -0.001 -0.006 -0.019,9,0 -0.023,82,0 -0.031 0.008,24,0.54 0.017 -0.009 0.011 -0.026 -0.025,44,0 0.004 -0.029,46,0 -0.032 -0.002,158,-0.47 0.002 -0.003",
		"-0.001,0,0.77 -0.006,158,-0.29 -0.002,144,0.81 -0.004,164,0.39 -0.013,135,1 -0.023,33,0.37 -0.027,153,2 -0.033,12,0 -0.034,80,0 -0.037,77,0 -0.04 -0.004 -0.004,96,0 -0.011 0.009 0.003 0.004,157,0.47 -0.006,154,0 -0.009 0.002 0.014 -0.007,36,0 -0.011,27,0.22 0.003,51,0 -0.011 0.015 -0.016,97,0 -0.02,46,0 -0.022 -0.001 -0.002,28,0.31 -0.01 0.006 0.008 -0.004,29,0.27 -0.015,35,0 -0.02,163,0 -0.023,11,0 -0.026,22,0 -0.028 0.003 -0.007,153,8 -0.016 0.014 0.006,155,0 0.01 -0.004 0.002,89,0 -0.006,40,0 -0.011 0.005 0.012,99,1 -0.002 0.016 0.013,16,0 0.02,115,1 0.025,88,1 0.031 0.003,75,0 0.008 -0.008 -0.004,151,1 -0.007 0.002 -0.013,25,0.21 0 -0.015 0,64,0 0.001,95,0 -0.005,160,0.5 -0.012,88,0 -0.018,101,0 -0.023,87,0.5 -0.024 0 -0.004,38,0 -0.01 0.014 -0.003,97,0 -0.008,85,0 -0.014 0.022 0.022 0.001,15,0 0.011,3,1 0.016,139,0 0.019 0.001 0,33,0 0.003 -0.007 -0.004,122,0 -0.011,22,0 -0.012 0.006 0.006,123,0 0.009 -0.011 0.009,132,2.32 0.013,86,0 0.016,42,0 0.017,63,0 0.019 -0.012 -0.015 -0.008,144,0.25 -0.018,85,0 -0.025 0.009 0.012 0.001,48,0 0.005,51,0 0.006,89,0 0.014 -0.006 -0.009 -0.009,51,0 -0.022,144,0.3 -0.026 0.003 0.007,118,0 -0.001 0.012 -0.025,159,4 -0.027,40,0 -0.03,48,0 -0.032 -0.001 -0.004 0 0.006,154,0 -0.007,122,0 -0.024,40,0 0.006,26,0 0.012 -0.005 -0.032 0.008,88,0 -0.009,142,0.95 -0.014 0.004 0.013,114,2 0.02,101,0 0.028 -0.013 -0.008,30,3.23 -0.012 0.004 0.022,34,0 0.027 0.001,36,0 0.02 -0.023 -0.013,162,0.05 -0.005,93,0 -0.008,18,0 -0.011,155,0 -0.023,6,0 -0.024,151,3 -0.028 0.001,69,0 -0.004,36,0 0.003 -0.008 0.006 -0.002,65,0 -0.014 0.013 -0.005,0,0.67 -0.008,26,0 -0.012,0,0.29 -0.029,49,0 -0.034 0.006 0.005,135,1 0.019 -0.009 0.012,9,0 0,34,3.46 -0.009 0.016 0.028 0.012,127,0.73 0.017,144,-0.29 -0.007 0.022,33,0 0.025 -0.001 -0.009 0.017,33,0 0.002,133,2 -0.013 0.016 0.027 0.011,34,0 0.02,26,0 0.024,159,14 0.027 0.003,41,1 -0.001 0.004 0,143,-0.14 0.005 -0.005 -0.001,29,0 -0.019 0.014,125,1 -0.001,32,0.65 -0.008 0.006 0.019 -0.02,132,9.79 -0.026 -0.004,26,0 -0.01,132,10.01 0.013,144,0.05 -0.005 0.021 -0.016,11,1 -0.019,50,0 -0.025,48,0 -0.027 -0.006,153,25 -0.01 0.004 0.012 0.004,93,0 -0.005 0.011 0.007,25,0.77 0.012,147,0 0.015,162,0.06 -0.006 0.019,138,1 0.003,2,1.3 0.012 -0.009 0.024 -0.005 -0.012 0.008,87,0 -0.002,77,0 -0.012,82,0 -0.016,108,0 -0.02,48,0 -0.024,52,0 -0.026,17,0 -0.027 -0.003 0.001 0.006,137,4 0.009 -0.001 0.006,165,0.8 0.014 -0.007,74,0 -0.008 0 0.001,123,0 -0.005,155,0 -0.011 0.003,156,0 0 0.005 0.008,82,1 0.014,0,0.89 0.016 0.002 -0.006 0.007,107,0 0.014,85,0 0.016,120,0 0.021,149,8.92 0.001,2,1.96 0.008,3,1 -0.001 0.012 -0.009 0.025,90,0 0.029,96,0 0.033,35,0 0.039 -0.002 0.006,160,0.43 -0.008 0.015 0,0,0.83 0.002 -0.003 -0.003,144,0.3 -0.01,139,2 0.003 -0.015 0.011 -0.004 -0.006,56,6 -0.014,108,0 -0.016 -0.002,95,0 0.005 -0.008 0.003,147,0 0.008,29,0.06 -0.007 0.014,3,1 0.019 -0.003 -0.009 0.01,105,0 0.011,166,0.1 0.005,25,0 0.023,56,8 0.026,159,1 0.029 -0.003 -0.008 0.001,154,0 -0.01,130,0 -0.006,79,0 0.006,102,0 0.013,141,0.09 -0.001 0.014 -0.024 -0.022,80,0 -0.033 0.008,74,0 0.013 -0.006 -0.029 0.011,38,0 0.006,36,0 0.012,164,0.45 0.002,151,1 -0.008 0.021 0.019,134,1 -0.012 0.024 -0.021,9,0 -0.028 0.011 0.031 0.015,119,0 0.021,11,0 0.024,113,0 0.025,27,0.35 0.013,79,0.25 0.003,158,0.18 0.007 -0.01 0.021,150,0.5 0.029 -0.006 0.029,132,2.81 0.036 0.02,147,0 0.022 -0.008 -0.006,88,0 -0.011 0.007 -0.002,18,0 -0.01,101,0 -0.017,3,1 -0.021 0.001 0.006,5,0 0.015 -0.008 0.015 0.005,121,0 0.009,92,0 0.004,127,0.4 0.016,111,0 0.019,5,0 0.022 -0.003 -0.005 -0.002,34,0 -0.009,145,0 -0.015 0 0.005,112,7.38 -0.006 0.013 0.027 -0.004,128,0.86 0.008,121,0.48 0.02,128,0.57 0.026 0.004,15,0 0.007 -0.004 -0.011,75,0 -0.021 0.006,134,2 -0.002 0.009 -0.02,131,0 -0.025 0.003,29,0.42 0.007 -0.003 -0.022",
		"-0.001,59,0 0,150,0 0.004,160,0.67 0.002,9,0 0,107,0 -0.001,134,2 -0.007,101,0 -0.003,28,0.78 -0.009,36,0 -0.004,62,0 -0.002 -0.025 -0.036,99,1 -0.038 -0.005 0.01,155,0 -0.027,151,1 -0.03 0.004 0.02,63,0 0.023 -0.023 -0.024,12,0 -0.025,126,0 -0.027,85,0 -0.028 0.001 0.001,45,0 -0.008 0.011 0.007 0.004,100,0 0.003,84,0 0.005,0,0.58 -0.004,17,0 -0.007 0.012 0.01,141,0.45 0.014 0.001 -0.012,163,0 -0.018,86,1 -0.023 0 0.006,144,-0.02 0.017 -0.01 0.031,162,0 0.035 -0.006 0.022,101,0 0.025,144,0 -0.002,0,0.71 -0.014,80,0 0.001 -0.017 0.009,117,0 0.014,78,1 0.017 -0.001 -0.005 0.035 -0.002,37,0 -0.009,132,9.32 0 -0.01 0.007 0.012,65,0 0.013,51,0 0.016,9,1 -0.011,24,0.36 -0.023,118,0 -0.027 -0.005,139,4 -0.007 0.002 0.003,141,0.37 -0.007,41,1 -0.015 0.008 0.009,55,2 0 0.013 0.032,52,0 0.035,87,0.5 0.036,145,0 0.039 0.003 0.004,165,0.95 0.005 0 -0.006 0.002,9,1 -0.013 0.014,15,0 0.017,81,0 0.001 0.02 0.002,79,0.05 0.008 -0.006 -0.013 0.017,163,0 0.022,41,1 0.011,135,6 0.003,28,0 -0.013,80,0 -0.024 0.01,54,0 0.018 -0.008 0.01,29,0.13 -0.006,115,0 -0.01 0.002,128,0.62 -0.009 0.01 0.014,130,0 0.017,143,0 -0.006 0.024 -0.009 0.025,15,0 0.028 -0.003 0.029,134,2 0.035,145,0 0.037,1,0.48 0.005,143,0.29 -0.008 0.013 0.038 0.004,2,1.18 0.006 -0.002 -0.005,123,0 -0.016,114,2 -0.024 0.007 0.01,34,1.09 0.013 -0.002 -0.001,86,0 -0.009,108,0 -0.012,9,0 -0.016,129,39 -0.02 0.005,77,0 -0.001 0.007 0.009 0.011 0.018,65,0 0.024 -0.007 -0.008,24,0.53 -0.015,0,0.6 -0.024,141,0.99 -0.028,17,0 -0.03 -0.011,0,0.47 -0.021 0.007,157,0.45 0.013,134,4 -0.003 0.018 -0.008 -0.007,78,0 0.007,41,0 0.02 -0.012 -0.017,151,3 -0.018,23,0 -0.019 0 -0.002 -0.006,143,-0.09 -0.012,6,0 -0.016,23,0 -0.021,83,0 -0.022 0.001 0.014,154,0 -0.004 0.021,162,0 0.026 -0.003 0.008,161,0.03 -0.008,138,7 -0.009 0 0.014,25,0.44 0.019,132,9.75 0 0.023 -0.004 0.002,156,0 -0.003,160,0.83 0,145,0 -0.011,67,-1 0.004 -0.013,92,0 -0.017 0.004 0.011,73,0 0.015,140,0 0.019 -0.005 -0.011 -0.014 0.013,50,0 -0.006,3,1 -0.01 0.003 0.022 -0.001,86,0 0.004,132,2.58 0.014,62,0 0.016,157,0.74 0.007,42,0 0.011,39,0 0.015,154,0 -0.006 0.021 -0.012 -0.014 0.022 -0.013 -0.003,2,1.96 0.004,18,0 0.001,158,0 0.006,117,0 0,95,0 -0.01 0.014 0.016,81,0 0.019 -0.002 -0.013,138,1 -0.015,129,38 -0.017 0 -0.002,132,11.31 -0.008 0.006 0.019,55,2 0.001 0.021,26,0.36 0.023 0.001 -0.017,160,0.67 -0.006,114,1 0.006,30,0.85 0.011 -0.001,164,0.66 -0.006 0.004 -0.014,34,0.77 -0.017,142,3.24 -0.021 0 0.004 -0.027 -0.009,15,0 0.003,87,0 -0.006,26,0 -0.018 0.016,30,1.12 -0.003,139,1 -0.007 0.003 0.021,41,0 0.023 0 0.015,84,0 0.018,56,7 0.022,18,0 0.024,26,0 0.027 -0.005 -0.001 0.002,29,0 -0.01 0.009,29,0.16 -0.004 0.013 -0.008 -0.023,33,0 -0.026,52,0 -0.028 -0.002,140,0 0.008 -0.01 0.004,120,0 0.005 0 -0.024,136,1 -0.033 -0.002,18,0 -0.008,56,2 0.011,44,0 -0.001 0.015 -0.016,30,1.74 -0.022 0.004,78,5 0.007 -0.002 0.017",
		"-0.001,161,0.09 -0.007,6,0 -0.009,143,-0.49 -0.017,92,0 -0.019,29,0.13 -0.024,84,1 -0.024,37,0 -0.026,108,0 -0.028,41,0 -0.032,14,0 -0.032 -0.003 -0.002,55,1 -0.011 0.005 -0.003,139,5 0.003,116,0 -0.009 0.012 -0.008 -0.002,41,1 0.005 -0.007 -0.001 -0.009,144,-0.07 -0.017,20,0 -0.022,80,0.4 -0.024 -0.003,138,1 0.005 -0.008 0.005,1,0.85 -0.003 0.009 0.006,96,0 -0.009,79,0 -0.01 -0.001 0.015,86,0 0.017 -0.002 0.003,162,0 0.014 -0.008,134,8 -0.01 0 -0.005,162,0.03 0.002,50,0 -0.003,108,0 -0.006,69,0 -0.01,9,1 -0.013,138,1 -0.018,80,0 -0.008 -0.025 -0.004,137,5 0.009 -0.017 0.016 0.004,98,0 -0.001,125,0 0.009,3,1 0.02 -0.007 -0.009,46,0 -0.014 0.007 0.016 0.01,54,0 0.013,160,0.25 0.021 -0.006,44,1 -0.008 0 0,44,1 -0.007,57,0 -0.01 0.002 0.008 0.014,88,0 -0.014,139,5 -0.018 0.002,28,0 0.005 -0.003 0.024,143,-0.16 0.004,118,0 -0.008,132,2.32 -0.012 0.002 0.016 0.028,138,1 0.031 0.004,94,0 -0.003 0.008 -0.014,150,0 -0.006,129,31 -0.013,23,0 -0.015,41,1 -0.018,76,0.22 -0.021,30,1.36 -0.023 -0.001 -0.004,120,0 -0.008 0.003 -0.002,30,0.66 -0.015,76,0.19 -0.016 -0.001 0.014,135,1 0.017 0.001 0.005,77,0 -0.01 0.018 0.005,143,-0.37 -0.01,127,0.44 -0.012 -0.002,54,0 -0.006 0.004 0.01,127,0.38 -0.001,143,-0.09 -0.009,78,14 0.004 -0.015 0.011 0.017,78,8 0,69,0 -0.011 0.012 0.021 -0.025,65,0 -0.028,45,0 -0.03 0.001,56,5 -0.005 0.006 0,146,0 -0.009 0.011 0.007,151,2 -0.003,96,0 0.003,20,0 -0.004,44,0 0.005,141,0.34 0.01,137,8 0.019 0,80,0.21 -0.006 0.005,153,2 0.008 -0.003 -0.006,75,0 0 -0.007 -0.013,2,0.9 -0.019 -0.003,88,0 -0.009,23,0 -0.014,56,5 -0.001 -0.017 0.007 0.009 0.019,0,0.71 0.001 0.021 -0.021 0.025,135,1 0.001 0.026,16,0 0.028,99,3 0.031 -0.001 0.003 0.001,104,0 0.001,110,0 0.002,149,3.46 -0.013,0,0.72 -0.019,70,0.64 -0.02,100,0 -0.021,20,0 -0.023,38,0 -0.025,40,0 -0.029 -0.013 -0.004,164,0.84 -0.008 0.004 -0.005,91,0 -0.011,150,0 0.008 -0.021 0.012 0.001 0,127,0.79 0.007 -0.006 -0.002,142,1.7 -0.013,144,-0.04 -0.001 -0.014,149,0 -0.02 -0.003,142,1.27 -0.009,55,2 0 -0.011 0.005,37,0 -0.001 0.007 0.004,87,0 -0.011,3,1 -0.013 0.001 0.009,47,0 0.011,128,0.37 -0.008,31,0.39 -0.011 0 0.018,80,0.84 0.02 0.001 -0.006 0.004,62,0 0.005,113,0 0.006,9,1 0.004,0,0.41 -0.007,144,0.72 -0.011,27,0.64 -0.02 0.002 0.015,39,0 0.018 -0.006 0.007,42,0 0.008,39,0 0.009 -0.02 -0.035 0.03,65,0 0.031,166,0.65 0.034,158,-0.08 0.038 0.008 0.002,80,0 -0.003 0.005 0.002 -0.01,123,0 -0.022,128,0.54 0.001,54,0 0.009 -0.008 -0.024,70,0.5 -0.026 0.002 0.004,99,1 -0.013 0.009,79,0.33 0.016,132,8.37 -0.01 0.021 -0.009,95,0 -0.013 0.003 -0.027,74,0 -0.03 0.001,120,0 -0.004 0.005 -0.032 -0.024,114,5 -0.029,117,0 -0.031,142,3.12 -0.033 -0.002 0,5,0 -0.009 0.009 0.003,135,2 -0.005 0.008",
		"-0.001,110,0 0,0,0.8 -0.003,87,0 -0.017,77,0.36 -0.02,6,0 -0.023,85,0 -0.025,82,0 -0.027,33,1.76 -0.029,92,0 -0.03,100,0 -0.031 0.003 -0.005,29,0.17 -0.013 0.006 0.002,129,3 -0.004 0.006 -0.014,163,0 -0.021,22,0 -0.025 0,30,1.38 -0.008 0.009 0.007,144,0.02 -0.008 0.018 0,135,2 0.016,159,1 0.019 0 -0.014,69,0 -0.015 -0.001 0.002,75,0.55 -0.003,150,0 0.005,101,1 -0.001,17,0 0.007,82,0 -0.007 0.016 -0.01 0.011 -0.013,140,2 -0.015 -0.001 0.013,65,0 -0.002 0.017 -0.004,162,0.01 0.006,137,11 0.015,56,7 0.024,145,0 0.027,165,0.44 -0.001 0.031,159,1 0.033 0.001 -0.001 -0.012,150,0 -0.014 0 -0.016 -0.015,36,0 -0.018,121,0 -0.025,126,0 -0.026 -0.001 0.004,121,0.62 0.015,27,0 0.001 0.017 -0.011 0.003,80,0.3 0.008 -0.005 0,155,0 -0.009,81,0.38 0,28,0.26 -0.009,71,0.5 -0.014,157,0.61 -0.017,122,0 -0.018,0,0.75 -0.021 -0.001 -0.001 -0.001,166,0.46 0.009,5,0 0.012 -0.001 -0.012 0.007,145,0 0.015,91,0 0.019,159,2 0.028 -0.008 -0.004 -0.005,82,0 -0.012 0.005,80,0.14 -0.005 0.01 0.007,131,0 0.002,56,6 0.009,150,0 0.014,36,0 0.024 -0.004 -0.005,34,0 0.001 -0.011 -0.007,5,0 -0.001,118,0 0.011 -0.017 -0.016,166,0.14 0.001 -0.019 0.018,111,0 0.02,141,0.32 0.003,157,0.62 -0.011 0.014 0.022,20,0 0.024 0.004 -0.003 -0.022,127,0 -0.03,101,0 -0.032,100,0 -0.035,57,0 -0.036,55,4 -0.036 -0.004 -0.003 0.007 -0.002,135,2 -0.011 0.008 -0.012,72,0 -0.014,6,0 -0.017,18,0 -0.019,125,1 -0.022 -0.004 0.007,79,0.17 -0.001 0.01 0.003,78,29 0.011,80,0.08 0.001 0.011 -0.009 0.007 0.004,38,0.72 0,64,0 0.002,86,0 0,29,0.16 -0.01,143,0.2 -0.014,125,1 -0.003 -0.021 0.006,88,1 -0.007 0.018 0.003,48,0 0,36,0 0.004 -0.023 0.022,99,1 0.03 0.002 0.016,163,0 0.021,54,1 0.024,24,0.19 -0.009 0.027 -0.008,161,0.1 -0.009 -0.001 -0.006,80,0 -0.018 0.007,125,1 0.016 -0.007 -0.022,28,0.42 -0.024,64,1 -0.028,69,0 -0.008,122,0 -0.011 0.004 -0.033 0.006 -0.005,82,0 -0.011,154,0 0.002 -0.016 0.006 0.019,130,0 0.022,118,0 0.025,102,0 0.029,105,0 0.032,104,0 0.034 -0.011 -0.019 -0.022 -0.002,36,0 -0.013,1,1.3 0.003 -0.018 0.012 -0.015,166,0 -0.023 0.009 0.008,39,0 0.009,77,0.38 0.007,62,0 0.008,59,0 0.009,86,0 0.013,121,0 0.016,105,0 0.017,142,0.97 0.011 0.028 -0.02 -0.003,159,1 0.009,1,1.3 0.018 -0.001 -0.012,3,2 -0.019 0.01 -0.003,131,0 -0.009,15,0 -0.002,31,0.31 0.014 -0.01 -0.017,76,0 -0.003 -0.024 0.014,132,7.81 -0.008 0.017,128,0.47 -0.009 0.023 -0.022,30,0.8 0.001 -0.025,133,2 -0.028 0 -0.022 0.018,129,105 0.019,33,0 0.021,122,0 0.025,162,0.18 0.027,47,0 0.028,14,0 0.03 -0.004 -0.001,123,0 0.002 -0.003 0,75,0 -0.007 0.009 -0.001,155,0 0.009,48,0 0.015,133,2 0 0.018 -0.004,164,0.74 -0.007 0.003 -0.015 0.001,119,0 -0.005,32,0.61 -0.008 0.004 0.006,165,0.69 -0.002 0.009,136,2 0.011 0 -0.008 -0.015,40,-1 0.009,88,0 0 0.011 -0.021,139,0 -0.027 0.004,34,0.35 -0.006 0.01 -0.034",
		"-0.001,87,0 -0.012,11,0 -0.016,117,0 -0.018,77,0.49 -0.022,26,0 -0.025,144,-0.06 -0.032,54,1 -0.035,92,0 -0.036,131,0 -0.037 -0.003 -0.003 -0.015,137,16 -0.016,56,7 0.001,28,0 0.009 -0.008 -0.023 0 -0.018,0,0.25 -0.03 -0.011,132,2.58 0,147,0 0.01,138,1 0.021 -0.01 -0.018 -0.016,160,0.8 -0.017,55,4 -0.02 0.001 0.003 -0.008,82,0 -0.02,66,0 -0.024 0.009,36,0 0.011 0.001 0.013,26,0.68 0.001,118,0 -0.008,32,0.67 -0.01 0.001 0.009 0.019,75,0.56 0.023,136,3 0.027 0.001 -0.003 -0.002,156,0 -0.009,82,0 -0.014,143,0.04 -0.02,106,0 -0.023 0.005 0.005,154,0 0.011 -0.005 0.003,130,0 0.006,28,0.1 0.013,136,2 0.015 0 -0.007 -0.006 0.013,134,84 0.017,134,5 0.02 0 -0.003 0,149,4 -0.011,108,0 -0.013,3,1 -0.016 0.001 0 0.008,154,0 -0.005,16,0 -0.012,153,2 -0.016 0,166,0.51 -0.006 0.007 0.007 0.025 -0.001,76,0 -0.016,121,0.57 -0.019,118,2 -0.021,52,0 -0.022,130,0 -0.024 -0.004,34,1.37 0.001 -0.006 -0.001 0.003 0,162,0 -0.008 0.007,77,0 -0.007 0.015 0.007,141,0.26 0.017,24,0.28 -0.004 0.02,111,0 0.023,88,0 0.027 -0.001,95,0 -0.01 0.009 -0.002 0,127,0.22 0.016,76,0.29 -0.002,93,0 -0.002 0 0.021 -0.005,141,0.41 0.008,4,0 -0.002,26,0 -0.014,5,0 -0.016 0 0.01,29,0.22 0 0.013 0.021 -0.014,133,20 -0.023 0.001,101,0 -0.007,2,1.6 -0.001,25,0.37 0.008 -0.009 -0.01 0.01,26,0.44 0.012 -0.001 0.002,59,0 0.003,155,0 -0.005,80,0 -0.015,26,0.22 -0.005,120,0 0.001,136,4 0.005,1,0.7 -0.014,86,0 -0.019,68,0 -0.021 0.001 0.007 0.013,44,1 -0.007,166,0.15 0.001 -0.01 0.019,88,0 0.023 -0.009 -0.013,18,0 -0.019,113,0 -0.022 0.001 0.009 -0.018,51,0 -0.02,117,0 -0.023,47,0 -0.025,144,0.41 -0.027 -0.001 0 -0.003,153,1 -0.009 0.004,126,0 -0.008 0.014 0.003 -0.026,130,0 -0.027,126,0 -0.028,101,0 -0.034,108,0 -0.036,92,0 -0.036 -0.003 0.007 0.027 -0.001,126,1 -0.004 0.002 0,26,0.65 0.008 -0.008 0.001,54,0 0.007,118,0 0.013,41,1 0.003,41,0 0.007,144,0.28 -0.001,131,0 -0.007 0.013 0.018 -0.013,140,0 -0.019 0.001,99,2 -0.008 0.009 0.024,5,0 0.028,158,-0.04 0.032,28,0 0.005 0.034 0,164,0.62 -0.005 0.005 0,76,0.08 0.007 -0.005,11,0 0 -0.007 -0.005,56,6 0.006,26,0 0.012,47,0 0.015,28,0 -0.002 0.021 -0.007 -0.01,37,0 -0.012,24,0.72 -0.001 -0.014 0.001 -0.019,22,0 -0.022 0.008 -0.007,142,2.9 -0.011,121,0 -0.004,153,2 0.006,3,2 0.011,132,9.68 -0.003 0.017 -0.006,161,0.03 0.002 -0.008 -0.012,63,0 -0.015,120,0 0.001 -0.019 0.004,143,-0.14 0.005 -0.001 -0.019,140,2 -0.023 -0.001,33,0 0.007,125,0 -0.003 0.011 -0.011 0.004,71,0.5 -0.004,95,0 -0.012,158,-0.02 -0.002,31,0.64 -0.006 0.004 -0.015 0.006,149,4.39 -0.008 0.013,157,0.62 -0.004 0.018 0.016,55,6 0.017,129,19 0.001 0.019 0 0.006,38,0 0.003,9,1 0.001,133,3 -0.003,158,0 -0.002,142,1.7 -0.004,139,2 -0.003,36,0 0.003 -0.039 -0.022,68,1 -0.025 0.004 0.016,153,4 0.03,133,2 0.033 0.001 -0.003,69,0 -0.008 0.01 -0.019,40,0 -0.027,45,0 -0.029 0.001 0.002,151,3 -0.009,160,0.6 0.002 -0.014 0.011,151,5 0.001 0.014 0.012,99,2 0.016,0,0.2 -0.019,55,5 -0.021,134,4 -0.004 -0.026 0.001 0.021,119,0 0.023,162,0.05 0.028 0.007 -0.009,117,0 -0.011 0 -0.002,33,0 0.003,20,0 0.006,79,0.16 -0.005 0.015 -0.008,41,0 0.001 -0.012 -0.013,75,0 -0.019 0.004 0.028,93,0 0.029,150,0 0.035,68,0 0.038,147,0 0.039 0 0.008,81,0 0.001,89,0 -0.009 0.011 0.011 -0.001,137,3 -0.008,0,0.75 -0.012 0.005 0.01 0.008,36,0 0.014,79,0.45 -0.004 0.021 -0.007 0.018,130,0 0.022,99,1 0.025,105,0 0.028,113,0 0.029,102,0 0.035,159,1 0.036 0 -0.028 -0.007 -0.026 -0.002,128,0.53 0.016,2,1.08 0,160,0.5 0.003 -0.002 0.021 -0.013,151,1 -0.02 -0.001,140,0 0.007 -0.007,115,1 0 -0.009 -0.024,166,0 -0.031 0.012 -0.023,48,0 -0.027,11,0 -0.03,36,0 -0.034,151,3 -0.035 -0.004,78,13 0 -0.005 0.004,1,0.7 -0.003 0.008 0.008 0.01,16,0 0 0.012",
		"-0.001,150,0 0.002,0,0.25 -0.013,22,0 -0.018,26,0 -0.025,38,0 -0.026,20,0 -0.03,37,0 -0.037 -0.004,154,0 -0.012,82,0 -0.016,30,0.64 -0.001 -0.017 0.006 0.009,1,0.85 -0.011 0.02 -0.009,50,0 -0.018,11,0 -0.02 -0.001 0.004,29,0 -0.012 0.013,56,7 0.02 -0.007 0.005,28,0 -0.003 0.008 0,20,6.84 -0.005,20,0 -0.01,23,0 -0.014,131,0 -0.015,36,1 -0.02 -0.001,40,0 -0.004 0.004 0.001 0.006,3,1 -0.008 0.015 0.011,0,0.06 -0.004 0.017 0.012,141,0.94 -0.001,55,3 0.014 -0.014 0.019 0.021,32,0.5 -0.01 0.027 0.004,39,0 0.005,64,0 0.006,104,0 0.007,115,1 0.009,59,0 0.011,160,0.67 0.008,154,0 0.002,158,-0.73 -0.011 0.007 0.02,65,0 0.022 -0.014 0.028,163,0 0.034,70,0.5 0.037 -0.013 -0.004,160,0.8 -0.01 0.005 -0.021,38,0 -0.026,48,0 -0.029 0.007 0.009 -0.001,111,0 0.005,82,0 0.001,0,0.83 -0.008,6,0 -0.012 0.006 0.016,113,0 0.021 -0.008 0.013,159,1 -0.004,79,0 -0.012 0.003 0.019,75,0 0.006 0.029 -0.016,101,0 -0.023,66,0 -0.025,145,0 -0.028 0 0.005 0.006,130,1 0.021 -0.009,143,-0.17 0.007 -0.016 -0.023,153,1 -0.032 -0.001,108,0 -0.008,82,0 -0.012,74,1 -0.017 0.004 0.003 0.013 -0.018,17,0 -0.023,151,2 -0.028,40,0 -0.032 -0.006,121,0 -0.01 0.004 0.002,46,0 -0.003,1,1.4 0.004 -0.007 0.007 0.011 -0.018,33,0 0.006,158,-0.78 -0.01,32,0.78 -0.016 0.002,129,16 0.004 -0.002 0.018,44,1 0.001 0.02 -0.03,34,1 -0.033,139,0 -0.035 0.003 0.005 -0.008,93,0 -0.011,40,0 -0.019,11,1 -0.021,78,7 -0.013,78,0 0,50,0 -0.009,35,0.71 -0.013,157,0.6 -0.017,147,0 -0.018 0 -0.006,136,4 -0.013 0.012 0.006,77,0 -0.009 0.015 0.02,152,1 0.025,153,2 0.029,153,1 0.037 -0.007 -0.001 -0.007 -0.027,91,0 -0.031,2,0.6 -0.003 -0.033 -0.002,78,4 -0.013 0.009,155,0 -0.001 0.013 -0.026,97,0 -0.027 0.002 0.005,114,3 -0.007,26,0 -0.012,35,0 -0.015 0 0.004,119,0 0.006 -0.002 0.012,115,4 0.023 -0.007,77,0.23 -0.014 0.008 -0.002,0,0.19 -0.026,36,0 -0.026 -0.002 0.001,154,0 -0.011,114,1 -0.02,85,0 -0.023,84,0 -0.025,129,7 -0.03 -0.004,30,0.62 0.005 -0.009 -0.001 0.005 -0.005,2,1.8 0.003,123,0 -0.006,129,18 -0.017 0.004,54,1 0.01 -0.012 0.011,68,0 0.014,5,0 0.019 -0.003 -0.003,86,0 0.004 -0.008 -0.018,121,0 -0.019,48,0 -0.024 0.007 -0.004,123,0 -0.01 0.005 0.009,99,2 0.012,110,0 0.015,73,0 0.017,46,0 0.02,59,0 0.025 -0.014 -0.008,114,0 -0.016 0.009 -0.013 -0.017 -0.013,158,-0.3 -0.001,29,0.17 0.004 -0.004 -0.016 0.006,81,0 0.009,157,0.45 -0.01,88,1 -0.018,161,0.02 -0.001,32,0.5 -0.008 0.007 -0.02,163,0 -0.023 -0.004,135,6 -0.009 0.005 0.005,32,0 0.014 -0.004,34,0.48 0.014 -0.013,159,1 -0.02 0.005 0.018,138,1 -0.007,24,0.8 -0.014 0.009,1,2.43 0 0.011 0.024,162,0 0.033,22,0 0.035 0.003 0.002,34,0.82 -0.003,157,0.68 -0.01,154,0 -0.013,144,-0.05 0 -0.016 0.002 0.006,139,0 0.011 -0.003 0.01,154,0 0.013 -0.002 -0.014,1,1.7 -0.019 0.002,28,0.41 0.01 -0.008",
		"-0.001,142,0.96 -0.005,94,0 -0.006,162,0 -0.003,133,2 -0.009,57,0 -0.012,17,0 -0.014,68,0 -0.016,65,0 -0.015,132,2.32 -0.011,130,0 -0.009 -0.032 -0.027,12,0 -0.029 0.01 -0.044,11,0 -0.049 0.001 0.005,5,0 0.008,55,1 -0.003,101,0 0.002 -0.01 0.013,154,0 -0.001 0.023 -0.011 0.011,75,0 0.017,28,0.08 -0.009 0.019,3,1 0.024,35,0 0.028 -0.009 0,44,1 0.01 -0.012 -0.01,1,0.3 0.003 -0.014 0.02,9,0 0.025 0,3,2 -0.015 0.014 0.007,155,0 -0.007,100,0 -0.013,36,0 -0.001,138,1 0.009,6,0 0.014,115,2 0.02 -0.01 -0.01 -0.009,55,3 -0.001,31,0.15 -0.01 0.005 -0.017,50,0 -0.019 -0.001 -0.025,22,0 -0.027,101,0 -0.033,160,0.5 -0.036 0.007 0.01,158,-0.88 0.019 -0.005 0.006 0.034 0.015,110,0 0.017,69,0 0.023,54,0 0.028,78,9 0.034,73,0 0.037 0 -0.006,137,2 0.005 -0.016 -0.008,138,1 -0.023,122,0 -0.003 -0.026 0.01,34,1.45 0.018 -0.005 0,127,0 -0.018,37,0 -0.024,157,0.56 -0.028 0.003 -0.005,85,0 -0.022 0.024 0.025,40,0 0.029,166,0.19 0.005 0.031 -0.005 -0.02 -0.017,129,42 -0.021,11,0 -0.023,9,0 -0.025,17,0 -0.028,126,0 -0.03,100,0 -0.031,3,2 -0.032 -0.009 -0.001 -0.007,134,10 -0.017 0.008,76,0 -0.002 0.012 -0.002,88,0 -0.013,12,0 -0.016,28,0.28 -0.017 -0.001 0.003 0.008,138,1 0.015,2,1.18 0.002 0.016 -0.007 -0.008,40,0 -0.016,34,0.81 -0.004,143,-0.04 -0.008,128,0.63 0.004 -0.012 0.003 -0.019 0.014 -0.008,55,4 0.003,159,1 0.007,133,5 -0.005,1,0.7 -0.011 0.005 0.014,76,0 0.016 0.002,137,8 0.004 -0.001 -0.003,55,3 -0.01,11,1 -0.014 0.002 0.008 -0.02 -0.003,82,0 -0.01,140,1 0.003,54,0 0.015,75,0 0.017,46,0 0.002,115,0 -0.003 0.006 0.02 0.001 -0.012,11,0 -0.014 0 -0.018,88,1 -0.02,65,0 -0.023 0.001 0.002 0.01,44,0 0.021,138,5 0.028 -0.003 -0.005,69,0 0.009 -0.015 0.016,157,0.43 0,32,0 0.022 -0.016,136,1 -0.022 -0.001,137,4 -0.007,129,6 -0.009 0.001 0.008 0.026,89,0 0.029 -0.001 0.004,143,0.35 0,150,0 0.005,48,0 0.009,53,0 0.01,0,0.27 -0.007,90,0 -0.01,0,0.1 -0.019 0.001,34,0.99 0.012,1,0.3 -0.004 0.017 -0.014 0.009 0.013,76,0 0.006,45,0 0.001,5,0 0.004,74,0 0.014 -0.002 -0.009,69,0 -0.015 0.006 0.018,74,1 0.025,138,2 0.027 -0.001 -0.003,79,0 0.009 -0.012 0.017,141,0.56 0.021,122,0.62 0.024,98,0 0.025 -0.002 -0.012 0.007,122,0 0.012,133,4 0.02 0.002 -0.011,71,0.5 -0.018 0.01 -0.006,79,0.3 -0.015,69,0 -0.022 0.002,37,0 0.013 -0.01 0.008,128,0.32 0.015 -0.001,151,5 -0.006,151,2 -0.015 0.008 0.007 -0.006,154,0 -0.008,107,0 -0.011,130,0 -0.015,93,0 -0.021,53,0 -0.023,45,0 -0.026 -0.004 0.004 0.002,17,0 0.01,121,0.27 0.014 -0.004 -0.012 0.001,36,0 0.007,34,0.45 0.015,140,1 0.019 -0.001 -0.004,41,1 -0.012 0.009 -0.011 0.016 0.009,56,8 0.014,0,0.17 -0.002 0.017,24,0.98 0.02 -0.001 -0.006 -0.008,11,0 -0.011,158,-0.12 -0.005,144,0 -0.017,84,0 -0.02,69,0 -0.023,106,0 -0.027 0.001,44,1 0.005 -0.004 -0.002,27,0 -0.008 0.004 0,55,3 -0.013 0.015 0.002,0,0.8 -0.004,151,3 -0.011,1,2.48 -0.014,164,0.49 0 -0.018 0.003,129,19 -0.008 0.012 0.005,129,37 -0.005,34,0 -0.018 0.01 0.021,55,2 0.001 0.023 0.015,148,0 0.018,66,0 0.021,91,0 0.025 -0.004 -0.005 -0.007 -0.017,127,0.67 -0.007,71,0.5 -0.011,79,0 -0.001,166,0.55 -0.01,135,1 0.004 -0.017 0.011,114,2 0.013 0 -0.014,28,0.45 -0.019,36,0 -0.02 -0.001 -0.002,90,0 0.003 -0.008 0.007,91,0 0.013,135,1 0 0.014 -0.007 -0.024,142,6.34 -0.026,82,1 -0.028,156,0 -0.029 -0.003,137,5 0.004 -0.008 -0.003 -0.001,132,11.44 -0.006,151,7 -0.011 0.005 0.006 0.003,26,0 -0.005,130,0 -0.012,166,0.59 -0.021 0.001,141,0.3 0.007,3,1 0.01 -0.002 -0.006,80,0 -0.01 0.002 0.007,166,0.71 0.01,82,0 -0.006 0.018 -0.003,87,0 -0.012 0.009 0.013,2,0.3 -0.009 0.018,91,0 0.021,165,0.81 0.002,136,4 0.01,36,0 0.015 -0.004 -0.01 0.029 -0.006 0.017,152,1 0.021,73,0 0.024,147,0 0.025,64,0 0.026,54,0 0.029,105,0 0.031,61,0 0.032,121,0 0.034 0.006 -0.005 -0.018 0,15,0 0.011,161,0.4 -0.006 0.019 -0.011,159,1 -0.017 0.001,28,0.46 -0.003 0.004 -0.006 -0.006,37,0 -0.014 0.006 -0.015 -0.001,127,0.68 0.013,81,0 0.017,133,2 -0.003,17,0 0.002,143,0.55 -0.002 0.004 -0.007 0.025 -0.003,145,0 -0.004 0 -0.017,37,1 -0.021 -0.002,166,0.45 -0.006 0.004",
		"0,149,6.67 -0.01,87,0 -0.022,20,0 -0.026,97,0 -0.027,117,0 -0.029 -0.007,6,0 -0.014,0,0.88 -0.018 0.004 0.012 -0.002,30,0 0.007 -0.01 0.003,135,8 -0.012,24,0.44 -0.015 0.001,139,0 -0.001 0.002 0.018 -0.005,148,0 -0.002,144,0.3 -0.007,9,0 -0.009,145,0.63 -0.003,84,0 0,77,0 -0.01,69,0 -0.016,93,0 -0.021 0.002 0.009,142,2.73 -0.002 0.018 0.01,81,0 0.002,160,0.78 -0.003 0.018 0.021,125,1 0.023 0.002 -0.014,123,1 -0.017,48,0 -0.02 0.001 0.001,128,0.71 0.008 -0.007 -0.018,48,0 -0.021,146,0 -0.01,25,0.37 -0.014,37,0 -0.017 -0.002 0.002,158,-0.1 0.008 -0.007 -0.027 -0.002,2,1.48 0.011,151,3 -0.002 0.014 -0.015 0.006,134,3 -0.014,138,1 -0.017 0 0.018,9,1 -0.004,1,0.7 -0.009 0.003 0.028 0.011,82,0 0.014,74,0 0.022,120,0 0.026 0.003,36,0 0.005 -0.002 0.003,133,2 -0.011,119,0 -0.013 -0.002,74,1 0.006 -0.009 0.015,86,0 -0.004,81,0 0,107,0 0.004 -0.004 -0.005 0.023,15,0 0.025 0 -0.006,92,0 -0.011,153,11 -0.013 0.001 0.006 -0.026,160,0.31 0.006 -0.03 0.003,121,0 0.004,64,0 0.006,82,0 0.004,87,0 -0.011,0,0.46 -0.024,85,0 -0.028,20,0 -0.035 0,66,0 -0.008,32,0.73 -0.013 0.005 0.011 0.008,37,0 -0.003 0.012 -0.003,93,0 -0.007,144,0.04 -0.019,117,0 -0.022,53,0 -0.026 0.006 0.006,162,0 -0.002 0.009 0.014,135,3 0.027,38,0 0.034 -0.01 -0.012,108,0 -0.015 0.003 0.016,76,0.18 -0.005,77,0 -0.008 0.002 0.024,137,2 -0.008 0.031 0.006,62,0 0.007,105,0 0.007,164,0.44 0,65,0 0.003,110,0 0.004 -0.022 -0.025,16,0 -0.032 0.014 0.011,42,0 0.012,130,0 0.014 -0.013 -0.031 -0.031 -0.029,153,1 -0.031 0 0.021,111,0 0.022,164,0.37 0.011,162,0 0.02,125,0 -0.01 0.024,84,0 0.032,119,0 0.033 0.002 0,71,0.5 -0.01 0.012 -0.007,36,0 -0.008,127,0.4 -0.016 0.003,95,0 -0.011 0.013 0.001 0.027,125,1 0.034,15,0 0.041 0.014,37,1 0.019,166,0.57 0.025 -0.001 -0.004,45,0 -0.008 0.003 0.014,9,0 0.006,145,0 0.012,162,0 0.016 0 -0.012,154,0 -0.013 0 0.027 -0.006,151,3 -0.008,30,0.72 0.003 -0.012,88,0 -0.013 -0.001 0.002 -0.024,78,24 -0.029,159,1 -0.033,15,0 -0.037 -0.007,158,-0.68 0.006 -0.013 -0.002,26,0 -0.01,159,4 -0.011 0 0.01 0.009,158,-0.33 -0.001 0.012 -0.008,153,2 -0.014,0,0.75 -0.022,73,0 -0.025,34,3.25 -0.026,2,0.48 -0.002,158,-0.55 0.001 -0.003 -0.027 -0.003,136,1 -0.011 0.007 -0.002,163,0 -0.007,129,22 -0.01 0,55,4 0.005 -0.005 0.007 -0.001,101,0 -0.008,113,0 0,26,0 0.01,31,0.65 0.017,165,0.18 -0.007 0.022,143,-0.61 -0.002 0.026 -0.008,137,1 -0.011 0.002 -0.015,121,0.55 0.002 -0.019 -0.021 0.011,30,2.23 -0.001,135,2 -0.01 0.005,1,0.85 -0.01 0.012,29,0.6 0.014 -0.001 0.025 -0.002,85,0 -0.004,121,0.53 0.007,125,1 0.017,81,0 0.027,156,0 0.032,53,0 0.034 -0.001 -0.008 0,65,0 0.006,80,0.41 -0.004,31,0.42 -0.011 0.003 0.017 -0.011 -0.01,15,0 -0.014,131,0 -0.016,28,0 -0.002 -0.017,120,0 -0.003 -0.021 0.001 0.004,140,1 -0.001 0.006 -0.014,126,0 -0.017,141,0.87 -0.019,121,0.57 0.003,155,0 -0.009 0.014 -0.022,80,0.32 -0.024,55,8 -0.026 0.005 -0.003,134,15 -0.008 0.006 -0.001,133,2 0.007 -0.009 0.002,121,0.72 -0.007,77,0 -0.009 0 0.008,156,0 0.011,142,1.82 0.001 0.012 -0.001 0.013,32,0.73 -0.001,77,0.33 -0.008,120,0 -0.01 0 0.009 0.02",
		"-0.001,149,3.32 -0.014,37,0 -0.019,166,0 -0.003,114,1 -0.01,25,0.45 -0.014 0 0.01 -0.021,153,5 -0.028 -0.005,30,1.23 -0.01,6,0 -0.013,140,1 -0.019,26,0 -0.02,136,8 -0.022 -0.002 -0.003 0,133,4 -0.007,133,1 -0.007 -0.001 0.006,162,0 0.011 -0.002 0.009 0.008,96,0 0,149,0 -0.01 0.008,29,0.22 -0.002 0.011 0.014 -0.005,99,1 0.005,28,0.06 -0.013 0.01,22,0 0.014,74,0 0.018 -0.007 -0.008 -0.012,38,0 -0.017,30,0.75 -0.006,77,0 -0.016 0.007,28,0.18 -0.004 0.011 -0.02,65,0 -0.022 -0.002,142,2.38 0.008 -0.009 0.008,114,1 -0.009 0.017,145,0.49 0.019 0.001 0.001,62,0 0.001,0,0.5 -0.007,158,-0.24 -0.004,29,0.26 -0.012,142,0.43 -0.019,28,0.09 -0.027,133,9 -0.028 -0.001 -0.005,87,0 -0.011,81,0 -0.013 0 0.002,9,0 -0.005,3,1 -0.008 0.002 0.01 -0.009,22,0 -0.011,166,0.14 0.004,143,0.28 -0.007,40,0 -0.01 0.002 0.011,48,0 0.014 -0.006 -0.015,37,0 -0.007,46,0 -0.013 0.006 -0.022,85,0 -0.028 0.01 0.01,120,0 0.014,76,0 -0.005 0.02 -0.004 0,54,0 0.004,46,0 0.008,87,0 -0.013,85,0 -0.021,20,0 -0.027 0.006 0.014,81,0 -0.001 0.017 0.011,3,2 0.014,154,0 0.007 0.021 -0.006,9,0 -0.011 0.009 -0.02,56,3 -0.038,74,0 -0.043 0.009 0.015,34,1.09 -0.001,24,0.62 -0.01 0.007 0.022 -0.021,117,0 -0.025,162,0 -0.03 -0.004,114,1 0.002 -0.007,26,0 -0.011 0.003 0.015 -0.014,129,7 -0.02,12,0 -0.022,49,0 -0.026,11,0 -0.027,97,0 -0.028,57,0 -0.03 -0.004 -0.001,50,0 -0.007 0.006 -0.004,50,0 -0.007 0.003 0.005,87,0 -0.009 0.012,46,0 -0.004 0.019 0.005,35,0 -0.005 0.01 -0.008,9,0 -0.012,142,0.94 -0.023,138,3 -0.025,84,0 -0.03 -0.001,99,2 0.006 -0.009 -0.002,11,0 -0.012 0.011 -0.005,132,9.49 -0.022 0.006,165,0.83 0.019,131,0 0.025 -0.01 -0.006,89,0 -0.009 0.01 0.011,0,0.3 -0.002,82,0 -0.009,136,5 -0.013 0.005 0.012 0.023,9,1 -0.006 0.034 0.005,42,0 0.006,156,0 0.003,108,0 0.001,45,0 -0.001,88,1 -0.003,166,0.44 -0.007,122,0 -0.015 0.002 0.002,129,43 -0.002 0.011 0.006,64,0 0.01,144,0.09 0.018 0.005 -0.021,158,-0.33 -0.026 0.001 0.009,155,0 0.001,24,0.88 0.009,145,0 0.012 -0.005 -0.014,152,1 -0.02 0.005 0.014,50,0 0.017,86,0 0.02 -0.008 -0.015,136,2 -0.018 0 0.02,2,1.93 0.024,147,0 0.027,140,0 0.032 0.012,73,0 0.015 -0.006 -0.005,55,1 0.002 -0.007 0.004,117,0 0.011,160,0.24 -0.008 0.016 -0.009,162,0 -0.011 0 0.013,59,0 0.015,93,0 0.011,126,0 0.013,166,0 0.004,136,1 0.012 -0.005 0.02,34,0 0.029 0.011 -0.01,126,1 0.007,114,2 0.018 -0.006 -0.024 0.029,121,0 0.032,122,0 0.033 0.001 -0.006 -0.022,91,0 -0.023 -0.002 -0.032 -0.026,119,0 -0.03,151,2 -0.032 0.002 -0.002,15,0 -0.007 0.006",
		"-0.001,64,0 0,149,4.64 -0.013,151,2 -0.018,97,0 -0.02,0,0.5 -0.027,34,1.43 -0.03 -0.011,123,1 -0.015 0.006 -0.012,22,0 -0.014,33,0 -0.016,158,-0.18 -0.008,132,8.46 -0.015,96,0 -0.019 -0.003 -0.001,71,0.5 -0.01 0.011 -0.023 -0.001,144,0.07 -0.007,128,0.65 0 -0.008 0.005,55,4 0.008,74,0 0 0.009 -0.002 0.005,28,0.28 0.019 -0.012 0.004,129,3 0.009 -0.003 -0.005,150,0.25 0.011,54,1 0.016,14,0 0.021,65,0 0.023,40,-1 0.002 0.025,15,0 0.031 0.005,27,0.66 -0.008 0.013 -0.002 -0.006,136,1 0.001 -0.008 -0.006 -0.011,153,4 -0.001,132,2.32 0.022 -0.014,0,0.78 -0.019,3,1 -0.021,166,0.09 -0.001 -0.023 -0.002 -0.001,154,0 -0.008,27,0.28 0.002 -0.012 0.008 -0.015,166,0.64 -0.018,127,0.67 -0.005,45,0 -0.011,71,0.5 -0.019,151,17 -0.02 -0.002 0.011,34,0 0 0.013 0.012 -0.025,22,0 -0.027 0.001 -0.001,24,0.56 -0.01 0.007,137,6 0.01,138,1 -0.007 0.017 -0.003 0.002,110,0 0.003,59,0 0.004,82,0 0.002,62,0 0.002,42,0 0.003,154,0 -0.002,9,0 -0.004,54,0 -0.001 -0.012 0.012,0,0.21 -0.004 0.014 0.012,157,0.87 0.009,76,0 0.013 0.002 0.03,120,0 0.032 -0.004 -0.03 -0.028,159,1 -0.03 -0.001 0.014,0,0 -0.02 0.016,53,0 0.018,153,1 0.026,137,3 0.032 0.003,29,0 0.019 -0.01 0.012,2,1 -0.001,75,0 -0.007 0.01 0.016,132,10.14 0 0.025 -0.002,140,1 0.007,75,0 0.019,37,0 0.021 0.003 -0.011,159,3 0.001 -0.014 -0.011,35,0.31 -0.013,28,0.63 -0.016 0.003 0.001 -0.02,48,0 -0.024,115,1 -0.028,59,1 -0.03,136,2 -0.032,151,1 -0.035 -0.002 0.004 0 -0.003,27,0 -0.011 0.007,159,2 0.01 -0.001 0.01,24,0.6 -0.001 0.013 -0.031 -0.023,41,0 -0.032,130,0 -0.034,85,0 -0.035,151,2 -0.038 -0.004,2,1.54 0.003 -0.008 -0.004 0 -0.005,28,0.37 -0.016,129,36 -0.018 -0.001 0.005,55,4 -0.007,160,0.57 -0.012 0.002,25,0.64 -0.002 0.004 0.017",
		"-0.001,105,0 0,147,0 0.001,43,0 0.001,154,0 -0.002,108,0 -0.003,71,0.5 -0.006,61,0 -0.004,125,1 -0.001,155,0 -0.009,100,0 -0.011 0.022 0.004,130,0 0.009 -0.02 -0.013,88,1 -0.01,129,5 -0.029 -0.005 -0.032 -0.031,77,0.36 -0.033,159,1 -0.036 -0.003,121,0 -0.008 0.004 -0.002 0.008,143,-0.29 -0.006,87,0 -0.018,65,0 -0.021 0.002 0.006,81,0.38 0.014,161,0.02 -0.007 0.018 -0.012,45,0 -0.015 0.003 0.013,115,2 0.019,130,0 0.022,84,0 0.024 0.003 0.001,155,0 -0.008 0.008 0.003,29,0.74 0.008,131,0 -0.007 0.023 -0.012,122,0 -0.013 -0.001 0.014,0,0.81 0.002,40,-1 -0.012,127,0 0.002 -0.015 0.007,27,0 -0.009,127,0 0.009 -0.015,161,0.23 -0.017 0 0.018,162,0.02 0.028 -0.004,5,0 0.003 -0.009 0.024,139,2 0.029,71,0.5 0.033,47,0 0.034 0.002 0.004,152,1 0.008,31,0 0.009 0 -0.003 0.002,41,1 -0.008,29,0.11 -0.011 0.002 0.014 0.007,110,0 0.009,0,0.25 -0.014,12,0 -0.016,48,0 -0.021,92,0 -0.022,37,0 -0.025 -0.005 -0.001,107,0 -0.005 0.004 0.002,99,1 0.009,136,2 0.019 -0.015 -0.012 0.015 0.013,125,1 0.022,80,0 0.023,25,0.63 0.017,143,-0.04 0.025 0.009 0.031,33,0 0.034 -0.001 -0.003,96,0 -0.009,122,0 0.001 -0.013 0.008 0.008,57,0 0.005,31,0.64 0.002,0,0.75 -0.004 0.008 0.017,35,0 0.019 -0.012 0.033,153,2 0.035 0.006,114,0 -0.004 0.012 -0.031 -0.035,119,0 -0.04 0.006 -0.015,6,0 -0.017,114,1 -0.025,149,1.58 -0.032 -0.008,166,0.4 -0.017 0.008,77,0 0.013,136,2 0.018 -0.002 -0.004 -0.01,15,0 0.004,158,0 0.013,132,8.15 -0.008,24,0.34 -0.01 0 0.019,148,0 0.021,88,0 0.027,9,0 0.029 0.003 -0.002,157,0.48 0.008 -0.01 -0.001 -0.017,26,0 -0.02 0 -0.021,59,0 -0.024,121,0.72 -0.025 -0.002 0.001,0,0.6 -0.009 0.01 0.007,95,0 -0.003,140,2 0.001 -0.005 0.012 -0.034",
		"-0.001,162,0.06 0.001,0,0.77 -0.002,149,0 -0.023,93,0 -0.026,138,4 -0.027 -0.002 -0.004,56,5 0.007 -0.011 -0.002,0,0.5 -0.005,28,0.86 -0.008,53,0 -0.007,37,0 -0.012,35,0 -0.008,20,0 -0.016,166,0.51 -0.022 0.003 0.012,29,0 -0.018 0.018 -0.019,134,1 0.001,27,0 0.012 -0.019 -0.027,119,0 -0.031 -0.002 0,86,0 0.005,132,1 -0.005,0,0.28 0.002 -0.007 0.01,127,0 0.021 -0.001 -0.014,77,0.23 -0.024,134,5 -0.025 -0.004 0.005,79,0.5 0.011 -0.01 -0.025,151,2 -0.028 -0.003,157,0.7 -0.005 0.002 0.005,129,1 0.016,74,0 0.018,0,0.28 0.026,66,0 0.03 -0.001 0.009,140,0 0.013,125,1 0.015 0.001 -0.007,0,0.46 -0.012 0.004 -0.009 -0.006,24,0.96 -0.011,166,0.67 -0.013,87,0 -0.021 -0.006,81,0 0.003 -0.013 0.001,153,1 -0.011 0.009,81,0 0.015 -0.006 0.006,70,0.5 0.014,111,0 0.016 -0.001 -0.014 0.002,125,0 -0.009,66,0 -0.012,92,0 -0.016,88,0 -0.022,153,1 -0.028,82,0 -0.03 0 -0.008,6,0 -0.013 0.005 0.008,138,1 0,38,1.52 -0.008 0.014 0.022 0.019,114,1 0.026 0.001,138,2 -0.002 0.004 0.017 0.007,43,0 0.008,42,0 0.009,64,0 0.01,50,0 0.007,154,0 0.001 0.014 0.028,101,0 0.032 -0.007 -0.017,115,0 -0.02,166,0.03 0.003 -0.024 0 -0.022 -0.023 0.008,133,2 0.001,39,0 0.004,154,0 -0.006,30,0.61 0.016,44,1 0.001,134,6 0.01,128,0.83 -0.003 0.014 -0.01 0.023,123,0 0.025 0.001 -0.01,153,1 -0.015,144,0.94 -0.018,81,0 -0.032,24,0.38 0.003 -0.036 -0.007,114,2 0.001 -0.018 0.004,108,0 -0.006,45,0 -0.011 0.005 0.015 0.009,78,35 0.013,4,0 0.016,53,0 0.019 -0.006 -0.002,29,0.4 -0.007 0.003 -0.008 0.017,144,0.74 0.01,125,1 0.02,59,0 0.023,42,0 0.028 -0.011 -0.003 0.002,65,0 0.007,42,0 0.012,36,0 0.014 -0.004 -0.016 -0.023 0.027,27,0.4 -0.004 0.03 -0.024,71,0.5 -0.027 0.004 0.014,86,0 0.022,133,7 0.027,63,0 0.028,91,1 0.029,155,0 0.014,126,0 0.016,0,0.83 -0.004 0.023 -0.004 0.035,74,0 0.038 0.015,2,0.9 -0.003 0.021 -0.002,151,1 0.003 -0.006 -0.006 0.006,153,1 -0.011 0.01,65,0 0.013,111,0 0.018,34,0.38 0.023 0.006,84,0 0.011 -0.007 -0.008,36,0 -0.01,139,0 0.001 -0.012 0 -0.009 0.004,144,0 -0.009,35,0 -0.014,82,0 -0.019,17,0 -0.021 0.005 0,15,0 0.006,153,4 0.012,134,10 0.001 0.013 -0.007 -0.01 0.013,44,0 0.021,125,0 0.003 0.023 -0.009 0.016,148,0 0.018,111,0 0.02,66,0 0.021,147,0 0.022,53,0 0.024 -0.004 0.001,2,1.18 -0.003 0.005 -0.002 0.001,86,1 0.013 -0.01,34,0 -0.013 0.002 -0.01 -0.009,129,16 -0.016,133,2 -0.009,133,1 -0.022,132,3.81 -0.007,160,0.67 -0.021 0.01,34,1 -0.003 0.014 -0.027 0.005,29,0.29 -0.013,158,0.26 -0.015,98,0 -0.017,11,0 -0.018,151,2 -0.021 -0.004,154,0 -0.008 0.003 -0.001 0.003 0,137,1 0.009 -0.009 0.021,163,0.02 0.027,54,0 0.029 -0.002 -0.008,30,1.52 -0.01 0.001 -0.023,85,0 -0.025,18,0 -0.026,134,15 -0.029,46,0 -0.031 -0.001,81,0 -0.008 0.008 -0.011,117,0 -0.017,12,0 -0.022 0.008 0.008,32,0.48 0.009 0.001,2,0.7 0.005 -0.004 0.004 0.003,44,0 -0.009 0.014 -0.003,15,0 0.002,80,0.12 -0.004,40,0 0,150,0.67 0.006,1,1 0.015,26,0 -0.003,11,0 -0.011 0.009,162,0.2 0.011 -0.001 0.027,159,4 0.002,7,0 0.005 -0.002 0.033 -0.003,133,11 -0.013,55,1 0.004 -0.016 0.008,7,0 -0.005 0.012,81,0 -0.001 0.022 -0.012,22,0 -0.015 0.004 -0.014,85,0 -0.016,6,0 -0.019,37,1 -0.023 -0.003,3,1 0.002,135,1 -0.004 0.006 -0.007 0.004 0.001,81,0 -0.003 0.005 0.008,86,0 0.013,95,0 0.022 -0.003,79,0.38 -0.005,118,0 -0.01 0.004 0,17,0 -0.006,3,1 -0.011 0.004 0.007 0.002,26,0 -0.005,150,0.33 0.002,73,0 -0.011,29,0.02 0.003 -0.014,132,8.94 -0.001 -0.015 0.018,135,4 0 0.022 -0.013 0.011,76,0.58 0.018,79,0.5 0.024 -0.001,125,0 -0.004 0.002 -0.01 -0.008,135,1 0.001,129,33 -0.009,25,0.21 -0.017 -0.002,78,9 -0.012 0.007,127,0.4 -0.004 0.012,144,0.16 0.016 -0.001 0.013,2,1.18 -0.004,76,0 -0.01 0.004,142,1.25 0.007 -0.001,127,0.63 0.003 -0.005 0.022,152,1 0.029 -0.003,95,0 0.004 -0.007 -0.014,102,0 -0.018,6,0 -0.02,124,0 -0.023 0.001,135,2 0.009 -0.007,27,0 -0.008 -0.001 -0.004,79,0.2 -0.015 0.007,130,0 0.019,96,0 0.024 -0.002 -0.012 0.019",
		"-0.001,147,0 0,59,0 0.001,110,0 0.002,42,0 0.002,154,0 -0.001,116,0 -0.002,102,0 -0.001,136,1 -0.009,91,0 -0.006,122,0.57 -0.011 0.006 -0.026,57,0 -0.028 0.001 0.002,80,0 -0.002,54,0 0.001 -0.016 0.008,136,3 0.013 0.002 -0.022,58,0 0.016,86,0 0.019 0.001 -0.03,129,20 -0.033 -0.005,79,0.07 -0.011 0.005 0.027 0.008,30,0.88 0.004,64,0 0.006,65,0 0.008,37,0 0,152,1 0.003 -0.017 0.019,39,0 0.024 -0.018 -0.031,161,0.15 -0.002,89,0 -0.005 0.003 -0.039 -0.026,32,0.61 -0.028 0 0.015,129,2 0.023,10,0 0.025,39,0 0.03,43,0 0.032 -0.019 -0.014,51,0 -0.021 0.01 -0.016 0.003,5,0 0.009,55,3 0.021,46,0 0.023 0.004 -0.006,77,0.18 -0.012 0.007 -0.013,118,1 -0.016,93,0 -0.019 0.002 0.003,26,0.29 -0.006 0.009 -0.033 -0.033,82,0 -0.034 -0.003 -0.023,9,0 -0.026,160,0.8 -0.028,56,16 -0.029,36,0 -0.034,59,1 -0.035 -0.002 -0.001,154,0 -0.011 0.012 -0.003,79,0.27 0.002 -0.005 0.005 0.01 -0.014,17,0 -0.019,87,0 -0.027,59,0 -0.029 0.002,123,0 -0.01 0.013 -0.007,29,0 0.012,161,0.17 0.023,69,0 0.003 0.026 -0.007,88,0 0.002 -0.011 -0.015,6,0 -0.018,52,0 -0.02,92,0 -0.021,77,0.66 -0.025,22,0 -0.026 -0.003 0.004 -0.003,135,3 0.004 -0.008 0.001,107,0 -0.002 0.003 0.005,1,0.6 0 0.005 0.01,54,0 0.016,129,12 -0.009 0.022,30,0 0 0.024 -0.004,134,16 -0.011 0.007",
		"-0.001,61,0 -0.001,0,0.4 -0.011,144,-0.07 -0.027,17,0 -0.03,22,0 -0.031 -0.003,56,2 0.01 -0.011 -0.001,96,0 -0.009,74,0 0.002 -0.012 0.007,78,2 0.013 -0.004 -0.007,28,0.3 -0.015,41,0 -0.021 -0.004,145,0 0.003,140,1 0.008,81,0 0.014,38,0 0.019,48,0 0.023 -0.005 -0.01 -0.005,133,2 -0.012 0.005,127,0.19 0.006 -0.001 -0.014,55,3 -0.015 -0.001 -0.016,136,3 -0.019,156,0 -0.022 0.002 0.002,144,0.11 -0.008 0.009 -0.002,76,0 0.002,132,2.32 0.011,79,0 0.024,101,0 0.03 0.003,151,1 -0.008,115,0 -0.012 0.004 0.016 -0.001,139,0 -0.008,34,1 -0.018,135,1 -0.024 0.006 0.016,138,1 0.019 0.001 0.019 -0.009,159,2 -0.015,68,0 -0.02,97,0 -0.025,143,0.6 -0.026 -0.003 0.001,69,0 -0.005 0.008 0.015 0.002,10,0 -0.004,9,0 -0.01,88,1 -0.012 0.002 0.008 0.019 -0.008,48,0 -0.012,17,0 -0.015,157,0.47 0.001,57,0 0.007,26,0 0 0.009 -0.008 -0.017,9,0 -0.021,22,0 -0.021 -0.001 0.005,75,0 -0.003 0.008 0.001,71,0.5 -0.008,37,0 -0.009,41,0 -0.011 0 0 0.015 0.002,20,0 -0.006,93,0 -0.015,96,0 -0.017 -0.003 0.009 0.013,151,2 0.003,166,0.19 0.012 -0.009 0.015 0.003,9,1 0.001,51,0 0,110,0 0.001,160,0.67 -0.002,39,0 -0.001,104,0 0,87,0.5 -0.001,64,0 0 -0.023 0.02,57,0 0.024 -0.009 -0.021,145,0.84 -0.024,123,0 -0.029 -0.003 0.003 -0.02,133,2 -0.031 0.017,16,0 0.02,140,1 0.001 0.026 -0.001 0.013,35,0 0.017,149,3.46 -0.001,34,0.68 -0.01,129,5 0 -0.014 0.008,114,3 0.013 -0.006 0.022,150,0 0.028,118,0 0.032 0.011 0.006,76,0 0.018 -0.008 -0.004,29,0 -0.016 0.001,74,0 0.011,35,1 0.014 -0.002 -0.006,165,0.62 -0.017 0.005 -0.028 0.014,163,0 0.017,121,0 0.02,37,0 0.027,152,1 0.03,54,0 0.032,91,0 0.034 0.005 -0.003 0.002,78,13 -0.008 0.012 0.011,166,0 0.001,48,0 -0.012 0.016 0.016,15,0 -0.004,93,0 -0.009 0.005 0.022 -0.008,99,1 0.006,111,0 0 0.007 -0.015 -0.014,32,0.78 -0.017 -0.002,29,0.34 0 -0.002 0.028 -0.027,85,0 -0.03,131,0 -0.031,59,0 -0.033 -0.001 -0.002 0.009",
		"0,148,0 0.001,110,0 0.001,42,0 0.002,105,0 0.002,59,0 0.003,62,0 0.004,0,0.07 -0.019,25,0.64 -0.028 0.008,99,1 0.016,129,2 0.025 -0.004 -0.007,142,1 0.007 -0.013 0.005,121,0 0.007,0,0.68 0.002,17,0 -0.001 0.018 0.011,154,0 0.007 0.017 -0.004,122,0 0.002,160,0.63 -0.002 0.011 -0.011,44,0 -0.018 -0.007 -0.027,77,0 -0.03 -0.001,44,1 -0.005 0.004 -0.019,129,28 -0.024,36,0 -0.029,16,0 -0.032,147,0 -0.033,136,3 -0.035 0.001 -0.001 0.007 0.005,79,0.33 -0.006,38,0 -0.008 0.001 0.012 0.009,0,0.7 -0.003,124,0 -0.009 0.007 0.016,149,7.13 0.019 -0.001 -0.033 -0.032,161,0.23 -0.004 -0.034 -0.032,82,0 -0.033,145,0.71 -0.034 -0.003 -0.005 -0.023,154,0 -0.012,52,0 -0.017,149,0 -0.018,26,0 -0.023 -0.002,152,1 -0.009 0.006 -0.001 0.005,56,12 0.016 -0.01 -0.028",
		"0,110,0 0,54,0 0.003,105,0 0.003,43,0 0.004,84,0 0.005,104,0 0.006,42,0 0.006,113,0 0.007,59,0 0.009,145,0.1 0.01 -0.002 -0.02,136,1 -0.029 0.004 -0.01,6,0 -0.017,121,0.57 -0.005 -0.027 0.009,123,0 -0.006 0.019 -0.033 -0.021,107,0 -0.024,153,2 -0.029 0.001,136,4 -0.01 0.011 0.001,28,0.29 -0.003 0.004 -0.012,9,0 -0.016,69,0 -0.021,18,0 -0.025,162,0.11 -0.03,92,0 -0.031 -0.001 -0.008,40,0 -0.015 0.005 0.006,145,0 0.013 -0.006 -0.004,80,0 -0.018,140,2 -0.024 0.007,140,3 -0.008 0.016 0.014,153,14 0.018,156,0 0.022 -0.003 -0.006 0.008,25,0.09 -0.013 0.018,101,0 0.022,16,0 0.026 -0.001 -0.004 -0.038 -0.031 -0.006,53,0 -0.004,166,0.28 -0.011,1,1.4 -0.018,18,0 -0.021,160,0.75 -0.025,93,0 -0.029,23,0 -0.031 -0.006,139,0 0.007 -0.013 0.002,6,0 -0.008,143,-0.09 0 -0.01 0.013 -0.003,150,0.5 0.01,34,2.11 0.019 -0.009 -0.016 0.006,88,0 -0.01 0.016 0.001,81,0 0.008,164,0.23 0.016,135,1 0.025,24,0.1 -0.002 0.029 -0.011 -0.001,9,0 -0.007,30,0.41 0.008 -0.012,158,0 -0.014 0 0.011 -0.019,159,4 -0.023 0.001 0,7,0 -0.014,3,1 -0.02,44,0 -0.003,2,1.48 0.008,136,2 0.014 -0.004 -0.011,115,1 -0.013 -0.001 -0.025,162,0.17 -0.029 0.002,158,-0.35 0.012 -0.01 0.002,56,10 0.014,107,0 0.018 -0.004 -0.011,144,0 -0.014 0 0.004,138,6 0.007,160,0.38 0.001,86,0 0.007,77,0.32 0.001,157,0.44 0.009 -0.006 0.018 -0.006,44,0 0.003,24,0.47 0.01 -0.005 -0.01,161,0.07 -0.016 0.001 0.013,164,0.29 -0.005,28,0 0.008 -0.012,141,0.39 -0.015 0.002 0.016,149,4.58 -0.004,2,1.85 -0.01 0.008 0.022,65,0 0.026 -0.003 -0.013,73,0 -0.016,44,0 -0.018,74,0 -0.004,112,8.18 -0.01 0.004 -0.021 0.001 -0.001,27,0 -0.008,135,15 0 -0.009 0.008 -0.016,84,0 -0.018,107,0 -0.022,9,0 -0.025,11,0 -0.029,127,0.71 -0.031,18,0 -0.033 -0.001,27,0 -0.004 0.003 -0.008,91,0 -0.011 0.003 0.001,136,1 -0.009 0.009,158,-0.19 0.016 -0.006 0.001,15,0 -0.01 0.01 -0.005,162,0.01 0.007,15,0 0.013,146,0 0.017 -0.002 -0.004,123,0 -0.013 0.009 -0.016,29,0.66 -0.02 0.002 0,121,0 0.012,86,0 -0.004,27,0.24 -0.008 0.003 0.018,3,1 0.024,136,1 0.032 -0.003 -0.004 -0.016 -0.033",
		"-0.001,51,0 -0.002,105,0 -0.002,104,0 -0.001,146,0 0,108,0 -0.002,95,0 -0.005,100,0 -0.006,35,0 -0.004,88,0 -0.008,129,29 -0.018 0.01 -0.001,87,0 -0.013 0.002 -0.016,80,0 -0.021,166,0 -0.006 -0.023 -0.005,11,0 -0.01 0.004 0.015,123,0 0.018,65,0 0.024 -0.018 -0.01 0.003,25,0.49 -0.002,15,0 0.005,64,0 0.01,156,0 0.002 0.014 -0.027,151,2 -0.028 -0.001 -0.007,160,0.62 0,27,0 -0.013 0.009 -0.013,71,0.5 -0.016 0.016 0.009,42,0 0.01,63,0 0.011,165,0.98 0.005 0.019 -0.017,29,0.18 0.006 -0.023 -0.02 0.018,54,0 0.026,0,0.25 -0.005,29,0.04 -0.009 0.002 0.029,74,1 0.034,14,0 0.035,18,0 0.037 -0.001 0.001 0.006,145,0.58 0.01,82,0 0.012 -0.002 -0.008 -0.005,2,1.85 0.006,164,0.51 -0.008,40,0 -0.01,40,-1 0.003 -0.014 0 0.018 -0.016,143,0 -0.019 0 -0.014,80,0 -0.021,131,0 -0.023,139,4 -0.025,17,0 -0.028 -0.001,109,0 0.007 -0.008 -0.003,86,0 0.009 -0.011 0.004 -0.006,93,0 -0.014,136,4 -0.02,50,0 -0.022,37,1 -0.024 -0.004,30,1.86 0.001 -0.006 -0.001 0.001,36,0 0.009,139,5 0.012,157,0.72 -0.001 0.016 -0.004 -0.013 0.012,134,4 -0.003 0.017,138,5 0.019,149,1.58 -0.002 0.024 -0.001 -0.023,142,2.21 -0.029,158,0.13 -0.031 -0.001 0,55,2 -0.011 0.008,75,0 0.016 -0.009 -0.034 0.01,158,-0.81 0.025,110,0 0.028 -0.008 0.005,150,0 0.01,47,0 0.012,124,0 0.014,2,2 0.023,121,0 0.028,117,0 0.029,19,0 0.031 -0.002 0.001 -0.005,111,0 -0.01,20,0 -0.013 0.001 0.008 -0.002,115,0 -0.016 0.013,55,2 0.019,143,0.48 0.023 -0.001 -0.007,41,0 -0.008 0 -0.014 -0.012 -0.008,119,0 -0.013,66,0 -0.017,92,0 -0.02,17,0 -0.022,156,0 -0.025 -0.001 -0.001 0.004 0.002,118,0 0.004,15,0 0.009 -0.003,3,2 0.001 -0.005 -0.003 0.005,101,0 -0.005,15,0 0.003 -0.009 0.014",
		"-0.001,91,1 0,59,0 0.001,70,0 -0.016,12,0 -0.019,108,0 -0.023,77,0 -0.025,23,0 -0.028,85,0 -0.031,136,3 -0.034,140,2 -0.037 -0.002 0.004,159,1 -0.001 0.006 0.008 0.005,3,1 0.012,136,1 0.016 -0.003 -0.008 -0.009,136,1 0.005,133,1 0.018 -0.009,164,0.52 -0.001 -0.011 -0.018 0.016,27,0 0.021 -0.003 0.015,135,2 0.024 -0.007 0.002,0,0.77 -0.002,29,0.17 -0.008,158,-0.31 -0.001,32,0.83 -0.008,77,0 -0.02,17,0 -0.023,137,3 -0.026 -0.008 0.004 0.001,158,-0.51 0.014,54,0 0.018 -0.004 -0.008,35,0.7 -0.016 0.011 0.008,164,0.41 -0.009,121,0 -0.016,74,0 0 -0.019 0.008,115,1 0.013 -0.004 0.014,136,3 0.021,153,3 0.029 -0.007 -0.001,151,1 -0.008 0.006 -0.014,69,0 -0.017,129,13 -0.025,116,0 -0.026,144,0.19 -0.028 -0.003 -0.001 -0.009,79,0 -0.016,151,7 -0.019 0.003 -0.004,50,0 0 -0.017 -0.001,80,0 -0.016,28,0 -0.021,123,0 -0.023 -0.003 0.003,114,2 -0.004 0.008 0.017,7,0 -0.001,32,0.79 -0.009 0.008 0.021,76,0.31 0.031 -0.008 0.001,36,0 0.004,86,1 0.006,17,0 0.003,154,0 -0.002,97,0 0 -0.016 0.009,148,0 0.01 -0.015 0.017,132,3.7 0.029,27,0 0.032 0.008 0.006,77,0.3 0.014 -0.011 -0.01,141,0.45 0,160,0.24 -0.01,65,0 -0.013 0.002 0.006,0,0.45 -0.011 0.013 -0.02 -0.007,9,0 -0.009,39,0 -0.006,96,0 -0.012,36,5 -0.015 0.011 0.003,34,0 0.007 -0.009 -0.029,118,0 -0.032 0.003 0.014,150,0 0.022,121,0 0.025 -0.002 -0.008,157,0.81 -0.012 0.002 0.008,39,0 0.009,105,0 0.01,163,0.02 0.011,104,0 0.012,102,0 0.013,61,0 0.014 -0.021 -0.017,139,0 -0.023 0.006 -0.016,145,0 -0.025 0.008,99,2 0.013 -0.005 -0.004,135,1 0.006,92,0 0.011,134,1 -0.002 0.016 -0.007 -0.009,77,0 -0.022,108,0 -0.029 0.008 0.006,142,1.88 0.013 -0.006 -0.02 -0.009,151,1 -0.016,139,0 -0.021,164,0.47 -0.001 -0.024,161,0.57 -0.026 -0.001 0.006,154,0 0 0.007 0.008,159,6 0.009,34,0 0 0.011 -0.001 -0.022,123,0 -0.028,136,1 -0.034 -0.006,154,0 -0.015 0.009,66,0 -0.001 0.012 0,136,3 -0.007,6,0 -0.013,107,0 -0.015,35,0 -0.016 -0.002 0 0.009 0.011,140,0 0.013 0 -0.021,155,0 -0.023,117,0 -0.025,14,0 -0.027,114,1 -0.003 -0.029 0 -0.005,56,1 0.012 -0.014 -0.005,111,0 -0.016 0.01",
		"0,59,0 0,62,0 0.001,61,0 0.002,162,0.01 0.004,0,0.33 -0.006,129,1 0.007,1,2.55 0.011,102,0 0.013,48,0 0.005,141,0.83 0.014 0 0.026 -0.009 -0.017 -0.011,140,0 -0.002,96,0 -0.016,157,0.8 -0.021 0.002,118,0 -0.005 0.008 0.004,45,0 0.007,1,1.63 -0.005 0.024 -0.015,137,1 -0.018 0 -0.021,12,0 -0.023,0,0.13 -0.029,16,0 -0.031 -0.002 -0.012,9,0 -0.015 0.005 0.002 0.007,39,0 0.008,88,0 0,108,0 -0.004,129,1 -0.02,101,0 -0.032 0.031 0.001,142,0.49 -0.011 0.003 0.015,133,4 0.026,151,1 0.032 -0.011 -0.002,130,0 -0.009 0.009 0.012,42,0 0.013,65,0 0.015,103,0 0.016 -0.028 -0.027,11,0 -0.035 0.005 -0.029 -0.013,50,0 -0.016,48,0 -0.023,12,0 -0.029,153,1 -0.032 0 0.02 0.009,33,0 0.017 -0.01 0.015 -0.003,150,0 0.002,144,0.09 -0.003,142,0.9 -0.015,37,1 -0.017,117,0 -0.019,100,0 -0.02 0.005 -0.001,163,0 -0.007 0.007 0.005,140,4 0.012,153,2 0.001 0.013 -0.008 0.004,6,0 0,164,0.73 0.003,76,0.5 0 0.018 -0.012,54,0 -0.018 0.001 0.016,136,5 0.02,152,2 0.022 0 -0.002,24,0.66 0.006 -0.009 0.009,122,0 0.015,141,0.49 0,153,2 -0.009,20,0 -0.012 0.002 0.008,159,8 0.014 -0.009 0.018,35,0 0.02,31,0.38 0.003 0.025 0.006,56,9 0.016 -0.006 -0.005,66,0 -0.012,41,1 -0.019,89,0 -0.021 0.001 -0.002,79,0 0.008 -0.009 0.015,41,0 0 0.018 -0.013,66,0 -0.015,0,0.32 -0.028,12,0 -0.029 -0.003 -0.01,33,0 -0.013,135,1 -0.004,133,1 -0.012 0.002 -0.016,142,3.88 -0.019 -0.003 0.001,120,0.27 -0.009,82,0 -0.014 0.007 0.012,69,0 0.018 -0.005 0.009,40,-1 -0.013 0.017,27,0.41 -0.002,33,0 -0.01 0.007 0.026 -0.03,131,0 -0.032 0 -0.028,80,0 -0.031 -0.004,27,0 -0.01 0.004 -0.022,11,0 -0.025,117,0 -0.026,16,0 -0.029,106,0 -0.03,36,0 -0.032 -0.005,66,0 -0.013 0.009 0.003 0.004,48,0 -0.008 0.012 -0.004,31,0.24 0.003 -0.008 0.004,130,0 -0.005 0.009",
		"0,0,0.87 -0.003,150,0 0,154,0 -0.003,158,-0.72 -0.01,108,0 -0.012,155,0 -0.024,6,0 -0.029,22,0 -0.031,117,0 -0.032 -0.008,114,2 0.003 -0.012 0.004 0.012,122,0 0.014,160,0.5 -0.001 0.019 0 -0.003,38,1.76 -0.013,17,0 -0.015,16,0 -0.017,81,1 -0.019 0 0.004,2,2.38 -0.001 0.006 0.005,129,15 0.015 -0.01 0.014,99,1 0.017,79,0 0.023,102,0 0.026 -0.008 -0.015 -0.008 0.023 -0.001,164,0.35 -0.007,35,0 -0.004,80,0 -0.009,111,0 -0.012,144,-0.17 -0.003,68,0 -0.013 0.015 -0.014,44,0 -0.005 -0.017 0.002,141,0.84 0.005,41,0 -0.013 0.018 -0.004,25,0.31 0.009 -0.015 0.003,99,2 0.011,161,0.03 -0.015 0.021,122,0.45 0.027 -0.004 -0.011,143,-0.14 -0.012,11,0 -0.018 0.003 0,31,0.32 0.005 -0.006 -0.013,50,0 -0.018,129,17 -0.025,116,0 -0.028,160,0.75 -0.03 0 0.002 -0.003,163,0 -0.014,0,0.45 0.003 -0.018 0.012,152,1 0.016 -0.003 0,162,0.1 0.006,137,2 0.011,0,0.72 -0.003 0.022 -0.006 -0.01 0.003,159,10 0.006,82,0 0.003,163,0.02 0.005,30,1.76 0.002,119,0 0.005 -0.009 0.017,86,0 0.024 0 -0.014,20,0 -0.019,96,0 -0.023 0 0.002,139,1 0.008 -0.007 0.018,15,0 0.021,17,0 0.028,141,0.17 0.004 0.03 -0.002,158,-0.38 0.006 -0.01 0.005,162,0.12 -0.006,45,0 -0.014 0.012 0.023 -0.009,141,0.5 -0.02,138,4 -0.022,73,0 -0.024,106,0 -0.025 -0.002 0.002 0 -0.001,138,1 -0.006,153,7 0.002,34,1.45 0.008 -0.008 -0.013,9,0 -0.015 0.002 0.012,24,0.75 0.02 -0.005,160,0.6 -0.009 0.003 0.006,38,0 0.003,64,0 0.005,160,0.67 0.002,118,0 -0.002,91,0 -0.004,68,0 -0.008,2,3.54 -0.009 0.006 0.014,156,0 -0.006 0.019 0.011,77,0 0.013,141,0.74 0.021 -0.002 -0.006 0.023,99,1 0.03 0.009,16,0 -0.001,151,2 -0.007 0.009 0.017,1,1.08 0.021 0.002 0.022,133,2 0.029 -0.014,163,0 -0.015 -0.001 -0.026,78,9 -0.03 -0.001,99,1 -0.008 0.006 0.034 -0.009,24,0.44 -0.02,26,0 -0.023,132,2 -0.01,129,2 -0.02,50,0 -0.027 0.003,76,0 0.004 0 0.015 -0.026,92,0 -0.028,9,0 -0.03,63,0 -0.03,61,0 -0.031,51,0 -0.032 -0.001 0 0.001 -0.01,132,10.24 -0.016,143,-0.46 -0.002 -0.017 0.007 -0.001,162,0.09 0.008,25,0.24 0,28,0.13 -0.003 0.004 0.011 -0.01 -0.001,87,0.1 -0.011,99,2 -0.013 0.001 0.006,149,6.99 -0.005,138,1 -0.014 0.008 0.014,69,0 0.003,158,-0.32 -0.001 0.005 0.017 -0.003,0,0.13 -0.028,33,0 -0.031 0 0,110,0 0.003,29,0 0.014,140,0 0.021,145,0.85 0.024 -0.007 0,16,0 -0.008,32,0.64 0.003 -0.011,138,1 -0.001 -0.013 0.009,75,0.39 0.014 -0.004 0,27,0 -0.013,17,0 -0.02,18,0 -0.024,92,0 -0.026 -0.004 0.009 0.005,146,0 0.008,56,6 -0.003 0.015 -0.005 0.003,1,0.3 -0.014,33,0 -0.019,133,7 -0.025 0.004 0.004,127,0.62 0.006 -0.001 0.006,95,0 0.002,55,2 0.008 -0.005 0.011,152,2 0.016 -0.004 -0.029 0.009,39,0 0.01,149,2.32 -0.012,97,0 -0.014,149,2 -0.015,33,0 -0.016,0,0.91 -0.002,118,1 -0.006 0.005 -0.02,122,0 -0.021 -0.002 -0.002 -0.002 0.006 0.012,113,0 0.013,103,0 0.014,62,0 0.015,54,0 0.017,104,0 0.018,110,0 0.019,42,0 0.02 -0.016 -0.005 -0.008,162,0 -0.016 0.008 0.005,77,0.27 0,44,0 -0.008,78,35 -0.011 0.002 0.004,48,0 -0.002 0.019 0.016,114,4 0.027,69,0 0.033 0.001 -0.009,28,0.26 0 -0.011 -0.012 -0.013 -0.006,140,0 0.005,159,2 -0.002,26,0 -0.009 0.003,29,0.34 0.008 -0.003,158,-0.63 0.003 -0.007 0.011 -0.016,155,0 -0.018 0.001 -0.014,33,0.29 0.007,121,0 0.009,27,0.57 -0.001 0.011 -0.001 -0.027",
		"-0.001,164,0.45 -0.005,129,3 0,114,1 -0.004,27,0 0.004,50,0 -0.014,26,0 -0.02,108,0 -0.025,41,0 -0.026,29,0 -0.03 -0.001,165,0.29 -0.005 0.005 -0.002 0.013 0.006,157,0.2 -0.005 0.01,31,0.31 0.016,55,2 0.001 0.018 -0.002,133,1 0.008 -0.01 0.02,161,0.03 0,46,0 -0.012,143,-0.1 -0.016 0.004 0.013 0.025,81,0 0.029,56,6 0.031 -0.003 0.001,1,1.54 0.009 -0.011 -0.012,134,2 -0.019,68,0 -0.022,65,0 -0.017,46,0 -0.009,160,0.67 -0.014,9,0 -0.015 0 0.017 -0.029,76,0 -0.034 -0.007,46,1 -0.02 0.013 -0.04 0.004,144,0.49 0.006 0,25,0.47 0.004 -0.005 0.011,73,0 0.027,29,0.26 0 0.03 -0.017,85,0 -0.028 0.014 0.01,123,0 0.012,56,6 0.015,136,1 0.006,142,0.68 0.001,97,0 0.004,3,1 -0.004,135,2 -0.009 0.012 0.009,130,0 0.012 -0.009 -0.01,95,0 -0.002 -0.012 0.021 0.027,158,-0.11 0.029,35,0 0.032 0.005,37,0 -0.002 0.008 0.001 -0.011 -0.016 -0.008,118,0 -0.013,6,0 -0.016,27,0 -0.021,68,0 -0.023,1,1.9 -0.026,100,0 -0.027 0.002 -0.01,33,0 -0.013,75,0 -0.021 0.005,160,0.5 -0.006 0.018 0.004,164,0.13 0.015 -0.009 -0.006,150,0 0.004,77,0 -0.008,129,28 -0.015 0.006 0.014,81,0 0.016,54,0 -0.001 0.02 -0.001 -0.018 -0.009,132,9.58 -0.018,71,0.5 -0.019,12,0 -0.02,100,0 -0.021,4,0 -0.022 -0.002 -0.001 0 0.003,30,1.68 -0.003 0.007 0.007,28,0 0.02 0,14,0 -0.002,136,1 -0.008,163,0 -0.012 0.003 0.003,136,3 0.013 -0.011 0.009 0.004,119,0.12 -0.003,151,1 -0.014 0.006,50,0 0.014,133,2 -0.007 0.021 -0.012 0.009,37,0 0.013,55,3 0.017,131,0.14 0.019 0.001 0.002,26,0 0.008 -0.006 -0.002,33,0.41 -0.008,160,0.33 -0.01 0.001 0.005 0,132,8.6 -0.013,3,1 -0.019,118,2 -0.022,164,0.43 -0.022,22,0 -0.024,71,0.5 -0.027,10,0 -0.028 -0.003 0.001,137,3 0.007 -0.007 0.005 -0.001 0.004,139,2 0.008 -0.004 0.002,161,0.06 -0.005,81,0.36 0.004,114,1 -0.008 0.012 -0.013 0.009,96,0 -0.001,158,-0.34 -0.009 0.007 0.014 0.01,122,0 0.016,150,0 0.022,131,0 0.027,53,0 0.03,56,22 0.032,90,0 0.036 0.003 -0.001 -0.001,27,0 -0.013 0.011,162,0.06 0.001 0.013 -0.005,151,2 -0.008,136,2 -0.014 0.005 0.002,134,3 0.005 -0.003 -0.007,133,26 -0.011,95,0 -0.019 0.004,5,0 -0.008,125,1 0 -0.009 0.015 0.006 -0.016,30,0.96 -0.005,3,1 -0.008,123,0 -0.013 0.002 0.003,15,0 0.005 -0.002 -0.021 0.002,149,0 -0.021,48,0 -0.025,111,0 -0.027 0.001 0,28,0 -0.01 0.007,135,1 -0.006 0.015 0.003,36,0 0.007,42,0 0.007,154,0 0.003,115,0 -0.005,153,1 -0.013,22,0 -0.015,127,0 -0.007,122,0 -0.025 0.006 -0.03 0.011 0.006,157,0.53 -0.008,157,0.46 -0.016 0.002,153,7 0.012 -0.01 0.012,22,0 0.014,161,0.04 -0.004 0.015 -0.004,157,0.74 0.005 -0.01 0.006,54,0 0.009,98,0 0.011,110,0 0.013,1,0.7 0 0.016 -0.018 -0.013,41,1 -0.016 -0.002,160,0.56 0.005 -0.007 -0.001,142,1.19 -0.015,77,0.07 -0.023,85,0 -0.025 0.001 -0.003,130,0 0.005 -0.01 0.005,161,0.15 0.012,12,0 0.016 -0.008 -0.001,118,0 -0.008 0.007 0.015,135,2 0.02,0,0.49 0.004,73,0 0.011,159,1 0.016,77,0 0.017 -0.001 -0.005,75,0 -0.008 0.004 -0.023 0.025,123,0 0.026,98,0 0.027,64,0 0.028 -0.014 -0.004 -0.003 -0.007,130,0 -0.009,142,0.75 0.011,78,6 0.013 0 -0.016 0.008 -0.025 -0.003,34,0.88 0.001,165,0.94 -0.006,18,0 -0.008,164,0.85 -0.001,153,1 0.005,129,2 0.01,102,0 0.014 -0.013 -0.013 -0.011,160,0.57 -0.016,88,0 -0.02 0 0,40,0 -0.008 0.009 -0.019,0,0.52 0.004,155,0 0,134,3 -0.012 0.014 0.005,115,0 0 0.006 -0.025,158,-0.94 0.002,37,1 -0.002 0.005 -0.03 0.014,55,3 0 0.016 0.007,45,0 0.003,113,0 0.005,165,0.99 -0.006,18,0 -0.012,88,1 -0.015 0.002 0.018 0.009,42,0 0.011,40,0 0 0.015 -0.015 -0.012,162,0 -0.017 0.001,139,0 0.008 -0.008 0.016,145,0 0.017,130,0 0.019,2,1.92 0.023,121,0 0.026 0.002 0.003,121,0 0.006 -0.005 -0.003,157,0.94 0.006 -0.009 -0.001,45,1 0.001 -0.002 -0.023,166,0.26 -0.038,99,1 -0.041,137,2 -0.043 -0.003 -0.002 0.002,128,0.62 0.011,88,0 0.018 -0.004,166,0.41 0.002 -0.006 -0.005,114,4 -0.013,143,-0.24 0.004 -0.016,155,0 -0.021 0.003 0.011,115,3 -0.002 0.014",
		"-0.002,0,0.49 -0.01,28,0.24 -0.022,158,-0.32 -0.011,77,0.16 -0.021,82,0 -0.023 0.001,133,15 -0.008 0.009 0,28,0.14 -0.007,137,3 -0.013,25,0.53 -0.02,37,0 -0.021,112,2 0.001 -0.024 -0.002 0.004,38,0 0.013,114,2 0.017 -0.002 -0.01 0.007,86,1 -0.004,139,1 0.003 -0.009 0.013,153,1 0.017 -0.002 0.019 -0.027,40,0 -0.029,132,8.87 -0.032,65,1 -0.033,39,0 -0.034,18,0 -0.035 -0.003 -0.002 0.006 -0.009,141,0.66 -0.013,75,0 -0.016 0.001 0.002,27,0 -0.003,29,0 0 -0.003 0.006 -0.008,0,0.31 -0.014,9,0 -0.017 0.001 0.005,2,1.48 -0.002,15,0 -0.004 0.001 0.009 -0.003,37,0 -0.009,17,0 -0.02,143,0.56 -0.023,12,0 -0.024,25,0.14 0.001,151,1 0.009 -0.01 -0.025,142,1.93 -0.029,157,0.78 -0.03 0 -0.007,27,0 -0.016 0.005,9,0 -0.008 0.018 -0.003,154,0 -0.009 0.005 -0.004,15,0 0.019 -0.021 0.015,119,0 0.021,3,1 0.022,126,0 0.026,139,1 0.028,163,0 0.03,0,0.17 0.007 0.034 0.001 0.006,164,0.33 -0.003 0.01 -0.009 -0.001 -0.007,26,0 -0.013 0.004,2,0.7 0.009 -0.005 0.003,87,0 -0.019,125,0 -0.003,48,0 0.004,31,0.48 0.011 -0.007 -0.01 -0.023 0.008,150,0 0.011,53,0 0.014,64,0 0.015,154,0 0.007,82,0 0.002,164,0.36 0.016 -0.001 0.027 0.026,99,1 0.027,35,0 0.029 0.004 0.003 -0.01 -0.019 -0.004,112,1.58 0.012,37,1 0.016 -0.001 -0.011,101,0 -0.013,93,0 -0.016,166,0 0.001 -0.019,78,24 -0.02 -0.002 0.004 0.003 0.001,42,0 0.002,121,0.38 0.004,62,0 0.004,39,0 0.005,61,0 0.006,105,0 0.006,103,0 0.007,147,0 0.008,64,0 0.009 -0.01 -0.007,0,0.7 -0.017 0 -0.025,132,5.49 -0.029 0 -0.028 -0.029,163,0 -0.03,136,2 -0.033 0.003 -0.001 -0.015,141,0.44 0.014,153,1 -0.001,157,0.73 -0.007 0.006 0.019,127,0.75 0.027 -0.005 -0.022,27,0.37 0.002,133,1 0.016 -0.012,114,0 0.003 -0.016 -0.03,133,2 -0.031,48,0 -0.034 0.005 -0.002 -0.029 -0.008,100,0 -0.011,6,0 -0.016,41,0 -0.025,155,0 -0.027 -0.006,80,0.07 -0.011 0.003,76,0.21 0 0.003 -0.01,126,0 -0.013,152,1 -0.017,121,0.63 -0.005,133,2 0.009 -0.012 -0.022,91,0 -0.022 -0.002 -0.001,135,3 0.009,1,0.48 -0.008 0.016 -0.015 0.008,2,0.78 -0.008 0.014,113,0 0.02 -0.008 0.008,77,0 -0.008,131,0 -0.014 0.005,121,0.99 0.011 -0.005 0.017,54,0 0.023,28,0.67 0.027,33,0 0.031 0.004,136,2 0.008 -0.003 -0.001 -0.003,134,4 0.01 -0.013 0.019 -0.032",
		"-0.001,110,0 0,145,0 0.002,105,0 0.002,154,0 -0.001,103,0 0,71,0.5 -0.002,113,0 -0.001,100,0 -0.002,125,1 0.002,102,0 0.003 -0.024 -0.011,108,0 -0.015 0.011 0.011,134,2 -0.011,142,0.72 -0.018 0.007 0.031,29,0.03 -0.003 0.033 -0.019,131,0.74 -0.024,59,0 -0.025,106,0 -0.027 0.004 0.002 0.005,56,6 -0.008,45,0 -0.01 0.001 0.012,143,0.12 0.002 0.015 0.01,140,0 0.024,33,0 0.025,4,0 0.028,2,0.6 0 0.03 -0.008 0.001 0,34,0 -0.008,153,1 0.005,136,8 0.014 -0.012 -0.013,130,0 -0.016 -0.002 0.012,142,0.92 -0.001,122,0 0.006 -0.009 0.018,20,0 0.021 -0.005 -0.029 0.008,0,0.17 -0.015,51,0 -0.02,22,0 -0.023,0,0.02 -0.009,40,-1 -0.021 0.008,54,0 0.017 -0.009 -0.028,132,7.7 -0.03 0 0.005,166,0 0.008 -0.003 0.007,37,0 0.012 -0.007 0.011,38,1.48 0.008,36,0 0.012,164,0.66 0.009,65,0 0.011,43,0 0.012 -0.017 -0.022,25,0.16 0.007 -0.028 0.022,26,0 0.028,115,1 0.031 -0.011 -0.015,82,0 -0.002 -0.016 -0.011,34,0 0.013,2,2.98 0.004,30,1.48 0.017 -0.012 0.022 -0.031,161,0.19 -0.002,3,1 -0.01 0.01 -0.034,77,0 -0.037 0.001 0.034 -0.03 -0.006,87,0.5 -0.008,129,30 -0.014,132,2.32 0.004,73,0 0.012,139,0 0.019 -0.01 -0.014 -0.016,9,0 -0.019,3,1 -0.021,6,0 -0.023,127,0.67 -0.012,70,0.5 -0.013 0.004 -0.029,57,0 -0.03 -0.001 0.002,15,0 0.01,31,0.44 0 0.014 -0.01,29,0.14 -0.001 -0.011 -0.01,41,0 -0.021 0.004,114,2 0.012,158,-0.23 0.025 -0.011 -0.006,92,0 -0.013 0.007 0.002,7,0 -0.014,34,1.85 -0.018,92,0 -0.021 0 0.001,79,0.5 -0.004 0.005 0.015,79,0.32 -0.008,165,0.79 0.001 -0.01 0.023,26,0.21 0.024,1,3.18 0.028 0.001 0.002 0,117,0 -0.004,150,0.5 0.002,78,0 -0.008,139,4 -0.011 0.002 0.005,86,0 -0.002,95,0 -0.009,32,0.54 0.006 -0.014 0.007,29,0.07 -0.003 0.011 0.011,133,1 -0.009 0.015,146,0 0.018 -0.003 -0.009,131,0 -0.012,34,0.82 -0.004,30,0.9 0.002,3,1 0.006 -0.005 -0.011,93,0 -0.016 0.003 -0.02,45,0 -0.022,12,0 -0.024 -0.001 -0.001 0.003,131,0.87 0.014 -0.011,165,0.94 -0.012 0 0.015,80,0.46 0.017,153,3 0.025,137,15 0.026 0.002 0.005,0,0.63 -0.008,154,0 -0.013 0.004 0.013,137,4 0.019 -0.005 0.002,155,0 0.009,165,0.99 0.011 0 -0.008 0.019,15,0 0.026 -0.005,36,0 -0.009 0.003 -0.031",
		"-0.001,59,0 0,148,0 0.001,102,0 0.001,110,0 0.002,87,0 -0.008,77,0 -0.014,65,0 -0.016,17,0 -0.019,82,0 -0.022,85,0 -0.027 0.015 -0.004,29,0 0.01 -0.009 0.002,24,0.15 -0.008,24,0.09 -0.01 0 0.008,108,0 0.012 -0.008 0.004,1,1 0.014,11,1 -0.006,118,0 -0.009 0.002 0.023 -0.009,135,15 -0.014,81,0 -0.015 -0.001 0.005 0.001,137,3 0.011,161,0.1 -0.003,134,14 -0.012,30,0.72 -0.018 0.003 0.014 0.018,162,0.02 0.023 0.002,161,0.15 -0.006 0.006 -0.003,3,1 0.003,120,0 0.011,91,0 0.015 -0.011 -0.009,40,0 -0.003 -0.017 -0.012,26,0 -0.018,137,21 -0.022 0.003 0.006,134,24 -0.006 0.012 0.004,154,0 0,108,0 -0.001,15,0 0.005,138,1 -0.002,150,0 0 -0.016 0.017,122,0 0.021 -0.007 -0.005,9,1 -0.007,79,0.09 0.001 -0.02 0.029,56,0 -0.006 0.033 0.015,145,0 0.023,118,0 0.03 0.004,41,0 -0.007 0.013 -0.001,142,5.12 -0.006,40,0 -0.012 0.006 0.012 0.011,68,0 0.008,42,0 0.009,65,0 0.011,37,0 0.001 0.018 -0.028,50,0 -0.035 0.007 -0.026 0.029,80,0 0.032,163,0 0.033 -0.002 -0.009 -0.031 -0.022,123,0 -0.034,161,0.03 0 -0.035 0.016,32,0.45 0.001 0.018,31,0.49 0.021 0.001 -0.024,130,0 -0.026,9,0 -0.028 -0.006,40,-1 -0.012 0.006 -0.005,114,5 -0.007 0.001 -0.022,135,9 -0.025,11,0 -0.026,36,0 -0.031,9,0 -0.034 0.002 0.002,78,12 0.009,158,-0.62 0.01 0.001 -0.008 -0.002,7,0 0.002 -0.005 0.007,130,0 0.015,28,0 0.02 -0.001 -0.008",
		"-0.001,64,0 0,87,0 -0.009,144,0.05 -0.014,132,11.44 -0.017,44,0 -0.009,123,0 -0.016,93,0 -0.019,134,3 -0.003,0,0.58 -0.009,161,0.04 0.002 -0.012 0.008,22,0 -0.002 0.012 -0.022,35,0 -0.026,85,0 -0.027 -0.002 -0.004,141,0.11 0.005 -0.008 0.008,150,0 0.013 -0.002,76,0 -0.008 0.005 0.009,133,25 -0.012,11,0 -0.015 -0.001,24,0.34 -0.01 0.008 0.023,29,0.06 0.032,24,0.35 0.003 0.036 0.004,134,28 0.014 -0.004,137,11 0.009 -0.012 -0.026,65,0 -0.027 -0.008,34,1.25 0.004 -0.015 0.006,24,0.59 0.014,23,0 0.017,138,2 0.028 0.001,20,0 0.007,128,0.72 -0.004 0.012 -0.01 -0.004 -0.008,4,0 -0.012 0.005 0.001,149,5.39 -0.011,17,0 -0.018,6,0 -0.022,77,0.76 -0.025 0.002,149,0 -0.005 0.007 0.006 0.014,26,0 0 0.017,151,2 0.001 0.019 0.008,150,0 0.011,11,0 0.019,101,0 0.022,0,0.2 -0.008 0.028,86,1 0.032,114,1 0.037 0.004 0.006,143,0.18 -0.002 0.011 0.002,33,0 -0.009,120,0 -0.012 0.001 0.013 -0.005,115,2 -0.016 0.011,30,1.24 -0.003 0.015 -0.003,55,2 -0.017 0.01,6,0 -0.001,99,2 -0.009,132,7.77 -0.011 0 0.01 0.016 0.001,154,0 -0.002,77,0.32 -0.004,108,0 -0.006,122,0.81 -0.011,123,0 -0.018,132,5.36 -0.038,94,0 -0.04,25,0 -0.009 -0.041 -0.005,75,0 -0.015 0.011 -0.003,124,0 0,126,0 -0.004 0.016 -0.016,26,0 -0.018 -0.004 0.002,15,0 0.01,128,0.78 0.019,80,0 0.002 0.024 -0.002,50,0 -0.006 0.013 -0.009,9,0 -0.016,55,7 -0.02 0.007 0.022 0.003,130,0 0.009,88,0 -0.011,144,0 0.002,27,0.44 -0.02 0.015 -0.023,155,0 -0.025 0.001 0.013,5,0 0.015,31,0.64 0.005 0.024 0.001,165,0.7 -0.01 0.008 -0.034,120,0 -0.036 0 0.012,143,0.11 0.003,82,0 -0.002,34,0.65 -0.009,41,0 -0.018,155,0 -0.022 0.002 0.008 0.008,57,0 -0.006,166,0.41 -0.011 0.005 0.016 0.015,166,0.46 0.001 0.017 0.025,146,0 0.027,5,0 0.029 0.004 -0.001 0.006,79,0.07 -0.003,143,-0.01 -0.016,139,2 -0.002,2,1.53 -0.015 0.013,15,0 0.001 0.014,139,1 0.016 0 -0.021,9,0 -0.023,2,3.2 -0.025,33,0 -0.028 0.002 0,71,0.5 0.002 -0.003 -0.002 0.016,126,0 0.019,133,2 -0.004,80,0.48 -0.013 0.011 0.028 -0.003,78,18 -0.008 0.004 0.01,46,0 0.016,89,0 0.018,38,0 0.021,5,0 0.024,133,127 0.024 0.003 0.005,150,0.67 0.016 -0.012 -0.009,68,0 -0.012 0.001 -0.003,129,6 0.012 -0.015 -0.004,47,0 0.001,54,0 0.008,56,0 -0.009 0.013,157,0.37 -0.002 0.017 -0.011,28,0.27 -0.016 0.001,75,0 -0.007 0.009 -0.014 0.008,24,0.82 0.005,135,1 0,68,0 -0.003,71,0.5 -0.004,57,0 -0.007,46,0 -0.001,42,0 0.002 -0.029 -0.023,56,11 -0.027 0.001 0.012,0,0.16 -0.019 0.026,162,0 0.032 -0.008 0.015,26,0 0.003,114,1 0.012,136,1 0.013 0 -0.011 0.021,3,1 -0.003 0.026 0.015,67,-1 -0.014 0.021,74,0 0.023,143,-0.29 -0.005,29,0 -0.008 0.001 0.028 0.006,114,0 0.013 -0.004,54,0 -0.006 0.003 0.016,152,1 0.021,74,0 0.026,134,2 0.017,39,0 0.023,35,0 0.029 -0.007 -0.007,142,0.66 -0.015 0.006 0.032,24,0.26 0 0.035 -0.005,95,0 -0.015 0.006,115,0 0.015,16,0 0.001 0.018 -0.008,34,0.73 0.004 -0.014 -0.005,107,0 -0.012,48,0 -0.014,9,0 -0.019 0.006,29,0.15 0.011 -0.003 -0.003,77,0 0.006 -0.009 0.014,77,0 0.016 -0.001 0.023,80,0 0.025,59,0 0.027,108,0 0.028,39,0 0.033,71,0.5 0.034 0.004,150,0 0.012 -0.007 -0.008,48,0 -0.017 0.009 -0.003 -0.009 -0.009 -0.016,123,0 -0.023,65,0 -0.026,159,3 -0.029,18,0 -0.034,15,0 -0.036 -0.008,76,0 -0.012 0.002 0.008 -0.005,15,0 -0.011 0.006 0.009 0.007,82,0 -0.005,155,0 -0.011,142,2.1 -0.013 0 0.007 0.018,139,2 0.024 -0.005",
		"-0.001,0,0.8 -0.005,20,0 -0.006,82,0 -0.008,85,0 -0.009,24,0.99 -0.01,36,0 -0.008,142,0.64 -0.016,87,0.15 -0.033,49,0 -0.034,53,0 -0.036 0.001 0.001 -0.013,125,1 -0.007,132,3 -0.003 -0.016 -0.018,134,2 -0.022 0.001 -0.001,87,0.26 -0.018,26,0 -0.021,54,1 -0.023 -0.004 0.004,157,0.64 -0.006 0.012 0.003,156,0 -0.001,73,0 -0.003 0.013 0.012,124,0 0.015 -0.01 -0.015,38,1.44 -0.025,131,0 -0.026,38,0 -0.029,160,0.75 -0.032 0 -0.011,66,0 -0.019 0.003 -0.004,129,40 -0.009,142,3.03 -0.011 0 0.005 -0.004,88,0 -0.028,127,0 -0.031 0.003 0.011,130,0 0.016,129,2 0.02 -0.003 -0.019 0.012,73,0 0.016,71,0.5 0.019,25,0 0.001 0.02 -0.006 -0.007 0.008,149,6.63 -0.016,52,0 -0.017 -0.001 0.017,139,2 0.026,109,0 0.028,14,0 0.029,165,0.4 0.002 0.031,133,33 0.034 -0.002 0 0.003 -0.009,166,0.53 -0.013 0,160,0.28 0.004,27,0.47 -0.001 0.007 -0.006 0.003,18,0 0,40,0 -0.004,151,1 0.006,142,0.72 0.01,97,0 0.012,64,0 0.017,0,0.43 -0.003 0.025 -0.016 -0.009 -0.003,156,0 -0.012,131,0 -0.015 0.001,86,1 0.004 -0.003 0.011,89,0 0.018 -0.007 -0.017,6,0 -0.02,22,0 -0.024,70,0.5 -0.026,121,0 -0.03 -0.005 0.003 0.005,35,0 0.011,79,0 -0.001 0.013 -0.007 0.003,58,0 0.011 -0.006,114,4 -0.008 0 0.01,59,0 0.014,114,2 0.027,147,0 0.03,53,0 0.034 -0.002 -0.006 -0.003,54,2 0.002,0,0.63 -0.009,70,0.45 0.011 -0.016 0.012,134,8 0 0.017 -0.013 -0.014 0.027 0.004,29,0.14 -0.019,69,0 -0.021,161,0.01 -0.004,135,1 0.008 -0.011 -0.023,108,0 -0.024,147,0 -0.026,117,0 -0.028 0.001 0.002 -0.003 0.002 0.012,132,2 0.022,3,1 0.027,24,0.98 0.029 -0.001 0,0,0.6 0.013 -0.014 0.008,129,37 0.002,37,0 0.007,14,0 0.009,93,0 0.013,120,0 0.021,91,0 0.024 -0.007 -0.009,65,0 -0.018 0.011 -0.01,117,0 -0.022 0.013 -0.007,81,0 0 -0.009 -0.008,38,0 -0.015,6,0 -0.016,55,2 0.001,34,0 -0.005 0.005 -0.019,163,0 -0.022 -0.003 -0.001 0.008,136,3 -0.004 0.013 0.023,74,0 -0.002,163,0 -0.007 0.006 0.028,162,0 -0.002,115,0 0.007 -0.01 0.034 0.007,39,0 0.008,102,0 0.009,154,0 0.005,88,1 0.007,135,7 0.009,136,1 -0.003,107,0 -0.007,85,0 -0.009,48,0 -0.01 0.004 0.007,134,2 0.009 0 0.011,149,3.7 -0.012 0.018,11,0 0.019 0 0.015,130,0 0.017,136,4 0.021,113,0 0.023 -0.007 -0.001,165,0.84 -0.011 0.005 0.002,88,0 0.013,63,0 0.016 -0.002 -0.018,134,8 -0.022 0.004 0,77,0.48 -0.005,34,0.48 -0.013,15,0 -0.005,27,0 -0.009 0.002 -0.023 0.006,93,0 -0.002,44,0 0.006 -0.011 0.018 0.01,36,3 0.016,48,0 0.02,41,1 0.022 0.001 -0.003,71,0.5 0.003 -0.007 -0.014 -0.026 0.018,16,0 0.021,163,0 0.022,108,0 0.022,129,2 0.027 0.011,133,3 0.002,56,3 -0.006 0.008 0.021,80,0 0.024 -0.002 -0.001 0,137,2 -0.006,89,0 -0.01 0.003 0.007 0,137,3 0.016 -0.015,149,4.86 0,132,9.15 0.008 -0.008 -0.019 -0.018,54,0 -0.025 0.004,29,0.13 0.005 0 -0.018,54,0 -0.022,153,5 -0.024,139,0 -0.027 -0.003,41,1 -0.008 0.004 0 0.008",
		"-0.001,102,0 0,162,0.08 0.002,134,1 -0.008,142,0.38 0.02,74,0 0.025,139,2 0.027,66,0 0.036,27,0 0.038 0.003 -0.015 -0.008 -0.004,29,0 -0.012 0.005,114,1 0.009 -0.003 -0.02,68,0 -0.026,77,0 -0.032,71,0.5 -0.035,20,0 -0.037,48,0 -0.041,55,3 -0.042 -0.004 0.008 0.009 0.009 0.005,149,6.88 -0.011 0.014 -0.004,68,1 0.005,30,0.81 -0.011 0.012,0,0.4 -0.007,40,0 -0.001 -0.007 0.023 -0.014,129,53 -0.016,153,3 -0.02 0 0.001 0.003,64,0 0.004,43,0 0.005,39,0 0.006,105,0 0.006,132,2.32 0.013,103,0 0.014,130,0 0.016 -0.032 -0.024 0.002,164,0.06 -0.025 0.002,111,0 0.005 -0.012 -0.029 -0.017,139,0 -0.022,12,0 -0.029,71,0.5 -0.033,165,0.89 -0.035 0 0.011 0.027 0,95,0 -0.01 0.014 -0.032,30,0.67 -0.003 -0.034 -0.017,26,0 -0.027,121,0 -0.031,34,3 -0.032 -0.003 0.002 0.008,18,0 -0.006,134,18 -0.016 0.008,17,0 -0.002 0.013 0.024 -0.009,29,0.08 -0.017,117,0 -0.019,133,8 -0.023,20,0 -0.025,41,1 -0.029,65,0 -0.031 0,44,1 -0.003 0.003 -0.005,46,0 -0.011,0,0.79 -0.013 -0.001 0.003,138,1 0.008,56,6 -0.006 0.015 -0.005 -0.001,32,0.5 -0.008,20,6.84 0.004 -0.013 0.009 -0.004,76,0 -0.016 0.007,56,11 0.011,80,0 0.018,86,1 -0.001 0.024 -0.001,130,0 -0.005,145,0.18 0.002 -0.009 0.005 -0.007 0.001,16,0 -0.007,3,1 -0.011 0.005 0.014 -0.005,34,0 -0.014,131,0 -0.016,162,0.22 -0.02,45,0 -0.023,66,0 -0.023,36,1 -0.025,90,0 -0.027 0 -0.006,15,0 -0.009 0.002 -0.001 -0.002,28,0.66 0.006 -0.01 -0.003,46,0 -0.016 0.02,74,0 0.001 0.022 0.002,144,0.21 -0.008,130,1 -0.001 -0.009 0.012 -0.001,150,0 0.005,141,0.85 0.001,151,2 -0.008,88,0 -0.015,68,0 -0.016,6,0 -0.023 0.001 0 0.002,114,2 -0.008,16,0 0 -0.015 0.013,46,0 0.018 -0.005 0.01,95,0 0.017,28,0.46 0.023,1,0.3 -0.006 0.03 -0.005,132,9.59 -0.01 0.003 -0.004,82,0 -0.01,120,0 -0.014 0.004 0.008,77,0 0.01 0 0.013,159,8 0.019,56,6 0.025 0.001,127,0.5 -0.004,165,0.65 -0.01 0.005 0.008,81,0 0 0.009 -0.013 -0.011,143,0.03 -0.018,93,0 -0.021,16,0 -0.026 0.003,79,0.21 0.007 -0.003,109,0 0.004 -0.008 -0.005,32,0.39 -0.008 0,134,40 -0.01 0.013 0.001,145,0.73 -0.007,46,0 0.001,137,1 -0.008 0.006,79,0.21 -0.003 0.008 -0.014 0.012,153,4 0.017 -0.003 -0.026,131,0 -0.033 0.012,145,0 0.014 -0.001",
		"-0.001,149,4.7 -0.009,132,9.9 -0.015,40,0 -0.023,133,15 -0.027 -0.004,74,1 0.006,161,0.23 0.012,133,25 -0.002,6,0 -0.007,76,0 0.001 -0.009 0.005 0.02,95,0 0.024 -0.001 -0.009 -0.017 0,22,0 0.003,144,-0.03 -0.01,24,0.46 -0.011 -0.001 0.007,73,0 0.014,18,0 0.016,118,0 0.021,54,0 0.026,32,0.41 -0.002 0.028 -0.008 0.002,35,0 0.009,88,1 0.01 0 -0.01 -0.007 -0.018 -0.019 0.001,27,0.36 -0.006,69,0 -0.01,5,0 -0.013,74,0 -0.018 -0.005,123,0 -0.009,114,3 -0.011 0.001 0.002,34,0 -0.004 0.007 0.003,119,0 0.012 -0.008 0.003,5,0 0.008,141,0.29 0.016 -0.002,76,0.5 0.003,145,0.57 0.014 -0.011 -0.008 -0.009 0.007,48,0 0.002,140,0 0.007,76,0 -0.006,121,0 0.004 -0.012 0.014,152,1 0.003,135,2 -0.007,95,0 -0.011 0.003 0.012 0.019 -0.006,50,0 -0.01,41,0 0.002 -0.012,29,0.29 -0.015 0,152,1 0.004 -0.004 0.005 0.015,82,0 0.002,76,0.51 -0.007 0.012 0.02 0.001,110,0 0.001,71,0.5 0,43,0 0,154,0 -0.003,80,0.4 -0.005,135,1 -0.011,151,1 -0.017,122,0 -0.025,24,0.51 -0.002 -0.036 -0.005,38,0 -0.012 0.007 0.001,37,0 -0.007,162,0.03 0.009 -0.013 0.008,136,1 -0.01 0.016 -0.002,132,5.13 0.003,88,0 -0.017,101,0 -0.028 0.03 0.01,134,2 0.003 0.02 -0.006,140,1 -0.001,6,0 -0.005 0.01 -0.012,93,0 -0.016 0.003 0.007,160,0.4 -0.003,28,0.16 -0.011,9,1 -0.014,137,1 0.006 -0.019 0.006 0.003,111,0 0.007,84,0 0.009 -0.005 -0.013 0.014,120,0 0.022,24,0.42 0.033,15,0 0.042 -0.002 0.01,18,0 0.013 -0.006 0.006,140,0 0.013,163,0 0.016 -0.009 -0.009,6,0 -0.012 0.005 0.006,84,0 0.008,39,0 0.01,46,0 0.014,42,0 0.017,145,0 0.019 -0.009 -0.03 -0.006,145,0 -0.009,165,0.17 0.019 -0.016 0.009,151,2 -0.004 0.015 -0.015,94,0 -0.024,143,-0.15 0.006 -0.028,151,1 -0.031 0.005 0.017 -0.01,151,1 -0.016,4,0 -0.018,114,1 -0.021,68,0 -0.022 -0.001 0 0.003 0.004,81,0 0.008,139,3 -0.003,159,1 0.005 -0.01 0.015 -0.004 -0.033 0.009,64,0 0.012,81,0 0.016,141,0.78 0.012,160,0.44 0.002,20,0 0.003,80,0 -0.01,40,0 -0.013 0 0.014,41,1 0.017 0 -0.007 0.022,1,0.95 0.005,23,0 0.01,130,0 0.014 -0.004 -0.008 0.025,23,0 0.029,38,0 0.031 -0.001 0.006,34,0.81 0.017 -0.01 0.028,48,0 0.03 0.001 0.002,115,2 0.008,141,0.21 -0.006,140,1 0.003 -0.009,68,1 -0.011,82,0 -0.017 0.004 0.001 0.013,5,0 0.021,164,0.43 -0.005,123,0 0.001 -0.008 0.028,78,4 0.003 0.03 -0.01,81,0.38 0.005 -0.014,1,1 -0.002 -0.017 -0.012,127,0.13 0.008 -0.017,120,0 -0.001,151,2 -0.006 0.005 -0.022 -0.023,55,4 -0.028,122,0 -0.03 -0.002 0.006 -0.03,56,6 -0.031 -0.005,114,1 -0.008 0.002",
		"0,84,0 0.001,95,0 -0.002,110,0 -0.001,104,0 0,53,0 0,22,0 -0.001,116,0 -0.001,61,0 0,125,1 0.003,125,0 -0.003 0.008 -0.008,144,0.05 -0.018 -0.001 -0.027 0.025,1,1.63 0.027 0.002 0.013,79,0.02 0.025,166,0.69 0.027,50,0 0.03,158,-0.45 0.033 0.002 0 -0.001 0.003,80,0 -0.009,48,0 -0.017 0.01 0.012,82,0 -0.001,143,0.11 -0.007 0.009 0.023,151,1 -0.001 0.027 -0.014,76,0.31 -0.02,85,0 -0.024,48,0 -0.027 0.002 0.005 -0.001,130,0 -0.012,26,0 -0.002,120,0 -0.009 0.008 -0.016 0.014,114,5 0.001 0.016 -0.02,65,0 -0.022,98,0 -0.023 -0.001 0 -0.032 0.005,154,0 -0.001,71,0.5 -0.003,89,0 0.003,56,13 0,31,0.17 -0.015,34,0 -0.001,76,0 -0.009 0.008 -0.017,160,0.67 -0.02,24,0.07 -0.002 -0.021 0 0.003,162,0 0.011,91,0 0.015,133,3 0 0.023 -0.001,99,1 0.007 -0.013 -0.005,73,0 -0.008,126,0 -0.011 0.002 0.012,144,-0.04 -0.004 0.017 0.011,159,1 -0.009,3,1 -0.014 0.003,107,0 0.006 -0.002 0.016,122,0 0.024,146,0 0.027,31,0.19 0.002 0.03 0.002,48,0 -0.005 0.01 -0.009,36,0 -0.016 0.007 -0.013,115,0 -0.032 -0.007,34,0 0,106,0 -0.003,165,0.78 0.002,122,0.88 -0.013 0.008 -0.007,45,0 -0.013 0.006 0.014 -0.014,118,1 -0.015,9,0 -0.017,161,0.19 -0.003 -0.02 0.001 0.002,138,2 -0.003 0.005 0.014,20,0 0.016,165,0.54 -0.005 0.017 -0.007 0.011,38,0 0.008,59,0 0.01,158,-0.74 0.026,39,0 0.03,69,0 0.034 0.006,1,1.08 -0.006 0.013 -0.003,48,0 -0.015 0.012 0.006,64,0 0.007,107,0 0.005,0,0.48 -0.006,34,0.88 -0.021 0.003 0.01,142,0.76 0.004 0.02 0.02,148,0 0.023 -0.007 -0.016,142,1.98 -0.022 0.006 -0.015,9,0 -0.023 0.012 0.027,132,2.32 0.032 0.004,132,3.46 0.012 -0.005,140,0 0.01 -0.015 -0.009,166,0.5 -0.012,77,0 -0.016,118,0 -0.02,79,0.5 -0.023,18,0 -0.026,35,1 -0.029,153,6 -0.031 -0.005 0.004,54,0 -0.005 0.009,3,1 -0.002 0.013 0.002,0,0.89 -0.006 0.008 0.005,99,2 0.011,32,0 0.012 0.001 -0.007 -0.002,1,1.38 -0.011,26,0 -0.013,128,0.45 -0.002,140,0 0.002 -0.005 -0.014 -0.001,149,7.17 0.004 -0.005 0.01,122,0 0.017,118,1 0.018 0.001 -0.008 -0.002,144,0.18 -0.009,29,0.18 -0.014,137,1 -0.003,163,0 0.003,144,0.04 0.005 -0.001 -0.008 -0.015,132,9.26 -0.021 -0.001,114,3 0.005 -0.006,27,0.2 -0.007 0 0.002,27,0.19 0.011,30,1.02 0 0.013 -0.008,29,0.31 0 -0.009 0.01,29,0.24 0.02,74,0 -0.002 0.024,54,0 0.027 0.001 -0.008,118,0 0.001,125,1 -0.003 0.005 -0.012 -0.003,26,0 0.004,44,1 0.011,157,0.54 0.018,76,0 0,82,0 0.007,24,0.34 -0.003 0.011 -0.007 0.024,115,1 0.028 0.005,76,0.55 0.011 -0.005 -0.005,3,1 0.006,120,0 0 0.007 -0.014 -0.004,161,0.13 -0.01,133,14 -0.012,69,0 -0.017,77,0.26 -0.019 -0.002 0.003,140,3 -0.008 0.011 0.001 0.008,56,7 -0.01 0.018 -0.014,160,0.5 -0.019 0.008",
		"0,0,0.5 -0.006,17,0 -0.009,144,-0.05 -0.021,26,0 -0.023,40,0 -0.028 -0.008,87,0 -0.022 0.004,163,0 0.011,35,0 0.014 -0.003 -0.014 -0.008,82,0 -0.017,74,1 -0.019 0.001 0.008,54,0 -0.008 0.015,144,-0.15 0.001 0.019 -0.006,1,1.08 -0.012,12,0 -0.015,18,0 -0.016,41,1 -0.026,131,0 -0.027,124,0 -0.028,123,0 -0.03 -0.008 -0.004,69,0 -0.01 0.006 -0.002,82,0 -0.003 0.001 -0.008,46,0 -0.003,162,0 0.002,145,0 0.005 -0.009 -0.011,152,3 -0.014 0.006 -0.024,74,0 -0.033 -0.001,2,1.2 -0.007 0.006 0.003,76,0 0.01 -0.006,99,1 -0.008 0.001 0.021,159,1 0.027 -0.004 0,65,0 0.002,9,0 -0.002,129,2 0.003,142,0.93 -0.003,46,0 0.001,36,0 0.005 -0.01 -0.014,164,0.15 0.016 -0.025 0.02 -0.008,68,0 -0.013,22,0 -0.015,131,0 -0.016 -0.003 0.001,69,1 0.01 -0.012 0.013,159,1 0.015 0.003,78,13 0.01 -0.008 0.018,64,0 0.021,133,2 0.027,150,0 0.033 -0.003,129,2 -0.006 0.003 0.003,115,1 0.007,143,-0.13 -0.007 0.013 -0.006 -0.009 -0.02,24,0.69 -0.023,28,0.11 -0.001 -0.024 -0.001 0.005,74,1 0.011,158,-0.22 0.016,35,0 0.018,28,0.21 -0.013 0.024,126,0 0.026,54,0 0.029,120,0 0.031,65,0 0.033 0.001 0.004,55,2 0.011 -0.005 -0.005 -0.002 -0.002 0.002,29,0.19 -0.008,127,0.8 -0.018,11,0 -0.019 -0.003 0.015,144,0.01 0.021 -0.004 0.012,20,10 0.017,107,0 0.022 -0.008 -0.006 -0.008,0,0.4 -0.018,99,2 -0.023 -0.004,10,0 -0.009,11,0 -0.015 0.003 0.007 0.005,28,0.52 -0.007,75,0 0.004 -0.013 0.014,81,0 0.021 -0.005 0.003,155,0 -0.001,91,0 0.001,38,0 0.004,162,0.09 0.007,54,0 0.011,90,0 0.012,0,0.78 0.001,76,0 -0.008,71,0.5 -0.014 0.008 0.007,36,0 0.012 -0.011 0.02,74,1 0.026,121,0 0.031 0.011 0,3,1 -0.008 0.008 -0.012 -0.001,37,0 -0.007,156,0 -0.009,20,0 -0.016,3,3 -0.018 0.006 0.013,145,0 0.015 0.001 0.006,74,0 0 0.007 0.006,111,0 0.01,151,1 -0.003,56,16 -0.012 0.012 0.019,22,0 0.022 0 -0.012 -0.006,115,3 -0.001,115,1 0.01,142,0.66 -0.01 0.016,54,0 0.02,134,2 0.002 0.024 0.001,2,1.86 -0.007 0.008 -0.009,5,0 -0.015,132,7.36 0.004 -0.017,108,0 -0.019 0.001 0.01,158,-0.11 0 0.013 -0.015,20,0 -0.019,50,0 -0.021 0 0.001,31,0.31 0.01 -0.008 -0.012,159,2 -0.021,101,0 -0.027,107,0 -0.031,51,0 -0.033,67,0 -0.034 -0.001 0.003 0.003,41,0 -0.008 0.011 0.008,137,1 0.019 -0.009 0.008,37,1 -0.013,118,2 -0.015 0 0.021 -0.014,37,0 -0.022,33,0 -0.025 -0.003,159,2 -0.009 0.006 -0.001,150,0 0.01,35,0 0.012,123,0 0.001,136,2 0.01,127,0 0.014 -0.001 -0.01 0.02 -0.003 -0.016,119,0 -0.001 -0.018 0.006,132,1 -0.003,154,0 -0.009,48,0 -0.011,122,0 -0.033 0,102,0 0.005,156,0 0.01 -0.006,45,0 -0.009,38,0 -0.016 0.003 0.002,78,6 -0.004 0.007 -0.019 0.013 0.003,158,-0.76 0.02,83,0 0.024,39,0 0.026 -0.002 -0.008 -0.006,35,0 -0.01,142,0.47 -0.019 -0.005,68,0 -0.009,136,1 0.003,164,0.4 -0.013 0.01 -0.027 0.014 0.01,24,0.23 0.015 -0.001,1,0.7 0.007 -0.006,46,0 0.005 -0.012 0.008,43,0 0.009,146,0 0.01,156,0 0.006,40,-1 -0.01,131,0 -0.014,41,1 -0.018,132,2 0.008 -0.023 0.007,162,0.05 0.011 -0.003 0.007 0.008,125,1 0.012,16,0 0.014,130,0 0.017 -0.002 0,54,0 -0.005 0.008 0.003,30,0.67 -0.005,69,0 -0.011 0.011 0.007,92,0 0.002 0.023 0.016,59,0 0.017,166,0.12 0.007,132,2.32 0.016,96,0 0.001 0.022 -0.009,118,0 -0.012 0.004 0.024,144,-0.05 0.013,134,3 -0.002 0.018 0.029,161,0.52 0.029 0.003 -0.007,115,0 -0.011 0.001 -0.009,162,0.16 -0.013,131,0 -0.015,45,0 -0.017,9,0 -0.018,37,0 -0.02 -0.003 -0.002 -0.001 0.004 0.004,80,0 0.011 -0.008 -0.029",
		"-0.002,42,0 -0.001,53,0 0,110,0 0,24,0.58 -0.003,50,0 -0.005,0,0.28 -0.023,97,0 -0.025,38,0 -0.026,92,0 -0.028,74,1 -0.031 -0.011 -0.003,74,0 -0.011 0.007 0.003 0.003,66,0 0.007 -0.004 -0.001,151,2 -0.004,116,0 -0.005,115,2 -0.002,20,0 -0.004 0.013 -0.016,71,0.5 -0.018 -0.006 0.021 0.006,88,1 0.003,115,1 0.007,151,6 0.01 -0.002 -0.003,99,2 -0.01 0.007 0.018,44,0 -0.006 0.021,164,0.57 0.023 0.002 0.003,132,2.32 0.016,37,0 0.022,2,1.95 0.027,84,0 0.028,16,0 0.031 0.007 -0.002 0.006,84,0 0.011,80,0 0.013 -0.001 -0.007 -0.011,161,0.23 -0.023 0.004,89,0 0.01,35,0 0.001 0.012 -0.005 -0.006,156,0 -0.011,139,1 -0.024,137,3 -0.028,97,0 -0.03 0 -0.002,119,0 -0.01 0.007 -0.002,6,0 -0.007,44,0 0.006 -0.016 0.014,40,0 0.021 -0.002 0.009,164,0.44 0.013,25,0 -0.005,68,0 -0.009 0.004 0.019,90,0 0.025 -0.006 -0.009,158,-0.48 -0.01 0 0.004,39,0 0.005,43,0 0.006,105,0 0.006,157,0.97 0.005,102,0 0.006,88,0 -0.001 0.01 -0.027,134,2 -0.03 -0.002 0.021,158,-0.98 0.027,57,0 0.028 0.001 0.005,143,0 -0.011 0.014 -0.025 -0.025 -0.019,139,0 -0.025,93,0 -0.028,99,1 -0.03 -0.002 0.008 0.006,157,0.77 0.011 -0.005 -0.029 -0.015,132,7.63 -0.029,164,0.11 -0.001 -0.03,93,0 -0.031 -0.002 -0.008,85,0 -0.012,101,0 -0.015,163,0 -0.019,90,0 -0.022,37,5 -0.023 -0.001 0,133,7 0.002 -0.002 0,134,19 -0.008,3,1 -0.01 0.001 0.009 -0.003,119,0 -0.013 0.004,131,1.32 -0.006,118,1 -0.008,15,0 -0.011,28,0.41 -0.012 0 0.001 0.002 0.016 0.01,27,0 -0.006 0.016,28,0.42 0.017 0.001 -0.029",
		"-0.002,53,0 -0.001,162,0.1 0.001,9,1 -0.001,18,0 -0.002,64,0 -0.001,110,0 0,15,0 0.007,140,0 0.014,118,0 0.017,23,0 0.018 -0.001 0.001,86,0 -0.014 0.016 -0.002,50,0 -0.006,123,0 -0.011 0.002 0.015,27,0.31 0.021 -0.007 -0.004,100,0 -0.005,133,2 -0.009,59,0 -0.008 -0.029 0.003,135,5 0.009 -0.02 0.012,134,2 -0.007,38,0.72 -0.012 0.01 0.032 -0.025 -0.024,16,0 -0.002,136,3 -0.01,2,0.95 0.004 -0.014 0.012,162,0.02 -0.001 0.014 -0.034 0.014,87,0 -0.007,2,1 0.006 -0.012,144,0.02 -0.016 0.002,77,0 -0.006 0.008 0.018,55,1 -0.01,75,0 -0.014 0.002 0.022,35,0 0.024,4,0 0.026,120,0.21 0.031 -0.001,152,1 -0.006 0.007 0.004,24,0.64 -0.002 0.007 0.003,122,0 -0.006,139,1 0,88,0 -0.004 0.005 -0.009 0.012,166,0 0.014 0.001 0.022,115,2 0.024,0,0.17 0,162,0 -0.015 0.019 0.027,18,0 0.028,142,4.1 0.031,22,0 0.032,90,0 0.033,20,0 0.036 0.008 0.001 -0.004 0.003,151,8 -0.005 0.008 -0.008 0.005,140,0 0.015,135,2 -0.007 0.023 -0.011 -0.008,166,0 0.01,29,0.09 -0.015 0.018,152,1 0.021,69,0 0.025,99,1 0.03 -0.008 -0.009 -0.008 -0.01,118,0 -0.015,28,0.19 -0.024,6,0 -0.026,9,0 -0.028 -0.006,29,0 0.006,46,0 -0.005,162,0.22 0.003 -0.008 0.013 -0.015 -0.002,115,2 0.001 -0.003 -0.006,77,0 -0.015,151,2 -0.023 -0.002,120,0 -0.007,156,0 -0.012,161,0.24 -0.016 0.001 0.009 0.008,133,4 -0.002 0.011 0.004,81,0 -0.003,69,0 -0.01,160,0.67 -0.014,154,0 -0.015 -0.001 0.001,134,3 -0.005 0.007 0.014,139,2 0.018 -0.002 0.013,31,0.63 0.018,130,0 0.024,37,1 0.029 -0.003 -0.001,15,0 -0.005 0.003 -0.007 -0.003,81,0 0.001,20,0 -0.005,11,0 -0.008,152,1 -0.012,3,1 -0.018,133,6 -0.02 -0.002 0.002,87,0 -0.011 0.01 -0.001,146,0 0.008,150,0.25 0.015 -0.005 -0.014 0.007,115,0 -0.005 0.01,121,0 -0.001,159,1 0.009 -0.009 0.015 0.018,159,10 0.02,34,0 -0.002 0.025,0,0.21 -0.009 0.033,119,0 0.035 0.003 0 -0.012,123,0 -0.023 0.006,158,-0.28 0.013,136,1 0 0.016 -0.002,114,4 0.007,69,0 -0.002,140,1 -0.005 0.004 0.013 -0.011 -0.015,78,7 -0.002,114,2 0.005,120,0 0.01,137,4 0.012 -0.001 -0.009 -0.01,135,4 -0.012 -0.001 -0.018,74,0 -0.026 -0.005,63,0 -0.01,45,0 -0.013,126,0 -0.013,5,0 -0.017,2,2.95 -0.02,17,0 -0.02 -0.002 -0.002,76,0.44 -0.011 0.009 0.001,99,2 0.006,118,0 0 0.007 -0.007 -0.001 0.007,133,4 -0.002 0.01 0.012",
		"-0.001,59,0 0,53,0 0.001,0,0.62 -0.006,139,0 -0.001,12,0 -0.003,32,0.7 -0.009,34,1.55 -0.018,130,0 -0.019,157,0.78 -0.021,37,0 -0.034 0 0.005,154,0 0.006 0 0.001,159,3 0.008 -0.008 0.004,28,0.18 -0.017,32,0.47 -0.021 -0.003,77,0.52 -0.011 0.01 0.013,27,0.24 0.025,137,2 0.03 -0.009 -0.003,129,2 0.008 -0.018 0.002,61,0 0.003,103,0 0.004,143,0.89 0.002,159,6 0.004 -0.009 0.016,24,0.94 0.003 0.019 -0.013 -0.017 0.023,88,0 -0.004,27,0.39 0.005 -0.009 0.03 -0.009,0,0.24 -0.021,28,0 -0.031 -0.013,51,0 -0.017,37,0 -0.024,97,0 -0.026,92,0 -0.027 -0.005 0.002 -0.002,142,1.01 0.009,15,0 -0.007 0.015 -0.015,34,0 -0.024 0.003 0.009,162,0 0.012 -0.001,26,0 -0.008 0.007 -0.004,164,0.08 -0.023 -0.002,20,0 -0.005,54,0 -0.009,26,0 -0.006,31,0.09 -0.018 -0.003 -0.018,45,0 -0.024 0.005 0.006,33,0 0.012,128,0.72 0.018 0.003 -0.012,161,0.16 -0.017 0.005 0.01,27,0 0.019,99,2 0.028 -0.007,79,0.03 0.003 -0.01 -0.006,143,-0.11 -0.015,153,2 0 -0.018 0.006,55,3 -0.007 0.014 0.005,160,0.67 0.003,62,0 0.003,95,0 -0.001,124,0 0,116,0 -0.001,160,0.25 -0.01,45,0 -0.014 0.005 0.002,71,0.5 0 0.014 0.03 -0.024 0.009,107,0 0.005,36,0 0.01,141,0.31 0.02,99,2 0.025 0 0.004,85,0 0.002 0.021 -0.007,141,0.78 0.005,36,2 0.012 -0.007 -0.015,71,0.5 -0.018 0.007 0.02,165,0.35 -0.004,32,0.33 0.005 -0.012 0.023,78,0 0.008,26,0 0.013 -0.006 0.029,149,1 -0.005 0.032 -0.025 0.018,41,1 0.007,133,1 -0.008,50,0 -0.016,0,0.96 -0.022 0.005 0.008,149,6.48 -0.006 0.014 0.015,25,0 0.026 0.006,26,0 -0.004,70,0.5 -0.008,136,2 -0.011 0.001 0.008 0.014,164,0.69 0.017,88,1 0.024 -0.006 0.001,77,0 0.01 -0.009 0.025,86,0 0.029,17,0 0.031,52,0 0.032,50,0 0.033 0.002 -0.001 0.003,161,0.41 -0.002 0.005,30,1.44 0.006 0 -0.01,36,0 -0.015 0.005 -0.015,22,0 -0.017,126,0 -0.02,131,1.5 -0.021,6,0 -0.023,117,0 -0.024,104,0 -0.026 0 -0.003,34,0.47 -0.011 0.007,158,-0.1 0.01 -0.003 -0.002,53,1 -0.009 0.007 0.008 0.002,81,0 0.01,0,0.5 -0.008 0.017 -0.01 0.003,88,0 -0.007,34,0 -0.008 -0.001 0.011 -0.02,9,0 -0.022,18,0 -0.026,36,0 -0.028,147,0 -0.031,56,19 -0.033 0.002 0.005,137,6 -0.008 0.014 -0.008,40,0 -0.014 0.006 0.011 0.004,154,0 -0.003 0.008",
		"0,61,0 0.001,110,0 0.001,100,0 0.001,0,0.06 -0.02,54,0 -0.008,28,0.94 -0.016,30,0.43 -0.025 -0.007,133,4 0.002,127,0.57 0.009,139,0 0.016 -0.004 -0.008,41,0 0.005 -0.013 -0.018 0.016,129,2 0.022 -0.002 -0.033 0.002,104,0 0.002,105,0 0.003,103,0 0.003,0,0.59 -0.003,16,0 0,145,0.45 0.002 -0.015 -0.016,24,0.55 -0.024 -0.002 0.006,135,2 0.009,42,0 0.009 -0.02 0.001,162,0.01 0.006 -0.005 -0.026,151,3 -0.027 -0.001 -0.03 -0.016,145,0 -0.026,162,0.09 -0.029,56,13 -0.031 -0.003 0.003 0.002,95,0 -0.01,87,0.5 -0.015,79,0 0.001 -0.017 0.005 0.014 0.021,123,0 0.022,65,0 0.026,135,1 0.008,34,0 -0.006,46,0 0 -0.009 0.014,159,1 0.018 -0.002 0.031,82,0 0.032 0.002 -0.014 -0.008 -0.028 -0.027,104,0 -0.029,119,0 -0.032,77,0 -0.034 -0.003 -0.006,129,19 0.004 -0.011 0.002",
		"-0.001,110,0 0,87,0 -0.01,82,0 -0.014,11,0 -0.017,144,0 -0.024,97,0 -0.027,133,6 -0.033,142,2 -0.034,109,0 -0.037 -0.01,158,-0.33 -0.001 -0.013 -0.003,162,0.08 0.005 -0.009 -0.012,84,0 -0.021 0.018,166,0.49 0.001 0.023 0.013 -0.004,127,0.58 0.005,86,1 0.015,41,0 0.004,80,0 -0.009,133,1 0.007 -0.015 0.013 0.021,162,0 0.024 0.001,41,1 -0.005 0.007 -0.019 -0.016,20,0 -0.019,24,0.76 -0.026 0.003,2,1.48 -0.005 0.009,137,4 -0.001 0.012 0.003,153,2 -0.003 0.006 -0.004,76,0.11 -0.014,117,0 -0.015 0.001 0.004,115,4 0.009,141,0.42 0.019,48,0 0.022,16,0 0.028,37,0 0.035 -0.004 0.002,155,0 0.006 -0.004 -0.001,119,0.14 -0.005 0.004 -0.009,107,0 -0.014,158,-0.05 -0.015 0 0.004 -0.012,52,0 -0.016 0.003 0.001,22,0 -0.004,144,0.06 -0.012,65,0 -0.015,29,0 -0.003,158,-0.51 0.005,78,18 0.008 -0.002 -0.008,166,0.49 0.002 -0.012 -0.019,48,0 -0.025 0.008 0.005,136,2 0.011 -0.005 0.008,44,1 0.011,30,1.19 -0.008,23,0 -0.012 0.005 0.022 -0.003,25,0.51 -0.01 0.004,155,0 -0.007 0.012 0.017,140,1 0.021,107,0 0.024,56,11 0.026 0.001 0.002 0.001,165,0.78 0.01 -0.009 0.002,0,0.38 -0.006,0,0.13 -0.015,28,0.21 -0.032 0,54,0 0.013,145,0 0.019,119,0 0.021,158,-0.63 0.029 0.005,142,0.56 -0.008 0.013 -0.003 -0.009,140,0 0.002,17,0 0.004 -0.001 -0.015 -0.021 -0.002,29,0 -0.015,35,0 -0.007,139,0 0.003,79,0.16 0.011 -0.004,74,0 0.002,31,0.26 -0.009 0.011 -0.009 -0.013 -0.02 0.001,32,0.33 0.013,1,0.48 -0.006,143,0.02 -0.009 0.002 0.018,50,0 0.005,129,9 -0.005,5,0 -0.008 0.001 0.013 0.021,15,0 0.023 0.003 -0.002,46,0 0.004,121,0 0.006,154,0 -0.003,101,0 -0.008 0.01 0.017,39,0 0.02 -0.004 -0.006,16,0 0.001,78,6 0.011 -0.007 -0.014 -0.022,139,0 -0.03,151,2 -0.034 0.002 -0.001,34,2.35 -0.01,162,0 0.001 -0.011 0.013 0.004,43,0 0.004,105,0 0.005,59,0 0.006,36,0 0.009,115,1 0.012,103,0 0.013,62,0 0.014 -0.021 -0.023 -0.002,86,1 -0.006,29,0.3 -0.011 0.003 0.015,122,0 0.019 -0.005 -0.003,142,1.79 -0.007,155,0 -0.018,80,0.16 -0.028 0.009 0,38,0 -0.027 0.016 0.01,76,0 0.019,136,2 0.026 -0.002 0.003,115,3 0.009 -0.006 -0.016,152,1 -0.021,134,2 -0.025,153,1 -0.031,24,0.95 -0.032 -0.003 0.007 0,96,0 -0.009,153,2 -0.001 -0.01 0.011 0.012 -0.026 -0.03 -0.028,80,0 -0.031 -0.006,135,2 -0.011 0.003,27,0 -0.003 0.006",
		"-0.001,110,0 -0.001,9,1 -0.002,62,0 -0.001,148,0 -0.001,134,1 -0.012,17,0 -0.017,18,0 -0.019,27,0.34 0,50,0 -0.009,28,0 -0.017 -0.003 0.014,159,1 0.021 -0.011 -0.03,94,0 -0.031,159,1 -0.038 -0.009 0.005 0.004,153,3 0.01,96,0 -0.003,139,0 0.007 -0.011 0.016 -0.01 0.017,115,0 0.025 -0.001,159,5 0.005,166,0 0.011 -0.003,34,0.49 0.006 -0.009 -0.009 0,103,0 0.001,59,0 0.002,105,0 0.002,40,0 -0.003,0,0.3 -0.015 0 0.006,43,0 0.007 -0.029 -0.028 -0.019,133,2 -0.026,159,1 -0.028,136,1 -0.029 0 -0.005 -0.001,26,0 0.01,147,0 -0.001 0.019 -0.014,163,0 -0.017 0.002 -0.027,152,1 -0.028 -0.002 -0.025 -0.025,151,1 -0.029 -0.005,157,0.49 -0.01 0.003,139,0 -0.002 0.005 0.019,126,0 0.022,0,0.08 -0.009,115,0 -0.012 0.003 0.025,142,1.26 0.032,2,1.48 0.002,151,1 0.006,135,1 -0.006 0.013 -0.006 0.037,133,39 0.038 0.003 0.014,52,0 0.017,144,0.21 0.007,0,0.78 -0.004,136,2 0.009,157,0.53 -0.006 0.018 -0.014 0.018,38,0 0.019 0.002 0.022,121,0 0.025 0,122,0 -0.005 0.005 -0.007,95,0 -0.011 0.003 -0.009,125,0 0.002 -0.013,155,0 0.002 -0.017 -0.029",
		"-0.003,43,0 -0.002,142,0.5 -0.008,50,0 -0.012,28,0 -0.021,116,0 -0.024,101,0 -0.028,34,3.69 -0.029,86,1 -0.032,108,0 -0.033,37,0 -0.036 0.004 0 -0.005,133,3 0.006 -0.01,139,4 -0.013 0 -0.002,166,0.11 -0.007 0.005 0.005,25,0 -0.014 0.021 0.01 -0.007,134,3 -0.013,126,0 -0.014,66,0 -0.007,81,0 -0.002,80,0 -0.006,26,0 -0.011 0.01 0.015,120,0 0.02 -0.002 -0.013,142,0.29 -0.001,143,-0.14 -0.005 0.005 -0.016,55,3 -0.02 0.004 -0.025,140,0 -0.028,166,0 -0.031 -0.001 -0.001,28,0.51 0.002,164,0.22 -0.003 0.005 -0.003 0.005,121,0 -0.003 0.009 0.004,40,0 -0.008,81,0 -0.015,53,0 -0.021 0.008,123,1 0.001 0.009 0.005,88,0 -0.004,24,0.22 -0.011 0.004,120,0.17 0.011 -0.007 0.014,54,0 0.015 0.001 0.02,56,3 0.027 -0.007,151,1 -0.01 0.002 0.001,87,0 -0.011,35,0 -0.016,119,0 -0.018 -0.002,144,0.03 -0.008 0.006 0.003,74,0 -0.006 0.01 0.005,64,0 0.01,34,3.13 0.014,129,15 0.017,84,0 0.02,46,0 0.009,26,0 0.013 -0.011 0.031 -0.005,1,1.79 -0.01 0.003 -0.006,29,0 0.007 -0.012 -0.005,23,0 -0.013,81,0 -0.014,31,0 -0.015 -0.002 -0.001 0.011 -0.02,16,0 -0.003 -0.022 -0.001,110,0 0,154,0 -0.003,132,8.9 -0.01,130,0 -0.007,54,0 -0.003,80,0 -0.006,155,0 -0.028,122,0.88 -0.033 -0.006 0.003,114,1 -0.006 0.011 0.009,134,4 0.016,111,0 0.019 -0.007 -0.003,142,1.26 0.007 -0.011 -0.027,74,0 -0.035 -0.014,47,0 -0.015,45,0 -0.019 0.004 0.002 -0.026,33,0 -0.029,20,0 -0.031,9,0 -0.033,142,1.86 -0.035 -0.003 -0.001 -0.001,128,0.54 0.001 -0.002 -0.002,152,1 -0.008 0.006 0.003,122,0 0.006,48,0 0.007,91,1 0.009,140,2 0.012,47,0 0.013 -0.008 -0.002,6,0 -0.005 0.008 -0.013,120,0 0.005,41,0 0.012 -0.005 -0.022 -0.002,152,1 -0.011,55,6 -0.016,28,0.72 -0.02 0.003 0.007,131,0 0 0.011 0.013,5,0 0.015,19,0 0.017 -0.006 0.001,95,0 0.01 -0.009 -0.007,122,0.24 0.007,31,0.6 0,151,2 -0.009 0.008,101,0 -0.005 0.015 0.012,55,4 -0.001 0.015 -0.009,108,0 -0.011,102,0 -0.012,37,0 -0.005 -0.016 0.008 0.013 0.006,86,0 0.01,65,0 0.012,46,0 0.016,74,0 0.02,42,0 0.022,26,0 0.027 0.009 -0.023 -0.006,114,1 0.005,95,0 -0.012 0.018 -0.017 -0.005,27,0.36 0.006,77,0 0.018,163,0.05 0.019 0.002 -0.012 -0.011,96,1 -0.015,82,0 -0.018 0.002 0.003,134,1 -0.001 0.007 -0.033,93,0 -0.04 0.005 -0.009,39,0 -0.01,151,2 -0.014,159,1 -0.007,17,0 -0.008,118,1 -0.01 0.005 0.003 -0.025 0,9,0 -0.004,158,0 0.004,24,0.51 -0.003 0.008 -0.01,160,0.36 0.013 -0.019 0.01,127,0.5 0.016 -0.003 0.009 -0.027 -0.028,166,0.19 -0.032 -0.005,98,0 0.003 -0.009",
		"-0.001,110,0 0,61,0 0,87,0 -0.007,0,0.4 -0.018,50,0 -0.02,159,2 -0.027,67,0 -0.028,125,0 -0.004,130,0 0.001,107,0 -0.002 0.003 -0.007 -0.031 0.001 -0.003,20,0 -0.014,36,0 -0.018 0.003 0.015,151,2 -0.003 0.02 -0.006,111,0 -0.013,65,0 -0.017 0.005 0.011 -0.004,41,1 0,143,-0.12 -0.007,4,0 -0.009,114,1 0.001,99,2 0.009,77,0 -0.002 0.019 -0.017 -0.014,76,0.16 -0.024,50,0 -0.028 -0.004 -0.002,163,0 -0.008 0.015 0.002,26,0 -0.006,164,0.28 0.005,93,0 -0.004 0.012 -0.015 0.013 0.013,89,0 0.019,65,0 0.023,25,0.75 0.028,129,10 0.002 0.033 0.005,48,0 0.013 -0.009 0.004,26,0 -0.006,1,1.07 -0.009 0.002 0.008,150,0.33 0 0.014 -0.013,22,0 -0.018,75,0 -0.019 -0.002 0.005 -0.016,51,0 -0.021,118,2 -0.022,118,0 -0.031,85,0 -0.036 0.004,1,1.65 0 0.006 0.003,82,0 0.008,158,-0.31 0.022 -0.012 -0.006 0.001 0.009,89,0 0,157,0.56 0.002 -0.002 0.012 0.002,42,0 0.002,14,0 0.003,0,0.14 -0.017,26,0 -0.026,22,0 -0.03,123,0 -0.033 -0.005,7,0 -0.007 0.001 0.011,133,2 0.016 -0.004 0.002,145,0 0.012,35,0 0.018,7,0 -0.002 0.02 -0.011 -0.018 0.004,102,0 0.005,103,0 0.006,43,0 0.006,113,0 0.007 -0.008 -0.026,37,0 0.001 -0.03 -0.027,74,1 -0.028 -0.002 -0.019,24,0.47 0.011,131,0 -0.006,37,0 -0.008 0 0.021 -0.029,123,0 -0.031 -0.003 -0.012,1,0.78 -0.017,137,1 -0.023 -0.004,139,1 0.003,80,0.7 -0.006,77,0.25 -0.009 0.003 0.017 -0.013,78,12 0.001,77,0 0.004 -0.003 -0.017 0.01,134,1 -0.01 0.017,44,1 -0.01 0.026 -0.028 -0.025,151,2 -0.028,87,0 -0.003 -0.03 -0.004,137,2 -0.009 0.004,34,0.7 -0.004 0.009 -0.029",
		"-0.001,149,1 -0.015,129,3 0,149,0 -0.016 0.014,75,0 0.015 0.001 -0.018,129,14 -0.03 -0.008,17,0 -0.011,142,3.13 -0.016,69,0 -0.02 -0.002,143,-0.29 0.007 -0.008,159,2 -0.01 0 0.001,1,1.73 -0.008,146,0.89 -0.01,152,3 -0.011 -0.001 0.003 0.013,162,0 -0.002 0.018 0.006,137,2 -0.004 0.011,54,0 0.017 -0.005 0,62,0 0.001,32,0.5 -0.004,64,0 -0.003,33,0.88 0,87,0 -0.011,77,0.21 -0.014,30,0 -0.02,108,0 -0.026,53,0 -0.028 -0.001 0.006,129,3 0.012 -0.006 -0.006,142,0.48 -0.018,127,0.63 -0.021 -0.001 0.003,3,1 0.01 -0.006 -0.002,24,0.34 -0.013,54,0 -0.016 -0.001 0.009,119,0 0.017 -0.007,133,12 0.002 -0.01 0.004,132,2 0.01,27,0 0.019,29,0 0.005,139,0 0.009 -0.004 0.027,23,0 0.029 0.002 0,30,0.81 0.025 -0.011,134,1 -0.028 0.008 0,9,0 -0.002,3,1 -0.008,37,0 -0.011 -0.001 0.009,32,0 -0.01 0.012 0.01,142,2.91 0.015,133,3 0.002 0.02 -0.005 -0.01,12,0 -0.014,116,0 -0.017,66,0 -0.02,23,0 -0.024,100,0 -0.025 0.003 0.009,156,0 -0.006 0.017 -0.002,125,1 0.006,136,1 0.013 -0.01 -0.009,156,0 -0.011 -0.002 0.023 0.028,143,-0.09 -0.005 0.036 -0.024,65,0 -0.027 0.005 0.003,102,0 0.004,121,0.52 0.005,95,0 0.001,124,0 0.002,82,0 0,110,0 0.001,0,0.8 -0.001 0.006 -0.025 0.012,69,0 0.002,45,0 -0.004 0.021 0.022,145,0.41 0.028 -0.006 -0.023 0.009,83,0 0.01,158,-1 0.025 0.008,87,0 0.001,138,1 -0.016 0.011 0.01,42,0 0.011 -0.019 -0.016,133,7 -0.017 -0.002 -0.007,99,2 -0.012,120,0 -0.006,41,0 -0.017,131,0 -0.02 0.003 0,101,0 -0.01,36,0 0.005 -0.022 0.021,139,0 0.003 0.023 -0.022 0.001,87,0 0.012,128,0.72 -0.006,91,0 0.001 -0.008 0.022 -0.005,128,0.45 0.005,101,0 -0.006,133,3 -0.009 0.002 0.014 -0.008,79,0.09 -0.014,6,0 -0.016 -0.001 0.004,2,1.52 0.011 -0.008 -0.021,11,0 -0.028,136,2 -0.031 -0.001 0.013 -0.026,1,0.6 -0.003 -0.027,46,0 -0.029 -0.002",
		"-0.001,100,0 -0.002,142,0.93 -0.006,15,0 0,27,0 0.004,69,1 0.006,143,-0.31 -0.004,95,0 -0.011,20,6.84 -0.016,0,0.86 -0.02 0,31,0 0.006 -0.007 0.007,133,1 -0.003 0.011 0.006,128,0.71 -0.006,141,0.12 -0.013,142,0.38 -0.014 0 0.003,78,0 -0.008 0.009 0.019,88,1 0.001,138,2 0.01 -0.008 0.024 0.01,121,0 0.013,35,0 0.009,88,1 0.015,46,0 0.018 -0.004 0.001,24,0.4 -0.006 0.009 0.023,73,0 0.027,123,0 0.03 -0.002 -0.008 -0.016 -0.01,120,0 -0.015,118,0 -0.02,91,0 -0.022,26,0 -0.025,24,0.09 -0.001 -0.027 0 0 0.004 0.01,73,0 0.013 -0.002 -0.008,12,0 -0.015,51,0 -0.02,50,0 -0.024,77,0 -0.03 -0.008,115,1 -0.017,22,0 -0.021 -0.001 0.006,31,0.44 0.012 -0.004 0.001,28,0.22 -0.008 0.008,64,0 0.019 -0.012 0.015 0.028,144,-0.02 -0.001 0.031,120,0 0.033 0.003 -0.009,141,0.46 -0.003,86,0 0.004,0,0.71 -0.007,25,0 -0.021 -0.001,158,-0.21 0.004,40,0 -0.02,118,0 -0.025 0.004 0.013,78,8 0.025 -0.003 -0.016,78,21 -0.02,71,0.5 -0.021 -0.002 0.004 0.018,129,2 0.028,76,0 0.031 0.003,134,2 -0.002 0.006 0.002,25,0.19 -0.006,117,0 -0.012 0.006 0.007,153,1 -0.003,96,0 -0.012 0.005 0.016,157,0.44 0.021 -0.005 -0.016,85,0 -0.021,118,0 -0.027,46,0 -0.033,73,1 -0.033,152,1 -0.035 -0.004 -0.003 0.003,71,0.5 -0.007,30,0.6 -0.009 0 0.013 -0.003,154,0 -0.01,79,0 0.004,118,1 -0.006 0.011 -0.015,107,0 -0.017 0 0.012 0.012,164,0.25 -0.01 0.022 -0.013,57,0 -0.014,29,0 0.002,109,0 0.008,40,0 -0.016 0.025 -0.009 -0.015,39,0 -0.014,37,0 -0.026,9,0 -0.028,122,0 -0.032 -0.004 -0.004,161,0.13 0.006 -0.012 -0.009,154,0 -0.016,71,0.5 -0.017 0.002 0.003,65,0 0.008 -0.036 -0.026 0.015,161,0.1 0.004,157,0.08 -0.002 0.005,50,0 -0.004 0.01 0.018 0.002,87,0 -0.011,34,0.69 -0.017,151,2 -0.023,4,0 -0.026,106,0 -0.027,82,1 -0.03,111,0 -0.031 -0.003 0.005 -0.003,37,0 -0.004 0 0.003,37,0 -0.007,74,0 0 -0.008 0.011 -0.008,48,0 -0.012,30,0 0,152,1 -0.008 0.008 -0.015,55,4 -0.017,3,1 -0.022 0.001,140,3 0.009 -0.009 -0.001,76,0.27 0.007 -0.008 0.005,16,0 0.014 -0.008,161,0.06 0 -0.01 -0.001,30,0.95 -0.01,74,1 -0.013 0.002,54,1 -0.006 0.009 0.007,81,0 0.011,50,0 0.014,36,0 0.021,159,6 0.025 -0.003 -0.006,101,0 -0.01 0.003 -0.005 -0.004,88,0 -0.008,33,0 0.001 -0.012 0.004,6,0 -0.002 0.006 0.006,83,0 0.006,150,0 0.01,80,0.51 0.007,14,0 0.009,89,0 0.006,155,0 -0.001,101,0 -0.007 0.009 0.011,76,0 0.015 0.005 0.02,143,0.8 0.024,123,0 0.028 -0.002 0.009,63,0 0.012 -0.009 -0.011,107,0 -0.013,85,0 -0.019,56,13 -0.022 -0.004 0.008,25,0.36 0.01 0 0.005 0.023,46,0 0.027,106,1 0.029,72,0 0.031 -0.003 -0.004 0.004,160,0.55 -0.006,79,0 0.003 -0.009 0.013,118,0 0.014 0.001 -0.001,158,-0.46 0.01,27,0.57 -0.003,133,2 0.005,159,1 -0.002,156,0 -0.009 0.009 0.012 -0.01,147,0 -0.015,5,0 -0.017 0 0.008 0.019,153,4 0.022 0.004,128,0.96 0.015,3,1 0.003 0.018 -0.012 -0.007,92,0 -0.01,132,11.13 -0.014,45,0 -0.017,152,1 -0.007 -0.023 0.001,69,0 -0.004 0.011 -0.001,123,0 -0.006,0,0.75 0.001 -0.013 0.007,34,0 0 0.011 0.004,30,0.57 -0.006,160,0.36 0.005 -0.009,136,5 -0.012 0.002 0.01,36,0 0.015,0,0.25 -0.003 0.018 -0.007,81,0 -0.008 0 -0.018 0.014,139,0 0,25,0.64 -0.007,50,0 -0.012,74,0 -0.015,30,0.81 0.009 -0.021,2,0.95 0.003 -0.025 0.006 0.008,18,0 -0.002 0.012 0.015 0.026,152,1 0.029,34,2.01 0.033 0.001,143,-0.29 0.002 -0.001 -0.004",
		"-0.001,62,0 0,9,0 -0.001,103,0 -0.001,40,-1 -0.013,126,0 -0.014,116,0 -0.017,50,0 -0.019,78,9 -0.028,51,0 -0.03,84,0 -0.031 -0.005 -0.003,82,0 -0.011 0.009 -0.009,107,0 -0.004,30,0.58 0.008 -0.008 -0.019 -0.004,134,1 0.008,56,12 0.014,154,0 -0.001 0.018 -0.009 -0.015,3,1 -0.019 0,0,0.82 -0.009 0.009 0.016 0.002,99,1 -0.009 0.006,29,0.03 -0.012 0.015,96,0 0.019,131,0 0.02 0.001 -0.004 0.001,115,1 0.003,61,0 0.003,39,0 0.004,59,0 0.006,132,3.46 0.01,20,0 0.008 0.027 -0.001,126,0 -0.003 0.012 -0.025,136,1 -0.03,139,1 -0.031 0 -0.003,159,2 0.007 -0.013 -0.017,151,1 -0.023,48,0 -0.028 0.003,41,0 -0.008 0.012 0.015,164,0.52 0.024 -0.003,143,0 -0.004 0 -0.022,99,1 -0.03 0.01 -0.005,91,1 -0.003,32,0.5 -0.015,129,28 -0.021,88,0 -0.022,20,0 -0.025 -0.008 0.004 -0.001,28,0.16 -0.012,133,11 -0.016 -0.001 0.011,138,1 -0.004 0.017 0,121,0 0.006,87,0.5 0.003,27,0.14 -0.005 0.008 0.024 -0.007,101,0 -0.016,99,2 -0.019 -0.005 0.005,35,0 0.008 -0.009 -0.023,78,4 0.002 -0.025 -0.023,145,0 -0.025 -0.001 0.009,0,0.03 -0.026 0.013,35,0 0.008,54,0 0.013,9,1 -0.005,161,0.41 -0.007,128,0.54 0.007,76,0 -0.003,2,1.34 -0.01 0.006 0.013 -0.014,74,0 -0.018,0,0.78 -0.021 0.002 -0.002,99,1 0.012 -0.012 0.006 0.022,68,0 0.024,147,0 0.025,113,0 0.026 0.002 0.003,22,0 0.008 -0.004 0.001,80,0 0.01,115,0 0.001 0.011 -0.009 -0.002,15,0 -0.02,128,0.19 0.001 -0.022,147,0 -0.023,1,0.7 -0.002 -0.024,20,0 -0.026 0 -0.002 0.015,160,0.4 0.024,109,0 0.028,2,1.7 0.002 0.031 -0.003 0,95,0 -0.011 0.009,158,-0.57 0.013 -0.002,78,0 0.005 -0.007 0.025,165,0.18 -0.002,30,0 -0.01 0.008 0.028,101,0 0.03,45,0 0.031 0.003 0,160,0.5 -0.008 0.008 -0.026,159,8 -0.027 -0.002",
		"-0.001,105,0 0,0,0.06 -0.02,38,0 -0.025,26,0 -0.031,24,0.71 -0.033 -0.002,79,0 0.007 -0.009 -0.002,54,0 0.012,115,0 0.019 -0.003,55,4 -0.007 0.004 -0.02 0.007,153,1 0.019 -0.013 0.001,149,0 -0.02,25,0.45 -0.025 -0.008,166,0.24 -0.017,93,0 -0.019 -0.001 0.002,146,0 0.012,166,0.74 0.016,154,0 0.017,152,1 -0.002 0.022 0.001 -0.004 -0.011 0.001,0,0.5 -0.004,9,0 -0.005,20,0 -0.01,0,0.46 -0.013,37,0 -0.021,68,0 -0.027,51,0 -0.029 0.007 0.003,55,2 0.009 -0.009 -0.005,30,0.88 0.003,34,0 -0.005 0.008 -0.012,37,1 -0.024 -0.001 -0.004,71,0.5 -0.007,65,0 -0.004,132,5.09 0.002 -0.013 -0.021,152,1 -0.023 -0.001 0.009,111,0 0.013,118,0 0.001 0.02 -0.008 0.013,74,1 0.02,126,0 0.024,59,0 0.026,138,1 0.031 0.005 -0.007 -0.009,123,0 -0.012 0.001 -0.005,143,0.3 -0.007,65,0 -0.011,36,0 -0.015 0.001 0.003,122,0 0.013 -0.011 0.002,38,0 -0.005 0.008 0.011,26,0 0.002,56,13 -0.002,56,2 -0.018,31,0 0.001 -0.02 0.008,28,0.5 -0.001,66,0 -0.009 0.013 0.019 0.011 0.026 0.004,82,0 0.002,160,0.67 0,80,0.28 -0.002,51,0 -0.004,36,0 -0.001,130,0 0.001 -0.018 -0.01,88,0 -0.024 -0.002 0.013,162,0 0.021,133,5 0.022 0 -0.012,20,6.84 -0.017 0.005 0.009,128,0.87 0.017,134,1 -0.016 0.02,20,0 0.022 0.005 -0.003,6,0 -0.009,118,0 -0.001 -0.019 0.011,166,0.37 -0.009 0.016 0.016,152,1 0.022,124,0 0.024,78,40 0.025,147,0 0.027 -0.002 -0.002,37,0 -0.005 0.003 -0.008 -0.002,143,0.1 -0.01,88,0 0.003,123,0 -0.01 0.013 -0.018 0.006,26,0 -0.002,0,0.62 -0.013 0.005 0.013,163,0.01 0.017 -0.001 0.01,53,0 0.012,1,0.74 -0.002,71,0.5 -0.012 0.011,135,11 0.016,164,0.35 -0.003 0.021 -0.007 0.014,47,0 0.015,66,0 0.017,64,0 0.019 -0.008 -0.006,30,2.3 0.006 -0.014 -0.007 -0.006,35,0 -0.01,126,0 -0.016,138,1 -0.001,140,1 -0.006 0.005 -0.019 0.008 0.006 -0.027",
		"0,77,0 -0.003,121,0 -0.001,48,0 -0.003,143,0.46 0,79,0.5 0.002,87,0 -0.014,85,0 -0.02,118,0 -0.024,53,0 -0.027,111,0 -0.029 0.002 0,16,0 -0.011 0.012 -0.004,26,0 -0.01,3,1 -0.014 0.002 0.008,53,0 0.01 -0.002 0.016,158,-0.36 0.028 -0.012 0.006,136,1 0,161,0.05 0.016,14,0 0.018,164,0.05 -0.006 0.027 -0.006 -0.005,135,1 -0.011,3,1 -0.021 0.001 0.008,158,-0.35 0.014 -0.004 0.011,88,0 -0.006,165,0.86 0.013,107,0 0.017 -0.004 -0.021,30,0.61 0.004 -0.026 0.015,37,0 0.002,82,0 0.005 -0.009 0.024,29,0.28 0.001 0.03 -0.009,63,0 -0.01,108,0 -0.016,162,0.24 -0.017,82,0 -0.022 0.001,23,0 -0.003 0.007 0.002 -0.001,138,1 0.008,127,0.39 0.018,17,0 0.021 -0.002 -0.009,152,1 -0.011 0 -0.012,86,1 0.001,29,0.14 -0.009 0.011 -0.016 0.007,32,0.81 0.011 -0.004 -0.008,164,0.4 -0.027,111,0 -0.03,40,0 -0.003 -0.031 0 -0.005,133,2 -0.007,142,1.85 -0.009,55,3 -0.007,65,0 -0.006,154,0 -0.016 0.008 -0.03 -0.019 0.022,54,0 0.023 0 0.018,69,0 0.019 0.001 0.007,134,2 0.017,99,1 0.024,61,0 0.026,16,0 0.027,35,0 0.03,54,0 0.031,88,0 0.001 0.033 0.005 -0.005,26,0 -0.01 0.004 0.004,25,0.78 -0.006 0.012 -0.009 -0.011,17,0 -0.014,54,1 -0.019 0.006 0,28,0.38 -0.004 0.004 -0.003,17,0 -0.009,55,5 -0.013,80,0 -0.021,101,0 -0.026,26,0 -0.008,55,3 -0.017 0.009 -0.035 0.008,27,0 0 0.009 0.007,3,1 0,74,0 0.01 -0.009,137,2 -0.011 0 0.012,136,5 0.016 -0.003 0.011,99,2 0.016 -0.004 0.014,162,0 0.018 0,152,1 -0.009 0.009 -0.012,66,1 -0.012,27,0.43 -0.018,37,1 -0.02,129,46 -0.026,12,0 -0.027 -0.005,44,0 0.002 -0.009 0.008,29,0.09 0.015 -0.003,1,1.62 0.003,76,0 0.005 -0.002 -0.009 -0.002,3,1 -0.011,131,0 -0.013 0 0.011 -0.007,45,0 -0.011,34,0 -0.019,100,0 -0.023,9,0 -0.025,51,0 -0.026,147,0 -0.027 -0.001 -0.001 0 0.01 0.003,9,0 -0.003,34,1 0.007,78,14 0.016 -0.011 -0.013,37,1 -0.016,26,0.37 -0.017 -0.001 0.002 0.016 0.004,111,0 0.009,54,0 -0.003,155,0 -0.009 0.008 0.015,121,0.55 0.023 -0.005 -0.004,157,0.58 0.011 -0.011,56,3 0,134,3 -0.005 0.005 -0.014 0.01 0.004,7,0 -0.01,133,7 -0.018,65,0 -0.019,118,1 -0.022,67,-1 0,24,0.46 -0.004 0.004 -0.024 0,9,0 0.004 -0.004 -0.003,12,0 -0.01,56,10 0 -0.013 0.009 0,27,0 -0.004,129,20 0.01,30,0.29 -0.004 0.017,65,0 -0.001 0.021 -0.013,161,0.04 -0.003,137,16 -0.006,122,0 -0.007 0 0.003 -0.015,156,0 -0.017 0 0.004,28,0 0.01,31,0.41 0.015 -0.002 -0.001,152,1 -0.007,82,0 -0.014 0.003,140,1 0.01 -0.007 0.009 0.007,9,0 0.005,140,2 0.008,78,0 -0.005,118,1 -0.008,151,2 0.001,41,1 -0.006,34,0 0.003,87,0 0.005 -0.002 -0.01 0.007,82,0 0.011,45,0 0.013 0 -0.004 -0.015 0.006 0.01,0,0.11 -0.013,45,0 -0.017,41,1 -0.021 0.001 0.004 0.011,146,0 0.013,6,0 0.009,159,6 0.012,101,0 0.015 0.001 -0.001,3,1 0.005 -0.015 0.021,84,0 0.024,52,0 0.025 -0.003 -0.003,5,0 -0.008 0.007 -0.003,166,0.47 -0.012,93,0 -0.015,136,3 -0.018 0.002 0.003 0.007,88,0 0.012,76,0.83 0.019 -0.008 -0.007 -0.005,69,0 -0.01,52,0 -0.013,101,0 -0.015,6,0 -0.017,129,29 -0.026 -0.005,144,-0.21 -0.012 0.002 -0.006,150,0 -0.01,37,0 -0.016 0.005 0.004,33,0 0.006 -0.002 -0.002,140,3 0.014 -0.013,17,0 -0.016 0 0.012,121,0 0.014 0.001 0.002,136,4 0.013,71,0.5 -0.005,25,0.18 0.002 -0.008 0.02 -0.009,136,12 -0.002,56,4 0.009,2,1.92 0.015 -0.002,79,0 -0.007 0.005 -0.015 -0.013 0.022,152,2 0.028,0,0.08 -0.009 0.031,47,0 0.034 -0.003 -0.012",
		"-0.001,15,0 0.003,54,0 0.006,143,0.22 0.002,0,0.16 -0.02,129,35 -0.021,46,0 -0.023,48,0 -0.024 -0.003 -0.004,97,0 -0.011 0.007 -0.003 0.004,154,0 0.006,12,0 0.003,66,0 0.001,76,0.23 -0.005,35,0 0,38,0 0.004 -0.015 -0.019,152,1 -0.022 0.001 0.008,122,0 0.013,128,0.77 0.025 0 -0.012,132,12.13 -0.016 0.007 0.025,36,0 0.028 0.001 0.025,120,0 0.031,161,0.04 -0.001 0.034 0.001,28,0.37 0.014 -0.013 -0.003,135,1 0.018,96,1 0.023,37,0 0.028 -0.006 -0.002,29,0 -0.01 0.008 -0.014,17,0 -0.017,165,0.9 -0.021,35,0.42 -0.029 0.002,160,0.5 -0.007 0.009 0.001,80,0 -0.004,143,-0.04 -0.009 0.005 0.005 0.001,88,1 -0.013 0.011,11,0 -0.003,160,0.4 -0.004 0 0.018 0.016,146,0 0.018,39,0 0.02,67,0 0.022,31,0 -0.009,115,0 0.01 -0.021 0.025,61,0 0.026,81,0 0.031 0.011,93,0 0.019 -0.019 -0.004 0,29,0 -0.009 0.006,64,0 0.014 -0.012 -0.004,144,0.61 0.006,127,0 -0.001,56,3 -0.013 0.014 0.01 -0.015 -0.008,96,0 0,80,0 -0.002 0.003 -0.012 -0.005,122,0.47 -0.002,138,9 0,3,2 0.003,69,0 -0.003,80,0.25 -0.01,117,0 -0.013,118,2 -0.014,155,0 -0.001 -0.019 0.006 0.005,159,2 0.013 -0.005,37,0 -0.011 0.005 0.011,53,0 0.019,107,0 0.024,128,0.68 0.03 0.006 0.003,158,-0.33 -0.005 0.009 -0.016 0.015,134,11 0,27,0.77 -0.006,16,0 -0.015 0.004,133,4 0.007 -0.004 0.012,34,0.49 0.014 -0.001 0.025,46,0 0.027,26,0 0.031 0.001,151,5 -0.004 0.005 -0.002 -0.016,2,5.26 -0.018,45,0 -0.021 0.002 0.002 -0.015,27,0 -0.021,96,0 -0.025 0.005 -0.001,152,1 -0.008,4,0 -0.012 0.004 0.009 -0.018,140,2 -0.024,23,0 -0.026 -0.001 0.003,135,4 0.013 -0.01 -0.004,41,0 -0.015,57,0 -0.019,71,0.5 -0.023,4,0 -0.023,27,0.15 -0.027,39,0 -0.028 0.002 -0.01,85,0 -0.015,129,37 -0.02,38,0 -0.022,84,0 -0.024 -0.002 0.001 0.002,40,0 -0.005,3,1 -0.01 0.004 0.01 0.011 -0.002,134,47 -0.01 0.007 0.002,86,0 0.013,161,0.04 -0.005 0.019 -0.01,136,3 0.003,82,0 -0.002 0.006 -0.016 0.005,162,0 0.013,140,1 0.019,35,0 -0.005 0.023 -0.009,135,2 -0.001 -0.01 -0.012,3,1 -0.016 0.001 -0.002,141,0.82 0.003,0,0 -0.023 0.004,5,0 0.007,29,0.09 -0.002,24,0.52 -0.009,29,0.05 -0.014,121,0 -0.019,132,9.85 -0.021 -0.003 0.001,159,1 0.005 -0.004 0.001,35,0 -0.004,120,0 -0.008 0.006 0.006,134,4 0.011 -0.004 0.005,87,0.35 -0.012,133,3 -0.014 -0.002 0.012,109,0 0.015,84,0 0.016 0 -0.006 0.01,0,0.8 0.005,55,2 0.013,86,0 0.018,14,0 0.021 -0.011 -0.001,66,0 0.002 -0.008 -0.002,33,0 -0.008,55,4 -0.013 0.004 0.011,30,1.24 -0.012 0.023 0.018,133,5 0.022,143,0.15 0.027,82,1 0.029 -0.009 -0.001,77,0 -0.007 0.012 0.001,106,0 -0.005,142,2.53 -0.011 0.007 0.016 -0.009,82,0 -0.016,66,0 -0.019,1,0.7 -0.025,119,0 -0.029 -0.005,145,0.29 0.002 -0.01 -0.009,141,0.54 0.002,54,0 0.014 -0.016 -0.023 0.01 0.014,93,0 0.018,150,0 0.022 -0.002 -0.003 -0.007,153,2 -0.011,34,2 -0.008,46,0 -0.005,154,0 -0.014,135,1 -0.022,81,0 -0.034,119,0 -0.038 0.008 -0.007,22,0 -0.009 0.009 -0.003,54,0 -0.001,165,0.5 0.012 -0.004 -0.016 0.008,59,0 0.013,161,0.22 -0.014 0.014,136,1 0.027 -0.006 -0.024 -0.032,46,1 -0.039,77,0 -0.044 0.007 0.012 -0.034,153,1 -0.039 0.007 0.011,153,4 0.026 -0.003,37,1 -0.01,159,11 0,164,0.38 -0.008 0.005,150,0 0.017 -0.012 -0.017,5,0 -0.02 0.001 0.011,74,1 0.015,146,0 0.017,1,0.48 0.001 0.019 0 -0.003",
		"0,82,0 -0.002,110,0 -0.001,104,0 -0.001,32,0.71 -0.004,149,4 -0.015,37,0 -0.019,31,0.5 -0.022,20,0 -0.026,9,0 -0.029 -0.002,133,8 -0.011 0.009 -0.002,32,0.38 0.011,24,0.15 0 0.012 -0.013 0.005,71,0.5 0.01 -0.004 -0.004,150,0 0.008,35,0 0.015 -0.005 -0.009,11,0 -0.011,29,0.29 -0.019 0.002,147,0 0.008 -0.007 0.003 -0.003,107,0 -0.005,20,0 -0.007,65,0 -0.005,100,0 -0.006,40,0 -0.012 -0.002 0.008,129,31 0.001 0.017 -0.02,119,0 -0.029,25,0.08 -0.003 -0.031 0.004,81,0.38 0.012 -0.005 0.004,117,0 0,41,0 0.004,140,2 0.009 -0.015 -0.009,37,0 0 -0.016 0.018,118,1 0.002,93,0 -0.004 0.007 0.022 0.005,154,0 0,150,0 0.013,127,0.33 0.02,0,0.44 -0.009 0.026 -0.003,77,0 -0.009 0.008 -0.009,149,7.16 0.004,159,2 0.012 -0.009 -0.016,50,0 -0.018 -0.003 0.01,142,0.27 0.019,162,0 0.022 -0.003 0.004,46,0 0.009,36,0 0.012 -0.007 -0.01,112,6.75 -0.016 0.004 0.003,113,0 0.004,36,2 0.006,31,0.23 -0.015,132,8.23 -0.024 -0.006,108,0 -0.008,68,0 -0.011 0.003 0.007 0.008,125,1 0.012,136,1 -0.002,3,1 0.004 -0.009 0.017,87,0.33 0.006 0.018 0,95,0 -0.01,144,0.77 -0.012 0.007 0.008,156,0 0 0.012 -0.009,88,0 -0.018,81,0.81 -0.002,150,0 0.005,40,0 -0.008 0.013 -0.011,41,0 -0.001 -0.014 -0.031 0.003,38,0 -0.025,145,0 -0.027 0.001 0.018,36,4 0.019 0.002,161,0.64 0.008 -0.006 -0.015,101,0 -0.021,34,0 -0.025 -0.002,123,0 0.004,135,2 -0.006 0.011 -0.008 0,71,0.5 -0.01,80,0 0.001 -0.013 0.014,128,0.83 0.015 0.001 -0.021,32,0.47 0.001,158,-0.15 -0.007 0.007 -0.025,160,0.67 -0.026 -0.002 -0.03 0.006,1,1.3 0.001,71,0.5 -0.006,18,0 -0.008,134,25 -0.013,75,0 -0.018,107,0 -0.022,22,0 -0.023,77,0.57 -0.025 -0.003,24,0.46 0.006 -0.009 -0.001 -0.001,156,0 -0.008,85,0 -0.011 0.002 0.009 0,65,0 -0.006,161,0.29 -0.013,40,0 -0.016 0 0.009 0.011 0.003,107,0 0.01,78,23 0.014,143,-0.15 -0.003 0.02,17,0 0.003,75,0 0.005 -0.002 0.024 -0.001,151,2 -0.012 0.01 -0.011,25,0.34 -0.013 0 0.013 0.012,138,1 -0.001,81,0 -0.011,27,0 -0.022 0.008,139,0 0.017 -0.006 0.014,132,10.01 -0.002 0.019 0.019,133,2 0.001 0.02,149,3.46 -0.005,27,0 0.001 -0.006 0.025,122,0 0.026 0 0.01,150,0 0.014,113,0 0.017,111,0 0.018,92,0 0.019,160,0.32 0.002,85,0 -0.004,128,0.77 -0.012,119,0 -0.014 0 0.008,3,2 0.014 -0.007 0.017 0.025,64,0 0.029 -0.009,162,0 -0.011 0 -0.005,127,0.11 -0.007 0.001 -0.001,70,0.5 0.006 -0.009 -0.002,11,0 -0.008,78,28 -0.012,131,0 -0.013 -0.001 0.003 0.006,26,0.34 0.009 -0.001 0.002,20,0 -0.001,123,0 -0.009,26,0 -0.002,22,0 -0.005,107,0 -0.009,28,0 0,88,0 0.005 -0.004 -0.012,54,0 -0.001 -0.013 0.001,86,0 0.012 -0.009,158,-0.51 0.001 -0.012 0.008 -0.019 0.009,76,0.32 -0.005,34,0.34 -0.015 0.01,165,0.66 0 0.011 0.016,55,3 0.023 0.001,137,6 0.008 -0.006,129,48 0.003 -0.009 0.019",
		"-0.001,105,0 0,110,0 0,43,0 0.001,0,0 -0.023,22,0 -0.027,45,0 -0.029 0 0.001,133,2 0.009 -0.007 0.001,103,0 0.002,39,0 0.002,9,1 0.001,60,0 0.001,146,0 0.002,121,0.7 0.003 -0.012 -0.012,17,0 -0.016 0.004 -0.03 0.021,106,1 0.022,1,1 0,161,0.23 0.008 -0.008 0.026,65,0 0.027 0.002 -0.007 -0.015,37,0 0.006,9,0 -0.001,36,0 0.013,78,9 0.019 -0.005 -0.016,153,1 -0.018 0 0.015 -0.026,74,0 -0.03,4,0 -0.032 0 -0.002,151,1 0.006 -0.007 -0.026 -0.027,28,0.18 -0.002 -0.03 -0.027 -0.028",
		"0,59,0 0,103,0 0.001,150,0 0.003,107,0 0.002,43,0 0.003,105,0 0.003,115,2 0.004,117,0 0.003,102,0 0.004,64,0 0.004 -0.015 -0.025,130,0 -0.031 0.008 0.022,65,0 0.025,85,0 0.028 -0.006 -0.009 -0.005,80,0.03 -0.014,160,0.83 -0.017,5,0 -0.02 0.001 0.005 -0.001,118,0 0.009,82,0 0.002 0.02 -0.012,65,0 -0.017 0.004 -0.027 -0.032 0.017,144,0 -0.003,33,0 -0.008,152,1 -0.014,138,1 0,31,0 -0.001 0.002 -0.019 0.008 0.007,80,0 0.009 0,41,0 -0.002 0.002 0.026,11,0 0.028,145,0 0.029,5,0 0.031 0.002 0.005,27,0.19 -0.004 0.01 -0.003 -0.005,132,9.49 -0.01,158,-0.23 -0.002,95,0 -0.009,41,1 -0.018,17,0 -0.022,65,0 -0.023,67,0 -0.024 -0.003 0 0,115,2 -0.005,33,0.88 -0.012 0.008 0.006 -0.002,129,2 0.004,46,0 0.006,87,0 -0.01 0.009 -0.003,32,0.47 0.003 -0.006 -0.008,141,0.89 -0.015,159,1 -0.021 0.002 0.005,33,0 -0.001 0.009 0.01,137,1 -0.008 0.013,157,0.45 -0.005,154,0 -0.016 0.008,133,3 0.012 -0.003 0.018,149,8.04 -0.004,136,2 0.004 -0.013 0.026,33,0 0.029 -0.003 -0.022,132,8.87 -0.025,151,1 -0.013,23,0 -0.015,27,0 -0.019 0.005,142,1.51 0.014 -0.008 0.003 -0.03,94,0 -0.031,156,0 -0.034 -0.005,56,5 -0.009 0.002 0 -0.009,132,8.91 0.014 -0.015,78,17 -0.017,9,0 -0.019,48,0 -0.022 0 0 -0.003,118,0 -0.012 0.007,133,4 0.01 -0.002 0.002,126,0 0.004,135,37 0.006,158,-0.06 0.01,140,2 0.012,112,4.64 -0.014 0.016,141,0.72 0.02 0.002 -0.003,155,0 0.003,45,0 0.007 -0.005 -0.01,32,0.78 -0.011 0 0.001,161,0.11 0.01,73,0 0.016,118,0 0.021 0.001 -0.008 -0.005,152,2 0.002,18,0 -0.002 0.011 -0.01,18,0 -0.015 0.008 -0.007,17,0 -0.018,6,0 -0.026 0.005,166,0.83 0.011 -0.006 0.02 -0.011,138,1 0.002,114,3 0.011,145,0.37 0.016 -0.004 -0.008,124,0 0.002 -0.011 -0.02 -0.024 -0.018,29,0.09 0.004,158,-0.27 0.019 -0.012 -0.022,18,0 -0.025,16,0 -0.026,160,0.67 -0.029,56,10 -0.031 0,123,0 -0.001 0 -0.001,59,1 -0.006 0.005 -0.002,48,0 -0.009 0.007 0.007",
		"-0.001,0,0.75 -0.004,0,0.07 -0.019,28,0.11 -0.03 -0.009,140,0 0.002,138,1 0.008,30,0.88 -0.007,16,0 -0.013 0.005 0.015,119,0 0.018,29,0.16 -0.008 0.024 -0.004 -0.012,34,0 -0.001 -0.014 -0.02,96,1 -0.022,30,1.33 -0.025 -0.004,158,-0.44 0 -0.006 0.002 -0.003,110,0 -0.002,20,0 -0.004,164,0.37 -0.013,37,0 -0.017,9,1 -0.022,118,0 -0.026,142,0.17 -0.007,28,0 -0.022 0.015 -0.03,55,7 -0.031 0.002 -0.006,94,0 -0.009,55,3 0 -0.02 0.012 0.036,25,0.34 0.039 0.002 -0.001,111,0 -0.005,56,3 0.011,25,0.47 0.016 -0.002,114,1 -0.002 0 -0.013,30,1.42 -0.017,71,0.5 -0.019 0.002 0.008 0.013 -0.001,36,0 0.003,1,0.7 -0.006,11,0 -0.011,38,0 -0.013,56,2 0.006 -0.018 0.008 0.01,29,0.6 0.014,7,0 -0.008 0.024 -0.009 0.006,3,2 0.009,145,0 0.011,103,0 0.012 -0.008 -0.002,37,0 -0.011 0.008 -0.01,154,0 -0.018,75,0 -0.021 -0.005 0.002,144,0.05 -0.013 0.01 -0.009,165,0.96 -0.015,82,0 -0.017,88,0 -0.024,6,0 -0.028 0.002 -0.008,34,0 0.005 -0.023 0.003,77,0.16 -0.005,156,0 -0.01 0.005 0.01,153,6 -0.001 0.012 0.001,5,0 0.006,145,0 0.012,132,1 -0.003 0.018 -0.013 -0.009,139,0 0.001,1,1.57 -0.006 0.01 -0.018 0.007,119,0.37 0.011,51,0 0.006,40,0 0.01,27,0.25 0.016,128,0.8 0.023,48,0 0.028 -0.007 0.002,138,1 0.015 -0.015 -0.011,164,0.32 0.004 -0.014,93,0 -0.018 0.002 -0.01,123,1 -0.012,136,5 -0.014,77,0 -0.017 -0.003 0.001 0.003 0.022 -0.008,28,0.29 0.008,134,6 -0.009 0.017 -0.015,38,0 -0.022,161,0.05 0 -0.024 0.008,101,0 -0.003 0.012 -0.026 0.004,116,0 0.003,95,0 -0.001,77,0 -0.004,33,0 -0.001,3,1 -0.006,48,0 -0.009,129,7 -0.003,129,2 0.001,122,0 -0.006 0.005 -0.01,107,0 -0.012 -0.001 -0.013,123,1 -0.015,123,0 -0.018 0.001 -0.003,135,7 -0.011 0.012 0.006,4,0 0.011,134,4 0.015,2,0.78 -0.007 0.022 -0.002 -0.007 0.004,34,0 0,48,0 0.003,135,27 0.005,0,0.77 -0.006 0.009 -0.011 -0.014 0.011,132,2 0.002,115,0 -0.003,28,0.47 -0.009 0.005 0.008 0.014,87,0.17 -0.006,144,0.06 -0.013 0.009 0.02 -0.019,91,0 -0.02,100,0 -0.022 -0.002,140,0 -0.007 0.006 0.002 0.004,157,0.22 -0.014 0.006,77,0.27 -0.005,6,0 -0.009,134,3 0.003,144,0.38 -0.007 0.012 -0.013,48,0 -0.015,12,0 -0.018 0.003 0.001 0.003,157,0.49 0.01,34,0.86 -0.003 0.016 -0.005,139,0 0.003 -0.008,37,0 0.005 -0.014 0.01,144,0.1 0.004,47,0 0.007,118,0 0,164,0.28 -0.017 0.006 0.015,56,3 0.025 0.001 -0.011,142,2.34 -0.014 0 0.016,135,1 0.001,133,1 -0.012 0.009,77,0.52 0.012 0.001 0.021,7,0 -0.004 0.024,38,0 0.025 0.001 0.008,9,1 0.006,89,0 0.011,154,0 0.006,29,0.19 -0.001,144,-0.03 -0.012,70,0.43 0.006 -0.016,20,0 -0.018 0.001 0.007,151,1 0.017,81,0 0.022 -0.006 -0.003,166,0.13 -0.015 0.004 0.011,98,0 0.012,104,0 0.015,53,0 0.017 -0.002 -0.012 -0.006 0.02,81,0 0.021,65,0 0.022,146,0 0.023,84,0 0.025 0 0 -0.001 0.003,74,0 0.004 -0.001 0,139,0 -0.007,142,0.94 -0.014,51,0 -0.015,56,1 0.005 -0.016,68,0 -0.018 0.002 0.002 0.011,127,0 0.017,82,0 0.021 -0.004 -0.005,128,0.37 0.004 -0.009 0.014,28,0.16 0.001,80,0 0.009,32,0 -0.009 0.015 -0.013 0.019,53,0 0.021,15,0 -0.001,4,0 0.005 -0.009 0.027,125,0 0.003 0.031 -0.002 0.024,122,0 0.026 0 0.026",
		"-0.001,150,0 0.001,153,1 -0.002,166,0.02 -0.008,41,0 0.013,64,0 0.017,39,0 0.021,161,0.64 0.022,74,1 0.024,91,0 0.026,93,0 0.027 0.002 0.003 -0.005 -0.003 -0.008,76,0 -0.012 0.003 -0.014,128,0.67 -0.015 -0.001 -0.012,65,0 -0.01,38,0 -0.015,18,0 -0.016,134,1 -0.03 -0.01,39,0 -0.006,59,0 -0.002 -0.027 -0.027 0.007 -0.001,154,0 -0.005,20,0 -0.007,130,0 0.002,79,0 0.011 -0.023 -0.031 0.011 0.022 -0.038 0.004,133,3 -0.001,71,0.5 -0.004,144,0.09 -0.01,97,0 -0.014,20,0 -0.018,108,0 -0.02,100,0 -0.022 0.012 0.007 0.009,35,0 0.018,76,0 0.022 -0.003 -0.009 0.02 0.009,82,0 0.003,132,2 0.023 -0.011,25,0 0.009 -0.015,34,3.77 -0.018 0.006 0.023 0.012,34,0 0.02,135,4 0.022,67,0 0.027 -0.002 -0.002 -0.001,164,0.43 -0.013,23,0 0,16,0 -0.007 0.007 -0.018 0.014 0.009,29,0.24 -0.004,159,2 -0.001,50,0 -0.006,138,2 -0.011,128,0.58 0.002,80,0 -0.014 0.014 -0.018,166,0.34 -0.004 -0.023 0.005,115,1 0.011,99,2 0.015 -0.004 -0.005,54,0 -0.007 0.002 0.009,34,1 0.019 -0.005,3,1 -0.009,138,1 0.005 -0.015 0.004 -0.018 0.018,104,0 0.02,132,8.91 0.023,99,1 0.026,26,0 0.034 0.005,34,0 0.012 -0.014 0.003,27,0 0.017 -0.01 -0.001,81,0.49 -0.004,3,1 -0.011 0.008 0.004 -0.012 0.004,166,0 0.029,127,0.25 0.032 0,159,1 0.007 -0.008 0.002,142,2.65 -0.001,9,0 -0.003,144,-0.26 0.008,80,0 0.015,28,0.08 0.023,133,4 -0.001 0.032 0.001,40,0 -0.009 0.012 -0.002,115,3 0.004,115,1 0.011,134,13 -0.008 0.02 -0.007,11,0 -0.01 0.001 -0.012 -0.005,122,0 -0.001,80,0 -0.006,138,1 -0.012,151,2 -0.017 -0.001 0.006,143,0.06 0 0.016 0.005,164,0.9 0.007,128,0.33 -0.007 0.011 -0.011,130,0 -0.015 0.003 -0.016,59,0 -0.017,22,0 -0.019,3,2 -0.023 0.007 0.003,113,0 -0.004 0.007 0.007 0.011,111,0 0.013,92,0 0.016,158,-0.43 0,29,0 0.009 -0.007,54,1 -0.011 0.003 0.022,84,0 0.026 0.001,84,1 -0.006 0.009 -0.006,40,0 -0.009 0.002 -0.004 0.009,139,0 0.017,115,4 0.019,81,0 0.025,70,0.5 0.027,153,21 0.032,64,0 0.033 0.003 -0.006,48,0 0.003 -0.01 0.001 0,133,3 0.008,79,0 -0.001 0.011 -0.008,93,0 0.001 -0.012 0.003,134,4 -0.002,161,0.31 -0.006 0.003 0.006 0.004,127,0 -0.021,1,0.6 -0.002 -0.023 0.007,84,0 0.009,140,2 0.014,20,5.06 0.017,55,1 -0.001 0.02 -0.001,54,0 -0.006 0.008 -0.003,18,0 -0.009,50,0 -0.012 0.004 0.008,71,0.5 -0.001 0.012 -0.007,138,1 -0.012,159,12 -0.014,157,0.47 0.001 -0.017 0 0.004,11,0 0.008 -0.003 -0.005,143,-0.34 -0.019,92,0 -0.021,104,0 -0.022,98,0 -0.023,131,0 -0.026,84,1 -0.026,45,0 -0.027 0.001 -0.001 -0.001,77,0.06 -0.006 0.004,75,0 -0.001 0.006 -0.002,44,1 -0.009 0.007 0.005 0.002,151,1 0.009 -0.007 -0.003,91,0 -0.001,165,0.79 -0.007,163,0 -0.002,68,0 -0.005,17,0 -0.008,23,0 -0.01,66,0 -0.014,19,0 -0.016 0.01 0.004,144,0.12 0.011 -0.001 0.012 0.009,74,1 0.014,109,0 0 0.015 -0.006 0.015,145,0.17 0.022 -0.004,149,4.25 -0.008 0.003 -0.022,55,6 -0.024,156,0 -0.026,160,0.8 -0.028 -0.004 0 -0.002,144,0.13 -0.012 0.011 0.003,40,0 -0.003,15,0 0.007,74,0 0.015,38,0 0.018,135,35 0.02,46,0 0.021 0 0 -0.002,97,0 -0.005 0.003 -0.001,134,10 -0.015,69,0 -0.018 0 0.006,93,0 -0.002,151,2 -0.01 0.005 0.016,53,0 0.019 -0.004 -0.025,87,0 -0.005,127,0.57 0.004 -0.008,34,0 -0.013 0.003 -0.03 0.008,1,0.48 -0.012,86,0 -0.017,141,0.83 -0.019 -0.002 0,130,0 -0.005,135,3 -0.006 0.001 0.006 0.013,95,0 0.005,110,0 0.008,78,0 -0.002,46,0 0.004 -0.016 0.013,1,2.7 0.017 -0.006 -0.013 0.022,6,0 0.024,113,0 0.025,17,0 0.027 -0.001 -0.002 -0.002 -0.014,107,0 -0.003,137,2 0.004,134,2 0.008,81,0 0.011,33,0 0.013 -0.002 -0.003 -0.004,95,0 0.003 -0.008 -0.011,2,2.31 -0.013,74,0 -0.014 -0.001 0.001 -0.025",
		"-0.001,110,0 -0.001,102,0 0,148,0 0,105,0 0.001,0,0.8 -0.002,162,0.08 0,140,0 0.003,64,0 0.005,71,0.5 0.003,43,0 0.004 -0.028 0.019,29,0.19 0.004 0.026 -0.019,133,1 0.005 -0.022,80,0 -0.028 0.002 -0.004,155,0 -0.012,153,1 -0.019,22,0 -0.021 0.006 -0.005,74,1 0.003 -0.016 0,115,0 -0.006,144,-0.13 -0.016 0 0.009,26,0 0.013 -0.008 -0.009,6,0 -0.011,129,24 -0.017,140,0 -0.01,166,0 0.012 -0.018 -0.023,156,0 -0.025 -0.004 -0.002,82,0 -0.007,9,0 -0.01 0.008 0.011,77,0.24 -0.001 0.02 0.012,120,0 0.02,35,0.56 0.023,137,8 0.029 -0.003 -0.003 -0.005,2,1.18 0.005,141,0.59 -0.005 0.011 -0.013 0.006,121,0 0.008,143,0.44 0.011,78,19 0.016,137,2 0.022,1,0.85 0.004 0.024 0.004,74,0 -0.005 0.01 0.002,163,0 0.006,91,0 0.009 -0.014 -0.011,144,0.14 -0.014 0.005 -0.001,160,0.67 -0.005,94,0 -0.007,38,0 -0.013 0.005 0.016 0.014,74,0 0.022 -0.01 -0.002,158,-0.06 0.002,159,1 0.008,127,0.44 0.013,67,0 0.016 -0.008 -0.006,161,0.21 -0.012 0.006 -0.004,136,1 -0.016 0.003,122,0.36 0.006 -0.007 -0.011,162,0.08 0,48,0 0.005,28,0.34 0.012 -0.003 -0.009 -0.018,44,1 -0.002,134,47 -0.007 0.004 -0.021 -0.026 -0.02,4,0 -0.021,135,6 -0.023,52,0 -0.025 -0.005,141,0.59 0.002 -0.007 -0.003,119,0 0.004,30,0.9 -0.003 0.008 -0.009 0.001 -0.022,129,28 -0.032 0.009,157,0.48 0.02 -0.009,56,8 0.001 -0.011 -0.027",
		"-0.001,100,0 -0.002,43,0 -0.002,148,0 -0.001,62,0 -0.001,140,3 0,110,0 0.001,42,0 0.001,102,0 0.002,85,0 0.001,121,0.72 0.002 -0.013 0.015,41,1 0.001 0.024 -0.024,165,0.58 0.003,129,14 -0.013 0.016 -0.03 -0.027 -0.029 -0.01,117,0 -0.012,107,0 -0.008,25,0.3 0.002,141,0.31 0.007,44,1 -0.006 0.019 -0.01,166,0.33 0.001 -0.013 -0.014,45,0 -0.018,162,0.02 -0.006 -0.026 0.002,136,5 0.009 -0.007 -0.022 0.004,6,0 -0.004,24,0.33 0.006,78,14 0.01 -0.003 -0.008,1,1.11 0.003,80,0.18 -0.001 0.004 -0.013,111,0 -0.001 -0.016 0.019 -0.024,126,0 -0.028 0.006 -0.022,48,0 -0.025,71,0.5 -0.026 -0.003 -0.001,82,0 -0.006 0.005 -0.03 0.013,65,0 0.018,84,0 0.02,4,0 0.022,119,0 0.023,5,0 0.027,164,0.13 0.003 0.028,97,0 0.03,159,1 0.032 0 0.004,140,0 -0.002 0.007 -0.001 -0.001 -0.006 -0.003 -0.015",
		"-0.001,148,0 0,61,0 0,84,0 0.001,163,0.07 0.002,158,-0.96 0.014,105,0 0.015,86,0 0.017,130,0 0.018,99,1 0.022,54,0 0.025 -0.006 -0.007,119,0 -0.011 0.003 -0.005 0.003,139,1 0.009 -0.009 -0.009 0.001,59,0 0.002,0,0.06 -0.017,140,0 -0.006,25,0.7 -0.011,23,0 -0.016 0.007 0.008,136,1 -0.001 0.01 -0.027,30,1.58 -0.029 0 0.003,43,0 0.003,136,44 0.004,100,0 0.003 0.023 -0.021,11,0 -0.024 0 -0.027 -0.018,16,0 -0.02,29,0.1 0.004,151,1 -0.009 0.013,32,0.68 -0.001 0.016 -0.025,64,0 -0.026,160,0.67 -0.027 -0.003 -0.003 0.003 -0.017,99,2 -0.021 -0.004,119,0 -0.009,71,0.5 -0.017 0.009 0.007,143,-0.07 -0.002 0.011 -0.009,20,0 -0.011,9,0 -0.013,15,0 -0.002,164,0.3 -0.011,132,9.75 -0.014,108,0 -0.019 0.008 0.002 0.005,65,0 0.001,134,25 -0.007,160,0.57 -0.015 0.003 0.009,159,4 0.015 -0.004 0.013,156,0 -0.001 0.018 -0.019,52,0 -0.021,2,1.4 -0.026,23,0 -0.027 0.001 -0.01,81,0 -0.004,76,0 0.006 -0.012 -0.017 0.003 0,143,-0.35 -0.012,140,1 -0.014 -0.001 0.008,9,1 -0.004,16,0 -0.005,107,0 -0.01 0.005 0.001 0.015,125,1 0.002,3,1 0.006 -0.003 0.019 0.002,132,8.81 -0.013,123,0 -0.014 -0.001 0.01,21,0 -0.006 0.014,28,0.6 0.023,160,0.4 0.004,142,1.18 0.009 -0.005 0.027 -0.013 -0.021,153,1 -0.031 0,41,0 -0.011,136,1 -0.001 -0.012 0.009,27,0.54 0.02 -0.012 -0.022,48,0 -0.025,71,0.5 -0.027 -0.001 -0.003,88,0 0.006 -0.009",
		"0,62,0 0,134,1 -0.011,164,0.15 0.01,14,0 0.014,5,0 0.018,145,0 0.023,123,0 0.025,99,1 0.028,91,0 0.032 0.001 0.001,164,0.09 -0.007 0.008 -0.004 -0.008 -0.006,91,0 -0.01 0.004 -0.012 -0.016,97,0 -0.011,77,0 -0.014,48,0 -0.019,71,0.5 -0.026,54,0 -0.03,32,0 -0.001 -0.031,50,0 -0.035 0.009 -0.006,127,0.71 -0.009,28,0.2 -0.015 0.002 0.002 0.01,149,8.11 -0.01 0.02 0.008,127,0.5 0.015,66,0 0.016 0.001 -0.005,156,0 -0.012 0.008 -0.002,3,1 -0.01,96,0 -0.018,17,0 -0.019,33,0 -0.022,5,0 -0.024 -0.001 0.001 -0.002 0.003,99,1 0.013,74,0 0.015 0.001 -0.007,153,3 -0.012 0.002 0.014,80,0 0.018,96,0 0.002 0.02 0.001,133,1 -0.007 0.008 -0.032,48,0 -0.037 0.009 0.001,0,0.41 -0.006,41,1 -0.014,17,0 -0.02,12,0 -0.022,138,3 -0.026,141,0.67 -0.03,124,0 -0.032 0 -0.013,166,0.54 -0.017,134,2 -0.003 -0.024 0.011 0,25,0 -0.011 0.007,131,0 0.012,139,2 -0.001 0.017 -0.008 0.007,136,5 0.015 -0.009 0.002,29,0.13 -0.021,158,-0.4 0 -0.024 0.013,163,0 0.016,54,0 0.019,56,3 0 0.02,99,1 0.024 0.006 -0.001,96,0 0.01 -0.011 -0.004,121,0 -0.005 0.001 0.002,56,5 0.006,141,0.45 0.015,162,0 0.02,0,0.23 0.004,133,4 0.01,36,0 0 0.013 -0.007 0.024,69,0 0.026 0.002 -0.005,78,9 -0.01 0.004 0.001,134,2 0.007,102,0 0.009,86,0 0.011,130,0 0.014 -0.012 -0.009 -0.013 -0.015,140,0 -0.003,95,0 -0.007,3,1 -0.014 0.007 0.005 -0.02,162,0 -0.023 -0.002 -0.007,9,0 -0.013,125,1 -0.003,54,0 0.007,0,0.15 -0.006 0.011,140,0 0.014 0 -0.011,48,0 -0.017 0.006 -0.021,152,1 -0.024 -0.003,37,1 -0.01 0.007 0.012,77,0 0.017 -0.002,135,1 0.008 -0.01 0.003,53,0 0.004,59,0 0.005,154,0 0.002,89,0 0.004,39,0 0.005,17,0 0.003,160,0.67 0.001 0.018 0.012,121,0 0.019 -0.005 -0.014,136,3 -0.019,134,2 -0.022 0 0.004,81,0 0 0.005 -0.009,85,0 -0.012,96,0 -0.006,130,0 -0.002 -0.017 -0.028 0.014,159,2 0.017 0 0.011,74,1 0.013,39,0 0.016,16,0 0.022,65,0 0.026 -0.019 -0.004,107,0 -0.011 0.013 -0.017,118,0 -0.02,32,0.72 -0.023 -0.001 0.005 -0.009,162,0 0.002,29,0.28 -0.006,153,1 -0.01 0.002 0.011,144,0.03 -0.001 0.013 -0.016,31,0.17 0.006 -0.02,51,0 -0.025 0.007 -0.016,129,28 -0.02,79,0.5 -0.022,36,1 -0.025,9,0 -0.027,36,0 -0.03 0 0.003 0.004 0.002 0.005,152,1 -0.011 0.019 -0.01,74,1 -0.013,114,1 0.001,34,0 -0.006,77,0 -0.008 0.001 0.007,99,2 0.011,132,9.85 0.017 -0.006 -0.005 -0.019,28,0.42 -0.023 -0.007,130,0 -0.018 0.011,87,0 0 0.013 0.002,128,0.89 0.017,152,1 0.018 0.001 -0.014 -0.024,119,0 -0.028 -0.002,1,0.6 0.003 -0.005",
		"-0.001,59,0 -0.001,9,1 -0.002,20,0 -0.003,162,0 -0.001,0,0.5 -0.008,45,0 -0.009,68,0 -0.012,22,0 -0.015,94,0 -0.016,12,0 -0.017 0.011 0.003,55,0 -0.01 0.019 0.009,41,0 -0.01 0.02,142,1 0.028 -0.006 0.006,135,1 0.014,132,1.58 -0.004 0.018,96,0 -0.006 0.025 -0.004,76,0.28 0.003,23,0 -0.005 0.013 -0.011 0.003,1,1.82 0.011,75,0 0.016,159,1 0.018,1,1 0.002 0.02 -0.002 -0.002,125,1 0.009 -0.01,164,0.62 -0.013 0 -0.009,81,0 -0.013 0.001,139,0 0.002,96,0 0 0.002 0 0.003,141,0.63 0.008,88,0 -0.002,24,0.68 0.009,143,-0.38 -0.001,114,5 -0.005 0.011 0.014,144,-0.06 0.002 0.018 -0.015,80,0 -0.025,130,0 -0.026 0.002 -0.002,90,0 0.002 -0.011 0.017,47,0 0.018,74,0 0.023,64,0 0.026 -0.014 0.004,22,0 -0.002 0.015 -0.006 -0.003,94,0 -0.005,65,0 -0.003,151,1 -0.007,42,0 -0.005 -0.027 0.013,82,0 0.018 -0.004 -0.031,120,0.21 -0.036 0.002 0.022,132,3 0.027 -0.002,136,2 0.004 -0.007 -0.008,6,0 -0.01,129,24 -0.015,3,1 -0.021,41,0 -0.028,132,10.83 -0.031,164,0.88 -0.032 -0.001 -0.001,163,0 -0.008 0.009 -0.013,71,0.5 -0.017,89,0 -0.02 0.006 0.005,67,-1 0.012 -0.002 -0.005,66,0 -0.008,44,0 -0.016,118,0 -0.023 0.004 -0.001,71,0.5 0.005 -0.015 0.01,37,0 0.001,75,0 0 0.002 0.011 -0.005,160,0.5 -0.008,139,4 -0.003,125,1 0.004,68,0 0.008 -0.011 -0.013,80,0 -0.017 -0.001 -0.013,155,0 -0.018,29,0.07 -0.006 -0.024 -0.006,140,1 0.006 -0.009 0.001,145,0 0.013,35,0 0.021,53,0 0.021 0.002 -0.012,74,0 0 -0.014 -0.012,16,0 -0.016,93,0 -0.018 -0.003 0.004,141,0.65 -0.007 0.012 0.005,131,0 -0.005,165,0.45 0.009,37,0 -0.006 0.018 -0.009,117,0 -0.012,106,0 -0.014,55,5 -0.019 -0.002 0.003 0.008,123,0 0.012 -0.003 0.02,33,0 0.025 0.002,155,0 -0.008 0.015 0.007,124,0 0.009,23,0 0.01,1,2.25 0.011,28,0 -0.011,2,1.48 -0.013,163,0 -0.014,31,0 -0.016 -0.001 -0.001 -0.002,77,0 0.004 -0.006 0.013,21,0 -0.004,130,0 -0.008,2,1.38 -0.013 0.001 0.009 0.016,39,0 0.018,34,0 0.007 0.023 -0.011,32,0.47 -0.015 0.003 -0.018 -0.014 -0.02 0.019,67,0 0.02,52,0 0.022,68,0 0.024,113,0 0.025,69,1 0.025,148,0 0.026,126,0 0.027,143,-0.1 0.013 0.032 0.003,127,0.38 -0.005 0.008 0 0.002 -0.001 0.002,0,0.6 0.008,118,0 0.011 -0.001 -0.006,161,0.17 -0.01,129,26 -0.012 -0.001 0.004 -0.011 -0.004 -0.018,152,1 -0.022,16,0 -0.024,141,0.12 0.004 -0.026,123,1 -0.028,92,0 -0.031,160,0.77 -0.032 -0.001 0.002 -0.003,81,0 -0.007 0.004 0.002 0.009,153,4 0.012 -0.001,41,0 0.001 -0.002",
		"-0.002,105,0 -0.001,132,9.35 -0.004,130,0 -0.002,162,0.04 0,102,0 0.001,88,0 -0.009,144,0.05 -0.019,0,0.88 -0.024,114,2 -0.028 -0.007,38,0 -0.013 0.004 0,135,4 0.01,122,0 0 0.014 -0.014 0.001,0,0.67 -0.011,151,1 -0.016,9,0 -0.018 0.004 -0.001,41,0 -0.01 0.007 0.012,56,6 0.016,34,0 0.005 0.026 -0.007,54,0 -0.008 -0.001 0.003,59,0 0.004,39,0 0.006,38,0 0,62,0 0.001 -0.025 0.027,103,0 0.03 -0.018 -0.013,50,0 -0.017,133,1 0.01 -0.021 0.014 -0.021,16,0 -0.026,134,2 -0.027 -0.001 0.01 -0.031 -0.011,27,0 -0.017,6,0 -0.02,9,1 -0.022,136,2 -0.025,151,3 -0.027,48,0 -0.029 -0.004 -0.008,71,0.5 -0.014 0.009 -0.011,3,2 -0.018,9,0 -0.019 0 0.011,165,0.58 0.015 -0.001 0.009,150,0 0.014 -0.004 0.01,96,0 0.016 -0.005 -0.005,81,0 -0.001,141,0.57 -0.007,3,1 -0.011,6,0 -0.014,82,0 -0.015 0 0.004 0.002,99,1 -0.01 0.009,2,2.34 0.013 -0.004 0.004,152,1 0.01,86,0 0.013,36,0 0.016 -0.004 -0.005 -0.012,74,1 -0.014 0,158,0 0.003 -0.003 -0.012,166,0 0.011 -0.019,101,0 -0.02,16,0 -0.022,160,0.78 -0.024 -0.004 0 -0.001 -0.021,9,0 -0.024,27,0 -0.006,125,0 -0.02 0.01,133,7 -0.005,166,0.48 -0.012 0.007 0.019 -0.03,51,0 -0.031,85,0 -0.033,56,12 -0.036 -0.004,56,18 -0.011 0.007 0.001 0.002 0.008,74,0 -0.006 0.014 0.003,150,0.5 0.006,81,0.14 0.008,126,1 0.01,152,1 0.005,124,0 0.007,27,0.24 0.014,128,0.96 0.017,101,0 0.021 0.003 -0.006,6,0 -0.008 0.001 0.001,55,5 0.004,158,-0.65 -0.01 0.011 -0.011,68,0 -0.016 0.01 -0.009,50,0 -0.013,37,0 -0.015 -0.002,2,0.74 -0.01 0.007 0.005 0.017,75,0 0.01,140,1 0.014,46,0 0.017,65,0 0.02 -0.004 0.001,121,0 -0.005 0.009 0.001,132,9.69 -0.01 0.006,134,24 -0.003 0.015 0.024,36,3 0.025,160,0.13 -0.001 0.027,159,6 0.033 0.012 0.002 -0.016 0,115,1 0.008,1,0.3 -0.008,73,0 -0.014,143,0.17 -0.017 0.003 0.009 0.011,132,10.28 0.02,123,0 0.006,114,1 0.021 -0.009,78,11 0.001 -0.012 0.025,54,1 0.028,35,0 0.03 0.003 0.005,76,0 -0.003 0.01 0.001,119,0 -0.004,166,0.57 0.007,27,0.4 0.015 -0.003 -0.015,75,0.21 -0.017 0.002 0.016,33,0 0.021 -0.003 -0.008,125,1 -0.004,152,1 -0.011,36,0 -0.018,101,1 -0.02,153,1 0.004 -0.023 -0.004,16,0 -0.009 0.004 0.006,27,0.44 -0.004,54,0 0.003 -0.007 0.012,134,4 0 0.015 0.011,65,0 0.014,163,0 0.003,118,0 0.008 -0.005 0.02 -0.003 -0.019,143,-0.29 -0.002 -0.021 -0.004,152,1 -0.001,124,0 0.002,150,0.67 -0.013 0.003,50,0 0,2,2.16 -0.005,71,0.5 0.001,162,0 0.011 -0.009 -0.017,28,0.39 -0.02 -0.002 0.011,99,2 -0.001,55,1 -0.01 0.005 0.019,135,4 -0.001 0.023 0.013,71,0.5 0.018 -0.001,80,0.35 -0.009 0.008 -0.015 -0.011,52,0 -0.013,118,0 -0.002,37,0 0.004,139,1 0.011,76,0.12 0.023 -0.01 -0.005,166,0.69 -0.009 0.004 -0.007,92,0 -0.012,77,0.41 -0.013 0 0.006 -0.02,64,0 -0.021 0 0.004,143,0.02 -0.001 0.007 -0.028",
		"-0.001,87,0 -0.008,11,0 -0.013,160,0.6 -0.018,97,0 -0.019,85,0 -0.023,118,0 -0.028,82,0 -0.033,92,0 -0.035,90,0 -0.036 -0.003 -0.002,26,0 -0.008 0.006 -0.003,107,0 -0.013 0.01,149,7.62 -0.002 0.014 -0.009,69,0 -0.015,25,0 -0.002,28,0 0.006,86,1 -0.005 0.013 -0.01 -0.017,52,0 -0.019 0.001 0.003,125,1 0.009,159,2 0.001,24,0.44 -0.009 0.008 0.012 -0.008 0.004,139,1 0.025 -0.021 0.005,128,0.33 -0.008 0.012 0.003,134,2 -0.015,77,0.07 -0.018 0.002 0.008,91,0 0.011,141,0.54 0.018,117,0 0.02,151,3 0.021,154,0 0.027,151,1 0.029 0.001 0.002,71,0.5 -0.007 0.01 0 -0.001 0.001,163,0 -0.007,75,0 -0.011,41,0 -0.014,130,0 -0.016 0 0.003 0.002,145,0 0.004 -0.002 0.013,82,0 -0.001 0.017 -0.007,82,0 -0.011 0.002 0.002,7,0 -0.011,29,0.07 0.006,71,0.5 -0.004,79,0.31 -0.008 0.003 0.013 -0.018,139,6 -0.022 0.004 0.006,2,1 0.013,161,0.34 0.016,138,5 0.02,139,4 0.025,152,1 0.029 0.003,86,1 -0.007 0.011 -0.004,41,0 0.004 -0.008 -0.001,55,3 0.008 -0.01 -0.008 0,52,0 -0.003,154,0 0.001,0,0.56 -0.015 0.006,68,0 0.009,3,1 0.012,4,0 0.001 0.017 -0.001,30,0.96 -0.009 0.006 -0.008 -0.014 0.011 0.001,61,0 0.002,0,0.33 -0.008,54,0 -0.003,158,-0.64 0.008,122,0.92 0.001,36,0 0.008,161,0.26 -0.005,28,0 -0.008 0.002 0.011,38,0 0.013 0 -0.012,164,0.95 -0.016,109,0 -0.019 -0.001 0.001,137,1 0.005 -0.003 0.016,101,0 0.021,71,0.5 0.025 0 0.001,30,2.64 -0.007 0.009 -0.009,25,0 -0.021,28,0 -0.029 0.005,142,0.34 0.013 -0.008 -0.004,3,1 0.001,86,0 0.003,21,0 -0.015,122,0 -0.018 0.001 0.007,17,0 0.002 0.018 -0.008,15,0 0.002,141,0.42 0.007 -0.004 -0.013 -0.014,23,0 -0.016,37,0 -0.019,46,0 -0.005 -0.023 -0.005,160,0.67 -0.009 0.004 0.005 -0.022,159,1 -0.026,34,0 -0.006,9,0 -0.012 0.006 -0.028 -0.012,11,0 -0.014,48,0 -0.018,50,0 -0.02,27,0.65 -0.022 -0.002,151,3 -0.005 0.002 0 0.007 0.002,123,0 0.002 0 0.004,65,0 0.005,155,0 -0.001,111,0 0.004,82,0 0.001,81,0 0.005,165,0.93 -0.001,94,0 0.002 -0.015 0.011,28,0 -0.005 0.017 -0.006,26,0 0.002,164,0.3 0.015 -0.006 -0.019,138,1 -0.022 0.003 0.011,127,0.52 0.02,71,0.5 0.004,125,0 0.012 -0.006 0.028 -0.001,70,0.66 -0.004,161,0.11 -0.011 0.003 0.008 -0.013,50,0 -0.015,101,0 -0.022,26,0.35 -0.007,136,4 0.003 -0.017 -0.032 0.01,119,0 0.022 -0.007,121,0 0.005 -0.012 0.011 0.008,63,0 0.009,43,0 0.01,102,0 0.011,42,0 0.011,83,0 0.012 -0.016 -0.02 -0.021,166,0.27 -0.025 0.003 -0.028 -0.028 -0.008,159,1 -0.025,131,0 -0.031 0.004,164,0.57 -0.002,93,0 -0.005 0.002 0.008 0.003,40,0 0.014,14,0 0.017,56,9 -0.003,5,0 0.007,134,32 -0.001 0.01 -0.013 0.027 -0.007 -0.007,161,0.11 0.003,54,0 0.014 -0.011,166,0.69 -0.001 -0.012 -0.011,143,-0.01 -0.018 0,1,0.7 -0.009 0.008 -0.025",
		"-0.001,0,0.72 -0.005,88,0 -0.01,123,0 -0.015,80,0.29 -0.022,66,0 -0.023,126,0 -0.026,85,0 -0.027 0.002 -0.006,135,1 0.006,125,0 -0.002,129,28 0.005 -0.008 0.011 -0.012,9,0 -0.016,20,0 -0.019 0.001 0.004 -0.001 -0.004,121,0.45 -0.007,115,2 -0.001,17,0 0.005,160,0.21 -0.009 0.008,145,0 0.017,155,0 0.018 0.001 -0.01,95,0 -0.012 -0.002 -0.016,7,0 -0.001 -0.018 -0.014,65,0 -0.021 0.013 0.006,159,1 -0.011 0.015,125,1 0.02,80,0.6 0.026 -0.004 -0.003 -0.003,79,0 -0.013,56,4 0.001,30,1.2 -0.009,69,0 -0.011 0 0.013 -0.016,155,0 -0.02,12,0 -0.023 0.001 0,15,0 -0.007 0.006 0,15,0 0.006,132,8.87 -0.015 0.011,104,0 0.014,41,0 0.017,142,1.44 0.028,142,1.05 0.03 0.005 -0.001,128,0.98 0.006 -0.01 0.007,79,0.17 -0.006,135,1 0.003 -0.01 0.012,26,0 0.014 0.001 -0.014 -0.008,69,0 -0.011,113,0 -0.015,152,1 -0.017,68,0 -0.02 0.003 -0.003,30,1.62 -0.006,149,7.14 -0.008 0 0.003 0.003,153,3 -0.007 0.011 0.002,164,0.4 -0.011 0.011,137,2 0.013 0 -0.003,132,3.58 0.001,48,0 -0.002,20,0 -0.004,85,0 -0.006,164,0.4 -0.013,68,0 -0.015,57,0 -0.017,2,1 0 -0.019 0.001,32,0.62 0.003 -0.003 0.002,28,0 -0.01,139,1 -0.015 0.004 0.011,31,0.22 0.02 -0.006 -0.001,140,0 -0.004,30,0.88 0.004,56,2 -0.002 0.012 -0.01,56,2 0.007 -0.016 0.011,73,0 0.017 -0.013 0.023,132,2 0.026 0.004 0.016,138,1 0.023,31,0.33 0.027,166,0.09 0.03 0.001 -0.004 -0.01 0.02,28,0 -0.006 0.023,53,0 0.026,86,0 0.031,50,0 0.032 0.004 -0.006 -0.009 -0.008,118,0 -0.017,3,2 -0.02,130,0 -0.021,33,0 -0.023,73,0 -0.026,64,0 -0.027,117,0 -0.028 -0.003 -0.001 -0.004,135,3 -0.012 0.008,67,-1 0 0.01 -0.009,56,13 -0.015,78,20 -0.017 -0.004,129,10 0.009 -0.011 0.006,28,0.09 -0.007 0.013 -0.002,99,2 -0.008,81,0 0.001 -0.01 0.005,74,1 -0.006 0.013 0.005,30,0 -0.003 0.008,137,1 -0.001 0.01,159,1 -0.003 0.015 0.002,122,0 0.005,132,9.32 -0.007,12,0 -0.011,117,0 -0.016,114,3 -0.017,141,0.11 0 -0.019 0,127,0.5 0.007 -0.007 0.005,158,-0.05 0.009,24,0.45 -0.001 0.013 -0.004 0.015 0.014,3,1 0.02,1,1 0.028,15,0 0.041 0.002,31,0.4 -0.005 0.007 0.002,73,0 -0.003,138,1 -0.01 0.005 0.01,125,1 0.013 -0.002 -0.006,133,26 -0.012,142,2.41 0.003,158,-0.29 -0.005 0.008 -0.02 0.009 -0.013,9,0 -0.017 0.007 0.003,137,1 0,61,0 0.001,108,0 -0.001,91,0 -0.005,120,0 -0.003,166,0 -0.01,3,2 -0.006,154,0 -0.014,156,0 -0.007 -0.022 0.005,56,2 0.018 -0.002 -0.021,122,1 -0.022 -0.003 0.006,15,0 -0.01,73,0 -0.013,20,0 -0.016 0.001 0.006 0.014,32,0.23 -0.014 0.017,55,2 0.023 0.007 -0.017,139,0 0,30,0.74 -0.01 0.008,129,31 -0.008 0.019 -0.025 0.022,36,2 0.023 0.001,37,1 0.005 -0.004 0.021,162,0 0.023 0.003,34,1 0.006 -0.003 -0.023 0.006,139,2 0.01,50,0 0.008,91,0 0.009,148,0 0.01,3,1 0.003,1,0.6 -0.011,149,2.81 0.002 -0.013,2,0.3 0.002 -0.017 0.006,55,4 0.001,77,0.72 -0.002 0.013 0.015,1,1.08 -0.001 0.02 0.018,11,0 0.02,70,0.5 0.022,82,0 0.015 0.033 0,119,0.09 0.007 -0.008 -0.005,41,0 0,24,0.6 -0.004 0.004 -0.008 -0.013 -0.007,155,0 -0.014,158,-0.21 -0.016 -0.002,40,0 -0.005 0.002 0.005,82,0 0.012 -0.007 0.021,136,3 0.023,64,0 0.024,131,0 0.026,36,0 0.027 0.002 0.003 0 0.003,26,0.38 -0.003 0.008 0.001,132,9.45 -0.009,69,1 -0.011,115,1 -0.005,81,0 -0.009,86,0 0,134,5 0.006,132,7.8 0.008 -0.001 -0.008 -0.013,139,7 -0.014 -0.003,133,31 0.003 -0.007 0.007,145,0 0.01,54,0 0.019 -0.008 -0.002 -0.022 0.012 0.006,141,0.27 0.014,33,0 0.018,0,0.96 0.024,38,0 0.027,133,260 0.03,162,0.17 0.032 0 -0.009 -0.003 -0.004,118,0 -0.014,35,0 -0.015 -0.001 0.01 -0.009,135,2 0.011 -0.018 -0.003,71,0.5 -0.008,45,0 -0.011,4,0 -0.016,129,64 -0.018,133,2 -0.002 -0.019 -0.001,95,0 0.008 -0.01 0.004,152,2 0.009,33,0 0 0.014 -0.007 0.004,80,0 0.009 -0.003,132,11.18 0.006 -0.009 0.007,118,0 -0.001,1,2.18 -0.005,159,1 0.005 -0.01 0.006 0.013,84,0 0.014,128,0.44 -0.001 0.016 0.001",
		"0,0,0.08 -0.019,16,0 -0.024,26,0 -0.028,38,0 -0.03 -0.002 -0.006,79,0 0.003,164,0.33 -0.005 0.007,133,2 0.011 -0.002 -0.01,84,0 -0.012,134,2 0.001 -0.016 0.001 0.007,132,3.32 0.022 -0.014 0.001,6,0 0,0,0.79 -0.004,154,0 -0.007,115,1 -0.004,102,0 -0.003,76,0 -0.007,17,0 -0.009,88,1 -0.007,32,0.37 -0.021 -0.004 -0.029 0.008,35,0 0.014,145,0 0.019 -0.007 -0.012 0.007,54,2 0.009,99,2 0.002,37,0 0.008 -0.006 0.022,115,0 0.004 0.029 -0.01,166,0.71 -0.017 0.006 -0.026 -0.014,25,0.1 -0.023 -0.011,118,0 -0.005,123,1 -0.012,88,0 -0.013,108,0 -0.016 0.002 0.007 0.006,44,0 0.016,74,0 -0.003 0.024 -0.001,112,5.52 -0.013 0.004 -0.019,106,0 -0.023,80,0 -0.011,79,0 0 -0.019 -0.027 0.003,143,0.42 -0.002,77,0.13 0.004 -0.006 0.008 0.001,159,1 0.005,129,2 0.01,139,0 0.003,25,0.47 -0.005,151,1 -0.011,78,5 -0.015 -0.003 0.021 0.012,151,1 0.007,36,0 0.01 -0.002 0.02 0.027 -0.004,64,0 0,118,0 -0.003,76,0 0.01,84,0 0.013 -0.009 -0.017,55,2 -0.009 -0.023 0.013,134,1 -0.009 0.019,153,2 0.023 -0.005 -0.023 -0.016,126,0 -0.018,95,0 -0.024,51,0 -0.026 0.001 -0.008,93,0 -0.016,45,0 -0.019,71,0.5 -0.022 0.001 0.003 0.006,136,2 -0.008,5,0 -0.013 0.005 0.016 0.011 0.007,102,0 0.007,160,0.67 0.005,36,0 0.007,108,0 0.005,139,0 -0.002,93,0 -0.006,79,0 0.002 -0.009 0.017,99,1 0.024 -0.008 0.01,136,3 0.016,119,0 0.021 -0.007 -0.003,136,8 0.002 -0.01 0.022 -0.003,9,0 -0.005,31,0.7 -0.021,153,2 -0.028,92,0 -0.029 -0.002 -0.001,132,10.24 -0.006 0.004 0.004,150,0 0.008,48,0 0.011 -0.004 -0.009,96,0 -0.012 0.002 0.011 0.019,147,0 0.023,14,0 0.025,48,0 0.028,53,0 0.029,98,0 0.03 0.003 0.002 0.01,115,0 0,140,0 0.007 -0.009 0.014 -0.002 -0.009,129,31 -0.012 -0.001,77,0 -0.01 0.008 -0.015,74,0 -0.022 0.008 0.009,140,2 0.013,120,0.38 0.017,67,-1 0,73,1 -0.007,78,29 -0.001 -0.008 0.008 0.019 0.003,31,0.42 0.013,162,0 0,134,22 -0.005,134,4 0.003 -0.009 0.006 0.018,114,5 0.024 -0.002 -0.004,130,0 -0.016,77,0.5 -0.02 0.001,99,2 -0.004 0.005 0.008,74,0 -0.007,109,0 -0.012 0.002,117,0 -0.002 0.005 0.019 -0.002,33,0 0.005,5,0 0.012,48,0 0.019,138,5 0.026 -0.006 -0.007,1,1.18 0.003 -0.013 -0.006,162,0.05 -0.011,30,1.04 -0.014 0.001,128,0.67 -0.002 0.002 0.004,86,0 0.007 -0.002 -0.014",
		"-0.001,104,0 0,0,0.5 -0.005,0,0.33 -0.009,144,0.45 -0.012,28,0 -0.025 -0.007,20,0 -0.013,9,0 -0.018,54,0 -0.01,109,0 -0.012,153,1 0.002 -0.023 0.003,142,0.81 0.01 -0.008 -0.026 0.003,26,0 -0.004,24,0.35 -0.014,66,0 -0.017 0.003 0.006,40,0 -0.01 0.015 0.015,134,2 0.021 -0.003 0.007,55,5 0.011,27,0 0.017,0,0.13 -0.005,29,0.35 -0.012 0.01 0.027,35,0 0.029 0.005 -0.009,151,3 -0.012 0 -0.009,40,0 -0.01,129,20 -0.011 0 0 0,144,0.66 -0.009,29,0.47 -0.014,37,0 -0.024 0.001,111,0 -0.002,34,2 0.002,27,0.37 0.011 -0.005 -0.007 0.006 0,54,0 0.004,157,0.61 -0.003,151,1 -0.006,97,0 0.001 -0.008 0.003 0.009,136,1 0.017 -0.003,44,0 0.004 -0.007 -0.009 0.009,159,5 0.01,145,0 0.011,0,0.28 0.018 -0.003,30,0.88 0.008 -0.009,122,0 -0.012 0.002 -0.002 -0.005 0,21,0 0.027,81,0 0.03 0.003 -0.002,85,0 -0.003,87,0 -0.015,15,0 -0.004,14,0 -0.01,77,0 -0.016,152,1 -0.02 0.003 0.002,11,0 0.011 -0.009 0.016 -0.024,163,0 -0.026 -0.002 0,155,0 -0.009,101,0 -0.015,53,0 -0.016,26,0 -0.006 -0.022 -0.001 0.005,144,0.02 0.015 -0.005,127,0.3 0.006 -0.01 0.003,64,0 0.005,126,0 0.006,45,0 0.007 -0.003 -0.012 -0.011 0.015,1,0.6 -0.005,143,-0.05 -0.009 0.003 0.02,93,0 0.024,92,0 0.027 0 -0.003 0.002,34,2.7 0.003,162,0 0.006,154,0 0.002,89,0 0.004,77,0 0,150,0 0.003,164,0.72 0.007,130,0 0.011 -0.019 -0.003,155,0 -0.013 0.013 -0.011,117,0 -0.017,153,1 -0.03 -0.001 0.009,56,2 -0.005 0.013 0.013,74,1 0.019,73,0 0.022,38,0 0.024 0.001 0.003,74,0 0.01 -0.005 -0.001,117,0 -0.005,137,5 -0.015 0.009 0.008 -0.011,122,0 -0.018,144,0.24 -0.002,133,3 -0.01 0.006,115,1 0.014 -0.007 -0.023 -0.003,26,0 0.003,130,0 0.011,73,0 0.017 -0.007 -0.014 -0.009,130,0 0.001,142,0.93 -0.006 0.011 -0.016 0.012,59,0 0.013,42,0 0.015,16,0 0.019,146,0 0.02,33,0 0.024 0.003 -0.003,159,11 -0.008 0.004 -0.001,138,1 -0.013,54,0 -0.016 0.002 0.008,152,1 0.011 -0.007 -0.022 -0.012,36,0 -0.02 0.012 -0.001,145,0.16 0.002,128,0.81 0.007,139,1 0.012,158,-0.5 0.021,145,0 0.023,159,1 0.026 0.007 0.002 0.005,123,0 -0.002,6,0 0.002 -0.01 0.012,151,2 -0.003 0.02 0.002,122,0 0.006,118,0 -0.004,22,0 -0.008 0.016 0.016,160,0.33 0.004 0.023 -0.009,45,0 -0.012,27,0 -0.001 -0.015 0.003,78,21 0.01 -0.005 -0.005,150,0.2 -0.001,160,0.5 -0.006,45,0 -0.011,154,0 -0.014 0.007 0.01,136,2 0.013 0.003 0.006,142,1.58 -0.005,73,0 -0.009 0.005 0.011,137,2 0 0.023 -0.016,46,0 -0.021,6,0 -0.022 -0.002 0.005 -0.01,6,0 -0.013,133,1 -0.023 -0.009,155,0 -0.016,129,57 -0.019,106,0 -0.021 -0.004 -0.002,127,0.99 0.007 -0.01 -0.003,162,0.09 0.004,149,3 -0.004 0.008 -0.008,76,0.07 0 -0.014 0.001,75,0 -0.011,33,0 -0.016 0.003,33,0.74 -0.004 0.008 0.012,65,0 0.013,129,58 0.017,41,0 0.019 0 -0.002 0 -0.011,120,0 -0.015,18,0 -0.018,77,0 -0.025,133,1 0.001,33,0 0.006 -0.006 -0.028,46,0 -0.029,34,4.73 -0.03 -0.002 -0.003 -0.001,127,0.64 -0.006,3,1 -0.019 0.015 0.007,40,0 -0.004 0.012,155,0 0.016 -0.002 0.004,132,7.19 0.014 -0.009 0.006,120,0.72 -0.008,101,0 -0.009 0 0.013,132,7.67 -0.007 0.021,37,0 0.003,55,5 0.008 -0.005 0.025 -0.018,107,0 -0.022,73,0 -0.025,77,0 -0.028 -0.004,145,0 -0.009 0.004 -0.003,5,0 -0.01 0.008 0,146,0 0.006,137,6 0.012 -0.005 -0.007",
		"-0.001,0,0.71 -0.005,145,0 -0.003,129,2 0.001,64,0 0.001,61,0 0.002,155,0 -0.017,30,3.51 -0.022 0.014 0.005,130,0 0.007,78,9 0.009,86,0 0.011,105,0 0.012 -0.014 -0.011 -0.014,128,0.83 -0.002,30,0.81 -0.01 0.008 -0.019,5,0 -0.025 0.005 -0.022 -0.019 -0.018,28,0 0.002 -0.022 -0.006,82,0 -0.009,142,0.81 -0.016,165,0.64 -0.023,111,0 -0.024,131,0 -0.026,108,0 -0.027,97,0 -0.029 -0.001 -0.003 0.003 -0.008,41,0 -0.021 0.011,96,0 0.014 0 -0.002,50,0 -0.006,142,0.67 -0.012,94,0 -0.016,71,0.5 -0.018 0 0.008 0.005,5,0 0.011,11,0 0.015 -0.005 -0.008 0.012,41,0 0.017 -0.002 -0.003,94,0 -0.005,128,0.74 0.001,159,3 0.009,88,0 0.018,73,0 0.024 -0.007 0,55,4 0.007 -0.013 -0.008,38,0 -0.012,114,2 -0.001 -0.017 0.012 -0.011,46,0 -0.019,85,0 -0.021,97,0 -0.024 0.008 0.005,139,1 0.005 0 0.016,165,0.92 0.025,54,0 0.028 0.002 -0.006,135,1 -0.007 0 0.016 0.004,77,0 -0.011,76,0 0,128,0.31 0.007,2,1.77 0.013 -0.005 -0.006,29,0 0.008 -0.012,28,0.42 -0.015 0.001 -0.02 0.012,140,1 0.017,154,0 0.028 -0.008,132,2.81 0.004,40,0 -0.004 0.01 -0.015 0,87,0.5 -0.004,48,0 -0.008,164,0.47 -0.013 0.003,0,0.5 -0.004 0.007 0.004 0.008 -0.012,33,0 -0.014,129,14 -0.024,166,0.14 -0.01,143,0.33 -0.017,27,0 -0.019 -0.004,30,0.81 -0.008 0.004 0.002,152,1 0.008,147,0 0.015,142,1.88 0 0.017 -0.008 -0.008 -0.03,20,0 -0.031 -0.005,160,0.55 -0.006 0.001 -0.009,78,6 -0.02,152,2 -0.022 -0.004,92,0 -0.011 0.005 -0.003,56,4 0.006,67,0 -0.001,15,0 0.005,106,0 -0.003,5,0 -0.008 0.006 0.017 -0.009,128,0.39 -0.011 -0.002,153,4 0.005 -0.008 0.019 -0.009,18,0 -0.011,10,0 -0.014,75,0 -0.019,89,0 -0.022 0.003 -0.003,29,0.25 0.005 -0.011 0.013 0.006,46,0 0.008 -0.001 -0.002,45,0 -0.005,93,0 -0.008,101,1 -0.011,118,0 -0.015 0,157,0.18 -0.007 0.005,134,4 -0.004 0.01 0.005 0.005,123,0 0.006,27,0.15 0.013 -0.007 0 0.008 0.003,60,0 0.004,113,0 0.004,53,0 0.005,102,0 0.006,39,0 0.007,9,1 0.006,2,2.26 0.007,95,0 0.003,108,0 0.001 0.015 0.012,64,0 0.013 -0.008 -0.002,125,0 0.011,5,0 0.015 -0.008 -0.007,92,0 -0.01 0.01 0.022,56,0 -0.008 0.026,46,0 0.031 -0.003,15,0 -0.008 0.005 -0.016,133,2 -0.021,71,0.5 -0.023,48,0 -0.027 0.001 0.003 0.006,32,0.88 -0.002 0.009 -0.016,130,0 -0.022,140,0 -0.024 -0.002 0.009 -0.011,37,0 -0.016,1,2.15 -0.019 -0.002,2,2.79 -0.011 0.007 -0.003,153,2 0.01,153,1 0 0.012,54,3 0.015 -0.002 -0.011,76,0.33 -0.016 0.003,162,0.06 -0.005 0.008 -0.006,30,2.32 -0.011,131,0 -0.019,147,0 -0.02,114,6 -0.023 -0.001,115,6 0.005 -0.008 -0.002 0.006,133,31 -0.004,86,0 0.005,120,0 0.011 -0.003,71,0.5 -0.013 0.011 -0.013 0.016 0.006,25,0.92 0.018 -0.012 -0.025",
		"-0.001,110,0 0,0,0.7 -0.004,149,5.95 -0.014,87,0.61 -0.017,15,0 -0.009,100,0 -0.011,31,0.27 0,56,8 -0.01,78,18 -0.015 0.007 0.012,135,1 -0.005 0.018 -0.014,82,0 -0.019,41,0 -0.026 -0.006,17,0 0.004 -0.011 -0.001,134,4 -0.01 0.006,134,24 -0.006 0.014 0.009 -0.021,67,0 -0.022,161,0.01 0 -0.023,1,0.85 -0.031,6,0 -0.032,52,0 -0.033 -0.003 0 -0.006,37,0 -0.012,68,0 -0.017 0.004 0.003,73,0 0.009 -0.011 0 0.018,15,0 0.02 0.001 -0.002,132,2.32 0.005,160,0.67 0.003,85,0 0.001,15,0 0.012,155,0 -0.015,5,0 -0.017 0 0.018,134,3 0.021,71,0.5 0.026 -0.008 -0.011 -0.004,128,0.75 -0.015,48,0 -0.017,25,0.64 -0.023 0.002 0,0,0.5 0.002 -0.002 0,130,0 0.002,122,0 -0.006 0.018 -0.018 0.026 0.026 -0.006,56,13 -0.007,134,28 -0.01,87,0.5 -0.011,22,0 -0.012,9,1 -0.014,118,0 -0.017 -0.008 0.009,128,0.83 0.014 -0.005 0.005,36,0 0.009,82,0 -0.006 0.018 -0.007 0.017 0.002,3,1 0.008,95,0 0.013,129,29 -0.001,2,3.01 -0.007 0.01 0.022,71,0.5 0.028 0.003 -0.004,44,0 0.004,56,7 0.011 -0.006 -0.013 -0.011 0.001,28,0.17 -0.012,108,0 -0.015,117,0 -0.017,145,0 -0.022,89,0 -0.023 -0.002 0.003,34,1.14 0.008 -0.005 0.002 0.009 0.013,114,1 0.027 0.004,52,0 0.007,12,0 0.01,150,0.33 0.013 -0.004 -0.008 -0.008 0.003,104,0 0.004,141,0.51 0.008,162,0.01 0.014,0,0.76 -0.003,154,0 -0.008,114,4 -0.011,155,0 -0.013,125,0 -0.016 0.001 -0.003,68,0 0.003 -0.008 0.001,136,9 -0.007,155,0 -0.009 0.002 0.009 0.008,127,0 -0.002,128,0.6 -0.009 0.007 0.014 0.018,89,0 0.02,75,0.56 0.022,53,0 0.024,85,0 0.025 0.004 -0.005,1,1.76 0.006 -0.01 0.005,123,0 0.011,144,0 -0.011 0.018 -0.006,153,2 -0.011 0.005 0.004,40,0 -0.005,34,0 0.008 -0.013 0.012,154,0 0,106,0 0.003 -0.003 0.016 -0.002,115,1 0.002,150,0 0.008,142,0.78 -0.007,90,0 -0.012,91,0 -0.017 0.005 0.01 0.014,64,0 0.015,133,45 0.019 -0.006 -0.005 -0.01,95,0 -0.016,156,0 -0.018 -0.001 0.001,144,-0.08 -0.008 0.009,144,0.03 -0.004 0.015 -0.007,5,0 -0.011,41,0 -0.016,151,1 -0.02 -0.007,37,0 -0.013 0.004 -0.002,99,2 -0.01,73,0 -0.012 -0.001 0.008,113,0 0.014 -0.005 0.004,34,0.74 -0.007,37,0 -0.009 0.001 0.011,141,0.27 -0.001 0.014 0,48,0 -0.002,93,0 -0.004,151,1 -0.01,38,0 -0.014,164,0.19 0.013,46,0 0.002 0.018 -0.017,77,0 -0.019 0.004 0.004,102,0 0.008,123,0 0.012 -0.013 -0.016 0.008,86,0 0.014,98,0 0.017,29,0.35 0.007 0.025 -0.011 -0.007,71,0.5 -0.01,33,0 -0.012 0.002 0.003,74,0 -0.006 0.009 0.01,153,8 0.015,156,0 0.003,33,0 -0.002,139,0 0.005 -0.009 0.009,55,6 -0.001 0.012 0.023 -0.005,50,0 -0.009,113,0 -0.015,36,0 -0.016 -0.001 0.008 0.006 0.015,74,0 0.02,39,0 0.022 0.001,44,0 -0.007 0.008 0.005,25,0.28 -0.011 0.009,163,0 0.003,30,1.42 -0.006,166,0.5 0.004 -0.013 0.011,27,0.73 0.014 0.001 0.018 -0.013,142,2.68 -0.019,107,0 -0.027 0.008 0.009 -0.023",
		"0,59,0 0,110,0 0.001,147,0 0.002,45,0 0.001,53,0 0.001,0,0.07 -0.018,1,1.32 -0.026,134,57 -0.027 -0.002 -0.001,26,0 -0.013,153,2 -0.018 0.003,37,0 0 0.003 0.014,134,2 0.018 0 0.002,12,0 0.001,138,2 0,130,0 0.001,73,0 0.002 -0.012 -0.011,76,0.19 -0.018 0.002 0.009,140,1 0.014,67,0 0.015 -0.002 0.003,143,-0.22 0.011 -0.011 0.017,2,1.85 0.027,120,0 0.033,87,0 0.001 0.037 0,123,0 -0.01 0.008 -0.006,160,0.5 -0.013,156,0 -0.017 0.005 0.009,153,2 0.012 0 -0.012,84,0 -0.017,1,3.1 -0.022,6,0 -0.024,106,0 -0.026 0.003 -0.002,37,0 -0.01 0.008 0.006,127,0.5 -0.005 0.012,159,1 -0.003 0.017 0.007,87,0 0.018,137,4 0.021 0.001 -0.007,82,0 -0.008 0 0.008,32,0.64 0.001,153,1 -0.005,33,1 0.003,34,1 -0.008,143,-0.24 0.012 -0.015,114,1 -0.016 0 0.016,144,0.67 0.017 0 -0.023 0.007,120,0.2 0.01,5,0 0.015,123,0 0.02,118,0 0.021 0.002 -0.002,119,0 -0.007 0.005 -0.004,26,0 -0.011 0.006 -0.005,37,0 0.004 -0.009 0.01,113,0 0.012,151,1 0.005,28,0.78 -0.004,125,1 0.005,142,0.73 0.016 -0.008 -0.015,164,0.53 0 -0.016 0.014,74,0 0.016,104,0 0.02 -0.01 -0.004 0.018,135,2 0.023,141,0.16 0 0.024 0.001,125,1 0.007,125,0 0.014 -0.002 -0.01,29,0.23 -0.001 -0.011 -0.004,111,0 0.006,151,3 -0.001,37,2 -0.006,137,1 -0.008 0.001 0.005 0.012 -0.013 -0.01,48,0 -0.012,151,2 -0.019,20,0 -0.022,142,4.38 -0.024,123,1 -0.025 -0.004,40,0 -0.009 0.005 0.002 0.004,119,0 -0.008 0.011 -0.003,133,11 -0.008,132,8.87 -0.015 -0.001,136,3 -0.007,164,0.76 -0.009 0 0.007,30,0.49 0.01 -0.002 0.003,26,0 0.009,9,0 0,137,7 0.009,2,0.85 0.01 0.001 -0.009,152,1 -0.001 -0.01 0.015 -0.006,55,3 0.001 -0.009 0.004,52,0 -0.003,24,0.66 0.007,150,0.25 0.012 -0.002,120,0 -0.006 0.005 -0.012 0.014 -0.024,82,0 -0.026 0.001 -0.018,137,10 -0.022,16,0 -0.025,68,0 -0.026,92,0 -0.028,11,0 -0.03 -0.002 -0.002 0 0.002,75,0 0.004 -0.002 0.009,151,2 -0.003 0.013",
		"-0.001,110,0 0,87,0.5 -0.001,145,0.45 0,108,0 0,36,0 0.001,142,0.5 -0.005,122,0 -0.008,23,0 -0.011,12,0 -0.012,17,0 -0.014 0.003 0.007,2,1.45 0.014 -0.004 0.009,71,0.5 0.016,44,1 0.024 -0.011 -0.013 0.001,66,0 -0.004,133,3 -0.006,115,0 0.005 -0.017 0.004,134,14 0.01 -0.005 0.01,7,0 -0.007 0.014,89,0 0.017 0 0.003,60,0 0.004,115,1 0.007,104,0 0.008,59,0 0.009 -0.016 -0.013,15,0 0.002 -0.016 -0.007,162,0.02 0,69,0 -0.005 0.009 -0.012,143,-0.22 -0.004 -0.015 -0.024 -0.005,134,7 -0.007,75,0 -0.005,39,0 -0.002,88,0 -0.015,101,0 -0.027 0.023 0.004,130,0 0.008 -0.027 -0.027 -0.014,152,1 -0.018,9,0 -0.023,38,1.62 -0.029 0.002 0.009 0.01,0,0.7 -0.005 0.017 0.003,144,0.11 -0.006,160,0.67 -0.01,140,1 0.001,113,0 0.005 -0.006 -0.015,153,4 -0.02 0 0.013 0.011,91,0 0.013,35,0 0.015,86,0 -0.001 0.023 -0.004 -0.006 0.016,73,0 0.017,87,0.47 0.001,16,0 -0.009,55,1 -0.014 0,150,0 0.006,56,8 -0.003 0.01 -0.007 0.012,164,0.38 0.016 -0.001 0.022,96,0 0.023,25,0 0.002,129,2 0.012 -0.006,3,1 -0.009 0.001 0.028,106,1 0.03 0.003,135,2 0.005 -0.002 0.003 -0.007 -0.01,149,0 -0.026,92,0 -0.028 -0.003,114,3 -0.007 0.004 -0.006,6,0 -0.009,140,0 0,27,0 -0.012,17,0 -0.015,87,0.1 0.002 -0.019 0.001,99,1 0.006 -0.005 0.006,152,2 0.011,152,1 0.016,131,0 0.019 -0.005 -0.004,27,0.63 0.004 -0.01 -0.011,82,0 -0.012 0 -0.016,139,5 -0.02,81,0 -0.022,121,0 -0.024,106,0 -0.028 0.001 0.005 -0.004,140,1 -0.008 0.004 -0.003,92,0 -0.007,27,0.87 -0.013,55,1 0.004 -0.017 0.008 0.008 0.005,30,1.67 0.011,3,1 0.015,77,0.4 0.02,35,0 0.023 0 0.001,30,0.93 -0.007,37,0 0.001 -0.01 0.01 -0.007 -0.012 0.013,111,0 0.019,146,0 0.023,34,0 0.028,52,0 0.032,147,0 0.033 0.002 -0.004 -0.003,119,0 -0.007 0.004 -0.005,45,0 0.001 -0.007 -0.003,2,2.28 0.008,67,0 0.001,143,-0.03 -0.005 0.006 0.01,72,0 0.013 -0.002 -0.016 -0.024",
		"-0.001,87,0.5 -0.002,45,0 -0.003,0,0.41 -0.01,158,-0.41 -0.005,134,2 0.001,164,0.57 -0.005,151,1 -0.01,56,3 -0.02,161,0.33 -0.023 -0.002,125,1 0.003 -0.006 0.008,129,2 0.014,89,0 0.002 0.016 -0.006,68,0 -0.012 0.005 0.014 0.008,102,0 0.01,35,0 0.012,115,1 0.013 -0.001 -0.005 -0.01 -0.013,134,3 -0.023 -0.004,32,0.63 -0.015,79,0.23 0 -0.018 0.003,36,0 0.01,109,0 0.012,88,0 -0.002 0.018 -0.001,145,0 0.004 -0.006 -0.011 -0.014,1,1.15 -0.019,20,0 -0.025,160,0.8 -0.027 0.001,25,0.29 0.009 -0.007 -0.006,0,0.17 -0.017,36,0 -0.02 0.003 0.007,36,0 0.013,137,3 0.017,88,0 -0.008 0.025 -0.001,115,1 -0.006 0.004 -0.01 -0.006,28,0.06 -0.018,40,0 -0.021 0.005 0.001,27,0.15 0.009,166,0.04 0.028 -0.008,84,0 -0.013 0.004,141,0.14 -0.003 0.009 -0.007,111,0 -0.012,53,0 -0.016,106,0 -0.017 -0.001 0.004 0.009 -0.001,9,1 -0.002,12,0 -0.003,62,0 -0.003,134,1 -0.015,55,2 -0.025,50,0 -0.031,144,0 -0.001 -0.035 0.011 0,166,0 0.019 -0.011,127,0.5 -0.002 -0.017 -0.001,108,0 -0.002,61,0 -0.002,39,0 -0.001 -0.021 -0.022,145,0 -0.025 0.002 0.012,145,0 0.02,134,14 0.029 -0.003 -0.001,160,0.23 0.009 -0.006 -0.021 0.009,25,0.31 0.017,31,0.06 -0.004,1,1.04 0.004 -0.009 0.023,76,0 0.03 0.002,78,12 -0.007 0.008,3,1 -0.006 0.017 0.001,119,0 0.011,22,0 0.014,41,1 -0.002,164,0.33 0.005 -0.007 0.024,154,0 0.026 0.002 -0.007 -0.012,77,0.12 -0.014,101,0 -0.018 0.003 -0.003,77,0.4 0.003 -0.007 0.02,126,0 0.022,64,0 0.024,140,2 0.026,47,0 0.029,97,0 0.029 0.001 -0.005 0.001,56,3 -0.005 0.007 -0.002 -0.004,114,3 0.006 -0.011 0.006,43,0 0.007,135,3 0.01,153,1 0.004,141,0.5 0.02,136,3 0.023 0.003,134,4 -0.004,88,0 -0.007,157,0.89 -0.009 0.001 0.002 0.011 -0.006,24,0.95 -0.009,26,0 -0.003,132,2 0,46,0 0.003 -0.007 -0.011 -0.019 0.006,3,1 0.011 -0.001,128,0.8 0,158,-0.98 0.003 -0.003 -0.002 0.014,149,0 -0.01 0.016,2,1.96 0.019,117,0 0.021,102,0 0.021,4,0 0.023 0.001 0.001 0.004,123,0 0.012 -0.007,80,0.14 0.005 -0.013 0.005,120,0 0.008,126,0 0.003,139,0 0.015 -0.007 0.014 -0.007,76,0.36 -0.009 0 -0.017 -0.017 0.014,160,0.66 0.006,2,3.51 0.014,119,0 0.024,0,0.84 0.029 -0.004 0.001,131,0 -0.011,77,0 -0.014 0,11,0 -0.001 0.001 0.018 -0.016,74,0 -0.001 -0.019 0.025,38,0 0.027 0.003",
		"-0.001,87,0 -0.007,24,0.23 -0.016,14,0 -0.02,100,0 -0.023,117,0 -0.025,37,0 -0.027 0 -0.002,76,0 0.004 -0.007 0.008 0.01 -0.005,89,0 -0.003,140,2 0.002,80,0 -0.003,82,0 -0.01,33,0 -0.014,126,0 -0.016,53,0 -0.018,85,0 -0.025 0.01 0.005 0.005 0.007,132,9.54 0.015 -0.008 0.011,84,0 0.015,75,0 0.019,99,2 0.025,140,1 0.029 -0.002 -0.001,120,0 -0.004 0.003 -0.003,11,0 -0.007 0.003 -0.005 0.007,141,0.57 0.011,91,0 0.014,133,34 0.007,45,0 0.01,76,0.5 0.015 -0.005 -0.007 0.019,65,1 0.022,81,0 0.029 -0.006 0.002,75,0 -0.006 0.008 -0.011 -0.003,151,1 0.008,11,0 0.014 -0.004 -0.011,78,24 -0.016 0.005,65,0 0.008 -0.002 -0.014,118,0 -0.019,52,0 -0.023,4,0 -0.025 -0.004,34,0 -0.009 0.003 0.009 -0.004,76,0.59 -0.008,114,1 0.007 -0.012,117,0 -0.017 0.004,114,3 -0.004 0.009 0.009 -0.015,166,0.27 -0.026 -0.002,28,0 0.009 -0.009,69,0 -0.014 0.005 0.001,103,0 0.001,60,0 0.001,0,0.2 -0.01,54,0 -0.003,5,0 -0.014,26,0 -0.023,151,2 -0.028,144,-0.48 -0.001 -0.029,20,0 -0.03 -0.003 0.002,0,0.08 -0.009 0.01 0.009,46,0 0.011,115,0 0.016,55,2 0.02 -0.002 -0.002,34,0 -0.002 0 -0.001 0.01,31,0.17 -0.012 0.017,29,0.34 -0.001,77,0.34 -0.006,17,0 0.006 -0.014 0.006,134,3 -0.001 0.008 0.027 -0.023,93,0 -0.028,86,0 -0.03,126,0 -0.032 0 -0.004,140,1 -0.005 0.001 0.005,40,-1 -0.002 0.007,119,0 0.009 0 0.003,61,0 0.003,36,0 0.005,132,3 0.01,63,0 0.012,130,0 0.013,59,0 0.016 -0.025 -0.026 -0.027 0.002,142,0.76 -0.007,115,0 -0.015,97,0 -0.018 0 -0.001,1,1.7 -0.006 0.008 0.005,122,0 0.008,148,0 0.008 -0.013 -0.006,99,2 -0.011 0.006 -0.003,164,0.95 -0.005,122,0 -0.009,77,0 -0.014,160,0.67 -0.018 0.008 0.006,6,0 -0.001 0.016 0,76,0 0.003,130,0 0.01 -0.022 -0.013,75,0.16 0.002 -0.018 0.009,118,0 0.016,114,3 0.019,121,0 0.02 0.001 0.001,15,0 0.006 -0.004 -0.008,41,0 -0.015 0.003,133,6 -0.004 0.007 -0.024,151,1 -0.028 0.001,128,0.6 0.006 -0.005 -0.024,25,0.35 -0.002 -0.027 -0.022,133,2 -0.026 -0.002,131,0 0.004 -0.006",
		"-0.001,40,-1 -0.008,71,0.67 -0.011,1,0.95 -0.021,45,0 -0.024 0.007,81,0 -0.004 0.012 -0.004,135,1 0.002,9,1 -0.002,66,0 0.005,126,0 -0.002,96,0 -0.011,11,0 -0.017,161,0.04 0.001 -0.022 0.012 0.007,26,0 0.01,89,0 0.018 -0.005 -0.007 0.024 -0.021,18,0 -0.025 0.002 0.017,24,0.2 0.028 -0.001,165,0.57 0.004 -0.004,154,0 0.003 -0.007 -0.018,155,0 -0.004,158,-0.09 -0.009 0.007 -0.023 0.002,18,0 -0.003,156,0 -0.01,134,6 -0.013,89,0 -0.014,45,0 -0.018,25,0.4 -0.003,3,1 -0.008 0.005 -0.02 0.003 -0.001 0.004 0.008,17,0 0.012,0,0.23 0 0.014,154,0 -0.006 0.019,34,0.88 0.021 0.002 -0.006 0.015,12,0 0.002,76,0 -0.002 0.004 0.017 0,142,0.72 -0.004,12,0 -0.005,39,0 -0.004,63,0 -0.003,59,0 -0.002,37,0 -0.006,15,0 0,51,0 -0.002,64,0 0.001 -0.018 0.017 -0.016,141,0.27 -0.001,141,0.08 -0.015 0.007 -0.021,26,0.22 -0.023 0.001 0.003,137,1 0.007,102,0 0.01,74,0 0.013 -0.018 -0.02 -0.005,31,0.3 -0.014,143,-0.48 0.002 -0.017 0,154,0 -0.007 0.007 -0.021 -0.024 -0.023,74,0 -0.03 0.011 0.016,80,0 0.025,166,0.47 0.026 0.003 -0.005,16,0 -0.009 0.004 0.002,121,0 0.004,160,0.75 0.002,51,0 0.001,64,0 0.002,117,0 0,127,0.56 0.003,26,0 0.008,102,0 0.008 -0.009 -0.004,152,1 -0.006 0.011 -0.004,0,0.5 -0.009,93,0 -0.014 0.008 -0.002,153,10 0 -0.01 0.012,98,0 0.013,162,0 0.019,57,0 0.022 -0.004 0.005,137,2 0.01 -0.001 -0.007 -0.017,45,0 -0.02,5,0 -0.021,155,0 -0.002 -0.022,40,0 -0.027 0 -0.003 0.002 0.012,151,1 0.017,136,4 0.019,37,1 0.02,36,0 0.023 0.005,44,0 0.009 -0.001 0.003,25,0.79 -0.004 0.007 -0.002 0.004,30,1.38 0.011,132,10.81 0.001,143,0.12 -0.005,87,0 0 -0.005 0.008 0.014,5,0 0.019 -0.002 -0.006,136,2 0.006,68,0 0.01 -0.003 -0.016 0.013,152,2 0.017,133,3 0.022,152,1 0.028,136,2 0.03,19,0 0.031,160,0.83 0.036 0.002 0.001 0.001,132,9.32 -0.002 0.003 -0.008,30,1.76 -0.015 0.007 0.002,135,2 -0.01,137,3 -0.015 0.004 0.008,75,0 -0.01,139,0 0 -0.012 0.02 -0.004,37,0 -0.01,149,5.93 0,2,1.68 -0.004 0.004 -0.013 0.003,1,1.96 0.01,80,0 0.001 0.011 -0.008 -0.004,115,1 0.005,129,17 -0.012,81,0 0.002,5,0 0.003,155,0 -0.009 0.013 0 -0.017 0.015,106,0 0.018,48,0 0.021,111,0 0.026,74,0 -0.007,28,0.25 0 -0.008 0.034,157,0.36 0.002 0.036 -0.009 -0.005,27,0.65 0 -0.005 -0.009 -0.008,118,0 0.002,30,2 -0.006,66,0 -0.007,11,0 -0.011,134,25 -0.015,141,0.29 0.006 -0.02 0.002,53,0 0.009 -0.009 0.001,29,0.19 -0.012,130,0 -0.013 -0.001 0.011,56,11 0.012 -0.002 0.008 0.016,114,3 -0.004,95,0 -0.011 0.006 0.023,51,0 0.025,24,0.62 -0.001 0.028 0 -0.018,69,0 -0.023,99,2 -0.027 -0.008,20,0 -0.013,65,0 -0.014 -0.001 0.007 -0.004,52,0 -0.007,11,0 -0.015,74,0 -0.002 -0.017 0.006,28,0.51 0.011,135,6 0.015 -0.002 -0.004 0.007",
		"0,43,0 0,146,0.27 0.001,0,0.1 -0.014,16,0 -0.018,48,0 -0.022,10,0 -0.024,90,0 -0.025,121,0 -0.03 0.001,2,2.7 -0.008,46,0 -0.01 0 0.011 0 0.002 -0.004,127,0 0.014,41,1 0.001 0.017 -0.015 0.007,30,0 -0.011 0.015,87,0 -0.008 0.022,79,0 -0.001 0.027 0.002,108,0 0.001,105,0 0.001,59,0 0.002,50,0 0,119,0 0.002,70,0.02 -0.013,12,0 -0.015 0.007 0.003,45,0 0.001 0.012 -0.005,123,0 -0.013,113,0 -0.009 -0.025 0.002,69,0 -0.003 0.012 0.01,64,0 0.012,166,0.05 0.019,84,0 0.022 -0.006 0.007,14,0 0.009 -0.008 -0.01,73,0 -0.003,166,0.18 -0.012 0.012 -0.014 -0.015,142,1.16 -0.022,16,0 -0.025,151,1 -0.027 -0.003 0.007 0.005,147,0 0.01,75,0 0.016 -0.005 -0.006 -0.026 0.015,35,0 0.017,136,23 0.021,11,0 0.023,144,0 0.003,24,0.31 -0.005 0.007,55,2 0.009 0 0.028 0.002,26,0 -0.011 0.012 -0.01,54,0 0.002 -0.014 0.004,30,0.73 -0.005,116,0 -0.013 0.006,2,1.23 0.01 -0.003 0.011,33,0 -0.003,26,0 -0.007 0.003 0.017 -0.015,93,0 -0.023,92,0 -0.024,98,0 -0.026 -0.003 -0.006,99,1 0.001,88,0 0.004 -0.004 -0.01 0.004,79,0.5 -0.008,138,3 -0.011 0.002 0.012,101,0 0.017 -0.001,56,11 -0.005 0.003 -0.025,88,0 0.003 -0.029",
		"-0.002,0,0.29 -0.009,139,0 -0.001,29,0.7 -0.006,17,0 -0.01,75,0 -0.013,77,0.17 -0.016,151,3 -0.018 0.003 0.003,1,1.04 -0.007 0.011 0.001,1,1.38 -0.004,46,0 0.002 -0.01 0.006 0.007,26,0 -0.005,164,0.29 0.006,153,3 0.007 -0.001 -0.012,21,0 -0.014 0 0.018,133,4 0.024 -0.003 0.01,33,0 0.012,86,0 0.013,54,0 0.015,154,0 0.006,122,0 -0.008 0.012,166,0 0.014 -0.001 0.022 -0.006 -0.002 -0.004 -0.017,40,-1 -0.032 -0.01,0,0.19 -0.018,28,0 -0.026 -0.011,135,2 -0.001,0,0.02 -0.009,122,0 -0.013,2,3.48 -0.021 0.007 0.004 0.006,76,0 0.013,166,0.23 -0.009 0.024 -0.006 -0.02,90,0 -0.022,147,0 -0.023 -0.002 0 0.004,152,1 0.008,145,0 0.014,41,0 -0.001,12,0 -0.01 0.012 0.02 -0.012 -0.009 0,82,0 -0.002,105,0 -0.002,103,0 -0.001,36,0 0.001,62,0 0.001,53,0 0.002,102,0 0.002,65,0 0.004,159,3 0.007 -0.005 -0.011,15,0 0.001 -0.029 -0.018,80,0 -0.019 -0.002 -0.01,76,0 -0.016,69,0 -0.018,88,1 -0.021 0.002 -0.002 -0.001,74,0 -0.013,45,0 -0.017 0.002 0.01,150,0 0.015 -0.004 -0.022 -0.008,157,0.94 -0.011,89,0 -0.007,77,0 -0.011,38,0 -0.019,131,0 -0.023 0.005 -0.004,96,0 -0.014 0.01 0.005,125,0 0.01,101,0 -0.001 0.017 0,41,0 0.01 -0.01 -0.023,160,0.67 -0.025,38,0 -0.033,69,0 -0.036 0.002 -0.001,55,1 0.008 -0.005 0.004 0.008,54,0 0.011,121,0 0.015,111,0 0.021,36,4 0.024 -0.004 -0.003,140,0 0.004 -0.011 -0.014 -0.007,38,0.95 -0.012 0.003 -0.025 -0.025 0.007,147,0 0.009,64,0 0.011,32,0.7 0.018,145,0 0.022,41,1 0.024,113,0 0.025,1,1.39 0.007,128,0.68 0.014 -0.004 0.034,161,0.03 0.002 0.036 0 0.005,46,0 0.009,115,2 0 0.013 -0.005 0.004,145,0.47 0.016,142,0.71 -0.002 0.018,84,0 0.02,80,0.1 0.024 -0.001 0.003 -0.011,75,0.21 -0.013 -0.002,162,0.04 0.001 -0.003 0.005,144,-0.21 -0.016,40,0 -0.018 -0.002 0.008,74,1 0.01,55,4 0.017,4,0 0.02,121,0.41 0.022 -0.001 -0.005,120,0 -0.01 0.004 -0.002,101,0 -0.008,69,0 -0.01 0.001 0.006 -0.002,155,0 -0.007,79,0 0.011,118,0 0.016 -0.003 -0.015,37,0 -0.004 -0.018 0.007,154,0 0.011 -0.005 -0.01,26,0 -0.019 0.01,123,0 -0.006 0.017 -0.007,71,0.63 -0.012,48,0 -0.014,4,0 -0.016 0 0.001 0.002,87,0 -0.004,31,0.55 -0.008 0.003 0.006,80,0.11 0.011 -0.002,15,0 0.002 -0.004",
		"-0.001,158,-0.96 0.011,121,0 0.014,71,0.5 0.016,3,2 0.019,54,0 0.021 -0.005,87,0 0 -0.005 -0.002,129,2 -0.005,142,0.97 -0.006 0 0.003 0,140,0 0.01 -0.013 -0.01,132,10.35 -0.001 -0.012 -0.001,87,0 -0.008,82,0 -0.012,31,0.5 -0.008,76,0 -0.013,123,0 -0.017,90,0 -0.019,162,0 -0.01,88,0 0.005,108,0 -0.005 0.013 -0.014,144,-0.07 -0.025 0 -0.026 0.003,77,0 0.009 -0.006 0.005,123,1 -0.008,69,0 -0.015 0.008 0.018,134,23 -0.005 0.026 -0.002,133,20 -0.008,65,0 -0.014,150,0.6 -0.007,143,-0.04 -0.016,96,0 -0.001 -0.021 0.01,17,0 0.015 -0.006 -0.019,146,0 -0.02 -0.002 0.011,140,2 0.013,107,0 0.015 0.001 0,157,0.46 -0.005 0.005 0.01,115,1 0.023 -0.008,33,0 -0.001,101,0 0.007,24,0.47 -0.003 0.012 -0.01 -0.012 -0.018,26,0 -0.022 -0.01,130,0 -0.014,135,4 0.002,143,-0.04 0.012 -0.01 -0.019,75,0.38 -0.021 -0.001 0.002,41,0 -0.003,54,0 0.003,79,0.15 -0.004 0.007 -0.008 0.008 0.003,140,1 0.01,15,0 0.015,89,0 0.02,165,0.51 -0.003 0.023,7,0 0.004,80,0 0.012 -0.008 0.027 -0.007,162,0 -0.008 0 0,36,0 -0.008,96,0 -0.013,82,1 -0.016 0 0.006 0.009,80,0 -0.003 0.013 -0.006,145,0.23 -0.001,135,3 0.011,160,0.33 -0.001 0.014,86,1 -0.002 0.018 -0.007,156,0 -0.009,160,0.17 0.003,141,0.1 0.01 -0.006 -0.015 0.002,16,0 -0.005 0.007 -0.015 0,71,0.5 -0.002,36,0 0,23,0 0,1,0.78 -0.013,40,-1 -0.023 -0.01,19,0 -0.011,125,0 0,140,0 -0.008 0.008 -0.014,108,0 -0.015 0.01 0.012,142,1.11 0.015 -0.001 0.004,62,0 0.005,113,0 0.006,30,0 -0.006,29,0.21 -0.009 0.005 0.008,53,0 0.009 -0.012 -0.016 -0.021 0.013,0,0 -0.008 0.015,163,0 0.021,121,0 0.022,64,0 0.026 -0.007 -0.002 -0.012 -0.008,39,0 -0.005,100,0 -0.006,44,0 0.003,20,0 -0.01,18,0 -0.017,129,29 -0.019 0.001 0.011 0.018,29,0.48 0.027,14,0 0.03 0 -0.002,79,0.5 0.005 -0.009 -0.009,56,14 -0.012,31,0.73 -0.018,128,0.76 -0.004 -0.025 -0.008,88,1 -0.012 0.022 0.011,28,0.13 -0.005 0.014,109,0 0.018 -0.005 0.016 -0.027,152,1 -0.031 0.003 0.009,127,0.94 0.012,18,0 0.009,64,0 0.013,143,0 0.004,160,0.43 -0.005,121,0 0.002,130,0 -0.005 0.012 -0.011,155,0 -0.017 0.009 0.013,129,2 -0.003,0,0.33 -0.012 0.009 0.017,132,3.7 0 0.022 0.023,23,0 0.024,33,0 0.027 -0.007 -0.001 -0.022 0.024,6,0 0.026 0.001 -0.006,151,1 0.004,140,2 0.007,1,0.9 -0.008 0.013,133,2 0.02,154,0 0.022 0.001 -0.001,137,3 0.005 -0.005 -0.004 -0.015,143,-0.16 -0.002,75,0 0.003 -0.005 -0.016",
		"0,110,0 0,148,0 0.001,59,0 0.001,91,1 0.002,158,-0.98 0.016,61,0 0.02,56,2 0.006,153,1 0.011,97,0 0.013 0 -0.006,74,0 0.002 -0.009 0.025 -0.011 0.001,60,0 0.001,0,0.2 -0.012,29,0.14 -0.026 -0.003,38,0 -0.007,132,9.15 -0.012 0.008 0.015,88,1 0.017 0.001 0.003,160,0.71 0.001,103,0 0.002,113,0 0.002 -0.011 -0.023 0.012,34,0 0.003,75,0.13 -0.001 0.01 0.017,82,0 0.02 0.001 -0.025,31,0.27 -0.001 -0.027 -0.017,114,2 0.001,82,0 -0.007,161,0.11 -0.011 0.003 0.012 -0.024,50,0 -0.027 0.003 -0.015,29,0 0.014 -0.02,18,0 -0.022,85,0 -0.025 0.005 0.007 -0.019,40,0 -0.023 -0.003,115,1 0.002,75,0 0.008 -0.007 -0.008 -0.022,137,4 -0.024 -0.003,140,1 0.006 -0.009",
		"-0.001,110,0 0,61,0 0,62,0 0,59,0 0.001,104,0 0.002,60,0 0.002,158,-0.11 0.004,138,1 0.002,53,0 0.002,29,0.12 -0.008 0.005 -0.013,120,0 -0.021 0.009 0.008,124,0 0.009,87,0 0.003 0.012 -0.014,50,0 -0.016 0 -0.004,70,0 -0.015,132,9.32 -0.023 0.004,164,0.42 0.009 -0.005 -0.003,145,0 0.001,102,0 -0.001 0.018 -0.008,9,0 -0.01 0.004 -0.023 -0.018,153,13 -0.024,5,0 -0.027,108,0 -0.029 -0.002 -0.002,26,0 -0.009 0.008 0.013 -0.015,123,0 -0.022,48,1 -0.026,124,0 -0.028 0.001 0.01 0.005,166,0.44 -0.005,18,0 -0.014 0.01 0.012,138,6 -0.003 0.021 -0.021,134,2 -0.025 -0.003,129,28 -0.01 0.006 -0.024,132,8.62 -0.028 -0.004,119,0.14 0.002,127,0.43 -0.002 0.005 -0.007 -0.022,54,0 -0.025 -0.001,15,0 -0.007 0.006",
		"0,6,0 -0.001,82,0 -0.003,130,0 -0.001,102,0 -0.001,132,3 0.003,129,2 0.006,54,0 0.008,135,1 0.001,65,0 0.003,122,0 -0.001 0.018 -0.031 0.016,88,0 -0.006,101,0 -0.018 0.031 0.022,137,1 0.026 0.009 -0.021,9,0 -0.026,154,0 -0.034 0.005 0.005,33,0.81 -0.003 0.009 -0.009,77,0 -0.011,93,0 -0.013,23,0 -0.016,38,0 -0.019 0.007 0.01,132,2.32 0 0.012 0.006,125,0 0.013 -0.004,129,3 -0.008 0.003 0.009,2,1.65 -0.003 0.014 -0.004,34,1.66 -0.003,0,0.4 -0.015,39,0 -0.016,73,0 -0.019,90,0 -0.02 0 0.003,154,0 0.011 -0.011 0.003,132,3.7 0.005 -0.002 0.001,118,0 -0.003,21,0 0.011 -0.004,40,0 -0.013 0.004 0.006,159,10 0.009,24,0.34 0.021 0.005 -0.005,129,15 -0.019 0.003 -0.009,1,0.7 -0.02,69,0 -0.023,37,1 -0.026,12,0 -0.028 0.003 -0.001,166,0.22 0.009 -0.009 0.005,145,0 -0.004 0.01 -0.003,74,0 -0.011,48,0 -0.015,47,0 -0.016 0.002 0.004,26,0 0.007 -0.002 0.003,9,0 -0.002,128,0.54 0.007 -0.009 0.014,135,1 0.021 -0.001 -0.03,76,0.2 -0.031 -0.002 -0.016,132,10.14 -0.021,152,1 -0.025,9,0 -0.028,1,0.37 -0.005,2,0.7 -0.011 0.005 -0.031 0.004,139,1 -0.006 0.012 -0.001,55,2 -0.013 0.009,76,0 0.013 -0.002 -0.006,157,0.53 -0.016,65,0 -0.02 0.004 0.002,152,1 -0.006,132,11.61 0.005,37,0 -0.004 0.009,1,1.18 0.012 -0.002 -0.014 0.009,75,0 -0.003,161,0.24 0.008 -0.011 0.017,130,1 0.019 0.001 0.006,115,1 0.01,64,0 0.014,104,0 0.015,59,0 0.017,148,0 0.018,125,1 0.027,75,0.37 0.03,33,0 0.031 0.005 -0.007 0.007,74,1 0.01,128,0.97 0.004 0.023 -0.009,127,0.45 0 -0.011 -0.01 -0.012 -0.007 -0.019 0,132,10.01 -0.014,56,3 0.004,99,2 -0.003,37,0 -0.003 0 0.009 -0.019 0.008,91,1 0.011,45,0 0.013,162,0.07 0.017,0,0.67 0.005,3,1 0.012,17,0 0.018 -0.007 -0.01 0.021,28,0.62 0.025,159,1 0.003 0.029 0.003,63,0 -0.005 0.01 -0.002,118,0 0.006,27,0.48 -0.002 0.009 -0.011 -0.004,28,0.46 0.004 -0.009 -0.012 0.009,123,0 0.002,1,1.18 0.008,65,0 -0.002,160,0.5 -0.005,15,0 0.003,99,2 -0.004 0.008,128,0.56 0.011 -0.001 -0.01,151,1 0 -0.012,40,0 -0.001 -0.012 0.005,121,0 0.007,44,1 0.012 -0.004 -0.003 0.016,121,0 0.022,21,0 -0.006 0.026,35,0 0.03 -0.002 -0.004,142,1.48 -0.008 0.003 -0.009,119,0 0.003,137,7 0.011 -0.006,88,1 0.005 -0.013 -0.014,93,0 -0.018 0,159,2 0.008 -0.008 0.013,55,6 0.007,32,0.44 -0.009,150,0 -0.001,15,0 -0.008 0.007 -0.01 0.01,138,7 0.015,130,0 0.001,41,0 0.008,99,2 0.013 -0.005 -0.008,161,0.05 0.002 -0.012 0.021,153,2 0.008,113,0 0.01,138,2 0.014,65,0 0.016 0.001 -0.001,142,0.96 -0.007 0.006 -0.001 0.025 -0.009,157,0.84 -0.012,26,0 -0.014 0 0.003 0.024,136,1 0.005,120,0 0.008 -0.001 0.027",
		"0,1,0.85 -0.005,20,0 -0.009,163,0.02 -0.008,117,0 -0.01,159,1 -0.004,3,1 -0.008,68,0 -0.011,37,0 -0.02,94,0 -0.023,132,7.7 -0.025 -0.004 0,158,-0.3 -0.009 0.01 -0.003,153,1 -0.009,56,2 0.001 -0.015 0.011,156,0 0.012 -0.001 0.008,137,1 0.015 -0.007,77,0 0 -0.009 0.02,155,0 -0.001,29,0.09 -0.009 0.008 0.024,37,0 0.029 -0.002 -0.016,86,1 -0.018,106,0 -0.019,45,0 -0.025,147,0 -0.026 -0.006,143,0.12 -0.013 0.006 0.001,0,0.35 -0.007 0.005,115,0 0.013 -0.005 -0.003,74,1 -0.007,141,0.69 0.001 -0.009 0.004 -0.003,82,0 -0.011,77,0.3 -0.015 0.003 0.007,130,0 0.011 -0.003 0.005,29,0 0.016,155,0 -0.004 0.023 -0.001,36,0 -0.008,156,0 -0.011,30,1.54 -0.013,142,2.16 -0.017 -0.003,136,1 -0.005 0.001 0.001,145,0 0.008 -0.006 0.003,96,0 0.005 -0.001 0.012,120,0.4 0.016 -0.002 -0.018,52,0 -0.019,77,0 -0.026,124,0 -0.028,58,1 0 -0.03 0.001 -0.006,27,0 -0.013 0.001,119,0 -0.006,128,0.27 0.002 -0.008,136,2 -0.01 0.001 0.01,128,0.76 0.012 -0.001 0.003 0.007,78,16 0.012,1,0.3 0.021,35,0 0.026 -0.006,77,0 -0.008 0.002 0.003,31,0 -0.01,137,2 -0.013 0.003 0.008,88,0 -0.004,141,0.27 0.007 -0.008,24,0.39 0.002 -0.01,6,0 -0.013 0.003 0.016,138,1 0.019,153,2 0.022 0.001 0 -0.002,132,6.61 0.012,6,0 -0.005 0.021 -0.005,79,0.14 -0.013,123,1 -0.017,48,0 -0.006,133,2 0.01 -0.013,1,0.3 -0.014 -0.001 -0.021 0.006 0.002,146,0 -0.003,34,0.89 0.003,130,0 -0.002,119,0.31 0.005,29,0.27 -0.001 0.008 -0.01 0.01 -0.008,4,0 -0.01,118,0 -0.014 0,21,0 -0.004 0.004 0.001 0.013,74,1 0.019 -0.004 0.002,128,0.8 0.005,53,0 0.006,84,0 0.008,144,0.37 0.011,16,0 0.014,88,0 0.006,98,0 0.008,143,0.04 0.002,132,6.95 -0.022 0.008 0.022,93,0 0.026 -0.005 -0.009,44,1 0 -0.01 0.018,87,0 -0.01,144,-0.11 -0.018,145,0 -0.021 0.002 -0.003,153,1 0.005 -0.012 0.024,151,1 0.03,23,0 0.031 0.002 0.014,166,0.26 -0.001 0.019 0.002,50,0 -0.004,26,0 0.001,99,2 -0.005,7,0 0.009 -0.009 0.009,151,2 -0.002 0.017 -0.018 0.013,122,0 0.016,64,0 0.023,140,1 0.029 0.005 -0.012 -0.004,132,2.58 0.001 -0.006 0.002,15,0 0.014,33,0 0.021,5,0 0.023,67,0 0.025 0.001,129,2 -0.003 0.004 0.002 -0.011,122,0 -0.013,31,0.47 -0.016 0.001 0 -0.002,160,0.67 -0.007,68,0 -0.009,141,0.98 0.002,31,0.5 -0.004 0.008 -0.012,38,0 -0.014 -0.005 0.005,29,0.64 0.011,3,1 -0.003 0.014 -0.006 0.019,69,0 0.022 -0.004 -0.008,107,0 -0.012,82,0 -0.017,86,1 -0.019,90,0 -0.024,11,0 -0.026,20,0 -0.027 -0.003 -0.001 0.01 -0.002,88,0 0.005 -0.008 0,63,0 -0.004,33,0 -0.009,55,2 0.002,136,1 0.005 -0.002 -0.013,79,0 -0.001 -0.015 0.007 0.011 0.013,34,0.49 0.001 0.014 -0.01,27,0.11 -0.019,87,0 -0.002,158,-0.21 -0.005 0.003 -0.022 -0.002,115,0 0.015,40,0 0 0.017 -0.013,74,0 -0.022 0.003,71,0.5 -0.004,158,-0.21 -0.006 0.001 0.01 -0.003,136,3 0,36,0 0.004,166,0.39 0.001,132,2 0.004,65,0 0.007,59,0 0.01,42,0 0.012,56,4 0.007 0.026 -0.013 -0.019 -0.024 -0.003,81,0 0,29,0 -0.01,79,0.5 -0.013 0.002,142,0.53 0.005 -0.003 0.005,93,0 0,76,0 0.005 -0.006 0.018,142,1.45 0.025 -0.001 -0.013,79,0 -0.003,26,0 0.004,160,0.5 0.006 0 -0.011 -0.02 0.011,75,0.69 0.014,141,0.13 0.03,142,0.33 0.002 0.033 0.007,134,5 0.016,145,0 0.022,163,0 0.024 -0.001 0.002,117,0 -0.005 0.011 -0.004,132,11.29 -0.011,11,0 -0.018 0.001 0.007,48,0 0.012 -0.007 -0.005,160,0.5 -0.007,23,0 -0.01,115,1 0.001 -0.014 0.003 0.002 -0.009,34,0 -0.003,100,0 -0.005,136,2 0.001,164,0.77 0.007,16,0 0.009,143,0.64 0.021 -0.002 -0.005 -0.005,153,1 -0.01,150,0 -0.011 -0.002 0.008 -0.019,88,0 -0.022 0.001 0.017 -0.026,85,0 -0.029,35,0 -0.031,160,0.67 -0.034 -0.001 -0.002 0.002 -0.013,101,0 -0.016,145,0.99 -0.018,156,0 -0.019,95,0 -0.022,132,13.56 -0.023,34,0 -0.026 -0.008,159,2 -0.018 0.006 0.003 -0.005,149,8.48 0.005,24,0.93 -0.002,165,0.85 0.005 -0.008 0.01 -0.011 -0.002,132,10.64 -0.007,1,1.93 0.004 -0.012 0.006 0.004,151,1 -0.005 0.009 -0.003,133,26 0.009,120,0 0.023 -0.007,34,0 -0.014 0.006 -0.014,107,0 -0.002,27,0 -0.005 0.003 -0.017",
		"-0.001,110,0 0,43,0 0,62,0 0,60,0 0.001,82,0 0,54,0 0.002,105,0 0.002,121,0.71 0.003,130,0 0.004,102,0 0.005 -0.029 -0.008,129,6 -0.033 0.006 -0.01,64,0 -0.011,11,1 -0.015 0.007 0.005 -0.025 -0.007,122,0.6 -0.004,141,0.61 0.001,75,0 0.005,36,0 0.007 -0.005 -0.006,37,0 -0.012 0.002 -0.012,117,0 -0.015,140,0 -0.018 -0.001 0.004,56,2 -0.006 0.007 -0.027,106,0 -0.028,18,0 -0.031 -0.001,26,0 0.008 -0.011 -0.002 0.006,64,0 0.007,150,0 0.011,59,0 0.012,165,0.82 0.017,119,0 0.02 0.005 0.007,53,0 0.009 -0.008 -0.009,11,1 -0.012 0.002 -0.002,117,0 -0.005,18,0 -0.007,156,0 -0.012 0.008 0.01,56,6 -0.005 0.016 0.01,146,0 0.016 -0.005,145,0.63 0.003 -0.008 -0.011,6,0 -0.016,155,0 0 -0.018,26,0.25 -0.02 -0.001 0.009 -0.028 -0.021,153,2 -0.027 0.004,46,0 0.005 0 -0.028 -0.025",
		"0,110,0 0,103,0 0.001,105,0 0.001,102,0 0.001,163,0.01 0.002,124,0 0.003,158,-0.98 0.022,69,0 0.024,55,0 0.003 0.026 -0.001,48,0 0.003 -0.005 0.002,60,0 0.002,74,1 0.004,43,0 0.005 -0.026 -0.005,78,12 -0.012 -0.001 -0.022,74,0 -0.025 -0.002 -0.011,121,0 -0.018,114,1 0.005,133,1 -0.005 0.009,30,0.75 0.012 -0.001 -0.025 0.002,95,0 -0.008,77,0.3 -0.015 0.011 0.012,137,1 0.018 -0.003,1,1.18 -0.007 0.002 -0.006,17,0 -0.009,126,0 -0.012,27,0 -0.02 -0.006,151,11 -0.009,27,0.28 0.007 -0.014 0.013,139,0 0.001 0.014 0.008,24,0.24 -0.008 0.013,151,3 0,118,0 0.004 -0.005 0.021 0.004,118,0 -0.007,153,2 0.006 -0.011,125,0 0.001,135,2 0.002 0 -0.015 0.013,122,0 0.018,132,8.87 -0.011 0.026,133,19 0.031 0.001 -0.005,11,0 0.004 -0.01 -0.017,159,1 -0.028 0.007,157,0.54 0.016 -0.008,123,0 -0.01 0 -0.026 -0.024,145,0 -0.027 -0.001 -0.022,54,0 -0.026 0,28,0.41 -0.002 0.002",
		"0,60,0 0,105,0 0.001,103,0 0.001,117,0 0,7,0 -0.009,16,0 -0.013,12,0 -0.018,135,16 -0.019,126,0 -0.02,85,0 -0.023 0.006 -0.004,153,2 -0.01 0.005 0.005,129,35 0 0.006 0,120,0 0.006,55,3 0.012,141,0.69 -0.006 0.027 -0.005,71,0.56 -0.011 0.006 -0.015 0.004,64,0 0.007,135,22 0.01,31,0.08 -0.008,80,0 -0.009 -0.001 0.015,79,0.08 -0.001 0.021 -0.005,125,0 0.005 -0.011 -0.009 0.001,1,0.3 -0.009,20,0 -0.017,48,0 -0.019,134,15 -0.024,82,0 -0.027 -0.004 -0.001,130,0 -0.007 0.008 -0.002,139,0 0.007 -0.009,142,1.49 -0.011 0.001 0.006,55,5 0.011,54,0 0.018,41,0 0.023 -0.002 -0.008,145,0 -0.016 0.008 -0.009,32,0.49 0.001 -0.012 0.002,43,0 0.003,39,0 0.003,102,0 0.004,65,0 0.005 -0.009 -0.015,123,0 -0.029 0.019 -0.014,153,1 -0.021,71,0.5 -0.027 0.01 0.009,153,2 -0.005 0.015 -0.022,80,0 -0.026 0.002 0.008,111,0 0.012,158,-0.09 0.016,0,0.67 0.005,149,3 -0.01 0.009,3,1 0.011,15,0 0.018 -0.001 -0.002,88,0 -0.007 0.004 0.022,33,0 0.025,108,0 0.027 0.003 0.002,41,0 0.011 -0.006,162,0 0 -0.007 0.002,141,0.19 0.015 -0.002,123,0 -0.011,152,2 -0.016,160,0.22 0 -0.019 0.004,55,5 0.007 -0.003 0.009,138,3 0.013,142,2.11 0.019 0.001 -0.004 -0.006,126,0 -0.01,11,0 -0.013,56,2 0.001,140,3 0.007 -0.009 -0.018,161,0.3 -0.021 -0.004,153,4 0.004 -0.01 0.002,136,4 0.008 -0.007 0.012 -0.022,141,0.3 -0.002 -0.023 -0.025 -0.025,142,1.31 -0.028 -0.003",
		"0,0,0.08 -0.017,1,0 0.005,32,0.5 -0.006 0.012 -0.02,36,0 -0.023,97,0 -0.025,26,0 -0.029,121,0 -0.032 -0.004,28,0 -0.008 0.003 -0.001,54,0 0.008,141,0.66 -0.003 0.011 -0.012 0.002 0,96,0 -0.008 0.007,140,0 0.014 -0.007 0,105,0 0.001,53,0 0.001,132,8.91 -0.001,9,0 -0.003,159,3 -0.001,57,0 -0.003,68,0 -0.004,100,0 -0.006,12,0 -0.006 0.02 0.013,134,2 -0.002 0.028 0.009,123,0 0.012,159,1 0.014 -0.004 -0.014 0.022,140,0 0.029 0.001,154,0 -0.005,25,0 0 -0.006 0.009 -0.02,64,0 -0.021,70,0.5 -0.023,3,1 -0.027,82,0 -0.028 -0.004 -0.003,128,0.4 0.009 -0.013 0.008 0.002 0.013,97,0 0.015,157,0.26 0.003,1,1.3 -0.01,46,0 -0.014 0.004 0.011,145,0.07 0.016 -0.005 0.018,150,0 0.021 0.005,16,0 -0.009,134,3 0 -0.011 0.014,154,0 -0.003 0.018 -0.009 0.005,123,0 0.001,54,0 -0.003,135,24 0,114,1 0.013,132,9.45 -0.002,144,0.14 -0.008 0.009 0.018,136,3 0.023 0.004 -0.008,89,0 -0.009,126,0 -0.011 0.001 0.011,34,0.24 0.012 0.001 -0.019,140,3 -0.023,68,0 -0.024,36,0 -0.026 -0.003 -0.002 -0.004,93,0 -0.011 0.008 0.009,101,0 0.012,16,0 0.015,122,0 0.018,114,2 0.029 -0.001 -0.006,55,2 0.001 -0.009 0.001,154,0 0.006,52,0 0.013 -0.01 -0.011 -0.02 0.009,129,17 -0.002,29,0.62 0.003,121,0 0.009,29,0.37 0.014,163,0.06 0.017 -0.003 -0.008,114,4 0.001 -0.011 -0.01,82,0 -0.012 0.001 -0.017 0.011,132,9.65 0.002,44,0 0.018,87,0 0.02,2,1.7 0.023 0.003 0.003,95,0 -0.01 0.014 -0.012,44,1 -0.001,0,0.5 0.004 -0.005 -0.014,18,0 -0.017 0.004 0.013,87,0 0.003,91,0 0.006,161,0.03 -0.008 0.01 -0.011 0.016,31,0.34 0,20,0 -0.008 0.02 0.02,54,3 0.021 0 -0.01,74,0 -0.019,154,0 -0.024,117,0 -0.024 -0.002 0.002,145,0 0.011 -0.009 -0.002,126,0 -0.006,80,0 -0.017 0.003,5,0 -0.003,152,1 -0.007,0,0.89 -0.009,65,0 -0.014 0.004 0.002 0.007,127,0.57 0.01 -0.002 0.011,144,0.15 0.016,157,0.42 0.019 0 -0.003 0.015 -0.024",
		"-0.001,0,0.1 -0.013,140,0 -0.001,21,0 -0.016 0.005,29,0.23 -0.011,26,0 -0.018 0.007 0.016,138,1 0.022,54,0 0.029 -0.005,132,6.07 -0.009 0.004 -0.007,114,0 0 -0.008 -0.025,22,0 -0.027 -0.001,127,0.13 0.011 -0.013 0,17,0 -0.001,116,0 -0.002,84,0 -0.001,133,3 -0.003,127,0 -0.006,18,0 -0.007,37,0 -0.015,144,0.74 -0.017,57,0 -0.021 0.011 0.007 -0.003,102,0 -0.002,151,1 -0.004 0.014 -0.025 0.017 0,138,1 -0.004,133,1 -0.013,41,1 -0.016,12,0 -0.019 0.011 0.005,88,0 -0.006 0.013 0.003,99,2 -0.003,163,0 0.001 -0.014 0.014,154,0 0.016 -0.002 0.006,46,0 0.011,26,0 0.013,87,0 -0.001 0.015 -0.001,39,0 0.004 -0.011 -0.012,28,0.19 0.002,145,0 -0.007 0.008 -0.018,160,0.67 -0.021 0.003 0.003,41,0 -0.002,38,0 0.001,73,0 -0.004,22,0 -0.006,115,3 -0.002 -0.016 0.006,1,2 0.017 -0.012 0.014,137,31 0.019,64,0 0.021 -0.007 -0.013 -0.019,4,0 -0.021 -0.002 0.008,115,1 0.014,78,6 0.023,162,0 0.028,99,1 0.031 0.002 0.004,144,0.16 0.01 -0.01 0.008,96,0 0.016,16,0 0.018 -0.004 -0.002,74,1 0.003 -0.01 -0.004,136,8 0,31,0.34 -0.015,137,1 0.001 -0.017 0.005,133,5 -0.006 0.011 -0.02 -0.009,74,0 -0.014,54,0 -0.021,131,0 -0.023,18,0 -0.025 -0.002 0,27,0.27 0 0 -0.004,159,1 0.009,140,0 0.014 0,115,0 0.009 -0.008,54,2 -0.012 0.002 -0.016,11,0 -0.018 -0.001 -0.004,9,0 -0.007,54,0 -0.013,30,1.32 -0.018,58,1 0.007 -0.021,152,1 -0.024 -0.001 0.001,155,0 -0.012 0.014 0.002,125,1 0.009,130,1 0.011,121,0 0.015 -0.006 -0.002 -0.006,6,0 -0.012,16,0 -0.014 0.001 0.01 0.009,159,1 -0.006 0.015 0.025 0.007,12,0 0.004,37,0 0.01,35,0 0.012,124,0 0.014,78,19 0.02,138,1 0.023,36,0 0.029,125,0 0 0.032 0.004,133,2 -0.007 0.016 0.008,134,16 -0.007,135,3 -0.01 0.002 0.019,145,0 0.028 0 0.002,11,0 -0.007,152,1 -0.013,131,0 -0.016 0.001 0.007 0.008,122,0 0.014,24,0.62 0.018 -0.003 -0.009 -0.014 -0.004,75,0 -0.009,66,0 -0.017 0.009 0.005,93,0 -0.005,30,0 0,154,0 -0.001 0.002 -0.008 0.015 -0.01,157,0.98 -0.012,56,11 -0.017,125,0 -0.003,99,1 0.006 -0.01 -0.02 0.004,121,0 -0.003,35,0 0.004 -0.009 0.009,29,0.18 0.013 -0.002 0.008 0.019,132,8.6 -0.002 0.022,20,6.84 0.026 -0.001",
		"-0.001,142,0.91 -0.004,144,0.28 0,153,1 0.004,92,0 0.002,97,0 0,57,0 -0.002,164,0.23 -0.013,41,0 -0.016,28,0.22 -0.021,83,0 -0.021 -0.001 -0.001,2,1.65 -0.009 0.006 0.003,99,2 0.01,128,0.93 0.014 -0.004 -0.009 0.003,85,0 0,74,0 0.005,101,0 -0.002 0.021 -0.008,73,0 -0.011 0.005 0.023,11,0 0.024 0 0.013,136,1 0.023 -0.003,134,2 0.003,108,0 -0.002,165,0.29 -0.002 0 0.007 -0.008 0.022,69,0 0.024 0 0.03 -0.01,90,0 -0.011,166,0.11 -0.024 -0.006,75,0.73 -0.008,71,0.5 -0.004,40,0 -0.007,22,0 -0.011,2,2.18 -0.015 0.001 0.014,142,0.7 0 0.017 0.006,137,5 0.011,31,0.16 -0.005 0.016 -0.009 -0.019,109,0 -0.021,120,0.26 -0.022 -0.001 0 0.011,56,4 0.015 0,74,0 0.004 -0.004 0.003,91,0 0.009,138,1 -0.001,78,16 -0.008 0.008 0.014,56,12 0.017 0 -0.008 -0.009,130,0 -0.007,25,0.78 -0.011,2,2.31 -0.006,48,0 -0.009,101,0 -0.012,34,0 -0.025,94,0 -0.029 0.007 -0.008,36,0 -0.001,165,0.52 -0.015 0.003 -0.036 0.01,62,0 0.015,158,-0.63 -0.012 0.024 -0.009 0.018,142,0.4 0 0.02,35,0 0.021 0 -0.023,93,0 -0.026 0.008,56,2 -0.001 0.011 0.006,154,0 0,54,0 0.007,79,0 0.018,102,0 0.029,38,1.76 0.031,41,0 0.003 0.033 -0.001 -0.02 -0.021 -0.026 0.021 -0.027,79,0 -0.031 -0.001,80,0.17 -0.007 0.005 0.001,156,0 0,90,0 0.001,132,8.51 -0.005,147,0 -0.002,136,2 0.003,54,0 0.007,86,0 0.011,142,0.98 -0.002,34,0 -0.006 0.013 0.018,40,-1 -0.01 0.022 -0.017 -0.01,134,15 -0.012,3,1 -0.017,52,0 -0.021 0.004 0.001,34,0 0.009 -0.009 0.002 -0.014,71,0.5 -0.006,22,0 -0.007,114,2 -0.015,95,0 -0.017 -0.001 0.004,37,1 -0.006 0.013 0.004 -0.028 -0.021,55,4 -0.022,117,0 -0.024 -0.001 -0.003 0.002,129,8 -0.015,46,0 -0.018,123,0 -0.021 -0.003,133,12 -0.008 0.005 0.004,123,0 -0.001 0.005 0.004,138,1 0.001,144,0.35 -0.002,69,0 -0.005,28,0.23 0.001,67,0 -0.001 0.012 -0.009,132,9.29 -0.024 -0.004 0.01,81,0.13 0.015,34,0 -0.004 0.024 -0.001,76,0 -0.012 0.01 0.012,150,0 0.016,143,0.19 -0.002 0.018,118,0 0.024 0.005 -0.002,147,0 -0.009,45,0 -0.014 0.006 0.012 0.007,47,0 0.008,54,2 0.01,151,2 0.001,114,5 -0.005 0.018 0.016,78,0 0.006 0.018 -0.005,136,1 0.012,131,0 0.015 -0.002 -0.012,11,1 -0.016 0.001 -0.009 -0.014,132,10.01 0.002,25,0.37 -0.008 0.008,140,0 0.014,158,0.03 0.018 -0.002 -0.006 -0.024 0.009,121,0 0.012,95,0 -0.006,150,0 0.007,160,0.81 0.012,81,0 0.013 0.001 -0.006 -0.018 0.015,79,0.29 0.001,160,0.63 -0.008,45,0 -0.014,165,0.57 0.005 -0.019,125,0 0 -0.021 0.01 0.011,46,0 0.014,124,0 0.017,101,0 0.021 0 -0.003 -0.004 0.022,149,2.32 -0.009 0.026,132,1.58 0.011,36,3 0.013,158,-0.97 0.017 0,132,1 -0.009 0.01 -0.001 0.029,63,0 0.031 -0.002 -0.009,11,1 -0.011,135,1 -0.001,139,0 0.001 -0.003 -0.013,164,0.91 -0.015 0.002 0.002",
		"-0.001,132,8.87 -0.004,159,1 -0.002,132,2.32 0.003,134,2 0,160,0.67 -0.003,65,0 -0.001,32,0.31 0.019,140,1 0.021,55,3 0.024,9,0 0.027 0 -0.005 -0.007 -0.005,46,0 -0.002,130,0 0.001,102,0 0.003 -0.025 -0.03 -0.022,50,0 -0.026,48,0 -0.03 0.01 0.011 -0.033 0.021,73,0 0.028,16,0 0.031,23,0 0.033 -0.001 -0.007 -0.014 0.016,48,0 0.019,69,0 0.023,114,1 0.013,155,0 -0.014 0.021,89,0 0.028 0.007,86,0 0.017 -0.006 0.031,113,0 0.035,86,0 0.036 0.003 -0.004 0.003,132,2 -0.003,160,0.6 -0.012,85,0 -0.023 0.012 0.012 0.01,158,-0.21 0.001,34,0 0.006 -0.005 0.015 -0.003,20,0 -0.011,55,4 -0.013,88,0 -0.018 0.006 0.002 0.014 -0.011,36,0 -0.007,161,0.05 -0.017,166,0.45 -0.021,92,0 -0.023 0.003 -0.002,151,1 -0.007,145,0 -0.011 0.005 0.007 -0.004,32,0.48 -0.012,0,0.73 -0.019,1,1.56 -0.023,112,2 0.001 -0.025 -0.002,2,2.11 0.01 -0.01,27,0 0.003 -0.014 0.001,1,3.19 0.004,26,0 0.007,109,0 0.009 -0.005 -0.006 -0.009 0.001,22,0 -0.002,97,0 -0.003,135,3 0,96,0 0.013 -0.011 -0.016 0.006,96,1 0.008,81,0 0.01 0 0 0.016,115,0 0.022 -0.002,153,1 0.005 -0.008 -0.023,166,0.19 -0.028 -0.01,45,0 -0.012,101,0 -0.015,24,0.68 -0.019 -0.004,87,0 -0.01 0.003,96,0 -0.001 0.005 0.003 0.001,2,2 -0.006 0.007 -0.015,45,0 -0.019,9,0 -0.021,39,0 -0.021 0.002 -0.004,159,5 -0.009,35,0 -0.011,163,0.03 -0.014 0.002 0 0.005,160,0.64 -0.004 0.011 0.008,149,6.34 -0.009 0.016,161,0.15 0 0.019,163,0.01 0.021 0.002 0.003,122,0 0.005,164,0.36 0.014,18,0 0.016,131,0 0.019,68,1 0.02,64,0 0.021,115,1 0.026,55,1 0.008,15,0 0.015 -0.003 0.031,152,1 0.035 0.008 0.004,14,0 -0.003,152,1 -0.007 0.008 0.018 0.002 -0.001,28,0.55 0.005 -0.007 -0.005,120,0 -0.013 0.003,144,-0.17 -0.006 0.008,74,0 -0.002 0.012,29,0.1 -0.001 0.014 -0.009,12,0 -0.013,77,0 -0.015 -0.002,40,0 -0.002 0 0.005 0.002,140,0 0.006,162,0.04 0.011,142,2.7 0.005,131,0.38 0,51,0 0.002,27,0.73 0.007,99,3 0.01 -0.011 -0.006,55,2 -0.01 0 -0.011 0.019 0.016,5,0 0.018,129,54 0.022,85,0 0.024,1,0.48 0 0.027 -0.001 0.001,139,0 0.006,88,0 0.009 -0.003 -0.006 0.002,68,0 0.008,11,0 0.011,2,0.9 0.001 0.012 -0.004 -0.009 0,48,0 0.004,74,1 0.008,114,1 0.017,35,0 0.019,149,4.64 -0.001 0.024 0 0.002,163,0 -0.004,131,0 -0.01 0.007 0.009,25,0.59 -0.002 0.018 -0.007,84,0 -0.011,138,1 -0.015,37,1 -0.017 -0.001 -0.001,121,0 -0.006 0.007 0.008 -0.012,84,0 -0.015,18,0 -0.02,162,0.07 0,96,0 -0.009 0.009 -0.024 0.006 0.004 -0.002,82,0 -0.008,65,0 -0.009,28,0 -0.001,128,0.92 0.01,126,0 0.013,0,0.4 -0.001 0.015 -0.008 -0.02 -0.013,166,0.49 -0.003,44,1 -0.012,134,57 -0.014 0 0.003,79,0 -0.006 0.01 -0.016,54,0 -0.024,126,0 -0.025 0 -0.004,165,0.86 -0.011 0.005 0.004,1,0.7 0.012,101,0 0.015,0,0.83 0.02 -0.004 -0.001 -0.005,145,0 0.004,37,0 -0.003 0.008 -0.013 0.008,17,0 0.011,128,0.44 -0.003,127,0.69 0.001,136,2 0.01,127,0.38 -0.004 0.015 -0.006,133,26 -0.01 0.003 -0.011 0.016,36,0 0.021,3,1 0.024,159,21 0.027 -0.003 0.007,157,0.59 0.014 -0.005 -0.005,155,0 -0.012,128,0.8 -0.001 -0.014 0.008 -0.009,145,0 -0.014 0.003,166,0.58 -0.005 0.008 -0.004,96,0 -0.001,93,0 0.004,111,0 0.009,29,0.17 -0.002,160,0.55 0.005,126,0 0.007,151,1 -0.003,76,0.29 -0.006 0.003 0.013,99,2 0.016 -0.002 -0.005 -0.013 0.017,35,0.3 0.021,81,0 -0.003 0.024,52,0 0.025,78,0 -0.002 0.029 -0.001 -0.006,153,3 -0.01 0.003 -0.012,67,-1 0.005 -0.016 -0.015,82,0 -0.02,45,0 -0.021,4,0 -0.023 -0.002 -0.001 0,161,0.1 0.012 -0.01,11,0 -0.012 0 -0.014,127,0.69 -0.016,3,1 -0.018,141,0.74 -0.02 0 -0.002,76,0.16 -0.006 0.003 0.001,166,0.59 -0.003 0.004",
		"-0.002,0,0.7 -0.005,87,0.5 -0.006,147,0 -0.005,115,1 -0.002,0,0.16 -0.013,29,0 -0.03 -0.006,54,0 0.005,30,0.76 -0.013,133,2 -0.004,46,0 -0.011 0.005 -0.016 0.013,153,7 0.016,150,0 0.021 0 -0.005 -0.023,160,0.75 -0.026 0.002 0,82,0 -0.002,9,0 -0.003,68,0 -0.005,134,4 -0.007,134,2 -0.004 -0.014 0.003,121,0 0 0.017 0.007,154,0 0,40,-1 -0.014 0.007 0.013,86,0 0.019 -0.004 0.009,165,0.96 0.012,9,1 -0.003,54,0 0.005 -0.012 0.02,91,0 0.023 -0.002 0,37,0 -0.008,129,6 0.004 -0.013 0.008,162,0 0.012 -0.003 0.01,78,0 -0.004,144,-0.04 0.012 -0.014,132,3.7 -0.016 -0.002 0.014,150,0.5 0.017,131,0 0.019,20,0 0.022 -0.004 -0.003 -0.004,143,0.49 -0.008 0.004 -0.013,11,0 -0.018,9,0 -0.02,97,0 -0.021,59,0 -0.021,52,0 -0.023 0.001,26,0 0.006 -0.005 -0.002 0.006 -0.004,107,0 -0.014 0.01,140,0 0.002,24,0.75 -0.005 0.007 0.012 -0.004,7,0 -0.013,123,1 -0.021 0.004,159,1 0.013 -0.007,55,3 0 -0.008 0.002,160,0.67 -0.003,36,0 0.004,160,0.5 0.009,91,0 0.011 -0.004 -0.008,162,0.01 0.004 -0.013 -0.014 0.012,130,0 -0.006 0.02 -0.02,124,0 -0.021,9,0 -0.023 0.002,166,0.5 -0.003 0.006 0 0.016,149,3.91 0,27,0 0.004 -0.004 0.018,81,0.36 0.024,24,0.96 0.025,3,2 0.028 0 0.001 -0.008,55,3 -0.01 0.001 0.001,39,0 0.002,27,0.53 0.005,0,0.85 0.002,156,0 -0.002,11,1 -0.005,95,0 -0.008,136,1 0,33,0.5 -0.008,16,0 -0.011 0.002 0.013,99,2 0.017 -0.003 -0.012,142,4.1 -0.014,29,0 -0.002 -0.02 0.008,16,0 0.012 -0.003 0.002,0,0.75 -0.007,109,0 -0.013 0.007 0.007,30,0.64 -0.002,54,0 0.004 -0.007 0.011,68,0 0.014 -0.004 0.011,20,0 0.016,34,0 -0.008 0.023,143,-0.26 0.003 0.026 -0.003,114,2 -0.01 0.004,159,2 -0.004 0.009 0.011,122,0.26 0.014,114,1 0.022,87,0 0.003,74,0 -0.003 0.007 0.024,90,0 0.027 0.001 -0.003,125,0 -0.013,159,2 -0.015 -0.001 0.006,153,2 0.009,153,1 0 0.012 -0.002 -0.008,87,0 0.003 -0.012 0.008,134,5 0.013,147,0 0.014,134,1 0.001,96,0 -0.007,1,1.94 0,129,22 0.007 -0.008 -0.012 0.009,75,0 0.002,30,0.82 0.016 -0.013 0.013 0.019,126,0 0.021,137,2 0.023 0.006,73,0 0.009 -0.003 -0.003 -0.005 0.003,135,13 -0.002,79,0 0.008,125,1 0.016,31,0.22 -0.003 0.021,5,0 0.024 0.001 -0.004,77,0 0.003,31,0.28 0.005 -0.002 -0.009 -0.006,65,0 -0.009,77,0.12 -0.014,70,0.5 -0.018 0.005 -0.001,88,0 -0.009 0.011 0.004,101,0 -0.005,137,8 -0.008 0.004 0.01,95,0 0.012 0 0.009,159,1 -0.004,131,0 -0.01,56,3 0.005 -0.015 0.008,144,-0.01 -0.003 0.013 0.015,32,0.65 0.001,153,3 0.006,86,1 0.009 -0.002 -0.005,76,0.54 0.004 -0.011 0.021,114,3 0.032,74,0 0.003 0.034 0.002,132,11.13 -0.009 0.011 -0.001,65,0 0.001,104,0 0.002,74,0 0.006,139,1 0.001,60,0 0.003,160,0.67 0,63,0 0.002 -0.022 0.016,69,0 0.019 -0.007 -0.022 0.019,162,0 0.026,70,0.5 0.028,134,5 0.031 0.004 -0.001 -0.004,68,0 -0.007,154,0 -0.011 0.005 0.004 -0.005,9,0 -0.006,152,1 -0.012,95,0 -0.02,12,0 -0.025 0.01 0.006,158,-0.66 -0.008 0.012 0.005,52,0 0,88,0 -0.005 0.005 0.018 0.004,79,0.26 0.01,75,0 0,144,0.03 0.003 -0.003 0.013 -0.004,95,0 -0.009 0.005 -0.016 -0.023,44,0 0.006,117,0 -0.002 0.009 -0.029,113,0 -0.032,31,0.59 -0.039 -0.004,26,0 0.005 -0.009 0.004 -0.015,133,2 -0.024 0.008,28,0.74 0.012,48,0 0.015 0 -0.003",
		"0,84,0 0.001,85,0 0,105,0 0,103,0 0,61,0 0.001,42,0 0.001,104,0 0.002,60,0 0.002,159,3 0.004,64,0 0.004 -0.015 -0.003,129,17 -0.016 0.001 -0.022 -0.018,57,0 -0.021,159,4 -0.028 0.002,162,0 0.009 -0.006 0.006 -0.025 -0.02,139,0 -0.027 0,27,0.48 0.007,46,0 -0.001,137,3 0.003 -0.004 0.01 -0.01 -0.019,159,2 -0.025 0.007 -0.024 0.014,27,0 -0.004,12,0 -0.007,139,0 0.007,50,0 0,135,1 -0.001 0.002 0.009 -0.013,17,0 -0.017 0.003 0.008 0.019,46,1 0.021,123,1 0.023,39,0 0.026,16,0 0.03,144,-0.07 0.004,95,0 0.011 -0.005 0.033,4,0 0.034,146,0 0.036 -0.002 0.002 -0.006,164,0.4 -0.001 -0.007,44,0 0 -0.008 -0.01 0,45,0 -0.008,161,0.12 -0.011 0.001 0.009 -0.004,133,2 -0.009 0.003 -0.006,129,12 -0.013,119,0 -0.017,158,-0.03 -0.02,144,0.24 -0.024 -0.007,82,0 -0.016 0.01 0.001,166,0.22 -0.008 0.009 0.005,121,0 0.012,130,0 0.014 0 -0.01 -0.003,22,0 -0.005,82,0 -0.008,160,0.67 -0.013,9,0 -0.019,144,-0.07 -0.005,134,25 -0.015,121,0.33 -0.02 0.006 0.011 -0.024,150,0 -0.028,89,0 -0.03 0.001 -0.004,158,-0.37 -0.013 0.006,160,0.5 0.008 -0.002 0.013,156,0 0.015,139,1 0 0.018 0 0.008,81,0 0.013,28,0.28 0.019 -0.006 -0.001,137,2 0.004,142,2.91 0.009 -0.004 -0.006 0.001,137,2 0.01,152,2 0.013,154,0 0.017 -0.005 -0.003 -0.006,144,0.27 -0.01,106,0 -0.012,117,0 -0.015,23,0 -0.018 0.002 0.002 0.004 0.009 0.008,101,1 0.016,166,0.51 -0.002 0.022,27,0.35 0.026 0.001 -0.01",
		"0,110,0 0,61,0 0,91,1 0.001,71,0.5 0,102,0 0,62,0 0.001,43,0 0.001,0,0.79 -0.002,139,0 0.003,38,0 0 0.012 -0.006,100,0 -0.007 0.017 0.006,116,0 0.005,128,0.8 0.008 0 0.026 -0.025,140,0 -0.026 -0.001 -0.02,77,0 -0.025 0.005 -0.021,115,1 -0.03 0.009,2,1 -0.005 0.014 0.007,144,0.05 0.001,127,0 -0.026,46,0 -0.027 -0.002 0.005,120,0 0.011,164,0.85 0.014,76,0 0.005,160,0.4 -0.005 0.018 0.022,164,0.58 0.026 0 -0.011,69,1 0.001 -0.015 -0.006,132,11.53 -0.002,158,-0.49 0.005,136,6 0.01 -0.005 -0.008,82,0 -0.013 0.002 -0.013 0.014,16,0 0.024,147,0 0.026,93,0 0.029 -0.001,158,-0.08 -0.011 0.01 -0.001,150,0.86 0.008 -0.009 0,154,0 0.008,122,0 0.012,114,6 0.016,48,0 0.018 0.001 -0.004,127,0.33 -0.008 0.004 -0.004,26,0.43 -0.008,55,3 0.002 -0.012 0.004 -0.01,2,1.38 -0.018 0.001,28,0 0.01,157,0.57 0 0.013 -0.008,26,0.44 -0.01 0 -0.018,20,0 -0.021,155,0 -0.023 -0.003,79,0 -0.004 0.001 0.001,120,0 0.009 -0.008 -0.021,153,3 -0.026,74,1 -0.03 0.002 0.002,16,0 0.006,119,0 -0.003 0.01 -0.005 -0.022",
		"0,105,0 0,84,0 0.001,62,0 0.001,124,1 0.002,6,0 0.001,85,0 0,154,0 -0.003,82,0 -0.005,122,0 -0.008,76,0 -0.017 0 0,162,0 0.004 -0.011 0.01,117,0 0.013,122,0 0.016 -0.002 -0.005,20,0 -0.01 0.007 0.003,145,0 0.006,59,0 0.007,86,0 0.01 -0.004 -0.018,92,0 -0.02 0.003 -0.006,40,-1 -0.022 -0.001,133,2 0.01 -0.009 0.012,41,1 0.002,35,0 -0.005,37,0 -0.015,73,0 -0.017 0 0.012,99,2 0.017 -0.004 0.014,153,10 0.017 -0.003 0.017,150,0 0.026,111,0 0.028,114,3 0.031 0.006 0.001,30,0.88 -0.002 0.003 -0.004,81,0 -0.009,152,2 -0.013 0.004 0.008 0.01,160,0.38 0.002,101,0 -0.007,153,4 -0.011,163,0 -0.014,68,0 -0.017 0 0.001,135,6 0.006 -0.004 0.003,34,0 -0.011,151,3 0.001 -0.015 0.013 0.014,40,-1 -0.005 0.017,163,0 0.019,152,1 0.02 -0.001 0.003,127,0.09 0.011 -0.005 0.018,122,0 0.022,3,1 0.024,77,0 0.007,35,0 0.013 -0.008 0.028,145,0.34 0.031 0.006 0.001,114,3 0.009 -0.009 -0.005,119,0.14 0.005,166,0.46 -0.003 0.009 -0.011,143,0.1 -0.012 -0.001 -0.022,111,0 -0.024 -0.004,69,0 -0.008 0.003 -0.021,151,2 -0.024,78,14 -0.025 -0.002 0.001 -0.006,74,0 -0.015,52,0 -0.016,129,3 -0.001,0,0.18 -0.015 0.008,54,0 -0.01 0.02 -0.022,11,0 -0.025 -0.005,159,1 -0.012,65,0 -0.014 0.001 0.005,87,0 0 0.006 0.002 0.001,79,0.54 -0.003,160,0.5 -0.012,134,25 -0.019,90,0 -0.021,144,0.17 -0.022 -0.002 0.002 0.003,101,0 0.012,20,0 0.015,56,10 0.018,144,-0.14 0.021 0.001 0.001 -0.002 -0.015 0.009,129,30 -0.006,77,0.41 -0.013,92,0 -0.015,26,0 -0.018 -0.001,165,0.64 0.002 -0.003 0.003 0.007,81,0 0.011 -0.003 0.026,28,0.13 0.001 0.03 0.013,106,0 0.018,16,0 0.023,159,1 0.027 0.003,54,0 0.006 -0.002 -0.002 0,32,0 0.007 -0.005,25,0.26 -0.007 0 -0.024",
		"-0.001,149,0 -0.017,111,0 -0.021,129,17 -0.029 -0.008,51,0 -0.01,26,0 -0.014,18,0 -0.016 0.002 0.002,82,0 0.003 -0.001 0.004 0.007,37,0 -0.003 0.012 0,108,0 -0.001,9,1 -0.002,53,0 -0.002,87,0.5 -0.002,84,0 -0.001,12,0 -0.002,88,0 -0.006,101,0 -0.01,36,1 -0.006 -0.021 0.003,29,0.12 -0.009 0.008 0,43,0 0.001,102,0 0.002 -0.026 -0.025 0.01,163,0.01 0.015,140,0 0.027,38,0 0.029 0.003 0,35,0 -0.005 0.011 -0.013,37,0 -0.015 -0.001 -0.011,119,0 -0.016,82,0 -0.02,15,0 -0.007,138,1 -0.012 0.003 -0.027,90,0 -0.029 -0.002 -0.003,48,0 -0.008,121,0 -0.013 0.007 0.008,145,0 0.01 -0.002 0.002,115,2 0.013,75,0 0.022 -0.006,163,0 0.003 -0.01 -0.008,30,0.41 0.005 -0.011,22,0 -0.013 0 0.013,111,0 0.021 -0.003,0,0.81 0.008,151,2 -0.005 0.014 -0.014 -0.014,122,0 -0.006,69,0 -0.012,84,0 -0.014,118,1 -0.018,16,0 -0.019 -0.003,86,0 0.003 -0.006 0.003,80,0.09 0.007 -0.005 0.002,153,2 -0.003 0.005 0.01,40,0 0.017,121,0 0.019 0.001 -0.004,119,0 0.002 -0.007 -0.026,6,0 -0.028 0 0.017,124,0 0.019,152,1 0.022,45,0 0.025,51,0 0.027,23,0 0.029,58,0 -0.003 0.032,17,0 0.032 0.003 0.007,154,0 -0.004,141,0.2 -0.01 0.006 0.013 0.007,1,2.48 0.013 -0.004 -0.004,136,2 0.005,137,1 0.008 -0.002 -0.012 0.003,55,1 -0.011 0.009,69,0 0.012,28,0.49 0.001,151,3 0.005 -0.002,54,0 -0.003 0 0.016 -0.003 -0.011 0.011,0,0.67 -0.001,29,0 -0.014,56,2 0 -0.016 0.005,2,2 0.011,41,0 0.001,165,0.21 0.012 -0.008 0.014,140,1 0.016,80,0.21 0 0.019 -0.001 -0.007,16,0 -0.009 0 0.016,74,1 0.024,161,0.08 0.009,3,2 0.013,56,11 0.02,50,0 0.021 0.002 -0.009 -0.006 0.028,73,0 0.029 0.001 -0.005,151,2 -0.014,35,0 -0.017,37,0 -0.019 -0.002 0.001 0.007,152,1 -0.004,28,0 -0.008 0.003 0.013",
		"0,110,0 0,0,0.72 -0.003,85,0 -0.004,132,2.32 0.002,86,0 0.004,15,0 0.016,56,4 0.008,1,1.15 0.015,5,0 0.019,80,0 0.022 -0.003 -0.001,29,0 -0.01 0.007 -0.006,0,0.33 0.002,161,0.23 -0.008 0.009 -0.009,165,0.95 -0.017 0.009 0.024,125,0 0 0.026,89,0 0.031 0.006,56,5 0.013 -0.007 -0.001,132,1 -0.009,22,0 -0.011,38,0 -0.014,33,0 -0.018 0 0,114,2 0.006 -0.011 0.007 0.006,114,3 0.001,151,1 -0.002,88,1 -0.011 0.003 0.013,35,0 0.018 -0.004 0.022 -0.015,15,0 0.004,5,0 -0.006,30,0 -0.011 0.002,144,0.18 -0.004 0.006 0.015 -0.027 -0.006,87,0.5 -0.008,55,7 -0.009,73,0 -0.011,122,0 -0.008,26,0 -0.011,76,0.06 -0.015 -0.007 0,41,0 0.008 -0.008 -0.021,45,0 -0.024 -0.001,160,0.56 0.005 -0.008 0.003,89,0 0.007,77,0.17 -0.009,123,0 -0.013 0 0.023,119,0.21 0.029 -0.002 -0.012,24,0.64 -0.018 0.005 0.004,6,0 -0.001,127,0.4 0.008,29,0.27 0.013 -0.004 -0.007,114,1 0.009,140,0 0.013 -0.002 -0.015,134,2 -0.001 -0.017 0.01,33,0.95 0.012,120,0 0.014 0.001 -0.001 0.016,1,1 0.025 0.003,3,2 0.009,140,0 -0.002,153,3 -0.002 0 0.013 -0.008 0.008,162,0.14 0.015,123,0 0.02,27,0 -0.006,128,0.96 -0.012,80,0 -0.014 0.001 0.006 0.027,114,2 0.029 0.002 -0.001,74,1 -0.009,96,0 -0.013,122,0 -0.016 0 0.005 0.014 -0.013,106,0 -0.015,45,0 -0.017,56,17 -0.02 0.001 0.002 0.001 0.003,61,0 0.004,105,0 0.004,166,0.13 -0.002,132,2.32 0.002,65,0 0.004,139,0 0.002,30,0.81 0.022,145,0 0.025 0.002 -0.002,154,0 -0.009 0.005 0.021 -0.026 -0.01,5,0 -0.012,132,10.64 -0.013,108,0 -0.016,45,0 -0.017 0.001 0.005,127,0 0.013 -0.007 0.002,133,2 -0.004 0.008 0.011 0.007,87,0 -0.001,117,0 -0.004,54,0 -0.01,5,0 -0.014,118,0 -0.017 -0.003 0.003,30,1.32 -0.011 0.016 0.002,74,1 -0.004,2,1.52 0.009 -0.014 0.015 0.015,78,6 -0.007 0.02 0.01,113,0 0.012,135,4 0.015,28,0.41 0.008,44,1 -0.004 0.01 0.022,6,0 0.023 0 0.003,15,0 0.012,130,0 0.003 0.027 -0.015,108,0 -0.02 0.007 -0.007,6,0 -0.012,81,0 -0.001,93,0 -0.009 0.013 -0.017,146,0 -0.021 0.003 0.005,153,2 -0.004 0.009,76,0.11 0.011 0.002 -0.016 -0.017,121,0 -0.023 0.007 -0.021,135,4 -0.023 -0.003",
		"0,82,0 -0.002,100,0 -0.002,105,0 -0.002,35,0 -0.001,154,0 -0.003,6,0 -0.005,80,0.24 -0.008,152,1 -0.009,79,0 -0.004,128,0.63 -0.012 -0.001 -0.019,134,2 -0.031 -0.007 0,119,0 0.005,143,-0.04 -0.008 0.016 -0.012,99,2 -0.015 0 0.004,150,0 0.01,15,0 0.016,128,0.88 0.024 -0.011 0,141,0.43 -0.009 0.008 -0.006,31,0.32 -0.013,84,0 -0.016 0.002 0,132,11.32 -0.008 0.014 0.007,16,0 0.011,28,0.56 0.018,162,0.03 0.003,33,0.88 0.009 -0.013 0.026,161,0.14 0.029 0.004 -0.004,139,0 0.006,130,0 -0.003 0.011 -0.011,111,0 -0.014 0.003 -0.005,93,0 -0.012,2,3.48 -0.013,80,0.63 -0.016 0.003 0 0.007,24,0.53 0 0.008,133,60 -0.003 0.012 0.005,87,0 -0.013,20,0 -0.016,68,1 -0.018,54,0 -0.021,93,0 -0.022 -0.001 -0.006,41,0 0.003 -0.014 0.002 0.003,11,0 -0.007,89,0 0.004 -0.012 0.013 0.008,43,0 0.009,65,0 0.011,73,0 0.012,158,-0.48 0.018 0.001 -0.016 -0.021,34,1 0.01 -0.029,137,1 -0.033 -0.002 -0.023 -0.009,107,0 -0.013,133,2 -0.016,111,0 -0.018,90,0 -0.02,23,0 -0.022,120,0 -0.024 0.002 0.004,75,0 -0.002 0.007 0,1,1 -0.01 0.007,153,1 -0.005 0.012 0.001,115,0 0.012 -0.011,119,0 -0.014 0.002 -0.006,39,0 -0.008,24,0.33 0.003,9,0 -0.003,30,0 0.008 -0.01 0.013 -0.014,128,0.57 -0.003,119,0 -0.012 0.017 -0.019 0.009 0.001,0,0.67 -0.008,134,2 -0.011,157,0.12 0.001 -0.013 0,77,0 -0.01 0.01 0.009,115,2 0.016,159,1 0.019 0,151,1 -0.007 0.007 -0.006,29,0 0 -0.006,136,1 -0.009 0,136,3 -0.003 0.004 -0.025 0.014,135,1 -0.002,96,0 -0.008,134,1 -0.011 -0.001,162,0 0.002 -0.004 0.007,37,0 -0.001 0.009 0.019 0.005,18,0 0.003,162,0.01 0.006,66,0 0.008,64,0 0.011,90,0 0.013,166,0.93 0.014,84,0 0.017,145,0 0.022,81,0 0.028 -0.004 0.002,158,-0.4 -0.005 0.007 -0.001,151,1 0.004,0,0.29 -0.007 0.01 -0.008,157,0.66 -0.012 0.001 -0.01 -0.01 -0.017 -0.013,135,1 -0.015 0 -0.002,119,0.39 0.004,45,0 0,118,1 -0.003,78,12 -0.014,86,1 -0.015,118,0 -0.02 0,54,1 0.006 -0.007 -0.003,3,1 0.005 -0.009 0.004,132,8.36 -0.013 0.008,132,9.18 -0.013 0.012,56,8 0.001 0.019 0.011,134,7 -0.007 0.017,67,0 0.019 0.001 0.021 -0.019,28,0 -0.001,16,0 -0.004 0.003 -0.021 0.02,165,0.5 -0.001 0.022,3,1 0.025 0.002,44,1 -0.005 0.007",
		"-0.001,110,0 0,61,0 0,70,0.33 -0.01,57,0 -0.011,12,0 -0.014,80,0.16 -0.017,23,0 -0.021,85,0 -0.025,2,1 -0.006,0,0.67 -0.016 0.006 -0.028,26,0 -0.03 0.002 0.009,28,0 0.015 -0.006 0.004,70,0.21 -0.007,34,0 0.002 -0.011 0.014 -0.002,160,0.4 -0.012,11,0 -0.017 0,129,43 -0.002 0.002 0.008,114,3 0.015,129,12 0.001,3,1 -0.003 0.004 0.019 -0.006,70,0 -0.008 0 0.017,121,0 0.02 0 0.001,137,3 -0.002 0.003 0.001,60,0 0.002,104,0 0.002,43,0 0.002,59,0 0.003,105,0 0.003,40,0 0,20,0 -0.003 0.01 0.006,63,0 0.007 -0.02 -0.024 -0.013,123,0 -0.019,48,0 -0.02,153,1 -0.023 -0.004 -0.001 0.005,125,0 -0.004 0.011,123,1 -0.001 0.016 -0.025 -0.016,124,0 -0.019,114,5 -0.024,5,0 -0.027 -0.002,26,0 -0.004 0.002 0.006,134,13 -0.003 0.009 0.001,153,7 -0.009 0.01 -0.027 -0.022,99,1 -0.027 -0.006,150,0 0.001,163,0 0.007,138,1 0.011 -0.003 -0.008 -0.011 -0.021,82,0 -0.026 0.007",
		"-0.001,59,0 0,149,6.55 -0.005,77,0.24 -0.009,26,0 -0.012,51,0 -0.013,134,145 -0.015,47,0 -0.015,38,0 -0.017,92,0 -0.019,20,0 -0.02 -0.006 -0.002,80,0 -0.009 0.006 -0.001,139,0 0.007,81,0 0.01 -0.003 -0.008,24,0.75 -0.009 0 -0.002,91,0 -0.009 0.008 0.008 0.005,28,0.27 -0.008 0.012,34,0 0.017,0,0.8 0.019 0.001 -0.004 0.001,33,0 -0.005,78,33 -0.009,129,2 0.007 -0.012,90,0 -0.015,132,10.92 -0.02 0,145,0.45 0.01 -0.01 0.002,137,7 -0.001 0.004 0.01,93,0 -0.002 0.014 0.011,46,0 0.017,33,0.81 0.022 -0.001,166,0.17 0 -0.002 -0.006 0.001,81,0 -0.004,34,1.68 -0.001,128,0.9 0.004,98,0 0.006,132,8.87 -0.009 0.012,90,0 0.015,89,0 0.018 -0.002 -0.007 -0.007 -0.009,127,0.83 0.007,114,2 -0.001 0.01 -0.013,18,0 -0.016,133,55 -0.021 0.002,145,0.54 0.006 -0.003 0.008 -0.011,41,0 -0.014 -0.002,33,0.42 -0.01 0.009 0.016,132,8.23 0.002 0.017,140,2 0.021 -0.003 0.001,22,0 0,110,0 0.001,60,0 0.001,102,0 0.002,108,0 0.001,105,0 0.001,36,0 0.003,161,0.3 0.001 0.011 -0.005,131,0 -0.007 0.016 -0.023 0.014,149,7.04 -0.009 0.016,140,0 0.026 0.002,152,1 -0.003 0.012 -0.021,131,0 -0.027,69,0 -0.028 -0.002 0.009 -0.023 -0.021 0.01,64,0 0.017,69,1 0.021,159,1 0.027,33,0 0.031,99,2 0.035 -0.001 0.004,40,0 -0.007 0.013 0.005,69,0 -0.007,82,0 -0.011,165,0.72 0.005 -0.016 0.004 0.015 -0.002,29,0.61 0.008,139,2 0.01 0 -0.011,151,1 0.003 -0.016 -0.021 -0.016,151,2 -0.022,151,1 -0.027,144,-0.02 -0.003 -0.029 0.005,75,0 0.008 -0.003 0.002,55,2 0.013,166,0.57 -0.002 0.018 -0.009,11,0 -0.011 0.001",
		"-0.001,0,0.35 -0.008,137,2 -0.005,132,3.7 -0.001,35,0 0.002,86,0 0.004,139,0 0,28,0.64 -0.005,27,0 0.007,33,0.88 -0.001,17,0 -0.005 0.006 0.011,143,0.28 0.013 0.001 -0.011,160,0.67 -0.014,164,0.52 -0.016 -0.005 0.01 0.007,5,0 -0.002,34,0 0.003,102,0 0.006 -0.008 -0.012 0.021 0.018,144,-0.1 -0.002,55,2 -0.007 0.005 0.022 -0.011,80,0 -0.015,122,0 -0.02 0.003 0.004 -0.011,35,0.88 -0.022 0.003,27,0 0.012 -0.012 -0.012,77,0.15 -0.017,84,0 -0.02,98,0 -0.021,9,0 -0.026,130,0 -0.029,109,0 -0.032 -0.001 -0.002 0.003,56,4 -0.003 0.006,140,0 -0.002 0.009 -0.002 0.002,123,0 -0.003,132,7.27 -0.003 0 0.006 -0.002,132,9.19 -0.01,151,1 -0.001,139,0 0.006 -0.007 -0.012,56,6 -0.001 -0.013 0.005,125,1 0.018,125,0 0.022 0.003,164,0.57 -0.001 0.004 -0.009,142,3.28 -0.013,151,2 -0.017 0.001 0.003 -0.016,142,1.76 -0.022,124,0 -0.022,12,0 -0.024,138,2 -0.029 -0.011,125,0 0,142,0.78 0.003 -0.003 -0.013,37,0 -0.016 0,87,0 -0.004 0.004 0,127,0.45 0.004 -0.004 -0.002 -0.005,153,8 0.002,159,3 0.013,91,0 0.014,136,1 0.02 0,138,2 0.005 -0.005 0 -0.01,17,0 -0.011 -0.001 -0.011,151,13 -0.017 0.004,27,0 0.007 -0.002 0.001,103,0 0.001,59,0 0.002,62,0 0.002,128,0.8 0.005,118,1 0.003,119,0.05 0.001,68,0 0,80,0 -0.003,130,0 -0.001 -0.023 0.009,84,0 0.013 -0.006 0.007,114,2 0.014,144,0 -0.004 0.021 -0.003,128,0.75 -0.01 0.014 0.012,125,0 0.001,127,0.5 0.008,160,0.67 0.001 0.025 -0.019 0.021,91,0 0.023,111,0 0.026 -0.007 -0.007 0.014,145,0.83 0.016,122,0 0.02,12,0 0.021,145,0.47 0.023 0.005 -0.003 -0.001,74,1 0.006,139,1 0.01 -0.002 -0.012 -0.006,26,0 -0.008 0.002 -0.001,132,2.58 0.006,139,0 0.002,65,0 0.005,102,0 0.007,130,0 0.01 -0.021 -0.017 -0.028 0.016,55,2 0.023,71,0.5 0.025 0.001 0.004,0,0.77 -0.008,81,0 0.011 -0.018 0.019 -0.005,121,0 -0.002,151,5 -0.004,6,0 -0.008,12,0 -0.01 0.013 0.008,44,1 0.012 -0.003 0.011,159,49 0.014,140,3 0.016 -0.005 -0.003 -0.014,120,0 -0.005,144,-0.13 0.008,143,-0.36 -0.001 0.011 -0.009,68,0 -0.011 0.002 -0.021,6,0 -0.026 -0.004,76,0 0.014 -0.013 -0.019,153,2 -0.025 0.005 -0.013,123,0 -0.019,136,1 -0.023 -0.002,66,0 -0.009,91,0 -0.009 -0.001 0.009 0.005,114,3 0.018 -0.011,65,0 -0.012 0 -0.02",
		"0,105,0 0,103,0 0,62,0 0,123,0 -0.001,54,0 0.001,84,0 0.002,74,0 0.004,39,0 0.006,86,0 0.008,134,1 -0.011 0.012 -0.007,20,0 -0.013 0.014 -0.016,93,0 -0.021,151,1 -0.023 0.001 0.012 -0.004,129,37 -0.008,79,0.27 -0.012,57,0 -0.014 0.005 -0.004,156,0 -0.008 0.009 0.007,2,1.59 -0.001,3,1 -0.006 0.013 0.016,67,-1 -0.006 0.02 -0.01,20,0 -0.014,71,0.5 -0.017,9,0 -0.022,18,0 -0.025 0.003 0.004,25,0.08 -0.007 0.01 0.004,162,0 -0.005 0.009,40,0 0 0.011 0.009,28,0.53 0.013,26,0 0.001 0.016 -0.004 -0.007,81,0 -0.001,101,0 0.001,161,0.33 0.004,84,0 0.001,56,12 -0.003 0.009 0.015,146,0 0.018 -0.007 -0.012,93,0 -0.018,117,0 -0.021 0.004 0.011 -0.023 -0.023,9,0 -0.026,93,0 -0.028 -0.003,1,1.4 0.002,122,0 0.007 -0.005 -0.007 0.001,137,5 -0.005,76,0 -0.011 0.004 0.008 0.004,132,9.49 -0.009,134,24 -0.013,85,0 -0.018,51,0 -0.019,93,0 -0.021,14,1 -0.024 0.01 -0.003,26,0.19 -0.011 0.008 0.001,159,2 0 0.001 0.009,118,0 -0.001,34,1.12 -0.008 0.007 0.015 0.006,111,0 0.01,87,0 0.015,55,1 -0.008 0.022 -0.005 -0.003,0,0.56 0.007 -0.011 0.009,152,1 0.005,5,0 0.002,3,1 -0.003,99,2 -0.011,87,0.5 -0.014 0.013 0.007,28,0.53 -0.001 0.018 0.011,135,35 0.016,51,0 0.019 -0.009 -0.008,22,0 -0.011 0.003 0.013,25,0.15 -0.007 0.016,1,2.11 0.019,118,0 0.005 0.028 -0.005,142,1.68 0.001 -0.008 0.016,145,0.45 0.019,127,0.43 0.026,46,0 0.031,113,0 0.034 0.001 0.006,56,12 0.01 -0.004 0.006,81,0.49 0.01,121,0.47 0.017 -0.011 -0.006,135,1 0.003 -0.01 0,151,7 -0.009,140,0 0.002,150,0.83 0.008 -0.007 -0.013,87,0 -0.001 -0.015 0.014 -0.018,159,1 -0.023 0.001,95,0 -0.005 0.006 -0.022 -0.024",
		"-0.001,43,0 -0.001,116,0 -0.001,102,0 -0.001,148,0 0,110,0 0,113,0 0.001,87,0 -0.005,82,0 -0.009,132,8.36 -0.016,33,0 -0.019 0 -0.003,74,0 -0.015 0.003 0.004,99,2 0.01,28,0 0.019 0.001 -0.005,71,0.5 -0.014 0.009 0.002,84,0 0.003,59,0 0.004,54,0 0.006 -0.003 -0.015,136,1 -0.022 0.003 -0.007,160,0.67 -0.01,52,0 -0.012 0.009 0.003,47,0 0.007 -0.008 -0.012,99,2 -0.019,68,0 -0.021,134,2 -0.006,56,8 -0.015 0.009 -0.023,78,45 -0.025 -0.001 0,121,0.34 0.009 -0.009 -0.002,17,0 -0.006,164,0.49 -0.013,5,0 -0.015 -0.001 0,74,0 0.006 -0.006 0.011,137,4 -0.003 0.016 -0.02,145,0.09 -0.022 -0.002 -0.017,1,1.15 -0.022 -0.005,166,0.29 -0.013 0.006,40,0 -0.004,135,5 -0.008 0.004 0.012 -0.015,131,0 -0.025,82,0 -0.028,126,0 -0.03 0 0.005 0.015,101,1 -0.001 0.019 0.021,34,0.52 0 0.025 -0.025",
		"-0.001,100,0 -0.001,0,0.63 -0.005,166,0 0,48,0 -0.004,12,0 -0.005,38,0 -0.007,23,0 -0.01,142,1.76 -0.011,37,0 -0.019,68,0 -0.023 -0.001 -0.003,29,0.54 0.005 -0.012 0.011 0.017,28,0 0.001 0.018 0.002,101,0 0.014,105,0 0.018,38,2.19 0.02 0.003,142,0.93 -0.007 0.01 -0.008 -0.02 0.016 0.019 -0.006,81,0 -0.003,127,0.97 0.001,32,0.79 -0.003,0,0.07 -0.017,129,34 -0.022,150,0 -0.024 0 0.003 0,130,0 0.003,135,1 0.009,68,0 0.003 0.02 -0.003,111,0 -0.005 0.008 -0.012 0.005,125,1 0.013,119,0 0.017,92,0 0.019 0,16,0 0.004 -0.005 0.002,118,0 0.009,123,0 -0.007 0.016 -0.006,135,3 0.006 -0.013 -0.006,134,9 -0.011,139,0 -0.001,89,0 -0.007 0.007 -0.014,85,0 -0.016 0.004 0.004,27,0 -0.004,87,0 -0.011 0.003 0.011,121,0 0.015 -0.002 -0.014,145,0.96 -0.01,69,0 -0.013,20,0 -0.018,9,0 -0.024,97,0 -0.027 0.003 0.007,95,0 0 0.009 0.005,112,5.73 -0.012 0.015,1,0.48 0.024 -0.005 0.001,70,0 -0.01 0.007,135,2 0.015,154,0 0.017 0.001 -0.003,1,1.28 -0.008 0.003 -0.024,149,7.17 -0.027 0 -0.014,63,0 -0.015,144,0.08 -0.019,66,0 -0.02,85,0 -0.024,50,0 -0.026 -0.004,78,4 0.006 -0.009 0.003,41,1 -0.008 0.011,55,2 0.013 0.001 -0.006,158,-0.22 0,24,0.72 0.006,96,0 -0.001 0.009 -0.008 -0.01 -0.007,126,0 -0.009,89,0 -0.011,45,0 -0.013,57,0 -0.016 0.007 0.002,122,0 0.009 -0.007 0.005 0.005,91,0 0.008 -0.002 0.01,119,0 -0.003 0.015 0.001,39,0 0.002,138,6 0.003,59,0 0.003,64,0 0.004,53,0 0.004,23,0 0.004,61,0 0.004,88,1 0.002 0.011 -0.023 0.017,26,0 0.022,4,0 0.027 -0.009 -0.009,156,0 -0.011 0 -0.009,69,0 -0.013,54,2 -0.005,28,0.19 -0.013 0.001 -0.017 0.005,120,0 -0.003,40,0 -0.006 0.003 0.011 -0.011,123,0 -0.022,121,0 -0.023,40,0 -0.027,81,0 -0.029 -0.001 0.004 -0.001 0.011,131,0.74 0.013,79,0.04 -0.003 0.018 -0.001 -0.011,136,2 -0.018,65,0 -0.022 0.008 0.01 -0.008,123,0 -0.018,17,0 -0.02 0.001,164,0.69 -0.003 0.005 0.002,106,0 -0.001,145,0.4 0.004,131,0.45 0.011,140,2 0.017,48,0 0.02 -0.003 -0.006 -0.01 -0.01 0.015 -0.009,144,0.43 0.005,154,0 -0.009 0.017 -0.018,142,0.88 -0.019,56,4 -0.026 0.007 -0.001 0.014,135,2 0.003,160,0.67 -0.004,46,0 0.001,61,0 0.005,125,1 0.009 -0.009 -0.011 -0.013 0.015,29,0.19 0.001 0.017 0.027,32,0.31 0.003 0.028",
		"-0.002,134,1 -0.01,57,0 -0.013,142,0.1 0.017,96,0 -0.005 0.023 -0.016,9,1 -0.019,15,0 -0.003,166,0 0.02,150,0 0.022 0.001 -0.016,106,0 -0.018,45,0 -0.021,127,0 -0.003 -0.022 -0.002,48,0 -0.003,125,0 0.003 -0.007 0.001 0.003 -0.025,46,1 -0.03,56,11 -0.035,126,0 -0.036,93,0 -0.038,29,0 -0.008 -0.04 -0.001 -0.001 0.001,149,3.46 -0.01 0.008,91,0 0.011,129,19 -0.002 0.016 -0.003 0.001,125,1 -0.009,34,1.5 -0.012,121,0 -0.014 0 0.002 0.01,1,0.9 -0.004 0.015 0.01,133,2 0.014,79,0.21 -0.002 0.017,99,1 0.018 0.002 -0.004 0.018,74,0 0.023 -0.006 -0.001,61,0 0,87,0 -0.005,89,0 -0.002,117,0 -0.004,2,1.48 0.003,134,12 -0.006,28,0.21 -0.015,54,2 -0.017,67,0 -0.019 -0.001 0.003 0.003,157,0.75 0.007,162,0.09 0.01 -0.003 -0.009 0.008,80,0.19 0.013,54,1 0.003,82,0 -0.004 0.011 0.025,133,46 0.029 0 -0.001,101,0 0.006,2,0.75 -0.007 0.012 -0.01,114,4 0.003 -0.013 -0.01,66,0 -0.012,94,0 -0.013,88,0 -0.006,107,0 0 -0.013 -0.02 0.005 0.007,24,0.52 0.015,29,0.16 -0.002 0.019 -0.008 0.012,153,4 0.02,124,0 0.023,111,0 0.024 0.002 -0.005 -0.006,106,0 -0.009,120,0 -0.012 0,93,0 -0.008 0.008 0.004 -0.019,118,1 -0.024,65,0 -0.027 0.008 0.007,138,3 0.01,129,23 0 0.013 -0.002 0.001,115,2 0.003,80,0 0.001,39,0 0.002,102,0 0.003,155,0 -0.011,12,0 -0.014,121,0.88 -0.021 0.01 0.012,38,0 0.013 0 0.005,65,0 0.007,35,0 0.009 -0.006 -0.031,93,0 -0.037 0.002 -0.02,141,0.62 0.001 -0.023 -0.017,137,1 -0.023 0.001,36,0 0.011 -0.011 0.009,71,0.5 0.005,68,0 0.008,154,0 0.01,12,0 0.011,127,0.58 0.014 0.003 -0.008,88,0 -0.016 0.007 -0.005,163,0 -0.001,81,0 0.005 -0.009 -0.008 -0.014,25,0 0.009 -0.019 0.021,23,0 0.026,114,4 0.032,118,2 0.034 0.001 -0.001,54,0 0.008,151,1 0.001 0.009 -0.01 -0.011 -0.006,128,0.64 0.006,90,0 0.009,142,1.26 -0.004,25,0.36 -0.008,44,1 -0.014 0.005 0.002,101,0 0.008 -0.006 0.013,35,0 0.015,124,0 0.017,81,0 0.02 0.004 -0.005 -0.003,114,4 0.004 -0.007 -0.013 -0.01,82,0 -0.015,137,1 -0.025,108,0 -0.027 0 -0.008,109,0 -0.014,107,0 -0.02,104,0 -0.021 0 0.004,27,0 -0.005 0.01 0.002,117,0 -0.004,16,0 -0.007 0.006 0.011,129,31 0.001 0.012 0.001,129,24 -0.009,2,0.48 0.01 -0.016,81,0.56 -0.018 0.001 0.009,129,51 0.012,118,0 0.016,129,39 0.017 0.002 0,141,0.47 0.005 -0.006 -0.001,109,0 0.004 -0.006,114,4 0.002 -0.009 -0.021,131,0 -0.022,77,0 -0.027 0,55,3 -0.009 0.009 -0.002",
		"-0.001,53,0 0,0,0.4 -0.005,38,0 -0.007,77,0 -0.01,85,0 -0.011,17,0 -0.014,1,0.85 -0.026 -0.008,37,0 -0.015,33,0.55 -0.022,3,3 -0.024 0.004 0.01,144,-0.08 -0.008 0.017 0.003,136,1 0.009,56,2 0.001 0.011 -0.006,36,0 0.004 -0.019 0.002,27,0 0.008,28,0.16 -0.016 0.016,88,0 0,166,0.35 -0.009 0.009 0.019,141,0.33 -0.001 0.024 -0.012 0.005,41,0 -0.008,158,-0.21 -0.01 0 0.013,141,0.71 0.015 0.001 0,162,0.13 0.005,41,0 -0.006,153,1 0.002,107,0 -0.007,31,0.16 -0.008 -0.001 0.01,142,0.64 -0.004 0.016 -0.011,158,-0.13 -0.013 -0.001,138,3 0.003 -0.004 0.012,145,0.52 0.015,46,0 0.019,114,1 0.026 0.005,141,0.62 -0.002 0.01 0.004,2,2 -0.009,88,0 0.002 -0.013 0.015,37,1 0.017 0.001 -0.008 -0.014,16,0 -0.015,56,12 -0.018,141,0.86 -0.02 -0.001 -0.001,125,1 -0.008 0.006 -0.001,136,3 -0.009 0.007 0.005,145,0 0.009,81,0 0,154,0 -0.008,162,0 -0.015 0.005 0.011 0.014,69,0 0.017 -0.003 -0.008,152,1 -0.015 0.005,0,0.25 -0.005 0.011 0.001,3,2 0.002,155,0 -0.002,80,0 -0.011,77,0 -0.016,116,0 -0.019,101,0 -0.022,137,4 -0.025,129,12 -0.029 -0.006 -0.002,133,10 0.005 -0.006 -0.001,38,0 -0.008,121,0.84 -0.013 0.004 0.01 0.014 0.002,27,0 -0.01,160,0.4 -0.014 0.001,25,0 -0.008 0.008 0.011,73,0 0.016,11,0 0.017,101,0 0.02 -0.002 0.003,161,0.12 -0.002 0.006 -0.01 0.002,128,0.8 0.008,134,1 -0.01,153,2 -0.001 -0.011 0.01,114,3 0.017,14,0 0.019,81,0 0.024 0.002 -0.002 0.003,16,0 -0.002,79,0.19 -0.012 0.008 0.015,73,1 0.017 0 -0.004,129,13 -0.013,147,0 -0.016,76,0.43 -0.023 -0.006,6,0 -0.009 0.005 0.006 0.001,56,13 -0.004,140,0 0.005,122,0 0.01 -0.008 -0.012,71,0.5 -0.016 0 0.013,133,2 0.023 0.002,35,0 0.009 -0.01 0.005,65,0 0.006,64,0 0.007,63,0 0.007,42,0 0.008,102,0 0.009,43,0 0.009 -0.021 -0.019,151,1 -0.022 0.001 -0.019 -0.019 -0.012,71,0.75 0,18,0 -0.007,156,0 -0.016 0.01,34,1.48 0.012 -0.001 0.011 -0.023 -0.009,137,1 -0.026,11,0 -0.033 -0.001,164,0.57 0.011 -0.011 0.004,76,0 -0.008,166,0.24 0.007 -0.014,140,0 0.002 -0.017 0.012,164,0.25 -0.002 0.015,4,0 0.017,77,0 -0.006 0.023 -0.002 -0.004,18,0 -0.006,9,0 -0.008,28,0.1 -0.001,71,0.5 0.008,166,0.57 0.015,132,10.24 0.018,27,0 0.023 0.002 -0.003 -0.008,142,0.89 -0.012 0.003 -0.012,32,0.73 0.002 -0.016,96,0 -0.017 -0.001 -0.011,38,1.21 -0.013,3,5 -0.014,153,1 -0.019,140,0 -0.023 0.001 -0.003,135,3 0.008 -0.013 0.006 0.004,101,0 0.009 -0.005,45,0 -0.007 0.001 0.009,159,1 0.016,166,0 -0.004,144,0.63 -0.005 0 0.022 -0.006,135,19 0,25,0.44 0.007 -0.006 -0.01 0.013,133,8 -0.005 0.019 -0.011,81,0 -0.004,92,0 -0.006,69,0 -0.009,50,0 -0.01,34,2.6 -0.013,145,0.05 -0.005,142,2.46 -0.009,35,0 -0.013,130,0 -0.015 0.001 0.002,118,0 -0.005 0.008 0.006 -0.018 0.006 0.001 0.004,153,3 0.007,120,0 -0.004 0.012 -0.003,78,18 0.004 -0.007 0.006,139,1 0.013 -0.006 -0.02,152,1 -0.023,165,0.95 -0.024 -0.003 -0.005,77,0 -0.006,123,0 -0.008 0.001 0.001",
		"0,132,12.36 -0.001,39,0 -0.001,146,0 0,108,0 -0.001,61,0 0,159,18 0,121,0.68 0.002,62,0 0.002,40,-1 -0.008,50,0 -0.012 0.005 0.003,104,0 0.004 -0.019 -0.023,78,9 -0.024 -0.002 -0.012,50,0 -0.014,66,0 -0.016,161,0.14 -0.025 -0.006 0.011 -0.001,75,0 -0.007,119,0 -0.013 0.004 0.008 -0.014,95,0 0,166,0.38 -0.008,142,1.58 0.001 -0.01,133,4 -0.011 0 0.006,157,0.81 0.01,14,0 0.018 -0.007 -0.005 -0.024,35,0 -0.026 -0.005,161,0.2 -0.01 0.004 -0.021,101,1 -0.024,125,0 0.002 -0.026,77,0.06 -0.028 -0.003 0.004 0.012,130,0 0.016,96,0 0.018,140,0 0.022,0,0.5 -0.001,114,2 -0.004 0.003 0.026 0.008,20,0 0.011,165,0.83 -0.001,11,0 -0.007 0.009 0.017,38,0 0.019 0.002 -0.008 -0.006 -0.004,40,0 -0.01,144,0.13 -0.013 0 0.005,152,1 -0.001 0.008 -0.013,59,0 -0.014,149,5.13 -0.021 0.004,5,0 -0.004,155,0 0.003,161,0.28 -0.005,34,0.6 -0.009 0.002,143,-0.21 0 0.002 0.012 -0.01,9,0 -0.012 0.001 0.016 0.001 -0.012,28,0.47 0.003,151,1 -0.003,115,0 0.005,71,0 -0.006 0.014 -0.012 0.01,160,0.54 0.014 -0.002 -0.021,11,0 -0.023,159,1 -0.027,32,0.75 -0.029 -0.004 0,162,0 0.004 -0.004 0.004 0.015,52,0 0.018,165,0.6 0.001 0.019,101,0 0.022,11,0 0.025,3,2 0.028,153,1 -0.003 0.031 0.003,79,0.35 0 0.004 0.005,151,3 0.013 -0.007 0.008,76,0 -0.002,121,0 -0.007,131,0.49 -0.01 0.001 0.008 0.012 -0.004,77,0 -0.015 0.015",
		"0,42,0 0,80,0.49 -0.001,85,0 -0.002,110,0 -0.002,151,2 -0.004,51,0 -0.005,64,0 -0.004,100,0 -0.004,12,0 -0.005,22,0 -0.006 0.015 0.006,80,0.13 0.012 -0.007 0.012,1,1.41 0.018,32,0.5 0.002 0.024 -0.001,141,0.39 0.009 -0.008 -0.023,64,1 -0.028,54,1 -0.031 0.003 0.004,55,3 -0.004 0.009 0.008,161,0.32 0.001,2,2.87 0.008,28,0.37 -0.004,127,0.67 -0.009 0.005 0.014,66,0 0.019 -0.004 -0.011,111,0 -0.014 0.003 0.016,92,0 0.017,54,0 0.019,3,2 0.021 0.001 -0.002 -0.003 0.003,22,0 0.004,66,0 0.002,138,2 -0.001,45,0 -0.003,1,0.3 -0.02 0 0.006,20,0 0.01 -0.008 0.013,133,47 0.019,74,0 -0.007 0.029 0.001,96,0 -0.005 0.012 0.016,51,0 0.019,135,1 0.002,76,0 0.004 -0.002 0.022,26,0.35 0.006 0.027 -0.003 -0.011,164,0.69 0.005,127,0.63 0.008,152,1 -0.003 0.013 -0.003 -0.021 -0.02 0.009,16,0 0.014,164,0.34 -0.005,76,0 -0.011,2,2 -0.013,3,1 -0.014 -0.001 0 0.006,54,0 0.009,136,1 -0.001 0.012 -0.002 0.02,44,1 0.003,140,1 0.007,160,0.5 0.014 -0.005,34,0.42 -0.008 0.002 -0.005 0.023,149,9.1 0.003,71,0.54 -0.002,79,0 0.006 -0.007,89,0 -0.009 0.001 0.01 0.028 -0.015,109,0 -0.018 0.001 0.007,98,0 0.009,135,34 0.012,111,0 0.013,114,4 0.017,1,0.85 0,31,0 -0.015 0.006,82,0 0.01,134,2 -0.006 0.017 -0.006,101,0 -0.008 0.002 0.023,67,0 0.023,65,0 0.024 0.002,133,9 0.006 -0.003 0.002 0,150,0 0.012,131,0 0.003,0,0.63 -0.009 0.011,125,0 -0.003 0.015 0.015 -0.011,129,36 -0.014,79,0.5 -0.001 -0.014,29,0.47 -0.017 0.001 -0.002,117,0 -0.004 0.003 -0.005,93,0 -0.01,141,0.63 -0.015,71,0.5 -0.016 -0.001 0.003,37,0 -0.001 0.004 0.007,156,0 0 0.008 -0.009,128,0.99 -0.018,54,1 -0.02,4,0 -0.021 0 0 0.01 -0.011,44,0 0.003,87,0 -0.006 0.009 -0.016,157,0.78 -0.019 0 -0.021,129,3 -0.023 0",
		"-0.001,149,1.58 -0.016,20,0 -0.018,63,0 -0.019,94,0 -0.021,104,0 -0.022,129,4 -0.008,87,0 -0.014 0.001,151,2 -0.008 0.01 -0.024,52,0 -0.026,6,0 -0.028 -0.002 -0.002,119,0 -0.007 0.005 -0.002 0.005,152,1 -0.004 0.01 0.006 -0.002,137,3 -0.008,114,2 0.003,41,0 -0.004 0.007 -0.014 0.006,118,0 -0.001 0.009 0,0,0.09 -0.016,22,0 -0.021,143,0.09 -0.028 -0.003,26,0 -0.018,134,1 -0.002 -0.019 0.015 0.01,153,1 0.012 0 0.001,142,0.94 -0.002,102,0 -0.001,12,0 -0.002,64,0 -0.001,130,0 0,26,0 0.003,122,0 0,15,0 0.007 -0.005 0.013,27,0 -0.011 0.018 -0.009,71,0.5 -0.012,122,0 -0.018 0.001 0.008,144,0.17 0 0.012 -0.015,27,0 0.006,107,0 0.017,130,1 0.021 -0.002 -0.011 -0.025,119,0 -0.03,131,0 -0.032 -0.005 -0.008,80,0.16 -0.015 0.002 -0.022,64,1 -0.025,164,0.09 -0.002 -0.027 0.002 0.018,28,0 -0.004,31,0.3 -0.014 0.008,55,2 0.01 0 0.025,54,0 0.031 0.006,11,0 -0.006,0,0.72 -0.007 0 0.017 -0.025 0.004,2,3.26 0.006,115,1 0.009,164,0.6 0.012,135,3 0.015,159,11 0.02,94,0 0.021,53,0 0.022 -0.001 -0.007 -0.004,76,0 -0.01,152,2 -0.014 0.002 0.006,2,0.78 0 0.007 0.003,27,0.18 0.012,31,0.3 0.018,123,0 0.021 0.002 0.003,122,0 0.008 -0.009 -0.009,40,0 0.002,95,0 -0.005 0.007 -0.016,136,1 0.003 -0.02 0.005,45,0 0.001,162,0.02 0.006,52,0 0.002,56,3 0.01 -0.006 0.029 -0.009,65,0 -0.013,1,1.28 -0.023 0.005 0.009,55,4 -0.002 0.013 0.012,88,1 0.007,102,0 0.009,143,-0.04 -0.003 0.014 -0.01 0.021 0.001,162,0.13 0.003,128,0.71 0.011,144,0.05 0.003,28,0.15 0.012,51,0 0.017 -0.005 -0.005,123,1 -0.012 0.011 0.017,0,0.88 0.022,82,1 0.022 0.002 -0.006 -0.003,132,6.87 0.009,142,1 0.011 -0.001 -0.004,34,0 -0.01,3,2 -0.012 0.005 0.003,6,0 -0.007 0.013 -0.009,131,0 -0.014 0.003,121,0 0.007,26,0 0.01 0 -0.004,133,4 0 -0.004 -0.006,140,0 0.006,122,0 0.012,40,0 0.004,34,0.89 0.007,92,0 0.01,145,0 -0.002 0.017 -0.004 -0.005 0.016,159,1 0.002,156,0 0.003 -0.001 0.019 -0.012 -0.015,146,0 -0.017,1,6.08 -0.019,139,2 -0.005,69,0 0.007,159,4 0.012 -0.005 -0.014,101,0 -0.021 0.004 -0.025 0.005 0.002",
		"0,61,0 0,100,0 0,103,0 0,42,0 0,81,1.71 0.001,149,4.39 -0.007,38,0 -0.01,133,1 -0.021 -0.006,78,7 -0.011,40,0 -0.023 0.002 -0.002,154,0 0.002 -0.009 0.008,99,1 -0.003,55,4 0.001,133,2 0.003 -0.002 -0.006 0.013,78,13 -0.005,0,0.5 0.001 -0.007 0.02 0.002,9,1 0.001,108,0 0,104,0 0.001,87,0.5 0 0.015 -0.02,153,2 -0.025 -0.003 0.013,133,28 0.017,144,-0.08 0.001 0.02 -0.005,125,0 0.002 -0.009 0.017,134,2 0.026,16,0 0.028,1,1.23 0.002 0.032 0.001 0.007,31,0.39 0.015,35,0.51 0.017 0.001 0,145,0 -0.006 0.007 -0.013,34,1.76 -0.018,9,0 -0.02,37,4 -0.022,122,1 -0.03,123,1 -0.032 0 -0.003,115,0 0.009 -0.009 0.009 0.003 0.003,162,0 0.01,155,0 0.001 0.011,95,0 0.013,30,0.76 0 0.015 -0.002 -0.007 -0.02 -0.019,157,0.41 -0.002 -0.021 0.015,125,1 0.02,142,0.69 0.009,134,2 -0.003,18,0 -0.013 0.013 0.016,37,0 0.001 0.018 0.025,143,-0.24 0.003 0.027,97,0 0.029 0.001 -0.011 -0.019,88,0 -0.003,138,1 0.013,114,4 0.015 0.001 -0.016 -0.025",
		"-0.001,89,0 0.001,99,1 0.003,113,0 0.004,130,0 0.006,65,0 0.007,122,0 0.005,137,1 -0.002,142,0.16 0.012,29,0 0.001,116,0 -0.006 0.008 0.015 -0.005,82,0 -0.008,57,0 -0.009 0.011 0.01,157,0.26 0.016 0.001 0.01,156,0 0.007,71,0.5 0.009,30,0 -0.004 0.011 -0.01,31,0.45 -0.015 0.002 0.02,115,0 0.023 0.006,77,0.66 -0.002 0.012 0.011,162,0 0.014,93,0 0.015,102,0 0.019,119,0 0.02 -0.006 -0.022 -0.011 -0.008,154,0 -0.012,125,1 0,88,0 -0.004 0.004 -0.017 0.003,137,1 0.005 -0.001 -0.014,163,0 -0.021,142,0.28 0.003 -0.025 0.008 -0.019,127,0.7 -0.026,138,1 -0.03 0.005 0.008,93,0 0.01 -0.001 -0.017,91,1 -0.019,137,1 -0.022 -0.003,141,0.3 0.008 -0.01 0.001 -0.001,76,0 -0.006,134,23 -0.009,77,0 -0.013,30,1.55 -0.016,144,-0.13 -0.003,136,2 0.006,162,0.02 0.017 -0.006,138,1 0.001 -0.011 -0.012,143,-0.63 0.005 -0.017 -0.019,152,3 -0.021,26,0 -0.024 -0.004,18,0 -0.009 0.007 0.006 -0.003,66,0 -0.008,34,0 -0.018,153,3 -0.02 -0.003 0.004,15,0 -0.007,159,2 -0.009 0.001 0.01,2,0.95 -0.006 0.016 0.014 -0.002,123,0 -0.008,1,1.95 -0.016,85,0 -0.018 0,81,0 -0.006 0.006 0.015,126,0 0.016,99,2 0.022 -0.003 0 0.008,132,8.87 -0.009,140,1 -0.013 0.002 0.014,140,2 0.019,115,0 -0.002 0.022,78,31 0.025 -0.003 -0.004,18,0 -0.005 0.001 0.005,141,0.1 -0.006,32,0.4 0.01 -0.013,81,0 -0.015 -0.001 0.007,81,0 0.011,143,-0.02 0.003,159,2 0.011,156,0 0.016,140,5 0.02 -0.005 -0.008 -0.01,48,0 -0.014 0.004,101,0 -0.004 0.009 0.021,78,11 0.003,69,0 -0.003 0.007 0.024 -0.004,25,0.15 0.011 -0.01,120,0 -0.013,118,0 0,78,21 -0.01 0.011 -0.019 0.005 0.002,129,24 -0.004,133,2 -0.01,69,0 -0.014,40,-1 -0.02 -0.007,134,2 0.002,108,0 -0.004,160,0.67 -0.011 0.005 0.011 -0.013,73,0 -0.016,28,0.29 -0.018 -0.003 0.004 0.005,129,10 -0.009 0.014 -0.001,159,9 0.002,28,0 0.01,67,0 0.013,149,5.88 -0.003 0.017,139,4 0.02 0.002 -0.007 0,0,0.67 0.006,122,0 0.01,74,1 0.016 -0.002 -0.006,81,1.02 -0.008 0.001 -0.006,40,0 -0.011,6,0 -0.019 0.003 0.003,138,1 0.011 -0.009 -0.012,106,0 -0.016,130,0 -0.018 0 0.002,27,0 -0.001 0.003,134,6 0 0.003 0.006,24,0.4 0.014,74,0 -0.005,125,0 -0.012,69,0 -0.013 -0.001 0.005,93,0 0.008 -0.002 0.019,137,2 0.035,143,-0.01 0.038 0.002 0.005,80,0.35 -0.008,160,0.5 -0.013,37,0 -0.017 0.004 0.004,31,0.35 0.008 -0.004 0.02 0.003,37,1 0,69,0 -0.003,99,2 -0.01,136,2 0.006,41,1 -0.012 0.019 -0.02 0.004,151,2 -0.008,134,4 0 -0.01 0.016,40,-1 -0.004 0.019 0.006,91,0 0.009,17,0 0.011,122,0 0.014 -0.005 -0.005 -0.01 0.01,139,0 0.02 0.002,99,2 -0.01,161,0.17 -0.014 0.002,166,0.55 -0.004 0.007 0.012 -0.005,38,0 -0.007,71,0.5 -0.01,12,0 -0.011,137,1 -0.007,151,1 -0.01,68,0 -0.012,143,0.23 0.004,26,0 0.009,30,0 -0.004 0.014 -0.007,81,0 0.004 -0.012 -0.017,24,0.72 -0.019,135,1 -0.019 -0.001 -0.009,26,0 0.004 -0.023 0.007,3,1 0.013 -0.004,56,2 0.004 -0.009 0.009,76,0 0.017,145,0 0.021 -0.005 -0.006,31,0.41 -0.01 0.003 -0.019,162,0 -0.025,5,0 -0.027,120,0 -0.028,78,0 -0.001 -0.031 -0.001 -0.004,36,0 0.002,128,0.56 -0.002 0.005 -0.008 -0.006,135,3 0.002,24,0.18 -0.008 0.007,141,0.54 0.014,25,0.39 0.001 0.017 -0.005,128,0.63 -0.007 0 -0.013 0.014 0.008,144,0.01 -0.004,82,0 -0.016 0.009,29,0.06 0.014 -0.005 0.014,70,0.48 -0.005 0.016,145,0 0.018,136,3 0.02 -0.001 0.002,28,0 0.005 -0.003 0.007,74,0 0.009,104,0 0.012,5,0 0.014,127,0 0.016 -0.001 -0.001,129,1 0.006 -0.008 -0.01 -0.004",
		"-0.001,116,0 -0.001,115,1 0,130,0 0.001,42,0 0.001,147,0 0.002,80,0.23 0.001,12,0 0,129,3 0.003,122,0 -0.001,160,0.5 0.009 -0.004 0.01,61,0 0.012 -0.017 -0.003,11,0 -0.002,3,1 -0.007 0.005 -0.011,65,0 -0.015 -0.002 0.016,135,2 0.025,141,0.26 -0.01 0.03 -0.002,56,7 -0.015,123,0 -0.018 -0.001 0.018,27,0.21 0.026 -0.006 0.01,84,0 0.013,150,0 0.016,47,0 0.017,56,11 0.02 0.002 -0.001 0.003,159,1 -0.004,44,0 0 -0.007 0.008,80,0.43 0.015 -0.001 -0.002,155,0 0.008,82,0 0.015,136,2 0.002 0.018 -0.007 -0.01,93,0 -0.014,24,0.29 0.001 -0.017 0.005 -0.012,158,-0.2 0,78,17 -0.008,20,0 -0.012,56,5 -0.016 0.002 0.008 0.013,165,0.74 0.001 0.014 -0.02,4,0 -0.023 0.004 -0.023 -0.01,133,7 -0.02,80,0 -0.029,163,0 -0.031,33,0 -0.032 -0.001 -0.004 0.002,84,0 0.006,115,0 0.015,35,0 0.017 0 -0.005,15,0 -0.007 0.002 -0.007 0.007,93,0 0.01,5,0 0.002,73,0 -0.005,9,1 -0.009,142,4.03 -0.01,79,0.25 -0.013 0.002 0 0.008 0.01,156,0 0 0.013 0.019,15,0 0.024 -0.002 -0.005,44,0 0.002 -0.007 -0.005,142,3.18 -0.007,0,0.84 -0.011,66,0 -0.012,37,0 -0.016,11,1 -0.021,114,6 -0.023,65,0 -0.024,128,0.67 -0.011 -0.028 -0.005,134,30 -0.013 0.007 -0.004,115,7 -0.013 0.011 -0.003,81,0 0.003,136,3 0.008,139,2 -0.005 0.017 -0.007,136,10 -0.009 0.002 -0.011,159,1 0 -0.013 -0.006,106,0 -0.009,99,2 -0.011,155,0 -0.013,98,0 -0.014 0.005 0.002,136,2 0.01 -0.007 -0.003,115,3 -0.01,159,1 0.006 -0.018 0.005,0,0.75 -0.004 0.015 0.007,152,1 0.01,163,0 0.002,141,0.25 0.008 -0.007 0.013 -0.001 0.003,25,0.37 -0.007 0.01,29,0.32 -0.003 0.014 0,90,0 0.002,115,6 0.003,115,3 0.008,136,1 -0.015 0.015,35,0 0.019 -0.01 -0.002,80,0.41 -0.009,131,0 -0.012,45,0 -0.015 0.003 -0.002,30,0.58 -0.01 0.004 0.005,40,0 0.01,131,0.98 0.012 -0.001 -0.004,157,0.35 0.008 -0.011 -0.008,46,0 -0.012 0.004 -0.015 0.003,36,0 -0.002,87,0.5 -0.005,16,0 -0.009,76,0.5 -0.012,137,3 -0.016,54,1 -0.019,26,0 -0.021 -0.002 -0.001,121,0 0.007 -0.008 -0.001,74,0 -0.009 0.006,129,23 -0.003 0.009 0.004,118,0 0.012 -0.005,106,0 -0.007 0 0.008,113,0 0.011,28,0.73 0.013 -0.001 -0.005 0.016 0.012,136,4 0.019,146,0 0.024 -0.003 -0.002,161,0.12 0.006 -0.007,101,0 -0.008,115,2 0 -0.009 -0.001 0.019",
		"0,147,0 0,77,0.61 0,61,0 0,122,0.88 -0.001,127,0.32 -0.004,80,0 -0.007,81,0 -0.004,137,1 -0.001,68,0 -0.004,133,2 -0.006 0.011 0.016,159,1 0.018 -0.004 -0.014,56,4 -0.004,85,0 -0.008 0.012 -0.022 -0.018,34,0 -0.03,135,3 -0.032 -0.001 -0.006,161,0.07 0.005,54,0 0.012 -0.008 -0.012,69,0 -0.015 0.001 0.003,54,2 0.006,122,0 0.009,96,0 0.012,33,0 0.017 -0.006 -0.004,140,0 0.009 -0.013 -0.004,26,0 -0.009,87,0 0.005 -0.013 0.005,5,0 0.009 -0.003 -0.012,18,0 -0.017 0.005 0.001,120,0.14 0.004,95,0 -0.001,12,0 -0.003,123,0 -0.007,80,0 -0.01 0.003 0.009,143,-0.35 0.028 0.001 0.015,135,2 0.026 0,29,0 0.015 -0.012 0.009,122,0 0.011,148,0 0.012,138,3 0.013 -0.001 -0.007 -0.006,20,6.84 -0.008,75,0 -0.011 0.002 0.004 -0.004,26,0 -0.01,100,0 -0.011,0,0.67 -0.019,77,0.2 -0.024 -0.001 -0.004,146,0 -0.007 0.006 0.005 0.005,81,0.59 0.007,45,0 0.01,6,0 0.003 0.017 -0.008 -0.008,76,0.3 0 -0.009 0.007,152,1 0.009,76,0 0.01,102,0 0.014,54,0 0.015,159,1 0.016,74,0 0.017 -0.009 -0.012 -0.008,162,0 -0.01 0.001 -0.022,125,0 -0.002 -0.023 -0.012 -0.01,135,3 -0.001,135,1 0.002 -0.004 -0.013 -0.019 0.007,28,0 0.002,156,0 -0.002,96,0 0.005,54,0 -0.004,48,0 0.003,123,0 0.008,18,0 0.01,157,0.46 -0.004 0.015 -0.004 -0.009,69,0 -0.012 0.002 -0.013,158,-0.35 -0.016 0.001 0.022,24,0.73 0.025 -0.002 -0.015,152,1 -0.02,161,0.21 -0.024,95,0 -0.026 -0.002 0.001 0.004 0.011,73,0 0.005,150,0 -0.009,76,0 -0.021 0.009 0.018 0.017 0.011,158,0.15 0.013,23,0 0.016,38,0 0.018,29,0.18 0.004,118,0 -0.007,135,1 0.003,24,0.43 -0.001 0.004 -0.01 0.017,143,-0.03 0.018 0.002 0.022,98,0 0.025,64,0 0.027,126,0 0.028 0.003 -0.002 -0.002,34,0 -0.006 0.003 -0.01 -0.015 -0.011 -0.007,87,0 -0.014,84,0 -0.018,59,0 -0.021,85,0 -0.023,33,0 -0.025 0,80,0 0.003 -0.004 0.003 0.002 0.004,37,0 -0.008,69,0 0 -0.01 0.015 0,163,0 0.004,88,0 0.01,137,3 -0.003,86,0 0.006 -0.009 0.016,106,0 0.018,15,0 0.027 -0.005,75,0.14 0.004 -0.009 0.001,145,0.38 0.003 -0.002 -0.007,71,0.5 -0.015 0.01,96,0 0.012 -0.001 -0.01,144,0.22 -0.013 0.002",
		"0,110,0 0.001,62,0 0.001,104,0 0.001,61,0 0.002,105,0 0.002,145,0.27 0.003,60,0 0.003,85,0 0.002,70,0 -0.011,12,0 -0.015 0.013 0.003,84,0 0.004 -0.005 0.014,27,0 -0.002,125,1 -0.009 0.006 0.019,78,32 0.024 -0.013 -0.023 -0.004,73,0 -0.001,148,0 0,48,0 -0.002,162,0.31 0 -0.016 0.01,144,-0.15 -0.007 0.012 -0.015,123,0 -0.018 -0.001,140,0 -0.006 0.006 -0.014,136,3 -0.019,4,0 -0.021 0 -0.002,121,0 -0.008,150,0.5 0.008 -0.016 0.01 -0.024 -0.02,142,1.08 -0.025 0,138,1 0.01 -0.01 -0.013,9,0 -0.017,142,3.49 -0.021,29,0.03 0,87,0 -0.005 0.005 -0.024,134,59 -0.025 -0.002 0.004,115,1 0.005 -0.001 0.01 -0.018,121,0 -0.021,134,4 -0.024 -0.001 0.002 -0.02,54,0 -0.021 -0.002",
		"-0.001,62,0 -0.001,149,6.55 -0.005,149,0 -0.014,51,0 -0.018,17,0 -0.02,12,0 -0.021 -0.002 -0.001,44,0 0.009 -0.011 0.007,115,0 -0.001 0.009 -0.004,66,0 -0.005,117,0 -0.007,16,0 -0.009,139,1 -0.013,129,7 0.004,141,0.65 -0.007 0.008,5,0 0.011 -0.002 -0.016,68,0 -0.019,108,0 -0.022 0.003 -0.001,120,0 0.007 -0.011 -0.004,37,0 0.001,139,4 0.007,144,0.17 0 0.021 -0.008,154,0 -0.013 0.008 -0.01,84,0 -0.015,82,0 -0.019 0 0.008,76,0 0.009 0 0,149,4.09 -0.007,73,1 -0.01,9,0 -0.015,134,28 -0.019 -0.001 0.005,106,0 -0.002 0.008 0.004 0.007,149,5.17 0.014,6,0 0.018 -0.003 -0.001,76,0 -0.013 0.007,75,0.17 -0.006 0.013 0.004,78,4 -0.007,133,24 -0.014 0.008 0.008,9,0 0.01,146,0 0.013,77,0 0.017,101,0 0.019 0 0.004,119,0 0.012 -0.008 0,145,0.45 0.008 -0.006,162,0.02 0.003 -0.01 -0.006 0.012,27,0 -0.004 0.017,78,24 0.018 0.002 0,108,0 -0.001,105,0 0,104,0 0,70,0.38 -0.011,77,0 -0.013,85,0 -0.016,109,0 -0.019,121,0 -0.022 -0.003 0.001,144,0 0.007 -0.005 0.006 -0.004,80,0.21 -0.008,91,0 -0.011,54,0 -0.014 -0.001 0.004 0.003,82,0 -0.003,30,0 0.008 -0.01 0.009 0.001,110,0 0.002,59,0 0.002,135,3 0.004,61,0 0.004 -0.023 -0.003,41,0 0.003 -0.013 -0.015,151,2 -0.02,36,0 -0.025 0.005 0.007,11,0 0.008 0 -0.016,80,0 -0.019 0.001 -0.018,163,0.01 -0.022,123,0 -0.025 -0.003,157,0.61 0.001 -0.005 0.003 -0.022 0.014,106,1 0.017,53,0 0.018,114,2 0.023,138,1 0.025 0.004,145,0 0.007 -0.003 0.006,136,1 -0.004,76,0.11 -0.007 0.002 0.009,137,5 0.013,115,4 0.015 0.002 -0.002,152,1 -0.005 0.003 -0.001,55,1 -0.008 0.006 -0.004,142,2.29 -0.008 0.003,9,0 0.007 -0.004 -0.019,115,1 -0.022,142,0.97 -0.024 -0.001 -0.001,80,0.43 -0.005 0.004",
		"-0.001,64,0 -0.001,0,0.24 -0.01,29,0 -0.025,134,32 -0.027,147,0 -0.028 -0.001 -0.001 -0.005,54,0 0.002,1,0.85 -0.006,162,0.08 0.003,68,0 -0.002,162,0 -0.012,15,0 0.001,78,10 0.008 -0.008 -0.018 0.013,79,0 0 0.016 0.012 -0.019,158,-0.41 0.001 -0.022 0.009,86,0 0.013,66,0 0.018,135,1 0.023,153,3 0.025,35,0 0.028 0 0.003,5,0 0.008 -0.003 0.003,25,0.63 -0.006 0.008,142,1 0.011 -0.002 -0.011 -0.008 -0.017,138,1 -0.021,160,0.75 -0.023 -0.001 -0.002,151,4 -0.011,0,0.11 -0.015 0.001 0.011,118,0 0.012 0 0,60,0 0.001,105,0 0.001,9,0 0,121,1 0.001,81,1.6 0.001,149,5.64 -0.005,17,0 -0.008,59,0 -0.009 0.003 0.009,11,0 0.018 -0.009 0.003,36,0 0.005,59,0 0.006 -0.019 -0.005,80,0 -0.009 0.004 -0.009,100,0 -0.015,35,1 -0.017,45,0 -0.021 -0.003 0.009 0.007,140,0 0,153,1 -0.006 0.011 0.015 -0.012,5,0 -0.017,92,0 -0.019,84,0 -0.02,46,0 -0.023 -0.003 -0.001 0 0.005,11,0 -0.005 0.009,161,0.13 -0.007 0.017 0.009,99,1 0.018,88,0 0.002,107,0 -0.005,31,0.5 -0.01 0.003 0.009 0.022,56,3 0.009,158,-0.57 0.001,101,0 0.004 -0.004 0.013 0.027 0.003,128,0.72 0.011,27,0 0.02,7,0 -0.003,26,0 -0.005 0.002 0.028,135,24 0.032 -0.001 0.002,150,0 0.008,15,0 -0.006 0.017 -0.008,80,0 -0.013 0.003 -0.009,109,0 -0.012,137,1 -0.019 0,56,1 -0.006 0.004 0.001,65,0 -0.003,7,0 -0.009 0.005 0.006 -0.022 -0.024,74,0 -0.027 -0.001 -0.015,5,0 -0.019,129,43 -0.023,56,14 -0.026,16,0 -0.002,118,0 0.007,135,1 0 0.008 -0.011 -0.033 0.003 0.003,152,1 -0.006,130,0 0 -0.008 0.012 0.002,164,0.52 -0.008,135,2 -0.001 -0.009 0.01,130,0 -0.001 0.014",
		"-0.001,71,0.5 -0.002,28,0.18 -0.008,132,8.75 -0.014,3,1 -0.022,88,1 -0.025 -0.011,23,0 -0.018,142,0.28 -0.024 -0.005,27,0 -0.012,76,0.48 -0.001 -0.013 0.003,112,8.89 -0.003 0.006,99,1 0.009 -0.003 0.01,32,0.31 0 0.012 -0.001,35,0.88 -0.008,99,1 -0.016,117,0 -0.019,74,0 -0.021,57,0 -0.021,32,0.5 -0.025 0.001 -0.001 0.001 0.005 0.005,99,2 0.013,87,0 -0.005,160,0.57 -0.008,115,0 -0.001 -0.009 0.003 0.022,138,1 0.028 -0.003 -0.009,127,0.68 -0.012 0.002 0.019,157,0.08 -0.004 0.026 -0.002,30,0.47 0.005,52,0 0.007,129,18 -0.008,80,0.32 -0.013 0,132,11.35 -0.005,134,7 0.001 -0.006 0.008 0.012,109,0 0.017,4,0 0.019,129,62 0.021,156,0 0.024 0.001 0.001,29,0 -0.005 0.006 -0.004 -0.007,41,0 -0.012 0.004 -0.011 -0.007,82,0 -0.01,136,3 -0.005,133,7 -0.009,75,0 -0.012,140,4 -0.014,66,0 -0.017 0.008 0.006 0.002,121,0 -0.004,137,1 0.008 -0.013 0.01 0.009,127,0.27 -0.003 0.013,160,0.44 0,155,0 -0.004 0.004 0.018 -0.02,143,0.19 -0.023,25,0.22 0 -0.026,69,0 -0.027 -0.001 0.004 0.008,159,3 0.014,130,0 0.017 0 -0.003,24,0.55 -0.005 0.002 0,39,0 0.001,102,0 0.002,31,0.2 0.012,73,0 0.015,37,0 0.019,76,0.5 0.022,7,0 -0.001,157,0.16 0.004 -0.005 0.027,57,0 0.029 -0.001 0.006,0,0.5 -0.002,34,2 0.003 -0.005 0.01,155,0 -0.002 0.013 -0.002,129,21 -0.006 0.003,1,0.7 0.007 -0.003,158,-0.34 0.005 -0.008 -0.01 0.001,154,0 -0.002,89,0 -0.001,79,0.48 0.003,81,1 0.006,88,0 0.002 0.01 -0.009,122,0 -0.021 -0.001 -0.009,96,0 -0.003,139,0 0.005 -0.008 -0.022,135,2 -0.026 0.005 -0.011,115,0 -0.027 -0.005,128,0.67 -0.01,25,0.42 0.002 -0.012 -0.001,78,5 0.004 -0.003 0.006,56,2 0.015,142,0.52 -0.004 0.019,76,0 0.023 0.008,164,0.53 -0.008 0.014 0.002,59,0 0.004,132,2.32 0.011,55,2 0.003 0.017 -0.005,134,1 -0.017 -0.001 -0.019 -0.021,91,0 -0.027 0.001,80,0 -0.007 0.008 -0.018,137,1 -0.021,17,0 -0.024,28,0.73 -0.026 -0.003 0 -0.005,133,3 -0.009,56,4 -0.013 0.004 0.003,80,0 0.004 0 0.005,127,0.38 -0.002,64,0 0.002,136,2 0.008,165,0.62 -0.009,126,0 -0.013,16,0 0.001,162,0 0.007,26,0 -0.005 0.013 -0.006 -0.02 0.008 0.017,130,0 0.022,114,5 0.025,150,0 0.026,111,0 0.029 0.004 0 -0.005 0.001,134,8 -0.006,101,1 -0.007 -0.001 0.007,114,4 0.011 -0.003 -0.006,12,0 -0.011,98,0 -0.013,29,0.19 0.001,115,1 0.01,87,0 -0.003 0.013 -0.009,75,0 -0.011 -0.001 -0.024,78,30 -0.028 0.002 0.006 0.008 -0.025 0.01,136,4 0.016,145,0.7 0.022,110,0 0.024,146,0 0.025,50,0 0.028,33,0 0.029,149,2.58 -0.001,159,1 -0.007 0.006 0.032,125,1 0.036 0.012 0.003,77,0.06 -0.008 0.011 -0.002,44,0 0.005 -0.008 -0.001,152,1 -0.001 0 -0.007 -0.007,160,0.75 -0.015,129,42 -0.021 0.004 0.013 -0.002,79,0.5 0.007,115,0 -0.007 0.012,34,0 0.018,27,0.86 0.022,54,0 0.028,119,0.24 0.032 -0.002 -0.003 -0.002,111,0 0.005 -0.006 -0.005,28,0 0.004 -0.01 -0.019",
		"0,40,-1 -0.007,0,0.5 -0.019,39,0 -0.02,9,1 -0.024,78,0 -0.005,137,1 0.002,27,0 -0.003 0.005 -0.008 -0.025 0.007,77,0 -0.001 0.011 0 0,150,0 0.005,3,1 -0.003,4,0 0,42,0 0.002,129,54 -0.003,76,0.23 -0.01,28,0.39 -0.015,50,0 -0.016 -0.001 0.003,123,0 -0.002 0.006 0.01,158,-0.03 0.012 -0.001 0.015 -0.009 -0.01 0.012,46,1 0.016,31,0 -0.009,116,0 -0.012 0.001 0.023,16,0 0.024,27,0.62 0.032 -0.007 0 -0.005,47,0 0.004,24,0.47 0.007 -0.002 -0.012 -0.013,41,0 0.003,139,4 -0.005,77,0 -0.009,88,0 -0.001 -0.009 0.003 0.011 -0.019 0.001,124,0 0.001,103,0 0.002,29,0.13 -0.002,117,0 -0.004,1,1.54 -0.01,80,0 -0.014,111,0 -0.016,45,0 -0.018,125,0 -0.002 -0.021 0.006,164,0.53 -0.001 0.008 0.006,28,0 0.01 -0.004 -0.002,54,0 0.004,134,4 0.015,140,0 0.02 -0.003 -0.005,118,0 -0.015 0.009 -0.009,127,0.31 0.008,37,0 -0.002 0.013 -0.017,146,0 -0.018 0.001 0.003,149,4.39 -0.007,159,1 -0.014 0.001,75,0 0.006,118,0 0.01 -0.002 -0.006,152,1 -0.008 0.002 0.005,128,0.63 0.015,144,0 0.004,157,0.34 0.02 -0.007 0.023,54,1 0.026 -0.004 -0.006,28,0 0,77,0 -0.011 0.01 -0.019 0.01,128,0.9 0.017,16,0 0.004,144,0.01 -0.006,127,0.65 -0.008,125,0 0.001 -0.011 0.001 0.012,101,0 0.014 0 0.026 -0.004,11,0 -0.01,27,0.28 -0.012,109,0 -0.013 -0.001 0 0.009 0.003,57,0 0.003,43,0 0.003,102,0 0.004,89,0 0.006,113,0 0.007,67,0 0.007 -0.004 -0.007,138,2 -0.012 0.004 -0.003,46,0 0,39,0 0.002 -0.021 -0.017,139,0 -0.023 0.005 -0.019,123,0 -0.023 0.004 -0.022 0.021,142,4 0.024,54,1 0.027 -0.002 -0.003 -0.02 -0.012,82,0 -0.018 0.002,91,1 0.013,11,0 0.015 -0.001 -0.012",
		"-0.001,0,0.71 -0.003,140,0 -0.001,68,0 -0.003,51,0 -0.004,46,0 -0.002,12,0 -0.004,161,0.3 -0.007,9,1 -0.009,66,0 -0.012,139,2 -0.014 0.007 0.003,5,0 0.006 -0.001 0.01,152,1 0.016,142,1.02 0.018 0 -0.007 0,74,0 0.003,154,0 -0.005,79,0 0 -0.012 0.013,39,0 0.018 -0.015 -0.008,80,0 -0.015,157,0.92 -0.017 -0.001 0.004,132,11.18 0.009 -0.009 0.023 -0.013,128,0.2 0.007,165,0.8 -0.002 0.01 -0.016,30,1.84 -0.02,65,0 -0.023,77,0 -0.027,133,2 -0.029 -0.003 -0.004,149,7.13 -0.012 0.005 0.004 0.007,9,0 -0.003,29,0.32 -0.005 0 0.015 0.007,17,0 -0.001,54,0 -0.005,48,0 -0.012 0.003,128,0.6 -0.003 0.007,75,0 -0.002 0.009 0.008 0.014,37,0 0.017 0 0.011,55,4 0.013,119,0.32 0.015,141,0.99 0.019,48,0 0.022,82,0 0.022,7,0 -0.001 0.026,36,0 0.028 0.001 0.002 -0.002 0.006,56,3 -0.002,81,0 0.002,28,0.33 0.003 -0.001 -0.005,36,0 -0.006 0 0.012,88,1 -0.003 0.017 -0.009 -0.007 -0.007,145,0.7 -0.005,100,0 -0.007,79,0 -0.014,101,0 -0.017,132,9.4 -0.025,20,0 -0.027,144,0 -0.03,126,0 -0.032 -0.001 -0.006,24,0.77 0.004 -0.013 -0.003 0,37,0 0.011,115,1 0.014,96,0 0.018 -0.002 -0.002,77,0 -0.005 0.002 -0.013,166,0.79 -0.017,86,1 -0.02 0.001 0.001,142,1.27 -0.004 0.004 0.004,40,0 -0.01 0.013,78,12 0.016 -0.002 -0.003,3,1 0.001,11,0 -0.004,91,0 -0.001,75,0 0.005,41,1 0.013 -0.007 -0.011,165,0.98 -0.014 0.001 -0.015 0.01,132,11.62 0.014,44,0 0.002,48,0 0.007 -0.007 0.018,67,-1 -0.003 0.021 -0.006,95,0 0,31,0.43 0.006 -0.005 -0.008 -0.011,64,0 -0.012,161,0.23 -0.015,125,1 -0.004,25,0.62 -0.007 0.007 -0.025,143,-0.69 -0.001 -0.027 0.003,151,1 0.009,68,0 0.014 -0.004 -0.009 0.005 0.021,50,0 0.025 -0.001 -0.022 0.002,91,1 0.003,61,0 0.003,133,2 0,153,1 -0.005,158,-0.35 -0.008,164,0.35 -0.026,29,0 0.007 -0.031,68,0 -0.033 -0.002 -0.005,18,0 -0.006,130,0 -0.002,63,0 -0.001 -0.02 -0.026,11,0 -0.027 -0.001 0.012,132,2 0.015 0 0.01,135,1 0.015,66,0 0.021,77,0 0.025,71,0.5 0.026 0.001 -0.003 -0.011 -0.004,78,10 -0.007 0.002 0.008,41,0 -0.007,153,2 0.004,46,0 0.011,32,0.4 0.016 -0.004 -0.006 -0.012,85,0 -0.015 0.001 0.012,29,0.53 0.006,156,0 0.001,25,0.49 0.007,123,1 0.013 -0.012 -0.009,153,10 -0.015 0.009 0.019,1,0.85 -0.008 0.027 0.023 0.006,138,22 0.007,66,0 0.005,139,1 0.01,38,1.48 0.011,30,3.44 0.012,23,0 0.014 -0.008 -0.008 -0.001,144,0.06 -0.012,125,0 -0.015 0.002 0.01,138,2 0.014 -0.004 0.002,129,3 0.021,74,0 0.023 -0.001 -0.001,127,0.56 -0.004,163,0 -0.008 0.009 0.004,114,1 0.016 -0.002 0.022,4,0 0.025,152,1 0.028 0.002,155,0 -0.007 0.009 -0.002 -0.014,140,0 -0.001 -0.016 -0.018,120,0 -0.021 0.001 -0.016,160,0.4 -0.018 -0.003,31,0.25 0.008 -0.01",
		"-0.001,103,0 0,110,0 0,43,0 0,154,0 -0.001,105,0 -0.001,82,0 -0.002,144,0.08 -0.006,80,0.35 -0.009,66,0 -0.01,164,0.13 0.002 -0.012 0.008,27,0.11 -0.013 0.017 0.003,2,3.18 0.006,128,0.52 0.02 -0.003 -0.01,158,-0.51 0.002 -0.012 0.001,86,0 -0.001,166,0.03 -0.007,44,1 0.005 -0.009 0.005,0,0.43 -0.008 0.009 0.01,64,0 0.011,90,0 0.011 -0.001 -0.006 0.004,32,0.71 0.012,122,0 0.015,27,0 0.003,15,0 0.008 -0.008 0.023,131,0 0.028 -0.002 0,130,0 -0.008,114,2 0.004 -0.012 0.008,118,0 0.016 -0.006 -0.001,121,0.53 0.001,140,1 0.008,120,0.3 0.013 -0.002 -0.009,48,0 -0.014 0.005 -0.011,54,1 -0.016,65,0 -0.018 -0.001 0.004,78,19 -0.003 0.007 -0.023 0.004,84,0 0.006,64,0 0.007,132,3.58 0.012,42,0 0.014,46,0 0.017,59,0 0.019 -0.014 -0.002,46,1 -0.011 0.024 -0.021 -0.004,132,11.94 -0.009,135,1 -0.003,45,0 -0.007 0.007 -0.012,108,0 -0.014 0.002 0.024,55,2 0.028 0.003 -0.013,36,0 -0.017,64,1 -0.021,41,0 -0.025 0 0.005 0.005 -0.014,6,0 -0.017,71,0.5 -0.018 -0.002,44,1 -0.004 0.002 0.009 -0.023 -0.019,54,0 -0.023 0.002 -0.021,145,0 -0.023 -0.001",
		"0,149,1.58 -0.012,94,0 -0.014,17,0 -0.017,135,22 -0.018,6,0 -0.019,40,0 -0.027 -0.006,3,1 -0.009,157,0.65 -0.012 -0.002,0,0.2 -0.012 0.006,127,0.96 0.009 -0.001 0.001,86,0 0.01 -0.012 0,144,0.14 0.003 -0.003 0.001,128,0.72 -0.002 0.003 0.001,139,0 -0.004,146,0 0.002 -0.008 0.005,140,1 0.01,82,0 -0.001,77,0 0.005 -0.006 0.014 -0.006 0.007 0,0,0.88 -0.001,98,0 0,50,0 -0.001,80,0.41 -0.002,12,0 -0.003,164,0.44 -0.008,114,1 -0.013,132,9.32 -0.017,9,1 -0.019 0.009 0.013,81,0 0.003 0.023 -0.001,160,0.25 -0.012,54,0 -0.023 0.005 0.002,74,1 -0.003 0.016 -0.001,104,0 0,95,0 -0.004,100,0 -0.005 0.015 0.004,154,0 -0.004 0.012 -0.017 0.01,140,1 0.021,79,0.78 0.025,119,0 0.031,139,2 0.033 0 -0.002,81,0 0.005 -0.008 -0.005 -0.012,153,1 -0.001,55,1 -0.009 0.007 -0.015,133,39 -0.018 0.001 0.004,127,0.67 0.008,140,1 0.014,65,0 0.017,44,0 0.003,119,0 0.015 -0.008 0.021,53,0 0.022 0 -0.01 -0.002,16,0 -0.011,0,0.81 -0.013,131,0 -0.016 0.001 0.001,144,-0.05 -0.004 0.005 0.011,93,0 0.014,69,0 0 0.018 -0.002 -0.003,138,1 -0.011,125,0 0.001,132,11.44 -0.005,151,2 -0.01 0.005 0.008,82,0 -0.005 0.015 -0.019 0.003,2,1.54 0.009,165,0.71 -0.004,37,0 -0.01 0.006 0.014,30,0.38 0.019 0.002 -0.004,117,0 -0.008,30,0 0.005 -0.012 0.005 0.007,14,0 0.008,41,0 0.016,64,0 0.02,162,0.12 0.023 0.002,114,2 0.008,78,0 -0.005 0.011 -0.007,79,0.22 -0.008 0.001 -0.014,142,0.26 0.001 -0.018 -0.005,154,0 0.003,153,4 0.009,33,0.33 0.015,26,0 0.017 -0.003 -0.006,115,0 0.003 -0.01 -0.006,152,1 -0.01,166,0.61 -0.013 0.002 0.002,54,0 0.008 -0.005 -0.014,40,-1 -0.002,129,20 0.005 -0.008 -0.016,151,1 -0.019 -0.001,160,0.55 0.001 -0.002 -0.016 -0.012,95,0 -0.016,37,1 -0.017,136,3 -0.02,122,0 -0.023 -0.002,40,0 -0.005 0.003 -0.005,37,0 -0.009 0.004 -0.003,135,1 -0.004 0.001 -0.002,118,1 -0.006,56,10 -0.011,155,0 -0.001 -0.012 0.007 0.008 0.005,136,10 0.007,66,0 0.008,4,0 0.012,166,0 0.003,154,0 -0.005,107,0 -0.008,129,2 -0.011,78,5 -0.016 0.002 0.004 0.007 0.009,39,0 0.013,156,0 0,25,0.54 -0.002 0.002 0.016 -0.005 0.014,93,0 0.017,5,0 0.021,126,0 0.023,47,0 0.024 0.003 0.002,143,-0.22 -0.011 0.011 -0.001,144,0.24 -0.007,108,0 -0.015 0.013 0.011 -0.001,55,2 -0.011 0.005,99,2 0.007,118,0 0.013 -0.005 -0.002,139,1 0.003 -0.005 0.001,15,0 -0.004,142,1.72 0.003,84,0 0,88,0 0.006,135,7 -0.005 0.012 -0.007,2,2 -0.014 0.006 0.009,114,1 0.011 -0.001 -0.014,117,0 -0.018 0.005 0.008,88,0 -0.003,166,0.48 0.004,108,0 -0.002 0.007 -0.008,120,0 0.001 -0.01 0.016 -0.001,89,0 0.002,25,0.63 -0.005,133,2 -0.007,27,0.64 -0.01 0.001,88,1 0.003 -0.002 0.001,129,2 0.007 -0.006,125,1 -0.007 0 0.009 -0.005,37,1 -0.007,56,3 0.001,161,0.3 0.002,154,0 -0.001 0.004 0,29,0.64 0 -0.001 -0.013 0.002 -0.011,20,0 -0.014,140,11 -0.017 0.003 0.006",
		"0,166,0.29 -0.003,160,0.67 -0.005,130,0 -0.004,68,0 -0.005,46,0 -0.003,54,0 -0.001,39,0 0.001,108,0 0,28,0 -0.016,77,0 -0.025 0.001 0.003,105,0 0.005 -0.021 0.019 -0.021 -0.016,71,0.5 -0.02,82,0 -0.023,117,0 -0.025,126,0 -0.025 -0.002 0.001 -0.001,129,6 -0.002 0.001 0.006,127,0 -0.007 0.014 -0.02,20,0 -0.024,56,3 -0.032,160,0.5 0.002 -0.035 -0.006,137,1 0.001,129,14 0.006,46,1 0.007 0 -0.007 -0.012,31,0.2 -0.015 0 0.008,74,0 0.009 0.001 0.007,99,1 0.013,73,0 0.018,162,0 0.02 -0.006 -0.003,29,0 -0.009,143,0 -0.014 0.005 0.009 -0.013,12,0 -0.014 -0.001 -0.025,131,1.07 -0.029,54,1 -0.03 -0.003 0.005 0.003,69,1 0.006,159,3 0.013,149,0 -0.014,5,0 -0.015 0 0.016,19,0 0.018,82,0 0.02,29,0 -0.002,75,0 -0.012 0.01,138,2 0.001 0.012 0.023,18,0 0.026,142,0.74 -0.002 0.029 -0.002,56,4 0.008 -0.011 -0.004,15,0 -0.01 0.007 -0.009 -0.005,6,0 -0.007,108,0 -0.01,166,0.13 -0.015,26,0 -0.018,157,0.73 -0.02,17,0 -0.022 -0.003 -0.002,162,0 -0.003 0.001 0.002,158,-0.06 0.006 -0.004 -0.003,154,0 0.006,133,2 0.017,114,4 0.02 0.001 -0.009,86,0 -0.014 0.003 -0.019,85,0 -0.021 -0.001 0.008 0.01 -0.022,160,0.8 -0.028 0.003 0.003,0,0.02 -0.014,26,0.37 -0.018,17,0 -0.02 -0.001 0.005 0.003,155,0 0,129,9 -0.01,165,0.95 -0.016,66,0 -0.018,123,0 -0.02 -0.001,118,0 0.004 -0.005 0.006 0.003,151,1 -0.004,153,1 0.003,141,0.35 0.004 0,0,0.67 0.002 -0.002 -0.01 0.008,140,0 0.012 -0.001,78,7 -0.008 0.006 0.002,91,0 0.004,117,0 0.001,115,1 0.009,86,1 0.002,159,6 0.006,2,1.4 -0.009 0.015 -0.007,75,0 -0.016 0.01 0.02,27,0 0.004,153,1 -0.008 0.01 0.027 -0.002,162,0.08 0.001,53,0 0.003,74,0 0.01 -0.001 -0.014,151,4 -0.016 -0.001 -0.012,132,9.54 0.001,0,0.5 -0.007 0.006 -0.016,74,1 -0.021 0.003 0.014,27,0 0.001,76,0.5 0.014,74,0 -0.001 0.018 -0.015 0.019,106,0 0.021,122,0 0.025 -0.004,81,0.47 0.005 -0.01 -0.001 -0.008,74,0 -0.015,12,0 -0.018,55,3 -0.021 -0.006,132,10.94 -0.008,37,0 -0.012 0.002 0.001 0.003 0.006,140,2 0.013,78,10 -0.004 0.017 -0.007 0.006,11,0 0.008,125,1 0.014,159,17 0.017,99,1 0.027,145,0 0.03,35,0 0.032 0.004,86,0 -0.002 0.006 0,160,0.43 0.006 -0.006 0.009,82,0 0.002,41,0 -0.008,132,9.41 -0.016 0.003 0.008,79,0 0.019 -0.003 0.021,1,2.51 0.025,134,56 0.027 0.001 -0.004 -0.004,77,0 -0.013,152,6 -0.017 0.005 0.006,149,4.7 -0.005 0.011,87,0.32 -0.002 0.014,37,1 0.018 -0.004 0.002,29,0.16 -0.004,24,0.37 0.008,142,0.23 -0.013 0.016,87,0.21 0,28,0 0.008 -0.007 0.019,37,0 0.024 0 -0.012,106,0 -0.017,36,0 -0.018 0 0.013,80,0.85 0.001 0.014 0.007,135,1 0.021,20,0 0.024 -0.002,115,0 0.005 -0.007 -0.005,156,0 -0.015,74,0 0.004,158,-0.03 0.011 -0.008 -0.02,92,0 -0.024 0.002 0.013 -0.002,33,0 -0.006,130,0 -0.013,151,7 -0.016,91,0 -0.017,12,0 -0.021 0.005 -0.001 0.001,115,0 0.01 -0.006,121,0 -0.009 0.002 0.014,76,0 -0.006 0.023 0.006,11,1 -0.007 0.012,2,1.4 0.018,140,2 0.02 0.002 -0.004,2,1.7 0 -0.005",
		"-0.001,0,0.41 -0.006,9,1 -0.007,54,0 -0.003,28,0 -0.015,46,0 -0.019,25,0 -0.022 -0.006,139,2 -0.009,1,0.7 0.003 -0.013 0.002 -0.001,95,0 -0.01 0.01,0,0.2 -0.002 0.013 0,153,3 0.005,29,0.54 0,137,2 0.003,2,1 0.009,1,0 -0.005 0.014 0.001,46,0 0.006,37,1 0.009 -0.005 -0.009,30,0.77 0.011 -0.018 -0.01,99,2 -0.012,142,0.41 0.002 -0.015 0.001 0.011,86,0 0.014,117,0 0.016,144,0 0.023 0.01,122,0 0.001 0.015 -0.004 -0.004,133,3 -0.009 0.003 -0.011,129,13 -0.023 -0.001,65,0 -0.006,139,0 0.005,131,0 0,160,0.71 0.009 -0.008 0.008 -0.013,162,0.08 0,152,2 -0.005 0.006 -0.018 0.015 -0.016,22,0 -0.019,77,0 -0.024,126,0 -0.025,160,0.75 -0.027 -0.001,95,0 -0.007 0.005 -0.003 -0.008,0,0.27 -0.014,48,0 -0.018 0.003 0.004,159,2 0.015 -0.01 0.008,77,0 0.01 -0.001 0.009,1,2 -0.007,129,15 0.005 -0.013 0.018,160,0.75 0.021,40,-1 0.001 0.025 -0.003 0,43,0 0,141,0.32 0.004,160,0.3 -0.001,54,1 -0.005,160,0.19 0.002,158,-0.59 -0.011,159,3 -0.015 0.003 0.007,144,-0.47 -0.008 0.01,16,0 0.014,117,0 0.017 -0.004 -0.003,119,0 -0.008 0.003 -0.013,23,0 -0.016,72,0 -0.017 0.003 0.007,145,0 -0.001 0.009 0.006,104,0 0.009,82,0 0.013,131,0 0.016,18,0 0.02,114,1 0.002 0.024 -0.004 -0.004 -0.002,26,0 -0.007,6,0 -0.015 0.008 0.008 -0.009 0.009,46,1 0.01,64,0 0.011,132,6.89 0.015,75,0 0.019,0,0.59 -0.004,114,1 -0.013 0.008 0.025,46,0 0.026 0.001 -0.003,165,0.32 -0.008,132,2 0.002 -0.012 0.004,33,0 -0.002 0.009 0.007,160,0.38 -0.004,82,0 -0.011,77,0.35 -0.017 0.002 0.011,119,0 0 0.013 0.012,28,0 0.022,23,0 0.029 -0.007 0.005,11,0 -0.002 0.014 -0.011,74,0 -0.012 -0.001 -0.007,159,1 0.003,153,1 0.008 -0.005 -0.013,119,0 -0.017 0.004 -0.001,160,0.67 -0.003,157,0.95 -0.004,27,0.41 0,139,0 0.009,126,0 0.011,125,0 -0.006,76,0 -0.014 0.003 0.016 -0.011 -0.005,145,0 0.002,5,0 0.006,114,1 0.013 0.001 -0.007,50,0 -0.01 0.002 -0.015,33,0 -0.018,12,0 -0.021 0.006 -0.001,139,3 0.006 -0.009 -0.007,77,0 -0.009,130,0 -0.007,114,1 -0.012,153,1 -0.014 0.004 0.002,39,0 0.003 -0.015 -0.027,63,0 -0.029,152,2 -0.031 -0.001 0.004 0.002,99,1 0.012,137,3 0.014,121,0 0.019 -0.003 0,54,0 0.003 -0.003 -0.002,153,2 -0.011,151,1 -0.016 0.005 0.002,139,2 0.009 -0.012 0.008,63,0 0.011,121,0 0.013,30,1.54 0.002,79,0.5 0.007 -0.004,145,0 -0.008 0.003 0.017,17,0 0.019,111,0 0.021 0.001 0 -0.006 -0.008 0.006,132,2.32 0.022,147,0 0.027 -0.009 0.002,150,0 0.012,130,0 0.007,81,0 0.014,70,0.5 0.017,127,0.05 -0.003 0.019 -0.009 -0.006,138,1 -0.008,118,1 -0.01 0.003 0.001,157,0.51 0.009 -0.008 0.021,84,0 0.026,88,0 0.028 0.003 -0.001,77,0 0.005 -0.006 -0.011,85,0 -0.013,56,9 -0.017,66,0 -0.019,57,0 -0.023 0.008 0.006 -0.004,17,0 -0.011,74,1 -0.014 0.001 0.014 0.004,136,1 -0.008 0.011,164,0.67 0 0.013 -0.021,144,0.15 0.001 -0.024",
		"-0.001,53,0 0,74,1 0.001,108,0 0,63,0 0.001,104,0 0.001,9,1 0,43,0 0.001,142,0.56 -0.004,2,2.34 0,12,0 -0.002 0.024 -0.019,23,0 -0.022 -0.001 0.002,30,0.81 0.005,163,0 0.008 -0.008 0.001,164,0.42 -0.008 0.002 -0.021 0.017,162,0.1 0.021,121,0 0.023,160,0.67 0.024,29,0.14 0.008 0.028 0.003,74,0 0.005 -0.002 0.004,143,0.03 0.011 -0.006 -0.002,77,0 0.005,56,3 -0.004 0.009 -0.008,81,0 -0.009 0 -0.015,153,8 -0.019,56,11 -0.023 0.003 0.005 -0.017,134,2 -0.025 0.002,160,0.24 -0.008 0.008,55,4 0.012,41,0 0.014 0.001 -0.004 0.015,40,-1 0.001,145,0.14 0.01,95,0 0.014 -0.003 -0.012 0.017,128,0.33 -0.002,144,0 -0.011 0.005,150,0 0.011 -0.007 0.022,140,0 0.026 0.009,86,1 0.012,54,0 0.014 0,54,1 -0.006 0.006 -0.004 -0.006,132,8.6 -0.018,9,0 -0.021,71,0.5 -0.022 0.001 0.002,101,0 -0.009 0.015 -0.002,162,0.03 -0.007,141,0.1 0.008,79,0.06 -0.007 0.014,159,1 0.002 0.017 -0.009,144,0.2 -0.014,76,0.41 -0.003,73,0 -0.008,132,11.7 -0.011,38,0 -0.013 0.001 0.006,6,0 0.007 0 0.012,143,-0.21 -0.001 0.017 -0.026 0.001,120,0 -0.005,144,0.48 -0.009,153,4 -0.012,5,0 -0.021 0.008 0.001,125,1 0.005 -0.003 0.005,135,1 -0.001 0.007,137,1 0.008 0 0.008,111,0 0.014,135,1 -0.003 0.018 -0.004,158,-0.81 -0.008 0.003 0.004,137,2 -0.005,118,0 0.007,0,0.2 0.018 0,136,2 -0.006,18,0 -0.01 0.008 0.008,18,0 0.012,31,0.53 0.014 -0.001 -0.004 -0.015,5,0 -0.017,85,0 -0.019,82,0 -0.02,71,0.5 -0.021 -0.002 -0.003 0 0,88,0 -0.011 0.012 0.012,144,-0.09 -0.002,5,0 -0.009,117,0 -0.014,140,5 -0.015 -0.001 0.005 0.011 0.017,121,0 0.004,136,4 0.012,30,0.53 -0.003 0.016 -0.008,17,0 -0.011,76,0.39 -0.012 -0.001 0.002 0.029 -0.008,131,1.43 -0.01,154,0 -0.015,69,0 -0.018,133,1 0.001,162,0.06 0.005 -0.004 -0.019,18,0 -0.021,50,0 -0.022,84,0 -0.024,9,0 -0.026,11,1 -0.029 -0.001 0.001 -0.002,44,0 0.007 -0.009 -0.001 -0.002,142,1.54 -0.007 0.005 -0.002,52,0 -0.006,152,1 -0.012 0.005 0.005 0.004,137,3 0.01,54,2 0.015,166,0.33 -0.004 0.021 -0.006 -0.008 0.008,164,0.83 0 0.01",
		"-0.001,103,0 -0.001,71,0.5 -0.002,95,0 -0.004,112,6.07 -0.013,154,0 -0.024 -0.004,97,0 -0.024,37,1 -0.025 -0.002 0.006,65,0 0.009,0,0.77 0.013,66,0 0.017 0,30,0.88 -0.003 0.003 0,129,2 0.004,27,0.62 -0.003 0.006 -0.005 -0.014 -0.003,7,0 -0.016,165,0.55 -0.006,160,0.57 -0.012,84,0 -0.014,86,1 -0.016 0.001 0 0.006,20,0 -0.006,80,0 -0.012 0.005 0.015 -0.021,53,0 -0.022 0 -0.001,107,0 -0.003,26,0 0,66,0 -0.002,137,2 -0.005,139,2 -0.003 -0.013 0.006,117,0 -0.001 0.025 0.008,166,0 -0.001,154,0 -0.004 0.007 0.016,163,0 0.017 0.001 -0.008,155,0 -0.016,100,0 -0.018,99,2 -0.024 0 0.01 0.002,158,-0.84 0.012,101,0 0.017 -0.002 -0.004,30,0.81 -0.012 0 0.01,116,0 0.007,29,0 -0.004,54,0 0.005,79,0.5 -0.009 0.011 -0.014 0.01,1,1.4 0.016,38,0 0.018 0.001 0,158,-0.09 0.004 -0.009 0.02 0.001,57,0 0,89,0 0.004,138,1 0,28,0 -0.013,37,0 -0.016,55,2 -0.02,46,0 -0.024 0 0.002 0.001,34,0 -0.007,121,0 0.001 -0.009 0.009 0.002,155,0 -0.005,144,0.03 -0.015,124,0 -0.017 0.001 0.004,122,0 0.014 -0.017 0.005,128,0.34 -0.008,36,0 -0.011 0.002 0.009,151,4 0.012 -0.002 0.011,63,0 0.012,136,3 0.008,153,1 0.015,139,0 0.006 0.024 0.001,26,0.26 -0.007 0.012 0.018,65,0 0.021 -0.002,139,3 -0.005 0.003 -0.008 -0.006,86,0 -0.002,153,1 -0.005,133,2 -0.008,48,0 -0.01,68,0 -0.013 0.008 0.008 0.013,106,0 0.017,75,0 0.022 -0.001 -0.007 0.006,134,2 0.014,139,0 0.02 0.002,31,0 -0.007 0.006 -0.01,132,12.13 -0.015,152,1 -0.017 0 0.007 -0.018,140,3 -0.022,74,0 -0.025,164,0.17 -0.004 -0.027 -0.006,86,1 0.002,2,1.54 0.01 -0.007 -0.013 0.003,86,1 -0.008 0.012 0.011,129,17 0.02,7,0 -0.007 0.025 -0.006,25,0 -0.012 0.004,156,0 -0.01 0.014 0.003,54,1 0.005,12,0 0.003,67,0 0.007,23,0 0.009,135,25 0.011,145,0 0.017,1,3.3 0.018,74,0 0.007 0.024 0.001,158,-0.73 0.009 -0.006 -0.001,159,10 0.004,2,1.59 -0.007 0.012 -0.011,160,0.48 0.003 -0.016 -0.009,29,0 -0.013 0,158,-0.65 0.003 -0.003 -0.005,76,0 -0.012,117,0 -0.017,56,1 0.003 -0.021,153,2 -0.023 -0.002 0.009 0.007,129,12 -0.003,34,0 0.008 -0.011 0.012 -0.011,153,4 -0.019,68,0 -0.021,79,0.03 -0.004,136,2 0.008 -0.013 -0.024,140,1 -0.025 -0.002 -0.002,153,2 -0.005 0.003 0.013,159,7 -0.001 0.016 0.018,160,0.2 -0.005 0.024 -0.005,143,-0.53 0.01,78,17 -0.003 0.014 -0.008,137,1 0.008,134,2 -0.001 0.01 -0.011,25,0.27 0.004,41,0 0.007 -0.001,123,0 -0.006 0.004 -0.016,48,0 -0.018,152,1 -0.023 -0.001,166,0.69 0.005 -0.006 -0.002,157,0.57 -0.006 0.005 -0.022,134,4 -0.023 -0.003",
		"0,123,0 -0.002,102,0 -0.001,1,0.7 -0.007,2,0.48 0.003,98,0 0.006,3,1 0,93,0 -0.007,66,0 -0.01,1,0 -0.003,15,0 0.007 -0.011 -0.014,35,0 -0.016 0.001 0.006 0.015,144,0.13 0.019 -0.003 0.017,41,0 0.021 -0.001 -0.01 -0.01,111,0 -0.014,162,0 -0.007,132,2 0.002,5,0 0.005,30,0.88 -0.001,142,0.41 0.007 -0.008 0.011 -0.006 -0.013,40,0 -0.02,38,0 -0.022,29,0 -0.005 -0.024 0.002 -0.001,89,0 0.007,135,1 0.018 -0.007 -0.011 -0.019,26,0 -0.024 -0.007,149,7.09 -0.014 -0.001,79,0.26 -0.009 0.009,119,0 0.012 -0.001 0.012,114,3 0.013,81,1 0.016,0,0.57 0.002,76,0.48 0.007,0,0.25 -0.001 0.009 -0.005 0.023 -0.003 0.001,75,0.58 -0.006 0.008 0,115,1 0.001,56,4 -0.002,133,3 -0.005,142,0.93 -0.008,82,0 -0.009,38,0 -0.012,65,0 -0.01 -0.036 0.005,141,0.87 -0.012 0.01 0.012,31,0.23 -0.003 0.015,99,1 0.017 0.002 0.008,86,0 0.013,105,0 0.015,63,0 0.017 -0.009 -0.011 -0.013,5,0 -0.018 0.005 0.009,153,1 0.019,150,0 0.022,133,5 0.026,92,0 0.026 0.003 -0.002,140,4 -0.006 0.005 -0.004,2,1.63 0.002 -0.007 -0.003,153,2 -0.009,80,0 -0.016,31,0.5 -0.018 -0.002 0.007 0.001,129,26 -0.011,126,0 -0.016 0.01 0.012,34,0 0.014 -0.002 0.008,136,5 0.009,162,0.16 0.01,114,1 0.014,64,0 0.015,89,0 0.021 0.004 0,99,1 -0.005 0.006 0.002,164,0.45 0.007,77,0.51 0.001 0.018 -0.003,129,8 0.007 -0.008 -0.001,76,0.22 -0.007,118,0 -0.015 0.003,81,0 0.006 -0.005 0.01,157,0.43 0.022,76,0.48 0 0.025 -0.011 -0.006,31,0.47 0.005,46,0 0.01,1,1.96 0.015 -0.004 -0.006 -0.013,96,0 -0.019 0.006 -0.007,133,4 0,18,0 0.005,113,0 0.011,82,0 0.015,68,0 0.019,114,4 0.024 -0.008 -0.005,121,0 -0.01 0.003 -0.009,137,3 -0.011 0.001 -0.013 -0.015 -0.012,95,0 -0.016,22,0 -0.017,166,0.92 -0.019 0.003 -0.002,24,0.6 0.003 -0.005,140,0 0.003 -0.009 0.002,158,0 0.009,137,11 0.015,34,0 0.022 -0.003,54,0 -0.007 0.003 -0.008 -0.01 -0.024,161,0.07 0 -0.026 0.005,47,0 0.006,78,4 -0.002,10,0 -0.005,138,1 -0.013,96,0 -0.015,37,2 -0.017 0 0.002,79,0.14 -0.002 0.005 0.005,130,1 0.009,77,0 0.015,150,0 0.018 0.002,115,1 -0.007 0.01 -0.005,15,0 -0.008 0.002 -0.005,162,0 0.001 -0.007 0.015 0.007,115,2 0.011,6,0 0.008,127,0.4 -0.003,125,0 0.007,74,1 -0.001,80,0.07 -0.007 0.005 0.013 -0.005,153,5 -0.012,2,5.09 -0.015,85,0 -0.019 0.004 0.008 0.005,27,0.29 -0.004,160,0.42 -0.008 0.003 0.009,93,0 0.013 -0.004 0.016,152,1 0.022,158,-0.03 0.026,160,0.1 0.002 0.027,149,2.81 -0.004 0.03 -0.001,88,0 -0.006 0.004,166,0.41 0.007 -0.002 0.003,151,6 -0.004,150,0 0.006,119,0 0.01 -0.004 -0.01,78,9 -0.002 -0.011 0.011,145,0 0.014,135,3 0.017 -0.001 0,0,0.67 -0.004 0.005 0.022,48,0 0.026,132,11.63 0.029 0 0.004,157,0.67 -0.007,159,1 -0.012 0.003 0.014 0.002,80,0.18 -0.006,143,0.34 -0.009,82,0 -0.015,155,0 -0.017,45,0 -0.02,147,0 -0.022 0.002 0,77,0 -0.004 0.004 0.002 0.004,3,2 0.009,11,0 -0.002,151,1 -0.008 0.005 0.013,32,0.61 -0.002 0.017 -0.007 0.007,99,2 -0.006 0.014 0.006,136,1 -0.006,20,0 -0.009,125,0 -0.016 0.004,114,4 0.009,76,0.36 0 0.01 -0.006 0.007 0.01,82,0 0.002,121,0 0.009,1,1.11 0.015 0,30,1.63 -0.007 0.011 -0.008,93,0 0.002,118,0 0.01 -0.009 -0.017 0.018,28,0.64 0.02,150,0 0.026,29,0.38 0.028 0.003 0.006,0,0.83 -0.006 0.013 0.002,48,0 0.009 -0.007 -0.007,143,-0.31 0.005 -0.012,113,0 -0.017 0.006",
		"0,62,0 0.001,43,0 0.001,60,0 0.001,39,0 0.002,64,0 0.002,149,2 -0.009,114,1 -0.015,27,0 -0.021 -0.006,164,0.49 0.002,37,0 0.004 -0.001 -0.008,91,0 -0.013 0.007 -0.003,149,1 0.002,136,3 -0.008,132,3.81 0.007 -0.012 0.015,161,0.24 0.004 0.021 -0.013,36,0 -0.017 0.003 0.003,125,1 0.005,124,0 0.006,27,0 0.012,121,0 0.015 0.001 0.004,133,2 0 0.006 -0.007,115,1 0.002,25,0.56 0.008 -0.01 -0.016 0,5,0 -0.002,63,0 -0.001,114,1 0.001 -0.007 -0.021 0.007,20,6.84 0.014,107,0 0.006 0.024 -0.015,163,0 -0.016 0 -0.01,16,0 0.01,80,0.5 0.015,32,0.22 0 0.016,46,0 0.018,89,0 0.019 0.002 0.002,151,2 -0.005 0.006 -0.011 -0.029 -0.01,30,0 0.016 -0.014,71,0.5 -0.017,69,0 -0.021,93,0 -0.024,68,0 -0.027 0.003 0.005 -0.001,12,0 -0.018 0.022 0.001,99,1 0.011 -0.009 -0.021,149,5.52 0 -0.024 -0.022,28,0.3 -0.002 -0.023 -0.019,119,0 -0.023 0.002",
		"0,100,0 0,0,0.72 -0.003,120,0 -0.002,17,0 -0.004,18,0 -0.004,122,0.88 -0.006,81,0 -0.004,132,8.75 -0.006,1,0.7 -0.018 -0.003,137,3 -0.002 -0.016 0.003,158,-0.48 -0.007,46,0 -0.01 0.003 0.007,78,5 -0.007 0.011 -0.013,78,16 -0.018,77,0 -0.022,2,2.16 -0.025 -0.004 -0.005,85,0 -0.011 0.008 -0.001,166,0.5 -0.009,75,0 -0.015 0.004 0.007,48,0 0.01 -0.004 0.006,130,0 0.012,48,0 0.015,129,4 0.018,26,0 0.024 -0.001 -0.009 -0.003,30,3.51 -0.012,139,0 -0.001 -0.013 0.011 -0.018 0.008,123,0 0,1,1.31 0.007,87,0 -0.002 0.009,41,0 0.014 -0.003 -0.009,132,2.58 0.002 -0.012 0.015,81,0 0.019 0,135,1 0.007 -0.007 0.005,124,0 0.006,139,0 0.012,14,0 0.015,152,2 0.017,101,0 0.019 0,44,0 0.007 -0.007 -0.004,26,0 -0.008 0.003 -0.007 0,10,0 -0.005,75,0 0.003,74,1 0.008,37,0 0.011 -0.004 -0.007,159,1 0.004 -0.011 -0.016,149,3.58 0.008 -0.021 0.022 -0.01 -0.008,99,2 -0.013,82,1 -0.014,9,0 -0.015,14,0 -0.018,130,0 -0.022,85,0 -0.024 -0.001 -0.006,150,0 0.001,135,14 0.005 -0.007 -0.012,136,5 -0.015 0.001 0.005,159,1 0.014 -0.006,121,0 0,139,1 0.003 -0.003 -0.008 0,92,0 -0.008,137,2 -0.011 0.001 0.01 0.003 0.001,44,0 0.012,38,0 0.015,131,0 0.017 0.001 -0.005 -0.006,121,0 -0.011,65,0 -0.016,9,0 -0.017 0 0.005,77,0.24 0.01 -0.005 0.004,77,0.16 -0.004,123,0 0.003 -0.009 0.01,69,0 0 0.012 0.003,166,0.11 -0.004,57,0 -0.006,68,0 -0.008,38,0 -0.011,94,0 -0.012,160,0.67 -0.015,77,0.22 -0.017,136,1 -0.012 -0.026 0.01 0.002,74,0 0.011 -0.01,152,1 -0.014 0.002 0.009,29,0 0.012 -0.001 0.001,122,0 -0.005,38,2.06 -0.009,76,0 -0.01 -0.001 0.002,128,0.8 0.005,154,0 -0.001 0.008 -0.003 0.006,38,1.76 0.008,130,0 0.016 -0.013 0.001,2,1.11 0.004 -0.002,161,0.62 -0.004 0.001 0.01,166,0 0.016 -0.007,96,0 -0.009 0.001 0.013,159,1 0.017 -0.003 0.006,111,0 0.008,165,0.53 -0.002,149,8.31 -0.012,45,0 -0.014,16,0 -0.019 0.004 0.002 0.003,76,0 0.014,33,0 0.02,136,2 0.026 -0.001,157,0.33 -0.004 0.003 -0.004,35,0 0,41,0 -0.003 0.003 -0.005 -0.01,6,0 -0.014,137,2 -0.017 -0.004,117,0 -0.008 0.003 0.002,162,0.05 -0.006 0.007 0.01,144,0.01 0.004,141,0.29 0.013,72,0 0.014,131,0 0.016,129,24 0.024 0.007 0.002,142,1.37 -0.012 0.016 -0.008 -0.005,56,2 -0.013 -0.002,33,0 -0.006,136,2 0.004 -0.012 0.012,48,0 0.014 -0.001 0.015,162,0 0.022,98,0 0.024,28,0.28 0.011,65,0 0.013 -0.005 0.029 0,143,0.11 -0.009 0.008 0.009,11,0 0.011,142,1.09 0,56,5 -0.007 0.006 0.013,136,1 0.001 0.017 0.001,101,0 -0.01,66,0 -0.011 0.002 0.014,20,0 0.016 -0.001 -0.006,136,4 0.004,88,0 -0.002,118,1 -0.008,101,0 -0.016,5,0 -0.02,68,0 -0.022 0.001 0.005 0.009,120,0.18 0.014 -0.004 0.013 0.015,160,0.4 0.017 0.002,151,1 0.004 -0.002 -0.023 0.012,141,0.78 0.02,145,0 0.026,142,0.26 -0.001 0.029,142,1.15 0.03 0.002 -0.008 0,132,2.32 0.005,115,0 -0.001,1,1.08 0.008 -0.007,1,2 0.001 -0.01 0.009 -0.008,27,0 0 -0.01",
		"0,0,0.08 -0.012,141,0.98 -0.016,38,0 -0.018,22,0 -0.02,132,8.56 -0.026 -0.006,76,0 0.005,54,0 0.013 -0.01 -0.015 0.005 0.002,79,0 0.011 -0.008 0.006,129,2 0.013 -0.005,25,0.52 -0.009 0.002 0,42,0 0.001,57,0 0,104,0 0,142,0.91 -0.002,62,0 -0.002,133,2 -0.006,132,2 -0.001,68,0 -0.004,48,0 -0.006 0.018 0.018,154,0 0.002 0.022 -0.014,1,1.2 -0.021,12,0 -0.024 0.009 -0.005,80,0.22 -0.007 0.004 0.004,115,2 0.007,64,0 0.009,140,3 0.011 -0.006 -0.013,77,0 -0.021 0.006 -0.011,0,0.43 0.008,30,1.35 0 0.01 -0.014,80,0.37 -0.023 0.004 -0.023 0.003,140,0 0.007,114,4 0.009,126,0 0.007,153,1 -0.001,144,0.95 -0.006 0.006 0.009,158,0.14 0.011 -0.009 0.025,141,0.95 0.029 -0.005 -0.001,123,0 -0.019,11,0 -0.021,93,0 -0.023 -0.001 -0.002,17,0 -0.011 0.01 0.006,118,0 0.01,9,0 0.013 -0.007 0,128,0.84 0.004 -0.007 -0.001,123,0 -0.004,81,0 0.001,126,0 -0.002,0,0.88 -0.006 0.007 0.015,115,1 0.02 -0.002 -0.013,68,0 -0.015 0,134,2 0.004 -0.003 0.003,82,0 -0.001,36,0 0.002,140,2 0.006 -0.004 -0.011,45,0 -0.015 0.005 0.01,145,0.86 0.012,3,1 0.017 -0.003 -0.007,143,-0.19 0.001 -0.009 -0.015,77,0 -0.021 0.001,104,1 0.008,54,1 0.014 -0.006 -0.009 0.01,154,0 0.002,140,0 0.01,96,0 0.013,46,0 0.017 -0.001,160,0.6 0.007 -0.008 -0.004 -0.004,78,22 -0.009,162,0.15 -0.016,33,0 -0.018 -0.001,26,0 -0.004 0.002 0.01,95,0 0.011 0 0.01 0.02,95,0 -0.007 0.026 -0.025",
		"0,105,0 0,1,0.7 -0.004,132,9.51 -0.009,0,0.71 -0.014,18,0 -0.016,20,0 -0.024,37,0 -0.029,57,0 -0.031 0 -0.013,134,2 -0.002,11,0 -0.005,136,1 0.001 -0.01 0.006 -0.021,156,0 -0.023 -0.003 0.001,2,0.78 0.012,44,0 0.018,34,1 0.004,138,3 -0.006 0.01 0.02,132,7.55 0.024 0 -0.001,41,0 0.004,7,0 -0.003 0.007 -0.005 -0.008,45,0 -0.012,117,0 -0.015,38,0 -0.018 0.006 0.005 0.009 0.01,95,0 0.015 -0.004 0.003,78,31 0.006,29,0.16 -0.008,159,1 0.003,166,0 0.009 -0.005,138,1 -0.008 0.002 -0.014,119,0.13 -0.015 -0.002 0.015,121,0 0.017,141,0.57 0,96,0 0.009 -0.009 0.019 0.001,79,0.2 -0.005 0.008 -0.012 0.002,44,1 0.014,122,0 0.019,113,0 0.022,84,0 0.025,106,0 0.027,91,0 0.03,14,0 0.033 -0.001 -0.002 -0.004 -0.001,143,-0.05 -0.006 0.005 -0.005,37,0 -0.007 0.001 -0.011,34,0 -0.001 -0.013 -0.005,1,0.3 -0.016,40,-1 0.002,137,1 -0.004 0.006 -0.018 0.003,158,-0.49 -0.009,87,0 0.006 -0.013,38,0 -0.016,77,0 -0.018 -0.002 0.003 0.008,96,0 0.013,160,0.86 0.016,47,0 0.018,50,0 0.02 -0.002 -0.004 -0.005 -0.006,65,0 -0.011,14,0 -0.014 0.001 0.007 0.001,87,0 -0.006,91,0 -0.004,13,0 -0.005,118,0 -0.01,100,0 -0.012,165,0.51 -0.024,111,0 -0.025 -0.003 -0.007,85,0 -0.012,41,0 -0.002 -0.025 0.017,136,2 0.025 -0.006 0.016 0.004,140,3 0.009,3,2 0.013,146,0 0.016,45,0 0.018 -0.005 -0.008,78,16 -0.01 0.001 -0.012 -0.01,157,0.26 0.002,95,0 -0.004 0.006 -0.013 0.016 -0.018 0.003,61,0 0.003,53,0 0.004,74,1 0.006,30,0.81 0.013,141,0.02 -0.004,28,0 -0.009 0.005 0.014,0,0.2 -0.015,68,0 -0.018 0.003 0.016,124,0 0.018 -0.011 0.002,104,0 0.003,103,0 0.003,56,4 -0.001 0.01 -0.018 -0.022 -0.005,131,0 -0.008,45,0 -0.011,41,0 -0.017,81,0 -0.021 0.002 -0.003,157,0.42 0.008 -0.008 0.003,84,0 0.006,154,0 0.011 -0.007 -0.011 0.011,125,0 0.015 0.002,114,4 0.005 -0.003,80,0.17 -0.004 0.001 -0.011,63,1 -0.014,85,0 -0.016,117,0 -0.018 0 0.003,162,0.07 -0.003 0.007 0.007 -0.019,129,21 -0.023 0.003 -0.021",
		"-0.001,145,0.46 0,82,0 -0.002,85,0 -0.003,68,0 -0.004,100,0 -0.004,80,0 -0.007,154,0 -0.011,122,0 -0.02,118,0 -0.028,71,0.5 -0.029 -0.004 -0.001,132,8.37 -0.013 0.004 -0.001,69,0 0.002,54,0 0.006 -0.022 -0.017,139,2 -0.02 0.002 -0.001,165,0.83 -0.007,151,2 -0.009,78,4 0 -0.015 0.008,77,0 0.015 -0.006 0.01,31,0.5 0,3,1 -0.009 0.01 0.016,42,0 0.02 -0.015 0.001,122,0.42 0.005,33,0 0.008,136,5 0.011,130,0 0.015 0 -0.002,95,0 -0.008 0.009 -0.007,44,1 0.003,127,0.29 -0.004 0.008 -0.014,135,1 -0.019 -0.004 -0.017,118,0 -0.003,130,0 0.003,28,0.55 0.009 -0.008 -0.014 -0.026 0.01,140,0 0.001,160,0.67 -0.006,122,0 0.008 -0.011,29,0.78 -0.014,164,0.25 0 -0.015 0.005 0.014,159,1 0.017 0 0.019,50,0 0.022 -0.002 0.004,79,0.5 0.006,35,0 0.01,154,0 0.002,89,0 0.005,73,0 -0.002,74,0 0.008 -0.008 0.013,87,0 -0.008 0.017 -0.011,81,0 -0.013 -0.002,132,1.58 -0.007 0.004 0.024,77,0 0.026 0.004,95,0 -0.004 0.009 -0.005,35,0.88 -0.018,125,1 -0.004,34,0 0.004 -0.009 -0.021 0.012,88,1 -0.003,133,1 0.001 -0.004 0.018 -0.014 0.011,126,0 0.014,141,0.16 -0.007,138,1 -0.012 0.005 0.018,40,0 0.003,107,0 -0.005,28,0 0.005,35,0 -0.004 0.01 -0.009,144,0.04 -0.017 0.004,55,5 -0.005 0.011 0.016 0.026,138,1 0.03,50,0 0.032 0.002 0.002,141,0.35 0.008 -0.005,159,1 -0.006 0 -0.011 0.008,159,1 0.001,22,0 -0.002,122,0 0.001,99,1 0.008,33,0 0.011,29,0.78 0.015,158,-0.23 0.017 0.001,23,0 0.007 -0.005 -0.008 -0.007 -0.006,2,1.2 0.008,132,8.56 -0.006 0.014 -0.011,137,8 -0.017,50,0 -0.022 0.006 0.002,1,2.03 -0.006 0.006,161,0.03 -0.003 0.009 -0.014,127,0.5 -0.016 0 0.014,139,1 0.02,82,1 0.021 0.001 -0.001,136,5 -0.005 0.004 0.013,46,1 0.016,23,0 0.018,132,9.26 -0.002,140,0 0.012,95,0 0.017 -0.005 -0.015 0.021,154,0 0.025,79,0.4 0.028,51,0 0.029,72,0 0.031 -0.005 0.002 0.009,54,0 0,27,0.78 -0.005 0.006 0.014,134,46 0.015 0.001 -0.007,147,0 -0.009,137,2 0,75,0 -0.004 0.004 -0.012 0.002 -0.006,127,0.4 -0.015 0.009 -0.009 -0.008,152,1 -0.003,73,0 0.001,40,0 -0.006,158,0.25 -0.011,153,2 -0.002,114,1 -0.012 0.008,87,0 0 0.011 -0.015,96,0 -0.019,22,0 -0.022,6,0 -0.024 0 0.003 0.001,134,2 -0.005 0.005,1,1.08 0 0.006 0.013,65,0 0,146,0.17 -0.009 0.009 0.018 0.008,36,0 0.014,140,3 0.017,6,0 0.021 -0.009 -0.006 -0.007,75,0 -0.01 0.004 -0.015,0,0.86 -0.017 -0.002,131,0 -0.01 0.008 -0.016,6,0 -0.017,150,0.6 -0.003,25,0 0.008 -0.006,56,4 -0.012 0,120,0 0.003,146,0 0.008,54,0 0.01 0 -0.006 -0.005,40,0 -0.008 0.002 -0.024,104,0 -0.025 -0.001 0,138,3 0.004 -0.004",
		"-0.001,103,0 0,110,0 0,60,0 0,45,0 -0.001,107,0 -0.003,100,0 -0.003,155,0 -0.007,132,9.32 -0.02,6,0 -0.024,118,2 -0.025 -0.001 0.004,17,0 0.001 0.007 0.001,120,0.47 0.004,121,0.63 0.009 -0.012 -0.015,50,0 -0.022 0.007 -0.001,161,0.3 -0.003,118,0 -0.006,68,0 -0.009 0.008 0.002,150,0 0.007 -0.01 0.003,125,1 0.006,134,2 0.01 -0.008 -0.001,162,0 -0.004 0.008 0.009,134,2 -0.006,1,0.85 0.006,96,0 -0.005 0.013 -0.012,161,0.29 -0.015,160,0.67 -0.019 0.003 0 0.022,133,10 0.024,51,0 0.025 0.002 0.001 0.004,91,0 0.005,74,1 0.009,73,0 0.011,114,0 0.004,133,2 0 0.014 0.015,131,0 0.019 0.001 -0.003,23,0 -0.012,57,0 -0.015 0.006 0.014 -0.009,41,0 -0.016,144,-0.35 0.003 -0.019,48,0 -0.02 0.001 0.003,26,0 -0.007,79,0.5 -0.015 0.004 0.017,161,0.09 0.002 0.018 -0.012,160,0.4 -0.016 -0.003,87,0 -0.006 0.002,3,1 -0.006 0.008 0.006,98,0 0.007,43,0 0.008,135,4 0.01,151,2 0.005,122,0.42 -0.001,101,0 -0.003 0.009 0.015,102,0 0.017 -0.008 0.017,78,33 0.019,17,0 0.021 -0.006 -0.002,76,0.35 -0.009 0.007 -0.009,130,0 -0.013,144,0.02 -0.018 0.001,161,0.08 0.006 -0.006 0.004 -0.011 -0.008 -0.017,74,0 -0.02 0 -0.02,84,0 -0.023 0.001 -0.021",
		"0,77,0 -0.001,61,0 -0.001,0,0.88 -0.003,65,0 -0.002,130,0 -0.001,125,1 0.002,88,0 -0.009,36,0 0,86,0 -0.006,121,0 -0.014 0.003 0.01,156,0 0.014 -0.006 -0.021,114,2 -0.027,107,0 -0.029 0.001 -0.003,30,1.08 -0.009 0.004 0.007,39,0 0.008,43,0 0.009,0,0.55 0.002 0.014 -0.012 -0.011,30,0.81 0.006 -0.015,133,1 0.004 -0.019 -0.005,87,0 -0.015,144,0.13 -0.021,96,1 -0.024 0.001,78,6 0.006 -0.005 0.004,109,0 0.008,3,1 -0.001 0.012 -0.005 -0.002,158,-0.97 0.017 -0.004,20,0 -0.005,69,0 -0.007 0.006 0.007,27,0 0.015 -0.006 -0.012,132,6.98 -0.027 -0.005,152,1 -0.013,93,0 -0.017,29,0.01 -0.001,119,0 -0.003 0.002 -0.02 0.004,26,0 -0.005,107,0 0 -0.006 0.012 0.009,139,1 0.015,107,0 0.017,27,0.43 0.002 0.019 0.002 -0.005,162,0.03 0.001 -0.008 -0.015,17,0 -0.023,113,0 -0.029,55,5 -0.033 -0.001,109,0 -0.005 0.005 0.008 0.006,134,3 0.016 -0.005,6,0 0.003,30,1.25 -0.003 0.008 -0.012 0.007,92,0 0.005,31,0.26 0.015,65,0 0.02,121,0 0.024,87,0 0,120,0 -0.005 0.006 0.027,122,0 0.029 0 -0.005 -0.012 0.002,154,0 -0.003,115,1 -0.008,79,0 -0.002,129,1 0.003,130,0 0.012 -0.015 -0.007,139,0 -0.011 0 -0.015,88,0 0.002,129,34 0.007 -0.005 -0.019 0.005,147,0 0.007,124,0 0.01,106,0 0.013 -0.007 -0.008 -0.008 0.011,165,0.54 -0.003,125,1 0.003 -0.007 0.014,39,0 0.017,2,2 0.02 0.002,56,2 0.005 -0.002 -0.007 0.019,134,7 0.021,36,0 0.023 0.002 0.003,28,0.27 -0.004 0.007 -0.023,120,0.32 -0.026 0.002 0.003,123,0 0.001,129,31 0.005,153,1 0.015,115,1 0.017,160,0.5 0.002,128,0.48 0.012,56,6 -0.005 0.019 -0.003,85,0 -0.007,82,0 -0.012,69,0 -0.018 0.002 0.007,35,0 -0.006 0.013 0.006 0.024,67,0 0.026 -0.008 -0.001,29,0.15 -0.012 0.01,144,0.06 0 0.011 -0.002,78,18 -0.006,106,0 -0.01,45,0 -0.012,163,0 -0.016,118,0 -0.026 0.001,151,3 -0.009 0.01 0.003,143,-0.27 -0.004,74,1 -0.005 0.001 0.007,151,2 0.009 0 0.003,134,2 0.008 -0.005 0.009,145,0.38 0.015,135,1 0.001 0.017 -0.008 0.005,154,0 0.009,68,0 0.013,96,0 0.018,78,38 0.024,52,0 0.026 -0.001 -0.009,24,0.62 -0.011 0.001 -0.008,151,4 -0.01 0 -0.009 -0.009,66,0 -0.014 0.006 -0.007,114,1 0.005,45,0 -0.002,11,0 0.005,50,0 0.009,161,0.16 0,107,0 0.005,164,0.38 0.009 -0.003 -0.009 0.015,137,8 0.018 0 -0.01 -0.014,96,0 -0.016 -0.001 0.02 -0.014,30,0.77 -0.002,1,3.01 -0.007,24,0.63 -0.001,118,0 0.006,31,0.19 -0.01 0.013,129,43 0 0.016 -0.01,29,0 0.001 -0.012 -0.012,25,0 0.001 -0.015 0.01 -0.022,106,0 -0.024,4,0 -0.025 -0.004,81,0 -0.004 0 0.002 0.007,40,-1 -0.006,69,0 -0.011,143,0 -0.013,140,0 0.002 -0.016,41,1 -0.018 -0.001 0.001,11,0 -0.007 0.009 0.006,151,3 -0.004 0.011 0.009,114,4 0.013,22,0 0.014,139,4 0.017,112,5.25 -0.006 0.019,132,9.32 0.006,56,11 -0.008,121,0 -0.013 0.005 0.02 0.022,11,0 0.029,27,0.79 0.035 0 0,86,1 -0.01 0.012 0.001,139,9 0.005,151,1 -0.007,159,2 -0.001 -0.008 0.012,41,0 0 0.015 -0.006 -0.004,151,1 -0.006 0,107,0 -0.002 0.001 0.005,130,0 -0.003,11,0 -0.014,45,0 -0.017,20,0 -0.019 0.001 0.002 0.011,24,0.69 0.014,141,0.28 0.019 0.001,95,0 0.002 -0.001 -0.002 0.007,3,1 0.01,120,0.17 0.014,128,0.92 0.017,48,0 0.021,46,0 0.023 0 0.001,45,0 0.004 -0.004 -0.005 0.002,80,0.21 0.012,141,0.48 0.015 0 -0.005,117,0 -0.01,131,0.26 0.001 -0.013 0.007,162,0 0.009 -0.001 -0.002,34,0.81 -0.007,48,0 -0.009,75,0.05 -0.011 0 0.001 0.008,65,0 0.01 -0.002",
		"0,61,0 0,43,0 0,110,0 0.001,62,0 0.001,24,0.97 0.001,60,0 0.001,121,0.68 0.002,65,0 0.003,36,0 0.004,129,2 0.01 0.002 -0.005,125,1 -0.001 -0.011 -0.005,77,0 -0.019,134,16 -0.027 0.002 0.006,148,0 0.008 -0.009 -0.01,6,0 -0.014,100,0 -0.018,3,2 -0.02 -0.003 0.012,25,0.54 0 0.017 0.006,144,0.01 -0.005,160,0.33 0.002 -0.01 0.012,144,0.08 -0.006 0.017 -0.018,159,2 -0.021 0.001 0.014,144,0 -0.01 0.019,71,0.5 0.022 -0.003,95,0 -0.01 0.006 -0.017,160,0.67 -0.021 0.004 -0.02,54,0 -0.022 0 -0.018,37,0 0 -0.021 -0.019,55,5 -0.022,65,0 -0.025 -0.001 0",
		"-0.001,60,0 0,78,30 0.001,62,0 0.001,110,0 0.001,105,0 0.002,116,0 0.001,65,0 0.002,86,0 0.003,135,6 0.004,74,1 0.005 -0.003 -0.012,33,0 -0.016 0.004 -0.002,125,1 0.001,161,0.22 -0.003 0.012 -0.006,144,0.08 -0.012 0.003 -0.007,137,4 -0.013,166,0.02 -0.032 -0.004,135,2 0.003 -0.011 0.004,109,0 -0.001,0,0.67 -0.009 0.007 0.01,135,17 0.001 0.013 0.021 -0.02 -0.022 -0.021,119,0 -0.023 -0.001 -0.006,93,1 -0.008,101,0 -0.012,66,0 -0.014,29,0.55 -0.016,50,0 -0.019,39,0 -0.02,96,1 -0.02,154,0 -0.021 -0.004 0.001 0.002 -0.001,65,0 -0.006,73,0 -0.011 0.005 0.008 -0.002,12,0 -0.006,95,0 -0.012,135,2 0.001 -0.014 0.004,135,5 -0.006 0.01 0.008 0.006,160,0.39 0.011 -0.003 0.001,36,0 -0.003,101,1 0.004,15,0 0.011,84,0 0.014,166,0.63 0.021 -0.004,6,0 -0.007 0.003 -0.004 -0.008,161,0.16 -0.011 0.001 -0.01,1,0.9 -0.001,29,0.1 -0.004 0.002,133,6 -0.006 0.008 -0.014,46,0 -0.015 0.001 0.01,136,2 -0.006 0.016,48,0 0.018 0.001 0.005,122,0 0.013 -0.009 -0.024",
		"-0.001,117,0 -0.002,54,0 -0.001,59,0 0,87,0 -0.008,20,0 -0.011,85,0 -0.015,82,0 -0.02,153,2 -0.025,131,0 -0.027 -0.001 -0.003,6,0 -0.01,126,0 -0.015 0.006 0.009,28,0.47 0.016 -0.005 0.002,109,0 0.006,161,0.06 -0.008,27,0.2 -0.01 0 0.014,119,0.03 0.019 -0.004 -0.007,73,0 -0.01 0.002 0.008,99,1 0.018,71,0.5 0.02 0 -0.011 0.005,134,7 -0.003,135,2 0.007 -0.009 0.008,32,0.53 -0.006,11,1 0.001 -0.008 0.014,82,0 0.016,65,1 0.024 -0.006 0.001 0.001,36,0 0.003,30,1.24 0,129,2 0.004,144,0.4 0.009,16,0 0.016,158,-0.1 0.018 0.006 -0.019 0,65,0 0.003,46,0 0.011 -0.023 -0.026 -0.003,80,0.32 -0.006,40,0 -0.01,122,0 -0.013 0.006 0,118,0 0.003 -0.007 0.005,121,0 0.001,137,1 -0.016 0.007 0.015,74,0 -0.006 0.023 0.01,126,0 0.011,121,0 0.014,73,0 0.015,61,0 0.016 -0.004 0.002,22,0 0.006 -0.008 -0.002,135,2 0.006,125,0 0.014 -0.002 -0.011,15,0 -0.015 0.003 -0.006,136,1 -0.013 0.003,137,1 0.007 -0.003 -0.003,39,0 -0.001,108,0 -0.002,138,1 -0.005,100,0 -0.006,122,0 -0.012 0.001 0.011,37,1 -0.001 0.014 0.009,86,0 -0.002,78,0 0.004 -0.008 0.019 0.015 -0.023 -0.014,119,0 -0.02,48,0 -0.023 0.005 0.008,0,0.67 -0.005 0.014 -0.006,13,0 -0.007,151,3 -0.01,23,0 -0.012,133,4 -0.018 -0.003,9,0 -0.006,130,1 -0.002,1,1.46 0.007,132,8.94 -0.007 0.012 -0.011,153,1 0.006 -0.018 -0.018 0.011,79,0.14 0.017,156,0 0.02 0.001 0,145,0.08 -0.006 0.006 0.004,77,0.16 -0.005,40,0 -0.009,30,0 0.005 -0.015,137,6 -0.016 -0.001 0.007 0.014 0,135,1 0.007,136,1 0,15,0 -0.007 0.005,152,1 0.014 -0.009 0.011,159,6 0.001,15,0 0.006,140,0 0 0.007 -0.005 0.014 -0.003,151,5 -0.016,144,-0.11 0,1,1.65 -0.007 0.006 -0.02,157,0.34 0.001 -0.022 0.006,40,0 0.012,9,0 0.018,71,0.5 0.022,107,0 0.026 -0.001 0.002,131,0 -0.006 0.01 -0.01 -0.002,151,9 0.006,129,45 0.01,159,5 0.016 -0.003 -0.005 -0.011 0.013,31,0.45 -0.002 0.019 0.006,162,0 0.014,90,0 0.016,87,0.5 0.019,33,0 0.022,66,0 0.024,135,5 0.029 0.008,132,9.67 -0.013 0.018 -0.004 -0.001,114,1 0.007 -0.01 -0.005,150,0 -0.009,136,9 0.001 -0.012 0.005 -0.011 -0.001,41,0 0.008,122,0 0.011,29,0 0,166,0.47 0.007,119,0 0.001 0.008 -0.007,132,10.18 0.001 -0.009 0.014,149,3.7 -0.003,140,1 -0.004 0.001 0.017,127,0.45 0.003,138,2 -0.004 0.006 0.02 -0.007,16,0 0 -0.009 -0.008,54,0 -0.013,9,0 -0.015,51,0 -0.017,3,1 -0.019,14,0 -0.021 -0.003,95,0 -0.004 0 0 0 0.001,153,7 -0.002 0.003 -0.001,88,0 -0.007,125,1 0.003,55,3 0.008,81,0 0.009 0.001 -0.004,77,0 -0.005 0 -0.018 0.008,163,0 0,2,1.85 -0.001 0.001 0.011",
		"-0.001,166,0.34 -0.003,130,0 -0.001,152,1 0,12,0 -0.001,69,1 0,122,0.88 -0.003,154,0 -0.01,77,0 -0.017,25,0 0.002,150,0 0.007 -0.008 -0.022,164,0.16 0.01 -0.025 0.005,151,1 0.011,11,0 0.013 -0.006 -0.004,156,0 -0.007 0.006 0.003,137,2 0.005,65,0 0.007,86,0 0.01 -0.014 -0.027 -0.017,0,0.68 -0.024 0,3,1 0.007 -0.008 0.011,102,0 0.015,122,1 0.021,39,0 0.024,46,0 0.027 -0.006 -0.009 0.002,45,0 -0.003,132,2.58 0.004 -0.013 0.011 -0.024 -0.017,35,0.88 -0.023 0.008 0.018,122,0 0.022,114,3 0.023,23,0 0.026,28,0 -0.004 0.031 -0.002 0.001 -0.004 -0.014,85,0 -0.016,118,2 -0.019,29,0 0,76,0 -0.003 0.003,96,0 0.009 -0.006 -0.023,46,0 -0.026 -0.005,30,1.19 -0.01 0.004 0.004,151,5 -0.006 0.012 0.002,161,0.19 -0.006 0.007,151,7 -0.001 0.01 -0.015,131,0 -0.03 0.001,145,0 0.006,50,0 0.011,135,2 0.019,30,1.01 0.001,81,0.77 0.004 -0.003 0.023 -0.004,163,0 -0.013 0.009 -0.01 -0.011,113,0 -0.013 0.001 0.002,140,0 0.006,3,1 0.002,122,0 0.005,99,2 0.008,11,0 0.012,79,0.5 0.015,14,0 0.016,35,0 0.018,78,4 0.004 0.02 -0.004 0.003,14,1 -0.007 0.012 0.003,142,2.68 -0.003,17,0 0.001,5,0 -0.006 0.008 -0.006 0.008,76,0 -0.003 0.011 -0.005,29,0.15 -0.015 0.005,41,1 0.011 -0.004 -0.001,36,0 -0.009,70,0.5 -0.012,153,6 -0.016,141,0.76 -0.019 0.001 0.002,2,1.3 0.009,137,2 -0.001 0.011 -0.007 0.006 0.013,25,0.67 0.016,40,0 0.019 0 0.002,130,0 0.007 -0.005 -0.006,12,0 -0.008,119,0 -0.003,150,0 -0.008,46,0 -0.01 0.001,121,0 -0.002 0.003 0.008 -0.012 0.007 0.015,84,0 0.017,37,3 0.018,4,0 0.019,6,0 0.022,146,0 0.024,133,39 0.027,115,3 0.028 0.003 0.006,3,2 0.012 -0.005 -0.001 -0.005 -0.002 -0.002 -0.003,159,1 0.004 -0.007 0,119,0 0.004,38,0 0.002,96,0 0.009,55,2 0.017,131,0 0.018,29,0 0.03 0.006,77,0.12 0.016,143,-0.58 -0.004 0.019 -0.012,6,0 -0.018 0.007 0 0.003,157,0.43 0.013,157,0.31 0.02,101,0 0.022,68,0 0.024 0.002 0 0.002,141,0.46 -0.006,50,0 -0.01 0.004 0.012,139,3 -0.002 0.016 -0.003,5,0 -0.006,20,0 -0.009,134,5 0.001 -0.016 0.007,134,46 0.009 -0.001 0.007,33,0 0.011,140,1 0.013 0.002 -0.005 -0.007,127,0.57 -0.011,158,0.34 -0.012,97,0 -0.014,165,0.95 -0.018,65,0 -0.02 -0.001 -0.003,28,0.37 -0.01 0.008 0.007 0.008 0.001,55,2 0.01,30,0 -0.004,88,1 0.003 -0.008 0.013,129,35 0.016 0.003,163,0 -0.007 0.015 -0.009,153,1 0.008 -0.013,0,0.86 -0.015 -0.001 0.011,160,0.24 -0.009,139,3 0.001 -0.012 0.019,77,0 0.02,162,0 0.023 -0.001 -0.001 -0.006,6,0 -0.009,34,0 -0.013,138,7 -0.008,69,0 -0.013,93,0 -0.015,151,3 -0.021 0.001,119,0.28 0.011 -0.007 0.002,145,0 0.002 0 0.006,160,0.29 0.018 -0.009 -0.024 -0.003,141,0.28 0.006,55,5 0.01,138,6 0,115,5 -0.002,48,0 -0.007 0.007 0.005 0.019 -0.008 -0.01,151,4 -0.02,22,0 -0.022,126,0 -0.023 -0.002 0.002 0.01,26,0 0.015 -0.002 0.001,136,3 0.011,122,0.33 0.017,163,0 0.021,139,7 0.022,1,3 0.024,164,0.6 0.027 0.004 0.001 0.001 0.001,27,0 -0.008 0.009 -0.012 -0.009,127,0.56 0.004,120,0 -0.004,121,0.48 0.002,40,0 0.007 -0.005 -0.007 0.009,0,0.7 -0.001 0.011 -0.019",
		"-0.001,17,0 -0.002,116,0 -0.002,0,0.35 -0.008,37,0 -0.013,26,0 -0.018,2,1.77 -0.007,160,0.33 0.008,157,0.39 -0.002 0.011 -0.011,27,0.51 -0.015,30,1.23 -0.019 0.003 0.001,66,0 0.009 -0.009 -0.023,94,0 -0.026,155,0 -0.003,30,0 -0.008 0.003 -0.028 -0.002 0.003,25,0.23 0.024 -0.009,35,0.73 -0.012,38,0 -0.017 0.003 0.005 -0.002,136,2 0.003,51,0 0.005,26,0 0.008,133,2 0.013,92,0 0.013,77,0.22 0.015 -0.002 0 -0.001,89,0 0.006,81,0 0.011 -0.004 -0.011 -0.004,55,3 -0.012,164,0.77 -0.001 -0.015 0.004,80,0 0.009,114,1 0 0.011 -0.005 -0.011,141,0.83 0.001 -0.014 -0.014,153,2 -0.002,2,3.9 -0.007 0.006 -0.017,136,3 -0.024 -0.004,38,0 -0.008 0.004 -0.001,42,0 0,80,0.23 -0.002,63,0 -0.001,61,0 -0.001,145,0.51 0,88,0 -0.006,82,0 -0.01 0.007 0.002,62,0 0.003 -0.017 -0.01,100,0 -0.011,143,-0.05 -0.016 -0.004 0.009 -0.019,161,0.14 0 -0.021 -0.023,158,-0.23 -0.029 0,16,0 -0.008 0.008 0.004,90,0 0.006,150,0.5 0.009,47,0 0.01,38,0 0.011,54,0 0.016 0.002 -0.002,93,0 -0.005 0.005 -0.01 0,52,0 -0.003,95,0 -0.01,117,0 -0.013 0.003 0.005,165,0.74 -0.009 0.012 0.015,112,7.26 0.019 0 -0.016,84,0 -0.018,14,0 -0.018 -0.002 0 -0.019,166,0 -0.02 -0.002 0.017,46,0 0.02 0.001 0.005,55,4 0.008,37,0 0.012,41,0 0.015,106,0 0.016,9,0 0.018,21,0 -0.001,20,6.84 0.01,145,0 -0.005 0.017 -0.012,163,0 -0.014 0 0.021,138,3 0.025,130,0 0.026,39,0 0.028 -0.003 -0.001 0.003,107,0 -0.007,140,0 0 -0.01 0.015 -0.003 -0.006,1,0.6 0.001 -0.009 0.003,159,2 0.011,75,0 0.016,2,1 0.002 0.017 -0.005 -0.007,128,0.66 0.006,29,0.21 -0.003 0.009,88,0 -0.001 0.011 -0.015 -0.004,12,0 -0.012,38,0 -0.02,9,0 -0.021,25,0.67 -0.023 -0.003 0.001 0.007,135,4 -0.002,151,1 0.004 -0.007 0.012 0.018,153,4 0.023 -0.001 -0.004,129,31 -0.012,52,0 -0.016,160,0.67 -0.02 -0.003,78,23 0.005,2,1.3 0.009 -0.003 -0.01 0.01 0.012,79,0 -0.005 0.017",
		"0,60,0 0,103,0 0,77,0 -0.001,130,0 0,113,0 0.001,64,0 0.002,149,0 -0.019,24,0.89 -0.022 0.003 0.002,25,0.78 0,0,0.4 -0.01,166,0.03 -0.005 -0.013 0.003,34,2 0.005 -0.007 0.009,152,1 0.011,63,0 0.013 -0.018 -0.007,125,1 0.003 -0.015 -0.018,152,1 -0.023,153,4 -0.024 -0.002 0.006 -0.02,141,0.28 -0.002,133,20 0.003 -0.006 -0.022 -0.009,141,0.86 -0.002,26,0 -0.01,30,1.78 -0.012,143,-0.42 0.002,158,-0.14 0.004 -0.002 -0.015,143,0.19 -0.018,50,0 -0.019 -0.001 0.001,153,3 -0.008 0.01 0.005,164,0.55 0.007 -0.001 0.01,17,0 0.003,161,0.15 -0.007,127,0.6 -0.009,127,0.33 -0.01 -0.001 0.001 0.009,40,0 0.001,24,0.81 -0.003 0.005 0.012 0.018,5,0 0 0.021 -0.023,129,10 -0.03 0.003,145,0 0.008 -0.004 0.003,3,2 0.004,154,0 0.007,122,0 0.009,89,0 0.009,98,0 0.011,48,0 0.013,69,1 0.011 0.027 0,85,0 0.004 -0.014 -0.008,93,0 -0.011,161,0.02 0.005 -0.014 0.005 -0.004,14,0 -0.007,107,0 -0.011,71,0.5 -0.015 0.003 0.003 0.006 0,132,10.45 0.005,44,1 0.012,93,0 0.017,64,0 0.02 -0.003 -0.006,138,1 -0.009 0.001 -0.005,45,0 -0.012,48,0 -0.014 -0.001 0.011 -0.006,125,1 0,96,0 0.004,40,0 -0.002 0.007 -0.008 -0.014 -0.005,115,0 0.001,45,0 -0.003,1,1.79 -0.008,25,0.64 -0.011,156,0 -0.018 0.003 0.007 0.009,9,0 -0.001,156,0 -0.007 0.006 0.014 0.014 -0.012,86,1 -0.016,55,7 -0.019 0.008 0,28,0 0.009,145,0 0.012 -0.003 -0.009,145,0 -0.012 0.001 -0.007,139,2 0.008,134,9 0.013 0.001,138,2 0.011,143,0.23 0.016,136,2 0.001 0.018 -0.005 -0.01,71,0.5 0.003 -0.016 -0.021,78,24 -0.024,30,0 0 -0.026 -0.006,158,0.05 -0.012 0.006 -0.019 -0.025",
		"0,134,1 -0.01,27,0 0.012,88,0 -0.012,57,0 -0.017 0.004 0.019,149,9.07 -0.005,41,0 -0.007 0 0.023,29,0 0.001,89,0 -0.005 0.006 0.027 -0.018,162,0 -0.026,77,0 -0.03,56,3 -0.033,30,1.15 -0.037 -0.011,66,0 -0.017 0.003,158,-0.68 -0.007 0.01 -0.007,107,0 -0.013 0.006 -0.003,145,0 0.002,156,0 -0.004,127,0.5 -0.007 0.002 0.008 -0.008 -0.004,156,0 -0.008,69,0 -0.011,73,0 -0.014,160,0.83 -0.016 -0.001,166,0.13 -0.006 0.006 0.002,15,0 0.005 -0.003 0.008 0.009,125,1 -0.003,136,1 -0.01 0.007 0.015 0.001,140,3 0.002,39,0 0.002,59,0 0.003,54,0 0.005,102,0 0.006,66,0 0.004,143,0.4 0.001,87,0.5 0,29,0 -0.008 0.002 0.018,158,-0.77 -0.002 0.02 0.01,50,0 0.012,65,0 0.014 -0.013 -0.009,29,0.09 0.005 -0.014 0.014,62,0 0.016,29,0 -0.008,137,1 0 -0.01 0.019,99,1 0.022 0.002 -0.015 -0.022,153,1 -0.024 -0.003 -0.002,107,0 -0.004,166,0.03 -0.023,18,0 -0.028,32,0 0 -0.03 0.006 -0.001,160,0.43 -0.006,55,2 0.003,36,0 0.007 -0.011 -0.012,31,0.39 -0.002 -0.017 0.003,81,1.09 0.006,92,0 0.007 -0.004 -0.013,15,0 -0.016 -0.001 0.003,153,1 0.012,15,0 0.019,41,0 0.025,31,0 -0.001 0.028 -0.009 -0.007,86,0 -0.009 0 -0.001,93,0 -0.005,145,0.32 0.006,33,0 0.01 -0.006 -0.013,145,0.6 -0.001 -0.015 0.005,115,2 -0.007 0.01,44,0 -0.002 0.016 -0.013,155,0 0.004,137,5 -0.008 0.013,128,0.61 0.016 0 -0.019,44,0 -0.001 -0.021 -0.017,33,0 -0.001,48,0 -0.007,36,0 0.004 -0.012 0.007,1,1.4 0 0.008 -0.023,133,2 -0.024,157,0.4 -0.004 -0.026 0.001 -0.006,141,0.13 0.002,96,0 0.009,34,2 0.011,25,0.25 0.02 0,111,0 0.007,91,0 0.012,37,0 0.018,76,0 0 0.022 -0.004,143,-0.34 -0.005 0 -0.007 -0.011 -0.004,165,0.4 0.002 -0.007 -0.016 -0.01,81,0 -0.005,145,0.22 -0.001,88,0 -0.012,101,0 -0.017 0.003,166,0.75 -0.006 0.009 0.011,136,9 0.014,15,0 0.001,143,-0.26 -0.007,54,1 -0.011 0.003 0.01 0.023 -0.005 -0.012,141,0.31 -0.003,30,0.41 -0.01 0.004,16,0 -0.003,134,8 0.002 -0.005 0.009 -0.016 -0.017,145,0 -0.02,89,0 -0.021 -0.001 0,143,-0.26 0.007 -0.007",
		"0,110,0 0,42,0 0.001,105,0 0.001,163,0.07 0.002,62,0 0.002,84,0 0.002,43,0 0.003,61,0 0.003,60,0 0.004,100,0 0.003 0.019 -0.018,145,0 -0.019 -0.002 -0.019,132,7.12 -0.024 -0.002,145,0 0.003 -0.006 -0.02,165,0.77 -0.021 -0.001 -0.004,119,0 -0.008,129,9 -0.016,48,0 -0.018,71,0.5 -0.02 -0.001 0.001 -0.004,87,0 0.008,137,11 0.014 -0.007 -0.009,55,3 -0.002 -0.015 0.006,76,0 0.018,71,0.5 0.024,118,0 0.028 -0.001 -0.004 -0.003,136,1 0.004,132,10.94 0.008 -0.005 -0.006,143,0.24 -0.01 0.01 -0.016,45,0 -0.018,77,0 -0.021 0.001 0 -0.011,53,0 -0.012,47,0 -0.014,82,0 -0.017,6,0 -0.018,84,0 -0.021,85,0 -0.024 0 -0.003,5,0 -0.009 0.008 -0.001,5,0 0.002 -0.003 0,145,0 0.008,5,0 0.001,128,0.68 0.006 -0.004 0.009 -0.008 0.007 0.001,143,-0.18 0.008 -0.007 -0.022 -0.022 -0.019,145,0 -0.021 -0.001",
		"0,142,0.93 -0.003,50,0 -0.005,26,0 -0.003,0,0.18 -0.018,22,0 -0.022,135,5 -0.024 0.001 0.007 -0.002,130,0 -0.001,46,0 0.004,133,2 0,103,0 0.001,164,0.41 -0.011,3,1 -0.016 -0.003 0.006,165,0.52 -0.011 0.008 -0.015 0.009,132,5.13 0.017,23,0 0.021,75,0 0.024 -0.001 -0.003,30,0 0.012 -0.012 -0.003,123,0 -0.009,159,2 -0.011 0.001 0.01,88,0 0.017 -0.007 -0.017,28,0 0,136,2 0.007,144,-0.02 -0.011 0.016,18,0 0.022 -0.006 -0.012 -0.023,80,0 -0.028 -0.001,12,0 -0.01,139,0 0.003 -0.013 0.014 -0.011,80,0.21 -0.022,141,0.13 0,16,0 0.004 -0.005 -0.025 0.011,120,0 0.02 -0.003,77,0 -0.005 0.001,1,1.48 -0.003 0.004 -0.01,9,0 -0.012,15,0 -0.004,32,0.35 0.015 -0.009,107,0 -0.015,130,0 -0.02,5,0 -0.024,91,0 -0.025 -0.002 0.001,99,2 -0.001 0.003 0.006,161,0.16 0.013 -0.008 0.013,33,0.72 0.017 -0.001 -0.016,88,0 -0.021 -0.011,24,0.85 -0.013,57,0 -0.015,25,0.78 -0.024 -0.002,102,0 0.003 -0.011 0.006 0.002,2,1.48 0.008 -0.005 0.011,51,0 0.014 -0.001 0.005,64,0 0.008,43,0 0.011,161,0.01 -0.011,78,4 0.002 -0.014 0.014,54,0 0.018,162,0.15 0.021,161,0.02 -0.004,96,0 0.001 -0.006 0.023,49,0 0.024,160,0.67 0.024 0 0.003 -0.007,95,0 -0.009 -0.001 -0.002,76,0 0.008,142,0.31 -0.002 0.013 -0.013 -0.019 -0.015,132,3.58 -0.017,30,0 0 -0.019 -0.001 0.002,0,0.72 -0.001,145,0.51 0.001,123,0 -0.002,135,3 0.003,159,2 0.009,0,0.28 0.017,75,0.42 0.02,37,1 0.004,141,0.63 -0.005 0.008 0.026 0,3,1 -0.007 0.007 0.004,36,1 0.011,77,0 0.019,36,0 0.022 0 -0.006,161,0.08 0.008 -0.012 -0.009,1,1.04 0.003,36,2 0.006 -0.001 -0.014 -0.004,77,0 -0.012,161,0.49 -0.015,36,1 -0.017 0.002 0.004,51,0 -0.002 0.006 0.006,161,0.23 0.014,136,1 -0.004,163,0 -0.007 0.002 0.021,93,0 0.024 -0.002 -0.009,115,1 -0.01,118,0 -0.015 0.002 -0.001 -0.013,148,0 -0.015,68,0 -0.016,118,2 -0.018,151,1 -0.003,139,0 0.008 -0.012 -0.021,166,0.69 -0.024 -0.003 0.002,141,0.32 0.006 -0.003 0.001,137,5 -0.008 0.011 0.009 0.005,77,0.19 0.01,17,0 0.003,114,4 0.009,35,0 0.014,147,0 0.016,80,0 -0.002 0.023 -0.002 -0.01 -0.004,152,1 -0.014,77,0.08 -0.016 0.002 0.009,128,0.75 0.011,27,0.6 0.001 0.013 -0.002 0.02,41,0 0.026,2,1.48 0.028 0.002 0.003,114,6 0.007,136,2 -0.003 0.012 -0.005 -0.001,40,0 -0.009,152,1 -0.012,159,1 0.002,140,0 0.008 -0.005 -0.016 0,140,1 0.005 -0.005 0.007,1,0.9 0.009,162,0.12 0.013,37,0 -0.004 0.017 -0.003 0.002,122,0 -0.005,11,0 -0.008,152,1 -0.01 0 0.003 0.011 -0.009,93,0 -0.014,127,0.9 0.001,33,0 -0.003,1,0.3 0.007 -0.008,9,0 -0.015 0.008 0.01 -0.023,129,2 0.001 -0.025 0.003,9,0 -0.007,137,2 0.007,141,0.75 0.008 0 -0.016 0.018 0.006,5,0 0.007,142,2.83 0.004,113,0 0.006,154,0 0.002,162,0.15 0,115,0 -0.01,38,0 -0.013,129,39 -0.022 0.002 0,135,1 -0.005 0.004 0.004,3,2 0.006,85,0 0.008 -0.01 -0.005,32,0.92 0.008 -0.014 0.011,115,2 0.016,161,0.08 0.022 0.004,32,0.84 -0.005 0.012 -0.009 0.015,56,1 -0.001 0.016,7,0 -0.01 0.019,17,0 0.02,152,1 0.025 -0.006 0.003,115,0 0 0.004 -0.01,6,0 -0.015 0.005,159,2 -0.005 0.012 0.012,165,0.75 -0.006,93,0 0.003,166,0.13 -0.005 0.007,32,0.53 -0.003 0.01,15,0 0 0.012 -0.014 0.015,134,1 -0.006,164,0.83 -0.009 0.002 0.017,121,0.57 0.019,96,0 0.022,129,31 0.011,130,0 0.016 -0.006 0.028,70,0.5 0.03 0.002 0.005,45,0 -0.007,99,1 0.002 -0.01 0.018 -0.002,134,2 0.005 -0.006,166,0.67 -0.007,130,0 -0.009 0 0.001 -0.005,50,0 -0.008,82,0 -0.002,140,1 0.009,135,1 -0.009 0.016,54,0 0.024 -0.007 -0.014,56,8 -0.019 -0.001,24,0.43 -0.004 0.002 -0.015 0.007,134,32 0 0.01",
		"-0.002,151,2 -0.003,63,0 -0.002,149,2.32 -0.014,98,0 -0.015,130,0 -0.017,22,0 -0.02,18,0 -0.021 0.001 0.003 -0.001,141,0.42 0.005 -0.005,166,0.34 -0.009 0.003 -0.001 -0.002,61,0 -0.001,160,0.67 -0.002,22,0 -0.003,129,2 0.001,74,0 0.002,133,2 -0.001,50,0 -0.003 0.01 0.012,88,1 0.004 0.024 -0.017,137,1 -0.02 0.001 -0.007,92,0 -0.008,48,0 -0.006,127,0.25 -0.013 -0.002 -0.017,132,9.15 -0.005 -0.023 0.005,153,1 0.014,144,0.37 0.017 -0.003 -0.002,77,0 0.007 -0.013 0.011,133,7 0.018,35,0 0.02,141,0.46 0.026 0.004,34,0 -0.002 0.009 0.003,95,0 -0.006 0.01 0,2,2 0.012,156,0 0.013,140,2 0.017 -0.001 0 -0.014,122,0 -0.017 0 0.008,44,1 0,139,1 -0.007,142,2.13 -0.014,84,0 -0.015 -0.001 0.01 0.016,136,1 0.021 0.002,0,0.79 -0.004 0.007 0.015,80,0 0.004,166,0 0.016 -0.007,9,0 -0.013,158,-0.31 -0.002 -0.015 0.005,56,5 -0.004 0.011 0.022,142,1.08 0.001 0.024 -0.021,144,0.09 -0.002 -0.022,120,0 -0.025 0 -0.025,52,0 -0.029,93,0 -0.03 -0.002 0.004 0.002,11,0 0.003,34,0.73 0.006,159,8 0.013,70,0.5 0.015,68,1 0.017,51,0 0.019,24,0.64 0.011,119,0.42 0.014,128,0.44 0.001 0.019 -0.005,160,0.52 -0.011 0.005 0.026 0.001,95,0 0.004,133,6 0.012 -0.008 -0.003,164,0.87 0.001,133,2 0.002 0 -0.006 -0.003,118,0 0.005 -0.009 -0.004,20,0 -0.009,86,0 -0.019,120,0 -0.021 -0.002 0.006,29,0 0.008 -0.002 0.009 -0.004,73,1 -0.006,160,0.36 0.005,86,0 0.01,115,4 0.013 -0.004 -0.003,107,0 -0.009,132,11.63 -0.013 0.002 0.008 -0.01,104,0 -0.012,78,0 -0.017 -0.008,94,0 -0.01,139,6 -0.012 0.009 0.006 0.01 0.014 -0.002,56,4 0.008,159,3 0.014,140,0 0.018,99,1 0.02 0 -0.005 -0.008 -0.004,95,0 0,26,0.32 0.005,77,0 -0.003,29,0.2 -0.014 0.008,0,0.67 0.011 0,152,1 -0.008 0.007 0.01,141,0.61 0.016,166,0.37 -0.003 0.021,121,0 0.001 0.03 -0.001,114,3 0.007,17,0 0.009 -0.003 -0.01 -0.011,163,0 -0.015 0,36,0 -0.003 0.003 -0.008,63,0 -0.01,80,0 0.002,2,1.7 -0.002,127,0.5 -0.011,26,0 -0.017 0.005 0.009,3,1 0.012 -0.003 0.008,156,0 -0.005,9,0 -0.008 0.003 0.015 -0.022 0.007 -0.005,131,0 -0.008,41,0 0.004,163,0 0.01,77,0 -0.004,150,0 -0.008 0.003 0.014 -0.007 -0.013,119,0 -0.004,128,0.77 -0.011,143,0.16 -0.014,93,0 -0.016,40,0 -0.002,79,0 0.003 -0.005 -0.019 0 0.004 0.009,122,0 0.013 -0.004 -0.021 0.006,99,2 -0.006,123,1 -0.009 0.002 0.015",
		"-0.001,160,0.75 -0.001,36,0 0,76,0.31 -0.002,166,0.11 -0.007,96,0 -0.015,108,0 -0.017,95,0 -0.025,76,0 -0.026 -0.002 -0.01,20,0 -0.012,2,1.58 -0.005,33,0 -0.01 0.007 -0.016 0.006 0.009 -0.003,48,0 -0.005,130,0 -0.004,95,0 0,34,0 -0.008,122,0 -0.015 0.005 0.004,1,1.23 0.012 -0.007 -0.01,4,0 -0.012,165,0.08 0.002 -0.013 0.006 -0.016 0.011,157,0.31 -0.007 0.016 0.002,86,0 0.006,114,1 0.016,84,0 0.019,54,0 0.024,159,3 0.028,73,0 0.031 -0.005 0.007,2,1.38 -0.003 0.015 0.007,1,1 -0.002,80,0 -0.009 0.008 0.011,0,0.75 -0.006 0.021 -0.001,158,-0.57 -0.011 0.006,30,1.29 0.008,132,9.47 -0.002 0.012 -0.001 0.001,1,0.7 -0.014,18,0 -0.015,75,0.14 -0.018,121,0 -0.023 0 0.004 0.002 0.006,65,0 0.009,27,0.59 0,30,0.43 -0.008 0.003 0.017,88,0 0.004 0.025 -0.01,27,0 0.009 -0.016 -0.004,85,0 -0.006,54,0 -0.011,144,0.02 -0.017,134,3 -0.03 -0.009,65,0 -0.012 0.005 0.002,73,1 -0.003,159,2 -0.009 0.007 0.018 0,26,0 -0.004,83,0 -0.007,77,0 -0.013 -0.001 0.017 0.01,87,0 0.02,7,0 0.002 0.021 -0.011 0.011,40,0 -0.005,44,1 -0.008,79,0 0.003 -0.012 0.003 0.021,159,1 0.026 0 0.002,99,2 -0.001,94,0 -0.003,110,0 -0.002,77,0 -0.005,54,0 -0.003,78,9 -0.006,15,0 0.006 -0.009 0.008,122,0 0.013 -0.01 -0.012,40,0 -0.016,17,0 -0.017 -0.002 -0.003,139,0 -0.011 0.006 0.003,158,-0.33 0.009,45,0 0.012,9,0 0.014 -0.003 -0.005,135,1 -0.007 0.002 -0.006,37,0 -0.011,57,0 -0.014 0.008 0.002,137,1 -0.012 0.009 -0.018 0.019,81,0 0.021,162,0 0.025 -0.003 -0.002 0.011,128,0.57 0.02,68,0 0.026,85,0 0.029,35,0 0.032 0.001,16,0 -0.002 0.002 -0.003 -0.004,143,-0.05 -0.008 0.003 0.004,11,0 -0.003,29,0 -0.013 0.004,155,0 0.013,130,0 0.017,136,5 0.019 0.001 -0.003 -0.009,146,0 -0.01 0 0.011,71,0.5 0.002,115,3 -0.003,28,0.52 -0.005,135,3 0.003 -0.009 0.002 0.007,41,0 0.013 -0.003,17,0 0 -0.004 0.019 -0.005,14,0 -0.006,131,0 -0.008,38,1.62 -0.012,143,0.62 -0.008,88,0 -0.019,85,0 -0.022,160,0.68 -0.023,2,0.85 -0.006 -0.026 0.004 0.007 0.003,160,0.5 0.009,89,0 0.012,158,-0.55 -0.002 0.019 -0.004,76,0 0.009 -0.014 -0.004,9,0 -0.01,25,0.7 -0.015 0.003 0.014 -0.025,55,1 -0.004 -0.028,142,1 -0.03 0.001 -0.001,158,-0.98 0.011 -0.004,115,0 0.005,130,0 0.012,101,0 0.015,79,0 0.023 -0.002 -0.002,56,2 -0.007 0.005 -0.016 -0.009,88,0 -0.021,164,0.87 -0.003,160,0.4 0.005 -0.009 -0.022,86,0 -0.024 -0.001 0.007,67,0 0.01,130,0 0.017 -0.011 -0.005 0.011,82,0 0.004,122,0 0.008,159,2 0.012,138,1 0 0.015 -0.001,161,0.19 -0.004 0.003 -0.005,118,1 -0.009 0.004 0.015,2,1 -0.002,26,0.39 0.003 -0.005 0.021 0.007,145,0 0.011,143,0.01 0.001,81,0 -0.004 0.006 0.013 -0.004 0.006,146,0 0.009,132,7.11 0.024,40,0 0.002,95,0 -0.007 0.009,133,1 0.01 0.001 0.032 0.004,99,1 -0.009,45,0 -0.012,34,1.32 -0.015 0.002 0.003,158,-0.14 0.004 0 0.008,122,0 0.012,50,0 0.015,114,1 0.025 0.007,162,0.13 0.017,111,0 0.019,132,9.41 0.001 0.023 -0.004 -0.007,33,0 -0.013,82,0 -0.016 0.003 0.007,153,8 -0.001 0.009 -0.006,152,1 -0.008 0 -0.01,111,0 -0.012,140,0 -0.014 -0.001 0.002 -0.01,122,0 -0.012,68,0 -0.015,93,0 -0.017 -0.002 0.004 0",
		"0,133,3 -0.002,160,0.67 -0.004,29,0 0.004,94,0 0.001,32,0.56 -0.006,54,0 -0.011,0,0.73 -0.015,2,1 -0.001,0,0.67 -0.014 0.015 -0.019,123,0 -0.02,85,0 -0.022 0.001 0.001 0,166,0.07 0.011 -0.012,35,0 -0.001 -0.014 0.01,158,-0.18 -0.002,46,0 0.002 -0.005 0.015 0.009,123,1 0.012,145,0 0.019,122,0 0.02,55,2 0.025 0.004,88,0 -0.004 0.008 0.003,166,0.25 0 0.004 -0.005,157,0.78 -0.014,140,2 -0.016 0 0.012 -0.011 0.014 -0.005,61,0 -0.004,48,0 -0.006,39,0 -0.005,101,0 -0.003,85,0 -0.004,59,0 -0.003,73,0 -0.002 -0.015 -0.02,166,0 -0.022 -0.004 0.016,151,1 0.024,26,0 0.025 0.003 -0.002,134,2 0.004 -0.008 -0.013,33,0 -0.016,31,0.45 -0.005,5,0 0 -0.013 -0.019,73,0 -0.021 0.002 0.004,158,-0.43 0.014 -0.008,132,4.58 0.003 -0.012 -0.02,78,9 -0.023,96,1 -0.025,134,1 0.007 -0.029 -0.001 0.007 0.006,99,1 0.015,141,0.98 0.001,36,0 0.012,56,7 0.013,57,0 0.015 0 0.001 -0.011,155,0 -0.012 -0.001 0.022 -0.01,18,0 -0.014,152,1 -0.018,35,0 -0.019 -0.001 0.002,152,2 -0.005 0.007 0.006 -0.025 0.004,132,2.32 0.02,147,0 0.023 -0.008 -0.001,159,14 0.002,55,2 -0.006,78,6 0.003,24,0.36 -0.003 0.005,160,0.8 -0.001 0.007 -0.01,166,0 0.002 -0.013,31,0.41 -0.019 -0.001,143,0.5 -0.007 0.008 0.006,129,9 -0.012,84,0 -0.017 0.007 0.013,47,0 0.017,117,0 0.02,74,1 0.025,146,0 0.026 0.003 -0.001,54,0 0.004 -0.007 -0.005,79,0.46 -0.008 0.003 -0.009 -0.011,106,0 -0.015,99,2 -0.021 0.003,34,0 0.008 -0.004 0.005 0.002,115,2 0.005,47,0 0.005,0,0.24 -0.013,46,0 -0.015,121,0 -0.017,41,0 -0.023 -0.001,48,0 -0.006,115,0 -0.008,158,-0.46 0.001 -0.011 0.001 0.006 0,29,0.16 -0.005 0.005 0,29,0 -0.005 0.004,76,0 0 0.006 0.007,66,0 0.006,7,0 -0.002,118,0 -0.01,73,1 -0.012,90,0 -0.014,164,0.77 -0.014 -0.001 0.001 0.008 0.007,99,2 0.014,79,0 -0.004,123,0 -0.006 0.002 0.02,69,0 0.023 -0.001 -0.005,123,0 -0.008,2,1.18 0.002 -0.011 0.002 0.007,55,5 0.005,146,0 0.006,65,0 0.007,159,5 0.01 -0.001 -0.007,71,0.5 -0.01 0.004 -0.006,109,0 -0.016 0.009,138,4 0.011 0 0.016,80,0.08 0.021,74,0 0,162,0 -0.005 0.004 0.025 0.007,82,0 0.012,164,0.53 0.002 0.019 -0.005,34,0 0.004 -0.011 0.021,162,0 0.029 0.001,135,3 0.009,165,0.65 -0.001 0.012 -0.007 -0.008,162,0.12 -0.011 0.002 -0.003,133,5 -0.016,92,0 -0.017 0 -0.001,131,0 -0.007,14,0 -0.007,9,0 -0.01,82,1 -0.011,145,0.68 -0.013,0,0.9 -0.019 -0.002,17,0 -0.005 0.007 0,76,0.34 -0.009,40,0 0.001 -0.012 0.008,137,6 0.011 0 0,69,0 -0.008 0.007,34,0.51 0 0.009 0.008,93,0 0.001,155,0 -0.007 0.009 0.012 0.005 0.009,120,0 0.018 0.004,0,0.5 -0.008,38,0 -0.014,48,0 -0.015 -0.001 0.007 0.008,140,0 0.018 -0.002,32,0.66 0.006,0,0.87 -0.001 0.008 -0.006,82,0 -0.013 0.005,142,1.76 0.016 -0.012",
		"0,103,0 0,61,0 0.001,77,0.6 0,115,2 0.001,59,0 0.002,12,0 0.001,73,0 0.002,39,0 0.003,55,1 -0.006,36,1 -0.007 0.01 0.005,136,2 0.008 -0.002 -0.01,161,0.26 0.005,127,0 -0.009 0.019 -0.019,158,-0.47 -0.02 -0.001 -0.008,29,0 -0.002,23,0 -0.007,78,14 -0.015 0.007 0.011,81,0 0.018 -0.007 -0.013,120,0 -0.014,163,0 -0.016 -0.001 0.001,114,2 -0.008 0.01 0.012,141,0.67 0.001,164,0.43 0.008,96,0 0.014,151,1 0.022 -0.005 -0.005,56,3 0.004 -0.011 -0.007,37,0 -0.016 0.005,166,0.54 0.013 -0.006 0.023,134,2 0.027 0.007,27,0.17 0.014 -0.004,95,0 -0.006 0.001 -0.014,133,15 -0.018 0.008 -0.006,95,0 -0.009,155,0 -0.011,80,0.52 -0.016,18,0 -0.018,118,1 -0.02,50,0 -0.022 -0.002 -0.006,157,0.7 -0.014 0.004 0.002,128,0.81 0.007,153,8 -0.005 0.013 -0.004,162,0.03 -0.007 0.002 0.001,15,0 0.01,99,1 -0.006 0.013,159,13 0.016 -0.005 -0.011,69,0 -0.013,118,1 -0.014 -0.001 0,106,0 -0.004 0.004 0.003,2,1.08 0.01,115,3 -0.004 0.015 -0.004,32,0.5 0.007 -0.011,137,6 -0.014 0.001 0.002,158,-0.05 0.006,26,0.23 0,136,10 -0.004,56,16 -0.008,106,0 -0.012 0.006 0.005,109,0 0.007 -0.001 0.01 0.014,127,0.42 -0.001,0,0.6 -0.009 0.006 0.018,135,2 0.002 0.02 -0.005,140,1 0.003,6,0 -0.003,29,0.47 0.005,132,9.69 -0.005 0.01 -0.011 0.011 -0.015 0.006,3,2 0.008,133,1 -0.006,31,0.46 -0.014,31,0.3 -0.015 -0.001 0.006,56,5 0.008 0 0.01,2,1.08 0,0,0.8 -0.004,138,1 -0.011,96,0 -0.018,25,0.26 0.001 -0.02 0.003,81,0 -0.005 0.009 0.008,28,0 0.015 -0.003,164,0.65 0.005 -0.008 0.008,159,1 -0.003 0.011,121,0 0.015,150,0.33 0.018 0 -0.005 0.013,90,0 0.015,32,0.47 -0.003,41,0 -0.006,82,0 0.004 -0.011 0.004 0.018,51,0 0.02,68,1 0.021 0 -0.001,123,0 -0.009 0.007 -0.007,89,0 0.004 -0.013 -0.007,133,4 0.005,37,0 0.008,74,0 0 0.009 -0.002 -0.014 -0.017,93,0 -0.02 0 -0.021",
		"-0.001,124,0 0,60,0 0,141,0.3 0.004,96,0 0.008,64,0 0.009,117,0 0.007,141,0.29 0.008,79,0 -0.001,48,0 0.002,155,0 -0.004 0.007 -0.008,45,0 -0.012 0.004 0.012,0,0.75 0.005,141,0.22 -0.002 0.016 0.017,165,0.51 0 0.02 -0.009,128,0.97 -0.013 0.003 0.017,122,0.42 0.02 -0.005 -0.013 -0.003,28,0.12 -0.014,118,0 -0.018,54,0 -0.02 -0.003,30,0.54 -0.007 0.005 -0.002,157,0.19 0.006,56,10 -0.006 0.013 -0.007 0.004,139,5 0.006,56,5 0.012,57,0 0.013,99,1 0.02,69,0 0.024 -0.001 -0.008,166,0.6 -0.012 0.003 -0.003 -0.004,141,0.21 -0.009,136,1 0.002,154,0 -0.006 0.007 -0.016 0.006,0,0.67 0.01 -0.003 -0.007,76,0 0.001,151,1 0.009 -0.007 -0.011 -0.001,51,0 -0.002,163,0.19 -0.001,142,0.97 -0.004,77,0 -0.006,65,0 -0.005,79,0.14 0,102,0 0.002 -0.022 -0.007,9,0 -0.008 0.009 -0.025,164,0.1 0.007 -0.031 0.006,139,3 0.011,166,0.24 0.017,99,1 0.024 0.004 -0.002,129,10 0.009 -0.007 -0.01,145,0 -0.012 0.001 0.001,160,0.62 -0.003,126,0 -0.004,81,0.48 -0.005,66,0 -0.006 0.013 0.002,82,0 -0.004 0.013 0.007,165,0.95 0.017,152,1 0.02 0 -0.01,118,0 -0.012 0 0.006,156,0 0.003,150,0 0.01,47,0 0.011 -0.006 -0.005,52,0 -0.006 0.008 0.019,147,0 0.022,94,0 0.024 0.001 -0.006 -0.02 0.006,133,3 0.01,152,1 0.013,165,0.7 -0.002,153,3 -0.006,122,0 -0.01 0.003,73,0 0.004 -0.001 0.008 0.017 -0.003,3,1 0.005,159,4 -0.008 0.012,136,1 0 0.015 -0.012 -0.005,164,0.63 0.005,159,2 -0.003,17,0 0.002 -0.006 0.011,88,0 -0.001 0.013 -0.011,164,0.7 0.003 -0.015 -0.026 -0.011,124,1 -0.001,155,0 0.01,15,0 -0.005,6,0 -0.012 0.005 0.018 -0.009,114,1 0.007,141,0.5 0.013 -0.005 -0.017,26,0 -0.021 0.004 -0.025",
		"0,103,0 0,70,0.46 -0.008,12,1 -0.01,29,0 -0.001,166,0.39 -0.009,94,0 -0.013,85,0 -0.015,30,0 0.003,150,0 0.012,140,1 0.018 -0.005 -0.011 -0.026 0.003 0.006,166,0 -0.006 0.015 0.009,56,1 -0.005,155,0 -0.011 0.004,79,0 0.005 0 0.016,164,0.45 0.021 0,128,0.68 -0.009 0.01 -0.015,85,0 -0.016,53,0 -0.017,80,0.16 -0.022,109,0 -0.024 -0.003,166,0.23 0.004 -0.009 -0.002,68,0 -0.008,71,0.5 -0.012,22,0 -0.014 0 0.006 0.011,115,1 0.013 0 0,153,2 -0.004 0.004 0.002,37,0 -0.007 0.009 0.015 0.001,105,0 0.001,102,0 0.002,60,0 0.002,115,2 0.003,125,1 0.007,36,2 0.008,95,0 0.011,61,0 0.012 -0.007 0.004,136,1 -0.004 0.009 -0.004,88,0 -0.015,137,1 -0.019 0.003 0.012,81,1 0.016 -0.004 -0.002,114,1 0.001,92,0 -0.001,13,0 -0.001 0.023 0.009,141,0.83 0.014 -0.001 -0.008,6,0 -0.011,14,0 -0.012 -0.001 0.004,84,0 0.009 -0.011 -0.004,37,0 -0.009,20,0 -0.013,131,0 -0.018,147,0 -0.021 0.003 -0.002,158,-0.28 0.004 -0.009 0.005,138,1 -0.012,150,0 -0.014 -0.001 0.016,152,2 0.021 -0.006 0.001,80,0.11 -0.006,118,1 -0.013,128,0.88 -0.004 -0.016 0.008,75,0.42 0.016 -0.005 0.004,82,0 0,76,0.46 -0.009 0.01 0.01,147,0 0.012 -0.002 -0.022 -0.016,71,0.5 -0.022,80,0.24 -0.024 0.002 0.005,131,0 -0.001 0.008 -0.02 -0.019,160,0.5 -0.002 -0.02",
		"-0.001,162,0.19 -0.001,46,2 0,85,0 -0.001,46,1 -0.001,151,2 -0.003,87,0 -0.009,17,0 -0.012,123,0 -0.017,77,0 -0.022,120,0 -0.025 -0.005 -0.004,16,0 -0.009 0.002 -0.001,48,0 0.004,71,0.5 -0.001 0.011 -0.013 0.003,56,7 -0.004,128,0.97 -0.01,80,0.25 -0.012 0.001 0.003,29,0.28 0.009 -0.007 0.009,20,10 0.012,29,0.12 -0.006 0.017 0,20,11.48 -0.005 0.005 -0.001,64,0 -0.001,65,0 0.001,61,0 0.001,22,0 0 0.018 -0.021 -0.014,131,0 -0.023,11,0 -0.03 -0.007 0.012,6,0 -0.003 0.017 -0.02,64,1 -0.023 -0.001 0.002,22,0 0.004,122,0 0.006,152,2 0.008,159,7 0.013,137,7 0.016 -0.006 -0.002,76,0 -0.013 0.006 0,151,4 -0.01,149,0 0.002 -0.013 0.004,69,0 0.007 -0.005 -0.005,158,-0.01 -0.009,161,0.54 -0.011,1,0.85 -0.018 -0.002 0.005 0.006,75,0 0.011,24,0.63 0.015 -0.003 -0.007 -0.011,151,4 -0.022,143,0.17 -0.024 -0.001 0.008,160,0.5 -0.005 0.013 0.01,80,0 0.018,141,0.31 0.002,137,2 0.009,55,2 0.011 -0.001 -0.007 0.023,1,0.69 -0.004 0.028,137,1 0.032 0.004 -0.002,26,0 0.004,11,0 0.009,155,0 0.012,151,1 -0.002 0.017,139,3 0.02 -0.001 -0.001,3,1 0.003 -0.004 -0.008 -0.012 0.009,16,0 0.012,158,-0.28 0.017,109,0 0.02,51,0 0.02,145,0 0.024,41,0 0.003 0.025,56,19 0.027 0 0.003,161,0.11 0.006 -0.002,142,2.09 -0.004 0.001 0.003 0,79,0.5 -0.005 0.004 0.003,76,0 -0.004,14,0 -0.008,36,0 -0.01,127,0.67 -0.014 0.006 0.002 0.007 0.007,114,4 0.01,143,-0.04 -0.002,86,0 0.005,150,0 0.007 -0.001 -0.01 0.017 -0.003,74,0 0 -0.004 -0.008,101,0 0.004,95,0 0.009 -0.004 -0.016 -0.018 -0.008,55,6 -0.01,34,2.46 -0.011,132,2.32 0.005,27,0 -0.002 0.008 -0.012,6,0 -0.014,82,0 -0.016,117,0 -0.02,84,0 -0.021,3,2 -0.024 0.004,150,0 0.011 -0.007 -0.005 0.003,122,0 0.006,120,0 -0.001,3,1 -0.008 0.009 0.01 -0.004 -0.003,35,0 -0.009,5,0 -0.012 0.002 0.007,40,-1 0.01 -0.001 0.006,26,0 -0.001,34,0 0.004 -0.005 0.009,44,0 0 0.011 -0.001,159,1 0.005 -0.005,25,0.28 -0.009,77,0 -0.011 0 0.006 0.005,85,0 0.01,41,0 -0.004,115,0 0.005 -0.009 0.017,159,8 0.021 -0.003 -0.008",
		"0,71,0.76 -0.001,100,0 -0.001,0,0.72 -0.004,20,0 -0.005,9,0 -0.007,22,0 -0.008,122,0.92 -0.01,23,0 -0.012,18,0 -0.014,154,0 -0.017 -0.008 0.006,31,0.15 -0.009 0.01 0.009,115,1 0.013,77,0.49 0.016 -0.004 -0.007,132,9.67 -0.009 0 0.005,26,0.14 0.013,37,0 -0.009 0.018,80,0 0.019 0 -0.011 0.011,41,0 -0.003,136,3 -0.007,80,0 -0.008,137,2 0.001 -0.011 0 0.005,129,33 0.007 -0.001 0.02,55,5 0.024 -0.003 0.005,9,1 -0.012,159,10 -0.015,120,0 -0.016,37,0 -0.018,132,8.56 -0.022 0 -0.004,25,0.36 0.005 -0.008 0 0.002,125,1 -0.007 0.008 0.016,56,4 0.006,129,34 0.012,0,0.14 -0.005 0.017,147,0 0.02 -0.001 -0.009 0.021,134,10 0.025 -0.002 0.002,115,0 0.009,6,0 0.01,14,0 0.013,165,0.12 -0.002,32,0 -0.003 0 0.014,11,0 0.018,156,0 0.024 -0.004 -0.002,50,0 -0.009 0.009 -0.009 -0.001,164,0.37 0 -0.001 -0.004,157,0.37 0.006,142,0.34 -0.014 0.017,20,6.84 0,114,1 0.005 -0.005 0.022 -0.009,86,0 -0.017,130,0 -0.019,166,0.05 -0.001 -0.02,132,11.94 -0.022 0.001 -0.001,81,0.28 -0.008 0.005 0.003,125,1 0.011,143,0.09 0.001,26,0.42 -0.01 0.01 0.016 -0.008 0.001,56,0 -0.015 0.002,102,0 0.002,3,1 -0.001,154,0 -0.003,30,1.19 -0.007,82,0 -0.009,108,0 -0.011 0.006 0.003,29,0.15 -0.006 0.011 0.002,133,152 0,123,0 0.005 -0.005 0.016 0.005,69,0 0.008,127,0.68 0.013,145,0 0.007 0.022 -0.002,86,0 0.001 -0.009 -0.012,29,0.08 0 -0.015 0.006,103,0 0.007,39,0 0.008,59,0 0.009,82,0 0.007 0.016 -0.007,27,0 0.012 -0.017 -0.014,129,5 -0.015 -0.001 -0.013 -0.013,134,8 -0.016 0.003 0.011,133,2 -0.002,40,0 0.004,44,1 0.011 -0.007 -0.006,142,1.44 -0.011 0.008 0.023,40,0 0.005,30,0.61 0.01 -0.004 0.027 0.006,36,1 0.007,118,0 0.001,64,0 0.005,54,0 0.008,139,1 0.016,91,0 0.019,38,1.62 0.021,137,14 0.022,23,0 0.026 -0.007 0 -0.001 -0.002,41,0 -0.007 0.004 -0.002,81,0 -0.006,145,0 -0.01,134,3 0.005 -0.014,72,0 -0.018 0.004 0.004,141,0.26 0.01 -0.007 0.007,7,0 -0.007 0.013,121,0 0.015 0.001 -0.004,162,0 0.007,16,0 -0.005,76,0 0.004,46,0 0 0.004 -0.01 0.016 -0.012,18,0 -0.017 0.007 -0.02 0.015,119,0 0.021,46,0 0.024 0.005,149,2.81 -0.003 0.007,136,1 -0.001 0.009,139,4 0.014 -0.004 0.002,9,0 0.005,146,0 0.008,84,0 0.01,81,0.43 0.013,122,0 0.016 -0.003 -0.005 -0.001 -0.007 -0.007 -0.009,2,2.44 0.002,56,8 -0.002,118,0 0.002 -0.004 0.005 -0.015,153,1 -0.001 -0.017",
		"0,117,0 -0.001,0,0.23 -0.009,5,0 -0.016,35,0.88 -0.019,38,0 -0.02,74,0 -0.026,51,0 -0.028 -0.001 -0.006,153,2 -0.015 0.003,41,0 -0.007 0.009,165,0.77 0.014 -0.001,135,1 0.002 -0.003 0.002,132,2.32 0.008 -0.005 0.004,135,1 -0.001,17,0 -0.007,55,2 0 -0.009 0.007 0.008 -0.001,32,0.51 -0.012,48,0 -0.016 0.004 0.006,145,0 0.015,87,0 -0.007 0.02,133,1 -0.007 0.024,160,0.71 0.029 -0.003 -0.012,142,1.71 0 -0.014,134,12 -0.018 0.001 0,103,0 0.001,81,1 0.002,42,0 0.002,59,0 0.002,160,0.38 -0.003,99,1 0.008,29,0.03 -0.007,153,2 -0.015 0.004 0.013,137,2 0.022 -0.001 -0.005,78,7 -0.015,23,0 -0.016 -0.001 -0.002,123,0 -0.006 0.003 0.004,105,0 0.005,39,0 0.005,24,0.17 0.015 0.005 -0.009,57,0 -0.014 0.011 -0.019 -0.01,138,2 -0.019,151,1 -0.023 -0.001,28,0.51 -0.006,127,0.48 0 -0.008 0.006 0.015 -0.014 -0.008,24,0.65 -0.004,81,2 0,56,5 0.006,111,0 0.013,97,0 0.017,68,0 0.021 -0.003 -0.005 -0.005,132,3 0.001,1,2.91 0.007 -0.008 -0.01 -0.006,76,0.16 -0.01,132,6.95 0.002,35,0 -0.003 0.006 -0.014,122,0 -0.002 -0.016 0.005,54,0 0.014 -0.009 -0.012,53,0 -0.014,29,0.49 -0.016 -0.001,114,3 -0.01 0.009 0.002 -0.013,122,1.65 -0.02,123,0 -0.023,77,0 -0.025 -0.002 -0.001,141,0.62 -0.005 0.004 0,161,0.45 -0.003,134,3 -0.008 0.004 0.003,132,1 -0.004 0.007 -0.016 0.005,122,0 0.009,151,1 0.017,95,0 0.007,133,57 0.009,38,0 0.014,154,0 0.016,35,0 0.018,76,0 -0.005 0.024 0.001 -0.003 -0.006 -0.005 0.022,149,6.77 0.001,54,0 0.006 -0.004 0.026 0.003,151,3 -0.003,141,0.48 0.001,24,0.47 -0.013 0.01,45,0 0.012,151,2 0.002,27,0 -0.007 0.007,136,3 0.009 0 0.016 -0.003 -0.007,56,4 -0.013 0,76,0 0.007 -0.007,86,0 -0.01 0.002 0.009,48,0 0.012,150,0.69 0.014,119,0 0.021 -0.003,151,5 -0.009 0.003,0,0.86 0.006 -0.002 0,146,0 -0.006,138,1 0.001 -0.009 0.006 -0.001,79,0 -0.008 0.005,107,0 0.009 -0.004 -0.014,115,1 0.001,95,0 0.008,75,0 0.01 -0.001 -0.008 -0.022",
		"0,53,0 0,116,0 0,59,0 0,67,0 0.001,9,1 0,63,0 0,6,0 -0.001,22,0 -0.002,42,0 -0.001,130,0 0 -0.013 -0.022 0.009,74,1 0.016,93,0 0.02 -0.004 -0.013 0.006,29,0.14 -0.003,73,1 -0.006,161,0.01 0.005 -0.008 0.011 0.009,84,0 0.012,29,0.51 0.017 -0.008 -0.006,2,0.6 0.008 -0.013 -0.011,54,1 -0.02,71,0.63 -0.024 0.002 0.003,41,0 0.011,151,1 0.013 0.001 -0.007,158,-0.38 -0.01 0 0.013,124,0 0.015,153,7 0.017,68,0 0.019,140,1 0.023,17,0 0.026 0 0.005,2,3.54 0.011 -0.008 0.001,77,0.76 -0.003,74,1 0.001 -0.005 0.005 0.002,154,0 0.005,160,0.32 -0.004 0.008,99,1 -0.005 0.012 -0.003,139,0 -0.008 0.004 -0.01 -0.008,68,0 -0.02,145,0 -0.024 -0.001,80,0 -0.008,138,3 -0.011 0.001 0.007 0.004,120,0 0.007,1,0.9 0.015,138,1 0.016 0 -0.001,130,0 0.003,80,0 0.005,86,0 0.007 -0.001 -0.004 -0.007 -0.005,25,0.81 -0.009 0.002,73,0 0.004 -0.002 -0.011,48,0 -0.013,115,1 -0.021 0.008,158,-0.38 0.014 -0.004 0.005 0.018 -0.01,136,2 -0.005,84,0 -0.01,11,0 -0.013,69,0 -0.016,78,5 -0.001,157,0.59 -0.008 0.006 -0.018,117,0 -0.02 0 0.003,52,0 -0.006 0.01 0.003,28,0.31 -0.01 0.014 0.013,154,0 0.002,162,0.1 0.007 -0.005 0.018 -0.016,48,0 -0.018,131,0 -0.021 0,114,7 -0.002 0.001 -0.001,115,1 -0.002 0.001",
		"-0.001,128,0.8 0.002,0,0.2 -0.008,40,-1 -0.019 -0.004,25,0.16 -0.013,160,0.5 -0.001,95,0 -0.003 0.002 -0.016 0,29,0.11 -0.009,11,0 -0.014 0.004 0.003,27,0.37 0.014,151,3 0.019,80,0 0.026,133,2 0.03 0.003 -0.008 -0.004 -0.006,76,0 0.003,141,0.64 0.011 -0.005,129,9 0.002,95,0 0.004 -0.002 -0.009 -0.014,77,0.4 -0.015,48,0 -0.017 0 -0.001 0.003,87,0.5 0.002,135,14 0.003,84,0 0.004,104,0 0.005,67,0 0.005,119,0 0.004,9,0 0.002,117,0 0.001 0.015 0.014,7,0 0 0.021 0.014,134,1 -0.01,1,1.72 -0.015 0.003 0.017,33,0.65 0.019 0 -0.008,159,8 -0.012,120,0 -0.013 0.001 0.006 -0.011,99,2 -0.017,145,0 -0.018 -0.001 0.004,117,0 -0.005 0.01 -0.006,20,0 -0.009,89,0 -0.012,16,0 -0.015,150,0 -0.019,55,6 -0.021 -0.002 0.001,30,0.7 -0.005 0.005 -0.001,154,0 0.005,133,3 -0.003 0.008 -0.01 0.002,7,0 -0.004 0.005,145,0 0.011,54,0 -0.004 0.016 -0.008 0.008,75,0.13 0.01,80,0 0.019 -0.005,141,0.51 0.001 -0.007 -0.002 -0.009,59,0 -0.011,9,0 -0.014,163,0 -0.017,82,0 -0.023,67,0 -0.025 0.001 -0.003,46,0 -0.006,115,1 0.002 -0.009 0.003,87,0 0.01 -0.006 0,144,0.02 -0.006,82,0 -0.009 0.001 0.006,36,0 0.011 -0.003 0.002,80,0.3 -0.008 0.01,75,0.3 0.016 -0.004 0.013 0.018,52,0 0.019,111,0 0.022,26,0 0.024 0.001 0.003,69,0 -0.005 0.007 0 -0.004,74,0 -0.001,12,0 -0.002,116,0 -0.003,75,0 0,143,0.02 0.009,154,0 -0.001,158,-0.26 0.005,26,0 0.011,77,0 0.018 -0.004 -0.003,11,0 -0.008 0.009 -0.013,86,0 -0.018 0.001,99,2 -0.006 0.008 0.023,57,0 0.025 0.001 -0.005,39,0 -0.003,18,0 -0.004,68,0 -0.006,0,0.63 0 -0.009 0.007,114,0 0.011 0 0.015 -0.021 -0.011,52,0 -0.012,17,0 -0.013,51,0 -0.016,159,2 -0.018 -0.004,77,0 -0.012 0.006 0.008,93,0 -0.006 0.015 -0.001,164,0.17 0.005 -0.005,48,0 -0.006,6,0 -0.008 0 0 0.005 0.018 0.015,160,0.53 0.002,114,3 -0.003 0.006 0.02 -0.008,35,0 -0.01,71,0.5 -0.012,33,0 -0.014,10,0 -0.015,95,0 -0.021,126,0 -0.022,6,0 -0.025,36,3 -0.026 0 -0.005,117,0 -0.009 0.007 0.005 -0.002,84,0 -0.005,38,0 -0.008,142,1.31 0.003 -0.011 0.006 0.007,132,9.85 -0.003 0.01,128,0.96 -0.001 0.012 0.005,151,3 0.009 -0.003 -0.003,37,0 -0.013,54,0 -0.015 -0.002,20,0 -0.007 0.005 0.009,153,5 0.012,37,1 -0.001,6,0 -0.005 0.004 0.016 -0.002,76,0 -0.007 0.005 -0.001,81,0 -0.007,0,0.48 0.002,142,2.11 0.006,119,0 -0.002 0.01 -0.005 -0.009,53,0 -0.012,155,0 -0.015,160,0.44 -0.016 -0.002 -0.001,3,1 0.005 -0.007 0.005 0.01,2,1.18 0.001 0.012,144,0.06 0 0.015 0.002,1,1 -0.008,75,0 -0.01,136,1 -0.014 0.001,41,0 0.002 -0.001 0,137,2 0.008 -0.009 0.009,93,0 0.014,0,0.67 -0.004,129,12 0.003 -0.007 0.02,47,0 0.021,121,0 0.024,45,0 0.026 0.001 -0.002 0.001 -0.009,76,0.26 -0.001 -0.009",
		"-0.001,102,0 0,32,0.82 -0.002,12,0 -0.003,28,0.11 -0.007,127,0.5 -0.012,39,0 -0.013,108,0 -0.015,85,0 -0.017,22,0 -0.02,35,0.69 -0.026 -0.003 0.008 0.001,95,0 0.008,127,0 0.011 -0.001 -0.007 0.004,142,0.7 0.011,135,1 0.001 0.012 -0.007,78,11 0 -0.008 0.012 -0.001,77,0 -0.006,94,0 -0.012,117,0 -0.019,67,0 -0.02,126,0 -0.022 0.002 0.003 0.009,9,0 0.013,144,-0.02 0.02 -0.005 -0.005 0.006,76,0 -0.009,141,0.94 0.01 -0.017 0.021 0.006,95,0 -0.007,99,2 -0.017 0.007,75,0 0.009 0 0.016,84,0 0.019,117,0 0.022,138,1 -0.005 0.026 -0.002 -0.004 -0.001,73,0 0,161,0.24 0.002,157,0.36 0.007,89,0 0.01,134,26 0.006,4,0 0.007 -0.01 0.021,75,0 0.026 0 -0.002,161,0.05 0.009,135,1 0.012 0.001 -0.01,159,3 -0.011 0.001 -0.003,160,0.5 0.001,139,2 0.01,84,0 0.017 -0.013 -0.01,52,0 -0.013 0.004 -0.01,128,0.59 0.006,77,0.44 -0.001 0.014 -0.015,0,0.83 -0.02 0.001 -0.003,6,0 -0.005,107,0 -0.007,36,0 -0.004,45,0 0 -0.012 -0.018,99,1 -0.022 -0.001 0.004,143,0.29 -0.005,140,0 -0.01 0.005 0.008,136,1 0.009 0 0.014 -0.012,17,0 -0.014,50,0 -0.015,16,0 -0.019,126,0 -0.021 0.001 0.001,140,3 0.007 -0.008 -0.001,161,0.16 0.006 -0.007 -0.001,161,0.05 -0.009 0.008 0.007,133,2 0.019,15,0 0.024,41,0 0.002,30,0 0.004 -0.002 0.03 -0.002 -0.004,131,0 -0.007,89,0 -0.011,65,0 -0.013,156,0 -0.017,166,0.43 -0.002,114,1 0.005 -0.008 -0.019 0.002 0.003 0.006 0.006 0.002,125,1 0.005,61,0 0.006,26,0 0.009,38,0 0.006,54,0 0.009,107,0 0.011,136,1 0.002,154,0 -0.003 0.012 0.015,65,0 0.016 -0.001 -0.003,166,0.77 -0.008,144,0 0.002 -0.009 0.007 -0.001,143,-0.09 0.004,137,5 0.01,118,0 -0.001 0.017 -0.005,130,0 0.005 -0.015 -0.009,30,0.57 0.002,128,0.6 -0.001 0.004 -0.011,45,0 -0.017 0.006 0.016,113,0 0.017,101,0 0.023 -0.003,130,0 0.009 -0.01,81,0 0.008 -0.018 0.001,120,0 0.009 -0.008 0.001,129,33 -0.002,133,2 0.005,130,0 0.012,115,0 0.021 0.003,158,-0.81 0 0.006 -0.022 -0.008,100,0 -0.009,114,2 -0.021,107,0 -0.023 0.003 0.003,161,0.14 0.008 -0.001 0.01 0.01,88,0 0.013,40,0 0.02,139,6 0.022,134,31 0 0.024 -0.002 -0.001,162,0 0.011 -0.012 0,37,0 0.012 -0.013 -0.019 -0.003,114,1 0.001,156,0 -0.003,16,0 0,132,8.5 -0.007,28,0.87 -0.013,78,0 -0.002,158,-0.73 0.001 -0.003 -0.02 0.006,161,0.55 0.011,112,1 0.014 0 -0.003,30,2.64 0.004 -0.008 0.008,164,0.43 0.025,162,0.01 0.002 0.026 -0.003,134,2 0.009,153,4 -0.004 0.015 -0.012 -0.015,9,0 -0.019 0.005 0.005,154,0 -0.011,25,0.57 0.008 -0.019,78,9 -0.021 -0.001 0.011,65,0 0.015,0,0.77 0.008,143,0.06 -0.004,0,0.53 -0.008 0.004 0.014,160,0.67 0.015 -0.001 0.02 -0.012 -0.009,70,0.5 -0.012,41,1 -0.019,71,0.5 -0.021,36,0 -0.027,79,0.5 -0.03 -0.004,38,0 -0.007 0.003 -0.002,123,0 -0.007,99,2 -0.009 0 0.006 -0.003,5,0 -0.006,130,0 -0.008 0.002 0.002 -0.001,95,0 -0.007,71,0.5 -0.011,34,0 -0.015,107,0 -0.016 0 0.002,68,0 -0.008 0.011 0.008 0.008,2,0.9 -0.003 0.012,134,9 0.013 0 0.007,135,1 0.013 0,28,0.69 0.009 -0.01 -0.014,123,0 -0.025 0.011,101,1 -0.003 0.016",
		"-0.001,62,0 0,0,0.74 -0.003,119,0.31 -0.001,12,0 -0.002,7,0 -0.011,22,0 -0.013,16,0 -0.016,123,0 -0.02,45,0 -0.022 0.004 -0.003,81,0 0.006,11,0 0.012 -0.006 -0.011 0.001,158,-0.2 -0.007,55,2 -0.012 0.002,130,0 0.003 0 0.012 0.006 -0.001,166,0.34 -0.004,17,0 -0.006,9,0 -0.008,26,0 -0.004,29,0 -0.015 -0.001 -0.016,114,5 -0.018 0.006 0.012,152,1 0.018,133,2 0.021 0.002 -0.012 0.007,152,1 0.01,133,2 0.014,89,0 0.016 0.003 0.001,44,0 0.005 -0.009 -0.009 0.005,138,1 0,133,4 -0.005,81,0 0,1,0.5 -0.009 0.004 -0.01,11,0 -0.014 0.009 0.006,137,1 -0.005,5,0 -0.012 0.008 0.015,99,2 0.021 -0.006 0.012,135,9 0.02,140,4 0.022,153,2 0.004 0.028 -0.003 -0.003,71,0.58 -0.012,132,9.4 -0.016 -0.003 0.008,77,0.21 0.011 0 0.009,15,0 0.015,139,1 0.026,0,0.01 -0.002 0.029 -0.003,81,0 0.006,128,0.66 0.011,115,0 -0.001 0.013 -0.003,138,3 0.001 -0.005 -0.013 -0.014 -0.012,106,0 -0.015,100,0 -0.016,6,0 -0.019,93,0 -0.023,130,0 -0.026 -0.006,75,0.33 0.001,26,0 -0.003 0.004 -0.01 -0.006,34,1.41 -0.011,9,0 -0.016,1,0.6 -0.002 -0.017 0.007 0.007,151,1 0.008 0 -0.002,75,0.62 -0.009,25,0.23 0.002 -0.011,34,0 0 -0.013 0.009,36,0 0.014 -0.003 0.003 0,0,0.33 -0.008,128,0.8 -0.01 0.001 0.006,134,76 0.008,125,0 -0.004,127,0.5 0.003 -0.008 0.014 -0.004 0.003,107,0 0,39,0 0.001,71,0.5 -0.001,154,0 -0.004,81,0 -0.008,86,0 -0.013,158,-0.36 -0.024,14,0 -0.027 0.007 0.002,77,0 0.01 -0.007 0.002,144,-0.18 -0.015,117,0 -0.017 0 0.009,55,4 0.013 -0.001 0,155,0 -0.008,85,0 -0.01,164,0.92 -0.013 0.006 0.011 0.005,130,0 0.011,54,0 0.016 -0.012 -0.015,138,1 -0.024 0.01 0.007,31,0.23 -0.005,37,0 0.006,66,0 0.011,70,0.17 -0.004 0.014 -0.008 -0.02 0.011,86,0 0.014,46,0 0.019,74,0 0.022 0 -0.003,89,0 -0.01 0.005 -0.007,48,0 -0.011 0.005 0.009,160,0.18 0,18,0 -0.004,159,4 -0.011,23,0 -0.015 0.005 0.009 0.007 0.011,114,5 0.006,111,0 0.011,150,0.33 0.014,160,0.34 0.001 0.017 -0.001,95,0 -0.007 0.004 -0.012,159,1 -0.001 -0.013 0.018 -0.012,139,0 -0.019 0.004,36,0 0.008 -0.004 0.01,149,2 -0.007,92,0 -0.009,6,0 -0.011,71,0.5 -0.013 0 0.002 0.002 0.012,14,0 0.013,99,3 0.014,56,0 -0.009 0.015,112,5.49 0.007,6,0 0.009,26,0 0.01 0.002 -0.01 0.019,65,0 0.02,101,0 0.024 0.007 0.003,163,0 0.007 -0.006 -0.01 -0.002,40,0 -0.008 0.006 -0.018,153,2 -0.021 0,166,0.45 0 0",
		"-0.001,0,0 -0.018,111,0 -0.019 0 0,160,0.67 -0.002,43,0 -0.001,50,0 -0.002,60,0 -0.002,61,0 -0.002,22,0 -0.002,117,0 -0.003,130,0 -0.002,136,4 0.001 -0.013 -0.011,69,1 -0.014 0.01 0.004,147,0 0.006,77,0 0 0.012 -0.007,114,1 0 -0.008 0.007,64,0 0.011,3,1 0.004,1,1.65 -0.003 0.011 0.018,11,0 0.023 -0.005 -0.012 -0.022,79,0.5 -0.024 0.001 -0.019,159,1 -0.021 -0.002 0.005,56,7 0.01,134,3 0.015,159,1 0.016,128,0.8 0.009,56,5 0.001,118,0 -0.007 0.018 0.016,5,0 0.019 0 0.021,81,0 0.023,54,0 0.024 0.003 -0.001 -0.003 0,69,0 -0.01,166,0.63 -0.015,11,0 -0.017,136,5 -0.02 0.002 0.001 0.006 0.008,147,0 0.013,80,0 0,138,1 -0.003 0.003 0.02 -0.005 -0.004,145,0 -0.01,101,0 -0.015,84,0 -0.015,68,0 -0.017,93,0 -0.019 -0.001 0.003 -0.002 0.003,2,1.36 0.009,141,0.44 0.001 0.01 -0.006,131,0.18 0 -0.007 0.009,162,0.05 0.013,151,2 0.015 0.001 -0.001,109,0 -0.01 0.009 -0.022 0.006,137,4 0.003,158,-0.21 0.009,139,0 0.014,87,0 -0.011,74,0 -0.014 0.002 0.017,115,1 0.021,16,0 0.024,129,6 0.031 0.009,136,1 -0.005 0.019 -0.006,71,0.5 -0.007 0 0.003,54,0 0.008,119,0 -0.001,162,0 0.003 -0.004 0.011,30,1.33 -0.005 0.017 -0.008,24,0.77 -0.011 0.002 -0.005,45,0 -0.01,132,9.61 -0.019,118,0 -0.025,151,1 -0.003 -0.027 0.001,96,0 0.004 -0.003 0.007,76,0.02 -0.001,136,1 0.004 -0.005 0.01 0.012,55,4 0 0.014 -0.006,123,0 -0.01,35,0.76 -0.011,18,0 -0.014,29,0 0,164,0.81 -0.005 0.005 -0.016,6,0 -0.017,164,0.16 0 -0.019 0.002 0.005 0.001,56,7 -0.008 0.01 0.001,82,0 -0.002,136,3 -0.005,31,0.63 -0.011,6,0 -0.013 0.003 0.009,74,0 0.01 0 0.008 0.008,101,0 0.012 -0.002 0.016,145,0.78 0.021,122,0.39 0.024,65,0 0.027,88,1 0.029,151,14 0.031,144,0.51 0.033,81,0.4 0.036 -0.001 0.003 0.001 0.002 0.002,36,0 -0.001 0.004 -0.007 -0.007,76,0 0.002 -0.01",
		"-0.001,80,0.22 -0.002,0,0.24 -0.009,26,0 -0.014,78,0 -0.001,12,0 -0.007,157,0.4 0.006,160,0.47 0.008 0 -0.015 0.011 -0.017,22,0 -0.02,37,0 -0.025,65,0 -0.026 0.001 -0.004,25,0.63 0.002,0,0.11 -0.009 0.009,77,0 0.001 0.011 -0.008,160,0.67 -0.011 0.001 0.009,76,0 0 0.01 0.002,120,0 0.006,151,1 0.011,87,0 -0.003 0.014 -0.005,74,0 -0.013 0.005,123,0 -0.005 0.01 -0.012 -0.002,130,0 -0.001,125,1 0.003,64,0 0.004,141,0.28 0.011,48,0 0.015,6,0 0.017,124,0 0.019,85,0 0.02 0.003 0,155,0 -0.006 0.006 -0.01,162,0.05 -0.012 0 -0.005,154,0 -0.008,0,0.8 -0.012,56,4 -0.002 -0.014 0.002,31,0.65 0.005 -0.003 0.006 0.002,81,1 0.004,102,0 0.006,38,0 0.002,45,0 0.005 -0.009 0.017,69,0 0.019 -0.004 -0.019,143,0.49 -0.001 -0.022 -0.011,77,0.15 -0.014,9,0 -0.015,45,0 -0.018 -0.001 0.002 0.011 -0.014,48,0 -0.022 0.008 -0.005,57,0 -0.007,115,1 -0.005,45,0 -0.007,92,0 -0.008,160,0.5 -0.013,132,2.32 0 -0.015 -0.005,154,0 -0.02 0.001 0.007,145,0.37 0.011,166,0 -0.002 0.016 -0.006,25,0.49 -0.008 0.001 0.005,55,4 0.008,154,0 -0.004,99,1 -0.015 0.009 0.013,159,4 0.013 0.001 -0.004,65,0 -0.007,142,2.58 -0.012 0.004 0.003 -0.021,67,0 -0.023 0.001 0.014,127,0.57 0.021,136,1 0.023 0.002 0,156,0 -0.009,56,3 -0.011 0.001 0.01 -0.008,132,7.7 -0.03 -0.001,6,0 -0.006,158,-0.22 -0.011,143,0.1 -0.014,78,40 -0.017,33,0 -0.022 0.005 0.006 -0.001,2,0.7 -0.006 0.004,165,0.91 -0.002,15,0 -0.004 0.002 0.007 0.001,79,0 0.011,122,0 0.001,78,11 0.005 -0.004 0.015 -0.006,86,0 -0.011,162,0.06 0.001 -0.014 0.002,28,0.26 -0.004,87,0 -0.007 0.001 0.007,165,0.97 0 0.009 0.008,3,1 0.013,153,1 -0.001 0.016,161,0.13 0.004,161,0.08 0.009,155,0 0 0.011 -0.004 0.019,99,2 0.001 0.022 -0.01 0.003,136,21 0.005,136,1 -0.003,96,0 -0.007,37,0 -0.012,140,0 -0.007,124,0 -0.009,56,10 -0.014 0.003,99,2 -0.004,82,0 -0.009 0.005 0.011 0.005 -0.015,155,0 -0.017,5,0 -0.02 0.001 -0.003,115,1 -0.005,31,0.22 -0.009 0.003 0.002 0.004,54,0 0.014,76,0.07 0.001,24,0.54 -0.003 0.003 0.017 -0.006,151,1 0.002,166,0.34 -0.004 0.006 -0.01 0.011,151,1 0.019,122,0.76 0.021,111,0 0.026 -0.004 0.001 -0.006,135,1 -0.009 0.002 0.008,95,0 0.005,47,0 0.006,118,0 0.011,40,0 0.015,15,0 0.019,96,0 0.021,165,0.46 0.003 0.022 -0.001 -0.005,11,0 -0.007,31,0 0.002 -0.01 0.003 0.001,125,0 -0.008,142,4.52 -0.014,24,0.47 0.002 -0.018 0.011 0.009,153,11 0.013,20,0 0.015 -0.001 -0.005 0,123,0 -0.005,2,1.7 0.009,54,0 0.015,139,1 0.019 0.002 -0.006,135,3 0.001 -0.009 -0.02,30,0 0,74,1 0.004 -0.004 -0.024 0.005,75,0.79 0.009,26,0.65 0.012,140,4 0.014 -0.003 -0.006 -0.007,160,0.36 0.002 -0.009 -0.012,27,0.44 -0.001 -0.015 0.012,82,0 0.015,145,0 0.022,46,0 0.025,130,0 0.027 0.005,93,0 0.006 0 0.003,158,-0.32 0.013 -0.009 0.004,86,0 0.012,135,2 0.017 -0.003,107,0 -0.009 0.005 -0.004,15,0 0.003,134,15 -0.014 0.014,86,1 0.017 0 -0.013 0.002,25,0.47 0.008,160,0.29 -0.006 0.014,41,0 -0.001,136,2 -0.002 0.001 0.018 -0.004,101,0 -0.009,162,0 0.002 -0.013 0.006,74,0 -0.002 0.009 -0.01,112,6.69 0.01 -0.014,69,0 -0.02,144,0.28 -0.022 -0.002 0.004,87,0 -0.006 0.011",
		"-0.001,60,0 0,110,0 0,77,0.6 -0.001,80,0.25 -0.003,154,0 -0.006,152,2 -0.007,79,0.16 -0.004,54,0 -0.002,122,0 -0.009,12,0 -0.012 0.011 0.003,35,0 0.006 -0.015 -0.012,138,1 -0.021,102,0 -0.022 -0.001 0.007,74,0 -0.015 0.018 -0.015,162,0 -0.021,166,0.51 -0.029,99,2 -0.032 -0.003 -0.001,52,0 -0.005 0.011 -0.008,114,2 0.003,135,1 0.013 -0.006 -0.013,147,0 -0.015 0.003 0.007,140,1 0.011,79,0.66 0.015,30,0.54 -0.002 0.017,4,0 0.019 0 -0.009 -0.003,160,0.18 0.006 -0.006,36,0 -0.001,158,0.09 -0.007 0.007 -0.011 0.003,68,0 0,31,0.25 -0.009,157,0.32 0,111,0 -0.005,162,0 0 -0.011 0.017 -0.021,12,0 -0.026,166,0.46 -0.027 -0.003 0.013 0.004,158,-0.65 0.012,10,0 0.013,39,0 0.016 -0.01 -0.007 -0.002,24,0.62 0.001,46,0 0.008 -0.017 -0.013,41,0 0.002 -0.016 0.015,135,1 0.019,118,0 0.02,129,2 0.024 0.007,89,0 0.01 -0.004 0.002,166,0.31 0.008 -0.006 0.003,2,3.36 0.004,87,0 -0.007 0.014 -0.002 0.004,33,0 0.006,46,1 0.007,147,0 0.009,76,0 0.002,94,0 0.005,24,0.17 -0.008 0.007 -0.011 0.011,111,0 0.013,44,0 0.001 0.02 -0.002,120,0.38 0.004 -0.009 -0.005,16,0 -0.009,109,0 -0.014,38,0 -0.017 0.002 0.004 0.004,32,0.69 0.007,30,0 -0.001 0.01 -0.002 -0.011,121,0 -0.015,156,0 -0.021 0.007 0.003,79,0 -0.007 0.01 -0.002,1,0.6 0.01,159,3 0.018,130,0 0.021 -0.002 -0.006,120,0 -0.012 0.005 -0.007,66,0 -0.01,45,0 -0.011,12,0 -0.015,48,0 -0.016 -0.002 0.009 0.001 0.008,76,0.19 -0.001 0.011 0.007,98,0 0.009,23,0 0.012,48,0 0.015,136,4 0.02,157,0.31 0.002,29,0.05 -0.006 0.008 0.023,26,0.3 0.025,143,-0.32 0.005 0.026 0.003,75,0 -0.003 0.01 0.003,125,1 0.013,135,109 0.017,120,0 0.021 -0.001 -0.008 -0.012,4,0 -0.014,143,0.22 -0.018 0.003 0.001 -0.002,130,0 -0.005,120,0 -0.01,28,0.06 -0.016 0.002,55,2 -0.006 0.008 0.009 0.007,131,0.93 0.011 -0.003 -0.01,73,0 -0.018,99,2 -0.021 -0.001 0.007,35,0 0.012 -0.005 -0.011,80,0.35 0,125,0 0.006 -0.005 -0.016 -0.021 -0.017",
		"0.001,60,0 0.001,42,0 0.001,59,0 0.002,104,0 0.002,105,0 0.002,132,2.32 0.008,130,0 0.009,122,0 0.005,43,0 0.006,81,0 0.008 -0.016 -0.015 0.018,69,0 0.02,3,2 0.021 0.006 0,15,0 0.007 -0.006 -0.026 0,80,0 -0.002,1,0.85 -0.01,118,0 -0.016,77,0 -0.022 -0.005 -0.001,27,0 0.015 -0.012 0.001,16,0 0.006,32,0.2 -0.014 0.007 -0.009,160,0.4 -0.015 -0.004 0.003,122,0 0.005,149,2.81 -0.008,65,0 -0.012 0.009 0.007,16,0 0.004 0.014 -0.006,101,0 -0.013,41,1 -0.022 -0.002 0.005,27,0 0.017 -0.003 -0.02 -0.01,152,1 -0.016,150,0 -0.02,5,0 -0.022 -0.001 0.002,71,0.5 0.004 -0.002 0.007,54,0 0.01 -0.001 -0.009,160,0.55 0.006,1,0.7 -0.005,134,10 0.004 -0.01 0.014,16,0 0.017,0,0.87 -0.001 0.022 -0.001 -0.017,38,0 -0.02,59,1 -0.025 0.007 0.006 -0.022 -0.018",
		"-0.001,42,0 0,0,0.5 -0.004,68,0 -0.006,28,0.11 -0.017,123,0 -0.02,86,1 -0.023,99,2 -0.027,94,0 -0.031 -0.005,31,0 -0.011 0.006 0.002,135,1 0.01 -0.006 -0.004,160,0.33 0.003 -0.008 -0.002,145,0.14 -0.008,32,0.72 -0.012 0.002,138,4 -0.004 0.006 0.008 -0.004,129,1 0.002,142,0.84 -0.002,46,0 0.005,114,1 0.009,36,0 0.012 -0.003 -0.002,115,0 0.002,157,0.57 0 0.003 -0.005,78,4 0.001 -0.007 -0.017 0.009,91,0 0.012 -0.004 -0.005,82,0 -0.007,89,0 -0.005,134,21 -0.007,33,1 -0.008,153,36 -0.009 0.009 0.007,28,0.24 -0.002 0.012 0.002,34,0.8 0.011,151,3 0.016 -0.001 -0.008,24,0.31 0.009 -0.016 -0.014,29,0.12 0.001 -0.015,77,0 -0.019,3,1 -0.023 -0.003 0.006 0.002,143,-0.33 -0.01,117,0 -0.016 0.006 0.006,11,0 0.011,75,0 0.016,117,0 0.018 -0.001 -0.001,158,-0.29 0.009 -0.011 -0.006,27,0.78 -0.01,101,0 -0.014 0.001 0.005 0.006,35,0.43 0.009,87,0 -0.005,158,-0.65 -0.013 0.003,34,0 -0.003,132,7.81 0.001 -0.004 0.007,32,0.67 -0.008 0.016 0.013,119,0 0.017,111,0 0.02,97,0 0.022,30,0.94 0.026,88,0 -0.004 0.03 0.007,51,0 0.011 -0.005 0.001,2,1.85 0.007 -0.006 -0.002,79,0 0.001 -0.004 -0.01,133,3 -0.013 0 -0.01,132,3.46 0.001,17,0 0 0.001 -0.013 0.001,0,0.82 -0.001,104,0 0,69,0 -0.002,137,2 0,144,0.03 -0.007,9,0 -0.01,26,0 -0.005,132,2.81 0.009 -0.011 -0.015,107,0 -0.018 0.006 0.013 0.003,153,1 -0.002,166,0 -0.005,18,0 -0.007 0.011 0.007,107,0 0.01 -0.003 0.01,161,0.1 -0.001,93,0 -0.008 0.009 0.012,9,0 0.015 -0.005 -0.007,126,0 -0.009,6,0 -0.013,144,0.15 -0.019,149,3 -0.002 -0.021 0,36,1 0.003 -0.008 0.004,151,5 0.009,121,0 0.012 -0.002 -0.01 0.005,159,1 -0.008 0.011,138,1 -0.007 0.02 0.005,92,0 0.006,27,0 0.014,84,0 0.016,134,152 0.018,115,0 0.003 0.021 -0.003 -0.002,80,0 -0.005 0.003 -0.001,6,0 -0.006,16,0 0.002,3,1 0.012 -0.016 -0.014 0.011,144,0.09 0.013,120,0 0.015 0.001 0.001 -0.011,138,1 -0.016 0.004 -0.015 0.004,141,0.28 0.015,4,0 0.02,72,0 0.021,5,0 0.023,22,0 0.024,3,2 0.027,157,0.11 -0.003 0.03 0.007,107,0 -0.002 0.016 -0.003 -0.005 -0.005 0.001,93,0 -0.006,25,0 0.006,159,1 -0.004 0.011 -0.009,154,0 -0.013,99,2 -0.003,44,0 -0.008 0.003 -0.016 0.005 0.015 0,108,0 -0.001,114,1 0.003,143,0.17 0.012,57,0 0.014,3,1 0.003,127,0.67 0.008 -0.005 0.021,27,0 0.003 0.025 -0.006 -0.002,51,0 -0.004,37,2 -0.006,76,0 -0.009 0.002 0.006 0.01,0,0.91 -0.001 0.012 -0.005,30,1.4 -0.007,14,0 -0.01,3,2 -0.013,3,1 -0.017 -0.003 0.005,29,0.3 -0.004 0.012 0.016 0,80,0.1 0.005,133,12 -0.001,139,0 -0.007 0.01 0.017,143,-0.07 0.001 0.018 -0.006,15,0 0.001,114,6 -0.008 0.012 -0.014 0.01,87,0.5 0.014,44,0 0.001,140,0 0.005 -0.004 0.016,74,1 0.017 0.003,135,1 -0.003 0.006 -0.007 -0.021",
		"0,160,0.67 -0.001,151,5 -0.002,61,0 -0.001,3,2 0,84,0 0.001,113,0 0.002,108,0 0.001,102,0 0.002,110,0 0.002,63,0 0.003 -0.015 -0.018 -0.018,114,3 -0.022 0.004 0.013,162,0 0.016,0,0.81 0.004,153,4 0.006 -0.002 0.022 0.003,35,0 0.008,26,0 -0.006 0.017 -0.008 -0.01,152,1 -0.015,82,0 -0.02 0.001,55,4 -0.004,161,0.1 -0.007 0.002 0.006 0.008,74,0 0.014 -0.006 -0.012,44,0 0.002,135,3 -0.008,26,0 -0.012 0.005 0.007,76,0.7 0.011,15,0 0.015,140,3 0.02 -0.002 -0.005 -0.004,16,0 0.001 -0.006 -0.019,69,0 -0.023,23,0 -0.024,107,0 -0.027,143,-0.38 -0.002 -0.031 -0.002,144,0 -0.006 0.003 -0.002 -0.003,91,0 -0.008,46,0 -0.011,129,25 0.001 -0.016 0.002 0.007,159,1 0.009 0 -0.008,160,0.62 -0.002,139,2 0.009,138,1 0.017,160,0.33 0.001,95,0 -0.006 0.008 0.019,30,1.83 0.021,87,0 0.001 0.025 0.001 -0.007,161,0.09 0.007 -0.015 -0.014,166,0.66 -0.002,135,3 0.009,137,3 0.012 -0.001 -0.01,130,0 -0.015,157,0.16 0 -0.017 0.006 -0.02,1,2.11 -0.001,54,0 0.003 -0.004 -0.024,11,0 -0.027 -0.003 -0.016,41,0 0.004,156,0 -0.006 0.009,82,0 0 0.01 -0.019,38,0 -0.024,137,1 -0.025 -0.005,33,0 0,154,0 -0.004 0.004 -0.007 0,129,1 -0.003,2,2.94 -0.007,130,0 -0.001 -0.008 0.003 0.004 -0.019,153,2 -0.023 0.001,165,0.85 -0.004 0.005 0.008,124,0 0.01,135,10 0.013,74,0 -0.001,37,0 -0.008,127,0.53 -0.001,79,0.23 -0.007 0.005 -0.01,96,0 -0.011 -0.001 0.007,33,0 0.011 -0.004 0.017,99,2 0.022,16,0 0.025,67,0 0.027,130,0 0.03,117,0 0.032 0.004 0.003,80,0.53 -0.004 0.008 -0.005 -0.001,77,0.26 -0.002 0.001 0.005,144,0.05 -0.006,27,0.54 0.002,75,0 -0.009 0.011 -0.011,123,0 -0.013 0 0.014,27,0 -0.002 0.017 -0.003,82,0 -0.01,141,0.53 -0.014 0,16,0 -0.008,137,6 0 -0.009 0.008 0.009,87,0 -0.001 0.012 -0.012 0.006,150,0 0.011,119,0 0.007,71,0.5 0.009,127,0 0.017,80,0 0.019,159,1 0.024 -0.007 -0.002 0.004,2,1.18 -0.007,76,0 -0.013,1,0.7 -0.017 0.003 0.003,26,0 0.006,17,0 -0.001,158,-0.24 0.007 -0.008 0.01 -0.003 0.011,92,0 0.014,84,0 0.017,89,0 0.018,154,0 0.02 0.001 0.002 -0.001,37,0 0.006 -0.006 -0.006 -0.008,132,7.34 -0.019 0.006,2,1.38 -0.003 0.01 0.019,131,0 0.008,128,0.95 0.015,5,0 0.021,20,0 0.024 0.001 -0.006 -0.01 0.026 -0.002,33,0 -0.005,134,22 -0.01,74,0 0.001,3,1 -0.005,9,0 -0.01,143,0.31 -0.014 -0.001,96,0 -0.009 0.008 0.008 0.01,160,0.75 -0.002,149,1 -0.004 0.002 0.016 -0.017,92,0 -0.019,98,0 -0.021 0 0,24,0.57 -0.007 0.007 0.008,134,44 0.015,149,1.58 0.001 0.017 -0.005,0,0.77 -0.012 0.007 0.011,146,0 0.016,114,4 0.019,165,0.55 0.002,129,9 -0.002 0.004 0.024 -0.003 -0.006",
		"0,102,0 0,0,0.71 -0.003,140,0 -0.001,12,0 -0.002,68,0 -0.004,64,0 -0.003,134,1 -0.015,32,0.46 0.002,14,0 0.007,9,0 0 0.012 -0.007 -0.02,30,1.76 -0.024,48,0 -0.027 0.003 0.003,32,0.63 0.005 -0.001 0,54,0 0.002,125,0 -0.007,126,1 -0.009 0.007 0.005,139,0 0.008 -0.007 -0.008,128,0.49 0.003,152,1 0.009 -0.006 -0.013,56,8 -0.002 -0.021 -0.017,35,0.88 -0.018,118,0 -0.023 0.001 -0.001 0.008,11,0 0.01,145,0 0.012,54,0 0.015 -0.001,165,0.83 0.006 -0.007 0,37,0 0.003,77,0 -0.003 0.007 -0.004 -0.006,25,0.58 -0.007 0.001 0.018,54,1 0.022,152,1 0.026 -0.003 -0.004 -0.006,81,0 -0.003,145,0.32 -0.001,146,0 -0.002,0,0.53 -0.005,133,4 -0.012,46,0 -0.018,117,0 -0.019 0.001 0.001,137,1 0.009 -0.008 0.003,28,0 0.015,50,0 0.016 0 -0.004,66,0 -0.007 0.011 0.003,55,2 0.011,91,0 0.013,133,2 -0.003 0.016 -0.004 -0.005,162,0 0.009,29,0.17 0.016 -0.003 -0.015,137,5 -0.019 0.003 0.013 -0.013,33,0 -0.017,127,0.74 -0.002,166,0.7 -0.004,5,0 -0.01 0.007 0.003 -0.021,1,0.48 -0.003,140,1 -0.008 0.003 -0.023 0.004,162,0.11 0.012 -0.007 -0.011,100,0 -0.012,46,0 -0.016,11,0 -0.018,144,0.02 -0.022,137,5 -0.024 -0.003,32,0.77 0.005 -0.009 0.002,135,3 0.008,76,0 0.011 -0.003 -0.009 -0.004,101,0 -0.013,114,4 -0.013 -0.001 0.006,33,0 -0.002,82,0 -0.005 0.002 0.01 0.004,32,0.29 -0.009 0.008,69,0 0.012,95,0 0.015,75,0 0.017 -0.001 -0.001 -0.004 0.01 0.003,9,0 0.002,43,0 0.002,42,0 0.003,54,3 0.004,61,0 0.004,136,9 0.006,141,0.57 0.008,149,5.52 -0.004 0.01 0.003,39,0 0.005 -0.019 -0.009,162,0.04 -0.015,159,4 -0.018 -0.005 0.006,159,4 0.014 -0.008 -0.014,88,0 0.001 -0.017 -0.008,12,0 -0.011,117,0 -0.016,89,0 -0.017,156,0 -0.018 -0.003 -0.001 0.008,15,0 -0.001 0.01 0.005 -0.017 -0.012 0.012,18,0 0.016,144,0 -0.002,44,0 -0.009,137,14 -0.011,135,6 0.004 -0.016 0 0.007,33,0 0.011,99,1 0.013 0.002,34,0 0.003 -0.001 -0.005 0.024 -0.012 -0.011,139,0 -0.024 0.007,123,0 -0.008 0.015",
		"-0.001,116,0 -0.001,64,0 -0.001,9,0 -0.001,81,1.15 -0.001,162,0.24 0,157,0.37 0.007,28,0 -0.003,76,0 -0.01,119,0 -0.014,70,0 0 -0.017 0.003,55,0 -0.01 0.011 0.006,18,0 0.009,40,-1 -0.002 0.015 -0.009 0.011,139,1 0.019,15,0 0.024,121,0 0.027 -0.003 0.003,66,0 0.007 -0.007 0.005,23,0 0.007,0,0.75 0 0.013 -0.011,87,0.46 -0.013 0 -0.001,46,0 0,54,0 0.002,43,0 0.002,134,4 0.004 -0.003 -0.017 -0.005,13,0 -0.007,22,0 -0.009 0.008 0.017 -0.007,68,0 -0.014,153,1 -0.024,29,0.64 -0.028 0.009 -0.004,137,1 0.005 -0.009 0.002,47,0 0.007,162,0 0.014 -0.001 -0.015,155,0 -0.019 -0.002 -0.013,91,0 -0.016,46,0 -0.02,85,0 -0.022,111,0 -0.024,164,0.61 -0.025 -0.002 -0.001 -0.001,118,0 -0.007 0.005 -0.003,143,-0.14 -0.006,115,1 -0.008 0.002 0.002,40,-1 -0.007 0.008,31,0.36 -0.003 0.012 0.004,152,1 -0.003 0.008,82,0 0.001 0.009 -0.009,77,0.06 -0.012,66,0 -0.016,164,0.06 0 -0.016,133,3 -0.02,101,0 -0.023 0.001,158,-0.61 0.009 -0.007 -0.007,118,0 0.003,129,2 0.007 -0.003 -0.018 0.006,1,1.72 0.011,40,0 0.001 0.012 -0.005 0.004,111,0 0.008,78,0 -0.01 0.013,152,1 0.016,136,1 -0.004 0.022 0,26,0 0.006 -0.006 -0.009 0.005,1,1.3 -0.003,73,0 0.001,152,1 0.005,5,0 0.011,135,1 0.015,41,1 0 0.018,151,1 0 0.022 0.001,138,1 -0.008 0.008,134,15 0 0.01 -0.009 -0.006,138,1 -0.01,126,0 -0.014 0.004 0.002 -0.014 0.009,126,0 0.01,9,1 -0.004,146,0 -0.008,92,0 -0.011,2,1.85 0 -0.012,114,1 -0.003 -0.016 0.006 0.013 0.018,164,0.36 0.029,84,0 0.031,119,0 0.034 0.005 0.006,165,0.4 0.009 -0.002 0.008,28,0 -0.008,50,0 -0.012 0.006 0.015,150,0 0.022,119,0 0.025 0.003 -0.004,157,0.83 -0.007 0.002 -0.007,80,0 -0.009 0.002 -0.01,130,0 -0.014,33,0 -0.018,26,0 -0.022,41,0 -0.025 -0.006,80,0 0,34,0 0.004 -0.004 -0.009 -0.002,2,1.48 0.005 -0.008 0.001,96,0 -0.01 0.01 0.005,166,0.62 0.012 -0.007 0.019,55,1 -0.002 0.022",
		"-0.002,61,0 -0.001,89,0 0,159,6 0.001,103,0 0.001,48,0 0.003,145,0 0.004,77,0 0.001,142,2.44 0,16,0 0.003,130,0 0.005 -0.017 -0.013,142,1.14 -0.014 -0.002 0.013,53,0 0.016,2,1.53 0.003 0.018 -0.005 0.008,123,0 0.005,92,0 0.006,25,0.34 0.014 -0.003 -0.007,109,0 -0.013 0.008 0.014,11,0 0.005,64,0 0.001 0.014 0.019,35,0 0.021 0.004 -0.002,33,0 -0.006,97,0 -0.007,117,0 -0.009,139,2 -0.014 -0.002 0.001,40,0 -0.004 0.006 0.007 0.011,17,0 0.002,126,0 0.005,15,0 -0.007 0.011 -0.007 0.022,135,1 -0.001 0.027 -0.004,144,0 -0.016,48,1 -0.018,53,0 -0.02 0.005 0.003 0.003,155,0 -0.008,87,0.5 -0.011,145,0 -0.014,12,0 -0.017 0.004 0.004,145,0.75 0.007 -0.002 0.008 0.01,37,0 0.016,9,0 0.018,29,0.22 0.003 0.022 0.001,17,0 0.005 -0.004 -0.001,127,0 0.013 -0.008,118,0 0.001 -0.013 -0.014 -0.004,99,2 -0.008,135,1 0,115,1 0.004,2,0.9 -0.009,88,1 -0.012,1,0.48 -0.015 -0.001,144,0.02 -0.006 0.004 0.004 0.011,91,0 0.015,144,0.48 0.018,164,0.64 0.022 0.002 -0.004 -0.01 -0.005,37,0 -0.012,0,0.83 -0.014 0.001 0.002,30,1.14 -0.007,120,0 -0.009 0 0.009 -0.013,80,0 -0.021,4,0 -0.022 -0.001 -0.006,157,0.63 0.002,132,9.32 -0.011 0.007,28,0.55 0.01,132,9.79 -0.007 0.014 -0.004,1,1.15 -0.004 0 -0.013,145,0 -0.016,130,0 -0.018,51,0 -0.021 0 -0.001 -0.004,123,0 -0.01,26,0 0 -0.012 0.004,159,39 0.007 -0.002 0.004,73,0 0.001,123,0 -0.007,79,0.5 -0.016,117,0 -0.021 0.003,118,1 0.005 -0.002 0.01,82,0 0.014,54,0 0.016 0.001 -0.004 0.007,7,0 -0.009 0.011,34,1.27 0.014,130,0 0.02 0.003,40,0 -0.003 0.007 0,130,0 -0.003,160,0.7 0.001 -0.005 0.003 0.014,151,6 0.017 0,56,1 0.007 -0.007 -0.007,51,0 -0.008,159,1 -0.01,137,1 -0.006,153,1 -0.009,68,0 -0.011,166,0.01 -0.015,77,0 -0.016 0.007 0.003,164,0.18 -0.002,161,0.05 0.004 -0.007 0.004,54,0 0.009 -0.007 0.006,154,0 -0.007,114,1 -0.008 0 0.012,140,0 0.015 -0.003 0.01,127,0 0.013 -0.001 -0.021,118,0 -0.025 -0.002,6,0 0.004,82,0 -0.007 0.01 -0.009 0.001,30,0.76 -0.011,114,1 -0.001,138,1 -0.009,132,9.44 -0.013 0.002 0.011 -0.015,86,1 -0.018 0 0.011,134,2 0.019,30,1.96 0.021 0.002 0,114,1 0.007 -0.005,29,0.16 0.005 -0.01 0.008,145,0 0.009,3,1 0.015 -0.002,9,0 0.005 -0.008 -0.003 -0.017,129,8 -0.023 -0.001,30,1.75 -0.007,134,12 0.001 -0.01 0.007",
		"0,105,0 0,0,0.82 -0.002,34,1.95 -0.003,123,0 -0.005,40,0 -0.01,151,2 -0.014,94,0 -0.016,12,0 -0.017,100,0 -0.018,165,0.75 -0.021 -0.011 0.001 0.005,107,0 0.011,24,0.43 0.013 0 -0.007 0.003,151,1 0.006,0,0.42 -0.005 0.012 -0.008 0,86,0 -0.01,31,0.29 0.002,93,0 -0.004,118,0 -0.007 0.003 0.009 -0.014,132,11.51 -0.019,73,0 -0.021 0.001 0.004,118,0 0.008 -0.002 0.01,156,0 0.015,81,0 0.019,11,0 0.022 -0.002 -0.005,129,22 0.004 -0.01 -0.009 -0.001,46,0 0.001,156,0 -0.001,66,0 -0.003,74,1 -0.001,140,0 0.005 -0.009 -0.009,78,22 -0.013 0.001 0.006,51,0 0.008,56,2 0.015 -0.003 -0.008 0.007,63,0 0.008,137,1 0.011,154,0 -0.003 0.021 -0.003,0,0.43 -0.011 0.005 -0.009 -0.01,142,0.63 -0.024,54,0 -0.026 0 0,94,0 -0.003,115,0 -0.011,161,0.21 -0.002 -0.014 0.006,7,0 -0.008 0.011 0.012 0.002,31,0.33 -0.007,65,0 -0.013,18,0 -0.014,45,0 -0.016,17,0 -0.019,6,0 -0.02 -0.001 0,96,0 -0.008 0.008 0.002 0.001 0.012,159,4 0.018 -0.005 0.004,29,0.16 0.012,121,0 0.015,158,-0.17 0.019,93,0 0.021,9,0 0.023 -0.002 0 0.004,79,0.09 0.008 -0.002,163,0 0.003 -0.006 0.001,119,0 -0.008,142,3.23 -0.01,29,0 -0.012 -0.001 0.002 0.008,120,0.12 0.011,115,3 0.015 -0.001 -0.001 -0.001,141,0.44 -0.007,131,0 0,164,0.56 0.009,80,0 -0.003 0.012 -0.008,46,0 -0.013 0.006 -0.013,70,0.5 -0.014 -0.001 0.003,86,0 -0.001,46,0 -0.004,6,0 -0.008 0.008 0.007,1,0.85 0.009 0 0.008,143,0.08 0.001,158,-0.12 -0.004 0.005 0.012 0.003,162,0 0.008,68,0 0.004,120,0 0.006,56,4 -0.009,34,2 0.002,27,0 -0.009 0.006,30,0.88 0.011 -0.004 -0.024,54,0 -0.03 0.008 0.02,24,0.68 0.021,57,0 0.023,159,1 0.025 0 0 0,34,2 0.008 -0.007 -0.013,16,0 -0.015 0 0.025 -0.004,50,0 0.003,79,0 -0.01,125,1 -0.015,117,0 -0.017,137,3 -0.019 -0.001 0.001 0.003,95,0 0.004,114,1 -0.003 0.007 -0.001 0.01,138,1 0.018,0,0.75 0.021,132,10.64 0.025 -0.001,55,7 -0.003 0.002 -0.005 -0.008,54,1 -0.01,136,2 -0.012 0 0.001 -0.02,166,0 0.003 -0.023 0.004,141,0.34 0.009,99,2 0.014,70,0.5 0.015,73,0 0.018,75,0 0.023 0.004,37,0 -0.008,137,4 0.001,80,0 -0.006 0.007 -0.015 0.016,48,0 0.018 0.002 -0.003,144,-0.18 0.006,157,0.38 0.008 -0.001 -0.01 -0.003,48,0 -0.007 0.003 0.001,69,0 -0.005,1,1.48 0.002,142,0.83 -0.008,17,0 -0.015 0.008 0.01,65,0 0.013 -0.002 -0.011,157,0.78 -0.013,18,0 -0.013,52,0 -0.019,46,0 -0.02 -0.002 0.007 -0.001 0.001 0.01,26,0 0.017 -0.006,140,3 0 -0.006 0.001,81,0 0.003,33,0 0.005,141,0.5 0.014,85,0 0.015,55,6 0.019,54,0 0.005,84,0 0.01 -0.01 0.03,11,0 0.033 0.002 -0.01 -0.004 0.001,129,2 0.01,3,2 0.011,56,3 0.012,36,0 0.016 -0.003 0.003,97,0 0.005 -0.003 0.001,89,0 0.003 -0.002 -0.004,162,0 -0.01,151,2 -0.016,158,-0.75 0 -0.019 -0.001,37,0 -0.009 0.011 0.003,31,0.62 0.008,1,0.78 -0.001 0.01 -0.006,45,0 -0.011 0.004 -0.003,32,0.7 -0.007,159,1 -0.014,79,0.5 -0.015 -0.001 0.003,155,0 0.008,121,0 0.013 -0.006 -0.003,2,0.85 0.003 -0.006 0.009,118,0 0.01 0.001 -0.003,138,1 -0.004,101,0 0.003,127,0 0.01,134,2 0.015,100,0 0.022 -0.01 -0.005 -0.004,151,2 0.004,119,0 0.009 -0.005 -0.009,37,2 -0.012,136,1 0 -0.016 0.005 -0.015,119,0 -0.018,131,0 -0.02 0.002 0.001,151,2 0.005 -0.003 0.003,119,0 0.009,27,0 -0.002 0.012 -0.004,119,0.23 0.004 -0.009 -0.02",
		"0,43,0 0,40,-1 -0.006,0,0.09 -0.022 -0.003,50,0 -0.006,69,0 -0.01,35,0.88 -0.013,18,0 -0.015,99,2 -0.018,20,0 -0.021,84,0 -0.024 0.004 0.003,118,0 -0.003 0.007 -0.004,96,0 -0.01,76,0 0.001 -0.014 0.005,118,0 -0.005 0.012 0.003,3,1 -0.003,88,0 -0.007 0.005 0.007 0.007,142,0.41 0.014,157,0.18 0.018 -0.002 -0.004,75,0 -0.008 0.003 0.007,114,4 0.012,2,1.08 -0.005,76,0 -0.006 0 0.017 -0.007 0.006,145,0.37 0.011,4,0 0.013,158,-0.11 0.018 0,139,1 0.006 -0.007 -0.005 -0.011 0.001,154,0 -0.001,82,0 -0.002,100,0 -0.003,89,0 -0.002,102,0 -0.001,77,0.08 -0.004,81,0 -0.009,14,0 -0.01 0.007 0,153,1 0.005 -0.009 0.003,158,-0.21 0,147,0 -0.002 0.014 0.008,126,0 0.011 -0.008 -0.016,130,0 -0.021,162,0.03 -0.022 -0.001 0.006 -0.013,12,0 -0.016,108,0 -0.018,122,0.3 -0.027 -0.006,29,0.88 -0.011 0.001 0.004,159,4 0.004 0 0.015 0.012 0.005,158,-0.49 -0.002,164,0.77 0.004,84,0 0.008,120,0 0.015,56,7 0.02 -0.001,77,0.1 -0.005 0.004 -0.002,153,1 0.005,27,0 0.007 -0.002 -0.007,115,3 -0.01 0.001 -0.007,73,0 -0.009,87,0 -0.01 -0.001 0.001 -0.014 0.009,119,0 0.014,26,0 0.006,163,0 0.011,85,0 0.014 -0.003 -0.006,71,0.5 -0.011 0.004 0.02,28,0.17 -0.007 0.024 0.003,4,0 0.006,131,0 0,164,0.79 0.007,41,0 0 0.011 -0.012,158,-0.23 0.001 -0.016 0.013,84,0 0.018,46,0 0.019 0.001 -0.005 -0.008 0.005,129,2 0.011,39,0 0.014,31,0.47 0.009,65,0 0.012,59,0 0.016,134,1 -0.015,46,1 -0.025 0.018 0.024,64,0 0.028 -0.015 -0.016 -0.02,142,0.44 0.001 -0.024 0.023,82,0 0.025,0,0.23 0.004 0.026 -0.002,0,0.5 0 -0.002 -0.015,32,0.72 -0.018 0.003 0,66,0 -0.001,112,2.58 0.011,15,0 0.019 -0.006,34,0 -0.001,166,0 0.005 -0.006 -0.007 -0.004,32,0.61 -0.008,84,0 -0.011,57,0 -0.013,34,0 0.001 -0.018 0.005 0.005,86,0 -0.006 0.012,153,2 -0.006 0.021 0,95,0 -0.009,87,0.5 -0.01,25,0.61 -0.001 -0.015 0.003 0.006,71,0.5 0.002,16,0 0.007 -0.014 0.015,55,3 0.019 0 0.012,152,1 0.015,37,0 0,114,0 0.001 -0.001 0.018 -0.002 -0.022",
		"-0.001,9,0 -0.002,71,0.5 -0.003,55,1 -0.008,34,0 -0.003,125,1 0,130,0 0.004,158,-0.11 0.006,30,0.72 0.011,120,0 0.015,121,0 0.02 -0.005 -0.002,151,1 -0.011 0.009 -0.001,111,0 -0.007,86,0 -0.001 -0.013 0.009,24,0.51 0.001 0.01 -0.007,32,0.5 0.003 -0.011 -0.013,152,1 -0.015 0 -0.008,50,0 -0.011,161,0.03 0,162,0 -0.008 0.008 -0.012,68,0 -0.015,156,0 -0.02 -0.003,46,0 0.004 -0.011 0.001,24,0.6 -0.005 0.006,1,1.08 0.01 -0.003 0.01 -0.012,119,0 -0.015,111,0 -0.017,22,0 -0.02,28,0.47 -0.024,92,0 -0.025,5,0 -0.027 -0.005 -0.004 0.001,132,2 0.008 -0.007 0.01 0.001,101,0 0.003,3,1 0.006 -0.002 -0.002 0.001,162,0 0.006,108,0 -0.002,82,0 -0.009,31,0 -0.013 0.003 0.008 0.012,1,1.08 -0.001 0.014 -0.006,76,0.14 -0.008 -0.001,136,2 -0.003 0.002 -0.001,107,0 -0.003,20,0 -0.004,160,0.67 -0.005,26,0.27 -0.002,123,0 0,39,0 0.001,162,0.03 0.005 -0.008 -0.016 -0.012,151,5 -0.019,138,2 -0.022 0.003 0.01,130,0 0.014 -0.003 -0.01,129,13 -0.015,24,0.93 -0.02,91,0 -0.022 -0.001 0,132,1 -0.007 0.007 0,48,0 0.006,44,1 -0.002 0.011 -0.012,5,0 -0.014 0 0.003,125,1 0.012,159,1 0.022,50,0 0.024 0.001 0.003,166,0.17 -0.007,143,0.39 -0.011 0.002 0.008,81,0.16 0.014 -0.002 -0.01,152,1 -0.003,90,0 -0.009,14,0 -0.012 0.006 0.012 -0.015 0.003,27,0 0.007,163,0.05 0.009,155,0 -0.002,80,0.34 -0.013,158,-0.07 -0.015 0.003 0.012 0.013,21,0 -0.012 0.02,35,0 0.022 0.002 -0.006,93,0 0.003,95,0 -0.004 0.009 -0.012 -0.003,101,0 -0.006,145,0 -0.01,162,0.01 -0.017,38,1.5 -0.02 0.002 -0.001,2,1.48 0.007 -0.012 0.004,56,12 -0.003,135,2 -0.008 0.005 0.01 0.005,125,0 0.012 -0.005 0.004,24,0.29 0.016,149,4.86 -0.001,112,7.43 0.005 -0.006 0.019 0.001,134,1 -0.017 0.005,149,3.81 -0.007,40,0 -0.01,48,0 -0.011,133,27 -0.014 0 0 0,142,2.9 -0.009,54,0 0.001 -0.012 0.01 0.008,142,1.21 0.003,151,1 0.006,134,2 0 0.012 -0.01 0.012,147,0 0.015,54,0 0.006 0.021 -0.005 0.003,127,0.34 -0.004,123,1 -0.007,34,1.3 -0.011,41,0 -0.019,123,0 -0.024,153,3 -0.026,1,2.04 -0.028 -0.002 -0.002 -0.001,114,5 0.005,87,0 -0.002 0.007 -0.007,136,3 -0.008 0.001 0.002,11,0 0.006,27,0.83 0.007,145,0 0.011,69,0 -0.002 0.014 -0.005 0.001,95,0 0.006 -0.006 -0.008 0.01,123,0 0.014,142,0.32 0.001 0.016,74,0 0.001 0.018 -0.006 0.006,25,0.48 -0.006 0.01,3,1 0.013 -0.001,68,0 -0.007 0.007 0.008,0,0.24 -0.013,139,0 -0.001 -0.014 0.01,146,0.51 0.012,110,0 0.013,47,0 0.015,86,1 0.009,26,0 0.012,77,0.51 0.016 0.002 -0.003,33,0 0.003 -0.012 0.02,3,1 0.027,12,0 0.028 0.003 0.004,25,0.52 -0.005 0.01 -0.006,88,0 -0.01 0.003 -0.007 -0.013 0.006,15,0 0,18,0 0.003,160,0.5 -0.006,0,0.67 -0.014,107,0 -0.02,54,1 -0.023 0 0.007 0.002,117,0 0.006,28,0 0.011,127,0.55 0.013 0 0,88,0 -0.007,24,0.6 0 -0.008 0.007,79,0 0.008 0 -0.007 0.012,37,0 0.017,51,0 0.018,144,0.21 0.024 0.003,127,0.56 0.006 -0.003,158,-0.25 0.003 -0.006 0.002 -0.002,157,0.79 -0.008 0.007 -0.013,81,0 -0.018 0.004 0.012,57,0 0.013,149,7.32 0.002,133,2 -0.007 0.008,30,0.6 -0.003 0.012 0.016,56,3 0.003,66,0 0.006,133,5 0.012 -0.007 -0.004,81,0 0 -0.005 0.021,2,1.3 -0.004,95,0 -0.005 0.001 0.024,86,0 0.026 -0.002 -0.002,3,1 -0.006 0.002,36,0 -0.005 0.008",
		"-0.001,24,0.21 0.006,66,0 0.007,121,0 0.01,53,0 0.012,74,1 0.013,1,1.43 0.006,0,0.23 -0.009,132,2 -0.001,95,0 0.008 -0.007,35,0.88 -0.008 0 -0.012 0.012,87,0 -0.006,34,3.72 -0.01 0.004 0.017,91,0 0.019,82,0 0.022 -0.006 -0.005 0.021,74,0 0.007,31,0 -0.005,16,0 0.005,20,0 -0.001 0.009 -0.015 0.016 0.033,128,0.36 0 0.038 0.002,141,0.12 0.015,137,4 0.017 0.001 -0.008,75,0.16 -0.011,123,0 -0.015 0.005 0.003 -0.01,86,0 -0.011 -0.001 -0.009,113,0 -0.018 0.011 -0.007,160,0.4 -0.01 -0.001,95,0 0.007,79,0 -0.001 0.009 -0.009 -0.002,69,1 -0.001,52,0 -0.002,63,0 -0.001,65,0 0,62,0 0,43,0 0,42,0 0.001,99,1 0.004,130,0 0.005 -0.019 -0.002,149,4.09 -0.009 -0.001 -0.019 -0.019 -0.017,153,3 -0.021 0.003 -0.008,76,0.13 -0.017,130,0 -0.022,61,0 -0.024,29,0.05 0.005 -0.027,82,0 -0.031 -0.004 0.003 0.002,129,25 -0.007 0.008 -0.001,26,0 -0.006,5,0 0.001,28,0.09 0.011 -0.004,27,0 0.006 -0.008 -0.017 0.004,132,11.12 -0.004,44,0 0.005,121,0 0.009 -0.005 -0.011,34,1.77 -0.013 -0.001 0.011,95,0 0.014,54,0 0.017 0 0,120,0 0.009 -0.007 -0.013,123,0 -0.025 0.005,84,0 -0.002,163,0 -0.007,3,1 -0.009 0.001 0.007 0.009 0.009,81,0.23 0.013,146,0 0.017,11,0 0.021,106,0 0.024,124,0 0.026 -0.001 -0.002 0.001,117,0 -0.01 0.013 -0.005,3,1 -0.007,159,12 -0.008 0 0.002 -0.004,131,0 -0.011 0.009 -0.011,12,0 -0.014,155,0 -0.003,80,0.07 -0.013,77,0 -0.016 -0.002,141,0.33 0.004 -0.006 0.004,158,-0.41 0.007,3,1 0.013,138,3 0.017 0.001,131,0 -0.004 0.006 -0.005,140,0 0.003 -0.008 -0.002,6,0 0.004,166,0.46 0.007 -0.003 -0.008 -0.022,87,0.5 -0.024,9,0 -0.026 0.003 -0.002,25,0.74 -0.005 0.003 0.008,74,0 0.015 -0.006",
		"-0.001,151,2 -0.003,64,0 -0.002,50,0 -0.003,42,0 -0.003,92,0 -0.003,46,0 -0.001,104,0 0,61,0 0,59,0 0.001,145,0.46 0.002 -0.01 -0.017,59,1 -0.02 0 -0.019,119,0 -0.021 -0.002 -0.018,56,8 -0.023 0.004 -0.013,46,1 -0.017,160,0.75 -0.018,20,0 -0.02,134,1 -0.026 -0.009 0.001,127,0 0.008 -0.005 0.006 -0.002,3,1 -0.014,14,0 -0.017,108,0 -0.018 0 0.001 0.012,101,0 0.016,141,0.19 -0.008 0.024 -0.005 0.007,161,0.14 -0.002,54,0 0.006,136,4 0.011 -0.006 -0.01,114,4 -0.012 0 0.011,162,0 0.015,136,1 -0.005,29,0.4 -0.008 0.002 0.024 0.001,135,1 0.006,139,0 -0.003 0.011 -0.005,133,3 0.002 -0.008 -0.018,166,0 -0.02 -0.002 0.004,33,1.45 0.008,54,0 0.013,159,1 0.016,145,0 0.018,40,0 0.02,93,0 0.023 0,79,0.5 -0.004 0.004 0.005,2,1.48 0.008,135,1 0.014 -0.004 -0.002,89,0 0.003 -0.005 -0.006 0.005,165,0.71 0.014,119,0 0.001,165,0.41 0.003 -0.001 0.019 -0.005,11,0 -0.009,139,2 -0.001,128,0.8 0.001 -0.002 -0.012 0.005 -0.008,92,0 -0.012,91,0 -0.015,35,0.88 -0.017,117,0 -0.022 0.007 -0.001,158,-0.13 -0.007 0.006 0.005 0.011 -0.012,18,0 -0.017 0.007 -0.016,41,1 -0.02,18,0 -0.026,5,0 -0.029 -0.001,115,0 0 -0.001 0.011 0.002,144,0.17 0.008 -0.006 0.003,148,0 0.004,56,3 0.01,136,6 0.003,119,0 0.008,125,1 0.014,78,0 -0.008,115,0 0.003 -0.012 0.02 -0.001,133,2 0.007,160,0.83 0.012,162,0.18 0.015 -0.001 -0.006 -0.01,80,0 -0.013 0.001,138,1 -0.006 0.008 -0.012 0.019,140,2 0.025,11,0 0.028,22,0 0.031 0.001 0.002 -0.001,27,0 0.007,136,11 0.01 -0.002 -0.008,3,1 0.002 -0.012 0.001,134,2 0.01,70,0.17 -0.007 0.011,2,0.6 -0.011 0.014,136,3 0.016,5,0 0.019,136,2 0.02,101,0 0.023 0.003 -0.001,142,2.92 -0.005 0.004 0.002,40,-1 -0.009 0.009,163,0 0.012 -0.003 -0.008 -0.002,129,34 -0.006,145,0 -0.001,166,0.4 -0.01,162,0.4 -0.012,108,0 -0.015,160,0.86 -0.017 0.002 0.007 0.006 0.005,157,0.53 0.015,127,0.38 0.004,81,0.41 0.014 -0.01 0.019,130,0 0.021 0.001 -0.003,155,0 -0.011,101,1 -0.014 0.003 0.005,54,0 -0.003 0.011 -0.015,3,1 -0.019,85,0 -0.021,6,0 -0.023,151,9 -0.026 0 -0.003,37,0 0 -0.004 0,119,0 -0.006 0.006 -0.003,164,0.73 -0.006,92,0 -0.009,44,0 0 -0.011 0.002 0.004,120,0 -0.002 0.007 0.005,73,0 0.007,65,0 0.002,88,0 0.008,98,0 0.01,31,0.41 0 0.012 -0.002,99,2 0.001 -0.003 -0.004,139,0 0.006,141,0.69 0.012 -0.004 -0.009,26,0 -0.013 0.003 0.016,113,0 0.017,164,0.74 0.021,135,7 0.023 0.002 -0.001,31,0.71 0.002 -0.003 0 -0.006,115,3 -0.011,115,1 -0.014 0.002 0.006 -0.015,48,0 -0.019 0",
		"0,163,0.17 0,125,1 0.002,118,2 0.001,141,0.31 0.006,12,0 0.008,34,0 0.012,157,0.76 0.015,35,0.67 0.017,138,7 0.02,139,1 0.001 0.022 -0.003,118,0 -0.007 0.004 0.002,95,0 -0.005 0.008,141,0.11 -0.001 0.01 0.001,29,0.84 -0.01,68,0 -0.015,3,1 -0.001 -0.017 0.004 0.01,74,0 0.012,78,9 0.015 -0.001 0 0.004,76,0 -0.001,135,3 0.004,2,1.62 -0.005,150,0 -0.009 0.008 0.012,139,2 -0.002 0.022 -0.012,53,0 -0.013,165,0.35 0.004 -0.017 0 0.009,85,0 0.011,132,10.59 0.015,135,5 0 0.023 0.001,16,0 -0.005 0.01 -0.007 -0.008,67,0 -0.012,126,0 -0.014,20,0 -0.015 -0.001 -0.001,27,0 -0.003 0.001 0.006 -0.001,155,0 -0.005,81,0 0,128,0.86 0.009,55,2 0,74,1 -0.007,137,4 -0.014 0.005 0.009,135,3 0.014 -0.003 0.012,37,0 0.001,129,9 -0.008 0.004 0.019 -0.009,3,1 -0.013,146,0 -0.016,99,2 -0.021 -0.002 0,86,0 0.009 -0.012 0.002,27,0 0.013,75,0 0.015 0.001 -0.008,157,0.81 -0.011 0 -0.011,123,0 -0.017,101,0 -0.021,99,2 -0.025,164,0.31 0.002 -0.027 0.005,56,4 0.006 0 0.004,111,0 -0.01 0.013 -0.002,75,0 0.004,93,0 0.008,77,0.09 -0.004 0.017 -0.005,128,0.52 -0.01 0.002 -0.01,76,0.19 0.002 -0.012 0.001,17,0 0,130,0 0.002,164,0.39 -0.014,23,0 -0.016,150,0 -0.018 0.001 0.003,31,0 0.009 -0.005 0.007,147,0 0.008,102,0 0.01 -0.021 -0.011 -0.011,153,2 -0.023,56,3 -0.027 0,24,0.49 0.004 -0.004 0.003,161,0.17 -0.005,75,0 -0.008 0.003 0.009,159,17 0.012 -0.002 0.013,126,0 0.016,85,0 0.018 -0.002 -0.006,166,0.24 -0.008 0 0.015,79,0.5 0.021,146,0 0.024,121,0.77 0.028,137,6 0.03 0.004 -0.002 -0.005 -0.004,86,0 -0.008 0.002 -0.003,133,1 -0.007,34,1.82 -0.013,71,0.5 -0.016,51,0 -0.017,39,0 -0.02,80,0 -0.023,54,2 -0.024,46,1 -0.025 -0.002 -0.002 -0.007,70,0.21 0.009 -0.012,77,0 0 -0.016 0.009 0.001 0.003,115,1 -0.004,139,1 0.003 -0.008 0.009 0.006,156,0 -0.006,139,0 0.005,157,0.25 0.007 0 -0.012,166,0.45 -0.016 0.005 0.017 -0.002,106,0 -0.003,57,0 -0.004,160,0.33 -0.009,46,0 -0.012,80,0.18 -0.017,133,2 0.002 -0.019,92,0 -0.022 0.003 -0.001,145,0 -0.006,156,0 -0.011 0.007 0.006,135,7 0.009 -0.001 -0.001,135,4 -0.005,71,0.5 -0.01,99,1 0.003 -0.013 0.006,137,2 0.01 -0.001 0.009 -0.002,130,0 -0.003,9,0 -0.004,16,0 -0.002,36,0 0.001 -0.01 -0.015,143,0.53 -0.017 0.002 0.007,79,0.43 -0.005,115,1 0.002 -0.01 0.012,1,0.78 -0.008 0.016 0.014,44,1 0.017 -0.001 0.012,71,0.5 0.018 -0.008 0.008,41,0 -0.001,160,0.57 -0.011,87,0.5 -0.013 0 0.009,30,0 0.013 -0.003 0.016,108,0 0.002,142,5.21 0.004,75,0 -0.001 0.006 -0.001 0.019 -0.016,55,4 -0.02 -0.002,76,0.09 0.001 -0.004",
		"0,39,0 0,140,0 0.002,102,0 0.003,85,0 0.002,30,0.88 -0.001,163,0 0.001,37,0 -0.002,25,0 0.004,127,0 0.016,95,0 0.019 0.003 -0.002,161,0.26 -0.01 0.011 -0.007,76,0 -0.012,17,0 -0.018 0.018 0.002,3,1 -0.008 0.01 0.004,63,0 0.006,40,-1 -0.012 0.007,59,0 0.009 -0.013 -0.015 -0.013,12,0 -0.016,82,0 -0.02,134,1 -0.001 -0.021,57,0 -0.025 0.004 0.003 0.006 0.005,56,12 0.003,61,0 0.004,18,0 0.002,35,0 0.003,59,0 0.005 -0.017 -0.008,154,0 0 -0.017 0.018,28,0 -0.005,144,0.28 -0.001 -0.006 0.023 -0.018 0.011,95,0 -0.002,159,1 0.012,11,0 0.018 -0.002,37,0 -0.003 0 -0.009,150,0 -0.013,27,0 0.003 -0.016 0.001,48,0 -0.005 0.007 0.023,66,0 0.026,81,0.51 0.028 0.004 -0.004 0.012,137,2 0.016,108,0 0.018,50,0 0.021,141,0.97 0.022,138,1 0.024,166,0.57 0.027 -0.002 0 0.002 0.001,9,0 -0.006 0.008 -0.003 0,96,0 0.006,79,0.2 0.011,135,7 -0.001 0.014 -0.003,162,0.08 -0.005 0.002 -0.008 -0.021 -0.003,120,0 -0.001,84,0 0.001,46,0 -0.002,82,0 -0.004,134,10 0,100,0 -0.002,45,0 -0.006,81,0 0 -0.013 0.01,9,0 0.013 -0.006 0.018 -0.011,80,0.42 -0.015,27,0.17 -0.007,162,0.04 -0.012 0 -0.021,125,0 0.001 -0.024 0.005,32,0.87 0.009,147,0 0.01 0.001 -0.004 0.006,68,0 0.009,137,3 0.017,77,0 0.002,156,0 -0.004 0.008 0.022 0,80,0 -0.006,34,0 0.008 -0.018 0.006,11,0 -0.002 0.01 -0.011 0.009,99,2 0.003,157,0.71 0.007,143,-0.4 0,156,0 -0.007,27,0.37 -0.009 0 0.009,118,0 0.01 0.001 0.01,48,0 0.012,134,1 -0.002 0.015 -0.003,18,0 0.001 -0.005 -0.012 0.017,140,5 0.02,1,1.15 -0.003,35,0 0.002,78,23 0.007 -0.005 -0.008 0.033 -0.003,15,0 -0.006 0.002 -0.011,11,0 -0.017,158,0.07 -0.02,66,0 -0.021 -0.001 0.001,138,1 0.007,46,0 0.011 -0.003 -0.007 0.008,5,0 0.014,71,0.5 0.017,77,0.26 0.019 0 -0.002 -0.006 -0.008,84,0 -0.01,6,0 -0.015,159,11 -0.017,97,0 -0.019,151,5 -0.022,65,0 -0.024,98,0 -0.025 -0.003 0,115,6 -0.01 0.012 0.003,149,8.97 0.006,34,0 0 0.006 -0.002,40,0 -0.003 0 0.003 -0.003,132,11.61 -0.008,1,1.51 0,41,1 0.002 -0.002 -0.011 0.003,54,1 0.008 -0.005 0.001,134,55 -0.006,54,2 -0.009,55,3 0.003,141,0.56 0.005,80,0.24 -0.003 0.009 -0.002 -0.014,106,0 -0.017,50,0 -0.022 0.006 0.004 0.005 0.009,25,0.45 -0.001,76,0.57 -0.009 0.008 0.015,81,0 0.018 0 0.007,73,0 0.011,55,5 0.013,101,0 0.021 -0.007 0.002,162,0.06 0.007 -0.005 -0.006,77,0 0.002 -0.009 -0.01,139,0 -0.018,151,1 -0.019,36,0 -0.006,94,0 -0.012,107,0 -0.014 0.001 0.009 -0.024 -0.002 0.007,28,0 0.016 -0.002,159,1 -0.006,71,0.5 -0.009 0.001 0.003,75,0 0.005 -0.001",
		"0,89,0 0.001,128,0.83 0.003,129,24 -0.001,142,0.53 -0.006,143,0.12 0.001,27,0 -0.006,142,0.19 -0.012,0,0.8 -0.016 0.004 0.001,55,2 -0.006,166,0.07 0.004,31,0 0.012 -0.007 -0.013 0.009,162,0.12 0.012,141,0.08 0.017 -0.001 -0.004 0.01,144,-0.1 -0.002,114,1 -0.005 0.003 0.013,74,0 0.014,139,2 0.016 0 0.002,2,1.48 -0.001 0.003 -0.021,114,3 -0.023 -0.001 0.001,144,0.01 -0.005,87,0 -0.015,65,0 -0.017,77,0.51 -0.02 0 0.001 -0.001,70,0.5 0.002,155,0 -0.006,151,2 -0.018 0.01,30,0.86 0.012 0 0.007,40,-1 -0.009,139,4 -0.011 0.001 0.012,2,0.78 -0.004 0.014 -0.012 0.004,166,0.05 -0.004,107,0 -0.005,81,0 -0.01,151,2 -0.015 0.006,20,0 0.008 -0.001 0.001,101,0 0.008,51,0 0.009 0 -0.007,127,0 -0.012 0.007 0.007 0.008,137,6 0.01,1,0 -0.007,15,0 0.001 -0.01 0.012,128,0.16 -0.008 0.013,16,0 0.015 -0.004 -0.005,139,0 0.003,41,0 -0.003 0.006 -0.01 0.006,141,0.12 -0.008,17,0 -0.012,50,0 -0.016 0.005,28,0 0.008 -0.001 0.008 0.008,137,3 0.002,128,0.32 -0.005,9,0 -0.01,157,0.68 -0.013,6,0 -0.014,12,0 -0.016 0.005 0 0.001,24,0.77 -0.004,80,0 -0.009 0.005 0.005,123,0 0 0.007 0.011,129,40 -0.002 0.014,140,0 -0.008 0.025 0.007,162,0.11 0.003,166,0.61 0.009,18,0 0.014,155,0 0.02 0.003 -0.009,165,0.87 -0.014 0.004 -0.006,134,14 -0.011,108,0 -0.013 0.008 0.013 0.014,17,0 0.016,113,0 0.018,68,0 0.02 0 -0.004 0.001,133,1 0.004 -0.003 0.014,41,1 0.017,23,0 0.019,88,0 0.023,2,0.85 0.008,37,0 0.001 0.011 0.025,4,0 0.027 0.004 0.01,126,0 0.012,50,0 0.015 -0.004 -0.003,73,0 -0.01 0.007 0.001,153,4 -0.004,28,0 0 -0.004 0.005 -0.003,77,0.19 -0.007,139,5 -0.009,5,0 -0.011,144,-0.07 0 -0.012 0.002 0.001 0.005,142,2.32 -0.002 0.008,143,0.01 0 0.009 -0.001,28,0.15 -0.007,95,0 -0.012,83,0 -0.013,116,0 -0.016,117,0 -0.018,142,2.16 -0.021,72,0 -0.022,23,0 -0.023 -0.004 0.001 -0.002,37,0 -0.008,99,2 -0.01 0.001 0.006 -0.003,160,0.31 0.007 -0.01,3,1 -0.012 -0.001 0.014 0.005 0.001,114,1 0.009,112,1 -0.005,144,0.64 -0.012 0.009 0.018,162,0 0.022 0.003,118,0 -0.004 0.009 -0.011,54,0 -0.017 0.001,137,2 0.004 -0.002,139,4 0 -0.003 0.001,118,0 0.003,25,0.34 0.012,69,0 0.006,158,-0.36 -0.005,150,0 0.005,24,0.42 0.009 -0.002,81,0 0.007 -0.01 -0.01,145,0.65 -0.016 0.006 0.013,36,0 0.015,143,-0.07 0.001,114,1 -0.007 0.006 0.023 -0.002,136,2 0 -0.002 0.023,82,0 0.026 0.004,30,0.66 0.007 -0.003 0.001,54,0 0.003,122,0 -0.002,150,0 -0.012,18,0 -0.016,9,0 -0.018 0.005 0.01 0.004,70,0.5 0.005,132,1 -0.002 0.009 -0.007 0.011,46,0 0.013,81,0.88 -0.002,99,1 -0.008 0.005 0.015,62,0 0.016 -0.008 -0.009 -0.009,0,0.97 -0.013,156,0 -0.017,131,0 -0.02,87,0.26 -0.006 -0.023 0,135,3 0.003 -0.003 0.003,53,0 0.008,157,0.64 -0.001 0.009 -0.006 0.008,134,23 -0.006 0.015 -0.008,96,0 -0.012,56,24 -0.012,143,0.42 -0.015,68,1 -0.016,65,0 -0.018,80,0.72 -0.021 -0.001 -0.004,17,0 -0.009 0.005 -0.001 0.003,121,0 0.009 -0.005,36,1 0.003 -0.009 0.003 0.007,156,0 -0.003,118,1 0.005,75,0 -0.003 0.009 -0.008 0.017 -0.005,12,0 -0.006,117,0 -0.007,129,2 -0.002,38,0 -0.004,26,0 -0.001,63,0 0,136,1 0.004,68,0 0,34,0 -0.009 0.003 0.018 -0.008,69,0 -0.001,25,0.62 -0.005 0.006 -0.015 -0.012 -0.015 0.009,154,0 0,1,1.61 0.003,30,0.88 0 0.004 -0.004 0.018 -0.014,26,0 -0.007,71,0.5 -0.013,25,0.35 -0.02,132,8.23 -0.026 -0.003,2,1.65 -0.005,114,1 0.002 -0.008 0.002 -0.002,24,0.58 -0.011,145,0 -0.013 0.001 0.005,87,0 -0.003 0.007,128,0.63 0.013 -0.004 0.009,136,2 0.012,153,2 -0.002,34,0.81 0.005 -0.007 0.021 0,44,0 0.005 -0.005 -0.026 0.008,33,0 0.011,162,0.16 0.014,136,2 0.016 0 -0.003 -0.003 0.013,79,0.15 -0.001 0.016",
		"0,91,1 0.001,7,0 -0.004,12,0 -0.009,3,1 -0.011,51,0 -0.014,16,0 -0.017,71,0.5 -0.02,20,0 -0.024,129,9 -0.004,129,2 0.002 -0.007 -0.026,86,1 -0.027 -0.001 -0.006,123,0 -0.011,25,0.5 -0.013 0.002 0.004,30,0.85 0.008 -0.004 0.002,28,0.36 -0.006 0.008 0,137,9 -0.006,87,0 0.004,118,0 -0.003 0.007 -0.012 0.007,69,0 0.014 -0.006 0.009,27,0 0.01,96,0 -0.001 0.013 0.001 -0.002,50,0 0.003,133,4 -0.006,54,0 0.002,122,0 -0.003,144,0.59 -0.009 0.007 0.008 -0.012 0.011,121,0 0.014,23,0 0.016 0 -0.002 -0.013 0.005,33,0 -0.003,70,0.5 -0.007,34,0.56 -0.016,69,0 -0.019 -0.001,136,6 -0.005 0.004 0.004,78,14 0.011,46,0 0.014 0 -0.005,162,0 0.004 -0.009,3,1 -0.011 0 0.011,134,16 0.013 0 0.021,15,0 0.022,143,-0.19 -0.001 0.026 0.002 0.001,166,0.4 -0.002,59,0 -0.001,154,0 -0.004,89,0 -0.002,65,0 0,150,0 0.003,77,0 0,120,0 -0.002 0.012 0.01,101,0 0.014 -0.002 -0.01,26,0 -0.015,95,0 -0.02 -0.003 0.003,149,5.88 0.013 -0.006 -0.018,121,0 -0.022 -0.005,144,0.13 -0.007,20,0 -0.01 0.002 0,6,0 -0.006 0.005 -0.011,122,0 -0.021,80,0 -0.027 0.002,25,0.49 -0.005 0.008 -0.001,101,0 0.006,141,0.95 -0.004,144,-0.15 -0.01 0.002 0.015 -0.011,34,1.58 -0.016 0.006 0.003,152,1 0.005,40,0 -0.003,34,1.61 -0.013,51,0 -0.015,35,0.88 -0.021 0.011 0.005 0.012,34,1.81 -0.01,50,0 -0.014 0.002 0.016,64,0 0.02 -0.006 0.01,39,0 0.012,73,0 0.015,43,0 0.016 -0.013 -0.013 -0.012,31,0.73 -0.016,114,0 -0.002 -0.018 0.004 -0.013,158,0 0.002,146,0 0.007,34,0 0.001,48,0 -0.005 0.006 0.009 -0.006 -0.021,85,0 -0.022 -0.001 -0.019,160,0.67 -0.023,59,1 -0.025 -0.002 0.003 0.006,75,0 0.009,139,2 0.014,159,3 0.02,137,9 0.024,68,0 0.027,136,3 0.032 0.008,87,0 0.015 0.001 0.006,5,0 -0.002,78,14 0.007 -0.011 0.013 -0.003,2,0.6 0.006 -0.007,26,0 -0.011 0.003 0.006,5,0 0.01,130,0 0.013,96,0 0.017,142,5.15 0.02 0.003 -0.006,162,0.07 0 -0.009 0,136,2 -0.004,79,0 0.003 -0.008 0.004,146,0 0.01 -0.007 -0.007,46,0 -0.011,154,0 -0.016 0.004 0.005 0.003,153,10 0.007,0,0.71 -0.002,25,0.26 0.01,145,0.1 0.015,128,0.46 -0.001 0.02 -0.008 -0.007,73,0 -0.013,31,0.59 -0.018 -0.002 0.007,2,1.81 0.009 -0.001 0.012,2,2.1 0.015,0,0.88 0.007,164,0.29 -0.008 0.013 0.019,78,0 -0.001 0.022 -0.001,30,0.77 -0.007,131,0 -0.011 0.005 0.007 -0.011,22,0 -0.013 0.004 0.001,151,1 -0.011,166,0.5 0.006,164,0.18 -0.009 0.012,138,1 -0.001,3,1 -0.007 0.006 0.017,16,0 0.02 0 -0.015,23,0 -0.017,17,0 -0.021,75,0.22 0,74,0 -0.009 0.008 -0.024 0.005,158,-0.32 -0.005 0.013 0.005 0.007,135,4 0.017,72,0 0.018,153,2 0.003,2,1 0.005 -0.001 0.019,129,24 0.007,130,0 0.013 -0.009 0.022,156,0 0.023 0.002 0,74,0 -0.006 0.005 -0.001,130,0 -0.006,56,11 -0.009,123,0 -0.015 0.008,129,27 0.001 0.01 0.008,161,0.06 -0.002 0.01,32,0.73 0.014 -0.002 0.009,70,0.5 0.011 -0.003 -0.012,133,4 -0.002,111,0 -0.011,142,0.44 0.002 -0.014 0.012,161,0.11 -0.001 0.016 -0.018",
		"0,123,0 -0.002,102,0 -0.001,64,0 -0.001,135,15 0,59,0 0.001,22,0 0,79,0.5 -0.001,119,0 0,130,0 0.001,61,0 0.002 -0.02 -0.026 -0.013,77,0 -0.02,38,1.27 -0.021 -0.001 -0.004,71,0.5 -0.009 0.005 0.006,20,0 0.01,115,1 0.018,16,0 0.023 0.002 0.001,106,0 -0.007 0.014 -0.01,137,5 -0.013 0.002 0.013,69,1 0.019,152,1 0.024,34,3.44 0.025,65,0 0.026 0.001 0.001 -0.005,136,3 -0.008 0.001 -0.013,151,2 0.001 -0.017 -0.015 -0.011,34,0.68 -0.017,20,0 -0.022 0.003,81,0 0.009,145,0 0.001,114,2 -0.006 0.007 0.011 -0.008 0.008,58,0 -0.008 0.014,139,5 0.018,144,0.19 0.021 0 0,44,0 0.007 -0.007 -0.011,159,3 -0.016,48,0 -0.02,74,0 -0.025 -0.003,15,0 -0.008 0.005 0.004,26,0 -0.003 0.008 0.004,129,20 -0.006 0.009,135,1 0.013 -0.002 -0.023 0.003,82,0 0,162,0.07 0.003,159,4 0.006,79,0 -0.001,132,7.82 -0.015 0.007,128,0.3 -0.007 0.011 0.009,111,0 0.01,46,0 0.014,157,0.42 0.026,6,0 0.036 -0.006 0.005,24,0.54 -0.006,34,1.1 -0.008 0.001 0.01,30,1.31 -0.002 0.016 -0.002,136,2 0.004,0,0.86 -0.004 0.011 -0.008,121,0 -0.01 0.001 -0.004,162,0.01 -0.008 0.005 -0.001,9,0 -0.004,129,25 -0.012,3,1 -0.015,108,0 -0.017,145,0 -0.019 -0.004,134,3 0.002 -0.006 0 0.002,123,1 0.005 -0.004 0.003,76,0.5 -0.001,99,2 -0.011,132,10.14 0.002 -0.014 0.012,55,3 -0.002 0.017 0.01,55,4 0.011 0 0.01,146,0 0.013 -0.002 -0.005,132,8.15 -0.012,2,1.11 0.001,77,0 -0.008 0.008 -0.017 -0.003,141,0.24 0.008,74,1 -0.001,6,0 -0.006 0.006 0.014 -0.005,128,0.65 0.003,46,0 -0.002,6,0 -0.006,119,0 -0.012,17,0 -0.013 0 0.007 0.008 0.009,134,1 -0.002,96,0 -0.004 0.002 0.013,30,1.29 0.016,54,0 0.018 0.002 -0.002 -0.012,109,0 -0.014,47,0 -0.017,36,1 -0.019 0.003 0.005 0.001,2,1.46 0.006 -0.006 0.009,55,2 0,76,0 -0.01,29,0.31 -0.012,73,0 -0.015 0.001 0.001 0.008,115,3 -0.002,0,0.75 0.006,11,0 -0.004 0.011 -0.011 0.015 0.012,1,0.7 -0.001,64,0 -0.006,81,0 -0.01 0.003,159,1 -0.005 0.007 0.01 0.015,25,0.17 -0.006 0.016,98,0 0.018,82,1 0.021,127,0.24 0.002,34,0 0.008 -0.006 0.024 0.007,93,0 0.009,77,0.08 0.002,131,0 -0.007 0.01 0.012,145,0 0.015 0 -0.002,87,0 0.005 -0.008 -0.002,162,0.01 0.002 -0.004",
		"0,87,0.5 -0.001,0,0.5 -0.005,134,11 -0.007,85,0 -0.008,144,-0.02 -0.016,160,0.4 -0.004,157,0.45 -0.013,27,0 -0.018 0,127,0.44 -0.003 0.005 0.007,162,0 0.013,1,1.2 0.001 0.015 -0.004,34,0.3 -0.007 0.002 -0.024,140,2 -0.027 0.001 -0.006,38,1.52 -0.008,164,0.1 0.007,157,0.09 -0.005,28,0 -0.008 0,156,0 -0.002 0.002 0.018 -0.009,160,0.78 -0.011,57,0 -0.012,35,0 -0.009 -0.027 0.003,143,-0.01 -0.003 0.007 0.005,146,0 0.01,159,9 0.018 -0.014 -0.011 0.005,129,1 0.011,30,2.39 0.014 0.002,56,4 -0.004,132,1 0 -0.004 0.006 -0.004,140,0 0.002,97,0 -0.003,158,-0.81 0.003 -0.007 0.006 -0.009 0.002,41,1 -0.012 0.01,161,0.15 -0.005,123,0 -0.007 0.001 0.016 0.003,20,0 -0.004,68,0 -0.006,22,0 -0.011,135,15 -0.005,30,1.54 -0.009,132,11.43 -0.012,131,0 -0.015 0.003 0.002,140,1 -0.002 0.004 0.007,166,0.44 -0.004 0.012,0,0.33 0.001 0.013 -0.017 0.01,158,-0.46 0.014 0,82,0 -0.005 0.005 0.009,40,0 0.01 -0.001 0.013,22,0 0.016,3,1 0.019,162,0 -0.002,28,0.64 -0.007,123,0 -0.012 0.004 0.007 0.025,106,0 0.027,79,0 0.005,10,0 -0.004 0.013 0.032,163,0.04 0.037 -0.003 -0.002 -0.011 -0.01 0.001,61,0 0.001,42,0 0.002,138,23 0.002,43,0 0.002,140,1 0.004,62,0 0.004,39,0 0.005,134,4 0.007 0 -0.012,166,0 -0.018 0.003 -0.012,76,0 -0.014 -0.001 -0.001,114,6 0,46,0 0.002,66,0 0.001 0.012 -0.007,89,0 -0.01 0.01 -0.011,35,0 -0.012,120,0.5 -0.014 -0.001 -0.001 -0.019 -0.015,26,0.45 -0.018 0.001 -0.017 -0.013,86,0 -0.014,153,1 -0.016 -0.001 -0.001 0.011,114,2 -0.002,138,2 0.008 -0.007,133,24 0.002,67,-1 -0.002 0.004 -0.01,17,0 -0.012,24,0.81 -0.014 -0.002 0.001 0.017,2,2.95 0.023,111,0 0.027 0.002,75,0.66 -0.003 0.006 -0.001,121,0 0.004,125,0 0.008 -0.002,56,1 0.005 -0.008 -0.006",
		"0,103,0 0,60,0 0,116,0 0,132,8.82 -0.002,132,3.32 0.001,18,0 0,130,0 0.001,62,0 0.002,25,0.78 -0.002,26,0 0 -0.011 0.01,142,0.87 0.017 0.004 -0.019 -0.026 0.021 -0.01,50,0 -0.006,33,0 -0.01,121,0 -0.007,40,0 -0.012,162,0.14 -0.016 0.001 0.001,145,0 0.008 -0.01 -0.019 0.005,88,0 -0.007,40,0 -0.014 0.006,77,0 0 0.008 0.013,27,0 0.016 0.005,157,0.34 -0.007 0.011 -0.021,4,0 -0.023,76,0.5 -0.026 0.001,78,12 0.003 -0.002 0.001 0.002,114,2 0.005,24,0.4 0.014,46,1 0.018,55,4 0.008,114,1 0.018,162,0.19 0.023 -0.001 -0.011,125,0 0.018 -0.024 0.033 -0.01 0.002,71,0.5 -0.002,151,3 -0.009,145,0 -0.016,164,0.81 -0.018 -0.003 0.005,84,0 0.007 -0.006 0.007,136,2 0.014,150,0.5 0.018 -0.003 -0.002,30,1.01 0.006 -0.01 0.014,57,0 0.016,135,7 0.021,137,4 0.023 0.001 0.003,159,8 0.007 -0.007 -0.006 0,91,0 0.002,15,0 0.005,132,11.72 0.008,14,0 0.009,50,0 0.007 0.016 -0.01 -0.003,93,0 -0.007,122,0 -0.01 0.002 0.005,138,1 -0.003 0.009 -0.003,165,0.79 0.005,121,0 -0.003,162,0.07 -0.012 0.008 0.018,81,0.68 0.024 -0.005 -0.008,118,1 -0.012,107,0 -0.015 0.001 0.003,27,0.49 -0.008 0.01 -0.015,36,0 -0.019,16,0 -0.021,65,0 -0.022 0 0.002 0.002,123,0 -0.005,31,0.61 0.004 -0.01 0.009 0.016,34,0.52 0.002 0.019 -0.018 -0.018",
		"-0.001,141,0.51 0.001,144,0.04 -0.001,9,1 -0.002,124,0 -0.001,122,0.88 -0.002,127,0 -0.01,114,1 -0.015,86,0 -0.005,36,0 0.001,5,0 0.003 -0.007 -0.012,155,0 -0.017 0.005 -0.022,20,0 -0.027 0.003 0.002,86,0 -0.005,37,0 -0.013,68,0 -0.014 0 0.005,91,0 -0.005 0.011 0.012 0,48,0 0.002,136,3 0.008,163,0 0.004,162,0 0.013 -0.003 0.017,101,0 0.022 -0.003 -0.005,79,0.36 0,28,0 0.008 -0.004 -0.011,25,0 0.003 -0.017 -0.009,82,0 -0.012,73,0 -0.015,45,0 -0.017 0.001 -0.001,6,0 -0.006 0.006 0,162,0 0.01 -0.01,55,4 -0.011 -0.002 0.011,74,0 0.02,28,0.44 -0.003,157,0.2 -0.007 0.003 0.024 -0.012,85,0 -0.016 0.003 -0.018 0.011,153,1 -0.001,36,0 -0.008 0.011 0.016 0.007,35,0 0.01,160,0.25 -0.001,93,0 -0.007,37,0 0.002,153,1 -0.007 0.007,135,41 0.015 -0.008 -0.012,157,0.83 -0.014,120,0 -0.016 0 -0.001 0.014 0.012,96,0 0.006,128,0.8 0.013,23,0 0.017,80,0.09 0.005,101,0 0.008,11,0 0.011 -0.005 -0.005 0.021,127,0.67 0.024,144,0.07 0.002 0.025 -0.004 -0.012 -0.002,150,0.95 -0.008,11,0 -0.015,108,0 -0.017,89,0 -0.02 0.001 0.002 0.006,122,0 0.011,48,0 0.013 -0.002 -0.005 0.005,86,1 0.009,28,0.31 -0.002,153,5 -0.008 0.008 0.015 -0.003,95,0 -0.006 0.003 0.021,159,1 0.025,26,0 0.027 0.003 0.007,162,0.02 0.018 -0.006,141,0.4 -0.007,163,0 -0.01 0.002 -0.001 -0.006,44,1 0.004,118,0 0.012,127,0.58 0.013 0.001 -0.01 -0.013,9,1 -0.016 0.003 -0.003,123,0 -0.005,102,0 -0.004,140,0 -0.002,106,0 -0.003,130,0 -0.002,129,2 0.001,63,0 0.003,46,0 0.005,65,0 0.007 -0.027 -0.01,56,3 -0.016 0.007 -0.023 -0.006,71,0.5 -0.008,90,0 -0.009,93,0 -0.01 -0.003 0.005,164,0.67 0.008 -0.003 0.008,0,0.67 0.017,109,0 0.019 0.001 -0.008,15,0 -0.01 0 -0.025 0.011,145,0 0.017 -0.002,118,0 -0.009 0.005 -0.014,138,3 -0.01,107,0 -0.013,32,0.63 -0.005,54,0 0.001,95,0 -0.009,46,0 -0.012 0.002 0.01,29,0.08 0.001 0.011 -0.011 -0.017,82,0 -0.019,156,0 -0.021,115,1 -0.023 -0.002 0.001 0,41,1 -0.005 0.005 0.006,71,0.5 0.01,149,3.7 -0.001 0.013,11,0 0.001,133,3 0.002 -0.001 0.016 -0.006 -0.023 -0.023 0.003,122,0 0.007,134,1 -0.008,55,2 0 -0.009 0.008,149,3.17 -0.007,1,0.78 0.002,20,0 -0.007,108,0 -0.009 0.002 0.011 -0.013,26,0 -0.015 -0.001 0.012,145,0.42 0.015,136,5 0.017,1,1.08 0.009,82,0 0.012,160,0.63 -0.001 0.02 -0.002,71,0.5 -0.008 0.008 0.023,121,0.61 0.026,17,0 0.029 0.002 -0.002,152,1 -0.003 0.001 0.001,80,0.19 -0.005,115,3 -0.005 -0.001 0.006,20,0 0,31,0.5 -0.004 0.005 0.008 -0.003,98,0 -0.006,153,13 -0.013,46,0 -0.014 0 0.008,160,0.72 0 0.01 0.005 -0.007,45,0 -0.011,12,0 -0.014,99,2 -0.024 0.009,131,0 0.011 0.001,122,0.3 0.005 -0.004 0.007 0.007,164,0.82 0.012 -0.004",
		"0,105,0 0,110,0 0.001,35,1 0,36,0 0.001,130,0 0.002,59,0 0.003,74,0 0.006,90,0 0.007,54,0 0.009,42,0 0.01 -0.018 -0.005,107,0 -0.009 0.008 -0.006,56,2 -0.012,37,0 -0.014 0 -0.001,138,1 0.005 -0.011 0,2,0.9 -0.005,26,0 -0.011,138,1 -0.014 -0.002 0.011,122,0 0.016 -0.008 0.001,153,1 -0.006,71,0.5 -0.01 0.003 0.003,15,0 -0.001 0.009 -0.014,134,14 -0.021,9,0 -0.024 0.002 0.011,153,3 0.014 -0.001 -0.003,51,0 -0.005,77,0 -0.011,159,2 -0.016,50,0 -0.021,29,0 -0.001 -0.023 0.008,46,0 -0.003 0.013 0,1,0.7 -0.012 0.007,145,0 0.013 -0.003 0,15,0 0.006,113,0 0.008,141,0.87 0.01 -0.007 -0.004,28,0.21 0.004 -0.008 -0.011,86,0 -0.001,6,0 -0.009 0.014 -0.02 0.012,122,0 0.017,142,2.69 0.02 0 -0.005 -0.004,18,0 -0.005,56,4 -0.007,154,0 -0.011,151,1 -0.008,122,0 -0.019,80,0 -0.026 0.005 -0.001,101,0 0.007 -0.014 -0.019,161,0.49 -0.022 0.002 0.002,161,0.32 0.013,152,1 0.016,39,0 0.019 -0.002 -0.004 -0.005,38,0.72 -0.024,166,0 -0.029 0 0.021 -0.002,48,0 0.004,146,0 0.007,154,0 0.009,140,0 0.015 0 -0.004,129,2 0.004 -0.009 -0.011 -0.015,30,3.51 -0.019,107,0 -0.022 0.001,76,0.13 0.008 -0.006 0.004,2,1.95 -0.001,75,0 0.004 -0.005 0.007 0.01,33,0.39 0.015 -0.007 0.01,155,0 -0.007,134,14 -0.012 0.007 0.017,14,0 0.021,65,0 0.023 -0.001 -0.006 -0.017,54,0 -0.02 0.001 -0.02",
		"-0.001,20,0 -0.002,60,0 -0.001,0,0.77 -0.003,40,0 -0.006,166,0.35 -0.009,18,0 -0.012,69,0 -0.015,77,0 -0.017,51,0 -0.018,82,0 -0.02 -0.003 0.002 -0.007,112,1 0.006 -0.01,75,0 -0.012 -0.001 -0.004,64,0 0.003,134,3 0.009,92,0 0.004 0.014 -0.005,3,1 0.005 -0.012 -0.023 0.01,74,0 0.019,80,0 0.021 0.001 -0.006,2,1.54 0.002 -0.009 -0.003,69,0 -0.009,29,0 0.001,5,0 -0.005,44,0 0.003,56,1 -0.005 0.009 -0.008,158,-0.07 -0.011 0.003 0.013 -0.012,37,0 -0.02 0.006,24,0.72 -0.001,77,0 -0.008 0.006 0.011 0.005,48,0 0.01,127,0.63 0.015,31,0.25 -0.002,32,0.5 -0.005 0.004 0.019,125,1 0.021 0.003 -0.001,35,0 -0.011,140,0 0.004 -0.015 0.01,164,0.45 0.013 -0.001 -0.007,80,0 -0.016 0.005,99,2 0.008,121,0 0.01 -0.001 -0.002 -0.001,144,0 -0.007,102,0 -0.008,87,0 -0.017,9,0 -0.02,26,0 -0.023 0.002 0.001 -0.003,142,0.77 0.01,81,1 0.014,50,0 0.018 -0.005 -0.004 -0.01,48,0 -0.004,33,0.49 -0.006 0.005 -0.018 0.012 0.001,134,1 -0.014,46,1 -0.02,78,5 -0.032 0.001,128,0.79 -0.009,77,0.52 -0.011 0.001 0.009 0.01 0.003,115,1 0.005,36,0 0.01,59,0 0.011,102,0 0.012 -0.01 -0.014 -0.006,2,1.95 -0.009,141,0.34 0.009 -0.012 0.001,150,0 0.005 -0.008 -0.006,0,0.67 -0.011,36,3 -0.013,153,4 -0.004 -0.017 0.004 0.007,140,0 0.01,141,0.84 0.015 -0.002 -0.002 0.001,1,0.7 -0.008,154,0 -0.012,22,0 -0.015 0.007 0.004,137,2 0.011 -0.01 0.003,132,8.93 0,54,0 0.004,39,0 0.005,130,0 0.008,34,2 0.009,1,0.78 -0.012 0.011 -0.006,56,5 -0.01 0.002 -0.02 -0.012,33,0 0 -0.014 -0.013,157,0.34 -0.002,157,0.23 -0.011,162,0.14 -0.014 0.002 0.01,54,1 0.013 -0.002 -0.017,154,0 -0.021,117,0 -0.022 -0.002 0,89,0 -0.007 0.008 0.005,111,0 0.007,136,2 0.013,123,0 0.006,16,0 0.009,114,1 0.018 -0.004 -0.008,119,0 -0.01 0 0.018,25,0 -0.004 0.019,5,0 0.02 0.003 0.002,25,0.81 -0.001,159,1 -0.01,11,0 -0.015 0 0.004,119,0.15 -0.005 0.013 0.012,30,0.73 0 0.013,1,1.2 -0.003 0.017 -0.011,130,0 -0.017,155,0 -0.025 0.007 0.008 -0.019 0.004,75,0 0.008,124,0 0.01,40,0 0.014,47,0 0.016,23,0 0.018,28,0 -0.004,160,0.63 -0.01 0.004 0.02,39,0 0.021,153,1 0.03,143,-0.43 0.005 0.032 0.012,37,0 0.015 -0.004 -0.004 -0.007 -0.01 -0.004,84,0 -0.007,150,0 0.001,143,0.19 0.005,99,2 0.009 -0.004 -0.003,151,1 -0.007,34,0 0.001 -0.009 0.003 -0.015,37,0 -0.001 -0.017 0.007 -0.015 -0.002,141,0.36 0.006,36,0 0.012,133,6 -0.006,155,0 -0.01 0.001,30,0 0 0.002 0.022 -0.008,160,0.23 -0.001 -0.009 -0.006,163,0 -0.009,142,1.07 0,26,0 -0.006,95,0 -0.01 0.003 0.006 -0.012,33,0.67 -0.016,161,0.34 -0.018,93,0 -0.02 -0.004,74,0 -0.005 0,24,0.63 -0.004 0.004 -0.002,2,1.4 -0.005 0.003 0.007 0.003,122,0 0.009,154,0 0.013,115,2 0.002,118,0 -0.003 0.005 0.016 -0.004 -0.008",
		"-0.001,110,0 -0.001,36,0 0,0,0.09 -0.014,26,0 -0.021 0.008,154,0 -0.003,80,0.14 0.003 -0.008 0.015 0.001,115,1 0.003,149,4.17 -0.006,137,2 -0.001,30,0.72 -0.009,88,1 -0.012 0.003,2,1.18 0.005 -0.001 0.005,91,0 -0.001,1,0.3 0.007 -0.004,54,0 0.001 -0.009 0.012 -0.01,141,0.55 -0.001,162,0 0.009,82,0 0.012,137,4 0.001 0.014 -0.003 -0.01 -0.018,73,0 -0.019,130,0 -0.02 -0.001 -0.001 0.004,42,0 0.004,118,0 0.002,137,2 0.004,85,0 0.003,59,0 0.005 -0.024 0.019,48,0 0.021 -0.001 -0.005,144,0.05 -0.01,23,0 -0.014 0.006 0.003,70,0.34 0.015 -0.001 0.009,20,0 0.006,76,0.49 0.002,2,0.9 -0.011 0.006 0.015,28,0.35 0.018 0.003 0.019,152,1 0.024,132,9.32 0.003 0.03 -0.002,76,0 -0.012 0.008 -0.015 -0.005,134,1 -0.017,137,1 -0.02,106,0 -0.021 -0.001 -0.004,55,3 -0.01 0.004,47,0 0.009 -0.005 -0.003,45,0 -0.005,97,0 -0.005,66,0 -0.006,132,8.8 -0.021,40,-1 -0.001 -0.022 -0.003,14,0 -0.004 0.009 0.007,153,1 0.01 0,41,1 0.004 -0.004 0.008,77,0 -0.002 0.011 0.005,128,0.93 0.01,52,0 0.012,117,0 0.014,38,0 0.016 -0.001 -0.003 -0.003 -0.008,17,0 -0.011,138,1 -0.014 0 0.003 -0.004,39,0 -0.003,107,0 -0.005,140,0 -0.001,125,1 0.003,102,0 0.005,61,0 0.006,130,0 0.01,151,4 0.012 -0.006 -0.005,132,7.11 -0.02 0.007 -0.01 -0.012 -0.013,90,0 -0.015,129,19 -0.018,158,-0.97 0.005 -0.024 -0.002,77,0 0.006,31,0.74 -0.001 0.009 -0.008 0.001 -0.01,48,0 -0.003,154,0 -0.007,88,0 -0.013,131,0 -0.016,65,0 -0.019 0.004 0.004,26,0.49 0.007 -0.002 0.005,133,12 0.01,133,4 -0.003 0.016 -0.006,137,5 -0.007 0 0.011,141,0.32 0.015 0,166,0.3 -0.005 0.004 -0.022,82,0 -0.026,45,0 -0.028 -0.001 0.002,158,-0.23 -0.002 0.005 0.006,32,0.84 -0.006,125,0 -0.009 0,2,1.15 0.013 -0.014 0.013,140,0 0.017 0,77,0 0.006 -0.006,93,0 0.001 -0.008 -0.018,151,1 -0.022 0.003,28,0.51 0.006 -0.003 -0.022",
		"0,105,0 0,6,0 -0.001,134,1 -0.01,34,1.46 -0.017,54,0 -0.023,46,1 -0.027,82,0 -0.03,50,0 -0.032,48,0 -0.034,163,0 -0.035 -0.001 -0.005,74,0 0.005 -0.011 0.002,142,0.5 -0.003 0.005 0.004,156,0 -0.003 0.008 0.004,123,0 0.01 -0.006 0.003,129,11 0.015 -0.008,123,0 -0.014,163,0 -0.017 0.001 0.004,99,2 -0.004,130,0 0.001 -0.006 0.01 0.006,29,0.11 -0.009,166,0 0.006 -0.014,129,45 -0.017 0.001 0.013,101,0 0.016,25,0.13 0.022 0.008,33,0 0.011,66,0 0.014 -0.003 -0.002,32,0.4 0.004 -0.006 -0.005 0.001,102,0 0.001,136,29 0.002,66,0 0.001,0,0.2 -0.009,30,1.23 -0.018,137,1 -0.003,151,2 -0.012 0.012 -0.024 0.005,140,0 0.009,46,0 0.012 -0.004 -0.004,149,7.28 -0.012 0.004 0.002,113,0 0.002,69,1 0.004,55,5 0.004 -0.003 -0.012,99,2 -0.018 0.004 -0.009,71,0.5 -0.017,149,5.7 0.007 -0.024 0.007,166,0.81 0.011 -0.005 0.007,130,0 0.008,63,0 0.01,73,0 0.012,163,0.06 0.013 -0.009 -0.01 -0.015 -0.007,80,0 -0.011,129,1 -0.014 0.001 0.004 -0.013,96,0 -0.016 0.007 -0.014,35,0 -0.02,130,0 -0.023 0.003 0.01 0.005,156,0 0.006,101,0 0.002,113,0 0.003,123,0 0.007,33,0 0.012,77,0 -0.001,143,-0.41 0.007 -0.005,161,0.08 0.008 -0.012 0.018,146,0 0.019,159,7 0.02 0.001 0.001 -0.008,114,2 0.002,114,1 0.007 -0.005 -0.012,27,0 0 -0.015 -0.005,119,0.11 0.006,5,0 0.01 -0.004 -0.015,144,-0.08 0 -0.017 -0.007,40,0 -0.012 0.004 0.012,78,42 0.013 0,25,0.56 -0.008,41,0 0 -0.009 0.008 -0.006,131,0 -0.011,143,0.21 -0.014,28,0.41 -0.003,25,0.35 -0.011 0.006 -0.017 0.004 0.006,25,0.52 0.01 -0.002,137,5 -0.005 0.003 -0.02",
		"0,100,0 0,103,0 0,43,0 0,132,9.75 -0.002,102,0 -0.002,16,0 0,28,0.18 -0.008,33,0 -0.011,118,0 -0.016,166,0 0.011 -0.022 -0.001,120,0 0.004 -0.013 0.001,46,0 -0.005,101,0 -0.01 0.008 0.01,20,0 0.014 -0.004 0.002,42,0 0.003,62,0 0.003,46,0 0.005 -0.007 -0.015,132,7.94 -0.019 0.003 -0.016 -0.007,34,0 0.002,64,0 0.006,119,0 0.012,156,0 0.002 0.024 -0.012,136,5 -0.018 0.002 -0.016 -0.013,53,0 -0.016,108,0 -0.019,33,0 -0.021 -0.006 0.011 0.012,123,0 0.013 0.001 -0.024 0.004,114,1 0.018,78,34 0.019,127,0.91 0.023,99,0 -0.002 0.025,108,0 0.027,159,12 0.031 0.006 -0.002 0.002,84,0 -0.006,55,1 -0.014 0.005,132,10.81 -0.004 0.009 0.014 -0.002,161,0.08 0.008 -0.009 0,95,0 0.004,125,1 0.008,154,0 0.008,142,1.68 0.003,25,0.61 0.008 -0.008 0.012,124,0 0.014 -0.008 -0.006,76,0 0 -0.006 -0.003,15,0 -0.008,131,1.3 -0.011,165,0.79 -0.001 -0.014 0.008,24,0.51 0.001 0.009 0.006,164,0.36 -0.006,27,0 -0.007 0 0.01,137,2 -0.004 0.02 -0.006,2,0.9 -0.015,130,0 -0.021 0.002,27,0.39 -0.005,81,0 -0.008 0.002 0.007,120,0 -0.004 0.011 -0.002,6,0 -0.005,50,0 -0.007,138,1 -0.01 -0.001 0.006,123,0 -0.009 0.016 0.005,137,11 0.013,17,0 0.016 -0.002 -0.008,30,0.76 -0.01 -0.001 -0.018,162,0 -0.019 -0.001 -0.017,145,0 -0.02 0.001 0.011,125,1 0.016,46,0 0.019,78,0 -0.004 0.022 -0.003 -0.009,138,1 -0.011 0.001",
		"0,166,0.07 -0.004,48,0 -0.006,151,2 -0.007,65,0 -0.005,130,0 -0.003,77,0 -0.005,74,0 -0.003,59,0 -0.001,62,0 0,79,0 0.008 -0.004 -0.019 -0.021 -0.019,29,0 0.001,96,0 0.008 -0.007 -0.025 0.009,91,0 0.013,151,1 0.016,64,0 0.022,122,0 0.025 0 -0.009 -0.006 -0.009 -0.024,74,0 -0.027 0.002 -0.03,20,0 -0.032 -0.001 0.005,1,0.7 -0.012 0.013,153,12 0.017,20,0 0.02,159,1 0.025 -0.005 -0.003 -0.007 0.008,163,0 0.012,74,0 0.016,36,1 0.021 0,1,1.08 0.002,2,1.04 0.005 -0.002 -0.003,88,0 -0.005 0.002 -0.005,134,1 -0.011 0.003,0,0.63 0 0.004 -0.012 0.001,70,0.45 -0.007,121,0 -0.01,23,0 -0.014,158,0.08 -0.016,71,0.5 -0.018,81,0 -0.021,33,0 -0.023,108,0 -0.024 -0.003 -0.005,101,0 -0.01 0.005 -0.005,118,1 -0.008 0.004 0,95,0 -0.007 0.007 0.001,93,0 -0.006,128,0.8 -0.007,90,0 -0.009 0.001 0 0.011 0.006,29,0 0.01,139,2 0.013 0 -0.005 0.003,54,0 0.007,84,0 -0.001,3,1 -0.004,153,2 0.001,77,0.17 -0.003 0.004 -0.007 0.003,2,2.16 0.006 -0.002 0.016 -0.005,163,0 -0.009,128,0.4 -0.001 -0.009 0.004 0.002,45,0 0.001,0,0.76 -0.002,122,0 0,55,0 -0.013,87,0.5 -0.016,157,0.77 -0.02,117,0 -0.022 0.001 0.002,107,0 0.005 -0.003 0.004 0.001,157,0.77 0.003,48,0 0.005,65,0 0.003,120,0 0.006 -0.004 0.015,22,0 0.019 -0.007 -0.006,118,0 -0.012,50,0 -0.014 0.001 0.004,44,0 -0.005 0.009 -0.007,76,0.42 -0.016,133,6 -0.019 -0.002,5,0 -0.007 0.006 0.001,93,0 -0.006,153,2 0.002 -0.011 0.015 -0.009,100,0 -0.01,79,0.29 -0.005,81,0.39 0.01,80,0 -0.004 0.015 -0.009,114,3 -0.013,68,0 -0.015 0.002 -0.002,114,4 0.009 -0.011 -0.019,107,0 -0.022 0.001 0.007 0.004,142,1.73 0.007,28,0 -0.004,96,0 0.003,80,0 -0.009 0.009,31,0.5 0.017 -0.005,4,0 0.002 -0.011 -0.012,41,0 -0.014 -0.002,79,0.14 0.003 -0.005 0.011,140,0 0.018,166,0.6 0.023,50,0 0.024,126,0 0.026 0.001 0.001 -0.001,138,3 -0.009 0.007,159,1 -0.006 0.014 0.006,33,1 0.007,125,0 -0.004,65,0 0 -0.01 0.013,129,65 0.016 -0.011 -0.005,48,0 0,123,0 -0.005 0.006 -0.008 0,77,0.64 -0.004,142,3.7 -0.007,121,0 0,149,7.35 -0.009,117,0 -0.013 0.004 0.008,82,0 0.011 -0.001 -0.018,18,0 -0.022 0.003 0.002,96,0 0.008,17,0 0.01,44,0 -0.005 0.016 -0.004 -0.01,141,0.73 -0.015 0.004 0.012,26,0 0.017,132,11.74 0.019,1,3.08 0.02 0.001 0.001 -0.006,6,0 0.001 -0.008 0.009,50,0 0.01,135,3 0.013,91,1 0.014,136,3 0.017,78,26 0.02,93,0 0.022,158,-0.69 0.009 0.026 0.004,75,0 0 0.007 -0.004,139,0 0.004 -0.008,76,0.13 -0.009 0 0.005,3,1 -0.002,144,0.4 -0.008,1,1.6 0.004 -0.018 0.013 0.013,68,0 0.017 -0.003 -0.009 -0.008,82,0 -0.014 0.005 -0.002,119,0.04 0.003,134,4 0.008,125,1 0.012 -0.004 -0.005 -0.008",
		"-0.001,11,1 -0.001,82,0 -0.002,85,0 -0.003,118,0 -0.004,65,0 -0.003,134,1 -0.012,32,0.31 0.013,3,1 0,129,3 0.009 -0.01 0.019 -0.02,20,0 -0.023,0,0.11 0.013 -0.027,15,0 -0.005 -0.03 0.005,31,0.36 -0.001 0.007 -0.002,114,1 -0.005,43,0 -0.004,86,0 0,155,0 -0.02 0.003 -0.018,160,0.57 -0.025 -0.001 -0.018 0.002,26,0 0.005,93,0 0.007,130,0 0.011 -0.011 -0.011,133,10 -0.016 0.002 -0.005,165,0.96 -0.008,20,0 -0.01 0.004 0.003,55,2 -0.005 0.007 -0.02,46,0 -0.024,135,12 -0.03,34,3.35 -0.031 -0.002 0.01 0,16,0 -0.005 0.006 0,122,0 0.003,138,1 -0.001,88,1 -0.004,75,0 -0.009,95,0 -0.016,106,0 -0.017 0.002 0.002,134,2 0.008 -0.006 0.004,74,1 0.014,9,0 0.015 0 -0.007,127,0.67 -0.001 -0.013 0.009,84,0 0.01,41,0 0.016 0.003,1,1.38 -0.004 0.008 -0.002 0.011,27,0.38 0.016,11,0 0.018,88,1 0.02,56,9 0.024 -0.004 0 -0.004 0,79,0.11 0.011,155,0 0.017 -0.002,144,0.08 -0.007 0.003 -0.008,5,0 -0.011,132,10.96 -0.015 0.002 0.005 -0.014,16,0 -0.016 -0.001,41,0 -0.004 0.003 0.006,84,0 0.009,39,0 0.011,129,28 0.017,36,0 0.019,47,0 0.021,17,0 0.023 0 -0.004 0.001,135,2 0.005 -0.005 -0.002,95,0 0.006,81,0 -0.004 0.012,114,3 0.013 0.001 -0.009,26,0 -0.011 0.002 -0.009 -0.005,160,0.25 0.003 -0.007,159,1 0.005 -0.012 0.003,18,0 0.002,164,0.8 0.004,156,0 0,125,1 0.007,134,25 -0.005,158,-0.36 0.001,44,0 -0.004,29,0 0.001 -0.006 0.005,151,1 -0.001 0.007 -0.009,0,0.88 -0.015 0.01 0.018 -0.012,162,0.04 0.002,71,0.5 0.008,74,1 0.015,77,0.26 0.018 0.001 -0.009 -0.007 -0.023 0.013,136,1 0.018,25,0.22 0,153,1 0.006 -0.006 0.022 0.004,140,0 -0.006,150,0 -0.01,3,1 0.003 -0.016 0.004 0.01,150,0 0.013,136,3 0.015 0 -0.004 -0.008,52,0 -0.01,69,0 -0.014,107,0 -0.02,45,0 -0.022 0 0,129,39 -0.004,142,2.61 0.001 -0.006 0.005 0.001,22,0 0.005,119,0 0.007 0,128,0.74 -0.003 0.002 -0.006 0.004,25,0.83 0 0.004 0.015,3,1 0.017,4,0 0.021 -0.005 0.001 0.004,133,1 -0.007,127,0.67 0,160,0.24 -0.006 0.004,26,0.19 0.011,151,2 -0.004 0.018 -0.007 -0.014 0.005,160,0.24 -0.002,130,0 -0.008,143,-0.2 0.005,152,2 0.006,34,0 0,44,0 0.005 -0.005 0.008,32,0.57 -0.001 0.011 -0.002 -0.017,129,30 -0.004,76,0 0.008 -0.012 -0.02 0.006,145,0.46 0.01,140,2 0.013,69,0 0.003,0,0.78 -0.004 0.007 0.016 0,69,1 0.006,55,3 0.008 0 -0.007 -0.006 0.008,135,2 0.016,4,0 0.019,27,0.6 0.025,132,11.61 0.026 0.002 0.002,121,0 -0.005,133,3 0.002 -0.008 0.007 -0.003 0.004,145,0 -0.002,4,0 -0.005,84,0 0,123,0 -0.009,75,0 -0.014,80,0 -0.016 -0.003 -0.001,111,0 0.005 -0.009 0.009,65,1 0.011,163,0 0 0.018 -0.001 -0.016 0.006,142,0.76 -0.001,1,1.7 0.001 -0.003 0.009 0.014,3,1 0.018,114,5 0.02 0.001,117,0 -0.005 0.006 -0.004,151,1 -0.009 0.004",
		"0,59,0 0,166,0.37 -0.001,149,3.17 -0.011,40,0 -0.015,135,6 -0.019,149,2 -0.023 -0.003,20,0 -0.008 0.005 0.001,143,0.13 0.006 -0.006 -0.003,144,0.33 -0.009,133,2 0.002,149,1 -0.004 0.007 -0.013 0.003,115,0 0.008,147,0 0.011 -0.002 -0.005,77,0 -0.006 0 0,12,0 -0.001,130,0 0,44,0 -0.006,31,0 0.005,156,0 0.013,3,1 0,5,0 -0.005 0.006 0.021 -0.005,32,0.42 0.009 -0.015,135,1 -0.018 0.002 -0.01,94,0 -0.013,18,0 -0.016,66,0 -0.018 0.005 0.009,111,0 -0.004 0.017 0.009,133,3 0.013 -0.001,28,0 0 -0.002 0.001,102,0 0.002,43,0 0.003,54,0 0.004,65,0 0.005 -0.012 -0.004,31,0.23 0.009 -0.013 -0.021 -0.022 -0.01,151,1 -0.02,163,0 -0.024,6,0 -0.026,33,0 -0.03 0.001 -0.001 0.006 0.006,127,0.72 0.009,120,0 0,99,2 -0.007,74,0 0.002 -0.01 0.006,134,2 0.008 -0.001 0.017 -0.009 0.02,115,2 0.026,139,4 0.028 0.002 -0.009 0.002,138,9 0.003,141,0.14 0.008,33,0 0.011,106,0 0.013,96,0 0.018,69,0 0.007,162,0 0.013,1,1.21 0.002 0.015 -0.004,11,0 -0.008 0.004 0.024,121,0.26 0.026 0.004 -0.002,139,2 0.008,137,2 0 0.01 -0.007,96,1 -0.01,0,0.79 -0.015 0.003 0.004 -0.008 -0.006,114,5 -0.012 0.008 0.002,38,0 0.001,68,0 0.002,91,1 0.003,122,0 0.005,96,0 0.008,157,0.53 0.014 0.003 -0.002,132,11.35 -0.006 0.006 -0.006,119,0 0,55,2 -0.011 0.005 -0.013,145,0 -0.015 0 -0.011 -0.007,128,0.46 -0.014,40,0 -0.018 -0.003,142,0.9 0.009 -0.009,77,0.82 -0.011 0.001 -0.003,133,2 -0.011,30,0.94 0,3,1 -0.008 0.008 -0.015 0.003,125,0 0.012,20,0 0.015 -0.001 -0.004,125,1 0.006 -0.012 0.012,123,1 0.016,11,0 0.019,9,0 0.021,136,13 0.024 -0.004 0.001,119,0 -0.002 0.003 -0.004,128,0.98 -0.009 0.004 -0.005,145,0 -0.012 0.006 -0.009,81,0 -0.013,144,0 -0.017,20,0 -0.018 -0.002 -0.003,80,0 -0.008 0.002,93,0 -0.001,16,0 -0.002 0.001 0.004,145,0.04 0.009 -0.004 0.005,3,2 0.01,142,1.39 0.015 -0.003 -0.006 -0.01,44,0 0.004,142,1.48 0.008,150,0 -0.003,16,0 -0.008 0.005 0.014 -0.004 -0.016,18,0 -0.02,36,0 -0.025,152,1 -0.027 -0.001 0.007 0.007",
		"-0.001,135,3 0,118,1 -0.001,77,0 -0.003,12,0 -0.004,166,0.13 -0.006,65,0 -0.005,68,0 -0.007,130,0 -0.005,74,0 -0.003,57,0 -0.005 0.018 -0.019,139,1 -0.022 0.001 -0.024 0.01,34,0 -0.001,67,0 -0.006,56,2 0.001 -0.011 0.005 0.016,49,0 0.017,127,0 0.02 0.001 0 -0.026,20,0 -0.032 0.007 0.001,50,0 0.003,120,0 0,86,0 0.004,2,0.9 -0.011,132,6.19 0.002 -0.013 0.007,69,0 0.009 -0.005 -0.013,109,0 -0.015,122,0 -0.018 -0.004 0.001,26,0.5 -0.009 0.01 0.013,11,0 0.016,149,2.81 -0.005 0.019,101,0 0.021 0.005 -0.001,151,1 -0.005 0.003,119,0.64 0.003 0 -0.011,117,0 -0.015,132,2.32 -0.001,27,0 0.001 -0.002 -0.017,29,0.39 -0.019 0 0.006 0.017,152,1 0.022,54,1 0.025,15,0 0.027 0.002 -0.001 -0.009 0.003,125,0 0.009,113,0 0.012,20,8.62 0.014,145,0.04 0.02,86,0 0.024 0,128,0.62 -0.007 0.007,119,0 0.009 -0.002 -0.002,136,1 -0.007,1,0.9 0 -0.008 0.003,26,0 0.006,115,2 0.014 -0.005 -0.004 -0.008 -0.004,166,0.26 0.004 -0.007,120,0 0.002 -0.011 0.001,79,0.29 -0.005,82,0 -0.008,127,0.4 -0.013,14,0 -0.015,159,6 -0.019,132,2.32 0.001 -0.021 -0.001,143,-0.19 -0.012 0.007 0.006 0.001,48,0 0.007,132,8.81 -0.007,152,1 -0.011 0.003 0.012,79,0.16 0.016 -0.005 -0.009,95,0 -0.012 0.001 0.008,69,0 0.011,35,0 0.013,144,0.05 0.016 0.001 0 -0.002 0.006,140,0 0.016,92,0 0.017,146,0 0.018,98,0 0.02,4,0 0.021 0.002 -0.003 -0.001 -0.001,158,-0.34 -0.008 0.009 -0.008,86,1 -0.011,51,0 -0.012,128,0.25 0.007,159,1 -0.004 0.011 -0.019,108,0 -0.02 0.002 0.003 0.005,37,0 0.008 -0.001 0.011,146,0 0.015,56,17 0.01,166,0.21 -0.004,17,0 -0.006,76,0.52 -0.008,1,0.93 0 -0.01 0.001 0.004 0.013,81,0 0.018,26,0 0.023 0,36,1 -0.005,82,0 -0.007 0 0.006 -0.001,165,0.95 -0.006,161,0.22 -0.01 0.003 0.007 0.026 -0.011,155,0 -0.001,77,0 0 -0.002 -0.013 -0.003,140,3 -0.001,40,0 0.001,150,0.5 0.004,2,3.01 0.006,71,0.5 0.003,16,0 -0.001,149,4.75 0.013 -0.005,133,9 -0.012,81,0.88 -0.014 0.003 0,6,0 -0.006 0.007 0.012,31,0.5 0.018,152,1 0.02,76,0.2 0.004 0.024 0.001 -0.004,2,1.48 0.006 -0.01 0.015,17,0 0.016,111,0 0.018,4,0 0.02,91,0 0.022 0.001 -0.001 0,140,0 -0.004 0.003 0 -0.005,24,0.55 0.003,2,3.7 0.012,140,1 0.014 -0.001 -0.005,164,0.2 0.008 -0.011,1,4.19 -0.014,24,0.36 -0.001 -0.015 0.001 -0.012,55,2 0.002,139,0 0.007 -0.005 -0.017 -0.005,15,0 0.002,119,0 -0.011,138,4 -0.001,161,0.13 -0.006 0.003,159,2 0.004 0 -0.014 0.008,55,0 -0.008 0.011,129,35 0.015,99,2 0.004,3,1 0.009 -0.005 0.02 0.001,69,0 0.008,138,12 0.01 -0.001 -0.006,133,57 0.002 -0.01 -0.017,73,0 -0.021 0.002 -0.012,109,0 -0.013,106,0 -0.016,132,7.91 0.004 -0.019,6,0 -0.023,87,0.5 -0.025,153,2 -0.001,75,0.22 -0.005 0.003 -0.028,27,0.29 -0.002 -0.029 0 -0.004,164,0.53 -0.009,28,0.25 -0.011 0 0.003,86,1 -0.003,74,1 0.002 -0.007 0.008 0.005,77,0 -0.003 0.009 0,55,2 0.006 -0.005 -0.01,139,12 -0.015,52,0 -0.017,151,10 -0.019,72,0 -0.019,39,0 -0.02 0 -0.001 0.003,128,0.43 -0.008 0.011 0.006,138,2 0.01 -0.002 0.007,77,0 0.016 -0.006,71,0.57 -0.012 0.006",
		"0,149,2.58 -0.009,6,0 -0.011,41,1 -0.016,10,0 -0.017,121,0 -0.019 -0.002,150,0 0.003,127,0.35 -0.001 0.005 -0.006 0.001 -0.004,86,0 0.003,47,0 0.005,35,0 0.008,29,0.45 0.01,121,0 0.014 -0.005 0,5,0 0.007,166,0 0.009 0 -0.009 -0.005 -0.007 -0.014 0.006,159,1 -0.007 0.013 0.001,43,0 0.001,121,0.64 0.002,61,0 0.002,60,0 0.002,82,0 0.002,105,0 0.002,62,0 0.002,63,0 0.003,102,0 0.003 -0.014 -0.011,120,0 -0.015 0.003 -0.015,153,1 -0.017 0 -0.018 0.005,136,3 0.009,166,0.18 0,25,0.46 -0.006,23,0 0.003 -0.016 0.012,150,0 0.013 0 0.011,138,1 0.002,119,0.22 0.007 -0.008 0.018,127,0.69 0.005 0.026 -0.001,131,0 -0.006,29,0.49 -0.009,136,10 -0.003 -0.017 0.004,140,4 0.006 -0.003 0.01,3,2 0.013 -0.002 -0.014 -0.019,123,0 -0.022 -0.002,69,0 -0.004 0.002 -0.007,66,0 -0.009,147,0 -0.01,11,1 -0.015,135,1 -0.004,166,0.51 -0.013,84,0 -0.016 0.002 0.011 -0.018,100,0 -0.021,0,0.16 0.001 -0.023,73,0 -0.024 -0.003 0.008,125,0 0.013 -0.004 0.006,140,0 0.012,151,2 0.017 -0.004,159,6 -0.007 0.002 -0.003,162,0 -0.007 0.002,135,5 0.009 -0.007 0.006 0.006,127,0 0.009 -0.003 -0.018",
		"0,43,0 0,105,0 0,99,3 0.001,162,0.05 0.002,50,0 0.001,166,0 -0.004,65,0 -0.002,154,0 -0.009,101,0 -0.004,79,0 0.009 -0.026 -0.017,122,1 -0.019 0.004 0.005,46,0 0.01,86,0 0.011 -0.008 -0.012,46,1 -0.019 0.016 -0.029 0.003,91,1 0.004,35,0 0.005,111,0 0.007,16,0 0.008 0.001 -0.004,100,0 -0.007 0.015 -0.003,71,0.5 -0.008,41,0 -0.016 0.003 0.009,159,1 0.012 -0.002 -0.012,159,1 0.001,111,0 -0.009 0.01 -0.017 0.009,64,0 0.011,74,0 0.015,76,0 0.022,93,0 0.024 0.001 0.004,55,4 0.008,127,0 -0.001 0.014 -0.006,54,0 0.001 -0.009 0.003,132,8.91 -0.005,160,0.5 -0.013 0.007,77,0.3 -0.005 0.013 0.008,145,0 0.012,157,0.53 0.002 0.016 -0.003,117,0 -0.009 0.009 -0.01,140,0 -0.014 0.002,99,1 -0.007 0.01 -0.003,102,0 -0.003,28,0.18 -0.008,2,1.6 -0.012,12,0 -0.014,6,0 -0.017,156,0 -0.019 -0.001 0.001,127,0.44 0.009 -0.008 0.006,144,0.04 -0.002 0.009 -0.001,163,0.07 0.003,145,0 -0.006,29,0 0.001 -0.012 0.012,141,0.38 -0.002 0.018 -0.014 -0.001,156,0 -0.003,85,0 -0.005,152,1 -0.002,133,2 0.006 -0.007 -0.01,161,0.04 0.006 -0.012 0.007,84,0 0.011,50,0 0.013 -0.002 -0.006 0.012,128,0.5 -0.001,141,0.3 0.004 -0.004,134,1 0.004 -0.007 0.019,101,0 0.022,158,-0.51 0.002 0.025 -0.004 0.015 -0.013,162,0.08 -0.017,35,0 -0.021 0.004 0.003 -0.019 -0.016",
		"-0.001,43,0 -0.001,118,2 -0.001,1,0.85 -0.005,3,1 -0.007,18,0 -0.008,123,0 -0.01,69,0 -0.012,30,1.62 -0.014,68,0 -0.016,10,0 -0.017 0.004 -0.003,79,0.31 -0.011 0.005 -0.004,132,1.58 0.008 -0.009,14,0 -0.012 0.005 -0.001,64,0 0.002,152,1 0.006,127,0.19 -0.002 0.01 -0.006,121,0 -0.009 0.002 -0.013 -0.001,17,0 -0.007,139,0 0.002,1,0.3 -0.007,84,0 -0.008 0 0.009,81,0 0.012 -0.001 -0.011,81,0 -0.016,137,9 -0.019 0.001 -0.002,6,0 -0.013 0.013 0.009,1,0.7 0.013,24,0.4 0.019,41,0 0.021 0 0.003,44,0 0.01 -0.004 -0.01 0.006,65,0 0.012,128,0.62 0 0.014 -0.008 0.014,120,0 0.018,155,0 -0.001 0.021,152,1 0.023 -0.001 -0.005 0.001,61,0 0.001,149,1 -0.01,6,0 -0.013,115,1 -0.017,139,0 -0.006,128,0.77 -0.01 0.004,166,0 0.004 0 -0.021 0.002,151,2 -0.004,46,0 -0.007 0.001 0.009 0.005 0.002,105,0 0.002,53,0 0.002,67,0 0.003,39,0 0.004,86,0 0.006 0 -0.018,82,0 -0.023 0.007 -0.009,82,0 -0.013,166,0 -0.003 -0.015 0.004,70,0.81 0.01 -0.003 -0.008,92,0 -0.011,81,0 -0.004,84,0 -0.006 0.005 -0.018 0.005,15,0 0.007 -0.001 -0.016 -0.015,28,0.37 0,135,2 -0.008 0.007 -0.018 0.008,79,0.5 0.014,136,2 0.02,91,0 0.023 -0.001,166,0.36 0.001 -0.003 0.002,17,0 0.005,78,7 -0.007 0.01,48,0 0.012,16,0 0.014 -0.002 0 -0.004 -0.01,161,0.05 0.002 -0.012,11,0 -0.013,70,0.5 -0.016 0.003 -0.001 -0.018",
		"0,166,0.32 -0.003,56,5 -0.004,20,6.84 -0.005,145,0 -0.004,65,0 -0.003,39,0 -0.001,130,0 0,63,0 0.001,102,0 0.002,161,0.25 -0.007 0.008 -0.021 -0.022 -0.021,15,0 0.003 -0.025 -0.016,57,0 -0.02 0.01 -0.03 -0.016,17,0 -0.018,141,0.47 -0.004,114,2 -0.009 0.005 -0.019,34,0.81 -0.021,108,0 -0.023,129,3 0,30,0.81 -0.002 0.001 -0.026 -0.001 -0.005,134,2 0.002 -0.009 0.005 0.013,99,1 0.016 0,127,0.44 0.006 -0.006 0.002,31,0.07 -0.013,25,0 -0.014 0.001 0.004,148,0 0.005,149,4 -0.004,158,0.07 -0.011,26,0 -0.015 0,141,0.91 -0.008 0.008 0.008,118,0 0.011 0,160,0.8 0.004 -0.004 0.007,81,1.09 0.009,120,0 0.01,36,0 0.013,4,0 0.015,159,5 0.019 -0.003 -0.002,28,0.25 0.002 -0.005 -0.003,139,0 0.005,61,0 0.011 -0.008 -0.012,132,8.36 0 -0.014 0.004,18,0 0.009,99,2 0.001,152,1 0.005 -0.006 0.015,101,0 0 0.02 -0.008,31,0.47 -0.011 0.001 -0.01,45,0 -0.013,18,0 -0.016 0.002 0.003 -0.013,139,0 -0.014 -0.001 0.002,140,2 0.004,4,0 0.005,7,0 -0.006,81,0 -0.001,165,0.74 0.007,35,0 0.013,101,0 0.017 -0.003 -0.007,123,0 -0.009 0 -0.006,52,0 -0.009,95,0 -0.001,136,4 -0.009,11,0 -0.001 -0.011 0.007,5,0 0.01 -0.003 -0.015,162,0.06 -0.018 -0.001 0.005 -0.012,82,0 -0.019 0.006,144,0.06 0 0.007,134,25 -0.002 0.01 0.007,135,59 0.008,99,3 0.008,18,0 0.007,107,0 0.005,54,2 0.007,55,2 0.012 0.003 -0.011,71,0.5 -0.015 0.005 0.014,40,-1 -0.003,77,0 0.001 -0.006 0.016,166,0.39 -0.007 0.02 0.02,29,0.26 0.004,134,4 -0.008,74,1 -0.001 -0.009 0.012 0.028,0,0.6 0.001 0.031 -0.004,145,0 0.004,151,5 -0.001 0.006 -0.01 -0.006,78,31 -0.013 0.009 -0.004,143,-0.04 0.002,151,1 0.012 -0.007,2,1 0 -0.008,140,1 0,56,9 0.002 -0.002 -0.012 -0.009,17,0 -0.013,37,1 -0.016 -0.002,161,0.28 -0.006 0.004 0.005 -0.004,109,0 -0.002,163,0 0.001,115,0 -0.008,30,0 0.001,75,0 0.01 -0.008 -0.01,26,0 -0.013,157,0.24 0.006 -0.017,157,0.59 -0.022 -0.002,140,5 0.004 -0.007 0.001,77,0.22 -0.003 0.005 0.004,75,0.79 0.007,135,12 0.01,48,0 0.015,4,0 0.017,150,0 0.021 -0.005 -0.002,25,0.35 -0.009 0.006 -0.007,115,1 -0.014 0.002,34,0.42 0.009 -0.008 -0.003,133,10 0.009,79,0 0.011 0 -0.007,155,0 -0.013,20,0 -0.015 0.001 0.002,87,0 -0.006 0.011 -0.01,15,0 -0.013 0.001 -0.011,56,7 -0.017,29,0 -0.004,46,0 0.002,3,1 0.006 -0.003 -0.009 -0.019 -0.002,119,0 0.005,53,0 0.008,27,0.28 0.011,54,0 -0.001 0.013,26,0 0.002 0.015 0,79,0.04 -0.004 0.003 -0.006 -0.01,71,0.5 -0.011 0 -0.012,76,0.5 -0.019,46,0 -0.02 -0.002 0.004,159,1 -0.009 0.013",
		"0,110,0 0,68,0 -0.001,87,0.5 -0.001,118,0 -0.003,105,0 -0.002,7,0 -0.011,39,0 -0.013,126,0 -0.016,75,0.6 -0.02,83,0 -0.023 0.01 0.002,80,0 -0.006 0.01 0.006,125,0 -0.005 0.01,41,0 -0.003 0.015 0.012 -0.001,9,0 -0.002,18,0 -0.003,57,0 -0.004,43,0 -0.003 -0.015 0.01,140,0 0.015 -0.001 0.01,144,0.09 -0.002,64,0 -0.006 0.01 0.018,35,0 0.02 0 0.012,126,0 0.014,162,0.07 0.018,51,0 0.02 0.002 -0.001,142,0.98 0.007 -0.006 -0.004 -0.017 0.001,122,0 0.005,146,0 0.007,37,0 0.012,101,0 0.015,24,0.09 -0.006,151,1 -0.008 0.001 0.016,125,0 -0.005 0.02 -0.005,1,1.15 -0.012,48,0 -0.016 0.004 0.006,137,3 0.009 -0.001 0.002,143,0.13 -0.004,0,0.77 -0.012,81,0 -0.014 0.001 0.006,141,0.31 0.012 0 0.012,141,0.97 0.016,50,0 0.019 -0.004 -0.004 -0.016,144,0.33 -0.018,130,0 -0.02,4,0 -0.021 -0.001 -0.002 -0.001,137,2 -0.006 0.005 -0.011,79,0 0.001,46,0 -0.006,132,8.06 0.008 -0.012,82,0 -0.014 0.002 0.013 -0.017 0.012,9,0 0.016,146,0 0.018,57,0 0.019 0.001 0.001 -0.004,151,1 -0.009 0.003,149,6.21 0.006 -0.003 0.005,80,0 0.008,159,2 0.013,149,3 -0.004,70,0 -0.007 0.001,46,0 -0.001 0.002 0.015,124,0 0.016,141,0.11 0.003,162,0 0.007,46,0 -0.005 0.012,129,21 0.016 -0.003 -0.005 0.018,37,1 0.02,101,0 0.022 0.001,161,0.22 0.002 -0.001 -0.003,3,1 -0.009 0.005 -0.004 -0.005,45,0 -0.011,86,0 -0.015 0,157,0.44 -0.009 0.006,121,0 0.01,27,0 0.011 0 -0.003 0.009,55,3 0.011 0.001 -0.001,164,0.64 0.004,91,0 0.007,155,0 0.012,153,2 0.023 -0.005,163,0 -0.006,75,0 -0.009,30,0.97 -0.011 -0.001 0.003 0 -0.001,80,0.8 -0.009,156,0 -0.014,101,0 -0.017 0.002 0.006 0.012 -0.008,78,13 0 -0.01 -0.008,146,0 -0.013 0.01 -0.016",
		"-0.001,110,0 0,59,0 0,103,0 0,145,0.9 0.001,62,0 0.001,105,0 0.001,124,0 0.002,64,0 0.002,0,0.75 0.001,107,0 0 0.006 0.004,47,0 0.005 -0.007 -0.008,44,0 -0.017,151,2 -0.024 0.006 0.004,157,0.41 -0.009 0.01 -0.007,137,1 0.009,55,2 -0.01 0.018,121,1 0.021 -0.003 -0.016,74,0 -0.02,93,0 -0.022 0.001 -0.004,151,3 0.002 -0.01 -0.018 -0.017,133,2 -0.02 0.001 -0.008,6,0 -0.01,166,0.79 -0.013,97,0 -0.013,161,0.02 0.004 -0.015,141,0.84 -0.018,159,30 -0.02 0 -0.002,99,1 0.003 -0.005 -0.001 0.004,146,0 0.006 -0.001 0.002,41,0 0.008,143,-0.19 0.011 -0.002 -0.006,34,0.99 -0.009 0.001 -0.014,132,5.58 -0.017 0 -0.012,34,1 -0.002,37,0 0.005,29,0 0.015 -0.006,88,0 -0.009 0.002 -0.008,56,2 0.009 -0.015 -0.022 -0.019",
		"-0.001,42,0 -0.001,162,0.25 0,132,9.41 -0.002,73,0 -0.001,130,0 0,102,0 0.001,101,0 0,152,1 0.001,38,0 -0.001,154,0 -0.006 0.004 0.006,88,0 -0.018 0.018 -0.012,152,2 -0.016,3,1 -0.018 -0.004 -0.001,58,0 0.01 -0.006 0.018,158,-0.22 0.02,134,1 -0.008 0.024,74,0 0.025 0.004 -0.002,133,6 0.006 -0.009 -0.021 -0.014,159,1 -0.02,27,0 0.003,131,0 0.007 -0.004 -0.025,157,0.45 -0.001,141,0.38 0.007 -0.007 -0.029 -0.001,80,0.25 0.005,138,1 0.009,74,0 0.011 0.001,74,1 -0.004 0.006 -0.003,0,0.5 -0.004 0 -0.009,161,0.26 -0.012 0.001 -0.012,136,2 -0.019,77,0.23 -0.023 -0.003,159,1 0.005,140,0 0.009 -0.005 -0.01 0.003,107,0 0.012,1,1.02 -0.002,134,5 0.002 -0.005 0.016,161,0.08 0.003,29,0 0.006 -0.002 0.018 -0.014 0.003,31,0.41 0.008,91,0 0.01,122,0 0.014,28,0.31 0.009,158,0.23 0.004,93,0 0.007,120,0 0.011 -0.001 -0.005,37,0 0.001 -0.011 0.027 0.022,89,0 0.023,37,1 0.026,84,0 0.029 0.004 0,158,-0.36 -0.003 0.003 0 -0.007,158,-0.16 -0.011,161,0.1 -0.014,79,0.23 -0.02 0.006 -0.003,45,0 -0.009,17,0 -0.01 0.001 0.008 0.001,166,0.51 -0.006 0.007,139,3 0.012 -0.002,88,0 -0.005 0.002 -0.002,121,0.35 -0.007,141,0.28 0.003,0,0.58 -0.002 0.005 -0.012,154,0 -0.014,153,6 -0.015 0 0 0.007,74,0 -0.004 0.013 -0.001,51,0 0.001,142,2.63 -0.003,79,0 0.006,1,0.9 -0.007,69,0 -0.013 0.004,161,0.04 0.008 -0.002 0.012,69,0 0.017,111,0 0.019 0.002 0,84,0 -0.007 0.011 -0.007,73,0 -0.01,2,1.08 0.001,78,7 -0.011 0.005 -0.014,151,1 -0.018 -0.006 0.003,24,0.6 0.01,54,0 0.018 -0.005 -0.004,160,0.5 -0.008 0.006 0.007,135,1 0.016,89,0 0.018,131,0 0.02 0.001,166,0.59 0.003 -0.002 -0.003 0.003,159,15 0.008,139,1 0.012,67,0 0.013 -0.002 0.002,107,0 0.005 -0.006 -0.008,108,0 -0.01,133,55 -0.014 0.003 0.003,151,2 0.005 -0.001 -0.012,141,0.51 -0.003,79,0.2 -0.013,145,0 -0.016 0.002 0.011,136,8 -0.001 0.014 -0.015,118,1 -0.019 0,129,20 -0.006 0.006 -0.011,3,1 -0.014,145,0.02 -0.007,55,4 -0.011,74,1 -0.015,145,0 -0.018,141,0.99 -0.019 0 0.002 0.003,136,1 0.007 -0.002 0.004,162,0.27 -0.007 0.01,151,5 0.013 -0.002 -0.019 -0.002,145,0.41 -0.005,81,0 -0.01,30,0 -0.001 -0.012 0.004,139,2 -0.002 0.006 0.005,162,0.33 0.009 -0.004 -0.016",
		"0,162,0.05 0.001,140,2 0.002,18,0 0.001,61,0 0.002,102,0 0.002,92,0 0.001,60,0 0.002,12,0 0.001,76,0.5 -0.001,62,0 -0.001 -0.018 0.006,110,0 0.008 -0.013 0.014,25,0.45 0.017,99,2 0.02 0 0.005,79,0.5 0.009 -0.006 -0.017 0.011,71,0.5 0.014,136,5 0.016,1,1.56 0.019,158,-0.06 0.022 -0.003 0.006,77,0 0.008 -0.003 0,76,0.43 0.006 -0.006,134,24 -0.009 0.002 -0.006,114,1 -0.009 0.002 -0.017,88,0 0 -0.02 -0.02 0.015,107,0 0.018,84,0 0.021,2,1.83 0.026 0.005,76,0 -0.003,115,0 0.001 -0.005 0.009 -0.003 0,2,0.4 0.011 -0.007,151,1 -0.011 0.002 -0.004,0,0.96 -0.001,120,0 0.002,0,0.82 -0.003,81,0.54 -0.007,46,0 -0.011,18,0 -0.013,134,5 0.002,166,0.51 0.004 -0.002 -0.016,67,0 -0.018 0.001 0.004 0.003,80,0 0.009,128,0.71 -0.001,56,3 0.006 -0.008 0.013 -0.008 0.007,1,1.52 0.011,162,0 0.015 -0.003 -0.002,81,0.89 0.004 -0.006 0.014,38,0 0.016,119,0 0.02,56,1 0.001 0.021 -0.006 -0.002 -0.008,160,0.25 -0.014,114,6 -0.018,26,0 -0.021 0.001 0.004 0.002,118,0 0.005,115,4 0.013 -0.009 -0.004,128,0.68 0.003 -0.008 -0.013,136,1 0 -0.015,120,0 -0.019 -0.001,139,6 0.006 -0.008 -0.003,129,31 -0.008,77,0 -0.011,129,2 0.004,166,0 0.013 -0.012 -0.013,134,8 -0.019,157,0.08 0 -0.02,1,1.74 -0.023,90,0 -0.025,106,0 -0.027,80,0.31 -0.029 -0.005 0.001 0.003 -0.004,140,1 -0.008,95,0 -0.011 0.002 0.005 -0.003,126,0 -0.008,80,0 0.002,129,14 -0.007,79,0 -0.009 0.001 0.008,69,0 0.012,164,0.26 -0.004 0.016 -0.006 -0.015,0,0.5 -0.004,132,10.68 -0.011 0.007 -0.017,9,0 -0.02 0 0.016 -0.003,47,0 -0.002,40,0 -0.006,134,83 -0.009,70,0.5 -0.011,4,0 -0.014,5,0 -0.018,31,0 -0.001 -0.021 -0.001,129,21 -0.007 0.009 0.006,50,0 -0.003 0.01 0.01 0.009,76,0.38 -0.002 0.012 0.006,135,2 0.012,78,4 -0.004 0.016,161,0.07 -0.002 0.018,25,0.45 0.022,154,0 0.026 -0.004 0.001,34,0 0.009 -0.008 -0.007,165,0.72 0,54,0 -0.006 0.006 -0.008,71,0.5 -0.011 0.002 -0.014 0.003,107,0 0.006,10,0 0.007,140,3 0.01,150,0 0.012,144,0.16 0.017,120,0 0.019,1,1.04 0.005,99,2 0.013 -0.009 0.025,144,-0.19 0 0.028 0.003,78,36 0.007,130,0 0.014 -0.005 -0.004 0,159,2 0.009,80,0.16 0.012 -0.001,56,9 0.007 -0.008 -0.008,45,0 -0.012,55,2 0 -0.015 0.004 0.001,74,0 -0.008,118,1 -0.01 0.002 0.008,25,0.24 -0.008 0.013,127,0.68 0.018,139,0 0 0.02 -0.003 -0.007,135,8 -0.01,127,0.56 -0.017 0.008 0.001,95,0 0.006 -0.006 -0.01 -0.006,78,33 -0.009,161,0.22 -0.015,73,0 -0.017 0.001 0.006,79,0.5 0 0.007 0.003,101,0 0.006 -0.002",
		"-0.001,18,0 -0.001,0,0.11 -0.01,157,0.59 -0.018,146,0 -0.019,16,0 -0.025,11,0 -0.027 -0.002 0.001,96,0 -0.01,142,0.6 -0.001 -0.011 0.01,34,2 -0.004 0.015 0.002 0.006,28,0.69 -0.007,164,0.8 0,26,0 -0.006,135,1 0 -0.008 0.006 -0.011 0.016,139,0 0.018 0.003,114,1 0 0.004 0,54,1 -0.001,102,0 -0.001,64,0 0,153,6 0.001,50,0 0,105,0 0,130,0 0.001,134,1 -0.01 0.003 -0.008,81,0 0.002 -0.018 -0.017 0.008,37,0 0.012,147,0 0.013,122,0 0.015 -0.001 -0.003,31,0.1 -0.005 0.002 -0.004,85,0 -0.007,136,1 0.003 -0.013 0.008 -0.006,140,0 0,106,0 -0.003,123,0 -0.008,30,0.35 0.005 -0.011 0.004,119,0 0.009 -0.003 0.012,130,0 0.014,157,0.63 -0.001 0.019 0.002,151,3 -0.002 0.003 -0.011,87,0.5 -0.013,54,0 -0.017,9,0 -0.019 0.001 0.002,55,1 -0.007 0.005 0.003,151,4 -0.004 0.008 -0.014,85,0 -0.018,6,0 -0.02,163,0 -0.023,162,0.18 -0.025 0 0.003 0 0.009 -0.015,11,0 -0.02 0.005 0.004,28,0 0.015,146,0 0.018,54,4 0.021,115,1 0.024,85,0 0.025 0.002 0.001 -0.004 -0.005 0.002,1,1.46 -0.001,27,0 -0.01,9,0 -0.011,161,0.04 0.002,163,0 -0.007 0.01 -0.015,144,0.26 -0.017,33,0 -0.019 -0.001 0.001 0 0.004,79,0.29 -0.003,17,0 -0.008,36,0 -0.013,139,2 -0.003 -0.015 0.005,26,0.45 0.012 -0.008 0.01,135,3 0 0.013 0.011,131,0 0.017,82,0 0.02,146,0 0.021 0.001 0.001,55,4 -0.002 0.003 -0.007,75,0.13 -0.009 0 0.005,135,1 0.012,150,0 0.016,126,0 0.02,45,0 0.021 0.002 -0.002 0,27,0.48 -0.005 0.004,162,0 0.014 -0.008 0.001,138,3 0.008,131,0.09 -0.001,118,0 -0.008,99,2 -0.015 0.007 0.005,55,4 0.011 -0.006 0.019 -0.01,26,0.46 -0.014,84,0 -0.017 0.002 0.003,162,0 0.008 -0.004 0.006,24,0.39 -0.007,129,9 0.004,154,0 -0.003 0.01 -0.011,86,0 -0.013 -0.003,41,0 -0.007,30,0 -0.009 0.001 0.004 0.01,31,0.62 -0.001,2,1.5 0.009,141,0.18 -0.005 0.013,30,0.65 -0.001 0.014,29,0.32 0.002,78,17 -0.006 0.008 0.019 -0.009,71,0.5 -0.012,36,0 -0.014,27,0 0.002 -0.017,84,0 -0.019 0 0.003 0.004,143,-0.31 0.004 0 0.021,151,1 0.003,78,21 0.006 -0.004 0.024,6,0 0.027,142,1.53 -0.003 0.03 0.003,164,0.85 -0.001 0.005",
		"0,9,0 -0.001,62,0 0,87,0.5 -0.001,130,0 0,60,0 0.001,117,0 0,64,0 0,149,3.91 -0.006,123,0 -0.011,33,0 -0.013 0.004 0.007,127,0.43 -0.005 0.011 0.001,103,0 0.001,43,0 0.002 -0.019 -0.016 -0.013,46,0 -0.015,48,0 -0.019,145,0.2 -0.021 0 0.001,127,0.45 0.006 -0.005 0.001,128,0.61 -0.003 0.005 0.007,164,0.33 0.018,12,0 0.021,147,0 0.022,52,0 0.024 0.001 -0.001 -0.003 0.002,111,0 0.006,99,2 -0.001,52,0 -0.007 0.016 0.017,154,0 0.02 -0.003 -0.011,2,0.7 0.004 -0.015,88,0 -0.018 0.001 -0.017 -0.006,6,0 -0.011,151,3 -0.016,54,0 -0.022,136,2 -0.026,14,0 -0.028,93,0 -0.03 -0.001 -0.004 -0.007,18,0 -0.009,142,0.69 0.002 -0.011 0.003 -0.006,120,0 0.001,27,0.16 0.013,77,0.16 -0.004 0.018 -0.013 -0.011,24,0.67 -0.014,1,0.3 0.003 -0.017 -0.001,142,1.96 0.003 -0.004 0.001,162,0.08 0.008,137,1 0.017 0,144,0 -0.01 0.007,120,0.46 0.01 -0.001 -0.01,37,1 -0.011,79,0.46 -0.015,164,0.52 -0.017 0 0.003 0.002 0.004,133,46 0.007,133,4 0.014,41,1 0.002,77,0 -0.007 0.008 0.018 0.001,155,0 -0.003,132,11.29 0.002,15,0 0.006 -0.007 -0.009 0.008 -0.004,3,1 -0.012,166,0.75 -0.018 0.002,28,0 -0.005 0.006 0.011 0.009,54,1 0.011,149,3.58 -0.004,29,0 -0.007 0.002 0.013,36,0 0.015,80,0 0.005,161,0.12 -0.006 0.011 0.019,115,4 0.02 0.002 0.002,119,0 0.009 -0.005 -0.002 -0.014,121,0 -0.018,134,3 -0.019 -0.002 0.003 0.004,1,0.78 -0.011,32,0.37 0.002 -0.014,41,0 -0.001,114,2 0.001 -0.003 -0.016 0.006,134,2 0.014,0,0.02 -0.009 0.016,0,0.67 0.024,142,0.19 -0.003 0.027,17,0 0.029,68,0 0.032 0.001 0.002 0.001,132,2 0.005,154,0 -0.003 0.009 -0.003,33,0 0.002,25,0.52 0.008,149,7.22 -0.001 0.011 -0.006 -0.009 0.001,153,4 0.006,128,0.44 0.012,132,7.36 -0.002 0.015,159,1 0 0.018 0.002,68,0 0.006,149,7.99 0.015,162,0 0.002 0.017 -0.003,134,4 0.009,143,-0.23 -0.001 0.011 -0.01,50,0 -0.013,132,9.44 -0.015 -0.002 0.003 -0.011 -0.006,85,0 -0.008,29,0.21 0,55,2 0.006,127,0.4 0.012 -0.003,106,0 -0.008 0.005 -0.008 -0.014 0.005",
		"-0.001,36,0 0,164,0.3 0.003,118,0 -0.001,56,2 -0.018,119,0 -0.02,5,0 -0.021 0 -0.002 0.003,31,0 -0.007,133,1 0.004,159,1 0.009,32,0 0.012,5,0 0.015,57,0 0.016 0.001 -0.003 -0.004 -0.009 -0.016,28,0 -0.022 0.001,56,5 0.009 -0.009 0.008,1,0.9 -0.004,41,0 0.007,1,0.48 0.015 -0.006,76,0 -0.009 0.002 -0.015 0.012,151,1 0.018,48,0 0.021,26,0 0.023,0,0.28 -0.002 0.026 0.004,3,1 -0.004 0.007 -0.006 -0.002,44,1 -0.009,160,0.29 0.002 -0.013 0.005,37,0 0.009,29,0.04 0.013 0 -0.003,140,1 0.004 -0.008 0.01,120,0 0.013,159,3 0.017,99,2 0.024,35,0.95 0.026,79,0 0.005,166,0.32 -0.002 0.008,2,1.72 -0.002 0.012 0.031,78,7 0.006,156,0 -0.003 0.011 0.034 0 0,25,0.16 -0.009 0.007,160,0.29 -0.006 0.014,125,1 -0.001 0.017 0.001,56,10 0.007,156,0 0.013,145,0.03 0.018,79,0 0.001 0.02 -0.004 -0.007 -0.007,129,18 0.004 -0.011 -0.005,44,1 -0.008,165,0.69 -0.011 0.001 0.002,2,1.15 0.005 -0.002 -0.001,46,0 0.001,63,0 0.001,59,0 0.002,28,0.31 -0.002,34,0 0.003,147,0 0.004,2,1.77 0.008,141,0.5 0.014 -0.003 0,68,0 0.003 -0.006 -0.005,151,3 -0.011,123,0 -0.014 0.001 0.008 -0.005,66,0 -0.007,28,0 0.001,80,0 -0.006 0.009 -0.01,24,0.54 -0.014 0.001 0.005,32,0.45 0.011,158,-0.41 0.001 0.012 -0.002,145,0 -0.006 0.004 0.005,74,0 0.008,86,0 0.011,42,0 0.012,101,1 0.013 -0.005 -0.013 -0.006,87,0 -0.012,125,0 -0.001 -0.017 0.01,147,0 0.012 -0.001 0,9,0 -0.002,129,47 -0.004,93,0 0 -0.013 0.005,166,0.64 0.013 -0.005 0.008,127,0.73 0.013,159,3 0.002 0.017 -0.006,152,2 0.001 -0.009 -0.017,123,0 -0.022 0.005 -0.014,142,4.49 -0.019,84,0 -0.02 0 0.005 -0.006,65,0 -0.007,86,0 -0.01,79,0.03 0,166,0.14 -0.015 0.007,28,0.11 -0.004,2,2.14 -0.014 0.013 0.012,29,0.26 0,134,1 0.01 -0.008 0.017 -0.015,26,0 -0.017,92,0 -0.019,151,3 -0.022,28,0.71 -0.025 -0.002 -0.002,136,1 0.007 -0.009 0.001,40,0 -0.007 0.005,159,5 0 0.007 0.003,145,0 0.011 -0.009 0.003,101,0 0.009,7,0 -0.007,78,13 0.007 -0.013 0.014,136,8 0.016,32,0.5 -0.003 0.019,118,0 0.021 0.004 -0.001 -0.012 0.008,165,0.75 0.014,75,0 0.02 -0.004 -0.002,151,2 -0.008 0.004,54,0 -0.001 0.006 -0.004,39,0 -0.002,9,0 -0.004,131,0 -0.006,1,1.28 -0.001,123,0 0.002,76,0 0.007,166,0.31 0,99,1 0.003,130,0 0.005 -0.008 -0.008,151,1 -0.01 0.001 0.017,36,2 0.019 0.002,29,0.59 0.006 -0.003 -0.006,88,0 0.006,111,0 0.011,6,0 0.016 -0.005 -0.006 -0.015,137,2 -0.019,129,1 -0.001 -0.022 0.001,25,0.43 -0.004 0.004 -0.011,18,0 -0.013,142,1.62 -0.019 -0.004,141,0.71 0.002,86,0 -0.005 0.007 -0.009 0.004 -0.01,144,0.97 -0.011,122,0.88 -0.016,52,0 -0.017,65,0 -0.018,12,0 -0.02 0.004 -0.003,76,0.32 -0.008 0.004 0.002,29,0.3 -0.004 0.006 0,132,2 0.004,102,0 0.007,56,2 0.011 0 -0.008 -0.007,67,0 0,166,0 0.003 -0.002 -0.011 0.005 0.009,88,0 0.012,54,2 0.013,84,0 0.014,140,0 0.018 0.001,87,0 0.006 -0.003,74,0 -0.007 0.003 0 0 -0.005 0.008,121,0 0.014,9,1 0 0.016 -0.008,123,0 -0.01 0 -0.019,82,0 -0.024,153,2 -0.025 -0.002 0.005",
		"-0.001,149,0 -0.012,51,0 -0.015,33,0 -0.018,9,0 -0.021,18,0 -0.021 -0.002 0.003 0.001,28,0.31 -0.006 0.007 0.005 0,105,0 0,64,0 0,62,0 0.001,31,0.5 0.002,18,0 0.003,31,0.39 0.004,0,0.31 -0.007,25,0 -0.015,97,0 -0.019 0.007 -0.002,35,0 0.002 -0.011 0.007,2,1.18 -0.001,98,0 0.001 -0.013 0.012,37,0 0.016 0.004 0,2,3.85 0.001,22,0 0,138,1 -0.003 0.004 0.011,54,0 0.015 0.001 -0.011,126,0 -0.015,1,5 -0.016 -0.001 0.006 -0.009,4,0 -0.003,45,0 -0.006,23,0 -0.011,114,5 -0.016 0.006 0.014 0.006,136,2 0 0.008 -0.02 -0.001,26,0 0.002,130,0 0.004,129,2 0.014 -0.001,106,0 -0.002,32,0.88 -0.011 0.001 0.012,114,3 0.001 0.016 -0.008,80,0 -0.016,127,0.53 -0.018 0.001 -0.002,106,0 -0.003,151,1 -0.008 0.001 0.003,25,0.7 -0.004 0.007 -0.006,107,0 -0.008,100,0 -0.009,155,0 -0.017,93,0 -0.022 0.005 -0.002,111,0 -0.006 0.008 0.01,0,0.62 0.012 0 0.004,149,5.29 -0.01,146,0 -0.011 -0.002 0.01,79,0.5 -0.004,95,0 -0.007 0.003 0.018,166,0.65 0.024 0.002 -0.015,80,0 -0.02 0.004 -0.011,152,1 -0.015,81,0 -0.021,10,0 -0.023,130,0 -0.024 -0.003 0.002 0.003,129,4 -0.006 0.008 0.003,159,5 0.007 -0.002,26,0.39 -0.005 0.002 -0.017",
		"-0.001,105,0 -0.001,61,0 -0.001,115,1 0.001,118,0 -0.001,114,1 -0.003,23,0 -0.004,82,0 -0.006,80,0 -0.007,115,0 -0.004,15,0 0.005 -0.007 -0.013,160,0.67 -0.015 0.002 0.006,121,0 0.009,160,0.67 0.011 -0.004 -0.008 0.012,3,2 0.005,80,0 -0.001,95,0 -0.01 0.006 0.014 0.022 0.008,74,0 0.016,82,0 0.022 -0.004,75,0 0.004 -0.009 -0.008,41,0 -0.01 0.001 0.002,63,0 0.003,100,0 0.002,156,0 0,135,7 0.002,95,0 0.005 -0.006 -0.01,135,8 0.005 -0.012 0.008,158,-0.33 0.013,2,1.89 0.021 -0.002 -0.006,26,0 -0.01 0.005 0.017 -0.018 0.005,149,4.7 -0.003,132,8.87 -0.018,9,0 -0.022 0.005 0.005,35,0 0.007,134,98 0.01,149,1.58 0,74,0 0.007 -0.008 0.014,27,0.33 0.019 0.002 -0.008 -0.004,114,1 -0.008 0.002,73,0 0.004 -0.001 0.008,99,2 0.011,41,0 0.021,130,0 0.024,46,0 0.027,4,0 0.028 0.002 0.003,24,0.33 0.006 -0.004 -0.004,95,0 -0.005 0 0.003,75,0 0.006,132,9.85 0.01,163,0 0.014 -0.004 -0.002,129,74 -0.006 0.008 -0.003,45,0 -0.008,121,0 -0.011 0.005 0.008,136,2 0.011 -0.002 0.001,163,0 -0.003,128,0.58 -0.01,79,0.16 0.002,159,1 -0.006 0.007 -0.016 0.008,144,0.07 -0.002,86,1 -0.004 0.002 0.014 0.009,79,0.09 0.021 -0.006,0,0.5 0.002 -0.009,93,0 -0.012 0.002 -0.005,118,0 -0.001,53,0 0,132,6.34 0.007,121,1 0.01 -0.007 0,152,1 -0.002,99,3 -0.001,142,2.26 -0.005,6,0 -0.011 0.003 0.007,136,3 -0.001 0.016 -0.013 0.005,56,6 -0.002,139,3 0.002,166,0.13 -0.006 0.005 -0.009 0.01,98,0 0.011,71,0.5 0.013 -0.001 -0.003 -0.012 -0.011,129,15 -0.019,134,2 -0.002,125,0 0.005,74,0 0.007 -0.002 -0.008 -0.022 -0.006,131,0 -0.009,122,0 -0.004,0,0.75 -0.012,50,0 -0.014,113,0 -0.017 0 0.001 0.004,24,0.65 0.01,34,0 -0.002 0.014 -0.006,44,0 -0.009 0 -0.016 0.002,17,0 -0.002,70,0.5 -0.006,3,2 -0.01,91,0 -0.012 0.001 0.007,81,0 0.007 0 0.008,79,0.19 0.01 0 0.011 -0.014,99,1 -0.019 -0.003,114,3 0.006,128,0.58 0.011 -0.005 -0.01 -0.017",
		"-0.002,61,0 -0.001,134,1 -0.008,34,2.04 -0.011,56,3 -0.018,157,0.13 0.002 -0.019,151,2 -0.023,48,0 -0.024,80,0 -0.026 0.002 -0.001 0.004,145,0.3 0.011 -0.009 -0.004,96,0 -0.008,114,1 0.002,150,0 0.009,40,-1 0 0.011 -0.008 -0.012,91,0 -0.014,117,0 -0.015,82,0 -0.017 -0.001 0 0,114,3 -0.005 0.004 0.001,161,0.14 -0.007,99,1 0.001,57,0 -0.003,66,0 0.003,161,0.04 -0.003 0.007 -0.009 0.007 -0.013 0.008,158,-0.01 0.014,45,0 0.017 -0.001 -0.011 0.009,17,0 0.013,7,0 -0.001 0.015,46,0 -0.003 0.018,88,0 0 0.022,162,0.13 0.023 0.001 -0.006 0,66,0 -0.001,12,0 -0.002,39,0 -0.002,87,0 -0.005,82,0 -0.008,85,0 -0.01,40,0 -0.005,88,0 0 -0.01 -0.021,11,0 -0.025 -0.004 0.007,134,3 0.018 -0.007,22,0 -0.009 0.001 0.003,127,0.5 -0.003,27,0 -0.007,151,4 -0.009 0.004 0,81,0.6 -0.004 0.01 0.008,147,0 0.012,145,0.3 0.017 -0.004 -0.006,149,4.46 -0.009 0.002 0,134,5 0.002,97,0 0.001,81,0.69 0.003,0,0.77 -0.003 0.013 -0.004,96,0 -0.01 0.006 0.008,151,2 0.012,74,0 0.013 -0.001 -0.006,144,0.19 -0.012 0.005 -0.005,15,0 0.001,134,16 -0.005,17,0 0.002 -0.013 0.003,122,0 0.006 -0.011 -0.013,52,0 -0.014,71,0.59 -0.016 0 0.001,119,0 -0.009 0.01 -0.013,141,0.77 0.009,55,2 0.017 -0.002,68,0 -0.007 0.006 -0.024 0.008,120,0 0.013,30,0 -0.008 0.015,15,0 0.02,26,0.66 0.022,99,2 0.026,77,0.63 0.028 0 0.003,140,0 -0.004 0.007 -0.004 -0.004,99,2 -0.009 0.004 -0.005,134,5 -0.014 0.002,15,0 0.007,81,0 0.013,77,0.03 -0.001 0.016 -0.006 -0.009 0.006,62,0 0.008,122,0 0.002,79,0 -0.013 0.005,160,0.67 0,63,0 0.001,29,0.11 -0.01,37,0 -0.012 0 0.005,59,0 0.008 -0.01 -0.01 0.02,142,2.86 0.022 0.003,160,0.78 -0.001 0.005 0.015,102,0 0.018,20,0 0.019,65,0 0.02,86,0 0.022 0 -0.004 0.003 -0.009 -0.016 -0.016,159,1 -0.022 0.002,99,2 -0.008 0.01",
		"0,56,4 -0.003,80,0.43 -0.004,102,0 -0.003,122,0 -0.005,36,0 -0.004,161,0.3 -0.008,65,0 -0.006,29,0 -0.009,34,0 -0.001,69,0 -0.012 0.011 -0.024,166,0 -0.002 -0.028 -0.003,75,0.44 -0.006,27,0.84 -0.01 0.003 0.004,11,0 0.007 -0.006 -0.027 0.005,70,0 -0.007,15,0 0.005 -0.012 0.006,59,0 0.007,42,0 0.009,154,0 -0.006 0.017 -0.01 -0.008 -0.011,9,0 -0.014,98,0 -0.016,160,0.67 -0.019,88,1 -0.027,141,0.22 -0.001 -0.029 -0.007,24,0.87 -0.014 0.012 0.007 0.009 0.008,38,0 0.011 -0.002 0.002,41,0 -0.009,2,2.28 -0.011,117,0 -0.012,68,0 -0.014,56,3 -0.016 0 0.001 0 0,79,0 0.008 -0.007 0.005,130,0 0.01,63,0 0.012,32,0.63 -0.002,25,0.46 0.003,111,0 -0.005 0.011 -0.008,39,0 -0.001 -0.012 0.018,128,0.57 -0.004,2,1.61 -0.007 0.003 0.021,30,1.76 0.025 0.005 -0.015 -0.019,129,7 -0.025 0.003,73,0 -0.003 0.007 -0.02 0.006,136,2 -0.006,107,0 -0.015,37,0 -0.016 -0.001 0.004,150,0 0.011 -0.004,44,0 0.005 -0.012 0.012,127,0.35 0.022,38,0 0.026 -0.001 0.002,59,0 -0.002,136,11 0.003,78,28 0.006,80,0.5 -0.004 0.009,55,0 -0.001 0.011,99,2 0 0.015 -0.004 -0.009,46,0 -0.01,145,0.31 -0.014 0.002 0 0.013 0.002,29,0.12 -0.002,156,0 -0.006,99,2 -0.002,69,0 -0.006,40,0 -0.01,35,0 -0.015,5,0 -0.018 -0.002,30,0 0.006 -0.007,164,0.28 -0.001 -0.008 0.002,140,0 -0.005,129,12 0.004 -0.01 0.007,81,0.33 0.012,27,0 0.014 0 -0.006 0,151,1 -0.009,71,0.5 -0.015 0.007 0.005,32,0.3 -0.007 0.009,18,0 0.012,77,0 -0.005 0.018 -0.003 0.007,3,2 0.011,2,1.18 -0.005,37,0 -0.01 0.005 0.017,137,2 0.022 0.003,152,1 -0.005,77,0 0 -0.006 0.01 -0.004,73,0 -0.009 0.004 -0.012,47,0 -0.014,106,0 -0.016,69,0 -0.021 -0.002,155,0 -0.01,122,0 -0.013 0.002 0.007,130,0 0.012 -0.005 0.001,159,5 -0.006 0.007 0.007 0.01,101,0 0.014,24,0.1 -0.007,74,0 -0.01 0.002 0.018,122,0 0.021,73,0 0.024,123,0 0.026,53,0 0.027 0.002 -0.001 0 -0.008 -0.007,87,0 0.003 -0.011 0.004,73,0 0.004,133,2 0.009,159,10 0.011,59,0 0.012,148,0 0.014,124,0 0.015,27,0.67 0.02,146,0 0.02 0.002 -0.004,34,0 0.007 -0.01 -0.007 -0.007 -0.008 -0.001,85,0 -0.006,96,0 -0.011,122,0 -0.013,28,0.23 0.001 -0.016 0 0.006 0.01 0.002,89,0 0.004,142,1.15 0.011,11,0 0.017,29,0.15 -0.005,142,0.58 0 -0.006 0.02,77,0 0.024 0.007,128,0.82 0.014 -0.003 0,132,10.18 0.006,76,0.2 -0.002,115,1 0.006 -0.009 0.009,96,0 0.014 -0.005 -0.006,27,0 0.005,77,0 -0.001 0.007 -0.012,65,0 -0.001 -0.014 0.001,46,0 -0.002,136,2 0.005,132,9.18 -0.009,69,0 -0.014 0.005 0.01,101,0 0.014 -0.001 -0.007,162,0.01 -0.014,107,0 -0.02 0.002 -0.001,18,0 -0.005 0.015 0.01,157,0.67 0.015,98,0 0.017 -0.004 0,55,4 -0.009,45,0 -0.01 0 0.009,99,2 0 0.011 -0.011,118,0 -0.017,45,0 -0.018,108,0 -0.021,20,0 -0.023 0.001 0.003 -0.001 0.002,157,0.61 -0.005,82,0 -0.009,118,1 -0.009 -0.001 0.003 0.01 -0.007,77,0.23 -0.012,16,0 -0.013,90,0 -0.018 0.007 -0.001 0.003,121,0 -0.005,139,0 -0.008 0.001 0.01",
		"-0.001,81,1.6 0,2,2 0.001,45,0 0,138,1 -0.002,20,0 -0.004,149,6.46 -0.01,29,0.31 -0.016,111,0 -0.018,26,0 -0.021 0.001,135,2 -0.003 0.004 0.004 0.003,78,9 -0.006,77,0 -0.007,34,0 -0.009 -0.001 0.002 0.01,115,0 -0.003 0.015,115,2 0.017 0.001 -0.002,26,0 0.001,85,0 -0.001,54,0 0.002,65,0 0.004 -0.018 -0.011,55,2 -0.017 -0.003 0.011,47,0 0.016,141,0.28 -0.009 0.023 -0.009 -0.008,126,0 -0.013,107,0 -0.016,18,0 -0.019 0.002 0.009,101,0 0.01 -0.001 0.022 0.005,137,1 -0.004,74,0 0.001,34,2 -0.001,48,0 -0.01 0.01 0.005 -0.006,48,0 0.001,32,0.5 -0.012 0.011,121,0 0.016 -0.005 -0.013 0.012,121,0 0.016,122,0 0.018,126,0 0.02,5,0 0.007 0.024 -0.003 0.001,20,8.62 -0.008 0.009 -0.006,5,0 -0.009 0.001,46,0 -0.004 0.006 0.003,118,0 0,94,0 -0.001,89,0 0,41,0 0.004,95,0 0,37,0 -0.009 0.015 0.01,86,0 -0.006 0.014 -0.004,52,0 -0.006,6,0 -0.003 -0.013 0.01 -0.013,81,0 -0.017 0.005 0.014 0.007,57,0 0.009,93,0 0.012,0,0.5 0.02,156,0 0.025,145,0 0.032 0.005 -0.008 0.006,138,3 0.012,46,0 0.016 -0.007 -0.004,107,0 -0.006 0.005 -0.003,123,0 -0.008,74,1 -0.011,155,0 0.001 -0.013 0.002 0.003,159,3 -0.004 0.008,118,1 0.009 0 -0.007,147,0 0,30,0 -0.003 0.004 -0.01 0.008,32,0.83 -0.003,3,1 -0.006,34,1.37 -0.01,91,0 -0.012,113,0 -0.014,152,1 -0.016 -0.002,96,0 -0.005 0.003 0.001 0.003 0.001,66,0 -0.004,134,2 -0.007,160,0.67 -0.008 0.001 0.002,138,1 0.007 -0.005 0.009 0.004,111,0 0.008,118,0 0.011 -0.002 -0.007 0.015,34,0.82 0.016,113,0 0.018 0.003,141,0.67 -0.005 0.009 0.005,99,2 0.01 -0.005,76,0.11 -0.012 0.006 -0.004,1,2.17 -0.01,2,2.3 -0.002,137,1 0.007,81,0 0.013,27,0.64 0.015 0.003,141,0.92 0.006 -0.002 -0.004,155,0 -0.012 0.005 -0.008,120,0 -0.011,6,0 -0.012,5,0 -0.014,141,0.25 -0.002,134,4 0.005 -0.007 -0.016,118,1 -0.017 -0.001 0.003 0 0.001,159,2 -0.005,114,1 0.004 -0.01 0.008 -0.019,33,0 -0.021,129,45 -0.023 0 -0.004,114,2 0.002 -0.008 -0.002,166,0 -0.01,0,0.29 0.006,75,0 -0.001,122,0 -0.004,129,1 -0.007 0.002 0.003 0.012 -0.015,25,0.64 -0.018,28,0 0.001 -0.021,5,0 -0.023,143,0.64 -0.025 -0.001 -0.002 -0.004,81,0 -0.008 0.003,143,0.63 0.005 0,111,0 -0.002 0.002 0.001,119,0 0.004,165,0.87 0.009,51,0 0.011,30,0.58 -0.001,142,0.45 -0.01,135,5 -0.011 -0.001 0.005,164,0.39 -0.002 0.011 0.016,162,0 0.022 0.002,25,0.41 0.01 -0.008 -0.007 -0.002,37,2 -0.004,163,0 -0.006,133,7 0.004,160,0.57 0.011 -0.01 -0.015,166,0.78 -0.019 0.001 0.01,158,-0.17 0.013 -0.001 0.007,77,0 0.01 -0.002 -0.005,112,7.27 0.006,145,0.45 -0.004,1,2.95 0.005 -0.01 0.013 -0.008,123,0 -0.017 0,138,3 0.006,27,0 -0.004,0,0.67 0.005 -0.009 0.012 -0.008,137,21 -0.013,52,0 -0.014 0 0.005 -0.009,54,0 -0.004,161,0.38 0.001,123,0 0.005,144,-0.05 -0.007,129,1 0 -0.008 0.007,152,1 0.009,32,0.57 0.001,27,0.19 0.011 -0.009,28,0.37 -0.015 0.007 0.014 -0.006 -0.012 -0.012,115,0 -0.001,29,0.76 -0.01 0.009 -0.014 -0.02",
		"0,151,2 -0.001,22,0 -0.002,80,0 -0.004,51,0 -0.005,61,0 -0.004,130,0 -0.003,92,0 -0.004,37,0 -0.008,123,0 -0.009,166,0 0 -0.014 0.006,136,1 0.015 -0.004 -0.001,56,3 0.004,54,0 0.006 -0.022 -0.008,9,0 -0.011 0.013 0.009,166,0.01 -0.004,107,0 -0.004 -0.001,3,1 -0.001 0 0.014,145,0.37 0.018,36,0 0.02 0.001 -0.007 -0.018,74,1 -0.024,138,2 -0.027 0 0.012 -0.02 0.005,17,0 -0.001,99,1 0.005,78,9 0.002,134,2 -0.003,94,0 -0.008,31,0.47 -0.013 0 0.008 0.009 0.01 -0.011,68,0 -0.012 -0.001 0.015,74,0 0.018 0.003,118,0 0.005 -0.002 0.002,86,1 0.004,38,0 0.005,115,3 0.009,33,0 0.011,112,5.49 -0.008,77,0 -0.012 0.001,166,0 0.009 -0.008 0.014,132,11.53 0.016,23,0 0.018 -0.003 -0.003,6,0 -0.012 0.012 0,133,14 -0.004,100,0 -0.007,150,0 -0.011 0.006 0.01 0.009 -0.005,14,0 -0.009,56,21 -0.012,158,0.16 -0.014,158,-0.54 0 -0.018 0.002 0.009,45,0 -0.001 0.012 0.008,34,1.26 0.01,130,0 0.014 -0.002 -0.001 -0.007,136,4 0.001,55,5 0.004,127,0.41 0.007 -0.003 -0.004 -0.013 -0.004,75,0.07 -0.011,5,0 -0.017,156,0 -0.019,142,0.75 -0.003,56,9 -0.007 0.004 -0.023 0.002 0.004,80,0.33 -0.002 0.007 0.004,67,-1 0.013 -0.001,26,0 -0.007,151,1 -0.001,135,45 -0.005 0.004 -0.009 0.006,109,0 -0.004,25,0.39 0.002 -0.007,166,0.47 0 -0.009 0.016 0.01,64,0 0.017,166,0.61 0.022,147,0 0.024,120,0 0.031,165,0.45 0.003 0.032 -0.006,143,0.08 0.001 -0.009 -0.002 0.003,77,0.16 -0.004,81,0 -0.008,54,0 -0.01 0.001 0.004 0.007,75,0 0.012 -0.004 -0.017 0.004,98,0 0.005,7,0 -0.004,156,0 -0.008,126,0 -0.011,71,0.5 -0.018,141,0.77 -0.023 -0.004,30,1.24 0,34,0.87 0.007 -0.009 -0.007 0.004,157,0.51 -0.006 0.009,142,3.33 0.001,70,0.5 -0.01 0.011 0.012 0.011 0.009,78,11 -0.002 0.012 0.007,129,26 0.003,143,-0.4 0.016,91,0 0.021,125,1 0.028 0.002,80,0 -0.006 0.009,136,2 -0.002 0.012 -0.008 0,22,0 0.002,44,0 -0.018,79,0 0.003,137,2 -0.006 0.009 -0.025 0.008,134,2 0.016,149,1 0.001,27,0.63 -0.005 0.005 0.018,114,1 0.024 0.006 0.001,108,0 -0.001,115,1 0.008 -0.014 0.012 -0.017,32,0.88 0.002 -0.02 0.01,25,0.59 0.013,50,0 0.016,53,0 0.018,37,0 0.023,85,0 0.024,90,0 0.025 0.002 0 0.007,93,0 0.012,88,0 0.018 0.001 -0.006,6,0 -0.01 0.003 -0.002,55,5 -0.008,77,0 -0.011 0 0.008 -0.001,93,0 -0.004,161,0.18 -0.01,74,1 -0.015 0.003 0.007 0.004 0.005,84,0 0.007,138,2 0.001,81,0.2 0.008,36,0 0.009,74,0 0.016 0 0.001,0,0.33 -0.005 0.005 -0.01,159,1 0.004 -0.013,140,0 -0.002 -0.014 0.014,89,0 0.016 -0.004 -0.011 -0.008,154,0 -0.01,129,14 0.003 -0.013,37,1 -0.016,2,3.05 -0.018 0 0.003 0.002,34,0 0.007 -0.005",
		"-0.001,105,0 -0.001,103,0 0,65,0 0,64,0 0.001,116,0 0.001,22,0 0,126,0 -0.001,62,0 0,0,0.97 -0.001,74,0 0.001 -0.005 0.008,114,5 0.01 -0.003 -0.016,132,7.94 -0.018 0 0.006,115,1 0.014,46,0 0.022,101,0 0.026 -0.007 -0.006,40,-1 0.006 -0.011 -0.005,25,0.45 -0.012,142,2.7 -0.014 0 0.002,124,0 0.01 -0.008 0.01,70,0.5 0.014,56,11 0.018,147,0 0.023,131,0 0.024 0.003 -0.008 -0.006,7,0 -0.009 -0.001,69,0 -0.008 0.006 -0.007,26,0 0.006,32,0.75 0.008 -0.001 -0.015 0.017 -0.012,18,0 -0.018,15,0 -0.022,93,0 -0.023 -0.001 -0.001,158,-0.08 -0.005 0.004 0.013 -0.007,146,0 -0.009,76,0.69 -0.012,6,0 -0.019,48,0 -0.022,68,0 -0.023,138,6 -0.025 0.002 0 -0.003,154,0 -0.008,46,0 -0.011 0.003 0.008 -0.003,139,0 0.012,159,1 0.013 0.001 -0.007,56,14 -0.011,73,0 -0.015,165,0.6 -0.001 -0.018 0.009 0.004,56,17 -0.004 0.007,107,0 0.01 -0.001 0.004,121,0 0.01,82,0 0.013,166,0.13 0 0.016,36,0 0.018 0.002 -0.004 -0.01 0.012,29,0.17 0.017 0,6,0 -0.003,112,9.29 -0.004 0 0.004 -0.015 -0.016",
		"0,80,0.16 -0.001,65,0 -0.001,119,0 0,42,0 0.001,102,0 0.001,64,0 0.002,130,0 0.003,63,0 0.004,87,0.26 -0.005,118,0 -0.015 0.011 0.005,122,0 0.003 0.011 -0.02,159,2 -0.023 0.001 -0.01,134,10 -0.017,141,0.65 0,85,0 -0.008 0.009 -0.021,75,0 -0.023 0.002 0.004,0,0.5 0.012,30,1.21 0.017 -0.004 -0.003,145,0.13 -0.008 0.006 -0.015,18,0 -0.019,85,0 -0.025 0.01 0.005 -0.019 -0.018 -0.008,31,0.29 0.004,24,0.51 0.008,27,0 -0.004,1,1.18 -0.008 0.002,35,0 -0.002 0.005 0.016,75,0 0.017 0.001 -0.006 -0.012,137,3 -0.019 -0.003,76,0.43 0.004,40,0 0.007,87,0 0.013,69,1 0.015,159,1 0 0.017 0 -0.002,125,0 -0.011 0.006,142,1.2 -0.002 0.008 -0.006,28,0.36 0.002 -0.008 -0.012,11,0 -0.014 -0.002,109,0 0.001 -0.004 -0.007,15,0 0,45,0 -0.003,136,4 0.002,76,0 -0.008,139,0 0.004,136,1 0.007 -0.002 -0.012,163,0 -0.014 -0.001 0.009,55,6 0.012,136,1 0.016 0.003,76,0.16 0.011 -0.006,16,0 -0.007 0 -0.003 -0.015 0.011 -0.015,137,5 -0.022,141,0.46 -0.001,41,0 0.007 -0.006,82,0 -0.013 0.006 -0.03 0.014 0.003,128,0.63 0.007,145,0.03 0.011,46,1 0.015,15,0 0.021,53,0 0.022,22,0 0.024,71,0.5 0.029,27,0.22 0.036 0.005,157,0.52 -0.008 0.014 0.004,142,0.73 -0.004 0.007,29,0 -0.002 0.011 0.001,69,0 -0.01 0.01 -0.001 0.005,134,17 0.011,5,0 0.015,138,1 0.019,144,-0.04 0,76,0.15 0.001 -0.002 0.023,84,0 0.024 0.003 -0.003,123,0 -0.01 0.007 -0.008,153,3 0 -0.01 -0.014,115,3 -0.016 0.001 -0.012,162,0 0.005 -0.016 -0.002,71,0.5 -0.007,22,0 -0.01,123,0 -0.016,31,0.13 0.008,87,0.42 -0.005 0.015 -0.025 0.001,149,2 -0.009 0.006,132,7.82 -0.004 0.009,163,0 0.011,82,0 0.012 0 -0.002 0.007 0.012 0,111,0 0.001,52,0 0,133,6 -0.004,3,1 -0.008,70,0.5 -0.009,46,0 -0.002,1,0.78 -0.009,40,0 -0.017 0.002 0.005,117,0 0.008 -0.004 -0.017,55,6 -0.02 -0.001 0.004 0.004,78,6 0.01,0,0.63 0.001 0.012 -0.002,123,0 -0.007,27,0 0 -0.008 0.005,25,0.42 -0.002 0.008 0.004,56,5 0.011,26,0 0.016,129,10 -0.003 0.018,135,57 0.02,114,1 -0.001 0.022 -0.003 -0.008 -0.001,118,0 0.003,159,1 -0.008,153,1 0.005,125,0 -0.002 0.008 -0.013,143,0.01 -0.014 -0.001 0.009,157,0.36 0.017 0.003,159,25 0.006 -0.008 -0.008,78,33 -0.014 0.006,2,1.61 0.009 -0.003 0.01,118,0 0.018 -0.002,31,0.5 -0.011 0.007 -0.007,93,0 -0.011,134,14 -0.005,155,0 -0.009,48,0 -0.012,161,0.31 -0.015 0.001 0.002 0.003,76,0 -0.005 0.007,78,14 0.008 0 -0.014,101,0 -0.016,129,27 -0.019 0.001 0 0.007,151,1 -0.003 0.011",
		"0,123,0 -0.002,102,0 -0.001,65,0 0,100,0 -0.001,155,0 -0.007,81,0 -0.001,124,0 0.002,80,0.25 -0.004,87,0 0.01,141,0.13 -0.004 0.014 -0.009,117,0 -0.014 0.005 0.006,118,0 0.012,135,3 0.016 0.001 -0.005,162,0.01 -0.013 0.006 -0.013,12,0 -0.018 0.006 -0.016,73,0 -0.018,66,0 -0.019,101,0 -0.021,116,0 -0.022 0.002 0.001 0.001 0.002,144,-0.07 -0.005 0.007,86,0 0 0.009 0.001,130,0 0.001,122,0 0,154,0 -0.005,118,0 -0.013,139,0 -0.025 -0.001 0.007,69,0 0.01 -0.002 0.002,149,1 -0.013,92,0 -0.015 0.002 0.003,38,0 0.002 0.015 0.008,80,0 0.012,165,0.31 -0.007,165,0.15 0 -0.009 0.014,86,0 0.017 -0.005 -0.013,138,1 -0.017,33,0 -0.019 -0.002 0,142,1.87 0.008 -0.009 -0.024 0.016,139,0 0.004,97,0 0.007,56,4 -0.001,151,1 -0.004,55,2 0.001,115,0 0.001 0 -0.007 0.004 0.013 -0.007 0.023,17,0 0.025,77,0 0.026 0.003 0.002 -0.011,2,0.9 0.002,56,5 0.012,115,0 0.017 -0.002 -0.003,79,0.36 -0.011,55,6 -0.017 0.009 0.01,96,0 0.016 -0.005 -0.019,147,0 -0.021,17,0 -0.027,137,5 -0.028 -0.004,99,2 0 -0.005 -0.002,44,0 -0.004,88,0 0.005,142,1.06 0.008 -0.002 -0.01 0.002,141,0.61 -0.006 0.008 0.004 -0.021 0.004,132,6.39 -0.017 0.005,0,0.75 0.001,17,0 -0.001,77,0 -0.007,35,0 -0.003,99,2 -0.007,41,0 0,133,29 -0.008 0.006,135,22 0.014 -0.008 -0.01,69,0 -0.014,137,3 -0.016 0.001 0.006 0.005,34,0 -0.002,88,0 -0.006,75,0 -0.008 0.002 0.004 0.009,121,0 0.011 -0.001 -0.017,48,0 -0.018 -0.001 0.003,30,0 -0.013 0.005,2,1.6 0.016,165,0.5 -0.005 0.019,160,0.13 -0.005 0.021,1,0 0.001 0.022 -0.009,35,0 -0.012,68,0 -0.014,137,1 0.004 -0.018 0.001 0.008,128,0.75 0.012 -0.004 0.009,46,1 0.011,160,0.29 -0.001,27,0 0.007,140,1 0.008 0.001 -0.01 0.013,153,2 -0.003,76,0 0.005,101,0 -0.002 0.008 -0.01 0.019,159,5 0.022,131,0.45 0.025,37,0 0.029 0.003 0.001 0.004,2,0.7 0.011 -0.006,131,0 -0.006 0 -0.006 0.009,46,0 0.01,96,0 0.012,136,12 0.014 -0.005,151,1 -0.013 0.004,165,0.92 -0.007 0.01,29,0 0.015 -0.003 0.001,145,0 0.009,4,0 0.014,55,1 -0.001 0.017,131,0 0.024 -0.004 -0.007 -0.011 0.002,34,0 -0.008,78,12 0.003 -0.011,132,12.91 -0.012,37,0 -0.014 -0.001 -0.001 0.009,37,0 0.014,149,4.64 -0.002 0.016,11,0 0.018,3,1 0.001,155,0 -0.002 0.003 0.023 0.002,56,10 0.008 -0.006 -0.005,34,0.77 0.004 -0.009",
		"0,87,0.5 0,62,0 0,147,0 0.001,138,1 -0.001,16,0 0,134,1 -0.005,32,0.41 0.005,132,5.49 0.019 -0.011,96,0 -0.014 -0.001,142,0.4 0.007 -0.008 -0.009,55,2 -0.016,82,0 -0.02,144,0.61 -0.024 -0.003 0.01,84,0 0.012 0 0.002,160,0.73 -0.003,165,0.67 0.006 -0.009 0.01 0.001,154,0 -0.001,99,2 -0.003,85,0 -0.004,149,6.49 0.006 -0.006 0.009,145,0 0.013 -0.004 0.007,107,0 0.003,4,0 0.005 -0.011 0.019,41,0 0.001 0.022 0.006,69,0 0.008,56,3 0.021,152,1 0.022 -0.006 -0.004,51,0 -0.006 0.008 -0.009,25,0.77 -0.011,80,0 -0.014 0.003 0.002 -0.007,164,0.15 0.006,122,0.63 0.011,23,0 -0.005 0.019 -0.008 -0.009,1,1.85 -0.016,9,0 -0.02,122,0 -0.023,84,0 -0.025 0.001 0,79,0 -0.005 0.005 0.004,31,0.38 -0.002 0.007 0,81,0 0.005,109,0 0.009,118,0 0.016 -0.007 -0.01 -0.008,71,0.5 -0.011,2,3.54 -0.013 0 0.001 0.003,110,0 0.004,91,0 0.005,117,0 0.003,94,0 0.002,158,-0.58 -0.003,154,0 -0.012 0.011 0.004,139,6 0.006 -0.006 0.015,129,2 -0.003,24,0.21 -0.013 0.008 0.025 0.013,88,1 0.016,158,-0.18 0.019 0.003,161,0.12 0.009 -0.006 -0.004,16,0 -0.008 0.004 -0.011,155,0 -0.019 0.003,77,0.52 -0.004,2,1 0.006 -0.009,159,1 -0.011 -0.001 0.011 -0.009,133,3 -0.01 -0.001 -0.008,109,0 -0.011,66,0 -0.012,146,0 -0.008,77,0 -0.013,140,2 -0.016,161,0.25 -0.02 -0.002,99,1 -0.01 0.006 -0.001,80,0 0.008 -0.008 0.001,114,3 0.01,76,0 0.013 0,88,0 0.006 -0.006 -0.01,154,0 -0.011 0 -0.017 0.003 0.002,166,0.27 -0.006,159,1 0 -0.008 0.007,5,0 0.01,138,7 0.014 -0.004 -0.003 -0.014,119,0 -0.017,129,6 -0.019 0 0.001 0.009,124,0 0.012,57,0 0.015,37,2 0.016,1,3.59 0.02,136,24 0.022,0,0.8 0.025 0.002,28,0 0.004 -0.002 -0.001 -0.005 -0.002 -0.006,151,2 -0.012 0.006 -0.009",
		"0,105,0 0,116,0 0,104,0 0,43,0 0,20,0 0,65,0 0.001,110,0 0.001,87,0 -0.004,59,0 -0.005,54,0 -0.011 0.004 0.01 0.002,84,0 0.003,103,0 0.003 -0.013 -0.009,9,0 -0.012 0.003 -0.018 -0.009,11,0 -0.019,48,0 -0.024,37,2 -0.026,35,0 -0.03 -0.003 0.003 0.004,142,0.93 0.011 -0.005 0.001,76,0 -0.01,84,0 -0.012 0.001 0.006,120,0 0.016,86,0 0.002 0.02 -0.005,78,18 0.003 -0.007 0.004,78,16 0.009,37,0 0.012,140,3 0.013,93,0 0.015,145,0.94 0.016 0 -0.004,133,16 -0.008 0.003 -0.003 -0.002,134,7 -0.009,136,3 -0.012,34,2.46 -0.015 0.002 0.002,154,0 0.008 -0.005 0.01,56,8 -0.003 0.017 -0.001,157,0.6 0.004,35,0 0.008,82,0 0.01,122,0.58 0.013 -0.005 -0.006 -0.01,21,0 0.003 -0.013,139,4 -0.016 0.001 -0.009,81,0 -0.003,160,0.6 -0.009,125,0 0.005 -0.014 0.005,34,0 -0.004 0.011 -0.014,29,0.61 -0.019 0.003 -0.016,80,0 -0.019 0.001 -0.009,5,0 -0.013,29,0.07 0.004,129,35 0.007 -0.003 -0.018,133,26 -0.019,159,8 -0.022 0.001 -0.001 0.003,79,0.19 0.007 -0.004 0.019 -0.017",
		"-0.001,163,0.06 0,2,1.78 0.001,15,0 0.004,128,0.62 0.008,97,0 0.01,125,1 0.014,71,0.5 0.017,134,3 0.002,68,0 0.009,55,3 0.011 -0.001 -0.008 0.022,53,0 0.024,142,0.47 0.001 0.026 -0.003 0.001,73,0 -0.009,101,0 -0.011 0.001 0.01,128,0.44 -0.002,164,0.46 0.002 -0.005 0.015 0.002,79,0 -0.012 0.008,77,0 0.014,73,0 0.017 -0.001 -0.002,86,0 -0.01,166,0.25 -0.011 0 0.008,44,0 -0.002 0.012 -0.01 0.002,16,0 0.004,120,0 0.007,36,0 0.012,99,1 0.022,0,0.2 -0.004 0.025,2,1.58 0.027 0.002 0.001,18,0 -0.003,141,0.64 -0.007 0.004 0.011 -0.005,133,16 -0.011,164,0.93 -0.017,35,0 -0.019 0.002 0.006,79,0 0.007 0 0.008,6,0 0.014 -0.005 -0.001,33,0 -0.006,3,1 -0.01,101,0 -0.012,9,0 -0.015 0.005 -0.004,65,0 -0.009 0.004 0.008,164,0.4 -0.002 0.01,133,17 -0.002 0.014 0.009,36,0 0,162,0.07 0.008,159,1 0 0.01 -0.01 0.014,2,0.78 0.017 -0.001 -0.005,22,0 -0.012,27,0 -0.014,56,1 0.001,119,0 0.007,55,0 0 0.008 -0.007 -0.019,84,0 -0.02,127,0.71 -0.023 -0.005 -0.001 0,160,0.4 0.006 -0.005,141,0.55 0 -0.006 0.007,77,0 -0.004,26,0 -0.005 0,87,0 0.005 -0.004 0.012,70,0.5 0.015,101,0 0.018 0 -0.001 -0.001,40,0 -0.011,141,0.21 -0.002,137,3 -0.008,116,0 -0.013,158,-0.13 -0.018,118,0 -0.019,144,0 -0.021 -0.001 -0.002 0.002,78,9 -0.004 0.008 0.01 0.007,161,0.01 -0.005 0.01,75,0.39 0.014,133,1 -0.005 0.019 -0.005 -0.016,163,0 -0.018,140,2 -0.022,73,0 -0.025,47,0 -0.026,108,0 -0.029 -0.005 0 0.004 0.006,153,2 0.012 -0.004,54,0 -0.005 0.001 -0.001,44,1 -0.011 0.008,96,0 0.015 -0.006 0.002,75,0 0,99,2 0.002,154,0 -0.002,122,0 -0.01,132,7.48 -0.026,153,1 -0.028 0.003 0.003,121,0 0.007 -0.008 0.005,63,0 0.006,74,0 0.008 -0.003 -0.012 0.009,84,0 0.011,43,0 0.012,142,0.51 -0.005 0.018 -0.009 -0.006 -0.011,155,0 -0.001,153,3 -0.01,134,2 0 -0.013 0.009,153,8 0.014,134,5 0.019 -0.003 -0.005 -0.017,45,0 -0.02 -0.002,132,11.69 0.004 -0.006 0.008,5,0 0.012,35,0 0.013,54,0 0.017,84,0 0.019,135,5 0.02 0.002 -0.005 0,79,0.5 -0.003,136,1 0.004 -0.008 0.004 -0.002,27,0.43 0.003 -0.006 -0.006,141,0.5 0.005,33,0 0.011 -0.006 -0.011 -0.002,0,0.27 -0.009,22,0 -0.012,5,0 -0.018,158,-0.84 0.005 -0.021,166,0.29 -0.025 -0.009,0,0.07 -0.014 0,137,1 0.01,135,1 0.013 -0.001 -0.011 0.002,1,0.6 -0.01 0.007,46,0 -0.006,155,0 0.007 -0.012,16,0 -0.02 0.007 0.02 0.008,154,0 0.011 -0.001 -0.001,9,0 -0.003,36,2 -0.002,71,0.5 -0.004,68,0 -0.006,77,0.04 -0.004,65,0 -0.002,44,0 -0.012 0.001 -0.019 -0.011,0,0.77 -0.015,53,0 -0.017 0.001 -0.004,29,0.34 -0.01 0.006 0.006,25,0.61 0.013,6,0 0.017,164,0.5 0.021 -0.002 -0.006 -0.004,40,-1 0.007 -0.009,88,1 -0.011 0.001 0.005,111,0 0.008,2,3.93 0.011,155,0 0.015,38,0 0.016 -0.002 0.003,134,16 0.008 -0.004 -0.004,115,1 -0.011 0.004,48,0 0.008 -0.002 -0.011 -0.017,11,0 -0.019 -0.001 0.007,27,0.26 0.018,155,0 -0.01,3,2 -0.012 0 0.027 -0.003,76,0.5 -0.006,40,0 -0.012,128,0.49 0.001 -0.016 0,26,0 -0.004,158,-0.26 -0.008,30,1.47 -0.012 0.003 0.006 0.007 0.006,115,0 -0.002 0.01 -0.008,27,0 -0.014,12,0 -0.017 0.003 -0.001,149,10.3 0.005,136,1 0.01,78,6 0.001 0.011,27,0.22 0.017 -0.002 -0.003,86,0 0.002,118,0 0.007 -0.005 -0.005 -0.006,144,-0.11 0.008 -0.011,71,0.5 -0.012,11,0 -0.013 0 -0.001",
		"0,55,0 -0.011,34,0 -0.005,134,5 0.008,76,0 -0.001 0.01 -0.009,153,1 -0.016 -0.003,129,21 -0.009,154,0 -0.011,137,5 -0.012 0 0.001 0.004,80,0 0.012 -0.006,2,3.09 0.002 -0.008 -0.016,140,4 -0.019,77,0.08 -0.025 -0.003,112,8.27 0.009 -0.011,96,0 -0.001 -0.013 0.007 0.001,60,0 0.001,89,0 0.002,61,0 0.002,66,0 0.002,159,5 0.003,104,0 0.004,48,0 0.005,149,2 -0.008,80,0 0.001 -0.016 0.006,124,0 0.007 -0.011 -0.001,29,0 -0.009,67,-1 0.004 -0.014 0.001,88,0 -0.004 0.005 -0.012,27,0 0 -0.014,131,0 -0.016 0 -0.003,1,0.48 -0.014,155,0 -0.003,34,0 0.004,2,0.48 -0.009 0.013 -0.008,27,0 0.003 -0.012 -0.02,37,0 -0.007,109,0 -0.012 0.008 -0.024 0.001,111,0 0.003,121,0 0.005,44,1 -0.001 0.008 -0.004,71,0.6 -0.011 0.011 -0.008,139,0 0.002,74,0 0.005 -0.004 -0.013 0.008,59,0 0.009,63,0 0.011,103,0 0.012,102,0 0.013,37,0 0.005 0.016 -0.007 -0.008 -0.011 -0.008 -0.013,1,0.6 0.001 -0.015,139,3 -0.019 0.003 -0.003,71,0.5 -0.005,63,0 -0.004,86,0 -0.002,39,0 0,130,0 0.002,129,1 0.009,3,2 0.012 -0.005 -0.005,128,0.83 -0.002 -0.01 -0.015 -0.016 -0.014,46,0 -0.017,74,0 -0.027 0.006,165,0.78 -0.004 0.012 0.006,158,-0.41 0.01 -0.003 -0.018 0.007,1,3.22 0.01,15,0 -0.003,139,1 0.003,166,0.29 -0.001 0.006 -0.007,31,0.33 0.003 -0.01 0.02 -0.006 -0.016",
		"0,80,0.3 -0.002,18,0 -0.002,60,0 -0.002,62,0 -0.002,40,0 -0.005,118,0 -0.008,116,0 -0.008,59,0 -0.009,153,2 -0.012,80,0.24 -0.014 0.009 -0.001,134,82 -0.006 0.012 0.01,159,1 0.011 0 0.009 0.001,139,2 0.005,161,0.13 0.015,157,0.13 -0.009 0.019,122,0 0.025 -0.01 -0.002,96,0 0.003,81,0.62 0.007 -0.012 -0.008,111,0 -0.012 0.007 -0.003,114,3 0.001,44,1 -0.005,35,0 -0.009 0.007 0.012,1,1.32 0 0.017 -0.009,134,5 0 -0.01,73,0 -0.019 0.005 0.001,63,0 0.002,68,0 0,65,0 0.001,1,0.6 -0.012,144,0.45 -0.017 0.001 0.003,154,0 -0.001 0.008 -0.014,69,0 -0.018,120,0 -0.021 0.001 0.003,1,0.48 0.009 -0.007 0.012,126,0 0.014,47,0 0.015,109,0 0.017 -0.001 -0.003,29,0 0.001 -0.005 -0.005,99,2 0.001 -0.007 -0.02 -0.015,78,9 -0.017 0 -0.018 0.007,40,0 0.01,121,0.32 0.015,76,0.36 0.018,91,0 0.021,56,14 0.024,121,0 0.026,9,0 0.028 -0.002 0 -0.004 -0.003 -0.003,143,0.11 -0.006 0.002 -0.008,73,0 -0.012 0.003 0,37,1 -0.006,71,0.5 -0.011,11,0 -0.012 -0.001 0.008 0.005,28,0.24 -0.004 0.01,137,1 0.001 0.012 0.003,162,0.08 0.005,132,8.51 -0.003,153,1 0.005,11,0 0.007,80,0.73 -0.001,85,0 -0.008,77,0 -0.009 -0.001 0.01 0.011,109,0 0.018 -0.005,77,0.27 -0.01 0.005 -0.005 -0.014,9,0 -0.018 0.004 0.007,112,6 -0.012,95,0 -0.013 -0.001 0.009,129,61 0.011,2,1 0.002,115,2 0.01,101,0 0.013,141,0.66 0.018 -0.002,88,0 0.001 -0.003 -0.004 -0.006,166,0.6 0.003,11,0 0.006,152,1 0.01 -0.002 -0.004 -0.011,2,0.9 -0.015 0.002 0.013,91,0 0.014,47,0 0.015,126,0 0.015,90,0 0.016 -0.005 0 -0.005 0 -0.002,115,1 0.007,29,0.17 -0.003,46,0 0.006 -0.009 0.013 -0.007,55,2 0,162,0 -0.006 0.006 -0.009,158,-0.52 0.001,133,79 -0.004 0.006 -0.013 -0.001,151,1 0.018,78,37 0.024,147,0 0.027 -0.001 -0.009 -0.01,45,0 -0.012,22,0 -0.014,81,0 -0.017,89,0 -0.019 0.002 -0.003,117,0 -0.009,96,0 -0.013,164,0.33 -0.001 -0.016 0.004 0.009 0.005 0.005,27,0.49 -0.001 0.007",
		"0,105,0 0,128,0.8 0.002,134,1 -0.006,2,1.48 -0.014,117,0 -0.016,111,0 -0.019 0.001,50,0 -0.007 0.009 0.004 0.001,141,0.54 0.013,45,0 0.016,29,0 0 0.019 0,29,0 0.002 -0.002 -0.007,46,1 -0.012,25,0.15 0.006 -0.016,164,0.55 -0.023,166,0 -0.026 -0.005,162,0 0 -0.005 0.007,156,0 -0.001 0.009 0.008,133,1 -0.001 0.011 0.003,136,3 0.001,134,2 0.005,39,0 0.006,34,2.66 0.009,62,0 0.009,103,0 0.01,104,0 0.012 -0.013 -0.013 -0.009 -0.006,128,0.79 0.006,128,0.31 0.014 -0.003,2,1.75 -0.009 0.005 -0.018 -0.016,32,0.72 -0.018 0.001 -0.001,145,0 0.001,23,0 0.003,77,0.44 0,29,0.18 -0.007,85,0 -0.01 0.009 0.005,69,0 0.007 -0.003 0.012,153,5 0.015,65,0 0.017 -0.002 -0.002,71,0.5 -0.009 0.008 -0.012,99,1 0,135,2 -0.003 0.002 -0.014,29,0.15 -0.02 0.003,135,3 0.006 -0.002 -0.007,55,4 -0.01,55,3 -0.015,11,0 -0.016,40,0 -0.022 -0.001 0,65,0 -0.002 0.002 0.006,29,0.06 -0.003 0.009,118,0 -0.001 0.011 0,149,5.04 0.007,101,0 0.011,0,0.5 -0.003 0.015 -0.004 -0.008,25,0.48 -0.011 0.002 0.006,129,39 0.01,78,24 0.014,36,0 0.017,12,0 0.019,154,0 0.022,38,0 0.024 0.001 -0.001,32,0.69 -0.007 0.006 -0.004,137,3 -0.005 0 0.001,160,0.67 -0.002,155,0 -0.008,160,0.47 -0.015 0.007 0.005,151,1 0.008 -0.002 0.007 -0.003,131,0 -0.006,17,0 -0.001,27,0 0.003,73,0 -0.003 0.007 -0.003,76,0.57 -0.009 0.007 -0.01 0.006,54,0 -0.002 0.01 -0.003,101,0 -0.01,31,0.18 0.004,120,0 0.007 -0.003 -0.012,95,0 -0.004,88,0 0.001,55,4 0.006 -0.009 -0.007,150,0 -0.013 0.008 -0.02 0.011,80,0 -0.002,2,1.6 0.006 -0.009 0.014 -0.002,149,5.91 -0.009,28,0 -0.018,89,0 -0.02 0.001 -0.005,27,0.13 -0.012,79,0.5 -0.002,3,1 -0.008,133,13 -0.009 0.001 0.006 -0.015 0,35,0 0.003,166,0.59 -0.004,146,0 0.003,135,1 -0.006,158,-0.35 -0.008 0.003 0.01,82,0 0.012 -0.002 -0.013 0.01,16,0 0.014,56,5 0,123,0 -0.002 0.003 0.017,48,0 0.018 0.001 -0.004,153,3 0.001 -0.005 -0.011 -0.001,121,0.39 0.001,12,0 0,11,0 -0.001,27,0 0.004,55,0 -0.004,99,2 0.001,23,0 -0.01 0.021 -0.011 0.007,154,0 -0.001,161,0.33 -0.005 0.009 0.013,25,0 0.003 0.016 -0.004,165,0.54 0.007,65,0 0.011,114,0 0 0.014 -0.01 -0.006,29,0.64 -0.011,135,1 -0.015 -0.004 0.001,115,0 0.009 -0.011 0.006,121,0 0.009,77,0 0.001,30,0 0.007 -0.002,4,0 -0.009 0.009 0.011,46,0 0.015,138,22 0.017 -0.005 -0.004 -0.01,30,1.01 0.002 -0.012 0.016,153,2 0.021,27,0 0.002,166,0.19 0.006 -0.004 0.025 -0.001,0,0.71 -0.004 0.003 -0.01,101,0 -0.014,0,0.99 -0.016,3,2 -0.019,100,0 -0.022,66,0 -0.024,73,0 -0.026 -0.002 0.005 0.004 0.006 0.002,134,11 -0.003 0.005 -0.001,162,0.1 0.005,123,1 0.011,115,2 0.018 -0.007 -0.004,40,0 0.005,166,0.33 0.007 0 -0.011 -0.011 -0.018",
		"0,42,0 0,103,0 0,77,0.61 0,71,0.5 -0.001,158,-0.98 0.012,154,0 0,134,3 -0.004,88,0 0.004 -0.008 0.004 0.018 -0.002,38,0 -0.002,62,0 -0.002,139,4 -0.003,30,0.72 -0.008,129,3 0.003 -0.012 -0.001,27,0.3 0.006 -0.004 0.005,134,3 0.015,124,0 0.018 -0.004 0.001,131,0 0.004 -0.011 -0.021 0.003,125,1 0.006,102,0 0.009,122,0.29 -0.001,93,0 -0.007 0.016 0.016,75,0 0.017 -0.002 -0.014 -0.005,107,0 -0.01,56,3 -0.015,38,0.89 -0.018 -0.003 0.004 0.006,152,1 0.01,160,0.5 -0.001 0.013 -0.005 0.004,149,3 -0.006,143,-0.31 0.002,158,-0.29 0.008 -0.006 -0.009,145,0.17 0 -0.01,40,0 -0.015 0.001,125,0 0.004 -0.002 0.006,101,1 0.008,76,0 0.002,118,0 -0.007,101,0 -0.012,3,1 -0.018 0 0.01,151,1 -0.001 0.012 0.013,70,0.5 0.018,81,0 0.021 0.005 -0.005,78,10 0.003 -0.009 0.013,138,1 0.018,162,0.08 0.023 -0.002,24,0.33 0.008 -0.008 0.006,121,0 0.012,26,0 0.016 -0.003 -0.007,143,-0.28 0.002 -0.01 -0.003,87,0.5 -0.008,144,0.1 -0.013,4,0 -0.014,48,0 -0.015 -0.001 -0.001 0.003,16,0 0.008 -0.005 0.008 0.006,69,0 0.011,7,0 -0.009,44,0 0.004 -0.014 0.014,135,14 0.017,146,0 0.018,98,0 0.021,68,1 0.024,111,0 0.025 0.002 -0.004,157,0.79 -0.008 0.004 -0.006,119,0 0 -0.008 -0.003,78,10 -0.005 0.002 -0.001,162,0.02 0.006,28,0 0.013 -0.004,6,0 -0.01 0.006 -0.009,55,2 -0.001 -0.01 -0.003,138,1 -0.009,118,0 -0.013,163,0 -0.017,161,0.2 -0.021 -0.002,82,0 -0.003,79,0.39 -0.004 0 0.001 0.005 0.004,152,1 0.007 -0.002 0.003,163,0 0.006,162,0 0.011,140,1 -0.001,24,0.73 -0.005 0.004 0.016 -0.003,118,0 -0.009,133,18 0.002 -0.012 0.005 -0.007 -0.012,159,1 -0.016 0.001 -0.019",
		"0,14,1 -0.001,61,0 0,56,4 -0.002,34,2 -0.001,125,1 0.002,118,0 0,151,2 -0.002,46,0 0.001,137,2 0.002,157,0.79 0.004 -0.004 -0.008,163,0 -0.012 0.007 -0.02,141,0.69 -0.001,77,0 0.006 -0.008 -0.026 0.01,26,0 0.014,44,0 -0.001,75,0 -0.002 0.001 0.016,97,0 0.019 -0.006 -0.006,15,0 0.001 -0.008 0.008,91,0 0.011,125,0 0.017,113,0 0.021,31,0 0.001 0.022 -0.003,101,0 -0.008 0.004 0.004,141,0.61 0.011,22,0 0.014 -0.005 -0.009,158,-0.42 0.001 -0.013 -0.004,56,1 0.006,70,0.5 0,44,1 0.005 -0.005 0.007 -0.012 -0.005,57,0 -0.006,162,0.04 -0.004,74,1 -0.001,80,0 -0.004,78,0 0.001 -0.008 0.011,30,0.67 0.02 -0.006 -0.012 -0.013,108,0 -0.015,98,0 -0.016,37,0 -0.022 -0.002 0,118,0 -0.005 0.005 0.005 0.009,138,1 0.016 -0.003,93,0 -0.008,55,1 -0.01 0 0.006 -0.025,54,0 -0.03 0.006 0.001,24,0.33 0.006,132,9.54 0.002,44,0 0.014,115,0 0.021,160,0.4 0,20,0 0.006 -0.007 0.026,153,2 0.03 0,0,0.5 -0.006 0.006 0.001,24,0.23 -0.011 0.014,118,0 0.015 0.001 -0.005,26,0 -0.008,161,0.04 -0.014,101,0 -0.015,111,0 -0.018 0.005 -0.002 -0.001,129,8 -0.01 0.006,96,0 -0.004 0.014 0.006,165,0.55 0.008,80,0 0.009 0.001 -0.002 0.015,44,1 0.003,17,0 -0.007,56,13 -0.01,93,0 -0.013,140,4 -0.015 0 0.004 0.001 0.016,5,0 0.001 0.018 0.021,135,2 0.023,96,0 0.028 0.005,33,0 0.01 -0.005 0.002,82,0 -0.009 0.012 0,114,1 0.005,36,0 0.009,149,2.58 -0.004,44,1 -0.008 0.002,151,2 -0.005 0.006 0.01,119,0.11 0.012,66,1 0.013,16,0 0.015 0.001 -0.004 -0.004,44,1 0.002 -0.006,161,0.09 -0.009 0.001 -0.007,52,0 -0.011,30,3.52 -0.016,85,0 -0.017,166,0 0.002 -0.021 0.001 0.008 0.011 -0.002,137,1 0.001,0,0.39 -0.011,46,0 -0.013,65,0 -0.018 0.005 0.002 0.004,30,2.56 0.001,122,0 0.007,121,0 0.002 0.012 -0.01,127,0.21 0.004 -0.016 0.013,118,0 0.018 -0.001,36,0 -0.007 0.005 -0.004,18,0 -0.005,150,0.57 -0.002,22,0 -0.004,128,0.9 -0.001 -0.012 0.008,33,0 0.011 -0.002 -0.011,162,0 -0.004,131,1.02 -0.008 0.007 -0.015,89,0 -0.016 0 0.005,107,0 0.009,25,0.44 -0.003,95,0 -0.005 0.002 0.014,11,0 0.015 0.002 -0.005,161,0.23 -0.01 0.006 -0.015,80,0 -0.021 0.001,40,0 -0.005,27,0 0.003 -0.009 0.007 0.013,134,1 -0.006 0.017,130,0 0.019,144,0.02 -0.001 0.022,160,0.71 0.025,1,0.3 0.002 0.027 0.003,123,0 -0.003 0.007 0.001,123,1 0.002 -0.001",
		"0,94,0 0,148,0 0,105,0 0,56,8 -0.001,146,0 0,132,2.58 0.002,166,0 -0.002,39,0 0,160,0.67 -0.002,65,0 0 -0.023 0.016,73,0 0.022 -0.009 -0.018,28,0.5 0,3,1 -0.001 0.001 -0.021 0.008,161,0.4 0.01,89,0 0.016,164,0.07 -0.002 0.018 -0.001,144,-0.12 -0.008 0.002 -0.003,142,0.92 -0.008,160,0.5 -0.013 0.001 0.004,114,1 -0.001 0.007 -0.002,165,0.33 -0.014,35,0.88 -0.019,93,0 -0.022,126,0 -0.025 0.004 0.005 0.004,157,0.13 -0.003 0.008 -0.001,56,6 0.001,54,0 -0.001,87,0.5 -0.003 0.012 0.007,106,0 0.009 -0.006 -0.007,31,0.35 0.003,77,0.34 0.006 -0.003 -0.011,140,1 -0.002 -0.023 -0.009,109,0 -0.015,146,0.12 0,138,1 0.004,157,0.52 0.005 -0.001 -0.004 -0.019 0.002,28,0.27 -0.007 0.008,77,0 0.008,25,0.65 0.014 -0.003 0.001 0.003,48,0 0.005,134,3 0.01,1,0.3 -0.007,56,14 -0.014 0.004,131,0 -0.008 0.013 0.013,130,0 0.016,74,0 0.004,157,0.25 -0.005 0.008 0.019,159,6 0.022 0.008 -0.001,25,0.34 -0.009 0.006,79,0.04 -0.002 0.009 0.001,156,0 -0.001,128,0.92 0.002,166,0.76 0.005,111,0 0.007 -0.006 -0.009,6,0 -0.017 0.007 -0.007,78,47 -0.012,2,1 -0.002 -0.016 0.012 0.01,79,0.14 -0.002,159,2 -0.008 0.006,0,0.82 -0.003 0.01 0.014,53,0 0.017 -0.002 -0.004,152,1 -0.011,1,1.95 -0.014,33,0 -0.019,139,5 -0.022,32,0.52 -0.001 -0.024 0.001,46,0 0.006 -0.005 -0.001,140,2 0.004,162,0 -0.006 0.01 -0.009 0.004,137,12 0.005,0,0.85 -0.001 0.006 -0.001 0.01,27,0 -0.008 0.014,151,3 -0.001 0.017,115,1 0.022,51,0 0.026 0 0,125,0 -0.004 0.004 -0.016 -0.014,163,0 -0.016,51,0 -0.018 0 0.002 0.008,81,0 0.011,34,0 0.019,140,1 0.023,38,0 0.026 0.003,157,0.84 -0.001 0.004 -0.003,164,0.31 0.002 -0.005 -0.003,143,0.15 -0.015 0.008,34,1 0.001,155,0 -0.003 0.005 0.01 -0.007,95,0 -0.011 0.002",
		"0,100,0 0,166,0.16 -0.003,164,0.24 0.003,140,0 0.008,95,0 0.012,29,0.04 -0.002,137,1 0.005,116,0 -0.001 0.007 -0.007 0.017 0.003,76,0 -0.005,136,1 -0.009,29,0.07 -0.015,23,0 -0.017 0.001 0.004,114,1 0 0.005 0.007 0.01,55,2 0.015,135,1 0.017 0.001 -0.003,46,0 -0.007 0.004 -0.007,28,0.19 -0.014,23,0 -0.019,108,0 -0.021 0 0.006 0.006,135,1 0.013,125,1 -0.001 0.017 -0.006,115,0 0.002 -0.009 -0.005,68,0 -0.006,76,0.5 -0.008,46,0 -0.005,144,0.41 -0.012,163,0 -0.014,129,2 0,122,0.88 -0.004 0.005 -0.02 0.001,25,0.23 -0.006 0.005,139,0 -0.003 0.009 -0.002,38,0 -0.004,2,1.65 -0.001,153,1 -0.005 0.011 -0.009,82,0 -0.01 0.004 0.002,74,0 0.004,102,0 0.007 -0.013 -0.008,153,1 -0.011 0.002 -0.022,77,0 -0.026 0,145,0 0.006 -0.007 -0.001,164,0.64 -0.006,164,0.33 0.006,30,0.81 -0.006 0.013 -0.01,48,0 -0.013,165,0.65 -0.001,157,0.6 0.005 -0.01 -0.016,74,0 -0.017 -0.002 0.007 0.005,39,0 0.008,147,0 0.009,56,3 0.014,66,1 0.017 -0.002 -0.001,89,0 0.008 -0.008 -0.004 -0.006 0.006,118,0 0.01,3,1 0.013,111,0 0.016,132,2.81 0.018 0.002,77,0 -0.004 0.006 -0.001 0.003,101,0 0.005,154,0 -0.005 0.008,0,0.77 0.01 0 -0.003 -0.01 0.001,135,1 0.005,25,0.11 -0.006,166,0.31 0.006,78,4 0.01 -0.002 -0.012 0.006,32,0.41 -0.006,90,0 -0.009,44,1 0.004 -0.012,112,8.32 0 -0.013,127,0.1 -0.001 -0.014,139,5 -0.016 -0.001 0.005 0.008,68,1 0.011,17,0 0.012,96,0 0.016,27,0 -0.008,69,0 -0.014 0.005 0.019,102,0 0.02 -0.003 0.004,73,0 0.006,34,0 0.014 -0.002 -0.009 0,132,11.54 -0.005,33,0 -0.01,27,0.83 -0.012 0 0.007 0.008 -0.008,70,0.5 -0.014,73,0 -0.017,26,0 -0.019 -0.001 0,118,0 -0.001 0.001 0.007 0,125,1 0.003,88,0 0,81,1.9 0.001,36,0 -0.001,32,0.8 -0.006,109,0 -0.012,151,4 -0.016 0.001 0.008,74,0 -0.003 0.016 0.004,128,0.89 0.008,65,0 0.01 -0.006 -0.004,11,0 -0.011 0.006 0.005,140,0 0.015,0,0.52 -0.004,27,0 -0.007 0 0.021,55,3 -0.002 0.027 -0.005,130,0 -0.009,93,0 -0.014 0.008 0.005,69,0 0.009 -0.005 -0.014 0.008,160,0.2 -0.004,123,0 0.004,137,13 0.009,132,10.04 0.011,132,9.42 -0.004 0.016 0.001,162,0 -0.006 0.006 -0.006 -0.011,135,3 0,80,0.11 0.005 -0.005 -0.016 0.011,57,0 0.012,127,0 0.015,69,0 0.02 -0.002,142,0.52 -0.006 0.006 0.008,142,0.7 0.017,56,2 0.001 0.02 0.004,86,1 -0.002 0.013 -0.006 -0.006,114,6 -0.008,85,0 -0.009,108,0 -0.011,68,0 -0.013,134,12 -0.016,69,0 -0.018 -0.004 -0.008,141,0.66 -0.011 0.002 0,162,0.01 0.008,37,0 0.014 -0.007 -0.01,15,0 -0.011 -0.002 0.002,143,0 -0.005,140,2 0,54,0 -0.006 0.007 -0.007,27,0 -0.009 0.001 0.011 0.005,75,0 0.011,140,1 0.013 0.001 -0.007,160,0.33 -0.008 -0.001,33,0 -0.007 0.006 0.016,151,2 0.019,17,0 0 0.023 0 0.01,65,0 0.014,139,0 0,51,0 0.004,28,0.62 0.01 -0.006 -0.008 0.022,48,0 0.023,144,-0.12 0.002 0.025,2,1.18 0 0.029 0.002 -0.008",
		"-0.001,39,0 0,87,0 -0.006,134,20 -0.012,26,0 -0.016,27,0 -0.008,156,0 -0.015 0.005,127,0.47 -0.001,133,4 0.003,128,0.8 0 0.004 -0.006 0.009 -0.019,70,0.5 -0.02 0.001 0.001,129,6 -0.009,164,0.31 0 -0.01 0.005,164,0.43 -0.005,26,0.21 0.002 -0.007,74,0 0.001 -0.009 0.01,108,0 0.013,121,0 0.018 -0.002,6,0 -0.008 0.006 -0.003 0,160,0.29 -0.005,162,0.05 -0.008,31,0.51 0.001,80,0 -0.01,2,1.74 -0.001,143,-0.45 0.003 -0.004 -0.013 0.009,95,0 0.012,76,0 -0.001 0.015 -0.002 -0.016,65,0 -0.017 0 0.003,3,1 0.008,125,1 0.013,128,0.79 0.017 0 -0.007 -0.007 0.004,147,0 0.007,32,0.8 -0.001,136,3 0.005,119,0 -0.005,11,0 0.003,139,1 0.004 0 -0.011 0.014,142,0.95 -0.001 0.017 -0.009,75,0.63 -0.013 0.005 0.012,53,0 0.015,48,0 0.019,74,0 0.003,99,2 -0.006 0.01 0.022,153,7 0.024 0.002 -0.002,82,0 -0.006 0.004 -0.008 -0.004,33,0 -0.011,48,0 -0.016 0.004 0.009 0.001,0,0 -0.017,121,0 -0.018 -0.002 0.001,103,0 0.002,131,0 0.001,154,0 -0.001,4,0 0,88,1 0.001,36,0 0.003,138,1 0.001 0.007 -0.006,88,0 -0.012 0.002 -0.02,1,0.7 0.006 -0.025 -0.013,92,0 -0.015,98,0 -0.017,144,0.23 -0.019 -0.005 0.005 0.003 0.005,40,-1 -0.012,161,0.11 0,28,0 -0.016 0.013 -0.02,48,0 -0.021,53,0 -0.022 -0.002 -0.002 0.008,129,2 0.014,43,0 0.016,69,0 0.018 -0.001 -0.011 0.003,93,0 -0.001,2,1.45 -0.008 0.006 0.012,107,0 -0.002 0.023 0.007,6,0 0.003,2,2.7 -0.003,12,0 -0.005,155,0 -0.01,30,1.88 -0.015 0.003 0.003,144,0.28 -0.006 0.014 0.009 0.017,165,0.96 0.005,163,0 0,28,0.41 -0.002 0.003 0.007 0.021 0.013,17,0 0.014,142,1.16 -0.004,121,0 0.003 -0.008 0.021 0.002,118,0 -0.006 0.008 -0.013,145,0 -0.016 0.002 -0.01,160,0.57 0.007,81,0 0.011,127,0.67 0.016,28,0.38 0.019 0.001 -0.003 -0.004 -0.017,57,0 -0.022,41,0 -0.004,33,0 0.003 -0.008 -0.025 0.01",
		"0,110,0 0,105,0 0.001,56,13 0,64,0 0,22,0 -0.001,42,0 0,32,0 0.011,155,0 -0.004,84,0 -0.009,40,-1 0 -0.012 0.008 0.016,145,0 0.019 -0.006 -0.001,62,0 -0.001,31,0.13 -0.009,100,0 -0.011 0.006 0,43,0 0 -0.017 -0.018 -0.017 0.01,75,0 0.017,147,0 0.021,119,0 0.023 0.004,81,0 0.008 -0.005 -0.008 -0.003,133,3 0.005 -0.006,65,0 -0.008,128,0.46 0.001 -0.01 0.001,109,0 -0.002 0.004 -0.012,123,0 -0.017,77,0 -0.022 -0.002,151,4 -0.008,139,1 -0.001 -0.009 0.008 0.002,34,0 -0.001 0.004,29,0.16 -0.005 0.009 0.005,29,0.05 -0.007,82,0 -0.01,31,0.27 0,149,7.46 -0.008 0.007,121,0 0.008,153,1 0.016 -0.005 -0.001 -0.018 0.001,3,1 -0.006,128,0.58 0.001 -0.008 0.007,156,0 -0.001 0.01 0.008,86,0 0.012,48,0 0.014,147,0 0.015,31,0.48 0.019,45,1 0.02,84,1 0.022 -0.001 -0.003 0.004,36,0 -0.005,5,0 -0.009 0.006 0.013 -0.003 -0.003,1,0.3 -0.01 0.003,136,1 -0.006,160,0.7 0.001 -0.007 0.008,11,0 0.001 0.01 0,74,1 0.004,6,0 -0.003,136,1 0.007,101,0 0.012,27,0 0.001 0.013 -0.005 -0.009,121,0 -0.013 0.002,86,1 -0.006 0.009 0.011,166,0.58 0.014 0.001,5,0 -0.004 0.005 -0.008,155,0 -0.013 0.005 -0.017 -0.015"
	]
};
const THRESHOLDS = MODEL.thresholds;
const forest = lazily(() => new Forest(MODEL));
const columns = lazily(() => MODEL.features.map((name) => Object.keys(FEATURES).indexOf(name)));
function valuesOf(pair) {
	const values = describe(pair);
	return columns().map((column) => values[column] ?? 0);
}
const scored = (pair) => ({
	...pair,
	probability: forest().probabilityOf(valuesOf(pair))
});
const linksOf = derived((site) => candidatesOf(site).map(scored).sort((a, b) => b.probability - a.probability));
function probabilityBetween(site, a, b) {
	return areRivals(a, b) ? scored(pairOf(site, a, b)).probability : 0;
}
const MOST_REASONS = 3;
const LEAST_REASON = .15;
function reasonsFor(pair) {
	const values = valuesOf(pair);
	const reasons = forest().contributionsOf(values).flatMap((added, column) => {
		const { because, saidIf = (value) => value >= .5 } = FEATURES[MODEL.features[column] ?? ""] ?? {};
		return because && saidIf(values[column] ?? 0) ? {
			because,
			added
		} : [];
	});
	const totals = [...groupBy(reasons, ({ because }) => because)].map(([because, same]) => ({
		because,
		added: same.reduce((sum, { added }) => sum + added, 0)
	}));
	const strongest = sortBy(totals, ({ added }) => -added).slice(0, MOST_REASONS);
	const said = totals.filter((reason) => strongest.includes(reason) && reason.added >= LEAST_REASON);
	return listOf(said.map(({ because }) => because)) || "many small signs add up";
}
// src/facts/cluster/facts.ts
const RESTATEMENT = THRESHOLDS.P2 / 5;
const ALIKE = .3;
const MOST_RESTATEMENTS = 200;
const valueOf$1 = ({ claims }) => claims[0].value;
const endsOf = ({ a, b }) => [a.statement, b.statement];
const foundersOf = ({ links }) => endsOf(links[0]);
const hasValue = ({ statements }, other) => [...statements].some((own) => valueOf$1(own) === valueOf$1(other));
const isSure = ({ probability }) => probability >= THRESHOLDS.P1;
function clustered(site, links) {
	const factOf = /* @__PURE__ */ new Map();
	const facts = /* @__PURE__ */ new Set();
	const join = (fact, statement) => {
		fact.statements.add(statement);
		if (!factOf.has(statement)) factOf.set(statement, fact);
	};
	const admits = (fact, link) => endsOf(link).every((end) => hasValue(fact, end) || !factOf.has(end) && fitsFounders(site, fact, end, link));
	for (const link of links) {
		const touched = unique(endsOf(link).flatMap((end) => factOf.get(end) ?? []));
		const home = touched.find((fact) => admits(fact, link));
		if (!home && touched.length > 0 && (!isSure(link) || touched.length > 1)) continue;
		const fact = home ?? {
			links: [link],
			statements: /* @__PURE__ */ new Set()
		};
		if (home) fact.links.push(link);
		facts.add(fact);
		for (const end of endsOf(link)) join(fact, end);
	}
	const merged = withoutDoubles([...facts]);
	for (const fact of merged) for (const statement of restatementsOf(site, fact)) if (!factOf.has(statement)) join(fact, statement);
	return merged;
}
const factsOf = derived((site) => clustered(site, linksOf(site).filter(({ probability }) => probability >= THRESHOLDS.P2)));
function fitsFounders(site, fact, newcomer, link) {
	return isSure(link) === isSure(fact.links[0]) && foundersOf(fact).every((founder) => probabilityBetween(site, founder, newcomer) >= THRESHOLDS.P2 / 2);
}
function withoutDoubles(facts) {
	return [...groupBy(facts, (fact) => foundersOf(fact).map(valueOf$1).sort().join()).values()].flatMap((same) => {
		const kept = [];
		for (const fact of same) {
			const first = kept.find((other) => areOneFact(other, fact));
			if (!first) kept.push(fact);
			for (const link of fact.links) first?.links.push(link);
			for (const statement of fact.statements) first?.statements.add(statement);
		}
		return kept;
	});
}
function areOneFact(first, other) {
	const [ours, theirs] = [foundersOf(first), foundersOf(other)];
	const languageOf = ({ claims }) => claims[0].reading.language;
	return ours.reduce((sum, founder) => sum + tellingDigits(amountOf$1(founder)), 0) >= 4 || theirs.some((founder) => first.statements.has(founder)) || ours.some((a) => theirs.some((b) => areAlike(a, b) || languageOf(a) !== languageOf(b) && a.topics[0] === b.topics[0]));
}
function areAlike(a, b) {
	const [{ reading: x }, { reading: y }] = [a.claims[0], b.claims[0]];
	return x.subject.head !== "" && x.nounKey === y.nounKey || similarity(a, b) >= ALIKE;
}
function restatementsOf(site, fact) {
	const founders = foundersOf(fact);
	return [...groupBy(fact.statements, valueOf$1)].flatMap(([value, side]) => {
		const rival = valueOf$1(founders[0]) === value ? founders[1] : founders[0];
		return statementsOf$1(site).withValue(value).filter((other) => !fact.statements.has(other) && side.slice(0, 5).some((own) => areAlike(own, other))).slice(0, MOST_RESTATEMENTS).filter((other) => probabilityBetween(site, other, rival) >= RESTATEMENT);
	});
}
// src/facts/cluster/naming.ts
const LONGEST_NAME = 60;
const WELL_COVERED = .7;
function itemNamesOf(claim) {
	const { reading, text, topic } = claim;
	const { column, cards } = text.passage;
	const cell = [reading.owner, column].filter(Boolean).join(" / ");
	return unique([
		cell,
		reading.owner,
		cards?.[0]?.title,
		headingOf(claim),
		text.passage.headings.at(-1),
		topic.title
	]).filter((name) => name !== void 0 && /\p{L}/u.test(name));
}
function sharedItem(site, { a, b }, namesOf) {
	const shared = (own, other) => namesOf(own).flatMap((name, rank) => {
		const terms = termsOfName(name, own.reading.language);
		return name.length <= LONGEST_NAME && terms.length > 0 && !name.includes(own.written) && coverage$1(site, terms, ringsOf(other).all) >= WELL_COVERED ? {
			name,
			rank
		} : [];
	});
	const names = [...shared(a.claim, b.claim), ...shared(b.claim, a.claim)];
	return sortBy(names, ({ name }) => Number(namesSite(site, name)), ({ rank }) => rank, ({ name }) => name.length, ({ name }) => name)[0]?.name;
}
function commonest(words) {
	const groups = groupBy(words.filter(Boolean), (word) => word.toLowerCase());
	return sortBy(groups, ([, same]) => -same.length, ([word]) => word.length, ([word]) => word)[0]?.[1].toSorted().at(-1);
}
function nameOf(site, founder, linked) {
	const { claim } = founder.a;
	const item = sharedItem(site, founder, itemNamesOf);
	if (item && isMoney(claim.reading.dimension)) return `the price of ${item}`;
	const noun = commonest(linked.map(({ subject }) => subject));
	const sibling = sharedItem(site, founder, (own) => own.siblings ? itemNamesOf(own).slice(0, -1) : []);
	if (noun) return sibling && sibling !== noun ? `${sibling}: ${noun}` : noun;
	const label = commonest(linked.map(({ reading }) => reading.owner ?? ""));
	const shorter = claim.quote.length <= founder.b.claim.quote.length ? claim : founder.b.claim;
	return label ?? `"${clip(shorter.quote.replace(shorter.written, "N"), LONGEST_NAME)}"`;
}
// src/facts/cluster/keys.ts
const PRICE = "the price of ";
const MOST_WORDINGS = 60;
const MOST_VALUES = 5;
function keyOf$1(subject, linked) {
	if (subject.startsWith(PRICE)) return subject;
	const noun = commonest(linked.map((claim) => claim.reading.subject.head ? nounKey(claim) : ""));
	const modifiers = linked[0]?.reading.subject.modifiers.filter((word) => linked.every(({ reading }) => reading.subject.modifiers.includes(word)));
	return noun ? `${noun}|${modifiers?.join()}` : linked.map(({ slot }) => slot).sort()[0] ?? "";
}
function withValues(key, claims) {
	return `${key} ${unique(claims.map(({ value }) => value)).sort().join()}`;
}
function formerKeysOf(places) {
	const claims = places.filter(isNumber);
	const keys = unique(uniqueBy(claims, ({ reading }) => reading).slice(0, MOST_WORDINGS).flatMap(keysOfClaim));
	const valueSets = subsetsOf(uniqueBy(claims, ({ value }) => value).slice(0, MOST_VALUES)).filter(({ length }) => length > 1);
	return [...keys.flatMap((key) => valueSets.map((some) => withValues(key, some))), ...keys];
}
function keysOfClaim(claim) {
	const { subject, dimension, lead } = claim.reading;
	const nouns = subject.head ? subsetsOf(subject.modifiers.slice(0, 4)).map((some) => `${nounKey(claim)}|${some.join()}`) : [];
	const words = plain(lead).split(" ").slice(-4);
	const spans = words.flatMap((_, from) => words.slice(from).map((_, more) => words.slice(from, from + more + 1).join(" ")));
	const items = isMoney(dimension) ? [
		...itemNamesOf(claim).flatMap((name) => [name, plain(name)]),
		...spans,
		claim.topic.id
	] : [];
	return [
		...nouns,
		...items.map((item) => PRICE + item),
		claim.slot
	];
}
function subsetsOf(items) {
	const subsets = [[]];
	for (const item of items) subsets.push(...subsets.map((some) => [...some, item]));
	return subsets;
}
// src/facts/cluster/conflicts.ts
function numberConflictsOf(site) {
	const conflicts = sortBy(factsOf(site), ({ links }) => -links[0].probability).map((fact) => conflictOf(site, fact));
	return [...groupBy(conflicts, ({ key }) => key).values()].flatMap((same) => same.length === 1 ? same : same.map((own) => ({
		...own,
		key: withValues(own.key, own.claims)
	})));
}
function conflictOf(site, fact) {
	const [founder] = fact.links;
	const linked = unique(fact.links.flatMap(({ a, b }) => [a.claim, b.claim]));
	const subject = nameOf(site, founder, linked);
	return {
		kind: "number",
		subject,
		key: keyOf$1(subject, linked),
		why: reasonsFor(founder),
		weak: !isSure(founder),
		confidence: Math.floor(founder.probability * 100) / 100,
		claims: placesOf(fact, linked)
	};
}
function placesOf({ statements }, linked) {
	const isSiteWide = linked.some(({ standing }) => standing === "self");
	const topics = new Set(linked.map(({ topic }) => topic.id));
	return [...statements].flatMap(({ claims, topics: own }) => isSiteWide || own.length === 1 ? claims : claims.filter(({ topic }) => topics.has(topic.id)));
}
// src/facts/kinds/identity.ts
function scriptOf(text) {
	if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return "Han";
	return /[^\p{sc=Latin}\P{L}]/u.test(text) ? "other" : "Latin";
}
function nameWords(name) {
	return plain(name.replace(/&amp;|&/g, " ")).split(" ").filter((word) => !/^(?:and|the|)$/.test(word));
}
function sameName(a, b) {
	const shortens = (short, long) => long.join("").includes(short.join("")) || short.every((word) => long.includes(word)) || short.join("") === long.map(([initial]) => initial).join("");
	const [left, right] = [nameWords(a), nameWords(b)];
	return shortens(left, right) || shortens(right, left) || scriptOf(a) !== scriptOf(b);
}
function shareWord(a, b) {
	return nameWords(a).some((word) => word.length > 2 && nameWords(b).includes(word));
}
function phoneDigits(phone) {
	return phone.normalize("NFKC").replace(/\(0\)|\s*(?:ext\.?|x|;|#)\s*\S*$/gi, "").replace(/\D/g, "").replace(/^0+/, "").slice(-9);
}
const KEYPAD = "22233344455566677778889999";
function dialled(phone) {
	return phone.replace(/(?<=\d[-.])[A-Z][A-Z-]{2,}$/, (word) => word.replace(/[A-Z]/g, (letter) => KEYPAD.charAt(letter.charCodeAt(0) - 65)));
}
function givesLine(text, digits) {
	if (digits.length < 7) return false;
	let read = "";
	for (const [, slash, group = ""] of text.matchAll(/(\/ ?)?(\d+)/g)) {
		if (slash && read.length >= 8 && (read.slice(0, -group.length) + group).endsWith(digits)) return true;
		read += group;
		if (read.endsWith(digits)) return true;
	}
	return false;
}
function samePhone(a, b) {
	const left = phoneDigits(dialled(a));
	const right = phoneDigits(dialled(b));
	const length = Math.min(left.length, right.length);
	return length === 0 || left.slice(-length) === right.slice(-length) || givesLine(a, right) || givesLine(b, left);
}
function sameEmail(a, b) {
	const bare = (email) => email.toLowerCase().replace(/^mailto:|\?.*/g, "").trim();
	return bare(a) === bare(b);
}
function sameAddress(a, b, translated = false) {
	const [left, right] = [numbersOf(a), numbersOf(b)];
	const covers = (all, some) => some.every((number) => all.includes(number));
	const either = (x, y) => covers(x, y) || covers(y, x);
	if (!(either(left.short, right.short) || scriptOf(a) !== "Han" && left.short[0] === right.short[0]) || !either(left.long, right.long)) return false;
	const isByLot = scriptOf(a) === "Han" && Math.min(left.short.length, right.short.length) > 1;
	if (translated || isByLot || scriptOf(a) !== scriptOf(b)) return true;
	const [fewer = [], more = []] = [a, b].map(addressWords).sort((left, right) => left.length - right.length);
	return fewer.filter((word) => more.some((other) => abbreviates(word, other) || abbreviates(other, word))).length >= fewer.length * .7;
}
function areFarApart(a, b) {
	const [left, right] = [a, b].map((address) => numbersOf(address).long.at(-1)?.slice(0, 2));
	return left !== void 0 && right !== void 0 && left !== right;
}
function numbersOf(address) {
	const numbers = address.normalize("NFKC").replace(/(?<!\d)(\d{3})-(\d{4})(?!\d)|(?<!\d)(\d{4,5})-\d{3,4}(?!\d)/g, "$1$2$3").replace(/\b[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}\b/g, "").match(/\d+/g) ?? [];
	return {
		long: numbers.filter(({ length }) => length > 3).map((code) => code.slice(0, 7)),
		short: numbers.filter(({ length }) => length <= 3)
	};
}
function addressWords(address) {
	return plain(address).match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+/gu) ?? [];
}
function abbreviates(short, long) {
	if (short[0] !== long[0]) return long.length > 6 && short.length > 2 && long.endsWith(short);
	let at = 0;
	for (const letter of long) if (letter === short[at]) at++;
	return at === short.length;
}
// src/facts/kinds/contacts.ts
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
const detailsOf = derived((site) => {
	const mayGiveOne = memoize((text) => HINT.test(fold(text)));
	const prose = textsOf(site, (passage) => hasDetail(passage) && mayGiveOne(passage.text)).filter(({ standing }) => standing !== "past").map(asProse);
	const typed = (kind, property, normal) => ownEntitiesOf(site).flatMap(({ doc, entity }) => withContactPoints(entity).flatMap((own) => own.literals.get(property) ?? []).map((spot) => typedClaim(kind, SUBJECTS[kind], doc, spot, normal(spot.value))));
	const links = linkClaims(site);
	const linked = new Set(links.map(({ value }) => value.slice(-7)));
	return {
		phones: [
			...typed("phone", "telephone", phoneDigits),
			...prose.flatMap((text) => phonesIn(text, linked)),
			...links.filter(({ kind }) => kind === "phone")
		],
		emails: [
			...typed("email", "email", bareEmail),
			...prose.flatMap(emailsIn),
			...links.filter(({ kind }) => kind === "email")
		],
		addresses: [...ownEntitiesOf(site).flatMap(({ doc, entity }) => addressesOf(entity).filter(({ value }) => /\d/.test(value)).map((spot) => typedClaim("address", SUBJECTS.address, doc, spot, plain(spot.value)))), ...prose.flatMap(addressesIn$1)]
	};
});
function areListedTogether(site, kind, a, b) {
	const same = kind === "phones" ? samePhone : sameEmail;
	return listingsOf(detailsOf(site)[kind].filter(({ part }) => part !== "data")).some((listing) => [a, b].every((value) => listing.some(({ written }) => same(written, value))));
}
const contactsOf = derived((site) => {
	const { phones, emails, addresses } = detailsOf(site);
	const mismatches = linkMismatches(site);
	const told = (claims) => claims.filter((claim) => !mismatches.some((conflict) => conflict.claims.some(({ value, quote }) => value === claim.value && quote === claim.quote)));
	const conflicts = [
		phoneDispute(told(phones.filter(({ value }) => value.length >= 6))),
		emailDispute(told(emails)),
		disputed(addresses, (a, b) => sameAddress(a.written, b.written))
	].flatMap(([first, ...rest]) => first ? [{
		kind: first.kind,
		subject: first.subject,
		key: first.kind,
		why: WHY,
		weak: !isSureDispute([first, ...rest]),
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
function isSureDispute(claims) {
	const isLegal = ({ doc, part }) => part === "body" && isLegalPage(routeOf(doc.url));
	const values = uniqueBy(claims.filter((claim) => claim.kind === "phone" || !isLegal(claim)), ({ value }) => value);
	const areKin = (a, b) => a.kind === "email" ? a.value.split("@").some((part) => b.value.split("@").includes(part)) : a.kind === "phone" || !areFarApart(a.written, b.written);
	return values.some((a) => values.some((b) => a !== b && areKin(a, b)));
}
function phoneDispute(phones) {
	const same = (a, b) => samePhone(a.value, b.value) || samePhone(a.written, b.written);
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
function emailDispute(emails) {
	const among = (some) => disputed(some, (a, b) => a.value === b.value, areOneMailbox);
	const whole = among(emails);
	return whole.length > 0 ? whole : among(emails.filter(({ value }) => GENERAL_MAILBOX.test(value)));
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
function showsEmail(text, target) {
	const folded = fold(text);
	return target.split(/[,;]/).some((recipient) => {
		const email = fold(bareEmail(recipient));
		const start = email.includes("@") ? folded.indexOf(email) : -1;
		if (start < 0) return false;
		const [before, after] = [text.slice(0, start), text.slice(start + email.length)];
		return !/^[a-z\d._+-]+$/.test(before) && !/^[.-]?[a-z\d]/.test(after);
	});
}
function linkMismatches(site) {
	return site.pages.flatMap((page) => page.html.contacts.flatMap(({ value: href, line, quote, text }) => {
		const { kind, target, normal } = readLink(href);
		const shown = [...fold(text).matchAll(kind === "phone" ? PHONE : EMAIL)].map(([found]) => found);
		const [first] = shown;
		if (!first || !/\d{4}|@/.test(target.replace(/\W(?=\d)/g, "")) || (kind === "phone" ? shown.some((value) => samePhone(value, target)) : showsEmail(text, target))) return [];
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
// src/facts/kinds/dates.ts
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
// src/facts/kinds/schedule.ts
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
		if (open && days && open.spans.length === 0 && !open.closed && saysMore(folded.slice(open.end, index), language)) finish();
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
function saysMore(gap, language) {
	return wordsOf$1(gap).some((word) => word.length > 5 && !language.stop.has(word));
}
function areTimes(times, after, setting, language) {
	if (times.length !== 2 || times.some(([, hours, minutes]) => Number(hours) > 29 || Number(minutes ?? 0) > 59)) return false;
	if (times.some(([written, , minutes, , suffix]) => minutes ?? (/^[apu]/.test(suffix ?? "") || /[時时点點]/.test(written)))) return true;
	const next = /^\s?(\p{L}+)/u.exec(after)?.[1];
	return !(next !== void 0 && !language.stop.has(next) && !language.has("closed", next) && (hasCjk(after.slice(0, 1)) || !entries(language.data.days).some((day) => day.split("/").includes(next)))) && (setting === "dated" || Number(times[1]?.[1]) - Number(times[0]?.[1]) >= 4);
}
// src/facts/kinds/hours.ts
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
const MOST_LISTINGS = 60;
const LONGEST_NOTICE = 80;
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
	const firm = disputedHours(claims.filter(({ inPassing }) => !inPassing));
	const weak = firm.length === 0;
	const disputed = weak ? disputedHours(claims) : [...firm, ...claims.filter(({ inPassing, value }) => inPassing && firm.some((hours) => hours.value === value))];
	return {
		claims,
		conflicts: disputed.length > 0 ? [{
			kind: "hours",
			subject: SUBJECT,
			key: "hours",
			why: "each gives the site's own hours for the same day",
			weak,
			claims: disputed
		}] : []
	};
});
function disputedHours(claims) {
	const signature = (listing) => listing.map(({ days, value }) => `${days.join()} ${value}`).join();
	const kinds = [...groupBy(listingsOf(claims), signature).values()].slice(0, MOST_LISTINGS);
	return kinds.flatMap((same) => {
		const positions = unique(kinds.flatMap(([other]) => differing(same[0], other))).map((claim) => same[0].indexOf(claim));
		return same.flatMap((listing) => listing.filter((_, position) => positions.includes(position)));
	});
}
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
	const isOpening = language.has("open", setting.replace(/(?<![\d:.–-])\d\d?[ -]hours\b/g, ""));
	const isOfOneOffer = /\p{Sc}/u.test(own) || datesIn(own, language).length > 0;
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
			spans,
			inPassing: isOfOneOffer || days.length === 0 && own.length > LONGEST_NOTICE && passage.zone !== "footer" && start > prefix.length + 30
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
// src/facts/survey.ts
const surveyOf = derived((site) => {
	const surveys = [
		{
			claims: numberClaimsOf(site).filter(({ standing }) => standing !== "past"),
			conflicts: numberConflictsOf(site)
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
	const isWhole = (claim) => !isNumber(claim) || !claim.reading.partial && (!claim.siblings || fact.match.some((phrase) => claim.scope.some((name) => fold(phrase).includes(name))) || claim.siblings.names.length === 0);
	return {
		right: about.filter(holds),
		wrong: about.filter((claim) => !holds(claim) && isWhole(claim))
	};
}
function isAbout({ reading: { subject, language, right, left, labelled, dimension }, scope }, phrase) {
	if (hasCjk(phrase)) return fold(subject.name).includes(phrase) || right.slice(0, 2).join("").startsWith(phrase);
	const stems = wordsOf$1(phrase).filter((word) => !language.stop.has(word)).map((word) => language.stem(word));
	const named = wordsOf$1(fold(subject.name)).map((word) => language.stem(word));
	if (stems.length === 0) return false;
	if (stems.every((stem) => named.includes(stem))) return labelled || stems.some((stem) => language.noun(stem) === subject.head || stem === subject.head);
	if (subject.head) return stems.includes(subject.head) && stems.every((stem) => [
		...named,
		...left,
		...scope
	].some((word) => language.stem(word) === stem));
	const near = dimension ? [...left.slice(0, 4), ...scope.slice(0, 2).flatMap(wordsOf$1)] : right.slice(0, stems.length);
	return stems.every((stem) => near.some((word) => language.stem(word) === stem));
}
// src/facts/kinds/faq.ts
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
	const [first = [], second = []] = answers.map(({ passages }) => unique(tokensOf(fold(passages[0].text)).filter((token) => !language.stop.has(token)).map((token) => language.stem(token))));
	const shared = first.filter((token) => second.includes(token)).length;
	if ((denies(a, b, language) || denies(b, a, language)) && shared >= 2 && first.length + second.length - 2 * shared <= 1 && language.known) return {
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
function denies(a, b, language) {
	const [own = "", other = ""] = [a, b].map(({ passages }) => fold(passages[0].text).replace(/\([^()]*\)/g, ""));
	const clauses = own.split(/[,—–]| -/).filter((clause, index) => index === 0 || !language.starting("not", clause));
	return language.has("not", clauses.join()) && !language.has("not", other) && !language.has("no", other);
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
function leadsDiverge(a, b) {
	const [ours = [], theirs = []] = [a, b].map(({ left, language }) => termsOfTokens(left, language));
	return ours.some((term) => !theirs.includes(term)) && theirs.some((term) => !ours.includes(term));
}
// src/rules/coherence/entity.ts
const FIELDS$1 = {
	name: (a, b, translated) => translated || sameName(a, b),
	url: (a, b, translated) => translated || placeOf$1(a) === placeOf$1(b) || !/^https?:/.test(a) || !/^https?:/.test(b),
	address: sameAddress,
	telephone: samePhone,
	email: sameEmail,
	foundingDate: sameFounding
};
const MOST_VARIANTS = 40;
const entity = defineRule({
	id: "coherence/entity",
	severity: "P0",
	summary: "JSON-LD gives each entity one name, address and contact",
	guide: {
		why: "Blocks with one `@id` describe one thing, so a crawler merges them and keeps either value. It is P1 when there is no `@id` and the name shows that they are one organisation, or when two names have a word in common. It is P2 when both values may be right: two titles, two pages about the entity, or two lines that the site lists together.",
		quiet: "Translations, blocks that only leave a field out, branches, a shorter form of a name, and a `url` that is the home page in one block and another page of the site in the next.",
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
			const severity = sides.length > 0 && severityOf(site, field, sides, id !== void 0);
			if (!severity) continue;
			const places = sides.flatMap(({ doc, spots }) => spots.map((spot) => ({
				...at(doc, spot),
				surface: "JSON-LD"
			})));
			const keys = places.map(({ url, line, value }) => `${url} ${line} ${value}`);
			if (keys.some((key) => told.has(key))) continue;
			for (const key of keys) told.add(key);
			const values = unique(sides.map(({ spots }) => spots.map(({ value }) => value).join(" / ")));
			const subject = id ? id.startsWith(site.url) ? pathOf(id) : id : literal(same[0].entity, "name")?.value ?? "";
			yield {
				cause: `${subject} ${field}`,
				faults: values,
				severity,
				message: `JSON-LD gives ${id ? `the entity ${subject}` : subject} more than one ${field}: ${listOf(values.map((value) => `"${clip(value, 60)}"`))}`,
				fact: `${field} of ${subject}`,
				why: `Taken for one entity because they share ${id ? "an @id" : "a name"}.`,
				fix: id ? `Keep one ${field}, or give different things different @ids.` : `Keep one ${field}. If these are branches, give each its own @id and url.`,
				evidence: places
			};
		}
	}
}
function severityOf(site, field, sides, sharesId) {
	if (field === "url") return urlSeverity(site, sides);
	const values = unique(sides.flatMap(({ spots }) => spots.map(({ value }) => value))).slice(0, MOST_VARIANTS);
	const rivals = values.flatMap((a, index) => values.slice(index + 1).flatMap((b) => FIELDS$1[field]?.(a, b, false) ? [] : [[a, b]]));
	if (field === "name") {
		const areAlike = rivals.every(([a, b]) => shareWord(a, b));
		if (!sides.some(hasProperName)) return areAlike ? "P2" : "P1";
		return areAlike ? "P1" : "P0";
	}
	const kind = field === "telephone" ? "phones" : field === "email" ? "emails" : void 0;
	if (kind && rivals.every(([a, b]) => areListedTogether(site, kind, a, b))) return sharesId ? "P2" : void 0;
	const isOnePlace = field === "address" && rivals.every(([a, b]) => /\d{4}/.test(a) && /\d{4}/.test(b) && sameAddress(a, b, true));
	return sharesId && !isOnePlace ? "P0" : "P1";
}
function urlSeverity(site, sides) {
	const urls = sides.flatMap(({ doc, spots }) => spots.map(({ value }) => ({
		doc,
		value,
		place: placeOf$1(value)
	})));
	const home = placeOf$1(site.url);
	const away = urls.filter(({ value }) => !site.addresses.resolve(value, site.url));
	if (away.length === 0) {
		const named = urls.filter(({ doc, place }) => place !== home && place !== placeOf$1(doc.url));
		return unique(named.map(({ place }) => place)).length > 1 ? "P2" : void 0;
	}
	const isHome = ({ value, place }) => place === home || routeOf(value) === "/";
	return away.some((a) => urls.some((b) => !areKin(a.value, b.value) && (isHome(a) && isHome(b) || routeOf(a.value) === routeOf(b.value)))) ? "P0" : sides.some(({ entity: own }) => isOrganization(own)) ? "P1" : "P2";
}
function areKin(a, b) {
	const [left, right] = [`.${hostOf(a)}`, `.${hostOf(b)}`];
	return left.endsWith(right) || right.endsWith(left);
}
function hasProperName({ entity: own }) {
	return isOrganization(own) || own.types.some((type) => /^(?:Person|WebSite)$/.test(type));
}
function sameFounding(a, b) {
	const [left = "", right = ""] = [a, b].map((date) => /\d{4}(?:-\d\d(?!\d)){0,2}/.exec(date)?.[0]);
	return left.startsWith(right) || right.startsWith(left);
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
	return hostOf(url) + routeOf(url.replace(/#.*/, ""));
}
function hostOf(url) {
	return URL.parse(url)?.host.replace(/^www\./, "") ?? "";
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
function differsIn({ answers, readings }, claim) {
	return answers.some((answer, side) => readings?.[side]?.written === claim.written && holds(answer, claim));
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
	return faqDifferencesOf(context.site).filter((difference) => !told.some((claim) => differsIn(difference, claim)));
}
// src/rules/coherence/contact.ts
const contact = defineRule({
	id: "coherence/contact",
	severity: "P1",
	summary: "The site gives one address, phone, email and set of opening hours",
	guide: {
		why: "People act on these without visiting the site: they ring the old number, or arrive after closing. It is P2 when the other value may be someone else's: hours beside a date or a price or with no days, an address in another region, an email address with another name and domain, or one that only a legal page gives.",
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
		why: "Text, JSON-LD, meta tags and twins often take a date from different places. A page that says it changed after its `lastmod` in the sitemap is P2: crawlers take the sitemap's word, and do not come back for the change.",
		quiet: "A day's difference that a time zone explains, events that recur, and a later `lastmod`, which a new build or layout explains.",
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
			if (!page || !listed) continue;
			const stated = ownModifiedDates(page);
			const [first] = stated;
			if (!first || !stated.every(({ value }) => isWellAfter(isoDay(value) ?? "", listed))) continue;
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
function ownModifiedDates(page) {
	const others = entitiesIn(page.html.jsonLd).filter(({ parent, property }) => parent && !property?.startsWith("mainEntity")).flatMap(({ literals }) => literals.get("dateModified") ?? []);
	return modifiedDates(page).filter((spot) => !others.includes(spot));
}
function isWellAfter(day, other) {
	return day > other && daysBetween(day, other) > 1;
}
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
				message: `${fact.name} is declared as ${fact.value}, but is ${listOf(sides.map((side) => `${side[0]?.written} in ${placesOf$1(side)}`))}`,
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
// src/facts/history/memory.ts
var import__node_crypto = require__node_crypto();
const remember = derived((claim) => {
	const noun = isNumber(claim) && claim.reading.subject.head ? nounKey(claim) : "";
	const scope = isNumber(claim) ? claim.siblings?.names[0] ?? (claim.reading.left.length === 0 && !noun ? claim.scope[0] : "") : "";
	return {
		slot: (0, import__node_crypto.createHash)("sha1").update(`${claim.kind} ${claim.slot} ${scope}`).digest("base64url").slice(0, 8),
		noun,
		value: claim.value,
		written: claim.written,
		was: []
	};
});
// src/rules/former-causes.ts
const under = (rule, causes) => causes.map((cause) => ({
	rule: `coherence/${rule}`,
	cause
}));
function formerCausesOfFact(site, claims) {
	const questions = faqDifferencesOf(site).filter((difference) => claims.some((claim) => differsIn(difference, claim))).map(({ answers }) => keyOf(answers[0].question));
	return [...under("number", formerKeysOf(claims)), ...under("faq", questions)];
}
function formerCausesOfAnswers(site, difference) {
	return under("number", formerKeysOf(numberClaimsOf(site).filter((claim) => differsIn(difference, claim))));
}
function formerCausesOfDrift({ kind, claims, moves }) {
	const moved = unique(moves.map(({ claim, from }) => `${remember(claim).noun || claim.slot} ${from.value}`));
	return under("stale-value", [...moved, ...formerKeysOf(claims)].map((key) => `${kind} ${key}`));
}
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
	check: (context) => ownFaqDifferences(context).map((difference) => {
		const { answers, readings, how, weak } = difference;
		return {
			cause: keyOf(answers[0].question),
			formerly: () => formerCausesOfAnswers(context.site, difference),
			severity: weak ? "P2" : "P1",
			message: `"${clip(answers[0].question, 90)}" has two answers, and ${how}`,
			fix: "Decide which answer is right, and give it in every place.",
			evidence: answers.map((answer, side) => placeOf(answer, readings?.[side]))
		};
	})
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
		why: "An assistant quotes whichever value it read, and goes on doing so for months. A model decides whether two numbers are one fact, and it is P2 when the model is less sure.",
		quiet: "Other notations, bounds that hold, subsets, sibling plans and products, other people's numbers, the past, and examples.",
		before: "index.html: Author of 14 books\nllms.txt:   Author of 4 books",
		after: "index.html: Author of 14 books\nllms.txt:   Author of 14 books",
		how: "Keep the value in one data file and build every surface from it. If the numbers are about different things, say so in their wording, or ignore the finding by its fingerprint."
	},
	check: (context) => ownConflicts(context, ["number"]).map((conflict) => ({
		...draftOf(context.site, conflict, "Decide which value is right, and write it in every place."),
		formerly: () => formerCausesOfFact(context.site, conflict.claims)
	}))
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
	check: (context) => ownDrifts(context).map((drift) => {
		const { subject, key, kind, why, weak, claims, moves, stale } = drift;
		const [{ claim, from }] = moves;
		const moved = sidesOf(moves.map((move) => move.claim)).flat();
		const left = sidesOf(stale).flat();
		const verb = unique(left.map(({ doc }) => doc.url)).length > 1 ? "say" : "says";
		const isElsewhere = context.pullRequest !== void 0 && !adds(context.pullRequest, claim);
		return {
			cause: `${kind} ${key}`,
			formerly: () => formerCausesOfDrift(drift),
			faults: unique(stale.map(({ value }) => value)),
			severity: weak || isElsewhere ? "P1" : "P0",
			fact: subject,
			message: `${subject} went from ${from.written} to ${claim.written} on ${placesOf$1(moved)}, but ${placesOf$1(left)} still ${verb} ${left[0]?.written}`,
			why: whyOf({
				why,
				weak
			}) + (isElsewhere ? ` ${NOT_ADDED}` : ""),
			fix: `Change ${left[0]?.written} to ${claim.written} in ${placesOf$1(left)}.`,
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
	const words = wordsOf$1(fold(passage.text));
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
export { surveyOf as a, statementsOf$1 as c, surfaceOf as d, isVersion as i, evidenceOf as l, remember as n, THRESHOLDS as o, amountOf as r, probabilityBetween as s, RULES as t, SURFACES as u };
