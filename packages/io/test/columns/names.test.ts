import { expect, it } from 'vitest';
import { read } from '../support/read';

it('keeps odd names as they are', async () => {
  const names = ['y pre', 'bdi.2m', 'log', '__proto__', 'âge', '2004'];
  const { frame } = await read(`${names.join()}\n1,2,3,4,5,6\n`);
  expect(frame.names).toEqual(names);
  expect(frame.column('__proto__').values[0]).toBe(4);
});

it('gives a column the name that was asked for, whatever its case, spaces and accents', async () => {
  const text = `"  Y  Pre ",${'Âge'.normalize('NFD')}\n1,2\n`;
  const { frame, description } = await read(text, { columns: ['âge', 'y pre', 'absent'] });
  expect(frame.names).toEqual(['y pre', 'âge']);
  expect(description.columns[0].header).toBe('  Y  Pre ');
});

it('prefers an exact header, and refuses to choose between near ones', async () => {
  const text = 'Pay,pay\n1,2\n';
  expect((await read(text, { columns: ['pay'] })).frame.column('pay').values[0]).toBe(2);
  const { frame } = await read(text, { columns: ['PAY'] });
  expect(() => frame.column('PAY')).toThrow(/Columns 1 and 2/);
});

it('fails a duplicate header only when it is used', async () => {
  const { frame } = await read('x,y,x\n1,2,3\n');
  expect(frame.column('y').values[0]).toBe(2);
  expect(() => frame.column('x')).toThrow(expect.objectContaining({ code: 'duplicate-column' }));
});

it('keeps only the columns asked for, but can still suggest the others', async () => {
  const { frame, description, warnings } = await read('y,income,g\n1,2,a\n3,4,A\n', {
    columns: ['y', 'incme'],
  });
  expect(description.columns.map(({ type }) => type)).toEqual(['number', 'skipped', 'skipped']);
  expect(warnings).toEqual([]);
  expect(() => frame.column('incme')).toThrow(/Did you mean "income"/);
  expect(() => frame.column('income')).toThrow(/was not read/);
});
