import type { Measure } from '@riesz/simulate';
import type { Measured } from './cache';

export interface Miss {
  run: number;
  miss: number;
  /** The standard error to measure it in. */
  scale: number;
}

export function average(values: readonly number[]): Measure {
  const count = values.length;
  const value = values.reduce((sum, each) => sum + each, 0) / count;
  const squares = values.reduce((sum, each) => sum + (each - value) ** 2, 0);
  return { value, error: count > 1 ? Math.sqrt(squares / (count - 1) / count) : null };
}

/** An estimate's error in each run that gave it. */
export function listMisses({ runs, summary }: Measured, name: string): Miss[] {
  const shared = summary.estimates.find((estimate) => estimate.name === name)?.truth ?? NaN;
  const drawn = runs
    .flatMap((run) => ('failure' in run ? [] : run.estimates.map((each) => ({ ...each, run }))))
    .filter((each) => each.name === name);
  const typical = average(drawn.map(({ se = NaN }) => se)).value;
  return drawn.map(({ run, estimate, truth, se = NaN }) => ({
    run: run.run,
    miss: estimate - (truth ?? shared),
    // Worlds differ in scale, so each has its own standard error; a design has one, the mean.
    scale: truth === undefined ? typical : se,
  }));
}

export const standardisedBias = (each: Measured, name: string): Measure =>
  average(listMisses(each, name).map(({ miss, scale }) => miss / scale));

export const absoluteError = (each: Measured, name: string): Measure =>
  average(listMisses(each, name).map(({ miss }) => Math.abs(miss)));

/** One cell's RMSE over another's, on the runs that both have, with its error by the delta method. */
export function relativeError(
  own: Measured,
  other: Measured | undefined,
  name: string,
): (Measure & { runs: number }) | undefined {
  if (!other || other === own) return undefined;
  const theirs = new Map(listMisses(other, name).map(({ run, miss }) => [run, miss]));
  const squares = listMisses(own, name).flatMap(({ run, miss }) => {
    const paired = theirs.get(run);
    return paired === undefined ? [] : [[miss ** 2, paired ** 2]];
  });
  if (squares.length === 0) return undefined;
  const [above, below] = [0, 1].map((side) => average(squares.map((pair) => pair[side])).value);
  const value = Math.sqrt(above / below);
  const { error } = average(squares.map(([a, b]) => (value * (a / above - b / below)) / 2));
  return { value, error, runs: squares.length };
}

/** The cell of another method on the same data. */
export const findMethod = (
  all: readonly Measured[],
  { cell: { section, design, n } }: Measured,
  method: string,
): Measured | undefined =>
  all.find(
    ({ cell }) =>
      cell.section === section &&
      cell.design === design &&
      cell.n === n &&
      cell.method === method &&
      !cell.variant,
  );
