import { checkOptions, type Column, type Rule, rules } from '@riesz/core';
import { settingRules } from '../options';
import type { PackedPlan } from './remote';

const { required, rule } = rules;

const mapOf = (expected: string, accepts: Rule['accepts']): Rule =>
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
export function checkPacked(plan: PackedPlan): void {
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
    columns: required(mapOf('whole columns', (column) => perRow((column as Column)?.values))),
    provenance: required(rules.object),
    weights: rule('a weight for each row', perRow),
    treatments: required(rule('a set of names', (value) => value instanceof Set)),
    learners: required(
      mapOf('learners', having('a pair', { regression: spec, representer: spec }).accepts),
    ),
    folds: required(settingRules.folds),
    seed: required(settingRules.seed),
    method: required(settingRules.method),
    ranges: required(mapOf('ranges', Array.isArray)),
    trim: settingRules.trim,
    sensitivity: required(rules.flag),
  });
}
