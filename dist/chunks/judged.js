import { a as squash, r as listOf, t as clip } from "./wording.js";
import { a as lazily, c as sortBy, i as groupBy, l as unique, n as countWhile, o as memoize, r as derived, s as sharedStart, t as append, u as uniqueBy } from "./collections.js";
import { C as require__node_crypto, f as fold, g as wordsOf$2, h as tokensOf, l as CJK, m as plain, o as lonePassage, p as hasCjk, s as muteAt, y as recent } from "./position.js";
import { At as WORD_START, B as topicsOf, C as ownNamesOf, Ct as entitiesIn, D as languageOfDoc, F as withoutTags, Ft as inAnyLanguage, H as isOrganization, I as LLMS_TOPIC, It as languageOf, L as isLegalPage, M as textAt, Mt as catalogKindOf, N as textsIn, Nt as detectLanguage, O as languageOfText, P as textsOf$1, Pt as entries, R as isRecordOfChanges, S as namesSite, St as child, T as isAside, Tt as literal, U as localityOf, V as addressesOf, W as mentionsOf, X as priorityOf, Y as policyOf, _ as ownEntitiesOf, a as compareVersions, b as typedClaim, c as sameVersion, ct as isLlmsFile, d as versionsOf, f as SUBJECTS$1, g as listingsOf, h as hasDetail, j as stretchesOf, jt as anyOf, k as ownTextsOf, kt as LETTER, l as versionsDiffer, m as disputed, n as VERSION$1, o as newestIn, p as asProse, r as VERSION_SUBJECT, tt as cite, ut as linkBaseOf, v as ownProseOf, wt as isArticle, x as nameParts, y as settingOf, yt as metasNamed, z as titleOf } from "./versions.js";
import { _ as isMoney, a as isNumber, d as subjectOfLabel, f as agree, g as quantitiesIn, h as tellingDigits, l as readPassage, m as ratio, n as daysBetween, o as nounKey, p as isRoundingOf, r as isoDay, s as numberClaimsOf, t as datesIn, u as subjectAfter, v as numeralsIn$1 } from "./calendar.js";
import { a as pathOf, i as looksLikePage, o as routeIn, r as extensionOf, s as routeOf, t as decodePath } from "./routes.js";
import { a as inRepo, i as defineRule, r as at } from "./rule.js";
import { n as weights_default, t as weights_default$1 } from "./weights.js";
import { n as valuePattern } from "./whole-token.js";
// src/facts/notation.ts
var import__node_crypto = require__node_crypto();
const LANGUAGES = "en de fr es pt it ru ja zh".split(" ").map((code) => languageOf(code));
function readingsOf(written) {
	const folded = fold(written).replace(/\s/g, " ");
	const [[numeral, second] = []] = sortBy(LANGUAGES.map((language) => numeralsIn$1(written, folded, language).filter(({ spelled }) => !spelled)), ([first]) => -(first?.end ?? 0));
	if (!numeral || second) return [];
	const { start, end } = numeral;
	const digits = /^[\d.,' ]*\d/.exec(folded.slice(start, end))?.[0] ?? "";
	const [text, suffix] = [written.slice(start, start + digits.length), written.slice(start + digits.length, end)];
	const [bare] = numeralsIn$1(digits, digits, languageOf("und"));
	if (!bare || /\d/.test(fold(suffix))) return [];
	const scale = Math.round(numeral.step / bare.step);
	const words = (folded.slice(0, start) + folded.slice(end)).replace(/[^\p{L}\p{Sc}%]/gu, "");
	const reading = (value, decimals) => ({
		text,
		value: value * scale,
		group: /\P{Nd}/u.exec(decimals ? text.slice(0, -decimals - 1) : text)?.[0] ?? "",
		point: decimals ? digits.charAt(digits.length - decimals - 1) : "",
		decimals,
		scale,
		suffix,
		words
	});
	const usual = reading(bare.value, Math.round(Math.abs(Math.log10(bare.step))));
	if (bare.other === void 0) return [usual];
	return /\.\d+ ?%/.test(folded) ? [reading(bare.other, 3)] : [usual, reading(bare.other, 3)];
}
function unitOf(written) {
	for (const language of LANGUAGES) {
		const [quantity] = quantitiesIn(written, fold(written), language);
		if (quantity?.dimension && !/\p{L}/u.test(written.slice(quantity.end))) return {
			dimension: quantity.dimension,
			factor: quantity.amount.factor
		};
	}
}
function factorOf(written, right, old, now) {
	if (old.words === now.words) return 1;
	const [ours, theirs] = [unitOf(written), unitOf(right)];
	if (ours && theirs) return ours.dimension === theirs.dimension ? theirs.factor / ours.factor : void 0;
	if (now.words === "") return ours && !old.words.endsWith("m") || hasCjk(old.words) ? 1 : void 0;
	return old.words === "" && theirs && (isMoney(theirs.dimension) || theirs.dimension === "%") ? 1 : void 0;
}
const isShort = (value, decimals) => Math.abs(value * 10 ** decimals - Math.round(value * 10 ** decimals)) < 1e-6;
function swapOf(old, value, right, written) {
	if (value === old.value) return {
		from: old.text,
		to: old.text
	};
	const keepsScale = old.scale === 1 || value >= old.scale && isShort(value / old.scale, 2);
	const shown = keepsScale ? value / old.scale : value;
	const needed = [
		0,
		1,
		2,
		3,
		4
	].find((decimals) => isShort(shown, decimals));
	if (needed === void 0) return void 0;
	const decimals = old.scale === 1 && old.decimals === 2 ? Math.max(2, needed) : Math.max(needed, (needed || old.decimals) && right.scale === 1 ? right.decimals : 0);
	const [whole = "", fraction] = shown.toFixed(decimals).split(".");
	const point = old.point || {
		".": ",",
		",": "."
	}[old.group] || written !== old.text && right.point || ".";
	const digits = whole.replace(/\B(?=(?:\d{3})+$)/g, old.group) + (fraction ? point + fraction : "");
	const zero = old.text.charCodeAt(0) - Number(fold(old.text)[0]);
	const to = digits.replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)));
	return keepsScale ? {
		from: old.text,
		to
	} : {
		from: old.text + old.suffix,
		to
	};
}
function amountSwap(written, right) {
	const rights = readingsOf(String(countIn(right) ?? right));
	const spelled = countIn(written);
	const [first] = rights;
	if (spelled !== void 0 && first) return {
		from: written,
		to: spelled === first.value ? written : first.text + first.suffix
	};
	const [pair] = sortBy(readingsOf(written).flatMap((old) => rights.map((now) => ({
		old,
		now
	}))), ({ old, now }) => Math.round(Math.abs(Math.log10((old.value || 1) / (now.value || 1))) * 1e3));
	const factor = pair && factorOf(written, right, pair.old, pair.now);
	if (!pair || factor === void 0) return void 0;
	const value = pair.now.value * factor;
	return factor !== 1 && !isShort(value, 0) ? void 0 : swapOf(pair.old, value, pair.now, written);
}
function countIn(word) {
	return LANGUAGES.flatMap((language) => numeralsIn$1(word, fold(word), language)).find(({ spelled, start, end }) => spelled && start === 0 && end === word.length)?.value;
}
const VERSION = /^v?(\d+\.\d{1,2}\.\d+\S*)$/;
const PHONE$1 = /^\+?[\d\s().-]{9,}$/;
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const DAY_OR_HOURS = /^(?:\d{4}-\d\d-\d\d|\d\d?[.-]\d\d?[.-](?:19|20)\d\d|\d\d?\.\d\d ?- ?\d\d?\.\d\d)$/;
function swapFor(written, right, was) {
	const whole = {
		from: written,
		to: right
	};
	const version = VERSION.exec(right)?.[1] ?? (VERSION.test(written) ? /^v?(\d[\d.]*)$/.exec(right)?.[1] : void 0);
	if (version) return /^v?\d[\w.-]*$/.test(written) ? {
		from: written.replace(/^v/, ""),
		to: version
	} : void 0;
	if (written.includes("@") && right.includes("@")) return whole;
	if (ISO_DAY.test(written) && ISO_DAY.test(right)) return whole;
	if ([written, right].every((own) => PHONE$1.test(own) && /^[+(0]|\d-/.test(own) && !DAY_OR_HOURS.test(own))) {
		const digits = right.match(/\d/g) ?? [];
		return digits.length === written.match(/\d/g)?.length && written.startsWith("+") === right.startsWith("+") ? {
			from: written,
			to: written.replace(/\d/g, () => digits.shift() ?? "")
		} : whole;
	}
	return amountSwap(written, right) ?? (written === was ? whole : void 0);
}
// src/rules/finding.ts
function fingerprintOf({ rule, cause }) {
	return (0, import__node_crypto.createHash)("sha256").update(`${rule}\n${cause}`).digest("hex").slice(0, 12);
}
const ABOUT_A_VALUE = /^coherence\/(?:number|version|contact|date|entity|attribute|stale-value|declared-fact)$/;
const MOST_VALUES_TRIED = 12;
function isFixable({ rule, fact, right, evidence }) {
	if (fact === void 0 || !ABOUT_A_VALUE.test(rule)) return false;
	const was = evidence.find((place) => place.was)?.was;
	const values = unique(evidence.flatMap(({ value }) => value ?? [])).slice(0, MOST_VALUES_TRIED);
	return (right ? [right] : values).some((wanted) => values.some((written) => {
		const swap = swapFor(written, wanted, was);
		return swap !== void 0 && swap.from !== swap.to;
	}));
}
const DECIDE = "Decide which value is right, and write it in every place.";
function fixWithCommand(finding) {
	const { rule, fingerprint, right, fix } = finding;
	if (!isFixable(finding)) return fix;
	const command = `llmo fix <url|dir> ${fingerprint}${right ? rule === "coherence/stale-value" ? " --baseline BASELINE" : "" : " --value VALUE"}`;
	if (fix === "Decide which value is right, and write it in every place.") return `Decide which value is right, and run: ${command}`;
	return `${fix} To write ${right ? "it" : "one value"} in the source, run: ${command}`;
}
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
function sidesOf$1(claims) {
	const rank = ({ doc: { url } }) => url.split("/").length * 3 + (url.endsWith("/") ? 0 : url.endsWith("/llms.txt") ? 1 : 2);
	return [...groupBy(sortBy(claims, rank, ({ doc }) => doc.url, ({ line }) => line, ({ quote }) => quote), ({ value }) => value).values()];
}
function placesOf$1(claims) {
	return listOf(unique(claims.map(({ doc }) => pathOf(doc.url))), 2);
}
function draftOf(site, conflict, fix) {
	const { subject, key, why, weak, confidence, claims } = conflict;
	const sides = sidesOf$1(claims);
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
		right: right?.written,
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
	const termsOf = termsIn(language);
	const terms = [];
	for (const token of tokens) for (const term of termsOf(token)) terms.push(term);
	return terms;
}
function termsOfName(name, language) {
	return name ? termsOfNameIn(language)(name.slice(0, 100)) : [];
}
const termsOfNameIn = derived((language) => recent((name) => {
	const folded = fold(name);
	return termsOfTokens(tokensOf(folded), language).concat(wordsOf$2(folded).filter((word) => word < ":"));
}));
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
function contextOf$1(claim, pageTitle) {
	const { left, right, subject, owner, per, dimension, language } = claim.reading;
	const weights = /* @__PURE__ */ new Map();
	const add = (terms, weight) => {
		for (const term of terms) weights.set(term, Math.max(weight, weights.get(term) ?? 0));
	};
	const termsOf = termsIn(language);
	for (const side of [left, right]) {
		let weight = 1;
		for (const token of side) {
			add(termsOf(token), weight);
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
// src/facts/pair/vectors.ts
var Vectors = class {
	starts = [0];
	terms = /* @__PURE__ */ new Int32Array(1024);
	weights = /* @__PURE__ */ new Float64Array(1024);
	get size() {
		return this.starts.at(-1) ?? 0;
	}
	add(terms, weightOf) {
		const start = this.size;
		if (start + terms.length > this.terms.length) this.#grow((start + terms.length) * 2);
		terms.forEach((term, at) => {
			this.terms[start + at] = term;
			this.weights[start + at] = weightOf(term);
		});
		this.starts.push(start + terms.length);
	}
	normalise(factors) {
		const { starts, terms, weights } = this;
		for (let id = 1; id < starts.length; id++) {
			const [from = 0, to = 0] = [starts[id - 1], starts[id]];
			const scaled = [];
			for (let at = from; at < to; at++) scaled.push((weights[at] ?? 0) * (factors[terms[at] ?? 0] ?? 1));
			const length = Math.hypot(...scaled);
			scaled.forEach((weight, at) => weights[from + at] = weight / length);
		}
	}
	termsOf(id) {
		return this.terms.subarray(this.starts[id], this.starts[id + 1]);
	}
	weightsOf(id) {
		return this.weights.subarray(this.starts[id], this.starts[id + 1]);
	}
	dot(a, b) {
		const { starts, terms, weights } = this;
		let sum = 0;
		for (let i = starts[a] ?? 0, j = starts[b] ?? 0; i < (starts[a + 1] ?? 0) && j < (starts[b + 1] ?? 0);) {
			const order = (terms[i] ?? 0) - (terms[j] ?? 0);
			if (order === 0) sum += (weights[i++] ?? 0) * (weights[j++] ?? 0);
			else if (order < 0) i++;
			else j++;
		}
		return sum;
	}
	#grow(length) {
		const [terms, weights] = [new Int32Array(length), new Float64Array(length)];
		terms.set(this.terms);
		weights.set(this.weights);
		[this.terms, this.weights] = [terms, weights];
	}
};
// src/facts/pair/statements.ts
const STANDINGS = [
	"self",
	"page",
	"past"
];
const UNSEEN = 300;
var Statements = class {
	all;
	vectors = new Vectors();
	#of = /* @__PURE__ */ new Map();
	#byValue = lazily(() => groupBy(this.all, ({ value }) => value));
	#numbers = /* @__PURE__ */ new Map();
	#uses = [];
	#weights = [];
	#rarities;
	constructor(claims) {
		const settingOf = (claim) => claim.text.passage.zone === "main" ? `${claim.text.passage.column}\n${headingOf(claim)}` : "";
		const standsAs = (a, b) => a.text.passage.zone === b.text.passage.zone && a.text.passage.column === b.text.passage.column && headingOf(a) === headingOf(b);
		this.all = [];
		for (const same of groupBy(claims, ({ reading }) => reading).values()) for (const alike of same.every((claim) => standsAs(claim, same[0])) ? [same] : groupBy(same, settingOf).values()) this.all.push(this.#add(alike, this.all.length));
		const total = this.all.length + UNSEEN;
		this.#rarities = this.#uses.map((uses) => Math.log(total / uses) / Math.log(total));
		this.vectors.normalise(this.#rarities);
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
		let number = this.#numbers.get(term);
		if (number === void 0) this.#numbers.set(term, number = this.#uses.length);
		this.#uses[number] = (this.#uses[number] ?? 0) + 1;
		return number;
	}
	#add(same, id) {
		const claims = sortBy(same, ({ standing }) => STANDINGS.indexOf(standing), ({ doc }) => Number(doc.kind !== "page"), ({ doc }) => doc.url.length);
		const [first] = claims;
		const isOfOneTopic = same.every(({ topic }) => topic.id === first.topic.id);
		const topics = isOfOneTopic ? [first.topic.id] : unique(same.map(({ topic }) => topic.id));
		const context = contextOf$1(first, isOfOneTopic && first.standing !== "self" ? pageTitleOf(first) : void 0);
		const terms = [];
		context.forEach((weight, term) => {
			const number = this.#use(term);
			this.#weights[number] = weight;
			terms.push(number);
		});
		this.vectors.add(terms.sort((a, b) => a - b), (term) => this.#weights[term] ?? 0);
		const { value, amount } = first.reading;
		const statement = {
			id,
			claims,
			value,
			amount,
			topics,
			vectors: this.vectors
		};
		for (const claim of same) this.#of.set(claim, statement);
		return statement;
	}
};
const statementsOf$1 = derived((site) => new Statements(numberClaimsOf(site).filter(({ text }) => !text.hidden)));
const similarity = (a, b) => a.vectors.dot(a.id, b.id);
const termsOf = ({ vectors, id }) => vectors.termsOf(id);
const weightsOf = ({ vectors, id }) => vectors.weightsOf(id);
// src/facts/describe/at-hand.ts
let isDescribing = false;
const releases = [];
function atHand(compute) {
	let newer;
	let older;
	releases.push(() => newer = older = void 0);
	return (key) => {
		if (newer?.key === key) return newer.value;
		if (older?.key === key) return older.value;
		const value = compute(key);
		if (isDescribing) [older, newer] = [newer, {
			key,
			value
		}];
		return value;
	};
}
function describing(work) {
	isDescribing = true;
	try {
		return work();
	} finally {
		isDescribing = false;
		for (const release of releases) release();
	}
}
// src/facts/describe/overlap.ts
const LONGEST_PASSAGE = 600;
const ringsOf = atHand(derived(ringsAround));
function ringsAround(claim) {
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
	const numbers = termsOfName(sentence, language).filter((term) => term < ":");
	const near = new Set(rings.clause.concat(rings.sentence, rings.heading, numbers));
	const all = new Set(near);
	for (const term of rings.passage) all.add(term);
	for (const term of rings.page) all.add(term);
	for (const name of passage.headings.concat(passage.cards?.map(({ title }) => title) ?? [])) for (const term of termsOfName(name, language)) all.add(term);
	return {
		...rings,
		near,
		all
	};
}
const NO_TERMS = /* @__PURE__ */ new Set();
const statementsAt = atHand(statementsOf$1);
function weightOf$1(site, terms, others = NO_TERMS) {
	const statements = statementsAt(site);
	let sum = 0;
	for (const term of terms) if (!others.has(term)) sum += statements.rarity(term);
	return sum;
}
function coverage(site, terms, others) {
	return terms.length > 0 ? 1 - weightOf$1(site, terms, others) / weightOf$1(site, terms) : .5;
}
function lacking(terms, others) {
	return terms.filter((term) => !others.has(term));
}
function overlap$2(site, ours, theirs) {
	const shared = ours.filter((term) => theirs.includes(term));
	return shared.length > 0 ? 2 * weightOf$1(site, shared) / (weightOf$1(site, ours) + weightOf$1(site, theirs)) : 0;
}
// src/facts/cluster/naming.ts
const LONGEST_NAME$2 = 60;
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
		return name.length <= LONGEST_NAME$2 && terms.length > 0 && !name.includes(own.written) && coverage(site, terms, ringsOf(other).all) >= WELL_COVERED ? {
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
function nameOf$1(site, founder, linked) {
	const { claim } = founder.a;
	const item = sharedItem(site, founder, itemNamesOf);
	if (item && isMoney(claim.reading.dimension)) return `the price of ${item}`;
	const noun = commonest(linked.map(({ subject }) => subject));
	const sibling = sharedItem(site, founder, (own) => own.siblings ? itemNamesOf(own).slice(0, -1) : []);
	if (noun) return sibling && sibling !== noun ? `${sibling}: ${noun}` : noun;
	const label = commonest(linked.map(({ reading }) => reading.owner ?? ""));
	const shorter = claim.quote.length <= founder.b.claim.quote.length ? claim : founder.b.claim;
	return label ?? `"${clip(shorter.quote.replace(shorter.written, "N"), LONGEST_NAME$2)}"`;
}
// src/facts/cluster/keys.ts
const PRICE$1 = "the price of ";
const MOST_WORDINGS$2 = 60;
const MOST_VALUES$1 = 5;
function keyOf$2(subject, linked) {
	if (subject.startsWith(PRICE$1)) return subject;
	const noun = commonest(linked.map((claim) => claim.reading.subject.head ? nounKey(claim) : ""));
	const modifiers = linked[0]?.reading.subject.modifiers.filter((word) => linked.every(({ reading }) => reading.subject.modifiers.includes(word)));
	return noun ? `${noun}|${modifiers?.join()}` : linked.map(({ slot }) => slot).sort()[0] ?? "";
}
function withValues(key, claims) {
	return `${key} ${unique(claims.map(({ value }) => value)).sort().join()}`;
}
function formerKeysOf(places) {
	const claims = places.filter(isNumber);
	const keys = unique(uniqueBy(claims, ({ reading }) => reading).slice(0, MOST_WORDINGS$2).flatMap(keysOfClaim));
	const valueSets = subsetsOf(uniqueBy(claims, ({ value }) => value).slice(0, MOST_VALUES$1)).filter(({ length }) => length > 1);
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
		...items.map((item) => PRICE$1 + item),
		claim.slot
	];
}
function subsetsOf(items) {
	const subsets = [[]];
	for (const item of items) subsets.push(...subsets.map((some) => [...some, item]));
	return subsets;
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
const ranksOf$1 = derived((claims) => new Map(claims.map((claim, at) => [claim, at])));
function flanksOf(site, claim, reach) {
	const claims = claimsByDocOf(site).get(claim.doc) ?? [];
	const at = ranksOf$1(claims).get(claim) ?? 0;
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
function isUnlisted({ topic }, site) {
	return inSitemaps(site).size > 1 && !inSitemaps(site).has(topic.id) && !linkedFromHome(site).has(topic.id);
}
const isInLooseMarkdown = ({ doc, standing }, site) => doc.kind === "markdown" && standing !== "self" && !topicsOf(site).pageOf(doc) && !doc.url.endsWith(".txt");
const valuesInOf = derived((site) => derived((doc) => new Set(claimsByDocOf(site).get(doc)?.slice(0, SAMPLE$1).map(({ value }) => value))));
function sharedValues({ site, a, b }) {
	const [ours, theirs] = [valuesInOf(site)(a.claim.doc), valuesInOf(site)(b.claim.doc)];
	let shared = 0;
	for (const value of ours) if (theirs.has(value)) shared++;
	return shared / Math.max(1, Math.min(ours.size, theirs.size));
}
const lengthOf = (doc) => doc.kind === "data" ? 1 : (doc.kind === "page" ? doc.html : doc.markdown).passages.length + 1;
const pageFeatures = {
	similarTitles: { of: ({ site, a, b }) => overlap$2(site, ringsOf(a.claim).page, ringsOf(b.claim).page) },
	similarAddresses: { of: ({ site, a, b }) => overlap$2(site, addressOf(a.claim), addressOf(b.claim)) },
	eachHasOwnAddressWords: { of: least((own, other, site) => own.claim.topic.id !== other.claim.topic.id && weightOf$1(site, addressOf(own.claim), ringsOf(other.claim).all)) },
	addressIsInSentence: { of: most(({ claim }, other, site) => {
		return weightOf$1(site, addressOf(claim).filter((term) => ringsOf(claim).near.has(term)), ringsOf(other.claim).all);
	}) },
	inArticles: { of: howMany(({ doc }) => isAnArticle(doc)) },
	inLooseMarkdown: { of: howMany(({ text }, site) => isInLooseMarkdown(text, site)) },
	linkedFromHome: { of: howMany(({ topic }, site) => linkedFromHome(site).has(topic.id)) },
	unlisted: { of: howMany(({ text }, site) => isUnlisted(text, site)) },
	documentsShareValues: { of: sharedValues },
	documentsAreAsLong: { of: least((own, other) => lengthOf(own.claim.doc) / lengthOf(other.claim.doc)) },
	mostValuesInDocument: { of: most(({ claim }, _, site) => valuesInOf(site)(claim.doc).size) }
};
// src/facts/describe/places.ts
const surfacesOf = atHand(derived(({ claims }) => unique(claims.map(surfaceOf))));
const standOn = (surface) => ({ a, b }) => Number(surfacesOf(a.statement).includes(surface)) + Number(surfacesOf(b.statement).includes(surface));
const sameMarkup = ({ a, b }) => a.claim.doc.kind === b.claim.doc.kind && a.claim.text.passage.shape === b.claim.text.passage.shape;
const sameTopic = ({ a, b }) => a.claim.topic.id === b.claim.topic.id && a.claim.topic.id !== "llms";
const folderOf = ({ claim: { topic } }) => topic.id.slice(0, topic.id.lastIndexOf("/") + 1);
const depthOf = atHand(({ topic }) => topic.id.match(/[^/-]+/g)?.length ?? 0);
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
		of: ({ a, b }) => !surfacesOf(a.statement).some((surface) => surfacesOf(b.statement).includes(surface))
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
	deeperPage: { of: most(({ claim }) => depthOf(claim)) },
	shallowerPage: { of: least(({ claim }) => depthOf(claim)) },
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
			const [ours = [], theirs = []] = [a, b].map(({ claim }) => flanksOf(site, claim, 3)).map(({ before, after }) => before.concat(after));
			return a.claim.doc === b.claim.doc ? 0 : new Set(ours.filter((value) => theirs.includes(value))).size;
		}
	}
};
// src/facts/describe/proper-nouns.ts
const INNER_CAPITAL = /\p{L}+\p{Lu}[\p{L}\d]*/gu;
const KEPT_CAPITAL = /\p{Lu}(?<=(?:(?<!\p{L})\p{Ll}+,? |[\u3041-\u9fff] ?).)[\p{Lu}\p{Ll}\d]+|(?<!\p{L})\p{L}+\p{Lu}[\p{L}\d]*/gu;
const LOWER_CASE = /(?<= )\p{Ll}+(?=[ ,])/gu;
const properNounsOf = derived((site) => {
	const claims = numberClaimsOf(site);
	const titles = /* @__PURE__ */ new Set();
	for (const { siblings } of claims) for (const name of siblings?.names ?? []) if (!name.includes(" ")) titles.add(name);
	const sentences = /* @__PURE__ */ new Map();
	for (const { text, reading } of claims) sentences.set(text.passage.text, reading.language);
	const wordsBy = (patternOf) => lazily(() => {
		const words = /* @__PURE__ */ new Set();
		sentences.forEach((language, text) => text.match(patternOf(language))?.forEach((word) => words.add(word)));
		return new Set([...words].map(fold));
	});
	const capitalised = wordsBy(({ data }) => data.head === "capital" ? INNER_CAPITAL : KEPT_CAPITAL);
	const common = wordsBy(() => LOWER_CASE);
	const own = new Set(ownNamesOf(site).flatMap(wordsOf$2));
	return { has: (word) => !own.has(word) && (titles.has(word) || capitalised().has(word) && !common().has(word)) };
});
// src/facts/describe/scope.ts
const SAME_ITEM = "both name the same item";
const namesOf = derived((site) => derived(({ reading: { names, owner = "", language } }) => unique([...names, ...plain(owner).split(" ")]).filter((name) => properNounsOf(site).has(name)).flatMap((name) => termsOfName(name, language))));
const markOf$1 = derived(({ siblings, reading }) => termsOfName(siblings?.names[0], reading.language));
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
		of: least((own, other, site) => coverage(site, ringsOf(own.claim).label, ringsOf(other.claim).all))
	},
	oneLabelCovered: {
		because: SAME_ITEM,
		of: most((own, other, site) => coverage(site, ringsOf(own.claim).label, ringsOf(other.claim).near))
	},
	sameColumn: { of: sameOrOther(({ text }) => text.passage.column) },
	inColumns: { of: howMany(({ text }) => text.passage.column) },
	inCards: { of: howMany(({ text }) => text.passage.cards) },
	similarHeading: {
		because: "they stand under the same heading or card",
		of: ({ site, a, b }) => overlap$2(site, ringsOf(a.claim).heading, ringsOf(b.claim).heading)
	},
	bothHeadingsCovered: {
		because: SAME_ITEM,
		of: least((own, other, site) => coverage(site, ringsOf(own.claim).heading, ringsOf(other.claim).all))
	},
	oneNamesTheOthersHeading: {
		because: "one names the heading or card of the other",
		of: most(({ claim }, other, site) => {
			const { heading } = ringsOf(claim);
			return heading.length > 0 && coverage(site, heading, new Set(ringsOf(other.claim).clause));
		})
	},
	shorterHeading: { of: least(({ claim }) => headingOf(claim)?.length ?? 0) },
	bothPagesCovered: {
		because: "they are about the same subject",
		of: least(({ claim }, other, site) => coverage(site, ringsOf(claim).page, ringsOf(other.claim).all))
	},
	oneNamesTheOthersPage: {
		because: "one names the page of the other",
		of: most(({ claim }, other, site) => {
			const { page } = ringsOf(claim);
			return page.length > 0 && coverage(site, page, ringsOf(other.claim).near);
		})
	},
	speaksOfOwnPage: { of: most(({ claim }, other, site) => {
		const { page, near } = ringsOf(claim);
		return weightOf$1(site, page.filter((term) => near.has(term)), ringsOf(other.claim).all);
	}) },
	sharedNames: {
		because: "they stand beside the same name",
		of: most((own, other, site) => namesOf(site)(own.claim).filter((name) => ringsOf(other.claim).near.has(name)).length)
	},
	eachHasOwnNames: { of: least((own, other, site) => lacking(namesOf(site)(own.claim), ringsOf(other.claim).near).length) },
	oneHasOwnNames: { of: most((own, other, site) => lacking(namesOf(site)(own.claim), ringsOf(other.claim).all).length) },
	namesTheSite: {
		because: "they speak of the site itself",
		saidIf: (sides) => sides === 2,
		of: howMany((claim, site) => speaksOfSite(site)(claim))
	},
	amongSiblings: { of: howMany(({ siblings }) => siblings) },
	siblingIsNamed: {
		because: SAME_ITEM,
		of: least(({ claim }, other, site) => claim.siblings && markOf$1(claim).length === 0 ? 0 : coverage(site, markOf$1(claim), ringsOf(other.claim).near))
	}
};
function postingsOf(statements, vectors) {
	const { size, terms, weights } = vectors;
	const counts = [];
	const keysIn = memoize((_dimension) => memoize((_term) => counts.push(0) - 1));
	const keys = {
		starts: Int32Array.from(vectors.starts),
		items: new Int32Array(size),
		weights
	};
	for (const { id, claims } of statements) {
		const keyOf = keysIn(claims[0].reading.dimension);
		for (let at = keys.starts[id] ?? 0; at < (keys.starts[id + 1] ?? 0); at++) {
			const key = keys.items[at] = keyOf(terms[at] ?? 0);
			counts[key] = (counts[key] ?? 0) + 1;
		}
	}
	let groupCount = 0;
	const groupOfTopic = memoize((_topic) => ++groupCount);
	const topics = Int32Array.from(statements, (own) => groupOfTopic(own.topics[0]));
	const groups = topics.map((group, id) => statements[id]?.claims[0].standing === "self" ? 0 : group);
	const uses = {
		starts: new Int32Array(counts.length + 1),
		items: new Int32Array(size),
		weights: new Float64Array(size),
		groups: new Int32Array(size)
	};
	counts.forEach((count, key) => uses.starts[key + 1] = (uses.starts[key] ?? 0) + count);
	const ends = uses.starts.slice();
	const file = (id, common) => {
		for (let at = keys.starts[id] ?? 0; at < (keys.starts[id + 1] ?? 0); at++) {
			const key = keys.items[at] ?? 0;
			if ((counts[key] ?? 0) > 80 !== common) continue;
			const place = ends[key] ?? 0;
			ends[key] = place + 1;
			uses.items[place] = id;
			uses.weights[place] = keys.weights[at] ?? 0;
			uses.groups[place] = groups[id] ?? 0;
		}
	};
	const ids = statements.map(({ id }) => id);
	for (const id of ids) file(id, false);
	for (const id of ids.sort((a, b) => (groups[a] ?? 0) - (groups[b] ?? 0))) file(id, true);
	return {
		keys,
		uses,
		topics
	};
}
// src/facts/pair/neighbours.ts
const MOST_NEIGHBOURS = 32;
const LEAST_SIMILARITY = .05;
var NeighbourIndex = class {
	#statements;
	#postings;
	#values;
	#numberOfValue;
	#met;
	#sums;
	#own;
	#best = new Float64Array(MOST_NEIGHBOURS);
	constructor({ all: statements, vectors }) {
		let values = 0;
		this.#statements = statements;
		this.#postings = postingsOf(statements, vectors);
		this.#numberOfValue = memoize(() => values++);
		this.#values = Int32Array.from(statements, ({ value }) => this.#numberOfValue(value));
		this.#met = new Int32Array(statements.length);
		this.#sums = new Float64Array(statements.length);
		this.#own = new Float64Array(this.#postings.uses.starts.length);
	}
	search({ id }) {
		const { starts, items, weights } = this.#postings.keys;
		const [from = 0, to = 0] = [starts[id], starts[id + 1]];
		for (let at = from; at < to; at++) this.#own[items[at] ?? 0] = weights[at] ?? 0;
		const found = [];
		for (const other of this.#nearest(id)) {
			const neighbour = {
				statement: this.#statements[other],
				similarity: this.#similarityTo(other)
			};
			let at = found.push(neighbour) - 1;
			for (; at > 0 && found[at - 1].similarity < neighbour.similarity; at--) found[at] = found[at - 1];
			found[at] = neighbour;
		}
		for (let at = from; at < to; at++) this.#own[items[at] ?? 0] = 0;
		return found;
	}
	around = memoize((own) => this.search(own));
	tally({ id }, rank, value) {
		const { keys, uses } = this.#postings;
		const key = keys.items[(keys.starts[id] ?? 0) + rank] ?? 0;
		const [from = 0, to = 0] = [uses.starts[key], uses.starts[key + 1]];
		if (value === void 0) return to - from;
		const number = this.#numberOfValue(value);
		if (to - from > 80) return this.#talliesOf(key).get(number) ?? 0;
		let count = 0;
		for (let at = from; at < to; at++) if (this.#values[uses.items[at] ?? 0] === number) count++;
		return count;
	}
	#talliesOf = memoize((key) => {
		const { starts, items } = this.#postings.uses;
		const counts = /* @__PURE__ */ new Map();
		for (const id of items.subarray(starts[key], starts[key + 1])) counts.set(this.#values[id], (counts.get(this.#values[id]) ?? 0) + 1);
		return counts;
	});
	#nearest(id) {
		const { keys, uses, topics } = this.#postings;
		const [met, sums] = [this.#met, this.#sums];
		let count = 0;
		for (let at = keys.starts[id] ?? 0; at < (keys.starts[id + 1] ?? 0); at++) {
			const key = keys.items[at] ?? 0;
			const weight = keys.weights[at] ?? 0;
			const from = uses.starts[key] ?? 0;
			const to = uses.starts[key + 1] ?? 0;
			if (to - from <= 80) count = this.#meet(from, to, void 0, weight, count);
			else {
				const topic = topics[id] ?? 0;
				count = this.#meet(from, to, 0, weight, count);
				count = this.#meet(firstOfGroup(uses.groups, from, to, topic), to, topic, weight, count);
			}
		}
		sums[id] = 0;
		const bar = this.#barOf(count);
		const nearest = [];
		for (let at = 0; at < count; at++) {
			const other = met[at] ?? 0;
			if ((sums[other] ?? 0) >= bar && nearest.length < 64) nearest.push(other);
			sums[other] = 0;
		}
		return nearest;
	}
	#meet(from, to, group, weight, metBefore) {
		const { items, weights, groups } = this.#postings.uses;
		const sums = this.#sums;
		let count = metBefore;
		for (let at = from; at < to && at < from + 80 && (group === void 0 || groups[at] === group); at++) {
			const other = items[at] ?? 0;
			if (sums[other] === 0) this.#met[count++] = other;
			sums[other] = (sums[other] ?? 0) + (weights[at] ?? 0) * weight;
		}
		return count;
	}
	#barOf(count) {
		const best = this.#best.fill(LEAST_SIMILARITY);
		for (let at = 0; at < count; at++) {
			const sum = this.#sums[this.#met[at] ?? 0] ?? 0;
			if (sum <= (best[0] ?? 0)) continue;
			let rank = 0;
			for (; rank + 1 < MOST_NEIGHBOURS && (best[rank + 1] ?? 0) < sum; rank++) best[rank] = best[rank + 1] ?? 0;
			best[rank] = sum;
		}
		return best[0] ?? 0;
	}
	#similarityTo(id) {
		const { starts, items, weights } = this.#postings.keys;
		let sum = 0;
		for (let at = starts[id] ?? 0, end = starts[id + 1] ?? 0; at < end; at++) sum += (this.#own[items[at] ?? 0] ?? 0) * (weights[at] ?? 0);
		return sum;
	}
};
function firstOfGroup(groups, from, to, group) {
	let low = from;
	for (let high = to; low < high;) {
		const middle = low + high >>> 1;
		if ((groups[middle] ?? 0) < group) low = middle + 1;
		else high = middle;
	}
	return low;
}
const neighboursOf = derived((site) => new NeighbourIndex(statementsOf$1(site)));
// src/facts/describe/site-counts.ts
const SAMPLE = 40;
const ALIKE$1 = .25;
function valueCounts(claims, keyOf) {
	const counts = /* @__PURE__ */ new Map();
	groupBy(claims, keyOf).forEach((same, key) => counts.set(key, new Set(same.map(({ value }) => value)).size));
	return (claim) => counts.get(keyOf(claim)) ?? 0;
}
function valuesBy(groupsOf, groupOf, keyOf) {
	const countsOf = derived((site) => memoize((group) => valueCounts(groupsOf(site).get(group) ?? [], keyOf)));
	return ({ claim }, _other, site) => countsOf(site)(groupOf(claim))(claim);
}
const nounOf = ({ reading }) => reading.nounKey;
const subjectOf$1 = ({ reading }) => reading.subjectKey;
const nextWordOf = ({ reading }) => reading.right[0];
const byNounOf = derived((site) => groupBy(numberClaimsOf(site), nounOf));
const byNextWordOf = derived((site) => groupBy(numberClaimsOf(site), nextWordOf));
const valuesOfNoun = valuesBy(byNounOf, nounOf, nounOf);
const valuesOfSubject = valuesBy(byNounOf, nounOf, subjectOf$1);
const valuesInTemplate = valuesBy(byNounOf, nounOf, (claim) => `${subjectOf$1(claim)} ${claim.text.passage.shape}`);
const valuesInDocument = valuesBy(claimsByDocOf, ({ doc }) => doc, nounOf);
const valuesOfWording = valuesBy(byNextWordOf, nextWordOf, ({ reading }) => `${reading.dimension} ${reading.left[0]}`);
const backingOf = derived((site) => memoize((own) => {
	const near = neighboursOf(site).around(own).filter(({ statement }) => statement.value === own.value).map(({ statement }) => statement);
	const statements = unique([own].concat(near, statementsOf$1(site).withValue(own.value).slice(0, SAMPLE))).filter((other) => other === own || similarity(own, other) >= ALIKE$1);
	const claims = [].concat(...statements.map((statement) => statement.claims.slice(0, SAMPLE)));
	return {
		statements,
		docs: new Set(claims.map(({ doc }) => doc)),
		topics: new Set(claims.map(({ topic }) => topic.id)).size,
		inSummary: claims.some(({ standing }) => standing === "self"),
		onPage: claims.some(({ doc, text }) => doc.kind === "page" && !text.entity)
	};
}));
const claimsInOf = derived((site) => memoize((doc) => groupBy(claimsByDocOf(site).get(doc) ?? [], ({ value }) => value)));
function echoes({ claim }, other, site) {
	const same = claimsInOf(site)(other.claim.doc).get(claim.value);
	return same ? same.slice(0, SAMPLE).filter((echo) => echo !== claim) : [];
}
function likenessOfEcho(own, other, site) {
	const statements = echoes(own, other, site).flatMap((claim) => statementsOf$1(site).of(claim) ?? []);
	return Math.max(0, ...statements.map((statement) => similarity(own.statement, statement)));
}
function fits(statement, other) {
	return statement.value === other.value || agree(statement.amount, other.amount);
}
const thirdsOf = atHand(({ site, a, b }) => {
	const of = (own, other) => neighboursOf(site).around(own.statement).filter(({ statement }) => !fits(statement, own.statement) && !fits(statement, other.statement));
	return [{
		own: a.statement,
		thirds: of(a, b)
	}, {
		own: b.statement,
		thirds: of(b, a)
	}];
});
const thirdValues = atHand((pair) => thirdsOf(pair).map(({ thirds }) => {
	const close = thirds.filter((near) => near.similarity >= pair.similarity * .8);
	return new Set(close.map(({ statement }) => statement.value)).size;
}));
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
	neighboursWithOthersValue: { of: most((own, other, site) => neighboursOf(site).around(own.statement).reduce((sum, near) => sum + (near.statement.value === other.claim.value ? near.similarity : 0), 0)) },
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
const wordsOf$1 = atHand(({ site, a, b }) => {
	const index = neighboursOf(site);
	const of = ({ statement, claim }, other) => {
		const [weights, theirs] = [weightsOf(statement), termsOf(other.statement)];
		const words = [];
		termsOf(statement).forEach((term, at) => words.push({
			weight: weights[at] ?? 0,
			isShared: theirs.includes(term),
			own: index.tally(statement, at, claim.value),
			other: index.tally(statement, at, other.claim.value),
			all: index.tally(statement, at)
		}));
		return words;
	};
	return [of(a, b), of(b, a)];
});
const sumOf = (words, of) => words.reduce((sum, word) => sum + word.weight ** 2 * of(word), 0);
const best = (words, of) => words.reduce((most, word) => Math.max(most, of(word)), 0);
const keepsToBoth = ({ isShared, own, other, all }) => isShared ? (own + other) / (all + 1) : 0;
const keepsToOwn = ({ other, own, all }) => other === 0 ? (own - 1) / (all + 1) : 0;
const meetsOther = ({ other }) => Number(other > 0);
const bySide = (pick, measure) => (pair) => pick(measure(wordsOf$1(pair)[0]), measure(wordsOf$1(pair)[1]));
const tellingWordFeatures = {
	aWordKeepsToBoth: {
		because: "their words go with no other value",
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
const overlapOf = (ring) => ({ site, a, b }) => overlap$2(site, ringsOf(a.claim)[ring], ringsOf(b.claim)[ring]);
function sameRun$1({ a, b }, side) {
	return sharedStart(a.claim.reading[side], b.claim.reading[side]);
}
const areEqual = (a, b) => a.length === b.length && a.every((token, at) => token === b[at]);
function swapsOneWord(pair, side) {
	const [x, y] = [pair.a.claim.reading, pair.b.claim.reading];
	const at = sameRun$1(pair, side);
	const isContent = ({ language, [side]: tokens }) => {
		const token = tokens[at];
		return token !== void 0 && token !== "#" && !language.stop.has(token);
	};
	const other = side === "left" ? "right" : "left";
	const restOf = (own) => [own[other][0], ...own[side].slice(at + 1, at + 4)].join();
	return isContent(x) && isContent(y) && restOf(x) === restOf(y);
}
const companionsOf = atHand(({ reading: { sentence, written } }) => {
	const own = wordsOf$2(written);
	return wordsOf$2(sentence).filter((word) => word < ":" && !own.includes(word));
});
const countLacking = (words, others) => words.filter((word) => !others.includes(word)).length;
const modifiersOf = ({ reading }) => reading.subject.modifiers;
const conceptsOf = atHand((claim) => ringsOf(claim).clause.filter(isConcept));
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
		of: least((own, other, site) => coverage(site, ringsOf(own.claim).clause, ringsOf(other.claim).all))
	},
	oneClauseCovered: {
		because: SIMILAR_WORDS,
		of: most((own, other, site) => coverage(site, ringsOf(own.claim).clause, ringsOf(other.claim).near))
	},
	eachHasOwnWordsBefore: { of: least((own, other, site) => weightOf$1(site, ringsOf(own.claim).before, ringsOf(other.claim).all)) },
	oneHasOwnWordsBefore: { of: most((own, other, site) => weightOf$1(site, ringsOf(own.claim).before, ringsOf(other.claim).all)) },
	eachHasOwnWordsAfter: { of: least((own, other, site) => weightOf$1(site, ringsOf(own.claim).after.slice(0, 3), ringsOf(other.claim).all)) },
	sameRunBefore: {
		because: SAME_WORDS,
		saidIf: (run) => run >= 3,
		of: (pair) => sameRun$1(pair, "left")
	},
	sameRunAfter: {
		because: SAME_WORDS,
		saidIf: (run) => run >= 3,
		of: (pair) => sameRun$1(pair, "right")
	},
	sameSentence: {
		because: SAME_WORDS,
		of: ({ site, a, b }) => {
			const [x, y] = [a.claim.reading, b.claim.reading];
			return areEqual(x.left, y.left) && areEqual(x.right, y.right) && x.owner === y.owner ? weightOf$1(site, ringsOf(a.claim).clause) : 0;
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
	oneHasOwnModifiers: { of: most((own, other) => countLacking(modifiersOf(own.claim), modifiersOf(other.claim))) },
	eachHasOwnModifiers: { of: least((own, other) => countLacking(modifiersOf(own.claim), modifiersOf(other.claim))) },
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
	eachHasOwnCompanions: { of: least((own, other) => countLacking(companionsOf(own.claim), companionsOf(other.claim))) },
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
	return describing(() => IN_ORDER.map((feature) => Math.round(Number(feature.of(pair)) * 100) / 100));
}
// src/facts/pair/shortlist.ts
var Shortlist = class {
	#size;
	#entries = /* @__PURE__ */ new Map();
	#bar = Number.MIN_VALUE;
	#room;
	constructor(size) {
		this.#size = size;
		this.#room = size * 2;
	}
	offer(key, item, promise, rank) {
		const known = this.#entries.get(key);
		if (known && promise > 0) {
			known.promise = Math.max(known.promise, promise);
			known.rank = Math.min(known.rank, rank);
		} else if (promise >= this.#bar) this.#entries.set(key, {
			item,
			promise,
			rank
		});
		if (this.#entries.size >= this.#room) this.#prune();
	}
	items() {
		return sortBy(this.#entries.values(), ({ promise }) => -promise, ({ rank }) => rank).slice(0, this.#size).map(({ item }) => item);
	}
	#prune() {
		const promises = Float64Array.from(this.#entries.values(), ({ promise }) => promise).sort();
		this.#bar = promises.at(-this.#size) ?? this.#bar;
		this.#entries = new Map([...this.#entries].filter(([, { promise }]) => promise >= this.#bar));
		this.#room = this.#entries.size * 2;
	}
};
// src/facts/pair/candidates.ts
const MOST_VALUES = 5;
const MOST_WORDINGS$1 = 2;
const MOST_PAIRS$1 = 4e3;
const PLACED_RANK = 2 ** 29;
function candidatesOf(site) {
	const statements = statementsOf$1(site);
	const shortlist = new Shortlist(MOST_PAIRS$1);
	const offer = (one, other, likeness, rank) => {
		const a = one.id < other.id ? one : other;
		const b = a === one ? other : one;
		shortlist.offer(a.id * statements.all.length + b.id, [a, b], likeness * promiseOf(a.claims[0], b.claims[0]), rank);
	};
	let rank = 0;
	const offerPlaced = (a, b, likeness) => {
		const [one, other] = [statements.of(a), statements.of(b)];
		if (one && other && areRivals(one, other)) offer(one, other, likeness, PLACED_RANK + rank++);
	};
	for (const [a, b] of betweenSameValues(site)) offerPlaced(a, b, .4);
	for (const [claim, counterparts] of translatedAsOf(site)) for (const other of counterparts) offerPlaced(claim, other, .8);
	for (const own of statements.all) for (const rival of rivalsAmong(own, neighboursOf(site).search(own))) offer(own, rival.statement, rival.similarity, rank++);
	return shortlist.items().map(([a, b]) => pairOf(site, a, b));
}
function rivalsAmong(own, neighbours) {
	const byValue = [];
	for (const neighbour of neighbours) {
		const { statement } = neighbour;
		const same = byValue.find(([first]) => first.statement.value === statement.value);
		if (!(same ? same.length < MOST_WORDINGS$1 : byValue.length < MOST_VALUES) || !areRivals(own, statement)) continue;
		if (same) same.push(neighbour);
		else byValue.push([neighbour]);
	}
	return [].concat(...byValue);
}
function promiseOf(a, b) {
	const signs = Number(a.standing === "self") + Number(b.standing === "self") + Number(a.topic.id === b.topic.id) + Number(a.reading.nounKey === b.reading.nounKey && a.reading.subject.head !== "");
	const areRowsOfOneList = a.doc === b.doc && a.text.passage.shape === b.text.passage.shape;
	return (.15 + 1 / ratio(a.reading.amount, b.reading.amount)) * 2 ** (signs - (areRowsOfOneList ? 2 : 0));
}
function areRivals(a, b) {
	const x = a.claims[0];
	const y = b.claims[0];
	const inOneSentence = x.text.passage === y.text.passage && x.reading.sentence === y.reading.sentence;
	return x.reading.dimension === y.reading.dimension && !inOneSentence && !agree(a.amount, b.amount);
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
const LEAF = -1;
const [SPACE, COMMA, MINUS, POINT, ZERO, NINE] = [
	32,
	44,
	45,
	46,
	48,
	57
];
const EXACT_DIGITS = 15;
var Forest = class {
	#bias;
	#roots = [];
	#values;
	#features;
	#limits;
	#highs;
	#size = 0;
	constructor({ bias, trees }) {
		const most = trees.reduce((sum, { length }) => sum + Math.ceil(length / 2), 0);
		this.#bias = bias;
		this.#values = new Float64Array(most);
		this.#features = new Int16Array(most);
		this.#limits = new Float64Array(most);
		this.#highs = new Int32Array(most);
		for (const tree of trees) this.#read(tree);
	}
	oddsOf(values) {
		let odds = this.#bias;
		for (let at of this.#roots) {
			while (this.#features[at] !== LEAF) at = this.#step(at, values);
			odds += this.#values[at] ?? 0;
		}
		return odds;
	}
	probabilityOf(values) {
		return 1 / (1 + Math.exp(-this.oddsOf(values)));
	}
	contributionsOf(values) {
		const added = values.map(() => 0);
		for (let at of this.#roots) while (this.#features[at] !== LEAF) {
			const [next, feature] = [this.#step(at, values), this.#features[at] ?? 0];
			added[feature] = (added[feature] ?? 0) + (this.#values[next] ?? 0) - (this.#values[at] ?? 0);
			at = next;
		}
		return added;
	}
	#step(fork, values) {
		return (values[this.#features[fork] ?? 0] ?? 0) <= (this.#limits[fork] ?? 0) ? fork + 1 : this.#highs[fork] ?? 0;
	}
	#read(tree) {
		const forks = [];
		this.#roots.push(this.#size);
		for (let at = 0, start = 0, field = 0; at <= tree.length; at++) {
			const code = at < tree.length ? tree.charCodeAt(at) : SPACE;
			if (code !== SPACE && code !== COMMA) continue;
			const column = field === 0 ? this.#values : field === 1 ? this.#features : this.#limits;
			column[this.#size] = numberIn(tree, start, at);
			if (code === SPACE) this.#endNode(field > 0, forks);
			field = code === COMMA ? field + 1 : 0;
			start = at + 1;
		}
	}
	#endNode(isFork, forks) {
		const node = this.#size++;
		if (isFork) return void forks.push(node);
		this.#features[node] = LEAF;
		const fork = forks.pop();
		if (fork !== void 0) this.#highs[fork] = this.#size;
	}
};
function numberIn(text, start, end) {
	let digits = 0;
	let scale = 0;
	for (let at = start; at < end; at++) {
		const code = text.charCodeAt(at);
		if (code > NINE || at - start >= EXACT_DIGITS) return Number(text.slice(start, end));
		if (code >= ZERO) digits = digits * 10 + code - ZERO;
		scale = code === POINT ? 1 : scale * 10;
	}
	return (text.charCodeAt(start) === MINUS ? -digits : digits) / (scale || 1);
}
// src/facts/score/scores.ts
const MODEL$1 = weights_default;
const THRESHOLDS = MODEL$1.thresholds;
const forest$1 = lazily(() => new Forest(MODEL$1));
const columns$1 = lazily(() => MODEL$1.features.map((name) => Object.keys(FEATURES).indexOf(name)));
const inColumns = (values) => columns$1().map((column) => values[column] ?? 0);
const probabilityOfFeatures = (values) => forest$1().probabilityOf(inColumns(values));
const scored = (pair) => ({
	...pair,
	probability: probabilityOfFeatures(describe(pair))
});
const BATCH = 250;
const linksOf = derived((site) => {
	const pairs = candidatesOf(site);
	const links = [];
	for (let from = 0; from < pairs.length; from += BATCH) {
		const batch = pairs.slice(from, from + BATCH);
		const probabilities = batch.map(describe).map(probabilityOfFeatures);
		links.push(...batch.map((pair, at) => ({
			...pair,
			probability: probabilities[at] ?? 0
		})));
	}
	return links.sort((a, b) => b.probability - a.probability);
});
function probabilityBetween(site, a, b) {
	return areRivals(a, b) ? scored(pairOf(site, a, b)).probability : 0;
}
const MOST_REASONS = 3;
const LEAST_REASON = .15;
function reasonsFor(pair) {
	const values = inColumns(describe(pair));
	const reasons = forest$1().contributionsOf(values).flatMap((added, column) => {
		const { because, saidIf = (value) => value >= .5 } = FEATURES[MODEL$1.features[column] ?? ""] ?? {};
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
	const asked = new Set(typed.map(({ question }) => keyOf$1(question)));
	const isQuestion = ({ text, role, zone }) => zone === "main" && text.length < 200 && role !== "title" && (/[?？]\W{0,3}$/.test(text) || asked.size > 0 && role === "heading" && asked.has(keyOf$1(text)));
	const texts = unique(textsOf$1(site, (passage, { entity }) => !entity && isQuestion(passage)).map(({ doc }) => doc)).flatMap((doc) => textsIn(site, doc, (_, { entity }) => !entity));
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
	return [...groupBy([...typed, ...written], ({ question, topic }) => `${topic.standing === "self" ? "" : topic.id} ${keyOf$1(question)}`).values()].flatMap((all) => {
		const answers = all.slice(0, MOST_ANSWERS);
		if (unique(answers.map(({ doc, typed: isTyped }) => `${doc.url} ${isTyped}`)).length < answers.length) return [];
		return answers.flatMap((a, index) => answers.slice(index + 1).flatMap((b) => differenceOf(a, b) ?? []));
	});
});
function keyOf$1(question) {
	return plain(question.replace(/^\W*(?:Q\d*|\d+)[.:：)]\s*/u, ""));
}
const textOf$1 = derived(({ passages }) => fold(passages.map(({ text }) => text).join(" ")));
function differenceOf(a, b) {
	const [left, right] = [textOf$1(a), textOf$1(b)];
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
// src/facts/lost.ts
function lostAmong(before, now) {
	const byDoc = groupBy(now, ({ doc }) => doc.url);
	return [...groupBy(before, ({ doc }) => doc.url)].flatMap(([url, claims]) => {
		const later = byDoc.get(url) ?? [];
		const moved = claims.filter((claim, at) => !isSame(claim, later[at]));
		const byValue = groupBy(moved.length > 0 ? later : [], ({ value }) => value);
		return moved.filter((claim) => !byValue.get(claim.value)?.slice(0, MOST_TRIED).some((other) => isSame(claim, other)));
	});
}
const MOST_TRIED = 20;
function isSame(a, b) {
	if (a.kind !== b?.kind || a.value !== b.value) return false;
	if (!isNumber(a) || !isNumber(b)) return a.slot === b.slot;
	return (a.reading === b.reading && a.text.passage === b.text.passage || a.slot === b.slot && a.reading.nounKey === b.reading.nounKey && a.scope[0] === b.scope[0]) && a.text.hidden === b.text.hidden && a.siblings?.names[0] === b.siblings?.names[0];
}
// src/facts/cluster/at-stake.ts
const valuesOf = ({ a, b }) => [a.statement.value, b.statement.value];
function linksAtStake(baseline, successor, disputed) {
	const values = /* @__PURE__ */ new Set([
		...disputed.flatMap(valuesOf),
		...lostAmong(numberClaimsOf(baseline), numberClaimsOf(successor)).map(({ value }) => value),
		...[baseline, successor].flatMap(faqDifferencesOf).flatMap(({ readings = [] }) => readings.flatMap((reading) => reading?.value ?? []))
	]);
	if (values.size === 0) return [];
	const ranks = new Map(candidatesOf(baseline).map((pair, rank) => [pair, rank]));
	const byValue = /* @__PURE__ */ new Map();
	for (const pair of ranks.keys()) for (const value of valuesOf(pair)) append(byValue, value, pair);
	const found = [];
	for (const value of values) for (const pair of byValue.get(value) ?? []) {
		const rank = ranks.get(pair);
		if (rank === void 0) continue;
		ranks.delete(pair);
		const link = scored(pair);
		if (link.probability < THRESHOLDS.P2) continue;
		found.push({
			link,
			rank
		});
		for (const other of valuesOf(link)) values.add(other);
	}
	return sortBy(found, ({ link }) => -link.probability, ({ rank }) => rank).map(({ link }) => link);
}
// src/facts/cluster/facts.ts
const RESTATEMENT = THRESHOLDS.P2 / 5;
const ALIKE = .3;
const MOST_RESTATEMENTS = 200;
const valueOf$1 = ({ value }) => value;
const endsOf = ({ a, b }) => [a.statement, b.statement];
const foundersOf = ({ links }) => endsOf(links[0]);
const hasValue = ({ statements }, other) => [...statements].some((own) => valueOf$1(own) === valueOf$1(other));
const isSure$1 = ({ probability }) => probability >= THRESHOLDS.P1;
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
		if (!home && touched.length > 0 && (!isSure$1(link) || touched.length > 1)) continue;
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
const likelyLinksOf = (site) => linksOf(site).filter(({ probability }) => probability >= THRESHOLDS.P2);
const factsOf = derived((site) => {
	const { successor } = site;
	return clustered(site, successor ? linksAtStake(site, successor, likelyLinksOf(successor)) : likelyLinksOf(site));
});
function fitsFounders(site, fact, newcomer, link) {
	return isSure$1(link) === isSure$1(fact.links[0]) && foundersOf(fact).every((founder) => probabilityBetween(site, founder, newcomer) >= THRESHOLDS.P2 / 2);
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
	return ours.reduce((sum, founder) => sum + tellingDigits(founder.amount), 0) >= 4 || theirs.some((founder) => first.statements.has(founder)) || ours.some((a) => theirs.some((b) => areAlike(a, b) || languageOf(a) !== languageOf(b) && a.topics[0] === b.topics[0]));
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
// src/facts/cluster/conflicts.ts
function numberConflictsOf(site) {
	const conflicts = sortBy(factsOf(site), ({ links }) => -links[0].probability).map((fact) => conflictOf(site, fact));
	return [...groupBy(conflicts, ({ key }) => key).values()].flatMap((same) => same.length === 1 ? same : same.map((own) => ({
		...own,
		key: withValues(own.key, own.claims)
	})));
}
function conflictOfLink(site, link) {
	return conflictOf(site, clustered(site, [link])[0]);
}
function conflictOf(site, fact) {
	const [founder] = fact.links;
	const linked = unique(fact.links.flatMap(({ a, b }) => [a.claim, b.claim]));
	const subject = nameOf$1(site, founder, linked);
	return {
		kind: "number",
		subject,
		key: keyOf$2(subject, linked),
		why: reasonsFor(founder),
		weak: !isSure$1(founder),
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
const PHONE = /(?<![\w.,/-])(?:\+ ?|\()?\d(?:[ ()./-]{0,3}\d){6,14}(?![\w-])/g;
const EMAIL = /(?<![\w.+-])[\w.+-]{1,64}@[a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,}/g;
function bareEmail(written) {
	return decodePath(written).toLowerCase().replace(/^mailto:|\?.*/gs, "").trim();
}
function scriptOf$1(text) {
	if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return "Han";
	return /[^\p{sc=Latin}\P{L}]/u.test(text) ? "other" : "Latin";
}
function nameWords(name) {
	return plain(name.replace(/&amp;|&/g, " ")).split(" ").filter((word) => !/^(?:and|the|)$/.test(word));
}
function sameName(a, b) {
	const shortens = (short, long) => long.join("").includes(short.join("")) || short.every((word) => long.includes(word)) || short.join("") === long.map(([initial]) => initial).join("");
	const [left, right] = [nameWords(a), nameWords(b)];
	return shortens(left, right) || shortens(right, left) || scriptOf$1(a) !== scriptOf$1(b);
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
	if (!(either(left.short, right.short) || scriptOf$1(a) !== "Han" && left.short[0] === right.short[0]) || !either(left.long, right.long)) return false;
	const isByLot = scriptOf$1(a) === "Han" && Math.min(left.short.length, right.short.length) > 1;
	if (translated || isByLot || scriptOf$1(a) !== scriptOf$1(b)) return true;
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
// src/facts/kinds/contact-links.ts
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
			subject: SUBJECTS$1[kind],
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
			subject: SUBJECTS$1[kind],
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
			subject: SUBJECTS$1[kind],
			key: `link to ${normal(target)}`,
			why: "a link shows one and leads to the other",
			weak: false,
			claims
		}];
	}));
}
// src/facts/kinds/contacts.ts
const PLACEHOLDER = /^(?:you|your|name|user|email|someone|john|jane|test|example)\b/;
const GENERAL_MAILBOX = new RegExp(`^${inAnyLanguage("mailboxes")}@`);
const PHONE_LABEL = new RegExp(`(?:^|[^\\p{L} ]|(?<!\\p{L})\\p{L}{1,4} )\\s*${inAnyLanguage("phone")}(?: (?:at|on|number))?[^\\p{L}]{0,4}$`, "u");
const PHONE_WORD = new RegExp(inAnyLanguage("phone"));
const OTHER_LABEL = /\p{L}\.?\)?\s?:\s?$|(?:fax|whatsapp|mobile?|cell)\W*$/u;
const STREET = new RegExp(`${inAnyLanguage("street").replaceAll(WORD_START, "")}|[都道府県]`);
const HINT$2 = new RegExp(`@|\\d(?:[ ()./-]{0,3}\\d){6}|${STREET.source}`);
const WHY = "each is given as the site's own, and no place lists them together";
const detailsOf = derived((site) => {
	const mayGiveOne = memoize((text) => HINT$2.test(fold(text)));
	const prose = textsOf$1(site, (passage) => hasDetail(passage) && mayGiveOne(passage.text)).filter(({ standing }) => standing !== "past").map(asProse);
	const typed = (kind, property, normal) => ownEntitiesOf(site).flatMap(({ doc, entity }) => withContactPoints(entity).flatMap((own) => own.literals.get(property) ?? []).map((spot) => typedClaim(kind, SUBJECTS$1[kind], doc, spot, normal(spot.value))));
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
		addresses: [...ownEntitiesOf(site).flatMap(({ doc, entity }) => addressesOf(entity).filter(({ value }) => /\d/.test(value)).map((spot) => typedClaim("address", SUBJECTS$1.address, doc, spot, plain(spot.value)))), ...prose.flatMap(addressesIn)]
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
		subject: SUBJECTS$1[kind],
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
function addressesIn(text) {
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
// src/facts/kinds/dates.ts
const FOUNDED = inAnyLanguage("founded");
const YEAR$1 = "(?<!\\d)(?:1[6-9]|20)\\d\\d(?!\\d)";
const FOUNDING = new RegExp(`${FOUNDED}[^\\d.;。]{0,28}?(${YEAR$1})|(${YEAR$1})(?:年[\\d月日]{0,6}[にの]?| (?:[a-z]+ ){0,3}|\\s)${FOUNDED}`, "d");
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
	const dated = byName.length > 0 ? textsOf$1(site, (passage, { entity }) => !entity && hasDetail(passage)).map(asProse).filter(({ folded, standing }) => standing !== "past" && /\d{4}/.test(folded)) : [];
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
const patternOf = derived((language) => {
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
	const { names, token, time } = patternOf(language);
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
	return wordsOf$2(gap).some((word) => word.length > 5 && !language.stop.has(word));
}
function areTimes(times, after, setting, language) {
	if (times.length !== 2 || times.some(([, hours, minutes]) => Number(hours) > 29 || Number(minutes ?? 0) > 59)) return false;
	if (times.some(([written, , minutes, , suffix]) => minutes ?? (/^[apu]/.test(suffix ?? "") || /[時时点點]/.test(written)))) return true;
	const next = /^\s?(\p{L}+)/u.exec(after)?.[1];
	return !(next !== void 0 && !language.stop.has(next) && !language.has("closed", next) && (hasCjk(after.slice(0, 1)) || !entries(language.data.days).some((day) => day.split("/").includes(next)))) && (setting === "dated" || Number(times[1]?.[1]) - Number(times[0]?.[1]) >= 4);
}
// src/facts/kinds/hours.ts
const SUBJECT$1 = "the opening hours";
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
		...typedClaim("hours", SUBJECT$1, doc, spot, valueOf(spans)),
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
			subject: SUBJECT$1,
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
		const fits = WEEK.some((day) => overlap$1(undated(own) ? own : on(own, day), undated(other) ? other : on(other, day)));
		const hasData = own[0]?.part === "data" || other[0]?.part === "data" || undated(own) && undated(other);
		return fits || !hasData || [own, other].some((listing) => listing.every(({ spans }) => spans.length === 0)) ? [] : own.filter(({ spans }) => spans.length > 0);
	}
	return WEEK.flatMap((day) => on(other, day).length > 0 && !overlap$1(on(own, day), on(other, day)) ? on(own, day) : []);
}
function overlap$1(a, b) {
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
			subject: SUBJECT$1,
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
// src/facts/history/lines.ts
const SHORT = 80;
const STAMPS = /^(?:date(?:Modified|Published|Created)|uploadDate|copyrightYear|position|width|height|@\w+)$/;
const keyOf = ({ text, context }) => context ? `${text}\t${context}` : text;
const idOf = (wording) => (0, import__node_crypto.createHash)("sha1").update(keyOf(wording)).digest("base64url").slice(0, 8);
function wordingOf(key) {
	const [text = "", context = ""] = key.split("	");
	return {
		text,
		context
	};
}
const isLink = ({ text }) => /^(?:https?:\/\/|mailto:|tel:)\S+$/.test(text);
const MARKS = {
	title: "",
	data: ""
};
const markOf = ({ context }) => Object.values(MARKS).find((mark) => context.startsWith(mark));
const isTitle = (wording) => markOf(wording) === MARKS.title;
function contextOf({ text, label, column, cards, headings, zone, role }) {
	if (text.length > SHORT || zone !== "main" && !label || role === "heading") return "";
	const card = cards?.find(({ title }) => title !== text)?.title;
	return [
		column ? void 0 : card ?? headings.at(-1),
		label,
		column
	].filter(Boolean).join(" / ").slice(0, SHORT);
}
const withLineBreaks = derived(({ text, breaks = [] }) => {
	const starts = [0, ...new Set(breaks.filter((at) => text[at - 1] === " "))];
	return starts.map((start, rank) => text.slice(start, (starts[rank + 1] ?? text.length + 1) - 1)).join("\n");
});
function textOf(site, passage) {
	const text = passage.role === "code" ? withLineBreaks(passage) : passage.text;
	const shown = passage.muted?.reduceRight((rest, { start, end, why }) => why === "code" ? rest : rest.slice(0, start) + rest.slice(end), text) ?? text;
	const placed = shown.includes("://") ? shown.replace(/https?:\/\/[^\s"')]+/g, (href) => site.addresses.resolve(href, site.url)?.replace(/^\w+:\/\/[^/]+/, "") ?? href) : shown;
	return placed.includes("	") ? placed.replaceAll("	", " ") : placed;
}
const typedOf = derived((site) => groupBy(numberClaimsOf(site).filter(({ text }) => text.entity && text.passage.role === "cell"), ({ doc }) => doc));
function* otherTexts(site, doc, stretches) {
	const [stretch] = stretches;
	if (!stretch) return;
	const read = stretches.flatMap(({ entity, passages }) => entity ? passages : []);
	const known = /* @__PURE__ */ new Set([...read.map(({ text }) => text), ...(typedOf(site).get(doc) ?? []).map(({ written }) => written)]);
	for (const entity of entitiesIn(doc.kind === "page" ? doc.html.jsonLd : doc.kind === "data" ? [doc.jsonLd] : [])) {
		const name = literal(entity, "name")?.value;
		for (const [label, spots] of entity.literals) for (const { value, line } of STAMPS.test(label) ? [] : spots.filter(({ value }) => !known.has(value))) {
			const passage = {
				...lonePassage(value, line, "cell"),
				label,
				headings: name ? [name] : []
			};
			yield textAt(passage, {
				...stretch,
				entity
			});
		}
	}
	const contacts = doc.kind === "page" ? doc.html.contacts.map(({ value, line }) => ({
		href: value,
		line
	})) : [];
	const links = doc.kind === "page" ? doc.html.anchors : doc.kind === "markdown" ? doc.markdown.links : [];
	for (const { href, line } of links.filter((link) => link.href.startsWith("http")).concat(contacts)) if (!site.addresses.resolve(href, doc.url)) yield textAt({
		...lonePassage(href, line, "item"),
		shape: 1
	}, stretch);
}
function linesIn(site, doc, isWanted = () => true) {
	const others = textsBesideProse(site, doc).filter(({ passage }) => isWanted(passage));
	return textsIn(site, doc, isWanted).concat(others).map((at) => lineOf(site, at));
}
function keysIn(site, doc) {
	const keys = [];
	for (const { passages, entity } of stretchesOf(site).get(doc) ?? []) for (const passage of passages) keys.push(keyOf(wordingAt(site, passage, entity !== void 0)));
	return keys.concat(textsBesideProse(site, doc).map((at) => keyOf(lineOf(site, at))));
}
const textsBesideProse = (site, doc) => [...(typedOf(site).get(doc) ?? []).map(({ text }) => text), ...otherTexts(site, doc, stretchesOf(site).get(doc) ?? [])];
function wordingAt(site, passage, isData) {
	const mark = isData ? MARKS.data : passage.role === "title" ? MARKS.title : "";
	return {
		text: textOf(site, passage),
		context: mark + contextOf(passage)
	};
}
function lineOf(site, at) {
	const { text, context } = wordingAt(site, at.source ?? at.passage, at.entity !== void 0);
	return {
		text,
		context,
		at
	};
}
const docsOf$1 = (site) => [
	...site.pages,
	...site.markdown,
	...site.data
];
const docsByUrlOf = derived((site) => new Map(docsOf$1(site).map((doc) => [doc.url, doc])));
const docsByRouteOf = derived((site) => new Map(docsOf$1(site).map((doc) => [routeIn(site, doc.url), doc])));
const scriptOf = derived((site) => new Map([...docsByRouteOf(site)].map(([route, doc]) => [route, keysIn(site, doc)])));
const linesOnceOf = derived((site) => derived((doc) => linesIn(site, doc)));
function linesAt(site, url, line, written) {
	const doc = docsByUrlOf(site).get(url);
	const there = (doc ? linesOnceOf(site)(doc) : []).filter(({ at: { passage } }) => line >= passage.line && line <= passage.line + (passage.breaks?.length ?? 0));
	const exact = there.filter(({ text }) => text.includes(written));
	return exact.length > 0 ? exact : there;
}
function placeOf$1(site, claim) {
	const line = isNumber(claim) ? lineOf(site, claim.text) : linesAt(site, claim.doc.url, claim.line, claim.written)[0];
	return line ? [{
		claim,
		line
	}] : [];
}
// src/facts/history/alignment.ts
const maskOf = (text) => text.replace(/\d+(?:[.,]\d+)*/g, "#");
function loneMasksOf(keys) {
	const masks = groupBy(unique(keys.map((key) => wordingOf(key).text)), maskOf);
	return new Set([...masks].flatMap(([mask, { length }]) => length === 1 && /#/.test(mask) ? mask : []));
}
const MOST_PAIRS = 4e4;
const NEARBY = 8;
const FEW_WORDS = 8;
const tokensIn = (text) => tokensOf(fold(text));
const tokenSetOf = derived((wording) => new Set(tokensIn(wording.text)));
const contextSetOf = derived((wording) => new Set(tokensIn(wording.context)));
function likenessOf(ours, theirs) {
	let shared = 0;
	for (const token of ours) if (theirs.has(token)) shared++;
	return ours.size + theirs.size === 0 ? 1 : 2 * shared / (ours.size + theirs.size);
}
function straysOf(keys, others, wordingAt) {
	const left = new Map([...groupBy(others, (key) => key)].map(([key, { length }]) => [key, length]));
	const strays = [];
	let [above, open] = [void 0, 0];
	for (const [at, key] of keys.entries()) {
		const spare = left.get(key) ?? 0;
		if (spare === 0) {
			strays.push({
				wording: wordingAt(at),
				rank: strays.length - open,
				above,
				below: void 0
			});
			continue;
		}
		left.set(key, spare - 1);
		for (const stray of strays.slice(open)) stray.below = key;
		[above, open] = [key, strays.length];
	}
	return strays;
}
function isOtherField(before, { context, at: { entity, passage } }) {
	const field = entity && passage.label;
	return field ? context.endsWith(field) && !before.context.endsWith(field) : false;
}
function fitOf$1(old, now, isLone) {
	const [before, after] = [old.wording, now.wording];
	const likeness = likenessOf(tokenSetOf(before), tokenSetOf(after));
	const place = Number(old.above === now.above) + Number(old.below === now.below);
	const setting = before.context && after.context ? likenessOf(contextSetOf(before), contextSetOf(after)) : .5;
	const isBare = tokenSetOf(after).size < FEW_WORDS || isLink(after);
	const isPlaced = likeness === 1 && tokenSetOf(after).size > 1 && isLone(after.text) || (before.context && after.context ? setting >= .6 : place > 0);
	const isSame = before.text === after.text;
	const isAlike = likeness >= .5 || isTitle(after) || place === 2 && old.rank === now.rank && (likeness >= .25 || isBare);
	if (markOf(before) !== markOf(after) || isOtherField(before, after) || isLink(before) !== isLink(after) || !isSame && (!isAlike || isBare && !isPlaced)) return 0;
	return likeness + setting + Number(isSame) / 4 + place / 10 + .1 / (1 + Math.abs(old.rank - now.rank));
}
function revisionOf(site, doc, before, now) {
	const lines = linesIn(site, doc);
	const gone = straysOf(before, now, (at) => wordingOf(before[at] ?? ""));
	const come = straysOf(now, before, (at) => lines[at]);
	const lone = lazily(() => [before, now].map(loneMasksOf));
	const isLone = (text) => lone().every((masks) => masks.has(maskOf(text)));
	const byMask = gone.length * come.length > MOST_PAIRS ? groupBy(gone, ({ wording }) => maskOf(keyOf(wording))) : void 0;
	const met = /* @__PURE__ */ new Map();
	const nearby = (stray) => {
		const mask = maskOf(keyOf(stray.wording));
		const rank = met.get(mask) ?? 0;
		met.set(mask, rank + 1);
		return byMask?.get(mask)?.slice(Math.max(0, rank - NEARBY), rank + NEARBY) ?? [];
	};
	const pairs = come.flatMap((stray) => (byMask ? nearby(stray) : gone).flatMap((old) => {
		const fit = fitOf$1(old, stray, isLone);
		return fit > 0 ? {
			old,
			stray,
			fit
		} : [];
	}));
	const taken = /* @__PURE__ */ new Set();
	const edits = sortBy(pairs, ({ fit }) => -fit).flatMap(({ old, stray }) => {
		if (taken.has(old) || taken.has(stray)) return [];
		taken.add(old).add(stray);
		const likeness = likenessOf(tokenSetOf(old.wording), tokenSetOf(stray.wording));
		return [{
			before: old.wording,
			after: stray.wording,
			likeness
		}];
	});
	const befores = new Map(edits.map((edit) => [keyOf(edit.after), edit.before]));
	return {
		doc,
		beforeOf: (line) => befores.get(keyOf(line)),
		edits: sortBy(edits, ({ after }) => after.at.passage.line),
		fresh: new Set(come.map(({ wording }) => keyOf(wording))),
		deleted: gone.filter((old) => !taken.has(old)).map(({ wording }) => wording)
	};
}
function revisionsOf(site, baseline) {
	return new Map([...docsByRouteOf(site)].flatMap(([route, doc]) => {
		const [before, now = []] = [baseline.get(route), scriptOf(site).get(route)];
		return !before || before.length === now.length && before.every((key, at) => key === now[at]) ? [] : [[doc.url, revisionOf(site, doc, before, now)]];
	}));
}
// src/facts/history/details.ts
const SUBJECTS = {
	version: "the version",
	date: "the date",
	phone: "the phone number",
	email: "the email address"
};
function detailsIn(text, language) {
	if (!/\d\D{0,12}\d|@/.test(text)) return [];
	const folded = fold(text);
	const detail = (kind, value, start, length) => ({
		kind,
		value,
		written: text.slice(start, start + length),
		start
	});
	const dates = datesIn(folded, language).map(({ start, end, readings }) => detail("date", readings.join(), start, end - start));
	const matches = (pattern) => [...folded.matchAll(pattern)].filter(({ index }) => !dates.some(({ start, written }) => index >= start && index < start + written.length));
	return [
		...dates,
		...matches(EMAIL).map(({ 0: email, index }) => detail("email", email, index, email.length)),
		...matches(VERSION$1).filter(([written]) => /^v|\..*\./.test(written) && !/^\d{1,3}(?:\.\d{3})+$/.test(written)).map(({ 0: written, 1: value = "", index }) => detail("version", value, index + written.length - value.length, value.length)),
		...matches(PHONE).filter(({ 0: written, index }) => /^[+(0]|\d-\d+-\d/.test(written) || folded.slice(0, index).endsWith("tel:")).map(({ 0: written, index }) => detail("phone", phoneDigits(written), index, written.length))
	];
}
function claimOf$1({ kind, value, written }, { at }) {
	const { doc, passage, entity } = at;
	const start = Math.max(0, passage.text.search(wholeToken(written)));
	return {
		kind,
		doc,
		...cite(passage, start, start + written.length),
		written,
		value,
		subject: SUBJECTS[kind] ?? "",
		slot: entity ? "data" : passage.shape === 0 ? "meta" : "text"
	};
}
function wholeToken(written) {
	return new RegExp(valuePattern(written, ".,:/-"));
}
// src/facts/history/numerals.ts
const TOKEN = new RegExp(`\\d+(?:[.,:]\\d+)*|[${CJK}]|(?:(?![${CJK}])\\p{L})+|[\\p{Sc}%+]`, "gu");
const YEAR = /^(?:19|20)\d\d$/;
const REACH$4 = 3;
const MOST_A_LINE = 60;
const isDigits = (token) => /^\d/.test(token);
function numeralsIn(text) {
	const folded = fold(text).replace(/\S*(?:\/\/|\.[a-z]{2,4}\/)\S*/g, (address) => " ".repeat(address.length));
	const tokens = [...folded.matchAll(TOKEN)];
	const masked = tokens.map(([token]) => isDigits(token) ? "#" : token);
	const numerals = tokens.flatMap(({ 0: digits, index }, at) => {
		if (!isDigits(digits) || YEAR.test(digits)) return [];
		const joined = (pattern, side) => digits.length === 1 && pattern.exec(side)?.[0].length || 0;
		const start = index - joined(/(?<![a-z])[a-z]$/, folded.slice(Math.max(0, index - 2), index));
		const end = index + digits.length + joined(/^[a-z]{1,2}\b/, folded.slice(index + 1, index + 4));
		return [{
			value: digits.replace(/[.,:]00?$|\D/g, "").replace(/^0+(?=\d)/, ""),
			written: text.slice(start, end),
			start,
			left: masked.slice(Math.max(0, at - REACH$4), at).reverse(),
			right: masked.slice(at + 1, at + 1 + REACH$4)
		}];
	});
	return numerals.length > MOST_A_LINE ? [] : numerals;
}
function surplus(own, others) {
	const theirs = groupBy(others, ({ value }) => value);
	return [...groupBy(own, ({ value }) => value)].flatMap(([value, same]) => same.length > (theirs.get(value)?.length ?? 0) ? same : []);
}
function runOf(ours, theirs, most) {
	const differs = Array.from({ length: most }, (_, at) => ours[at] === theirs[at]).indexOf(false);
	return differs === -1 ? most : differs;
}
function wordsAroundBoth(a, b) {
	const wordsOn = (side) => a[side].slice(0, runOf(a[side], b[side], REACH$4));
	return [...wordsOn("left"), ...wordsOn("right")].filter((token) => token !== "#").length;
}
function displaced(own, others) {
	const lacking = new Set(surplus(own, others));
	const fitOf = (item, isEqual) => Math.max(1, ...others.map((other) => other.value === item.value === isEqual ? wordsAroundBoth(item, other) : 0));
	return own.filter((item) => lacking.has(item) || fitOf(item, false) > fitOf(item, true));
}
function replacedNumerals(gone, come) {
	const pairs = gone.flatMap((old) => come.flatMap((now) => {
		const [left, right] = [runOf(old.left, now.left, REACH$4), runOf(old.right, now.right, REACH$4)];
		const isNamed = /^\p{L}/u.test(old.written) && old.written[0] === now.written[0];
		return (right > 0 && left + right > 1 || isNamed) && old.value !== now.value ? {
			old,
			now,
			fit: left + right
		} : [];
	}));
	pairs.sort((a, b) => b.fit - a.fit);
	return uniqueBy(uniqueBy(pairs, ({ old }) => old), ({ now }) => now).map(({ old, now }) => [old, now]);
}
// src/facts/history/moves.ts
const LONGEST_STAMP = 8;
const STAMPED = new RegExp(`${inAnyLanguage("updated")}|${inAnyLanguage("published")}`);
const saysWhenWritten = (line) => STAMPED.test(fold(`${line.text} ${line.context}`));
const isStamp = (line) => tokensIn(line.text).length <= LONGEST_STAMP || saysWhenWritten(line);
const claimsByPassageOf = derived((site) => groupBy(numberClaimsOf(site), ({ text }) => text.source ?? text.passage));
function fitOf(old, now, isOnlyPair) {
	if (old.dimension !== now.dimension && !(isMoney(old.dimension) && isMoney(now.dimension))) return 0;
	const [left, right] = [runOf(old.left, now.left, 4), runOf(old.right, now.right, 4)];
	const [ours, theirs] = [old.subject.head, now.subject.head];
	const noun = ours && theirs ? ours === theirs ? 1 : -1 : 0;
	return Math.sign(left) + Math.sign(right) + (left + right) / 10 + noun + (isOnlyPair && (noun > 0 || noun === 0 && now.dimension !== "") ? 1 : 0) - Number(old.per !== now.per);
}
function amountsMoved(site, { before, after }) {
	const source = after.at.source ?? after.at.passage;
	const claims = claimsByPassageOf(site).get(source)?.filter(({ doc }) => doc === after.at.doc) ?? [];
	const [first] = claims;
	if (!first) return [];
	const text = before.text + first.text.passage.text.slice(source.text.length);
	const olds = readPassage({
		...first.text.passage,
		text,
		muted: void 0
	}, first.reading.language) ?? [];
	const readings = claims.map(({ reading }) => reading);
	const [gone, come] = [displaced(olds, readings), displaced(readings, olds)];
	const best = gone.flatMap((old) => claims.filter(({ reading }) => come.includes(reading) && reading.value !== old.value).map((claim) => {
		const isInStep = olds.length === claims.length && olds.indexOf(old) === claims.indexOf(claim);
		return {
			old,
			claim,
			fit: fitOf(old, claim.reading, gone.length === 1 && come.length === 1) + Number(isInStep) / 4
		};
	})).filter(({ fit }) => fit >= 2).sort((a, b) => b.fit - a.fit);
	return uniqueBy(uniqueBy(best, ({ old }) => old), ({ claim }) => claim).map(({ old, claim }) => [old, claim]);
}
function detailsMoved({ before, after, likeness }) {
	const language = languageOfText(after.at);
	const [olds, nows] = [detailsIn(before.text, language), detailsIn(after.text, language)];
	const come = groupBy(surplus(nows, olds), ({ kind }) => kind);
	return [...groupBy(surplus(olds, nows), ({ kind }) => kind)].flatMap(([kind, gone]) => {
		const same = come.get(kind);
		const isStamped = kind === "date" && (isStamp(after) || isLink(after));
		return same?.length === gone.length && !isStamped && likeness >= .5 ? same.map((now, at) => [gone[at] ?? now, claimOf$1(now, after)]) : [];
	});
}
function numeralsMoved({ before, after }, known) {
	if (isLink(after)) return [];
	const language = languageOfText(after.at);
	const stateOf = (text, moved) => ({
		numerals: numeralsIn(text),
		readings: readPassage(lonePassage(text, 0, "text"), language) ?? [],
		details: detailsIn(text, language),
		moved
	});
	const old = stateOf(before.text, known.map(([from]) => from));
	const now = stateOf(after.text, known.map(([, claim]) => claim));
	const [gone = [], come = []] = [[old, now], [now, old]].map(([own, other]) => {
		const settled = own.readings.filter(({ value, written }) => other.readings.some((reading) => reading.value === value) || own.moved.some((moved) => moved.written === written));
		const taken = [...own.details, ...settled];
		return displaced(own.numerals, other.numerals).filter(({ start, written }) => !taken.some((it) => start + written.length > it.start && start < it.start + it.written.length));
	});
	const amountAt = ({ start }) => old.readings.find((it) => it.amount.high === void 0 && start >= it.start && start < it.end);
	return replacedNumerals(gone, come).map(([from, to]) => [amountAt(from) ?? from, claimOf$1({
		kind: "number",
		...to
	}, after)]);
}
function movesIn(site, edit) {
	const { before, after } = edit;
	if (isRecordOfChanges(after.at.topic.id)) return [];
	const known = [...amountsMoved(site, edit), ...detailsMoved(edit)];
	return [...known, ...numeralsMoved(edit, known)].map(([{ value, written }, claim]) => ({
		claim,
		line: after,
		from: {
			value,
			written
		},
		before: before.text,
		fresh: true
	}));
}
const isNumeral = ({ claim }) => claim.kind === "number" && !isNumber(claim);
// src/facts/history/naming.ts
const LONGEST_NAME$1 = 40;
const MEASURES = {
	"": "a count",
	"%": "a percentage",
	time: "a duration",
	times: "a factor"
};
const typedAt = derived((site) => new Map(surveyOf(site).claims.filter(({ kind }) => kind === "address" || kind === "hours").map(({ doc, line, subject }) => [`${doc.url} ${line}`, subject])));
function itemOf(claim) {
	return itemNamesOf(claim).find((name) => name.length <= LONGEST_NAME$1 && !/^\W*\d/.test(name) && !name.includes(claim.reading.written));
}
function nameOfNumber(claim) {
	const { dimension, subject } = claim.reading;
	const item = itemOf(claim);
	if (isMoney(dimension)) return item && !catalogKindOf(fold(item)) ? `the price of ${item}` : "a price";
	const isOneOfSeveral = claim.siblings !== void 0 || claim.text.passage.cards !== void 0;
	const measure = subject.name ? clip(subject.name, LONGEST_NAME$1) : MEASURES[dimension] ?? `a ${dimension}`;
	return item && item !== measure && (isOneOfSeveral || !subject.name) ? `${item}: ${measure}` : measure;
}
function nameOfDigits(site, { claim: { doc, line }, line: { at } }) {
	const whole = typedAt(site).get(`${doc.url} ${line}`);
	const place = at.passage.label ?? at.passage.cards?.[0]?.title ?? at.passage.headings.at(-1);
	return whole ?? (place && place.length <= LONGEST_NAME$1 && !/\d/.test(place) ? `${place}: a number` : "a number");
}
function nameOfChange(site, moves) {
	const telling = moves.filter(({ claim }) => isNumber(claim) && (claim.subject || claim.text.passage.cards));
	return commonest((telling.length > 0 ? telling : moves).map((move) => isNumber(move.claim) ? nameOfNumber(move.claim) : move.claim.subject || nameOfDigits(site, move))) ?? "a value";
}
// src/facts/history/memory.ts
const memorableOf = derived((site) => [...surveyOf(site).claims, ...numberClaimsOf(site).filter(({ standing, text }) => standing === "past" && !text.hidden)]);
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
// src/facts/history/remembered-moves.ts
function rememberedMoves(site, memory) {
	return [...groupBy(memorableOf(site), ({ doc }) => routeIn(site, doc.url))].flatMap(([route, claims]) => movesAmong(claims, memory.get(route) ?? []).flatMap(({ claim, from, fresh }) => placeOf$1(site, claim).map(({ line }) => ({
		claim,
		line,
		from: {
			value: from.value,
			written: from.written
		},
		before: line.text.replace(claim.written, () => from.written),
		fresh
	}))));
}
function movesAmong(current, before) {
	const moves = [];
	if (before.length === 0) return moves;
	const settled = /* @__PURE__ */ new Set();
	for (const keyOf of [({ slot }) => slot, ({ noun }) => noun]) {
		const earlier = groupBy(before.filter((old) => !settled.has(old)), keyOf);
		for (const [key, now] of groupBy(current.filter((claim) => !settled.has(claim)), (claim) => keyOf(remember(claim)))) {
			const then = earlier.get(key);
			if (!key || !then) continue;
			const gone = uniqueBy(then.filter((old) => !now.some(({ value }) => value === old.value)), ({ value }) => value);
			const added = now.filter((claim) => !then.some(({ value }) => value === claim.value));
			const [from] = gone;
			for (const claim of now) {
				const hasMoved = from && gone.length === 1 && added.includes(claim) && unique(added.map(({ value }) => value)).length === 1;
				const olds = hasMoved ? [from] : then.filter(({ value }) => value === claim.value);
				if (hasMoved) moves.push({
					claim,
					from,
					fresh: true
				});
				for (const was of unique(olds.flatMap((old) => old.was))) {
					const [value = "", written = ""] = was.split("	");
					if (value !== claim.value) moves.push({
						claim,
						from: {
							value,
							written
						},
						fresh: false
					});
				}
			}
			for (const item of [...now, ...then]) settled.add(item);
		}
	}
	return moves;
}
// src/facts/history/surroundings.ts
const LINES_OF_NUMBERS = 12;
const LINES_OF_WORDS = 3;
const MOST_NUMBERS = 6;
const LONGEST_LINE = 300;
const bareNumbersIn = (text) => (text.match(/\d+(?:[.,]\d+)*/g) ?? []).map((number) => number.replace(/[.,]00$|\D/g, ""));
const ranksOf = derived((site) => memoize((route) => {
	const keys = scriptOf(site).get(route) ?? [];
	return {
		keys,
		ranks: new Map(keys.map((key, rank) => [key, rank]).reverse())
	};
}));
function surroundingsOf(site, revision, { line }, text, written) {
	const { keys, ranks } = ranksOf(site)(routeIn(site, line.at.doc.url));
	const rank = ranks.get(keyOf(line)) ?? Number.POSITIVE_INFINITY;
	const asTheyWere = (from, to) => keys.slice(Math.max(0, from), to).map(wordingOf).map((wording) => (revision?.beforeOf(wording) ?? wording).text.slice(0, LONGEST_LINE));
	const [above, below] = [asTheyWere(rank - LINES_OF_NUMBERS, rank), asTheyWere(rank + 1, rank + 1 + LINES_OF_NUMBERS)];
	const at = Math.max(0, text.search(wholeToken(written)));
	const [left, right] = [text.slice(Math.max(0, at - LONGEST_LINE), at), text.slice(at + written.length, at + LONGEST_LINE)];
	const before = [...above, left].flatMap(bareNumbersIn).reverse().slice(0, MOST_NUMBERS);
	const after = [right, ...below].flatMap(bareNumbersIn).slice(0, MOST_NUMBERS);
	const near = [
		...above.slice(-3),
		left,
		right,
		...below.slice(0, LINES_OF_WORDS)
	];
	return {
		before,
		after,
		numbers: /* @__PURE__ */ new Set([...before, ...after]),
		terms: new Set(termsOfTokens(near.flatMap(tokensIn), languageOfText(line.at)))
	};
}
// src/facts/history/words.ts
const REACH$3 = 5;
function sidesOf(text, written) {
	const at = Math.max(0, text.search(wholeToken(written)));
	const [left, right] = [text.slice(Math.max(0, at - 90), at), text.slice(at + written.length, at + written.length + 90)];
	return [tokensIn(left).reverse().slice(0, REACH$3), tokensIn(right).slice(0, REACH$3)];
}
function trigramsOf(text) {
	const words = fold(text).match(/\p{L}+/gu) ?? [];
	return new Set(words.flatMap((word) => Array.from(word, (_, at) => ` ${word} `.slice(at, at + 3))));
}
function wordsOf({ line }, text, written) {
	const sides = sidesOf(text, written);
	const termsOf = (tokens) => new Set(termsOfTokens(tokens, languageOfText(line.at)));
	const heading = line.context.length > 1 ? line.context : line.at.passage.headings.at(-1) ?? "";
	const context = tokensIn(heading);
	return {
		sides,
		digits: new Set(text.slice(0, 600).match(/\d+/g)),
		near: termsOf(sides.flat()),
		context: termsOf(context),
		letters: trigramsOf(sides.flat().join(" ")),
		lettersOfContext: trigramsOf(heading),
		all: termsOf([...tokensIn(text.slice(0, 600)), ...context])
	};
}
const oldWordsOf = derived((move) => wordsOf(move, move.before, move.from.written));
const keptWordsOf = derived((place) => wordsOf(place, place.line.text, place.claim.written));
function likenessBefore(move, place) {
	const [ours, theirs] = [oldWordsOf(move), keptWordsOf(place)];
	return likenessOf(ours.near, theirs.near) + likenessOf(ours.all, theirs.all);
}
// src/facts/history/likeness.ts
const MOST_COMPARED = 12;
const aroundKeptOf = derived(({ site, revisions, place }) => surroundingsOf(site, revisions.get(place.claim.doc.url), place, place.line.text, place.claim.written));
const aroundMovesOf = derived(({ site, revisions, moves }) => moves.slice(0, MOST_COMPARED).map((move) => surroundingsOf(site, revisions.get(move.claim.doc.url), move, move.before, move.from.written)));
const mostAround = (of) => (suspect) => Math.max(...aroundMovesOf(suspect.replacement).map((moved) => of(moved, aroundKeptOf(suspect), suspect.site)));
const mostOfMoves = (of) => ({ site, replacement, place }) => Math.max(...replacement.moves.slice(0, MOST_COMPARED).map((move) => of(oldWordsOf(move), keptWordsOf(place), site)));
const sharedWeight = (site, ours, theirs) => weightOf$1(site, [...ours].filter((term) => theirs.has(term)));
const otherValuesOf = derived(({ others }) => ({
	old: new Set(others().flatMap(({ from }) => bareNumbersIn(from.written))),
	fresh: new Set(others().flatMap(({ claim }) => bareNumbersIn(claim.written)))
}));
const othersAround = (state) => (suspect) => [...aroundKeptOf(suspect).numbers].filter((number) => otherValuesOf(suspect.replacement)[state].has(number)).length;
const LIKENESS = {
	likeLetters: mostOfMoves((old, kept) => likenessOf(old.letters, kept.letters)),
	likeLettersOfContext: mostOfMoves((old, kept) => likenessOf(old.lettersOfContext, kept.lettersOfContext)),
	rareWordsBeside: mostOfMoves((old, kept, site) => sharedWeight(site, old.near, kept.near)),
	rareWordsInLine: mostOfMoves((old, kept, site) => sharedWeight(site, old.all, kept.all)),
	anyContextKept: mostOfMoves((old, kept, site) => coverage(site, [...old.context], kept.all)),
	keptWordsWereAnyOld: mostOfMoves((old, kept, site) => coverage(site, [...kept.near], old.all)),
	sameWordRightOfAny: mostOfMoves((old, kept) => Math.min(2, sharedStart(old.sides[1], kept.sides[1]))),
	sameWordLeftOfAny: mostOfMoves((old, kept) => Math.min(2, sharedStart(old.sides[0], kept.sides[0]))),
	sameNumbersAround: mostAround((moved, kept) => sharedStart(moved.before, kept.before) + sharedStart(moved.after, kept.after)),
	likeNumbersAround: mostAround((moved, kept) => kept.numbers.size && likenessOf(moved.numbers, kept.numbers)),
	likeWordsAround: mostAround((moved, kept) => likenessOf(moved.terms, kept.terms)),
	oldContextAround: (suspect) => coverage(suspect.site, [...oldWordsOf(suspect.move).context], aroundKeptOf(suspect).terms),
	keptWordsAroundMove: (suspect) => mostAround((moved, _, site) => coverage(site, [...keptWordsOf(suspect.place).near], moved.terms))(suspect),
	otherOldValuesAround: othersAround("old"),
	otherNewValuesAround: othersAround("fresh")
};
// src/facts/history/features.ts
const sameRun = ({ move, place }, side) => sharedStart(oldWordsOf(move).sides[side], keptWordsOf(place).sides[side]);
const shareIn = (own, all) => own.size > 0 ? [...own].filter((term) => all.has(term)).length / own.size : .5;
const docsOf = derived((places) => new Set(places.map(({ claim }) => claim.doc.url)));
const textsOf = derived((places) => new Set(places.map(({ line }) => line.text)));
const log = (amount) => Math.log2(1 + amount);
const readingOf = (claim) => isNumber(claim) ? claim.reading : void 0;
const topicOf = ({ claim, line }) => isNumber(claim) ? claim.topic : line.at.topic;
const digitsOf = ({ from }) => from.written.replace(/\D/g, "").replace(/^0+|0+$/g, "");
const versionsOnSite = derived((site) => new Set(surveyOf(site).claims.flatMap(({ kind, doc, line }) => kind === "version" ? `${doc.url} ${line}` : [])));
const isCurrentVersion = (site, { claim }) => versionsOnSite(site).has(`${claim.doc.url} ${claim.line}`);
const shareAlikeOf = derived(({ moves, kept }) => {
	const some = kept.slice(0, 60);
	return some.filter((place) => moves.slice(0, 5).some((move) => likenessBefore(move, place) > .6)).length / some.length;
});
const shareOf = (moved, kept) => moved.size / (moved.size + kept.size);
const sizeOf = (written) => Math.log2(1 + Number(bareNumbersIn(written).at(-1) ?? 0));
function isInCode({ line: { at }, claim }) {
	const start = at.passage.text.indexOf(claim.written);
	return at.passage.role === "code" || muteAt(at.passage, start, start + 1) === "code";
}
function wasJustWritten(revisions, { claim, line }) {
	const revision = revisions.get(claim.doc.url);
	return revision?.fresh.has(keyOf(line)) === true && !wholeToken(claim.written).test(revision.beforeOf(line)?.text ?? "");
}
const rewritesOldValue = derived(({ revisions, kept, moves }) => kept.some((place) => docsOf(moves).has(place.claim.doc.url) && wasJustWritten(revisions, place)));
const OWN = {
	tellingDigitsOfOld: ({ move }) => digitsOf(move).length,
	lengthOfOld: ({ move }) => move.from.written.length,
	wordingsWithOld: ({ replacement }) => log(textsOf(replacement.kept).size),
	documentsWithOld: ({ replacement }) => log(docsOf(replacement.kept).size),
	shareOfOldInLikeWords: ({ replacement }) => shareAlikeOf(replacement),
	wordingsMoved: ({ replacement }) => log(textsOf(replacement.moves).size),
	documentsMoved: ({ replacement }) => log(docsOf(replacement.moves).size),
	documentsAhead: ({ replacement }) => log(docsOf(replacement.ahead).size),
	documentsRevised: ({ revisions }) => log(revisions.size),
	editsOfMovedDocument: ({ revisions, move }) => log(revisions.get(move.claim.doc.url)?.edits.length ?? 0),
	isVersion: ({ move }) => move.claim.kind === "version",
	isDate: ({ move }) => move.claim.kind === "date",
	isContact: ({ move }) => move.claim.kind === "phone" || move.claim.kind === "email",
	isNumeral: ({ move }) => isNumeral(move),
	movedIsCurrentVersion: ({ site, replacement }) => replacement.moves.some((move) => isCurrentVersion(site, move)),
	keptIsCurrentVersion: ({ site, place }) => isCurrentVersion(site, place),
	isMoney: ({ move }) => isMoney(readingOf(move.claim)?.dimension ?? ""),
	shareOfWordingsMoved: ({ replacement: { moves, kept } }) => shareOf(textsOf(moves), textsOf(kept)),
	shareOfDocumentsMoved: ({ replacement: { moves, kept } }) => shareOf(docsOf(moves), docsOf(kept)),
	otherValuesMoved: ({ replacement }) => log(otherValuesOf(replacement).old.size),
	sizeOfStep: ({ move }) => Math.abs(sizeOf(move.claim.written) - sizeOf(move.from.written)),
	hasUnit: ({ move }) => Boolean(readingOf(move.claim)?.dimension),
	movedKeptItsContext: ({ revisions, move: { claim, line } }) => likenessOf(new Set(tokensIn(line.context)), new Set(tokensIn(revisions.get(claim.doc.url)?.beforeOf(line)?.context ?? line.context))),
	sameLineBefore: ({ move, place }) => move.before === place.line.text && 1 + log(keptWordsOf(place).all.size),
	likeWordsBefore: ({ move, place }) => likenessOf(oldWordsOf(move).near, keptWordsOf(place).near),
	likeLinesBefore: ({ move, place }) => likenessOf(oldWordsOf(move).all, keptWordsOf(place).all),
	oldWordsKept: ({ move, place }) => shareIn(oldWordsOf(move).near, keptWordsOf(place).all),
	keptWordsWereOld: ({ move, place }) => shareIn(keptWordsOf(place).near, oldWordsOf(move).all),
	oldContextKept: ({ move, place }) => shareIn(oldWordsOf(move).context, keptWordsOf(place).all),
	keptContextWasOld: ({ move, place }) => shareIn(keptWordsOf(place).context, oldWordsOf(move).all),
	sameWordsLeft: (suspect) => sameRun(suspect, 0),
	sameWordsRight: (suspect) => sameRun(suspect, 1),
	sameNotation: ({ move, place }) => move.from.written === place.claim.written,
	likenessOfEdit: ({ move }) => likenessOf(new Set(tokensIn(move.before)), new Set(tokensIn(move.line.text))),
	sameOtherDigits: ({ move, place }) => log([...oldWordsOf(move).digits].filter((digits) => keptWordsOf(place).digits.has(digits)).length),
	sameField: ({ move: { line: ours }, place: { line: theirs } }) => ours.at.entity && theirs.at.entity && (ours.at.passage.label === theirs.at.passage.label ? 1 : -1),
	likestMove: ({ replacement, place }) => Math.max(...replacement.moves.slice(0, 30).map((move) => likenessBefore(move, place))),
	nounWasMoved: ({ replacement, place }) => {
		const noun = readingOf(place.claim)?.subject.head;
		return noun ? replacement.moves.some(({ claim }) => readingOf(claim)?.subject.head === noun) ? 1 : -1 : 0;
	},
	...LIKENESS,
	likestAhead: ({ replacement, place }) => Math.max(0, ...replacement.ahead.slice(0, 30).map((own) => likenessOf(keptWordsOf(own).near, keptWordsOf(place).near))),
	stillHolds: ({ move, place }) => {
		const [now, kept] = [readingOf(move.claim), readingOf(place.claim)];
		return now && kept && agree(now.amount, kept.amount);
	},
	newValueBeside: ({ move, place }) => wholeToken(move.claim.written).test(place.line.text),
	oldValueBesideNew: ({ replacement, move }) => replacement.kept.some(({ line }) => line.at.doc === move.line.at.doc && line.text.toLowerCase().includes(move.claim.written.toLowerCase())),
	itsLineWasWritten: ({ revisions, place }) => revisions.get(place.claim.doc.url)?.fresh.has(keyOf(place.line)),
	oldValueWrittenHere: ({ revisions, place }) => wasJustWritten(revisions, place),
	oldValueWrittenAgain: ({ replacement }) => rewritesOldValue(replacement),
	swappedWithAnother: ({ replacement: { others }, move }) => others().some(({ from, claim }) => from.value === move.claim.value && claim.value === move.from.value),
	itsDocumentWasRevised: ({ revisions, place }) => revisions.has(place.claim.doc.url),
	itsDocumentMoved: ({ replacement, place }) => docsOf(replacement.moves).has(place.claim.doc.url),
	itsDocumentIsAhead: ({ replacement, place }) => docsOf(replacement.ahead).has(place.claim.doc.url),
	keptInPost: ({ place }) => place.line.at.topic.standing === "past",
	keptInAside: ({ place }) => place.line.at.standing === "past" && place.line.at.topic.standing !== "past",
	keptInChangelog: ({ place }) => isRecordOfChanges(place.line.at.topic.id),
	keptOnLegalPage: ({ place }) => isLegalPage(place.line.at.topic.id),
	keptAsNotNow: ({ place }) => readingOf(place.claim)?.aside !== void 0,
	keptAsPart: ({ place }) => readingOf(place.claim)?.partial,
	keptAmongSiblings: ({ place }) => isNumber(place.claim) && place.claim.siblings !== void 0,
	keptHidden: ({ place }) => place.line.at.hidden,
	keptUnlisted: ({ site, place }) => isUnlisted(place.line.at, site),
	movedUnlisted: ({ site, replacement }) => replacement.moves.every(({ line }) => isUnlisted(line.at, site)),
	keptInNote: ({ site, place }) => isInLooseMarkdown(place.line.at, site),
	movedInNote: ({ site, replacement }) => replacement.moves.every(({ line }) => isInLooseMarkdown(line.at, site)),
	keptUnread: ({ place }) => isNumeral(place),
	keptInCode: ({ place }) => isInCode(place),
	movedInCode: ({ replacement }) => replacement.moves.every(isInCode),
	movedInStamp: ({ move }) => saysWhenWritten(move.line),
	movedOutsideMain: ({ replacement }) => replacement.moves.every(({ line }) => line.at.passage.zone !== "main"),
	keptInLink: ({ place }) => isLink(place.line),
	keptInHeading: ({ place }) => place.line.at.passage.role === "heading",
	keptOutsideMain: ({ place }) => place.line.at.passage.zone !== "main",
	keptInLlmsFile: ({ place }) => isLlmsFile(place.claim.doc.url),
	keptInJsonLd: ({ place }) => place.line.at.entity !== void 0,
	keptInSummary: ({ place }) => place.line.at.standing === "self",
	movedInSummary: ({ replacement }) => replacement.moves.some(({ line }) => line.at.standing === "self"),
	movedInPost: ({ move }) => move.line.at.standing === "past",
	movedAmongSiblings: ({ move }) => isNumber(move.claim) && move.claim.siblings !== void 0,
	aboutMovedPage: ({ replacement, place }) => unique(replacement.moves.map((move) => topicOf(move).id)).includes(topicOf(place).id),
	inSameMarkup: ({ move, place }) => move.line.at.passage.shape === place.line.at.passage.shape,
	inTwoLanguages: ({ move, place }) => languageOfText(move.line.at) !== languageOfText(place.line.at)
};
const BORROWED = `similarContext similarClause sameNoun samePeriod sameLabel sharedNames eachHasOwnNames oneHasOwnNames
  oneHasOwnModifiers siblingIsNamed bothHeadingsCovered oneNamesTheOthersHeading eachHasOwnAddressWords
  addressIsInSentence pagesOfOneFolder likePlacesOfOneDocument copiesOfOnePage sharedConcepts aboutWholeFirm valuesOfNoun
  valuesInTemplate oneHasASiblingsWord valuesAreClose floors inDatedPosts ageOfPost examples unlisted
  statementsOnSite`.split(/\s+/);
const COLUMNS = BORROWED.map((name) => Object.keys(FEATURES).indexOf(name));
const HISTORY_FEATURES = [
	...Object.keys(OWN),
	"probabilityOfOneFact",
	...BORROWED
];
function matched(site, claims) {
	const [a, b] = claims.map((claim) => isNumber(claim) ? sideOf(site, claim) : void 0);
	if (!a || !b) return [-1, ...COLUMNS.map(() => -1)];
	const values = describe({
		...pairOf(site, a.statement, b.statement),
		a,
		b
	});
	return [probabilityOfFeatures(values), ...COLUMNS.map((column) => values[column] ?? 0)];
}
function sideOf(site, claim) {
	const statement = statementsOf$1(site).of(claim);
	return statement && {
		statement,
		claim
	};
}
function describeSuspect(suspect) {
	return [...Object.values(OWN).map((feature) => Number(feature(suspect) ?? 0)), ...matched(suspect.site, [suspect.move.claim, suspect.place.claim])].map((value) => Math.round(value * 1e3) / 1e3);
}
// src/facts/history/scores.ts
const MODEL = weights_default$1;
const STALE_FROM = MODEL.thresholds;
const forest = lazily(() => new Forest(MODEL));
const columns = lazily(() => MODEL.features.map((name) => HISTORY_FEATURES.indexOf(name)));
function stalenessOf(suspect) {
	const values = describeSuspect(suspect);
	return forest().probabilityOf(columns().map((column) => values[column] ?? 0));
}
// src/facts/history/leftovers.ts
const numbersByValueOf = derived((site) => groupBy(numberClaimsOf(site), ({ value }) => value));
const hasFigure = ({ text }) => /[\p{Nd}@]/u.test(text);
const linesByTextOf = derived((site) => {
	const lines = /* @__PURE__ */ new Map();
	for (const doc of docsOf$1(site)) for (const line of linesIn(site, doc, hasFigure)) if (hasFigure(line)) append(lines, line.text, line);
	return lines;
});
const detailsByValueOf = derived((site) => groupBy([...linesByTextOf(site)].flatMap(([text, lines]) => detailsIn(text, languageOfText(lines[0].at)).map((detail) => ({
	detail,
	lines
}))), ({ detail }) => `${detail.kind} ${detail.value}`));
function* numeralsOf(site, { value, written, successor = "" }) {
	const end = /\d-\d/.test(value) && successor && surplus(numeralsIn(written), numeralsIn(successor));
	const digits = (end && end.length === 1 ? end[0]?.written : /^[a-z]\d$|^\d[a-z]{1,2}$|\d(?:.*\d)?/i.exec(written)?.[0]) ?? "";
	if (digits.length < 2) return;
	const pattern = wholeToken(digits);
	for (const [text, lines] of linesByTextOf(site)) {
		if (!text.includes(digits) || isLink(lines[0]) || !pattern.test(text)) continue;
		for (const line of lines) yield {
			claim: claimOf$1({
				kind: "number",
				value,
				written: digits
			}, line),
			line
		};
	}
}
function isIgnored({ claim, line: { at } }) {
	const start = isNumber(claim) ? -1 : at.passage.text.indexOf(claim.written);
	return start >= 0 && muteAt(at.passage, start, start + 1) === "ignored";
}
function placesWith(site, sought) {
	const { kind, value } = sought;
	const claims = kind === "number" ? numbersByValueOf(site).get(value) ?? [] : surveyOf(site).claims.filter((claim) => claim.kind === kind && claim.value === value);
	const details = () => (detailsByValueOf(site).get(`${kind} ${value}`) ?? []).flatMap(({ detail, lines }) => lines.map((line) => ({
		claim: claimOf$1(detail, line),
		line
	})));
	const read = claims.flatMap((claim) => placeOf$1(site, claim));
	const whereOf = ({ claim, line }) => `${claim.doc.url} ${line.at.passage.line} ${line.text}`;
	const known = new Set(read.map(whereOf));
	const found = uniqueBy([...kind === "number" ? numeralsOf(site, sought) : details()], whereOf);
	return [...read, ...found.filter((place) => !known.has(whereOf(place)) && !isIgnored(place))];
}
// src/facts/history/suspects.ts
const MOST_MOVES = 12;
const MOST_WORDINGS = 150;
const replacementKey = ({ claim, from }) => `${claim.kind} ${from.value} to ${claim.value}`;
const whereOf$1 = ({ claim, line }) => `${claim.doc.url} ${claim.line} ${claim.value} ${line.text}`;
const arrivalsOf = derived((moved) => new Set(moved.map(whereOf$1)));
function suspectsOf(site, revisions, moves, moved) {
	const [{ claim, from }] = moves;
	const resting = (places) => places.filter((place) => !arrivalsOf(moved).has(whereOf$1(place)));
	const [kept, ahead] = [resting(placesWith(site, {
		kind: claim.kind,
		...from,
		successor: claim.written
	})), resting(placesWith(site, claim))];
	const replacement = {
		site,
		revisions,
		moves,
		kept,
		ahead,
		others: lazily(() => moved.filter((move) => move.from.value !== from.value))
	};
	const wordings = uniqueBy(moves, ({ line }) => `${keyOf(line)} ${line.at.topic.id}`).slice(0, MOST_MOVES);
	const settingOf = ({ line, claim: own }) => `${keyOf(line)} ${own.quote} ${line.at.passage.zone === "main" ? own.doc.url : ""}`;
	const ranked = [...groupBy(kept, settingOf).values()].map((places) => {
		const [place] = places;
		const fitOf = (move) => likenessBefore(move, place) + Number(move.line.at.topic.id === place.line.at.topic.id) / 3;
		const [move = moves[0]] = sortBy(wordings, (own) => -fitOf(own));
		return {
			suspect: {
				site,
				revisions,
				replacement,
				move,
				place
			},
			places,
			fit: fitOf(move)
		};
	});
	ranked.sort((a, b) => b.fit - a.fit);
	return {
		suspects: ranked.slice(0, MOST_WORDINGS),
		unscored: ranked.slice(MOST_WORDINGS).flatMap(({ places }) => places),
		ahead
	};
}
// src/facts/history/changes.ts
const MOST_SCORED = 300;
const FEW_WORDINGS = 5;
const whereOf = ({ doc, line, written }) => `${doc.url} ${line} ${written}`;
function movesOf(site, memory, revisions) {
	const aligned = [...revisions?.values() ?? []].flatMap(({ edits }) => edits.flatMap((edit) => movesIn(site, edit)));
	const remembered = rememberedMoves(site, memory).filter(({ claim, fresh }) => !revisions || !fresh || claim.kind !== "number");
	return uniqueBy([...remembered, ...aligned], (move) => `${move.claim.doc.url} ${move.claim.line} ${move.line.text} ${replacementKey(move)}`);
}
function changesOf(site, moves, revisions) {
	const conflictsAt = groupBy(surveyOf(site).conflicts.flatMap((conflict) => conflict.claims.map((claim) => ({
		claim,
		conflict
	}))), ({ claim }) => whereOf(claim));
	const among = (places) => new Set(places.flatMap(({ claim }) => conflictsAt.get(whereOf(claim))?.map(({ conflict }) => conflict) ?? []));
	return withoutIdleNumerals(sortBy(groupBy(moves, replacementKey).values(), (same) => Number(!same.some(({ line }) => line.at.standing === "self"))).map((same, rank) => {
		const { suspects, unscored, ahead } = suspectsOf(site, revisions, same, moves);
		const keeping = among(suspects.flatMap(({ places }) => places));
		const conflicts = [...among(same)].filter((conflict) => keeping.has(conflict));
		const least = suspects.length <= FEW_WORDINGS && same[0].from.written.replace(/\D/g, "").length > 1 && !same.every(isNumeral) ? STALE_FROM.remaining : 0;
		const scored = suspects.flatMap(({ suspect, places }) => {
			const score = rank < MOST_SCORED ? stalenessOf(suspect) : STALE_FROM.remaining;
			const probability = isRecordOfChanges(suspect.place.line.at.topic.id) && score < STALE_FROM.P1 ? 0 : Math.max(least, score);
			return places.map((place) => ({
				...place,
				probability: Math.max(probability, floorOf(conflicts, among([place])))
			}));
		});
		const rest = unscored.map((place) => ({
			...place,
			probability: STALE_FROM.remaining
		}));
		const leftovers = [...scored, ...rest].filter(({ probability }) => probability >= STALE_FROM.remaining);
		return {
			subject: nameOfChange(site, same),
			moves: same,
			leftovers: sortBy(leftovers, ({ probability }) => -probability),
			conflicts,
			catchesUp: conflicts.some((conflict) => among(ahead).has(conflict))
		};
	}));
}
function withoutIdleNumerals(changes) {
	const lineOf = ({ claim, line }) => `${claim.doc.url} ${line.at.passage.line}`;
	const whole = changes.filter(({ moves }) => !moves.every(isNumeral));
	const digitsOf = ({ moves: [{ from, claim }] }) => [from, claim].map(({ written }) => written.replace(/\D/g, "")).join();
	const wholeByDigits = groupBy(whole, digitsOf);
	const wholeAt = groupBy(whole.flatMap((change) => change.moves.map((move) => ({
		move,
		change
	}))), ({ move }) => lineOf(move));
	return changes.flatMap((change) => {
		if (!change.moves.every(isNumeral)) return change;
		const beside = unique(change.moves.flatMap((move) => wholeAt.get(lineOf(move))?.map((it) => it.change) ?? []));
		const alike = wholeByDigits.get(digitsOf(change)) ?? [];
		const told = new Set([...beside, ...alike].flatMap(({ leftovers }) => leftovers.map(lineOf)));
		const leftovers = change.leftovers.filter((place) => !told.has(lineOf(place)));
		return leftovers.length > 0 ? {
			...change,
			leftovers
		} : [];
	});
}
function floorOf(ofChange, ofPlace) {
	const floors = ofChange.filter((conflict) => ofPlace.has(conflict)).map(({ kind, weak }) => kind === "number" ? STALE_FROM[weak ? "remaining" : "P1"] : weak ? STALE_FROM.P1 : 1);
	return Math.max(0, ...floors);
}
// src/facts/history/drifts.ts
const claimsOf = ({ moved, stale }) => [...moved, ...stale].map(({ claim }) => claim);
function driftOf({ subject, moves, leftovers, conflicts, catchesUp }) {
	const [best] = leftovers;
	if (!best || best.probability < STALE_FROM.P1) return void 0;
	const [{ claim, from }] = moves;
	const [conflict] = sortBy(conflicts, ({ weak }) => Number(weak));
	const isKeyed = conflict !== void 0 && conflict.kind !== "number";
	return {
		kind: claim.kind,
		subject: conflict && !conflict.subject.startsWith("\"") ? conflict.subject : subject,
		key: conflict?.key ?? `${isNumber(claim) && (remember(claim).noun || claim.slot) || claim.kind} ${from.value}`,
		why: `they shared the value ${from.written} in the baseline${conflict && (isKeyed || !conflict.weak) ? `, and ${conflict.why}` : ""}`,
		weak: catchesUp || !isKeyed && (claim.kind === "version" || claim.kind === "date") || !leftovers.some(({ probability, line }) => probability >= STALE_FROM.P0 && !line.at.hidden),
		confidence: isKeyed ? void 0 : Math.floor(best.probability * 100) / 100,
		from,
		moved: moves,
		stale: leftovers.filter(({ probability }) => probability >= STALE_FROM.P1)
	};
}
function openOf(site, { moved, stale, ...drift }) {
	const ids = (places) => uniqueBy(places.map(({ claim, line }) => [routeIn(site, claim.doc.url), idOf(line)]), (id) => id.join());
	return moved.slice(0, 1).map(({ claim: { value, written } }) => ({
		...drift,
		to: {
			value,
			written
		},
		moved: ids(moved),
		stale: ids(stale)
	}));
}
function followed(site, open, moves, revisions) {
	const { to, moved: wasMoved, stale: wasStale, ...drift } = open;
	const among = (ids, places) => {
		const known = new Set(ids.map(([route, id]) => scriptOf(site).has(route) ? `${route} ${id}` : id));
		return places.filter(({ claim: { doc }, line }) => [line, revisions.get(doc.url)?.beforeOf(line)].some((own) => own && (known.has(idOf(own)) || known.has(`${routeIn(site, doc.url)} ${idOf(own)}`))));
	};
	const moved = among(wasMoved, [...moves.filter(({ claim, from }) => claim.kind === open.kind && from.value === to.value && claim.value !== open.from.value), ...placesWith(site, {
		kind: open.kind,
		...to
	})]);
	const stale = among(wasStale, placesWith(site, {
		kind: open.kind,
		...open.from,
		successor: to.written
	}));
	return moved.length > 0 && stale.length > 0 ? {
		...drift,
		moved,
		stale
	} : void 0;
}
const isBeyond = (drift) => (place) => !drift.stale.some(({ claim }) => whereOf(claim) === whereOf(place.claim));
function merged(drifts) {
	const idOfDrift = ({ kind, from, moved, judged }) => `${kind} ${from.value} ${moved[0]?.claim.value} ${judged?.without === null}`;
	return unique(drifts.map(idOfDrift)).flatMap((id) => {
		const same = drifts.filter((drift) => idOfDrift(drift) === id);
		const all = (side) => uniqueBy(same.flatMap((drift) => drift[side]), ({ claim }) => `${whereOf(claim)} ${claim.quote}`);
		const [moved, stale] = [all("moved"), all("stale")];
		return same.slice(0, 1).map((first) => {
			const isOutgrown = first.judged?.verdict === "different" && same.some((own) => own.stale.some(isBeyond(first)));
			return {
				...first,
				moved,
				stale,
				...isOutgrown && { judged: void 0 }
			};
		});
	});
}
// src/facts/declared.ts
const OF_A_PLAN = /\b(?:plans?|tiers?|trial|packs?|tarif|plano|piano|forfait)\b|プラン|套餐|тариф/;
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
	const version = isVersion(fact.value) ? [...fact.value.matchAll(VERSION$1)][0]?.[1] : void 0;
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
	const right = about.filter(holds);
	const wrong = about.filter((claim) => !holds(claim) && isWhole(claim)).filter((claim) => !isNumber(claim) || !isPart(claim, about, declared?.amount.value ?? 0));
	return {
		right,
		wrong,
		sure: wrong.filter((claim) => !isNumber(claim) || isSure(claim, fact, right))
	};
}
function isPart({ text, reading }, about, declared) {
	return reading.amount.value < declared && about.some((other) => isNumber(other) && other.text.passage === text.passage && other.reading.start < reading.start && !/[.!?]\s|。/.test(text.passage.text.slice(other.reading.end, reading.start)) && other.reading.amount.value > reading.amount.value);
}
function isSure(claim, { match }, right) {
	const { subject, subjectKey, language } = claim.reading;
	const declared = new Set(match.flatMap((phrase) => wordsOf$2(fold(phrase))).map((word) => language.stem(word)));
	const isNamed = (word) => declared.has(language.stem(word)) || match.some((phrase) => fold(phrase).includes(word));
	const alike = right.filter(isNumber).filter(({ reading }) => reading.subjectKey === subjectKey);
	if (alike.some(({ slot }) => slot === claim.slot)) return true;
	if (right.some((other) => other.doc === claim.doc && isNumber(other) && other.reading.amount.value > claim.reading.amount.value) || OF_A_PLAN.test(claim.reading.sentence) && !match.some((phrase) => OF_A_PLAN.test(fold(phrase))) && !claim.reading.dimension) return false;
	return claim.standing === "self" ? subject.modifiers.every(isNamed) || alike.length > 0 : claim.text.passage.zone !== "main";
}
function isAbout({ reading: { subject, language, right, left, labelled, dimension }, scope }, phrase) {
	if (hasCjk(phrase)) return fold(subject.name).includes(phrase) || right.slice(0, 2).join("").startsWith(phrase);
	const stems = wordsOf$2(phrase).filter((word) => !language.stop.has(word)).map((word) => language.stem(word));
	const named = wordsOf$2(fold(subject.name)).map((word) => language.stem(word));
	if (stems.length === 0) return false;
	if (stems.every((stem) => named.includes(stem))) return labelled || stems.some((stem) => language.noun(stem) === subject.head || stem === subject.head);
	if (subject.head) return stems.includes(subject.head) && stems.every((stem) => [
		...named,
		...left,
		...scope
	].some((word) => language.stem(word) === stem));
	const near = dimension ? [...left.slice(0, 4), ...scope.slice(0, 2).flatMap(wordsOf$2)] : right.slice(0, stems.length);
	return stems.every((stem) => near.some((word) => language.stem(word) === stem));
}
// node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
// node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
new CharacterDiff();
// node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}
// node_modules/diff/libesm/diff/word.js
const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const overlap = maximumOverlap(trailingWs(deletion.value, segmenter), endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const overlap = maximumOverlap(trailingWs(startKeep.value, segmenter), leadingWs(deletion.value, segmenter));
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
new WordsWithSpaceDiff();
// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
new LineDiff();
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}
// node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
new SentenceDiff();
// node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
new CssDiff();
// node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj)
 /* istanbul ignore else */
		if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}
// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
	return arrayDiff.diff(oldArr, newArr, options);
}
// src/facts/history/rewordings.ts
const isPlain = ({ sense }) => sense === "wording" || sense === "item";
const REACH$2 = 3;
const FEWEST_WORDS = 4;
const LONGEST_SPAN = 12;
const LONGEST_EDIT = 400;
const PIECE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}])+/gu;
const piecesOf = (text) => [...fold(text).matchAll(PIECE)];
const joined = (pieces) => ` ${pieces.map(([piece]) => piece).join(" ")} `;
const searchable = (text) => joined(piecesOf(text));
const searchableLink = (href) => ` ${fold(href).replace(/^https?:\/\/(?:www\.)?|\/$/g, "")} `;
const isEnough = (sought) => sought.trim().split(" ").length >= FEWEST_WORDS * (hasCjk(sought) ? 2 : 1);
const spanOf = (text, pieces) => text.slice(pieces[0]?.index ?? 0, (pieces.at(-1)?.index ?? 0) + (pieces.at(-1)?.[0].length ?? 0));
function* spansOf(olds, nows) {
	let [old, now] = [0, 0];
	let start;
	for (const { added, removed, count } of [...diffArrays(olds, nows, { maxEditLength: 60 }) ?? [], { count: 0 }]) {
		if (added || removed) start ??= [old, now];
		else if (start) {
			yield {
				old: [start[0], old],
				now: [start[1], now]
			};
			start = void 0;
		}
		if (!added) old += count;
		if (!removed) now += count;
	}
}
function senseOf({ before, after }, from, to) {
	const language = languageOfText(after.at);
	const [gone, come] = [fold(from), fold(to)];
	const isOnly = (list, words) => language.has(list, words) && wordsOf$2(words).length <= REACH$2;
	const toggles = (list) => (isOnly(list, gone) || isOnly(list, come)) && language.has(list, fold(before.text)) !== language.has(list, fold(after.text));
	if (toggles("status")) return "status";
	return toggles("not") && (!gone || !come) ? "denial" : "wording";
}
function commandsOf({ before, after }) {
	const [olds = [], nows = []] = [before, after].map(({ text }) => text.split("\n").map((line) => line.replace(/^\s*\$ /, "").trim()));
	const programOf = (line) => /^[a-z][\w.-]* (?=[\w@-])(?![^]*[;{}()=])/.exec(line)?.[0];
	const come = nows.filter((line) => !olds.includes(line));
	return olds.flatMap((from) => {
		const to = !nows.includes(from) && programOf(from) && come.find((line) => programOf(line) === programOf(from));
		return to ? {
			sense: "command",
			sought: searchable(from),
			from,
			to
		} : [];
	});
}
function rewordingsIn(site, edit) {
	const { before, after } = edit;
	if (isLink(after)) {
		const sought = searchableLink(before.text);
		return sought === searchableLink(after.text) ? [] : [{
			sense: "address",
			sought,
			from: before.text,
			to: after.text
		}];
	}
	if (after.at.passage.role === "code") return commandsOf(edit);
	const [olds, nows] = [piecesOf(before.text), piecesOf(after.text)];
	if (olds.length > LONGEST_EDIT) return [];
	const reach = hasCjk(before.text) ? 8 : REACH$2;
	return [...spansOf(olds.map(String), nows.map(String))].flatMap(({ old, now }) => {
		const [gone, come] = [olds.slice(...old), nows.slice(...now)];
		const [from, to] = [spanOf(before.text, gone), spanOf(after.text, come)];
		if (gone.length > 0 && gone.length <= REACH$2 && /^\P{Ll}/u.test(from) && ownNamesOf(site).includes(plain(to)) && after.at.doc === site.home && after.at.passage.role === "title") return [{
			sense: "name",
			sought: joined(gone),
			from,
			to
		}];
		const sense = senseOf(edit, from, to);
		const around = olds.slice(Math.max(0, old[0] - reach), old[1] + reach);
		const isAppended = gone.length === 0 && (old[0] === 0 || old[0] === olds.length);
		if (!isEnough(joined(around)) || gone.length > LONGEST_SPAN || sense === "wording" && (isAppended || edit.likeness < .5)) return [];
		const shown = spanOf(after.text, nows.slice(Math.max(0, now[0] - reach), now[1] + reach));
		return [{
			sense,
			sought: joined(around),
			from: spanOf(before.text, around),
			to: shown
		}];
	});
}
// src/facts/history/copies.ts
const MOST_REWORDINGS = 400;
const formOf = (wording) => isLink(wording) ? searchableLink(wording.text) : searchable(wording.text);
const finderOf = derived((site) => {
	const groups = [...groupBy(docsOf$1(site).flatMap((doc) => linesIn(site, doc)), ({ text }) => text).values()];
	const forms = groups.map(([line]) => `${formOf(line)}\n`);
	let length = 0;
	const ends = forms.map((form) => length += form.length);
	const whole = forms.join("");
	return (sought) => {
		const found = [];
		for (let at = whole.indexOf(sought); at !== -1;) {
			const index = countWhile(ends, (end) => end <= at);
			found.push(groups[index] ?? []);
			at = whole.indexOf(sought, ends[index]);
		}
		return found.flat();
	};
});
const hasCommand = ({ text }, command) => ` ${squash(text)} `.replace(/[.,] /g, " ").includes(` ${command} `);
function isCopy({ sense }, original, { at }) {
	const isSiteWide = sense === "name" || sense === "command";
	const isSummary = at.standing === "self" && (isLlmsFile(at.doc.url) || at.entity !== void 0);
	const isOtherAccount = at.doc !== original.at.doc || at.entity === void 0 !== (original.at.entity === void 0);
	if (at.topic.id === original.at.topic.id) return isOtherAccount || sense === "name";
	return isSiteWide && (at.standing === "self" || sense === "name") || isSummary && (original.at.standing === "self" || sense !== "wording");
}
function isExplained({ sense, sought, to }, original, line) {
	const { at, text } = line;
	const isPast = at.standing === "past" && at.topic.id !== original.at.topic.id || isRecordOfChanges(at.topic.id);
	const now = sense === "address" ? searchableLink(to) : searchable(to);
	const hasNew = sense === "command" ? hasCommand(line, to) : !sought.includes(now.trim()) && formOf(line).includes(now);
	return isPast || hasNew || sense === "name" && (isLink(line) || languageOfText(at).has("notNow", fold(text)));
}
function staleCopiesOf(site, revisions, moves) {
	const moved = new Set(moves.map(({ line }) => keyOf(line)));
	const found = [...revisions.values()].flatMap(({ doc, edits, deleted }) => {
		const [first] = deleted.length > 0 && doc.kind === "page" ? linesIn(site, doc) : [];
		const dropped = deleted.flatMap(({ text }) => first && !isLink({
			text,
			context: ""
		}) && isEnough(searchable(text)) ? {
			rewording: {
				sense: "item",
				sought: searchable(text),
				from: text,
				to: ""
			},
			line: first
		} : []);
		return [...edits.filter(({ after }) => !moved.has(keyOf(after)) && !after.at.hidden).flatMap((edit) => rewordingsIn(site, edit).map((rewording) => ({
			rewording,
			line: edit.after
		}))), ...dropped];
	});
	return [...groupBy(found, ({ rewording }) => `${rewording.sense}${rewording.sense === "command" ? rewording.from : rewording.sought}`).values()].toSorted((a, b) => Number(isPlain(a[0].rewording)) - Number(isPlain(b[0].rewording))).slice(0, MOST_REWORDINGS).flatMap((same) => {
		const [{ rewording }] = same;
		const standing = finderOf(site)(rewording.sought).filter((line) => rewording.sense !== "command" || hasCommand(line, rewording.from));
		const shown = ({ at }) => `${at.doc.url} ${at.entity === void 0}`;
		const originals = uniqueBy(same.map(({ line }) => line), shown).filter((line) => rewording.sense === "name" || !standing.some((other) => shown(other) === shown(line)));
		const copies = standing.filter((line) => originals.some((original) => isCopy(rewording, original, line) && !isExplained(rewording, original, line) && !line.at.hidden && (rewording.sense !== "item" || line.at.topic.id === original.at.topic.id && line.at.doc.kind === "markdown")));
		return copies.length > 0 ? {
			...rewording,
			changed: rewording.sense === "item" ? [] : originals,
			copies
		} : [];
	});
}
// src/facts/history/history.ts
function historyOf(site, { memory, script, open }) {
	const aligned = script && revisionsOf(site, script);
	const revisions = aligned ?? /* @__PURE__ */ new Map();
	const moves = movesOf(site, memory, aligned);
	const changes = changesOf(site, moves, revisions);
	const drifts = merged([...open.flatMap((drift) => followed(site, drift, moves, revisions) ?? []), ...changes.flatMap((change) => driftOf(change) ?? [])]);
	const moved = new Set(moves.flatMap(({ claim, fresh }) => fresh ? whereOf(claim) : []));
	return {
		changes,
		drifts,
		replaced: replacedBy(site, drifts),
		copies: lazily(() => staleCopiesOf(site, revisions, moves)),
		hadOnOtherHost: (url, href) => onlyLeftHost(revisions.get(url), URL.parse(href, url)?.pathname),
		hadAt: (url, line, written) => script?.has(routeIn(site, url)) === true && !moved.has(`${url} ${line} ${written}`) && linesAt(site, url, line, written).some((own) => {
			const revision = revisions.get(url);
			return !revision?.fresh.has(keyOf(own)) || wholeToken(written).test(revision.beforeOf(own)?.text ?? "");
		})
	};
}
function replacedBy(site, drifts) {
	const sides = drifts.map((drift) => [drift.moved, drift.stale].map((side) => new Set(side.map(({ claim }) => whereOf(claim)))));
	const isTold = ({ claims }) => sides.some((both) => both.every((side) => claims.some((claim) => side.has(whereOf(claim)))));
	return new Set(surveyOf(site).conflicts.filter(isTold));
}
function onlyLeftHost(revision, path) {
	const { edits = [], deleted = [], fresh = /* @__PURE__ */ new Set() } = revision ?? {};
	const origin = deleted.map(({ text }) => URL.parse(text)).find((link) => link?.pathname === path)?.origin;
	const rehosted = edits.filter(({ before, after }) => origin && before.text.replaceAll(origin, "") === after.text);
	return origin !== void 0 && rehosted.length >= fresh.size;
}
// src/rules/coherence/entity.ts
const FIELDS$1 = {
	name: (a, b, translated) => translated || sameName(a, b),
	url: (a, b, translated) => translated || placeOf(a) === placeOf(b) || !/^https?:/.test(a) || !/^https?:/.test(b),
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
		why: "Blocks with one `@id` describe one thing, so a crawler merges them and keeps either value. It is P1 when the blocks have no `@id` but name the same organisation, or when the two names that differ share a word. It is P2 when both values may be right: two titles, two pages about the entity, or two phone lines that the site lists together.",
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
			const severity = sides.length > 0 && severityOf$1(site, field, sides, id !== void 0);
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
function severityOf$1(site, field, sides, sharesId) {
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
	const streetOf = (address) => /^[^,]*\d[^,]*/.exec(address)?.[0];
	const hasPostcode = (address) => /\d{3}/.test(address.replace(/^[^,]*/, ""));
	if (field === "address" && rivals.every(([a, b]) => streetOf(a) && streetOf(a) === streetOf(b) && !hasPostcode(a + b.replace(/^[^,]*/, "")))) return sharesId ? "P1" : "P2";
	const isOnePlace = field === "address" && rivals.every(([a, b]) => /\d{4}/.test(a) && /\d{4}/.test(b) && sameAddress(a, b, true));
	return sharesId && !isOnePlace ? "P0" : "P1";
}
function urlSeverity(site, sides) {
	const urls = sides.flatMap(({ doc, spots }) => spots.map(({ value }) => ({
		doc,
		value,
		place: placeOf(value)
	})));
	const home = placeOf(site.url);
	const away = urls.filter(({ value }) => !site.addresses.resolve(value, site.url));
	if (away.length === 0) {
		const named = urls.filter(({ doc, place }) => place !== home && place !== placeOf(doc.url));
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
	const urls = [a, b].map(({ entity: own }) => placeOf(literal(own, "url")?.value ?? site.url));
	const hasOwnId = ({ id, entity: own }) => id !== void 0 && !own.id?.startsWith("#");
	if (urls[0] !== urls[1] || hasOwnId(a) && hasOwnId(b) && a.id !== b.id) return true;
	const isLocal = ({ entity: own }) => !own.types.some((type) => /Organization$|^(?:Corporation|NGO)$/.test(type));
	if (!isLocal(a) && !isLocal(b)) return false;
	const towns = [a, b].map(({ entity: own }) => plain(localityOf(own) ?? ""));
	return a.doc === b.doc && isLocal(a) && isLocal(b) || towns.every(Boolean) && towns[0] !== towns[1];
}
function placeOf(url) {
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
	const tagged = [...(version?.tag ?? "").replace(/^.*[@/]|^\D+-(?=v?\d)/, "").matchAll(VERSION$1)][0]?.[1];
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
const isOn$1 = ({ settings }, name) => settings.rules[`coherence/${name}`] !== "off";
const declaredStatementsOf = derived((context) => context.declared.facts.map((fact) => ({
	fact,
	...statementsOf(context.site, fact)
})));
function hasKey(context, { kind, claims }) {
	if ((isOn$1(context, "declared-fact") ? declaredStatementsOf(context) : []).some(({ wrong }) => wrong.some((claim) => claims.includes(claim)))) return true;
	if (kind === "version") return declaredVersionsOf(context).differ;
	if (kind === "number" || kind === "hours" || !isOn$1(context, "entity")) return false;
	const places = entityConflictsOf(context.site).flatMap(({ evidence }) => evidence);
	return claims.some(({ doc, line, written }) => places.some((place) => place.url === doc.url && place.line === line && place.value === written));
}
function ownDrifts(context) {
	return context.history?.drifts.filter((drift) => !hasKey(context, {
		kind: drift.kind,
		claims: claimsOf(drift)
	})) ?? [];
}
function holds$1({ doc, passages }, claim) {
	return claim.doc === doc && passages.some(({ line, breaks }) => claim.line >= line && claim.line <= line + (breaks?.length ?? 0));
}
function differsIn({ answers, readings }, claim) {
	return answers.some((answer, side) => readings?.[side]?.written === claim.written && holds$1(answer, claim));
}
function isInAnswers(context, { claims }) {
	const own = faqDifferencesOf(context.site).filter(({ readings }) => readings).filter(({ answers }) => answers.some((answer) => claims.some((claim) => holds$1(answer, claim))));
	const answers = unique(own.flatMap((difference) => difference.answers));
	return claims.every((claim) => answers.some((answer) => holds$1(answer, claim)));
}
const plainRuleOf = (kind) => kind === "number" || kind === "version" || kind === "date" ? kind : "contact";
const replacedWithoutJudge = derived(({ site, history }) => replacedBy(site, history?.drifts.filter(({ judged }) => judged?.without !== null) ?? []));
function isDrift(context, conflict) {
	if (!isOn$1(context, "stale-value") || !context.history?.replaced.has(conflict)) return false;
	return !(context.settings.rules[`coherence/${plainRuleOf(conflict.kind)}`] === "P0") || replacedWithoutJudge(context).has(conflict);
}
function ownConflicts(context, kinds) {
	return surveyOf(context.site).conflicts.filter(({ kind }) => kinds.includes(kind)).filter((conflict) => !hasKey(context, conflict) && !isDrift(context, conflict)).filter((conflict) => conflict.kind !== "number" || !isOn$1(context, "faq") || !isInAnswers(context, conflict));
}
function ownFaqDifferences(context) {
	const told = [...[...ownConflicts(context, ["number"]).filter(({ weak }) => !weak).flatMap(({ claims }) => claims), ...ownDrifts(context).flatMap(claimsOf)], ...declaredStatementsOf(context).flatMap(({ wrong }) => wrong)];
	return faqDifferencesOf(context.site).filter((difference) => !told.some((claim) => differsIn(difference, claim)));
}
// src/rules/former-causes.ts
const under = (rule, causes) => causes.map((cause) => ({
	rule: `coherence/${rule}`,
	cause
}));
function formerCausesOfFact(site, claims) {
	const questions = faqDifferencesOf(site).filter((difference) => claims.some((claim) => differsIn(difference, claim))).map(({ answers }) => keyOf$1(answers[0].question));
	return [...under("number", formerKeysOf(claims)), ...under("faq", questions)];
}
function formerCausesOfAnswers(site, difference) {
	return under("number", formerKeysOf(numberClaimsOf(site).filter((claim) => differsIn(difference, claim))));
}
function formerCausesOfDrift(site, drift) {
	const keys = [...unique(drift.moved.map(({ claim }) => `${remember(claim).noun || claim.slot} ${drift.from.value}`)), ...formerKeysOf(claimsOf(drift))].map((key) => `${drift.kind} ${key}`);
	const plain = [...under(plainRuleOf(drift.kind), [drift.key]), ...formerCausesOfFact(site, claimsOf(drift))].map((cause) => ({
		...cause,
		onlyIgnored: true
	}));
	return [...under("stale-value", keys), ...plain];
}
// src/facts/kinds/disputes.ts
function valuesByPlace(claims) {
	return [...groupBy(claims, ({ doc, slot }) => `${doc.url} ${slot === "text" || slot}`).values()].map((same) => unique(same.map(({ value }) => value)));
}
function contradicted(claims, same, together) {
	const values = unique(claims.map(({ value }) => value));
	const lists = uniqueBy(together, (list) => list.join());
	const clash = (a, b) => !same(a, b) && !lists.some((list) => [a, b].every((value) => list.some((other) => same(other, value))));
	const disputed = values.filter((a) => values.some((b) => clash(a, b)));
	const evenly = (value) => disputed.find((other) => disputed.every((third) => same(other, third) === same(value, third))) ?? value;
	return uniqueBy(claims.filter(({ value }) => disputed.includes(value)), ({ doc, line, value }) => `${doc.url} ${line} ${value}`).map((claim) => ({
		...claim,
		value: evenly(claim.value)
	}));
}
// src/facts/kinds/licence-names.ts
const NUMBER = String.raw`(?:[ -]licen[sc]e)?(?:,? \(?version |[ /_-]?v\.? ?|[ /_-]|s\/license-)?([1-4](?:\.\d)?)(?!\.?\d)`;
const GNU = "general public licen[sc]e";
const FAMILIES = [
	["AGPL", `agpl|affero (?:gpl|${GNU})`],
	["LGPL", `lgpl|lesser (?:gpl|${GNU})`],
	["GPL", `gpl|${GNU}`],
	["Apache", String.raw`apache(?:\.org\/licenses\/license| software(?= licen))?`],
	["MPL", "mpl|mozilla public licen[sc]e"],
	["EPL", "epl|eclipse public licen[sc]e"],
	["EUPL", "eupl|european union public licen[sc]e"],
	["BUSL", "busl|bsl(?=[ -]1\\.1)|business source licen[sc]e"],
	["BSL", "bsl(?=[ -]1\\.0)|boost software licen[sc]e"],
	["SSPL", "sspl|server side public licen[sc]e"],
	["Elastic", "elv2|elastic(?= licen|-2)"],
	["FSL", "fsl(?:-1\\.\\d-(?:mit|apache-2\\.0|alv2))?|functional source licen[sc]e"],
	["CDDL", "cddl"],
	["Artistic", "artistic(?= licen|-[12])"],
	["0BSD", "0bsd"],
	["BSD-2-Clause", "bsd[ -]2(?:[ -]clause)?|(?:2|two)-clause bsd|simplified bsd"],
	["BSD-3-Clause", "bsd[ -]3(?:[ -]clause)?|(?:3|three)-clause bsd|(?:new|modified) bsd"],
	["BSD", "bsd"],
	["MIT-0", "mit-0|mit no attribution"],
	["MIT", "mit"],
	["ISC", "isc"],
	["Zlib", "zlib(?= licen)"],
	["Unlicense", "unlicense"],
	["WTFPL", "wtfpl"],
	["CC0", String.raw`cc0|creativecommons\.org\/publicdomain\/zero`],
	...[
		"nc-sa",
		"nc-nd",
		"nc",
		"nd",
		"sa",
		""
	].map((terms) => [`CC-BY${terms && `-${terms.toUpperCase()}`}`, String.raw`(?:cc[ -]|creativecommons\.org\/licenses\/)by${terms && `[ -]${terms.replace("-", "[ -]")}`}`])
];
const NAME = new RegExp(`(?<![a-z\\d])(?:${FAMILIES.map(([, names]) => `(${names})`).join("|")})(?:${NUMBER})?(?:-only|-or-later)?(?![a-z])`, "g");
const UNNUMBERED = /^(?:MIT|ISC|0?BSD|Zlib|Unlicense|WTFPL|FSL)/;
function licencesIn(folded) {
	return [...folded.matchAll(NAME)].map((match) => {
		const stem = FAMILIES.find((_, place) => match[place + 1])?.[0] ?? "";
		const number = UNNUMBERED.test(stem) ? void 0 : match[FAMILIES.length + 1];
		const id = number ? `${stem}-${number.includes(".") ? number : `${number}.0`}` : stem;
		return {
			start: match.index,
			end: match.index + match[0].length,
			id
		};
	});
}
function sameLicence(a, b) {
	const covers = (short, long) => long.startsWith(short) && /^-[1-4]/.test(long.slice(short.length));
	return a === b || covers(a, b) || covers(b, a);
}
// src/facts/kinds/products.ts
const nameOf = ({ entity }) => plain(nameParts(literal(entity, "name")?.value ?? "")[0] ?? "");
const ownSoftwareOf = derived((site) => {
	const own = mentionsOf(site).filter((mention) => mention.entity.types.some((type) => /Application$|^SoftwareSourceCode$|^VideoGame$/.test(type)) && ownNamesOf(site).includes(nameOf(mention)) && (mention.doc.kind !== "page" || topicsOf(site).ofPage(mention.doc).standing !== "past"));
	return unique(own.map(nameOf)).length > 1 ? own.filter((mention) => nameOf(mention) === ownNamesOf(site)[0]) : own;
});
// src/facts/kinds/sentences.ts
const REACH$1 = 200;
const MOST_FIELDS = 100;
const BREAK = /(?<!\b(?:e\.g|i\.e|vs|min))[.!?](?=\s|$)|[。\n|•·]/g;
function currentTextsOf(site, hint) {
	return textsOf$1(site, ({ role, text, zone }, { standing }) => role !== "code" && (standing !== "past" || zone === "footer") && hint.test(text)).filter(({ standing, hidden }) => standing !== "past" && !hidden);
}
const fieldStartsIn = derived(({ breaks = [], text }) => breaks.slice(0, MOST_FIELDS).filter((at) => /^\p{Lu}[\p{L} ]{1,24}: /u.test(text.slice(at, at + 28))));
function saidAt(text, folded, start, end) {
	if ((muteAt(text.passage, start, end) ?? "code") !== "code") return void 0;
	const fields = fieldStartsIn(text.passage);
	const opens = Math.max(0, start - REACH$1, ...fields.filter((at) => at <= start));
	const closes = Math.min(end + REACH$1, ...fields.filter((at) => at >= end));
	const before = folded.slice(opens, start).split(BREAK).at(-1) ?? "";
	const [after = ""] = folded.slice(end, closes).split(BREAK);
	const language = languageOfText(text);
	return folded[end + after.length] === "?" || language.has("example", before) || language.has("notNow", before + after) ? void 0 : {
		text,
		start,
		end,
		before,
		after
	};
}
function claimOf({ text, start, end }, subject, value) {
	const slot = text.entity ? "data" : text.passage.shape === 0 ? "meta" : "text";
	return {
		kind: "attribute",
		doc: text.doc,
		...cite(text.passage, start, end),
		value,
		subject,
		slot
	};
}
function namePattern(names) {
	return `(?<![a-z\\d][-/])${anyOf(names).replaceAll(" ", "\\W?")}(?![-/][a-z])`;
}
const ownNameOf = derived((site) => new RegExp(namePattern(ownNamesOf(site)), "g"));
function phrasesOf(...lists) {
	return lazily(() => new RegExp(lists.map(inAnyLanguage).join("|"), "g"));
}
const holds = (folded, phrases) => folded.search(phrases) >= 0;
function saysOnly(words, text, ...allowed) {
	const rest = allowed.reduce((left, phrases) => left.replace(phrases, " "), fold(words));
	const languages = [
		languageOfText(text),
		text.language,
		languageOf("en")
	];
	return wordsOf$2(rest).every((word) => /^(?:v?\d.*|[a-z]|[\u3041-\u309f]+)$/.test(word) || languages.some(({ stop }) => stop.has(word)));
}
function captionsOf({ passage }) {
	const { label, column, cards, headings, zone, text } = passage;
	const heading = zone === "main" && headings.length > 1 ? headings.at(-1) : void 0;
	return [
		label,
		column,
		cards?.[0]?.title,
		heading
	].flatMap((name) => name && name !== text ? name : []);
}
// src/facts/kinds/licences.ts
const SUBJECT = "the licence";
const HINT$1 = /MIT|GPL|BSD|ISC|[EMS]U?PL|BU?SL|CC[ -]BY|CC0|WTFPL|Apache|[Ll]icen[sc]e/;
const LICENCE = phrasesOf("licence");
const FILLER$2 = phrasesOf("licence", "licensing", "version", "orLater");
const OTHERS = phrasesOf("others");
const OPEN = /open.?source|开源|開源|オープンソース/;
const BOILERPLATE = /(?:©|\(c\)|copyright).*?(?:[,—–]| -|$)|https?:\S*|\bgnu\b/g;
function isLicence({ passage }, folded, { start, end, id }) {
	if (id === "MIT" && !passage.text.startsWith("MIT", start) && !/^.licen/.test(folded.slice(end))) return false;
	if (!/^(?:MIT|Apache|BSD|ISC|MPL|EPL|FSL)$/.test(id)) return true;
	const around = `${fold(passage.label ?? passage.headings.at(-1) ?? "")} ${folded.slice(Math.max(0, start - 30), end + 20)}`;
	return holds(around, LICENCE()) || OPEN.test(around) || /under (?:the )?$/.test(folded.slice(0, start));
}
function isOwn$1(site, { text, before, after }) {
	const name = ownNameOf(site);
	const isBare = (words) => saysOnly(words, text, BOILERPLATE, name, FILLER$2());
	const [rest = ""] = after.split(/[,;:—–()]| - | and /);
	if (holds(/^[^,;(]{0,10}\(([^)]*)/.exec(after)?.[1] ?? "", OTHERS())) return false;
	if (!(/\ban? (?:[\w-]+,? ){0,2}$/.test(before) && /^.licensed/.test(rest) && !holds(rest, OTHERS()) || isBare(rest)) || /\bnot\b|n't/.test(before)) return false;
	const predicate = before.trimStart().search(name) === 0 ? before.replace(name, "").trimStart() : void 0;
	if (predicate !== void 0 && isBare(predicate)) return true;
	if (text.standing !== "self" && !/^\/licen[sc]e$/.test(text.topic.id)) return false;
	if (predicate?.startsWith("is a") && !holds(predicate, OTHERS())) return isBare(predicate.split(" ").slice(-4).join(" "));
	return isBare(before) && captionsOf(text).every((caption) => isBare(caption) || isGeneral(site, caption));
}
function isGeneral(site, caption) {
	const folded = fold(caption);
	return !holds(folded, OTHERS()) && (holds(folded, LICENCE()) || OPEN.test(folded) || /^\W*(?:\w+ )?(?:facts|about|overview|summary|details|features|pricing|links|faq|info\w*)\W*$/.test(folded) || /\?$|^(?:what|why|about) /.test(folded) && holds(folded, ownNameOf(site)));
}
function typedLicences(site) {
	const typed = ownSoftwareOf(site).flatMap(({ doc, entity }) => {
		const works = (entity.children.get("license") ?? []).flatMap((work) => literal(work, "name") ?? literal(work, "url") ?? []);
		return [...entity.literals.get("license") ?? [], ...works].flatMap((spot) => /\/(?:blob|tree|raw)\//.test(spot.value) ? [] : licencesIn(fold(spot.value)).map(({ id, start, end }) => ({
			...typedClaim("attribute", SUBJECT, doc, {
				...spot,
				value: spot.value.slice(start, end)
			}, id),
			slot: "data"
		})));
	});
	const { home } = site;
	const badges = (home?.html.images ?? []).flatMap(({ href, line }) => {
		const written = /\/badge\/licen[sc]e-(.+)-\w+/i.exec(decodePath(href))?.[1]?.replace(/--|_/g, "-") ?? "";
		return licencesIn(fold(written)).flatMap(({ id }) => home ? {
			...typedClaim("attribute", SUBJECT, home, {
				value: written,
				line,
				quote: href
			}, id),
			slot: "text"
		} : []);
	});
	return [...typed, ...badges];
}
function licenceConflictsOf(site) {
	const typed = typedLicences(site);
	const together = valuesByPlace(typed);
	const stated = currentTextsOf(site, HINT$1).flatMap((text) => {
		const folded = fold(text.passage.text);
		const all = licencesIn(folded);
		if (all.some(({ id }) => !sameLicence(id, all[0]?.id ?? id)) && (text.standing === "self" || holds(folded, ownNameOf(site)))) together.push(all.map(({ id }) => id));
		return all.flatMap((named) => {
			const said = isLicence(text, folded, named) && saidAt(text, folded, named.start, named.end);
			return said && isOwn$1(site, said) ? {
				claim: claimOf(said, SUBJECT, named.id),
				passage: text.passage
			} : [];
		});
	});
	for (const alike of groupBy(stated, ({ claim, passage }) => `${claim.doc.url} ${passage.shape}`).values()) together.push(alike.map(({ claim }) => claim.value));
	return [...groupBy([...stated.map(({ claim }) => claim), ...typed], ({ value }) => value.startsWith("CC") ? "content licence" : "licence")].flatMap(([key, all]) => {
		const claims = contradicted(all, sameLicence, together);
		return claims.length > 0 ? {
			kind: "attribute",
			subject: SUBJECT,
			key,
			why: "each is given as the licence of the site's own product",
			weak: false,
			claims
		} : [];
	});
}
// src/facts/kinds/runtimes.ts
const NAMES = {
	"Node.js": "node(?:\\.?js)?",
	Python: "python",
	Java: "java|jdk|jre",
	PHP: "php",
	Ruby: "ruby",
	Go: "go|golang",
	Rust: "rust",
	Deno: "deno",
	Bun: "bun",
	Dart: "dart",
	Perl: "perl",
	Elixir: "elixir",
	".NET": "\\.net",
	macOS: "mac ?os(?: x)?|os x",
	iOS: "ios",
	iPadOS: "ipados",
	watchOS: "watchos",
	tvOS: "tvos",
	visionOS: "visionos",
	Android: "android",
	Windows: "windows",
	Ubuntu: "ubuntu",
	Debian: "debian"
};
const RUNTIMES = Object.keys(NAMES);
const CODE_NAME = "(?:(?:high )?sierra|mojave|catalina|big sur|monterey|ventura|sonoma|sequoia|tahoe|oreo|lts)";
const RUNTIME = new RegExp(`(?<![a-z\\d-])(?:${Object.values(NAMES).join("|")}|${CODE_NAME})(?![a-z])`, "g");
const pattern = lazily(() => {
	const name = Object.values(NAMES).map((source) => `(${source})`);
	const link = `(?: ${CODE_NAME})?(?: ?${inAnyLanguage("version")})?(?: is)?[ :(]{0,3}`;
	const floor = `>= ?|≥ ?|${inAnyLanguage("requires")} ?`;
	const number = String.raw`v?(?<version>\d{1,2}(?:\.\d{1,2}){0,2})(?:\.x)?(?![\da-z%]|[.,]\d)`;
	const later = `(?:\\)|,| ?\\(?${CODE_NAME}\\)?| ?\\([^()]{1,16}\\)){0,2}(?:\\+| \\+(?! ?\\w)| ?\\(?${inAnyLanguage("orLater")})`;
	return new RegExp(`(?<![a-z\\d-])(?:${name.join("|")})${link}(?<floor>${floor})?${number}(?<later>${later})?`, "g");
});
function runtimesIn(folded) {
	return [...folded.matchAll(pattern())].map((match) => {
		const runtime = RUNTIMES.find((_, place) => match[place + 1]) ?? "";
		const { version = "", floor, later } = match.groups ?? {};
		return {
			runtime,
			version: runtime === "Java" ? version.replace(/^1\./, "") : version,
			start: match.index,
			end: match.index + match[0].length,
			isFloor: Boolean(floor ?? later)
		};
	});
}
// src/facts/kinds/requirements.ts
const HINT = /\d(?<=(?:node|python|java|jdk|jre|php|ruby|\bgo|rust|deno|bun|dart|perl|elixir|\.net|os|android|windows|ubuntu|debian)\D{0,24}\d)|^(?:>=|≥|v)? ?\d[\d.]* ?(?:\+|or )|^(?:>=|≥)/i;
const FIELDS = [
	"operatingSystem",
	"softwareRequirements",
	"runtimePlatform"
];
const SETUP_PAGE = /^(?:\/(?:docs?|guides?|getting-started|get-started|start)){0,2}\/(?:install(?:ation)?|getting-started|get-started|quick-?start|downloads?|(?:system-)?requirements|prerequisites)$/;
const GENERAL = /(?:key|quick) (?:facts|start)|quickstart|get(?:ting)? started|before you (?:begin|start)|facts|about|overview|details|summary|faq|stack|tech\w*|spec\w*/g;
const REQUIRES = phrasesOf("requires");
const ADVISED = phrasesOf("advised");
const FILLER$1 = phrasesOf("orLater", "requires", "running", "version", "download", "licensing");
const subjectOf = (runtime) => `the lowest version of ${runtime}`;
function isPageText({ doc, topic, passage }) {
	return topic.title !== void 0 && passage.zone === "main" && !(topic.id === "/" && isLlmsFile(doc.url));
}
function isOwn(site, { text, before, after }) {
	const name = ownNameOf(site);
	const isBare = (words) => saysOnly(words, text, name, RUNTIME, GENERAL, FILLER$1());
	const [rest = ""] = after.split(/[,;—–、]| - | and | with /);
	const { link, headings, role } = text.passage;
	if (!(["/", "llms"].includes(text.topic.id) && headings.length <= 1 && !link && role !== "item" && before.endsWith(" for ") || isBare(before)) || !isBare(rest)) return false;
	if (holds(before, name) && holds(before, REQUIRES())) return true;
	return (text.standing === "self" || SETUP_PAGE.test(text.topic.id)) && captionsOf(text).every(isBare);
}
function requirementsIn(site, text) {
	const { passage } = text;
	const folded = fold(passage.text);
	const row = passage.label && /^[>≥v\d]/.test(folded) ? `${fold(passage.label)} ` : "";
	const captions = fold(captionsOf(text).join(" "));
	if (holds(captions, ADVISED())) return [];
	return runtimesIn(row + folded).flatMap(({ runtime, version, start, end, isFloor }) => {
		const said = end > row.length && saidAt(text, folded, Math.max(0, start - row.length), end - row.length);
		if (!said) return [];
		const clause = `${said.before.split(/[,;]/).at(-1)} ${said.after.split(/[,;]|\((?=[^)]*\d)/)[0]}`;
		const isOneOfMany = /^ ?(?:[,/–-]|or|and|to) ?(?:or )?v?\d/.test(said.after);
		if (!(isFloor || holds(said.before.slice(-24), REQUIRES()) && !isOneOfMany) || holds(clause, ADVISED())) return [];
		const own = isOwn(site, {
			...said,
			after: said.after.replace(/\([^)]*\d[^)]*\)/, "")
		});
		return {
			claim: claimOf(said, subjectOf(runtime), version),
			text,
			own
		};
	});
}
function typedRequirements(site) {
	return ownSoftwareOf(site).flatMap(({ doc, entity }) => {
		const listed = FIELDS.flatMap((field) => entity.literals.get(field) ?? []).filter(({ value }) => !holds(fold(value), ADVISED())).flatMap((spot) => runtimesIn(fold(spot.value)).map((named) => ({
			...named,
			spot
		}))).sort((a, b) => compareVersions(a.version, b.version));
		return uniqueBy(listed, ({ runtime }) => runtime).map(({ runtime, version, spot, start, end }) => ({
			...typedClaim("attribute", subjectOf(runtime), doc, {
				...spot,
				value: spot.value.slice(start, end)
			}, version),
			slot: "data"
		}));
	});
}
function requirementConflictsOf(site) {
	const stated = currentTextsOf(site, HINT).flatMap((text) => requirementsIn(site, text));
	const own = [...stated.filter((each) => each.own).map(({ claim }) => claim), ...typedRequirements(site)];
	const conflictOf = (all, scope, why) => {
		const claims = contradicted(all, sameVersion, valuesByPlace(all));
		const subject = claims[0]?.subject;
		return subject ? [{
			kind: "attribute",
			subject,
			key: `${subject}${scope}`,
			why,
			weak: false,
			claims
		}] : [];
	};
	const siteWide = [...groupBy(own, ({ subject }) => subject).values()].flatMap((claims) => conflictOf(claims, "", "each is given as what the site's own product needs"));
	const disputed = siteWide.flatMap(({ claims }) => claims);
	const told = new Set(disputed.map(({ doc, line }) => `${doc.url} ${line}`));
	const inPages = stated.filter(({ claim, text }) => claim.slot === "text" && isPageText(text));
	const inCopies = [...groupBy(inPages, ({ text, claim }) => `${text.topic.id} ${claim.subject}`).values()].filter((same) => !same.some(({ claim }) => told.has(`${claim.doc.url} ${claim.line}`))).flatMap((same) => {
		const claims = same.map(({ claim }) => claim);
		if (valuesByPlace(claims).some(({ length }) => length > 1)) return [];
		const isSiteWide = claims.every((claim) => disputed.some(({ subject, value }) => subject === claim.subject && sameVersion(value, claim.value)));
		return conflictOf(claims, isSiteWide ? "" : ` ${same[0].text.topic.id}`, "they stand in copies or translations of one page");
	});
	return [...siteWide, ...inCopies];
}
// src/facts/kinds/stock.ts
const IN = "in stock";
const OUT = "sold out";
const STATES = {
	InStock: IN,
	LimitedAvailability: IN,
	OnlineOnly: IN,
	OutOfStock: OUT,
	SoldOut: OUT,
	Discontinued: OUT
};
const SOLD_OUT = phrasesOf("soldOut");
const STATE = phrasesOf("soldOut", "inStock");
const FILLER = phrasesOf("stock");
const BUY = phrasesOf("buy");
const LONGEST = 160;
function productOf(page) {
	const entities = entitiesIn(page.html.jsonLd);
	if (entities.some(({ types }) => types.includes("ProductGroup"))) return void 0;
	const products = entities.filter(({ children, property }) => children.has("offers") && !/^(?:is[A-Z]|item)/.test(property ?? ""));
	const [name, ...others] = unique(products.map((product) => literal(product, "name")?.value ?? ""));
	const title = plain(titleOf(page) ?? "");
	const short = plain(nameParts(name ?? "")[0] ?? "");
	if (!name || others.length > 0 || !title || !(title.includes(short) || plain(name).includes(title))) return void 0;
	return {
		name,
		offers: products.flatMap(({ children }) => children.get("offers") ?? [])
	};
}
function statesIn(text, subject, name) {
	const folded = fold(text.passage.text);
	const isBare = (words) => saysOnly(words, text, name, FILLER());
	return [...folded.matchAll(STATE())].flatMap(({ 0: written, index }) => {
		const said = saidAt(text, folded, index, index + written.length);
		if (!said || /\b(?:not|no|if|when)\b/.test(said.before)) return [];
		return isBare(said.before) && isBare(said.after.split(/[,;—–]| - /)[0] ?? "") && captionsOf(text).every(isBare) ? claimOf(said, subject, holds(written, SOLD_OUT()) ? OUT : IN) : [];
	});
}
function stockConflictsOf(site) {
	const topics = topicsOf(site);
	const twins = groupBy(site.markdown, (file) => topics.pageOf(file));
	return site.pages.flatMap((page) => {
		const product = productOf(page);
		const spots = product?.offers.flatMap((offer) => literal(offer, "availability") ?? []) ?? [];
		const [offered, ...variants] = unique(spots.map(({ value }) => STATES[value.replace(/.*[/:]/, "")]));
		if (!product || !offered || variants.length > 0 || spots.length < product.offers.length) return [];
		const subject = `the stock of ${product.name}`;
		const name = new RegExp(namePattern([plain(product.name), plain(titleOf(page) ?? "")]), "g");
		const shown = [page, ...twins.get(page) ?? []].flatMap((doc) => {
			const texts = textsIn(site, doc, ({ zone, role, text }, { entity }) => !entity && zone === "main" && role !== "code" && text.length < LONGEST).filter(({ standing }) => standing !== "past");
			const claims = texts.flatMap((text) => statesIn(text, subject, name));
			return offered === IN && texts.some(({ passage }) => holds(fold(passage.text), BUY())) || claims.some(({ value }) => value === offered) ? [] : claims;
		});
		if (shown.length === 0) return [];
		const typed = spots.map((spot) => typedClaim("attribute", subject, page, {
			...spot,
			value: spot.value.replace(/.*[/:]/, "")
		}, offered));
		return {
			kind: "attribute",
			subject,
			key: `stock ${topics.ofPage(page).id}`,
			why: "the page is about one product, and the Offer is that product's",
			weak: false,
			claims: [...shown, ...typed]
		};
	});
}
// src/facts/kinds/attributes.ts
const attributeConflictsOf = derived((site) => {
	const all = [
		...licenceConflictsOf(site),
		...requirementConflictsOf(site),
		...stockConflictsOf(site)
	];
	return [...groupBy(all, ({ key }) => key).values()].map((same) => ({
		...same[0],
		claims: same.flatMap(({ claims }) => claims)
	}));
});
// src/facts/kinds/plan-names.ts
const PLAN = phrasesOf("plan");
const LONGEST_NAME = 3;
const PRICE_LABEL = /^(?:price|pricing|cost|monthly|monthly price|preis|prix|precio|preco|prezzo|цена|料金|価格|价格)$/;
const BADGE = /(?:most )?popular|recommended|best value|coming soon|beliebt\w*|おすすめ|人気|推荐/g;
const inProse = lazily(() => new RegExp(`([a-z\\d+]+) ${inAnyLanguage("plan")}`, "g"));
function nameIn(caption) {
	const [head = ""] = fold(caption).replace(BADGE, "").split(/[:(,—–$€£¥]| - | (?:is|at|for|costs|includes|has|gives|offers|comes) /);
	const name = plain(head.replace(PLAN(), " ").replaceAll("+", " plus")).replace(/^(?:the|our) /, "");
	return name && name.split(" ").length <= LONGEST_NAME && !catalogKindOf(name) ? name : void 0;
}
const cardNamesIn = derived((doc) => {
	const passages = doc.kind === "page" ? doc.html.passages.filter(({ cards }) => cards) : [];
	return new Map([...groupBy(passages, ({ cards }) => cards?.[0])].map(([card, own]) => [card, own.find(({ text }) => /\p{L}/u.test(fold(text).replace(BADGE, "")))?.text]));
});
const isPriceLabel = (label) => PRICE_LABEL.test(plain(label));
function ownersOf({ doc, passage }, before) {
	const { column, label, cards, headings, text } = passage;
	const opening = /[:(—–]| - | (?:is|costs|includes|has|gives|offers|comes) /.test(before) ? before : void 0;
	const mentioned = [...before.matchAll(inProse())].at(-1)?.[1];
	return unique([
		opening,
		mentioned,
		column,
		label,
		...(cards ?? []).map((card) => cardNamesIn(doc).get(card) ?? card.title),
		headings.at(-1)
	].flatMap((caption) => caption && caption !== text && !isPriceLabel(caption.replace(/:.*/, "")) && nameIn(caption) || []));
}
// src/facts/kinds/plans.ts
const REACH = 200;
const PRICE = "price";
const WORDS = phrasesOf("unlimited", "gratis");
const UNLIMITED = phrasesOf("unlimited");
const COSTS = phrasesOf("costs");
const PRICE_WORD = /price|cost/g;
const CONDITION = /\b(?:trial|upgrad\w*|unlock\w*|add-?on|not|if|included|then)\b/;
const aboutOf = ({ head, modifiers }) => `${head} ${modifiers.join()}`;
const lastPartOf = (before) => before.split(/[.;|] |[。\n]|\), (?:and )?(?=\w+ (?:at |for )?[($€£])/).at(-1) ?? "";
const firstClauseOf = (after) => after.split(/[,;.()—–]| - /)[0] ?? "";
const leadOf = ({ text, reading: { start } }) => lastPartOf(fold(text.passage.text.slice(Math.max(0, start - REACH), start)));
function isPlainPrice(text, before, plan) {
	const name = new RegExp(namePattern([plan]), "g");
	const isBare = (words) => isPriceLabel(words) || saysOnly(words, text, name, PLAN(), COSTS(), PRICE_WORD);
	const { label, column } = text.passage;
	return [
		before,
		label ?? "",
		column ?? ""
	].every(isBare);
}
function planOf(plans, text, before, after) {
	const plan = ownersOf(text, before).find((name) => plans.has(name));
	const words = ` ${before} ${after} `.replace(/[^\p{L}\d]+/gu, " ");
	return [...plans].some((other) => !plan?.includes(other) && words.includes(` ${other} `)) || CONDITION.test(words) ? void 0 : plan;
}
function wordTerm(plans, said) {
	const { text, start, end, after } = said;
	const { passage } = text;
	const before = lastPartOf(said.before);
	const rest = firstClauseOf(after);
	const plan = planOf(plans, text, before, rest);
	if (!plan) return void 0;
	const term = (about, name, value) => {
		const claim = {
			...claimOf(said, name, value),
			kind: "number"
		};
		return {
			plan,
			about,
			name,
			isOpen: true,
			inWords: true,
			claim
		};
	};
	if (!holds(fold(passage.text.slice(start, end)), UNLIMITED())) return passage.role !== "heading" && !/[\p{L}\d]/u.test(rest) && !CONDITION.test(after) && isPlainPrice(text, before, plan) && !/\d|\bstart/.test(before) ? term(PRICE, PRICE, "free") : void 0;
	const language = languageOfText(text);
	const read = (isMass) => subjectAfter(passage.text.slice(end, end + after.length), after, language, isMass);
	const following = [read(false), read(true)].find(({ head }) => head);
	const label = /([^,;:]+): ?$/.exec(before)?.[1] ?? (before.trim() ? before.split(/[,;:]/).at(-1) : passage.label);
	const labelled = label && !rest.trim() ? subjectOfLabel(label, language) : void 0;
	const subject = following ?? labelled;
	return subject?.head ? term(aboutOf(subject), subject.name, "unlimited") : void 0;
}
function numberTerm(plans, claim) {
	const { text, reading } = claim;
	const { amount, dimension, subject, partial, language, sentence } = reading;
	const before = leadOf(claim);
	const plan = planOf(plans, text, before, firstClauseOf(fold(text.passage.text.slice(reading.end, reading.end + REACH))));
	if (!plan || partial) return void 0;
	if (isMoney(dimension)) {
		const isPrice = !subject.head && !language.has("priceTerms", sentence) && isPlainPrice(text, before, plan);
		const isOpen = amount.value === 0;
		return isPrice ? {
			plan,
			about: PRICE,
			name: PRICE,
			isOpen,
			inWords: false,
			claim
		} : void 0;
	}
	return subject.head && dimension !== "%" && ["exact", "max"].includes(amount.bound) ? {
		plan,
		about: aboutOf(subject),
		name: subject.name,
		isOpen: false,
		inWords: false,
		claim
	} : void 0;
}
function plansAmong(site, numbers) {
	const priced = numbers.flatMap((claim) => {
		const before = leadOf(claim);
		const [name] = isMoney(claim.reading.dimension) ? ownersOf(claim.text, before) : [];
		return name && isPlainPrice(claim.text, before, name) ? name : [];
	});
	return new Set(priced.filter((name) => !ownNamesOf(site).includes(name)));
}
const planConflictsOf = derived((site) => {
	const numbers = numberClaimsOf(site).filter(({ text, reading }) => text.standing === "self" && !reading.aside);
	const plans = plansAmong(site, numbers);
	if (plans.size === 0) return [];
	const said = ownTextsOf(site).flatMap((text) => {
		const folded = text.passage.role === "code" || text.passage.zone !== "main" ? "" : fold(text.passage.text);
		return [...folded.matchAll(WORDS())].flatMap(({ 0: written, index }) => saidAt(text, folded, index, index + written.length) ?? []);
	});
	if (said.some(({ text, before, after }) => text.passage.role === "heading" && `${before}${after}`.trim() === "")) plans.add("free");
	const words = said.flatMap((each) => wordTerm(plans, each) ?? []);
	if (words.length === 0) return [];
	const terms = [...words, ...numbers.flatMap((claim) => numberTerm(plans, claim) ?? [])];
	return [...groupBy(terms, ({ plan, about }) => `${plan} ${about}`)].flatMap(([key, same]) => {
		if ([...groupBy(same, ({ claim }) => `${claim.doc.url} ${surfaceOf(claim)}`).values()].some((own) => unique(own.map(({ isOpen }) => isOpen)).length > 1) || !same.some(({ inWords }) => inWords) || same.every(({ isOpen }) => isOpen)) return [];
		const [{ plan, name }] = same;
		return {
			kind: "number",
			subject: `${name} of the plan "${plan}"`,
			key: `plan ${key.trim()}`,
			why: "they are given for the same plan and the same thing",
			weak: false,
			claims: same.filter(({ inWords, isOpen }) => inWords || !isOpen).map(({ claim }) => claim)
		};
	});
});
// src/rules/coherence/keyed.ts
const isOn = ({ settings }, name) => settings.rules[`coherence/${name}`] !== "off";
const overlap = (a, b) => a.doc.url === b.doc.url && a.line === b.line && (a.written.includes(b.written) || b.written.includes(a.written));
function isStale(context, { claims }) {
	const moved = isOn(context, "stale-value") ? ownDrifts(context).flatMap(claimsOf) : [];
	return claims.some((claim) => moved.some((other) => overlap(claim, other)));
}
const ownAttributes = derived((context) => {
	return (isOn(context, "attribute") ? attributeConflictsOf(context.site) : []).filter((conflict) => !isStale(context, conflict)).map((conflict) => ({
		conflict,
		replaces: ownConflicts(context, ["number"]).filter(({ claims }) => claims.every((claim) => conflict.claims.some((own) => overlap(claim, own))))
	}));
});
function ownPlanConflicts(context) {
	return planConflictsOf(context.site).filter((conflict) => !isStale(context, conflict));
}
// src/rules/coherence/number.ts
function numberDraftOf(site, conflict) {
	return {
		...draftOf(site, conflict, DECIDE),
		formerly: () => formerCausesOfFact(site, conflict.claims)
	};
}
const number = defineRule({
	id: "coherence/number",
	severity: "P1",
	summary: "A count, price, limit, size or rating has one value",
	guide: {
		why: "An assistant quotes whichever value it read, and goes on doing so for months. A model decides whether two numbers are one fact, and it is P2 when the model is less sure. \"Free\" and \"unlimited\" are compared with the price and the limits of the same named plan.",
		quiet: "Other notations, bounds that hold, subsets, sibling plans and products, other people's numbers, the past, examples, and free trials or shipping.",
		before: "index.html: Author of 14 books\nllms.txt:   Author of 4 books",
		after: "index.html: Author of 14 books\nllms.txt:   Author of 14 books",
		how: "Keep the value in one data file and build every surface from it. If the numbers are about different things, say so in their wording, or ignore the finding by its fingerprint."
	},
	*check(context) {
		const replaced = ownAttributes(context).flatMap(({ replaces }) => replaces);
		for (const conflict of ownConflicts(context, ["number"]).filter((own) => !replaced.includes(own))) yield numberDraftOf(context.site, conflict);
		for (const conflict of ownPlanConflicts(context)) yield draftOf(context.site, conflict, DECIDE);
	}
});
// src/rules/judged.ts
function withVerdict(draft, judged) {
	if (!judged) return draft;
	const { model, verdict, fact, why } = judged;
	const isConflict = verdict === "conflict";
	const taken = isConflict ? `one fact${fact && ` (${fact})`}` : "no contradiction";
	const reason = why ? `: ${/[.!?。]$/.test(why) ? why : `${why}.`}` : ".";
	return {
		...draft,
		judged,
		severity: isConflict ? "P1" : "P2",
		why: `A model, ${model}, judged this ${taken}${reason}`
	};
}
function severityOf({ severity, judged }, level, usual) {
	return level === "P0" && judged?.without === null ? "P1" : level ?? severity ?? usual;
}
const restsOnJudge = ({ judged }) => judged !== void 0 && (judged.addedPlaces === true || judged.verdict === "conflict" !== (judged.without === "P1"));
export { evidenceOf as $, memorableOf as A, surveyOf as B, isVersion as C, whereOf as D, openOf as E, isLink as F, linksOf as G, conflictOfLink as H, keyOf as I, similarity as J, pairOf as K, linesAt as L, claimOf$1 as M, wholeToken as N, detailsByValueOf as O, idOf as P, draftOf as Q, placeOf$1 as R, amountOf as S, driftOf as T, lostAmong as U, sameAddress as V, keyOf$1 as W, termsOf as X, statementsOf$1 as Y, termsOfTokens as Z, declaredVersionsOf as _, numberDraftOf as a, DECIDE as at, replacedBy as b, holds as c, isFixable as ct, formerCausesOfDrift as d, placesOf$1 as et, formerCausesOfFact as f, ownFaqDifferences as g, ownDrifts as h, number as i, surfaceOf as it, remember as j, STALE_FROM as k, saidAt as l, swapFor as lt, ownConflicts as m, severityOf as n, whyOf as nt, ownAttributes as o, fingerprintOf as ot, declaredStatementsOf as p, withValues as q, withVerdict as r, SURFACES as rt, RUNTIME as s, fixWithCommand as st, restsOnJudge as t, sidesOf$1 as tt, formerCausesOfAnswers as u, entity as v, claimsOf as w, isPlain as x, historyOf as y, scriptOf as z };
