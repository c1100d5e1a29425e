import { entryOf, type Learner, type LearnerSpec, mentioned } from '@riesz/core';
import { rowsOf, unitCount } from '@riesz/regression';
import type { Analysis } from '../analyse';
import { warningsOf } from '../diagnostics/warnings';
import { rolesOf } from '../learners';
import { chiSquaredP } from '../score/distributions';
import { jointOf } from '../score/joint';
import { estimatesOf } from './estimates';
import type { RegressionReport, SavedResult, Test } from './format';

const specOf = (learner: Learner | LearnerSpec): LearnerSpec =>
  typeof learner === 'object' && typeof learner.fit === 'function'
    ? ((learner as Learner).spec ?? learner.name)
    : (learner as LearnerSpec);

function overidentification({ sample: { graph }, repeats }: Analysis): Test[] {
  const statistics = repeats.flatMap(({ solution }) => solution.overidentification ?? []);
  if (statistics.length === 0) return [];
  const statistic = statistics.reduce((total, value) => total + value, 0) / statistics.length;
  const degrees =
    graph.roots.filter(({ kind }) => kind === 'moment').length - graph.parameters.size;
  return [{ name: 'J', statistic, degrees, p: chiSquaredP(statistic, degrees) }];
}

function regressionsOf({ repeats: [{ scores }] }: Analysis): RegressionReport[] {
  const reports = new Map<string, RegressionReport>(
    [...scores.stages].map(([name, { summaries }]) => [
      name,
      { name, chosen: summaries, representers: [] },
    ]),
  );
  for (const [estimate, { representers }] of scores.roots) {
    for (const [name, { summaries }] of representers)
      entryOf(reports, name).representers.push({ estimate, chosen: summaries });
  }
  return [...reports.values()];
}

/** What a result says about an analysis. */
export function summarise(model: string, analysis: Analysis): SavedResult {
  const { sample, prepared, cluster, settings } = analysis;
  const { graph } = sample;
  const { level, method, folds, repeats, seed, weights } = settings;
  const clusters = cluster === undefined ? undefined : unitCount(sample);
  const joint = jointOf(analysis.base, analysis.functionals, graph.estimates);
  const roles = rolesOf(settings.learner);
  return {
    version: 1,
    model,
    n: sample.frame.length,
    clusters,
    level,
    estimates: estimatesOf(joint, { level, clusters }),
    covariance: joint.covariance.map((row) => [...row]),
    tests: overidentification(analysis),
    warnings: warningsOf(analysis),
    dropped: analysis.dropped,
    tables: [...(prepared.tables ?? [])],
    curves: [...(prepared.curves ?? [])],
    settings: {
      learner: { regression: specOf(roles.regression), riesz: specOf(roles.representer) },
      method,
      folds,
      repeats,
      seed,
      cluster,
      weights,
    },
    estimand: {
      text: prepared.estimand.toText(),
      latex: prepared.estimand.describe('latex'),
      graph: [...graph.stages, ...graph.roots].map((term) => ({
        name: term.name,
        kind: term.kind,
        uses: mentioned(term.of, 'call'),
        n: rowsOf(sample, term).length,
      })),
    },
    regressions: regressionsOf(analysis),
  };
}
