import type { FitSummary } from '@riesz/core';
import { entryOf, type Stage } from '@riesz/core/engine';
import {
  fittedOf,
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

export interface HeldOutStage {
  readonly target: Float64Array;
  readonly fitted: Float64Array;
  /** What its learner chose, in each fold. */
  readonly summaries: FitSummary[];
}

export interface HeldOutRepresenter {
  readonly values: Float64Array;
  readonly summaries: FitSummary[];
  /** Its regression's residuals, if an extension changed the regressions for this mean. */
  readonly residuals?: Float64Array;
}

export interface HeldOutRoot {
  /** The parts of its formula that are free of parameters. */
  readonly parts: Float64Array[];
  /** By the name of their regression. */
  readonly representers: ReadonlyMap<string, HeldOutRepresenter>;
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

export function evaluateStage(
  sample: Sample,
  regressions: Regressions,
  stage: Stage,
): HeldOutStage {
  const [rows, scope] = [rowsOf(sample, stage), scopeOf(sample, regressions, 'held-out')];
  return {
    target: targetOf(stage, rows, scope),
    fitted: fittedOf(stage, rows, scope),
    summaries: [entryOf(regressions, stage.name).fit.summary],
  };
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
    const representers = [...fits.representers].map(([name, fit]) => {
      const { stage } = entryOf(regressions, name);
      const changed =
        regressions === fitted.regressions ? undefined : evaluateStage(sample, regressions, stage);
      const representer: HeldOutRepresenter = {
        values: representerAt(sample, 'held-out', stage, fit, rowsOf(sample, stage)),
        summaries: [fit.summary],
        residuals: changed && residualsOf(stage, changed.target, changed.fitted),
      };
      return [name, representer] as const;
    });
    return {
      parts: evaluateParts(root, rowsOf(sample, root), scopeOf(sample, regressions, 'held-out')),
      representers: new Map(representers),
      observed: [
        new Map(hooks.flatMap(({ name, observe }) => (observe ? [[name, observe(fits)]] : []))),
      ],
    };
  };
}
