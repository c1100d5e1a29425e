import type { Problem } from '@riesz/core';
import { type Memo, once } from '@riesz/core/engine';
import { findTerms, type Search } from '../search';
import { standardise } from '../training';

/**
 * Whether a selection is no more than lines in the inputs that stay as they are. Several outcomes ask
 * that once, and then need only try their own terms on it.
 */
export function isPlain(
  whole: Problem,
  moved: readonly boolean[],
  search: Search,
  share: number,
  memo: Memo,
): boolean {
  const { rows } = whole.points;
  // The inputs that follow the problem's own are one outcome's scores.
  const inputs = whole.points.inputs.filter((own, j) => moved[j] === false && !own.treatment);
  if (inputs.length === 0) return false;
  const problem = { ...whole, points: { rows, inputs, replaced: inputs.map(() => undefined) } };
  return once(memo, ['selection', problem, search, share], () => {
    const found = findTerms(standardise(problem, share), { ...search, uneven: false }, []);
    return found.search.steps.length === 0;
  });
}
