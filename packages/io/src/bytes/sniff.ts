import { RieszError } from '@riesz/core';
import { ascii } from './reader';

const fromR = 'In R, load it and run write.csv(data, "data.csv", row.names = FALSE).';
const fromSpss = 'In SPSS choose File > Export > CSV Data, or in R read it with haven::read_sav.';
const fromSas = 'In SAS run PROC EXPORT with DBMS=CSV, or in R read it with the haven package.';
const unpack = 'Unpack it first; gzip is the one compression that is read directly.';

/** Formats that are not read: what it is, its first bytes, its extensions, and the way out. */
const foreign: readonly (readonly [string, RegExp | undefined, string, string])[] = [
  ['an R data file', /^(RD[ABX][23]\n|[XB]\n\0\0\0|A\n[23]\n\d{6}\n)/, 'rds rda rdata', fromR],
  ['an SPSS file', /^\$FL[23]@/, 'sav zsav por', fromSpss],
  ['a SAS file', /^(\0{12}\xc2\xea\x81\x60|HEADER RECORD\*{7})/, 'sas7bdat xpt', fromSas],
  [
    'an old Excel workbook, or one with a password',
    /^\xd0\xcf.\xe0\xa1\xb1/,
    'xls',
    'In Excel, save it as .xlsx without a password, or as CSV.',
  ],
  ['a MATLAB or HDF5 file', /^(MATLAB \d|\x89HDF)/, 'mat h5 hdf5', 'Export the table as CSV.'],
  ['a database', /^(SQLite format 3|[^]{8}DUCK\W)/, 'sqlite duckdb', 'Export the table as CSV.'],
  ['a Python pickle', undefined, 'pkl pickle', 'In pandas, run data.to_csv("data.csv").'],
  ['a Feather 1 file', /^FEA1/, '', 'Write it again as Feather 2 or Parquet.'],
  ['UTF-32 text', /^(\xff\xfe\0\0|\0\0\xfe\xff)/, '', 'Save it as UTF-8.'],
  ['a PDF', /^%PDF-/, '', 'Get the table as CSV.'],
  ['an archive', /^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|7z\xbc\xaf|Rar!\W|[^]{257}ustar)/, '', unpack],
  [
    'a web page or XML',
    /^\s*<(!doctype|html|\?xml|head|body)\b/i,
    '',
    'If it came from a link, use the link to the raw file, which must need no login.',
  ],
  [
    'a Git LFS pointer',
    /^version https:\/\/git-lfs/,
    '',
    'Run "git lfs pull" to fetch the file itself.',
  ],
];

function refuse([kind, , , fix]: (typeof foreign)[number]): never {
  throw new RieszError('unsupported-format', `The file is ${kind}, which cannot be read. ${fix}`);
}

const extensionOf = (name = ''): string => /\.(\w+)(\.gz)?$/.exec(name.toLowerCase())?.[1] ?? '';

/** Blank lines, comments and a code fence, which may stand before JSON. */
export const jsonPreamble = /^\s*(?:(?:```|\/\/|#)[^\r\n]*[\r\n]\s*)*/;

export const isGzip = (head: Uint8Array): boolean => head[0] === 0x1f && head[1] === 0x8b;

/** The binary format that the first bytes show, if any. */
export function binaryFormat(head: Uint8Array): 'parquet' | 'arrow' | 'xlsx' | 'stata' | undefined {
  const start = ascii(head.subarray(0, 300));
  if (/^PAR[1E]/.test(start) && head[4] < 32) return 'parquet';
  if (start.startsWith('ARROW1\0') || start.startsWith('\xff\xff\xff\xff')) return 'arrow';
  if (start.startsWith('PK\x03\x04')) return 'xlsx';
  const oldStata = head[0] >= 102 && head[0] <= 116 && head[1] <= 2 && head[2] === 1;
  if (oldStata || start.startsWith('<stata_dta>')) return 'stata';
  const known = foreign.find(([, signature]) => signature?.test(start));
  return known && refuse(known);
}

/** The format of decoded text. Bytes that are not text are refused, by their name if that helps. */
export function textFormat(head: Uint8Array, name?: string): 'csv' | 'json' {
  const extension = extensionOf(name);
  const controls = head.filter((byte) => byte > 1 && (byte < 9 || (byte > 13 && byte < 26))).length;
  if (controls > head.length / 100 || (head.length > 0 && head[0] === 0)) {
    const known = foreign.find((entry) => extension && entry[2].split(' ').includes(extension));
    if (known) refuse(known);
    throw new RieszError(
      'unsupported-format',
      'The file is neither text nor Parquet, Arrow, xlsx or Stata, or its start is damaged. Export the table as CSV.',
    );
  }
  const start = ascii(head).replace(jsonPreamble, '');
  if (/^(\{\s*["}]|\[\s*([[{]|\]\s*$))/.test(start)) return 'json';
  return /^[[{]/.test(start) && /json/.test(extension) ? 'json' : 'csv';
}
