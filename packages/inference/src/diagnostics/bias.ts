import { dot, gather, sum, type Warning } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { lookUp, type Stage, termTitle } from '@riesz/core/engine';
import { criticalValue } from '@riesz/core/probability';
import { type Sample, unitCount } from '@riesz/regression';
import type { Analysis } from '../infer/infer';
import { findMissed, type Missed } from './missed';
import { others } from './support';

// An estimate's bias is, summed over its regressions, the imbalance that each representer leaves on
// what the regression missed (Lemma 1). With imbalances w, residuals r and a smoother S, wᵀ S r
// estimates the part of it that neighbours share.

/** Behind a flexible learner that part is about a tenth of the whole, so this many standard errors matter. */
const LARGE = 1 / 5;
/** The chance that some estimate's imbalance is taken for real when it is only noise. */
const FALSE_ALARMS = 0.04;
/** The same where the design gives the weights, so that there is no bias unless it was stated wrongly. */
const DESIGNED_ALARMS = 0.001;

/** Among several outcomes, one gets neighbours of its own if the shared ones show as much as chance does this often. */
const SUSPECTED = 0.15;

interface Case {
  readonly name: string;
  readonly bias: number;
  /** In standard errors of the estimate. */
  readonly errors: number;
  /** The regression with the largest share of it. */
  readonly stage: Stage;
}

/** An estimate's derivative in each mean or moment. */
function slopesInRoots(
  { sample, functionals, repeats }: Analysis,
  name: string,
): [string, number][] {
  const { gradient } = lookUp(functionals, name);
  const { slopes } = repeats[0].solution;
  const used = [...gradient.keys()].filter((j) => gradient[j] !== 0);
  return sample.graph.roots
    .map((root, k): [string, number] => [
      root.name,
      used.reduce((total, j) => total + gradient[j] * slopes[j][k], 0),
    ])
    .filter(([, slope]) => slope !== 0);
}

/** An estimate's imbalance at each of a regression's points. Nothing, if it does not use the regression. */
function imbalanceOf(
  { frame }: Sample,
  missed: Missed,
  slopes: readonly [string, number][],
): Float64Array | undefined {
  const used = slopes.flatMap(([root, slope]) =>
    (missed.imbalances.get(root) ?? []).map((fold) => ({ ...fold, slope })),
  );
  if (used.length === 0) return undefined;
  const totals = new Float64Array(frame.length);
  for (const { rows, net, slope } of used)
    for (let i = 0; i < rows.length; i++) totals[rows[i]] += slope * net[i];
  return gather(totals, missed.rows);
}

function sumByUnit(sample: Sample, parts: readonly [Missed, Float64Array][]): Float64Array {
  const totals = new Float64Array(unitCount(sample));
  for (const [{ rows }, values] of parts)
    for (let i = 0; i < rows.length; i++) totals[sample.units[rows[i]]] += values[i];
  return totals;
}

/**
 * There is no bias if either the weights or the regressions are right, so the noise of both counts: a
 * unit adds to the sum by its imbalance, and by its residual. If both are right, each of those sums
 * of squares is the whole variance, and so the smaller is left out.
 */
function noiseOf(byImbalance: Float64Array, byResidual: Float64Array): number {
  const squares = [byImbalance, byResidual].map((totals) => dot(totals, totals));
  return Math.sqrt(Math.max(...squares) + 2 * Math.max(0, dot(byImbalance, byResidual)));
}

function findCase(
  analysis: Analysis,
  all: readonly Missed[],
  name: string,
  se: number,
  chance: number,
): Case[] {
  const { sample, reported } = analysis;
  const slopes = slopesInRoots(analysis, name);
  const parts = all.flatMap((missed) => {
    const imbalance = imbalanceOf(sample, missed, slopes);
    return imbalance ? { missed, imbalance, bias: dot(imbalance, missed.values) } : [];
  });
  const bias = sum(Float64Array.from(parts, (part) => part.bias));
  if (!(Math.abs(bias) > LARGE * se)) return [];
  const noise = noiseOf(
    sumByUnit(
      sample,
      parts.map(({ missed, imbalance }) => [missed, product(imbalance, missed.values)]),
    ),
    sumByUnit(
      sample,
      parts.map(({ missed, imbalance }) => [
        missed,
        product(missed.smoother.transposed(imbalance), missed.residuals),
      ]),
    ),
  );
  if (!(Math.abs(bias) > criticalValue(1 - chance / reported.names.length) * noise)) return [];
  const [{ missed }] = parts.sort((a, b) => bias * (b.bias - a.bias));
  return [{ name, bias, errors: Math.abs(bias) / se, stage: missed.stage }];
}

/** Warns when the weights leave unbalanced what the regressions missed, beyond chance and enough to matter. */
export function biasWarnings(analysis: Analysis): Warning[] {
  const [{ heldOut }] = analysis.repeats;
  const { names, covariance } = analysis.reported;
  const search = (missed: readonly Missed[], chance: number): Case[] =>
    names.flatMap((name, j) =>
      findCase(analysis, missed, name, Math.sqrt(covariance[j][j]), chance),
    );
  const { memo, count = 1 } = analysis.settings.among ?? {};
  if (memo && search(findMissed(analysis, heldOut, memo), SUSPECTED).length === 0) return [];
  const chance = analysis.prepared.assignment ? DESIGNED_ALARMS : FALSE_ALARMS;
  const cases = search(findMissed(analysis, heldOut), chance / count);
  if (cases.length === 0) return [];
  const [{ name, stage, bias, errors }] = cases.sort((a, b) => b.errors - a.errors);
  const learner = lookUp(heldOut.stages, stage.name).summaries[0].learner;
  return [
    {
      code: 'remaining-bias',
      message:
        `"${name}" is probably too ${bias > 0 ? 'high' : 'low'} by ${Number(Math.abs(bias).toPrecision(2))} (${errors.toFixed(1)} standard errors), and perhaps by far more: the held-out residuals of ${termTitle(stage)} (learner: ${learner}) still follow its inputs, in a way that the weights do not balance.${others(cases, 'estimate')} ` +
        'Do not rely on its interval. Use the default learner, "auto", and add as covariates any score, rule or interaction by which units were selected.',
    },
  ];
}
