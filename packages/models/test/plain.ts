// Slow and obvious statistics that share no code with the engine.

export interface Weighted {
  w: number;
}

export const average = <Row extends Weighted>(rows: Row[], of: (row: Row) => number): number =>
  rows.reduce((total, row) => total + row.w * of(row), 0) /
  rows.reduce((total, row) => total + row.w, 0);

/** Weighted least squares with an intercept, by elimination on the normal equations. */
export function leastSquares<Row extends Weighted>(
  rows: Row[],
  target: (row: Row) => number,
  inputs: (row: Row) => number[],
): (row: Row) => number {
  const size = inputs(rows[0]).length + 1;
  const system = Array.from({ length: size }, () => new Array<number>(size + 1).fill(0));
  for (const row of rows) {
    const values = [1, ...inputs(row), target(row)];
    for (let j = 0; j < size; j++)
      for (let k = 0; k <= size; k++) system[j][k] += row.w * values[j] * values[k];
  }
  for (let j = 0; j < size; j++) {
    const pivot = system[j].map((value) => value / system[j][j]);
    system.forEach((line, i) => {
      system[i] = i === j ? pivot : line.map((value, k) => value - line[j] * pivot[k]);
    });
  }
  return (row) => [1, ...inputs(row)].reduce((total, x, j) => total + x * system[j][size], 0);
}

/** A statistic with its infinitesimal jackknife: each row's influence is a derivative in its weight. */
export function withError<Row extends Weighted>(
  rows: Row[],
  statistic: (rows: Row[]) => number,
): { estimate: number; se: number } {
  const [estimate, nudge] = [statistic(rows), 1e-6];
  const influences = rows.map(
    (row) =>
      (statistic(rows.map((own) => (own === row ? { ...row, w: row.w * (1 + nudge) } : own))) -
        estimate) /
      nudge,
  );
  return { estimate, se: Math.hypot(...influences) };
}
