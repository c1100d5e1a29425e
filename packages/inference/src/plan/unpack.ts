import {
  checkOptions,
  type Column,
  Frame,
  type Learner,
  type LearnerSpec,
  type Role,
  type Rule,
  rules,
} from '@riesz/core';
import { createMemo } from '@riesz/core/engine';
import { subgroupsOf } from '@riesz/regression';
import { settingRules } from '../options/settings';
import type { Extension } from './extension';
import type { Learners } from './learners';
import type { PackedPlan } from './pack';
import type { Plan } from './plan';

const { required, rule } = rules;

const mapRule = (expected: string, accepts: Rule['accepts']): Rule =>
  rule(
    `a map of ${expected}`,
    (value) =>
      value instanceof Map &&
      [...value].every(([key, own]) => typeof key === 'string' && accepts(own)),
  );

const having = (expected: string, parts: Record<string, Rule>): Rule =>
  rule(
    expected,
    (value) =>
      rules.object.accepts(value) &&
      Object.entries(parts).every(([key, { accepts }]) => accepts(Reflect.get(Object(value), key))),
  );

/** Checks the shape of a plan that came from elsewhere. Each learner checks its own spec. */
function checkPacked(plan: PackedPlan, extensions: readonly Extension[]): void {
  const perRow = (value: unknown): boolean =>
    value instanceof Float64Array && value.length === plan.units?.length;
  const isUnit = (unit: number, _: number, { length }: Int32Array): boolean =>
    unit >= 0 && unit < length;
  const terms = rules.list('terms', having('a term', { name: rules.text, of: rules.object }));
  const spec = rules.either(rules.text, having('a spec', { name: rules.text }));
  checkOptions('The job', plan, {
    graph: required(having('a graph', { stages: terms, roots: terms })),
    units: required(
      rule('a unit for each row', (value) => value instanceof Int32Array && value.every(isUnit)),
    ),
    columns: required(mapRule('whole columns', (column) => perRow((column as Column)?.values))),
    provenance: required(rules.object),
    weights: rule('a weight for each row', perRow),
    counts: rule('a count for each row', perRow),
    treatments: required(rule('a set of names', (value) => value instanceof Set)),
    hasMemo: rules.flag,
    learners: required(
      mapRule('learners', having('a pair', { regression: spec, representer: spec }).accepts),
    ),
    balanced: required(rule('a set of names', (value) => value instanceof Set)),
    folds: required(settingRules.folds),
    seed: required(settingRules.seed),
    method: required(settingRules.method),
    hyperparameters: required(mapRule('hyperparameters', rules.object.accepts)),
    searched: required(mapRule('searches', (own) => own instanceof Map)),
    share: required(rules.between(0, 1)),
    requests: required(
      rules.shaped(Object.fromEntries(extensions.map((own) => [own.name, own.rule]))),
    ),
  });
}

export type BuildLearner = (spec: LearnerSpec) => Learner | Promise<Learner>;

async function rebuildLearners(
  specs: Learners<LearnerSpec>,
  build: BuildLearner,
): Promise<Learners> {
  const built = new Map<string, Learner>();
  const rebuild = async (spec: LearnerSpec): Promise<Learner> => {
    const learner = built.get(JSON.stringify(spec)) ?? (await build(spec));
    built.set(JSON.stringify(spec), learner);
    return learner;
  };
  const learners = new Map<string, Record<Role, Learner>>();
  for (const [name, { regression, representer }] of specs) {
    learners.set(name, {
      regression: await rebuild(regression),
      representer: await rebuild(representer),
    });
  }
  for (const learner of built.values()) await learner.ready?.();
  return learners;
}

/** A plan from its packed form, on a worker. */
export async function unpackPlan(
  plan: PackedPlan,
  build: BuildLearner,
  extensions: readonly Extension[],
): Promise<Plan> {
  checkPacked(plan, extensions);
  const {
    graph,
    columns,
    provenance,
    units,
    weights,
    counts,
    treatments,
    requests,
    hasMemo,
    ...rest
  } = plan;
  const frame = new Frame(units.length, columns, provenance);
  const asked = extensions.filter(({ name }) => requests[name] !== undefined);
  return {
    ...rest,
    sample: {
      graph,
      frame,
      units,
      weights,
      counts,
      treatments,
      memo: hasMemo ? createMemo() : undefined,
      subgroups: subgroupsOf(graph, frame),
    },
    learners: await rebuildLearners(plan.learners, build),
    requests: new Map(asked.map((extension) => [extension, requests[extension.name]])),
  };
}
