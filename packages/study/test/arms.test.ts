import { createRandom, type Frame, toFrame } from '@riesz/core';
import type { Result } from '@riesz/inference';
import { narrate } from '@riesz/report';
import { runStudy, type Study } from '@riesz/study';
import { expect, test } from 'vitest';

const random = createRandom(5);
const rows = Array.from({ length: 150 }, (_, id) => {
  const [x, d] = [random.normal(), id % 2];
  const m = d + random.normal();
  const y = x + m + random.normal();
  return { x, d, m, y, k: id % 3, time: Math.exp(y), trial: Number(id < 90), died: 1 };
});

/** The rows with labels for the values of a column, and perhaps a stored order. */
function labelled(name: 'd' | 'k', labels: string[], order?: string[]): Frame {
  const frame = toFrame(rows.map((row) => ({ ...row, arm: labels[row[name]] })));
  return frame.with([['arm', { ...frame.column('arm'), order }]]);
}

const run = (keys: object, data: Frame): Promise<Result> =>
  runStudy(
    JSON.parse(JSON.stringify({ treatment: 'arm', learner: 'ols', threads: 1, ...keys })) as Study,
    data,
  );
const effect = { model: 'effect', outcome: 'y', covariates: ['x'] };

test.each<[string, object]>([
  ['effect', {}],
  ['attrition', {}],
  ['mediation', { mediators: ['m'] }],
  ['frontDoor', { mediators: ['m'] }],
  ['surrogate', { surrogates: ['m'], experimental: 'trial' }],
  ['survival', { outcome: undefined, time: 'time', event: 'died', times: [2] }],
  [
    'sequence',
    { treatment: undefined, periods: [{ treatment: 'arm' }], policies: { never: 0, always: 1 } },
  ],
])('%s takes a stored order for its reference, and says so', async (model, keys) => {
  const study = { ...effect, model, ...keys };
  const found = await run(study, labelled('d', ['usual', 'new'], ['unused', 'usual', 'new']));
  const wanted = await run(study, labelled('d', ['0', '1']));
  found.estimates.forEach(({ estimate }, j) => {
    expect(estimate).toBeCloseTo(wanted.estimates[j].estimate, 8);
  });
  expect(narrate(found).answer[0]).toMatch(/new against usual|1 is new/);
});

test.each<[string[], string[]?]>([
  [['control', 'treated']],
  [['Placebo', 'Aspirin']],
  [
    ['untreated', 'treated'],
    ['treated', 'untreated'],
  ],
  [
    ['placebo', 'drug'],
    ['drug', 'placebo'],
  ],
  [
    ['no', 'yes'],
    ['yes', 'no'],
  ],
])('of %j the first is the control, whatever the order %j', async (labels, order) => {
  const [found, wanted] = [
    await run(effect, labelled('d', labels, order)),
    await run({ ...effect, treatment: 'd' }, toFrame(rows)),
  ];
  expect(found.get('effect').estimate).toBeCloseTo(wanted.get('effect').estimate, 8);
});

test.each([[['a', 'b']], [['control', 'placebo']]])('%j are ambiguous', async (labels) => {
  await expect(run(effect, labelled('d', labels))).rejects.toThrow(/Name it with "treated"/);
});

test.each<[string[], string[] | undefined, object, string[]]>([
  [['B', 'control', 'A'], undefined, {}, ['A - control', 'B - control']],
  [['none', 'low', 'high'], ['none', 'low', 'high'], {}, ['low - none', 'high - none']],
  [['B', 'control', 'A'], undefined, { control: 'A' }, ['control - A', 'B - A']],
  [['B', 'C', 'A'], undefined, {}, ['B - A', 'C - A']],
])('the arms %j, stored as %j, with %j, give %j', async (labels, order, keys, names) => {
  const { estimates } = await run({ ...effect, ...keys }, labelled('k', labels, order));
  expect(estimates.slice(0, 2).map(({ name }) => name)).toEqual(names);
});

test('too many arms or covariates are refused before any fitting', async () => {
  const y = Array.from({ length: 1002 }, (_, row) => row % 7);
  const study = { model: 'effect', outcome: 'y', treatment: 'd' } as const;
  await expect(
    runStudy(study, { y, d: y.map((_, row) => `arm ${row >> 1}`) }),
  ).rejects.toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('over 500 arms'),
  });
  const covariates = Array.from({ length: 5001 }, (_, k) => `x${k}`);
  const columns = Object.fromEntries(covariates.map((name, k) => [name, [k, 1, 2, 3]]));
  await expect(
    runStudy({ ...study, covariates }, { ...columns, y: [1, 2, 3, 5], d: [0, 1, 0, 1] }),
  ).rejects.toMatchObject({ code: 'too-large', message: expect.stringContaining('5,000 inputs') });
});
