import { t as __commonJSMin } from "./rolldown-runtime.js";
import { n as countWhile, o as memoize } from "./collections.js";
// \0node:crypto.cjs
var require__node_crypto = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:crypto");
}));
// src/surfaces/sharing.ts
const MOST_REMEMBERED = 3e4;
const LONGEST_REMEMBERED = 1e3;
function recent(compute, keep = copyOf) {
	const results = /* @__PURE__ */ new Map();
	return (key) => {
		const known = results.get(key);
		if (known !== void 0) return known;
		const own = keep(key);
		const result = compute(own);
		if (results.size >= MOST_REMEMBERED) results.clear();
		if (own.length <= LONGEST_REMEMBERED) results.set(own, result);
		return result;
	};
}
const scratch = Buffer.alloc(65536);
function copyOf(text) {
	if (text.length <= scratch.length && !/[\u0100-\uffff]/.test(text)) return scratch.toString("latin1", 0, scratch.write(text, "latin1"));
	return [text.slice(0, 1), text.slice(1)].join("");
}
const MOST_SHARED = 2e6;
const LONGEST_SHARED = 1e4;
const texts = /* @__PURE__ */ new Map();
function shared(text) {
	const known = texts.get(text);
	if (known !== void 0) return known;
	const own = copyOf(text);
	if (texts.size >= MOST_SHARED) forgetShared();
	if (own.length <= LONGEST_SHARED) texts.set(own, own);
	return own;
}
function forgetShared() {
	texts.clear();
}
const sharedWord = recent((word) => word);
function sharing(areEqual) {
	const slotOf = recent(() => ({ last: void 0 }), (key) => key);
	return (key, record) => {
		const slot = slotOf(key);
		return slot.last && areEqual(slot.last, record) ? slot.last : slot.last = record;
	};
}
// src/facts/text/fold.ts
const PUNCTUATION = {
	"’": "'",
	"‘": "'",
	"‐": "-",
	"‑": "-",
	"−": "-",
	"٫": ".",
	"٬": ",",
	"٪": "%",
	ß: "s"
};
const ZEROS = [
	1632,
	1776,
	2406,
	2534,
	3664
];
const foldCharacter = memoize((character) => {
	const code = character.charCodeAt(0);
	const zero = ZEROS.find((first) => code >= first && code < first + 10);
	if (zero) return String(code - zero);
	const narrow = code >= 65281 && code <= 65510 ? character.normalize("NFKC") : character;
	const bare = code < 1280 ? narrow.normalize("NFD")[0] ?? narrow : narrow;
	const folded = PUNCTUATION[character] ?? bare.toLowerCase();
	return folded.length === 1 ? folded : character;
});
const NOT_ASCII = /[\u0080-\uffff]/;
const MAY_FOLD = /[\u0080-\u042f\u0439\u0450-\u2fff\uff00-\uffef]/g;
function fold(text) {
	return (NOT_ASCII.test(text) ? text.replace(MAY_FOLD, foldCharacter) : text).toLowerCase();
}
const CJK = "\\u3005\\u3041-\\u30fa\\u30fc\\u3400-\\u9fff";
const HAS_CJK = new RegExp(`[${CJK}]`);
const WORD = new RegExp(`[\\u3005\\u3400-\\u9fff]+|[\\u30a1-\\u30fa\\u30fc]+|[\\u3041-\\u309f]+|\\d+(?:[.,]\\d+)*|(?:(?![${CJK}])[\\p{L}\\p{M}\\d])+`, "gu");
const ASCII_WORD = /\d+(?:[.,]\d+)*|[a-zA-Z\d]+/g;
function hasCjk(text) {
	return HAS_CJK.test(text);
}
function wordsOf(folded) {
	return folded.match(NOT_ASCII.test(folded) ? WORD : ASCII_WORD) ?? [];
}
function tokensOf(folded) {
	const words = wordsOf(folded);
	if (!hasCjk(folded)) return words.map((word) => word < ":" ? "#" : word);
	return words.flatMap((word) => {
		if (word < "々") return word < ":" ? "#" : word;
		return word >= "㐀" && hasCjk(word) && word.length > 2 ? Array.from({ length: word.length - 1 }, (_, at) => word.slice(at, at + 2)) : word;
	});
}
function escapeRegExp(text) {
	return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}
function plain(text) {
	if (!/\P{ASCII}/u.test(text)) return text.toLowerCase().replace(/[^a-z\d]+/g, " ").trim();
	return text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").normalize("NFC").toLowerCase().replaceAll("ß", "ss").replace(/[^\p{L}\p{N}\p{M}]+/gu, " ").trim();
}
// src/surfaces/passage.ts
function lineAt(passage, offset) {
	const { breaks = [], line } = passage;
	return line + countWhile(breaks, (start) => start <= offset);
}
function muteAt({ muted = [] }, start, end) {
	const next = muted[countWhile(muted, (range) => range.end <= start)];
	return next && next.start < end ? next.why : void 0;
}
const NO_HEADINGS = [];
function lonePassage(text, line, role) {
	return {
		text,
		line,
		role,
		zone: "main",
		shape: 0,
		headings: NO_HEADINGS
	};
}
const sharedByText = sharing((a, b) => a.line === b.line && a.role === b.role && a.zone === b.zone && a.shape === b.shape && a.lang === b.lang && a.link === b.link && a.quoted === b.quoted && a.headings.length === b.headings.length && a.headings.every((heading, index) => heading === b.headings[index]));
function sharedPassage(passage) {
	const { zone, breaks, muted, label, column, cards, dated } = passage;
	return zone === "main" || (breaks ?? muted ?? label ?? column ?? cards ?? dated) !== void 0 ? passage : sharedByText(passage.text, passage);
}
function labelTable(rows, hasHeader) {
	const textOf = (cell) => cell?.map((passage) => passage.text).join(" ") || void 0;
	const columns = hasHeader && rows.some((row) => row.length > 2) ? rows[0]?.map(textOf) ?? [] : [];
	for (const row of hasHeader ? rows.slice(1) : rows) {
		const label = textOf(row[0]);
		row.forEach((cell, index) => {
			for (const passage of cell) {
				passage.column ??= columns[index];
				if (index > 0) passage.label ??= label;
			}
		});
	}
}
var Outline = class Outline {
	texts;
	#parent;
	#level;
	constructor(parent, level = 0, text = "") {
		this.texts = parent ? parent.texts.concat(text) : NO_HEADINGS;
		this.#parent = parent;
		this.#level = level;
	}
	above(level) {
		return this.#parent && this.#level >= level ? this.#parent.above(level) : this;
	}
	with(level, text) {
		return new Outline(this.above(level), level, text);
	}
};
const UNTIDY = /\s\s|[^\S ]|[\u0300-\u036f]|\u3099|\u309a|[\u00ad\u200b\u2060]/;
function tidy(text) {
	return text.replace(/[\u00ad\u200b\u2060]/g, "").replace(/\s+/g, " ").normalize();
}
var Run = class {
	#words;
	#gap = "";
	#last = "";
	get isEmpty() {
		return this.#words === void 0;
	}
	get endsInDigit() {
		return !this.isEmpty && /\d/.test(this.#last.at(-1) ?? "");
	}
	add(raw, firstLine, mute) {
		if (!raw.includes("\n")) return this.#addLine(raw, firstLine, mute);
		if (raw === "\n") return this.gap(" ");
		raw.split("\n").forEach((piece, index) => {
			if (index > 0) this.gap(" ");
			this.#addLine(piece, firstLine + index, mute);
		});
	}
	#addLine(piece, line, mute) {
		const text = piece.trim();
		const isPadded = text.length < piece.length;
		if (isPadded && piece[0] !== text[0]) this.gap(" ");
		if (text) this.#append(UNTIDY.test(text) ? tidy(text) : text, line, mute);
		if (isPadded && piece.at(-1) !== text.at(-1)) this.gap(" ");
	}
	gap(kind) {
		if (this.#gap !== "\n") this.#gap = kind;
	}
	take() {
		const words = this.#words;
		this.#words = void 0;
		if (!words) return void 0;
		return {
			text: shared(words.text),
			line: words.line,
			breaks: words.breaks?.slice(),
			muted: words.muted?.slice()
		};
	}
	#append(text, line, why) {
		if (this.#words) this.#words.text += this.#gap;
		const words = this.#words ??= {
			text: "",
			line,
			breaks: void 0,
			muted: void 0
		};
		const start = words.text.length;
		while (words.line + (words.breaks?.length ?? 0) < line) (words.breaks ??= []).push(start);
		const last = words.muted?.at(-1);
		if (why && last?.why === why && last.end === start - this.#gap.length) last.end = start + text.length;
		else if (why) (words.muted ??= []).push({
			start,
			end: start + text.length,
			why
		});
		words.text += text;
		this.#last = text;
		this.#gap = "";
	}
};
// src/surfaces/position.ts
function indexLines(text, firstLine = 1) {
	const breaks = [];
	for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) breaks.push(at);
	let line = 0;
	return (offset) => {
		if (offset > (breaks[line] ?? 1e400)) line++;
		if (offset > (breaks[line] ?? 1e400) || line > 0 && offset <= (breaks[line - 1] ?? -1)) line = countWhile(breaks, (at) => at < offset);
		return firstLine + line;
	};
}
export { require__node_crypto as C, sharing as S, copyOf as _, lineAt as a, shared as b, sharedPassage as c, escapeRegExp as d, fold as f, wordsOf as g, tokensOf as h, labelTable as i, CJK as l, plain as m, Outline as n, lonePassage as o, hasCjk as p, Run as r, muteAt as s, indexLines as t, NOT_ASCII as u, forgetShared as v, sharedWord as x, recent as y };
