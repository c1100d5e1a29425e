import type { SavedResult } from '@riesz/inference';
import { graphChart } from '../plots/graph';
import { figure, firstOf, folded, note, type Section } from './blocks';
import { equation } from './mathematics';

export function estimand(result: SavedResult): Section[] {
  const { definitions, equations } = result.estimand.latex;
  const derivations = equations.map((own) =>
    folded(
      `Estimating equation for ${own.name}`,
      [
        equation(own.equation),
        note('where, for every test function, the representers satisfy'),
        own.representers.map(equation),
      ],
      equations.length === 1,
    ),
  );
  const body = [
    figure(graphChart(result)),
    note('Each arrow leads from a regression to a formula that uses it.'),
    firstOf(definitions.map(equation), 6, 'definition'),
    firstOf(derivations, 3, 'estimating equation'),
  ];
  return [{ title: 'Estimand', body }];
}
