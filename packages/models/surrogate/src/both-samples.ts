import { col, type Model, regression } from '@riesz/core';
import {
  checkNotFilled,
  checkRoles,
  findSharedRows,
  listContrasts,
  pairArms,
} from '@riesz/core/model';
import { compareArms } from './graph';
import type { TwoSampleOptions } from './options';
import { assignedOnly, checkShared, samplesOf, unmatchedLevels, warnOfMovedRows } from './samples';

export function prepareBothSamples(options: TwoSampleOptions): Model['prepare'] {
  const { outcome, treatment, surrogates, covariates = [], target = 'all' } = options;
  checkRoles({ outcome, treatment, surrogate: surrogates, covariate: covariates });
  return (source, { missing, by }) => {
    const samples = samplesOf(source, options.experimental);
    for (const name of [...surrogates, ...covariates]) checkShared(source, samples, name);
    checkNotFilled(source, surrogates, 'surrogate', missing);
    const { frame: assigned, experimental } = assignedOnly(source, samples, treatment);
    const { frame, contrasts } = listContrasts(assigned, options);

    const index = regression(col(outcome), {
      given: [...covariates, ...surrogates],
      among: experimental.not(),
      name: 'index',
    });
    const response = regression(index, {
      given: [...covariates, treatment],
      among: experimental,
      name: 'response',
    });
    const among = target === 'experimental' ? experimental : undefined;
    return {
      frame,
      estimand: compareArms(response, treatment, contrasts, among),
      contrast: contrasts.get('effect'),
      pairs: pairArms(treatment, contrasts),
      index: { regression: 'index', outcome, surrogates },
      shared: findSharedRows(source, by, samples.membership),
      tables: [samples.table],
      warnings: [
        ...warnOfMovedRows(source, samples),
        ...covariates.flatMap((name) =>
          unmatchedLevels(frame, samples, name, among ? [0] : [0, 1]),
        ),
        ...surrogates.flatMap((name) => unmatchedLevels(frame, samples, name, [0])),
      ],
    };
  };
}
