import { addBoxes } from './boxes/boxes';
import { measureClustering } from './clustering';
import type { Component } from './components';
import { addComponents, addProducts } from './grow';
import type { Model } from './likelihood';
import { fitLines } from './lines';
import { reweigh } from './precision';
import { predictiveLoss } from './price';
import { addScores, bendLines } from './scores/scores';
import type { Training } from './training';

type Step = 'products' | 'first products' | 'index' | 'scores' | 'boxes';

/** The ways to add terms to a regression. Each may give up once it cannot reach a rival's loss. */
const steps: Record<Step, (model: Model, rival: number, bare: Model) => Model> = {
  products: (model, rival) => addProducts(model, rival),
  'first products': (model) => addProducts(model, Infinity, 1),
  index: bendLines,
  scores: addScores,
  boxes: addBoxes,
};

/** The kinds of term to look for. Their order is `settled` once a search has found which fits best. */
export interface Search {
  readonly steps: readonly Step[];
  readonly settled?: boolean;
  /** The noise may be uneven, and is then weighed. */
  readonly uneven?: boolean;
}

export const searches = {
  lines: { steps: [] },
  short: { steps: ['first products'], settled: true, uneven: true },
  whole: { steps: ['products', 'index', 'scores', 'boxes'], uneven: true },
} satisfies Record<string, Search>;

/** The lines, on rows with the clustering that their residuals reveal. */
function start(rows: Training): Model {
  const first = fitLines(rows);
  const clustering = measureClustering(rows, first.posterior.residuals);
  const training = { ...rows, clustering };
  return clustering.excess > 0 ? fitLines(training) : { ...first, training };
}

/**
 * Finds a regression's terms, from its lines and some that are `offered`. Each kind of term can imitate
 * the others, and then hides them. So each is first tried alone, and the rest build on the best. Also
 * returns the search that has only the steps that helped, in their order.
 */
export function findTerms(
  rows: Training,
  search: Search,
  offered: readonly Component[],
): Model & { search: Search } {
  const even = addComponents(start(rows), offered);
  const first = search.uneven ? reweigh(even) : even;
  let [best, taken] = [first, [] as Step[]];
  for (const step of search.settled ? [] : search.steps) {
    const rival = steps[step](first, predictiveLoss(best), first);
    if (predictiveLoss(rival) < predictiveLoss(best)) [best, taken] = [rival, [step]];
  }
  for (const step of search.settled || taken.length > 0 ? search.steps : []) {
    const wider = taken.includes(step) ? best : steps[step](best, Infinity, first);
    if (predictiveLoss(wider) < predictiveLoss(best)) [best, taken] = [wider, [...taken, step]];
  }
  if (search.uneven && best !== first) best = reweigh(best);
  const uneven = best.training.spread !== undefined;
  // What looked like uneven noise was the terms that the lines lacked, which were then sought under wrong weights.
  if (first.training.spread && !uneven && !search.settled)
    return findTerms(rows, { ...search, uneven }, offered);
  return { ...best, search: { steps: taken, settled: true, uneven } };
}
