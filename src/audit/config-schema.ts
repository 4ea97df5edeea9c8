import * as z from "zod";
import { RULES } from "../rules/index.ts";
import { SECOND_PASS } from "../rules/rule.ts";
import { anyCase } from "./any-case.ts";
import { monitorSchema } from "./monitor-settings.ts";

const RULE_IDS = [...RULES.map(({ id }) => id), SECOND_PASS];

const text = z.string().trim().min(1);
/** A single entry may be written without its list. */
const asList = (value: unknown) => (Array.isArray(value) ? value : [value]);
const listOf = <T extends z.ZodType>(item: T) => z.preprocess(asList, z.array(item)).default([]);
const policy = anyCase(["allow", "block", "any"]).optional();
const ruleId = anyCase(RULE_IDS);

const pattern = z.string().refine((value) => {
  try {
    return new RegExp(value);
  } catch {
    return false;
  }
}, "is not a valid regular expression");
const source = z
  .strictObject({ file: text, pattern: pattern.optional(), path: text.optional() })
  .refine((from) => (from.pattern === undefined) !== (from.path === undefined), "needs either pattern or path");

const siteUrlSchema = z.url({
  protocol: /^https?$/,
  error: "must be a full URL, such as https://example.com",
});

export const configSchema = z.strictObject({
  "site-url": siteUrlSchema.optional().describe("The site's public address, with its base path"),
  exclude: listOf(text).describe("Paths to leave out of the audit, as globs"),
  rules: z
    .strictObject(Object.fromEntries(RULE_IDS.map((id) => [id, anyCase(["off", "P0", "P1", "P2"]).optional()])))
    .default({})
    .describe("Turns a rule off, or sets its priority"),
  ignore: listOf(
    z.preprocess(
      (entry) => (typeof entry === "string" ? { fingerprint: entry } : entry),
      z
        .strictObject({
          fingerprint: z
            .string()
            .toLowerCase()
            .regex(/^[\da-f]{12}$/, "must be the 12 characters that the report shows")
            .optional(),
          rule: ruleId.optional(),
          path: text.optional(),
          only: z.preprocess(asList, z.array(text).min(1)).optional(),
          reason: text.optional(),
        })
        .refine(({ fingerprint, rule, path }) => fingerprint ?? rule ?? path, "needs a fingerprint, a rule or a path"),
    ),
  ).describe(
    "Findings to hide, by fingerprint or by rule, and optionally only some of their paths, addresses or values",
  ),
  facts: listOf(
    z
      .strictObject({ name: text, match: listOf(text), value: text.optional(), from: source.optional() })
      .refine(({ value, from }) => (value === undefined) !== (from === undefined), "needs either value or from"),
  ).describe("One source of truth for each fact"),
  retired: listOf(text).describe("Text that must no longer be served"),
  version: z
    .strictObject({ files: listOf(text), pages: listOf(text), tag: z.boolean().default(false) })
    .optional()
    .describe("The places that must state the same current version"),
  expect: listOf(z.strictObject({ path: text, types: listOf(text) })).describe("JSON-LD types that pages must carry"),
  paid: z.boolean().default(false).describe("The product is paid for, so /pricing.md is expected"),
  monitor: monitorSchema.prefault({}).describe("When production is audited, and how its issues are filed"),
  crawlers: z
    .strictObject({ search: policy, user: policy, training: policy })
    .default({})
    .describe("What robots.txt must say to each kind of AI crawler"),
});

/** The schema as editors need it: what a person may write, rather than what it is read into. */
export function configJsonSchema(): object {
  return z.toJSONSchema(configSchema, {
    target: "draft-7",
    unrepresentable: "any",
    override({ jsonSchema: schema, path }) {
      const hasDefault = (key: string) =>
        key === "monitor" || Object.hasOwn(Object(schema.properties?.[key]), "default");
      if (schema.required) schema.required = schema.required.filter((key) => !hasDefault(key));
      if (["value", "fingerprint", "release-delay"].includes(String(path.at(-1))))
        Object.assign(schema, { type: ["string", "number"] });
      if (path.at(-1) === "only") schema.items = { type: ["string", "number"] };
      if (path.at(-2) === "ignore" && path.at(-1) === "items")
        Object.assign(schema, { type: ["object", "string", "number"] });
    },
  });
}

export type Config = z.output<typeof configSchema>;
