/** Sparse vectors that stand end to end, outside the heap. Vector `n` has the places from `starts[n]` up to `starts[n + 1]`. */
export class Vectors {
  readonly starts = [0];
  /** Within a vector, in order. */
  terms = new Int32Array(1024);
  weights = new Float64Array(1024);

  get size(): number {
    return this.starts.at(-1) ?? 0;
  }

  add(terms: number[], weightOf: (term: number) => number): void {
    const start = this.size;
    if (start + terms.length > this.terms.length) this.#grow((start + terms.length) * 2);
    terms.forEach((term, at) => {
      this.terms[start + at] = term;
      this.weights[start + at] = weightOf(term);
    });
    this.starts.push(start + terms.length);
  }

  /** Multiplies each weight by its term's factor, and gives each vector a length of 1. */
  normalise(factors: number[]): void {
    const { starts, terms, weights } = this;
    for (let id = 1; id < starts.length; id++) {
      const [from = 0, to = 0] = [starts[id - 1], starts[id]];
      const scaled: number[] = [];
      for (let at = from; at < to; at++) scaled.push((weights[at] ?? 0) * (factors[terms[at] ?? 0] ?? 1));
      const length = Math.hypot(...scaled);
      scaled.forEach((weight, at) => (weights[from + at] = weight / length));
    }
  }

  termsOf(id: number): Int32Array {
    return this.terms.subarray(this.starts[id], this.starts[id + 1]);
  }

  weightsOf(id: number): Float64Array {
    return this.weights.subarray(this.starts[id], this.starts[id + 1]);
  }

  dot(a: number, b: number): number {
    const { starts, terms, weights } = this;
    let sum = 0;
    for (let i = starts[a] ?? 0, j = starts[b] ?? 0; i < (starts[a + 1] ?? 0) && j < (starts[b + 1] ?? 0); ) {
      const order = (terms[i] ?? 0) - (terms[j] ?? 0);
      if (order === 0) sum += (weights[i++] ?? 0) * (weights[j++] ?? 0);
      else if (order < 0) i++;
      else j++;
    }
    return sum;
  }

  #grow(length: number): void {
    const [terms, weights] = [new Int32Array(length), new Float64Array(length)];
    terms.set(this.terms);
    weights.set(this.weights);
    [this.terms, this.weights] = [terms, weights];
  }
}
