import { leastSquaresDid } from '../../baselines/did';
import type { Columns, Design } from '../../data/design';
import { bernoulli, drawUnits, meanWhere, normals, numbered, numbers } from '../../data/draw';
import { positive, stepped } from '../links';

/** The effect on the treated, by quadrature over the first covariate and the shock. */
const EFFECT = 3.95972;

const covariates = [...numbered('z', 2), ...numbered('x', 3)];

/** One row a unit: its first period's covariates and the change in its outcome. */
function byUnit(data: Columns): Record<string, Float64Array> {
  const at = (period: number, name: string): Float64Array =>
    numbers(data, name).filter((_, row) => row % 2 === period);
  const before = at(0, 'y');
  return {
    ...Object.fromEntries(covariates.map((name) => [name, at(0, name)])),
    change: at(1, 'y').map((after, unit) => after - before[unit]),
    treated: at(0, 'cohort').map(positive),
  };
}

export const did: Design = {
  name: 'did',
  description: 'Difference-in-differences in which treatment moves the covariates of the trend',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => {
      const z = normals(random, 2);
      const before = normals(random, 3);
      const y = 2 * positive(before[0]) + before[0] + z[0] + z[1] + random.normal();
      const shock = random.normal();
      const d = bernoulli(random, stepped(z[0] + z[1] + before[0] + y + shock));
      const after = before.map((value) => value + (1 + shock) * d + random.normal());
      const change = d + 2 * (positive(after[0]) + d * after[0]) + positive(y) + random.normal();
      return [
        { id, time: 1, cohort: 2 * d, z, x: before, y },
        { id, time: 2, cohort: 2 * d, z, x: after, y: y + change },
      ];
    }),
  study: {
    model: 'did',
    unit: 'id',
    time: 'time',
    cohort: 'cohort',
    outcome: 'y',
    covariates: numbered('z', 2),
    timeVarying: numbered('x', 3),
  },
  truth: { overall: EFFECT },
  naive(data) {
    const { change, treated } = byUnit(data);
    const meanOf = (arm: number): number => meanWhere(change, (unit) => treated[unit] === arm);
    return { overall: meanOf(1) - meanOf(0) };
  },
  baselines: {
    // The paper's rival also enters the later covariates, imputed for the treated from a regression
    // among controls. What that adds is orthogonal to the other regressors, and changes nothing.
    'least-squares': (data) => ({
      overall: leastSquaresDid(byUnit(data), { change: 'change', treated: 'treated', covariates }),
    }),
  },
};

/** The trend depends on the earlier outcome, which only this variant lets it condition on. */
export const didTrend: Design = {
  ...did,
  name: 'did-trend',
  description: 'The same population as "did", with the trend conditioned on the earlier outcome',
  study: { ...did.study, laggedOutcome: 'trend' },
};
