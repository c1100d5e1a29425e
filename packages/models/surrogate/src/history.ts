import { col, custom, mean, type Model, regression, RieszError } from '@riesz/core';
import { checkNotFilled, checkRoles } from '@riesz/core/model';
import type { HistoryOptions } from './options';
import { marker } from './stack';

/** The index with no experiment yet. Its mean is the outcome's, and the result says how well it predicts. */
export function prepareHistory(options: HistoryOptions): Model['prepare'] {
  const { outcome, surrogates, covariates = [] } = options;
  checkRoles({ outcome, surrogate: surrogates, covariate: covariates });
  return (frame, { missing }) => {
    if (frame.has(marker)) {
      throw new RieszError(
        'invalid-option',
        'The surrogate model needs "treatment" to compare the arms of the experimental table. To fit an index alone, give only the observational table.',
      );
    }
    checkNotFilled(frame, surrogates, 'surrogate', missing);
    const index = regression(col(outcome), {
      given: [...covariates, ...surrogates],
      name: 'index',
    });
    return {
      frame,
      estimand: custom({ means: { mean: mean(index) } }),
      index: { regression: 'index', outcome, surrogates },
    };
  };
}
