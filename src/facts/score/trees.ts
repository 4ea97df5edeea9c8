/**
 * A node's value is the log-odds that it adds if the walk ends there. A fork goes on to `low` when its feature is at
 * most `limit`, and otherwise to `high`.
 */
export type Tree = [value: number] | [value: number, feature: number, limit: number, low: Tree, high: Tree];

/** Boosted decision trees, as `npm run train` writes them. */
export interface Model {
  features: string[];
  /** The least probability for each priority. */
  thresholds: { P1: number; P2: number };
  bias: number;
  trees: Tree[];
}

function step(fork: Extract<Tree, { length: 5 }>, values: readonly number[]): Tree {
  return (values[fork[1]] ?? 0) <= fork[2] ? fork[3] : fork[4];
}

export function leafOf(tree: Tree, values: readonly number[]): number {
  let node = tree;
  while (node.length === 5) node = step(node, values);
  return node[0];
}

export function probabilityOf({ bias, trees }: Pick<Model, "bias" | "trees">, values: readonly number[]): number {
  let odds = bias;
  for (const tree of trees) odds += leafOf(tree, values);
  return 1 / (1 + Math.exp(-odds));
}

/** Takes a score apart: each fork's feature is credited with what its branch added. */
export function contributionsOf({ trees }: Pick<Model, "trees">, values: readonly number[]): number[] {
  const added = values.map(() => 0);
  for (let node of trees) {
    while (node.length === 5) {
      const next = step(node, values);
      added[node[1]] = (added[node[1]] ?? 0) + next[0] - node[0];
      node = next;
    }
  }
  return added;
}
