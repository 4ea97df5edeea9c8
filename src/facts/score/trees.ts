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

const LEAF = -1;
const [SPACE, COMMA, MINUS, POINT, ZERO, NINE] = [32, 44, 45, 46, 48, 57];
const EXACT_DIGITS = 15;

/** The trees of a model in flat arrays, by node, which are several times quicker to fill and to walk than objects. */
export class Forest {
  readonly #bias: number;
  readonly #roots: number[] = [];
  readonly #values: Float64Array;
  readonly #features: Int16Array;
  readonly #limits: Float64Array;
  /** A fork's low branch is the next node. */
  readonly #highs: Int32Array;
  #size = 0;

  constructor({ bias, trees }: Pick<Model, "bias" | "trees">) {
    // A node takes two characters at least. What is never written to takes no memory.
    const most = trees.reduce((sum, { length }) => sum + Math.ceil(length / 2), 0);
    this.#bias = bias;
    this.#values = new Float64Array(most);
    this.#features = new Int16Array(most);
    this.#limits = new Float64Array(most);
    this.#highs = new Int32Array(most);
    for (const tree of trees) this.#read(tree);
  }

  /** In log-odds. */
  oddsOf(values: readonly number[]): number {
    let odds = this.#bias;
    for (let at of this.#roots) {
      while (this.#features[at] !== LEAF) at = this.#step(at, values);
      odds += this.#values[at] ?? 0;
    }
    return odds;
  }

  probabilityOf(values: readonly number[]): number {
    return 1 / (1 + Math.exp(-this.oddsOf(values)));
  }

  /** Takes a score apart: each fork's feature is credited with what its branch added. */
  contributionsOf(values: readonly number[]): number[] {
    const added = values.map(() => 0);
    for (let at of this.#roots) {
      while (this.#features[at] !== LEAF) {
        const [next, feature] = [this.#step(at, values), this.#features[at] ?? 0];
        added[feature] = (added[feature] ?? 0) + (this.#values[next] ?? 0) - (this.#values[at] ?? 0);
        at = next;
      }
    }
    return added;
  }

  #step(fork: number, values: readonly number[]): number {
    return (values[this.#features[fork] ?? 0] ?? 0) <= (this.#limits[fork] ?? 0) ? fork + 1 : (this.#highs[fork] ?? 0);
  }

  #read(tree: string): void {
    const forks: number[] = [];
    this.#roots.push(this.#size);
    for (let at = 0, start = 0, field = 0; at <= tree.length; at++) {
      const code = at < tree.length ? tree.charCodeAt(at) : SPACE;
      if (code !== SPACE && code !== COMMA) continue;
      const column = field === 0 ? this.#values : field === 1 ? this.#features : this.#limits;
      column[this.#size] = numberIn(tree, start, at);
      if (code === SPACE) this.#endNode(field > 0, forks);
      field = code === COMMA ? field + 1 : 0;
      start = at + 1;
    }
  }

  /** After a leaf comes the high branch of the nearest fork that lacks one. */
  #endNode(isFork: boolean, forks: number[]): void {
    const node = this.#size++;
    if (isFork) return void forks.push(node);
    this.#features[node] = LEAF;
    const fork = forks.pop();
    if (fork !== undefined) this.#highs[fork] = this.#size;
  }
}

/** Reads a short decimal in place. Cutting a model into strings took a seventh of a small audit's time. */
function numberIn(text: string, start: number, end: number): number {
  let digits = 0;
  let scale = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > NINE || at - start >= EXACT_DIGITS) return Number(text.slice(start, end));
    if (code >= ZERO) digits = digits * 10 + code - ZERO;
    scale = code === POINT ? 1 : scale * 10;
  }
  return (text.charCodeAt(start) === MINUS ? -digits : digits) / (scale || 1);
}
