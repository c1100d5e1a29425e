import { createRandom } from '@riesz/core';
import type { Answer, Columns, Design } from '@riesz/simulate';
import { average } from '../figures';
import { publicTable } from '../public-data';
import { sampleRows, takeRows } from './rows';

const cdnow = publicTable('cdnow.csv');

/** A fifth of its customers. */
export const NULL_TEST_ROWS = 4714;

const column = (data: Columns, name: string): number[] => [...(data[name] as Float64Array)];

/** The difference in the arms' means, with Welch's standard error. */
function compareArms(data: Columns, outcome: readonly number[]): Record<string, Answer> {
  const [control, treated] = [0, 1].map((arm) =>
    average(outcome.filter((_, row) => data.d[row] === arm)),
  );
  const se = Math.hypot(treated.error ?? NaN, control.error ?? NaN);
  return { effect: { estimate: treated.value - control.value, se } };
}

/** Revenue less its one pooled regression on earlier revenue. */
function cuped(data: Columns): Record<string, Answer> {
  const [after, before] = [column(data, 'rev'), column(data, 'pre_rev')];
  const centre = average(before).value;
  const centred = before.map((value) => value - centre);
  const [above, below] = [after, centred].map(
    (values) => average(values.map((value, row) => value * centred[row])).value,
  );
  return compareArms(
    data,
    after.map((value, row) => value - (above / below) * centred[row]),
  );
}

const nullTest = (name: string, treated: number): Design => ({
  name,
  description: `An A/A test on revenue, with ${100 * treated}% in one arm`,
  study: {
    model: 'effect',
    outcome: 'rev',
    treatment: 'd',
    covariates: ['pre_rev', 'pre_orders', 'pre_cds', 'recency'],
  },
  generate(n, seed) {
    const random = createRandom(seed);
    const rows = sampleRows(random, cdnow().rev.length, n);
    const d = Float64Array.from(rows, () => Number(random.uniform() < treated));
    return { ...takeRows(cdnow(), rows), d };
  },
  truth: { effect: 0 },
  baselines: { cuped, unadjusted: (data) => compareArms(data, column(data, 'rev')) },
});

export const nullTests: readonly Design[] = [nullTest('aa-even', 0.5), nullTest('aa-90-10', 0.9)];
