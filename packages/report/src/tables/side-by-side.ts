import type { Estimate } from '@riesz/inference';
import { selectEstimates } from '../account/selection';
import { levelOf } from '../numbers';
import { choiceRows } from './choices';
import type { Column } from './columns';
import { figuresOf, testedP } from './estimates';
import { type Cell, cell, type Figure, type Table } from './table';

/** The estimates of any column: those of the main tables, or all. */
export const listRows = (columns: readonly Column[], isMain: boolean): { name: string }[] =>
  [
    ...new Set(
      columns
        .flatMap(({ result }) => (isMain ? selectEstimates(result).main : result.estimates))
        .map(({ name }) => name),
    ),
  ].map((name) => ({ name }));

const across = (columns: readonly Column[], name: string): (Estimate | undefined)[] =>
  columns.map(({ result }) => result.estimates.find((own) => own.name === name));

function footOf(columns: readonly Column[], names: readonly string[]): Cell[][] {
  const results = columns.map(({ result }) => result);
  const { leads } = selectEstimates(results[0]);
  const tested = names.filter(
    (name) => leads(name) && columns.some(({ differences }) => differences?.has(name)),
  );
  return [
    ...tested.map((name) => [
      `p of the difference${tested.length > 1 ? ` in ${name}` : ''}`,
      ...columns.map(({ differences }) => cell.p(differences?.get(name))),
    ]),
    ...choiceRows(results, columns.every(({ namesOutcome }) => namesOutcome) ? ['outcome'] : []),
  ];
}

const STARS = [0.05, 0.01, 0.001];

/** An estimate, and under it its error; or its interval, if that is not made from the error. */
function cellsOf(own: Estimate | undefined, stars: boolean): [Cell, Cell] {
  if (!own) return [undefined, undefined];
  const { se, adjustedSe = se } = own;
  const figures = figuresOf(own, [own.estimate, adjustedSe, own.lower, own.upper]) as Figure[];
  const [estimate, error, lower, upper] = figures;
  const marks = stars ? STARS.filter((size) => (testedP(own) ?? 1) < size).length : 0;
  return [
    { ...estimate, figure: estimate.figure + '*'.repeat(marks) },
    { ...error, figure: own.inverted ? `[${lower.figure}, ${upper.figure}]` : `(${error.figure})` },
  ];
}

/** Results in columns, as journals print regressions. */
export function sideBySide(
  columns: readonly Column[],
  names: readonly string[],
  stars = true,
): Table {
  const rows = names.flatMap((name) => {
    const cells = across(columns, name).map((own) => cellsOf(own, stars));
    return [0, 1].map((line) => [line === 0 ? name : '', ...cells.map((own) => own[line])]);
  });
  const levels = new Set(
    columns
      .filter((own) => names.some((name) => across([own], name)[0]?.inverted))
      .map(({ result }) => levelOf(result)),
  );
  const notes = [
    'Standard errors in parentheses',
    ...(levels.size > 0 ? [`${[...levels].join(' or ')} intervals in brackets`] : []),
  ];
  const key = STARS.map((size, k) => `${'*'.repeat(k + 1)} p < ${size}`).join(', ');
  return {
    columns: ['Name', ...columns.map(({ title }) => title)],
    rows: [...rows, ...footOf(columns, names)],
    foot: rows.length,
    notes: [`${notes.join('; ')}.${stars ? ` ${key}.` : ''}`],
  };
}

const statistics: Record<string, (own: Estimate) => number | undefined> = {
  estimate: ({ estimate }) => estimate,
  adjusted_se: ({ se, adjustedSe = se }) => adjustedSe,
  lower: ({ lower }) => lower,
  upper: ({ upper }) => upper,
  p: (own) => testedP(own),
};

/** The same for a spreadsheet, with each figure in a cell of its own. */
export const sideBySideCells = (columns: readonly Column[], names: readonly string[]): Table => ({
  columns: ['name', 'statistic', ...columns.map(({ title }) => title)],
  rows: [
    ...names.flatMap((name) =>
      Object.entries(statistics).map(([statistic, read]) => [
        name,
        statistic,
        ...across(columns, name).map((own) => cell.brief(own && read(own))),
      ]),
    ),
    ...footOf(columns, names).map(([name, ...cells]) => [name, undefined, ...cells]),
  ],
});
