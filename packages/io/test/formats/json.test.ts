import { expect, it } from 'vitest';
import { readTable } from '../../src/index';
import { contents, expectRefusal, inChunks, read } from '../support/read';

const rows = '[{"d":true,"s":"a"},{"s":"b","y":2.5,"d":false}]';

it.each([
  ['row objects', rows],
  ['a wrapper', `{"count":2,"data":${rows}}`],
  ['a comment above', `// export\n${rows}`],
  ['JSON Lines', '{"d":true,"s":"a","y":null}\r\n\r\n{"d":false,"s":"b","y":2.5}'],
  ["Python's NaN", '{"d":1,"s":"a","y":NaN}\n{"d":0,"s":"b","y":2.5}\n'],
  ['lists by column', '{"d":[1,0],\n"s":["a","b"],"y":["NA","2.5"]}'],
  ['lists by row', '[["d","s","y"],[1,"a",null],[0,"b",2.5]]'],
  ["pandas' default", '{"d":{"0":1,"1":0},"s":{"0":"a","1":"b"},"y":{"0":null,"1":2.5}}'],
  ["pandas' split", '{"columns":["d","s","y"],"index":[0,1],"data":[[1,"a",null],[0,"b",2.5]]}'],
  ["pandas' index", '{"0":{"d":1,"s":"a"},"1":{"d":0,"s":"b","y":2.5}}'],
])('reads a table from %s', async (_, text) => {
  expect(contents(await readTable(inChunks(text, 3)))).toEqual({
    d: [1, 0],
    s: ['a', 'b'],
    y: [null, 2.5],
  });
});

it('keeps ids past 2^53 apart, and leaves long fractions and text alone', async () => {
  const table = await read(
    '[{"id":9007199254740993,"x":0.12345678901234567,"s":"a: NaN"},{"id":9007199254740992,"x":1,"s":"b\\":12345678901234567"}]',
  );
  expect(contents(table)).toEqual({
    id: ['9007199254740993', '9007199254740992'],
    x: [Number('0.12345678901234567'), 1],
    s: ['a: NaN', 'b":12345678901234567'],
  });
});

it('fails only the columns that are nested or mixed, by line', async () => {
  const { frame } = await read(
    '{"__proto__":1,"n":null,"y":1}\n\n{"__proto__":2,"n":[1],"y":"?"}\n',
  );
  expect([...frame.column('__proto__').values]).toEqual([1, 2]);
  expect(() => frame.column('n')).toThrow(/a list.*line 3/);
  expect(() => frame.column('y')).toThrow(/"\?" \(line 3\)/);
});

it.each([
  [rows.slice(0, -9), 'truncated-file', /brackets/],
  ['{"a":1}\n{"a":2}\n{"a":', 'truncated-file', /brackets/],
  ['{"a":1}\n{"a":2,}\n{"a":3}\n', 'invalid-json', /line 2/],
  ['[{"a":1},2]', 'not-a-table', /row 2/],
  ['{"a":[1,2],"b":[1]}', 'not-a-table', /"b" has 1 value/],
  ['{"a":[{"x":1}],"b":[{"x":2}]}', 'not-a-table', /several tables/],
  ['[]', 'empty-file', /no table/],
])('refuses %j', (text, code, message) => expectRefusal(read(text), code, message));
