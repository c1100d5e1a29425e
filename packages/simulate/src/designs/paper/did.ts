import type { Design } from '../design';
import { bernoulli, drawUnits, meanWhere, normals, numbered, numbers } from '../draw';
import { positive, stepped } from '../links';

/** The effect on the treated, by quadrature over the first covariate and the shock. */
const EFFECT = 3.95972;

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
    const [y, cohort] = [numbers(data, 'y'), numbers(data, 'cohort')];
    const change = y.map((value, row) => value - y[row - 1]);
    const meanOf = (group: number): number =>
      meanWhere(change, (row) => row % 2 === 1 && cohort[row] === group);
    return { overall: meanOf(2) - meanOf(0) };
  },
};

/** The trend depends on the earlier outcome, which only this variant lets it condition on. */
export const didTrend: Design = {
  ...did,
  name: 'did-trend',
  description: 'The same population as "did", with the trend conditioned on the earlier outcome',
  study: { ...did.study, laggedOutcome: 'trend' },
};
