import { readFileSync } from 'node:fs';
import { loadResult } from '@riesz/inference';
import { expect, test } from 'vitest';
import { failure } from './engine/fixtures';
import { runDesign } from './plain';

// Saved by the first release. Users hold files like it, so it must never be edited or made again.
const text = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');

test('a result saved in version 1 opens whole, and its methods work', () => {
  const result = loadResult(text);
  expect(JSON.parse(JSON.stringify(result))).toEqual(JSON.parse(text));
  const [difference] = result.derive({ gap: '`overall[half=odd]` - `overall[half=even]`' });
  const saved = result.groups!.differences.find(({ of }) => of === 'overall')!;
  expect(Math.abs(difference.estimate)).toBeCloseTo(Math.abs(saved.estimate), 12);
  expect(difference.se).toBeCloseTo(saved.se, 12);
  expect(result.test(['event=-2']).p).toBeCloseTo(result.get('event=-2').p, 10);
  expect(result.band(['event=0', 'event=-2']).critical).toBeGreaterThan(1.96);
  const { name, bounds } = result.sensitivity!.estimates[0];
  expect(result.confounded(name).interval.lower).toBeCloseTo(bounds.interval.lower, 10);
});

test.each([
  ['staggered', { by: 'half', cluster: 'school', folds: 5, repeats: 2, projection: ['x_1'] }],
  [
    'linear',
    { method: 'targeted', trim: 5, weights: 'weight', sensitivity: { benchmarks: ['x1_1'] } },
  ],
  ['mediation', { method: 'plugin', learner: { regression: { name: 'lasso' } } }],
  ['quantile', {}],
  ['gmm', {}],
  ['iv', {}],
  ['choice', {}],
])('a result loads as it was saved (%s)', async (name, options) => {
  const result = await runDesign(name, 400, options);
  const json = JSON.stringify(result);
  expect(json).not.toMatch(/[:,[]null[,}\]]/);
  for (const loaded of [
    loadResult(json),
    loadResult(JSON.parse(json)),
    loadResult(`\uFEFF${json}`),
  ]) {
    expect(JSON.stringify(loaded)).toBe(json);
    const names = result.estimates.map((own) => own.name).slice(0, 3);
    expect([loaded.band(names), loaded.test(names)]).toEqual([
      result.band(names),
      result.test(names),
    ]);
  }
});

const edited = (edit: (saved) => unknown) => {
  const saved = JSON.parse(text);
  edit(saved);
  return saved;
};

test.each([
  ['a file cut short', text.slice(0, 500), /not JSON/],
  ['an empty file', '', /not JSON/],
  ['UTF-16 read as UTF-8', Buffer.from(text, 'utf16le').toString(), /UTF-16/],
  ['raw bytes', Buffer.from('{}'), /must be decoded/],
  ['a list', '[]', /not an object/],
  ['a study', '{"model":"effect"}', /no "version" of 1/],
  [
    'a lost error',
    edited((saved) => (saved.estimates[1].se = null)),
    /"estimates\[1\].se" must be a finite number/,
  ],
  ['a lost key', edited((saved) => delete saved.settings), /"settings" must be an object/],
  ['a short covariance', edited((saved) => saved.covariance.pop()), /"covariance" must have a row/],
  [
    'a renamed estimate',
    edited((saved) => (saved.estimates[0].name = 'x')),
    /not among its estimates/,
  ],
  [
    'a level of 95',
    edited((saved) => (saved.level = 95)),
    /"level" must be a number between 0 and 1/,
  ],
  [
    'negative degrees',
    edited((saved) => (saved.estimates[0].degrees = -1)),
    /degrees" must be a positive number/,
  ],
])('%s is refused, with the cause', (_, json, message) => {
  expect(() => loadResult(json)).toThrow(
    expect.objectContaining(failure('invalid-result', message)),
  );
});

test('a later version asks for an upgrade', () => {
  expect(() => loadResult({ version: 2 })).toThrow(
    expect.objectContaining(failure('unknown-version', /version 2.*Upgrade/)),
  );
});

test('keys from a later release are kept, unless they would hide a method', () => {
  const result = loadResult(text.replace('{', '{"novel":1,"get":2,"__proto__":{"polluted":3},'));
  expect(result).toHaveProperty('novel', 1);
  expect(result).not.toHaveProperty('polluted');
  expect(result.get('overall').name).toBe('overall');
});
