import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from "yaml";
import type * as z from "zod";
import { UserError } from "../errors.ts";
import { listOf, nearest } from "../wording.ts";
import { type Config, configJsonSchema, configSchema } from "./config-schema.ts";

/** `name` is the file that an error points to. */
export function parseConfig(text: string, name = "the config"): Config {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const fail = (offset: number, problem: string) =>
    new UserError(`${name}:${lineCounter.linePos(offset).line}: ${problem}`);
  const [syntax] = document.errors;
  if (syntax) throw fail(syntax.pos[0], `this is not valid YAML. ${syntax.message}.`);

  visit(document, {
    // A key with nothing after it, as when its entries are commented out, says nothing.
    Pair: (_, { value }) => (value === null || (isScalar(value) && value.value === null) ? visit.REMOVE : undefined),
    // Numbers stay as they are written: 1.10 is not 1.1, and a fingerprint of digits keeps its zeros.
    Scalar(_, node) {
      if (typeof node.value === "number") node.value = node.source;
    },
    Alias(_, node) {
      if (!node.resolve(document))
        throw fail(node.range?.[0] ?? 0, `YAML reads *${node.source} as an alias. Put it in quotes.`);
    },
  });
  const result = configSchema.safeParse(document.toJS() ?? {}, { reportInput: true });
  if (result.success) return result.data;
  // A misspelt key also makes the right one seem missing, so it is told first.
  const issue =
    result.error.issues.find(({ code }) => code === "unrecognized_keys") ??
    (result.error.issues[0] as z.core.$ZodIssue);
  const keys = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0] ?? ""] : issue.path;
  throw fail(offsetOf(document, keys), explain(issue));
}

function offsetOf(document: Document, keys: PropertyKey[]): number {
  if (keys.length === 0) return 0;
  const parent = document.getIn(keys.slice(0, -1), true);
  const pair = isMap(parent) ? parent.items.find(({ key }) => isScalar(key) && key.value === keys.at(-1)) : undefined;
  const node = pair?.key ?? document.getIn(keys, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, keys.slice(0, -1));
}

function explain(issue: z.core.$ZodIssue): string {
  const key = issue.path.filter((part) => typeof part === "string").join(".") || "the file";
  switch (issue.code) {
    case "unrecognized_keys": {
      const [unknown = ""] = issue.keys;
      const where = issue.path.length > 0 ? ` under ${key}` : "";
      return `unknown key "${unknown}"${where}. Did you mean "${nearest(unknown, keysAt(issue.path))}"?`;
    }
    case "invalid_value": {
      const values = issue.values.map(String);
      const choices = values.length <= 5 ? ` It takes ${listOf(values, 5).replace(" and ", " or ")}.` : "";
      return `${key} cannot be ${JSON.stringify(issue.input)}. Did you mean "${nearest(String(issue.input), values)}"?${choices}`;
    }
    case "invalid_type": {
      const kinds: Record<string, string> = {
        object: "keys and values",
        array: "a list",
        string: "text",
        boolean: "true or false",
      };
      return issue.input === undefined
        ? `${key} is missing.`
        : `${key} must be ${kinds[issue.expected] ?? issue.expected}.`;
    }
    case "too_small":
      return `${key} must not be empty.`;
    default:
      return `${key} ${issue.message}.`;
  }
}

/** The keys that the schema takes at a path. */
function keysAt(keys: PropertyKey[]): string[] {
  type Shape = { properties?: Record<string, Shape>; items?: Shape };
  let shape: Shape | undefined = configJsonSchema();
  for (const key of keys) shape = typeof key === "number" ? shape?.items : shape?.properties?.[String(key)];
  return Object.keys(shape?.properties ?? {});
}
