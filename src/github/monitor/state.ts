import * as z from "zod";
import { readSnapshot, type Snapshot } from "../../audit/snapshot-schema.ts";
import { UserError } from "../../errors.ts";

const VERSION = 1;

/** When something was seen: the day, and the release that production was at. */
const moment = z.object({ day: z.string(), release: z.string().optional() });

const schema = z.object({
  llmoMonitor: z.literal(VERSION),
  snapshot: z.unknown().optional(),
  last: moment.optional(),
  trend: z.array(moment.extend({ score: z.number(), P0: z.number(), P1: z.number(), P2: z.number() })),
  changes: z.array(moment.extend({ text: z.string() })),
  /** By fingerprint. */
  facts: z.record(
    z.string(),
    z.object({
      subject: z.string(),
      before: moment.optional(),
      since: moment,
      log: z.array(moment.extend({ text: z.string() })),
    }),
  ),
  /** Issue numbers by marker, for an issue that has lost its label. */
  issues: z.record(z.string(), z.number()),
  /** Audits in a row that could not reach the site. */
  failures: z.number(),
  /** The problem that the repository has been told of. */
  told: z.string().optional(),
  // An earlier state lacks the rest, and an earlier llmo skips it, so the version stands.
  /** The last audit that worked. */
  audit: z
    .object({ at: z.string(), commit: z.string().optional(), pages: z.number(), complete: z.boolean() })
    .optional(),
  /** Why the last try failed, if it did. */
  failed: z.object({ at: z.string(), problem: z.string() }).optional(),
  /** The facts that changed, oldest first. `reach` says how far the new value got. */
  values: z
    .array(
      moment.extend({
        commit: z.string().optional(),
        subject: z.string(),
        from: z.string(),
        to: z.string(),
        reach: z.string(),
      }),
    )
    .default([]),
});

export type Moment = z.infer<typeof moment>;

/** What monitoring remembers of a repository between audits. */
export type MonitorState = Omit<z.infer<typeof schema>, "snapshot"> & { snapshot?: Snapshot | undefined };

/** The app keeps it in its database, and the Action under a git ref. */
export interface StateStore {
  /** How the repository's owner deletes it, as the end of a sentence. */
  howToDelete: string;
  load(): Promise<string | undefined>;
  save(state: string, release?: { tag: string; snapshot: string }): Promise<void>;
}

/** How many releases' snapshots, and entries of each history, are kept. */
export const KEPT = 20;

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function emptyState(): MonitorState {
  return { llmoMonitor: VERSION, trend: [], changes: [], facts: {}, issues: {}, failures: 0, values: [] };
}

/** Undefined when it, or its snapshot, is damaged or newer than this llmo. */
export async function loadState(store: StateStore): Promise<MonitorState | undefined> {
  const text = await store.load();
  if (text === undefined) return emptyState();
  const result = schema.safeParse(jsonOf(text));
  if (!result.success) return undefined;
  const { snapshot, ...state } = result.data;
  try {
    return { ...state, snapshot: snapshot === undefined ? undefined : readSnapshot(snapshot, "The stored snapshot") };
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

export function damageOf({ howToDelete }: StateStore): UserError {
  return new UserError(
    `The stored monitoring state is damaged, or was written by a newer llmo, so nothing is audited. Upgrade llmo, or start the history again: ${howToDelete}.`,
  );
}
