// Which statements have each term, in flat arrays: a large site has millions of such uses.
import { memoize } from "../../collections.ts";
import type { Statement } from "./statements.ts";
import type { Vectors } from "./vectors.ts";

/** A term with more uses than this is looked up only where the site describes itself, and on the statement's own page. */
export const MOST_USES = 80;
/** The group of the statements in which the site describes itself. Each topic is a later one. */
export const SUMMARIES = 0;

/** Lists that stand end to end. List `n` has the places from `starts[n]` up to `starts[n + 1]`. */
interface Lists {
  starts: Int32Array;
  items: Int32Array;
  weights: Float64Array;
}

export interface Postings {
  /** By statement: its keys. A key is a term in one dimension. */
  keys: Lists;
  /** By key: the statements that have it, by id. Past `MOST_USES`, they are first by group. */
  uses: Lists & { groups: Int32Array };
  /** By statement: the group of its first topic. */
  topics: Int32Array;
}

export function postingsOf(statements: Statement[], vectors: Vectors): Postings {
  const { size, terms, weights } = vectors;
  const counts: number[] = [];
  const keysIn = memoize((_dimension: string) => memoize((_term: number) => counts.push(0) - 1));
  const keys = { starts: Int32Array.from(vectors.starts), items: new Int32Array(size), weights };
  for (const { id, claims } of statements) {
    const keyOf = keysIn(claims[0].reading.dimension);
    for (let at = keys.starts[id] ?? 0; at < (keys.starts[id + 1] ?? 0); at++) {
      const key = (keys.items[at] = keyOf(terms[at] ?? 0));
      counts[key] = (counts[key] ?? 0) + 1;
    }
  }

  let groupCount = SUMMARIES;
  const groupOfTopic = memoize((_topic: string | undefined) => ++groupCount);
  const topics = Int32Array.from(statements, (own) => groupOfTopic(own.topics[0]));
  const groups = topics.map((group, id) => (statements[id]?.claims[0].standing === "self" ? SUMMARIES : group));

  const uses = {
    starts: new Int32Array(counts.length + 1),
    items: new Int32Array(size),
    weights: new Float64Array(size),
    groups: new Int32Array(size),
  };
  counts.forEach((count, key) => (uses.starts[key + 1] = (uses.starts[key] ?? 0) + count));
  const ends = uses.starts.slice();
  const file = (id: number, common: boolean) => {
    for (let at = keys.starts[id] ?? 0; at < (keys.starts[id + 1] ?? 0); at++) {
      const key = keys.items[at] ?? 0;
      if ((counts[key] ?? 0) > MOST_USES !== common) continue;
      const place = ends[key] ?? 0;
      ends[key] = place + 1;
      uses.items[place] = id;
      uses.weights[place] = keys.weights[at] ?? 0;
      uses.groups[place] = groups[id] ?? 0;
    }
  };
  const ids = statements.map(({ id }) => id);
  for (const id of ids) file(id, false);
  for (const id of ids.sort((a, b) => (groups[a] ?? 0) - (groups[b] ?? 0))) file(id, true);
  return { keys, uses, topics };
}
