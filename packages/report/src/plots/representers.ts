import type { Balance, RepresenterReport, SavedResult, WeightSummary } from '@riesz/inference';
import { ticks } from 'd3-array';
import { element } from '../markup';
import { domainOf, namedRows, plane } from './axes';
import type { Chart, Drawing } from './chart';
import { dot, ring, segment } from './marks';
import { colour } from './palette';

/** The customary limit of a standardised difference. */
const BALANCED = 0.1;

function balance(entries: readonly Balance[], width: number): Drawing {
  const names = entries.map(({ covariate, cell }) => (cell ? `${covariate} (${cell})` : covariate));
  const domain = domainOf(
    [-BALANCED, BALANCED, ...entries.flatMap(({ before, after }) => [before, after])],
    0.08,
  );
  const { x, y, bottom, marks, height } = namedRows(
    names,
    { domain, title: 'Standardised difference' },
    width,
  );
  const zone = { fill: colour.muted, 'fill-opacity': 0.12 };
  const points = entries.map(({ before, after }, i) => [
    segment([x(before), y[i]], [x(after), y[i]], colour.muted, { 'stroke-opacity': 0.5 }),
    ring([x(before), y[i]], colour.orange),
    dot([x(after), y[i]], colour.blue),
  ]);
  return {
    marks: [
      element('rect', {
        x: x(-BALANCED),
        width: x(BALANCED) - x(-BALANCED),
        height: bottom,
        ...zone,
      }),
      marks,
      segment([x(0), 0], [x(0), bottom], colour.muted),
      points,
    ],
    height,
    keys: [
      { text: 'Unweighted', mark: (at) => ring(at, colour.orange) },
      { text: 'Weighted', mark: (at) => dot(at, colour.blue) },
      {
        text: `Within ${BALANCED}`,
        mark: ([left, top]) =>
          element('rect', { x: left - 7, y: top - 6, width: 14, height: 12, ...zone }),
      },
    ],
  };
}

function histogram({ least, most, histogram: counts }: WeightSummary, width: number): Drawing {
  const tallest = Math.max(1, ...counts);
  const { x, y, marks, height } = plane(
    { domain: domainOf([least, most], 0.02), title: 'Weight' },
    {
      domain: [0, 1.05 * tallest],
      title: 'Rows',
      at: ticks(0, tallest, 3).filter(Number.isInteger),
    },
    width,
    150,
  );
  const step = (x(most) - x(least)) / counts.length;
  const wide = Math.max(4, step - 1);
  const bars = counts.map((count, i) => {
    // A lone extreme weight matters most, so no bar is too short to see.
    const tall = Math.max(2, y(0) - y(count));
    const left = x(least) + (i + 0.5) * step - wide / 2;
    return (
      count > 0 &&
      element('rect', { x: left, y: y(0) - tall, width: wide, height: tall, fill: colour.blue })
    );
  });
  return { marks: [marks, bars], height };
}

/** A representer, with the regression that it belongs to. */
export type Representer = RepresenterReport & { regression: string; n: number };

export const representersOf = ({ regressions }: SavedResult): Representer[] =>
  regressions.flatMap(({ name, n, representers }) =>
    representers.map((own) => ({ ...own, regression: name, n })),
  );

export function representerCharts(own: Representer): Chart[] {
  const [name, title] = [
    `${own.regression}-${own.estimate}`,
    `${own.regression}, for ${own.estimate}`,
  ];
  const weights: Chart = {
    name: `weights-${name}`,
    title: `Weights: ${title}`,
    draw: (width) => histogram(own.weights, width),
  };
  if (own.balance.length === 0) return [weights];
  return [
    {
      name: `balance-${name}`,
      title: `Balance: ${title}`,
      draw: (width) => balance(own.balance, width),
    },
    weights,
  ];
}
