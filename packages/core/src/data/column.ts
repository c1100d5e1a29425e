import { RieszError } from '../errors';
import { counted } from '../text';
import { fromSingle } from './single';
import { millisecondsPerDay, parseTimestamp } from './timestamp';

/** One typed column. NaN marks a missing value; true and false are 1 and 0. */
export interface Column {
  /** The numbers, or for a category the position of each row's label in `levels`. */
  readonly values: Float64Array;
  /** The labels of a categorical column, sorted. */
  readonly levels?: readonly string[];
  /**
   * The labels in the order that the source stores, as an R factor or a pandas category does. The
   * first that occurs is the reference arm. It changes neither `levels` nor `values`.
   */
  readonly order?: readonly string[];
  /**
   * Set when the numbers are dates: days since 1970, `12 * year + month - 1`, or
   * `4 * year + quarter - 1`.
   */
  readonly calendar?: 'day' | 'month' | 'quarter';
  /** Other names of its values, as in a Stata file: labels for numbers, or codes for a category. */
  readonly aliases?: ReadonlyMap<string | number, number>;
}

const isMissing = (cell: unknown): boolean =>
  cell === null || cell === undefined || cell === '' || Number.isNaN(cell);

const isNumeral = (text: string): boolean =>
  /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text);

/** Numerals by value, then words by code point, so that the order is the same in every locale. */
function compareLabels(a: string, b: string): number {
  const [first, second] = [isNumeral(a), isNumeral(b)];
  if (first !== second) return first ? -1 : 1;
  return (first && Number(a) - Number(b)) || (a < b ? -1 : a > b ? 1 : 0);
}

/** A categorical column from each row's label, `undefined` where it is missing. */
export function categoricalColumn(
  length: number,
  valueLabel: (row: number) => string | undefined,
): Column {
  const firstSeen = new Map<string, number>();
  const values = new Float64Array(length).fill(NaN);
  for (let row = 0; row < length; row++) {
    const label = valueLabel(row);
    if (label === undefined) continue;
    let code = firstSeen.get(label);
    if (code === undefined) firstSeen.set(label, (code = firstSeen.size));
    values[row] = code;
  }
  const levels = [...firstSeen.keys()].sort(compareLabels);
  const sorted = new Int32Array(levels.length);
  levels.forEach((label, code) => (sorted[firstSeen.get(label) ?? 0] = code));
  for (let row = 0; row < length; row++) if (values[row] >= 0) values[row] = sorted[values[row]];
  return { values, levels };
}

/** The same column, with each distinct number as a category. */
export function asCategorical(column: Column): Column {
  if (column.levels) return column;
  const { values } = column;
  const distinct = distinctValues(column);
  const labelled = categoricalColumn(distinct.length, (k) => valueLabel(column, distinct[k]));
  const codes = new Map(distinct.map((value, k) => [value, labelled.values[k]]));
  const recoded = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++)
    recoded[row] =
      values[row] === values[row - 1] ? recoded[row - 1] : (codes.get(values[row]) ?? NaN);
  return { values: recoded, levels: labelled.levels };
}

function dateLabel(calendar: NonNullable<Column['calendar']>, value: number): string | undefined {
  if (calendar === 'day') {
    const date = new Date(Math.round(value * millisecondsPerDay));
    if (Number.isNaN(date.getTime())) return undefined;
    return date.toISOString().replace(/T00:00:00\.000Z|\.000Z|Z/, '');
  }
  if (!Number.isInteger(value) || value < 0) return undefined;
  if (calendar === 'quarter') return `${Math.floor(value / 4)}Q${(value % 4) + 1}`;
  return `${Math.floor(value / 12)}-${String((value % 12) + 1).padStart(2, '0')}`;
}

/** How a value of the column reads to a user: its label, a date such as 2004Q1, or the number. */
export function valueLabel(column: Pick<Column, 'levels' | 'calendar'>, value: number): string {
  const { levels, calendar } = column;
  return levels?.[value] ?? (calendar && dateLabel(calendar, value)) ?? String(value);
}

/** The distinct values that are not missing, ascending. It stops once there are more than `most`. */
export function distinctValues(column: Column, most = Infinity): number[] {
  const seen = new Set<number>();
  const { values } = column;
  // A binary column never gets past the comparison with the last two values that were added.
  for (let row = 0, last = NaN, before = NaN; row < values.length; row++) {
    const value = values[row];
    if (+(value === last) | +(value === before) || Number.isNaN(value)) continue;
    if (seen.add(value).size > most) break;
    before = last;
    last = value;
  }
  return [...seen].sort((a, b) => a - b);
}

function refuseStrayText(
  name: string,
  cells: ArrayLike<unknown>,
  row: number,
  numbers: number,
): never {
  throw new RieszError(
    'mixed-column',
    `Column "${name}" holds ${counted(numbers, 'number')} but also the text ${JSON.stringify(cells[row])} ` +
      `(row ${row + 1}). Write missing values as null, and give a category as text in every row.`,
  );
}

/** Text that is all ISO timestamps as dates, as in a file. Bare dates stay labels. */
function readTimestamps(column: Column): Column {
  const { values, levels = [] } = column;
  if (!parseTimestamp(levels[0])) return column;
  const times = levels.map(parseTimestamp);
  if (times.includes(undefined) || !times.some((time) => time?.hasClock)) return column;
  return { values: values.map((code) => times[code]?.days ?? NaN), calendar: 'day' };
}

/** A column from JavaScript values: numbers, booleans, big integers, dates or text. */
export function columnFrom(name: string, cells: ArrayLike<unknown>): Column {
  if (cells instanceof Float64Array) return { values: cells };
  if (cells instanceof Float32Array) return { values: Float64Array.from(cells).map(fromSingle) };
  const values = new Float64Array(cells.length).fill(NaN);
  let [numbers, firstText, labelled, dated] = [0, -1, false, false];
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (isMissing(cell)) continue;
    if (typeof cell === 'string') {
      if (firstText < 0) firstText = row;
    } else if (cell instanceof Date) {
      values[row] = cell.getTime() / millisecondsPerDay;
      dated = true;
    } else if (typeof cell === 'number' || typeof cell === 'boolean' || typeof cell === 'bigint') {
      values[row] = Number(cell);
      numbers++;
      // An id past 2^53 would merge with its neighbours as a number.
      labelled ||= typeof cell === 'bigint' && !Number.isSafeInteger(values[row]);
    } else {
      throw new RieszError(
        'invalid-data',
        `Column "${name}" holds a list or an object in row ${row + 1}. A cell must be a number, text, a boolean, a date or null.`,
      );
    }
  }
  if (firstText >= 0 && numbers > 0) refuseStrayText(name, cells, firstText, numbers);
  if (firstText < 0 && !labelled) return dated ? { values, calendar: 'day' } : { values };
  return readTimestamps(
    categoricalColumn(cells.length, (row) =>
      isMissing(cells[row]) ? undefined : String(cells[row]),
    ),
  );
}
