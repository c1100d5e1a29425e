import { toFrame } from '@riesz/core';
import { formulaValues } from '@riesz/core/model';
import type { HeterogeneityOptions, TreatmentRule } from '@riesz/inference';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { drawRows, study } from './rows';

const rows = drawRows(3000);
const population = drawRows(10_000, 2);

const learn = async (heterogeneity: HeterogeneityOptions, keys = {}): Promise<TreatmentRule> =>
  (await runStudy({ ...study, ...keys, heterogeneity }, rows)).heterogeneity!.rule!;

/** The population's mean of a function of x and of what the rule gives. */
function average({ formula }: TreatmentRule, value: (x: number, d: number) => number): number {
  const given = formulaValues(formula, toFrame(population));
  return population.reduce((sum, { x }, row) => sum + value(x, given[row]), 0) / given.length;
}

test('it treats those whose effect exceeds the cost, and its values are true of that rule', async () => {
  const rule = await learn({ rule: { cost: 1.5, depth: 1 } });
  expect(Number(/^if\(x > (.*), 1, 0\)$/.exec(rule.formula)?.[1])).toBeCloseTo(0.5, 0);
  rule.values.forEach(({ estimate, se }, all) => {
    const truth = average(rule, (x, d) => (d - all) * (1 + x - 1.5));
    expect(Math.abs(estimate - truth)).toBeLessThan(3 * se);
  });
});

test('when lower outcomes are better, it treats those whom treatment lowers', async () => {
  const rule = await learn({ prefer: 'lower', rule: { depth: 1 } });
  expect(Number(/^if\(x > (.*), 0, 1\)$/.exec(rule.formula)?.[1])).toBeCloseTo(-1, 0);
  expect(rule.values[0].estimate).toBeGreaterThan(0);
});

test('a budget goes to those who gain most', async () => {
  const rule = await learn({ rule: { budget: 0.2 } });
  const share = average(rule, (_, d) => d);
  expect(share).toBeGreaterThan(0.14);
  expect(share).toBeLessThan(0.23);
  expect(average(rule, (x, d) => d * x) / share).toBeGreaterThan(1.2);
});

test('among several arms, its formula is a policy that a sequence study values alike', async () => {
  const keys = { outcome: 'sales', treatment: 'arm' };
  const rule = await learn({ rule: { columns: ['x'], cost: { b: 1, c: 1 } } }, keys);
  expect(rule.values.map(({ name }) => name)).toEqual([
    'rule - none',
    'rule - all b',
    'rule - all c',
  ]);
  const periods = [{ treatment: 'arm', covariates: ['x', 'z'] }];
  const policies = { none: "'a'", rule: rule.formula };
  const policy = await runStudy(
    { model: 'sequence', outcome: 'sales', periods, policies, learner: 'lasso', threads: 1 },
    rows,
  );
  const [{ estimate, se }] = rule.values;
  const spent = 1 - rule.arms[0].share;
  expect(Math.abs(policy.get('rule - none').estimate - spent - estimate)).toBeLessThan(3 * se);
  // E max(0, 2|x| − 1), the gain of the best rule.
  expect(Math.abs(estimate - 0.7912)).toBeLessThan(3 * se);
});

test('a cost for an arm that does not exist is refused', async () => {
  await expect(learn({ rule: { cost: { high: 1 } } })).rejects.toThrow('The arms are "0" and "1"');
});
