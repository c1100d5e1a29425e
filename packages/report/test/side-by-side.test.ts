import { readFileSync } from 'node:fs';
import { custom, mean } from '@riesz/core';
import { estimate, loadResult } from '@riesz/inference';
import { csvParse } from 'd3-dsv';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { formatTable, plotsOf, reportHtml } from '../src';
import { htmlTags, textsOf, xmlTags } from './parse';
import { awkward, rowsOf, saved } from './results';

const rows = rowsOf(120).map((row, i) => ({ ...row, half: i % 2 }));
const model = custom({ means: { gap: mean('y * d') } });
const titles = awkward.slice(0, 3);
const specifications = Object.fromEntries(
  titles.map((title, k) => [title, { where: `y > ${-k}`, cluster: k === 2 ? 'group' : null }]),
);
const result = await estimate(model, rows, { specifications });

test("a result's specifications stand in columns, under their names as written", () => {
  const tags = htmlTags(new MarkdownIt({ html: true }).render(formatTable(result, 'markdown')));
  expect(textsOf(tags, 'th')).toEqual(['Name', ...titles]);
  const heads = textsOf(tags, 'td').filter((_, i) => i % 4 === 0);
  expect(heads).toEqual([
    'gap',
    '',
    'p of the difference',
    'Clustered by',
    'Where',
    'Clusters',
    'Observations',
  ]);
  expect(textsOf(htmlTags(reportHtml(loadResult(result))), 'script')).toEqual([]);
});

test('CSV has every digit of each estimate and its error', () => {
  const [first, second] = csvParse(formatTable(result, 'csv'));
  const own = result.variants![1].result.get('gap');
  expect([first, second].map((row) => Number(row[titles[1]]))).toEqual([
    own.estimate,
    own.adjustedSe,
  ]);
});

test('separate results are numbered, with stars above their errors and a gap where one lacks a row', () => {
  const results = [saved(['a', 'b']), saved(['b'])];
  expect(formatTable(results, 'latex').split('\n').slice(2, 6)).toEqual([
    'Name & (1) & (2) \\\\',
    '\\hline',
    'a & $-1.000{}^{***}$ &  \\\\',
    ' & $(0.500)$ &  \\\\',
  ]);
  expect(formatTable({ one: results[0] }, 'markdown', { stars: false })).not.toContain('*');
  expect(() => formatTable(results, 'csv', { part: 'tests' })).toThrow(/only side by side/);
});

test('the forest plot of several columns heads each with its test', async () => {
  const grouped = await estimate(model, rows, { by: ['half', 'group'] });
  const plot = plotsOf(grouped).find(({ name }) => name === 'groups')!;
  const headings = textsOf(xmlTags(plot.svg), 'text').filter((text) => text.includes(': p '));
  expect(headings).toEqual(
    grouped.subgroups!.map(({ column, tests }) => `${column}: p = ${tests[0].p.toFixed(3)}`),
  );
});

test('a result of the first release shows the rows that its study kept', () => {
  const file = new URL('../../inference/test/fixtures/version-1.json', import.meta.url);
  const table = formatTable([loadResult(readFileSync(file, 'utf8')), result], 'csv');
  expect(csvParse(table).find(({ name }) => name === 'Where')?.['(1)']).toBe('time <= 3');
});
