import { i as __toESM, n as __exportAll, t as __commonJSMin } from "./rolldown-runtime.js";
import { t as require__node_fs } from "./_node_fs.js";
import path from "node:path";
import { a as lazily, c as sortBy, i as groupBy, l as unique, u as uniqueBy } from "./collections.js";
import { i as UserError } from "./errors.js";
import { $ as CRAWLERS, B as topicsOf, Ct as entitiesIn, Dt as SAMPLE_CLASS, Et as Parser$1, G as barring, H as isOrganization, L as isLegalPage, Mt as catalogKindOf, Ot as STRUCK_CLASS, Q as found, Tt as literal, _t as parseMarkdown, et as policyFor, ft as relationsOf, t as CHANGELOG, ut as linkBaseOf, vt as splitFrontMatter, w as titleParts, x as nameParts, yt as metasNamed } from "./versions.js";
import { A as languageOfPage, D as isShell, G as modifiedDates, N as publishedOf, T as baseOf, U as offersOf, V as llmsOf, W as sitemapEntriesOf, b as standsForItself, g as pageRoutesOf, n as LARGEST_INDEX, p as deadAddress, t as pathMatcher, y as pagesPointingHome } from "./globs.js";
import { n as readBounded, r as realPathInside, t as listFiles } from "./folder.js";
import { n as loadSite } from "./load.js";
import { c as twinAddresses, i as looksLikePage, n as encodePath, o as routeIn, s as routeOf, t as decodePath } from "./routes.js";
import { t as decode } from "./decode.js";
import { a as squash, n as count, r as listOf, t as clip } from "./wording.js";
import { n as projectOf } from "./project.js";
import { t as checkout } from "./repo2.js";
import { _ as isMoney, c as currencyOf, r as isoDay, s as numberClaimsOf } from "./calendar.js";
import { t as parse$4 } from "./dist5.js";
import { t as require_dist } from "./dist4.js";
import { C as require__node_crypto, f as fold, m as plain, s as muteAt } from "./position.js";
// node_modules/domelementtype/lib/esm/index.js
var import__node_fs = require__node_fs();
var import__node_crypto = require__node_crypto();
var ElementType;
(function(ElementType) {
	ElementType["Root"] = "root";
	ElementType["Text"] = "text";
	ElementType["Directive"] = "directive";
	ElementType["Comment"] = "comment";
	ElementType["Script"] = "script";
	ElementType["Style"] = "style";
	ElementType["Tag"] = "tag";
	ElementType["CDATA"] = "cdata";
	ElementType["Doctype"] = "doctype";
})(ElementType || (ElementType = {}));
function isTag$1(elem) {
	return elem.type === ElementType.Tag || elem.type === ElementType.Script || elem.type === ElementType.Style;
}
const Root = ElementType.Root;
const Text$1 = ElementType.Text;
const Directive = ElementType.Directive;
const Comment$1 = ElementType.Comment;
const Script = ElementType.Script;
const Style = ElementType.Style;
const Tag = ElementType.Tag;
const CDATA$1 = ElementType.CDATA;
const Doctype = ElementType.Doctype;
// node_modules/domhandler/lib/esm/node.js
var Node$1 = class {
	constructor() {
		this.parent = null;
		this.prev = null;
		this.next = null;
		this.startIndex = null;
		this.endIndex = null;
	}
	get parentNode() {
		return this.parent;
	}
	set parentNode(parent) {
		this.parent = parent;
	}
	get previousSibling() {
		return this.prev;
	}
	set previousSibling(prev) {
		this.prev = prev;
	}
	get nextSibling() {
		return this.next;
	}
	set nextSibling(next) {
		this.next = next;
	}
	cloneNode(recursive = false) {
		return cloneNode(this, recursive);
	}
};
var DataNode = class extends Node$1 {
	constructor(data) {
		super();
		this.data = data;
	}
	get nodeValue() {
		return this.data;
	}
	set nodeValue(data) {
		this.data = data;
	}
};
var Text = class extends DataNode {
	constructor() {
		super(...arguments);
		this.type = ElementType.Text;
	}
	get nodeType() {
		return 3;
	}
};
var Comment = class extends DataNode {
	constructor() {
		super(...arguments);
		this.type = ElementType.Comment;
	}
	get nodeType() {
		return 8;
	}
};
var ProcessingInstruction = class extends DataNode {
	constructor(name, data) {
		super(data);
		this.name = name;
		this.type = ElementType.Directive;
	}
	get nodeType() {
		return 1;
	}
};
var NodeWithChildren = class extends Node$1 {
	constructor(children) {
		super();
		this.children = children;
	}
	get firstChild() {
		var _a;
		return (_a = this.children[0]) !== null && _a !== void 0 ? _a : null;
	}
	get lastChild() {
		return this.children.length > 0 ? this.children[this.children.length - 1] : null;
	}
	get childNodes() {
		return this.children;
	}
	set childNodes(children) {
		this.children = children;
	}
};
var CDATA = class extends NodeWithChildren {
	constructor() {
		super(...arguments);
		this.type = ElementType.CDATA;
	}
	get nodeType() {
		return 4;
	}
};
var Document = class extends NodeWithChildren {
	constructor() {
		super(...arguments);
		this.type = ElementType.Root;
	}
	get nodeType() {
		return 9;
	}
};
var Element = class extends NodeWithChildren {
	constructor(name, attribs, children = [], type = name === "script" ? ElementType.Script : name === "style" ? ElementType.Style : ElementType.Tag) {
		super(children);
		this.name = name;
		this.attribs = attribs;
		this.type = type;
	}
	get nodeType() {
		return 1;
	}
	get tagName() {
		return this.name;
	}
	set tagName(name) {
		this.name = name;
	}
	get attributes() {
		return Object.keys(this.attribs).map((name) => {
			var _a, _b;
			return {
				name,
				value: this.attribs[name],
				namespace: (_a = this["x-attribsNamespace"]) === null || _a === void 0 ? void 0 : _a[name],
				prefix: (_b = this["x-attribsPrefix"]) === null || _b === void 0 ? void 0 : _b[name]
			};
		});
	}
};
function isTag(node) {
	return isTag$1(node);
}
function isCDATA(node) {
	return node.type === ElementType.CDATA;
}
function isText(node) {
	return node.type === ElementType.Text;
}
function isComment(node) {
	return node.type === ElementType.Comment;
}
function isDirective(node) {
	return node.type === ElementType.Directive;
}
function isDocument(node) {
	return node.type === ElementType.Root;
}
function hasChildren(node) {
	return Object.prototype.hasOwnProperty.call(node, "children");
}
function cloneNode(node, recursive = false) {
	let result;
	if (isText(node)) result = new Text(node.data);
	else if (isComment(node)) result = new Comment(node.data);
	else if (isTag(node)) {
		const children = recursive ? cloneChildren(node.children) : [];
		const clone = new Element(node.name, { ...node.attribs }, children);
		children.forEach((child) => child.parent = clone);
		if (node.namespace != null) clone.namespace = node.namespace;
		if (node["x-attribsNamespace"]) clone["x-attribsNamespace"] = { ...node["x-attribsNamespace"] };
		if (node["x-attribsPrefix"]) clone["x-attribsPrefix"] = { ...node["x-attribsPrefix"] };
		result = clone;
	} else if (isCDATA(node)) {
		const children = recursive ? cloneChildren(node.children) : [];
		const clone = new CDATA(children);
		children.forEach((child) => child.parent = clone);
		result = clone;
	} else if (isDocument(node)) {
		const children = recursive ? cloneChildren(node.children) : [];
		const clone = new Document(children);
		children.forEach((child) => child.parent = clone);
		if (node["x-mode"]) clone["x-mode"] = node["x-mode"];
		result = clone;
	} else if (isDirective(node)) {
		const instruction = new ProcessingInstruction(node.name, node.data);
		if (node["x-name"] != null) {
			instruction["x-name"] = node["x-name"];
			instruction["x-publicId"] = node["x-publicId"];
			instruction["x-systemId"] = node["x-systemId"];
		}
		result = instruction;
	} else throw new Error(`Not implemented yet: ${node.type}`);
	result.startIndex = node.startIndex;
	result.endIndex = node.endIndex;
	if (node.sourceCodeLocation != null) result.sourceCodeLocation = node.sourceCodeLocation;
	return result;
}
function cloneChildren(childs) {
	const children = childs.map((child) => cloneNode(child, true));
	for (let i = 1; i < children.length; i++) {
		children[i].prev = children[i - 1];
		children[i - 1].next = children[i];
	}
	return children;
}
// node_modules/domhandler/lib/esm/index.js
const defaultOpts$2 = {
	withStartIndices: false,
	withEndIndices: false,
	xmlMode: false
};
var DomHandler = class {
	constructor(callback, options, elementCB) {
		this.dom = [];
		this.root = new Document(this.dom);
		this.done = false;
		this.tagStack = [this.root];
		this.lastNode = null;
		this.parser = null;
		if (typeof options === "function") {
			elementCB = options;
			options = defaultOpts$2;
		}
		if (typeof callback === "object") {
			options = callback;
			callback = void 0;
		}
		this.callback = callback !== null && callback !== void 0 ? callback : null;
		this.options = options !== null && options !== void 0 ? options : defaultOpts$2;
		this.elementCB = elementCB !== null && elementCB !== void 0 ? elementCB : null;
	}
	onparserinit(parser) {
		this.parser = parser;
	}
	onreset() {
		this.dom = [];
		this.root = new Document(this.dom);
		this.done = false;
		this.tagStack = [this.root];
		this.lastNode = null;
		this.parser = null;
	}
	onend() {
		if (this.done) return;
		this.done = true;
		this.parser = null;
		this.handleCallback(null);
	}
	onerror(error) {
		this.handleCallback(error);
	}
	onclosetag() {
		this.lastNode = null;
		const elem = this.tagStack.pop();
		if (this.options.withEndIndices) elem.endIndex = this.parser.endIndex;
		if (this.elementCB) this.elementCB(elem);
	}
	onopentag(name, attribs) {
		const element = new Element(name, attribs, void 0, this.options.xmlMode ? ElementType.Tag : void 0);
		this.addNode(element);
		this.tagStack.push(element);
	}
	ontext(data) {
		const { lastNode } = this;
		if (lastNode && lastNode.type === ElementType.Text) {
			lastNode.data += data;
			if (this.options.withEndIndices) lastNode.endIndex = this.parser.endIndex;
		} else {
			const node = new Text(data);
			this.addNode(node);
			this.lastNode = node;
		}
	}
	oncomment(data) {
		if (this.lastNode && this.lastNode.type === ElementType.Comment) {
			this.lastNode.data += data;
			return;
		}
		const node = new Comment(data);
		this.addNode(node);
		this.lastNode = node;
	}
	oncommentend() {
		this.lastNode = null;
	}
	oncdatastart() {
		const text = new Text("");
		const node = new CDATA([text]);
		this.addNode(node);
		text.parent = node;
		this.lastNode = text;
	}
	oncdataend() {
		this.lastNode = null;
	}
	onprocessinginstruction(name, data) {
		const node = new ProcessingInstruction(name, data);
		this.addNode(node);
	}
	handleCallback(error) {
		if (typeof this.callback === "function") this.callback(error, this.dom);
		else if (error) throw error;
	}
	addNode(node) {
		const parent = this.tagStack[this.tagStack.length - 1];
		const previousSibling = parent.children[parent.children.length - 1];
		if (this.options.withStartIndices) node.startIndex = this.parser.startIndex;
		if (this.options.withEndIndices) node.endIndex = this.parser.endIndex;
		parent.children.push(node);
		if (previousSibling) {
			node.prev = previousSibling;
			previousSibling.next = node;
		}
		node.parent = parent;
		this.lastNode = null;
	}
};
// node_modules/entities/lib/esm/escape.js
const xmlReplacer = /["&'<>$\x80-\uFFFF]/g;
const xmlCodeMap = /* @__PURE__ */ new Map([
	[34, "&quot;"],
	[38, "&amp;"],
	[39, "&apos;"],
	[60, "&lt;"],
	[62, "&gt;"]
]);
const getCodePoint = String.prototype.codePointAt != null ? (str, index) => str.codePointAt(index) : (c, index) => (c.charCodeAt(index) & 64512) === 55296 ? (c.charCodeAt(index) - 55296) * 1024 + c.charCodeAt(index + 1) - 56320 + 65536 : c.charCodeAt(index);
function encodeXML(str) {
	let ret = "";
	let lastIdx = 0;
	let match;
	while ((match = xmlReplacer.exec(str)) !== null) {
		const i = match.index;
		const char = str.charCodeAt(i);
		const next = xmlCodeMap.get(char);
		if (next !== void 0) {
			ret += str.substring(lastIdx, i) + next;
			lastIdx = i + 1;
		} else {
			ret += `${str.substring(lastIdx, i)}&#x${getCodePoint(str, i).toString(16)};`;
			lastIdx = xmlReplacer.lastIndex += Number((char & 64512) === 55296);
		}
	}
	return ret + str.substr(lastIdx);
}
function getEscaper(regex, map) {
	return function escape(data) {
		let match;
		let lastIdx = 0;
		let result = "";
		while (match = regex.exec(data)) {
			if (lastIdx !== match.index) result += data.substring(lastIdx, match.index);
			result += map.get(match[0].charCodeAt(0));
			lastIdx = match.index + 1;
		}
		return result + data.substring(lastIdx);
	};
}
const escapeAttribute$1 = getEscaper(/["&\u00A0]/g, /* @__PURE__ */ new Map([
	[34, "&quot;"],
	[38, "&amp;"],
	[160, "&nbsp;"]
]));
const escapeText$1 = getEscaper(/[&<>\u00A0]/g, /* @__PURE__ */ new Map([
	[38, "&amp;"],
	[60, "&lt;"],
	[62, "&gt;"],
	[160, "&nbsp;"]
]));
// node_modules/dom-serializer/lib/esm/foreignNames.js
const elementNames = new Map([
	"altGlyph",
	"altGlyphDef",
	"altGlyphItem",
	"animateColor",
	"animateMotion",
	"animateTransform",
	"clipPath",
	"feBlend",
	"feColorMatrix",
	"feComponentTransfer",
	"feComposite",
	"feConvolveMatrix",
	"feDiffuseLighting",
	"feDisplacementMap",
	"feDistantLight",
	"feDropShadow",
	"feFlood",
	"feFuncA",
	"feFuncB",
	"feFuncG",
	"feFuncR",
	"feGaussianBlur",
	"feImage",
	"feMerge",
	"feMergeNode",
	"feMorphology",
	"feOffset",
	"fePointLight",
	"feSpecularLighting",
	"feSpotLight",
	"feTile",
	"feTurbulence",
	"foreignObject",
	"glyphRef",
	"linearGradient",
	"radialGradient",
	"textPath"
].map((val) => [val.toLowerCase(), val]));
const attributeNames = new Map([
	"definitionURL",
	"attributeName",
	"attributeType",
	"baseFrequency",
	"baseProfile",
	"calcMode",
	"clipPathUnits",
	"diffuseConstant",
	"edgeMode",
	"filterUnits",
	"glyphRef",
	"gradientTransform",
	"gradientUnits",
	"kernelMatrix",
	"kernelUnitLength",
	"keyPoints",
	"keySplines",
	"keyTimes",
	"lengthAdjust",
	"limitingConeAngle",
	"markerHeight",
	"markerUnits",
	"markerWidth",
	"maskContentUnits",
	"maskUnits",
	"numOctaves",
	"pathLength",
	"patternContentUnits",
	"patternTransform",
	"patternUnits",
	"pointsAtX",
	"pointsAtY",
	"pointsAtZ",
	"preserveAlpha",
	"preserveAspectRatio",
	"primitiveUnits",
	"refX",
	"refY",
	"repeatCount",
	"repeatDur",
	"requiredExtensions",
	"requiredFeatures",
	"specularConstant",
	"specularExponent",
	"spreadMethod",
	"startOffset",
	"stdDeviation",
	"stitchTiles",
	"surfaceScale",
	"systemLanguage",
	"tableValues",
	"targetX",
	"targetY",
	"textLength",
	"viewBox",
	"viewTarget",
	"xChannelSelector",
	"yChannelSelector",
	"zoomAndPan"
].map((val) => [val.toLowerCase(), val]));
// node_modules/dom-serializer/lib/esm/index.js
const unencodedElements = /* @__PURE__ */ new Set([
	"style",
	"script",
	"xmp",
	"iframe",
	"noembed",
	"noframes",
	"plaintext",
	"noscript"
]);
function replaceQuotes(value) {
	return value.replace(/"/g, "&quot;");
}
function formatAttributes(attributes, opts) {
	var _a;
	if (!attributes) return;
	const encode = ((_a = opts.encodeEntities) !== null && _a !== void 0 ? _a : opts.decodeEntities) === false ? replaceQuotes : opts.xmlMode || opts.encodeEntities !== "utf8" ? encodeXML : escapeAttribute$1;
	return Object.keys(attributes).map((key) => {
		var _a, _b;
		const value = (_a = attributes[key]) !== null && _a !== void 0 ? _a : "";
		if (opts.xmlMode === "foreign") key = (_b = attributeNames.get(key)) !== null && _b !== void 0 ? _b : key;
		if (!opts.emptyAttrs && !opts.xmlMode && value === "") return key;
		return `${key}="${encode(value)}"`;
	}).join(" ");
}
const singleTag = /* @__PURE__ */ new Set([
	"area",
	"base",
	"basefont",
	"br",
	"col",
	"command",
	"embed",
	"frame",
	"hr",
	"img",
	"input",
	"isindex",
	"keygen",
	"link",
	"meta",
	"param",
	"source",
	"track",
	"wbr"
]);
function render$1(node, options = {}) {
	const nodes = "length" in node ? node : [node];
	let output = "";
	for (let i = 0; i < nodes.length; i++) output += renderNode(nodes[i], options);
	return output;
}
function renderNode(node, options) {
	switch (node.type) {
		case Root: return render$1(node.children, options);
		case Doctype:
		case Directive: return renderDirective(node);
		case Comment$1: return renderComment(node);
		case CDATA$1: return renderCdata(node);
		case Script:
		case Style:
		case Tag: return renderTag(node, options);
		case Text$1: return renderText(node, options);
	}
}
const foreignModeIntegrationPoints = /* @__PURE__ */ new Set([
	"mi",
	"mo",
	"mn",
	"ms",
	"mtext",
	"annotation-xml",
	"foreignObject",
	"desc",
	"title"
]);
const foreignElements = /* @__PURE__ */ new Set(["svg", "math"]);
function renderTag(elem, opts) {
	var _a;
	if (opts.xmlMode === "foreign") {
		elem.name = (_a = elementNames.get(elem.name)) !== null && _a !== void 0 ? _a : elem.name;
		if (elem.parent && foreignModeIntegrationPoints.has(elem.parent.name)) opts = {
			...opts,
			xmlMode: false
		};
	}
	if (!opts.xmlMode && foreignElements.has(elem.name)) opts = {
		...opts,
		xmlMode: "foreign"
	};
	let tag = `<${elem.name}`;
	const attribs = formatAttributes(elem.attribs, opts);
	if (attribs) tag += ` ${attribs}`;
	if (elem.children.length === 0 && (opts.xmlMode ? opts.selfClosingTags !== false : opts.selfClosingTags && singleTag.has(elem.name))) {
		if (!opts.xmlMode) tag += " ";
		tag += "/>";
	} else {
		tag += ">";
		if (elem.children.length > 0) tag += render$1(elem.children, opts);
		if (opts.xmlMode || !singleTag.has(elem.name)) tag += `</${elem.name}>`;
	}
	return tag;
}
function renderDirective(elem) {
	return `<${elem.data}>`;
}
function renderText(elem, opts) {
	var _a;
	let data = elem.data || "";
	if (((_a = opts.encodeEntities) !== null && _a !== void 0 ? _a : opts.decodeEntities) !== false && !(!opts.xmlMode && elem.parent && unencodedElements.has(elem.parent.name))) data = opts.xmlMode || opts.encodeEntities !== "utf8" ? encodeXML(data) : escapeText$1(data);
	return data;
}
function renderCdata(elem) {
	return `<![CDATA[${elem.children[0].data}]]>`;
}
function renderComment(elem) {
	return `<!--${elem.data}-->`;
}
// node_modules/domutils/lib/esm/stringify.js
function getOuterHTML(node, options) {
	return render$1(node, options);
}
function getInnerHTML(node, options) {
	return hasChildren(node) ? node.children.map((node) => getOuterHTML(node, options)).join("") : "";
}
function getText(node) {
	if (Array.isArray(node)) return node.map(getText).join("");
	if (isTag(node)) return node.name === "br" ? "\n" : getText(node.children);
	if (isCDATA(node)) return getText(node.children);
	if (isText(node)) return node.data;
	return "";
}
function textContent(node) {
	if (Array.isArray(node)) return node.map(textContent).join("");
	if (hasChildren(node) && !isComment(node)) return textContent(node.children);
	if (isText(node)) return node.data;
	return "";
}
function innerText(node) {
	if (Array.isArray(node)) return node.map(innerText).join("");
	if (hasChildren(node) && (node.type === ElementType.Tag || isCDATA(node))) return innerText(node.children);
	if (isText(node)) return node.data;
	return "";
}
// node_modules/domutils/lib/esm/traversal.js
function getChildren(elem) {
	return hasChildren(elem) ? elem.children : [];
}
function getParent(elem) {
	return elem.parent || null;
}
function getSiblings(elem) {
	const parent = getParent(elem);
	if (parent != null) return getChildren(parent);
	const siblings = [elem];
	let { prev, next } = elem;
	while (prev != null) {
		siblings.unshift(prev);
		({prev} = prev);
	}
	while (next != null) {
		siblings.push(next);
		({next} = next);
	}
	return siblings;
}
function getAttributeValue(elem, name) {
	var _a;
	return (_a = elem.attribs) === null || _a === void 0 ? void 0 : _a[name];
}
function hasAttrib(elem, name) {
	return elem.attribs != null && Object.prototype.hasOwnProperty.call(elem.attribs, name) && elem.attribs[name] != null;
}
function getName(elem) {
	return elem.name;
}
function nextElementSibling(elem) {
	let { next } = elem;
	while (next !== null && !isTag(next)) ({next} = next);
	return next;
}
function prevElementSibling(elem) {
	let { prev } = elem;
	while (prev !== null && !isTag(prev)) ({prev} = prev);
	return prev;
}
// node_modules/domutils/lib/esm/manipulation.js
function removeElement(elem) {
	if (elem.prev) elem.prev.next = elem.next;
	if (elem.next) elem.next.prev = elem.prev;
	if (elem.parent) {
		const childs = elem.parent.children;
		const childsIndex = childs.lastIndexOf(elem);
		if (childsIndex >= 0) childs.splice(childsIndex, 1);
	}
	elem.next = null;
	elem.prev = null;
	elem.parent = null;
}
function replaceElement(elem, replacement) {
	const prev = replacement.prev = elem.prev;
	if (prev) prev.next = replacement;
	const next = replacement.next = elem.next;
	if (next) next.prev = replacement;
	const parent = replacement.parent = elem.parent;
	if (parent) {
		const childs = parent.children;
		childs[childs.lastIndexOf(elem)] = replacement;
		elem.parent = null;
	}
}
function appendChild(parent, child) {
	removeElement(child);
	child.next = null;
	child.parent = parent;
	if (parent.children.push(child) > 1) {
		const sibling = parent.children[parent.children.length - 2];
		sibling.next = child;
		child.prev = sibling;
	} else child.prev = null;
}
function append$1(elem, next) {
	removeElement(next);
	const { parent } = elem;
	const currNext = elem.next;
	next.next = currNext;
	next.prev = elem;
	elem.next = next;
	next.parent = parent;
	if (currNext) {
		currNext.prev = next;
		if (parent) {
			const childs = parent.children;
			childs.splice(childs.lastIndexOf(currNext), 0, next);
		}
	} else if (parent) parent.children.push(next);
}
function prependChild(parent, child) {
	removeElement(child);
	child.parent = parent;
	child.prev = null;
	if (parent.children.unshift(child) !== 1) {
		const sibling = parent.children[1];
		sibling.prev = child;
		child.next = sibling;
	} else child.next = null;
}
function prepend$1(elem, prev) {
	removeElement(prev);
	const { parent } = elem;
	if (parent) {
		const childs = parent.children;
		childs.splice(childs.indexOf(elem), 0, prev);
	}
	if (elem.prev) elem.prev.next = prev;
	prev.parent = parent;
	prev.prev = elem.prev;
	prev.next = elem;
	elem.prev = prev;
}
// node_modules/domutils/lib/esm/querying.js
function filter$2(test, node, recurse = true, limit = 1e400) {
	return find$2(test, Array.isArray(node) ? node : [node], recurse, limit);
}
function find$2(test, nodes, recurse, limit) {
	const result = [];
	const nodeStack = [Array.isArray(nodes) ? nodes : [nodes]];
	const indexStack = [0];
	for (;;) {
		if (indexStack[0] >= nodeStack[0].length) {
			if (indexStack.length === 1) return result;
			nodeStack.shift();
			indexStack.shift();
			continue;
		}
		const elem = nodeStack[0][indexStack[0]++];
		if (test(elem)) {
			result.push(elem);
			if (--limit <= 0) return result;
		}
		if (recurse && hasChildren(elem) && elem.children.length > 0) {
			indexStack.unshift(0);
			nodeStack.unshift(elem.children);
		}
	}
}
function findOneChild(test, nodes) {
	return nodes.find(test);
}
function findOne(test, nodes, recurse = true) {
	const searchedNodes = Array.isArray(nodes) ? nodes : [nodes];
	for (let i = 0; i < searchedNodes.length; i++) {
		const node = searchedNodes[i];
		if (isTag(node) && test(node)) return node;
		if (recurse && hasChildren(node) && node.children.length > 0) {
			const found = findOne(test, node.children, true);
			if (found) return found;
		}
	}
	return null;
}
function existsOne(test, nodes) {
	return (Array.isArray(nodes) ? nodes : [nodes]).some((node) => isTag(node) && test(node) || hasChildren(node) && existsOne(test, node.children));
}
function findAll(test, nodes) {
	const result = [];
	const nodeStack = [Array.isArray(nodes) ? nodes : [nodes]];
	const indexStack = [0];
	for (;;) {
		if (indexStack[0] >= nodeStack[0].length) {
			if (nodeStack.length === 1) return result;
			nodeStack.shift();
			indexStack.shift();
			continue;
		}
		const elem = nodeStack[0][indexStack[0]++];
		if (isTag(elem) && test(elem)) result.push(elem);
		if (hasChildren(elem) && elem.children.length > 0) {
			indexStack.unshift(0);
			nodeStack.unshift(elem.children);
		}
	}
}
// node_modules/domutils/lib/esm/legacy.js
const Checks = {
	tag_name(name) {
		if (typeof name === "function") return (elem) => isTag(elem) && name(elem.name);
		else if (name === "*") return isTag;
		return (elem) => isTag(elem) && elem.name === name;
	},
	tag_type(type) {
		if (typeof type === "function") return (elem) => type(elem.type);
		return (elem) => elem.type === type;
	},
	tag_contains(data) {
		if (typeof data === "function") return (elem) => isText(elem) && data(elem.data);
		return (elem) => isText(elem) && elem.data === data;
	}
};
function getAttribCheck(attrib, value) {
	if (typeof value === "function") return (elem) => isTag(elem) && value(elem.attribs[attrib]);
	return (elem) => isTag(elem) && elem.attribs[attrib] === value;
}
function combineFuncs(a, b) {
	return (elem) => a(elem) || b(elem);
}
function compileTest(options) {
	const funcs = Object.keys(options).map((key) => {
		const value = options[key];
		return Object.prototype.hasOwnProperty.call(Checks, key) ? Checks[key](value) : getAttribCheck(key, value);
	});
	return funcs.length === 0 ? null : funcs.reduce(combineFuncs);
}
function testElement(options, node) {
	const test = compileTest(options);
	return test ? test(node) : true;
}
function getElements(options, nodes, recurse, limit = 1e400) {
	const test = compileTest(options);
	return test ? filter$2(test, nodes, recurse, limit) : [];
}
function getElementById(id, nodes, recurse = true) {
	if (!Array.isArray(nodes)) nodes = [nodes];
	return findOne(getAttribCheck("id", id), nodes, recurse);
}
function getElementsByTagName(tagName, nodes, recurse = true, limit = 1e400) {
	return filter$2(Checks["tag_name"](tagName), nodes, recurse, limit);
}
function getElementsByClassName(className, nodes, recurse = true, limit = 1e400) {
	return filter$2(getAttribCheck("class", className), nodes, recurse, limit);
}
function getElementsByTagType(type, nodes, recurse = true, limit = 1e400) {
	return filter$2(Checks["tag_type"](type), nodes, recurse, limit);
}
// node_modules/domutils/lib/esm/helpers.js
function removeSubsets(nodes) {
	let idx = nodes.length;
	while (--idx >= 0) {
		const node = nodes[idx];
		if (idx > 0 && nodes.lastIndexOf(node, idx - 1) >= 0) {
			nodes.splice(idx, 1);
			continue;
		}
		for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) if (nodes.includes(ancestor)) {
			nodes.splice(idx, 1);
			break;
		}
	}
	return nodes;
}
var DocumentPosition;
(function(DocumentPosition) {
	DocumentPosition[DocumentPosition["DISCONNECTED"] = 1] = "DISCONNECTED";
	DocumentPosition[DocumentPosition["PRECEDING"] = 2] = "PRECEDING";
	DocumentPosition[DocumentPosition["FOLLOWING"] = 4] = "FOLLOWING";
	DocumentPosition[DocumentPosition["CONTAINS"] = 8] = "CONTAINS";
	DocumentPosition[DocumentPosition["CONTAINED_BY"] = 16] = "CONTAINED_BY";
})(DocumentPosition || (DocumentPosition = {}));
function compareDocumentPosition(nodeA, nodeB) {
	const aParents = [];
	const bParents = [];
	if (nodeA === nodeB) return 0;
	let current = hasChildren(nodeA) ? nodeA : nodeA.parent;
	while (current) {
		aParents.unshift(current);
		current = current.parent;
	}
	current = hasChildren(nodeB) ? nodeB : nodeB.parent;
	while (current) {
		bParents.unshift(current);
		current = current.parent;
	}
	const maxIdx = Math.min(aParents.length, bParents.length);
	let idx = 0;
	while (idx < maxIdx && aParents[idx] === bParents[idx]) idx++;
	if (idx === 0) return DocumentPosition.DISCONNECTED;
	const sharedParent = aParents[idx - 1];
	const siblings = sharedParent.children;
	const aSibling = aParents[idx];
	const bSibling = bParents[idx];
	if (siblings.indexOf(aSibling) > siblings.indexOf(bSibling)) {
		if (sharedParent === nodeB) return DocumentPosition.FOLLOWING | DocumentPosition.CONTAINED_BY;
		return DocumentPosition.FOLLOWING;
	}
	if (sharedParent === nodeA) return DocumentPosition.PRECEDING | DocumentPosition.CONTAINS;
	return DocumentPosition.PRECEDING;
}
function uniqueSort(nodes) {
	nodes = nodes.filter((node, i, arr) => !arr.includes(node, i + 1));
	nodes.sort((a, b) => {
		const relative = compareDocumentPosition(a, b);
		if (relative & DocumentPosition.PRECEDING) return -1;
		else if (relative & DocumentPosition.FOLLOWING) return 1;
		return 0;
	});
	return nodes;
}
// node_modules/domutils/lib/esm/feeds.js
function getFeed(doc) {
	const feedRoot = getOneElement(isValidFeed, doc);
	return !feedRoot ? null : feedRoot.name === "feed" ? getAtomFeed(feedRoot) : getRssFeed(feedRoot);
}
function getAtomFeed(feedRoot) {
	var _a;
	const childs = feedRoot.children;
	const feed = {
		type: "atom",
		items: getElementsByTagName("entry", childs).map((item) => {
			var _a;
			const { children } = item;
			const entry = { media: getMediaElements(children) };
			addConditionally(entry, "id", "id", children);
			addConditionally(entry, "title", "title", children);
			const href = (_a = getOneElement("link", children)) === null || _a === void 0 ? void 0 : _a.attribs["href"];
			if (href) entry.link = href;
			const description = fetch("summary", children) || fetch("content", children);
			if (description) entry.description = description;
			const pubDate = fetch("updated", children);
			if (pubDate) entry.pubDate = new Date(pubDate);
			return entry;
		})
	};
	addConditionally(feed, "id", "id", childs);
	addConditionally(feed, "title", "title", childs);
	const href = (_a = getOneElement("link", childs)) === null || _a === void 0 ? void 0 : _a.attribs["href"];
	if (href) feed.link = href;
	addConditionally(feed, "description", "subtitle", childs);
	const updated = fetch("updated", childs);
	if (updated) feed.updated = new Date(updated);
	addConditionally(feed, "author", "email", childs, true);
	return feed;
}
function getRssFeed(feedRoot) {
	var _a, _b;
	const childs = (_b = (_a = getOneElement("channel", feedRoot.children)) === null || _a === void 0 ? void 0 : _a.children) !== null && _b !== void 0 ? _b : [];
	const feed = {
		type: feedRoot.name.substr(0, 3),
		id: "",
		items: getElementsByTagName("item", feedRoot.children).map((item) => {
			const { children } = item;
			const entry = { media: getMediaElements(children) };
			addConditionally(entry, "id", "guid", children);
			addConditionally(entry, "title", "title", children);
			addConditionally(entry, "link", "link", children);
			addConditionally(entry, "description", "description", children);
			const pubDate = fetch("pubDate", children) || fetch("dc:date", children);
			if (pubDate) entry.pubDate = new Date(pubDate);
			return entry;
		})
	};
	addConditionally(feed, "title", "title", childs);
	addConditionally(feed, "link", "link", childs);
	addConditionally(feed, "description", "description", childs);
	const updated = fetch("lastBuildDate", childs);
	if (updated) feed.updated = new Date(updated);
	addConditionally(feed, "author", "managingEditor", childs, true);
	return feed;
}
const MEDIA_KEYS_STRING = [
	"url",
	"type",
	"lang"
];
const MEDIA_KEYS_INT = [
	"fileSize",
	"bitrate",
	"framerate",
	"samplingrate",
	"channels",
	"duration",
	"height",
	"width"
];
function getMediaElements(where) {
	return getElementsByTagName("media:content", where).map((elem) => {
		const { attribs } = elem;
		const media = {
			medium: attribs["medium"],
			isDefault: !!attribs["isDefault"]
		};
		for (const attrib of MEDIA_KEYS_STRING) if (attribs[attrib]) media[attrib] = attribs[attrib];
		for (const attrib of MEDIA_KEYS_INT) if (attribs[attrib]) media[attrib] = parseInt(attribs[attrib], 10);
		if (attribs["expression"]) media.expression = attribs["expression"];
		return media;
	});
}
function getOneElement(tagName, node) {
	return getElementsByTagName(tagName, node, true, 1)[0];
}
function fetch(tagName, where, recurse = false) {
	return textContent(getElementsByTagName(tagName, where, recurse, 1)).trim();
}
function addConditionally(obj, prop, tagName, where, recurse = false) {
	const val = fetch(tagName, where, recurse);
	if (val) obj[prop] = val;
}
function isValidFeed(value) {
	return value === "rss" || value === "feed" || value === "rdf:RDF";
}
// node_modules/domutils/lib/esm/index.js
var esm_exports = /* @__PURE__ */ __exportAll({
	DocumentPosition: () => DocumentPosition,
	append: () => append$1,
	appendChild: () => appendChild,
	compareDocumentPosition: () => compareDocumentPosition,
	existsOne: () => existsOne,
	filter: () => filter$2,
	find: () => find$2,
	findAll: () => findAll,
	findOne: () => findOne,
	findOneChild: () => findOneChild,
	getAttributeValue: () => getAttributeValue,
	getChildren: () => getChildren,
	getElementById: () => getElementById,
	getElements: () => getElements,
	getElementsByClassName: () => getElementsByClassName,
	getElementsByTagName: () => getElementsByTagName,
	getElementsByTagType: () => getElementsByTagType,
	getFeed: () => getFeed,
	getInnerHTML: () => getInnerHTML,
	getName: () => getName,
	getOuterHTML: () => getOuterHTML,
	getParent: () => getParent,
	getSiblings: () => getSiblings,
	getText: () => getText,
	hasAttrib: () => hasAttrib,
	hasChildren: () => hasChildren,
	innerText: () => innerText,
	isCDATA: () => isCDATA,
	isComment: () => isComment,
	isDocument: () => isDocument,
	isTag: () => isTag,
	isText: () => isText,
	nextElementSibling: () => nextElementSibling,
	prepend: () => prepend$1,
	prependChild: () => prependChild,
	prevElementSibling: () => prevElementSibling,
	removeElement: () => removeElement,
	removeSubsets: () => removeSubsets,
	replaceElement: () => replaceElement,
	testElement: () => testElement,
	textContent: () => textContent,
	uniqueSort: () => uniqueSort
});
// node_modules/htmlparser2/dist/esm/index.js
function parseDocument(data, options) {
	const handler = new DomHandler(void 0, options);
	new Parser$1(handler, options).end(data);
	return handler.root;
}
// src/generate/folders.ts
const NEXT_PAGES = [".next/server/app", ".next/server/pages"];
async function foldersOf(root, fromMarkdown) {
	if (!(0, import__node_fs.statSync)(root, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`${root} is not a directory. Give a built site, a project, or with --from-markdown a docs folder.`);
	const has = (...names) => (0, import__node_fs.existsSync)(path.join(root, ...names));
	const { framework, siteUrl } = has("package.json") ? await projectOf(checkout(root)) : {
		framework: void 0,
		siteUrl: void 0
	};
	const own = (folder) => ({
		read: path.join(root, folder),
		write: [path.join(root, folder)],
		framework,
		siteUrl
	});
	if (fromMarkdown) return own("");
	if (!framework) return own([
		"",
		"public",
		"docs",
		"site",
		"dist",
		"build",
		"out",
		"_site"
	].find((folder) => has(folder, "index.html")) ?? "");
	const statics = path.join(root, framework.statics);
	if (has(framework.output)) return {
		...own(framework.output),
		write: [statics, path.join(root, framework.output)]
	};
	const prerendered = NEXT_PAGES.find((folder) => has(folder, "index.html"));
	if (prerendered) return {
		...own(prerendered),
		write: [statics]
	};
	throw new UserError(`This ${framework.name} project has no build in ${framework.output}. Build it first, since the files are made from its pages.`);
}
// src/generate/code-spans.ts
const OPENING = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,})/;
const INLINE = /(?<![`\\])(`+)(?!`)[^\n]*?[^`\n]\1(?!`)/g;
const MARK = /\uE000(\d+)\uE001/g;
var Shelf = class {
	#pieces = [];
	put(piece) {
		return `\uE000${this.#pieces.push(piece) - 1}\uE001`;
	}
	putFences(markdown, change = (block) => block) {
		const lines = markdown.split("\n");
		const kept = [];
		for (let at = 0; at < lines.length; at++) {
			const line = lines[at] ?? "";
			const [, margin = "", fence] = OPENING.exec(line) ?? [];
			if (!fence) {
				kept.push(line);
				continue;
			}
			const closing = new RegExp(`^[ \\t>]*${fence}${fence[0]}*\\s*$`);
			const indent = new RegExp(`^[ \\t${margin.includes(">") ? ">" : ""}]{0,${margin.length}}`);
			const block = [line.slice(margin.length)];
			while (++at < lines.length) {
				block.push(lines[at]?.replace(indent, "") ?? "");
				if (closing.test(lines[at] ?? "")) break;
			}
			kept.push(margin + this.put(change(block.join("\n"))));
		}
		return kept.join("\n");
	}
	putInlineCode(markdown) {
		return markdown.replace(INLINE, (code) => this.put(code));
	}
	restore(text) {
		return text.replace(/^.*\uE000.*$/gm, (line) => {
			const margin = line.slice(0, line.indexOf(""));
			const indent = /^[\s>*+\d.)-]*$/.test(margin) ? margin.replace(/[^>\t]/g, " ") : "";
			return line.replace(MARK, (mark, index) => {
				return (this.#pieces[Number(index)] ?? mark).replace(/\n(.*)/g, (_, rest) => `\n${rest ? indent + rest : indent.trimEnd()}`);
			});
		});
	}
};
function outsideCode(markdown, change) {
	const shelf = new Shelf();
	return shelf.restore(change(shelf.putInlineCode(shelf.putFences(markdown))));
}
function dedent(text) {
	const least = (text.match(/^[ \t]*(?=\S)/gm) ?? []).reduce((low, { length }) => Math.min(low, length), text.length);
	return text.replace(new RegExp(`^[ \\t]{0,${least}}`, "gm"), "");
}
function gap({ lost }, what) {
	lost.add(what);
	return "";
}
function labelLine(label) {
	return label ? `\n\n**${label}**\n\n` : "\n\n";
}
function attribute(attributes, ...names) {
	return names.map((name) => new RegExp(`(?:^|\\s)${name}=\\{?(["'])(.*?)\\1`, "s").exec(attributes)?.[2]).find(Boolean);
}
// src/generate/source/directives.ts
const INCLUDE = /<!--\s*@include:\s*(\S+?)\s*-->|^-+8<-+ +"(.+)"$/gm;
const INDENTED = /^([ \t]*)(?:===[+!]?|!!!|\?\?\?\+?) +([\w -]*?) *(?:"(.*)")?[ \t]*\n((?:[ \t]*\n|\1(?: {4}|\t).*(?:\n|$))*)/gm;
const CONTAINER = /^([ \t]*):{3,} *([\w-]*)(?:\[(.*)\])?(?:\{.*\})? *(.*)$/gm;
function withoutDirectives(text, source) {
	return withoutIndented(text.replace(INCLUDE, (_, one, other) => source.include(one ?? other) ?? gap(source, `the include of ${one ?? other}`)).replace(/^<<< +(\S+).*/gm, (_, file) => gap(source, `the include of ${file}`)).replace(/<!--[^]*?-->/g, "").replace(/^(#+ .*?) *\\?\{:? *#[\w-]+ *\}$/gm, "$1").replace(/\{:[^{}\n]*\}|^\[\[toc\]\]$/gim, "")).replace(CONTAINER, (_, margin, kind, title, rest) => {
		if (/^\.[\w.]+$/.test(rest)) return gap(source, "documentation that is made from source code");
		const label = title || rest || (/^(?:code-group|tabs|raw|v-pre)$/.test(kind) ? "" : capital(kind));
		return label && `\n${margin}**${label}**\n`;
	});
}
const capital = (word) => word.charAt(0).toUpperCase() + word.slice(1);
function withoutIndented(text) {
	return text.replace(INDENTED, (_, margin, kind, title, body) => `${labelLine(title ?? capital(kind))}${withoutIndented(dedent(body))}\n`.replace(/^(?=.)/gm, margin));
}
function plainFence(block) {
	return block.replace(/^(`+|~+) *([\w+#-]*)(.*)/, (_, fence, language, options) => {
		const label = /title=["'](.*?)["']/.exec(options)?.[1] ?? /(?:^|\s)\[(.+?)\]/.exec(options)?.[1];
		return `${label ? `**${label}**\n\n` : ""}${fence}${language}`;
	}).replace(/\{\{([<%])\/\*(.*?)\*\/([>%])\}\}/g, "{{$1$2$3}}").replace(/ *(?:\/\/|#) \[!code (?:highlight|focus|hl)\]/g, "");
}
// src/generate/source/mdx.ts
const IMPORT = /^import\s+(?:([\w$]+)?[\s,]*(?:\{[^}]*\}|\* as \w+)?\s*from\s+)?["']([^"'\n]+)["'];?[ \t]*$/gm;
const EXPORT = /^export\s+(?:(?:const|let|var)\s+[\w$]+\s*[=:]|default\s+[\w({]+.*[;{(]$|(?:async\s+)?function\s+\w+\(|\{)/m;
const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const ATTRIBUTES = String.raw`(?:\s(?:[^<>"'{}]|"[^"]*"|'[^']*'|${BRACES})*?)?`;
const ELEMENT = new RegExp(String.raw`<([A-Za-z][\w.-]*)(${ATTRIBUTES})(/?)>`, "g");
const EXPRESSION = new RegExp(String.raw`(?<![\\$\{])${BRACES}`, "g");
function withoutComponents(text, source, isMdx) {
	const module = {
		source,
		imports: /* @__PURE__ */ new Map(),
		constants: /* @__PURE__ */ new Map()
	};
	return withoutElements(withoutExports(text.replace(IMPORT, (_, name, file) => {
		if (name) module.imports.set(name, file);
		return "";
	}), module).replace(/^<(script|style)\b[^]*?<\/\1>/gm, "").replace(/\{\/\*[^]*?\*\/\}/g, ""), module).replace(/\$\$[^]*?\$\$|\$[^\s$][^$\n]*[^\s$]\$|\{\{[^]*?\}\}|\{%[^]*?%\}/g, (kept) => kept.replaceAll("{", "")).replace(EXPRESSION, (whole) => {
		const name = whole.slice(1, -1).trim();
		const value = module.constants.get(name) ?? (name.startsWith("frontMatter.") || name.startsWith("frontmatter.") ? source.field(name.slice(12)) : void 0);
		if (!isMdx) return value ?? whole;
		return value ?? /^(["'])(.*)\1$/.exec(name)?.[2] ?? gap(source, clip(whole, 40));
	}).replaceAll("", "{");
}
function withoutExports(text, module) {
	const start = text.search(EXPORT);
	if (start < 0) return text;
	let depth = 0;
	let end = start;
	for (const line of text.slice(start).split("\n")) {
		const code = line.replace(/(["']).*?\1/g, "\"\"");
		depth += code.replace(/[^([{]/g, "").length - code.replace(/[^)\]}]/g, "").length;
		end += line.length + 1;
		if (depth <= 0 && !/(?:=>?|[+,])\s*$/.test(code)) break;
	}
	const [, name, , quoted, number] = /^export\s+\w+\s+([\w$]+)\s*=\s*(?:(["'])([^"']*)\2|([\d.]+));?\s*$/.exec(text.slice(start, end)) ?? [];
	if (name) module.constants.set(name, quoted ?? number ?? "");
	return text.slice(0, start) + withoutExports(text.slice(end), module);
}
function withoutElements(text, module, tabNames = []) {
	let done = "";
	let at = 0;
	for (const { 0: opening, 1: name = "", 2: attributes = "", 3: isEmpty, index } of text.matchAll(ELEMENT)) {
		const isIgnored = /\sdata-(?:markdown|llmo)-ignore\b/.test(attributes);
		const isLayout = /\s(?:className=|style=\{)/.test(attributes) && /^(?:div|span|section|p)$/.test(name);
		if (index < at || !(isIgnored || isLayout || /^[A-Z]/.test(name))) continue;
		const start = index + opening.length;
		const [end, next] = isEmpty ? [start, start] : closingOf(text, name, start) ?? [];
		if (end === void 0 || next === void 0) continue;
		const inner = text.slice(start, end);
		const before = text.slice(at, index);
		const margin = /(?:^|\n)([ \t]*)$/.exec(text.slice(Math.max(0, index - 80), index))?.[1];
		const content = isIgnored ? "" : component(name, attributes, inner, module, tabNames);
		const isBlock = margin !== void 0 && /^[ \t]*(?:\n|$)/.test(text.slice(next, next + 80));
		done += before + (isBlock ? `\n${content.trim()}\n`.replaceAll("\n", `\n${margin}`) : content.trim().replace(/\n+/g, inner.includes("\n") ? "$&" : " "));
		at = next;
	}
	return done + text.slice(at);
}
function closingOf(text, name, start) {
	let depth = 1;
	const tags = new RegExp(String.raw`<(/?)${name}${ATTRIBUTES}(/?)>`, "g");
	for (const { 0: tag, 1: closes, 2: isEmpty, index } of text.slice(start).matchAll(tags)) {
		depth += closes ? -1 : isEmpty ? 0 : 1;
		if (depth === 0) return [start + index, start + index + tag.length];
	}
}
function component(name, attributes, inner, module, tabNames) {
	const { source, imports } = module;
	const file = imports.get(name);
	if (file && /\.mdx?$/.test(file)) return source.include(file) ?? gap(source, `the import of ${file}`);
	const content = withoutElements(dedent(inner), module, tabNamesIn(attributes)).trim();
	const listed = /^Tab(?:Item|s\.Tab)?$/.test(name) ? tabNames.shift() ?? attribute(attributes, "value") : void 0;
	const label = attribute(attributes, "label", "title", "header", "summary", "text", "name") ?? listed;
	const href = attribute(attributes, "href", "to");
	const image = attribute(attributes, "src");
	const words = content || attribute(attributes, "description") || "";
	if (/^(?:Param|Response)Field$/.test(name)) {
		const [type, preset] = [attribute(attributes, "type"), attribute(attributes, "default")];
		const facts = [
			type,
			/\srequired(?!=\{?"?false)\b/.test(attributes) && "required",
			preset && `default ${preset}`
		].filter(Boolean);
		const field = attribute(attributes, "body", "query", "path") ?? label;
		return labelLine(field && facts.length > 0 ? `${field} (${facts.join(", ")})` : field) + words;
	}
	if (name === "Icon") return "";
	if (image && /^(?:Image|Img|Picture|Figure)$/.test(name)) return `![${attribute(attributes, "alt") ?? ""}](${image})`;
	if (href && !label && words && !words.includes("\n")) return `[${words}](${href})`;
	if (name === "CodeBlock" && content && !/^[{\uE000]/.test(content)) return source.shelf.put(`\`\`\`${attribute(attributes, "language") ?? ""}\n${source.shelf.restore(content)}\n\`\`\``);
	if (!label && !words) return /^[a-z]/.test(name) ? "" : gap(source, `<${name}>`);
	return labelLine(label && href ? `[${label}](${href})` : label) + words;
}
function tabNamesIn(attributes) {
	const list = /\s(?:items|values)=\{\s*\[([^]*?)\]/.exec(attributes)?.[1] ?? "";
	const pattern = list.includes("label") ? /label:\s*(["'])(.*?)\1/g : /(["'])(.*?)\1/g;
	return [...list.matchAll(pattern)].map(([, , label = ""]) => label);
}
// src/generate/source/templates.ts
const HIGHLIGHT = /(?:\{\{[<%]|\{%-?)\s*highlight\s+"?([\w+#-]+)[^}]*\}\}?\n?([^]*?)\n?(?:\{\{[<%]\s*\/\s*|\{%-?\s*end)highlight[^}]*\}\}?/g;
const RAW = /\{%-?\s*raw\s*-?%\}([^]*?)\{%-?\s*endraw\s*-?%\}/g;
const SHORTCODE = /\{\{[<%]\s*(\/?)\s*([\w./-]*\w)([^]*?)[>%]\}\}/g;
const SILENT_BLOCK = /\{%-?\s*(comment|capture|for)\b[^]*?\{%-?\s*end\1\s*-?%\}/g;
const TAG = /\{%-?\s*(\/?)([\w-]+)([^]*?)-?%\}/g;
const VARIABLE = /(?<![$\\])\{\{-?\s*([^{}\n]*?)\s*-?\}\}/g;
function fenceHighlights(text, { shelf }) {
	return text.replace(HIGHLIGHT, (whole, language, code) => code.includes("") ? whole : shelf.put(`\`\`\`${language}\n${code.replace(RAW, "$1").replace(/^\n|\n$/g, "")}\n\`\`\``));
}
function withoutTemplates(text, source) {
	return text.replace(RAW, (_, literal) => literal.replace(/\{[{%]/g, (opening) => source.shelf.put(opening))).replace(SILENT_BLOCK, (_, name) => {
		if (name === "for") source.lost.add("a {% for %} loop");
		return "";
	}).replace(SHORTCODE, (_, closes, name, rest) => closes ? "\n\n" : shortcode(name, rest, new RegExp(`\\{\\{[<%]\\s*/\\s*${name}\\b`).test(text), source)).replace(TAG, (_, closes, name, rest) => closes || name.startsWith("end") ? "" : tag(name, rest, new RegExp(`\\{%-?\\s*(?:end|/)${name}\\b`).test(text), source)).replace(VARIABLE, (whole, expression) => valueOf(expression, source) ?? gap(source, clip(whole, 40)));
}
function firstArgument(rest) {
	const [, quoted, bare] = /^\s*(?:\w+=)?(?:["'](.*?)["']|(\S+))/.exec(rest) ?? [];
	return quoted ?? bare ?? "";
}
function labelOf$1(name, rest) {
	const isNamedFirst = /^(?:tab|details|expand)$/.test(name) && !/^\s*\w+=/.test(rest);
	if (name === "tabs") return void 0;
	return attribute(rest, "title", "label", "header", "name", "tabName", "summary") ?? (isNamedFirst ? firstArgument(rest) : void 0);
}
function shortcode(name, rest, isPaired, source) {
	const first = firstArgument(rest);
	if (name === "ref" || name === "relref") return first;
	if (name === "param") return source.field(first) ?? source.setting(first) ?? gap(source, `{{< param ${first} >}}`);
	if (name === "figure") return `![${attribute(rest, "alt", "caption", "title") ?? ""}](${attribute(rest, "src") ?? ""})`;
	if (isPaired) return labelLine(labelOf$1(name, rest));
	return (name === "include" ? source.include(first) : void 0) ?? gap(source, `{{< ${name} >}}`);
}
function tag(name, rest, isPaired, source) {
	const first = firstArgument(rest);
	if (name === "link") return `/${first.replace(/^\//, "")}`;
	if (name === "assign") return "";
	if (/^(?:include(?:_relative)?|render)$/.test(name)) return source.include(`/_includes/${first}`, first) ?? gap(source, `{% ${name} ${first} %}`);
	if (/^(?:if|unless|case|when|else|elsif|elif)$/.test(name)) {
		source.lost.add("a condition, whose branches are all kept");
		return "";
	}
	const own = name === "tab" && /^\s*[\w-]+ +[^\s=]+(?: +[^\s=]+)*\s*$/.test(rest) ? rest.trim().replace(/^\S+ +/, "") : void 0;
	return isPaired ? labelLine(own ?? labelOf$1(name, rest)) : gap(source, `{% ${name} %}`);
}
function valueOf(expression, source) {
	const [name = "", ...filters] = expression.split(/\s*\|\s*/);
	if (!filters.every((filter) => /^(?:(?:relative|absolute)_url|url|escape|prepend: *site\.baseurl)$/.test(filter))) return void 0;
	if (/^site\.(?:base)?url$/.test(name)) return "";
	const [, owner, key = ""] = /^(page|site|\$frontmatter)\.(.+)$/.exec(name) ?? [];
	return /^(["'])(.*)\1$/.exec(name)?.[2] ?? (owner === "site" ? source.setting(key) : source.field(owner ? key : name));
}
// src/generate/source/plain-markdown.ts
const MOST_INCLUDES = 200;
function textIn(root, file) {
	const real = realPathInside(root, file);
	return real && (0, import__node_fs.statSync)(real).isFile() ? decode(readBounded(real)).text : void 0;
}
function plainMarkdown(root, file, body, page) {
	let room = MOST_INCLUDES;
	const convert = (name, text, parents) => {
		const shelf = new Shelf();
		const source = {
			...page,
			shelf,
			include(...targets) {
				for (const target of targets) for (const other of placesOf(target, name).filter((place) => !parents.includes(place))) {
					const found = room > 0 ? textIn(root, other) : void 0;
					if (found === void 0) continue;
					room--;
					return shelf.put(convert(other, splitFrontMatter(found).body, [...parents, other]));
				}
			}
		};
		const plain = withoutTemplates(withoutComponents(withoutDirectives(shelf.putInlineCode(fenceHighlights(shelf.putFences(text, plainFence), source)), source), source, /\.mdx$/i.test(name)), source);
		return shelf.restore(plain.replace(/^[ \t]+$/gm, "").replace(/\n{3,}/g, "\n\n")).trim();
	};
	return convert(file, body, [file]);
}
function placesOf(target, from) {
	const segments = target.split("/");
	return /^[@~]/.test(target) ? segments.slice(1).map((_, index) => segments.slice(index + 1).join("/")) : [...target.startsWith("/") ? [] : [path.posix.join(path.posix.dirname(from), target)], path.posix.join(".", target)];
}
// src/generate/source/settings.ts
var import_dist = require_dist();
const FILES = [
	"_config.yml",
	"hugo.toml",
	"hugo.yaml",
	"config.toml"
];
function settingsIn(root) {
	const trees = FILES.map((file) => {
		try {
			const text = textIn(root, file) ?? "";
			return file.endsWith(".toml") ? parse$4(text) : (0, import_dist.parse)(text);
		} catch {
			return;
		}
	});
	return (name) => trees.flatMap((tree) => [valueAt(tree, name), valueAt(tree, `params.${name}`)]).find((value) => value !== void 0);
}
function valueAt(tree, name) {
	const value = name.split(".").reduce((node, key) => node && typeof node === "object" ? Reflect.get(node, key) : void 0, tree);
	return typeof value === "string" || typeof value === "number" ? String(value) : void 0;
}
// src/generate/stamp.ts
const STAMP = /llmo generate v1 ([\da-f]{12})/;
const BLANK = "llmo generate v1 000000000000";
const hashOf = (text) => (0, import__node_crypto.createHash)("sha256").update(text.trimEnd()).digest("hex").slice(0, 12);
function stamped(name, content) {
	const text = name.endsWith(".json") ? content.replace(/\n\}\n$/, `,\n  "@index": "${BLANK}"\n}\n`) : `${content}\n${name === "robots.txt" ? `# ${BLANK}` : `<!-- ${BLANK} -->`}\n`;
	return text.replace(BLANK, `llmo generate v1 ${hashOf(text)}`);
}
const STAMP_LINE = /(?:^<!-- |^# |"@index": ?")llmo generate v1 ([\da-f]{12})/gm;
function stampOf(text) {
	if (!STAMP.test(text)) return void 0;
	return (STAMP.exec(text.trimEnd().replace(/\n\}$/, "").split("\n").at(-1) ?? "") ?? [...new Shelf().putFences(text).matchAll(STAMP_LINE)].at(-1))?.[1];
}
function isOurs(text) {
	const [stamp, hash] = STAMP.exec(text.slice(-200)) ?? [];
	return stamp !== void 0 && hash === hashOf(text.replace(stamp, BLANK));
}
// src/generate/from-markdown.ts
const MARKDOWN = /\.(?:mdx?|markdown)$/i;
const UNORDERED = Number.MAX_SAFE_INTEGER;
function routeOfFile(file) {
	return file.replace(MARKDOWN, "").replace(/(?:^|\/)(?:_?index|readme)$/i, "");
}
function outlineOfMarkdown(root, siteUrl, exclude) {
	const excludes = pathMatcher(exclude, siteUrl);
	const sources = listFiles(root, (name) => name === "node_modules" || /^[._](?!index\.)/.test(name)).filter((file) => MARKDOWN.test(file)).flatMap((file) => {
		const { text } = decode(readBounded(path.join(root, file)));
		const { fields, body } = splitFrontMatter(text);
		const field = (name) => fields.get(name.toLowerCase())?.value;
		const slug = field("slug");
		const route = slug ? path.posix.join(slug.startsWith("/") ? "" : path.posix.dirname(file), slug).replace(/^[./]+|\/$/g, "") : routeOfFile(file);
		const url = new URL(`./${encodePath(route)}`, siteUrl).href;
		return [
			"draft",
			"unlisted",
			"noindex",
			"headless"
		].some((name) => /^(?:true|yes)$/i.test(field(name) ?? "")) || /(?:^|\/)drafts?\//.test(file) || stampOf(text) !== void 0 || excludes(url) || excludes(siteUrl + file) ? [] : {
			file,
			route,
			url,
			body,
			field
		};
	});
	if (sources.length === 0) throw new UserError(`${root} has no Markdown pages. Give the folder that holds the docs.`);
	const urls = new Map(sources.map(({ file, url }) => [file, url]));
	const setting = settingsIn(root);
	const named = groupBy(sources, ({ file }) => path.posix.basename(file));
	const urlOfFile = (local, target) => urls.get(local) ?? urls.get(target) ?? (named.get(target)?.length === 1 ? named.get(target)?.[0].url : void 0);
	const entries = sources.map(({ file, route, url, body, field }) => {
		const lost = /* @__PURE__ */ new Set();
		const plain = (text) => plainMarkdown(root, file, text, {
			lost,
			field,
			setting
		});
		const prose = plain(body);
		const stated = (name) => field(name)?.includes("{{") ? plain(field(name) ?? "") : field(name);
		const isWhole = (text) => text && !text.includes("");
		const { title, passages } = parseMarkdown(prose);
		const paragraphs = passages.filter(({ role, text }) => role === "text" && !prose.includes(`**${text}**\n`)).map(({ text }) => text);
		const order = Number.parseFloat(field("sidebar_position") ?? field("order") ?? "");
		const addressOf = (href) => {
			const [target = "", fragment] = href.split("#");
			if (/^[a-z][\w+.-]*:|^\/\//i.test(href)) return href;
			if (href.includes("")) return void 0;
			const local = path.posix.join(target.startsWith("/") ? "." : path.posix.dirname(file), target);
			const address = !target ? url : MARKDOWN.test(target) ? urlOfFile(local, target) : URL.parse(local, siteUrl)?.href;
			return address && address + (fragment ? `#${fragment}` : "");
		};
		return {
			url,
			file,
			twin: siteUrl + encodePath(file),
			route,
			title: [stated("title"), title].find(isWhole) ?? (path.posix.basename(route) || setting("title") || new URL(siteUrl).hostname),
			description: [stated("description"), ...paragraphs].find(isWhole) ?? "",
			language: void 0,
			rank: route === "" ? -1e400 : Number.isNaN(order) ? UNORDERED : order,
			modified: isoDay(field("last_update") ?? field("updated") ?? ""),
			content: () => ({
				lost: [...lost],
				markdown: outsideCode(prose.replace(/^# .*\n*/, ""), (text) => text.replace(/^# /gm, "## ").replace(/!?\[([^\]]*)\]\(([^)\s]+)/g, (link, _label, href) => link.slice(0, -href.length) + (addressOf(href) ?? "")).replace(/!?\[([^\]]*)\]\(\)/g, "$1")).replace(new RegExp(`^ *$\\n*`, "gm"), "").replaceAll("", "…").trim()
			})
		};
	});
	const home = entries.find(({ route }) => route === "");
	return {
		siteUrl,
		title: home?.title || new URL(siteUrl).hostname,
		summary: home?.description ?? "",
		entries,
		strays: []
	};
}
// src/generate/descriptions.ts
const PLACEHOLDER = /(?<!\$)\{\{[^{}]+\}\}|\{%.+?%\}/;
const LONGEST_DESCRIPTION = 100;
const SENTENCE_BREAK = /(?<=(?<!\b(?:e\.g|i\.e|vs|\p{Lu}))[.!?]) /u;
const FILLER = /^(?:the|and|for|with|your|you|our|how|what|why|from|are|this|that)$/;
const wordsOf = (text) => (fold(text).match(/[\p{L}\d]{3,}/gu) ?? []).filter((word) => !FILLER.test(word));
function describe(title, description) {
	const whole = squash(description).replace(/[:,]$/, "…");
	if (fold(whole) === fold(title)) return "";
	if (whole.length <= LONGEST_DESCRIPTION) return whole;
	const subject = new Set(wordsOf(title));
	const sentences = whole.split(SENTENCE_BREAK);
	const statements = sentences.filter((sentence) => !sentence.endsWith("?") && sentence.length >= 30);
	const best = statements.slice(0, 2).find((sentence) => wordsOf(sentence).some((word) => subject.has(word))) ?? statements[0];
	return shorten(sentences.slice(best ? sentences.indexOf(best) : 0).join(" "));
}
function shorten(text) {
	const whole = squash(text);
	if (whole.length <= LONGEST_DESCRIPTION) return whole;
	const start = whole.slice(0, LONGEST_DESCRIPTION);
	const sentence = /^.{50,}(?:(?<!\b(?:e\.g|i\.e|vs|\p{Lu}))[.!?](?= )|[。！？])/u.exec(start)?.[0];
	const clause = /^(?:(?![.!?] ).){45,}(?= [—–-] |[;:] | \()/.exec(start)?.[0];
	const words = /^.{45,}(?= )/.exec(start.slice(0, -1))?.[0].replace(/(?:[,;:—–-]*(?: [—–-])? (?:\S*\d\S*|\p{Ll}{1,3}|with|from|that))*[\s,;:—–-]*$/u, "");
	return sentence ?? clause ?? (words ? `${words}…` : clip(whole, LONGEST_DESCRIPTION));
}
// node_modules/cheerio/dist/esm/options.js
const defaultOpts$1 = { _useHtmlParser2: false };
function flattenOptions(options, baseOptions) {
	if (!options) return baseOptions !== null && baseOptions !== void 0 ? baseOptions : defaultOpts$1;
	const opts = {
		_useHtmlParser2: !!options.xmlMode,
		...baseOptions,
		...options
	};
	if (options.xml) {
		opts._useHtmlParser2 = true;
		opts.xmlMode = true;
		if (options.xml !== true) Object.assign(opts, options.xml);
	} else if (options.xmlMode) opts._useHtmlParser2 = true;
	return opts;
}
// node_modules/cheerio/dist/esm/static.js
var static_exports = /* @__PURE__ */ __exportAll({
	contains: () => contains,
	extract: () => extract$1,
	html: () => html$1,
	merge: () => merge,
	parseHTML: () => parseHTML,
	root: () => root$1,
	text: () => text$1,
	xml: () => xml
});
function render(that, dom, options) {
	if (!that) return "";
	return that(dom !== null && dom !== void 0 ? dom : that._root.children, null, void 0, options).toString();
}
function isOptions(dom, options) {
	return !options && typeof dom === "object" && dom != null && !("length" in dom) && !("type" in dom);
}
function html$1(dom, options) {
	const toRender = isOptions(dom) ? (options = dom, void 0) : dom;
	const opts = {
		...this === null || this === void 0 ? void 0 : this._options,
		...flattenOptions(options)
	};
	return render(this, toRender, opts);
}
function xml(dom) {
	const options = {
		...this._options,
		xmlMode: true
	};
	return render(this, dom, options);
}
function text$1(elements) {
	const elems = elements !== null && elements !== void 0 ? elements : this ? this.root() : [];
	let ret = "";
	for (let i = 0; i < elems.length; i++) ret += textContent(elems[i]);
	return ret;
}
function parseHTML(data, context, keepScripts = typeof context === "boolean" ? context : false) {
	if (!data || typeof data !== "string") return null;
	if (typeof context === "boolean") keepScripts = context;
	const parsed = this.load(data, this._options, false);
	if (!keepScripts) parsed("script").remove();
	return [...parsed.root()[0].children];
}
function root$1() {
	return this(this._root);
}
function contains(container, contained) {
	if (contained === container) return false;
	let next = contained;
	while (next && next !== next.parent) {
		next = next.parent;
		if (next === container) return true;
	}
	return false;
}
function extract$1(map) {
	return this.root().extract(map);
}
function merge(arr1, arr2) {
	if (!isArrayLike(arr1) || !isArrayLike(arr2)) return;
	let newLength = arr1.length;
	const len = +arr2.length;
	for (let i = 0; i < len; i++) arr1[newLength++] = arr2[i];
	arr1.length = newLength;
	return arr1;
}
function isArrayLike(item) {
	if (Array.isArray(item)) return true;
	if (typeof item !== "object" || item === null || !("length" in item) || typeof item.length !== "number" || item.length < 0) return false;
	for (let i = 0; i < item.length; i++) if (!(i in item)) return false;
	return true;
}
// node_modules/cheerio/dist/esm/utils.js
function isCheerio(maybeCheerio) {
	return maybeCheerio.cheerio != null;
}
function camelCase(str) {
	return str.replace(/[._-](\w|$)/g, (_, x) => x.toUpperCase());
}
function cssCase(str) {
	return str.replace(/[A-Z]/g, "-$&").toLowerCase();
}
function domEach(array, fn) {
	const len = array.length;
	for (let i = 0; i < len; i++) fn(array[i], i);
	return array;
}
var CharacterCode;
(function(CharacterCode) {
	CharacterCode[CharacterCode["LowerA"] = 97] = "LowerA";
	CharacterCode[CharacterCode["LowerZ"] = 122] = "LowerZ";
	CharacterCode[CharacterCode["UpperA"] = 65] = "UpperA";
	CharacterCode[CharacterCode["UpperZ"] = 90] = "UpperZ";
	CharacterCode[CharacterCode["Exclamation"] = 33] = "Exclamation";
})(CharacterCode || (CharacterCode = {}));
function isHtml(str) {
	if (typeof str !== "string") return false;
	const tagStart = str.indexOf("<");
	if (tagStart === -1 || tagStart > str.length - 3) return false;
	const tagChar = str.charCodeAt(tagStart + 1);
	return (tagChar >= CharacterCode.LowerA && tagChar <= CharacterCode.LowerZ || tagChar >= CharacterCode.UpperA && tagChar <= CharacterCode.UpperZ || tagChar === CharacterCode.Exclamation) && str.includes(">", tagStart + 2);
}
// node_modules/cheerio/dist/esm/api/attributes.js
var attributes_exports = /* @__PURE__ */ __exportAll({
	addClass: () => addClass,
	attr: () => attr,
	data: () => data,
	hasClass: () => hasClass,
	prop: () => prop,
	removeAttr: () => removeAttr,
	removeClass: () => removeClass,
	toggleClass: () => toggleClass,
	val: () => val
});
var _a;
const hasOwn = (_a = Object.hasOwn) !== null && _a !== void 0 ? _a : ((object, prop) => Object.prototype.hasOwnProperty.call(object, prop));
const rspace = /\s+/;
const dataAttrPrefix = "data-";
const rboolean = /^(?:autofocus|autoplay|async|checked|controls|defer|disabled|hidden|loop|multiple|open|readonly|required|scoped|selected)$/i;
const rbrace = /^{[^]*}$|^\[[^]*]$/;
function getAttr(elem, name, xmlMode) {
	var _a;
	if (!elem || !isTag(elem)) return void 0;
	(_a = elem.attribs) !== null && _a !== void 0 || (elem.attribs = {});
	if (!name) return elem.attribs;
	if (hasOwn(elem.attribs, name)) return !xmlMode && rboolean.test(name) ? name : elem.attribs[name];
	if (elem.name === "option" && name === "value") return text$1(elem.children);
	if (elem.name === "input" && (elem.attribs["type"] === "radio" || elem.attribs["type"] === "checkbox") && name === "value") return "on";
}
function setAttr(el, name, value) {
	if (value === null) removeAttribute(el, name);
	else el.attribs[name] = `${value}`;
}
function attr(name, value) {
	if (typeof name === "object" || value !== void 0) {
		if (typeof value === "function") {
			if (typeof name !== "string") throw new Error("Bad combination of arguments.");
			return domEach(this, (el, i) => {
				if (isTag(el)) setAttr(el, name, value.call(el, i, el.attribs[name]));
			});
		}
		return domEach(this, (el) => {
			if (!isTag(el)) return;
			if (typeof name === "object") for (const objName of Object.keys(name)) setAttr(el, objName, name[objName]);
			else setAttr(el, name, value);
		});
	}
	return arguments.length > 1 ? this : getAttr(this[0], name, this.options.xmlMode);
}
function getProp(el, name, xmlMode) {
	return name in el ? el[name] : !xmlMode && rboolean.test(name) ? getAttr(el, name, false) !== void 0 : getAttr(el, name, xmlMode);
}
function setProp(el, name, value, xmlMode) {
	if (name in el) el[name] = value;
	else setAttr(el, name, !xmlMode && rboolean.test(name) ? value ? "" : null : `${value}`);
}
function prop(name, value) {
	var _a;
	if (typeof name === "string" && value === void 0) {
		const el = this[0];
		if (!el) return void 0;
		switch (name) {
			case "style": {
				const property = this.css();
				const keys = Object.keys(property);
				for (let i = 0; i < keys.length; i++) property[i] = keys[i];
				property.length = keys.length;
				return property;
			}
			case "tagName":
			case "nodeName":
				if (!isTag(el)) return void 0;
				return el.name.toUpperCase();
			case "href":
			case "src": {
				if (!isTag(el)) return void 0;
				const prop = (_a = el.attribs) === null || _a === void 0 ? void 0 : _a[name];
				if (typeof URL !== "undefined" && (name === "href" && (el.tagName === "a" || el.tagName === "link") || name === "src" && (el.tagName === "img" || el.tagName === "iframe" || el.tagName === "audio" || el.tagName === "video" || el.tagName === "source")) && prop !== void 0 && this.options.baseURI) return new URL(prop, this.options.baseURI).href;
				return prop;
			}
			case "innerText": return innerText(el);
			case "textContent": return textContent(el);
			case "outerHTML":
				if (el.type === Root) return this.html();
				return this.clone().wrap("<container />").parent().html();
			case "innerHTML": return this.html();
			default:
				if (!isTag(el)) return void 0;
				return getProp(el, name, this.options.xmlMode);
		}
	}
	if (typeof name === "object" || value !== void 0) {
		if (typeof value === "function") {
			if (typeof name === "object") throw new TypeError("Bad combination of arguments.");
			return domEach(this, (el, i) => {
				if (isTag(el)) setProp(el, name, value.call(el, i, getProp(el, name, this.options.xmlMode)), this.options.xmlMode);
			});
		}
		return domEach(this, (el) => {
			if (!isTag(el)) return;
			if (typeof name === "object") for (const key of Object.keys(name)) setProp(el, key, name[key], this.options.xmlMode);
			else setProp(el, name, value, this.options.xmlMode);
		});
	}
}
function setData(elem, name, value) {
	var _a;
	(_a = elem.data) !== null && _a !== void 0 || (elem.data = {});
	if (typeof name === "object") Object.assign(elem.data, name);
	else if (typeof name === "string" && value !== void 0) elem.data[name] = value;
}
function readAllData(el) {
	for (const domName of Object.keys(el.attribs)) {
		if (!domName.startsWith(dataAttrPrefix)) continue;
		const jsName = camelCase(domName.slice(5));
		if (!hasOwn(el.data, jsName)) el.data[jsName] = parseDataValue(el.attribs[domName]);
	}
	return el.data;
}
function readData(el, name) {
	const domName = dataAttrPrefix + cssCase(name);
	const data = el.data;
	if (hasOwn(data, name)) return data[name];
	if (hasOwn(el.attribs, domName)) return data[name] = parseDataValue(el.attribs[domName]);
}
function parseDataValue(value) {
	if (value === "null") return null;
	if (value === "true") return true;
	if (value === "false") return false;
	const num = Number(value);
	if (value === String(num)) return num;
	if (rbrace.test(value)) try {
		return JSON.parse(value);
	} catch {}
	return value;
}
function data(name, value) {
	var _a;
	const elem = this[0];
	if (!elem || !isTag(elem)) return;
	const dataEl = elem;
	(_a = dataEl.data) !== null && _a !== void 0 || (dataEl.data = {});
	if (name == null) return readAllData(dataEl);
	if (typeof name === "object" || value !== void 0) {
		domEach(this, (el) => {
			if (isTag(el)) {
				if (typeof name === "object") setData(el, name);
				else setData(el, name, value);
			}
		});
		return this;
	}
	return readData(dataEl, name);
}
function val(value) {
	const querying = arguments.length === 0;
	const element = this[0];
	if (!element || !isTag(element)) return querying ? void 0 : this;
	switch (element.name) {
		case "textarea": return this.text(value);
		case "select": {
			const option = this.find("option:selected");
			if (!querying) {
				if (this.attr("multiple") == null && typeof value === "object") return this;
				this.find("option").removeAttr("selected");
				const values = typeof value === "object" ? value : [value];
				for (const val of values) this.find(`option[value="${val}"]`).attr("selected", "");
				return this;
			}
			return this.attr("multiple") ? option.toArray().map((el) => text$1(el.children)) : option.attr("value");
		}
		case "button":
		case "input":
		case "option": return querying ? this.attr("value") : this.attr("value", value);
	}
}
function removeAttribute(elem, name) {
	if (!elem.attribs || !hasOwn(elem.attribs, name)) return;
	delete elem.attribs[name];
}
function splitNames(names) {
	return names ? names.trim().split(rspace) : [];
}
function removeAttr(name) {
	const attrNames = splitNames(name);
	for (const attrName of attrNames) domEach(this, (elem) => {
		if (isTag(elem)) removeAttribute(elem, attrName);
	});
	return this;
}
function hasClass(className) {
	return this.toArray().some((elem) => {
		const clazz = isTag(elem) && elem.attribs["class"];
		let idx = -1;
		if (clazz && className.length > 0) while ((idx = clazz.indexOf(className, idx + 1)) > -1) {
			const end = idx + className.length;
			if ((idx === 0 || rspace.test(clazz[idx - 1])) && (end === clazz.length || rspace.test(clazz[end]))) return true;
		}
		return false;
	});
}
function addClass(value) {
	if (typeof value === "function") return domEach(this, (el, i) => {
		if (isTag(el)) {
			const className = el.attribs["class"] || "";
			addClass.call([el], value.call(el, i, className));
		}
	});
	if (!value || typeof value !== "string") return this;
	const classNames = value.split(rspace);
	const numElements = this.length;
	for (let i = 0; i < numElements; i++) {
		const el = this[i];
		if (!isTag(el)) continue;
		const className = getAttr(el, "class", false);
		if (className) {
			let setClass = ` ${className} `;
			for (const cn of classNames) {
				const appendClass = `${cn} `;
				if (!setClass.includes(` ${appendClass}`)) setClass += appendClass;
			}
			setAttr(el, "class", setClass.trim());
		} else setAttr(el, "class", classNames.join(" ").trim());
	}
	return this;
}
function removeClass(name) {
	if (typeof name === "function") return domEach(this, (el, i) => {
		if (isTag(el)) removeClass.call([el], name.call(el, i, el.attribs["class"] || ""));
	});
	const classes = splitNames(name);
	const numClasses = classes.length;
	const removeAll = arguments.length === 0;
	return domEach(this, (el) => {
		if (!isTag(el)) return;
		if (removeAll) el.attribs["class"] = "";
		else {
			const elClasses = splitNames(el.attribs["class"]);
			let changed = false;
			for (let j = 0; j < numClasses; j++) {
				const index = elClasses.indexOf(classes[j]);
				if (index !== -1) {
					elClasses.splice(index, 1);
					changed = true;
					j--;
				}
			}
			if (changed) el.attribs["class"] = elClasses.join(" ");
		}
	});
}
function toggleClass(value, stateVal) {
	if (typeof value === "function") return domEach(this, (el, i) => {
		if (isTag(el)) toggleClass.call([el], value.call(el, i, el.attribs["class"] || "", stateVal), stateVal);
	});
	if (!value || typeof value !== "string") return this;
	const classNames = value.split(rspace);
	const numClasses = classNames.length;
	const state = typeof stateVal === "boolean" ? stateVal ? 1 : -1 : 0;
	const numElements = this.length;
	for (let i = 0; i < numElements; i++) {
		const el = this[i];
		if (!isTag(el)) continue;
		const elementClasses = splitNames(el.attribs["class"]);
		for (let j = 0; j < numClasses; j++) {
			const index = elementClasses.indexOf(classNames[j]);
			if (state >= 0 && index === -1) elementClasses.push(classNames[j]);
			else if (state <= 0 && index !== -1) elementClasses.splice(index, 1);
		}
		el.attribs["class"] = elementClasses.join(" ");
	}
	return this;
}
// node_modules/css-what/lib/es/types.js
var SelectorType;
(function(SelectorType) {
	SelectorType["Attribute"] = "attribute";
	SelectorType["Pseudo"] = "pseudo";
	SelectorType["PseudoElement"] = "pseudo-element";
	SelectorType["Tag"] = "tag";
	SelectorType["Universal"] = "universal";
	SelectorType["Adjacent"] = "adjacent";
	SelectorType["Child"] = "child";
	SelectorType["Descendant"] = "descendant";
	SelectorType["Parent"] = "parent";
	SelectorType["Sibling"] = "sibling";
	SelectorType["ColumnCombinator"] = "column-combinator";
})(SelectorType || (SelectorType = {}));
var AttributeAction;
(function(AttributeAction) {
	AttributeAction["Any"] = "any";
	AttributeAction["Element"] = "element";
	AttributeAction["End"] = "end";
	AttributeAction["Equals"] = "equals";
	AttributeAction["Exists"] = "exists";
	AttributeAction["Hyphen"] = "hyphen";
	AttributeAction["Not"] = "not";
	AttributeAction["Start"] = "start";
})(AttributeAction || (AttributeAction = {}));
// node_modules/css-what/lib/es/parse.js
const reName = /^[^\\#]?(?:\\(?:[\da-f]{1,6}\s?|.)|[\w\-\u00b0-\uFFFF])+/;
const reEscape = /\\([\da-f]{1,6}\s?|(\s)|.)/gi;
const actionTypes = /* @__PURE__ */ new Map([
	[126, AttributeAction.Element],
	[94, AttributeAction.Start],
	[36, AttributeAction.End],
	[42, AttributeAction.Any],
	[33, AttributeAction.Not],
	[124, AttributeAction.Hyphen]
]);
const unpackPseudos = /* @__PURE__ */ new Set([
	"has",
	"not",
	"matches",
	"is",
	"where",
	"host",
	"host-context"
]);
function isTraversal$1(selector) {
	switch (selector.type) {
		case SelectorType.Adjacent:
		case SelectorType.Child:
		case SelectorType.Descendant:
		case SelectorType.Parent:
		case SelectorType.Sibling:
		case SelectorType.ColumnCombinator: return true;
		default: return false;
	}
}
const stripQuotesFromPseudos = /* @__PURE__ */ new Set(["contains", "icontains"]);
function funescape(_, escaped, escapedWhitespace) {
	const high = parseInt(escaped, 16) - 65536;
	return high !== high || escapedWhitespace ? escaped : high < 0 ? String.fromCharCode(high + 65536) : String.fromCharCode(high >> 10 | 55296, high & 1023 | 56320);
}
function unescapeCSS(str) {
	return str.replace(reEscape, funescape);
}
function isQuote(c) {
	return c === 39 || c === 34;
}
function isWhitespace$1(c) {
	return c === 32 || c === 9 || c === 10 || c === 12 || c === 13;
}
function parse$3(selector) {
	const subselects = [];
	const endIndex = parseSelector(subselects, `${selector}`, 0);
	if (endIndex < selector.length) throw new Error(`Unmatched selector: ${selector.slice(endIndex)}`);
	return subselects;
}
function parseSelector(subselects, selector, selectorIndex) {
	let tokens = [];
	function getName(offset) {
		const match = selector.slice(selectorIndex + offset).match(reName);
		if (!match) throw new Error(`Expected name, found ${selector.slice(selectorIndex)}`);
		const [name] = match;
		selectorIndex += offset + name.length;
		return unescapeCSS(name);
	}
	function stripWhitespace(offset) {
		selectorIndex += offset;
		while (selectorIndex < selector.length && isWhitespace$1(selector.charCodeAt(selectorIndex))) selectorIndex++;
	}
	function readValueWithParenthesis() {
		selectorIndex += 1;
		const start = selectorIndex;
		let counter = 1;
		for (; counter > 0 && selectorIndex < selector.length; selectorIndex++) if (selector.charCodeAt(selectorIndex) === 40 && !isEscaped(selectorIndex)) counter++;
		else if (selector.charCodeAt(selectorIndex) === 41 && !isEscaped(selectorIndex)) counter--;
		if (counter) throw new Error("Parenthesis not matched");
		return unescapeCSS(selector.slice(start, selectorIndex - 1));
	}
	function isEscaped(pos) {
		let slashCount = 0;
		while (selector.charCodeAt(--pos) === 92) slashCount++;
		return (slashCount & 1) === 1;
	}
	function ensureNotTraversal() {
		if (tokens.length > 0 && isTraversal$1(tokens[tokens.length - 1])) throw new Error("Did not expect successive traversals.");
	}
	function addTraversal(type) {
		if (tokens.length > 0 && tokens[tokens.length - 1].type === SelectorType.Descendant) {
			tokens[tokens.length - 1].type = type;
			return;
		}
		ensureNotTraversal();
		tokens.push({ type });
	}
	function addSpecialAttribute(name, action) {
		tokens.push({
			type: SelectorType.Attribute,
			name,
			action,
			value: getName(1),
			namespace: null,
			ignoreCase: "quirks"
		});
	}
	function finalizeSubselector() {
		if (tokens.length && tokens[tokens.length - 1].type === SelectorType.Descendant) tokens.pop();
		if (tokens.length === 0) throw new Error("Empty sub-selector");
		subselects.push(tokens);
	}
	stripWhitespace(0);
	if (selector.length === selectorIndex) return selectorIndex;
	loop: while (selectorIndex < selector.length) {
		const firstChar = selector.charCodeAt(selectorIndex);
		switch (firstChar) {
			case 32:
			case 9:
			case 10:
			case 12:
			case 13:
				if (tokens.length === 0 || tokens[0].type !== SelectorType.Descendant) {
					ensureNotTraversal();
					tokens.push({ type: SelectorType.Descendant });
				}
				stripWhitespace(1);
				break;
			case 62:
				addTraversal(SelectorType.Child);
				stripWhitespace(1);
				break;
			case 60:
				addTraversal(SelectorType.Parent);
				stripWhitespace(1);
				break;
			case 126:
				addTraversal(SelectorType.Sibling);
				stripWhitespace(1);
				break;
			case 43:
				addTraversal(SelectorType.Adjacent);
				stripWhitespace(1);
				break;
			case 46:
				addSpecialAttribute("class", AttributeAction.Element);
				break;
			case 35:
				addSpecialAttribute("id", AttributeAction.Equals);
				break;
			case 91: {
				stripWhitespace(1);
				let name;
				let namespace = null;
				if (selector.charCodeAt(selectorIndex) === 124) name = getName(1);
				else if (selector.startsWith("*|", selectorIndex)) {
					namespace = "*";
					name = getName(2);
				} else {
					name = getName(0);
					if (selector.charCodeAt(selectorIndex) === 124 && selector.charCodeAt(selectorIndex + 1) !== 61) {
						namespace = name;
						name = getName(1);
					}
				}
				stripWhitespace(0);
				let action = AttributeAction.Exists;
				const possibleAction = actionTypes.get(selector.charCodeAt(selectorIndex));
				if (possibleAction) {
					action = possibleAction;
					if (selector.charCodeAt(selectorIndex + 1) !== 61) throw new Error("Expected `=`");
					stripWhitespace(2);
				} else if (selector.charCodeAt(selectorIndex) === 61) {
					action = AttributeAction.Equals;
					stripWhitespace(1);
				}
				let value = "";
				let ignoreCase = null;
				if (action !== "exists") {
					if (isQuote(selector.charCodeAt(selectorIndex))) {
						const quote = selector.charCodeAt(selectorIndex);
						let sectionEnd = selectorIndex + 1;
						while (sectionEnd < selector.length && (selector.charCodeAt(sectionEnd) !== quote || isEscaped(sectionEnd))) sectionEnd += 1;
						if (selector.charCodeAt(sectionEnd) !== quote) throw new Error("Attribute value didn't end");
						value = unescapeCSS(selector.slice(selectorIndex + 1, sectionEnd));
						selectorIndex = sectionEnd + 1;
					} else {
						const valueStart = selectorIndex;
						while (selectorIndex < selector.length && (!isWhitespace$1(selector.charCodeAt(selectorIndex)) && selector.charCodeAt(selectorIndex) !== 93 || isEscaped(selectorIndex))) selectorIndex += 1;
						value = unescapeCSS(selector.slice(valueStart, selectorIndex));
					}
					stripWhitespace(0);
					const forceIgnore = selector.charCodeAt(selectorIndex) | 32;
					if (forceIgnore === 115) {
						ignoreCase = false;
						stripWhitespace(1);
					} else if (forceIgnore === 105) {
						ignoreCase = true;
						stripWhitespace(1);
					}
				}
				if (selector.charCodeAt(selectorIndex) !== 93) throw new Error("Attribute selector didn't terminate");
				selectorIndex += 1;
				const attributeSelector = {
					type: SelectorType.Attribute,
					name,
					action,
					value,
					namespace,
					ignoreCase
				};
				tokens.push(attributeSelector);
				break;
			}
			case 58: {
				if (selector.charCodeAt(selectorIndex + 1) === 58) {
					tokens.push({
						type: SelectorType.PseudoElement,
						name: getName(2).toLowerCase(),
						data: selector.charCodeAt(selectorIndex) === 40 ? readValueWithParenthesis() : null
					});
					continue;
				}
				const name = getName(1).toLowerCase();
				let data = null;
				if (selector.charCodeAt(selectorIndex) === 40) {
					if (unpackPseudos.has(name)) {
						if (isQuote(selector.charCodeAt(selectorIndex + 1))) throw new Error(`Pseudo-selector ${name} cannot be quoted`);
						data = [];
						selectorIndex = parseSelector(data, selector, selectorIndex + 1);
						if (selector.charCodeAt(selectorIndex) !== 41) throw new Error(`Missing closing parenthesis in :${name} (${selector})`);
						selectorIndex += 1;
					} else {
						data = readValueWithParenthesis();
						if (stripQuotesFromPseudos.has(name)) {
							const quot = data.charCodeAt(0);
							if (quot === data.charCodeAt(data.length - 1) && isQuote(quot)) data = data.slice(1, -1);
						}
						data = unescapeCSS(data);
					}
				}
				tokens.push({
					type: SelectorType.Pseudo,
					name,
					data
				});
				break;
			}
			case 44:
				finalizeSubselector();
				tokens = [];
				stripWhitespace(1);
				break;
			default: {
				if (selector.startsWith("/*", selectorIndex)) {
					const endIndex = selector.indexOf("*/", selectorIndex + 2);
					if (endIndex < 0) throw new Error("Comment was not terminated");
					selectorIndex = endIndex + 2;
					if (tokens.length === 0) stripWhitespace(0);
					break;
				}
				let namespace = null;
				let name;
				if (firstChar === 42) {
					selectorIndex += 1;
					name = "*";
				} else if (firstChar === 124) {
					name = "";
					if (selector.charCodeAt(selectorIndex + 1) === 124) {
						addTraversal(SelectorType.ColumnCombinator);
						stripWhitespace(2);
						break;
					}
				} else if (reName.test(selector.slice(selectorIndex))) name = getName(0);
				else break loop;
				if (selector.charCodeAt(selectorIndex) === 124 && selector.charCodeAt(selectorIndex + 1) !== 124) {
					namespace = name;
					if (selector.charCodeAt(selectorIndex + 1) === 42) {
						name = "*";
						selectorIndex += 2;
					} else name = getName(1);
				}
				tokens.push(name === "*" ? {
					type: SelectorType.Universal,
					namespace
				} : {
					type: SelectorType.Tag,
					name,
					namespace
				});
			}
		}
	}
	finalizeSubselector();
	return selectorIndex;
}
// node_modules/css-select/lib/esm/sort.js
var import_boolbase = /* @__PURE__ */ __toESM((/* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = {
		trueFunc: function trueFunc() {
			return true;
		},
		falseFunc: function falseFunc() {
			return false;
		}
	};
})))(), 1);
const procedure = /* @__PURE__ */ new Map([
	[SelectorType.Universal, 50],
	[SelectorType.Tag, 30],
	[SelectorType.Attribute, 1],
	[SelectorType.Pseudo, 0]
]);
function isTraversal(token) {
	return !procedure.has(token.type);
}
const attributes = /* @__PURE__ */ new Map([
	[AttributeAction.Exists, 10],
	[AttributeAction.Equals, 8],
	[AttributeAction.Not, 7],
	[AttributeAction.Start, 6],
	[AttributeAction.End, 6],
	[AttributeAction.Any, 5]
]);
function sortByProcedure(arr) {
	const procs = arr.map(getProcedure);
	for (let i = 1; i < arr.length; i++) {
		const procNew = procs[i];
		if (procNew < 0) continue;
		for (let j = i - 1; j >= 0 && procNew < procs[j]; j--) {
			const token = arr[j + 1];
			arr[j + 1] = arr[j];
			arr[j] = token;
			procs[j + 1] = procs[j];
			procs[j] = procNew;
		}
	}
}
function getProcedure(token) {
	var _a, _b;
	let proc = (_a = procedure.get(token.type)) !== null && _a !== void 0 ? _a : -1;
	if (token.type === SelectorType.Attribute) {
		proc = (_b = attributes.get(token.action)) !== null && _b !== void 0 ? _b : 4;
		if (token.action === AttributeAction.Equals && token.name === "id") proc = 9;
		if (token.ignoreCase) proc >>= 1;
	} else if (token.type === SelectorType.Pseudo) {
		if (!token.data) proc = 3;
		else if (token.name === "has" || token.name === "contains") proc = 0;
		else if (Array.isArray(token.data)) {
			proc = Math.min(...token.data.map((d) => Math.min(...d.map(getProcedure))));
			if (proc < 0) proc = 0;
		} else proc = 2;
	}
	return proc;
}
// node_modules/css-select/lib/esm/attributes.js
const reChars = /[-[\]{}()*+?.,\\^$|#\s]/g;
function escapeRegex(value) {
	return value.replace(reChars, "\\$&");
}
const caseInsensitiveAttributes = /* @__PURE__ */ new Set([
	"accept",
	"accept-charset",
	"align",
	"alink",
	"axis",
	"bgcolor",
	"charset",
	"checked",
	"clear",
	"codetype",
	"color",
	"compact",
	"declare",
	"defer",
	"dir",
	"direction",
	"disabled",
	"enctype",
	"face",
	"frame",
	"hreflang",
	"http-equiv",
	"lang",
	"language",
	"link",
	"media",
	"method",
	"multiple",
	"nohref",
	"noresize",
	"noshade",
	"nowrap",
	"readonly",
	"rel",
	"rev",
	"rules",
	"scope",
	"scrolling",
	"selected",
	"shape",
	"target",
	"text",
	"type",
	"valign",
	"valuetype",
	"vlink"
]);
function shouldIgnoreCase(selector, options) {
	return typeof selector.ignoreCase === "boolean" ? selector.ignoreCase : selector.ignoreCase === "quirks" ? !!options.quirksMode : !options.xmlMode && caseInsensitiveAttributes.has(selector.name);
}
const attributeRules = {
	equals(next, data, options) {
		const { adapter } = options;
		const { name } = data;
		let { value } = data;
		if (shouldIgnoreCase(data, options)) {
			value = value.toLowerCase();
			return (elem) => {
				const attr = adapter.getAttributeValue(elem, name);
				return attr != null && attr.length === value.length && attr.toLowerCase() === value && next(elem);
			};
		}
		return (elem) => adapter.getAttributeValue(elem, name) === value && next(elem);
	},
	hyphen(next, data, options) {
		const { adapter } = options;
		const { name } = data;
		let { value } = data;
		const len = value.length;
		if (shouldIgnoreCase(data, options)) {
			value = value.toLowerCase();
			return function hyphenIC(elem) {
				const attr = adapter.getAttributeValue(elem, name);
				return attr != null && (attr.length === len || attr.charAt(len) === "-") && attr.substr(0, len).toLowerCase() === value && next(elem);
			};
		}
		return function hyphen(elem) {
			const attr = adapter.getAttributeValue(elem, name);
			return attr != null && (attr.length === len || attr.charAt(len) === "-") && attr.substr(0, len) === value && next(elem);
		};
	},
	element(next, data, options) {
		const { adapter } = options;
		const { name, value } = data;
		if (/\s/.test(value)) return import_boolbase.default.falseFunc;
		const regex = new RegExp(`(?:^|\\s)${escapeRegex(value)}(?:$|\\s)`, shouldIgnoreCase(data, options) ? "i" : "");
		return function element(elem) {
			const attr = adapter.getAttributeValue(elem, name);
			return attr != null && attr.length >= value.length && regex.test(attr) && next(elem);
		};
	},
	exists(next, { name }, { adapter }) {
		return (elem) => adapter.hasAttrib(elem, name) && next(elem);
	},
	start(next, data, options) {
		const { adapter } = options;
		const { name } = data;
		let { value } = data;
		const len = value.length;
		if (len === 0) return import_boolbase.default.falseFunc;
		if (shouldIgnoreCase(data, options)) {
			value = value.toLowerCase();
			return (elem) => {
				const attr = adapter.getAttributeValue(elem, name);
				return attr != null && attr.length >= len && attr.substr(0, len).toLowerCase() === value && next(elem);
			};
		}
		return (elem) => {
			var _a;
			return !!((_a = adapter.getAttributeValue(elem, name)) === null || _a === void 0 ? void 0 : _a.startsWith(value)) && next(elem);
		};
	},
	end(next, data, options) {
		const { adapter } = options;
		const { name } = data;
		let { value } = data;
		const len = -value.length;
		if (len === 0) return import_boolbase.default.falseFunc;
		if (shouldIgnoreCase(data, options)) {
			value = value.toLowerCase();
			return (elem) => {
				var _a;
				return ((_a = adapter.getAttributeValue(elem, name)) === null || _a === void 0 ? void 0 : _a.substr(len).toLowerCase()) === value && next(elem);
			};
		}
		return (elem) => {
			var _a;
			return !!((_a = adapter.getAttributeValue(elem, name)) === null || _a === void 0 ? void 0 : _a.endsWith(value)) && next(elem);
		};
	},
	any(next, data, options) {
		const { adapter } = options;
		const { name, value } = data;
		if (value === "") return import_boolbase.default.falseFunc;
		if (shouldIgnoreCase(data, options)) {
			const regex = new RegExp(escapeRegex(value), "i");
			return function anyIC(elem) {
				const attr = adapter.getAttributeValue(elem, name);
				return attr != null && attr.length >= value.length && regex.test(attr) && next(elem);
			};
		}
		return (elem) => {
			var _a;
			return !!((_a = adapter.getAttributeValue(elem, name)) === null || _a === void 0 ? void 0 : _a.includes(value)) && next(elem);
		};
	},
	not(next, data, options) {
		const { adapter } = options;
		const { name } = data;
		let { value } = data;
		if (value === "") return (elem) => !!adapter.getAttributeValue(elem, name) && next(elem);
		else if (shouldIgnoreCase(data, options)) {
			value = value.toLowerCase();
			return (elem) => {
				const attr = adapter.getAttributeValue(elem, name);
				return (attr == null || attr.length !== value.length || attr.toLowerCase() !== value) && next(elem);
			};
		}
		return (elem) => adapter.getAttributeValue(elem, name) !== value && next(elem);
	}
};
// node_modules/nth-check/lib/esm/parse.js
const whitespace = /* @__PURE__ */ new Set([
	9,
	10,
	12,
	13,
	32
]);
const ZERO = "0".charCodeAt(0);
const NINE = "9".charCodeAt(0);
function parse$2(formula) {
	formula = formula.trim().toLowerCase();
	if (formula === "even") return [2, 0];
	else if (formula === "odd") return [2, 1];
	let idx = 0;
	let a = 0;
	let sign = readSign();
	let number = readNumber();
	if (idx < formula.length && formula.charAt(idx) === "n") {
		idx++;
		a = sign * (number !== null && number !== void 0 ? number : 1);
		skipWhitespace();
		if (idx < formula.length) {
			sign = readSign();
			skipWhitespace();
			number = readNumber();
		} else sign = number = 0;
	}
	if (number === null || idx < formula.length) throw new Error(`n-th rule couldn't be parsed ('${formula}')`);
	return [a, sign * number];
	function readSign() {
		if (formula.charAt(idx) === "-") {
			idx++;
			return -1;
		}
		if (formula.charAt(idx) === "+") idx++;
		return 1;
	}
	function readNumber() {
		const start = idx;
		let value = 0;
		while (idx < formula.length && formula.charCodeAt(idx) >= ZERO && formula.charCodeAt(idx) <= NINE) {
			value = value * 10 + (formula.charCodeAt(idx) - ZERO);
			idx++;
		}
		return idx === start ? null : value;
	}
	function skipWhitespace() {
		while (idx < formula.length && whitespace.has(formula.charCodeAt(idx))) idx++;
	}
}
// node_modules/nth-check/lib/esm/compile.js
function compile$2(parsed) {
	const a = parsed[0];
	const b = parsed[1] - 1;
	if (b < 0 && a <= 0) return import_boolbase.default.falseFunc;
	if (a === -1) return (index) => index <= b;
	if (a === 0) return (index) => index === b;
	if (a === 1) return b < 0 ? import_boolbase.default.trueFunc : (index) => index >= b;
	const absA = Math.abs(a);
	const bMod = (b % absA + absA) % absA;
	return a > 1 ? (index) => index >= b && index % absA === bMod : (index) => index <= b && index % absA === bMod;
}
// node_modules/nth-check/lib/esm/index.js
function nthCheck(formula) {
	return compile$2(parse$2(formula));
}
// node_modules/css-select/lib/esm/pseudo-selectors/filters.js
function getChildFunc(next, adapter) {
	return (elem) => {
		const parent = adapter.getParent(elem);
		return parent != null && adapter.isTag(parent) && next(elem);
	};
}
const filters = {
	contains(next, text, { adapter }) {
		return function contains(elem) {
			return next(elem) && adapter.getText(elem).includes(text);
		};
	},
	icontains(next, text, { adapter }) {
		const itext = text.toLowerCase();
		return function icontains(elem) {
			return next(elem) && adapter.getText(elem).toLowerCase().includes(itext);
		};
	},
	"nth-child"(next, rule, { adapter, equals }) {
		const func = nthCheck(rule);
		if (func === import_boolbase.default.falseFunc) return import_boolbase.default.falseFunc;
		if (func === import_boolbase.default.trueFunc) return getChildFunc(next, adapter);
		return function nthChild(elem) {
			const siblings = adapter.getSiblings(elem);
			let pos = 0;
			for (let i = 0; i < siblings.length; i++) {
				if (equals(elem, siblings[i])) break;
				if (adapter.isTag(siblings[i])) pos++;
			}
			return func(pos) && next(elem);
		};
	},
	"nth-last-child"(next, rule, { adapter, equals }) {
		const func = nthCheck(rule);
		if (func === import_boolbase.default.falseFunc) return import_boolbase.default.falseFunc;
		if (func === import_boolbase.default.trueFunc) return getChildFunc(next, adapter);
		return function nthLastChild(elem) {
			const siblings = adapter.getSiblings(elem);
			let pos = 0;
			for (let i = siblings.length - 1; i >= 0; i--) {
				if (equals(elem, siblings[i])) break;
				if (adapter.isTag(siblings[i])) pos++;
			}
			return func(pos) && next(elem);
		};
	},
	"nth-of-type"(next, rule, { adapter, equals }) {
		const func = nthCheck(rule);
		if (func === import_boolbase.default.falseFunc) return import_boolbase.default.falseFunc;
		if (func === import_boolbase.default.trueFunc) return getChildFunc(next, adapter);
		return function nthOfType(elem) {
			const siblings = adapter.getSiblings(elem);
			let pos = 0;
			for (let i = 0; i < siblings.length; i++) {
				const currentSibling = siblings[i];
				if (equals(elem, currentSibling)) break;
				if (adapter.isTag(currentSibling) && adapter.getName(currentSibling) === adapter.getName(elem)) pos++;
			}
			return func(pos) && next(elem);
		};
	},
	"nth-last-of-type"(next, rule, { adapter, equals }) {
		const func = nthCheck(rule);
		if (func === import_boolbase.default.falseFunc) return import_boolbase.default.falseFunc;
		if (func === import_boolbase.default.trueFunc) return getChildFunc(next, adapter);
		return function nthLastOfType(elem) {
			const siblings = adapter.getSiblings(elem);
			let pos = 0;
			for (let i = siblings.length - 1; i >= 0; i--) {
				const currentSibling = siblings[i];
				if (equals(elem, currentSibling)) break;
				if (adapter.isTag(currentSibling) && adapter.getName(currentSibling) === adapter.getName(elem)) pos++;
			}
			return func(pos) && next(elem);
		};
	},
	root(next, _rule, { adapter }) {
		return (elem) => {
			const parent = adapter.getParent(elem);
			return (parent == null || !adapter.isTag(parent)) && next(elem);
		};
	},
	scope(next, rule, options, context) {
		const { equals } = options;
		if (!context || context.length === 0) return filters["root"](next, rule, options);
		if (context.length === 1) return (elem) => equals(context[0], elem) && next(elem);
		return (elem) => context.includes(elem) && next(elem);
	},
	hover: dynamicStatePseudo("isHovered"),
	visited: dynamicStatePseudo("isVisited"),
	active: dynamicStatePseudo("isActive")
};
function dynamicStatePseudo(name) {
	return function dynamicPseudo(next, _rule, { adapter }) {
		const func = adapter[name];
		if (typeof func !== "function") return import_boolbase.default.falseFunc;
		return function active(elem) {
			return func(elem) && next(elem);
		};
	};
}
// node_modules/css-select/lib/esm/pseudo-selectors/pseudos.js
const pseudos = {
	empty(elem, { adapter }) {
		return !adapter.getChildren(elem).some((elem) => adapter.isTag(elem) || adapter.getText(elem) !== "");
	},
	"first-child"(elem, { adapter, equals }) {
		if (adapter.prevElementSibling) return adapter.prevElementSibling(elem) == null;
		const firstChild = adapter.getSiblings(elem).find((elem) => adapter.isTag(elem));
		return firstChild != null && equals(elem, firstChild);
	},
	"last-child"(elem, { adapter, equals }) {
		const siblings = adapter.getSiblings(elem);
		for (let i = siblings.length - 1; i >= 0; i--) {
			if (equals(elem, siblings[i])) return true;
			if (adapter.isTag(siblings[i])) break;
		}
		return false;
	},
	"first-of-type"(elem, { adapter, equals }) {
		const siblings = adapter.getSiblings(elem);
		const elemName = adapter.getName(elem);
		for (let i = 0; i < siblings.length; i++) {
			const currentSibling = siblings[i];
			if (equals(elem, currentSibling)) return true;
			if (adapter.isTag(currentSibling) && adapter.getName(currentSibling) === elemName) break;
		}
		return false;
	},
	"last-of-type"(elem, { adapter, equals }) {
		const siblings = adapter.getSiblings(elem);
		const elemName = adapter.getName(elem);
		for (let i = siblings.length - 1; i >= 0; i--) {
			const currentSibling = siblings[i];
			if (equals(elem, currentSibling)) return true;
			if (adapter.isTag(currentSibling) && adapter.getName(currentSibling) === elemName) break;
		}
		return false;
	},
	"only-of-type"(elem, { adapter, equals }) {
		const elemName = adapter.getName(elem);
		return adapter.getSiblings(elem).every((sibling) => equals(elem, sibling) || !adapter.isTag(sibling) || adapter.getName(sibling) !== elemName);
	},
	"only-child"(elem, { adapter, equals }) {
		return adapter.getSiblings(elem).every((sibling) => equals(elem, sibling) || !adapter.isTag(sibling));
	}
};
function verifyPseudoArgs(func, name, subselect, argIndex) {
	if (subselect === null) {
		if (func.length > argIndex) throw new Error(`Pseudo-class :${name} requires an argument`);
	} else if (func.length === argIndex) throw new Error(`Pseudo-class :${name} doesn't have any arguments`);
}
// node_modules/css-select/lib/esm/pseudo-selectors/aliases.js
const aliases = {
	"any-link": ":is(a, area, link)[href]",
	link: ":any-link:not(:visited)",
	disabled: `:is(
        :is(button, input, select, textarea, optgroup, option)[disabled],
        optgroup[disabled] > option,
        fieldset[disabled]:not(fieldset[disabled] legend:first-of-type *)
    )`,
	enabled: ":not(:disabled)",
	checked: ":is(:is(input[type=radio], input[type=checkbox])[checked], option:selected)",
	required: ":is(input, select, textarea)[required]",
	optional: ":is(input, select, textarea):not([required])",
	selected: "option:is([selected], select:not([multiple]):not(:has(> option[selected])) > :first-of-type)",
	checkbox: "[type=checkbox]",
	file: "[type=file]",
	password: "[type=password]",
	radio: "[type=radio]",
	reset: "[type=reset]",
	image: "[type=image]",
	submit: "[type=submit]",
	parent: ":not(:empty)",
	header: ":is(h1, h2, h3, h4, h5, h6)",
	button: ":is(button, input[type=button])",
	input: ":is(input, textarea, select, button)",
	text: "input:is(:not([type!='']), [type=text])"
};
// node_modules/css-select/lib/esm/pseudo-selectors/subselects.js
const PLACEHOLDER_ELEMENT = {};
function ensureIsTag(next, adapter) {
	if (next === import_boolbase.default.falseFunc) return import_boolbase.default.falseFunc;
	return (elem) => adapter.isTag(elem) && next(elem);
}
function getNextSiblings(elem, adapter) {
	const siblings = adapter.getSiblings(elem);
	if (siblings.length <= 1) return [];
	const elemIndex = siblings.indexOf(elem);
	if (elemIndex < 0 || elemIndex === siblings.length - 1) return [];
	return siblings.slice(elemIndex + 1).filter(adapter.isTag);
}
function copyOptions(options) {
	return {
		xmlMode: !!options.xmlMode,
		lowerCaseAttributeNames: !!options.lowerCaseAttributeNames,
		lowerCaseTags: !!options.lowerCaseTags,
		quirksMode: !!options.quirksMode,
		cacheResults: !!options.cacheResults,
		pseudos: options.pseudos,
		adapter: options.adapter,
		equals: options.equals
	};
}
const is$3 = (next, token, options, context, compileToken) => {
	const func = compileToken(token, copyOptions(options), context);
	return func === import_boolbase.default.trueFunc ? next : func === import_boolbase.default.falseFunc ? import_boolbase.default.falseFunc : (elem) => func(elem) && next(elem);
};
const subselects = {
	is: is$3,
	matches: is$3,
	where: is$3,
	not(next, token, options, context, compileToken) {
		const func = compileToken(token, copyOptions(options), context);
		return func === import_boolbase.default.falseFunc ? next : func === import_boolbase.default.trueFunc ? import_boolbase.default.falseFunc : (elem) => !func(elem) && next(elem);
	},
	has(next, subselect, options, _context, compileToken) {
		const { adapter } = options;
		const opts = copyOptions(options);
		opts.relativeSelector = true;
		const context = subselect.some((s) => s.some(isTraversal)) ? [PLACEHOLDER_ELEMENT] : void 0;
		const compiled = compileToken(subselect, opts, context);
		if (compiled === import_boolbase.default.falseFunc) return import_boolbase.default.falseFunc;
		const hasElement = ensureIsTag(compiled, adapter);
		if (context && compiled !== import_boolbase.default.trueFunc) {
			const { shouldTestNextSiblings = false } = compiled;
			return (elem) => {
				if (!next(elem)) return false;
				context[0] = elem;
				const childs = adapter.getChildren(elem);
				const nextElements = shouldTestNextSiblings ? [...childs, ...getNextSiblings(elem, adapter)] : childs;
				return adapter.existsOne(hasElement, nextElements);
			};
		}
		return (elem) => next(elem) && adapter.existsOne(hasElement, adapter.getChildren(elem));
	}
};
// node_modules/css-select/lib/esm/pseudo-selectors/index.js
function compilePseudoSelector(next, selector, options, context, compileToken) {
	var _a;
	const { name, data } = selector;
	if (Array.isArray(data)) {
		if (!(name in subselects)) throw new Error(`Unknown pseudo-class :${name}(${data})`);
		return subselects[name](next, data, options, context, compileToken);
	}
	const userPseudo = (_a = options.pseudos) === null || _a === void 0 ? void 0 : _a[name];
	const stringPseudo = typeof userPseudo === "string" ? userPseudo : aliases[name];
	if (typeof stringPseudo === "string") {
		if (data != null) throw new Error(`Pseudo ${name} doesn't have any arguments`);
		const alias = parse$3(stringPseudo);
		return subselects["is"](next, alias, options, context, compileToken);
	}
	if (typeof userPseudo === "function") {
		verifyPseudoArgs(userPseudo, name, data, 1);
		return (elem) => userPseudo(elem, data) && next(elem);
	}
	if (name in filters) return filters[name](next, data, options, context);
	if (name in pseudos) {
		const pseudo = pseudos[name];
		verifyPseudoArgs(pseudo, name, data, 2);
		return (elem) => pseudo(elem, options, data) && next(elem);
	}
	throw new Error(`Unknown pseudo-class :${name}`);
}
// node_modules/css-select/lib/esm/general.js
function getElementParent(node, adapter) {
	const parent = adapter.getParent(node);
	if (parent && adapter.isTag(parent)) return parent;
	return null;
}
function compileGeneralSelector(next, selector, options, context, compileToken) {
	const { adapter, equals } = options;
	switch (selector.type) {
		case SelectorType.PseudoElement: throw new Error("Pseudo-elements are not supported by css-select");
		case SelectorType.ColumnCombinator: throw new Error("Column combinators are not yet supported by css-select");
		case SelectorType.Attribute:
			if (selector.namespace != null) throw new Error("Namespaced attributes are not yet supported by css-select");
			if (!options.xmlMode || options.lowerCaseAttributeNames) selector.name = selector.name.toLowerCase();
			return attributeRules[selector.action](next, selector, options);
		case SelectorType.Pseudo: return compilePseudoSelector(next, selector, options, context, compileToken);
		case SelectorType.Tag: {
			if (selector.namespace != null) throw new Error("Namespaced tag names are not yet supported by css-select");
			let { name } = selector;
			if (!options.xmlMode || options.lowerCaseTags) name = name.toLowerCase();
			return function tag(elem) {
				return adapter.getName(elem) === name && next(elem);
			};
		}
		case SelectorType.Descendant: {
			if (options.cacheResults === false || typeof WeakSet === "undefined") return function descendant(elem) {
				let current = elem;
				while (current = getElementParent(current, adapter)) if (next(current)) return true;
				return false;
			};
			const isFalseCache = /* @__PURE__ */ new WeakSet();
			return function cachedDescendant(elem) {
				let current = elem;
				while (current = getElementParent(current, adapter)) if (!isFalseCache.has(current)) {
					if (adapter.isTag(current) && next(current)) return true;
					isFalseCache.add(current);
				}
				return false;
			};
		}
		case "_flexibleDescendant": return function flexibleDescendant(elem) {
			let current = elem;
			do
				if (next(current)) return true;
			while (current = getElementParent(current, adapter));
			return false;
		};
		case SelectorType.Parent: return function parent(elem) {
			return adapter.getChildren(elem).some((elem) => adapter.isTag(elem) && next(elem));
		};
		case SelectorType.Child: return function child(elem) {
			const parent = adapter.getParent(elem);
			return parent != null && adapter.isTag(parent) && next(parent);
		};
		case SelectorType.Sibling: return function sibling(elem) {
			const siblings = adapter.getSiblings(elem);
			for (let i = 0; i < siblings.length; i++) {
				const currentSibling = siblings[i];
				if (equals(elem, currentSibling)) break;
				if (adapter.isTag(currentSibling) && next(currentSibling)) return true;
			}
			return false;
		};
		case SelectorType.Adjacent:
			if (adapter.prevElementSibling) return function adjacent(elem) {
				const previous = adapter.prevElementSibling(elem);
				return previous != null && next(previous);
			};
			return function adjacent(elem) {
				const siblings = adapter.getSiblings(elem);
				let lastElement;
				for (let i = 0; i < siblings.length; i++) {
					const currentSibling = siblings[i];
					if (equals(elem, currentSibling)) break;
					if (adapter.isTag(currentSibling)) lastElement = currentSibling;
				}
				return !!lastElement && next(lastElement);
			};
		case SelectorType.Universal:
			if (selector.namespace != null && selector.namespace !== "*") throw new Error("Namespaced universal selectors are not yet supported by css-select");
			return next;
	}
}
function includesScopePseudo(t) {
	return t.type === SelectorType.Pseudo && (t.name === "scope" || Array.isArray(t.data) && t.data.some((data) => data.some(includesScopePseudo)));
}
const DESCENDANT_TOKEN = { type: SelectorType.Descendant };
const FLEXIBLE_DESCENDANT_TOKEN = { type: "_flexibleDescendant" };
const SCOPE_TOKEN = {
	type: SelectorType.Pseudo,
	name: "scope",
	data: null
};
function absolutize(token, { adapter }, context) {
	const hasContext = !!(context === null || context === void 0 ? void 0 : context.every((e) => {
		const parent = adapter.isTag(e) && adapter.getParent(e);
		return e === PLACEHOLDER_ELEMENT || parent && adapter.isTag(parent);
	}));
	for (const t of token) {
		if (t.length > 0 && isTraversal(t[0]) && t[0].type !== SelectorType.Descendant) {} else if (hasContext && !t.some(includesScopePseudo)) t.unshift(DESCENDANT_TOKEN);
		else continue;
		t.unshift(SCOPE_TOKEN);
	}
}
function compileToken(token, options, context) {
	var _a;
	token.forEach(sortByProcedure);
	context = (_a = options.context) !== null && _a !== void 0 ? _a : context;
	const isArrayContext = Array.isArray(context);
	const finalContext = context && (Array.isArray(context) ? context : [context]);
	if (options.relativeSelector !== false) absolutize(token, options, finalContext);
	else if (token.some((t) => t.length > 0 && isTraversal(t[0]))) throw new Error("Relative selectors are not allowed when the `relativeSelector` option is disabled");
	let shouldTestNextSiblings = false;
	const query = token.map((rules) => {
		if (rules.length >= 2) {
			const [first, second] = rules;
			if (first.type !== SelectorType.Pseudo || first.name !== "scope") {} else if (isArrayContext && second.type === SelectorType.Descendant) rules[1] = FLEXIBLE_DESCENDANT_TOKEN;
			else if (second.type === SelectorType.Adjacent || second.type === SelectorType.Sibling) shouldTestNextSiblings = true;
		}
		return compileRules(rules, options, finalContext);
	}).reduce(reduceRules, import_boolbase.default.falseFunc);
	query.shouldTestNextSiblings = shouldTestNextSiblings;
	return query;
}
function compileRules(rules, options, context) {
	var _a;
	return rules.reduce((previous, rule) => previous === import_boolbase.default.falseFunc ? import_boolbase.default.falseFunc : compileGeneralSelector(previous, rule, options, context, compileToken), (_a = options.rootFunc) !== null && _a !== void 0 ? _a : import_boolbase.default.trueFunc);
}
function reduceRules(a, b) {
	if (b === import_boolbase.default.falseFunc || a === import_boolbase.default.trueFunc) return a;
	if (a === import_boolbase.default.falseFunc || b === import_boolbase.default.trueFunc) return b;
	return function combine(elem) {
		return a(elem) || b(elem);
	};
}
// node_modules/css-select/lib/esm/index.js
const defaultEquals = (a, b) => a === b;
const defaultOptions = {
	adapter: esm_exports,
	equals: defaultEquals
};
function convertOptionFormats(options) {
	var _a, _b, _c, _d;
	const opts = options !== null && options !== void 0 ? options : defaultOptions;
	(_a = opts.adapter) !== null && _a !== void 0 || (opts.adapter = esm_exports);
	(_b = opts.equals) !== null && _b !== void 0 || (opts.equals = (_d = (_c = opts.adapter) === null || _c === void 0 ? void 0 : _c.equals) !== null && _d !== void 0 ? _d : defaultEquals);
	return opts;
}
function wrapCompile(func) {
	return function addAdapter(selector, options, context) {
		return func(selector, convertOptionFormats(options), context);
	};
}
const _compileToken = wrapCompile(compileToken);
function prepareContext(elems, adapter, shouldTestNextSiblings = false) {
	if (shouldTestNextSiblings) elems = appendNextSiblings(elems, adapter);
	return Array.isArray(elems) ? adapter.removeSubsets(elems) : adapter.getChildren(elems);
}
function appendNextSiblings(elem, adapter) {
	const elems = Array.isArray(elem) ? elem.slice(0) : [elem];
	const elemsLength = elems.length;
	for (let i = 0; i < elemsLength; i++) {
		const nextSiblings = getNextSiblings(elems[i], adapter);
		elems.push(...nextSiblings);
	}
	return elems;
}
// node_modules/cheerio-select/lib/esm/positionals.js
const filterNames = /* @__PURE__ */ new Set([
	"first",
	"last",
	"eq",
	"gt",
	"nth",
	"lt",
	"even",
	"odd"
]);
function isFilter(s) {
	if (s.type !== "pseudo") return false;
	if (filterNames.has(s.name)) return true;
	if (s.name === "not" && Array.isArray(s.data)) return s.data.some((s) => s.some(isFilter));
	return false;
}
function getLimit(filter, data, partLimit) {
	const num = data != null ? parseInt(data, 10) : NaN;
	switch (filter) {
		case "first": return 1;
		case "nth":
		case "eq": return isFinite(num) ? num >= 0 ? num + 1 : 1e400 : 0;
		case "lt": return isFinite(num) ? num >= 0 ? Math.min(num, partLimit) : 1e400 : 0;
		case "gt": return isFinite(num) ? 1e400 : 0;
		case "odd": return 2 * partLimit;
		case "even": return 2 * partLimit - 1;
		case "last":
		case "not": return 1e400;
	}
}
// node_modules/cheerio-select/lib/esm/helpers.js
function getDocumentRoot(node) {
	while (node.parent) node = node.parent;
	return node;
}
function groupSelectors(selectors) {
	const filteredSelectors = [];
	const plainSelectors = [];
	for (const selector of selectors) if (selector.some(isFilter)) filteredSelectors.push(selector);
	else plainSelectors.push(selector);
	return [plainSelectors, filteredSelectors];
}
// node_modules/cheerio-select/lib/esm/index.js
const UNIVERSAL_SELECTOR = {
	type: SelectorType.Universal,
	namespace: null
};
const SCOPE_PSEUDO = {
	type: SelectorType.Pseudo,
	name: "scope",
	data: null
};
function is$2(element, selector, options = {}) {
	return some([element], selector, options);
}
function some(elements, selector, options = {}) {
	if (typeof selector === "function") return elements.some(selector);
	const [plain, filtered] = groupSelectors(parse$3(selector));
	return plain.length > 0 && elements.some(_compileToken(plain, options)) || filtered.some((sel) => filterBySelector(sel, elements, options).length > 0);
}
function filterByPosition(filter, elems, data, options) {
	const num = typeof data === "string" ? parseInt(data, 10) : NaN;
	switch (filter) {
		case "first":
		case "lt": return elems;
		case "last": return elems.length > 0 ? [elems[elems.length - 1]] : elems;
		case "nth":
		case "eq": return isFinite(num) && Math.abs(num) < elems.length ? [num < 0 ? elems[elems.length + num] : elems[num]] : [];
		case "gt": return isFinite(num) ? elems.slice(num + 1) : [];
		case "even": return elems.filter((_, i) => i % 2 === 0);
		case "odd": return elems.filter((_, i) => i % 2 === 1);
		case "not": {
			const filtered = new Set(filterParsed(data, elems, options));
			return elems.filter((e) => !filtered.has(e));
		}
	}
}
function filter$1(selector, elements, options = {}) {
	return filterParsed(parse$3(selector), elements, options);
}
function filterParsed(selector, elements, options) {
	if (elements.length === 0) return [];
	const [plainSelectors, filteredSelectors] = groupSelectors(selector);
	let found;
	if (plainSelectors.length) {
		const filtered = filterElements(elements, plainSelectors, options);
		if (filteredSelectors.length === 0) return filtered;
		if (filtered.length) found = new Set(filtered);
	}
	for (let i = 0; i < filteredSelectors.length && (found === null || found === void 0 ? void 0 : found.size) !== elements.length; i++) {
		const filteredSelector = filteredSelectors[i];
		if ((found ? elements.filter((e) => isTag(e) && !found.has(e)) : elements).length === 0) break;
		const filtered = filterBySelector(filteredSelector, elements, options);
		if (filtered.length) {
			if (!found) {
				if (i === filteredSelectors.length - 1) return filtered;
				found = new Set(filtered);
			} else filtered.forEach((el) => found.add(el));
		}
	}
	return typeof found !== "undefined" ? found.size === elements.length ? elements : elements.filter((el) => found.has(el)) : [];
}
function filterBySelector(selector, elements, options) {
	var _a;
	if (selector.some(isTraversal$1)) {
		const root = (_a = options.root) !== null && _a !== void 0 ? _a : getDocumentRoot(elements[0]);
		const opts = {
			...options,
			context: elements,
			relativeSelector: false
		};
		selector.push(SCOPE_PSEUDO);
		return findFilterElements(root, selector, opts, true, elements.length);
	}
	return findFilterElements(elements, selector, options, false, elements.length);
}
function select(selector, root, options = {}, limit = 1e400) {
	if (typeof selector === "function") return find$1(root, selector);
	const [plain, filtered] = groupSelectors(parse$3(selector));
	const results = filtered.map((sel) => findFilterElements(root, sel, options, true, limit));
	if (plain.length) results.push(findElements(root, plain, options, limit));
	if (results.length === 0) return [];
	if (results.length === 1) return results[0];
	return uniqueSort(results.reduce((a, b) => [...a, ...b]));
}
function findFilterElements(root, selector, options, queryForSelector, totalLimit) {
	const filterIndex = selector.findIndex(isFilter);
	const sub = selector.slice(0, filterIndex);
	const filter = selector[filterIndex];
	const partLimit = selector.length - 1 === filterIndex ? totalLimit : 1e400;
	const limit = getLimit(filter.name, filter.data, partLimit);
	if (limit === 0) return [];
	const elems = (sub.length === 0 && !Array.isArray(root) ? getChildren(root).filter(isTag) : sub.length === 0 ? (Array.isArray(root) ? root : [root]).filter(isTag) : queryForSelector || sub.some(isTraversal$1) ? findElements(root, [sub], options, limit) : filterElements(root, [sub], options)).slice(0, limit);
	let result = filterByPosition(filter.name, elems, filter.data, options);
	if (result.length === 0 || selector.length === filterIndex + 1) return result;
	const remainingSelector = selector.slice(filterIndex + 1);
	const remainingHasTraversal = remainingSelector.some(isTraversal$1);
	if (remainingHasTraversal) {
		if (isTraversal$1(remainingSelector[0])) {
			const { type } = remainingSelector[0];
			if (type === SelectorType.Sibling || type === SelectorType.Adjacent) result = prepareContext(result, esm_exports, true);
			remainingSelector.unshift(UNIVERSAL_SELECTOR);
		}
		options = {
			...options,
			relativeSelector: false,
			rootFunc: (el) => result.includes(el)
		};
	} else if (options.rootFunc && options.rootFunc !== import_boolbase.trueFunc) options = {
		...options,
		rootFunc: import_boolbase.trueFunc
	};
	return remainingSelector.some(isFilter) ? findFilterElements(result, remainingSelector, options, false, totalLimit) : remainingHasTraversal ? findElements(result, [remainingSelector], options, totalLimit) : filterElements(result, [remainingSelector], options);
}
function findElements(root, sel, options, limit) {
	return find$1(root, _compileToken(sel, options, root), limit);
}
function find$1(root, query, limit = 1e400) {
	return find$2((node) => isTag(node) && query(node), prepareContext(root, esm_exports, query.shouldTestNextSiblings), true, limit);
}
function filterElements(elements, sel, options) {
	const els = (Array.isArray(elements) ? elements : [elements]).filter(isTag);
	if (els.length === 0) return els;
	const query = _compileToken(sel, options);
	return query === import_boolbase.trueFunc ? els : els.filter(query);
}
// node_modules/cheerio/dist/esm/api/traversing.js
var traversing_exports = /* @__PURE__ */ __exportAll({
	_findBySelector: () => _findBySelector,
	add: () => add,
	addBack: () => addBack,
	children: () => children,
	closest: () => closest,
	contents: () => contents,
	each: () => each,
	end: () => end,
	eq: () => eq,
	filter: () => filter,
	filterArray: () => filterArray,
	find: () => find,
	first: () => first,
	get: () => get,
	has: () => has$1,
	index: () => index,
	is: () => is$1,
	last: () => last,
	map: () => map,
	next: () => next$1,
	nextAll: () => nextAll,
	nextUntil: () => nextUntil,
	not: () => not,
	parent: () => parent,
	parents: () => parents,
	parentsUntil: () => parentsUntil,
	prev: () => prev,
	prevAll: () => prevAll,
	prevUntil: () => prevUntil,
	siblings: () => siblings,
	slice: () => slice,
	toArray: () => toArray
});
const reContextSelector = /^\s*(?:[+~]|:scope\b)/;
function find(selectorOrHaystack) {
	if (!selectorOrHaystack) return this._make([]);
	if (typeof selectorOrHaystack !== "string") {
		const haystack = isCheerio(selectorOrHaystack) ? selectorOrHaystack.toArray() : [selectorOrHaystack];
		const context = this.toArray();
		return this._make(haystack.filter((elem) => context.some((node) => contains(node, elem))));
	}
	return this._findBySelector(selectorOrHaystack, Number.POSITIVE_INFINITY);
}
function _findBySelector(selector, limit) {
	var _a;
	const context = this.toArray();
	const elems = reContextSelector.test(selector) ? context : this.children().toArray();
	const options = {
		context,
		root: (_a = this._root) === null || _a === void 0 ? void 0 : _a[0],
		xmlMode: this.options.xmlMode,
		lowerCaseTags: this.options.lowerCaseTags,
		lowerCaseAttributeNames: this.options.lowerCaseAttributeNames,
		pseudos: this.options.pseudos,
		quirksMode: this.options.quirksMode
	};
	return this._make(select(selector, elems, options, limit));
}
function _getMatcher(matchMap) {
	return function(fn, ...postFns) {
		return function(selector) {
			var _a;
			let matched = matchMap(fn, this);
			if (selector) matched = filterArray(matched, selector, this.options.xmlMode, (_a = this._root) === null || _a === void 0 ? void 0 : _a[0]);
			return this._make(this.length > 1 && matched.length > 1 ? postFns.reduce((elems, fn) => fn(elems), matched) : matched);
		};
	};
}
const _matcher = _getMatcher((fn, elems) => {
	let ret = [];
	for (let i = 0; i < elems.length; i++) {
		const value = fn(elems[i]);
		if (value.length > 0) ret = ret.concat(value);
	}
	return ret;
});
const _singleMatcher = _getMatcher((fn, elems) => {
	const ret = [];
	for (let i = 0; i < elems.length; i++) {
		const value = fn(elems[i]);
		if (value !== null) ret.push(value);
	}
	return ret;
});
function _matchUntil(nextElem, ...postFns) {
	let matches = null;
	const innerMatcher = _getMatcher((nextElem, elems) => {
		const matched = [];
		domEach(elems, (elem) => {
			for (let next; next = nextElem(elem); elem = next) {
				if (matches === null || matches === void 0 ? void 0 : matches(next, matched.length)) break;
				matched.push(next);
			}
		});
		return matched;
	})(nextElem, ...postFns);
	return function(selector, filterSelector) {
		matches = typeof selector === "string" ? (elem) => is$2(elem, selector, this.options) : selector ? getFilterFn(selector) : null;
		const ret = innerMatcher.call(this, filterSelector);
		matches = null;
		return ret;
	};
}
function _removeDuplicates(elems) {
	return elems.length > 1 ? Array.from(new Set(elems)) : elems;
}
const parent = _singleMatcher(({ parent }) => parent && !isDocument(parent) ? parent : null, _removeDuplicates);
const parents = _matcher((elem) => {
	const matched = [];
	while (elem.parent && !isDocument(elem.parent)) {
		matched.push(elem.parent);
		elem = elem.parent;
	}
	return matched;
}, uniqueSort, (elems) => elems.reverse());
const parentsUntil = _matchUntil(({ parent }) => parent && !isDocument(parent) ? parent : null, uniqueSort, (elems) => elems.reverse());
function closest(selector) {
	var _a;
	const set = [];
	if (!selector) return this._make(set);
	const selectOpts = {
		xmlMode: this.options.xmlMode,
		root: (_a = this._root) === null || _a === void 0 ? void 0 : _a[0]
	};
	const selectFn = typeof selector === "string" ? (elem) => is$2(elem, selector, selectOpts) : getFilterFn(selector);
	domEach(this, (elem) => {
		if (elem && !isDocument(elem) && !isTag(elem)) elem = elem.parent;
		while (elem && isTag(elem)) {
			if (selectFn(elem, 0)) {
				if (!set.includes(elem)) set.push(elem);
				break;
			}
			elem = elem.parent;
		}
	});
	return this._make(set);
}
const next$1 = _singleMatcher((elem) => nextElementSibling(elem));
const nextAll = _matcher((elem) => {
	const matched = [];
	while (elem.next) {
		elem = elem.next;
		if (isTag(elem)) matched.push(elem);
	}
	return matched;
}, _removeDuplicates);
const nextUntil = _matchUntil((el) => nextElementSibling(el), _removeDuplicates);
const prev = _singleMatcher((elem) => prevElementSibling(elem));
const prevAll = _matcher((elem) => {
	const matched = [];
	while (elem.prev) {
		elem = elem.prev;
		if (isTag(elem)) matched.push(elem);
	}
	return matched;
}, _removeDuplicates);
const prevUntil = _matchUntil((el) => prevElementSibling(el), _removeDuplicates);
const siblings = _matcher((elem) => getSiblings(elem).filter((el) => isTag(el) && el !== elem), uniqueSort);
const children = _matcher((elem) => getChildren(elem).filter(isTag), _removeDuplicates);
function contents() {
	const elems = this.toArray().reduce((newElems, elem) => hasChildren(elem) ? newElems.concat(elem.children) : newElems, []);
	return this._make(elems);
}
function each(fn) {
	let i = 0;
	const len = this.length;
	while (i < len && fn.call(this[i], i, this[i]) !== false) ++i;
	return this;
}
function map(fn) {
	let elems = [];
	for (let i = 0; i < this.length; i++) {
		const el = this[i];
		const val = fn.call(el, i, el);
		if (val != null) elems = elems.concat(val);
	}
	return this._make(elems);
}
function getFilterFn(match) {
	if (typeof match === "function") return (el, i) => match.call(el, i, el);
	if (isCheerio(match)) return (el) => Array.prototype.includes.call(match, el);
	return function(el) {
		return match === el;
	};
}
function filter(match) {
	var _a;
	return this._make(filterArray(this.toArray(), match, this.options.xmlMode, (_a = this._root) === null || _a === void 0 ? void 0 : _a[0]));
}
function filterArray(nodes, match, xmlMode, root) {
	return typeof match === "string" ? filter$1(match, nodes, {
		xmlMode,
		root
	}) : nodes.filter(getFilterFn(match));
}
function is$1(selector) {
	const nodes = this.toArray();
	return typeof selector === "string" ? some(nodes.filter(isTag), selector, this.options) : selector ? nodes.some(getFilterFn(selector)) : false;
}
function not(match) {
	let nodes = this.toArray();
	if (typeof match === "string") {
		const matches = new Set(filter$1(match, nodes, this.options));
		nodes = nodes.filter((el) => !matches.has(el));
	} else {
		const filterFn = getFilterFn(match);
		nodes = nodes.filter((el, i) => !filterFn(el, i));
	}
	return this._make(nodes);
}
function has$1(selectorOrHaystack) {
	return this.filter(typeof selectorOrHaystack === "string" ? `:has(${selectorOrHaystack})` : (_, el) => this._make(el).find(selectorOrHaystack).length > 0);
}
function first() {
	return this.length > 1 ? this._make(this[0]) : this;
}
function last() {
	return this.length > 0 ? this._make(this[this.length - 1]) : this;
}
function eq(i) {
	var _a;
	i = +i;
	if (i === 0 && this.length <= 1) return this;
	if (i < 0) i = this.length + i;
	return this._make((_a = this[i]) !== null && _a !== void 0 ? _a : []);
}
function get(i) {
	if (i == null) return this.toArray();
	return this[i < 0 ? this.length + i : i];
}
function toArray() {
	return Array.prototype.slice.call(this);
}
function index(selectorOrNeedle) {
	let $haystack;
	let needle;
	if (selectorOrNeedle == null) {
		$haystack = this.parent().children();
		needle = this[0];
	} else if (typeof selectorOrNeedle === "string") {
		$haystack = this._make(selectorOrNeedle);
		needle = this[0];
	} else {
		$haystack = this;
		needle = isCheerio(selectorOrNeedle) ? selectorOrNeedle[0] : selectorOrNeedle;
	}
	return Array.prototype.indexOf.call($haystack, needle);
}
function slice(start, end) {
	return this._make(Array.prototype.slice.call(this, start, end));
}
function end() {
	var _a;
	return (_a = this.prevObject) !== null && _a !== void 0 ? _a : this._make([]);
}
function add(other, context) {
	const selection = this._make(other, context);
	const contents = uniqueSort([...this.get(), ...selection.get()]);
	return this._make(contents);
}
function addBack(selector) {
	return this.prevObject ? this.add(selector ? this.prevObject.filter(selector) : this.prevObject) : this;
}
// node_modules/cheerio/dist/esm/parse.js
function getParse(parser) {
	return function parse(content, options, isDocument$1, context) {
		if (typeof Buffer !== "undefined" && Buffer.isBuffer(content)) content = content.toString();
		if (typeof content === "string") return parser(content, options, isDocument$1, context);
		const doc = content;
		if (!Array.isArray(doc) && isDocument(doc)) return doc;
		const root = new Document([]);
		update(doc, root);
		return root;
	};
}
function update(newChilds, parent) {
	const arr = Array.isArray(newChilds) ? newChilds : [newChilds];
	if (parent) parent.children = arr;
	else parent = null;
	for (let i = 0; i < arr.length; i++) {
		const node = arr[i];
		if (node.parent && node.parent.children !== arr) removeElement(node);
		if (parent) {
			node.prev = arr[i - 1] || null;
			node.next = arr[i + 1] || null;
		} else node.prev = node.next = null;
		node.parent = parent;
	}
	return parent;
}
// node_modules/cheerio/dist/esm/api/manipulation.js
var manipulation_exports = /* @__PURE__ */ __exportAll({
	_makeDomArray: () => _makeDomArray,
	after: () => after,
	append: () => append,
	appendTo: () => appendTo,
	before: () => before,
	clone: () => clone,
	empty: () => empty,
	html: () => html,
	insertAfter: () => insertAfter,
	insertBefore: () => insertBefore,
	prepend: () => prepend,
	prependTo: () => prependTo,
	remove: () => remove$1,
	replaceWith: () => replaceWith,
	text: () => text,
	toString: () => toString,
	unwrap: () => unwrap,
	wrap: () => wrap,
	wrapAll: () => wrapAll,
	wrapInner: () => wrapInner
});
function _makeDomArray(elem, clone) {
	if (elem == null) return [];
	if (typeof elem === "string") return this._parse(elem, this.options, false, null).children.slice(0);
	if ("length" in elem) {
		if (elem.length === 1) return this._makeDomArray(elem[0], clone);
		const result = [];
		for (let i = 0; i < elem.length; i++) {
			const el = elem[i];
			if (typeof el === "object") {
				if (el == null) continue;
				if (!("length" in el)) {
					result.push(clone ? cloneNode(el, true) : el);
					continue;
				}
			}
			result.push(...this._makeDomArray(el, clone));
		}
		return result;
	}
	return [clone ? cloneNode(elem, true) : elem];
}
function _insert(concatenator) {
	return function(...elems) {
		const lastIdx = this.length - 1;
		return domEach(this, (el, i) => {
			if (!hasChildren(el)) return;
			const domSrc = typeof elems[0] === "function" ? elems[0].call(el, i, this._render(el.children)) : elems;
			concatenator(this._makeDomArray(domSrc, i < lastIdx), el.children, el);
		});
	};
}
function uniqueSplice(array, spliceIdx, spliceCount, newElems, parent) {
	var _a, _b;
	const spliceArgs = [
		spliceIdx,
		spliceCount,
		...newElems
	];
	const prev = spliceIdx === 0 ? null : array[spliceIdx - 1];
	const next = spliceIdx + spliceCount >= array.length ? null : array[spliceIdx + spliceCount];
	for (let idx = 0; idx < newElems.length; ++idx) {
		const node = newElems[idx];
		const oldParent = node.parent;
		if (oldParent) {
			const prevIdx = oldParent.children.indexOf(node);
			if (prevIdx !== -1) {
				oldParent.children.splice(prevIdx, 1);
				if (parent === oldParent && spliceIdx > prevIdx) spliceArgs[0]--;
			}
		}
		node.parent = parent;
		if (node.prev) node.prev.next = (_a = node.next) !== null && _a !== void 0 ? _a : null;
		if (node.next) node.next.prev = (_b = node.prev) !== null && _b !== void 0 ? _b : null;
		node.prev = idx === 0 ? prev : newElems[idx - 1];
		node.next = idx === newElems.length - 1 ? next : newElems[idx + 1];
	}
	if (prev) prev.next = newElems[0];
	if (next) next.prev = newElems[newElems.length - 1];
	return array.splice(...spliceArgs);
}
function appendTo(target) {
	(isCheerio(target) ? target : this._make(target)).append(this);
	return this;
}
function prependTo(target) {
	(isCheerio(target) ? target : this._make(target)).prepend(this);
	return this;
}
const append = _insert((dom, children, parent) => {
	uniqueSplice(children, children.length, 0, dom, parent);
});
const prepend = _insert((dom, children, parent) => {
	uniqueSplice(children, 0, 0, dom, parent);
});
function _wrap(insert) {
	return function(wrapper) {
		const lastIdx = this.length - 1;
		const lastParent = this.parents().last();
		for (let i = 0; i < this.length; i++) {
			const el = this[i];
			const wrap = typeof wrapper === "function" ? wrapper.call(el, i, el) : typeof wrapper === "string" && !isHtml(wrapper) ? lastParent.find(wrapper).clone() : wrapper;
			const [wrapperDom] = this._makeDomArray(wrap, i < lastIdx);
			if (!wrapperDom || !hasChildren(wrapperDom)) continue;
			let elInsertLocation = wrapperDom;
			let j = 0;
			while (j < elInsertLocation.children.length) {
				const child = elInsertLocation.children[j];
				if (isTag(child)) {
					elInsertLocation = child;
					j = 0;
				} else j++;
			}
			insert(el, elInsertLocation, [wrapperDom]);
		}
		return this;
	};
}
const wrap = _wrap((el, elInsertLocation, wrapperDom) => {
	const { parent } = el;
	if (!parent) return;
	const siblings = parent.children;
	const index = siblings.indexOf(el);
	update([el], elInsertLocation);
	uniqueSplice(siblings, index, 0, wrapperDom, parent);
});
const wrapInner = _wrap((el, elInsertLocation, wrapperDom) => {
	if (!hasChildren(el)) return;
	update(el.children, elInsertLocation);
	update(wrapperDom, el);
});
function unwrap(selector) {
	this.parent(selector).not("body").each((_, el) => {
		this._make(el).replaceWith(el.children);
	});
	return this;
}
function wrapAll(wrapper) {
	const el = this[0];
	if (el) {
		const wrap = this._make(typeof wrapper === "function" ? wrapper.call(el, 0, el) : wrapper).insertBefore(el);
		let elInsertLocation;
		for (let i = 0; i < wrap.length; i++) if (wrap[i].type === Tag) elInsertLocation = wrap[i];
		let j = 0;
		while (elInsertLocation && j < elInsertLocation.children.length) {
			const child = elInsertLocation.children[j];
			if (child.type === Tag) {
				elInsertLocation = child;
				j = 0;
			} else j++;
		}
		if (elInsertLocation) this._make(elInsertLocation).append(this);
	}
	return this;
}
function after(...elems) {
	const lastIdx = this.length - 1;
	return domEach(this, (el, i) => {
		if (!hasChildren(el) || !el.parent) return;
		const siblings = el.parent.children;
		const index = siblings.indexOf(el);
		/* istanbul ignore next */
		if (index === -1) return;
		const domSrc = typeof elems[0] === "function" ? elems[0].call(el, i, this._render(el.children)) : elems;
		const dom = this._makeDomArray(domSrc, i < lastIdx);
		uniqueSplice(siblings, index + 1, 0, dom, el.parent);
	});
}
function insertAfter(target) {
	if (typeof target === "string") target = this._make(target);
	this.remove();
	const clones = [];
	for (const el of this._makeDomArray(target)) {
		const clonedSelf = this.clone().toArray();
		const { parent } = el;
		if (!parent) continue;
		const siblings = parent.children;
		const index = siblings.indexOf(el);
		/* istanbul ignore next */
		if (index === -1) continue;
		uniqueSplice(siblings, index + 1, 0, clonedSelf, parent);
		clones.push(...clonedSelf);
	}
	return this._make(clones);
}
function before(...elems) {
	const lastIdx = this.length - 1;
	return domEach(this, (el, i) => {
		if (!hasChildren(el) || !el.parent) return;
		const siblings = el.parent.children;
		const index = siblings.indexOf(el);
		/* istanbul ignore next */
		if (index === -1) return;
		const domSrc = typeof elems[0] === "function" ? elems[0].call(el, i, this._render(el.children)) : elems;
		uniqueSplice(siblings, index, 0, this._makeDomArray(domSrc, i < lastIdx), el.parent);
	});
}
function insertBefore(target) {
	const targetArr = this._make(target);
	this.remove();
	const clones = [];
	domEach(targetArr, (el) => {
		const clonedSelf = this.clone().toArray();
		const { parent } = el;
		if (!parent) return;
		const siblings = parent.children;
		const index = siblings.indexOf(el);
		/* istanbul ignore next */
		if (index === -1) return;
		uniqueSplice(siblings, index, 0, clonedSelf, parent);
		clones.push(...clonedSelf);
	});
	return this._make(clones);
}
function remove$1(selector) {
	domEach(selector ? this.filter(selector) : this, (el) => {
		removeElement(el);
		el.prev = el.next = el.parent = null;
	});
	return this;
}
function replaceWith(content) {
	return domEach(this, (el, i) => {
		const { parent } = el;
		if (!parent) return;
		const siblings = parent.children;
		const cont = typeof content === "function" ? content.call(el, i, el) : content;
		const dom = this._makeDomArray(cont);
		update(dom, null);
		uniqueSplice(siblings, siblings.indexOf(el), 1, dom, parent);
		if (!dom.includes(el)) el.parent = el.prev = el.next = null;
	});
}
function empty() {
	return domEach(this, (el) => {
		if (!hasChildren(el)) return;
		for (const child of el.children) child.next = child.prev = child.parent = null;
		el.children.length = 0;
	});
}
function html(str) {
	if (str === void 0) {
		const el = this[0];
		if (!el || !hasChildren(el)) return null;
		return this._render(el.children);
	}
	return domEach(this, (el) => {
		if (!hasChildren(el)) return;
		for (const child of el.children) child.next = child.prev = child.parent = null;
		update(isCheerio(str) ? str.toArray() : this._parse(`${str}`, this.options, false, el).children, el);
	});
}
function toString() {
	return this._render(this);
}
function text(str) {
	if (str === void 0) return text$1(this);
	if (typeof str === "function") return domEach(this, (el, i) => this._make(el).text(str.call(el, i, text$1([el]))));
	return domEach(this, (el) => {
		if (!hasChildren(el)) return;
		for (const child of el.children) child.next = child.prev = child.parent = null;
		update(new Text(`${str}`), el);
	});
}
function clone() {
	const clone = Array.prototype.map.call(this.get(), (el) => cloneNode(el, true));
	const root = new Document(clone);
	for (const node of clone) node.parent = root;
	return this._make(clone);
}
// node_modules/cheerio/dist/esm/api/css.js
var css_exports = /* @__PURE__ */ __exportAll({ css: () => css });
function css(prop, val) {
	if (prop != null && val != null || typeof prop === "object" && !Array.isArray(prop)) return domEach(this, (el, i) => {
		if (isTag(el)) setCss(el, prop, val, i);
	});
	if (this.length === 0) return;
	return getCss(this[0], prop);
}
function setCss(el, prop, value, idx) {
	if (typeof prop === "string") {
		const styles = getCss(el);
		const val = typeof value === "function" ? value.call(el, idx, styles[prop]) : value;
		if (val === "") delete styles[prop];
		else if (val != null) styles[prop] = val;
		el.attribs["style"] = stringify(styles);
	} else if (typeof prop === "object") {
		const keys = Object.keys(prop);
		for (let i = 0; i < keys.length; i++) {
			const k = keys[i];
			setCss(el, k, prop[k], i);
		}
	}
}
function getCss(el, prop) {
	if (!el || !isTag(el)) return;
	const styles = parse$1(el.attribs["style"]);
	if (typeof prop === "string") return styles[prop];
	if (Array.isArray(prop)) {
		const newStyles = {};
		for (const item of prop) if (styles[item] != null) newStyles[item] = styles[item];
		return newStyles;
	}
	return styles;
}
function stringify(obj) {
	return Object.keys(obj).reduce((str, prop) => `${str}${str ? " " : ""}${prop}: ${obj[prop]};`, "");
}
function parse$1(styles) {
	styles = (styles || "").trim();
	if (!styles) return {};
	const obj = {};
	let key;
	for (const str of styles.split(";")) {
		const n = str.indexOf(":");
		if (n < 1 || n === str.length - 1) {
			const trimmed = str.trimEnd();
			if (trimmed.length > 0 && key !== void 0) obj[key] += `;${trimmed}`;
		} else {
			key = str.slice(0, n).trim();
			obj[key] = str.slice(n + 1).trim();
		}
	}
	return obj;
}
// node_modules/cheerio/dist/esm/api/forms.js
var forms_exports = /* @__PURE__ */ __exportAll({
	serialize: () => serialize$1,
	serializeArray: () => serializeArray
});
const submittableSelector = "input,select,textarea,keygen";
const r20 = /%20/g;
const rCRLF = /\r?\n/g;
function serialize$1() {
	return this.serializeArray().map((data) => `${encodeURIComponent(data.name)}=${encodeURIComponent(data.value)}`).join("&").replace(r20, "+");
}
function serializeArray() {
	return this.map((_, elem) => {
		const $elem = this._make(elem);
		if (isTag(elem) && elem.name === "form") return $elem.find(submittableSelector).toArray();
		return $elem.filter(submittableSelector).toArray();
	}).filter("[name!=\"\"]:enabled:not(:submit, :button, :image, :reset, :file):matches([checked], :not(:checkbox, :radio))").map((_, elem) => {
		var _a;
		const $elem = this._make(elem);
		const name = $elem.attr("name");
		const value = (_a = $elem.val()) !== null && _a !== void 0 ? _a : "";
		if (Array.isArray(value)) return value.map((val) => ({
			name,
			value: val.replace(rCRLF, "\r\n")
		}));
		return {
			name,
			value: value.replace(rCRLF, "\r\n")
		};
	}).toArray();
}
// node_modules/cheerio/dist/esm/api/extract.js
var extract_exports = /* @__PURE__ */ __exportAll({ extract: () => extract });
function getExtractDescr(descr) {
	var _a;
	if (typeof descr === "string") return {
		selector: descr,
		value: "textContent"
	};
	return {
		selector: descr.selector,
		value: (_a = descr.value) !== null && _a !== void 0 ? _a : "textContent"
	};
}
function extract(map) {
	const ret = {};
	for (const key in map) {
		const descr = map[key];
		const isArray = Array.isArray(descr);
		const { selector, value } = getExtractDescr(isArray ? descr[0] : descr);
		const fn = typeof value === "function" ? value : typeof value === "string" ? (el) => this._make(el).prop(value) : (el) => this._make(el).extract(value);
		if (isArray) ret[key] = this._findBySelector(selector, Number.POSITIVE_INFINITY).map((_, el) => fn(el, key, ret)).get();
		else {
			const $ = this._findBySelector(selector, 1);
			ret[key] = $.length > 0 ? fn($[0], key, ret) : void 0;
		}
	}
	return ret;
}
// node_modules/cheerio/dist/esm/cheerio.js
var Cheerio = class {
	constructor(elements, root, options) {
		this.length = 0;
		this.options = options;
		this._root = root;
		if (elements) {
			for (let idx = 0; idx < elements.length; idx++) this[idx] = elements[idx];
			this.length = elements.length;
		}
	}
};
Cheerio.prototype.cheerio = "[cheerio object]";
Cheerio.prototype.splice = Array.prototype.splice;
Cheerio.prototype[Symbol.iterator] = Array.prototype[Symbol.iterator];
Object.assign(Cheerio.prototype, attributes_exports, traversing_exports, manipulation_exports, css_exports, forms_exports, extract_exports);
// node_modules/cheerio/dist/esm/load.js
function getLoad(parse, render) {
	return function load(content, options, isDocument = true) {
		if (content == null) throw new Error("cheerio.load() expects a string");
		const internalOpts = flattenOptions(options);
		const initialRoot = parse(content, internalOpts, isDocument, null);
		class LoadedCheerio extends Cheerio {
			_make(selector, context) {
				const cheerio = initialize(selector, context);
				cheerio.prevObject = this;
				return cheerio;
			}
			_parse(content, options, isDocument, context) {
				return parse(content, options, isDocument, context);
			}
			_render(dom) {
				return render(dom, this.options);
			}
		}
		function initialize(selector, context, root = initialRoot, opts) {
			if (selector && isCheerio(selector)) return selector;
			const options = flattenOptions(opts, internalOpts);
			const r = typeof root === "string" ? [parse(root, options, false, null)] : "length" in root ? root : [root];
			const rootInstance = isCheerio(r) ? r : new LoadedCheerio(r, null, options);
			rootInstance._root = rootInstance;
			if (!selector) return new LoadedCheerio(void 0, rootInstance, options);
			const elements = typeof selector === "string" && isHtml(selector) ? parse(selector, options, false, null).children : isNode(selector) ? [selector] : Array.isArray(selector) ? selector : void 0;
			const instance = new LoadedCheerio(elements, rootInstance, options);
			if (elements) return instance;
			if (typeof selector !== "string") throw new TypeError("Unexpected type of selector");
			let search = selector;
			const searchContext = context ? typeof context === "string" ? isHtml(context) ? new LoadedCheerio([parse(context, options, false, null)], rootInstance, options) : (search = `${context} ${search}`, rootInstance) : isCheerio(context) ? context : new LoadedCheerio(Array.isArray(context) ? context : [context], rootInstance, options) : rootInstance;
			if (!searchContext) return instance;
			return searchContext.find(search);
		}
		Object.assign(initialize, static_exports, {
			load,
			_root: initialRoot,
			_options: internalOpts,
			fn: LoadedCheerio.prototype,
			prototype: LoadedCheerio.prototype
		});
		return initialize;
	};
}
function isNode(obj) {
	return !!obj.name || obj.type === Root || obj.type === Text$1 || obj.type === Comment$1;
}
// node_modules/cheerio/dist/esm/slim.js
const load = getLoad(getParse(parseDocument), render$1);
// node_modules/parse5/dist/common/unicode.js
const UNDEFINED_CODE_POINTS = /* @__PURE__ */ new Set([
	65534,
	65535,
	131070,
	131071,
	196606,
	196607,
	262142,
	262143,
	327678,
	327679,
	393214,
	393215,
	458750,
	458751,
	524286,
	524287,
	589822,
	589823,
	655358,
	655359,
	720894,
	720895,
	786430,
	786431,
	851966,
	851967,
	917502,
	917503,
	983038,
	983039,
	0xffffe,
	0xfffff,
	1114110,
	1114111
]);
var CODE_POINTS;
(function(CODE_POINTS) {
	CODE_POINTS[CODE_POINTS["EOF"] = -1] = "EOF";
	CODE_POINTS[CODE_POINTS["NULL"] = 0] = "NULL";
	CODE_POINTS[CODE_POINTS["TABULATION"] = 9] = "TABULATION";
	CODE_POINTS[CODE_POINTS["CARRIAGE_RETURN"] = 13] = "CARRIAGE_RETURN";
	CODE_POINTS[CODE_POINTS["LINE_FEED"] = 10] = "LINE_FEED";
	CODE_POINTS[CODE_POINTS["FORM_FEED"] = 12] = "FORM_FEED";
	CODE_POINTS[CODE_POINTS["SPACE"] = 32] = "SPACE";
	CODE_POINTS[CODE_POINTS["EXCLAMATION_MARK"] = 33] = "EXCLAMATION_MARK";
	CODE_POINTS[CODE_POINTS["QUOTATION_MARK"] = 34] = "QUOTATION_MARK";
	CODE_POINTS[CODE_POINTS["AMPERSAND"] = 38] = "AMPERSAND";
	CODE_POINTS[CODE_POINTS["APOSTROPHE"] = 39] = "APOSTROPHE";
	CODE_POINTS[CODE_POINTS["HYPHEN_MINUS"] = 45] = "HYPHEN_MINUS";
	CODE_POINTS[CODE_POINTS["SOLIDUS"] = 47] = "SOLIDUS";
	CODE_POINTS[CODE_POINTS["DIGIT_0"] = 48] = "DIGIT_0";
	CODE_POINTS[CODE_POINTS["DIGIT_9"] = 57] = "DIGIT_9";
	CODE_POINTS[CODE_POINTS["SEMICOLON"] = 59] = "SEMICOLON";
	CODE_POINTS[CODE_POINTS["LESS_THAN_SIGN"] = 60] = "LESS_THAN_SIGN";
	CODE_POINTS[CODE_POINTS["EQUALS_SIGN"] = 61] = "EQUALS_SIGN";
	CODE_POINTS[CODE_POINTS["GREATER_THAN_SIGN"] = 62] = "GREATER_THAN_SIGN";
	CODE_POINTS[CODE_POINTS["QUESTION_MARK"] = 63] = "QUESTION_MARK";
	CODE_POINTS[CODE_POINTS["LATIN_CAPITAL_A"] = 65] = "LATIN_CAPITAL_A";
	CODE_POINTS[CODE_POINTS["LATIN_CAPITAL_Z"] = 90] = "LATIN_CAPITAL_Z";
	CODE_POINTS[CODE_POINTS["RIGHT_SQUARE_BRACKET"] = 93] = "RIGHT_SQUARE_BRACKET";
	CODE_POINTS[CODE_POINTS["GRAVE_ACCENT"] = 96] = "GRAVE_ACCENT";
	CODE_POINTS[CODE_POINTS["LATIN_SMALL_A"] = 97] = "LATIN_SMALL_A";
	CODE_POINTS[CODE_POINTS["LATIN_SMALL_Z"] = 122] = "LATIN_SMALL_Z";
})(CODE_POINTS || (CODE_POINTS = {}));
const SEQUENCES = {
	DASH_DASH: "--",
	CDATA_START: "[CDATA[",
	DOCTYPE: "doctype",
	SCRIPT: "script",
	PUBLIC: "public",
	SYSTEM: "system"
};
function isSurrogate(cp) {
	return cp >= 55296 && cp <= 57343;
}
function isSurrogatePair(cp) {
	return cp >= 56320 && cp <= 57343;
}
function getSurrogatePairCodePoint(cp1, cp2) {
	return (cp1 - 55296) * 1024 + 9216 + cp2;
}
function isControlCodePoint(cp) {
	return cp !== 32 && cp !== 10 && cp !== 13 && cp !== 9 && cp !== 12 && cp >= 1 && cp <= 31 || cp >= 127 && cp <= 159;
}
function isUndefinedCodePoint(cp) {
	return cp >= 64976 && cp <= 65007 || UNDEFINED_CODE_POINTS.has(cp);
}
// node_modules/parse5/dist/common/error-codes.js
var ERR;
(function(ERR) {
	ERR["controlCharacterInInputStream"] = "control-character-in-input-stream";
	ERR["noncharacterInInputStream"] = "noncharacter-in-input-stream";
	ERR["surrogateInInputStream"] = "surrogate-in-input-stream";
	ERR["nonVoidHtmlElementStartTagWithTrailingSolidus"] = "non-void-html-element-start-tag-with-trailing-solidus";
	ERR["endTagWithAttributes"] = "end-tag-with-attributes";
	ERR["endTagWithTrailingSolidus"] = "end-tag-with-trailing-solidus";
	ERR["unexpectedSolidusInTag"] = "unexpected-solidus-in-tag";
	ERR["unexpectedNullCharacter"] = "unexpected-null-character";
	ERR["unexpectedQuestionMarkInsteadOfTagName"] = "unexpected-question-mark-instead-of-tag-name";
	ERR["invalidFirstCharacterOfTagName"] = "invalid-first-character-of-tag-name";
	ERR["unexpectedEqualsSignBeforeAttributeName"] = "unexpected-equals-sign-before-attribute-name";
	ERR["missingEndTagName"] = "missing-end-tag-name";
	ERR["unexpectedCharacterInAttributeName"] = "unexpected-character-in-attribute-name";
	ERR["unknownNamedCharacterReference"] = "unknown-named-character-reference";
	ERR["missingSemicolonAfterCharacterReference"] = "missing-semicolon-after-character-reference";
	ERR["unexpectedCharacterAfterDoctypeSystemIdentifier"] = "unexpected-character-after-doctype-system-identifier";
	ERR["unexpectedCharacterInUnquotedAttributeValue"] = "unexpected-character-in-unquoted-attribute-value";
	ERR["eofBeforeTagName"] = "eof-before-tag-name";
	ERR["eofInTag"] = "eof-in-tag";
	ERR["missingAttributeValue"] = "missing-attribute-value";
	ERR["missingWhitespaceBetweenAttributes"] = "missing-whitespace-between-attributes";
	ERR["missingWhitespaceAfterDoctypePublicKeyword"] = "missing-whitespace-after-doctype-public-keyword";
	ERR["missingWhitespaceBetweenDoctypePublicAndSystemIdentifiers"] = "missing-whitespace-between-doctype-public-and-system-identifiers";
	ERR["missingWhitespaceAfterDoctypeSystemKeyword"] = "missing-whitespace-after-doctype-system-keyword";
	ERR["missingQuoteBeforeDoctypePublicIdentifier"] = "missing-quote-before-doctype-public-identifier";
	ERR["missingQuoteBeforeDoctypeSystemIdentifier"] = "missing-quote-before-doctype-system-identifier";
	ERR["missingDoctypePublicIdentifier"] = "missing-doctype-public-identifier";
	ERR["missingDoctypeSystemIdentifier"] = "missing-doctype-system-identifier";
	ERR["abruptDoctypePublicIdentifier"] = "abrupt-doctype-public-identifier";
	ERR["abruptDoctypeSystemIdentifier"] = "abrupt-doctype-system-identifier";
	ERR["cdataInHtmlContent"] = "cdata-in-html-content";
	ERR["incorrectlyOpenedComment"] = "incorrectly-opened-comment";
	ERR["eofInScriptHtmlCommentLikeText"] = "eof-in-script-html-comment-like-text";
	ERR["eofInDoctype"] = "eof-in-doctype";
	ERR["nestedComment"] = "nested-comment";
	ERR["abruptClosingOfEmptyComment"] = "abrupt-closing-of-empty-comment";
	ERR["eofInComment"] = "eof-in-comment";
	ERR["incorrectlyClosedComment"] = "incorrectly-closed-comment";
	ERR["eofInCdata"] = "eof-in-cdata";
	ERR["absenceOfDigitsInNumericCharacterReference"] = "absence-of-digits-in-numeric-character-reference";
	ERR["nullCharacterReference"] = "null-character-reference";
	ERR["surrogateCharacterReference"] = "surrogate-character-reference";
	ERR["characterReferenceOutsideUnicodeRange"] = "character-reference-outside-unicode-range";
	ERR["controlCharacterReference"] = "control-character-reference";
	ERR["noncharacterCharacterReference"] = "noncharacter-character-reference";
	ERR["missingWhitespaceBeforeDoctypeName"] = "missing-whitespace-before-doctype-name";
	ERR["missingDoctypeName"] = "missing-doctype-name";
	ERR["invalidCharacterSequenceAfterDoctypeName"] = "invalid-character-sequence-after-doctype-name";
	ERR["duplicateAttribute"] = "duplicate-attribute";
	ERR["nonConformingDoctype"] = "non-conforming-doctype";
	ERR["missingDoctype"] = "missing-doctype";
	ERR["misplacedDoctype"] = "misplaced-doctype";
	ERR["endTagWithoutMatchingOpenElement"] = "end-tag-without-matching-open-element";
	ERR["closingOfElementWithOpenChildElements"] = "closing-of-element-with-open-child-elements";
	ERR["disallowedContentInNoscriptInHead"] = "disallowed-content-in-noscript-in-head";
	ERR["openElementsLeftAfterEof"] = "open-elements-left-after-eof";
	ERR["abandonedHeadElementChild"] = "abandoned-head-element-child";
	ERR["misplacedStartTagForHeadElement"] = "misplaced-start-tag-for-head-element";
	ERR["nestedNoscriptInHead"] = "nested-noscript-in-head";
	ERR["eofInElementThatCanContainOnlyText"] = "eof-in-element-that-can-contain-only-text";
})(ERR || (ERR = {}));
// node_modules/parse5/dist/tokenizer/preprocessor.js
const DEFAULT_BUFFER_WATERLINE = 65536;
var Preprocessor = class {
	constructor(handler) {
		this.handler = handler;
		this.html = "";
		this.pos = -1;
		this.lastGapPos = -2;
		this.gapStack = [];
		this.skipNextNewLine = false;
		this.lastChunkWritten = false;
		this.endOfChunkHit = false;
		this.bufferWaterline = DEFAULT_BUFFER_WATERLINE;
		this.isEol = false;
		this.lineStartPos = 0;
		this.droppedBufferSize = 0;
		this.line = 1;
		this.lastErrOffset = -1;
	}
	get col() {
		return this.pos - this.lineStartPos + Number(this.lastGapPos !== this.pos);
	}
	get codePointStart() {
		return this.pos - Number(this.lastGapPos === this.pos);
	}
	get offset() {
		return this.droppedBufferSize + this.codePointStart;
	}
	getError(code, cpOffset) {
		const { line, col, offset } = this;
		const startCol = col + cpOffset;
		const startOffset = offset + cpOffset;
		return {
			code,
			startLine: line,
			endLine: line,
			startCol,
			endCol: startCol,
			startOffset,
			endOffset: startOffset
		};
	}
	_err(code) {
		if (this.handler.onParseError && this.lastErrOffset !== this.offset) {
			this.lastErrOffset = this.offset;
			this.handler.onParseError(this.getError(code, 0));
		}
	}
	_addGap() {
		this.gapStack.push(this.lastGapPos);
		this.lastGapPos = this.pos;
	}
	_processSurrogate(cp) {
		if (this.pos !== this.html.length - 1) {
			const nextCp = this.html.charCodeAt(this.pos + 1);
			if (!isSurrogatePair(cp) && isSurrogatePair(nextCp)) {
				this.pos++;
				this._addGap();
				return getSurrogatePairCodePoint(cp, nextCp);
			}
		} else if (!this.lastChunkWritten) {
			this.endOfChunkHit = true;
			return CODE_POINTS.EOF;
		}
		this._err(ERR.surrogateInInputStream);
		return cp;
	}
	willDropParsedChunk() {
		return this.pos > this.bufferWaterline;
	}
	dropParsedChunk(keep = 0) {
		if (this.willDropParsedChunk()) {
			const droppedSize = this.offset - this.droppedBufferSize - keep;
			this.html = this.html.substring(droppedSize);
			this.lineStartPos -= droppedSize;
			this.droppedBufferSize += droppedSize;
			this.pos -= droppedSize;
			this.lastGapPos = -2;
			this.gapStack.length = 0;
			if (this.pos > keep) this._addGap();
		}
	}
	write(chunk, isLastChunk) {
		if (this.html.length > 0) this.html += chunk;
		else this.html = chunk;
		this.endOfChunkHit = false;
		this.lastChunkWritten = isLastChunk;
	}
	insertHtmlAtCurrentPos(chunk) {
		this.html = this.html.substring(0, this.pos + 1) + chunk + this.html.substring(this.pos + 1);
		this.endOfChunkHit = false;
	}
	startsWith(pattern, caseSensitive) {
		if (this.pos + pattern.length > this.html.length) {
			this.endOfChunkHit = !this.lastChunkWritten;
			return false;
		}
		if (caseSensitive) return this.html.startsWith(pattern, this.pos);
		for (let i = 0; i < pattern.length; i++) if ((this.html.charCodeAt(this.pos + i) | 32) !== pattern.charCodeAt(i)) return false;
		return true;
	}
	peek(offset) {
		const pos = this.pos + offset;
		if (pos >= this.html.length) {
			this.endOfChunkHit = !this.lastChunkWritten;
			return CODE_POINTS.EOF;
		}
		const code = this.html.charCodeAt(pos);
		return code === CODE_POINTS.CARRIAGE_RETURN ? CODE_POINTS.LINE_FEED : code;
	}
	advance() {
		this.pos++;
		if (this.isEol) {
			this.isEol = false;
			this.line++;
			this.lineStartPos = this.pos;
		}
		if (this.pos >= this.html.length) {
			this.endOfChunkHit = !this.lastChunkWritten;
			return CODE_POINTS.EOF;
		}
		let cp = this.html.charCodeAt(this.pos);
		if (cp === CODE_POINTS.CARRIAGE_RETURN) {
			this.isEol = true;
			this.skipNextNewLine = true;
			return CODE_POINTS.LINE_FEED;
		}
		if (cp === CODE_POINTS.LINE_FEED) {
			this.isEol = true;
			if (this.skipNextNewLine) {
				this.line--;
				this.skipNextNewLine = false;
				this._addGap();
				return this.advance();
			}
		}
		this.skipNextNewLine = false;
		if (isSurrogate(cp)) cp = this._processSurrogate(cp);
		if (!(this.handler.onParseError === null || cp > 31 && cp < 127 || cp === CODE_POINTS.LINE_FEED || cp === CODE_POINTS.CARRIAGE_RETURN || cp > 159 && cp < 64976)) this._checkForProblematicCharacters(cp);
		return cp;
	}
	_checkForProblematicCharacters(cp) {
		if (isControlCodePoint(cp)) this._err(ERR.controlCharacterInInputStream);
		else if (isUndefinedCodePoint(cp)) this._err(ERR.noncharacterInInputStream);
	}
	retreat(count) {
		this.pos -= count;
		while (this.pos < this.lastGapPos) {
			this.lastGapPos = this.gapStack.pop();
			this.pos--;
		}
		this.isEol = false;
	}
};
// node_modules/parse5/dist/common/token.js
var TokenType;
(function(TokenType) {
	TokenType[TokenType["CHARACTER"] = 0] = "CHARACTER";
	TokenType[TokenType["NULL_CHARACTER"] = 1] = "NULL_CHARACTER";
	TokenType[TokenType["WHITESPACE_CHARACTER"] = 2] = "WHITESPACE_CHARACTER";
	TokenType[TokenType["START_TAG"] = 3] = "START_TAG";
	TokenType[TokenType["END_TAG"] = 4] = "END_TAG";
	TokenType[TokenType["COMMENT"] = 5] = "COMMENT";
	TokenType[TokenType["DOCTYPE"] = 6] = "DOCTYPE";
	TokenType[TokenType["EOF"] = 7] = "EOF";
	TokenType[TokenType["HIBERNATION"] = 8] = "HIBERNATION";
})(TokenType || (TokenType = {}));
function getTokenAttr(token, attrName) {
	for (let i = token.attrs.length - 1; i >= 0; i--) if (token.attrs[i].name === attrName) return token.attrs[i].value;
	return null;
}
// node_modules/parse5/node_modules/entities/dist/decode-codepoint.js
const c1 = [
	8364,
	0,
	8218,
	402,
	8222,
	8230,
	8224,
	8225,
	710,
	8240,
	352,
	8249,
	338,
	0,
	381,
	0,
	0,
	8216,
	8217,
	8220,
	8221,
	8226,
	8211,
	8212,
	732,
	8482,
	353,
	8250,
	339,
	0,
	382,
	376
];
function isInvalidCodePoint(codePoint) {
	return codePoint === 0 || codePoint >= 55296 && codePoint <= 57343 || codePoint > 1114111;
}
function replaceCodePoint(codePoint) {
	if (isInvalidCodePoint(codePoint)) return 65533;
	if (codePoint >= 128 && codePoint <= 159) return c1[codePoint - 128] || codePoint;
	return codePoint;
}
// node_modules/parse5/node_modules/entities/dist/generated/decode-data-html.js
const htmlDecodeData = ["Q=¨`p0AEligMPacutebrevecircyfrgravelphamacrndogonpfpplyFunctionringscrsigntildeumlBackslashrvwedcyecausernoullistafropfrevescrumpeqCHcyOPYacutepitalDifferentialDyleyscaronedilirconintdotedillanterDotfrhiircleDotMinusPlusTimeslockwiseContourIntegralseCurlyDoubleQuoteQuoteolonengruentinttourIntegralpfroductunterClockwiseContourIntegralrossscrupCapDDotrahdJcyScyZcyaggerrrshvcaronyeltafriacriticalAcuteDotubleAcuteGraveTildemondfferentialDopftDotEqualubleContourIntegralDotwnArrowLeftArrowRightArrowTeeongLeftArrowRightArrowRightArrowRightArrowTeeUpArrowDownArrowVerticalBarwnArrowBarUpArrowBreveLeftRightVectorTeeVectorVectorBarRightTeeVectorVectorBarTeeArrowarrowscrtrokENGTHacutecaronircydotfrgravelementmacrptySmallSquareVerySmallSquareogonpfpsilonqualTildeilibriumscrimtaumlxistsponentialEFcyfrilledSmallSquareVerySmallSquareopfrAlluriertrfscrGJcyTammadbrevecedilircydotfrgopfreaterEqualLessFullEqualGreaterLessSlantEqualTildescrtHARDcyacektcircfrilbertSpaceopfrizontalLinescrtrokumpDownHumpEqualIEcyJligOcyacutecircydotfrgravemacrginaryIpliesntegralrsectionvisibleCommaTimesogonpftascrtildeukcymlJcircyfropfscrercyukcyKHcyJcyappacedilyfropfscrLJcyTacutembdangplacetrfrrcaronedilyeftAngleBracketrrowBarRightArrowCeilingDoubleBracketwnTeeVectorVectorBarFloorRightArrowVectorTeeArrowVectorriangleBarEqualUpDownVectorTeeVectorVectorBarVectorBararrowrightarrowssEqualGreaterFullEqualGreaterLessSlantEqualTildefrleftarrowmidotongLeftArrowRightArrowRightArrowleftarrowrightarrowrightarrowpfwerLeftArrowRightArrowscrhtroktMapcyediumSpacellintrffrinusPlusopfscruNJcyacutecaronedilyegativeMediumSpaceThickSpacenSpaceVeryThinSpacestedGreaterGreaterLessLesswLinefroBreaknBreakingSpacepftCongruentupCapDoubleVerticalBarElementqualTildexistsGreaterEqualFullEqualGreaterLessSlantEqualTildeHumpDownHumpEqualLeftTriangleBarEqualssEqualGreaterLessSlantEqualTildeNestedGreaterGreaterLessLessPrecedesEqualSlantEqualReverseElementightTriangleBarEqualSquareSubsetEqualpersetEqualubsetEqualcceedsEqualSlantEqualTildepersetEqualTildeEqualFullEqualTildeVerticalBarscrtildeuOEligacutecircydblacfrgravemacregaicronopfpenCurlyDoubleQuoteQuoterscrlashtildemesumlverBarraceketParenthesisPartialDcyfrhiilusMinusoincareplanepfrecedesEqualSlantEqualTildeimeoductportionalscriQUOTfropfscrRBarrEGacutengrrtlcaronedilyeverseElementquilibriumUpEquilibriumfrhoightAngleBracketrrowBarLeftArrowCeilingDoubleBracketwnTeeVectorVectorBarFloorTeeArrowVectorriangleBarEqualUpDownVectorTeeVectorVectorBarVectorBararrowopfundImpliesrightarrowscrhuleDelayedSHCHcycyOFTcyacutecaronedilircyfrhortDownArrowLeftArrowRightArrowUpArrowigmamallCircleopfqrtuareIntersectionSubsetEqualpersetEqualUnionscrtarubsetEqualcceedsEqualSlantEqualTildehThatmpersetEqualsetTHORNRADESHcycyabucaronedilyfrhereforetaickSpacenSpaceildeEqualFullEqualTildeopfripleDotscrtrokUacuterrocirbrcyevecircydblacfrgravemacrnderBarraceketParenthesisionPlusogonpfpArrowBarDownArrowDownArrowEquilibriumTeeArrowarrowdownarrowperLeftArrowRightArrowsilonringscrtildeumlVDashbarcydashleerbarticalBarLineSeparatorTildeyThinSpacefropfscrvdashWcircedgefropfscrXfriopfscrYAcyIcyUcyacutecircyfropfscrumlZHcyacutecaronydoteroWidthSpacetafropfscraacutebrevecEdircuteyeligfrgravelefsymphphamacrlgpndanddslopevgelemsdaabcdefghrtvbdsphtzarrogonpfpEacireidosproxeqringscrtympeqtildeumlwconintintbNotackcongepsilonprimesimeqrveewedgebrktbrkcongydquoecausemptyvpsirnoutahweenfrigcapircupodotplustimessqcuptartriangledownupuplusveewedgekarowlacklozengesquaretriangledownleftrightnkk12434ocknequivotopfttomwtiexDLRlrHDUduULRlrVHLRhlrboxdLRlrhDUduminusplustimesuLRlrvHLRhlrprimerevevbarscremiimeolbhsubulletmpEeqcacutepandbrcupcapupdotsretoncapsronedilircupssmdotedilmptyvnterdotfrhcyeckmarkiirEceqlearrowleftrightdRSastcircdashefnintmidscirlubsuitoloneqmmatpfnlementxesngdotintpfrodysrrarrossscrubepetdotudarrlreprsclarrppbrcapcapupdotorsrarrmlyeqprecsuccveewedgerenvearrowleftrightveewedwconintintylctydArrHaraggerlethrrshvbkarowlaccaronydaggerrrotseqegltamptyvfishtrharlriamondsuitsegammasinvideontimesonxjcylcornropollarpfteqdotminusplussquareublebarwedgewnarrowdownarrowsharpoonleftrightrbkarowcornropscryoltroktdotrifuarrharwanglezcyigrarreDDototacutestercaronircolonydotefDotrgravesdotlinterslsdotmacrptysetvsp134ngspogonpfparsllussilonvqcircolonsimlantgtrlessualsestivDDvparslrDotarrscrdotimtahumlroxclistpectationonentialefallingdotseqcyemalefiligligligriligjliglatligtnsnofopfrallkvpartintrac123456823534584556878slownscrgElacutemmadpbrevecircydotelqqslantsccdotollesfrggimeljcylEajnEapproxeqqsimopfravescrimeltccirdotlParquestrapproxrrdoteqlessqlesslesssimvertneqqnEhArrairsplfmiltrdcyrcirwbarcirceartsuitlliprconfrksearowwarowoarrmthtokleftarrowrightarrowpfrbarscrlashtrokybullpheniacutecircyecyxclffrgraveiiintntnfinotajligmacrgelinepartthofpedncarefintieodottcalegersrcallarhkprodocygonpftaprodquestscrinEdotsvvtildeukcymljcircyfrmathopfscrercyukcykappavcedilyfrgreenhcyjcyopfscrlAarrrrtailBarrEgHaracuteemptyvgranmbdangdlepquorrbfsfshklpplsimtltailesbarrbrkracekkeslducaronedililubydcaquorrdharusharsheftarrowtailharpoondownupleftarrowsrightarrowsharpoonssquigarrowthreetimesgqqslantsccdotorgessapproxdoteqgtrqgtrgtrsimfishtloorrgEhardulblkjcylarrcornerhardtrimidotoustachenEapproxeqqsimoangrrbrkngleftarrowrightarrowmapstorightarrowoparrowleftrightparflustimeswastbarzengefparltrarrcornerhardmtrisaquocrhimegqbuortroktccirdothreeimeslarrquestrPariefurdsharuharvertneqqnEmDDotacrletesepstodownleftuprkercommaydasheasuredanglefrhoicrodastcirdotnusbdulcpdrnplusodelspfpscrtposultimapmapnGgtvLeftarrowrightarrowltvRightarrowVDashdashablacutengpEidosproxturalsbspumpecapronedilongdotupydasheArrarhkrowdotquivsearimxistsfrgEeqqslantssimtrhArrarrparisdvjcylArrEarrdreftarrowrightarrowqqslantsssimtriemidopftinEdotvabcnivabcparallelsltolintrcueeceqrArrarrcwightarrowtriesccueerhortmidparallelimeqmidparqsubepeubEeseteqqcceqpEeseteqqtglildelgrianglelefteqrightequmerospvDashHarrapdashgetinfinlArretrierArrtriesimwArrarhkrownearoSacutestcircydashblacivotsoldeligfcirrgonravethbarmintlarrcirrossinetmacregaicrondnusopfparerplusrarrderoffmigoforslopevscrlasholtildemesasumlvbarparallelsimltcyercntiodmilptenkfrhivmmatoneitchforkvlanckhkvusacirbcirdouemnsimtwomointintpfundrEapcueecapproxcurlyeqeqnapproxeqqsimsimimesnEapsimodfalarlinesurfptosimurelscriuncspqfrintopfprimescruaternionsintesteqotrAarrrrtailBarrHaraceutedicemptyvngdelequorrapbfscfshklpplsimtlwtailionalsbarrbrkracekkeslducaronedililubydcaldharquorshealinepartsctgfishtloorrhardulovightarrowtailharpoondownupleftarrowsharpoonsrightarrowssquigarrowthreetimesngsingdotseqlarrharmmoustachenmidoangrrbrkparflustimespargtpolintrarrsaquocrhqbuorthreeimesriefltriuluharxsacutebquocEaproncueedilircnEapsimpolintsimydotbeeArrarhkrowctmiswartminusnxtfrownharpchcyyortmidparallelyigmafvmdoteqgElEneplusrarrlarrmallsetminusshpeparslidletesoftcylbarpfpadesuitrqcapsupssubeseteqpesetequareffrarrscretmnmiletarftarfraightepsilonphinsubEdotedotmultnEeplusrarrseteqqneqqimubpccapproxcurlyeqeqnapproxeqqsimsimmngp123EdotsubedothsolublarrmultnEeplusseteqqneqqimubpwArrarhkrownwarzligtargetubrkcaronedilydotelrecfrhere4foretasymvickapproxsimnspkapsimornildemesbardntoeapbotcirforksaprimeradeiangledownlefteqqrighteqdoteminusplussbtimepeziumscryhcytrokwixtoheadleftarrowrightarrowuArrHaracuterrbrcyevecircydarrblacharfishtrgraveharlrblklcornerroptrimacrlogonpfparrowdownarrowharpoonleftrightlussihlonuparrowsrcornerropingtriscrtdotilderifuarrmlwanglevArrBarvDashangrtrepsilonkappanothingphiiroptorhosigmaubsetneqqpsetneqqthetariangleleftrightcydasheebareqlliprbartfrltrinsubpopfproprtriscrubnEepnEezigzagwcircedbargeqierpfropfpreathscrxcapircupdtrifrhArrarrilArrarrmapnisodotpflustimerArrarrscrqcupuplustriveewedgeyacuteycircyenfricyopfscrucymlzacutecaronydoteetrftafrhcyigrarropfscrwjnjC(D%D($(D'%$$ED($'$'$%$'%E$/D'$F%'D(D&#,%%&&$%$)%+%%$E$F$'$&$(#'D&$(%$&4%($(E'%&%($&$)%*$%$%$+)()')($:&5-($'($%*&&&/%%&)%@$'$F$%&&#%%)$&$&$&$(%%%&$(%$$%&%$E$2.&0,.(.(&'%.$F%$&&&(%6)&+*),---&*/1---)-.&)*+,).%*,&,*'('2+,+)1&'1,)2&'&*('($F%'#&D%D($(E&%$$&$ED($)$'%1(2$'%E$)$'((&+$&%%$%D&$(%-#&$E$3)2$F%'%+$&#'D$$'($$($(%&%$$&$E$$$F$./'*,***'*-*($F$$#)$'%$$'$%$.$&%/$&%'$.'(#'$'$&D(D'%$$&$%D($$%&&*%($%&('+%/,($'%E%%$&$($'E%#(%$$E$F$F%'$'#'$&$'$(%$$E$F$F#'D$$(%'%%%+%%$(%'%$$2(',&,-'*'0).+)1&'('-,)'&*(*)(*/&/('/),))/&')-&'('-%1','*'''-'($E$$%+$($/+-'-',+-'-%E%/(-$&%$%'$$#&$%$-%*$E$+$F$&$$#'$($(%'%$$5+-.)+0%5)+%($E$)%1%%%$&,'(&4&*''+H'(&*-(-L-J-'-M-(&O*H&/2F2((%*(***G*M*(&W,K&+.H.-&1'/3F3(&O2(.I4('H,(().H.-.H(I.(&(+(+,+(&.$FD($$#(D(D'%$$($ED($'%&%($F$6,($$$FE'D(&&D&$)('+&'.#+$%$E$%$$$+$/%%$$%)+(+-+(%&%(&*-%$F%$C'$E$&$F#(D%$(%%%%'%$(%'%$$$%/+-*0$%$%$3)'-&-,(*(0*.,)2&(((&+(+))*0&0((/*,*)0&().&(($&%-$-$&%$$-#)%%$($($$%'%'%&%$$E$0(,(-(*$'$-$F$&%')/))/(+)1()($F$&$%&&)(%)+(+-+(&(%$%$&(+(&&C($'$'%%$%%$$(%'%$$E$+&%%K&)$'(((,(($F$+$F%'C)%%''$'&&D'%$$($ED($'$*)',&(.%&('$'%E$)*&*,%,%.%&((%(%,%/(-%%'&$'$F$(D&#($&$%$'($$%%'&$'*+'+,+(&-$E$F$F$(#($'$E$F$F#F$$$F$F#'$&$&D($'%$$E$F$F$&#'$($(%$$&$0%%$%$&$FC)$($$%D%$E&E&%$D'$$%DD($)&%%&$'&%E$$%&&&$&(&$%$&$&%&&)%*$*$*$*$*$*$*$&%(%*$&&'$&'$'%E$$%$%'%$%%%%%')%D'$F%$%&(%D(D&$*%&#'$*'*'('&*%%'&&)%$&''$'%$$'$()$%(%&%'%%&$&'$E$('&'%&''''(&('&&/.%&(&&&($($.()(+0'0'0(&%%&'$&%%&$E&G%%$F%$&&%'%&'$'$'$&$'$'$'$'$&%'$'$'$&$'$'$'$'$'$'$&&&%'$'$'$&$'$'$'$'$&(&'&(&%'$'$'$&$'$'$'$'$'$'$$($'E'$F%&%%'$%%'$''$&'%%%'$'$($#)%$&&&(&&'%&&&D%&&%$'&&E'%&%&(%$&D'%(E%'($E$&%&('%$$%&$&$'%'..()%*$*&*'*'&$&(&&&'$'(&$'($)$%&($&$'%'))&%%'&&&%E&&F$'%$'%&$F%%'$&$'$$'$))$%&&%%')$%$&(&&'%&&&%&D%')$&+*'(&((F&&.-(%&%&$*%&$(#'$&$(%'%%%%'$$)%&$(%$$$%(&%%(D%%&%($(%D$''$$&'&*''$%$%(%&%$F&)*&&$&$(&&$(%E%$&%(&&(&'&)%/%*'-'..($*%'&&$F&$%%%'$'%%'$$'%&$)$&%)#(%%D(%'$(%%G$%'%$$&$$$'%D$$E'%$&&$$%)%$%$&&$'%&(&($%%'%($$%%%$'%E$&'%%&%%'&'$$(&'%&&**'%'&&&%(%%)$'%&$&%&%%$%E$D&%%$&%&%,&,#0$%$($(%&&&%D$'$G$&%&%&$&$F%'&$'$$*D(($H$($($($'%($G%($($'%'%($'%&%%&$F#%%$$(%&($%$$($'%$$&$$%$%$&$&(%$&%&&)$*$&D'%$E$$%$$'$&$$%$%$%$$%%%''%$&$'$%&$F$'$&%%'$'$D$%%&%%&%'%(%*'%&&&)((&'&&$K%E#'$(%%%'%'&$'&'$$&$'$()&%'%'$E$*&($'%'%.'-%E%'$F%'%'$(%'C)$$E&%$$&E&$%%DD($$%'&%%'%&$'$'&%''''&%%%%&$$%'%&(&%'%$&&&(''&(&'$&%&%E%%$'D($F%%'$'&'$($'$$$%'$'E%#(%$$E$'$F$F%'$'#(($$(%$$E$($&$&$F$F#(%%%'$'$$%$$&$(%)%'%'%%'$'%%$E&%%'$(%'%'%'%'%'&'%%$&&&$'D$'%&%'($&%'&)$$(%'&%%%%$$&%&($%(&(%%$$%*,''..%'-'-1$,+,-'-%$%$&$&(%$&%&&)$*$&D'%&*'&'()''&'&$(%'%D$$%$$''$($%&$&$$%&%)%'%&$(%')'$%%%''%$&$'$%&$'&%%&%.+-')'-%.,(%&&D&&%(%'&&%$&'&$$&'%$'%)%&($%$%&$(%E%$%%'$'$%%&%($%'D$%%&%%&%'%'%'%(%'&$'$'$$*&'$K%E#(D&%%&$'&%$&&)')')%%'$(%$$'$/$E$%D'%$&&&&F&%&($($)$$&%%$($(%E$$$F%'$$%)%&#F%D&D$,(-%D%D&D$-$(%'$'%'%E%$&D&E&%&'%&(%*$D&%F(D$&&&%'%&(F%%%$$'$$%&%''$(%%F%'%'&E%')$$E$E%$&$'D'H&D%&%$&$$'%&%&$$%$&$%$$&$'%D%&%%%$&*(-&$'D'H&D'$%&%$&%($$&$FE$&%(D(F(%)$)$&%(%)$)$$&'('E'D%(%$&&&D'$(E$'%&(D(D%,%&($$%&&&D&D%*)+%%'$($%&%&%((%%%'D'$'F*%,D&%(E&$'D'$'F*%,D$&E'%%%.0%,(1%$$%$&&&%$(%'%E%'%E&D%(%'&D&D'F%'&G%F$'%''$(%%'#%D(%%$&G$%$$'%'%%%%%'$'$'%D$&E'%$$'%$$&$'%&&'%&%$$'%&%(&$&&$F$&%&%&$$%&%$&%(%F$F$%'%%%(%$$&E'%%D(&&)%D&$'#&F$''&&'$&$$%$(&&&&&$&'$E$%&$%'%&$$%*%$$()$'%%%'''$'&'%($'$G%'&'&$$$*%EE&$$%$%%%&%$&$')'*'%'*(&(&'&%&($%%&%&&%%&(''''&$'%%&%'$F%$$(#F$&$F$($F$-'&%&(%E%#(%%%'$'$&$F&&%&%)%%'$'$'%E&%%'%'$(%'$'%'%'%'%'&'%'$%'&%('$'%&%'($&%'&)$$(%'&%%%%$$&%(%&($%%$&'&'''$%%E$$(%'%D$''$($%$&$$,-'(./%(-,+(.(-(-%%%-$'%&%$$()'$'$'&%%&%&&D&&%($&'%%)$'$(%E%$%%&%($$(%'%%'$'$''$)$$#)$'$$%$%%&&%&%$&&%&%%&%&&%)%&%$$&'$'$$'%''$(%E%%%%'%)'$%%$E&&$'%'&$%)(+E$$'($($%$&&&$'$&$'$&$'$&%&'&'$'$/&&%)%%&%%$&$'D$(%$&$'%%E$()&&$$'(D&%(D%&($(&+%'$($(&+%%$&&($&$$'$F%'%'%'$&'$%0+&&%$%&$&&&$'&&'&%'$&'&'&&)%+$)&,$'%'%($%%')'*'%'*(&(&'&%$%%%$F$F$F$&$&&'&&$'&&'(%&'&'&%'$&'&&)%+$)&,$'%'%($$'%''$(%%'D'#)%$$&$(%'%$$&$($E$(('&%(&($%,(&&&%&&&E&$'E&($)%($%%$&%$&&&&&D'&%%$($'%)+'+'/%+$+(0%&&&$&(&'&%&'%)$F&$%&%'$'%1*-#'$&D(%%$'&&D'%$$'%'%&$(%DD($''$%&$()%&&%&$'E$$'%E$)%,%.,(%&%%'$'&%+$()%&&%&%&$F$'%'%%'$$'E%$)#'$&'$$'$(%+&(&*&&'$'(&$'%&('K/D(J/D&('..($%$'$%&&&%%'%'&$$E$'$G'D$F$'$'$F%G(D&F(D$)#($(&%($%'$E$F$$$$%'$F#'%&%%$'$E$'%&$$$'%&$&$&$'%E&&%'$'%&$F%'$(%&$&$(C)&$$'%$D%$E$&$F$F$&E%#)$(%$$&$(%%$E$&$)$F$F$%%%0@0000H8H40H000047P00P@001000@0B0HP@:H9T8P000LB8d@800@I0<110000QQ8400P10030005940@410020000Q02000@0200000@P0101@8000440400000000808000000000@00000000P`0000000040400@0004<000000000008000030000000000P020T400020@0@00000000000000000000000000P0000000400400000400220080000100000000000000000P000000000000P000000@00402000000000@00000000000000000000040000000000000", "Æ&ÁĂÂА𝔄ÀΑĀ⩓Ą𝔸⁡Å𝒜≔ÃÄ∖⫧⌆Б∵ℬΒ𝔅𝔹˘ℬ≎Ч©Ć⋒ⅅℭČÇĈ∰Ċ¸·ℭΧ⊙⊖⊕⊗∲”’∷⩴≡∯∮ℂ∐∳⨯𝒞⋓≍ⅅ⤑ЂЅЏ‡↡⫤ĎД∇Δ𝔇´˙˝`˜⋄ⅆ𝔻¨⃜≐∯¨⇓⇐⇔⫤⟸⟺⟹⇒⊨⇑⇕∥↓⤓⇵̑⥐⥞↽⥖⥟⇁⥗⊤↧⇓𝒟ĐŊÐÉĚÊЭĖ𝔈È∈Ē◻▫Ę𝔼Ε⩵≂⇌ℰ⩳ΗË∃ⅇФ𝔉◼▪𝔽∀ℱℱЃ>ΓϜĞĢĜГĠ𝔊⋙𝔾≥⋛≧⪢≷⩾≳𝒢≫Ъˇ^Ĥℌℋℍ─ℋĦ≎≏ЕĲЁÍÎИİℑÌℑĪⅈ⇒∬∫⋂⁣⁢Į𝕀ΙℐĨІÏĴЙ𝔍𝕁𝒥ЈЄХЌΚĶК𝔎𝕂𝒦Љ<ĹΛ⟪ℒ↞ĽĻЛ⟨←⇤⇆⌈⟦⥡⇃⥙⌊↔⥎⊣↤⥚⊲⧏⊴⥑⥠↿⥘↼⥒⇐⇔⋚≦≶⪡⩽≲𝔏⋘⇚Ŀ⟵⟷⟶⟸⟺⟹𝕃↙↘ℒ↰Ł≪⤅М ℳ𝔐∓𝕄ℳΜЊŃŇŅН​​​​≫≪\n𝔑⁠\xA0ℕ⫬≢≭∦∉≠≂̸∄≯≱≧̸≫̸≹⩾̸≵≎̸≏̸⋪⧏̸⋬≮≰≸≪̸⩽̸≴⪢̸⪡̸⊀⪯̸⋠∌⋫⧐̸⋭⊏̸⋢⊐̸⋣⊂⃒⊈⊁⪰̸⋡≿̸⊃⃒⊉≁≄≇≉∤𝒩ÑΝŒÓÔОŐ𝔒ÒŌΩΟ𝕆“‘⩔𝒪ØÕ⨷Ö‾⏞⎴⏜∂П𝔓ΦΠ±ℌℙ⪻≺⪯≼≾″∏∷∝𝒫Ψ\"𝔔ℚ𝒬⤐®Ŕ⟫↠⤖ŘŖРℜ∋⇋⥯ℜΡ⟩→⇥⇄⌉⟧⥝⇂⥕⌋⊢↦⥛⊳⧐⊵⥏⥜↾⥔⇀⥓⇒ℝ⥰⇛ℛ↱⧴ЩШЬŚ⪼ŠŞŜС𝔖↓←→↑Σ∘𝕊√□⊓⊏⊑⊐⊒⊔𝒮⋆⋐⋐⊆≻⪰≽≿∋∑⋑⊃⊇⋑Þ™ЋЦ	ΤŤŢТ𝔗∴Θ   ∼≃≅≈𝕋⃛𝒯ŦÚ↟⥉ЎŬÛУŰ𝔘ÙŪ_⏟⎵⏝⋃⊎Ų𝕌↑⤒⇅↕⥮⊥↥⇑⇕↖↗ϒΥŮ𝒰ŨÜ⊫⫫В⊩⫦⋁‖‖∣|❘≀ 𝔙𝕍𝒱⊪Ŵ⋀𝔚𝕎𝒲𝔛Ξ𝕏𝒳ЯЇЮÝŶЫ𝔜𝕐𝒴ŸЖŹŽЗŻ​Ζℨℤ𝒵áă∾∾̳∿â´аæ⁡𝔞àℵℵαā⨿&∧⩕⩜⩘⩚∠⦤∠∡⦨⦩⦪⦫⦬⦭⦮⦯∟⊾⦝∢Å⍼ą𝕒≈⩰⩯≊≋'≈≊å𝒶*≈≍ãä∳⨑⫭≌϶‵∽⋍⊽⌅⌅⎵⎶≌б„∵∵⦰϶ℬβℶ≬𝔟⋂◯⋃⨀⨁⨂⨆★▽△⨄⋁⋀⤍⧫▪▴▾◂▸␣▒░▓█=⃥≡⃥⌐𝕓⊥⊥⋈╗╔╖╓═╦╩╤╧╝╚╜╙║╬╣╠╫╢╟⧉╕╒┐┌─╥╨┬┴⊟⊞⊠╛╘┘└│╪╡╞┼┤├‵˘¦𝒷⁏∽⋍\\⧅⟈••≎⪮≏≏ć∩⩄⩉⩋⩇⩀∩︀⁁ˇ⩍čçĉ⩌⩐ċ¸⦲¢·𝔠ч✓✓χ○⧃ˆ≗↺↻®Ⓢ⊛⊚⊝≗⨐⫯⧂♣♣:≔≔,@∁∘∁ℂ≅⩭∮𝕔∐©℗↵✗𝒸⫏⫑⫐⫒⋯⤸⤵⋞⋟↶⤽∪⩈⩆⩊⊍⩅∪︀↷⤼⋞⋟⋎⋏¤↶↷⋎⋏∲∱⌭⇓⥥†ℸ↓‐⊣⤏˝ďдⅆ‡⇊⩷°δ⦱⥿𝔡⇃⇂⋄⋄♦♦¨ϝ⋲÷÷⋇⋇ђ⌞⌍$𝕕˙≐≑∸∔⊡⌆↓⇊⇃⇂⤐⌟⌌𝒹ѕ⧶đ⋱▿▾⇵⥯⦦џ⟿⩷≑é⩮ě≖ê≕эėⅇ≒𝔢⪚è⪖⪘⪙⏧ℓ⪕⪗ē∅∅∅   ŋ ę𝕖⋕⧣⩱εεϵ≖≕≂⪖⪕=≟≡⩸⧥≓⥱ℯ≐≂ηðë€!∃ℰⅇ≒ф♀ﬃﬀﬄ𝔣ﬁfj♭ﬂ▱ƒ𝕗∀⋔⫙⨍½⅓¼⅕⅙⅛⅔⅖¾⅗⅜⅘⅚⅝⅞⁄⌢𝒻≧⪌ǵγϝ⪆ğĝгġ≥⋛≥≧⩾⩾⪩⪀⪂⪄⋛︀⪔𝔤≫⋙ℷѓ≷⪒⪥⪤≩⪊⪊⪈⪈≩⋧𝕘`ℊ≳⪎⪐>⪧⩺⋗⦕⩼⪆⥸⋗⋛⪌≷≳≩︀≩︀⇔ ½ℋъ↔⥈↭ℏĥ♥♥…⊹𝔥⤥⤦⇿∻↩↪𝕙―𝒽ℏħ⁃‐í⁣îие¡⇔𝔦ìⅈ⨌∭⧜℩ĳīℑℐℑı⊷Ƶ∈℅∞⧝ı∫⊺ℤ⊺⨗⨼ёį𝕚ι⨼¿𝒾∈⋹⋵⋴⋳∈⁢ĩіïĵй𝔧ȷ𝕛𝒿јєκϰķк𝔨ĸхќ𝕜𝓀⇚⇐⤛⤎≦⪋⥢ĺ⦴ℒλ⟨⦑⟨⪅«←⇤⤟⤝↩↫⤹⥳↢⪫⤙⪭⪭︀⤌❲{[⦋⦏⦍ľļ⌈{л⤶“„⥧⥋↲≤←↢↽↼⇇↔⇆⇋↭⋋⋚≤≦⩽⩽⪨⩿⪁⪃⋚︀⪓⪅⋖⋚⪋≶≲⥼⌊𝔩≶⪑↽↼⥪▄љ≪⇇⌞⥫◺ŀ⎰⎰≨⪉⪉⪇⪇≨⋦⟬⇽⟦⟵⟷⟼⟶↫↬⦅𝕝⨭⨴∗_◊◊⧫(⦓⇆⌟⇋⥭‎⊿‹𝓁↰≲⪍⪏[‘‚ł<⪦⩹⋖⋋⋉⥶⩻⦖◃⊴◂⥊⥦≨︀≨︀∺¯♂✠✠↦↦↧↤↥▮⨩м—∡𝔪℧µ∣*⫰·−⊟∸⨪⫛…∓⊧𝕞∓𝓂∾μ⊸⊸⋙̸≫⃒≫̸⇍⇎⋘̸≪⃒≪̸⇏⊯⊮∇ń∠⃒≉⩰̸≋̸ŉ≉♮♮ℕ\xA0≎̸≏̸⩃ňņ≇⩭̸⩂н–≠⇗⤤↗↗≐̸≢⤨≂̸∄∄𝔫≧̸≱≱≧̸⩾̸⩾̸≵≯≯⇎↮⫲∋⋼⋺∋њ⇍≦̸↚‥≰↚↮≰≦̸⩽̸⩽̸≮≴≮⋪⋬∤𝕟¬∉⋹̸⋵̸∉⋷⋶∌∌⋾⋽∦∦⫽⃥∂̸⨔⊀⋠⪯̸⊀⪯̸⇏↛⤳̸↝̸↛⋫⋭⊁⋡⪰̸𝓃∤∦≁≄≄∤∦⋢⋣⊄⫅̸⊈⊂⃒⊈⫅̸⊁⪰̸⊅⫆̸⊉⊃⃒⊉⫆̸≹ñ≸⋪⋬⋫⋭ν#№ ⊭⤄≍⃒⊬≥⃒>⃒⧞⤂≤⃒<⃒⊴⃒⤃⊵⃒∼⃒⇖⤣↖↖⤧Ⓢó⊛⊚ôо⊝ő⨸⊙⦼œ⦿𝔬˛ò⧁⦵Ω∮↺⦾⦻‾⧀ōωο⦶⊖𝕠⦷⦹⊕∨↻⩝ℴℴªº⊶⩖⩗⩛ℴø⊘õ⊗⨶ö⌽∥¶∥⫳⫽∂п%.‰⊥‱𝔭φϕℳ☎π⋔ϖℏℎℏ+⨣⊞⨢∔⨥⩲±⨦⨧±⨕𝕡£≺⪳⪷≼⪯≺⪷≼⪯⪹⪵⋨≾′ℙ⪵⪹⋨∏⌮⌒⌓∝∝≾⊰𝓅ψ 𝔮⨌𝕢⁗𝓆ℍ⨖?≟\"⇛⇒⤜⤏⥤∽̱ŕ√⦳⟩⦒⦥⟩»→⥵⇥⤠⤳⤞↪↬⥅⥴↣↝⤚∶ℚ⤍❳}]⦌⦎⦐řŗ⌉}р⤷⥩””↳ℜℛℜℝ▭®⥽⌋𝔯⇁⇀⥬ρϱ→↣⇁⇀⇄⇌⇉↝⋌˚≓⇄⇌‏⎱⎱⫮⟭⇾⟧⦆𝕣⨮⨵)⦔⨒⇉›𝓇↱]’’⋌⋊▹⊵▸⧎⥨℞ś‚≻⪴⪸š≽⪰şŝ⪶⪺⋩⨓≿с⋅⊡⩦⇘⤥↘↘§;⤩∖∖✶𝔰⌢♯щш∣∥­σςς∼⩪≃≃⪞⪠⪝⪟≆⨤⥲←∖⨳⧤∣⌣⪪⪬⪬︀ь/⧄⌿𝕤♠♠∥⊓⊓︀⊔⊔︀⊏⊑⊏⊑⊐⊒⊐⊒□□▪▪→𝓈∖⌣⋆☆★ϵϕ¯⊂⫅⪽⊆⫃⫁⫋⊊⪿⥹⊂⊆⫅⊊⫋⫇⫕⫓≻⪸≽⪰⪺⪶⋩≿∑♪⊃¹²³⫆⪾⫘⊇⫄⟉⫗⥻⫂⫌⊋⫀⊃⊇⫆⊋⫌⫈⫔⫖⇙⤦↙↙⤪ß⌖τ⎴ťţт⃛⌕𝔱∴∴θϑϑ≈∼ ≈∼þ˜×⊠⨱⨰∭⤨⊤⌶⫱𝕥⫚⤩‴™▵▿◃⊴≜▹⊵◬≜⨺⨹⧍⨻⏢𝓉цћŧ≬↞↠⇑⥣ú↑ўŭûу⇅ű⥮⥾𝔲ù↿↾▀⌜⌜⌏◸ū¨ų𝕦↑↕↿↾⊎υϒυ⇈⌝⌝⌎ů◹𝓊⋰ũ▵▴⇈ü⦧⇕⫨⫩⊨⦜ϵϰ∅ϕϖ∝↕ϱς⊊︀⫋︀⊋︀⫌︀ϑ⊲⊳в⊢∨⊻≚⋮||𝔳⊲⊂⃒⊃⃒𝕧∝⊳𝓋⫋︀⊊︀⫌︀⊋︀⦚ŵ⩟∧≙℘𝔴𝕨℘≀≀𝓌⋂◯⋃▽𝔵⟺⟷ξ⟸⟵⟼⋻⨀𝕩⨁⨂⟹⟶𝓍⨆⨄△⋁⋀ýяŷы¥𝔶ї𝕪𝓎юÿźžзżℨζ𝔷ж⇝𝕫𝓏‍‌"];
const BUCKET_HASH_1 = 0x9e3779b1;
const BUCKET_HASH_2 = 0x85ebca6b;
const PAIR_TABLE_SIZE = 1024;
const CHAR_REMAP = (() => {
	const remap = /* @__PURE__ */ new Uint8Array(128);
	for (let code = 48; code <= 57; code++) remap[code] = code - 47;
	for (let code = 65; code <= 90; code++) remap[code] = code - 54;
	for (let code = 97; code <= 122; code++) remap[code] = code - 60;
	return remap;
})();
function exactKey(text, nameStart, length) {
	return text.charCodeAt(nameStart) << 25 | text.charCodeAt(nameStart + 1) << 18 | text.charCodeAt(nameStart + length - 2) << 11 | CHAR_REMAP[text.charCodeAt(nameStart + length - 1)] << 5 | length;
}
function pairIndex(c0, c1) {
	return (c0 * 3 << 3 ^ c1) & 1023;
}
function bucketOne(key, buckets) {
	return (Math.imul(key, BUCKET_HASH_1) >>> 16) * buckets >>> 16;
}
function bucketTwo(key, buckets) {
	return (Math.imul(key, BUCKET_HASH_2) >>> 16) * buckets >>> 16;
}
function initDecodeData(packed) {
	const [data, values] = packed;
	const nameCount = data.charCodeAt(0) - 48 << 6 | data.charCodeAt(1) - 48;
	const suffixesLength = data.charCodeAt(2) - 48 << 6 | data.charCodeAt(3) - 48;
	const buckets = data.charCodeAt(4) - 48 << 6 | data.charCodeAt(5) - 48;
	const metaStart = 6 + suffixesLength;
	const choicesStart = metaStart + 2 * nameCount;
	const slotCount = 2 * buckets;
	const keys = new Int32Array(slotCount);
	const slotMidOff = new Uint16Array(slotCount);
	const slotValue = new Uint16Array(slotCount);
	const lengthBits = new Uint32Array(PAIR_TABLE_SIZE);
	const middleOffsets = /* @__PURE__ */ new Map();
	const middles = [];
	let name = "";
	let suffixOffset = 6;
	let valueOffset = 0;
	for (let index = 0; index < nameCount; index++) {
		const meta0 = data.charCodeAt(metaStart + 2 * index) - 35;
		const meta1 = data.charCodeAt(metaStart + 2 * index + 1) - 35;
		const prefixLength = meta0 & 31;
		const length = prefixLength + (meta1 & 31);
		const valueLength = (meta1 >> 5) + 1;
		name = name.slice(0, prefixLength) + data.slice(suffixOffset, suffixOffset + length - prefixLength);
		suffixOffset += length - prefixLength;
		const key = exactKey(name, 0, length);
		let slot = 2 * ((data.charCodeAt(choicesStart + Math.floor(index / 6)) - 48 & 1 << index % 6) === 0 ? bucketOne : bucketTwo)(key, buckets);
		if (keys[slot] !== 0) slot += 1;
		keys[slot] = key;
		if (length > 4) {
			const middle = name.slice(2, length - 2);
			const existing = middleOffsets.get(middle);
			if (existing === void 0) {
				middleOffsets.set(middle, middles.length);
				slotMidOff[slot] = middles.length;
				for (let middleIndex = 0; middleIndex < middle.length; middleIndex += 2) middles.push(middle.charCodeAt(middleIndex) | middle.charCodeAt(middleIndex + 1) << 16);
			} else slotMidOff[slot] = existing;
		}
		const pair = pairIndex(name.charCodeAt(0), name.charCodeAt(1));
		lengthBits[pair] |= length <= 16 ? 1 << length - 2 : 32768;
		if ((meta0 & 32) !== 0) lengthBits[pair] |= 1 << length - 2 + 16;
		slotValue[slot] = valueOffset << 2 | valueLength - 1 | (meta0 & 32) >> 4;
		valueOffset += valueLength;
	}
	return {
		keys,
		buckets,
		slotMidOff,
		slotValue,
		values,
		lengthBits,
		middles: new Uint32Array(middles)
	};
}
// node_modules/parse5/node_modules/entities/dist/decode.js
const CHAR_NUM = 35;
const CHAR_SEMI = 59;
const CHAR_EQUALS = 61;
const CHAR_ZERO = 48;
const CHAR_LOWER_A = 97;
const CHAR_LOWER_X = 120;
const CHAR_UPPER_A = 65;
const TO_LOWER_BIT = 32;
function isNumber(code) {
	return code - CHAR_ZERO >>> 0 <= 9;
}
function isAlphaNumeric(code) {
	return isNumber(code) || (code | TO_LOWER_BIT) - CHAR_LOWER_A >>> 0 <= 25;
}
function isEntityInAttributeInvalidEnd(code) {
	return code === CHAR_EQUALS || isAlphaNumeric(code);
}
var DecodingMode;
(function(DecodingMode) {
	DecodingMode[DecodingMode["Legacy"] = 0] = "Legacy";
	DecodingMode[DecodingMode["Strict"] = 1] = "Strict";
	DecodingMode[DecodingMode["Attribute"] = 2] = "Attribute";
})(DecodingMode || (DecodingMode = {}));
const htmlDecode = /* #__PURE__ */ initDecodeData(htmlDecodeData);
const htmlKeys = /* #__PURE__ */ (() => htmlDecode.keys)();
const htmlBuckets = /* #__PURE__ */ (() => htmlDecode.buckets)();
const htmlSlotMidOff = /* #__PURE__ */ (() => htmlDecode.slotMidOff)();
const htmlLengthBits = /* #__PURE__ */ (() => htmlDecode.lengthBits)();
const htmlMiddles = /* #__PURE__ */ (() => htmlDecode.middles)();
const htmlSlotValue = /* #__PURE__ */ (() => htmlDecode.slotValue)();
const htmlValues = /* #__PURE__ */ (() => htmlDecode.values)();
function findSlotHtml(text, start, length) {
	const c0 = text.charCodeAt(start);
	const c1 = text.charCodeAt(start + 1);
	const c2 = text.charCodeAt(start + length - 2);
	const c3 = text.charCodeAt(start + length - 1);
	if ((c0 | c1 | c2 | c3) > 127) return -1;
	const key = c0 << 25 | c1 << 18 | c2 << 11 | CHAR_REMAP[c3] << 5 | length;
	let slot = 2 * ((Math.imul(key, BUCKET_HASH_1) >>> 16) * htmlBuckets >>> 16);
	for (let attempt = 0;; attempt++) {
		if (htmlKeys[slot] === key && (length <= 4 || isMidMatchHtml(slot, text, start, length))) return slot;
		if (htmlKeys[slot + 1] === key && (length <= 4 || isMidMatchHtml(slot + 1, text, start, length))) return slot + 1;
		if (attempt === 1) return -1;
		slot = 2 * ((Math.imul(key, BUCKET_HASH_2) >>> 16) * htmlBuckets >>> 16);
	}
}
function isMidMatchHtml(slot, text, start, length) {
	let wordIndex = htmlSlotMidOff[slot];
	let index = start + 2;
	const end = start + length - 2;
	while (index + 1 < end) {
		if ((text.charCodeAt(index) | text.charCodeAt(index + 1) << 16) !== htmlMiddles[wordIndex++]) return false;
		index += 2;
	}
	return index === end || text.charCodeAt(index) === (htmlMiddles[wordIndex] & 65535);
}
const numericDigits = /* #__PURE__ */ (() => {
	const digits = (/* @__PURE__ */ new Uint8Array(128)).fill(255);
	for (let digit = 0; digit < 10; digit++) digits[CHAR_ZERO + digit] = digit;
	for (let digit = 0; digit < 6; digit++) {
		digits[CHAR_UPPER_A + digit] = digit + 10;
		digits[CHAR_LOWER_A + digit] = digit + 10;
	}
	return digits;
})();
function findLegacySlot(input, start, maxLength) {
	let legacy = htmlLengthBits[pairIndex(input.charCodeAt(start), input.charCodeAt(start + 1))] >>> 16 & 31;
	while (legacy !== 0) {
		const top = 31 - Math.clz32(legacy);
		legacy ^= 1 << top;
		if (top + 2 > maxLength) continue;
		const slot = findSlotHtml(input, start, top + 2);
		if (slot >= 0 && (htmlSlotValue[slot] & 2) !== 0) return slot << 3 | top + 2;
	}
	return -1;
}
function findLongClassMatch(input, start, mode) {
	const length = input.slice(start, start + 32).indexOf(";");
	if (length - 2 >>> 0 <= 29) {
		const slot = findSlotHtml(input, start, length);
		if (slot >= 0) return slot << 6 | length + 1;
	}
	if (mode !== DecodingMode.Strict) {
		const packed = findLegacySlot(input, start, Math.min(31, input.length - start));
		if (packed >= 0) {
			const length = packed & 7;
			if (mode !== DecodingMode.Attribute || start + length >= input.length || !isEntityInAttributeInvalidEnd(input.charCodeAt(start + length))) return packed >> 3 << 6 | length;
		}
	}
	return -1;
}
const STATE_ENTITY_START = 0;
const STATE_NUMERIC_START = 1;
const STATE_NUMERIC_DECIMAL = 2;
const STATE_NUMERIC_HEX = 3;
const STATE_NAMED_ENTITY = 4;
var EntityDecoderBase = class {
	emitCodePoint;
	errors;
	state = STATE_ENTITY_START;
	consumed = 1;
	result = 0;
	decodeMode = DecodingMode.Strict;
	replaceNumericCodePoint = replaceCodePoint;
	constructor(emitCodePoint, errors) {
		this.emitCodePoint = emitCodePoint;
		this.errors = errors;
	}
	stateNumericStart(input, offset) {
		if (offset >= input.length) return -1;
		if ((input.charCodeAt(offset) | TO_LOWER_BIT) === CHAR_LOWER_X) {
			this.state = STATE_NUMERIC_HEX;
			this.consumed += 1;
			return this.stateNumericHex(input, offset + 1);
		}
		this.state = STATE_NUMERIC_DECIMAL;
		return this.stateNumericDecimal(input, offset);
	}
	stateNumericHex(input, offset) {
		const inputLength = input.length;
		let { result, consumed } = this;
		let index = offset;
		while (index < inputLength) {
			const char = input.charCodeAt(index);
			const digit = numericDigits[char];
			if (digit <= 15) result = result * 16 + digit;
			else {
				this.result = result;
				this.consumed = consumed;
				return this.emitNumericEntity(char, 3);
			}
			consumed += 1;
			index += 1;
		}
		this.result = result;
		this.consumed = consumed;
		return -1;
	}
	stateNumericDecimal(input, offset) {
		const inputLength = input.length;
		let { result, consumed } = this;
		let index = offset;
		while (index < inputLength) {
			const digit = input.charCodeAt(index) - CHAR_ZERO;
			if (digit >>> 0 > 9) {
				this.result = result;
				this.consumed = consumed;
				return this.emitNumericEntity(digit + CHAR_ZERO, 2);
			}
			result = result * 10 + digit;
			consumed += 1;
			index += 1;
		}
		this.result = result;
		this.consumed = consumed;
		return -1;
	}
	emitNumericEntity(lastCp, expectedLength) {
		if (this.consumed <= expectedLength) {
			this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
			return 0;
		}
		if (lastCp === CHAR_SEMI) this.consumed += 1;
		else if (this.decodeMode === DecodingMode.Strict) return 0;
		this.emitCodePoint(this.replaceNumericCodePoint(this.result), this.consumed);
		if (this.errors) {
			if (lastCp !== CHAR_SEMI) this.errors.missingSemicolonAfterCharacterReference();
			this.errors.validateNumericCharacterReference(this.result);
		}
		return this.consumed;
	}
	startEntity(decodeMode) {
		this.decodeMode = decodeMode;
		this.state = STATE_ENTITY_START;
		this.result = 0;
		this.consumed = 1;
	}
	write(input, offset) {
		switch (this.state) {
			case STATE_ENTITY_START:
				if (input.charCodeAt(offset) === CHAR_NUM) {
					this.state = STATE_NUMERIC_START;
					this.consumed += 1;
					return this.stateNumericStart(input, offset + 1);
				}
				this.state = STATE_NAMED_ENTITY;
				return this.stateNamedEntity(input, offset);
			case STATE_NUMERIC_START: return this.stateNumericStart(input, offset);
			case STATE_NUMERIC_DECIMAL: return this.stateNumericDecimal(input, offset);
			case STATE_NUMERIC_HEX: return this.stateNumericHex(input, offset);
			default: return this.stateNamedEntity(input, offset);
		}
	}
	end() {
		switch (this.state) {
			case STATE_NAMED_ENTITY: return this.endNamedEntity();
			case STATE_NUMERIC_DECIMAL: return this.emitNumericEntity(0, 2);
			case STATE_NUMERIC_HEX: return this.emitNumericEntity(0, 3);
			case STATE_NUMERIC_START:
				this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
				return 0;
			default: return 0;
		}
	}
};
var HtmlEntityDecoder = class extends EntityDecoderBase {
	runLength = 0;
	nameBuffer = /* @__PURE__ */ new Uint8Array(32);
	emitSlot(slot) {
		const packed = htmlSlotValue[slot];
		const off = packed >> 2;
		this.emitCodePoint(htmlValues.charCodeAt(off), this.consumed);
		if ((packed & 1) !== 0) this.emitCodePoint(htmlValues.charCodeAt(off + 1), this.consumed);
	}
	startEntity(decodeMode) {
		super.startEntity(decodeMode);
		this.runLength = 0;
	}
	stateNamedEntity(input, offset) {
		const inputLength = input.length;
		if (this.runLength === 0 && offset + 17 <= inputLength) {
			const pair = pairIndex(input.charCodeAt(offset), input.charCodeAt(offset + 1));
			const bits = htmlLengthBits[pair];
			if ((bits & 32768) !== 0 && offset + 32 <= inputLength) {
				const packed = findLongClassMatch(input, offset, this.decodeMode);
				if (packed >= 0) {
					const length = packed & 63;
					this.consumed = length + 1;
					this.emitSlot(packed >> 6);
					if (input.charCodeAt(offset + length - 1) !== CHAR_SEMI) this.errors?.missingSemicolonAfterCharacterReference();
					return this.consumed;
				}
				return 0;
			}
			let probed = bits & 32767;
			while (probed !== 0) {
				const low = probed & -probed;
				probed ^= low;
				const length = 33 - Math.clz32(low);
				if (input.charCodeAt(offset + length) === CHAR_SEMI) {
					const slot = findSlotHtml(input, offset, length);
					if (slot >= 0) {
						this.consumed = length + 2;
						this.emitSlot(slot);
						return this.consumed;
					}
				}
			}
			if ((bits & 32768) === 0) {
				if (this.decodeMode !== DecodingMode.Strict) {
					const packed = findLegacySlot(input, offset, 31);
					if (packed >= 0) {
						const matchLength = packed & 7;
						const next = input.charCodeAt(offset + matchLength);
						if (this.decodeMode === DecodingMode.Attribute && isEntityInAttributeInvalidEnd(next)) return 0;
						this.consumed = matchLength + 1;
						this.emitSlot(packed >> 3);
						this.errors?.missingSemicolonAfterCharacterReference();
						return this.consumed;
					}
				}
				return 0;
			}
		}
		let index = offset;
		let { runLength } = this;
		let terminator = -1;
		const scanEnd = Math.min(inputLength, offset + 32 - runLength);
		while (index < scanEnd) {
			const char = input.charCodeAt(index);
			if (!isAlphaNumeric(char)) {
				terminator = char;
				break;
			}
			this.nameBuffer[runLength++] = char;
			index++;
		}
		if (terminator < 0 && runLength < 32) {
			this.runLength = runLength;
			return -1;
		}
		if (terminator === CHAR_SEMI && runLength - 2 >>> 0 <= 29) {
			const slot = findBufferedHtmlSlot(this.nameBuffer, runLength);
			if (slot >= 0) {
				this.consumed = runLength + 2;
				this.emitSlot(slot);
				return this.consumed;
			}
		}
		if (this.decodeMode !== DecodingMode.Strict && runLength >= 2) {
			const packed = findBufferedLegacySlot(this.nameBuffer, runLength);
			if (packed >= 0) {
				const length = packed & 7;
				const next = length < runLength ? this.nameBuffer[length] : terminator;
				if (this.decodeMode === DecodingMode.Attribute && isEntityInAttributeInvalidEnd(next)) return 0;
				this.consumed = length + 1;
				this.emitSlot(packed >> 3);
				this.errors?.missingSemicolonAfterCharacterReference();
				return this.consumed;
			}
		}
		return 0;
	}
	endNamedEntity() {
		if (this.decodeMode === DecodingMode.Strict || this.runLength < 2) return 0;
		const packed = findBufferedLegacySlot(this.nameBuffer, this.runLength);
		if (packed < 0) return 0;
		if (this.decodeMode === DecodingMode.Attribute && (packed & 7) < this.runLength) return 0;
		this.consumed = (packed & 7) + 1;
		this.emitSlot(packed >> 3);
		this.errors?.missingSemicolonAfterCharacterReference();
		return this.consumed;
	}
};
function findBufferedHtmlSlot(buffer, length) {
	const key = buffer[0] << 25 | buffer[1] << 18 | buffer[length - 2] << 11 | CHAR_REMAP[buffer[length - 1]] << 5 | length;
	let slot = 2 * ((Math.imul(key, BUCKET_HASH_1) >>> 16) * htmlBuckets >>> 16);
	for (let attempt = 0;; attempt++) {
		if (htmlKeys[slot] === key && (length <= 4 || isBufferedMiddle(slot, buffer, length))) return slot;
		if (htmlKeys[slot + 1] === key && (length <= 4 || isBufferedMiddle(slot + 1, buffer, length))) return slot + 1;
		if (attempt === 1) return -1;
		slot = 2 * ((Math.imul(key, BUCKET_HASH_2) >>> 16) * htmlBuckets >>> 16);
	}
}
function isBufferedMiddle(slot, buffer, length) {
	let wordIndex = htmlSlotMidOff[slot];
	let index = 2;
	const end = length - 2;
	while (index + 1 < end) {
		if ((buffer[index] | buffer[index + 1] << 16) !== htmlMiddles[wordIndex++]) return false;
		index += 2;
	}
	return index === end || buffer[index] === (htmlMiddles[wordIndex] & 65535);
}
function findBufferedLegacySlot(buffer, length) {
	let legacy = htmlLengthBits[pairIndex(buffer[0], buffer[1])] >>> 16 & 31;
	while (legacy !== 0) {
		const top = 31 - Math.clz32(legacy);
		legacy ^= 1 << top;
		if (top + 2 > length) continue;
		const slot = findBufferedHtmlSlot(buffer, top + 2);
		if (slot >= 0 && (htmlSlotValue[slot] & 2) !== 0) return slot << 3 | top + 2;
	}
	return -1;
}
// node_modules/parse5/dist/common/html.js
var NS;
(function(NS) {
	NS["HTML"] = "http://www.w3.org/1999/xhtml";
	NS["MATHML"] = "http://www.w3.org/1998/Math/MathML";
	NS["SVG"] = "http://www.w3.org/2000/svg";
	NS["XLINK"] = "http://www.w3.org/1999/xlink";
	NS["XML"] = "http://www.w3.org/XML/1998/namespace";
	NS["XMLNS"] = "http://www.w3.org/2000/xmlns/";
})(NS || (NS = {}));
var ATTRS;
(function(ATTRS) {
	ATTRS["TYPE"] = "type";
	ATTRS["ACTION"] = "action";
	ATTRS["ENCODING"] = "encoding";
	ATTRS["PROMPT"] = "prompt";
	ATTRS["NAME"] = "name";
	ATTRS["COLOR"] = "color";
	ATTRS["FACE"] = "face";
	ATTRS["SIZE"] = "size";
})(ATTRS || (ATTRS = {}));
var DOCUMENT_MODE;
(function(DOCUMENT_MODE) {
	DOCUMENT_MODE["NO_QUIRKS"] = "no-quirks";
	DOCUMENT_MODE["QUIRKS"] = "quirks";
	DOCUMENT_MODE["LIMITED_QUIRKS"] = "limited-quirks";
})(DOCUMENT_MODE || (DOCUMENT_MODE = {}));
var TAG_NAMES;
(function(TAG_NAMES) {
	TAG_NAMES["A"] = "a";
	TAG_NAMES["ADDRESS"] = "address";
	TAG_NAMES["ANNOTATION_XML"] = "annotation-xml";
	TAG_NAMES["APPLET"] = "applet";
	TAG_NAMES["AREA"] = "area";
	TAG_NAMES["ARTICLE"] = "article";
	TAG_NAMES["ASIDE"] = "aside";
	TAG_NAMES["B"] = "b";
	TAG_NAMES["BASE"] = "base";
	TAG_NAMES["BASEFONT"] = "basefont";
	TAG_NAMES["BGSOUND"] = "bgsound";
	TAG_NAMES["BIG"] = "big";
	TAG_NAMES["BLOCKQUOTE"] = "blockquote";
	TAG_NAMES["BODY"] = "body";
	TAG_NAMES["BR"] = "br";
	TAG_NAMES["BUTTON"] = "button";
	TAG_NAMES["CAPTION"] = "caption";
	TAG_NAMES["CENTER"] = "center";
	TAG_NAMES["CODE"] = "code";
	TAG_NAMES["COL"] = "col";
	TAG_NAMES["COLGROUP"] = "colgroup";
	TAG_NAMES["DD"] = "dd";
	TAG_NAMES["DESC"] = "desc";
	TAG_NAMES["DETAILS"] = "details";
	TAG_NAMES["DIALOG"] = "dialog";
	TAG_NAMES["DIR"] = "dir";
	TAG_NAMES["DIV"] = "div";
	TAG_NAMES["DL"] = "dl";
	TAG_NAMES["DT"] = "dt";
	TAG_NAMES["EM"] = "em";
	TAG_NAMES["EMBED"] = "embed";
	TAG_NAMES["FIELDSET"] = "fieldset";
	TAG_NAMES["FIGCAPTION"] = "figcaption";
	TAG_NAMES["FIGURE"] = "figure";
	TAG_NAMES["FONT"] = "font";
	TAG_NAMES["FOOTER"] = "footer";
	TAG_NAMES["FOREIGN_OBJECT"] = "foreignObject";
	TAG_NAMES["FORM"] = "form";
	TAG_NAMES["FRAME"] = "frame";
	TAG_NAMES["FRAMESET"] = "frameset";
	TAG_NAMES["H1"] = "h1";
	TAG_NAMES["H2"] = "h2";
	TAG_NAMES["H3"] = "h3";
	TAG_NAMES["H4"] = "h4";
	TAG_NAMES["H5"] = "h5";
	TAG_NAMES["H6"] = "h6";
	TAG_NAMES["HEAD"] = "head";
	TAG_NAMES["HEADER"] = "header";
	TAG_NAMES["HGROUP"] = "hgroup";
	TAG_NAMES["HR"] = "hr";
	TAG_NAMES["HTML"] = "html";
	TAG_NAMES["I"] = "i";
	TAG_NAMES["IMG"] = "img";
	TAG_NAMES["IMAGE"] = "image";
	TAG_NAMES["INPUT"] = "input";
	TAG_NAMES["IFRAME"] = "iframe";
	TAG_NAMES["KEYGEN"] = "keygen";
	TAG_NAMES["LABEL"] = "label";
	TAG_NAMES["LI"] = "li";
	TAG_NAMES["LINK"] = "link";
	TAG_NAMES["LISTING"] = "listing";
	TAG_NAMES["MAIN"] = "main";
	TAG_NAMES["MALIGNMARK"] = "malignmark";
	TAG_NAMES["MARQUEE"] = "marquee";
	TAG_NAMES["MATH"] = "math";
	TAG_NAMES["MENU"] = "menu";
	TAG_NAMES["META"] = "meta";
	TAG_NAMES["MGLYPH"] = "mglyph";
	TAG_NAMES["MI"] = "mi";
	TAG_NAMES["MO"] = "mo";
	TAG_NAMES["MN"] = "mn";
	TAG_NAMES["MS"] = "ms";
	TAG_NAMES["MTEXT"] = "mtext";
	TAG_NAMES["NAV"] = "nav";
	TAG_NAMES["NOBR"] = "nobr";
	TAG_NAMES["NOFRAMES"] = "noframes";
	TAG_NAMES["NOEMBED"] = "noembed";
	TAG_NAMES["NOSCRIPT"] = "noscript";
	TAG_NAMES["OBJECT"] = "object";
	TAG_NAMES["OL"] = "ol";
	TAG_NAMES["OPTGROUP"] = "optgroup";
	TAG_NAMES["OPTION"] = "option";
	TAG_NAMES["P"] = "p";
	TAG_NAMES["PARAM"] = "param";
	TAG_NAMES["PLAINTEXT"] = "plaintext";
	TAG_NAMES["PRE"] = "pre";
	TAG_NAMES["RB"] = "rb";
	TAG_NAMES["RP"] = "rp";
	TAG_NAMES["RT"] = "rt";
	TAG_NAMES["RTC"] = "rtc";
	TAG_NAMES["RUBY"] = "ruby";
	TAG_NAMES["S"] = "s";
	TAG_NAMES["SCRIPT"] = "script";
	TAG_NAMES["SEARCH"] = "search";
	TAG_NAMES["SECTION"] = "section";
	TAG_NAMES["SELECT"] = "select";
	TAG_NAMES["SOURCE"] = "source";
	TAG_NAMES["SMALL"] = "small";
	TAG_NAMES["SPAN"] = "span";
	TAG_NAMES["STRIKE"] = "strike";
	TAG_NAMES["STRONG"] = "strong";
	TAG_NAMES["STYLE"] = "style";
	TAG_NAMES["SUB"] = "sub";
	TAG_NAMES["SUMMARY"] = "summary";
	TAG_NAMES["SUP"] = "sup";
	TAG_NAMES["TABLE"] = "table";
	TAG_NAMES["TBODY"] = "tbody";
	TAG_NAMES["TEMPLATE"] = "template";
	TAG_NAMES["TEXTAREA"] = "textarea";
	TAG_NAMES["TFOOT"] = "tfoot";
	TAG_NAMES["TD"] = "td";
	TAG_NAMES["TH"] = "th";
	TAG_NAMES["THEAD"] = "thead";
	TAG_NAMES["TITLE"] = "title";
	TAG_NAMES["TR"] = "tr";
	TAG_NAMES["TRACK"] = "track";
	TAG_NAMES["TT"] = "tt";
	TAG_NAMES["U"] = "u";
	TAG_NAMES["UL"] = "ul";
	TAG_NAMES["SVG"] = "svg";
	TAG_NAMES["VAR"] = "var";
	TAG_NAMES["WBR"] = "wbr";
	TAG_NAMES["XMP"] = "xmp";
})(TAG_NAMES || (TAG_NAMES = {}));
var TAG_ID;
(function(TAG_ID) {
	TAG_ID[TAG_ID["UNKNOWN"] = 0] = "UNKNOWN";
	TAG_ID[TAG_ID["A"] = 1] = "A";
	TAG_ID[TAG_ID["ADDRESS"] = 2] = "ADDRESS";
	TAG_ID[TAG_ID["ANNOTATION_XML"] = 3] = "ANNOTATION_XML";
	TAG_ID[TAG_ID["APPLET"] = 4] = "APPLET";
	TAG_ID[TAG_ID["AREA"] = 5] = "AREA";
	TAG_ID[TAG_ID["ARTICLE"] = 6] = "ARTICLE";
	TAG_ID[TAG_ID["ASIDE"] = 7] = "ASIDE";
	TAG_ID[TAG_ID["B"] = 8] = "B";
	TAG_ID[TAG_ID["BASE"] = 9] = "BASE";
	TAG_ID[TAG_ID["BASEFONT"] = 10] = "BASEFONT";
	TAG_ID[TAG_ID["BGSOUND"] = 11] = "BGSOUND";
	TAG_ID[TAG_ID["BIG"] = 12] = "BIG";
	TAG_ID[TAG_ID["BLOCKQUOTE"] = 13] = "BLOCKQUOTE";
	TAG_ID[TAG_ID["BODY"] = 14] = "BODY";
	TAG_ID[TAG_ID["BR"] = 15] = "BR";
	TAG_ID[TAG_ID["BUTTON"] = 16] = "BUTTON";
	TAG_ID[TAG_ID["CAPTION"] = 17] = "CAPTION";
	TAG_ID[TAG_ID["CENTER"] = 18] = "CENTER";
	TAG_ID[TAG_ID["CODE"] = 19] = "CODE";
	TAG_ID[TAG_ID["COL"] = 20] = "COL";
	TAG_ID[TAG_ID["COLGROUP"] = 21] = "COLGROUP";
	TAG_ID[TAG_ID["DD"] = 22] = "DD";
	TAG_ID[TAG_ID["DESC"] = 23] = "DESC";
	TAG_ID[TAG_ID["DETAILS"] = 24] = "DETAILS";
	TAG_ID[TAG_ID["DIALOG"] = 25] = "DIALOG";
	TAG_ID[TAG_ID["DIR"] = 26] = "DIR";
	TAG_ID[TAG_ID["DIV"] = 27] = "DIV";
	TAG_ID[TAG_ID["DL"] = 28] = "DL";
	TAG_ID[TAG_ID["DT"] = 29] = "DT";
	TAG_ID[TAG_ID["EM"] = 30] = "EM";
	TAG_ID[TAG_ID["EMBED"] = 31] = "EMBED";
	TAG_ID[TAG_ID["FIELDSET"] = 32] = "FIELDSET";
	TAG_ID[TAG_ID["FIGCAPTION"] = 33] = "FIGCAPTION";
	TAG_ID[TAG_ID["FIGURE"] = 34] = "FIGURE";
	TAG_ID[TAG_ID["FONT"] = 35] = "FONT";
	TAG_ID[TAG_ID["FOOTER"] = 36] = "FOOTER";
	TAG_ID[TAG_ID["FOREIGN_OBJECT"] = 37] = "FOREIGN_OBJECT";
	TAG_ID[TAG_ID["FORM"] = 38] = "FORM";
	TAG_ID[TAG_ID["FRAME"] = 39] = "FRAME";
	TAG_ID[TAG_ID["FRAMESET"] = 40] = "FRAMESET";
	TAG_ID[TAG_ID["H1"] = 41] = "H1";
	TAG_ID[TAG_ID["H2"] = 42] = "H2";
	TAG_ID[TAG_ID["H3"] = 43] = "H3";
	TAG_ID[TAG_ID["H4"] = 44] = "H4";
	TAG_ID[TAG_ID["H5"] = 45] = "H5";
	TAG_ID[TAG_ID["H6"] = 46] = "H6";
	TAG_ID[TAG_ID["HEAD"] = 47] = "HEAD";
	TAG_ID[TAG_ID["HEADER"] = 48] = "HEADER";
	TAG_ID[TAG_ID["HGROUP"] = 49] = "HGROUP";
	TAG_ID[TAG_ID["HR"] = 50] = "HR";
	TAG_ID[TAG_ID["HTML"] = 51] = "HTML";
	TAG_ID[TAG_ID["I"] = 52] = "I";
	TAG_ID[TAG_ID["IMG"] = 53] = "IMG";
	TAG_ID[TAG_ID["IMAGE"] = 54] = "IMAGE";
	TAG_ID[TAG_ID["INPUT"] = 55] = "INPUT";
	TAG_ID[TAG_ID["IFRAME"] = 56] = "IFRAME";
	TAG_ID[TAG_ID["KEYGEN"] = 57] = "KEYGEN";
	TAG_ID[TAG_ID["LABEL"] = 58] = "LABEL";
	TAG_ID[TAG_ID["LI"] = 59] = "LI";
	TAG_ID[TAG_ID["LINK"] = 60] = "LINK";
	TAG_ID[TAG_ID["LISTING"] = 61] = "LISTING";
	TAG_ID[TAG_ID["MAIN"] = 62] = "MAIN";
	TAG_ID[TAG_ID["MALIGNMARK"] = 63] = "MALIGNMARK";
	TAG_ID[TAG_ID["MARQUEE"] = 64] = "MARQUEE";
	TAG_ID[TAG_ID["MATH"] = 65] = "MATH";
	TAG_ID[TAG_ID["MENU"] = 66] = "MENU";
	TAG_ID[TAG_ID["META"] = 67] = "META";
	TAG_ID[TAG_ID["MGLYPH"] = 68] = "MGLYPH";
	TAG_ID[TAG_ID["MI"] = 69] = "MI";
	TAG_ID[TAG_ID["MO"] = 70] = "MO";
	TAG_ID[TAG_ID["MN"] = 71] = "MN";
	TAG_ID[TAG_ID["MS"] = 72] = "MS";
	TAG_ID[TAG_ID["MTEXT"] = 73] = "MTEXT";
	TAG_ID[TAG_ID["NAV"] = 74] = "NAV";
	TAG_ID[TAG_ID["NOBR"] = 75] = "NOBR";
	TAG_ID[TAG_ID["NOFRAMES"] = 76] = "NOFRAMES";
	TAG_ID[TAG_ID["NOEMBED"] = 77] = "NOEMBED";
	TAG_ID[TAG_ID["NOSCRIPT"] = 78] = "NOSCRIPT";
	TAG_ID[TAG_ID["OBJECT"] = 79] = "OBJECT";
	TAG_ID[TAG_ID["OL"] = 80] = "OL";
	TAG_ID[TAG_ID["OPTGROUP"] = 81] = "OPTGROUP";
	TAG_ID[TAG_ID["OPTION"] = 82] = "OPTION";
	TAG_ID[TAG_ID["P"] = 83] = "P";
	TAG_ID[TAG_ID["PARAM"] = 84] = "PARAM";
	TAG_ID[TAG_ID["PLAINTEXT"] = 85] = "PLAINTEXT";
	TAG_ID[TAG_ID["PRE"] = 86] = "PRE";
	TAG_ID[TAG_ID["RB"] = 87] = "RB";
	TAG_ID[TAG_ID["RP"] = 88] = "RP";
	TAG_ID[TAG_ID["RT"] = 89] = "RT";
	TAG_ID[TAG_ID["RTC"] = 90] = "RTC";
	TAG_ID[TAG_ID["RUBY"] = 91] = "RUBY";
	TAG_ID[TAG_ID["S"] = 92] = "S";
	TAG_ID[TAG_ID["SCRIPT"] = 93] = "SCRIPT";
	TAG_ID[TAG_ID["SEARCH"] = 94] = "SEARCH";
	TAG_ID[TAG_ID["SECTION"] = 95] = "SECTION";
	TAG_ID[TAG_ID["SELECT"] = 96] = "SELECT";
	TAG_ID[TAG_ID["SOURCE"] = 97] = "SOURCE";
	TAG_ID[TAG_ID["SMALL"] = 98] = "SMALL";
	TAG_ID[TAG_ID["SPAN"] = 99] = "SPAN";
	TAG_ID[TAG_ID["STRIKE"] = 100] = "STRIKE";
	TAG_ID[TAG_ID["STRONG"] = 101] = "STRONG";
	TAG_ID[TAG_ID["STYLE"] = 102] = "STYLE";
	TAG_ID[TAG_ID["SUB"] = 103] = "SUB";
	TAG_ID[TAG_ID["SUMMARY"] = 104] = "SUMMARY";
	TAG_ID[TAG_ID["SUP"] = 105] = "SUP";
	TAG_ID[TAG_ID["TABLE"] = 106] = "TABLE";
	TAG_ID[TAG_ID["TBODY"] = 107] = "TBODY";
	TAG_ID[TAG_ID["TEMPLATE"] = 108] = "TEMPLATE";
	TAG_ID[TAG_ID["TEXTAREA"] = 109] = "TEXTAREA";
	TAG_ID[TAG_ID["TFOOT"] = 110] = "TFOOT";
	TAG_ID[TAG_ID["TD"] = 111] = "TD";
	TAG_ID[TAG_ID["TH"] = 112] = "TH";
	TAG_ID[TAG_ID["THEAD"] = 113] = "THEAD";
	TAG_ID[TAG_ID["TITLE"] = 114] = "TITLE";
	TAG_ID[TAG_ID["TR"] = 115] = "TR";
	TAG_ID[TAG_ID["TRACK"] = 116] = "TRACK";
	TAG_ID[TAG_ID["TT"] = 117] = "TT";
	TAG_ID[TAG_ID["U"] = 118] = "U";
	TAG_ID[TAG_ID["UL"] = 119] = "UL";
	TAG_ID[TAG_ID["SVG"] = 120] = "SVG";
	TAG_ID[TAG_ID["VAR"] = 121] = "VAR";
	TAG_ID[TAG_ID["WBR"] = 122] = "WBR";
	TAG_ID[TAG_ID["XMP"] = 123] = "XMP";
})(TAG_ID || (TAG_ID = {}));
const TAG_NAME_TO_ID = /* @__PURE__ */ new Map([
	[TAG_NAMES.A, TAG_ID.A],
	[TAG_NAMES.ADDRESS, TAG_ID.ADDRESS],
	[TAG_NAMES.ANNOTATION_XML, TAG_ID.ANNOTATION_XML],
	[TAG_NAMES.APPLET, TAG_ID.APPLET],
	[TAG_NAMES.AREA, TAG_ID.AREA],
	[TAG_NAMES.ARTICLE, TAG_ID.ARTICLE],
	[TAG_NAMES.ASIDE, TAG_ID.ASIDE],
	[TAG_NAMES.B, TAG_ID.B],
	[TAG_NAMES.BASE, TAG_ID.BASE],
	[TAG_NAMES.BASEFONT, TAG_ID.BASEFONT],
	[TAG_NAMES.BGSOUND, TAG_ID.BGSOUND],
	[TAG_NAMES.BIG, TAG_ID.BIG],
	[TAG_NAMES.BLOCKQUOTE, TAG_ID.BLOCKQUOTE],
	[TAG_NAMES.BODY, TAG_ID.BODY],
	[TAG_NAMES.BR, TAG_ID.BR],
	[TAG_NAMES.BUTTON, TAG_ID.BUTTON],
	[TAG_NAMES.CAPTION, TAG_ID.CAPTION],
	[TAG_NAMES.CENTER, TAG_ID.CENTER],
	[TAG_NAMES.CODE, TAG_ID.CODE],
	[TAG_NAMES.COL, TAG_ID.COL],
	[TAG_NAMES.COLGROUP, TAG_ID.COLGROUP],
	[TAG_NAMES.DD, TAG_ID.DD],
	[TAG_NAMES.DESC, TAG_ID.DESC],
	[TAG_NAMES.DETAILS, TAG_ID.DETAILS],
	[TAG_NAMES.DIALOG, TAG_ID.DIALOG],
	[TAG_NAMES.DIR, TAG_ID.DIR],
	[TAG_NAMES.DIV, TAG_ID.DIV],
	[TAG_NAMES.DL, TAG_ID.DL],
	[TAG_NAMES.DT, TAG_ID.DT],
	[TAG_NAMES.EM, TAG_ID.EM],
	[TAG_NAMES.EMBED, TAG_ID.EMBED],
	[TAG_NAMES.FIELDSET, TAG_ID.FIELDSET],
	[TAG_NAMES.FIGCAPTION, TAG_ID.FIGCAPTION],
	[TAG_NAMES.FIGURE, TAG_ID.FIGURE],
	[TAG_NAMES.FONT, TAG_ID.FONT],
	[TAG_NAMES.FOOTER, TAG_ID.FOOTER],
	[TAG_NAMES.FOREIGN_OBJECT, TAG_ID.FOREIGN_OBJECT],
	[TAG_NAMES.FORM, TAG_ID.FORM],
	[TAG_NAMES.FRAME, TAG_ID.FRAME],
	[TAG_NAMES.FRAMESET, TAG_ID.FRAMESET],
	[TAG_NAMES.H1, TAG_ID.H1],
	[TAG_NAMES.H2, TAG_ID.H2],
	[TAG_NAMES.H3, TAG_ID.H3],
	[TAG_NAMES.H4, TAG_ID.H4],
	[TAG_NAMES.H5, TAG_ID.H5],
	[TAG_NAMES.H6, TAG_ID.H6],
	[TAG_NAMES.HEAD, TAG_ID.HEAD],
	[TAG_NAMES.HEADER, TAG_ID.HEADER],
	[TAG_NAMES.HGROUP, TAG_ID.HGROUP],
	[TAG_NAMES.HR, TAG_ID.HR],
	[TAG_NAMES.HTML, TAG_ID.HTML],
	[TAG_NAMES.I, TAG_ID.I],
	[TAG_NAMES.IMG, TAG_ID.IMG],
	[TAG_NAMES.IMAGE, TAG_ID.IMAGE],
	[TAG_NAMES.INPUT, TAG_ID.INPUT],
	[TAG_NAMES.IFRAME, TAG_ID.IFRAME],
	[TAG_NAMES.KEYGEN, TAG_ID.KEYGEN],
	[TAG_NAMES.LABEL, TAG_ID.LABEL],
	[TAG_NAMES.LI, TAG_ID.LI],
	[TAG_NAMES.LINK, TAG_ID.LINK],
	[TAG_NAMES.LISTING, TAG_ID.LISTING],
	[TAG_NAMES.MAIN, TAG_ID.MAIN],
	[TAG_NAMES.MALIGNMARK, TAG_ID.MALIGNMARK],
	[TAG_NAMES.MARQUEE, TAG_ID.MARQUEE],
	[TAG_NAMES.MATH, TAG_ID.MATH],
	[TAG_NAMES.MENU, TAG_ID.MENU],
	[TAG_NAMES.META, TAG_ID.META],
	[TAG_NAMES.MGLYPH, TAG_ID.MGLYPH],
	[TAG_NAMES.MI, TAG_ID.MI],
	[TAG_NAMES.MO, TAG_ID.MO],
	[TAG_NAMES.MN, TAG_ID.MN],
	[TAG_NAMES.MS, TAG_ID.MS],
	[TAG_NAMES.MTEXT, TAG_ID.MTEXT],
	[TAG_NAMES.NAV, TAG_ID.NAV],
	[TAG_NAMES.NOBR, TAG_ID.NOBR],
	[TAG_NAMES.NOFRAMES, TAG_ID.NOFRAMES],
	[TAG_NAMES.NOEMBED, TAG_ID.NOEMBED],
	[TAG_NAMES.NOSCRIPT, TAG_ID.NOSCRIPT],
	[TAG_NAMES.OBJECT, TAG_ID.OBJECT],
	[TAG_NAMES.OL, TAG_ID.OL],
	[TAG_NAMES.OPTGROUP, TAG_ID.OPTGROUP],
	[TAG_NAMES.OPTION, TAG_ID.OPTION],
	[TAG_NAMES.P, TAG_ID.P],
	[TAG_NAMES.PARAM, TAG_ID.PARAM],
	[TAG_NAMES.PLAINTEXT, TAG_ID.PLAINTEXT],
	[TAG_NAMES.PRE, TAG_ID.PRE],
	[TAG_NAMES.RB, TAG_ID.RB],
	[TAG_NAMES.RP, TAG_ID.RP],
	[TAG_NAMES.RT, TAG_ID.RT],
	[TAG_NAMES.RTC, TAG_ID.RTC],
	[TAG_NAMES.RUBY, TAG_ID.RUBY],
	[TAG_NAMES.S, TAG_ID.S],
	[TAG_NAMES.SCRIPT, TAG_ID.SCRIPT],
	[TAG_NAMES.SEARCH, TAG_ID.SEARCH],
	[TAG_NAMES.SECTION, TAG_ID.SECTION],
	[TAG_NAMES.SELECT, TAG_ID.SELECT],
	[TAG_NAMES.SOURCE, TAG_ID.SOURCE],
	[TAG_NAMES.SMALL, TAG_ID.SMALL],
	[TAG_NAMES.SPAN, TAG_ID.SPAN],
	[TAG_NAMES.STRIKE, TAG_ID.STRIKE],
	[TAG_NAMES.STRONG, TAG_ID.STRONG],
	[TAG_NAMES.STYLE, TAG_ID.STYLE],
	[TAG_NAMES.SUB, TAG_ID.SUB],
	[TAG_NAMES.SUMMARY, TAG_ID.SUMMARY],
	[TAG_NAMES.SUP, TAG_ID.SUP],
	[TAG_NAMES.TABLE, TAG_ID.TABLE],
	[TAG_NAMES.TBODY, TAG_ID.TBODY],
	[TAG_NAMES.TEMPLATE, TAG_ID.TEMPLATE],
	[TAG_NAMES.TEXTAREA, TAG_ID.TEXTAREA],
	[TAG_NAMES.TFOOT, TAG_ID.TFOOT],
	[TAG_NAMES.TD, TAG_ID.TD],
	[TAG_NAMES.TH, TAG_ID.TH],
	[TAG_NAMES.THEAD, TAG_ID.THEAD],
	[TAG_NAMES.TITLE, TAG_ID.TITLE],
	[TAG_NAMES.TR, TAG_ID.TR],
	[TAG_NAMES.TRACK, TAG_ID.TRACK],
	[TAG_NAMES.TT, TAG_ID.TT],
	[TAG_NAMES.U, TAG_ID.U],
	[TAG_NAMES.UL, TAG_ID.UL],
	[TAG_NAMES.SVG, TAG_ID.SVG],
	[TAG_NAMES.VAR, TAG_ID.VAR],
	[TAG_NAMES.WBR, TAG_ID.WBR],
	[TAG_NAMES.XMP, TAG_ID.XMP]
]);
function getTagID(tagName) {
	var _a;
	return (_a = TAG_NAME_TO_ID.get(tagName)) !== null && _a !== void 0 ? _a : TAG_ID.UNKNOWN;
}
const $ = TAG_ID;
const SPECIAL_ELEMENTS = {
	[NS.HTML]: /* @__PURE__ */ new Set([
		$.ADDRESS,
		$.APPLET,
		$.AREA,
		$.ARTICLE,
		$.ASIDE,
		$.BASE,
		$.BASEFONT,
		$.BGSOUND,
		$.BLOCKQUOTE,
		$.BODY,
		$.BR,
		$.BUTTON,
		$.CAPTION,
		$.CENTER,
		$.COL,
		$.COLGROUP,
		$.DD,
		$.DETAILS,
		$.DIR,
		$.DIV,
		$.DL,
		$.DT,
		$.EMBED,
		$.FIELDSET,
		$.FIGCAPTION,
		$.FIGURE,
		$.FOOTER,
		$.FORM,
		$.FRAME,
		$.FRAMESET,
		$.H1,
		$.H2,
		$.H3,
		$.H4,
		$.H5,
		$.H6,
		$.HEAD,
		$.HEADER,
		$.HGROUP,
		$.HR,
		$.HTML,
		$.IFRAME,
		$.IMG,
		$.INPUT,
		$.LI,
		$.LINK,
		$.LISTING,
		$.MAIN,
		$.MARQUEE,
		$.MENU,
		$.META,
		$.NAV,
		$.NOEMBED,
		$.NOFRAMES,
		$.NOSCRIPT,
		$.OBJECT,
		$.OL,
		$.P,
		$.PARAM,
		$.PLAINTEXT,
		$.PRE,
		$.SCRIPT,
		$.SECTION,
		$.SELECT,
		$.SOURCE,
		$.STYLE,
		$.SUMMARY,
		$.TABLE,
		$.TBODY,
		$.TD,
		$.TEMPLATE,
		$.TEXTAREA,
		$.TFOOT,
		$.TH,
		$.THEAD,
		$.TITLE,
		$.TR,
		$.TRACK,
		$.UL,
		$.WBR,
		$.XMP
	]),
	[NS.MATHML]: /* @__PURE__ */ new Set([
		$.MI,
		$.MO,
		$.MN,
		$.MS,
		$.MTEXT,
		$.ANNOTATION_XML
	]),
	[NS.SVG]: /* @__PURE__ */ new Set([
		$.TITLE,
		$.FOREIGN_OBJECT,
		$.DESC
	]),
	[NS.XLINK]: /* @__PURE__ */ new Set(),
	[NS.XML]: /* @__PURE__ */ new Set(),
	[NS.XMLNS]: /* @__PURE__ */ new Set()
};
const NUMBERED_HEADERS$1 = /* @__PURE__ */ new Set([
	$.H1,
	$.H2,
	$.H3,
	$.H4,
	$.H5,
	$.H6
]);
const UNESCAPED_TEXT = /* @__PURE__ */ new Set([
	TAG_NAMES.STYLE,
	TAG_NAMES.SCRIPT,
	TAG_NAMES.XMP,
	TAG_NAMES.IFRAME,
	TAG_NAMES.NOEMBED,
	TAG_NAMES.NOFRAMES,
	TAG_NAMES.PLAINTEXT
]);
function hasUnescapedText(tn, scriptingEnabled) {
	return UNESCAPED_TEXT.has(tn) || scriptingEnabled && tn === TAG_NAMES.NOSCRIPT;
}
// node_modules/parse5/dist/tokenizer/index.js
const ATTR_NAME_SET_THRESHOLD = 64;
var State;
(function(State) {
	State[State["DATA"] = 0] = "DATA";
	State[State["RCDATA"] = 1] = "RCDATA";
	State[State["RAWTEXT"] = 2] = "RAWTEXT";
	State[State["SCRIPT_DATA"] = 3] = "SCRIPT_DATA";
	State[State["PLAINTEXT"] = 4] = "PLAINTEXT";
	State[State["TAG_OPEN"] = 5] = "TAG_OPEN";
	State[State["END_TAG_OPEN"] = 6] = "END_TAG_OPEN";
	State[State["TAG_NAME"] = 7] = "TAG_NAME";
	State[State["RCDATA_LESS_THAN_SIGN"] = 8] = "RCDATA_LESS_THAN_SIGN";
	State[State["RCDATA_END_TAG_OPEN"] = 9] = "RCDATA_END_TAG_OPEN";
	State[State["RCDATA_END_TAG_NAME"] = 10] = "RCDATA_END_TAG_NAME";
	State[State["RAWTEXT_LESS_THAN_SIGN"] = 11] = "RAWTEXT_LESS_THAN_SIGN";
	State[State["RAWTEXT_END_TAG_OPEN"] = 12] = "RAWTEXT_END_TAG_OPEN";
	State[State["RAWTEXT_END_TAG_NAME"] = 13] = "RAWTEXT_END_TAG_NAME";
	State[State["SCRIPT_DATA_LESS_THAN_SIGN"] = 14] = "SCRIPT_DATA_LESS_THAN_SIGN";
	State[State["SCRIPT_DATA_END_TAG_OPEN"] = 15] = "SCRIPT_DATA_END_TAG_OPEN";
	State[State["SCRIPT_DATA_END_TAG_NAME"] = 16] = "SCRIPT_DATA_END_TAG_NAME";
	State[State["SCRIPT_DATA_ESCAPE_START"] = 17] = "SCRIPT_DATA_ESCAPE_START";
	State[State["SCRIPT_DATA_ESCAPE_START_DASH"] = 18] = "SCRIPT_DATA_ESCAPE_START_DASH";
	State[State["SCRIPT_DATA_ESCAPED"] = 19] = "SCRIPT_DATA_ESCAPED";
	State[State["SCRIPT_DATA_ESCAPED_DASH"] = 20] = "SCRIPT_DATA_ESCAPED_DASH";
	State[State["SCRIPT_DATA_ESCAPED_DASH_DASH"] = 21] = "SCRIPT_DATA_ESCAPED_DASH_DASH";
	State[State["SCRIPT_DATA_ESCAPED_LESS_THAN_SIGN"] = 22] = "SCRIPT_DATA_ESCAPED_LESS_THAN_SIGN";
	State[State["SCRIPT_DATA_ESCAPED_END_TAG_OPEN"] = 23] = "SCRIPT_DATA_ESCAPED_END_TAG_OPEN";
	State[State["SCRIPT_DATA_ESCAPED_END_TAG_NAME"] = 24] = "SCRIPT_DATA_ESCAPED_END_TAG_NAME";
	State[State["SCRIPT_DATA_DOUBLE_ESCAPE_START"] = 25] = "SCRIPT_DATA_DOUBLE_ESCAPE_START";
	State[State["SCRIPT_DATA_DOUBLE_ESCAPED"] = 26] = "SCRIPT_DATA_DOUBLE_ESCAPED";
	State[State["SCRIPT_DATA_DOUBLE_ESCAPED_DASH"] = 27] = "SCRIPT_DATA_DOUBLE_ESCAPED_DASH";
	State[State["SCRIPT_DATA_DOUBLE_ESCAPED_DASH_DASH"] = 28] = "SCRIPT_DATA_DOUBLE_ESCAPED_DASH_DASH";
	State[State["SCRIPT_DATA_DOUBLE_ESCAPED_LESS_THAN_SIGN"] = 29] = "SCRIPT_DATA_DOUBLE_ESCAPED_LESS_THAN_SIGN";
	State[State["SCRIPT_DATA_DOUBLE_ESCAPE_END"] = 30] = "SCRIPT_DATA_DOUBLE_ESCAPE_END";
	State[State["BEFORE_ATTRIBUTE_NAME"] = 31] = "BEFORE_ATTRIBUTE_NAME";
	State[State["ATTRIBUTE_NAME"] = 32] = "ATTRIBUTE_NAME";
	State[State["AFTER_ATTRIBUTE_NAME"] = 33] = "AFTER_ATTRIBUTE_NAME";
	State[State["BEFORE_ATTRIBUTE_VALUE"] = 34] = "BEFORE_ATTRIBUTE_VALUE";
	State[State["ATTRIBUTE_VALUE_DOUBLE_QUOTED"] = 35] = "ATTRIBUTE_VALUE_DOUBLE_QUOTED";
	State[State["ATTRIBUTE_VALUE_SINGLE_QUOTED"] = 36] = "ATTRIBUTE_VALUE_SINGLE_QUOTED";
	State[State["ATTRIBUTE_VALUE_UNQUOTED"] = 37] = "ATTRIBUTE_VALUE_UNQUOTED";
	State[State["AFTER_ATTRIBUTE_VALUE_QUOTED"] = 38] = "AFTER_ATTRIBUTE_VALUE_QUOTED";
	State[State["SELF_CLOSING_START_TAG"] = 39] = "SELF_CLOSING_START_TAG";
	State[State["BOGUS_COMMENT"] = 40] = "BOGUS_COMMENT";
	State[State["MARKUP_DECLARATION_OPEN"] = 41] = "MARKUP_DECLARATION_OPEN";
	State[State["COMMENT_START"] = 42] = "COMMENT_START";
	State[State["COMMENT_START_DASH"] = 43] = "COMMENT_START_DASH";
	State[State["COMMENT"] = 44] = "COMMENT";
	State[State["COMMENT_LESS_THAN_SIGN"] = 45] = "COMMENT_LESS_THAN_SIGN";
	State[State["COMMENT_LESS_THAN_SIGN_BANG"] = 46] = "COMMENT_LESS_THAN_SIGN_BANG";
	State[State["COMMENT_LESS_THAN_SIGN_BANG_DASH"] = 47] = "COMMENT_LESS_THAN_SIGN_BANG_DASH";
	State[State["COMMENT_LESS_THAN_SIGN_BANG_DASH_DASH"] = 48] = "COMMENT_LESS_THAN_SIGN_BANG_DASH_DASH";
	State[State["COMMENT_END_DASH"] = 49] = "COMMENT_END_DASH";
	State[State["COMMENT_END"] = 50] = "COMMENT_END";
	State[State["COMMENT_END_BANG"] = 51] = "COMMENT_END_BANG";
	State[State["DOCTYPE"] = 52] = "DOCTYPE";
	State[State["BEFORE_DOCTYPE_NAME"] = 53] = "BEFORE_DOCTYPE_NAME";
	State[State["DOCTYPE_NAME"] = 54] = "DOCTYPE_NAME";
	State[State["AFTER_DOCTYPE_NAME"] = 55] = "AFTER_DOCTYPE_NAME";
	State[State["AFTER_DOCTYPE_PUBLIC_KEYWORD"] = 56] = "AFTER_DOCTYPE_PUBLIC_KEYWORD";
	State[State["BEFORE_DOCTYPE_PUBLIC_IDENTIFIER"] = 57] = "BEFORE_DOCTYPE_PUBLIC_IDENTIFIER";
	State[State["DOCTYPE_PUBLIC_IDENTIFIER_DOUBLE_QUOTED"] = 58] = "DOCTYPE_PUBLIC_IDENTIFIER_DOUBLE_QUOTED";
	State[State["DOCTYPE_PUBLIC_IDENTIFIER_SINGLE_QUOTED"] = 59] = "DOCTYPE_PUBLIC_IDENTIFIER_SINGLE_QUOTED";
	State[State["AFTER_DOCTYPE_PUBLIC_IDENTIFIER"] = 60] = "AFTER_DOCTYPE_PUBLIC_IDENTIFIER";
	State[State["BETWEEN_DOCTYPE_PUBLIC_AND_SYSTEM_IDENTIFIERS"] = 61] = "BETWEEN_DOCTYPE_PUBLIC_AND_SYSTEM_IDENTIFIERS";
	State[State["AFTER_DOCTYPE_SYSTEM_KEYWORD"] = 62] = "AFTER_DOCTYPE_SYSTEM_KEYWORD";
	State[State["BEFORE_DOCTYPE_SYSTEM_IDENTIFIER"] = 63] = "BEFORE_DOCTYPE_SYSTEM_IDENTIFIER";
	State[State["DOCTYPE_SYSTEM_IDENTIFIER_DOUBLE_QUOTED"] = 64] = "DOCTYPE_SYSTEM_IDENTIFIER_DOUBLE_QUOTED";
	State[State["DOCTYPE_SYSTEM_IDENTIFIER_SINGLE_QUOTED"] = 65] = "DOCTYPE_SYSTEM_IDENTIFIER_SINGLE_QUOTED";
	State[State["AFTER_DOCTYPE_SYSTEM_IDENTIFIER"] = 66] = "AFTER_DOCTYPE_SYSTEM_IDENTIFIER";
	State[State["BOGUS_DOCTYPE"] = 67] = "BOGUS_DOCTYPE";
	State[State["CDATA_SECTION"] = 68] = "CDATA_SECTION";
	State[State["CDATA_SECTION_BRACKET"] = 69] = "CDATA_SECTION_BRACKET";
	State[State["CDATA_SECTION_END"] = 70] = "CDATA_SECTION_END";
	State[State["CHARACTER_REFERENCE"] = 71] = "CHARACTER_REFERENCE";
	State[State["AMBIGUOUS_AMPERSAND"] = 72] = "AMBIGUOUS_AMPERSAND";
})(State || (State = {}));
const TokenizerMode = {
	DATA: State.DATA,
	RCDATA: State.RCDATA,
	RAWTEXT: State.RAWTEXT,
	SCRIPT_DATA: State.SCRIPT_DATA,
	PLAINTEXT: State.PLAINTEXT,
	CDATA_SECTION: State.CDATA_SECTION
};
function isAsciiDigit(cp) {
	return cp >= CODE_POINTS.DIGIT_0 && cp <= CODE_POINTS.DIGIT_9;
}
function isAsciiUpper(cp) {
	return cp >= CODE_POINTS.LATIN_CAPITAL_A && cp <= CODE_POINTS.LATIN_CAPITAL_Z;
}
function isAsciiLower(cp) {
	return cp >= CODE_POINTS.LATIN_SMALL_A && cp <= CODE_POINTS.LATIN_SMALL_Z;
}
function isAsciiLetter(cp) {
	return isAsciiLower(cp) || isAsciiUpper(cp);
}
function isAsciiAlphaNumeric(cp) {
	return isAsciiLetter(cp) || isAsciiDigit(cp);
}
function toAsciiLower(cp) {
	return cp + 32;
}
function isWhitespace(cp) {
	return cp === CODE_POINTS.SPACE || cp === CODE_POINTS.LINE_FEED || cp === CODE_POINTS.TABULATION || cp === CODE_POINTS.FORM_FEED || cp === CODE_POINTS.CARRIAGE_RETURN;
}
function isScriptDataDoubleEscapeSequenceEnd(cp) {
	return isWhitespace(cp) || cp === CODE_POINTS.SOLIDUS || cp === CODE_POINTS.GREATER_THAN_SIGN;
}
function getErrorForNumericCharacterReference(code) {
	if (code === CODE_POINTS.NULL) return ERR.nullCharacterReference;
	else if (code > 1114111) return ERR.characterReferenceOutsideUnicodeRange;
	else if (isSurrogate(code)) return ERR.surrogateCharacterReference;
	else if (isUndefinedCodePoint(code)) return ERR.noncharacterCharacterReference;
	else if (isControlCodePoint(code) || code === CODE_POINTS.CARRIAGE_RETURN) return ERR.controlCharacterReference;
	return null;
}
var Tokenizer = class {
	constructor(options, handler) {
		this.options = options;
		this.handler = handler;
		this.paused = false;
		this.inLoop = false;
		this.inForeignNode = false;
		this.lastStartTagName = "";
		this.active = false;
		this.state = State.DATA;
		this.returnState = State.DATA;
		this.entityStartPos = 0;
		this.consumedAfterSnapshot = -1;
		this.currentCharacterToken = null;
		this.currentToken = null;
		this.currentAttr = {
			name: "",
			value: ""
		};
		this.currentAttrLocation = null;
		this.currentAttrNames = null;
		this.runStart = 0;
		this.runEnd = 0;
		this.preprocessor = new Preprocessor(handler);
		this.currentLocation = this.getCurrentLocation(-1);
		this.entityDecoder = new HtmlEntityDecoder((cp, consumed) => {
			this.preprocessor.pos = this.entityStartPos + consumed - 1;
			if (!this._isCharacterReferenceInAttribute()) this._ensureCharacterToken(isWhitespace(cp) ? TokenType.WHITESPACE_CHARACTER : cp === CODE_POINTS.NULL ? TokenType.NULL_CHARACTER : TokenType.CHARACTER);
			this._extendRunWith(String.fromCodePoint(cp), 0);
			this.entityStartPos = this.preprocessor.pos - consumed + 1;
		}, handler.onParseError ? {
			missingSemicolonAfterCharacterReference: () => {
				this._err(ERR.missingSemicolonAfterCharacterReference, 1);
			},
			absenceOfDigitsInNumericCharacterReference: (consumed) => {
				this._err(ERR.absenceOfDigitsInNumericCharacterReference, this.entityStartPos - this.preprocessor.pos + consumed);
			},
			validateNumericCharacterReference: (code) => {
				const error = getErrorForNumericCharacterReference(code);
				if (error) this._err(error, 1);
			}
		} : void 0);
	}
	_err(code, cpOffset = 0) {
		var _a, _b;
		(_b = (_a = this.handler).onParseError) === null || _b === void 0 || _b.call(_a, this.preprocessor.getError(code, cpOffset));
	}
	getCurrentLocation(offset) {
		if (!this.options.sourceCodeLocationInfo) return null;
		return {
			startLine: this.preprocessor.line,
			startCol: this.preprocessor.col - offset,
			startOffset: this.preprocessor.offset - offset,
			endLine: -1,
			endCol: -1,
			endOffset: -1
		};
	}
	_runParsingLoop() {
		if (this.inLoop) return;
		this.inLoop = true;
		while (this.active && !this.paused) {
			this.consumedAfterSnapshot = 0;
			const cp = this._consume();
			if (!this._ensureHibernation()) this._callState(cp);
		}
		this.inLoop = false;
	}
	flushCharacters() {
		var _a;
		if (this.inLoop) throw new Error("Cannot flush characters from a tokenizer callback");
		const location = (_a = this.currentCharacterToken) === null || _a === void 0 ? void 0 : _a.location;
		let nextLocation = null;
		if (location) {
			nextLocation = this.getCharacterTokenEndLocation(location);
			this.currentLocation = nextLocation;
		}
		this.inLoop = true;
		try {
			this._emitCurrentCharacterToken(nextLocation);
		} finally {
			this.inLoop = false;
		}
		this._runParsingLoop();
	}
	getCharacterTokenEndLocation(location) {
		const endOffset = this.getCharacterTokenEndOffset();
		const html = this.preprocessor.html.slice(location.startOffset - this.preprocessor.droppedBufferSize, endOffset - this.preprocessor.droppedBufferSize);
		let line = location.startLine;
		let lastLineBreak = -1;
		for (let i = html.indexOf("\n"); i !== -1; i = html.indexOf("\n", i + 1)) {
			line++;
			lastLineBreak = i;
		}
		for (let i = html.indexOf("\r"); i !== -1; i = html.indexOf("\r", i + 1)) if (html.charCodeAt(i + 1) !== CODE_POINTS.LINE_FEED) {
			line++;
			lastLineBreak = Math.max(lastLineBreak, i);
		}
		return {
			startLine: line,
			startCol: lastLineBreak === -1 ? location.startCol + html.length : html.length - lastLineBreak,
			startOffset: endOffset,
			endLine: -1,
			endCol: -1,
			endOffset: -1
		};
	}
	getCharacterTokenEndOffset() {
		var _a;
		const end = this.preprocessor.droppedBufferSize + this.preprocessor.pos + 1;
		const tokenLocation = (_a = this.currentToken) === null || _a === void 0 ? void 0 : _a.location;
		switch (this.state) {
			case State.TAG_OPEN:
			case State.RCDATA_LESS_THAN_SIGN:
			case State.RAWTEXT_LESS_THAN_SIGN:
			case State.SCRIPT_DATA_LESS_THAN_SIGN:
			case State.SCRIPT_DATA_ESCAPED_LESS_THAN_SIGN:
			case State.CDATA_SECTION_BRACKET: return end - 1;
			case State.END_TAG_OPEN:
			case State.MARKUP_DECLARATION_OPEN:
			case State.RCDATA_END_TAG_OPEN:
			case State.RCDATA_END_TAG_NAME:
			case State.RAWTEXT_END_TAG_OPEN:
			case State.RAWTEXT_END_TAG_NAME:
			case State.SCRIPT_DATA_END_TAG_OPEN:
			case State.SCRIPT_DATA_END_TAG_NAME:
			case State.SCRIPT_DATA_ESCAPED_END_TAG_OPEN:
			case State.SCRIPT_DATA_ESCAPED_END_TAG_NAME:
			case State.CDATA_SECTION_END: return end - 2;
			case State.CHARACTER_REFERENCE: return this._isCharacterReferenceInAttribute() && tokenLocation ? tokenLocation.startOffset : this.preprocessor.droppedBufferSize + this.entityStartPos;
			case State.DOCTYPE:
			case State.BEFORE_DOCTYPE_NAME: return this.currentLocation.startOffset;
			default:
				if (tokenLocation && (this.state === State.TAG_NAME || this.state >= State.BEFORE_ATTRIBUTE_NAME && this.state <= State.BOGUS_COMMENT || this.state >= State.COMMENT_START && this.state <= State.BOGUS_DOCTYPE)) return tokenLocation.startOffset;
				return end;
		}
	}
	pause() {
		this.paused = true;
	}
	resume(writeCallback) {
		if (!this.paused) throw new Error("Parser was already resumed");
		this.paused = false;
		if (this.inLoop) return;
		this._runParsingLoop();
		if (!this.paused) writeCallback === null || writeCallback === void 0 || writeCallback();
	}
	write(chunk, isLastChunk, writeCallback) {
		this.active = true;
		this.preprocessor.write(chunk, isLastChunk);
		this._runParsingLoop();
		if (!this.paused) writeCallback === null || writeCallback === void 0 || writeCallback();
	}
	insertHtmlAtCurrentPos(chunk) {
		this.active = true;
		this.preprocessor.insertHtmlAtCurrentPos(chunk);
		this._runParsingLoop();
	}
	flushCurrentCharacterToken() {
		if (this.paused || this.active || !this.currentCharacterToken || this.currentToken || this.state === State.DOCTYPE || this.state === State.BEFORE_DOCTYPE_NAME || !this.preprocessor.willDropParsedChunk()) return;
		const pending = this.preprocessor.droppedBufferSize + this.preprocessor.pos + 1 - this.getCharacterTokenEndOffset();
		this.preprocessor.advance();
		this.currentLocation = this.getCurrentLocation(pending);
		this.preprocessor.retreat(1);
		this._emitCurrentCharacterToken(this.currentLocation);
		this._createCharacterToken(TokenType.CHARACTER);
		this.preprocessor.dropParsedChunk(Math.max(pending - 1, 0));
		this.entityStartPos = this.preprocessor.pos + 1 - pending;
	}
	_ensureHibernation() {
		if (this.preprocessor.endOfChunkHit) {
			this.preprocessor.retreat(this.consumedAfterSnapshot);
			this.consumedAfterSnapshot = 0;
			this.active = false;
			return true;
		}
		return false;
	}
	_consume() {
		this.consumedAfterSnapshot++;
		return this.preprocessor.advance();
	}
	_advanceBy(count) {
		this.consumedAfterSnapshot += count;
		for (let i = 0; i < count; i++) this.preprocessor.advance();
	}
	_consumeSequenceIfMatch(pattern, caseSensitive) {
		if (this.preprocessor.startsWith(pattern, caseSensitive)) {
			this._advanceBy(pattern.length - 1);
			return true;
		}
		return false;
	}
	_createStartTagToken() {
		this._flushRun("");
		this.currentToken = {
			type: TokenType.START_TAG,
			tagName: "",
			tagID: TAG_ID.UNKNOWN,
			selfClosing: false,
			ackSelfClosing: false,
			attrs: [],
			location: this.getCurrentLocation(1)
		};
	}
	_createEndTagToken() {
		this._flushRun("");
		this.currentToken = {
			type: TokenType.END_TAG,
			tagName: "",
			tagID: TAG_ID.UNKNOWN,
			selfClosing: false,
			ackSelfClosing: false,
			attrs: [],
			location: this.getCurrentLocation(2)
		};
	}
	_createCommentToken(offset) {
		this._flushRun("");
		this.currentToken = {
			type: TokenType.COMMENT,
			data: "",
			location: this.getCurrentLocation(offset)
		};
	}
	_createDoctypeToken(initialName) {
		this._flushRun("");
		this.currentToken = {
			type: TokenType.DOCTYPE,
			name: initialName,
			forceQuirks: false,
			publicId: null,
			systemId: null,
			location: this.currentLocation
		};
	}
	_createCharacterToken(type) {
		if (this.currentLocation) {
			const start = this.currentLocation.startOffset - this.preprocessor.droppedBufferSize;
			if (this.preprocessor.html[start] === "\n" && this.preprocessor.html[start - 1] === "\r") this.currentLocation.startOffset++;
		}
		this.currentCharacterToken = {
			type,
			chars: "",
			location: this.currentLocation
		};
	}
	_createAttr(attrNameFirstCh) {
		this._flushRun("");
		this.currentAttr = {
			name: attrNameFirstCh,
			value: ""
		};
		this.currentAttrLocation = this.getCurrentLocation(0);
	}
	_leaveAttrName() {
		var _a;
		var _b;
		const token = this.currentToken;
		const { name } = this.currentAttr;
		const names = this.currentAttrNames;
		let duplicate;
		if (names === null) {
			duplicate = getTokenAttr(token, name) !== null;
			if (!duplicate && token.attrs.length === ATTR_NAME_SET_THRESHOLD) this.currentAttrNames = new Set(token.attrs.map((attr) => attr.name)).add(name);
		} else {
			duplicate = names.has(name);
			if (!duplicate) names.add(name);
		}
		if (duplicate) this._err(ERR.duplicateAttribute);
		else {
			token.attrs.push(this.currentAttr);
			if (token.location && this.currentAttrLocation) {
				const attrLocations = (_a = (_b = token.location).attrs) !== null && _a !== void 0 ? _a : _b.attrs = Object.create(null);
				attrLocations[this.currentAttr.name] = this.currentAttrLocation;
				this._leaveAttrValue();
			}
		}
	}
	_leaveAttrValue() {
		if (this.currentAttrLocation) {
			this.currentAttrLocation.endLine = this.preprocessor.line;
			this.currentAttrLocation.endCol = this.preprocessor.col;
			this.currentAttrLocation.endOffset = this.preprocessor.offset;
		}
	}
	_flushRun(text) {
		if (this.runEnd === this.runStart && text.length === 0) return;
		const slice = this.preprocessor.html.slice(this.runStart, this.runEnd);
		const run = (slice.length < 13 ? slice : ` ${slice}`.slice(1)) + text;
		const token = this.currentToken;
		this.runStart = this.runEnd;
		if (token === null) this.currentCharacterToken.chars += run;
		else if (token.type === TokenType.COMMENT) token.data += run;
		else this.currentAttr.value += run;
	}
	_extendRun(cp) {
		const { preprocessor } = this;
		if (cp === CODE_POINTS.LINE_FEED && preprocessor.html.charCodeAt(preprocessor.pos) !== CODE_POINTS.LINE_FEED) {
			this._flushRun("\n");
			this.runStart = preprocessor.pos + 1;
		} else {
			const start = preprocessor.pos - Number(cp > 65535);
			if (start !== this.runEnd) {
				this._flushRun("");
				this.runStart = start;
			}
		}
		this.runEnd = preprocessor.pos + 1;
	}
	_extendRunWith(text, cpOffset) {
		const { preprocessor } = this;
		const start = preprocessor.codePointStart + 1 + cpOffset - text.length;
		if (start >= 0 && preprocessor.html.startsWith(text, start)) {
			if (start !== this.runEnd) {
				this._flushRun("");
				this.runStart = start;
			}
		} else {
			this._flushRun(text);
			this.runStart = start + text.length;
		}
		this.runEnd = start + text.length;
	}
	prepareToken(ct) {
		this._emitCurrentCharacterToken(ct.location);
		this.currentToken = null;
		if (ct.location) {
			ct.location.endLine = this.preprocessor.line;
			ct.location.endCol = this.preprocessor.col + 1;
			ct.location.endOffset = this.preprocessor.offset + 1;
		}
		this.currentLocation = this.getCurrentLocation(-1);
	}
	emitCurrentTagToken() {
		const ct = this.currentToken;
		this.currentAttrNames = null;
		this.prepareToken(ct);
		ct.tagID = getTagID(ct.tagName);
		if (ct.type === TokenType.START_TAG) {
			this.lastStartTagName = ct.tagName;
			this.handler.onStartTag(ct);
		} else {
			if (ct.attrs.length > 0) this._err(ERR.endTagWithAttributes);
			if (ct.selfClosing) this._err(ERR.endTagWithTrailingSolidus);
			this.handler.onEndTag(ct);
		}
		this.preprocessor.dropParsedChunk();
	}
	emitCurrentComment(ct) {
		this.prepareToken(ct);
		this.handler.onComment(ct);
		this.preprocessor.dropParsedChunk();
	}
	emitCurrentDoctype(ct) {
		this.prepareToken(ct);
		this.handler.onDoctype(ct);
		this.preprocessor.dropParsedChunk();
	}
	_emitCurrentCharacterToken(nextLocation) {
		this._flushRun("");
		if (this.currentCharacterToken) {
			if (nextLocation && this.currentCharacterToken.location) {
				this.currentCharacterToken.location.endLine = nextLocation.startLine;
				this.currentCharacterToken.location.endCol = nextLocation.startCol;
				this.currentCharacterToken.location.endOffset = nextLocation.startOffset;
			}
			switch (this.currentCharacterToken.type) {
				case TokenType.CHARACTER:
					this.handler.onCharacter(this.currentCharacterToken);
					break;
				case TokenType.NULL_CHARACTER:
					this.handler.onNullCharacter(this.currentCharacterToken);
					break;
				case TokenType.WHITESPACE_CHARACTER: this.handler.onWhitespaceCharacter(this.currentCharacterToken);
			}
			this.currentCharacterToken = null;
		}
	}
	_emitEOFToken() {
		var _a, _b;
		const location = this.getCurrentLocation(0);
		if (location) {
			location.endLine = location.startLine;
			location.endCol = location.startCol;
			location.endOffset = location.startOffset;
		}
		this._emitCurrentCharacterToken((_b = (_a = this.currentToken) === null || _a === void 0 ? void 0 : _a.location) !== null && _b !== void 0 ? _b : location);
		this.handler.onEof({
			type: TokenType.EOF,
			location
		});
		this.active = false;
	}
	_ensureCharacterToken(type) {
		if (this.currentCharacterToken) {
			if (this.currentCharacterToken.type === type) return;
			this.currentLocation = this.getCurrentLocation(0);
			this._emitCurrentCharacterToken(this.currentLocation);
			this.preprocessor.dropParsedChunk();
		}
		this._createCharacterToken(type);
	}
	_emitCodePoint(cp) {
		const type = isWhitespace(cp) ? TokenType.WHITESPACE_CHARACTER : cp === CODE_POINTS.NULL ? TokenType.NULL_CHARACTER : TokenType.CHARACTER;
		const token = this.currentCharacterToken;
		if (token === null || token.type !== type) this._ensureCharacterToken(type);
		this._extendRun(cp);
	}
	_emitChars(ch, cpOffset = 0) {
		if (this.options.sourceCodeLocationInfo && cpOffset !== 0 && this.currentCharacterToken && this.currentCharacterToken.type !== TokenType.CHARACTER) {
			this.currentLocation = this.getCurrentLocation(ch.length - 1 - cpOffset);
			this._emitCurrentCharacterToken(this.currentLocation);
			this._createCharacterToken(TokenType.CHARACTER);
		} else this._ensureCharacterToken(TokenType.CHARACTER);
		this._extendRunWith(ch, cpOffset);
	}
	_startCharacterReference() {
		this.returnState = this.state;
		this.state = State.CHARACTER_REFERENCE;
		this.entityStartPos = this.preprocessor.pos;
		this.entityDecoder.startEntity(this._isCharacterReferenceInAttribute() ? DecodingMode.Attribute : DecodingMode.Legacy);
	}
	_isCharacterReferenceInAttribute() {
		return this.returnState === State.ATTRIBUTE_VALUE_DOUBLE_QUOTED || this.returnState === State.ATTRIBUTE_VALUE_SINGLE_QUOTED || this.returnState === State.ATTRIBUTE_VALUE_UNQUOTED;
	}
	_flushCodePointConsumedAsCharacterReference(cp) {
		if (this._isCharacterReferenceInAttribute()) this._extendRun(cp);
		else this._emitCodePoint(cp);
	}
	_callState(cp) {
		switch (this.state) {
			case State.DATA:
				this._stateData(cp);
				break;
			case State.RCDATA:
				this._stateRcdata(cp);
				break;
			case State.RAWTEXT:
				this._stateRawtext(cp);
				break;
			case State.SCRIPT_DATA:
				this._stateScriptData(cp);
				break;
			case State.PLAINTEXT:
				this._statePlaintext(cp);
				break;
			case State.TAG_OPEN:
				this._stateTagOpen(cp);
				break;
			case State.END_TAG_OPEN:
				this._stateEndTagOpen(cp);
				break;
			case State.TAG_NAME:
				this._stateTagName(cp);
				break;
			case State.RCDATA_LESS_THAN_SIGN:
				this._stateRcdataLessThanSign(cp);
				break;
			case State.RCDATA_END_TAG_OPEN:
				this._stateRcdataEndTagOpen(cp);
				break;
			case State.RCDATA_END_TAG_NAME:
				this._stateRcdataEndTagName(cp);
				break;
			case State.RAWTEXT_LESS_THAN_SIGN:
				this._stateRawtextLessThanSign(cp);
				break;
			case State.RAWTEXT_END_TAG_OPEN:
				this._stateRawtextEndTagOpen(cp);
				break;
			case State.RAWTEXT_END_TAG_NAME:
				this._stateRawtextEndTagName(cp);
				break;
			case State.SCRIPT_DATA_LESS_THAN_SIGN:
				this._stateScriptDataLessThanSign(cp);
				break;
			case State.SCRIPT_DATA_END_TAG_OPEN:
				this._stateScriptDataEndTagOpen(cp);
				break;
			case State.SCRIPT_DATA_END_TAG_NAME:
				this._stateScriptDataEndTagName(cp);
				break;
			case State.SCRIPT_DATA_ESCAPE_START:
				this._stateScriptDataEscapeStart(cp);
				break;
			case State.SCRIPT_DATA_ESCAPE_START_DASH:
				this._stateScriptDataEscapeStartDash(cp);
				break;
			case State.SCRIPT_DATA_ESCAPED:
				this._stateScriptDataEscaped(cp);
				break;
			case State.SCRIPT_DATA_ESCAPED_DASH:
				this._stateScriptDataEscapedDash(cp);
				break;
			case State.SCRIPT_DATA_ESCAPED_DASH_DASH:
				this._stateScriptDataEscapedDashDash(cp);
				break;
			case State.SCRIPT_DATA_ESCAPED_LESS_THAN_SIGN:
				this._stateScriptDataEscapedLessThanSign(cp);
				break;
			case State.SCRIPT_DATA_ESCAPED_END_TAG_OPEN:
				this._stateScriptDataEscapedEndTagOpen(cp);
				break;
			case State.SCRIPT_DATA_ESCAPED_END_TAG_NAME:
				this._stateScriptDataEscapedEndTagName(cp);
				break;
			case State.SCRIPT_DATA_DOUBLE_ESCAPE_START:
				this._stateScriptDataDoubleEscapeStart(cp);
				break;
			case State.SCRIPT_DATA_DOUBLE_ESCAPED:
				this._stateScriptDataDoubleEscaped(cp);
				break;
			case State.SCRIPT_DATA_DOUBLE_ESCAPED_DASH:
				this._stateScriptDataDoubleEscapedDash(cp);
				break;
			case State.SCRIPT_DATA_DOUBLE_ESCAPED_DASH_DASH:
				this._stateScriptDataDoubleEscapedDashDash(cp);
				break;
			case State.SCRIPT_DATA_DOUBLE_ESCAPED_LESS_THAN_SIGN:
				this._stateScriptDataDoubleEscapedLessThanSign(cp);
				break;
			case State.SCRIPT_DATA_DOUBLE_ESCAPE_END:
				this._stateScriptDataDoubleEscapeEnd(cp);
				break;
			case State.BEFORE_ATTRIBUTE_NAME:
				this._stateBeforeAttributeName(cp);
				break;
			case State.ATTRIBUTE_NAME:
				this._stateAttributeName(cp);
				break;
			case State.AFTER_ATTRIBUTE_NAME:
				this._stateAfterAttributeName(cp);
				break;
			case State.BEFORE_ATTRIBUTE_VALUE:
				this._stateBeforeAttributeValue(cp);
				break;
			case State.ATTRIBUTE_VALUE_DOUBLE_QUOTED:
				this._stateAttributeValueDoubleQuoted(cp);
				break;
			case State.ATTRIBUTE_VALUE_SINGLE_QUOTED:
				this._stateAttributeValueSingleQuoted(cp);
				break;
			case State.ATTRIBUTE_VALUE_UNQUOTED:
				this._stateAttributeValueUnquoted(cp);
				break;
			case State.AFTER_ATTRIBUTE_VALUE_QUOTED:
				this._stateAfterAttributeValueQuoted(cp);
				break;
			case State.SELF_CLOSING_START_TAG:
				this._stateSelfClosingStartTag(cp);
				break;
			case State.BOGUS_COMMENT:
				this._stateBogusComment(cp);
				break;
			case State.MARKUP_DECLARATION_OPEN:
				this._stateMarkupDeclarationOpen(cp);
				break;
			case State.COMMENT_START:
				this._stateCommentStart(cp);
				break;
			case State.COMMENT_START_DASH:
				this._stateCommentStartDash(cp);
				break;
			case State.COMMENT:
				this._stateComment(cp);
				break;
			case State.COMMENT_LESS_THAN_SIGN:
				this._stateCommentLessThanSign(cp);
				break;
			case State.COMMENT_LESS_THAN_SIGN_BANG:
				this._stateCommentLessThanSignBang(cp);
				break;
			case State.COMMENT_LESS_THAN_SIGN_BANG_DASH:
				this._stateCommentLessThanSignBangDash(cp);
				break;
			case State.COMMENT_LESS_THAN_SIGN_BANG_DASH_DASH:
				this._stateCommentLessThanSignBangDashDash(cp);
				break;
			case State.COMMENT_END_DASH:
				this._stateCommentEndDash(cp);
				break;
			case State.COMMENT_END:
				this._stateCommentEnd(cp);
				break;
			case State.COMMENT_END_BANG:
				this._stateCommentEndBang(cp);
				break;
			case State.DOCTYPE:
				this._stateDoctype(cp);
				break;
			case State.BEFORE_DOCTYPE_NAME:
				this._stateBeforeDoctypeName(cp);
				break;
			case State.DOCTYPE_NAME:
				this._stateDoctypeName(cp);
				break;
			case State.AFTER_DOCTYPE_NAME:
				this._stateAfterDoctypeName(cp);
				break;
			case State.AFTER_DOCTYPE_PUBLIC_KEYWORD:
				this._stateAfterDoctypePublicKeyword(cp);
				break;
			case State.BEFORE_DOCTYPE_PUBLIC_IDENTIFIER:
				this._stateBeforeDoctypePublicIdentifier(cp);
				break;
			case State.DOCTYPE_PUBLIC_IDENTIFIER_DOUBLE_QUOTED:
				this._stateDoctypePublicIdentifierDoubleQuoted(cp);
				break;
			case State.DOCTYPE_PUBLIC_IDENTIFIER_SINGLE_QUOTED:
				this._stateDoctypePublicIdentifierSingleQuoted(cp);
				break;
			case State.AFTER_DOCTYPE_PUBLIC_IDENTIFIER:
				this._stateAfterDoctypePublicIdentifier(cp);
				break;
			case State.BETWEEN_DOCTYPE_PUBLIC_AND_SYSTEM_IDENTIFIERS:
				this._stateBetweenDoctypePublicAndSystemIdentifiers(cp);
				break;
			case State.AFTER_DOCTYPE_SYSTEM_KEYWORD:
				this._stateAfterDoctypeSystemKeyword(cp);
				break;
			case State.BEFORE_DOCTYPE_SYSTEM_IDENTIFIER:
				this._stateBeforeDoctypeSystemIdentifier(cp);
				break;
			case State.DOCTYPE_SYSTEM_IDENTIFIER_DOUBLE_QUOTED:
				this._stateDoctypeSystemIdentifierDoubleQuoted(cp);
				break;
			case State.DOCTYPE_SYSTEM_IDENTIFIER_SINGLE_QUOTED:
				this._stateDoctypeSystemIdentifierSingleQuoted(cp);
				break;
			case State.AFTER_DOCTYPE_SYSTEM_IDENTIFIER:
				this._stateAfterDoctypeSystemIdentifier(cp);
				break;
			case State.BOGUS_DOCTYPE:
				this._stateBogusDoctype(cp);
				break;
			case State.CDATA_SECTION:
				this._stateCdataSection(cp);
				break;
			case State.CDATA_SECTION_BRACKET:
				this._stateCdataSectionBracket(cp);
				break;
			case State.CDATA_SECTION_END:
				this._stateCdataSectionEnd(cp);
				break;
			case State.CHARACTER_REFERENCE:
				this._stateCharacterReference();
				break;
			case State.AMBIGUOUS_AMPERSAND:
				this._stateAmbiguousAmpersand(cp);
				break;
			default: throw new Error("Unknown state");
		}
	}
	_stateData(cp) {
		switch (cp) {
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.TAG_OPEN;
				break;
			case CODE_POINTS.AMPERSAND:
				this._startCharacterReference();
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._emitCodePoint(cp);
				break;
			case CODE_POINTS.EOF:
				this._emitEOFToken();
				break;
			default: this._emitCodePoint(cp);
		}
	}
	_stateRcdata(cp) {
		switch (cp) {
			case CODE_POINTS.AMPERSAND:
				this._startCharacterReference();
				break;
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.RCDATA_LESS_THAN_SIGN;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._emitEOFToken();
				break;
			default: this._emitCodePoint(cp);
		}
	}
	_stateRawtext(cp) {
		switch (cp) {
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.RAWTEXT_LESS_THAN_SIGN;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._emitEOFToken();
				break;
			default: this._emitCodePoint(cp);
		}
	}
	_stateScriptData(cp) {
		switch (cp) {
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.SCRIPT_DATA_LESS_THAN_SIGN;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._emitEOFToken();
				break;
			default: this._emitCodePoint(cp);
		}
	}
	_statePlaintext(cp) {
		switch (cp) {
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._emitEOFToken();
				break;
			default: this._emitCodePoint(cp);
		}
	}
	_stateTagOpen(cp) {
		if (isAsciiLetter(cp)) {
			this._createStartTagToken();
			this.state = State.TAG_NAME;
			this._stateTagName(cp);
		} else switch (cp) {
			case CODE_POINTS.EXCLAMATION_MARK:
				this.state = State.MARKUP_DECLARATION_OPEN;
				break;
			case CODE_POINTS.SOLIDUS:
				this.state = State.END_TAG_OPEN;
				break;
			case CODE_POINTS.QUESTION_MARK:
				this._err(ERR.unexpectedQuestionMarkInsteadOfTagName);
				this._createCommentToken(1);
				this.state = State.BOGUS_COMMENT;
				this._stateBogusComment(cp);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofBeforeTagName);
				this._emitChars("<", -1);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.invalidFirstCharacterOfTagName);
				this._emitChars("<", -1);
				this.state = State.DATA;
				this._stateData(cp);
		}
	}
	_stateEndTagOpen(cp) {
		if (isAsciiLetter(cp)) {
			this._createEndTagToken();
			this.state = State.TAG_NAME;
			this._stateTagName(cp);
		} else switch (cp) {
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.missingEndTagName);
				this.state = State.DATA;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofBeforeTagName);
				this._emitChars("</", -1);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.invalidFirstCharacterOfTagName);
				this._createCommentToken(2);
				this.state = State.BOGUS_COMMENT;
				this._stateBogusComment(cp);
		}
	}
	_stateTagName(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
				this.state = State.BEFORE_ATTRIBUTE_NAME;
				break;
			case CODE_POINTS.SOLIDUS:
				this.state = State.SELF_CLOSING_START_TAG;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.DATA;
				this.emitCurrentTagToken();
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				token.tagName += "�";
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInTag);
				this._emitEOFToken();
				break;
			default: token.tagName += String.fromCodePoint(isAsciiUpper(cp) ? toAsciiLower(cp) : cp);
		}
	}
	_stateRcdataLessThanSign(cp) {
		if (cp === CODE_POINTS.SOLIDUS) this.state = State.RCDATA_END_TAG_OPEN;
		else {
			this._emitChars("<", -1);
			this.state = State.RCDATA;
			this._stateRcdata(cp);
		}
	}
	_stateRcdataEndTagOpen(cp) {
		if (isAsciiLetter(cp)) {
			this.state = State.RCDATA_END_TAG_NAME;
			this._stateRcdataEndTagName(cp);
		} else {
			this._emitChars("</", -1);
			this.state = State.RCDATA;
			this._stateRcdata(cp);
		}
	}
	handleSpecialEndTag(_cp) {
		if (!this.preprocessor.startsWith(this.lastStartTagName, false)) return !this._ensureHibernation();
		this._createEndTagToken();
		const token = this.currentToken;
		token.tagName = this.lastStartTagName;
		switch (this.preprocessor.peek(this.lastStartTagName.length)) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
				this._advanceBy(this.lastStartTagName.length);
				this.state = State.BEFORE_ATTRIBUTE_NAME;
				return false;
			case CODE_POINTS.SOLIDUS:
				this._advanceBy(this.lastStartTagName.length);
				this.state = State.SELF_CLOSING_START_TAG;
				return false;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._advanceBy(this.lastStartTagName.length);
				this.emitCurrentTagToken();
				this.state = State.DATA;
				return false;
			default:
				this.currentToken = null;
				return !this._ensureHibernation();
		}
	}
	_stateRcdataEndTagName(cp) {
		if (this.handleSpecialEndTag(cp)) {
			this._emitChars("</", -1);
			this.state = State.RCDATA;
			this._stateRcdata(cp);
		}
	}
	_stateRawtextLessThanSign(cp) {
		if (cp === CODE_POINTS.SOLIDUS) this.state = State.RAWTEXT_END_TAG_OPEN;
		else {
			this._emitChars("<", -1);
			this.state = State.RAWTEXT;
			this._stateRawtext(cp);
		}
	}
	_stateRawtextEndTagOpen(cp) {
		if (isAsciiLetter(cp)) {
			this.state = State.RAWTEXT_END_TAG_NAME;
			this._stateRawtextEndTagName(cp);
		} else {
			this._emitChars("</", -1);
			this.state = State.RAWTEXT;
			this._stateRawtext(cp);
		}
	}
	_stateRawtextEndTagName(cp) {
		if (this.handleSpecialEndTag(cp)) {
			this._emitChars("</", -1);
			this.state = State.RAWTEXT;
			this._stateRawtext(cp);
		}
	}
	_stateScriptDataLessThanSign(cp) {
		switch (cp) {
			case CODE_POINTS.SOLIDUS:
				this.state = State.SCRIPT_DATA_END_TAG_OPEN;
				break;
			case CODE_POINTS.EXCLAMATION_MARK:
				this.state = State.SCRIPT_DATA_ESCAPE_START;
				this._emitChars("<!");
				break;
			default:
				this._emitChars("<", -1);
				this.state = State.SCRIPT_DATA;
				this._stateScriptData(cp);
		}
	}
	_stateScriptDataEndTagOpen(cp) {
		if (isAsciiLetter(cp)) {
			this.state = State.SCRIPT_DATA_END_TAG_NAME;
			this._stateScriptDataEndTagName(cp);
		} else {
			this._emitChars("</", -1);
			this.state = State.SCRIPT_DATA;
			this._stateScriptData(cp);
		}
	}
	_stateScriptDataEndTagName(cp) {
		if (this.handleSpecialEndTag(cp)) {
			this._emitChars("</", -1);
			this.state = State.SCRIPT_DATA;
			this._stateScriptData(cp);
		}
	}
	_stateScriptDataEscapeStart(cp) {
		if (cp === CODE_POINTS.HYPHEN_MINUS) {
			this.state = State.SCRIPT_DATA_ESCAPE_START_DASH;
			this._emitChars("-");
		} else {
			this.state = State.SCRIPT_DATA;
			this._stateScriptData(cp);
		}
	}
	_stateScriptDataEscapeStartDash(cp) {
		if (cp === CODE_POINTS.HYPHEN_MINUS) {
			this.state = State.SCRIPT_DATA_ESCAPED_DASH_DASH;
			this._emitChars("-");
		} else {
			this.state = State.SCRIPT_DATA;
			this._stateScriptData(cp);
		}
	}
	_stateScriptDataEscaped(cp) {
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this.state = State.SCRIPT_DATA_ESCAPED_DASH;
				this._emitChars("-");
				break;
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.SCRIPT_DATA_ESCAPED_LESS_THAN_SIGN;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInScriptHtmlCommentLikeText);
				this._emitEOFToken();
				break;
			default: this._emitCodePoint(cp);
		}
	}
	_stateScriptDataEscapedDash(cp) {
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this.state = State.SCRIPT_DATA_ESCAPED_DASH_DASH;
				this._emitChars("-");
				break;
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.SCRIPT_DATA_ESCAPED_LESS_THAN_SIGN;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this.state = State.SCRIPT_DATA_ESCAPED;
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInScriptHtmlCommentLikeText);
				this._emitEOFToken();
				break;
			default:
				this.state = State.SCRIPT_DATA_ESCAPED;
				this._emitCodePoint(cp);
		}
	}
	_stateScriptDataEscapedDashDash(cp) {
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this._emitChars("-");
				break;
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.SCRIPT_DATA_ESCAPED_LESS_THAN_SIGN;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.SCRIPT_DATA;
				this._emitChars(">");
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this.state = State.SCRIPT_DATA_ESCAPED;
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInScriptHtmlCommentLikeText);
				this._emitEOFToken();
				break;
			default:
				this.state = State.SCRIPT_DATA_ESCAPED;
				this._emitCodePoint(cp);
		}
	}
	_stateScriptDataEscapedLessThanSign(cp) {
		if (cp === CODE_POINTS.SOLIDUS) this.state = State.SCRIPT_DATA_ESCAPED_END_TAG_OPEN;
		else if (isAsciiLetter(cp)) {
			this._emitChars("<", -1);
			this.state = State.SCRIPT_DATA_DOUBLE_ESCAPE_START;
			this._stateScriptDataDoubleEscapeStart(cp);
		} else {
			this._emitChars("<", -1);
			this.state = State.SCRIPT_DATA_ESCAPED;
			this._stateScriptDataEscaped(cp);
		}
	}
	_stateScriptDataEscapedEndTagOpen(cp) {
		if (isAsciiLetter(cp)) {
			this.state = State.SCRIPT_DATA_ESCAPED_END_TAG_NAME;
			this._stateScriptDataEscapedEndTagName(cp);
		} else {
			this._emitChars("</", -1);
			this.state = State.SCRIPT_DATA_ESCAPED;
			this._stateScriptDataEscaped(cp);
		}
	}
	_stateScriptDataEscapedEndTagName(cp) {
		if (this.handleSpecialEndTag(cp)) {
			this._emitChars("</", -1);
			this.state = State.SCRIPT_DATA_ESCAPED;
			this._stateScriptDataEscaped(cp);
		}
	}
	_stateScriptDataDoubleEscapeStart(cp) {
		if (this.preprocessor.startsWith(SEQUENCES.SCRIPT, false) && isScriptDataDoubleEscapeSequenceEnd(this.preprocessor.peek(SEQUENCES.SCRIPT.length))) {
			this._emitCodePoint(cp);
			for (let i = 0; i < SEQUENCES.SCRIPT.length; i++) this._emitCodePoint(this._consume());
			this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED;
		} else if (!this._ensureHibernation()) {
			this.state = State.SCRIPT_DATA_ESCAPED;
			this._stateScriptDataEscaped(cp);
		}
	}
	_stateScriptDataDoubleEscaped(cp) {
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED_DASH;
				this._emitChars("-");
				break;
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED_LESS_THAN_SIGN;
				this._emitChars("<");
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInScriptHtmlCommentLikeText);
				this._emitEOFToken();
				break;
			default: this._emitCodePoint(cp);
		}
	}
	_stateScriptDataDoubleEscapedDash(cp) {
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED_DASH_DASH;
				this._emitChars("-");
				break;
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED_LESS_THAN_SIGN;
				this._emitChars("<");
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED;
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInScriptHtmlCommentLikeText);
				this._emitEOFToken();
				break;
			default:
				this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED;
				this._emitCodePoint(cp);
		}
	}
	_stateScriptDataDoubleEscapedDashDash(cp) {
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this._emitChars("-");
				break;
			case CODE_POINTS.LESS_THAN_SIGN:
				this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED_LESS_THAN_SIGN;
				this._emitChars("<");
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.SCRIPT_DATA;
				this._emitChars(">");
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED;
				this._emitChars("�");
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInScriptHtmlCommentLikeText);
				this._emitEOFToken();
				break;
			default:
				this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED;
				this._emitCodePoint(cp);
		}
	}
	_stateScriptDataDoubleEscapedLessThanSign(cp) {
		if (cp === CODE_POINTS.SOLIDUS) {
			this.state = State.SCRIPT_DATA_DOUBLE_ESCAPE_END;
			this._emitChars("/");
		} else {
			this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED;
			this._stateScriptDataDoubleEscaped(cp);
		}
	}
	_stateScriptDataDoubleEscapeEnd(cp) {
		if (this.preprocessor.startsWith(SEQUENCES.SCRIPT, false) && isScriptDataDoubleEscapeSequenceEnd(this.preprocessor.peek(SEQUENCES.SCRIPT.length))) {
			this._emitCodePoint(cp);
			for (let i = 0; i < SEQUENCES.SCRIPT.length; i++) this._emitCodePoint(this._consume());
			this.state = State.SCRIPT_DATA_ESCAPED;
		} else if (!this._ensureHibernation()) {
			this.state = State.SCRIPT_DATA_DOUBLE_ESCAPED;
			this._stateScriptDataDoubleEscaped(cp);
		}
	}
	_stateBeforeAttributeName(cp) {
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED: break;
			case CODE_POINTS.SOLIDUS:
			case CODE_POINTS.GREATER_THAN_SIGN:
			case CODE_POINTS.EOF:
				this.state = State.AFTER_ATTRIBUTE_NAME;
				this._stateAfterAttributeName(cp);
				break;
			case CODE_POINTS.EQUALS_SIGN:
				this._err(ERR.unexpectedEqualsSignBeforeAttributeName);
				this._createAttr("=");
				this.state = State.ATTRIBUTE_NAME;
				break;
			default:
				this._createAttr("");
				this.state = State.ATTRIBUTE_NAME;
				this._stateAttributeName(cp);
		}
	}
	_stateAttributeName(cp) {
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
			case CODE_POINTS.SOLIDUS:
			case CODE_POINTS.GREATER_THAN_SIGN:
			case CODE_POINTS.EOF:
				this._leaveAttrName();
				this.state = State.AFTER_ATTRIBUTE_NAME;
				this._stateAfterAttributeName(cp);
				break;
			case CODE_POINTS.EQUALS_SIGN:
				this._leaveAttrName();
				this.state = State.BEFORE_ATTRIBUTE_VALUE;
				break;
			case CODE_POINTS.QUOTATION_MARK:
			case CODE_POINTS.APOSTROPHE:
			case CODE_POINTS.LESS_THAN_SIGN:
				this._err(ERR.unexpectedCharacterInAttributeName);
				this.currentAttr.name += String.fromCodePoint(cp);
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this.currentAttr.name += "�";
				break;
			default: this.currentAttr.name += String.fromCodePoint(isAsciiUpper(cp) ? toAsciiLower(cp) : cp);
		}
	}
	_stateAfterAttributeName(cp) {
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED: break;
			case CODE_POINTS.SOLIDUS:
				this.state = State.SELF_CLOSING_START_TAG;
				break;
			case CODE_POINTS.EQUALS_SIGN:
				this.state = State.BEFORE_ATTRIBUTE_VALUE;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.DATA;
				this.emitCurrentTagToken();
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInTag);
				this._emitEOFToken();
				break;
			default:
				this._createAttr("");
				this.state = State.ATTRIBUTE_NAME;
				this._stateAttributeName(cp);
		}
	}
	_stateBeforeAttributeValue(cp) {
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED: break;
			case CODE_POINTS.QUOTATION_MARK:
				this.state = State.ATTRIBUTE_VALUE_DOUBLE_QUOTED;
				break;
			case CODE_POINTS.APOSTROPHE:
				this.state = State.ATTRIBUTE_VALUE_SINGLE_QUOTED;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.missingAttributeValue);
				this.state = State.DATA;
				this.emitCurrentTagToken();
				break;
			default:
				this.state = State.ATTRIBUTE_VALUE_UNQUOTED;
				this._stateAttributeValueUnquoted(cp);
		}
	}
	_stateAttributeValueDoubleQuoted(cp) {
		switch (cp) {
			case CODE_POINTS.QUOTATION_MARK:
				this.state = State.AFTER_ATTRIBUTE_VALUE_QUOTED;
				break;
			case CODE_POINTS.AMPERSAND:
				this._startCharacterReference();
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._extendRunWith("�", 0);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInTag);
				this._emitEOFToken();
				break;
			default: this._extendRun(cp);
		}
	}
	_stateAttributeValueSingleQuoted(cp) {
		switch (cp) {
			case CODE_POINTS.APOSTROPHE:
				this.state = State.AFTER_ATTRIBUTE_VALUE_QUOTED;
				break;
			case CODE_POINTS.AMPERSAND:
				this._startCharacterReference();
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._extendRunWith("�", 0);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInTag);
				this._emitEOFToken();
				break;
			default: this._extendRun(cp);
		}
	}
	_stateAttributeValueUnquoted(cp) {
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
				this._leaveAttrValue();
				this.state = State.BEFORE_ATTRIBUTE_NAME;
				break;
			case CODE_POINTS.AMPERSAND:
				this._startCharacterReference();
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._leaveAttrValue();
				this.state = State.DATA;
				this.emitCurrentTagToken();
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._extendRunWith("�", 0);
				break;
			case CODE_POINTS.QUOTATION_MARK:
			case CODE_POINTS.APOSTROPHE:
			case CODE_POINTS.LESS_THAN_SIGN:
			case CODE_POINTS.EQUALS_SIGN:
			case CODE_POINTS.GRAVE_ACCENT:
				this._err(ERR.unexpectedCharacterInUnquotedAttributeValue);
				this._extendRun(cp);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInTag);
				this._emitEOFToken();
				break;
			default: this._extendRun(cp);
		}
	}
	_stateAfterAttributeValueQuoted(cp) {
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
				this._leaveAttrValue();
				this.state = State.BEFORE_ATTRIBUTE_NAME;
				break;
			case CODE_POINTS.SOLIDUS:
				this._leaveAttrValue();
				this.state = State.SELF_CLOSING_START_TAG;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._leaveAttrValue();
				this.state = State.DATA;
				this.emitCurrentTagToken();
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInTag);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.missingWhitespaceBetweenAttributes);
				this._leaveAttrValue();
				this.state = State.BEFORE_ATTRIBUTE_NAME;
				this._stateBeforeAttributeName(cp);
		}
	}
	_stateSelfClosingStartTag(cp) {
		switch (cp) {
			case CODE_POINTS.GREATER_THAN_SIGN: {
				const token = this.currentToken;
				token.selfClosing = true;
				this.state = State.DATA;
				this.emitCurrentTagToken();
				break;
			}
			case CODE_POINTS.EOF:
				this._err(ERR.eofInTag);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.unexpectedSolidusInTag);
				this.state = State.BEFORE_ATTRIBUTE_NAME;
				this._stateBeforeAttributeName(cp);
		}
	}
	_stateBogusComment(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.DATA;
				this.emitCurrentComment(token);
				break;
			case CODE_POINTS.EOF:
				this.emitCurrentComment(token);
				this._emitEOFToken();
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._extendRunWith("�", 0);
				break;
			default: this._extendRun(cp);
		}
	}
	_stateMarkupDeclarationOpen(cp) {
		if (this._consumeSequenceIfMatch(SEQUENCES.DASH_DASH, true)) {
			this._createCommentToken(SEQUENCES.DASH_DASH.length + 1);
			this.state = State.COMMENT_START;
		} else if (this._consumeSequenceIfMatch(SEQUENCES.DOCTYPE, false)) {
			this.currentLocation = this.getCurrentLocation(SEQUENCES.DOCTYPE.length + 1);
			this.state = State.DOCTYPE;
		} else if (this._consumeSequenceIfMatch(SEQUENCES.CDATA_START, true)) {
			if (this.inForeignNode) this.state = State.CDATA_SECTION;
			else {
				this._err(ERR.cdataInHtmlContent);
				this._createCommentToken(SEQUENCES.CDATA_START.length + 1);
				this.currentToken.data = "[CDATA[";
				this.state = State.BOGUS_COMMENT;
			}
		} else if (!this._ensureHibernation()) {
			this._err(ERR.incorrectlyOpenedComment);
			this._createCommentToken(2);
			this.state = State.BOGUS_COMMENT;
			this._stateBogusComment(cp);
		}
	}
	_stateCommentStart(cp) {
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this.state = State.COMMENT_START_DASH;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN: {
				this._err(ERR.abruptClosingOfEmptyComment);
				this.state = State.DATA;
				const token = this.currentToken;
				this.emitCurrentComment(token);
				break;
			}
			default:
				this.state = State.COMMENT;
				this._stateComment(cp);
		}
	}
	_stateCommentStartDash(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this.state = State.COMMENT_END;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.abruptClosingOfEmptyComment);
				this.state = State.DATA;
				this.emitCurrentComment(token);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInComment);
				this.emitCurrentComment(token);
				this._emitEOFToken();
				break;
			default:
				this._extendRunWith("-", -1);
				this.state = State.COMMENT;
				this._stateComment(cp);
		}
	}
	_stateComment(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this.state = State.COMMENT_END_DASH;
				break;
			case CODE_POINTS.LESS_THAN_SIGN:
				this._extendRunWith("<", 0);
				this.state = State.COMMENT_LESS_THAN_SIGN;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._extendRunWith("�", 0);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInComment);
				this.emitCurrentComment(token);
				this._emitEOFToken();
				break;
			default: this._extendRun(cp);
		}
	}
	_stateCommentLessThanSign(cp) {
		switch (cp) {
			case CODE_POINTS.EXCLAMATION_MARK:
				this._extendRunWith("!", 0);
				this.state = State.COMMENT_LESS_THAN_SIGN_BANG;
				break;
			case CODE_POINTS.LESS_THAN_SIGN:
				this._extendRunWith("<", 0);
				break;
			default:
				this.state = State.COMMENT;
				this._stateComment(cp);
		}
	}
	_stateCommentLessThanSignBang(cp) {
		if (cp === CODE_POINTS.HYPHEN_MINUS) this.state = State.COMMENT_LESS_THAN_SIGN_BANG_DASH;
		else {
			this.state = State.COMMENT;
			this._stateComment(cp);
		}
	}
	_stateCommentLessThanSignBangDash(cp) {
		if (cp === CODE_POINTS.HYPHEN_MINUS) this.state = State.COMMENT_LESS_THAN_SIGN_BANG_DASH_DASH;
		else {
			this.state = State.COMMENT_END_DASH;
			this._stateCommentEndDash(cp);
		}
	}
	_stateCommentLessThanSignBangDashDash(cp) {
		if (cp !== CODE_POINTS.GREATER_THAN_SIGN && cp !== CODE_POINTS.EOF) this._err(ERR.nestedComment);
		this.state = State.COMMENT_END;
		this._stateCommentEnd(cp);
	}
	_stateCommentEndDash(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this.state = State.COMMENT_END;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInComment);
				this.emitCurrentComment(token);
				this._emitEOFToken();
				break;
			default:
				this._extendRunWith("-", -1);
				this.state = State.COMMENT;
				this._stateComment(cp);
		}
	}
	_stateCommentEnd(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.DATA;
				this.emitCurrentComment(token);
				break;
			case CODE_POINTS.EXCLAMATION_MARK:
				this.state = State.COMMENT_END_BANG;
				break;
			case CODE_POINTS.HYPHEN_MINUS:
				this._extendRunWith("-", -2);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInComment);
				this.emitCurrentComment(token);
				this._emitEOFToken();
				break;
			default:
				this._extendRunWith("--", -1);
				this.state = State.COMMENT;
				this._stateComment(cp);
		}
	}
	_stateCommentEndBang(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.HYPHEN_MINUS:
				this._extendRunWith("--!", -1);
				this.state = State.COMMENT_END_DASH;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.incorrectlyClosedComment);
				this.state = State.DATA;
				this.emitCurrentComment(token);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInComment);
				this.emitCurrentComment(token);
				this._emitEOFToken();
				break;
			default:
				this._extendRunWith("--!", -1);
				this.state = State.COMMENT;
				this._stateComment(cp);
		}
	}
	_stateDoctype(cp) {
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
				this.state = State.BEFORE_DOCTYPE_NAME;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.BEFORE_DOCTYPE_NAME;
				this._stateBeforeDoctypeName(cp);
				break;
			case CODE_POINTS.EOF: {
				this._err(ERR.eofInDoctype);
				this._createDoctypeToken(null);
				const token = this.currentToken;
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			}
			default:
				this._err(ERR.missingWhitespaceBeforeDoctypeName);
				this.state = State.BEFORE_DOCTYPE_NAME;
				this._stateBeforeDoctypeName(cp);
		}
	}
	_stateBeforeDoctypeName(cp) {
		if (isAsciiUpper(cp)) {
			this._createDoctypeToken(String.fromCharCode(toAsciiLower(cp)));
			this.state = State.DOCTYPE_NAME;
		} else switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED: break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				this._createDoctypeToken("�");
				this.state = State.DOCTYPE_NAME;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN: {
				this._err(ERR.missingDoctypeName);
				this._createDoctypeToken(null);
				const token = this.currentToken;
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this.state = State.DATA;
				break;
			}
			case CODE_POINTS.EOF: {
				this._err(ERR.eofInDoctype);
				this._createDoctypeToken(null);
				const token = this.currentToken;
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			}
			default:
				this._createDoctypeToken(String.fromCodePoint(cp));
				this.state = State.DOCTYPE_NAME;
		}
	}
	_stateDoctypeName(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
				this.state = State.AFTER_DOCTYPE_NAME;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.DATA;
				this.emitCurrentDoctype(token);
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				token.name += "�";
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default: token.name += String.fromCodePoint(isAsciiUpper(cp) ? toAsciiLower(cp) : cp);
		}
	}
	_stateAfterDoctypeName(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED: break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.DATA;
				this.emitCurrentDoctype(token);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default: if (this._consumeSequenceIfMatch(SEQUENCES.PUBLIC, false)) this.state = State.AFTER_DOCTYPE_PUBLIC_KEYWORD;
			else if (this._consumeSequenceIfMatch(SEQUENCES.SYSTEM, false)) this.state = State.AFTER_DOCTYPE_SYSTEM_KEYWORD;
			else if (!this._ensureHibernation()) {
				this._err(ERR.invalidCharacterSequenceAfterDoctypeName);
				token.forceQuirks = true;
				this.state = State.BOGUS_DOCTYPE;
				this._stateBogusDoctype(cp);
			}
		}
	}
	_stateAfterDoctypePublicKeyword(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
				this.state = State.BEFORE_DOCTYPE_PUBLIC_IDENTIFIER;
				break;
			case CODE_POINTS.QUOTATION_MARK:
				this._err(ERR.missingWhitespaceAfterDoctypePublicKeyword);
				token.publicId = "";
				this.state = State.DOCTYPE_PUBLIC_IDENTIFIER_DOUBLE_QUOTED;
				break;
			case CODE_POINTS.APOSTROPHE:
				this._err(ERR.missingWhitespaceAfterDoctypePublicKeyword);
				token.publicId = "";
				this.state = State.DOCTYPE_PUBLIC_IDENTIFIER_SINGLE_QUOTED;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.missingDoctypePublicIdentifier);
				token.forceQuirks = true;
				this.state = State.DATA;
				this.emitCurrentDoctype(token);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.missingQuoteBeforeDoctypePublicIdentifier);
				token.forceQuirks = true;
				this.state = State.BOGUS_DOCTYPE;
				this._stateBogusDoctype(cp);
		}
	}
	_stateBeforeDoctypePublicIdentifier(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED: break;
			case CODE_POINTS.QUOTATION_MARK:
				token.publicId = "";
				this.state = State.DOCTYPE_PUBLIC_IDENTIFIER_DOUBLE_QUOTED;
				break;
			case CODE_POINTS.APOSTROPHE:
				token.publicId = "";
				this.state = State.DOCTYPE_PUBLIC_IDENTIFIER_SINGLE_QUOTED;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.missingDoctypePublicIdentifier);
				token.forceQuirks = true;
				this.state = State.DATA;
				this.emitCurrentDoctype(token);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.missingQuoteBeforeDoctypePublicIdentifier);
				token.forceQuirks = true;
				this.state = State.BOGUS_DOCTYPE;
				this._stateBogusDoctype(cp);
		}
	}
	_stateDoctypePublicIdentifierDoubleQuoted(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.QUOTATION_MARK:
				this.state = State.AFTER_DOCTYPE_PUBLIC_IDENTIFIER;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				token.publicId += "�";
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.abruptDoctypePublicIdentifier);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this.state = State.DATA;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default: token.publicId += String.fromCodePoint(cp);
		}
	}
	_stateDoctypePublicIdentifierSingleQuoted(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.APOSTROPHE:
				this.state = State.AFTER_DOCTYPE_PUBLIC_IDENTIFIER;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				token.publicId += "�";
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.abruptDoctypePublicIdentifier);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this.state = State.DATA;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default: token.publicId += String.fromCodePoint(cp);
		}
	}
	_stateAfterDoctypePublicIdentifier(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
				this.state = State.BETWEEN_DOCTYPE_PUBLIC_AND_SYSTEM_IDENTIFIERS;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.DATA;
				this.emitCurrentDoctype(token);
				break;
			case CODE_POINTS.QUOTATION_MARK:
				this._err(ERR.missingWhitespaceBetweenDoctypePublicAndSystemIdentifiers);
				token.systemId = "";
				this.state = State.DOCTYPE_SYSTEM_IDENTIFIER_DOUBLE_QUOTED;
				break;
			case CODE_POINTS.APOSTROPHE:
				this._err(ERR.missingWhitespaceBetweenDoctypePublicAndSystemIdentifiers);
				token.systemId = "";
				this.state = State.DOCTYPE_SYSTEM_IDENTIFIER_SINGLE_QUOTED;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.missingQuoteBeforeDoctypeSystemIdentifier);
				token.forceQuirks = true;
				this.state = State.BOGUS_DOCTYPE;
				this._stateBogusDoctype(cp);
		}
	}
	_stateBetweenDoctypePublicAndSystemIdentifiers(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED: break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.emitCurrentDoctype(token);
				this.state = State.DATA;
				break;
			case CODE_POINTS.QUOTATION_MARK:
				token.systemId = "";
				this.state = State.DOCTYPE_SYSTEM_IDENTIFIER_DOUBLE_QUOTED;
				break;
			case CODE_POINTS.APOSTROPHE:
				token.systemId = "";
				this.state = State.DOCTYPE_SYSTEM_IDENTIFIER_SINGLE_QUOTED;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.missingQuoteBeforeDoctypeSystemIdentifier);
				token.forceQuirks = true;
				this.state = State.BOGUS_DOCTYPE;
				this._stateBogusDoctype(cp);
		}
	}
	_stateAfterDoctypeSystemKeyword(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED:
				this.state = State.BEFORE_DOCTYPE_SYSTEM_IDENTIFIER;
				break;
			case CODE_POINTS.QUOTATION_MARK:
				this._err(ERR.missingWhitespaceAfterDoctypeSystemKeyword);
				token.systemId = "";
				this.state = State.DOCTYPE_SYSTEM_IDENTIFIER_DOUBLE_QUOTED;
				break;
			case CODE_POINTS.APOSTROPHE:
				this._err(ERR.missingWhitespaceAfterDoctypeSystemKeyword);
				token.systemId = "";
				this.state = State.DOCTYPE_SYSTEM_IDENTIFIER_SINGLE_QUOTED;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.missingDoctypeSystemIdentifier);
				token.forceQuirks = true;
				this.state = State.DATA;
				this.emitCurrentDoctype(token);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.missingQuoteBeforeDoctypeSystemIdentifier);
				token.forceQuirks = true;
				this.state = State.BOGUS_DOCTYPE;
				this._stateBogusDoctype(cp);
		}
	}
	_stateBeforeDoctypeSystemIdentifier(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED: break;
			case CODE_POINTS.QUOTATION_MARK:
				token.systemId = "";
				this.state = State.DOCTYPE_SYSTEM_IDENTIFIER_DOUBLE_QUOTED;
				break;
			case CODE_POINTS.APOSTROPHE:
				token.systemId = "";
				this.state = State.DOCTYPE_SYSTEM_IDENTIFIER_SINGLE_QUOTED;
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.missingDoctypeSystemIdentifier);
				token.forceQuirks = true;
				this.state = State.DATA;
				this.emitCurrentDoctype(token);
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.missingQuoteBeforeDoctypeSystemIdentifier);
				token.forceQuirks = true;
				this.state = State.BOGUS_DOCTYPE;
				this._stateBogusDoctype(cp);
		}
	}
	_stateDoctypeSystemIdentifierDoubleQuoted(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.QUOTATION_MARK:
				this.state = State.AFTER_DOCTYPE_SYSTEM_IDENTIFIER;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				token.systemId += "�";
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.abruptDoctypeSystemIdentifier);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this.state = State.DATA;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default: token.systemId += String.fromCodePoint(cp);
		}
	}
	_stateDoctypeSystemIdentifierSingleQuoted(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.APOSTROPHE:
				this.state = State.AFTER_DOCTYPE_SYSTEM_IDENTIFIER;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				token.systemId += "�";
				break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this._err(ERR.abruptDoctypeSystemIdentifier);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this.state = State.DATA;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default: token.systemId += String.fromCodePoint(cp);
		}
	}
	_stateAfterDoctypeSystemIdentifier(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.SPACE:
			case CODE_POINTS.LINE_FEED:
			case CODE_POINTS.TABULATION:
			case CODE_POINTS.FORM_FEED: break;
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.emitCurrentDoctype(token);
				this.state = State.DATA;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInDoctype);
				token.forceQuirks = true;
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
				break;
			default:
				this._err(ERR.unexpectedCharacterAfterDoctypeSystemIdentifier);
				this.state = State.BOGUS_DOCTYPE;
				this._stateBogusDoctype(cp);
		}
	}
	_stateBogusDoctype(cp) {
		const token = this.currentToken;
		switch (cp) {
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.emitCurrentDoctype(token);
				this.state = State.DATA;
				break;
			case CODE_POINTS.NULL:
				this._err(ERR.unexpectedNullCharacter);
				break;
			case CODE_POINTS.EOF:
				this.emitCurrentDoctype(token);
				this._emitEOFToken();
		}
	}
	_stateCdataSection(cp) {
		switch (cp) {
			case CODE_POINTS.RIGHT_SQUARE_BRACKET:
				this.state = State.CDATA_SECTION_BRACKET;
				break;
			case CODE_POINTS.EOF:
				this._err(ERR.eofInCdata);
				this._emitEOFToken();
				break;
			default: this._emitCodePoint(cp);
		}
	}
	_stateCdataSectionBracket(cp) {
		if (cp === CODE_POINTS.RIGHT_SQUARE_BRACKET) this.state = State.CDATA_SECTION_END;
		else {
			this._emitChars("]", -1);
			this.state = State.CDATA_SECTION;
			this._stateCdataSection(cp);
		}
	}
	_stateCdataSectionEnd(cp) {
		switch (cp) {
			case CODE_POINTS.GREATER_THAN_SIGN:
				this.state = State.DATA;
				break;
			case CODE_POINTS.RIGHT_SQUARE_BRACKET:
				this._emitChars("]", -2);
				break;
			default:
				this._emitChars("]]", -1);
				this.state = State.CDATA_SECTION;
				this._stateCdataSection(cp);
		}
	}
	_stateCharacterReference() {
		let length = this.entityDecoder.write(this.preprocessor.html, this.preprocessor.pos);
		if (length < 0) {
			if (this.preprocessor.lastChunkWritten) length = this.entityDecoder.end();
			else {
				this.active = false;
				this.preprocessor.pos = this.preprocessor.html.length - 1;
				this.consumedAfterSnapshot = 0;
				this.preprocessor.endOfChunkHit = true;
				return;
			}
		}
		if (length === 0) {
			this.preprocessor.pos = this.entityStartPos;
			this._flushCodePointConsumedAsCharacterReference(CODE_POINTS.AMPERSAND);
			this.state = !this._isCharacterReferenceInAttribute() && isAsciiAlphaNumeric(this.preprocessor.peek(1)) ? State.AMBIGUOUS_AMPERSAND : this.returnState;
		} else this.state = this.returnState;
	}
	_stateAmbiguousAmpersand(cp) {
		if (isAsciiAlphaNumeric(cp)) this._flushCodePointConsumedAsCharacterReference(cp);
		else {
			if (cp === CODE_POINTS.SEMICOLON) this._err(ERR.unknownNamedCharacterReference);
			this.state = this.returnState;
			this._callState(cp);
		}
	}
};
// node_modules/parse5/dist/parser/open-element-stack.js
const IMPLICIT_END_TAG_REQUIRED = /* @__PURE__ */ new Set([
	TAG_ID.DD,
	TAG_ID.DT,
	TAG_ID.LI,
	TAG_ID.OPTGROUP,
	TAG_ID.OPTION,
	TAG_ID.P,
	TAG_ID.RB,
	TAG_ID.RP,
	TAG_ID.RT,
	TAG_ID.RTC
]);
const IMPLICIT_END_TAG_REQUIRED_THOROUGHLY = /* @__PURE__ */ new Set([
	...IMPLICIT_END_TAG_REQUIRED,
	TAG_ID.CAPTION,
	TAG_ID.COLGROUP,
	TAG_ID.TBODY,
	TAG_ID.TD,
	TAG_ID.TFOOT,
	TAG_ID.TH,
	TAG_ID.THEAD,
	TAG_ID.TR
]);
const INDEX_DEPTH = 64;
const SVG_KEYS = 256;
const MATHML_KEYS = 512;
const NAME_KEYS = 768;
const NUMBERED_HEADERS = [
	TAG_ID.H1,
	TAG_ID.H2,
	TAG_ID.H3,
	TAG_ID.H4,
	TAG_ID.H5,
	TAG_ID.H6
];
const TABLE_BODIES = [
	TAG_ID.TBODY,
	TAG_ID.TFOOT,
	TAG_ID.THEAD
];
const TABLE_ROW_CONTEXT = [
	TAG_ID.TR,
	TAG_ID.TEMPLATE,
	TAG_ID.HTML
];
const TABLE_BODY_CONTEXT = [
	...TABLE_BODIES,
	TAG_ID.TEMPLATE,
	TAG_ID.HTML
];
const TABLE_CONTEXT = [
	TAG_ID.TABLE,
	TAG_ID.TEMPLATE,
	TAG_ID.HTML
];
const TABLE_CELLS = [TAG_ID.TD, TAG_ID.TH];
const SPECIAL = 1;
const LIST_ITEM_BOUNDARY = 2;
const SCOPE = 4;
const LIST_ITEM_SCOPE = 8;
const BUTTON_SCOPE = 16;
const TABLE_SCOPE = 32;
const KEY_CLASSES = new Uint8Array(NAME_KEYS);
for (const [ns, offset] of [
	[NS.HTML, 0],
	[NS.SVG, SVG_KEYS],
	[NS.MATHML, MATHML_KEYS]
]) for (const tn of SPECIAL_ELEMENTS[ns]) KEY_CLASSES[offset + tn] = ns === NS.HTML && (tn === TAG_ID.ADDRESS || tn === TAG_ID.DIV || tn === TAG_ID.P) ? SPECIAL : 3;
for (const key of [
	TAG_ID.APPLET,
	TAG_ID.CAPTION,
	TAG_ID.HTML,
	TAG_ID.MARQUEE,
	TAG_ID.OBJECT,
	TAG_ID.TABLE,
	TAG_ID.TD,
	TAG_ID.TEMPLATE,
	TAG_ID.TH,
	SVG_KEYS + TAG_ID.DESC,
	SVG_KEYS + TAG_ID.FOREIGN_OBJECT,
	SVG_KEYS + TAG_ID.TITLE,
	MATHML_KEYS + TAG_ID.ANNOTATION_XML,
	MATHML_KEYS + TAG_ID.MI,
	MATHML_KEYS + TAG_ID.MN,
	MATHML_KEYS + TAG_ID.MO,
	MATHML_KEYS + TAG_ID.MS,
	MATHML_KEYS + TAG_ID.MTEXT
]) KEY_CLASSES[key] |= 28;
KEY_CLASSES[TAG_ID.OL] |= LIST_ITEM_SCOPE;
KEY_CLASSES[TAG_ID.UL] |= LIST_ITEM_SCOPE;
KEY_CLASSES[TAG_ID.BUTTON] |= BUTTON_SCOPE;
KEY_CLASSES[TAG_ID.TABLE] |= TABLE_SCOPE;
KEY_CLASSES[TAG_ID.HTML] |= TABLE_SCOPE;
const FORMATTING_TAGS = new Uint8Array(NAME_KEYS);
for (const tn of [
	TAG_ID.A,
	TAG_ID.B,
	TAG_ID.BIG,
	TAG_ID.CODE,
	TAG_ID.EM,
	TAG_ID.FONT,
	TAG_ID.I,
	TAG_ID.NOBR,
	TAG_ID.S,
	TAG_ID.SMALL,
	TAG_ID.STRIKE,
	TAG_ID.STRONG,
	TAG_ID.TT,
	TAG_ID.U
]) FORMATTING_TAGS[tn] = 1;
function tagKey(ns, tagID) {
	if (tagID === TAG_ID.UNKNOWN) return -1;
	switch (ns) {
		case NS.HTML: return tagID;
		case NS.SVG: return SVG_KEYS + tagID;
		case NS.MATHML: return MATHML_KEYS + tagID;
		default: return -1;
	}
}
var OpenElementStack = class {
	get currentTmplContentOrNode() {
		return this._isInTemplate() ? this.treeAdapter.getTemplateContent(this.current) : this.current;
	}
	constructor(document, treeAdapter, handler) {
		this.treeAdapter = treeAdapter;
		this.handler = handler;
		this.items = [];
		this.tagIDs = [];
		this.stackTop = -1;
		this.depth = 0;
		this.tmplCount = 0;
		this.currentTagId = TAG_ID.UNKNOWN;
		this.indexed = false;
		this.below = [];
		this.above = [];
		this.keys = [];
		this.keyPrev = [];
		this.keyNext = [];
		this.keyTops = /* @__PURE__ */ new Int32Array(0);
		this.specials = [];
		this.listItemBoundaries = [];
		this.scopeBoundaries = [];
		this.htmlSlots = [];
		this.formattingSlots = /* @__PURE__ */ new Map();
		this.current = document;
	}
	_indexOf(element) {
		if (this.indexed) {
			const idx = this.formattingSlots.get(element);
			if (idx !== void 0) return idx;
			if (FORMATTING_TAGS[getTagID(this.treeAdapter.getTagName(element))]) return -1;
		}
		return this.items.lastIndexOf(element, this.stackTop);
	}
	slotBelow(idx) {
		return this.indexed ? this.below[idx] : idx - 1;
	}
	slotAbove(idx) {
		if (this.indexed) return this.above[idx];
		return idx === this.stackTop ? -1 : idx + 1;
	}
	_isInTemplate() {
		return this.currentTagId === TAG_ID.TEMPLATE && this.treeAdapter.getNamespaceURI(this.current) === NS.HTML;
	}
	_updateCurrentElement() {
		this.current = this.items[this.stackTop];
		this.currentTagId = this.tagIDs[this.stackTop];
	}
	_nameKey(ns, tagName, create) {
		var _a, _b;
		const name = `${ns} ${tagName}`;
		let key = (_a = this.nameKeys) === null || _a === void 0 ? void 0 : _a.get(name);
		if (key === void 0 && create) {
			(_b = this.nameKeys) !== null && _b !== void 0 || (this.nameKeys = /* @__PURE__ */ new Map());
			key = NAME_KEYS + this.nameKeys.size;
			this.nameKeys.set(name, key);
			if (key === this.keyTops.length) {
				const keyTops = new Int32Array(2 * key).fill(-1);
				keyTops.set(this.keyTops);
				this.keyTops = keyTops;
			}
		}
		return key !== null && key !== void 0 ? key : -1;
	}
	_indexAll() {
		this.indexed = true;
		this.keyTops = new Int32Array(NAME_KEYS).fill(-1);
		for (let i = 0; i <= this.stackTop; i++) this._index(i, i - 1);
	}
	_index(slot, belowIdx) {
		const element = this.items[slot];
		const tagID = this.tagIDs[slot];
		const ns = this.treeAdapter.getNamespaceURI(element);
		let key = tagKey(ns, tagID);
		if (key === -1) key = this._nameKey(ns, this.treeAdapter.getTagName(element), true);
		const keyPrev = this.keyTops[key];
		this.keys[slot] = key;
		this.keyPrev[slot] = keyPrev;
		this.keyNext[slot] = -1;
		if (keyPrev !== -1) this.keyNext[keyPrev] = slot;
		this.keyTops[key] = slot;
		this.above[slot] = -1;
		this._link(slot, belowIdx, ns === NS.HTML);
		if (FORMATTING_TAGS[tagID]) this.formattingSlots.set(element, slot);
	}
	_link(slot, belowIdx, isHtml) {
		const key = this.keys[slot];
		const classes = key < NAME_KEYS ? KEY_CLASSES[key] : 0;
		this.below[slot] = belowIdx;
		if (belowIdx === -1) {
			this.specials[slot] = classes & SPECIAL;
			this.listItemBoundaries[slot] = (classes & LIST_ITEM_BOUNDARY) >> 1;
			this.scopeBoundaries[slot] = (classes & SCOPE) >> 2;
			this.htmlSlots[slot] = isHtml ? slot : -1;
		} else {
			this.above[belowIdx] = slot;
			this.specials[slot] = this.specials[belowIdx] + (classes & SPECIAL);
			this.listItemBoundaries[slot] = this.listItemBoundaries[belowIdx] + ((classes & LIST_ITEM_BOUNDARY) >> 1);
			this.scopeBoundaries[slot] = this.scopeBoundaries[belowIdx] + ((classes & SCOPE) >> 2);
			this.htmlSlots[slot] = isHtml ? slot : this.htmlSlots[belowIdx];
		}
	}
	_unindex(slot) {
		const key = this.keys[slot];
		const keyPrev = this.keyPrev[slot];
		const keyNext = this.keyNext[slot];
		if (keyPrev !== -1) this.keyNext[keyPrev] = keyNext;
		if (keyNext === -1) this.keyTops[key] = keyPrev;
		else this.keyPrev[keyNext] = keyPrev;
		if (FORMATTING_TAGS[this.tagIDs[slot]]) this.formattingSlots.delete(this.items[slot]);
	}
	_move(from, to) {
		const element = this.items[from];
		const key = this.keys[from];
		const keyPrev = this.keyPrev[from];
		const keyNext = this.keyNext[from];
		this.items[to] = element;
		this.tagIDs[to] = this.tagIDs[from];
		this.keys[to] = key;
		this.keyPrev[to] = keyPrev;
		this.keyNext[to] = keyNext;
		if (keyPrev !== -1) this.keyNext[keyPrev] = to;
		if (keyNext === -1) this.keyTops[key] = to;
		else this.keyPrev[keyNext] = to;
		if (FORMATTING_TAGS[this.tagIDs[to]]) this.formattingSlots.set(element, to);
	}
	indexOfTopmost(tagID) {
		if (this.indexed) return this.keyTops[tagID];
		for (let i = this.stackTop; i >= 0; i--) if (this.tagIDs[i] === tagID && this.treeAdapter.getNamespaceURI(this.items[i]) === NS.HTML) return i;
		return -1;
	}
	indexOfTopmostOf(tagIDs) {
		if (this.indexed) {
			let top = -1;
			for (const tagID of tagIDs) if (this.keyTops[tagID] > top) top = this.keyTops[tagID];
			return top;
		}
		for (let i = this.stackTop; i >= 0; i--) if (tagIDs.includes(this.tagIDs[i]) && this.treeAdapter.getNamespaceURI(this.items[i]) === NS.HTML) return i;
		return -1;
	}
	indexOfTopmostByName(ns, tagName) {
		if (this.indexed) {
			let key = tagKey(ns, getTagID(tagName));
			if (key === -1) key = this._nameKey(ns, tagName, false);
			return key === -1 ? -1 : this.keyTops[key];
		}
		for (let i = this.stackTop; i >= 0; i--) {
			const element = this.items[i];
			if (this.treeAdapter.getTagName(element) === tagName && this.treeAdapter.getNamespaceURI(element) === ns) return i;
		}
		return -1;
	}
	indexOfTopmostHtmlElement() {
		if (this.indexed) return this.stackTop === -1 ? -1 : this.htmlSlots[this.stackTop];
		let i = this.stackTop;
		while (i >= 0 && this.treeAdapter.getNamespaceURI(this.items[i]) !== NS.HTML) i--;
		return i;
	}
	_hasAbove(idx, classes) {
		for (let i = this.stackTop; i > idx; i--) {
			const key = tagKey(this.treeAdapter.getNamespaceURI(this.items[i]), this.tagIDs[i]);
			if (key !== -1 && KEY_CLASSES[key] & classes) return true;
		}
		return false;
	}
	hasSpecialElementAbove(idx) {
		return this.indexed ? this.specials[this.stackTop] !== this.specials[idx] : this._hasAbove(idx, SPECIAL);
	}
	hasListItemBoundaryAbove(idx) {
		return this.indexed ? this.listItemBoundaries[this.stackTop] !== this.listItemBoundaries[idx] : this._hasAbove(idx, LIST_ITEM_BOUNDARY);
	}
	push(element, tagID) {
		const belowIdx = this.stackTop;
		this.stackTop++;
		this.depth++;
		this.items[this.stackTop] = element;
		this.current = element;
		this.tagIDs[this.stackTop] = tagID;
		this.currentTagId = tagID;
		if (this.indexed) this._index(this.stackTop, belowIdx);
		else if (this.depth === INDEX_DEPTH) this._indexAll();
		if (this._isInTemplate()) this.tmplCount++;
		this.handler.onItemPush(element, tagID, true);
	}
	_popCurrent() {
		if (this.tmplCount > 0 && this._isInTemplate()) this.tmplCount--;
		if (this.indexed) {
			this._unindex(this.stackTop);
			this.stackTop = this.below[this.stackTop];
			if (this.stackTop !== -1) this.above[this.stackTop] = -1;
		} else this.stackTop--;
		this.depth--;
		this._updateCurrentElement();
	}
	pop() {
		const popped = this.current;
		this._popCurrent();
		this.handler.onItemPop(popped, true);
	}
	replace(oldElement, newElement) {
		const idx = this._indexOf(oldElement);
		this.items[idx] = newElement;
		if (this.indexed && FORMATTING_TAGS[this.tagIDs[idx]]) {
			this.formattingSlots.delete(oldElement);
			this.formattingSlots.set(newElement, idx);
		}
		if (idx === this.stackTop) this.current = newElement;
	}
	replaceFormattingElement(formattingIdx, furthestBlockIdx, element, tagID) {
		const formattingElement = this.items[formattingIdx];
		if (!this.indexed) {
			this.items.splice(formattingIdx, 1);
			this.tagIDs.splice(formattingIdx, 1);
			this.handler.onItemPop(formattingElement, false);
			this.items.splice(furthestBlockIdx, 0, element);
			this.tagIDs.splice(furthestBlockIdx, 0, tagID);
			if (furthestBlockIdx === this.stackTop) this._updateCurrentElement();
			if (this.current && this.currentTagId !== void 0) this.handler.onItemPush(this.current, this.currentTagId, furthestBlockIdx === this.stackTop);
			return;
		}
		const key = this.keys[formattingIdx];
		const belowIdx = this.below[formattingIdx];
		const aboveIdx = this.above[furthestBlockIdx];
		const kept = [];
		for (let i = this.above[formattingIdx]; i !== furthestBlockIdx; i = this.above[i]) kept.push(i);
		const keyNext = this.keyNext[formattingIdx];
		this._unindex(formattingIdx);
		this.items[formattingIdx] = void 0;
		this.handler.onItemPop(formattingElement, false);
		let free = furthestBlockIdx - 1;
		while (kept.length > 0 && kept[kept.length - 1] === free) {
			kept.pop();
			free--;
		}
		for (let i = free + 1; i <= furthestBlockIdx; i++) this._move(i, i - 1);
		const keyPrev = keyNext === -1 ? this.keyTops[key] : this.keyPrev[keyNext];
		this.items[furthestBlockIdx] = element;
		this.tagIDs[furthestBlockIdx] = tagID;
		this.keys[furthestBlockIdx] = key;
		this.keyPrev[furthestBlockIdx] = keyPrev;
		this.keyNext[furthestBlockIdx] = keyNext;
		if (keyPrev !== -1) this.keyNext[keyPrev] = furthestBlockIdx;
		if (keyNext === -1) this.keyTops[key] = furthestBlockIdx;
		else this.keyPrev[keyNext] = furthestBlockIdx;
		if (FORMATTING_TAGS[tagID]) this.formattingSlots.set(element, furthestBlockIdx);
		let prev = belowIdx;
		for (const i of kept) {
			this._link(i, prev, true);
			prev = i;
		}
		for (let i = free; i < furthestBlockIdx; i++) {
			this._link(i, prev, true);
			prev = i;
		}
		this._link(furthestBlockIdx, prev, true);
		if (aboveIdx === -1) this._updateCurrentElement();
		if (this.current && this.currentTagId !== void 0) this.handler.onItemPush(this.current, this.currentTagId, aboveIdx === -1);
	}
	popUntilTagNamePopped(tagName) {
		this.shortenToLength(Math.max(this.indexOfTopmost(tagName), 0));
	}
	shortenToLength(idx) {
		while (this.stackTop >= idx) {
			const popped = this.current;
			this._popCurrent();
			this.handler.onItemPop(popped, this.stackTop < idx);
		}
	}
	popUntilElementPopped(element) {
		const idx = this._indexOf(element);
		this.shortenToLength(Math.max(idx, 0));
	}
	popUntilNumberedHeaderPopped() {
		this.shortenToLength(Math.max(this.indexOfTopmostOf(NUMBERED_HEADERS), 0));
	}
	popUntilTableCellPopped() {
		this.shortenToLength(Math.max(this.indexOfTopmostOf(TABLE_CELLS), 0));
	}
	popAllUpToHtmlElement() {
		this.tmplCount = 0;
		this.shortenToLength(1);
	}
	clearBackToTableContext() {
		this.shortenToLength(this.indexOfTopmostOf(TABLE_CONTEXT) + 1);
	}
	clearBackToTableBodyContext() {
		this.shortenToLength(this.indexOfTopmostOf(TABLE_BODY_CONTEXT) + 1);
	}
	clearBackToTableRowContext() {
		this.shortenToLength(this.indexOfTopmostOf(TABLE_ROW_CONTEXT) + 1);
	}
	remove(element) {
		const idx = this._indexOf(element);
		if (idx !== -1) this.removeAt(idx);
	}
	removeAt(idx) {
		if (idx === this.stackTop) {
			this.pop();
			return;
		}
		const element = this.items[idx];
		this.depth--;
		if (this.indexed) {
			const classes = this.keys[idx] < NAME_KEYS ? KEY_CLASSES[this.keys[idx]] : 0;
			const belowIdx = this.below[idx];
			const aboveIdx = this.above[idx];
			this._unindex(idx);
			this.items[idx] = void 0;
			this.below[aboveIdx] = belowIdx;
			if (belowIdx !== -1) this.above[belowIdx] = aboveIdx;
			if (classes !== 0) for (let i = aboveIdx; i !== -1; i = this.above[i]) {
				this.specials[i] -= classes & SPECIAL;
				this.listItemBoundaries[i] -= (classes & LIST_ITEM_BOUNDARY) >> 1;
				this.scopeBoundaries[i] -= (classes & SCOPE) >> 2;
			}
			const html = belowIdx === -1 ? -1 : this.htmlSlots[belowIdx];
			for (let i = aboveIdx; i !== -1 && this.htmlSlots[i] === idx; i = this.above[i]) this.htmlSlots[i] = html;
		} else {
			this.items.splice(idx, 1);
			this.tagIDs.splice(idx, 1);
			this.stackTop--;
			this._updateCurrentElement();
		}
		this.handler.onItemPop(element, false);
	}
	tryPeekProperlyNestedBodyElement() {
		return this.stackTop >= 1 && this.tagIDs[1] === TAG_ID.BODY ? this.items[1] : null;
	}
	contains(element) {
		return this._indexOf(element) > -1;
	}
	getCommonAncestor(element) {
		const idx = this._indexOf(element);
		const belowIdx = idx === -1 ? -1 : this.slotBelow(idx);
		return belowIdx === -1 ? null : this.items[belowIdx];
	}
	isRootHtmlElementCurrent() {
		return this.stackTop === 0 && this.tagIDs[0] === TAG_ID.HTML;
	}
	_isInScope(target, scope) {
		let boundary = -1;
		switch (scope) {
			case LIST_ITEM_SCOPE:
				boundary = Math.max(this.keyTops[TAG_ID.OL], this.keyTops[TAG_ID.UL]);
				break;
			case BUTTON_SCOPE:
				boundary = this.keyTops[TAG_ID.BUTTON];
				break;
			case TABLE_SCOPE:
				boundary = Math.max(this.keyTops[TAG_ID.TABLE], this.keyTops[TAG_ID.HTML]);
				return target === -1 ? boundary === -1 : target >= boundary;
		}
		return target === -1 ? boundary === -1 && (this.stackTop === -1 || this.scopeBoundaries[this.stackTop] === 0) : target >= boundary && this.scopeBoundaries[this.stackTop] === this.scopeBoundaries[target];
	}
	_scanScope(tagID, tagIDs, scope, element) {
		for (let i = this.stackTop; i >= 0; i--) {
			const key = tagKey(this.treeAdapter.getNamespaceURI(this.items[i]), this.tagIDs[i]);
			if (key === -1) continue;
			if ((tagIDs ? tagIDs.includes(key) : key === tagID) && (!element || this.items[i] === element)) return true;
			if (KEY_CLASSES[key] & scope) return false;
		}
		return true;
	}
	hasInScope(tagName, element) {
		if (!this.indexed) return this._scanScope(tagName, null, SCOPE, element);
		return this._isInScope(element ? this._indexOf(element) : this.keyTops[tagName], SCOPE);
	}
	hasInListItemScope(tagName) {
		return this.indexed ? this._isInScope(this.keyTops[tagName], LIST_ITEM_SCOPE) : this._scanScope(tagName, null, LIST_ITEM_SCOPE);
	}
	hasInButtonScope(tagName) {
		return this.indexed ? this._isInScope(this.keyTops[tagName], BUTTON_SCOPE) : this._scanScope(tagName, null, BUTTON_SCOPE);
	}
	hasNumberedHeaderInScope() {
		return this.indexed ? this._isInScope(this.indexOfTopmostOf(NUMBERED_HEADERS), SCOPE) : this._scanScope(TAG_ID.UNKNOWN, NUMBERED_HEADERS, SCOPE);
	}
	hasInTableScope(tagName) {
		return this.indexed ? this._isInScope(this.keyTops[tagName], TABLE_SCOPE) : this._scanScope(tagName, null, TABLE_SCOPE);
	}
	hasTableBodyContextInTableScope() {
		return this.indexed ? this._isInScope(this.indexOfTopmostOf(TABLE_BODIES), TABLE_SCOPE) : this._scanScope(TAG_ID.UNKNOWN, TABLE_BODIES, TABLE_SCOPE);
	}
	hasInSelectScope(tagName) {
		for (let i = this.stackTop; i >= 0; i = this.slotBelow(i)) {
			if (this.treeAdapter.getNamespaceURI(this.items[i]) !== NS.HTML) continue;
			switch (this.tagIDs[i]) {
				case tagName: return true;
				case TAG_ID.OPTION:
				case TAG_ID.OPTGROUP: break;
				default: return false;
			}
		}
		return true;
	}
	generateImpliedEndTags() {
		while (this.currentTagId !== void 0 && IMPLICIT_END_TAG_REQUIRED.has(this.currentTagId) && this.treeAdapter.getNamespaceURI(this.current) === NS.HTML) this.pop();
	}
	generateImpliedEndTagsThoroughly() {
		while (this.currentTagId !== void 0 && IMPLICIT_END_TAG_REQUIRED_THOROUGHLY.has(this.currentTagId) && this.treeAdapter.getNamespaceURI(this.current) === NS.HTML) this.pop();
	}
	generateImpliedEndTagsWithExclusion(exclusionId) {
		while (this.currentTagId !== void 0 && this.currentTagId !== exclusionId && IMPLICIT_END_TAG_REQUIRED_THOROUGHLY.has(this.currentTagId) && this.treeAdapter.getNamespaceURI(this.current) === NS.HTML) this.pop();
	}
};
// node_modules/parse5/dist/parser/formatting-element-list.js
const NOAH_ARK_CAPACITY = 3;
var EntryType;
(function(EntryType) {
	EntryType[EntryType["Marker"] = 0] = "Marker";
	EntryType[EntryType["Element"] = 1] = "Element";
})(EntryType || (EntryType = {}));
var FormattingElementList = class {
	constructor() {
		this.newest = null;
		this.bookmark = null;
		this.index = null;
		this.elementEntries = /* @__PURE__ */ new Map();
	}
	_insertElementEntry(element, token, older) {
		const newer = older === null ? null : older.newer;
		const entry = {
			type: EntryType.Element,
			element,
			token,
			older,
			newer,
			ark: null,
			olderSameTag: null,
			newerSameTag: null
		};
		if (newer === null) this.newest = entry;
		else newer.older = entry;
		if (older !== null) older.newer = entry;
		return this.index === null ? null : this._addToIndex(this.index, entry);
	}
	_addToIndex(index, entry) {
		const { tagName, attrs } = entry.token;
		const key = tagName + attrs.map(({ name, value }) => `\0${name}\0${value}`).sort().join("");
		let ark = index.arks.get(key);
		if (ark === void 0) {
			ark = {
				entries: [],
				key
			};
			index.arks.set(key, ark);
		}
		ark.entries.push(entry);
		entry.ark = ark;
		this.elementEntries.set(entry.element, entry);
		let head = index.tagNames.get(tagName);
		if (head === void 0) {
			head = { olderSameTag: null };
			index.tagNames.set(tagName, head);
		}
		entry.olderSameTag = head.olderSameTag;
		entry.newerSameTag = head;
		if (head.olderSameTag !== null) head.olderSameTag.newerSameTag = entry;
		head.olderSameTag = entry;
		return ark;
	}
	insertMarker() {
		if (this.index === null) for (let entry = this.newest; entry !== null && entry.type === EntryType.Element; entry = entry.older) this.elementEntries.set(entry.element, entry);
		const marker = {
			type: EntryType.Marker,
			older: this.newest,
			newer: null,
			outerIndex: this.index
		};
		if (this.newest !== null) this.newest.newer = marker;
		this.newest = marker;
		this.index = null;
	}
	pushElement(element, token) {
		if (this.index === null) {
			let oldest = null;
			let count = 0;
			for (let entry = this.newest; entry !== null && entry.type === EntryType.Element; entry = entry.older) {
				oldest = entry;
				count++;
			}
			if (count >= NOAH_ARK_CAPACITY) {
				this.index = {
					arks: /* @__PURE__ */ new Map(),
					tagNames: /* @__PURE__ */ new Map()
				};
				for (let entry = oldest; entry !== null && entry.type === EntryType.Element; entry = entry.newer) this._addToIndex(this.index, entry);
			}
		}
		const ark = this._insertElementEntry(element, token, this.newest);
		if (ark !== null && ark.entries.length > NOAH_ARK_CAPACITY) this.removeEntry(ark.entries[0]);
	}
	insertElementAfterBookmark(element, token) {
		const { bookmark } = this;
		this.bookmark = null;
		this._insertElementEntry(element, token, bookmark);
	}
	removeEntry(entry) {
		var _a;
		if (entry.newer === null ? this.newest !== entry : entry.newer.older !== entry) return;
		this.elementEntries.delete(entry.element);
		if (entry.newer === null) this.newest = entry.older;
		else entry.newer.older = entry.older;
		if (entry.older !== null) entry.older.newer = entry.newer;
		if (entry.ark !== null) {
			const { entries, key } = entry.ark;
			entries.splice(entries.indexOf(entry), 1);
			if (entries.length === 0) (_a = this.index) === null || _a === void 0 || _a.arks.delete(key);
		}
		if (entry.newerSameTag !== null) {
			entry.newerSameTag.olderSameTag = entry.olderSameTag;
			if (entry.olderSameTag !== null) entry.olderSameTag.newerSameTag = entry.newerSameTag;
		}
	}
	replaceElement(entry, element) {
		if (this.elementEntries.delete(entry.element)) this.elementEntries.set(element, entry);
		entry.element = element;
	}
	clearToLastMarker() {
		let marker = this.newest;
		for (; marker !== null && marker.type === EntryType.Element; marker = marker.older) this.elementEntries.delete(marker.element);
		this.newest = marker === null ? null : marker.older;
		this.index = marker === null ? null : marker.outerIndex;
		if (this.newest !== null) this.newest.newer = null;
	}
	getElementEntryInScopeWithTagName(tagName) {
		var _a, _b;
		if (this.index !== null) return (_b = (_a = this.index.tagNames.get(tagName)) === null || _a === void 0 ? void 0 : _a.olderSameTag) !== null && _b !== void 0 ? _b : null;
		for (let entry = this.newest; entry !== null && entry.type === EntryType.Element; entry = entry.older) if (entry.token.tagName === tagName) return entry;
		return null;
	}
	getElementEntry(element) {
		if (this.index === null) {
			for (let entry = this.newest; entry !== null && entry.type === EntryType.Element; entry = entry.older) if (entry.element === element) return entry;
		}
		return this.elementEntries.get(element);
	}
};
// node_modules/parse5/dist/tree-adapters/default.js
const attrListIndexes = /* @__PURE__ */ new WeakMap();
const defaultTreeAdapter = {
	createDocument() {
		return {
			nodeName: "#document",
			mode: DOCUMENT_MODE.NO_QUIRKS,
			childNodes: []
		};
	},
	createDocumentFragment() {
		return {
			nodeName: "#document-fragment",
			childNodes: []
		};
	},
	createElement(tagName, namespaceURI, attrs) {
		return {
			nodeName: tagName,
			tagName,
			attrs,
			namespaceURI,
			childNodes: [],
			parentNode: null
		};
	},
	createCommentNode(data) {
		return {
			nodeName: "#comment",
			data,
			parentNode: null
		};
	},
	createTextNode(value) {
		return {
			nodeName: "#text",
			value,
			parentNode: null
		};
	},
	appendChild(parentNode, newNode) {
		parentNode.childNodes.push(newNode);
		newNode.parentNode = parentNode;
	},
	insertBefore(parentNode, newNode, referenceNode) {
		const { childNodes } = parentNode;
		const insertionIdx = childNodes[childNodes.length - 1] === referenceNode ? childNodes.length - 1 : childNodes.indexOf(referenceNode);
		childNodes.splice(insertionIdx, 0, newNode);
		newNode.parentNode = parentNode;
	},
	setTemplateContent(templateElement, contentElement) {
		templateElement.content = contentElement;
	},
	getTemplateContent(templateElement) {
		return templateElement.content;
	},
	setDocumentType(document, name, publicId, systemId) {
		const doctypeNode = document.childNodes.find((node) => node.nodeName === "#documentType");
		if (doctypeNode) {
			doctypeNode.name = name;
			doctypeNode.publicId = publicId;
			doctypeNode.systemId = systemId;
		} else {
			const node = {
				nodeName: "#documentType",
				name,
				publicId,
				systemId,
				parentNode: null
			};
			defaultTreeAdapter.appendChild(document, node);
		}
	},
	setDocumentMode(document, mode) {
		document.mode = mode;
	},
	getDocumentMode(document) {
		return document.mode;
	},
	detachNode(node) {
		if (node.parentNode) {
			const { childNodes } = node.parentNode;
			const idx = childNodes[childNodes.length - 1] === node ? childNodes.length - 1 : childNodes.indexOf(node);
			childNodes.splice(idx, 1);
			node.parentNode = null;
		}
	},
	insertText(parentNode, text) {
		if (parentNode.childNodes.length > 0) {
			const prevNode = parentNode.childNodes[parentNode.childNodes.length - 1];
			if (defaultTreeAdapter.isTextNode(prevNode)) {
				prevNode.value += text;
				return;
			}
		}
		defaultTreeAdapter.appendChild(parentNode, defaultTreeAdapter.createTextNode(text));
	},
	insertTextBefore(parentNode, text, referenceNode) {
		const { childNodes } = parentNode;
		const prevNode = childNodes[(childNodes[childNodes.length - 1] === referenceNode ? childNodes.length - 1 : childNodes.indexOf(referenceNode)) - 1];
		if (prevNode && defaultTreeAdapter.isTextNode(prevNode)) prevNode.value += text;
		else defaultTreeAdapter.insertBefore(parentNode, defaultTreeAdapter.createTextNode(text), referenceNode);
	},
	adoptAttributes(recipient, attrs) {
		if (attrs.length === 0 || attrs === recipient.attrs) return;
		const cached = attrListIndexes.get(recipient.attrs);
		const isIndexed = (cached === null || cached === void 0 ? void 0 : cached.size) === recipient.attrs.length && attrs.every(({ name }) => {
			var _a;
			const index = cached.get(name);
			return index === void 0 || ((_a = recipient.attrs[index]) === null || _a === void 0 ? void 0 : _a.name) === name;
		});
		const recipientAttrsMap = isIndexed ? cached : /* @__PURE__ */ new Map();
		if (!isIndexed) {
			for (let i = 0; i < recipient.attrs.length; i++) {
				const attr = recipient.attrs[i];
				if (attr !== void 0) recipientAttrsMap.set(attr.name, i);
			}
			attrListIndexes.set(recipient.attrs, recipientAttrsMap);
		}
		const adoptedFrom = recipient.attrs.length;
		for (let j = 0; j < attrs.length; j++) if (!recipientAttrsMap.has(attrs[j].name)) recipient.attrs.push(attrs[j]);
		for (let j = adoptedFrom; j < recipient.attrs.length; j++) recipientAttrsMap.set(recipient.attrs[j].name, j);
		if (recipientAttrsMap.size !== recipient.attrs.length) attrListIndexes.delete(recipient.attrs);
	},
	getFirstChild(node) {
		return node.childNodes[0];
	},
	getChildNodes(node) {
		return node.childNodes;
	},
	getParentNode(node) {
		return node.parentNode;
	},
	getAttrList(element) {
		return element.attrs;
	},
	getTagName(element) {
		return element.tagName;
	},
	getNamespaceURI(element) {
		return element.namespaceURI;
	},
	getTextNodeContent(textNode) {
		return textNode.value;
	},
	getCommentNodeContent(commentNode) {
		return commentNode.data;
	},
	getDocumentTypeNodeName(doctypeNode) {
		return doctypeNode.name;
	},
	getDocumentTypeNodePublicId(doctypeNode) {
		return doctypeNode.publicId;
	},
	getDocumentTypeNodeSystemId(doctypeNode) {
		return doctypeNode.systemId;
	},
	isTextNode(node) {
		return node.nodeName === "#text";
	},
	isCommentNode(node) {
		return node.nodeName === "#comment";
	},
	isDocumentTypeNode(node) {
		return node.nodeName === "#documentType";
	},
	isElementNode(node) {
		return Object.prototype.hasOwnProperty.call(node, "tagName");
	},
	setNodeSourceCodeLocation(node, location) {
		node.sourceCodeLocation = location;
	},
	getNodeSourceCodeLocation(node) {
		return node.sourceCodeLocation;
	},
	updateNodeSourceCodeLocation(node, endLocation) {
		node.sourceCodeLocation = {
			...node.sourceCodeLocation,
			...endLocation
		};
	}
};
// node_modules/parse5/dist/common/doctype.js
const VALID_DOCTYPE_NAME = "html";
const VALID_SYSTEM_ID = "about:legacy-compat";
const QUIRKS_MODE_SYSTEM_ID = "http://www.ibm.com/data/dtd/v11/ibmxhtml1-transitional.dtd";
const QUIRKS_MODE_PUBLIC_ID_PREFIXES = [
	"+//silmaril//dtd html pro v0r11 19970101//",
	"-//as//dtd html 3.0 aswedit + extensions//",
	"-//advasoft ltd//dtd html 3.0 aswedit + extensions//",
	"-//ietf//dtd html 2.0 level 1//",
	"-//ietf//dtd html 2.0 level 2//",
	"-//ietf//dtd html 2.0 strict level 1//",
	"-//ietf//dtd html 2.0 strict level 2//",
	"-//ietf//dtd html 2.0 strict//",
	"-//ietf//dtd html 2.0//",
	"-//ietf//dtd html 2.1e//",
	"-//ietf//dtd html 3.0//",
	"-//ietf//dtd html 3.2 final//",
	"-//ietf//dtd html 3.2//",
	"-//ietf//dtd html 3//",
	"-//ietf//dtd html level 0//",
	"-//ietf//dtd html level 1//",
	"-//ietf//dtd html level 2//",
	"-//ietf//dtd html level 3//",
	"-//ietf//dtd html strict level 0//",
	"-//ietf//dtd html strict level 1//",
	"-//ietf//dtd html strict level 2//",
	"-//ietf//dtd html strict level 3//",
	"-//ietf//dtd html strict//",
	"-//ietf//dtd html//",
	"-//metrius//dtd metrius presentational//",
	"-//microsoft//dtd internet explorer 2.0 html strict//",
	"-//microsoft//dtd internet explorer 2.0 html//",
	"-//microsoft//dtd internet explorer 2.0 tables//",
	"-//microsoft//dtd internet explorer 3.0 html strict//",
	"-//microsoft//dtd internet explorer 3.0 html//",
	"-//microsoft//dtd internet explorer 3.0 tables//",
	"-//netscape comm. corp.//dtd html//",
	"-//netscape comm. corp.//dtd strict html//",
	"-//o'reilly and associates//dtd html 2.0//",
	"-//o'reilly and associates//dtd html extended 1.0//",
	"-//o'reilly and associates//dtd html extended relaxed 1.0//",
	"-//sq//dtd html 2.0 hotmetal + extensions//",
	"-//softquad software//dtd hotmetal pro 6.0::19990601::extensions to html 4.0//",
	"-//softquad//dtd hotmetal pro 4.0::19971010::extensions to html 4.0//",
	"-//spyglass//dtd html 2.0 extended//",
	"-//sun microsystems corp.//dtd hotjava html//",
	"-//sun microsystems corp.//dtd hotjava strict html//",
	"-//w3c//dtd html 3 1995-03-24//",
	"-//w3c//dtd html 3.2 draft//",
	"-//w3c//dtd html 3.2 final//",
	"-//w3c//dtd html 3.2//",
	"-//w3c//dtd html 3.2s draft//",
	"-//w3c//dtd html 4.0 frameset//",
	"-//w3c//dtd html 4.0 transitional//",
	"-//w3c//dtd html experimental 19960712//",
	"-//w3c//dtd html experimental 970421//",
	"-//w3c//dtd w3 html//",
	"-//w3o//dtd w3 html 3.0//",
	"-//webtechs//dtd mozilla html 2.0//",
	"-//webtechs//dtd mozilla html//"
];
const QUIRKS_MODE_NO_SYSTEM_ID_PUBLIC_ID_PREFIXES = [
	...QUIRKS_MODE_PUBLIC_ID_PREFIXES,
	"-//w3c//dtd html 4.01 frameset//",
	"-//w3c//dtd html 4.01 transitional//"
];
const QUIRKS_MODE_PUBLIC_IDS = /* @__PURE__ */ new Set([
	"-//w3o//dtd w3 html strict 3.0//en//",
	"-/w3c/dtd html 4.0 transitional/en",
	"html"
]);
const LIMITED_QUIRKS_PUBLIC_ID_PREFIXES = ["-//w3c//dtd xhtml 1.0 frameset//", "-//w3c//dtd xhtml 1.0 transitional//"];
const LIMITED_QUIRKS_WITH_SYSTEM_ID_PUBLIC_ID_PREFIXES = [
	...LIMITED_QUIRKS_PUBLIC_ID_PREFIXES,
	"-//w3c//dtd html 4.01 frameset//",
	"-//w3c//dtd html 4.01 transitional//"
];
function hasPrefix(publicId, prefixes) {
	return prefixes.some((prefix) => publicId.startsWith(prefix));
}
function isConforming(token) {
	return token.name === VALID_DOCTYPE_NAME && token.publicId === null && (token.systemId === null || token.systemId === VALID_SYSTEM_ID);
}
function getDocumentMode(token) {
	if (token.name !== VALID_DOCTYPE_NAME) return DOCUMENT_MODE.QUIRKS;
	const { systemId } = token;
	if (systemId && systemId.toLowerCase() === QUIRKS_MODE_SYSTEM_ID) return DOCUMENT_MODE.QUIRKS;
	let { publicId } = token;
	if (publicId !== null) {
		publicId = publicId.toLowerCase();
		if (QUIRKS_MODE_PUBLIC_IDS.has(publicId)) return DOCUMENT_MODE.QUIRKS;
		let prefixes = systemId === null ? QUIRKS_MODE_NO_SYSTEM_ID_PUBLIC_ID_PREFIXES : QUIRKS_MODE_PUBLIC_ID_PREFIXES;
		if (hasPrefix(publicId, prefixes)) return DOCUMENT_MODE.QUIRKS;
		prefixes = systemId === null ? LIMITED_QUIRKS_PUBLIC_ID_PREFIXES : LIMITED_QUIRKS_WITH_SYSTEM_ID_PUBLIC_ID_PREFIXES;
		if (hasPrefix(publicId, prefixes)) return DOCUMENT_MODE.LIMITED_QUIRKS;
	}
	return DOCUMENT_MODE.NO_QUIRKS;
}
// node_modules/parse5/dist/common/foreign-content.js
const MIME_TYPES = {
	TEXT_HTML: "text/html",
	APPLICATION_XML: "application/xhtml+xml"
};
const DEFINITION_URL_ATTR = "definitionurl";
const ADJUSTED_DEFINITION_URL_ATTR = "definitionURL";
const SVG_ATTRS_ADJUSTMENT_MAP = new Map([
	"attributeName",
	"attributeType",
	"baseFrequency",
	"baseProfile",
	"calcMode",
	"clipPathUnits",
	"diffuseConstant",
	"edgeMode",
	"filterUnits",
	"glyphRef",
	"gradientTransform",
	"gradientUnits",
	"kernelMatrix",
	"kernelUnitLength",
	"keyPoints",
	"keySplines",
	"keyTimes",
	"lengthAdjust",
	"limitingConeAngle",
	"markerHeight",
	"markerUnits",
	"markerWidth",
	"maskContentUnits",
	"maskUnits",
	"numOctaves",
	"pathLength",
	"patternContentUnits",
	"patternTransform",
	"patternUnits",
	"pointsAtX",
	"pointsAtY",
	"pointsAtZ",
	"preserveAlpha",
	"preserveAspectRatio",
	"primitiveUnits",
	"refX",
	"refY",
	"repeatCount",
	"repeatDur",
	"requiredExtensions",
	"requiredFeatures",
	"specularConstant",
	"specularExponent",
	"spreadMethod",
	"startOffset",
	"stdDeviation",
	"stitchTiles",
	"surfaceScale",
	"systemLanguage",
	"tableValues",
	"targetX",
	"targetY",
	"textLength",
	"viewBox",
	"viewTarget",
	"xChannelSelector",
	"yChannelSelector",
	"zoomAndPan"
].map((attr) => [attr.toLowerCase(), attr]));
const XML_ATTRS_ADJUSTMENT_MAP = /* @__PURE__ */ new Map([
	["xlink:actuate", {
		prefix: "xlink",
		name: "actuate",
		namespace: NS.XLINK
	}],
	["xlink:arcrole", {
		prefix: "xlink",
		name: "arcrole",
		namespace: NS.XLINK
	}],
	["xlink:href", {
		prefix: "xlink",
		name: "href",
		namespace: NS.XLINK
	}],
	["xlink:role", {
		prefix: "xlink",
		name: "role",
		namespace: NS.XLINK
	}],
	["xlink:show", {
		prefix: "xlink",
		name: "show",
		namespace: NS.XLINK
	}],
	["xlink:title", {
		prefix: "xlink",
		name: "title",
		namespace: NS.XLINK
	}],
	["xlink:type", {
		prefix: "xlink",
		name: "type",
		namespace: NS.XLINK
	}],
	["xml:lang", {
		prefix: "xml",
		name: "lang",
		namespace: NS.XML
	}],
	["xml:space", {
		prefix: "xml",
		name: "space",
		namespace: NS.XML
	}],
	["xmlns", {
		prefix: "",
		name: "xmlns",
		namespace: NS.XMLNS
	}],
	["xmlns:xlink", {
		prefix: "xmlns",
		name: "xlink",
		namespace: NS.XMLNS
	}]
]);
const SVG_TAG_NAMES_ADJUSTMENT_MAP = new Map([
	"altGlyph",
	"altGlyphDef",
	"altGlyphItem",
	"animateColor",
	"animateMotion",
	"animateTransform",
	"clipPath",
	"feBlend",
	"feColorMatrix",
	"feComponentTransfer",
	"feComposite",
	"feConvolveMatrix",
	"feDiffuseLighting",
	"feDisplacementMap",
	"feDistantLight",
	"feFlood",
	"feFuncA",
	"feFuncB",
	"feFuncG",
	"feFuncR",
	"feGaussianBlur",
	"feImage",
	"feMerge",
	"feMergeNode",
	"feMorphology",
	"feOffset",
	"fePointLight",
	"feSpecularLighting",
	"feSpotLight",
	"feTile",
	"feTurbulence",
	"foreignObject",
	"glyphRef",
	"linearGradient",
	"radialGradient",
	"textPath"
].map((tn) => [tn.toLowerCase(), tn]));
const EXITS_FOREIGN_CONTENT = /* @__PURE__ */ new Set([
	TAG_ID.B,
	TAG_ID.BIG,
	TAG_ID.BLOCKQUOTE,
	TAG_ID.BODY,
	TAG_ID.BR,
	TAG_ID.CENTER,
	TAG_ID.CODE,
	TAG_ID.DD,
	TAG_ID.DIV,
	TAG_ID.DL,
	TAG_ID.DT,
	TAG_ID.EM,
	TAG_ID.EMBED,
	TAG_ID.H1,
	TAG_ID.H2,
	TAG_ID.H3,
	TAG_ID.H4,
	TAG_ID.H5,
	TAG_ID.H6,
	TAG_ID.HEAD,
	TAG_ID.HR,
	TAG_ID.I,
	TAG_ID.IMG,
	TAG_ID.LI,
	TAG_ID.LISTING,
	TAG_ID.MENU,
	TAG_ID.META,
	TAG_ID.NOBR,
	TAG_ID.OL,
	TAG_ID.P,
	TAG_ID.PRE,
	TAG_ID.RUBY,
	TAG_ID.S,
	TAG_ID.SMALL,
	TAG_ID.SPAN,
	TAG_ID.STRONG,
	TAG_ID.STRIKE,
	TAG_ID.SUB,
	TAG_ID.SUP,
	TAG_ID.TABLE,
	TAG_ID.TT,
	TAG_ID.U,
	TAG_ID.UL,
	TAG_ID.VAR
]);
function causesExit(startTagToken) {
	const tn = startTagToken.tagID;
	return tn === TAG_ID.FONT && startTagToken.attrs.some(({ name }) => name === ATTRS.COLOR || name === ATTRS.SIZE || name === ATTRS.FACE) || EXITS_FOREIGN_CONTENT.has(tn);
}
function adjustTokenMathMLAttrs(token) {
	for (let i = 0; i < token.attrs.length; i++) if (token.attrs[i].name === DEFINITION_URL_ATTR) {
		token.attrs[i].name = ADJUSTED_DEFINITION_URL_ATTR;
		break;
	}
}
function adjustTokenSVGAttrs(token) {
	for (let i = 0; i < token.attrs.length; i++) {
		const adjustedAttrName = SVG_ATTRS_ADJUSTMENT_MAP.get(token.attrs[i].name);
		if (adjustedAttrName != null) token.attrs[i].name = adjustedAttrName;
	}
}
function adjustTokenXMLAttrs(token) {
	for (let i = 0; i < token.attrs.length; i++) {
		const adjustedAttrEntry = XML_ATTRS_ADJUSTMENT_MAP.get(token.attrs[i].name);
		if (adjustedAttrEntry) {
			token.attrs[i].prefix = adjustedAttrEntry.prefix;
			token.attrs[i].name = adjustedAttrEntry.name;
			token.attrs[i].namespace = adjustedAttrEntry.namespace;
		}
	}
}
function adjustTokenSVGTagName(token) {
	const adjustedTagName = SVG_TAG_NAMES_ADJUSTMENT_MAP.get(token.tagName);
	if (adjustedTagName != null) {
		token.tagName = adjustedTagName;
		token.tagID = getTagID(token.tagName);
	}
}
function isMathMLTextIntegrationPoint(tn, ns) {
	return ns === NS.MATHML && (tn === TAG_ID.MI || tn === TAG_ID.MO || tn === TAG_ID.MN || tn === TAG_ID.MS || tn === TAG_ID.MTEXT);
}
function isHtmlIntegrationPoint(tn, ns, attrs) {
	if (ns === NS.MATHML && tn === TAG_ID.ANNOTATION_XML) {
		for (let i = 0; i < attrs.length; i++) if (attrs[i].name === ATTRS.ENCODING) {
			const value = attrs[i].value.toLowerCase();
			return value === MIME_TYPES.TEXT_HTML || value === MIME_TYPES.APPLICATION_XML;
		}
	}
	return ns === NS.SVG && (tn === TAG_ID.FOREIGN_OBJECT || tn === TAG_ID.DESC || tn === TAG_ID.TITLE);
}
function isIntegrationPoint(tn, ns, attrs, foreignNS) {
	return (!foreignNS || foreignNS === NS.HTML) && isHtmlIntegrationPoint(tn, ns, attrs) || (!foreignNS || foreignNS === NS.MATHML) && isMathMLTextIntegrationPoint(tn, ns);
}
// node_modules/parse5/dist/parser/index.js
const INSERTION_MODE_TAGS = [
	TAG_ID.TR,
	TAG_ID.TBODY,
	TAG_ID.THEAD,
	TAG_ID.TFOOT,
	TAG_ID.CAPTION,
	TAG_ID.COLGROUP,
	TAG_ID.TABLE,
	TAG_ID.FRAMESET,
	TAG_ID.SELECT,
	TAG_ID.TEMPLATE,
	TAG_ID.TD,
	TAG_ID.TH,
	TAG_ID.HEAD,
	TAG_ID.BODY,
	TAG_ID.HTML
];
const HIDDEN_INPUT_TYPE = "hidden";
const EMPTY_ATTRS = [];
const AA_OUTER_LOOP_ITER = 8;
const AA_INNER_LOOP_ITER = 3;
var InsertionMode;
(function(InsertionMode) {
	InsertionMode[InsertionMode["INITIAL"] = 0] = "INITIAL";
	InsertionMode[InsertionMode["BEFORE_HTML"] = 1] = "BEFORE_HTML";
	InsertionMode[InsertionMode["BEFORE_HEAD"] = 2] = "BEFORE_HEAD";
	InsertionMode[InsertionMode["IN_HEAD"] = 3] = "IN_HEAD";
	InsertionMode[InsertionMode["IN_HEAD_NO_SCRIPT"] = 4] = "IN_HEAD_NO_SCRIPT";
	InsertionMode[InsertionMode["AFTER_HEAD"] = 5] = "AFTER_HEAD";
	InsertionMode[InsertionMode["IN_BODY"] = 6] = "IN_BODY";
	InsertionMode[InsertionMode["TEXT"] = 7] = "TEXT";
	InsertionMode[InsertionMode["IN_TABLE"] = 8] = "IN_TABLE";
	InsertionMode[InsertionMode["IN_TABLE_TEXT"] = 9] = "IN_TABLE_TEXT";
	InsertionMode[InsertionMode["IN_CAPTION"] = 10] = "IN_CAPTION";
	InsertionMode[InsertionMode["IN_COLUMN_GROUP"] = 11] = "IN_COLUMN_GROUP";
	InsertionMode[InsertionMode["IN_TABLE_BODY"] = 12] = "IN_TABLE_BODY";
	InsertionMode[InsertionMode["IN_ROW"] = 13] = "IN_ROW";
	InsertionMode[InsertionMode["IN_CELL"] = 14] = "IN_CELL";
	InsertionMode[InsertionMode["IN_SELECT"] = 15] = "IN_SELECT";
	InsertionMode[InsertionMode["IN_SELECT_IN_TABLE"] = 16] = "IN_SELECT_IN_TABLE";
	InsertionMode[InsertionMode["IN_TEMPLATE"] = 17] = "IN_TEMPLATE";
	InsertionMode[InsertionMode["AFTER_BODY"] = 18] = "AFTER_BODY";
	InsertionMode[InsertionMode["IN_FRAMESET"] = 19] = "IN_FRAMESET";
	InsertionMode[InsertionMode["AFTER_FRAMESET"] = 20] = "AFTER_FRAMESET";
	InsertionMode[InsertionMode["AFTER_AFTER_BODY"] = 21] = "AFTER_AFTER_BODY";
	InsertionMode[InsertionMode["AFTER_AFTER_FRAMESET"] = 22] = "AFTER_AFTER_FRAMESET";
})(InsertionMode || (InsertionMode = {}));
const BASE_LOC = {
	startLine: -1,
	startCol: -1,
	startOffset: -1,
	endLine: -1,
	endCol: -1,
	endOffset: -1
};
const TABLE_STRUCTURE_TAGS = /* @__PURE__ */ new Set([
	TAG_ID.TABLE,
	TAG_ID.TBODY,
	TAG_ID.TFOOT,
	TAG_ID.THEAD,
	TAG_ID.TR
]);
const defaultParserOptions = {
	scriptingEnabled: true,
	sourceCodeLocationInfo: false,
	treeAdapter: defaultTreeAdapter,
	onParseError: null
};
var Parser = class {
	constructor(options, document, fragmentContext = null, scriptHandler = null) {
		this.fragmentContext = fragmentContext;
		this.scriptHandler = scriptHandler;
		this.currentToken = null;
		this.stopped = false;
		this.insertionMode = InsertionMode.INITIAL;
		this.originalInsertionMode = InsertionMode.INITIAL;
		this.headElement = null;
		this.formElement = null;
		this.currentNotInHTML = false;
		this.tmplInsertionModeStack = [];
		this.pendingCharacterTokens = [];
		this.hasNonWhitespacePendingCharacterToken = false;
		this.framesetOk = true;
		this.skipNextNewLine = false;
		this.fosterParentingEnabled = false;
		this.options = {
			...defaultParserOptions,
			...options
		};
		this.treeAdapter = this.options.treeAdapter;
		this.onParseError = this.options.onParseError;
		if (this.onParseError) this.options.sourceCodeLocationInfo = true;
		this.document = document !== null && document !== void 0 ? document : this.treeAdapter.createDocument();
		this.tokenizer = new Tokenizer(this.options, this);
		this.activeFormattingElements = new FormattingElementList();
		this.fragmentContextID = fragmentContext ? getTagID(this.treeAdapter.getTagName(fragmentContext)) : TAG_ID.UNKNOWN;
		this._setContextModes(fragmentContext !== null && fragmentContext !== void 0 ? fragmentContext : this.document, this.fragmentContextID);
		this.openElements = new OpenElementStack(this.document, this.treeAdapter, this);
	}
	static parse(html, options) {
		const parser = new this(options);
		parser.tokenizer.write(html, true);
		return parser.document;
	}
	static getFragmentParser(fragmentContext, options) {
		const opts = {
			...defaultParserOptions,
			...options
		};
		fragmentContext !== null && fragmentContext !== void 0 || (fragmentContext = opts.treeAdapter.createElement(TAG_NAMES.TEMPLATE, NS.HTML, []));
		const documentMock = opts.treeAdapter.createElement("documentmock", NS.HTML, []);
		const parser = new this(opts, documentMock, fragmentContext);
		if (parser.fragmentContextID === TAG_ID.TEMPLATE) parser.tmplInsertionModeStack.push(InsertionMode.IN_TEMPLATE);
		parser._initTokenizerForFragmentParsing();
		parser._insertFakeRootElement();
		parser._resetInsertionMode();
		parser._findFormInFragmentContext();
		return parser;
	}
	getFragment() {
		const rootElement = this.treeAdapter.getFirstChild(this.document);
		const fragment = this.treeAdapter.createDocumentFragment();
		this._adoptNodes(rootElement, fragment);
		return fragment;
	}
	_err(token, code, beforeToken) {
		var _a;
		if (!this.onParseError) return;
		const loc = (_a = token.location) !== null && _a !== void 0 ? _a : BASE_LOC;
		const err = {
			code,
			startLine: loc.startLine,
			startCol: loc.startCol,
			startOffset: loc.startOffset,
			endLine: beforeToken ? loc.startLine : loc.endLine,
			endCol: beforeToken ? loc.startCol : loc.endCol,
			endOffset: beforeToken ? loc.startOffset : loc.endOffset
		};
		this.onParseError(err);
	}
	onItemPush(node, tid, isTop) {
		var _a, _b;
		(_b = (_a = this.treeAdapter).onItemPush) === null || _b === void 0 || _b.call(_a, node);
		if (isTop && this.openElements.stackTop > 0) this._setContextModes(node, tid);
	}
	onItemPop(node, isTop) {
		var _a, _b, _c;
		if (this.options.sourceCodeLocationInfo) this._setEndLocation(node, this.currentToken);
		(_b = (_a = this.treeAdapter).onItemPop) === null || _b === void 0 || _b.call(_a, node, this.openElements.current);
		(_c = this.annotationXmlIntegrationPoints) === null || _c === void 0 || _c.delete(node);
		if (isTop) {
			let current;
			let currentTagId;
			if (this.openElements.stackTop === 0 && this.fragmentContext) {
				current = this.fragmentContext;
				currentTagId = this.fragmentContextID;
			} else ({current, currentTagId} = this.openElements);
			this._setContextModes(current, currentTagId);
		}
	}
	_setContextModes(current, tid) {
		const isHTML = current === this.document || current && this.treeAdapter.getNamespaceURI(current) === NS.HTML;
		this.currentNotInHTML = !isHTML;
		this.tokenizer.inForeignNode = !isHTML && current !== void 0 && tid !== void 0 && !this._isIntegrationPoint(tid, current);
	}
	_switchToTextParsing(currentToken, nextTokenizerState) {
		this._insertElement(currentToken, NS.HTML);
		this.tokenizer.state = nextTokenizerState;
		this.originalInsertionMode = this.insertionMode;
		this.insertionMode = InsertionMode.TEXT;
	}
	switchToPlaintextParsing() {
		this.insertionMode = InsertionMode.TEXT;
		this.originalInsertionMode = InsertionMode.IN_BODY;
		this.tokenizer.state = TokenizerMode.PLAINTEXT;
	}
	_getAdjustedCurrentElement() {
		return this.openElements.stackTop === 0 && this.fragmentContext ? this.fragmentContext : this.openElements.current;
	}
	_findFormInFragmentContext() {
		let node = this.fragmentContext;
		while (node) {
			if (this.treeAdapter.getTagName(node) === TAG_NAMES.FORM && this.treeAdapter.getNamespaceURI(node) === NS.HTML) {
				this.formElement = node;
				break;
			}
			node = this.treeAdapter.getParentNode(node);
		}
	}
	_initTokenizerForFragmentParsing() {
		if (!this.fragmentContext || this.treeAdapter.getNamespaceURI(this.fragmentContext) !== NS.HTML) return;
		switch (this.fragmentContextID) {
			case TAG_ID.TITLE:
			case TAG_ID.TEXTAREA:
				this.tokenizer.state = TokenizerMode.RCDATA;
				break;
			case TAG_ID.STYLE:
			case TAG_ID.XMP:
			case TAG_ID.IFRAME:
			case TAG_ID.NOEMBED:
			case TAG_ID.NOFRAMES:
			case TAG_ID.NOSCRIPT:
				this.tokenizer.state = TokenizerMode.RAWTEXT;
				break;
			case TAG_ID.SCRIPT:
				this.tokenizer.state = TokenizerMode.SCRIPT_DATA;
				break;
			case TAG_ID.PLAINTEXT: this.tokenizer.state = TokenizerMode.PLAINTEXT;
		}
	}
	_setDocumentType(token) {
		const name = token.name || "";
		const publicId = token.publicId || "";
		const systemId = token.systemId || "";
		this.treeAdapter.setDocumentType(this.document, name, publicId, systemId);
		if (token.location) {
			const docTypeNode = this.treeAdapter.getChildNodes(this.document).find((node) => this.treeAdapter.isDocumentTypeNode(node));
			if (docTypeNode) this.treeAdapter.setNodeSourceCodeLocation(docTypeNode, token.location);
		}
	}
	_attachElementToTree(element, location, insertionLocation) {
		if (this.options.sourceCodeLocationInfo) {
			const loc = location && {
				...location,
				startTag: location
			};
			this.treeAdapter.setNodeSourceCodeLocation(element, loc);
		}
		if (insertionLocation.beforeElement) this.treeAdapter.insertBefore(insertionLocation.parent, element, insertionLocation.beforeElement);
		else this.treeAdapter.appendChild(insertionLocation.parent, element);
	}
	_getInsertionLocation() {
		var _a;
		if (this._shouldFosterParentOnInsertion()) return this._findFosterParentingLocation();
		return {
			parent: (_a = this.openElements.currentTmplContentOrNode) !== null && _a !== void 0 ? _a : this.document,
			beforeElement: null
		};
	}
	_createElement(tagName, namespaceURI, attrs, intendedParent) {
		var _a, _b;
		const element = this.treeAdapter.createElement(tagName, namespaceURI, attrs);
		(_b = (_a = this.treeAdapter).onElementCreated) === null || _b === void 0 || _b.call(_a, element, {
			intendedParent,
			formElement: this.formElement,
			isInTemplate: this.openElements.tmplCount > 0
		});
		return element;
	}
	_appendElement(token, namespaceURI) {
		const insertionLocation = this._getInsertionLocation();
		const element = this._createElement(token.tagName, namespaceURI, token.attrs, insertionLocation.parent);
		this._attachElementToTree(element, token.location, insertionLocation);
	}
	_insertElement(token, namespaceURI) {
		const insertionLocation = this._getInsertionLocation();
		const element = this._createElement(token.tagName, namespaceURI, token.attrs, insertionLocation.parent);
		this._attachElementToTree(element, token.location, insertionLocation);
		this.openElements.push(element, token.tagID);
	}
	_insertFakeElement(tagName, tagID) {
		const insertionLocation = this._getInsertionLocation();
		const element = this._createElement(tagName, NS.HTML, [], insertionLocation.parent);
		this._attachElementToTree(element, null, insertionLocation);
		this.openElements.push(element, tagID);
	}
	_insertTemplate(token) {
		const insertionLocation = this._getInsertionLocation();
		const tmpl = this._createElement(token.tagName, NS.HTML, token.attrs, insertionLocation.parent);
		const content = this.treeAdapter.createDocumentFragment();
		this.treeAdapter.setTemplateContent(tmpl, content);
		this._attachElementToTree(tmpl, token.location, insertionLocation);
		this.openElements.push(tmpl, token.tagID);
		if (this.options.sourceCodeLocationInfo) this.treeAdapter.setNodeSourceCodeLocation(content, null);
	}
	_insertFakeRootElement() {
		const element = this._createElement(TAG_NAMES.HTML, NS.HTML, [], this.document);
		if (this.options.sourceCodeLocationInfo) this.treeAdapter.setNodeSourceCodeLocation(element, null);
		this.treeAdapter.appendChild(this.document, element);
		this.openElements.push(element, TAG_ID.HTML);
	}
	_appendCommentNode(token, parent) {
		const commentNode = this.treeAdapter.createCommentNode(token.data);
		this.treeAdapter.appendChild(parent, commentNode);
		if (this.options.sourceCodeLocationInfo) this.treeAdapter.setNodeSourceCodeLocation(commentNode, token.location);
	}
	_insertCharacters(token) {
		let parent;
		let beforeElement;
		if (this._shouldFosterParentOnInsertion()) {
			({parent, beforeElement} = this._findFosterParentingLocation());
			if (beforeElement) this.treeAdapter.insertTextBefore(parent, token.chars, beforeElement);
			else this.treeAdapter.insertText(parent, token.chars);
		} else {
			parent = this.openElements.currentTmplContentOrNode;
			this.treeAdapter.insertText(parent, token.chars);
		}
		if (!token.location) return;
		const siblings = this.treeAdapter.getChildNodes(parent);
		const textNode = siblings[(beforeElement ? siblings.lastIndexOf(beforeElement) : siblings.length) - 1];
		if (this.treeAdapter.getNodeSourceCodeLocation(textNode)) {
			const { endLine, endCol, endOffset } = token.location;
			this.treeAdapter.updateNodeSourceCodeLocation(textNode, {
				endLine,
				endCol,
				endOffset
			});
		} else if (this.options.sourceCodeLocationInfo) this.treeAdapter.setNodeSourceCodeLocation(textNode, token.location);
	}
	_adoptNodes(donor, recipient) {
		const children = [...this.treeAdapter.getChildNodes(donor)];
		for (let i = children.length - 1; i >= 0; i--) this.treeAdapter.detachNode(children[i]);
		for (const child of children) this.treeAdapter.appendChild(recipient, child);
	}
	_setEndLocation(element, closingToken) {
		if (this.treeAdapter.getNodeSourceCodeLocation(element) && closingToken.location) {
			const ctLoc = closingToken.location;
			const tn = this.treeAdapter.getTagName(element);
			const endLoc = closingToken.type === TokenType.END_TAG && tn === closingToken.tagName ? {
				endTag: { ...ctLoc },
				endLine: ctLoc.endLine,
				endCol: ctLoc.endCol,
				endOffset: ctLoc.endOffset
			} : {
				endLine: ctLoc.startLine,
				endCol: ctLoc.startCol,
				endOffset: ctLoc.startOffset
			};
			this.treeAdapter.updateNodeSourceCodeLocation(element, endLoc);
		}
	}
	shouldProcessStartTagTokenInForeignContent(token) {
		if (!this.currentNotInHTML) return false;
		let current;
		let currentTagId;
		if (this.openElements.stackTop === 0 && this.fragmentContext) {
			current = this.fragmentContext;
			currentTagId = this.fragmentContextID;
		} else ({current, currentTagId} = this.openElements);
		if (token.tagID === TAG_ID.SVG && this.treeAdapter.getTagName(current) === TAG_NAMES.ANNOTATION_XML && this.treeAdapter.getNamespaceURI(current) === NS.MATHML) return false;
		return this.tokenizer.inForeignNode || (token.tagID === TAG_ID.MGLYPH || token.tagID === TAG_ID.MALIGNMARK) && currentTagId !== void 0 && !this._isIntegrationPoint(currentTagId, current, NS.HTML);
	}
	_processToken(token) {
		switch (token.type) {
			case TokenType.CHARACTER:
				this.onCharacter(token);
				break;
			case TokenType.NULL_CHARACTER:
				this.onNullCharacter(token);
				break;
			case TokenType.COMMENT:
				this.onComment(token);
				break;
			case TokenType.DOCTYPE:
				this.onDoctype(token);
				break;
			case TokenType.START_TAG:
				this._processStartTag(token);
				break;
			case TokenType.END_TAG:
				this.onEndTag(token);
				break;
			case TokenType.EOF:
				this.onEof(token);
				break;
			case TokenType.WHITESPACE_CHARACTER: this.onWhitespaceCharacter(token);
		}
	}
	_isIntegrationPoint(tid, element, foreignNS) {
		var _a;
		const ns = this.treeAdapter.getNamespaceURI(element);
		if (tid === TAG_ID.ANNOTATION_XML && ns === NS.MATHML && foreignNS !== NS.MATHML) {
			const verdicts = (_a = this.annotationXmlIntegrationPoints) !== null && _a !== void 0 ? _a : this.annotationXmlIntegrationPoints = /* @__PURE__ */ new Map();
			let isIntegrationPoint$1 = verdicts.get(element);
			if (isIntegrationPoint$1 === void 0) {
				isIntegrationPoint$1 = isIntegrationPoint(tid, ns, this.treeAdapter.getAttrList(element));
				verdicts.set(element, isIntegrationPoint$1);
			}
			return isIntegrationPoint$1;
		}
		return isIntegrationPoint(tid, ns, EMPTY_ATTRS, foreignNS);
	}
	_reconstructActiveFormattingElements() {
		let oldest = null;
		for (let entry = this.activeFormattingElements.newest; entry !== null && entry.type === EntryType.Element && !this.openElements.contains(entry.element); entry = entry.older) oldest = entry;
		for (let entry = oldest; entry !== null && entry.type === EntryType.Element; entry = entry.newer) {
			this._insertElement(entry.token, this.treeAdapter.getNamespaceURI(entry.element));
			this.activeFormattingElements.replaceElement(entry, this.openElements.current);
		}
	}
	_closeTableCell() {
		this.openElements.generateImpliedEndTags();
		this.openElements.popUntilTableCellPopped();
		this.activeFormattingElements.clearToLastMarker();
		this.insertionMode = InsertionMode.IN_ROW;
	}
	_closePElement() {
		this.openElements.generateImpliedEndTagsWithExclusion(TAG_ID.P);
		this.openElements.popUntilTagNamePopped(TAG_ID.P);
	}
	_resetInsertionMode() {
		const i = this.openElements.indexOfTopmostOf(INSERTION_MODE_TAGS);
		const tn = i === 0 && this.fragmentContext ? this.fragmentContextID : this.openElements.tagIDs[i];
		const node = i === 0 && this.fragmentContext ? this.fragmentContext : this.openElements.items[i];
		if (node !== void 0 && this.treeAdapter.getNamespaceURI(node) === NS.HTML) switch (tn) {
			case TAG_ID.TR:
				this.insertionMode = InsertionMode.IN_ROW;
				return;
			case TAG_ID.TBODY:
			case TAG_ID.THEAD:
			case TAG_ID.TFOOT:
				this.insertionMode = InsertionMode.IN_TABLE_BODY;
				return;
			case TAG_ID.CAPTION:
				this.insertionMode = InsertionMode.IN_CAPTION;
				return;
			case TAG_ID.COLGROUP:
				this.insertionMode = InsertionMode.IN_COLUMN_GROUP;
				return;
			case TAG_ID.TABLE:
				this.insertionMode = InsertionMode.IN_TABLE;
				return;
			case TAG_ID.BODY:
				this.insertionMode = InsertionMode.IN_BODY;
				return;
			case TAG_ID.FRAMESET:
				this.insertionMode = InsertionMode.IN_FRAMESET;
				return;
			case TAG_ID.SELECT:
				this._resetInsertionModeForSelect(i);
				return;
			case TAG_ID.TEMPLATE:
				this.insertionMode = this.tmplInsertionModeStack[this.tmplInsertionModeStack.length - 1];
				return;
			case TAG_ID.HTML:
				this.insertionMode = this.headElement ? InsertionMode.AFTER_HEAD : InsertionMode.BEFORE_HEAD;
				return;
			case TAG_ID.TD:
			case TAG_ID.TH:
				if (i > 0) {
					this.insertionMode = InsertionMode.IN_CELL;
					return;
				}
				break;
			case TAG_ID.HEAD: if (i > 0) {
				this.insertionMode = InsertionMode.IN_HEAD;
				return;
			}
		}
		this.insertionMode = InsertionMode.IN_BODY;
	}
	_resetInsertionModeForSelect(selectIdx) {
		if (selectIdx > 0) {
			const tableIdx = this.openElements.indexOfTopmost(TAG_ID.TABLE);
			if (tableIdx > 0 && tableIdx > this.openElements.indexOfTopmost(TAG_ID.TEMPLATE)) {
				this.insertionMode = InsertionMode.IN_SELECT_IN_TABLE;
				return;
			}
		}
		this.insertionMode = InsertionMode.IN_SELECT;
	}
	_isElementCausesFosterParenting(tn) {
		return TABLE_STRUCTURE_TAGS.has(tn);
	}
	_shouldFosterParentOnInsertion() {
		return this.fosterParentingEnabled && this.openElements.currentTagId !== void 0 && this._isElementCausesFosterParenting(this.openElements.currentTagId);
	}
	_findFosterParentingLocation() {
		const { openElements } = this;
		const tableIdx = openElements.indexOfTopmost(TAG_ID.TABLE);
		const templateIdx = openElements.indexOfTopmost(TAG_ID.TEMPLATE);
		if (templateIdx > tableIdx) return {
			parent: this.treeAdapter.getTemplateContent(openElements.items[templateIdx]),
			beforeElement: null
		};
		if (tableIdx !== -1) {
			const table = openElements.items[tableIdx];
			const parent = this.treeAdapter.getParentNode(table);
			if (parent) return {
				parent,
				beforeElement: table
			};
			return {
				parent: openElements.items[openElements.slotBelow(tableIdx)],
				beforeElement: null
			};
		}
		return {
			parent: openElements.items[0],
			beforeElement: null
		};
	}
	_fosterParentElement(element) {
		const location = this._findFosterParentingLocation();
		if (location.beforeElement) this.treeAdapter.insertBefore(location.parent, element, location.beforeElement);
		else this.treeAdapter.appendChild(location.parent, element);
	}
	_isSpecialElement(element, id) {
		const ns = this.treeAdapter.getNamespaceURI(element);
		return SPECIAL_ELEMENTS[ns].has(id);
	}
	onCharacter(token) {
		this.skipNextNewLine = false;
		if (this.tokenizer.inForeignNode) {
			characterInForeignContent(this, token);
			return;
		}
		switch (this.insertionMode) {
			case InsertionMode.INITIAL:
				tokenInInitialMode(this, token);
				break;
			case InsertionMode.BEFORE_HTML:
				tokenBeforeHtml(this, token);
				break;
			case InsertionMode.BEFORE_HEAD:
				tokenBeforeHead(this, token);
				break;
			case InsertionMode.IN_HEAD:
				tokenInHead(this, token);
				break;
			case InsertionMode.IN_HEAD_NO_SCRIPT:
				tokenInHeadNoScript(this, token);
				break;
			case InsertionMode.AFTER_HEAD:
				tokenAfterHead(this, token);
				break;
			case InsertionMode.IN_BODY:
			case InsertionMode.IN_CAPTION:
			case InsertionMode.IN_CELL:
			case InsertionMode.IN_TEMPLATE:
				characterInBody(this, token);
				break;
			case InsertionMode.TEXT:
			case InsertionMode.IN_SELECT:
			case InsertionMode.IN_SELECT_IN_TABLE:
				this._insertCharacters(token);
				break;
			case InsertionMode.IN_TABLE:
			case InsertionMode.IN_TABLE_BODY:
			case InsertionMode.IN_ROW:
				characterInTable(this, token);
				break;
			case InsertionMode.IN_TABLE_TEXT:
				characterInTableText(this, token);
				break;
			case InsertionMode.IN_COLUMN_GROUP:
				tokenInColumnGroup(this, token);
				break;
			case InsertionMode.AFTER_BODY:
				tokenAfterBody(this, token);
				break;
			case InsertionMode.AFTER_AFTER_BODY: tokenAfterAfterBody(this, token);
		}
	}
	onNullCharacter(token) {
		this.skipNextNewLine = false;
		if (this.tokenizer.inForeignNode) {
			nullCharacterInForeignContent(this, token);
			return;
		}
		switch (this.insertionMode) {
			case InsertionMode.INITIAL:
				tokenInInitialMode(this, token);
				break;
			case InsertionMode.BEFORE_HTML:
				tokenBeforeHtml(this, token);
				break;
			case InsertionMode.BEFORE_HEAD:
				tokenBeforeHead(this, token);
				break;
			case InsertionMode.IN_HEAD:
				tokenInHead(this, token);
				break;
			case InsertionMode.IN_HEAD_NO_SCRIPT:
				tokenInHeadNoScript(this, token);
				break;
			case InsertionMode.AFTER_HEAD:
				tokenAfterHead(this, token);
				break;
			case InsertionMode.TEXT:
				this._insertCharacters(token);
				break;
			case InsertionMode.IN_TABLE:
			case InsertionMode.IN_TABLE_BODY:
			case InsertionMode.IN_ROW:
				characterInTable(this, token);
				break;
			case InsertionMode.IN_COLUMN_GROUP:
				tokenInColumnGroup(this, token);
				break;
			case InsertionMode.AFTER_BODY:
				tokenAfterBody(this, token);
				break;
			case InsertionMode.AFTER_AFTER_BODY: tokenAfterAfterBody(this, token);
		}
	}
	onComment(token) {
		this.skipNextNewLine = false;
		if (this.currentNotInHTML) {
			appendComment(this, token);
			return;
		}
		switch (this.insertionMode) {
			case InsertionMode.INITIAL:
			case InsertionMode.BEFORE_HTML:
			case InsertionMode.BEFORE_HEAD:
			case InsertionMode.IN_HEAD:
			case InsertionMode.IN_HEAD_NO_SCRIPT:
			case InsertionMode.AFTER_HEAD:
			case InsertionMode.IN_BODY:
			case InsertionMode.IN_TABLE:
			case InsertionMode.IN_CAPTION:
			case InsertionMode.IN_COLUMN_GROUP:
			case InsertionMode.IN_TABLE_BODY:
			case InsertionMode.IN_ROW:
			case InsertionMode.IN_CELL:
			case InsertionMode.IN_SELECT:
			case InsertionMode.IN_SELECT_IN_TABLE:
			case InsertionMode.IN_TEMPLATE:
			case InsertionMode.IN_FRAMESET:
			case InsertionMode.AFTER_FRAMESET:
				appendComment(this, token);
				break;
			case InsertionMode.IN_TABLE_TEXT:
				tokenInTableText(this, token);
				break;
			case InsertionMode.AFTER_BODY:
				appendCommentToRootHtmlElement(this, token);
				break;
			case InsertionMode.AFTER_AFTER_BODY:
			case InsertionMode.AFTER_AFTER_FRAMESET: appendCommentToDocument(this, token);
		}
	}
	onDoctype(token) {
		this.skipNextNewLine = false;
		switch (this.insertionMode) {
			case InsertionMode.INITIAL:
				doctypeInInitialMode(this, token);
				break;
			case InsertionMode.BEFORE_HEAD:
			case InsertionMode.IN_HEAD:
			case InsertionMode.IN_HEAD_NO_SCRIPT:
			case InsertionMode.AFTER_HEAD:
				this._err(token, ERR.misplacedDoctype);
				break;
			case InsertionMode.IN_TABLE_TEXT: tokenInTableText(this, token);
		}
	}
	onStartTag(token) {
		this.skipNextNewLine = false;
		this.currentToken = token;
		this._processStartTag(token);
		if (token.selfClosing && !token.ackSelfClosing) this._err(token, ERR.nonVoidHtmlElementStartTagWithTrailingSolidus);
	}
	_processStartTag(token) {
		if (this.shouldProcessStartTagTokenInForeignContent(token)) startTagInForeignContent(this, token);
		else this._startTagOutsideForeignContent(token);
	}
	_startTagOutsideForeignContent(token) {
		switch (this.insertionMode) {
			case InsertionMode.INITIAL:
				tokenInInitialMode(this, token);
				break;
			case InsertionMode.BEFORE_HTML:
				startTagBeforeHtml(this, token);
				break;
			case InsertionMode.BEFORE_HEAD:
				startTagBeforeHead(this, token);
				break;
			case InsertionMode.IN_HEAD:
				startTagInHead(this, token);
				break;
			case InsertionMode.IN_HEAD_NO_SCRIPT:
				startTagInHeadNoScript(this, token);
				break;
			case InsertionMode.AFTER_HEAD:
				startTagAfterHead(this, token);
				break;
			case InsertionMode.IN_BODY:
				startTagInBody(this, token);
				break;
			case InsertionMode.IN_TABLE:
				startTagInTable(this, token);
				break;
			case InsertionMode.IN_TABLE_TEXT:
				tokenInTableText(this, token);
				break;
			case InsertionMode.IN_CAPTION:
				startTagInCaption(this, token);
				break;
			case InsertionMode.IN_COLUMN_GROUP:
				startTagInColumnGroup(this, token);
				break;
			case InsertionMode.IN_TABLE_BODY:
				startTagInTableBody(this, token);
				break;
			case InsertionMode.IN_ROW:
				startTagInRow(this, token);
				break;
			case InsertionMode.IN_CELL:
				startTagInCell(this, token);
				break;
			case InsertionMode.IN_SELECT:
				startTagInSelect(this, token);
				break;
			case InsertionMode.IN_SELECT_IN_TABLE:
				startTagInSelectInTable(this, token);
				break;
			case InsertionMode.IN_TEMPLATE:
				startTagInTemplate(this, token);
				break;
			case InsertionMode.AFTER_BODY:
				startTagAfterBody(this, token);
				break;
			case InsertionMode.IN_FRAMESET:
				startTagInFrameset(this, token);
				break;
			case InsertionMode.AFTER_FRAMESET:
				startTagAfterFrameset(this, token);
				break;
			case InsertionMode.AFTER_AFTER_BODY:
				startTagAfterAfterBody(this, token);
				break;
			case InsertionMode.AFTER_AFTER_FRAMESET: startTagAfterAfterFrameset(this, token);
		}
	}
	onEndTag(token) {
		this.skipNextNewLine = false;
		this.currentToken = token;
		if (this.currentNotInHTML) endTagInForeignContent(this, token);
		else this._endTagOutsideForeignContent(token);
	}
	_endTagOutsideForeignContent(token) {
		switch (this.insertionMode) {
			case InsertionMode.INITIAL:
				tokenInInitialMode(this, token);
				break;
			case InsertionMode.BEFORE_HTML:
				endTagBeforeHtml(this, token);
				break;
			case InsertionMode.BEFORE_HEAD:
				endTagBeforeHead(this, token);
				break;
			case InsertionMode.IN_HEAD:
				endTagInHead(this, token);
				break;
			case InsertionMode.IN_HEAD_NO_SCRIPT:
				endTagInHeadNoScript(this, token);
				break;
			case InsertionMode.AFTER_HEAD:
				endTagAfterHead(this, token);
				break;
			case InsertionMode.IN_BODY:
				endTagInBody(this, token);
				break;
			case InsertionMode.TEXT:
				endTagInText(this, token);
				break;
			case InsertionMode.IN_TABLE:
				endTagInTable(this, token);
				break;
			case InsertionMode.IN_TABLE_TEXT:
				tokenInTableText(this, token);
				break;
			case InsertionMode.IN_CAPTION:
				endTagInCaption(this, token);
				break;
			case InsertionMode.IN_COLUMN_GROUP:
				endTagInColumnGroup(this, token);
				break;
			case InsertionMode.IN_TABLE_BODY:
				endTagInTableBody(this, token);
				break;
			case InsertionMode.IN_ROW:
				endTagInRow(this, token);
				break;
			case InsertionMode.IN_CELL:
				endTagInCell(this, token);
				break;
			case InsertionMode.IN_SELECT:
				endTagInSelect(this, token);
				break;
			case InsertionMode.IN_SELECT_IN_TABLE:
				endTagInSelectInTable(this, token);
				break;
			case InsertionMode.IN_TEMPLATE:
				endTagInTemplate(this, token);
				break;
			case InsertionMode.AFTER_BODY:
				endTagAfterBody(this, token);
				break;
			case InsertionMode.IN_FRAMESET:
				endTagInFrameset(this, token);
				break;
			case InsertionMode.AFTER_FRAMESET:
				endTagAfterFrameset(this, token);
				break;
			case InsertionMode.AFTER_AFTER_BODY: tokenAfterAfterBody(this, token);
		}
	}
	onEof(token) {
		switch (this.insertionMode) {
			case InsertionMode.INITIAL:
				tokenInInitialMode(this, token);
				break;
			case InsertionMode.BEFORE_HTML:
				tokenBeforeHtml(this, token);
				break;
			case InsertionMode.BEFORE_HEAD:
				tokenBeforeHead(this, token);
				break;
			case InsertionMode.IN_HEAD:
				tokenInHead(this, token);
				break;
			case InsertionMode.IN_HEAD_NO_SCRIPT:
				tokenInHeadNoScript(this, token);
				break;
			case InsertionMode.AFTER_HEAD:
				tokenAfterHead(this, token);
				break;
			case InsertionMode.IN_BODY:
			case InsertionMode.IN_TABLE:
			case InsertionMode.IN_CAPTION:
			case InsertionMode.IN_COLUMN_GROUP:
			case InsertionMode.IN_TABLE_BODY:
			case InsertionMode.IN_ROW:
			case InsertionMode.IN_CELL:
			case InsertionMode.IN_SELECT:
			case InsertionMode.IN_SELECT_IN_TABLE:
				eofInBody(this, token);
				break;
			case InsertionMode.TEXT:
				eofInText(this, token);
				break;
			case InsertionMode.IN_TABLE_TEXT:
				tokenInTableText(this, token);
				break;
			case InsertionMode.IN_TEMPLATE:
				eofInTemplate(this, token);
				break;
			case InsertionMode.AFTER_BODY:
			case InsertionMode.IN_FRAMESET:
			case InsertionMode.AFTER_FRAMESET:
			case InsertionMode.AFTER_AFTER_BODY:
			case InsertionMode.AFTER_AFTER_FRAMESET: stopParsing(this, token);
		}
	}
	onWhitespaceCharacter(token) {
		if (this.skipNextNewLine) {
			this.skipNextNewLine = false;
			if (token.chars.charCodeAt(0) === CODE_POINTS.LINE_FEED) {
				if (token.chars.length === 1) return;
				token.chars = token.chars.substr(1);
			}
		}
		if (this.tokenizer.inForeignNode) {
			this._insertCharacters(token);
			return;
		}
		switch (this.insertionMode) {
			case InsertionMode.IN_HEAD:
			case InsertionMode.IN_HEAD_NO_SCRIPT:
			case InsertionMode.AFTER_HEAD:
			case InsertionMode.TEXT:
			case InsertionMode.IN_COLUMN_GROUP:
			case InsertionMode.IN_SELECT:
			case InsertionMode.IN_SELECT_IN_TABLE:
			case InsertionMode.IN_FRAMESET:
			case InsertionMode.AFTER_FRAMESET:
				this._insertCharacters(token);
				break;
			case InsertionMode.IN_BODY:
			case InsertionMode.IN_CAPTION:
			case InsertionMode.IN_CELL:
			case InsertionMode.IN_TEMPLATE:
			case InsertionMode.AFTER_BODY:
			case InsertionMode.AFTER_AFTER_BODY:
			case InsertionMode.AFTER_AFTER_FRAMESET:
				whitespaceCharacterInBody(this, token);
				break;
			case InsertionMode.IN_TABLE:
			case InsertionMode.IN_TABLE_BODY:
			case InsertionMode.IN_ROW:
				characterInTable(this, token);
				break;
			case InsertionMode.IN_TABLE_TEXT: whitespaceCharacterInTableText(this, token);
		}
	}
};
function aaObtainFormattingElementEntry(p, token) {
	let formattingElementEntry = p.activeFormattingElements.getElementEntryInScopeWithTagName(token.tagName);
	if (formattingElementEntry) {
		if (!p.openElements.contains(formattingElementEntry.element)) {
			p.activeFormattingElements.removeEntry(formattingElementEntry);
			formattingElementEntry = null;
		} else if (!p.openElements.hasInScope(token.tagID, formattingElementEntry.element)) formattingElementEntry = null;
	} else genericEndTagInBody(p, token);
	return formattingElementEntry;
}
function aaObtainFurthestBlock(p, formattingElementEntry) {
	const { openElements } = p;
	const formattingIdx = openElements._indexOf(formattingElementEntry.element);
	for (let idx = openElements.slotAbove(formattingIdx); idx !== -1; idx = openElements.slotAbove(idx)) if (p._isSpecialElement(openElements.items[idx], openElements.tagIDs[idx])) return idx;
	openElements.shortenToLength(formattingIdx);
	p.activeFormattingElements.removeEntry(formattingElementEntry);
	return -1;
}
function aaInnerLoop(p, furthestBlockIdx, formattingElement) {
	const furthestBlock = p.openElements.items[furthestBlockIdx];
	let lastElement = furthestBlock;
	let nextIdx = p.openElements.slotBelow(furthestBlockIdx);
	const intendedParent = p.openElements.getCommonAncestor(formattingElement);
	for (let i = 0, idx = nextIdx; p.openElements.items[idx] !== formattingElement; i++, idx = nextIdx) {
		let element = p.openElements.items[idx];
		nextIdx = p.openElements.slotBelow(idx);
		const elementEntry = p.activeFormattingElements.getElementEntry(element);
		const counterOverflow = elementEntry && i >= AA_INNER_LOOP_ITER;
		if (!elementEntry || counterOverflow) {
			if (counterOverflow) p.activeFormattingElements.removeEntry(elementEntry);
			p.openElements.removeAt(idx);
		} else {
			element = aaRecreateElementFromEntry(p, elementEntry, intendedParent);
			if (lastElement === furthestBlock) p.activeFormattingElements.bookmark = elementEntry;
			p.treeAdapter.detachNode(lastElement);
			p.treeAdapter.appendChild(element, lastElement);
			lastElement = element;
		}
	}
	return lastElement;
}
function aaRecreateElementFromEntry(p, elementEntry, intendedParent) {
	const ns = p.treeAdapter.getNamespaceURI(elementEntry.element);
	const newElement = p._createElement(elementEntry.token.tagName, ns, elementEntry.token.attrs, intendedParent);
	p.openElements.replace(elementEntry.element, newElement);
	p.activeFormattingElements.replaceElement(elementEntry, newElement);
	return newElement;
}
function aaInsertLastNodeInCommonAncestor(p, commonAncestor, lastElement) {
	const tid = getTagID(p.treeAdapter.getTagName(commonAncestor));
	if (p._isElementCausesFosterParenting(tid)) p._fosterParentElement(lastElement);
	else {
		const ns = p.treeAdapter.getNamespaceURI(commonAncestor);
		if (tid === TAG_ID.TEMPLATE && ns === NS.HTML) commonAncestor = p.treeAdapter.getTemplateContent(commonAncestor);
		p.treeAdapter.appendChild(commonAncestor, lastElement);
	}
}
function aaReplaceFormattingElement(p, furthestBlock, formattingElementEntry) {
	const ns = p.treeAdapter.getNamespaceURI(formattingElementEntry.element);
	const { token } = formattingElementEntry;
	const newElement = p._createElement(token.tagName, ns, token.attrs, furthestBlock);
	p._adoptNodes(furthestBlock, newElement);
	p.treeAdapter.appendChild(furthestBlock, newElement);
	p.activeFormattingElements.insertElementAfterBookmark(newElement, token);
	p.activeFormattingElements.removeEntry(formattingElementEntry);
	const formattingIdx = p.openElements._indexOf(formattingElementEntry.element);
	let furthestBlockIdx = p.openElements.slotAbove(formattingIdx);
	while (p.openElements.items[furthestBlockIdx] !== furthestBlock) furthestBlockIdx = p.openElements.slotAbove(furthestBlockIdx);
	p.openElements.replaceFormattingElement(formattingIdx, furthestBlockIdx, newElement, token.tagID);
}
function callAdoptionAgency(p, token) {
	const { current, currentTagId } = p.openElements;
	if (currentTagId === token.tagID && p.treeAdapter.getNamespaceURI(current) === NS.HTML && !p.activeFormattingElements.getElementEntry(current)) {
		p.openElements.pop();
		return;
	}
	for (let i = 0; i < AA_OUTER_LOOP_ITER; i++) {
		const formattingElementEntry = aaObtainFormattingElementEntry(p, token);
		if (!formattingElementEntry) break;
		const furthestBlockIdx = aaObtainFurthestBlock(p, formattingElementEntry);
		if (furthestBlockIdx === -1) break;
		const furthestBlock = p.openElements.items[furthestBlockIdx];
		p.activeFormattingElements.bookmark = formattingElementEntry;
		const lastElement = aaInnerLoop(p, furthestBlockIdx, formattingElementEntry.element);
		const commonAncestor = p.openElements.getCommonAncestor(formattingElementEntry.element);
		p.treeAdapter.detachNode(lastElement);
		if (commonAncestor) aaInsertLastNodeInCommonAncestor(p, commonAncestor, lastElement);
		aaReplaceFormattingElement(p, furthestBlock, formattingElementEntry);
	}
}
function appendComment(p, token) {
	p._appendCommentNode(token, p.openElements.currentTmplContentOrNode);
}
function appendCommentToRootHtmlElement(p, token) {
	p._appendCommentNode(token, p.openElements.items[0]);
}
function appendCommentToDocument(p, token) {
	p._appendCommentNode(token, p.document);
}
function stopParsing(p, token) {
	p.stopped = true;
	if (token.location) {
		const target = p.fragmentContext ? 0 : 2;
		for (let i = p.openElements.stackTop; i >= target; i = p.openElements.slotBelow(i)) p._setEndLocation(p.openElements.items[i], token);
		if (!p.fragmentContext && p.openElements.stackTop >= 0) {
			const htmlElement = p.openElements.items[0];
			const htmlLocation = p.treeAdapter.getNodeSourceCodeLocation(htmlElement);
			if (htmlLocation && !htmlLocation.endTag) {
				p._setEndLocation(htmlElement, token);
				if (p.openElements.stackTop >= 1) {
					const bodyElement = p.openElements.items[1];
					const bodyLocation = p.treeAdapter.getNodeSourceCodeLocation(bodyElement);
					if (bodyLocation && !bodyLocation.endTag) p._setEndLocation(bodyElement, token);
				}
			}
		}
	}
}
function doctypeInInitialMode(p, token) {
	p._setDocumentType(token);
	const mode = token.forceQuirks ? DOCUMENT_MODE.QUIRKS : getDocumentMode(token);
	if (!isConforming(token)) p._err(token, ERR.nonConformingDoctype);
	p.treeAdapter.setDocumentMode(p.document, mode);
	p.insertionMode = InsertionMode.BEFORE_HTML;
}
function tokenInInitialMode(p, token) {
	p._err(token, ERR.missingDoctype, true);
	p.treeAdapter.setDocumentMode(p.document, DOCUMENT_MODE.QUIRKS);
	p.insertionMode = InsertionMode.BEFORE_HTML;
	p._processToken(token);
}
function startTagBeforeHtml(p, token) {
	if (token.tagID === TAG_ID.HTML) {
		p._insertElement(token, NS.HTML);
		p.insertionMode = InsertionMode.BEFORE_HEAD;
	} else tokenBeforeHtml(p, token);
}
function endTagBeforeHtml(p, token) {
	const tn = token.tagID;
	if (tn === TAG_ID.HTML || tn === TAG_ID.HEAD || tn === TAG_ID.BODY || tn === TAG_ID.BR) tokenBeforeHtml(p, token);
}
function tokenBeforeHtml(p, token) {
	p._insertFakeRootElement();
	p.insertionMode = InsertionMode.BEFORE_HEAD;
	p._processToken(token);
}
function startTagBeforeHead(p, token) {
	switch (token.tagID) {
		case TAG_ID.HTML:
			startTagInBody(p, token);
			break;
		case TAG_ID.HEAD:
			p._insertElement(token, NS.HTML);
			p.headElement = p.openElements.current;
			p.insertionMode = InsertionMode.IN_HEAD;
			break;
		default: tokenBeforeHead(p, token);
	}
}
function endTagBeforeHead(p, token) {
	const tn = token.tagID;
	if (tn === TAG_ID.HEAD || tn === TAG_ID.BODY || tn === TAG_ID.HTML || tn === TAG_ID.BR) tokenBeforeHead(p, token);
	else p._err(token, ERR.endTagWithoutMatchingOpenElement);
}
function tokenBeforeHead(p, token) {
	p._insertFakeElement(TAG_NAMES.HEAD, TAG_ID.HEAD);
	p.headElement = p.openElements.current;
	p.insertionMode = InsertionMode.IN_HEAD;
	p._processToken(token);
}
function startTagInHead(p, token) {
	switch (token.tagID) {
		case TAG_ID.HTML:
			startTagInBody(p, token);
			break;
		case TAG_ID.BASE:
		case TAG_ID.BASEFONT:
		case TAG_ID.BGSOUND:
		case TAG_ID.LINK:
		case TAG_ID.META:
			p._appendElement(token, NS.HTML);
			token.ackSelfClosing = true;
			break;
		case TAG_ID.TITLE:
			p._switchToTextParsing(token, TokenizerMode.RCDATA);
			break;
		case TAG_ID.NOSCRIPT:
			if (p.options.scriptingEnabled) p._switchToTextParsing(token, TokenizerMode.RAWTEXT);
			else {
				p._insertElement(token, NS.HTML);
				p.insertionMode = InsertionMode.IN_HEAD_NO_SCRIPT;
			}
			break;
		case TAG_ID.NOFRAMES:
		case TAG_ID.STYLE:
			p._switchToTextParsing(token, TokenizerMode.RAWTEXT);
			break;
		case TAG_ID.SCRIPT:
			p._switchToTextParsing(token, TokenizerMode.SCRIPT_DATA);
			break;
		case TAG_ID.TEMPLATE:
			p._insertTemplate(token);
			p.activeFormattingElements.insertMarker();
			p.framesetOk = false;
			p.insertionMode = InsertionMode.IN_TEMPLATE;
			p.tmplInsertionModeStack.push(InsertionMode.IN_TEMPLATE);
			break;
		case TAG_ID.HEAD:
			p._err(token, ERR.misplacedStartTagForHeadElement);
			break;
		default: tokenInHead(p, token);
	}
}
function endTagInHead(p, token) {
	switch (token.tagID) {
		case TAG_ID.HEAD:
			p.openElements.pop();
			p.insertionMode = InsertionMode.AFTER_HEAD;
			break;
		case TAG_ID.BODY:
		case TAG_ID.BR:
		case TAG_ID.HTML:
			tokenInHead(p, token);
			break;
		case TAG_ID.TEMPLATE:
			templateEndTagInHead(p, token);
			break;
		default: p._err(token, ERR.endTagWithoutMatchingOpenElement);
	}
}
function templateEndTagInHead(p, token) {
	if (p.openElements.tmplCount > 0) {
		p.openElements.generateImpliedEndTagsThoroughly();
		if (p.openElements.currentTagId !== TAG_ID.TEMPLATE) p._err(token, ERR.closingOfElementWithOpenChildElements);
		p.openElements.popUntilTagNamePopped(TAG_ID.TEMPLATE);
		p.activeFormattingElements.clearToLastMarker();
		p.tmplInsertionModeStack.pop();
		p._resetInsertionMode();
	} else p._err(token, ERR.endTagWithoutMatchingOpenElement);
}
function tokenInHead(p, token) {
	p.openElements.pop();
	p.insertionMode = InsertionMode.AFTER_HEAD;
	p._processToken(token);
}
function startTagInHeadNoScript(p, token) {
	switch (token.tagID) {
		case TAG_ID.HTML:
			startTagInBody(p, token);
			break;
		case TAG_ID.BASEFONT:
		case TAG_ID.BGSOUND:
		case TAG_ID.HEAD:
		case TAG_ID.LINK:
		case TAG_ID.META:
		case TAG_ID.NOFRAMES:
		case TAG_ID.STYLE:
			startTagInHead(p, token);
			break;
		case TAG_ID.NOSCRIPT:
			p._err(token, ERR.nestedNoscriptInHead);
			break;
		default: tokenInHeadNoScript(p, token);
	}
}
function endTagInHeadNoScript(p, token) {
	switch (token.tagID) {
		case TAG_ID.NOSCRIPT:
			p.openElements.pop();
			p.insertionMode = InsertionMode.IN_HEAD;
			break;
		case TAG_ID.BR:
			tokenInHeadNoScript(p, token);
			break;
		default: p._err(token, ERR.endTagWithoutMatchingOpenElement);
	}
}
function tokenInHeadNoScript(p, token) {
	const errCode = token.type === TokenType.EOF ? ERR.openElementsLeftAfterEof : ERR.disallowedContentInNoscriptInHead;
	p._err(token, errCode);
	p.openElements.pop();
	p.insertionMode = InsertionMode.IN_HEAD;
	p._processToken(token);
}
function startTagAfterHead(p, token) {
	switch (token.tagID) {
		case TAG_ID.HTML:
			startTagInBody(p, token);
			break;
		case TAG_ID.BODY:
			p._insertElement(token, NS.HTML);
			p.framesetOk = false;
			p.insertionMode = InsertionMode.IN_BODY;
			break;
		case TAG_ID.FRAMESET:
			p._insertElement(token, NS.HTML);
			p.insertionMode = InsertionMode.IN_FRAMESET;
			break;
		case TAG_ID.BASE:
		case TAG_ID.BASEFONT:
		case TAG_ID.BGSOUND:
		case TAG_ID.LINK:
		case TAG_ID.META:
		case TAG_ID.NOFRAMES:
		case TAG_ID.SCRIPT:
		case TAG_ID.STYLE:
		case TAG_ID.TEMPLATE:
		case TAG_ID.TITLE:
			p._err(token, ERR.abandonedHeadElementChild);
			p.openElements.push(p.headElement, TAG_ID.HEAD);
			startTagInHead(p, token);
			p.openElements.remove(p.headElement);
			break;
		case TAG_ID.HEAD:
			p._err(token, ERR.misplacedStartTagForHeadElement);
			break;
		default: tokenAfterHead(p, token);
	}
}
function endTagAfterHead(p, token) {
	switch (token.tagID) {
		case TAG_ID.BODY:
		case TAG_ID.HTML:
		case TAG_ID.BR:
			tokenAfterHead(p, token);
			break;
		case TAG_ID.TEMPLATE:
			templateEndTagInHead(p, token);
			break;
		default: p._err(token, ERR.endTagWithoutMatchingOpenElement);
	}
}
function tokenAfterHead(p, token) {
	p._insertFakeElement(TAG_NAMES.BODY, TAG_ID.BODY);
	p.insertionMode = InsertionMode.IN_BODY;
	modeInBody(p, token);
}
function modeInBody(p, token) {
	switch (token.type) {
		case TokenType.CHARACTER:
			characterInBody(p, token);
			break;
		case TokenType.WHITESPACE_CHARACTER:
			whitespaceCharacterInBody(p, token);
			break;
		case TokenType.COMMENT:
			appendComment(p, token);
			break;
		case TokenType.START_TAG:
			startTagInBody(p, token);
			break;
		case TokenType.END_TAG:
			endTagInBody(p, token);
			break;
		case TokenType.EOF: eofInBody(p, token);
	}
}
function whitespaceCharacterInBody(p, token) {
	p._reconstructActiveFormattingElements();
	p._insertCharacters(token);
}
function characterInBody(p, token) {
	p._reconstructActiveFormattingElements();
	p._insertCharacters(token);
	p.framesetOk = false;
}
function htmlStartTagInBody(p, token) {
	if (p.openElements.tmplCount === 0) p.treeAdapter.adoptAttributes(p.openElements.items[0], token.attrs);
}
function bodyStartTagInBody(p, token) {
	const bodyElement = p.openElements.tryPeekProperlyNestedBodyElement();
	if (bodyElement && p.openElements.tmplCount === 0) {
		p.framesetOk = false;
		p.treeAdapter.adoptAttributes(bodyElement, token.attrs);
	}
}
function framesetStartTagInBody(p, token) {
	const bodyElement = p.openElements.tryPeekProperlyNestedBodyElement();
	if (p.framesetOk && bodyElement) {
		p.treeAdapter.detachNode(bodyElement);
		p.openElements.popAllUpToHtmlElement();
		p._insertElement(token, NS.HTML);
		p.insertionMode = InsertionMode.IN_FRAMESET;
	}
}
function addressStartTagInBody(p, token) {
	if (p.openElements.hasInButtonScope(TAG_ID.P)) p._closePElement();
	p._insertElement(token, NS.HTML);
}
function numberedHeaderStartTagInBody(p, token) {
	if (p.openElements.hasInButtonScope(TAG_ID.P)) p._closePElement();
	if (p.openElements.currentTagId !== void 0 && NUMBERED_HEADERS$1.has(p.openElements.currentTagId)) p.openElements.pop();
	p._insertElement(token, NS.HTML);
}
function preStartTagInBody(p, token) {
	if (p.openElements.hasInButtonScope(TAG_ID.P)) p._closePElement();
	p._insertElement(token, NS.HTML);
	p.skipNextNewLine = true;
	p.framesetOk = false;
}
function formStartTagInBody(p, token) {
	const inTemplate = p.openElements.tmplCount > 0;
	if (!p.formElement || inTemplate) {
		if (p.openElements.hasInButtonScope(TAG_ID.P)) p._closePElement();
		p._insertElement(token, NS.HTML);
		if (!inTemplate) p.formElement = p.openElements.current;
	}
}
function listItemStartTagInBody(p, token) {
	p.framesetOk = false;
	const idx = token.tagID === TAG_ID.LI ? p.openElements.indexOfTopmost(TAG_ID.LI) : Math.max(p.openElements.indexOfTopmost(TAG_ID.DD), p.openElements.indexOfTopmost(TAG_ID.DT));
	if (idx !== -1 && !p.openElements.hasListItemBoundaryAbove(idx)) {
		const elementId = p.openElements.tagIDs[idx];
		p.openElements.generateImpliedEndTagsWithExclusion(elementId);
		p.openElements.popUntilTagNamePopped(elementId);
	}
	if (p.openElements.hasInButtonScope(TAG_ID.P)) p._closePElement();
	p._insertElement(token, NS.HTML);
}
function plaintextStartTagInBody(p, token) {
	if (p.openElements.hasInButtonScope(TAG_ID.P)) p._closePElement();
	p._insertElement(token, NS.HTML);
	p.tokenizer.state = TokenizerMode.PLAINTEXT;
}
function buttonStartTagInBody(p, token) {
	if (p.openElements.hasInScope(TAG_ID.BUTTON)) {
		p.openElements.generateImpliedEndTags();
		p.openElements.popUntilTagNamePopped(TAG_ID.BUTTON);
	}
	p._reconstructActiveFormattingElements();
	p._insertElement(token, NS.HTML);
	p.framesetOk = false;
}
function aStartTagInBody(p, token) {
	const activeElementEntry = p.activeFormattingElements.getElementEntryInScopeWithTagName(TAG_NAMES.A);
	if (activeElementEntry) {
		callAdoptionAgency(p, token);
		p.openElements.remove(activeElementEntry.element);
		p.activeFormattingElements.removeEntry(activeElementEntry);
	}
	p._reconstructActiveFormattingElements();
	p._insertElement(token, NS.HTML);
	p.activeFormattingElements.pushElement(p.openElements.current, token);
}
function bStartTagInBody(p, token) {
	p._reconstructActiveFormattingElements();
	p._insertElement(token, NS.HTML);
	p.activeFormattingElements.pushElement(p.openElements.current, token);
}
function nobrStartTagInBody(p, token) {
	p._reconstructActiveFormattingElements();
	if (p.openElements.hasInScope(TAG_ID.NOBR)) {
		callAdoptionAgency(p, token);
		p._reconstructActiveFormattingElements();
	}
	p._insertElement(token, NS.HTML);
	p.activeFormattingElements.pushElement(p.openElements.current, token);
}
function appletStartTagInBody(p, token) {
	p._reconstructActiveFormattingElements();
	p._insertElement(token, NS.HTML);
	p.activeFormattingElements.insertMarker();
	p.framesetOk = false;
}
function tableStartTagInBody(p, token) {
	if (p.treeAdapter.getDocumentMode(p.document) !== DOCUMENT_MODE.QUIRKS && p.openElements.hasInButtonScope(TAG_ID.P)) p._closePElement();
	p._insertElement(token, NS.HTML);
	p.framesetOk = false;
	p.insertionMode = InsertionMode.IN_TABLE;
}
function areaStartTagInBody(p, token) {
	p._reconstructActiveFormattingElements();
	p._appendElement(token, NS.HTML);
	p.framesetOk = false;
	token.ackSelfClosing = true;
}
function isHiddenInput(token) {
	const inputType = getTokenAttr(token, ATTRS.TYPE);
	return inputType != null && inputType.toLowerCase() === HIDDEN_INPUT_TYPE;
}
function inputStartTagInBody(p, token) {
	p._reconstructActiveFormattingElements();
	p._appendElement(token, NS.HTML);
	if (!isHiddenInput(token)) p.framesetOk = false;
	token.ackSelfClosing = true;
}
function paramStartTagInBody(p, token) {
	p._appendElement(token, NS.HTML);
	token.ackSelfClosing = true;
}
function hrStartTagInBody(p, token) {
	if (p.openElements.hasInButtonScope(TAG_ID.P)) p._closePElement();
	p._appendElement(token, NS.HTML);
	p.framesetOk = false;
	token.ackSelfClosing = true;
}
function imageStartTagInBody(p, token) {
	token.tagName = TAG_NAMES.IMG;
	token.tagID = TAG_ID.IMG;
	areaStartTagInBody(p, token);
}
function textareaStartTagInBody(p, token) {
	p._insertElement(token, NS.HTML);
	p.skipNextNewLine = true;
	p.tokenizer.state = TokenizerMode.RCDATA;
	p.originalInsertionMode = p.insertionMode;
	p.framesetOk = false;
	p.insertionMode = InsertionMode.TEXT;
}
function xmpStartTagInBody(p, token) {
	if (p.openElements.hasInButtonScope(TAG_ID.P)) p._closePElement();
	p._reconstructActiveFormattingElements();
	p.framesetOk = false;
	p._switchToTextParsing(token, TokenizerMode.RAWTEXT);
}
function iframeStartTagInBody(p, token) {
	p.framesetOk = false;
	p._switchToTextParsing(token, TokenizerMode.RAWTEXT);
}
function rawTextStartTagInBody(p, token) {
	p._switchToTextParsing(token, TokenizerMode.RAWTEXT);
}
function selectStartTagInBody(p, token) {
	p._reconstructActiveFormattingElements();
	p._insertElement(token, NS.HTML);
	p.framesetOk = false;
	p.insertionMode = p.insertionMode === InsertionMode.IN_TABLE || p.insertionMode === InsertionMode.IN_CAPTION || p.insertionMode === InsertionMode.IN_TABLE_BODY || p.insertionMode === InsertionMode.IN_ROW || p.insertionMode === InsertionMode.IN_CELL ? InsertionMode.IN_SELECT_IN_TABLE : InsertionMode.IN_SELECT;
}
function optgroupStartTagInBody(p, token) {
	if (p.openElements.currentTagId === TAG_ID.OPTION) p.openElements.pop();
	p._reconstructActiveFormattingElements();
	p._insertElement(token, NS.HTML);
}
function rbStartTagInBody(p, token) {
	if (p.openElements.hasInScope(TAG_ID.RUBY)) p.openElements.generateImpliedEndTags();
	p._insertElement(token, NS.HTML);
}
function rtStartTagInBody(p, token) {
	if (p.openElements.hasInScope(TAG_ID.RUBY)) p.openElements.generateImpliedEndTagsWithExclusion(TAG_ID.RTC);
	p._insertElement(token, NS.HTML);
}
function mathStartTagInBody(p, token) {
	p._reconstructActiveFormattingElements();
	adjustTokenMathMLAttrs(token);
	adjustTokenXMLAttrs(token);
	if (token.selfClosing) p._appendElement(token, NS.MATHML);
	else p._insertElement(token, NS.MATHML);
	token.ackSelfClosing = true;
}
function svgStartTagInBody(p, token) {
	p._reconstructActiveFormattingElements();
	adjustTokenSVGAttrs(token);
	adjustTokenXMLAttrs(token);
	if (token.selfClosing) p._appendElement(token, NS.SVG);
	else p._insertElement(token, NS.SVG);
	token.ackSelfClosing = true;
}
function genericStartTagInBody(p, token) {
	p._reconstructActiveFormattingElements();
	p._insertElement(token, NS.HTML);
}
function startTagInBody(p, token) {
	switch (token.tagID) {
		case TAG_ID.I:
		case TAG_ID.S:
		case TAG_ID.B:
		case TAG_ID.U:
		case TAG_ID.EM:
		case TAG_ID.TT:
		case TAG_ID.BIG:
		case TAG_ID.CODE:
		case TAG_ID.FONT:
		case TAG_ID.SMALL:
		case TAG_ID.STRIKE:
		case TAG_ID.STRONG:
			bStartTagInBody(p, token);
			break;
		case TAG_ID.A:
			aStartTagInBody(p, token);
			break;
		case TAG_ID.H1:
		case TAG_ID.H2:
		case TAG_ID.H3:
		case TAG_ID.H4:
		case TAG_ID.H5:
		case TAG_ID.H6:
			numberedHeaderStartTagInBody(p, token);
			break;
		case TAG_ID.P:
		case TAG_ID.DL:
		case TAG_ID.OL:
		case TAG_ID.UL:
		case TAG_ID.DIV:
		case TAG_ID.DIR:
		case TAG_ID.NAV:
		case TAG_ID.MAIN:
		case TAG_ID.MENU:
		case TAG_ID.ASIDE:
		case TAG_ID.CENTER:
		case TAG_ID.FIGURE:
		case TAG_ID.FOOTER:
		case TAG_ID.HEADER:
		case TAG_ID.HGROUP:
		case TAG_ID.DIALOG:
		case TAG_ID.DETAILS:
		case TAG_ID.ADDRESS:
		case TAG_ID.ARTICLE:
		case TAG_ID.SEARCH:
		case TAG_ID.SECTION:
		case TAG_ID.SUMMARY:
		case TAG_ID.FIELDSET:
		case TAG_ID.BLOCKQUOTE:
		case TAG_ID.FIGCAPTION:
			addressStartTagInBody(p, token);
			break;
		case TAG_ID.LI:
		case TAG_ID.DD:
		case TAG_ID.DT:
			listItemStartTagInBody(p, token);
			break;
		case TAG_ID.BR:
		case TAG_ID.IMG:
		case TAG_ID.WBR:
		case TAG_ID.AREA:
		case TAG_ID.EMBED:
		case TAG_ID.KEYGEN:
			areaStartTagInBody(p, token);
			break;
		case TAG_ID.HR:
			hrStartTagInBody(p, token);
			break;
		case TAG_ID.RB:
		case TAG_ID.RTC:
			rbStartTagInBody(p, token);
			break;
		case TAG_ID.RT:
		case TAG_ID.RP:
			rtStartTagInBody(p, token);
			break;
		case TAG_ID.PRE:
		case TAG_ID.LISTING:
			preStartTagInBody(p, token);
			break;
		case TAG_ID.XMP:
			xmpStartTagInBody(p, token);
			break;
		case TAG_ID.SVG:
			svgStartTagInBody(p, token);
			break;
		case TAG_ID.HTML:
			htmlStartTagInBody(p, token);
			break;
		case TAG_ID.BASE:
		case TAG_ID.LINK:
		case TAG_ID.META:
		case TAG_ID.STYLE:
		case TAG_ID.TITLE:
		case TAG_ID.SCRIPT:
		case TAG_ID.BGSOUND:
		case TAG_ID.BASEFONT:
		case TAG_ID.TEMPLATE:
			startTagInHead(p, token);
			break;
		case TAG_ID.BODY:
			bodyStartTagInBody(p, token);
			break;
		case TAG_ID.FORM:
			formStartTagInBody(p, token);
			break;
		case TAG_ID.NOBR:
			nobrStartTagInBody(p, token);
			break;
		case TAG_ID.MATH:
			mathStartTagInBody(p, token);
			break;
		case TAG_ID.TABLE:
			tableStartTagInBody(p, token);
			break;
		case TAG_ID.INPUT:
			inputStartTagInBody(p, token);
			break;
		case TAG_ID.PARAM:
		case TAG_ID.TRACK:
		case TAG_ID.SOURCE:
			paramStartTagInBody(p, token);
			break;
		case TAG_ID.IMAGE:
			imageStartTagInBody(p, token);
			break;
		case TAG_ID.BUTTON:
			buttonStartTagInBody(p, token);
			break;
		case TAG_ID.APPLET:
		case TAG_ID.OBJECT:
		case TAG_ID.MARQUEE:
			appletStartTagInBody(p, token);
			break;
		case TAG_ID.IFRAME:
			iframeStartTagInBody(p, token);
			break;
		case TAG_ID.SELECT:
			selectStartTagInBody(p, token);
			break;
		case TAG_ID.OPTION:
		case TAG_ID.OPTGROUP:
			optgroupStartTagInBody(p, token);
			break;
		case TAG_ID.NOEMBED:
		case TAG_ID.NOFRAMES:
			rawTextStartTagInBody(p, token);
			break;
		case TAG_ID.FRAMESET:
			framesetStartTagInBody(p, token);
			break;
		case TAG_ID.TEXTAREA:
			textareaStartTagInBody(p, token);
			break;
		case TAG_ID.NOSCRIPT:
			if (p.options.scriptingEnabled) rawTextStartTagInBody(p, token);
			else genericStartTagInBody(p, token);
			break;
		case TAG_ID.PLAINTEXT:
			plaintextStartTagInBody(p, token);
			break;
		case TAG_ID.COL:
		case TAG_ID.TH:
		case TAG_ID.TD:
		case TAG_ID.TR:
		case TAG_ID.HEAD:
		case TAG_ID.FRAME:
		case TAG_ID.TBODY:
		case TAG_ID.TFOOT:
		case TAG_ID.THEAD:
		case TAG_ID.CAPTION:
		case TAG_ID.COLGROUP: break;
		default: genericStartTagInBody(p, token);
	}
}
function bodyEndTagInBody(p, token) {
	if (p.openElements.hasInScope(TAG_ID.BODY)) {
		p.insertionMode = InsertionMode.AFTER_BODY;
		if (p.options.sourceCodeLocationInfo) {
			const bodyElement = p.openElements.tryPeekProperlyNestedBodyElement();
			if (bodyElement) p._setEndLocation(bodyElement, token);
		}
	}
}
function htmlEndTagInBody(p, token) {
	if (p.openElements.hasInScope(TAG_ID.BODY)) {
		p.insertionMode = InsertionMode.AFTER_BODY;
		endTagAfterBody(p, token);
	}
}
function addressEndTagInBody(p, token) {
	const tn = token.tagID;
	if (p.openElements.hasInScope(tn)) {
		p.openElements.generateImpliedEndTags();
		p.openElements.popUntilTagNamePopped(tn);
	}
}
function formEndTagInBody(p) {
	const inTemplate = p.openElements.tmplCount > 0;
	const { formElement } = p;
	if (!inTemplate) p.formElement = null;
	if ((formElement || inTemplate) && p.openElements.hasInScope(TAG_ID.FORM)) {
		p.openElements.generateImpliedEndTags();
		if (inTemplate) p.openElements.popUntilTagNamePopped(TAG_ID.FORM);
		else if (formElement) p.openElements.remove(formElement);
	}
}
function pEndTagInBody(p) {
	if (!p.openElements.hasInButtonScope(TAG_ID.P)) p._insertFakeElement(TAG_NAMES.P, TAG_ID.P);
	p._closePElement();
}
function liEndTagInBody(p) {
	if (p.openElements.hasInListItemScope(TAG_ID.LI)) {
		p.openElements.generateImpliedEndTagsWithExclusion(TAG_ID.LI);
		p.openElements.popUntilTagNamePopped(TAG_ID.LI);
	}
}
function ddEndTagInBody(p, token) {
	const tn = token.tagID;
	if (p.openElements.hasInScope(tn)) {
		p.openElements.generateImpliedEndTagsWithExclusion(tn);
		p.openElements.popUntilTagNamePopped(tn);
	}
}
function numberedHeaderEndTagInBody(p) {
	if (p.openElements.hasNumberedHeaderInScope()) {
		p.openElements.generateImpliedEndTags();
		p.openElements.popUntilNumberedHeaderPopped();
	}
}
function appletEndTagInBody(p, token) {
	const tn = token.tagID;
	if (p.openElements.hasInScope(tn)) {
		p.openElements.generateImpliedEndTags();
		p.openElements.popUntilTagNamePopped(tn);
		p.activeFormattingElements.clearToLastMarker();
	}
}
function brEndTagInBody(p) {
	p._reconstructActiveFormattingElements();
	p._insertFakeElement(TAG_NAMES.BR, TAG_ID.BR);
	p.openElements.pop();
	p.framesetOk = false;
}
function genericEndTagInBody(p, token) {
	const tid = token.tagID;
	const i = tid === TAG_ID.UNKNOWN ? p.openElements.indexOfTopmostByName(NS.HTML, token.tagName) : p.openElements.indexOfTopmost(tid);
	if (i > 0 && !p.openElements.hasSpecialElementAbove(i)) {
		p.openElements.generateImpliedEndTagsWithExclusion(tid);
		if (p.openElements.stackTop >= i) p.openElements.shortenToLength(i);
	}
}
function endTagInBody(p, token) {
	switch (token.tagID) {
		case TAG_ID.A:
		case TAG_ID.B:
		case TAG_ID.I:
		case TAG_ID.S:
		case TAG_ID.U:
		case TAG_ID.EM:
		case TAG_ID.TT:
		case TAG_ID.BIG:
		case TAG_ID.CODE:
		case TAG_ID.FONT:
		case TAG_ID.NOBR:
		case TAG_ID.SMALL:
		case TAG_ID.STRIKE:
		case TAG_ID.STRONG:
			callAdoptionAgency(p, token);
			break;
		case TAG_ID.P:
			pEndTagInBody(p);
			break;
		case TAG_ID.DL:
		case TAG_ID.UL:
		case TAG_ID.OL:
		case TAG_ID.DIR:
		case TAG_ID.DIV:
		case TAG_ID.NAV:
		case TAG_ID.PRE:
		case TAG_ID.MAIN:
		case TAG_ID.MENU:
		case TAG_ID.ASIDE:
		case TAG_ID.BUTTON:
		case TAG_ID.CENTER:
		case TAG_ID.FIGURE:
		case TAG_ID.FOOTER:
		case TAG_ID.HEADER:
		case TAG_ID.HGROUP:
		case TAG_ID.DIALOG:
		case TAG_ID.ADDRESS:
		case TAG_ID.ARTICLE:
		case TAG_ID.DETAILS:
		case TAG_ID.SEARCH:
		case TAG_ID.SECTION:
		case TAG_ID.SUMMARY:
		case TAG_ID.LISTING:
		case TAG_ID.FIELDSET:
		case TAG_ID.BLOCKQUOTE:
		case TAG_ID.FIGCAPTION:
			addressEndTagInBody(p, token);
			break;
		case TAG_ID.LI:
			liEndTagInBody(p);
			break;
		case TAG_ID.DD:
		case TAG_ID.DT:
			ddEndTagInBody(p, token);
			break;
		case TAG_ID.H1:
		case TAG_ID.H2:
		case TAG_ID.H3:
		case TAG_ID.H4:
		case TAG_ID.H5:
		case TAG_ID.H6:
			numberedHeaderEndTagInBody(p);
			break;
		case TAG_ID.BR:
			brEndTagInBody(p);
			break;
		case TAG_ID.BODY:
			bodyEndTagInBody(p, token);
			break;
		case TAG_ID.HTML:
			htmlEndTagInBody(p, token);
			break;
		case TAG_ID.FORM:
			formEndTagInBody(p);
			break;
		case TAG_ID.APPLET:
		case TAG_ID.OBJECT:
		case TAG_ID.MARQUEE:
			appletEndTagInBody(p, token);
			break;
		case TAG_ID.TEMPLATE:
			templateEndTagInHead(p, token);
			break;
		default: genericEndTagInBody(p, token);
	}
}
function eofInBody(p, token) {
	if (p.tmplInsertionModeStack.length > 0) eofInTemplate(p, token);
	else stopParsing(p, token);
}
function endTagInText(p, token) {
	var _a;
	if (token.tagID === TAG_ID.SCRIPT) (_a = p.scriptHandler) === null || _a === void 0 || _a.call(p, p.openElements.current);
	p.openElements.pop();
	p.insertionMode = p.originalInsertionMode;
}
function eofInText(p, token) {
	p._err(token, ERR.eofInElementThatCanContainOnlyText);
	p.openElements.pop();
	p.insertionMode = p.originalInsertionMode;
	p.onEof(token);
}
function characterInTable(p, token) {
	if (p.openElements.currentTagId !== void 0 && TABLE_STRUCTURE_TAGS.has(p.openElements.currentTagId)) {
		p.pendingCharacterTokens.length = 0;
		p.hasNonWhitespacePendingCharacterToken = false;
		p.originalInsertionMode = p.insertionMode;
		p.insertionMode = InsertionMode.IN_TABLE_TEXT;
		switch (token.type) {
			case TokenType.CHARACTER:
				characterInTableText(p, token);
				break;
			case TokenType.WHITESPACE_CHARACTER: whitespaceCharacterInTableText(p, token);
		}
	} else tokenInTable(p, token);
}
function captionStartTagInTable(p, token) {
	p.openElements.clearBackToTableContext();
	p.activeFormattingElements.insertMarker();
	p._insertElement(token, NS.HTML);
	p.insertionMode = InsertionMode.IN_CAPTION;
}
function colgroupStartTagInTable(p, token) {
	p.openElements.clearBackToTableContext();
	p._insertElement(token, NS.HTML);
	p.insertionMode = InsertionMode.IN_COLUMN_GROUP;
}
function colStartTagInTable(p, token) {
	p.openElements.clearBackToTableContext();
	p._insertFakeElement(TAG_NAMES.COLGROUP, TAG_ID.COLGROUP);
	p.insertionMode = InsertionMode.IN_COLUMN_GROUP;
	startTagInColumnGroup(p, token);
}
function tbodyStartTagInTable(p, token) {
	p.openElements.clearBackToTableContext();
	p._insertElement(token, NS.HTML);
	p.insertionMode = InsertionMode.IN_TABLE_BODY;
}
function tdStartTagInTable(p, token) {
	p.openElements.clearBackToTableContext();
	p._insertFakeElement(TAG_NAMES.TBODY, TAG_ID.TBODY);
	p.insertionMode = InsertionMode.IN_TABLE_BODY;
	startTagInTableBody(p, token);
}
function tableStartTagInTable(p, token) {
	if (p.openElements.hasInTableScope(TAG_ID.TABLE)) {
		p.openElements.popUntilTagNamePopped(TAG_ID.TABLE);
		p._resetInsertionMode();
		p._processStartTag(token);
	}
}
function inputStartTagInTable(p, token) {
	if (isHiddenInput(token)) p._appendElement(token, NS.HTML);
	else tokenInTable(p, token);
	token.ackSelfClosing = true;
}
function formStartTagInTable(p, token) {
	if (!p.formElement && p.openElements.tmplCount === 0) {
		p._insertElement(token, NS.HTML);
		p.formElement = p.openElements.current;
		p.openElements.pop();
	}
}
function startTagInTable(p, token) {
	switch (token.tagID) {
		case TAG_ID.TD:
		case TAG_ID.TH:
		case TAG_ID.TR:
			tdStartTagInTable(p, token);
			break;
		case TAG_ID.STYLE:
		case TAG_ID.SCRIPT:
		case TAG_ID.TEMPLATE:
			startTagInHead(p, token);
			break;
		case TAG_ID.COL:
			colStartTagInTable(p, token);
			break;
		case TAG_ID.FORM:
			formStartTagInTable(p, token);
			break;
		case TAG_ID.TABLE:
			tableStartTagInTable(p, token);
			break;
		case TAG_ID.TBODY:
		case TAG_ID.TFOOT:
		case TAG_ID.THEAD:
			tbodyStartTagInTable(p, token);
			break;
		case TAG_ID.INPUT:
			inputStartTagInTable(p, token);
			break;
		case TAG_ID.CAPTION:
			captionStartTagInTable(p, token);
			break;
		case TAG_ID.COLGROUP:
			colgroupStartTagInTable(p, token);
			break;
		default: tokenInTable(p, token);
	}
}
function endTagInTable(p, token) {
	switch (token.tagID) {
		case TAG_ID.TABLE:
			if (p.openElements.hasInTableScope(TAG_ID.TABLE)) {
				p.openElements.popUntilTagNamePopped(TAG_ID.TABLE);
				p._resetInsertionMode();
			}
			break;
		case TAG_ID.TEMPLATE:
			templateEndTagInHead(p, token);
			break;
		case TAG_ID.BODY:
		case TAG_ID.CAPTION:
		case TAG_ID.COL:
		case TAG_ID.COLGROUP:
		case TAG_ID.HTML:
		case TAG_ID.TBODY:
		case TAG_ID.TD:
		case TAG_ID.TFOOT:
		case TAG_ID.TH:
		case TAG_ID.THEAD:
		case TAG_ID.TR: break;
		default: tokenInTable(p, token);
	}
}
function tokenInTable(p, token) {
	const savedFosterParentingState = p.fosterParentingEnabled;
	p.fosterParentingEnabled = true;
	modeInBody(p, token);
	p.fosterParentingEnabled = savedFosterParentingState;
}
function whitespaceCharacterInTableText(p, token) {
	p.pendingCharacterTokens.push(token);
}
function characterInTableText(p, token) {
	p.pendingCharacterTokens.push(token);
	p.hasNonWhitespacePendingCharacterToken = true;
}
function tokenInTableText(p, token) {
	let i = 0;
	if (p.hasNonWhitespacePendingCharacterToken) for (; i < p.pendingCharacterTokens.length; i++) tokenInTable(p, p.pendingCharacterTokens[i]);
	else for (; i < p.pendingCharacterTokens.length; i++) p._insertCharacters(p.pendingCharacterTokens[i]);
	p.insertionMode = p.originalInsertionMode;
	p._processToken(token);
}
const TABLE_VOID_ELEMENTS = /* @__PURE__ */ new Set([
	TAG_ID.CAPTION,
	TAG_ID.COL,
	TAG_ID.COLGROUP,
	TAG_ID.TBODY,
	TAG_ID.TD,
	TAG_ID.TFOOT,
	TAG_ID.TH,
	TAG_ID.THEAD,
	TAG_ID.TR
]);
function startTagInCaption(p, token) {
	const tn = token.tagID;
	if (TABLE_VOID_ELEMENTS.has(tn)) {
		if (p.openElements.hasInTableScope(TAG_ID.CAPTION)) {
			p.openElements.generateImpliedEndTags();
			p.openElements.popUntilTagNamePopped(TAG_ID.CAPTION);
			p.activeFormattingElements.clearToLastMarker();
			p.insertionMode = InsertionMode.IN_TABLE;
			startTagInTable(p, token);
		}
	} else startTagInBody(p, token);
}
function endTagInCaption(p, token) {
	const tn = token.tagID;
	switch (tn) {
		case TAG_ID.CAPTION:
		case TAG_ID.TABLE:
			if (p.openElements.hasInTableScope(TAG_ID.CAPTION)) {
				p.openElements.generateImpliedEndTags();
				p.openElements.popUntilTagNamePopped(TAG_ID.CAPTION);
				p.activeFormattingElements.clearToLastMarker();
				p.insertionMode = InsertionMode.IN_TABLE;
				if (tn === TAG_ID.TABLE) endTagInTable(p, token);
			}
			break;
		case TAG_ID.BODY:
		case TAG_ID.COL:
		case TAG_ID.COLGROUP:
		case TAG_ID.HTML:
		case TAG_ID.TBODY:
		case TAG_ID.TD:
		case TAG_ID.TFOOT:
		case TAG_ID.TH:
		case TAG_ID.THEAD:
		case TAG_ID.TR: break;
		default: endTagInBody(p, token);
	}
}
function startTagInColumnGroup(p, token) {
	switch (token.tagID) {
		case TAG_ID.HTML:
			startTagInBody(p, token);
			break;
		case TAG_ID.COL:
			p._appendElement(token, NS.HTML);
			token.ackSelfClosing = true;
			break;
		case TAG_ID.TEMPLATE:
			startTagInHead(p, token);
			break;
		default: tokenInColumnGroup(p, token);
	}
}
function endTagInColumnGroup(p, token) {
	switch (token.tagID) {
		case TAG_ID.COLGROUP:
			if (p.openElements.currentTagId === TAG_ID.COLGROUP) {
				p.openElements.pop();
				p.insertionMode = InsertionMode.IN_TABLE;
			}
			break;
		case TAG_ID.TEMPLATE:
			templateEndTagInHead(p, token);
			break;
		case TAG_ID.COL: break;
		default: tokenInColumnGroup(p, token);
	}
}
function tokenInColumnGroup(p, token) {
	if (p.openElements.currentTagId === TAG_ID.COLGROUP) {
		p.openElements.pop();
		p.insertionMode = InsertionMode.IN_TABLE;
		p._processToken(token);
	}
}
function startTagInTableBody(p, token) {
	switch (token.tagID) {
		case TAG_ID.TR:
			p.openElements.clearBackToTableBodyContext();
			p._insertElement(token, NS.HTML);
			p.insertionMode = InsertionMode.IN_ROW;
			break;
		case TAG_ID.TH:
		case TAG_ID.TD:
			p.openElements.clearBackToTableBodyContext();
			p._insertFakeElement(TAG_NAMES.TR, TAG_ID.TR);
			p.insertionMode = InsertionMode.IN_ROW;
			startTagInRow(p, token);
			break;
		case TAG_ID.CAPTION:
		case TAG_ID.COL:
		case TAG_ID.COLGROUP:
		case TAG_ID.TBODY:
		case TAG_ID.TFOOT:
		case TAG_ID.THEAD:
			if (p.openElements.hasTableBodyContextInTableScope()) {
				p.openElements.clearBackToTableBodyContext();
				p.openElements.pop();
				p.insertionMode = InsertionMode.IN_TABLE;
				startTagInTable(p, token);
			}
			break;
		default: startTagInTable(p, token);
	}
}
function endTagInTableBody(p, token) {
	const tn = token.tagID;
	switch (token.tagID) {
		case TAG_ID.TBODY:
		case TAG_ID.TFOOT:
		case TAG_ID.THEAD:
			if (p.openElements.hasInTableScope(tn)) {
				p.openElements.clearBackToTableBodyContext();
				p.openElements.pop();
				p.insertionMode = InsertionMode.IN_TABLE;
			}
			break;
		case TAG_ID.TABLE:
			if (p.openElements.hasTableBodyContextInTableScope()) {
				p.openElements.clearBackToTableBodyContext();
				p.openElements.pop();
				p.insertionMode = InsertionMode.IN_TABLE;
				endTagInTable(p, token);
			}
			break;
		case TAG_ID.BODY:
		case TAG_ID.CAPTION:
		case TAG_ID.COL:
		case TAG_ID.COLGROUP:
		case TAG_ID.HTML:
		case TAG_ID.TD:
		case TAG_ID.TH:
		case TAG_ID.TR: break;
		default: endTagInTable(p, token);
	}
}
function startTagInRow(p, token) {
	switch (token.tagID) {
		case TAG_ID.TH:
		case TAG_ID.TD:
			p.openElements.clearBackToTableRowContext();
			p._insertElement(token, NS.HTML);
			p.insertionMode = InsertionMode.IN_CELL;
			p.activeFormattingElements.insertMarker();
			break;
		case TAG_ID.CAPTION:
		case TAG_ID.COL:
		case TAG_ID.COLGROUP:
		case TAG_ID.TBODY:
		case TAG_ID.TFOOT:
		case TAG_ID.THEAD:
		case TAG_ID.TR:
			if (p.openElements.hasInTableScope(TAG_ID.TR)) {
				p.openElements.clearBackToTableRowContext();
				p.openElements.pop();
				p.insertionMode = InsertionMode.IN_TABLE_BODY;
				startTagInTableBody(p, token);
			}
			break;
		default: startTagInTable(p, token);
	}
}
function endTagInRow(p, token) {
	switch (token.tagID) {
		case TAG_ID.TR:
			if (p.openElements.hasInTableScope(TAG_ID.TR)) {
				p.openElements.clearBackToTableRowContext();
				p.openElements.pop();
				p.insertionMode = InsertionMode.IN_TABLE_BODY;
			}
			break;
		case TAG_ID.TABLE:
			if (p.openElements.hasInTableScope(TAG_ID.TR)) {
				p.openElements.clearBackToTableRowContext();
				p.openElements.pop();
				p.insertionMode = InsertionMode.IN_TABLE_BODY;
				endTagInTableBody(p, token);
			}
			break;
		case TAG_ID.TBODY:
		case TAG_ID.TFOOT:
		case TAG_ID.THEAD:
			if (p.openElements.hasInTableScope(token.tagID) || p.openElements.hasInTableScope(TAG_ID.TR)) {
				p.openElements.clearBackToTableRowContext();
				p.openElements.pop();
				p.insertionMode = InsertionMode.IN_TABLE_BODY;
				endTagInTableBody(p, token);
			}
			break;
		case TAG_ID.BODY:
		case TAG_ID.CAPTION:
		case TAG_ID.COL:
		case TAG_ID.COLGROUP:
		case TAG_ID.HTML:
		case TAG_ID.TD:
		case TAG_ID.TH: break;
		default: endTagInTable(p, token);
	}
}
function startTagInCell(p, token) {
	const tn = token.tagID;
	if (TABLE_VOID_ELEMENTS.has(tn)) {
		if (p.openElements.hasInTableScope(TAG_ID.TD) || p.openElements.hasInTableScope(TAG_ID.TH)) {
			p._closeTableCell();
			startTagInRow(p, token);
		}
	} else startTagInBody(p, token);
}
function endTagInCell(p, token) {
	const tn = token.tagID;
	switch (tn) {
		case TAG_ID.TD:
		case TAG_ID.TH:
			if (p.openElements.hasInTableScope(tn)) {
				p.openElements.generateImpliedEndTags();
				p.openElements.popUntilTagNamePopped(tn);
				p.activeFormattingElements.clearToLastMarker();
				p.insertionMode = InsertionMode.IN_ROW;
			}
			break;
		case TAG_ID.TABLE:
		case TAG_ID.TBODY:
		case TAG_ID.TFOOT:
		case TAG_ID.THEAD:
		case TAG_ID.TR:
			if (p.openElements.hasInTableScope(tn)) {
				p._closeTableCell();
				endTagInRow(p, token);
			}
			break;
		case TAG_ID.BODY:
		case TAG_ID.CAPTION:
		case TAG_ID.COL:
		case TAG_ID.COLGROUP:
		case TAG_ID.HTML: break;
		default: endTagInBody(p, token);
	}
}
function startTagInSelect(p, token) {
	switch (token.tagID) {
		case TAG_ID.HTML:
			startTagInBody(p, token);
			break;
		case TAG_ID.OPTION:
			if (p.openElements.currentTagId === TAG_ID.OPTION) p.openElements.pop();
			p._insertElement(token, NS.HTML);
			break;
		case TAG_ID.OPTGROUP:
			if (p.openElements.currentTagId === TAG_ID.OPTION) p.openElements.pop();
			if (p.openElements.currentTagId === TAG_ID.OPTGROUP) p.openElements.pop();
			p._insertElement(token, NS.HTML);
			break;
		case TAG_ID.HR:
			if (p.openElements.currentTagId === TAG_ID.OPTION) p.openElements.pop();
			if (p.openElements.currentTagId === TAG_ID.OPTGROUP) p.openElements.pop();
			p._appendElement(token, NS.HTML);
			token.ackSelfClosing = true;
			break;
		case TAG_ID.INPUT:
		case TAG_ID.KEYGEN:
		case TAG_ID.TEXTAREA:
		case TAG_ID.SELECT:
			if (p.openElements.hasInSelectScope(TAG_ID.SELECT)) {
				p.openElements.popUntilTagNamePopped(TAG_ID.SELECT);
				p._resetInsertionMode();
				if (token.tagID !== TAG_ID.SELECT) p._processStartTag(token);
			}
			break;
		case TAG_ID.SCRIPT:
		case TAG_ID.TEMPLATE: startTagInHead(p, token);
	}
}
function endTagInSelect(p, token) {
	switch (token.tagID) {
		case TAG_ID.OPTGROUP:
			if (p.openElements.stackTop > 0 && p.openElements.currentTagId === TAG_ID.OPTION && p.openElements.tagIDs[p.openElements.slotBelow(p.openElements.stackTop)] === TAG_ID.OPTGROUP) p.openElements.pop();
			if (p.openElements.currentTagId === TAG_ID.OPTGROUP) p.openElements.pop();
			break;
		case TAG_ID.OPTION:
			if (p.openElements.currentTagId === TAG_ID.OPTION) p.openElements.pop();
			break;
		case TAG_ID.SELECT:
			if (p.openElements.hasInSelectScope(TAG_ID.SELECT)) {
				p.openElements.popUntilTagNamePopped(TAG_ID.SELECT);
				p._resetInsertionMode();
			}
			break;
		case TAG_ID.TEMPLATE: templateEndTagInHead(p, token);
	}
}
function startTagInSelectInTable(p, token) {
	const tn = token.tagID;
	if (tn === TAG_ID.CAPTION || tn === TAG_ID.TABLE || tn === TAG_ID.TBODY || tn === TAG_ID.TFOOT || tn === TAG_ID.THEAD || tn === TAG_ID.TR || tn === TAG_ID.TD || tn === TAG_ID.TH) {
		p.openElements.popUntilTagNamePopped(TAG_ID.SELECT);
		p._resetInsertionMode();
		p._processStartTag(token);
	} else startTagInSelect(p, token);
}
function endTagInSelectInTable(p, token) {
	const tn = token.tagID;
	if (tn === TAG_ID.CAPTION || tn === TAG_ID.TABLE || tn === TAG_ID.TBODY || tn === TAG_ID.TFOOT || tn === TAG_ID.THEAD || tn === TAG_ID.TR || tn === TAG_ID.TD || tn === TAG_ID.TH) {
		if (p.openElements.hasInTableScope(tn)) {
			p.openElements.popUntilTagNamePopped(TAG_ID.SELECT);
			p._resetInsertionMode();
			p.onEndTag(token);
		}
	} else endTagInSelect(p, token);
}
function startTagInTemplate(p, token) {
	switch (token.tagID) {
		case TAG_ID.BASE:
		case TAG_ID.BASEFONT:
		case TAG_ID.BGSOUND:
		case TAG_ID.LINK:
		case TAG_ID.META:
		case TAG_ID.NOFRAMES:
		case TAG_ID.SCRIPT:
		case TAG_ID.STYLE:
		case TAG_ID.TEMPLATE:
		case TAG_ID.TITLE:
			startTagInHead(p, token);
			break;
		case TAG_ID.CAPTION:
		case TAG_ID.COLGROUP:
		case TAG_ID.TBODY:
		case TAG_ID.TFOOT:
		case TAG_ID.THEAD:
			p.tmplInsertionModeStack[p.tmplInsertionModeStack.length - 1] = InsertionMode.IN_TABLE;
			p.insertionMode = InsertionMode.IN_TABLE;
			startTagInTable(p, token);
			break;
		case TAG_ID.COL:
			p.tmplInsertionModeStack[p.tmplInsertionModeStack.length - 1] = InsertionMode.IN_COLUMN_GROUP;
			p.insertionMode = InsertionMode.IN_COLUMN_GROUP;
			startTagInColumnGroup(p, token);
			break;
		case TAG_ID.TR:
			p.tmplInsertionModeStack[p.tmplInsertionModeStack.length - 1] = InsertionMode.IN_TABLE_BODY;
			p.insertionMode = InsertionMode.IN_TABLE_BODY;
			startTagInTableBody(p, token);
			break;
		case TAG_ID.TD:
		case TAG_ID.TH:
			p.tmplInsertionModeStack[p.tmplInsertionModeStack.length - 1] = InsertionMode.IN_ROW;
			p.insertionMode = InsertionMode.IN_ROW;
			startTagInRow(p, token);
			break;
		default:
			p.tmplInsertionModeStack[p.tmplInsertionModeStack.length - 1] = InsertionMode.IN_BODY;
			p.insertionMode = InsertionMode.IN_BODY;
			startTagInBody(p, token);
	}
}
function endTagInTemplate(p, token) {
	if (token.tagID === TAG_ID.TEMPLATE) templateEndTagInHead(p, token);
}
function eofInTemplate(p, token) {
	if (p.openElements.tmplCount > 0) {
		do {
			p.openElements.popUntilTagNamePopped(TAG_ID.TEMPLATE);
			p.activeFormattingElements.clearToLastMarker();
			p.tmplInsertionModeStack.pop();
		} while (p.openElements.tmplCount > 0);
		p._resetInsertionMode();
		p.onEof(token);
	} else stopParsing(p, token);
}
function startTagAfterBody(p, token) {
	if (token.tagID === TAG_ID.HTML) startTagInBody(p, token);
	else tokenAfterBody(p, token);
}
function endTagAfterBody(p, token) {
	var _a;
	if (token.tagID === TAG_ID.HTML) {
		if (!p.fragmentContext) p.insertionMode = InsertionMode.AFTER_AFTER_BODY;
		if (p.options.sourceCodeLocationInfo && p.openElements.tagIDs[0] === TAG_ID.HTML) {
			p._setEndLocation(p.openElements.items[0], token);
			const bodyElement = p.openElements.items[1];
			if (bodyElement && !((_a = p.treeAdapter.getNodeSourceCodeLocation(bodyElement)) === null || _a === void 0 ? void 0 : _a.endTag)) p._setEndLocation(bodyElement, token);
		}
	} else tokenAfterBody(p, token);
}
function tokenAfterBody(p, token) {
	p.insertionMode = InsertionMode.IN_BODY;
	modeInBody(p, token);
}
function startTagInFrameset(p, token) {
	switch (token.tagID) {
		case TAG_ID.HTML:
			startTagInBody(p, token);
			break;
		case TAG_ID.FRAMESET:
			p._insertElement(token, NS.HTML);
			break;
		case TAG_ID.FRAME:
			p._appendElement(token, NS.HTML);
			token.ackSelfClosing = true;
			break;
		case TAG_ID.NOFRAMES: startTagInHead(p, token);
	}
}
function endTagInFrameset(p, token) {
	if (token.tagID === TAG_ID.FRAMESET && !p.openElements.isRootHtmlElementCurrent()) {
		p.openElements.pop();
		if (!p.fragmentContext && p.openElements.currentTagId !== TAG_ID.FRAMESET) p.insertionMode = InsertionMode.AFTER_FRAMESET;
	}
}
function startTagAfterFrameset(p, token) {
	switch (token.tagID) {
		case TAG_ID.HTML:
			startTagInBody(p, token);
			break;
		case TAG_ID.NOFRAMES: startTagInHead(p, token);
	}
}
function endTagAfterFrameset(p, token) {
	if (token.tagID === TAG_ID.HTML) p.insertionMode = InsertionMode.AFTER_AFTER_FRAMESET;
}
function startTagAfterAfterBody(p, token) {
	if (token.tagID === TAG_ID.HTML) startTagInBody(p, token);
	else tokenAfterAfterBody(p, token);
}
function tokenAfterAfterBody(p, token) {
	p.insertionMode = InsertionMode.IN_BODY;
	modeInBody(p, token);
}
function startTagAfterAfterFrameset(p, token) {
	switch (token.tagID) {
		case TAG_ID.HTML:
			startTagInBody(p, token);
			break;
		case TAG_ID.NOFRAMES: startTagInHead(p, token);
	}
}
function nullCharacterInForeignContent(p, token) {
	token.chars = "�";
	p._insertCharacters(token);
}
function characterInForeignContent(p, token) {
	p._insertCharacters(token);
	p.framesetOk = false;
}
function popUntilHtmlOrIntegrationPoint(p) {
	while (p.treeAdapter.getNamespaceURI(p.openElements.current) !== NS.HTML && p.openElements.currentTagId !== void 0 && !p._isIntegrationPoint(p.openElements.currentTagId, p.openElements.current)) p.openElements.pop();
}
function startTagInForeignContent(p, token) {
	if (causesExit(token)) {
		popUntilHtmlOrIntegrationPoint(p);
		p._startTagOutsideForeignContent(token);
	} else {
		const current = p._getAdjustedCurrentElement();
		const currentNs = p.treeAdapter.getNamespaceURI(current);
		if (currentNs === NS.MATHML) adjustTokenMathMLAttrs(token);
		else if (currentNs === NS.SVG) {
			adjustTokenSVGTagName(token);
			adjustTokenSVGAttrs(token);
		}
		adjustTokenXMLAttrs(token);
		if (token.selfClosing) p._appendElement(token, currentNs);
		else p._insertElement(token, currentNs);
		token.ackSelfClosing = true;
	}
}
function endTagInForeignContent(p, token) {
	if (token.tagID === TAG_ID.P || token.tagID === TAG_ID.BR) {
		popUntilHtmlOrIntegrationPoint(p);
		p._endTagOutsideForeignContent(token);
		return;
	}
	if (p.openElements.stackTop === 0) return;
	const { tagName } = token;
	const adjustedTagName = SVG_TAG_NAMES_ADJUSTMENT_MAP.get(tagName);
	const contextNs = p.fragmentContext ? p.treeAdapter.getNamespaceURI(p.fragmentContext) : NS.HTML;
	const i = Math.max(p.openElements.indexOfTopmostByName(NS.SVG, tagName), p.openElements.indexOfTopmostByName(NS.MATHML, tagName), adjustedTagName === void 0 ? -1 : p.openElements.indexOfTopmostByName(NS.SVG, adjustedTagName), contextNs === NS.HTML || contextNs === NS.SVG || contextNs === NS.MATHML ? -1 : p.openElements.indexOfTopmostByName(contextNs, tagName));
	if (i > p.openElements.indexOfTopmostHtmlElement()) {
		token.tagName = p.treeAdapter.getTagName(p.openElements.items[i]);
		p.openElements.shortenToLength(i);
	} else p._endTagOutsideForeignContent(token);
}
// node_modules/parse5/node_modules/entities/dist/escape.js
function getEscape(char) {
	return char === 34 ? "&quot;" : char === 38 ? "&amp;" : char === 39 ? "&apos;" : char === 60 ? "&lt;" : char === 62 ? "&gt;" : "&nbsp;";
}
function escapeWithRegex(re, data) {
	re.lastIndex = 0;
	if (!re.test(data)) return data;
	let out = "";
	let last = 0;
	do {
		const index = re.lastIndex - 1;
		if (last !== index) out += data.substring(last, index);
		const char = data.charCodeAt(index);
		out += getEscape(char);
		last = index + 1;
	} while (re.test(data));
	return out + data.substring(last);
}
const attributeEscapeRegex = /["&<>\u{A0}]/gu;
function escapeAttribute(data) {
	return escapeWithRegex(attributeEscapeRegex, data);
}
const textEscapeRegex = /[&<>\u{A0}]/gu;
function escapeText(data) {
	return escapeWithRegex(textEscapeRegex, data);
}
// node_modules/parse5/dist/serializer/index.js
const VOID_ELEMENTS = /* @__PURE__ */ new Set([
	TAG_NAMES.AREA,
	TAG_NAMES.BASE,
	TAG_NAMES.BASEFONT,
	TAG_NAMES.BGSOUND,
	TAG_NAMES.BR,
	TAG_NAMES.COL,
	TAG_NAMES.EMBED,
	TAG_NAMES.FRAME,
	TAG_NAMES.HR,
	TAG_NAMES.IMG,
	TAG_NAMES.INPUT,
	TAG_NAMES.KEYGEN,
	TAG_NAMES.LINK,
	TAG_NAMES.META,
	TAG_NAMES.PARAM,
	TAG_NAMES.SOURCE,
	TAG_NAMES.TRACK,
	TAG_NAMES.WBR
]);
function isVoidElement(node, options) {
	return options.treeAdapter.isElementNode(node) && options.treeAdapter.getNamespaceURI(node) === NS.HTML && VOID_ELEMENTS.has(options.treeAdapter.getTagName(node));
}
const defaultOpts = {
	treeAdapter: defaultTreeAdapter,
	scriptingEnabled: true
};
function serialize(node, options) {
	var _a;
	const opts = {
		...defaultOpts,
		...options
	};
	if (isVoidElement(node, opts)) return "";
	const { treeAdapter } = opts;
	const container = treeAdapter.isElementNode(node) && treeAdapter.getTagName(node) === TAG_NAMES.TEMPLATE && treeAdapter.getNamespaceURI(node) === NS.HTML ? treeAdapter.getTemplateContent(node) : node;
	return serializeNodes((_a = treeAdapter.getChildNodes(container)) !== null && _a !== void 0 ? _a : [], opts);
}
function serializeNodes(nodes, options) {
	var _a;
	const { treeAdapter } = options;
	const stack = [];
	let html = "";
	let index = 0;
	for (;;) if (index < nodes.length) {
		const node = nodes[index++];
		if (treeAdapter.isElementNode(node)) {
			const tn = treeAdapter.getTagName(node);
			html += `<${tn}${serializeAttributes(node, options)}>`;
			const isHtml = treeAdapter.getNamespaceURI(node) === NS.HTML;
			if (!(isHtml && VOID_ELEMENTS.has(tn))) {
				stack.push({
					nodes,
					index,
					endTag: `</${tn}>`
				});
				nodes = (_a = treeAdapter.getChildNodes(isHtml && tn === TAG_NAMES.TEMPLATE ? treeAdapter.getTemplateContent(node) : node)) !== null && _a !== void 0 ? _a : [];
				index = 0;
			}
		} else if (treeAdapter.isTextNode(node)) html += serializeTextNode(node, options);
		else if (treeAdapter.isCommentNode(node)) html += serializeCommentNode(node, options);
		else if (treeAdapter.isDocumentTypeNode(node)) html += serializeDocumentTypeNode(node, options);
	} else {
		const parent = stack.pop();
		if (!parent) return html;
		html += parent.endTag;
		({nodes, index} = parent);
	}
}
function serializeAttributes(node, { treeAdapter }) {
	let html = "";
	for (const attr of treeAdapter.getAttrList(node)) {
		html += " ";
		if (attr.namespace) switch (attr.namespace) {
			case NS.XML:
				html += `xml:${attr.name}`;
				break;
			case NS.XMLNS:
				if (attr.name !== "xmlns") html += "xmlns:";
				html += attr.name;
				break;
			case NS.XLINK:
				html += `xlink:${attr.name}`;
				break;
			default: html += `${attr.prefix}:${attr.name}`;
		}
		else html += attr.name;
		html += `="${escapeAttribute(attr.value)}"`;
	}
	return html;
}
function serializeTextNode(node, options) {
	const { treeAdapter } = options;
	const content = treeAdapter.getTextNodeContent(node);
	const parent = treeAdapter.getParentNode(node);
	const parentTn = parent && treeAdapter.isElementNode(parent) && treeAdapter.getTagName(parent);
	return parentTn && treeAdapter.getNamespaceURI(parent) === NS.HTML && hasUnescapedText(parentTn, options.scriptingEnabled) ? content : escapeText(content);
}
function serializeCommentNode(node, { treeAdapter }) {
	return `<!--${treeAdapter.getCommentNodeContent(node)}-->`;
}
function serializeDocumentTypeNode(node, { treeAdapter }) {
	return `<!DOCTYPE ${treeAdapter.getDocumentTypeNodeName(node)}>`;
}
// node_modules/parse5/dist/index.js
function parse(html, options) {
	return Parser.parse(html, options);
}
// src/generate/html/chrome.ts
const SPOKEN_ONLY = ".sr-only, .visually-hidden, .screen-reader-text";
const CHROME = [
	"nav, [role=navigation], [role=search], [role=contentinfo], [role=tooltip], [role=menu], .dropdown-menu, footer",
	"form, input, select, textarea, button:not(:has(h2, h3, h4)):not([aria-expanded]):not([aria-controls])",
	"button[aria-haspopup], button.dropdown-toggle, pre button, [data-markdown-ignore]:not(td, th)",
	`[aria-hidden=true], [data-pagefind-ignore], ${SPOKEN_ONLY}, .skip-link, .headerlink, .header-anchor, .hash-link`
].join(", ");
function removeChrome({ main }) {
	if (!main.is("article, main, [role=main]")) main.find("aside, header:not(:has(h1, h2)), > header:not(:has(h1))").remove();
	main.find("aside[aria-label] > p[aria-hidden], [role=note][aria-label] > p[aria-hidden]").removeAttr("aria-hidden");
	main.find(CHROME).remove();
}
const EMBEDS = {
	"an embedded frame": "iframe, object, embed",
	"a video or sound": "video, audio",
	"a drawing": "figure > svg, figure canvas, svg:has(text)"
};
function removeEmbeds({ main, lost }) {
	for (const [what, selector] of Object.entries(EMBEDS)) if (main.find(selector).remove().length > 0) lost.add(what);
	main.find("svg, canvas").remove();
}
// src/generate/html/code.ts
const OVERLAYS = [
	"[class*=twoslash-popup], .twoslash-meta-line, .twoslash-error-line, .twoslash-tag-line, .twoslash-completion-list",
	".twoslash .error, .twoslash .error-behind, .twoslash .meta-line, .v-popper__popper, .language-id",
	".md-annotation, .code-annotation-anchor, .code-annotation-gutter, .conum + b, .conum",
	"pre [popover], pre [hidden], pre [class*=popup], pre [class*=popover], pre .tooltiptext, pre .tooltip-text, pre .tooltip-content",
	"pre .copy, pre .copybtn, pre .copy-btn, pre .copy-button, [class*=language-] > .lang, .line-numbers-wrapper"
].join(", ");
const GUTTER = /(?:^|[\s_-])(?:line-?(?:nos?|num(?:ber)?s?)|lnt?|gutter|blob-num|select-none)(?:$|[\s_-])|user-select: ?none/i;
const LINE = /(?:^|\s)(?:(?:token|code|ec)-)?line(?:$|\s)/;
const CAPTION = /title|header|label|caption|name|tab|lang/i;
function simplifyCode(page) {
	const { $, main } = page;
	main.find(OVERLAYS).remove();
	unwrapNumberedTables(page);
	const drawn = new Set(main.find("div[class]").not("pre *").filter((_, { attribs }) => SAMPLE_CLASS.test(attribs.class ?? "")).not(":has(pre, h2, h3, table, [data-tab-label])").filter((_, part) => !CAPTION.test(part.attribs.class ?? "") || $(part).parent().find("pre").length === 0).toArray());
	for (const block of drawn) block.name = "pre";
	for (const element of main.find("pre").not("pre pre").toArray()) {
		const block = $(element);
		const language = languageOf(page, element);
		block.find("span, a, div").filter((_, part) => isGutter(page, part)).remove();
		const isDiff = block.find(".diff.remove, .ec-line.del").length > 0;
		const text = textOf(element.children, {
			isDrawn: drawn.has(element),
			isDiff,
			inLine: false
		}).replace(/^\s*\n/, "").trimEnd();
		const code = $("<code></code>").text(drawn.has(element) ? dedent(text) : text);
		if (isDiff || language) code.addClass(`language-${isDiff ? "diff" : language}`);
		if (text) block.empty().append(code);
		else block.remove();
	}
}
function isGutter({ $ }, part) {
	return GUTTER.test(`${part.attribs.class} ${part.attribs.style}`) && /^[\d\s]*$/.test($(part).text());
}
function unwrapNumberedTables(page) {
	const { $, main } = page;
	for (const table of main.find("table").not(":has(th, table)").toArray()) {
		const rows = $(table).find("tr").toArray().map((row) => $(row).children("td"));
		const isNumbered = rows.every((cells) => cells.length === 2 && cells[0] && (isGutter(page, cells[0]) || cells.first().find("pre").length > 0 && /^[\d\s]+$/.test(cells.first().text())));
		if (rows.length === 0 || !isNumbered) continue;
		const code = rows.map((cells) => cells.last());
		const caption = $(table).find("caption");
		if (code.some((cell) => cell.find("pre").length > 0)) $(table).replaceWith($("<div></div>").append(caption.contents(), ...code.map((cell) => cell.contents())));
		else $(table).replaceWith($($(table).closest("pre").length > 0 ? "<span></span>" : "<pre></pre>").append(...code.map((cell) => $("<span class=\"line\"></span>").append(cell.contents()))));
	}
}
function languageOf({ $ }, block) {
	const named = [
		block,
		...$(block).children("code").toArray(),
		...$(block).parents().slice(0, 3).toArray()
	].map(({ attribs }) => /(?:^|\s)(?:language-|highlight-(?=\S+ notranslate)|sourceCode (?!cell))([\w+#-]+)/.exec(attribs.class ?? "")?.[1] ?? attribs["data-language"] ?? attribs["data-lang"]).find(Boolean);
	return named && /^(?!default$|none$)[\w+#-]+$/.test(named) ? named : void 0;
}
const isLine = ({ attribs }) => LINE.test(attribs.class ?? "") || "data-line" in attribs;
const standsAlone = (node) => node !== null && isTag(node) && (isLine(node) || /^(?:div|p|li|tr|pre)$/.test(node.name));
function textOf(nodes, layout) {
	let text = "";
	for (const node of nodes) if (isText(node)) {
		const followsLine = !layout.inLine && (standsAlone(node.prev) || layout.isDrawn && text.endsWith("\n"));
		if (!(layout.isDrawn && !node.data.trim() && (standsAlone(node.prev) || standsAlone(node.next)))) text += followsLine ? node.data.replace(/^\n/, "") : node.data;
	} else if (!isTag(node)) continue;
	else if (node.name === "br") text += "\n";
	else if (layout.inLine || !standsAlone(node)) text += textOf(node.children, layout);
	else {
		const isOneLine = isLine(node);
		const inner = textOf(node.children, {
			...layout,
			inLine: isOneLine
		});
		const start = text && !text.endsWith("\n") ? "\n" : "";
		text += `${start}${isOneLine && layout.isDiff ? signOf(node) : ""}${inner.replace(isOneLine ? /\n+$/ : /\n$/, "")}\n`;
	}
	return text;
}
function signOf({ attribs }) {
	const names = attribs.class?.split(/\s+/) ?? [];
	return names.includes("remove") || names.includes("del") ? "-" : names.includes("add") || names.includes("ins") ? "+" : " ";
}
// src/generate/html/icons.ts
const ICONS = "svg, img, i:empty, span:empty, [role=img], input[type=checkbox], iconify-icon, ion-icon";
const TICK = /(?:^|[^a-z])(?:check(?:mark)?|tick|yes|done)(?![a-z])/i;
const CROSS = /(?:^|[^a-z])(?:xmark|times|cross|close|cancel|ban)(?![a-z])|(?:lucide|icon|bi|fa|feather|circle|ph|ti)[-:]x(?![a-z]|-twitter)|\b(?:x-(?:mark|circle)|icon-no)\b/i;
const DASH = /(?:^|[^a-z])(?:minus|dash)(?![a-z])/i;
function spellIcons(page) {
	const { $, main, lost } = page;
	const isEnglish = /^en\b/i.test($("html").attr("lang") ?? "en");
	const words = {
		tick: isEnglish ? "Yes" : "✓",
		cross: isEnglish ? "No" : "✗",
		dash: "–"
	};
	for (const element of main.find("td, th").not(":has(table, pre)").toArray()) {
		const cell = $(element);
		const icons = cell.find(ICONS).not("button *").toArray();
		const spoken = squash(cell.find(SPOKEN_ONLY).text());
		const shown = squash(cell.clone().find(`svg, ${SPOKEN_ONLY}`).remove().end().text());
		if (shown) {
			if (squash(cell.find("[aria-hidden=true]").text()) === shown) cell.text(spoken || shown);
			continue;
		}
		const shape = icons.map((icon) => shapeOf(page, icon)).find(Boolean);
		if (!shape && cell.find("img[alt]:not([alt=''])").length > 0) continue;
		const label = [
			...icons,
			...cell.find("*").not("button, button *").toArray(),
			element
		].map((part) => labelOf(page, part)).find(Boolean);
		const text = spoken || label || shape && words[shape];
		if (text) (cell.find("a").length === 1 ? cell.find("a") : cell).text(text);
		else if (icons.some(({ name }) => name !== "span")) lost.add("an icon without a label in a table");
	}
	for (const item of main.find("li").not(":has(li)").toArray()) {
		const icon = $(item).find(ICONS).not("a *, button *, input")[0];
		if (icon && shapeOf(page, icon) === "cross" && $(item).text().trim()) $(icon).replaceWith("✗ ");
	}
}
function labelOf({ $ }, part) {
	const { alt, title, "aria-label": label } = part.attribs;
	return squash(label || alt || $(part).children("title").text() || title || "").replace(/^:.*:$/, "");
}
function shapeOf({ $ }, icon) {
	const { attribs } = icon;
	if (icon.name === "input") return "checked" in attribs ? "tick" : "cross";
	const use = $(icon).find("use");
	const names = [
		attribs.class,
		attribs.src?.startsWith("data:") ? "" : attribs.src?.split("/").at(-1),
		...[
			"data-icon",
			"data-lucide",
			"icon",
			"name"
		].map((name) => attribs[name] && `icon-${attribs[name]}`),
		use.attr("href") ?? use.attr("xlink:href"),
		$(icon).parent("span").attr("title"),
		$(icon).parent("span").attr("class")
	].join(" ");
	return CROSS.test(names) ? "cross" : TICK.test(names) ? "tick" : DASH.test(names) ? "dash" : void 0;
}
// src/generate/html/conversion.ts
const BLOCKS = "h1, h2, h3, h4, h5, h6, p, div, ul, ol, table, pre";
// src/generate/html/links.ts
function resolveLinks({ $, main }, addressOf) {
	main.find("img").each((_, element) => {
		const alt = element.attribs.alt?.trim() ?? "";
		const source = alt && addressOf(element.attribs.src ?? "");
		if (source) element.attribs = {
			src: source,
			alt
		};
		else $(element).replaceWith($("<span></span>").text(alt));
	});
	main.find("a").each((_, element) => {
		const link = $(element);
		const written = element.attribs.href ?? "";
		const isPermalink = written.startsWith("#") && link.closest("h2, h3, h4, h5, h6").length > 0;
		if (isPermalink && /^[#¶§\s\u200b]*$/.test(link.text())) link.empty();
		const href = link.text().trim() && !isPermalink ? addressOf(written) : void 0;
		if (href && link.find("h1, h2, h3, h4, h5, h6, p, div, ul, ol, table, pre").length > 0) {
			const lines = link.find("h2, h3, h4, h5, h6, p, div, span").not(`pre *, :has(${BLOCKS})`).filter((_, line) => $(line).text().trim() !== "");
			if (lines.length === 0) link.find("div").each((_, box) => void (box.name = "span"));
			(lines.is("h2, h3, h4") ? lines.filter("h2, h3, h4") : lines).first().wrapInner($("<a></a>").attr("href", href));
		}
		if (href && link.find("h1, h2, h3, h4, h5, h6, p, div, ul, ol, table, pre").length === 0 && link.closest("code").length === 0) element.attribs = { href };
		else element.name = "span";
	});
	for (const node of main.find("*").addBack().not("pre, code, pre *, code *").contents().toArray()) {
		const parts = isText(node) ? node.data.split(/(https?:\/\/[^\s<>"]*[\w/])/) : [];
		const isDead = (part, index) => index % 2 === 1 && !addressOf(part);
		if (parts.some(isDead)) $(node).replaceWith(parts.map((part, index) => $.html($(isDead(part, index) ? "<code></code>" : "<span></span>").text(part))).join("<!---->"));
	}
}
// node_modules/@joplin/turndown-plugin-gfm/lib/turndown-plugin-gfm.cjs.js
var require_turndown_plugin_gfm_cjs = /* @__PURE__ */ __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	var indexOf = Array.prototype.indexOf;
	var every = Array.prototype.every;
	var rules = {};
	var alignMap = {
		left: ":---",
		right: "---:",
		center: ":---:"
	};
	let isCodeBlock_ = null;
	let options_ = null;
	const tableShouldBeSkippedCache_ = /* @__PURE__ */ new WeakMap();
	function getAlignment(node) {
		return node ? (node.getAttribute("align") || node.style.textAlign || "").toLowerCase() : "";
	}
	function getBorder(alignment) {
		return alignment ? alignMap[alignment] : "---";
	}
	function getColumnAlignment(table, columnIndex) {
		var votes = {
			left: 0,
			right: 0,
			center: 0,
			"": 0
		};
		var align = "";
		for (var i = 0; i < table.rows.length; ++i) {
			var row = table.rows[i];
			if (columnIndex < row.childNodes.length) {
				var cellAlignment = getAlignment(row.childNodes[columnIndex]);
				++votes[cellAlignment];
				if (votes[cellAlignment] > votes[align]) align = cellAlignment;
			}
		}
		return align;
	}
	rules.tableCell = {
		filter: ["th", "td"],
		replacement: function(content, node) {
			if (tableShouldBeSkipped(nodeParentTable(node))) return content;
			return cell(content, node);
		}
	};
	rules.tableRow = {
		filter: "tr",
		replacement: function(content, node) {
			const parentTable = nodeParentTable(node);
			if (tableShouldBeSkipped(parentTable)) return content;
			var borderCells = "";
			if (isHeadingRow(node)) {
				const colCount = tableColCount(parentTable);
				for (var i = 0; i < colCount; i++) {
					const childNode = i < node.childNodes.length ? node.childNodes[i] : null;
					var border = getBorder(getColumnAlignment(parentTable, i));
					borderCells += cell(border, childNode, i);
				}
			}
			return "\n" + content + (borderCells ? "\n" + borderCells : "");
		}
	};
	rules.table = {
		filter: function(node, options) {
			return node.nodeName === "TABLE";
		},
		replacement: function(content, node) {
			if (tableShouldBeHtml(node, options_)) {
				let html = node.outerHTML;
				let divParent = nodeParentDiv(node);
				if (divParent === null || !divParent.classList.contains("joplin-table-wrapper")) return `\n\n<div class="joplin-table-wrapper">${html}</div>\n\n`;
				else return html;
			} else {
				if (tableShouldBeSkipped(node)) return content;
				content = content.replace(/\n+/g, "\n");
				var secondLine = content.trim().split("\n");
				if (secondLine.length >= 2) secondLine = secondLine[1];
				var secondLineIsDivider = /\| :?---/.test(secondLine);
				var columnCount = tableColCount(node);
				var emptyHeader = "";
				if (columnCount && !secondLineIsDivider) {
					emptyHeader = "|" + "     |".repeat(columnCount) + "\n|";
					for (var columnIndex = 0; columnIndex < columnCount; ++columnIndex) emptyHeader += " " + getBorder(getColumnAlignment(node, columnIndex)) + " |";
				}
				const captionNode = node.querySelector ? node.querySelector("caption") : node.caption;
				const captionContent = captionNode ? captionNode.textContent || "" : "";
				return `\n\n${captionContent ? `${captionContent}\n\n` : ""}${`${emptyHeader}${content}`.trimStart()}\n\n`;
			}
		}
	};
	rules.tableCaption = {
		filter: ["caption"],
		replacement: () => ""
	};
	rules.tableColgroup = {
		filter: ["colgroup", "col"],
		replacement: () => ""
	};
	rules.tableSection = {
		filter: [
			"thead",
			"tbody",
			"tfoot"
		],
		replacement: function(content) {
			return content;
		}
	};
	function isHeadingRow(tr) {
		var parentNode = tr.parentNode;
		return parentNode.nodeName === "THEAD" || parentNode.firstChild === tr && (parentNode.nodeName === "TABLE" || isFirstTbody(parentNode)) && every.call(tr.childNodes, function(n) {
			return n.nodeName === "TH";
		});
	}
	function isFirstTbody(element) {
		var previousSibling = element.previousSibling;
		return element.nodeName === "TBODY" && (!previousSibling || previousSibling.nodeName === "THEAD" && /^\s*$/i.test(previousSibling.textContent));
	}
	function cell(content, node = null, index = null) {
		if (index === null) index = indexOf.call(node.parentNode.childNodes, node);
		var prefix = " ";
		if (index === 0) prefix = "| ";
		let filteredContent = content.trim().replace(/\n\r/g, "<br>").replace(/\n/g, "<br>");
		filteredContent = filteredContent.replace(/\|+/g, "\\|");
		while (filteredContent.length < 3) filteredContent += " ";
		if (node) filteredContent = handleColSpan(filteredContent, node, " ");
		return prefix + filteredContent + " |";
	}
	function nodeContainsTable(node) {
		if (!node.childNodes) return false;
		for (let i = 0; i < node.childNodes.length; i++) {
			const child = node.childNodes[i];
			if (child.nodeName === "TABLE") return true;
			if (nodeContainsTable(child)) return true;
		}
		return false;
	}
	const nodeContains = (node, types) => {
		if (!node.childNodes) return false;
		for (let i = 0; i < node.childNodes.length; i++) {
			const child = node.childNodes[i];
			if (types === "code" && isCodeBlock_ && isCodeBlock_(child)) return true;
			if (types.includes(child.nodeName)) return true;
			if (nodeContains(child, types)) return true;
		}
		return false;
	};
	const customStyleProperties = [
		"background-color",
		"background",
		"border-color",
		"border",
		"border-top",
		"border-right",
		"border-bottom",
		"border-left",
		"border-style",
		"border-width",
		"padding",
		"padding-top",
		"padding-right",
		"padding-bottom",
		"padding-left",
		"float",
		"margin-left",
		"margin-right"
	];
	const customAttributeNames = [
		"bgcolor",
		"bordercolor",
		"background"
	];
	const nodeHasCustomStyle = (node) => {
		if (!node || !node.getAttribute) return false;
		const styleAttr = node.getAttribute("style");
		if (!styleAttr) return false;
		const properties = styleAttr.split(";").map((s) => s.split(":")[0].trim().toLowerCase()).filter((s) => s.length > 0);
		for (let i = 0; i < properties.length; i++) if (customStyleProperties.includes(properties[i])) return true;
		return false;
	};
	const hasNonDefaultSpacingAttribute = (node, name) => {
		if (!node || !node.getAttribute) return false;
		const value = node.getAttribute(name);
		if (value === null) return false;
		const normalisedValue = `${value}`.trim().toLowerCase();
		if (!normalisedValue) return false;
		if (normalisedValue === "0" || normalisedValue === "0px") return false;
		return true;
	};
	const nodeHasCustomAttributes = (node) => {
		if (!node || !node.getAttribute) return false;
		for (let i = 0; i < customAttributeNames.length; i++) {
			const value = node.getAttribute(customAttributeNames[i]);
			if (value !== null && `${value}`.trim() !== "") return true;
		}
		if (node.nodeName === "TABLE") {
			if (hasNonDefaultSpacingAttribute(node, "cellpadding")) return true;
			if (hasNonDefaultSpacingAttribute(node, "cellspacing")) return true;
		}
		return false;
	};
	const nodeHasCustomFormatting = (node) => {
		return nodeHasCustomStyle(node) || nodeHasCustomAttributes(node);
	};
	const tableHasCustomStyles = (tableNode) => {
		if (nodeHasCustomFormatting(tableNode)) return true;
		const rows = tableNode.rows;
		if (!rows) return false;
		for (let i = 0; i < rows.length; i++) {
			const row = rows[i];
			if (nodeHasCustomFormatting(row)) return true;
			for (let j = 0; j < row.childNodes.length; j++) {
				const cell = row.childNodes[j];
				if ((cell.nodeName === "TD" || cell.nodeName === "TH") && nodeHasCustomFormatting(cell)) return true;
			}
		}
		return false;
	};
	const tableShouldBeHtml = (tableNode, options) => {
		const possibleTags = [
			"UL",
			"OL",
			"H1",
			"H2",
			"H3",
			"H4",
			"H5",
			"H6",
			"HR",
			"BLOCKQUOTE"
		];
		if (options.preserveNestedTables) possibleTags.push("TABLE");
		return nodeContains(tableNode, "code") || nodeContains(tableNode, possibleTags) || options.preserveTableStyles && tableHasCustomStyles(tableNode);
	};
	function tableShouldBeSkipped(tableNode) {
		const cached = tableShouldBeSkippedCache_.get(tableNode);
		if (cached !== void 0) return cached;
		const result = tableShouldBeSkipped_(tableNode);
		tableShouldBeSkippedCache_.set(tableNode, result);
		return result;
	}
	function tableShouldBeSkipped_(tableNode) {
		if (!tableNode) return true;
		if (!tableNode.rows) return true;
		if (tableNode.rows.length === 1 && tableNode.rows[0].childNodes.length <= 1) return true;
		if (nodeContainsTable(tableNode)) return true;
		return false;
	}
	function nodeParentDiv(node) {
		let parent = node.parentNode;
		while (parent.nodeName !== "DIV") {
			parent = parent.parentNode;
			if (!parent) return null;
		}
		return parent;
	}
	function nodeParentTable(node) {
		let parent = node.parentNode;
		while (parent.nodeName !== "TABLE") {
			parent = parent.parentNode;
			if (!parent) return null;
		}
		return parent;
	}
	function handleColSpan(content, node, emptyChar) {
		const colspan = node.getAttribute("colspan") || 1;
		for (let i = 1; i < colspan; i++) content += " | " + emptyChar.repeat(3);
		return content;
	}
	function tableColCount(node) {
		let maxColCount = 0;
		for (let i = 0; i < node.rows.length; i++) {
			const colCount = node.rows[i].childNodes.length;
			if (colCount > maxColCount) maxColCount = colCount;
		}
		return maxColCount;
	}
	function tables(turndownService) {
		isCodeBlock_ = turndownService.isCodeBlock;
		options_ = turndownService.options;
		turndownService.keep(function(node) {
			if (node.nodeName === "TABLE" && tableShouldBeHtml(node, turndownService.options)) return true;
			return false;
		});
		for (var key in rules) turndownService.addRule(key, rules[key]);
	}
	exports.tables = tables;
}));
// node_modules/@mixmark-io/domino/lib/Event.js
var require_Event = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = Event;
	Event.CAPTURING_PHASE = 1;
	Event.AT_TARGET = 2;
	Event.BUBBLING_PHASE = 3;
	function Event(type, dictionary) {
		this.type = "";
		this.target = null;
		this.currentTarget = null;
		this.eventPhase = Event.AT_TARGET;
		this.bubbles = false;
		this.cancelable = false;
		this.isTrusted = false;
		this.defaultPrevented = false;
		this.timeStamp = Date.now();
		this._propagationStopped = false;
		this._immediatePropagationStopped = false;
		this._initialized = true;
		this._dispatching = false;
		if (type) this.type = type;
		if (dictionary) for (var p in dictionary) this[p] = dictionary[p];
	}
	Event.prototype = Object.create(Object.prototype, {
		constructor: { value: Event },
		stopPropagation: { value: function stopPropagation() {
			this._propagationStopped = true;
		} },
		stopImmediatePropagation: { value: function stopImmediatePropagation() {
			this._propagationStopped = true;
			this._immediatePropagationStopped = true;
		} },
		preventDefault: { value: function preventDefault() {
			if (this.cancelable) this.defaultPrevented = true;
		} },
		initEvent: { value: function initEvent(type, bubbles, cancelable) {
			this._initialized = true;
			if (this._dispatching) return;
			this._propagationStopped = false;
			this._immediatePropagationStopped = false;
			this.defaultPrevented = false;
			this.isTrusted = false;
			this.target = null;
			this.type = type;
			this.bubbles = bubbles;
			this.cancelable = cancelable;
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/UIEvent.js
var require_UIEvent = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var Event = typeof globalThis !== "undefined" && globalThis.Event ? globalThis.Event : require_Event();
	module.exports = UIEvent;
	function UIEvent(type, dictionary) {
		var self;
		if (typeof Reflect !== "undefined" && Reflect.construct) try {
			self = Reflect.construct(Event, [type || "", dictionary], new.target || UIEvent);
		} catch (e) {
			Event.call(this, type, dictionary);
			self = this;
		}
		else {
			Event.call(this, type, dictionary);
			self = this;
		}
		self.view = dictionary && dictionary.view || null;
		self.detail = dictionary && dictionary.detail || 0;
		return self;
	}
	UIEvent.prototype = Object.create(Event.prototype, {
		constructor: {
			value: UIEvent,
			writable: true,
			configurable: true
		},
		initUIEvent: { value: function(type, bubbles, cancelable, view, detail) {
			this.initEvent(type, bubbles, cancelable);
			if (this._dispatching) return;
			this.view = view;
			this.detail = detail;
		} }
	});
	if (Object.setPrototypeOf) Object.setPrototypeOf(UIEvent, Event);
}));
// node_modules/@mixmark-io/domino/lib/MouseEvent.js
var require_MouseEvent = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var UIEvent = require_UIEvent();
	var Event = typeof globalThis !== "undefined" && globalThis.Event ? globalThis.Event : require_Event();
	module.exports = MouseEvent;
	function MouseEvent(type, dictionary) {
		var self;
		if (typeof Reflect !== "undefined" && Reflect.construct) try {
			self = Reflect.construct(Event, [type || "", dictionary], new.target || MouseEvent);
		} catch (e) {
			UIEvent.call(this, type, dictionary);
			self = this;
		}
		else {
			UIEvent.call(this, type, dictionary);
			self = this;
		}
		self.view = dictionary && dictionary.view || null;
		self.detail = dictionary && dictionary.detail || 0;
		self.screenX = dictionary && dictionary.screenX || 0;
		self.screenY = dictionary && dictionary.screenY || 0;
		self.clientX = dictionary && dictionary.clientX || 0;
		self.clientY = dictionary && dictionary.clientY || 0;
		self.ctrlKey = !!(dictionary && dictionary.ctrlKey);
		self.altKey = !!(dictionary && dictionary.altKey);
		self.shiftKey = !!(dictionary && dictionary.shiftKey);
		self.metaKey = !!(dictionary && dictionary.metaKey);
		self.button = dictionary && dictionary.button || 0;
		self.buttons = dictionary && dictionary.buttons !== void 0 ? dictionary.buttons : 1;
		self.relatedTarget = dictionary && dictionary.relatedTarget || null;
		return self;
	}
	MouseEvent.prototype = Object.create(UIEvent.prototype, {
		constructor: {
			value: MouseEvent,
			writable: true,
			configurable: true
		},
		initMouseEvent: { value: function(type, bubbles, cancelable, view, detail, screenX, screenY, clientX, clientY, ctrlKey, altKey, shiftKey, metaKey, button, relatedTarget) {
			this.initEvent(type, bubbles, cancelable);
			if (this._dispatching) return;
			this.view = view;
			this.detail = detail;
			this.screenX = screenX;
			this.screenY = screenY;
			this.clientX = clientX;
			this.clientY = clientY;
			this.ctrlKey = ctrlKey;
			this.altKey = altKey;
			this.shiftKey = shiftKey;
			this.metaKey = metaKey;
			this.button = button;
			switch (button) {
				case 0:
					this.buttons = 1;
					break;
				case 1:
					this.buttons = 4;
					break;
				case 2:
					this.buttons = 2;
					break;
				default: this.buttons = 0;
			}
			this.relatedTarget = relatedTarget;
		} },
		getModifierState: { value: function(key) {
			switch (key) {
				case "Alt": return this.altKey;
				case "Control": return this.ctrlKey;
				case "Shift": return this.shiftKey;
				case "Meta": return this.metaKey;
				default: return false;
			}
		} }
	});
	if (Object.setPrototypeOf) Object.setPrototypeOf(MouseEvent, UIEvent);
}));
// node_modules/@mixmark-io/domino/lib/KeyboardEvent.js
var require_KeyboardEvent = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var UIEvent = require_UIEvent();
	var Event = typeof globalThis !== "undefined" && globalThis.Event ? globalThis.Event : require_Event();
	module.exports = KeyboardEvent;
	function KeyboardEvent(type, dictionary) {
		var self;
		if (typeof Reflect !== "undefined" && Reflect.construct) try {
			self = Reflect.construct(Event, [type || "", dictionary], new.target || KeyboardEvent);
		} catch (e) {
			UIEvent.call(this, type, dictionary);
			self = this;
		}
		else {
			UIEvent.call(this, type, dictionary);
			self = this;
		}
		self.view = dictionary && dictionary.view || null;
		self.detail = dictionary && dictionary.detail || 0;
		self.key = dictionary && dictionary.key || "";
		self.code = dictionary && dictionary.code || "";
		self.location = dictionary && dictionary.location || 0;
		self.ctrlKey = !!(dictionary && dictionary.ctrlKey);
		self.shiftKey = !!(dictionary && dictionary.shiftKey);
		self.altKey = !!(dictionary && dictionary.altKey);
		self.metaKey = !!(dictionary && dictionary.metaKey);
		self.repeat = !!(dictionary && dictionary.repeat);
		self.isComposing = !!(dictionary && dictionary.isComposing);
		self.charCode = dictionary && dictionary.charCode || 0;
		self.keyCode = dictionary && dictionary.keyCode || 0;
		self.which = dictionary && dictionary.which || 0;
		return self;
	}
	KeyboardEvent.DOM_KEY_LOCATION_STANDARD = 0;
	KeyboardEvent.DOM_KEY_LOCATION_LEFT = 1;
	KeyboardEvent.DOM_KEY_LOCATION_RIGHT = 2;
	KeyboardEvent.DOM_KEY_LOCATION_NUMPAD = 3;
	KeyboardEvent.prototype = Object.create(UIEvent.prototype, {
		constructor: {
			value: KeyboardEvent,
			writable: true,
			configurable: true
		},
		DOM_KEY_LOCATION_STANDARD: { value: 0 },
		DOM_KEY_LOCATION_LEFT: { value: 1 },
		DOM_KEY_LOCATION_RIGHT: { value: 2 },
		DOM_KEY_LOCATION_NUMPAD: { value: 3 },
		initKeyboardEvent: { value: function(type, bubbles, cancelable, view, key, location, ctrlKey, altKey, shiftKey, metaKey) {
			this.initEvent(type, bubbles, cancelable);
			if (this._dispatching) return;
			this.view = view || null;
			this.key = key || "";
			this.location = location || 0;
			this.ctrlKey = !!ctrlKey;
			this.altKey = !!altKey;
			this.shiftKey = !!shiftKey;
			this.metaKey = !!metaKey;
		} },
		getModifierState: { value: function(key) {
			switch (key) {
				case "Alt": return this.altKey;
				case "Control": return this.ctrlKey;
				case "Shift": return this.shiftKey;
				case "Meta": return this.metaKey;
				default: return false;
			}
		} }
	});
	if (Object.setPrototypeOf) Object.setPrototypeOf(KeyboardEvent, UIEvent);
}));
// node_modules/@mixmark-io/domino/lib/CustomEvent.js
var require_CustomEvent = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = CustomEvent;
	var Event = require_Event();
	function CustomEvent(type, dictionary) {
		Event.call(this, type, dictionary);
	}
	CustomEvent.prototype = Object.create(Event.prototype, { constructor: { value: CustomEvent } });
}));
// node_modules/@mixmark-io/domino/lib/events.js
var require_events = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = {
		Event: typeof globalThis !== "undefined" && globalThis.Event ? globalThis.Event : require_Event(),
		UIEvent: typeof globalThis !== "undefined" && globalThis.UIEvent ? globalThis.UIEvent : require_UIEvent(),
		MouseEvent: typeof globalThis !== "undefined" && globalThis.MouseEvent ? globalThis.MouseEvent : require_MouseEvent(),
		KeyboardEvent: typeof globalThis !== "undefined" && globalThis.KeyboardEvent ? globalThis.KeyboardEvent : require_KeyboardEvent(),
		CustomEvent: typeof globalThis !== "undefined" && globalThis.CustomEvent ? globalThis.CustomEvent : require_CustomEvent()
	};
}));
// node_modules/@mixmark-io/domino/lib/config.js
var require_config = /* @__PURE__ */ __commonJSMin(((exports) => {
	exports.isApiWritable = !globalThis.__domino_frozen__;
}));
// node_modules/@mixmark-io/domino/lib/utils.js
var require_utils = /* @__PURE__ */ __commonJSMin(((exports) => {
	var isApiWritable = require_config().isApiWritable;
	exports.NAMESPACE = {
		HTML: "http://www.w3.org/1999/xhtml",
		XML: "http://www.w3.org/XML/1998/namespace",
		XMLNS: "http://www.w3.org/2000/xmlns/",
		MATHML: "http://www.w3.org/1998/Math/MathML",
		SVG: "http://www.w3.org/2000/svg",
		XLINK: "http://www.w3.org/1999/xlink"
	};
	exports.IndexSizeError = () => {
		throw new DOMException("The index is not in the allowed range", "IndexSizeError");
	};
	exports.HierarchyRequestError = () => {
		throw new DOMException("The node tree hierarchy is not correct", "HierarchyRequestError");
	};
	exports.WrongDocumentError = () => {
		throw new DOMException("The object is in the wrong Document", "WrongDocumentError");
	};
	exports.InvalidCharacterError = () => {
		throw new DOMException("The string contains invalid characters", "InvalidCharacterError");
	};
	exports.NoModificationAllowedError = () => {
		throw new DOMException("The object cannot be modified", "NoModificationAllowedError");
	};
	exports.NotFoundError = () => {
		throw new DOMException("The object can not be found here", "NotFoundError");
	};
	exports.NotSupportedError = () => {
		throw new DOMException("The operation is not supported", "NotSupportedError");
	};
	exports.InvalidStateError = () => {
		throw new DOMException("The object is in an invalid state", "InvalidStateError");
	};
	exports.SyntaxError = () => {
		throw new DOMException("The string did not match the expected pattern", "SyntaxError");
	};
	exports.InvalidModificationError = () => {
		throw new DOMException("The object can not be modified in this way", "InvalidModificationError");
	};
	exports.NamespaceError = () => {
		throw new DOMException("The operation is not allowed by Namespaces in XML", "NamespaceError");
	};
	exports.InvalidAccessError = () => {
		throw new DOMException("The object does not support the operation or argument", "InvalidAccessError");
	};
	exports.TypeMismatchError = () => {
		throw new DOMException("The type of the object does not match the expected type", "TypeMismatchError");
	};
	exports.SecurityError = () => {
		throw new DOMException("The operation is insecure", "SecurityError");
	};
	exports.NetworkError = () => {
		throw new DOMException("A network error occurred", "NetworkError");
	};
	exports.AbortError = () => {
		throw new DOMException("The operation was aborted", "AbortError");
	};
	exports.UrlMismatchError = () => {
		throw new DOMException("The given URL does not match another URL", "URLMismatchError");
	};
	exports.QuotaExceededError = () => {
		throw new DOMException("The quota has been exceeded", "QuotaExceededError");
	};
	exports.TimeoutError = () => {
		throw new DOMException("The operation timed out", "TimeoutError");
	};
	exports.InvalidNodeTypeError = () => {
		throw new DOMException("The node is of an invalid type", "InvalidNodeTypeError");
	};
	exports.DataCloneError = () => {
		throw new DOMException("The object can not be cloned", "DataCloneError");
	};
	exports.InUseAttributeError = () => {
		throw new DOMException("The attribute is already in use", "InUseAttributeError");
	};
	exports.nyi = function() {
		throw new Error("NotYetImplemented");
	};
	exports.shouldOverride = function() {
		throw new Error("Abstract function; should be overriding in subclass.");
	};
	exports.assert = function(expr, msg) {
		if (!expr) throw new Error("Assertion failed: " + (msg || "") + "\n" + (/* @__PURE__ */ new Error()).stack);
	};
	exports.expose = function(src, c) {
		for (var n in src) Object.defineProperty(c.prototype, n, {
			value: src[n],
			writable: isApiWritable
		});
	};
	exports.merge = function(a, b) {
		for (var n in b) a[n] = b[n];
	};
	exports.documentOrder = function(n, m) {
		return 3 - (n.compareDocumentPosition(m) & 6);
	};
	exports.toASCIILowerCase = function(s) {
		return s.replace(/[A-Z]+/g, function(c) {
			return c.toLowerCase();
		});
	};
	exports.toASCIIUpperCase = function(s) {
		return s.replace(/[a-z]+/g, function(c) {
			return c.toUpperCase();
		});
	};
}));
// node_modules/@mixmark-io/domino/lib/EventTarget.js
var require_EventTarget = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var events = require_events();
	var Event = events.Event;
	var MouseEvent = events.MouseEvent;
	var utils = require_utils();
	function setEventProperty(event, prop, value) {
		if (Object.prototype.hasOwnProperty.call(event, prop)) try {
			event[prop] = value;
			return;
		} catch (e) {}
		else if (event[prop] === value) return;
		try {
			Object.defineProperty(event, prop, {
				value,
				configurable: true,
				enumerable: true,
				writable: true
			});
		} catch (e) {}
	}
	module.exports = EventTarget;
	function EventTarget() {}
	EventTarget.prototype = {
		addEventListener: function addEventListener(type, listener, capture) {
			if (!listener) return;
			if (capture === void 0) capture = false;
			if (!this._listeners) this._listeners = Object.create(null);
			if (!this._listeners[type]) this._listeners[type] = [];
			var list = this._listeners[type];
			for (var i = 0, n = list.length; i < n; i++) {
				var l = list[i];
				if (l.listener === listener && l.capture === capture) return;
			}
			var obj = {
				listener,
				capture
			};
			if (typeof listener === "function") obj.f = listener;
			list.push(obj);
		},
		removeEventListener: function removeEventListener(type, listener, capture) {
			if (capture === void 0) capture = false;
			if (this._listeners) {
				var list = this._listeners[type];
				if (list) for (var i = 0, n = list.length; i < n; i++) {
					var l = list[i];
					if (l.listener === listener && l.capture === capture) {
						if (list.length === 1) this._listeners[type] = void 0;
						else list.splice(i, 1);
						return;
					}
				}
			}
		},
		dispatchEvent: function dispatchEvent(event) {
			return this._dispatchEvent(event, false);
		},
		_dispatchEvent: function _dispatchEvent(event, trusted) {
			if (typeof trusted !== "boolean") trusted = false;
			function invoke(target, event) {
				var type = event.type, phase = event.eventPhase;
				setEventProperty(event, "currentTarget", target);
				if (phase !== Event.CAPTURING_PHASE && target._handlers && target._handlers[type]) {
					var handler = target._handlers[type];
					var rv;
					if (typeof handler === "function") rv = handler.call(event.currentTarget, event);
					else {
						var f = handler.handleEvent;
						if (typeof f !== "function") throw new TypeError("handleEvent property of event handler object isnot a function.");
						rv = f.call(handler, event);
					}
					switch (event.type) {
						case "mouseover":
							if (rv === true) event.preventDefault();
							break;
						default: if (rv === false) event.preventDefault();
					}
				}
				var list = target._listeners && target._listeners[type];
				if (!list) return;
				list = list.slice();
				for (var i = 0, n = list.length; i < n; i++) {
					if (event._immediatePropagationStopped) return;
					var l = list[i];
					if (phase === Event.CAPTURING_PHASE && !l.capture || phase === Event.BUBBLING_PHASE && l.capture) continue;
					if (l.f) l.f.call(event.currentTarget, event);
					else {
						var fn = l.listener.handleEvent;
						if (typeof fn !== "function") throw new TypeError("handleEvent property of event listener object is not a function.");
						fn.call(l.listener, event);
					}
				}
			}
			if (event._initialized === false || event._dispatching) utils.InvalidStateError();
			if (!("_immediatePropagationStopped" in event) && typeof event.stopImmediatePropagation === "function") {
				var origStopImmediate = event.stopImmediatePropagation;
				event._immediatePropagationStopped = false;
				try {
					Object.defineProperty(event, "stopImmediatePropagation", {
						value: function() {
							this._propagationStopped = true;
							this._immediatePropagationStopped = true;
							origStopImmediate.call(this);
						},
						configurable: true,
						writable: true
					});
				} catch (e) {}
			}
			setEventProperty(event, "isTrusted", trusted);
			event._dispatching = true;
			setEventProperty(event, "target", this);
			var ancestors = [];
			for (var n = this.parentNode; n; n = n.parentNode) ancestors.push(n);
			function isStopped(e) {
				return !!(e._propagationStopped || e.cancelBubble);
			}
			setEventProperty(event, "eventPhase", Event.CAPTURING_PHASE);
			for (var i = ancestors.length - 1; i >= 0 && !isStopped(event); i--) invoke(ancestors[i], event);
			if (!isStopped(event)) {
				setEventProperty(event, "eventPhase", Event.AT_TARGET);
				invoke(this, event);
			}
			if (event.bubbles && !isStopped(event)) {
				setEventProperty(event, "eventPhase", Event.BUBBLING_PHASE);
				for (var ii = 0, nn = ancestors.length; ii < nn && !isStopped(event); ii++) invoke(ancestors[ii], event);
			}
			event._dispatching = false;
			setEventProperty(event, "eventPhase", Event.AT_TARGET);
			setEventProperty(event, "currentTarget", null);
			if (trusted && !event.defaultPrevented && event instanceof MouseEvent) switch (event.type) {
				case "mousedown":
					this._armed = {
						x: event.clientX,
						y: event.clientY,
						t: event.timeStamp
					};
					break;
				case "mouseout":
				case "mouseover":
					this._armed = null;
					break;
				case "mouseup":
					if (this._isClick(event)) this._doClick(event);
					this._armed = null;
			}
			return !event.defaultPrevented;
		},
		_isClick: function(event) {
			return this._armed !== null && event.type === "mouseup" && event.isTrusted && event.button === 0 && event.timeStamp - this._armed.t < 1e3 && Math.abs(event.clientX - this._armed.x) < 10 && Math.abs(event.clientY - this._armed.Y) < 10;
		},
		_doClick: function(event) {
			if (this._click_in_progress) return;
			this._click_in_progress = true;
			var activated = this;
			while (activated && !activated._post_click_activation_steps) activated = activated.parentNode;
			if (activated && activated._pre_click_activation_steps) activated._pre_click_activation_steps();
			var click = this.ownerDocument.createEvent("MouseEvent");
			click.initMouseEvent("click", true, true, this.ownerDocument.defaultView, 1, event.screenX, event.screenY, event.clientX, event.clientY, event.ctrlKey, event.altKey, event.shiftKey, event.metaKey, event.button, null);
			var result = this._dispatchEvent(click, true);
			if (activated) {
				if (result) {
					if (activated._post_click_activation_steps) activated._post_click_activation_steps(click);
				} else if (activated._cancelled_activation_steps) activated._cancelled_activation_steps();
			}
		},
		_setEventHandler: function _setEventHandler(type, handler) {
			if (!this._handlers) this._handlers = Object.create(null);
			this._handlers[type] = handler;
		},
		_getEventHandler: function _getEventHandler(type) {
			return this._handlers && this._handlers[type] || null;
		}
	};
}));
// node_modules/@mixmark-io/domino/lib/LinkedList.js
var require_LinkedList = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var utils = require_utils();
	var LinkedList = module.exports = {
		valid: function(a) {
			utils.assert(a, "list falsy");
			utils.assert(a._previousSibling, "previous falsy");
			utils.assert(a._nextSibling, "next falsy");
			return true;
		},
		insertBefore: function(a, b) {
			utils.assert(LinkedList.valid(a) && LinkedList.valid(b));
			var a_first = a, a_last = a._previousSibling;
			var b_first = b, b_last = b._previousSibling;
			a_first._previousSibling = b_last;
			a_last._nextSibling = b_first;
			b_last._nextSibling = a_first;
			b_first._previousSibling = a_last;
			utils.assert(LinkedList.valid(a) && LinkedList.valid(b));
		},
		replace: function(a, b) {
			utils.assert(LinkedList.valid(a) && (b === null || LinkedList.valid(b)));
			if (b !== null) LinkedList.insertBefore(b, a);
			LinkedList.remove(a);
			utils.assert(LinkedList.valid(a) && (b === null || LinkedList.valid(b)));
		},
		remove: function(a) {
			utils.assert(LinkedList.valid(a));
			var prev = a._previousSibling;
			if (prev === a) return;
			var next = a._nextSibling;
			prev._nextSibling = next;
			next._previousSibling = prev;
			a._previousSibling = a._nextSibling = a;
			utils.assert(LinkedList.valid(a));
		}
	};
}));
// node_modules/@mixmark-io/domino/lib/xmlnames.js
var require_xmlnames = /* @__PURE__ */ __commonJSMin(((exports) => {
	exports.isValidName = isValidName;
	exports.isValidQName = isValidQName;
	var simplename = /^[_:A-Za-z][-.:\w]+$/;
	var simpleqname = /^([_A-Za-z][-.\w]+|[_A-Za-z][-.\w]+:[_A-Za-z][-.\w]+)$/;
	var ncnamestartchars = "_A-Za-zÀ-ÖØ-öø-˿Ͱ-ͽͿ-῿‌-‍⁰-↏Ⰰ-⿯、-퟿豈-﷏ﷰ-�";
	var ncnamechars = "-._A-Za-z0-9·À-ÖØ-öø-˿̀-ͽͿ-῿‌‍‿⁀⁰-↏Ⰰ-⿯、-퟿豈-﷏ﷰ-�";
	var ncname = "[" + ncnamestartchars + "][" + ncnamechars + "]*";
	var namestartchars = ncnamestartchars + ":";
	var namechars = ncnamechars + ":";
	var name = new RegExp("^[" + namestartchars + "][" + namechars + "]*$");
	var qname = new RegExp("^(" + ncname + "|" + ncname + ":" + ncname + ")$");
	var hassurrogates = /[\uD800-\uDB7F\uDC00-\uDFFF]/;
	var surrogatechars = /[\uD800-\uDB7F\uDC00-\uDFFF]/g;
	var surrogatepairs = /[\uD800-\uDB7F][\uDC00-\uDFFF]/g;
	ncnamestartchars += "\ud800-󯰀-\udfff";
	ncnamechars += "\ud800-󯰀-\udfff";
	ncname = "[" + ncnamestartchars + "][" + ncnamechars + "]*";
	namestartchars = ncnamestartchars + ":";
	namechars = ncnamechars + ":";
	var surrogatename = new RegExp("^[" + namestartchars + "][" + namechars + "]*$");
	var surrogateqname = new RegExp("^(" + ncname + "|" + ncname + ":" + ncname + ")$");
	function isValidName(s) {
		if (simplename.test(s)) return true;
		if (name.test(s)) return true;
		if (!hassurrogates.test(s)) return false;
		if (!surrogatename.test(s)) return false;
		var chars = s.match(surrogatechars), pairs = s.match(surrogatepairs);
		return pairs !== null && 2 * pairs.length === chars.length;
	}
	function isValidQName(s) {
		if (simpleqname.test(s)) return true;
		if (qname.test(s)) return true;
		if (!hassurrogates.test(s)) return false;
		if (!surrogateqname.test(s)) return false;
		var chars = s.match(surrogatechars), pairs = s.match(surrogatepairs);
		return pairs !== null && 2 * pairs.length === chars.length;
	}
}));
// node_modules/@mixmark-io/domino/lib/attributes.js
var require_attributes = /* @__PURE__ */ __commonJSMin(((exports) => {
	var utils = require_utils();
	exports.property = function(attr) {
		if (Array.isArray(attr.type)) {
			var valid = Object.create(null);
			attr.type.forEach(function(val) {
				if (typeof val === "string") valid[val] = val;
				else valid[val.value] = val.alias;
			});
			var missingValueDefault = attr.missing;
			if (missingValueDefault === void 0) missingValueDefault = null;
			var invalidValueDefault = attr.invalid;
			if (invalidValueDefault === void 0) invalidValueDefault = missingValueDefault;
			return {
				get: function() {
					var v = this._getattr(attr.name);
					if (v === null) return missingValueDefault;
					v = valid[v.toLowerCase()];
					if (v !== void 0) return v;
					if (invalidValueDefault !== null) return invalidValueDefault;
					return v;
				},
				set: function(v) {
					if (attr.nullable && (v === null || v === void 0)) this.removeAttribute(attr.name);
					else this._setattr(attr.name, v);
				}
			};
		} else if (attr.type === Boolean) return {
			get: function() {
				return this.hasAttribute(attr.name);
			},
			set: function(v) {
				if (v) this._setattr(attr.name, "");
				else this.removeAttribute(attr.name);
			}
		};
		else if (attr.type === Number || attr.type === "long" || attr.type === "unsigned long" || attr.type === "limited unsigned long with fallback") return numberPropDesc(attr);
		else if (!attr.type || attr.type === String) return {
			get: function() {
				return this._getattr(attr.name) || "";
			},
			set: function(v) {
				if (attr.treatNullAsEmptyString && v === null) v = "";
				this._setattr(attr.name, v);
			}
		};
		else if (typeof attr.type === "function") return attr.type(attr.name, attr);
		throw new Error("Invalid attribute definition");
	};
	function numberPropDesc(a) {
		var def;
		if (typeof a.default === "function") def = a.default;
		else if (typeof a.default === "number") def = function() {
			return a.default;
		};
		else def = function() {
			utils.assert(false, typeof a.default);
		};
		var unsigned_long = a.type === "unsigned long";
		var signed_long = a.type === "long";
		var unsigned_fallback = a.type === "limited unsigned long with fallback";
		var min = a.min, max = a.max, setmin = a.setmin;
		if (min === void 0) {
			if (unsigned_long) min = 0;
			if (signed_long) min = -0x80000000;
			if (unsigned_fallback) min = 1;
		}
		if (max === void 0) {
			if (unsigned_long || signed_long || unsigned_fallback) max = 0x7fffffff;
		}
		return {
			get: function() {
				var v = this._getattr(a.name);
				var n = a.float ? parseFloat(v) : parseInt(v, 10);
				if (v === null || !isFinite(n) || min !== void 0 && n < min || max !== void 0 && n > max) return def.call(this);
				if (unsigned_long || signed_long || unsigned_fallback) {
					if (!/^[ \t\n\f\r]*[-+]?[0-9]/.test(v)) return def.call(this);
					n = n | 0;
				}
				return n;
			},
			set: function(v) {
				if (!a.float) v = Math.floor(v);
				if (setmin !== void 0 && v < setmin) utils.IndexSizeError(a.name + " set to " + v);
				if (unsigned_long) v = v < 0 || v > 0x7fffffff ? def.call(this) : v | 0;
				else if (unsigned_fallback) v = v < 1 || v > 0x7fffffff ? def.call(this) : v | 0;
				else if (signed_long) v = v < -0x80000000 || v > 0x7fffffff ? def.call(this) : v | 0;
				this._setattr(a.name, String(v));
			}
		};
	}
	exports.registerChangeHandler = function(c, name, handler) {
		var p = c.prototype;
		if (!Object.prototype.hasOwnProperty.call(p, "_attributeChangeHandlers")) p._attributeChangeHandlers = Object.create(p._attributeChangeHandlers || null);
		p._attributeChangeHandlers[name] = handler;
	};
}));
// node_modules/@mixmark-io/domino/lib/NodeList.es6.js
var require_NodeList_es6 = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = class NodeList extends Array {
		constructor(a) {
			super(a && a.length || 0);
			if (a) for (var idx in a) this[idx] = a[idx];
		}
		item(i) {
			return this[i] || null;
		}
	};
}));
// node_modules/@mixmark-io/domino/lib/NodeList.es5.js
var require_NodeList_es5 = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	function item(i) {
		return this[i] || null;
	}
	function NodeList(a) {
		if (!a) a = [];
		a.item = item;
		return a;
	}
	module.exports = NodeList;
}));
// node_modules/@mixmark-io/domino/lib/NodeList.js
var require_NodeList = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var NodeList;
	try {
		NodeList = require_NodeList_es6();
	} catch (e) {
		NodeList = require_NodeList_es5();
	}
	module.exports = NodeList;
}));
// node_modules/@mixmark-io/domino/lib/FilteredElementList.js
var require_FilteredElementList = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = FilteredElementList;
	var Node = require_Node();
	function FilteredElementList(root, filter) {
		this.root = root;
		this.filter = filter;
		this.lastModTime = root.lastModTime;
		this.done = false;
		this.cache = [];
		this.traverse();
	}
	FilteredElementList.prototype = Object.create(Object.prototype, {
		length: { get: function() {
			this.checkcache();
			if (!this.done) this.traverse();
			return this.cache.length;
		} },
		item: { value: function(n) {
			this.checkcache();
			if (!this.done && n >= this.cache.length) this.traverse();
			return this.cache[n];
		} },
		checkcache: { value: function() {
			if (this.lastModTime !== this.root.lastModTime) {
				for (var i = this.cache.length - 1; i >= 0; i--) this[i] = void 0;
				this.cache.length = 0;
				this.done = false;
				this.lastModTime = this.root.lastModTime;
			}
		} },
		traverse: { value: function(n) {
			if (n !== void 0) n++;
			var elt;
			while ((elt = this.next()) !== null) {
				this[this.cache.length] = elt;
				this.cache.push(elt);
				if (n && this.cache.length === n) return;
			}
			this.done = true;
		} },
		next: { value: function() {
			var start = this.cache.length === 0 ? this.root : this.cache[this.cache.length - 1];
			var elt;
			if (start.nodeType === Node.DOCUMENT_NODE) elt = start.documentElement;
			else elt = start.nextElement(this.root);
			while (elt) {
				if (this.filter(elt)) return elt;
				elt = elt.nextElement(this.root);
			}
			return null;
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/DOMTokenList.js
var require_DOMTokenList = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var utils = require_utils();
	module.exports = DOMTokenList;
	function DOMTokenList(getter, setter) {
		this._getString = getter;
		this._setString = setter;
		this._length = 0;
		this._lastStringValue = "";
		this._update();
	}
	Object.defineProperties(DOMTokenList.prototype, {
		length: { get: function() {
			return this._length;
		} },
		item: { value: function(index) {
			var list = getList(this);
			if (index < 0 || index >= list.length) return null;
			return list[index];
		} },
		contains: { value: function(token) {
			token = String(token);
			return getList(this).indexOf(token) > -1;
		} },
		add: { value: function() {
			var list = getList(this);
			for (var i = 0, len = arguments.length; i < len; i++) {
				var token = handleErrors(arguments[i]);
				if (list.indexOf(token) < 0) list.push(token);
			}
			this._update(list);
		} },
		remove: { value: function() {
			var list = getList(this);
			for (var i = 0, len = arguments.length; i < len; i++) {
				var token = handleErrors(arguments[i]);
				var index = list.indexOf(token);
				if (index > -1) list.splice(index, 1);
			}
			this._update(list);
		} },
		toggle: { value: function toggle(token, force) {
			token = handleErrors(token);
			if (this.contains(token)) {
				if (force === void 0 || force === false) {
					this.remove(token);
					return false;
				}
				return true;
			} else {
				if (force === void 0 || force === true) {
					this.add(token);
					return true;
				}
				return false;
			}
		} },
		replace: { value: function replace(token, newToken) {
			if (String(newToken) === "") utils.SyntaxError();
			token = handleErrors(token);
			newToken = handleErrors(newToken);
			var list = getList(this);
			var idx = list.indexOf(token);
			if (idx < 0) return false;
			var idx2 = list.indexOf(newToken);
			if (idx2 < 0) list[idx] = newToken;
			else if (idx < idx2) {
				list[idx] = newToken;
				list.splice(idx2, 1);
			} else list.splice(idx, 1);
			this._update(list);
			return true;
		} },
		toString: { value: function() {
			return this._getString();
		} },
		value: {
			get: function() {
				return this._getString();
			},
			set: function(v) {
				this._setString(v);
				this._update();
			}
		},
		_update: { value: function(list) {
			if (list) {
				fixIndex(this, list);
				this._setString(list.join(" ").trim());
			} else fixIndex(this, getList(this));
			this._lastStringValue = this._getString();
		} }
	});
	function fixIndex(clist, list) {
		var oldLength = clist._length;
		var i;
		clist._length = list.length;
		for (i = 0; i < list.length; i++) clist[i] = list[i];
		for (; i < oldLength; i++) clist[i] = void 0;
	}
	function handleErrors(token) {
		token = String(token);
		if (token === "") utils.SyntaxError();
		if (/[ \t\r\n\f]/.test(token)) utils.InvalidCharacterError();
		return token;
	}
	function toArray(clist) {
		var length = clist._length;
		var arr = Array(length);
		for (var i = 0; i < length; i++) arr[i] = clist[i];
		return arr;
	}
	function getList(clist) {
		var strProp = clist._getString();
		if (strProp === clist._lastStringValue) return toArray(clist);
		var str = strProp.replace(/(^[ \t\r\n\f]+)|([ \t\r\n\f]+$)/g, "");
		if (str === "") return [];
		else {
			var seen = Object.create(null);
			return str.split(/[ \t\r\n\f]+/g).filter(function(n) {
				var key = "$" + n;
				if (seen[key]) return false;
				seen[key] = true;
				return true;
			});
		}
	}
}));
// node_modules/@mixmark-io/domino/lib/select.js
var require_select = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var window = Object.create(null, { location: { get: function() {
		throw new Error("window.location is not supported.");
	} } });
	var compareDocumentPosition = function(a, b) {
		return a.compareDocumentPosition(b);
	};
	var order = function(a, b) {
		return compareDocumentPosition(a, b) & 2 ? 1 : -1;
	};
	var next = function(el) {
		while ((el = el.nextSibling) && el.nodeType !== 1);
		return el;
	};
	var prev = function(el) {
		while ((el = el.previousSibling) && el.nodeType !== 1);
		return el;
	};
	var child = function(el) {
		if (el = el.firstChild) while (el.nodeType !== 1 && (el = el.nextSibling));
		return el;
	};
	var lastChild = function(el) {
		if (el = el.lastChild) while (el.nodeType !== 1 && (el = el.previousSibling));
		return el;
	};
	var parentIsElement = function(n) {
		if (!n.parentNode) return false;
		var nodeType = n.parentNode.nodeType;
		return nodeType === 1 || nodeType === 9;
	};
	var unquote = function(str) {
		if (!str) return str;
		var ch = str[0];
		if (ch === "\"" || ch === "'") {
			if (str[str.length - 1] === ch) str = str.slice(1, -1);
			else str = str.slice(1);
			return str.replace(rules.str_escape, function(s) {
				var m = /^\\(?:([0-9A-Fa-f]+)|([\r\n\f]+))/.exec(s);
				if (!m) return s.slice(1);
				if (m[2]) return "";
				var cp = parseInt(m[1], 16);
				return String.fromCodePoint ? String.fromCodePoint(cp) : String.fromCharCode(cp);
			});
		} else if (rules.ident.test(str)) return decodeid(str);
		else return str;
	};
	var decodeid = function(str) {
		return str.replace(rules.escape, function(s) {
			var m = /^\\([0-9A-Fa-f]+)/.exec(s);
			if (!m) return s[1];
			var cp = parseInt(m[1], 16);
			return String.fromCodePoint ? String.fromCodePoint(cp) : String.fromCharCode(cp);
		});
	};
	var indexOf = (function() {
		if (Array.prototype.indexOf) return Array.prototype.indexOf;
		return function(obj, item) {
			var i = this.length;
			while (i--) if (this[i] === item) return i;
			return -1;
		};
	})();
	var makeInside = function(start, end) {
		var regex = rules.inside.source.replace(/</g, start).replace(/>/g, end);
		return new RegExp(regex);
	};
	var replace = function(regex, name, val) {
		regex = regex.source;
		regex = regex.replace(name, val.source || val);
		return new RegExp(regex);
	};
	var truncateUrl = function(url, num) {
		return url.replace(/^(?:\w+:\/\/|\/+)/, "").replace(/(?:\/+|\/*#.*?)$/, "").split("/", num).join("/");
	};
	var parseNth = function(param_, test) {
		var param = param_.replace(/\s+/g, ""), cap;
		if (param === "even") param = "2n+0";
		else if (param === "odd") param = "2n+1";
		else if (param.indexOf("n") === -1) param = "0n" + param;
		cap = /^([+-])?(\d+)?n([+-])?(\d+)?$/.exec(param);
		return {
			group: cap[1] === "-" ? -(cap[2] || 1) : +(cap[2] || 1),
			offset: cap[4] ? cap[3] === "-" ? -cap[4] : +cap[4] : 0
		};
	};
	var nth = function(param_, test, last) {
		var param = parseNth(param_), group = param.group, offset = param.offset, find = !last ? child : lastChild, advance = !last ? next : prev;
		return function(el) {
			if (!parentIsElement(el)) return;
			var rel = find(el.parentNode), pos = 0;
			while (rel) {
				if (test(rel, el)) pos++;
				if (rel === el) {
					pos -= offset;
					return group && pos ? pos % group === 0 && pos < 0 === group < 0 : !pos;
				}
				rel = advance(rel);
			}
		};
	};
	var selectors = {
		"*": (function() {
			return function() {
				return true;
			};
		})(),
		"type": function(type) {
			type = type.toLowerCase();
			return function(el) {
				return el.nodeName.toLowerCase() === type;
			};
		},
		"attr": function(key, op, val, i) {
			op = operators[op];
			return function(el) {
				var attr;
				switch (key) {
					case "for":
						attr = el.htmlFor;
						break;
					case "class":
						attr = el.className;
						if (attr === "" && el.getAttribute("class") == null) attr = null;
						break;
					case "href":
					case "src":
						attr = el.getAttribute(key, 2);
						break;
					case "title":
						attr = el.getAttribute("title") || null;
						break;
					case "id":
					case "lang":
					case "dir":
					case "accessKey":
					case "hidden":
					case "tabIndex":
					case "style": if (el.getAttribute) {
						attr = el.getAttribute(key);
						break;
					}
					default:
						if (el.hasAttribute && !el.hasAttribute(key)) break;
						attr = el[key] != null ? el[key] : el.getAttribute && el.getAttribute(key);
				}
				if (attr == null) return;
				attr = attr + "";
				if (i) {
					attr = attr.toLowerCase();
					val = val.toLowerCase();
				}
				return op(attr, val);
			};
		},
		":first-child": function(el) {
			return !prev(el) && parentIsElement(el);
		},
		":last-child": function(el) {
			return !next(el) && parentIsElement(el);
		},
		":only-child": function(el) {
			return !prev(el) && !next(el) && parentIsElement(el);
		},
		":nth-child": function(param, last) {
			return nth(param, function() {
				return true;
			}, last);
		},
		":nth-last-child": function(param) {
			return selectors[":nth-child"](param, true);
		},
		":root": function(el) {
			return el.ownerDocument.documentElement === el;
		},
		":empty": function(el) {
			return !el.firstChild;
		},
		":not": function(sel) {
			var test = compileGroup(sel);
			return function(el) {
				return !test(el);
			};
		},
		":first-of-type": function(el) {
			if (!parentIsElement(el)) return;
			var type = el.nodeName;
			while (el = prev(el)) if (el.nodeName === type) return;
			return true;
		},
		":last-of-type": function(el) {
			if (!parentIsElement(el)) return;
			var type = el.nodeName;
			while (el = next(el)) if (el.nodeName === type) return;
			return true;
		},
		":only-of-type": function(el) {
			return selectors[":first-of-type"](el) && selectors[":last-of-type"](el);
		},
		":nth-of-type": function(param, last) {
			return nth(param, function(rel, el) {
				return rel.nodeName === el.nodeName;
			}, last);
		},
		":nth-last-of-type": function(param) {
			return selectors[":nth-of-type"](param, true);
		},
		":checked": function(el) {
			return !!(el.checked || el.selected);
		},
		":indeterminate": function(el) {
			return !selectors[":checked"](el);
		},
		":enabled": function(el) {
			return !el.disabled && el.type !== "hidden";
		},
		":disabled": function(el) {
			return !!el.disabled;
		},
		":target": function(el) {
			return el.id === window.location.hash.substring(1);
		},
		":focus": function(el) {
			return el === el.ownerDocument.activeElement;
		},
		":is": function(sel) {
			return compileGroup(sel);
		},
		":matches": function(sel) {
			return selectors[":is"](sel);
		},
		":nth-match": function(param, last) {
			var args = param.split(/\s*,\s*/);
			return nth(args.shift(), compileGroup(args.join(",")), last);
		},
		":nth-last-match": function(param) {
			return selectors[":nth-match"](param, true);
		},
		":links-here": function(el) {
			return el + "" === window.location + "";
		},
		":lang": function(param) {
			return function(el) {
				while (el) {
					if (el.lang) return el.lang.indexOf(param) === 0;
					el = el.parentNode;
				}
			};
		},
		":dir": function(param) {
			return function(el) {
				while (el) {
					if (el.dir) return el.dir === param;
					el = el.parentNode;
				}
			};
		},
		":scope": function(el, con) {
			var context = con || el.ownerDocument;
			if (context.nodeType === 9) return el === context.documentElement;
			return el === context;
		},
		":any-link": function(el) {
			return typeof el.href === "string";
		},
		":local-link": function(el) {
			if (el.nodeName) return el.href && el.host === window.location.host;
			var param = +el + 1;
			return function(el) {
				if (!el.href) return;
				var url = window.location + "", href = el + "";
				return truncateUrl(url, param) === truncateUrl(href, param);
			};
		},
		":default": function(el) {
			return !!el.defaultSelected;
		},
		":valid": function(el) {
			return el.willValidate || el.validity && el.validity.valid;
		},
		":invalid": function(el) {
			return !selectors[":valid"](el);
		},
		":in-range": function(el) {
			return el.value > el.min && el.value <= el.max;
		},
		":out-of-range": function(el) {
			return !selectors[":in-range"](el);
		},
		":required": function(el) {
			return !!el.required;
		},
		":optional": function(el) {
			return !el.required;
		},
		":read-only": function(el) {
			if (el.readOnly) return true;
			var attr = el.getAttribute("contenteditable"), prop = el.contentEditable, name = el.nodeName.toLowerCase();
			name = name !== "input" && name !== "textarea";
			return (name || el.disabled) && attr == null && prop !== "true";
		},
		":read-write": function(el) {
			return !selectors[":read-only"](el);
		},
		":hover": function() {
			throw new Error(":hover is not supported.");
		},
		":active": function() {
			throw new Error(":active is not supported.");
		},
		":link": function() {
			throw new Error(":link is not supported.");
		},
		":visited": function() {
			throw new Error(":visited is not supported.");
		},
		":column": function() {
			throw new Error(":column is not supported.");
		},
		":nth-column": function() {
			throw new Error(":nth-column is not supported.");
		},
		":nth-last-column": function() {
			throw new Error(":nth-last-column is not supported.");
		},
		":current": function() {
			throw new Error(":current is not supported.");
		},
		":past": function() {
			throw new Error(":past is not supported.");
		},
		":future": function() {
			throw new Error(":future is not supported.");
		},
		":contains": function(param) {
			return function(el) {
				return (el.innerText || el.textContent || el.value || "").indexOf(param) !== -1;
			};
		},
		":has": function(param) {
			return function(el) {
				return find(param, el).length > 0;
			};
		}
	};
	var operators = {
		"-": function() {
			return true;
		},
		"=": function(attr, val) {
			return attr === val;
		},
		"*=": function(attr, val) {
			return attr.indexOf(val) !== -1;
		},
		"~=": function(attr, val) {
			if (val === "") return false;
			var i, s = 0, f, l;
			for (;; s = i + 1) {
				i = attr.indexOf(val, s);
				if (i === -1) return false;
				f = attr[i - 1];
				l = attr[i + val.length];
				if ((!f || f === " ") && (!l || l === " ")) return true;
			}
		},
		"|=": function(attr, val) {
			var i = attr.indexOf(val), l;
			if (i !== 0) return;
			l = attr[i + val.length];
			return l === "-" || !l;
		},
		"^=": function(attr, val) {
			return attr.indexOf(val) === 0;
		},
		"$=": function(attr, val) {
			var i = attr.lastIndexOf(val);
			return i !== -1 && i + val.length === attr.length;
		},
		"!=": function(attr, val) {
			return attr !== val;
		}
	};
	var combinators = {
		" ": function(test) {
			return function(el) {
				while (el = el.parentNode) if (test(el)) return el;
			};
		},
		">": function(test) {
			return function(el) {
				if (el = el.parentNode) return test(el) && el;
			};
		},
		"+": function(test) {
			return function(el) {
				if (el = prev(el)) return test(el) && el;
			};
		},
		"~": function(test) {
			return function(el) {
				while (el = prev(el)) if (test(el)) return el;
			};
		},
		"noop": function(test) {
			return function(el) {
				return test(el) && el;
			};
		},
		"ref": function(test, name) {
			var node;
			function ref(el) {
				var nodes = el.ownerDocument.getElementsByTagName("*"), i = nodes.length;
				while (i--) {
					node = nodes[i];
					if (ref.test(el)) {
						node = null;
						return true;
					}
				}
				node = null;
			}
			ref.combinator = function(el) {
				if (!node || !node.getAttribute) return;
				var attr = node.getAttribute(name) || "";
				if (attr[0] === "#") attr = attr.substring(1);
				if (attr === el.id && test(node)) return node;
			};
			return ref;
		}
	};
	var rules = {
		escape: /\\(?:[^0-9A-Fa-f\r\n]|(?:[0-9A-Fa-f]{6}|[0-9A-Fa-f]{1,5}(?![0-9A-Fa-f]))[\r\n\t ]?)/g,
		str_escape: /(escape)|\\(\n|\r\n?|\f)/g,
		nonascii: /[\u00A0-\uFFFF]/,
		cssid: /(?:(?!-?[0-9])(?:escape|nonascii|[-_a-zA-Z0-9])+)/,
		qname: /^ *(cssid|\*)/,
		simple: /^(?:([.#]cssid)|pseudo|attr)/,
		ref: /^ *\/(cssid)\/ */,
		combinator: /^(?: +([^ \w*.#\\]) +|( )+|([^ \w*.#\\]))(?! *$)/,
		attr: /^\[(cssid)(?:([^\w]?=)(inside))?\]/,
		pseudo: /^(:cssid)(?:\((inside)\))?/,
		inside: /(?:"(?:\\[\s\S]|[^\\"])*"|'(?:\\[\s\S]|[^\\'])*'|<[^"'>]*>|\\[\s\S]|[^\\"'<>])*\\?/,
		ident: /^(cssid)$/
	};
	rules.cssid = replace(rules.cssid, "nonascii", rules.nonascii);
	rules.cssid = replace(rules.cssid, "escape", rules.escape);
	rules.qname = replace(rules.qname, "cssid", rules.cssid);
	rules.simple = replace(rules.simple, "cssid", rules.cssid);
	rules.ref = replace(rules.ref, "cssid", rules.cssid);
	rules.attr = replace(rules.attr, "cssid", rules.cssid);
	rules.pseudo = replace(rules.pseudo, "cssid", rules.cssid);
	rules.inside = replace(rules.inside, "[^\"'>]*", rules.inside);
	rules.attr = replace(rules.attr, "inside", makeInside("\\[", "\\]"));
	rules.pseudo = replace(rules.pseudo, "inside", makeInside("\\(", "\\)"));
	rules.simple = replace(rules.simple, "pseudo", rules.pseudo);
	rules.simple = replace(rules.simple, "attr", rules.attr);
	rules.ident = replace(rules.ident, "cssid", rules.cssid);
	rules.str_escape = replace(rules.str_escape, "escape", rules.escape);
	var compile = function(sel_) {
		var sel = sel_.trim(), test, filter = [], buff = [], subject, qname, cap, op, ref;
		while (sel) {
			if (cap = rules.qname.exec(sel)) {
				sel = sel.substring(cap[0].length);
				qname = decodeid(cap[1]);
				buff.push(tok(qname, true));
			} else if (cap = rules.simple.exec(sel)) {
				sel = sel.substring(cap[0].length);
				qname = "*";
				buff.push(tok(qname, true));
				buff.push(tok(cap));
			} else throw new SyntaxError("Invalid selector.");
			while (cap = rules.simple.exec(sel)) {
				sel = sel.substring(cap[0].length);
				buff.push(tok(cap));
			}
			if (sel[0] === "!") {
				sel = sel.substring(1);
				subject = makeSubject();
				subject.qname = qname;
				buff.push(subject.simple);
			}
			if (cap = rules.ref.exec(sel)) {
				sel = sel.substring(cap[0].length);
				ref = combinators.ref(makeSimple(buff), decodeid(cap[1]));
				filter.push(ref.combinator);
				buff = [];
				continue;
			}
			if (cap = rules.combinator.exec(sel)) {
				sel = sel.substring(cap[0].length);
				op = cap[1] || cap[2] || cap[3];
				if (op === ",") {
					filter.push(combinators.noop(makeSimple(buff)));
					break;
				}
			} else op = "noop";
			if (!combinators[op]) throw new SyntaxError("Bad combinator.");
			filter.push(combinators[op](makeSimple(buff)));
			buff = [];
		}
		test = makeTest(filter);
		test.qname = qname;
		test.sel = sel;
		if (subject) {
			subject.lname = test.qname;
			subject.test = test;
			subject.qname = subject.qname;
			subject.sel = test.sel;
			test = subject;
		}
		if (ref) {
			ref.test = test;
			ref.qname = test.qname;
			ref.sel = test.sel;
			test = ref;
		}
		return test;
	};
	var tok = function(cap, qname) {
		if (qname) return cap === "*" ? selectors["*"] : selectors.type(cap);
		if (cap[1]) return cap[1][0] === "." ? selectors.attr("class", "~=", decodeid(cap[1].substring(1)), false) : selectors.attr("id", "=", decodeid(cap[1].substring(1)), false);
		if (cap[2]) return cap[3] ? selectors[decodeid(cap[2])](unquote(cap[3])) : selectors[decodeid(cap[2])];
		if (cap[4]) {
			var value = cap[6];
			var i = /["'\s]I$/i.test(value);
			if (i) {
				var end = value.length - 1;
				while (end > 0 && /\s/.test(value.charAt(end - 1))) end--;
				value = value.slice(0, end);
			}
			return selectors.attr(decodeid(cap[4]), cap[5] || "-", unquote(value), i);
		}
		throw new SyntaxError("Unknown Selector.");
	};
	var makeSimple = function(func) {
		var l = func.length, i;
		if (l < 2) return func[0];
		return function(el) {
			if (!el) return;
			for (i = 0; i < l; i++) if (!func[i](el)) return;
			return true;
		};
	};
	var makeTest = function(func) {
		if (func.length < 2) return function(el) {
			return !!func[0](el);
		};
		return function(el) {
			var i = func.length;
			while (i--) if (!(el = func[i](el))) return;
			return true;
		};
	};
	var makeSubject = function() {
		var target;
		function subject(el) {
			var scope = el.ownerDocument.getElementsByTagName(subject.lname), i = scope.length;
			while (i--) if (subject.test(scope[i]) && target === el) {
				target = null;
				return true;
			}
			target = null;
		}
		subject.simple = function(el) {
			target = el;
			return true;
		};
		return subject;
	};
	var compileGroup = function(sel) {
		var test = compile(sel), tests = [test];
		while (test.sel) {
			test = compile(test.sel);
			tests.push(test);
		}
		if (tests.length < 2) return test;
		return function(el) {
			var l = tests.length, i = 0;
			for (; i < l; i++) if (tests[i](el)) return true;
		};
	};
	var find = function(sel, node) {
		var results = [], test = compile(sel), scope = node.getElementsByTagName(test.qname), i = 0, el;
		while (el = scope[i++]) if (test(el)) results.push(el);
		if (test.sel) {
			while (test.sel) {
				test = compile(test.sel);
				scope = node.getElementsByTagName(test.qname);
				i = 0;
				while (el = scope[i++]) if (test(el) && indexOf.call(results, el) === -1) results.push(el);
			}
			results.sort(order);
		}
		return results;
	};
	module.exports = exports = function(sel, context) {
		var id, r;
		if (context.nodeType !== 11 && sel.indexOf(" ") === -1) {
			if (sel[0] === "#" && context.rooted && /^#[A-Z_][-A-Z0-9_]*$/i.test(sel)) {
				if (context.doc._hasMultipleElementsWithId) {
					id = sel.substring(1);
					if (!context.doc._hasMultipleElementsWithId(id)) {
						r = context.doc.getElementById(id);
						return r ? [r] : [];
					}
				}
			}
			if (sel[0] === "." && /^\.\w+$/.test(sel)) return context.getElementsByClassName(sel.substring(1));
			if (/^\w+$/.test(sel)) return context.getElementsByTagName(sel);
		}
		return find(sel, context);
	};
	exports.selectors = selectors;
	exports.operators = operators;
	exports.combinators = combinators;
	exports.matches = function(el, sel) {
		var test = { sel };
		do {
			test = compile(test.sel);
			if (test(el)) return true;
		} while (test.sel);
		return false;
	};
}));
// node_modules/@mixmark-io/domino/lib/ContainerNode.js
var require_ContainerNode = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = ContainerNode;
	var Node = require_Node();
	var NodeList = require_NodeList();
	function ContainerNode() {
		Node.call(this);
		this._firstChild = this._childNodes = null;
	}
	ContainerNode.prototype = Object.create(Node.prototype, {
		hasChildNodes: { value: function() {
			if (this._childNodes) return this._childNodes.length > 0;
			return this._firstChild !== null;
		} },
		childNodes: { get: function() {
			this._ensureChildNodes();
			return this._childNodes;
		} },
		firstChild: { get: function() {
			if (this._childNodes) return this._childNodes.length === 0 ? null : this._childNodes[0];
			return this._firstChild;
		} },
		lastChild: { get: function() {
			var kids = this._childNodes, first;
			if (kids) return kids.length === 0 ? null : kids[kids.length - 1];
			first = this._firstChild;
			if (first === null) return null;
			return first._previousSibling;
		} },
		_ensureChildNodes: { value: function() {
			if (this._childNodes) return;
			var first = this._firstChild, kid = first, childNodes = this._childNodes = new NodeList();
			if (first) do {
				childNodes.push(kid);
				kid = kid._nextSibling;
			} while (kid !== first);
			this._firstChild = null;
		} },
		removeChildren: { value: function removeChildren() {
			var root = this.rooted ? this.ownerDocument : null, next = this.firstChild, kid;
			while (next !== null) {
				kid = next;
				next = kid.nextSibling;
				if (root) root.mutateRemove(kid);
				kid.parentNode = null;
			}
			if (this._childNodes) this._childNodes.length = 0;
			else this._firstChild = null;
			this.modify();
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/ChildNode.js
var require_ChildNode = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var Node = require_Node();
	var LinkedList = require_LinkedList();
	var createDocumentFragmentFromArguments = function(document, args) {
		var docFrag = document.createDocumentFragment();
		for (var i = 0; i < args.length; i++) {
			var argItem = args[i];
			var isNode = argItem instanceof Node;
			docFrag.appendChild(isNode ? argItem : document.createTextNode(String(argItem)));
		}
		return docFrag;
	};
	module.exports = {
		after: { value: function after() {
			var argArr = Array.prototype.slice.call(arguments);
			var parentNode = this.parentNode, nextSibling = this.nextSibling;
			if (parentNode === null) return;
			while (nextSibling && argArr.some(function(v) {
				return v === nextSibling;
			})) nextSibling = nextSibling.nextSibling;
			var docFrag = createDocumentFragmentFromArguments(this.doc, argArr);
			parentNode.insertBefore(docFrag, nextSibling);
		} },
		before: { value: function before() {
			var argArr = Array.prototype.slice.call(arguments);
			var parentNode = this.parentNode, prevSibling = this.previousSibling;
			if (parentNode === null) return;
			while (prevSibling && argArr.some(function(v) {
				return v === prevSibling;
			})) prevSibling = prevSibling.previousSibling;
			var docFrag = createDocumentFragmentFromArguments(this.doc, argArr);
			var nextSibling = prevSibling ? prevSibling.nextSibling : parentNode.firstChild;
			parentNode.insertBefore(docFrag, nextSibling);
		} },
		remove: { value: function remove() {
			if (this.parentNode === null) return;
			if (this.doc) {
				this.doc._preremoveNodeIterators(this);
				if (this.rooted) this.doc.mutateRemove(this);
			}
			this._remove();
			this.parentNode = null;
		} },
		_remove: { value: function _remove() {
			var parent = this.parentNode;
			if (parent === null) return;
			if (parent._childNodes) parent._childNodes.splice(this.index, 1);
			else if (parent._firstChild === this) {
				if (this._nextSibling === this) parent._firstChild = null;
				else parent._firstChild = this._nextSibling;
			}
			LinkedList.remove(this);
			parent.modify();
		} },
		replaceWith: { value: function replaceWith() {
			var argArr = Array.prototype.slice.call(arguments);
			var parentNode = this.parentNode, nextSibling = this.nextSibling;
			if (parentNode === null) return;
			while (nextSibling && argArr.some(function(v) {
				return v === nextSibling;
			})) nextSibling = nextSibling.nextSibling;
			var docFrag = createDocumentFragmentFromArguments(this.doc, argArr);
			if (this.parentNode === parentNode) parentNode.replaceChild(docFrag, this);
			else parentNode.insertBefore(docFrag, nextSibling);
		} }
	};
}));
// node_modules/@mixmark-io/domino/lib/NonDocumentTypeChildNode.js
var require_NonDocumentTypeChildNode = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var Node = require_Node();
	module.exports = {
		nextElementSibling: { get: function() {
			if (this.parentNode) {
				for (var kid = this.nextSibling; kid !== null; kid = kid.nextSibling) if (kid.nodeType === Node.ELEMENT_NODE) return kid;
			}
			return null;
		} },
		previousElementSibling: { get: function() {
			if (this.parentNode) {
				for (var kid = this.previousSibling; kid !== null; kid = kid.previousSibling) if (kid.nodeType === Node.ELEMENT_NODE) return kid;
			}
			return null;
		} }
	};
}));
// node_modules/@mixmark-io/domino/lib/NamedNodeMap.js
var require_NamedNodeMap = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = NamedNodeMap;
	var utils = require_utils();
	function NamedNodeMap(element) {
		this.element = element;
	}
	Object.defineProperties(NamedNodeMap.prototype, {
		length: { get: utils.shouldOverride },
		item: { value: utils.shouldOverride },
		getNamedItem: { value: function getNamedItem(qualifiedName) {
			return this.element.getAttributeNode(qualifiedName);
		} },
		getNamedItemNS: { value: function getNamedItemNS(namespace, localName) {
			return this.element.getAttributeNodeNS(namespace, localName);
		} },
		setNamedItem: { value: utils.nyi },
		setNamedItemNS: { value: utils.nyi },
		removeNamedItem: { value: function removeNamedItem(qualifiedName) {
			var attr = this.element.getAttributeNode(qualifiedName);
			if (attr) {
				this.element.removeAttribute(qualifiedName);
				return attr;
			}
			utils.NotFoundError();
		} },
		removeNamedItemNS: { value: function removeNamedItemNS(ns, lname) {
			var attr = this.element.getAttributeNodeNS(ns, lname);
			if (attr) {
				this.element.removeAttributeNS(ns, lname);
				return attr;
			}
			utils.NotFoundError();
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/Element.js
var require_Element = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = Element;
	var xml = require_xmlnames();
	var utils = require_utils();
	var NAMESPACE = utils.NAMESPACE;
	var attributes = require_attributes();
	var Node = require_Node();
	var NodeList = require_NodeList();
	var NodeUtils = require_NodeUtils();
	var FilteredElementList = require_FilteredElementList();
	var DOMTokenList = require_DOMTokenList();
	var select = require_select();
	var ContainerNode = require_ContainerNode();
	var ChildNode = require_ChildNode();
	var NonDocumentTypeChildNode = require_NonDocumentTypeChildNode();
	var NamedNodeMap = require_NamedNodeMap();
	var uppercaseCache = Object.create(null);
	function Element(doc, localName, namespaceURI, prefix) {
		ContainerNode.call(this);
		this.nodeType = Node.ELEMENT_NODE;
		this.ownerDocument = doc;
		this._localName = localName;
		this.namespaceURI = namespaceURI;
		this._prefix = prefix;
		this._tagName = void 0;
		this._attrsByQName = /* @__PURE__ */ new Map();
		this._attrsByLName = Object.create(null);
		this._attrKeys = [];
	}
	function recursiveGetText(node, a) {
		if (node.nodeType === Node.TEXT_NODE) a.push(node._data);
		else for (var i = 0, n = node.childNodes.length; i < n; i++) recursiveGetText(node.childNodes[i], a);
	}
	Element.prototype = Object.create(ContainerNode.prototype, {
		localName: {
			get: function() {
				return this._localName;
			},
			set: function() {}
		},
		prefix: {
			get: function() {
				return this._prefix;
			},
			set: function() {}
		},
		isHTML: { get: function isHTML() {
			return this.namespaceURI === NAMESPACE.HTML && this.ownerDocument.isHTML;
		} },
		tagName: {
			get: function tagName() {
				if (this._tagName === void 0) {
					var tn;
					if (this.prefix === null) tn = this.localName;
					else tn = this.prefix + ":" + this.localName;
					if (this.isHTML) {
						var up = uppercaseCache[tn];
						if (!up) uppercaseCache[tn] = up = utils.toASCIIUpperCase(tn);
						tn = up;
					}
					this._tagName = tn;
				}
				return this._tagName;
			},
			set: function() {}
		},
		nodeName: { get: function() {
			return this.tagName;
		} },
		nodeValue: {
			get: function() {
				return null;
			},
			set: function() {}
		},
		textContent: {
			get: function() {
				var strings = [];
				recursiveGetText(this, strings);
				return strings.join("");
			},
			set: function(newtext) {
				this.removeChildren();
				if (newtext !== null && newtext !== void 0 && newtext !== "") this._appendChild(this.ownerDocument.createTextNode(newtext));
			}
		},
		innerText: {
			get: function() {
				var strings = [];
				recursiveGetText(this, strings);
				return strings.join("").replace(/[ \t\n\f\r]+/g, " ").trim();
			},
			set: function(newtext) {
				this.removeChildren();
				if (newtext !== null && newtext !== void 0 && newtext !== "") this._appendChild(this.ownerDocument.createTextNode(newtext));
			}
		},
		innerHTML: {
			get: function() {
				return this.serialize();
			},
			set: utils.nyi
		},
		outerHTML: {
			get: function() {
				return NodeUtils.serializeOne(this, { nodeType: 0 });
			},
			set: function(v) {
				var document = this.ownerDocument;
				var parent = this.parentNode;
				if (parent === null) return;
				if (parent.nodeType === Node.DOCUMENT_NODE) utils.NoModificationAllowedError();
				if (parent.nodeType === Node.DOCUMENT_FRAGMENT_NODE) parent = parent.ownerDocument.createElement("body");
				var parser = document.implementation.mozHTMLParser(document._address, parent);
				parser.parse(v === null ? "" : String(v), true);
				this.replaceWith(parser._asDocumentFragment());
			}
		},
		_insertAdjacent: { value: function _insertAdjacent(position, node) {
			var first = false;
			switch (position) {
				case "beforebegin": first = true;
				case "afterend":
					var parent = this.parentNode;
					if (parent === null) return null;
					return parent.insertBefore(node, first ? this : this.nextSibling);
				case "afterbegin": first = true;
				case "beforeend": return this.insertBefore(node, first ? this.firstChild : null);
				default: return utils.SyntaxError();
			}
		} },
		insertAdjacentElement: { value: function insertAdjacentElement(position, element) {
			if (element.nodeType !== Node.ELEMENT_NODE) throw new TypeError("not an element");
			position = utils.toASCIILowerCase(String(position));
			return this._insertAdjacent(position, element);
		} },
		insertAdjacentText: { value: function insertAdjacentText(position, data) {
			var textNode = this.ownerDocument.createTextNode(data);
			position = utils.toASCIILowerCase(String(position));
			this._insertAdjacent(position, textNode);
		} },
		insertAdjacentHTML: { value: function insertAdjacentHTML(position, text) {
			position = utils.toASCIILowerCase(String(position));
			text = String(text);
			var context;
			switch (position) {
				case "beforebegin":
				case "afterend":
					context = this.parentNode;
					if (context === null || context.nodeType === Node.DOCUMENT_NODE) utils.NoModificationAllowedError();
					break;
				case "afterbegin":
				case "beforeend":
					context = this;
					break;
				default: utils.SyntaxError();
			}
			if (!(context instanceof Element) || context.ownerDocument.isHTML && context.localName === "html" && context.namespaceURI === NAMESPACE.HTML) context = context.ownerDocument.createElementNS(NAMESPACE.HTML, "body");
			var parser = this.ownerDocument.implementation.mozHTMLParser(this.ownerDocument._address, context);
			parser.parse(text, true);
			this._insertAdjacent(position, parser._asDocumentFragment());
		} },
		children: { get: function() {
			if (!this._children) this._children = new ChildrenCollection(this);
			return this._children;
		} },
		attributes: { get: function() {
			if (!this._attributes) this._attributes = new AttributesArray(this);
			return this._attributes;
		} },
		firstElementChild: { get: function() {
			for (var kid = this.firstChild; kid !== null; kid = kid.nextSibling) if (kid.nodeType === Node.ELEMENT_NODE) return kid;
			return null;
		} },
		lastElementChild: { get: function() {
			for (var kid = this.lastChild; kid !== null; kid = kid.previousSibling) if (kid.nodeType === Node.ELEMENT_NODE) return kid;
			return null;
		} },
		childElementCount: { get: function() {
			return this.children.length;
		} },
		nextElement: { value: function(root) {
			if (!root) root = this.ownerDocument.documentElement;
			var next = this.firstElementChild;
			if (!next) {
				if (this === root) return null;
				next = this.nextElementSibling;
			}
			if (next) return next;
			for (var parent = this.parentElement; parent && parent !== root; parent = parent.parentElement) {
				next = parent.nextElementSibling;
				if (next) return next;
			}
			return null;
		} },
		getElementsByTagName: { value: function getElementsByTagName(lname) {
			var filter;
			if (!lname) return new NodeList();
			if (lname === "*") filter = function() {
				return true;
			};
			else if (this.isHTML) filter = htmlLocalNameElementFilter(lname);
			else filter = localNameElementFilter(lname);
			return new FilteredElementList(this, filter);
		} },
		getElementsByTagNameNS: { value: function getElementsByTagNameNS(ns, lname) {
			var filter;
			if (ns === "*" && lname === "*") filter = function() {
				return true;
			};
			else if (ns === "*") filter = localNameElementFilter(lname);
			else if (lname === "*") filter = namespaceElementFilter(ns);
			else filter = namespaceLocalNameElementFilter(ns, lname);
			return new FilteredElementList(this, filter);
		} },
		getElementsByClassName: { value: function getElementsByClassName(names) {
			names = String(names).trim();
			if (names === "") return new NodeList();
			names = names.split(/[ \t\r\n\f]+/);
			return new FilteredElementList(this, classNamesElementFilter(names));
		} },
		getElementsByName: { value: function getElementsByName(name) {
			return new FilteredElementList(this, elementNameFilter(String(name)));
		} },
		clone: { value: function clone() {
			var e;
			if (this.namespaceURI !== NAMESPACE.HTML || this.prefix || !this.ownerDocument.isHTML) e = this.ownerDocument.createElementNS(this.namespaceURI, this.prefix !== null ? this.prefix + ":" + this.localName : this.localName);
			else e = this.ownerDocument.createElement(this.localName);
			for (var i = 0, n = this._attrKeys.length; i < n; i++) {
				var lname = this._attrKeys[i];
				var b = this._attrsByLName[lname].cloneNode();
				b._setOwnerElement(e);
				e._attrsByLName[lname] = b;
				e._addQName(b);
			}
			e._attrKeys = this._attrKeys.concat();
			return e;
		} },
		isEqual: { value: function isEqual(that) {
			if (this.localName !== that.localName || this.namespaceURI !== that.namespaceURI || this.prefix !== that.prefix || this._numattrs !== that._numattrs) return false;
			for (var i = 0, n = this._numattrs; i < n; i++) {
				var a = this._attr(i);
				if (!that.hasAttributeNS(a.namespaceURI, a.localName)) return false;
				if (that.getAttributeNS(a.namespaceURI, a.localName) !== a.value) return false;
			}
			return true;
		} },
		_lookupNamespacePrefix: { value: function _lookupNamespacePrefix(ns, originalElement) {
			if (this.namespaceURI && this.namespaceURI === ns && this.prefix !== null && originalElement.lookupNamespaceURI(this.prefix) === ns) return this.prefix;
			for (var i = 0, n = this._numattrs; i < n; i++) {
				var a = this._attr(i);
				if (a.prefix === "xmlns" && a.value === ns && originalElement.lookupNamespaceURI(a.localName) === ns) return a.localName;
			}
			var parent = this.parentElement;
			return parent ? parent._lookupNamespacePrefix(ns, originalElement) : null;
		} },
		lookupNamespaceURI: { value: function lookupNamespaceURI(prefix) {
			if (prefix === "" || prefix === void 0) prefix = null;
			if (this.namespaceURI !== null && this.prefix === prefix) return this.namespaceURI;
			for (var i = 0, n = this._numattrs; i < n; i++) {
				var a = this._attr(i);
				if (a.namespaceURI === NAMESPACE.XMLNS) {
					if (a.prefix === "xmlns" && a.localName === prefix || prefix === null && a.prefix === null && a.localName === "xmlns") return a.value || null;
				}
			}
			var parent = this.parentElement;
			return parent ? parent.lookupNamespaceURI(prefix) : null;
		} },
		getAttribute: { value: function getAttribute(qname) {
			var attr = this.getAttributeNode(qname);
			return attr ? attr.value : null;
		} },
		getAttributeNS: { value: function getAttributeNS(ns, lname) {
			var attr = this.getAttributeNodeNS(ns, lname);
			return attr ? attr.value : null;
		} },
		getAttributeNode: { value: function getAttributeNode(qname) {
			qname = String(qname);
			if (/[A-Z]/.test(qname) && this.isHTML) qname = utils.toASCIILowerCase(qname);
			var attr = this._attrsByQName.get(qname);
			if (!attr) return null;
			if (Array.isArray(attr)) attr = attr[0];
			return attr;
		} },
		getAttributeNodeNS: { value: function getAttributeNodeNS(ns, lname) {
			ns = ns === void 0 || ns === null ? "" : String(ns);
			lname = String(lname);
			var attr = this._attrsByLName[ns + "|" + lname];
			return attr ? attr : null;
		} },
		hasAttribute: { value: function hasAttribute(qname) {
			qname = String(qname);
			if (/[A-Z]/.test(qname) && this.isHTML) qname = utils.toASCIILowerCase(qname);
			return this._attrsByQName.has(qname);
		} },
		hasAttributeNS: { value: function hasAttributeNS(ns, lname) {
			ns = ns === void 0 || ns === null ? "" : String(ns);
			lname = String(lname);
			var key = ns + "|" + lname;
			return this._attrsByLName[key] !== void 0;
		} },
		hasAttributes: { value: function hasAttributes() {
			return this._numattrs > 0;
		} },
		toggleAttribute: { value: function toggleAttribute(qname, force) {
			qname = String(qname);
			if (!xml.isValidName(qname)) utils.InvalidCharacterError();
			if (/[A-Z]/.test(qname) && this.isHTML) qname = utils.toASCIILowerCase(qname);
			if (this._attrsByQName.get(qname) === void 0) {
				if (force === void 0 || force === true) {
					this._setAttribute(qname, "");
					return true;
				}
				return false;
			} else {
				if (force === void 0 || force === false) {
					this.removeAttribute(qname);
					return false;
				}
				return true;
			}
		} },
		_setAttribute: { value: function _setAttribute(qname, value) {
			var attr = this._attrsByQName.get(qname);
			var isnew;
			if (!attr) {
				attr = this._newattr(qname);
				isnew = true;
			} else if (Array.isArray(attr)) attr = attr[0];
			attr.value = value;
			setNamedProperty(this._attributes, qname, attr);
			if (isnew && this._newattrhook) this._newattrhook(qname, value);
		} },
		setAttribute: { value: function setAttribute(qname, value) {
			qname = String(qname);
			if (!xml.isValidName(qname)) utils.InvalidCharacterError();
			if (/[A-Z]/.test(qname) && this.isHTML) qname = utils.toASCIILowerCase(qname);
			this._setAttribute(qname, String(value));
		} },
		_setAttributeNS: { value: function _setAttributeNS(ns, qname, value) {
			var pos = qname.indexOf(":"), prefix, lname;
			if (pos < 0) {
				prefix = null;
				lname = qname;
			} else {
				prefix = qname.substring(0, pos);
				lname = qname.substring(pos + 1);
			}
			if (ns === "" || ns === void 0) ns = null;
			var key = (ns === null ? "" : ns) + "|" + lname;
			var attr = this._attrsByLName[key];
			var isnew;
			if (!attr) {
				attr = new Attr(this, lname, prefix, ns);
				isnew = true;
				this._attrsByLName[key] = attr;
				if (this._attributes) this._attributes[this._attrKeys.length] = attr;
				this._attrKeys.push(key);
				this._addQName(attr);
			}
			attr.value = value;
			if (isnew && this._newattrhook) this._newattrhook(qname, value);
		} },
		setAttributeNS: { value: function setAttributeNS(ns, qname, value) {
			ns = ns === null || ns === void 0 || ns === "" ? null : String(ns);
			qname = String(qname);
			if (!xml.isValidQName(qname)) utils.InvalidCharacterError();
			var pos = qname.indexOf(":");
			var prefix = pos < 0 ? null : qname.substring(0, pos);
			if (prefix !== null && ns === null || prefix === "xml" && ns !== NAMESPACE.XML || (qname === "xmlns" || prefix === "xmlns") && ns !== NAMESPACE.XMLNS || ns === NAMESPACE.XMLNS && !(qname === "xmlns" || prefix === "xmlns")) utils.NamespaceError();
			this._setAttributeNS(ns, qname, String(value));
		} },
		setAttributeNode: { value: function setAttributeNode(attr) {
			if (attr.ownerElement !== null && attr.ownerElement !== this) utils.InUseAttributeError();
			var result = null;
			var oldAttrs = this._attrsByQName.get(attr.name);
			if (oldAttrs) {
				if (!Array.isArray(oldAttrs)) oldAttrs = [oldAttrs];
				if (oldAttrs.some(function(a) {
					return a === attr;
				})) return attr;
				else if (attr.ownerElement !== null) utils.InUseAttributeError();
				oldAttrs.forEach(function(a) {
					this.removeAttributeNode(a);
				}, this);
				result = oldAttrs[0];
			}
			this.setAttributeNodeNS(attr);
			return result;
		} },
		setAttributeNodeNS: { value: function setAttributeNodeNS(attr) {
			if (attr.ownerElement !== null) utils.InUseAttributeError();
			var ns = attr.namespaceURI;
			var key = (ns === null ? "" : ns) + "|" + attr.localName;
			var oldAttr = this._attrsByLName[key];
			if (oldAttr) this.removeAttributeNode(oldAttr);
			attr._setOwnerElement(this);
			this._attrsByLName[key] = attr;
			if (this._attributes) this._attributes[this._attrKeys.length] = attr;
			this._attrKeys.push(key);
			this._addQName(attr);
			if (this._newattrhook) this._newattrhook(attr.name, attr.value);
			return oldAttr || null;
		} },
		removeAttribute: { value: function removeAttribute(qname) {
			qname = String(qname);
			if (/[A-Z]/.test(qname) && this.isHTML) qname = utils.toASCIILowerCase(qname);
			var attr = this._attrsByQName.get(qname);
			if (!attr) return;
			if (Array.isArray(attr)) {
				if (attr.length > 2) attr = attr.shift();
				else {
					this._attrsByQName.set(qname, attr[1]);
					attr = attr[0];
				}
			} else this._attrsByQName.delete(qname);
			var ns = attr.namespaceURI;
			var key = (ns === null ? "" : ns) + "|" + attr.localName;
			this._attrsByLName[key] = void 0;
			var i = this._attrKeys.indexOf(key);
			if (this._attributes) {
				Array.prototype.splice.call(this._attributes, i, 1);
				setNamedProperty(this._attributes, qname, void 0);
			}
			this._attrKeys.splice(i, 1);
			var onchange = attr.onchange;
			attr._setOwnerElement(null);
			if (onchange) onchange.call(attr, this, attr.localName, attr.value, null);
			if (this.rooted) this.ownerDocument.mutateRemoveAttr(attr);
		} },
		removeAttributeNS: { value: function removeAttributeNS(ns, lname) {
			ns = ns === void 0 || ns === null ? "" : String(ns);
			lname = String(lname);
			var key = ns + "|" + lname;
			var attr = this._attrsByLName[key];
			if (!attr) return;
			this._attrsByLName[key] = void 0;
			var i = this._attrKeys.indexOf(key);
			if (this._attributes) Array.prototype.splice.call(this._attributes, i, 1);
			this._attrKeys.splice(i, 1);
			this._removeQName(attr);
			var onchange = attr.onchange;
			attr._setOwnerElement(null);
			if (onchange) onchange.call(attr, this, attr.localName, attr.value, null);
			if (this.rooted) this.ownerDocument.mutateRemoveAttr(attr);
		} },
		removeAttributeNode: { value: function removeAttributeNode(attr) {
			var ns = attr.namespaceURI;
			var key = (ns === null ? "" : ns) + "|" + attr.localName;
			if (this._attrsByLName[key] !== attr) utils.NotFoundError();
			this.removeAttributeNS(ns, attr.localName);
			return attr;
		} },
		getAttributeNames: { value: function getAttributeNames() {
			var elt = this;
			return this._attrKeys.map(function(key) {
				return elt._attrsByLName[key].name;
			});
		} },
		_getattr: { value: function _getattr(qname) {
			var attr = this._attrsByQName.get(qname);
			return attr ? attr.value : null;
		} },
		_setattr: { value: function _setattr(qname, value) {
			var attr = this._attrsByQName.get(qname);
			var isnew;
			if (!attr) {
				attr = this._newattr(qname);
				isnew = true;
			}
			attr.value = String(value);
			setNamedProperty(this._attributes, qname, attr);
			if (isnew && this._newattrhook) this._newattrhook(qname, value);
		} },
		_newattr: { value: function _newattr(qname) {
			var attr = new Attr(this, qname, null, null);
			var key = "|" + qname;
			this._attrsByQName.set(qname, attr);
			this._attrsByLName[key] = attr;
			if (this._attributes) this._attributes[this._attrKeys.length] = attr;
			this._attrKeys.push(key);
			return attr;
		} },
		_addQName: { value: function(attr) {
			var qname = attr.name;
			var existing = this._attrsByQName.get(qname);
			if (!existing) this._attrsByQName.set(qname, attr);
			else if (Array.isArray(existing)) existing.push(attr);
			else this._attrsByQName.set(qname, [existing, attr]);
			setNamedProperty(this._attributes, qname, attr);
		} },
		_removeQName: { value: function(attr) {
			var qname = attr.name;
			var target = this._attrsByQName.get(qname);
			if (Array.isArray(target)) {
				var idx = target.indexOf(attr);
				utils.assert(idx !== -1);
				if (target.length === 2) {
					this._attrsByQName.set(qname, target[1 - idx]);
					setNamedProperty(this._attributes, qname, this._attrsByQName.get(qname));
				} else {
					target.splice(idx, 1);
					if (this._attributes && this._attributes[qname] === attr) setNamedProperty(this._attributes, qname, target[0]);
				}
			} else {
				utils.assert(target === attr);
				this._attrsByQName.delete(qname);
				setNamedProperty(this._attributes, qname, void 0);
			}
		} },
		_numattrs: { get: function() {
			return this._attrKeys.length;
		} },
		_attr: { value: function(n) {
			return this._attrsByLName[this._attrKeys[n]];
		} },
		id: attributes.property({ name: "id" }),
		className: attributes.property({ name: "class" }),
		classList: {
			get: function() {
				var self = this;
				if (this._classList) return this._classList;
				var dtlist = new DOMTokenList(function() {
					return self.className || "";
				}, function(v) {
					self.className = v;
				});
				this._classList = dtlist;
				return dtlist;
			},
			set: function(v) {
				this.className = v;
			}
		},
		matches: { value: function(selector) {
			return select.matches(this, selector);
		} },
		closest: { value: function(selector) {
			var el = this;
			do {
				if (el.matches && el.matches(selector)) return el;
				el = el.parentElement || el.parentNode;
			} while (el !== null && el.nodeType === Node.ELEMENT_NODE);
			return null;
		} },
		querySelector: { value: function(selector) {
			return select(selector, this)[0] ?? null;
		} },
		querySelectorAll: { value: function(selector) {
			var nodes = select(selector, this);
			return nodes.item ? nodes : new NodeList(nodes);
		} }
	});
	Object.defineProperties(Element.prototype, ChildNode);
	Object.defineProperties(Element.prototype, NonDocumentTypeChildNode);
	attributes.registerChangeHandler(Element, "id", function(element, lname, oldval, newval) {
		if (element.rooted) {
			if (oldval) element.ownerDocument.delId(oldval, element);
			if (newval) element.ownerDocument.addId(newval, element);
		}
	});
	attributes.registerChangeHandler(Element, "class", function(element, lname, oldval, newval) {
		if (element._classList) element._classList._update();
	});
	function Attr(elt, lname, prefix, namespace, value) {
		this._localName = lname;
		this._prefix = prefix === null || prefix === "" ? null : "" + prefix;
		this.namespaceURI = namespace === null || namespace === "" ? null : "" + namespace;
		this.data = value;
		this._setOwnerElement(elt);
	}
	Attr.prototype = Object.create(Object.prototype, {
		localName: {
			get: function() {
				return this._localName;
			},
			set: function() {}
		},
		prefix: {
			get: function() {
				return this._prefix;
			},
			set: function() {}
		},
		ownerElement: { get: function() {
			return this._ownerElement;
		} },
		_setOwnerElement: { value: function _setOwnerElement(elt) {
			this._ownerElement = elt;
			if (this.prefix === null && this.namespaceURI === null && elt) this.onchange = elt._attributeChangeHandlers[this.localName];
			else this.onchange = null;
		} },
		name: { get: function() {
			return this.prefix ? this.prefix + ":" + this.localName : this.localName;
		} },
		specified: { get: function() {
			return true;
		} },
		value: {
			get: function() {
				return this.data;
			},
			set: function(value) {
				var oldval = this.data;
				value = value === void 0 ? "" : value + "";
				if (value === oldval) return;
				this.data = value;
				if (this.ownerElement) {
					if (this.onchange) this.onchange(this.ownerElement, this.localName, oldval, value);
					if (this.ownerElement.rooted) this.ownerElement.ownerDocument.mutateAttr(this, oldval);
				}
			}
		},
		cloneNode: { value: function cloneNode(deep) {
			return new Attr(null, this.localName, this.prefix, this.namespaceURI, this.data);
		} },
		nodeType: { get: function() {
			return Node.ATTRIBUTE_NODE;
		} },
		nodeName: { get: function() {
			return this.name;
		} },
		nodeValue: {
			get: function() {
				return this.value;
			},
			set: function(v) {
				this.value = v;
			}
		},
		textContent: {
			get: function() {
				return this.value;
			},
			set: function(v) {
				if (v === null || v === void 0) v = "";
				this.value = v;
			}
		},
		innerText: {
			get: function() {
				return this.value;
			},
			set: function(v) {
				if (v === null || v === void 0) v = "";
				this.value = v;
			}
		}
	});
	Element._Attr = Attr;
	function isArrayIndex(qname) {
		if (qname.length > 10) return false;
		var index = qname >>> 0;
		return index !== 0xffffffff && String(index) === qname;
	}
	function setNamedProperty(attributes, qname, attr) {
		if (attributes && !isArrayIndex(qname)) attributes[qname] = attr;
	}
	function AttributesArray(elt) {
		NamedNodeMap.call(this, elt);
		var self = this;
		elt._attrsByQName.forEach(function(attr, qname) {
			setNamedProperty(self, qname, attr);
		});
		for (var i = 0; i < elt._attrKeys.length; i++) this[i] = elt._attrsByLName[elt._attrKeys[i]];
	}
	AttributesArray.prototype = Object.create(NamedNodeMap.prototype, {
		length: {
			get: function() {
				return this.element._attrKeys.length;
			},
			set: function() {}
		},
		item: { value: function(n) {
			n = n >>> 0;
			if (n >= this.length) return null;
			return this.element._attrsByLName[this.element._attrKeys[n]];
		} }
	});
	if (globalThis.Symbol?.iterator) AttributesArray.prototype[globalThis.Symbol.iterator] = function() {
		var i = 0, n = this.length, self = this;
		return { next: function() {
			if (i < n) return { value: self.item(i++) };
			return { done: true };
		} };
	};
	function ChildrenCollection(e) {
		this.element = e;
		this.updateCache();
	}
	ChildrenCollection.prototype = Object.create(Object.prototype, {
		length: { get: function() {
			this.updateCache();
			return this.childrenByNumber.length;
		} },
		item: { value: function item(n) {
			this.updateCache();
			return this.childrenByNumber[n] || null;
		} },
		namedItem: { value: function namedItem(name) {
			this.updateCache();
			return this.childrenByName[name] || null;
		} },
		namedItems: { get: function() {
			this.updateCache();
			return this.childrenByName;
		} },
		updateCache: { value: function updateCache() {
			var namedElts = /^(a|applet|area|embed|form|frame|frameset|iframe|img|object)$/;
			if (this.lastModTime !== this.element.lastModTime) {
				this.lastModTime = this.element.lastModTime;
				var n = this.childrenByNumber && this.childrenByNumber.length || 0;
				for (var i = 0; i < n; i++) this[i] = void 0;
				this.childrenByNumber = [];
				this.childrenByName = Object.create(null);
				for (var c = this.element.firstChild; c !== null; c = c.nextSibling) if (c.nodeType === Node.ELEMENT_NODE) {
					this[this.childrenByNumber.length] = c;
					this.childrenByNumber.push(c);
					var id = c.getAttribute("id");
					if (id && !this.childrenByName[id]) this.childrenByName[id] = c;
					var name = c.getAttribute("name");
					if (name && this.element.namespaceURI === NAMESPACE.HTML && namedElts.test(this.element.localName) && !this.childrenByName[name]) this.childrenByName[id] = c;
				}
			}
		} }
	});
	function localNameElementFilter(lname) {
		return function(e) {
			return e.localName === lname;
		};
	}
	function htmlLocalNameElementFilter(lname) {
		var lclname = utils.toASCIILowerCase(lname);
		if (lclname === lname) return localNameElementFilter(lname);
		return function(e) {
			return e.isHTML ? e.localName === lclname : e.localName === lname;
		};
	}
	function namespaceElementFilter(ns) {
		return function(e) {
			return e.namespaceURI === ns;
		};
	}
	function namespaceLocalNameElementFilter(ns, lname) {
		return function(e) {
			return e.namespaceURI === ns && e.localName === lname;
		};
	}
	function classNamesElementFilter(names) {
		return function(e) {
			return names.every(function(n) {
				return e.classList.contains(n);
			});
		};
	}
	function elementNameFilter(name) {
		return function(e) {
			if (e.namespaceURI !== NAMESPACE.HTML) return false;
			return e.getAttribute("name") === name;
		};
	}
}));
// node_modules/@mixmark-io/domino/lib/style_parser.js
var require_style_parser = /* @__PURE__ */ __commonJSMin(((exports) => {
	/**
	* @license
	* Copyright Google LLC All Rights Reserved.
	*
	* Use of this source code is governed by an MIT-style license that can be
	* found in the LICENSE file at https://angular.io/license
	*/
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.hyphenate = exports.parse = void 0;
	function isCssWhitespace(c) {
		return c === 32 || c === 9 || c === 10 || c === 13 || c === 12;
	}
	function isHexDigit(c) {
		return c >= 48 && c <= 57 || c >= 65 && c <= 70 || c >= 97 && c <= 102;
	}
	function parse(value) {
		const styles = [];
		const len = value.length;
		let i = 0;
		let parenDepth = 0;
		let bracketDepth = 0;
		let braceDepth = 0;
		let quote = 0;
		let urlState = 0;
		let valueStart = 0;
		let propStart = 0;
		let currentProp = null;
		while (i < len) {
			const token = value.charCodeAt(i++);
			if (quote !== 0) {
				if (token === 92) {
					if (i < len) i++;
				} else if (token === quote) {
					quote = 0;
					urlState = 0;
				}
				continue;
			}
			switch (token) {
				case 92:
					if (i < len) {
						if (isHexDigit(value.charCodeAt(i++))) {
							let count = 1;
							while (count < 6 && i < len && isHexDigit(value.charCodeAt(i))) {
								i++;
								count++;
							}
							if (i < len) {
								const ws = value.charCodeAt(i);
								if (ws === 13 && i + 1 < len && value.charCodeAt(i + 1) === 10) i += 2;
								else if (isCssWhitespace(ws)) i++;
							}
						}
					}
					urlState = -1;
					break;
				case 60:
					if (i + 2 < len && value.charCodeAt(i) === 33 && value.charCodeAt(i + 1) === 45 && value.charCodeAt(i + 2) === 45) i += 3;
					urlState = 0;
					break;
				case 45:
					if (urlState === 0 && i + 1 < len && value.charCodeAt(i) === 45 && value.charCodeAt(i + 1) === 62) {
						i += 2;
						urlState = 0;
					} else urlState = -1;
					break;
				case 35:
				case 64:
					urlState = -1;
					break;
				case 47:
					if (i < len && value.charCodeAt(i) === 42) {
						const end = value.indexOf("*/", i + 1);
						i = end === -1 ? len : end + 2;
					}
					urlState = 0;
					break;
				case 40: {
					const isUrl = urlState === 3;
					urlState = 0;
					if (isUrl) {
						let j = i;
						while (j < len && isCssWhitespace(value.charCodeAt(j))) j++;
						const next = j < len ? value.charCodeAt(j) : 0;
						if (next !== 34 && next !== 39) {
							i = j;
							while (i < len) {
								const c = value.charCodeAt(i++);
								if (c === 92) {
									if (i < len) i++;
								} else if (c === 41) break;
							}
							break;
						}
					}
					parenDepth++;
					break;
				}
				case 41:
					if (parenDepth > 0) parenDepth--;
					urlState = 0;
					break;
				case 91:
					bracketDepth++;
					urlState = 0;
					break;
				case 93:
					if (bracketDepth > 0) bracketDepth--;
					urlState = 0;
					break;
				case 123:
					braceDepth++;
					urlState = 0;
					break;
				case 125:
					if (braceDepth > 0) braceDepth--;
					urlState = 0;
					break;
				case 39:
					quote = 39;
					urlState = 0;
					break;
				case 34:
					quote = 34;
					urlState = 0;
					break;
				case 58:
					if (!currentProp && parenDepth === 0 && bracketDepth === 0 && braceDepth === 0) {
						currentProp = hyphenate(value.substring(propStart, i - 1).trim());
						valueStart = i;
					}
					urlState = 0;
					break;
				case 59:
					if (currentProp && valueStart > 0 && parenDepth === 0 && bracketDepth === 0 && braceDepth === 0) {
						const styleVal = value.substring(valueStart, i - 1).trim();
						styles.push(currentProp, styleVal);
						propStart = i;
						valueStart = 0;
						currentProp = null;
					}
					urlState = 0;
					break;
				default: if (token >= 97 && token <= 122 || token >= 65 && token <= 90 || token >= 48 && token <= 57 || token === 95 || token >= 128) {
					const lower = token | 32;
					if (urlState === 0 && lower === 117) urlState = 1;
					else if (urlState === 1 && lower === 114) urlState = 2;
					else if (urlState === 2 && lower === 108) urlState = 3;
					else urlState = -1;
				} else urlState = 0;
			}
		}
		if (currentProp && valueStart) {
			const styleVal = value.slice(valueStart).trim();
			styles.push(currentProp, styleVal);
		}
		return styles;
	}
	exports.parse = parse;
	function hyphenate(value) {
		return value.replace(/[a-z][A-Z]/g, (v) => {
			return v.charAt(0) + "-" + v.charAt(1);
		}).toLowerCase();
	}
	exports.hyphenate = hyphenate;
}));
// node_modules/@mixmark-io/domino/lib/CSSStyleDeclaration.js
var require_CSSStyleDeclaration = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	const { parse } = require_style_parser();
	module.exports = function(elt) {
		const style = new CSSStyleDeclaration(elt);
		return new Proxy(style, {
			get: function(target, property) {
				return property in target ? target[property] : target.getPropertyValue(dasherizeProperty(property));
			},
			has: function(target, key) {
				return true;
			},
			set: function(target, property, value) {
				if (property in target) target[property] = value;
				else target.setProperty(dasherizeProperty(property), value ?? void 0);
				return true;
			}
		});
	};
	function dasherizeProperty(property) {
		return property.replace(/([a-z])([A-Z])/g, "$1-$2").toLowerCase();
	}
	function CSSStyleDeclaration(elt) {
		this._element = elt;
	}
	const IMPORTANT_BANG = "!important";
	const VALID_PROPERTY_NAME_RE = /^(?:--(?:[a-z0-9_-]|[\u00b7\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u037d\u037f-\u1fff\u200c-\u200d\u203f-\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd]|[\ud800-\udbff][\udc00-\udfff])+|-?[a-z_][a-z0-9_-]*)$/;
	const SIMPLE_VALUE_RE = /^[^;'"()[\]{}\\!]+$/;
	const CSS_DQUOTE_CHUNK_RE = /[^"\\\n\r\f]+/y;
	const CSS_SQUOTE_CHUNK_RE = /[^'\\\n\r\f]+/y;
	const CSS_URL_CHUNK_RE = /[^'"()\\ \t\n\r\f\x00-\x08\x0b\x0e-\x1f\x7f]+/y;
	function isValidPropertyName(property) {
		return VALID_PROPERTY_NAME_RE.test(property);
	}
	function isCssWhitespace(c) {
		return c === 32 || c === 9 || c === 10 || c === 13 || c === 12;
	}
	function isHexDigit(c) {
		return c >= 48 && c <= 57 || c >= 65 && c <= 70 || c >= 97 && c <= 102;
	}
	function isAsciiIdentChar(c) {
		return c >= 97 && c <= 122 || c >= 65 && c <= 90 || c >= 48 && c <= 57 || c === 45 || c === 95;
	}
	function isNonAsciiIdentBmp(c) {
		return c === 183 || c >= 192 && c <= 214 || c >= 216 && c <= 246 || c >= 248 && c <= 893 || c >= 895 && c <= 8191 || c === 8204 || c === 8205 || c === 8255 || c === 8256 || c >= 8304 && c <= 8591 || c >= 11264 && c <= 12271 || c >= 12289 && c <= 55295 || c >= 63744 && c <= 64975 || c >= 65008 && c <= 65533;
	}
	function isAsciiIdentStart(c) {
		return c >= 97 && c <= 122 || c >= 65 && c <= 90 || c === 95;
	}
	function isNonAsciiIdentAt(value, i, len) {
		const c = value.charCodeAt(i);
		if (isNonAsciiIdentBmp(c)) return true;
		if (c >= 55296 && c <= 56319 && i + 1 < len) {
			const low = value.charCodeAt(i + 1);
			return low >= 56320 && low <= 57343;
		}
		return false;
	}
	function isValidEscapeAt(value, i, len) {
		if (i >= len || value.charCodeAt(i) !== 92 || i + 1 >= len) return false;
		const next = value.charCodeAt(i + 1);
		return next !== 10 && next !== 13 && next !== 12;
	}
	function startsIdentSequence(value, i, len) {
		if (i >= len) return false;
		const c = value.charCodeAt(i);
		if (c === 45) {
			if (i + 1 >= len) return false;
			const next = value.charCodeAt(i + 1);
			return next === 45 || isAsciiIdentStart(next) || next >= 128 && isNonAsciiIdentAt(value, i + 1, len) || isValidEscapeAt(value, i + 1, len);
		}
		return isAsciiIdentStart(c) || c >= 128 && isNonAsciiIdentAt(value, i, len) || isValidEscapeAt(value, i, len);
	}
	function consumeIdentSequence(value, i, len) {
		while (i < len) {
			const c = value.charCodeAt(i);
			if (isAsciiIdentChar(c)) i++;
			else if (c === 92) {
				if (i + 1 >= len) return -1;
				const next = value.charCodeAt(i + 1);
				if (next === 10 || next === 13 || next === 12) return -1;
				i += 2;
				if (isHexDigit(next)) i = consumeHexEscapeTail(value, i, len);
			} else if (c >= 128) {
				if (isNonAsciiIdentBmp(c)) i++;
				else if (c >= 55296 && c <= 56319 && i + 1 < len) {
					const low = value.charCodeAt(i + 1);
					if (low >= 56320 && low <= 57343) i += 2;
					else break;
				} else break;
			} else break;
		}
		return i;
	}
	function consumeHexEscapeTail(value, i, len) {
		let count = 1;
		while (count < 6 && i < len && isHexDigit(value.charCodeAt(i))) {
			i++;
			count++;
		}
		if (i < len) {
			const ws = value.charCodeAt(i);
			if (ws === 13 && i + 1 < len && value.charCodeAt(i + 1) === 10) i += 2;
			else if (isCssWhitespace(ws)) i++;
		}
		return i;
	}
	function scanCssString(value, i, len, quoteChar) {
		const chunkRe = quoteChar === 34 ? CSS_DQUOTE_CHUNK_RE : CSS_SQUOTE_CHUNK_RE;
		i++;
		while (i < len) {
			chunkRe.lastIndex = i;
			if (chunkRe.test(value)) i = chunkRe.lastIndex;
			if (i >= len) return -1;
			const c = value.charCodeAt(i);
			if (c === quoteChar) return i + 1;
			if (c === 92) {
				i++;
				if (i >= len) return -1;
				const next = value.charCodeAt(i);
				if (next === 13 && i + 1 < len && value.charCodeAt(i + 1) === 10) i += 2;
				else if (isHexDigit(next)) i = consumeHexEscapeTail(value, i + 1, len);
				else i++;
			} else return -1;
		}
		return -1;
	}
	function scanUnquotedUrl(value, i, len) {
		i++;
		while (i < len && isCssWhitespace(value.charCodeAt(i))) i++;
		if (i < len && value.charCodeAt(i) === 41) return i + 1;
		while (i < len) {
			CSS_URL_CHUNK_RE.lastIndex = i;
			if (CSS_URL_CHUNK_RE.test(value)) i = CSS_URL_CHUNK_RE.lastIndex;
			if (i >= len) return -1;
			if (value.charCodeAt(i) === 92) {
				i++;
				if (i >= len) return -1;
				const next = value.charCodeAt(i);
				if (next === 10 || next === 13 || next === 12) return -1;
				if (isHexDigit(next)) i = consumeHexEscapeTail(value, i + 1, len);
				else i++;
			} else break;
		}
		while (i < len && isCssWhitespace(value.charCodeAt(i))) i++;
		if (i < len && value.charCodeAt(i) === 41) return i + 1;
		return -1;
	}
	function isImportantIdent(value, start, end) {
		if (end - start !== 9) return false;
		return (value.charCodeAt(start) | 32) === 105 && (value.charCodeAt(start + 1) | 32) === 109 && (value.charCodeAt(start + 2) | 32) === 112 && (value.charCodeAt(start + 3) | 32) === 111 && (value.charCodeAt(start + 4) | 32) === 114 && (value.charCodeAt(start + 5) | 32) === 116 && (value.charCodeAt(start + 6) | 32) === 97 && (value.charCodeAt(start + 7) | 32) === 110 && (value.charCodeAt(start + 8) | 32) === 116;
	}
	function isValidStyleValue(value) {
		if (SIMPLE_VALUE_RE.test(value) && value.indexOf("/*") === -1) return true;
		const len = value.length;
		let stack = null;
		let importantState = 0;
		let prevAmbiguousUrlPrefix = false;
		let i = 0;
		while (i < len) {
			const ch = value.charCodeAt(i);
			if (isCssWhitespace(ch)) {
				prevAmbiguousUrlPrefix = false;
				i++;
				while (i < len && isCssWhitespace(value.charCodeAt(i))) i++;
				continue;
			}
			if (ch === 47 && i + 1 < len && value.charCodeAt(i + 1) === 42) {
				const end = value.indexOf("*/", i + 2);
				if (end === -1) return false;
				prevAmbiguousUrlPrefix = false;
				i = end + 2;
				continue;
			}
			if (ch === 34 || ch === 39) {
				const end = scanCssString(value, i, len, ch);
				if (end === -1) return false;
				prevAmbiguousUrlPrefix = false;
				if (!stack || stack.length === 0) importantState = 0;
				i = end;
				continue;
			}
			if (ch === 59 && (!stack || stack.length === 0)) return false;
			if (ch === 40 || ch === 91 || ch === 123) {
				const close = ch === 40 ? 41 : ch === 91 ? 93 : 125;
				if (!stack) {
					stack = [close];
					importantState = 0;
				} else {
					if (stack.length === 0) importantState = 0;
					stack.push(close);
				}
				prevAmbiguousUrlPrefix = false;
				i++;
				continue;
			}
			if (ch === 41 || ch === 93 || ch === 125) {
				if (!stack || stack.length === 0 || stack.pop() !== ch) return false;
				if (stack.length === 0) importantState = 0;
				prevAmbiguousUrlPrefix = false;
				i++;
				continue;
			}
			if (ch === 60 && i + 3 < len && value.charCodeAt(i + 1) === 33 && value.charCodeAt(i + 2) === 45 && value.charCodeAt(i + 3) === 45) {
				if (!stack || stack.length === 0) importantState = 0;
				prevAmbiguousUrlPrefix = false;
				i += 4;
				continue;
			}
			if (ch === 45 && i + 2 < len && value.charCodeAt(i + 1) === 45 && value.charCodeAt(i + 2) === 62) {
				if (!stack || stack.length === 0) importantState = 0;
				prevAmbiguousUrlPrefix = false;
				i += 3;
				continue;
			}
			if (ch === 35 && i + 1 < len) {
				const next = value.charCodeAt(i + 1);
				if (isAsciiIdentChar(next) || next >= 128 && isNonAsciiIdentAt(value, i + 1, len) || isValidEscapeAt(value, i + 1, len)) {
					const end = consumeIdentSequence(value, i + 1, len);
					if (end === -1) return false;
					if (!stack || stack.length === 0) importantState = 0;
					prevAmbiguousUrlPrefix = false;
					i = end;
					continue;
				}
			}
			if (ch === 64 && startsIdentSequence(value, i + 1, len)) {
				const end = consumeIdentSequence(value, i + 1, len);
				if (end === -1) return false;
				if (!stack || stack.length === 0) importantState = 0;
				prevAmbiguousUrlPrefix = false;
				i = end;
				continue;
			}
			let isIdentStart = false;
			if (isAsciiIdentChar(ch) || ch === 92) isIdentStart = true;
			else if (ch >= 128) isIdentStart = isNonAsciiIdentAt(value, i, len);
			if (isIdentStart) {
				const start = i;
				let hasEscape = false;
				while (i < len) {
					const c = value.charCodeAt(i);
					if (isAsciiIdentChar(c)) i++;
					else if (c === 92) {
						if (i + 1 >= len) return false;
						const next = value.charCodeAt(i + 1);
						if (next === 10 || next === 13 || next === 12) return false;
						hasEscape = true;
						i += 2;
						if (isHexDigit(next)) i = consumeHexEscapeTail(value, i, len);
					} else if (c >= 128) {
						if (isNonAsciiIdentBmp(c)) i++;
						else if (c >= 55296 && c <= 56319 && i + 1 < len) {
							const low = value.charCodeAt(i + 1);
							if (low >= 56320 && low <= 57343) i += 2;
							else break;
						} else break;
					} else break;
				}
				if (i < len && value.charCodeAt(i) === 40) {
					if (hasEscape) return false;
					if (i - start === 3 && (value.charCodeAt(start) | 32) === 117 && (value.charCodeAt(start + 1) | 32) === 114 && (value.charCodeAt(start + 2) | 32) === 108) {
						if (prevAmbiguousUrlPrefix) return false;
						prevAmbiguousUrlPrefix = false;
						let j = i + 1;
						while (j < len && isCssWhitespace(value.charCodeAt(j))) j++;
						const next = j < len ? value.charCodeAt(j) : 0;
						if (next === 34 || next === 39) {
							if (!stack) {
								stack = [41];
								importantState = 0;
							} else {
								if (stack.length === 0) importantState = 0;
								stack.push(41);
							}
							i = j;
							continue;
						}
						const urlEnd = scanUnquotedUrl(value, i, len);
						if (urlEnd === -1) return false;
						if (!stack || stack.length === 0) importantState = 0;
						i = urlEnd;
						continue;
					}
				}
				prevAmbiguousUrlPrefix = false;
				if (!stack || stack.length === 0) {
					if (importantState === 1 && (hasEscape || isImportantIdent(value, start, i))) importantState = 2;
					else importantState = 0;
				}
				continue;
			}
			prevAmbiguousUrlPrefix = ch === 0 || ch >= 128;
			if (!stack || stack.length === 0) importantState = ch === 33 ? 1 : 0;
			i++;
		}
		if (stack && stack.length !== 0) return false;
		if (importantState === 2) return false;
		return true;
	}
	function parseStyles(value) {
		const result = {
			property: Object.create(null),
			priority: Object.create(null)
		};
		if (!value) return result;
		const styleValues = parse(value);
		if (styleValues.length < 2) return result;
		for (let i = 0; i < styleValues.length; i += 2) {
			const name = styleValues[i];
			let value = styleValues[i + 1];
			if (value.endsWith(IMPORTANT_BANG)) {
				let backslashes = 0;
				let idx = value.length - 10 - 1;
				while (idx >= 0 && value.charCodeAt(idx) === 92) {
					backslashes++;
					idx--;
				}
				if ((backslashes & 1) === 0) {
					result.priority[name] = "important";
					value = value.slice(0, -10).trim();
				}
			}
			result.property[name] = value;
		}
		return result;
	}
	var NO_CHANGE = {};
	CSSStyleDeclaration.prototype = Object.create(Object.prototype, {
		_parsed: { get: function() {
			if (!this._parsedStyles || this.cssText !== this._lastParsedText) {
				var text = this.cssText;
				this._parsedStyles = parseStyles(text);
				this._lastParsedText = text;
				delete this._names;
			}
			return this._parsedStyles;
		} },
		_serialize: { value: function() {
			var styles = this._parsed;
			var s = "";
			for (var name in styles.property) {
				if (s) s += " ";
				s += name + ": " + styles.property[name];
				if (styles.priority[name]) s += " !" + styles.priority[name];
				s += ";";
			}
			this.cssText = s;
			this._lastParsedText = s;
			delete this._names;
		} },
		cssText: {
			get: function() {
				return this._element.getAttribute("style");
			},
			set: function(value) {
				this._element.setAttribute("style", value);
			}
		},
		length: { get: function() {
			if (!this._names) this._names = Object.getOwnPropertyNames(this._parsed.property);
			return this._names.length;
		} },
		item: { value: function(n) {
			if (!this._names) this._names = Object.getOwnPropertyNames(this._parsed.property);
			return this._names[n];
		} },
		getPropertyValue: { value: function(property) {
			property = property.toLowerCase();
			return this._parsed.property[property] || "";
		} },
		getPropertyPriority: { value: function(property) {
			property = property.toLowerCase();
			return this._parsed.priority[property] || "";
		} },
		setProperty: { value: function(property, value, priority) {
			property = property.toLowerCase();
			if (value === null || value === void 0) value = "";
			if (priority === null || priority === void 0) priority = "";
			if (value !== NO_CHANGE) {
				value = ("" + value).trim();
				if (value === "") {
					this.removeProperty(property);
					return;
				}
			}
			if (priority !== "" && priority !== NO_CHANGE && !/^important$/i.test(priority)) return;
			if (value === NO_CHANGE) {
				var styles = this._parsed;
				if (!styles.property[property]) return;
				if (priority !== "") styles.priority[property] = "important";
				else delete styles.priority[property];
			} else {
				if (!isValidPropertyName(property) || !isValidStyleValue(value)) return;
				var styles = this._parsed;
				styles.property[property] = value;
				if (priority !== NO_CHANGE) {
					if (priority !== "") styles.priority[property] = "important";
					else if (styles.priority[property]) delete styles.priority[property];
				}
			}
			this._serialize();
		} },
		setPropertyValue: { value: function(property, value) {
			return this.setProperty(property, value, NO_CHANGE);
		} },
		setPropertyPriority: { value: function(property, priority) {
			return this.setProperty(property, NO_CHANGE, priority);
		} },
		removeProperty: { value: function(property) {
			property = property.toLowerCase();
			var styles = this._parsed;
			if (property in styles.property) {
				delete styles.property[property];
				delete styles.priority[property];
				this._serialize();
			}
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/URL.js
var require_URL = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = URL;
	function URL(url) {
		if (!url) return Object.create(URL.prototype);
		this.url = url.replace(/^[ \t\n\r\f]+|[ \t\n\r\f]+$/g, "");
		var match = URL.pattern.exec(this.url);
		if (match) {
			if (match[2]) this.scheme = match[2];
			if (match[4]) {
				var userinfo = match[4].match(URL.userinfoPattern);
				if (userinfo) {
					this.username = userinfo[1];
					this.password = userinfo[3];
					match[4] = match[4].substring(userinfo[0].length);
				}
				if (match[4].match(URL.portPattern)) {
					var pos = match[4].lastIndexOf(":");
					this.host = match[4].substring(0, pos);
					this.port = match[4].substring(pos + 1);
				} else this.host = match[4];
			}
			if (match[5]) this.path = match[5];
			if (match[6]) this.query = match[7];
			if (match[8]) this.fragment = match[9];
		}
	}
	URL.pattern = /^(([^:\/?#]+):)?(\/\/([^\/?#]*))?([^?#]*)(\?([^#]*))?(#(.*))?$/;
	URL.userinfoPattern = /^([^@:]*)(:([^@]*))?@/;
	URL.portPattern = /:\d+$/;
	URL.authorityPattern = /^[^:\/?#]+:\/\//;
	URL.hierarchyPattern = /^[^:\/?#]+:\//;
	URL.percentEncode = function percentEncode(s) {
		var c = s.charCodeAt(0);
		if (c < 256) return "%" + c.toString(16);
		else throw Error("can't percent-encode codepoints > 255 yet");
	};
	URL.prototype = {
		constructor: URL,
		isAbsolute: function() {
			return !!this.scheme;
		},
		isAuthorityBased: function() {
			return URL.authorityPattern.test(this.url);
		},
		isHierarchical: function() {
			return URL.hierarchyPattern.test(this.url);
		},
		toString: function() {
			var s = "";
			if (this.scheme !== void 0) s += this.scheme + ":";
			if (this.isAbsolute()) {
				s += "//";
				if (this.username || this.password) {
					s += this.username || "";
					if (this.password) s += ":" + this.password;
					s += "@";
				}
				if (this.host) s += this.host;
			}
			if (this.port !== void 0) s += ":" + this.port;
			if (this.path !== void 0) s += this.path;
			if (this.query !== void 0) s += "?" + this.query;
			if (this.fragment !== void 0) s += "#" + this.fragment;
			return s;
		},
		resolve: function(relative) {
			var base = this;
			var r = new URL(relative);
			var t = new URL();
			if (r.scheme !== void 0) {
				t.scheme = r.scheme;
				t.username = r.username;
				t.password = r.password;
				t.host = r.host;
				t.port = r.port;
				t.path = remove_dot_segments(r.path);
				t.query = r.query;
			} else {
				t.scheme = base.scheme;
				if (r.host !== void 0) {
					t.username = r.username;
					t.password = r.password;
					t.host = r.host;
					t.port = r.port;
					t.path = remove_dot_segments(r.path);
					t.query = r.query;
				} else {
					t.username = base.username;
					t.password = base.password;
					t.host = base.host;
					t.port = base.port;
					if (!r.path) {
						t.path = base.path;
						if (r.query !== void 0) t.query = r.query;
						else t.query = base.query;
					} else {
						if (r.path.charAt(0) === "/") t.path = remove_dot_segments(r.path);
						else {
							t.path = merge(base.path, r.path);
							t.path = remove_dot_segments(t.path);
						}
						t.query = r.query;
					}
				}
			}
			t.fragment = r.fragment;
			return t.toString();
			function merge(basepath, refpath) {
				if (base.host !== void 0 && !base.path) return "/" + refpath;
				var lastslash = basepath.lastIndexOf("/");
				if (lastslash === -1) return refpath;
				else return basepath.substring(0, lastslash + 1) + refpath;
			}
			function remove_dot_segments(path) {
				if (!path) return path;
				var output = "";
				while (path.length > 0) {
					if (path === "." || path === "..") {
						path = "";
						break;
					}
					var twochars = path.substring(0, 2);
					var threechars = path.substring(0, 3);
					var fourchars = path.substring(0, 4);
					if (threechars === "../") path = path.substring(3);
					else if (twochars === "./") path = path.substring(2);
					else if (threechars === "/./") path = "/" + path.substring(3);
					else if (twochars === "/." && path.length === 2) path = "/";
					else if (fourchars === "/../" || threechars === "/.." && path.length === 3) {
						path = "/" + path.substring(4);
						output = output.replace(/\/?[^\/]*$/, "");
					} else {
						var segment = path.match(/(\/?([^\/]*))/)[0];
						output += segment;
						path = path.substring(segment.length);
					}
				}
				return output;
			}
		}
	};
}));
// node_modules/@mixmark-io/domino/lib/URLUtils.js
var require_URLUtils = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var URL = require_URL();
	module.exports = URLUtils;
	function URLUtils() {}
	URLUtils.prototype = Object.create(Object.prototype, {
		_url: { get: function() {
			return new URL(this.href);
		} },
		protocol: {
			get: function() {
				var url = this._url;
				if (url && url.scheme) return url.scheme + ":";
				else return ":";
			},
			set: function(v) {
				var output = this.href;
				var url = new URL(output);
				if (url.isAbsolute()) {
					v = v.replace(/:+$/, "");
					v = v.replace(/[^-+\.a-zA-Z0-9]/g, URL.percentEncode);
					if (v.length > 0) {
						url.scheme = v;
						output = url.toString();
					}
				}
				this.href = output;
			}
		},
		host: {
			get: function() {
				var url = this._url;
				if (url.isAbsolute() && url.isAuthorityBased()) return url.host + (url.port ? ":" + url.port : "");
				else return "";
			},
			set: function(v) {
				var output = this.href;
				var url = new URL(output);
				if (url.isAbsolute() && url.isAuthorityBased()) {
					v = v.replace(/[^-+\._~!$&'()*,;:=a-zA-Z0-9]/g, URL.percentEncode);
					if (v.length > 0) {
						url.host = v;
						delete url.port;
						output = url.toString();
					}
				}
				this.href = output;
			}
		},
		hostname: {
			get: function() {
				var url = this._url;
				if (url.isAbsolute() && url.isAuthorityBased()) return url.host;
				else return "";
			},
			set: function(v) {
				var output = this.href;
				var url = new URL(output);
				if (url.isAbsolute() && url.isAuthorityBased()) {
					v = v.replace(/^\/+/, "");
					v = v.replace(/[^-+\._~!$&'()*,;:=a-zA-Z0-9]/g, URL.percentEncode);
					if (v.length > 0) {
						url.host = v;
						output = url.toString();
					}
				}
				this.href = output;
			}
		},
		port: {
			get: function() {
				var url = this._url;
				if (url.isAbsolute() && url.isAuthorityBased() && url.port !== void 0) return url.port;
				else return "";
			},
			set: function(v) {
				var output = this.href;
				var url = new URL(output);
				if (url.isAbsolute() && url.isAuthorityBased()) {
					v = "" + v;
					v = v.replace(/[^0-9].*$/, "");
					v = v.replace(/^0+/, "");
					if (v.length === 0) v = "0";
					if (parseInt(v, 10) <= 65535) {
						url.port = v;
						output = url.toString();
					}
				}
				this.href = output;
			}
		},
		pathname: {
			get: function() {
				var url = this._url;
				if (url.isAbsolute() && url.isHierarchical()) return url.path;
				else return "";
			},
			set: function(v) {
				var output = this.href;
				var url = new URL(output);
				if (url.isAbsolute() && url.isHierarchical()) {
					if (v.charAt(0) !== "/") v = "/" + v;
					v = v.replace(/[^-+\._~!$&'()*,;:=@\/a-zA-Z0-9]/g, URL.percentEncode);
					url.path = v;
					output = url.toString();
				}
				this.href = output;
			}
		},
		search: {
			get: function() {
				var url = this._url;
				if (url.isAbsolute() && url.isHierarchical() && url.query !== void 0) return "?" + url.query;
				else return "";
			},
			set: function(v) {
				var output = this.href;
				var url = new URL(output);
				if (url.isAbsolute() && url.isHierarchical()) {
					if (v.charAt(0) === "?") v = v.substring(1);
					v = v.replace(/[^-+\._~!$&'()*,;:=@\/?a-zA-Z0-9]/g, URL.percentEncode);
					url.query = v;
					output = url.toString();
				}
				this.href = output;
			}
		},
		hash: {
			get: function() {
				var url = this._url;
				if (url == null || url.fragment == null || url.fragment === "") return "";
				else return "#" + url.fragment;
			},
			set: function(v) {
				var output = this.href;
				var url = new URL(output);
				if (v.charAt(0) === "#") v = v.substring(1);
				v = v.replace(/[^-+\._~!$&'()*,;:=@\/?a-zA-Z0-9]/g, URL.percentEncode);
				url.fragment = v;
				output = url.toString();
				this.href = output;
			}
		},
		username: {
			get: function() {
				return this._url.username || "";
			},
			set: function(v) {
				var output = this.href;
				var url = new URL(output);
				if (url.isAbsolute()) {
					v = v.replace(/[\x00-\x1F\x7F-\uFFFF "#<>?`\/@\\:]/g, URL.percentEncode);
					url.username = v;
					output = url.toString();
				}
				this.href = output;
			}
		},
		password: {
			get: function() {
				return this._url.password || "";
			},
			set: function(v) {
				var output = this.href;
				var url = new URL(output);
				if (url.isAbsolute()) {
					if (v === "") url.password = null;
					else {
						v = v.replace(/[\x00-\x1F\x7F-\uFFFF "#<>?`\/@\\]/g, URL.percentEncode);
						url.password = v;
					}
					output = url.toString();
				}
				this.href = output;
			}
		},
		origin: { get: function() {
			var url = this._url;
			if (url == null) return "";
			var originForPort = function(defaultPort) {
				var origin = [
					url.scheme,
					url.host,
					+url.port || defaultPort
				];
				return origin[0] + "://" + origin[1] + (origin[2] === defaultPort ? "" : ":" + origin[2]);
			};
			switch (url.scheme) {
				case "ftp": return originForPort(21);
				case "gopher": return originForPort(70);
				case "http":
				case "ws": return originForPort(80);
				case "https":
				case "wss": return originForPort(443);
				default: return url.scheme + "://";
			}
		} }
	});
	URLUtils._inherit = function(proto) {
		Object.getOwnPropertyNames(URLUtils.prototype).forEach(function(p) {
			if (p === "constructor" || p === "href") return;
			var desc = Object.getOwnPropertyDescriptor(URLUtils.prototype, p);
			Object.defineProperty(proto, p, desc);
		});
	};
}));
// node_modules/@mixmark-io/domino/lib/defineElement.js
var require_defineElement = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var attributes = require_attributes();
	var isApiWritable = require_config().isApiWritable;
	module.exports = function(spec, defaultConstructor, tagList, tagNameToImpl) {
		var c = spec.ctor;
		if (c) {
			var props = spec.props || {};
			if (spec.attributes) for (var n in spec.attributes) {
				var attr = spec.attributes[n];
				if (typeof attr !== "object" || Array.isArray(attr)) attr = { type: attr };
				if (!attr.name) attr.name = n.toLowerCase();
				props[n] = attributes.property(attr);
			}
			props.constructor = {
				value: c,
				writable: isApiWritable
			};
			c.prototype = Object.create((spec.superclass || defaultConstructor).prototype, props);
			if (spec.events) addEventHandlers(c, spec.events);
			tagList[spec.name] = c;
		} else c = defaultConstructor;
		(spec.tags || spec.tag && [spec.tag] || []).forEach(function(tag) {
			tagNameToImpl[tag] = c;
		});
		return c;
	};
	function EventHandlerBuilder(body, document, form, element) {
		this.body = body;
		this.document = document;
		this.form = form;
		this.element = element;
	}
	EventHandlerBuilder.prototype.build = function() {
		return () => {};
	};
	function EventHandlerChangeHandler(elt, name, oldval, newval) {
		elt[name] = new EventHandlerBuilder(newval, elt.ownerDocument || Object.create(null), elt.form || Object.create(null), elt).build();
	}
	function addEventHandlers(c, eventHandlerTypes) {
		var p = c.prototype;
		eventHandlerTypes.forEach(function(type) {
			Object.defineProperty(p, "on" + type, {
				get: function() {
					return this._getEventHandler(type);
				},
				set: function(v) {
					this._setEventHandler(type, v);
				}
			});
			attributes.registerChangeHandler(c, "on" + type, EventHandlerChangeHandler);
		});
	}
}));
// node_modules/@mixmark-io/domino/lib/htmlelts.js
var require_htmlelts = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Node = require_Node();
	var Element = require_Element();
	var CSSStyleDeclaration = require_CSSStyleDeclaration();
	var utils = require_utils();
	var URLUtils = require_URLUtils();
	var defineElement = require_defineElement();
	var htmlElements = exports.elements = {};
	var htmlNameToImpl = Object.create(null);
	exports.createElement = function(doc, localName, prefix) {
		return new (htmlNameToImpl[localName] || HTMLUnknownElement)(doc, localName, prefix);
	};
	function define(spec) {
		return defineElement(spec, HTMLElement, htmlElements, htmlNameToImpl);
	}
	function URL(attr) {
		return {
			get: function() {
				var v = this._getattr(attr);
				if (v === null) return "";
				var url = this.doc._resolve(v);
				return url === null ? v : url;
			},
			set: function(value) {
				this._setattr(attr, value);
			}
		};
	}
	function CORS(attr) {
		return {
			get: function() {
				var v = this._getattr(attr);
				if (v === null) return null;
				if (v.toLowerCase() === "use-credentials") return "use-credentials";
				return "anonymous";
			},
			set: function(value) {
				if (value === null || value === void 0) this.removeAttribute(attr);
				else this._setattr(attr, value);
			}
		};
	}
	var autocorrectInheritingElements = Object.assign(Object.create(null), {
		"button": true,
		"fieldset": true,
		"input": true,
		"output": true,
		"select": true,
		"textarea": true
	});
	function AUTOCORRECT(attr) {
		return {
			get: function() {
				if (this.localName === "input" && (this.type === "url" || this.type === "email" || this.type === "password")) return false;
				var v = this._getattr(attr);
				if (v !== null) return v.toLowerCase() !== "off";
				if (this.localName in autocorrectInheritingElements && this.form) return this.form.autocorrect;
				return true;
			},
			set: function(value) {
				this._setattr(attr, value ? "on" : "off");
			}
		};
	}
	const REFERRER = {
		type: [
			"",
			"no-referrer",
			"no-referrer-when-downgrade",
			"same-origin",
			"origin",
			"strict-origin",
			"origin-when-cross-origin",
			"strict-origin-when-cross-origin",
			"unsafe-url"
		],
		missing: ""
	};
	var focusableElements = {
		"A": true,
		"LINK": true,
		"BUTTON": true,
		"INPUT": true,
		"SELECT": true,
		"TEXTAREA": true,
		"COMMAND": true
	};
	var HTMLFormElement = function(doc, localName, prefix) {
		HTMLElement.call(this, doc, localName, prefix);
		this._form = null;
	};
	var HTMLElement = exports.HTMLElement = define({
		superclass: Element,
		name: "HTMLElement",
		ctor: function HTMLElement(doc, localName, prefix) {
			Element.call(this, doc, localName, utils.NAMESPACE.HTML, prefix);
		},
		props: {
			dangerouslySetInnerHTML: { set: function(v) {
				this._innerHTML = v;
			} },
			innerHTML: {
				get: function() {
					return this.serialize();
				},
				set: function(v) {
					var parser = this.ownerDocument.implementation.mozHTMLParser(this.ownerDocument._address, this);
					parser.parse(v === null ? "" : String(v), true);
					var target = this instanceof htmlNameToImpl.template ? this.content : this;
					while (target.hasChildNodes()) target.removeChild(target.firstChild);
					target.appendChild(parser._asDocumentFragment());
				}
			},
			style: {
				get: function() {
					if (!this._style) this._style = new CSSStyleDeclaration(this);
					return this._style;
				},
				set: function(v) {
					if (v === null || v === void 0) v = "";
					this._setattr("style", String(v));
				}
			},
			blur: { value: function() {} },
			focus: { value: function() {} },
			forceSpellCheck: { value: function() {} },
			click: { value: function() {
				if (this._click_in_progress) return;
				this._click_in_progress = true;
				try {
					if (this._pre_click_activation_steps) this._pre_click_activation_steps();
					var event = this.ownerDocument.createEvent("MouseEvent");
					event.initMouseEvent("click", true, true, this.ownerDocument.defaultView, 1, 0, 0, 0, 0, false, false, false, false, 0, null);
					if (this.dispatchEvent(event)) {
						if (this._post_click_activation_steps) this._post_click_activation_steps(event);
					} else if (this._cancelled_activation_steps) this._cancelled_activation_steps();
				} finally {
					this._click_in_progress = false;
				}
			} },
			submit: { value: utils.nyi },
			autoFocus: {
				get: function() {
					return this.autofocus;
				},
				set: function(v) {
					this.autofocus = v;
				}
			},
			autoCapitalize: {
				get: function() {
					return this.autocapitalize;
				},
				set: function(v) {
					this.autocapitalize = v;
				}
			}
		},
		attributes: {
			title: String,
			lang: String,
			dir: {
				type: [
					"ltr",
					"rtl",
					"auto"
				],
				missing: ""
			},
			draggable: {
				type: ["true", "false"],
				treatNullAsEmptyString: true
			},
			spellcheck: {
				type: ["true", "false"],
				missing: ""
			},
			enterKeyHint: {
				type: [
					"enter",
					"done",
					"go",
					"next",
					"previous",
					"search",
					"send"
				],
				missing: ""
			},
			autocapitalize: {
				type: [
					{
						value: "off",
						alias: "none"
					},
					"none",
					{
						value: "on",
						alias: "sentences"
					},
					"sentences",
					"words",
					"characters",
					""
				],
				missing: "",
				invalid: "sentences"
			},
			autocorrect: AUTOCORRECT,
			autofocus: Boolean,
			inert: Boolean,
			inputMode: {
				type: [
					"none",
					"text",
					"tel",
					"url",
					"email",
					"numeric",
					"decimal",
					"search"
				],
				missing: ""
			},
			popover: {
				type: [
					"auto",
					"manual",
					"hint",
					{
						value: "",
						alias: "auto"
					}
				],
				invalid: "manual",
				nullable: true
			},
			accessKey: String,
			nonce: String,
			hidden: Boolean,
			translate: {
				type: ["no", "yes"],
				missing: ""
			},
			tabIndex: {
				type: "long",
				default: function() {
					if (this.tagName in focusableElements || this.contentEditable) return 0;
					else return -1;
				}
			}
		},
		events: [
			"abort",
			"canplay",
			"canplaythrough",
			"change",
			"click",
			"contextmenu",
			"cuechange",
			"dblclick",
			"drag",
			"dragend",
			"dragenter",
			"dragleave",
			"dragover",
			"dragstart",
			"drop",
			"durationchange",
			"emptied",
			"ended",
			"input",
			"invalid",
			"keydown",
			"keypress",
			"keyup",
			"loadeddata",
			"loadedmetadata",
			"loadstart",
			"mousedown",
			"mousemove",
			"mouseout",
			"mouseover",
			"mouseup",
			"mousewheel",
			"pause",
			"play",
			"playing",
			"progress",
			"ratechange",
			"readystatechange",
			"reset",
			"seeked",
			"seeking",
			"select",
			"show",
			"stalled",
			"submit",
			"suspend",
			"timeupdate",
			"volumechange",
			"waiting",
			"blur",
			"error",
			"focus",
			"load",
			"scroll"
		]
	});
	var HTMLUnknownElement = define({
		name: "HTMLUnknownElement",
		ctor: function HTMLUnknownElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		}
	});
	var formAssociatedProps = { form: { get: function() {
		return this._form;
	} } };
	define({
		tag: "a",
		name: "HTMLAnchorElement",
		ctor: function HTMLAnchorElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: { _post_click_activation_steps: { value: function(e) {
			if (this.href) this.ownerDocument.defaultView.location = this.href;
		} } },
		attributes: {
			href: URL,
			ping: String,
			download: String,
			target: String,
			rel: String,
			media: String,
			hreflang: String,
			type: String,
			referrerPolicy: REFERRER,
			coords: String,
			charset: String,
			name: String,
			rev: String,
			shape: String
		}
	});
	URLUtils._inherit(htmlNameToImpl.a.prototype);
	define({
		tag: "area",
		name: "HTMLAreaElement",
		ctor: function HTMLAreaElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			alt: String,
			target: String,
			download: String,
			rel: String,
			media: String,
			href: URL,
			hreflang: String,
			type: String,
			shape: String,
			coords: String,
			ping: String,
			referrerPolicy: REFERRER,
			noHref: Boolean
		}
	});
	URLUtils._inherit(htmlNameToImpl.area.prototype);
	define({
		tag: "br",
		name: "HTMLBRElement",
		ctor: function HTMLBRElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { clear: String }
	});
	define({
		tag: "base",
		name: "HTMLBaseElement",
		ctor: function HTMLBaseElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { "target": String }
	});
	define({
		tag: "body",
		name: "HTMLBodyElement",
		ctor: function HTMLBodyElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		events: [
			"afterprint",
			"beforeprint",
			"beforeunload",
			"blur",
			"error",
			"focus",
			"hashchange",
			"load",
			"message",
			"offline",
			"online",
			"pagehide",
			"pageshow",
			"popstate",
			"resize",
			"scroll",
			"storage",
			"unload"
		],
		attributes: {
			text: {
				type: String,
				treatNullAsEmptyString: true
			},
			link: {
				type: String,
				treatNullAsEmptyString: true
			},
			vLink: {
				type: String,
				treatNullAsEmptyString: true
			},
			aLink: {
				type: String,
				treatNullAsEmptyString: true
			},
			bgColor: {
				type: String,
				treatNullAsEmptyString: true
			},
			background: String
		}
	});
	define({
		tag: "button",
		name: "HTMLButtonElement",
		ctor: function HTMLButtonElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: { form: formAssociatedProps.form },
		attributes: {
			name: String,
			value: String,
			disabled: Boolean,
			type: {
				type: [
					"submit",
					"reset",
					"button",
					"menu"
				],
				missing: "submit"
			},
			formTarget: String,
			command: String,
			popoverTargetAction: {
				type: [
					"toggle",
					"show",
					"hide"
				],
				missing: "toggle"
			},
			formAction: URL,
			formNoValidate: Boolean,
			formMethod: {
				type: [
					"get",
					"post",
					"dialog"
				],
				invalid: "get",
				missing: ""
			},
			formEnctype: {
				type: [
					"application/x-www-form-urlencoded",
					"multipart/form-data",
					"text/plain"
				],
				invalid: "application/x-www-form-urlencoded",
				missing: ""
			}
		}
	});
	define({
		tag: "dl",
		name: "HTMLDListElement",
		ctor: function HTMLDListElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { compact: Boolean }
	});
	define({
		tag: "data",
		name: "HTMLDataElement",
		ctor: function HTMLDataElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { value: String }
	});
	define({
		tag: "datalist",
		name: "HTMLDataListElement",
		ctor: function HTMLDataListElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		}
	});
	define({
		tag: "details",
		name: "HTMLDetailsElement",
		ctor: function HTMLDetailsElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			"open": Boolean,
			name: String
		}
	});
	define({
		tag: "div",
		name: "HTMLDivElement",
		ctor: function HTMLDivElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { align: String }
	});
	define({
		tag: "embed",
		name: "HTMLEmbedElement",
		ctor: function HTMLEmbedElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			src: URL,
			type: String,
			width: String,
			height: String,
			align: String,
			name: String
		}
	});
	define({
		tag: "fieldset",
		name: "HTMLFieldSetElement",
		ctor: function HTMLFieldSetElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: {
			form: formAssociatedProps.form,
			type: { get: function() {
				return "fieldset";
			} }
		},
		attributes: {
			disabled: Boolean,
			name: String
		}
	});
	define({
		tag: "form",
		name: "HTMLFormElement",
		ctor: function HTMLFormElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			action: String,
			autocomplete: {
				type: ["on", "off"],
				missing: "on"
			},
			name: String,
			acceptCharset: { name: "accept-charset" },
			target: String,
			rel: String,
			noValidate: Boolean,
			method: {
				type: [
					"get",
					"post",
					"dialog"
				],
				invalid: "get",
				missing: "get"
			},
			enctype: {
				type: [
					"application/x-www-form-urlencoded",
					"multipart/form-data",
					"text/plain"
				],
				invalid: "application/x-www-form-urlencoded",
				missing: "application/x-www-form-urlencoded"
			},
			encoding: {
				name: "enctype",
				type: [
					"application/x-www-form-urlencoded",
					"multipart/form-data",
					"text/plain"
				],
				invalid: "application/x-www-form-urlencoded",
				missing: "application/x-www-form-urlencoded"
			}
		}
	});
	define({
		tag: "hr",
		name: "HTMLHRElement",
		ctor: function HTMLHRElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			align: String,
			color: String,
			noShade: Boolean,
			size: String,
			width: String
		}
	});
	define({
		tag: "head",
		name: "HTMLHeadElement",
		ctor: function HTMLHeadElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		}
	});
	define({
		tags: [
			"h1",
			"h2",
			"h3",
			"h4",
			"h5",
			"h6"
		],
		name: "HTMLHeadingElement",
		ctor: function HTMLHeadingElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { align: String }
	});
	define({
		tag: "html",
		name: "HTMLHtmlElement",
		ctor: function HTMLHtmlElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			xmlns: URL,
			version: String
		}
	});
	define({
		tag: "iframe",
		name: "HTMLIFrameElement",
		ctor: function HTMLIFrameElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			src: URL,
			srcdoc: String,
			name: String,
			width: String,
			height: String,
			seamless: Boolean,
			allow: Boolean,
			allowFullscreen: Boolean,
			allowUserMedia: Boolean,
			allowPaymentRequest: Boolean,
			referrerPolicy: REFERRER,
			loading: {
				type: ["eager", "lazy"],
				treatNullAsEmptyString: true
			},
			align: String,
			scrolling: String,
			frameBorder: String,
			longDesc: URL,
			marginHeight: {
				type: String,
				treatNullAsEmptyString: true
			},
			marginWidth: {
				type: String,
				treatNullAsEmptyString: true
			}
		}
	});
	define({
		tag: "img",
		name: "HTMLImageElement",
		ctor: function HTMLImageElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			alt: String,
			src: URL,
			srcset: String,
			crossOrigin: CORS,
			useMap: String,
			isMap: Boolean,
			sizes: String,
			height: {
				type: "unsigned long",
				default: 0
			},
			width: {
				type: "unsigned long",
				default: 0
			},
			referrerPolicy: REFERRER,
			decoding: {
				type: [
					"sync",
					"async",
					"auto"
				],
				missing: "auto"
			},
			fetchPriority: {
				type: [
					"high",
					"low",
					"auto"
				],
				missing: "auto"
			},
			loading: {
				type: ["eager", "lazy"],
				missing: ""
			},
			name: String,
			lowsrc: URL,
			align: String,
			hspace: {
				type: "unsigned long",
				default: 0
			},
			vspace: {
				type: "unsigned long",
				default: 0
			},
			longDesc: URL,
			border: {
				type: String,
				treatNullAsEmptyString: true
			}
		}
	});
	define({
		tag: "input",
		name: "HTMLInputElement",
		ctor: function HTMLInputElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: {
			form: formAssociatedProps.form,
			_post_click_activation_steps: { value: function(e) {
				if (this.type === "checkbox") this.checked = !this.checked;
				else if (this.type === "radio") {
					var group = this.form.getElementsByName(this.name);
					for (var i = group.length - 1; i >= 0; i--) {
						var el = group[i];
						el.checked = el === this;
					}
				}
			} }
		},
		attributes: {
			name: String,
			disabled: Boolean,
			accept: String,
			alt: String,
			max: String,
			min: String,
			pattern: String,
			placeholder: String,
			step: String,
			dirName: String,
			defaultValue: { name: "value" },
			multiple: Boolean,
			required: Boolean,
			readOnly: Boolean,
			checked: Boolean,
			value: {
				type: String,
				treatNullAsEmptyString: true
			},
			src: URL,
			defaultChecked: {
				name: "checked",
				type: Boolean
			},
			size: {
				type: "unsigned long",
				default: 20,
				min: 1,
				setmin: 1
			},
			width: {
				type: "unsigned long",
				min: 0,
				setmin: 0,
				default: 0
			},
			height: {
				type: "unsigned long",
				min: 0,
				setmin: 0,
				default: 0
			},
			minLength: {
				type: "unsigned long",
				min: 0,
				setmin: 0,
				default: -1
			},
			maxLength: {
				type: "unsigned long",
				min: 0,
				setmin: 0,
				default: -1
			},
			autocomplete: String,
			webkitdirectory: Boolean,
			type: {
				type: [
					"text",
					"hidden",
					"search",
					"tel",
					"url",
					"email",
					"password",
					"datetime",
					"date",
					"month",
					"week",
					"time",
					"datetime-local",
					"number",
					"range",
					"color",
					"checkbox",
					"radio",
					"file",
					"submit",
					"image",
					"reset",
					"button"
				],
				missing: "text"
			},
			formTarget: String,
			formAction: URL,
			popoverTargetAction: {
				type: [
					"toggle",
					"show",
					"hide"
				],
				missing: "toggle"
			},
			formNoValidate: Boolean,
			formMethod: {
				type: ["get", "post"],
				invalid: "get",
				missing: ""
			},
			formEnctype: {
				type: [
					"application/x-www-form-urlencoded",
					"multipart/form-data",
					"text/plain"
				],
				invalid: "application/x-www-form-urlencoded",
				missing: ""
			},
			align: String,
			useMap: String
		}
	});
	define({
		tag: "keygen",
		name: "HTMLKeygenElement",
		ctor: function HTMLKeygenElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: { form: formAssociatedProps.form },
		attributes: {
			name: String,
			disabled: Boolean,
			challenge: String,
			keytype: {
				type: ["rsa"],
				missing: ""
			}
		}
	});
	define({
		tag: "li",
		name: "HTMLLIElement",
		ctor: function HTMLLIElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			value: {
				type: "long",
				default: 0
			},
			type: String
		}
	});
	define({
		tag: "label",
		name: "HTMLLabelElement",
		ctor: function HTMLLabelElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: { form: formAssociatedProps.form },
		attributes: { htmlFor: {
			name: "for",
			type: String
		} }
	});
	define({
		tag: "legend",
		name: "HTMLLegendElement",
		ctor: function HTMLLegendElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { align: String }
	});
	define({
		tag: "link",
		name: "HTMLLinkElement",
		ctor: function HTMLLinkElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			href: URL,
			rel: String,
			media: String,
			hreflang: String,
			type: String,
			crossOrigin: CORS,
			nonce: String,
			integrity: String,
			referrerPolicy: REFERRER,
			fetchPriority: {
				type: [
					"high",
					"low",
					"auto"
				],
				missing: "auto"
			},
			imageSizes: String,
			imageSrcset: String,
			charset: String,
			rev: String,
			target: String
		}
	});
	define({
		tag: "map",
		name: "HTMLMapElement",
		ctor: function HTMLMapElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { name: String }
	});
	define({
		tag: "menu",
		name: "HTMLMenuElement",
		ctor: function HTMLMenuElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			type: {
				type: [
					"context",
					"popup",
					"toolbar"
				],
				missing: "toolbar"
			},
			label: String,
			compact: Boolean
		}
	});
	define({
		tag: "meta",
		name: "HTMLMetaElement",
		ctor: function HTMLMetaElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			name: String,
			content: String,
			httpEquiv: {
				name: "http-equiv",
				type: String
			},
			scheme: String
		}
	});
	define({
		tag: "meter",
		name: "HTMLMeterElement",
		ctor: function HTMLMeterElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: { form: formAssociatedProps.form },
		attributes: {
			value: {
				type: Number,
				float: true,
				default: 0
			},
			min: {
				type: Number,
				float: true,
				default: 0
			},
			max: {
				type: Number,
				float: true,
				default: 1
			},
			low: {
				type: Number,
				float: true,
				default: 0
			},
			high: {
				type: Number,
				float: true,
				default: 1
			},
			optimum: {
				type: Number,
				float: true,
				default: .5
			}
		}
	});
	define({
		tags: ["ins", "del"],
		name: "HTMLModElement",
		ctor: function HTMLModElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			cite: URL,
			dateTime: String
		}
	});
	define({
		tag: "ol",
		name: "HTMLOListElement",
		ctor: function HTMLOListElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: { _numitems: { get: function() {
			var items = 0;
			this.childNodes.forEach(function(n) {
				if (n.nodeType === Node.ELEMENT_NODE && n.tagName === "LI") items++;
			});
			return items;
		} } },
		attributes: {
			type: String,
			reversed: Boolean,
			start: {
				type: "long",
				default: function() {
					if (this.reversed) return this._numitems;
					else return 1;
				}
			},
			compact: Boolean
		}
	});
	define({
		tag: "object",
		name: "HTMLObjectElement",
		ctor: function HTMLObjectElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: { form: formAssociatedProps.form },
		attributes: {
			data: URL,
			type: String,
			name: String,
			useMap: String,
			typeMustMatch: Boolean,
			width: String,
			height: String,
			align: String,
			archive: String,
			code: String,
			declare: Boolean,
			hspace: {
				type: "unsigned long",
				default: 0
			},
			standby: String,
			vspace: {
				type: "unsigned long",
				default: 0
			},
			codeBase: URL,
			codeType: String,
			border: {
				type: String,
				treatNullAsEmptyString: true
			}
		}
	});
	define({
		tag: "optgroup",
		name: "HTMLOptGroupElement",
		ctor: function HTMLOptGroupElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			disabled: Boolean,
			label: String
		}
	});
	define({
		tag: "option",
		name: "HTMLOptionElement",
		ctor: function HTMLOptionElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: {
			form: { get: function() {
				var p = this.parentNode;
				while (p && p.nodeType === Node.ELEMENT_NODE) {
					if (p.localName === "select") return p.form;
					p = p.parentNode;
				}
			} },
			value: {
				get: function() {
					return this._getattr("value") || this.text;
				},
				set: function(v) {
					this._setattr("value", v);
				}
			},
			text: {
				get: function() {
					return this.textContent.replace(/[ \t\n\f\r]+/g, " ").trim();
				},
				set: function(v) {
					this.textContent = v;
				}
			}
		},
		attributes: {
			disabled: Boolean,
			defaultSelected: {
				name: "selected",
				type: Boolean
			},
			label: String
		}
	});
	define({
		tag: "output",
		name: "HTMLOutputElement",
		ctor: function HTMLOutputElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: {
			form: formAssociatedProps.form,
			type: { get: function() {
				return "output";
			} },
			defaultValue: {
				get: function() {
					return this.textContent;
				},
				set: function(v) {
					this.textContent = v;
				}
			},
			value: {
				get: function() {
					return this.defaultValue;
				},
				set: function(v) {
					this.defaultValue = v;
				}
			}
		},
		attributes: {
			htmlFor: { name: "for" },
			name: String
		}
	});
	define({
		tag: "p",
		name: "HTMLParagraphElement",
		ctor: function HTMLParagraphElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { align: String }
	});
	define({
		tag: "param",
		name: "HTMLParamElement",
		ctor: function HTMLParamElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			name: String,
			value: String,
			type: String,
			valueType: String
		}
	});
	define({
		tags: [
			"pre",
			"listing",
			"xmp"
		],
		name: "HTMLPreElement",
		ctor: function HTMLPreElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { width: {
			type: "long",
			default: 0
		} }
	});
	define({
		tag: "progress",
		name: "HTMLProgressElement",
		ctor: function HTMLProgressElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: { form: formAssociatedProps.form },
		attributes: {
			value: {
				type: Number,
				float: true,
				default: 0,
				min: 0
			},
			max: {
				type: Number,
				float: true,
				default: 1,
				min: 0
			}
		}
	});
	define({
		tags: ["q", "blockquote"],
		name: "HTMLQuoteElement",
		ctor: function HTMLQuoteElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { cite: URL }
	});
	define({
		tag: "script",
		name: "HTMLScriptElement",
		ctor: function HTMLScriptElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: {
			text: {
				get: function() {
					var s = "";
					for (var i = 0, n = this.childNodes.length; i < n; i++) {
						var child = this.childNodes[i];
						if (child.nodeType === Node.TEXT_NODE) s += child._data;
					}
					return s;
				},
				set: function(value) {
					this.removeChildren();
					if (value !== null && value !== "") this.appendChild(this.ownerDocument.createTextNode(value));
				}
			},
			nomodule: {
				get: function() {
					return this.noModule;
				},
				set: function(v) {
					this.noModule = v;
				}
			}
		},
		attributes: {
			src: URL,
			type: String,
			charset: String,
			referrerPolicy: REFERRER,
			fetchPriority: {
				type: [
					"high",
					"low",
					"auto"
				],
				missing: "auto"
			},
			defer: Boolean,
			async: Boolean,
			noModule: Boolean,
			crossOrigin: CORS,
			nonce: String,
			integrity: String
		}
	});
	define({
		tag: "select",
		name: "HTMLSelectElement",
		ctor: function HTMLSelectElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: {
			form: formAssociatedProps.form,
			options: { get: function() {
				return this.getElementsByTagName("option");
			} }
		},
		attributes: {
			autocomplete: String,
			name: String,
			disabled: Boolean,
			multiple: Boolean,
			required: Boolean,
			size: {
				type: "unsigned long",
				default: 0
			}
		}
	});
	define({
		tag: "span",
		name: "HTMLSpanElement",
		ctor: function HTMLSpanElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		}
	});
	define({
		tag: "style",
		name: "HTMLStyleElement",
		ctor: function HTMLStyleElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			media: String,
			type: String,
			scoped: Boolean
		}
	});
	define({
		tag: "caption",
		name: "HTMLTableCaptionElement",
		ctor: function HTMLTableCaptionElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { align: String }
	});
	define({
		name: "HTMLTableCellElement",
		ctor: function HTMLTableCellElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			colSpan: {
				type: "unsigned long",
				default: 1
			},
			rowSpan: {
				type: "unsigned long",
				default: 1
			},
			headers: String,
			scope: {
				type: [
					"row",
					"col",
					"rowgroup",
					"colgroup"
				],
				missing: ""
			},
			abbr: String,
			align: String,
			axis: String,
			height: String,
			width: String,
			ch: {
				name: "char",
				type: String
			},
			chOff: {
				name: "charoff",
				type: String
			},
			noWrap: Boolean,
			vAlign: String,
			bgColor: {
				type: String,
				treatNullAsEmptyString: true
			}
		}
	});
	define({
		tags: ["col", "colgroup"],
		name: "HTMLTableColElement",
		ctor: function HTMLTableColElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			span: {
				type: "limited unsigned long with fallback",
				default: 1,
				min: 1
			},
			align: String,
			ch: {
				name: "char",
				type: String
			},
			chOff: {
				name: "charoff",
				type: String
			},
			vAlign: String,
			width: String
		}
	});
	define({
		tag: "table",
		name: "HTMLTableElement",
		ctor: function HTMLTableElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: { rows: { get: function() {
			return this.getElementsByTagName("tr");
		} } },
		attributes: {
			align: String,
			border: String,
			frame: String,
			rules: String,
			summary: String,
			width: String,
			bgColor: {
				type: String,
				treatNullAsEmptyString: true
			},
			cellPadding: {
				type: String,
				treatNullAsEmptyString: true
			},
			cellSpacing: {
				type: String,
				treatNullAsEmptyString: true
			}
		}
	});
	define({
		tag: "template",
		name: "HTMLTemplateElement",
		ctor: function HTMLTemplateElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
			this._contentFragment = doc._templateDoc.createDocumentFragment();
			this._contentFragment._host = this;
		},
		props: {
			content: { get: function() {
				return this._contentFragment;
			} },
			serialize: { value: function() {
				return this.content.serialize();
			} },
			cloneNode: { value: function(deep) {
				var clone = HTMLElement.prototype.cloneNode.call(this, deep);
				if (deep) {
					clone._contentFragment = this._contentFragment.cloneNode(true);
					clone._contentFragment._host = clone;
				}
				return clone;
			} }
		}
	});
	define({
		tag: "tr",
		name: "HTMLTableRowElement",
		ctor: function HTMLTableRowElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: { cells: { get: function() {
			return this.querySelectorAll("td,th");
		} } },
		attributes: {
			align: String,
			ch: {
				name: "char",
				type: String
			},
			chOff: {
				name: "charoff",
				type: String
			},
			vAlign: String,
			bgColor: {
				type: String,
				treatNullAsEmptyString: true
			}
		}
	});
	define({
		tags: [
			"thead",
			"tfoot",
			"tbody"
		],
		name: "HTMLTableSectionElement",
		ctor: function HTMLTableSectionElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: { rows: { get: function() {
			return this.getElementsByTagName("tr");
		} } },
		attributes: {
			align: String,
			ch: {
				name: "char",
				type: String
			},
			chOff: {
				name: "charoff",
				type: String
			},
			vAlign: String
		}
	});
	define({
		tag: "textarea",
		name: "HTMLTextAreaElement",
		ctor: function HTMLTextAreaElement(doc, localName, prefix) {
			HTMLFormElement.call(this, doc, localName, prefix);
		},
		props: {
			form: formAssociatedProps.form,
			type: { get: function() {
				return "textarea";
			} },
			defaultValue: {
				get: function() {
					return this.textContent;
				},
				set: function(v) {
					this.textContent = v;
				}
			},
			value: {
				get: function() {
					return this.defaultValue;
				},
				set: function(v) {
					this.defaultValue = v;
				}
			},
			textLength: { get: function() {
				return this.value.length;
			} }
		},
		attributes: {
			autocomplete: String,
			name: String,
			disabled: Boolean,
			placeholder: String,
			wrap: String,
			dirName: String,
			required: Boolean,
			readOnly: Boolean,
			rows: {
				type: "limited unsigned long with fallback",
				default: 2
			},
			cols: {
				type: "limited unsigned long with fallback",
				default: 20
			},
			maxLength: {
				type: "unsigned long",
				min: 0,
				setmin: 0,
				default: -1
			},
			minLength: {
				type: "unsigned long",
				min: 0,
				setmin: 0,
				default: -1
			}
		}
	});
	define({
		tag: "time",
		name: "HTMLTimeElement",
		ctor: function HTMLTimeElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			dateTime: String,
			pubDate: Boolean
		}
	});
	define({
		tag: "title",
		name: "HTMLTitleElement",
		ctor: function HTMLTitleElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: { text: { get: function() {
			return this.textContent;
		} } }
	});
	define({
		tag: "ul",
		name: "HTMLUListElement",
		ctor: function HTMLUListElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			type: String,
			compact: Boolean
		}
	});
	define({
		name: "HTMLMediaElement",
		ctor: function HTMLMediaElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			src: URL,
			crossOrigin: CORS,
			preload: {
				type: [
					"metadata",
					"none",
					"auto",
					{
						value: "",
						alias: "auto"
					}
				],
				missing: "auto"
			},
			loop: Boolean,
			autoplay: Boolean,
			mediaGroup: String,
			controls: Boolean,
			disableRemotePlayback: Boolean,
			defaultMuted: {
				name: "muted",
				type: Boolean
			}
		}
	});
	define({
		name: "HTMLAudioElement",
		tag: "audio",
		superclass: htmlElements.HTMLMediaElement,
		ctor: function HTMLAudioElement(doc, localName, prefix) {
			htmlElements.HTMLMediaElement.call(this, doc, localName, prefix);
		}
	});
	define({
		name: "HTMLVideoElement",
		tag: "video",
		superclass: htmlElements.HTMLMediaElement,
		ctor: function HTMLVideoElement(doc, localName, prefix) {
			htmlElements.HTMLMediaElement.call(this, doc, localName, prefix);
		},
		attributes: {
			poster: URL,
			playsInline: Boolean,
			disablePictureInPicture: Boolean,
			width: {
				type: "unsigned long",
				min: 0,
				default: 0
			},
			height: {
				type: "unsigned long",
				min: 0,
				default: 0
			}
		}
	});
	define({
		tag: "td",
		name: "HTMLTableDataCellElement",
		superclass: htmlElements.HTMLTableCellElement,
		ctor: function HTMLTableDataCellElement(doc, localName, prefix) {
			htmlElements.HTMLTableCellElement.call(this, doc, localName, prefix);
		}
	});
	define({
		tag: "th",
		name: "HTMLTableHeaderCellElement",
		superclass: htmlElements.HTMLTableCellElement,
		ctor: function HTMLTableHeaderCellElement(doc, localName, prefix) {
			htmlElements.HTMLTableCellElement.call(this, doc, localName, prefix);
		}
	});
	define({
		tag: "frameset",
		name: "HTMLFrameSetElement",
		ctor: function HTMLFrameSetElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		}
	});
	define({
		tag: "frame",
		name: "HTMLFrameElement",
		ctor: function HTMLFrameElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		}
	});
	define({
		tag: "canvas",
		name: "HTMLCanvasElement",
		ctor: function HTMLCanvasElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: {
			getContext: { value: utils.nyi },
			probablySupportsContext: { value: utils.nyi },
			setContext: { value: utils.nyi },
			transferControlToProxy: { value: utils.nyi },
			toDataURL: { value: utils.nyi },
			toBlob: { value: utils.nyi }
		},
		attributes: {
			width: {
				type: "unsigned long",
				default: 300
			},
			height: {
				type: "unsigned long",
				default: 150
			}
		}
	});
	define({
		tag: "dialog",
		name: "HTMLDialogElement",
		ctor: function HTMLDialogElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: {
			show: { value: utils.nyi },
			showModal: { value: utils.nyi },
			close: { value: utils.nyi }
		},
		attributes: {
			open: Boolean,
			returnValue: String
		}
	});
	define({
		tag: "menuitem",
		name: "HTMLMenuItemElement",
		ctor: function HTMLMenuItemElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		props: {
			_label: { get: function() {
				var val = this._getattr("label");
				if (val !== null && val !== "") return val;
				val = this.textContent;
				return val.replace(/[ \t\n\f\r]+/g, " ").trim();
			} },
			label: {
				get: function() {
					var val = this._getattr("label");
					if (val !== null) return val;
					return this._label;
				},
				set: function(v) {
					this._setattr("label", v);
				}
			}
		},
		attributes: {
			type: {
				type: [
					"command",
					"checkbox",
					"radio"
				],
				missing: "command"
			},
			icon: URL,
			disabled: Boolean,
			checked: Boolean,
			radiogroup: String,
			default: Boolean
		}
	});
	define({
		tag: "source",
		name: "HTMLSourceElement",
		ctor: function HTMLSourceElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			srcset: String,
			sizes: String,
			media: String,
			src: URL,
			type: String,
			width: String,
			height: String
		}
	});
	define({
		tag: "track",
		name: "HTMLTrackElement",
		ctor: function HTMLTrackElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			src: URL,
			srclang: String,
			label: String,
			default: Boolean,
			kind: {
				type: [
					"subtitles",
					"captions",
					"descriptions",
					"chapters",
					"metadata"
				],
				missing: "subtitles",
				invalid: "metadata"
			}
		},
		props: {
			NONE: { get: function() {
				return 0;
			} },
			LOADING: { get: function() {
				return 1;
			} },
			LOADED: { get: function() {
				return 2;
			} },
			ERROR: { get: function() {
				return 3;
			} },
			readyState: { get: utils.nyi },
			track: { get: utils.nyi }
		}
	});
	define({
		tag: "font",
		name: "HTMLFontElement",
		ctor: function HTMLFontElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: {
			color: {
				type: String,
				treatNullAsEmptyString: true
			},
			face: { type: String },
			size: { type: String }
		}
	});
	define({
		tag: "dir",
		name: "HTMLDirectoryElement",
		ctor: function HTMLDirectoryElement(doc, localName, prefix) {
			HTMLElement.call(this, doc, localName, prefix);
		},
		attributes: { compact: Boolean }
	});
	define({ tags: [
		"abbr",
		"address",
		"article",
		"aside",
		"b",
		"bdi",
		"bdo",
		"cite",
		"content",
		"code",
		"dd",
		"dfn",
		"dt",
		"em",
		"figcaption",
		"figure",
		"footer",
		"header",
		"hgroup",
		"i",
		"kbd",
		"main",
		"mark",
		"nav",
		"noscript",
		"rb",
		"rp",
		"rt",
		"rtc",
		"ruby",
		"s",
		"samp",
		"section",
		"small",
		"strong",
		"sub",
		"summary",
		"sup",
		"u",
		"var",
		"wbr",
		"acronym",
		"basefont",
		"big",
		"center",
		"nobr",
		"noembed",
		"noframes",
		"plaintext",
		"strike",
		"tt"
	] });
}));
// node_modules/@mixmark-io/domino/lib/NodeUtils.js
var require_NodeUtils = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = {
		serializeOne,
		serializeChildren,
		ɵescapeMatchingClosingTag: escapeMatchingClosingTag,
		ɵescapeClosingCommentTag: escapeClosingCommentTag,
		ɵescapeProcessingInstructionContent: escapeProcessingInstructionContent
	};
	var utils = require_utils();
	var NAMESPACE = utils.NAMESPACE;
	var templateSerialize;
	var hasRawContent = Object.assign(Object.create(null), {
		STYLE: true,
		SCRIPT: true,
		XMP: true,
		IFRAME: true,
		NOEMBED: true,
		NOSCRIPT: true,
		NOFRAMES: true,
		PLAINTEXT: true
	});
	var hasRawContentFallback = Object.assign(Object.create(null), {
		IFRAME: true,
		NOEMBED: true,
		NOSCRIPT: true,
		NOFRAMES: true
	});
	var hasEscapableRawContent = Object.assign(Object.create(null), {
		TEXTAREA: true,
		TITLE: true
	});
	var emptyElements = Object.assign(Object.create(null), {
		area: true,
		base: true,
		basefont: true,
		bgsound: true,
		br: true,
		col: true,
		embed: true,
		frame: true,
		hr: true,
		img: true,
		input: true,
		keygen: true,
		link: true,
		meta: true,
		param: true,
		source: true,
		track: true,
		wbr: true
	});
	const ESCAPE_REGEXP = /[&<>\u00A0]/g;
	const ESCAPE_ATTR_REGEXP = /[&"<>\u00A0]/g;
	function escape(s) {
		if (!ESCAPE_REGEXP.test(s)) return s;
		return s.replace(ESCAPE_REGEXP, (c) => {
			switch (c) {
				case "&": return "&amp;";
				case "<": return "&lt;";
				case ">": return "&gt;";
				case "\xA0": return "&nbsp;";
			}
		});
	}
	function escapeAttr(s) {
		if (!ESCAPE_ATTR_REGEXP.test(s)) return s;
		return s.replace(ESCAPE_ATTR_REGEXP, (c) => {
			switch (c) {
				case "<": return "&lt;";
				case ">": return "&gt;";
				case "&": return "&amp;";
				case "\"": return "&quot;";
				case "\xA0": return "&nbsp;";
			}
		});
	}
	function attrname(a) {
		var ns = a.namespaceURI;
		if (!ns) return a.localName;
		if (ns === NAMESPACE.XML) return "xml:" + a.localName;
		if (ns === NAMESPACE.XLINK) return "xlink:" + a.localName;
		if (ns === NAMESPACE.XMLNS) {
			if (a.localName === "xmlns") return "xmlns";
			else return "xmlns:" + a.localName;
		}
		return a.name;
	}
	function serializedTagName(node) {
		var ns = node.namespaceURI;
		return ns === NAMESPACE.HTML || ns === NAMESPACE.SVG || ns === NAMESPACE.MATHML ? node._localName : node.tagName;
	}
	function fallbackRawContentTags(node) {
		const tags = [];
		while (node) if (node.nodeType === 1) {
			const tagname = serializedTagName(node);
			if (tagname && (hasRawContentFallback[tagname.toUpperCase()] || hasEscapableRawContent[tagname.toUpperCase()])) tags.push(tagname);
			node = node.parentNode;
		} else if (node.nodeType === 11 && node._host) node = node._host;
		else node = node.parentNode;
		return tags;
	}
	function hasForeignAncestor(node) {
		var root = null;
		while (node) if (node.nodeType === 1) {
			if (isSvgOrMathTagName(serializedTagName(node))) return true;
			root = node;
			node = node.parentNode;
		} else if (node.nodeType === 11 && node._host) node = node._host;
		else break;
		return root !== null && (root.namespaceURI === NAMESPACE.SVG || root.namespaceURI === NAMESPACE.MATHML);
	}
	function isSvgOrMathTagName(name) {
		if (name.length === 3) return (name.charCodeAt(0) | 32) === 115 && (name.charCodeAt(1) | 32) === 118 && (name.charCodeAt(2) | 32) === 103;
		if (name.length === 4) return (name.charCodeAt(0) | 32) === 109 && (name.charCodeAt(1) | 32) === 97 && (name.charCodeAt(2) | 32) === 116 && (name.charCodeAt(3) | 32) === 104;
		return false;
	}
	function escapeMatchingClosingTag(rawText, parentTag) {
		const parentClosingTag = ("</" + parentTag).toLowerCase();
		if (!rawText.toLowerCase().includes(parentClosingTag)) return rawText;
		return rawText.replace(new RegExp(escapeRegExp(parentClosingTag), "ig"), (m) => "&lt;" + m.slice(1));
	}
	function escapeRegExp(text) {
		return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
	}
	function escapeMatchingClosingTags(rawText, parentTag, ancestorTags) {
		let result = escapeMatchingClosingTag(rawText, parentTag);
		if (ancestorTags) for (const ancestorTag of ancestorTags) result = escapeMatchingClosingTag(result, ancestorTag);
		return result;
	}
	function escapeFallbackRawText(rawText, parentTag, ancestorTags) {
		let result = "";
		let index = 0;
		while (index < rawText.length) {
			const commentStart = rawText.indexOf("<!--", index);
			if (commentStart === -1) {
				result += escape(rawText.slice(index));
				break;
			}
			result += escape(rawText.slice(index, commentStart));
			const commentEnd = findCommentEnd(rawText, commentStart + 4);
			if (commentEnd === -1) {
				result += escapeMatchingClosingTags(rawText.slice(commentStart), parentTag, ancestorTags);
				break;
			}
			result += escapeMatchingClosingTags(rawText.slice(commentStart, commentEnd), parentTag, ancestorTags);
			index = commentEnd;
		}
		return result;
	}
	function findCommentEnd(rawText, index) {
		if (rawText.charAt(index) === ">") return index + 1;
		if (rawText.charAt(index) === "-" && rawText.charAt(index + 1) === ">") return index + 2;
		const match = CLOSING_COMMENT_REGEXP.exec(rawText.slice(index));
		return match ? index + match.index + match[0].length : -1;
	}
	const CLOSING_COMMENT_REGEXP = /--!?>/;
	function escapeAbruptClosingCommentTag(rawContent) {
		if (rawContent.startsWith(">")) return "&gt;" + rawContent.slice(1);
		if (rawContent.startsWith("->")) return "-&gt;" + rawContent.slice(2);
		return rawContent;
	}
	function escapeClosingCommentTag(rawContent) {
		const content = escapeAbruptClosingCommentTag(rawContent);
		if (!CLOSING_COMMENT_REGEXP.test(content)) return content;
		return content.replace(/(--\!?)>/g, "$1&gt;");
	}
	function escapeProcessingInstructionContent(rawContent) {
		return rawContent.includes(">") ? rawContent.replaceAll(">", "&gt;") : rawContent;
	}
	function serializeChildren(parent, serialize) {
		if (parent._innerHTML) return parent._innerHTML;
		var kid = parent.firstChild;
		if (kid === null) return "";
		if (templateSerialize === void 0) templateSerialize = require_htmlelts().elements.HTMLTemplateElement.prototype.serialize;
		var stack = [];
		var s = "";
		while (true) {
			if (kid === null) {
				if (stack.length === 0) return s;
				var frame = stack.pop();
				s = frame.output + serializeOne(frame.kid, frame.parent, s);
				parent = frame.parent;
				kid = frame.kid.nextSibling;
				continue;
			}
			var kidSerialize = kid.nodeType === 1 ? kid.serialize : void 0;
			if (kid.nodeType === 1 && (kidSerialize === serialize || kidSerialize === templateSerialize && kid.content.serialize === serialize)) {
				var content = kidSerialize === templateSerialize ? kid.content : kid;
				if (!content._innerHTML && content.firstChild !== null && !(kid.namespaceURI === NAMESPACE.HTML && emptyElements[serializedTagName(kid)])) {
					stack.push({
						kid,
						parent,
						output: s
					});
					s = "";
					parent = content;
					kid = content.firstChild;
					continue;
				}
				s += serializeOne(kid, parent, content._innerHTML || "");
			} else s += serializeOne(kid, parent);
			kid = kid.nextSibling;
		}
	}
	function serializeOne(kid, parent, children) {
		var s = "";
		switch (kid.nodeType) {
			case 1:
				var html = kid.namespaceURI === NAMESPACE.HTML;
				var tagname = serializedTagName(kid);
				s += "<" + tagname;
				for (var j = 0, k = kid._numattrs; j < k; j++) {
					var a = kid._attr(j);
					s += " " + attrname(a);
					if (a.value !== void 0) s += "=\"" + escapeAttr(a.value) + "\"";
				}
				s += ">";
				if (!(html && emptyElements[tagname])) {
					var ss = children === void 0 ? kid.serialize() : children;
					var upperTag = tagname.toUpperCase();
					if (hasRawContent[upperTag] && !hasRawContentFallback[upperTag] && ss.includes("</")) {
						var escaped = escapeMatchingClosingTag(ss, tagname);
						const fallbackTags = fallbackRawContentTags(parent);
						for (const fallbackTag of fallbackTags) escaped = escapeMatchingClosingTag(escaped, fallbackTag);
						ss = escaped !== ss && hasForeignAncestor(kid) ? ss.replace(/</g, "&lt;") : escaped;
					}
					if (upperTag === "SCRIPT" && ss.includes("<!--") && hasForeignAncestor(kid)) ss = ss.replace(/</g, "&lt;");
					s += ss;
					s += "</" + tagname + ">";
				}
				break;
			case 3:
			case 4:
				var parenttag;
				if (parent.nodeType === 1 && parent.namespaceURI === NAMESPACE.HTML) parenttag = parent.tagName;
				else parenttag = "";
				if (hasRawContent[parenttag]) {
					if (hasForeignAncestor(parent)) s += escape(kid.data);
					else s += hasRawContentFallback[parenttag] ? escapeFallbackRawText(kid.data, parent.localName, fallbackRawContentTags(parent.parentNode)) : kid.data;
				} else s += escape(kid.data);
				break;
			case 8:
				let commentData = escapeClosingCommentTag(kid.data);
				if (commentData.includes("</")) {
					const fallbackTags = fallbackRawContentTags(parent);
					for (const fallbackTag of fallbackTags) commentData = escapeMatchingClosingTag(commentData, fallbackTag);
				}
				s += "<!--" + commentData + "-->";
				break;
			case 7:
				let content = escapeProcessingInstructionContent(kid.data);
				if (content.includes("</")) {
					const fallbackTags = fallbackRawContentTags(parent);
					for (const fallbackTag of fallbackTags) content = escapeMatchingClosingTag(content, fallbackTag);
				}
				s += "<?" + kid.target + " " + content + "?>";
				break;
			case 10:
				s += "<!DOCTYPE " + kid.name + ">";
				break;
			default: utils.InvalidStateError();
		}
		return s;
	}
}));
// node_modules/@mixmark-io/domino/lib/Node.js
var require_Node = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = Node;
	var EventTarget = require_EventTarget();
	var LinkedList = require_LinkedList();
	var NodeUtils = require_NodeUtils();
	var utils = require_utils();
	function Node() {
		EventTarget.call(this);
		this.parentNode = null;
		this._nextSibling = this._previousSibling = this;
		this._index = void 0;
	}
	var ELEMENT_NODE = Node.ELEMENT_NODE = 1;
	var ATTRIBUTE_NODE = Node.ATTRIBUTE_NODE = 2;
	var TEXT_NODE = Node.TEXT_NODE = 3;
	var CDATA_SECTION_NODE = Node.CDATA_SECTION_NODE = 4;
	var ENTITY_REFERENCE_NODE = Node.ENTITY_REFERENCE_NODE = 5;
	var ENTITY_NODE = Node.ENTITY_NODE = 6;
	var PROCESSING_INSTRUCTION_NODE = Node.PROCESSING_INSTRUCTION_NODE = 7;
	var COMMENT_NODE = Node.COMMENT_NODE = 8;
	var DOCUMENT_NODE = Node.DOCUMENT_NODE = 9;
	var DOCUMENT_TYPE_NODE = Node.DOCUMENT_TYPE_NODE = 10;
	var DOCUMENT_FRAGMENT_NODE = Node.DOCUMENT_FRAGMENT_NODE = 11;
	var NOTATION_NODE = Node.NOTATION_NODE = 12;
	var DOCUMENT_POSITION_DISCONNECTED = Node.DOCUMENT_POSITION_DISCONNECTED = 1;
	var DOCUMENT_POSITION_PRECEDING = Node.DOCUMENT_POSITION_PRECEDING = 2;
	var DOCUMENT_POSITION_FOLLOWING = Node.DOCUMENT_POSITION_FOLLOWING = 4;
	var DOCUMENT_POSITION_CONTAINS = Node.DOCUMENT_POSITION_CONTAINS = 8;
	var DOCUMENT_POSITION_CONTAINED_BY = Node.DOCUMENT_POSITION_CONTAINED_BY = 16;
	var DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC = Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC = 32;
	Node.prototype = Object.create(EventTarget.prototype, {
		baseURI: { get: utils.nyi },
		parentElement: { get: function() {
			return this.parentNode && this.parentNode.nodeType === ELEMENT_NODE ? this.parentNode : null;
		} },
		hasChildNodes: { value: utils.shouldOverride },
		firstChild: { get: utils.shouldOverride },
		lastChild: { get: utils.shouldOverride },
		isConnected: { get: function() {
			let node = this;
			while (node != null) {
				if (node.nodeType === Node.DOCUMENT_NODE) return true;
				node = node.parentNode;
				if (node != null && node.nodeType === Node.DOCUMENT_FRAGMENT_NODE) node = node.host;
			}
			return false;
		} },
		previousSibling: { get: function() {
			var parent = this.parentNode;
			if (!parent) return null;
			if (this === parent.firstChild) return null;
			return this._previousSibling;
		} },
		nextSibling: { get: function() {
			var parent = this.parentNode, next = this._nextSibling;
			if (!parent) return null;
			if (next === parent.firstChild) return null;
			return next;
		} },
		textContent: {
			get: function() {
				return null;
			},
			set: function(v) {}
		},
		innerText: {
			get: function() {
				return null;
			},
			set: function(v) {}
		},
		_countChildrenOfType: { value: function(type) {
			var sum = 0;
			for (var kid = this.firstChild; kid !== null; kid = kid.nextSibling) if (kid.nodeType === type) sum++;
			return sum;
		} },
		_ensureInsertValid: { value: function _ensureInsertValid(node, child, isPreinsert) {
			var parent = this, i, kid;
			if (!node.nodeType) throw new TypeError("not a node");
			switch (parent.nodeType) {
				case DOCUMENT_NODE:
				case DOCUMENT_FRAGMENT_NODE:
				case ELEMENT_NODE: break;
				default: utils.HierarchyRequestError();
			}
			if (node.isAncestor(parent)) utils.HierarchyRequestError();
			if (child !== null || !isPreinsert) {
				if (child.parentNode !== parent) utils.NotFoundError();
			}
			switch (node.nodeType) {
				case DOCUMENT_FRAGMENT_NODE:
				case DOCUMENT_TYPE_NODE:
				case ELEMENT_NODE:
				case TEXT_NODE:
				case PROCESSING_INSTRUCTION_NODE:
				case COMMENT_NODE: break;
				default: utils.HierarchyRequestError();
			}
			if (parent.nodeType === DOCUMENT_NODE) switch (node.nodeType) {
				case TEXT_NODE:
					utils.HierarchyRequestError();
					break;
				case DOCUMENT_FRAGMENT_NODE:
					if (node._countChildrenOfType(TEXT_NODE) > 0) utils.HierarchyRequestError();
					switch (node._countChildrenOfType(ELEMENT_NODE)) {
						case 0: break;
						case 1:
							if (child !== null) {
								if (isPreinsert && child.nodeType === DOCUMENT_TYPE_NODE) utils.HierarchyRequestError();
								for (kid = child.nextSibling; kid !== null; kid = kid.nextSibling) if (kid.nodeType === DOCUMENT_TYPE_NODE) utils.HierarchyRequestError();
							}
							i = parent._countChildrenOfType(ELEMENT_NODE);
							if (isPreinsert) {
								if (i > 0) utils.HierarchyRequestError();
							} else if (i > 1 || i === 1 && child.nodeType !== ELEMENT_NODE) utils.HierarchyRequestError();
							break;
						default: utils.HierarchyRequestError();
					}
					break;
				case ELEMENT_NODE:
					if (child !== null) {
						if (isPreinsert && child.nodeType === DOCUMENT_TYPE_NODE) utils.HierarchyRequestError();
						for (kid = child.nextSibling; kid !== null; kid = kid.nextSibling) if (kid.nodeType === DOCUMENT_TYPE_NODE) utils.HierarchyRequestError();
					}
					i = parent._countChildrenOfType(ELEMENT_NODE);
					if (isPreinsert) {
						if (i > 0) utils.HierarchyRequestError();
					} else if (i > 1 || i === 1 && child.nodeType !== ELEMENT_NODE) utils.HierarchyRequestError();
					break;
				case DOCUMENT_TYPE_NODE:
					if (child === null) {
						if (parent._countChildrenOfType(ELEMENT_NODE)) utils.HierarchyRequestError();
					} else for (kid = parent.firstChild; kid !== null; kid = kid.nextSibling) {
						if (kid === child) break;
						if (kid.nodeType === ELEMENT_NODE) utils.HierarchyRequestError();
					}
					i = parent._countChildrenOfType(DOCUMENT_TYPE_NODE);
					if (isPreinsert) {
						if (i > 0) utils.HierarchyRequestError();
					} else if (i > 1 || i === 1 && child.nodeType !== DOCUMENT_TYPE_NODE) utils.HierarchyRequestError();
			}
			else if (node.nodeType === DOCUMENT_TYPE_NODE) utils.HierarchyRequestError();
		} },
		insertBefore: { value: function insertBefore(node, child) {
			var parent = this;
			parent._ensureInsertValid(node, child, true);
			var refChild = child;
			if (refChild === node) refChild = node.nextSibling;
			parent.doc.adoptNode(node);
			node._insertOrReplace(parent, refChild, false);
			return node;
		} },
		appendChild: { value: function(child) {
			return this.insertBefore(child, null);
		} },
		_appendChild: { value: function(child) {
			child._insertOrReplace(this, null, false);
		} },
		removeChild: { value: function removeChild(child) {
			var parent = this;
			if (!child.nodeType) throw new TypeError("not a node");
			if (child.parentNode !== parent) utils.NotFoundError();
			child.remove();
			return child;
		} },
		replaceChild: { value: function replaceChild(node, child) {
			var parent = this;
			parent._ensureInsertValid(node, child, false);
			if (node.doc !== parent.doc) parent.doc.adoptNode(node);
			node._insertOrReplace(parent, child, true);
			return child;
		} },
		contains: { value: function contains(node) {
			if (node === null) return false;
			if (this === node) return true;
			return (this.compareDocumentPosition(node) & DOCUMENT_POSITION_CONTAINED_BY) !== 0;
		} },
		compareDocumentPosition: { value: function compareDocumentPosition(that) {
			if (this === that) return 0;
			if (this.doc !== that.doc || this.rooted !== that.rooted) return DOCUMENT_POSITION_DISCONNECTED + DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC;
			var these = [], those = [];
			for (var n = this; n !== null; n = n.parentNode) these.push(n);
			for (n = that; n !== null; n = n.parentNode) those.push(n);
			these.reverse();
			those.reverse();
			if (these[0] !== those[0]) return DOCUMENT_POSITION_DISCONNECTED + DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC;
			n = Math.min(these.length, those.length);
			for (var i = 1; i < n; i++) if (these[i] !== those[i]) {
				if (these[i].index < those[i].index) return DOCUMENT_POSITION_FOLLOWING;
				else return DOCUMENT_POSITION_PRECEDING;
			}
			if (these.length < those.length) return DOCUMENT_POSITION_FOLLOWING + DOCUMENT_POSITION_CONTAINED_BY;
			else return DOCUMENT_POSITION_PRECEDING + DOCUMENT_POSITION_CONTAINS;
		} },
		isSameNode: { value: function isSameNode(node) {
			return this === node;
		} },
		isEqualNode: { value: function isEqualNode(node) {
			if (!node) return false;
			if (node.nodeType !== this.nodeType) return false;
			if (!this.isEqual(node)) return false;
			for (var c1 = this.firstChild, c2 = node.firstChild; c1 && c2; c1 = c1.nextSibling, c2 = c2.nextSibling) if (!c1.isEqualNode(c2)) return false;
			return c1 === null && c2 === null;
		} },
		cloneNode: { value: function(deep) {
			var clone = this.clone();
			if (deep) for (var kid = this.firstChild; kid !== null; kid = kid.nextSibling) clone._appendChild(kid.cloneNode(true));
			return clone;
		} },
		lookupPrefix: { value: function lookupPrefix(ns) {
			var e;
			if (ns === "" || ns === null || ns === void 0) return null;
			switch (this.nodeType) {
				case ELEMENT_NODE: return this._lookupNamespacePrefix(ns, this);
				case DOCUMENT_NODE:
					e = this.documentElement;
					return e ? e.lookupPrefix(ns) : null;
				case ENTITY_NODE:
				case NOTATION_NODE:
				case DOCUMENT_FRAGMENT_NODE:
				case DOCUMENT_TYPE_NODE: return null;
				case ATTRIBUTE_NODE:
					e = this.ownerElement;
					return e ? e.lookupPrefix(ns) : null;
				default:
					e = this.parentElement;
					return e ? e.lookupPrefix(ns) : null;
			}
		} },
		lookupNamespaceURI: { value: function lookupNamespaceURI(prefix) {
			if (prefix === "" || prefix === void 0) prefix = null;
			var e;
			switch (this.nodeType) {
				case ELEMENT_NODE: return utils.shouldOverride();
				case DOCUMENT_NODE:
					e = this.documentElement;
					return e ? e.lookupNamespaceURI(prefix) : null;
				case ENTITY_NODE:
				case NOTATION_NODE:
				case DOCUMENT_TYPE_NODE:
				case DOCUMENT_FRAGMENT_NODE: return null;
				case ATTRIBUTE_NODE:
					e = this.ownerElement;
					return e ? e.lookupNamespaceURI(prefix) : null;
				default:
					e = this.parentElement;
					return e ? e.lookupNamespaceURI(prefix) : null;
			}
		} },
		isDefaultNamespace: { value: function isDefaultNamespace(ns) {
			if (ns === "" || ns === void 0) ns = null;
			return this.lookupNamespaceURI(null) === ns;
		} },
		index: { get: function() {
			var parent = this.parentNode;
			if (this === parent.firstChild) return 0;
			var kids = parent.childNodes;
			if (this._index === void 0 || kids[this._index] !== this) {
				for (var i = 0; i < kids.length; i++) kids[i]._index = i;
				utils.assert(kids[this._index] === this);
			}
			return this._index;
		} },
		isAncestor: { value: function(that) {
			if (this.doc !== that.doc) return false;
			if (this.rooted !== that.rooted) return false;
			for (var e = that; e; e = e.parentNode) if (e === this) return true;
			return false;
		} },
		ensureSameDoc: { value: function(that) {
			if (that.ownerDocument === null) that.ownerDocument = this.doc;
			else if (that.ownerDocument !== this.doc) utils.WrongDocumentError();
		} },
		removeChildren: { value: utils.shouldOverride },
		_insertOrReplace: { value: function _insertOrReplace(parent, before, isReplace) {
			var child = this, before_index, i;
			if (child.nodeType === DOCUMENT_FRAGMENT_NODE && child.rooted) utils.HierarchyRequestError();
			if (parent._childNodes) {
				before_index = before === null ? parent._childNodes.length : before.index;
				if (child.parentNode === parent) {
					if (child.index < before_index) before_index--;
				}
			}
			if (isReplace) {
				if (before.rooted) before.doc.mutateRemove(before);
				before.parentNode = null;
			}
			var n = before;
			if (n === null) n = parent.firstChild;
			var bothRooted = child.rooted && parent.rooted;
			if (child.nodeType === DOCUMENT_FRAGMENT_NODE) {
				var spliceArgs = [0, isReplace ? 1 : 0], next;
				for (var kid = child.firstChild; kid !== null; kid = next) {
					next = kid.nextSibling;
					spliceArgs.push(kid);
					kid.parentNode = parent;
				}
				var len = spliceArgs.length;
				if (isReplace) LinkedList.replace(n, len > 2 ? spliceArgs[2] : null);
				else if (len > 2 && n !== null) LinkedList.insertBefore(spliceArgs[2], n);
				if (parent._childNodes) {
					spliceArgs[0] = before === null ? parent._childNodes.length : before._index;
					parent._childNodes.splice.apply(parent._childNodes, spliceArgs);
					for (i = 2; i < len; i++) spliceArgs[i]._index = spliceArgs[0] + (i - 2);
				} else if (parent._firstChild === before) {
					if (len > 2) parent._firstChild = spliceArgs[2];
					else if (isReplace) parent._firstChild = null;
				}
				if (child._childNodes) child._childNodes.length = 0;
				else child._firstChild = null;
				if (parent.rooted) {
					parent.modify();
					for (i = 2; i < len; i++) parent.doc.mutateInsert(spliceArgs[i]);
				}
			} else {
				if (before === child) return;
				if (bothRooted) child._remove();
				else if (child.parentNode) child.remove();
				child.parentNode = parent;
				if (isReplace) {
					LinkedList.replace(n, child);
					if (parent._childNodes) {
						child._index = before_index;
						parent._childNodes[before_index] = child;
					} else if (parent._firstChild === before) parent._firstChild = child;
				} else {
					if (n !== null) LinkedList.insertBefore(child, n);
					if (parent._childNodes) {
						child._index = before_index;
						parent._childNodes.splice(before_index, 0, child);
					} else if (parent._firstChild === before) parent._firstChild = child;
				}
				if (bothRooted) {
					parent.modify();
					parent.doc.mutateMove(child);
				} else if (parent.rooted) {
					parent.modify();
					parent.doc.mutateInsert(child);
				}
			}
		} },
		lastModTime: { get: function() {
			if (!this._lastModTime) this._lastModTime = this.doc.modclock;
			return this._lastModTime;
		} },
		modify: { value: function() {
			if (this.doc.modclock) {
				var time = ++this.doc.modclock;
				for (var n = this; n; n = n.parentElement) if (n._lastModTime) n._lastModTime = time;
			}
		} },
		doc: { get: function() {
			return this.ownerDocument || this;
		} },
		rooted: { get: function() {
			return !!this._nid;
		} },
		normalize: { value: function() {
			var next;
			for (var child = this.firstChild; child !== null; child = next) {
				next = child.nextSibling;
				if (child.normalize) child.normalize();
				if (child.nodeType !== Node.TEXT_NODE) continue;
				if (child.nodeValue === "") {
					this.removeChild(child);
					continue;
				}
				var prevChild = child.previousSibling;
				if (prevChild === null) continue;
				else if (prevChild.nodeType === Node.TEXT_NODE) {
					prevChild.appendData(child.nodeValue);
					this.removeChild(child);
				}
			}
		} },
		serialize: { value: function() {
			return NodeUtils.serializeChildren(this, Node.prototype.serialize);
		} },
		outerHTML: {
			get: function() {
				return NodeUtils.serializeOne(this, { nodeType: 0 });
			},
			set: utils.nyi
		},
		ELEMENT_NODE: { value: ELEMENT_NODE },
		ATTRIBUTE_NODE: { value: ATTRIBUTE_NODE },
		TEXT_NODE: { value: TEXT_NODE },
		CDATA_SECTION_NODE: { value: CDATA_SECTION_NODE },
		ENTITY_REFERENCE_NODE: { value: ENTITY_REFERENCE_NODE },
		ENTITY_NODE: { value: ENTITY_NODE },
		PROCESSING_INSTRUCTION_NODE: { value: PROCESSING_INSTRUCTION_NODE },
		COMMENT_NODE: { value: COMMENT_NODE },
		DOCUMENT_NODE: { value: DOCUMENT_NODE },
		DOCUMENT_TYPE_NODE: { value: DOCUMENT_TYPE_NODE },
		DOCUMENT_FRAGMENT_NODE: { value: DOCUMENT_FRAGMENT_NODE },
		NOTATION_NODE: { value: NOTATION_NODE },
		DOCUMENT_POSITION_DISCONNECTED: { value: DOCUMENT_POSITION_DISCONNECTED },
		DOCUMENT_POSITION_PRECEDING: { value: DOCUMENT_POSITION_PRECEDING },
		DOCUMENT_POSITION_FOLLOWING: { value: DOCUMENT_POSITION_FOLLOWING },
		DOCUMENT_POSITION_CONTAINS: { value: DOCUMENT_POSITION_CONTAINS },
		DOCUMENT_POSITION_CONTAINED_BY: { value: DOCUMENT_POSITION_CONTAINED_BY },
		DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: { value: DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC }
	});
}));
// node_modules/@mixmark-io/domino/lib/Leaf.js
var require_Leaf = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = Leaf;
	var Node = require_Node();
	var NodeList = require_NodeList();
	var utils = require_utils();
	var HierarchyRequestError = utils.HierarchyRequestError;
	var NotFoundError = utils.NotFoundError;
	function Leaf() {
		Node.call(this);
	}
	Leaf.prototype = Object.create(Node.prototype, {
		hasChildNodes: { value: function() {
			return false;
		} },
		firstChild: { value: null },
		lastChild: { value: null },
		insertBefore: { value: function(node, child) {
			if (!node.nodeType) throw new TypeError("not a node");
			HierarchyRequestError();
		} },
		replaceChild: { value: function(node, child) {
			if (!node.nodeType) throw new TypeError("not a node");
			HierarchyRequestError();
		} },
		removeChild: { value: function(node) {
			if (!node.nodeType) throw new TypeError("not a node");
			NotFoundError();
		} },
		removeChildren: { value: function() {} },
		childNodes: { get: function() {
			if (!this._childNodes) this._childNodes = new NodeList();
			return this._childNodes;
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/CharacterData.js
var require_CharacterData = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = CharacterData;
	var Leaf = require_Leaf();
	var utils = require_utils();
	var ChildNode = require_ChildNode();
	var NonDocumentTypeChildNode = require_NonDocumentTypeChildNode();
	function CharacterData() {
		Leaf.call(this);
	}
	CharacterData.prototype = Object.create(Leaf.prototype, {
		substringData: { value: function substringData(offset, count) {
			if (arguments.length < 2) throw new TypeError("Not enough arguments");
			offset = offset >>> 0;
			count = count >>> 0;
			if (offset > this.data.length || offset < 0 || count < 0) utils.IndexSizeError();
			return this.data.substring(offset, offset + count);
		} },
		appendData: { value: function appendData(data) {
			if (arguments.length < 1) throw new TypeError("Not enough arguments");
			this.data += String(data);
		} },
		insertData: { value: function insertData(offset, data) {
			return this.replaceData(offset, 0, data);
		} },
		deleteData: { value: function deleteData(offset, count) {
			return this.replaceData(offset, count, "");
		} },
		replaceData: { value: function replaceData(offset, count, data) {
			var curtext = this.data, len = curtext.length;
			offset = offset >>> 0;
			count = count >>> 0;
			data = String(data);
			if (offset > len || offset < 0) utils.IndexSizeError();
			if (offset + count > len) count = len - offset;
			var prefix = curtext.substring(0, offset), suffix = curtext.substring(offset + count);
			this.data = prefix + data + suffix;
		} },
		isEqual: { value: function isEqual(n) {
			return this._data === n._data;
		} },
		length: { get: function() {
			return this.data.length;
		} }
	});
	Object.defineProperties(CharacterData.prototype, ChildNode);
	Object.defineProperties(CharacterData.prototype, NonDocumentTypeChildNode);
}));
// node_modules/@mixmark-io/domino/lib/Text.js
var require_Text = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = Text;
	var utils = require_utils();
	var Node = require_Node();
	var CharacterData = require_CharacterData();
	function Text(doc, data) {
		CharacterData.call(this);
		this.nodeType = Node.TEXT_NODE;
		this.ownerDocument = doc;
		this._data = data;
		this._index = void 0;
	}
	var nodeValue = {
		get: function() {
			return this._data;
		},
		set: function(v) {
			if (v === null || v === void 0) v = "";
			else v = String(v);
			if (v === this._data) return;
			this._data = v;
			if (this.rooted) this.ownerDocument.mutateValue(this);
			if (this.parentNode && this.parentNode._textchangehook) this.parentNode._textchangehook(this);
		}
	};
	Text.prototype = Object.create(CharacterData.prototype, {
		nodeName: { value: "#text" },
		nodeValue,
		textContent: nodeValue,
		innerText: nodeValue,
		data: {
			get: nodeValue.get,
			set: function(v) {
				nodeValue.set.call(this, v === null ? "" : String(v));
			}
		},
		splitText: { value: function splitText(offset) {
			if (offset > this._data.length || offset < 0) utils.IndexSizeError();
			var newdata = this._data.substring(offset), newnode = this.ownerDocument.createTextNode(newdata);
			this.data = this.data.substring(0, offset);
			var parent = this.parentNode;
			if (parent !== null) parent.insertBefore(newnode, this.nextSibling);
			return newnode;
		} },
		wholeText: { get: function wholeText() {
			var result = this.textContent;
			for (var next = this.nextSibling; next; next = next.nextSibling) {
				if (next.nodeType !== Node.TEXT_NODE) break;
				result += next.textContent;
			}
			return result;
		} },
		replaceWholeText: { value: utils.nyi },
		clone: { value: function clone() {
			return new Text(this.ownerDocument, this._data);
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/Comment.js
var require_Comment = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = Comment;
	var Node = require_Node();
	var CharacterData = require_CharacterData();
	function Comment(doc, data) {
		CharacterData.call(this);
		this.nodeType = Node.COMMENT_NODE;
		this.ownerDocument = doc;
		this._data = data;
	}
	var nodeValue = {
		get: function() {
			return this._data;
		},
		set: function(v) {
			if (v === null || v === void 0) v = "";
			else v = String(v);
			this._data = v;
			if (this.rooted) this.ownerDocument.mutateValue(this);
		}
	};
	Comment.prototype = Object.create(CharacterData.prototype, {
		nodeName: { value: "#comment" },
		nodeValue,
		textContent: nodeValue,
		innerText: nodeValue,
		data: {
			get: nodeValue.get,
			set: function(v) {
				nodeValue.set.call(this, v === null ? "" : String(v));
			}
		},
		clone: { value: function clone() {
			return new Comment(this.ownerDocument, this._data);
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/DocumentFragment.js
var require_DocumentFragment = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = DocumentFragment;
	var Node = require_Node();
	var NodeList = require_NodeList();
	var ContainerNode = require_ContainerNode();
	var Element = require_Element();
	var select = require_select();
	var utils = require_utils();
	function DocumentFragment(doc) {
		ContainerNode.call(this);
		this.nodeType = Node.DOCUMENT_FRAGMENT_NODE;
		this.ownerDocument = doc;
	}
	DocumentFragment.prototype = Object.create(ContainerNode.prototype, {
		nodeName: { value: "#document-fragment" },
		nodeValue: {
			get: function() {
				return null;
			},
			set: function() {}
		},
		textContent: Object.getOwnPropertyDescriptor(Element.prototype, "textContent"),
		innerText: Object.getOwnPropertyDescriptor(Element.prototype, "innerText"),
		querySelector: { value: function(selector) {
			var nodes = this.querySelectorAll(selector);
			return nodes.length ? nodes[0] : null;
		} },
		querySelectorAll: { value: function(selector) {
			var context = Object.create(this);
			context.isHTML = true;
			context.getElementsByTagName = Element.prototype.getElementsByTagName;
			context.nextElement = Object.getOwnPropertyDescriptor(Element.prototype, "firstElementChild").get;
			var nodes = select(selector, context);
			return nodes.item ? nodes : new NodeList(nodes);
		} },
		clone: { value: function clone() {
			return new DocumentFragment(this.ownerDocument);
		} },
		isEqual: { value: function isEqual(n) {
			return true;
		} },
		innerHTML: {
			get: function() {
				return this.serialize();
			},
			set: utils.nyi
		},
		outerHTML: {
			get: function() {
				return this.serialize();
			},
			set: utils.nyi
		}
	});
}));
// node_modules/@mixmark-io/domino/lib/ProcessingInstruction.js
var require_ProcessingInstruction = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = ProcessingInstruction;
	var Node = require_Node();
	var CharacterData = require_CharacterData();
	function ProcessingInstruction(doc, target, data) {
		CharacterData.call(this);
		this.nodeType = Node.PROCESSING_INSTRUCTION_NODE;
		this.ownerDocument = doc;
		this._target = target;
		this._data = data;
	}
	var nodeValue = {
		get: function() {
			return this._data;
		},
		set: function(v) {
			if (v === null || v === void 0) v = "";
			else v = String(v);
			this._data = v;
			if (this.rooted) this.ownerDocument.mutateValue(this);
		}
	};
	ProcessingInstruction.prototype = Object.create(CharacterData.prototype, {
		target: {
			get: function() {
				return this._target;
			},
			set: function() {}
		},
		nodeName: { get: function() {
			return this.target;
		} },
		nodeValue,
		textContent: nodeValue,
		innerText: nodeValue,
		data: {
			get: nodeValue.get,
			set: function(v) {
				nodeValue.set.call(this, v === null ? "" : String(v));
			}
		},
		clone: { value: function clone() {
			return new ProcessingInstruction(this.ownerDocument, this.target, this._data);
		} },
		isEqual: { value: function isEqual(n) {
			return this.target === n.target && this._data === n._data;
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/NodeFilter.js
var require_NodeFilter = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var NodeFilter = {
		FILTER_ACCEPT: 1,
		FILTER_REJECT: 2,
		FILTER_SKIP: 3,
		SHOW_ALL: 0xffffffff,
		SHOW_ELEMENT: 1,
		SHOW_ATTRIBUTE: 2,
		SHOW_TEXT: 4,
		SHOW_CDATA_SECTION: 8,
		SHOW_ENTITY_REFERENCE: 16,
		SHOW_ENTITY: 32,
		SHOW_PROCESSING_INSTRUCTION: 64,
		SHOW_COMMENT: 128,
		SHOW_DOCUMENT: 256,
		SHOW_DOCUMENT_TYPE: 512,
		SHOW_DOCUMENT_FRAGMENT: 1024,
		SHOW_NOTATION: 2048
	};
	module.exports = NodeFilter.constructor = NodeFilter.prototype = NodeFilter;
}));
// node_modules/@mixmark-io/domino/lib/NodeTraversal.js
var require_NodeTraversal = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = {
		nextSkippingChildren,
		nextAncestorSibling,
		next,
		previous,
		deepLastChild
	};
	function nextSkippingChildren(node, stayWithin) {
		if (node === stayWithin) return null;
		if (node.nextSibling !== null) return node.nextSibling;
		return nextAncestorSibling(node, stayWithin);
	}
	function nextAncestorSibling(node, stayWithin) {
		for (node = node.parentNode; node !== null; node = node.parentNode) {
			if (node === stayWithin) return null;
			if (node.nextSibling !== null) return node.nextSibling;
		}
		return null;
	}
	function next(node, stayWithin) {
		var n = node.firstChild;
		if (n !== null) return n;
		if (node === stayWithin) return null;
		n = node.nextSibling;
		if (n !== null) return n;
		return nextAncestorSibling(node, stayWithin);
	}
	function deepLastChild(node) {
		while (node.lastChild) node = node.lastChild;
		return node;
	}
	function previous(node, stayWithin) {
		var p = node.previousSibling;
		if (p !== null) return deepLastChild(p);
		p = node.parentNode;
		if (p === stayWithin) return null;
		return p;
	}
}));
// node_modules/@mixmark-io/domino/lib/TreeWalker.js
var require_TreeWalker = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = TreeWalker;
	var Node = require_Node();
	var NodeFilter = require_NodeFilter();
	var NodeTraversal = require_NodeTraversal();
	var utils = require_utils();
	var mapChild = {
		first: "firstChild",
		last: "lastChild",
		next: "firstChild",
		previous: "lastChild"
	};
	var mapSibling = {
		first: "nextSibling",
		last: "previousSibling",
		next: "nextSibling",
		previous: "previousSibling"
	};
	function traverseChildren(tw, type) {
		var child, node = tw._currentNode[mapChild[type]], parent, result, sibling;
		while (node !== null) {
			result = tw._internalFilter(node);
			if (result === NodeFilter.FILTER_ACCEPT) {
				tw._currentNode = node;
				return node;
			}
			if (result === NodeFilter.FILTER_SKIP) {
				child = node[mapChild[type]];
				if (child !== null) {
					node = child;
					continue;
				}
			}
			while (node !== null) {
				sibling = node[mapSibling[type]];
				if (sibling !== null) {
					node = sibling;
					break;
				}
				parent = node.parentNode;
				if (parent === null || parent === tw.root || parent === tw._currentNode) return null;
				else node = parent;
			}
		}
		return null;
	}
	function traverseSiblings(tw, type) {
		var node = tw._currentNode, result, sibling;
		if (node === tw.root) return null;
		while (true) {
			sibling = node[mapSibling[type]];
			while (sibling !== null) {
				node = sibling;
				result = tw._internalFilter(node);
				if (result === NodeFilter.FILTER_ACCEPT) {
					tw._currentNode = node;
					return node;
				}
				sibling = node[mapChild[type]];
				if (result === NodeFilter.FILTER_REJECT || sibling === null) sibling = node[mapSibling[type]];
			}
			node = node.parentNode;
			if (node === null || node === tw.root) return null;
			if (tw._internalFilter(node) === NodeFilter.FILTER_ACCEPT) return null;
		}
	}
	function TreeWalker(root, whatToShow, filter) {
		if (!root || !root.nodeType) utils.NotSupportedError();
		this._root = root;
		this._whatToShow = Number(whatToShow) || 0;
		this._filter = filter || null;
		this._active = false;
		this._currentNode = root;
	}
	Object.defineProperties(TreeWalker.prototype, {
		root: { get: function() {
			return this._root;
		} },
		whatToShow: { get: function() {
			return this._whatToShow;
		} },
		filter: { get: function() {
			return this._filter;
		} },
		currentNode: {
			get: function currentNode() {
				return this._currentNode;
			},
			set: function setCurrentNode(v) {
				if (!(v instanceof Node)) throw new TypeError("Not a Node");
				this._currentNode = v;
			}
		},
		_internalFilter: { value: function _internalFilter(node) {
			var result, filter;
			if (this._active) utils.InvalidStateError();
			if (!(1 << node.nodeType - 1 & this._whatToShow)) return NodeFilter.FILTER_SKIP;
			filter = this._filter;
			if (filter === null) result = NodeFilter.FILTER_ACCEPT;
			else {
				this._active = true;
				try {
					if (typeof filter === "function") result = filter(node);
					else result = filter.acceptNode(node);
				} finally {
					this._active = false;
				}
			}
			return +result;
		} },
		parentNode: { value: function parentNode() {
			var node = this._currentNode;
			while (node !== this.root) {
				node = node.parentNode;
				if (node === null) return null;
				if (this._internalFilter(node) === NodeFilter.FILTER_ACCEPT) {
					this._currentNode = node;
					return node;
				}
			}
			return null;
		} },
		firstChild: { value: function firstChild() {
			return traverseChildren(this, "first");
		} },
		lastChild: { value: function lastChild() {
			return traverseChildren(this, "last");
		} },
		previousSibling: { value: function previousSibling() {
			return traverseSiblings(this, "previous");
		} },
		nextSibling: { value: function nextSibling() {
			return traverseSiblings(this, "next");
		} },
		previousNode: { value: function previousNode() {
			var node = this._currentNode, result, previousSibling, lastChild;
			while (node !== this._root) {
				for (previousSibling = node.previousSibling; previousSibling; previousSibling = node.previousSibling) {
					node = previousSibling;
					result = this._internalFilter(node);
					if (result === NodeFilter.FILTER_REJECT) continue;
					for (lastChild = node.lastChild; lastChild; lastChild = node.lastChild) {
						node = lastChild;
						result = this._internalFilter(node);
						if (result === NodeFilter.FILTER_REJECT) break;
					}
					if (result === NodeFilter.FILTER_ACCEPT) {
						this._currentNode = node;
						return node;
					}
				}
				if (node === this.root || node.parentNode === null) return null;
				node = node.parentNode;
				if (this._internalFilter(node) === NodeFilter.FILTER_ACCEPT) {
					this._currentNode = node;
					return node;
				}
			}
			return null;
		} },
		nextNode: { value: function nextNode() {
			var node = this._currentNode, result = NodeFilter.FILTER_ACCEPT, firstChild, nextSibling;
			CHILDREN: while (true) {
				for (firstChild = node.firstChild; firstChild; firstChild = node.firstChild) {
					node = firstChild;
					result = this._internalFilter(node);
					if (result === NodeFilter.FILTER_ACCEPT) {
						this._currentNode = node;
						return node;
					} else if (result === NodeFilter.FILTER_REJECT) break;
				}
				for (nextSibling = NodeTraversal.nextSkippingChildren(node, this.root); nextSibling; nextSibling = NodeTraversal.nextSkippingChildren(node, this.root)) {
					node = nextSibling;
					result = this._internalFilter(node);
					if (result === NodeFilter.FILTER_ACCEPT) {
						this._currentNode = node;
						return node;
					} else if (result === NodeFilter.FILTER_SKIP) continue CHILDREN;
				}
				return null;
			}
		} },
		toString: { value: function toString() {
			return "[object TreeWalker]";
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/NodeIterator.js
var require_NodeIterator = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = NodeIterator;
	var NodeFilter = require_NodeFilter();
	var NodeTraversal = require_NodeTraversal();
	var utils = require_utils();
	function move(node, stayWithin, directionIsNext) {
		if (directionIsNext) return NodeTraversal.next(node, stayWithin);
		else {
			if (node === stayWithin) return null;
			return NodeTraversal.previous(node, null);
		}
	}
	function isInclusiveAncestor(node, possibleChild) {
		for (; possibleChild; possibleChild = possibleChild.parentNode) if (node === possibleChild) return true;
		return false;
	}
	function traverse(ni, directionIsNext) {
		var node = ni._referenceNode, beforeNode = ni._pointerBeforeReferenceNode;
		while (true) {
			if (beforeNode === directionIsNext) beforeNode = !beforeNode;
			else {
				node = move(node, ni._root, directionIsNext);
				if (node === null) return null;
			}
			if (ni._internalFilter(node) === NodeFilter.FILTER_ACCEPT) break;
		}
		ni._referenceNode = node;
		ni._pointerBeforeReferenceNode = beforeNode;
		return node;
	}
	function NodeIterator(root, whatToShow, filter) {
		if (!root || !root.nodeType) utils.NotSupportedError();
		this._root = root;
		this._referenceNode = root;
		this._pointerBeforeReferenceNode = true;
		this._whatToShow = Number(whatToShow) || 0;
		this._filter = filter || null;
		this._active = false;
		root.doc._attachNodeIterator(this);
	}
	Object.defineProperties(NodeIterator.prototype, {
		root: { get: function root() {
			return this._root;
		} },
		referenceNode: { get: function referenceNode() {
			return this._referenceNode;
		} },
		pointerBeforeReferenceNode: { get: function pointerBeforeReferenceNode() {
			return this._pointerBeforeReferenceNode;
		} },
		whatToShow: { get: function whatToShow() {
			return this._whatToShow;
		} },
		filter: { get: function filter() {
			return this._filter;
		} },
		_internalFilter: { value: function _internalFilter(node) {
			var result, filter;
			if (this._active) utils.InvalidStateError();
			if (!(1 << node.nodeType - 1 & this._whatToShow)) return NodeFilter.FILTER_SKIP;
			filter = this._filter;
			if (filter === null) result = NodeFilter.FILTER_ACCEPT;
			else {
				this._active = true;
				try {
					if (typeof filter === "function") result = filter(node);
					else result = filter.acceptNode(node);
				} finally {
					this._active = false;
				}
			}
			return +result;
		} },
		_preremove: { value: function _preremove(toBeRemovedNode) {
			if (isInclusiveAncestor(toBeRemovedNode, this._root)) return;
			if (!isInclusiveAncestor(toBeRemovedNode, this._referenceNode)) return;
			if (this._pointerBeforeReferenceNode) {
				var next = toBeRemovedNode;
				while (next.lastChild) next = next.lastChild;
				next = NodeTraversal.next(next, this.root);
				if (next) {
					this._referenceNode = next;
					return;
				}
				this._pointerBeforeReferenceNode = false;
			}
			if (toBeRemovedNode.previousSibling === null) this._referenceNode = toBeRemovedNode.parentNode;
			else {
				this._referenceNode = toBeRemovedNode.previousSibling;
				var lastChild = this._referenceNode.lastChild;
				for (; lastChild; lastChild = this._referenceNode.lastChild) this._referenceNode = lastChild;
			}
		} },
		nextNode: { value: function nextNode() {
			return traverse(this, true);
		} },
		previousNode: { value: function previousNode() {
			return traverse(this, false);
		} },
		detach: { value: function detach() {} },
		toString: { value: function toString() {
			return "[object NodeIterator]";
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/svg.js
var require_svg = /* @__PURE__ */ __commonJSMin(((exports) => {
	var Element = require_Element();
	var defineElement = require_defineElement();
	var utils = require_utils();
	var CSSStyleDeclaration = require_CSSStyleDeclaration();
	var svgElements = exports.elements = {};
	var svgNameToImpl = Object.create(null);
	exports.createElement = function(doc, localName, prefix) {
		return new (svgNameToImpl[localName] || SVGElement)(doc, localName, prefix);
	};
	function define(spec) {
		return defineElement(spec, SVGElement, svgElements, svgNameToImpl);
	}
	var SVGElement = define({
		superclass: Element,
		name: "SVGElement",
		ctor: function SVGElement(doc, localName, prefix) {
			Element.call(this, doc, localName, utils.NAMESPACE.SVG, prefix);
		},
		props: { style: { get: function() {
			if (!this._style) this._style = new CSSStyleDeclaration(this);
			return this._style;
		} } }
	});
	define({
		name: "SVGSVGElement",
		ctor: function SVGSVGElement(doc, localName, prefix) {
			SVGElement.call(this, doc, localName, prefix);
		},
		tag: "svg",
		props: { createSVGRect: { value: function() {
			return exports.createElement(this.ownerDocument, "rect", null);
		} } }
	});
	define({ tags: [
		"a",
		"altGlyph",
		"altGlyphDef",
		"altGlyphItem",
		"animate",
		"animateColor",
		"animateMotion",
		"animateTransform",
		"circle",
		"clipPath",
		"color-profile",
		"cursor",
		"defs",
		"desc",
		"ellipse",
		"feBlend",
		"feColorMatrix",
		"feComponentTransfer",
		"feComposite",
		"feConvolveMatrix",
		"feDiffuseLighting",
		"feDisplacementMap",
		"feDistantLight",
		"feFlood",
		"feFuncA",
		"feFuncB",
		"feFuncG",
		"feFuncR",
		"feGaussianBlur",
		"feImage",
		"feMerge",
		"feMergeNode",
		"feMorphology",
		"feOffset",
		"fePointLight",
		"feSpecularLighting",
		"feSpotLight",
		"feTile",
		"feTurbulence",
		"filter",
		"font",
		"font-face",
		"font-face-format",
		"font-face-name",
		"font-face-src",
		"font-face-uri",
		"foreignObject",
		"g",
		"glyph",
		"glyphRef",
		"hkern",
		"image",
		"line",
		"linearGradient",
		"marker",
		"mask",
		"metadata",
		"missing-glyph",
		"mpath",
		"path",
		"pattern",
		"polygon",
		"polyline",
		"radialGradient",
		"rect",
		"script",
		"set",
		"stop",
		"style",
		"switch",
		"symbol",
		"text",
		"textPath",
		"title",
		"tref",
		"tspan",
		"use",
		"view",
		"vkern"
	] });
}));
// node_modules/@mixmark-io/domino/lib/MutationConstants.js
var require_MutationConstants = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = {
		VALUE: 1,
		ATTR: 2,
		REMOVE_ATTR: 3,
		REMOVE: 4,
		MOVE: 5,
		INSERT: 6
	};
}));
// node_modules/@mixmark-io/domino/lib/Document.js
var require_Document = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = Document;
	var Node = require_Node();
	var NodeList = require_NodeList();
	var ContainerNode = require_ContainerNode();
	var Element = require_Element();
	var Text = require_Text();
	var Comment = require_Comment();
	var events = require_events();
	var Event = events.Event;
	var DocumentFragment = require_DocumentFragment();
	var ProcessingInstruction = require_ProcessingInstruction();
	var DOMImplementation = require_DOMImplementation();
	var TreeWalker = require_TreeWalker();
	var NodeIterator = require_NodeIterator();
	var NodeFilter = require_NodeFilter();
	var URL = require_URL();
	var select = require_select();
	var xml = require_xmlnames();
	var html = require_htmlelts();
	var svg = require_svg();
	var utils = require_utils();
	var MUTATE = require_MutationConstants();
	var NAMESPACE = utils.NAMESPACE;
	var isApiWritable = require_config().isApiWritable;
	function Document(isHTML, address) {
		ContainerNode.call(this);
		this.nodeType = Node.DOCUMENT_NODE;
		this.isHTML = isHTML;
		this._address = address || "about:blank";
		this.readyState = "loading";
		this.implementation = new DOMImplementation(this);
		this.ownerDocument = null;
		this._contentType = isHTML ? "text/html" : "application/xml";
		this.doctype = null;
		this.documentElement = null;
		this._templateDocCache = null;
		this._nodeIterators = null;
		this._nid = 1;
		this._nextnid = 2;
		this._nodes = [null, this];
		this._byId = null;
		this.modclock = 0;
	}
	var supportedEvents = {
		event: "Event",
		customevent: "CustomEvent",
		uievent: "UIEvent",
		mouseevent: "MouseEvent",
		keyboardevent: "KeyboardEvent",
		keyevent: "KeyboardEvent"
	};
	var replacementEvent = {
		events: "event",
		htmlevents: "event",
		mouseevents: "mouseevent",
		mutationevents: "mutationevent",
		uievents: "uievent",
		keyevents: "keyboardevent"
	};
	var mirrorAttr = function(f, name, defaultValue) {
		return {
			get: function() {
				var o = f.call(this);
				if (o) return o[name];
				return defaultValue;
			},
			set: function(value) {
				var o = f.call(this);
				if (o) o[name] = value;
			}
		};
	};
	function validateAndExtract(namespace, qualifiedName) {
		var prefix, localName, pos;
		if (namespace === "") namespace = null;
		if (!xml.isValidQName(qualifiedName)) utils.InvalidCharacterError();
		prefix = null;
		localName = qualifiedName;
		pos = qualifiedName.indexOf(":");
		if (pos >= 0) {
			prefix = qualifiedName.substring(0, pos);
			localName = qualifiedName.substring(pos + 1);
		}
		if (prefix !== null && namespace === null) utils.NamespaceError();
		if (prefix === "xml" && namespace !== NAMESPACE.XML) utils.NamespaceError();
		if ((prefix === "xmlns" || qualifiedName === "xmlns") && namespace !== NAMESPACE.XMLNS) utils.NamespaceError();
		if (namespace === NAMESPACE.XMLNS && !(prefix === "xmlns" || qualifiedName === "xmlns")) utils.NamespaceError();
		return {
			namespace,
			prefix,
			localName
		};
	}
	Document.prototype = Object.create(ContainerNode.prototype, {
		_setMutationHandler: { value: function(handler) {
			this.mutationHandler = handler;
		} },
		_dispatchRendererEvent: { value: function(targetNid, type, details) {
			var target = this._nodes[targetNid];
			if (!target) return;
			target._dispatchEvent(new Event(type, details), true);
		} },
		nodeName: { value: "#document" },
		nodeValue: {
			get: function() {
				return null;
			},
			set: function() {}
		},
		documentURI: {
			get: function() {
				return this._address;
			},
			set: utils.nyi
		},
		compatMode: { get: function() {
			return this._quirks ? "BackCompat" : "CSS1Compat";
		} },
		createTextNode: { value: function(data) {
			return new Text(this, String(data));
		} },
		createComment: { value: function(data) {
			return new Comment(this, data);
		} },
		createDocumentFragment: { value: function() {
			return new DocumentFragment(this);
		} },
		createProcessingInstruction: { value: function(target, data) {
			if (!xml.isValidName(target) || data.indexOf("?>") !== -1) utils.InvalidCharacterError();
			return new ProcessingInstruction(this, target, data);
		} },
		createAttribute: { value: function(localName) {
			localName = String(localName);
			if (!xml.isValidName(localName)) utils.InvalidCharacterError();
			if (this.isHTML) localName = utils.toASCIILowerCase(localName);
			return new Element._Attr(null, localName, null, null, "");
		} },
		createAttributeNS: { value: function(namespace, qualifiedName) {
			namespace = namespace === null || namespace === void 0 || namespace === "" ? null : String(namespace);
			qualifiedName = String(qualifiedName);
			var ve = validateAndExtract(namespace, qualifiedName);
			return new Element._Attr(null, ve.localName, ve.prefix, ve.namespace, "");
		} },
		createElement: {
			value: function(localName) {
				localName = String(localName);
				if (!xml.isValidName(localName)) utils.InvalidCharacterError();
				if (this.isHTML) {
					if (/[A-Z]/.test(localName)) localName = utils.toASCIILowerCase(localName);
					return html.createElement(this, localName, null);
				} else if (this.contentType === "application/xhtml+xml") return html.createElement(this, localName, null);
				else return new Element(this, localName, null, null);
			},
			writable: isApiWritable
		},
		createElementNS: {
			value: function(namespace, qualifiedName) {
				namespace = namespace === null || namespace === void 0 || namespace === "" ? null : String(namespace);
				qualifiedName = String(qualifiedName);
				var ve = validateAndExtract(namespace, qualifiedName);
				return this._createElementNS(ve.localName, ve.namespace, ve.prefix);
			},
			writable: isApiWritable
		},
		_createElementNS: { value: function(localName, namespace, prefix) {
			if (namespace === NAMESPACE.HTML) return html.createElement(this, localName, prefix);
			else if (namespace === NAMESPACE.SVG) return svg.createElement(this, localName, prefix);
			return new Element(this, localName, namespace, prefix);
		} },
		createEvent: { value: function createEvent(interfaceName) {
			interfaceName = interfaceName.toLowerCase();
			var name = replacementEvent[interfaceName] || interfaceName;
			var constructor = events[supportedEvents[name]];
			if (constructor) {
				var e = new constructor("");
				if (!("_initialized" in e)) {
					var origInitEvent = e.initEvent;
					Object.defineProperty(e, "initEvent", {
						value: function initEvent(type, bubbles, cancelable) {
							this._initialized = true;
							if (this._dispatching) return;
							this._propagationStopped = false;
							this._immediatePropagationStopped = false;
							if (origInitEvent) origInitEvent.call(this, type, bubbles, cancelable);
						},
						configurable: true,
						writable: true
					});
					if (name === "customevent" && typeof e.initCustomEvent !== "function") Object.defineProperty(e, "initCustomEvent", {
						value: function initCustomEvent(type, bubbles, cancelable, detail) {
							this.initEvent(type, bubbles, cancelable);
							Object.defineProperty(this, "detail", {
								value: detail,
								configurable: true,
								enumerable: true,
								writable: true
							});
						},
						configurable: true,
						writable: true
					});
				}
				e._initialized = false;
				return e;
			} else utils.NotSupportedError();
		} },
		createTreeWalker: { value: function(root, whatToShow, filter) {
			if (!root) throw new TypeError("root argument is required");
			if (!(root instanceof Node)) throw new TypeError("root not a node");
			whatToShow = whatToShow === void 0 ? NodeFilter.SHOW_ALL : +whatToShow;
			filter = filter === void 0 ? null : filter;
			return new TreeWalker(root, whatToShow, filter);
		} },
		createNodeIterator: { value: function(root, whatToShow, filter) {
			if (!root) throw new TypeError("root argument is required");
			if (!(root instanceof Node)) throw new TypeError("root not a node");
			whatToShow = whatToShow === void 0 ? NodeFilter.SHOW_ALL : +whatToShow;
			filter = filter === void 0 ? null : filter;
			return new NodeIterator(root, whatToShow, filter);
		} },
		_attachNodeIterator: { value: function(ni) {
			if (!this._nodeIterators) this._nodeIterators = [];
			this._nodeIterators.push(ni);
		} },
		_detachNodeIterator: { value: function(ni) {
			var idx = this._nodeIterators.indexOf(ni);
			this._nodeIterators.splice(idx, 1);
		} },
		_preremoveNodeIterators: { value: function(toBeRemoved) {
			if (this._nodeIterators) this._nodeIterators.forEach(function(ni) {
				ni._preremove(toBeRemoved);
			});
		} },
		_updateDocTypeElement: { value: function _updateDocTypeElement() {
			this.doctype = this.documentElement = null;
			for (var kid = this.firstChild; kid !== null; kid = kid.nextSibling) if (kid.nodeType === Node.DOCUMENT_TYPE_NODE) this.doctype = kid;
			else if (kid.nodeType === Node.ELEMENT_NODE) this.documentElement = kid;
		} },
		insertBefore: { value: function insertBefore(child, refChild) {
			Node.prototype.insertBefore.call(this, child, refChild);
			this._updateDocTypeElement();
			return child;
		} },
		replaceChild: { value: function replaceChild(node, child) {
			Node.prototype.replaceChild.call(this, node, child);
			this._updateDocTypeElement();
			return child;
		} },
		removeChild: { value: function removeChild(child) {
			Node.prototype.removeChild.call(this, child);
			this._updateDocTypeElement();
			return child;
		} },
		getElementById: { value: function(id) {
			id = String(id);
			var n = this._idIndex().get(id);
			if (!n) return null;
			if (n instanceof MultiId) return n.getFirst();
			return n;
		} },
		_hasMultipleElementsWithId: { value: function(id) {
			return this._idIndex().get(id) instanceof MultiId;
		} },
		_idIndex: { value: function _idIndex() {
			var byId = this._byId;
			if (byId !== null) return byId;
			byId = this._byId = /* @__PURE__ */ new Map();
			var nodes = this._nodes;
			for (var nid = 1, end = this._nextnid; nid < end; nid++) {
				var n = nodes[nid];
				if (n !== void 0 && n.nodeType === Node.ELEMENT_NODE) {
					var id = n.getAttributeNS(null, "id");
					if (id) this.addId(id, n);
				}
			}
			return byId;
		} },
		getElementsByName: { value: Element.prototype.getElementsByName },
		getElementsByTagName: { value: Element.prototype.getElementsByTagName },
		getElementsByTagNameNS: { value: Element.prototype.getElementsByTagNameNS },
		getElementsByClassName: { value: Element.prototype.getElementsByClassName },
		adoptNode: { value: function adoptNode(node) {
			if (node.nodeType === Node.DOCUMENT_NODE) utils.NotSupportedError();
			if (node.nodeType === Node.ATTRIBUTE_NODE) return node;
			if (node.parentNode) node.parentNode.removeChild(node);
			if (node.ownerDocument !== this) recursivelySetOwner(node, this);
			return node;
		} },
		importNode: {
			value: function importNode(node, deep) {
				return this.adoptNode(node.cloneNode(deep));
			},
			writable: isApiWritable
		},
		origin: { get: function origin() {
			return null;
		} },
		characterSet: { get: function characterSet() {
			return "UTF-8";
		} },
		contentType: { get: function contentType() {
			return this._contentType;
		} },
		URL: { get: function URL() {
			return this._address;
		} },
		domain: {
			get: utils.nyi,
			set: utils.nyi
		},
		referrer: { get: utils.nyi },
		cookie: {
			get: utils.nyi,
			set: utils.nyi
		},
		lastModified: { get: utils.nyi },
		location: {
			get: function() {
				return this.defaultView ? this.defaultView.location : null;
			},
			set: utils.nyi
		},
		_titleElement: { get: function() {
			return this.getElementsByTagName("title").item(0) || null;
		} },
		title: {
			get: function() {
				var elt = this._titleElement;
				return (elt ? elt.textContent : "").replace(/[ \t\n\r\f]+/g, " ").replace(/(^ )|( $)/g, "");
			},
			set: function(value) {
				var elt = this._titleElement;
				var head = this.head;
				if (!elt && !head) return;
				if (!elt) {
					elt = this.createElement("title");
					head.appendChild(elt);
				}
				elt.textContent = value;
			}
		},
		dir: mirrorAttr(function() {
			var htmlElement = this.documentElement;
			if (htmlElement && htmlElement.tagName === "HTML") return htmlElement;
		}, "dir", ""),
		fgColor: mirrorAttr(function() {
			return this.body;
		}, "text", ""),
		linkColor: mirrorAttr(function() {
			return this.body;
		}, "link", ""),
		vlinkColor: mirrorAttr(function() {
			return this.body;
		}, "vLink", ""),
		alinkColor: mirrorAttr(function() {
			return this.body;
		}, "aLink", ""),
		bgColor: mirrorAttr(function() {
			return this.body;
		}, "bgColor", ""),
		charset: { get: function() {
			return this.characterSet;
		} },
		inputEncoding: { get: function() {
			return this.characterSet;
		} },
		scrollingElement: { get: function() {
			return this._quirks ? this.body : this.documentElement;
		} },
		body: {
			get: function() {
				return namedHTMLChild(this.documentElement, "body");
			},
			set: utils.nyi
		},
		head: { get: function() {
			return namedHTMLChild(this.documentElement, "head");
		} },
		images: { get: utils.nyi },
		embeds: { get: utils.nyi },
		plugins: { get: utils.nyi },
		links: { get: utils.nyi },
		forms: { get: utils.nyi },
		scripts: { get: utils.nyi },
		applets: { get: function() {
			return [];
		} },
		activeElement: { get: function() {
			return null;
		} },
		innerHTML: {
			get: function() {
				return this.serialize();
			},
			set: utils.nyi
		},
		outerHTML: {
			get: function() {
				return this.serialize();
			},
			set: utils.nyi
		},
		write: { value: function(args) {
			if (!this.isHTML) utils.InvalidStateError();
			if (!this._parser) return;
			this._parser;
			var s = arguments.join("");
			this._parser.parse(s);
		} },
		writeln: { value: function writeln(args) {
			this.write(Array.prototype.join.call(arguments, "") + "\n");
		} },
		open: { value: function() {
			this.documentElement = null;
		} },
		close: { value: function() {
			this.readyState = "interactive";
			this._dispatchEvent(new Event("readystatechange"), true);
			this._dispatchEvent(new Event("DOMContentLoaded"), true);
			this.readyState = "complete";
			this._dispatchEvent(new Event("readystatechange"), true);
			if (this.defaultView) this.defaultView._dispatchEvent(new Event("load"), true);
		} },
		clone: { value: function clone() {
			var d = new Document(this.isHTML, this._address);
			d._quirks = this._quirks;
			d._contentType = this._contentType;
			return d;
		} },
		cloneNode: { value: function cloneNode(deep) {
			var clone = Node.prototype.cloneNode.call(this, false);
			if (deep) for (var kid = this.firstChild; kid !== null; kid = kid.nextSibling) clone._appendChild(clone.importNode(kid, true));
			clone._updateDocTypeElement();
			return clone;
		} },
		isEqual: { value: function isEqual(n) {
			return true;
		} },
		mutateValue: { value: function(node) {
			if (this.mutationHandler) this.mutationHandler({
				type: MUTATE.VALUE,
				target: node,
				data: node.data
			});
		} },
		mutateAttr: { value: function(attr, oldval) {
			if (this.mutationHandler) this.mutationHandler({
				type: MUTATE.ATTR,
				target: attr.ownerElement,
				attr
			});
		} },
		mutateRemoveAttr: { value: function(attr) {
			if (this.mutationHandler) this.mutationHandler({
				type: MUTATE.REMOVE_ATTR,
				target: attr.ownerElement,
				attr
			});
		} },
		mutateRemove: { value: function(node) {
			if (this.mutationHandler) this.mutationHandler({
				type: MUTATE.REMOVE,
				target: node.parentNode,
				node
			});
			recursivelyUproot(node);
		} },
		mutateInsert: { value: function(node) {
			recursivelyRoot(node);
			if (this.mutationHandler) this.mutationHandler({
				type: MUTATE.INSERT,
				target: node.parentNode,
				node
			});
		} },
		mutateMove: { value: function(node) {
			if (this.mutationHandler) this.mutationHandler({
				type: MUTATE.MOVE,
				target: node
			});
		} },
		addId: { value: function addId(id, n) {
			var byId = this._byId;
			if (byId === null) return;
			var val = byId.get(id);
			if (!val) byId.set(id, n);
			else {
				if (!(val instanceof MultiId)) {
					val = new MultiId(val);
					byId.set(id, val);
				}
				val.add(n);
			}
		} },
		delId: { value: function delId(id, n) {
			var byId = this._byId;
			if (byId === null) return;
			var val = byId.get(id);
			utils.assert(val);
			if (val instanceof MultiId) {
				val.del(n);
				if (val.length === 1) byId.set(id, val.downgrade());
			} else byId.delete(id);
		} },
		_resolve: { value: function(href) {
			return new URL(this._documentBaseURL).resolve(href);
		} },
		_documentBaseURL: { get: function() {
			var url = this._address;
			if (url === "about:blank") url = "/";
			var base = this.querySelector("base[href]");
			if (base) return new URL(url).resolve(base.getAttribute("href"));
			return url;
		} },
		_templateDoc: { get: function() {
			if (!this._templateDocCache) {
				var newDoc = new Document(this.isHTML, this._address);
				this._templateDocCache = newDoc._templateDocCache = newDoc;
			}
			return this._templateDocCache;
		} },
		querySelector: { value: function(selector) {
			return select(selector, this)[0] ?? null;
		} },
		querySelectorAll: { value: function(selector) {
			var nodes = select(selector, this);
			return nodes.item ? nodes : new NodeList(nodes);
		} }
	});
	[
		"abort",
		"canplay",
		"canplaythrough",
		"change",
		"click",
		"contextmenu",
		"cuechange",
		"dblclick",
		"drag",
		"dragend",
		"dragenter",
		"dragleave",
		"dragover",
		"dragstart",
		"drop",
		"durationchange",
		"emptied",
		"ended",
		"input",
		"invalid",
		"keydown",
		"keypress",
		"keyup",
		"loadeddata",
		"loadedmetadata",
		"loadstart",
		"mousedown",
		"mousemove",
		"mouseout",
		"mouseover",
		"mouseup",
		"mousewheel",
		"pause",
		"play",
		"playing",
		"progress",
		"ratechange",
		"readystatechange",
		"reset",
		"seeked",
		"seeking",
		"select",
		"show",
		"stalled",
		"submit",
		"suspend",
		"timeupdate",
		"volumechange",
		"waiting",
		"blur",
		"error",
		"focus",
		"load",
		"scroll"
	].forEach(function(type) {
		Object.defineProperty(Document.prototype, "on" + type, {
			get: function() {
				return this._getEventHandler(type);
			},
			set: function(v) {
				this._setEventHandler(type, v);
			}
		});
	});
	function namedHTMLChild(parent, name) {
		if (parent && parent.isHTML) {
			for (var kid = parent.firstChild; kid !== null; kid = kid.nextSibling) if (kid.nodeType === Node.ELEMENT_NODE && kid.localName === name && kid.namespaceURI === NAMESPACE.HTML) return kid;
		}
		return null;
	}
	function root(n) {
		n._nid = n.ownerDocument._nextnid++;
		n.ownerDocument._nodes[n._nid] = n;
		if (n.nodeType === Node.ELEMENT_NODE) {
			if (n.ownerDocument._byId !== null) {
				var id = n.getAttributeNS(null, "id");
				if (id) n.ownerDocument.addId(id, n);
			}
			if (n._roothook) n._roothook();
		}
	}
	function uproot(n) {
		if (n.nodeType === Node.ELEMENT_NODE && n.ownerDocument._byId !== null) {
			var id = n.getAttributeNS(null, "id");
			if (id) n.ownerDocument.delId(id, n);
		}
		n.ownerDocument._nodes[n._nid] = void 0;
		n._nid = void 0;
	}
	function recursivelyRoot(node) {
		root(node);
		if (node.nodeType === Node.ELEMENT_NODE && node.firstChild !== null) visitSubtreeChildren(node.firstChild, root, void 0, true);
	}
	function recursivelyUproot(node) {
		uproot(node);
		if (node.firstChild !== null) visitSubtreeChildren(node.firstChild, uproot, void 0, false);
	}
	function recursivelySetOwner(node, owner) {
		setOwner(node, owner);
		if (node.firstChild !== null) visitSubtreeChildren(node.firstChild, setOwner, owner, false);
	}
	function setOwner(node, owner) {
		node.ownerDocument = owner;
		node._lastModTime = void 0;
		if (node._tagName !== void 0) node._tagName = void 0;
	}
	function visitSubtreeChildren(node, visit, argument, elementChildrenOnly) {
		var parents = null;
		while (true) {
			visit(node, argument);
			if ((!elementChildrenOnly || node.nodeType === Node.ELEMENT_NODE) && node.firstChild !== null) {
				if (parents === null) parents = [];
				parents.push(node);
				node = node.firstChild;
				continue;
			}
			while (node.nextSibling === null) {
				if (parents === null || parents.length === 0) return;
				node = parents.pop();
			}
			node = node.nextSibling;
		}
	}
	function MultiId(node) {
		this.nodes = /* @__PURE__ */ new Map();
		this.nodes.set(node._nid, node);
		this.length = 1;
		this.firstNode = void 0;
	}
	MultiId.prototype.add = function(node) {
		if (!this.nodes.has(node._nid)) {
			this.nodes.set(node._nid, node);
			this.length++;
			this.firstNode = void 0;
		}
	};
	MultiId.prototype.del = function(node) {
		if (this.nodes.delete(node._nid)) {
			this.length--;
			this.firstNode = void 0;
		}
	};
	MultiId.prototype.getFirst = function() {
		if (!this.firstNode) {
			var self = this;
			this.nodes.forEach(function(node) {
				if (self.firstNode === void 0 || self.firstNode.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_PRECEDING) self.firstNode = node;
			});
		}
		return this.firstNode;
	};
	MultiId.prototype.downgrade = function() {
		if (this.length === 1) return this.nodes.values().next().value;
		return this;
	};
}));
// node_modules/@mixmark-io/domino/lib/DocumentType.js
var require_DocumentType = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = DocumentType;
	var Node = require_Node();
	var Leaf = require_Leaf();
	var ChildNode = require_ChildNode();
	function DocumentType(ownerDocument, name, publicId, systemId) {
		Leaf.call(this);
		this.nodeType = Node.DOCUMENT_TYPE_NODE;
		this.ownerDocument = ownerDocument || null;
		this._name = name;
		this.publicId = publicId || "";
		this.systemId = systemId || "";
	}
	DocumentType.prototype = Object.create(Leaf.prototype, {
		name: {
			get: function() {
				return this._name;
			},
			set: function() {}
		},
		nodeName: { get: function() {
			return this.name;
		} },
		nodeValue: {
			get: function() {
				return null;
			},
			set: function() {}
		},
		clone: { value: function clone() {
			return new DocumentType(this.ownerDocument, this.name, this.publicId, this.systemId);
		} },
		isEqual: { value: function isEqual(n) {
			return this.name === n.name && this.publicId === n.publicId && this.systemId === n.systemId;
		} }
	});
	Object.defineProperties(DocumentType.prototype, ChildNode);
}));
// node_modules/@mixmark-io/domino/lib/HTMLParser.js
var require_HTMLParser = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = HTMLParser;
	var Document = require_Document();
	var DocumentType = require_DocumentType();
	var Node = require_Node();
	var NAMESPACE = require_utils().NAMESPACE;
	var html = require_htmlelts();
	var impl = html.elements;
	var pushAll = Function.prototype.apply.bind(Array.prototype.push);
	var EOF = -1;
	var TEXT = 1;
	var TAG = 2;
	var ENDTAG = 3;
	var COMMENT = 4;
	var DOCTYPE = 5;
	var NOATTRS = [];
	var quirkyPublicIds = /^HTML$|^-\/\/W3O\/\/DTD W3 HTML Strict 3\.0\/\/EN\/\/$|^-\/W3C\/DTD HTML 4\.0 Transitional\/EN$|^\+\/\/Silmaril\/\/dtd html Pro v0r11 19970101\/\/|^-\/\/AdvaSoft Ltd\/\/DTD HTML 3\.0 asWedit \+ extensions\/\/|^-\/\/AS\/\/DTD HTML 3\.0 asWedit \+ extensions\/\/|^-\/\/IETF\/\/DTD HTML 2\.0 Level 1\/\/|^-\/\/IETF\/\/DTD HTML 2\.0 Level 2\/\/|^-\/\/IETF\/\/DTD HTML 2\.0 Strict Level 1\/\/|^-\/\/IETF\/\/DTD HTML 2\.0 Strict Level 2\/\/|^-\/\/IETF\/\/DTD HTML 2\.0 Strict\/\/|^-\/\/IETF\/\/DTD HTML 2\.0\/\/|^-\/\/IETF\/\/DTD HTML 2\.1E\/\/|^-\/\/IETF\/\/DTD HTML 3\.0\/\/|^-\/\/IETF\/\/DTD HTML 3\.2 Final\/\/|^-\/\/IETF\/\/DTD HTML 3\.2\/\/|^-\/\/IETF\/\/DTD HTML 3\/\/|^-\/\/IETF\/\/DTD HTML Level 0\/\/|^-\/\/IETF\/\/DTD HTML Level 1\/\/|^-\/\/IETF\/\/DTD HTML Level 2\/\/|^-\/\/IETF\/\/DTD HTML Level 3\/\/|^-\/\/IETF\/\/DTD HTML Strict Level 0\/\/|^-\/\/IETF\/\/DTD HTML Strict Level 1\/\/|^-\/\/IETF\/\/DTD HTML Strict Level 2\/\/|^-\/\/IETF\/\/DTD HTML Strict Level 3\/\/|^-\/\/IETF\/\/DTD HTML Strict\/\/|^-\/\/IETF\/\/DTD HTML\/\/|^-\/\/Metrius\/\/DTD Metrius Presentational\/\/|^-\/\/Microsoft\/\/DTD Internet Explorer 2\.0 HTML Strict\/\/|^-\/\/Microsoft\/\/DTD Internet Explorer 2\.0 HTML\/\/|^-\/\/Microsoft\/\/DTD Internet Explorer 2\.0 Tables\/\/|^-\/\/Microsoft\/\/DTD Internet Explorer 3\.0 HTML Strict\/\/|^-\/\/Microsoft\/\/DTD Internet Explorer 3\.0 HTML\/\/|^-\/\/Microsoft\/\/DTD Internet Explorer 3\.0 Tables\/\/|^-\/\/Netscape Comm\. Corp\.\/\/DTD HTML\/\/|^-\/\/Netscape Comm\. Corp\.\/\/DTD Strict HTML\/\/|^-\/\/O'Reilly and Associates\/\/DTD HTML 2\.0\/\/|^-\/\/O'Reilly and Associates\/\/DTD HTML Extended 1\.0\/\/|^-\/\/O'Reilly and Associates\/\/DTD HTML Extended Relaxed 1\.0\/\/|^-\/\/SoftQuad Software\/\/DTD HoTMetaL PRO 6\.0::19990601::extensions to HTML 4\.0\/\/|^-\/\/SoftQuad\/\/DTD HoTMetaL PRO 4\.0::19971010::extensions to HTML 4\.0\/\/|^-\/\/Spyglass\/\/DTD HTML 2\.0 Extended\/\/|^-\/\/SQ\/\/DTD HTML 2\.0 HoTMetaL \+ extensions\/\/|^-\/\/Sun Microsystems Corp\.\/\/DTD HotJava HTML\/\/|^-\/\/Sun Microsystems Corp\.\/\/DTD HotJava Strict HTML\/\/|^-\/\/W3C\/\/DTD HTML 3 1995-03-24\/\/|^-\/\/W3C\/\/DTD HTML 3\.2 Draft\/\/|^-\/\/W3C\/\/DTD HTML 3\.2 Final\/\/|^-\/\/W3C\/\/DTD HTML 3\.2\/\/|^-\/\/W3C\/\/DTD HTML 3\.2S Draft\/\/|^-\/\/W3C\/\/DTD HTML 4\.0 Frameset\/\/|^-\/\/W3C\/\/DTD HTML 4\.0 Transitional\/\/|^-\/\/W3C\/\/DTD HTML Experimental 19960712\/\/|^-\/\/W3C\/\/DTD HTML Experimental 970421\/\/|^-\/\/W3C\/\/DTD W3 HTML\/\/|^-\/\/W3O\/\/DTD W3 HTML 3\.0\/\/|^-\/\/WebTechs\/\/DTD Mozilla HTML 2\.0\/\/|^-\/\/WebTechs\/\/DTD Mozilla HTML\/\//i;
	var quirkySystemId = "http://www.ibm.com/data/dtd/v11/ibmxhtml1-transitional.dtd";
	var conditionallyQuirkyPublicIds = /^-\/\/W3C\/\/DTD HTML 4\.01 Frameset\/\/|^-\/\/W3C\/\/DTD HTML 4\.01 Transitional\/\//i;
	var limitedQuirkyPublicIds = /^-\/\/W3C\/\/DTD XHTML 1\.0 Frameset\/\/|^-\/\/W3C\/\/DTD XHTML 1\.0 Transitional\/\//i;
	var specialSet = Object.create(null);
	specialSet[NAMESPACE.HTML] = {
		__proto__: null,
		"address": true,
		"applet": true,
		"area": true,
		"article": true,
		"aside": true,
		"base": true,
		"basefont": true,
		"bgsound": true,
		"blockquote": true,
		"body": true,
		"br": true,
		"button": true,
		"caption": true,
		"center": true,
		"col": true,
		"colgroup": true,
		"dd": true,
		"details": true,
		"dir": true,
		"div": true,
		"dl": true,
		"dt": true,
		"embed": true,
		"fieldset": true,
		"figcaption": true,
		"figure": true,
		"footer": true,
		"form": true,
		"frame": true,
		"frameset": true,
		"h1": true,
		"h2": true,
		"h3": true,
		"h4": true,
		"h5": true,
		"h6": true,
		"head": true,
		"header": true,
		"hgroup": true,
		"hr": true,
		"html": true,
		"iframe": true,
		"img": true,
		"input": true,
		"li": true,
		"link": true,
		"listing": true,
		"main": true,
		"marquee": true,
		"menu": true,
		"meta": true,
		"nav": true,
		"noembed": true,
		"noframes": true,
		"noscript": true,
		"object": true,
		"ol": true,
		"p": true,
		"param": true,
		"plaintext": true,
		"pre": true,
		"script": true,
		"section": true,
		"select": true,
		"source": true,
		"style": true,
		"summary": true,
		"table": true,
		"tbody": true,
		"td": true,
		"template": true,
		"textarea": true,
		"tfoot": true,
		"th": true,
		"thead": true,
		"title": true,
		"tr": true,
		"track": true,
		"ul": true,
		"wbr": true,
		"xmp": true
	};
	specialSet[NAMESPACE.SVG] = {
		__proto__: null,
		"foreignObject": true,
		"desc": true,
		"title": true
	};
	specialSet[NAMESPACE.MATHML] = {
		__proto__: null,
		"mi": true,
		"mo": true,
		"mn": true,
		"ms": true,
		"mtext": true,
		"annotation-xml": true
	};
	var addressdivpSet = Object.create(null);
	addressdivpSet[NAMESPACE.HTML] = {
		__proto__: null,
		"address": true,
		"div": true,
		"p": true
	};
	var dddtSet = Object.create(null);
	dddtSet[NAMESPACE.HTML] = {
		__proto__: null,
		"dd": true,
		"dt": true
	};
	var tablesectionrowSet = Object.create(null);
	tablesectionrowSet[NAMESPACE.HTML] = {
		__proto__: null,
		"table": true,
		"thead": true,
		"tbody": true,
		"tfoot": true,
		"tr": true
	};
	var impliedEndTagsSet = Object.create(null);
	impliedEndTagsSet[NAMESPACE.HTML] = {
		__proto__: null,
		"dd": true,
		"dt": true,
		"li": true,
		"menuitem": true,
		"optgroup": true,
		"option": true,
		"p": true,
		"rb": true,
		"rp": true,
		"rt": true,
		"rtc": true
	};
	var thoroughImpliedEndTagsSet = Object.create(null);
	thoroughImpliedEndTagsSet[NAMESPACE.HTML] = {
		__proto__: null,
		"caption": true,
		"colgroup": true,
		"dd": true,
		"dt": true,
		"li": true,
		"optgroup": true,
		"option": true,
		"p": true,
		"rb": true,
		"rp": true,
		"rt": true,
		"rtc": true,
		"tbody": true,
		"td": true,
		"tfoot": true,
		"th": true,
		"thead": true,
		"tr": true
	};
	var tableContextSet = Object.create(null);
	tableContextSet[NAMESPACE.HTML] = {
		__proto__: null,
		"table": true,
		"template": true,
		"html": true
	};
	var tableBodyContextSet = Object.create(null);
	tableBodyContextSet[NAMESPACE.HTML] = {
		__proto__: null,
		"tbody": true,
		"tfoot": true,
		"thead": true,
		"template": true,
		"html": true
	};
	var tableRowContextSet = Object.create(null);
	tableRowContextSet[NAMESPACE.HTML] = {
		__proto__: null,
		"tr": true,
		"template": true,
		"html": true
	};
	var formassociatedSet = Object.create(null);
	formassociatedSet[NAMESPACE.HTML] = {
		__proto__: null,
		"button": true,
		"fieldset": true,
		"input": true,
		"keygen": true,
		"object": true,
		"output": true,
		"select": true,
		"textarea": true,
		"img": true
	};
	var inScopeSet = Object.create(null);
	inScopeSet[NAMESPACE.HTML] = {
		__proto__: null,
		"applet": true,
		"caption": true,
		"html": true,
		"table": true,
		"td": true,
		"th": true,
		"marquee": true,
		"object": true,
		"template": true
	};
	inScopeSet[NAMESPACE.MATHML] = {
		__proto__: null,
		"mi": true,
		"mo": true,
		"mn": true,
		"ms": true,
		"mtext": true,
		"annotation-xml": true
	};
	inScopeSet[NAMESPACE.SVG] = {
		__proto__: null,
		"foreignObject": true,
		"desc": true,
		"title": true
	};
	var inListItemScopeSet = Object.create(inScopeSet);
	inListItemScopeSet[NAMESPACE.HTML] = Object.create(inScopeSet[NAMESPACE.HTML]);
	inListItemScopeSet[NAMESPACE.HTML].ol = true;
	inListItemScopeSet[NAMESPACE.HTML].ul = true;
	var inButtonScopeSet = Object.create(inScopeSet);
	inButtonScopeSet[NAMESPACE.HTML] = Object.create(inScopeSet[NAMESPACE.HTML]);
	inButtonScopeSet[NAMESPACE.HTML].button = true;
	var inTableScopeSet = Object.create(null);
	inTableScopeSet[NAMESPACE.HTML] = {
		__proto__: null,
		"html": true,
		"table": true,
		"template": true
	};
	var invertedSelectScopeSet = Object.create(null);
	invertedSelectScopeSet[NAMESPACE.HTML] = {
		__proto__: null,
		"optgroup": true,
		"option": true
	};
	var mathmlTextIntegrationPointSet = Object.create(null);
	mathmlTextIntegrationPointSet[NAMESPACE.MATHML] = {
		__proto__: null,
		mi: true,
		mo: true,
		mn: true,
		ms: true,
		mtext: true
	};
	var htmlIntegrationPointSet = Object.create(null);
	htmlIntegrationPointSet[NAMESPACE.SVG] = {
		__proto__: null,
		foreignObject: true,
		desc: true,
		title: true
	};
	var foreignAttributes = {
		__proto__: null,
		"xlink:actuate": NAMESPACE.XLINK,
		"xlink:arcrole": NAMESPACE.XLINK,
		"xlink:href": NAMESPACE.XLINK,
		"xlink:role": NAMESPACE.XLINK,
		"xlink:show": NAMESPACE.XLINK,
		"xlink:title": NAMESPACE.XLINK,
		"xlink:type": NAMESPACE.XLINK,
		"xml:base": NAMESPACE.XML,
		"xml:lang": NAMESPACE.XML,
		"xml:space": NAMESPACE.XML,
		"xmlns": NAMESPACE.XMLNS,
		"xmlns:xlink": NAMESPACE.XMLNS
	};
	var svgAttrAdjustments = {
		__proto__: null,
		attributename: "attributeName",
		attributetype: "attributeType",
		basefrequency: "baseFrequency",
		baseprofile: "baseProfile",
		calcmode: "calcMode",
		clippathunits: "clipPathUnits",
		diffuseconstant: "diffuseConstant",
		edgemode: "edgeMode",
		filterunits: "filterUnits",
		glyphref: "glyphRef",
		gradienttransform: "gradientTransform",
		gradientunits: "gradientUnits",
		kernelmatrix: "kernelMatrix",
		kernelunitlength: "kernelUnitLength",
		keypoints: "keyPoints",
		keysplines: "keySplines",
		keytimes: "keyTimes",
		lengthadjust: "lengthAdjust",
		limitingconeangle: "limitingConeAngle",
		markerheight: "markerHeight",
		markerunits: "markerUnits",
		markerwidth: "markerWidth",
		maskcontentunits: "maskContentUnits",
		maskunits: "maskUnits",
		numoctaves: "numOctaves",
		pathlength: "pathLength",
		patterncontentunits: "patternContentUnits",
		patterntransform: "patternTransform",
		patternunits: "patternUnits",
		pointsatx: "pointsAtX",
		pointsaty: "pointsAtY",
		pointsatz: "pointsAtZ",
		preservealpha: "preserveAlpha",
		preserveaspectratio: "preserveAspectRatio",
		primitiveunits: "primitiveUnits",
		refx: "refX",
		refy: "refY",
		repeatcount: "repeatCount",
		repeatdur: "repeatDur",
		requiredextensions: "requiredExtensions",
		requiredfeatures: "requiredFeatures",
		specularconstant: "specularConstant",
		specularexponent: "specularExponent",
		spreadmethod: "spreadMethod",
		startoffset: "startOffset",
		stddeviation: "stdDeviation",
		stitchtiles: "stitchTiles",
		surfacescale: "surfaceScale",
		systemlanguage: "systemLanguage",
		tablevalues: "tableValues",
		targetx: "targetX",
		targety: "targetY",
		textlength: "textLength",
		viewbox: "viewBox",
		viewtarget: "viewTarget",
		xchannelselector: "xChannelSelector",
		ychannelselector: "yChannelSelector",
		zoomandpan: "zoomAndPan"
	};
	var svgTagNameAdjustments = {
		__proto__: null,
		altglyph: "altGlyph",
		altglyphdef: "altGlyphDef",
		altglyphitem: "altGlyphItem",
		animatecolor: "animateColor",
		animatemotion: "animateMotion",
		animatetransform: "animateTransform",
		clippath: "clipPath",
		feblend: "feBlend",
		fecolormatrix: "feColorMatrix",
		fecomponenttransfer: "feComponentTransfer",
		fecomposite: "feComposite",
		feconvolvematrix: "feConvolveMatrix",
		fediffuselighting: "feDiffuseLighting",
		fedisplacementmap: "feDisplacementMap",
		fedistantlight: "feDistantLight",
		feflood: "feFlood",
		fefunca: "feFuncA",
		fefuncb: "feFuncB",
		fefuncg: "feFuncG",
		fefuncr: "feFuncR",
		fegaussianblur: "feGaussianBlur",
		feimage: "feImage",
		femerge: "feMerge",
		femergenode: "feMergeNode",
		femorphology: "feMorphology",
		feoffset: "feOffset",
		fepointlight: "fePointLight",
		fespecularlighting: "feSpecularLighting",
		fespotlight: "feSpotLight",
		fetile: "feTile",
		feturbulence: "feTurbulence",
		foreignobject: "foreignObject",
		glyphref: "glyphRef",
		lineargradient: "linearGradient",
		radialgradient: "radialGradient",
		textpath: "textPath"
	};
	var numericCharRefReplacements = {
		__proto__: null,
		0: 65533,
		128: 8364,
		130: 8218,
		131: 402,
		132: 8222,
		133: 8230,
		134: 8224,
		135: 8225,
		136: 710,
		137: 8240,
		138: 352,
		139: 8249,
		140: 338,
		142: 381,
		145: 8216,
		146: 8217,
		147: 8220,
		148: 8221,
		149: 8226,
		150: 8211,
		151: 8212,
		152: 732,
		153: 8482,
		154: 353,
		155: 8250,
		156: 339,
		158: 382,
		159: 376
	};
	var namedCharRefs = {
		__proto__: null,
		"AElig": 198,
		"AElig;": 198,
		"AMP": 38,
		"AMP;": 38,
		"Aacute": 193,
		"Aacute;": 193,
		"Abreve;": 258,
		"Acirc": 194,
		"Acirc;": 194,
		"Acy;": 1040,
		"Afr;": [55349, 56580],
		"Agrave": 192,
		"Agrave;": 192,
		"Alpha;": 913,
		"Amacr;": 256,
		"And;": 10835,
		"Aogon;": 260,
		"Aopf;": [55349, 56632],
		"ApplyFunction;": 8289,
		"Aring": 197,
		"Aring;": 197,
		"Ascr;": [55349, 56476],
		"Assign;": 8788,
		"Atilde": 195,
		"Atilde;": 195,
		"Auml": 196,
		"Auml;": 196,
		"Backslash;": 8726,
		"Barv;": 10983,
		"Barwed;": 8966,
		"Bcy;": 1041,
		"Because;": 8757,
		"Bernoullis;": 8492,
		"Beta;": 914,
		"Bfr;": [55349, 56581],
		"Bopf;": [55349, 56633],
		"Breve;": 728,
		"Bscr;": 8492,
		"Bumpeq;": 8782,
		"CHcy;": 1063,
		"COPY": 169,
		"COPY;": 169,
		"Cacute;": 262,
		"Cap;": 8914,
		"CapitalDifferentialD;": 8517,
		"Cayleys;": 8493,
		"Ccaron;": 268,
		"Ccedil": 199,
		"Ccedil;": 199,
		"Ccirc;": 264,
		"Cconint;": 8752,
		"Cdot;": 266,
		"Cedilla;": 184,
		"CenterDot;": 183,
		"Cfr;": 8493,
		"Chi;": 935,
		"CircleDot;": 8857,
		"CircleMinus;": 8854,
		"CirclePlus;": 8853,
		"CircleTimes;": 8855,
		"ClockwiseContourIntegral;": 8754,
		"CloseCurlyDoubleQuote;": 8221,
		"CloseCurlyQuote;": 8217,
		"Colon;": 8759,
		"Colone;": 10868,
		"Congruent;": 8801,
		"Conint;": 8751,
		"ContourIntegral;": 8750,
		"Copf;": 8450,
		"Coproduct;": 8720,
		"CounterClockwiseContourIntegral;": 8755,
		"Cross;": 10799,
		"Cscr;": [55349, 56478],
		"Cup;": 8915,
		"CupCap;": 8781,
		"DD;": 8517,
		"DDotrahd;": 10513,
		"DJcy;": 1026,
		"DScy;": 1029,
		"DZcy;": 1039,
		"Dagger;": 8225,
		"Darr;": 8609,
		"Dashv;": 10980,
		"Dcaron;": 270,
		"Dcy;": 1044,
		"Del;": 8711,
		"Delta;": 916,
		"Dfr;": [55349, 56583],
		"DiacriticalAcute;": 180,
		"DiacriticalDot;": 729,
		"DiacriticalDoubleAcute;": 733,
		"DiacriticalGrave;": 96,
		"DiacriticalTilde;": 732,
		"Diamond;": 8900,
		"DifferentialD;": 8518,
		"Dopf;": [55349, 56635],
		"Dot;": 168,
		"DotDot;": 8412,
		"DotEqual;": 8784,
		"DoubleContourIntegral;": 8751,
		"DoubleDot;": 168,
		"DoubleDownArrow;": 8659,
		"DoubleLeftArrow;": 8656,
		"DoubleLeftRightArrow;": 8660,
		"DoubleLeftTee;": 10980,
		"DoubleLongLeftArrow;": 10232,
		"DoubleLongLeftRightArrow;": 10234,
		"DoubleLongRightArrow;": 10233,
		"DoubleRightArrow;": 8658,
		"DoubleRightTee;": 8872,
		"DoubleUpArrow;": 8657,
		"DoubleUpDownArrow;": 8661,
		"DoubleVerticalBar;": 8741,
		"DownArrow;": 8595,
		"DownArrowBar;": 10515,
		"DownArrowUpArrow;": 8693,
		"DownBreve;": 785,
		"DownLeftRightVector;": 10576,
		"DownLeftTeeVector;": 10590,
		"DownLeftVector;": 8637,
		"DownLeftVectorBar;": 10582,
		"DownRightTeeVector;": 10591,
		"DownRightVector;": 8641,
		"DownRightVectorBar;": 10583,
		"DownTee;": 8868,
		"DownTeeArrow;": 8615,
		"Downarrow;": 8659,
		"Dscr;": [55349, 56479],
		"Dstrok;": 272,
		"ENG;": 330,
		"ETH": 208,
		"ETH;": 208,
		"Eacute": 201,
		"Eacute;": 201,
		"Ecaron;": 282,
		"Ecirc": 202,
		"Ecirc;": 202,
		"Ecy;": 1069,
		"Edot;": 278,
		"Efr;": [55349, 56584],
		"Egrave": 200,
		"Egrave;": 200,
		"Element;": 8712,
		"Emacr;": 274,
		"EmptySmallSquare;": 9723,
		"EmptyVerySmallSquare;": 9643,
		"Eogon;": 280,
		"Eopf;": [55349, 56636],
		"Epsilon;": 917,
		"Equal;": 10869,
		"EqualTilde;": 8770,
		"Equilibrium;": 8652,
		"Escr;": 8496,
		"Esim;": 10867,
		"Eta;": 919,
		"Euml": 203,
		"Euml;": 203,
		"Exists;": 8707,
		"ExponentialE;": 8519,
		"Fcy;": 1060,
		"Ffr;": [55349, 56585],
		"FilledSmallSquare;": 9724,
		"FilledVerySmallSquare;": 9642,
		"Fopf;": [55349, 56637],
		"ForAll;": 8704,
		"Fouriertrf;": 8497,
		"Fscr;": 8497,
		"GJcy;": 1027,
		"GT": 62,
		"GT;": 62,
		"Gamma;": 915,
		"Gammad;": 988,
		"Gbreve;": 286,
		"Gcedil;": 290,
		"Gcirc;": 284,
		"Gcy;": 1043,
		"Gdot;": 288,
		"Gfr;": [55349, 56586],
		"Gg;": 8921,
		"Gopf;": [55349, 56638],
		"GreaterEqual;": 8805,
		"GreaterEqualLess;": 8923,
		"GreaterFullEqual;": 8807,
		"GreaterGreater;": 10914,
		"GreaterLess;": 8823,
		"GreaterSlantEqual;": 10878,
		"GreaterTilde;": 8819,
		"Gscr;": [55349, 56482],
		"Gt;": 8811,
		"HARDcy;": 1066,
		"Hacek;": 711,
		"Hat;": 94,
		"Hcirc;": 292,
		"Hfr;": 8460,
		"HilbertSpace;": 8459,
		"Hopf;": 8461,
		"HorizontalLine;": 9472,
		"Hscr;": 8459,
		"Hstrok;": 294,
		"HumpDownHump;": 8782,
		"HumpEqual;": 8783,
		"IEcy;": 1045,
		"IJlig;": 306,
		"IOcy;": 1025,
		"Iacute": 205,
		"Iacute;": 205,
		"Icirc": 206,
		"Icirc;": 206,
		"Icy;": 1048,
		"Idot;": 304,
		"Ifr;": 8465,
		"Igrave": 204,
		"Igrave;": 204,
		"Im;": 8465,
		"Imacr;": 298,
		"ImaginaryI;": 8520,
		"Implies;": 8658,
		"Int;": 8748,
		"Integral;": 8747,
		"Intersection;": 8898,
		"InvisibleComma;": 8291,
		"InvisibleTimes;": 8290,
		"Iogon;": 302,
		"Iopf;": [55349, 56640],
		"Iota;": 921,
		"Iscr;": 8464,
		"Itilde;": 296,
		"Iukcy;": 1030,
		"Iuml": 207,
		"Iuml;": 207,
		"Jcirc;": 308,
		"Jcy;": 1049,
		"Jfr;": [55349, 56589],
		"Jopf;": [55349, 56641],
		"Jscr;": [55349, 56485],
		"Jsercy;": 1032,
		"Jukcy;": 1028,
		"KHcy;": 1061,
		"KJcy;": 1036,
		"Kappa;": 922,
		"Kcedil;": 310,
		"Kcy;": 1050,
		"Kfr;": [55349, 56590],
		"Kopf;": [55349, 56642],
		"Kscr;": [55349, 56486],
		"LJcy;": 1033,
		"LT": 60,
		"LT;": 60,
		"Lacute;": 313,
		"Lambda;": 923,
		"Lang;": 10218,
		"Laplacetrf;": 8466,
		"Larr;": 8606,
		"Lcaron;": 317,
		"Lcedil;": 315,
		"Lcy;": 1051,
		"LeftAngleBracket;": 10216,
		"LeftArrow;": 8592,
		"LeftArrowBar;": 8676,
		"LeftArrowRightArrow;": 8646,
		"LeftCeiling;": 8968,
		"LeftDoubleBracket;": 10214,
		"LeftDownTeeVector;": 10593,
		"LeftDownVector;": 8643,
		"LeftDownVectorBar;": 10585,
		"LeftFloor;": 8970,
		"LeftRightArrow;": 8596,
		"LeftRightVector;": 10574,
		"LeftTee;": 8867,
		"LeftTeeArrow;": 8612,
		"LeftTeeVector;": 10586,
		"LeftTriangle;": 8882,
		"LeftTriangleBar;": 10703,
		"LeftTriangleEqual;": 8884,
		"LeftUpDownVector;": 10577,
		"LeftUpTeeVector;": 10592,
		"LeftUpVector;": 8639,
		"LeftUpVectorBar;": 10584,
		"LeftVector;": 8636,
		"LeftVectorBar;": 10578,
		"Leftarrow;": 8656,
		"Leftrightarrow;": 8660,
		"LessEqualGreater;": 8922,
		"LessFullEqual;": 8806,
		"LessGreater;": 8822,
		"LessLess;": 10913,
		"LessSlantEqual;": 10877,
		"LessTilde;": 8818,
		"Lfr;": [55349, 56591],
		"Ll;": 8920,
		"Lleftarrow;": 8666,
		"Lmidot;": 319,
		"LongLeftArrow;": 10229,
		"LongLeftRightArrow;": 10231,
		"LongRightArrow;": 10230,
		"Longleftarrow;": 10232,
		"Longleftrightarrow;": 10234,
		"Longrightarrow;": 10233,
		"Lopf;": [55349, 56643],
		"LowerLeftArrow;": 8601,
		"LowerRightArrow;": 8600,
		"Lscr;": 8466,
		"Lsh;": 8624,
		"Lstrok;": 321,
		"Lt;": 8810,
		"Map;": 10501,
		"Mcy;": 1052,
		"MediumSpace;": 8287,
		"Mellintrf;": 8499,
		"Mfr;": [55349, 56592],
		"MinusPlus;": 8723,
		"Mopf;": [55349, 56644],
		"Mscr;": 8499,
		"Mu;": 924,
		"NJcy;": 1034,
		"Nacute;": 323,
		"Ncaron;": 327,
		"Ncedil;": 325,
		"Ncy;": 1053,
		"NegativeMediumSpace;": 8203,
		"NegativeThickSpace;": 8203,
		"NegativeThinSpace;": 8203,
		"NegativeVeryThinSpace;": 8203,
		"NestedGreaterGreater;": 8811,
		"NestedLessLess;": 8810,
		"NewLine;": 10,
		"Nfr;": [55349, 56593],
		"NoBreak;": 8288,
		"NonBreakingSpace;": 160,
		"Nopf;": 8469,
		"Not;": 10988,
		"NotCongruent;": 8802,
		"NotCupCap;": 8813,
		"NotDoubleVerticalBar;": 8742,
		"NotElement;": 8713,
		"NotEqual;": 8800,
		"NotEqualTilde;": [8770, 824],
		"NotExists;": 8708,
		"NotGreater;": 8815,
		"NotGreaterEqual;": 8817,
		"NotGreaterFullEqual;": [8807, 824],
		"NotGreaterGreater;": [8811, 824],
		"NotGreaterLess;": 8825,
		"NotGreaterSlantEqual;": [10878, 824],
		"NotGreaterTilde;": 8821,
		"NotHumpDownHump;": [8782, 824],
		"NotHumpEqual;": [8783, 824],
		"NotLeftTriangle;": 8938,
		"NotLeftTriangleBar;": [10703, 824],
		"NotLeftTriangleEqual;": 8940,
		"NotLess;": 8814,
		"NotLessEqual;": 8816,
		"NotLessGreater;": 8824,
		"NotLessLess;": [8810, 824],
		"NotLessSlantEqual;": [10877, 824],
		"NotLessTilde;": 8820,
		"NotNestedGreaterGreater;": [10914, 824],
		"NotNestedLessLess;": [10913, 824],
		"NotPrecedes;": 8832,
		"NotPrecedesEqual;": [10927, 824],
		"NotPrecedesSlantEqual;": 8928,
		"NotReverseElement;": 8716,
		"NotRightTriangle;": 8939,
		"NotRightTriangleBar;": [10704, 824],
		"NotRightTriangleEqual;": 8941,
		"NotSquareSubset;": [8847, 824],
		"NotSquareSubsetEqual;": 8930,
		"NotSquareSuperset;": [8848, 824],
		"NotSquareSupersetEqual;": 8931,
		"NotSubset;": [8834, 8402],
		"NotSubsetEqual;": 8840,
		"NotSucceeds;": 8833,
		"NotSucceedsEqual;": [10928, 824],
		"NotSucceedsSlantEqual;": 8929,
		"NotSucceedsTilde;": [8831, 824],
		"NotSuperset;": [8835, 8402],
		"NotSupersetEqual;": 8841,
		"NotTilde;": 8769,
		"NotTildeEqual;": 8772,
		"NotTildeFullEqual;": 8775,
		"NotTildeTilde;": 8777,
		"NotVerticalBar;": 8740,
		"Nscr;": [55349, 56489],
		"Ntilde": 209,
		"Ntilde;": 209,
		"Nu;": 925,
		"OElig;": 338,
		"Oacute": 211,
		"Oacute;": 211,
		"Ocirc": 212,
		"Ocirc;": 212,
		"Ocy;": 1054,
		"Odblac;": 336,
		"Ofr;": [55349, 56594],
		"Ograve": 210,
		"Ograve;": 210,
		"Omacr;": 332,
		"Omega;": 937,
		"Omicron;": 927,
		"Oopf;": [55349, 56646],
		"OpenCurlyDoubleQuote;": 8220,
		"OpenCurlyQuote;": 8216,
		"Or;": 10836,
		"Oscr;": [55349, 56490],
		"Oslash": 216,
		"Oslash;": 216,
		"Otilde": 213,
		"Otilde;": 213,
		"Otimes;": 10807,
		"Ouml": 214,
		"Ouml;": 214,
		"OverBar;": 8254,
		"OverBrace;": 9182,
		"OverBracket;": 9140,
		"OverParenthesis;": 9180,
		"PartialD;": 8706,
		"Pcy;": 1055,
		"Pfr;": [55349, 56595],
		"Phi;": 934,
		"Pi;": 928,
		"PlusMinus;": 177,
		"Poincareplane;": 8460,
		"Popf;": 8473,
		"Pr;": 10939,
		"Precedes;": 8826,
		"PrecedesEqual;": 10927,
		"PrecedesSlantEqual;": 8828,
		"PrecedesTilde;": 8830,
		"Prime;": 8243,
		"Product;": 8719,
		"Proportion;": 8759,
		"Proportional;": 8733,
		"Pscr;": [55349, 56491],
		"Psi;": 936,
		"QUOT": 34,
		"QUOT;": 34,
		"Qfr;": [55349, 56596],
		"Qopf;": 8474,
		"Qscr;": [55349, 56492],
		"RBarr;": 10512,
		"REG": 174,
		"REG;": 174,
		"Racute;": 340,
		"Rang;": 10219,
		"Rarr;": 8608,
		"Rarrtl;": 10518,
		"Rcaron;": 344,
		"Rcedil;": 342,
		"Rcy;": 1056,
		"Re;": 8476,
		"ReverseElement;": 8715,
		"ReverseEquilibrium;": 8651,
		"ReverseUpEquilibrium;": 10607,
		"Rfr;": 8476,
		"Rho;": 929,
		"RightAngleBracket;": 10217,
		"RightArrow;": 8594,
		"RightArrowBar;": 8677,
		"RightArrowLeftArrow;": 8644,
		"RightCeiling;": 8969,
		"RightDoubleBracket;": 10215,
		"RightDownTeeVector;": 10589,
		"RightDownVector;": 8642,
		"RightDownVectorBar;": 10581,
		"RightFloor;": 8971,
		"RightTee;": 8866,
		"RightTeeArrow;": 8614,
		"RightTeeVector;": 10587,
		"RightTriangle;": 8883,
		"RightTriangleBar;": 10704,
		"RightTriangleEqual;": 8885,
		"RightUpDownVector;": 10575,
		"RightUpTeeVector;": 10588,
		"RightUpVector;": 8638,
		"RightUpVectorBar;": 10580,
		"RightVector;": 8640,
		"RightVectorBar;": 10579,
		"Rightarrow;": 8658,
		"Ropf;": 8477,
		"RoundImplies;": 10608,
		"Rrightarrow;": 8667,
		"Rscr;": 8475,
		"Rsh;": 8625,
		"RuleDelayed;": 10740,
		"SHCHcy;": 1065,
		"SHcy;": 1064,
		"SOFTcy;": 1068,
		"Sacute;": 346,
		"Sc;": 10940,
		"Scaron;": 352,
		"Scedil;": 350,
		"Scirc;": 348,
		"Scy;": 1057,
		"Sfr;": [55349, 56598],
		"ShortDownArrow;": 8595,
		"ShortLeftArrow;": 8592,
		"ShortRightArrow;": 8594,
		"ShortUpArrow;": 8593,
		"Sigma;": 931,
		"SmallCircle;": 8728,
		"Sopf;": [55349, 56650],
		"Sqrt;": 8730,
		"Square;": 9633,
		"SquareIntersection;": 8851,
		"SquareSubset;": 8847,
		"SquareSubsetEqual;": 8849,
		"SquareSuperset;": 8848,
		"SquareSupersetEqual;": 8850,
		"SquareUnion;": 8852,
		"Sscr;": [55349, 56494],
		"Star;": 8902,
		"Sub;": 8912,
		"Subset;": 8912,
		"SubsetEqual;": 8838,
		"Succeeds;": 8827,
		"SucceedsEqual;": 10928,
		"SucceedsSlantEqual;": 8829,
		"SucceedsTilde;": 8831,
		"SuchThat;": 8715,
		"Sum;": 8721,
		"Sup;": 8913,
		"Superset;": 8835,
		"SupersetEqual;": 8839,
		"Supset;": 8913,
		"THORN": 222,
		"THORN;": 222,
		"TRADE;": 8482,
		"TSHcy;": 1035,
		"TScy;": 1062,
		"Tab;": 9,
		"Tau;": 932,
		"Tcaron;": 356,
		"Tcedil;": 354,
		"Tcy;": 1058,
		"Tfr;": [55349, 56599],
		"Therefore;": 8756,
		"Theta;": 920,
		"ThickSpace;": [8287, 8202],
		"ThinSpace;": 8201,
		"Tilde;": 8764,
		"TildeEqual;": 8771,
		"TildeFullEqual;": 8773,
		"TildeTilde;": 8776,
		"Topf;": [55349, 56651],
		"TripleDot;": 8411,
		"Tscr;": [55349, 56495],
		"Tstrok;": 358,
		"Uacute": 218,
		"Uacute;": 218,
		"Uarr;": 8607,
		"Uarrocir;": 10569,
		"Ubrcy;": 1038,
		"Ubreve;": 364,
		"Ucirc": 219,
		"Ucirc;": 219,
		"Ucy;": 1059,
		"Udblac;": 368,
		"Ufr;": [55349, 56600],
		"Ugrave": 217,
		"Ugrave;": 217,
		"Umacr;": 362,
		"UnderBar;": 95,
		"UnderBrace;": 9183,
		"UnderBracket;": 9141,
		"UnderParenthesis;": 9181,
		"Union;": 8899,
		"UnionPlus;": 8846,
		"Uogon;": 370,
		"Uopf;": [55349, 56652],
		"UpArrow;": 8593,
		"UpArrowBar;": 10514,
		"UpArrowDownArrow;": 8645,
		"UpDownArrow;": 8597,
		"UpEquilibrium;": 10606,
		"UpTee;": 8869,
		"UpTeeArrow;": 8613,
		"Uparrow;": 8657,
		"Updownarrow;": 8661,
		"UpperLeftArrow;": 8598,
		"UpperRightArrow;": 8599,
		"Upsi;": 978,
		"Upsilon;": 933,
		"Uring;": 366,
		"Uscr;": [55349, 56496],
		"Utilde;": 360,
		"Uuml": 220,
		"Uuml;": 220,
		"VDash;": 8875,
		"Vbar;": 10987,
		"Vcy;": 1042,
		"Vdash;": 8873,
		"Vdashl;": 10982,
		"Vee;": 8897,
		"Verbar;": 8214,
		"Vert;": 8214,
		"VerticalBar;": 8739,
		"VerticalLine;": 124,
		"VerticalSeparator;": 10072,
		"VerticalTilde;": 8768,
		"VeryThinSpace;": 8202,
		"Vfr;": [55349, 56601],
		"Vopf;": [55349, 56653],
		"Vscr;": [55349, 56497],
		"Vvdash;": 8874,
		"Wcirc;": 372,
		"Wedge;": 8896,
		"Wfr;": [55349, 56602],
		"Wopf;": [55349, 56654],
		"Wscr;": [55349, 56498],
		"Xfr;": [55349, 56603],
		"Xi;": 926,
		"Xopf;": [55349, 56655],
		"Xscr;": [55349, 56499],
		"YAcy;": 1071,
		"YIcy;": 1031,
		"YUcy;": 1070,
		"Yacute": 221,
		"Yacute;": 221,
		"Ycirc;": 374,
		"Ycy;": 1067,
		"Yfr;": [55349, 56604],
		"Yopf;": [55349, 56656],
		"Yscr;": [55349, 56500],
		"Yuml;": 376,
		"ZHcy;": 1046,
		"Zacute;": 377,
		"Zcaron;": 381,
		"Zcy;": 1047,
		"Zdot;": 379,
		"ZeroWidthSpace;": 8203,
		"Zeta;": 918,
		"Zfr;": 8488,
		"Zopf;": 8484,
		"Zscr;": [55349, 56501],
		"aacute": 225,
		"aacute;": 225,
		"abreve;": 259,
		"ac;": 8766,
		"acE;": [8766, 819],
		"acd;": 8767,
		"acirc": 226,
		"acirc;": 226,
		"acute": 180,
		"acute;": 180,
		"acy;": 1072,
		"aelig": 230,
		"aelig;": 230,
		"af;": 8289,
		"afr;": [55349, 56606],
		"agrave": 224,
		"agrave;": 224,
		"alefsym;": 8501,
		"aleph;": 8501,
		"alpha;": 945,
		"amacr;": 257,
		"amalg;": 10815,
		"amp": 38,
		"amp;": 38,
		"and;": 8743,
		"andand;": 10837,
		"andd;": 10844,
		"andslope;": 10840,
		"andv;": 10842,
		"ang;": 8736,
		"ange;": 10660,
		"angle;": 8736,
		"angmsd;": 8737,
		"angmsdaa;": 10664,
		"angmsdab;": 10665,
		"angmsdac;": 10666,
		"angmsdad;": 10667,
		"angmsdae;": 10668,
		"angmsdaf;": 10669,
		"angmsdag;": 10670,
		"angmsdah;": 10671,
		"angrt;": 8735,
		"angrtvb;": 8894,
		"angrtvbd;": 10653,
		"angsph;": 8738,
		"angst;": 197,
		"angzarr;": 9084,
		"aogon;": 261,
		"aopf;": [55349, 56658],
		"ap;": 8776,
		"apE;": 10864,
		"apacir;": 10863,
		"ape;": 8778,
		"apid;": 8779,
		"apos;": 39,
		"approx;": 8776,
		"approxeq;": 8778,
		"aring": 229,
		"aring;": 229,
		"ascr;": [55349, 56502],
		"ast;": 42,
		"asymp;": 8776,
		"asympeq;": 8781,
		"atilde": 227,
		"atilde;": 227,
		"auml": 228,
		"auml;": 228,
		"awconint;": 8755,
		"awint;": 10769,
		"bNot;": 10989,
		"backcong;": 8780,
		"backepsilon;": 1014,
		"backprime;": 8245,
		"backsim;": 8765,
		"backsimeq;": 8909,
		"barvee;": 8893,
		"barwed;": 8965,
		"barwedge;": 8965,
		"bbrk;": 9141,
		"bbrktbrk;": 9142,
		"bcong;": 8780,
		"bcy;": 1073,
		"bdquo;": 8222,
		"becaus;": 8757,
		"because;": 8757,
		"bemptyv;": 10672,
		"bepsi;": 1014,
		"bernou;": 8492,
		"beta;": 946,
		"beth;": 8502,
		"between;": 8812,
		"bfr;": [55349, 56607],
		"bigcap;": 8898,
		"bigcirc;": 9711,
		"bigcup;": 8899,
		"bigodot;": 10752,
		"bigoplus;": 10753,
		"bigotimes;": 10754,
		"bigsqcup;": 10758,
		"bigstar;": 9733,
		"bigtriangledown;": 9661,
		"bigtriangleup;": 9651,
		"biguplus;": 10756,
		"bigvee;": 8897,
		"bigwedge;": 8896,
		"bkarow;": 10509,
		"blacklozenge;": 10731,
		"blacksquare;": 9642,
		"blacktriangle;": 9652,
		"blacktriangledown;": 9662,
		"blacktriangleleft;": 9666,
		"blacktriangleright;": 9656,
		"blank;": 9251,
		"blk12;": 9618,
		"blk14;": 9617,
		"blk34;": 9619,
		"block;": 9608,
		"bne;": [61, 8421],
		"bnequiv;": [8801, 8421],
		"bnot;": 8976,
		"bopf;": [55349, 56659],
		"bot;": 8869,
		"bottom;": 8869,
		"bowtie;": 8904,
		"boxDL;": 9559,
		"boxDR;": 9556,
		"boxDl;": 9558,
		"boxDr;": 9555,
		"boxH;": 9552,
		"boxHD;": 9574,
		"boxHU;": 9577,
		"boxHd;": 9572,
		"boxHu;": 9575,
		"boxUL;": 9565,
		"boxUR;": 9562,
		"boxUl;": 9564,
		"boxUr;": 9561,
		"boxV;": 9553,
		"boxVH;": 9580,
		"boxVL;": 9571,
		"boxVR;": 9568,
		"boxVh;": 9579,
		"boxVl;": 9570,
		"boxVr;": 9567,
		"boxbox;": 10697,
		"boxdL;": 9557,
		"boxdR;": 9554,
		"boxdl;": 9488,
		"boxdr;": 9484,
		"boxh;": 9472,
		"boxhD;": 9573,
		"boxhU;": 9576,
		"boxhd;": 9516,
		"boxhu;": 9524,
		"boxminus;": 8863,
		"boxplus;": 8862,
		"boxtimes;": 8864,
		"boxuL;": 9563,
		"boxuR;": 9560,
		"boxul;": 9496,
		"boxur;": 9492,
		"boxv;": 9474,
		"boxvH;": 9578,
		"boxvL;": 9569,
		"boxvR;": 9566,
		"boxvh;": 9532,
		"boxvl;": 9508,
		"boxvr;": 9500,
		"bprime;": 8245,
		"breve;": 728,
		"brvbar": 166,
		"brvbar;": 166,
		"bscr;": [55349, 56503],
		"bsemi;": 8271,
		"bsim;": 8765,
		"bsime;": 8909,
		"bsol;": 92,
		"bsolb;": 10693,
		"bsolhsub;": 10184,
		"bull;": 8226,
		"bullet;": 8226,
		"bump;": 8782,
		"bumpE;": 10926,
		"bumpe;": 8783,
		"bumpeq;": 8783,
		"cacute;": 263,
		"cap;": 8745,
		"capand;": 10820,
		"capbrcup;": 10825,
		"capcap;": 10827,
		"capcup;": 10823,
		"capdot;": 10816,
		"caps;": [8745, 65024],
		"caret;": 8257,
		"caron;": 711,
		"ccaps;": 10829,
		"ccaron;": 269,
		"ccedil": 231,
		"ccedil;": 231,
		"ccirc;": 265,
		"ccups;": 10828,
		"ccupssm;": 10832,
		"cdot;": 267,
		"cedil": 184,
		"cedil;": 184,
		"cemptyv;": 10674,
		"cent": 162,
		"cent;": 162,
		"centerdot;": 183,
		"cfr;": [55349, 56608],
		"chcy;": 1095,
		"check;": 10003,
		"checkmark;": 10003,
		"chi;": 967,
		"cir;": 9675,
		"cirE;": 10691,
		"circ;": 710,
		"circeq;": 8791,
		"circlearrowleft;": 8634,
		"circlearrowright;": 8635,
		"circledR;": 174,
		"circledS;": 9416,
		"circledast;": 8859,
		"circledcirc;": 8858,
		"circleddash;": 8861,
		"cire;": 8791,
		"cirfnint;": 10768,
		"cirmid;": 10991,
		"cirscir;": 10690,
		"clubs;": 9827,
		"clubsuit;": 9827,
		"colon;": 58,
		"colone;": 8788,
		"coloneq;": 8788,
		"comma;": 44,
		"commat;": 64,
		"comp;": 8705,
		"compfn;": 8728,
		"complement;": 8705,
		"complexes;": 8450,
		"cong;": 8773,
		"congdot;": 10861,
		"conint;": 8750,
		"copf;": [55349, 56660],
		"coprod;": 8720,
		"copy": 169,
		"copy;": 169,
		"copysr;": 8471,
		"crarr;": 8629,
		"cross;": 10007,
		"cscr;": [55349, 56504],
		"csub;": 10959,
		"csube;": 10961,
		"csup;": 10960,
		"csupe;": 10962,
		"ctdot;": 8943,
		"cudarrl;": 10552,
		"cudarrr;": 10549,
		"cuepr;": 8926,
		"cuesc;": 8927,
		"cularr;": 8630,
		"cularrp;": 10557,
		"cup;": 8746,
		"cupbrcap;": 10824,
		"cupcap;": 10822,
		"cupcup;": 10826,
		"cupdot;": 8845,
		"cupor;": 10821,
		"cups;": [8746, 65024],
		"curarr;": 8631,
		"curarrm;": 10556,
		"curlyeqprec;": 8926,
		"curlyeqsucc;": 8927,
		"curlyvee;": 8910,
		"curlywedge;": 8911,
		"curren": 164,
		"curren;": 164,
		"curvearrowleft;": 8630,
		"curvearrowright;": 8631,
		"cuvee;": 8910,
		"cuwed;": 8911,
		"cwconint;": 8754,
		"cwint;": 8753,
		"cylcty;": 9005,
		"dArr;": 8659,
		"dHar;": 10597,
		"dagger;": 8224,
		"daleth;": 8504,
		"darr;": 8595,
		"dash;": 8208,
		"dashv;": 8867,
		"dbkarow;": 10511,
		"dblac;": 733,
		"dcaron;": 271,
		"dcy;": 1076,
		"dd;": 8518,
		"ddagger;": 8225,
		"ddarr;": 8650,
		"ddotseq;": 10871,
		"deg": 176,
		"deg;": 176,
		"delta;": 948,
		"demptyv;": 10673,
		"dfisht;": 10623,
		"dfr;": [55349, 56609],
		"dharl;": 8643,
		"dharr;": 8642,
		"diam;": 8900,
		"diamond;": 8900,
		"diamondsuit;": 9830,
		"diams;": 9830,
		"die;": 168,
		"digamma;": 989,
		"disin;": 8946,
		"div;": 247,
		"divide": 247,
		"divide;": 247,
		"divideontimes;": 8903,
		"divonx;": 8903,
		"djcy;": 1106,
		"dlcorn;": 8990,
		"dlcrop;": 8973,
		"dollar;": 36,
		"dopf;": [55349, 56661],
		"dot;": 729,
		"doteq;": 8784,
		"doteqdot;": 8785,
		"dotminus;": 8760,
		"dotplus;": 8724,
		"dotsquare;": 8865,
		"doublebarwedge;": 8966,
		"downarrow;": 8595,
		"downdownarrows;": 8650,
		"downharpoonleft;": 8643,
		"downharpoonright;": 8642,
		"drbkarow;": 10512,
		"drcorn;": 8991,
		"drcrop;": 8972,
		"dscr;": [55349, 56505],
		"dscy;": 1109,
		"dsol;": 10742,
		"dstrok;": 273,
		"dtdot;": 8945,
		"dtri;": 9663,
		"dtrif;": 9662,
		"duarr;": 8693,
		"duhar;": 10607,
		"dwangle;": 10662,
		"dzcy;": 1119,
		"dzigrarr;": 10239,
		"eDDot;": 10871,
		"eDot;": 8785,
		"eacute": 233,
		"eacute;": 233,
		"easter;": 10862,
		"ecaron;": 283,
		"ecir;": 8790,
		"ecirc": 234,
		"ecirc;": 234,
		"ecolon;": 8789,
		"ecy;": 1101,
		"edot;": 279,
		"ee;": 8519,
		"efDot;": 8786,
		"efr;": [55349, 56610],
		"eg;": 10906,
		"egrave": 232,
		"egrave;": 232,
		"egs;": 10902,
		"egsdot;": 10904,
		"el;": 10905,
		"elinters;": 9191,
		"ell;": 8467,
		"els;": 10901,
		"elsdot;": 10903,
		"emacr;": 275,
		"empty;": 8709,
		"emptyset;": 8709,
		"emptyv;": 8709,
		"emsp13;": 8196,
		"emsp14;": 8197,
		"emsp;": 8195,
		"eng;": 331,
		"ensp;": 8194,
		"eogon;": 281,
		"eopf;": [55349, 56662],
		"epar;": 8917,
		"eparsl;": 10723,
		"eplus;": 10865,
		"epsi;": 949,
		"epsilon;": 949,
		"epsiv;": 1013,
		"eqcirc;": 8790,
		"eqcolon;": 8789,
		"eqsim;": 8770,
		"eqslantgtr;": 10902,
		"eqslantless;": 10901,
		"equals;": 61,
		"equest;": 8799,
		"equiv;": 8801,
		"equivDD;": 10872,
		"eqvparsl;": 10725,
		"erDot;": 8787,
		"erarr;": 10609,
		"escr;": 8495,
		"esdot;": 8784,
		"esim;": 8770,
		"eta;": 951,
		"eth": 240,
		"eth;": 240,
		"euml": 235,
		"euml;": 235,
		"euro;": 8364,
		"excl;": 33,
		"exist;": 8707,
		"expectation;": 8496,
		"exponentiale;": 8519,
		"fallingdotseq;": 8786,
		"fcy;": 1092,
		"female;": 9792,
		"ffilig;": 64259,
		"fflig;": 64256,
		"ffllig;": 64260,
		"ffr;": [55349, 56611],
		"filig;": 64257,
		"fjlig;": [102, 106],
		"flat;": 9837,
		"fllig;": 64258,
		"fltns;": 9649,
		"fnof;": 402,
		"fopf;": [55349, 56663],
		"forall;": 8704,
		"fork;": 8916,
		"forkv;": 10969,
		"fpartint;": 10765,
		"frac12": 189,
		"frac12;": 189,
		"frac13;": 8531,
		"frac14": 188,
		"frac14;": 188,
		"frac15;": 8533,
		"frac16;": 8537,
		"frac18;": 8539,
		"frac23;": 8532,
		"frac25;": 8534,
		"frac34": 190,
		"frac34;": 190,
		"frac35;": 8535,
		"frac38;": 8540,
		"frac45;": 8536,
		"frac56;": 8538,
		"frac58;": 8541,
		"frac78;": 8542,
		"frasl;": 8260,
		"frown;": 8994,
		"fscr;": [55349, 56507],
		"gE;": 8807,
		"gEl;": 10892,
		"gacute;": 501,
		"gamma;": 947,
		"gammad;": 989,
		"gap;": 10886,
		"gbreve;": 287,
		"gcirc;": 285,
		"gcy;": 1075,
		"gdot;": 289,
		"ge;": 8805,
		"gel;": 8923,
		"geq;": 8805,
		"geqq;": 8807,
		"geqslant;": 10878,
		"ges;": 10878,
		"gescc;": 10921,
		"gesdot;": 10880,
		"gesdoto;": 10882,
		"gesdotol;": 10884,
		"gesl;": [8923, 65024],
		"gesles;": 10900,
		"gfr;": [55349, 56612],
		"gg;": 8811,
		"ggg;": 8921,
		"gimel;": 8503,
		"gjcy;": 1107,
		"gl;": 8823,
		"glE;": 10898,
		"gla;": 10917,
		"glj;": 10916,
		"gnE;": 8809,
		"gnap;": 10890,
		"gnapprox;": 10890,
		"gne;": 10888,
		"gneq;": 10888,
		"gneqq;": 8809,
		"gnsim;": 8935,
		"gopf;": [55349, 56664],
		"grave;": 96,
		"gscr;": 8458,
		"gsim;": 8819,
		"gsime;": 10894,
		"gsiml;": 10896,
		"gt": 62,
		"gt;": 62,
		"gtcc;": 10919,
		"gtcir;": 10874,
		"gtdot;": 8919,
		"gtlPar;": 10645,
		"gtquest;": 10876,
		"gtrapprox;": 10886,
		"gtrarr;": 10616,
		"gtrdot;": 8919,
		"gtreqless;": 8923,
		"gtreqqless;": 10892,
		"gtrless;": 8823,
		"gtrsim;": 8819,
		"gvertneqq;": [8809, 65024],
		"gvnE;": [8809, 65024],
		"hArr;": 8660,
		"hairsp;": 8202,
		"half;": 189,
		"hamilt;": 8459,
		"hardcy;": 1098,
		"harr;": 8596,
		"harrcir;": 10568,
		"harrw;": 8621,
		"hbar;": 8463,
		"hcirc;": 293,
		"hearts;": 9829,
		"heartsuit;": 9829,
		"hellip;": 8230,
		"hercon;": 8889,
		"hfr;": [55349, 56613],
		"hksearow;": 10533,
		"hkswarow;": 10534,
		"hoarr;": 8703,
		"homtht;": 8763,
		"hookleftarrow;": 8617,
		"hookrightarrow;": 8618,
		"hopf;": [55349, 56665],
		"horbar;": 8213,
		"hscr;": [55349, 56509],
		"hslash;": 8463,
		"hstrok;": 295,
		"hybull;": 8259,
		"hyphen;": 8208,
		"iacute": 237,
		"iacute;": 237,
		"ic;": 8291,
		"icirc": 238,
		"icirc;": 238,
		"icy;": 1080,
		"iecy;": 1077,
		"iexcl": 161,
		"iexcl;": 161,
		"iff;": 8660,
		"ifr;": [55349, 56614],
		"igrave": 236,
		"igrave;": 236,
		"ii;": 8520,
		"iiiint;": 10764,
		"iiint;": 8749,
		"iinfin;": 10716,
		"iiota;": 8489,
		"ijlig;": 307,
		"imacr;": 299,
		"image;": 8465,
		"imagline;": 8464,
		"imagpart;": 8465,
		"imath;": 305,
		"imof;": 8887,
		"imped;": 437,
		"in;": 8712,
		"incare;": 8453,
		"infin;": 8734,
		"infintie;": 10717,
		"inodot;": 305,
		"int;": 8747,
		"intcal;": 8890,
		"integers;": 8484,
		"intercal;": 8890,
		"intlarhk;": 10775,
		"intprod;": 10812,
		"iocy;": 1105,
		"iogon;": 303,
		"iopf;": [55349, 56666],
		"iota;": 953,
		"iprod;": 10812,
		"iquest": 191,
		"iquest;": 191,
		"iscr;": [55349, 56510],
		"isin;": 8712,
		"isinE;": 8953,
		"isindot;": 8949,
		"isins;": 8948,
		"isinsv;": 8947,
		"isinv;": 8712,
		"it;": 8290,
		"itilde;": 297,
		"iukcy;": 1110,
		"iuml": 239,
		"iuml;": 239,
		"jcirc;": 309,
		"jcy;": 1081,
		"jfr;": [55349, 56615],
		"jmath;": 567,
		"jopf;": [55349, 56667],
		"jscr;": [55349, 56511],
		"jsercy;": 1112,
		"jukcy;": 1108,
		"kappa;": 954,
		"kappav;": 1008,
		"kcedil;": 311,
		"kcy;": 1082,
		"kfr;": [55349, 56616],
		"kgreen;": 312,
		"khcy;": 1093,
		"kjcy;": 1116,
		"kopf;": [55349, 56668],
		"kscr;": [55349, 56512],
		"lAarr;": 8666,
		"lArr;": 8656,
		"lAtail;": 10523,
		"lBarr;": 10510,
		"lE;": 8806,
		"lEg;": 10891,
		"lHar;": 10594,
		"lacute;": 314,
		"laemptyv;": 10676,
		"lagran;": 8466,
		"lambda;": 955,
		"lang;": 10216,
		"langd;": 10641,
		"langle;": 10216,
		"lap;": 10885,
		"laquo": 171,
		"laquo;": 171,
		"larr;": 8592,
		"larrb;": 8676,
		"larrbfs;": 10527,
		"larrfs;": 10525,
		"larrhk;": 8617,
		"larrlp;": 8619,
		"larrpl;": 10553,
		"larrsim;": 10611,
		"larrtl;": 8610,
		"lat;": 10923,
		"latail;": 10521,
		"late;": 10925,
		"lates;": [10925, 65024],
		"lbarr;": 10508,
		"lbbrk;": 10098,
		"lbrace;": 123,
		"lbrack;": 91,
		"lbrke;": 10635,
		"lbrksld;": 10639,
		"lbrkslu;": 10637,
		"lcaron;": 318,
		"lcedil;": 316,
		"lceil;": 8968,
		"lcub;": 123,
		"lcy;": 1083,
		"ldca;": 10550,
		"ldquo;": 8220,
		"ldquor;": 8222,
		"ldrdhar;": 10599,
		"ldrushar;": 10571,
		"ldsh;": 8626,
		"le;": 8804,
		"leftarrow;": 8592,
		"leftarrowtail;": 8610,
		"leftharpoondown;": 8637,
		"leftharpoonup;": 8636,
		"leftleftarrows;": 8647,
		"leftrightarrow;": 8596,
		"leftrightarrows;": 8646,
		"leftrightharpoons;": 8651,
		"leftrightsquigarrow;": 8621,
		"leftthreetimes;": 8907,
		"leg;": 8922,
		"leq;": 8804,
		"leqq;": 8806,
		"leqslant;": 10877,
		"les;": 10877,
		"lescc;": 10920,
		"lesdot;": 10879,
		"lesdoto;": 10881,
		"lesdotor;": 10883,
		"lesg;": [8922, 65024],
		"lesges;": 10899,
		"lessapprox;": 10885,
		"lessdot;": 8918,
		"lesseqgtr;": 8922,
		"lesseqqgtr;": 10891,
		"lessgtr;": 8822,
		"lesssim;": 8818,
		"lfisht;": 10620,
		"lfloor;": 8970,
		"lfr;": [55349, 56617],
		"lg;": 8822,
		"lgE;": 10897,
		"lhard;": 8637,
		"lharu;": 8636,
		"lharul;": 10602,
		"lhblk;": 9604,
		"ljcy;": 1113,
		"ll;": 8810,
		"llarr;": 8647,
		"llcorner;": 8990,
		"llhard;": 10603,
		"lltri;": 9722,
		"lmidot;": 320,
		"lmoust;": 9136,
		"lmoustache;": 9136,
		"lnE;": 8808,
		"lnap;": 10889,
		"lnapprox;": 10889,
		"lne;": 10887,
		"lneq;": 10887,
		"lneqq;": 8808,
		"lnsim;": 8934,
		"loang;": 10220,
		"loarr;": 8701,
		"lobrk;": 10214,
		"longleftarrow;": 10229,
		"longleftrightarrow;": 10231,
		"longmapsto;": 10236,
		"longrightarrow;": 10230,
		"looparrowleft;": 8619,
		"looparrowright;": 8620,
		"lopar;": 10629,
		"lopf;": [55349, 56669],
		"loplus;": 10797,
		"lotimes;": 10804,
		"lowast;": 8727,
		"lowbar;": 95,
		"loz;": 9674,
		"lozenge;": 9674,
		"lozf;": 10731,
		"lpar;": 40,
		"lparlt;": 10643,
		"lrarr;": 8646,
		"lrcorner;": 8991,
		"lrhar;": 8651,
		"lrhard;": 10605,
		"lrm;": 8206,
		"lrtri;": 8895,
		"lsaquo;": 8249,
		"lscr;": [55349, 56513],
		"lsh;": 8624,
		"lsim;": 8818,
		"lsime;": 10893,
		"lsimg;": 10895,
		"lsqb;": 91,
		"lsquo;": 8216,
		"lsquor;": 8218,
		"lstrok;": 322,
		"lt": 60,
		"lt;": 60,
		"ltcc;": 10918,
		"ltcir;": 10873,
		"ltdot;": 8918,
		"lthree;": 8907,
		"ltimes;": 8905,
		"ltlarr;": 10614,
		"ltquest;": 10875,
		"ltrPar;": 10646,
		"ltri;": 9667,
		"ltrie;": 8884,
		"ltrif;": 9666,
		"lurdshar;": 10570,
		"luruhar;": 10598,
		"lvertneqq;": [8808, 65024],
		"lvnE;": [8808, 65024],
		"mDDot;": 8762,
		"macr": 175,
		"macr;": 175,
		"male;": 9794,
		"malt;": 10016,
		"maltese;": 10016,
		"map;": 8614,
		"mapsto;": 8614,
		"mapstodown;": 8615,
		"mapstoleft;": 8612,
		"mapstoup;": 8613,
		"marker;": 9646,
		"mcomma;": 10793,
		"mcy;": 1084,
		"mdash;": 8212,
		"measuredangle;": 8737,
		"mfr;": [55349, 56618],
		"mho;": 8487,
		"micro": 181,
		"micro;": 181,
		"mid;": 8739,
		"midast;": 42,
		"midcir;": 10992,
		"middot": 183,
		"middot;": 183,
		"minus;": 8722,
		"minusb;": 8863,
		"minusd;": 8760,
		"minusdu;": 10794,
		"mlcp;": 10971,
		"mldr;": 8230,
		"mnplus;": 8723,
		"models;": 8871,
		"mopf;": [55349, 56670],
		"mp;": 8723,
		"mscr;": [55349, 56514],
		"mstpos;": 8766,
		"mu;": 956,
		"multimap;": 8888,
		"mumap;": 8888,
		"nGg;": [8921, 824],
		"nGt;": [8811, 8402],
		"nGtv;": [8811, 824],
		"nLeftarrow;": 8653,
		"nLeftrightarrow;": 8654,
		"nLl;": [8920, 824],
		"nLt;": [8810, 8402],
		"nLtv;": [8810, 824],
		"nRightarrow;": 8655,
		"nVDash;": 8879,
		"nVdash;": 8878,
		"nabla;": 8711,
		"nacute;": 324,
		"nang;": [8736, 8402],
		"nap;": 8777,
		"napE;": [10864, 824],
		"napid;": [8779, 824],
		"napos;": 329,
		"napprox;": 8777,
		"natur;": 9838,
		"natural;": 9838,
		"naturals;": 8469,
		"nbsp": 160,
		"nbsp;": 160,
		"nbump;": [8782, 824],
		"nbumpe;": [8783, 824],
		"ncap;": 10819,
		"ncaron;": 328,
		"ncedil;": 326,
		"ncong;": 8775,
		"ncongdot;": [10861, 824],
		"ncup;": 10818,
		"ncy;": 1085,
		"ndash;": 8211,
		"ne;": 8800,
		"neArr;": 8663,
		"nearhk;": 10532,
		"nearr;": 8599,
		"nearrow;": 8599,
		"nedot;": [8784, 824],
		"nequiv;": 8802,
		"nesear;": 10536,
		"nesim;": [8770, 824],
		"nexist;": 8708,
		"nexists;": 8708,
		"nfr;": [55349, 56619],
		"ngE;": [8807, 824],
		"nge;": 8817,
		"ngeq;": 8817,
		"ngeqq;": [8807, 824],
		"ngeqslant;": [10878, 824],
		"nges;": [10878, 824],
		"ngsim;": 8821,
		"ngt;": 8815,
		"ngtr;": 8815,
		"nhArr;": 8654,
		"nharr;": 8622,
		"nhpar;": 10994,
		"ni;": 8715,
		"nis;": 8956,
		"nisd;": 8954,
		"niv;": 8715,
		"njcy;": 1114,
		"nlArr;": 8653,
		"nlE;": [8806, 824],
		"nlarr;": 8602,
		"nldr;": 8229,
		"nle;": 8816,
		"nleftarrow;": 8602,
		"nleftrightarrow;": 8622,
		"nleq;": 8816,
		"nleqq;": [8806, 824],
		"nleqslant;": [10877, 824],
		"nles;": [10877, 824],
		"nless;": 8814,
		"nlsim;": 8820,
		"nlt;": 8814,
		"nltri;": 8938,
		"nltrie;": 8940,
		"nmid;": 8740,
		"nopf;": [55349, 56671],
		"not": 172,
		"not;": 172,
		"notin;": 8713,
		"notinE;": [8953, 824],
		"notindot;": [8949, 824],
		"notinva;": 8713,
		"notinvb;": 8951,
		"notinvc;": 8950,
		"notni;": 8716,
		"notniva;": 8716,
		"notnivb;": 8958,
		"notnivc;": 8957,
		"npar;": 8742,
		"nparallel;": 8742,
		"nparsl;": [11005, 8421],
		"npart;": [8706, 824],
		"npolint;": 10772,
		"npr;": 8832,
		"nprcue;": 8928,
		"npre;": [10927, 824],
		"nprec;": 8832,
		"npreceq;": [10927, 824],
		"nrArr;": 8655,
		"nrarr;": 8603,
		"nrarrc;": [10547, 824],
		"nrarrw;": [8605, 824],
		"nrightarrow;": 8603,
		"nrtri;": 8939,
		"nrtrie;": 8941,
		"nsc;": 8833,
		"nsccue;": 8929,
		"nsce;": [10928, 824],
		"nscr;": [55349, 56515],
		"nshortmid;": 8740,
		"nshortparallel;": 8742,
		"nsim;": 8769,
		"nsime;": 8772,
		"nsimeq;": 8772,
		"nsmid;": 8740,
		"nspar;": 8742,
		"nsqsube;": 8930,
		"nsqsupe;": 8931,
		"nsub;": 8836,
		"nsubE;": [10949, 824],
		"nsube;": 8840,
		"nsubset;": [8834, 8402],
		"nsubseteq;": 8840,
		"nsubseteqq;": [10949, 824],
		"nsucc;": 8833,
		"nsucceq;": [10928, 824],
		"nsup;": 8837,
		"nsupE;": [10950, 824],
		"nsupe;": 8841,
		"nsupset;": [8835, 8402],
		"nsupseteq;": 8841,
		"nsupseteqq;": [10950, 824],
		"ntgl;": 8825,
		"ntilde": 241,
		"ntilde;": 241,
		"ntlg;": 8824,
		"ntriangleleft;": 8938,
		"ntrianglelefteq;": 8940,
		"ntriangleright;": 8939,
		"ntrianglerighteq;": 8941,
		"nu;": 957,
		"num;": 35,
		"numero;": 8470,
		"numsp;": 8199,
		"nvDash;": 8877,
		"nvHarr;": 10500,
		"nvap;": [8781, 8402],
		"nvdash;": 8876,
		"nvge;": [8805, 8402],
		"nvgt;": [62, 8402],
		"nvinfin;": 10718,
		"nvlArr;": 10498,
		"nvle;": [8804, 8402],
		"nvlt;": [60, 8402],
		"nvltrie;": [8884, 8402],
		"nvrArr;": 10499,
		"nvrtrie;": [8885, 8402],
		"nvsim;": [8764, 8402],
		"nwArr;": 8662,
		"nwarhk;": 10531,
		"nwarr;": 8598,
		"nwarrow;": 8598,
		"nwnear;": 10535,
		"oS;": 9416,
		"oacute": 243,
		"oacute;": 243,
		"oast;": 8859,
		"ocir;": 8858,
		"ocirc": 244,
		"ocirc;": 244,
		"ocy;": 1086,
		"odash;": 8861,
		"odblac;": 337,
		"odiv;": 10808,
		"odot;": 8857,
		"odsold;": 10684,
		"oelig;": 339,
		"ofcir;": 10687,
		"ofr;": [55349, 56620],
		"ogon;": 731,
		"ograve": 242,
		"ograve;": 242,
		"ogt;": 10689,
		"ohbar;": 10677,
		"ohm;": 937,
		"oint;": 8750,
		"olarr;": 8634,
		"olcir;": 10686,
		"olcross;": 10683,
		"oline;": 8254,
		"olt;": 10688,
		"omacr;": 333,
		"omega;": 969,
		"omicron;": 959,
		"omid;": 10678,
		"ominus;": 8854,
		"oopf;": [55349, 56672],
		"opar;": 10679,
		"operp;": 10681,
		"oplus;": 8853,
		"or;": 8744,
		"orarr;": 8635,
		"ord;": 10845,
		"order;": 8500,
		"orderof;": 8500,
		"ordf": 170,
		"ordf;": 170,
		"ordm": 186,
		"ordm;": 186,
		"origof;": 8886,
		"oror;": 10838,
		"orslope;": 10839,
		"orv;": 10843,
		"oscr;": 8500,
		"oslash": 248,
		"oslash;": 248,
		"osol;": 8856,
		"otilde": 245,
		"otilde;": 245,
		"otimes;": 8855,
		"otimesas;": 10806,
		"ouml": 246,
		"ouml;": 246,
		"ovbar;": 9021,
		"par;": 8741,
		"para": 182,
		"para;": 182,
		"parallel;": 8741,
		"parsim;": 10995,
		"parsl;": 11005,
		"part;": 8706,
		"pcy;": 1087,
		"percnt;": 37,
		"period;": 46,
		"permil;": 8240,
		"perp;": 8869,
		"pertenk;": 8241,
		"pfr;": [55349, 56621],
		"phi;": 966,
		"phiv;": 981,
		"phmmat;": 8499,
		"phone;": 9742,
		"pi;": 960,
		"pitchfork;": 8916,
		"piv;": 982,
		"planck;": 8463,
		"planckh;": 8462,
		"plankv;": 8463,
		"plus;": 43,
		"plusacir;": 10787,
		"plusb;": 8862,
		"pluscir;": 10786,
		"plusdo;": 8724,
		"plusdu;": 10789,
		"pluse;": 10866,
		"plusmn": 177,
		"plusmn;": 177,
		"plussim;": 10790,
		"plustwo;": 10791,
		"pm;": 177,
		"pointint;": 10773,
		"popf;": [55349, 56673],
		"pound": 163,
		"pound;": 163,
		"pr;": 8826,
		"prE;": 10931,
		"prap;": 10935,
		"prcue;": 8828,
		"pre;": 10927,
		"prec;": 8826,
		"precapprox;": 10935,
		"preccurlyeq;": 8828,
		"preceq;": 10927,
		"precnapprox;": 10937,
		"precneqq;": 10933,
		"precnsim;": 8936,
		"precsim;": 8830,
		"prime;": 8242,
		"primes;": 8473,
		"prnE;": 10933,
		"prnap;": 10937,
		"prnsim;": 8936,
		"prod;": 8719,
		"profalar;": 9006,
		"profline;": 8978,
		"profsurf;": 8979,
		"prop;": 8733,
		"propto;": 8733,
		"prsim;": 8830,
		"prurel;": 8880,
		"pscr;": [55349, 56517],
		"psi;": 968,
		"puncsp;": 8200,
		"qfr;": [55349, 56622],
		"qint;": 10764,
		"qopf;": [55349, 56674],
		"qprime;": 8279,
		"qscr;": [55349, 56518],
		"quaternions;": 8461,
		"quatint;": 10774,
		"quest;": 63,
		"questeq;": 8799,
		"quot": 34,
		"quot;": 34,
		"rAarr;": 8667,
		"rArr;": 8658,
		"rAtail;": 10524,
		"rBarr;": 10511,
		"rHar;": 10596,
		"race;": [8765, 817],
		"racute;": 341,
		"radic;": 8730,
		"raemptyv;": 10675,
		"rang;": 10217,
		"rangd;": 10642,
		"range;": 10661,
		"rangle;": 10217,
		"raquo": 187,
		"raquo;": 187,
		"rarr;": 8594,
		"rarrap;": 10613,
		"rarrb;": 8677,
		"rarrbfs;": 10528,
		"rarrc;": 10547,
		"rarrfs;": 10526,
		"rarrhk;": 8618,
		"rarrlp;": 8620,
		"rarrpl;": 10565,
		"rarrsim;": 10612,
		"rarrtl;": 8611,
		"rarrw;": 8605,
		"ratail;": 10522,
		"ratio;": 8758,
		"rationals;": 8474,
		"rbarr;": 10509,
		"rbbrk;": 10099,
		"rbrace;": 125,
		"rbrack;": 93,
		"rbrke;": 10636,
		"rbrksld;": 10638,
		"rbrkslu;": 10640,
		"rcaron;": 345,
		"rcedil;": 343,
		"rceil;": 8969,
		"rcub;": 125,
		"rcy;": 1088,
		"rdca;": 10551,
		"rdldhar;": 10601,
		"rdquo;": 8221,
		"rdquor;": 8221,
		"rdsh;": 8627,
		"real;": 8476,
		"realine;": 8475,
		"realpart;": 8476,
		"reals;": 8477,
		"rect;": 9645,
		"reg": 174,
		"reg;": 174,
		"rfisht;": 10621,
		"rfloor;": 8971,
		"rfr;": [55349, 56623],
		"rhard;": 8641,
		"rharu;": 8640,
		"rharul;": 10604,
		"rho;": 961,
		"rhov;": 1009,
		"rightarrow;": 8594,
		"rightarrowtail;": 8611,
		"rightharpoondown;": 8641,
		"rightharpoonup;": 8640,
		"rightleftarrows;": 8644,
		"rightleftharpoons;": 8652,
		"rightrightarrows;": 8649,
		"rightsquigarrow;": 8605,
		"rightthreetimes;": 8908,
		"ring;": 730,
		"risingdotseq;": 8787,
		"rlarr;": 8644,
		"rlhar;": 8652,
		"rlm;": 8207,
		"rmoust;": 9137,
		"rmoustache;": 9137,
		"rnmid;": 10990,
		"roang;": 10221,
		"roarr;": 8702,
		"robrk;": 10215,
		"ropar;": 10630,
		"ropf;": [55349, 56675],
		"roplus;": 10798,
		"rotimes;": 10805,
		"rpar;": 41,
		"rpargt;": 10644,
		"rppolint;": 10770,
		"rrarr;": 8649,
		"rsaquo;": 8250,
		"rscr;": [55349, 56519],
		"rsh;": 8625,
		"rsqb;": 93,
		"rsquo;": 8217,
		"rsquor;": 8217,
		"rthree;": 8908,
		"rtimes;": 8906,
		"rtri;": 9657,
		"rtrie;": 8885,
		"rtrif;": 9656,
		"rtriltri;": 10702,
		"ruluhar;": 10600,
		"rx;": 8478,
		"sacute;": 347,
		"sbquo;": 8218,
		"sc;": 8827,
		"scE;": 10932,
		"scap;": 10936,
		"scaron;": 353,
		"sccue;": 8829,
		"sce;": 10928,
		"scedil;": 351,
		"scirc;": 349,
		"scnE;": 10934,
		"scnap;": 10938,
		"scnsim;": 8937,
		"scpolint;": 10771,
		"scsim;": 8831,
		"scy;": 1089,
		"sdot;": 8901,
		"sdotb;": 8865,
		"sdote;": 10854,
		"seArr;": 8664,
		"searhk;": 10533,
		"searr;": 8600,
		"searrow;": 8600,
		"sect": 167,
		"sect;": 167,
		"semi;": 59,
		"seswar;": 10537,
		"setminus;": 8726,
		"setmn;": 8726,
		"sext;": 10038,
		"sfr;": [55349, 56624],
		"sfrown;": 8994,
		"sharp;": 9839,
		"shchcy;": 1097,
		"shcy;": 1096,
		"shortmid;": 8739,
		"shortparallel;": 8741,
		"shy": 173,
		"shy;": 173,
		"sigma;": 963,
		"sigmaf;": 962,
		"sigmav;": 962,
		"sim;": 8764,
		"simdot;": 10858,
		"sime;": 8771,
		"simeq;": 8771,
		"simg;": 10910,
		"simgE;": 10912,
		"siml;": 10909,
		"simlE;": 10911,
		"simne;": 8774,
		"simplus;": 10788,
		"simrarr;": 10610,
		"slarr;": 8592,
		"smallsetminus;": 8726,
		"smashp;": 10803,
		"smeparsl;": 10724,
		"smid;": 8739,
		"smile;": 8995,
		"smt;": 10922,
		"smte;": 10924,
		"smtes;": [10924, 65024],
		"softcy;": 1100,
		"sol;": 47,
		"solb;": 10692,
		"solbar;": 9023,
		"sopf;": [55349, 56676],
		"spades;": 9824,
		"spadesuit;": 9824,
		"spar;": 8741,
		"sqcap;": 8851,
		"sqcaps;": [8851, 65024],
		"sqcup;": 8852,
		"sqcups;": [8852, 65024],
		"sqsub;": 8847,
		"sqsube;": 8849,
		"sqsubset;": 8847,
		"sqsubseteq;": 8849,
		"sqsup;": 8848,
		"sqsupe;": 8850,
		"sqsupset;": 8848,
		"sqsupseteq;": 8850,
		"squ;": 9633,
		"square;": 9633,
		"squarf;": 9642,
		"squf;": 9642,
		"srarr;": 8594,
		"sscr;": [55349, 56520],
		"ssetmn;": 8726,
		"ssmile;": 8995,
		"sstarf;": 8902,
		"star;": 9734,
		"starf;": 9733,
		"straightepsilon;": 1013,
		"straightphi;": 981,
		"strns;": 175,
		"sub;": 8834,
		"subE;": 10949,
		"subdot;": 10941,
		"sube;": 8838,
		"subedot;": 10947,
		"submult;": 10945,
		"subnE;": 10955,
		"subne;": 8842,
		"subplus;": 10943,
		"subrarr;": 10617,
		"subset;": 8834,
		"subseteq;": 8838,
		"subseteqq;": 10949,
		"subsetneq;": 8842,
		"subsetneqq;": 10955,
		"subsim;": 10951,
		"subsub;": 10965,
		"subsup;": 10963,
		"succ;": 8827,
		"succapprox;": 10936,
		"succcurlyeq;": 8829,
		"succeq;": 10928,
		"succnapprox;": 10938,
		"succneqq;": 10934,
		"succnsim;": 8937,
		"succsim;": 8831,
		"sum;": 8721,
		"sung;": 9834,
		"sup1": 185,
		"sup1;": 185,
		"sup2": 178,
		"sup2;": 178,
		"sup3": 179,
		"sup3;": 179,
		"sup;": 8835,
		"supE;": 10950,
		"supdot;": 10942,
		"supdsub;": 10968,
		"supe;": 8839,
		"supedot;": 10948,
		"suphsol;": 10185,
		"suphsub;": 10967,
		"suplarr;": 10619,
		"supmult;": 10946,
		"supnE;": 10956,
		"supne;": 8843,
		"supplus;": 10944,
		"supset;": 8835,
		"supseteq;": 8839,
		"supseteqq;": 10950,
		"supsetneq;": 8843,
		"supsetneqq;": 10956,
		"supsim;": 10952,
		"supsub;": 10964,
		"supsup;": 10966,
		"swArr;": 8665,
		"swarhk;": 10534,
		"swarr;": 8601,
		"swarrow;": 8601,
		"swnwar;": 10538,
		"szlig": 223,
		"szlig;": 223,
		"target;": 8982,
		"tau;": 964,
		"tbrk;": 9140,
		"tcaron;": 357,
		"tcedil;": 355,
		"tcy;": 1090,
		"tdot;": 8411,
		"telrec;": 8981,
		"tfr;": [55349, 56625],
		"there4;": 8756,
		"therefore;": 8756,
		"theta;": 952,
		"thetasym;": 977,
		"thetav;": 977,
		"thickapprox;": 8776,
		"thicksim;": 8764,
		"thinsp;": 8201,
		"thkap;": 8776,
		"thksim;": 8764,
		"thorn": 254,
		"thorn;": 254,
		"tilde;": 732,
		"times": 215,
		"times;": 215,
		"timesb;": 8864,
		"timesbar;": 10801,
		"timesd;": 10800,
		"tint;": 8749,
		"toea;": 10536,
		"top;": 8868,
		"topbot;": 9014,
		"topcir;": 10993,
		"topf;": [55349, 56677],
		"topfork;": 10970,
		"tosa;": 10537,
		"tprime;": 8244,
		"trade;": 8482,
		"triangle;": 9653,
		"triangledown;": 9663,
		"triangleleft;": 9667,
		"trianglelefteq;": 8884,
		"triangleq;": 8796,
		"triangleright;": 9657,
		"trianglerighteq;": 8885,
		"tridot;": 9708,
		"trie;": 8796,
		"triminus;": 10810,
		"triplus;": 10809,
		"trisb;": 10701,
		"tritime;": 10811,
		"trpezium;": 9186,
		"tscr;": [55349, 56521],
		"tscy;": 1094,
		"tshcy;": 1115,
		"tstrok;": 359,
		"twixt;": 8812,
		"twoheadleftarrow;": 8606,
		"twoheadrightarrow;": 8608,
		"uArr;": 8657,
		"uHar;": 10595,
		"uacute": 250,
		"uacute;": 250,
		"uarr;": 8593,
		"ubrcy;": 1118,
		"ubreve;": 365,
		"ucirc": 251,
		"ucirc;": 251,
		"ucy;": 1091,
		"udarr;": 8645,
		"udblac;": 369,
		"udhar;": 10606,
		"ufisht;": 10622,
		"ufr;": [55349, 56626],
		"ugrave": 249,
		"ugrave;": 249,
		"uharl;": 8639,
		"uharr;": 8638,
		"uhblk;": 9600,
		"ulcorn;": 8988,
		"ulcorner;": 8988,
		"ulcrop;": 8975,
		"ultri;": 9720,
		"umacr;": 363,
		"uml": 168,
		"uml;": 168,
		"uogon;": 371,
		"uopf;": [55349, 56678],
		"uparrow;": 8593,
		"updownarrow;": 8597,
		"upharpoonleft;": 8639,
		"upharpoonright;": 8638,
		"uplus;": 8846,
		"upsi;": 965,
		"upsih;": 978,
		"upsilon;": 965,
		"upuparrows;": 8648,
		"urcorn;": 8989,
		"urcorner;": 8989,
		"urcrop;": 8974,
		"uring;": 367,
		"urtri;": 9721,
		"uscr;": [55349, 56522],
		"utdot;": 8944,
		"utilde;": 361,
		"utri;": 9653,
		"utrif;": 9652,
		"uuarr;": 8648,
		"uuml": 252,
		"uuml;": 252,
		"uwangle;": 10663,
		"vArr;": 8661,
		"vBar;": 10984,
		"vBarv;": 10985,
		"vDash;": 8872,
		"vangrt;": 10652,
		"varepsilon;": 1013,
		"varkappa;": 1008,
		"varnothing;": 8709,
		"varphi;": 981,
		"varpi;": 982,
		"varpropto;": 8733,
		"varr;": 8597,
		"varrho;": 1009,
		"varsigma;": 962,
		"varsubsetneq;": [8842, 65024],
		"varsubsetneqq;": [10955, 65024],
		"varsupsetneq;": [8843, 65024],
		"varsupsetneqq;": [10956, 65024],
		"vartheta;": 977,
		"vartriangleleft;": 8882,
		"vartriangleright;": 8883,
		"vcy;": 1074,
		"vdash;": 8866,
		"vee;": 8744,
		"veebar;": 8891,
		"veeeq;": 8794,
		"vellip;": 8942,
		"verbar;": 124,
		"vert;": 124,
		"vfr;": [55349, 56627],
		"vltri;": 8882,
		"vnsub;": [8834, 8402],
		"vnsup;": [8835, 8402],
		"vopf;": [55349, 56679],
		"vprop;": 8733,
		"vrtri;": 8883,
		"vscr;": [55349, 56523],
		"vsubnE;": [10955, 65024],
		"vsubne;": [8842, 65024],
		"vsupnE;": [10956, 65024],
		"vsupne;": [8843, 65024],
		"vzigzag;": 10650,
		"wcirc;": 373,
		"wedbar;": 10847,
		"wedge;": 8743,
		"wedgeq;": 8793,
		"weierp;": 8472,
		"wfr;": [55349, 56628],
		"wopf;": [55349, 56680],
		"wp;": 8472,
		"wr;": 8768,
		"wreath;": 8768,
		"wscr;": [55349, 56524],
		"xcap;": 8898,
		"xcirc;": 9711,
		"xcup;": 8899,
		"xdtri;": 9661,
		"xfr;": [55349, 56629],
		"xhArr;": 10234,
		"xharr;": 10231,
		"xi;": 958,
		"xlArr;": 10232,
		"xlarr;": 10229,
		"xmap;": 10236,
		"xnis;": 8955,
		"xodot;": 10752,
		"xopf;": [55349, 56681],
		"xoplus;": 10753,
		"xotime;": 10754,
		"xrArr;": 10233,
		"xrarr;": 10230,
		"xscr;": [55349, 56525],
		"xsqcup;": 10758,
		"xuplus;": 10756,
		"xutri;": 9651,
		"xvee;": 8897,
		"xwedge;": 8896,
		"yacute": 253,
		"yacute;": 253,
		"yacy;": 1103,
		"ycirc;": 375,
		"ycy;": 1099,
		"yen": 165,
		"yen;": 165,
		"yfr;": [55349, 56630],
		"yicy;": 1111,
		"yopf;": [55349, 56682],
		"yscr;": [55349, 56526],
		"yucy;": 1102,
		"yuml": 255,
		"yuml;": 255,
		"zacute;": 378,
		"zcaron;": 382,
		"zcy;": 1079,
		"zdot;": 380,
		"zeetrf;": 8488,
		"zeta;": 950,
		"zfr;": [55349, 56631],
		"zhcy;": 1078,
		"zigrarr;": 8669,
		"zopf;": [55349, 56683],
		"zscr;": [55349, 56527],
		"zwj;": 8205,
		"zwnj;": 8204
	};
	var NAMEDCHARREF = /(A(?:Elig;?|MP;?|acute;?|breve;|c(?:irc;?|y;)|fr;|grave;?|lpha;|macr;|nd;|o(?:gon;|pf;)|pplyFunction;|ring;?|s(?:cr;|sign;)|tilde;?|uml;?)|B(?:a(?:ckslash;|r(?:v;|wed;))|cy;|e(?:cause;|rnoullis;|ta;)|fr;|opf;|reve;|scr;|umpeq;)|C(?:Hcy;|OPY;?|a(?:cute;|p(?:;|italDifferentialD;)|yleys;)|c(?:aron;|edil;?|irc;|onint;)|dot;|e(?:dilla;|nterDot;)|fr;|hi;|ircle(?:Dot;|Minus;|Plus;|Times;)|lo(?:ckwiseContourIntegral;|seCurly(?:DoubleQuote;|Quote;))|o(?:lon(?:;|e;)|n(?:gruent;|int;|tourIntegral;)|p(?:f;|roduct;)|unterClockwiseContourIntegral;)|ross;|scr;|up(?:;|Cap;))|D(?:D(?:;|otrahd;)|Jcy;|Scy;|Zcy;|a(?:gger;|rr;|shv;)|c(?:aron;|y;)|el(?:;|ta;)|fr;|i(?:a(?:critical(?:Acute;|Do(?:t;|ubleAcute;)|Grave;|Tilde;)|mond;)|fferentialD;)|o(?:pf;|t(?:;|Dot;|Equal;)|uble(?:ContourIntegral;|Do(?:t;|wnArrow;)|L(?:eft(?:Arrow;|RightArrow;|Tee;)|ong(?:Left(?:Arrow;|RightArrow;)|RightArrow;))|Right(?:Arrow;|Tee;)|Up(?:Arrow;|DownArrow;)|VerticalBar;)|wn(?:Arrow(?:;|Bar;|UpArrow;)|Breve;|Left(?:RightVector;|TeeVector;|Vector(?:;|Bar;))|Right(?:TeeVector;|Vector(?:;|Bar;))|Tee(?:;|Arrow;)|arrow;))|s(?:cr;|trok;))|E(?:NG;|TH;?|acute;?|c(?:aron;|irc;?|y;)|dot;|fr;|grave;?|lement;|m(?:acr;|pty(?:SmallSquare;|VerySmallSquare;))|o(?:gon;|pf;)|psilon;|qu(?:al(?:;|Tilde;)|ilibrium;)|s(?:cr;|im;)|ta;|uml;?|x(?:ists;|ponentialE;))|F(?:cy;|fr;|illed(?:SmallSquare;|VerySmallSquare;)|o(?:pf;|rAll;|uriertrf;)|scr;)|G(?:Jcy;|T;?|amma(?:;|d;)|breve;|c(?:edil;|irc;|y;)|dot;|fr;|g;|opf;|reater(?:Equal(?:;|Less;)|FullEqual;|Greater;|Less;|SlantEqual;|Tilde;)|scr;|t;)|H(?:ARDcy;|a(?:cek;|t;)|circ;|fr;|ilbertSpace;|o(?:pf;|rizontalLine;)|s(?:cr;|trok;)|ump(?:DownHump;|Equal;))|I(?:Ecy;|Jlig;|Ocy;|acute;?|c(?:irc;?|y;)|dot;|fr;|grave;?|m(?:;|a(?:cr;|ginaryI;)|plies;)|n(?:t(?:;|e(?:gral;|rsection;))|visible(?:Comma;|Times;))|o(?:gon;|pf;|ta;)|scr;|tilde;|u(?:kcy;|ml;?))|J(?:c(?:irc;|y;)|fr;|opf;|s(?:cr;|ercy;)|ukcy;)|K(?:Hcy;|Jcy;|appa;|c(?:edil;|y;)|fr;|opf;|scr;)|L(?:Jcy;|T;?|a(?:cute;|mbda;|ng;|placetrf;|rr;)|c(?:aron;|edil;|y;)|e(?:ft(?:A(?:ngleBracket;|rrow(?:;|Bar;|RightArrow;))|Ceiling;|Do(?:ubleBracket;|wn(?:TeeVector;|Vector(?:;|Bar;)))|Floor;|Right(?:Arrow;|Vector;)|T(?:ee(?:;|Arrow;|Vector;)|riangle(?:;|Bar;|Equal;))|Up(?:DownVector;|TeeVector;|Vector(?:;|Bar;))|Vector(?:;|Bar;)|arrow;|rightarrow;)|ss(?:EqualGreater;|FullEqual;|Greater;|Less;|SlantEqual;|Tilde;))|fr;|l(?:;|eftarrow;)|midot;|o(?:ng(?:Left(?:Arrow;|RightArrow;)|RightArrow;|left(?:arrow;|rightarrow;)|rightarrow;)|pf;|wer(?:LeftArrow;|RightArrow;))|s(?:cr;|h;|trok;)|t;)|M(?:ap;|cy;|e(?:diumSpace;|llintrf;)|fr;|inusPlus;|opf;|scr;|u;)|N(?:Jcy;|acute;|c(?:aron;|edil;|y;)|e(?:gative(?:MediumSpace;|Thi(?:ckSpace;|nSpace;)|VeryThinSpace;)|sted(?:GreaterGreater;|LessLess;)|wLine;)|fr;|o(?:Break;|nBreakingSpace;|pf;|t(?:;|C(?:ongruent;|upCap;)|DoubleVerticalBar;|E(?:lement;|qual(?:;|Tilde;)|xists;)|Greater(?:;|Equal;|FullEqual;|Greater;|Less;|SlantEqual;|Tilde;)|Hump(?:DownHump;|Equal;)|Le(?:ftTriangle(?:;|Bar;|Equal;)|ss(?:;|Equal;|Greater;|Less;|SlantEqual;|Tilde;))|Nested(?:GreaterGreater;|LessLess;)|Precedes(?:;|Equal;|SlantEqual;)|R(?:everseElement;|ightTriangle(?:;|Bar;|Equal;))|S(?:quareSu(?:bset(?:;|Equal;)|perset(?:;|Equal;))|u(?:bset(?:;|Equal;)|cceeds(?:;|Equal;|SlantEqual;|Tilde;)|perset(?:;|Equal;)))|Tilde(?:;|Equal;|FullEqual;|Tilde;)|VerticalBar;))|scr;|tilde;?|u;)|O(?:Elig;|acute;?|c(?:irc;?|y;)|dblac;|fr;|grave;?|m(?:acr;|ega;|icron;)|opf;|penCurly(?:DoubleQuote;|Quote;)|r;|s(?:cr;|lash;?)|ti(?:lde;?|mes;)|uml;?|ver(?:B(?:ar;|rac(?:e;|ket;))|Parenthesis;))|P(?:artialD;|cy;|fr;|hi;|i;|lusMinus;|o(?:incareplane;|pf;)|r(?:;|ecedes(?:;|Equal;|SlantEqual;|Tilde;)|ime;|o(?:duct;|portion(?:;|al;)))|s(?:cr;|i;))|Q(?:UOT;?|fr;|opf;|scr;)|R(?:Barr;|EG;?|a(?:cute;|ng;|rr(?:;|tl;))|c(?:aron;|edil;|y;)|e(?:;|verse(?:E(?:lement;|quilibrium;)|UpEquilibrium;))|fr;|ho;|ight(?:A(?:ngleBracket;|rrow(?:;|Bar;|LeftArrow;))|Ceiling;|Do(?:ubleBracket;|wn(?:TeeVector;|Vector(?:;|Bar;)))|Floor;|T(?:ee(?:;|Arrow;|Vector;)|riangle(?:;|Bar;|Equal;))|Up(?:DownVector;|TeeVector;|Vector(?:;|Bar;))|Vector(?:;|Bar;)|arrow;)|o(?:pf;|undImplies;)|rightarrow;|s(?:cr;|h;)|uleDelayed;)|S(?:H(?:CHcy;|cy;)|OFTcy;|acute;|c(?:;|aron;|edil;|irc;|y;)|fr;|hort(?:DownArrow;|LeftArrow;|RightArrow;|UpArrow;)|igma;|mallCircle;|opf;|q(?:rt;|uare(?:;|Intersection;|Su(?:bset(?:;|Equal;)|perset(?:;|Equal;))|Union;))|scr;|tar;|u(?:b(?:;|set(?:;|Equal;))|c(?:ceeds(?:;|Equal;|SlantEqual;|Tilde;)|hThat;)|m;|p(?:;|erset(?:;|Equal;)|set;)))|T(?:HORN;?|RADE;|S(?:Hcy;|cy;)|a(?:b;|u;)|c(?:aron;|edil;|y;)|fr;|h(?:e(?:refore;|ta;)|i(?:ckSpace;|nSpace;))|ilde(?:;|Equal;|FullEqual;|Tilde;)|opf;|ripleDot;|s(?:cr;|trok;))|U(?:a(?:cute;?|rr(?:;|ocir;))|br(?:cy;|eve;)|c(?:irc;?|y;)|dblac;|fr;|grave;?|macr;|n(?:der(?:B(?:ar;|rac(?:e;|ket;))|Parenthesis;)|ion(?:;|Plus;))|o(?:gon;|pf;)|p(?:Arrow(?:;|Bar;|DownArrow;)|DownArrow;|Equilibrium;|Tee(?:;|Arrow;)|arrow;|downarrow;|per(?:LeftArrow;|RightArrow;)|si(?:;|lon;))|ring;|scr;|tilde;|uml;?)|V(?:Dash;|bar;|cy;|dash(?:;|l;)|e(?:e;|r(?:bar;|t(?:;|ical(?:Bar;|Line;|Separator;|Tilde;))|yThinSpace;))|fr;|opf;|scr;|vdash;)|W(?:circ;|edge;|fr;|opf;|scr;)|X(?:fr;|i;|opf;|scr;)|Y(?:Acy;|Icy;|Ucy;|acute;?|c(?:irc;|y;)|fr;|opf;|scr;|uml;)|Z(?:Hcy;|acute;|c(?:aron;|y;)|dot;|e(?:roWidthSpace;|ta;)|fr;|opf;|scr;)|a(?:acute;?|breve;|c(?:;|E;|d;|irc;?|ute;?|y;)|elig;?|f(?:;|r;)|grave;?|l(?:e(?:fsym;|ph;)|pha;)|m(?:a(?:cr;|lg;)|p;?)|n(?:d(?:;|and;|d;|slope;|v;)|g(?:;|e;|le;|msd(?:;|a(?:a;|b;|c;|d;|e;|f;|g;|h;))|rt(?:;|vb(?:;|d;))|s(?:ph;|t;)|zarr;))|o(?:gon;|pf;)|p(?:;|E;|acir;|e;|id;|os;|prox(?:;|eq;))|ring;?|s(?:cr;|t;|ymp(?:;|eq;))|tilde;?|uml;?|w(?:conint;|int;))|b(?:Not;|a(?:ck(?:cong;|epsilon;|prime;|sim(?:;|eq;))|r(?:vee;|wed(?:;|ge;)))|brk(?:;|tbrk;)|c(?:ong;|y;)|dquo;|e(?:caus(?:;|e;)|mptyv;|psi;|rnou;|t(?:a;|h;|ween;))|fr;|ig(?:c(?:ap;|irc;|up;)|o(?:dot;|plus;|times;)|s(?:qcup;|tar;)|triangle(?:down;|up;)|uplus;|vee;|wedge;)|karow;|l(?:a(?:ck(?:lozenge;|square;|triangle(?:;|down;|left;|right;))|nk;)|k(?:1(?:2;|4;)|34;)|ock;)|n(?:e(?:;|quiv;)|ot;)|o(?:pf;|t(?:;|tom;)|wtie;|x(?:D(?:L;|R;|l;|r;)|H(?:;|D;|U;|d;|u;)|U(?:L;|R;|l;|r;)|V(?:;|H;|L;|R;|h;|l;|r;)|box;|d(?:L;|R;|l;|r;)|h(?:;|D;|U;|d;|u;)|minus;|plus;|times;|u(?:L;|R;|l;|r;)|v(?:;|H;|L;|R;|h;|l;|r;)))|prime;|r(?:eve;|vbar;?)|s(?:cr;|emi;|im(?:;|e;)|ol(?:;|b;|hsub;))|u(?:ll(?:;|et;)|mp(?:;|E;|e(?:;|q;))))|c(?:a(?:cute;|p(?:;|and;|brcup;|c(?:ap;|up;)|dot;|s;)|r(?:et;|on;))|c(?:a(?:ps;|ron;)|edil;?|irc;|ups(?:;|sm;))|dot;|e(?:dil;?|mptyv;|nt(?:;|erdot;|))|fr;|h(?:cy;|eck(?:;|mark;)|i;)|ir(?:;|E;|c(?:;|eq;|le(?:arrow(?:left;|right;)|d(?:R;|S;|ast;|circ;|dash;)))|e;|fnint;|mid;|scir;)|lubs(?:;|uit;)|o(?:lon(?:;|e(?:;|q;))|m(?:ma(?:;|t;)|p(?:;|fn;|le(?:ment;|xes;)))|n(?:g(?:;|dot;)|int;)|p(?:f;|rod;|y(?:;|sr;|)))|r(?:arr;|oss;)|s(?:cr;|u(?:b(?:;|e;)|p(?:;|e;)))|tdot;|u(?:darr(?:l;|r;)|e(?:pr;|sc;)|larr(?:;|p;)|p(?:;|brcap;|c(?:ap;|up;)|dot;|or;|s;)|r(?:arr(?:;|m;)|ly(?:eq(?:prec;|succ;)|vee;|wedge;)|ren;?|vearrow(?:left;|right;))|vee;|wed;)|w(?:conint;|int;)|ylcty;)|d(?:Arr;|Har;|a(?:gger;|leth;|rr;|sh(?:;|v;))|b(?:karow;|lac;)|c(?:aron;|y;)|d(?:;|a(?:gger;|rr;)|otseq;)|e(?:g;?|lta;|mptyv;)|f(?:isht;|r;)|har(?:l;|r;)|i(?:am(?:;|ond(?:;|suit;)|s;)|e;|gamma;|sin;|v(?:;|ide(?:;|ontimes;|)|onx;))|jcy;|lc(?:orn;|rop;)|o(?:llar;|pf;|t(?:;|eq(?:;|dot;)|minus;|plus;|square;)|ublebarwedge;|wn(?:arrow;|downarrows;|harpoon(?:left;|right;)))|r(?:bkarow;|c(?:orn;|rop;))|s(?:c(?:r;|y;)|ol;|trok;)|t(?:dot;|ri(?:;|f;))|u(?:arr;|har;)|wangle;|z(?:cy;|igrarr;))|e(?:D(?:Dot;|ot;)|a(?:cute;?|ster;)|c(?:aron;|ir(?:;|c;?)|olon;|y;)|dot;|e;|f(?:Dot;|r;)|g(?:;|rave;?|s(?:;|dot;))|l(?:;|inters;|l;|s(?:;|dot;))|m(?:acr;|pty(?:;|set;|v;)|sp(?:1(?:3;|4;)|;))|n(?:g;|sp;)|o(?:gon;|pf;)|p(?:ar(?:;|sl;)|lus;|si(?:;|lon;|v;))|q(?:c(?:irc;|olon;)|s(?:im;|lant(?:gtr;|less;))|u(?:als;|est;|iv(?:;|DD;))|vparsl;)|r(?:Dot;|arr;)|s(?:cr;|dot;|im;)|t(?:a;|h;?)|u(?:ml;?|ro;)|x(?:cl;|ist;|p(?:ectation;|onentiale;)))|f(?:allingdotseq;|cy;|emale;|f(?:ilig;|l(?:ig;|lig;)|r;)|ilig;|jlig;|l(?:at;|lig;|tns;)|nof;|o(?:pf;|r(?:all;|k(?:;|v;)))|partint;|r(?:a(?:c(?:1(?:2;?|3;|4;?|5;|6;|8;)|2(?:3;|5;)|3(?:4;?|5;|8;)|45;|5(?:6;|8;)|78;)|sl;)|own;)|scr;)|g(?:E(?:;|l;)|a(?:cute;|mma(?:;|d;)|p;)|breve;|c(?:irc;|y;)|dot;|e(?:;|l;|q(?:;|q;|slant;)|s(?:;|cc;|dot(?:;|o(?:;|l;))|l(?:;|es;)))|fr;|g(?:;|g;)|imel;|jcy;|l(?:;|E;|a;|j;)|n(?:E;|ap(?:;|prox;)|e(?:;|q(?:;|q;))|sim;)|opf;|rave;|s(?:cr;|im(?:;|e;|l;))|t(?:;|c(?:c;|ir;)|dot;|lPar;|quest;|r(?:a(?:pprox;|rr;)|dot;|eq(?:less;|qless;)|less;|sim;)|)|v(?:ertneqq;|nE;))|h(?:Arr;|a(?:irsp;|lf;|milt;|r(?:dcy;|r(?:;|cir;|w;)))|bar;|circ;|e(?:arts(?:;|uit;)|llip;|rcon;)|fr;|ks(?:earow;|warow;)|o(?:arr;|mtht;|ok(?:leftarrow;|rightarrow;)|pf;|rbar;)|s(?:cr;|lash;|trok;)|y(?:bull;|phen;))|i(?:acute;?|c(?:;|irc;?|y;)|e(?:cy;|xcl;?)|f(?:f;|r;)|grave;?|i(?:;|i(?:int;|nt;)|nfin;|ota;)|jlig;|m(?:a(?:cr;|g(?:e;|line;|part;)|th;)|of;|ped;)|n(?:;|care;|fin(?:;|tie;)|odot;|t(?:;|cal;|e(?:gers;|rcal;)|larhk;|prod;))|o(?:cy;|gon;|pf;|ta;)|prod;|quest;?|s(?:cr;|in(?:;|E;|dot;|s(?:;|v;)|v;))|t(?:;|ilde;)|u(?:kcy;|ml;?))|j(?:c(?:irc;|y;)|fr;|math;|opf;|s(?:cr;|ercy;)|ukcy;)|k(?:appa(?:;|v;)|c(?:edil;|y;)|fr;|green;|hcy;|jcy;|opf;|scr;)|l(?:A(?:arr;|rr;|tail;)|Barr;|E(?:;|g;)|Har;|a(?:cute;|emptyv;|gran;|mbda;|ng(?:;|d;|le;)|p;|quo;?|rr(?:;|b(?:;|fs;)|fs;|hk;|lp;|pl;|sim;|tl;)|t(?:;|ail;|e(?:;|s;)))|b(?:arr;|brk;|r(?:ac(?:e;|k;)|k(?:e;|sl(?:d;|u;))))|c(?:aron;|e(?:dil;|il;)|ub;|y;)|d(?:ca;|quo(?:;|r;)|r(?:dhar;|ushar;)|sh;)|e(?:;|ft(?:arrow(?:;|tail;)|harpoon(?:down;|up;)|leftarrows;|right(?:arrow(?:;|s;)|harpoons;|squigarrow;)|threetimes;)|g;|q(?:;|q;|slant;)|s(?:;|cc;|dot(?:;|o(?:;|r;))|g(?:;|es;)|s(?:approx;|dot;|eq(?:gtr;|qgtr;)|gtr;|sim;)))|f(?:isht;|loor;|r;)|g(?:;|E;)|h(?:ar(?:d;|u(?:;|l;))|blk;)|jcy;|l(?:;|arr;|corner;|hard;|tri;)|m(?:idot;|oust(?:;|ache;))|n(?:E;|ap(?:;|prox;)|e(?:;|q(?:;|q;))|sim;)|o(?:a(?:ng;|rr;)|brk;|ng(?:left(?:arrow;|rightarrow;)|mapsto;|rightarrow;)|oparrow(?:left;|right;)|p(?:ar;|f;|lus;)|times;|w(?:ast;|bar;)|z(?:;|enge;|f;))|par(?:;|lt;)|r(?:arr;|corner;|har(?:;|d;)|m;|tri;)|s(?:aquo;|cr;|h;|im(?:;|e;|g;)|q(?:b;|uo(?:;|r;))|trok;)|t(?:;|c(?:c;|ir;)|dot;|hree;|imes;|larr;|quest;|r(?:Par;|i(?:;|e;|f;))|)|ur(?:dshar;|uhar;)|v(?:ertneqq;|nE;))|m(?:DDot;|a(?:cr;?|l(?:e;|t(?:;|ese;))|p(?:;|sto(?:;|down;|left;|up;))|rker;)|c(?:omma;|y;)|dash;|easuredangle;|fr;|ho;|i(?:cro;?|d(?:;|ast;|cir;|dot;?)|nus(?:;|b;|d(?:;|u;)))|l(?:cp;|dr;)|nplus;|o(?:dels;|pf;)|p;|s(?:cr;|tpos;)|u(?:;|ltimap;|map;))|n(?:G(?:g;|t(?:;|v;))|L(?:eft(?:arrow;|rightarrow;)|l;|t(?:;|v;))|Rightarrow;|V(?:Dash;|dash;)|a(?:bla;|cute;|ng;|p(?:;|E;|id;|os;|prox;)|tur(?:;|al(?:;|s;)))|b(?:sp;?|ump(?:;|e;))|c(?:a(?:p;|ron;)|edil;|ong(?:;|dot;)|up;|y;)|dash;|e(?:;|Arr;|ar(?:hk;|r(?:;|ow;))|dot;|quiv;|s(?:ear;|im;)|xist(?:;|s;))|fr;|g(?:E;|e(?:;|q(?:;|q;|slant;)|s;)|sim;|t(?:;|r;))|h(?:Arr;|arr;|par;)|i(?:;|s(?:;|d;)|v;)|jcy;|l(?:Arr;|E;|arr;|dr;|e(?:;|ft(?:arrow;|rightarrow;)|q(?:;|q;|slant;)|s(?:;|s;))|sim;|t(?:;|ri(?:;|e;)))|mid;|o(?:pf;|t(?:;|in(?:;|E;|dot;|v(?:a;|b;|c;))|ni(?:;|v(?:a;|b;|c;))|))|p(?:ar(?:;|allel;|sl;|t;)|olint;|r(?:;|cue;|e(?:;|c(?:;|eq;))))|r(?:Arr;|arr(?:;|c;|w;)|ightarrow;|tri(?:;|e;))|s(?:c(?:;|cue;|e;|r;)|hort(?:mid;|parallel;)|im(?:;|e(?:;|q;))|mid;|par;|qsu(?:be;|pe;)|u(?:b(?:;|E;|e;|set(?:;|eq(?:;|q;)))|cc(?:;|eq;)|p(?:;|E;|e;|set(?:;|eq(?:;|q;)))))|t(?:gl;|ilde;?|lg;|riangle(?:left(?:;|eq;)|right(?:;|eq;)))|u(?:;|m(?:;|ero;|sp;))|v(?:Dash;|Harr;|ap;|dash;|g(?:e;|t;)|infin;|l(?:Arr;|e;|t(?:;|rie;))|r(?:Arr;|trie;)|sim;)|w(?:Arr;|ar(?:hk;|r(?:;|ow;))|near;))|o(?:S;|a(?:cute;?|st;)|c(?:ir(?:;|c;?)|y;)|d(?:ash;|blac;|iv;|ot;|sold;)|elig;|f(?:cir;|r;)|g(?:on;|rave;?|t;)|h(?:bar;|m;)|int;|l(?:arr;|c(?:ir;|ross;)|ine;|t;)|m(?:acr;|ega;|i(?:cron;|d;|nus;))|opf;|p(?:ar;|erp;|lus;)|r(?:;|arr;|d(?:;|er(?:;|of;)|f;?|m;?)|igof;|or;|slope;|v;)|s(?:cr;|lash;?|ol;)|ti(?:lde;?|mes(?:;|as;))|uml;?|vbar;)|p(?:ar(?:;|a(?:;|llel;|)|s(?:im;|l;)|t;)|cy;|er(?:cnt;|iod;|mil;|p;|tenk;)|fr;|h(?:i(?:;|v;)|mmat;|one;)|i(?:;|tchfork;|v;)|l(?:an(?:ck(?:;|h;)|kv;)|us(?:;|acir;|b;|cir;|d(?:o;|u;)|e;|mn;?|sim;|two;))|m;|o(?:intint;|pf;|und;?)|r(?:;|E;|ap;|cue;|e(?:;|c(?:;|approx;|curlyeq;|eq;|n(?:approx;|eqq;|sim;)|sim;))|ime(?:;|s;)|n(?:E;|ap;|sim;)|o(?:d;|f(?:alar;|line;|surf;)|p(?:;|to;))|sim;|urel;)|s(?:cr;|i;)|uncsp;)|q(?:fr;|int;|opf;|prime;|scr;|u(?:at(?:ernions;|int;)|est(?:;|eq;)|ot;?))|r(?:A(?:arr;|rr;|tail;)|Barr;|Har;|a(?:c(?:e;|ute;)|dic;|emptyv;|ng(?:;|d;|e;|le;)|quo;?|rr(?:;|ap;|b(?:;|fs;)|c;|fs;|hk;|lp;|pl;|sim;|tl;|w;)|t(?:ail;|io(?:;|nals;)))|b(?:arr;|brk;|r(?:ac(?:e;|k;)|k(?:e;|sl(?:d;|u;))))|c(?:aron;|e(?:dil;|il;)|ub;|y;)|d(?:ca;|ldhar;|quo(?:;|r;)|sh;)|e(?:al(?:;|ine;|part;|s;)|ct;|g;?)|f(?:isht;|loor;|r;)|h(?:ar(?:d;|u(?:;|l;))|o(?:;|v;))|i(?:ght(?:arrow(?:;|tail;)|harpoon(?:down;|up;)|left(?:arrows;|harpoons;)|rightarrows;|squigarrow;|threetimes;)|ng;|singdotseq;)|l(?:arr;|har;|m;)|moust(?:;|ache;)|nmid;|o(?:a(?:ng;|rr;)|brk;|p(?:ar;|f;|lus;)|times;)|p(?:ar(?:;|gt;)|polint;)|rarr;|s(?:aquo;|cr;|h;|q(?:b;|uo(?:;|r;)))|t(?:hree;|imes;|ri(?:;|e;|f;|ltri;))|uluhar;|x;)|s(?:acute;|bquo;|c(?:;|E;|a(?:p;|ron;)|cue;|e(?:;|dil;)|irc;|n(?:E;|ap;|sim;)|polint;|sim;|y;)|dot(?:;|b;|e;)|e(?:Arr;|ar(?:hk;|r(?:;|ow;))|ct;?|mi;|swar;|tm(?:inus;|n;)|xt;)|fr(?:;|own;)|h(?:arp;|c(?:hcy;|y;)|ort(?:mid;|parallel;)|y;?)|i(?:gma(?:;|f;|v;)|m(?:;|dot;|e(?:;|q;)|g(?:;|E;)|l(?:;|E;)|ne;|plus;|rarr;))|larr;|m(?:a(?:llsetminus;|shp;)|eparsl;|i(?:d;|le;)|t(?:;|e(?:;|s;)))|o(?:ftcy;|l(?:;|b(?:;|ar;))|pf;)|pa(?:des(?:;|uit;)|r;)|q(?:c(?:ap(?:;|s;)|up(?:;|s;))|su(?:b(?:;|e;|set(?:;|eq;))|p(?:;|e;|set(?:;|eq;)))|u(?:;|ar(?:e;|f;)|f;))|rarr;|s(?:cr;|etmn;|mile;|tarf;)|t(?:ar(?:;|f;)|r(?:aight(?:epsilon;|phi;)|ns;))|u(?:b(?:;|E;|dot;|e(?:;|dot;)|mult;|n(?:E;|e;)|plus;|rarr;|s(?:et(?:;|eq(?:;|q;)|neq(?:;|q;))|im;|u(?:b;|p;)))|cc(?:;|approx;|curlyeq;|eq;|n(?:approx;|eqq;|sim;)|sim;)|m;|ng;|p(?:1;?|2;?|3;?|;|E;|d(?:ot;|sub;)|e(?:;|dot;)|hs(?:ol;|ub;)|larr;|mult;|n(?:E;|e;)|plus;|s(?:et(?:;|eq(?:;|q;)|neq(?:;|q;))|im;|u(?:b;|p;))))|w(?:Arr;|ar(?:hk;|r(?:;|ow;))|nwar;)|zlig;?)|t(?:a(?:rget;|u;)|brk;|c(?:aron;|edil;|y;)|dot;|elrec;|fr;|h(?:e(?:re(?:4;|fore;)|ta(?:;|sym;|v;))|i(?:ck(?:approx;|sim;)|nsp;)|k(?:ap;|sim;)|orn;?)|i(?:lde;|mes(?:;|b(?:;|ar;)|d;|)|nt;)|o(?:ea;|p(?:;|bot;|cir;|f(?:;|ork;))|sa;)|prime;|r(?:ade;|i(?:angle(?:;|down;|left(?:;|eq;)|q;|right(?:;|eq;))|dot;|e;|minus;|plus;|sb;|time;)|pezium;)|s(?:c(?:r;|y;)|hcy;|trok;)|w(?:ixt;|ohead(?:leftarrow;|rightarrow;)))|u(?:Arr;|Har;|a(?:cute;?|rr;)|br(?:cy;|eve;)|c(?:irc;?|y;)|d(?:arr;|blac;|har;)|f(?:isht;|r;)|grave;?|h(?:ar(?:l;|r;)|blk;)|l(?:c(?:orn(?:;|er;)|rop;)|tri;)|m(?:acr;|l;?)|o(?:gon;|pf;)|p(?:arrow;|downarrow;|harpoon(?:left;|right;)|lus;|si(?:;|h;|lon;)|uparrows;)|r(?:c(?:orn(?:;|er;)|rop;)|ing;|tri;)|scr;|t(?:dot;|ilde;|ri(?:;|f;))|u(?:arr;|ml;?)|wangle;)|v(?:Arr;|Bar(?:;|v;)|Dash;|a(?:ngrt;|r(?:epsilon;|kappa;|nothing;|p(?:hi;|i;|ropto;)|r(?:;|ho;)|s(?:igma;|u(?:bsetneq(?:;|q;)|psetneq(?:;|q;)))|t(?:heta;|riangle(?:left;|right;))))|cy;|dash;|e(?:e(?:;|bar;|eq;)|llip;|r(?:bar;|t;))|fr;|ltri;|nsu(?:b;|p;)|opf;|prop;|rtri;|s(?:cr;|u(?:bn(?:E;|e;)|pn(?:E;|e;)))|zigzag;)|w(?:circ;|e(?:d(?:bar;|ge(?:;|q;))|ierp;)|fr;|opf;|p;|r(?:;|eath;)|scr;)|x(?:c(?:ap;|irc;|up;)|dtri;|fr;|h(?:Arr;|arr;)|i;|l(?:Arr;|arr;)|map;|nis;|o(?:dot;|p(?:f;|lus;)|time;)|r(?:Arr;|arr;)|s(?:cr;|qcup;)|u(?:plus;|tri;)|vee;|wedge;)|y(?:ac(?:ute;?|y;)|c(?:irc;|y;)|en;?|fr;|icy;|opf;|scr;|u(?:cy;|ml;?))|z(?:acute;|c(?:aron;|y;)|dot;|e(?:etrf;|ta;)|fr;|hcy;|igrarr;|opf;|scr;|w(?:j;|nj;)))|[\s\S]/g;
	var NAMEDCHARREF_MAXLEN = 32;
	var DBLQUOTEATTRVAL = /[^\r"&\u0000]+/g;
	var SINGLEQUOTEATTRVAL = /[^\r'&\u0000]+/g;
	var UNQUOTEDATTRVAL = /[^\r\t\n\f &>\u0000]+/g;
	var TAGNAME = /[^\r\t\n\f \/>A-Z\u0000]+/g;
	var ATTRNAME = /[^\r\t\n\f \/=>A-Z\u0000]+/g;
	var CDATATEXT = /[^\]\r\u0000\uffff]*/g;
	var DATATEXT = /[^&<\r\u0000\uffff]*/g;
	var RAWTEXT = /[^<\r\u0000\uffff]*/g;
	var PLAINTEXT = /[^\r\u0000\uffff]*/g;
	var SIMPLETAG = /(?:(\/)?([a-z]+)>)|[\s\S]/g;
	var SIMPLEATTR = /(?:([-a-z]+)[ \t\n\f]*=[ \t\n\f]*('[^'&\r\u0000]*'|"[^"&\r\u0000]*"|[^\t\n\r\f "&'\u0000>][^&> \t\n\r\f\u0000]*[ \t\n\f]))|[\s\S]/g;
	var NONWS = /[^\x09\x0A\x0C\x0D\x20]/;
	var ALLNONWS = /[^\x09\x0A\x0C\x0D\x20]/g;
	var NONWSNONNUL = /[^\x00\x09\x0A\x0C\x0D\x20]/;
	var LEADINGWS = /^[\x09\x0A\x0C\x0D\x20]+/;
	var NULCHARS = /\x00/g;
	function buf2str(buf) {
		var CHUNKSIZE = 16384;
		if (buf.length < CHUNKSIZE) return String.fromCharCode.apply(String, buf);
		var result = "";
		for (var i = 0; i < buf.length; i += CHUNKSIZE) result += String.fromCharCode.apply(String, buf.slice(i, i + CHUNKSIZE));
		return result;
	}
	function str2buf(s) {
		var result = [];
		for (var i = 0; i < s.length; i++) result[i] = s.charCodeAt(i);
		return result;
	}
	function isA(elt, set) {
		if (typeof set === "string") return elt.namespaceURI === NAMESPACE.HTML && elt.localName === set;
		var tagnames = set[elt.namespaceURI];
		return tagnames && tagnames[elt.localName];
	}
	function isMathmlTextIntegrationPoint(n) {
		return isA(n, mathmlTextIntegrationPointSet);
	}
	function isHTMLIntegrationPoint(n) {
		if (isA(n, htmlIntegrationPointSet)) return true;
		if (n.namespaceURI === NAMESPACE.MATHML && n.localName === "annotation-xml") {
			var encoding = n.getAttribute("encoding");
			if (encoding) encoding = encoding.toLowerCase();
			if (encoding === "text/html" || encoding === "application/xhtml+xml") return true;
		}
		return false;
	}
	function adjustSVGTagName(name) {
		if (name in svgTagNameAdjustments) return svgTagNameAdjustments[name];
		else return name;
	}
	function adjustSVGAttributes(attrs) {
		for (var i = 0, n = attrs.length; i < n; i++) if (attrs[i][0] in svgAttrAdjustments) attrs[i][0] = svgAttrAdjustments[attrs[i][0]];
	}
	function adjustMathMLAttributes(attrs) {
		for (var i = 0, n = attrs.length; i < n; i++) if (attrs[i][0] === "definitionurl") {
			attrs[i][0] = "definitionURL";
			break;
		}
	}
	function adjustForeignAttributes(attrs) {
		for (var i = 0, n = attrs.length; i < n; i++) if (attrs[i][0] in foreignAttributes) attrs[i].push(foreignAttributes[attrs[i][0]]);
	}
	function transferAttributes(attrs, elt) {
		for (var i = 0, n = attrs.length; i < n; i++) {
			var name = attrs[i][0], value = attrs[i][1];
			if (elt.hasAttribute(name)) continue;
			elt._setAttribute(name, value);
		}
	}
	HTMLParser.ElementStack = function ElementStack() {
		this.elements = [];
		this.top = null;
		this.paragraphs = 0;
		this.paragraphScopes = [];
	};
	HTMLParser.ElementStack.prototype.push = function(e) {
		this.elements.push(e);
		var namespace = e.namespaceURI;
		var tag = namespace === NAMESPACE.HTML || this.paragraphs !== 0 ? e.localName : void 0;
		if (namespace === NAMESPACE.HTML && tag === "p") {
			this.paragraphs++;
			this.paragraphScopes.push(e);
		} else if (this.paragraphs !== 0) {
			var boundaries = inButtonScopeSet[namespace];
			if (boundaries && boundaries[tag]) this.paragraphScopes.push(e);
		}
		this.top = e;
	};
	HTMLParser.ElementStack.prototype.pop = function(e) {
		var popped = this.elements.pop();
		if (this.paragraphs !== 0 && popped && popped === this.paragraphScopes[this.paragraphScopes.length - 1]) {
			this.paragraphScopes.pop();
			if (isA(popped, "p")) this.paragraphs--;
			if (this.paragraphs === 0) this.paragraphScopes.length = 0;
		}
		this.top = this.elements[this.elements.length - 1];
	};
	HTMLParser.ElementStack.prototype.truncate = function(length) {
		if (this.paragraphs !== 0) {
			for (var i = this.elements.length - 1; i >= length; i--) {
				var e = this.elements[i];
				if (e === this.paragraphScopes[this.paragraphScopes.length - 1]) {
					this.paragraphScopes.pop();
					if (isA(e, "p")) this.paragraphs--;
				}
			}
			if (this.paragraphs === 0) this.paragraphScopes.length = 0;
		}
		this.elements.length = length;
		this.top = this.elements[length - 1];
	};
	HTMLParser.ElementStack.prototype.popTag = function(tag) {
		for (var i = this.elements.length - 1; i > 0; i--) if (isA(this.elements[i], tag)) break;
		this.truncate(i);
	};
	HTMLParser.ElementStack.prototype.popElementType = function(type) {
		for (var i = this.elements.length - 1; i > 0; i--) if (this.elements[i] instanceof type) break;
		this.truncate(i);
	};
	HTMLParser.ElementStack.prototype.popElement = function(e) {
		for (var i = this.elements.length - 1; i > 0; i--) if (this.elements[i] === e) break;
		this.truncate(i);
	};
	HTMLParser.ElementStack.prototype.removeElement = function(e) {
		if (this.top === e) this.pop();
		else {
			var idx = this.elements.lastIndexOf(e);
			if (idx !== -1) {
				if (this.paragraphs !== 0) {
					var paragraph = isA(e, "p");
					if (paragraph || isA(e, inButtonScopeSet)) {
						var scopeIndex = this.paragraphScopes.lastIndexOf(e);
						if (scopeIndex !== -1) this.paragraphScopes.splice(scopeIndex, 1);
						if (paragraph) this.paragraphs--;
						if (this.paragraphs === 0) this.paragraphScopes.length = 0;
					}
				}
				this.elements.splice(idx, 1);
			}
		}
	};
	HTMLParser.ElementStack.prototype.clearToContext = function(set) {
		for (var i = this.elements.length - 1; i > 0; i--) if (isA(this.elements[i], set)) break;
		this.truncate(i + 1);
	};
	HTMLParser.ElementStack.prototype.contains = function(tag) {
		return this.inSpecificScope(tag, Object.create(null));
	};
	HTMLParser.ElementStack.prototype.inSpecificScope = function(tag, set) {
		for (var i = this.elements.length - 1; i >= 0; i--) {
			var elt = this.elements[i];
			if (isA(elt, tag)) return true;
			if (isA(elt, set)) return false;
		}
		return false;
	};
	HTMLParser.ElementStack.prototype.elementInSpecificScope = function(target, set) {
		for (var i = this.elements.length - 1; i >= 0; i--) {
			var elt = this.elements[i];
			if (elt === target) return true;
			if (isA(elt, set)) return false;
		}
		return false;
	};
	HTMLParser.ElementStack.prototype.elementTypeInSpecificScope = function(target, set) {
		for (var i = this.elements.length - 1; i >= 0; i--) {
			var elt = this.elements[i];
			if (elt instanceof target) return true;
			if (isA(elt, set)) return false;
		}
		return false;
	};
	HTMLParser.ElementStack.prototype.inScope = function(tag) {
		return this.inSpecificScope(tag, inScopeSet);
	};
	HTMLParser.ElementStack.prototype.elementInScope = function(e) {
		return this.elementInSpecificScope(e, inScopeSet);
	};
	HTMLParser.ElementStack.prototype.elementTypeInScope = function(type) {
		return this.elementTypeInSpecificScope(type, inScopeSet);
	};
	HTMLParser.ElementStack.prototype.inButtonScope = function(tag) {
		if (tag === "p") return this.paragraphs !== 0 && isA(this.paragraphScopes[this.paragraphScopes.length - 1], "p");
		return this.inSpecificScope(tag, inButtonScopeSet);
	};
	HTMLParser.ElementStack.prototype.inListItemScope = function(tag) {
		return this.inSpecificScope(tag, inListItemScopeSet);
	};
	HTMLParser.ElementStack.prototype.inTableScope = function(tag) {
		return this.inSpecificScope(tag, inTableScopeSet);
	};
	HTMLParser.ElementStack.prototype.inSelectScope = function(tag) {
		for (var i = this.elements.length - 1; i >= 0; i--) {
			var elt = this.elements[i];
			if (elt.namespaceURI !== NAMESPACE.HTML) return false;
			var localname = elt.localName;
			if (localname === tag) return true;
			if (localname !== "optgroup" && localname !== "option") return false;
		}
		return false;
	};
	HTMLParser.ElementStack.prototype.generateImpliedEndTags = function(butnot, thorough) {
		var endTagSet = thorough ? thoroughImpliedEndTagsSet : impliedEndTagsSet;
		for (var i = this.elements.length - 1; i >= 0; i--) {
			var e = this.elements[i];
			if (butnot && isA(e, butnot)) break;
			if (!isA(this.elements[i], endTagSet)) break;
		}
		this.truncate(i + 1);
	};
	HTMLParser.ActiveFormattingElements = function AFE() {
		this.list = [];
		this.attrs = [];
	};
	HTMLParser.ActiveFormattingElements.prototype.MARKER = { localName: "|" };
	HTMLParser.ActiveFormattingElements.prototype.insertMarker = function() {
		this.list.push(this.MARKER);
		this.attrs.push(this.MARKER);
	};
	HTMLParser.ActiveFormattingElements.prototype.push = function(elt, attrs) {
		var count = 0;
		for (var i = this.list.length - 1; i >= 0; i--) {
			if (this.list[i] === this.MARKER) break;
			if (equal(elt, this.list[i], this.attrs[i])) {
				count++;
				if (count === 3) {
					this.list.splice(i, 1);
					this.attrs.splice(i, 1);
					break;
				}
			}
		}
		this.list.push(elt);
		var attrcopy = [];
		for (var ii = 0; ii < attrs.length; ii++) attrcopy[ii] = attrs[ii];
		this.attrs.push(attrcopy);
		function equal(newelt, oldelt, oldattrs) {
			if (newelt.localName !== oldelt.localName) return false;
			if (newelt._numattrs !== oldattrs.length) return false;
			for (var i = 0, n = oldattrs.length; i < n; i++) {
				var oldname = oldattrs[i][0];
				var oldval = oldattrs[i][1];
				if (oldval === void 0) oldval = "";
				if (!newelt.hasAttribute(oldname)) return false;
				if (newelt.getAttribute(oldname) !== oldval) return false;
			}
			return true;
		}
	};
	HTMLParser.ActiveFormattingElements.prototype.clearToMarker = function() {
		for (var i = this.list.length - 1; i >= 0; i--) if (this.list[i] === this.MARKER) break;
		if (i < 0) i = 0;
		this.list.length = i;
		this.attrs.length = i;
	};
	HTMLParser.ActiveFormattingElements.prototype.findElementByTag = function(tag) {
		for (var i = this.list.length - 1; i >= 0; i--) {
			var elt = this.list[i];
			if (elt === this.MARKER) break;
			if (elt.localName === tag) return elt;
		}
		return null;
	};
	HTMLParser.ActiveFormattingElements.prototype.indexOf = function(e) {
		return this.list.lastIndexOf(e);
	};
	HTMLParser.ActiveFormattingElements.prototype.remove = function(e) {
		var idx = this.list.lastIndexOf(e);
		if (idx !== -1) {
			this.list.splice(idx, 1);
			this.attrs.splice(idx, 1);
		}
	};
	HTMLParser.ActiveFormattingElements.prototype.replace = function(a, b, attrs) {
		var idx = this.list.lastIndexOf(a);
		if (idx !== -1) {
			this.list[idx] = b;
			this.attrs[idx] = attrs;
		}
	};
	HTMLParser.ActiveFormattingElements.prototype.insertAfter = function(a, b) {
		var idx = this.list.lastIndexOf(a);
		if (idx !== -1) {
			this.list.splice(idx, 0, b);
			this.attrs.splice(idx, 0, b);
		}
	};
	function HTMLParser(address, fragmentContext, options) {
		var chars = null;
		var numchars = 0;
		var nextchar = 0;
		var input_complete = false;
		var scanner_skip_newline = false;
		var reentrant_invocations = 0;
		var saved_scanner_state = [];
		var leftovers = "";
		var first_batch = true;
		var paused = 0;
		var tokenizer = data_state;
		var return_state;
		var character_reference_code;
		var tagnamebuf = "";
		var lasttagname = "";
		var tempbuf = [];
		var attrnamebuf = "";
		var attrvaluebuf = "";
		var commentbuf = [];
		var doctypenamebuf = [];
		var doctypepublicbuf = [];
		var doctypesystembuf = [];
		var attributes = [];
		var attributeNames = null;
		var is_end_tag = false;
		var parser = initial_mode;
		var originalInsertionMode = null;
		var templateInsertionModes = [];
		var stack = new HTMLParser.ElementStack();
		var afe = new HTMLParser.ActiveFormattingElements();
		var fragment = fragmentContext !== void 0;
		var head_element_pointer = null;
		var form_element_pointer = null;
		var scripting_enabled = true;
		if (fragmentContext) scripting_enabled = fragmentContext.ownerDocument._scripting_enabled;
		if (options && options.scripting_enabled === false) scripting_enabled = false;
		var frameset_ok = true;
		var force_quirks = false;
		var pending_table_text;
		var text_integration_mode;
		var textrun = [];
		var textIncludesNUL = false;
		var ignore_linefeed = false;
		var htmlparser = {
			document: function() {
				return doc;
			},
			_asDocumentFragment: function() {
				var frag = doc.createDocumentFragment();
				var root = doc.firstChild;
				while (root.hasChildNodes()) frag.appendChild(root.firstChild);
				return frag;
			},
			pause: function() {
				paused++;
			},
			resume: function() {
				paused--;
				this.parse("");
			},
			parse: function(s, end, shouldPauseFunc) {
				var moreToDo;
				if (paused > 0) {
					leftovers += s;
					return true;
				}
				if (reentrant_invocations === 0) {
					if (leftovers) {
						s = leftovers + s;
						leftovers = "";
					}
					if (end) {
						s += "￿";
						input_complete = true;
					}
					chars = s;
					numchars = s.length;
					nextchar = 0;
					if (first_batch) {
						first_batch = false;
						if (chars.charCodeAt(0) === 65279) nextchar = 1;
					}
					reentrant_invocations++;
					moreToDo = scanChars(shouldPauseFunc);
					leftovers = chars.substring(nextchar, numchars);
					reentrant_invocations--;
				} else {
					reentrant_invocations++;
					saved_scanner_state.push(chars, numchars, nextchar);
					chars = s;
					numchars = s.length;
					nextchar = 0;
					scanChars();
					moreToDo = false;
					leftovers = chars.substring(nextchar, numchars);
					nextchar = saved_scanner_state.pop();
					numchars = saved_scanner_state.pop();
					chars = saved_scanner_state.pop();
					if (leftovers) {
						chars = leftovers + chars.substring(nextchar);
						numchars = chars.length;
						nextchar = 0;
						leftovers = "";
					}
					reentrant_invocations--;
				}
				return moreToDo;
			}
		};
		var doc = new Document(true, address);
		doc._parser = htmlparser;
		doc._scripting_enabled = scripting_enabled;
		if (fragmentContext) {
			if (fragmentContext.ownerDocument._quirks) doc._quirks = true;
			if (fragmentContext.ownerDocument._limitedQuirks) doc._limitedQuirks = true;
			if (fragmentContext.namespaceURI === NAMESPACE.HTML) switch (fragmentContext.localName) {
				case "title":
				case "textarea":
					tokenizer = rcdata_state;
					break;
				case "style":
				case "xmp":
				case "iframe":
				case "noembed":
				case "noframes":
				case "script":
				case "plaintext": tokenizer = plaintext_state;
			}
			var root = doc.createElement("html");
			doc._appendChild(root);
			stack.push(root);
			if (fragmentContext instanceof impl.HTMLTemplateElement) templateInsertionModes.push(in_template_mode);
			resetInsertionMode();
			for (var e = fragmentContext; e !== null; e = e.parentElement) if (e instanceof impl.HTMLFormElement) {
				form_element_pointer = e;
				break;
			}
		}
		function scanChars(shouldPauseFunc) {
			var codepoint, s, pattern, eof;
			while (nextchar < numchars) {
				if (paused > 0 || shouldPauseFunc && shouldPauseFunc()) return true;
				switch (typeof tokenizer.lookahead) {
					case "undefined":
						codepoint = chars.charCodeAt(nextchar++);
						if (scanner_skip_newline) {
							scanner_skip_newline = false;
							if (codepoint === 10) {
								nextchar++;
								continue;
							}
						}
						switch (codepoint) {
							case 13:
								if (nextchar < numchars) {
									if (chars.charCodeAt(nextchar) === 10) nextchar++;
								} else scanner_skip_newline = true;
								tokenizer(10);
								break;
							case 65535: if (input_complete && nextchar === numchars) {
								tokenizer(EOF);
								break;
							}
							default: tokenizer(codepoint);
						}
						break;
					case "number":
						codepoint = chars.charCodeAt(nextchar);
						var n = tokenizer.lookahead;
						var needsString = true;
						if (n < 0) {
							needsString = false;
							n = -n;
						}
						if (n < numchars - nextchar) {
							s = needsString ? chars.substring(nextchar, nextchar + n) : null;
							eof = false;
						} else if (input_complete) {
							s = needsString ? chars.substring(nextchar, numchars) : null;
							eof = true;
							if (codepoint === 65535 && nextchar === numchars - 1) codepoint = EOF;
						} else return true;
						tokenizer(codepoint, s, eof);
						break;
					case "string":
						codepoint = chars.charCodeAt(nextchar);
						pattern = tokenizer.lookahead;
						var pos = chars.indexOf(pattern, nextchar);
						if (pos !== -1) {
							s = chars.substring(nextchar, pos + pattern.length);
							eof = false;
						} else {
							if (!input_complete) return true;
							s = chars.substring(nextchar, numchars);
							if (codepoint === 65535 && nextchar === numchars - 1) codepoint = EOF;
							eof = true;
						}
						tokenizer(codepoint, s, eof);
				}
			}
			return false;
		}
		function addAttribute(name, value) {
			if (attributes.length < 24) {
				for (var i = 0; i < attributes.length; i++) if (attributes[i][0] === name) return;
			} else {
				if (!attributeNames) {
					attributeNames = /* @__PURE__ */ new Set();
					for (var j = 0; j < attributes.length; j++) attributeNames.add(attributes[j][0]);
				}
				if (attributeNames.has(name)) return;
				attributeNames.add(name);
			}
			if (value !== void 0) attributes.push([name, value]);
			else attributes.push([name]);
		}
		function handleSimpleAttribute() {
			SIMPLEATTR.lastIndex = nextchar - 1;
			var matched = SIMPLEATTR.exec(chars);
			if (!matched) throw new Error("should never happen");
			var name = matched[1];
			if (!name) return false;
			var value = matched[2];
			var len = value.length;
			switch (value[0]) {
				case "\"":
				case "'":
					value = value.substring(1, len - 1);
					nextchar += matched[0].length - 1;
					tokenizer = after_attribute_value_quoted_state;
					break;
				default:
					tokenizer = before_attribute_name_state;
					nextchar += matched[0].length - 1;
					value = value.substring(0, len - 1);
			}
			addAttribute(name, value);
			return true;
		}
		function beginTagName() {
			is_end_tag = false;
			tagnamebuf = "";
			attributes.length = 0;
			attributeNames = null;
		}
		function beginEndTagName() {
			is_end_tag = true;
			tagnamebuf = "";
			attributes.length = 0;
			attributeNames = null;
		}
		function beginTempBuf() {
			tempbuf.length = 0;
		}
		function beginAttrName() {
			attrnamebuf = "";
		}
		function beginAttrValue() {
			attrvaluebuf = "";
		}
		function beginComment() {
			commentbuf.length = 0;
		}
		function beginDoctype() {
			doctypenamebuf.length = 0;
			doctypepublicbuf = null;
			doctypesystembuf = null;
		}
		function beginDoctypePublicId() {
			doctypepublicbuf = [];
		}
		function beginDoctypeSystemId() {
			doctypesystembuf = [];
		}
		function forcequirks() {
			force_quirks = true;
		}
		function cdataAllowed() {
			return stack.top && stack.top.namespaceURI !== "http://www.w3.org/1999/xhtml";
		}
		function appropriateEndTag(buf) {
			return lasttagname === buf;
		}
		function flushText() {
			if (textrun.length > 0) {
				var s = buf2str(textrun);
				textrun.length = 0;
				if (ignore_linefeed) {
					ignore_linefeed = false;
					if (s[0] === "\n") s = s.substring(1);
					if (s.length === 0) return;
				}
				insertToken(TEXT, s);
				textIncludesNUL = false;
			}
			ignore_linefeed = false;
		}
		function getMatchingChars(pattern) {
			pattern.lastIndex = nextchar - 1;
			var match = pattern.exec(chars);
			if (match && match.index === nextchar - 1) {
				match = match[0];
				nextchar += match.length - 1;
				if (input_complete && nextchar === numchars) {
					match = match.slice(0, -1);
					nextchar--;
				}
				return match;
			} else throw new Error("should never happen");
		}
		function emitCharsWhile(pattern) {
			pattern.lastIndex = nextchar - 1;
			var match = pattern.exec(chars)[0];
			if (!match) return false;
			emitCharString(match);
			nextchar += match.length - 1;
			return true;
		}
		function emitCharString(s) {
			if (textrun.length > 0) flushText();
			if (ignore_linefeed) {
				ignore_linefeed = false;
				if (s[0] === "\n") s = s.substring(1);
				if (s.length === 0) return;
			}
			insertToken(TEXT, s);
		}
		function emitTag() {
			if (is_end_tag) insertToken(ENDTAG, tagnamebuf);
			else {
				var tagname = tagnamebuf;
				tagnamebuf = "";
				lasttagname = tagname;
				insertToken(TAG, tagname, attributes);
			}
		}
		function emitSimpleTag() {
			if (nextchar === numchars) return false;
			SIMPLETAG.lastIndex = nextchar;
			var matched = SIMPLETAG.exec(chars);
			if (!matched) throw new Error("should never happen");
			var tagname = matched[2];
			if (!tagname) return false;
			if (matched[1]) {
				nextchar += tagname.length + 2;
				insertToken(ENDTAG, tagname);
			} else {
				nextchar += tagname.length + 1;
				lasttagname = tagname;
				insertToken(TAG, tagname, NOATTRS);
			}
			return true;
		}
		function emitSelfClosingTag() {
			if (is_end_tag) insertToken(ENDTAG, tagnamebuf, null, true);
			else insertToken(TAG, tagnamebuf, attributes, true);
		}
		function emitDoctype() {
			insertToken(DOCTYPE, buf2str(doctypenamebuf), doctypepublicbuf ? buf2str(doctypepublicbuf) : void 0, doctypesystembuf ? buf2str(doctypesystembuf) : void 0);
		}
		function emitEOF() {
			flushText();
			parser(EOF);
			doc.modclock = 1;
		}
		var insertToken = htmlparser.insertToken = function insertToken(t, value, arg3, arg4) {
			flushText();
			var current = stack.top;
			if (!current || current.namespaceURI === NAMESPACE.HTML) parser(t, value, arg3, arg4);
			else if (t !== TAG && t !== TEXT) insertForeignToken(t, value, arg3, arg4);
			else if (isMathmlTextIntegrationPoint(current) && (t === TEXT || t === TAG && value !== "mglyph" && value !== "malignmark") || t === TAG && value === "svg" && current.namespaceURI === NAMESPACE.MATHML && current.localName === "annotation-xml" || isHTMLIntegrationPoint(current)) {
				text_integration_mode = true;
				parser(t, value, arg3, arg4);
				text_integration_mode = false;
			} else insertForeignToken(t, value, arg3, arg4);
		};
		function insertComment(data) {
			var parent = stack.top;
			if (foster_parent_mode && isA(parent, tablesectionrowSet)) fosterParent(function(doc) {
				return doc.createComment(data);
			});
			else {
				if (parent instanceof impl.HTMLTemplateElement) parent = parent.content;
				parent._appendChild(parent.ownerDocument.createComment(data));
			}
		}
		function insertText(s) {
			var parent = stack.top;
			if (foster_parent_mode && isA(parent, tablesectionrowSet)) fosterParent(function(doc) {
				return doc.createTextNode(s);
			});
			else {
				if (parent instanceof impl.HTMLTemplateElement) parent = parent.content;
				var lastChild = parent.lastChild;
				if (lastChild && lastChild.nodeType === Node.TEXT_NODE) lastChild.appendData(s);
				else parent._appendChild(parent.ownerDocument.createTextNode(s));
			}
		}
		function createHTMLElt(doc, name, attrs) {
			var elt = html.createElement(doc, name, null);
			if (attrs) for (var i = 0, n = attrs.length; i < n; i++) elt._setAttribute(attrs[i][0], attrs[i][1]);
			return elt;
		}
		var foster_parent_mode = false;
		function insertHTMLElement(name, attrs) {
			var elt = insertElement(function(doc) {
				return createHTMLElt(doc, name, attrs);
			});
			if (isA(elt, formassociatedSet)) elt._form = form_element_pointer;
			return elt;
		}
		var MAX_TREE_DEPTH = 512;
		function boundedParent(parent) {
			var depth = 0, n = parent;
			for (; n.parentNode; n = n.parentNode) depth++;
			for (n = parent; depth > MAX_TREE_DEPTH; depth--) n = n.parentNode;
			return n;
		}
		function insertElement(eltFunc) {
			var elt, parent;
			if (foster_parent_mode && isA(stack.top, tablesectionrowSet)) elt = fosterParent(eltFunc);
			else if (stack.top instanceof impl.HTMLTemplateElement) {
				elt = eltFunc(stack.top.content.ownerDocument);
				stack.top.content._appendChild(elt);
			} else {
				parent = stack.top;
				if (stack.elements.length > MAX_TREE_DEPTH && parent.parentNode) parent = parent.parentNode;
				elt = eltFunc(parent.ownerDocument);
				parent._appendChild(elt);
			}
			stack.push(elt);
			return elt;
		}
		function insertForeignElement(name, attrs, ns) {
			return insertElement(function(doc) {
				var elt = doc._createElementNS(name, ns, null);
				if (attrs) for (var i = 0, n = attrs.length; i < n; i++) {
					var attr = attrs[i];
					if (attr.length === 2) elt._setAttribute(attr[0], attr[1]);
					else elt._setAttributeNS(attr[2], attr[0], attr[1]);
				}
				return elt;
			});
		}
		function lastElementOfType(type) {
			for (var i = stack.elements.length - 1; i >= 0; i--) if (stack.elements[i] instanceof type) return i;
			return -1;
		}
		function fosterParent(eltFunc) {
			var parent, before, lastTable = -1, lastTemplate = -1, elt;
			lastTable = lastElementOfType(impl.HTMLTableElement);
			lastTemplate = lastElementOfType(impl.HTMLTemplateElement);
			if (lastTemplate >= 0 && (lastTable < 0 || lastTemplate > lastTable)) parent = stack.elements[lastTemplate];
			else if (lastTable >= 0) {
				parent = stack.elements[lastTable].parentNode;
				if (parent) before = stack.elements[lastTable];
				else parent = stack.elements[lastTable - 1];
			}
			if (!parent) parent = stack.elements[0];
			if (parent instanceof impl.HTMLTemplateElement) parent = parent.content;
			elt = eltFunc(parent.ownerDocument);
			if (elt.nodeType === Node.TEXT_NODE) {
				var prev;
				if (before) prev = before.previousSibling;
				else prev = parent.lastChild;
				if (prev && prev.nodeType === Node.TEXT_NODE) {
					prev.appendData(elt.data);
					return elt;
				}
			}
			if (before) parent.insertBefore(elt, before);
			else parent._appendChild(elt);
			return elt;
		}
		function resetInsertionMode() {
			var last = false;
			for (var i = stack.elements.length - 1; i >= 0; i--) {
				var node = stack.elements[i];
				if (i === 0) {
					last = true;
					if (fragment) node = fragmentContext;
				}
				if (node.namespaceURI === NAMESPACE.HTML) {
					var tag = node.localName;
					switch (tag) {
						case "select":
							for (var j = i; j > 0;) {
								var ancestor = stack.elements[--j];
								if (ancestor instanceof impl.HTMLTemplateElement) break;
								else if (ancestor instanceof impl.HTMLTableElement) {
									parser = in_select_in_table_mode;
									return;
								}
							}
							parser = in_select_mode;
							return;
						case "tr":
							parser = in_row_mode;
							return;
						case "tbody":
						case "tfoot":
						case "thead":
							parser = in_table_body_mode;
							return;
						case "caption":
							parser = in_caption_mode;
							return;
						case "colgroup":
							parser = in_column_group_mode;
							return;
						case "table":
							parser = in_table_mode;
							return;
						case "template":
							parser = templateInsertionModes[templateInsertionModes.length - 1];
							return;
						case "body":
							parser = in_body_mode;
							return;
						case "frameset":
							parser = in_frameset_mode;
							return;
						case "html":
							if (head_element_pointer === null) parser = before_head_mode;
							else parser = after_head_mode;
							return;
						default: if (!last) {
							if (tag === "head") {
								parser = in_head_mode;
								return;
							}
							if (tag === "td" || tag === "th") {
								parser = in_cell_mode;
								return;
							}
						}
					}
				}
				if (last) {
					parser = in_body_mode;
					return;
				}
			}
		}
		function parseRawText(name, attrs) {
			insertHTMLElement(name, attrs);
			tokenizer = rawtext_state;
			originalInsertionMode = parser;
			parser = text_mode;
		}
		function parseRCDATA(name, attrs) {
			insertHTMLElement(name, attrs);
			tokenizer = rcdata_state;
			originalInsertionMode = parser;
			parser = text_mode;
		}
		function afeclone(doc, i) {
			return {
				elt: createHTMLElt(doc, afe.list[i].localName, afe.attrs[i]),
				attrs: afe.attrs[i]
			};
		}
		function afereconstruct() {
			if (afe.list.length === 0) return;
			var entry = afe.list[afe.list.length - 1];
			if (entry === afe.MARKER) return;
			if (stack.elements.lastIndexOf(entry) !== -1) return;
			for (var i = afe.list.length - 2; i >= 0; i--) {
				entry = afe.list[i];
				if (entry === afe.MARKER) break;
				if (stack.elements.lastIndexOf(entry) !== -1) break;
			}
			for (i = i + 1; i < afe.list.length; i++) {
				var newelt = insertElement(function(doc) {
					return afeclone(doc, i).elt;
				});
				afe.list[i] = newelt;
			}
		}
		var BOOKMARK = { localName: "BM" };
		function adoptionAgency(tag) {
			if (isA(stack.top, tag) && afe.indexOf(stack.top) === -1) {
				stack.pop();
				return true;
			}
			var outer = 0;
			while (outer < 8) {
				outer++;
				var fmtelt = afe.findElementByTag(tag);
				if (!fmtelt) return false;
				var index = stack.elements.lastIndexOf(fmtelt);
				if (index === -1) {
					afe.remove(fmtelt);
					return true;
				}
				if (!stack.elementInScope(fmtelt)) return true;
				var furthestblock = null, furthestblockindex;
				for (var i = index + 1; i < stack.elements.length; i++) if (isA(stack.elements[i], specialSet)) {
					furthestblock = stack.elements[i];
					furthestblockindex = i;
					break;
				}
				if (!furthestblock) {
					stack.popElement(fmtelt);
					afe.remove(fmtelt);
					return true;
				} else {
					var ancestor = stack.elements[index - 1];
					afe.insertAfter(fmtelt, BOOKMARK);
					var node = furthestblock;
					var lastnode = furthestblock;
					var nodeindex = furthestblockindex;
					var nodeafeindex;
					var inner = 0;
					while (true) {
						inner++;
						node = stack.elements[--nodeindex];
						if (node === fmtelt) break;
						nodeafeindex = afe.indexOf(node);
						if (inner > 3 && nodeafeindex !== -1) {
							afe.remove(node);
							nodeafeindex = -1;
						}
						if (nodeafeindex === -1) {
							stack.removeElement(node);
							continue;
						}
						var newelt = afeclone(ancestor.ownerDocument, nodeafeindex);
						afe.replace(node, newelt.elt, newelt.attrs);
						stack.elements[nodeindex] = newelt.elt;
						node = newelt.elt;
						if (lastnode === furthestblock) {
							afe.remove(BOOKMARK);
							afe.insertAfter(newelt.elt, BOOKMARK);
						}
						node._appendChild(lastnode);
						lastnode = node;
					}
					if (foster_parent_mode && isA(ancestor, tablesectionrowSet)) fosterParent(function() {
						return lastnode;
					});
					else if (ancestor instanceof impl.HTMLTemplateElement) ancestor.content._appendChild(lastnode);
					else boundedParent(ancestor)._appendChild(lastnode);
					var newelt2 = afeclone(furthestblock.ownerDocument, afe.indexOf(fmtelt));
					while (furthestblock.hasChildNodes()) newelt2.elt._appendChild(furthestblock.firstChild);
					furthestblock._appendChild(newelt2.elt);
					afe.remove(fmtelt);
					afe.replace(BOOKMARK, newelt2.elt, newelt2.attrs);
					stack.removeElement(fmtelt);
					var pos = stack.elements.lastIndexOf(furthestblock);
					stack.elements.splice(pos + 1, 0, newelt2.elt);
				}
			}
			return true;
		}
		function handleScriptEnd() {
			stack.pop();
			parser = originalInsertionMode;
		}
		function stopParsing() {
			delete doc._parser;
			stack.truncate(0);
			if (doc.defaultView) doc.defaultView.dispatchEvent(new impl.Event("load", {}));
		}
		function reconsume(c, new_state) {
			tokenizer = new_state;
			nextchar--;
		}
		function data_state(c) {
			switch (c) {
				case 38:
					return_state = data_state;
					tokenizer = character_reference_state;
					break;
				case 60:
					if (emitSimpleTag()) break;
					tokenizer = tag_open_state;
					break;
				case 0:
					textrun.push(c);
					textIncludesNUL = true;
					break;
				case -1:
					emitEOF();
					break;
				default: emitCharsWhile(DATATEXT) || textrun.push(c);
			}
		}
		function rcdata_state(c) {
			switch (c) {
				case 38:
					return_state = rcdata_state;
					tokenizer = character_reference_state;
					break;
				case 60:
					tokenizer = rcdata_less_than_sign_state;
					break;
				case 0:
					textrun.push(65533);
					textIncludesNUL = true;
					break;
				case -1:
					emitEOF();
					break;
				default: textrun.push(c);
			}
		}
		function rawtext_state(c) {
			switch (c) {
				case 60:
					tokenizer = rawtext_less_than_sign_state;
					break;
				case 0:
					textrun.push(65533);
					break;
				case -1:
					emitEOF();
					break;
				default: emitCharsWhile(RAWTEXT) || textrun.push(c);
			}
		}
		function script_data_state(c) {
			switch (c) {
				case 60:
					tokenizer = script_data_less_than_sign_state;
					break;
				case 0:
					textrun.push(65533);
					break;
				case -1:
					emitEOF();
					break;
				default: emitCharsWhile(RAWTEXT) || textrun.push(c);
			}
		}
		function plaintext_state(c) {
			switch (c) {
				case 0:
					textrun.push(65533);
					break;
				case -1:
					emitEOF();
					break;
				default: emitCharsWhile(PLAINTEXT) || textrun.push(c);
			}
		}
		function tag_open_state(c) {
			switch (c) {
				case 33:
					tokenizer = markup_declaration_open_state;
					break;
				case 47:
					tokenizer = end_tag_open_state;
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					beginTagName();
					reconsume(c, tag_name_state);
					break;
				case 63:
					reconsume(c, bogus_comment_state);
					break;
				default:
					textrun.push(60);
					reconsume(c, data_state);
			}
		}
		function end_tag_open_state(c) {
			switch (c) {
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					beginEndTagName();
					reconsume(c, tag_name_state);
					break;
				case 62:
					tokenizer = data_state;
					break;
				case -1:
					textrun.push(60);
					textrun.push(47);
					emitEOF();
					break;
				default: reconsume(c, bogus_comment_state);
			}
		}
		function tag_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					tokenizer = before_attribute_name_state;
					break;
				case 47:
					tokenizer = self_closing_start_tag_state;
					break;
				case 62:
					tokenizer = data_state;
					emitTag();
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					tagnamebuf += String.fromCharCode(c + 32);
					break;
				case 0:
					tagnamebuf += String.fromCharCode(65533);
					break;
				case -1:
					emitEOF();
					break;
				default: tagnamebuf += getMatchingChars(TAGNAME);
			}
		}
		function rcdata_less_than_sign_state(c) {
			if (c === 47) {
				beginTempBuf();
				tokenizer = rcdata_end_tag_open_state;
			} else {
				textrun.push(60);
				reconsume(c, rcdata_state);
			}
		}
		function rcdata_end_tag_open_state(c) {
			switch (c) {
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					beginEndTagName();
					reconsume(c, rcdata_end_tag_name_state);
					break;
				default:
					textrun.push(60);
					textrun.push(47);
					reconsume(c, rcdata_state);
			}
		}
		function rcdata_end_tag_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = before_attribute_name_state;
						return;
					}
					break;
				case 47:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = self_closing_start_tag_state;
						return;
					}
					break;
				case 62:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = data_state;
						emitTag();
						return;
					}
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					tagnamebuf += String.fromCharCode(c + 32);
					tempbuf.push(c);
					return;
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					tagnamebuf += String.fromCharCode(c);
					tempbuf.push(c);
					return;
			}
			textrun.push(60);
			textrun.push(47);
			pushAll(textrun, tempbuf);
			reconsume(c, rcdata_state);
		}
		function rawtext_less_than_sign_state(c) {
			if (c === 47) {
				beginTempBuf();
				tokenizer = rawtext_end_tag_open_state;
			} else {
				textrun.push(60);
				reconsume(c, rawtext_state);
			}
		}
		function rawtext_end_tag_open_state(c) {
			switch (c) {
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					beginEndTagName();
					reconsume(c, rawtext_end_tag_name_state);
					break;
				default:
					textrun.push(60);
					textrun.push(47);
					reconsume(c, rawtext_state);
			}
		}
		function rawtext_end_tag_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = before_attribute_name_state;
						return;
					}
					break;
				case 47:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = self_closing_start_tag_state;
						return;
					}
					break;
				case 62:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = data_state;
						emitTag();
						return;
					}
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					tagnamebuf += String.fromCharCode(c + 32);
					tempbuf.push(c);
					return;
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					tagnamebuf += String.fromCharCode(c);
					tempbuf.push(c);
					return;
			}
			textrun.push(60);
			textrun.push(47);
			pushAll(textrun, tempbuf);
			reconsume(c, rawtext_state);
		}
		function script_data_less_than_sign_state(c) {
			switch (c) {
				case 47:
					beginTempBuf();
					tokenizer = script_data_end_tag_open_state;
					break;
				case 33:
					tokenizer = script_data_escape_start_state;
					textrun.push(60);
					textrun.push(33);
					break;
				default:
					textrun.push(60);
					reconsume(c, script_data_state);
			}
		}
		function script_data_end_tag_open_state(c) {
			switch (c) {
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					beginEndTagName();
					reconsume(c, script_data_end_tag_name_state);
					break;
				default:
					textrun.push(60);
					textrun.push(47);
					reconsume(c, script_data_state);
			}
		}
		function script_data_end_tag_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = before_attribute_name_state;
						return;
					}
					break;
				case 47:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = self_closing_start_tag_state;
						return;
					}
					break;
				case 62:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = data_state;
						emitTag();
						return;
					}
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					tagnamebuf += String.fromCharCode(c + 32);
					tempbuf.push(c);
					return;
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					tagnamebuf += String.fromCharCode(c);
					tempbuf.push(c);
					return;
			}
			textrun.push(60);
			textrun.push(47);
			pushAll(textrun, tempbuf);
			reconsume(c, script_data_state);
		}
		function script_data_escape_start_state(c) {
			if (c === 45) {
				tokenizer = script_data_escape_start_dash_state;
				textrun.push(45);
			} else reconsume(c, script_data_state);
		}
		function script_data_escape_start_dash_state(c) {
			if (c === 45) {
				tokenizer = script_data_escaped_dash_dash_state;
				textrun.push(45);
			} else reconsume(c, script_data_state);
		}
		function script_data_escaped_state(c) {
			switch (c) {
				case 45:
					tokenizer = script_data_escaped_dash_state;
					textrun.push(45);
					break;
				case 60:
					tokenizer = script_data_escaped_less_than_sign_state;
					break;
				case 0:
					textrun.push(65533);
					break;
				case -1:
					emitEOF();
					break;
				default: textrun.push(c);
			}
		}
		function script_data_escaped_dash_state(c) {
			switch (c) {
				case 45:
					tokenizer = script_data_escaped_dash_dash_state;
					textrun.push(45);
					break;
				case 60:
					tokenizer = script_data_escaped_less_than_sign_state;
					break;
				case 0:
					tokenizer = script_data_escaped_state;
					textrun.push(65533);
					break;
				case -1:
					emitEOF();
					break;
				default:
					tokenizer = script_data_escaped_state;
					textrun.push(c);
			}
		}
		function script_data_escaped_dash_dash_state(c) {
			switch (c) {
				case 45:
					textrun.push(45);
					break;
				case 60:
					tokenizer = script_data_escaped_less_than_sign_state;
					break;
				case 62:
					tokenizer = script_data_state;
					textrun.push(62);
					break;
				case 0:
					tokenizer = script_data_escaped_state;
					textrun.push(65533);
					break;
				case -1:
					emitEOF();
					break;
				default:
					tokenizer = script_data_escaped_state;
					textrun.push(c);
			}
		}
		function script_data_escaped_less_than_sign_state(c) {
			switch (c) {
				case 47:
					beginTempBuf();
					tokenizer = script_data_escaped_end_tag_open_state;
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					beginTempBuf();
					textrun.push(60);
					reconsume(c, script_data_double_escape_start_state);
					break;
				default:
					textrun.push(60);
					reconsume(c, script_data_escaped_state);
			}
		}
		function script_data_escaped_end_tag_open_state(c) {
			switch (c) {
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					beginEndTagName();
					reconsume(c, script_data_escaped_end_tag_name_state);
					break;
				default:
					textrun.push(60);
					textrun.push(47);
					reconsume(c, script_data_escaped_state);
			}
		}
		function script_data_escaped_end_tag_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = before_attribute_name_state;
						return;
					}
					break;
				case 47:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = self_closing_start_tag_state;
						return;
					}
					break;
				case 62:
					if (appropriateEndTag(tagnamebuf)) {
						tokenizer = data_state;
						emitTag();
						return;
					}
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					tagnamebuf += String.fromCharCode(c + 32);
					tempbuf.push(c);
					return;
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					tagnamebuf += String.fromCharCode(c);
					tempbuf.push(c);
					return;
			}
			textrun.push(60);
			textrun.push(47);
			pushAll(textrun, tempbuf);
			reconsume(c, script_data_escaped_state);
		}
		function script_data_double_escape_start_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
				case 47:
				case 62:
					if (buf2str(tempbuf) === "script") tokenizer = script_data_double_escaped_state;
					else tokenizer = script_data_escaped_state;
					textrun.push(c);
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					tempbuf.push(c + 32);
					textrun.push(c);
					break;
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					tempbuf.push(c);
					textrun.push(c);
					break;
				default: reconsume(c, script_data_escaped_state);
			}
		}
		function script_data_double_escaped_state(c) {
			switch (c) {
				case 45:
					tokenizer = script_data_double_escaped_dash_state;
					textrun.push(45);
					break;
				case 60:
					tokenizer = script_data_double_escaped_less_than_sign_state;
					textrun.push(60);
					break;
				case 0:
					textrun.push(65533);
					break;
				case -1:
					emitEOF();
					break;
				default: textrun.push(c);
			}
		}
		function script_data_double_escaped_dash_state(c) {
			switch (c) {
				case 45:
					tokenizer = script_data_double_escaped_dash_dash_state;
					textrun.push(45);
					break;
				case 60:
					tokenizer = script_data_double_escaped_less_than_sign_state;
					textrun.push(60);
					break;
				case 0:
					tokenizer = script_data_double_escaped_state;
					textrun.push(65533);
					break;
				case -1:
					emitEOF();
					break;
				default:
					tokenizer = script_data_double_escaped_state;
					textrun.push(c);
			}
		}
		function script_data_double_escaped_dash_dash_state(c) {
			switch (c) {
				case 45:
					textrun.push(45);
					break;
				case 60:
					tokenizer = script_data_double_escaped_less_than_sign_state;
					textrun.push(60);
					break;
				case 62:
					tokenizer = script_data_state;
					textrun.push(62);
					break;
				case 0:
					tokenizer = script_data_double_escaped_state;
					textrun.push(65533);
					break;
				case -1:
					emitEOF();
					break;
				default:
					tokenizer = script_data_double_escaped_state;
					textrun.push(c);
			}
		}
		function script_data_double_escaped_less_than_sign_state(c) {
			if (c === 47) {
				beginTempBuf();
				tokenizer = script_data_double_escape_end_state;
				textrun.push(47);
			} else reconsume(c, script_data_double_escaped_state);
		}
		function script_data_double_escape_end_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
				case 47:
				case 62:
					if (buf2str(tempbuf) === "script") tokenizer = script_data_escaped_state;
					else tokenizer = script_data_double_escaped_state;
					textrun.push(c);
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					tempbuf.push(c + 32);
					textrun.push(c);
					break;
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
				case 103:
				case 104:
				case 105:
				case 106:
				case 107:
				case 108:
				case 109:
				case 110:
				case 111:
				case 112:
				case 113:
				case 114:
				case 115:
				case 116:
				case 117:
				case 118:
				case 119:
				case 120:
				case 121:
				case 122:
					tempbuf.push(c);
					textrun.push(c);
					break;
				default: reconsume(c, script_data_double_escaped_state);
			}
		}
		function before_attribute_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32: break;
				case 47:
					tokenizer = self_closing_start_tag_state;
					break;
				case 62:
					tokenizer = data_state;
					emitTag();
					break;
				case -1:
					emitEOF();
					break;
				case 61:
					beginAttrName();
					attrnamebuf += String.fromCharCode(c);
					tokenizer = attribute_name_state;
					break;
				default:
					if (handleSimpleAttribute()) break;
					beginAttrName();
					reconsume(c, attribute_name_state);
			}
		}
		function attribute_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
				case 47:
				case 62:
				case -1:
					reconsume(c, after_attribute_name_state);
					break;
				case 61:
					tokenizer = before_attribute_value_state;
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					attrnamebuf += String.fromCharCode(c + 32);
					break;
				case 0:
					attrnamebuf += String.fromCharCode(65533);
					break;
				default: attrnamebuf += getMatchingChars(ATTRNAME);
			}
		}
		function after_attribute_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32: break;
				case 47:
					addAttribute(attrnamebuf);
					tokenizer = self_closing_start_tag_state;
					break;
				case 61:
					tokenizer = before_attribute_value_state;
					break;
				case 62:
					tokenizer = data_state;
					addAttribute(attrnamebuf);
					emitTag();
					break;
				case -1:
					addAttribute(attrnamebuf);
					emitEOF();
					break;
				default:
					addAttribute(attrnamebuf);
					beginAttrName();
					reconsume(c, attribute_name_state);
			}
		}
		function before_attribute_value_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32: break;
				case 34:
					beginAttrValue();
					tokenizer = attribute_value_double_quoted_state;
					break;
				case 39:
					beginAttrValue();
					tokenizer = attribute_value_single_quoted_state;
					break;
				default:
					beginAttrValue();
					reconsume(c, attribute_value_unquoted_state);
			}
		}
		function attribute_value_double_quoted_state(c) {
			switch (c) {
				case 34:
					addAttribute(attrnamebuf, attrvaluebuf);
					tokenizer = after_attribute_value_quoted_state;
					break;
				case 38:
					return_state = attribute_value_double_quoted_state;
					tokenizer = character_reference_state;
					break;
				case 0:
					attrvaluebuf += String.fromCharCode(65533);
					break;
				case -1:
					emitEOF();
					break;
				case 10:
					attrvaluebuf += String.fromCharCode(c);
					break;
				default: attrvaluebuf += getMatchingChars(DBLQUOTEATTRVAL);
			}
		}
		function attribute_value_single_quoted_state(c) {
			switch (c) {
				case 39:
					addAttribute(attrnamebuf, attrvaluebuf);
					tokenizer = after_attribute_value_quoted_state;
					break;
				case 38:
					return_state = attribute_value_single_quoted_state;
					tokenizer = character_reference_state;
					break;
				case 0:
					attrvaluebuf += String.fromCharCode(65533);
					break;
				case -1:
					emitEOF();
					break;
				case 10:
					attrvaluebuf += String.fromCharCode(c);
					break;
				default: attrvaluebuf += getMatchingChars(SINGLEQUOTEATTRVAL);
			}
		}
		function attribute_value_unquoted_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					addAttribute(attrnamebuf, attrvaluebuf);
					tokenizer = before_attribute_name_state;
					break;
				case 38:
					return_state = attribute_value_unquoted_state;
					tokenizer = character_reference_state;
					break;
				case 62:
					addAttribute(attrnamebuf, attrvaluebuf);
					tokenizer = data_state;
					emitTag();
					break;
				case 0:
					attrvaluebuf += String.fromCharCode(65533);
					break;
				case -1:
					nextchar--;
					tokenizer = data_state;
					break;
				default: attrvaluebuf += getMatchingChars(UNQUOTEDATTRVAL);
			}
		}
		function after_attribute_value_quoted_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					tokenizer = before_attribute_name_state;
					break;
				case 47:
					tokenizer = self_closing_start_tag_state;
					break;
				case 62:
					tokenizer = data_state;
					emitTag();
					break;
				case -1:
					emitEOF();
					break;
				default: reconsume(c, before_attribute_name_state);
			}
		}
		function self_closing_start_tag_state(c) {
			switch (c) {
				case 62:
					tokenizer = data_state;
					emitSelfClosingTag(true);
					break;
				case -1:
					emitEOF();
					break;
				default: reconsume(c, before_attribute_name_state);
			}
		}
		function bogus_comment_state(c, lookahead, eof) {
			var len = lookahead.length;
			if (eof) nextchar += len - 1;
			else nextchar += len;
			var comment = lookahead.substring(0, len - 1);
			comment = comment.replace(/\u0000/g, "�");
			comment = comment.replace(/\u000D\u000A/g, "\n");
			comment = comment.replace(/\u000D/g, "\n");
			insertToken(COMMENT, comment);
			tokenizer = data_state;
		}
		bogus_comment_state.lookahead = ">";
		function markup_declaration_open_state(c, lookahead, eof) {
			if (lookahead[0] === "-" && lookahead[1] === "-") {
				nextchar += 2;
				beginComment();
				tokenizer = comment_start_state;
				return;
			}
			if (lookahead.toUpperCase() === "DOCTYPE") {
				nextchar += 7;
				tokenizer = doctype_state;
			} else if (lookahead === "[CDATA[" && cdataAllowed()) {
				nextchar += 7;
				tokenizer = cdata_section_state;
			} else tokenizer = bogus_comment_state;
		}
		markup_declaration_open_state.lookahead = 7;
		function comment_start_state(c) {
			beginComment();
			switch (c) {
				case 45:
					tokenizer = comment_start_dash_state;
					break;
				case 62:
					tokenizer = data_state;
					insertToken(COMMENT, buf2str(commentbuf));
					break;
				default: reconsume(c, comment_state);
			}
		}
		function comment_start_dash_state(c) {
			switch (c) {
				case 45:
					tokenizer = comment_end_state;
					break;
				case 62:
					tokenizer = data_state;
					insertToken(COMMENT, buf2str(commentbuf));
					break;
				case -1:
					insertToken(COMMENT, buf2str(commentbuf));
					emitEOF();
					break;
				default:
					commentbuf.push(45);
					reconsume(c, comment_state);
			}
		}
		function comment_state(c) {
			switch (c) {
				case 60:
					commentbuf.push(c);
					tokenizer = comment_less_than_sign_state;
					break;
				case 45:
					tokenizer = comment_end_dash_state;
					break;
				case 0:
					commentbuf.push(65533);
					break;
				case -1:
					insertToken(COMMENT, buf2str(commentbuf));
					emitEOF();
					break;
				default: commentbuf.push(c);
			}
		}
		function comment_less_than_sign_state(c) {
			switch (c) {
				case 33:
					commentbuf.push(c);
					tokenizer = comment_less_than_sign_bang_state;
					break;
				case 60:
					commentbuf.push(c);
					break;
				default: reconsume(c, comment_state);
			}
		}
		function comment_less_than_sign_bang_state(c) {
			switch (c) {
				case 45:
					tokenizer = comment_less_than_sign_bang_dash_state;
					break;
				default: reconsume(c, comment_state);
			}
		}
		function comment_less_than_sign_bang_dash_state(c) {
			switch (c) {
				case 45:
					tokenizer = comment_less_than_sign_bang_dash_dash_state;
					break;
				default: reconsume(c, comment_end_dash_state);
			}
		}
		function comment_less_than_sign_bang_dash_dash_state(c) {
			switch (c) {
				case 62:
				case -1:
					reconsume(c, comment_end_state);
					break;
				default: reconsume(c, comment_end_state);
			}
		}
		function comment_end_dash_state(c) {
			switch (c) {
				case 45:
					tokenizer = comment_end_state;
					break;
				case -1:
					insertToken(COMMENT, buf2str(commentbuf));
					emitEOF();
					break;
				default:
					commentbuf.push(45);
					reconsume(c, comment_state);
			}
		}
		function comment_end_state(c) {
			switch (c) {
				case 62:
					tokenizer = data_state;
					insertToken(COMMENT, buf2str(commentbuf));
					break;
				case 33:
					tokenizer = comment_end_bang_state;
					break;
				case 45:
					commentbuf.push(45);
					break;
				case -1:
					insertToken(COMMENT, buf2str(commentbuf));
					emitEOF();
					break;
				default:
					commentbuf.push(45);
					commentbuf.push(45);
					reconsume(c, comment_state);
			}
		}
		function comment_end_bang_state(c) {
			switch (c) {
				case 45:
					commentbuf.push(45);
					commentbuf.push(45);
					commentbuf.push(33);
					tokenizer = comment_end_dash_state;
					break;
				case 62:
					tokenizer = data_state;
					insertToken(COMMENT, buf2str(commentbuf));
					break;
				case -1:
					insertToken(COMMENT, buf2str(commentbuf));
					emitEOF();
					break;
				default:
					commentbuf.push(45);
					commentbuf.push(45);
					commentbuf.push(33);
					reconsume(c, comment_state);
			}
		}
		function doctype_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					tokenizer = before_doctype_name_state;
					break;
				case -1:
					beginDoctype();
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default: reconsume(c, before_doctype_name_state);
			}
		}
		function before_doctype_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32: break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					beginDoctype();
					doctypenamebuf.push(c + 32);
					tokenizer = doctype_name_state;
					break;
				case 0:
					beginDoctype();
					doctypenamebuf.push(65533);
					tokenizer = doctype_name_state;
					break;
				case 62:
					beginDoctype();
					forcequirks();
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					beginDoctype();
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default:
					beginDoctype();
					doctypenamebuf.push(c);
					tokenizer = doctype_name_state;
			}
		}
		function doctype_name_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					tokenizer = after_doctype_name_state;
					break;
				case 62:
					tokenizer = data_state;
					emitDoctype();
					break;
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 71:
				case 72:
				case 73:
				case 74:
				case 75:
				case 76:
				case 77:
				case 78:
				case 79:
				case 80:
				case 81:
				case 82:
				case 83:
				case 84:
				case 85:
				case 86:
				case 87:
				case 88:
				case 89:
				case 90:
					doctypenamebuf.push(c + 32);
					break;
				case 0:
					doctypenamebuf.push(65533);
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default: doctypenamebuf.push(c);
			}
		}
		function after_doctype_name_state(c, lookahead, eof) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					nextchar += 1;
					break;
				case 62:
					tokenizer = data_state;
					nextchar += 1;
					emitDoctype();
					break;
				case -1:
					nextchar += 1;
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default:
					lookahead = lookahead.toUpperCase();
					if (lookahead === "PUBLIC") {
						nextchar += 6;
						tokenizer = after_doctype_public_keyword_state;
					} else if (lookahead === "SYSTEM") {
						nextchar += 6;
						tokenizer = after_doctype_system_keyword_state;
					} else {
						forcequirks();
						tokenizer = bogus_doctype_state;
					}
			}
		}
		after_doctype_name_state.lookahead = 6;
		function after_doctype_public_keyword_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					tokenizer = before_doctype_public_identifier_state;
					break;
				case 34:
					beginDoctypePublicId();
					tokenizer = doctype_public_identifier_double_quoted_state;
					break;
				case 39:
					beginDoctypePublicId();
					tokenizer = doctype_public_identifier_single_quoted_state;
					break;
				case 62:
					forcequirks();
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default:
					forcequirks();
					tokenizer = bogus_doctype_state;
			}
		}
		function before_doctype_public_identifier_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32: break;
				case 34:
					beginDoctypePublicId();
					tokenizer = doctype_public_identifier_double_quoted_state;
					break;
				case 39:
					beginDoctypePublicId();
					tokenizer = doctype_public_identifier_single_quoted_state;
					break;
				case 62:
					forcequirks();
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default:
					forcequirks();
					tokenizer = bogus_doctype_state;
			}
		}
		function doctype_public_identifier_double_quoted_state(c) {
			switch (c) {
				case 34:
					tokenizer = after_doctype_public_identifier_state;
					break;
				case 0:
					doctypepublicbuf.push(65533);
					break;
				case 62:
					forcequirks();
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default: doctypepublicbuf.push(c);
			}
		}
		function doctype_public_identifier_single_quoted_state(c) {
			switch (c) {
				case 39:
					tokenizer = after_doctype_public_identifier_state;
					break;
				case 0:
					doctypepublicbuf.push(65533);
					break;
				case 62:
					forcequirks();
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default: doctypepublicbuf.push(c);
			}
		}
		function after_doctype_public_identifier_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					tokenizer = between_doctype_public_and_system_identifiers_state;
					break;
				case 62:
					tokenizer = data_state;
					emitDoctype();
					break;
				case 34:
					beginDoctypeSystemId();
					tokenizer = doctype_system_identifier_double_quoted_state;
					break;
				case 39:
					beginDoctypeSystemId();
					tokenizer = doctype_system_identifier_single_quoted_state;
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default:
					forcequirks();
					tokenizer = bogus_doctype_state;
			}
		}
		function between_doctype_public_and_system_identifiers_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32: break;
				case 62:
					tokenizer = data_state;
					emitDoctype();
					break;
				case 34:
					beginDoctypeSystemId();
					tokenizer = doctype_system_identifier_double_quoted_state;
					break;
				case 39:
					beginDoctypeSystemId();
					tokenizer = doctype_system_identifier_single_quoted_state;
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default:
					forcequirks();
					tokenizer = bogus_doctype_state;
			}
		}
		function after_doctype_system_keyword_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
					tokenizer = before_doctype_system_identifier_state;
					break;
				case 34:
					beginDoctypeSystemId();
					tokenizer = doctype_system_identifier_double_quoted_state;
					break;
				case 39:
					beginDoctypeSystemId();
					tokenizer = doctype_system_identifier_single_quoted_state;
					break;
				case 62:
					forcequirks();
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default:
					forcequirks();
					tokenizer = bogus_doctype_state;
			}
		}
		function before_doctype_system_identifier_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32: break;
				case 34:
					beginDoctypeSystemId();
					tokenizer = doctype_system_identifier_double_quoted_state;
					break;
				case 39:
					beginDoctypeSystemId();
					tokenizer = doctype_system_identifier_single_quoted_state;
					break;
				case 62:
					forcequirks();
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default:
					forcequirks();
					tokenizer = bogus_doctype_state;
			}
		}
		function doctype_system_identifier_double_quoted_state(c) {
			switch (c) {
				case 34:
					tokenizer = after_doctype_system_identifier_state;
					break;
				case 0:
					doctypesystembuf.push(65533);
					break;
				case 62:
					forcequirks();
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default: doctypesystembuf.push(c);
			}
		}
		function doctype_system_identifier_single_quoted_state(c) {
			switch (c) {
				case 39:
					tokenizer = after_doctype_system_identifier_state;
					break;
				case 0:
					doctypesystembuf.push(65533);
					break;
				case 62:
					forcequirks();
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default: doctypesystembuf.push(c);
			}
		}
		function after_doctype_system_identifier_state(c) {
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32: break;
				case 62:
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					forcequirks();
					emitDoctype();
					emitEOF();
					break;
				default: tokenizer = bogus_doctype_state;
			}
		}
		function bogus_doctype_state(c) {
			switch (c) {
				case 62:
					tokenizer = data_state;
					emitDoctype();
					break;
				case -1:
					emitDoctype();
					emitEOF();
			}
		}
		function cdata_section_state(c) {
			switch (c) {
				case 93:
					tokenizer = cdata_section_bracket_state;
					break;
				case -1:
					emitEOF();
					break;
				case 0: textIncludesNUL = true;
				default: emitCharsWhile(CDATATEXT) || textrun.push(c);
			}
		}
		function cdata_section_bracket_state(c) {
			switch (c) {
				case 93:
					tokenizer = cdata_section_end_state;
					break;
				default:
					textrun.push(93);
					reconsume(c, cdata_section_state);
			}
		}
		function cdata_section_end_state(c) {
			switch (c) {
				case 93:
					textrun.push(93);
					break;
				case 62:
					flushText();
					tokenizer = data_state;
					break;
				default:
					textrun.push(93);
					textrun.push(93);
					reconsume(c, cdata_section_state);
			}
		}
		function character_reference_state(c) {
			beginTempBuf();
			tempbuf.push(38);
			switch (c) {
				case 9:
				case 10:
				case 12:
				case 32:
				case 60:
				case 38:
				case -1:
					reconsume(c, character_reference_end_state);
					break;
				case 35:
					tempbuf.push(c);
					tokenizer = numeric_character_reference_state;
					break;
				default: reconsume(c, named_character_reference_state);
			}
		}
		function named_character_reference_state(c) {
			NAMEDCHARREF.lastIndex = nextchar;
			var matched = NAMEDCHARREF.exec(chars);
			if (!matched) throw new Error("should never happen");
			var name = matched[1];
			if (!name) {
				tokenizer = character_reference_end_state;
				return;
			}
			nextchar += name.length;
			pushAll(tempbuf, str2buf(name));
			switch (return_state) {
				case attribute_value_double_quoted_state:
				case attribute_value_single_quoted_state:
				case attribute_value_unquoted_state: if (name[name.length - 1] !== ";") {
					if (/[=A-Za-z0-9]/.test(chars[nextchar])) {
						tokenizer = character_reference_end_state;
						return;
					}
				}
			}
			beginTempBuf();
			var rv = namedCharRefs[name];
			if (typeof rv === "number") tempbuf.push(rv);
			else pushAll(tempbuf, rv);
			tokenizer = character_reference_end_state;
		}
		named_character_reference_state.lookahead = -NAMEDCHARREF_MAXLEN;
		function numeric_character_reference_state(c) {
			character_reference_code = 0;
			switch (c) {
				case 120:
				case 88:
					tempbuf.push(c);
					tokenizer = hexadecimal_character_reference_start_state;
					break;
				default: reconsume(c, decimal_character_reference_start_state);
			}
		}
		function hexadecimal_character_reference_start_state(c) {
			switch (c) {
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
					reconsume(c, hexadecimal_character_reference_state);
					break;
				default: reconsume(c, character_reference_end_state);
			}
		}
		function decimal_character_reference_start_state(c) {
			switch (c) {
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
					reconsume(c, decimal_character_reference_state);
					break;
				default: reconsume(c, character_reference_end_state);
			}
		}
		function hexadecimal_character_reference_state(c) {
			switch (c) {
				case 65:
				case 66:
				case 67:
				case 68:
				case 69:
				case 70:
					character_reference_code *= 16;
					character_reference_code += c - 55;
					break;
				case 97:
				case 98:
				case 99:
				case 100:
				case 101:
				case 102:
					character_reference_code *= 16;
					character_reference_code += c - 87;
					break;
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
					character_reference_code *= 16;
					character_reference_code += c - 48;
					break;
				case 59:
					tokenizer = numeric_character_reference_end_state;
					break;
				default: reconsume(c, numeric_character_reference_end_state);
			}
		}
		function decimal_character_reference_state(c) {
			switch (c) {
				case 48:
				case 49:
				case 50:
				case 51:
				case 52:
				case 53:
				case 54:
				case 55:
				case 56:
				case 57:
					character_reference_code *= 10;
					character_reference_code += c - 48;
					break;
				case 59:
					tokenizer = numeric_character_reference_end_state;
					break;
				default: reconsume(c, numeric_character_reference_end_state);
			}
		}
		function numeric_character_reference_end_state(c) {
			if (character_reference_code in numericCharRefReplacements) character_reference_code = numericCharRefReplacements[character_reference_code];
			else if (character_reference_code > 1114111 || character_reference_code >= 55296 && character_reference_code < 57344) character_reference_code = 65533;
			beginTempBuf();
			if (character_reference_code <= 65535) tempbuf.push(character_reference_code);
			else {
				character_reference_code = character_reference_code - 65536;
				tempbuf.push(55296 + (character_reference_code >> 10));
				tempbuf.push(56320 + (character_reference_code & 1023));
			}
			reconsume(c, character_reference_end_state);
		}
		function character_reference_end_state(c) {
			switch (return_state) {
				case attribute_value_double_quoted_state:
				case attribute_value_single_quoted_state:
				case attribute_value_unquoted_state:
					attrvaluebuf += buf2str(tempbuf);
					break;
				default: pushAll(textrun, tempbuf);
			}
			reconsume(c, return_state);
		}
		function initial_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					value = value.replace(LEADINGWS, "");
					if (value.length === 0) return;
					break;
				case 4:
					doc._appendChild(doc.createComment(value));
					return;
				case 5:
					var name = value;
					var publicid = arg3;
					var systemid = arg4;
					doc.appendChild(new DocumentType(doc, name, publicid, systemid));
					if (force_quirks || name.toLowerCase() !== "html" || quirkyPublicIds.test(publicid) || systemid && systemid.toLowerCase() === quirkySystemId || systemid === void 0 && conditionallyQuirkyPublicIds.test(publicid)) doc._quirks = true;
					else if (limitedQuirkyPublicIds.test(publicid) || systemid !== void 0 && conditionallyQuirkyPublicIds.test(publicid)) doc._limitedQuirks = true;
					parser = before_html_mode;
					return;
			}
			doc._quirks = true;
			parser = before_html_mode;
			parser(t, value, arg3, arg4);
		}
		function before_html_mode(t, value, arg3, arg4) {
			var elt;
			switch (t) {
				case 1:
					value = value.replace(LEADINGWS, "");
					if (value.length === 0) return;
					break;
				case 5: return;
				case 4:
					doc._appendChild(doc.createComment(value));
					return;
				case 2:
					if (value === "html") {
						elt = createHTMLElt(doc, value, arg3);
						stack.push(elt);
						doc.appendChild(elt);
						parser = before_head_mode;
						return;
					}
					break;
				case 3: switch (value) {
					case "html":
					case "head":
					case "body":
					case "br": break;
					default: return;
				}
			}
			elt = createHTMLElt(doc, "html", null);
			stack.push(elt);
			doc.appendChild(elt);
			parser = before_head_mode;
			parser(t, value, arg3, arg4);
		}
		function before_head_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					value = value.replace(LEADINGWS, "");
					if (value.length === 0) return;
					break;
				case 5: return;
				case 4:
					insertComment(value);
					return;
				case 2:
					switch (value) {
						case "html":
							in_body_mode(t, value, arg3, arg4);
							return;
						case "head":
							head_element_pointer = insertHTMLElement(value, arg3);
							parser = in_head_mode;
							return;
					}
					break;
				case 3: switch (value) {
					case "html":
					case "head":
					case "body":
					case "br": break;
					default: return;
				}
			}
			before_head_mode(TAG, "head", null);
			parser(t, value, arg3, arg4);
		}
		function in_head_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					var ws = value.match(LEADINGWS);
					if (ws) {
						insertText(ws[0]);
						value = value.substring(ws[0].length);
					}
					if (value.length === 0) return;
					break;
				case 4:
					insertComment(value);
					return;
				case 5: return;
				case 2:
					switch (value) {
						case "html":
							in_body_mode(t, value, arg3, arg4);
							return;
						case "meta":
						case "base":
						case "basefont":
						case "bgsound":
						case "link":
							insertHTMLElement(value, arg3);
							stack.pop();
							return;
						case "title":
							parseRCDATA(value, arg3);
							return;
						case "noscript": if (!scripting_enabled) {
							insertHTMLElement(value, arg3);
							parser = in_head_noscript_mode;
							return;
						}
						case "noframes":
						case "style":
							parseRawText(value, arg3);
							return;
						case "script":
							insertElement(function(doc) {
								var elt = createHTMLElt(doc, value, arg3);
								elt._parser_inserted = true;
								elt._force_async = false;
								if (fragment) elt._already_started = true;
								flushText();
								return elt;
							});
							tokenizer = script_data_state;
							originalInsertionMode = parser;
							parser = text_mode;
							return;
						case "template":
							insertHTMLElement(value, arg3);
							afe.insertMarker();
							frameset_ok = false;
							parser = in_template_mode;
							templateInsertionModes.push(parser);
							return;
						case "head": return;
					}
					break;
				case 3: switch (value) {
					case "head":
						stack.pop();
						parser = after_head_mode;
						return;
					case "body":
					case "html":
					case "br": break;
					case "template":
						if (!stack.contains("template")) return;
						stack.generateImpliedEndTags(null, "thorough");
						stack.popTag("template");
						afe.clearToMarker();
						templateInsertionModes.pop();
						resetInsertionMode();
						return;
					default: return;
				}
			}
			in_head_mode(ENDTAG, "head", null);
			parser(t, value, arg3, arg4);
		}
		function in_head_noscript_mode(t, value, arg3, arg4) {
			switch (t) {
				case 5: return;
				case 4:
					in_head_mode(t, value);
					return;
				case 1:
					var ws = value.match(LEADINGWS);
					if (ws) {
						in_head_mode(t, ws[0]);
						value = value.substring(ws[0].length);
					}
					if (value.length === 0) return;
					break;
				case 2:
					switch (value) {
						case "html":
							in_body_mode(t, value, arg3, arg4);
							return;
						case "basefont":
						case "bgsound":
						case "link":
						case "meta":
						case "noframes":
						case "style":
							in_head_mode(t, value, arg3);
							return;
						case "head":
						case "noscript": return;
					}
					break;
				case 3: switch (value) {
					case "noscript":
						stack.pop();
						parser = in_head_mode;
						return;
					case "br": break;
					default: return;
				}
			}
			in_head_noscript_mode(ENDTAG, "noscript", null);
			parser(t, value, arg3, arg4);
		}
		function after_head_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					var ws = value.match(LEADINGWS);
					if (ws) {
						insertText(ws[0]);
						value = value.substring(ws[0].length);
					}
					if (value.length === 0) return;
					break;
				case 4:
					insertComment(value);
					return;
				case 5: return;
				case 2:
					switch (value) {
						case "html":
							in_body_mode(t, value, arg3, arg4);
							return;
						case "body":
							insertHTMLElement(value, arg3);
							frameset_ok = false;
							parser = in_body_mode;
							return;
						case "frameset":
							insertHTMLElement(value, arg3);
							parser = in_frameset_mode;
							return;
						case "base":
						case "basefont":
						case "bgsound":
						case "link":
						case "meta":
						case "noframes":
						case "script":
						case "style":
						case "template":
						case "title":
							stack.push(head_element_pointer);
							in_head_mode(TAG, value, arg3);
							stack.removeElement(head_element_pointer);
							return;
						case "head": return;
					}
					break;
				case 3: switch (value) {
					case "template": return in_head_mode(t, value, arg3, arg4);
					case "body":
					case "html":
					case "br": break;
					default: return;
				}
			}
			after_head_mode(TAG, "body", null);
			frameset_ok = true;
			parser(t, value, arg3, arg4);
		}
		function in_body_mode(t, value, arg3, arg4) {
			var body, i, node, elt;
			switch (t) {
				case 1:
					if (textIncludesNUL) {
						value = value.replace(NULCHARS, "");
						if (value.length === 0) return;
					}
					if (frameset_ok && NONWS.test(value)) frameset_ok = false;
					afereconstruct();
					insertText(value);
					return;
				case 5: return;
				case 4:
					insertComment(value);
					return;
				case -1:
					if (templateInsertionModes.length) return in_template_mode(t);
					stopParsing();
					return;
				case 2:
					switch (value) {
						case "html":
							if (stack.contains("template")) return;
							transferAttributes(arg3, stack.elements[0]);
							return;
						case "base":
						case "basefont":
						case "bgsound":
						case "link":
						case "meta":
						case "noframes":
						case "script":
						case "style":
						case "template":
						case "title":
							in_head_mode(TAG, value, arg3);
							return;
						case "body":
							body = stack.elements[1];
							if (!body || !(body instanceof impl.HTMLBodyElement) || stack.contains("template")) return;
							frameset_ok = false;
							transferAttributes(arg3, body);
							return;
						case "frameset":
							if (!frameset_ok) return;
							body = stack.elements[1];
							if (!body || !(body instanceof impl.HTMLBodyElement)) return;
							if (body.parentNode) body.parentNode.removeChild(body);
							while (!(stack.top instanceof impl.HTMLHtmlElement)) stack.pop();
							insertHTMLElement(value, arg3);
							parser = in_frameset_mode;
							return;
						case "address":
						case "article":
						case "aside":
						case "blockquote":
						case "center":
						case "details":
						case "dialog":
						case "dir":
						case "div":
						case "dl":
						case "fieldset":
						case "figcaption":
						case "figure":
						case "footer":
						case "header":
						case "hgroup":
						case "main":
						case "nav":
						case "ol":
						case "p":
						case "section":
						case "summary":
						case "ul":
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							insertHTMLElement(value, arg3);
							return;
						case "menu":
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							if (isA(stack.top, "menuitem")) stack.pop();
							insertHTMLElement(value, arg3);
							return;
						case "h1":
						case "h2":
						case "h3":
						case "h4":
						case "h5":
						case "h6":
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							if (stack.top instanceof impl.HTMLHeadingElement) stack.pop();
							insertHTMLElement(value, arg3);
							return;
						case "pre":
						case "listing":
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							insertHTMLElement(value, arg3);
							ignore_linefeed = true;
							frameset_ok = false;
							return;
						case "form":
							if (form_element_pointer && !stack.contains("template")) return;
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							elt = insertHTMLElement(value, arg3);
							if (!stack.contains("template")) form_element_pointer = elt;
							return;
						case "li":
							frameset_ok = false;
							for (i = stack.elements.length - 1; i >= 0; i--) {
								node = stack.elements[i];
								if (node instanceof impl.HTMLLIElement) {
									in_body_mode(ENDTAG, "li");
									break;
								}
								if (isA(node, specialSet) && !isA(node, addressdivpSet)) break;
							}
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							insertHTMLElement(value, arg3);
							return;
						case "dd":
						case "dt":
							frameset_ok = false;
							for (i = stack.elements.length - 1; i >= 0; i--) {
								node = stack.elements[i];
								if (isA(node, dddtSet)) {
									in_body_mode(ENDTAG, node.localName);
									break;
								}
								if (isA(node, specialSet) && !isA(node, addressdivpSet)) break;
							}
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							insertHTMLElement(value, arg3);
							return;
						case "plaintext":
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							insertHTMLElement(value, arg3);
							tokenizer = plaintext_state;
							return;
						case "button":
							if (stack.inScope("button")) {
								in_body_mode(ENDTAG, "button");
								parser(t, value, arg3, arg4);
							} else {
								afereconstruct();
								insertHTMLElement(value, arg3);
								frameset_ok = false;
							}
							return;
						case "a":
							var activeElement = afe.findElementByTag("a");
							if (activeElement) {
								in_body_mode(ENDTAG, value);
								afe.remove(activeElement);
								stack.removeElement(activeElement);
							}
						case "b":
						case "big":
						case "code":
						case "em":
						case "font":
						case "i":
						case "s":
						case "small":
						case "strike":
						case "strong":
						case "tt":
						case "u":
							afereconstruct();
							afe.push(insertHTMLElement(value, arg3), arg3);
							return;
						case "nobr":
							afereconstruct();
							if (stack.inScope(value)) {
								in_body_mode(ENDTAG, value);
								afereconstruct();
							}
							afe.push(insertHTMLElement(value, arg3), arg3);
							return;
						case "applet":
						case "marquee":
						case "object":
							afereconstruct();
							insertHTMLElement(value, arg3);
							afe.insertMarker();
							frameset_ok = false;
							return;
						case "table":
							if (!doc._quirks && stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							insertHTMLElement(value, arg3);
							frameset_ok = false;
							parser = in_table_mode;
							return;
						case "area":
						case "br":
						case "embed":
						case "img":
						case "keygen":
						case "wbr":
							afereconstruct();
							insertHTMLElement(value, arg3);
							stack.pop();
							frameset_ok = false;
							return;
						case "input":
							afereconstruct();
							elt = insertHTMLElement(value, arg3);
							stack.pop();
							var type = elt.getAttribute("type");
							if (!type || type.toLowerCase() !== "hidden") frameset_ok = false;
							return;
						case "param":
						case "source":
						case "track":
							insertHTMLElement(value, arg3);
							stack.pop();
							return;
						case "hr":
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							if (isA(stack.top, "menuitem")) stack.pop();
							insertHTMLElement(value, arg3);
							stack.pop();
							frameset_ok = false;
							return;
						case "image":
							in_body_mode(TAG, "img", arg3, arg4);
							return;
						case "textarea":
							insertHTMLElement(value, arg3);
							ignore_linefeed = true;
							frameset_ok = false;
							tokenizer = rcdata_state;
							originalInsertionMode = parser;
							parser = text_mode;
							return;
						case "xmp":
							if (stack.inButtonScope("p")) in_body_mode(ENDTAG, "p");
							afereconstruct();
							frameset_ok = false;
							parseRawText(value, arg3);
							return;
						case "iframe":
							frameset_ok = false;
							parseRawText(value, arg3);
							return;
						case "noembed":
							parseRawText(value, arg3);
							return;
						case "select":
							afereconstruct();
							insertHTMLElement(value, arg3);
							frameset_ok = false;
							if (parser === in_table_mode || parser === in_caption_mode || parser === in_table_body_mode || parser === in_row_mode || parser === in_cell_mode) parser = in_select_in_table_mode;
							else parser = in_select_mode;
							return;
						case "optgroup":
						case "option":
							if (stack.top instanceof impl.HTMLOptionElement) in_body_mode(ENDTAG, "option");
							afereconstruct();
							insertHTMLElement(value, arg3);
							return;
						case "menuitem":
							if (isA(stack.top, "menuitem")) stack.pop();
							afereconstruct();
							insertHTMLElement(value, arg3);
							return;
						case "rb":
						case "rtc":
							if (stack.inScope("ruby")) stack.generateImpliedEndTags();
							insertHTMLElement(value, arg3);
							return;
						case "rp":
						case "rt":
							if (stack.inScope("ruby")) stack.generateImpliedEndTags("rtc");
							insertHTMLElement(value, arg3);
							return;
						case "math":
							afereconstruct();
							adjustMathMLAttributes(arg3);
							adjustForeignAttributes(arg3);
							insertForeignElement(value, arg3, NAMESPACE.MATHML);
							if (arg4) stack.pop();
							return;
						case "svg":
							afereconstruct();
							adjustSVGAttributes(arg3);
							adjustForeignAttributes(arg3);
							insertForeignElement(value, arg3, NAMESPACE.SVG);
							if (arg4) stack.pop();
							return;
						case "caption":
						case "col":
						case "colgroup":
						case "frame":
						case "head":
						case "tbody":
						case "td":
						case "tfoot":
						case "th":
						case "thead":
						case "tr": return;
					}
					afereconstruct();
					insertHTMLElement(value, arg3);
					return;
				case 3:
					switch (value) {
						case "template":
							in_head_mode(ENDTAG, value, arg3);
							return;
						case "body":
							if (!stack.inScope("body")) return;
							parser = after_body_mode;
							return;
						case "html":
							if (!stack.inScope("body")) return;
							parser = after_body_mode;
							parser(t, value, arg3);
							return;
						case "address":
						case "article":
						case "aside":
						case "blockquote":
						case "button":
						case "center":
						case "details":
						case "dialog":
						case "dir":
						case "div":
						case "dl":
						case "fieldset":
						case "figcaption":
						case "figure":
						case "footer":
						case "header":
						case "hgroup":
						case "listing":
						case "main":
						case "menu":
						case "nav":
						case "ol":
						case "pre":
						case "section":
						case "summary":
						case "ul":
							if (!stack.inScope(value)) return;
							stack.generateImpliedEndTags();
							stack.popTag(value);
							return;
						case "form":
							if (!stack.contains("template")) {
								var openform = form_element_pointer;
								form_element_pointer = null;
								if (!openform || !stack.elementInScope(openform)) return;
								stack.generateImpliedEndTags();
								stack.removeElement(openform);
							} else {
								if (!stack.inScope("form")) return;
								stack.generateImpliedEndTags();
								stack.popTag("form");
							}
							return;
						case "p":
							if (!stack.inButtonScope(value)) {
								in_body_mode(TAG, value, null);
								parser(t, value, arg3, arg4);
							} else {
								stack.generateImpliedEndTags(value);
								stack.popTag(value);
							}
							return;
						case "li":
							if (!stack.inListItemScope(value)) return;
							stack.generateImpliedEndTags(value);
							stack.popTag(value);
							return;
						case "dd":
						case "dt":
							if (!stack.inScope(value)) return;
							stack.generateImpliedEndTags(value);
							stack.popTag(value);
							return;
						case "h1":
						case "h2":
						case "h3":
						case "h4":
						case "h5":
						case "h6":
							if (!stack.elementTypeInScope(impl.HTMLHeadingElement)) return;
							stack.generateImpliedEndTags();
							stack.popElementType(impl.HTMLHeadingElement);
							return;
						case "sarcasm": break;
						case "a":
						case "b":
						case "big":
						case "code":
						case "em":
						case "font":
						case "i":
						case "nobr":
						case "s":
						case "small":
						case "strike":
						case "strong":
						case "tt":
						case "u":
							if (adoptionAgency(value)) return;
							break;
						case "applet":
						case "marquee":
						case "object":
							if (!stack.inScope(value)) return;
							stack.generateImpliedEndTags();
							stack.popTag(value);
							afe.clearToMarker();
							return;
						case "br":
							in_body_mode(TAG, value, null);
							return;
					}
					for (i = stack.elements.length - 1; i >= 0; i--) {
						node = stack.elements[i];
						if (isA(node, value)) {
							stack.generateImpliedEndTags(value);
							stack.popElement(node);
							break;
						} else if (isA(node, specialSet)) return;
					}
					return;
			}
		}
		function text_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					insertText(value);
					return;
				case -1:
					if (stack.top instanceof impl.HTMLScriptElement) stack.top._already_started = true;
					stack.pop();
					parser = originalInsertionMode;
					parser(t);
					return;
				case 3:
					if (value === "script") handleScriptEnd();
					else {
						stack.pop();
						parser = originalInsertionMode;
					}
					return;
				default: return;
			}
		}
		function in_table_mode(t, value, arg3, arg4) {
			function getTypeAttr(attrs) {
				for (var i = 0, n = attrs.length; i < n; i++) if (attrs[i][0] === "type") return attrs[i][1].toLowerCase();
				return null;
			}
			switch (t) {
				case 1:
					if (text_integration_mode) {
						in_body_mode(t, value, arg3, arg4);
						return;
					} else if (isA(stack.top, tablesectionrowSet)) {
						pending_table_text = [];
						originalInsertionMode = parser;
						parser = in_table_text_mode;
						parser(t, value, arg3, arg4);
						return;
					}
					break;
				case 4:
					insertComment(value);
					return;
				case 5: return;
				case 2:
					switch (value) {
						case "caption":
							stack.clearToContext(tableContextSet);
							afe.insertMarker();
							insertHTMLElement(value, arg3);
							parser = in_caption_mode;
							return;
						case "colgroup":
							stack.clearToContext(tableContextSet);
							insertHTMLElement(value, arg3);
							parser = in_column_group_mode;
							return;
						case "col":
							in_table_mode(TAG, "colgroup", null);
							parser(t, value, arg3, arg4);
							return;
						case "tbody":
						case "tfoot":
						case "thead":
							stack.clearToContext(tableContextSet);
							insertHTMLElement(value, arg3);
							parser = in_table_body_mode;
							return;
						case "td":
						case "th":
						case "tr":
							in_table_mode(TAG, "tbody", null);
							parser(t, value, arg3, arg4);
							return;
						case "table":
							if (!stack.inTableScope(value)) return;
							in_table_mode(ENDTAG, value);
							parser(t, value, arg3, arg4);
							return;
						case "style":
						case "script":
						case "template":
							in_head_mode(t, value, arg3, arg4);
							return;
						case "input":
							if (getTypeAttr(arg3) !== "hidden") break;
							insertHTMLElement(value, arg3);
							stack.pop();
							return;
						case "form":
							if (form_element_pointer || stack.contains("template")) return;
							form_element_pointer = insertHTMLElement(value, arg3);
							stack.popElement(form_element_pointer);
							return;
					}
					break;
				case 3:
					switch (value) {
						case "table":
							if (!stack.inTableScope(value)) return;
							stack.popTag(value);
							resetInsertionMode();
							return;
						case "body":
						case "caption":
						case "col":
						case "colgroup":
						case "html":
						case "tbody":
						case "td":
						case "tfoot":
						case "th":
						case "thead":
						case "tr": return;
						case "template":
							in_head_mode(t, value, arg3, arg4);
							return;
					}
					break;
				case -1:
					in_body_mode(t, value, arg3, arg4);
					return;
			}
			foster_parent_mode = true;
			in_body_mode(t, value, arg3, arg4);
			foster_parent_mode = false;
		}
		function in_table_text_mode(t, value, arg3, arg4) {
			if (t === TEXT) {
				if (textIncludesNUL) {
					value = value.replace(NULCHARS, "");
					if (value.length === 0) return;
				}
				pending_table_text.push(value);
			} else {
				var s = pending_table_text.join("");
				pending_table_text.length = 0;
				if (NONWS.test(s)) {
					foster_parent_mode = true;
					in_body_mode(TEXT, s);
					foster_parent_mode = false;
				} else insertText(s);
				parser = originalInsertionMode;
				parser(t, value, arg3, arg4);
			}
		}
		function in_caption_mode(t, value, arg3, arg4) {
			function end_caption() {
				if (!stack.inTableScope("caption")) return false;
				stack.generateImpliedEndTags();
				stack.popTag("caption");
				afe.clearToMarker();
				parser = in_table_mode;
				return true;
			}
			switch (t) {
				case 2:
					switch (value) {
						case "caption":
						case "col":
						case "colgroup":
						case "tbody":
						case "td":
						case "tfoot":
						case "th":
						case "thead":
						case "tr":
							if (end_caption()) parser(t, value, arg3, arg4);
							return;
					}
					break;
				case 3: switch (value) {
					case "caption":
						end_caption();
						return;
					case "table":
						if (end_caption()) parser(t, value, arg3, arg4);
						return;
					case "body":
					case "col":
					case "colgroup":
					case "html":
					case "tbody":
					case "td":
					case "tfoot":
					case "th":
					case "thead":
					case "tr": return;
				}
			}
			in_body_mode(t, value, arg3, arg4);
		}
		function in_column_group_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					var ws = value.match(LEADINGWS);
					if (ws) {
						insertText(ws[0]);
						value = value.substring(ws[0].length);
					}
					if (value.length === 0) return;
					break;
				case 4:
					insertComment(value);
					return;
				case 5: return;
				case 2:
					switch (value) {
						case "html":
							in_body_mode(t, value, arg3, arg4);
							return;
						case "col":
							insertHTMLElement(value, arg3);
							stack.pop();
							return;
						case "template":
							in_head_mode(t, value, arg3, arg4);
							return;
					}
					break;
				case 3:
					switch (value) {
						case "colgroup":
							if (!isA(stack.top, "colgroup")) return;
							stack.pop();
							parser = in_table_mode;
							return;
						case "col": return;
						case "template":
							in_head_mode(t, value, arg3, arg4);
							return;
					}
					break;
				case -1:
					in_body_mode(t, value, arg3, arg4);
					return;
			}
			if (!isA(stack.top, "colgroup")) return;
			in_column_group_mode(ENDTAG, "colgroup");
			parser(t, value, arg3, arg4);
		}
		function in_table_body_mode(t, value, arg3, arg4) {
			function endsect() {
				if (!stack.inTableScope("tbody") && !stack.inTableScope("thead") && !stack.inTableScope("tfoot")) return;
				stack.clearToContext(tableBodyContextSet);
				in_table_body_mode(ENDTAG, stack.top.localName, null);
				parser(t, value, arg3, arg4);
			}
			switch (t) {
				case 2:
					switch (value) {
						case "tr":
							stack.clearToContext(tableBodyContextSet);
							insertHTMLElement(value, arg3);
							parser = in_row_mode;
							return;
						case "th":
						case "td":
							in_table_body_mode(TAG, "tr", null);
							parser(t, value, arg3, arg4);
							return;
						case "caption":
						case "col":
						case "colgroup":
						case "tbody":
						case "tfoot":
						case "thead":
							endsect();
							return;
					}
					break;
				case 3: switch (value) {
					case "table":
						endsect();
						return;
					case "tbody":
					case "tfoot":
					case "thead":
						if (stack.inTableScope(value)) {
							stack.clearToContext(tableBodyContextSet);
							stack.pop();
							parser = in_table_mode;
						}
						return;
					case "body":
					case "caption":
					case "col":
					case "colgroup":
					case "html":
					case "td":
					case "th":
					case "tr": return;
				}
			}
			in_table_mode(t, value, arg3, arg4);
		}
		function in_row_mode(t, value, arg3, arg4) {
			function endrow() {
				if (!stack.inTableScope("tr")) return false;
				stack.clearToContext(tableRowContextSet);
				stack.pop();
				parser = in_table_body_mode;
				return true;
			}
			switch (t) {
				case 2:
					switch (value) {
						case "th":
						case "td":
							stack.clearToContext(tableRowContextSet);
							insertHTMLElement(value, arg3);
							parser = in_cell_mode;
							afe.insertMarker();
							return;
						case "caption":
						case "col":
						case "colgroup":
						case "tbody":
						case "tfoot":
						case "thead":
						case "tr":
							if (endrow()) parser(t, value, arg3, arg4);
							return;
					}
					break;
				case 3: switch (value) {
					case "tr":
						endrow();
						return;
					case "table":
						if (endrow()) parser(t, value, arg3, arg4);
						return;
					case "tbody":
					case "tfoot":
					case "thead":
						if (stack.inTableScope(value)) {
							if (endrow()) parser(t, value, arg3, arg4);
						}
						return;
					case "body":
					case "caption":
					case "col":
					case "colgroup":
					case "html":
					case "td":
					case "th": return;
				}
			}
			in_table_mode(t, value, arg3, arg4);
		}
		function in_cell_mode(t, value, arg3, arg4) {
			switch (t) {
				case 2:
					switch (value) {
						case "caption":
						case "col":
						case "colgroup":
						case "tbody":
						case "td":
						case "tfoot":
						case "th":
						case "thead":
						case "tr":
							if (stack.inTableScope("td")) {
								in_cell_mode(ENDTAG, "td");
								parser(t, value, arg3, arg4);
							} else if (stack.inTableScope("th")) {
								in_cell_mode(ENDTAG, "th");
								parser(t, value, arg3, arg4);
							}
							return;
					}
					break;
				case 3: switch (value) {
					case "td":
					case "th":
						if (!stack.inTableScope(value)) return;
						stack.generateImpliedEndTags();
						stack.popTag(value);
						afe.clearToMarker();
						parser = in_row_mode;
						return;
					case "body":
					case "caption":
					case "col":
					case "colgroup":
					case "html": return;
					case "table":
					case "tbody":
					case "tfoot":
					case "thead":
					case "tr":
						if (!stack.inTableScope(value)) return;
						in_cell_mode(ENDTAG, stack.inTableScope("td") ? "td" : "th");
						parser(t, value, arg3, arg4);
						return;
				}
			}
			in_body_mode(t, value, arg3, arg4);
		}
		function in_select_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					if (textIncludesNUL) {
						value = value.replace(NULCHARS, "");
						if (value.length === 0) return;
					}
					insertText(value);
					return;
				case 4:
					insertComment(value);
					return;
				case 5: return;
				case -1:
					in_body_mode(t, value, arg3, arg4);
					return;
				case 2:
					switch (value) {
						case "html":
							in_body_mode(t, value, arg3, arg4);
							return;
						case "option":
							if (stack.top instanceof impl.HTMLOptionElement) in_select_mode(ENDTAG, value);
							insertHTMLElement(value, arg3);
							return;
						case "optgroup":
							if (stack.top instanceof impl.HTMLOptionElement) in_select_mode(ENDTAG, "option");
							if (stack.top instanceof impl.HTMLOptGroupElement) in_select_mode(ENDTAG, value);
							insertHTMLElement(value, arg3);
							return;
						case "select":
							in_select_mode(ENDTAG, value);
							return;
						case "input":
						case "keygen":
						case "textarea":
							if (!stack.inSelectScope("select")) return;
							in_select_mode(ENDTAG, "select");
							parser(t, value, arg3, arg4);
							return;
						case "script":
						case "template":
							in_head_mode(t, value, arg3, arg4);
							return;
					}
					break;
				case 3: switch (value) {
					case "optgroup":
						if (stack.top instanceof impl.HTMLOptionElement && stack.elements[stack.elements.length - 2] instanceof impl.HTMLOptGroupElement) in_select_mode(ENDTAG, "option");
						if (stack.top instanceof impl.HTMLOptGroupElement) stack.pop();
						return;
					case "option":
						if (stack.top instanceof impl.HTMLOptionElement) stack.pop();
						return;
					case "select":
						if (!stack.inSelectScope(value)) return;
						stack.popTag(value);
						resetInsertionMode();
						return;
					case "template":
						in_head_mode(t, value, arg3, arg4);
						return;
				}
			}
		}
		function in_select_in_table_mode(t, value, arg3, arg4) {
			switch (value) {
				case "caption":
				case "table":
				case "tbody":
				case "tfoot":
				case "thead":
				case "tr":
				case "td":
				case "th": switch (t) {
					case 2:
						in_select_in_table_mode(ENDTAG, "select");
						parser(t, value, arg3, arg4);
						return;
					case 3:
						if (stack.inTableScope(value)) {
							in_select_in_table_mode(ENDTAG, "select");
							parser(t, value, arg3, arg4);
						}
						return;
				}
			}
			in_select_mode(t, value, arg3, arg4);
		}
		function in_template_mode(t, value, arg3, arg4) {
			function switchModeAndReprocess(mode) {
				parser = mode;
				templateInsertionModes[templateInsertionModes.length - 1] = parser;
				parser(t, value, arg3, arg4);
			}
			switch (t) {
				case 1:
				case 4:
				case 5:
					in_body_mode(t, value, arg3, arg4);
					return;
				case -1:
					if (!stack.contains("template")) stopParsing();
					else {
						stack.popTag("template");
						afe.clearToMarker();
						templateInsertionModes.pop();
						resetInsertionMode();
						parser(t, value, arg3, arg4);
					}
					return;
				case 2:
					switch (value) {
						case "base":
						case "basefont":
						case "bgsound":
						case "link":
						case "meta":
						case "noframes":
						case "script":
						case "style":
						case "template":
						case "title":
							in_head_mode(t, value, arg3, arg4);
							return;
						case "caption":
						case "colgroup":
						case "tbody":
						case "tfoot":
						case "thead":
							switchModeAndReprocess(in_table_mode);
							return;
						case "col":
							switchModeAndReprocess(in_column_group_mode);
							return;
						case "tr":
							switchModeAndReprocess(in_table_body_mode);
							return;
						case "td":
						case "th":
							switchModeAndReprocess(in_row_mode);
							return;
					}
					switchModeAndReprocess(in_body_mode);
					return;
				case 3: switch (value) {
					case "template":
						in_head_mode(t, value, arg3, arg4);
						return;
					default: return;
				}
			}
		}
		function after_body_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					if (NONWS.test(value)) break;
					in_body_mode(t, value);
					return;
				case 4:
					stack.elements[0]._appendChild(doc.createComment(value));
					return;
				case 5: return;
				case -1:
					stopParsing();
					return;
				case 2:
					if (value === "html") {
						in_body_mode(t, value, arg3, arg4);
						return;
					}
					break;
				case 3: if (value === "html") {
					if (fragment) return;
					parser = after_after_body_mode;
					return;
				}
			}
			parser = in_body_mode;
			parser(t, value, arg3, arg4);
		}
		function in_frameset_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					value = value.replace(ALLNONWS, "");
					if (value.length > 0) insertText(value);
					return;
				case 4:
					insertComment(value);
					return;
				case 5: return;
				case -1:
					stopParsing();
					return;
				case 2:
					switch (value) {
						case "html":
							in_body_mode(t, value, arg3, arg4);
							return;
						case "frameset":
							insertHTMLElement(value, arg3);
							return;
						case "frame":
							insertHTMLElement(value, arg3);
							stack.pop();
							return;
						case "noframes":
							in_head_mode(t, value, arg3, arg4);
							return;
					}
					break;
				case 3: if (value === "frameset") {
					if (fragment && stack.top instanceof impl.HTMLHtmlElement) return;
					stack.pop();
					if (!fragment && !(stack.top instanceof impl.HTMLFrameSetElement)) parser = after_frameset_mode;
					return;
				}
			}
		}
		function after_frameset_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					value = value.replace(ALLNONWS, "");
					if (value.length > 0) insertText(value);
					return;
				case 4:
					insertComment(value);
					return;
				case 5: return;
				case -1:
					stopParsing();
					return;
				case 2:
					switch (value) {
						case "html":
							in_body_mode(t, value, arg3, arg4);
							return;
						case "noframes":
							in_head_mode(t, value, arg3, arg4);
							return;
					}
					break;
				case 3: if (value === "html") {
					parser = after_after_frameset_mode;
					return;
				}
			}
		}
		function after_after_body_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					if (NONWS.test(value)) break;
					in_body_mode(t, value, arg3, arg4);
					return;
				case 4:
					doc._appendChild(doc.createComment(value));
					return;
				case 5:
					in_body_mode(t, value, arg3, arg4);
					return;
				case -1:
					stopParsing();
					return;
				case 2: if (value === "html") {
					in_body_mode(t, value, arg3, arg4);
					return;
				}
			}
			parser = in_body_mode;
			parser(t, value, arg3, arg4);
		}
		function after_after_frameset_mode(t, value, arg3, arg4) {
			switch (t) {
				case 1:
					value = value.replace(ALLNONWS, "");
					if (value.length > 0) in_body_mode(t, value, arg3, arg4);
					return;
				case 4:
					doc._appendChild(doc.createComment(value));
					return;
				case 5:
					in_body_mode(t, value, arg3, arg4);
					return;
				case -1:
					stopParsing();
					return;
				case 2: switch (value) {
					case "html":
						in_body_mode(t, value, arg3, arg4);
						return;
					case "noframes":
						in_head_mode(t, value, arg3, arg4);
						return;
				}
			}
		}
		function insertForeignToken(t, value, arg3, arg4) {
			function isHTMLFont(attrs) {
				for (var i = 0, n = attrs.length; i < n; i++) switch (attrs[i][0]) {
					case "color":
					case "face":
					case "size": return true;
				}
				return false;
			}
			var current;
			switch (t) {
				case 1:
					if (frameset_ok && NONWSNONNUL.test(value)) frameset_ok = false;
					if (textIncludesNUL) value = value.replace(NULCHARS, "�");
					insertText(value);
					return;
				case 4:
					insertComment(value);
					return;
				case 5: return;
				case 2:
					switch (value) {
						case "font": if (!isHTMLFont(arg3)) break;
						case "b":
						case "big":
						case "blockquote":
						case "body":
						case "br":
						case "center":
						case "code":
						case "dd":
						case "div":
						case "dl":
						case "dt":
						case "em":
						case "embed":
						case "h1":
						case "h2":
						case "h3":
						case "h4":
						case "h5":
						case "h6":
						case "head":
						case "hr":
						case "i":
						case "img":
						case "li":
						case "listing":
						case "menu":
						case "meta":
						case "nobr":
						case "ol":
						case "p":
						case "pre":
						case "ruby":
						case "s":
						case "small":
						case "span":
						case "strong":
						case "strike":
						case "sub":
						case "sup":
						case "table":
						case "tt":
						case "u":
						case "ul":
						case "var":
							if (fragment) break;
							do {
								stack.pop();
								current = stack.top;
							} while (current.namespaceURI !== NAMESPACE.HTML && !isMathmlTextIntegrationPoint(current) && !isHTMLIntegrationPoint(current));
							insertToken(t, value, arg3, arg4);
							return;
					}
					current = stack.elements.length === 1 && fragment ? fragmentContext : stack.top;
					if (current.namespaceURI === NAMESPACE.MATHML) adjustMathMLAttributes(arg3);
					else if (current.namespaceURI === NAMESPACE.SVG) {
						value = adjustSVGTagName(value);
						adjustSVGAttributes(arg3);
					}
					adjustForeignAttributes(arg3);
					insertForeignElement(value, arg3, current.namespaceURI);
					if (arg4) {
						value === "script" && (current.namespaceURI, NAMESPACE.SVG);
						stack.pop();
					}
					return;
				case 3:
					current = stack.top;
					if (value === "script" && current.namespaceURI === NAMESPACE.SVG && current.localName === "script") stack.pop();
					else {
						var i = stack.elements.length - 1;
						var node = stack.elements[i];
						for (;;) {
							if (node.localName.toLowerCase() === value) {
								stack.popElement(node);
								break;
							}
							node = stack.elements[--i];
							if (node.namespaceURI !== NAMESPACE.HTML) continue;
							parser(t, value, arg3, arg4);
							break;
						}
					}
					return;
			}
		}
		htmlparser.testTokenizer = function(input, initialState, lastStartTag, charbychar) {
			var tokens = [];
			switch (initialState) {
				case "PCDATA state":
					tokenizer = data_state;
					break;
				case "RCDATA state":
					tokenizer = rcdata_state;
					break;
				case "RAWTEXT state":
					tokenizer = rawtext_state;
					break;
				case "PLAINTEXT state": tokenizer = plaintext_state;
			}
			if (lastStartTag) lasttagname = lastStartTag;
			insertToken = function(t, value, arg3, arg4) {
				flushText();
				switch (t) {
					case 1:
						if (tokens.length > 0 && tokens[tokens.length - 1][0] === "Character") tokens[tokens.length - 1][1] += value;
						else tokens.push(["Character", value]);
						break;
					case 4:
						tokens.push(["Comment", value]);
						break;
					case 5:
						tokens.push([
							"DOCTYPE",
							value,
							arg3 === void 0 ? null : arg3,
							arg4 === void 0 ? null : arg4,
							!force_quirks
						]);
						break;
					case 2:
						var attrs = Object.create(null);
						for (var i = 0; i < arg3.length; i++) {
							var a = arg3[i];
							if (a.length === 1) attrs[a[0]] = "";
							else attrs[a[0]] = a[1];
						}
						var token = [
							"StartTag",
							value,
							attrs
						];
						if (arg4) token.push(true);
						tokens.push(token);
						break;
					case 3: tokens.push(["EndTag", value]);
				}
			};
			if (!charbychar) this.parse(input, true);
			else {
				for (var i = 0; i < input.length; i++) this.parse(input[i]);
				this.parse("", true);
			}
			return tokens;
		};
		return htmlparser;
	}
}));
// node_modules/@mixmark-io/domino/lib/DOMImplementation.js
var require_DOMImplementation = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = DOMImplementation;
	var Document = require_Document();
	var DocumentType = require_DocumentType();
	var HTMLParser = require_HTMLParser();
	var utils = require_utils();
	var xml = require_xmlnames();
	function DOMImplementation(contextObject) {
		this.contextObject = contextObject;
	}
	var supportedFeatures = {
		"xml": {
			"": true,
			"1.0": true,
			"2.0": true
		},
		"core": {
			"": true,
			"2.0": true
		},
		"html": {
			"": true,
			"1.0": true,
			"2.0": true
		},
		"xhtml": {
			"": true,
			"1.0": true,
			"2.0": true
		}
	};
	DOMImplementation.prototype = {
		hasFeature: function hasFeature(feature, version) {
			var f = supportedFeatures[(feature || "").toLowerCase()];
			return f && f[version || ""] || false;
		},
		createDocumentType: function createDocumentType(qualifiedName, publicId, systemId) {
			if (!xml.isValidQName(qualifiedName)) utils.InvalidCharacterError();
			return new DocumentType(this.contextObject, qualifiedName, publicId, systemId);
		},
		createDocument: function createDocument(namespace, qualifiedName, doctype) {
			var d = new Document(false, null);
			var e;
			if (qualifiedName) e = d.createElementNS(namespace, qualifiedName);
			else e = null;
			if (doctype) d.appendChild(doctype);
			if (e) d.appendChild(e);
			if (namespace === utils.NAMESPACE.HTML) d._contentType = "application/xhtml+xml";
			else if (namespace === utils.NAMESPACE.SVG) d._contentType = "image/svg+xml";
			else d._contentType = "application/xml";
			return d;
		},
		createHTMLDocument: function createHTMLDocument(titleText) {
			var d = new Document(true, null);
			d.appendChild(new DocumentType(d, "html"));
			var html = d.createElement("html");
			d.appendChild(html);
			var head = d.createElement("head");
			html.appendChild(head);
			if (titleText !== void 0) {
				var title = d.createElement("title");
				head.appendChild(title);
				title.appendChild(d.createTextNode(titleText));
			}
			html.appendChild(d.createElement("body"));
			d.modclock = 1;
			return d;
		},
		mozSetOutputMutationHandler: function(doc, handler) {
			doc.mutationHandler = handler;
		},
		mozGetInputMutationHandler: function(doc) {
			utils.nyi();
		},
		mozHTMLParser: HTMLParser
	};
}));
// node_modules/@mixmark-io/domino/lib/Location.js
var require_Location = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var URL = require_URL();
	var URLUtils = require_URLUtils();
	module.exports = Location;
	function Location(window, href) {
		this._window = window;
		this._href = href;
	}
	Location.prototype = Object.create(URLUtils.prototype, {
		constructor: { value: Location },
		href: {
			get: function() {
				return this._href;
			},
			set: function(v) {
				this.assign(v);
			}
		},
		assign: { value: function(url) {
			var newurl = new URL(this._href).resolve(url);
			this._href = newurl;
		} },
		replace: { value: function(url) {
			this.assign(url);
		} },
		reload: { value: function() {
			this.assign(this.href);
		} },
		toString: { value: function() {
			return this.href;
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/NavigatorID.js
var require_NavigatorID = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = Object.create(null, {
		appCodeName: { value: "Mozilla" },
		appName: { value: "Netscape" },
		appVersion: { value: "4.0" },
		platform: { value: "" },
		product: { value: "Gecko" },
		productSub: { value: "20100101" },
		userAgent: { value: "" },
		vendor: { value: "" },
		vendorSub: { value: "" },
		taintEnabled: { value: function() {
			return false;
		} }
	});
}));
// node_modules/@mixmark-io/domino/lib/WindowTimers.js
var require_WindowTimers = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	module.exports = {
		setTimeout,
		clearTimeout,
		setInterval,
		clearInterval
	};
}));
// node_modules/@mixmark-io/domino/lib/impl.js
var require_impl = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var utils = require_utils();
	exports = module.exports = {
		CSSStyleDeclaration: require_CSSStyleDeclaration(),
		CharacterData: require_CharacterData(),
		Comment: require_Comment(),
		DOMImplementation: require_DOMImplementation(),
		DOMTokenList: require_DOMTokenList(),
		Document: require_Document(),
		DocumentFragment: require_DocumentFragment(),
		DocumentType: require_DocumentType(),
		Element: require_Element(),
		HTMLParser: require_HTMLParser(),
		NamedNodeMap: require_NamedNodeMap(),
		Node: require_Node(),
		NodeList: require_NodeList(),
		NodeFilter: require_NodeFilter(),
		ProcessingInstruction: require_ProcessingInstruction(),
		Text: require_Text(),
		Window: require_Window()
	};
	utils.merge(exports, require_events());
	utils.merge(exports, require_htmlelts().elements);
	utils.merge(exports, require_svg().elements);
}));
// node_modules/@mixmark-io/domino/lib/Window.js
var require_Window = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	var DOMImplementation = require_DOMImplementation();
	var EventTarget = require_EventTarget();
	var Location = require_Location();
	var utils = require_utils();
	module.exports = Window;
	function Window(document) {
		this.document = document || new DOMImplementation(null).createHTMLDocument("");
		this.document._scripting_enabled = true;
		this.document.defaultView = this;
		this.location = new Location(this, this.document._address || "about:blank");
	}
	Window.prototype = Object.create(EventTarget.prototype, {
		console: { value: console },
		history: { value: {
			back: utils.nyi,
			forward: utils.nyi,
			go: utils.nyi
		} },
		navigator: { value: require_NavigatorID() },
		window: { get: function() {
			return this;
		} },
		self: { get: function() {
			return this;
		} },
		frames: { get: function() {
			return this;
		} },
		parent: { get: function() {
			return this;
		} },
		top: { get: function() {
			return this;
		} },
		length: { value: 0 },
		frameElement: { value: null },
		opener: { value: null },
		onload: {
			get: function() {
				return this._getEventHandler("load");
			},
			set: function(v) {
				this._setEventHandler("load", v);
			}
		},
		getComputedStyle: { value: function getComputedStyle(elt) {
			return elt.style;
		} }
	});
	utils.expose(require_WindowTimers(), Window);
	utils.expose(require_impl(), Window);
}));
// node_modules/@mixmark-io/domino/lib/index.js
var require_lib = /* @__PURE__ */ __commonJSMin(((exports) => {
	var DOMImplementation = require_DOMImplementation();
	var HTMLParser = require_HTMLParser();
	require_Window();
	var impl = require_impl();
	exports.createDOMImplementation = function() {
		return new DOMImplementation(null);
	};
	exports.createDocument = function(html, force) {
		if (html || force) {
			var parser = new HTMLParser();
			parser.parse(html || "", true);
			return parser.document();
		}
		return new DOMImplementation(null).createHTMLDocument("");
	};
	exports.createIncrementalHTMLParser = function() {
		var parser = new HTMLParser();
		return {
			write: function(s) {
				if (s.length > 0) parser.parse(s, false, function() {
					return true;
				});
			},
			end: function(s) {
				parser.parse(s || "", true, function() {
					return true;
				});
			},
			process: function(shouldPauseFunc) {
				return parser.parse("", false, shouldPauseFunc);
			},
			document: function() {
				return parser.document();
			}
		};
	};
	exports.createWindow = function(html, address) {
		var document = exports.createDocument(html);
		if (address !== void 0) document._address = address;
		return new impl.Window(document);
	};
	exports.impl = impl;
}));
// node_modules/turndown/lib/turndown.es.js
var import_turndown_plugin_gfm_cjs = require_turndown_plugin_gfm_cjs();
function extend(destination) {
	for (var i = 1; i < arguments.length; i++) {
		var source = arguments[i];
		for (var key in source) if (Object.prototype.hasOwnProperty.call(source, key)) destination[key] = source[key];
	}
	return destination;
}
function repeat(character, count) {
	return Array(count + 1).join(character);
}
function trimLeadingNewlines(string) {
	return string.replace(/^\n*/, "");
}
function trimTrailingNewlines(string) {
	var indexEnd = string.length;
	while (indexEnd > 0 && string[indexEnd - 1] === "\n") indexEnd--;
	return string.substring(0, indexEnd);
}
function trimNewlines(string) {
	return trimTrailingNewlines(trimLeadingNewlines(string));
}
var blockElements = [
	"ADDRESS",
	"ARTICLE",
	"ASIDE",
	"AUDIO",
	"BLOCKQUOTE",
	"BODY",
	"CANVAS",
	"CENTER",
	"DD",
	"DIR",
	"DIV",
	"DL",
	"DT",
	"FIELDSET",
	"FIGCAPTION",
	"FIGURE",
	"FOOTER",
	"FORM",
	"FRAMESET",
	"H1",
	"H2",
	"H3",
	"H4",
	"H5",
	"H6",
	"HEADER",
	"HGROUP",
	"HR",
	"HTML",
	"ISINDEX",
	"LI",
	"MAIN",
	"MENU",
	"NAV",
	"NOFRAMES",
	"NOSCRIPT",
	"OL",
	"OUTPUT",
	"P",
	"PRE",
	"SECTION",
	"TABLE",
	"TBODY",
	"TD",
	"TFOOT",
	"TH",
	"THEAD",
	"TR",
	"UL"
];
function isBlock(node) {
	return is(node, blockElements);
}
var voidElements = [
	"AREA",
	"BASE",
	"BR",
	"COL",
	"COMMAND",
	"EMBED",
	"HR",
	"IMG",
	"INPUT",
	"KEYGEN",
	"LINK",
	"META",
	"PARAM",
	"SOURCE",
	"TRACK",
	"WBR"
];
function isVoid(node) {
	return is(node, voidElements);
}
function hasVoid(node) {
	return has(node, voidElements);
}
var meaningfulWhenBlankElements = [
	"A",
	"TABLE",
	"THEAD",
	"TBODY",
	"TFOOT",
	"TH",
	"TD",
	"IFRAME",
	"SCRIPT",
	"AUDIO",
	"VIDEO"
];
function isMeaningfulWhenBlank(node) {
	return is(node, meaningfulWhenBlankElements);
}
function hasMeaningfulWhenBlank(node) {
	return has(node, meaningfulWhenBlankElements);
}
function is(node, tagNames) {
	return tagNames.indexOf(node.nodeName) >= 0;
}
function has(node, tagNames) {
	return node.getElementsByTagName && tagNames.some(function(tagName) {
		return node.getElementsByTagName(tagName).length;
	});
}
var markdownEscapes = [
	[/\\/g, "\\\\"],
	[/\*/g, "\\*"],
	[/^-/g, "\\-"],
	[/^\+ /g, "\\+ "],
	[/^(=+)/g, "\\$1"],
	[/^(#{1,6}) /g, "\\$1 "],
	[/`/g, "\\`"],
	[/^~~~/g, "\\~~~"],
	[/\[/g, "\\["],
	[/\]/g, "\\]"],
	[/^>/g, "\\>"],
	[/_/g, "\\_"],
	[/^(\d+)\. /g, "$1\\. "]
];
function escapeMarkdown(string) {
	return markdownEscapes.reduce(function(accumulator, escape) {
		return accumulator.replace(escape[0], escape[1]);
	}, string);
}
var rules = {};
rules.paragraph = {
	filter: "p",
	replacement: function(content) {
		return "\n\n" + content + "\n\n";
	}
};
rules.lineBreak = {
	filter: "br",
	replacement: function(content, node, options) {
		return options.br + "\n";
	}
};
rules.heading = {
	filter: [
		"h1",
		"h2",
		"h3",
		"h4",
		"h5",
		"h6"
	],
	replacement: function(content, node, options) {
		var hLevel = Number(node.nodeName.charAt(1));
		if (options.headingStyle === "setext" && hLevel < 3) {
			var underline = repeat(hLevel === 1 ? "=" : "-", content.length);
			return "\n\n" + content + "\n" + underline + "\n\n";
		} else return "\n\n" + repeat("#", hLevel) + " " + content + "\n\n";
	}
};
rules.blockquote = {
	filter: "blockquote",
	replacement: function(content) {
		content = trimNewlines(content).replace(/^/gm, "> ");
		return "\n\n" + content + "\n\n";
	}
};
rules.list = {
	filter: ["ul", "ol"],
	replacement: function(content, node) {
		var parent = node.parentNode;
		if (parent.nodeName === "LI" && parent.lastElementChild === node) return "\n" + content;
		else return "\n\n" + content + "\n\n";
	}
};
rules.listItem = {
	filter: "li",
	replacement: function(content, node, options) {
		var prefix = options.bulletListMarker + "   ";
		var parent = node.parentNode;
		if (parent.nodeName === "OL") {
			var start = parent.getAttribute("start");
			var index = Array.prototype.indexOf.call(parent.children, node);
			prefix = (start ? Number(start) + index : index + 1) + ".  ";
		}
		var isParagraph = /\n$/.test(content);
		content = trimNewlines(content) + (isParagraph ? "\n" : "");
		content = content.replace(/\n/gm, "\n" + " ".repeat(prefix.length));
		return prefix + content + (node.nextSibling ? "\n" : "");
	}
};
rules.indentedCodeBlock = {
	filter: function(node, options) {
		return options.codeBlockStyle === "indented" && node.nodeName === "PRE" && node.firstChild && node.firstChild.nodeName === "CODE";
	},
	replacement: function(content, node, options) {
		return "\n\n    " + node.firstChild.textContent.replace(/\n/g, "\n    ") + "\n\n";
	}
};
rules.fencedCodeBlock = {
	filter: function(node, options) {
		return options.codeBlockStyle === "fenced" && node.nodeName === "PRE" && node.firstChild && node.firstChild.nodeName === "CODE";
	},
	replacement: function(content, node, options) {
		var language = ((node.firstChild.getAttribute("class") || "").match(/language-(\S+)/) || [null, ""])[1];
		var code = node.firstChild.textContent;
		var fenceChar = options.fence.charAt(0);
		var fenceSize = 3;
		var fenceInCodeRegex = new RegExp("^" + fenceChar + "{3,}", "gm");
		var match;
		while (match = fenceInCodeRegex.exec(code)) if (match[0].length >= fenceSize) fenceSize = match[0].length + 1;
		var fence = repeat(fenceChar, fenceSize);
		return "\n\n" + fence + language + "\n" + code.replace(/\n$/, "") + "\n" + fence + "\n\n";
	}
};
rules.horizontalRule = {
	filter: "hr",
	replacement: function(content, node, options) {
		return "\n\n" + options.hr + "\n\n";
	}
};
rules.inlineLink = {
	filter: function(node, options) {
		return options.linkStyle === "inlined" && node.nodeName === "A" && node.getAttribute("href");
	},
	replacement: function(content, node) {
		var href = escapeLinkDestination(node.getAttribute("href"));
		var title = escapeLinkTitle(cleanAttribute(node.getAttribute("title")));
		var titlePart = title ? " \"" + title + "\"" : "";
		return "[" + content + "](" + href + titlePart + ")";
	}
};
rules.referenceLink = {
	filter: function(node, options) {
		return options.linkStyle === "referenced" && node.nodeName === "A" && node.getAttribute("href");
	},
	replacement: function(content, node, options) {
		var href = escapeLinkDestination(node.getAttribute("href"));
		var title = cleanAttribute(node.getAttribute("title"));
		if (title) title = " \"" + escapeLinkTitle(title) + "\"";
		var replacement;
		var reference;
		switch (options.linkReferenceStyle) {
			case "collapsed":
				replacement = "[" + content + "][]";
				reference = "[" + content + "]: " + href + title;
				break;
			case "shortcut":
				replacement = "[" + content + "]";
				reference = "[" + content + "]: " + href + title;
				break;
			default:
				var id = this.references.length + 1;
				replacement = "[" + content + "][" + id + "]";
				reference = "[" + id + "]: " + href + title;
		}
		this.references.push(reference);
		return replacement;
	},
	references: [],
	append: function(options) {
		var references = "";
		if (this.references.length) {
			references = "\n\n" + this.references.join("\n") + "\n\n";
			this.references = [];
		}
		return references;
	}
};
rules.emphasis = {
	filter: ["em", "i"],
	replacement: function(content, node, options) {
		if (!content.trim()) return "";
		return options.emDelimiter + content + options.emDelimiter;
	}
};
rules.strong = {
	filter: ["strong", "b"],
	replacement: function(content, node, options) {
		if (!content.trim()) return "";
		return options.strongDelimiter + content + options.strongDelimiter;
	}
};
rules.code = {
	filter: function(node) {
		var hasSiblings = node.previousSibling || node.nextSibling;
		var isCodeBlock = node.parentNode.nodeName === "PRE" && !hasSiblings;
		return node.nodeName === "CODE" && !isCodeBlock;
	},
	replacement: function(content) {
		if (!content) return "";
		content = content.replace(/\r?\n|\r/g, " ");
		var extraSpace = /^`|^ .*?[^ ].* $|`$/.test(content) ? " " : "";
		var delimiter = "`";
		var matches = content.match(/`+/gm) || [];
		while (matches.indexOf(delimiter) !== -1) delimiter = delimiter + "`";
		return delimiter + extraSpace + content + extraSpace + delimiter;
	}
};
rules.image = {
	filter: "img",
	replacement: function(content, node) {
		var alt = escapeMarkdown(cleanAttribute(node.getAttribute("alt")));
		var src = escapeLinkDestination(node.getAttribute("src") || "");
		var title = cleanAttribute(node.getAttribute("title"));
		var titlePart = title ? " \"" + escapeLinkTitle(title) + "\"" : "";
		return src ? "![" + alt + "](" + src + titlePart + ")" : "";
	}
};
function cleanAttribute(attribute) {
	return attribute ? attribute.replace(/(\n+\s*)+/g, "\n") : "";
}
function escapeLinkDestination(destination) {
	var escaped = destination.replace(/([<>()])/g, "\\$1");
	return escaped.indexOf(" ") >= 0 ? "<" + escaped + ">" : escaped;
}
function escapeLinkTitle(title) {
	return title.replace(/"/g, "\\\"");
}
function Rules(options) {
	this.options = options;
	this._keep = [];
	this._remove = [];
	this.blankRule = { replacement: options.blankReplacement };
	this.keepReplacement = options.keepReplacement;
	this.defaultRule = { replacement: options.defaultReplacement };
	this.array = [];
	for (var key in options.rules) this.array.push(options.rules[key]);
}
Rules.prototype = {
	add: function(key, rule) {
		this.array.unshift(rule);
	},
	keep: function(filter) {
		this._keep.unshift({
			filter,
			replacement: this.keepReplacement
		});
	},
	remove: function(filter) {
		this._remove.unshift({
			filter,
			replacement: function() {
				return "";
			}
		});
	},
	forNode: function(node) {
		if (node.isBlank) return this.blankRule;
		var rule;
		if (rule = findRule(this.array, node, this.options)) return rule;
		if (rule = findRule(this._keep, node, this.options)) return rule;
		if (rule = findRule(this._remove, node, this.options)) return rule;
		return this.defaultRule;
	},
	forEach: function(fn) {
		for (var i = 0; i < this.array.length; i++) fn(this.array[i], i);
	}
};
function findRule(rules, node, options) {
	for (var i = 0; i < rules.length; i++) {
		var rule = rules[i];
		if (filterValue(rule, node, options)) return rule;
	}
}
function filterValue(rule, node, options) {
	var filter = rule.filter;
	if (typeof filter === "string") {
		if (filter === node.nodeName.toLowerCase()) return true;
	} else if (Array.isArray(filter)) {
		if (filter.indexOf(node.nodeName.toLowerCase()) > -1) return true;
	} else if (typeof filter === "function") {
		if (filter.call(rule, node, options)) return true;
	} else throw new TypeError("`filter` needs to be a string, array, or function");
}
function collapseWhitespace(options) {
	var element = options.element;
	var isBlock = options.isBlock;
	var isVoid = options.isVoid;
	var isPre = options.isPre || function(node) {
		return node.nodeName === "PRE";
	};
	if (!element.firstChild || isPre(element)) return;
	var prevText = null;
	var keepLeadingWs = false;
	var prev = null;
	var node = next(prev, element, isPre);
	while (node !== element) {
		if (node.nodeType === 3 || node.nodeType === 4) {
			var text = node.data.replace(/[ \r\n\t]+/g, " ");
			if ((!prevText || / $/.test(prevText.data)) && !keepLeadingWs && text[0] === " ") text = text.substr(1);
			if (!text) {
				node = remove(node);
				continue;
			}
			node.data = text;
			prevText = node;
		} else if (node.nodeType === 1) {
			if (isBlock(node) || node.nodeName === "BR") {
				if (prevText) prevText.data = prevText.data.replace(/ $/, "");
				prevText = null;
				keepLeadingWs = false;
			} else if (isVoid(node) || isPre(node)) {
				prevText = null;
				keepLeadingWs = true;
			} else if (prevText) keepLeadingWs = false;
		} else {
			node = remove(node);
			continue;
		}
		var nextNode = next(prev, node, isPre);
		prev = node;
		node = nextNode;
	}
	if (prevText) {
		prevText.data = prevText.data.replace(/ $/, "");
		if (!prevText.data) remove(prevText);
	}
}
function remove(node) {
	var next = node.nextSibling || node.parentNode;
	node.parentNode.removeChild(node);
	return next;
}
function next(prev, current, isPre) {
	if (prev && prev.parentNode === current || isPre(current)) return current.nextSibling || current.parentNode;
	return current.firstChild || current.nextSibling || current.parentNode;
}
var root = typeof window !== "undefined" ? window : {};
function canParseHTMLNatively() {
	var Parser = root.DOMParser;
	var canParse = false;
	try {
		if (new Parser().parseFromString("", "text/html")) canParse = true;
	} catch (e) {}
	return canParse;
}
function createHTMLParser() {
	var Parser = function() {};
	var domino = require_lib();
	Parser.prototype.parseFromString = function(string) {
		return domino.createDocument(string);
	};
	return Parser;
}
var HTMLParser = canParseHTMLNatively() ? root.DOMParser : createHTMLParser();
function RootNode(input, options) {
	var root;
	if (typeof input === "string") root = htmlParser().parseFromString("<x-turndown id=\"turndown-root\">" + input + "</x-turndown>", "text/html").getElementById("turndown-root");
	else root = input.cloneNode(true);
	collapseWhitespace({
		element: root,
		isBlock,
		isVoid,
		isPre: options.preformattedCode ? isPreOrCode : null
	});
	return root;
}
var _htmlParser;
function htmlParser() {
	_htmlParser = _htmlParser || new HTMLParser();
	return _htmlParser;
}
function isPreOrCode(node) {
	return node.nodeName === "PRE" || node.nodeName === "CODE";
}
function Node(node, options) {
	node.isBlock = isBlock(node);
	node.isCode = node.nodeName === "CODE" || node.parentNode.isCode;
	node.isBlank = isBlank(node);
	node.flankingWhitespace = flankingWhitespace(node, options);
	return node;
}
function isBlank(node) {
	return !isVoid(node) && !isMeaningfulWhenBlank(node) && /^\s*$/i.test(node.textContent) && !hasVoid(node) && !hasMeaningfulWhenBlank(node);
}
function flankingWhitespace(node, options) {
	if (node.isBlock || options.preformattedCode && node.isCode) return {
		leading: "",
		trailing: ""
	};
	var edges = edgeWhitespace(node.textContent);
	if (edges.leadingAscii && isFlankedByWhitespace("left", node, options)) edges.leading = edges.leadingNonAscii;
	if (edges.trailingAscii && isFlankedByWhitespace("right", node, options)) edges.trailing = edges.trailingNonAscii;
	return {
		leading: edges.leading,
		trailing: edges.trailing
	};
}
function edgeWhitespace(string) {
	var m = string.match(/^(([ \t\r\n]*)(\s*))(?:(?=\S)[\s\S]*\S)?((\s*?)([ \t\r\n]*))$/);
	return {
		leading: m[1],
		leadingAscii: m[2],
		leadingNonAscii: m[3],
		trailing: m[4],
		trailingNonAscii: m[5],
		trailingAscii: m[6]
	};
}
function isFlankedByWhitespace(side, node, options) {
	var sibling;
	var regExp;
	var isFlanked;
	if (side === "left") {
		sibling = node.previousSibling;
		regExp = / $/;
	} else {
		sibling = node.nextSibling;
		regExp = /^ /;
	}
	if (sibling) {
		if (sibling.nodeType === 3) isFlanked = regExp.test(sibling.nodeValue);
		else if (options.preformattedCode && sibling.nodeName === "CODE") isFlanked = false;
		else if (sibling.nodeType === 1 && !isBlock(sibling)) isFlanked = regExp.test(sibling.textContent);
	}
	return isFlanked;
}
var reduce = Array.prototype.reduce;
function TurndownService(options) {
	if (!(this instanceof TurndownService)) return new TurndownService(options);
	var defaults = {
		rules,
		headingStyle: "setext",
		hr: "* * *",
		bulletListMarker: "*",
		codeBlockStyle: "indented",
		fence: "```",
		emDelimiter: "_",
		strongDelimiter: "**",
		linkStyle: "inlined",
		linkReferenceStyle: "full",
		br: "  ",
		preformattedCode: false,
		blankReplacement: function(content, node) {
			return node.isBlock ? "\n\n" : "";
		},
		keepReplacement: function(content, node) {
			return node.isBlock ? "\n\n" + node.outerHTML + "\n\n" : node.outerHTML;
		},
		defaultReplacement: function(content, node) {
			return node.isBlock ? "\n\n" + content + "\n\n" : content;
		}
	};
	this.options = extend({}, defaults, options);
	this.rules = new Rules(this.options);
}
TurndownService.prototype = {
	turndown: function(input) {
		if (!canConvert(input)) throw new TypeError(input + " is not a string, or an element/document/fragment node.");
		if (input === "") return "";
		var output = process.call(this, new RootNode(input, this.options));
		return postProcess.call(this, output);
	},
	use: function(plugin) {
		if (Array.isArray(plugin)) for (var i = 0; i < plugin.length; i++) this.use(plugin[i]);
		else if (typeof plugin === "function") plugin(this);
		else throw new TypeError("plugin must be a Function or an Array of Functions");
		return this;
	},
	addRule: function(key, rule) {
		this.rules.add(key, rule);
		return this;
	},
	keep: function(filter) {
		this.rules.keep(filter);
		return this;
	},
	remove: function(filter) {
		this.rules.remove(filter);
		return this;
	},
	escape: function(string) {
		return escapeMarkdown(string);
	}
};
function process(parentNode) {
	var self = this;
	return reduce.call(parentNode.childNodes, function(output, node) {
		node = new Node(node, self.options);
		var replacement = "";
		if (node.nodeType === 3) replacement = node.isCode ? node.nodeValue : self.escape(node.nodeValue);
		else if (node.nodeType === 1) replacement = replacementForNode.call(self, node);
		join(output, replacement);
		return output;
	}, []);
}
function postProcess(output) {
	var self = this;
	this.rules.forEach(function(rule) {
		if (typeof rule.append === "function") join(output, rule.append(self.options));
	});
	return output.join("").replace(/^[\t\r\n]+/, "").replace(/[\t\r\n\s]+$/, "");
}
function replacementForNode(node) {
	var rule = this.rules.forNode(node);
	var content = process.call(this, node).join("");
	var whitespace = node.flankingWhitespace;
	if (whitespace.leading || whitespace.trailing) content = content.trim();
	return whitespace.leading + rule.replacement(content, node, this.options) + whitespace.trailing;
}
function join(output, replacement) {
	var tail = output.pop() || "";
	var s1 = trimTrailingNewlines(tail);
	var s2 = trimLeadingNewlines(replacement);
	var nls = Math.max(tail.length - s1.length, replacement.length - s2.length);
	var separator = "\n\n".substring(0, nls);
	if (s1) output.push(s1);
	if (separator) output.push(separator);
	if (s2) output.push(s2);
}
function canConvert(input) {
	return input != null && (typeof input === "string" || input.nodeType && (input.nodeType === 1 || input.nodeType === 9 || input.nodeType === 11));
}
// src/generate/html/markdown.ts
const converter = new TurndownService({
	headingStyle: "atx",
	codeBlockStyle: "fenced",
	bulletListMarker: "-",
	emDelimiter: "*",
	hr: "---"
}).use(import_turndown_plugin_gfm_cjs.tables).addRule("struck", {
	filter: ["s", "del"],
	replacement: (content) => `~~${content}~~`
});
const escape = converter.escape.bind(converter);
converter.escape = (text) => escape(text).replace(/<(?=[a-z/!])/gi, "\\<");
function toMarkdown({ $, main }) {
	main.find("[class]").not("pre, code").each((_, element) => {
		if (STRUCK_CLASS.test(element.attribs.class ?? "")) element.name = "del";
	});
	main.find("details, summary").each((_, element) => void (element.name = "div"));
	main.find("h2, h3, h4, h5, h6").find("div, p, br").after(" ").each((_, block) => void (block.name = "span"));
	main.find("math:has(annotation)").each((_, formula) => {
		$(formula).replaceWith($("<code></code>").text($(formula).find("annotation").first().text()));
	});
	main.find("span, a, b, strong, small, em, label, button").each((_, element) => {
		const next = element.next;
		if (next && isTag(next) && /^[^\s.,%+]/.test($(next).text()) && $(element).closest("code, .sig").length === 0) $(element).after(" ");
	});
	return outsideCode(converter.turndown(main.html() ?? ""), (text) => text.replace(/[ \t]+$/gm, (spaces) => spaces.length === 2 ? spaces : "").replace(/\n{3,}/g, "\n\n")).trim();
}
// src/generate/html/tables.ts
const WIDEST_SPAN = 50;
function flattenTables(page) {
	const { $, main, lost } = page;
	const cells = main.find("td, th");
	if (cells.find("table").length > 0) lost.add("the layout of a table within a table");
	if (cells.find("pre").is((_, block) => $(block).text().includes("\n"))) lost.add("the line breaks of code in a table");
	cells.find(`${BLOCKS}, li, br, hr, blockquote, dl, dt, dd, details, summary, thead, tbody, tr, td, th`).after(" ").each((_, block) => void (block.name = "span"));
	for (const table of main.find("table:has([rowspan])").toArray()) repeatSpanningCells(page, table);
}
function repeatSpanningCells({ $ }, table) {
	const spanOf = (cell, name) => Math.min(Number(cell.attribs[name]) || 1, WIDEST_SPAN);
	const above = /* @__PURE__ */ new Map();
	for (const row of $(table).find("tr").toArray()) {
		const own = $(row).children("td, th").toArray();
		for (let column = 0;;) {
			const carried = above.get(column);
			const cell = carried?.rows ? carried.cell : own.shift();
			if (!cell) break;
			above.set(column, {
				cell,
				rows: (carried?.rows || spanOf(cell, "rowspan")) - 1
			});
			$(row).append(carried?.rows ? $(cell).clone() : cell);
			column += spanOf(cell, "colspan");
		}
	}
}
// src/generate/html/tabs.ts
const TAB_SET = /(?:^|[\s_-])(?:tab(?:s|bed|set)?|code-group)(?:$|[\s_-])/i;
function labelTabs(page) {
	const { $, lost } = page;
	const sets = [
		...ariaSets(page),
		...radioSets(page),
		...targetedSets(page)
	];
	for (const [label, panel] of sets.filter((tabs) => tabs.some(([, own]) => own)).flat()) {
		const name = squash($(label).text()) || label.attribs["aria-label"] || label.attribs.title;
		const isIgnored = [label, panel].some((part) => part && "data-markdown-ignore" in part.attribs);
		if (panel && ($(panel).text().trim() || $(panel).find("img").length > 0)) {
			$(panel).removeAttr("aria-hidden");
			if (name) $(panel).before($("<p data-tab-label></p>").append($("<strong></strong>").text(name)));
		} else if (!isIgnored) lost.add("a tab that is filled in by JavaScript");
		$(label).remove();
	}
}
function ariaSets({ $, main }) {
	const parts = main.find("[role=tablist], [role=tabpanel]").toArray();
	return [...groupBy(parts, (part) => $(part).parents("[role=tabpanel]")[0]).values()].flatMap((level) => {
		const sets = [];
		for (const part of level) if (part.attribs.role === "tablist") sets.push({
			list: part,
			panels: []
		});
		else sets.at(-1)?.panels.push(part);
		return sets.map(({ list, panels }) => {
			const labels = $(list).find("[role=tab]").not("input").toArray();
			return labels.map((label, index) => {
				const named = panels.find(({ attribs }) => attribs.id && attribs.id === targetOf(label) || label.attribs.id && attribs["aria-labelledby"] === label.attribs.id);
				const isOnlyShown = panels.length === 1 && label.attribs["aria-selected"] === "true";
				return [label, named ?? (panels.length === labels.length ? panels[index] : isOnlyShown ? panels[0] : void 0)];
			});
		});
	});
}
function radioSets({ $, main }) {
	return unique(main.find("input[type=radio]").parent().toArray()).filter((holder) => TAB_SET.test(`${holder.attribs.class} ${$(holder).parent().attr("class")}`)).map((holder) => {
		const direct = $(holder).children("label");
		const labels = direct.length > 0 ? direct : $(holder).children(":has(> label)").first().children("label");
		const after = (part) => part.nextAll().not("input, label");
		const bar = labels.parent();
		const panels = [
			after(labels.first()),
			after(labels.last()).first().children(),
			after(bar).first().children(),
			after(bar)
		].find(({ length }) => length === labels.length);
		return labels.toArray().map((label, index) => [label, panels?.[index]]);
	});
}
function targetedSets({ $, main }) {
	const labels = main.find("button[data-tab], a[data-tab], [data-toggle=tab], [data-bs-toggle=tab]").not("[role=tab]");
	return [...groupBy(labels.toArray(), (label) => $(label).closest("ul, nav, div")[0]).entries()].map(([bar, own]) => {
		const near = $(bar).parent().find("div, section, pre").toArray();
		return own.map((label) => {
			const target = targetOf(label);
			const names = ({ attribs }) => [
				attribs.id,
				attribs.id?.replace(/^(?:tab|panel)-/, ""),
				attribs["data-tab"],
				attribs["data-panel"]
			];
			return [label, target ? near.find((panel) => names(panel).includes(target)) : void 0];
		});
	});
}
function targetOf({ attribs }) {
	return (attribs["aria-controls"] ?? attribs["data-tab"] ?? attribs["data-bs-target"] ?? attribs["data-target"] ?? attribs.href)?.replace(/^#/, "");
}
// src/generate/html/main-content.ts
const UNSEEN = "head, title:not(svg title), script, style, template, noscript, dialog, [role=dialog]";
const IGNORED = "[data-llmo-ignore], [data-markdown-ignore]";
function mainContent(html, addressOf) {
	const $ = load(serialize(parse(html)), { xml: { xmlMode: false } });
	$(UNSEEN).remove();
	$(IGNORED).empty().attr("data-markdown-ignore", "").filter("img, svg, i, iframe, video, audio, canvas, pre").remove();
	const page = {
		$,
		main: mainOf($),
		lost: /* @__PURE__ */ new Set()
	};
	labelTabs(page);
	spellIcons(page);
	removeChrome(page);
	removeEmbeds(page);
	page.main.find("h1").first().remove();
	page.main.find("h1").each((_, heading) => void (heading.name = "h2"));
	simplifyCode(page);
	resolveLinks(page, addressOf);
	flattenTables(page);
	return {
		markdown: toMarkdown(page),
		lost: [...page.lost]
	};
}
function mainOf($) {
	const only = (selector) => $(selector).length === 1 ? $(selector) : void 0;
	return only("article:has(h1)") ?? only("main") ?? only("[role=main]") ?? $("body");
}
// src/generate/strays.ts
const MATERIAL = /\/(?:assets|_?static|vendor|demos?|examples?|samples?|templates?|fixtures?|mock-?ups?|prototypes?|tests?|te?mp)(?:\/|$)/i;
function hasPlaceholder({ html }) {
	return html.passages.some((passage) => {
		const blank = passage.role !== "code" && PLACEHOLDER.exec(passage.text);
		return blank && !muteAt(passage, blank.index, blank.index + blank[0].length);
	});
}
function straysOf(site, isGenerated) {
	const pagesAt = (hrefs, base) => hrefs.flatMap((href) => found(site.lookup(href, base), "page") ?? []);
	const linksOf = (page) => pagesAt(page.html.anchors.map(({ href }) => href), linkBaseOf(page));
	const llms = llmsOf(site);
	const ownSitemaps = new Set(site.sitemaps.filter(({ file }) => !isGenerated(file)));
	const reached = /* @__PURE__ */ new Set([
		...site.home ? [site.home] : [],
		...llms && !isGenerated(llms.file) ? pagesAt(llms.markdown.links.map(({ href }) => href), llms.url) : [],
		...sitemapEntriesOf(site).flatMap(({ file, loc }) => ownSitemaps.has(file) ? pagesAt([loc.value], file.url) : [])
	]);
	for (const page of reached) for (const other of linksOf(page)) reached.add(other);
	return new Set(site.pages.filter((page) => !reached.has(page) && (MATERIAL.test(routeIn(site, page.url)) || hasPlaceholder(page)) && !linksOf(page).some((other) => reached.has(other))));
}
// src/generate/titles.ts
const MOST_USES = 2;
function titlesOf(pages, siteName) {
	const titleOf = ({ html }) => html.titles[0]?.value ?? "";
	const headingOf = ({ html }) => html.headings.find(({ level }) => level === 1)?.value ?? "";
	const partsOf = (page) => titleParts(titleOf(page)).filter((part) => !` ${plain(siteName)} `.includes(` ${plain(part)} `));
	const tailOf = (page) => {
		const name = partsOf(page).find((part) => headingOf(page).startsWith(part));
		return name ? headingOf(page).slice(name.length) : "";
	};
	const partUses = groupBy(pages.flatMap(partsOf), (part) => part);
	const tailUses = groupBy(pages, tailOf);
	return (page) => {
		const [parts, heading, tail] = [
			partsOf(page),
			headingOf(page),
			tailOf(page)
		];
		const own = parts.find((part) => (partUses.get(part)?.length ?? 0) <= MOST_USES);
		if (tail && (tailUses.get(tail)?.length ?? 0) > MOST_USES) return own ?? heading.slice(0, -tail.length);
		return (own && tail && heading.startsWith(own) && titleOf(page).includes(heading) && !heading.includes(siteName) ? heading : own) || heading || (parts[0] ?? "");
	};
}
// src/generate/from-site.ts
const SCREEN = /^\/(?:[a-z]{2}\/)?(?:(?:auth|app|account)\/)?(log-?in|log-?out|sign-?(?:in|up|out)|register|(?:forgot|reset)-password|admin|wp-admin|dashboard|account|checkout|cart)(\/|$)/;
const DRAFT = /\/(?:_?drafts?(?:\/|$)|_)/;
function isScreen(site, page) {
	const route = routeIn(site, page.url).toLowerCase();
	const prose = page.html.passages.filter(({ role, zone, text }) => zone === "main" && role === "text" && text.length > 80).length;
	if (route.startsWith("/api/")) return page.html.headings.length === 0;
	const [, name, deeper] = SCREEN.exec(route) ?? [];
	return name !== void 0 ? !deeper || page.html.asksForPassword || prose < 2 : page !== site.home && page.html.asksForPassword && prose === 0;
}
function isDraft(site, page) {
	return DRAFT.test(routeIn(site, page.url)) || metasNamed(page.html, "draft").some(({ value }) => value !== "false");
}
function listedPages(site) {
	return publishedOf(site).filter((page) => {
		const isOwn = standsForItself(site, page) || pagesPointingHome(site).has(page);
		return page === site.home ? isOwn : isOwn && !isScreen(site, page) && !isDraft(site, page) && !isShell(page) && !barring(site, "*", page.url);
	});
}
function siteNameOf({ home, addresses }) {
	const named = entitiesIn(home?.html.jsonLd ?? []).filter(({ parent }) => !parent).filter((entity) => isOrganization(entity) || entity.types.some((type) => /^(?:WebSite|.*Application)$/.test(type)));
	const stated = [home && metasNamed(home.html, "og:site_name")[0], ...named.map((entity) => literal(entity, "name"))].find((spot) => spot?.value)?.value;
	const parts = nameParts(home?.html.titles[0]?.value ?? "").filter((part) => !/^(?:home|welcome|index)$/i.test(part));
	return stated ?? (parts[0] || home?.html.headings[0]?.value || addresses.site.hostname);
}
function outlineOfSite(site, root, { twins, paid }) {
	const title = siteNameOf(site);
	const textOf = (file, charset) => decode(readBounded(path.join(root, file)), { charset }).text;
	const strays = straysOf(site, (file) => file !== void 0 && stampOf(textOf(file)) !== void 0);
	const listed = listedPages(site);
	const pages = listed.filter((page) => !strays.has(page));
	const first = site.home && languageOfPage(site.home);
	const linked = site.pages.flatMap((page) => unique(page.html.anchors.map(({ href }) => found(site.lookup(href, linkBaseOf(page)), "page"))).filter((other) => other !== page));
	const inbound = groupBy(linked, (page) => page);
	const titleOf = titlesOf(pages, title);
	const described = groupBy(pages, descriptionOf);
	const names = [
		"llms.txt",
		"llms-full.txt",
		"robots.txt",
		"sitemap.xml",
		".well-known/schema.json",
		...paid ? ["pricing.md"] : []
	];
	const coming = /* @__PURE__ */ new Set([...names.map((name) => site.url + name), ...twins ? pages.map((page) => twinUrlOf(site, page)) : []]);
	const entries = pages.map((page) => {
		const language = languageOfPage(page);
		const own = descriptionOf(page);
		const route = routeIn(site, page.url).slice(1);
		const isDefault = page !== site.home && ((described.get(own)?.length ?? 0) > 2 || site.home && own === descriptionOf(site.home));
		return {
			url: page.url,
			file: page.file ?? route,
			twin: twinUrlOf(site, page),
			route: route.replace(new RegExp(`^${language?.replace(/\W/g, "") ?? "(?!)"}(?:-\\w+)?(?:/|$)`, "i"), ""),
			title: page === site.home ? title : titleOf(page) || route,
			description: (isDefault ? "" : own) || firstParagraph(page),
			language: language === first ? void 0 : language,
			rank: page === site.home ? -1e400 : -(inbound.get(page)?.length ?? 0),
			modified: modifiedDates(page).map(({ value }) => isoDay(value)).find(Boolean),
			content() {
				const { markdown, lost } = mainContent(textOf(page.file ?? "", page.encoding), (href) => addressOf(site, page, href, coming));
				return {
					markdown,
					lost: hasPlaceholder(page) ? [...lost, "a template's unfilled placeholder"] : lost
				};
			}
		};
	});
	const summary = site.home ? descriptionOf(site.home) || firstParagraph(site.home) : "";
	return {
		siteUrl: site.url,
		title,
		summary,
		entries: uniqueBy(entries, ({ url }) => url),
		strays: listed.filter((page) => strays.has(page)).map(({ file, url }) => file ?? url)
	};
}
function descriptionOf({ html }) {
	return ["description", "og:description"].map((name) => metasNamed(html, name)[0]?.value ?? "").find((text) => text && !PLACEHOLDER.test(text)) ?? "";
}
function firstParagraph({ html }) {
	const prose = html.passages.filter(({ role, zone, link, headings, muted, text }) => !PLACEHOLDER.test(text) && role === "text" && zone === "main" && !link && headings.length > 0 && !muted?.some(({ why }) => why !== "code"));
	return (prose.find(({ text }) => text.length >= 30 && !text.endsWith(":")) ?? prose[0])?.text ?? "";
}
function twinUrlOf(site, page) {
	const href = relationsOf(page).find(({ rel, type }) => rel.includes("alternate") && type === "text/markdown")?.value;
	const declared = href && site.addresses.resolve(href, linkBaseOf(page));
	const usual = twinAddresses(page.url, site.url);
	return usual.find((address) => address === declared) ?? usual[0] ?? page.url;
}
function addressOf(site, page, href, coming) {
	const url = URL.parse(href.trim(), linkBaseOf(page));
	if (!href.trim() || href === "#" || !url || !/^(?:https?|mailto|tel):$/.test(url.protocol)) return void 0;
	const own = site.addresses.resolve(href, linkBaseOf(page));
	if ((own && site.addresses.isInside(own) && !url.search && looksLikePage(own) && site.lookup(own).state === "unknown" && !pageRoutesOf(site).has(routeOf(own)) || deadAddress(site, href, linkBaseOf(page))) && !coming.has(own ?? "")) return void 0;
	return own ? own + url.hash : url.href;
}
// src/generate/namesakes.ts
const namesakesIn = (entries) => [...groupBy(entries, ({ title, language }) => `${language} ${title}`).values()].filter(({ length }) => length > 1);
function withoutCopies(entries) {
	const wordsOf = (entry) => entry.description + entry.content().markdown.replaceAll(entry.url, "");
	const copies = new Set(namesakesIn(entries).flatMap((group) => {
		const originals = new Set(uniqueBy(group, wordsOf));
		return group.filter((entry) => !originals.has(entry));
	}));
	return entries.filter((entry) => !copies.has(entry));
}
function distinctTitles(entries) {
	return new Map(namesakesIn(entries).flatMap((group) => {
		const uses = groupBy(group.flatMap(({ route }) => [...new Set(route.split("/"))]), (segment) => segment);
		const own = ({ route, title }) => route.split("/").filter((segment) => uses.get(segment)?.length !== group.length && plain(segment) !== plain(title)).join("/");
		const [qualifierOf = ({ url }) => new URL(url).pathname] = [own, ({ route }) => route].filter((candidate) => new Set(group.map(candidate)).size === group.length);
		return group.map((entry) => [entry, qualifierOf(entry) ? `${entry.title} (${qualifierOf(entry)})` : entry.title]);
	}));
}
const UNRELEASED = /^((?:.*?\/)??)(?:next|unreleased|canary|nightly|dev|main|master|beta)(?=\/|$)/;
function unreleasedIn(entries) {
	const titles = new Set(entries.map(({ route, title }) => `${route} ${title}`));
	const isReleasedToo = ({ route, title }) => [
		"$1",
		"$1stable",
		"$1latest"
	].some((released) => titles.has(`${route.replace(UNRELEASED, released).split("/").filter(Boolean).join("/")} ${title}`));
	const folders = groupBy(entries, ({ route }) => UNRELEASED.exec(route)?.[0]);
	folders.delete(void 0);
	return new Set([...folders.values()].filter((pages) => pages.filter(isReleasedToo).length * 2 >= pages.length).flat());
}
// src/generate/outline.ts
const RELEASES = new RegExp(`(?:^|/)${CHANGELOG}s?(?:[-_](?:\\w{2}|[\\d-]+))?(?:/|$)`);
const ARCHIVED = /(?:^|\/)(?:archived?|archives|deprecated|legacy|old|v?\d+\.[\dx]+(?:\.\d+)?|tags?|blog\/authors|page\/\d+)(?:\/|$)/;
function kindOf({ route, isUnreleased }) {
	const path = fold(route);
	return isUnreleased || ARCHIVED.test(path) ? "archived" : isLegalPage(route) || RELEASES.test(path) ? "optional" : "main";
}
// src/generate/llms-files.ts
const LARGEST_SECTION = 20;
const STAMP_BYTES = 200;
const inline = (text) => squash(text).replace(/[\\[\]*`]|<(?=[a-z/!])|(?<!\w)_/gi, "\\$&");
const target = (url) => url.replace(/[()\s]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
function sectionsOf({ entries }) {
	const listed = withoutCopies(sortBy(entries.filter((entry) => kindOf(entry) !== "archived"), ({ language }) => language ?? "", ({ rank }) => rank, ({ url }) => url));
	const main = listed.filter((entry) => kindOf(entry) === "main");
	const folderOf = ({ route }, depth) => route.split("/").slice(0, depth).join("/");
	const sizes = [1, 2].map((depth) => groupBy(main.filter(({ language }) => !language), (entry) => folderOf(entry, depth)));
	const sizeOf = (entry, depth) => sizes[depth - 1]?.get(folderOf(entry, depth))?.length ?? 0;
	const sectionOf = (entry) => {
		if (entry.language) return languageName(entry.language);
		if (sizeOf(entry, 1) < 2 && !entry.route.includes("/")) return "Pages";
		return folderOf(entry, sizeOf(entry, 1) > LARGEST_SECTION && sizeOf(entry, 2) > 2 ? 2 : 1).split("/").map(headingOf).join(": ");
	};
	const optional = listed.filter((entry) => kindOf(entry) === "optional");
	return [...groupBy(main, sectionOf), ...optional.length > 0 ? [["Optional", optional]] : []];
}
function headingOf(folder) {
	const words = folder.replace(/^\d+[-_.]/, "").replace(/[-_]+/g, " ");
	return /^(?:api|cli|faq|sdk)$/.test(words) ? words.toUpperCase() : words.charAt(0).toUpperCase() + words.slice(1);
}
function languageName(code) {
	return /^[a-z]{2,3}$/.test(code) ? `In ${new Intl.DisplayNames("en", { type: "language" }).of(code)}` : "In other languages";
}
function llmsIndex(outline, { addressOf, extras }) {
	const item = (title, url, description) => `- [${inline(title)}](${target(url)})${description && `: ${inline(description)}`}`;
	const sections = sectionsOf(outline).map(([name, entries]) => ({
		name,
		entries,
		lines: []
	}));
	const titles = distinctTitles(sections.flatMap(({ entries }) => entries));
	const head = [`# ${inline(outline.title)}`, outline.summary && `> ${inline(outline.summary)}`].filter(Boolean);
	const files = extras.map(([name, title, description]) => item(title, outline.siteUrl + name, description));
	let room = LARGEST_INDEX - STAMP_BYTES - Buffer.byteLength([
		...head,
		...files,
		...sections.map(({ name }) => name)
	].join("\n\n## "));
	const turns = sortBy(sections.flatMap((section) => section.entries.map((entry, turn) => ({
		section,
		entry,
		turn
	}))), ({ turn }) => turn);
	for (const { section, entry } of turns) {
		const line = item(titles.get(entry) ?? entry.title, addressOf(entry), describe(entry.title, entry.description));
		room -= Buffer.byteLength(line) + 1;
		if (room < 0) break;
		section.lines.push(line);
	}
	const blocks = sections.filter(({ lines }) => lines.length > 0).map(({ name, lines }) => ({
		name,
		text: `## ${inline(name)}\n\n${lines.join("\n")}`
	}));
	const texts = (isOptional) => blocks.filter(({ name }) => name === "Optional" === isOptional).map(({ text }) => text);
	return `${[
		...head,
		...texts(false),
		...files.length > 0 ? [`## Files\n\n${files.join("\n")}`] : [],
		...texts(true)
	].join("\n\n")}\n`;
}
function twinOf({ title, url, content }) {
	return `${[
		`# ${inline(title)}`,
		`Source: ${url}`,
		content().markdown
	].filter(Boolean).join("\n\n")}\n`;
}
function fullEntriesOf(outline) {
	return sectionsOf(outline).flatMap(([, own]) => own.filter((entry) => kindOf(entry) === "main" && !entry.language));
}
function llmsFull(outline) {
	const entries = fullEntriesOf(outline);
	return [...entries[0]?.route === "" ? [] : [`# ${inline(outline.title)}\n`], ...entries.map(twinOf)].join("\n");
}
// src/generate/pricing.ts
function pricingFile(site, { entries, title }) {
	const prices = numberClaimsOf(site).filter(({ reading, doc, standing }) => isMoney(reading.dimension) && doc.kind === "page" && standing !== "past");
	const shown = prices.filter(({ text }) => !text.entity && text.passage.zone === "main");
	const own = entries.filter(({ language }) => !language);
	const page = own.find(({ route, url }) => catalogKindOf(fold(route.split("/").at(-1) ?? "").replace(/^prices$/, "pricing")) === "plans" && shown.some(({ doc }) => doc.url === url));
	if (page) return twinOf(page);
	const offers = prices.filter(({ text, doc }) => text.entity && text.passage.role === "cell" && text.passage.headings[0] && own.some(({ url }) => url === doc.url));
	if (offers.length > 0) return `# ${title} pricing\n\n${uniqueBy(offers, offerText).map((offer) => `- ${offerText(offer)} ([source](${offer.doc.url}))`).join("\n")}\n`;
	const home = own.find(({ route }) => route === "");
	const section = home?.content().markdown.split(/^(?=## )/m).find((part) => catalogKindOf(fold(/^## (.*)/.exec(part)?.[1] ?? "")) === "plans");
	const hasPrice = shown.some(({ doc, written }) => doc === site.home && section?.includes(written));
	return home && section && hasPrice ? `# ${title} pricing\n\nSource: ${home.url}\n\n${section.trim()}\n` : void 0;
}
function offerText({ text: { passage, entity }, written, reading }) {
	return `${passage.headings[0]}: ${reading.amount.bound === "min" ? "from " : ""}${written} ${currencyOf(entity)}${reading.per && ` per ${reading.per}`}`;
}
// src/generate/root-files.ts
const SEO_SCRAPERS = [
	"AhrefsBot",
	"SemrushBot",
	"DotBot",
	"MJ12bot"
];
function robotsFile(site, crawlers, blocksScrapers, sitemaps) {
	const pathOf = (url) => url.slice(site.addresses.site.origin.length);
	const screens = site.pages.filter((page) => isScreen(site, page) && !offersOf(site).has(page)).map(({ url }) => `Disallow: ${pathOf(url)}$`);
	const named = (policy) => CRAWLERS.filter((crawler) => policyFor(crawlers, crawler) === policy).map(({ agent }) => agent);
	const group = (agents, rules) => agents.length > 0 ? [[...agents.map((agent) => `User-agent: ${agent}`), ...rules].join("\n")] : [];
	const open = [...unique(screens), "Allow: /"];
	return `${[
		...group(["*"], open),
		...group(named("allow"), open),
		...group([...named("block"), ...blocksScrapers ? SEO_SCRAPERS : []], ["Disallow: /"]),
		sitemaps.map((url) => `Sitemap: ${url}`).join("\n")
	].join("\n\n")}\n`;
}
function sitemapFile(site, { entries }) {
	const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("'", "&apos;");
	const misdirected = new Set([...pagesPointingHome(site)].map(({ url }) => url));
	return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.filter(({ url }) => !misdirected.has(url)).map(({ url, modified }) => `  <url><loc>${escape(url)}</loc>${modified ? `<lastmod>${modified}</lastmod>` : ""}</url>\n`).join("")}</urlset>\n`;
}
function schemaOf(site, { title, summary }) {
	const entities = entitiesIn(site.home?.html.jsonLd ?? []);
	const describe = (known, type, fragment) => ({
		"@type": known?.types[0] ?? type,
		"@id": (known?.id && URL.parse(known.id, site.url)?.href) ?? `${site.url}#${fragment}`,
		name: (known && literal(known, "name")?.value) ?? title,
		url: (known && literal(known, "url")?.value) ?? site.url
	});
	const owner = entities.find((entity) => isOrganization(entity) && /^(?:publisher|author|)$/.test(entity.property ?? ""));
	const application = entities.find(({ types, parent }) => !parent && types.some((type) => type.endsWith("Application")));
	const organization = describe(owner, "Organization", "organization");
	return {
		"@context": "https://schema.org",
		"@graph": [organization, {
			...application ? describe(application, "", "software") : describe(entities.find(({ types }) => types.includes("WebSite")), "WebSite", "website"),
			...summary && { description: summary },
			publisher: { "@id": organization["@id"] }
		}]
	};
}
// src/generate/warnings.ts
function warningsOf(entries) {
	const losses = entries.flatMap(({ content, file }) => content().lost.map((what) => ({
		what,
		file
	})));
	const kinds = [...groupBy(losses, ({ what }) => what)].map(([what, places]) => ({
		what,
		where: listOf(places.map(({ file }) => file))
	}));
	return [...groupBy(kinds, ({ where }) => where)].map(([where, own]) => `Warning: could not convert ${listOf(own.map(({ what }) => what), 10)}, in ${where}.`);
}
// src/generate/generate.ts
const MOST_PAGES = 5e4;
async function planFiles(options) {
	const folders = await foldersOf(options.directory, options.fromMarkdown);
	const siteUrl = options.siteUrl ?? folders.siteUrl;
	const load = {
		siteUrl,
		exclude: options.exclude,
		repo: options.repo,
		environment: "production",
		maxPages: MOST_PAGES,
		concurrency: 1,
		timeout: 1,
		headers: {}
	};
	const site = options.fromMarkdown ? void 0 : await loadSite(folders.read, {
		...load,
		extraPaths: [],
		contentOnly: true
	});
	const url = site?.urlFrom === "unknown" ? void 0 : site?.url ?? (siteUrl && baseOf(new URL(siteUrl)).href);
	if (!url) throw new UserError("The site's address is not known, and these files need full URLs. Give it with --site-url.");
	const read = site ? outlineOfSite(site, folders.read, options) : outlineOfMarkdown(folders.read, url, options.exclude);
	if (read.entries.length === 0) throw new UserError(`${folders.read} has no page that may be indexed at ${url}. Generate from a production build, whose canonical links lead there.`);
	const unreleased = unreleasedIn(read.entries);
	const entries = read.entries.map((entry) => ({
		...entry,
		content: lazily(entry.content),
		isUnreleased: unreleased.has(entry)
	}));
	const outline = {
		...read,
		entries
	};
	const leftOut = (why, names) => names.length > 0 ? [`Left out ${count(names.length, "page")} ${why}: ${listOf(names)}.`] : [];
	const notes = [...leftOut("of demos or templates that nothing links to", read.strays), ...leftOut("of unreleased docs", [...unreleased].map(({ file }) => file))];
	const { contents, converted } = contentsOf(site, outline, options, folders, notes);
	const files = [...contents].map(([name, content]) => planOf(name, content, folders));
	const leftOver = (options.twins && site ? unique(folders.write.flatMap((folder) => (0, import__node_fs.existsSync)(folder) ? listFiles(folder, (name) => name === "node_modules") : [])) : []).filter((name) => name.endsWith(".md") && name !== "pricing.md" && !contents.has(name)).map((name) => planOf(name, void 0, folders));
	return {
		files: [...files, ...leftOver.filter(({ state }) => state !== "theirs")],
		notes,
		warnings: warningsOf(converted),
		folders,
		schema: site && schemaOf(site, outline)
	};
}
function contentsOf(site, outline, options, folders, notes) {
	const { siteUrl } = outline;
	const nameOf = (url) => decodePath(url.slice(siteUrl.length));
	const stateOf = (name) => name && planOf(name, "", folders).state;
	const isTheirs = (name) => stateOf(name) === "theirs";
	const isKept = (name) => isTheirs(name) || stateOf(name) === "edited and stale";
	const contents = /* @__PURE__ */ new Map();
	const theirTwins = new Map(site?.markdown.flatMap((file) => isTheirs(file.file) ? [[topicsOf(site).pageOf(file)?.url, file.url]] : []));
	const twinned = options.twins && site ? outline.entries.filter((entry) => kindOf(entry) !== "archived" && !theirTwins.has(entry.url)) : [];
	for (const entry of twinned) contents.set(nameOf(entry.twin), twinOf(entry));
	if (options.twins && !site) notes.push("The Markdown files are their own twins, so none was written.");
	const pricing = options.paid && site ? pricingFile(site, outline) : void 0;
	if (pricing) contents.set("pricing.md", pricing);
	else if (options.paid) notes.push(site ? "No prices were found on the site, so pricing.md was not written." : "pricing.md needs the built site, so it was not written.");
	const extras = [[
		"llms-full.txt",
		"Full text",
		"The main pages in one file"
	]];
	if (pricing || isKept("pricing.md")) extras.push([
		"pricing.md",
		"Pricing",
		"Plans and prices"
	]);
	const addressOf = (entry) => options.twins && site ? theirTwins.get(entry.url) ?? entry.twin : entry.url;
	const roots = /* @__PURE__ */ new Map([["llms.txt", llmsIndex(outline, {
		addressOf,
		extras
	})], ["llms-full.txt", llmsFull(outline)]]);
	if (site) {
		const members = site.sitemaps.flatMap(({ sitemap }) => sitemap.format === "sitemapindex" ? sitemap.entries.map(({ loc }) => loc.value) : []);
		const theirSitemaps = site.sitemaps.filter(({ file, url }) => isTheirs(file) && !members.includes(url));
		roots.set("robots.txt", robotsFile(site, options.crawlers, options.blockSeo, theirSitemaps.length > 0 ? theirSitemaps.map(({ url }) => url) : [`${siteUrl}sitemap.xml`]));
		if (theirSitemaps.length === 0 || isKept("sitemap.xml")) roots.set("sitemap.xml", sitemapFile(site, outline));
		else notes.push(`The site has ${theirSitemaps[0]?.file}, so sitemap.xml was not written.`);
		roots.set(".well-known/schema.json", `${JSON.stringify(schemaOf(site, outline), null, 2)}\n`);
		if (site.addresses.site.pathname !== "/" && !isKept("robots.txt")) notes.push(`Crawlers read robots.txt only at ${site.addresses.site.origin}/robots.txt, so copy its rules there.`);
	}
	return {
		contents: new Map([...roots, ...contents]),
		converted: unique([...fullEntriesOf(outline), ...twinned])
	};
}
function textAt(folder, name) {
	const file = path.join(folder, name);
	const found = (0, import__node_fs.lstatSync)(file, { throwIfNoEntry: false });
	return found && (found.isFile() ? decode(readBounded(file)).text : "");
}
function planOf(name, content, { read, write }) {
	const wanted = content === void 0 ? void 0 : stamped(name, content);
	const texts = write.map((folder) => textAt(folder, name));
	const all = [
		...texts,
		textAt(read, name),
		textAt(read, `${name}.body`)
	].filter((text) => text !== void 0);
	const hash = wanted && stampOf(wanted);
	const stateOf = () => {
		const stamps = all.filter((text) => !isOurs(text)).map(stampOf);
		if (stamps.includes(void 0)) return "theirs";
		if (stamps.length > 0) return stamps.every((stamp) => stamp === hash) ? "edited" : "edited and stale";
		if (wanted === void 0) return "left over";
		if (all.some((text) => text !== wanted)) return "stale";
		return texts.includes(void 0) ? "missing" : "current";
	};
	return {
		name,
		state: stateOf(),
		hash,
		apply() {
			for (const folder of write.filter((_, index) => texts[index] !== wanted)) {
				const file = inside(folder, name);
				if (wanted === void 0) (0, import__node_fs.rmSync)(file);
				else (0, import__node_fs.writeFileSync)(file, wanted);
			}
		}
	};
}
function inside(root, name) {
	(0, import__node_fs.mkdirSync)(root, { recursive: true });
	const segments = name.split("/");
	for (let depth = 1; depth < segments.length; depth++) {
		const folder = segments.slice(0, depth).join("/");
		if (!segments.includes("..") && !(0, import__node_fs.lstatSync)(path.join(root, folder), { throwIfNoEntry: false })) (0, import__node_fs.mkdirSync)(path.join(root, folder));
		if (!realPathInside(root, folder)) throw new UserError(`${path.join(root, folder)} leads out of ${root}, so ${name} was not written. Make it a plain folder.`);
	}
	return path.join(root, name);
}
export { planFiles };
