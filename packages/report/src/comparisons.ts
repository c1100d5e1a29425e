import { nameInVariant, type SavedResult, titleOf, type Variant } from '@riesz/inference';
import { findAccount } from './account/account';
import { type Block, stateTest } from './block';
import { listColumns } from './tables/columns';
import { estimateTable } from './tables/estimates';
import { listAcross } from './tables/parts';
import { scorecardTable } from './tables/scorecard';
import { listRows, sideBySide } from './tables/side-by-side';

/** The models' tests: once if all variants have the same, and otherwise under each one's title. */
function stateTests({ tests }: SavedResult, variants: readonly Variant[]): string[] {
  const common = tests.filter(({ name }) =>
    variants[0].result.tests.some((own) => own.name === name),
  );
  const others = variants.flatMap((variant) =>
    variant.result.tests
      .filter(({ name }) => !common.some((own) => own.name === name))
      .map((own) => `${titleOf(variant)}: ${stateTest(own)}`),
  );
  return [...common.map(stateTest), ...others];
}

/** The scorecard or the specifications' columns, then their differences and the formulas in them. */
export function comparisons(result: SavedResult, variants: readonly Variant[]): Block[] {
  const [{ scorecard, specifications, level }, topic] = [result, 'variants' as const];
  const columns = listColumns(result);
  const names = listRows(columns, true).map(({ name }) => name);
  const stacked = new Set(listAcross(result, (own) => own.estimates).map(({ name }) => name));
  const leading = variants.flatMap(({ outcome, result: own }) =>
    findAccount(own).answers.map(([name]) => nameInVariant({ outcome }, name)),
  );
  const differences = (isLeading: boolean): Block => ({
    topic,
    title: `Differences${isLeading ? '' : ' in the other estimates'}`,
    table: estimateTable(
      specifications?.differences.filter(({ of }) => leading.includes(of) === isLeading) ?? [],
      level,
    ),
    notes: specifications?.tests
      .filter(({ name }) => leading.includes(name) === isLeading)
      .map(stateTest),
    isDetail: !isLeading,
  });
  const derived = result.estimates.filter(({ name }) => !stacked.has(name));
  return [
    {
      topic,
      table: scorecard ? scorecardTable(result, scorecard) : sideBySide(columns, names),
      notes: stateTests(result, variants),
    },
    differences(true),
    differences(false),
    { topic, title: 'Derived', table: estimateTable(derived, level) },
  ];
}
