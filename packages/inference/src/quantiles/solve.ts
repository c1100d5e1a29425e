import { dot } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { lookUp } from '@riesz/core/engine';
import { type Sample, sharesOf } from '@riesz/regression';
import { total } from '../algebra/matrices';
import type { Split } from '../crossfit/pool';
import { combine, debiased } from '../score/terms';
import type { Arm, Level } from './arms';
import { accumulate, cutAt, type Distribution } from './distribution';

/** Arms lean on each other only a little, so their quantiles settle in two or three sweeps. */
const MOST_SWEEPS = 8;

/** An arm's distribution function, which holds near its level. */
export interface Solved extends Arm {
  readonly distribution: Distribution;
  /** The step at which its error is measured. */
  readonly cut: number;
}

/** Each row's coefficient in an arm's debiased mean. */
const loadingsOf = (sample: Sample, { stage }: Level, { root }: Arm, split: Split): Float64Array =>
  product(
    sharesOf(sample, stage),
    lookUp(lookUp(split.roots, root.name).representers, stage.name).values,
  );

function markBelow(below: Float64Array, { outcomes }: Level, solved: Solved): void {
  const threshold = solved.distribution.outcomes[solved.cut];
  for (const i of solved.order) below[i] = Number(outcomes[i] <= threshold);
}

/**
 * The arms' distribution functions at one level. With the regression and the weights held fixed, the
 * debiased mean of `outcome <= q` is known at every q: a row that crosses adds its weight. Where arms
 * share terms or fixed effects, the weights of one reach the others' rows, so they are solved in turn.
 */
export function solveLevel(sample: Sample, level: Level, splits: readonly Split[]): Solved[] {
  const { target } = lookUp(splits[0].stages, level.stage.name);
  const equations = level.arms.map((arm) => {
    const loadings = combine(
      splits.map(() => 1 / splits.length),
      splits.map((split) => loadingsOf(sample, level, arm, split)),
    );
    const shares = splits.map((split) => debiased(sample, split, arm.root, new Map()).estimate);
    return { arm, loadings, rest: total(shares) / splits.length - dot(loadings, target) };
  });
  const below = target.slice();
  let solved: Solved[] = [];
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    const before = solved;
    solved = equations.map(({ arm, loadings, rest }) => {
      for (const i of arm.order) below[i] = 0;
      const base = rest + dot(loadings, below);
      const distribution = accumulate(level.outcomes, loadings, arm.order, base);
      const own = { ...arm, distribution, cut: cutAt(distribution, arm.level) };
      markBelow(below, level, own);
      return own;
    });
    if (solved.every(({ cut }, a) => cut === before[a]?.cut)) break;
  }
  return solved;
}

/** A split as if its regression had been fitted at the solved thresholds: each arm's fit moves by a constant. */
export function moveSplit(
  sample: Sample,
  level: Level,
  solved: readonly Solved[],
  split: Split,
): Split {
  const held = lookUp(split.stages, level.stage.name);
  const [target, fitted, roots] = [held.target.slice(), held.fitted.slice(), new Map(split.roots)];
  for (const arm of solved) {
    markBelow(target, level, arm);
    const loadings = loadingsOf(sample, level, arm, split);
    const shift = arm.order.reduce((sum, i) => sum + loadings[i] * (target[i] - held.target[i]), 0);
    for (const i of arm.order) fitted[i] += shift;
    const root = lookUp(roots, arm.root.name);
    roots.set(arm.root.name, { ...root, parts: [root.parts[0].map((value) => value + shift)] });
  }
  const stages = new Map(split.stages).set(level.stage.name, { ...held, target, fitted });
  return { ...split, stages, roots };
}
