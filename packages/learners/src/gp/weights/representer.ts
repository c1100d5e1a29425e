import type { Problem } from '@riesz/core';
import { cellMeans, contrasts } from '../cells';
import { independent } from '../clustering';
import { byAxis } from '../components';
import type { Kernel } from '../learn';
import { roomFor } from '../likelihood';
import type { Search } from '../search';
import type { Solution } from '../solve';
import { describeInputs } from '../variables';
import { completeWeights } from './balance';
import { findSelection } from './selection';
import { solveWeights } from './solve';

/** A representer as a function, for rows that it has not seen: the selection's terms, in each treatment cell. */
export function fitRepresenter(problem: Problem, search: Search): Solution {
  const variables = describeInputs(problem.points);
  const means = cellMeans(variables);
  const plain: Kernel = {
    variables,
    derived: [],
    clustering: independent,
    fit: { features: [], coefficients: [] },
    copies: 1,
    room: roomFor(problem.q.length),
    noisier: 1,
    search,
    components: means,
    balanced: [],
    innerNoise: 0,
    noise: 1,
    scale: 1,
    optimism: 0,
  };
  const context = { cache: new Map() };
  const selection = findSelection(plain, problem, search, context);
  const crossed = selection.components.flatMap(({ terms, ...own }) =>
    contrasts(variables).map((cell) => ({
      ...own,
      terms: terms.map(({ shapes, share }) => ({ shapes: byAxis([...shapes, ...cell]), share })),
    })),
  );
  const weighing = completeWeights(problem, selection, [...means, ...crossed], 1, context);
  return solveWeights(weighing, problem, context);
}
