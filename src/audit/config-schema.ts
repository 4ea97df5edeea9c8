import * as z from "zod";
import { RULES } from "../rules/index.ts";

export const RULE_IDS = RULES.map(({ id }) => id);

const text = z.string().trim().min(1);
/** A single entry may be written without its list. */
const listOf = <T extends z.ZodType>(item: T) =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item)).default([]);
const policy = z.enum(["allow", "block", "any"]).optional();
const ruleId = z.enum(RULE_IDS);

export const siteUrlSchema = z.url({
  protocol: /^https?$/,
  error: "must be a full URL, such as https://example.com",
});

export const configSchema = z.strictObject({
  "site-url": siteUrlSchema.optional().describe("The site's public address, with its base path"),
  exclude: listOf(text).describe("Paths to leave out of the audit, as globs"),
  rules: z
    .strictObject(Object.fromEntries(ruleId.options.map((id) => [id, z.enum(["off", "P0", "P1", "P2"]).optional()])))
    .default({})
    .describe("Turns a rule off, or sets its priority"),
  crawlers: z
    .strictObject({ search: policy, user: policy, training: policy })
    .default({})
    .describe("What robots.txt must say to each kind of AI crawler"),
});

export type Config = z.output<typeof configSchema>;
