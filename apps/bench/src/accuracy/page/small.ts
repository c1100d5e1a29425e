import { designNamed } from '@riesz/simulate';
import type { Measured } from '../cache';
import { blocks, bullets, code, fixed, formatTroubles, table, whole } from './format';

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

function toRow(each: Measured): string[] {
  const { cell, summary } = each;
  const [coverage, band] = [summary.estimates.at(0)?.coverage, summary.joint?.band];
  const size = summary.tests.at(0)?.rejection;
  return [
    code(cell.design),
    whole(cell.n),
    String(cell.options.study?.folds),
    whole(summary.runs),
    ...[normalCoverage(each), coverage?.value, band?.value, size?.value].map((own) =>
      own === undefined ? '' : fixed(own),
    ),
  ];
}

export function smallSection(cells: readonly Measured[]): string {
  const names = [...new Set(cells.map(({ cell }) => cell.design))];
  const header = ['Design', 'n', 'Folds', 'Runs', '± 1.96 se', 'Interval', 'Band', 'Size'];
  return blocks(
    `These use \`ols\`. The columns give how often the truth lies within 1.96 standard errors, in the
[corrected interval](./inference.md#few-effective-units) and in the event study's band, and how often the
placebo test or J rejects a true null at the 5% level.`,
    table(header, cells.map(toRow)),
    bullets(names.map((name) => `${code(name)}: ${designNamed(name).description}.`)),
    formatTroubles(cells),
  );
}
