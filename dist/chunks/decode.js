import { isUtf8 } from "node:buffer";
// node_modules/@exodus/bytes/fallback/encoding.labels.js
const labels = {
	"utf-8": [
		"unicode-1-1-utf-8",
		"unicode11utf8",
		"unicode20utf8",
		"utf8",
		"x-unicode20utf8"
	],
	"utf-16be": ["unicodefffe"],
	"utf-16le": [
		"csunicode",
		"iso-10646-ucs-2",
		"ucs-2",
		"unicode",
		"unicodefeff",
		"utf-16"
	],
	"iso-8859-2": ["iso-ir-101"],
	"iso-8859-3": ["iso-ir-109"],
	"iso-8859-4": ["iso-ir-110"],
	"iso-8859-5": [
		"csisolatincyrillic",
		"cyrillic",
		"iso-ir-144"
	],
	"iso-8859-6": [
		"arabic",
		"asmo-708",
		"csiso88596e",
		"csiso88596i",
		"csisolatinarabic",
		"ecma-114",
		"iso-8859-6-e",
		"iso-8859-6-i",
		"iso-ir-127"
	],
	"iso-8859-7": [
		"csisolatingreek",
		"ecma-118",
		"elot_928",
		"greek",
		"greek8",
		"iso-ir-126",
		"sun_eu_greek"
	],
	"iso-8859-8": [
		"csiso88598e",
		"csisolatinhebrew",
		"hebrew",
		"iso-8859-8-e",
		"iso-ir-138",
		"visual"
	],
	"iso-8859-8-i": ["csiso88598i", "logical"],
	"iso-8859-16": [],
	"koi8-r": [
		"cskoi8r",
		"koi",
		"koi8",
		"koi8_r"
	],
	"koi8-u": ["koi8-ru"],
	"windows-874": [
		"dos-874",
		"iso-8859-11",
		"iso8859-11",
		"iso885911",
		"tis-620"
	],
	ibm866: [
		"866",
		"cp866",
		"csibm866"
	],
	"x-mac-cyrillic": ["x-mac-ukrainian"],
	macintosh: [
		"csmacintosh",
		"mac",
		"x-mac-roman"
	],
	gbk: [
		"chinese",
		"csgb2312",
		"csiso58gb231280",
		"gb2312",
		"gb_2312",
		"gb_2312-80",
		"iso-ir-58",
		"x-gbk"
	],
	gb18030: [],
	big5: [
		"big5-hkscs",
		"cn-big5",
		"csbig5",
		"x-x-big5"
	],
	"euc-jp": ["cseucpkdfmtjapanese", "x-euc-jp"],
	shift_jis: [
		"csshiftjis",
		"ms932",
		"ms_kanji",
		"shift-jis",
		"sjis",
		"windows-31j",
		"x-sjis"
	],
	"euc-kr": [
		"cseuckr",
		"csksc56011987",
		"iso-ir-149",
		"korean",
		"ks_c_5601-1987",
		"ks_c_5601-1989",
		"ksc5601",
		"ksc_5601",
		"windows-949"
	],
	"iso-2022-jp": ["csiso2022jp"],
	replacement: [
		"csiso2022kr",
		"hz-gb-2312",
		"iso-2022-cn",
		"iso-2022-cn-ext",
		"iso-2022-kr"
	],
	"x-user-defined": []
};
for (const i of [
	10,
	13,
	14,
	15
]) labels[`iso-8859-${i}`] = [`iso8859-${i}`, `iso8859${i}`];
for (const i of [
	2,
	6,
	7
]) labels[`iso-8859-${i}`].push(`iso_8859-${i}:1987`);
for (const i of [
	3,
	4,
	5,
	8
]) labels[`iso-8859-${i}`].push(`iso_8859-${i}:1988`);
for (let i = 2; i < 9; i++) labels[`iso-8859-${i}`].push(`iso8859-${i}`, `iso8859${i}`, `iso_8859-${i}`);
for (let i = 2; i < 5; i++) labels[`iso-8859-${i}`].push(`csisolatin${i}`, `l${i}`, `latin${i}`);
for (let i = 0; i < 9; i++) labels[`windows-125${i}`] = [`cp125${i}`, `x-cp125${i}`];
labels["windows-1252"].push("ansi_x3.4-1968", "ascii", "cp819", "csisolatin1", "ibm819", "iso-8859-1", "iso-ir-100", "iso8859-1", "iso88591", "iso_8859-1", "iso_8859-1:1987", "l1", "latin1", "us-ascii");
labels["windows-1254"].push("csisolatin5", "iso-8859-9", "iso-ir-148", "iso8859-9", "iso88599", "iso_8859-9", "iso_8859-9:1989", "l5", "latin5");
labels["iso-8859-10"].push("csisolatin6", "iso-ir-157", "l6", "latin6");
labels["iso-8859-15"].push("csisolatin9", "iso_8859-15", "l9");
// node_modules/@exodus/bytes/fallback/encoding.js
let labelsMap;
function normalizeEncoding(label) {
	if (label === "utf-8" || label === "utf8" || label === "UTF-8" || label === "UTF8") return "utf-8";
	if (label === "windows-1252" || label === "ascii" || label === "latin1") return "windows-1252";
	if (/[^\w\t\n\f\r .:-]/i.test(label)) return null;
	const low = `${label}`.trim().toLowerCase();
	if (Object.hasOwn(labels, low)) return low;
	if (!labelsMap) {
		labelsMap = /* @__PURE__ */ new Map();
		for (const [name, aliases] of Object.entries(labels)) for (const alias of aliases) labelsMap.set(alias, name);
	}
	const mapped = labelsMap.get(low);
	if (mapped) return mapped;
	return null;
}
const uppercasePrefixes = /* @__PURE__ */ new Set([
	"utf",
	"iso",
	"koi",
	"euc",
	"ibm",
	"gbk"
]);
function labelToName(label) {
	const enc = normalizeEncoding(label);
	if (enc === "utf-8") return "UTF-8";
	if (!enc) return enc;
	if (uppercasePrefixes.has(enc.slice(0, 3))) return enc.toUpperCase();
	if (enc === "big5") return "Big5";
	if (enc === "shift_jis") return "Shift_JIS";
	return enc;
}
// node_modules/encoding-sniffer/dist/sniffer.js
var State;
(function(State) {
	State[State["Begin"] = 0] = "Begin";
	State[State["BOM16BE"] = 1] = "BOM16BE";
	State[State["BOM16LE"] = 2] = "BOM16LE";
	State[State["BOM8"] = 3] = "BOM8";
	State[State["UTF16LE_XML_PREFIX"] = 4] = "UTF16LE_XML_PREFIX";
	State[State["BeginLT"] = 5] = "BeginLT";
	State[State["UTF16BE_XML_PREFIX"] = 6] = "UTF16BE_XML_PREFIX";
	State[State["BeforeTag"] = 7] = "BeforeTag";
	State[State["BeforeTagName"] = 8] = "BeforeTagName";
	State[State["BeforeCloseTagName"] = 9] = "BeforeCloseTagName";
	State[State["CommentStart"] = 10] = "CommentStart";
	State[State["CommentEnd"] = 11] = "CommentEnd";
	State[State["TagNameMeta"] = 12] = "TagNameMeta";
	State[State["TagNameOther"] = 13] = "TagNameOther";
	State[State["XMLDeclaration"] = 14] = "XMLDeclaration";
	State[State["XMLDeclarationBeforeEncoding"] = 15] = "XMLDeclarationBeforeEncoding";
	State[State["XMLDeclarationAfterEncoding"] = 16] = "XMLDeclarationAfterEncoding";
	State[State["XMLDeclarationBeforeValue"] = 17] = "XMLDeclarationBeforeValue";
	State[State["XMLDeclarationValue"] = 18] = "XMLDeclarationValue";
	State[State["WeirdTag"] = 19] = "WeirdTag";
	State[State["BeforeAttribute"] = 20] = "BeforeAttribute";
	State[State["MetaAttribHttpEquiv"] = 21] = "MetaAttribHttpEquiv";
	State[State["MetaAttribHttpEquivValue"] = 22] = "MetaAttribHttpEquivValue";
	State[State["MetaAttribC"] = 23] = "MetaAttribC";
	State[State["MetaAttribContent"] = 24] = "MetaAttribContent";
	State[State["MetaAttribCharset"] = 25] = "MetaAttribCharset";
	State[State["MetaAttribAfterName"] = 26] = "MetaAttribAfterName";
	State[State["MetaContentValueQuotedBeforeEncoding"] = 27] = "MetaContentValueQuotedBeforeEncoding";
	State[State["MetaContentValueQuotedAfterEncoding"] = 28] = "MetaContentValueQuotedAfterEncoding";
	State[State["MetaContentValueQuotedBeforeValue"] = 29] = "MetaContentValueQuotedBeforeValue";
	State[State["MetaContentValueQuotedValueQuoted"] = 30] = "MetaContentValueQuotedValueQuoted";
	State[State["MetaContentValueQuotedValueUnquoted"] = 31] = "MetaContentValueQuotedValueUnquoted";
	State[State["MetaContentValueUnquotedBeforeEncoding"] = 32] = "MetaContentValueUnquotedBeforeEncoding";
	State[State["MetaContentValueUnquotedBeforeValue"] = 33] = "MetaContentValueUnquotedBeforeValue";
	State[State["MetaContentValueUnquotedValueQuoted"] = 34] = "MetaContentValueUnquotedValueQuoted";
	State[State["MetaContentValueUnquotedValueUnquoted"] = 35] = "MetaContentValueUnquotedValueUnquoted";
	State[State["AnyAttribName"] = 36] = "AnyAttribName";
	State[State["AfterAttributeName"] = 37] = "AfterAttributeName";
	State[State["BeforeAttributeValue"] = 38] = "BeforeAttributeValue";
	State[State["AttributeValueQuoted"] = 39] = "AttributeValueQuoted";
	State[State["AttributeValueUnquoted"] = 40] = "AttributeValueUnquoted";
})(State || (State = {}));
var ResultType;
(function(ResultType) {
	ResultType[ResultType["BOM"] = 0] = "BOM";
	ResultType[ResultType["PASSED"] = 1] = "PASSED";
	ResultType[ResultType["XML_PREFIX"] = 2] = "XML_PREFIX";
	ResultType[ResultType["META_TAG"] = 3] = "META_TAG";
	ResultType[ResultType["XML_ENCODING"] = 4] = "XML_ENCODING";
	ResultType[ResultType["DEFAULT"] = 5] = "DEFAULT";
})(ResultType || (ResultType = {}));
var AttribType;
(function(AttribType) {
	AttribType[AttribType["None"] = 0] = "None";
	AttribType[AttribType["HttpEquiv"] = 1] = "HttpEquiv";
	AttribType[AttribType["Content"] = 2] = "Content";
	AttribType[AttribType["Charset"] = 3] = "Charset";
})(AttribType || (AttribType = {}));
var Chars;
(function(Chars) {
	Chars[Chars["NIL"] = 0] = "NIL";
	Chars[Chars["TAB"] = 9] = "TAB";
	Chars[Chars["LF"] = 10] = "LF";
	Chars[Chars["CR"] = 13] = "CR";
	Chars[Chars["SPACE"] = 32] = "SPACE";
	Chars[Chars["EXCLAMATION"] = 33] = "EXCLAMATION";
	Chars[Chars["DQUOTE"] = 34] = "DQUOTE";
	Chars[Chars["SQUOTE"] = 39] = "SQUOTE";
	Chars[Chars["DASH"] = 45] = "DASH";
	Chars[Chars["SLASH"] = 47] = "SLASH";
	Chars[Chars["SEMICOLON"] = 59] = "SEMICOLON";
	Chars[Chars["LT"] = 60] = "LT";
	Chars[Chars["EQUALS"] = 61] = "EQUALS";
	Chars[Chars["GT"] = 62] = "GT";
	Chars[Chars["QUESTION"] = 63] = "QUESTION";
	Chars[Chars["UpperA"] = 65] = "UpperA";
	Chars[Chars["UpperZ"] = 90] = "UpperZ";
	Chars[Chars["LowerA"] = 97] = "LowerA";
	Chars[Chars["LowerZ"] = 122] = "LowerZ";
})(Chars || (Chars = {}));
const SPACE_CHARACTERS = /* @__PURE__ */ new Set([
	Chars.SPACE,
	Chars.LF,
	Chars.CR,
	Chars.TAB
]);
const END_OF_UNQUOTED_ATTRIBUTE_VALUE = /* @__PURE__ */ new Set([
	Chars.SPACE,
	Chars.LF,
	Chars.CR,
	Chars.TAB,
	Chars.GT
]);
function toUint8Array(inputString) {
	const array = new Uint8Array(inputString.length);
	for (let index = 0; index < inputString.length; index++) array[index] = inputString.charCodeAt(index);
	return array;
}
const STRINGS = {
	UTF8_BOM: new Uint8Array([
		239,
		187,
		191
	]),
	UTF16LE_BOM: new Uint8Array([255, 254]),
	UTF16BE_BOM: new Uint8Array([254, 255]),
	UTF16LE_XML_PREFIX: new Uint8Array([
		60,
		0,
		63,
		0,
		120,
		0
	]),
	UTF16BE_XML_PREFIX: new Uint8Array([
		0,
		60,
		0,
		63,
		0,
		120
	]),
	XML_DECLARATION: toUint8Array("<?xml"),
	ENCODING: toUint8Array("encoding"),
	META: toUint8Array("meta"),
	HTTP_EQUIV: toUint8Array("http-equiv"),
	CONTENT: toUint8Array("content"),
	CONTENT_TYPE: toUint8Array("content-type"),
	CHARSET: toUint8Array("charset"),
	COMMENT_START: toUint8Array("<!--"),
	COMMENT_END: toUint8Array("-->")
};
function isAsciiAlpha(c) {
	return c >= Chars.UpperA && c <= Chars.UpperZ || c >= Chars.LowerA && c <= Chars.LowerZ;
}
function isQuote(c) {
	return c === Chars.DQUOTE || c === Chars.SQUOTE;
}
var Sniffer = class {
	maxBytes;
	offset = 0;
	state = State.Begin;
	sectionIndex = 0;
	attribType = AttribType.None;
	gotPragma = null;
	needsPragma = null;
	inMetaTag = false;
	encoding = "windows-1252";
	resultType = ResultType.DEFAULT;
	setResult(label, type) {
		if (this.resultType === ResultType.DEFAULT || this.resultType > type) {
			const encoding = labelToName(label);
			if (encoding) {
				this.encoding = type === ResultType.META_TAG && encoding === "x-user-defined" ? "windows-1252" : (type === ResultType.META_TAG || type === ResultType.XML_ENCODING) && (encoding === "UTF-16LE" || encoding === "UTF-16BE") ? "UTF-8" : encoding;
				this.resultType = type;
			}
		}
	}
	constructor({ maxBytes = 1024, userEncoding, transportLayerEncodingLabel, defaultEncoding } = {}) {
		this.maxBytes = maxBytes;
		if (userEncoding) this.setResult(userEncoding, ResultType.PASSED);
		if (transportLayerEncodingLabel) this.setResult(transportLayerEncodingLabel, ResultType.PASSED);
		if (defaultEncoding) this.setResult(defaultEncoding, ResultType.DEFAULT);
	}
	stateBegin(c) {
		switch (c) {
			case STRINGS.UTF16BE_BOM[0]:
				this.state = State.BOM16BE;
				break;
			case STRINGS.UTF16LE_BOM[0]:
				this.state = State.BOM16LE;
				break;
			case STRINGS.UTF8_BOM[0]:
				this.sectionIndex = 1;
				this.state = State.BOM8;
				break;
			case Chars.NIL:
				this.state = State.UTF16BE_XML_PREFIX;
				this.sectionIndex = 1;
				break;
			case Chars.LT:
				this.state = State.BeginLT;
				break;
			default: this.state = State.BeforeTag;
		}
	}
	stateBeginLT(c) {
		if (c === Chars.NIL) {
			this.state = State.UTF16LE_XML_PREFIX;
			this.sectionIndex = 2;
		} else if (c === Chars.QUESTION) {
			this.state = State.XMLDeclaration;
			this.sectionIndex = 2;
		} else {
			this.state = State.BeforeTagName;
			this.stateBeforeTagName(c);
		}
	}
	stateUTF16BE_XML_PREFIX(c) {
		if (this.advanceSection(STRINGS.UTF16BE_XML_PREFIX, c)) {
			if (this.sectionIndex === STRINGS.UTF16BE_XML_PREFIX.length) this.setResult("utf-16be", ResultType.XML_PREFIX);
		} else {
			this.state = State.BeforeTag;
			this.stateBeforeTag(c);
		}
	}
	stateUTF16LE_XML_PREFIX(c) {
		if (this.advanceSection(STRINGS.UTF16LE_XML_PREFIX, c)) {
			if (this.sectionIndex === STRINGS.UTF16LE_XML_PREFIX.length) this.setResult("utf-16le", ResultType.XML_PREFIX);
		} else {
			this.state = State.BeforeTag;
			this.stateBeforeTag(c);
		}
	}
	stateBOM16LE(c) {
		if (c === STRINGS.UTF16LE_BOM[1]) this.setResult("utf-16le", ResultType.BOM);
		else {
			this.state = State.BeforeTag;
			this.stateBeforeTag(c);
		}
	}
	stateBOM16BE(c) {
		if (c === STRINGS.UTF16BE_BOM[1]) this.setResult("utf-16be", ResultType.BOM);
		else {
			this.state = State.BeforeTag;
			this.stateBeforeTag(c);
		}
	}
	stateBOM8(c) {
		if (this.advanceSection(STRINGS.UTF8_BOM, c) && this.sectionIndex === STRINGS.UTF8_BOM.length) this.setResult("utf-8", ResultType.BOM);
	}
	stateBeforeTag(c) {
		if (c === Chars.LT) {
			this.state = State.BeforeTagName;
			this.inMetaTag = false;
		}
	}
	stateBeforeTagName(c) {
		if (isAsciiAlpha(c)) {
			if ((c | 32) === STRINGS.META[0]) {
				this.sectionIndex = 1;
				this.state = State.TagNameMeta;
			} else this.state = State.TagNameOther;
		} else switch (c) {
			case Chars.SLASH:
				this.state = State.BeforeCloseTagName;
				break;
			case Chars.EXCLAMATION:
				this.state = State.CommentStart;
				this.sectionIndex = 2;
				break;
			case Chars.QUESTION:
				this.state = State.WeirdTag;
				break;
			default:
				this.state = State.BeforeTag;
				this.stateBeforeTag(c);
		}
	}
	stateBeforeCloseTagName(c) {
		this.state = isAsciiAlpha(c) ? State.TagNameOther : State.WeirdTag;
	}
	stateCommentStart(c) {
		if (this.advanceSection(STRINGS.COMMENT_START, c)) {
			if (this.sectionIndex === STRINGS.COMMENT_START.length) {
				this.state = State.CommentEnd;
				this.sectionIndex = 2;
			}
		} else {
			this.state = State.WeirdTag;
			this.stateWeirdTag(c);
		}
	}
	stateCommentEnd(c) {
		if (this.advanceSection(STRINGS.COMMENT_END, c)) {
			if (this.sectionIndex === STRINGS.COMMENT_END.length) this.state = State.BeforeTag;
		} else if (c === Chars.DASH) this.sectionIndex = 2;
	}
	stateWeirdTag(c) {
		if (c === Chars.GT) this.state = State.BeforeTag;
	}
	advanceSectionIC(section, c) {
		return this.advanceSection(section, c | 32);
	}
	advanceSection(section, c) {
		if (section[this.sectionIndex] === c) {
			this.sectionIndex++;
			return true;
		}
		this.sectionIndex = 0;
		return false;
	}
	stateTagNameMeta(c) {
		if (this.sectionIndex < STRINGS.META.length) {
			if (this.advanceSectionIC(STRINGS.META, c)) return;
		} else if (SPACE_CHARACTERS.has(c)) {
			this.inMetaTag = true;
			this.gotPragma = null;
			this.needsPragma = null;
			this.state = State.BeforeAttribute;
			return;
		}
		this.state = State.TagNameOther;
		this.stateTagNameOther(c);
	}
	stateTagNameOther(c) {
		if (SPACE_CHARACTERS.has(c)) this.state = State.BeforeAttribute;
		else if (c === Chars.GT) this.state = State.BeforeTag;
	}
	stateBeforeAttribute(c) {
		if (SPACE_CHARACTERS.has(c)) return;
		if (this.inMetaTag) {
			const lower = c | 32;
			if (lower === STRINGS.HTTP_EQUIV[0]) {
				this.sectionIndex = 1;
				this.state = State.MetaAttribHttpEquiv;
				return;
			}
			if (lower === STRINGS.CHARSET[0]) {
				this.sectionIndex = 1;
				this.state = State.MetaAttribC;
				return;
			}
		}
		this.state = c === Chars.SLASH || c === Chars.GT ? State.BeforeTag : State.AnyAttribName;
	}
	handleMetaAttrib(c, section, type) {
		if (this.advanceSectionIC(section, c)) {
			if (this.sectionIndex === section.length) {
				this.attribType = type;
				this.state = State.MetaAttribAfterName;
			}
		} else {
			this.state = State.AnyAttribName;
			this.stateAnyAttribName(c);
		}
	}
	stateMetaAttribHttpEquiv(c) {
		this.handleMetaAttrib(c, STRINGS.HTTP_EQUIV, AttribType.HttpEquiv);
	}
	stateMetaAttribC(c) {
		const lower = c | 32;
		if (lower === STRINGS.CHARSET[1]) {
			this.sectionIndex = 2;
			this.state = State.MetaAttribCharset;
		} else if (lower === STRINGS.CONTENT[1]) {
			this.sectionIndex = 2;
			this.state = State.MetaAttribContent;
		} else {
			this.state = State.AnyAttribName;
			this.stateAnyAttribName(c);
		}
	}
	stateMetaAttribCharset(c) {
		this.handleMetaAttrib(c, STRINGS.CHARSET, AttribType.Charset);
	}
	stateMetaAttribContent(c) {
		this.handleMetaAttrib(c, STRINGS.CONTENT, AttribType.Content);
	}
	stateMetaAttribAfterName(c) {
		if (SPACE_CHARACTERS.has(c) || c === Chars.EQUALS) {
			this.state = State.AfterAttributeName;
			this.stateAfterAttributeName(c);
		} else {
			this.state = State.AnyAttribName;
			this.stateAnyAttribName(c);
		}
	}
	stateAnyAttribName(c) {
		if (SPACE_CHARACTERS.has(c)) {
			this.attribType = AttribType.None;
			this.state = State.AfterAttributeName;
		} else if (c === Chars.SLASH || c === Chars.GT) this.state = State.BeforeTag;
		else if (c === Chars.EQUALS) this.state = State.BeforeAttributeValue;
	}
	stateAfterAttributeName(c) {
		if (SPACE_CHARACTERS.has(c)) return;
		if (c === Chars.EQUALS) this.state = State.BeforeAttributeValue;
		else {
			this.state = State.BeforeAttribute;
			this.stateBeforeAttribute(c);
		}
	}
	quoteCharacter = 0;
	attributeValue = [];
	stateBeforeAttributeValue(c) {
		if (SPACE_CHARACTERS.has(c)) return;
		this.attributeValue.length = 0;
		this.sectionIndex = 0;
		if (isQuote(c)) {
			this.quoteCharacter = c;
			this.state = this.attribType === AttribType.Content ? State.MetaContentValueQuotedBeforeEncoding : this.attribType === AttribType.HttpEquiv ? State.MetaAttribHttpEquivValue : State.AttributeValueQuoted;
		} else if (this.attribType === AttribType.Content) {
			this.state = State.MetaContentValueUnquotedBeforeEncoding;
			this.stateMetaContentValueUnquotedBeforeEncoding(c);
		} else if (this.attribType === AttribType.HttpEquiv) {
			this.quoteCharacter = 0;
			this.sectionIndex = 0;
			this.state = State.MetaAttribHttpEquivValue;
			this.stateMetaAttribHttpEquivValue(c);
		} else {
			this.state = State.AttributeValueUnquoted;
			this.stateAttributeValueUnquoted(c);
		}
	}
	stateMetaAttribHttpEquivValue(c) {
		if (this.sectionIndex === STRINGS.CONTENT_TYPE.length) {
			if (this.quoteCharacter === 0 ? END_OF_UNQUOTED_ATTRIBUTE_VALUE.has(c) : c === this.quoteCharacter) {
				if (this.needsPragma === null) this.gotPragma ??= true;
				else this.setResult(this.needsPragma, ResultType.META_TAG);
				this.state = State.BeforeAttribute;
				return;
			}
		} else if (this.advanceSectionIC(STRINGS.CONTENT_TYPE, c)) return;
		this.gotPragma = false;
		if (this.quoteCharacter === 0) {
			this.state = State.AttributeValueUnquoted;
			this.stateAttributeValueUnquoted(c);
		} else {
			this.state = State.AttributeValueQuoted;
			this.stateAttributeValueQuoted(c);
		}
	}
	handleMetaContentValue() {
		if (this.attributeValue.length === 0) return;
		const encoding = String.fromCharCode(...this.attributeValue);
		if (this.gotPragma) this.setResult(encoding, ResultType.META_TAG);
		else this.needsPragma ??= encoding;
		this.attributeValue.length = 0;
	}
	handleAttributeValue() {
		if (this.attribType === AttribType.Charset) this.setResult(String.fromCharCode(...this.attributeValue), ResultType.META_TAG);
	}
	stateAttributeValueUnquoted(c) {
		if (SPACE_CHARACTERS.has(c)) {
			this.handleAttributeValue();
			this.state = State.BeforeAttribute;
		} else if (c === Chars.SLASH || c === Chars.GT) {
			this.handleAttributeValue();
			this.state = State.BeforeTag;
		} else if (this.attribType === AttribType.Charset) this.attributeValue.push(c | (c >= 65 && c <= 90 ? 32 : 0));
	}
	findMetaContentEncoding(c) {
		if (this.advanceSectionIC(STRINGS.CHARSET, c)) {
			if (this.sectionIndex === STRINGS.CHARSET.length) return true;
		} else this.sectionIndex = Number(c === STRINGS.CHARSET[0]);
		return false;
	}
	stateMetaContentValueUnquotedBeforeEncoding(c) {
		if (END_OF_UNQUOTED_ATTRIBUTE_VALUE.has(c)) this.stateAttributeValueUnquoted(c);
		else if (this.sectionIndex === STRINGS.CHARSET.length) {
			if (c === Chars.EQUALS) this.state = State.MetaContentValueUnquotedBeforeValue;
		} else this.findMetaContentEncoding(c);
	}
	stateMetaContentValueUnquotedBeforeValue(c) {
		if (isQuote(c)) {
			this.quoteCharacter = c;
			this.state = State.MetaContentValueUnquotedValueQuoted;
		} else if (END_OF_UNQUOTED_ATTRIBUTE_VALUE.has(c)) this.stateAttributeValueUnquoted(c);
		else {
			this.state = State.MetaContentValueUnquotedValueUnquoted;
			this.stateMetaContentValueUnquotedValueUnquoted(c);
		}
	}
	stateMetaContentValueUnquotedValueQuoted(c) {
		if (END_OF_UNQUOTED_ATTRIBUTE_VALUE.has(c)) this.stateAttributeValueUnquoted(c);
		else if (c === this.quoteCharacter) {
			this.handleMetaContentValue();
			this.state = State.AttributeValueUnquoted;
		} else this.attributeValue.push(c | (c >= 65 && c <= 90 ? 32 : 0));
	}
	stateMetaContentValueUnquotedValueUnquoted(c) {
		if (END_OF_UNQUOTED_ATTRIBUTE_VALUE.has(c) || c === Chars.SEMICOLON) {
			this.handleMetaContentValue();
			this.state = State.AttributeValueUnquoted;
			this.stateAttributeValueUnquoted(c);
		} else this.attributeValue.push(c | (c >= 65 && c <= 90 ? 32 : 0));
	}
	stateMetaContentValueQuotedValueUnquoted(c) {
		if (isQuote(c) || SPACE_CHARACTERS.has(c) || c === Chars.SEMICOLON) {
			this.handleMetaContentValue();
			this.state = State.AttributeValueQuoted;
			this.stateAttributeValueQuoted(c);
		} else this.attributeValue.push(c | (c >= 65 && c <= 90 ? 32 : 0));
	}
	stateMetaContentValueQuotedValueQuoted(c) {
		if (isQuote(c)) {
			if (c !== this.quoteCharacter) this.handleMetaContentValue();
			this.state = State.AttributeValueQuoted;
			this.stateAttributeValueQuoted(c);
		} else this.attributeValue.push(c | (c >= 65 && c <= 90 ? 32 : 0));
	}
	stateMetaContentValueQuotedBeforeEncoding(c) {
		if (c === this.quoteCharacter) this.stateAttributeValueQuoted(c);
		else if (this.findMetaContentEncoding(c)) this.state = State.MetaContentValueQuotedAfterEncoding;
	}
	stateMetaContentValueQuotedAfterEncoding(c) {
		if (c === Chars.EQUALS) this.state = State.MetaContentValueQuotedBeforeValue;
		else if (!SPACE_CHARACTERS.has(c)) {
			this.state = State.MetaContentValueQuotedBeforeEncoding;
			this.stateMetaContentValueQuotedBeforeEncoding(c);
		}
	}
	stateMetaContentValueQuotedBeforeValue(c) {
		if (c === this.quoteCharacter) this.stateAttributeValueQuoted(c);
		else if (isQuote(c)) this.state = State.MetaContentValueQuotedValueQuoted;
		else if (!SPACE_CHARACTERS.has(c)) {
			this.state = State.MetaContentValueQuotedValueUnquoted;
			this.stateMetaContentValueQuotedValueUnquoted(c);
		}
	}
	stateAttributeValueQuoted(c) {
		if (c === this.quoteCharacter) {
			this.handleAttributeValue();
			this.state = State.BeforeAttribute;
		} else if (this.attribType === AttribType.Charset) this.attributeValue.push(c | (c >= 65 && c <= 90 ? 32 : 0));
	}
	stateXMLDeclaration(c) {
		if (this.advanceSection(STRINGS.XML_DECLARATION, c)) {
			if (this.sectionIndex === STRINGS.XML_DECLARATION.length) {
				this.sectionIndex = 0;
				this.state = State.XMLDeclarationBeforeEncoding;
			}
		} else this.state = State.WeirdTag;
	}
	stateXMLDeclarationBeforeEncoding(c) {
		if (this.advanceSection(STRINGS.ENCODING, c)) {
			if (this.sectionIndex === STRINGS.ENCODING.length) this.state = State.XMLDeclarationAfterEncoding;
		} else if (c === Chars.GT) this.state = State.BeforeTag;
		else this.sectionIndex = Number(c === STRINGS.ENCODING[0]);
	}
	stateXMLDeclarationAfterEncoding(c) {
		if (c === Chars.EQUALS) this.state = State.XMLDeclarationBeforeValue;
		else if (c > Chars.SPACE) {
			this.state = State.WeirdTag;
			this.stateWeirdTag(c);
		}
	}
	stateXMLDeclarationBeforeValue(c) {
		if (isQuote(c)) {
			this.attributeValue.length = 0;
			this.state = State.XMLDeclarationValue;
		} else if (c > Chars.SPACE) {
			this.state = State.WeirdTag;
			this.stateWeirdTag(c);
		}
	}
	stateXMLDeclarationValue(c) {
		if (isQuote(c)) {
			this.setResult(String.fromCharCode(...this.attributeValue), ResultType.XML_ENCODING);
			this.state = State.WeirdTag;
		} else if (c === Chars.GT) this.state = State.BeforeTag;
		else if (c <= Chars.SPACE) this.state = State.WeirdTag;
		else this.attributeValue.push(c | (c >= 65 && c <= 90 ? 32 : 0));
	}
	write(buffer) {
		let index = 0;
		for (; index < buffer.length && this.offset + index < this.maxBytes; index++) {
			const c = buffer[index];
			switch (this.state) {
				case State.Begin:
					this.stateBegin(c);
					break;
				case State.BOM16BE:
					this.stateBOM16BE(c);
					break;
				case State.BOM16LE:
					this.stateBOM16LE(c);
					break;
				case State.BOM8:
					this.stateBOM8(c);
					break;
				case State.UTF16LE_XML_PREFIX:
					this.stateUTF16LE_XML_PREFIX(c);
					break;
				case State.BeginLT:
					this.stateBeginLT(c);
					break;
				case State.UTF16BE_XML_PREFIX:
					this.stateUTF16BE_XML_PREFIX(c);
					break;
				case State.BeforeTag: {
					const nextIndex = buffer.indexOf(Chars.LT, index);
					if (nextIndex === -1) index = buffer.length;
					else {
						index = nextIndex;
						this.stateBeforeTag(Chars.LT);
					}
					break;
				}
				case State.BeforeTagName:
					this.stateBeforeTagName(c);
					break;
				case State.BeforeCloseTagName:
					this.stateBeforeCloseTagName(c);
					break;
				case State.CommentStart:
					this.stateCommentStart(c);
					break;
				case State.CommentEnd:
					this.stateCommentEnd(c);
					break;
				case State.TagNameMeta:
					this.stateTagNameMeta(c);
					break;
				case State.TagNameOther:
					this.stateTagNameOther(c);
					break;
				case State.XMLDeclaration:
					this.stateXMLDeclaration(c);
					break;
				case State.XMLDeclarationBeforeEncoding:
					this.stateXMLDeclarationBeforeEncoding(c);
					break;
				case State.XMLDeclarationAfterEncoding:
					this.stateXMLDeclarationAfterEncoding(c);
					break;
				case State.XMLDeclarationBeforeValue:
					this.stateXMLDeclarationBeforeValue(c);
					break;
				case State.XMLDeclarationValue:
					this.stateXMLDeclarationValue(c);
					break;
				case State.WeirdTag:
					this.stateWeirdTag(c);
					break;
				case State.BeforeAttribute:
					this.stateBeforeAttribute(c);
					break;
				case State.MetaAttribHttpEquiv:
					this.stateMetaAttribHttpEquiv(c);
					break;
				case State.MetaAttribHttpEquivValue:
					this.stateMetaAttribHttpEquivValue(c);
					break;
				case State.MetaAttribC:
					this.stateMetaAttribC(c);
					break;
				case State.MetaAttribContent:
					this.stateMetaAttribContent(c);
					break;
				case State.MetaAttribCharset:
					this.stateMetaAttribCharset(c);
					break;
				case State.MetaAttribAfterName:
					this.stateMetaAttribAfterName(c);
					break;
				case State.MetaContentValueQuotedBeforeEncoding:
					this.stateMetaContentValueQuotedBeforeEncoding(c);
					break;
				case State.MetaContentValueQuotedAfterEncoding:
					this.stateMetaContentValueQuotedAfterEncoding(c);
					break;
				case State.MetaContentValueQuotedBeforeValue:
					this.stateMetaContentValueQuotedBeforeValue(c);
					break;
				case State.MetaContentValueQuotedValueQuoted:
					this.stateMetaContentValueQuotedValueQuoted(c);
					break;
				case State.MetaContentValueQuotedValueUnquoted:
					this.stateMetaContentValueQuotedValueUnquoted(c);
					break;
				case State.MetaContentValueUnquotedBeforeEncoding:
					this.stateMetaContentValueUnquotedBeforeEncoding(c);
					break;
				case State.MetaContentValueUnquotedBeforeValue:
					this.stateMetaContentValueUnquotedBeforeValue(c);
					break;
				case State.MetaContentValueUnquotedValueQuoted:
					this.stateMetaContentValueUnquotedValueQuoted(c);
					break;
				case State.MetaContentValueUnquotedValueUnquoted:
					this.stateMetaContentValueUnquotedValueUnquoted(c);
					break;
				case State.AnyAttribName:
					this.stateAnyAttribName(c);
					break;
				case State.AfterAttributeName:
					this.stateAfterAttributeName(c);
					break;
				case State.BeforeAttributeValue:
					this.stateBeforeAttributeValue(c);
					break;
				case State.AttributeValueQuoted:
					this.stateAttributeValueQuoted(c);
					break;
				case State.AttributeValueUnquoted: this.stateAttributeValueUnquoted(c);
			}
		}
		this.offset += index;
	}
};
// src/surfaces/decode.ts
function decode(bytes, { charset, markup } = {}) {
	const named = wideEncoding(bytes) ?? (hasUtf8Mark(bytes) ? "utf-8" : known(charset)) ?? (markup ? declaredInMarkup(bytes) : void 0);
	const isValid = isUtf8(bytes);
	const guessed = !named && !isValid;
	const encoding = named ?? (guessed && !mostlyUtf8(bytes) ? "windows-1252" : "utf-8");
	const text = textOf(bytes, encoding);
	const hasReturns = text.includes("\r");
	const verbatim = encoding === "utf-8" && isValid && !hasReturns && !hasUtf8Mark(bytes);
	return {
		text: hasReturns ? text.replace(/\r\n?/g, "\n") : text,
		encoding,
		guessed,
		verbatim
	};
}
function textOf(bytes, encoding) {
	if (encoding === "utf-8") return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("utf8", hasUtf8Mark(bytes) ? 3 : 0);
	return new TextDecoder(encoding).decode(bytes, { stream: encoding === "windows-1252" });
}
function declaredInMarkup(bytes) {
	const sniffer = new Sniffer({ maxBytes: 4096 });
	sniffer.write(bytes);
	return sniffer.resultType === ResultType.DEFAULT ? void 0 : known(sniffer.encoding);
}
function hasUtf8Mark(bytes) {
	return bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191;
}
function wideEncoding([a, b, c, d]) {
	if (a === 255 && b === 254 || a && b === 0 && c && d === 0) return "utf-16le";
	if (a === 254 && b === 255 || a === 0 && b && c === 0 && d) return "utf-16be";
}
function mostlyUtf8(bytes) {
	const wide = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
	return wide.replaceAll("�", "").length > wide.length * .8;
}
function known(label) {
	try {
		return label ? new TextDecoder(label).encoding : void 0;
	} catch {
		return;
	}
}
export { decode as t };
