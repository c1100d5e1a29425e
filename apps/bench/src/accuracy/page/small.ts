import { designNamed } from '@riesz/simulate';
import type { Measured } from '../cache';
import { coverageCheck, sizeCheck, worstOf } from '../targets';
import { blocks, bullets, code, fixed, table, troublesOf, verdictText, whole } from './format';

const [COVERAGE, SIZE] = [0.93, 0.07];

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
  const checks = [
    ...[coverage, band].flatMap((own) => (own ? coverageCheck(own, COVERAGE, summary.runs) : [])),
    ...(size ? [sizeCheck(size, SIZE, summary.runs)] : []),
  ];
  return [
    code(cell.design),
    whole(cell.n),
    String(cell.options.study?.folds),
    whole(summary.runs),
    ...[normalCoverage(each), coverage?.value, band?.value, size?.value].map((own) => fixed(own)),
    checks.length > 0 ? verdictText(worstOf(checks)) : '',
  ];
}

export function smallSection(cells: readonly Measured[]): string {
  const names = [...new Set(cells.map(({ cell }) => cell.design))];
  const header = [
    'Design',
    'n',
    'Folds',
    'Runs',
    '± 1.96 se',
    'Interval',
    'Band',
    'Size',
    'Target',
  ];
  return blocks(
    '## Few effective units',
    `These use \`ols\`. The columns give how often the truth lies within 1.96 standard errors, in the
[corrected interval](./inference.md#few-effective-units) and in the event study's band, and how often the
placebo test or J rejects a true null. The targets are a coverage of ${COVERAGE} and a size of ${SIZE}.`,
    table(header, cells.map(toRow)),
    bullets([
      ...names.map((name) => `${code(name)}: ${designNamed(name).description}.`),
      ...troublesOf(cells),
    ]),
  );
}
