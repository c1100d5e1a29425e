import { gather, positionsWhere } from '@riesz/core';
import { solveRidge } from '../../simd/triangular';
import { designEffect } from '../clustering';
import { sparse } from '../components';
import { type Design, evaluate, type Feature, totals } from '../features';
import { addComponents } from '../grow';
import { LEAST_NOISE, type Model } from '../likelihood';
import { isHopeless, predictiveLoss } from '../price';
import { residualsOf, squaresOf } from '../training';
import { shapeOf } from '../variables';
import { type Box, distinctBoxes, type Layout, layOutRows } from './conditions';
import { type Candidates, eliminate, pricesAmong, totalPrice } from './eliminate';
import { type Boxes, createProposer } from './proposals';
import { moveCuts } from './splits';

/** A box's height has this prior variance during the search, which only tells redundant boxes apart. */
const WIDE = 4;
/** The search ends after so many rounds that gain less than so much deviance. */
const IDLE = { rounds: 2, gain: 2 };
/** A tree of boxes takes about so many rounds to grow. */
const ROUNDS = 10;

/** The regression with some boxes, its own features refitted. With `covary`, the covariance of the heights too. */
function fitBoxes(
  { training, posterior }: Model,
  boxes: readonly Box[],
  noise: number,
  covary = false,
): Pick<Candidates, 'heights' | 'covariance'> & { design: Design; solution: Float64Array } {
  const { variables, points, l, gram } = training;
  const design = { axes: variables, features: [...posterior.features, ...boxes] };
  const ridge = Float64Array.from([
    ...posterior.penalties.map((penalty) => (penalty * noise) / posterior.noise),
    ...boxes.map(() => noise / WIDE),
  ]);
  const last = covary ? boxes.length : 0;
  const { solution, covariance } = solveRidge(gram(design), ridge, totals(design, points, l), {
    last,
  });
  return { design, solution, heights: solution.subarray(posterior.features.length), covariance };
}

/** A box among noisy rows needs more evidence, or one would be drawn around a few rare events. */
function noiseIn({ q, rowsIn }: Layout, box: Box, { residuals, noise }: Boxes): number {
  const rows = rowsIn(box);
  let squares = 0;
  let weight = 0;
  for (let i = 0; i < rows.length; i++) {
    squares += residuals[rows[i]] * residuals[rows[i]];
    weight += q[rows[i]];
  }
  return Math.max(noise, squares / (weight || 1));
}

type Fitted = Boxes & { readonly heights: Float64Array };

const isBox = (feature: Feature): boolean =>
  feature.length > 0 && feature.every(({ isCondition }) => isCondition);

/** A regression's boxes, and the regression without them, whose residuals and noise are as they were. */
function separate({ training, posterior }: Model): { rest: Model; own: Fitted } {
  const { features, coefficients, penalties, components, degrees } = posterior;
  const [boxes, others] = [true, false].map((wanted) =>
    positionsWhere(features.length, (f) => isBox(features[f]) === wanted),
  );
  const rest = {
    ...posterior,
    components: components.filter(
      ({ terms: [{ shapes }] }) => !isBox(shapes.flatMap(({ factors }) => factors)),
    ),
    features: Array.from(others, (f) => features[f]),
    coefficients: gather(coefficients, others),
    penalties: gather(penalties, others),
    degrees: degrees - boxes.length,
  };
  const heights = gather(coefficients, boxes);
  return {
    rest: { training, posterior: rest },
    own: { ...posterior, boxes: Array.from(boxes, (f) => features[f]), heights },
  };
}

/** A regression's boxes, after forward and backward steps from those that it has and some `seeds`. */
function findBoxes(whole: Model, rival: number, seeds: readonly Box[] = []): Fitted {
  const { rest: model, own } = separate(whole);
  const { training, posterior } = model;
  const { points, size, clustering } = training;
  const layout = layOutRows(training);
  const prices = pricesAmong(layout.orderings.length);
  const propose = createProposer(layout, prices.cut);
  // The noise counts one degree of freedom for each box already.
  const lossOf = ({ boxes, noise }: Boxes): number =>
    size * Math.log(noise / posterior.noise) + totalPrice(boxes, prices) - boxes.length;

  function step(fitted: Boxes): Fitted {
    const offered = distinctBoxes([...fitted.boxes, ...propose(fitted)]);
    const noises = offered.map(
      (box) => designEffect(clustering, box) * noiseIn(layout, box, fitted),
    );
    const boxes = eliminate(
      { ...fitBoxes(model, offered, fitted.noise, true), boxes: offered, noises },
      prices,
    );
    const { design, solution, heights } = fitBoxes(model, boxes, fitted.noise);
    const moved = moveCuts(
      layout,
      boxes,
      heights,
      residualsOf(training, evaluate(design, solution, points)),
    );
    const noise =
      squaresOf(training, moved.residuals) / Math.max(1, size - posterior.degrees - boxes.length);
    return { ...moved, heights, noise: Math.max(LEAST_NOISE, noise) };
  }

  const needed = rival - predictiveLoss(whole) + lossOf(own);
  let best = own;
  for (
    let [last, idle] = [{ ...own, boxes: [...own.boxes, ...seeds] } as Fitted, 0];
    idle < IDLE.rounds;
  ) {
    last = step(last);
    const gain = lossOf(best) - lossOf(last);
    if (gain > 0) best = last;
    idle = gain > IDLE.gain ? 0 : idle + 1;
    if (last.boxes.length === 0 || isHopeless(lossOf(best) - needed, Math.max(0, gain), ROUNDS))
      break;
  }
  return best;
}

/**
 * Rules of eligibility and of practice are boxes: products of a few conditions. Curves can imitate one
 * well enough to hide it, so the search starts from the boxes of the `bare` regression, which has none.
 */
export function addBoxes(model: Model, rival = Infinity, bare = model): Model {
  const seeds = bare === model ? [] : findBoxes(bare, predictiveLoss(model)).boxes;
  const { boxes, heights } = findBoxes(model, rival, seeds);
  if (boxes.length === 0) return model;
  return addComponents(
    separate(model).rest,
    boxes.map((box, k) => sparse(box.map(shapeOf), heights[k] ** 2)),
  );
}
