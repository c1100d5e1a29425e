import {
  type Column,
  Frame,
  gather,
  type LazyColumn,
  type ModelContext,
  RieszError,
  type Warning,
} from '@riesz/core';
import { gatherRows, valueLabel } from '@riesz/core/columns';
import type { Panel } from '../data/panel';
import { describeValue, labelPeriod } from '../data/timeline';
import { Columns } from './columns';

/** A column with each unit's earliest value, and two rows of a unit that differ, if any do. */
interface PerUnit {
  readonly column: Column;
  readonly change?: readonly [number, number];
}

/** Some units of a panel, one a row. */
export class Wide {
  readonly columns: Columns;
  readonly warnings: Warning[] = [];
  /** The user's columns that have one value a unit, under their own names. */
  readonly #constants = new Map<string, LazyColumn>();
  /** For each period, these units' rows of the source, or −1. */
  readonly #rows: Int32Array[];
  readonly #complete: boolean[];
  readonly #fixed = new Set<string>();

  constructor(
    private readonly panel: Panel,
    private readonly units: Int32Array,
    covariates: readonly string[],
    { keep, weights }: ModelContext,
  ) {
    this.#rows = panel.rows.map((rows) => gatherRows(rows, units));
    this.#complete = this.#rows.map((rows) => !rows.includes(-1));
    for (const name of new Set([panel.unit, ...keep, ...covariates])) {
      const { column, change } = this.#perUnit(name);
      const isFixed = !change && !column.values.includes(NaN);
      if (isFixed) this.#fixed.add(name);
      if (isFixed || keep.includes(name)) this.#constants.set(name, column);
      if (change && keep.includes(name)) this.#report(name, change, name === weights);
    }
    this.columns = new Columns(panel, units, [...this.#constants.keys()]);
  }

  /** The name of a source column as read in one period, such as `lemp[2004]`. */
  at(name: string, period: number): string {
    const wanted = `${name}[${labelPeriod(this.panel, period)}]`;
    return this.columns.add(`value ${period} ${name}`, wanted, () => {
      const [column, rows] = [this.panel.source.column(name), this.#rows[period]];
      const values = gather(column.values, rows);
      if (!this.#complete[period]) rows.forEach((row, i) => row < 0 && (values[i] = NaN));
      return { ...column, values };
    });
  }

  /** The same for a covariate. One that never changes is one column for all periods. */
  covariate(name: string, period: number): string {
    return this.#fixed.has(name) ? name : this.at(name, period);
  }

  /** The name of the flag for being seen in a period, unless every unit is. */
  seen(period: number): string | undefined {
    if (this.#complete[period]) return undefined;
    return this.columns.add(`seen ${period}`, `seen[${labelPeriod(this.panel, period)}]`, () => ({
      values: Float64Array.from(this.#rows[period], (row) => Number(row >= 0)),
    }));
  }

  frame(): Frame {
    const { source, firstRows, unit } = this.panel;
    const origin = gatherRows(source.origin(), gatherRows(firstRows, this.units));
    const columns = [...this.#constants, ...this.columns.made];
    return new Frame(this.units.length, columns, { origin, key: unit });
  }

  /** A value is missing for a unit if it is in any of its rows. */
  #perUnit(name: string): PerUnit {
    const column = this.panel.source.column(name);
    const values = new Float64Array(this.units.length);
    const earliest = new Int32Array(this.units.length).fill(-1);
    let change: PerUnit['change'];
    for (const rows of this.#rows) {
      for (let i = 0; i < rows.length; i++) {
        if (rows[i] < 0) continue;
        const value = column.values[rows[i]];
        if (earliest[i] < 0) earliest[i] = rows[i];
        if (earliest[i] === rows[i] || Number.isNaN(value)) values[i] = value;
        else if (Math.abs(value - values[i]) > 0) change ??= [earliest[i], rows[i]];
      }
    }
    return { column: { ...column, values }, change };
  }

  #report(name: string, rows: readonly number[], isWeight: boolean): void {
    const { source, unit } = this.panel;
    const column = source.column(name);
    const shown = rows.map(
      (row) => `${valueLabel(column, column.values[row])} in ${source.describeRow(row)}`,
    );
    const fault = `Column "${name}" varies within ${describeValue(source, unit, rows[0])}: ${shown.join(' and ')}.`;
    if (!isWeight) {
      throw new RieszError(
        'varies-within-unit',
        `${fault} Clusters and groups belong to whole units, so give each unit one value, such as its first.`,
      );
    }
    this.warnings.push({
      code: 'varying-weights',
      message: `${fault} Each unit has the weight of its earliest period throughout, which its treatment cannot have moved. For another rule, give a column with one weight a unit.`,
    });
  }
}
