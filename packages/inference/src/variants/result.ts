import { RieszError } from '@riesz/core';
import { unknownEstimate } from '@riesz/core/engine';
import type { SavedResult, Variant } from '../result/format';
import { SavedMethods } from '../result/methods';
import type { Result, RowValues, Weights } from '../result/result';
import { nameInVariant } from './names';

const ambiguous = (): RieszError =>
  new RieszError(
    'no-heterogeneity',
    'Each outcome and specification has its own model and effects for single rows. Take one of the results in "variants", or run that study alone.',
  );

/** Hands each question about rows to the variant that it names. */
class Methods extends SavedMethods {
  readonly #variants: readonly Variant<Result>[];

  constructor(variants: readonly Variant<Result>[]) {
    super();
    this.#variants = variants;
  }

  influence(name: string): RowValues {
    const [result, own] = this.#find(name);
    return result.influence(own);
  }

  weights(name: string): Weights[] {
    const [result, own] = this.#find(name);
    return result.weights(own);
  }

  effects(): never {
    throw ambiguous();
  }

  predict(): never {
    throw ambiguous();
  }

  saveModel(): never {
    throw ambiguous();
  }

  #find(name: string): [Result, string] {
    for (const variant of this.#variants) {
      const tags = nameInVariant(variant, '');
      if (String(name).endsWith(tags)) return [variant.result, name.slice(0, -tags.length)];
    }
    const known = this.#variants.flatMap((variant) =>
      variant.result.estimates.map((own) => nameInVariant(variant, own.name)),
    );
    const { message } = unknownEstimate(String(name), known);
    throw new RieszError(
      'unknown-estimate',
      `Values by row belong to one outcome or specification. ${message}`,
    );
  }
}

export const combineResults = (variants: readonly Variant<Result>[], saved: SavedResult): Result =>
  Object.assign(new Methods(variants), saved as Pick<Result, keyof SavedResult>);
