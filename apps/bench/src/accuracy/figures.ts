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
  average(listMisses(each, name).map(({ miss, scale }) => (miss === 0 ? 0 : miss / scale)));

export const absoluteError = (each: Measured, name: string): Measure =>
  average(listMisses(each, name).map(({ miss }) => Math.abs(miss)));

/** The mean error over the mean standard error, in the runs that share a label. */
export function biasByLabel(
  each: Measured,
  name: string,
  labelOf: (run: number) => string,
): [string, number][] {
  const misses = listMisses(each, name);
  return [...new Set(misses.map(({ run }) => labelOf(run)))].map((label) => {
    const own = misses.filter(({ run }) => labelOf(run) === label);
    const bias = average(own.map(({ miss }) => miss)).value;
    return [label, bias === 0 ? 0 : bias / average(own.map(({ scale }) => scale)).value];
  });
}

/** The standard deviation of a cell's one estimate, in its standard errors. */
export function spreadOverSeeds({ summary }: Measured): Measure | undefined {
  const [found] = summary.estimates;
  if (!found || found.runs < 2) return undefined;
  const value = 1 / (found.calibration?.value ?? Infinity);
  return { value, error: value / Math.sqrt(2 * (found.runs - 1)) };
}

/** How often `remaining-bias` is raised, as runs with the warning and runs in all. */
export interface Alarms {
  /** Runs in which an estimate is over three standard errors from its truth. */
  missed: [number, number];
  /** Runs in which every interval covers. */
  sound: [number, number];
}

export function countAlarms({ runs, summary }: Measured): Alarms {
  const alarms: Alarms = { missed: [0, 0], sound: [0, 0] };
  for (const run of runs) {
    if ('failure' in run) continue;
    const scored = run.estimates.map(({ name, estimate, se = NaN, interval = [], truth }) => {
      const known = truth ?? summary.estimates.find((each) => each.name === name)?.truth ?? NaN;
      const [lower = NaN, upper = NaN] = interval;
      return { far: Math.abs(estimate - known) > 3 * se, covers: lower <= known && known <= upper };
    });
    const covers = scored.every((each) => each.covers);
    if (!covers && !scored.some((each) => each.far && !each.covers)) continue;
    const count = covers ? alarms.sound : alarms.missed;
    count[0] += Number(run.warnings?.includes('remaining-bias') ?? false);
    count[1]++;
  }
  return alarms;
}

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
