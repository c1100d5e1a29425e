import { RieszError } from '@riesz/core';
import { scatter } from '@riesz/core/columns';
import { lookUp, type Stage, termTitle } from '@riesz/core/engine';
import { subgroupsOf } from '@riesz/regression';
import { buildDesign } from '../absorb/design';
import { residualInflation } from '../absorb/inflation';
import { buildLearners } from '../plan/learners';
import type { Study } from '../prepare/prepare';
import { listCoefficients } from './coefficients';
import { solveCurved } from './curved';
import { createEquation, inEachArm } from './equation';
import type { InstrumentReport } from './format';
import { type Linear, solveLinear } from './linear';
import { createSpace, type Space } from './space';
import { fitOutcome, hansenStatistic, measureStrength, type TwoStage, WEAK } from './two-stage';

/** What solving a regression's instruments found. */
export interface Instrumented {
  readonly report: InstrumentReport;
  readonly space: Space;
  /** The equations whose strength is reported. Curves that are well identified are not among them. */
  readonly system: TwoStage;
  /** The linear equation, even where a curve has replaced it. */
  readonly linear: Pick<Linear, 'outcome' | 'system'>;
  readonly overidentification?: { readonly statistic: number; readonly degrees: number };
}

function replaceStage(study: Study, stage: Stage): Study {
  const { graph: before, frame } = study.sample;
  const stages = before.stages.map((own) => (own.name === stage.name ? stage : own));
  const graph = { ...before, stages };
  return { ...study, sample: { ...study.sample, graph, subgroups: subgroupsOf(graph, frame) } };
}

function measureInflation({ sample }: Study, stage: Stage, system: TwoStage): number {
  if (!stage.absorbed?.length) return 1;
  const design = buildDesign(sample, stage, true);
  const slopes = design.gram.diag().slice(0, design.linear).filter(Boolean).length;
  const { representers } = system;
  return residualInflation(design, sample.units, representers[0], slopes + representers.length);
}

async function solveStage(given: Study, written: Stage): Promise<[Stage, Instrumented]> {
  const { sample, settings } = given;
  const learners = await buildLearners(sample.graph, settings.learner);
  const learner = lookUp(learners, written.name).regression;
  const { parametric } = learner;
  const { shape = 'auto' } = written;
  // Least squares alone is two-stage least squares: one set of slopes, and nothing chosen by the data.
  const stage = { ...written, pooled: parametric && shape !== 'curved' };
  const study = replaceStage(given, stage);
  const equation = createEquation(study, stage, learner);
  const linear = await solveLinear(equation, !parametric && settings.folds > 1);

  const inflation = measureInflation(study, stage, linear.system);
  const space = createSpace(study, stage, inflation);
  const mayCurve = shape === 'auto' && !parametric && measureStrength(space, linear.system) >= WEAK;
  const curved =
    shape === 'curved' || mayCurve
      ? await solveCurved({ ...equation, space }, linear, shape === 'curved')
      : undefined;
  if (shape === 'curved' && !curved) {
    throw new RieszError(
      'underidentified',
      `No curve in ${termTitle(stage)} can be identified: its regressors or its instruments take too few values. Leave "shape" out.`,
    );
  }

  const { system } = curved ?? linear;
  const { coefficients, residuals } = fitOutcome(space, system, linear.outcome.residuals);
  const terms = system.terms.map(({ of }, k) => ({
    of,
    coefficient: coefficients[k],
    representer: scatter(system.representers[k], space.rows, new Float64Array(sample.frame.length)),
  }));
  const judged = curved?.isWeak ? system : linear.system;
  const tested = [...inEachArm(equation, linear.excluded), ...(curved?.instruments ?? [])];
  return [
    { ...stage, endogenous: { terms, inflation } },
    {
      space,
      system: judged,
      linear: { outcome: linear.outcome, system: linear.system },
      overidentification:
        linear.excluded.length > linear.regressors.length
          ? hansenStatistic(space, system.terms, tested, residuals)
          : undefined,
      report: {
        regression: stage.name,
        shape: curved ? 'curved' : 'linear',
        firstStage: linear.instruments === linear.excluded ? 'linear' : 'learned',
        strength: measureStrength(space, judged),
        coefficients: listCoefficients(study, stage, space, linear),
      },
    },
  ];
}

/**
 * Solves each instrumented regression's endogenous part once, on all rows, from the held-out residuals
 * of ordinary regressions. What is left of it for the folds is an ordinary regression too.
 */
export async function solveInstruments(
  given: Study,
): Promise<{ study: Study; instrumented: Instrumented[] }> {
  let study = given;
  const instrumented: Instrumented[] = [];
  for (const written of given.sample.graph.stages.filter(({ instruments }) => instruments)) {
    const [stage, found] = await solveStage(study, written);
    study = replaceStage(study, stage);
    instrumented.push(found);
  }
  return { study, instrumented };
}
