import { deriveSeed, inline, RieszError } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import type { Result } from '@riesz/inference';
import { type RunOptions, runStudy, type Study } from '@riesz/study';
import type { Columns, Design } from '../data/design';
import { isFamily, resolveDesign, type DesignSource } from '../designs/registry';
import type { Cell } from './cell';

/** An estimate in one run. A naive one has no standard error and no interval. */
export interface Drawn {
  name: string;
  estimate: number;
  se?: number;
  interval?: [number, number];
  band?: [number, number];
  /** The truth in this run's random world. A design has one truth for all runs. */
  truth?: number;
}

export interface Outcome {
  estimates: Drawn[];
  tests?: { name: string; p: number }[];
  /** Each code once. */
  warnings?: string[];
}

export interface Failure {
  code: string;
  message: string;
}

/** What one run gave, as plain JSON. Runs are numbered from 1. */
export type Run = { run: number } & (Outcome | { failure: Failure });

/** The normal quantile of a baseline's 95% interval. */
const CRITICAL = 1.959963984540054;

async function byBaseline(
  design: Design,
  name: string,
  data: Columns,
  seed: number,
): Promise<Outcome> {
  const baseline = new Map(Object.entries(design.baselines ?? {})).get(name);
  if (!baseline) {
    const naive = Object.entries((await design.naive?.(data)) ?? {});
    return { estimates: naive.map(([name, estimate]) => ({ name, estimate })) };
  }
  const answers = Object.entries(await baseline(data, seed));
  return {
    estimates: answers.map(([name, { estimate, se }]) => ({
      name,
      estimate,
      se,
      interval: [estimate - CRITICAL * se, estimate + CRITICAL * se],
    })),
  };
}

/** The band of a curve that holds all the scored estimates, or else the band over every estimate. */
function findBand(
  { curves, simultaneous }: Result,
  { truth }: Design,
): Map<string, [number, number]> | undefined {
  return [...curves.map(({ band }) => band), simultaneous]
    .map(
      (band) =>
        new Map<string, [number, number]>(
          band?.intervals.map(({ name, lower, upper }) => [name, [lower, upper]]),
        ),
    )
    .find((band) => Object.keys(truth).every((name) => band.has(name)));
}

function toOutcome(result: Result, design: Design): Outcome {
  const band = findBand(result, design);
  return {
    estimates: result.estimates.map(({ name, estimate, se, lower, upper }) => ({
      name,
      estimate,
      se,
      interval: [lower, upper],
      ...(band && { band: band.get(name) }),
    })),
    tests: result.tests.map(({ name, p }) => ({ name, p })),
    warnings: [...new Set(result.warnings.map(({ code }) => code))],
  };
}

/** The outcome with only the estimates that have a truth, all of them finite. */
function scored(outcome: Outcome, { truth }: Design, ownTruth: boolean): Outcome {
  const estimates = outcome.estimates.filter(({ name }) => Object.hasOwn(truth, name));
  if (estimates.length === 0) {
    throw new RieszError(
      'unknown-estimate',
      `The run gave no estimate whose truth the design knows. Keep ${listed(Object.keys(truth))} among the estimates.`,
    );
  }
  for (const { name, estimate, se = 0 } of estimates) {
    if (Number.isFinite(estimate + se)) continue;
    throw new RieszError(
      'not-finite',
      `The estimate "${name}" or its standard error is not a finite number.`,
    );
  }
  const withTruth = (drawn: Drawn): Drawn => ({ ...drawn, truth: truth[drawn.name] });
  return { ...outcome, estimates: ownTruth ? estimates.map(withTruth) : estimates };
}

/** Each seed of a simulation has a range of worlds to itself, as long as the most runs allowed. */
const WORLDS_PER_SEED = 1_000_000;

/** One run. Its data and its splits depend on the seed, the design, `n` and its number alone. */
export async function runOnce(
  cell: Cell,
  source: DesignSource,
  run: number,
  { learners, executor = inline, signal }: RunOptions,
): Promise<Run> {
  const [dataSeed, seed] = ['data', 'fit'].map((use) =>
    deriveSeed(cell.seed, cell.design, cell.n, run, use),
  );
  const design = resolveDesign(source, cell.seed * WORLDS_PER_SEED + run);
  const data = design.generate(cell.n, dataSeed);
  const study = { ...design.study, ...cell.study, seed } as Study;
  try {
    const outcome =
      cell.baseline === undefined
        ? toOutcome(await runStudy(study, data, { learners, executor, signal }), design)
        : await byBaseline(design, cell.baseline, data, seed);
    return { run, ...scored(outcome, design, isFamily(source)) };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof Error && error.name === 'AbortError') throw error;
    const code = error instanceof RieszError ? error.code : 'unexpected-error';
    // A learner that cannot be built is the caller's slip, and no fact about the method.
    if (['unknown-learner', 'unknown-key', 'invalid-option', 'adapter-missing'].includes(code))
      throw error;
    return {
      run,
      failure: { code, message: error instanceof Error ? error.message : String(error) },
    };
  }
}
