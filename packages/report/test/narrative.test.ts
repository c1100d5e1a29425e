import { custom } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { runStudy, withAccount } from '@riesz/study';
import { expect, test } from 'vitest';
import { formatTable, narrate, reportHtml } from '../src';
import { htmlTags, textsOf } from './parse';
import { rowsOf, saved } from './results';

const options = { outcome: 'wealth', treatment: 'eligible', covariates: ['age', 'income'] };
const pension = (more: object, key = 'options') =>
  withAccount(saved(['effect'], { model: 'effect', [key]: { ...options, ...more } }));

test('the answer says of what, on what and for whom, also for a result that has only its study', () => {
  for (const key of ['options', 'study'])
    expect(narrate(pension({ target: 'treated' }, key)).answer).toEqual([
      'The average effect of eligible on wealth, for the treated (ATT), is -1.000 (95% CI -2.000 to 0.000).',
    ]);
  expect(narrate(pension({ instrument: 'offer' })).answer[0]).toMatch(/compliers.*offer \(LATE\)/);
});

test('only a study known to have no covariates is called unadjusted', () => {
  const said = (result: Parameters<typeof narrate>[0]) => JSON.stringify(narrate(result));
  expect(said(pension({ covariates: [] }))).toContain('unadjusted');
  expect(said(pension({}))).toContain('We adjusted for age and income.');
  const silent = saved(['effect'], { model: 'effect' });
  silent.estimand.graph.push({ name: 'outcome', kind: 'regression', uses: [], n: 100 });
  expect(said(silent)).not.toContain('unadjusted');
});

test('options of any shape give words', () => {
  const odd = pension({ outcome: { a: 1 }, covariates: [null, [[]], 3], treatment: null });
  expect(JSON.stringify(narrate(odd))).not.toMatch(/undefined|null|\[object/);
});

test('the page has the answer, then the warnings, and the formulas after the rest', () => {
  const result = Object.assign(pension({}), { warnings: [{ code: 'a', message: 'Beware.' }] });
  const tags = htmlTags(reportHtml(result));
  expect(textsOf(tags, 'p')[0]).toMatch(/^The average effect of eligible on wealth/);
  expect(textsOf(tags, 'h2')).toEqual([
    'Warnings',
    'Estimates',
    'Assumptions',
    'Methods',
    'Estimand',
    'Reproduction',
  ]);
});

test("an event study's main table has the answer first, and no cells", () => {
  const result = withAccount(
    saved(['cohort=2,time=2', 'event=-2', 'event=0', 'cohort=2', 'overall', 'simple'], {
      model: 'did',
      options: { time: 't', cohort: 'g', outcome: 'y' },
    }),
  );
  const names = (table: object) =>
    formatTable(result, 'csv', table)
      .split('\n')
      .slice(1, -1)
      .map((line) => line.split(',')[0]);
  expect(names({ part: 'main' })).toEqual(['overall', 'event=-2', 'event=0']);
  expect(names({ rows: ['event=*', 'overall'] })).toEqual(['event=-2', 'event=0', 'overall']);
  expect(() => names({ rows: ['evnt=*'] })).toThrow(/No row fits "evnt=\*"/);
  expect(() => names({ part: 'groups' })).toThrow(/Run the study with "by"/);
});

test('a custom ratio of means is tested against 1, and the means not at all', async () => {
  const means = { a: { of: 'size', among: 'd == 1' }, b: { of: 'size', among: 'd == 0' } };
  const rows = rowsOf(200).map((row, i) => ({ ...row, size: 5 + (i % 7) }));
  const result = await estimate(custom({ means, derived: { ratio: 'a / b' } }), rows);
  const { lower, upper, p } = result.get('ratio');
  expect([lower < 1, upper > 1, p > 0.05]).toEqual([true, true, true]);
  expect(formatTable(result, 'markdown')).toMatch(
    /\| a .*\| +\| +93\.0 \|\n\| b .*\| +\| 105\.0 \|\n\| ratio .* \| 0\.\d{3} \| [\d.]+ \|\n/,
  );
});

test.for([
  [{ learner: 'lasso' }, 'were learned directly by the same method.'],
  [{ learner: 'quick' }, 'same method, as balancing weights on all rows, without cross-fitting.'],
  [{ learner: 'quick', propensity: 0.5 }, 'were known, and not estimated.'],
] as const)('the methods say where the weights came from, with %j', async ([keys, words]) => {
  const study = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['group'] } as const;
  const result = await runStudy({ ...study, ...keys, threads: 1 }, rowsOf(100));
  expect(narrate(result).methods).toContain(words);
});
