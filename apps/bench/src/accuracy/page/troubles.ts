import type { Measured } from '../cache';
import type { Entry } from './entry';
import { blocks, bullets, code, whole, withError } from './format';

export const placeOf = ({ cell }: Measured): string =>
  `${code(cell.method)} on ${code(cell.design)}, n = ${whole(cell.n)}`;

/** How often each test rejects, where no table has it, and every failure. */
export function listNotes(each: Measured): string[] {
  const { cell, summary } = each;
  const tests = ['models', 'appendix', 'joint'].includes(cell.section) ? summary.tests : [];
  return [
    ...tests.map(
      ({ name, rejection }) =>
        `On ${code(cell.design)}, the test ${code(name)} rejects at the 5% level in ${withError(rejection)} of runs.`,
    ),
    ...summary.failures.map(
      (failure) =>
        `**Failed:** ${placeOf(each)}, in ${failure.runs} of ${summary.runs} runs (${code(failure.code)}).`,
    ),
  ];
}

/** The entries' notes, and each warning with the cell where it is most frequent. */
export function formatTroubles(entries: readonly Entry[]): string {
  const counted = entries.flatMap(({ warnings }) => warnings ?? []);
  const warned = counted
    .flatMap((cell) => cell.counts.map((count) => ({ ...count, cell })))
    .sort((a, b) => b.runs / b.cell.runs - a.runs / a.cell.runs);
  const total = counted.reduce((runs, cell) => runs + cell.runs, 0);
  const warnings = [...new Set(warned.map((warning) => warning.code))].map((name) => {
    const same = warned.filter((warning) => warning.code === name);
    const [most, runs] = [same[0], same.reduce((count, warning) => count + warning.runs, 0)];
    return `The warning ${code(name)} appears in ${whole(runs)} of ${whole(total)} runs, most often for ${most.cell.place} (${most.runs} of ${most.cell.runs}).`;
  });
  return blocks(bullets(entries.flatMap(({ notes = [] }) => notes)), bullets(warnings));
}
