import { chiSquaredP } from '@riesz/core/probability';
import type { Test } from './format';
import type { Analysis } from './infer';
import { among, type Joint } from './joint';
import { allZero, waldTest } from './wald';

function overidentification({ sample: { graph }, repeats }: Analysis): Test[] {
  const statistics = repeats.flatMap(({ solution }) => solution.overidentification ?? []);
  if (statistics.length === 0) return [];
  const statistic = statistics.reduce((total, value) => total + value, 0) / statistics.length;
  const degrees =
    graph.roots.filter(({ kind }) => kind === 'moment').length - graph.parameters.size;
  return [
    {
      name: 'J',
      hypothesis: 'all the moments hold',
      statistic,
      degrees,
      p: chiSquaredP(statistic, degrees),
    },
  ];
}

/** The model's own joint tests, and Hansen's J. */
export const modelTests = (analysis: Analysis, joint: Joint): Test[] => [
  ...(analysis.prepared.hypotheses ?? []).map(({ name, estimates }) =>
    waldTest(name, allZero(estimates), among(joint, estimates)),
  ),
  ...overidentification(analysis),
];
