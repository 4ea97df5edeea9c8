import { i as groupBy, o as memoize, r as derived } from "./collections.js";
import { a as lineAt, f as fold, g as wordsOf, h as tokensOf, l as CJK, m as plain, o as lonePassage, p as hasCjk, s as muteAt, x as sharedWord } from "./position.js";
import { B as topicsOf, E as languageAt, It as languageOf, M as textAt, O as languageOfText, Pt as entries, Tt as literal, W as mentionsOf, j as stretchesOf, jt as anyOf, kt as LETTER, tt as cite, ut as linkBaseOf } from "./versions.js";
import { t as LIMITS } from "./limits.js";
// src/facts/read/numerals.ts
const DIGITS = "\\d{1,3}(?:([,.' ])\\d{3})(?:\\1\\d{3}){0,4}(?:[.,]\\d{1,2})?(?!\\d)|\\d{1,2}(?:,\\d\\d){1,4},\\d{3}(?!\\d)|\\d+(?:[.,]\\d+)?";
const HAN_DIGITS = "〇一二三四五六七八九";
const HAN_SCALES = {
	十: 10,
	百: 100,
	千: 1e3,
	万: 1e4,
	萬: 1e4,
	億: 1e8,
	亿: 1e8
};
const HAN_NUMERAL = "[二三四五六七八九十两兩][〇零一二三四五六七八九十百千万萬]{0,8}|一[百千万萬][〇零一二三四五六七八九十百千]{0,8}";
const SUFFIXES = {
	k: 1e3,
	K: 1e3,
	M: 1e6,
	B: 1e9
};
const tablesOf$1 = derived(({ data, known }) => {
	const numbered = (words, first, step) => entries(known ? words : "").flatMap((spellings, index) => spellings.split("/").map((word) => [word, first + index * step]));
	const words = new Map([...numbered(data.numbers, 2, 1), ...numbered(data.tens, 30, 10)]);
	const scales = new Map(Object.entries(data.scales).map(([word, scale]) => [fold(word), scale]));
	const spelled = data.head === "counter" ? HAN_NUMERAL : `\\b(?:${[...words.keys()].sort((a, b) => b.length - a.length).join("|") || "(?!)"})\\b`;
	const word = data.code === "ru" ? anyOf([...words.keys()]) : spelled;
	return {
		words,
		scales,
		numeral: new RegExp(`${DIGITS}|${word}`, "g"),
		hint: new RegExp(`\\p{Nd}|${word}`, "iu"),
		scale: new RegExp(`^\\s?(${anyOf([...scales.keys()])})`)
	};
});
function mayHaveNumeral(text, language) {
	return tablesOf$1(language).hint.test(language.data.head === "last-plural" ? text : fold(text));
}
function numeralsIn(text, folded, language) {
	const { words, scales, numeral, scale } = tablesOf$1(language);
	const numerals = [];
	numeral.lastIndex = 0;
	for (let match = numeral.exec(folded); match; match = numeral.exec(folded)) {
		const [written] = match;
		const spelled = written >= ":";
		const found = {
			...spelled ? {
				value: words.get(written) ?? hanValue(written),
				other: void 0,
				step: 1
			} : digitsValue(written, language),
			start: match.index,
			end: match.index + written.length,
			spelled
		};
		const rest = folded.slice(found.end, found.end + 24);
		const [compound, ones = ""] = spelled && found.value >= 20 && /^(?:-| | y | e )([a-z\u0430-\u044f]+)/.exec(rest) || [];
		const unit = ones === "one" ? 1 : words.get(ones) ?? 10;
		const han = spelled ? void 0 : /^\s?([千万萬億亿]+)(?:(\d{1,4})(千)?(?![\d,]))?/.exec(rest);
		const word = scale.exec(rest);
		const suffix = /^(?:[kKMB]| [kK])(?![A-Za-z\d²³])/.exec(text.slice(found.end, found.end + 3))?.[0];
		if (compound && unit < 10) Object.assign(found, {
			value: found.value + unit,
			end: found.end + compound.length
		});
		else if (han) {
			multiply(found, Array.from(han[1] ?? "").reduce((product, sign) => product * (HAN_SCALES[sign] ?? 1), 1), han[0]);
			if (han[2]) Object.assign(found, {
				value: found.value + Number(han[2]) * (han[3] ? 1e3 : 1),
				step: 1
			});
		} else if (word) multiply(found, scales.get(word[1] ?? "") ?? 1, word[0]);
		else if (suffix) multiply(found, SUFFIXES[suffix.trim()] ?? 1, suffix);
		numeral.lastIndex = found.end;
		numerals.push(found);
	}
	return numerals;
}
function multiply(numeral, scale, written) {
	numeral.value *= scale;
	numeral.step *= scale;
	numeral.other &&= numeral.other * scale;
	numeral.end += written.length;
}
function digitsValue(written, { data, known }) {
	const [, mark, last = ""] = /([.,])(\d+)$/.exec(written) ?? [];
	const all = Number(written.replace(/\D/g, ""));
	const decimal = {
		value: all / 10 ** last.length,
		other: void 0,
		step: 10 ** -last.length
	};
	if (!mark) return {
		value: all,
		other: void 0,
		step: 1
	};
	if (last.length !== 3 || written.startsWith("0") || /^\d{4}/.test(written)) return decimal;
	return {
		value: all,
		other: /^\d+[.,]\d+$/.test(written) && (mark === data.decimal || !known) ? decimal.value : void 0,
		step: 1
	};
}
function hanValue(written) {
	let total = 0;
	let section = 0;
	let digit = 0;
	for (const sign of written) {
		const scale = HAN_SCALES[sign];
		if (!scale) digit = digit * 10 + ("两兩".includes(sign) ? 2 : Math.max(0, HAN_DIGITS.indexOf(sign)));
		else if (scale < 1e4) [section, digit] = [section + (digit || 1) * scale, 0];
		else [total, section, digit] = [
			total + (section + digit) * scale,
			0,
			0
		];
	}
	return total + section + digit;
}
// src/facts/read/units.ts
const SECONDS = {
	second: 1,
	minute: 60,
	hour: 3600,
	day: 86400,
	week: 604800,
	month: 2629800,
	year: 31557600
};
const SYMBOLS = [
	["%", {
		"%": 1,
		percent: 1,
		prozent: 1
	}],
	["times", {
		x: 1,
		"×": 1,
		倍: 1
	}],
	["rating", {
		"★": 1,
		"⭐": 1,
		"☆": 1
	}],
	["size", {
		bytes: 1,
		byte: 1,
		kb: 1e3,
		mb: 1e6,
		gb: 1e9,
		tb: 1e12,
		kib: 1024,
		mib: 1024 ** 2,
		gib: 1024 ** 3,
		мб: 1e6,
		гб: 1e9
	}],
	["time", {
		ns: 1e-9,
		µs: 1e-6,
		μs: 1e-6,
		ms: .001,
		s: 1,
		min: 60,
		h: 3600
	}],
	["length", {
		mm: .001,
		cm: .01,
		m: 1,
		km: 1e3,
		м: 1,
		км: 1e3,
		meters: 1,
		metres: 1,
		miles: 1609.34,
		ft: .3048,
		feet: .3048
	}],
	["area", {
		"m²": 1,
		m2: 1,
		"㎡": 1,
		qm: 1,
		sqm: 1,
		"м²": 1,
		"sq ft": .0929,
		ha: 1e4,
		acres: 4046.86
	}],
	["mass", {
		mg: .001,
		g: 1,
		kg: 1e3,
		кг: 1e3,
		lb: 453.59,
		lbs: 453.59
	}],
	["volume", {
		ml: .001,
		cl: .01,
		litres: 1,
		liters: 1
	}],
	["power", {
		w: 1,
		kw: 1e3,
		mw: 1e6
	}],
	["energy", {
		wh: 1,
		kwh: 1e3
	}],
	["loudness", { db: 1 }],
	["degrees", { "°": 1 }]
];
const CURRENCIES = {
	$: "$,us$,usd,cad,aud,nzd,mxn,sgd",
	"€": "€,eur",
	"£": "£,gbp",
	"¥": "¥,jpy,cny,rmb",
	"₽": "₽,rub",
	"₹": "₹,inr",
	"₩": "₩,krw,원",
	R$: "r$,brl",
	NT$: "nt$,twd",
	HK$: "hk$,hkd",
	CHF: "chf",
	zł: "zł,pln",
	kr: "kr,sek,nok,dkk",
	"₺": "₺,tl",
	Kč: "kč,czk",
	Ft: "huf",
	lei: "lei,ron",
	лв: "лв,bgn",
	"₴": "₴,грн,uah",
	"฿": "฿,thb",
	"₫": "₫,vnd",
	"₱": "₱",
	"₪": "₪,ils",
	Rp: "rp,idr",
	RM: "myr",
	"₾": "₾",
	"₦": "₦,ngn",
	"₸": "₸,kzt",
	SAR: "sar,ريال"
};
const CODES = "aed ars bdt clp cop egp ghs gmd isk kes kwd lkr npr pkr qar rsd tzs ugx uyu xaf xof zar".split(" ");
function isMoney(dimension) {
	return dimension.startsWith("money ");
}
const tablesOf = derived(({ data }) => {
	const units = /* @__PURE__ */ new Map();
	const add = (words, dimension, factor = 1) => {
		for (const word of entries(words)) units.set(word, {
			dimension,
			factor
		});
	};
	for (const [dimension, factors] of SYMBOLS) for (const [word, factor] of Object.entries(factors)) add(word, dimension, factor);
	for (const [name, factor] of Object.entries(SECONDS)) add(data.time[name], "time", factor);
	for (const [currency, words] of [...Object.entries(CURRENCIES), ...Object.entries(data.currencies)]) add(words, `money ${currency}`);
	for (const code of CODES) add(code, `money ${code.toUpperCase()}`);
	add(data.things.star, "rating");
	const money = [...units].filter(([, { dimension }]) => isMoney(dimension)).map(([word]) => word);
	return {
		units,
		after: new RegExp(`^(?:[.,]-+)?[\\s-]?(${anyOf([...units.keys()])})(?!\\d*[${LETTER}'])`),
		before: new RegExp(`(${anyOf([
			...money.filter((word) => word.length <= 3 && !/[円元원]/.test(word)),
			"★",
			"⭐"
		])})\\s?$`),
		periodic: Object.entries(data.periodic).map(([period, words]) => [period, new RegExp(anyOf(entries(words)))])
	};
});
function unitAfter(folded, language) {
	const { units, after } = tablesOf(language);
	const match = after.exec(folded);
	const unit = units.get(match?.[1] ?? "");
	return match && unit ? {
		...unit,
		length: match[0].length
	} : void 0;
}
function unitBefore(folded, language) {
	const { units, before } = tablesOf(language);
	const match = before.exec(folded.slice(-6));
	const unit = units.get(match?.[1] ?? "");
	return match && unit ? {
		...unit,
		length: match[0].length
	} : void 0;
}
function periodAfter(folded, language) {
	const found = [];
	let rest = folded;
	for (;;) {
		const word = language.starting("per", rest);
		const joint = /^\s?\/\s?/.exec(rest)?.[0] ?? word;
		const tail = rest.slice(joint.length);
		const unit = joint ? unitAfter(tail, language) ?? (tail.startsWith("月") ? {
			dimension: "time",
			factor: SECONDS.month,
			length: 1
		} : void 0) : void 0;
		const period = unit?.dimension === "time" && Object.entries(SECONDS).find(([, factor]) => factor === unit.factor)?.[0];
		const noun = joint && (!word || /^\s?(?:per|pro|par|por|je)$/.test(word)) && /^\s?(\p{L}+)/u.exec(tail);
		if (period && unit) found.push(period);
		else if (noun) found.push(language.noun(noun[1] ?? ""));
		else return {
			per: found.sort().join(" "),
			length: folded.length - rest.length
		};
		rest = tail.slice(period && unit ? unit.length : noun ? noun[0].length : 0);
	}
}
function periodIn(folded, language) {
	return tablesOf(language).periodic.find(([, pattern]) => pattern.test(folded))?.[0] ?? "";
}
// src/facts/read/quantities.ts
const NOT_QUANTITIES = new RegExp([
	"(?:https?://|www\\.)\\S+|(?<![\\w.+-])[\\w.+-]{1,64}@[\\w.-]+",
	"\\d{4}\\s?年\\s?\\d{1,2}\\s?月(?:\\s?\\d{1,2}\\s?日)?|\\d{1,2}月(?:\\d{1,2}日)?|(?:19|20)\\d\\d\\s?年|\\d{1,2}[時时点點](?![間间])(?:\\d+分)?",
	"(?<![\\d.,])(?:\\d{1,4}[-/]\\d{1,2}[-/]\\d{1,4}|\\d{1,4}\\.\\d{1,2}(?:\\.\\d{1,4})+)(?!\\d)",
	"(?<!\\d)\\d{1,2}(?::\\d\\d)+(?:\\s?[ap]\\.?m\\b)?|(?<!\\d)\\d{1,2}(?:\\.\\d\\d)?\\s?(?:[ap]\\.?m\\b|uhr\\b)|(?<!\\d)\\d{1,2}h(?:\\d\\d|\\s?(?:[-–]|as?)\\s?\\d{1,2}h)",
	"\\+\\d{1,3}(?:[ .()-]{1,2}\\d{1,5}){3,6}|(?<![\\d,.])\\(?\\d{2,4}\\)?[ -]\\d{2,4}-\\d{3,4}|(?<![\\d,. ] ?\\d?)0\\d+(?:[ ./-]\\d{2,8}){1,5}",
	"24\\s?[/x]\\s?7|24h?/24|7j?/7",
	"(?<![\\d.,])\\d+(?: / \\d+){2,}",
	"第\\s?\\d+|\\d+\\s?[条條項号號]"
].join("|"), "g");
const GLUED_BEFORE = new RegExp(`(?:[${LETTER}\\d_#§№^=]|[${LETTER}][-./]|[#§№] |\\d[.:]|[ €$£]/)$`);
const GLUED_AFTER = new RegExp(`^(?:[${LETTER}]{1,3}(?![${LETTER}])|[${LETTER}]+\\d|[_ºª]|[.:]\\d|\\([a-z\\d]\\))`);
const DASH = /^\s?[-–—~〜]\s?$/;
const dayPatternOf = derived(({ data, known }) => {
	const month = anyOf(entries(data.months).flatMap((spellings) => spellings.split("/")));
	const unknown = known ? "" : "|\\p{L}{3,12}\\.? (?:19|20)\\d\\d";
	const day = "(?<![\\d.,$€£])(?:[12]\\d|3[01]|0?[1-9])(?:st|nd|rd|th|er)?";
	const days = `${day}(?:\\.?\\s?[-–]\\s?${day})?`;
	return new RegExp(`${days}\\.? (?:de |of )?(?:${month}${unknown})|${month}\\.? ${days}(?![\\d%+]|[.,]\\d)`, "gu");
});
const blank = (found) => "\0".repeat(found.length);
function quantitiesIn(text, folded, language) {
	const masked = folded.replace(NOT_QUANTITIES, blank).replace(dayPatternOf(language), (found, at) => /\bmay\b/.test(text.slice(at, at + found.length)) ? found : blank(found));
	const numerals = numeralsIn(text, masked, language);
	const quantities = [];
	for (let index = 0; index < numerals.length; index++) {
		const first = numerals[index];
		const next = numerals[index + 1];
		const join = next && next.start - first.end < 12 ? joinOf(masked.slice(first.end, next.start), first, next, language) : void 0;
		if (join) index++;
		const quantity = read(text, masked, first, join ? next : void 0, join, language);
		if (quantity) quantities.push(quantity);
	}
	return quantities;
}
function joinOf(gap, first, second, language) {
	const bare = gap.slice(unitAfter(gap, language)?.length ?? 0, gap.length - (unitBefore(gap, language)?.length ?? 0));
	if (/^\s?[x×]\s?$/.test(gap) || /^\s?(?:→|->|=>)\s?$/.test(bare)) return "other";
	const isWord = (list) => bare.trim() !== "" && language.starting(list, bare).length === bare.trimEnd().length;
	if (DASH.test(bare) || isWord("to")) return first.value < second.value || first.step < second.step ? "range" : "other";
	if (bare === gap && isWord("and") && first.value < second.value) return "range";
	if (bare === gap && (/^\s?\/\s?$/.test(gap) || isWord("outOf"))) return first.value <= second.value ? "fraction" : "other";
}
function read(text, folded, first, second, join, language) {
	const last = second ?? first;
	const leading = unitBefore(folded.slice(Math.max(0, first.start - 6), first.start), language);
	const start = first.start - (leading?.length ?? 0);
	const ahead = (offset) => folded.slice(offset, offset + 32);
	const signOf = (offset) => /^(?:\+|\s\+(?![\s\w$]*\d))(?![+\d])|^[多余餘]/.exec(ahead(offset))?.[0].length ?? 0;
	let end = last.end + signOf(last.end);
	let isFloor = end > last.end;
	const trailing = trailingUnit(text.slice(end, end + 32), ahead(end), language);
	const unit = leading ?? trailing;
	if (trailing && (!leading || trailing.dimension === leading.dimension)) end += trailing.length;
	if (unit && signOf(end) === 1) [end, isFloor] = [end + 1, true];
	const before = folded.slice(Math.max(0, start - 32), start);
	if (join === "other" || first.value === 0 || first.value > 1e15 || GLUED_BEFORE.test(before) || /(?:^|\s)-$|\0\s?[-–]\s?$/.test(before)) return void 0;
	if (!unit && !isFloor && isName(text, folded, first, last, language)) return void 0;
	if (first.spelled && hasCjk(text.slice(first.start, first.end)) && !unit && !language.starting("counters", ahead(end))) return void 0;
	const { bound, lead, trail } = boundOf(before, ahead(end), language);
	const isRating = join === "fraction" && [5, 10].includes(last.value) && (first.step < 1 || unit?.dimension === "rating");
	const factor = unit?.factor ?? 1;
	const scale = join === "range" && last.step >= 100 && first.step <= 1 && first.value * 1e3 <= last.value * 10 ? 1e3 ** Math.floor(Math.log10(last.value) / 3) : 1;
	const amount = {
		bound: join === "range" ? "range" : isFloor ? "min" : bound,
		value: first.value * factor * scale,
		high: join === "range" ? last.value * factor : void 0,
		whole: join === "fraction" && !isRating ? last.value : void 0,
		other: first.other && first.other * factor,
		step: first.step * factor,
		factor
	};
	const starred = isRating || unit?.dimension === "rating";
	const dimension = starred ? amount.value <= 10 ? `rating of ${isRating ? last.value : 5}` : "" : unit?.dimension ?? "";
	if (starred && !dimension && trailing) end -= trailing.length;
	if (isMoney(dimension) && bound === "exact" && /\bfrom\s$/.test(before)) amount.bound = "min";
	return {
		start,
		end,
		from: start - lead,
		to: end + trail,
		amount,
		dimension,
		spelled: first.spelled
	};
}
function trailingUnit(text, folded, language) {
	const unit = unitAfter(folded, language);
	if (!unit) return void 0;
	if (isMoney(unit.dimension)) return /^ \S{0,2}[$£¥] ?\d|^ €\d/.test(folded) ? void 0 : unit;
	return /^[\s-]?[A-Z]{1,2}$/.test(text.slice(0, unit.length)) && ![
		"size",
		"times",
		"power"
	].includes(unit.dimension) ? void 0 : unit;
}
function isName(text, folded, first, last, language) {
	const written = folded.slice(first.start, first.end);
	const after = folded.slice(last.end, last.end + 16);
	if (GLUED_AFTER.test(after) || /^0\d|^(?:19[5-9]|20[1-4])\d$|^200[1-9]$/.test(written)) return true;
	if (/^[.)]\s/.test(after) && isListed(first, folded)) return true;
	if (isIdentifier(text, folded, first, language)) return true;
	if (/^\d\d?\.\d\d?$/.test(written) && first === last && (language.data.decimal === "," || /^\.? ?[\p{Lu}\u3041-\u9fff]/u.test(text.slice(last.end, last.end + 3)))) return true;
	if (first.spelled || hasCjk(after.slice(0, 2)) || /\D/.test(written.replace(/^\d+\.\d\d?$/, "0"))) return false;
	const [, opening, word] = /(^|[^\s]\s+|[(\n-])(\p{Lu}[\p{L}\d]*) $/u.exec(text.slice(Math.max(0, first.start - 32), first.start)) ?? [];
	if (!word || language.stop.has(word.toLowerCase())) return false;
	const startsSentence = !/[\p{L}\d,]/u.test(opening ?? "");
	const isTitleCase = /^ \p{Lu}\p{Ll}/u.test(text.slice(last.end, last.end + 3));
	return /^.+\p{Lu}/u.test(word) ? !/^ \p{Lu}{3}/u.test(text.slice(last.end, last.end + 4)) : !startsSentence && !isTitleCase && language.data.head !== "capital";
}
function isListed({ start, end }, folded) {
	const before = folded.slice(Math.max(0, start - 3), start);
	return /^\(?$|\n\(?$/.test(before) || /[:;] $/.test(before) && folded[end] === ")" || /[:;.] \($/.test(before);
}
function isIdentifier(text, folded, { start, end, spelled }, language) {
	if (spelled) return false;
	const from = Math.max(0, start - 24);
	const [before, after] = [text.slice(from, start), text.slice(end, end + 4)];
	return !(/^ \p{Ll}{3}/u.test(after) && !language.starting("stop", folded.slice(end, end + 12))) && language.ending("identifiers", folded.slice(from, start)) !== "" || /\p{Lu}{2}[-/]\p{Lu}{2,4}:? $/u.test(before) || /^\d{5}$/.test(folded.slice(start, end)) && !folded.slice(start, end).endsWith("000") && /^ \p{Lu}\p{Ll}/u.test(after) && /(?:^|[,\n·|] ?|\d )$/.test(before);
}
const SIGNS = [
	[
		"min",
		"atLeast",
		"atLeastAfter",
		/(?:[>≥]=?\s?|(?<![\w)]\s?)\+)$/
	],
	[
		"max",
		"atMost",
		"atMostAfter",
		/[<≤]=?\s?$/
	],
	[
		"about",
		"about",
		"aboutAfter",
		/[~≈]\s?$/
	]
];
function boundOf(before, after, language) {
	const counter = language.starting("counters", after);
	let best = {
		bound: "exact",
		lead: 0,
		trail: 0
	};
	for (const [bound, leading, trailing, sign] of SIGNS) {
		const lead = (language.ending(leading, before) || (sign.exec(before)?.[0] ?? "")).length;
		const afterCounter = language.data.head === "counter" && language.starting(trailing, after.slice(counter.length || 1));
		const trail = language.starting(trailing, after).length;
		if (lead + trail > best.lead + best.trail || afterCounter && best.bound === "exact") best = {
			bound,
			lead,
			trail
		};
	}
	return best;
}
// src/facts/read/amount.ts
const ABOUT = .1;
const CONVERSION = .075;
function agree(a, b) {
	if (a.other === void 0 && b.other === void 0) return holds(a, b) || holds(b, a);
	return readings(a).some((left) => readings(b).some((right) => holds(left, right) || holds(right, left)));
}
function readings(amount) {
	return amount.other === void 0 ? [amount] : [amount, {
		...amount,
		value: amount.other,
		step: amount.factor
	}];
}
function holds(a, b) {
	const slack = a.factor === b.factor ? 1e-9 : CONVERSION;
	const near = (x, y, share = slack) => Math.abs(x - y) <= Math.max(x, y) * share;
	if (a.whole !== void 0) return b.whole === void 0 ? holds({
		...a,
		whole: void 0
	}, b) || agree({
		...a,
		value: a.whole,
		whole: void 0
	}, b) : a.whole === b.whole && a.value === b.value;
	const top = b.high ?? b.value;
	switch (a.bound) {
		case "range": return b.bound === "range" ? near(a.value, b.value) && near(a.high ?? 0, top) : b.value >= a.value * (1 - slack) && b.value <= (a.high ?? 0) * (1 + slack);
		case "min": return b.bound === "min" ? near(a.value, b.value) : top >= a.value * (1 - slack);
		case "max": return b.bound === "max" ? near(a.value, b.value) : b.value <= a.value * (1 + slack);
		case "about": return near(a.value, b.value, ABOUT);
		case "exact": return near(a.value, b.value) || abridges(a, b);
	}
}
function rounds(round, exact, step, most) {
	return exact >= round - step / 2 - 1e-9 && exact < round + step - 1e-9 && Math.abs(exact - round) <= most;
}
function abridges({ value, step, factor }, exact) {
	if (value >= 1e4 && value % 1e3 === 0 && exact.value % 100 !== 0 && rounds(value, exact.value, 1e3, Math.min(500, value * .01))) return true;
	if (step <= exact.step || value >= 99 && exact.value < 100) return false;
	return rounds(value, exact.value, step, step === factor ? value * .01 : 1e400);
}
function isRoundingOf(a, b) {
	const endsInZeros = (round, exact) => {
		const step = 10 ** (/0*$/.exec(String(round))?.[0].length ?? 0);
		return step > 1 && rounds(round, exact, step, exact * .15);
	};
	return endsInZeros(a.value, b.value) || endsInZeros(b.value, a.value);
}
function ratio(a, b) {
	return Math.max(a.value, b.value) / Math.min(a.value, b.value);
}
function amountKey({ value, high, whole }) {
	const short = (number) => Number.isInteger(number) && number < 1e12 ? number : Number(number.toPrecision(12));
	return `${short(value)}${high === void 0 ? "" : `-${short(high)}`}${whole === void 0 ? "" : `/${whole}`}`;
}
function tellingDigits(amount) {
	const value = Number((amount.value / amount.factor).toPrecision(12));
	if (Number.isInteger(Math.log2(value)) || [
		12,
		24,
		365,
		360,
		404
	].includes(value)) return Math.min(String(value).length, value > 12 ? 2 : 1);
	const digits = String(value).replace(/^0\.0*|\./, "").replace(/0+$/, "").replace(/99+$|95$/, "9");
	return digits.length + (digits.length > 1 && (value >= 1e3 || amount.factor >= 1e3 && !Number.isInteger(value)) ? 1 : 0);
}
// src/facts/read/subject.ts
const NO_SUBJECT = {
	head: "",
	modifiers: [],
	name: "",
	length: 0
};
const LONGEST_PHRASE = 6;
const PHRASE_WORD = new RegExp(`[\\s-]?((?:(?![${CJK}])[\\p{L}\\p{M}\\d])+(?:(?:[-&]|\\.(?=\\w))(?:(?![${CJK}])[\\p{L}\\d])+)*)'?`, "uy");
const IRREGULAR_PLURAL = /^(?:people|children|staff|men|women|feet|criteria|media|personnel)$/;
const RUSSIAN_ADJECTIVE = /(?:ых|их|ые|ие|ыи|ое|ая|ыми|ими|ого)$/;
function subjectAfter(text, folded, language, measured) {
	if (hasCjk(folded.slice(0, 2))) return counted(text, folded, language, measured);
	const grammar = alphabetic(language);
	const words = phrase(text, folded, measured || grammar.data.head === "first" ? grammar.starting("of", folded).length : 0, grammar);
	if (!grammar.known) return build(words.slice(0, 1), 0, grammar, text);
	switch (grammar.data.head) {
		case "first": return build(words.slice(0, 3), 0, grammar, text);
		case "capital": {
			const noun = words.findIndex(({ written }) => /^\p{Lu}/u.test(written));
			return build(words.slice(0, noun + 1), noun, grammar, text);
		}
		case "after-adjectives": {
			const noun = words.findIndex((word) => !RUSSIAN_ADJECTIVE.test(word.folded));
			return build(words.slice(0, noun + 1), noun, grammar, text);
		}
		default: {
			let noun = words.findIndex(isPlural);
			const goesOn = (next) => isPlural(next) && !(/^\p{Ll}/u.test(words[noun]?.written ?? "") && /^\p{Lu}\p{Ll}/u.test(next?.written ?? ""));
			while (noun !== -1 && goesOn(words[noun + 1])) noun++;
			const isAcronym = words.length > 0 && /^\p{Lu}{2,5}$/u.test(words[0]?.written ?? "");
			if (noun === -1 && (measured || folded.startsWith("-"))) noun = Math.min(words.length, 3) - 1;
			if (noun === -1 && isAcronym) noun = 0;
			return withPartner(build(words.slice(0, noun + 1), noun, grammar, text), text, folded, grammar);
		}
	}
}
function withPartner(subject, text, folded, language) {
	const joint = subject.head && language.starting("and", folded.slice(subject.length));
	const [partner] = joint ? phrase(text, folded, subject.length + joint.length, language) : [];
	if (!partner || !isPlural(partner)) return subject;
	const name = subject.name + text.slice(subject.length, partner.end);
	return {
		...subject,
		head: `${subject.head} ${language.noun(partner.folded)}`,
		name,
		length: partner.end
	};
}
function subjectOfLabel(label, own) {
	const text = label.replace(/\([^)]*\)/g, " ").replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, "");
	const folded = fold(text);
	if (hasCjk(folded)) return {
		...cjkSubject(wordsOf(folded), own),
		name: text
	};
	const language = alphabetic(own);
	const all = wordsOf(folded).filter((word) => !language.stop.has(word) && !language.has("total", word));
	if (!all.some((word) => word >= ":") || all.length > LONGEST_PHRASE) return NO_SUBJECT;
	const leading = subjectAfter(text, folded, language, true);
	const head = leading.head && all.some((word) => language.noun(word) === leading.head) ? leading.head : language.noun(all.at(-1) ?? "");
	return {
		head,
		modifiers: modifiersOf(/^ ?[a-z]+(?:ed|ing)$/.test(folded.slice(leading.length)) ? all.slice(0, -1) : all, head, language),
		name: text,
		length: 0
	};
}
function subjectBefore(text, folded, language) {
	let rest = folded.trimEnd();
	for (let cut = "x"; cut; rest = rest.slice(0, rest.length - cut.length)) cut = language.ending("total", rest) || language.ending("stop", rest) || (/[:\s]$/.exec(rest)?.[0] ?? "");
	const [run = ""] = /[\u3005\u30a1-\u30fa\u30fc\u3400-\u9fff]{2,8}$/.exec(rest) ?? [];
	const noun = periodIn(run.slice(-2), language) ? run.slice(0, -2) : run;
	return noun ? {
		...cjkSubject(wordsOf(noun), language),
		name: text.slice(rest.length - run.length, rest.length)
	} : NO_SUBJECT;
}
function alphabetic(language) {
	return language.data.head === "counter" ? languageOf("en") : language;
}
function phrase(text, folded, start, language) {
	const words = [];
	PHRASE_WORD.lastIndex = start;
	for (let match = PHRASE_WORD.exec(folded); match && words.length < LONGEST_PHRASE; match = PHRASE_WORD.exec(folded)) {
		const [whole, word = ""] = match;
		const end = match.index + whole.length;
		if (language.data.head === "first" && words.length > 0 && entries(language.data.of).some((of) => of.replace("'", "") === word) || language.has("total", word) && words.length === 0) continue;
		if (language.stop.has(word) || /^[\d.]+$/.test(word)) break;
		words.push({
			folded: word,
			written: text.slice(end - whole.trimStart().length, end).replace(/^-/, ""),
			end
		});
	}
	return words;
}
function isPlural(word) {
	if (!word) return false;
	return IRREGULAR_PLURAL.test(word.folded) || /\p{Lu}{2}s$/u.test(word.written) || /[a-z]{2}(?<![siu])s$/.test(word.folded) && !/\p{Ll}\p{Lu}+S$|^\p{Lu}{2,4}$/u.test(word.written);
}
function build(words, noun, language, text) {
	const parts = wordsOf(words[noun]?.folded ?? "");
	const length = words.at(-1)?.end ?? 0;
	if (parts.length === 0) return NO_SUBJECT;
	const head = language.noun(parts.at(-1) ?? "");
	return {
		head,
		modifiers: modifiersOf(words.flatMap(({ folded }) => wordsOf(folded)), head, language),
		name: text.slice(0, length).replace(/^[\s-]+/, ""),
		length
	};
}
function modifiersOf(words, head, language) {
	const stems = words.filter((word) => !language.stop.has(word) && !language.has("total", word)).map((word) => language.noun(word));
	return [...new Set(stems)].filter((stem) => stem !== head).toSorted();
}
function counted(text, folded, language, measured) {
	let at = measured ? 0 : language.starting("counters", folded).length;
	const counter = folded.slice(0, at).trim();
	const skipBound = () => {
		for (const list of [
			"atLeastAfter",
			"atMostAfter",
			"aboutAfter",
			"of"
		]) at += language.starting(list, folded.slice(at)).length;
	};
	skipBound();
	const [run = ""] = /^\s?[\u3005\u30a1-\u30fa\u30fc\u3400-\u9fffa-z ]{1,14}/.exec(folded.slice(at)) ?? [];
	const cut = run.search(new RegExp([
		"stop",
		"atLeastAfter",
		"atMostAfter",
		"aboutAfter"
	].map((list) => language.source(list)).join("|")));
	const noun = (cut === -1 ? run : run.slice(0, cut)).trimEnd();
	if (!noun.trim()) return counter ? {
		head: "",
		modifiers: [],
		name: counter,
		length: at
	} : NO_SUBJECT;
	return {
		...cjkSubject(wordsOf(noun), language),
		name: text.slice(0, at + noun.length).trim(),
		length: at + noun.length
	};
}
function cjkSubject(all, language) {
	const words = all.filter((word) => !language.stop.has(word)).map((word) => word.slice(0, word.length - (word.length > 2 ? language.ending("total", word).length : 0)));
	const things = Object.values(language.data.things).flatMap(entries);
	const [last = ""] = words.slice(-1);
	const noun = things.find((thing) => thing === words[0] || thing.length > 1 && last.endsWith(thing)) ?? (last >= "㐀" ? last.slice(-2) : last);
	const modifiers = words.map((word) => word.replace(noun, "")).filter(Boolean);
	return {
		head: language.noun(noun),
		modifiers: [...new Set(modifiers)].sort(),
		name: "",
		length: 0
	};
}
// src/facts/read/readings.ts
const RATING = {
	head: "rating",
	modifiers: [],
	name: "rating",
	length: 0
};
const WINDOW = 8;
const WINDOW_CHARACTERS = 110;
const REACH = 240;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|vs|ca|approx|[a-z]|max|min|incl|inkl|mio|no|st|dr|руб|тыс))[.!?](?=\s|$)|[。]|[!?](?=[^\w])|\s[|•·]\s|・/g;
const REMAINDER = /, ?\p{Lu}[\p{L} ]+ \+ ?$/u;
const INLINE_LABEL = /(?:^|[\n,;(])\s*([^\n,;:()"{]{2,48}?)\s?(:|\(|\s[-–—=])\s?$/;
function readPassage(passage, language) {
	const { text } = passage;
	const folded = fold(text);
	const quantities = quantitiesIn(text, folded, language).filter(({ start, end }) => !muteAt(passage, start, end));
	if (quantities.length > LIMITS.claimsInBlock) return void 0;
	const unquantified = quantities.reduce((rest, { start, end }) => rest.slice(0, start) + "#".repeat(end - start) + rest.slice(end), folded);
	const readings = quantities.map((quantity, index) => {
		const [opens, closes] = sentenceAround(folded, quantity);
		const previous = quantities[index - 1];
		const next = quantities[index + 1];
		const leadStart = Math.max(opens, previous?.to ?? 0);
		const lead = folded.slice(leadStart, Math.max(leadStart, quantity.from));
		const before = folded.slice(opens, Math.max(opens, quantity.from));
		const sentence = folded.slice(opens, closes);
		const { dimension } = quantity;
		const runsOn = previous !== void 0 && leadStart > opens && !/[,;]/.test(lead);
		const early = periodAfter(folded.slice(quantity.to, closes), language);
		const rest = quantity.to + early.length;
		const phrase = subjectAfter(text.slice(rest, closes), folded.slice(rest, closes), language, dimension !== "" || quantity.amount.whole !== void 0);
		const [, named, mark] = INLINE_LABEL.exec(text.slice(leadStart, leadStart + lead.length).replace(/[：（]/g, fold)) ?? [];
		const following = mark === ":" && next && /^:\s?$/.test(folded.slice(rest + phrase.length, next.from)) ? NO_SUBJECT : phrase;
		const late = periodAfter(folded.slice(rest + following.length, closes), language);
		const inline = mark !== "(" || /^[^,;()]{0,24}\)/.test(folded.slice(quantity.to, closes)) && !runsOn ? named : void 0;
		const label = inline ?? (lead.trim().length <= 3 || index === 0 ? passage.label : void 0);
		const isBare = !following.head && (inline !== void 0 || lead.trim().length <= 3);
		const labelSubject = label && isBare && !isMoney(dimension) ? subjectOfLabel(label, language) : NO_SUBJECT;
		const preceding = !following.head && hasCjk(lead) ? subjectBefore(text.slice(leadStart, leadStart + lead.length), lead, language) : NO_SUBJECT;
		const isAverage = dimension.startsWith("rating") && quantity.amount.step < 1;
		const subject = isAverage ? RATING : [
			following,
			labelSubject,
			preceding
		].find(({ head }) => head) ?? following;
		const caption = label === passage.label && isBare ? fold(label ?? "") : "";
		const owner = subject === labelSubject && subject.head || isAverage ? void 0 : label;
		const left = tokensOf(before.slice(-110)).slice(-8).reverse().map(sharedWord);
		const right = tokensOf(`${folded.slice(quantity.to, Math.min(closes, quantity.to + WINDOW_CHARACTERS))} ${caption}`).slice(0, WINDOW).map(sharedWord);
		const trail = folded.slice(quantity.to, Math.min(closes, next?.from ?? closes));
		return {
			start: quantity.start,
			end: quantity.end,
			amount: quantity.amount,
			dimension,
			spelled: quantity.spelled,
			written: text.slice(quantity.start, quantity.end),
			language,
			subject,
			nounKey: sharedWord(`${dimension}|${subject.head}`),
			subjectKey: sharedWord(`${dimension}|${subject.head}|${subject.modifiers.join()}`),
			labelled: subject === labelSubject && subject.head !== "",
			owner,
			per: [early.per, late.per].filter(Boolean).join(" ") || periodIn(`${lead.slice(-12)} ${trail.slice(0, 20)}`, language),
			left,
			right,
			value: sharedWord(`${amountKey(quantity.amount)} ${dimension}`.trim()),
			sentence,
			lead,
			names: namesIn(`${text.slice(leadStart, leadStart + lead.length)} , ${text.slice(rest + following.length, Math.max(rest, quantity.to + trail.length)).split(/[,;.]| and /)[0]}`, language),
			partial: language.ending("partial", before) !== "" || REMAINDER.test(text.slice(Math.max(0, quantity.start - 48), quantity.start)) || language.has("more", folded.slice(quantity.to, rest + following.length + 5)),
			aside: asideOf(unquantified.slice(opens, closes), before, language)
		};
	});
	return readings.some(isReadingTime) ? readings.filter((reading) => !isReadingTime(reading)) : readings;
}
function isReadingTime({ dimension, amount, subject, left, owner = "", language }) {
	const beside = [subject.head, ...[...left.slice(0, 2), fold(owner)].map((word) => language.noun(word))];
	return dimension === "time" && amount.factor === 60 && beside.includes("reading");
}
function sentenceAround(folded, { start, end }) {
	const from = Math.max(0, start - REACH);
	let opens = from;
	for (const match of folded.slice(from, end + REACH).matchAll(SENTENCE_END)) {
		const at = from + match.index;
		if (at >= end) return [opens, match[0] === "?" ? at + 1 : at];
		if (at + match[0].length <= start) opens = at + match[0].length;
	}
	return [opens, Math.min(folded.length, end + REACH)];
}
function namesIn(text, language) {
	return (text.match(/(?<![\p{sc=Latin}\p{sc=Cyrillic}\d])\p{Lu}[\p{Lu}\p{Ll}\d]+/gu) ?? []).map(fold).filter((word) => !language.stop.has(word)).slice();
}
const DATED = /(?<![\d.,$€£]|(?:since|seit|depuis|desde|dal|с|©|\(c\)|copyright) ?)(?:19[5-9]|20[0-4])\d(?![\d+%]|[.,]\d| ?[€$円元]|年(?:から|以来|創業))/;
const PLACEHOLDER = /[[{][a-z _]{0,16}(?:name|company|address)[\]}]/;
function asideOf(sentence, before, language) {
	if (sentence.endsWith("?")) return "question";
	if (language.has("example", before) || PLACEHOLDER.test(sentence)) return "example";
	if (language.has("notNow", sentence)) return "not now";
	return DATED.test(sentence) ? "dated" : void 0;
}
// src/facts/read/typed-numbers.ts
const PERIODS = [[/^(?:MON|P1M|month)/i, " per month"], [/^(?:ANN|P1Y|P12M|year)/i, " per year"]];
const PHRASES = {
	reviewCount: (value) => `${value} reviews`,
	ratingCount: (value, entity) => entity.literals.has("reviewCount") ? void 0 : `${value} reviews`,
	ratingValue: (value, entity) => entity.property === "aggregateRating" ? `${value.replace(",", ".")}/${literal(entity, "bestRating")?.value ?? 5} stars` : void 0,
	numberOfEmployees: (value) => `${value} employees`,
	numberOfRooms: (value) => `${value} rooms`,
	value: (value, { property }) => property === "numberOfEmployees" ? `${value} employees` : void 0,
	price: (value, entity) => priceOf(value, entity),
	lowPrice: (value, entity) => `from ${priceOf(value, entity)}`,
	minPrice: (value, entity) => `from ${priceOf(value, entity)}`,
	highPrice: (value, entity) => `up to ${priceOf(value, entity)}`,
	maxPrice: (value, entity) => `up to ${priceOf(value, entity)}`,
	numberOfBedrooms: (value) => `${value} bedrooms`,
	numberOfBathroomsTotal: (value) => `${value} bathrooms`,
	numberOfPages: (value) => `${value} pages`,
	merchantReturnDays: (value) => `${value} days for returns`
};
function currencyOf(offer) {
	return [offer, offer?.parent].flatMap((own) => (own && literal(own, "priceCurrency")?.value) ?? [])[0];
}
function priceOf(value, entity) {
	const currency = currencyOf(entity) ?? "";
	const terms = [
		"unitCode",
		"unitText",
		"billingDuration"
	].map((property) => literal(entity, property)?.value ?? "");
	return `${currency} ${value}${PERIODS.find(([pattern]) => terms.some((term) => pattern.test(term)))?.[1] ?? ""}`;
}
function* typedTexts(site) {
	const language = languageOf("en");
	const phrases = Object.entries(PHRASES);
	for (const { doc, entity } of mentionsOf(site)) for (const [property, phrase] of phrases) {
		const spot = literal(entity, property);
		const words = spot && /^[\d.,]+$/.test(spot.value) && phrase(spot.value, entity);
		if (!spot || !words) continue;
		const owner = [
			entity,
			entity.children.get("itemOffered")?.[0],
			entity.parent,
			entity.parent?.parent
		].find((candidate) => candidate?.literals.has("name"));
		const name = owner && literal(owner, "name")?.value;
		const passage = {
			...lonePassage(words, spot.line, "cell"),
			shape: -1,
			headings: name ? [name] : []
		};
		const topic = doc.kind === "page" ? topicsOf(site).ofPage(doc) : topicsOf(site).ofData(doc);
		const standing = topic.standing === "self" && owner?.parent ? "page" : topic.standing;
		const [reading] = readPassage(passage, language) ?? [];
		if (reading) yield {
			text: {
				doc,
				passage,
				topic,
				standing,
				hidden: topic.hidden,
				language,
				entity
			},
			reading,
			spot
		};
	}
}
// src/facts/read/number-claims.ts
var NumberClaim = class {
	kind = "number";
	reading;
	text;
	doc;
	value;
	standing;
	topic;
	siblings;
	#field;
	#scope;
	#slot;
	constructor(site, text, reading, field) {
		this.reading = reading;
		this.text = text;
		this.doc = text.doc;
		this.value = reading.value;
		this.topic = topicOf(site, text);
		this.standing = reading.aside || text.standing === "past" ? "past" : this.topic === text.topic ? text.standing : this.topic.standing;
		this.#field = field;
	}
	get slot() {
		return this.#slot ??= `${wordingOf(this.reading)} ${this.text.passage.column ?? ""}`;
	}
	get subject() {
		return this.reading.subject.name;
	}
	get written() {
		return this.#field?.value ?? this.reading.written;
	}
	get line() {
		return lineAt(this.text.passage, this.reading.start);
	}
	get quote() {
		return this.#field?.quote ?? cite(this.text.passage, this.reading.start, this.reading.end).quote;
	}
	get scope() {
		const { column, cards = [], headings, text } = this.text.passage;
		return this.#scope ??= [
			this.reading.owner,
			column,
			...cards.map(({ title }) => title),
			headings.at(-1)
		].flatMap((name) => name && name !== text && sharedWord(plain(name)) || []).slice();
	}
};
function wordingOf({ left, right, owner = "" }) {
	return `${left.slice(0, 4).reverse().join(" ")} _ ${right.slice(0, 4).join(" ")} in ${owner}`.trimStart();
}
const NONE = [];
const TOO_MANY = [];
const numberClaimsOf = (site) => readingOf(site).claims;
const crowdedDocsOf = (site) => readingOf(site).crowded;
const readingOf = derived((site) => {
	const crowded = /* @__PURE__ */ new Set();
	const claims = [];
	const known = memoize(() => /* @__PURE__ */ new Map());
	const read = readingOnce(known, site.successor && readingOf(site.successor).known);
	for (const stretch of [...stretchesOf(site).values()].flat()) {
		const numbering = numberingIn(stretch.passages);
		for (const own of stretch.passages) {
			if (own.role === "code" || numbering.has(own)) continue;
			const passage = withUnit(own, stretch);
			const readings = read(passage, stretch);
			if (readings === TOO_MANY) crowded.add(stretch.doc);
			if (readings.length === 0) continue;
			const text = textAt(passage, stretch, own);
			for (const reading of readings) claims.push(new NumberClaim(site, text, reading));
		}
	}
	for (const { text, reading, spot } of typedTexts(site)) claims.push(new NumberClaim(site, text, reading, spot));
	markSiblings(claims);
	return {
		claims,
		crowded,
		known
	};
});
function readingOnce(known, later) {
	return (passage, stretch) => {
		const { text, label, muted } = passage;
		const language = languageAt(passage, stretch);
		const key = label || muted ? `${text}\n${label}\n${muted?.map(({ start, end }) => `${start}-${end}`).join()}` : text;
		let read = known(language).get(key);
		if (read) return read.readings;
		const { usual = language } = stretch;
		read = later?.(language).get(key);
		if (read?.usual !== usual) {
			if (!(mayHaveNumeral(text, language) || usual !== language && mayHaveNumeral(text, usual)) || text.includes("{{")) return NONE;
			read = {
				readings: readPassage(passage, languageOfText(textAt(passage, stretch))) ?? TOO_MANY,
				usual
			};
		}
		known(language).set(key, read);
		return read.readings;
	};
}
function numberingIn(passages) {
	const bare = passages.filter(({ text, role }) => text.length <= 2 && role !== "cell" && /^\d+$/.test(text));
	const runs = [];
	for (const same of groupBy(bare, ({ shape }) => shape).values()) {
		let run = [];
		for (const passage of same) {
			if (Number(passage.text) === 1) runs.push(run = []);
			if (Number(passage.text) === run.length + 1) run.push(passage);
			else run = [];
		}
	}
	return new Set(runs.filter(({ length }) => length >= 3).flat());
}
function withUnit(passage, stretch) {
	const { text, label } = passage;
	return label && /^[\d.,+\s]{1,12}$/.test(text) && unitAfter(fold(label), languageOfText(textAt(passage, stretch))) ? {
		...passage,
		text: `${text} ${label}`,
		label: void 0
	} : passage;
}
function topicOf(site, { doc, passage, topic }) {
	const [card] = passage.cards ?? [];
	const href = passage.link ?? card?.link;
	if (!href) return topic;
	if (doc.kind === "markdown" && /^https?:/.test(href) && !site.addresses.resolve(href, doc.url)) return {
		id: href,
		standing: "page",
		title: void 0
	};
	const linked = topicsOf(site).ofLink(href, linkBaseOf(doc));
	if (!linked || linked.standing === "self") return topic;
	return passage.link || topicsOf(site).isNamedBy(card?.title ?? "", href, linkBaseOf(doc)) ? linked : topic;
}
const MOST_SIBLINGS = 60;
function markSiblings(claims) {
	const placeOf = ({ text: { passage, topic } }) => `${topic.id} ${passage.shape || passage.line}`;
	for (const inDoc of groupBy(claims, ({ doc }) => doc).values()) {
		const repeated = [...groupBy(inDoc, subjectKey).values()].filter(({ length }) => length > 1);
		for (const alike of repeated.flatMap((same) => [...groupBy(same, placeOf).values()])) {
			if (alike.length === 1) continue;
			for (const claim of alike) {
				const isData = alike.length > MOST_SIBLINGS;
				const others = isData ? [] : alike.filter(({ reading }) => reading !== claim.reading && !agree(reading.amount, claim.reading.amount));
				if (others.length === 0 && !isData) continue;
				claim.siblings = { names: isData ? [] : claim.scope.filter((name) => !others.some(({ scope }) => scope.includes(name))).slice() };
			}
		}
	}
}
function nounKey({ reading }) {
	return reading.nounKey;
}
function subjectKey({ reading }) {
	return reading.subjectKey;
}
function isNumber(claim) {
	return claim instanceof NumberClaim;
}
// src/facts/kinds/calendar.ts
const patternOf = derived((language) => {
	const months = entries(language.data.months).map((spellings) => spellings.split("/"));
	const month = anyOf(months.flat());
	const forms = [
		"(?<y1>\\d{4})\\s?[-/.年]\\s?(?<m1>\\d\\d?)\\s?[-/.月]\\s?(?<d1>\\d\\d?)日?",
		`(?<d2>\\d\\d?)(?:st|nd|rd|th|er|\\.)? (?:de |of )?(?<m2>${month})\\.?,? (?:de )?(?<y2>\\d{4})`,
		`(?<m3>${month})\\.? (?<d3>\\d\\d?)(?:st|nd|rd|th)?,? (?<y3>\\d{4})`,
		"(?<a>\\d\\d?)[./](?<b>\\d\\d?)[./](?<y4>\\d{4})"
	];
	return {
		months,
		date: new RegExp(`(?<![\\d.])(?:${forms.join("|")})(?!\\d)`, "g")
	};
});
function datesIn(folded, language) {
	const { months, date } = patternOf(language);
	return [...folded.matchAll(date)].flatMap(({ 0: written, index, groups: g = {} }) => {
		const name = g.m2 ?? g.m3;
		const month = name ? months.findIndex((spellings) => spellings.includes(name)) + 1 : Number(g.m1);
		const readings = (g.a ? [[Number(g.b), Number(g.a)], [Number(g.a), Number(g.b)]] : [[month, Number(g.d1 ?? g.d2 ?? g.d3)]]).filter(([m = 0, d = 0]) => m >= 1 && m <= 12 && d >= 1 && d <= 31).map((parts) => [g.y1 ?? g.y2 ?? g.y3 ?? g.y4, ...parts.map((part) => String(part).padStart(2, "0"))].join("-"));
		return readings.length > 0 ? {
			start: index,
			end: index + written.length,
			readings
		} : [];
	});
}
function isoDay(value) {
	return /^\d{4}-\d\d-\d\d/.exec(value)?.[0];
}
function daysBetween(a, b) {
	return Math.abs(Date.parse(a) - Date.parse(b)) / 864e5;
}
export { isMoney as _, isNumber as a, currencyOf as c, subjectOfLabel as d, agree as f, quantitiesIn as g, tellingDigits as h, crowdedDocsOf as i, readPassage as l, ratio as m, daysBetween as n, nounKey as o, isRoundingOf as p, isoDay as r, numberClaimsOf as s, datesIn as t, subjectAfter as u, numeralsIn as v };
