import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { readTableFile } from '../src/node';
import { cellsOf, contents, expectRefusal } from './support/read';

const text = 'a,b\n1,2\n3,4\n';
const expected = { a: [1, 3], b: [2, 4] };
const folder = mkdtempSync(join(tmpdir(), 'riesz-io-'));
afterAll(() => rmSync(folder, { recursive: true }));

it('reads a path, a file URL and standard input', async () => {
  const path = join(folder, 'données (2) #1.csv');
  writeFileSync(path, text);
  const stdin = vi
    .spyOn(process, 'stdin', 'get')
    .mockReturnValue(Readable.from([gzipSync(text)]) as never);
  onTestFinished(() => stdin.mockRestore());
  for (const location of [path, pathToFileURL(path), pathToFileURL(path).href, '-']) {
    expect(contents(await readTableFile(location))).toEqual(expected);
  }
});

it('reads the parts of a Parquet file from disk', async () => {
  const columnData = Object.entries(expected).map(([name, data]) => ({ name, data }));
  writeFileSync(join(folder, 'data'), new Uint8Array(parquetWriteBuffer({ columnData })));
  expect(contents(await readTableFile(join(folder, 'data')))).toEqual(expected);
});

it('refuses a missing file, an empty folder and a malformed address', async () => {
  await expectRefusal(readTableFile(join(folder, 'absent.csv')), 'file-not-found', /absent\.csv/);
  await expectRefusal(readTableFile(mkdtempSync(join(folder, 'empty'))), 'read-failed', /folder/);
  await expectRefusal(readTableFile('http://'), 'invalid-url');
});

describe('downloads', () => {
  const server = createServer(({ url }, response) => {
    if (url === '/data') response.end(text);
    else if (url === '/moved') response.writeHead(302, { location: '/data' }).end();
    else if (url === '/huge') response.writeHead(200, { 'content-length': 1e12 }).write(text);
    else if (url === '/dropped') response.destroy();
    else if (url === '/cut')
      response.writeHead(200, { 'content-length': 99 }).write(text, () => response.destroy());
    else response.writeHead(404).end(text);
  });
  const get = (path: string) =>
    readTableFile(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
  beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)));
  afterAll(() => void server.close().closeAllConnections());

  it('follow redirects', async () => expect(contents(await get('/moved'))).toEqual(expected));
  it('fail on an error status, without repeating the query', () =>
    expectRefusal(get('/absent?key=1'), 'download-failed', /absent: the server answered 404/));
  it('fail when the connection drops', () => expectRefusal(get('/dropped'), 'download-failed'));
  it('fail when the body stops early, even after a whole row', () =>
    expectRefusal(get('/cut'), 'download-failed'));
  it('are refused by their declared size', () => expectRefusal(get('/huge'), 'file-too-large'));
});

describe.skipIf(!process.env.RIESZ_DATA)('public data', () => {
  const data = process.env.RIESZ_DATA ?? '';

  it('reads every number of every CSV as a plain split and Number do', async () => {
    for (const file of readdirSync(data).filter((name) => name.endsWith('.csv'))) {
      const { frame, warnings } = await readTableFile(join(data, file));
      const lines = readFileSync(join(data, file), 'utf8').trim().split('\n').slice(1);
      const rows = lines.map((line) =>
        line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((cell) => cell.replaceAll('"', '')),
      );
      expect([frame.length, warnings]).toEqual([rows.length, []]);
      frame.names.forEach((name, position) => {
        const { values } = frame.column(name);
        const differs = rows.some(
          ({ [position]: cell }, row) =>
            /^-?[\d.]+(e.\d+)?$/.test(cell) && Number(cell) !== values[row],
        );
        expect(differs, `${file}: ${name}`).toBe(false);
      });
    }
  });

  it('reads a file saved by Stata like the CSV of the same survey', async () => {
    const [stata, csv] = await Promise.all(
      ['formats/nhefs_v111.dta', 'nhefs.csv'].map((file) => readTableFile(join(data, file))),
    );
    for (const name of ['seqn', 'qsmk', 'age', 'sbp', 'education']) {
      expect(cellsOf(stata.frame.column(name))).toEqual(cellsOf(csv.frame.column(name)));
    }
  });

  it.each([
    ['capop_v117.dta', 3],
    ['close_college_v118.dta', 3010],
    ['cv_ldn_deaths.parquet', 384],
    ['penguins.xlsx', 52],
  ])('reads every column of %s', async (file, rows) => {
    const { frame } = await readTableFile(join(data, 'formats', file));
    for (const name of frame.names) expect(frame.column(name).values).toHaveLength(rows);
  });
});
