import { isFamily, type DesignSource } from '../designs/registry';
import type { Cell } from './cell';
import {
  measureCalibration,
  measureMean,
  type Measure,
  measureRootMeanSquare,
  measureShare,
} from './measures';
import type { Drawn, Failure, Outcome, Run } from './run';

/** How an estimate did. A method without standard errors has only `bias` and `rmse`. */
export interface Performance {
  name: string;
  /** Over random worlds, the mean of their truths. */
  truth: number;
  /** The runs that gave this estimate. */
  runs: number;
  bias: Measure;
  rmse: Measure;
  /** Over all runs: one that failed counts as a miss. */
  coverage?: Measure;
  length?: Measure;
  /** The mean standard error over the spread of the estimates; 1 when errors are right. */
  calibration?: Measure;
}

/** The summary of a cell's runs, as plain JSON. */
export interface Simulation extends Cell {
  /** Failed runs included. */
  runs: number;
  estimates: Performance[];
  /** With several estimates, how often all their intervals, or a simultaneous band, cover at once. */
  joint?: { intervals: Measure; band?: Measure };
  /** How often each test rejects at 5%, among the runs that gave it. */
  tests: { name: string; runs: number; rejection: Measure }[];
  warnings: { code: string; runs: number }[];
  /** By code, with the first such run and its message. */
  failures: (Failure & { runs: number; first: number })[];
}

/** The ends of an unbounded interval come back from a store's JSON as `null`. */
const openEnds = ([lower, upper]: readonly (number | null)[]): [number, number] => [
  lower ?? -Infinity,
  upper ?? Infinity,
];

function covers(drawn: Drawn | undefined, kind: 'interval' | 'band', shared: number): boolean {
  const [range, truth] = [drawn?.[kind], drawn?.truth ?? shared];
  if (!range) return false;
  const [lower, upper] = openEnds(range);
  return lower <= truth && truth <= upper;
}

function groupBy<Item>(items: readonly Item[], toKey: (item: Item) => string): [string, Item[]][] {
  return [...new Set(items.map(toKey))].map((key) => [
    key,
    items.filter((item) => toKey(item) === key),
  ]);
}

const find = ({ estimates }: Outcome, name: string): Drawn | undefined =>
  estimates.find((drawn) => drawn.name === name);

function measurePerformance(
  name: string,
  truth: number,
  outcomes: readonly Outcome[],
): Performance[] {
  const drawn = outcomes.flatMap((outcome) => find(outcome, name) ?? []);
  if (drawn.length === 0) return [];
  const misses = drawn.map((each) => each.estimate - (each.truth ?? truth));
  const errors = drawn.flatMap(({ se }) => se ?? []);
  const lengths = drawn
    .flatMap(({ interval }) => (interval ? [openEnds(interval)] : []))
    .map(([lower, upper]) => upper - lower);
  const intervals = errors.length > 0 && {
    coverage: measureShare(
      outcomes.map((outcome) => covers(find(outcome, name), 'interval', truth)),
    ),
    ...(!lengths.includes(Infinity) && { length: measureMean(lengths) }),
    // Worlds differ in scale, so each miss is measured in its own standard errors.
    calibration:
      drawn[0].truth === undefined
        ? measureCalibration(misses, errors)
        : measureCalibration(
            misses.map((miss, run) => miss / errors[run]),
            errors.map(() => 1),
          ),
  };
  return [
    {
      name,
      truth,
      runs: drawn.length,
      bias: measureMean(misses),
      rmse: measureRootMeanSquare(misses),
      ...intervals,
    },
  ];
}

function jointCoverage(
  estimates: readonly Performance[],
  outcomes: readonly Outcome[],
): Simulation['joint'] {
  if (estimates.length < 2 || !estimates[0].coverage) return undefined;
  const together = (range: 'interval' | 'band'): Measure =>
    measureShare(
      outcomes.map((outcome) =>
        estimates.every(({ name, truth }) => covers(find(outcome, name), range, truth)),
      ),
    );
  const banded = outcomes.some((outcome) => outcome.estimates.some(({ band }) => band));
  return { intervals: together('interval'), band: banded ? together('band') : undefined };
}

function meanTruths(outcomes: readonly Outcome[]): [string, number][] {
  const drawn = outcomes.flatMap(({ estimates }) => estimates);
  return groupBy(drawn, ({ name }) => name).map(([name, each]) => [
    name,
    measureMean(each.flatMap(({ truth }) => truth ?? [])).value,
  ]);
}

/** Summarises runs in the order of their numbers, so that the order of their arrival leaves no trace. */
export function summarise(cell: Cell, source: DesignSource, unordered: readonly Run[]): Simulation {
  const runs = [...unordered].sort((a, b) => a.run - b.run);
  const outcomes = runs.map((run): Outcome => ('failure' in run ? { estimates: [] } : run));
  const truths = isFamily(source) ? meanTruths(outcomes) : Object.entries(source.truth);
  const estimates = truths.flatMap(([name, value]) => measurePerformance(name, value, outcomes));
  const tests = outcomes.flatMap((outcome) => outcome.tests ?? []);
  const warnings = outcomes.flatMap((outcome) => outcome.warnings ?? []);
  const failed = runs.filter((run) => 'failure' in run);
  return {
    ...cell,
    runs: runs.length,
    estimates,
    joint: jointCoverage(estimates, outcomes),
    tests: groupBy(tests, ({ name }) => name).map(([name, each]) => ({
      name,
      runs: each.length,
      rejection: measureShare(each.map(({ p }) => p < 0.05)),
    })),
    warnings: groupBy(warnings, (code) => code).map(([code, each]) => ({
      code,
      runs: each.length,
    })),
    failures: groupBy(failed, ({ failure }) => failure.code).map(([, each]) => ({
      ...each[0].failure,
      runs: each.length,
      first: each[0].run,
    })),
  };
}
