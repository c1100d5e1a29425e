import { Formula, type Learner, type LearnerSpec, type Model } from '@riesz/core';
import { mentioned } from '@riesz/core/engine';
import { rowsOf, sizeOf } from '@riesz/regression';
import { name as packageName, version } from '../../package.json';
import { diagnose } from '../diagnostics/diagnose';
import { untestableWarnings } from '../diagnostics/effective';
import { rejectionWarnings } from '../diagnostics/rejections';
import type { Parts } from '../features';
import { compare, groupWarnings, ungroupedWarnings } from '../groups/compare';
import { nameIn, stacked, stackReadings } from '../groups/stack';
import { fewestClusters } from '../infer/degrees';
import type { Band } from '../infer/format';
import { type Analysis, selectMain } from '../infer/infer';
import { among, checkFinite, type Joint } from '../infer/joint';
import { bandOnScales, tabulateOnScales } from '../infer/scales';
import { summariseSplits } from '../infer/splits';
import { modelTests } from '../infer/tests';
import { splitRoles } from '../plan/learners';
import { accountOf } from './account';
import type { SavedResult, SavedSettings } from './format';

const toSpec = (learner: Learner | LearnerSpec): LearnerSpec =>
  typeof learner === 'object' && typeof learner.fit === 'function'
    ? ((learner as Learner).spec ?? learner.name)
    : (learner as LearnerSpec);

function savedSettings({ settings, clusters }: Analysis): SavedSettings {
  const { method, folds, repeats, seed, weights, strata, frequency, bounds, trim, population } =
    settings;
  const clustered = clusters.flatMap(({ column }) => column ?? []);
  const roles = splitRoles(settings.learner);
  return {
    learner: { regression: toSpec(roles.regression), riesz: toSpec(roles.representer) },
    method,
    folds,
    repeats,
    seed,
    cluster: clustered.length > 0 ? clustered : undefined,
    weights,
    strata,
    frequency,
    bounds: bounds && [...bounds],
    trim,
    population,
    where: settings.where === undefined ? undefined : String(settings.where),
  };
}

const saveOptions = ({ definition }: Model): SavedResult['options'] =>
  definition &&
  (JSON.parse(
    JSON.stringify(definition.options, (_, value: unknown) =>
      value instanceof Formula ? String(value) : value,
    ),
  ) as SavedResult['options']);

function describeEstimand({ prepared: { estimand }, sample }: Analysis): SavedResult['estimand'] {
  return {
    text: estimand.toText(),
    latex: estimand.describe('latex'),
    graph: [...sample.graph.stages, ...sample.graph.roots].map((term) => ({
      name: term.name,
      kind: term.kind,
      uses: mentioned(term.of, 'call'),
      n: sizeOf(sample, rowsOf(sample, term)),
    })),
  };
}

/** The saved form of a result, from the steps' part and each feature's. */
export function assemble(
  overall: Analysis,
  { groupings = [], heterogeneity, ...parts }: Parts,
): Omit<SavedResult, 'variants'> {
  const { sample, prepared, settings } = overall;
  const { level, seed } = settings;
  const groups = groupings.flatMap((own) => own.groups);
  const { contrast } = prepared;
  const [all, readings] = [stacked(overall, groups), stackReadings(overall, groups)];
  const main = all.names.filter((name) => !readings.get(name)?.supplementary);
  const joint = among(all, [...new Set([...main, ...all.names])]);
  checkFinite(joint);
  const band = (family: Joint): Band | undefined =>
    family.names.length > 1 ? bandOnScales(family, level, seed, readings) : undefined;
  const { regressions, warnings } = diagnose(selectMain(overall));
  const tests = modelTests(overall, joint);
  const compared = groupings.map((own) => compare(own, overall, joint));
  const weak = [
    ...overall.weak,
    ...groups.flatMap((group) =>
      group.study.weak.map((own) => ({ ...own, name: nameIn(group, own.name) })),
    ),
  ];
  const saved: SavedResult = {
    version: 1,
    software: { name: packageName, version },
    model: overall.model.name,
    options: saveOptions(overall.model),
    arms: contrast?.isInferred
      ? { treated: String(contrast.treated), control: String(contrast.control) }
      : undefined,
    population: prepared.population,
    n: sizeOf(sample),
    clusters: fewestClusters(overall.clusters),
    strata: overall.clusters.at(0)?.strata?.drawn.length,
    level,
    estimates: tabulateOnScales(joint, level, readings),
    covariance: joint.covariance.map((row) => [...row]),
    simultaneous: band(among(joint, main)),
    tests,
    warnings: [
      ...warnings,
      ...rejectionWarnings(prepared, tests, level),
      ...untestableWarnings(tests),
      ...ungroupedWarnings(groupings),
      ...groupWarnings(warnings, groups, (study) => diagnose(selectMain(study)).warnings),
    ],
    dropped: overall.dropped,
    missing: { policy: settings.missing, filled: overall.filled },
    tables: [...(prepared.tables ?? [])],
    curves: (prepared.curves ?? []).map((curve) => ({
      ...curve,
      band: band(
        among(
          joint,
          curve.points.map(({ estimate }) => estimate),
        ),
      ),
    })),
    instruments:
      overall.instrumented.length > 0
        ? overall.instrumented.map(({ report }) => report)
        : undefined,
    weakMoments: weak.length > 0 ? weak : undefined,
    groups: compared.length === 1 ? compared[0] : undefined,
    subgroups: compared.length > 1 ? compared : undefined,
    ...parts,
    heterogeneity: heterogeneity?.saved,
    spread: summariseSplits(overall),
    settings: savedSettings(overall),
    estimand: describeEstimand(overall),
    regressions,
  };
  return { ...saved, account: accountOf(saved, overall.model.definition ?? {}, saved.options) };
}
