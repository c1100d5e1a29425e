import { type Column, type Formula, type Frame, positionsWhere } from '@riesz/core';
import { formulaValues } from '@riesz/core/model';

/** The data, with the columns that the graph adds to them. */
export class Columns {
  readonly #added = new Map<string, Column>();
  /** Those on which balanced weights may depend, though they are no inputs. */
  readonly exogenous: string[] = [];

  constructor(
    readonly source: Frame,
    /** The column that counts the units in each row. */
    readonly frequency?: string,
  ) {}

  countUnits(): number {
    if (this.frequency === undefined) return this.source.length;
    return this.source
      .column(this.frequency)
      .values.reduce((total, count) => total + (count || 0), 0);
  }

  /** Returns the column's name, which is one that the data do not use. */
  add(name: string, column: Column): string {
    if (this.source.has(name)) return this.add(`${name}_`, column);
    this.#added.set(name, column);
    return name;
  }

  /** The rows on which a condition, if there is one, is known to hold. */
  rowsWhere(condition?: Formula): Int32Array {
    const values = condition && formulaValues(condition, this.source);
    return positionsWhere(this.source.length, (row) => !values || values[row] === 1);
  }

  frame(): Frame {
    return this.source.with(this.#added);
  }
}
