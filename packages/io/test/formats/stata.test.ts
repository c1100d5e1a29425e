import { createRandom, RieszError } from '@riesz/core';
import { valueIn } from '@riesz/core/columns';
import { describe, expect, it } from 'vitest';
import { type ReadOptions, readTable } from '../../src/index';
import { cellsOf, contents, expectRefusal, inChunks, read, warningsOf } from '../support/read';
import { type StataVariable, writeStata } from '../support/stata';

const versions = [110, 111, 113, 114, 115, 117, 118, 119];

function sample(version: number, little = true): Buffer {
  const variables: StataVariable[] = [
    { name: 'b', type: 'byte', values: [-127, 100, '.', '.z'] },
    { name: 'i', type: 'int', values: [-32_767, 32_740, '.', '.a'] },
    { name: 'l', type: 'long', values: [-5, 2_147_483_620, '.', '.b'] },
    { name: 'f', type: 'float', values: [0.5, -2, '.', '.c'] },
    { name: 'd', type: 'double', values: [0.1, 1e300, '.', '.z'] },
    { name: 's', type: 4, values: ['Zoë', 'full', '', 'Zoë'] },
    { name: 'text', type: version >= 117 ? 'strL' : 9, values: ['one', '', 'two', 'one'] },
    {
      name: 'region',
      type: 'byte',
      values: [2, 1, '.a', 2],
      labels: [
        [1, 'south'],
        [2, 'nörth'],
        [2_147_483_622, 'refused'],
      ],
    },
  ];
  return writeStata(variables, version, little);
}

it.each(versions)(
  'reads every type and missing value of format %i in both byte orders',
  async (version) => {
    for (const little of [true, false]) {
      const table = await readTable(inChunks(sample(version, little), 97));
      expect(table.description).toMatchObject({ format: 'stata', version });
      expect(contents(table)).toEqual({
        b: [-127, 100, null, null],
        i: [-32_767, 32_740, null, null],
        l: [-5, 2_147_483_620, null, null],
        f: [0.5, -2, null, null],
        d: [0.1, 1e300, null, null],
        s: ['Zoë', 'full', null, 'Zoë'],
        text: ['one', null, 'two', 'one'],
        region: ['nörth', 'south', null, 'nörth'],
      });
    }
  },
);

it('reads bytes above 100 as numbers before format 113', async () => {
  const bytes = writeStata([{ name: 'x', type: 'byte', values: [101, 126] }], 111);
  expect(contents(await read(bytes))).toEqual({ x: [101, 126] });
});

it.each<[string, number[], (string | null)[]]>([
  ['%td', [16_145, -1], ['2004-03-15', '1959-12-31']],
  ['%tc', [16_145 * 86_400_000], ['2004-03-15']],
  ['%tmCCYY-NN', [530], ['2004-03']],
  ['%tq', [0, 1, 176], ['1960Q1', '1960Q2', '2004Q1']],
  ['%td', [0, 7305], ['1960-01-01', '1980-01-01']],
  ['%tw', [-1, 2339, 2340], ['1959-12-24', '2004-12-23', '2005-01-01']],
  ['%th', [-1, 88, 89], ['1959-07-01', '2004-01-01', '2004-07-01']],
  ['%tC', [21_915 * 86_400_000 + 27_000], ['2020-01-01']],
])('reads %s values %j as %j', async (format, values, dates) => {
  expect(
    contents(await read(writeStata([{ name: 't', type: 'double', values, format }]))).t,
  ).toEqual(dates);
});

it('remembers which date the file stores as 0, since a cohort may mean never by it', async () => {
  const { frame } = await read(
    writeStata([{ name: 't', type: 'int', values: [0, 176], format: '%tq' }]),
  );
  expect(frame.column('t').aliases?.get(0)).toBe(4 * 1960);
});

describe('value labels', () => {
  const labelled = async (
    values: number[],
    labels: Record<number, string>,
    options?: ReadOptions,
  ) => {
    const pairs = Object.entries(labels).map(([code, label]): [number, string] => [
      Number(code),
      label,
    ]);
    const table = await read(
      writeStata([{ name: 'x', type: 'int', values, labels: pairs }]),
      options,
    );
    const column = table.frame.column('x');
    return { column, cells: cellsOf(column), warnings: warningsOf(table) };
  };
  const sexes = { 1: 'male', 2: 'female' };

  it('leave a 0/1 treatment as numbers, with the labels as aliases', async () => {
    const { cells, column } = await labelled([1, 0], { 0: 'placebo', 1: 'active' });
    expect(cells).toEqual([1, 0]);
    expect(column).toMatchObject({
      aliases: new Map([
        ['placebo', 0],
        ['active', 1],
      ]),
    });
  });

  it('make a category of other codes, with the codes as aliases', async () => {
    const { cells, column } = await labelled([1, 2], sexes);
    expect(cells).toEqual(['male', 'female']);
    expect(column).toMatchObject({
      aliases: new Map([
        [1, 1],
        [2, 0],
      ]),
    });
  });

  it('let a study name a value by its label or by its code', async () => {
    const arms = (await labelled([1, 0], { 0: 'placebo', 1: 'active' })).column;
    expect([valueIn('x', arms, 'active'), valueIn('x', arms, 1)]).toEqual([1, 1]);
    const { column } = await labelled([1, 2], sexes);
    expect(valueIn('x', column, 2)).toBe(valueIn('x', column, 'female'));
  });

  it.each([
    ['treatment', 'control'],
    ['Aspirin', 'Placebo'],
    ['exposed', 'not exposed'],
    ['Intervention group', 'waiting list'],
  ])('make arms of 0 "%s" and 1 "%s", with the second as the reference', async (zero, one) => {
    const { cells, column } = await labelled([0, 1], { 0: zero, 1: one });
    expect([cells, column.order]).toEqual([
      [zero, one],
      [one, zero],
    ]);
  });

  it.each([
    ['control', 'treatment'],
    ['no control', 'control'],
    ['agreed', 'refused'],
  ])('leave 0 "%s" and 1 "%s" as numbers', async (zero, one) => {
    expect((await labelled([0, 1], { 0: zero, 1: one })).cells).toEqual([0, 1]);
  });

  it('give a category the order of its codes', async () => {
    const { column } = await labelled([3, 1, 2], { 1: 'none', 2: 'low', 3: 'high' });
    expect(column.order).toEqual(['none', 'low', 'high']);
  });

  it.each(['refused', "Don't know", '-8. Not applicable', 'Prefer not to say', 'DK/NA'])(
    'make a number labelled "%s" missing, whatever the option',
    async (label) => {
      for (const valueLabels of ['auto', 'codes'] as const) {
        expect(await labelled([34, 35], { 35: label }, { valueLabels })).toMatchObject({
          cells: [34, null],
          warnings: ['non-answers'],
        });
      }
    },
  );

  it.each([-1, 999])(
    'refuse a stray code %i in words unknown, with fixes that work',
    async (code) => {
      const readWith = (options?: ReadOptions) =>
        labelled([34, code], { [code]: 'verweigert' }, options);
      await expect(readWith()).rejects.toMatchObject({ code: 'labelled-code' });
      expect((await readWith({ missingValues: ['verweigert'] })).cells).toEqual([34, null]);
      expect((await readWith({ valueLabels: 'codes' })).cells).toEqual([34, code]);
    },
  );

  it('leave top codes and the ends of a scale as numbers, with a warning', async () => {
    expect(await labelled([0, 34, 99], { 0: 'none', 99: '99 or more' })).toMatchObject({
      cells: [0, 34, 99],
      warnings: ['partly-labelled'],
    });
  });

  it('count for more than the codes when they spell numbers or yes and no', async () => {
    expect(await labelled([0, 1], { 0: '2004', 1: '2006' })).toMatchObject({
      cells: [2004, 2006],
      warnings: ['labels-as-numbers'],
    });
    expect((await labelled([1, 2], { 1: 'No', 2: 'Yes' })).cells).toEqual([0, 1]);
    expect((await labelled([0, 1], { 0: 'No', 1: 'Yes' })).warnings).toEqual([]);
  });

  it('keep two codes apart that share a label', async () => {
    expect(await labelled([1, 2], { 1: 'Adams', 2: 'Adams' })).toMatchObject({
      cells: ['Adams (1)', 'Adams (2)'],
      warnings: ['shared-label'],
    });
  });

  it('are taken as they are', async () => {
    expect(await labelled([1, 2, 3], { 1: 'Ohio', 2: 'OHIO', 3: 'NA' })).toMatchObject({
      cells: ['Ohio', 'OHIO', 'NA'],
      warnings: [],
    });
  });

  it('follow the option', async () => {
    expect((await labelled([1, 2], sexes, { valueLabels: 'codes' })).cells).toEqual([1, 2]);
    expect(
      (await labelled([1, 2], sexes, { valueLabels: 'codes', categorical: ['x'] })).cells,
    ).toEqual(['1', '2']);
    expect((await labelled([1, 3], sexes, { valueLabels: 'labels' })).cells).toEqual(['male', '3']);
  });
});

it('says how to convert a format that is too old or too new', async () => {
  await expectRefusal(read(sample(114).fill(108, 0, 1)), 'unsupported-format', /108.*saveold/);
  await expectRefusal(read(sample(118).fill('121', 28, 31)), 'unsupported-format', /121/);
});

it.each([114, 118])('notices format %i cut short anywhere', async (version) => {
  const bytes = sample(version);
  for (let size = bytes.length - 1; size > 20; size -= size > bytes.length - 400 ? 1 : 53) {
    const outcome = await read(bytes.subarray(0, size)).then(warningsOf, (error: RieszError) => [
      error.code,
    ]);
    expect(outcome[0]).toMatch(
      version === 114 ? /truncated-file|absent-value-labels/ : /truncated-file/,
    );
  }
});

it('answers 3,000 mutated files with a table or a RieszError', async () => {
  const random = createRandom(7);
  const below = (bound: number): number => random.below(bound);
  const originals = versions.flatMap((version) => [sample(version), sample(version, false)]);
  const outcomes = new Set<string>();
  for (let run = 0; run < 3000; run++) {
    let bytes = Buffer.from(originals[run % originals.length]);
    // Most bytes are padding, so aim at those that are not, and at their neighbours.
    const live = [...bytes.keys()].filter((at) => bytes[at] !== 0);
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = Math.min(live[below(live.length)] + below(4), bytes.length - 1);
      if (below(10) === 0)
        bytes = Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + below(9))]);
      else
        bytes.fill(
          [0, 127, 128, 255, below(256)][below(5)],
          at,
          Math.min(at + 1 + below(4), bytes.length),
        );
    }
    try {
      const { frame } = await read(bytes);
      for (const name of frame.names) frame.column(name);
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof RieszError)) throw error;
      outcomes.add(error.code);
    }
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['read', 'damaged-file', 'truncated-file']));
});

it('reads a float as the decimal that was typed, and text as it is', async () => {
  const bytes = writeStata([
    { name: 'dose', type: 'float', values: [0.2, -1.1e-5, 123_456_792] },
    { name: 'id', type: 3, values: ['aB', 'Ab', 'NA'] },
  ]);
  expect(contents(await read(bytes))).toEqual({
    dose: [0.2, -1.1e-5, 123_456_792],
    id: ['aB', 'Ab', 'NA'],
  });
});
