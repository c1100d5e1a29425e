import { generateFrom } from '@riesz/simulate';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { reportHtml as reportWithTrends } from '../../../src/report';
import { formatTable, plotsOf, reportHtml } from '../src';

const study = {
  model: 'effect',
  outcome: 'y',
  treatment: 'd',
  covariates: ['<age>'],
  learner: 'ols',
} as const;
const data = {
  d: [1, 1, 1, 1, 0, 0, 0, 0],
  '<age>': [30, 40, 50, 60, 20, 30, 40, 50],
  y: [1, 0, 1, 1, 0, 1, 0, 0],
};

test('Table 1 is printed, plotted and in the report, with the E-values', async () => {
  const result = await runStudy(study, data);
  expect(formatTable(result, 'markdown', { part: 'balance' })).toMatch(
    /45\.0 \(12\.9\) \| +35\.0 \(12\.9\) \| +0\.775 \| +40\.0 \| +40\.0 \| +0\.000/,
  );
  expect(formatTable(result, 'csv', { part: 'balance' })).toContain(
    'd = 1 against d = 0,<age>,4,45,',
  );
  const page = reportHtml(result);
  expect(page).toMatch(/<h3>E-values<\/h3>.*<h3>Table 1<\/h3>.*&#60;age&#62;/s);
  expect(page).not.toContain('<age>');

  // A result that was saved without the table keeps its representer's plot, and says why it has no table.
  const old = { ...result, balance: undefined };
  const plotted = [result, old].map((own) =>
    plotsOf(own).flatMap(({ name }) => (name.startsWith('balance') ? name : [])),
  );
  expect(plotted).toEqual([['balance'], ['balance-outcome-effect']]);
  expect(() => formatTable(old, 'csv', { part: 'balance' })).toThrow(/no Table 1/);
});

test('the report of an event study bounds its trends, where they can be', async () => {
  const panel = { model: 'did', unit: 'id', time: 'time', cohort: 'cohort', outcome: 'y' } as const;
  const rows = generateFrom('design:staggered?n=150');
  expect(reportWithTrends(await runStudy(panel, rows))).toMatch(
    /id="trends".*smoothness.*relative magnitudes/s,
  );
  expect(reportWithTrends(await runStudy({ ...panel, base: 'varying' }, rows))).not.toContain(
    'id="trends"',
  );
  const specifications = { usual: {}, varying: { base: 'varying' } };
  const page = reportWithTrends(await runStudy({ ...panel, specifications }, rows));
  expect(page.match(/Rambachan and Roth 2023/g)).toHaveLength(1);
});
