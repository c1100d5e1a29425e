import type { Measure, Performance } from '@riesz/simulate';
import { type Cell, SIZES } from './cells';
import { PUBLISHED_RUNS, tableOf } from './published';

/** `close`: on the wrong side of its limit, by less than two Monte Carlo errors. */
export type Verdict = 'met' | 'close' | 'missed';

export interface Check {
  quantity: string;
  measure: Measure;
  limit: number;
  verdict: Verdict;
}

const verdictOf = (excess: number, error: number): Verdict =>
  excess <= 1e-12 ? 'met' : excess <= 2 * error ? 'close' : 'missed';

/** The error is that of a method whose coverage is exactly the limit. */
export function coverageCheck(measure: Measure, limit: number, runs: number): Check {
  const error = Math.sqrt((limit * (1 - limit)) / runs);
  return { quantity: 'coverage', measure, limit, verdict: verdictOf(limit - measure.value, error) };
}

/** The same for how often a test rejects a true null. */
export function sizeCheck(measure: Measure, limit: number, runs: number): Check {
  const error = Math.sqrt((limit * (1 - limit)) / runs);
  return { quantity: 'size', measure, limit, verdict: verdictOf(measure.value - limit, error) };
}

/** The limit comes from the paper's runs, and has a Monte Carlo error of its own. */
export function rmseCheck(measure: Measure, limit: number): Check {
  const error = Math.hypot(measure.error ?? 0, limit / Math.sqrt(2 * PUBLISHED_RUNS));
  return { quantity: 'RMSE', measure, limit, verdict: verdictOf(measure.value - limit, error) };
}

/** The mean standard error lies within 10% of the spread. */
export function calibrationCheck(measure: Measure): Check {
  const verdict = verdictOf(Math.abs(measure.value - 1) - 0.1, measure.error ?? 0);
  return { quantity: 'SE / spread', measure, limit: measure.value < 1 ? 0.9 : 1.1, verdict };
}

/** What a learner must reach in one of the paper's cells. */
export function limitsOf({ design, n, method }: Pick<Cell, 'design' | 'n' | 'method'>): {
  rmse: number;
  coverage: number;
} {
  const size = SIZES.findIndex((each) => each === n);
  const { oracle, ...feasible } = tableOf(design);
  if (method !== 'auto') {
    const [, rmse, coverage] = feasible[method][size];
    return { rmse, coverage: Math.min(coverage, 0.93) };
  }
  const best = Math.min(...Object.values(feasible).map((row) => row[size][1]));
  return { rmse: Math.max(1.05 * best, oracle?.[size][1] ?? 0), coverage: 0.93 };
}

/** The checks of an estimate in a cell of the sections that have targets. */
export function checksOf(
  cell: Cell,
  { rmse, coverage, calibration }: Performance,
  runs: number,
): Check[] {
  if (!coverage) return [];
  if (cell.section === 'appendix') return [coverageCheck(coverage, 0.92, runs)];
  if (cell.section === 'models') {
    return [
      coverageCheck(coverage, 0.93, runs),
      ...(calibration ? [calibrationCheck(calibration)] : []),
    ];
  }
  const limits = limitsOf(cell);
  return [rmseCheck(rmse, limits.rmse), coverageCheck(coverage, limits.coverage, runs)];
}

export const worstOf = (checks: readonly Check[]): Verdict =>
  (['missed', 'close'] as const).find((bad) => checks.some(({ verdict }) => verdict === bad)) ??
  'met';
