import { designNamed } from '@riesz/simulate';
import type { Measured } from '../cache';
import { designsOf, type Entry, rowsOf } from './entry';
import { blocks, bullets, code, fixed, table, whole } from './format';

/** How often the first estimate lies within 1.96 standard errors of its truth. */
function normalCoverage({ summary, runs }: Measured): number | undefined {
  const [first] = summary.estimates;
  if (!first) return undefined;
  const covered = runs
    .flatMap((run) => ('failure' in run ? [] : run.estimates))
    .filter(
      ({ name, estimate, se = 0 }) =>
        name === first.name && Math.abs(estimate - first.truth) <= 1.96 * se,
    );
  return covered.length / summary.runs;
}

export function smallRows(each: Measured): Entry['rows'] {
  const { cell, summary } = each;
  const [coverage, band] = [summary.estimates.at(0)?.coverage, summary.joint?.band];
  const size = summary.tests.at(0)?.rejection;
  const row = [
    code(cell.design),
    whole(cell.n),
    String(cell.options.study?.folds),
    whole(summary.runs),
    ...[normalCoverage(each), coverage?.value, band?.value, size?.value].map((own) =>
      own === undefined ? '' : fixed(own),
    ),
  ];
  return { main: [row] };
}

export function smallSection(entries: readonly Entry[]): string {
  const names = designsOf(entries);
  const header = ['Design', 'n', 'Folds', 'Runs', '± 1.96 se', 'Interval', 'Band', 'Size'];
  return blocks(
    `These use \`ols\`. The columns give how often the truth lies within 1.96 standard errors, in the
[corrected interval](./inference.md#few-effective-units) and in the event study's band, and how often the
placebo test or J rejects a true null at the 5% level.`,
    table(header, rowsOf(entries)),
    bullets(names.map((name) => `${code(name)}: ${designNamed(name).description}.`)),
  );
}
