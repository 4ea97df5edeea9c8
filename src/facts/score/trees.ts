/** Boosted decision trees, as `npm run train` writes them. */
export interface Model<Level extends string = string> {
  features: string[];
  /** The least probability for each priority. */
  thresholds: Record<Level, number>;
  bias: number;
  /**
   * Each is its nodes, parted by spaces. A leaf is `value`: the log-odds that it adds. A fork is `value,feature,limit`,
   * followed by its branch for a feature that is at most the limit, and then by its other branch.
   */
  trees: string[];
}

/** A node takes this many places of the array: its value, feature, limit, and where its high branch begins. */
const NODE = 4;
const [FEATURE, LIMIT, HIGH] = [1, 2, 3];

/** The trees of a model in one array, which is several times quicker to walk than objects. */
export class Forest {
  readonly #bias: number;
  readonly #roots: number[] = [];
  readonly #nodes: Float64Array;

  constructor({ bias, trees }: Pick<Model, "bias" | "trees">) {
    const written = trees.flatMap((tree) => tree.split(" "));
    const nodes = new Float64Array(written.length * NODE);
    const read = (at: number): number => {
      const parts = (written[at / NODE] ?? "").split(",").map(Number);
      nodes.set(parts, at);
      return parts.length === 1 ? at + NODE : read((nodes[at + HIGH] = read(at + NODE)));
    };
    for (let at = 0; at < nodes.length; at = read(at)) this.#roots.push(at);
    this.#bias = bias;
    this.#nodes = nodes;
  }

  /** In log-odds. */
  oddsOf(values: readonly number[]): number {
    let odds = this.#bias;
    for (let at of this.#roots) {
      while (this.#nodes[at + HIGH] !== 0) at = this.#step(at, values);
      odds += this.#nodes[at] ?? 0;
    }
    return odds;
  }

  probabilityOf(values: readonly number[]): number {
    return 1 / (1 + Math.exp(-this.oddsOf(values)));
  }

  /** Takes a score apart: each fork's feature is credited with what its branch added. */
  contributionsOf(values: readonly number[]): number[] {
    const nodes = this.#nodes;
    const added = values.map(() => 0);
    for (let at of this.#roots) {
      while (nodes[at + HIGH] !== 0) {
        const [next, feature] = [this.#step(at, values), nodes[at + FEATURE] ?? 0];
        added[feature] = (added[feature] ?? 0) + (nodes[next] ?? 0) - (nodes[at] ?? 0);
        at = next;
      }
    }
    return added;
  }

  #step(fork: number, values: readonly number[]): number {
    const nodes = this.#nodes;
    return (values[nodes[fork + FEATURE] ?? 0] ?? 0) <= (nodes[fork + LIMIT] ?? 0)
      ? fork + NODE
      : (nodes[fork + HIGH] ?? 0);
  }
}
