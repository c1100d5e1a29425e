import { type Estimate, estimateKeys, type Test, testShape } from '../infer/format';
import { list, number, optional, record, text } from '../shape';

/** The study refitted within each value of a column. */
export interface Groups {
  column: string;
  /** With several columns, the units that lack a value in this one and are in none of its groups. */
  missing?: number;
  levels: {
    label: string;
    n: number;
    /** `name` is an entry of the result's estimates, and `of` is its overall counterpart. */
    estimates: { name: string; of: string }[];
  }[];
  /** Each later group against the first that has the estimate, named `effect[sex=m] - effect[sex=f]`. */
  differences: (Estimate & { of: string })[];
  /** For each overall estimate, under its name: that it is the same in every group. */
  tests: Test[];
}

export const groupsShape = record({
  column: text,
  missing: optional(number),
  levels: list(
    record({ label: text, n: number, estimates: list(record({ name: text, of: text })) }),
  ),
  differences: list(record({ ...estimateKeys, of: text })),
  tests: list(testShape),
});
