import { gather, type Points } from '@riesz/core';
import { BLOCK, Program, withColumns, ZEROS } from '../simd/columns';
import { type Factor, type InputAxis, SCRATCH, writeFactors } from './factors';

/** A product of factors of different inputs. That of none is the constant. */
export type Feature = readonly Factor[];

/** Features, with the axes that their factors name. */
export interface Design {
  readonly axes: readonly InputAxis[];
  readonly features: readonly Feature[];
}

export const ONES = SCRATCH;
const [STEM, LEAVES, FIRST_FREE] = [SCRATCH + 1, SCRATCH + 2, SCRATCH + 3];

/** Features that differ only in their finest factor. The others are their stem, which is multiplied out once. */
interface Family {
  readonly stem: readonly number[];
  /** Pairs of a finest factor's column and its feature's position. */
  readonly leaves: number[];
}

/** A raw column, and the values that fill it: those at the points, or at the frame's rows. */
interface Source {
  readonly column: number;
  readonly values: Float64Array;
  readonly byRow: boolean;
}

const inOrder = (a: Factor, b: Factor): number =>
  a.axis - b.axis || +(a.kind > b.kind) - +(a.kind < b.kind) || a.at - b.at;

/** A program that starts with a design's factors at some points, and is run on each block of them. */
export class Scan extends Program {
  readonly #points: Points;
  readonly #sources: Source[] = [];
  readonly #factors = new Map<string, number>();
  #columns = FIRST_FREE;

  constructor({ axes, features }: Design, points: Points) {
    super();
    this.#points = points;
    const distinct = new Map<string, Factor>();
    for (const feature of features) for (const factor of feature) distinct.set(factor.name, factor);
    const factors = [...distinct.values()].sort(inOrder);
    const first = this.reserve(factors.length);
    factors.forEach(({ name }, k) => this.#factors.set(name, first + k));
    for (let start = 0, end = 0; start < factors.length; start = end) {
      while (end < factors.length && factors[end].axis === factors[start].axis) end++;
      const axis = axes[factors[start].axis];
      const replaced = points.replaced[axis.input];
      const raw = this.#load(replaced ?? points.inputs[axis.input].values, !replaced);
      writeFactors(axis, factors.slice(start, end), this, raw, first + start);
    }
  }

  /** The first of so many new columns. */
  reserve(count = 1): number {
    return (this.#columns += count) - count;
  }

  #load(values: Float64Array, byRow: boolean): number {
    const column = this.reserve(2);
    this.#sources.push({ column, values, byRow });
    return column;
  }

  /** A new column with a value for each point, and zeros past the last. */
  read(values: Float64Array): number {
    const column = this.reserve();
    this.standardise(column, this.#load(values, false), 0, 1);
    return column;
  }

  /** Positions are counted from `first`. */
  #group(features: readonly Feature[], first: number): Iterable<Family> {
    const families = new Map<string, Family>();
    features.forEach((feature, f) => {
      let finest = feature.length - 1;
      for (let k = finest - 1; k >= 0; k--)
        if (feature[k].share < feature[finest].share) finest = k;
      const stem = feature.map(({ name }) => this.#factors.get(name) ?? ONES);
      const [leaf = ONES] = stem.splice(finest, 1);
      const key = stem.join();
      const family = families.get(key);
      if (family) family.leaves.push(leaf, first + f);
      else families.set(key, { stem, leaves: [leaf, first + f] });
    });
    return families.values();
  }

  /** The column that holds a stem times column `times`. */
  #multiplyOut(stem: readonly number[], times: number): number {
    return stem.reduce((product, column) => {
      if (product === ONES) return column;
      this.multiply(STEM, product, column);
      return STEM;
    }, times);
  }

  /** Writes some features, each times column `times`, to the columns from `out` on. */
  place(features: readonly Feature[], times: number, out: number): void {
    for (const { stem, leaves } of this.#group(features, out)) {
      const product = this.#multiplyOut(stem, times);
      for (let k = 0; k < leaves.length; k += 2) this.multiply(leaves[k + 1], product, leaves[k]);
    }
  }

  /** Adds the features' totals against column `weights` to the sums from `at` on. */
  addTotals(features: readonly Feature[], weights: number, at = 0): void {
    for (const { stem, leaves } of this.#group(features, at))
      this.addDots(this.#multiplyOut(stem, weights), leaves);
  }

  /** A new column with the total of the features, each times its coefficient among the first sums. */
  evaluate(features: readonly Feature[]): number {
    const total = this.reserve();
    this.rescale(total, ZEROS, 0, 0);
    for (const { stem, leaves } of this.#group(features, 0)) {
      this.combine(LEAVES, leaves);
      this.addProduct(total, LEAVES, this.#multiplyOut(stem, ONES));
    }
    return total;
  }

  /** From here on, each feature stands for its square. */
  squareFactors(): void {
    for (const column of this.#factors.values()) this.multiply(column, column, column);
  }

  /** Returns so many sums, of which the first are `given`. Some columns can be `kept`, each in an array. */
  run(
    count: number,
    given: ArrayLike<number> = [],
    kept: readonly (readonly [column: number, into: Float64Array])[] = [],
  ): Float64Array {
    const { rows } = this.#points;
    return withColumns([this], { columns: this.#columns, sums: count }, (columns) => {
      const { values: block, sums } = columns;
      const raws = this.#sources.map(({ column }) => columns.raw(column));
      sums.set(given);
      block.fill(1, ONES * BLOCK, (ONES + 1) * BLOCK);
      for (let start = 0; start < rows.length; start += BLOCK) {
        const own = rows.subarray(start, start + BLOCK);
        this.#sources.forEach(({ values, byRow }, k) => {
          if (byRow) gather(values, own, raws[k]);
          else raws[k].set(values.subarray(start, start + BLOCK));
          if (own.length < BLOCK) raws[k].fill(0, own.length);
        });
        columns.run(this, own.length);
        for (const [column, into] of kept)
          into.set(block.subarray(column * BLOCK, column * BLOCK + own.length), start);
      }
      return sums.slice();
    });
  }
}
