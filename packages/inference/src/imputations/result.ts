import { RieszError } from '@riesz/core';
import type { SavedResult } from '../result/format';
import { SavedMethods } from '../result/methods';
import type { Result, RowValues, Weights } from '../result/result';

const join = (each: readonly RowValues[]): RowValues => ({
  rows: Int32Array.from(each.flatMap(({ rows }) => [...rows])),
  values: Float64Array.from(each.flatMap(({ values }) => [...values])),
});

const unlearned = (): RieszError =>
  new RieszError(
    'no-heterogeneity',
    'A result that is pooled over imputations has no one fit to save or to predict with. Run the study on one completed data set.',
  );

/** Answers a question about rows with those of each completed data set in turn. */
class Methods extends SavedMethods {
  readonly #sets: readonly Result[];

  constructor(sets: readonly Result[]) {
    super();
    this.#sets = sets;
  }

  influence(name: string): RowValues {
    return join(this.#sets.map((own) => own.influence(name)));
  }

  weights(name: string): Weights[] {
    const all = this.#sets.flatMap((own) => own.weights(name));
    return [...new Set(all.map(({ regression }) => regression))].map((regression) => ({
      regression,
      ...join(all.filter((own) => own.regression === regression)),
    }));
  }

  effects(): never {
    throw unlearned();
  }

  saveModel(): never {
    throw unlearned();
  }

  predict(): never {
    throw unlearned();
  }
}

export const withRows = (saved: SavedResult, sets: readonly Result[]): Result =>
  Object.assign(new Methods(sets), saved as Pick<Result, keyof SavedResult>);
