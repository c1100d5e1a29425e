import { grouped } from '@riesz/core/messages';
import { joined } from '@riesz/core/words';
import { type Groups, listGroupings, type SavedResult } from '@riesz/inference';
import { selectEstimates } from '../account/selection';
import { stateP } from '../numbers';
import { findEstimate } from '../tables/estimates';
import type { Chart } from './chart';
import { forestCharts, type ForestRow } from './forest';

/** One column's groups, under a heading with the test that they are alike. */
function rowsFor(result: SavedResult, { column, levels, tests }: Groups, of: string): ForestRow[] {
  const test = tests.find(({ name }) => name === of);
  const rows = levels.flatMap(({ label, n, estimates }) =>
    estimates
      .filter((own) => own.of === of)
      .map(({ name }) => ({ ...findEstimate(result, name), name: `${label} (n = ${grouped(n)})` })),
  );
  const heading = test ? `${column}: ${stateP(test.p)}` : column;
  return rows.map((row, k) => (k === 0 ? { ...row, heading } : row));
}

/** For each leading estimate, a forest plot of the groups of every `by` column, below the overall one. */
export function groupCharts(result: SavedResult): Chart[] {
  const groupings = listGroupings(result);
  const { main, leads } = selectEstimates(result);
  const columns = joined(groupings.map(({ column }) => column));
  return main
    .filter(({ name }) => leads(name))
    .flatMap((overall) => {
      const rows = groupings.flatMap((own) => rowsFor(result, own, overall.name));
      if (rows.length === 0) return [];
      return forestCharts(
        { name: 'groups', title: `Estimates by ${columns}, with tests of no difference` },
        [{ ...overall, name: `Overall (n = ${grouped(result.n)})` }, ...rows],
        result,
        { axis: { title: overall.name }, reference: overall.estimate },
      );
    });
}
