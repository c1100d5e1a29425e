import type { RepresenterReport, SavedResult, WeightSummary } from '@riesz/inference';
import { ticks } from 'd3-array';
import { element } from '../markup';
import { domainOf, plane } from './axes';
import { drawBalance } from './balance';
import type { Chart, Drawing } from './chart';
import { colour } from './palette';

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
export type Representer = RepresenterReport & {
  regression: string;
  n: number;
  /** Table 1 shows its balance, as it does for the regressions that a mean calls itself. */
  isTabulated: boolean;
};

export const representersOf = ({
  regressions,
  balance,
  estimand: { graph },
}: SavedResult): Representer[] =>
  regressions.flatMap(({ name, n, representers }) => {
    const isTabulated =
      balance !== undefined &&
      graph.some(({ kind, uses }) => kind !== 'regression' && uses.includes(name));
    return representers.map((own) => ({ ...own, regression: name, n, isTabulated }));
  });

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
  if (own.isTabulated || own.balance.length === 0) return [weights];
  const entries = own.balance.map((entry) => ({
    ...entry,
    name: entry.cell ? `${entry.covariate} (${entry.cell})` : entry.covariate,
  }));
  return [
    {
      name: `balance-${name}`,
      title: `Balance: ${title}`,
      draw: (width) => drawBalance(entries, width),
    },
    weights,
  ];
}
