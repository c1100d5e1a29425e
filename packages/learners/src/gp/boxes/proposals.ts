import type { Factor } from '../factors';
import {
  type Box,
  countUsers,
  distinctBoxes,
  flip,
  type Layout,
  moveTo,
  nameCut,
  narrow,
} from './conditions';
import { createSplitter } from './splits';

/** Some boxes in a regression, with each row's residual times its weight. */
export interface Boxes {
  readonly boxes: readonly Box[];
  readonly residuals: Float64Array;
  readonly noise: number;
}

const MOST_CONDITIONS = 4;
/** So many splits are offered in a round, and one more for every four boxes. */
const OFFERED = 12;
const MOST_HALVED = 16;
/** Splits are sought in residuals cut at so many standard deviations, so that none chases an outlier. */
const WINSORISED = 4;

const without = (box: Box, own: Factor): Box => box.filter((other) => other !== own);

/** Where a further box may lie: in a box, beside it, or in the branches of a tree that leads to it. */
const relatives = (box: Box): Box[] =>
  box.flatMap((own) => {
    const rest = without(box, own);
    const pairs = rest.map((other) => narrow([other], own));
    return [box, rest, narrow(rest, flip(own)), [own], [flip(own)], ...pairs];
  });

/** Both sides of the first covariates' medians, in which an interaction shows that has no main effect. */
const halves = ({ orderings }: Layout): Box[] =>
  orderings
    .slice(0, MOST_HALVED)
    .flatMap(({ edges }) => edges[edges.length >> 1] ?? [])
    .flatMap((half) => [[half], [flip(half)]]);

/** Moves a condition to the nearest other cut that some boxes have on its covariate, if there is one. */
function snapper(boxes: readonly Box[]): (own: Factor) => Factor[] {
  const steps = boxes.flat().filter(({ kind }) => kind === 'step');
  return (own) => {
    const distance = ({ axis, at }: Factor): number =>
      (axis === own.axis && Math.abs(at - own.at)) || Infinity;
    const nearest = steps.reduce((a, b) => (distance(b) < distance(a) ? b : a), own);
    return nearest === own ? [] : [moveTo(own, nearest.at)];
  };
}

function winsorise(residuals: Float64Array, q: Float64Array, limit: number): Float64Array {
  const cut = residuals.slice();
  for (let j = 0; j < q.length; j++)
    if (Math.abs(cut[j]) > limit * q[j]) cut[j] = Math.sign(cut[j]) * limit * q[j];
  return cut;
}

/**
 * The forward step. It offers both sides of the best splits near the boxes, if they gain more than
 * `least` in deviance, and each box without a cut that it alone has.
 */
export function createProposer(layout: Layout, least: number): (fitted: Boxes) => Box[] {
  const [{ q }, split, halved] = [layout, createSplitter(layout), halves(layout)];
  return ({ boxes, residuals, noise }) => {
    const cut = winsorise(residuals, q, WINSORISED * Math.sqrt(noise));
    const parents = [[], ...halved, ...boxes.flatMap(relatives)].filter(
      ({ length }) => length < MOST_CONDITIONS,
    );
    const splits = split(distinctBoxes(parents), cut)
      .filter(({ gain }) => gain > least * noise)
      .slice(0, OFFERED + boxes.length / 4);
    const [snap, users] = [snapper(boxes), countUsers(boxes)];
    const children = splits.flatMap(({ parent, condition }) => [
      parent,
      ...[condition, ...snap(condition), flip(condition)].map((own) => narrow(parent, own)),
    ]);
    const simpler = boxes.flatMap((box) =>
      box
        .filter((own) => users.get(nameCut(own)) === 1)
        .flatMap((own) => [
          without(box, own),
          ...snap(own).map((near) => narrow(without(box, own), near)),
        ]),
    );
    return [...children, ...simpler].filter(({ length }) => length > 0);
  };
}
