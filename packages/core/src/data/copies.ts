import { allRows, areEqual, positionsWhere } from './rows';

/** Rows are repeats where chance would give one of them a twin less often than this. */
const UNLIKELY = 1e-3;
/** A value that no other row has counts as this much of a row. */
const UNIQUE = 0.1;
/** How common each value is, is read from so many rows. */
const COUNTED = 4096;
/** A row is a mass if it occurs over so many times as often as the median row. */
const MASS = 10;

/** Mixes some columns into each row's key of 52 bits. */
function mixKeys(columns: readonly Float64Array[], keys: Float64Array): Float64Array {
  const words = new Int32Array(keys.buffer);
  for (const column of columns) {
    const bits = new Int32Array(column.buffer, column.byteOffset, words.length);
    for (let at = 0; at < words.length; at += 2) {
      const high = Math.imul(words[at] ^ bits[at + 1], 0x85ebca6b);
      const low = Math.imul(words[at + 1] + bits[at] + (high >>> 15), 0xc2b2ae35);
      words[at] = (high ^ (high >>> 13)) + low;
      words[at + 1] = (low ^ (low >>> 16)) & 0xfffff;
    }
  }
  return keys;
}

/** For each key, the first position that has it. Keys are well mixed, so their low bits place them in a table. */
function findFirsts(keys: Float64Array): Int32Array {
  const [words, firsts] = [new Int32Array(keys.buffer), new Int32Array(keys.length)];
  const mask = 2 ** Math.ceil(Math.log2(2 * keys.length + 1)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  for (let row = 0; row < keys.length; row++) {
    let slot = words[2 * row] & mask;
    while (table[slot] >= 0 && keys[table[slot]] !== keys[row]) slot = (slot + 1) & mask;
    if (table[slot] < 0) table[slot] = row;
    firsts[row] = table[slot];
  }
  return firsts;
}

const areFirsts = (keys: Float64Array): boolean => areEqual(findFirsts(keys), allRows(keys.length));

/** Whether some columns tell all the rows apart. A continuous one does, and then the rest need not be read. */
export const areDistinct = (columns: readonly Float64Array[]): boolean =>
  areFirsts(mixKeys(columns, new Float64Array(columns[0].length)));

function countValues(column: Float64Array, rows: Int32Array): Map<number, number> {
  const counts = new Map<number, number>();
  for (const row of rows) counts.set(column[row], (counts.get(column[row]) ?? 0) + 1);
  return counts;
}

/**
 * For each row, the first row that it repeats, or itself; nothing if there are no repeats. Equal
 * rows are no repeats where discrete columns explain them: where their values are common, or where
 * another row has their inputs with other targets.
 */
export function findRepeats(
  inputs: readonly Float64Array[],
  targets: readonly Float64Array[],
): Int32Array | undefined {
  const { length } = inputs[0] ?? targets[0];
  if (areDistinct([...targets.slice(0, 1), ...inputs.slice(0, 1)])) return undefined;
  const inputKeys = mixKeys(inputs, new Float64Array(length));
  const keys = mixKeys(targets, inputKeys.slice());
  if (areFirsts(keys)) return undefined;

  const [firsts, varied] = [findFirsts(inputKeys), new Uint8Array(length)];
  for (let row = 0; row < length; row++)
    if (keys[row] !== keys[firsts[row]]) varied[firsts[row]] = 1;
  const distinct = positionsWhere(
    length,
    (row) => firsts[row] === row || keys[row] !== keys[firsts[row]],
  );
  const counted = distinct.filter((_, k) => k % Math.ceil(distinct.length / COUNTED) === 0);
  const columns = [...inputs, ...targets].map((values) => ({
    values,
    counts: countValues(values, counted),
  }));
  const isRepeat = (row: number): boolean =>
    !varied[firsts[row]] &&
    columns.reduce(
      (twins, { values, counts }) =>
        (twins * Math.max(UNIQUE, (counts.get(values[row]) ?? 1) - 1)) / counted.length,
      distinct.length,
    ) < UNLIKELY;
  const originals = firsts.map((first, row) => (first < row && isRepeat(row) ? first : row));
  return originals.some((first, row) => first < row) ? originals : undefined;
}

/**
 * The repeats that are copies. A merge or a resampling multiplies rows about alike. A row that is far more
 * frequent than the rest is a mass of the population, such as the customers who are zero in every column.
 */
export function findCopies(
  inputs: readonly Float64Array[],
  targets: readonly Float64Array[],
): Int32Array | undefined {
  const firsts = findRepeats(inputs, targets);
  if (!firsts) return undefined;
  const counts = new Int32Array(firsts.length);
  for (const first of firsts) counts[first]++;
  const sorted = counts.filter(Boolean).sort();
  const most = MASS * sorted[(sorted.length - 1) >> 1];
  const originals = firsts.map((first, row) => (counts[first] > most ? row : first));
  return originals.some((first, row) => first < row) ? originals : undefined;
}
