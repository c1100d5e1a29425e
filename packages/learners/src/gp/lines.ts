import { cellMeans } from './cells';
import { sparse } from './components';
import { totals } from './features';
import { maximiseLikelihood, type Model } from './likelihood';
import type { Training } from './training';

/** There is a line for so many rows at most, or the lines alone would fit every row. */
const ROWS_A_LINE = 5;

/** The regression on a line in each covariate, as large at first as its correlation with the target. */
export function fitLines(training: Training): Model {
  const { variables, points, l, size } = training;
  const lines = variables
    .filter(({ treatment, idle }) => !treatment && !idle)
    .map(({ line }) => line);
  const features = lines.flatMap(({ factors }) => factors.map((factor) => [factor]));
  const products = totals({ axes: variables, features }, points, l);
  const squares = variables.map(() => 1 / size);
  features.forEach(([{ axis }], f) => (squares[axis] += (products[f] / size) ** 2));
  const strongest = lines
    .sort((a, b) => squares[b.axis] - squares[a.axis])
    .slice(0, Math.ceil(size / ROWS_A_LINE));
  const components = [
    ...cellMeans(variables),
    ...strongest.map((line) => sparse([line], squares[line.axis])),
  ];
  return { training, posterior: maximiseLikelihood(training, { components, noise: 0.5 }) };
}
