import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, it, onTestFinished } from 'vitest';
import { readTableFile } from '../src/node';
import { type Content, contents, expectRefusal, warningsOf } from './support/read';

function parquet(columns: Record<string, unknown[]>): Uint8Array {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}

function folderWith(files: Record<string, Content>): string {
  const root = mkdtempSync(join(tmpdir(), 'riesz-folder-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

it('reads a partitioned folder as one table, with columns from the names of its folders', async () => {
  const table = await readTableFile(
    folderWith({
      'month=10/site=S%C3%A3o%2FP/000000_0': parquet({ y: [3], x: [30] }),
      'month=9/site=__HIVE_DEFAULT_PARTITION__/part-0.parquet': parquet({ x: [10, 20], y: [1, 2] }),
      'month=9/.part-0.parquet.crc': 'sum',
      _SUCCESS: '',
      '_temporary/0.parquet': parquet({ y: [9], x: [9] }),
    }),
  );
  expect(contents(table)).toEqual({
    x: [10, 20, 30],
    y: [1, 2, 3],
    month: [9, 9, 10],
    site: [null, null, 'São/P'],
  });
  expect([table.description.files, table.warnings]).toEqual([2, []]);
});

it('says which files it left out, which lack a column, and which holds a bad cell', async () => {
  const table = await readTableFile(
    folderWith({
      'a.parquet': parquet({ y: ['1', '2'], x: [1, 2] }),
      'b.parquet': parquet({ y: ['3', 'n.d.'] }),
      'c.csv': 'y\n4\n',
    }),
  );
  expect(warningsOf(table)).toEqual(['skipped-files', 'absent-column']);
  expect(() => table.frame.column('y')).toThrow('(row 2 of "b.parquet")');
});

it('refuses a part that is cut short, and a table that keeps its old versions', async () => {
  const whole = parquet({ y: [1] });
  const cut = folderWith({ 'a.parquet': whole, 'b.parquet': whole.subarray(0, -9) });
  await expectRefusal(readTableFile(cut), 'truncated-file', /"b\.parquet"/);
  const delta = folderWith({ 'a.parquet': whole, '_delta_log/0.json': '{}' });
  await expectRefusal(readTableFile(delta), 'unsupported-format', /Delta/);
});
