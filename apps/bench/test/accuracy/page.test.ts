import type { Run } from '@riesz/simulate';
import { expect, test } from 'vitest';
import type { Measured } from '../../src/accuracy/cache';
import { average, biasByLabel, countAlarms, relativeError } from '../../src/accuracy/figures';
import { toEntry } from '../../src/accuracy/page/entries';
import { page } from '../../src/accuracy/page/page';
import { tables } from '../../src/accuracy/page/tables';
import { weakSection } from '../../src/accuracy/page/weak';
import { formatVerdicts } from '../../src/accuracy/verdicts';

/** A cell of random worlds whose truths are 0 and whose standard errors are 1. */
function fill(method: string, misses: readonly number[]): Measured {
  const [design, n, name] = ['world-effect', 500, 'effect'];
  const runs = misses.map((miss, k): Run => ({
    run: k + 1,
    estimates: [{ name, estimate: miss, se: 1, interval: [miss - 2, miss + 2], truth: 0 }],
  }));
  const estimate = {
    name,
    truth: 0,
    runs: runs.length,
    bias: average(misses),
    length: { value: 4, error: 0 },
    rmse: { value: Math.hypot(...misses) / Math.sqrt(misses.length), error: 0 },
    coverage: average(misses.map((miss) => Number(Math.abs(miss) <= 2))),
  };
  const options = method === 'auto' ? {} : { baseline: method };
  const nothing = { tests: [], warnings: [], failures: [] };
  return {
    cell: { section: 'worlds', method, design, n, runs: 200, options },
    summary: { design, n, seed: 2, runs: runs.length, estimates: [estimate], ...nothing },
    runs,
  };
}

const repeat = (pattern: number[], count = 100): number[] =>
  Array.from({ length: count }, (_, k) => pattern[k % pattern.length]);

const toEntries = (all: Measured[]) => all.map((each) => toEntry(each, all));
const listWeak = (all: Measured[]) => weakSection(toEntries(all));

const oracle = fill('oracle', repeat([1, -1]));

test('errors are compared on the runs that both methods have', () => {
  const ratio = relativeError(fill('grf', [3, -6]), fill('auto', [1, 2, 50]), 'effect');
  expect(ratio?.value).toBeCloseTo(3, 12);
  expect(ratio?.error).toBeCloseTo(0, 12);
  expect(ratio?.runs).toBe(2);
});

test('biases that cancel over all runs show in their own pools', () => {
  const biases = biasByLabel(fill('auto', [1, -1, 2, -2]), 'effect', (run) => `pool ${run % 2}`);
  expect(Object.fromEntries(biases)).toEqual({ 'pool 1': 1.5, 'pool 0': -1.5 });
});

test('alarms are counted among far misses and among runs that cover, and not between', () => {
  const each = fill('auto', [4, -3.5, 2.5, 0, 1, -1]);
  const runs = each.runs.map((run) => ({
    ...run,
    warnings: run.run % 2 ? ['remaining-bias'] : [],
  }));
  expect(countAlarms({ ...each, runs })).toEqual({ missed: [1, 2], sound: [1, 3] });
});

test.each([
  ['coverage 0.80', [2.1, 0, 0, 0, 0, -2.1, 0, 0, 0, 0]],
  ['bias of −0.50 standard errors', [0, -1]],
  ['RMSE 1.50 times that of `oracle`', [1.5, -1.5]],
])('a row with %s is weak for that reason alone', (fault, pattern) => {
  expect(listWeak([fill('auto', repeat(pattern)), oracle])).toContain(`| ${fault} |`);
});

test('a shortfall within Monte Carlo error is no weakness', () => {
  const misses = [...repeat([2.1, -2.1], 8), ...repeat([0.5, -0.5], 92)];
  expect(listWeak([fill('auto', misses), oracle])).toContain('has no such row');
});

test('a peer with a smaller error is a weakness', () => {
  const all = [fill('auto', repeat([1, -1])), fill('dbarts', repeat([0.5], 6))];
  expect(listWeak(all)).toContain('RMSE 2.00 times that of `dbarts` on 6 shared runs');
});

test('verdicts go to the terminal, and the page keeps its anchors without figures', () => {
  const all = [fill('auto', repeat([1.5, -1.5])), oracle, fill('grf', repeat([3], 6))];
  expect(formatVerdicts(all, all)).toMatch(/RMSE \/ oracle's .* 1\.2500 .* missed/);
  const { text, plot } = page(toEntries(all));
  expect(text).not.toMatch(/\b(targets?|met|missed|planned|NaN)\b|\| – /i);
  expect(text).toContain('## Planted treatments');
  expect(tables(toEntries(all))).toContain('at most 6 in a comparison');
  expect(plot).toContain('effect, n = 500');
  expect(plot).not.toContain('NaN');
});
