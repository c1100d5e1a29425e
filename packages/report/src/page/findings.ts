import { counted, rounded } from '@riesz/core/messages';
import type { Estimate, SavedResult } from '@riesz/inference';
import { type Content, markup } from '../markup';
import { levelOf, typeset } from '../numbers';
import { curveCharts } from '../plots/curves';
import { estimateCharts } from '../plots/forest';
import { adjustedTable, testTable } from '../tables/estimates';
import { cell } from '../tables/table';
import { figure, firstOf, note, type Section, subheading, table } from './blocks';

const MOST_HEADLINES = 4;

/** The estimates that are not named for a part, as `event=1` and `effect[sex=f]` are, if they are few. */
function headlinesOf({ estimates }: SavedResult): Estimate[] {
  const whole = estimates.filter(({ name }) => !name.includes('='));
  return [whole, estimates].find(({ length }) => length > 0 && length <= MOST_HEADLINES) ?? [];
}

export function headlines(result: SavedResult): Content {
  const cards = headlinesOf(result).map(({ name, estimate, se, lower, upper }) => {
    const [value, from, to] = [estimate, lower, upper].map((own) => typeset(rounded(own, se)));
    return markup`<div><dt>${name}</dt><dd><strong>${value}</strong> ${levelOf(result)} interval <span>${from} to ${to}</span></dd></div>`;
  });
  return cards.length > 0 && markup`<dl class="headlines">${cards}</dl>\n`;
}

export function warnings({ warnings: all }: SavedResult): Section[] {
  const items = all.map(
    ({ code, message }) => markup`<p class="warning"><b>${code}</b> ${message}</p>\n`,
  );
  return all.length === 0 ? [] : [{ title: 'Warnings', body: firstOf(items, 6, 'warning') }];
}

export function estimates(result: SavedResult): Section[] {
  const { simultaneous, level } = result;
  const [curves, forests] = [curveCharts(result), estimateCharts(result)];
  const body = [
    curves.map(figure),
    result.curves.some(({ band }) => band) &&
      note(
        `Each band in the plot covers all the points of its own curve at once, with probability ${levelOf(result)}.`,
      ),
    table(adjustedTable(result.estimates, level, simultaneous)),
    note([
      `Each p-value is two-sided, against zero${result.estimates.some(({ scale }) => scale === 'ratio') ? ', or for a ratio against 1' : ''}.`,
      simultaneous &&
        ` The band covers all ${counted(simultaneous.intervals.length, 'estimate')} at once (critical value ${simultaneous.critical.toFixed(2)}), and adjusted p-values are Romano and Wolf's.`,
    ]),
    result.estimates.length > 1 && firstOf(forests.map(figure), 1, 'plot'),
  ];
  return [{ title: 'Estimates', body }];
}

export const tests = (result: SavedResult): Section[] =>
  result.tests.length === 0 ? [] : [{ title: 'Tests', body: table(testTable(result.tests)) }];

export function groups({ groups: own, level }: SavedResult): Section[] {
  if (!own) return [];
  const body = [
    note(
      `The study was refitted within each value of ${own.column}. Each group's estimates are listed above.`,
    ),
    table({
      columns: [own.column, 'n'],
      rows: own.levels.map(({ label, n }) => [label, cell.count(n)]),
    }),
    own.differences.length > 0 && [
      subheading('Differences between groups'),
      table(adjustedTable(own.differences, level)),
    ],
    table(testTable(own.tests)),
  ];
  return [{ title: 'Groups', body }];
}

export function projections({ projections: all = [], level }: SavedResult): Section[] {
  const each = all.map(({ estimate, coefficients, test }) => [
    subheading(`Best linear predictor of ${estimate}`),
    table(adjustedTable(coefficients, level)),
    table(testTable([test])),
  ]);
  return all.length === 0 ? [] : [{ title: 'Projections', body: firstOf(each, 3, 'projection') }];
}
