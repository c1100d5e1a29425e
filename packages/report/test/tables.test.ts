import { csvParse } from 'd3-dsv';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { formatTable, weightsCsv } from '../src';
import { htmlTags, textsOf } from './parse';
import { awkward, fitted, rowsOf, saved } from './results';

const result = await fitted();

test('Markdown renders each name as it was written', () => {
  const names = [...awkward, 'https://example.org', '~~gone~~', '![a](b)'];
  const html = new MarkdownIt({ html: true }).render(formatTable(saved(names), 'markdown'));
  const cells = textsOf(htmlTags(html), 'td');
  expect(cells.filter((_, i) => i % 6 === 0)).toEqual(names);
  expect(cells.slice(1, 6)).toEqual(['-1.000', '0.500', '-2.000', '0.000', '<0.001']);
});

test('LaTeX escapes names and sets numbers as mathematics', () => {
  const lines = formatTable(saved(['a_b% & $c$', '[x]\\input{y}--<|>']), 'latex').split('\n');
  expect(lines[2]).toBe('Name & Estimate & Std. error & 95\\% lower & 95\\% upper & p \\\\');
  expect(lines[4]).toBe(
    'a\\_b\\% \\& \\$c\\$ & $-1.000$ & $0.500$ & $-2.000$ & $0.000$ & $<0.001$ \\\\',
  );
  expect(lines[5].split(' & ')[0]).toBe(
    '{[}x]\\textbackslash{}input\\{y\\}-{}-\\textless{}\\textbar{}\\textgreater{}',
  );
});

test('a LaTeX table that would overflow a page can break across pages', () => {
  const names = Array.from({ length: 60 }, (_, i) => `a${i}`);
  expect(formatTable(saved(names), 'latex')).toContain('\\begin{longtable}');
});

test('CSV disarms formulas in names, and leaves negative numbers alone', () => {
  const [risky, safe] = [
    ['=1+1', '-a', '+a', '@a', ' =a', '\ta'],
    ['a,"b"\nc', 'a - b', 'event=-1'],
  ];
  const rows = csvParse(formatTable(saved([...risky, ...safe]), 'csv'));
  expect(rows.map(({ name }) => name)).toEqual([...risky.map((name) => `'${name}`), ...safe]);
  expect(rows[0]).toMatchObject({ estimate: '-1', lower: '-2' });
});

test('CSV keeps every digit, and the simultaneous band', () => {
  const rows = csvParse(formatTable(result, 'csv'));
  expect(rows.map(({ se }) => Number(se))).toEqual(result.estimates.map(({ se }) => se));
  expect(rows.map((row) => Number(row.simultaneous_upper))).toEqual(
    result.simultaneous?.intervals.map(({ upper }) => upper),
  );
});

test('each column has one number of decimals, and Markdown shows a small p as it is', () => {
  const table = saved(['a', 'b', 'c']);
  table.estimates.forEach((own, j) => (own.se = [12, 0.5, 0.0123][j]));
  const rows = formatTable(table, 'markdown').trim().split('\n').slice(2);
  for (const row of rows) expect(row).toMatch(/^\| \w +(\| +-?\d+\.\d{3} ){4}\| <0\.001 \|$/);
});

test('groups, projections, bounds and tests have tables of their own', () => {
  const column = (part: 'groups' | 'projections' | 'sensitivity' | 'tests', key: string) =>
    csvParse(formatTable(result, 'csv', { part })).map((row) => Number(row[key]));
  expect(column('groups', 'se').slice(6)).toEqual(result.groups?.differences.map(({ se }) => se));
  expect(column('projections', 'se')).toEqual(
    result.projections?.[0].coefficients.map(({ se }) => se),
  );
  expect(column('sensitivity', 'RV')[0]).toBe(result.sensitivity?.estimates[0].robustness);
  expect(column('tests', 'p')[0]).toBe(result.groups?.tests[0].p);
});

test('an unknown format is refused', () => {
  expect(() => formatTable(result, 'tex' as 'csv')).toThrow(
    expect.objectContaining({ code: 'invalid-option' }),
  );
});

test('exported weights, joined to the data by row, balance a confounder', () => {
  const data = rowsOf(900);
  const rows = csvParse([...weightsCsv(result, [awkward[2]])].join(''));
  expect(rows).toHaveLength(900);
  expect(rows[0]).toMatchObject({ estimate: "'=1+1", regression: 'a_b%', row: '1' });
  const weighted = (column: string): number =>
    rows.reduce(
      (total, { row, weight }) => total + Number(weight) * Number(data[Number(row) - 1][column]),
      0,
    ) / 900;
  expect(weighted('d')).toBeCloseTo(1, 1);
  // The unweighted gap between the arms is 0.7.
  expect(Math.abs(weighted(awkward[0]))).toBeLessThan(0.1);
});
