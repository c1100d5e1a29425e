import type { Problem } from '@riesz/core';
import { contrasts } from '../cells';
import { byAxis } from '../components';
import type { Search } from '../search';
import type { Solution } from '../solve';
import { describeInputs } from '../variables';
import { completeWeights } from './balance';
import { plainKernel } from './plain';
import { findSelection } from './selection';
import { solveWeights } from './solve';

/** A representer as a function, for rows that it has not seen: the selection's terms, in each treatment cell. */
export function fitRepresenter(problem: Problem, search: Search): Solution {
  const variables = describeInputs(problem.points);
  const plain = plainKernel(variables, problem.q.length);
  const context = { cache: new Map() };
  const selection = findSelection(plain, problem, search, context);
  const crossed = selection.components.flatMap(({ terms, ...own }) =>
    contrasts(variables).map((cell) => ({
      ...own,
      terms: terms.map(({ shapes, share }) => ({ shapes: byAxis([...shapes, ...cell]), share })),
    })),
  );
  const weighing = completeWeights(
    problem,
    selection,
    [...plain.components, ...crossed],
    1,
    context,
  );
  return solveWeights(weighing, problem, context);
}
