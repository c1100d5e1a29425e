import { col, type Model, regression, RieszError } from '@riesz/core';
import { checkRoles, type IndexSource, listContrasts, pairArms } from '@riesz/core/model';
import { compareArms } from './graph';
import type { SavedIndexOptions, TwoSampleOptions } from './options';

function checkSource(options: SavedIndexOptions): Required<IndexSource> {
  const { index } = options;
  const stray = Object.entries(options).find(
    ([key, value]) =>
      ['outcome', 'surrogates', 'experimental', 'target'].includes(key) && value !== undefined,
  );
  if (stray) {
    throw new RieszError(
      'invalid-option',
      `Leave "${stray[0]}" out. With "index", the outcome and the surrogates are those of the saved index, and every row is the experiment's.`,
    );
  }
  if (typeof index === 'string' || typeof index.applyIndex !== 'function') {
    throw new RieszError(
      'invalid-option',
      'In code, "index" must be a loaded model. Read its file, and pass the text to loadModel.',
    );
  }
  if (index.index) return index as Required<IndexSource>;
  throw new RieszError(
    'no-index',
    'This saved model predicts effects, and has no surrogate index. Save one from a "surrogate" study.',
  );
}

/** The effect on a saved index, and the options of the study on both samples that it stands for. */
export function prepareSavedIndex(given: SavedIndexOptions): {
  options: TwoSampleOptions;
  prepare: Model['prepare'];
} {
  const source = checkSource(given);
  const { outcome, surrogates } = source.index;
  const { treatment, treated, control, covariates = source.index.covariates } = given;
  checkRoles({
    treatment,
    surrogate: surrogates,
    covariate: [...covariates, ...source.index.covariates],
  });
  const arms = { treatment, treated, control };
  return {
    options: { outcome, surrogates, covariates, ...arms, target: 'experimental' },
    prepare(table, context) {
      const { column, error, n, warnings, ...applied } = source.applyIndex(table, context);
      const { frame, contrasts } = listContrasts(applied.frame, arms);
      const response = regression(col(column), {
        given: [...covariates, treatment],
        name: 'response',
      });
      const rows = [
        ['experimental', frame.length],
        ['observational, in the saved index', n],
      ];
      return {
        frame,
        estimand: compareArms(response, treatment, contrasts),
        contrast: contrasts.get('effect'),
        pairs: pairArms(treatment, contrasts),
        carried: { ...error, regression: 'response' },
        tables: [{ title: 'Rows in each sample', columns: ['sample', 'rows'], rows }],
        warnings,
      };
    },
  };
}
