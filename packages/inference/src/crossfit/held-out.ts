import type { FitSummary } from '@riesz/core';
import { differentiate, lookUp } from '@riesz/core/engine';
import {
  fittedOf,
  type Recording,
  recordInto,
  type Regressions,
  representerAt,
  residualsOf,
  rowsOf,
  type Sample,
  scopeOf,
  targetOf,
} from '@riesz/regression';
import { evaluateParts } from '../moments/plug-in';
import type { Extension, Fold, RootFits } from '../plan/extension';
import type { Plan } from '../plan/plan';
import { isLinear } from '../prepare/linear';

export interface HeldOutStage {
  readonly target: Float64Array;
  readonly fitted: Float64Array;
  /** What its learner chose, in each fold. */
  readonly summaries: FitSummary[];
  readonly leastSquares: boolean;
  /** For the balance step, its predictions wherever a formula or its derivative needs them. */
  readonly recordings: Recording[];
  /** For a quantile, its kernel's bandwidth in each fold. */
  readonly bandwidths: number[];
}

export interface HeldOutRepresenter {
  readonly values: Float64Array;
  readonly summaries: FitSummary[];
  /** The largest that a fold declared. */
  readonly inflation: number;
  /** Its regression's residuals, if an extension changed the regressions for this mean. */
  readonly residuals?: Float64Array;
}

export interface HeldOutRoot {
  /** The parts of its formula that are free of parameters. */
  readonly parts: Float64Array[];
  /** By the name of their regression. */
  readonly representers: ReadonlyMap<string, HeldOutRepresenter>;
  /** Whether those were solved on the very rows that they weigh. */
  readonly balanced: boolean;
  /** For each fold, what the extensions observed, by their names. */
  readonly observed: ReadonlyMap<string, unknown>[];
}

/** Held-out values by name, each over its own term's subgroup: of one fold, or of a whole repeat. */
export interface HeldOut {
  readonly stages: ReadonlyMap<string, HeldOutStage>;
  readonly roots: ReadonlyMap<string, HeldOutRoot>;
}

/** What an extension observed of a mean or moment, in each fold. */
export const observedBy = <Part>({ name }: Extension<unknown, Part>, root: HeldOutRoot): Part[] =>
  root.observed.flatMap((fold) => (fold.has(name) ? [fold.get(name) as Part] : []));

/** Each regression on a fold's rows. With `keep`, all that the formulas ask of it is recorded. */
export function evaluateStages(
  sample: Sample,
  fitted: Regressions,
  keep: boolean,
): Map<string, HeldOutStage> {
  const { graph } = sample;
  const recordings = new Map(graph.stages.map(({ name }) => [name, [] as Recording[]]));
  const recorded = [...fitted].map(
    ([name, own]) =>
      [name, { ...own, fit: recordInto(lookUp(recordings, name), own.fit) }] as const,
  );
  const scope = scopeOf(sample, keep ? new Map(recorded) : fitted, 'held-out', graph.parameters);
  for (const term of keep ? [...graph.roots, ...graph.stages] : []) {
    const rows = rowsOf(sample, term);
    evaluateParts(term, rows, scope);
    // A regression inside another's argument needs the outer one's slope, from two more points.
    if (!isLinear(term.of)) differentiate(term.of, rows, new Float64Array(rows.length), scope, {});
  }
  const stages = [...fitted].map(([name, { stage, fit, bandwidth }]) => {
    const own: HeldOutStage = {
      target: targetOf(stage, rowsOf(sample, stage), scope),
      fitted: fittedOf(stage, rowsOf(sample, stage), scope),
      summaries: [fit.summary],
      leastSquares: fit.leastSquares ?? false,
      recordings: lookUp(recordings, name),
      bandwidths: bandwidth ? [bandwidth] : [],
    };
    return [name, own] as const;
  });
  return new Map(stages);
}

/** Evaluates the fits of a mean or moment on a fold's rows, with the extensions that the plan asks for. */
export function rootEvaluator({ requests }: Plan, fold: Fold): (fits: RootFits) => HeldOutRoot {
  const { sample } = fold;
  const hooks = [...requests].map(([extension, request]) => ({
    name: extension.name,
    ...extension.open(request, fold),
  }));
  return (fitted) => {
    const fits = hooks.reduce((own, { adjust }) => adjust?.(own) ?? own, fitted);
    const { root, regressions } = fits;
    const scope = scopeOf(sample, regressions, 'held-out');
    const representers = [...fits.representers].map(([name, fit]) => {
      const { stage } = lookUp(regressions, name);
      const rows = rowsOf(sample, stage);
      const representer: HeldOutRepresenter = {
        values: representerAt(sample, 'held-out', stage, fit, rows),
        summaries: [fit.summary],
        inflation: fit.inflation ?? 1,
        residuals:
          regressions === fitted.regressions
            ? undefined
            : residualsOf(stage, targetOf(stage, rows, scope), fittedOf(stage, rows, scope)),
      };
      return [name, representer] as const;
    });
    return {
      parts: evaluateParts(root, rowsOf(sample, root), scope),
      representers: new Map(representers),
      balanced: fits.balanced,
      observed: [
        new Map(hooks.flatMap(({ name, observe }) => (observe ? [[name, observe(fits)]] : []))),
      ],
    };
  };
}
