import { $ as evidenceOf$1, D as whereOf, P as idOf, Q as draftOf$3, W as keyOf, _ as declaredVersionsOf, at as DECIDE, c as holds, d as formerCausesOfDrift, et as placesOf, f as formerCausesOfFact, g as ownFaqDifferences, h as ownDrifts, i as number, l as saidAt, m as ownConflicts, nt as whyOf, o as ownAttributes, ot as fingerprintOf, p as declaredStatementsOf, r as withVerdict, s as RUNTIME, tt as sidesOf, u as formerCausesOfAnswers, v as entity, w as claimsOf, x as isPlain } from "./judged.js";
import { a as inRepo, i as defineRule, r as at } from "./rule.js";
import { a as lazily, c as sortBy, i as groupBy, l as unique, o as memoize, r as derived, t as append, u as uniqueBy } from "./collections.js";
import { $ as CRAWLERS, A as sourceIn, B as topicsOf, C as ownNamesOf, Ct as entitiesIn, D as languageOfDoc, E as languageAt, F as withoutTags, G as barring, H as isOrganization, It as languageOf, K as covers, L as isLegalPage, Mt as catalogKindOf, N as textsIn, Nt as detectLanguage, O as languageOfText, P as textsOf, Pt as entries, Q as found, St as child, Tt as literal, W as mentionsOf$1, Z as robotsOf, a as compareVersions, c as sameVersion, ct as isLlmsFile, d as versionsOf, dt as ownAddressesOf, et as policyFor, ft as relationsOf, gt as groupsNaming, ht as barringRule, i as changelogsOf, j as stretchesOf, q as isExcluded, r as VERSION_SUBJECT, rt as canonicalOf, s as releasesIn, tt as cite, u as versionsIn, ut as linkBaseOf, v as ownProseOf, wt as isArticle, yt as metasNamed, z as titleOf } from "./versions.js";
import { i as nearest, n as count, r as listOf, t as clip } from "./wording.js";
import { d as escapeRegExp, f as fold, g as wordsOf, h as tokensOf, m as plain, o as lonePassage, p as hasCjk, s as muteAt, u as NOT_ASCII } from "./position.js";
import { a as pathOf, c as twinAddresses, i as looksLikePage, l as twinRouteOf, o as routeIn, r as extensionOf, s as routeOf, t as decodePath } from "./routes.js";
import { n as daysBetween, r as isoDay } from "./calendar.js";
import { A as languageOfPage, B as listedInSitemap, C as isLocalAddress, D as isShell, E as isTwinOrigin, F as isIndexable, G as modifiedDates, H as offeredPages, I as previewBan, K as publishedDates, L as previewNoindex, M as primaryLanguage, N as publishedOf, O as isSidelined, P as isAllowed, R as restrictionsOf, S as isHostingAddress, U as offersOf, V as llmsOf, W as sitemapEntriesOf, _ as slashedAddress, b as standsForItself, c as isDocumentRelation, h as lostItsBase, i as LLMS_NEAR_MISSES, j as onPage, k as isUtility, m as isPartOfSite, p as deadAddress, r as size, s as SITEMAP_NAMES, t as pathMatcher, v as differsBySlash, x as isDeployAddress, y as pagesPointingHome, z as howMissing } from "./globs.js";
import { t as phrasePattern } from "./whole-token.js";
// src/rules/coherence/attribute.ts
const attribute = defineRule({
	id: "coherence/attribute",
	severity: "P1",
	summary: "The licence, the stock state and the lowest version of a runtime or system have one value",
	guide: {
		why: "An assistant tells people whether they may use a product, can buy it and can run it from whichever surface it read. Text, llms files, translations and JSON-LD's `license`, `availability` and `operatingSystem` are compared.",
		quiet: "Other people's products, dependencies, dual licences, a licence for docs beside one for code, variants, what one feature or part needs, \"recommended\", \"tested on\" and changelogs.",
		before: "index.html: Released under the Apache-2.0 license\nllms.txt:   License: MIT",
		after: "index.html: Released under the Apache-2.0 license\nllms.txt:   License: Apache-2.0",
		how: "Build every surface from one value, such as `license` and `engines` in package.json. If the values are about different things, name the thing in the sentence."
	},
	check: (context) => ownAttributes(context).map(({ conflict, replaces }) => ({
		...draftOf$3(context.site, conflict, DECIDE),
		formerly: () => replaces.flatMap(({ claims }) => formerCausesOfFact(context.site, claims))
	}))
});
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
	return mentionsOf$1(site).flatMap(({ doc, entity }) => {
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
const nameOf = ({ doc, typed }) => `${typed ? "the JSON-LD of " : ""}${pathOf(doc.url)}`;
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
				message: `The ${kind} in ${nameOf(own)} include ${listOf(extra.map(({ value }) => `"${value}"`))}, which ${nameOf(other)} leaves out`,
				fix: "Bring the lists into line.",
				evidence: same.flatMap((difference) => [...difference.extra.map((member) => at(difference.own.doc, member)), at(difference.other.doc, {
					line: difference.other.members[0]?.line,
					quote: clip(difference.other.members.map(({ value }) => value).join(", "))
				})])
			};
		}
	}
});
// src/rules/coherence/contact.ts
const contact = defineRule({
	id: "coherence/contact",
	severity: "P1",
	summary: "The site gives one address, phone, email and set of opening hours",
	guide: {
		why: "People act on these without visiting the site: they ring the old number, or arrive after closing. It is P2 when the other value may belong to something else, such as hours beside a date or a price or with no days, an address in another region, an email address with another name and domain, or one that only a legal page gives.",
		quiet: "Other notations, branches and extra phone lines that some place lists together, departments' mailboxes, and holiday or kitchen hours.",
		before: "footer:  Mon–Fri 9:00–18:00\nJSON-LD: \"openingHours\": \"Mo-Fr 09:00-17:00\"",
		after: "footer:  Mon–Fri 9:00–18:00\nJSON-LD: \"openingHours\": \"Mo-Fr 09:00-18:00\"",
		how: "Keep contact details in one data file, and build the footer, the JSON-LD and llms.txt from it."
	},
	check: (context) => ownConflicts(context, [
		"phone",
		"email",
		"address",
		"hours"
	]).map((conflict) => draftOf$3(context.site, conflict, "Correct the outdated one. If both are right, list them together and say what each is for."))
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
			const draft = draftOf$3(context.site, conflict, "Decide which date is right, and write it in every place.");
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
		why: "`facts:` names one source of truth, so a number is caught even when every page has the same old value. It is P1 when every place may mean something else, because it adds a word, as in \"12 printed books\", or is on a page with a subject of its own.",
		quiet: "Bounds that hold, subsets, the parts of a total, the past, and examples.",
		before: "config:   { name: books, match: [books], value: 14 }\nllms.txt: Author of 4 books",
		after: "config:   { name: books, match: [books], value: 14 }\nllms.txt: Author of 14 books",
		how: "Correct the text. If it counts something else, make `match` more exact or mark the text with `data-llmo-ignore`."
	},
	*check(context) {
		for (const { fact, right, wrong, sure } of declaredStatementsOf(context)) {
			if (right.length + wrong.length === 0) yield { unchecked: {
				url: context.site.url,
				reason: `states the declared fact "${fact.name}" nowhere: check its match words`
			} };
			if (wrong.length === 0) continue;
			const sides = sidesOf(wrong);
			yield {
				cause: fact.name,
				severity: sure.length > 0 ? "P0" : "P1",
				fact: fact.name,
				right: sure.length > 0 ? fact.value : void 0,
				faults: unique(wrong.map(({ value }) => value)),
				message: `${fact.name} is declared as ${fact.value}, but is ${listOf(sides.map((side) => `${side[0]?.written} in ${placesOf(side)}`))}`,
				fix: `Write ${fact.value}, or correct the declaration.`,
				evidence: [...sides.flat().map((claim) => ({
					...evidenceOf$1(claim),
					stale: sure.includes(claim) || void 0
				})), ...fact.origin ? [{
					...inRepo(fact.origin, fact.value),
					surface: "Repository",
					stale: false
				}] : []]
			};
		}
	}
});
// src/facts/kinds/unshown-questions.ts
const KEPT = .5;
const LONGEST_QUESTION = 200;
const FAQ_HEADING = /\bfaqs?\b|frequently asked|common questions|häufige|fréquentes|frecuentes|frequentes|frequenti|よくある|常见问题|常見問題/i;
function termsOf(text, language) {
	const tokens = tokensOf(fold(text)).filter((token) => !language.stop.has(token));
	return new Set(tokens.map((token) => language.stem(token).slice(0, 6)));
}
function isKept(terms, ...places) {
	return [...terms].filter((term) => places.some((place) => place?.has(term))).length >= terms.size * KEPT;
}
function mayBeDrawn({ html }) {
	const shown = html.passages.filter(({ zone }) => zone === "main");
	const hasRoom = shown.some(({ role, text }) => role === "heading" && FAQ_HEADING.test(text));
	return html.hasScripts && (html.emptyMount !== void 0 || hasRoom && !shown.some(({ text }) => /[?？]$/.test(text)));
}
function unshownIn$1(page, questions, language) {
	const passages = page.html.passages.filter(({ role }) => role !== "title" && role !== "description");
	const whole = fold(passages.map(({ text }) => text).join(" "));
	const absent = questions.flatMap((entity) => {
		const spot = literal(entity, "name");
		return spot && !whole.includes(fold(withoutTags(spot.value))) ? {
			entity,
			spot
		} : [];
	});
	const terms = absent.length > 0 ? passages.map(({ text }) => termsOf(text, language)) : [];
	const short = terms.filter((_, index) => (passages[index]?.text.length ?? 0) < LONGEST_QUESTION);
	return absent.flatMap(({ entity, spot }) => {
		const accepted = child(entity, "acceptedAnswer");
		const answer = termsOf(withoutTags((accepted && literal(accepted, "text")?.value) ?? ""), language);
		const asked = termsOf(spot.value, language);
		return short.some((own) => isKept(asked, own)) || answer.size > 0 && terms.some((own, index) => isKept(answer, own, terms[index + 1])) ? [] : spot;
	});
}
function unshownQuestionsOf(site) {
	const asked = mentionsOf$1(site).filter(({ entity }) => entity.types.includes("Question") && entity.parent?.types.includes("FAQPage"));
	return [...groupBy(asked, ({ doc }) => doc)].flatMap(([page, mentions]) => {
		if (page.kind !== "page" || topicsOf(site).ofPage(page).hidden || mayBeDrawn(page)) return [];
		const questions = unshownIn$1(page, mentions.map(({ entity }) => entity), languageOfDoc(site, page) ?? languageOf("en"));
		return questions.length > 0 ? {
			page,
			questions
		} : [];
	});
}
// src/rules/coherence/faq.ts
const faq = defineRule({
	id: "coherence/faq",
	severity: "P1",
	summary: "A question has the same answer on the page, in FAQPage and in Markdown",
	guide: {
		why: "FAQPage is written once and then forgotten, yet it is the form that assistants quote most readily. Two answers conflict when their numbers differ, or one says yes and the other no. Answers with almost no words in common are P2. Questions that are in FAQPage but not on the page make one P2 finding for the site.",
		quiet: "Rewording, an answer that is only shorter, and questions that a script may draw.",
		before: "page:    Can I bring a dog? Yes, on a lead.\nFAQPage: \"text\": \"No, dogs are not allowed.\"",
		after: "page:    Can I bring a dog? Yes, on a lead.\nFAQPage: \"text\": \"Yes, on a lead.\"",
		how: "Render the page and its FAQPage from one list of questions."
	},
	*check(context) {
		yield* ownFaqDifferences(context).map((difference) => {
			const { answers, readings, how, weak } = difference;
			return {
				cause: keyOf(answers[0].question),
				formerly: () => formerCausesOfAnswers(context.site, difference),
				severity: weak ? "P2" : "P1",
				message: `"${clip(answers[0].question, 90)}" has two answers, and ${how}`,
				fix: "Decide which answer is right, and give it in every place.",
				evidence: answers.map((answer, side) => placeOf$1(answer, readings?.[side]))
			};
		});
		yield* unshownIn(context.site);
	}
});
function unshownIn(site) {
	const unshown = unshownQuestionsOf(site).filter(({ page }) => !isShell(page));
	const keys = unique(unshown.flatMap(({ questions }) => questions.map(({ value }) => keyOf(value))));
	if (keys.length === 0) return [];
	return [{
		cause: "questions that are not shown",
		faults: keys,
		severity: "P2",
		message: `FAQPage has ${count(keys.length, "question")} that its page does not show`,
		fix: "Show each question and its answer on the page, or take it out of that page's FAQPage.",
		evidence: unshown.flatMap(({ page, questions }) => questions.map((spot) => at(page, spot)))
	}];
}
function placeOf$1({ doc, passages }, reading) {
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
		why: "Assistants repeat the address that they read. A mix of `www` and apex, or `http`, splits the site in two, and a preview or localhost address sends readers nowhere. So does an llms.txt or a sitemap that lists the site's pages under a former domain. It is P2 when only ordinary links on pages use the other form of the address.",
		quiet: "A preview that names itself, and links to localhost in documentation.",
		before: "<link rel=\"canonical\" href=\"http://localhost:3000/pricing/\">",
		after: "<link rel=\"canonical\" href=\"https://example.com/pricing/\">",
		how: "Set the address once and build every URL from it: `site` in Astro, `metadataBase` in Next.js, `url` in Docusaurus."
	},
	*check({ site }) {
		yield* elsewhere(site);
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
					severity: claim === "link" && !isLlmsFile(doc.url) ? "P2" : "P1",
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
function* elsewhere(site) {
	const llms = llmsOf(site);
	const lists = [...llms ? [[llms, asSpots(llms.markdown.links)]] : [], ...site.sitemaps.map((file) => [file, file.sitemap.entries.map(({ loc }) => loc)])];
	if (site.urlFrom === "unknown") return;
	for (const [doc, spots] of lists) {
		if ((doc.kind === "markdown" ? doc.markdown.links.map(({ href }) => href) : spots.map(({ value }) => value)).some((href) => site.addresses.resolve(href, doc.url))) continue;
		for (const [origin, same] of groupBy(spots, ({ value }) => URL.parse(value)?.origin)) {
			const url = origin && URL.parse(origin);
			if (!url || isTemporary(url, doc.kind === "sitemap" || site.environment === "preview" ? "own" : "likely")) continue;
			const routes = unique(same.map(({ value }) => routeOf(value.replace(/#.*/, ""))));
			const had = routes.filter((route) => hasPath(site, route));
			if (!(doc.kind === "sitemap" || had.some((route) => route !== "/")) || had.length <= routes.length / 2 || same.length < spots.length / 2) continue;
			yield {
				cause: `elsewhere ${url.host}`,
				message: `${pathOf(doc.url)} lists this site's pages under ${url.origin}, not ${site.addresses.site.origin}`,
				fix: "Build it with the site's present address, or correct site-url.",
				evidence: same.map((spot) => at(doc, {
					...spot,
					value: url.origin
				}))
			};
		}
	}
}
const routesOf = derived((site) => new Set([...site.pages, ...site.markdown].map(({ url }) => routeIn(site, url))));
const hasPath = (site, route) => routesOf(site).has(route) || /.\//.test(route) && routesOf(site).has(route.replace(/^\/[^/]+/, ""));
const asSpots = (links) => links.filter(({ href }) => href.startsWith("http")).map(({ href, line }) => ({
	value: href,
	line,
	quote: href
}));
function isTemporary(url, claim) {
	if (claim === "link") return false;
	return isLocalAddress(url) || (claim === "own" ? isHostingAddress(url) : isDeployAddress(url));
}
function addressesIn(doc, site) {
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
// src/rules/coherence/retired-text.ts
const patternOf = (retired) => new RegExp(phrasePattern(fold(retired.trim())), "gu");
function targetsOf(doc) {
	if (doc.kind === "markdown") return doc.markdown.links.filter(({ title, exempt }) => title !== void 0 && !exempt);
	return [...doc.html.anchors.filter(({ exempt }) => !exempt), ...doc.html.relations.filter(({ rel }) => rel.includes("canonical") || rel.includes("alternate")).map(({ value, line }) => ({
		href: value,
		line
	}))];
}
const retiredText = defineRule({
	id: "coherence/retired-text",
	severity: "P0",
	summary: "Text in the config's retired list is no longer served",
	guide: {
		why: "An old product name, slogan or claim lingers in the places that nobody reads. Whole words are matched, in any letter case, in text, JSON-LD and the targets of links. It is P1 when the text is only in a link's target.",
		quiet: "Text under an ignore marker, and longer words or numbers that contain it.",
		before: "config:   retired: [\"Acme Cloud\"]\nllms.txt: Try Acme Cloud",
		after: "config:   retired: [\"Acme Cloud\"]\nllms.txt: Try Acme Platform",
		how: "Replace the text. Where history must keep it, as in a changelog, add an ignore for that path."
	},
	*check({ site, settings }) {
		if (settings.retired.length === 0) return;
		const fields = mentionsOf$1(site).flatMap(({ doc, entity }) => [...entity.literals.values()].flat().map(({ value, line }) => ({
			doc,
			passage: lonePassage(value, line, "text")
		})));
		const links = [...site.pages, ...site.markdown].flatMap((doc) => targetsOf(doc).map(({ href, line }) => ({
			doc,
			passage: lonePassage(decodePath(href), line, "text"),
			isTarget: true
		})));
		const texts = [
			...textsOf(site, (_, { entity }) => !entity),
			...fields,
			...links
		].map((text) => ({
			...text,
			folded: fold(text.passage.text)
		}));
		for (const retired of settings.retired) {
			const pattern = patternOf(retired);
			for (const { doc, passage, folded, ...text } of texts) for (const { 0: found, index } of folded.matchAll(pattern)) {
				if (muteAt(passage, index, index + 1) === "ignored") continue;
				const { line, quote, written } = cite(passage, index, index + found.length);
				yield {
					message: `The retired text "${retired}" is still served`,
					fix: "Replace or remove it.",
					severity: "isTarget" in text && !/\w[./]\w|^\//.test(retired) ? "P1" : "P0",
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
// src/rules/coherence/stale-copy.ts
const WEIGHTY = {
	name: "The site's name",
	command: "A command",
	status: "A status",
	denial: "A statement"
};
const pathsOf = (lines) => listOf(unique(lines.map((line) => pathOf(line.at.doc.url))), 2);
const quoted = (text) => `"${clip(text, 70)}"`;
function evidenceOf({ from, to, changed, copies }) {
	const placeOf = ({ at: { doc, passage } }, words) => {
		const start = Math.max(0, passage.text.toLowerCase().indexOf(words.toLowerCase()) - 40);
		const quote = clip((start > 0 ? "…" : "") + passage.text.slice(start).replaceAll("\n", " "));
		return at(doc, {
			line: passage.line,
			quote,
			value: clip(words, 70)
		});
	};
	return [...copies.map((line) => ({
		...placeOf(line, from),
		stale: true
	})), ...changed.map((line) => ({
		...placeOf(line, to),
		stale: false,
		was: clip(from, 70)
	}))];
}
function draftOf$2(stale, subject) {
	const { sense, sought, from, to, changed, copies } = stale;
	return {
		cause: `${sense}${sought}`,
		message: `${subject} went from ${quoted(from)} to ${quoted(to)} on ${pathsOf(changed)}, but the old one is still in ${pathsOf(copies)}`,
		fix: `Make the same change in ${pathsOf(copies)}, or generate it again.`,
		evidence: evidenceOf(stale)
	};
}
const staleCopy = defineRule({
	id: "coherence/stale-copy",
	severity: "P1",
	summary: "Words that changed have changed in their copies",
	guide: {
		why: "With a baseline, llmo sees which words were replaced, and looks for the old ones in Markdown copies, llms files and JSON-LD. An old name, command, status or denial is P1. An old link target is P2. All other reworded or dropped lines make one P2 finding.",
		quiet: "Changelogs and posts, \"formerly\", words that the page itself still has, and other pages that only shared a template.",
		before: "index.html: npm install @acme/cli (was acme-cli)\nllms.txt:   npm install acme-cli",
		after: "index.html: npm install @acme/cli\nllms.txt:   npm install @acme/cli",
		how: "Update the copies, then generate them from the pages in the build so that they cannot lag."
	},
	*check({ history }) {
		const all = history?.copies() ?? [];
		const names = all.filter(({ sense }) => sense === "name");
		const plain = all.filter((own) => isPlain(own) && !names.some(({ sought }) => own.sought.includes(sought)));
		for (const stale of all.filter((own) => !isPlain(own))) {
			const subject = WEIGHTY[stale.sense];
			yield {
				...draftOf$2(stale, subject ?? "A link"),
				severity: subject ? "P1" : "P2"
			};
		}
		const places = pathsOf(plain.flatMap(({ copies }) => copies));
		for (const stale of plain) yield {
			cause: "wording",
			faults: [idOf({
				text: stale.sought,
				context: ""
			})],
			severity: "P2",
			message: `The old form of ${count(plain.length, "reworded or dropped phrase")} is still in ${places}`,
			fix: `Bring ${places} up to date, or generate the copies from the pages.`,
			evidence: evidenceOf(stale)
		};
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
function othersOf({ history }, drift) {
	const told = new Set(claimsOf(drift).map(whereOf));
	return [...history?.replaced ?? []].filter(({ weak, claims }) => !weak && claims.some((claim) => told.has(whereOf(claim)))).flatMap(({ claims }) => claims.filter((claim) => !told.has(whereOf(claim))));
}
const staleValue = defineRule({
	id: "coherence/stale-value",
	severity: "P0",
	summary: "A value that changed has changed everywhere",
	guide: {
		why: "With a baseline, llmo sees which places changed and which did not, so it can say which ones are stale. It then reports this instead of a plain contradiction. It is P1 when a place is only likely to be stale or is not meant for readers, or when a pull request did not itself add the new value. Less likely places are listed with the change, as `remaining`.",
		quiet: "A value that changed everywhere, a page that could not be fetched, and numbers that only happened to be equal.",
		before: "index.html:    14 books (was 4)\nai/founder.md: 4 books",
		after: "index.html:    14 books\nai/founder.md: 14 books",
		how: "Update the stale places, then keep the value in one data file so that it cannot happen again."
	},
	check: (context) => ownDrifts(context).map((drift) => {
		const { subject, key, kind, why, weak, confidence, from } = drift;
		const [moved, left] = [drift.moved, drift.stale].map((side) => sidesOf(side.map(({ claim }) => claim)).flat());
		const [claim] = moved;
		const verb = unique(left.map(({ doc }) => doc.url)).length > 1 ? "say" : "says";
		const isElsewhere = context.pullRequest !== void 0 && !adds(context.pullRequest, claim);
		const isAside = drift.stale.every(({ line }) => isSidelined(context.site, line.at.doc));
		const draft = {
			cause: `${kind} ${key}`,
			formerly: () => formerCausesOfDrift(context.site, drift),
			confidence,
			faults: [from.value],
			severity: weak || isElsewhere || isAside ? "P1" : "P0",
			fact: subject,
			right: claim.written,
			message: `${subject} went from ${from.written} to ${claim.written} on ${placesOf(moved)}, but ${placesOf(left)} still ${verb} ${left[0]?.written}`,
			why: whyOf({
				why,
				weak
			}) + (isElsewhere ? ` ${NOT_ADDED}` : ""),
			fix: `Change ${left[0]?.written} to ${claim.written} in ${placesOf(left)}.`,
			evidence: [
				...left.map((place) => ({
					...evidenceOf$1(place),
					stale: true
				})),
				...moved.map((place) => ({
					...evidenceOf$1(place),
					stale: false,
					was: from.written
				})),
				...othersOf(context, drift).map(evidenceOf$1)
			]
		};
		return withVerdict(draft, drift.judged);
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
// src/facts/kinds/loose-versions.ts
const HISTORY = /\b(?:since|from|until|before|after|in|added|new|as of|requires?|needs?)\W+$/;
const SHORTEST_PART = 4;
function looseVersionConflictsOf(site) {
	const { claims: firm, conflicts } = versionsOf(site);
	const releases = conflicts.length > 0 ? [] : changelogsOf(site).flatMap((doc) => releasesIn(site, doc));
	const [newest] = releases.toSorted((a, b) => compareVersions(b.value, a.value));
	if (!newest) return [];
	const isKin = (word) => word.length >= SHORTEST_PART && ownNamesOf(site).some((name) => name.includes(word) || word.includes(name));
	const claims = ownProseOf(site).filter(({ topic, doc, passage }) => topic.id === "llms" && doc.url.endsWith("/llms.txt") && !passage.link && !firm.some((own) => own.doc === doc)).flatMap((text) => versionsIn(text).filter(({ start, end, value }) => {
		const said = saidAt(text, text.folded, start, end);
		if (!said || !/^v|\..*\./.test(text.folded.slice(start, end)) || /^(?:\+| or | and )/.test(said.after)) return false;
		const lead = said.before.slice(-32);
		if (HISTORY.test(lead) || holds(lead, RUNTIME) || /\w[-/]\w+\W*$/.test(lead)) return false;
		return releases.some((release) => release.value === value && /\..*\./.test(value)) || wordsOf(lead).slice(-2).some(isKin);
	}));
	const [value, ...others] = unique(claims.map((claim) => claim.value));
	if (!value || others.length > 0 || sameVersion(value, newest.value) || compareVersions(value, newest.value) > 0) return [];
	return [{
		kind: "version",
		subject: VERSION_SUBJECT,
		key: "loose version",
		why: "it is the only version that llms.txt ties to the site, and the changelog has a newer one",
		weak: true,
		claims: [...claims, newest]
	}];
}
// src/rules/coherence/version.ts
const FIX = "Bring every place to the current version.";
const version = defineRule({
	id: "coherence/version",
	severity: "P1",
	summary: "Every surface names the same current version",
	guide: {
		why: "An assistant that reads an old version gives install commands and features to match. Badges, footers, `softwareVersion`, llms files and each language's changelog are compared. It is P0 when the places under `version:` in the config differ, the latest git tag included. It is P2 when llms.txt is behind the changelog, but may be giving the version of one component.",
		quiet: "The versions of other software and of licences, older changelog entries, and a pull request that raises the version before it is tagged.",
		before: "llms.txt:   Version: 1.1.0\nindex.html: \"softwareVersion\": \"1.2.0\"",
		after: "llms.txt:   Version: 1.2.0\nindex.html: \"softwareVersion\": \"1.2.0\"",
		how: "Import the version from package.json wherever it is shown, and list the remaining places under `version:`."
	},
	*check(context) {
		const { claims, differ, unchecked } = declaredVersionsOf(context);
		for (const place of unchecked) yield { unchecked: place };
		if (differ) yield {
			...draftOf$3(context.site, {
				kind: "version",
				subject: VERSION_SUBJECT,
				key: "version",
				why: "`version:` names these places",
				weak: false,
				claims
			}, FIX),
			severity: "P0"
		};
		for (const conflict of ownConflicts(context, ["version"])) yield draftOf$3(context.site, conflict, FIX);
		if (!differ) for (const conflict of looseVersionConflictsOf(context.site)) yield draftOf$3(context.site, conflict, FIX);
	}
});
// src/rules/discovery/bot-blocked.ts
const botBlocked = defineRule({
	id: "discovery/bot-blocked",
	severity: "P1",
	summary: "AI crawlers get the same answer as any other visitor",
	guide: {
		why: "A firewall or bot filter can turn crawlers away although robots.txt invites them. llmo only imitates their User-Agent, so a firewall that checks IP addresses may still admit the real ones.",
		quiet: "Directories, names that exist only in robots.txt, such as Google-Extended, and crawlers that robots.txt or `crawlers:` blocks on purpose.",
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
		why: "Assistants cite what their search and user crawlers can fetch. It is P0 when all of them are barred from the home page, or when robots.txt goes against `crawlers:`. It is P2 for a page that looks barred on purpose: a sign-in page, or a noindex page that is not in the sitemap.",
		quiet: "Opting out of training, unless `crawlers:` says allow, a page that llms.txt names as one not to use, and a preview that blocks everything.",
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
			const isMeant = same.every((bar) => bar.isMeant);
			const who = crawlers.length === wanted.length ? "every AI search and user crawler" : listOf(namesOf(crawlers));
			yield {
				cause: pattern,
				faults: [...namesOf(crawlers), ...barsHome ? [] : paths],
				severity: isMeant ? "P2" : againstConfig || barsHome && barsAll ? "P0" : "P1",
				message: `robots.txt bars ${who} from ${barsHome ? "the home page" : `${listOf(paths)}, which llms.txt or the sitemap offers`}`,
				fix: barsHome ? "Remove the line. If it is meant, set `crawlers:` to block, or pass --env preview for a preview." : "Narrow the rule, or stop listing those pages.",
				evidence: uniqueBy(same, ({ rule }) => rule).map(({ rule }) => at(file, rule))
			};
		}
	}
});
function barsOf(site, robots, wanted) {
	const urls = unique([site.url, ...[...offersOf(site).keys()].map(({ url }) => url)]);
	const isMeant = (url) => {
		const page = found(site.lookup(url), "page");
		return page && page !== site.home && (isUtility(page) || !isIndexable(site, page) && !listedInSitemap(site).has(page));
	};
	return [...groupBy(wanted, ({ agent }) => groupsNaming(robots, agent).map(({ agents }) => agents[0]?.line).join()).values()].flatMap((crawlers) => urls.flatMap((url) => {
		const rule = barring(site, crawlers[0].agent, url);
		return rule ? [{
			rule,
			url,
			crawlers,
			isMeant: isMeant(url)
		}] : [];
	}));
}
// src/rules/discovery/empty-without-js.ts
const emptyWithoutJs = defineRule({
	id: "discovery/empty-without-js",
	severity: "P1",
	summary: "Offered pages have their text in the HTML",
	guide: {
		why: "Most AI crawlers do not run JavaScript. To them, a page that is drawn in the browser is blank. It is P2 for an application's own page, such as a sign-in form.",
		quiet: "Pages that neither llms.txt nor the sitemap lists.",
		before: "<body><div id=\"root\"></div><script src=\"/app.js\"><\/script></body>",
		after: "<body><div id=\"root\"><h1>Pricing</h1>…</div><script src=\"/app.js\"><\/script></body>",
		how: "Prerender the routes at build time: a static export in Next.js, `nuxt generate`, or a prerender plugin for Vite."
	},
	*check({ site }) {
		for (const [page] of offeredPages(site)) {
			if (!isShell(page)) continue;
			yield {
				faults: [routeOf(page.url)],
				severity: page !== site.home && isUtility(page) ? "P2" : "P1",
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
const FEWEST_FOR_MOST = 4;
const ON_SITE = "Remove noindex. If this is a preview, pass --env preview.";
const ON_PAGE = "Remove noindex, or stop listing the page.";
const IN_LLMS = "A page that llms.txt offers is marked noindex";
const IN_SITEMAP = "A page that the sitemap lists is marked noindex";
const noindex = defineRule({
	id: "discovery/noindex",
	severity: "P0",
	summary: "Pages that the site offers may be indexed",
	guide: {
		why: "`noindex` takes a page out of the search indexes that assistants answer from. It is P0 on the home page or on most pages. It is P1 for a page in the sitemap, and for one in llms.txt that could be indexed in the baseline. It is P2 for any other page in llms.txt, for a sign-in or thank-you page, and for `nofollow`, `nosnippet`, `noai` and `noimageai`.",
		quiet: "Error pages, redirect stubs, unlisted pages, a search page, and a preview that is noindex as a whole.",
		before: "<meta name=\"robots\" content=\"noindex\">",
		after: "<meta name=\"robots\" content=\"index\">",
		how: "Look in the layout and in the host's headers (`_headers`, `vercel.json`). If the page should stay hidden, take it out of llms.txt and the sitemap."
	},
	*check(context) {
		const { site } = context;
		if (previewNoindex(site).length > 0) yield { unchecked: {
			url: site.url,
			reason: "is noindex as a whole preview, as previews often are, so that was not judged"
		} };
		const pages = offeredPages(site).flatMap(([page]) => routeOf(page.url).endsWith("/search") ? [] : page);
		const hidden = pages.filter((page) => restrictionsOf(site, page).some((mark) => mark.noindex && mark.forAll));
		const isMost = hidden.length >= FEWEST_FOR_MOST && hidden.length > Math.max(pages.length, site.pages.length) / 2;
		for (const page of pages) for (const mark of restrictionsOf(site, page)) if (mark.noindex) yield {
			...verdictOn(context, page, mark, isMost),
			evidence: [at(page, mark)]
		};
		else if (mark.limits.length > 0 && isIndexable(site, page)) yield {
			severity: "P2",
			message: `${listOf(mark.limits)} limits how assistants may use a page that the site offers`,
			fix: "Remove it, unless it is meant.",
			evidence: [at(page, mark)]
		};
	}
});
function verdictOn({ site, former }, page, mark, isMost) {
	const severity = mark.forAll ? "P0" : "P1";
	if (site.home && restrictionsOf(site, site.home).some(({ quote }) => quote === mark.quote)) return {
		severity,
		message: "The home page is marked noindex",
		fix: ON_SITE
	};
	const isListed = listedInSitemap(site).has(page);
	const faults = [routeOf(page.url)];
	const formerly = () => [IN_LLMS, IN_SITEMAP].map(causeOf);
	if (isMost && mark.forAll) return {
		faults,
		formerly,
		severity,
		message: "Most pages are marked noindex",
		fix: ON_SITE
	};
	const wasIndexable = former?.indexable.has(routeIn(site, page.url));
	const isSmallPrint = isListed && (!mark.forAll || isLegalPage(routeOf(page.url)));
	return {
		faults,
		severity: (isListed || wasIndexable) && !isUtility(page) ? "P1" : "P2",
		message: offersOf(site).get(page) === "llms.txt" && !isSmallPrint ? IN_LLMS : IN_SITEMAP,
		fix: ON_PAGE
	};
}
const causeOf = (cause) => ({
	rule: "discovery/noindex",
	cause
});
// src/rules/discovery/robots-group-override.ts
const robotsGroupOverride = defineRule({
	id: "discovery/robots-group-override",
	severity: "P2",
	summary: "Named groups in robots.txt keep the disallows of *",
	guide: {
		why: "A crawler that has a group of its own ignores the `*` group, so a friendly `Allow: /` also opens the paths that `*` closes.",
		quiet: "A file in which `*` disallows everything, and the named groups are the exceptions.",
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
// src/rules/dead/doubts.ts
const DOWNLOAD = /\.(?:apk|appimage|deb|dmg|exe|ipa|msi|pkg|rpm|tar\.gz|tgz|vsix|whl|xpi)$/i;
const MENTIONS = /href|src=|<loc>|https?:\/\/|curl |^\s*(?:#|\/\/|\*)/;
const indexOf$1 = derived(({ served, files, suppliers }) => ({
	folders: new Set(served.flatMap((file) => [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index)))),
	byName: groupBy(files, (file) => file.slice(file.lastIndexOf("/") + 1)),
	suppliers: suppliers.map((supplier) => ({
		...supplier,
		text: supplier.text.split("\n").filter((line) => !MENTIONS.test(line)).join("\n")
	}))
}));
const namingOf = derived((deployment) => memoize((query) => {
	const [role = "", source = ""] = query.split("	");
	const pattern = new RegExp(source, "m");
	return indexOf$1(deployment).suppliers.find((supplier) => supplier.role === role && pattern.test(supplier.text));
}));
const END = "(?![\\w.-])";
const fileNaming = (deployment, role, source) => namingOf(deployment)(`${role}\t${source}`)?.file;
const has = (deployment, file) => indexOf$1(deployment).byName.get(file.slice(file.lastIndexOf("/") + 1))?.includes(file);
function fromRepo(deployment, path) {
	return fromSupplier(deployment, path) ?? fromSource(deployment, path) ?? fromCopy(deployment, path);
}
function fromSupplier(deployment, path) {
	const { folders } = indexOf$1(deployment);
	const parts = path.split("/").filter(Boolean);
	const depth = parts.findIndex((_, at) => !folders.has(`/${parts.slice(0, at + 1).join("/")}`));
	const lacked = escapeRegExp(parts.at(depth) ?? "");
	const above = escapeRegExp(parts.slice(0, depth).join("/"));
	const naming = (role, source) => fileNaming(deployment, role, source);
	const server = naming("server", `(?<![\\w.>-])/${above && `${above}/`}${lacked}${END}`) ?? (above && naming("server", `(?<![\\w.>-])/${above}\\\\?/(?:[*:{<(]|["'\`]\\))|(?:mount|use)\\(["']/${above}["']`));
	if (server) return `${server} may answer`;
	const step = naming("deploy", `[/"']${lacked}${END}`);
	if (step) return `${step} may add`;
	const ending = /\.\w+$/.exec(path)?.[0];
	const ignore = naming("ignore", `^(?:.*/)?(?:${lacked}/?\\*?${ending ? `|\\*\\${ending}` : ""})$`);
	return ignore && `${ignore} names`;
}
function fromSource(deployment, path) {
	if (path === "/sitemap.xml" && fileNaming(deployment, "jekyll", "jekyll-sitemap")) return "Jekyll adds";
	const stem = path.replace(/(?:\/index)?\.html$|\/$/, "");
	const sources = [
		".php",
		"/index.php",
		".md",
		"/index.md"
	].map((type) => deployment.folder + (stem + type).slice(1));
	const functions = [
		".js",
		".ts",
		"/index.js",
		"/index.ts"
	].map((type) => `functions${stem}${type}`);
	const isRendered = (file) => !file.endsWith(".md") || fileNaming(deployment, "jekyll", ".");
	const source = sources.find((file) => has(deployment, file) && isRendered(file)) ?? [...functions, ...functions.map((file) => deployment.folder + file)].find((file) => has(deployment, file)) ?? routedOf(deployment).find(({ prefix }) => path.startsWith(prefix))?.file;
	return source && `${source} may answer`;
}
function fromCopy(deployment, path) {
	const { folder } = deployment;
	const isCopied = (file) => {
		const holder = escapeRegExp(file.includes("/") ? file.slice(0, file.lastIndexOf("/")) : file);
		return file === `${folder}public${path}` && has(deployment, `${folder}package.json`) || file === folder + path.slice(1) || fileNaming(deployment, "deploy", `\\b(?:cp|rsync|COPY)\\b.*[ /"']${holder}${END}`);
	};
	const copy = indexOf$1(deployment).byName.get(path.split("/").findLast(Boolean) ?? "")?.find((file) => `/${file}`.endsWith(path) && path !== "/index.html" && isCopied(file));
	return copy && `a deploy may copy ${copy} to`;
}
const routedOf = derived(({ files }) => files.flatMap((file) => {
	const prefix = /(?:^|\/)functions(\/(?:[^[]*\/)?)\[/.exec(file)?.[1];
	return prefix ? {
		file,
		prefix
	} : [];
}));
function fromDirectory(site, deployment, url) {
	if (!site.addresses.isInside(url)) return void 0;
	const path = pathOf(url).replace(/\?.*/, "").slice(pathOf(site.url).length - 1);
	const [, top = ""] = /^(\/[^/.]+)(?:\/|$)/.exec(path) ?? [];
	if (/^https?:\/\/[^/]+\.git(?:hub|lab)\.io\/$/.test(site.url) && top && !indexOf$1(deployment).folders.has(top)) return "another repository's site may serve";
	if (path === "/sitemap.xml" && isPartOfSite(site)) return "the site above this folder may have";
	if (path === "/sitemap.xml" && deployment.files.some((file) => /^\.readthedocs\.ya?ml$/.test(file))) return "Read the Docs adds";
	if (DOWNLOAD.test(path)) return "a release may add";
	if (deployment.catchAll && looksLikePage(url)) return `${deployment.catchAll} may rewrite`;
	return fromRepo(deployment, path);
}
function doubtOf({ site, former }, url) {
	if (!site.deployment || former?.kind !== "url" && former?.routes.has(routeIn(site, url))) return void 0;
	return fromDirectory(site, site.deployment, url);
}
// src/rules/ignore-entries.ts
function names(entry, finding) {
	return (entry.fingerprint ?? finding.fingerprint) === finding.fingerprint && (entry.rule ?? finding.rule) === finding.rule;
}
// src/rules/dead/mentions.ts
const TELLERS = {
	"structure/broken-link": "dead",
	"llms/broken-link": "dead",
	"discovery/sitemap-entry": "dead",
	"structure/canonical": "A canonical leads to an address that does not exist",
	"structure/hreflang": "An hreflang link leads to a page that does not exist",
	"structure/og-image": "A share image does not exist"
};
const causeOfTeller = (rule, shared) => ({
	rule,
	cause: rule.endsWith("/broken-link") && shared || TELLERS[rule]
});
const FINGERPRINTS = new Set(Object.entries(TELLERS).map(([rule, cause]) => fingerprintOf({
	rule,
	cause
})));
const isOfDeadAddresses = ({ fingerprint }) => FINGERPRINTS.has(fingerprint);
function linksOfPage(page) {
	const resources = relationsOf(page).filter((link) => isDocumentRelation(link) && !link.hreflang && !link.rel.includes("canonical") && !link.type?.startsWith("text/markdown"));
	return [
		...page.html.anchors,
		...page.html.images,
		...resources.map(({ value, line }) => ({
			href: value,
			line
		}))
	];
}
const filesForAssistants = (site) => site.markdown.filter((file) => isLlmsFile(file.url) || topicsOf(site).pageOf(file) || offersOf(site).has(file));
function linksOfFile(site, doc) {
	const page = topicsOf(site).pageOf(doc);
	return doc.markdown.links.filter(({ href, title }) => {
		return !(title === void 0 && (/[{}<>*…[]|\/:|\/[A-Z_]{3,}(?:\/|$)|\.\.\.|\/(?:api|v\d+|mcp|graphql)(?:[/?]|$)/.test(href) || href.endsWith("/") && sectionsOf(site).has(routeOf(href)))) && !(page && !href.startsWith("/") && site.lookup(href, page.url).state === "found");
	});
}
const sectionsOf = derived((site) => new Set(site.pages.map(({ url }) => routeOf(url).replace(/\/[^/]*$/, ""))));
const mentionsOf = derived((site) => {
	const mentions = [];
	const note = (rule, doc, from, link, mayLeave = false) => {
		const url = deadAddress(site, "href" in link ? link.href : link.value, from, mayLeave);
		if (url) mentions.push({
			rule,
			doc,
			url,
			spot: "href" in link ? {
				line: link.line,
				quote: link.href,
				value: link.href
			} : link
		});
	};
	for (const page of publishedOf(site)) {
		const from = linkBaseOf(page);
		for (const link of linksOfPage(page)) note("structure/broken-link", page, from, link, link.href.startsWith("http"));
		for (const meta of metasNamed(page.html, "og:image", "twitter:image")) if (meta.value) note("structure/og-image", page, from, meta);
		for (const link of isIndexable(site, page) ? relationsOf(page) : []) if (link.rel.includes("canonical")) note("structure/canonical", page, from, link);
		else if (link.hreflang && link.rel.includes("alternate") && !link.type) note("structure/hreflang", page, from, link);
	}
	for (const doc of filesForAssistants(site)) for (const link of linksOfFile(site, doc)) note("llms/broken-link", doc, doc.url, link);
	for (const { file, loc, alternates } of sitemapEntriesOf(site)) {
		note("discovery/sitemap-entry", file, file.url, loc, true);
		for (const link of alternates) note("structure/hreflang", file, file.url, link, true);
	}
	return mentions;
});
function isSilenced({ settings }, rule) {
	const own = {
		rule,
		fingerprint: fingerprintOf(causeOfTeller(rule))
	};
	return settings.rules[rule] === "off" || settings.ignore.some((entry) => !entry.path && !entry.only && names(entry, own));
}
const deadAddressesOf = derived((context) => {
	const { site } = context;
	const order = Object.keys(TELLERS);
	const told = [];
	const doubted = /* @__PURE__ */ new Map();
	for (const [url, mentions] of groupBy(mentionsOf(site), (mention) => mention.url.replace(/\?.*/, ""))) {
		const doubt = doubtOf(context, url);
		if (doubt) {
			if (!mentions.every(({ doc }) => isSidelined(site, doc))) doubted.set(url, doubt);
			continue;
		}
		const [first = mentions[0]] = sortBy(mentions.filter(({ rule }) => !isSilenced(context, rule)), ({ rule }) => context.settings.rules[rule] ?? "P1", ({ doc }) => Number(isSidelined(site, doc)), ({ rule }) => order.indexOf(rule));
		for (const mention of mentions) told.push({
			by: isSilenced(context, mention.rule) ? mention.rule : first.rule,
			mention
		});
	}
	return {
		toldBy: (rule) => told.flatMap(({ by, mention }) => by === rule ? mention : []).sort((a, b) => Number(a.rule !== rule) - Number(b.rule !== rule)),
		doubted
	};
});
// src/rules/dead/drafts.ts
const MOST_HINTS = 4;
const CURE = "Audit a preview's URL to judge them, or list them under `exclude:`.";
function nearMatch(site, url) {
	const loose = (address) => twinRouteOf(address).toLowerCase().replace(/\/\d+[-_.]/g, "/").replace(/[-_ ]/g, "");
	const sameKind = sortBy([...site.pages, ...site.markdown].map((doc) => doc.url), (known) => Number(known.endsWith(".md") !== url.endsWith(".md")));
	const wanted = loose(url);
	const sameName = sameKind.filter((known) => loose(known).split("/").at(-1) === wanted.split("/").at(-1));
	const close = nearest(wanted, sameKind.map(loose), Math.min(2, Math.floor(wanted.length / 5)));
	const match = sameKind.find((known) => loose(known) === close) ?? (unique(sameName.map(loose)).length === 1 ? sameName[0] : void 0);
	return match && pathOf(match);
}
function sharedCause(site, { url, spot, doc }) {
	const base = pathOf(site.url);
	const path = pathOf(url);
	if (doc.kind === "markdown" && doc.url.endsWith(".txt") && !doc.url.endsWith("/llms.txt") && !/^(?:\/|https?:)/.test(spot.value)) return [
		"are relative to the page that they were copied from",
		"Make links absolute when pages are joined into one file.",
		"P2"
	];
	if (lostItsBase(site, url)) return [`leave out the base path ${base}`, `Start them with ${base}.`];
	if (base !== "/" && path.startsWith(base + base.slice(1))) return [`repeat the base path ${base}`, "Add the base path only once."];
	if (path.endsWith("/.md")) return ["end in /.md", "Drop the page's final slash before adding .md."];
	if (/\{\{|\$\{|\{%/.test(path)) return ["hold a template expression that was never filled in", "Build these pages, or keep templates out of the served folder."];
}
function draftOf$1(rule, told, mention) {
	const { doc, spot, url } = mention;
	const fault = mention.rule === rule && /canonical|hreflang/.test(rule) && doc.kind === "page" ? `${routeOf(doc.url)} ${spot.hreflang ?? ""}`.trim() : pathOf(url);
	const origin = mention.rule === rule ? void 0 : causeOfTeller(mention.rule, told.cause);
	return {
		...told,
		faults: [fault],
		dead: {
			address: pathOf(url),
			origin
		},
		evidence: [at(doc, spot)]
	};
}
function deadDrafts(context, rule, given) {
	const told = {
		message: causeOfTeller(rule).cause,
		...given
	};
	return deadAddressesOf(context).toldBy(rule).map((mention) => draftOf$1(rule, told, mention));
}
function listing(site, links, all) {
	const paths = unique(all.map((path) => path.replace(/\?.*/, "")));
	const hints = paths.slice(0, MOST_HINTS).flatMap((path) => {
		const url = site.addresses.site.origin + path;
		const match = /^(?:html?|md|)$/.test(extensionOf(url)) ? nearMatch(site, url) : void 0;
		return match ? `${match}${paths.length > 1 ? ` for ${path}` : ""}` : [];
	});
	const where = paths.length > 1 ? `${count(paths.length, "dead address", "dead addresses")}: ${listOf(paths, 2)}` : `${paths[0]}, which does not exist`;
	const served = site.kind === "directory" ? " If a server answers such a path, list it under `exclude:`." : "";
	return {
		message: `${links} lead to ${where}`,
		fix: (hints.length > 0 ? `Did you mean ${listOf(hints)}?` : "Correct or remove them.") + served
	};
}
function deadLinkDrafts(context, rule, links) {
	const { site } = context;
	const byAddress = [...groupBy(deadAddressesOf(context).toldBy(rule), ({ url }) => url).values()];
	const causeOf = (same) => sortBy(same.map((own) => sharedCause(site, own) ?? []), ([, , level = ""]) => level)[0];
	return [...groupBy(byAddress, (same) => causeOf(same)?.[0])].flatMap(([cause, addresses]) => {
		const mentions = addresses.flat();
		const [, fix = "", severity = "P1"] = causeOf(addresses[0]) ?? [];
		const shown = mentions.filter(({ doc }) => !isSidelined(site, doc));
		const retell = (paths) => listing(site, links, paths);
		const told = cause ? {
			cause,
			severity,
			message: `${links} ${cause}, and are dead`,
			fix
		} : {
			cause: "dead",
			retell,
			...retell((shown.length > 0 ? shown : mentions).map(({ url }) => pathOf(url)))
		};
		return mentions.map((mention) => draftOf$1(rule, told, mention));
	});
}
function slashDrafts(site, doc, from, links) {
	return links.flatMap(({ href, line }) => {
		const url = href.endsWith("/") && slashedAddress(site, href, from);
		if (!url) return [];
		return {
			faults: [pathOf(url)],
			severity: "P2",
			message: "A link ends in a slash where only a .html file exists, so it is dead on GitHub Pages and some other hosts",
			fix: "Drop the slash, or make the page a folder's index.html.",
			evidence: [at(doc, {
				line,
				quote: href,
				value: href
			})]
		};
	});
}
function doubtedAddresses(context) {
	const { doubted } = deadAddressesOf(context);
	const reasons = [...groupBy(doubted, ([, doubt]) => doubt)].map(([doubt, same]) => `${listOf(same.map(([url]) => pathOf(url)), 2)} (${doubt} ${same.length > 1 ? "them" : "it"})`);
	const reason = `names ${count(doubted.size, "address", "addresses")} that the directory lacks: ${listOf(reasons)}. ${CURE}`;
	return doubted.size > 0 ? [{
		unchecked: {
			url: context.site.url,
			reason
		},
		lasting: true
	}] : [];
}
function doubtedFile(context, url) {
	const doubt = doubtOf(context, url);
	return doubt ? {
		unchecked: {
			url,
			reason: `is not in the directory, but ${doubt} it`
		},
		lasting: true
	} : void 0;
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
	*check(context) {
		const { site } = context;
		yield* deadDrafts(context, "discovery/sitemap-entry", {
			cause: "dead",
			message: "The sitemap lists an address that does not exist",
			fix: "Remove the entry, or restore the page."
		});
		const entries = sitemapEntriesOf(site);
		for (const { file, loc } of entries) {
			const result = site.lookup(loc.value, file.url);
			const address = site.addresses.resolve(loc.value, file.url) ?? "";
			const place = {
				faults: [pathOf(address)],
				evidence: [at(file, loc)]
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
	*check(context) {
		const { site } = context;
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
			const url = site.addresses.resolve(loc.value, file.url) ?? loc.value;
			if (site.kind === "directory" && !site.addresses.isInside(url)) continue;
			yield (isPage ? void 0 : doubtedFile(context, url)) ?? {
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
		yield (page ? void 0 : doubtedFile(context, `${site.url}sitemap.xml`)) ?? {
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
		why: "These files are often generated from source paths, not from the built routes, and only assistants follow their links. It is P2 for a relative link that works on its page, but not in the copy in llms-full.txt.",
		quiet: "Links in code, links to other hosts, and an address that `structure/broken-link` reports.",
		before: "- [Setup](https://example.com/docs/02-setup)",
		after: "- [Setup](https://example.com/docs/setup/)",
		how: "Give the generator the site's address, base path and route rules, and have it make relative links absolute."
	},
	check: (context) => [...deadLinkDrafts(context, "llms/broken-link", "Links in llms files or twins"), ...filesForAssistants(context.site).flatMap((doc) => slashDrafts(context.site, doc, doc.url, doc.markdown.links))]
});
// src/copies/source-text.ts
const STAND_IN = /(?<!=)\{\{-? ?[$.]?[a-z_][\w.$-]*(?: ?\|[^{}]*)? ?-?\}\}|\{\{[<%] ?(?:param|include|readfile|snippet|ref|relref|var|meta)\b|\{%-? ?include\b|^-{2}8<-{2} |^<<< @?[./]|^::: [a-z_]\w*\.\w[\w.]*|\{(?:props|frontmatter)\.\w+\}/i;
const WRAPPER = /\{\{[<%] ?\/?\w|\{%-? ?\w+|^import (?:\w+|\{[^}]*\}|\* as \w+) from ["']|^export (?:const|default) /;
function leaksIn(passages) {
	return passages.flatMap((passage) => {
		if (passage.role === "code" || !/\{|^(?:import|export|--|<<<|:::)/.test(passage.text)) return [];
		const standIn = STAND_IN.exec(passage.text);
		const match = standIn ?? WRAPPER.exec(passage.text);
		if (!match || muteAt(passage, match.index, match.index + 1)) return [];
		return {
			passage,
			written: match[0],
			standsIn: standIn !== null
		};
	});
}
// src/copies/wording.ts
const PIECE = 16;
function lettersOf(text) {
	const folded = fold(text);
	return folded.replace(NOT_ASCII.test(folded) ? /\P{L}+/gu : /[^a-z]+/g, "");
}
const lengthOf = (passages) => passages.reduce((sum, { text }) => sum + text.length, 0);
var Wording = class {
	#texts;
	#letters;
	words;
	constructor(passages) {
		this.#texts = new Set(passages.map(({ text }) => text));
		const whole = lazily(() => passages.map(({ text }) => text).join("\n"));
		this.#letters = lazily(() => lettersOf(whole()));
		this.words = lazily(() => new Set(tokensOf(fold(whole()))));
	}
	shareOf(text) {
		if (this.#texts.has(text)) return 1;
		const letters = lettersOf(text);
		if (this.#letters().includes(letters)) return 1;
		const pieces = Math.min(40, Math.ceil(letters.length / PIECE));
		const step = Math.max(0, letters.length - PIECE) / Math.max(1, pieces - 1);
		let had = 0;
		for (let at = 0; at < pieces; at++) {
			const start = Math.round(at * step);
			if (this.#letters().includes(letters.slice(start, start + PIECE))) had++;
		}
		return Math.min(.99, had / pieces);
	}
};
// src/copies/compare.ts
const [SENTENCE, SUBSTANCE] = [40, 100];
const isProse = ({ role, text, link }) => (role === "text" || role === "item") && !link && text.length >= (hasCjk(text) ? SENTENCE / 2 : SENTENCE);
const isBody = ({ role }) => role !== "title" && role !== "description";
const isSentence = ({ role, text }) => role === "text" && /[.!?。]$/.test(text) && !text.includes("://");
const isCode = ({ role, text }) => role === "code" && text.length >= 10;
const chromeOf = derived((site) => {
	const uses = /* @__PURE__ */ new Map();
	for (const { html } of site.pages) for (const text of new Set(html.passages.flatMap((own) => own.zone === "main" && isProse(own) ? own.text : []))) uses.set(text, (uses.get(text) ?? 0) + 1);
	return new Set([...uses].flatMap(([text, pages]) => pages > Math.max(3, site.pages.length / 5) ? text : []));
});
const contentOf$1 = (site, { html }) => html.passages.filter((own) => own.zone === "main" && isBody(own) && !html.uncopied.has(own) && !chromeOf(site).has(own.text));
var Side = class {
	shares;
	length;
	constructor(passages, other) {
		this.shares = new Map(passages.map((passage) => [passage, other.shareOf(passage.text)]));
		this.length = lengthOf(passages);
	}
	get carried() {
		const had = [...this.shares].reduce((sum, [{ text }, share]) => sum + text.length * share, 0);
		return this.length > 0 ? had / this.length : 1;
	}
	under(share) {
		return [...this.shares].flatMap(([passage, own]) => own < share ? passage : []);
	}
};
const sampleOf = (side) => fold([...side.shares.keys()].map(({ text }) => text).join(" ").slice(0, 1500));
function areInTwoLanguages(copy, page) {
	const [ours = "", theirs = ""] = [copy, page].map(sampleOf);
	const latinOf = (text) => text.replace(/[^a-z]/g, "").length / Math.max(1, lettersOf(text).length);
	const language = detectLanguage(theirs, languageOf("en"));
	return Math.abs(latinOf(ours) - latinOf(theirs)) > .4 || detectLanguage(ours, language) !== language;
}
function vocabularyOf(passages, other) {
	const words = new Set(passages.flatMap(({ text }) => tokensOf(fold(text))).filter((word) => word.length > 3 || hasCjk(word)));
	return [...words].filter((word) => other.words().has(word)).length / Math.max(1, words.size);
}
const argumentsOf = ({ text }) => text.replace(/^[$>#%] /, "").replace(/[“”‘’'"]/g, "").split(" ");
function isAlias(a, b) {
	const [ours = [], theirs = []] = [a, b].map((code) => argumentsOf(code).filter((word) => !word.startsWith("-")));
	const shortens = (short = "", long = "") => short === long || short.length < 3 && long.startsWith(short);
	const haveFlags = [a, b].every((code) => / -/.test(code.text));
	return (ours.join() !== theirs.join() || haveFlags && / -\w\b/.test(a.text) !== / -\w\b/.test(b.text)) && ours.length === theirs.length && ours.every((word, at) => shortens(word, theirs[at]) || shortens(theirs[at], word));
}
function otherCommand(copy, page) {
	const [ours = [], theirs = []] = [copy, page].map((side) => side.under(1).filter((code) => code.text.length < 160 && (code.breaks?.length ?? 0) < 2 && /^[a-z][\w.-]+ [^=({<]/.test(argumentsOf(code).join(" "))));
	for (const inCopy of ours) {
		const onPage = theirs.find((code) => argumentsOf(code)[0] === argumentsOf(inCopy)[0] && isUnder(code, inCopy));
		if (onPage && !isAlias(inCopy, onPage)) return {
			fault: "command",
			inCopy,
			onPage
		};
	}
}
const isUnder = (own, other) => lettersOf(own.headings.at(-1) ?? "") === lettersOf(other.headings.at(-1) ?? "");
function replaced(copy, page, onPage) {
	const [gone, come] = [copy.under(.3), page.under(.3)];
	if (copy.under(.9).length - gone.length > copy.shares.size * .15) return void 0;
	for (const inCopy of gone.filter((own) => isSentence(own) && own.text.length >= 2 * SENTENCE)) {
		const instead = come.find((own) => isSentence(own) && isUnder(own, inCopy));
		if (instead && vocabularyOf([inCopy], onPage) < .5) return {
			fault: "older",
			inCopy,
			onPage: instead
		};
	}
}
function lostCode(page, copy) {
	const blocks = lazily(() => copy.flatMap(({ role, text }) => role === "code" && lettersOf(text) || []));
	return page.under(.2).find(({ text }) => !blocks().some((block) => lettersOf(text).endsWith(block)));
}
function lostText(page) {
	return page.carried < .5 && page.length > 5 * SUBSTANCE ? page.under(.3)[0] : void 0;
}
function lostTable(content, copy) {
	const cells = content.filter(({ role, text }) => role === "cell" && /\p{L}{4}/u.test(text));
	return [...groupBy(cells, ({ headings }) => headings).values()].find((table) => table.length > 2 && new Side(table, copy).carried < .25)?.[0];
}
function repeated(copy, content) {
	const once = new Set([...groupBy(content, ({ text }) => text)].flatMap(([text, { length }]) => length === 1 ? text : []));
	const twice = [...groupBy(copy.shares.keys(), ({ text }) => text)].flatMap(([text, same]) => once.has(text) ? same.slice(1) : []);
	return twice.length > 1 && lengthOf(twice) > copy.length * .4 ? twice[0] : void 0;
}
function differencesOf(site, { page, passages, by }) {
	const content = contentOf$1(site, page);
	const [onPage, inCopy] = [new Wording(page.html.passages), new Wording(passages)];
	const leaks = leaksIn(passages).filter(({ written }) => !page.html.passages.some(({ text }) => text.includes(written)));
	const body = passages.filter((own) => isBody(own) && own.role !== "heading" && !leaks.some(({ passage }) => passage === own));
	const [ours, theirs] = [new Side(body.filter(isProse), onPage), new Side(content.filter(isProse), inCopy)];
	const [ourCode, theirCode] = [new Side(body.filter(isCode), onPage), new Side(content.filter(isCode), inCopy)];
	const told = (fault, own = ours.under(.5)[0], other = theirs.under(.5)[0]) => [{
		fault,
		inCopy: own,
		onPage: other
	}];
	const isFirm = by !== "guess";
	const isLacking = theirs.length >= SUBSTANCE && theirs.carried < .3;
	const standIn = leaks.find(({ standsIn, passage }) => standsIn && passage.role !== "heading");
	if (standIn) return told("source", standIn.passage, theirs.under(1)[0] ?? theirCode.under(1)[0]);
	if (isLacking && isFirm && lengthOf(body) < SENTENCE / 2) return told(leaks[0] ? "source" : "empty", leaks[0]?.passage);
	const wrappers = leaks.slice(0, 1).map(({ passage }) => ({
		fault: "leak",
		inCopy: passage
	}));
	if (ours.length >= SUBSTANCE && ours.carried < .5) {
		if (!isLacking || !isFirm) return wrappers;
		if (areInTwoLanguages(ours, theirs)) return told("language");
		return vocabularyOf([...ours.shares.keys()], onPage) < .3 ? told("other") : wrappers;
	}
	if (ours.length === 0 && ourCode.length === 0) return wrappers;
	const older = isFirm && replaced(ours, theirs, onPage);
	if (older) return [older];
	const command = otherCommand(ourCode, theirCode);
	const again = repeated(ours, content);
	const lost = isFirm && ours.carried > .9 ? lostCode(theirCode, body) ?? lostTable(content, inCopy) ?? lostText(theirs) : void 0;
	return [
		...wrappers,
		...command ? [command] : lost ? told("lost", passages.findLast(({ text }) => lost.headings.at(-1)?.startsWith(text)) ?? passages[0], lost) : [],
		...again ? [{
			fault: "repeat",
			inCopy: again
		}] : []
	];
}
// src/copies/copies.ts
const isBundle = ({ url }) => isLlmsFile(url) && /(?:full|all|ctx|complete)[^/]*$/i.test(url);
const pagesByTitleOf = derived((site) => groupBy(site.pages, (page) => plain(titleOf(page) ?? "")));
const levelOf = ({ role, shape }) => role === "heading" ? Math.floor(shape / 100) : 1e400;
function pageAt(site, href, from) {
	const result = href.includes("#") ? void 0 : site.lookup(href, from);
	if (result?.state !== "found") return void 0;
	const { doc } = result;
	return doc.kind === "page" ? doc : doc.kind === "markdown" ? topicsOf(site).pageOf(doc) : void 0;
}
function sectionsBySource(site, doc) {
	const { passages } = doc.markdown;
	const starts = passages.flatMap((passage, at) => {
		const href = passage.role === "code" || passage.role === "item" ? void 0 : sourceIn(passage);
		const isLabelled = href && /(?:^|\s)(?:url|source|page)(?: url)?:/i.test(passage.text.slice(0, 400));
		const isUnderHeading = passages[at - 1]?.role === "heading";
		if (!href || !(isLabelled || isUnderHeading && passage.text === href)) return [];
		return {
			at,
			from: isUnderHeading && passage.role !== "heading" ? at - 1 : at,
			page: pageAt(site, href, doc.url)
		};
	});
	return starts.flatMap(({ at, page }, index) => {
		if (!page) return [];
		const title = plain(titleOf(page) ?? "");
		return [{
			page,
			doc,
			by: passages.slice(Math.max(0, at - 1), at + 2).some((own) => own.role === "heading" && plain(own.text) === title) && page !== site.home ? "section" : "guess",
			passages: passages.slice(at + 1, starts[index + 1]?.from)
		}];
	});
}
function sectionsByTitle(site, doc) {
	const { passages } = doc.markdown;
	const starts = passages.flatMap((passage, at) => at > 0 && levelOf(passage) === 1 ? at : []);
	return starts.flatMap((at, index) => {
		const [page, other] = pagesByTitleOf(site).get(plain(passages[at]?.text ?? "")) ?? [];
		return page && !other ? [{
			page,
			doc,
			by: "guess",
			passages: passages.slice(at + 1, starts[index + 1])
		}] : [];
	});
}
const copiesOf = derived((site) => site.markdown.flatMap((doc) => {
	if (isBundle(doc)) {
		const sourced = sectionsBySource(site, doc);
		return sourced.length > 0 ? sourced : sectionsByTitle(site, doc);
	}
	const page = isLlmsFile(doc.url) ? void 0 : topicsOf(site).pageOf(doc);
	if (!page) return [];
	return [{
		page,
		doc,
		by: twinRouteOf(doc.url) !== routeOf(page.url) && relationsOf(page).filter(({ type }) => type === "text/markdown").length > 1 ? "guess" : "twin",
		passages: doc.markdown.passages
	}];
}));
// src/rules/llms/copy.ts
const FROM_HTML = "Make the copy from the built page, as `llmo generate --twins` does.";
const REFRESH = "Write the copy again from the page, in the same build.";
const FAULTS = {
	empty: [
		"P1",
		"has none of its page's text",
		FROM_HTML
	],
	source: [
		"P1",
		"has template source where its page has content",
		FROM_HTML
	],
	other: [
		"P1",
		"has other text than its page",
		REFRESH
	],
	older: [
		"P1",
		"has passages that its page has replaced",
		REFRESH
	],
	command: [
		"P1",
		"has another command than its page",
		REFRESH
	],
	language: [
		"P2",
		"is in another language than its page",
		"Give each translation a copy of its own."
	],
	lost: [
		"P2",
		"lacks code, a table or much of the text that its page has",
		"Have the generator keep code, tables and every tab."
	],
	leak: [
		"P2",
		"has template or MDX markup",
		FROM_HTML
	],
	repeat: [
		"P2",
		"has its page's text twice",
		"Have the generator write each page once."
	]
};
const copy = defineRule({
	id: "llms/copy",
	severity: "P1",
	summary: "A twin, and each page's section of llms-full.txt, carries its page",
	guide: {
		why: "An assistant reads the copy instead of the page, and nobody else does. It is P1 when the copy is empty, has other or older text, has template source or an unfilled variable in place of content, or has another command. It is P2 when it lost code, a table or a tab, has stray template markup, is in another language or is repeated.",
		quiet: "Typography, Markdown syntax, menus and forms, what `data-markdown-ignore` covers, and a summary in the page's own words.",
		before: "/install/:    npm install tide\n/install.md:  npm install {{ package }}",
		after: "/install/:    npm install tide\n/install.md:  npm install tide",
		how: "Make copies from the built HTML and not from the source, so that variables, includes and components are filled in."
	},
	*check(context) {
		const { site } = context;
		const copies = copiesOf(site).filter(({ page }) => !isShell(page) && !isSidelined(site, page));
		for (const own of copies) for (const difference of differencesOf(site, own)) if (!isToldAsChange(context, own, difference)) yield draftOf(own, difference);
		yield* repeats(copies);
		yield* strayLeaks(site, copies);
	}
});
const placeOf = (doc, passage) => at(doc, passage ? {
	line: passage.line,
	quote: clip(passage.text)
} : {
	line: 1,
	quote: doc.opening
});
function draftOf({ page, doc, passages }, difference) {
	const { fault, inCopy = passages[0], onPage } = difference;
	const [severity, message, fix] = FAULTS[fault];
	return {
		cause: fault,
		faults: [routeOf((page ?? doc).url)],
		severity,
		message: `A Markdown copy ${message}`,
		fix,
		evidence: [placeOf(doc, inCopy), ...page && onPage ? [placeOf(page, onPage)] : []]
	};
}
function isToldAsChange({ history, settings }, { doc }, { fault, inCopy }) {
	if (!history || settings.rules["coherence/stale-copy"] === "off" || fault !== "command") return false;
	return history.copies().some(({ sense, copies }) => sense === "command" && copies.some(({ at: own }) => own.doc === doc && own.passage === inCopy));
}
function* repeats(copies) {
	const textOf = ({ doc, page, passages }) => [
		doc.url,
		page.url,
		...passages.slice(0, 5).map(({ text }) => text)
	].join("\n");
	const sections = copies.filter(({ by, passages }) => by !== "twin" && passages.length > 1);
	for (const [, again] of groupBy(sections, textOf).values()) if (again) yield draftOf(again, { fault: "repeat" });
}
function* strayLeaks(site, copies) {
	const tied = new Set(copies.flatMap(({ by, passages }) => by === "twin" ? [] : passages));
	for (const doc of site.markdown.filter(isBundle)) {
		const leak = leaksIn(doc.markdown.passages.filter((passage) => !tied.has(passage))).slice(0, 5).find(({ written }) => !site.pages.some(({ html }) => html.passages.some(({ text }) => text.includes(written))));
		if (leak) yield draftOf({
			doc,
			passages: []
		}, {
			fault: "leak",
			inCopy: leak.passage
		});
	}
}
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
			title: link.title.trim(),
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
const FALLBACK = /^(?:undefined|null|None|NaN|\[object Object\]|[Uu]ntitled(?: [Pp]age)?|<no (?:title|value)>|No (?:[Tt]itle|[Dd]escription)(?: available| provided)?\.?|TODO)$/;
const descriptions = defineRule({
	id: "llms/descriptions",
	severity: "P2",
	summary: "Each entry in llms.txt has a short description",
	guide: {
		why: "An assistant chooses which link to open from its description, and reads all of them to do so. A generator's fallback, such as \"undefined\", is reported too.",
		before: "- [Limits](/limits.md)",
		after: "- [Limits](/limits.md): Rate limits and quotas for each plan",
		how: "Most generators take it from the page's `description` front matter."
	},
	*check({ site }) {
		const file = indexOf(site);
		for (const { title, description, line, text, href } of file ? entriesOf(file) : []) {
			if (file && (FALLBACK.test(title) || FALLBACK.test(description))) {
				yield {
					faults: [href.replace(/^https?:\/\/[^/]*/, "")],
					message: "An entry in llms.txt has a generator's fallback in place of its title or description",
					fix: "Give the page a title and a description in its front matter.",
					evidence: [at(file, {
						line,
						quote: clip(text)
					})]
				};
				continue;
			}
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
		why: "A twin is a Markdown copy of a page. An agent that sees `rel=alternate` for Markdown fetches that instead of the page. With no such link it adds `.md` to the address, so it is P2 when the twin is somewhere else.",
		quiet: "Pages that declare no twin, and a twin at the page's own address, which is chosen by `Accept`.",
		before: "<link rel=\"alternate\" type=\"text/markdown\" href=\"/learn/index.md\">",
		after: "<link rel=\"alternate\" type=\"text/markdown\" href=\"/learn.md\">",
		how: "Build the link with the function that names the twin, and leave it off pages that have none."
	},
	*check(context) {
		const { site } = context;
		yield* misplaced(site);
		for (const page of site.pages) for (const twin of relationsOf(page).filter(({ rel, type }) => rel.includes("alternate") && type?.startsWith("text/markdown"))) {
			const html = found(site.lookup(twin.value, linkBaseOf(page)), "page");
			const dead = deadAddress(site, twin.value, linkBaseOf(page));
			if (dead && !doubtOf(context, dead)) {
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
function* misplaced(site) {
	const twinned = new Set(copiesOf(site).flatMap(({ by, page }) => by === "twin" ? page : []));
	const nameOf = (route) => route.slice(route.lastIndexOf("/") + 1);
	for (const file of site.markdown) {
		if (isLlmsFile(file.url) || !offersOf(site).has(file) || topicsOf(site).pageOf(file)) continue;
		const page = (pagesByTitleOf(site).get(plain(file.markdown.title ?? "")) ?? []).find((own) => !twinned.has(own) && nameOf(routeOf(own.url)) === nameOf(twinRouteOf(file.url)));
		if (!page) continue;
		yield {
			cause: "misplaced",
			faults: [routeOf(page.url)],
			severity: "P2",
			message: "A page's Markdown twin is not beside it, and the page does not declare it",
			fix: `Serve it at the page's address with .md added, such as ${routeOf(page.url)}.md, or link it with rel="alternate".`,
			evidence: [at(file, {
				line: 1,
				quote: file.opening
			}), ...onPage(page).evidence]
		};
	}
}
// src/rules/llms/missing.ts
const missing = defineRule({
	id: "llms/missing",
	severity: "P1",
	summary: "The site has an llms.txt at its root",
	guide: {
		why: "llms.txt is a short index of a site for language models. It is read mostly by coding assistants, and no file guarantees a citation.",
		quiet: "A site under a base path that has the file there, such as /docs/llms.txt.",
		before: "/static/llms.txt",
		after: "/llms.txt",
		how: "Put it in the static folder, or use a plugin: `starlight-llms-txt`, `vitepress-plugin-llms`, `docusaurus-plugin-llms`."
	},
	*check(context) {
		const { site } = context;
		const url = `${site.url}llms.txt`;
		const result = site.lookup(url);
		if (result.state !== "missing") return;
		const [near] = LLMS_NEAR_MISSES.flatMap((href) => found(site.lookup(href), "markdown") ?? []);
		yield doubtedFile(context, url) ?? {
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
		why: "Some agencies ship llms.txt as a policy, with `[sitemaps]`, `[priority]`, `[rag]` and `[validity]` sections. llmo uses its priorities to tell which side of a contradiction is right, and takes no facts from the pages that it excludes.",
		quiet: "Its form, since the rules for a Markdown llms.txt do not apply to it.",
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
		why: "A crawler finds pages by their links, and an assistant repeats the links that it read. A dead address is reported once, with every place that names it, including llms files, the sitemap and canonicals. A dead `#fragment` is P2, and so is a link to `/a/` where a directory has only `a.html`.",
		quiet: "Hints such as `preconnect`, other hosts, paths that the host itself answers, such as /cdn-cgi/, and what a server or a deploy step may add to a directory.",
		before: "<a href=\"/docs/instal/\">",
		after: "<a href=\"/docs/install/\">",
		how: "Correct the link, or add a redirect for a page that has moved."
	},
	*check(context) {
		const { site } = context;
		for (const page of publishedOf(site)) {
			yield* slashDrafts(site, page, linkBaseOf(page), page.html.anchors);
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
		yield* deadLinkDrafts(context, "structure/broken-link", "Links");
		yield* doubtedAddresses(context);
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
	*check(context) {
		const { site } = context;
		yield* deadDrafts(context, "structure/canonical", { fix: "Give the address at which the page is served." });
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
			else if (deadAddress(site, first.value, from)) continue;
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
	*check(context) {
		const { site } = context;
		yield* deadDrafts(context, "structure/hreflang", { fix: "List only the translations that exist." });
		const declared = alternatesOf(site);
		for (const [page, links] of declared) {
			if (!standsForItself(site, page)) continue;
			for (const link of links) {
				const { doc, target, hreflang: code } = link;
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
		why: "A page can hand its JSON-LD to a slot that the layout never renders, and nothing fails. It is P0 when a page lacks a type that `expect:` in the config asks for, or has lost a type since the baseline though its source still writes it.",
		quiet: "Tests, documentation, components, conditional blocks, and a crawl that a limit cut.",
		before: "<!-- page -->   <script slot=\"head\" type=\"application/ld+json\" … />\n<!-- layout --> <head><title>…</title></head>",
		after: "<!-- layout --> <head><title>…</title><slot name=\"head\" /></head>",
		how: "In Astro, give every layout in the chain the named slot. In Next.js, use a plain `<script>`: `next/script` and the app router's `<Head>` leave it out of the HTML."
	},
	*check({ site, settings, declared, former }) {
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
			const lost = lacking.filter((page) => former?.types[routeIn(site, page.url)]?.includes(type));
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
		how: "Add a 404.html. Without one, Cloudflare Pages serves the home page for every path. Narrow a catch-all rewrite to the application's own routes."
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
	*check(context) {
		const { site } = context;
		yield* deadDrafts(context, "structure/og-image", { fix: "Add the file, or correct its address." });
		for (const page of publishedOf(site)) for (const meta of metasNamed(page.html, "og:image", "twitter:image").filter(({ value }) => value)) {
			const result = site.lookup(meta.value, linkBaseOf(page));
			if (deadAddress(site, meta.value, linkBaseOf(page))) continue;
			const place = {
				faults: [pathOf(site.addresses.resolve(meta.value, page.url) ?? meta.value)],
				evidence: [at(page, meta)]
			};
			if (!/^(?:https?:)?\/\//i.test(meta.value)) yield {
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
	staleCopy,
	declaredFact,
	retiredText,
	entity,
	number,
	version,
	attribute,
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
	copy,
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
export { names as i, isOfDeadAddresses as n, mentionsOf as r, RULES as t };
