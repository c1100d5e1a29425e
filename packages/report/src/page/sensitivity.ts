import { lookUp } from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import type { Bounds, SavedResult } from '@riesz/inference';
import { brief, levelOf, percent, typeset } from '../numbers';
import { sensitivityCharts } from '../plots/contours';
import { type Cell, cell } from '../tables/table';
import { figure, firstOf, note, type Section, subheading, table } from './blocks';

const MOST_CHARTS = 24;

export function sensitivity(result: SavedResult): Section[] {
  if (!result.sensitivity) return [];
  const { strength, estimates, null: reference } = result.sensitivity;
  const [level, target] = [levelOf(result), typeset(brief(reference, 12))];
  const ratios = estimates.some((own) => own.null !== undefined) ? ', or for a ratio 1' : '';
  const errors = new Map(result.estimates.map(({ name, se }) => [name, se]));
  const beside = (name: string, values: number[]): Cell[] =>
    values.map(cell.beside(lookUp(errors, name)));
  const ends = ({ lower, upper, interval }: Bounds): number[] => [
    lower,
    upper,
    interval.lower,
    interval.upper,
  ];
  const columns = ['Lower bound', 'Upper bound', `${level} lower`, `${level} upper`];
  const benchmarks = estimates.flatMap(({ name, benchmarks: all }) =>
    all.map((own) => [
      name,
      own.columns.join(', '),
      cell.percent(own.strength.outcome),
      cell.percent(own.strength.representer),
      ...beside(name, [own.shift, ...ends(own.bounds)]),
    ]),
  );
  // Averages and contrasts come after their parts, and are what a reader came for.
  const charts = sensitivityCharts(result).reverse();
  const body = [
    note(
      `The bounds allow for an omitted confounder that, at every regression, explains ${percent(strength.outcome)} of the residual variance and ${percent(strength.representer)} of the representer's, with a correlation of ${brief(strength.correlation)} between the two. The robustness value is the share of both at which a bound, or its interval, reaches ${target}${ratios}.`,
    ),
    table({
      columns: ['Name', ...columns, 'Robustness value', 'For the interval'],
      rows: estimates.map(({ name, bounds, robustness, intervalRobustness }) => [
        name,
        ...beside(name, ends(bounds)),
        cell.percent(robustness),
        cell.percent(intervalRobustness),
      ]),
    }),
    firstOf(charts.slice(0, MOST_CHARTS).map(figure), 1, 'contour plot'),
    charts.length > MOST_CHARTS &&
      note(`The flag --plots writes all ${counted(charts.length, 'contour plot')}.`),
    benchmarks.length > 0 && [
      subheading('Benchmarks'),
      note(
        'How strong observed columns are as confounders, how far including them shifts the estimate, and the bounds under a further confounder as strong.',
      ),
      table({
        columns: ['Name', 'Columns', 'Residual share', 'Representer share', 'Shift', ...columns],
        rows: benchmarks,
      }),
    ],
  ];
  return [{ title: 'Sensitivity', body }];
}
