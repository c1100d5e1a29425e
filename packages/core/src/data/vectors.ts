// Arithmetic on whole columns. A typed array's own `map` takes ten times as long as these loops.

export function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(left: Float64Array, right: Float64Array): number {
  let total = 0;
  for (let i = 0; i < left.length; i++) total += left[i] * right[i];
  return total;
}

/** The dot product of one column with each of some others. Four sums at once do not wait for each other. */
export function dots(left: Float64Array, columns: readonly Float64Array[]): number[] {
  const totals: number[] = [];
  for (let k = 0; k < columns.length; k += 4) {
    const [a, b = a, c = a, d = a] = columns.slice(k, k + 4);
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let i = 0; i < left.length; i++) {
      first += left[i] * a[i];
      second += left[i] * b[i];
      third += left[i] * c[i];
      fourth += left[i] * d[i];
    }
    totals.push(first, second, third, fourth);
  }
  return totals.slice(0, columns.length);
}

/** The largest absolute value. */
export function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++)
    if (Math.abs(values[i]) > most) most = Math.abs(values[i]);
  return most;
}

/** The element-wise product, as a new array. */
export function product(left: Float64Array, right: Float64Array): Float64Array {
  const values = new Float64Array(left.length);
  for (let i = 0; i < values.length; i++) values[i] = left[i] * right[i];
  return values;
}

export function difference(left: Float64Array, right: Float64Array): Float64Array {
  const values = new Float64Array(left.length);
  for (let i = 0; i < values.length; i++) values[i] = left[i] - right[i];
  return values;
}

export function quotient(left: Float64Array, right: Float64Array): Float64Array {
  const values = new Float64Array(left.length);
  for (let i = 0; i < values.length; i++) values[i] = left[i] / right[i];
  return values;
}

export function squareRoots(squares: Float64Array): Float64Array {
  const values = new Float64Array(squares.length);
  for (let i = 0; i < values.length; i++) values[i] = Math.sqrt(squares[i]);
  return values;
}

/** `given × scale + shift`, as a new array. */
export function affine(given: Float64Array, scale: number, shift = 0): Float64Array {
  const values = new Float64Array(given.length);
  for (let i = 0; i < values.length; i++) values[i] = given[i] * scale + shift;
  return values;
}

/** `(given − centre) / unit`, as a new array. */
export function standardised(given: Float64Array, centre: number, unit = 1): Float64Array {
  const values = new Float64Array(given.length);
  for (let i = 0; i < values.length; i++) values[i] = (given[i] - centre) / unit;
  return values;
}

/** Adds `scale × values` to a total, in place. */
export function addScaled(total: Float64Array, scale: number, values: Float64Array): Float64Array {
  for (let i = 0; i < total.length; i++) total[i] += scale * values[i];
  return total;
}

/** Turns values into their running totals, in place. */
export function cumulate(values: Float64Array): Float64Array {
  for (let i = 1; i < values.length; i++) values[i] += values[i - 1];
  return values;
}
