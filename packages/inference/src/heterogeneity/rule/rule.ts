import { deriveSeed, type Formula, RieszError, sum, when } from '@riesz/core';
import { type Expr, toText } from '@riesz/core/engine';
import { dealFolds, stratify } from '../../crossfit/folds';
import type { Analysis } from '../../infer/infer';
import type { HeterogeneityOptions } from '../../options/heterogeneity';
import type { Study } from '../../prepare/prepare';
import { combine } from '../../score/terms';
import type { TreatmentRule } from '../format';
import { findModifiers } from '../modifiers';
import { collectScores, ratio, summarise } from '../scores';
import { refuse, type Target } from '../target';
import { type Arm, findArms } from './arms';
import { type Feature, listFeatures } from './questions';
import { chooseArm, searchTrees, type Tree } from './tree';

/** The search grows as the number of questions to the power of the depth. */
const MOST_QUESTIONS_AT_DEPTH_3 = 200;
const HALVINGS = 14;

/** What a rule is chosen from. Arm 0 is the control, whose gains are zero. */
interface Choice {
  readonly features: readonly Feature[];
  readonly rows: Int32Array;
  readonly weights: Float64Array;
  readonly gains: readonly Float64Array[];
  readonly depth: number;
}

function sumAt(rows: Int32Array, value: (row: number) => number): number {
  return rows.reduce((total, row) => total + value(row), 0);
}

/** Raises the price of treatment until the best tree keeps to the budget, and keeps the best that did. */
function chooseTree({ features, rows, weights, gains, depth }: Choice, budget = 1): Tree {
  const counts = weights.map((weight) => Number(weight > 0));
  const total = sumAt(rows, (row) => weights[row]);
  const attempt = (price: number): { tree: Tree; share: number; gain: number } => {
    const priced = gains.slice(1).map((own) => combine([1, -price], [own, weights]));
    const tree = searchTrees(features, [counts, ...priced], rows, depth);
    const treated = sumAt(rows, (row) => chooseArm(tree, features, row) && weights[row]);
    return { tree, share: treated / total, gain: tree.gain + price * treated };
  };
  let best = attempt(0);
  if (best.share <= budget) return best.tree;
  // At a higher price, no tree that spends the whole budget could gain anything.
  let [low, high] = [0, best.gain / (budget * total)];
  best = attempt(high * (1 + 1e-9));
  for (let halving = 0; halving < HALVINGS; halving++) {
    const price = (low + high) / 2;
    const next = attempt(price);
    if (next.share > budget) low = price;
    else [high, best] = [price, next.gain > best.gain ? next : best];
  }
  return best.tree;
}

function toFormula(tree: Tree, features: readonly Feature[], arms: readonly Arm[]): Formula {
  if ('arm' in tree) return arms[tree.arm].formula;
  const [above, below] = [tree.above, tree.below].map((side) => toFormula(side, features, arms));
  return when(features[tree.feature].questions[tree.bin], above, below);
}

function checkDepth(features: readonly Feature[], depth: number): void {
  const count = features.reduce((total, { questions }) => total + questions.length, 0);
  if (depth < 3 || count <= MOST_QUESTIONS_AT_DEPTH_3) return;
  throw new RieszError(
    'invalid-option',
    `A rule of depth 3 can choose among ${MOST_QUESTIONS_AT_DEPTH_3} splits at most, which is about six numeric columns, and these columns give ${count}. Name fewer under the rule's "columns", or use depth 2.`,
  );
}

/** The best shallow tree on one half of the units, valued on the other half. */
export function planRule(
  study: Study,
  target: Target,
  { rule, columns }: HeterogeneityOptions,
  sign: number,
): ((analysis: Analysis) => TreatmentRule) | undefined {
  if (!rule) return undefined;
  if (target.instrumented) {
    throw refuse(
      `a rule assigns the treatment, and "${target.name}" is known only for those whom the instrument moves. Leave "rule" out, or learn whom to encourage: an effect study with the instrument as its treatment.`,
    );
  }
  const { sample, settings } = study;
  const options = rule === true ? {} : rule;
  const { depth = 2, budget } = options;
  const arms = findArms(sample, target.name, options);
  const halves = dealFolds(stratify(sample), 2, deriveSeed(settings.seed, 'rule'), 0);
  const rows = target.rows.filter((row) => halves[sample.units[row]] === 0);
  const modifiers = findModifiers(study, target, options.columns ?? columns);
  const features = modifiers.flatMap((modifier) => listFeatures(modifier, rows));
  checkDepth(features, depth);

  return (analysis) => {
    const { weights } = collectScores(analysis, target.name);
    const gains = arms.map(({ estimate, cost }) =>
      estimate === undefined
        ? weights.map(() => 0)
        : combine([sign, arms[0].cost - cost], [collectScores(analysis, estimate).totals, weights]),
    );
    const tree = chooseTree({ features, rows, weights, gains, depth }, budget);
    const chosen = weights.map((_, row) => chooseArm(tree, features, row));
    const valuing = (value: (row: number) => number): Float64Array =>
      weights.map((_, row) => halves[sample.units[row]] && value(row));
    const shares = valuing((row) => weights[row]);
    const against = (arm: number): Float64Array =>
      valuing((row) => gains[chosen[row]][row] - gains[arm][row]);
    const rival = ({ label }: Arm, k: number): string =>
      k === 0 ? 'none' : arms.length === 2 ? 'all' : `all ${label}`;
    return {
      formula: toText(toFormula(tree, features, arms).expr as Expr),
      arms: arms.map(({ label, cost }, k) => ({
        arm: label,
        share: sum(shares.filter((_, row) => chosen[row] === k)) / sum(shares),
        cost,
      })),
      values: arms.map((arm, k) =>
        summarise(analysis, `rule - ${rival(arm, k)}`, ratio(against(k), shares)),
      ),
      n: target.rows.length - rows.length,
    };
  };
}
