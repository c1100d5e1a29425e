import { subtractFirst } from '../infer/differences';
import { reported, tabulate } from '../infer/estimates';
import type { Estimate } from '../infer/format';
import { among, type Joint } from '../infer/joint';
import { waldTest } from '../infer/wald';
import type { SavedResult } from '../result/format';
import { average, rubin } from './rubin';

type Part<Key extends keyof SavedResult> = NonNullable<SavedResult[Key]>;

/** For each item of the first set, the same item in every set that has it. */
export const align = <Item>(
  lists: readonly (readonly Item[])[],
  key: (item: Item) => string,
): Item[][] =>
  lists[0].map((item) => lists.flatMap((list) => list.find((own) => key(own) === key(item)) ?? []));

function poolEstimate<Own extends Estimate>(each: readonly Own[], level: number): Own {
  const joints = each.map((own) =>
    reported({ level, estimates: [own], covariance: [[own.se ** 2]] }),
  );
  return { ...each[0], ...tabulate(rubin(joints), level)[0] };
}

/** The groups' differences are pooled themselves, and their tests use the pooled covariance. */
export function poolGroups(
  each: readonly Part<'groups'>[],
  joint: Joint,
  level: number,
): Part<'groups'> {
  const [first] = each;
  const levels = first.levels.map((own, g) => ({
    ...own,
    n: Math.round(average(each.map((set) => set.levels[g].n))),
    estimates: own.estimates.filter(({ name }) => joint.names.includes(name)),
  }));
  const members = levels.flatMap(({ estimates }) => estimates);
  return {
    ...first,
    levels,
    differences: align(
      each.map((set) => set.differences),
      ({ name }) => name,
    ).map((own) => poolEstimate(own, level)),
    tests: first.tests.map(({ name, hypothesis }) =>
      waldTest(
        name,
        hypothesis,
        subtractFirst(
          joint,
          members.flatMap((own) => (own.of === name ? own.name : [])),
        ),
      ),
    ),
  };
}

export function poolProjection(
  each: Part<'projections'>,
  level: number,
): Part<'projections'>[number] {
  const [{ estimate, test }] = each;
  const joint = rubin(
    each.map(({ coefficients, covariance }) =>
      reported({ level, estimates: coefficients, covariance }),
    ),
  );
  return {
    estimate,
    coefficients: tabulate(joint, level),
    covariance: joint.covariance.map((row) => [...row]),
    test: waldTest(test.name, test.hypothesis, among(joint, joint.names.slice(1))),
  };
}

/** The first set's figures, each replaced by its mean over the sets. */
function averageFigures<Own>(each: readonly Own[]): Own {
  const [first] = each;
  if (typeof first === 'number')
    return average(each.filter((own) => own !== undefined) as number[]) as Own;
  if (typeof first !== 'object' || first === null) return first;
  const keys = Object.keys(first) as (keyof Own)[];
  return Object.fromEntries(
    keys.map((key) => [key, averageFigures(each.map((own) => own[key]))]),
  ) as Own;
}

/** Table 1 is descriptive, so its figures are averaged. */
export const poolBalance = (each: Part<'balance'>): Part<'balance'>[number] => ({
  ...each[0],
  ...averageFigures(each.map(({ treated, control }) => ({ treated, control }))),
  covariates: align(
    each.map(({ covariates }) => covariates),
    ({ name }) => name,
  ).map(averageFigures),
});
