import { type Learner, type LearnerSpec, RieszError, type Warning } from '@riesz/core';
import { entryOf, mentioned } from '@riesz/core/engine';
import { chiSquaredP } from '@riesz/core/probability';
import { rowsOf } from '@riesz/regression';
import { name as packageName, version } from '../../package.json';
import type { Analysis } from '../analyse';
import { ratioWarnings } from '../diagnostics/ratios';
import { deviationOf, diagnose } from '../diagnostics/regressions';
import { warningsOf } from '../diagnostics/warnings';
import { compare, groupWarnings } from '../groups/compare';
import { stacked } from '../groups/stack';
import { bandOf } from '../joint/band';
import { waldTest } from '../joint/wald';
import { rolesOf } from '../learners';
import type { Run } from '../run';
import { functionalsOf, type Joint, subset } from '../score/joint';
import { fewestOf } from '../score/variance';
import { estimatesOf } from './estimates';
import type { Band, SavedResult, SavedSettings, Test } from './format';
import { allZero } from './methods';

const specOf = (learner: Learner | LearnerSpec): LearnerSpec =>
  typeof learner === 'object' && typeof learner.fit === 'function'
    ? ((learner as Learner).spec ?? learner.name)
    : (learner as LearnerSpec);

function savedSettings({ settings, clusters }: Analysis): SavedSettings {
  const { method, folds, repeats, seed, weights, bounds, trim } = settings;
  const roles = rolesOf(settings.learner);
  return {
    learner: { regression: specOf(roles.regression), riesz: specOf(roles.representer) },
    method,
    folds,
    repeats,
    seed,
    cluster: clusters.length > 0 ? clusters.map(({ column }) => column) : undefined,
    weights,
    bounds: bounds && [...bounds],
    trim,
  };
}

function overidentification({ sample: { graph }, repeats }: Analysis): Test[] {
  const statistics = repeats.flatMap(({ solution }) => solution.overidentification ?? []);
  if (statistics.length === 0) return [];
  const statistic = statistics.reduce((total, value) => total + value, 0) / statistics.length;
  const degrees =
    graph.roots.filter(({ kind }) => kind === 'moment').length - graph.parameters.size;
  return [
    {
      name: 'J',
      hypothesis: 'all the moments hold',
      statistic,
      degrees,
      p: chiSquaredP(statistic, degrees),
    },
  ];
}

function spreadOf({ sample: { graph }, base, repeats }: Analysis): SavedResult['spread'] {
  if (repeats.length < 2) return undefined;
  const splits = repeats.map(({ solution }) =>
    functionalsOf(
      { names: base.names, estimates: solution.estimates.map(({ estimate }) => estimate) },
      graph.derived,
    ),
  );
  return graph.estimates.map((name) => {
    const values = splits.map((split) => entryOf(split, name).estimate);
    return { name, sd: deviationOf(values), least: Math.min(...values), most: Math.max(...values) };
  });
}

function estimandOf({ prepared: { estimand }, sample }: Analysis): SavedResult['estimand'] {
  return {
    text: estimand.toText(),
    latex: estimand.describe('latex'),
    graph: [...sample.graph.stages, ...sample.graph.roots].map((term) => ({
      name: term.name,
      kind: term.kind,
      uses: mentioned(term.of, 'call'),
      n: rowsOf(sample, term).length,
    })),
  };
}

function checkFinite({ names, covariance }: Joint): void {
  const name = names.find((_, j) => !covariance[j].every(Number.isFinite));
  if (name === undefined) return;
  throw new RieszError(
    'not-finite',
    `The variance of "${name}" is too large to compute. Rescale the columns that it uses.`,
  );
}

/** What a result says about a run. */
export function summarise(
  model: string,
  { overall, groups, projections, sensitivity }: Run,
): SavedResult {
  const { sample, prepared, settings } = overall;
  const { level, seed, by } = settings;
  const joint = stacked(overall, groups);
  checkFinite(joint);
  const among = (names: readonly string[]): Joint =>
    subset(
      joint,
      names.map((name) => joint.names.indexOf(name)).filter((j) => j >= 0),
    );
  const band = (family: Joint): Band | undefined =>
    family.names.length > 1 ? bandOf(family, level, seed) : undefined;
  const diagnoses = diagnose(overall);
  const warnings = [...warningsOf(overall, diagnoses), ...ratioWarnings(overall)];
  const within = (study: Analysis): Warning[] => [
    ...warningsOf(study, diagnose(study)),
    ...ratioWarnings(study),
  ];
  return {
    version: 1,
    software: { name: packageName, version },
    model,
    n: sample.frame.length,
    clusters: fewestOf(overall.clusters),
    level,
    estimates: estimatesOf(joint, level),
    covariance: joint.covariance.map((row) => [...row]),
    simultaneous: band(joint),
    tests: [
      ...(prepared.hypotheses ?? []).map(({ name, estimates }) =>
        waldTest(name, allZero(estimates), among(estimates)),
      ),
      ...overidentification(overall),
    ],
    warnings: [
      ...warnings,
      ...groupWarnings(
        warnings,
        groups.map((group) => ({ ...group, study: within(group.study) })),
      ),
    ],
    dropped: overall.dropped,
    tables: [...(prepared.tables ?? [])],
    curves: (prepared.curves ?? []).map((curve) => ({
      ...curve,
      band: band(among(curve.points.map(({ estimate }) => estimate))),
    })),
    groups: by === undefined ? undefined : compare(by, overall, groups, joint),
    projections,
    sensitivity,
    spread: spreadOf(overall),
    settings: savedSettings(overall),
    estimand: estimandOf(overall),
    regressions: diagnoses.map(({ report }) => report),
  };
}
