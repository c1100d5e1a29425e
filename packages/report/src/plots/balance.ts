import type { SavedResult } from '@riesz/inference';
import { element } from '../markup';
import { titlePair } from '../tables/balance';
import { domainOf, namedRows } from './axes';
import type { Chart, Drawing } from './chart';
import { dot, ring, segment } from './marks';
import { colour } from './palette';

const MOST_PLOTTED = 60;
/** The customary limit of a standardised difference. */
const BALANCED = 0.1;

/** Love's plot. */
export function drawBalance(
  entries: readonly { name: string; before: number; after?: number }[],
  width: number,
): Drawing {
  const names = entries.map(({ name }) => name);
  const domain = domainOf(
    [-BALANCED, BALANCED, ...entries.flatMap(({ before, after = before }) => [before, after])],
    0.08,
  );
  const { x, y, bottom, marks, height } = namedRows(
    names,
    { domain, title: 'Standardised difference' },
    width,
  );
  const zone = { fill: colour.muted, 'fill-opacity': 0.12 };
  const points = entries.map(({ before, after }, i) => [
    after !== undefined &&
      segment([x(before), y[i]], [x(after), y[i]], colour.muted, { 'stroke-opacity': 0.5 }),
    ring([x(before), y[i]], colour.orange),
    after !== undefined && dot([x(after), y[i]], colour.blue),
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

/** Table 1's differences for each pair of arms, the largest first. */
export const balanceCharts = ({ balance = [] }: SavedResult): Chart[] =>
  balance.map((pair) => {
    const size = ({ before, after = 0 }: { before: number; after?: number }): number =>
      Math.max(Math.abs(before), Math.abs(after));
    const all = pair.covariates
      .flatMap(({ name, before, after }) => (before === undefined ? [] : { name, before, after }))
      .sort((a, b) => size(b) - size(a));
    const part = all.length > MOST_PLOTTED ? `, the ${MOST_PLOTTED} largest of ${all.length}` : '';
    return {
      name: balance.length > 1 ? `balance ${pair.treated.label}` : 'balance',
      title: `Balance: ${titlePair(pair)}${part}`,
      draw: (width) => drawBalance(all.slice(0, MOST_PLOTTED), width),
    };
  });
