import { dot, gather, sum, type Warning } from '@riesz/core';
import { product, scatter } from '@riesz/core/columns';
import { lookUp, evaluate, type Site, type Stage, termTitle } from '@riesz/core/engine';
import { criticalValue } from '@riesz/core/probability';
import { residualsOf, rowsOf, type Sample, unitCount, weightsOf } from '@riesz/regression';
import { type HeldOut, observedBy } from '../crossfit/held-out';
import type { Analysis } from '../infer/infer';
import { slopesByName } from '../infer/slopes';
import { isLinear } from '../prepare/linear';
import { combine } from '../score/terms';
import { inputAt, joinFolds } from './cells';
import { lossTerms, type WeightedPoints } from './loss-terms';
import { findMissed } from './pursuit';
import { others } from './support';

// An estimate's bias is, summed over its regressions, the imbalance that each representer leaves on
// what the regression missed (Lemma 1). The residuals show a part of that, so this is a lower bound.

/** A bias of this many standard errors brings a 95% interval's coverage down to 90%. */
const LARGE = 2 / 3;
/** The chance that some estimate's imbalance is taken for real when it is only noise. */
const FALSE_ALARMS = 0.03;

/** What each regression missed, by name, as a function of its inputs. */
type Missed = Map<string, (site: Pick<Site, 'rows' | 'set'>) => Float64Array>;

/** A regression's held-out residuals on some rows, had the regressions inside its target missed nothing. */
function fullResiduals(
  sample: Sample,
  heldOut: HeldOut,
  stage: Stage,
  rows: Int32Array,
  missed: Missed,
): Float64Array {
  const { frame } = sample;
  const { target, fitted } = lookUp(heldOut.stages, stage.name);
  const all = scatter(
    residualsOf(stage, target, fitted),
    rowsOf(sample, stage),
    new Float64Array(frame.length),
  );
  if (!isLinear(stage.of) || missed.size === 0) return gather(all, rows);
  const [moved, unmoved] = [missed, undefined].map((own) =>
    evaluate(stage.of, rows, {
      frame,
      predict: (site) => own?.get(site.regression)?.(site) ?? new Float64Array(site.rows.length),
    }),
  );
  return combine([1, 1, -1], [gather(all, rows), moved, unmoved]);
}

/** For each regression that missed something, and each mean, the units' parts in the imbalance on it. */
function measureImbalances(
  sample: Sample,
  heldOut: HeldOut,
): { stage: Stage; imbalances: Map<string, Float64Array> }[] {
  const { frame, units, graph } = sample;
  const missed: Missed = new Map();
  return graph.stages.flatMap((stage) => {
    const losses = [...heldOut.roots].flatMap(([name, root]) => {
      const pieces = observedBy(lossTerms, root).flatMap((fold) => fold.get(stage.name) ?? []);
      return pieces.length > 0 ? { name, pieces } : [];
    });
    if (losses.length === 0 || stage.given.length === 0 || stage.loss.kind === 'quantile')
      return [];
    const { rows } = joinFolds(
      frame,
      losses[0].pieces.map(({ observed }) => ({ observed, needed: [] })),
    ).observed;
    const columns = stage.given.map((name) => frame.column(name));
    const found = findMissed(
      columns.map(({ values, levels }) => ({ values: gather(values, rows), levels })),
      fullResiduals(sample, heldOut, stage, rows, missed),
      weightsOf(sample, rows),
    );
    if (!found) return [];
    missed.set(stage.name, (site) => found(stage.given.map((name) => inputAt(frame, site, name))));

    const imbalances = losses.map(({ name, pieces }) => {
      const totals = new Float64Array(unitCount(sample));
      const add = (points: WeightedPoints, mass: Float64Array): void =>
        lookUp(
          missed,
          stage.name,
        )(points).forEach((value, i) => (totals[units[points.rows[i]]] += mass[i] * value));
      const { observed, needed } = joinFolds(frame, pieces);
      add(observed, product(observed.mass, observed.values));
      add(needed, combine([-1], [needed.mass]));
      return [name, totals] as const;
    });
    return { stage, imbalances: new Map(imbalances) };
  });
}

/** Warns when what the regressions missed, and the weights do not balance, is large beside the standard error. */
export function biasWarnings(analysis: Analysis): Warning[] {
  const {
    sample,
    repeats: [{ heldOut }],
  } = analysis;
  const stages = measureImbalances(sample, heldOut);
  if (stages.length === 0) return [];
  const { names, covariance } = analysis.reported;
  const critical = criticalValue(1 - FALSE_ALARMS / names.length);
  const cases = names.flatMap((name, j) => {
    const slopes = [...slopesByName(analysis, name)];
    const parts = stages.flatMap(({ stage, imbalances }) => {
      const used = slopes.filter(([root]) => imbalances.has(root));
      if (used.length === 0) return [];
      return {
        stage,
        totals: combine(
          used.map(([, slope]) => slope),
          used.map(([root]) => lookUp(imbalances, root)),
        ),
      };
    });
    if (parts.length === 0) return [];
    const totals = combine(
      parts.map(() => 1),
      parts.map((part) => part.totals),
    );
    const [bias, se] = [sum(totals), Math.sqrt(covariance[j][j])];
    if (!(Math.abs(bias) > Math.max(LARGE * se, critical * Math.sqrt(dot(totals, totals)))))
      return [];
    const [{ stage }] = parts.sort((a, b) => bias * (sum(b.totals) - sum(a.totals)));
    return { name, stage, bias, errors: Math.abs(bias) / se };
  });
  if (cases.length === 0) return [];
  const [{ name, stage, bias, errors }] = cases.sort((a, b) => b.errors - a.errors);
  const learner = lookUp(heldOut.stages, stage.name).summaries[0].learner;
  return [
    {
      code: 'remaining-bias',
      message:
        `"${name}" is probably too ${bias > 0 ? 'high' : 'low'} by ${Number(Math.abs(bias).toPrecision(2))} or more, which is ${errors.toFixed(1)} standard errors: the held-out residuals of ${termTitle(stage)} (learner: ${learner}) still follow its inputs, in a way that the weights do not balance.${others(cases, 'estimate')} ` +
        'Do not rely on its interval. Use the default learner, "auto", or a more flexible one; or add interactions or nonlinear terms as covariates.',
    },
  ];
}
