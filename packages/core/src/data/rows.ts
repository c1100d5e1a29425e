/** Row numbers 0 to `length - 1`. */
export function allRows(length: number): Int32Array {
  const rows = new Int32Array(length);
  for (let i = 0; i < length; i++) rows[i] = i;
  return rows;
}

/** The positions below `length` that pass a test. */
export function positionsWhere(length: number, test: (position: number) => boolean): Int32Array {
  const positions = new Int32Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) if (test(i)) positions[count++] = i;
  return count === length ? positions : positions.slice(0, count);
}

/** The rows with a mark of 1, where the others have 0. */
export function markedRows(marks: Uint8Array): Int32Array {
  let count = 0;
  for (let row = 0; row < marks.length; row++) count += marks[row];
  const rows = new Int32Array(count);
  for (let row = 0, at = 0; at < count; at += marks[row++]) rows[at] = row;
  return rows;
}

/** `values` at `positions`. */
export function gather(
  values: Float64Array,
  positions: Int32Array,
  into: Float64Array = new Float64Array(positions.length),
): Float64Array {
  for (let i = 0; i < positions.length; i++) into[i] = values[positions[i]];
  return into;
}

/** `gather` for row numbers and unit ids. */
export function gatherRows(rows: Int32Array, positions: Int32Array): Int32Array {
  const into = new Int32Array(positions.length);
  for (let i = 0; i < positions.length; i++) into[i] = rows[positions[i]];
  return into;
}

/** The inverse of `gather`: writes `values` to their `positions`. */
export function scatter(
  values: Float64Array,
  positions: Int32Array,
  into: Float64Array,
): Float64Array {
  for (let i = 0; i < positions.length; i++) into[positions[i]] = values[i];
  return into;
}

/** Values at some rising rows, read at others. Rows without one read zero. */
export function readAt(values: Float64Array, from: Int32Array, to: Int32Array): Float64Array {
  const read = new Float64Array(to.length);
  for (let i = 0, at = 0; i < to.length; i++) {
    while (at < from.length - 1 && from[at] < to[i]) at++;
    if (from[at] === to[i]) read[i] = values[at];
  }
  return read;
}

type Numbers = Int32Array | Float64Array | undefined;

export function areEqual(a: Numbers, b: Numbers): boolean {
  if (a === b) return true;
  if (!a || a.length !== b?.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
