import { dot, type Warning } from '@riesz/core';
import { lookUp, termTitle } from '@riesz/core/engine';
import { counted, percent } from '@riesz/core/messages';
import { rowsOf, type Sample } from '@riesz/regression';
import type { Analysis } from '../infer/infer';
import { combineInfluence } from '../score/score';
import type { Diagnosis } from './regressions';

/** Ends the first case of a warning that stands for several. */
export const others = (cases: readonly unknown[], noun: string): string =>
  cases.length > 1 ? ` The same holds for ${counted(cases.length - 1, `other ${noun}`)}.` : '';

/** An average over everyone can retreat to the arm that is scarce, which needs nothing of itself elsewhere. */
function suggestTarget({ prepared }: Analysis, cell?: string): string {
  if (!prepared.canTarget || !cell) return '';
  return `, or ask about the units with ${cell} alone: name that arm as "treated" and another as "control", and set "target" to "treated"`;
}

export function overlapWarnings(analysis: Analysis, diagnoses: readonly Diagnosis[]): Warning[] {
  const cases = diagnoses
    .flatMap(({ stage, report }) =>
      report.representers.flatMap(({ estimate, overlap }) =>
        overlap && overlap.verdict !== 'fine' ? { stage, estimate, ...overlap } : [],
      ),
    )
    .sort((a, b) => a.observed / a.needed ** 2 - b.observed / b.needed ** 2);
  if (cases.length === 0) return [];
  const [{ stage, estimate, region, cell, needed, observed, verdict }] = cases;
  const rows = `held-out rows${cell ? ` with ${cell}` : ''}`;
  return [
    {
      code: 'weak-overlap',
      message:
        `Overlap is ${verdict} in ${termTitle(stage)}: ${percent(needed, 2)} of the target population of "${estimate}" lies where ${region}, but ${observed > 0 ? `only ${percent(observed, 2)}` : 'none'} of the ${rows} do.${others(cases, 'representer')} ` +
        `There the estimate extrapolates, and its interval may be too short. Keep to the units that overlap with "where"${suggestTarget(analysis, cell)}.`,
    },
  ];
}

/** With fewer rows, a cell's variance is a guess. */
const FEW_ROWS = 20;

function rowsIn(sample: Sample, { stage }: Diagnosis, levels: ReadonlyMap<string, number>): number {
  const columns = [...levels].map(
    ([name, level]) => [sample.frame.column(name).values, level] as const,
  );
  return rowsOf(sample, stage).reduce(
    (count, row) => count + Number(columns.every(([values, level]) => values[row] === level)),
    0,
  );
}

export function cellWarnings(
  { sample, warnings }: Analysis,
  diagnoses: readonly Diagnosis[],
): Warning[] {
  // A model that has counted its own cells says it in better words.
  if (warnings.some(({ code }) => code === 'small-cells')) return [];
  const sizes = new Map(
    sample.graph.roots.map((root) => [termTitle(root), rowsOf(sample, root).length]),
  );
  for (const diagnosis of diagnoses) {
    const title = termTitle(diagnosis.stage);
    if (diagnosis.report.n < FEW_ROWS) sizes.set(title, diagnosis.report.n);
    for (const { label, levels, checked } of diagnosis.cells) {
      if (label && checked < FEW_ROWS)
        sizes.set(`the cell ${label} of ${title}`, rowsIn(sample, diagnosis, levels));
    }
  }
  const cases = [...sizes].filter(([, size]) => size < FEW_ROWS).sort(([, a], [, b]) => a - b);
  if (cases.length === 0) return [];
  const [[title, size]] = cases;
  const more =
    cases.length > 1
      ? `, and ${counted(cases.length - 1, 'other cell has', 'other cells have')} fewer than ${FEW_ROWS}`
      : '';
  return [
    {
      code: 'small-cells',
      message: `Only ${counted(size, 'row is', 'rows are')} in ${title}${more}. Standard errors that rest on so few are unreliable, and often too small. Pool small cells, or ask about a larger group.`,
    },
  ];
}

/** Among this many rows or more, three that carry three quarters of the variance are no accident. */
const ENOUGH_ROWS = 50;
const CARRIED = 0.75;

/** The row with the largest square, apart from some rows. */
function findLargest(values: Float64Array, first = -1, second = -1): number {
  let [row, most] = [0, -1];
  for (let i = 0; i < values.length; i++) {
    const square = values[i] * values[i];
    if (square <= most || i === first || i === second) continue;
    row = i;
    most = square;
  }
  return row;
}

/** The row with the most influence, and the share of the three largest in the sum of squares. */
function measureConcentration(influence: Float64Array): { row: number; share: number } {
  const row = findLargest(influence);
  const second = findLargest(influence, row);
  const largest = Float64Array.from(
    [row, second, findLargest(influence, row, second)],
    (i) => influence[i],
  );
  return { row, share: dot(largest, largest) / dot(influence, influence) };
}

export function influenceWarnings(analysis: Analysis): Warning[] {
  const { sample, base, functionals, repeats } = analysis;
  const sizes = new Map(sample.graph.roots.map((root) => [root.name, rowsOf(sample, root).length]));
  const cases = sample.graph.estimates
    .flatMap((name) => {
      const { gradient } = lookUp(functionals, name);
      if (
        base.names.some(
          (own, k) => gradient[k] !== 0 && (sizes.get(own) ?? sample.frame.length) < ENOUGH_ROWS,
        )
      )
        return [];
      const influence = combineInfluence(repeats[0].solution, gradient);
      const { row, share } = measureConcentration(influence);
      // An exact fit leaves only rounding, which no row can be said to carry.
      const matters =
        Math.abs(influence[row]) > 1e-10 * Math.abs(lookUp(functionals, name).estimate);
      return share > CARRIED && matters ? { name, row, share } : [];
    })
    .sort((a, b) => b.share - a.share);
  if (cases.length === 0) return [];
  const [{ name, row, share }] = cases;
  return [
    {
      code: 'influential-units',
      message: `Three units carry ${percent(share, 2)} of the variance of "${name}", most of all ${sample.frame.describeRow(row)}.${others(cases, 'estimate')} Its interval is then unreliable. Check those units for errors and extreme outcomes; if their weights are extreme, set "trim".`,
    },
  ];
}
