import type { Measure, Performance } from '@riesz/simulate';
import type { Measured } from './cache';
import { type Cell, SIZES } from './cells';
import {
  absoluteError,
  findMethod,
  relativeError,
  spreadOverSeeds,
  standardisedBias,
} from './figures';
import { bestPublished, PUBLISHED_RUNS, tableOf } from './published';
import { poolBiases } from './real/pool-bias';

export const COVERAGE = 0.93;
/** In standard errors. */
export const BIAS = 0.3;
/** Our RMSE over the oracle's. */
export const ORACLE_RATIO = 1.25;
/** An estimate's standard deviation over seeds, in standard errors. */
export const SPREAD = 0.2;
/** How often a test at 5% may reject a true null. */
const SIZE = 0.07;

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

/** The Monte Carlo error of a share whose true value is exactly the limit. */
export const shareError = (limit: number, runs: number): number =>
  Math.sqrt((limit * (1 - limit)) / runs);

export function coverageCheck(measure: Measure, limit: number, runs: number): Check {
  const verdict = verdictOf(limit - measure.value, shareError(limit, runs));
  return { quantity: 'coverage', measure, limit, verdict };
}

function atMost(quantity: string, measure: Measure | undefined, limit: number): Check[] {
  if (!measure) return [];
  const verdict = verdictOf(Math.abs(measure.value) - limit, measure.error ?? 0);
  return [{ quantity, measure, limit, verdict }];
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
    return { rmse, coverage: Math.min(coverage, COVERAGE) };
  }
  const rmse = Math.max(1.05 * bestPublished(design, n), oracle?.[size][1] ?? 0);
  return { rmse, coverage: COVERAGE };
}

function checkPublicSet(each: Measured, { name, rmse, length, coverage }: Performance): Check[] {
  const { design, variant } = each.cell;
  if (variant === 'sample' && coverage)
    return [
      ...atMost('length', length, 0.042),
      coverageCheck(coverage, COVERAGE, each.summary.runs),
    ];
  // RieszNet's published error.
  if (design === 'ihdp') return atMost('mean absolute error', absoluteError(each, name), 0.119);
  const limits: Record<string, number> = { 'ihdp-redraw': 0.16, acic2016: 0.0125, acic2017: 0.2 };
  return atMost('RMSE', rmse, limits[design]);
}

function checkPlanted(each: Measured, name: string, coverage: Measure): Check[] {
  const { runs } = each.summary;
  const biases = poolBiases(each, name);
  const worst = { value: biases[0][1], error: Math.sqrt(biases.length / runs) };
  return [coverageCheck(coverage, 0.94, runs), ...atMost("worst pool's bias / SE", worst, 0.7)];
}

/** On the hardest surfaces, the most bias at 50,000 rows, in standard errors. */
const LARGE_BIAS: Record<string, number> = {
  'world-scores': 1.5,
  'world-trees': 1.5,
  'world-network': 3,
};

function checkWorld(
  each: Measured,
  name: string,
  coverage: Measure,
  all: readonly Measured[],
): Check[] {
  const { design, n } = each.cell;
  const covers = (limit: number): Check => coverageCheck(coverage, limit, each.summary.runs);
  const biased = (limit: number): Check[] =>
    atMost('bias / SE', standardisedBias(each, name), limit);
  const ratio = relativeError(each, findMethod(all, each, 'oracle'), name);
  if (n === 50_000) return biased(LARGE_BIAS[design]);
  if (design === 'world-scores') return [covers(0.9), ...atMost("RMSE / oracle's", ratio, 1.5)];
  if (design in LARGE_BIAS || design.startsWith('world-wide')) return [covers(0.9)];
  return [covers(COVERAGE), ...biased(BIAS), ...atMost("RMSE / oracle's", ratio, ORACLE_RATIO)];
}

function checkEstimate(each: Measured, found: Performance, all: readonly Measured[]): Check[] {
  const { cell, summary } = each;
  const { name, rmse, coverage, calibration } = found;
  if (!coverage) return [];
  const covers = (limit = COVERAGE): Check => coverageCheck(coverage, limit, summary.runs);
  switch (cell.section) {
    case 'planted':
      return checkPlanted(each, name, coverage);
    case 'aa': {
      const ratio = relativeError(each, findMethod(all, each, 'cuped'), name);
      return [covers(), ...atMost("RMSE / CUPED's", ratio, 1)];
    }
    case 'seeds':
      return atMost('spread / SE', spreadOverSeeds(each), SPREAD);
    case 'worlds':
      return checkWorld(each, name, coverage, all);
    case 'sets':
      return checkPublicSet(each, found);
    case 'paper': {
      // The formula as printed does not identify the effect.
      if (cell.design === 'did') return [];
      const limits = limitsOf(cell);
      return [rmseCheck(rmse, limits.rmse), covers(limits.coverage)];
    }
    case 'models':
      return [covers(), ...(calibration ? [calibrationCheck(calibration)] : [])];
    case 'appendix':
      return [covers(0.92)];
    case 'small':
      return found === summary.estimates[0] ? [covers()] : [];
    default:
      return [];
  }
}

/** A cell's checks, each under the name of its estimate, band or test. Baselines have none. */
export function listChecks(each: Measured, all: readonly Measured[]): (Check & { name: string })[] {
  const { cell, summary } = each;
  if (cell.options.baseline) return [];
  const checks = summary.estimates.flatMap((found) =>
    checkEstimate(each, found, all).map((check) => ({ ...check, name: found.name })),
  );
  if (cell.section !== 'small') return checks;
  const band = summary.joint?.band;
  if (band) checks.push({ ...coverageCheck(band, COVERAGE, summary.runs), name: 'band' });
  for (const { name, rejection: measure, runs } of summary.tests) {
    const verdict = verdictOf(measure.value - SIZE, shareError(SIZE, runs));
    checks.push({ name, quantity: 'size', measure, limit: SIZE, verdict });
  }
  return checks;
}
