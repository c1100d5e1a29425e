import type { ArmPair, Formula, Frame, Mean, Warning } from '@riesz/core';
import type { Cell } from '../cells/cells';
import type { Group } from '../data/groups';
import type { Columns } from './columns';

/** In a panel, each treated unit's change less the change expected of it. */
export interface Gaps {
  gap(cell: Cell): Formula;
  /** The columns of the wide table, and its length. */
  readonly columns: Columns;
  readonly length: number;
}

/** The cells' effects as a graph, for one shape of data. */
export interface Effects {
  readonly means: Readonly<Record<string, Mean>>;
  /** The effects that are no mean of their own. */
  readonly derived?: Readonly<Record<string, Formula>>;
  /** The condition for counting towards a cohort's size. */
  counts(cohort: Group): Formula;
  /** How far the dose of a cell's treated members is from their start. */
  move(cell: Cell, dose: string): Mean;
  readonly gaps?: Gaps;
  /** The data, with every column that has been asked for so far. */
  frame(): Frame;
  /** Where the controls are one of this column's groups, their trend may borrow from the others. */
  readonly treatments?: readonly string[];
  readonly pairs?: readonly ArmPair[];
  readonly warnings?: readonly Warning[];
}
