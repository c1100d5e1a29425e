import { addBoxes } from './boxes/boxes';
import { measureClustering } from './clustering';
import type { Component } from './components';
import { addComponents, addProducts } from './grow';
import type { Model } from './likelihood';
import { fitLines } from './lines';
import { reweigh } from './precision';
import { predictiveLoss } from './price';
import { addScores, bendLines } from './scores/scores';
import { thin, type Training } from './training';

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

/** Which kind of term fits best shows in so many rows. */
const RACED = 4000;

/** The lines, on rows with the clustering that their residuals reveal. */
function start(rows: Training): Model {
  const first = fitLines(rows);
  const clustering = measureClustering(rows, first.posterior.residuals);
  const training = { ...rows, clustering };
  return clustering.excess > 0 ? fitLines(training) : { ...first, training };
}

/** The lines and the offered terms, weighed by their precisions if the noise may be uneven. */
function begin(rows: Training, { uneven }: Search, offered: readonly Component[]): Model {
  const even = addComponents(start(rows), offered);
  return uneven ? reweigh(even) : even;
}

/** The best model that one step makes of a bare one, and that step, unless none helps. */
function race(bare: Model, search: Search): { best: Model; winner?: Step } {
  let [best, winner]: [Model, Step?] = [bare];
  for (const step of search.steps) {
    const rival = steps[step](bare, predictiveLoss(best), bare);
    if (predictiveLoss(rival) < predictiveLoss(best)) [best, winner] = [rival, step];
  }
  return { best, winner };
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
  const bare = begin(rows, search, offered);
  let [best, taken, left] = [bare, [] as Step[], search.steps];
  if (!search.settled) {
    const few = rows.q.length > 2 * RACED ? begin(thin(rows, RACED), search, offered) : bare;
    const { best: won, winner } = race(few, search);
    const others = left.filter((step) => step !== winner);
    if (few !== bare) left = winner ? [winner, ...others] : others;
    else [best, taken, left] = winner ? [won, [winner], others] : [bare, [], []];
  }
  for (const step of left) {
    const wider = steps[step](best, Infinity, bare);
    if (predictiveLoss(wider) < predictiveLoss(best)) [best, taken] = [wider, [...taken, step]];
  }
  if (search.uneven && best !== bare) best = reweigh(best);
  const uneven = best.training.spread !== undefined;
  // What looked like uneven noise was the terms that the lines lacked, which were then sought under wrong weights.
  if (bare.training.spread && !uneven && !search.settled)
    return findTerms(rows, { ...search, uneven }, offered);
  return { ...best, search: { steps: taken, settled: true, uneven } };
}
