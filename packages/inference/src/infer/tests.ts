import { chiSquaredP } from '@riesz/core/probability';
import { checkArmSizes } from './assignment';
import type { Test } from './format';
import type { Analysis } from './infer';
import { among, type Joint } from './joint';
import { allZero, hotelling, waldTest } from './wald';

function hansenTests({ overidentification }: Analysis): Test[] {
  if (!overidentification) return [];
  const { statistic, restrictions, degrees } = overidentification;
  const test = { name: 'J', hypothesis: 'all the moments hold', statistic, degrees: restrictions };
  return [{ ...test, ...hotelling(statistic, restrictions, degrees) }];
}

const instrumentTests = ({ instrumented }: Analysis): Test[] =>
  instrumented.flatMap(({ report, overidentification: own }) => {
    if (!own) return [];
    const which = instrumented.length > 1 ? ` of ${report.regression}` : '';
    return {
      name: `overidentification${which}`,
      hypothesis: `the instruments${which} agree with each other`,
      ...own,
      p: chiSquaredP(own.statistic, own.degrees),
    };
  });

/** The model's own joint tests, and Hansen's J. */
export const modelTests = (analysis: Analysis, joint: Joint): Test[] => [
  ...(analysis.prepared.hypotheses ?? []).map(({ name, estimates }) =>
    waldTest(name, allZero(estimates), among(joint, estimates)),
  ),
  ...[checkArmSizes(analysis)?.test ?? []].flat(),
  ...hansenTests(analysis),
  ...instrumentTests(analysis),
];
