import * as z from "zod";
import { UserError } from "../errors.ts";
import { SEVERITIES } from "../rules/rule.ts";
import { isPacked } from "./script.ts";

const VERSION = 2;

const value = z.object({ value: z.string(), written: z.string() });
const places = z.array(z.tuple([z.string(), z.string()]));

const judged = z.object({
  model: z.string(),
  verdict: z.enum(["conflict", "different"]),
  fact: z.string(),
  why: z.string(),
  without: z.enum(["P1", "P2"]).nullable(),
  addedPlaces: z.boolean().optional(),
});

const schema = z.object({
  llmoSnapshot: z.literal([1, VERSION]),
  siteUrl: z.string(),
  checkpoints: z.record(z.string(), z.number().nullable()),
  findings: z.array(
    z.object({
      fingerprint: z.string(),
      rule: z.string(),
      severity: z.enum(SEVERITIES),
      message: z.string(),
      faults: z.array(z.string()),
      routes: z.array(z.string()),
      hosting: z.boolean(),
      /** This audit could not tell whether it still holds. */
      carried: z.boolean().optional(),
      /** A verdict had a part in it. */
      judged: z.boolean().optional(),
    }),
  ),
  /** By route: the top-level JSON-LD types. */
  types: z.record(z.string(), z.array(z.string())),
  /** By route: slot, noun, value, the value as written, and then any earlier values that may still be stale elsewhere. */
  claims: z.record(z.string(), z.array(z.tuple([z.string(), z.string(), z.string(), z.string()], z.string()))),
  /** From version 2: what was audited, and the routes of its noindex pages. */
  kind: z.enum(["url", "directory"]).optional(),
  noindex: z.array(z.string()).optional(),
  /** From version 2: the drifts that are not yet mended. */
  open: z
    .array(
      z.object({
        kind: z.enum(["number", "version", "phone", "email", "address", "hours", "date", "attribute"]),
        subject: z.string(),
        key: z.string(),
        why: z.string(),
        weak: z.boolean(),
        confidence: z.number().optional(),
        judged: judged.optional(),
        from: value,
        to: value,
        moved: places,
        stale: places,
      }),
    )
    .optional(),
  /** Where a judge was asked: its verdicts, by a hash of question, model and prompt, and the questions that it failed to answer. */
  judge: z
    .object({
      verdicts: z.record(
        z.string(),
        z.object({ verdict: z.enum(["conflict", "different", "unsure"]), fact: z.string(), why: z.string() }),
      ),
      pending: z.array(z.string()),
    })
    .optional(),
  /** From version 2: the site's lines, packed. */
  text: z.string().refine(isPacked).optional(),
});

/** What one audit leaves for the next to compare with. */
export type Snapshot = z.infer<typeof schema>;

const CURE = "Save one with --save-snapshot, or give a URL or directory.";

export function parseSnapshot(text: string, name: string): Snapshot {
  try {
    return readSnapshot(JSON.parse(text), name);
  } catch (error) {
    throw error instanceof SyntaxError
      ? new UserError(`${name} is not a snapshot: it is not whole JSON. ${CURE}`)
      : error;
  }
}

export function readSnapshot(data: unknown, name: string): Snapshot {
  const version = z.object({ llmoSnapshot: z.number() }).safeParse(data).data?.llmoSnapshot;
  if (version !== undefined && version > VERSION)
    throw new UserError(
      `${name} is a version ${version} snapshot, and this llmo reads up to ${VERSION}. Upgrade llmo.`,
    );
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  throw new UserError(
    `${name} is ${version === undefined ? "not a snapshot" : `a damaged snapshot (at ${result.error.issues[0]?.path.join(".")})`}. ${CURE}`,
  );
}
