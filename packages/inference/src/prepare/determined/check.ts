import { type Input, type Prepared, RieszError } from '@riesz/core';
import { lookUp, once, type Stage, termTitle } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import { rowsOf, type Sample, termsOf, visitUses } from '@riesz/regression';
import { setBy } from '../inputs';
import { compareArms, compareDoses, compareSubgroups, type Comparison } from './comparisons';
import { findCuts } from './cuts';
import { findScore } from './score';
import { affordableChoices, isBeyondChance, type Rule, type Sides } from './separation';

function findRule({ units }: Sample, inputs: readonly Input[], sides: Sides): Rule | undefined {
  if (!(affordableChoices(sides[0].length, sides[1].length) > 0)) return undefined;
  for (const find of [findCuts, findScore]) {
    const rule = find(inputs, sides);
    if (rule && isBeyondChance(rule, sides, units)) return rule;
  }
  return undefined;
}

function refuseIfSeparated(
  sample: Sample,
  stage: Stage,
  covariates: readonly Input[],
  { columns, sides }: Comparison,
): void {
  const inputs = covariates.filter(({ name }) => !columns.includes(name));
  const names = new Set<string>();
  for (const pair of sides) {
    const key = ['rule', sample.units, inputs, pair];
    const rule = once(sample.memo, key, () => findRule(sample, inputs, pair));
    if (!rule) return;
    for (const { name } of rule.inputs) names.add(name);
  }
  throw new RieszError(
    'determined-treatment',
    `There is no overlap in ${termTitle(stage)}: a rule in ${listed([...names])} determines ${listed(columns)} on every row, so the data cannot tell the effect of the one from that of the other. ` +
      'If treatment is assigned at a cutoff, use a regression discontinuity design, as in the package rdrobust, which estimates the effect at that cutoff. ' +
      'If a covariate only records the treatment or follows from it, leave that covariate out.',
  );
}

/** A regression's covariates. Fixed effects have their own check, and an earlier treatment may well fix a later one. */
function covariatesOf(
  sample: Sample,
  stage: Stage,
  moved: readonly string[],
  own: string,
): Input[] {
  const { given, instruments = given, absorbed = [] } = stage;
  const valuesOf = (name: string): Float64Array => sample.frame.column(name).values;
  const isCopy = (name: string): boolean =>
    moved.some((other) => other !== own && areSame(valuesOf(other), valuesOf(name)));
  return given
    .filter((name) => instruments.includes(name) && !absorbed.flat().includes(name))
    .filter((name) => !moved.includes(name) && !isCopy(name))
    .map((name) => ({ ...sample.frame.column(name), name, treatment: false }));
}

/**
 * Refuses a treatment that a regression's covariates determine, by a threshold, a short list of them
 * or a weighted sum. No learner could tell its effect from theirs.
 */
export function checkNotDetermined(sample: Sample, prepared: Prepared): void {
  const { graph, frame } = sample;
  const stages = new Map(graph.stages.map((stage) => [stage.name, stage]));
  const moved = [...new Set([...setBy(termsOf(graph)), ...(prepared.treatments ?? [])])];
  const check = (stage: Stage, comparison: Comparison): void =>
    refuseIfSeparated(
      sample,
      stage,
      covariatesOf(sample, stage, moved, comparison.columns[0]),
      comparison,
    );

  const doses = new Map(graph.stages.map((stage) => [stage, new Set<string>()]));
  for (const user of termsOf(graph)) {
    visitUses(user.of, rowsOf(sample, user), frame, {
      call(call, rows) {
        const stage = lookUp(stages, call.regression);
        if (stage.known) return;
        for (const { column, value } of call.set) {
          const stays = value.kind === 'column' && value.name === column;
          if (!stays && !sample.treatments.has(column)) lookUp(doses, stage).add(column);
        }
        const comparisons = [
          ...compareArms(sample, stage, call, rows),
          ...compareSubgroups(sample, prepared, stage, user, rows),
        ];
        for (const comparison of comparisons) check(stage, comparison);
      },
    });
  }
  for (const [stage, names] of doses) {
    const { of, given, instruments = given } = stage;
    const isPartialled = of.kind === 'column' && prepared.partialled?.includes(of.name);
    const endogenous = given.filter((name) => !instruments.includes(name));
    for (const name of new Set([...names, ...endogenous, ...(isPartialled ? [of.name] : [])]))
      check(stage, compareDoses(frame, name, rowsOf(sample, stage)));
  }
}

const areSame = (a: Float64Array, b: Float64Array): boolean =>
  a === b || a.every((value, i) => Object.is(value, b[i]));
