import type { Learner } from '@riesz/core';
import { ridge } from '@riesz/learners';
import { designNamed, generateFrom } from '@riesz/simulate';
import { expect, test } from 'vitest';
import { runStudy } from '../src';

const balancing: Learner = {
  ...ridge(),
  name: 'balancing',
  spec: undefined,
  balance(problem, context) {
    const values = ridge().fit(problem, context).predict(problem.points);
    const observed = values.map((value, j) => (problem.q[j] > 0 ? value : 0));
    return { values: observed, summary: { learner: 'balancing' } };
  },
};

/** How the study's unknown representers were found. */
async function kindsIn(study: object, data: object): Promise<string[]> {
  const keys = { ...study, learner: balancing, folds: 2 };
  const { regressions } = await runStudy(keys as never, data as never);
  const learners = regressions.flatMap(({ representers }) =>
    representers.map(({ chosen }) => chosen[0].learner),
  );
  const kinds = learners
    .filter((learner) => learner !== 'known')
    .map((learner) => (learner === 'balancing' ? 'balanced' : 'cross-fitted'));
  return [...new Set(kinds)];
}

const drawn = generateFrom('design:effect?n=300') as Record<string, Float64Array>;
const data = { ...drawn, treatedY: drawn.y.map((y, i) => y * drawn.d[i]) };
const given = ['x_1', 'x_2'];
const columns = { dy: 'd * y', high: 'y > 0', old: 'x_1 > 0', older: 'old and x_2 > 0' };
const regressions = {
  p: { of: 'd', given },
  f: { of: 'y', given: [...given, 'd'] },
  control: { of: 'y', given, among: 'd == 0' },
  weighted: { of: 'd * y / (2 + p())', given: ['x_1'] },
  onTarget: { of: 'control()', given: ['x_1', 'high'] },
  twoUp: { of: 'between()', given: ['x_1', 'y'] },
  between: { of: 'control()', given: ['x_1'] },
  excluded: { of: 'control()', given: ['x_1', 'x_3'] },
};

/** The study of one mean, with the regressions that it needs. */
function custom(of: string, among?: string) {
  const needed = (formula: string): [string, { of: string }][] =>
    Object.entries(regressions)
      .filter(([name]) => new RegExp(`\\b${name}\\(`).test(formula))
      .flatMap((entry) => [entry, ...needed(entry[1].of)]);
  const means = { mean: { of, among } };
  return { model: 'custom', columns, regressions: Object.fromEntries(needed(of)), means };
}

test.each([
  ['d * y / (2 + p())'],
  ['if(d == 1, y / (2 + p()), 0)'],
  ['y / (2 + p())', 'd == 1'],
  ['dy / (2 + p())'],
  ['treatedY / (2 + p())'],
  ['y * (d - p())'],
  ['exp(d - p())'],
  ['max(y, f())'],
  ['if(y > 0, f(), 0)'],
  ['f(d = 1)', 'high'],
  ['f(d = y > 0)'],
  ['weighted()'],
  ['onTarget()'],
  ['twoUp()'],
])('weights whose loss may read their target are cross-fitted: %s %s', async (of, among?) => {
  expect(await kindsIn(custom(of, among), data)).toEqual(['cross-fitted']);
});

test.each([
  ['y - f(d = 0)'],
  ['y - control()', 'd == 1'],
  ['d * (y - control())'],
  ['y * (d * control())'],
  ['if(d == 1, y * control(), 0)'],
  ['f(d = 1)', 'x_1 > 0 and x_2 > 0'],
  ['f(d = 1)', 'older'],
  ['f(d = old) * exp(p())'],
  ['excluded()'],
])('weights whose loss follows from their inputs are balanced: %s %s', async (of, among?) => {
  expect(await kindsIn(custom(of, among), data)).toEqual(['balanced']);
});

const kindsOfDesign = (name: string) =>
  kindsIn(designNamed(name).study, generateFrom(`design:${name}?n=500`));

test.each([
  ...['effect', 'effect-treated', 'compliers', 'slope', 'curve', 'quantile'],
  ...['linear', 'six-periods', 'survival', 'attrition', 'refreshment'],
  ...['staggered', 'cross-sections', 'did-trend', 'triple-differences', 'first-switch'],
  ...['mediation', 'front-door', 'surrogate', 'experiment-corrects-selection', 'choice'],
])('the weights of the design "%s" are balanced', async (name) => {
  expect(await kindsOfDesign(name)).toEqual(['balanced']);
});

test('a trend is cross-fitted where the weights above it read the earlier outcome, and it does not', async () => {
  expect(await kindsOfDesign('did')).toEqual(['cross-fitted']);
});
