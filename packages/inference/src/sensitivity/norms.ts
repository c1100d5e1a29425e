import { dot } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { lookUp, type Root, type Stage } from '@riesz/core/engine';
import { residualsOf, rowsOf, type Sample, sharesOf } from '@riesz/regression';
import { total } from '../algebra/matrices';
import { type HeldOut, type HeldOutRoot, observedBy } from '../crossfit/held-out';
import { interleave, type Split } from '../crossfit/pool';
import { combineRepresenters, type Slopes, sumOverMeans } from '../infer/slopes';
import { combine, linearise, type Linearised, type Summand } from '../score/terms';
import { appliedFormulas } from './formulas';
import { type Arm, describeArm } from './treated';

/** A regression, with the means and regressions whose formulas use it. */
export interface Used {
  readonly stage: Stage;
  readonly consumers: readonly (Root | Stage)[];
}

export function residualsIn(heldOut: HeldOut, stage: Stage): Float64Array {
  const { target, fitted } = lookUp(heldOut.stages, stage.name);
  return residualsOf(stage, target, fitted);
}

/** ‖a‖² as minus the held-out Riesz loss, 2 E[m(a)] − E[a²], which an error in a moves only to second order. */
function squaredNorm(
  sample: Sample,
  heldOut: Split,
  slopes: Slopes,
  stage: Stage,
  consumers: readonly (Root | Stage)[],
  own: Summand,
): Linearised {
  // Balanced weights minimise their loss on these very rows, and are no function to apply m to.
  if ([...slopes.keys()].some((root) => lookUp(heldOut.roots, root).balanced))
    return linearise(sample.frame.length, [own]);
  const linear = consumers.flatMap((consumer, c) => {
    const weight =
      consumer.kind === 'regression'
        ? combineRepresenters(heldOut, slopes, consumer.name)
        : slopes.get(consumer.name);
    const pool = (root: HeldOutRoot): Float64Array | undefined => {
      const pieces = observedBy(appliedFormulas, root).flatMap(
        (fold) => fold.get(stage.name)?.[c] ?? [],
      );
      return pieces.length > 0
        ? interleave(sample, heldOut.foldByUnit, consumer, pieces)
        : undefined;
    };
    const formula = weight && sumOverMeans(heldOut, slopes, pool);
    if (!formula) return [];
    const values =
      typeof weight === 'number'
        ? combine([2 * weight], [formula])
        : combine([2], [product(weight, formula)]);
    return { rows: rowsOf(sample, consumer), shares: sharesOf(sample, consumer), values };
  });
  const debiased = linearise(sample.frame.length, [
    ...linear,
    { ...own, values: combine([-1], [own.values]) },
  ]);
  // A representer that does worse than zero has a loss that is no norm.
  return debiased.estimate > 0 ? debiased : linearise(sample.frame.length, [own]);
}

export interface Norms {
  readonly residual: number;
  readonly representer: number;
  /** ‖residual‖ · ‖a‖. */
  readonly product: Linearised;
}

/** A regression's own subgroup, as an arm of an estimate. */
export function ownArm(sample: Sample, heldOut: HeldOut, slopes: Slopes, stage: Stage): Arm {
  const residuals = residualsIn(heldOut, stage);
  const representer = combineRepresenters(heldOut, slopes, stage.name);
  return describeArm(sample, stage, residuals, representer ?? new Float64Array(residuals.length));
}

/** `Σ mass^power · part` over some arms, whose masses are estimated too. */
function sumOverArms(
  arms: readonly Arm[],
  parts: readonly Linearised[],
  power: number,
): Linearised {
  const weights = arms.map(({ mass }) => mass ** power);
  const influence = combine(
    weights,
    parts.map((part) => part.influence),
  );
  const terms = parts.map(({ estimate }, a) => weights[a] * estimate);
  arms.forEach(({ rows, shares }, a) =>
    rows.forEach((row, i) => (influence[row] += power * terms[a] * shares[i])),
  );
  return { estimate: total(terms), influence };
}

/** The norms of one stage, over its subgroup and the treated arms that are set against it. */
export function measureNorms(
  sample: Sample,
  heldOut: Split,
  slopes: Slopes,
  { stage, consumers }: Used,
  treated: readonly Arm[],
): Norms {
  const arms = [ownArm(sample, heldOut, slopes, stage), ...treated];
  const square = (arm: Arm, values: Float64Array): Summand => ({
    ...arm,
    values: product(values, values),
  });
  const mean = (summand: Summand): Linearised => linearise(sample.frame.length, [summand]);
  const [own, ...others] = arms.map((arm) => square(arm, arm.representer));
  const squares = [
    squaredNorm(sample, heldOut, slopes, stage, consumers, own),
    ...others.map(mean),
  ];
  // Over all the arms, a representer is its own arm's divided by that arm's share.
  const nu = sumOverArms(arms, squares, -1);
  const sigma = sumOverArms(
    arms,
    arms.map((arm) => mean(square(arm, arm.residuals))),
    1,
  );
  const whole = total(arms.map(({ mass, covered }) => (covered ? 0 : mass)));
  const estimate = Math.sqrt(sigma.estimate * nu.estimate);
  const half = estimate > 0 ? 1 / (2 * estimate) : 0;
  return {
    residual: Math.sqrt(sigma.estimate / whole),
    representer: Math.sqrt(nu.estimate * whole),
    product: {
      estimate,
      influence: combine(
        [half * nu.estimate, half * sigma.estimate],
        [sigma.influence, nu.influence],
      ),
    },
  };
}

/** E[left · right] over a subgroup. */
export const inner = (shares: Float64Array, left: Float64Array, right = left): number =>
  dot(product(shares, left), right);
