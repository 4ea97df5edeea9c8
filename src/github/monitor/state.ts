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
});

export type Moment = z.infer<typeof moment>;

/** What monitoring remembers of a repository between audits. */
export type MonitorState = Omit<z.infer<typeof schema>, "snapshot"> & { snapshot?: Snapshot | undefined };

/** The app keeps it in its database, and the Action under a git ref. */
export interface StateStore {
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

export function parseState(text: string | undefined): MonitorState {
  if (text === undefined) return { llmoMonitor: VERSION, trend: [], changes: [], facts: {}, issues: {}, failures: 0 };
  const result = schema.safeParse(jsonOf(text));
  if (!result.success)
    throw new UserError(
      "The stored monitoring state is damaged, or was written by a newer llmo. Upgrade llmo, or delete the state to start again.",
    );
  const { snapshot, ...state } = result.data;
  return { ...state, snapshot: snapshot === undefined ? undefined : readSnapshot(snapshot, "The stored snapshot") };
}
