import { dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { once, type Stage } from '@riesz/core/engine';
import type { Sample } from '@riesz/regression';
import { balancer } from './balance';
import { inputAt, joinFolds, splitCells } from './cells';
import type { Balance, RepresenterReport } from './format';
import type { LossTerms } from './loss-terms';
import { type Finding, type SearchContext, worse, worstRegion } from './overlap';

const MOST_BALANCES = 24;

export interface Examination {
  readonly report: Pick<RepresenterReport, 'loss' | 'baseline' | 'checked' | 'balance' | 'overlap'>;
  /** The treatment cells that matter, each with the number of its observed rows that were checked. */
  readonly cells: readonly {
    label?: string;
    levels: ReadonlyMap<string, number>;
    checked: number;
  }[];
}

const imbalance = ({ before, after }: Balance): number =>
  Math.max(Math.abs(before), Math.abs(after));

/** What a representer's held-out problem shows. */
export function examine(
  sample: Sample,
  stage: Stage,
  pieces: readonly LossTerms[],
  search: SearchContext,
): Examination {
  if (pieces.length === 0) return { report: { balance: [] }, cells: [] };
  const { frame } = sample;
  const whole = joinFolds(frame, pieces);
  const cells = splitCells(sample, stage, whole);
  const context = { ...search, rivals: search.rivals * cells.length };
  const balance: Balance[] = [];
  let [baseline, worst]: [number, Finding | undefined] = [0, undefined];
  // Fixed effects are balanced exactly, and their overlap is checked before the fit.
  const absorbed = new Set(stage.absorbed?.flat());
  for (const cell of cells) {
    const { observed, needed, levels } = cell;
    if (!(sum(observed.mass) > 0)) continue;
    baseline -= sum(needed.mass) ** 2 / sum(observed.mass);
    const covariates = stage.given.filter((name) => !levels.has(name) && !absorbed.has(name));
    if (covariates.length === 0) continue;
    const features = covariates.map((name) => ({
      name,
      column: frame.column(name),
      observed: inputAt(frame, observed, name),
      needed: inputAt(frame, needed, name),
    }));
    for (const entry of features.flatMap(balancer(cell))) balance.push(entry);
    // The search for a region reads no balanced weights, which differ from one outcome to the next.
    const read = [observed, needed].map((own) => (search.balanced ? { ...own, values: [] } : own));
    const key = ['overlap', sample.units, sample.weights, cell.label, read, features, context];
    worst = worse(
      worst,
      once(sample.memo, key, () => worstRegion(sample, cell, features, context)),
    );
  }
  const { observed, needed } = whole;
  const loss =
    dot(product(observed.mass, observed.values), observed.values) -
    2 * dot(needed.mass, needed.values);
  return {
    report: {
      // No row was held out from balanced weights, so they have no held-out loss.
      ...(!search.balanced && { loss, baseline }),
      checked: observed.rows.length,
      balance: balance.sort((a, b) => imbalance(b) - imbalance(a)).slice(0, MOST_BALANCES),
      overlap: worst?.overlap,
    },
    cells: cells.map(({ label, levels, observed: { rows } }) => ({
      label,
      levels,
      checked: rows.length,
    })),
  };
}
