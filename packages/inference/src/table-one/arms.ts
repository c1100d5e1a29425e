import { type ArmPair, sum } from '@riesz/core';
import { markedRows, product, readAt } from '@riesz/core/columns';
import { lookUp, mentioned, type Root, type Stage } from '@riesz/core/engine';
import { formulaValues } from '@riesz/core/model';
import { rowsOf, sharesOf, weightsOf } from '@riesz/regression';
import type { Analysis } from '../infer/infer';
import { combine } from '../score/terms';

/** An arm's rows, with their sampling weights and with those times the balancing weights. */
export interface WeightedArm {
  readonly rows: Int32Array;
  readonly before: Float64Array;
  readonly after?: Float64Array;
  /** The rows that the weights make it stand for. */
  readonly population: Int32Array;
  /** The regression whose inputs the weights balance. */
  readonly stage: Stage;
}

/** Whether some mass makes an arm stand for a whole population: the rest is another arm's, of the other sign, or next to none. */
function standsForAll(inside: number, outside: number): boolean {
  const ratio = outside / inside;
  return ratio > -4 && ratio < 0.1;
}

/** Each of a regression's rows' mass in a representer, summed over the repeats. The plug-in method has none. */
function findMass(
  { sample, repeats }: Analysis,
  root: Root,
  stage: Stage,
): Float64Array | undefined {
  const each = repeats.flatMap(
    ({ heldOut }) => lookUp(heldOut.roots, root.name).representers.get(stage.name)?.values ?? [],
  );
  if (each.length === 0) return undefined;
  const total =
    each.length === 1
      ? each[0]
      : combine(
          each.map(() => 1),
          each,
        );
  return product(sharesOf(sample, stage), total);
}

/** The members that are in any of some lists of rows, in order. */
function membersIn(member: Float64Array, ...lists: Int32Array[]): Int32Array {
  const used = new Uint8Array(member.length);
  for (const rows of lists)
    for (let i = 0; i < rows.length; i++) used[rows[i]] = +(member[rows[i]] === 1);
  return markedRows(used);
}

/**
 * An arm as the first mean that rests on it sees it. The regression that a mean calls itself is the one
 * given baseline covariates. An arm that is the mean's whole population stands as it is, and one
 * that no mean takes to its population, as under a rule that treats some, has no weights. `target` is the
 * population that the other arm was taken to.
 */
export function weighArm(
  analysis: Analysis,
  pair: ArmPair,
  side: 'treated' | 'control',
  target?: Int32Array,
): WeightedArm | undefined {
  const { sample, settings } = analysis;
  const { roots, stages } = sample.graph;
  const member = formulaValues(pair[side].among, sample.frame, 'an arm');
  const own = roots.find(({ name }) => name === pair.mean);
  let unweighted: WeightedArm | undefined;
  for (const root of own ? [own] : roots) {
    const population = rowsOf(sample, root);
    if (target && population !== target) continue;
    const isTarget = population.every((row) => member[row] === 1);
    const called = mentioned(root.of, 'call');
    for (const stage of stages.filter(({ name }) => called.includes(name))) {
      const rows = membersIn(member, population, rowsOf(sample, stage));
      if (rows.length === 0) continue;
      const arm = { rows, before: weightsOf(sample, rows), population, stage };
      if (settings.method === 'plugin') return arm;
      unweighted ??= arm;
      if (isTarget) return { ...arm, after: arm.before };
      const mass = findMass(analysis, root, stage);
      if (!mass) continue;
      const after = readAt(mass, rowsOf(sample, stage), rows);
      if (standsForAll(sum(after), sum(mass) - sum(after))) return { ...arm, after };
    }
  }
  return unweighted;
}
