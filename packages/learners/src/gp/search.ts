import { addBoxes } from './boxes/boxes';
import { measureClustering } from './clustering';
import type { Component } from './components';
import { addComponents, addProducts } from './grow';
import { carry, measureNeed, nextRung, planLadder, sharpen } from './ladder';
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
  /** It reads enough rows, and climbs no further. */
  readonly brief?: boolean;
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

/** A regression, and the search that has only the steps that helped it, in their order. */
type Found = Model & { readonly search: Search };

/** Takes some more steps, each if it lowers the loss. */
function extend(
  start: Model,
  taken: readonly Step[],
  left: readonly Step[],
  { uneven }: Search,
  bare?: Model,
): Found {
  let best = start;
  for (const step of left) {
    const wider = steps[step](best, Infinity, bare ?? best);
    if (predictiveLoss(wider) < predictiveLoss(best)) [best, taken] = [wider, [...taken, step]];
  }
  if (uneven && best !== bare) best = reweigh(best);
  const search = { steps: [...new Set(taken)], settled: true, uneven: !!best.training.spread };
  return { ...best, search };
}

/**
 * Each kind of term can imitate the others, and then hides them. So each is first tried alone, and
 * the rest build on the best.
 */
function searchAnew(rows: Training, search: Search, offered: readonly Component[]): Found {
  const bare = begin(rows, search, offered);
  if (search.settled) return extend(bare, [], search.steps, search, bare);
  const { best, winner } = race(bare, search);
  const others = winner ? search.steps.filter((step) => step !== winner) : [];
  const found = extend(best, winner ? [winner] : [], others, search, bare);
  // What looked like uneven noise was the terms that the lines lacked, which were then sought under wrong weights.
  return bare.training.spread && !found.search.uneven
    ? searchAnew(rows, { ...search, uneven: false }, offered)
    : found;
}

/** Finds a regression's terms, from its lines and some that are `offered`, in as many rows as it takes. */
export function findTerms(rows: Training, search: Search, offered: readonly Component[]): Found {
  const rungs = planLadder(rows);
  let found = searchAnew(thin(rows, rungs[0]), search, offered);
  for (let k = 1; k < rungs.length; k++) {
    const [earlier, { steps: taken }] = [found, found.search];
    const carried = carry(earlier, thin(rows, rungs[k]));
    found = extend(sharpen(carried), taken, [...new Set([...taken, ...search.steps])], search);
    if (k + 1 < rungs.length) continue;
    const need = measureNeed(earlier, carried, found);
    if (search.brief || need < 1) return { ...found, search: { ...found.search, brief: true } };
    if (rungs[k] < rows.q.length) rungs.push(nextRung(rows, rungs[k], need));
  }
  return found;
}
