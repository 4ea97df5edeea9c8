import { createScanner, type Node, type ParseError, parseTree } from "jsonc-parser";
import { LIMITS, TOO_DEEP } from "../limits.ts";
import { clip } from "../wording.ts";
import { decodeReferences } from "./html-walk.ts";
import { indexLines, type LineIndex, type Spot } from "./position.ts";
import { recent } from "./sharing.ts";

/** An object in a JSON-LD block, wherever it stands: at the top, in an array, in `@graph` or nested. */
export interface Entity {
  types: string[];
  id: string | undefined;
  line: number;
  /** The entity that holds it, and under which property. */
  parent: Entity | undefined;
  property: string | undefined;
  literals: Map<string, Spot[]>;
  children: Map<string, Entity[]>;
}

export interface JsonLd {
  line: number;
  entities: Entity[];
  hasContext: boolean;
  error?: Spot;
}

const VOCABULARY = /^(?:https?:\/\/schema\.org\/|schema:)/;
const WRAPPING_KEYS = new Set(["@list", "@set", "@value"]);
// Old templates wrap the block in a comment or CDATA, and search engines read through that.
const WRAPPER = /^\s*(?:\/\/|\/\*)?\s*(?:<!\[CDATA\[|<!--)(?:\s*\*\/)?|(?:\/\/ ?|\/\* ?)?(?:\]\]>|-->)(?: ?\*\/)?\s*$/g;

export const UNFILLED = "it holds a template expression that was never filled in";

const termOf = recent((name) => name.replace(VOCABULARY, ""));

export function parseJsonLd(source: string, line = 1): JsonLd {
  const text = source.replace(WRAPPER, (wrapper) => wrapper.replace(/[^\n]/g, " "));
  const lineOf = indexLines(text, line);
  if (isTooDeep(text)) throw new Error(TOO_DEEP);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: true });
  if (!root || errors.length > 0) {
    const offset = errors[0]?.offset ?? 0;
    const quote = clip(text.slice(Math.max(0, offset - 50), offset + 50));
    return {
      line,
      entities: [],
      hasContext: false,
      error: { value: causeOf(text, offset), line: lineOf(offset), quote },
    };
  }
  const entities: Entity[] = [];
  const tops = flatten(root);
  for (const top of tops) walk(top, entities, lineOf);
  const hasContext = tops.every((top) => propertiesOf(top).some(([key]) => key === "@context"));
  return { line, entities, hasContext };
}

/** The parser recurses, so depth is counted first. */
function isTooDeep(text: string): boolean {
  if ((text.match(/[[{]/g)?.length ?? 0) <= LIMITS.nesting) return false;
  const scanner = createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length; ) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === "]" || first === "}") depth = Math.max(0, depth - 1);
    else if ((first === "[" || first === "{") && ++depth > LIMITS.nesting) return true;
  }
  return false;
}

export function entitiesIn(blocks: JsonLd[]): Entity[] {
  return blocks.flatMap((block) => block.entities);
}

export function isArticle({ types }: Entity): boolean {
  return types.some((type) => /Article$|Posting$|^Report$/.test(type) && type !== "JobPosting");
}

export function literal(entity: Entity, property: string): Spot | undefined {
  return entity.literals.get(property)?.[0];
}

export function child(entity: Entity, property: string): Entity | undefined {
  return entity.children.get(property)?.[0];
}

function walk(node: Node, found: Entity[], lineOf: LineIndex, parent?: Entity, property?: string): Entity | undefined {
  if (node.type !== "object") return undefined;
  const entity: Entity = {
    types: [],
    id: undefined,
    line: lineOf(node.offset),
    parent,
    property,
    literals: new Map(),
    children: new Map(),
  };
  const properties = propertiesOf(node);
  const onlyWraps = properties.every(([key]) => key === "@graph" || key === "@context" || key === "@index");
  if (!onlyWraps) found.push(entity);
  for (const [key, value] of properties) {
    if (key === "@context") continue;
    const members = flatten(value);
    if (key === "@graph") {
      for (const member of members) walk(member, found, lineOf);
      continue;
    }
    const literals = members.flatMap((member) => spotOf(key, member, lineOf) ?? []);
    const children = members.flatMap((member) => walk(member, found, lineOf, entity, key) ?? []);
    if (literals.length > 0) entity.literals.set(key, literals);
    if (children.length > 0) entity.children.set(key, children);
  }
  entity.types = entity.literals.get("@type")?.map((type) => termOf(type.value)) ?? [];
  entity.id = literal(entity, "@id")?.value;
  return entity;
}

function spotOf(key: string, node: Node, lineOf: LineIndex): Spot | undefined {
  if (node.type !== "string" && node.type !== "number" && node.type !== "boolean") return undefined;
  const value = String(node.value).trim();
  const quote = clip(node.type === "string" ? `"${key}": "${value}"` : `"${key}": ${value}`);
  // Templates often escape a string for HTML, and search engines read through that.
  return value ? { value: decodeReferences(value), line: lineOf(node.offset), quote } : undefined;
}

function propertiesOf(node: Node): [string, Node][] {
  if (node.type !== "object") return [];
  const properties: [string, Node][] = [];
  for (const { children } of node.children ?? [])
    if (children?.[1]) properties.push([termOf(children[0]?.value), children[1]]);
  return properties;
}

/** The members of a value: itself, or what its arrays and `@list`, `@set` or `@value` wrappers hold. */
function flatten(node: Node): Node[] {
  if (node.type === "array") return (node.children ?? []).flatMap(flatten);
  const wrapped = node.children?.find(({ children }) => WRAPPING_KEYS.has(children?.[0]?.value))?.children?.[1];
  return wrapped ? flatten(wrapped) : [node];
}

function causeOf(text: string, offset: number): string {
  const before = text.slice(0, offset).trimEnd();
  const after = text.slice(offset, offset + 200);
  if (!text.trim()) return "it is empty";
  if (/^[\s[{]*&(?:quot|#34|#x22);/i.test(text)) return "it is HTML-escaped";
  if (/^(?:\{\{|\{%|<%|<\?|\$\{|\{?\s*JSON\.stringify)/.test(after) || text.startsWith("{{", offset - 1)) {
    return UNFILLED;
  }
  if (/^,\s*[\]}]/.test(after) || (before.endsWith(",") && /^[\]}]/.test(after))) return "it has a trailing comma";
  if (/^\/[/*]/.test(after)) return "it has a comment";
  if (/^['‘’“”]/.test(after)) return "it uses quotes other than straight double ones";
  if (!after.trim()) return "it ends before its last bracket";
  if (/^"(?:[^"\\\n]|\\.)*\n/.test(text.slice(offset))) return "a string has a raw line break";
  if (/^["{[]/.test(after) && /["\]}\w]$/.test(before)) return "a comma is missing";
  return before.endsWith('"') ? "a string has an unescaped quote" : "it has a syntax error";
}
