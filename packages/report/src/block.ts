import type { Test, VariantName } from '@riesz/inference';
import { stateP } from './numbers';
import type { Table } from './tables/table';

/** A piece of a result, for a terminal or a page to set in its own way. */
export interface Block {
  topic:
    | 'estimates'
    | 'variants'
    | 'groups'
    | 'projections'
    | 'heterogeneity'
    | 'sensitivity'
    | 'balance'
    | 'sample';
  title?: string;
  /** Sentences that come before the table, and those that come after. */
  lead?: string[];
  table: Table;
  notes?: string[];
  /** The outcome or specification that it belongs to, in a result of several. */
  variant?: VariantName;
  /** It is folded away, or printed only on request. */
  isDetail?: boolean;
  /** A page has room for it, though it is detail. */
  isOpen?: boolean;
}

const testNames = new Map([
  ['placebo', 'Placebo test of no effect before treatment (pre-trends)'],
  ['overidentification', "Hansen's test of overidentification"],
]);

export function stateTest({
  name,
  hypothesis,
  statistic,
  degrees,
  p,
  f,
  denominator,
}: Test): string {
  const subject = testNames.get(name) ?? `Test that ${hypothesis}`;
  if (denominator === 0) return `${subject}: too few units to tell (p = 1).`;
  const value =
    f !== undefined && denominator
      ? `F(${degrees}, ${denominator.toFixed(1)}) = ${f.toFixed(2)}`
      : `χ²(${degrees}) = ${statistic.toFixed(2)}`;
  return `${subject}: ${stateP(p)}, from ${value}.`;
}
